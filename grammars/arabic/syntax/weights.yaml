# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  "change":
    "accepted": 0.24
    "accepted confusion": 0.24
    "rare": 0.95
    "rare confusion": 0.38
    "rare letters": 0.56
    "spelling": 0.87
    "spelling confusion": 0.41
    "spelling letters": 0.46
  "change after":
    "ADJ/PRON particle=comma": 0.47
    "ADJ/PRON particle=أَنَّ": -0.05
    "ADJ/PRON particle=حَتَّى": -0.12
    "ADJ/PRON particle=لَدَى": -0.02
    "ADJ/PRON particle=لِ": -0.41
    "ADJ/PRON particle=لِأَنَّ": -0.02
    "ADJ/PRON particle=مَعَ": -0.07
    "ADJ/PRON particle=مِنْ": 0.26
    "ADJ/PRON particle=وَ": 0.16
    "ADJ/PRON role=descriptive": -0.3
    "ADJ/PRON role=human": -0.06
    "ADJ/PRON role=qualifier": 0.16
    "ADJ/PRON state=construct": -0.78
    "ADJ/PRON state=definite": -0.19
    "ADJ/PRON state=indefinite": 0.02
    "ADJ/PRON state=suffixed": -0.16
    "ADJ/PRON tag=adjective": 0.1
    "ADJ/PRON tag=coordinator": 0.16
    "ADJ/PRON tag=inna": -0.07
    "ADJ/PRON tag=noun": -0.98
    "ADJ/PRON tag=preposition": -0.37
    "ADJ/PRON tag=punctuation": 0.47
    "ADJ/none edge": -0.06
    "ADJ/none frame=impersonal": 0.03
    "ADJ/none frame=kana": -0.46
    "ADJ/none frame=measuring": -0.09
    "ADJ/none frame=passive": 0.03
    "ADJ/none frame=reporting": -0.3
    "ADJ/none frame=seldom_transitive": 0.45
    "ADJ/none frame=takes_object": -0.58
    "ADJ/none frame=two_objects": -0.06
    "ADJ/none particle=colon": 0.02
    "ADJ/none particle=comma": -0.15
    "ADJ/none particle=dash": 0.05
    "ADJ/none particle=quote": 0.04
    "ADJ/none particle=stop": 0.34
    "ADJ/none particle=أَنَّ": -0.15
    "ADJ/none particle=أَوْ": -0.58
    "ADJ/none particle=إِلَى": 0.04
    "ADJ/none particle=إِنْ": -0.04
    "ADJ/none particle=الَّذِي": 0.02
    "ADJ/none particle=بَيْنَ": -0.27
    "ADJ/none particle=بِ": 0.02
    "ADJ/none particle=ذٰلِكَ": -0.04
    "ADJ/none particle=عَلَى": 0.38
    "ADJ/none particle=عَنْ": -0.05
    "ADJ/none particle=فِي": 0.81
    "ADJ/none particle=لِ": -0.04
    "ADJ/none particle=مَعَ": -0.53
    "ADJ/none particle=مَنْ": -0.27
    "ADJ/none particle=مِنْ": -0.5
    "ADJ/none particle=هُنَاكَ": -0.04
    "ADJ/none particle=هُوَ": 0.13
    "ADJ/none particle=هٰذَا": -0.26
    "ADJ/none particle=وَ": 0.7
    "ADJ/none role=action": -0.18
    "ADJ/none role=descriptive": 0.7
    "ADJ/none role=human": -0.17
    "ADJ/none role=manners": -0.14
    "ADJ/none role=qualifier": 0.52
    "ADJ/none role=quantifier": 0.5
    "ADJ/none role=times": -0.06
    "ADJ/none role=titles": 0.25
    "ADJ/none role=weekdays": -0.03
    "ADJ/none state=construct": 0.21
    "ADJ/none state=definite": -0.41
    "ADJ/none state=indefinite": 0.11
    "ADJ/none state=suffixed": -0.68
    "ADJ/none tag=adjective": 0.1
    "ADJ/none tag=adverb": -0.06
    "ADJ/none tag=coordinator": 0.13
    "ADJ/none tag=demonstrative": -0.3
    "ADJ/none tag=free_relative": -0.26
    "ADJ/none tag=imperfect": -0.13
    "ADJ/none tag=inna": -0.14
    "ADJ/none tag=kana": -0.46
    "ADJ/none tag=name": 0.33
    "ADJ/none tag=noun": -0.36
    "ADJ/none tag=numeral": -0.07
    "ADJ/none tag=perfect": -0.44
    "ADJ/none tag=preposition": -0.12
    "ADJ/none tag=pronoun": 0.13
    "ADJ/none tag=punctuation": 0.29
    "ADJ/none tag=relative": 0.02
    "ADV/none edge": -0.47
    "ADV/none frame=kana": -0.37
    "ADV/none frame=reporting": -0.09
    "ADV/none frame=takes_object": -0.19
    "ADV/none particle=colon": 0.1
    "ADV/none particle=comma": -0.15
    "ADV/none particle=stop": -0.07
    "ADV/none particle=أَمَامَ": -0.02
    "ADV/none particle=أَمَّا": -0.08
    "ADV/none particle=أَنَّ": -0.11
    "ADV/none particle=إِلَى": -0.03
    "ADV/none particle=عَلَى": -0.03
    "ADV/none particle=كَمَا": 0.58
    "ADV/none particle=لٰكِنْ": -0.02
    "ADV/none particle=هُوَ": -0.02
    "ADV/none particle=وَ": 0.43
    "ADV/none role=action": 0.04
    "ADV/none role=descriptive": -0.08
    "ADV/none role=human": -0.09
    "ADV/none role=manners": -0.09
    "ADV/none role=quantifier": 0.04
    "ADV/none role=times": -0.03
    "ADV/none state=construct": 0.05
    "ADV/none state=definite": 0.08
    "ADV/none state=indefinite": -0.62
    "ADV/none state=suffixed": -0.24
    "ADV/none tag=adjective": -0.27
    "ADV/none tag=adverb": 0.22
    "ADV/none tag=coordinator": 0.43
    "ADV/none tag=imperfect": -0.38
    "ADV/none tag=inna": -0.12
    "ADV/none tag=kana": -0.37
    "ADV/none tag=name": -0.13
    "ADV/none tag=noun": -0.21
    "ADV/none tag=perfect": 0.07
    "ADV/none tag=preposition": -0.09
    "ADV/none tag=pronoun": -0.02
    "ADV/none tag=punctuation": -0.13
    "NOUN/PRON edge": 0.12
    "NOUN/PRON frame=impersonal": -0.16
    "NOUN/PRON frame=kana": -0.51
    "NOUN/PRON frame=reporting": -0.04
    "NOUN/PRON frame=seldom_transitive": -0.02
    "NOUN/PRON frame=takes_object": 0.15
    "NOUN/PRON frame=two_objects": 0.02
    "NOUN/PRON particle=quote": 0.16
    "NOUN/PRON particle=أَنَّ": -0.04
    "NOUN/PRON particle=أَوْ": -0.02
    "NOUN/PRON particle=إِلَى": 0.03
    "NOUN/PRON particle=بِ": -0.06
    "NOUN/PRON particle=حَتَّى": 0.05
    "NOUN/PRON particle=عَلَى": 0.08
    "NOUN/PRON particle=عَنْ": -0.59
    "NOUN/PRON particle=فِي": 0.19
    "NOUN/PRON particle=لِ": 0.2
    "NOUN/PRON particle=لٰكِنَّ": -0.07
    "NOUN/PRON particle=مَا": 0.03
    "NOUN/PRON particle=مَعَ": -0.27
    "NOUN/PRON particle=مِنْ": 0.52
    "NOUN/PRON particle=هُوَ": -0.02
    "NOUN/PRON particle=وَ": 0.84
    "NOUN/PRON role=action": -0.21
    "NOUN/PRON role=circumstances": -0.05
    "NOUN/PRON role=descriptive": 0.47
    "NOUN/PRON role=elative": -0.04
    "NOUN/PRON role=human": -0.08
    "NOUN/PRON role=kin": -0.02
    "NOUN/PRON role=manners": 0.36
    "NOUN/PRON role=ordinals": 0.14
    "NOUN/PRON role=qualifier": 0.03
    "NOUN/PRON role=quantifier": -0.52
    "NOUN/PRON state=construct": -0.23
    "NOUN/PRON state=definite": 0.69
    "NOUN/PRON state=indefinite": -0.21
    "NOUN/PRON state=suffixed": -0.53
    "NOUN/PRON tag=adjective": -0.16
    "NOUN/PRON tag=coordinator": 0.81
    "NOUN/PRON tag=free_relative": 0.03
    "NOUN/PRON tag=imperative": 0.02
    "NOUN/PRON tag=imperfect": 0.1
    "NOUN/PRON tag=inna": -0.11
    "NOUN/PRON tag=kana": -0.51
    "NOUN/PRON tag=name": -0.37
    "NOUN/PRON tag=noun": -0.36
    "NOUN/PRON tag=preposition": 0.14
    "NOUN/PRON tag=pronoun": -0.02
    "NOUN/PRON tag=punctuation": 0.15
    "NOUN/none edge": -0.97
    "NOUN/none frame=impersonal": 0.17
    "NOUN/none frame=kana": -0.62
    "NOUN/none frame=measuring": -0.23
    "NOUN/none frame=passive": 0.4
    "NOUN/none frame=reporting": -0.21
    "NOUN/none frame=saying": -0.25
    "NOUN/none frame=seldom_transitive": -0.09
    "NOUN/none frame=takes_object": 0.48
    "NOUN/none frame=two_objects": -0.58
    "NOUN/none particle=colon": -0.51
    "NOUN/none particle=comma": 0.04
    "NOUN/none particle=dash": -0.14
    "NOUN/none particle=open": 0.07
    "NOUN/none particle=quote": 0.67
    "NOUN/none particle=stop": 0.08
    "NOUN/none particle=tens": -0.02
    "NOUN/none particle=أَثْنَاءَ": -0.04
    "NOUN/none particle=أَمَامَ": -0.05
    "NOUN/none particle=أَمَّا": -0.02
    "NOUN/none particle=أَنَّ": -0.78
    "NOUN/none particle=أَنْ": -0.1
    "NOUN/none particle=أَيْ": -0.15
    "NOUN/none particle=أَيْنَ": 0.2
    "NOUN/none particle=إِلَى": 0.16
    "NOUN/none particle=إِلَّا": -0.26
    "NOUN/none particle=إِمَّا": 0.06
    "NOUN/none particle=إِنَّ": -0.17
    "NOUN/none particle=إِنْ": -0.02
    "NOUN/none particle=الَّذِي": 0.08
    "NOUN/none particle=الْ": -0.02
    "NOUN/none particle=بَلْ": -0.06
    "NOUN/none particle=بِ": 0.33
    "NOUN/none particle=حَتَّى": 0.21
    "NOUN/none particle=خِلَالَ": -0.18
    "NOUN/none particle=دُونَ": -0.06
    "NOUN/none particle=ذٰلِكَ": 0.08
    "NOUN/none particle=سَوْفَ": 0.02
    "NOUN/none particle=عَبْرَ": -0.19
    "NOUN/none particle=عَلَى": 0.13
    "NOUN/none particle=عَنْ": 0.09
    "NOUN/none particle=عِنْدَ": -0.09
    "NOUN/none particle=عِنْدَمَا": 0.02
    "NOUN/none particle=فَ": -0.43
    "NOUN/none particle=فِي": -0.79
    "NOUN/none particle=قَبْلَ": -0.6
    "NOUN/none particle=كَمْ": -0.03
    "NOUN/none particle=لَدَى": 0.31
    "NOUN/none particle=لِ": -0.47
    "NOUN/none particle=لِأَنَّ": -0.05
    "NOUN/none particle=لٰكِنَّ": 0.36
    "NOUN/none particle=لٰكِنْ": 0.27
    "NOUN/none particle=مَا": 0.08
    "NOUN/none particle=مَعَ": 0.95
    "NOUN/none particle=مَنْ": 0.21
    "NOUN/none particle=مِنْ": 0.46
    "NOUN/none particle=هُنَاكَ": 0.12
    "NOUN/none particle=هُوَ": -0.14
    "NOUN/none particle=هٰذَا": -0.74
    "NOUN/none particle=وَ": 1.19
    "NOUN/none particle=يَا": -0.38
    "NOUN/none role=action": 0.1
    "NOUN/none role=circumstances": -0.02
    "NOUN/none role=descriptive": 0.48
    "NOUN/none role=elative": 0.35
    "NOUN/none role=human": -0.68
    "NOUN/none role=kin": 0.52
    "NOUN/none role=manners": 0.19
    "NOUN/none role=ordinals": 0.13
    "NOUN/none role=places": -0.05
    "NOUN/none role=qualifier": 0.28
    "NOUN/none role=quantifier": -0.68
    "NOUN/none role=times": -0.28
    "NOUN/none state=construct": -0.08
    "NOUN/none state=definite": -0.02
    "NOUN/none state=indefinite": 0.08
    "NOUN/none tag=adjective": -0.34
    "NOUN/none tag=adverb": -0.53
    "NOUN/none tag=coordinator": 0.72
    "NOUN/none tag=demonstrative": -0.66
    "NOUN/none tag=digits": -0.02
    "NOUN/none tag=free_relative": 0.29
    "NOUN/none tag=imperative": 0.13
    "NOUN/none tag=imperfect": -0.81
    "NOUN/none tag=inna": -0.65
    "NOUN/none tag=kana": -0.62
    "NOUN/none tag=name": 1.14
    "NOUN/none tag=noun": 0.2
    "NOUN/none tag=numeral": -0.03
    "NOUN/none tag=perfect": -0.1
    "NOUN/none tag=preposition": 0.15
    "NOUN/none tag=pronoun": -0.14
    "NOUN/none tag=punctuation": 0.22
    "NOUN/none tag=relative": 0.08
    "NUM/PRON particle=مَاهُوَ": -0.02
    "NUM/PRON state=definite": -0.02
    "NUM/PRON tag=pronoun": -0.02
    "NUM/none edge": 0.24
    "NUM/none frame=impersonal": -0.03
    "NUM/none frame=seldom_transitive": -0.25
    "NUM/none particle=لِ": -0.09
    "NUM/none particle=مَعَ": -0.03
    "NUM/none particle=هٰذَا": -0.23
    "NUM/none role=times": 0.28
    "NUM/none state=construct": 0.03
    "NUM/none state=definite": -0.16
    "NUM/none state=indefinite": 0.23
    "NUM/none state=suffixed": -0.13
    "NUM/none tag=adjective": 0.05
    "NUM/none tag=demonstrative": -0.23
    "NUM/none tag=imperfect": -0.28
    "NUM/none tag=name": 0.04
    "NUM/none tag=noun": 0.24
    "NUM/none tag=perfect": -0.02
    "NUM/none tag=preposition": -0.13
    "PROPN/none edge": -0.02
    "PROPN/none frame=kana": -0.05
    "PROPN/none frame=takes_object": -0.18
    "PROPN/none particle=colon": 0.03
    "PROPN/none particle=comma": 0.41
    "PROPN/none particle=quote": 0.57
    "PROPN/none particle=أَنَّ": 0.11
    "PROPN/none particle=إِلَى": 0.06
    "PROPN/none particle=عَبْرَ": -0.1
    "PROPN/none particle=عَنْ": -0.25
    "PROPN/none particle=عِنْدَ": -0.04
    "PROPN/none particle=فِي": -0.12
    "PROPN/none particle=لَدَى": 0.17
    "PROPN/none particle=مَعَ": 0.36
    "PROPN/none particle=مِنْ": 0.2
    "PROPN/none particle=هُوَ": -0.06
    "PROPN/none particle=وَ": 0.15
    "PROPN/none role=action": -0.03
    "PROPN/none role=descriptive": 0.58
    "PROPN/none role=human": 0.14
    "PROPN/none role=kin": 0.05
    "PROPN/none role=manners": 0.04
    "PROPN/none role=times": 0.48
    "PROPN/none role=titles": -0.52
    "PROPN/none state=construct": 0.08
    "PROPN/none state=definite": 0.75
    "PROPN/none state=indefinite": -0.3
    "PROPN/none state=suffixed": 0.46
    "PROPN/none tag=adjective": -0.17
    "PROPN/none tag=adverb": 0.04
    "PROPN/none tag=coordinator": 0.16
    "PROPN/none tag=imperfect": -0.25
    "PROPN/none tag=inna": 0.11
    "PROPN/none tag=kana": -0.05
    "PROPN/none tag=name": 0.08
    "PROPN/none tag=noun": 0.96
    "PROPN/none tag=perfect": 0.04
    "PROPN/none tag=preposition": 0.3
    "PROPN/none tag=pronoun": -0.06
    "PROPN/none tag=punctuation": 1
    "VERB/PRON edge": -0.28
    "VERB/PRON frame=kana": 0.08
    "VERB/PRON particle=comma": -0.05
    "VERB/PRON particle=quote": 0.02
    "VERB/PRON particle=أَنَّ": -0.48
    "VERB/PRON particle=أَنْ": -0.28
    "VERB/PRON particle=الَّذِي": -0.14
    "VERB/PRON particle=دُونَمَا": 0.02
    "VERB/PRON particle=عَلَى": -0.38
    "VERB/PRON particle=عِنْدَمَا": -0.02
    "VERB/PRON particle=كَيْ": 0.02
    "VERB/PRON particle=لَا": 0.02
    "VERB/PRON particle=مَا": -0.23
    "VERB/PRON particle=مَعَ": 0.08
    "VERB/PRON particle=مِنْ": 0.1
    "VERB/PRON particle=وَ": 0.2
    "VERB/PRON role=action": 0.15
    "VERB/PRON role=descriptive": -0.5
    "VERB/PRON role=human": 0.24
    "VERB/PRON role=manners": 0.08
    "VERB/PRON role=qualifier": 0.05
    "VERB/PRON role=quantifier": 0.02
    "VERB/PRON state=construct": 0.16
    "VERB/PRON state=definite": -0.38
    "VERB/PRON state=suffixed": -0.74
    "VERB/PRON tag=adjective": 0.04
    "VERB/PRON tag=adverb": 0.02
    "VERB/PRON tag=coordinator": 0.21
    "VERB/PRON tag=free_relative": -0.25
    "VERB/PRON tag=inna": -0.48
    "VERB/PRON tag=kana": 0.08
    "VERB/PRON tag=name": -0.08
    "VERB/PRON tag=noun": 0.1
    "VERB/PRON tag=preposition": -0.19
    "VERB/PRON tag=punctuation": -0.03
    "VERB/PRON tag=relative": -0.14
    "VERB/none edge": -0.1
    "VERB/none frame=impersonal": 0.03
    "VERB/none frame=kana": -0.06
    "VERB/none frame=reporting": 0.1
    "VERB/none frame=saying": 0.29
    "VERB/none frame=seldom_transitive": -0.02
    "VERB/none frame=takes_object": -0.02
    "VERB/none particle=colon": 0.02
    "VERB/none particle=comma": -0.66
    "VERB/none particle=dash": 0.24
    "VERB/none particle=open": 0.26
    "VERB/none particle=quote": -0.09
    "VERB/none particle=stop": 0.58
    "VERB/none particle=tens": 0.06
    "VERB/none particle=أَنَّ": -0.32
    "VERB/none particle=أَوْ": 0.18
    "VERB/none particle=أَيْ": 0.02
    "VERB/none particle=أَيْنَ": -0.46
    "VERB/none particle=إِلَى": -0.51
    "VERB/none particle=إِمَّا": -0.35
    "VERB/none particle=إِنَّ": -0.04
    "VERB/none particle=بَعْدَ": -0.15
    "VERB/none particle=بِ": 0.11
    "VERB/none particle=خِلَالَ": 0.14
    "VERB/none particle=ذٰلِكَ": -0.47
    "VERB/none particle=سَوْفَ": -0.51
    "VERB/none particle=عَلَى": 0.13
    "VERB/none particle=عِنْدَ": 0.03
    "VERB/none particle=عِنْدَمَا": -0.03
    "VERB/none particle=فِي": 0.26
    "VERB/none particle=قَدْ": -0.9
    "VERB/none particle=كَمَا": 0.14
    "VERB/none particle=كَيْ": 0.03
    "VERB/none particle=كَيْفَ": -0.02
    "VERB/none particle=لَا": -0.72
    "VERB/none particle=لَدَى": 0.05
    "VERB/none particle=لَمْ": -0.14
    "VERB/none particle=لَنْ": -0.15
    "VERB/none particle=لِ": 0.03
    "VERB/none particle=لِأَنَّ": 0.08
    "VERB/none particle=مَا": 0.35
    "VERB/none particle=مَعَ": 0.02
    "VERB/none particle=مُنْذُ": -0.14
    "VERB/none particle=مِمَّا": 0.22
    "VERB/none particle=مِنْ": -0.16
    "VERB/none particle=هُنَا": -0.37
    "VERB/none particle=هُنَاكَ": 0.02
    "VERB/none particle=هُوَ": 0.02
    "VERB/none particle=هٰذَا": 0.45
    "VERB/none particle=وَ": 0.64
    "VERB/none role=action": 0.31
    "VERB/none role=descriptive": 0.26
    "VERB/none role=elative": 0.19
    "VERB/none role=human": 0.72
    "VERB/none role=manners": -0.05
    "VERB/none role=qualifier": 0.23
    "VERB/none role=quantifier": 0.12
    "VERB/none role=times": -0.49
    "VERB/none state=construct": 0.94
    "VERB/none state=definite": 0.08
    "VERB/none state=indefinite": -1.1
    "VERB/none state=suffixed": 0.42
    "VERB/none tag=adjective": -0.41
    "VERB/none tag=adverb": -0.86
    "VERB/none tag=coordinator": 0.83
    "VERB/none tag=demonstrative": -0.02
    "VERB/none tag=digits": 0.06
    "VERB/none tag=free_relative": 0.57
    "VERB/none tag=imperfect": 0.5
    "VERB/none tag=inna": -0.28
    "VERB/none tag=kana": -0.06
    "VERB/none tag=name": 0.3
    "VERB/none tag=noun": -0.11
    "VERB/none tag=numeral": 0.02
    "VERB/none tag=perfect": -0.1
    "VERB/none tag=preposition": -0.17
    "VERB/none tag=pronoun": 0.02
    "VERB/none tag=punctuation": 0.35
    "X/none edge": 0.03
    "أَثْنَاءَ/none/none particle=فِي": -0.07
    "أَثْنَاءَ/none/none role=times": 0.29
    "أَثْنَاءَ/none/none state=definite": 0.29
    "أَثْنَاءَ/none/none tag=noun": 0.28
    "أَثْنَاءَ/none/none tag=preposition": -0.07
    "أَمَامَ/none/none particle=إِلَى": 0.03
    "أَمَامَ/none/none tag=preposition": 0.03
    "أَمَّا/CCONJ/none frame=takes_object": 0.05
    "أَمَّا/CCONJ/none particle=comma": 0.03
    "أَمَّا/CCONJ/none particle=مِنْ": 0.18
    "أَمَّا/CCONJ/none role=descriptive": 0.08
    "أَمَّا/CCONJ/none state=construct": 0.08
    "أَمَّا/CCONJ/none state=indefinite": -0.16
    "أَمَّا/CCONJ/none state=suffixed": 0.18
    "أَمَّا/CCONJ/none tag=adjective": -0.16
    "أَمَّا/CCONJ/none tag=imperfect": 0.05
    "أَمَّا/CCONJ/none tag=noun": 0.08
    "أَمَّا/CCONJ/none tag=preposition": 0.18
    "أَمَّا/CCONJ/none tag=punctuation": 0.03
    "أَمَّا/none/none edge": -0.84
    "أَمَّا/none/none frame=kana": 0.15
    "أَمَّا/none/none frame=takes_object": 0.14
    "أَمَّا/none/none particle=comma": -0.14
    "أَمَّا/none/none particle=وَ": 0.09
    "أَمَّا/none/none role=action": 0.15
    "أَمَّا/none/none role=descriptive": 0.22
    "أَمَّا/none/none role=quantifier": 0.03
    "أَمَّا/none/none role=times": 0.34
    "أَمَّا/none/none state=construct": -0.16
    "أَمَّا/none/none state=definite": -0.19
    "أَمَّا/none/none state=indefinite": 0.49
    "أَمَّا/none/none state=suffixed": 0.32
    "أَمَّا/none/none tag=adjective": -0.04
    "أَمَّا/none/none tag=coordinator": 0.09
    "أَمَّا/none/none tag=imperfect": 0.14
    "أَمَّا/none/none tag=kana": 0.15
    "أَمَّا/none/none tag=name": -0.1
    "أَمَّا/none/none tag=noun": 0.73
    "أَمَّا/none/none tag=punctuation": -0.14
    "أَنَّ/ADP/PRON frame=takes_object": -0.09
    "أَنَّ/ADP/PRON role=human": 0.15
    "أَنَّ/ADP/PRON state=definite": -0.03
    "أَنَّ/ADP/PRON state=suffixed": 0.19
    "أَنَّ/ADP/PRON tag=adjective": 0.18
    "أَنَّ/ADP/PRON tag=imperfect": -0.12
    "أَنَّ/ADP/PRON tag=noun": -0.03
    "أَنَّ/ADP/none particle=لٰكِنْ": 0.09
    "أَنَّ/ADP/none role=action": -0.02
    "أَنَّ/ADP/none state=definite": 0.14
    "أَنَّ/ADP/none tag=name": 0.16
    "أَنَّ/ADP/none tag=noun": -0.02
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.14
    "أَنَّ/CCONJ/PRON particle=comma": -0.07
    "أَنَّ/CCONJ/PRON role=intensifiers": 0.04
    "أَنَّ/CCONJ/PRON role=weekdays": 0.24
    "أَنَّ/CCONJ/PRON state=construct": 0.24
    "أَنَّ/CCONJ/PRON state=definite": -0.2
    "أَنَّ/CCONJ/PRON state=suffixed": 0.14
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.14
    "أَنَّ/CCONJ/PRON tag=noun": -0.22
    "أَنَّ/CCONJ/PRON tag=numeral": 0.24
    "أَنَّ/CCONJ/PRON tag=punctuation": -0.07
    "أَنَّ/CCONJ/none edge": 0.02
    "أَنَّ/CCONJ/none particle=comma": 0.08
    "أَنَّ/CCONJ/none particle=هٰذَا": -0.06
    "أَنَّ/CCONJ/none role=descriptive": -0.02
    "أَنَّ/CCONJ/none role=human": -0.04
    "أَنَّ/CCONJ/none role=titles": -0.03
    "أَنَّ/CCONJ/none state=construct": -0.03
    "أَنَّ/CCONJ/none state=definite": -0.12
    "أَنَّ/CCONJ/none state=indefinite": 0.06
    "أَنَّ/CCONJ/none tag=adjective": 0.07
    "أَنَّ/CCONJ/none tag=adverb": -0.06
    "أَنَّ/CCONJ/none tag=demonstrative": -0.06
    "أَنَّ/CCONJ/none tag=noun": -0.09
    "أَنَّ/CCONJ/none tag=punctuation": 0.08
    "أَنَّ/none/PRON edge": 0.4
    "أَنَّ/none/PRON frame=reporting": 0.06
    "أَنَّ/none/PRON frame=saying": 0.47
    "أَنَّ/none/PRON frame=takes_object": -0.13
    "أَنَّ/none/PRON particle=comma": 0.05
    "أَنَّ/none/PRON particle=إِلَى": -0.15
    "أَنَّ/none/PRON particle=حَيْثُ": 0.25
    "أَنَّ/none/PRON particle=ذٰلِكَ": -0.07
    "أَنَّ/none/PRON particle=عَلَى": 0.07
    "أَنَّ/none/PRON particle=كَمَا": -0.77
    "أَنَّ/none/PRON particle=كَيْ": 0.21
    "أَنَّ/none/PRON particle=مِنْ": 0.05
    "أَنَّ/none/PRON particle=هُوَ": -0.2
    "أَنَّ/none/PRON particle=وَ": 0.09
    "أَنَّ/none/PRON role=descriptive": -0.13
    "أَنَّ/none/PRON role=human": 1.13
    "أَنَّ/none/PRON role=manners": -0.05
    "أَنَّ/none/PRON role=qualifier": -0.37
    "أَنَّ/none/PRON role=quantifier": -0.21
    "أَنَّ/none/PRON state=construct": 0.07
    "أَنَّ/none/PRON state=definite": -0.26
    "أَنَّ/none/PRON state=indefinite": -0.04
    "أَنَّ/none/PRON state=suffixed": 0.12
    "أَنَّ/none/PRON tag=adjective": -0.31
    "أَنَّ/none/PRON tag=adverb": 0.25
    "أَنَّ/none/PRON tag=coordinator": 0.09
    "أَنَّ/none/PRON tag=demonstrative": -0.07
    "أَنَّ/none/PRON tag=imperative": -0.14
    "أَنَّ/none/PRON tag=imperfect": 0.25
    "أَنَّ/none/PRON tag=name": -0.09
    "أَنَّ/none/PRON tag=noun": 0.26
    "أَنَّ/none/PRON tag=perfect": 0.29
    "أَنَّ/none/PRON tag=preposition": -0.03
    "أَنَّ/none/PRON tag=pronoun": -0.2
    "أَنَّ/none/PRON tag=punctuation": 0.05
    "أَنَّ/none/none edge": 1
    "أَنَّ/none/none frame=impersonal": -0.75
    "أَنَّ/none/none frame=kana": -0.34
    "أَنَّ/none/none frame=passive": 0.32
    "أَنَّ/none/none frame=reporting": -0.46
    "أَنَّ/none/none frame=saying": 0.15
    "أَنَّ/none/none frame=seldom_transitive": 0.35
    "أَنَّ/none/none frame=takes_object": -0.71
    "أَنَّ/none/none frame=two_objects": 0.95
    "أَنَّ/none/none particle=colon": 0.03
    "أَنَّ/none/none particle=comma": 0.85
    "أَنَّ/none/none particle=quote": 0.07
    "أَنَّ/none/none particle=أَمَّا": 0.08
    "أَنَّ/none/none particle=أَيْ": -0.12
    "أَنَّ/none/none particle=إِلَى": -0.04
    "أَنَّ/none/none particle=إِلَّا": -0.11
    "أَنَّ/none/none particle=إِمَّا": -0.03
    "أَنَّ/none/none particle=بِ": 0.36
    "أَنَّ/none/none particle=حَتَّى": 0.42
    "أَنَّ/none/none particle=حَيْثُ": 0.18
    "أَنَّ/none/none particle=خِلَالَ": -0.02
    "أَنَّ/none/none particle=دُونَ": -0.11
    "أَنَّ/none/none particle=عَلَى": -0.4
    "أَنَّ/none/none particle=عَلَّ": -0.29
    "أَنَّ/none/none particle=فِي": 0.16
    "أَنَّ/none/none particle=قَبْلَ": -0.03
    "أَنَّ/none/none particle=كَمَا": 0.22
    "أَنَّ/none/none particle=كَيْفَ": -0.04
    "أَنَّ/none/none particle=لَا": 0.06
    "أَنَّ/none/none particle=لَابُدَّ": -0.06
    "أَنَّ/none/none particle=لَدَى": 0.02
    "أَنَّ/none/none particle=لِ": -0.28
    "أَنَّ/none/none particle=لٰكِنَّ": 0.2
    "أَنَّ/none/none particle=مَا": -0.25
    "أَنَّ/none/none particle=مِنْ": -0.12
    "أَنَّ/none/none particle=هُنَاكَ": 0.05
    "أَنَّ/none/none particle=هُوَ": 0.12
    "أَنَّ/none/none particle=وَ": 0.04
    "أَنَّ/none/none role=action": -0.23
    "أَنَّ/none/none role=descriptive": -0.3
    "أَنَّ/none/none role=human": 0.02
    "أَنَّ/none/none role=manners": 0.21
    "أَنَّ/none/none role=qualifier": -0.06
    "أَنَّ/none/none role=quantifier": 0.17
    "أَنَّ/none/none role=times": 0.04
    "أَنَّ/none/none role=titles": 0.18
    "أَنَّ/none/none state=construct": -0.18
    "أَنَّ/none/none state=definite": 0.98
    "أَنَّ/none/none state=indefinite": 0.04
    "أَنَّ/none/none state=suffixed": 0.67
    "أَنَّ/none/none tag=adjective": 0.12
    "أَنَّ/none/none tag=adverb": -0.42
    "أَنَّ/none/none tag=coordinator": 0.04
    "أَنَّ/none/none tag=free_relative": -0.25
    "أَنَّ/none/none tag=imperfect": -0.45
    "أَنَّ/none/none tag=inna": -0.09
    "أَنَّ/none/none tag=kana": -0.34
    "أَنَّ/none/none tag=name": 0.08
    "أَنَّ/none/none tag=noun": 1.02
    "أَنَّ/none/none tag=perfect": 0.3
    "أَنَّ/none/none tag=preposition": -0.03
    "أَنَّ/none/none tag=pronoun": 0.12
    "أَنَّ/none/none tag=punctuation": 0.95
    "أَنْ/ADP/none edge": 0.02
    "أَنْ/ADP/none frame=takes_object": -0.05
    "أَنْ/ADP/none particle=comma": 0.02
    "أَنْ/ADP/none particle=حَيْثُ": 0.03
    "أَنْ/ADP/none role=descriptive": -0.2
    "أَنْ/ADP/none role=human": -0.39
    "أَنْ/ADP/none role=quantifier": 0.11
    "أَنْ/ADP/none state=construct": 0.42
    "أَنْ/ADP/none state=definite": 0.41
    "أَنْ/ADP/none state=indefinite": 0.37
    "أَنْ/ADP/none state=suffixed": -0.45
    "أَنْ/ADP/none tag=adjective": 0.37
    "أَنْ/ADP/none tag=adverb": 0.03
    "أَنْ/ADP/none tag=imperfect": -0.06
    "أَنْ/ADP/none tag=noun": 0.35
    "أَنْ/ADP/none tag=punctuation": 0.02
    "أَنْ/CCONJ/none edge": 0.06
    "أَنْ/CCONJ/none particle=بِ": -0.02
    "أَنْ/CCONJ/none role=times": -0.03
    "أَنْ/CCONJ/none state=construct": -0.02
    "أَنْ/CCONJ/none state=definite": -0.02
    "أَنْ/CCONJ/none state=suffixed": -0.03
    "أَنْ/CCONJ/none tag=adjective": -0.03
    "أَنْ/CCONJ/none tag=preposition": -0.02
    "أَنْتَ/CCONJ/none role=descriptive": -0.02
    "أَنْتَ/CCONJ/none state=definite": -0.02
    "أَنْتَ/CCONJ/none tag=imperfect": 0.49
    "أَنْتَ/CCONJ/none tag=noun": -0.02
    "أَنْتَ/none/none particle=فِي": -0.02
    "أَنْتَ/none/none particle=وَ": 0.14
    "أَنْتَ/none/none state=suffixed": -0.02
    "أَنْتَ/none/none tag=coordinator": 0.14
    "أَنْتَ/none/none tag=preposition": -0.02
    "أَوْ/none/none edge": 0.32
    "أَوْ/none/none frame=reporting": -0.03
    "أَوْ/none/none frame=takes_object": -0.12
    "أَوْ/none/none particle=colon": 0.14
    "أَوْ/none/none particle=comma": 0.2
    "أَوْ/none/none particle=stop": 0.05
    "أَوْ/none/none particle=قَبْلَ": -0.02
    "أَوْ/none/none role=action": -0.03
    "أَوْ/none/none role=descriptive": 0.07
    "أَوْ/none/none role=human": -0.06
    "أَوْ/none/none state=construct": -0.06
    "أَوْ/none/none state=definite": 0.11
    "أَوْ/none/none state=indefinite": -0.57
    "أَوْ/none/none state=suffixed": -0.13
    "أَوْ/none/none tag=adjective": -0.49
    "أَوْ/none/none tag=imperfect": -0.12
    "أَوْ/none/none tag=noun": -0.09
    "أَوْ/none/none tag=perfect": -0.03
    "أَوْ/none/none tag=preposition": -0.03
    "أَوْ/none/none tag=punctuation": 0.39
    "أَيْ/CCONJ/none particle=dash": 0.24
    "أَيْ/CCONJ/none role=times": -0.15
    "أَيْ/CCONJ/none state=construct": -0.15
    "أَيْ/CCONJ/none tag=noun": -0.15
    "أَيْ/CCONJ/none tag=punctuation": 0.24
    "أَيْ/none/none frame=takes_object": 0.13
    "أَيْ/none/none particle=comma": -0.02
    "أَيْ/none/none particle=dash": 0.03
    "أَيْ/none/none particle=لَدَى": -0.16
    "أَيْ/none/none particle=مِنْ": -0.03
    "أَيْ/none/none particle=هُنَاكَ": -0.07
    "أَيْ/none/none particle=وَ": 0.09
    "أَيْ/none/none role=times": 0.04
    "أَيْ/none/none state=construct": 0.22
    "أَيْ/none/none state=definite": -0.07
    "أَيْ/none/none state=indefinite": -0.04
    "أَيْ/none/none state=suffixed": -0.16
    "أَيْ/none/none tag=adverb": 0.35
    "أَيْ/none/none tag=coordinator": 0.09
    "أَيْ/none/none tag=imperfect": 0.14
    "أَيْ/none/none tag=noun": 0.11
    "أَيْ/none/none tag=preposition": -0.24
    "أَيْنَ/none/none edge": -0.12
    "أَيْنَ/none/none particle=إِلَى": -0.25
    "أَيْنَ/none/none particle=مِنْ": -0.3
    "أَيْنَ/none/none tag=preposition": -0.55
    "أَيْنَمَا/none/none frame=takes_object": -0.02
    "أَيْنَمَا/none/none state=suffixed": -0.02
    "أَيْنَمَا/none/none tag=imperfect": -0.02
    "إِذَا/CCONJ/none particle=comma": -0.04
    "إِذَا/CCONJ/none particle=لٰكِنَّ": 0.02
    "إِذَا/CCONJ/none role=human": -0.06
    "إِذَا/CCONJ/none role=quantifier": -0.03
    "إِذَا/CCONJ/none state=definite": -0.16
    "إِذَا/CCONJ/none tag=adjective": -0.1
    "إِذَا/CCONJ/none tag=inna": 0.02
    "إِذَا/CCONJ/none tag=noun": -0.05
    "إِذَا/CCONJ/none tag=punctuation": -0.04
    "إِذَا/none/none particle=حَيْثُ": 0.31
    "إِذَا/none/none particle=لٰكِنَّ": -0.04
    "إِذَا/none/none particle=وَ": 0.19
    "إِذَا/none/none role=descriptive": -0.21
    "إِذَا/none/none state=suffixed": -0.21
    "إِذَا/none/none tag=adverb": 0.31
    "إِذَا/none/none tag=coordinator": 0.19
    "إِذَا/none/none tag=inna": -0.04
    "إِذَا/none/none tag=noun": -0.21
    "إِذْ/none/none particle=حَيْثُ": 0.26
    "إِذْ/none/none tag=adverb": 0.26
    "إِلَامَ/none/none particle=colon": 0.02
    "إِلَامَ/none/none tag=punctuation": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.02
    "إِلَى/none/PRON frame=seldom_transitive": 0.03
    "إِلَى/none/PRON frame=takes_object": 0.58
    "إِلَى/none/PRON role=action": 0.03
    "إِلَى/none/PRON role=human": 0.07
    "إِلَى/none/PRON state=construct": 0.04
    "إِلَى/none/PRON state=definite": 0.15
    "إِلَى/none/PRON tag=imperfect": -0.03
    "إِلَى/none/PRON tag=name": 0.03
    "إِلَى/none/PRON tag=noun": 0.16
    "إِلَى/none/PRON tag=perfect": 0.58
    "إِلَى/none/none frame=passive": -0.37
    "إِلَى/none/none frame=seldom_transitive": -0.51
    "إِلَى/none/none frame=takes_object": 0.49
    "إِلَى/none/none particle=comma": 0.02
    "إِلَى/none/none particle=بِ": 0.09
    "إِلَى/none/none role=action": -0.02
    "إِلَى/none/none role=descriptive": -0.02
    "إِلَى/none/none role=human": -0.03
    "إِلَى/none/none role=manners": -0.06
    "إِلَى/none/none role=times": 0.21
    "إِلَى/none/none state=construct": -0.34
    "إِلَى/none/none state=definite": 0.52
    "إِلَى/none/none state=indefinite": -0.03
    "إِلَى/none/none state=suffixed": 0.13
    "إِلَى/none/none tag=imperfect": 0.38
    "إِلَى/none/none tag=name": -0.15
    "إِلَى/none/none tag=noun": 0.35
    "إِلَى/none/none tag=perfect": -0.15
    "إِلَى/none/none tag=preposition": 0.09
    "إِلَى/none/none tag=punctuation": 0.02
    "إِلَّا/CCONJ/none state=indefinite": -0.05
    "إِلَّا/CCONJ/none tag=adjective": -0.05
    "إِلَّا/none/none frame=passive": 0.34
    "إِلَّا/none/none frame=seldom_transitive": -0.47
    "إِلَّا/none/none frame=takes_object": 0.2
    "إِلَّا/none/none particle=بِ": -0.15
    "إِلَّا/none/none particle=ذٰلِكَ": 0.18
    "إِلَّا/none/none particle=هٰذَا": 0.07
    "إِلَّا/none/none role=quantifier": -0.06
    "إِلَّا/none/none role=times": -0.11
    "إِلَّا/none/none state=definite": 0.35
    "إِلَّا/none/none state=suffixed": -0.15
    "إِلَّا/none/none tag=adjective": 0.25
    "إِلَّا/none/none tag=demonstrative": 0.25
    "إِلَّا/none/none tag=imperfect": 0.07
    "إِلَّا/none/none tag=noun": -0.14
    "إِلَّا/none/none tag=preposition": -0.15
    "إِمَّا/CCONJ/none particle=مِنْ": -0.31
    "إِمَّا/CCONJ/none state=indefinite": 0.06
    "إِمَّا/CCONJ/none state=suffixed": -0.31
    "إِمَّا/CCONJ/none tag=adjective": 0.06
    "إِمَّا/CCONJ/none tag=preposition": -0.31
    "إِمَّا/none/none edge": 0.69
    "إِمَّا/none/none frame=kana": -0.54
    "إِمَّا/none/none frame=takes_object": -0.33
    "إِمَّا/none/none particle=comma": 0.23
    "إِمَّا/none/none particle=وَ": 0.04
    "إِمَّا/none/none role=action": -0.25
    "إِمَّا/none/none role=descriptive": -0.24
    "إِمَّا/none/none role=quantifier": -0.12
    "إِمَّا/none/none role=times": -0.42
    "إِمَّا/none/none state=construct": 0.08
    "إِمَّا/none/none state=definite": 0.02
    "إِمَّا/none/none state=indefinite": -0.6
    "إِمَّا/none/none state=suffixed": -0.48
    "إِمَّا/none/none tag=adjective": 0.03
    "إِمَّا/none/none tag=coordinator": 0.04
    "إِمَّا/none/none tag=imperfect": -0.33
    "إِمَّا/none/none tag=kana": -0.54
    "إِمَّا/none/none tag=name": 0.07
    "إِمَّا/none/none tag=noun": -1.11
    "إِمَّا/none/none tag=punctuation": 0.23
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.26
    "إِنَّ/CCONJ/PRON particle=comma": 0.03
    "إِنَّ/CCONJ/PRON role=weekdays": -0.47
    "إِنَّ/CCONJ/PRON state=construct": -0.47
    "إِنَّ/CCONJ/PRON state=suffixed": -0.26
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.26
    "إِنَّ/CCONJ/PRON tag=numeral": -0.47
    "إِنَّ/CCONJ/PRON tag=punctuation": 0.03
    "إِنَّ/none/PRON edge": -0.7
    "إِنَّ/none/PRON frame=reporting": 0.24
    "إِنَّ/none/PRON frame=saying": -0.25
    "إِنَّ/none/PRON frame=takes_object": 0.06
    "إِنَّ/none/PRON particle=comma": 0.02
    "إِنَّ/none/PRON particle=أَوْ": 0.06
    "إِنَّ/none/PRON particle=أَيْ": 0.05
    "إِنَّ/none/PRON particle=إِلَى": -0.44
    "إِنَّ/none/PRON particle=إِلَّا": -1.07
    "إِنَّ/none/PRON particle=بَعْدَ": 0.04
    "إِنَّ/none/PRON particle=حَيْثُ": -0.65
    "إِنَّ/none/PRON particle=ذٰلِكَ": 0.06
    "إِنَّ/none/PRON particle=عَلَى": 0.1
    "إِنَّ/none/PRON particle=كَمَا": 0.47
    "إِنَّ/none/PRON particle=كَيْ": 0.02
    "إِنَّ/none/PRON particle=مَا": 0.12
    "إِنَّ/none/PRON particle=مِنْ": 0.21
    "إِنَّ/none/PRON particle=هُوَ": 0.17
    "إِنَّ/none/PRON role=circumstances": 0.03
    "إِنَّ/none/PRON role=descriptive": 0.07
    "إِنَّ/none/PRON role=human": -0.11
    "إِنَّ/none/PRON role=manners": 0.04
    "إِنَّ/none/PRON role=qualifier": 0.07
    "إِنَّ/none/PRON role=quantifier": 0.08
    "إِنَّ/none/PRON state=construct": 0.21
    "إِنَّ/none/PRON state=definite": 0.55
    "إِنَّ/none/PRON state=indefinite": 0.1
    "إِنَّ/none/PRON state=suffixed": 0.32
    "إِنَّ/none/PRON tag=adjective": 0.35
    "إِنَّ/none/PRON tag=adverb": -0.64
    "إِنَّ/none/PRON tag=coordinator": 0.06
    "إِنَّ/none/PRON tag=demonstrative": 0.06
    "إِنَّ/none/PRON tag=free_relative": 0.12
    "إِنَّ/none/PRON tag=imperative": 0.06
    "إِنَّ/none/PRON tag=imperfect": 0.16
    "إِنَّ/none/PRON tag=name": 0.13
    "إِنَّ/none/PRON tag=noun": 0.18
    "إِنَّ/none/PRON tag=perfect": -0.15
    "إِنَّ/none/PRON tag=preposition": -0.1
    "إِنَّ/none/PRON tag=pronoun": 0.17
    "إِنَّ/none/none edge": -0.77
    "إِنَّ/none/none frame=impersonal": 0.1
    "إِنَّ/none/none frame=kana": 0.08
    "إِنَّ/none/none frame=passive": -0.19
    "إِنَّ/none/none frame=reporting": 1.05
    "إِنَّ/none/none frame=saying": -0.19
    "إِنَّ/none/none frame=seldom_transitive": -0.35
    "إِنَّ/none/none frame=takes_object": 0.37
    "إِنَّ/none/none frame=two_objects": 0.02
    "إِنَّ/none/none particle=comma": -0.66
    "إِنَّ/none/none particle=أَمَّا": -0.11
    "إِنَّ/none/none particle=أَيْ": 0.11
    "إِنَّ/none/none particle=إِذْ": -0.34
    "إِنَّ/none/none particle=إِلَى": 0.03
    "إِنَّ/none/none particle=إِلَّا": -1.34
    "إِنَّ/none/none particle=إِمَّا": 0.11
    "إِنَّ/none/none particle=بَعْدَ": 0.02
    "إِنَّ/none/none particle=بِ": -0.37
    "إِنَّ/none/none particle=حَتَّى": -1.13
    "إِنَّ/none/none particle=حَيْثُ": -0.94
    "إِنَّ/none/none particle=ذٰلِكَ": 0.04
    "إِنَّ/none/none particle=عَلَى": 0.31
    "إِنَّ/none/none particle=فِي": 0.31
    "إِنَّ/none/none particle=كَمَا": 1.17
    "إِنَّ/none/none particle=كَيْفَ": 0.02
    "إِنَّ/none/none particle=لَابُدَّ": 0.06
    "إِنَّ/none/none particle=لِ": 0.31
    "إِنَّ/none/none particle=لٰكِنَّ": -0.11
    "إِنَّ/none/none particle=مَا": 0.32
    "إِنَّ/none/none particle=مِنْ": 0.32
    "إِنَّ/none/none particle=هُوَ": 0.52
    "إِنَّ/none/none role=action": 0.17
    "إِنَّ/none/none role=descriptive": -0.39
    "إِنَّ/none/none role=human": -0.06
    "إِنَّ/none/none role=manners": -0.15
    "إِنَّ/none/none role=quantifier": -0.11
    "إِنَّ/none/none role=times": -0.05
    "إِنَّ/none/none role=titles": -0.17
    "إِنَّ/none/none state=construct": 0.82
    "إِنَّ/none/none state=definite": 0.65
    "إِنَّ/none/none state=indefinite": -0.46
    "إِنَّ/none/none state=suffixed": 0.31
    "إِنَّ/none/none tag=adjective": -0.28
    "إِنَّ/none/none tag=adverb": -0.87
    "إِنَّ/none/none tag=coordinator": 0.02
    "إِنَّ/none/none tag=demonstrative": 0.04
    "إِنَّ/none/none tag=free_relative": 0.32
    "إِنَّ/none/none tag=imperfect": 0.74
    "إِنَّ/none/none tag=inna": -0.1
    "إِنَّ/none/none tag=kana": 0.08
    "إِنَّ/none/none tag=noun": 0.78
    "إِنَّ/none/none tag=perfect": 0.07
    "إِنَّ/none/none tag=preposition": -0.2
    "إِنَّ/none/none tag=pronoun": 0.52
    "إِنَّ/none/none tag=punctuation": -0.66
    "إِنْ/CCONJ/none edge": -0.06
    "إِنْ/CCONJ/none particle=comma": -0.04
    "إِنْ/CCONJ/none particle=dash": 0.05
    "إِنْ/CCONJ/none role=descriptive": 0.07
    "إِنْ/CCONJ/none state=definite": 0.14
    "إِنْ/CCONJ/none tag=adverb": -0.53
    "إِنْ/CCONJ/none tag=name": -0.4
    "إِنْ/CCONJ/none tag=noun": 0.53
    "الَّذِي/CCONJ/none state=definite": 0.02
    "الَّذِي/none/none particle=stop": 0.48
    "الَّذِي/none/none role=descriptive": 0.15
    "الَّذِي/none/none role=human": -0.32
    "الَّذِي/none/none state=definite": -0.54
    "الَّذِي/none/none state=suffixed": 0.15
    "الَّذِي/none/none tag=noun": -0.39
    "الَّذِي/none/none tag=punctuation": 0.47
    "الْ/none/none role=titles": 0.02
    "الْ/none/none state=construct": 0.03
    "الْ/none/none tag=noun": 0.03
    "الْ/none/none tag=punctuation": 0.02
    "بَعْدَ/none/none particle=ذٰلِكَ": 0.02
    "بَعْدَ/none/none state=definite": 0.02
    "بَعْدَ/none/none tag=demonstrative": 0.02
    "بَيْنَ/none/none role=human": 0.15
    "بَيْنَ/none/none state=definite": 0.15
    "بَيْنَ/none/none tag=name": 0.15
    "بِ/none/PRON particle=colon": 0.03
    "بِ/none/PRON particle=يَا": 0.03
    "بِ/none/PRON role=action": 0.06
    "بِ/none/PRON state=suffixed": 0.09
    "بِ/none/PRON tag=noun": 0.09
    "بِ/none/PRON tag=punctuation": 0.03
    "بِ/none/none particle=quote": 0.13
    "بِ/none/none role=action": 0.22
    "بِ/none/none state=definite": 0.06
    "بِ/none/none state=suffixed": 0.22
    "بِ/none/none tag=name": 0.05
    "بِ/none/none tag=noun": 0.23
    "بِ/none/none tag=punctuation": 0.13
    "ثَمَّةَ/none/none role=action": 0.03
    "ثَمَّةَ/none/none state=definite": 0.03
    "ثَمَّةَ/none/none tag=noun": 0.03
    "حَتَّى/CCONJ/none role=action": 0.02
    "حَتَّى/CCONJ/none state=definite": 0.03
    "حَتَّى/CCONJ/none tag=noun": 0.03
    "حَوَالَيْ/none/none tag=imperfect": 0.07
    "دُونَ/none/none state=construct": 0.19
    "دُونَ/none/none tag=noun": 0.19
    "ذٰلِكَ/ADP/none edge": -0.04
    "ذٰلِكَ/ADP/none particle=comma": 0.09
    "ذٰلِكَ/ADP/none particle=وَ": 0.13
    "ذٰلِكَ/ADP/none state=definite": -0.15
    "ذٰلِكَ/ADP/none state=indefinite": 0.17
    "ذٰلِكَ/ADP/none tag=coordinator": 0.13
    "ذٰلِكَ/ADP/none tag=imperfect": -0.11
    "ذٰلِكَ/ADP/none tag=noun": 0.02
    "ذٰلِكَ/ADP/none tag=punctuation": 0.08
    "ذٰلِكَ/CCONJ/none particle=مَعَ": -0.04
    "ذٰلِكَ/CCONJ/none state=suffixed": -0.04
    "ذٰلِكَ/CCONJ/none tag=preposition": -0.04
    "ذٰلِكَ/none/none frame=takes_object": -0.14
    "ذٰلِكَ/none/none tag=imperfect": -0.14
    "عَبْرَ/none/none role=action": 0.02
    "عَبْرَ/none/none state=suffixed": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none edge": -0.06
    "عَلَى/none/none frame=impersonal": 0.24
    "عَلَى/none/none frame=takes_object": -0.4
    "عَلَى/none/none particle=comma": -0.08
    "عَلَى/none/none particle=quote": 0.14
    "عَلَى/none/none particle=لٰكِنَّ": 0.35
    "عَلَى/none/none role=action": -0.02
    "عَلَى/none/none role=human": -0.06
    "عَلَى/none/none role=times": -0.02
    "عَلَى/none/none state=construct": -0.07
    "عَلَى/none/none state=definite": -0.18
    "عَلَى/none/none state=indefinite": -0.05
    "عَلَى/none/none state=suffixed": -0.03
    "عَلَى/none/none tag=adjective": -0.07
    "عَلَى/none/none tag=imperfect": -0.17
    "عَلَى/none/none tag=inna": 0.35
    "عَلَى/none/none tag=noun": -0.26
    "عَلَى/none/none tag=punctuation": 0.06
    "عَنْ/none/none frame=passive": 0.02
    "عَنْ/none/none role=descriptive": 0.34
    "عَنْ/none/none role=human": 0.09
    "عَنْ/none/none role=manners": 0.32
    "عَنْ/none/none state=construct": 0.09
    "عَنْ/none/none state=definite": 0.67
    "عَنْ/none/none tag=imperfect": 0.02
    "عَنْ/none/none tag=noun": 0.76
    "عِنْدَمَا/none/none role=descriptive": 0.21
    "عِنْدَمَا/none/none role=human": 0.13
    "عِنْدَمَا/none/none state=construct": 0.13
    "عِنْدَمَا/none/none state=definite": 0.21
    "عِنْدَمَا/none/none tag=noun": 0.34
    "فِي/CCONJ/PRON role=human": 0.03
    "فِي/CCONJ/PRON state=indefinite": 0.03
    "فِي/CCONJ/PRON tag=noun": 0.03
    "فِي/none/PRON particle=comma": 0.1
    "فِي/none/PRON state=indefinite": 0.03
    "فِي/none/PRON tag=adjective": 0.04
    "فِي/none/PRON tag=punctuation": 0.1
    "فِي/none/none particle=comma": 0.31
    "فِي/none/none particle=dash": 0.14
    "فِي/none/none role=manners": 0.44
    "فِي/none/none state=construct": 0.44
    "فِي/none/none state=indefinite": 0.17
    "فِي/none/none tag=adjective": 0.17
    "فِي/none/none tag=noun": 0.43
    "فِي/none/none tag=punctuation": 0.45
    "قَدْ/CCONJ/none state=suffixed": 0.03
    "قَدْ/CCONJ/none tag=noun": 0.03
    "قَدْ/none/none frame=takes_object": 0.03
    "قَدْ/none/none state=suffixed": 0.02
    "قَدْ/none/none tag=imperfect": 0.03
    "كَأَنَّ/CCONJ/none particle=comma": 0.07
    "كَأَنَّ/CCONJ/none role=action": 0.12
    "كَأَنَّ/CCONJ/none state=definite": 0.12
    "كَأَنَّ/CCONJ/none tag=noun": 0.12
    "كَأَنَّ/CCONJ/none tag=punctuation": 0.07
    "كَمَا/none/none particle=مِنْ": -0.16
    "كَمَا/none/none state=suffixed": -0.16
    "كَمَا/none/none tag=preposition": -0.16
    "كَيْ/none/none state=indefinite": 0.03
    "كَيْ/none/none tag=adjective": 0.03
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.04
    "كُلَّمَا/CCONJ/none tag=perfect": 0.04
    "لَا/CCONJ/none edge": 0.08
    "لَا/CCONJ/none particle=comma": -0.52
    "لَا/CCONJ/none particle=stop": 0.03
    "لَا/CCONJ/none state=definite": 0.04
    "لَا/CCONJ/none state=indefinite": 0.13
    "لَا/CCONJ/none state=suffixed": 0.02
    "لَا/CCONJ/none tag=adjective": 0.16
    "لَا/CCONJ/none tag=noun": 0.03
    "لَا/CCONJ/none tag=punctuation": -0.49
    "لَا/PART/none frame=passive": 0.02
    "لَا/PART/none frame=seldom_transitive": 0.06
    "لَا/PART/none frame=takes_object": 0.04
    "لَا/PART/none particle=ذٰلِكَ": -0.25
    "لَا/PART/none particle=هٰذَا": 0.07
    "لَا/PART/none role=quantifier": 0.03
    "لَا/PART/none role=times": 0.03
    "لَا/PART/none state=definite": -0.17
    "لَا/PART/none tag=adjective": -0.28
    "لَا/PART/none tag=demonstrative": -0.18
    "لَا/PART/none tag=imperfect": 0.12
    "لَا/PART/none tag=noun": 0.29
    "لَا/none/none edge": -0.26
    "لَا/none/none particle=comma": -0.12
    "لَا/none/none particle=أَنْ": -0.23
    "لَا/none/none particle=ذٰلِكَ": -0.06
    "لَا/none/none particle=كَيْ": -0.12
    "لَا/none/none particle=لٰكِنْ": -0.09
    "لَا/none/none role=action": 0.1
    "لَا/none/none role=human": -0.17
    "لَا/none/none role=quantifier": 0.02
    "لَا/none/none role=times": -0.04
    "لَا/none/none state=construct": -0.08
    "لَا/none/none state=definite": -0.49
    "لَا/none/none state=suffixed": 0.13
    "لَا/none/none tag=demonstrative": -0.06
    "لَا/none/none tag=name": -0.21
    "لَا/none/none tag=noun": -0.17
    "لَا/none/none tag=punctuation": -0.12
    "لَدَى/none/none frame=impersonal": 0.18
    "لَدَى/none/none frame=kana": 0.07
    "لَدَى/none/none particle=أَنَّ": 0.02
    "لَدَى/none/none role=action": 0.02
    "لَدَى/none/none role=descriptive": 0.06
    "لَدَى/none/none state=definite": 0.25
    "لَدَى/none/none state=suffixed": 0.06
    "لَدَى/none/none tag=adjective": 0.23
    "لَدَى/none/none tag=imperfect": 0.18
    "لَدَى/none/none tag=inna": 0.02
    "لَدَى/none/none tag=kana": 0.07
    "لَدَى/none/none tag=noun": 0.09
    "لَمَّا/CCONJ/none frame=takes_object": 0.16
    "لَمَّا/CCONJ/none tag=perfect": 0.16
    "لِ/none/PRON frame=takes_object": 0.02
    "لِ/none/PRON role=descriptive": 0.03
    "لِ/none/PRON role=human": 0.02
    "لِ/none/PRON role=quantifier": 0.04
    "لِ/none/PRON state=construct": 0.07
    "لِ/none/PRON state=definite": 0.02
    "لِ/none/PRON state=indefinite": 0.05
    "لِ/none/PRON state=suffixed": 0.02
    "لِ/none/PRON tag=adjective": 0.06
    "لِ/none/PRON tag=imperfect": 0.02
    "لِ/none/PRON tag=noun": 0.11
    "لِأَنَّ/CCONJ/none state=indefinite": 0.47
    "لِأَنَّ/CCONJ/none tag=adjective": 0.47
    "لِأَنَّ/PART/PRON tag=adverb": 0.03
    "لِأَنَّ/none/PRON frame=reporting": -0.05
    "لِأَنَّ/none/PRON particle=عَنْ": -0.03
    "لِأَنَّ/none/PRON role=descriptive": 0.19
    "لِأَنَّ/none/PRON role=human": 0.31
    "لِأَنَّ/none/PRON role=manners": -0.11
    "لِأَنَّ/none/PRON role=quantifier": 0.33
    "لِأَنَّ/none/PRON role=times": 0.15
    "لِأَنَّ/none/PRON state=construct": -0.36
    "لِأَنَّ/none/PRON state=definite": 1.03
    "لِأَنَّ/none/PRON state=indefinite": -0.28
    "لِأَنَّ/none/PRON state=suffixed": -0.19
    "لِأَنَّ/none/PRON tag=adjective": -0.18
    "لِأَنَّ/none/PRON tag=adverb": -0.08
    "لِأَنَّ/none/PRON tag=imperfect": -0.05
    "لِأَنَّ/none/PRON tag=noun": 0.47
    "لِأَنَّ/none/PRON tag=perfect": -0.02
    "لِأَنَّ/none/PRON tag=preposition": -0.03
    "لِذَا/none/none role=action": -0.35
    "لِذَا/none/none state=definite": -0.35
    "لِذَا/none/none tag=noun": -0.35
    "لِمَاذَا/none/none edge": -0.04
    "لٰكِنَّ/CCONJ/PRON particle=comma": 0.52
    "لٰكِنَّ/CCONJ/PRON tag=punctuation": 0.52
    "لٰكِنَّ/none/PRON particle=comma": 0.02
    "لٰكِنَّ/none/PRON tag=punctuation": 0.02
    "لٰكِنَّ/none/none particle=وَ": 0.02
    "لٰكِنَّ/none/none state=indefinite": -0.03
    "لٰكِنَّ/none/none tag=adjective": -0.05
    "لٰكِنَّ/none/none tag=coordinator": 0.02
    "لٰكِنْ/CCONJ/none edge": -0.03
    "لٰكِنْ/CCONJ/none state=definite": -0.04
    "لٰكِنْ/CCONJ/none state=indefinite": 0.02
    "لٰكِنْ/CCONJ/none state=suffixed": -0.03
    "لٰكِنْ/CCONJ/none tag=noun": -0.05
    "مَا/ADP/none particle=وَ": 0.16
    "مَا/ADP/none role=action": 0.12
    "مَا/ADP/none state=suffixed": 0.12
    "مَا/ADP/none tag=coordinator": 0.16
    "مَا/ADP/none tag=noun": 0.12
    "مَا/CCONJ/none edge": 0.12
    "مَا/CCONJ/none particle=comma": -0.1
    "مَا/CCONJ/none state=definite": 0.26
    "مَا/CCONJ/none state=indefinite": 0.18
    "مَا/CCONJ/none tag=adjective": 0.18
    "مَا/CCONJ/none tag=noun": 0.26
    "مَا/CCONJ/none tag=punctuation": -0.1
    "مَا/none/none edge": 0.09
    "مَا/none/none frame=reporting": -0.06
    "مَا/none/none frame=takes_object": -0.09
    "مَا/none/none particle=comma": -0.11
    "مَا/none/none particle=أَنَّ": 0.04
    "مَا/none/none particle=بِ": 0.02
    "مَا/none/none particle=فَ": 0.06
    "مَا/none/none particle=لٰكِنْ": -0.12
    "مَا/none/none particle=مِنْ": -0.12
    "مَا/none/none particle=وَ": 0.39
    "مَا/none/none role=qualifier": 0.18
    "مَا/none/none role=quantifier": -0.08
    "مَا/none/none state=definite": 0.08
    "مَا/none/none state=indefinite": 0.02
    "مَا/none/none state=suffixed": -0.09
    "مَا/none/none tag=adjective": 0.03
    "مَا/none/none tag=coordinator": 0.46
    "مَا/none/none tag=imperfect": -0.15
    "مَا/none/none tag=inna": 0.04
    "مَا/none/none tag=name": 0.35
    "مَا/none/none tag=noun": -0.28
    "مَا/none/none tag=preposition": -0.09
    "مَا/none/none tag=punctuation": -0.11
    "مَاذَا/none/none edge": -0.1
    "مَعَ/none/PRON frame=takes_object": 0.02
    "مَعَ/none/PRON tag=imperfect": 0.02
    "مَعَ/none/none role=human": 0.17
    "مَعَ/none/none state=definite": 0.17
    "مَعَ/none/none tag=noun": 0.17
    "مِمَّ/none/none edge": 0.02
    "مِنْ/CCONJ/PRON state=definite": -0.06
    "مِنْ/CCONJ/PRON tag=noun": -0.06
    "مِنْ/none/PRON role=elative": -0.23
    "مِنْ/none/PRON state=construct": -0.23
    "مِنْ/none/PRON tag=adjective": -0.23
    "مِنْ/none/none frame=impersonal": 0.05
    "مِنْ/none/none state=construct": 0.02
    "مِنْ/none/none tag=imperfect": 0.05
    "مِنْ/none/none tag=noun": 0.02
    "هُنَاكَ/none/none particle=quote": 0.04
    "هُنَاكَ/none/none tag=punctuation": 0.04
    "هُوَ/CCONJ/none particle=comma": -0.02
    "هُوَ/CCONJ/none role=quantifier": -0.19
    "هُوَ/CCONJ/none state=definite": -0.13
    "هُوَ/CCONJ/none state=indefinite": -0.3
    "هُوَ/CCONJ/none tag=adjective": -0.06
    "هُوَ/CCONJ/none tag=name": 0.12
    "هُوَ/CCONJ/none tag=noun": -0.49
    "هُوَ/CCONJ/none tag=punctuation": -0.02
    "هُوَ/none/none frame=takes_object": 0.32
    "هُوَ/none/none role=descriptive": 0.02
    "هُوَ/none/none state=definite": 0.38
    "هُوَ/none/none state=indefinite": 0.26
    "هُوَ/none/none state=suffixed": 0.28
    "هُوَ/none/none tag=adjective": 0.24
    "هُوَ/none/none tag=imperfect": 0.32
    "هُوَ/none/none tag=noun": 0.67
    "هٰذَا/ADP/none role=descriptive": -0.23
    "هٰذَا/ADP/none state=definite": -0.23
    "هٰذَا/ADP/none state=indefinite": -0.04
    "هٰذَا/ADP/none tag=adjective": -0.04
    "هٰذَا/ADP/none tag=noun": -0.23
    "هٰذَا/CCONJ/none role=human": 0.03
    "هٰذَا/CCONJ/none state=construct": -0.09
    "هٰذَا/CCONJ/none state=definite": -0.03
    "هٰذَا/CCONJ/none state=suffixed": 0.03
    "هٰذَا/CCONJ/none tag=noun": -0.08
    "هٰذَا/none/none frame=saying": -0.02
    "هٰذَا/none/none frame=takes_object": 0.1
    "هٰذَا/none/none particle=أَثْنَاءَ": -0.02
    "هٰذَا/none/none particle=عَلَى": -0.02
    "هٰذَا/none/none particle=مِنْ": -0.09
    "هٰذَا/none/none particle=وَ": 0.14
    "هٰذَا/none/none role=action": 0.13
    "هٰذَا/none/none state=construct": 0.29
    "هٰذَا/none/none state=indefinite": 0.19
    "هٰذَا/none/none tag=adjective": 0.19
    "هٰذَا/none/none tag=coordinator": 0.14
    "هٰذَا/none/none tag=imperfect": 0.09
    "هٰذَا/none/none tag=noun": 0.27
    "هٰذَا/none/none tag=preposition": -0.14
    "هٰكَذَا/CCONJ/none role=descriptive": 0.04
    "هٰكَذَا/CCONJ/none role=human": 0.35
    "هٰكَذَا/CCONJ/none state=definite": -0.07
    "هٰكَذَا/CCONJ/none state=suffixed": 0.35
    "هٰكَذَا/CCONJ/none tag=noun": 0.27
    "هٰكَذَا/none/none particle=وَ": 0.17
    "هٰكَذَا/none/none tag=coordinator": 0.17
    "وَ/none/none state=definite": 0.03
    "وَ/none/none state=suffixed": 0.02
    "وَ/none/none tag=adjective": 0.02
    "وَ/none/none tag=noun": 0.05
    "وَرَاءَ/none/none particle=مِنْ": -0.07
    "وَرَاءَ/none/none tag=preposition": -0.07
    "يَا/none/none role=action": 0.08
    "يَا/none/none state=suffixed": 0.08
    "يَا/none/none tag=adverb": 0.02
    "يَا/none/none tag=noun": 0.09
  "change before":
    "ADJ/PRON frame=kana": -0.02
    "ADJ/PRON frame=takes_object": -0.1
    "ADJ/PRON particle=comma": -0.07
    "ADJ/PRON particle=أَوْ": -0.07
    "ADJ/PRON particle=إِلَى": -0.54
    "ADJ/PRON particle=الَّذِي": 0.16
    "ADJ/PRON particle=حَيْثُ": 0.11
    "ADJ/PRON particle=عَلَى": 0.06
    "ADJ/PRON particle=فِي": 0.02
    "ADJ/PRON particle=مِنْ": 0.02
    "ADJ/PRON particle=وَ": -0.17
    "ADJ/PRON role=action": 0.09
    "ADJ/PRON role=descriptive": 0.04
    "ADJ/PRON role=manners": 0.07
    "ADJ/PRON state=construct": -0.31
    "ADJ/PRON state=definite": 0.18
    "ADJ/PRON state=indefinite": 0.07
    "ADJ/PRON state=suffixed": 0.14
    "ADJ/PRON tag=adjective": 0.07
    "ADJ/PRON tag=adverb": 0.11
    "ADJ/PRON tag=coordinator": -0.24
    "ADJ/PRON tag=imperfect": -0.1
    "ADJ/PRON tag=kana": -0.02
    "ADJ/PRON tag=name": 0.03
    "ADJ/PRON tag=noun": -0.18
    "ADJ/PRON tag=preposition": -0.44
    "ADJ/PRON tag=punctuation": -0.06
    "ADJ/PRON tag=relative": 0.16
    "ADJ/none edge": 0.14
    "ADJ/none frame=impersonal": -0.2
    "ADJ/none frame=kana": -0.53
    "ADJ/none frame=measuring": -0.16
    "ADJ/none frame=passive": 0.02
    "ADJ/none frame=reporting": -0.02
    "ADJ/none frame=seldom_transitive": -0.08
    "ADJ/none frame=takes_object": 0.31
    "ADJ/none particle=colon": -0.07
    "ADJ/none particle=comma": -0.21
    "ADJ/none particle=quote": -0.02
    "ADJ/none particle=stop": -0.09
    "ADJ/none particle=أَمَّا": -0.06
    "ADJ/none particle=أَنَّ": -0.46
    "ADJ/none particle=أَوْ": 0.42
    "ADJ/none particle=إِلَى": -0.57
    "ADJ/none particle=الَّذِي": 0.55
    "ADJ/none particle=بَيْنَ": -0.02
    "ADJ/none particle=حَوْلَ": 0.02
    "ADJ/none particle=حَيْثُ": -0.07
    "ADJ/none particle=ذٰلِكَ": -0.04
    "ADJ/none particle=سَوْفَ": -0.09
    "ADJ/none particle=ضِدَّ": -0.39
    "ADJ/none particle=عَبْرَ": 0.37
    "ADJ/none particle=عَلَى": -0.07
    "ADJ/none particle=عَنْ": 0.05
    "ADJ/none particle=فِي": 0.08
    "ADJ/none particle=قَدْ": -0.07
    "ADJ/none particle=كَمَا": -0.03
    "ADJ/none particle=كَيْ": -0.02
    "ADJ/none particle=مَا": -0.02
    "ADJ/none particle=مَعَ": -0.06
    "ADJ/none particle=مِمَّا": -0.03
    "ADJ/none particle=مِنْ": 0.73
    "ADJ/none particle=هُنَاكَ": -0.02
    "ADJ/none particle=هُوَ": -0.11
    "ADJ/none particle=هٰذَا": -0.42
    "ADJ/none particle=وَ": 0.11
    "ADJ/none role=descriptive": -0.51
    "ADJ/none role=elative": -0.02
    "ADJ/none role=human": 0.38
    "ADJ/none role=kin": 0.09
    "ADJ/none role=manners": -0.34
    "ADJ/none role=places": -0.04
    "ADJ/none role=qualifier": -0.32
    "ADJ/none role=quantifier": -0.09
    "ADJ/none role=titles": 0.06
    "ADJ/none state=construct": -0.85
    "ADJ/none state=definite": 0.53
    "ADJ/none state=indefinite": 0.39
    "ADJ/none state=suffixed": -0.86
    "ADJ/none tag=adjective": 0.26
    "ADJ/none tag=adverb": -0.27
    "ADJ/none tag=coordinator": 0.54
    "ADJ/none tag=demonstrative": -0.47
    "ADJ/none tag=free_relative": -0.05
    "ADJ/none tag=imperfect": -0.1
    "ADJ/none tag=inna": -0.5
    "ADJ/none tag=kana": -0.53
    "ADJ/none tag=name": 0.3
    "ADJ/none tag=noun": -0.38
    "ADJ/none tag=numeral": -0.16
    "ADJ/none tag=perfect": -0.07
    "ADJ/none tag=preposition": 0.1
    "ADJ/none tag=pronoun": -0.11
    "ADJ/none tag=punctuation": -0.39
    "ADJ/none tag=relative": 0.55
    "ADV/none frame=kana": -0.73
    "ADV/none frame=reporting": -0.02
    "ADV/none frame=seldom_transitive": 0.57
    "ADV/none frame=takes_object": -0.25
    "ADV/none frame=two_objects": -0.18
    "ADV/none particle=comma": -0.17
    "ADV/none particle=stop": -0.17
    "ADV/none particle=أَنَا": 0.05
    "ADV/none particle=أَنَّ": -0.11
    "ADV/none particle=إِذَا": 0.02
    "ADV/none particle=بِ": -0.23
    "ADV/none particle=سَوْفَ": -0.06
    "ADV/none particle=عَلَى": -0.06
    "ADV/none particle=فِي": 0.08
    "ADV/none particle=لَا": 0.24
    "ADV/none particle=لَمْ": 0.02
    "ADV/none particle=لِأَنَّ": 0.61
    "ADV/none particle=مِنْ": -0.08
    "ADV/none role=action": -0.29
    "ADV/none role=descriptive": 0.03
    "ADV/none role=human": -0.18
    "ADV/none role=manners": -0.02
    "ADV/none role=quantifier": -0.04
    "ADV/none role=times": -0.02
    "ADV/none state=construct": -0.05
    "ADV/none state=definite": -0.1
    "ADV/none state=indefinite": 0.19
    "ADV/none state=suffixed": -0.21
    "ADV/none tag=adjective": 0.09
    "ADV/none tag=imperfect": -0.44
    "ADV/none tag=inna": 0.49
    "ADV/none tag=kana": -0.73
    "ADV/none tag=name": -0.04
    "ADV/none tag=noun": -0.57
    "ADV/none tag=numeral": 0.11
    "ADV/none tag=perfect": 0.52
    "ADV/none tag=preposition": -0.29
    "ADV/none tag=pronoun": 0.05
    "ADV/none tag=punctuation": -0.35
    "NOUN/PRON frame=kana": 0.02
    "NOUN/PRON frame=passive": -0.02
    "NOUN/PRON frame=reporting": 0.43
    "NOUN/PRON frame=takes_object": 0.03
    "NOUN/PRON particle=comma": -0.04
    "NOUN/PRON particle=stop": 0.41
    "NOUN/PRON particle=أَنْ": -0.02
    "NOUN/PRON particle=أَوْ": 0.14
    "NOUN/PRON particle=إِذَا": -0.02
    "NOUN/PRON particle=إِلَى": 0.12
    "NOUN/PRON particle=بَلْ": -0.2
    "NOUN/PRON particle=بَيْنَ": -0.15
    "NOUN/PRON particle=حَتَّى": -0.05
    "NOUN/PRON particle=حَوْلَ": -0.03
    "NOUN/PRON particle=حَيْثُ": -0.21
    "NOUN/PRON particle=ذٰلِكَ": -0.08
    "NOUN/PRON particle=عَبْرَ": -0.02
    "NOUN/PRON particle=عَنْ": -0.03
    "NOUN/PRON particle=فِي": 0.25
    "NOUN/PRON particle=قَبْلَ": -0.02
    "NOUN/PRON particle=كَمَا": -0.03
    "NOUN/PRON particle=لَمْ": -0.07
    "NOUN/PRON particle=لَوْ": 0.38
    "NOUN/PRON particle=لِ": -0.02
    "NOUN/PRON particle=لٰكِنْ": -0.11
    "NOUN/PRON particle=مِنْ": 0.35
    "NOUN/PRON particle=هَلْ": -0.02
    "NOUN/PRON particle=هُوَ": -0.43
    "NOUN/PRON particle=هٰذَا": -0.03
    "NOUN/PRON role=action": 0.51
    "NOUN/PRON role=descriptive": -0.19
    "NOUN/PRON role=elative": 0.03
    "NOUN/PRON role=human": 0.09
    "NOUN/PRON role=manners": -0.35
    "NOUN/PRON role=quantifier": -0.11
    "NOUN/PRON role=times": 0.03
    "NOUN/PRON role=titles": -0.23
    "NOUN/PRON state=construct": -0.36
    "NOUN/PRON state=indefinite": -0.05
    "NOUN/PRON state=suffixed": -0.4
    "NOUN/PRON tag=adjective": 0.24
    "NOUN/PRON tag=adverb": -0.48
    "NOUN/PRON tag=coordinator": -0.05
    "NOUN/PRON tag=demonstrative": -0.11
    "NOUN/PRON tag=imperfect": 0.28
    "NOUN/PRON tag=kana": 0.02
    "NOUN/PRON tag=name": -0.26
    "NOUN/PRON tag=noun": -0.26
    "NOUN/PRON tag=perfect": 0.02
    "NOUN/PRON tag=preposition": 0.38
    "NOUN/PRON tag=pronoun": -0.43
    "NOUN/PRON tag=punctuation": 0.37
    "NOUN/none edge": -0.64
    "NOUN/none frame=impersonal": 0.22
    "NOUN/none frame=passive": -0.09
    "NOUN/none frame=reporting": -0.44
    "NOUN/none frame=seldom_transitive": -0.37
    "NOUN/none frame=takes_object": 0.07
    "NOUN/none frame=two_objects": 0.7
    "NOUN/none particle=close": -0.33
    "NOUN/none particle=colon": -0.03
    "NOUN/none particle=comma": -0.15
    "NOUN/none particle=dash": 0.06
    "NOUN/none particle=few": -0.08
    "NOUN/none particle=open": 0.26
    "NOUN/none particle=quote": 0.91
    "NOUN/none particle=stop": -0.33
    "NOUN/none particle=أَنَا": -0.1
    "NOUN/none particle=أَنَّ": -0.22
    "NOUN/none particle=أَنْ": -0.26
    "NOUN/none particle=أَنْتَ": 0.37
    "NOUN/none particle=أَوْ": -0.89
    "NOUN/none particle=أَيْ": -0.09
    "NOUN/none particle=إِلَى": 0.51
    "NOUN/none particle=الَّذِي": -0.07
    "NOUN/none particle=الْ": -0.02
    "NOUN/none particle=بَيْنَ": -0.3
    "NOUN/none particle=بِ": 0.22
    "NOUN/none particle=ثُمَّ": 0.11
    "NOUN/none particle=حَوْلَ": -0.15
    "NOUN/none particle=حَيْثُ": -0.03
    "NOUN/none particle=ذٰلِكَ": -0.09
    "NOUN/none particle=سَوْفَ": 0.27
    "NOUN/none particle=عَبْرَ": -0.76
    "NOUN/none particle=عَنْ": 0.34
    "NOUN/none particle=عِنْدَ": 0.05
    "NOUN/none particle=فِي": 0.5
    "NOUN/none particle=قَبْلَ": -0.03
    "NOUN/none particle=قَدْ": -0.09
    "NOUN/none particle=كَمْ": 0.13
    "NOUN/none particle=كَيْ": -0.45
    "NOUN/none particle=لَا": -0.49
    "NOUN/none particle=لَدَى": -0.12
    "NOUN/none particle=لَنْ": -0.04
    "NOUN/none particle=لَوْ": -0.61
    "NOUN/none particle=لِ": -0.23
    "NOUN/none particle=لِأَنَّ": -0.02
    "NOUN/none particle=لِمَاذَا": -0.02
    "NOUN/none particle=لٰكِنْ": -0.22
    "NOUN/none particle=مَا": -0.27
    "NOUN/none particle=مَعَ": -0.41
    "NOUN/none particle=مِنْ": 0.57
    "NOUN/none particle=هُوَ": 0.13
    "NOUN/none particle=وَ": 0.7
    "NOUN/none particle=يَا": -0.11
    "NOUN/none role=action": 0.55
    "NOUN/none role=descriptive": 0.55
    "NOUN/none role=human": -0.11
    "NOUN/none role=kin": -0.17
    "NOUN/none role=manners": 0.4
    "NOUN/none role=ordinals": 0.02
    "NOUN/none role=qualifier": -0.52
    "NOUN/none role=quantifier": -0.09
    "NOUN/none role=times": -0.14
    "NOUN/none role=titles": -0.12
    "NOUN/none state=construct": -0.09
    "NOUN/none state=definite": 0.32
    "NOUN/none state=indefinite": 0.06
    "NOUN/none state=suffixed": 0.13
    "NOUN/none tag=adjective": -0.63
    "NOUN/none tag=adverb": -0.52
    "NOUN/none tag=coordinator": -0.07
    "NOUN/none tag=demonstrative": -0.1
    "NOUN/none tag=digits": -0.07
    "NOUN/none tag=free_relative": -0.27
    "NOUN/none tag=imperfect": 0.69
    "NOUN/none tag=inna": -0.25
    "NOUN/none tag=name": 0.72
    "NOUN/none tag=noun": 0.23
    "NOUN/none tag=numeral": -0.28
    "NOUN/none tag=perfect": -0.12
    "NOUN/none tag=preposition": 0.21
    "NOUN/none tag=pronoun": 0.41
    "NOUN/none tag=punctuation": 0.38
    "NOUN/none tag=relative": -0.07
    "NUM/PRON particle=يَا": -0.02
    "NUM/none frame=reporting": -0.25
    "NUM/none particle=close": 0.04
    "NUM/none particle=colon": 0.23
    "NUM/none particle=stop": 0.02
    "NUM/none particle=أَنَّ": -0.02
    "NUM/none particle=فِي": 0.06
    "NUM/none particle=هٰذَا": -0.07
    "NUM/none role=elative": -0.05
    "NUM/none role=human": 0.23
    "NUM/none role=times": -0.02
    "NUM/none state=construct": -0.32
    "NUM/none state=definite": 0.26
    "NUM/none state=indefinite": -0.1
    "NUM/none state=suffixed": -0.04
    "NUM/none tag=demonstrative": -0.07
    "NUM/none tag=imperfect": -0.25
    "NUM/none tag=inna": -0.02
    "NUM/none tag=noun": -0.11
    "NUM/none tag=preposition": 0.05
    "NUM/none tag=punctuation": 0.29
    "PROPN/none frame=kana": 0.13
    "PROPN/none frame=passive": -0.04
    "PROPN/none frame=takes_object": -0.19
    "PROPN/none particle=close": 0.04
    "PROPN/none particle=colon": 0.02
    "PROPN/none particle=comma": 0.1
    "PROPN/none particle=open": 0.07
    "PROPN/none particle=quote": 0.08
    "PROPN/none particle=stop": 0.67
    "PROPN/none particle=year": -0.05
    "PROPN/none particle=إِلَى": -0.03
    "PROPN/none particle=الَّذِي": 0.02
    "PROPN/none particle=حَيْثُ": 0.21
    "PROPN/none particle=عَلَى": 0.25
    "PROPN/none particle=عِنْدَمَا": 0.02
    "PROPN/none particle=كَيْ": 0.33
    "PROPN/none particle=لَا": 0.03
    "PROPN/none particle=وَ": 0.12
    "PROPN/none role=action": 0.03
    "PROPN/none role=descriptive": -0.02
    "PROPN/none role=human": -0.74
    "PROPN/none role=manners": -0.33
    "PROPN/none role=ordinals": 0.03
    "PROPN/none role=qualifier": 0.03
    "PROPN/none role=quantifier": 0.05
    "PROPN/none role=times": 0.24
    "PROPN/none state=construct": 0.04
    "PROPN/none state=definite": 0.17
    "PROPN/none state=indefinite": -0.16
    "PROPN/none state=suffixed": 0.08
    "PROPN/none tag=adjective": -0.42
    "PROPN/none tag=adverb": 0.21
    "PROPN/none tag=coordinator": 0.13
    "PROPN/none tag=digits": -0.05
    "PROPN/none tag=kana": 0.13
    "PROPN/none tag=name": 0.32
    "PROPN/none tag=noun": 0.2
    "PROPN/none tag=perfect": -0.04
    "PROPN/none tag=preposition": 0.24
    "PROPN/none tag=punctuation": 1
    "PROPN/none tag=relative": 0.02
    "VERB/PRON frame=kana": 0.02
    "VERB/PRON frame=seldom_transitive": -0.15
    "VERB/PRON frame=takes_object": -0.49
    "VERB/PRON particle=comma": 0.05
    "VERB/PRON particle=quote": 0.03
    "VERB/PRON particle=stop": 0.02
    "VERB/PRON particle=أَنَّ": -0.13
    "VERB/PRON particle=أَوْ": 0.02
    "VERB/PRON particle=إِلَى": 0.39
    "VERB/PRON particle=بَعْدَ": 0.07
    "VERB/PRON particle=عَلَى": -0.15
    "VERB/PRON particle=فِي": -0.59
    "VERB/PRON particle=لَا": 0.02
    "VERB/PRON particle=لَوْ": 0.03
    "VERB/PRON particle=لِ": 0.02
    "VERB/PRON particle=مَعَ": 0.02
    "VERB/PRON particle=هُوَ": -0.06
    "VERB/PRON particle=وَ": 0.06
    "VERB/PRON role=action": 0.26
    "VERB/PRON role=circumstances": 0.2
    "VERB/PRON role=elative": -0.21
    "VERB/PRON role=human": 0.09
    "VERB/PRON role=qualifier": -0.5
    "VERB/PRON role=quantifier": 0.03
    "VERB/PRON role=times": 0.12
    "VERB/PRON state=construct": -0.52
    "VERB/PRON state=definite": -0.15
    "VERB/PRON state=indefinite": -0.07
    "VERB/PRON state=suffixed": -0.18
    "VERB/PRON tag=adjective": -0.43
    "VERB/PRON tag=adverb": 0.02
    "VERB/PRON tag=coordinator": 0.08
    "VERB/PRON tag=imperfect": -0.69
    "VERB/PRON tag=inna": -0.13
    "VERB/PRON tag=kana": 0.02
    "VERB/PRON tag=name": 0.02
    "VERB/PRON tag=noun": -0.07
    "VERB/PRON tag=perfect": 0.06
    "VERB/PRON tag=preposition": -0.22
    "VERB/PRON tag=pronoun": -0.06
    "VERB/PRON tag=punctuation": 0.1
    "VERB/none frame=impersonal": -0.15
    "VERB/none frame=kana": 0.16
    "VERB/none frame=passive": 0.03
    "VERB/none frame=reporting": 0.03
    "VERB/none frame=seldom_transitive": 0.36
    "VERB/none frame=takes_object": -0.68
    "VERB/none particle=colon": 0.3
    "VERB/none particle=comma": -0.25
    "VERB/none particle=open": 0.06
    "VERB/none particle=quote": 0.34
    "VERB/none particle=stop": 0.06
    "VERB/none particle=أَمَامَ": -0.16
    "VERB/none particle=أَنَّ": -0.87
    "VERB/none particle=أَوْ": 0.02
    "VERB/none particle=إِلَى": -0.18
    "VERB/none particle=إِلَّا": 0.45
    "VERB/none particle=إِنَّ": 0.07
    "VERB/none particle=بَعْدَ": -0.33
    "VERB/none particle=بَيْنَ": 0.09
    "VERB/none particle=حَتَّى": 0.06
    "VERB/none particle=ذٰلِكَ": -0.21
    "VERB/none particle=عَبْرَ": 0.02
    "VERB/none particle=عَلَى": 0.51
    "VERB/none particle=عَنْ": -0.83
    "VERB/none particle=فِي": 0.04
    "VERB/none particle=كَمْ": 0.05
    "VERB/none particle=كَيْ": -0.11
    "VERB/none particle=لَا": 0.05
    "VERB/none particle=لَمْ": 0.02
    "VERB/none particle=لِ": 0.13
    "VERB/none particle=مَعَ": -0.07
    "VERB/none particle=هُنَاكَ": 0.03
    "VERB/none particle=هُوَ": -0.11
    "VERB/none particle=هٰذَا": -0.18
    "VERB/none particle=وَ": -0.03
    "VERB/none role=action": 0.79
    "VERB/none role=circumstances": -0.06
    "VERB/none role=descriptive": 0.7
    "VERB/none role=human": 0.24
    "VERB/none role=intensifiers": -0.28
    "VERB/none role=kin": -0.08
    "VERB/none role=manners": -0.37
    "VERB/none role=qualifier": 0.02
    "VERB/none role=times": -0.06
    "VERB/none role=titles": 0.04
    "VERB/none role=weekdays": -0.04
    "VERB/none state=construct": -0.33
    "VERB/none state=definite": -0.44
    "VERB/none state=suffixed": 0.02
    "VERB/none tag=adjective": 0.26
    "VERB/none tag=adverb": -0.8
    "VERB/none tag=coordinator": -0.02
    "VERB/none tag=demonstrative": -0.39
    "VERB/none tag=imperative": 0.08
    "VERB/none tag=imperfect": -0.36
    "VERB/none tag=inna": -0.82
    "VERB/none tag=kana": 0.16
    "VERB/none tag=name": -0.38
    "VERB/none tag=noun": 0.41
    "VERB/none tag=numeral": -0.3
    "VERB/none tag=perfect": -0.07
    "VERB/none tag=preposition": -0.69
    "VERB/none tag=pronoun": -0.11
    "VERB/none tag=punctuation": 0.51
    "X/none edge": 0.03
    "أَثْنَاءَ/none/none particle=هٰذَا": -0.07
    "أَثْنَاءَ/none/none state=definite": -0.07
    "أَثْنَاءَ/none/none state=indefinite": 0.28
    "أَثْنَاءَ/none/none tag=demonstrative": -0.07
    "أَثْنَاءَ/none/none tag=numeral": 0.29
    "أَمَامَ/none/none state=definite": 0.02
    "أَمَامَ/none/none tag=noun": 0.02
    "أَمَّا/CCONJ/none particle=أَنَّ": 0.22
    "أَمَّا/CCONJ/none role=human": 0.08
    "أَمَّا/CCONJ/none state=indefinite": 0.08
    "أَمَّا/CCONJ/none state=suffixed": -0.16
    "أَمَّا/CCONJ/none tag=adjective": -0.16
    "أَمَّا/CCONJ/none tag=inna": 0.22
    "أَمَّا/CCONJ/none tag=noun": 0.08
    "أَمَّا/CCONJ/none tag=perfect": 0.03
    "أَمَّا/none/none particle=أَنَّ": 0.42
    "أَمَّا/none/none particle=إِذَا": -0.14
    "أَمَّا/none/none particle=عَلَى": -0.16
    "أَمَّا/none/none particle=عَنْ": -0.06
    "أَمَّا/none/none particle=فِي": -0.1
    "أَمَّا/none/none particle=مِنْ": -0.13
    "أَمَّا/none/none role=action": 0.02
    "أَمَّا/none/none role=descriptive": 0.12
    "أَمَّا/none/none role=human": -0.15
    "أَمَّا/none/none role=quantifier": -0.13
    "أَمَّا/none/none state=construct": 0.55
    "أَمَّا/none/none state=definite": -0.48
    "أَمَّا/none/none state=indefinite": 0.49
    "أَمَّا/none/none state=suffixed": -0.08
    "أَمَّا/none/none tag=adjective": 0.51
    "أَمَّا/none/none tag=adverb": -0.31
    "أَمَّا/none/none tag=inna": 0.42
    "أَمَّا/none/none tag=noun": -0.03
    "أَمَّا/none/none tag=preposition": -0.45
    "أَنَّ/ADP/PRON frame=kana": -0.08
    "أَنَّ/ADP/PRON particle=stop": 0.18
    "أَنَّ/ADP/PRON particle=لَا": -0.07
    "أَنَّ/ADP/PRON tag=kana": -0.08
    "أَنَّ/ADP/PRON tag=punctuation": 0.18
    "أَنَّ/ADP/none particle=فِي": 0.09
    "أَنَّ/ADP/none particle=لَا": -0.02
    "أَنَّ/ADP/none particle=هٰذَا": 0.16
    "أَنَّ/ADP/none state=definite": 0.16
    "أَنَّ/ADP/none tag=demonstrative": 0.16
    "أَنَّ/ADP/none tag=preposition": 0.09
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.2
    "أَنَّ/CCONJ/PRON particle=هُوَ": -0.15
    "أَنَّ/CCONJ/PRON role=human": 0.06
    "أَنَّ/CCONJ/PRON state=construct": 0.32
    "أَنَّ/CCONJ/PRON state=definite": -0.15
    "أَنَّ/CCONJ/PRON state=indefinite": 0.04
    "أَنَّ/CCONJ/PRON tag=adjective": 0.02
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.25
    "أَنَّ/CCONJ/PRON tag=noun": 0.34
    "أَنَّ/CCONJ/PRON tag=perfect": -0.36
    "أَنَّ/CCONJ/PRON tag=pronoun": -0.15
    "أَنَّ/CCONJ/none frame=reporting": -0.02
    "أَنَّ/CCONJ/none frame=takes_object": -0.02
    "أَنَّ/CCONJ/none particle=quote": -0.06
    "أَنَّ/CCONJ/none role=descriptive": 0.08
    "أَنَّ/CCONJ/none role=human": -0.02
    "أَنَّ/CCONJ/none state=definite": 0.08
    "أَنَّ/CCONJ/none state=indefinite": -0.06
    "أَنَّ/CCONJ/none state=suffixed": 0.04
    "أَنَّ/CCONJ/none tag=adverb": 0.02
    "أَنَّ/CCONJ/none tag=imperative": -0.03
    "أَنَّ/CCONJ/none tag=imperfect": -0.02
    "أَنَّ/CCONJ/none tag=noun": 0.06
    "أَنَّ/CCONJ/none tag=preposition": -0.02
    "أَنَّ/CCONJ/none tag=punctuation": -0.06
    "أَنَّ/none/PRON edge": -0.05
    "أَنَّ/none/PRON frame=kana": -0.26
    "أَنَّ/none/PRON frame=reporting": 0.21
    "أَنَّ/none/PRON frame=seldom_transitive": 0.41
    "أَنَّ/none/PRON frame=takes_object": -0.49
    "أَنَّ/none/PRON particle=comma": -0.1
    "أَنَّ/none/PRON particle=فِي": -0.14
    "أَنَّ/none/PRON particle=قَدْ": -0.06
    "أَنَّ/none/PRON particle=لَا": -0.12
    "أَنَّ/none/PRON particle=لَنْ": 0.28
    "أَنَّ/none/PRON particle=مِنْ": -0.08
    "أَنَّ/none/PRON particle=هُوَ": 0.03
    "أَنَّ/none/PRON role=action": -0.05
    "أَنَّ/none/PRON role=descriptive": -0.08
    "أَنَّ/none/PRON role=titles": -0.06
    "أَنَّ/none/PRON state=construct": 0.21
    "أَنَّ/none/PRON state=definite": 0.13
    "أَنَّ/none/PRON state=indefinite": -0.06
    "أَنَّ/none/PRON state=suffixed": -0.25
    "أَنَّ/none/PRON tag=adverb": 0.09
    "أَنَّ/none/PRON tag=imperfect": 0.48
    "أَنَّ/none/PRON tag=kana": -0.26
    "أَنَّ/none/PRON tag=name": -0.21
    "أَنَّ/none/PRON tag=noun": 0.42
    "أَنَّ/none/PRON tag=perfect": -0.09
    "أَنَّ/none/PRON tag=preposition": -0.22
    "أَنَّ/none/PRON tag=pronoun": 0.03
    "أَنَّ/none/PRON tag=punctuation": -0.1
    "أَنَّ/none/none frame=impersonal": 2.05
    "أَنَّ/none/none frame=kana": 0.11
    "أَنَّ/none/none frame=passive": 0.16
    "أَنَّ/none/none frame=reporting": -0.35
    "أَنَّ/none/none frame=saying": -0.11
    "أَنَّ/none/none frame=seldom_transitive": -0.24
    "أَنَّ/none/none frame=takes_object": -0.68
    "أَنَّ/none/none frame=two_objects": 0.05
    "أَنَّ/none/none particle=colon": 0.02
    "أَنَّ/none/none particle=quote": 0.07
    "أَنَّ/none/none particle=عَلَى": -0.15
    "أَنَّ/none/none particle=عِنْدَمَا": 0.03
    "أَنَّ/none/none particle=فِي": -0.16
    "أَنَّ/none/none particle=لَا": -0.09
    "أَنَّ/none/none particle=لَدَى": -0.35
    "أَنَّ/none/none particle=لَمْ": 0.26
    "أَنَّ/none/none particle=لِ": 0.3
    "أَنَّ/none/none particle=مَعَ": 0.44
    "أَنَّ/none/none particle=هُنَاكَ": -0.15
    "أَنَّ/none/none particle=هٰذَا": -0.3
    "أَنَّ/none/none role=action": -0.43
    "أَنَّ/none/none role=descriptive": 0.4
    "أَنَّ/none/none role=human": -0.43
    "أَنَّ/none/none role=manners": -0.02
    "أَنَّ/none/none role=quantifier": -0.18
    "أَنَّ/none/none role=times": 0.06
    "أَنَّ/none/none role=titles": 0.2
    "أَنَّ/none/none state=construct": -0.59
    "أَنَّ/none/none state=definite": 0.44
    "أَنَّ/none/none state=indefinite": 0.31
    "أَنَّ/none/none state=suffixed": -0.36
    "أَنَّ/none/none tag=adjective": 0.66
    "أَنَّ/none/none tag=adverb": -0.27
    "أَنَّ/none/none tag=demonstrative": -0.3
    "أَنَّ/none/none tag=imperative": 0.12
    "أَنَّ/none/none tag=imperfect": 1.12
    "أَنَّ/none/none tag=kana": 0.11
    "أَنَّ/none/none tag=name": 0.02
    "أَنَّ/none/none tag=noun": -0.74
    "أَنَّ/none/none tag=numeral": 0.19
    "أَنَّ/none/none tag=perfect": 0.78
    "أَنَّ/none/none tag=preposition": 0.09
    "أَنَّ/none/none tag=punctuation": 0.12
    "أَنْ/ADP/none frame=impersonal": 0.05
    "أَنْ/ADP/none frame=takes_object": 0.05
    "أَنْ/ADP/none particle=أَنَا": 0.09
    "أَنْ/ADP/none particle=إِذَا": -0.39
    "أَنْ/ADP/none particle=فِي": -0.2
    "أَنْ/ADP/none particle=لَمْ": 0.53
    "أَنْ/ADP/none particle=هٰذَا": -0.08
    "أَنْ/ADP/none role=descriptive": -0.04
    "أَنْ/ADP/none role=quantifier": -0.08
    "أَنْ/ADP/none state=construct": -0.09
    "أَنْ/ADP/none state=definite": -0.04
    "أَنْ/ADP/none state=indefinite": 0.85
    "أَنْ/ADP/none tag=adjective": 0.84
    "أَنْ/ADP/none tag=demonstrative": -0.08
    "أَنْ/ADP/none tag=imperfect": 0.1
    "أَنْ/ADP/none tag=name": 0.02
    "أَنْ/ADP/none tag=noun": -0.14
    "أَنْ/ADP/none tag=preposition": -0.2
    "أَنْ/ADP/none tag=pronoun": 0.09
    "أَنْ/CCONJ/none frame=takes_object": -0.03
    "أَنْ/CCONJ/none state=construct": 0.04
    "أَنْ/CCONJ/none state=definite": 0.02
    "أَنْ/CCONJ/none state=suffixed": -0.03
    "أَنْ/CCONJ/none tag=imperfect": -0.07
    "أَنْ/CCONJ/none tag=name": -0.02
    "أَنْ/CCONJ/none tag=noun": 0.08
    "أَنْتَ/CCONJ/none particle=فِي": -0.02
    "أَنْتَ/CCONJ/none state=suffixed": 0.49
    "أَنْتَ/CCONJ/none tag=noun": 0.49
    "أَنْتَ/CCONJ/none tag=preposition": -0.02
    "أَنْتَ/none/none frame=two_objects": -0.02
    "أَنْتَ/none/none state=suffixed": 0.14
    "أَنْتَ/none/none tag=imperfect": -0.02
    "أَنْتَ/none/none tag=noun": 0.14
    "أَوْ/none/none frame=passive": 0.04
    "أَوْ/none/none frame=seldom_transitive": -0.03
    "أَوْ/none/none frame=takes_object": -0.14
    "أَوْ/none/none particle=colon": 0.05
    "أَوْ/none/none particle=comma": 0.35
    "أَوْ/none/none particle=أَنَّ": 0.03
    "أَوْ/none/none particle=عَلَى": -0.02
    "أَوْ/none/none particle=مِنْ": 0.03
    "أَوْ/none/none role=descriptive": -0.03
    "أَوْ/none/none role=manners": -0.17
    "أَوْ/none/none state=construct": -0.09
    "أَوْ/none/none state=definite": -0.15
    "أَوْ/none/none state=indefinite": -0.02
    "أَوْ/none/none state=suffixed": -0.07
    "أَوْ/none/none tag=imperfect": -0.12
    "أَوْ/none/none tag=inna": 0.03
    "أَوْ/none/none tag=noun": -0.29
    "أَوْ/none/none tag=perfect": -0.03
    "أَوْ/none/none tag=punctuation": 0.4
    "أَيْ/CCONJ/none particle=quote": 0.24
    "أَيْ/CCONJ/none state=construct": -0.15
    "أَيْ/CCONJ/none tag=noun": -0.15
    "أَيْ/CCONJ/none tag=punctuation": 0.24
    "أَيْ/none/none frame=takes_object": 0.42
    "أَيْ/none/none particle=dash": 0.25
    "أَيْ/none/none particle=quote": 0.03
    "أَيْ/none/none particle=tens": -0.02
    "أَيْ/none/none particle=أَنَّ": -0.07
    "أَيْ/none/none role=action": 0.14
    "أَيْ/none/none role=descriptive": -0.02
    "أَيْ/none/none role=human": -0.1
    "أَيْ/none/none role=times": -0.19
    "أَيْ/none/none state=construct": -0.28
    "أَيْ/none/none state=definite": 0.33
    "أَيْ/none/none state=suffixed": 0.12
    "أَيْ/none/none tag=digits": -0.02
    "أَيْ/none/none tag=imperfect": 0.42
    "أَيْ/none/none tag=inna": -0.07
    "أَيْ/none/none tag=name": 0.33
    "أَيْ/none/none tag=noun": -0.16
    "أَيْ/none/none tag=punctuation": 0.28
    "أَيْنَ/none/none frame=seldom_transitive": -0.25
    "أَيْنَ/none/none frame=takes_object": -0.42
    "أَيْنَ/none/none tag=imperative": -0.3
    "أَيْنَ/none/none tag=imperfect": -0.25
    "أَيْنَ/none/none tag=perfect": -0.12
    "أَيْنَمَا/none/none frame=seldom_transitive": -0.02
    "أَيْنَمَا/none/none tag=perfect": -0.02
    "إِذَا/CCONJ/none frame=kana": -0.02
    "إِذَا/CCONJ/none frame=takes_object": -0.06
    "إِذَا/CCONJ/none particle=لَمْ": -0.03
    "إِذَا/CCONJ/none role=quantifier": -0.07
    "إِذَا/CCONJ/none state=construct": -0.07
    "إِذَا/CCONJ/none state=suffixed": -0.07
    "إِذَا/CCONJ/none tag=kana": -0.02
    "إِذَا/CCONJ/none tag=noun": -0.07
    "إِذَا/CCONJ/none tag=perfect": -0.04
    "إِذَا/none/none frame=kana": 0.32
    "إِذَا/none/none frame=takes_object": -0.17
    "إِذَا/none/none particle=لَمْ": 0.03
    "إِذَا/none/none role=quantifier": 0.05
    "إِذَا/none/none state=construct": 0.05
    "إِذَا/none/none state=suffixed": -0.15
    "إِذَا/none/none tag=kana": 0.32
    "إِذَا/none/none tag=noun": 0.05
    "إِذَا/none/none tag=perfect": -0.2
    "إِذْ/none/none frame=kana": 0.26
    "إِذْ/none/none tag=kana": 0.26
    "إِلَامَ/none/none particle=فِي": 0.02
    "إِلَامَ/none/none tag=preposition": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.02
    "إِلَى/none/PRON frame=passive": 0.07
    "إِلَى/none/PRON particle=stop": -0.05
    "إِلَى/none/PRON particle=tens": 0.03
    "إِلَى/none/PRON particle=مِنْ": 0.06
    "إِلَى/none/PRON particle=هُوَ": 0.58
    "إِلَى/none/PRON role=action": 0.04
    "إِلَى/none/PRON role=human": -0.06
    "إِلَى/none/PRON state=construct": 0.04
    "إِلَى/none/PRON state=definite": 0.55
    "إِلَى/none/PRON state=suffixed": 0.03
    "إِلَى/none/PRON tag=digits": 0.03
    "إِلَى/none/PRON tag=imperfect": 0.07
    "إِلَى/none/PRON tag=noun": 0.03
    "إِلَى/none/PRON tag=preposition": 0.07
    "إِلَى/none/PRON tag=pronoun": 0.58
    "إِلَى/none/PRON tag=punctuation": -0.05
    "إِلَى/none/none frame=passive": 0.2
    "إِلَى/none/none frame=takes_object": -0.09
    "إِلَى/none/none particle=stop": 0.02
    "إِلَى/none/none particle=tens": -0.21
    "إِلَى/none/none particle=أَنَّ": 0.26
    "إِلَى/none/none particle=أَيْنَ": -0.03
    "إِلَى/none/none particle=مِنْ": 0.11
    "إِلَى/none/none particle=هُوَ": 0.02
    "إِلَى/none/none particle=هٰذَا": -0.02
    "إِلَى/none/none role=action": 0.28
    "إِلَى/none/none role=descriptive": -0.03
    "إِلَى/none/none role=human": 0.4
    "إِلَى/none/none role=manners": 0.85
    "إِلَى/none/none role=places": -0.02
    "إِلَى/none/none state=construct": 0.16
    "إِلَى/none/none state=definite": 0.46
    "إِلَى/none/none state=indefinite": 0.09
    "إِلَى/none/none state=suffixed": -0.36
    "إِلَى/none/none tag=adjective": 0.06
    "إِلَى/none/none tag=adverb": -0.04
    "إِلَى/none/none tag=demonstrative": -0.03
    "إِلَى/none/none tag=digits": -0.21
    "إِلَى/none/none tag=imperfect": 0.2
    "إِلَى/none/none tag=inna": 0.26
    "إِلَى/none/none tag=name": -0.02
    "إِلَى/none/none tag=noun": 0.24
    "إِلَى/none/none tag=perfect": -0.09
    "إِلَى/none/none tag=preposition": 0.11
    "إِلَى/none/none tag=pronoun": 0.02
    "إِلَى/none/none tag=punctuation": 0.02
    "إِلَّا/CCONJ/none particle=مَا": -0.05
    "إِلَّا/CCONJ/none tag=free_relative": -0.05
    "إِلَّا/none/none particle=stop": 0.19
    "إِلَّا/none/none particle=إِلَى": -0.36
    "إِلَّا/none/none particle=لَوْ": -0.1
    "إِلَّا/none/none particle=هُوَ": 0.43
    "إِلَّا/none/none role=descriptive": 0.07
    "إِلَّا/none/none role=human": -0.39
    "إِلَّا/none/none role=manners": -0.11
    "إِلَّا/none/none state=construct": -0.07
    "إِلَّا/none/none state=definite": 0.28
    "إِلَّا/none/none state=indefinite": -0.06
    "إِلَّا/none/none state=suffixed": 0.4
    "إِلَّا/none/none tag=adjective": -0.16
    "إِلَّا/none/none tag=noun": 0.28
    "إِلَّا/none/none tag=preposition": -0.36
    "إِلَّا/none/none tag=pronoun": 0.43
    "إِلَّا/none/none tag=punctuation": 0.19
    "إِمَّا/CCONJ/none particle=أَنَّ": -0.31
    "إِمَّا/CCONJ/none state=suffixed": 0.06
    "إِمَّا/CCONJ/none tag=adjective": 0.06
    "إِمَّا/CCONJ/none tag=inna": -0.31
    "إِمَّا/none/none particle=أَنَّ": -0.29
    "إِمَّا/none/none particle=إِذَا": 0.04
    "إِمَّا/none/none particle=عَلَى": 0.08
    "إِمَّا/none/none particle=عَنْ": 0.04
    "إِمَّا/none/none particle=فِي": 0.09
    "إِمَّا/none/none particle=مِنْ": 0.09
    "إِمَّا/none/none role=action": -0.12
    "إِمَّا/none/none role=descriptive": -0.2
    "إِمَّا/none/none role=human": 0.09
    "إِمَّا/none/none role=quantifier": 0.1
    "إِمَّا/none/none state=construct": -0.66
    "إِمَّا/none/none state=definite": 0.4
    "إِمَّا/none/none state=indefinite": -0.95
    "إِمَّا/none/none state=suffixed": 0.06
    "إِمَّا/none/none tag=adjective": -0.9
    "إِمَّا/none/none tag=adverb": 0.18
    "إِمَّا/none/none tag=inna": -0.29
    "إِمَّا/none/none tag=noun": -0.26
    "إِمَّا/none/none tag=preposition": 0.3
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.44
    "إِنَّ/CCONJ/PRON particle=هُوَ": 0.1
    "إِنَّ/CCONJ/PRON state=construct": -0.36
    "إِنَّ/CCONJ/PRON state=definite": 0.1
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.47
    "إِنَّ/CCONJ/PRON tag=noun": -0.36
    "إِنَّ/CCONJ/PRON tag=perfect": 0.03
    "إِنَّ/CCONJ/PRON tag=pronoun": 0.1
    "إِنَّ/none/PRON edge": 0.02
    "إِنَّ/none/PRON frame=impersonal": -0.2
    "إِنَّ/none/PRON frame=kana": 0.26
    "إِنَّ/none/PRON frame=measuring": 0.02
    "إِنَّ/none/PRON frame=passive": 0.08
    "إِنَّ/none/PRON frame=reporting": 0.1
    "إِنَّ/none/PRON frame=seldom_transitive": -0.09
    "إِنَّ/none/PRON frame=takes_object": -0.2
    "إِنَّ/none/PRON frame=two_objects": 0.02
    "إِنَّ/none/PRON particle=comma": 0.05
    "إِنَّ/none/PRON particle=quote": 0.05
    "إِنَّ/none/PRON particle=أَنَا": 0.04
    "إِنَّ/none/PRON particle=إِذَا": 0.04
    "إِنَّ/none/PRON particle=عِنْدَمَا": 0.03
    "إِنَّ/none/PRON particle=فِي": 0.03
    "إِنَّ/none/PRON particle=قَدْ": 0.08
    "إِنَّ/none/PRON particle=لَا": -0.95
    "إِنَّ/none/PRON particle=لَنْ": -0.29
    "إِنَّ/none/PRON particle=لِ": 0.04
    "إِنَّ/none/PRON particle=مِنْ": -0.06
    "إِنَّ/none/PRON particle=هُنَاكَ": 0.04
    "إِنَّ/none/PRON role=action": -0.25
    "إِنَّ/none/PRON role=elative": -0.26
    "إِنَّ/none/PRON role=human": 0.03
    "إِنَّ/none/PRON role=titles": 0.03
    "إِنَّ/none/PRON state=construct": 0.34
    "إِنَّ/none/PRON state=definite": 0.07
    "إِنَّ/none/PRON state=indefinite": 0.14
    "إِنَّ/none/PRON state=suffixed": -0.39
    "إِنَّ/none/PRON tag=adjective": -0.13
    "إِنَّ/none/PRON tag=adverb": -0.06
    "إِنَّ/none/PRON tag=imperfect": -0.25
    "إِنَّ/none/PRON tag=kana": 0.26
    "إِنَّ/none/PRON tag=name": 0.03
    "إِنَّ/none/PRON tag=noun": 0.07
    "إِنَّ/none/PRON tag=perfect": 0.19
    "إِنَّ/none/PRON tag=pronoun": 0.05
    "إِنَّ/none/PRON tag=punctuation": 0.09
    "إِنَّ/none/none frame=impersonal": 0.19
    "إِنَّ/none/none frame=kana": -0.84
    "إِنَّ/none/none frame=passive": 0.08
    "إِنَّ/none/none frame=reporting": 0.06
    "إِنَّ/none/none frame=seldom_transitive": 0.1
    "إِنَّ/none/none frame=takes_object": 0.33
    "إِنَّ/none/none frame=two_objects": -0.27
    "إِنَّ/none/none particle=بِ": 0.1
    "إِنَّ/none/none particle=عَلَى": 0.12
    "إِنَّ/none/none particle=عِنْدَمَا": 0.2
    "إِنَّ/none/none particle=فِي": 0.08
    "إِنَّ/none/none particle=لَا": 0.4
    "إِنَّ/none/none particle=لَدَى": 0.11
    "إِنَّ/none/none particle=لَمْ": -0.31
    "إِنَّ/none/none particle=لِ": -0.37
    "إِنَّ/none/none particle=مَعَ": 0.03
    "إِنَّ/none/none particle=هُنَاكَ": 0.07
    "إِنَّ/none/none particle=هٰذَا": 0.2
    "إِنَّ/none/none role=action": 0.02
    "إِنَّ/none/none role=descriptive": -0.19
    "إِنَّ/none/none role=human": 0.36
    "إِنَّ/none/none role=manners": 0.07
    "إِنَّ/none/none role=qualifier": 0.04
    "إِنَّ/none/none role=quantifier": -0.39
    "إِنَّ/none/none role=times": -0.03
    "إِنَّ/none/none role=titles": -0.2
    "إِنَّ/none/none state=construct": -0.07
    "إِنَّ/none/none state=definite": -0.19
    "إِنَّ/none/none state=indefinite": -0.03
    "إِنَّ/none/none state=suffixed": -0.19
    "إِنَّ/none/none tag=adjective": -0.94
    "إِنَّ/none/none tag=adverb": 0.12
    "إِنَّ/none/none tag=demonstrative": 0.21
    "إِنَّ/none/none tag=imperfect": 0.5
    "إِنَّ/none/none tag=kana": -0.84
    "إِنَّ/none/none tag=name": 0.14
    "إِنَّ/none/none tag=noun": -0.02
    "إِنَّ/none/none tag=numeral": 0.06
    "إِنَّ/none/none tag=perfect": -0.28
    "إِنَّ/none/none tag=preposition": 0.07
    "إِنْ/CCONJ/none frame=takes_object": 0.11
    "إِنْ/CCONJ/none particle=quote": 0.05
    "إِنْ/CCONJ/none particle=لَابُدَّ": 0.45
    "إِنْ/CCONJ/none particle=لَنْ": 0.02
    "إِنْ/CCONJ/none role=human": -0.4
    "إِنْ/CCONJ/none state=construct": -0.56
    "إِنْ/CCONJ/none state=definite": -0.57
    "إِنْ/CCONJ/none state=suffixed": 0.17
    "إِنْ/CCONJ/none tag=imperfect": 0.02
    "إِنْ/CCONJ/none tag=noun": -1.06
    "إِنْ/CCONJ/none tag=perfect": 0.09
    "إِنْ/CCONJ/none tag=punctuation": 0.05
    "الَّذِي/none/none frame=kana": -0.05
    "الَّذِي/none/none frame=passive": -0.35
    "الَّذِي/none/none frame=takes_object": 0.15
    "الَّذِي/none/none particle=comma": 0.48
    "الَّذِي/none/none particle=tens": 0.15
    "الَّذِي/none/none particle=مِنْ": -0.27
    "الَّذِي/none/none state=suffixed": 0.13
    "الَّذِي/none/none tag=digits": 0.15
    "الَّذِي/none/none tag=imperfect": -0.35
    "الَّذِي/none/none tag=kana": -0.05
    "الَّذِي/none/none tag=perfect": 0.13
    "الَّذِي/none/none tag=preposition": -0.27
    "الَّذِي/none/none tag=punctuation": 0.48
    "الْ/none/none role=human": 0.04
    "الْ/none/none state=definite": 0.06
    "الْ/none/none tag=name": 0.06
    "بَعْدَ/none/none role=places": 0.02
    "بَعْدَ/none/none state=definite": 0.02
    "بَعْدَ/none/none tag=noun": 0.02
    "بَيْنَ/none/none role=human": 0.15
    "بَيْنَ/none/none state=definite": 0.15
    "بَيْنَ/none/none tag=name": 0.15
    "بِ/none/PRON particle=comma": 0.03
    "بِ/none/PRON role=descriptive": 0.04
    "بِ/none/PRON role=human": 0.03
    "بِ/none/PRON state=construct": 0.03
    "بِ/none/PRON state=definite": 0.1
    "بِ/none/PRON tag=name": 0.09
    "بِ/none/PRON tag=noun": 0.04
    "بِ/none/PRON tag=punctuation": 0.03
    "بِ/none/none particle=quote": 0.13
    "بِ/none/none particle=أَوْ": 0.02
    "بِ/none/none role=titles": 0.02
    "بِ/none/none state=construct": 0.02
    "بِ/none/none state=definite": 0.23
    "بِ/none/none tag=coordinator": 0.02
    "بِ/none/none tag=name": 0.22
    "بِ/none/none tag=noun": 0.03
    "بِ/none/none tag=punctuation": 0.14
    "ثَمَّةَ/none/none particle=وَ": 0.03
    "ثَمَّةَ/none/none tag=coordinator": 0.03
    "حَتَّى/CCONJ/none frame=takes_object": 0.02
    "حَتَّى/CCONJ/none state=construct": 0.02
    "حَتَّى/CCONJ/none tag=noun": 0.02
    "حَوَالَيْ/none/none particle=مِنْ": 0.07
    "حَوَالَيْ/none/none tag=preposition": 0.07
    "دُونَ/none/none state=definite": 0.19
    "دُونَ/none/none tag=name": 0.19
    "ذٰلِكَ/ADP/none frame=impersonal": -0.04
    "ذٰلِكَ/ADP/none frame=seldom_transitive": 0.1
    "ذٰلِكَ/ADP/none particle=بَلْ": -0.11
    "ذٰلِكَ/ADP/none role=action": 0.17
    "ذٰلِكَ/ADP/none state=construct": 0.17
    "ذٰلِكَ/ADP/none tag=coordinator": -0.11
    "ذٰلِكَ/ADP/none tag=imperfect": 0.06
    "ذٰلِكَ/ADP/none tag=noun": 0.17
    "ذٰلِكَ/CCONJ/none tag=imperfect": -0.04
    "ذٰلِكَ/none/none particle=فِي": -0.14
    "ذٰلِكَ/none/none tag=preposition": -0.14
    "عَبْرَ/none/none role=human": 0.02
    "عَبْرَ/none/none state=definite": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/none/none particle=أَنَّ": 0.77
    "عَلَى/none/none particle=بِ": -0.25
    "عَلَى/none/none particle=مَا": -0.03
    "عَلَى/none/none role=action": -0.16
    "عَلَى/none/none role=descriptive": -0.04
    "عَلَى/none/none role=elative": -0.02
    "عَلَى/none/none role=human": -0.06
    "عَلَى/none/none role=kin": -0.03
    "عَلَى/none/none state=construct": -0.21
    "عَلَى/none/none state=definite": -0.34
    "عَلَى/none/none state=indefinite": -0.08
    "عَلَى/none/none state=suffixed": -0.28
    "عَلَى/none/none tag=adjective": -0.03
    "عَلَى/none/none tag=free_relative": -0.03
    "عَلَى/none/none tag=inna": 0.77
    "عَلَى/none/none tag=name": -0.03
    "عَلَى/none/none tag=noun": -0.58
    "عَلَى/none/none tag=preposition": -0.25
    "عَنْ/none/none frame=impersonal": 0.34
    "عَنْ/none/none frame=kana": 0.41
    "عَنْ/none/none state=definite": 0.02
    "عَنْ/none/none tag=kana": 0.41
    "عَنْ/none/none tag=noun": 0.02
    "عَنْ/none/none tag=perfect": 0.34
    "عِنْدَمَا/none/none frame=impersonal": 0.21
    "عِنْدَمَا/none/none frame=kana": 0.13
    "عِنْدَمَا/none/none tag=kana": 0.13
    "عِنْدَمَا/none/none tag=perfect": 0.21
    "فِي/CCONJ/PRON particle=stop": 0.03
    "فِي/CCONJ/PRON tag=punctuation": 0.03
    "فِي/none/PRON role=action": 0.03
    "فِي/none/PRON state=construct": 0.13
    "فِي/none/PRON tag=noun": 0.13
    "فِي/none/none particle=quote": 0.14
    "فِي/none/none particle=مَا": 0.44
    "فِي/none/none state=construct": 0.17
    "فِي/none/none state=definite": 0.3
    "فِي/none/none tag=free_relative": 0.44
    "فِي/none/none tag=name": 0.31
    "فِي/none/none tag=noun": 0.15
    "فِي/none/none tag=punctuation": 0.14
    "قَدْ/CCONJ/none role=human": 0.03
    "قَدْ/CCONJ/none state=indefinite": 0.03
    "قَدْ/CCONJ/none tag=noun": 0.03
    "قَدْ/none/none particle=stop": 0.03
    "قَدْ/none/none tag=punctuation": 0.03
    "كَأَنَّ/CCONJ/none frame=impersonal": 0.03
    "كَأَنَّ/CCONJ/none frame=takes_object": 0.12
    "كَأَنَّ/CCONJ/none role=quantifier": 0.04
    "كَأَنَّ/CCONJ/none state=construct": 0.04
    "كَأَنَّ/CCONJ/none tag=imperfect": 0.14
    "كَأَنَّ/CCONJ/none tag=noun": 0.05
    "كَمَا/none/none frame=takes_object": -0.16
    "كَمَا/none/none tag=imperfect": -0.16
    "كَيْ/none/none state=construct": 0.03
    "كَيْ/none/none tag=noun": 0.03
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.04
    "كُلَّمَا/CCONJ/none tag=perfect": 0.04
    "لَا/CCONJ/none frame=kana": 0.11
    "لَا/CCONJ/none frame=seldom_transitive": 0.02
    "لَا/CCONJ/none particle=comma": 0.06
    "لَا/CCONJ/none particle=سَوْفَ": 0.03
    "لَا/CCONJ/none particle=فِي": -0.51
    "لَا/CCONJ/none particle=مَا": 0.03
    "لَا/CCONJ/none particle=هُنَاكَ": 0.02
    "لَا/CCONJ/none state=construct": 0.02
    "لَا/CCONJ/none tag=adverb": 0.02
    "لَا/CCONJ/none tag=free_relative": 0.03
    "لَا/CCONJ/none tag=imperfect": 0.03
    "لَا/CCONJ/none tag=kana": 0.11
    "لَا/CCONJ/none tag=noun": 0.02
    "لَا/CCONJ/none tag=preposition": -0.51
    "لَا/CCONJ/none tag=punctuation": 0.07
    "لَا/PART/none particle=stop": 0.2
    "لَا/PART/none particle=لَوْ": 0.06
    "لَا/PART/none particle=هُوَ": -0.52
    "لَا/PART/none role=descriptive": 0.07
    "لَا/PART/none role=human": 0.07
    "لَا/PART/none role=manners": 0.03
    "لَا/PART/none state=construct": 0.08
    "لَا/PART/none state=definite": -0.5
    "لَا/PART/none state=indefinite": 0.03
    "لَا/PART/none state=suffixed": 0.09
    "لَا/PART/none tag=adjective": 0.02
    "لَا/PART/none tag=noun": 0.2
    "لَا/PART/none tag=pronoun": -0.52
    "لَا/PART/none tag=punctuation": 0.2
    "لَا/none/none frame=kana": -0.08
    "لَا/none/none frame=seldom_transitive": -0.21
    "لَا/none/none particle=stop": 0.05
    "لَا/none/none particle=أَنَا": 0.02
    "لَا/none/none particle=أَنَّ": -0.23
    "لَا/none/none particle=إِذَا": 0.04
    "لَا/none/none particle=فِي": -0.1
    "لَا/none/none particle=لَمْ": 0.02
    "لَا/none/none particle=لِ": -0.1
    "لَا/none/none particle=مِنْ": -0.66
    "لَا/none/none particle=هُوَ": 0.03
    "لَا/none/none role=action": -0.06
    "لَا/none/none role=manners": -0.06
    "لَا/none/none state=construct": -0.05
    "لَا/none/none state=definite": 0.08
    "لَا/none/none state=suffixed": -0.16
    "لَا/none/none tag=imperfect": -0.22
    "لَا/none/none tag=inna": -0.23
    "لَا/none/none tag=kana": -0.08
    "لَا/none/none tag=name": 0.09
    "لَا/none/none tag=noun": -0.1
    "لَا/none/none tag=preposition": -0.86
    "لَا/none/none tag=pronoun": 0.05
    "لَا/none/none tag=punctuation": 0.05
    "لَدَى/none/none frame=impersonal": 0.02
    "لَدَى/none/none frame=takes_object": 0.06
    "لَدَى/none/none role=action": 0.03
    "لَدَى/none/none role=times": 0.18
    "لَدَى/none/none state=construct": 0.03
    "لَدَى/none/none state=definite": 0.18
    "لَدَى/none/none state=suffixed": 0.24
    "لَدَى/none/none tag=adjective": 0.23
    "لَدَى/none/none tag=adverb": 0.07
    "لَدَى/none/none tag=imperfect": 0.08
    "لَدَى/none/none tag=noun": 0.21
    "لَمَّا/CCONJ/none frame=takes_object": 0.17
    "لَمَّا/CCONJ/none tag=perfect": 0.17
    "لِ/PART/none role=human": 0.02
    "لِ/PART/none state=definite": 0.02
    "لِ/PART/none tag=name": 0.02
    "لِ/none/PRON frame=takes_object": 0.03
    "لِ/none/PRON particle=أَنَا": 0.04
    "لِ/none/PRON particle=إِذَا": 0.02
    "لِ/none/PRON particle=فِي": 0.03
    "لِ/none/PRON state=definite": 0.06
    "لِ/none/PRON state=indefinite": 0.03
    "لِ/none/PRON tag=adjective": 0.03
    "لِ/none/PRON tag=noun": 0.03
    "لِ/none/PRON tag=perfect": 0.03
    "لِ/none/PRON tag=preposition": 0.03
    "لِ/none/PRON tag=pronoun": 0.04
    "لِأَنَّ/CCONJ/none frame=kana": 0.47
    "لِأَنَّ/CCONJ/none tag=kana": 0.47
    "لِأَنَّ/PART/PRON particle=لَا": 0.03
    "لِأَنَّ/none/PRON frame=impersonal": -0.15
    "لِأَنَّ/none/PRON frame=kana": -0.17
    "لِأَنَّ/none/PRON frame=seldom_transitive": -0.11
    "لِأَنَّ/none/PRON frame=takes_object": -0.36
    "لِأَنَّ/none/PRON particle=فِي": -0.12
    "لِأَنَّ/none/PRON particle=مَا": -0.02
    "لِأَنَّ/none/PRON particle=مِنْ": -0.05
    "لِأَنَّ/none/PRON role=elative": 0.34
    "لِأَنَّ/none/PRON role=quantifier": 0.37
    "لِأَنَّ/none/PRON role=times": 0.15
    "لِأَنَّ/none/PRON state=construct": 0.15
    "لِأَنَّ/none/PRON state=definite": 0.7
    "لِأَنَّ/none/PRON state=suffixed": 0.09
    "لِأَنَّ/none/PRON tag=adjective": 0.34
    "لِأَنَّ/none/PRON tag=free_relative": -0.02
    "لِأَنَّ/none/PRON tag=imperfect": -0.66
    "لِأَنَّ/none/PRON tag=kana": -0.17
    "لِأَنَّ/none/PRON tag=noun": 0.86
    "لِأَنَّ/none/PRON tag=perfect": -0.07
    "لِأَنَّ/none/PRON tag=preposition": -0.18
    "لِذَا/none/none frame=impersonal": -0.35
    "لِذَا/none/none tag=imperfect": -0.35
    "لِمَاذَا/none/none tag=perfect": -0.04
    "لٰكِنَّ/CCONJ/PRON state=construct": 0.52
    "لٰكِنَّ/CCONJ/PRON tag=noun": 0.52
    "لٰكِنَّ/none/PRON state=construct": 0.02
    "لٰكِنَّ/none/PRON tag=noun": 0.02
    "لٰكِنَّ/none/none particle=قَدْ": -0.05
    "لٰكِنَّ/none/none role=manners": 0.02
    "لٰكِنَّ/none/none state=definite": 0.02
    "لٰكِنَّ/none/none tag=noun": 0.03
    "لٰكِنْ/CCONJ/none frame=impersonal": -0.02
    "لٰكِنْ/CCONJ/none frame=seldom_transitive": -0.03
    "لٰكِنْ/CCONJ/none particle=قَدْ": 0.03
    "لٰكِنْ/CCONJ/none particle=هُنَاكَ": -0.03
    "لٰكِنْ/CCONJ/none role=manners": -0.02
    "لٰكِنْ/CCONJ/none state=definite": -0.03
    "لٰكِنْ/CCONJ/none tag=adverb": -0.03
    "لٰكِنْ/CCONJ/none tag=imperfect": -0.05
    "لٰكِنْ/CCONJ/none tag=noun": -0.03
    "مَا/ADP/none frame=takes_object": 0.16
    "مَا/ADP/none state=definite": 0.12
    "مَا/ADP/none tag=name": 0.12
    "مَا/ADP/none tag=perfect": 0.16
    "مَا/CCONJ/none frame=takes_object": 0.18
    "مَا/CCONJ/none particle=stop": 0.12
    "مَا/CCONJ/none particle=مِنْ": 0.26
    "مَا/CCONJ/none state=definite": -0.1
    "مَا/CCONJ/none tag=imperative": 0.18
    "مَا/CCONJ/none tag=noun": -0.1
    "مَا/CCONJ/none tag=preposition": 0.26
    "مَا/CCONJ/none tag=punctuation": 0.12
    "مَا/none/none edge": 0.04
    "مَا/none/none frame=takes_object": -0.26
    "مَا/none/none particle=close": -0.09
    "مَا/none/none particle=stop": 0.09
    "مَا/none/none particle=أَنَّ": 0.04
    "مَا/none/none particle=حَوْلَ": -0.12
    "مَا/none/none particle=عَلَى": 0.02
    "مَا/none/none particle=فِي": 0.02
    "مَا/none/none particle=مِنْ": 0.23
    "مَا/none/none role=action": -0.09
    "مَا/none/none role=descriptive": -0.05
    "مَا/none/none role=human": 0.05
    "مَا/none/none role=weekdays": -0.03
    "مَا/none/none state=construct": -0.13
    "مَا/none/none state=definite": 0.35
    "مَا/none/none tag=adjective": -0.06
    "مَا/none/none tag=adverb": 0.03
    "مَا/none/none tag=imperative": 0.06
    "مَا/none/none tag=imperfect": -0.33
    "مَا/none/none tag=inna": 0.04
    "مَا/none/none tag=name": 0.19
    "مَا/none/none tag=noun": 0.13
    "مَا/none/none tag=numeral": -0.03
    "مَا/none/none tag=preposition": 0.15
    "مَاذَا/none/none frame=takes_object": -0.1
    "مَاذَا/none/none tag=imperfect": -0.1
    "مَعَ/none/PRON role=times": 0.02
    "مَعَ/none/PRON state=suffixed": 0.02
    "مَعَ/none/PRON tag=noun": 0.02
    "مَعَ/none/none role=descriptive": 0.17
    "مَعَ/none/none state=construct": 0.17
    "مَعَ/none/none tag=noun": 0.17
    "مِمَّ/none/none edge": 0.02
    "مِنْ/CCONJ/PRON particle=مِنْ": -0.06
    "مِنْ/CCONJ/PRON tag=preposition": -0.06
    "مِنْ/none/PRON state=indefinite": -0.23
    "مِنْ/none/PRON tag=noun": -0.23
    "مِنْ/none/none particle=وَ": 0.02
    "مِنْ/none/none role=human": 0.05
    "مِنْ/none/none state=definite": 0.05
    "مِنْ/none/none tag=coordinator": 0.02
    "مِنْ/none/none tag=noun": 0.05
    "هُنَاكَ/none/none state=definite": 0.04
    "هُنَاكَ/none/none tag=name": 0.04
    "هُوَ/CCONJ/none frame=kana": -0.19
    "هُوَ/CCONJ/none frame=reporting": -0.02
    "هُوَ/CCONJ/none frame=takes_object": -0.04
    "هُوَ/CCONJ/none particle=خِلَالَ": 0.12
    "هُوَ/CCONJ/none particle=مِنْ": -0.3
    "هُوَ/CCONJ/none state=suffixed": -0.04
    "هُوَ/CCONJ/none tag=imperfect": -0.07
    "هُوَ/CCONJ/none tag=kana": -0.19
    "هُوَ/CCONJ/none tag=preposition": -0.18
    "هُوَ/none/none particle=colon": 0.39
    "هُوَ/none/none particle=stop": 0.32
    "هُوَ/none/none role=action": 0.22
    "هُوَ/none/none role=quantifier": 0.28
    "هُوَ/none/none state=construct": 0.52
    "هُوَ/none/none state=definite": 0.02
    "هُوَ/none/none tag=adjective": 0.29
    "هُوَ/none/none tag=noun": 0.26
    "هُوَ/none/none tag=punctuation": 0.71
    "هٰذَا/ADP/none frame=kana": -0.23
    "هٰذَا/ADP/none frame=takes_object": -0.03
    "هٰذَا/ADP/none tag=kana": -0.23
    "هٰذَا/ADP/none tag=perfect": -0.03
    "هٰذَا/CCONJ/none frame=kana": 0.04
    "هٰذَا/CCONJ/none frame=takes_object": 0.02
    "هٰذَا/CCONJ/none particle=مَا": -0.09
    "هٰذَا/CCONJ/none role=quantifier": -0.06
    "هٰذَا/CCONJ/none state=construct": -0.06
    "هٰذَا/CCONJ/none tag=free_relative": -0.09
    "هٰذَا/CCONJ/none tag=imperfect": 0.02
    "هٰذَا/CCONJ/none tag=kana": 0.04
    "هٰذَا/CCONJ/none tag=noun": -0.05
    "هٰذَا/none/none particle=مَا": 0.08
    "هٰذَا/none/none role=action": 0.02
    "هٰذَا/none/none role=human": -0.02
    "هٰذَا/none/none role=quantifier": 0.06
    "هٰذَا/none/none state=construct": 0.07
    "هٰذَا/none/none state=definite": 0.38
    "هٰذَا/none/none tag=free_relative": 0.08
    "هٰذَا/none/none tag=noun": 0.46
    "هٰكَذَا/CCONJ/none frame=kana": 0.39
    "هٰكَذَا/CCONJ/none frame=takes_object": -0.11
    "هٰكَذَا/CCONJ/none tag=imperfect": -0.11
    "هٰكَذَا/CCONJ/none tag=kana": 0.39
    "هٰكَذَا/none/none frame=kana": 0.18
    "هٰكَذَا/none/none tag=kana": 0.18
    "وَ/none/none state=construct": 0.02
    "وَ/none/none state=definite": 0.02
    "وَ/none/none tag=imperfect": 0.02
    "وَ/none/none tag=noun": 0.04
    "وَرَاءَ/none/none particle=هٰذَا": -0.07
    "وَرَاءَ/none/none state=definite": -0.07
    "وَرَاءَ/none/none tag=demonstrative": -0.07
    "يَا/none/none frame=takes_object": 0.02
    "يَا/none/none state=definite": 0.08
    "يَا/none/none tag=name": 0.08
  "change commoner":
    "accepted confusion -1": 0.02
    "accepted confusion -2": 1.18
    "accepted confusion 0": 0.52
    "accepted confusion 1": -0.21
    "accepted confusion 2": -1.01
    "accepted confusion 3": -0.12
    "accepted confusion 4": -0.13
    "rare confusion -1": 0.18
    "rare confusion -2": 0.43
    "rare confusion 0": -0.33
    "rare confusion 1": -0.18
    "rare confusion 2": -0.38
    "rare confusion 3": 1.06
    "rare confusion 4": -0.39
    "rare letters -2": 0.13
    "rare letters 0": 0.97
    "rare letters 1": 0.17
    "rare letters 2": -0.42
    "rare letters 3": -0.04
    "rare letters 4": -0.26
    "spelling confusion -1": 1.03
    "spelling confusion -2": 1.45
    "spelling confusion 0": 0.14
    "spelling confusion 1": -1.57
    "spelling confusion 2": -0.87
    "spelling confusion 3": -0.51
    "spelling confusion 4": 0.74
    "spelling letters -1": 0.5
    "spelling letters -2": 0.4
    "spelling letters 0": 0.52
    "spelling letters 1": -0.09
    "spelling letters 2": 0.05
    "spelling letters 3": -0.55
    "spelling letters 4": -0.38
  "change cost":
    "accepted": 1.21
    "rare": 1.4
    "spelling": 1.61
  "change edits":
    "accepted confusion 1": -0.11
    "accepted confusion 2": 0.35
    "rare confusion 1": -0.23
    "rare confusion 2": 0.62
    "rare letters 1": 0.08
    "rare letters 2": 0.48
    "spelling confusion 1": -0.38
    "spelling confusion 2": 0.79
    "spelling letters 1": 0.16
    "spelling letters 10": 0.05
    "spelling letters 11": 0.04
    "spelling letters 2": 0.16
    "spelling letters 3": 0.02
    "spelling letters 9": 0.02
  "change gap":
    "rare confusion first": -0.83
    "rare confusion later": 0.42
    "rare letters first": -0.3
    "rare letters later": 0.48
    "spelling confusion first": -2.5
    "spelling confusion later": 1.06
    "spelling letters first": -1.33
    "spelling letters later": 1.42
  "change length":
    "accepted confusion 2": 0.27
    "accepted confusion 3": 0.62
    "accepted confusion 4": 0.13
    "accepted confusion 5": -0.18
    "accepted confusion 6": -0.15
    "accepted confusion 7": -0.48
    "accepted confusion 8": 0.02
    "rare confusion 3": 1.06
    "rare confusion 4": 0.14
    "rare confusion 5": -0.08
    "rare confusion 6": -0.69
    "rare confusion 7": 0.02
    "rare confusion 8": -0.05
    "rare letters 2": 0.88
    "rare letters 3": 0.97
    "rare letters 4": 0.4
    "rare letters 5": -0.28
    "rare letters 6": -0.07
    "rare letters 7": -1.02
    "rare letters 8": -0.33
    "spelling confusion 2": 2.27
    "spelling confusion 3": -0.02
    "spelling confusion 4": 1.14
    "spelling confusion 5": -0.67
    "spelling confusion 6": -0.35
    "spelling confusion 7": -0.55
    "spelling confusion 8": -1.41
    "spelling letters 2": 1.28
    "spelling letters 3": 0.89
    "spelling letters 4": 0.6
    "spelling letters 5": 0.05
    "spelling letters 6": 0.18
    "spelling letters 7": -0.76
    "spelling letters 8": -1.78
  "change past a confusion":
    "rare": -0.06
    "spelling": -0.24
  "change place":
    "rare confusion first": -1.18
    "rare confusion later": 1.56
    "rare letters first": -0.57
    "rare letters later": 0.87
    "spelling confusion first": -0.4
    "spelling confusion later": 0.39
    "spelling letters first": 0.1
    "spelling letters later": 1.27
  "change reading rarity":
    "accepted": -1.28
    "rare": -1.91
    "spelling": -1.19
  "change slips":
    "accepted confusion few": 0.13
    "accepted confusion many": -0.26
    "accepted confusion none": 0.9
    "accepted confusion some": -0.33
    "accepted confusion unknown": -0.19
    "accepted few": 0.13
    "accepted many": -0.26
    "accepted none": 0.9
    "accepted some": -0.33
    "accepted unknown": -0.19
    "rare confusion few": 0.32
    "rare confusion many": 0.31
    "rare confusion none": 0.21
    "rare confusion some": 0.18
    "rare confusion unknown": -0.64
    "rare few": -0.12
    "rare letters few": -0.44
    "rare letters many": 0.4
    "rare letters none": 1.23
    "rare letters some": -0.76
    "rare letters unknown": 0.14
    "rare many": 0.7
    "rare none": 1.45
    "rare some": -0.58
    "rare unknown": -0.5
    "spelling confusion few": 0.37
    "spelling confusion many": 0.82
    "spelling confusion none": 0.04
    "spelling confusion some": 0.45
    "spelling confusion unknown": -1.26
    "spelling few": -0.1
    "spelling letters few": -0.46
    "spelling letters many": -0.31
    "spelling letters none": 0.77
    "spelling letters some": -0.68
    "spelling letters unknown": 1.14
    "spelling many": 0.52
    "spelling none": 0.81
    "spelling some": -0.23
    "spelling unknown": -0.12
  "change to":
    "rare confusion ADJ/PRON": 0.06
    "rare confusion ADJ/none": -0.55
    "rare confusion NOUN/PRON": 0.14
    "rare confusion NOUN/none": 0.34
    "rare confusion NUM/PRON": -0.04
    "rare confusion NUM/none": 0.09
    "rare confusion PROPN/none": -0.27
    "rare confusion VERB/PRON": -0.03
    "rare confusion VERB/none": 0.26
    "rare confusion أَثْنَاءَ/none/none": -0.08
    "rare confusion أَمَّا/none/none": -0.14
    "rare confusion أَنَّ/CCONJ/PRON": 0.31
    "rare confusion أَنَّ/CCONJ/none": -0.22
    "rare confusion أَنَّ/none/PRON": 0.41
    "rare confusion أَنْ/ADP/none": 0.57
    "rare confusion أَنْ/CCONJ/none": -0.04
    "rare confusion أَنْتَ/CCONJ/none": 0.47
    "rare confusion أَنْتَ/none/none": 0.12
    "rare confusion أَيْنَ/none/none": -0.67
    "rare confusion إِذَا/none/none": -0.02
    "rare confusion إِمَّا/none/none": 0.04
    "rare confusion إِنَّ/CCONJ/PRON": -0.7
    "rare confusion إِنَّ/none/PRON": -0.43
    "rare confusion إِنَّا/CCONJ/none": 0.02
    "rare confusion إِنْ/CCONJ/none": -0.05
    "rare confusion ذٰلِكَ/ADP/none": -0.21
    "rare confusion ذٰلِكَ/CCONJ/none": -0.04
    "rare confusion ذٰلِكَ/none/none": -0.16
    "rare confusion لَا/CCONJ/none": 0.16
    "rare confusion لَا/none/none": 0.1
    "rare confusion لِأَنَّ/CCONJ/none": 0.47
    "rare confusion لِأَنَّ/none/PRON": -0.06
    "rare confusion لٰكِنَّ/CCONJ/PRON": 0.52
    "rare confusion لٰكِنَّ/none/none": -0.03
    "rare confusion لٰكِنْ/CCONJ/none": -0.11
    "rare confusion مَا/none/none": 0.1
    "rare confusion مَاذَا/none/none": -0.1
    "rare confusion هُوَ/CCONJ/none": -0.06
    "rare confusion هُوَ/none/none": 0.32
    "rare confusion هٰذَا/ADP/none": -0.04
    "rare confusion هٰذَا/CCONJ/none": -0.15
    "rare confusion هٰذَا/none/none": 0.1
    "rare letters ADJ/PRON": 0.03
    "rare letters ADJ/none": -0.15
    "rare letters ADV/none": -0.39
    "rare letters NOUN/PRON": -0.34
    "rare letters NOUN/none": -0.67
    "rare letters NUM/none": -0.39
    "rare letters PROPN/none": 0.09
    "rare letters VERB/PRON": -0.73
    "rare letters VERB/none": -0.44
    "rare letters أَنَّ/none/PRON": 0.15
    "rare letters أَنَّ/none/none": 0.27
    "rare letters أَنْ/CCONJ/none": 0.02
    "rare letters أَوْ/none/none": -0.33
    "rare letters إِذَا/CCONJ/none": 0.02
    "rare letters إِنَّ/none/PRON": 0.15
    "rare letters إِنَّ/none/none": 0.1
    "rare letters بَعْدَ/none/none": 0.02
    "rare letters بِ/none/PRON": 0.03
    "rare letters بِ/none/none": 0.08
    "rare letters حَتَّى/CCONJ/none": 0.04
    "rare letters ذٰلِكَ/ADP/none": 0.3
    "rare letters عَنْ/none/none": 0.76
    "rare letters عِنْدَمَا/none/none": 0.34
    "rare letters فِي/none/PRON": 0.04
    "rare letters فِي/none/none": 0.74
    "rare letters كُلَّمَا/CCONJ/none": 0.04
    "rare letters لَمَّا/CCONJ/none": 0.17
    "rare letters لِ/none/PRON": 0.19
    "rare letters لٰكِنَّ/none/PRON": 0.02
    "rare letters لٰكِنْ/CCONJ/none": 0.03
    "rare letters مَا/ADP/none": 0.16
    "rare letters مِنْ/none/none": 0.06
    "rare letters هُنَاكَ/none/none": 0.04
    "rare letters هُوَ/CCONJ/none": -0.49
    "rare letters هُوَ/none/none": 0.25
    "rare letters هٰذَا/CCONJ/none": 0.03
    "rare letters هٰذَا/none/none": -0.07
    "spelling confusion ADJ/PRON": -0.27
    "spelling confusion ADJ/none": -1.1
    "spelling confusion ADV/none": -0.61
    "spelling confusion NOUN/PRON": -0.64
    "spelling confusion NOUN/none": -0.75
    "spelling confusion NUM/none": -0.05
    "spelling confusion PROPN/none": 0.17
    "spelling confusion VERB/PRON": -0.12
    "spelling confusion VERB/none": 0.09
    "spelling confusion أَمَامَ/none/PRON": -0.02
    "spelling confusion أَمَّا/CCONJ/none": 0.02
    "spelling confusion أَمَّا/none/none": -0.03
    "spelling confusion أَنَّ/ADP/PRON": 0.42
    "spelling confusion أَنَّ/CCONJ/none": 0.07
    "spelling confusion أَنَّ/none/PRON": 0.03
    "spelling confusion أَنَّ/none/none": 0.92
    "spelling confusion أَوْ/none/none": -0.5
    "spelling confusion أَيْ/CCONJ/none": 0.09
    "spelling confusion أَيْ/none/none": -0.02
    "spelling confusion أَيْنَمَا/none/none": -0.02
    "spelling confusion إِذَا/CCONJ/none": -0.21
    "spelling confusion إِذَا/none/none": -0.09
    "spelling confusion إِذْ/none/none": 0.26
    "spelling confusion إِلَى/none/PRON": 0.71
    "spelling confusion إِلَى/none/none": 0.68
    "spelling confusion إِلَّا/CCONJ/none": -0.05
    "spelling confusion إِلَّا/none/none": 0.53
    "spelling confusion إِمَّا/CCONJ/none": -0.25
    "spelling confusion إِمَّا/none/none": -1.08
    "spelling confusion إِنَّ/none/PRON": 0.06
    "spelling confusion إِنَّ/none/none": -0.19
    "spelling confusion الَّذِي/none/none": -0.04
    "spelling confusion لَا/PART/none": -0.11
    "spelling confusion لَا/none/none": -0.66
    "spelling confusion لِأَنَّ/PART/PRON": 0.04
    "spelling confusion لِأَنَّ/none/PRON": 1.11
    "spelling confusion لِمَاذَا/none/none": -0.04
    "spelling confusion مَا/CCONJ/none": 0.34
    "spelling confusion مَا/none/none": 0.49
    "spelling confusion مَعَ/none/PRON": 0.05
    "spelling confusion هُوَ/CCONJ/none": 0.11
    "spelling confusion هُوَ/none/none": 0.36
    "spelling confusion هٰذَا/none/none": -0.09
    "spelling confusion هٰكَذَا/CCONJ/none": 0.24
    "spelling confusion هٰكَذَا/none/none": 0.17
    "spelling confusion وَرَاءَ/none/none": -0.07
    "spelling letters ADJ/PRON": -0.56
    "spelling letters ADJ/none": 0.05
    "spelling letters ADV/none": 0.15
    "spelling letters NOUN/PRON": -0.22
    "spelling letters NOUN/none": -0.07
    "spelling letters NUM/none": 0.09
    "spelling letters PROPN/none": 1.2
    "spelling letters VERB/PRON": -0.34
    "spelling letters X/none": 0.03
    "spelling letters أَنَّ/ADP/PRON": -0.38
    "spelling letters أَنَّ/CCONJ/none": 0.03
    "spelling letters أَنَّ/none/PRON": -0.46
    "spelling letters أَنَّ/none/none": -0.02
    "spelling letters أَوْ/none/none": -0.13
    "spelling letters أَيْ/none/none": 0.2
    "spelling letters إِذَا/CCONJ/none": 0.03
    "spelling letters إِذَا/none/none": 0.32
    "spelling letters إِلَى/CCONJ/none": 0.03
    "spelling letters إِلَى/none/PRON": 0.04
    "spelling letters إِلَى/none/none": 0.03
    "spelling letters إِلَّا/none/none": 0.1
    "spelling letters إِنَّ/none/PRON": 0.02
    "spelling letters إِنَّ/none/none": 0.21
    "spelling letters إِنْ/CCONJ/none": 0.05
    "spelling letters الَّذِي/none/none": 0.17
    "spelling letters الْ/none/none": 0.02
    "spelling letters بَيْنَ/none/none": 0.15
    "spelling letters بِ/none/PRON": 0.06
    "spelling letters بِ/none/none": 0.3
    "spelling letters حَوَالَيْ/none/none": 0.07
    "spelling letters دُونَ/none/none": 0.19
    "spelling letters عَبْرَ/none/none": 0.02
    "spelling letters عَلَى/none/none": -0.02
    "spelling letters عَنْ/none/none": 0.02
    "spelling letters فِي/none/none": 0.14
    "spelling letters كَمَا/none/none": -0.16
    "spelling letters لَا/CCONJ/none": 0.15
    "spelling letters لَا/PART/none": 0.07
    "spelling letters لَا/none/none": 0.19
    "spelling letters لِأَنَّ/none/PRON": -0.96
    "spelling letters مَا/ADP/none": 0.12
    "spelling letters مَا/none/none": 0.25
    "spelling letters مَعَ/none/PRON": -0.04
    "spelling letters مِمَّ/none/none": 0.02
    "spelling letters مِنْ/CCONJ/PRON": -0.06
    "spelling letters هٰذَا/ADP/none": -0.23
    "spelling letters هٰذَا/CCONJ/none": 0.05
    "spelling letters هٰكَذَا/CCONJ/none": 0.04
    "spelling letters وَ/none/none": 0.09
    "spelling letters يَا/none/none": 0.11
  "change word rarity":
    "accepted": 1.12
    "accepted confusion": 1.12
    "rare": 1.2
    "rare confusion": 0.75
    "rare letters": 0.45
    "spelling": 1.03
    "spelling confusion": 0.67
    "spelling letters": 0.36
  "distance":
    "adjective 1": -0.06
    "adjective 2": 0.17
    "adjective 3": 0.34
    "adjective_after_name 2": -0.05
    "adjective_after_name 3": 0.24
    "adjective_after_name 4": 0.18
    "adjective_as_predicate 1": -0.41
    "adjective_as_predicate 2": -0.26
    "adjective_as_predicate 3": 0.73
    "adjective_as_predicate 4": 0.38
    "adjective_as_predicate 6": 0.16
    "adjective_as_predicate 9": 0.2
    "adjective_of_construct 2": 0.1
    "adjective_of_construct 3": 0.21
    "adjective_of_construct 6": 0.12
    "apposition 1": 0.15
    "apposition 3": 0.1
    "clause_as_subject 2": -0.07
    "condition 1": 0.05
    "condition 2": 0.24
    "condition 3": -0.18
    "construct 2": 0.55
    "coordinated_verb 2": -0.1
    "coordinated_verb 3": 0.26
    "coordinated_verb_after_particle 3": 0.14
    "coordinated_verb_after_particle 6": 0.09
    "coordination 1": -0.33
    "coordination 2": 0.23
    "coordination 3": 0.15
    "coordination 4": 0.18
    "coordination 6": -0.06
    "coordination 9": 0.18
    "coordination_after_particle 3": -0.33
    "coordination_after_particle 4": 0.14
    "coordination_after_particle 6": 0.23
    "coordination_after_particle 9": 0.15
    "counted_otherwise 1": 0.15
    "counted_plural 1": -0.13
    "demonstrative 1": -0.1
    "demonstrative_of_time 1": -0.17
    "denial 1": 0.07
    "distant_adjective 1": -0.29
    "distant_adjective 2": -0.45
    "distant_adjective 3": 0.39
    "distant_adjective 4": 0.52
    "distant_adjective 6": 0.4
    "first_of_teens 1": 0.15
    "inna_after_saying 9": -0.07
    "inna_opens_clause 1": -0.07
    "jussive 1": -0.11
    "late_demonstrative 1": 0.16
    "late_demonstrative 2": -0.1
    "late_demonstrative 3": 0.08
    "late_noun_of_inna 2": -0.35
    "late_noun_of_inna 3": 0.15
    "late_noun_of_inna 4": 0.29
    "late_topic 1": -0.23
    "late_topic 3": 0.27
    "late_topic 4": 0.18
    "name_in_apposition 2": 0.21
    "name_in_apposition 3": 0.15
    "name_in_apposition 4": 0.14
    "name_in_apposition 6": 0.17
    "noun_as_adjective 2": 0.1
    "noun_of_inna 1": -0.26
    "numeral_as_adjective 1": -0.06
    "object 2": -0.43
    "object 3": -0.16
    "object 4": 0.49
    "object 6": 0.44
    "object_of_action 1": 0.12
    "object_of_action 2": 0.23
    "object_of_action 3": 0.08
    "object_of_any_verb 1": 0.3
    "object_of_any_verb 3": 0.1
    "object_of_any_verb 6": -0.17
    "perfect_after_particle 1": -0.56
    "perfect_after_particle 2": 0.25
    "phrase_as_predicate 1": -0.45
    "phrase_as_predicate 3": 0.35
    "predicate 1": -0.32
    "predicate 2": 0.06
    "predicate 3": 0.17
    "predicate 4": 0.36
    "predicate 6": 0.22
    "predicate 9": 0.2
    "predicate_of_inna 1": -0.47
    "predicate_of_inna 2": 0.3
    "predicate_of_inna 3": 0.11
    "predicate_of_inna 4": -0.14
    "predicate_of_inna 6": 0.11
    "predicate_of_inna 9": 0.12
    "predicate_of_kana 1": -0.13
    "predicate_of_kana 2": -0.21
    "predicate_of_kana 3": 0.31
    "predicate_of_kana 4": 0.11
    "predicate_of_kana 9": 0.16
    "preposition 1": -0.22
    "preposition 2": -0.08
    "preposition_with_clause 1": 0.07
    "prohibition 1": 0.17
    "qualifier 1": -0.14
    "qualifier 2": 0.35
    "relative 1": -0.55
    "relative 2": -0.15
    "relative 3": 0.09
    "relative 4": 0.17
    "relative 6": 0.38
    "relative 9": 0.26
    "relative_as_subject 1": 0.16
    "same_subject 1": -0.1
    "same_subject 2": 0.14
    "same_subject 3": 0.08
    "same_subject 4": -0.06
    "same_subject 6": 0.12
    "same_subject 9": 0.15
    "second_object 1": 0.2
    "second_object 2": -0.1
    "second_object 3": -0.08
    "second_object 4": 0.16
    "second_object 6": 0.16
    "second_object 9": -0.18
    "specification 1": 0.15
    "specification 3": -0.08
    "subject 1": -0.26
    "subject 2": -0.56
    "subject 3": 0.68
    "subject 4": 0.76
    "subject 6": 0.55
    "subject 9": 0.2
    "subject_after_object 1": -0.09
    "subject_after_object 3": 0.22
    "subject_before 1": -0.34
    "subject_before 2": -0.33
    "subject_before 3": 0.27
    "subject_before 4": 0.05
    "subject_before 6": 0.55
    "subject_in_inna 1": -0.25
    "subject_in_inna 2": 0.15
    "subject_in_inna 3": 0.09
    "subject_in_inna 4": 0.13
    "subject_of_masculine_verb 1": 0.25
    "subject_of_masculine_verb 2": 0.12
    "subject_of_masculine_verb 3": -0.12
    "subject_of_masculine_verb 4": 0.11
    "subjunctive 1": -0.33
    "teens 1": -0.15
    "title_in_apposition 2": 0.33
    "title_in_apposition 3": -0.27
    "title_in_apposition 4": 0.39
    "title_in_apposition 6": -0.06
    "verb_after_when 1": 0.18
    "verb_as_predicate 1": 0.14
    "verb_as_predicate 2": -0.05
    "vocative 1": -0.1
    "without 1": -0.12
  "edit":
    "alef_maqsura": -1.04
    "alef_maqsura accepted": -0.85
    "alef_maqsura spelling": -0.21
    "bare_seat": -0.04
    "bare_seat accepted": -0.25
    "bare_seat rare": 0.2
    "broken_plural": 1.12
    "broken_plural rare": -0.12
    "broken_plural spelling": 1.24
    "deverbal_noun": -0.04
    "deverbal_noun spelling": -0.03
    "dots": 0.35
    "dots rare": -0.11
    "dots spelling": 0.46
    "final_a": 0.18
    "final_a accepted": 0.29
    "final_a rare": 0.15
    "final_a spelling": -0.26
    "ha_for_ta_marbuta": -0.61
    "ha_for_ta_marbuta accepted": -0.29
    "ha_for_ta_marbuta rare": -0.66
    "ha_for_ta_marbuta spelling": 0.33
    "hamza_beside_seat": -0.26
    "hamza_beside_seat spelling": -0.27
    "hamza_on_alef": 0.58
    "hamza_on_alef accepted": -0.25
    "hamza_on_alef rare": 0.75
    "hamza_on_alef spelling": 0.07
    "hamza_on_long_vowel": -0.16
    "hamza_on_long_vowel spelling": -0.18
    "hamza_seat": -0.28
    "hamza_seat accepted": -0.1
    "hamza_seat spelling": -0.19
    "held_key": -0.05
    "held_key rare": -0.16
    "held_key spelling": 0.11
    "hidden_lost_space": 0.12
    "hidden_lost_space rare": -0.33
    "hidden_lost_space spelling": 0.45
    "insertion": 0.66
    "insertion rare": 0.29
    "insertion spelling": 0.37
    "joined_particle": 1.09
    "joined_particle accepted": -0.06
    "joined_particle rare": 0.48
    "joined_particle spelling": 0.66
    "joined_phrase": -0.87
    "joined_phrase accepted": -0.86
    "lost_space": 1.24
    "lost_space rare": 0.84
    "lost_space spelling": 0.41
    "missing_consonant": 0.33
    "missing_consonant rare": 0.39
    "missing_consonant spelling": -0.06
    "missing_final_hamza": -0.56
    "missing_final_hamza accepted": -0.78
    "missing_final_hamza rare": 0.29
    "missing_final_hamza spelling": -0.07
    "missing_hamza": 0.23
    "missing_hamza accepted": 0.05
    "missing_hamza rare": 0.31
    "missing_hamza spelling": -0.12
    "missing_long_vowel": 0.02
    "missing_long_vowel rare": -0.4
    "missing_long_vowel spelling": 0.41
    "missing_silent_alef": -0.16
    "missing_silent_alef accepted": -0.05
    "missing_silent_alef rare": 0.28
    "missing_silent_alef spelling": -0.38
    "needless_hamza": 0.82
    "needless_hamza accepted": 0.14
    "needless_hamza rare": 0.28
    "needless_hamza spelling": 0.4
    "needless_long_vowel rare": -0.4
    "needless_long_vowel spelling": 0.41
    "needless_mark": 0.08
    "needless_mark spelling": 0.08
    "needless_silent_alef": -0.2
    "needless_silent_alef accepted": -0.29
    "needless_silent_alef rare": -0.06
    "needless_silent_alef spelling": 0.14
    "neighbouring_key": 0.2
    "neighbouring_key rare": -0.02
    "neighbouring_key spelling": 0.22
    "nunation_as_nun": -0.02
    "nunation_as_nun accepted": 0.5
    "nunation_as_nun rare": -0.13
    "nunation_as_nun spelling": -0.38
    "nunation_opens_ta_marbuta": 0.73
    "nunation_opens_ta_marbuta accepted": 0.65
    "nunation_opens_ta_marbuta spelling": 0.08
    "sound_alike": 1.02
    "sound_alike accepted": 1.58
    "sound_alike rare": -0.73
    "sound_alike spelling": 0.17
    "sound_plural": 0.57
    "sound_plural rare": 0.08
    "sound_plural spelling": 0.48
    "substitution": 0.97
    "substitution rare": 0.68
    "substitution spelling": 0.29
    "ta_marbuta": 0.31
    "ta_marbuta accepted": 0.55
    "ta_marbuta rare": 0.28
    "ta_marbuta spelling": -0.51
    "transposition rare": 0.25
    "transposition spelling": -0.24
    "verb_vowel": -0.52
    "verb_vowel rare": -0.27
    "verb_vowel spelling": -0.25
    "written_dagger_alef": 0.84
    "written_dagger_alef accepted": 0.58
    "written_dagger_alef rare": -0.03
    "written_dagger_alef spelling": 0.29
    "wrong_mark": 0.04
    "wrong_mark spelling": 0.04
    "wrong_vowel": -1.12
    "wrong_vowel rare": -0.13
    "wrong_vowel spelling": -0.98
  "edit from":
    "alef_maqsura accepted ADJ/none": -0.41
    "alef_maqsura accepted NOUN/none": 0.25
    "alef_maqsura accepted PROPN/none": -0.1
    "alef_maqsura accepted VERB/none": -0.44
    "alef_maqsura accepted guess/none": -0.02
    "alef_maqsura accepted إِلَى/none/PRON": -0.61
    "alef_maqsura accepted عَلَى/none/PRON": -0.06
    "alef_maqsura accepted لَدَى/none/PRON": 0.57
    "alef_maqsura rare NOUN/none": -0.08
    "alef_maqsura rare VERB/none": 0.3
    "alef_maqsura rare guess/none": -0.21
    "alef_maqsura spelling guess/none": -0.21
    "bare_seat accepted NOUN/none": 0.02
    "bare_seat accepted VERB/none": -0.28
    "bare_seat rare guess/none": 0.2
    "final_a accepted ADJ/none": -0.43
    "final_a accepted ADV/none": 0.04
    "final_a accepted NOUN/none": 0.14
    "final_a accepted NUM/none": 0.03
    "final_a accepted PROPN/none": 0.15
    "final_a accepted VERB/none": -0.09
    "final_a accepted إِلَّا/none/none": 0.43
    "final_a rare VERB/none": 0.12
    "final_a rare guess/none": 0.04
    "final_a spelling guess/none": -0.26
    "ha_for_ta_marbuta accepted ADJ/PRON": -0.31
    "ha_for_ta_marbuta accepted NOUN/PRON": -1.07
    "ha_for_ta_marbuta accepted NOUN/none": 0.3
    "ha_for_ta_marbuta accepted NUM/PRON": -0.06
    "ha_for_ta_marbuta accepted VERB/PRON": 0.36
    "ha_for_ta_marbuta accepted VERB/none": 0.73
    "ha_for_ta_marbuta accepted X/none": 0.02
    "ha_for_ta_marbuta accepted guess/none": -0.32
    "ha_for_ta_marbuta accepted بَعْدَ/none/PRON": 0.03
    "ha_for_ta_marbuta accepted عَبْرَ/none/PRON": 0.02
    "ha_for_ta_marbuta rare ADJ/PRON": 0.22
    "ha_for_ta_marbuta rare NOUN/PRON": -0.37
    "ha_for_ta_marbuta rare VERB/PRON": -0.22
    "ha_for_ta_marbuta rare guess/none": -0.28
    "ha_for_ta_marbuta spelling guess/none": 0.33
    "hamza_on_alef accepted ADJ/none": 0.11
    "hamza_on_alef accepted NOUN/none": 0.16
    "hamza_on_alef accepted PROPN/none": 0.18
    "hamza_on_alef accepted VERB/none": -1.1
    "hamza_on_alef accepted X/none": 0.35
    "hamza_on_alef accepted guess/none": 0.05
    "hamza_on_alef rare VERB/none": -0.11
    "hamza_on_alef rare guess/none": 0.86
    "hamza_on_alef spelling guess/none": 0.07
    "hamza_on_long_vowel spelling guess/none": -0.18
    "hamza_seat accepted ADJ/none": 0.06
    "hamza_seat accepted NOUN/PRON": 0.17
    "hamza_seat accepted NOUN/none": 0.79
    "hamza_seat accepted PROPN/none": 0.11
    "hamza_seat accepted VERB/PRON": 0.37
    "hamza_seat accepted VERB/none": -0.72
    "hamza_seat accepted X/none": 0.55
    "hamza_seat accepted أَمَّا/none/none": 0.11
    "hamza_seat accepted أَنَّ/none/PRON": -0.58
    "hamza_seat accepted أَنَّ/none/none": -0.97
    "hamza_seat accepted أَنْ/CCONJ/none": -0.43
    "hamza_seat accepted إِمَّا/CCONJ/none": 0.15
    "hamza_seat accepted إِمَّا/none/none": 0.16
    "hamza_seat accepted إِنَّ/CCONJ/PRON": -0.2
    "hamza_seat accepted إِنَّ/none/PRON": 0.05
    "hamza_seat accepted إِنَّ/none/none": 0.59
    "hamza_seat accepted إِنْ/CCONJ/none": 0.02
    "hamza_seat accepted لَا/PART/none": -0.34
    "hamza_seat rare VERB/none": -0.05
    "hamza_seat rare guess/none": 0.07
    "hamza_seat spelling guess/none": -0.19
    "joined_particle accepted ADV/none": 0.96
    "joined_particle accepted NOUN/PRON": 0.03
    "joined_particle accepted NOUN/none": -0.33
    "joined_particle accepted لَاسِيَّمَا/CCONJ/none": -0.51
    "joined_particle accepted مَاهُوَ/none/none": -0.28
    "joined_particle accepted مَاهِيَ/CCONJ/none": 0.12
    "joined_particle accepted مَاهِيَ/none/none": -0.05
    "joined_particle rare guess/none": 0.48
    "joined_particle spelling guess/none": 0.66
    "joined_phrase accepted لَابُدَّ/none/none": -0.86
    "missing_final_hamza accepted NOUN/none": -1.29
    "missing_final_hamza accepted NUM/none": 0.29
    "missing_final_hamza accepted VERB/none": 0.21
    "missing_final_hamza rare VERB/none": 0.27
    "missing_final_hamza rare guess/none": 0.02
    "missing_final_hamza spelling guess/none": -0.07
    "missing_hamza accepted ADJ/none": 0.26
    "missing_hamza accepted NOUN/PRON": 0.19
    "missing_hamza accepted NOUN/none": 0.34
    "missing_hamza accepted NUM/none": 0.29
    "missing_hamza accepted PROPN/none": 0.91
    "missing_hamza accepted VERB/none": -1.72
    "missing_hamza accepted guess/none": 0.03
    "missing_hamza accepted الْ/none/none": -0.26
    "missing_hamza rare ADJ/none": -0.06
    "missing_hamza rare VERB/PRON": -0.44
    "missing_hamza rare VERB/none": 0.87
    "missing_hamza rare guess/none": -0.06
    "missing_hamza spelling guess/none": -0.12
    "missing_silent_alef accepted ADJ/none": 0.34
    "missing_silent_alef accepted NOUN/none": -0.38
    "missing_silent_alef accepted VERB/none": -0.02
    "missing_silent_alef rare NOUN/none": 0.46
    "missing_silent_alef rare VERB/none": -0.11
    "missing_silent_alef rare guess/none": -0.06
    "missing_silent_alef spelling guess/none": -0.38
    "needless_hamza accepted NOUN/PRON": 0.06
    "needless_hamza accepted NOUN/none": 0.05
    "needless_hamza accepted PROPN/none": 0.05
    "needless_hamza accepted VERB/PRON": -0.17
    "needless_hamza accepted VERB/none": 0.12
    "needless_hamza rare PROPN/none": 0.02
    "needless_hamza rare guess/none": 0.26
    "needless_hamza spelling guess/none": 0.4
    "needless_silent_alef accepted VERB/none": -0.3
    "needless_silent_alef rare VERB/none": -0.06
    "needless_silent_alef spelling guess/none": 0.14
    "nunation_as_nun accepted ADJ/none": 0.34
    "nunation_as_nun accepted NOUN/PRON": 0.25
    "nunation_as_nun accepted NOUN/none": 0.25
    "nunation_as_nun accepted PROPN/none": 0.22
    "nunation_as_nun accepted VERB/none": -0.59
    "nunation_as_nun accepted مَنْ/ADP/none": 0.02
    "nunation_as_nun rare PROPN/none": -0.02
    "nunation_as_nun rare VERB/none": 0.21
    "nunation_as_nun rare guess/none": -0.31
    "nunation_as_nun spelling guess/none": -0.38
    "nunation_opens_ta_marbuta accepted ADJ/none": 0.29
    "nunation_opens_ta_marbuta accepted NOUN/none": 0.17
    "nunation_opens_ta_marbuta accepted VERB/none": 0.2
    "nunation_opens_ta_marbuta spelling guess/none": 0.08
    "sound_alike accepted ADJ/none": 0.42
    "sound_alike accepted NOUN/PRON": 0.33
    "sound_alike accepted NOUN/none": 0.54
    "sound_alike accepted VERB/PRON": 0.2
    "sound_alike accepted VERB/none": -0.64
    "sound_alike accepted X/none": 0.1
    "sound_alike accepted guess/none": 0.49
    "sound_alike accepted أَمَّا/CCONJ/none": 0.08
    "sound_alike accepted أَمَّا/none/none": 0.03
    "sound_alike rare NOUN/none": -0.2
    "sound_alike rare VERB/none": -0.47
    "sound_alike rare guess/none": -0.06
    "sound_alike spelling guess/none": 0.17
    "ta_marbuta accepted ADJ/none": 0.05
    "ta_marbuta accepted NOUN/none": 0.19
    "ta_marbuta accepted VERB/none": 0.31
    "ta_marbuta rare VERB/none": -0.04
    "ta_marbuta rare guess/none": 0.31
    "ta_marbuta spelling guess/none": -0.51
    "written_dagger_alef accepted ADJ/none": 0.58
    "written_dagger_alef rare NOUN/PRON": -0.15
    "written_dagger_alef rare guess/none": 0.12
    "written_dagger_alef spelling guess/none": 0.29
  "edit letters":
    "accepted -  ": -0.91
    "accepted - ء": -0.78
    "accepted - ا": -0.05
    "accepted ء أ": -0.02
    "accepted ء ئ": -0.3
    "accepted آ إ": 0.21
    "accepted آ ا": -0.08
    "accepted أ ء": 0.05
    "accepted أ آ": -0.53
    "accepted أ ؤ": -1.33
    "accepted أ إ": -1.24
    "accepted أ ئ": 0.03
    "accepted أ ا": 0.22
    "accepted ؤ أ": 0.83
    "accepted ؤ ئ": 0.12
    "accepted ؤ و": 0.02
    "accepted إ آ": 0.07
    "accepted إ أ": 1.54
    "accepted ئ ء": 0.06
    "accepted ئ ؤ": 0.16
    "accepted ا -": 0.29
    "accepted ا آ": -0.56
    "accepted ا أ": 0.47
    "accepted ا إ": 0.13
    "accepted ا ة": 0.76
    "accepted ا ى": 0.04
    "accepted ة ا": -0.05
    "accepted ة ت": 0.24
    "accepted ة ه": 0.14
    "accepted ت ة": 0.16
    "accepted ت ث": 0.03
    "accepted ت ط": -0.13
    "accepted تا ة": 0.65
    "accepted ث ت": 0.07
    "accepted ث س": 0.06
    "accepted ح ه": 0.31
    "accepted د ض": 0.05
    "accepted ذ د": 0.25
    "accepted س ث": 0.06
    "accepted س ص": 0.44
    "accepted ص س": 0.14
    "accepted ض د": 0.25
    "accepted ض ظ": -1.28
    "accepted ظ ض": -0.33
    "accepted غ ج": 0.28
    "accepted غ ق": 0.17
    "accepted ق غ": 0.07
    "accepted ق ك": 0.05
    "accepted ك ق": 0.02
    "accepted م ن": 0.77
    "accepted ن -": 1.92
    "accepted ن ا": -1.44
    "accepted ه ة": -0.29
    "accepted ه ح": 0.23
    "accepted و ؤ": -0.45
    "accepted ى ا": -0.71
    "accepted ى ة": 0.24
    "accepted ى ي": -0.34
    "accepted ي ئ": 0.19
    "accepted ي ى": -0.51
    "rare -  ": 0.99
    "rare - ء": -0.18
    "rare - ئ": -0.14
    "rare - ا": 0.27
    "rare - ة": 0.04
    "rare - ت": 0.04
    "rare - د": 0.18
    "rare - ك": 0.02
    "rare - ل": 0.23
    "rare - ن": 0.16
    "rare - ه": 0.04
    "rare - و": -0.17
    "rare - ى": 0.03
    "rare - ي": -0.24
    "rare - َة": 0.08
    "rare آ -": 0.02
    "rare آ أ": 0.64
    "rare آ إ": 0.04
    "rare آ ا": 0.08
    "rare أ ؤ": -0.06
    "rare أ إ": -0.11
    "rare إ آ": 0.07
    "rare إ ا": 0.18
    "rare ئ ء": 0.15
    "rare ئ ق": 0.39
    "rare ا -": 0.36
    "rare ا آ": 0.59
    "rare ا أ": -0.59
    "rare ا إ": 0.31
    "rare ا ت": 0.04
    "rare ا ل": -0.53
    "rare ا و": 0.04
    "rare ا ى": -0.1
    "rare ائ -": 0.02
    "rare ان نا": 0.15
    "rare ب -": -0.57
    "rare ب ن": 0.05
    "rare ة ا": 0.14
    "rare ة ت": -0.17
    "rare ة ه": 0.15
    "rare ت -": 0.28
    "rare ت ب": 0.14
    "rare ت ة": 0.29
    "rare ت ث": -0.02
    "rare تقضية قضاء": 0.06
    "rare ث أ": 0.03
    "rare ث ب": 0.06
    "rare ث ت": 0.08
    "rare ث س": 0.02
    "rare ج خ": 0.03
    "rare ح ك": 0.12
    "rare ح ه": 0.02
    "rare د -": 0.33
    "rare د ذ": -0.45
    "rare د ك": 0.05
    "rare ذ د": 0.08
    "rare ذ ز": 0.02
    "rare ذل لذ": 0.26
    "rare س -": 0.33
    "rare س ي": 0.43
    "rare ش -": 0.03
    "rare ش ك": 0.02
    "rare ص س": -0.2
    "rare صعدين أصعدة": 0.05
    "rare صو وص": 0.06
    "rare ض ظ": -0.44
    "rare ض ن": 0.02
    "rare ظ ز": 0.02
    "rare ظ ض": -0.31
    "rare ف -": 0.02
    "rare ف ل": 0.04
    "rare ك ف": 0.17
    "rare ك ق": 0.02
    "rare ك ه": 0.02
    "rare كو وك": 0.04
    "rare ل -": -0.28
    "rare لع عل": -0.34
    "rare م -": 0.02
    "rare م ن": 0.03
    "rare ن -": 1.13
    "rare ن ا": -1.21
    "rare ه -": -0.25
    "rare ه ة": -0.66
    "rare ه ح": 0.02
    "rare ه ف": 0.04
    "rare و -": -0.97
    "rare و ؤ": 0.06
    "rare و ت": 0.02
    "rare وه هو": 0.05
    "rare ى ئ": 0.14
    "rare ى ا": 0.11
    "rare ى ي": -0.44
    "rare ي -": 0.12
    "rare ي ا": 0.02
    "rare ي ب": 0.06
    "rare ي ذ": 0.05
    "rare ي ن": -0.49
    "rare ي و": 0.09
    "rare ين -": 0.02
    "rare َ ُ": 0.03
    "rare َ ِ": -0.18
    "rare ِ َ": 0.04
    "spelling -  ": 1.51
    "spelling - ء": -0.07
    "spelling - أ": -0.16
    "spelling - إ": 0.85
    "spelling - ا": 0.06
    "spelling - ب": 0.02
    "spelling - ة": -0.54
    "spelling - ت": -0.79
    "spelling - ج": 0.25
    "spelling - ح": -0.22
    "spelling - خ": 0.11
    "spelling - د": -0.31
    "spelling - ذ": -0.24
    "spelling - ر": -0.47
    "spelling - س": 0.04
    "spelling - ص": 0.17
    "spelling - ع": 0.38
    "spelling - ف": 0.08
    "spelling - ق": 0.21
    "spelling - ك": 0.1
    "spelling - ل": -0.13
    "spelling - م": -0.06
    "spelling - ن": 0.06
    "spelling - ه": 0.25
    "spelling - و": 0.03
    "spelling - ى": 0.06
    "spelling - ي": -0.12
    "spelling ء -": -0.41
    "spelling ء أ": -0.15
    "spelling ء ؤ": 0.08
    "spelling ء ئ": -0.54
    "spelling آ -": 0.06
    "spelling آ أ": 0.74
    "spelling آ ا": -0.02
    "spelling آ ت": 0.03
    "spelling آ ع": 0.1
    "spelling أ -": 0.17
    "spelling أ آ": -0.69
    "spelling أ ؤ": 0.05
    "spelling أ إ": 0.15
    "spelling أ ئ": -0.03
    "spelling أ ا": 0.27
    "spelling أعا ع": 0.16
    "spelling أعام عمائ": 0.03
    "spelling أعام معامي": 0.04
    "spelling أقرا قوار": 0.08
    "spelling ؤ أ": 0.05
    "spelling ؤ ئ": 0.06
    "spelling ؤ و": -0.07
    "spelling إ -": 0.22
    "spelling إ أ": 0.24
    "spelling إ ا": 0.15
    "spelling إ ى": 0.02
    "spelling إِلْيَاتْ آلَاءَ": 0.02
    "spelling ئ -": -0.61
    "spelling ئ ء": -0.31
    "spelling ئ أ": -0.31
    "spelling ئ ؤ": -0.07
    "spelling ئ ق": -0.23
    "spelling ئ م": 0.11
    "spelling ئ ي": 0.13
    "spelling ئ يء": -0.18
    "spelling ئِ -": 0.18
    "spelling ا -": -0.11
    "spelling ا آ": 0.12
    "spelling ا أ": -0.1
    "spelling ا إ": -0.15
    "spelling ا ئ": -0.36
    "spelling ا ة": 0.07
    "spelling ا ت": 0.2
    "spelling ا ر": 0.05
    "spelling ا ل": -0.48
    "spelling ا م": 0.03
    "spelling ا و": 0.03
    "spelling ا ى": -0.07
    "spelling اب باء": 0.03
    "spelling ات -": 0.15
    "spelling ات تا": 0.02
    "spelling اج جا": 0.1
    "spelling ار را": 0.03
    "spelling اش شا": -0.02
    "spelling الين ل": 0.1
    "spelling ام ما": -0.31
    "spelling ان نا": 0.02
    "spelling اه ها": -0.07
    "spelling او -": 0.21
    "spelling او وا": -0.04
    "spelling اي -": 0.05
    "spelling اي يا": -0.11
    "spelling ايلي ل": 0.05
    "spelling ب -": 0.11
    "spelling ب ا": 0.07
    "spelling ب ت": 0.03
    "spelling ب ط": 0.11
    "spelling ب ع": 0.06
    "spelling ب ل": 0.63
    "spelling ب ن": 0.16
    "spelling ب ي": 0.31
    "spelling بحوثات أبحاث": 0.29
    "spelling بط طب": 0.45
    "spelling ة -": 0.08
    "spelling ة ا": 0.11
    "spelling ة ت": -0.04
    "spelling ة ه": -0.31
    "spelling ة ى": -0.45
    "spelling ت -": -0.07
    "spelling ت ا": 0.08
    "spelling ت ب": 0.22
    "spelling ت ة": -0.17
    "spelling ت ث": -0.22
    "spelling ت د": 0.06
    "spelling ت ر": 0.15
    "spelling ت س": 0.34
    "spelling ت ط": 0.04
    "spelling ت ع": -0.05
    "spelling ت م": 0.02
    "spelling ت ن": 0.02
    "spelling ت ي": 0.49
    "spelling تآث آثا": 0.05
    "spelling تآثي آثا": 0.08
    "spelling تأذية أذى": 0.03
    "spelling تا ة": 0.08
    "spelling تش شتا": 0.13
    "spelling تشاجرة أشجار": 0.22
    "spelling تشاجرة شجر": 0.06
    "spelling تعزيزة عز": 0.06
    "spelling تو وت": 0.1
    "spelling تواصي وص": 0.02
    "spelling تواصيل وصلات": 0.02
    "spelling توصا وص": 0.02
    "spelling توصا وصو": 0.17
    "spelling توصال صلة": 0.02
    "spelling ث -": 0.03
    "spelling ث ت": 0.02
    "spelling ث س": 0.07
    "spelling ث ك": 0.12
    "spelling ث ي": 0.06
    "spelling ج -": 0.19
    "spelling ج ت": 0.02
    "spelling ج د": 0.02
    "spelling ج ض": 0.02
    "spelling جت تج": 0.08
    "spelling ح -": -0.44
    "spelling ح ء": -0.36
    "spelling ح ج": 0.06
    "spelling حا اح": -0.29
    "spelling حوالين أحوال": 0.27
    "spelling خ -": 0.08
    "spelling خ ر": 0.07
    "spelling د -": 0.07
    "spelling د ذ": 0.02
    "spelling د ر": 0.04
    "spelling ذ -": 0.03
    "spelling ذ ئ": -0.09
    "spelling ذ د": 0.48
    "spelling ذ ف": 0.07
    "spelling ذ ن": 0.02
    "spelling ذ و": 0.04
    "spelling ر -": -0.37
    "spelling ر ؤ": 0.02
    "spelling ر ا": 0.3
    "spelling ر ت": 0.02
    "spelling ر ث": 0.05
    "spelling ر ز": 0.03
    "spelling ر س": 0.29
    "spelling ر ق": 0.03
    "spelling ر ل": 0.02
    "spelling ر و": -0.64
    "spelling ر ى": 0.38
    "spelling را ار": -0.67
    "spelling رق قر": -0.18
    "spelling س -": 0.42
    "spelling س ا": 0.03
    "spelling س ب": -0.63
    "spelling س ت": 0.03
    "spelling س ح": 0.22
    "spelling س ش": 0.07
    "spelling س ص": 0.03
    "spelling س ط": 0.06
    "spelling س ي": -0.41
    "spelling سم مس": 0.13
    "spelling ش -": 0.04
    "spelling ش ب": 0.02
    "spelling ش ت": 0.05
    "spelling ش س": 0.58
    "spelling ش ي": 0.02
    "spelling شل لش": 0.02
    "spelling صا اص": -0.31
    "spelling ض -": 0.06
    "spelling ض ؤ": 0.02
    "spelling ض س": 0.04
    "spelling ض ص": 0.02
    "spelling ض ظ": -0.59
    "spelling ط ظ": -0.19
    "spelling ط ل": 0.09
    "spelling طو وط": 0.37
    "spelling ع -": 0.18
    "spelling ع ة": -0.26
    "spelling ع د": 0.04
    "spelling ع س": -0.88
    "spelling ع ك": 0.03
    "spelling ع ه": 0.04
    "spelling عا اع": 0.02
    "spelling عش شع": -0.08
    "spelling عشو أعشا": 0.04
    "spelling غ -": 0.16
    "spelling غ ح": 0.03
    "spelling غ ر": 0.04
    "spelling غ س": 0.04
    "spelling غ ق": 0.05
    "spelling ف -": 0.22
    "spelling ف ر": 0.07
    "spelling ق -": 0.11
    "spelling ق ر": 0.08
    "spelling ق غ": 0.32
    "spelling ق ف": -0.6
    "spelling ق ك": 0.1
    "spelling ك -": -0.51
    "spelling ك د": 0.02
    "spelling ك ق": 0.13
    "spelling ك ل": 0.02
    "spelling كت تك": -0.05
    "spelling كِ -": 0.02
    "spelling ل -": 0.15
    "spelling ل ا": -0.13
    "spelling ل ب": 0.04
    "spelling ل ت": 0.02
    "spelling ل ر": 0.24
    "spelling ل م": 0.04
    "spelling ل ي": -0.14
    "spelling لا ال": 0.07
    "spelling لم مل": -0.07
    "spelling م -": 0.94
    "spelling م ا": 0.21
    "spelling م ة": 0.02
    "spelling م ح": 0.03
    "spelling م ن": -0.2
    "spelling م و": 0.05
    "spelling م ي": 0.02
    "spelling ما ام": -0.68
    "spelling مهامت هم": 0.08
    "spelling مهامت هموم": 0.02
    "spelling مو وم": 0.04
    "spelling ن -": 1.45
    "spelling ن ا": -1.96
    "spelling ن ب": 0.27
    "spelling ن ت": -0.34
    "spelling ن ج": 0.04
    "spelling ن ل": 0.02
    "spelling ن م": -0.38
    "spelling ن ي": 0.06
    "spelling نت تن": 0.11
    "spelling ه -": 0.16
    "spelling ه ا": 0.06
    "spelling ه ة": 0.33
    "spelling ه ت": 0.61
    "spelling ه ح": 0.12
    "spelling ه ر": 0.04
    "spelling ه ع": 0.03
    "spelling ه م": 0.02
    "spelling ه و": -0.56
    "spelling ه ي": 0.02
    "spelling هم مه": 0.51
    "spelling و -": 0.55
    "spelling و ؤ": -0.07
    "spelling و ا": 0.07
    "spelling و ة": 0.14
    "spelling و ت": 0.02
    "spelling و د": 0.05
    "spelling و ف": 0.07
    "spelling و ك": 0.02
    "spelling و م": -0.59
    "spelling و ي": -0.44
    "spelling وا او": 0.35
    "spelling وبات ب": 0.26
    "spelling وحة اح": 0.14
    "spelling وك كو": 0.02
    "spelling وَ -": 0.02
    "spelling ى ا": -0.07
    "spelling ى ة": 0.15
    "spelling ى د": -0.32
    "spelling ى ي": -0.16
    "spelling ىء ئ": -0.26
    "spelling ي -": -0.47
    "spelling ي ئ": 0.03
    "spelling ي ب": -0.78
    "spelling ي ت": 0.32
    "spelling ي ل": 0.06
    "spelling ي ن": -0.31
    "spelling ي و": 0.03
    "spelling ي ى": -0.05
    "spelling يا اي": -0.36
    "spelling يل لي": -0.18
    "spelling يم مي": -0.07
    "spelling َ ُ": -0.15
    "spelling َ ِ": -0.49
    "spelling ُ َ": 0.06
    "spelling ُ ِ": -0.99
    "spelling ِ َ": 0.55
    "spelling ِ ُ": 0.03
    "spelling ّ -": 0.08
  "edit to":
    "alef_maqsura ADJ/PRON": -0.49
    "alef_maqsura ADJ/none": 0.51
    "alef_maqsura NOUN/PRON": -0.05
    "alef_maqsura NOUN/none": -0.7
    "alef_maqsura NUM/none": 0.19
    "alef_maqsura PROPN/none": -0.36
    "alef_maqsura VERB/PRON": -0.05
    "alef_maqsura VERB/none": 0.18
    "alef_maqsura إِلَى/none/PRON": 0.03
    "alef_maqsura إِلَى/none/none": -0.7
    "alef_maqsura الَّذِي/none/none": 0.11
    "alef_maqsura حَتَّى/CCONJ/none": 0.04
    "alef_maqsura عَلَى/none/none": -0.06
    "alef_maqsura لَدَى/none/none": 0.57
    "alef_maqsura مِنْ/none/PRON": -0.26
    "alef_maqsura هُوَ/CCONJ/none": -0.02
    "bare_seat ADJ/none": 0.12
    "bare_seat NOUN/PRON": 0.02
    "bare_seat NOUN/none": -0.12
    "bare_seat PROPN/none": 0.09
    "bare_seat VERB/PRON": 0.06
    "bare_seat VERB/none": -0.21
    "final_a ADJ/none": 0.09
    "final_a ADV/none": 0.23
    "final_a NOUN/none": 0.39
    "final_a VERB/PRON": 0.07
    "final_a VERB/none": -0.56
    "final_a إِذَا/none/none": -0.21
    "final_a إِلَى/none/none": 0.42
    "final_a بِ/none/PRON": 0.06
    "final_a عَلَى/none/none": -0.09
    "final_a لِذَا/none/none": -0.35
    "final_a مِنْ/none/PRON": 0.03
    "final_a هٰذَا/none/none": 0.06
    "ha_for_ta_marbuta ADJ/none": -0.53
    "ha_for_ta_marbuta NOUN/none": -0.07
    "ha_for_ta_marbuta NUM/none": -0.06
    "ha_for_ta_marbuta PROPN/none": -0.13
    "ha_for_ta_marbuta VERB/none": 0.14
    "ha_for_ta_marbuta ثَمَّةَ/none/none": 0.03
    "hamza_on_alef ADJ/none": -0.21
    "hamza_on_alef ADV/none": -0.18
    "hamza_on_alef NOUN/PRON": -0.15
    "hamza_on_alef NOUN/none": 0.45
    "hamza_on_alef PROPN/none": 0.4
    "hamza_on_alef VERB/none": -0.07
    "hamza_on_alef أَمَّا/none/none": -0.14
    "hamza_on_alef أَنَّ/ADP/none": -0.02
    "hamza_on_alef أَنَّ/none/none": 0.05
    "hamza_on_alef أَيْ/none/none": 0.33
    "hamza_on_alef إِمَّا/none/none": 0.04
    "hamza_on_alef إِنَّ/none/none": 0.08
    "hamza_on_long_vowel NOUN/none": -0.26
    "hamza_on_long_vowel VERB/none": 0.1
    "hamza_seat ADJ/none": 1.25
    "hamza_seat NOUN/PRON": -0.27
    "hamza_seat NOUN/none": 0.22
    "hamza_seat PROPN/none": 0.25
    "hamza_seat VERB/PRON": 0.1
    "hamza_seat VERB/none": -0.81
    "hamza_seat أَمَامَ/none/none": 0.03
    "hamza_seat أَمَّا/CCONJ/none": 0.15
    "hamza_seat أَمَّا/none/none": 0.16
    "hamza_seat أَنَّ/ADP/PRON": -0.15
    "hamza_seat أَنَّ/CCONJ/PRON": -0.2
    "hamza_seat أَنَّ/none/PRON": 0.06
    "hamza_seat أَنَّ/none/none": 0.63
    "hamza_seat أَنْ/CCONJ/none": 0.02
    "hamza_seat أَيْ/none/none": 0.25
    "hamza_seat إِذَا/CCONJ/none": 0.02
    "hamza_seat إِذَا/none/none": -0.02
    "hamza_seat إِلَّا/none/none": -0.34
    "hamza_seat إِمَّا/none/none": 0.11
    "hamza_seat إِنَّ/none/PRON": -0.58
    "hamza_seat إِنَّ/none/none": -0.97
    "hamza_seat إِنْ/CCONJ/none": -0.43
    "hamza_seat لِأَنَّ/none/PRON": 0.24
    "joined_particle أَوْ/none/none": 0.96
    "joined_particle قَدْ/CCONJ/none": 0.03
    "joined_particle لَا/CCONJ/none": -0.47
    "joined_particle لَا/none/none": -0.65
    "joined_particle مَا/CCONJ/none": 0.46
    "joined_particle مَا/none/none": -0.06
    "joined_particle هُوَ/CCONJ/none": 0.12
    "joined_particle هُوَ/none/none": 0.69
    "joined_phrase لَا/none/none": -0.87
    "missing_final_hamza NOUN/none": -1.04
    "missing_final_hamza PROPN/none": 0.05
    "missing_final_hamza VERB/none": 0.21
    "missing_final_hamza أَثْنَاءَ/none/none": 0.29
    "missing_final_hamza وَرَاءَ/none/none": -0.07
    "missing_hamza ADJ/PRON": -0.15
    "missing_hamza ADJ/none": -0.9
    "missing_hamza ADV/none": -0.59
    "missing_hamza NOUN/PRON": 0.02
    "missing_hamza NOUN/none": -0.12
    "missing_hamza NUM/PRON": -0.03
    "missing_hamza NUM/none": 0.02
    "missing_hamza PROPN/none": -0.12
    "missing_hamza VERB/none": -0.75
    "missing_hamza أَثْنَاءَ/none/none": 0.21
    "missing_hamza أَمَّا/CCONJ/none": 0.02
    "missing_hamza أَمَّا/none/none": -0.02
    "missing_hamza أَنَّ/ADP/PRON": 0.2
    "missing_hamza أَنَّ/ADP/none": 0.25
    "missing_hamza أَنَّ/CCONJ/PRON": 0.31
    "missing_hamza أَنَّ/CCONJ/none": -0.12
    "missing_hamza أَنَّ/none/PRON": 0.13
    "missing_hamza أَنَّ/none/none": 1.09
    "missing_hamza أَنْ/ADP/none": 0.77
    "missing_hamza أَنْتَ/CCONJ/none": 0.47
    "missing_hamza أَنْتَ/none/none": 0.12
    "missing_hamza أَوْ/none/none": -0.63
    "missing_hamza أَيْ/CCONJ/none": 0.09
    "missing_hamza أَيْ/none/none": 0.05
    "missing_hamza أَيْنَ/none/none": -0.67
    "missing_hamza أَيْنَمَا/none/none": -0.02
    "missing_hamza إِذَا/CCONJ/none": -0.18
    "missing_hamza إِذَا/none/none": 0.23
    "missing_hamza إِذْ/none/none": 0.26
    "missing_hamza إِلَامَ/none/none": 0.02
    "missing_hamza إِلَى/CCONJ/none": 0.03
    "missing_hamza إِلَى/none/PRON": 0.74
    "missing_hamza إِلَى/none/none": 0.71
    "missing_hamza إِلَّا/CCONJ/none": -0.05
    "missing_hamza إِلَّا/none/none": 0.64
    "missing_hamza إِمَّا/CCONJ/none": -0.25
    "missing_hamza إِمَّا/none/none": -1.08
    "missing_hamza إِنَّ/CCONJ/PRON": -0.7
    "missing_hamza إِنَّ/none/PRON": -0.22
    "missing_hamza إِنَّ/none/none": -0.18
    "missing_hamza إِنَّا/CCONJ/none": 0.02
    "missing_hamza قَدْ/CCONJ/none": 0.03
    "missing_hamza كَأَنَّ/CCONJ/none": 0.19
    "missing_hamza كَمَا/none/none": -0.21
    "missing_hamza لَا/PART/none": -0.04
    "missing_hamza لِ/none/PRON": 0.03
    "missing_hamza لِأَنَّ/CCONJ/none": 0.47
    "missing_hamza لِأَنَّ/PART/PRON": 0.09
    "missing_hamza لِأَنَّ/none/PRON": -0.15
    "missing_hamza مَا/CCONJ/none": 0.11
    "missing_hamza مَا/none/none": 0.04
    "missing_silent_alef NOUN/none": -0.5
    "missing_silent_alef PROPN/none": 0.05
    "missing_silent_alef VERB/none": 0.28
    "needless_hamza ADJ/none": -0.8
    "needless_hamza NOUN/PRON": 0.2
    "needless_hamza NOUN/none": -0.11
    "needless_hamza NUM/none": 0.51
    "needless_hamza PROPN/none": 0.04
    "needless_hamza VERB/PRON": -0.16
    "needless_hamza VERB/none": 0.27
    "needless_hamza إِلَامَ/none/none": 0.02
    "needless_hamza إِلَّا/none/none": 0.19
    "needless_hamza الْ/none/none": 0.05
    "needless_hamza بِ/none/PRON": 0.06
    "needless_hamza لَا/PART/none": 0.2
    "needless_hamza لَا/none/none": 0.15
    "needless_hamza مَا/ADP/none": 0.12
    "needless_hamza مَا/none/none": 0.02
    "needless_hamza يَا/none/none": 0.08
    "needless_silent_alef NOUN/none": 0.15
    "needless_silent_alef VERB/none": -0.3
    "needless_silent_alef هُوَ/CCONJ/none": -0.06
    "nunation_as_nun ADJ/none": 0.09
    "nunation_as_nun ADV/none": -0.17
    "nunation_as_nun NOUN/PRON": 0.25
    "nunation_as_nun NOUN/none": -0.89
    "nunation_as_nun VERB/none": 0.21
    "nunation_as_nun بِ/none/none": 0.04
    "nunation_as_nun فِي/none/PRON": 0.1
    "nunation_as_nun لَا/CCONJ/none": 0.11
    "nunation_as_nun لَا/none/none": 0.1
    "nunation_as_nun لَمْ/none/none": 0.02
    "nunation_as_nun لِمَاذَا/none/none": -0.04
    "nunation_as_nun مَا/none/none": 0.04
    "nunation_as_nun مَاذَا/none/none": -0.1
    "nunation_as_nun مَعَ/none/PRON": 0.05
    "nunation_as_nun مَعَ/none/none": 0.17
    "nunation_opens_ta_marbuta ADJ/none": 0.29
    "nunation_opens_ta_marbuta NOUN/none": 0.44
    "sound_alike ADJ/PRON": 0.02
    "sound_alike ADJ/none": 0.3
    "sound_alike ADV/none": -0.06
    "sound_alike NOUN/PRON": -0.1
    "sound_alike NOUN/none": 0.47
    "sound_alike NUM/none": -0.23
    "sound_alike PROPN/none": 0.04
    "sound_alike VERB/PRON": -0.02
    "sound_alike VERB/none": -0.66
    "sound_alike أَنَّ/CCONJ/none": 0.15
    "sound_alike أَنَّ/none/none": 0.46
    "sound_alike إِنَّ/none/none": 0.22
    "sound_alike ثَمَّةَ/none/none": 0.03
    "sound_alike قَدْ/none/none": 0.03
    "sound_alike لَدَى/none/none": 0.02
    "sound_alike هُوَ/none/none": 0.3
    "ta_marbuta ADJ/PRON": -0.29
    "ta_marbuta ADJ/none": 0.67
    "ta_marbuta NOUN/PRON": 0.15
    "ta_marbuta NOUN/none": -0.47
    "ta_marbuta NUM/none": -0.23
    "ta_marbuta PROPN/none": 0.34
    "ta_marbuta VERB/PRON": 0.23
    "ta_marbuta فِي/CCONJ/PRON": 0.03
    "ta_marbuta هٰذَا/none/none": -0.13
    "written_dagger_alef ذٰلِكَ/ADP/none": -0.19
    "written_dagger_alef ذٰلِكَ/CCONJ/none": -0.04
    "written_dagger_alef ذٰلِكَ/none/none": -0.15
    "written_dagger_alef لٰكِنَّ/CCONJ/PRON": 0.52
    "written_dagger_alef لٰكِنَّ/none/PRON": 0.02
    "written_dagger_alef لٰكِنَّ/none/none": -0.02
    "written_dagger_alef لٰكِنْ/CCONJ/none": -0.08
    "written_dagger_alef هٰذَا/ADP/none": -0.27
    "written_dagger_alef هٰذَا/CCONJ/none": -0.1
    "written_dagger_alef هٰذَا/none/none": 0.69
    "written_dagger_alef هٰكَذَا/CCONJ/none": 0.28
    "written_dagger_alef هٰكَذَا/none/none": 0.19
  "inflection":
    "marked": 1.71
    "marked wrong_case": 0.87
    "marked wrong_gender": 3.17
    "marked wrong_mood": 0.76
    "marked wrong_number": 0.2
    "wrong_case": 1.02
    "wrong_case Acc Gen": 0.22
    "wrong_case Acc Nom": 0.35
    "wrong_case Gen Acc": 0.6
    "wrong_case Gen Nom": 0.49
    "wrong_case Nom Acc": 0.04
    "wrong_case Nom Gen": 0.11
    "wrong_gender": 2.02
    "wrong_gender Fem Masc": 1.46
    "wrong_gender Masc Fem": 1.36
    "wrong_mood": 0.08
    "wrong_mood Enr Ind": -0.32
    "wrong_mood Ind Jus": 0.78
    "wrong_mood Ind Sub": 0.39
    "wrong_mood Jus Ind": 0.56
    "wrong_mood Sub Ind": -0.52
    "wrong_number": 0.13
    "wrong_number Dual Plur": -0.45
    "wrong_number Dual Sing": 0.14
    "wrong_number Plur Sing": 0.2
    "wrong_number Sing Plur": 1.05
  "inflection after":
    "wrong_case Acc edge": -0.57
    "wrong_case Acc frame=impersonal": -0.18
    "wrong_case Acc frame=kana": -0.54
    "wrong_case Acc frame=measuring": 0.19
    "wrong_case Acc frame=passive": 0.59
    "wrong_case Acc frame=reporting": -0.82
    "wrong_case Acc frame=saying": -0.18
    "wrong_case Acc frame=seldom_transitive": 0.62
    "wrong_case Acc frame=takes_object": -0.5
    "wrong_case Acc frame=two_objects": -0.6
    "wrong_case Acc particle=colon": 0.08
    "wrong_case Acc particle=comma": -0.11
    "wrong_case Acc particle=number": 0.23
    "wrong_case Acc particle=quote": 0.23
    "wrong_case Acc particle=stop": 0.21
    "wrong_case Acc particle=tens": 0.29
    "wrong_case Acc particle=أَمَّا": -0.23
    "wrong_case Acc particle=أَنَّ": 0.22
    "wrong_case Acc particle=أَنْ": 0.11
    "wrong_case Acc particle=أَوْ": -0.28
    "wrong_case Acc particle=أَيْ": 0.08
    "wrong_case Acc particle=إِلَى": 0.04
    "wrong_case Acc particle=إِلَّا": 0.39
    "wrong_case Acc particle=إِمَّا": 0.05
    "wrong_case Acc particle=الَّذِي": 0.03
    "wrong_case Acc particle=بِ": 0.41
    "wrong_case Acc particle=حَيْثُ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": 0.54
    "wrong_case Acc particle=عَلَى": -0.57
    "wrong_case Acc particle=عَنْ": 0.02
    "wrong_case Acc particle=عِنْدَ": 0.19
    "wrong_case Acc particle=فِي": 0.02
    "wrong_case Acc particle=كَمْ": -0.21
    "wrong_case Acc particle=لَا": 0.19
    "wrong_case Acc particle=لَدَى": -0.69
    "wrong_case Acc particle=لِ": -0.27
    "wrong_case Acc particle=لٰكِنَّ": 0.07
    "wrong_case Acc particle=لٰكِنْ": 0.23
    "wrong_case Acc particle=مَا": 0.02
    "wrong_case Acc particle=مَاهُوَ": 0.02
    "wrong_case Acc particle=مَعَ": 0.04
    "wrong_case Acc particle=مِنْ": -0.2
    "wrong_case Acc particle=هُنَاكَ": -0.25
    "wrong_case Acc particle=هُنَالِكَ": 0.36
    "wrong_case Acc particle=هُوَ": -0.43
    "wrong_case Acc particle=هٰذَا": 0.4
    "wrong_case Acc particle=وَ": -0.06
    "wrong_case Acc particle=يَا": 0.22
    "wrong_case Acc role=action": 0.13
    "wrong_case Acc role=descriptive": -1.33
    "wrong_case Acc role=elative": -0.43
    "wrong_case Acc role=human": -1.05
    "wrong_case Acc role=kin": 0.26
    "wrong_case Acc role=manners": -0.08
    "wrong_case Acc role=ordinals": -0.5
    "wrong_case Acc role=qualifier": 0.49
    "wrong_case Acc role=quantifier": 0.41
    "wrong_case Acc role=thousands": 0.28
    "wrong_case Acc role=times": -0.18
    "wrong_case Acc role=titles": -0.17
    "wrong_case Acc role=weekdays": 0.04
    "wrong_case Acc state=construct": 1.18
    "wrong_case Acc state=definite": 0.15
    "wrong_case Acc state=indefinite": -0.15
    "wrong_case Acc state=suffixed": -0.18
    "wrong_case Acc tag=adjective": 0.06
    "wrong_case Acc tag=adverb": 0.39
    "wrong_case Acc tag=coordinator": -0.33
    "wrong_case Acc tag=demonstrative": 0.94
    "wrong_case Acc tag=digits": 0.52
    "wrong_case Acc tag=free_relative": 0.02
    "wrong_case Acc tag=imperative": 0.06
    "wrong_case Acc tag=imperfect": -0.86
    "wrong_case Acc tag=inna": 0.31
    "wrong_case Acc tag=kana": -0.54
    "wrong_case Acc tag=name": 0.39
    "wrong_case Acc tag=noun": 0.17
    "wrong_case Acc tag=numeral": 0.98
    "wrong_case Acc tag=perfect": -1.1
    "wrong_case Acc tag=preposition": -0.96
    "wrong_case Acc tag=pronoun": -0.39
    "wrong_case Acc tag=punctuation": 0.4
    "wrong_case Acc tag=relative": 0.03
    "wrong_case Gen edge": 0.48
    "wrong_case Gen frame=kana": 0.09
    "wrong_case Gen frame=passive": 0.03
    "wrong_case Gen frame=reporting": 0.09
    "wrong_case Gen frame=seldom_transitive": 0.19
    "wrong_case Gen frame=takes_object": -0.99
    "wrong_case Gen frame=two_objects": 0.04
    "wrong_case Gen particle=comma": 0.04
    "wrong_case Gen particle=quote": 0.3
    "wrong_case Gen particle=أَيْ": -0.03
    "wrong_case Gen particle=إِلَى": -0.25
    "wrong_case Gen particle=إِلَّا": 0.03
    "wrong_case Gen particle=بَيْنَ": -0.02
    "wrong_case Gen particle=بِ": 0.06
    "wrong_case Gen particle=حَتَّى": -0.31
    "wrong_case Gen particle=خِلَالَ": -0.45
    "wrong_case Gen particle=عَلَى": 0.18
    "wrong_case Gen particle=عَنْ": -0.08
    "wrong_case Gen particle=فِي": 0.55
    "wrong_case Gen particle=قَبْلَ": 0.17
    "wrong_case Gen particle=مَعَ": -0.21
    "wrong_case Gen particle=مُنْذُ": -0.02
    "wrong_case Gen particle=مِنْ": 0.07
    "wrong_case Gen particle=وَ": 0.08
    "wrong_case Gen role=action": 0.3
    "wrong_case Gen role=descriptive": 0.24
    "wrong_case Gen role=elative": 0.09
    "wrong_case Gen role=human": 0.26
    "wrong_case Gen role=manners": -0.02
    "wrong_case Gen role=qualifier": -0.31
    "wrong_case Gen role=quantifier": -0.23
    "wrong_case Gen role=thousands": -0.03
    "wrong_case Gen role=times": -0.34
    "wrong_case Gen role=titles": 0.1
    "wrong_case Gen role=weekdays": 0.19
    "wrong_case Gen state=construct": 0.02
    "wrong_case Gen state=definite": -0.23
    "wrong_case Gen state=indefinite": 0.09
    "wrong_case Gen state=suffixed": -0.22
    "wrong_case Gen tag=adjective": 0.21
    "wrong_case Gen tag=adverb": 0.03
    "wrong_case Gen tag=coordinator": 0.09
    "wrong_case Gen tag=digits": 0.02
    "wrong_case Gen tag=imperfect": -0.15
    "wrong_case Gen tag=kana": 0.09
    "wrong_case Gen tag=name": 0.04
    "wrong_case Gen tag=noun": -0.06
    "wrong_case Gen tag=numeral": -0.08
    "wrong_case Gen tag=perfect": -0.41
    "wrong_case Gen tag=preposition": -0.3
    "wrong_case Gen tag=punctuation": 0.35
    "wrong_case Nom edge": 1.02
    "wrong_case Nom frame=impersonal": -0.22
    "wrong_case Nom frame=kana": 0.29
    "wrong_case Nom frame=measuring": 0.23
    "wrong_case Nom frame=passive": 0.06
    "wrong_case Nom frame=reporting": 0.69
    "wrong_case Nom frame=seldom_transitive": -0.92
    "wrong_case Nom frame=takes_object": -0.57
    "wrong_case Nom frame=two_objects": 0.62
    "wrong_case Nom particle=colon": 0.06
    "wrong_case Nom particle=comma": 0.39
    "wrong_case Nom particle=quote": 0.07
    "wrong_case Nom particle=stop": 0.2
    "wrong_case Nom particle=أَنَا": -0.08
    "wrong_case Nom particle=أَنَّ": 0.09
    "wrong_case Nom particle=أَنْتَ": -0.09
    "wrong_case Nom particle=أَوْ": 0.11
    "wrong_case Nom particle=إِلَّا": -0.06
    "wrong_case Nom particle=الَّذِي": 0.04
    "wrong_case Nom particle=بِ": 0.09
    "wrong_case Nom particle=ذٰلِكَ": -0.36
    "wrong_case Nom particle=عَلَى": 0.27
    "wrong_case Nom particle=عَنْ": 0.03
    "wrong_case Nom particle=عِنْدَ": 0.17
    "wrong_case Nom particle=فِي": 0.17
    "wrong_case Nom particle=كَأَنَّ": -0.17
    "wrong_case Nom particle=كَمْ": 0.03
    "wrong_case Nom particle=لَا": -1.07
    "wrong_case Nom particle=لَدَى": -0.29
    "wrong_case Nom particle=لِ": -0.59
    "wrong_case Nom particle=لٰكِنَّ": 0.1
    "wrong_case Nom particle=مَعَ": 0.02
    "wrong_case Nom particle=مِنْ": 0.08
    "wrong_case Nom particle=هُنَاكَ": -0.24
    "wrong_case Nom particle=هُوَ": 0.5
    "wrong_case Nom particle=هٰذَا": 0.07
    "wrong_case Nom particle=وَ": 0.06
    "wrong_case Nom role=action": 0.63
    "wrong_case Nom role=circumstances": 0.04
    "wrong_case Nom role=descriptive": 0.07
    "wrong_case Nom role=elative": 0.15
    "wrong_case Nom role=human": 0.22
    "wrong_case Nom role=kin": -0.07
    "wrong_case Nom role=manners": 0.31
    "wrong_case Nom role=ordinals": -0.23
    "wrong_case Nom role=qualifier": 0.02
    "wrong_case Nom role=quantifier": 0.12
    "wrong_case Nom role=thousands": 0.02
    "wrong_case Nom role=times": 0.12
    "wrong_case Nom role=titles": -0.15
    "wrong_case Nom state=construct": -0.04
    "wrong_case Nom state=definite": -0.14
    "wrong_case Nom state=indefinite": 0.54
    "wrong_case Nom state=suffixed": -0.6
    "wrong_case Nom tag=adjective": 0.12
    "wrong_case Nom tag=adverb": -0.13
    "wrong_case Nom tag=coordinator": 0.18
    "wrong_case Nom tag=demonstrative": -0.29
    "wrong_case Nom tag=imperfect": 0.09
    "wrong_case Nom tag=inna": 0.02
    "wrong_case Nom tag=kana": 0.29
    "wrong_case Nom tag=name": 0.35
    "wrong_case Nom tag=noun": -1.13
    "wrong_case Nom tag=numeral": 0.32
    "wrong_case Nom tag=perfect": 0.03
    "wrong_case Nom tag=preposition": -0.03
    "wrong_case Nom tag=pronoun": 0.32
    "wrong_case Nom tag=punctuation": 0.72
    "wrong_case Nom tag=relative": 0.04
    "wrong_gender Fem edge": -0.23
    "wrong_gender Fem frame=kana": -0.07
    "wrong_gender Fem frame=passive": -0.03
    "wrong_gender Fem frame=reporting": 0.08
    "wrong_gender Fem frame=saying": 0.02
    "wrong_gender Fem frame=seldom_transitive": 0.12
    "wrong_gender Fem frame=takes_object": 0.07
    "wrong_gender Fem frame=two_objects": 0.05
    "wrong_gender Fem particle=close": 0.05
    "wrong_gender Fem particle=colon": 0.16
    "wrong_gender Fem particle=comma": 0.23
    "wrong_gender Fem particle=quote": 0.09
    "wrong_gender Fem particle=stop": -0.23
    "wrong_gender Fem particle=أَنَا": 0.05
    "wrong_gender Fem particle=أَنْ": 0.07
    "wrong_gender Fem particle=أَنْتَ": 0.02
    "wrong_gender Fem particle=أَوْ": 0.22
    "wrong_gender Fem particle=أَيْ": 0.02
    "wrong_gender Fem particle=أَيْنَ": -0.62
    "wrong_gender Fem particle=إِذَا": 0.11
    "wrong_gender Fem particle=إِذْ": 0.02
    "wrong_gender Fem particle=إِلَى": 0.16
    "wrong_gender Fem particle=إِلَّا": 0.08
    "wrong_gender Fem particle=إِنَّ": 0.24
    "wrong_gender Fem particle=الَّذِي": -0.36
    "wrong_gender Fem particle=بَيْنَ": 0.11
    "wrong_gender Fem particle=بَيْنَمَا": -0.58
    "wrong_gender Fem particle=بِ": 0.08
    "wrong_gender Fem particle=ثُمَّ": 0.05
    "wrong_gender Fem particle=حَيْثُ": 0.23
    "wrong_gender Fem particle=خِلَالَ": 0.03
    "wrong_gender Fem particle=ذٰلِكَ": 0.29
    "wrong_gender Fem particle=رُبَّمَا": 0.05
    "wrong_gender Fem particle=سَوْفَ": 0.17
    "wrong_gender Fem particle=عَلَى": 0.18
    "wrong_gender Fem particle=عَمَّا": 0.02
    "wrong_gender Fem particle=عِنْدَمَا": 0.17
    "wrong_gender Fem particle=فِي": -0.49
    "wrong_gender Fem particle=فِيمَا": 0.07
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": -0.65
    "wrong_gender Fem particle=كَمَا": 0.14
    "wrong_gender Fem particle=كَيْ": -0.41
    "wrong_gender Fem particle=كَيْفَ": 0.17
    "wrong_gender Fem particle=كُلَّمَا": 0.02
    "wrong_gender Fem particle=لَا": 0.86
    "wrong_gender Fem particle=لَدَى": 0.03
    "wrong_gender Fem particle=لَمْ": 0.2
    "wrong_gender Fem particle=لَنْ": 0.35
    "wrong_gender Fem particle=لَوْ": -0.09
    "wrong_gender Fem particle=لِ": 0.04
    "wrong_gender Fem particle=لِأَنَّ": -0.48
    "wrong_gender Fem particle=لٰكِنَّ": -0.5
    "wrong_gender Fem particle=لٰكِنْ": 0.15
    "wrong_gender Fem particle=مَا": -0.16
    "wrong_gender Fem particle=مَعَ": -0.5
    "wrong_gender Fem particle=مَنْ": 0.05
    "wrong_gender Fem particle=مِمَّا": 0.31
    "wrong_gender Fem particle=مِنْ": 0.62
    "wrong_gender Fem particle=هُنَا": 0.04
    "wrong_gender Fem particle=هُنَاكَ": 0.32
    "wrong_gender Fem particle=هُوَ": 0.51
    "wrong_gender Fem particle=هٰذَا": 0.48
    "wrong_gender Fem particle=هٰكَذَا": 0.07
    "wrong_gender Fem particle=وَ": 0.08
    "wrong_gender Fem particle=يَا": 0.04
    "wrong_gender Fem role=action": 2.04
    "wrong_gender Fem role=circumstances": 0.06
    "wrong_gender Fem role=descriptive": -0.68
    "wrong_gender Fem role=elative": 0.09
    "wrong_gender Fem role=human": 0.92
    "wrong_gender Fem role=kin": 0.04
    "wrong_gender Fem role=manners": 0.51
    "wrong_gender Fem role=month": 0.54
    "wrong_gender Fem role=ordinals": 0.09
    "wrong_gender Fem role=places": 0.03
    "wrong_gender Fem role=qualifier": 0.33
    "wrong_gender Fem role=quantifier": 0.39
    "wrong_gender Fem role=thousands": 0.09
    "wrong_gender Fem role=times": 0.25
    "wrong_gender Fem role=titles": -0.2
    "wrong_gender Fem role=weekdays": 0.08
    "wrong_gender Fem state=construct": -0.62
    "wrong_gender Fem state=definite": -0.03
    "wrong_gender Fem state=indefinite": 0.32
    "wrong_gender Fem state=suffixed": -0.27
    "wrong_gender Fem tag=adjective": -0.76
    "wrong_gender Fem tag=adverb": -0.4
    "wrong_gender Fem tag=coordinator": 0.37
    "wrong_gender Fem tag=demonstrative": 0.76
    "wrong_gender Fem tag=free_relative": 0.29
    "wrong_gender Fem tag=imperfect": 0.52
    "wrong_gender Fem tag=inna": -0.73
    "wrong_gender Fem tag=kana": -0.07
    "wrong_gender Fem tag=name": 0.71
    "wrong_gender Fem tag=noun": -0.92
    "wrong_gender Fem tag=numeral": 0.22
    "wrong_gender Fem tag=perfect": -0.09
    "wrong_gender Fem tag=preposition": 0.33
    "wrong_gender Fem tag=pronoun": 0.59
    "wrong_gender Fem tag=punctuation": 0.31
    "wrong_gender Fem tag=relative": -0.36
    "wrong_gender Masc edge": 0.31
    "wrong_gender Masc frame=kana": 0.25
    "wrong_gender Masc frame=measuring": 0.03
    "wrong_gender Masc frame=passive": 0.02
    "wrong_gender Masc frame=reporting": 0.47
    "wrong_gender Masc frame=seldom_transitive": 0.15
    "wrong_gender Masc frame=takes_object": 0.36
    "wrong_gender Masc frame=two_objects": 0.05
    "wrong_gender Masc particle=comma": -1.11
    "wrong_gender Masc particle=quote": 0.07
    "wrong_gender Masc particle=stop": 0.48
    "wrong_gender Masc particle=year": 0.05
    "wrong_gender Masc particle=أَمَّا": 0.03
    "wrong_gender Masc particle=أَنَا": -0.28
    "wrong_gender Masc particle=أَنَّ": -0.66
    "wrong_gender Masc particle=أَنْ": 0.07
    "wrong_gender Masc particle=أَنْتَ": -0.31
    "wrong_gender Masc particle=أَوْ": 0.22
    "wrong_gender Masc particle=أَيْنَ": 0.02
    "wrong_gender Masc particle=إِذَا": 0.78
    "wrong_gender Masc particle=إِلَى": -0.23
    "wrong_gender Masc particle=إِنَّ": 0.09
    "wrong_gender Masc particle=الَّذِي": 0.74
    "wrong_gender Masc particle=بَلْ": 0.02
    "wrong_gender Masc particle=بِ": 0.45
    "wrong_gender Masc particle=ثُمَّ": 0.02
    "wrong_gender Masc particle=حَتَّى": -0.27
    "wrong_gender Masc particle=حَيْثُ": 0.12
    "wrong_gender Masc particle=خِلَالَ": 0.05
    "wrong_gender Masc particle=ذٰلِكَ": 0.1
    "wrong_gender Masc particle=رُبَّمَا": 0.04
    "wrong_gender Masc particle=سَوْفَ": 0.15
    "wrong_gender Masc particle=عَلَى": -0.19
    "wrong_gender Masc particle=عَنْ": 0.07
    "wrong_gender Masc particle=عِنْدَ": -0.38
    "wrong_gender Masc particle=عِنْدَمَا": 0.1
    "wrong_gender Masc particle=فِي": 0.17
    "wrong_gender Masc particle=قَدْ": -0.88
    "wrong_gender Masc particle=كَأَنَّ": 0.06
    "wrong_gender Masc particle=كَمَا": 0.25
    "wrong_gender Masc particle=كَيْ": 0.19
    "wrong_gender Masc particle=كَيْفَ": 0.22
    "wrong_gender Masc particle=لَا": 0.6
    "wrong_gender Masc particle=لَمْ": -0.32
    "wrong_gender Masc particle=لِ": 0.31
    "wrong_gender Masc particle=لِأَنَّ": -0.27
    "wrong_gender Masc particle=لِذَا": 0.02
    "wrong_gender Masc particle=لٰكِنَّ": 0.05
    "wrong_gender Masc particle=لٰكِنْ": 0.03
    "wrong_gender Masc particle=مَا": -0.25
    "wrong_gender Masc particle=مَعَ": 0.03
    "wrong_gender Masc particle=مِمَّا": -0.57
    "wrong_gender Masc particle=مِنْ": -1.07
    "wrong_gender Masc particle=هَلْ": 0.47
    "wrong_gender Masc particle=هُوَ": -0.19
    "wrong_gender Masc particle=هٰذَا": 0.09
    "wrong_gender Masc particle=وَ": 0.08
    "wrong_gender Masc role=action": -1.12
    "wrong_gender Masc role=circumstances": 0.02
    "wrong_gender Masc role=descriptive": 0.5
    "wrong_gender Masc role=elative": 0.08
    "wrong_gender Masc role=human": -0.64
    "wrong_gender Masc role=intensifiers": 0.02
    "wrong_gender Masc role=kin": 0.03
    "wrong_gender Masc role=manners": 0.54
    "wrong_gender Masc role=month": 0.05
    "wrong_gender Masc role=places": 0.02
    "wrong_gender Masc role=qualifier": 0.29
    "wrong_gender Masc role=quantifier": 0.06
    "wrong_gender Masc role=times": -0.6
    "wrong_gender Masc role=titles": 0.31
    "wrong_gender Masc state=construct": 0.87
    "wrong_gender Masc state=definite": -0.63
    "wrong_gender Masc state=indefinite": 0.29
    "wrong_gender Masc state=suffixed": -0.12
    "wrong_gender Masc tag=adjective": 0.43
    "wrong_gender Masc tag=adverb": 0.96
    "wrong_gender Masc tag=coordinator": 0.34
    "wrong_gender Masc tag=demonstrative": 0.19
    "wrong_gender Masc tag=digits": 0.05
    "wrong_gender Masc tag=free_relative": -0.82
    "wrong_gender Masc tag=imperative": 0.22
    "wrong_gender Masc tag=imperfect": 0.55
    "wrong_gender Masc tag=inna": -0.73
    "wrong_gender Masc tag=kana": 0.25
    "wrong_gender Masc tag=name": 0.42
    "wrong_gender Masc tag=noun": -0.74
    "wrong_gender Masc tag=numeral": 0.04
    "wrong_gender Masc tag=perfect": 0.02
    "wrong_gender Masc tag=preposition": -1.02
    "wrong_gender Masc tag=pronoun": -0.78
    "wrong_gender Masc tag=punctuation": -0.53
    "wrong_gender Masc tag=relative": 0.74
    "wrong_mood Ind edge": 0.55
    "wrong_mood Ind frame=kana": 0.02
    "wrong_mood Ind frame=seldom_transitive": -0.04
    "wrong_mood Ind frame=takes_object": 0.16
    "wrong_mood Ind particle=comma": -0.19
    "wrong_mood Ind particle=quote": 0.02
    "wrong_mood Ind particle=year": 0.14
    "wrong_mood Ind particle=أَنَّ": -0.61
    "wrong_mood Ind particle=الَّذِي": 0.12
    "wrong_mood Ind particle=سَوْفَ": -0.09
    "wrong_mood Ind particle=عِنْدَمَا": -0.21
    "wrong_mood Ind particle=لَا": 0.48
    "wrong_mood Ind particle=لَمْ": 0.12
    "wrong_mood Ind particle=هُنَا": -0.41
    "wrong_mood Ind particle=هٰذَا": 0.06
    "wrong_mood Ind particle=وَ": 0.04
    "wrong_mood Ind role=descriptive": -0.35
    "wrong_mood Ind role=human": -0.37
    "wrong_mood Ind role=manners": 0.14
    "wrong_mood Ind state=construct": -0.26
    "wrong_mood Ind state=definite": 0.29
    "wrong_mood Ind state=indefinite": 0.32
    "wrong_mood Ind state=suffixed": -0.68
    "wrong_mood Ind tag=adjective": 0.33
    "wrong_mood Ind tag=adverb": -0.41
    "wrong_mood Ind tag=coordinator": 0.04
    "wrong_mood Ind tag=demonstrative": 0.06
    "wrong_mood Ind tag=digits": 0.14
    "wrong_mood Ind tag=imperfect": 0.15
    "wrong_mood Ind tag=inna": -0.61
    "wrong_mood Ind tag=kana": 0.02
    "wrong_mood Ind tag=noun": -0.86
    "wrong_mood Ind tag=preposition": 0.03
    "wrong_mood Ind tag=punctuation": -0.15
    "wrong_mood Ind tag=relative": 0.12
    "wrong_mood Jus edge": 0.59
    "wrong_mood Jus frame=kana": 0.06
    "wrong_mood Jus frame=takes_object": -0.29
    "wrong_mood Jus frame=two_objects": 0.02
    "wrong_mood Jus particle=comma": 0.11
    "wrong_mood Jus particle=quote": -0.59
    "wrong_mood Jus particle=stop": 0.02
    "wrong_mood Jus particle=أَنَا": 0.02
    "wrong_mood Jus particle=أَنَّ": 0.05
    "wrong_mood Jus particle=أَوْ": 0.02
    "wrong_mood Jus particle=الَّذِي": 0.08
    "wrong_mood Jus particle=خِلَالَ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": 0.02
    "wrong_mood Jus particle=سَوْفَ": 0.02
    "wrong_mood Jus particle=عِنْدَمَا": 0.03
    "wrong_mood Jus particle=قَدْ": 0.15
    "wrong_mood Jus particle=كَيْفَ": 0.02
    "wrong_mood Jus particle=لَا": -0.15
    "wrong_mood Jus particle=لَمْ": -0.57
    "wrong_mood Jus particle=مَا": 0.14
    "wrong_mood Jus particle=مَنْ": 0.02
    "wrong_mood Jus particle=مِمَّا": 0.03
    "wrong_mood Jus particle=مِنْ": 0.08
    "wrong_mood Jus particle=هُوَ": 0.03
    "wrong_mood Jus particle=هٰذَا": 0.02
    "wrong_mood Jus particle=يَا": 0.03
    "wrong_mood Jus role=descriptive": 0.05
    "wrong_mood Jus role=human": 0.17
    "wrong_mood Jus role=manners": 0.04
    "wrong_mood Jus role=times": 0.02
    "wrong_mood Jus state=construct": 0.1
    "wrong_mood Jus state=definite": 0.49
    "wrong_mood Jus state=indefinite": 0.17
    "wrong_mood Jus state=suffixed": 0.16
    "wrong_mood Jus tag=adjective": 0.19
    "wrong_mood Jus tag=adverb": 0.09
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=demonstrative": 0.04
    "wrong_mood Jus tag=free_relative": 0.2
    "wrong_mood Jus tag=imperfect": -0.27
    "wrong_mood Jus tag=inna": 0.07
    "wrong_mood Jus tag=kana": 0.06
    "wrong_mood Jus tag=name": 0.03
    "wrong_mood Jus tag=noun": 0.41
    "wrong_mood Jus tag=preposition": 0.12
    "wrong_mood Jus tag=pronoun": 0.05
    "wrong_mood Jus tag=punctuation": -0.45
    "wrong_mood Jus tag=relative": 0.08
    "wrong_mood Sub edge": 0.13
    "wrong_mood Sub frame=kana": 0.05
    "wrong_mood Sub frame=seldom_transitive": -0.28
    "wrong_mood Sub frame=takes_object": 0.06
    "wrong_mood Sub particle=comma": 0.04
    "wrong_mood Sub particle=أَنَّ": -0.33
    "wrong_mood Sub particle=الَّذِي": 0.08
    "wrong_mood Sub particle=كَيْ": -0.03
    "wrong_mood Sub particle=لَمْ": 0.02
    "wrong_mood Sub particle=لَنْ": -0.04
    "wrong_mood Sub particle=لِأَنَّ": 0.02
    "wrong_mood Sub particle=مَا": 0.05
    "wrong_mood Sub particle=هُوَ": 0.03
    "wrong_mood Sub role=descriptive": 0.02
    "wrong_mood Sub role=human": 0.18
    "wrong_mood Sub role=manners": 0.03
    "wrong_mood Sub role=month": 0.02
    "wrong_mood Sub role=titles": 0.02
    "wrong_mood Sub state=construct": 0.06
    "wrong_mood Sub state=definite": 0.44
    "wrong_mood Sub state=indefinite": 0.07
    "wrong_mood Sub state=suffixed": 0.07
    "wrong_mood Sub tag=adjective": 0.09
    "wrong_mood Sub tag=demonstrative": 0.02
    "wrong_mood Sub tag=free_relative": 0.06
    "wrong_mood Sub tag=imperfect": -0.19
    "wrong_mood Sub tag=inna": -0.3
    "wrong_mood Sub tag=kana": 0.05
    "wrong_mood Sub tag=name": 0.03
    "wrong_mood Sub tag=noun": 0.33
    "wrong_mood Sub tag=preposition": 0.02
    "wrong_mood Sub tag=pronoun": 0.03
    "wrong_mood Sub tag=punctuation": 0.07
    "wrong_mood Sub tag=relative": 0.08
    "wrong_number Plur edge": -0.27
    "wrong_number Plur frame=kana": 0.07
    "wrong_number Plur frame=seldom_transitive": 0.04
    "wrong_number Plur frame=takes_object": 0.13
    "wrong_number Plur particle=close": 0.02
    "wrong_number Plur particle=comma": 0.27
    "wrong_number Plur particle=stop": 0.02
    "wrong_number Plur particle=أَنَّ": 0.03
    "wrong_number Plur particle=إِلَى": 0.02
    "wrong_number Plur particle=عَلَى": 0.06
    "wrong_number Plur particle=عَنْ": -0.3
    "wrong_number Plur particle=فِي": 0.17
    "wrong_number Plur particle=مَا": 0.02
    "wrong_number Plur particle=مَعَ": 0.03
    "wrong_number Plur particle=مِنْ": 0.04
    "wrong_number Plur particle=هُوَ": 0.02
    "wrong_number Plur role=action": 0.13
    "wrong_number Plur role=descriptive": 0.1
    "wrong_number Plur role=human": -0.87
    "wrong_number Plur role=manners": 0.08
    "wrong_number Plur role=quantifier": 0.03
    "wrong_number Plur state=construct": 0.22
    "wrong_number Plur state=definite": 0.31
    "wrong_number Plur state=indefinite": 0.06
    "wrong_number Plur state=suffixed": 0.16
    "wrong_number Plur tag=adjective": -0.11
    "wrong_number Plur tag=adverb": 0.02
    "wrong_number Plur tag=free_relative": 0.02
    "wrong_number Plur tag=imperfect": -0.43
    "wrong_number Plur tag=inna": 0.04
    "wrong_number Plur tag=kana": 0.07
    "wrong_number Plur tag=name": 0.13
    "wrong_number Plur tag=noun": 0.61
    "wrong_number Plur tag=perfect": 0.09
    "wrong_number Plur tag=preposition": 0.07
    "wrong_number Plur tag=pronoun": 0.02
    "wrong_number Plur tag=punctuation": 0.33
    "wrong_number Sing edge": 0.49
    "wrong_number Sing frame=kana": -0.08
    "wrong_number Sing frame=reporting": 0.41
    "wrong_number Sing frame=seldom_transitive": 0.03
    "wrong_number Sing frame=takes_object": 0.06
    "wrong_number Sing particle=open": 0.03
    "wrong_number Sing particle=stop": -0.19
    "wrong_number Sing particle=أَنَا": 0.04
    "wrong_number Sing particle=أَنَّ": 0.3
    "wrong_number Sing particle=أَوْ": 0.15
    "wrong_number Sing particle=أَيْنَ": 0.02
    "wrong_number Sing particle=أَيْنَمَا": 0.08
    "wrong_number Sing particle=إِذَا": 0.1
    "wrong_number Sing particle=إِنَّ": 0.05
    "wrong_number Sing particle=الَّذِي": -0.21
    "wrong_number Sing particle=ذٰلِكَ": 0.09
    "wrong_number Sing particle=ضِدَّ": 0.06
    "wrong_number Sing particle=عَلَى": -0.13
    "wrong_number Sing particle=عَنْ": -0.14
    "wrong_number Sing particle=قَدْ": -0.21
    "wrong_number Sing particle=كَيْ": 0.08
    "wrong_number Sing particle=لَا": 0.13
    "wrong_number Sing particle=لَمْ": 0.05
    "wrong_number Sing particle=لَنْ": 0.03
    "wrong_number Sing particle=لَوْ": 0.05
    "wrong_number Sing particle=لِأَنَّ": 0.07
    "wrong_number Sing particle=لٰكِنْ": -0.47
    "wrong_number Sing particle=مَا": -0.27
    "wrong_number Sing particle=مَاذَا": 0.02
    "wrong_number Sing particle=مَعَ": 0.02
    "wrong_number Sing particle=مِنْ": 0.09
    "wrong_number Sing particle=هُوَ": 0.1
    "wrong_number Sing particle=وَ": 0.02
    "wrong_number Sing role=action": -0.02
    "wrong_number Sing role=circumstances": 0.03
    "wrong_number Sing role=descriptive": -0.63
    "wrong_number Sing role=human": 0.7
    "wrong_number Sing role=manners": -0.38
    "wrong_number Sing role=month": 0.04
    "wrong_number Sing role=quantifier": -0.26
    "wrong_number Sing role=times": 0.05
    "wrong_number Sing role=titles": 0.05
    "wrong_number Sing state=construct": 0.35
    "wrong_number Sing state=definite": -1.24
    "wrong_number Sing state=indefinite": 0.12
    "wrong_number Sing state=suffixed": 0.06
    "wrong_number Sing tag=adjective": 0.26
    "wrong_number Sing tag=adverb": 0.11
    "wrong_number Sing tag=coordinator": 0.17
    "wrong_number Sing tag=demonstrative": 0.09
    "wrong_number Sing tag=free_relative": -0.26
    "wrong_number Sing tag=imperfect": 0.5
    "wrong_number Sing tag=inna": 0.43
    "wrong_number Sing tag=kana": -0.08
    "wrong_number Sing tag=name": 0.2
    "wrong_number Sing tag=noun": -1.16
    "wrong_number Sing tag=preposition": -0.08
    "wrong_number Sing tag=pronoun": 0.14
    "wrong_number Sing tag=punctuation": -0.15
    "wrong_number Sing tag=relative": -0.21
  "inflection before":
    "wrong_case Acc edge": 0.21
    "wrong_case Acc frame=impersonal": 0.03
    "wrong_case Acc frame=kana": -0.59
    "wrong_case Acc frame=measuring": 0.03
    "wrong_case Acc frame=passive": -0.33
    "wrong_case Acc frame=reporting": 0.37
    "wrong_case Acc frame=saying": 0.56
    "wrong_case Acc frame=seldom_transitive": -0.6
    "wrong_case Acc frame=takes_object": 0.24
    "wrong_case Acc frame=two_objects": 0.1
    "wrong_case Acc particle=close": 0.15
    "wrong_case Acc particle=colon": 0.25
    "wrong_case Acc particle=comma": -0.34
    "wrong_case Acc particle=few": 0.31
    "wrong_case Acc particle=number": 0.1
    "wrong_case Acc particle=open": 0.24
    "wrong_case Acc particle=quote": 0.16
    "wrong_case Acc particle=stop": 0.07
    "wrong_case Acc particle=year": 0.22
    "wrong_case Acc particle=أَمَّا": 0.08
    "wrong_case Acc particle=أَنَّ": 0.87
    "wrong_case Acc particle=أَنْ": -0.22
    "wrong_case Acc particle=أَوْ": -0.49
    "wrong_case Acc particle=أَيْ": -0.07
    "wrong_case Acc particle=إِذَا": 0.1
    "wrong_case Acc particle=إِلَى": 0.22
    "wrong_case Acc particle=إِمَّا": 0.07
    "wrong_case Acc particle=الَّذِي": 0.37
    "wrong_case Acc particle=بَيْنَ": 0.35
    "wrong_case Acc particle=بِ": -0.57
    "wrong_case Acc particle=تَحْتَ": 0.26
    "wrong_case Acc particle=حَتَّى": -0.02
    "wrong_case Acc particle=حَيْثُ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": -0.18
    "wrong_case Acc particle=طِوَالَ": 0.09
    "wrong_case Acc particle=عَلَى": 0.35
    "wrong_case Acc particle=عَلَّ": -0.02
    "wrong_case Acc particle=عَنْ": -0.1
    "wrong_case Acc particle=عِنْدَ": -0.58
    "wrong_case Acc particle=فَ": -0.42
    "wrong_case Acc particle=فِي": 0.26
    "wrong_case Acc particle=قَدْ": -0.11
    "wrong_case Acc particle=كَمَا": -0.03
    "wrong_case Acc particle=كَيْ": -0.38
    "wrong_case Acc particle=لَا": -0.55
    "wrong_case Acc particle=لَدَى": -0.25
    "wrong_case Acc particle=لِ": 0.27
    "wrong_case Acc particle=لِأَنَّ": -0.93
    "wrong_case Acc particle=لٰكِنَّ": 0.07
    "wrong_case Acc particle=لٰكِنْ": -0.2
    "wrong_case Acc particle=مَا": 0.21
    "wrong_case Acc particle=مَنْ": -0.16
    "wrong_case Acc particle=مُنْذُ": 0.25
    "wrong_case Acc particle=مِمَّا": -0.18
    "wrong_case Acc particle=مِنْ": -0.17
    "wrong_case Acc particle=هُوَ": 0.48
    "wrong_case Acc particle=وَ": 0.95
    "wrong_case Acc particle=يَا": -0.45
    "wrong_case Acc role=action": -1.13
    "wrong_case Acc role=elative": -0.72
    "wrong_case Acc role=human": 1.22
    "wrong_case Acc role=kin": 0.05
    "wrong_case Acc role=manners": -0.47
    "wrong_case Acc role=month": 0.29
    "wrong_case Acc role=ordinals": 0.05
    "wrong_case Acc role=places": 0.05
    "wrong_case Acc role=qualifier": -0.47
    "wrong_case Acc role=times": 0.79
    "wrong_case Acc role=weekdays": 0.03
    "wrong_case Acc state=construct": 0.48
    "wrong_case Acc state=definite": 0.45
    "wrong_case Acc state=indefinite": -0.72
    "wrong_case Acc state=suffixed": -0.47
    "wrong_case Acc tag=adjective": -0.49
    "wrong_case Acc tag=adverb": 0.36
    "wrong_case Acc tag=coordinator": 0.03
    "wrong_case Acc tag=demonstrative": -0.17
    "wrong_case Acc tag=digits": 0.64
    "wrong_case Acc tag=free_relative": -0.12
    "wrong_case Acc tag=imperfect": -0.05
    "wrong_case Acc tag=kana": -0.59
    "wrong_case Acc tag=name": -0.05
    "wrong_case Acc tag=noun": -0.09
    "wrong_case Acc tag=numeral": 0.46
    "wrong_case Acc tag=perfect": 0.43
    "wrong_case Acc tag=preposition": 0.39
    "wrong_case Acc tag=pronoun": 0.48
    "wrong_case Acc tag=punctuation": 0.54
    "wrong_case Acc tag=relative": 0.37
    "wrong_case Gen edge": 0.13
    "wrong_case Gen frame=kana": 0.27
    "wrong_case Gen frame=saying": 0.23
    "wrong_case Gen frame=seldom_transitive": 0.21
    "wrong_case Gen frame=takes_object": 0.17
    "wrong_case Gen frame=two_objects": -0.23
    "wrong_case Gen particle=comma": 0.79
    "wrong_case Gen particle=few": -0.61
    "wrong_case Gen particle=stop": 0.16
    "wrong_case Gen particle=أَنَّ": 0.03
    "wrong_case Gen particle=أَنْتَ": -0.64
    "wrong_case Gen particle=أَوْ": 0.03
    "wrong_case Gen particle=أَيْ": -0.18
    "wrong_case Gen particle=إِلَى": -0.09
    "wrong_case Gen particle=الَّذِي": -0.03
    "wrong_case Gen particle=بَلْ": 0.21
    "wrong_case Gen particle=بَيْنَ": 0.06
    "wrong_case Gen particle=حَتَّى": 0.02
    "wrong_case Gen particle=عَلَى": 0.14
    "wrong_case Gen particle=عَمَّا": 0.03
    "wrong_case Gen particle=عَنْ": -0.39
    "wrong_case Gen particle=فِي": 0.03
    "wrong_case Gen particle=لَا": -0.36
    "wrong_case Gen particle=لَمْ": 0.1
    "wrong_case Gen particle=لِأَنَّ": 0.03
    "wrong_case Gen particle=مَا": -0.04
    "wrong_case Gen particle=مَعَ": 0.27
    "wrong_case Gen particle=مُنْذُ": 0.05
    "wrong_case Gen particle=مِنْ": -0.15
    "wrong_case Gen particle=هُوَ": 0.02
    "wrong_case Gen particle=هٰذَا": 0.1
    "wrong_case Gen particle=وَ": -0.36
    "wrong_case Gen role=action": -0.07
    "wrong_case Gen role=descriptive": 0.23
    "wrong_case Gen role=elative": 0.02
    "wrong_case Gen role=human": 0.43
    "wrong_case Gen role=manners": -0.24
    "wrong_case Gen role=places": 0.1
    "wrong_case Gen role=qualifier": 0.02
    "wrong_case Gen role=quantifier": 0.09
    "wrong_case Gen role=times": -0.65
    "wrong_case Gen state=construct": 0.26
    "wrong_case Gen state=definite": -0.27
    "wrong_case Gen state=indefinite": -0.31
    "wrong_case Gen state=suffixed": -0.12
    "wrong_case Gen tag=adjective": 0.05
    "wrong_case Gen tag=adverb": 0.05
    "wrong_case Gen tag=coordinator": -0.12
    "wrong_case Gen tag=demonstrative": 0.1
    "wrong_case Gen tag=digits": -0.61
    "wrong_case Gen tag=imperfect": 0.37
    "wrong_case Gen tag=inna": 0.06
    "wrong_case Gen tag=kana": 0.27
    "wrong_case Gen tag=name": 0.33
    "wrong_case Gen tag=noun": -0.37
    "wrong_case Gen tag=numeral": 0.08
    "wrong_case Gen tag=perfect": 0.05
    "wrong_case Gen tag=pronoun": -0.62
    "wrong_case Gen tag=punctuation": 0.96
    "wrong_case Gen tag=relative": -0.03
    "wrong_case Nom edge": -0.3
    "wrong_case Nom frame=impersonal": 0.02
    "wrong_case Nom frame=kana": 0.27
    "wrong_case Nom frame=measuring": 0.03
    "wrong_case Nom frame=reporting": -0.93
    "wrong_case Nom frame=seldom_transitive": 0.07
    "wrong_case Nom frame=takes_object": 0.26
    "wrong_case Nom particle=comma": -0.21
    "wrong_case Nom particle=quote": 0.05
    "wrong_case Nom particle=stop": 0.32
    "wrong_case Nom particle=أَمَامَ": 0.03
    "wrong_case Nom particle=أَنَّ": 0.32
    "wrong_case Nom particle=أَنْتَ": 0.23
    "wrong_case Nom particle=أَوْ": -0.16
    "wrong_case Nom particle=إِذَا": 0.02
    "wrong_case Nom particle=إِلَى": -0.25
    "wrong_case Nom particle=الَّذِي": -0.35
    "wrong_case Nom particle=بَيْنَ": 0.21
    "wrong_case Nom particle=بِ": 0.47
    "wrong_case Nom particle=حَتَّى": 0.02
    "wrong_case Nom particle=حَيْثُ": -0.08
    "wrong_case Nom particle=دُونَ": 0.08
    "wrong_case Nom particle=ذٰلِكَ": 0.02
    "wrong_case Nom particle=سَوْفَ": 0.02
    "wrong_case Nom particle=طِوَالَ": 0.02
    "wrong_case Nom particle=عَبْرَ": 0.03
    "wrong_case Nom particle=عَلَى": -0.05
    "wrong_case Nom particle=عَنْ": 0.07
    "wrong_case Nom particle=عِنْدَ": 0.11
    "wrong_case Nom particle=عِنْدَمَا": 0.03
    "wrong_case Nom particle=فِي": -0.37
    "wrong_case Nom particle=قَبْلَ": 0.04
    "wrong_case Nom particle=قَدْ": 0.02
    "wrong_case Nom particle=كَمَا": 0.04
    "wrong_case Nom particle=كَيْ": 0.02
    "wrong_case Nom particle=لَا": 0.39
    "wrong_case Nom particle=لَمْ": -0.22
    "wrong_case Nom particle=لِ": 0.03
    "wrong_case Nom particle=لِأَنَّ": 0.14
    "wrong_case Nom particle=مَا": 0.15
    "wrong_case Nom particle=مَعَ": 0.08
    "wrong_case Nom particle=مِنْ": -0.81
    "wrong_case Nom particle=هُنَاكَ": 0.04
    "wrong_case Nom particle=هُوَ": 0.12
    "wrong_case Nom particle=هٰذَا": 0.15
    "wrong_case Nom particle=وَ": 0.02
    "wrong_case Nom particle=وَرَاءَ": 0.06
    "wrong_case Nom particle=يَا": 0.74
    "wrong_case Nom role=action": 0.33
    "wrong_case Nom role=descriptive": -0.26
    "wrong_case Nom role=elative": 0.17
    "wrong_case Nom role=human": -0.74
    "wrong_case Nom role=kin": 0.27
    "wrong_case Nom role=manners": 0.45
    "wrong_case Nom role=qualifier": 0.25
    "wrong_case Nom role=quantifier": -0.18
    "wrong_case Nom role=times": -0.84
    "wrong_case Nom state=construct": 0.5
    "wrong_case Nom state=definite": -0.96
    "wrong_case Nom state=indefinite": -0.15
    "wrong_case Nom state=suffixed": 1.16
    "wrong_case Nom tag=adjective": 0.42
    "wrong_case Nom tag=adverb": -0.3
    "wrong_case Nom tag=coordinator": -0.14
    "wrong_case Nom tag=demonstrative": 0.17
    "wrong_case Nom tag=free_relative": 0.16
    "wrong_case Nom tag=imperfect": 0.09
    "wrong_case Nom tag=inna": 0.46
    "wrong_case Nom tag=kana": 0.27
    "wrong_case Nom tag=name": 0.42
    "wrong_case Nom tag=noun": -0.3
    "wrong_case Nom tag=numeral": -0.81
    "wrong_case Nom tag=perfect": -0.38
    "wrong_case Nom tag=preposition": -0.21
    "wrong_case Nom tag=pronoun": 0.35
    "wrong_case Nom tag=punctuation": 0.17
    "wrong_case Nom tag=relative": -0.35
    "wrong_gender Fem edge": -0.88
    "wrong_gender Fem frame=impersonal": -0.2
    "wrong_gender Fem frame=kana": 0.23
    "wrong_gender Fem frame=measuring": 0.1
    "wrong_gender Fem frame=passive": 0.07
    "wrong_gender Fem frame=reporting": -0.25
    "wrong_gender Fem frame=seldom_transitive": 0.49
    "wrong_gender Fem frame=takes_object": 0.19
    "wrong_gender Fem frame=two_objects": -0.5
    "wrong_gender Fem particle=close": 0.4
    "wrong_gender Fem particle=colon": 0.2
    "wrong_gender Fem particle=comma": 0.31
    "wrong_gender Fem particle=dash": 0.03
    "wrong_gender Fem particle=quote": 0.07
    "wrong_gender Fem particle=stop": -0.72
    "wrong_gender Fem particle=tens": 0.09
    "wrong_gender Fem particle=year": 0.09
    "wrong_gender Fem particle=أَمَّا": 0.02
    "wrong_gender Fem particle=أَنَّ": 0.69
    "wrong_gender Fem particle=أَنْ": 0.02
    "wrong_gender Fem particle=أَوْ": 0.14
    "wrong_gender Fem particle=أَيْنَ": 0.04
    "wrong_gender Fem particle=إِذَا": 0.02
    "wrong_gender Fem particle=إِلَى": -0.21
    "wrong_gender Fem particle=إِلَّا": 0.07
    "wrong_gender Fem particle=إِنَّ": 0.15
    "wrong_gender Fem particle=الَّذِي": 0.13
    "wrong_gender Fem particle=بَيْنَ": 0.44
    "wrong_gender Fem particle=بِ": 0.54
    "wrong_gender Fem particle=حَتَّى": 0.04
    "wrong_gender Fem particle=حَوْلَ": 0.09
    "wrong_gender Fem particle=حَيْثُ": 0.02
    "wrong_gender Fem particle=خِلَالَ": -0.02
    "wrong_gender Fem particle=ذٰلِكَ": 0.14
    "wrong_gender Fem particle=سَوْفَ": 0.04
    "wrong_gender Fem particle=طِوَالَ": 0.06
    "wrong_gender Fem particle=عَبْرَ": 0.05
    "wrong_gender Fem particle=عَلَى": -0.25
    "wrong_gender Fem particle=عَنْ": 0.12
    "wrong_gender Fem particle=عِنْدَ": 0.03
    "wrong_gender Fem particle=عِنْدَمَا": -0.64
    "wrong_gender Fem particle=فِي": -0.71
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": 0.26
    "wrong_gender Fem particle=كَمَا": 0.08
    "wrong_gender Fem particle=كَيْ": 0.04
    "wrong_gender Fem particle=كَيْفَ": 0.08
    "wrong_gender Fem particle=كُلَّمَا": -0.27
    "wrong_gender Fem particle=لَا": -0.08
    "wrong_gender Fem particle=لَدَى": 0.32
    "wrong_gender Fem particle=لَمْ": 0.11
    "wrong_gender Fem particle=لَوْ": 0.02
    "wrong_gender Fem particle=لِ": -0.72
    "wrong_gender Fem particle=لِأَنَّ": 0.02
    "wrong_gender Fem particle=لٰكِنْ": 0.03
    "wrong_gender Fem particle=مَا": 0.21
    "wrong_gender Fem particle=مَعَ": 0.24
    "wrong_gender Fem particle=مُنْذُ": -0.34
    "wrong_gender Fem particle=مِمَّا": 0.03
    "wrong_gender Fem particle=مِنْ": -0.03
    "wrong_gender Fem particle=هُنَاكَ": -0.05
    "wrong_gender Fem particle=هُوَ": 0.22
    "wrong_gender Fem particle=هٰذَا": -0.12
    "wrong_gender Fem particle=وَ": 0.03
    "wrong_gender Fem role=action": 0.16
    "wrong_gender Fem role=circumstances": -0.4
    "wrong_gender Fem role=descriptive": -0.35
    "wrong_gender Fem role=elative": 0.16
    "wrong_gender Fem role=human": 1.39
    "wrong_gender Fem role=intensifiers": -0.62
    "wrong_gender Fem role=kin": 0.14
    "wrong_gender Fem role=manners": 0.32
    "wrong_gender Fem role=ordinals": 0.02
    "wrong_gender Fem role=places": -0.28
    "wrong_gender Fem role=qualifier": 0.14
    "wrong_gender Fem role=quantifier": 0.19
    "wrong_gender Fem role=times": 0.05
    "wrong_gender Fem role=titles": 0.23
    "wrong_gender Fem role=weekdays": 0.15
    "wrong_gender Fem state=construct": 0.86
    "wrong_gender Fem state=definite": 0.22
    "wrong_gender Fem state=indefinite": 0.18
    "wrong_gender Fem state=suffixed": 1.31
    "wrong_gender Fem tag=adjective": 0.24
    "wrong_gender Fem tag=adverb": -0.15
    "wrong_gender Fem tag=coordinator": 0.19
    "wrong_gender Fem tag=digits": 0.18
    "wrong_gender Fem tag=free_relative": 0.25
    "wrong_gender Fem tag=imperative": 0.02
    "wrong_gender Fem tag=imperfect": -0.13
    "wrong_gender Fem tag=inna": 0.86
    "wrong_gender Fem tag=kana": 0.23
    "wrong_gender Fem tag=name": 0.79
    "wrong_gender Fem tag=noun": -0.96
    "wrong_gender Fem tag=numeral": 1.05
    "wrong_gender Fem tag=perfect": -0.46
    "wrong_gender Fem tag=preposition": -0.28
    "wrong_gender Fem tag=pronoun": 0.22
    "wrong_gender Fem tag=punctuation": 0.29
    "wrong_gender Fem tag=relative": 0.13
    "wrong_gender Masc edge": -0.36
    "wrong_gender Masc frame=impersonal": 0.33
    "wrong_gender Masc frame=kana": -0.39
    "wrong_gender Masc frame=measuring": 0.16
    "wrong_gender Masc frame=passive": -0.62
    "wrong_gender Masc frame=reporting": 0.23
    "wrong_gender Masc frame=saying": -0.52
    "wrong_gender Masc frame=seldom_transitive": -0.1
    "wrong_gender Masc frame=takes_object": 0.46
    "wrong_gender Masc frame=two_objects": 0.08
    "wrong_gender Masc particle=colon": 0.03
    "wrong_gender Masc particle=comma": 0.22
    "wrong_gender Masc particle=quote": 0.09
    "wrong_gender Masc particle=stop": -0.04
    "wrong_gender Masc particle=tens": 0.06
    "wrong_gender Masc particle=أَمَّا": 0.03
    "wrong_gender Masc particle=أَنَّ": 0.12
    "wrong_gender Masc particle=أَنْ": 0.02
    "wrong_gender Masc particle=أَوْ": 0.22
    "wrong_gender Masc particle=إِلَى": 0.11
    "wrong_gender Masc particle=إِلَّا": 0.04
    "wrong_gender Masc particle=إِنَّ": 0.11
    "wrong_gender Masc particle=الَّذِي": 0.18
    "wrong_gender Masc particle=بَعْدَ": 0.05
    "wrong_gender Masc particle=بَيْنَ": -0.11
    "wrong_gender Masc particle=بِ": 0.27
    "wrong_gender Masc particle=تَحْتَ": 0.06
    "wrong_gender Masc particle=حَتَّى": 0.02
    "wrong_gender Masc particle=حَوْلَ": 0.09
    "wrong_gender Masc particle=خِلَالَ": 0.03
    "wrong_gender Masc particle=ذٰلِكَ": 0.04
    "wrong_gender Masc particle=ضِمْنَ": 0.02
    "wrong_gender Masc particle=طِوَالَ": 0.1
    "wrong_gender Masc particle=عَلَى": -0.18
    "wrong_gender Masc particle=عَنْ": -0.99
    "wrong_gender Masc particle=فِي": 0.25
    "wrong_gender Masc particle=قَدْ": 0.11
    "wrong_gender Masc particle=كَيْ": 0.02
    "wrong_gender Masc particle=كَيْفَ": 0.05
    "wrong_gender Masc particle=لَا": 0.13
    "wrong_gender Masc particle=لَدَى": 0.17
    "wrong_gender Masc particle=لَمْ": 0.03
    "wrong_gender Masc particle=لِ": -0.4
    "wrong_gender Masc particle=لِأَنَّ": 0.03
    "wrong_gender Masc particle=لٰكِنَّ": 0.06
    "wrong_gender Masc particle=لٰكِنْ": 0.02
    "wrong_gender Masc particle=مَا": -0.4
    "wrong_gender Masc particle=مَعَ": 0.47
    "wrong_gender Masc particle=مُنْذُ": 0.2
    "wrong_gender Masc particle=مِمَّا": 0.06
    "wrong_gender Masc particle=مِنْ": -0.81
    "wrong_gender Masc particle=هَلْ": 0.02
    "wrong_gender Masc particle=هُنَاكَ": 0.07
    "wrong_gender Masc particle=هُوَ": 0.22
    "wrong_gender Masc particle=هٰذَا": 0.51
    "wrong_gender Masc particle=وَ": 0.44
    "wrong_gender Masc role=action": -0.76
    "wrong_gender Masc role=circumstances": 0.14
    "wrong_gender Masc role=descriptive": 0.32
    "wrong_gender Masc role=elative": 0.1
    "wrong_gender Masc role=human": -1.15
    "wrong_gender Masc role=intensifiers": 0.19
    "wrong_gender Masc role=kin": -0.39
    "wrong_gender Masc role=manners": -0.16
    "wrong_gender Masc role=ordinals": 0.02
    "wrong_gender Masc role=places": 0.12
    "wrong_gender Masc role=qualifier": -0.14
    "wrong_gender Masc role=quantifier": 0.11
    "wrong_gender Masc role=times": -0.41
    "wrong_gender Masc role=titles": -0.71
    "wrong_gender Masc role=weekdays": -0.31
    "wrong_gender Masc state=construct": 0.06
    "wrong_gender Masc state=definite": 0.02
    "wrong_gender Masc state=indefinite": 0.54
    "wrong_gender Masc state=suffixed": 0.03
    "wrong_gender Masc tag=adjective": -0.15
    "wrong_gender Masc tag=adverb": 0.35
    "wrong_gender Masc tag=coordinator": 0.67
    "wrong_gender Masc tag=demonstrative": 0.56
    "wrong_gender Masc tag=digits": 0.06
    "wrong_gender Masc tag=free_relative": -0.34
    "wrong_gender Masc tag=inna": 0.33
    "wrong_gender Masc tag=kana": -0.39
    "wrong_gender Masc tag=name": 0.4
    "wrong_gender Masc tag=noun": -0.43
    "wrong_gender Masc tag=numeral": 0.54
    "wrong_gender Masc tag=perfect": -0.35
    "wrong_gender Masc tag=preposition": -0.61
    "wrong_gender Masc tag=pronoun": 0.23
    "wrong_gender Masc tag=punctuation": 0.32
    "wrong_gender Masc tag=relative": 0.18
    "wrong_mood Ind frame=takes_object": 0.13
    "wrong_mood Ind particle=colon": 0.02
    "wrong_mood Ind particle=stop": 0.18
    "wrong_mood Ind particle=أَنَّ": -1.32
    "wrong_mood Ind particle=إِلَى": 0.03
    "wrong_mood Ind particle=عَلَى": -0.03
    "wrong_mood Ind particle=لَا": 0.05
    "wrong_mood Ind particle=مَا": 0.07
    "wrong_mood Ind particle=مَعَ": -0.07
    "wrong_mood Ind particle=مِنْ": 0.38
    "wrong_mood Ind role=action": 0.06
    "wrong_mood Ind role=human": 0.16
    "wrong_mood Ind role=manners": 0.27
    "wrong_mood Ind role=quantifier": -0.41
    "wrong_mood Ind role=times": 0.1
    "wrong_mood Ind state=construct": 0.05
    "wrong_mood Ind state=definite": 1.07
    "wrong_mood Ind state=indefinite": -0.15
    "wrong_mood Ind state=suffixed": -0.62
    "wrong_mood Ind tag=adverb": -0.29
    "wrong_mood Ind tag=free_relative": 0.07
    "wrong_mood Ind tag=imperfect": 0.07
    "wrong_mood Ind tag=inna": -1.32
    "wrong_mood Ind tag=name": 0.16
    "wrong_mood Ind tag=noun": 0.33
    "wrong_mood Ind tag=perfect": 0.1
    "wrong_mood Ind tag=preposition": 0.33
    "wrong_mood Ind tag=punctuation": 0.2
    "wrong_mood Jus frame=reporting": 0.02
    "wrong_mood Jus frame=takes_object": 0.04
    "wrong_mood Jus particle=comma": 0.06
    "wrong_mood Jus particle=quote": -0.63
    "wrong_mood Jus particle=stop": 0.16
    "wrong_mood Jus particle=أَنَّ": 0.27
    "wrong_mood Jus particle=إِلَى": 0.15
    "wrong_mood Jus particle=إِنَّ": 0.11
    "wrong_mood Jus particle=بِ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": -0.12
    "wrong_mood Jus particle=عَلَى": 0.09
    "wrong_mood Jus particle=عَنْ": 0.04
    "wrong_mood Jus particle=فِي": 0.1
    "wrong_mood Jus particle=لَدَى": -0.11
    "wrong_mood Jus particle=لِ": 0.09
    "wrong_mood Jus particle=مَا": -0.31
    "wrong_mood Jus particle=مَعَ": 0.04
    "wrong_mood Jus particle=مُنْذُ": -0.05
    "wrong_mood Jus particle=مِنْ": 0.07
    "wrong_mood Jus particle=هُنَاكَ": 0.03
    "wrong_mood Jus particle=هٰذَا": 0.11
    "wrong_mood Jus particle=وَ": 0.03
    "wrong_mood Jus role=action": 0.22
    "wrong_mood Jus role=circumstances": 0.02
    "wrong_mood Jus role=descriptive": 0.09
    "wrong_mood Jus role=human": 0.43
    "wrong_mood Jus role=intensifiers": 0.08
    "wrong_mood Jus role=places": 0.02
    "wrong_mood Jus role=quantifier": 0.06
    "wrong_mood Jus role=times": 0.11
    "wrong_mood Jus state=construct": 0.36
    "wrong_mood Jus state=definite": 0.35
    "wrong_mood Jus state=indefinite": 0.12
    "wrong_mood Jus state=suffixed": -0.25
    "wrong_mood Jus tag=adjective": 0.1
    "wrong_mood Jus tag=adverb": 0.05
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=free_relative": -0.31
    "wrong_mood Jus tag=imperfect": 0.07
    "wrong_mood Jus tag=inna": 0.39
    "wrong_mood Jus tag=name": 0.06
    "wrong_mood Jus tag=noun": 0.28
    "wrong_mood Jus tag=preposition": 0.47
    "wrong_mood Jus tag=punctuation": -0.38
    "wrong_mood Sub particle=stop": -0.42
    "wrong_mood Sub particle=أَنَّ": 0.06
    "wrong_mood Sub particle=إِلَى": 0.03
    "wrong_mood Sub particle=بِ": 0.02
    "wrong_mood Sub particle=عَبْرَ": 0.02
    "wrong_mood Sub particle=عَلَى": 0.06
    "wrong_mood Sub particle=عَنْ": 0.03
    "wrong_mood Sub particle=فِي": 0.06
    "wrong_mood Sub particle=مَا": 0.04
    "wrong_mood Sub particle=مَعَ": 0.02
    "wrong_mood Sub particle=مِنْ": 0.04
    "wrong_mood Sub particle=هُنَاكَ": 0.02
    "wrong_mood Sub particle=وَ": 0.02
    "wrong_mood Sub role=action": 0.04
    "wrong_mood Sub role=descriptive": -0.11
    "wrong_mood Sub role=human": 0.05
    "wrong_mood Sub role=places": 0.03
    "wrong_mood Sub role=quantifier": 0.02
    "wrong_mood Sub role=times": 0.06
    "wrong_mood Sub state=construct": 0.18
    "wrong_mood Sub state=definite": 0.15
    "wrong_mood Sub state=indefinite": -0.08
    "wrong_mood Sub state=suffixed": 0.14
    "wrong_mood Sub tag=adjective": 0.04
    "wrong_mood Sub tag=adverb": 0.03
    "wrong_mood Sub tag=coordinator": 0.02
    "wrong_mood Sub tag=free_relative": 0.04
    "wrong_mood Sub tag=inna": 0.07
    "wrong_mood Sub tag=name": 0.02
    "wrong_mood Sub tag=noun": 0.26
    "wrong_mood Sub tag=perfect": -0.02
    "wrong_mood Sub tag=preposition": 0.31
    "wrong_mood Sub tag=punctuation": -0.41
    "wrong_number Plur frame=impersonal": 0.15
    "wrong_number Plur frame=kana": 0.12
    "wrong_number Plur frame=measuring": 0.05
    "wrong_number Plur frame=passive": 0.03
    "wrong_number Plur frame=reporting": -0.45
    "wrong_number Plur frame=seldom_transitive": 0.19
    "wrong_number Plur frame=takes_object": -0.19
    "wrong_number Plur frame=two_objects": 0.06
    "wrong_number Plur particle=comma": 0.06
    "wrong_number Plur particle=stop": 0.05
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=حَوْلَ": -0.5
    "wrong_number Plur particle=عَلَى": 0.02
    "wrong_number Plur particle=فِي": 0.05
    "wrong_number Plur particle=قَدْ": 0.04
    "wrong_number Plur particle=لَا": 0.05
    "wrong_number Plur particle=مَا": 0.04
    "wrong_number Plur particle=مِنْ": 0.06
    "wrong_number Plur particle=هُوَ": 0.07
    "wrong_number Plur role=action": 0.09
    "wrong_number Plur role=descriptive": 0.08
    "wrong_number Plur role=human": -0.58
    "wrong_number Plur role=manners": 0.03
    "wrong_number Plur role=quantifier": 0.02
    "wrong_number Plur role=times": 0.07
    "wrong_number Plur state=construct": 0.19
    "wrong_number Plur state=definite": 0.17
    "wrong_number Plur state=indefinite": 0.08
    "wrong_number Plur state=suffixed": -1.09
    "wrong_number Plur tag=adjective": 0.03
    "wrong_number Plur tag=adverb": 0.02
    "wrong_number Plur tag=free_relative": 0.04
    "wrong_number Plur tag=imperfect": -0.19
    "wrong_number Plur tag=inna": 0.02
    "wrong_number Plur tag=kana": 0.12
    "wrong_number Plur tag=noun": 0.42
    "wrong_number Plur tag=numeral": 0.02
    "wrong_number Plur tag=perfect": 0.13
    "wrong_number Plur tag=preposition": -0.34
    "wrong_number Plur tag=pronoun": 0.07
    "wrong_number Plur tag=punctuation": 0.11
    "wrong_number Sing frame=measuring": 0.03
    "wrong_number Sing frame=passive": -0.06
    "wrong_number Sing frame=reporting": -0.36
    "wrong_number Sing frame=seldom_transitive": 0.15
    "wrong_number Sing frame=takes_object": 0.3
    "wrong_number Sing particle=comma": 0.02
    "wrong_number Sing particle=stop": 0.08
    "wrong_number Sing particle=أَمَامَ": 0.03
    "wrong_number Sing particle=أَنَّ": 0.05
    "wrong_number Sing particle=إِذَا": 0.04
    "wrong_number Sing particle=إِلَى": 0.4
    "wrong_number Sing particle=إِنَّ": 0.02
    "wrong_number Sing particle=الَّذِي": 0.03
    "wrong_number Sing particle=بِ": 0.13
    "wrong_number Sing particle=حَوْلَ": 0.04
    "wrong_number Sing particle=دُونَ": 0.02
    "wrong_number Sing particle=ذٰلِكَ": -0.43
    "wrong_number Sing particle=سَوْفَ": 0.04
    "wrong_number Sing particle=عَبْرَ": 0.04
    "wrong_number Sing particle=عَلَى": -0.18
    "wrong_number Sing particle=عَنْ": 0.06
    "wrong_number Sing particle=فِي": -0.95
    "wrong_number Sing particle=لَا": 0.08
    "wrong_number Sing particle=لَدَى": 0.18
    "wrong_number Sing particle=لِ": 0.04
    "wrong_number Sing particle=مَا": 0.17
    "wrong_number Sing particle=مَاهِيَ": 0.05
    "wrong_number Sing particle=مَعَ": 0.08
    "wrong_number Sing particle=مِنْ": 0.28
    "wrong_number Sing particle=هُوَ": 0.02
    "wrong_number Sing particle=هٰذَا": 0.24
    "wrong_number Sing particle=وَ": 0.1
    "wrong_number Sing role=action": 0.12
    "wrong_number Sing role=descriptive": -0.14
    "wrong_number Sing role=elative": -0.37
    "wrong_number Sing role=human": -1.28
    "wrong_number Sing role=manners": -0.48
    "wrong_number Sing role=quantifier": 0.05
    "wrong_number Sing role=times": -0.5
    "wrong_number Sing role=titles": 0.03
    "wrong_number Sing state=construct": 0.46
    "wrong_number Sing state=definite": -1.33
    "wrong_number Sing state=indefinite": -0.04
    "wrong_number Sing state=suffixed": -0.49
    "wrong_number Sing tag=adjective": -1.35
    "wrong_number Sing tag=adverb": 0.08
    "wrong_number Sing tag=coordinator": 0.1
    "wrong_number Sing tag=demonstrative": -0.19
    "wrong_number Sing tag=free_relative": 0.17
    "wrong_number Sing tag=imperfect": 0.46
    "wrong_number Sing tag=inna": 0.07
    "wrong_number Sing tag=name": 0.2
    "wrong_number Sing tag=noun": 0.57
    "wrong_number Sing tag=perfect": -0.36
    "wrong_number Sing tag=preposition": 0.18
    "wrong_number Sing tag=pronoun": 0.08
    "wrong_number Sing tag=punctuation": 0.11
    "wrong_number Sing tag=relative": 0.03
  "inflection behind":
    "wrong_case": 0.94
    "wrong_gender": 0.66
    "wrong_mood": 0.27
    "wrong_number": 0.52
  "inflection of":
    "wrong_case Acc Gen proclitic=CCONJ": -0.14
    "wrong_case Acc Gen proclitic=none": 0.36
    "wrong_case Acc Gen role=action": -0.3
    "wrong_case Acc Gen role=circumstances": 0.07
    "wrong_case Acc Gen role=descriptive": 0.18
    "wrong_case Acc Gen role=human": 0.19
    "wrong_case Acc Gen role=kin": -0.05
    "wrong_case Acc Gen role=manners": 0.4
    "wrong_case Acc Gen role=ordinals": 0.02
    "wrong_case Acc Gen role=places": 0.02
    "wrong_case Acc Gen role=qualifier": 0.96
    "wrong_case Acc Gen role=quantifier": -0.4
    "wrong_case Acc Gen role=thousands": -0.24
    "wrong_case Acc Gen role=times": 0.57
    "wrong_case Acc Gen state=construct": 0.22
    "wrong_case Acc Gen state=indefinite": 0.08
    "wrong_case Acc Gen state=suffixed": -0.08
    "wrong_case Acc Gen tag=adjective": 0.55
    "wrong_case Acc Gen tag=noun": 0.48
    "wrong_case Acc Gen tag=numeral": -0.81
    "wrong_case Acc Nom proclitic=CCONJ": -0.07
    "wrong_case Acc Nom proclitic=none": 0.42
    "wrong_case Acc Nom role=action": 0.14
    "wrong_case Acc Nom role=circumstances": 0.29
    "wrong_case Acc Nom role=descriptive": -0.24
    "wrong_case Acc Nom role=human": 0.91
    "wrong_case Acc Nom role=manners": 0.31
    "wrong_case Acc Nom role=ordinals": 0.26
    "wrong_case Acc Nom role=places": -0.47
    "wrong_case Acc Nom role=qualifier": 0.27
    "wrong_case Acc Nom role=quantifier": -0.36
    "wrong_case Acc Nom role=times": 0.29
    "wrong_case Acc Nom role=titles": -0.67
    "wrong_case Acc Nom role=weekdays": -0.3
    "wrong_case Acc Nom state=construct": 0.58
    "wrong_case Acc Nom state=definite": -1.16
    "wrong_case Acc Nom state=indefinite": 0.38
    "wrong_case Acc Nom state=suffixed": 0.55
    "wrong_case Acc Nom tag=adjective": 0.67
    "wrong_case Acc Nom tag=noun": -0.03
    "wrong_case Acc Nom tag=numeral": -0.3
    "wrong_case Acc Nom tag=relative": 0.02
    "wrong_case Gen Acc proclitic=ADP": 0.84
    "wrong_case Gen Acc proclitic=CCONJ": 0.05
    "wrong_case Gen Acc proclitic=none": -0.29
    "wrong_case Gen Acc role=action": 0.11
    "wrong_case Gen Acc role=circumstances": 0.02
    "wrong_case Gen Acc role=descriptive": 0.07
    "wrong_case Gen Acc role=human": -0.09
    "wrong_case Gen Acc role=kin": -0.07
    "wrong_case Gen Acc role=manners": 0.03
    "wrong_case Gen Acc role=qualifier": 0.48
    "wrong_case Gen Acc role=quantifier": 0.04
    "wrong_case Gen Acc state=construct": 0.69
    "wrong_case Gen Acc state=definite": 0.32
    "wrong_case Gen Acc state=indefinite": 0.21
    "wrong_case Gen Acc state=suffixed": -0.61
    "wrong_case Gen Acc tag=adjective": 0.09
    "wrong_case Gen Acc tag=noun": 0.51
    "wrong_case Gen Nom proclitic=ADP": 1.1
    "wrong_case Gen Nom proclitic=CCONJ": -0.76
    "wrong_case Gen Nom proclitic=none": 0.15
    "wrong_case Gen Nom role=action": 0.18
    "wrong_case Gen Nom role=descriptive": 0.1
    "wrong_case Gen Nom role=human": 0.36
    "wrong_case Gen Nom role=kin": -0.46
    "wrong_case Gen Nom role=manners": 0.04
    "wrong_case Gen Nom role=qualifier": 0.04
    "wrong_case Gen Nom role=quantifier": 0.04
    "wrong_case Gen Nom state=construct": 0.38
    "wrong_case Gen Nom state=definite": 0.46
    "wrong_case Gen Nom state=indefinite": 0.19
    "wrong_case Gen Nom state=suffixed": -0.55
    "wrong_case Gen Nom tag=adjective": 0.09
    "wrong_case Gen Nom tag=noun": 0.4
    "wrong_case Nom Acc frame=seldom_transitive": 0.03
    "wrong_case Nom Acc proclitic=CCONJ": 0.24
    "wrong_case Nom Acc proclitic=none": -0.2
    "wrong_case Nom Acc role=action": 0.42
    "wrong_case Nom Acc role=circumstances": 0.6
    "wrong_case Nom Acc role=descriptive": -0.99
    "wrong_case Nom Acc role=human": -0.39
    "wrong_case Nom Acc role=kin": 0.13
    "wrong_case Nom Acc role=manners": -0.47
    "wrong_case Nom Acc role=month": 0.04
    "wrong_case Nom Acc role=ordinals": 0.29
    "wrong_case Nom Acc role=places": 0.18
    "wrong_case Nom Acc role=qualifier": 0.83
    "wrong_case Nom Acc role=quantifier": 0.65
    "wrong_case Nom Acc role=times": -0.4
    "wrong_case Nom Acc role=titles": 0.13
    "wrong_case Nom Acc role=weekdays": 0.57
    "wrong_case Nom Acc state=construct": 0.2
    "wrong_case Nom Acc state=definite": 0.37
    "wrong_case Nom Acc state=indefinite": -0.34
    "wrong_case Nom Acc state=suffixed": -0.19
    "wrong_case Nom Acc tag=adjective": -0.87
    "wrong_case Nom Acc tag=noun": 0.17
    "wrong_case Nom Acc tag=numeral": 0.68
    "wrong_case Nom Acc tag=relative": 0.07
    "wrong_case Nom Gen proclitic=CCONJ": -0.54
    "wrong_case Nom Gen proclitic=none": 0.66
    "wrong_case Nom Gen role=circumstances": -0.05
    "wrong_case Nom Gen role=descriptive": 0.53
    "wrong_case Nom Gen role=human": -0.25
    "wrong_case Nom Gen role=manners": 0.14
    "wrong_case Nom Gen role=qualifier": 0.19
    "wrong_case Nom Gen role=quantifier": 0.02
    "wrong_case Nom Gen role=weekdays": 0.04
    "wrong_case Nom Gen state=construct": -0.02
    "wrong_case Nom Gen state=definite": 0.39
    "wrong_case Nom Gen state=indefinite": -0.04
    "wrong_case Nom Gen state=suffixed": -0.22
    "wrong_case Nom Gen tag=adjective": -0.07
    "wrong_case Nom Gen tag=noun": 0.34
    "wrong_case Nom Gen tag=numeral": -0.16
    "wrong_gender Fem Masc frame=impersonal": -0.13
    "wrong_gender Fem Masc frame=kana": -0.21
    "wrong_gender Fem Masc frame=measuring": 0.03
    "wrong_gender Fem Masc frame=passive": -0.28
    "wrong_gender Fem Masc frame=reporting": 0.97
    "wrong_gender Fem Masc frame=saying": -0.1
    "wrong_gender Fem Masc frame=seldom_transitive": -0.3
    "wrong_gender Fem Masc frame=takes_object": 0.49
    "wrong_gender Fem Masc frame=two_objects": -0.31
    "wrong_gender Fem Masc proclitic=ADP": -0.19
    "wrong_gender Fem Masc proclitic=CCONJ": 0.39
    "wrong_gender Fem Masc proclitic=PART": 0.35
    "wrong_gender Fem Masc proclitic=SCONJ": 0.16
    "wrong_gender Fem Masc proclitic=none": 0.74
    "wrong_gender Fem Masc role=human": -0.15
    "wrong_gender Fem Masc role=manners": -0.42
    "wrong_gender Fem Masc role=ordinals": -0.6
    "wrong_gender Fem Masc role=places": 0.11
    "wrong_gender Fem Masc role=quantifier": 0.13
    "wrong_gender Fem Masc role=times": 0.08
    "wrong_gender Fem Masc state=construct": 0.24
    "wrong_gender Fem Masc state=definite": 0.37
    "wrong_gender Fem Masc state=indefinite": -0.12
    "wrong_gender Fem Masc state=suffixed": -0.79
    "wrong_gender Fem Masc tag=adjective": 0.8
    "wrong_gender Fem Masc tag=demonstrative": 0.26
    "wrong_gender Fem Masc tag=imperfect": 0.34
    "wrong_gender Fem Masc tag=kana": -0.21
    "wrong_gender Fem Masc tag=numeral": -1.27
    "wrong_gender Fem Masc tag=perfect": 0.64
    "wrong_gender Fem Masc tag=relative": 0.91
    "wrong_gender Masc Fem frame=impersonal": 1.88
    "wrong_gender Masc Fem frame=kana": -0.06
    "wrong_gender Masc Fem frame=measuring": 0.49
    "wrong_gender Masc Fem frame=passive": -1.72
    "wrong_gender Masc Fem frame=saying": 0.31
    "wrong_gender Masc Fem frame=seldom_transitive": -0.3
    "wrong_gender Masc Fem frame=takes_object": 0.87
    "wrong_gender Masc Fem frame=two_objects": -0.18
    "wrong_gender Masc Fem proclitic=ADP": 0.43
    "wrong_gender Masc Fem proclitic=CCONJ": 0.09
    "wrong_gender Masc Fem proclitic=PART": 0.26
    "wrong_gender Masc Fem proclitic=SCONJ": 0.22
    "wrong_gender Masc Fem proclitic=none": 0.35
    "wrong_gender Masc Fem role=circumstances": 0.02
    "wrong_gender Masc Fem role=elative": 0.59
    "wrong_gender Masc Fem role=human": 0.03
    "wrong_gender Masc Fem role=manners": -0.04
    "wrong_gender Masc Fem role=ordinals": 0.44
    "wrong_gender Masc Fem role=places": 0.08
    "wrong_gender Masc Fem role=quantifier": 0.17
    "wrong_gender Masc Fem role=times": 0.73
    "wrong_gender Masc Fem state=construct": -0.27
    "wrong_gender Masc Fem state=definite": 0.82
    "wrong_gender Masc Fem state=indefinite": -0.17
    "wrong_gender Masc Fem state=suffixed": -0.38
    "wrong_gender Masc Fem tag=adjective": 1.06
    "wrong_gender Masc Fem tag=demonstrative": 0.78
    "wrong_gender Masc Fem tag=imperfect": 0.2
    "wrong_gender Masc Fem tag=kana": -0.06
    "wrong_gender Masc Fem tag=numeral": 0.03
    "wrong_gender Masc Fem tag=perfect": 0.36
    "wrong_gender Masc Fem tag=relative": -1.02
    "wrong_mood Enr Ind frame=impersonal": -0.32
    "wrong_mood Enr Ind proclitic=none": -0.32
    "wrong_mood Enr Ind state=suffixed": -0.32
    "wrong_mood Enr Ind tag=imperfect": -0.32
    "wrong_mood Ind Jus frame=impersonal": 0.1
    "wrong_mood Ind Jus frame=kana": 0.18
    "wrong_mood Ind Jus frame=measuring": 0.07
    "wrong_mood Ind Jus frame=passive": 0.13
    "wrong_mood Ind Jus frame=reporting": -0.31
    "wrong_mood Ind Jus frame=saying": 0.06
    "wrong_mood Ind Jus frame=seldom_transitive": 0.34
    "wrong_mood Ind Jus frame=takes_object": 0.37
    "wrong_mood Ind Jus frame=two_objects": -0.6
    "wrong_mood Ind Jus proclitic=CCONJ": 0.2
    "wrong_mood Ind Jus proclitic=PART": 0.13
    "wrong_mood Ind Jus proclitic=none": 0.46
    "wrong_mood Ind Jus state=suffixed": 0.14
    "wrong_mood Ind Jus tag=imperfect": 0.61
    "wrong_mood Ind Jus tag=kana": 0.18
    "wrong_mood Ind Sub frame=kana": 0.06
    "wrong_mood Ind Sub frame=passive": 0.04
    "wrong_mood Ind Sub frame=reporting": 0.07
    "wrong_mood Ind Sub frame=seldom_transitive": 0.12
    "wrong_mood Ind Sub frame=takes_object": 0.29
    "wrong_mood Ind Sub proclitic=CCONJ": -0.16
    "wrong_mood Ind Sub proclitic=PART": 0.22
    "wrong_mood Ind Sub proclitic=none": 0.33
    "wrong_mood Ind Sub state=suffixed": 0.04
    "wrong_mood Ind Sub tag=imperfect": 0.32
    "wrong_mood Ind Sub tag=kana": 0.06
    "wrong_mood Jus Ind frame=impersonal": -0.62
    "wrong_mood Jus Ind frame=kana": 0.16
    "wrong_mood Jus Ind frame=passive": 0.04
    "wrong_mood Jus Ind frame=saying": 0.24
    "wrong_mood Jus Ind frame=seldom_transitive": 0.85
    "wrong_mood Jus Ind frame=takes_object": -0.28
    "wrong_mood Jus Ind proclitic=CCONJ": -0.33
    "wrong_mood Jus Ind proclitic=none": 0.89
    "wrong_mood Jus Ind state=suffixed": -0.51
    "wrong_mood Jus Ind tag=imperfect": 0.4
    "wrong_mood Jus Ind tag=kana": 0.16
    "wrong_mood Jus Sub frame=passive": 0.04
    "wrong_mood Jus Sub frame=saying": 0.03
    "wrong_mood Jus Sub frame=takes_object": 0.1
    "wrong_mood Jus Sub proclitic=none": -0.02
    "wrong_mood Sub Ind frame=impersonal": 0.21
    "wrong_mood Sub Ind frame=kana": -0.22
    "wrong_mood Sub Ind frame=passive": 0.04
    "wrong_mood Sub Ind frame=reporting": 0.04
    "wrong_mood Sub Ind frame=seldom_transitive": -0.73
    "wrong_mood Sub Ind frame=takes_object": -0.28
    "wrong_mood Sub Ind frame=two_objects": 0.21
    "wrong_mood Sub Ind proclitic=CCONJ": -0.61
    "wrong_mood Sub Ind proclitic=SCONJ": 0.03
    "wrong_mood Sub Ind proclitic=none": 0.06
    "wrong_mood Sub Ind tag=imperfect": -0.3
    "wrong_mood Sub Ind tag=kana": -0.22
    "wrong_number Dual Plur proclitic=none": -0.45
    "wrong_number Dual Plur state=definite": -0.45
    "wrong_number Dual Plur tag=relative": -0.45
    "wrong_number Dual Sing proclitic=none": 0.14
    "wrong_number Dual Sing state=definite": 0.14
    "wrong_number Dual Sing tag=relative": 0.14
    "wrong_number Plur Sing frame=kana": -0.36
    "wrong_number Plur Sing frame=measuring": 0.02
    "wrong_number Plur Sing frame=passive": 0.18
    "wrong_number Plur Sing frame=reporting": -0.13
    "wrong_number Plur Sing frame=saying": 0.03
    "wrong_number Plur Sing frame=seldom_transitive": -0.76
    "wrong_number Plur Sing frame=takes_object": 1.04
    "wrong_number Plur Sing frame=two_objects": 0.05
    "wrong_number Plur Sing proclitic=ADP": 0.04
    "wrong_number Plur Sing proclitic=CCONJ": -0.48
    "wrong_number Plur Sing proclitic=PART": 0.11
    "wrong_number Plur Sing proclitic=SCONJ": 0.18
    "wrong_number Plur Sing proclitic=none": 0.34
    "wrong_number Plur Sing state=definite": 0.61
    "wrong_number Plur Sing state=suffixed": -0.1
    "wrong_number Plur Sing tag=demonstrative": 0.42
    "wrong_number Plur Sing tag=imperfect": -0.08
    "wrong_number Plur Sing tag=kana": -0.36
    "wrong_number Plur Sing tag=perfect": 0.02
    "wrong_number Plur Sing tag=relative": 0.19
    "wrong_number Sing Plur proclitic=ADP": 0.25
    "wrong_number Sing Plur proclitic=CCONJ": 0.39
    "wrong_number Sing Plur proclitic=none": 0.41
    "wrong_number Sing Plur state=definite": 1.05
    "wrong_number Sing Plur tag=demonstrative": 0.93
    "wrong_number Sing Plur tag=relative": 0.12
  "inflection of a change":
    "wrong_case": -0.31
    "wrong_gender": 0.71
    "wrong_mood": -0.97
  "inflection rarity":
    "wrong_case": 0.28
    "wrong_gender": 0.25
    "wrong_mood": 0.4
    "wrong_number": 0.36
  "inflection slips":
    "wrong_case Acc Gen few": -0.07
    "wrong_case Acc Gen many": 0.67
    "wrong_case Acc Gen none": -0.26
    "wrong_case Acc Gen some": 0.74
    "wrong_case Acc Gen unknown": -0.86
    "wrong_case Acc Nom few": 0.44
    "wrong_case Acc Nom many": 0.09
    "wrong_case Acc Nom none": 0.79
    "wrong_case Acc Nom some": 0.44
    "wrong_case Acc Nom unknown": -1.4
    "wrong_case Gen Acc few": 0.14
    "wrong_case Gen Acc many": -0.36
    "wrong_case Gen Acc none": 0.07
    "wrong_case Gen Acc some": 0.22
    "wrong_case Gen Acc unknown": 0.53
    "wrong_case Gen Nom few": 0.21
    "wrong_case Gen Nom many": 0.05
    "wrong_case Gen Nom none": -0.11
    "wrong_case Gen Nom some": 0.25
    "wrong_case Gen Nom unknown": 0.08
    "wrong_case Nom Acc few": -0.35
    "wrong_case Nom Acc many": -0.02
    "wrong_case Nom Acc none": 0.55
    "wrong_case Nom Acc some": -0.44
    "wrong_case Nom Acc unknown": 0.31
    "wrong_case Nom Gen few": 0.19
    "wrong_case Nom Gen many": -0.12
    "wrong_case Nom Gen none": 0.39
    "wrong_case Nom Gen some": -0.23
    "wrong_case Nom Gen unknown": -0.12
    "wrong_case few": 0.55
    "wrong_case many": 0.32
    "wrong_case none": 1.43
    "wrong_case some": 0.98
    "wrong_case unknown": -1.45
    "wrong_gender Fem Masc few": 0.77
    "wrong_gender Fem Masc many": 0.82
    "wrong_gender Fem Masc none": 0.86
    "wrong_gender Fem Masc some": 0.49
    "wrong_gender Fem Masc unknown": -1.48
    "wrong_gender Masc Fem few": 0.35
    "wrong_gender Masc Fem many": 0.03
    "wrong_gender Masc Fem none": 0.66
    "wrong_gender Masc Fem some": 0.68
    "wrong_gender Masc Fem unknown": -0.36
    "wrong_gender few": 1.13
    "wrong_gender many": 0.85
    "wrong_gender none": 1.52
    "wrong_gender some": 1.17
    "wrong_gender unknown": -1.85
    "wrong_mood Enr Ind some": -0.32
    "wrong_mood Ind Jus few": 0.05
    "wrong_mood Ind Jus many": 0.46
    "wrong_mood Ind Jus none": 0.5
    "wrong_mood Ind Jus some": 0.94
    "wrong_mood Ind Jus unknown": -1.17
    "wrong_mood Ind Sub few": 0.04
    "wrong_mood Ind Sub many": 0.26
    "wrong_mood Ind Sub none": 0.13
    "wrong_mood Ind Sub some": 0.17
    "wrong_mood Ind Sub unknown": -0.21
    "wrong_mood Jus Ind few": 0.24
    "wrong_mood Jus Ind many": -0.26
    "wrong_mood Jus Ind none": 0.24
    "wrong_mood Jus Ind some": 0.05
    "wrong_mood Jus Ind unknown": 0.29
    "wrong_mood Jus Sub few": 0.02
    "wrong_mood Jus Sub many": 0.08
    "wrong_mood Jus Sub none": -0.13
    "wrong_mood Jus Sub some": 0.07
    "wrong_mood Jus Sub unknown": -0.05
    "wrong_mood Sub Ind few": -0.08
    "wrong_mood Sub Ind many": -0.25
    "wrong_mood Sub Ind none": 0.02
    "wrong_mood Sub Ind some": -0.54
    "wrong_mood Sub Ind unknown": 0.32
    "wrong_mood few": 0.27
    "wrong_mood many": 0.3
    "wrong_mood none": 0.76
    "wrong_mood some": 0.36
    "wrong_mood unknown": -0.81
    "wrong_number Dual Plur few": 0.06
    "wrong_number Dual Plur many": -0.21
    "wrong_number Dual Plur some": -0.31
    "wrong_number Dual Sing few": 0.04
    "wrong_number Dual Sing many": 0.08
    "wrong_number Dual Sing some": 0.02
    "wrong_number Plur Sing few": 0.05
    "wrong_number Plur Sing many": -0.32
    "wrong_number Plur Sing none": -0.16
    "wrong_number Plur Sing some": 0.58
    "wrong_number Plur Sing unknown": 0.05
    "wrong_number Sing Plur few": 0.35
    "wrong_number Sing Plur many": 0.75
    "wrong_number Sing Plur none": 0.23
    "wrong_number Sing Plur some": 0.19
    "wrong_number Sing Plur unknown": -0.47
    "wrong_number few": 0.5
    "wrong_number many": 0.3
    "wrong_number none": 0.06
    "wrong_number some": 0.48
    "wrong_number unknown": -0.41
  "joining":
    "clitic_apart": -0.47
    "clitic_apart accepted": -2.21
    "clitic_apart rare": 0.29
    "clitic_apart spelling": 1.45
    "split_word": 2.29
    "split_word accepted": 2.29
  "joining clitic":
    "ال": 0.88
    "ب": -0.66
    "ف": 0.28
    "ل": 0.51
    "و": -1.48
  "joining of":
    "clitic_apart الْ/none/none": 0.88
    "clitic_apart بِ/none/none": -0.66
    "clitic_apart فَ/none/none": 0.28
    "clitic_apart لِ/none/none": 0.51
    "clitic_apart وَ/none/none": -1.48
    "split_word ADJ/none": 0.12
    "split_word NOUN/none": 0.34
    "split_word PROPN/none": 0.5
    "split_word VERB/none": 0.43
    "split_word guess/none": 0.68
    "split_word عَلَّ/none/none": 0.03
    "split_word كَيْ/ADP/none": 0.3
    "split_word لَا/none/none": -0.18
    "split_word هُوَ/none/none": 0.04
  "joining slips":
    "clitic_apart few": -1.13
    "clitic_apart many": 0.48
    "clitic_apart none": 0.09
    "clitic_apart some": -0.17
    "clitic_apart unknown": 0.26
    "split_word few": 0.21
    "split_word many": 1.04
    "split_word none": 0.07
    "split_word some": 0.93
    "split_word unknown": 0.04
  "joining to":
    "clitic_apart ADJ/PRON": -0.08
    "clitic_apart ADJ/none": -1.16
    "clitic_apart ADV/none": -0.75
    "clitic_apart NOUN/PRON": 0.21
    "clitic_apart NOUN/none": -1.5
    "clitic_apart NUM/none": -0.12
    "clitic_apart PROPN/none": 0.88
    "clitic_apart VERB/PRON": -0.02
    "clitic_apart VERB/none": -1.08
    "clitic_apart guess/none": 2.71
    "clitic_apart أَمَّا/CCONJ/none": -0.07
    "clitic_apart أَنَّ/CCONJ/PRON": -0.21
    "clitic_apart أَنَّ/none/PRON": 0.03
    "clitic_apart أَنْ/CCONJ/none": 0.71
    "clitic_apart أَنْتَ/CCONJ/none": 0.49
    "clitic_apart أَيْ/CCONJ/none": -0.15
    "clitic_apart أَيْ/none/none": 0.04
    "clitic_apart أَيْنَ/CCONJ/none": -0.03
    "clitic_apart إِذَا/CCONJ/none": -0.21
    "clitic_apart إِلَى/CCONJ/none": -0.02
    "clitic_apart إِمَّا/CCONJ/none": -0.25
    "clitic_apart إِنَّ/CCONJ/PRON": -0.05
    "clitic_apart إِنَّا/CCONJ/none": 0.02
    "clitic_apart إِنْ/CCONJ/none": -0.87
    "clitic_apart الَّذِي/CCONJ/none": 0.47
    "clitic_apart بَعْدَ/CCONJ/PRON": -0.1
    "clitic_apart بَعْدَ/CCONJ/none": -0.08
    "clitic_apart بَيْنَ/CCONJ/none": -0.06
    "clitic_apart بَيْنَمَا/CCONJ/none": 0.63
    "clitic_apart بِ/CCONJ/PRON": -0.05
    "clitic_apart حَتَّى/CCONJ/none": -0.05
    "clitic_apart ذٰلِكَ/ADP/none": -0.57
    "clitic_apart ذٰلِكَ/CCONJ/none": -0.34
    "clitic_apart سَوْفَ/CCONJ/none": -0.04
    "clitic_apart عَلَى/CCONJ/PRON": -0.1
    "clitic_apart عَلَى/CCONJ/none": -0.29
    "clitic_apart عَنْ/CCONJ/none": -0.11
    "clitic_apart فِي/CCONJ/none": -0.04
    "clitic_apart قَدْ/CCONJ/none": -0.08
    "clitic_apart كَأَنَّ/CCONJ/PRON": -0.03
    "clitic_apart كَمَا/CCONJ/none": -0.02
    "clitic_apart كُلَّمَا/CCONJ/none": 0.04
    "clitic_apart لَا/CCONJ/none": -0.09
    "clitic_apart لَمَّا/CCONJ/none": 0.16
    "clitic_apart لَمْ/CCONJ/none": -0.02
    "clitic_apart لِ/CCONJ/PRON": -0.16
    "clitic_apart لٰكِنَّ/CCONJ/PRON": -0.14
    "clitic_apart لٰكِنْ/CCONJ/none": -0.43
    "clitic_apart مَا/ADP/none": -0.14
    "clitic_apart مَا/CCONJ/none": 0.35
    "clitic_apart مَاذَا/CCONJ/none": -0.02
    "clitic_apart مَاهِيَ/CCONJ/none": 0.39
    "clitic_apart مَعَ/CCONJ/none": -0.03
    "clitic_apart مَنْ/ADP/none": -0.13
    "clitic_apart مِنْ/CCONJ/PRON": 0.94
    "clitic_apart مِنْ/CCONJ/none": 0.8
    "clitic_apart هُنَا/CCONJ/none": -0.05
    "clitic_apart هُنَاكَ/CCONJ/none": 0.36
    "clitic_apart هُوَ/CCONJ/none": 0.87
    "clitic_apart هٰذَا/CCONJ/none": -1.05
    "clitic_apart هٰكَذَا/CCONJ/none": 0.24
    "split_word ADJ/none": 0.29
    "split_word NOUN/PRON": 0.31
    "split_word NOUN/none": 0.07
    "split_word PROPN/none": 1.19
    "split_word VERB/none": 0.43
  "link Case | conjoined":
    "adjective - | -": 0.21
    "adjective_after_name - | -": 0.2
    "adjective_as_predicate Nom | -": 0.12
    "adjective_of_construct Acc | -": 0.15
    "adjective_of_construct Gen | -": 0.21
    "adjective_of_construct Nom | -": -0.14
    "adverbial_construct  | +": 0.17
    "apposition - | -": 0.05
    "apposition Acc | -": 0.11
    "apposition Gen | -": 0.05
    "clause_as_object - | -": 0.09
    "condition - | -": 0.18
    "construct - | -": 0.21
    "construct Acc | -": 0.1
    "construct Gen | -": -0.12
    "construct Nom | -": 0.09
    "construct_with_clause Acc | -": -0.07
    "construct_with_clause Gen | -": -0.11
    "construct_with_clause Nom | -": 0.31
    "coordinated_verb - | +": 0.18
    "coordinated_verb_after_particle - | -": 0.28
    "coordination Gen | +": 0.2
    "coordination_after_particle Acc | -": -0.11
    "coordination_after_particle Gen | -": -0.07
    "coordination_after_particle Nom | -": 0.24
    "counted_otherwise Gen | -": 0.19
    "counted_otherwise Nom | -": -0.07
    "counted_plural Acc | -": -0.28
    "counted_plural Nom | -": 0.16
    "counted_singular - | -": 0.05
    "counted_singular Acc | -": -0.08
    "counted_singular Gen | -": -0.08
    "demonstrative Acc | -": -0.09
    "demonstrative Nom | -": -0.09
    "demonstrative_of_time Acc | -": -0.17
    "denial - | -": 0.07
    "distant_adjective - | -": 0.23
    "distant_adjective Acc | -": -0.07
    "distant_adjective Nom | -": -0.2
    "first_of_teens Acc | -": 0.15
    "free_relative  | +": 0.06
    "inna_after_saying - | -": -0.06
    "inna_opens_clause - | +": -0.07
    "joined_particle_of_mood  | +": -0.07
    "joined_preposition  | +": 0.29
    "joined_preposition  | -": -0.3
    "jussive - | -": -0.11
    "late_demonstrative - | -": 0.05
    "late_topic Gen | -": 0.17
    "manner  | +": 0.15
    "manner  | -": 0.07
    "name_in_apposition Acc | -": 0.09
    "name_in_apposition Gen | -": 0.23
    "name_in_apposition Nom | -": 0.16
    "noun_as_adjective - | -": 0.06
    "noun_as_adjective Acc | -": 0.34
    "noun_as_adjective Gen | -": -0.17
    "noun_as_adjective Nom | -": 0.07
    "noun_of_inna - | -": -0.29
    "numeral_as_adjective Acc | -": -0.21
    "numeral_as_adjective Nom | -": 0.15
    "object - | -": 0.18
    "object_of_action Acc | -": 0.21
    "object_of_action Gen | -": -0.07
    "object_of_action Nom | -": 0.24
    "object_of_any_verb - | -": 0.23
    "perfect_after_particle - | -": -0.41
    "phrase_as_predicate - | -": -0.15
    "predicate Nom | -": 0.22
    "predicate_of_kana - | -": 0.11
    "predicate_of_kana Acc | -": -0.21
    "predicate_of_kana Nom | -": 0.1
    "preposition - | -": -0.24
    "preposition_with_clause - | -": 0.07
    "prohibition - | -": 0.17
    "qualifier - | -": -0.06
    "qualifier Acc | -": 0.24
    "qualifier Nom | -": -0.08
    "relative - | -": 0.09
    "relative Acc | +": -0.15
    "relative Gen | +": -0.15
    "relative Nom | +": 0.3
    "relative Nom | -": -0.11
    "relative_as_subject - | -": 0.16
    "same_subject - | -": 0.14
    "second_object - | -": 0.1
    "shared_genitive Acc | +": 0.11
    "shared_genitive Nom | +": -0.1
    "specification Acc | -": -0.12
    "specification Gen | -": 0.06
    "specification Nom | -": 0.22
    "subject - | -": 0.11
    "subject_after_object - | -": 0.11
    "subject_before - | +": 0.08
    "subject_before - | -": -0.12
    "subject_before Acc | +": 0.2
    "subject_before Acc | -": -0.52
    "subject_before Gen | +": 0.65
    "subject_before Gen | -": 0.35
    "subject_before Nom | +": -0.23
    "subject_before Nom | -": -0.3
    "subject_of_masculine_verb - | -": 0.33
    "subjunctive - | -": -0.33
    "teens Gen | -": -0.11
    "teens Nom | -": -0.14
    "time_and_place  | +": 0.18
    "title_in_apposition - | -": 0.36
    "title_in_apposition Acc | -": 0.28
    "title_in_apposition Nom | -": -0.24
    "topic  | +": -0.14
    "topic  | -": 0.21
    "topic_with_conjunction  | +": 0.17
    "verb_after_when - | -": 0.18
    "vocative - | -": -0.1
    "without - | -": -0.12
  "link Number human | Number Gender":
    "adjective - - | Dual Fem": 0.06
    "adjective - - | Plur Masc": 0.07
    "adjective - - | Sing Fem": -0.34
    "adjective - - | Sing Masc": 0.17
    "adjective Dual + | Dual Masc": 0.25
    "adjective Dual - | Dual Masc": -0.35
    "adjective Plur + | Plur Fem": 0.17
    "adjective Plur + | Plur Masc": -0.28
    "adjective Plur - | Plur Fem": 0.29
    "adjective Plur - | Plur Masc": 0.48
    "adjective Plur - | Sing Fem": -0.89
    "adjective Plur - | Sing Masc": 0.12
    "adjective Sing + | - -": 0.16
    "adjective Sing + | Sing Masc": 0.14
    "adjective Sing - | - -": 0.45
    "adjective Sing - | Dual Masc": 0.1
    "adjective Sing - | Sing Fem": -0.32
    "adjective Sing - | Sing Masc": 0.54
    "adjective_after_name - - | Sing Masc": 0.24
    "adjective_after_name Plur - | Plur Masc": 0.15
    "adjective_after_name Plur - | Sing Fem": -0.36
    "adjective_after_name Sing + | Sing Fem": 0.12
    "adjective_after_name Sing + | Sing Masc": -0.06
    "adjective_after_name Sing - | - -": -0.14
    "adjective_after_name Sing - | Plur Masc": -0.1
    "adjective_after_name Sing - | Sing Masc": 0.19
    "adjective_as_predicate - - | Dual Fem": 0.08
    "adjective_as_predicate - - | Sing Masc": 0.24
    "adjective_as_predicate Dual + | Dual Masc": -0.19
    "adjective_as_predicate Dual - | Sing Masc": -0.14
    "adjective_as_predicate Plur + | Plur Fem": -0.16
    "adjective_as_predicate Plur + | Plur Masc": -0.12
    "adjective_as_predicate Plur - | Plur Fem": 0.07
    "adjective_as_predicate Plur - | Plur Masc": 0.14
    "adjective_as_predicate Plur - | Sing Fem": -0.36
    "adjective_as_predicate Plur - | Sing Masc": 0.23
    "adjective_as_predicate Sing + | Sing Masc": 0.1
    "adjective_as_predicate Sing - | - -": 0.09
    "adjective_as_predicate Sing - | Plur Fem": 0.08
    "adjective_as_predicate Sing - | Sing Fem": 0.11
    "adjective_of_construct Plur + | Plur Masc": -0.05
    "adjective_of_construct Plur - | Plur Masc": 0.12
    "adjective_of_construct Plur - | Sing Fem": 0.14
    "adjective_of_construct Sing + | Sing Masc": -0.23
    "adjective_of_construct Sing - | Plur Masc": 0.07
    "adjective_of_construct Sing - | Sing Fem": -0.06
    "adjective_of_construct Sing - | Sing Masc": 0.45
    "adverbial_construct  | Sing Fem": 0.17
    "apposition - - | Dual Masc": -0.12
    "apposition - - | Plur Masc": -0.07
    "apposition - - | Sing Masc": -0.22
    "apposition Dual - | Plur Masc": 0.1
    "apposition Dual - | Sing Masc": 0.08
    "apposition Plur + | Plur Masc": -0.23
    "apposition Plur + | Sing Fem": -0.11
    "apposition Plur + | Sing Masc": 0.11
    "apposition Plur - | Plur Masc": -0.21
    "apposition Plur - | Sing Fem": -0.32
    "apposition Sing + | Dual Masc": 0.07
    "apposition Sing + | Sing Fem": 0.12
    "apposition Sing + | Sing Masc": -0.1
    "apposition Sing - | - -": -0.05
    "apposition Sing - | Plur Fem": 0.12
    "apposition Sing - | Plur Masc": 0.19
    "apposition Sing - | Sing Fem": 0.36
    "apposition Sing - | Sing Masc": 0.46
    "clause_as_object Sing - | - -": 0.09
    "condition - - | Plur Masc": 0.09
    "condition - - | Sing Masc": 0.09
    "condition Sing - | Sing Fem": -0.12
    "construct - - | Sing Masc": 0.07
    "construct Dual + | Sing Fem": 0.08
    "construct Dual + | Sing Masc": 0.05
    "construct Dual - | - -": -0.16
    "construct Dual - | Dual Masc": 0.1
    "construct Dual - | Plur Masc": 0.26
    "construct Dual - | Sing Masc": -0.17
    "construct Plur + | - -": 0.1
    "construct Plur + | Dual Fem": -0.09
    "construct Plur + | Plur Fem": -0.13
    "construct Plur + | Plur Masc": -0.2
    "construct Plur + | Sing Masc": 0.14
    "construct Plur - | - -": 0.26
    "construct Plur - | Dual Fem": 0.1
    "construct Plur - | Dual Masc": 0.1
    "construct Plur - | Plur Fem": -0.32
    "construct Plur - | Plur Masc": -0.68
    "construct Plur - | Sing Fem": 0.24
    "construct Plur - | Sing Masc": 0.41
    "construct Sing + | - -": 0.35
    "construct Sing + | Dual Masc": 0.44
    "construct Sing + | Plur Fem": -0.2
    "construct Sing + | Plur Masc": -0.07
    "construct Sing + | Sing Fem": 0.08
    "construct Sing + | Sing Masc": -0.07
    "construct Sing - | - -": 0.36
    "construct Sing - | Dual Fem": -0.1
    "construct Sing - | Plur Fem": -0.36
    "construct Sing - | Plur Masc": -0.35
    "construct_with_clause Plur - | Sing Fem": 0.08
    "construct_with_clause Plur - | Sing Masc": 0.2
    "construct_with_clause Sing - | - -": -0.27
    "construct_with_clause Sing - | Sing -": 0.16
    "construct_with_clause Sing - | Sing Masc": -0.18
    "coordinated_verb Plur - | Plur Masc": -0.12
    "coordinated_verb Plur - | Sing Masc": 0.07
    "coordinated_verb Sing - | Plur Masc": 0.11
    "coordinated_verb Sing - | Sing Fem": -0.14
    "coordinated_verb Sing - | Sing Masc": 0.29
    "coordinated_verb_after_particle Sing - | Sing -": 0.09
    "coordinated_verb_after_particle Sing - | Sing Masc": 0.18
    "coordination - - | - -": 0.06
    "coordination - - | Plur Masc": -0.07
    "coordination - - | Sing Fem": 0.09
    "coordination - - | Sing Masc": 0.08
    "coordination Dual + | Dual Masc": 0.09
    "coordination Dual + | Sing Fem": 0.11
    "coordination Dual - | Dual Fem": -0.13
    "coordination Dual - | Dual Masc": 0.07
    "coordination Dual - | Plur Masc": 0.12
    "coordination Dual - | Sing Fem": -0.11
    "coordination Dual - | Sing Masc": -0.22
    "coordination Plur + | Dual Masc": 0.15
    "coordination Plur + | Plur Fem": -0.07
    "coordination Plur + | Plur Masc": -0.43
    "coordination Plur + | Sing Fem": -0.15
    "coordination Plur + | Sing Masc": 0.1
    "coordination Plur - | - -": -0.21
    "coordination Plur - | Dual Fem": 0.11
    "coordination Plur - | Dual Masc": 0.12
    "coordination Plur - | Plur Fem": -0.17
    "coordination Plur - | Plur Masc": -0.23
    "coordination Plur - | Sing Fem": -0.31
    "coordination Plur - | Sing Masc": 0.34
    "coordination Sing + | - -": -0.1
    "coordination Sing + | Plur Fem": -0.06
    "coordination Sing + | Plur Masc": -0.06
    "coordination Sing + | Sing Masc": 0.23
    "coordination Sing - | Dual Masc": -0.12
    "coordination Sing - | Plur Fem": 0.17
    "coordination Sing - | Plur Masc": 0.07
    "coordination Sing - | Sing Fem": 0.18
    "coordination Sing - | Sing Masc": 0.16
    "coordination_after_particle Plur + | Dual Masc": 0.08
    "coordination_after_particle Plur + | Plur Fem": 0.12
    "coordination_after_particle Plur + | Plur Masc": -0.21
    "coordination_after_particle Plur + | Sing Masc": 0.18
    "coordination_after_particle Plur - | Plur Fem": -0.13
    "coordination_after_particle Plur - | Sing Fem": 0.12
    "coordination_after_particle Sing + | Sing Fem": -0.06
    "coordination_after_particle Sing - | Plur Fem": 0.1
    "coordination_after_particle Sing - | Plur Masc": 0.14
    "coordination_after_particle Sing - | Sing Masc": -0.07
    "counted_after_digits - - | - -": -0.1
    "counted_after_digits - - | Plur Fem": -0.21
    "counted_after_digits - - | Plur Masc": -0.07
    "counted_after_digits - - | Sing Fem": 0.61
    "counted_after_digits - - | Sing Masc": -0.17
    "counted_otherwise Sing - | Sing Fem": 0.09
    "counted_otherwise Sing - | Sing Masc": 0.1
    "counted_plural Sing - | Plur Fem": -0.18
    "counted_plural Sing - | Plur Masc": 0.06
    "counted_singular - - | Sing Fem": -0.29
    "counted_singular - - | Sing Masc": 0.25
    "counted_singular Sing - | Sing Fem": -0.07
    "counted_singular Sing - | Sing Masc": -0.06
    "demonstrative Dual - | Dual Masc": -0.08
    "demonstrative Plur - | Plur Fem": 0.18
    "demonstrative Plur - | Plur Masc": 0.21
    "demonstrative Sing - | Plur Fem": -0.51
    "demonstrative Sing - | Plur Masc": -0.26
    "demonstrative Sing - | Sing Fem": -0.53
    "demonstrative Sing - | Sing Masc": 0.75
    "demonstrative_of_time Plur - | Sing Fem": -0.09
    "demonstrative_of_time Sing - | Sing Masc": -0.15
    "denial - - | Sing Fem": 0.13
    "denial - - | Sing Masc": -0.07
    "distant_adjective - - | - -": -0.06
    "distant_adjective - - | Sing Fem": -0.22
    "distant_adjective - - | Sing Masc": 0.09
    "distant_adjective Dual - | Dual Fem": -0.06
    "distant_adjective Plur + | Plur Masc": -0.17
    "distant_adjective Plur - | - -": -0.12
    "distant_adjective Plur - | Plur Masc": 0.19
    "distant_adjective Plur - | Sing Fem": -0.18
    "distant_adjective Sing + | Sing Fem": -0.11
    "distant_adjective Sing - | Plur Masc": 0.09
    "distant_adjective Sing - | Sing Fem": -0.14
    "distant_adjective Sing - | Sing Masc": 0.25
    "exception - - | - -": 0.08
    "exception - - | Plur Masc": 0.09
    "exception - - | Sing Fem": -0.12
    "exception - - | Sing Masc": -0.07
    "first_of_teens Sing - | Dual Masc": 0.14
    "first_of_teens Sing - | Sing Masc": 0.09
    "free_relative  | Dual Masc": -0.09
    "free_relative  | Plur Masc": 0.09
    "free_relative  | Sing Fem": 0.25
    "free_relative  | Sing Masc": -0.21
    "inna_after_saying Sing - | - -": -0.06
    "inna_opens_clause - - | - -": -0.07
    "joined_particle_of_mood  | Plur Masc": -0.1
    "joined_particle_of_mood  | Sing Fem": 0.22
    "joined_particle_of_mood  | Sing Masc": -0.23
    "joined_preposition  | - -": 0.07
    "joined_preposition  | Dual Fem": -0.12
    "joined_preposition  | Plur Fem": -0.27
    "joined_preposition  | Plur Masc": -0.4
    "joined_preposition  | Sing Fem": 0.24
    "joined_preposition  | Sing Masc": -0.1
    "jussive - - | Plur Fem": 0.07
    "jussive - - | Sing Fem": 0.08
    "jussive - - | Sing Masc": -0.13
    "late_demonstrative Sing + | Sing Fem": -0.06
    "late_demonstrative Sing - | Sing Fem": -0.07
    "late_demonstrative Sing - | Sing Masc": 0.21
    "late_noun_of_inna - - | Plur Fem": 0.33
    "late_noun_of_inna - - | Plur Masc": -0.18
    "late_noun_of_inna - - | Sing Masc": -0.1
    "late_topic - - | Dual Fem": 0.11
    "late_topic - - | Dual Masc": -0.1
    "late_topic - - | Plur Fem": 0.17
    "late_topic - - | Plur Masc": -0.29
    "late_topic Dual - | Sing Masc": 0.12
    "late_topic Plur + | Sing Fem": 0.07
    "late_topic Plur + | Sing Masc": -0.12
    "late_topic Plur - | Sing Fem": -0.17
    "late_topic Plur - | Sing Masc": 0.16
    "late_topic Sing + | Dual Masc": -0.07
    "late_topic Sing + | Plur Fem": 0.09
    "late_topic Sing + | Sing Fem": -0.07
    "late_topic Sing + | Sing Masc": -0.11
    "late_topic Sing - | Dual Masc": -0.1
    "late_topic Sing - | Plur Fem": 0.19
    "late_topic Sing - | Plur Masc": 0.14
    "late_topic Sing - | Sing Fem": 0.15
    "late_topic Sing - | Sing Masc": -0.09
    "manner  | - -": 0.21
    "manner  | Dual Fem": -0.12
    "manner  | Dual Masc": -0.09
    "manner  | Plur Fem": 0.54
    "manner  | Plur Masc": 0.68
    "manner  | Sing Fem": 0.14
    "manner  | Sing Masc": -0.42
    "name_in_apposition - - | - -": -0.1
    "name_in_apposition - - | Sing Masc": 0.07
    "name_in_apposition Plur + | Sing Fem": 0.06
    "name_in_apposition Plur - | - -": 0.09
    "name_in_apposition Plur - | Sing Fem": -0.09
    "name_in_apposition Sing + | Sing Fem": 0.06
    "name_in_apposition Sing + | Sing Masc": 0.17
    "name_in_apposition Sing - | Sing Fem": 0.06
    "name_in_apposition Sing - | Sing Masc": 0.2
    "noun_as_adjective Plur + | Plur Masc": -0.19
    "noun_as_adjective Plur - | Sing Fem": -0.3
    "noun_as_adjective Sing + | Sing Masc": 0.14
    "noun_as_adjective Sing - | Plur Masc": -0.05
    "noun_as_adjective Sing - | Sing Fem": 0.12
    "noun_as_adjective Sing - | Sing Masc": 0.24
    "noun_of_inna - - | - -": -0.06
    "noun_of_inna - - | Dual Masc": -0.17
    "noun_of_inna - - | Plur Fem": 0.08
    "noun_of_inna - - | Plur Masc": 0.18
    "noun_of_inna - - | Sing Fem": 0.11
    "noun_of_inna - - | Sing Masc": -0.41
    "numeral_as_adjective Plur - | Sing Masc": -0.07
    "numeral_as_adjective Sing + | Sing Fem": -0.28
    "numeral_as_adjective Sing + | Sing Masc": 0.1
    "numeral_as_adjective Sing - | Dual Masc": 0.23
    "numeral_as_adjective Sing - | Plur Fem": 0.1
    "numeral_as_adjective Sing - | Plur Masc": 0.1
    "numeral_as_adjective Sing - | Sing Fem": -0.23
    "object Dual - | Plur Masc": -0.15
    "object Dual - | Sing Masc": 0.18
    "object Plur - | - -": -0.09
    "object Plur - | Plur Fem": -0.41
    "object Plur - | Plur Masc": -0.29
    "object Plur - | Sing Fem": -0.57
    "object Plur - | Sing Masc": -0.38
    "object Sing - | - -": 0.47
    "object Sing - | Dual Fem": 0.06
    "object Sing - | Dual Masc": 0.17
    "object Sing - | Plur Fem": 0.17
    "object Sing - | Plur Masc": 0.16
    "object Sing - | Sing Fem": 0.27
    "object Sing - | Sing Masc": 0.05
    "object_of_action Dual - | Sing Masc": -0.09
    "object_of_action Plur - | Plur Masc": -0.1
    "object_of_action Plur - | Sing Fem": 0.16
    "object_of_action Sing - | - -": 0.13
    "object_of_action Sing - | Dual Masc": 0.05
    "object_of_action Sing - | Plur Fem": -0.1
    "object_of_action Sing - | Plur Masc": 0.21
    "object_of_action Sing - | Sing Fem": 0.15
    "object_of_any_verb Dual - | Sing Masc": 0.12
    "object_of_any_verb Sing - | Plur Fem": 0.16
    "object_of_any_verb Sing - | Plur Masc": 0.36
    "object_of_any_verb Sing - | Sing Fem": 0.08
    "object_of_any_verb Sing - | Sing Masc": -0.28
    "only - - | Sing Fem": 0.23
    "only - - | Sing Masc": -0.23
    "perfect_after_particle - - | Plur Masc": -0.24
    "perfect_after_particle - - | Sing Masc": -0.14
    "phrase_as_predicate Plur - | Sing Fem": -0.16
    "phrase_as_predicate Sing - | - -": -0.15
    "phrase_as_predicate Sing - | Sing Fem": 0.35
    "phrase_as_predicate Sing - | Sing Masc": -0.11
    "predicate - - | Plur Fem": -0.13
    "predicate - - | Plur Masc": 0.12
    "predicate - - | Sing Fem": 0.06
    "predicate - - | Sing Masc": 0.36
    "predicate Plur + | Plur Masc": -0.17
    "predicate Plur + | Sing Masc": 0.36
    "predicate Plur - | Plur Masc": 0.14
    "predicate Plur - | Sing Fem": 0.15
    "predicate Plur - | Sing Masc": 0.28
    "predicate Sing + | Dual Fem": 0.07
    "predicate Sing + | Plur Fem": 0.07
    "predicate Sing + | Plur Masc": 0.14
    "predicate Sing + | Sing Fem": 0.24
    "predicate Sing + | Sing Masc": -0.21
    "predicate Sing - | - -": -0.17
    "predicate Sing - | Dual Masc": -0.3
    "predicate Sing - | Plur Fem": 0.17
    "predicate Sing - | Plur Masc": 0.21
    "predicate Sing - | Sing Fem": -0.34
    "predicate Sing - | Sing Masc": -0.15
    "predicate_of_inna - - | - -": -0.07
    "predicate_of_inna - - | Dual Fem": -0.07
    "predicate_of_inna - - | Dual Masc": 0.09
    "predicate_of_inna - - | Plur Fem": 0.05
    "predicate_of_inna - - | Plur Masc": 0.09
    "predicate_of_inna - - | Sing Fem": 0.09
    "predicate_of_inna - - | Sing Masc": -0.1
    "predicate_of_kana Plur - | Dual Masc": 0.09
    "predicate_of_kana Plur - | Plur Masc": -0.22
    "predicate_of_kana Plur - | Sing Fem": 0.09
    "predicate_of_kana Plur - | Sing Masc": 0.09
    "predicate_of_kana Sing - | - -": 0.08
    "predicate_of_kana Sing - | Dual Masc": 0.2
    "predicate_of_kana Sing - | Plur Fem": 0.26
    "predicate_of_kana Sing - | Plur Masc": 0.12
    "predicate_of_kana Sing - | Sing Fem": 0.14
    "predicate_of_kana Sing - | Sing Masc": -0.35
    "preposition - - | - -": 0.24
    "preposition - - | Dual Fem": -0.26
    "preposition - - | Dual Masc": -0.16
    "preposition - - | Plur -": -0.26
    "preposition - - | Plur Masc": -0.15
    "preposition - - | Sing -": 0.26
    "preposition - - | Sing Fem": 0.13
    "preposition - - | Sing Masc": -0.27
    "preposition_with_clause - - | - -": 0.07
    "prohibition - - | Plur Masc": -0.29
    "prohibition - - | Sing -": 0.22
    "prohibition - - | Sing Fem": -0.28
    "prohibition - - | Sing Masc": 0.47
    "qualifier - - | Sing Masc": -0.29
    "qualifier Plur + | Sing Fem": 0.08
    "qualifier Plur - | Sing Fem": -0.38
    "qualifier Plur - | Sing Masc": 0.07
    "qualifier Sing + | Plur Masc": -0.08
    "qualifier Sing + | Sing Fem": 0.09
    "qualifier Sing + | Sing Masc": 0.27
    "qualifier Sing - | Plur Fem": -0.15
    "qualifier Sing - | Plur Masc": 0.15
    "qualifier Sing - | Sing Fem": 0.19
    "relative - - | Plur Masc": 0.13
    "relative Plur + | Plur Fem": 0.17
    "relative Plur + | Plur Masc": -0.28
    "relative Plur - | Plur Fem": 0.14
    "relative Plur - | Plur Masc": -0.3
    "relative Plur - | Sing Fem": -0.35
    "relative Sing + | Plur Masc": 0.25
    "relative Sing + | Sing Fem": 0.39
    "relative Sing + | Sing Masc": -0.39
    "relative Sing - | Plur Masc": 0.11
    "relative Sing - | Sing Fem": -0.1
    "relative Sing - | Sing Masc": 0.23
    "relative_as_subject Plur - | Sing Fem": 0.09
    "relative_as_subject Sing - | Sing Masc": 0.08
    "same_subject Plur - | Plur Masc": -0.14
    "same_subject Sing - | Sing Fem": 0.15
    "same_subject Sing - | Sing Masc": 0.09
    "second_object Plur - | Sing Masc": -0.1
    "second_object Sing - | - -": -0.05
    "second_object Sing - | Plur Fem": 0.21
    "second_object Sing - | Plur Masc": 0.07
    "second_object Sing - | Sing Fem": 0.14
    "second_object Sing - | Sing Masc": -0.1
    "shared_genitive Plur + | Plur Masc": 0.08
    "shared_genitive Plur + | Sing Masc": 0.08
    "shared_genitive Plur - | Plur Fem": -0.18
    "shared_genitive Plur - | Plur Masc": -0.1
    "shared_genitive Sing - | - -": -0.09
    "shared_genitive Sing - | Plur Masc": 0.14
    "shared_genitive Sing - | Sing Fem": 0.06
    "shared_genitive Sing - | Sing Masc": -0.07
    "specification Sing - | Sing Fem": -0.18
    "specification Sing - | Sing Masc": 0.26
    "subject Sing + | Sing Masc": -0.1
    "subject Sing - | - -": 0.1
    "subject Sing - | Dual Masc": -0.15
    "subject Sing - | Plur Fem": -0.47
    "subject Sing - | Plur Masc": -0.34
    "subject Sing - | Sing Fem": -0.08
    "subject Sing - | Sing Masc": 0.31
    "subject_after_object Sing - | Dual Masc": -0.1
    "subject_after_object Sing - | Sing Fem": -0.13
    "subject_after_object Sing - | Sing Masc": 0.27
    "subject_before - - | Dual Masc": 0.12
    "subject_before - - | Plur Fem": 0.07
    "subject_before - - | Plur Masc": -0.5
    "subject_before - - | Sing Fem": 0.31
    "subject_before Dual - | Dual Masc": -0.42
    "subject_before Dual - | Sing Masc": -0.05
    "subject_before Plur + | Plur Masc": -0.56
    "subject_before Plur - | Plur -": -0.07
    "subject_before Plur - | Plur Fem": 0.12
    "subject_before Plur - | Plur Masc": 0.24
    "subject_before Plur - | Sing Fem": -0.55
    "subject_before Sing + | Dual Masc": -0.12
    "subject_before Sing + | Sing Fem": 0.19
    "subject_before Sing - | Dual Masc": 0.2
    "subject_before Sing - | Plur Masc": -0.15
    "subject_before Sing - | Sing -": -0.28
    "subject_before Sing - | Sing Masc": 0.32
    "subject_in_inna - - | Dual Masc": -0.09
    "subject_of_masculine_verb Sing - | Plur Fem": 0.14
    "subject_of_masculine_verb Sing - | Sing Fem": 0.23
    "subjunctive - - | Plur Masc": -0.14
    "subjunctive - - | Sing -": -0.16
    "subjunctive - - | Sing Masc": -0.07
    "subjunctive_after_until - - | Sing -": -0.08
    "subjunctive_after_until - - | Sing Fem": 0.17
    "subjunctive_after_until - - | Sing Masc": -0.15
    "teens Dual - | Sing Fem": 0.1
    "teens Dual - | Sing Masc": -0.1
    "teens Sing - | Sing Fem": -0.1
    "teens Sing - | Sing Masc": -0.05
    "time_and_place  | Dual Masc": -0.07
    "time_and_place  | Plur Fem": 0.46
    "time_and_place  | Plur Masc": 0.42
    "time_and_place  | Sing Fem": 0.24
    "time_and_place  | Sing Masc": -0.3
    "title_in_apposition - - | Plur Fem": 0.07
    "title_in_apposition - - | Sing Fem": -0.23
    "title_in_apposition - - | Sing Masc": -0.29
    "title_in_apposition Dual - | Sing Fem": -0.09
    "title_in_apposition Dual - | Sing Masc": 0.12
    "title_in_apposition Plur + | Plur Masc": 0.12
    "title_in_apposition Plur + | Sing Fem": -0.2
    "title_in_apposition Plur + | Sing Masc": 0.17
    "title_in_apposition Plur - | Plur Masc": 0.07
    "title_in_apposition Plur - | Sing Fem": -0.21
    "title_in_apposition Plur - | Sing Masc": 0.39
    "title_in_apposition Sing + | - -": -0.07
    "title_in_apposition Sing + | Sing Masc": -0.24
    "title_in_apposition Sing - | Plur Masc": 0.22
    "title_in_apposition Sing - | Sing Fem": 0.43
    "title_in_apposition Sing - | Sing Masc": 0.25
    "topic  | - -": 0.08
    "topic  | Dual Masc": 0.32
    "topic  | Plur Fem": 0.34
    "topic  | Sing Fem": -0.06
    "topic  | Sing Masc": -0.07
    "topic_of_quotation  | - -": 0.08
    "topic_of_quotation  | Plur Fem": 0.3
    "topic_of_quotation  | Plur Masc": 0.07
    "topic_of_quotation  | Sing Fem": -0.33
    "topic_with_conjunction  | Plur Fem": 0.08
    "topic_with_conjunction  | Plur Masc": 0.1
    "topic_with_conjunction  | Sing Fem": 0.12
    "topic_with_conjunction  | Sing Masc": 0.06
    "verb_after_when - - | Sing Fem": 0.17
    "verb_as_predicate Plur - | Plur Masc": -0.26
    "verb_as_predicate Plur - | Sing Fem": 0.07
    "verb_as_predicate Sing - | Dual Masc": 0.1
    "verb_as_predicate Sing - | Plur -": 0.13
    "verb_as_predicate Sing - | Plur Fem": 0.06
    "verb_as_predicate Sing - | Plur Masc": 0.15
    "verb_as_predicate Sing - | Sing -": -0.16
    "verb_as_predicate Sing - | Sing Fem": -0.13
    "verb_as_predicate Sing - | Sing Masc": 0.12
    "vocative - - | Plur Masc": 0.06
    "vocative - - | Sing Masc": -0.15
    "without - - | Sing Fem": -0.07
  "link frame tag |":
    "adjective - adjective | ": 0.32
    "adjective - name | ": 0.38
    "adjective - noun | ": -0.3
    "adjective - numeral | ": 0.34
    "adjective seldom_transitive adjective | ": 0.1
    "adjective_after_name - name | ": 0.2
    "adjective_as_predicate - adjective | ": 0.28
    "adjective_as_predicate - demonstrative | ": -0.07
    "adjective_as_predicate - free_relative | ": 0.23
    "adjective_as_predicate - name | ": 0.39
    "adjective_as_predicate - noun | ": -0.12
    "adjective_as_predicate - numeral | ": 0.09
    "adjective_as_predicate - pronoun | ": -0.56
    "adjective_as_predicate - relative | ": 0.11
    "adjective_of_construct - adjective | ": 0.1
    "adjective_of_construct - name | ": 0.07
    "adjective_of_construct - noun | ": 0.1
    "adjective_of_construct - numeral | ": 0.26
    "adverbial_construct  | ": 0.09
    "apposition - adjective | ": 0.07
    "apposition - name | ": -0.07
    "apposition - noun | ": 0.1
    "apposition - numeral | ": 0.09
    "clause_as_subject - imperfect | ": -0.07
    "clause_as_subject impersonal imperfect | ": -0.24
    "clause_as_subject impersonal perfect | ": -0.12
    "clause_as_subject kana kana | ": -0.1
    "clause_as_subject measuring imperfect | ": 0.07
    "clause_as_subject passive imperfect | ": -0.23
    "clause_as_subject passive perfect | ": 0.07
    "clause_as_subject reporting imperfect | ": 0.2
    "clause_as_subject reporting perfect | ": 0.17
    "clause_as_subject takes_object imperfect | ": 0.2
    "clause_as_subject takes_object perfect | ": 0.12
    "condition - - | ": 0.17
    "condition - free_relative | ": 0.06
    "condition reporting imperative | ": -0.12
    "construct - adjective | ": 0.16
    "construct - name | ": 0.52
    "construct - numeral | ": -0.22
    "construct reporting adjective | ": -0.19
    "construct_with_clause - numeral | ": 0.08
    "coordinated_verb kana kana | ": 0.12
    "coordinated_verb measuring imperfect | ": 0.12
    "coordinated_verb passive imperfect | ": 0.16
    "coordinated_verb seldom_transitive imperfect | ": -0.14
    "coordinated_verb_after_particle reporting imperfect | ": 0.09
    "coordinated_verb_after_particle takes_object imperfect | ": 0.18
    "coordination - adjective | ": 0.15
    "coordination - demonstrative | ": 0.15
    "coordination - name | ": 0.33
    "coordination - noun | ": -0.11
    "coordination - numeral | ": -0.26
    "coordination reporting adjective | ": -0.07
    "coordination_after_particle - adjective | ": 0.19
    "coordination_after_particle - name | ": 0.17
    "coordination_after_particle - noun | ": -0.18
    "counted_otherwise - numeral | ": 0.15
    "counted_plural - numeral | ": -0.13
    "counted_singular - digits | ": 0.05
    "counted_singular - numeral | ": -0.15
    "demonstrative - demonstrative | ": -0.1
    "demonstrative_of_time - noun | ": -0.17
    "denial - - | ": 0.07
    "first_of_teens - numeral | ": 0.15
    "inna_after_saying saying perfect | ": -0.1
    "inna_opens_clause - - | ": -0.07
    "joined_particle_of_mood  | ": -0.08
    "joined_preposition  | ": -0.17
    "jussive - - | ": -0.11
    "late_demonstrative - name | ": 0.09
    "late_demonstrative - noun | ": 0.07
    "late_topic - adjective | ": 0.08
    "late_topic - adverb | ": -0.35
    "late_topic - demonstrative | ": -0.1
    "late_topic - free_relative | ": -0.08
    "late_topic - inna | ": -0.18
    "late_topic - name | ": -0.08
    "late_topic - noun | ": 0.29
    "late_topic - numeral | ": 0.09
    "late_topic - preposition | ": 0.17
    "manner  | ": 0.13
    "name_in_apposition - adjective | ": 0.16
    "name_in_apposition - name | ": 0.06
    "name_in_apposition - noun | ": 0.35
    "noun_as_adjective - adjective | ": 0.2
    "noun_as_adjective - name | ": 0.13
    "noun_as_adjective - noun | ": -0.07
    "noun_of_inna - inna | ": -0.29
    "numeral_as_adjective - noun | ": -0.06
    "object impersonal imperfect | ": 1
    "object impersonal perfect | ": 0.4
    "object measuring imperfect | ": -0.56
    "object reporting imperfect | ": -0.06
    "object reporting perfect | ": 0.43
    "object saying perfect | ": 0.48
    "object seldom_transitive imperfect | ": 0.49
    "object seldom_transitive perfect | ": -0.12
    "object takes_object imperfect | ": -0.21
    "object takes_object perfect | ": -0.23
    "object two_objects imperfect | ": -0.28
    "object two_objects perfect | ": -0.28
    "object_of_action - adjective | ": 0.11
    "object_of_action - noun | ": 0.22
    "object_of_action - numeral | ": -0.08
    "object_of_action seldom_transitive noun | ": -0.06
    "object_of_any_verb - imperfect | ": 0.15
    "object_of_any_verb - perfect | ": 0.15
    "object_of_any_verb impersonal imperfect | ": 0.1
    "object_of_any_verb impersonal perfect | ": 0.08
    "perfect_after_particle - - | ": -0.41
    "phrase_as_predicate kana kana | ": -0.15
    "predicate - adjective | ": 0.17
    "predicate - demonstrative | ": -0.11
    "predicate - free_relative | ": 0.18
    "predicate - name | ": 0.3
    "predicate - noun | ": 0.18
    "predicate - pronoun | ": -0.51
    "predicate - relative | ": 0.34
    "predicate two_objects noun | ": -0.16
    "predicate_of_kana - noun | ": -0.12
    "predicate_of_kana kana kana | ": 0.11
    "preposition - preposition | ": -0.24
    "preposition_with_clause - preposition | ": 0.07
    "prohibition - - | ": 0.17
    "qualifier - adjective | ": 0.12
    "qualifier - name | ": 0.23
    "qualifier - noun | ": -0.11
    "relative - adjective | ": -0.08
    "relative - demonstrative | ": -0.05
    "relative - digits | ": -0.1
    "relative - name | ": 0.3
    "relative - noun | ": -0.1
    "relative - numeral | ": 0.08
    "relative_as_subject - relative | ": 0.16
    "same_subject impersonal imperfect | ": 0.22
    "same_subject impersonal perfect | ": 0.12
    "same_subject kana kana | ": 0.12
    "same_subject measuring imperfect | ": 0.06
    "same_subject passive imperfect | ": -0.16
    "same_subject passive perfect | ": 0.13
    "same_subject reporting perfect | ": 0.12
    "same_subject takes_object imperfect | ": -0.2
    "same_subject takes_object perfect | ": 0.15
    "same_subject two_objects perfect | ": -0.08
    "second_object impersonal imperfect | ": 0.06
    "second_object passive imperfect | ": 0.17
    "second_object reporting imperfect | ": -0.17
    "second_object reporting perfect | ": -0.45
    "second_object seldom_transitive perfect | ": 0.17
    "second_object takes_object imperfect | ": 0.52
    "second_object takes_object perfect | ": 0.2
    "second_object two_objects imperfect | ": -0.12
    "second_object two_objects perfect | ": -0.11
    "shared_genitive - adjective | ": 0.07
    "shared_genitive - name | ": -0.09
    "shared_genitive - noun | ": -0.06
    "shared_genitive - numeral | ": 0.09
    "specification - adjective | ": 0.12
    "subject - imperfect | ": -0.11
    "subject - perfect | ": 0.15
    "subject impersonal imperfect | ": -0.66
    "subject impersonal perfect | ": -0.62
    "subject kana kana | ": -0.07
    "subject measuring imperfect | ": 0.09
    "subject measuring perfect | ": 0.26
    "subject passive imperfect | ": 0.12
    "subject passive perfect | ": 0.06
    "subject reporting imperfect | ": 0.42
    "subject reporting perfect | ": -0.29
    "subject saying imperfect | ": 0.21
    "subject saying perfect | ": -0.24
    "subject seldom_transitive imperfect | ": -0.12
    "subject seldom_transitive perfect | ": -0.16
    "subject takes_object imperfect | ": 0.17
    "subject takes_object perfect | ": 0.14
    "subject two_objects imperfect | ": 0.31
    "subject two_objects perfect | ": 0.4
    "subject_after_object measuring imperfect | ": 0.17
    "subject_after_object measuring perfect | ": 0.12
    "subject_after_object passive imperfect | ": -0.2
    "subject_after_object takes_object imperfect | ": -0.07
    "subject_after_object takes_object perfect | ": 0.06
    "subject_after_object two_objects imperfect | ": 0.09
    "subject_before - adjective | ": 0.29
    "subject_before - demonstrative | ": 0.15
    "subject_before - digits | ": 0.33
    "subject_before - foreign | ": 0.12
    "subject_before - free_relative | ": -0.23
    "subject_before - noun | ": -0.15
    "subject_before - pronoun | ": -0.27
    "subject_before reporting adjective | ": 0.14
    "subject_of_masculine_verb impersonal imperfect | ": -0.07
    "subject_of_masculine_verb kana kana | ": 0.13
    "subject_of_masculine_verb takes_object perfect | ": 0.09
    "subject_of_masculine_verb two_objects imperfect | ": -0.07
    "subjunctive - - | ": -0.33
    "teens - numeral | ": -0.17
    "time_and_place  | ": 0.1
    "title_in_apposition - adjective | ": 0.22
    "title_in_apposition - noun | ": 0.1
    "title_in_apposition - numeral | ": 0.14
    "topic  | ": 0.1
    "topic_with_conjunction  | ": 0.17
    "verb_after_when - - | ": 0.18
    "verb_as_predicate kana kana | ": -0.05
    "verb_as_predicate takes_object perfect | ": 0.08
    "vocative - - | ": -0.1
    "without - - | ": -0.12
  "link frame | human definite":
    "adjective - | + +": 0.43
    "adjective - | - +": 0.33
    "adjective - | - -": -0.26
    "adjective seldom_transitive | - -": 0.1
    "adjective_after_name - | - +": 0.06
    "adjective_after_name - | - -": 0.08
    "adjective_as_predicate - | + +": -0.05
    "adjective_as_predicate - | - +": 0.09
    "adjective_as_predicate - | - -": 0.16
    "adjective_of_construct - | + +": -0.09
    "adjective_of_construct - | + -": 0.11
    "adjective_of_construct - | - -": 0.34
    "adverbial_construct  | - -": 0.09
    "apposition - | + +": -0.29
    "apposition - | - +": 0.32
    "clause_as_subject - | - -": -0.09
    "clause_as_subject impersonal | - -": -0.33
    "clause_as_subject kana | - -": -0.1
    "clause_as_subject measuring | - -": 0.07
    "clause_as_subject passive | - -": -0.14
    "clause_as_subject reporting | - -": 0.33
    "clause_as_subject takes_object | - -": 0.29
    "condition - | - -": 0.27
    "condition reporting | - -": -0.12
    "construct - | + +": 0.11
    "construct - | + -": 0.38
    "construct - | - +": -0.14
    "construct reporting | - +": -0.19
    "coordinated_verb kana | - -": 0.12
    "coordinated_verb measuring | - -": 0.12
    "coordinated_verb passive | - -": 0.16
    "coordinated_verb seldom_transitive | - -": -0.14
    "coordinated_verb_after_particle reporting | - -": 0.09
    "coordinated_verb_after_particle takes_object | - -": 0.18
    "coordination - | + +": 0.35
    "coordination - | + -": -0.08
    "coordination - | - -": 0.06
    "coordination reporting | - +": -0.07
    "coordination_after_particle - | + +": -0.35
    "coordination_after_particle - | - +": 0.43
    "counted_after_digits - | - +": 0.28
    "counted_after_digits - | - -": -0.12
    "counted_otherwise - | + -": 0.12
    "counted_otherwise - | - -": 0.09
    "counted_plural - | + -": -0.16
    "counted_singular - | + -": -0.21
    "date - | - +": -0.12
    "date - | - -": 0.18
    "demonstrative - | + +": 0.1
    "demonstrative - | - +": -0.17
    "demonstrative_of_time - | - +": -0.17
    "denial - | + -": -0.08
    "denial - | - -": 0.16
    "distant_adjective - | + -": 0.18
    "distant_adjective - | - +": -0.16
    "distant_adjective - | - -": 0.22
    "exception - | + +": 0.11
    "exception - | + -": -0.09
    "exception - | - +": -0.11
    "exception - | - -": 0.06
    "first_of_teens - | - +": 0.16
    "inna_after_saying saying | - -": -0.06
    "inna_opens_clause - | - -": -0.07
    "joined_particle_of_mood  | - -": -0.08
    "joined_preposition  | + +": -0.11
    "joined_preposition  | + -": -0.23
    "joined_preposition  | - +": 0.07
    "jussive - | - -": -0.11
    "late_demonstrative - | - +": 0.15
    "late_noun_of_inna - | - +": 0.1
    "late_topic - | + +": 0.26
    "late_topic - | + -": 0.21
    "late_topic - | - -": -0.14
    "manner  | + -": 0.35
    "name_in_apposition - | + +": 0.14
    "name_in_apposition - | + -": 0.1
    "name_in_apposition - | - +": 0.2
    "noun_as_adjective - | + +": 0.21
    "noun_as_adjective - | - +": -0.19
    "noun_of_inna - | + +": -0.1
    "noun_of_inna - | + -": -0.06
    "noun_of_inna - | - +": -0.24
    "noun_of_inna - | - -": 0.06
    "numeral_as_adjective - | - -": -0.06
    "object impersonal | - +": 0.8
    "object impersonal | - -": 0.61
    "object measuring | + +": -0.14
    "object measuring | - -": -0.56
    "object reporting | + +": 0.27
    "object reporting | + -": 0.43
    "object reporting | - +": -0.35
    "object reporting | - -": 0.22
    "object saying | + -": 0.2
    "object saying | - +": 0.29
    "object saying | - -": 0.21
    "object seldom_transitive | + +": 0.12
    "object seldom_transitive | + -": 0.08
    "object seldom_transitive | - +": 0.31
    "object seldom_transitive | - -": -0.06
    "object takes_object | + -": 0.35
    "object takes_object | - +": -0.21
    "object takes_object | - -": -0.36
    "object two_objects | + +": -0.29
    "object two_objects | + -": 0.07
    "object two_objects | - +": -0.24
    "object two_objects | - -": -0.15
    "object_of_action - | + +": 0.1
    "object_of_action - | - -": 0.27
    "object_of_action seldom_transitive | - -": -0.06
    "object_of_any_verb - | + +": 0.09
    "object_of_any_verb - | - +": 0.29
    "object_of_any_verb impersonal | - -": 0.17
    "object_of_any_verb seldom_transitive | + +": 0.08
    "object_of_any_verb seldom_transitive | - +": 0.21
    "object_of_any_verb seldom_transitive | - -": -0.28
    "only - | + +": -0.11
    "only - | - +": 0.15
    "only - | - -": -0.08
    "perfect_after_particle - | - -": -0.41
    "phrase_as_predicate kana | + -": -0.07
    "phrase_as_predicate kana | - +": 0.06
    "phrase_as_predicate kana | - -": -0.16
    "predicate - | + +": -0.06
    "predicate - | - +": 0.33
    "predicate - | - -": 0.08
    "predicate two_objects | - -": -0.16
    "predicate_of_inna - | + +": 0.15
    "predicate_of_inna - | + -": -0.58
    "predicate_of_inna - | - +": 0.64
    "predicate_of_inna - | - -": -0.08
    "predicate_of_kana - | + -": -0.12
    "predicate_of_kana kana | + +": -0.09
    "predicate_of_kana kana | + -": -0.36
    "predicate_of_kana kana | - +": 0.61
    "predicate_of_kana kana | - -": -0.13
    "preposition - | + +": 0.05
    "preposition - | + -": 0.49
    "preposition - | - +": -0.31
    "preposition - | - -": -0.22
    "preposition_with_clause - | - -": 0.07
    "prohibition - | - -": 0.17
    "qualifier - | - +": 0.1
    "relative_as_subject - | - -": 0.16
    "same_subject impersonal | - -": 0.31
    "same_subject kana | - -": 0.12
    "same_subject measuring | - -": 0.06
    "same_subject passive | - -": -0.05
    "same_subject reporting | - -": 0.13
    "second_object passive | + -": -0.31
    "second_object passive | - +": 0.15
    "second_object passive | - -": 0.3
    "second_object reporting | + +": 0.11
    "second_object reporting | + -": -0.1
    "second_object reporting | - +": -0.35
    "second_object reporting | - -": -0.31
    "second_object seldom_transitive | - +": 0.16
    "second_object takes_object | + +": 0.12
    "second_object takes_object | + -": 0.11
    "second_object takes_object | - +": 0.34
    "second_object takes_object | - -": 0.21
    "second_object two_objects | + +": -0.2
    "second_object two_objects | - +": -0.06
    "shared_genitive - | + -": 0.12
    "specification - | + -": 0.12
    "specification - | - -": 0.07
    "subject - | + -": -0.06
    "subject - | - -": 0.17
    "subject impersonal | + +": -0.24
    "subject impersonal | - +": -0.49
    "subject impersonal | - -": -0.64
    "subject kana | + +": 0.11
    "subject kana | + -": 0.24
    "subject kana | - +": -0.26
    "subject kana | - -": -0.06
    "subject measuring | + +": 0.14
    "subject measuring | + -": 0.19
    "subject measuring | - +": -0.2
    "subject measuring | - -": 0.29
    "subject passive | + +": 0.28
    "subject passive | + -": 0.16
    "subject passive | - +": -0.08
    "subject passive | - -": 0.08
    "subject reporting | - +": 0.18
    "subject saying | + +": 0.1
    "subject saying | + -": -0.2
    "subject saying | - -": 0.06
    "subject seldom_transitive | + -": 0.07
    "subject seldom_transitive | - -": -0.24
    "subject takes_object | + +": -0.52
    "subject takes_object | + -": 0.17
    "subject takes_object | - +": 0.25
    "subject takes_object | - -": 0.48
    "subject two_objects | + +": 0.1
    "subject two_objects | - +": 0.11
    "subject two_objects | - -": 0.54
    "subject_after_object measuring | - -": 0.24
    "subject_after_object passive | + -": 0.06
    "subject_after_object passive | - -": -0.24
    "subject_after_object takes_object | + -": -0.07
    "subject_after_object takes_object | - +": 0.09
    "subject_after_object takes_object | - -": -0.1
    "subject_before - | + -": 0.15
    "subject_before - | - -": -0.11
    "subject_before reporting | - -": 0.14
    "subject_of_masculine_verb impersonal | - -": -0.13
    "subject_of_masculine_verb kana | - -": 0.13
    "subject_of_masculine_verb takes_object | + -": -0.08
    "subject_of_masculine_verb takes_object | - -": 0.17
    "subject_of_masculine_verb two_objects | - -": -0.07
    "subjunctive - | - -": -0.33
    "teens - | - -": -0.15
    "time_and_place  | + -": 0.26
    "time_and_place  | - +": 0.17
    "time_and_place  | - -": -0.06
    "title_in_apposition - | + +": -0.09
    "title_in_apposition - | + -": -0.33
    "title_in_apposition - | - +": 0.2
    "title_in_apposition - | - -": 0.5
    "topic  | + +": 0.19
    "topic  | + -": 0.13
    "topic  | - +": -0.14
    "topic  | - -": 0.06
    "topic_of_quotation  | + -": 0.07
    "topic_with_conjunction  | + +": -0.09
    "topic_with_conjunction  | + -": 0.12
    "topic_with_conjunction  | - +": 0.18
    "verb_after_when - | - -": 0.18
    "verb_as_predicate kana | - -": -0.05
    "verb_as_predicate takes_object | - -": 0.13
    "vocative - | + +": 0.06
    "vocative - | - -": -0.15
    "without - | - -": -0.12
  "link particle |":
    "adjective - | ": 0.06
    "adjective_after_name - | ": 0.13
    "adjective_as_predicate - | ": 0.24
    "adjective_as_predicate أَنَا | ": 0.07
    "adjective_as_predicate الَّذِي | ": 0.11
    "adjective_as_predicate مَا | ": 0.08
    "adjective_as_predicate مَنْ | ": 0.14
    "adjective_as_predicate هُوَ | ": -0.61
    "adjective_as_predicate هٰذَا | ": -0.08
    "adjective_of_construct - | ": 0.32
    "adverbial_construct  | ": 0.09
    "apposition - | ": 0.15
    "clause_as_object - | ": 0.09
    "condition إِنْ | ": 0.17
    "condition مَنْ | ": 0.06
    "coordinated_verb - | ": 0.18
    "coordinated_verb_after_particle - | ": 0.28
    "coordination - | ": 0.23
    "coordination ذٰلِكَ | ": 0.06
    "coordination هٰذَا | ": 0.12
    "counted_after_digits few | ": -0.34
    "counted_after_digits number | ": -0.61
    "counted_after_digits tens | ": 0.56
    "counted_after_digits year | ": 0.28
    "counted_otherwise - | ": 0.15
    "counted_plural - | ": -0.13
    "counted_singular - | ": -0.15
    "counted_singular number | ": 0.62
    "counted_singular tens | ": -0.42
    "date dash | ": 0.06
    "date open | ": -0.05
    "demonstrative ذٰلِكَ | ": 0.17
    "demonstrative هٰذَا | ": -0.23
    "demonstrative_of_time - | ": -0.17
    "denial لَا | ": 0.07
    "first_of_teens - | ": 0.15
    "inna_after_saying - | ": -0.06
    "inna_opens_clause - | ": -0.07
    "joined_particle_of_mood  | ": -0.08
    "joined_preposition  | ": -0.17
    "jussive لَمْ | ": -0.11
    "late_demonstrative - | ": 0.15
    "late_noun_of_inna أَنَّ | ": 0.1
    "late_topic - | ": 0.24
    "late_topic أَثْنَاءَ | ": 0.08
    "late_topic أَنَّ | ": -0.18
    "late_topic بَعْدَ | ": 0.12
    "late_topic بَيْنَ | ": -0.41
    "late_topic بِ | ": 0.23
    "late_topic ثَمَّةَ | ": -0.2
    "late_topic حَتَّى | ": 0.09
    "late_topic خِلَالَ | ": 0.21
    "late_topic ذٰلِكَ | ": -0.1
    "late_topic سِوَى | ": -0.11
    "late_topic عَبْرَ | ": -0.08
    "late_topic عَلَى | ": 0.16
    "late_topic عَنْ | ": 0.35
    "late_topic عِنْدَ | ": -0.11
    "late_topic فِي | ": 0.07
    "late_topic قَبْلَ | ": 0.19
    "late_topic لَدَى | ": -0.26
    "late_topic لِ | ": -0.15
    "late_topic مَا | ": -0.08
    "late_topic مَعَ | ": 0.06
    "late_topic مِنْ | ": -0.12
    "late_topic هُنَاكَ | ": -0.21
    "manner  | ": 0.13
    "name_in_apposition - | ": 0.43
    "noun_as_adjective - | ": 0.1
    "noun_of_inna أَنَّ | ": -0.09
    "noun_of_inna إِنَّ | ": -0.12
    "noun_of_inna لٰكِنَّ | ": -0.13
    "numeral_as_adjective - | ": -0.06
    "object - | ": 0.18
    "object_of_action - | ": 0.23
    "object_of_any_verb - | ": 0.23
    "perfect_after_particle أَنْ | ": 0.16
    "perfect_after_particle إِذَا | ": -0.31
    "perfect_after_particle إِنْ | ": -0.43
    "perfect_after_particle عِنْدَمَا | ": -0.08
    "perfect_after_particle لَمَّا | ": 0.11
    "perfect_after_particle لَوْ | ": -0.15
    "phrase_as_predicate - | ": -0.15
    "predicate - | ": 0.34
    "predicate أَنَا | ": -0.18
    "predicate الَّذِي | ": 0.34
    "predicate ذٰلِكَ | ": 0.06
    "predicate مَنْ | ": 0.2
    "predicate هُوَ | ": -0.39
    "predicate هٰذَا | ": -0.15
    "predicate_of_inna أَنَّ | ": 0.26
    "predicate_of_inna إِنَّ | ": 0.1
    "predicate_of_inna لَعَلَّ | ": -0.15
    "predicate_of_inna لَيْتَ | ": 0.07
    "predicate_of_inna لِأَنَّ | ": -0.45
    "predicate_of_kana - | ": 0.07
    "preposition إِلَى | ": 0.15
    "preposition الْ | ": -0.07
    "preposition بَعْدَ | ": 0.22
    "preposition بِ | ": 0.07
    "preposition تَحْتَ | ": 0.14
    "preposition حَتَّى | ": 0.5
    "preposition حَوَالَيْ | ": -0.16
    "preposition دُونَ | ": -0.12
    "preposition عَلَى | ": -0.28
    "preposition فَوْقَ | ": 0.11
    "preposition فِي | ": -0.56
    "preposition قَبْلَ | ": 0.16
    "preposition لِ | ": 0.32
    "preposition مَعَ | ": 0.16
    "preposition مُنْذُ | ": 0.16
    "preposition مِنْ | ": -0.65
    "preposition نَحْوَ | ": 0.17
    "preposition_with_clause إِلَى | ": -0.17
    "preposition_with_clause بَعْدَ | ": -0.11
    "preposition_with_clause بِ | ": -0.07
    "preposition_with_clause حَتَّى | ": 0.38
    "preposition_with_clause عَلَى | ": 0.3
    "preposition_with_clause فِي | ": -0.12
    "preposition_with_clause مِنْ | ": -0.07
    "prohibition لَا | ": 0.17
    "qualifier - | ": 0.08
    "relative - | ": 0.06
    "relative tens | ": -0.1
    "relative هٰذَا | ": -0.07
    "relative_as_subject الَّذِي | ": 0.16
    "same_subject - | ": 0.08
    "second_object - | ": 0.1
    "specification - | ": 0.12
    "subject - | ": 0.11
    "subject_after_object - | ": 0.11
    "subject_before - | ": 0.08
    "subject_before few | ": 0.17
    "subject_before number | ": -0.06
    "subject_before tens | ": 0.07
    "subject_before year | ": 0.27
    "subject_before أَنَا | ": -0.34
    "subject_before ذٰلِكَ | ": 0.18
    "subject_before فِيمَا | ": 0.46
    "subject_before مَا | ": 0.19
    "subject_before مَنْ | ": -0.47
    "subject_before مِمَّا | ": -0.2
    "subject_in_inna أَنَّ | ": -0.07
    "subject_in_inna إِنَّ | ": 0.1
    "subject_in_inna لِأَنَّ | ": 0.06
    "subject_of_masculine_verb - | ": 0.33
    "subjunctive أَلَّا | ": 0.21
    "subjunctive أَنْ | ": -0.47
    "teens - | ": -0.15
    "time_and_place  | ": 0.1
    "title_in_apposition - | ": 0.21
    "topic  | ": 0.1
    "topic_with_conjunction  | ": 0.17
    "verb_after_when لَوْ | ": 0.09
    "vocative يَا | ": -0.1
    "without لَا | ": -0.12
  "link role |":
    "adjective action | ": -0.19
    "adjective circumstances | ": -0.27
    "adjective descriptive | ": -0.59
    "adjective human | ": 0.28
    "adjective kin | ": 0.12
    "adjective manners | ": 0.29
    "adjective month | ": -0.21
    "adjective ordinals | ": 0.06
    "adjective places | ": 0.34
    "adjective qualifier | ": 0.46
    "adjective quantifier | ": 0.76
    "adjective thousands | ": 0.24
    "adjective times | ": -0.43
    "adjective weekdays | ": 0.26
    "adjective_after_name - | ": 0.06
    "adjective_after_name action | ": 0.09
    "adjective_after_name human | ": 0.23
    "adjective_after_name month | ": -0.14
    "adjective_after_name quantifier | ": 0.07
    "adjective_after_name thousands | ": -0.06
    "adjective_as_predicate - | ": 0.06
    "adjective_as_predicate action | ": 0.49
    "adjective_as_predicate circumstances | ": 0.08
    "adjective_as_predicate elative | ": 0.07
    "adjective_as_predicate human | ": 0.21
    "adjective_as_predicate manners | ": 0.06
    "adjective_as_predicate month | ": 0.09
    "adjective_as_predicate qualifier | ": 0.13
    "adjective_as_predicate quantifier | ": -0.24
    "adjective_as_predicate titles | ": -0.28
    "adjective_of_construct - | ": 0.07
    "adjective_of_construct action | ": 0.34
    "adjective_of_construct elative | ": 0.14
    "adjective_of_construct human | ": 0.12
    "adjective_of_construct kin | ": -0.06
    "adjective_of_construct ordinals | ": 0.08
    "adjective_of_construct places | ": -0.06
    "adjective_of_construct quantifier | ": 0.22
    "adjective_of_construct thousands | ": 0.15
    "adjective_of_construct titles | ": -0.31
    "adverbial_construct  | ": 0.09
    "apposition - | ": 0.21
    "apposition descriptive | ": 0.26
    "apposition elative | ": -0.05
    "apposition human | ": 0.15
    "apposition kin | ": -0.18
    "apposition manners | ": 0.14
    "apposition places | ": -0.12
    "apposition times | ": -0.41
    "apposition weekdays | ": -0.12
    "clause_as_object - | ": 0.09
    "condition - | ": 0.18
    "construct - | ": 0.42
    "construct action | ": 0.21
    "construct circumstances | ": -0.2
    "construct descriptive | ": 0.28
    "construct elative | ": -0.06
    "construct human | ": 0.15
    "construct kin | ": 0.11
    "construct manners | ": -0.08
    "construct month | ": 0.41
    "construct ordinals | ": -0.58
    "construct places | ": -0.74
    "construct qualifier | ": -0.79
    "construct quantifier | ": -0.77
    "construct thousands | ": -0.34
    "construct times | ": 0.17
    "construct titles | ": -0.15
    "construct weekdays | ": -0.17
    "construct_with_clause circumstances | ": 0.07
    "construct_with_clause places | ": -0.1
    "construct_with_clause weekdays | ": 0.08
    "coordinated_verb - | ": 0.14
    "coordinated_verb manners | ": 0.06
    "coordinated_verb_after_particle - | ": 0.28
    "coordination action | ": -0.12
    "coordination circumstances | ": 0.21
    "coordination human | ": 0.05
    "coordination kin | ": 0.07
    "coordination manners | ": 0.15
    "coordination month | ": 0.07
    "coordination ordinals | ": 0.21
    "coordination places | ": 0.16
    "coordination thousands | ": -0.06
    "coordination times | ": 0.12
    "coordination titles | ": -0.24
    "coordination_after_particle - | ": 0.23
    "coordination_after_particle circumstances | ": -0.14
    "coordination_after_particle descriptive | ": 0.16
    "coordination_after_particle human | ": 0.09
    "coordination_after_particle intensifiers | ": -0.07
    "coordination_after_particle manners | ": 0.06
    "coordination_after_particle places | ": -0.23
    "coordination_after_particle quantifier | ": 0.2
    "coordination_after_particle times | ": -0.2
    "coordination_after_particle titles | ": -0.08
    "counted_otherwise - | ": 0.15
    "counted_plural - | ": -0.13
    "demonstrative - | ": -0.1
    "demonstrative_of_time times | ": -0.17
    "denial - | ": 0.07
    "distant_adjective action | ": 0.43
    "distant_adjective circumstances | ": -0.05
    "distant_adjective descriptive | ": -0.17
    "distant_adjective human | ": 0.17
    "distant_adjective kin | ": -0.11
    "distant_adjective places | ": 0.07
    "distant_adjective quantifier | ": 0.47
    "distant_adjective thousands | ": 0.12
    "distant_adjective times | ": -0.2
    "distant_adjective titles | ": -0.43
    "distant_adjective weekdays | ": 0.23
    "first_of_teens - | ": 0.15
    "inna_after_saying - | ": -0.06
    "inna_opens_clause - | ": -0.07
    "joined_particle_of_mood  | ": -0.08
    "joined_preposition  | ": -0.17
    "jussive - | ": -0.11
    "late_demonstrative action | ": 0.13
    "late_demonstrative human | ": -0.06
    "late_topic - | ": 0.14
    "late_topic action | ": 0.35
    "late_topic kin | ": -0.09
    "late_topic manners | ": -0.05
    "late_topic ordinals | ": 0.13
    "late_topic qualifier | ": 0.08
    "late_topic quantifier | ": -0.54
    "manner  | ": 0.13
    "name_in_apposition - | ": 0.22
    "name_in_apposition descriptive | ": 0.06
    "name_in_apposition human | ": 0.15
    "name_in_apposition kin | ": 0.17
    "name_in_apposition times | ": -0.07
    "noun_as_adjective - | ": 0.08
    "noun_as_adjective month | ": 0.15
    "noun_as_adjective times | ": 0.11
    "noun_as_adjective titles | ": -0.07
    "noun_of_inna - | ": -0.29
    "numeral_as_adjective action | ": 0.11
    "numeral_as_adjective human | ": -0.09
    "numeral_as_adjective kin | ": 0.22
    "numeral_as_adjective times | ": -0.29
    "object - | ": 0.22
    "object circumstances | ": -0.06
    "object human | ": 0.09
    "object kin | ": -0.05
    "object manners | ": -0.42
    "object_of_action - | ": 0.23
    "object_of_action descriptive | ": 0.1
    "object_of_action human | ": 0.09
    "object_of_action kin | ": 0.06
    "object_of_action quantifier | ": 0.12
    "object_of_action weekdays | ": -0.08
    "object_of_any_verb - | ": 0.23
    "perfect_after_particle - | ": -0.41
    "phrase_as_predicate - | ": -0.15
    "predicate - | ": 0.18
    "predicate action | ": 0.28
    "predicate circumstances | ": 0.11
    "predicate descriptive | ": -0.23
    "predicate elative | ": -0.34
    "predicate human | ": 0.21
    "predicate kin | ": -0.08
    "predicate manners | ": 0.2
    "predicate month | ": 0.07
    "predicate ordinals | ": -0.11
    "predicate quantifier | ": -0.11
    "predicate times | ": 0.17
    "predicate titles | ": -0.09
    "predicate weekdays | ": 0.11
    "predicate_of_kana - | ": 0.07
    "preposition - | ": -0.24
    "preposition_with_clause - | ": 0.07
    "prohibition - | ": 0.17
    "qualifier - | ": 0.07
    "qualifier descriptive | ": -0.14
    "qualifier elative | ": -0.16
    "qualifier human | ": 0.09
    "qualifier kin | ": 0.26
    "qualifier times | ": -0.34
    "qualifier titles | ": 0.1
    "relative - | ": -0.24
    "relative action | ": 0.23
    "relative human | ": -0.1
    "relative intensifiers | ": -0.07
    "relative places | ": 0.13
    "relative qualifier | ": 0.1
    "relative quantifier | ": 0.09
    "relative times | ": -0.1
    "relative_as_subject - | ": 0.16
    "same_subject - | ": 0.08
    "second_object circumstances | ": 0.17
    "shared_genitive action | ": -0.24
    "shared_genitive descriptive | ": 0.07
    "shared_genitive human | ": 0.23
    "shared_genitive places | ": -0.08
    "shared_genitive thousands | ": 0.07
    "specification elative | ": 0.14
    "subject circumstances | ": -0.06
    "subject human | ": -0.1
    "subject kin | ": 0.1
    "subject manners | ": 0.17
    "subject_after_object - | ": 0.11
    "subject_before - | ": -0.17
    "subject_before action | ": -0.21
    "subject_before descriptive | ": 0.05
    "subject_before elative | ": -0.05
    "subject_before human | ": -0.33
    "subject_before kin | ": 0.15
    "subject_before manners | ": 0.54
    "subject_before month | ": -0.18
    "subject_before ordinals | ": 0.12
    "subject_before places | ": 0.1
    "subject_before qualifier | ": -0.07
    "subject_before quantifier | ": -0.16
    "subject_before thousands | ": 0.1
    "subject_before times | ": 0.4
    "subject_before titles | ": 0.06
    "subject_before weekdays | ": 0.19
    "subject_of_masculine_verb - | ": 0.3
    "subjunctive - | ": -0.33
    "teens - | ": -0.17
    "time_and_place  | ": 0.1
    "title_in_apposition - | ": 0.21
    "title_in_apposition action | ": 0.12
    "title_in_apposition descriptive | ": 0.21
    "title_in_apposition elative | ": -0.11
    "title_in_apposition human | ": -0.23
    "title_in_apposition kin | ": 0.12
    "title_in_apposition month | ": -0.18
    "title_in_apposition places | ": -0.11
    "title_in_apposition qualifier | ": 0.06
    "title_in_apposition quantifier | ": 0.12
    "title_in_apposition times | ": 0.09
    "title_in_apposition titles | ": -0.05
    "topic  | ": 0.1
    "topic_with_conjunction  | ": 0.17
    "verb_after_when - | ": 0.18
    "vocative - | ": -0.1
    "without - | ": -0.12
  "link tag state |":
    "adjective adjective definite | ": 0.08
    "adjective adjective indefinite | ": 0.29
    "adjective name definite | ": 0.38
    "adjective noun definite | ": 0.12
    "adjective noun indefinite | ": -0.46
    "adjective noun suffixed | ": 0.22
    "adjective numeral definite | ": 0.08
    "adjective numeral indefinite | ": 0.28
    "adjective_after_name adjective definite | ": -0.07
    "adjective_after_name adjective indefinite | ": 0.07
    "adjective_after_name name definite | ": 0.2
    "adjective_after_name noun indefinite | ": 0.05
    "adjective_after_name numeral definite | ": 0.06
    "adjective_as_predicate adjective construct | ": 0.09
    "adjective_as_predicate adjective definite | ": 0.22
    "adjective_as_predicate demonstrative definite | ": -0.07
    "adjective_as_predicate free_relative - | ": 0.23
    "adjective_as_predicate name construct | ": 0.09
    "adjective_as_predicate name definite | ": 0.33
    "adjective_as_predicate noun construct | ": -0.2
    "adjective_as_predicate noun definite | ": 0.15
    "adjective_as_predicate numeral construct | ": 0.05
    "adjective_as_predicate pronoun definite | ": -0.56
    "adjective_as_predicate relative definite | ": 0.11
    "adjective_of_construct adjective construct | ": 0.1
    "adjective_of_construct name construct | ": 0.07
    "adjective_of_construct noun construct | ": 0.1
    "adjective_of_construct numeral construct | ": 0.26
    "adverbial_construct  | ": 0.09
    "apposition adjective construct | ": 0.08
    "apposition name definite | ": -0.07
    "apposition noun construct | ": 0.24
    "apposition noun definite | ": -0.17
    "apposition noun suffixed | ": 0.17
    "apposition numeral construct | ": 0.09
    "clause_as_subject imperfect - | ": -0.11
    "clause_as_subject kana - | ": -0.1
    "clause_as_subject perfect - | ": 0.15
    "condition - - | ": 0.17
    "condition free_relative - | ": 0.06
    "condition imperative suffixed | ": -0.09
    "construct adjective construct | ": 0.1
    "construct name construct | ": 0.52
    "construct numeral construct | ": -0.22
    "construct_with_clause numeral construct | ": 0.08
    "coordinated_verb imperfect - | ": 0.06
    "coordinated_verb kana - | ": 0.12
    "coordinated_verb_after_particle imperfect - | ": 0.28
    "coordination adjective indefinite | ": -0.09
    "coordination adjective suffixed | ": 0.18
    "coordination demonstrative definite | ": 0.15
    "coordination name construct | ": 0.1
    "coordination name definite | ": 0.22
    "coordination noun construct | ": -0.43
    "coordination noun suffixed | ": 0.4
    "coordination numeral construct | ": -0.38
    "coordination numeral indefinite | ": 0.13
    "coordination_after_particle adjective definite | ": 0.3
    "coordination_after_particle adjective indefinite | ": -0.11
    "coordination_after_particle name definite | ": 0.17
    "coordination_after_particle noun construct | ": -0.11
    "coordination_after_particle noun indefinite | ": -0.12
    "counted_otherwise numeral construct | ": 0.15
    "counted_plural numeral construct | ": -0.13
    "counted_singular digits - | ": 0.05
    "counted_singular numeral construct | ": -0.13
    "demonstrative demonstrative definite | ": -0.1
    "demonstrative_of_time noun definite | ": -0.17
    "denial - - | ": 0.07
    "distant_adjective noun construct | ": -0.07
    "distant_adjective noun indefinite | ": 0.12
    "first_of_teens numeral construct | ": 0.15
    "inna_after_saying perfect - | ": -0.1
    "inna_opens_clause - - | ": -0.07
    "joined_particle_of_mood  | ": -0.08
    "joined_preposition  | ": -0.17
    "jussive - - | ": -0.11
    "late_demonstrative name definite | ": 0.09
    "late_demonstrative noun construct | ": -0.06
    "late_demonstrative noun definite | ": 0.12
    "late_topic adjective indefinite | ": 0.07
    "late_topic adjective suffixed | ": -0.05
    "late_topic adverb - | ": -0.35
    "late_topic demonstrative definite | ": -0.1
    "late_topic free_relative - | ": -0.08
    "late_topic inna suffixed | ": -0.18
    "late_topic name definite | ": -0.08
    "late_topic noun construct | ": -0.24
    "late_topic noun indefinite | ": 0.37
    "late_topic noun suffixed | ": 0.35
    "late_topic numeral construct | ": 0.09
    "late_topic preposition - | ": 0.23
    "late_topic preposition suffixed | ": -0.09
    "manner  | ": 0.13
    "name_in_apposition adjective construct | ": 0.12
    "name_in_apposition adjective indefinite | ": 0.15
    "name_in_apposition name construct | ": 0.12
    "name_in_apposition noun construct | ": 0.23
    "name_in_apposition noun definite | ": -0.07
    "name_in_apposition noun indefinite | ": 0.1
    "name_in_apposition noun suffixed | ": 0.12
    "noun_as_adjective adjective definite | ": 0.3
    "noun_as_adjective adjective indefinite | ": 0.06
    "noun_as_adjective adjective suffixed | ": -0.13
    "noun_as_adjective name definite | ": 0.13
    "noun_as_adjective noun suffixed | ": -0.08
    "noun_as_adjective numeral indefinite | ": 0.05
    "noun_of_inna inna - | ": -0.29
    "numeral_as_adjective noun indefinite | ": -0.06
    "object imperative - | ": 0.07
    "object imperfect - | ": 0.09
    "object perfect - | ": 0.15
    "object_of_action adjective suffixed | ": 0.09
    "object_of_action noun construct | ": 0.29
    "object_of_action noun suffixed | ": 0.07
    "object_of_action numeral suffixed | ": -0.08
    "object_of_any_verb imperfect - | ": 0.19
    "object_of_any_verb perfect - | ": 0.14
    "perfect_after_particle - - | ": -0.41
    "phrase_as_predicate kana - | ": -0.14
    "predicate adjective definite | ": 0.28
    "predicate adjective suffixed | ": -0.12
    "predicate demonstrative definite | ": -0.11
    "predicate free_relative - | ": 0.18
    "predicate name definite | ": 0.3
    "predicate noun definite | ": 0.14
    "predicate numeral construct | ": -0.08
    "predicate pronoun definite | ": -0.51
    "predicate relative definite | ": 0.34
    "predicate_of_inna inna - | ": 0.21
    "predicate_of_inna inna suffixed | ": -0.26
    "predicate_of_kana kana - | ": 0.11
    "predicate_of_kana noun suffixed | ": -0.12
    "preposition preposition - | ": -0.24
    "preposition_with_clause preposition - | ": 0.07
    "prohibition - - | ": 0.17
    "qualifier adjective construct | ": -0.06
    "qualifier adjective indefinite | ": 0.18
    "qualifier adjective suffixed | ": 0.07
    "qualifier name definite | ": 0.23
    "qualifier noun construct | ": 0.2
    "qualifier noun definite | ": 0.22
    "qualifier noun indefinite | ": -0.61
    "qualifier noun suffixed | ": 0.28
    "relative adjective construct | ": -0.14
    "relative demonstrative definite | ": -0.05
    "relative digits - | ": -0.1
    "relative name definite | ": 0.3
    "relative noun construct | ": -0.12
    "relative noun suffixed | ": 0.07
    "relative_as_subject relative definite | ": 0.16
    "same_subject imperfect suffixed | ": -0.15
    "same_subject kana - | ": 0.12
    "same_subject perfect - | ": 0.22
    "second_object imperfect suffixed | ": 0.46
    "second_object perfect - | ": -0.69
    "second_object perfect suffixed | ": 0.42
    "shared_genitive adjective construct | ": 0.07
    "shared_genitive name construct | ": -0.09
    "shared_genitive noun construct | ": -0.06
    "shared_genitive numeral construct | ": 0.09
    "specification adjective construct | ": -0.08
    "specification adjective definite | ": 0.12
    "specification adjective suffixed | ": 0.09
    "subject imperfect - | ": 0.17
    "subject imperfect suffixed | ": -0.08
    "subject kana - | ": -0.07
    "subject perfect suffixed | ": 0.23
    "subject_after_object perfect - | ": 0.14
    "subject_after_object perfect suffixed | ": 0.12
    "subject_before adjective construct | ": 0.14
    "subject_before adjective definite | ": -0.05
    "subject_before adjective indefinite | ": 0.2
    "subject_before adjective suffixed | ": 0.07
    "subject_before demonstrative definite | ": 0.15
    "subject_before digits - | ": 0.33
    "subject_before foreign definite | ": 0.12
    "subject_before free_relative - | ": -0.23
    "subject_before name construct | ": -0.33
    "subject_before name definite | ": 0.08
    "subject_before noun definite | ": -0.22
    "subject_before noun indefinite | ": -0.09
    "subject_before numeral construct | ": 0.08
    "subject_before numeral indefinite | ": -0.09
    "subject_before pronoun definite | ": -0.27
    "subject_of_masculine_verb imperfect suffixed | ": -0.14
    "subject_of_masculine_verb kana - | ": 0.13
    "subject_of_masculine_verb perfect - | ": 0.26
    "subjunctive - - | ": -0.33
    "teens numeral construct | ": -0.17
    "time_and_place  | ": 0.1
    "title_in_apposition adjective definite | ": 0.26
    "title_in_apposition name construct | ": -0.24
    "title_in_apposition name definite | ": 0.11
    "title_in_apposition noun construct | ": 0.05
    "title_in_apposition noun definite | ": 0.07
    "title_in_apposition numeral construct | ": 0.1
    "topic  | ": 0.1
    "topic_with_conjunction  | ": 0.17
    "verb_after_when - - | ": 0.18
    "verb_as_predicate kana - | ": -0.05
    "verb_as_predicate perfect - | ": 0.15
    "vocative - - | ": -0.1
    "without - - | ": -0.12
  "link tag state | tag state":
    "adjective adjective definite | adjective definite": 0.08
    "adjective adjective indefinite | adjective indefinite": 0.29
    "adjective name definite | adjective definite": 0.36
    "adjective noun definite | adjective definite": 0.09
    "adjective noun definite | name definite": 0.08
    "adjective noun indefinite | adjective indefinite": -0.46
    "adjective noun suffixed | adjective definite": 0.22
    "adjective numeral definite | adjective definite": 0.08
    "adjective numeral indefinite | adjective indefinite": 0.24
    "adjective_after_name adjective definite | adjective definite": -0.07
    "adjective_after_name adjective indefinite | adjective indefinite": 0.07
    "adjective_after_name name definite | adjective definite": 0.2
    "adjective_after_name noun indefinite | adjective indefinite": 0.05
    "adjective_after_name numeral definite | adjective definite": 0.06
    "adjective_as_predicate adjective definite | adjective definite": 0.12
    "adjective_as_predicate adjective definite | adjective indefinite": 0.07
    "adjective_as_predicate demonstrative definite | adjective indefinite": -0.07
    "adjective_as_predicate demonstrative definite | adjective suffixed": 0.06
    "adjective_as_predicate free_relative - | adjective definite": 0.12
    "adjective_as_predicate free_relative - | adjective indefinite": 0.12
    "adjective_as_predicate name construct | adjective indefinite": 0.09
    "adjective_as_predicate name definite | adjective construct": -0.07
    "adjective_as_predicate name definite | adjective definite": 0.18
    "adjective_as_predicate name definite | adjective indefinite": 0.2
    "adjective_as_predicate name definite | adjective suffixed": 0.07
    "adjective_as_predicate noun construct | adjective construct": 0.07
    "adjective_as_predicate noun construct | adjective definite": -0.15
    "adjective_as_predicate noun construct | adjective indefinite": 0.18
    "adjective_as_predicate noun construct | adjective suffixed": -0.26
    "adjective_as_predicate noun definite | adjective construct": 0.14
    "adjective_as_predicate noun definite | adjective definite": 0.09
    "adjective_as_predicate numeral construct | adjective indefinite": 0.05
    "adjective_as_predicate pronoun definite | adjective construct": 0.1
    "adjective_as_predicate pronoun definite | adjective definite": 0.1
    "adjective_as_predicate pronoun definite | adjective indefinite": -0.74
    "adjective_as_predicate relative definite | adjective indefinite": 0.08
    "adjective_of_construct adjective construct | adjective indefinite": 0.11
    "adjective_of_construct name construct | adjective definite": 0.07
    "adjective_of_construct noun construct | adjective definite": -0.1
    "adjective_of_construct noun construct | adjective indefinite": 0.2
    "adjective_of_construct numeral construct | adjective indefinite": 0.21
    "adverbial_construct  | adjective construct": 0.21
    "adverbial_construct  | adjective indefinite": 0.18
    "adverbial_construct  | noun construct": -0.21
    "apposition adjective definite | noun definite": 0.07
    "apposition name definite | noun definite": -0.1
    "apposition noun construct | noun definite": 0.34
    "apposition noun construct | numeral definite": -0.17
    "apposition noun definite | noun definite": -0.06
    "apposition noun definite | numeral definite": -0.26
    "apposition noun suffixed | noun definite": 0.17
    "apposition numeral construct | noun definite": 0.15
    "clause_as_subject imperfect - | - -": -0.15
    "clause_as_subject kana - | - -": -0.07
    "clause_as_subject perfect - | inna -": 0.14
    "condition - - | imperfect -": 0.09
    "condition - - | kana -": 0.09
    "condition free_relative - | imperfect -": 0.05
    "condition imperative suffixed | kana -": -0.12
    "construct adjective construct | adjective indefinite": 0.32
    "construct adjective construct | digits -": 0.17
    "construct adjective construct | free_relative -": 0.06
    "construct adjective construct | name definite": -0.08
    "construct adjective construct | noun construct": 0.1
    "construct adjective construct | noun definite": -0.21
    "construct adjective construct | noun indefinite": -0.14
    "construct adjective construct | noun suffixed": -0.09
    "construct name construct | adjective indefinite": 0.09
    "construct name construct | digits -": 0.09
    "construct name construct | name construct": -0.07
    "construct name construct | name definite": 0.09
    "construct name construct | noun definite": 0.29
    "construct name construct | noun indefinite": 0.21
    "construct noun construct | adjective construct": -0.05
    "construct noun construct | adjective definite": 0.12
    "construct noun construct | adjective indefinite": 0.42
    "construct noun construct | adjective suffixed": 0.1
    "construct noun construct | demonstrative definite": -0.13
    "construct noun construct | digits -": -0.26
    "construct noun construct | free_relative -": 0.06
    "construct noun construct | name construct": -0.07
    "construct noun construct | name definite": -0.2
    "construct noun construct | noun definite": -0.15
    "construct noun construct | noun indefinite": -0.18
    "construct noun construct | noun suffixed": 0.11
    "construct noun construct | numeral construct": -0.12
    "construct noun construct | numeral definite": 0.14
    "construct noun construct | numeral indefinite": 0.06
    "construct numeral construct | adjective definite": -0.11
    "construct numeral construct | adjective indefinite": 0.23
    "construct numeral construct | noun construct": -0.27
    "construct numeral construct | noun definite": 0.2
    "construct numeral construct | noun indefinite": -0.23
    "construct numeral construct | noun suffixed": 0.11
    "construct numeral construct | numeral construct": -0.13
    "construct numeral construct | numeral indefinite": 0.06
    "construct_with_clause noun construct | - -": 0.06
    "construct_with_clause noun construct | adverb -": -0.2
    "construct_with_clause noun construct | imperfect -": 0.31
    "construct_with_clause noun construct | inna -": -0.06
    "construct_with_clause noun construct | perfect -": -0.15
    "construct_with_clause noun construct | perfect suffixed": 0.05
    "coordinated_verb imperfect - | kana -": 0.06
    "coordinated_verb kana - | imperfect -": 0.12
    "coordinated_verb_after_particle imperfect - | imperfect -": 0.21
    "coordinated_verb_after_particle imperfect - | imperfect suffixed": 0.09
    "coordination adjective definite | adjective construct": -0.12
    "coordination adjective definite | adjective definite": 0.14
    "coordination adjective definite | adjective indefinite": 0.12
    "coordination adjective definite | noun construct": 0.07
    "coordination adjective definite | noun definite": -0.18
    "coordination adjective definite | noun indefinite": 0.18
    "coordination adjective definite | noun suffixed": -0.05
    "coordination adjective indefinite | adjective construct": -0.07
    "coordination adjective indefinite | adjective definite": -0.1
    "coordination adjective indefinite | adjective indefinite": -0.4
    "coordination adjective indefinite | adjective suffixed": 0.09
    "coordination adjective indefinite | demonstrative definite": 0.05
    "coordination adjective indefinite | name definite": 0.11
    "coordination adjective indefinite | noun construct": 0.25
    "coordination adjective indefinite | noun definite": 0.23
    "coordination adjective indefinite | noun suffixed": -0.35
    "coordination adjective suffixed | noun definite": 0.2
    "coordination adjective suffixed | noun suffixed": -0.06
    "coordination demonstrative definite | demonstrative definite": -0.14
    "coordination demonstrative definite | noun definite": 0.11
    "coordination demonstrative definite | noun indefinite": 0.21
    "coordination name construct | noun construct": 0.08
    "coordination name construct | noun definite": -0.18
    "coordination name construct | noun indefinite": 0.18
    "coordination name definite | adjective construct": -0.14
    "coordination name definite | adjective definite": 0.11
    "coordination name definite | adjective indefinite": 0.13
    "coordination name definite | name construct": 0.08
    "coordination name definite | name definite": -0.17
    "coordination name definite | noun construct": 0.38
    "coordination name definite | noun definite": -0.21
    "coordination name definite | noun indefinite": 0.08
    "coordination noun construct | adjective indefinite": 0.26
    "coordination noun construct | demonstrative definite": 0.14
    "coordination noun construct | name construct": 0.08
    "coordination noun construct | noun construct": -0.73
    "coordination noun construct | noun definite": -0.16
    "coordination noun construct | noun indefinite": 0.27
    "coordination noun construct | noun suffixed": -0.18
    "coordination noun definite | adjective construct": 0.12
    "coordination noun definite | adjective definite": -0.31
    "coordination noun definite | adjective indefinite": 0.14
    "coordination noun definite | demonstrative definite": 0.09
    "coordination noun definite | name construct": -0.05
    "coordination noun definite | name definite": -0.2
    "coordination noun definite | noun construct": 0.24
    "coordination noun definite | noun definite": -0.16
    "coordination noun definite | noun indefinite": 0.28
    "coordination noun definite | numeral construct": 0.07
    "coordination noun indefinite | adjective definite": 0.21
    "coordination noun indefinite | adjective indefinite": -0.24
    "coordination noun indefinite | demonstrative definite": 0.3
    "coordination noun indefinite | name construct": 0.08
    "coordination noun indefinite | noun construct": 0.14
    "coordination noun indefinite | noun definite": 0.3
    "coordination noun indefinite | noun indefinite": -0.59
    "coordination noun indefinite | noun suffixed": 0.3
    "coordination noun indefinite | numeral construct": 0.1
    "coordination noun indefinite | numeral indefinite": 0.13
    "coordination noun suffixed | adjective definite": -0.07
    "coordination noun suffixed | noun construct": 0.3
    "coordination noun suffixed | noun indefinite": 0.17
    "coordination noun suffixed | noun suffixed": 0.18
    "coordination numeral construct | noun definite": -0.06
    "coordination numeral construct | noun indefinite": -0.22
    "coordination numeral construct | noun suffixed": -0.07
    "coordination numeral construct | numeral construct": -0.16
    "coordination numeral definite | noun construct": -0.07
    "coordination numeral indefinite | noun definite": 0.14
    "coordination_after_particle adjective definite | adjective definite": 0.08
    "coordination_after_particle adjective definite | noun construct": 0.28
    "coordination_after_particle adjective definite | noun definite": -0.08
    "coordination_after_particle adjective indefinite | adjective indefinite": -0.15
    "coordination_after_particle adjective indefinite | noun construct": -0.16
    "coordination_after_particle adjective indefinite | noun indefinite": 0.1
    "coordination_after_particle adjective indefinite | noun suffixed": 0.08
    "coordination_after_particle name definite | adjective definite": 0.07
    "coordination_after_particle name definite | name definite": -0.11
    "coordination_after_particle name definite | noun suffixed": 0.16
    "coordination_after_particle noun construct | name definite": 0.17
    "coordination_after_particle noun construct | noun construct": -0.26
    "coordination_after_particle noun construct | noun definite": 0.09
    "coordination_after_particle noun construct | noun indefinite": 0.06
    "coordination_after_particle noun construct | noun suffixed": -0.12
    "coordination_after_particle noun definite | adjective definite": -0.15
    "coordination_after_particle noun definite | name definite": -0.21
    "coordination_after_particle noun definite | noun construct": 0.41
    "coordination_after_particle noun definite | noun definite": -0.06
    "coordination_after_particle noun definite | noun indefinite": 0.08
    "coordination_after_particle noun indefinite | adjective definite": 0.12
    "coordination_after_particle noun indefinite | adjective indefinite": -0.07
    "coordination_after_particle noun indefinite | name definite": 0.09
    "coordination_after_particle noun indefinite | noun construct": 0.06
    "coordination_after_particle noun indefinite | noun definite": 0.07
    "coordination_after_particle noun indefinite | noun indefinite": -0.36
    "coordination_after_particle noun indefinite | noun suffixed": 0.05
    "coordination_after_particle noun suffixed | adjective indefinite": -0.09
    "coordination_after_particle noun suffixed | noun indefinite": 0.23
    "coordination_after_particle noun suffixed | noun suffixed": -0.2
    "counted_after_digits digits - | adjective definite": -0.22
    "counted_after_digits digits - | adjective indefinite": 0.18
    "counted_after_digits digits - | name definite": 0.09
    "counted_after_digits digits - | noun definite": 0.22
    "counted_after_digits digits - | noun indefinite": -0.28
    "counted_after_digits digits - | noun suffixed": 0.28
    "counted_after_digits digits - | numeral indefinite": -0.06
    "counted_otherwise numeral construct | noun indefinite": 0.08
    "counted_otherwise numeral construct | numeral construct": 0.12
    "counted_plural numeral construct | adjective indefinite": -0.24
    "counted_plural numeral construct | noun construct": 0.34
    "counted_plural numeral construct | noun indefinite": -0.18
    "counted_singular digits - | noun construct": 0.2
    "counted_singular digits - | noun indefinite": -0.08
    "counted_singular digits - | numeral construct": -0.13
    "counted_singular numeral construct | noun indefinite": -0.13
    "counted_singular numeral indefinite | adjective indefinite": 0.12
    "counted_singular numeral indefinite | noun indefinite": -0.12
    "date digits - | name definite": -0.11
    "date digits - | noun construct": 0.15
    "date punctuation - | name definite": -0.07
    "demonstrative demonstrative definite | adjective definite": 0.27
    "demonstrative demonstrative definite | name definite": 0.11
    "demonstrative demonstrative definite | noun definite": -0.37
    "demonstrative_of_time noun definite | demonstrative definite": -0.17
    "denial - - | adjective construct": 0.13
    "denial - - | noun construct": -0.06
    "distant_adjective noun construct | adjective definite": -0.21
    "distant_adjective noun construct | adjective indefinite": 0.25
    "distant_adjective noun indefinite | adjective indefinite": 0.12
    "exception - - | adjective definite": 0.12
    "exception - - | noun definite": -0.07
    "exception - - | noun suffixed": -0.09
    "first_of_teens numeral construct | adjective definite": 0.16
    "inna_after_saying perfect - | inna suffixed": -0.12
    "inna_opens_clause - - | inna -": -0.07
    "joined_particle_of_mood  | imperfect -": 0.09
    "joined_particle_of_mood  | kana -": -0.12
    "joined_preposition  | adjective construct": -0.05
    "joined_preposition  | adjective definite": 0.14
    "joined_preposition  | adjective indefinite": 0.15
    "joined_preposition  | free_relative -": -0.15
    "joined_preposition  | name construct": 0.2
    "joined_preposition  | noun definite": -0.06
    "joined_preposition  | noun indefinite": -0.06
    "joined_preposition  | noun suffixed": -0.11
    "joined_preposition  | numeral definite": -0.09
    "joined_preposition  | numeral indefinite": -0.07
    "jussive - - | imperfect suffixed": -0.1
    "jussive - - | kana -": -0.08
    "late_demonstrative name definite | demonstrative definite": 0.09
    "late_demonstrative noun construct | demonstrative definite": -0.06
    "late_demonstrative noun definite | demonstrative definite": 0.12
    "late_noun_of_inna inna - | adjective definite": 0.09
    "late_noun_of_inna inna - | noun construct": 0.27
    "late_noun_of_inna inna - | noun indefinite": -0.21
    "late_topic adjective definite | noun suffixed": -0.1
    "late_topic adjective definite | numeral construct": 0.13
    "late_topic adjective indefinite | noun indefinite": -0.05
    "late_topic adjective indefinite | noun suffixed": 0.08
    "late_topic adjective suffixed | noun construct": -0.08
    "late_topic adverb - | adjective definite": -0.12
    "late_topic adverb - | noun construct": 0.24
    "late_topic adverb - | noun indefinite": -0.48
    "late_topic demonstrative definite | adjective definite": -0.07
    "late_topic demonstrative definite | adjective indefinite": 0.08
    "late_topic demonstrative definite | noun construct": -0.1
    "late_topic demonstrative definite | noun definite": -0.09
    "late_topic demonstrative definite | noun indefinite": 0.09
    "late_topic inna suffixed | adjective indefinite": -0.1
    "late_topic inna suffixed | noun indefinite": -0.09
    "late_topic name definite | adjective construct": -0.1
    "late_topic name definite | adjective suffixed": -0.11
    "late_topic name definite | name definite": -0.14
    "late_topic name definite | noun construct": 0.13
    "late_topic name definite | noun indefinite": 0.17
    "late_topic noun construct | adjective definite": 0.08
    "late_topic noun construct | adjective indefinite": 0.25
    "late_topic noun construct | name definite": -0.08
    "late_topic noun construct | noun construct": 0.21
    "late_topic noun construct | noun indefinite": -0.14
    "late_topic noun construct | noun suffixed": -0.45
    "late_topic noun construct | numeral indefinite": -0.19
    "late_topic noun definite | adjective construct": -0.07
    "late_topic noun definite | noun construct": 0.2
    "late_topic noun definite | noun suffixed": -0.3
    "late_topic noun indefinite | adjective indefinite": 0.1
    "late_topic noun indefinite | noun definite": 0.14
    "late_topic noun indefinite | noun indefinite": 0.14
    "late_topic noun suffixed | noun construct": 0.14
    "late_topic noun suffixed | noun indefinite": 0.18
    "late_topic preposition - | adjective construct": 0.12
    "late_topic preposition - | adjective definite": 0.22
    "late_topic preposition - | adjective suffixed": -0.1
    "late_topic preposition - | noun construct": -0.15
    "late_topic preposition - | noun definite": 0.31
    "late_topic preposition - | noun indefinite": 0.14
    "late_topic preposition - | noun suffixed": 0.24
    "late_topic preposition - | numeral construct": -0.21
    "late_topic preposition - | numeral indefinite": -0.12
    "late_topic preposition suffixed | adjective construct": -0.12
    "late_topic preposition suffixed | adjective definite": -0.25
    "late_topic preposition suffixed | adjective indefinite": -0.06
    "late_topic preposition suffixed | name definite": 0.09
    "late_topic preposition suffixed | noun construct": -0.06
    "late_topic preposition suffixed | noun definite": 0.07
    "late_topic preposition suffixed | noun indefinite": -0.24
    "late_topic preposition suffixed | noun suffixed": 0.38
    "late_topic preposition suffixed | numeral construct": -0.1
    "late_topic preposition suffixed | numeral indefinite": 0.06
    "manner  | adjective indefinite": -0.08
    "manner  | noun indefinite": 0.09
    "name_in_apposition adjective construct | noun construct": 0.1
    "name_in_apposition adjective definite | name definite": -0.07
    "name_in_apposition adjective indefinite | name definite": 0.11
    "name_in_apposition name construct | noun construct": 0.07
    "name_in_apposition name definite | name construct": 0.15
    "name_in_apposition name definite | name definite": -0.18
    "name_in_apposition name definite | noun indefinite": -0.07
    "name_in_apposition noun construct | name definite": 0.08
    "name_in_apposition noun construct | noun construct": 0.17
    "name_in_apposition noun definite | noun construct": -0.18
    "name_in_apposition noun indefinite | noun definite": 0.09
    "name_in_apposition noun suffixed | name definite": 0.07
    "noun_as_adjective adjective definite | noun definite": 0.3
    "noun_as_adjective adjective indefinite | noun indefinite": 0.06
    "noun_as_adjective adjective suffixed | noun definite": -0.13
    "noun_as_adjective name definite | noun definite": 0.13
    "noun_as_adjective noun suffixed | noun definite": -0.08
    "noun_as_adjective numeral indefinite | noun indefinite": 0.05
    "noun_of_inna inna - | adjective construct": -0.08
    "noun_of_inna inna - | adjective indefinite": 0.09
    "noun_of_inna inna - | free_relative -": -0.11
    "noun_of_inna inna - | name definite": -0.29
    "noun_of_inna inna - | noun construct": -0.21
    "noun_of_inna inna - | noun definite": -0.27
    "noun_of_inna inna - | noun indefinite": 0.24
    "noun_of_inna inna - | noun suffixed": 0.14
    "noun_of_inna inna - | numeral construct": 0.15
    "numeral_as_adjective noun indefinite | numeral indefinite": -0.06
    "object imperative - | name definite": 0.11
    "object imperative - | noun definite": 0.11
    "object imperative - | noun indefinite": 0.22
    "object imperative - | noun suffixed": -0.24
    "object imperative - | numeral construct": 0.09
    "object imperative - | numeral indefinite": -0.09
    "object imperfect - | adjective construct": 0.11
    "object imperfect - | adjective definite": 0.11
    "object imperfect - | adjective indefinite": 0.22
    "object imperfect - | demonstrative definite": -0.07
    "object imperfect - | free_relative -": 0.14
    "object imperfect - | name construct": -0.11
    "object imperfect - | name definite": -0.1
    "object imperfect - | noun construct": -0.14
    "object imperfect - | noun definite": 0.07
    "object imperfect - | noun indefinite": -0.33
    "object imperfect - | numeral construct": 0.05
    "object imperfect - | numeral definite": -0.1
    "object imperfect - | numeral indefinite": 0.22
    "object perfect - | adjective definite": 0.18
    "object perfect - | demonstrative definite": -0.14
    "object perfect - | name construct": 0.18
    "object perfect - | name definite": -0.06
    "object perfect - | noun construct": 0.15
    "object perfect - | noun indefinite": -0.12
    "object perfect - | numeral definite": 0.11
    "object_of_action adjective indefinite | noun construct": 0.11
    "object_of_action adjective indefinite | noun definite": -0.06
    "object_of_action adjective indefinite | noun indefinite": -0.12
    "object_of_action noun construct | noun construct": 0.07
    "object_of_action noun construct | noun definite": 0.05
    "object_of_action noun construct | noun indefinite": 0.12
    "object_of_action noun suffixed | adjective definite": 0.09
    "object_of_action noun suffixed | noun construct": 0.13
    "object_of_action noun suffixed | noun suffixed": -0.17
    "object_of_action noun suffixed | numeral construct": 0.09
    "object_of_action numeral suffixed | noun definite": -0.08
    "object_of_any_verb imperfect - | adjective indefinite": -0.2
    "object_of_any_verb imperfect - | noun construct": 0.16
    "object_of_any_verb imperfect - | noun definite": 0.21
    "object_of_any_verb imperfect - | noun suffixed": 0.14
    "object_of_any_verb perfect - | adjective construct": 0.11
    "object_of_any_verb perfect - | noun construct": 0.21
    "object_of_any_verb perfect - | noun definite": 0.15
    "object_of_any_verb perfect - | noun suffixed": 0.1
    "object_of_any_verb perfect - | numeral construct": -0.44
    "only - - | adjective definite": -0.14
    "only - - | adjective indefinite": -0.08
    "only - - | noun definite": 0.07
    "only - - | noun suffixed": 0.09
    "perfect_after_particle - - | perfect -": -0.54
    "perfect_after_particle - - | perfect suffixed": 0.17
    "phrase_as_predicate kana - | adverb -": -0.23
    "phrase_as_predicate kana - | name definite": 0.11
    "phrase_as_predicate kana - | preposition -": 0.13
    "phrase_as_predicate kana - | preposition suffixed": -0.15
    "predicate adjective construct | name definite": 0.09
    "predicate adjective construct | noun construct": -0.15
    "predicate adjective definite | name definite": 0.17
    "predicate adjective definite | noun definite": 0.11
    "predicate adjective definite | noun indefinite": 0.14
    "predicate adjective definite | noun suffixed": -0.09
    "predicate adjective suffixed | noun construct": -0.18
    "predicate adjective suffixed | noun indefinite": 0.08
    "predicate demonstrative definite | noun construct": 0.27
    "predicate demonstrative definite | noun definite": 0.12
    "predicate demonstrative definite | noun indefinite": -0.38
    "predicate demonstrative definite | noun suffixed": -0.11
    "predicate free_relative - | noun indefinite": 0.16
    "predicate name definite | name definite": -0.17
    "predicate name definite | noun construct": 0.14
    "predicate name definite | noun definite": 0.3
    "predicate name definite | noun indefinite": 0.23
    "predicate name definite | noun suffixed": 0.05
    "predicate name definite | numeral indefinite": 0.05
    "predicate noun construct | name definite": -0.07
    "predicate noun construct | noun construct": 0.17
    "predicate noun construct | noun definite": -0.4
    "predicate noun construct | noun indefinite": 0.16
    "predicate noun construct | noun suffixed": 0.16
    "predicate noun construct | numeral construct": -0.06
    "predicate noun construct | numeral indefinite": 0.07
    "predicate noun definite | name definite": 0.2
    "predicate noun definite | noun construct": -0.07
    "predicate noun definite | noun definite": 0.19
    "predicate noun definite | noun indefinite": -0.2
    "predicate noun definite | noun suffixed": -0.1
    "predicate noun definite | numeral construct": 0.13
    "predicate noun suffixed | name definite": 0.2
    "predicate noun suffixed | noun definite": -0.29
    "predicate noun suffixed | noun indefinite": 0.07
    "predicate numeral construct | noun indefinite": -0.07
    "predicate numeral construct | numeral construct": 0.07
    "predicate pronoun definite | name definite": -0.09
    "predicate pronoun definite | noun definite": 0.1
    "predicate pronoun definite | noun indefinite": -0.58
    "predicate pronoun definite | noun suffixed": 0.22
    "predicate pronoun definite | numeral construct": -0.15
    "predicate relative definite | noun indefinite": 0.24
    "predicate relative definite | noun suffixed": 0.17
    "predicate_of_inna inna - | adjective definite": 0.11
    "predicate_of_inna inna - | adjective indefinite": -0.48
    "predicate_of_inna inna - | adjective suffixed": 0.06
    "predicate_of_inna inna - | name definite": 0.07
    "predicate_of_inna inna - | noun construct": 0.15
    "predicate_of_inna inna - | noun definite": 0.29
    "predicate_of_inna inna - | noun suffixed": 0.3
    "predicate_of_inna inna - | numeral construct": 0.11
    "predicate_of_inna inna - | numeral definite": 0.09
    "predicate_of_inna inna suffixed | adjective construct": 0.15
    "predicate_of_inna inna suffixed | adjective definite": 0.07
    "predicate_of_inna inna suffixed | adjective indefinite": -0.27
    "predicate_of_inna inna suffixed | name definite": -0.1
    "predicate_of_inna inna suffixed | noun construct": 0.09
    "predicate_of_inna inna suffixed | noun indefinite": -0.3
    "predicate_of_kana kana - | adjective construct": -0.31
    "predicate_of_kana kana - | adjective indefinite": -0.65
    "predicate_of_kana kana - | demonstrative definite": 0.08
    "predicate_of_kana kana - | digits -": -0.09
    "predicate_of_kana kana - | name definite": 0.08
    "predicate_of_kana kana - | noun construct": 0.24
    "predicate_of_kana kana - | noun definite": 0.22
    "predicate_of_kana kana - | noun indefinite": 0.14
    "predicate_of_kana kana - | noun suffixed": 0.18
    "predicate_of_kana kana - | numeral indefinite": 0.1
    "predicate_of_kana noun suffixed | noun indefinite": -0.15
    "preposition preposition - | adjective construct": -0.07
    "preposition preposition - | adjective indefinite": 0.27
    "preposition preposition - | demonstrative definite": -0.13
    "preposition preposition - | digits -": 0.24
    "preposition preposition - | free_relative -": -0.3
    "preposition preposition - | name definite": -0.12
    "preposition preposition - | noun definite": -0.23
    "preposition preposition - | noun suffixed": 0.06
    "preposition preposition - | numeral definite": -0.05
    "preposition_with_clause preposition - | - -": -0.19
    "preposition_with_clause preposition - | adverb -": 0.09
    "preposition_with_clause preposition - | inna -": -0.07
    "preposition_with_clause preposition - | preposition -": 0.21
    "preposition_with_clause preposition - | preposition suffixed": 0.05
    "prohibition - - | imperfect -": 0.2
    "prohibition - - | imperfect suffixed": -0.08
    "qualifier adjective construct | adjective construct": -0.06
    "qualifier adjective definite | adjective construct": 0.07
    "qualifier adjective definite | noun construct": -0.1
    "qualifier adjective definite | noun suffixed": 0.07
    "qualifier adjective indefinite | adjective construct": 0.14
    "qualifier name definite | adjective construct": 0.15
    "qualifier name definite | noun construct": 0.11
    "qualifier noun construct | noun suffixed": 0.18
    "qualifier noun definite | adjective construct": 0.42
    "qualifier noun definite | noun suffixed": -0.21
    "qualifier noun indefinite | adjective construct": -0.26
    "qualifier noun indefinite | noun construct": -0.53
    "qualifier noun suffixed | adjective construct": 0.13
    "qualifier noun suffixed | noun construct": 0.07
    "relative adjective construct | relative definite": -0.14
    "relative demonstrative definite | relative definite": -0.05
    "relative digits - | relative definite": -0.1
    "relative name definite | relative definite": 0.3
    "relative noun construct | relative definite": -0.12
    "relative noun suffixed | relative definite": 0.07
    "relative_as_subject relative definite | imperfect -": 0.14
    "same_subject imperfect - | imperfect -": -0.21
    "same_subject imperfect - | perfect -": 0.12
    "same_subject imperfect - | perfect suffixed": 0.1
    "same_subject imperfect suffixed | kana -": -0.07
    "same_subject kana - | imperfect -": 0.07
    "same_subject kana - | kana -": 0.09
    "same_subject kana - | perfect -": -0.05
    "same_subject perfect - | imperfect -": 0.1
    "same_subject perfect - | kana -": 0.12
    "same_subject perfect - | perfect -": 0.1
    "second_object imperfect - | adjective construct": -0.16
    "second_object imperfect - | name definite": 0.07
    "second_object imperfect - | noun definite": -0.26
    "second_object imperfect - | noun indefinite": 0.28
    "second_object imperfect - | noun suffixed": 0.12
    "second_object imperfect suffixed | noun construct": 0.26
    "second_object imperfect suffixed | noun definite": 0.35
    "second_object imperfect suffixed | noun indefinite": -0.08
    "second_object perfect - | adjective construct": 0.09
    "second_object perfect - | name definite": -0.1
    "second_object perfect - | noun construct": -0.29
    "second_object perfect - | noun definite": -0.05
    "second_object perfect - | noun indefinite": -0.51
    "second_object perfect - | noun suffixed": -0.05
    "second_object perfect suffixed | adjective construct": 0.11
    "second_object perfect suffixed | name definite": -0.07
    "second_object perfect suffixed | noun construct": 0.34
    "second_object perfect suffixed | noun definite": 0.1
    "second_object perfect suffixed | noun suffixed": 0.15
    "second_object perfect suffixed | numeral construct": -0.07
    "shared_genitive name construct | name construct": -0.06
    "shared_genitive noun construct | name construct": 0.08
    "shared_genitive noun construct | noun construct": -0.08
    "shared_genitive numeral construct | numeral construct": 0.09
    "specification adjective construct | noun indefinite": -0.08
    "specification adjective definite | noun indefinite": 0.12
    "specification adjective suffixed | noun indefinite": 0.09
    "subject imperfect - | adjective construct": 0.11
    "subject imperfect - | adjective definite": 0.2
    "subject imperfect - | adjective suffixed": 0.16
    "subject imperfect - | digits -": 0.09
    "subject imperfect - | noun construct": 0.14
    "subject imperfect - | noun definite": -0.16
    "subject imperfect - | noun indefinite": 0.25
    "subject imperfect - | noun suffixed": -0.31
    "subject imperfect - | numeral construct": -0.06
    "subject imperfect - | numeral definite": 0.09
    "subject imperfect - | numeral indefinite": 0.14
    "subject imperfect suffixed | adjective indefinite": 0.09
    "subject imperfect suffixed | demonstrative definite": -0.08
    "subject imperfect suffixed | free_relative -": -0.07
    "subject imperfect suffixed | name definite": -0.22
    "subject imperfect suffixed | noun definite": -0.12
    "subject imperfect suffixed | noun indefinite": 0.31
    "subject imperfect suffixed | noun suffixed": 0.09
    "subject imperfect suffixed | numeral indefinite": -0.11
    "subject kana - | adjective construct": 0.13
    "subject kana - | adjective definite": -0.14
    "subject kana - | adjective indefinite": 0.24
    "subject kana - | demonstrative definite": -0.08
    "subject kana - | noun construct": -0.13
    "subject kana - | noun definite": 0.1
    "subject kana - | numeral construct": -0.14
    "subject perfect - | adjective definite": 0.07
    "subject perfect - | adjective indefinite": 0.23
    "subject perfect - | adjective suffixed": -0.06
    "subject perfect - | demonstrative definite": -0.14
    "subject perfect - | name construct": -0.24
    "subject perfect - | name definite": 0.05
    "subject perfect - | noun construct": 0.1
    "subject perfect - | noun indefinite": -0.29
    "subject perfect - | numeral suffixed": -0.12
    "subject perfect - | relative definite": 0.09
    "subject perfect suffixed | adjective definite": 0.16
    "subject perfect suffixed | adjective indefinite": 0.3
    "subject perfect suffixed | demonstrative definite": 0.14
    "subject perfect suffixed | name definite": -0.06
    "subject perfect suffixed | noun construct": 0.05
    "subject perfect suffixed | noun definite": -0.16
    "subject perfect suffixed | noun indefinite": 0.07
    "subject perfect suffixed | noun suffixed": 0.1
    "subject perfect suffixed | numeral construct": 0.11
    "subject_after_object imperfect - | noun indefinite": -0.1
    "subject_after_object imperfect - | noun suffixed": 0.09
    "subject_after_object imperfect - | numeral indefinite": -0.05
    "subject_after_object perfect - | adjective indefinite": -0.1
    "subject_after_object perfect - | noun construct": 0.12
    "subject_after_object perfect - | noun indefinite": 0.17
    "subject_after_object perfect - | numeral indefinite": -0.15
    "subject_after_object perfect suffixed | noun indefinite": 0.12
    "subject_before adjective construct | imperfect suffixed": 0.07
    "subject_before adjective definite | imperfect -": -0.27
    "subject_before adjective definite | imperfect suffixed": 0.16
    "subject_before adjective definite | kana -": 0.25
    "subject_before adjective definite | perfect -": -0.11
    "subject_before adjective definite | perfect suffixed": 0.12
    "subject_before adjective indefinite | imperfect -": -0.07
    "subject_before adjective indefinite | imperfect suffixed": 0.09
    "subject_before adjective indefinite | kana -": 0.07
    "subject_before adjective indefinite | perfect -": 0.29
    "subject_before adjective suffixed | imperfect -": 0.1
    "subject_before demonstrative definite | imperfect -": -0.13
    "subject_before demonstrative definite | kana -": 0.21
    "subject_before demonstrative definite | perfect -": 0.15
    "subject_before digits - | imperfect -": 0.18
    "subject_before digits - | kana -": 0.21
    "subject_before foreign definite | imperfect -": 0.07
    "subject_before free_relative - | imperfect -": -0.29
    "subject_before free_relative - | imperfect suffixed": -0.19
    "subject_before free_relative - | kana -": 0.2
    "subject_before free_relative - | perfect suffixed": 0.12
    "subject_before name construct | imperfect -": -0.13
    "subject_before name construct | perfect -": -0.2
    "subject_before name construct | perfect suffixed": -0.08
    "subject_before name definite | imperfect -": 0.2
    "subject_before name definite | imperfect suffixed": 0.07
    "subject_before name definite | perfect -": -0.18
    "subject_before name definite | perfect suffixed": 0.3
    "subject_before noun construct | imperfect suffixed": -0.1
    "subject_before noun construct | kana -": -0.08
    "subject_before noun construct | perfect -": -0.06
    "subject_before noun construct | perfect suffixed": 0.16
    "subject_before noun definite | imperfect -": -0.06
    "subject_before noun definite | imperfect suffixed": -0.09
    "subject_before noun definite | perfect -": -0.2
    "subject_before noun definite | perfect suffixed": 0.12
    "subject_before noun indefinite | imperfect -": -0.14
    "subject_before noun indefinite | imperfect suffixed": 0.1
    "subject_before noun indefinite | kana -": -0.33
    "subject_before noun indefinite | perfect -": 0.17
    "subject_before noun indefinite | perfect suffixed": -0.15
    "subject_before noun suffixed | imperfect -": 0.15
    "subject_before noun suffixed | imperfect suffixed": -0.1
    "subject_before noun suffixed | kana -": -0.15
    "subject_before noun suffixed | perfect -": 0.17
    "subject_before noun suffixed | perfect suffixed": -0.08
    "subject_before numeral construct | perfect suffixed": 0.09
    "subject_before numeral definite | imperfect -": 0.07
    "subject_before numeral indefinite | imperfect -": -0.14
    "subject_before numeral indefinite | kana -": -0.07
    "subject_before numeral indefinite | perfect -": 0.07
    "subject_before pronoun definite | imperfect -": -0.3
    "subject_before pronoun definite | kana -": -0.15
    "subject_before pronoun definite | perfect -": 0.23
    "subject_before pronoun definite | perfect suffixed": -0.11
    "subject_in_inna inna suffixed | imperfect -": 0.21
    "subject_in_inna inna suffixed | perfect -": -0.17
    "subject_of_masculine_verb imperfect - | noun construct": -0.06
    "subject_of_masculine_verb imperfect - | noun suffixed": 0.11
    "subject_of_masculine_verb imperfect suffixed | adjective indefinite": -0.07
    "subject_of_masculine_verb imperfect suffixed | noun suffixed": -0.06
    "subject_of_masculine_verb perfect - | noun definite": 0.12
    "subject_of_masculine_verb perfect - | noun indefinite": 0.06
    "subjunctive - - | imperfect -": -0.19
    "subjunctive - - | kana -": -0.21
    "subjunctive_after_until preposition - | imperfect -": 0.14
    "subjunctive_after_until preposition - | perfect -": -0.11
    "subjunctive_after_until preposition - | perfect suffixed": -0.12
    "teens numeral construct | numeral construct": -0.17
    "time_and_place  | adjective definite": 0.43
    "time_and_place  | adjective indefinite": 0.23
    "time_and_place  | noun construct": -0.38
    "time_and_place  | noun definite": -0.07
    "time_and_place  | noun indefinite": 0.09
    "time_and_place  | noun suffixed": 0.1
    "time_and_place  | numeral construct": 0.3
    "time_and_place  | numeral definite": -0.07
    "time_and_place  | numeral indefinite": 0.12
    "time_and_place  | numeral suffixed": 0.09
    "title_in_apposition adjective construct | noun construct": 0.07
    "title_in_apposition adjective construct | noun definite": -0.07
    "title_in_apposition adjective definite | adjective definite": 0.09
    "title_in_apposition adjective definite | noun construct": 0.24
    "title_in_apposition adjective indefinite | adjective definite": 0.09
    "title_in_apposition adjective indefinite | adjective indefinite": -0.08
    "title_in_apposition adjective indefinite | noun indefinite": -0.07
    "title_in_apposition name construct | noun construct": -0.28
    "title_in_apposition name construct | noun indefinite": -0.07
    "title_in_apposition name definite | adjective definite": -0.47
    "title_in_apposition name definite | adjective indefinite": 0.15
    "title_in_apposition name definite | noun construct": -0.06
    "title_in_apposition name definite | noun definite": 0.19
    "title_in_apposition name definite | noun indefinite": 0.33
    "title_in_apposition name definite | noun suffixed": 0.14
    "title_in_apposition noun construct | adjective construct": -0.23
    "title_in_apposition noun construct | adjective definite": 0.07
    "title_in_apposition noun construct | noun construct": 0.17
    "title_in_apposition noun construct | noun suffixed": -0.06
    "title_in_apposition noun construct | numeral indefinite": 0.07
    "title_in_apposition noun definite | adjective definite": -0.19
    "title_in_apposition noun definite | noun indefinite": 0.18
    "title_in_apposition noun definite | noun suffixed": 0.09
    "title_in_apposition noun indefinite | noun construct": -0.12
    "title_in_apposition noun indefinite | noun definite": 0.12
    "title_in_apposition noun indefinite | noun indefinite": 0.08
    "title_in_apposition noun suffixed | adjective indefinite": -0.14
    "title_in_apposition noun suffixed | noun indefinite": 0.09
    "title_in_apposition numeral construct | noun construct": 0.08
    "topic  | adjective construct": 0.22
    "topic  | adjective definite": 0.44
    "topic  | adjective indefinite": 0.13
    "topic  | adjective suffixed": -0.12
    "topic  | demonstrative definite": -0.11
    "topic  | name definite": -0.21
    "topic  | noun definite": -0.11
    "topic  | noun indefinite": -0.07
    "topic  | numeral construct": -0.09
    "topic  | numeral indefinite": 0.17
    "topic_of_quotation  | adjective definite": -0.1
    "topic_of_quotation  | adjective indefinite": -0.07
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.1
    "topic_of_quotation  | noun construct": 0.11
    "topic_of_quotation  | noun definite": 0.08
    "topic_of_quotation  | noun indefinite": 0.1
    "topic_with_conjunction  | adjective construct": -0.09
    "topic_with_conjunction  | adjective definite": 0.2
    "topic_with_conjunction  | adjective suffixed": 0.07
    "topic_with_conjunction  | demonstrative definite": -0.2
    "topic_with_conjunction  | noun construct": 0.24
    "topic_with_conjunction  | noun indefinite": 0.07
    "topic_with_conjunction  | numeral construct": -0.05
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_after_when - - | imperfect -": 0.18
    "verb_as_predicate imperfect - | perfect -": 0.07
    "verb_as_predicate kana - | imperfect -": -0.08
    "verb_as_predicate kana - | perfect suffixed": 0.09
    "verb_as_predicate perfect - | perfect suffixed": 0.09
    "vocative - - | noun construct": -0.22
    "vocative - - | noun indefinite": 0.07
    "vocative - - | noun suffixed": 0.06
    "without - - | noun construct": 0.06
    "without - - | noun indefinite": -0.18
  "link |":
    "adjective  | ": 0.06
    "adjective_after_name  | ": 0.13
    "adjective_as_predicate  | ": 0.16
    "adjective_of_construct  | ": 0.32
    "adverbial_construct  | ": 0.09
    "apposition  | ": 0.15
    "clause_as_object  | ": 0.09
    "condition  | ": 0.18
    "coordinated_verb  | ": 0.18
    "coordinated_verb_after_particle  | ": 0.28
    "coordination  | ": 0.28
    "coordination_after_particle  | ": 0.08
    "counted_otherwise  | ": 0.15
    "counted_plural  | ": -0.13
    "demonstrative  | ": -0.1
    "demonstrative_of_time  | ": -0.17
    "denial  | ": 0.07
    "first_of_teens  | ": 0.15
    "inna_after_saying  | ": -0.06
    "inna_opens_clause  | ": -0.07
    "joined_particle_of_mood  | ": -0.08
    "joined_preposition  | ": -0.17
    "jussive  | ": -0.11
    "late_demonstrative  | ": 0.15
    "late_topic  | ": 0.09
    "manner  | ": 0.13
    "name_in_apposition  | ": 0.43
    "noun_as_adjective  | ": 0.1
    "noun_of_inna  | ": -0.29
    "numeral_as_adjective  | ": -0.06
    "object  | ": 0.18
    "object_of_action  | ": 0.23
    "object_of_any_verb  | ": 0.23
    "perfect_after_particle  | ": -0.41
    "phrase_as_predicate  | ": -0.15
    "predicate  | ": 0.21
    "predicate_of_kana  | ": 0.07
    "preposition  | ": -0.24
    "preposition_with_clause  | ": 0.07
    "prohibition  | ": 0.17
    "qualifier  | ": 0.08
    "relative_as_subject  | ": 0.16
    "same_subject  | ": 0.08
    "second_object  | ": 0.1
    "specification  | ": 0.12
    "subject  | ": 0.11
    "subject_after_object  | ": 0.11
    "subject_before  | ": -0.06
    "subject_of_masculine_verb  | ": 0.33
    "subjunctive  | ": -0.33
    "teens  | ": -0.15
    "time_and_place  | ": 0.1
    "title_in_apposition  | ": 0.21
    "topic  | ": 0.1
    "topic_with_conjunction  | ": 0.17
    "verb_after_when  | ": 0.18
    "vocative  | ": -0.1
    "without  | ": -0.12
  "link | Case conjoined":
    "adjective  | - -": -0.15
    "adjective  | Nom -": 0.11
    "adjective_as_predicate  | Nom -": 0.16
    "adjective_of_construct  | Acc -": 0.15
    "adjective_of_construct  | Gen -": 0.17
    "adjective_of_construct  | Nom -": -0.13
    "adverbial_construct  | Acc +": 0.17
    "apposition  | Acc -": 0.17
    "apposition  | Nom -": -0.05
    "clause_as_object  | - -": 0.09
    "condition  | - -": 0.18
    "coordinated_verb  | - +": 0.18
    "coordinated_verb_after_particle  | - -": 0.28
    "coordination  | Acc +": 0.1
    "coordination  | Nom +": 0.09
    "coordination_after_particle  | Acc -": -0.11
    "coordination_after_particle  | Gen -": -0.07
    "coordination_after_particle  | Nom -": 0.2
    "counted_after_digits  | - -": -0.11
    "counted_otherwise  | Gen -": 0.15
    "counted_plural  | Gen -": -0.13
    "date  | - -": 0.28
    "date  | Gen -": -0.21
    "demonstrative  | Acc -": -0.09
    "demonstrative  | Nom -": -0.09
    "demonstrative_of_time  | Acc -": -0.17
    "denial  | Acc -": 0.07
    "distant_adjective  | - -": -0.06
    "distant_adjective  | Nom -": -0.21
    "first_of_teens  | Acc -": 0.15
    "free_relative  | - +": 0.06
    "inna_after_saying  | - -": -0.06
    "inna_opens_clause  | - +": -0.07
    "joined_particle_of_mood  | - +": -0.07
    "joined_preposition  | - +": 0.09
    "joined_preposition  | - -": -0.24
    "joined_preposition  | Gen +": 0.21
    "joined_preposition  | Gen -": -0.18
    "jussive  | - -": -0.11
    "late_demonstrative  | Gen -": 0.07
    "late_demonstrative  | Nom -": 0.08
    "late_topic  | - -": -0.05
    "late_topic  | Nom -": 0.13
    "manner  | Acc +": 0.15
    "manner  | Acc -": 0.07
    "name_in_apposition  | - -": -0.3
    "name_in_apposition  | Acc -": 0.27
    "name_in_apposition  | Gen -": 0.16
    "name_in_apposition  | Nom -": 0.26
    "noun_as_adjective  | Acc -": 0.4
    "noun_as_adjective  | Gen -": -0.11
    "noun_as_adjective  | Nom -": -0.09
    "noun_of_inna  | - -": -0.15
    "noun_of_inna  | Acc -": -0.2
    "numeral_as_adjective  | Acc -": -0.21
    "numeral_as_adjective  | Nom -": 0.23
    "object  | - -": 0.41
    "object  | Acc -": 0.11
    "object_of_action  | - -": -0.07
    "object_of_action  | Acc -": 0.26
    "object_of_any_verb  | Acc -": 0.28
    "perfect_after_particle  | - -": -0.41
    "phrase_as_predicate  | - -": -0.17
    "predicate  | Nom -": 0.21
    "predicate_of_inna  | - -": 0.06
    "predicate_of_kana  | - -": -0.12
    "predicate_of_kana  | Acc -": 0.12
    "preposition  | - -": 0.06
    "preposition  | Gen -": -0.29
    "preposition_with_clause  | - -": 0.07
    "prohibition  | - -": 0.17
    "qualifier  | Acc -": 0.19
    "qualifier  | Gen -": 0.06
    "qualifier  | Nom -": -0.1
    "relative_as_subject  | - -": 0.16
    "same_subject  | - -": 0.14
    "second_object  | Acc -": 0.07
    "shared_genitive  | Acc +": 0.11
    "shared_genitive  | Nom +": -0.1
    "specification  | Acc -": 0.12
    "subject  | - -": 0.34
    "subject_after_object  | Nom -": 0.14
    "subject_before  | - +": 0.58
    "subject_before  | - -": -0.32
    "subject_of_masculine_verb  | Nom -": 0.33
    "subjunctive  | - -": -0.33
    "teens  | Acc -": -0.15
    "time_and_place  | Acc +": 0.18
    "title_in_apposition  | Acc -": 0.26
    "title_in_apposition  | Gen -": 0.26
    "title_in_apposition  | Nom -": -0.33
    "topic  | - -": 0.14
    "topic  | Nom +": -0.15
    "topic  | Nom -": 0.14
    "topic_of_quotation  | Nom -": 0.08
    "topic_with_conjunction  | Nom +": 0.17
    "verb_after_when  | - -": 0.18
    "vocative  | Nom -": -0.07
    "without  | Gen -": -0.12
  "link | particle":
    "adjective  | -": 0.06
    "adjective_after_name  | -": 0.13
    "adjective_as_predicate  | -": 0.16
    "adjective_of_construct  | -": 0.32
    "adverbial_construct  | -": 0.09
    "apposition  | -": 0.15
    "clause_as_object  | أَنَّ": 0.09
    "clause_as_subject  | أَنَّ": 0.1
    "clause_as_subject  | أَنْ": -0.14
    "condition  | -": 0.18
    "construct  | few": 0.16
    "construct  | number": 0.12
    "construct  | tens": -0.1
    "construct  | year": -0.21
    "construct  | ذٰلِكَ": -0.07
    "construct  | مَا": -0.22
    "construct  | مَنْ": 0.35
    "construct  | هٰذَا": -0.06
    "construct_with_clause  | -": 0.07
    "construct_with_clause  | أَنَّ": -0.15
    "construct_with_clause  | لٰكِنَّ": 0.09
    "coordinated_verb  | -": 0.18
    "coordinated_verb_after_particle  | -": 0.28
    "coordination  | -": 0.11
    "coordination  | ذٰلِكَ": 0.43
    "coordination  | هٰذَا": 0.09
    "coordination_after_particle  | -": 0.08
    "counted_otherwise  | -": 0.15
    "counted_plural  | -": -0.13
    "demonstrative  | -": -0.1
    "demonstrative_of_time  | ذٰلِكَ": 0.07
    "demonstrative_of_time  | هٰذَا": -0.23
    "denial  | -": 0.07
    "first_of_teens  | -": 0.15
    "inna_after_saying  | إِنَّ": -0.06
    "inna_opens_clause  | إِنَّ": -0.07
    "joined_particle_of_mood  | -": -0.08
    "joined_preposition  | -": -0.1
    "joined_preposition  | ذٰلِكَ": 0.12
    "joined_preposition  | مَنْ": -0.14
    "joined_preposition  | هٰذَا": -0.19
    "jussive  | -": -0.11
    "late_demonstrative  | هٰذَا": 0.1
    "late_topic  | -": 0.09
    "manner  | -": 0.13
    "name_in_apposition  | -": 0.43
    "noun_as_adjective  | -": 0.1
    "noun_of_inna  | -": -0.21
    "noun_of_inna  | مَا": -0.08
    "numeral_as_adjective  | -": -0.06
    "object  | -": 0.17
    "object  | ذٰلِكَ": -0.2
    "object_of_action  | -": 0.23
    "object_of_any_verb  | -": 0.21
    "perfect_after_particle  | -": -0.41
    "phrase_as_predicate  | -": 0.07
    "phrase_as_predicate  | حَتَّى": 0.08
    "phrase_as_predicate  | عَلَى": 0.2
    "phrase_as_predicate  | فِي": 0.1
    "phrase_as_predicate  | لِ": -0.32
    "phrase_as_predicate  | مُنْذُ": 0.06
    "phrase_as_predicate  | مِنْ": -0.07
    "phrase_as_predicate  | هُنَاكَ": -0.23
    "predicate  | -": 0.21
    "predicate_of_kana  | -": 0.08
    "predicate_of_kana  | number": -0.09
    "predicate_of_kana  | هٰذَا": 0.08
    "preposition  | -": -0.15
    "preposition  | number": 0.13
    "preposition  | tens": 0.15
    "preposition  | ذٰلِكَ": -0.12
    "preposition  | مَنْ": -0.27
    "preposition_with_clause  | -": 0.12
    "preposition_with_clause  | أَنَّ": -0.07
    "preposition_with_clause  | أَنْ": -0.19
    "preposition_with_clause  | بَعْدَ": 0.24
    "preposition_with_clause  | حَوَالَيْ": -0.22
    "preposition_with_clause  | دُونَ": -0.09
    "preposition_with_clause  | فَوْقَ": 0.11
    "preposition_with_clause  | قَبْلَ": 0.15
    "preposition_with_clause  | لٰكِنَّ": 0.07
    "prohibition  | -": 0.17
    "qualifier  | -": 0.08
    "relative_as_subject  | -": 0.16
    "same_subject  | -": 0.08
    "second_object  | -": 0.1
    "specification  | -": 0.12
    "subject  | -": 0.14
    "subject  | few": -0.07
    "subject  | number": 0.12
    "subject  | tens": 0.08
    "subject  | الَّذِي": 0.09
    "subject  | ذٰلِكَ": 0.13
    "subject  | فِيمَا": -0.07
    "subject  | هٰذَا": -0.2
    "subject_after_object  | -": 0.11
    "subject_before  | -": -0.06
    "subject_of_masculine_verb  | -": 0.33
    "subjunctive  | -": -0.33
    "teens  | -": -0.15
    "time_and_place  | -": 0.1
    "title_in_apposition  | -": 0.21
    "topic  | -": 0.11
    "topic_of_quotation  | -": 0.07
    "topic_of_quotation  | هٰذَا": -0.07
    "topic_with_conjunction  | -": 0.28
    "topic_with_conjunction  | ذٰلِكَ": -0.17
    "verb_after_when  | -": 0.18
    "vocative  | -": -0.1
    "without  | -": -0.12
  "link | role state":
    "adjective  | - definite": 0.38
    "adjective  | - indefinite": -0.69
    "adjective  | elative definite": 0.2
    "adjective  | elative indefinite": 0.99
    "adjective  | human definite": 0.4
    "adjective  | manners definite": 0.08
    "adjective  | manners indefinite": 0.14
    "adjective  | ordinals indefinite": 0.49
    "adjective  | places definite": -0.23
    "adjective  | places indefinite": 0.12
    "adjective  | quantifier definite": 0.17
    "adjective  | quantifier indefinite": -0.29
    "adjective  | thousands indefinite": 0.06
    "adjective  | times definite": -0.12
    "adjective  | times indefinite": 0.11
    "adjective_after_name  | elative definite": 0.13
    "adjective_after_name  | elative indefinite": 0.08
    "adjective_after_name  | manners definite": -0.06
    "adjective_after_name  | ordinals definite": 0.09
    "adjective_after_name  | places definite": -0.06
    "adjective_as_predicate  | - construct": 0.27
    "adjective_as_predicate  | - definite": 0.14
    "adjective_as_predicate  | - indefinite": -0.21
    "adjective_as_predicate  | elative construct": 0.15
    "adjective_as_predicate  | elative definite": -0.07
    "adjective_as_predicate  | elative indefinite": 0.13
    "adjective_as_predicate  | elative suffixed": -0.07
    "adjective_as_predicate  | human construct": 0.07
    "adjective_as_predicate  | human indefinite": -0.05
    "adjective_as_predicate  | human suffixed": -0.05
    "adjective_as_predicate  | manners construct": -0.14
    "adjective_as_predicate  | manners indefinite": 0.17
    "adjective_as_predicate  | ordinals definite": 0.05
    "adjective_as_predicate  | places definite": 0.08
    "adjective_as_predicate  | times definite": 0.09
    "adjective_of_construct  | - indefinite": 0.38
    "adjective_of_construct  | elative definite": 0.16
    "adjective_of_construct  | human indefinite": 0.11
    "adjective_of_construct  | manners indefinite": -0.06
    "adverbial_construct  | elative construct": 0.21
    "adverbial_construct  | elative indefinite": 0.18
    "adverbial_construct  | qualifier construct": -0.21
    "apposition  | - definite": 0.15
    "apposition  | action definite": 0.45
    "apposition  | descriptive definite": -0.1
    "apposition  | human definite": -0.47
    "apposition  | manners definite": 0.07
    "apposition  | quantifier definite": -0.07
    "apposition  | times definite": 0.35
    "apposition  | titles definite": 0.32
    "apposition  | weekdays definite": -0.36
    "clause_as_object  | - -": 0.09
    "condition  | - -": 0.15
    "construct  | - construct": 0.08
    "construct  | - indefinite": 0.14
    "construct  | - suffixed": 0.28
    "construct  | action construct": -0.28
    "construct  | action definite": -0.58
    "construct  | action indefinite": -0.44
    "construct  | action suffixed": -0.1
    "construct  | circumstances construct": 0.47
    "construct  | circumstances indefinite": 0.06
    "construct  | descriptive construct": 0.41
    "construct  | descriptive definite": -0.23
    "construct  | descriptive indefinite": -0.12
    "construct  | descriptive suffixed": 0.15
    "construct  | elative construct": -0.39
    "construct  | elative indefinite": -0.21
    "construct  | elative suffixed": 0.11
    "construct  | human indefinite": 0.45
    "construct  | human suffixed": -0.15
    "construct  | intensifiers construct": -0.09
    "construct  | kin construct": -0.09
    "construct  | kin definite": 0.18
    "construct  | kin indefinite": -0.07
    "construct  | manners construct": 0.18
    "construct  | manners definite": 0.16
    "construct  | manners indefinite": 0.38
    "construct  | manners suffixed": -0.12
    "construct  | month definite": -0.1
    "construct  | ordinals construct": -0.13
    "construct  | ordinals definite": 0.36
    "construct  | ordinals indefinite": -0.15
    "construct  | places construct": -0.32
    "construct  | places definite": -0.92
    "construct  | places indefinite": 0.24
    "construct  | qualifier construct": 0.73
    "construct  | qualifier definite": 0.07
    "construct  | qualifier indefinite": 0.16
    "construct  | qualifier suffixed": -0.09
    "construct  | quantifier definite": 0.24
    "construct  | quantifier indefinite": 0.38
    "construct  | quantifier suffixed": 0.17
    "construct  | thousands construct": -0.2
    "construct  | thousands definite": 0.16
    "construct  | thousands indefinite": -0.06
    "construct  | times construct": 0.09
    "construct  | times definite": 0.28
    "construct  | times indefinite": -0.27
    "construct  | titles construct": 0.2
    "construct  | titles definite": -0.14
    "construct  | weekdays construct": -0.12
    "construct  | weekdays definite": 0.25
    "construct  | weekdays indefinite": -0.23
    "construct_with_clause  | - suffixed": 0.1
    "coordinated_verb  | - -": 0.18
    "coordinated_verb_after_particle  | - -": 0.21
    "coordinated_verb_after_particle  | - suffixed": 0.09
    "coordination  | - construct": 0.17
    "coordination  | - indefinite": 0.08
    "coordination  | - suffixed": 0.2
    "coordination  | action construct": -0.1
    "coordination  | action definite": 0.08
    "coordination  | action indefinite": -0.06
    "coordination  | action suffixed": -0.1
    "coordination  | descriptive construct": -0.2
    "coordination  | descriptive definite": 0.24
    "coordination  | descriptive indefinite": -0.06
    "coordination  | descriptive suffixed": -0.11
    "coordination  | elative indefinite": -0.12
    "coordination  | elative suffixed": 0.15
    "coordination  | human construct": 0.1
    "coordination  | human suffixed": 0.23
    "coordination  | kin construct": 0.1
    "coordination  | manners construct": 0.15
    "coordination  | manners indefinite": -0.15
    "coordination  | places definite": -0.14
    "coordination  | qualifier suffixed": -0.19
    "coordination  | quantifier definite": 0.08
    "coordination  | thousands construct": 0.15
    "coordination  | thousands indefinite": 0.14
    "coordination  | times construct": 0.1
    "coordination  | titles construct": -0.15
    "coordination  | titles definite": 0.26
    "coordination_after_particle  | - definite": 0.29
    "coordination_after_particle  | - indefinite": 0.17
    "coordination_after_particle  | - suffixed": 0.2
    "coordination_after_particle  | action construct": 0.3
    "coordination_after_particle  | action indefinite": -0.07
    "coordination_after_particle  | circumstances construct": 0.08
    "coordination_after_particle  | elative indefinite": -0.09
    "coordination_after_particle  | human definite": -0.21
    "coordination_after_particle  | human indefinite": -0.17
    "coordination_after_particle  | kin suffixed": -0.15
    "coordination_after_particle  | qualifier construct": -0.07
    "coordination_after_particle  | times indefinite": -0.11
    "coordination_after_particle  | titles construct": 0.09
    "coordination_after_particle  | titles indefinite": 0.06
    "counted_after_digits  | - construct": 0.32
    "counted_after_digits  | - indefinite": -0.48
    "counted_after_digits  | - suffixed": 0.2
    "counted_after_digits  | action indefinite": 0.08
    "counted_after_digits  | action suffixed": 0.09
    "counted_after_digits  | descriptive definite": 0.09
    "counted_after_digits  | descriptive indefinite": 0.29
    "counted_after_digits  | human construct": -0.07
    "counted_after_digits  | human indefinite": -0.12
    "counted_after_digits  | manners definite": -0.18
    "counted_after_digits  | ordinals indefinite": 0.08
    "counted_after_digits  | thousands construct": -0.29
    "counted_after_digits  | thousands indefinite": -0.23
    "counted_after_digits  | times definite": 0.14
    "counted_after_digits  | times indefinite": 0.21
    "counted_after_digits  | titles construct": 0.21
    "counted_after_digits  | titles indefinite": 0.06
    "counted_otherwise  | - construct": 0.12
    "counted_otherwise  | - indefinite": -0.13
    "counted_otherwise  | circumstances indefinite": 0.08
    "counted_otherwise  | times indefinite": 0.12
    "counted_plural  | - construct": 0.08
    "counted_plural  | descriptive indefinite": -0.07
    "counted_plural  | human construct": 0.11
    "counted_plural  | human indefinite": -0.27
    "counted_plural  | ordinals construct": 0.06
    "counted_plural  | thousands construct": -0.09
    "counted_plural  | thousands indefinite": 0.09
    "counted_plural  | times construct": 0.21
    "counted_plural  | times indefinite": -0.29
    "counted_singular  | descriptive indefinite": -0.17
    "counted_singular  | human indefinite": -0.06
    "counted_singular  | thousands construct": 0.1
    "counted_singular  | thousands indefinite": 0.24
    "counted_singular  | times indefinite": -0.33
    "counted_singular  | titles indefinite": -0.06
    "date  | month construct": 0.23
    "date  | month definite": -0.18
    "demonstrative  | action definite": -0.09
    "demonstrative  | descriptive definite": -0.32
    "demonstrative  | human definite": 0.1
    "demonstrative  | manners definite": 0.15
    "demonstrative  | times definite": 0.07
    "demonstrative_of_time  | - definite": -0.17
    "denial  | action construct": 0.13
    "denial  | human construct": -0.08
    "distant_adjective  | - definite": -0.06
    "distant_adjective  | - indefinite": 0.36
    "distant_adjective  | elative definite": 0.14
    "distant_adjective  | elative indefinite": -0.22
    "distant_adjective  | human indefinite": 0.18
    "distant_adjective  | manners indefinite": -0.1
    "distant_adjective  | ordinals definite": -0.17
    "distant_adjective  | places definite": 0.17
    "distant_adjective  | places indefinite": 0.07
    "distant_adjective  | quantifier definite": -0.19
    "distant_adjective  | times definite": -0.35
    "exception  | - definite": -0.07
    "exception  | - suffixed": -0.09
    "exception  | human definite": 0.11
    "exception  | human indefinite": -0.09
    "exception  | manners indefinite": 0.09
    "first_of_teens  | - construct": -0.12
    "first_of_teens  | ordinals definite": 0.16
    "first_of_teens  | weekdays construct": 0.14
    "inna_after_saying  | - suffixed": -0.07
    "inna_opens_clause  | - -": -0.07
    "joined_preposition  | - -": -0.15
    "joined_preposition  | - construct": 0.24
    "joined_preposition  | - definite": -0.07
    "joined_preposition  | - indefinite": 0.12
    "joined_preposition  | - suffixed": -0.27
    "joined_preposition  | action construct": -0.21
    "joined_preposition  | action indefinite": 0.14
    "joined_preposition  | circumstances suffixed": -0.08
    "joined_preposition  | descriptive definite": 0.28
    "joined_preposition  | descriptive indefinite": -0.43
    "joined_preposition  | elative construct": -0.12
    "joined_preposition  | elative indefinite": 0.06
    "joined_preposition  | human construct": 0.15
    "joined_preposition  | human definite": -0.12
    "joined_preposition  | human indefinite": -0.38
    "joined_preposition  | human suffixed": 0.14
    "joined_preposition  | kin definite": -0.14
    "joined_preposition  | kin indefinite": 0.11
    "joined_preposition  | manners construct": -0.09
    "joined_preposition  | manners indefinite": 0.12
    "joined_preposition  | qualifier suffixed": 0.17
    "joined_preposition  | quantifier construct": -0.26
    "joined_preposition  | quantifier indefinite": 0.19
    "joined_preposition  | thousands indefinite": -0.06
    "joined_preposition  | times construct": 0.07
    "joined_preposition  | times definite": -0.07
    "joined_preposition  | times indefinite": -0.15
    "jussive  | - -": -0.12
    "jussive  | - suffixed": -0.1
    "jussive  | manners -": 0.12
    "late_demonstrative  | - definite": 0.15
    "late_noun_of_inna  | - construct": 0.13
    "late_noun_of_inna  | - definite": 0.1
    "late_noun_of_inna  | - indefinite": -0.23
    "late_noun_of_inna  | action construct": 0.15
    "late_noun_of_inna  | descriptive definite": 0.12
    "late_noun_of_inna  | times definite": -0.14
    "late_topic  | - construct": 0.18
    "late_topic  | - definite": 0.38
    "late_topic  | - suffixed": -0.49
    "late_topic  | action construct": -0.2
    "late_topic  | action definite": -0.17
    "late_topic  | action indefinite": -0.24
    "late_topic  | action suffixed": 0.23
    "late_topic  | circumstances indefinite": -0.1
    "late_topic  | circumstances suffixed": 0.08
    "late_topic  | descriptive construct": 0.23
    "late_topic  | descriptive definite": 0.23
    "late_topic  | descriptive indefinite": -0.17
    "late_topic  | elative construct": -0.05
    "late_topic  | human construct": 0.14
    "late_topic  | human definite": 0.16
    "late_topic  | kin construct": 0.13
    "late_topic  | manners definite": -0.21
    "late_topic  | manners indefinite": 0.23
    "late_topic  | ordinals construct": 0.11
    "late_topic  | ordinals suffixed": -0.15
    "late_topic  | qualifier construct": -0.39
    "late_topic  | qualifier suffixed": -0.07
    "late_topic  | quantifier construct": -0.05
    "late_topic  | quantifier suffixed": 0.14
    "late_topic  | thousands construct": 0.17
    "late_topic  | times suffixed": 0.07
    "late_topic  | weekdays construct": -0.14
    "manner  | - indefinite": 0.29
    "manner  | action indefinite": 0.2
    "manner  | descriptive indefinite": 0.38
    "manner  | elative indefinite": 0.09
    "manner  | human indefinite": 0.27
    "manner  | manners indefinite": -0.95
    "manner  | ordinals indefinite": -0.32
    "manner  | quantifier indefinite": -0.11
    "manner  | times indefinite": -0.19
    "manner  | titles indefinite": 0.17
    "name_in_apposition  | - construct": 0.15
    "name_in_apposition  | - definite": 0.25
    "name_in_apposition  | human construct": 0.09
    "name_in_apposition  | kin construct": 0.11
    "name_in_apposition  | kin definite": -0.21
    "name_in_apposition  | kin indefinite": -0.07
    "name_in_apposition  | titles definite": 0.1
    "noun_as_adjective  | descriptive definite": -0.25
    "noun_as_adjective  | human definite": 0.23
    "noun_as_adjective  | human indefinite": -0.14
    "noun_as_adjective  | manners definite": -0.07
    "noun_as_adjective  | ordinals definite": 0.07
    "noun_as_adjective  | titles indefinite": 0.16
    "noun_of_inna  | - -": -0.11
    "noun_of_inna  | - construct": 0.35
    "noun_of_inna  | - indefinite": 0.15
    "noun_of_inna  | - suffixed": 0.08
    "noun_of_inna  | action construct": -0.14
    "noun_of_inna  | descriptive construct": -0.42
    "noun_of_inna  | descriptive definite": -0.32
    "noun_of_inna  | descriptive indefinite": 0.18
    "noun_of_inna  | descriptive suffixed": 0.1
    "noun_of_inna  | elative construct": -0.17
    "noun_of_inna  | elative indefinite": -0.19
    "noun_of_inna  | human definite": -0.17
    "noun_of_inna  | human indefinite": -0.07
    "noun_of_inna  | human suffixed": 0.06
    "noun_of_inna  | places definite": -0.14
    "noun_of_inna  | quantifier construct": -0.18
    "noun_of_inna  | quantifier indefinite": 0.09
    "noun_of_inna  | titles construct": -0.09
    "noun_of_inna  | titles indefinite": 0.09
    "noun_of_inna  | weekdays construct": 0.15
    "numeral_as_adjective  | - indefinite": -0.24
    "numeral_as_adjective  | weekdays indefinite": 0.23
    "object  | - -": 0.14
    "object  | - construct": -0.12
    "object  | - indefinite": -0.22
    "object  | - suffixed": -0.15
    "object  | action construct": -0.18
    "object  | action definite": -0.05
    "object  | action indefinite": -0.28
    "object  | action suffixed": -0.07
    "object  | circumstances construct": -0.08
    "object  | descriptive construct": 0.18
    "object  | descriptive definite": 0.1
    "object  | descriptive indefinite": 0.07
    "object  | descriptive suffixed": -0.38
    "object  | elative definite": 0.07
    "object  | elative indefinite": -0.12
    "object  | elative suffixed": 0.09
    "object  | human construct": 0.26
    "object  | human definite": 0.11
    "object  | human indefinite": 0.3
    "object  | human suffixed": -0.22
    "object  | kin construct": 0.3
    "object  | kin definite": -0.11
    "object  | manners construct": 0.05
    "object  | manners indefinite": -0.1
    "object  | manners suffixed": -0.11
    "object  | ordinals definite": -0.22
    "object  | places construct": -0.07
    "object  | qualifier construct": 0.1
    "object  | qualifier suffixed": 0.33
    "object  | quantifier construct": -0.11
    "object  | quantifier definite": 0.48
    "object  | quantifier suffixed": 0.42
    "object  | thousands construct": -0.18
    "object  | times construct": 0.09
    "object  | titles construct": 0.25
    "object  | titles definite": -0.1
    "object  | titles indefinite": -0.08
    "object  | titles suffixed": 0.09
    "object  | weekdays construct": 0.08
    "object  | weekdays definite": 0.07
    "object  | weekdays indefinite": 0.13
    "object_of_action  | - construct": 0.13
    "object_of_action  | - indefinite": 0.18
    "object_of_action  | action construct": 0.12
    "object_of_action  | action definite": 0.15
    "object_of_action  | action indefinite": -0.07
    "object_of_action  | action suffixed": -0.13
    "object_of_action  | descriptive definite": 0.06
    "object_of_action  | human suffixed": 0.16
    "object_of_action  | manners indefinite": -0.09
    "object_of_action  | quantifier suffixed": -0.09
    "object_of_action  | titles indefinite": -0.07
    "object_of_any_verb  | - construct": -0.1
    "object_of_any_verb  | - definite": 0.26
    "object_of_any_verb  | - suffixed": 0.24
    "object_of_any_verb  | action definite": 0.09
    "object_of_any_verb  | action suffixed": -0.09
    "object_of_any_verb  | descriptive construct": 0.07
    "object_of_any_verb  | elative indefinite": -0.07
    "object_of_any_verb  | human indefinite": -0.05
    "object_of_any_verb  | manners indefinite": -0.15
    "object_of_any_verb  | ordinals construct": 0.07
    "object_of_any_verb  | titles definite": 0.08
    "only  | - definite": 0.1
    "only  | - suffixed": 0.09
    "only  | human definite": -0.11
    "only  | manners indefinite": -0.08
    "perfect_after_particle  | - -": -0.54
    "perfect_after_particle  | - suffixed": 0.14
    "phrase_as_predicate  | - definite": 0.12
    "phrase_as_predicate  | - suffixed": -0.2
    "phrase_as_predicate  | descriptive construct": 0.08
    "phrase_as_predicate  | human construct": -0.07
    "predicate  | - construct": 0.09
    "predicate  | - definite": 0.25
    "predicate  | - indefinite": -0.18
    "predicate  | - suffixed": 0.06
    "predicate  | action definite": -0.15
    "predicate  | action indefinite": 0.22
    "predicate  | action suffixed": 0.21
    "predicate  | circumstances construct": 0.08
    "predicate  | circumstances suffixed": -0.15
    "predicate  | descriptive construct": -0.2
    "predicate  | descriptive indefinite": -0.29
    "predicate  | descriptive suffixed": 0.06
    "predicate  | human definite": 0.08
    "predicate  | human indefinite": -0.07
    "predicate  | human suffixed": 0.08
    "predicate  | intensifiers construct": 0.08
    "predicate  | kin construct": 0.08
    "predicate  | kin indefinite": -0.08
    "predicate  | manners indefinite": 0.08
    "predicate  | manners suffixed": 0.07
    "predicate  | qualifier construct": -0.1
    "predicate  | quantifier construct": 0.12
    "predicate  | quantifier indefinite": -0.14
    "predicate  | thousands construct": 0.12
    "predicate  | times indefinite": 0.12
    "predicate  | titles definite": -0.23
    "predicate  | weekdays construct": -0.16
    "predicate  | weekdays definite": 0.09
    "predicate  | weekdays indefinite": 0.07
    "predicate_of_inna  | - construct": 0.28
    "predicate_of_inna  | - definite": 0.31
    "predicate_of_inna  | - indefinite": -0.26
    "predicate_of_inna  | - suffixed": 0.2
    "predicate_of_inna  | action construct": 0.14
    "predicate_of_inna  | action indefinite": -0.21
    "predicate_of_inna  | circumstances construct": -0.08
    "predicate_of_inna  | descriptive construct": 0.26
    "predicate_of_inna  | descriptive definite": 0.09
    "predicate_of_inna  | human construct": 0.3
    "predicate_of_inna  | human definite": 0.12
    "predicate_of_inna  | human indefinite": -0.71
    "predicate_of_inna  | manners indefinite": -0.14
    "predicate_of_inna  | places indefinite": 0.11
    "predicate_of_inna  | qualifier construct": -0.46
    "predicate_of_inna  | qualifier indefinite": 0.09
    "predicate_of_inna  | quantifier indefinite": 0.12
    "predicate_of_inna  | quantifier suffixed": 0.15
    "predicate_of_inna  | times construct": -0.11
    "predicate_of_inna  | times indefinite": 0.15
    "predicate_of_inna  | titles construct": 0.1
    "predicate_of_inna  | titles indefinite": -0.07
    "predicate_of_kana  | - -": -0.09
    "predicate_of_kana  | - construct": 0.09
    "predicate_of_kana  | - definite": 0.48
    "predicate_of_kana  | - indefinite": -0.21
    "predicate_of_kana  | - suffixed": 0.08
    "predicate_of_kana  | action construct": 0.38
    "predicate_of_kana  | action definite": 0.1
    "predicate_of_kana  | action indefinite": 0.3
    "predicate_of_kana  | action suffixed": 0.07
    "predicate_of_kana  | descriptive construct": -0.24
    "predicate_of_kana  | descriptive definite": 0.09
    "predicate_of_kana  | descriptive indefinite": -0.11
    "predicate_of_kana  | elative construct": 0.1
    "predicate_of_kana  | elative definite": -0.05
    "predicate_of_kana  | elative indefinite": -0.32
    "predicate_of_kana  | human construct": -0.09
    "predicate_of_kana  | human definite": -0.12
    "predicate_of_kana  | human indefinite": -0.27
    "predicate_of_kana  | ordinals construct": -0.28
    "predicate_of_kana  | ordinals definite": -0.08
    "predicate_of_kana  | ordinals indefinite": 0.09
    "predicate_of_kana  | qualifier construct": 0.06
    "predicate_of_kana  | quantifier construct": 0.09
    "predicate_of_kana  | titles construct": -0.1
    "predicate_of_kana  | titles indefinite": -0.06
    "predicate_of_kana  | weekdays construct": -0.11
    "preposition  | - -": -0.06
    "preposition  | - construct": -0.09
    "preposition  | - suffixed": -0.24
    "preposition  | circumstances construct": 0.06
    "preposition  | descriptive construct": 0.15
    "preposition  | descriptive definite": 0.44
    "preposition  | descriptive indefinite": -0.1
    "preposition  | descriptive suffixed": 0.06
    "preposition  | elative construct": 0.06
    "preposition  | elative definite": -0.18
    "preposition  | human construct": 0.21
    "preposition  | human definite": -0.1
    "preposition  | human indefinite": 0.24
    "preposition  | human suffixed": 0.1
    "preposition  | intensifiers indefinite": -0.07
    "preposition  | kin definite": 0.08
    "preposition  | kin indefinite": -0.13
    "preposition  | manners construct": -0.16
    "preposition  | manners indefinite": 0.32
    "preposition  | month construct": 0.33
    "preposition  | month definite": -0.26
    "preposition  | ordinals construct": 0.06
    "preposition  | ordinals indefinite": 0.09
    "preposition  | places construct": -0.08
    "preposition  | places indefinite": 0.08
    "preposition  | qualifier construct": -0.12
    "preposition  | quantifier construct": -0.14
    "preposition  | quantifier indefinite": -0.11
    "preposition  | quantifier suffixed": 0.12
    "preposition  | thousands construct": -0.17
    "preposition  | thousands suffixed": 0.1
    "preposition  | times construct": -0.2
    "preposition  | times definite": -0.49
    "preposition  | times indefinite": -0.17
    "preposition  | times suffixed": 0.12
    "preposition  | titles construct": 0.14
    "preposition  | titles indefinite": -0.13
    "preposition  | titles suffixed": 0.16
    "preposition_with_clause  | - suffixed": 0.09
    "prohibition  | - -": 0.24
    "prohibition  | - suffixed": -0.08
    "qualifier  | - construct": 0.19
    "qualifier  | elative construct": 0.12
    "qualifier  | human construct": 0.1
    "qualifier  | manners construct": -0.09
    "qualifier  | ordinals construct": 0.06
    "qualifier  | places construct": 0.08
    "qualifier  | qualifier construct": -0.39
    "qualifier  | qualifier indefinite": 0.09
    "qualifier  | qualifier suffixed": 0.28
    "qualifier  | quantifier construct": 0.16
    "qualifier  | quantifier suffixed": -0.12
    "relative_as_subject  | - -": 0.12
    "same_subject  | - -": 0.08
    "same_subject  | - suffixed": 0.07
    "second_object  | - construct": 0.17
    "second_object  | - suffixed": 0.15
    "second_object  | action construct": 0.12
    "second_object  | action indefinite": 0.1
    "second_object  | action suffixed": 0.16
    "second_object  | descriptive construct": 0.17
    "second_object  | descriptive definite": 0.1
    "second_object  | descriptive indefinite": -0.07
    "second_object  | human construct": 0.21
    "second_object  | human definite": -0.06
    "second_object  | human indefinite": -0.37
    "second_object  | manners definite": -0.08
    "second_object  | manners indefinite": -0.1
    "second_object  | ordinals construct": -0.06
    "second_object  | quantifier construct": -0.14
    "second_object  | quantifier suffixed": -0.17
    "second_object  | titles construct": -0.12
    "shared_genitive  | action construct": -0.17
    "shared_genitive  | descriptive construct": 0.08
    "shared_genitive  | places construct": -0.08
    "shared_genitive  | quantifier construct": 0.07
    "shared_genitive  | titles construct": 0.12
    "specification  | - indefinite": -0.22
    "specification  | descriptive indefinite": 0.28
    "specification  | human indefinite": 0.09
    "specification  | times indefinite": 0.08
    "subject  | - construct": -0.08
    "subject  | - definite": -0.17
    "subject  | - indefinite": 0.24
    "subject  | - suffixed": 0.2
    "subject  | action construct": -0.06
    "subject  | action indefinite": 0.14
    "subject  | action suffixed": -0.15
    "subject  | circumstances construct": 0.05
    "subject  | circumstances definite": -0.18
    "subject  | circumstances indefinite": -0.08
    "subject  | circumstances suffixed": 0.06
    "subject  | descriptive definite": 0.12
    "subject  | descriptive indefinite": 0.12
    "subject  | descriptive suffixed": 0.26
    "subject  | elative construct": 0.21
    "subject  | elative definite": -0.16
    "subject  | elative indefinite": -0.22
    "subject  | human construct": 0.27
    "subject  | human definite": -0.23
    "subject  | human suffixed": -0.11
    "subject  | kin construct": 0.1
    "subject  | kin indefinite": 0.17
    "subject  | manners construct": 0.05
    "subject  | manners definite": 0.08
    "subject  | manners indefinite": 0.31
    "subject  | ordinals construct": 0.07
    "subject  | ordinals definite": 0.2
    "subject  | ordinals indefinite": 0.15
    "subject  | qualifier construct": 0.07
    "subject  | qualifier suffixed": -0.47
    "subject  | quantifier construct": 0.06
    "subject  | quantifier definite": -0.59
    "subject  | quantifier indefinite": -0.14
    "subject  | quantifier suffixed": -0.31
    "subject  | thousands indefinite": 0.09
    "subject  | times construct": 0.34
    "subject  | times definite": 0.37
    "subject  | times indefinite": 0.33
    "subject  | times suffixed": 0.16
    "subject  | titles construct": -0.11
    "subject  | titles definite": -0.08
    "subject  | titles indefinite": -0.06
    "subject  | weekdays construct": -0.26
    "subject  | weekdays definite": 0.27
    "subject  | weekdays indefinite": -0.07
    "subject  | weekdays suffixed": -0.12
    "subject_after_object  | - indefinite": -0.12
    "subject_after_object  | action construct": 0.2
    "subject_after_object  | circumstances indefinite": 0.07
    "subject_after_object  | descriptive construct": -0.07
    "subject_after_object  | descriptive indefinite": 0.1
    "subject_after_object  | human construct": -0.05
    "subject_after_object  | manners indefinite": 0.07
    "subject_after_object  | weekdays indefinite": -0.05
    "subject_before  | - -": -0.12
    "subject_before  | - suffixed": 0.21
    "subject_before  | circumstances -": -0.12
    "subject_before  | human -": 0.15
    "subject_before  | kin -": 0.08
    "subject_before  | manners -": 0.08
    "subject_before  | manners suffixed": 0.08
    "subject_of_masculine_verb  | - construct": 0.1
    "subject_of_masculine_verb  | - suffixed": 0.07
    "subject_of_masculine_verb  | human construct": -0.09
    "subject_of_masculine_verb  | human definite": 0.09
    "subject_of_masculine_verb  | times construct": -0.07
    "subject_of_masculine_verb  | titles construct": 0.05
    "subjunctive  | - -": -0.33
    "subjunctive_after_until  | - -": 0.11
    "subjunctive_after_until  | - suffixed": -0.12
    "subjunctive_after_until  | manners -": -0.08
    "teens  | - construct": -0.15
    "time_and_place  | circumstances construct": -0.15
    "time_and_place  | circumstances definite": 0.46
    "time_and_place  | circumstances indefinite": -0.23
    "time_and_place  | places construct": -0.23
    "time_and_place  | places definite": 0.3
    "time_and_place  | places indefinite": 0.12
    "time_and_place  | places suffixed": 0.07
    "time_and_place  | times construct": -0.14
    "time_and_place  | times definite": -0.17
    "time_and_place  | times indefinite": 0.34
    "time_and_place  | weekdays construct": 0.3
    "time_and_place  | weekdays definite": -0.16
    "time_and_place  | weekdays indefinite": 0.12
    "time_and_place  | weekdays suffixed": 0.09
    "title_in_apposition  | - construct": 0.35
    "title_in_apposition  | - definite": 0.07
    "title_in_apposition  | - suffixed": 0.34
    "title_in_apposition  | action construct": 0.16
    "title_in_apposition  | action definite": 0.29
    "title_in_apposition  | action indefinite": 0.09
    "title_in_apposition  | descriptive construct": -0.07
    "title_in_apposition  | descriptive definite": -0.31
    "title_in_apposition  | descriptive indefinite": 0.23
    "title_in_apposition  | elative construct": -0.08
    "title_in_apposition  | human construct": -0.23
    "title_in_apposition  | human indefinite": 0.14
    "title_in_apposition  | human suffixed": -0.08
    "title_in_apposition  | kin construct": -0.07
    "title_in_apposition  | manners definite": 0.15
    "title_in_apposition  | ordinals construct": -0.16
    "title_in_apposition  | ordinals definite": -0.09
    "title_in_apposition  | places definite": -0.06
    "title_in_apposition  | quantifier construct": 0.14
    "title_in_apposition  | times definite": 0.12
    "title_in_apposition  | titles construct": -0.42
    "title_in_apposition  | titles definite": -0.08
    "title_in_apposition  | titles indefinite": 0.1
    "title_in_apposition  | weekdays construct": -0.12
    "title_in_apposition  | weekdays indefinite": 0.07
    "topic  | - suffixed": -0.07
    "topic  | action definite": 0.12
    "topic  | action indefinite": -0.24
    "topic  | action suffixed": 0.3
    "topic  | circumstances construct": -0.13
    "topic  | circumstances definite": -0.14
    "topic  | circumstances indefinite": 0.07
    "topic  | circumstances suffixed": -0.15
    "topic  | descriptive definite": -0.12
    "topic  | descriptive indefinite": -0.08
    "topic  | elative construct": 0.07
    "topic  | elative definite": -0.07
    "topic  | elative indefinite": -0.1
    "topic  | elative suffixed": -0.27
    "topic  | human construct": 0.06
    "topic  | human definite": 0.28
    "topic  | human indefinite": 0.15
    "topic  | human suffixed": -0.11
    "topic  | kin definite": 0.08
    "topic  | kin suffixed": 0.08
    "topic  | manners indefinite": 0.14
    "topic  | places construct": -0.14
    "topic  | places definite": -0.12
    "topic  | places indefinite": 0.12
    "topic  | qualifier construct": 0.29
    "topic  | qualifier definite": -0.14
    "topic  | quantifier construct": -0.2
    "topic  | quantifier indefinite": 0.34
    "topic  | thousands construct": 0.18
    "topic  | times construct": -0.07
    "topic  | times definite": -0.23
    "topic  | times indefinite": -0.09
    "topic  | titles construct": -0.07
    "topic  | titles definite": 0.17
    "topic  | weekdays construct": 0.12
    "topic  | weekdays definite": -0.07
    "topic_of_quotation  | - construct": -0.07
    "topic_of_quotation  | - definite": -0.24
    "topic_of_quotation  | - indefinite": 0.15
    "topic_of_quotation  | action construct": 0.17
    "topic_of_quotation  | action definite": 0.13
    "topic_of_quotation  | action suffixed": 0.18
    "topic_of_quotation  | descriptive construct": 0.08
    "topic_of_quotation  | descriptive indefinite": -0.12
    "topic_of_quotation  | human definite": 0.2
    "topic_of_quotation  | human suffixed": -0.25
    "topic_of_quotation  | kin construct": 0.06
    "topic_of_quotation  | manners indefinite": -0.11
    "topic_of_quotation  | ordinals construct": -0.07
    "topic_with_conjunction  | - construct": 0.09
    "topic_with_conjunction  | - definite": 0.14
    "topic_with_conjunction  | - indefinite": -0.11
    "topic_with_conjunction  | - suffixed": -0.21
    "topic_with_conjunction  | action construct": 0.08
    "topic_with_conjunction  | action suffixed": 0.09
    "topic_with_conjunction  | descriptive definite": -0.12
    "topic_with_conjunction  | elative indefinite": 0.07
    "topic_with_conjunction  | elative suffixed": 0.07
    "topic_with_conjunction  | human suffixed": 0.07
    "topic_with_conjunction  | qualifier suffixed": 0.1
    "topic_with_conjunction  | quantifier definite": 0.08
    "topic_with_conjunction  | thousands construct": -0.07
    "topic_with_conjunction  | thousands indefinite": -0.07
    "topic_with_conjunction  | titles definite": -0.14
    "verb_after_when  | - -": 0.18
    "verb_as_predicate  | - -": -0.06
    "verb_as_predicate  | manners suffixed": 0.09
    "vocative  | - construct": -0.15
    "vocative  | human construct": -0.07
    "vocative  | human indefinite": 0.07
    "vocative  | kin suffixed": 0.06
    "without  | - construct": 0.06
    "without  | - indefinite": -0.12
    "without  | descriptive indefinite": -0.07
  "link | tag state":
    "adjective  | adjective definite": 0.42
    "adjective  | adjective indefinite": -0.26
    "adjective  | name definite": 0.16
    "adjective_after_name  | adjective definite": 0.07
    "adjective_after_name  | adjective indefinite": 0.12
    "adjective_as_predicate  | adjective construct": 0.27
    "adjective_as_predicate  | adjective definite": 0.12
    "adjective_as_predicate  | adjective suffixed": -0.15
    "adjective_of_construct  | adjective indefinite": 0.4
    "adverbial_construct  | adjective construct": 0.21
    "adverbial_construct  | adjective indefinite": 0.18
    "adverbial_construct  | noun construct": -0.21
    "apposition  | noun definite": 0.33
    "apposition  | numeral definite": -0.41
    "clause_as_object  | inna -": 0.09
    "clause_as_subject  | - -": -0.14
    "clause_as_subject  | inna -": 0.19
    "condition  | imperfect -": 0.18
    "construct  | adjective definite": 0.06
    "construct  | adjective indefinite": 0.57
    "construct  | adjective suffixed": 0.1
    "construct  | demonstrative definite": -0.12
    "construct  | free_relative -": 0.13
    "construct  | name construct": -0.07
    "construct  | name definite": -0.14
    "construct  | noun definite": -0.11
    "construct  | noun indefinite": -0.2
    "construct  | noun suffixed": 0.14
    "construct  | numeral construct": -0.22
    "construct  | numeral definite": 0.12
    "construct  | numeral indefinite": 0.14
    "construct_with_clause  | - -": 0.06
    "construct_with_clause  | adverb -": -0.2
    "construct_with_clause  | imperfect -": 0.32
    "construct_with_clause  | inna -": -0.06
    "construct_with_clause  | perfect -": -0.1
    "construct_with_clause  | perfect suffixed": 0.05
    "coordinated_verb  | imperfect -": 0.13
    "coordinated_verb  | kana -": 0.06
    "coordinated_verb_after_particle  | imperfect -": 0.21
    "coordinated_verb_after_particle  | imperfect suffixed": 0.09
    "coordination  | adjective construct": -0.13
    "coordination  | adjective definite": -0.06
    "coordination  | adjective indefinite": -0.06
    "coordination  | adjective suffixed": 0.21
    "coordination  | demonstrative definite": 0.52
    "coordination  | name construct": 0.09
    "coordination  | name definite": -0.12
    "coordination  | noun construct": 0.06
    "coordination  | noun indefinite": 0.12
    "coordination  | noun suffixed": -0.07
    "coordination  | numeral indefinite": 0.07
    "coordination_after_particle  | adjective definite": 0.15
    "coordination_after_particle  | adjective indefinite": -0.22
    "coordination_after_particle  | noun construct": 0.23
    "coordination_after_particle  | noun suffixed": 0.06
    "counted_after_digits  | adjective definite": -0.22
    "counted_after_digits  | adjective indefinite": 0.18
    "counted_after_digits  | name definite": 0.09
    "counted_after_digits  | noun definite": 0.22
    "counted_after_digits  | noun indefinite": -0.28
    "counted_after_digits  | noun suffixed": 0.28
    "counted_after_digits  | numeral indefinite": -0.06
    "counted_otherwise  | noun indefinite": 0.08
    "counted_otherwise  | numeral construct": 0.12
    "counted_plural  | adjective indefinite": -0.24
    "counted_plural  | noun construct": 0.34
    "counted_plural  | noun indefinite": -0.18
    "counted_singular  | adjective indefinite": 0.11
    "counted_singular  | noun construct": 0.2
    "counted_singular  | noun indefinite": -0.26
    "counted_singular  | numeral construct": -0.13
    "date  | name definite": -0.18
    "date  | noun construct": 0.18
    "demonstrative  | adjective definite": 0.27
    "demonstrative  | name definite": 0.11
    "demonstrative  | noun definite": -0.37
    "demonstrative_of_time  | demonstrative definite": -0.17
    "denial  | adjective construct": 0.13
    "denial  | noun construct": -0.06
    "distant_adjective  | adjective definite": -0.17
    "distant_adjective  | adjective indefinite": 0.3
    "exception  | adjective definite": 0.12
    "exception  | noun definite": -0.07
    "exception  | noun suffixed": -0.09
    "first_of_teens  | adjective definite": 0.16
    "inna_after_saying  | inna suffixed": -0.07
    "inna_opens_clause  | inna -": -0.07
    "joined_particle_of_mood  | imperfect -": 0.09
    "joined_particle_of_mood  | kana -": -0.12
    "joined_preposition  | adjective construct": -0.05
    "joined_preposition  | adjective definite": 0.14
    "joined_preposition  | adjective indefinite": 0.15
    "joined_preposition  | free_relative -": -0.15
    "joined_preposition  | name construct": 0.2
    "joined_preposition  | noun definite": -0.06
    "joined_preposition  | noun indefinite": -0.06
    "joined_preposition  | noun suffixed": -0.11
    "joined_preposition  | numeral definite": -0.09
    "joined_preposition  | numeral indefinite": -0.07
    "jussive  | imperfect suffixed": -0.1
    "jussive  | kana -": -0.08
    "late_demonstrative  | demonstrative definite": 0.15
    "late_noun_of_inna  | adjective definite": 0.09
    "late_noun_of_inna  | noun construct": 0.27
    "late_noun_of_inna  | noun indefinite": -0.21
    "late_topic  | adjective construct": -0.12
    "late_topic  | adjective indefinite": 0.14
    "late_topic  | adjective suffixed": -0.14
    "late_topic  | noun construct": 0.16
    "late_topic  | noun definite": 0.4
    "late_topic  | noun indefinite": -0.16
    "late_topic  | noun suffixed": -0.17
    "late_topic  | numeral construct": -0.11
    "late_topic  | numeral definite": 0.11
    "late_topic  | numeral indefinite": -0.26
    "manner  | adjective indefinite": -0.08
    "manner  | noun indefinite": 0.09
    "name_in_apposition  | name construct": 0.23
    "name_in_apposition  | name definite": 0.13
    "name_in_apposition  | noun construct": 0.11
    "name_in_apposition  | noun definite": 0.07
    "name_in_apposition  | noun indefinite": -0.07
    "noun_as_adjective  | noun definite": 0.07
    "noun_of_inna  | adjective construct": -0.08
    "noun_of_inna  | adjective indefinite": 0.09
    "noun_of_inna  | free_relative -": -0.11
    "noun_of_inna  | name definite": -0.29
    "noun_of_inna  | noun construct": -0.21
    "noun_of_inna  | noun definite": -0.27
    "noun_of_inna  | noun indefinite": 0.24
    "noun_of_inna  | noun suffixed": 0.14
    "noun_of_inna  | numeral construct": 0.15
    "numeral_as_adjective  | numeral indefinite": -0.06
    "object  | adjective definite": 0.23
    "object  | adjective indefinite": 0.21
    "object  | adjective suffixed": 0.08
    "object  | demonstrative definite": -0.17
    "object  | free_relative -": 0.14
    "object  | name construct": 0.08
    "object  | name definite": -0.06
    "object  | noun definite": 0.06
    "object  | noun indefinite": -0.26
    "object  | noun suffixed": -0.1
    "object  | numeral construct": 0.06
    "object  | numeral indefinite": 0.15
    "object_of_action  | adjective definite": 0.15
    "object_of_action  | adjective suffixed": 0.09
    "object_of_action  | name definite": 0.09
    "object_of_action  | noun construct": 0.26
    "object_of_action  | noun indefinite": 0.05
    "object_of_action  | noun suffixed": -0.13
    "object_of_action  | numeral construct": 0.09
    "object_of_any_verb  | adjective construct": 0.11
    "object_of_any_verb  | adjective indefinite": -0.23
    "object_of_any_verb  | noun construct": 0.3
    "object_of_any_verb  | noun definite": 0.31
    "object_of_any_verb  | noun suffixed": 0.23
    "object_of_any_verb  | numeral construct": -0.44
    "only  | adjective definite": -0.14
    "only  | adjective indefinite": -0.08
    "only  | noun definite": 0.07
    "only  | noun suffixed": 0.09
    "perfect_after_particle  | perfect -": -0.54
    "perfect_after_particle  | perfect suffixed": 0.17
    "phrase_as_predicate  | adverb -": -0.23
    "phrase_as_predicate  | name definite": 0.11
    "phrase_as_predicate  | noun suffixed": -0.06
    "phrase_as_predicate  | preposition -": 0.13
    "phrase_as_predicate  | preposition suffixed": -0.15
    "predicate  | name definite": 0.07
    "predicate  | noun construct": 0.16
    "predicate  | noun indefinite": -0.2
    "predicate  | noun suffixed": 0.3
    "predicate  | numeral indefinite": 0.11
    "predicate_of_inna  | adjective construct": 0.07
    "predicate_of_inna  | adjective definite": 0.16
    "predicate_of_inna  | adjective indefinite": -0.58
    "predicate_of_inna  | adjective suffixed": 0.06
    "predicate_of_inna  | noun construct": 0.21
    "predicate_of_inna  | noun definite": 0.3
    "predicate_of_inna  | noun indefinite": -0.22
    "predicate_of_inna  | noun suffixed": 0.33
    "predicate_of_inna  | numeral construct": 0.11
    "predicate_of_inna  | numeral definite": 0.09
    "predicate_of_kana  | adjective construct": -0.31
    "predicate_of_kana  | adjective indefinite": -0.64
    "predicate_of_kana  | demonstrative definite": 0.08
    "predicate_of_kana  | digits -": -0.09
    "predicate_of_kana  | name definite": 0.08
    "predicate_of_kana  | noun construct": 0.26
    "predicate_of_kana  | noun definite": 0.22
    "predicate_of_kana  | noun indefinite": 0.06
    "predicate_of_kana  | noun suffixed": 0.18
    "predicate_of_kana  | numeral indefinite": 0.1
    "preposition  | adjective construct": -0.07
    "preposition  | adjective indefinite": 0.27
    "preposition  | demonstrative definite": -0.13
    "preposition  | digits -": 0.24
    "preposition  | free_relative -": -0.3
    "preposition  | name definite": -0.12
    "preposition  | noun definite": -0.23
    "preposition  | noun suffixed": 0.06
    "preposition  | numeral definite": -0.05
    "preposition_with_clause  | - -": -0.19
    "preposition_with_clause  | adverb -": 0.09
    "preposition_with_clause  | inna -": -0.07
    "preposition_with_clause  | preposition -": 0.21
    "preposition_with_clause  | preposition suffixed": 0.05
    "prohibition  | imperfect -": 0.2
    "prohibition  | imperfect suffixed": -0.08
    "qualifier  | adjective construct": 0.3
    "qualifier  | noun construct": -0.39
    "qualifier  | noun indefinite": 0.09
    "qualifier  | noun suffixed": 0.11
    "relative_as_subject  | imperfect -": 0.14
    "same_subject  | kana -": 0.16
    "same_subject  | perfect -": 0.14
    "same_subject  | perfect suffixed": 0.07
    "second_object  | adjective indefinite": -0.07
    "second_object  | name definite": -0.07
    "second_object  | noun construct": 0.29
    "second_object  | noun definite": 0.1
    "second_object  | noun indefinite": -0.27
    "second_object  | noun suffixed": 0.17
    "shared_genitive  | adjective construct": 0.07
    "shared_genitive  | noun construct": -0.07
    "shared_genitive  | numeral construct": 0.09
    "specification  | noun indefinite": 0.12
    "subject  | adjective construct": 0.18
    "subject  | adjective definite": 0.2
    "subject  | adjective indefinite": 0.56
    "subject  | adjective suffixed": 0.11
    "subject  | digits -": 0.12
    "subject  | free_relative -": -0.12
    "subject  | name construct": -0.26
    "subject  | name definite": -0.12
    "subject  | noun construct": 0.07
    "subject  | noun definite": -0.26
    "subject  | noun indefinite": 0.1
    "subject  | noun suffixed": -0.16
    "subject  | numeral definite": 0.09
    "subject  | numeral indefinite": 0.07
    "subject  | numeral suffixed": -0.12
    "subject  | relative definite": 0.09
    "subject_after_object  | noun indefinite": 0.07
    "subject_after_object  | noun suffixed": 0.09
    "subject_after_object  | numeral indefinite": -0.21
    "subject_before  | imperfect -": -0.22
    "subject_before  | kana -": -0.05
    "subject_before  | perfect -": 0.14
    "subject_before  | perfect suffixed": 0.33
    "subject_in_inna  | imperfect -": 0.21
    "subject_in_inna  | perfect -": -0.17
    "subject_of_masculine_verb  | noun definite": 0.15
    "subject_of_masculine_verb  | noun suffixed": 0.07
    "subjunctive  | imperfect -": -0.19
    "subjunctive  | kana -": -0.21
    "subjunctive_after_until  | imperfect -": 0.14
    "subjunctive_after_until  | perfect -": -0.11
    "subjunctive_after_until  | perfect suffixed": -0.12
    "teens  | numeral construct": -0.15
    "time_and_place  | adjective definite": 0.43
    "time_and_place  | adjective indefinite": 0.23
    "time_and_place  | noun construct": -0.38
    "time_and_place  | noun definite": -0.07
    "time_and_place  | noun indefinite": 0.09
    "time_and_place  | noun suffixed": 0.1
    "time_and_place  | numeral construct": 0.3
    "time_and_place  | numeral definite": -0.07
    "time_and_place  | numeral indefinite": 0.12
    "time_and_place  | numeral suffixed": 0.09
    "title_in_apposition  | adjective construct": -0.14
    "title_in_apposition  | adjective definite": -0.37
    "title_in_apposition  | adjective indefinite": -0.05
    "title_in_apposition  | adjective suffixed": 0.09
    "title_in_apposition  | noun definite": 0.3
    "title_in_apposition  | noun indefinite": 0.43
    "title_in_apposition  | noun suffixed": 0.18
    "title_in_apposition  | numeral construct": -0.05
    "title_in_apposition  | numeral indefinite": 0.07
    "topic  | adjective construct": 0.22
    "topic  | adjective definite": 0.44
    "topic  | adjective indefinite": 0.13
    "topic  | adjective suffixed": -0.12
    "topic  | demonstrative definite": -0.11
    "topic  | name definite": -0.21
    "topic  | noun definite": -0.11
    "topic  | noun indefinite": -0.07
    "topic  | numeral construct": -0.09
    "topic  | numeral indefinite": 0.17
    "topic_of_quotation  | adjective definite": -0.1
    "topic_of_quotation  | adjective indefinite": -0.07
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.1
    "topic_of_quotation  | noun construct": 0.11
    "topic_of_quotation  | noun definite": 0.08
    "topic_of_quotation  | noun indefinite": 0.1
    "topic_with_conjunction  | adjective construct": -0.09
    "topic_with_conjunction  | adjective definite": 0.2
    "topic_with_conjunction  | adjective suffixed": 0.07
    "topic_with_conjunction  | demonstrative definite": -0.2
    "topic_with_conjunction  | noun construct": 0.24
    "topic_with_conjunction  | noun indefinite": 0.07
    "topic_with_conjunction  | numeral construct": -0.05
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_after_when  | imperfect -": 0.18
    "verb_as_predicate  | imperfect -": -0.07
    "verb_as_predicate  | perfect suffixed": 0.12
    "vocative  | noun construct": -0.22
    "vocative  | noun indefinite": 0.07
    "vocative  | noun suffixed": 0.06
    "without  | noun construct": 0.06
    "without  | noun indefinite": -0.18
  "need":
    "no_condition": 0.28
    "no_object": -0.26
    "no_predicate_of_inna": -0.21
    "no_predicate_of_kana": -0.12
    "no_subject": -0.65
    "no_subject_before": -0.52
    "open_name": -0.07
    "stray_genitive_preposition": -0.05
    "stray_name": 0.05
  "paid":
    "dependent Case": -0.94
    "dependent Gender": -1.54
    "dependent Mood": -0.72
    "dependent Number": -0.05
    "head Case": -0.52
    "head Gender": -0.85
    "head Mood": 0.11
    "head Number": -0.26
  "paid by":
    "adjective dependent Case": 0.23
    "adjective dependent Gender": -1.19
    "adjective dependent spelling": -0.42
    "adjective head Case": 0.93
    "adjective head Gender": 0.48
    "adjective head spelling": 0.1
    "adjective_after_name dependent Case": 0.39
    "adjective_after_name dependent Gender": 0.12
    "adjective_after_name dependent spelling": -0.04
    "adjective_after_name head Case": 0.08
    "adjective_after_name head Gender": 0.02
    "adjective_after_name head spelling": 0.13
    "adjective_as_predicate dependent Case": -0.26
    "adjective_as_predicate dependent Gender": -1.45
    "adjective_as_predicate dependent spelling": -0.24
    "adjective_as_predicate head Gender": 0.1
    "adjective_as_predicate head spelling": 0.04
    "adjective_of_adverb dependent Case": 0.33
    "adjective_of_adverb head spelling": -0.02
    "adjective_of_construct dependent Case": 0.03
    "adjective_of_construct dependent Gender": 0.05
    "adjective_of_construct dependent spelling": -0.22
    "adjective_of_construct head Case": 0.2
    "adjective_of_construct head Gender": 0.03
    "adverbial_construct dependent Case": 0.24
    "answer_of_condition dependent Mood": -0.33
    "answer_of_condition head spelling": -0.45
    "apposition dependent Case": -0.27
    "apposition dependent spelling": 0.67
    "apposition head Case": -0.65
    "apposition head spelling": 0.62
    "clause_as_subject dependent spelling": -0.38
    "clause_as_subject head spelling": 0.24
    "condition dependent Mood": 0.16
    "construct dependent Case": -0.09
    "construct dependent spelling": -0.75
    "construct head spelling": 0.65
    "construct_with_clause dependent spelling": -0.06
    "construct_with_clause head spelling": 0.31
    "coordinated_verb dependent Mood": -0.08
    "coordinated_verb dependent spelling": 0.16
    "coordinated_verb head Mood": 0.11
    "coordinated_verb head spelling": -0.23
    "coordinated_verb_after_particle dependent Mood": 0.03
    "coordination dependent Case": 0.06
    "coordination dependent spelling": -1.48
    "coordination head Case": -0.26
    "coordination head spelling": -1.09
    "coordination_after_particle dependent Case": -0.49
    "coordination_after_particle dependent spelling": 0.95
    "coordination_after_particle head Case": -0.02
    "coordination_after_particle head spelling": 0.06
    "counted_after_digits dependent Case": -0.57
    "counted_otherwise dependent Case": 0.16
    "counted_plural dependent Case": -0.2
    "counted_plural head Gender": -0.25
    "counted_plural head spelling": -0.31
    "counted_singular dependent Case": -0.32
    "counted_singular dependent spelling": -0.28
    "counted_singular head spelling": -0.09
    "demonstrative dependent Case": 0.05
    "demonstrative dependent Gender": 0.07
    "demonstrative dependent spelling": -0.41
    "demonstrative head Gender": -0.88
    "demonstrative head Number": 0.39
    "demonstrative head spelling": 0.27
    "demonstrative_of_time head spelling": 0.41
    "denial dependent spelling": 0.11
    "denial head spelling": 0.06
    "distant_adjective dependent Case": -0.49
    "distant_adjective dependent Gender": -0.27
    "distant_adjective dependent spelling": -0.23
    "distant_adjective head Case": 0.05
    "distant_adjective head spelling": 0.3
    "exception dependent spelling": -0.29
    "exception head spelling": 0.47
    "first_of_teens dependent Case": 0.05
    "free_relative dependent spelling": 0.44
    "inna_after_saying dependent spelling": -1.05
    "inna_opens_clause dependent spelling": -2.67
    "joined_particle_of_mood dependent spelling": -0.31
    "joined_preposition dependent spelling": -0.64
    "jussive dependent Mood": -0.57
    "jussive dependent spelling": -0.05
    "jussive head spelling": 0.02
    "late_demonstrative dependent Gender": -0.52
    "late_demonstrative dependent Number": 0.02
    "late_noun_of_inna dependent Case": -0.68
    "late_noun_of_inna dependent spelling": 0.39
    "late_noun_of_inna head spelling": -0.04
    "late_topic dependent Case": -0.52
    "late_topic dependent spelling": -0.05
    "late_topic head spelling": 0.64
    "manner dependent Case": 1.88
    "manner dependent spelling": -0.21
    "name_in_apposition dependent Case": 0.09
    "name_in_apposition dependent spelling": 0.39
    "name_in_apposition head Case": -0.08
    "name_in_apposition head spelling": 0.14
    "noun_as_adjective dependent Case": 0.55
    "noun_as_adjective dependent spelling": -0.58
    "noun_as_adjective head Gender": 0.09
    "noun_as_adjective head spelling": -0.18
    "noun_of_inna dependent Case": 0.32
    "noun_of_inna dependent spelling": 0.14
    "noun_of_inna head spelling": 0.05
    "numeral_as_adjective dependent Case": 0.22
    "numeral_as_adjective head Case": 0.5
    "numeral_as_adjective head spelling": -0.21
    "object dependent Case": -0.37
    "object dependent spelling": -0.48
    "object head spelling": -0.33
    "object_of_action dependent Case": 0.02
    "object_of_action dependent spelling": 0.28
    "object_of_action head spelling": 0.42
    "object_of_any_verb dependent Case": 0.23
    "only dependent Case": -0.04
    "only head spelling": -0.43
    "perfect_after_particle dependent spelling": 0.21
    "perfect_after_particle head spelling": 2.05
    "phrase_as_predicate dependent spelling": 0.32
    "phrase_as_predicate head spelling": 0.85
    "predicate dependent Case": 0.3
    "predicate dependent spelling": -0.42
    "predicate head spelling": -0.11
    "predicate_of_inna dependent Case": -0.83
    "predicate_of_inna dependent spelling": -0.39
    "predicate_of_inna head spelling": 1.46
    "predicate_of_kana dependent Case": -1.08
    "predicate_of_kana dependent spelling": -0.62
    "predicate_of_kana head spelling": 1.26
    "preposition dependent Case": -0.46
    "preposition dependent spelling": -0.65
    "preposition head spelling": 1.81
    "preposition_with_clause head spelling": 1.05
    "prohibition dependent spelling": -0.11
    "qualifier dependent Case": -0.14
    "qualifier dependent spelling": 0.08
    "qualifier head Case": -0.57
    "qualifier head spelling": -0.34
    "relative dependent Gender": 0.16
    "relative dependent Number": 0.29
    "relative dependent spelling": -0.55
    "relative head Gender": 0.43
    "relative head Number": 0.39
    "relative head spelling": -0.3
    "relative_as_subject dependent Gender": 0.06
    "relative_as_subject dependent Number": -0.59
    "relative_as_subject head Gender": -0.2
    "relative_as_subject head Number": -1.31
    "same_subject dependent Gender": 0.52
    "same_subject dependent spelling": -0.43
    "same_subject head Gender": 0.58
    "second_object dependent Case": -0.31
    "second_object dependent spelling": -0.44
    "second_object head spelling": 0.05
    "shared_genitive dependent spelling": -0.26
    "shared_genitive head spelling": -0.14
    "specification dependent Case": -0.5
    "specification dependent spelling": 0.03
    "specification head spelling": -0.15
    "subject dependent Case": 0.34
    "subject dependent Gender": 0.91
    "subject dependent spelling": 0.17
    "subject head Gender": -1.3
    "subject head spelling": -0.13
    "subject_after_object dependent Case": 0.42
    "subject_after_object dependent Gender": 0.06
    "subject_after_object dependent spelling": 0.06
    "subject_after_object head Gender": 0.04
    "subject_before dependent Gender": -0.05
    "subject_before dependent Number": 0.23
    "subject_before head Number": 0.25
    "subject_in_inna dependent spelling": 0.85
    "subject_in_inna head spelling": -0.82
    "subject_of_masculine_verb dependent Case": 0.02
    "subject_of_masculine_verb head spelling": 0.02
    "subjunctive dependent Mood": 0.08
    "subjunctive dependent spelling": -0.62
    "subjunctive head spelling": 0.02
    "subjunctive_after_until head spelling": 0.02
    "time_and_place dependent Case": 0.57
    "time_and_place dependent spelling": 0.62
    "title_in_apposition dependent Case": 0.67
    "title_in_apposition dependent spelling": 0.98
    "title_in_apposition head Case": -0.72
    "title_in_apposition head spelling": 0.2
    "topic dependent Case": -0.54
    "topic dependent spelling": 0.5
    "topic_of_quotation dependent Case": 0.08
    "topic_of_quotation dependent spelling": 0.23
    "topic_with_conjunction dependent Case": -0.24
    "topic_with_conjunction dependent spelling": -0.33
    "verb_as_predicate dependent spelling": -0.57
    "verb_as_predicate head spelling": 0.66
    "verb_of_condition head spelling": 0.55
    "vocative dependent Case": 0.22
    "vocative dependent spelling": -0.06
    "vocative head spelling": 0.08
  "pair frame suffixed | tag Case state governed":
    "- + | - - - -": -0.27
    "- + | adjective Acc construct -": 0.09
    "- + | adjective Acc definite -": 0.13
    "- + | adjective Acc indefinite -": -0.12
    "- + | adjective Gen definite +": 0.16
    "- + | adjective Gen definite -": -0.29
    "- + | adjective Gen indefinite -": 0.3
    "- + | adjective Nom indefinite -": -0.24
    "- + | adjective Nom suffixed -": -0.09
    "- + | adverb - - -": 0.21
    "- + | coordinator - - -": -0.21
    "- + | demonstrative Acc definite -": 0.13
    "- + | demonstrative Gen definite -": -0.15
    "- + | demonstrative Nom definite -": -0.08
    "- + | digits - - -": -0.06
    "- + | free_relative - - +": -0.12
    "- + | free_relative - - -": 0.21
    "- + | imperative - - -": -0.05
    "- + | imperfect - - -": 0.23
    "- + | inna - - -": 0.25
    "- + | inna - suffixed +": 0.07
    "- + | kana - - -": 0.15
    "- + | name - definite -": 0.07
    "- + | name Acc definite -": -0.14
    "- + | name Gen definite +": 0.09
    "- + | name Gen definite -": 0.06
    "- + | name Nom definite -": 0.15
    "- + | noun - construct -": 0.09
    "- + | noun - indefinite -": -0.09
    "- + | noun Acc construct -": -0.11
    "- + | noun Acc definite -": 0.12
    "- + | noun Acc indefinite +": 0.14
    "- + | noun Acc indefinite -": 0.26
    "- + | noun Acc suffixed -": -0.11
    "- + | noun Gen construct +": -0.07
    "- + | noun Gen construct -": -0.1
    "- + | noun Gen definite -": -0.09
    "- + | noun Gen indefinite +": -0.32
    "- + | noun Gen indefinite -": 0.56
    "- + | noun Gen suffixed +": 0.1
    "- + | noun Gen suffixed -": 0.32
    "- + | noun Nom construct -": -0.24
    "- + | noun Nom definite -": -0.33
    "- + | noun Nom indefinite +": 0.15
    "- + | noun Nom indefinite -": -0.1
    "- + | noun Nom suffixed -": 0.16
    "- + | numeral Acc construct -": 0.29
    "- + | numeral Gen definite -": -0.12
    "- + | numeral Nom construct -": -0.36
    "- + | perfect - - -": -0.2
    "- + | preposition - - -": -0.17
    "- + | preposition - suffixed -": 0.3
    "- + | pronoun - definite -": -0.07
    "- + | relative - definite -": -0.06
    "- - | - - - +": 0.06
    "- - | - - - -": -0.26
    "- - | adjective - definite -": -0.1
    "- - | adjective Acc construct -": -0.12
    "- - | adjective Acc suffixed -": 0.06
    "- - | adjective Gen definite +": 0.07
    "- - | adjective Gen definite -": -0.14
    "- - | adjective Gen suffixed -": 0.19
    "- - | adjective Nom construct -": -0.12
    "- - | adjective Nom suffixed -": -0.17
    "- - | adverb - - -": 0.11
    "- - | coordinator - - -": 0.1
    "- - | demonstrative Acc definite -": -0.05
    "- - | demonstrative Nom definite -": 0.12
    "- - | digits - - -": 0.07
    "- - | imperative - - -": -0.07
    "- - | imperfect - - -": -0.15
    "- - | imperfect - suffixed -": -0.1
    "- - | inna - - +": -0.06
    "- - | inna - - -": -0.52
    "- - | kana - - -": -0.32
    "- - | name - construct -": 0.09
    "- - | name - definite -": -0.18
    "- - | name Acc construct -": 0.09
    "- - | name Acc definite -": 0.21
    "- - | name Gen construct +": 0.2
    "- - | name Gen construct -": 0.09
    "- - | name Gen definite +": -0.26
    "- - | name Gen definite -": -0.07
    "- - | name Nom construct -": 0.14
    "- - | name Nom definite -": 0.18
    "- - | noun Acc construct -": -0.3
    "- - | noun Acc definite -": -0.08
    "- - | noun Acc indefinite +": 0.5
    "- - | noun Acc indefinite -": -0.06
    "- - | noun Acc suffixed -": 0.23
    "- - | noun Gen construct +": -0.17
    "- - | noun Gen construct -": -0.09
    "- - | noun Gen definite -": -0.12
    "- - | noun Gen indefinite +": 0.06
    "- - | noun Gen indefinite -": 0.15
    "- - | noun Gen suffixed +": 0.1
    "- - | noun Nom construct -": 0.11
    "- - | noun Nom definite -": 0.21
    "- - | noun Nom indefinite +": 0.39
    "- - | numeral Acc construct -": -0.18
    "- - | numeral Acc definite -": 0.14
    "- - | numeral Acc indefinite -": 0.07
    "- - | numeral Gen definite +": -0.09
    "- - | numeral Gen indefinite +": -0.07
    "- - | numeral Gen indefinite -": 0.09
    "- - | numeral Gen suffixed -": 0.06
    "- - | numeral Nom construct -": -0.11
    "- - | numeral Nom definite -": 0.15
    "- - | numeral Nom indefinite -": -0.1
    "- - | perfect - suffixed -": 0.08
    "- - | preposition - - -": -0.09
    "- - | preposition - suffixed -": 0.12
    "- - | punctuation - - -": -0.25
    "- - | relative - definite -": 0.07
    "impersonal + | name - definite -": -0.15
    "impersonal + | name Nom definite -": -0.21
    "impersonal + | noun Acc suffixed -": 0.1
    "impersonal + | noun Nom construct -": -0.18
    "impersonal + | noun Nom indefinite -": -0.06
    "impersonal + | noun Nom suffixed -": -0.13
    "impersonal + | preposition - - -": 0.19
    "impersonal - | - - - -": -0.27
    "impersonal - | adjective Acc indefinite -": -0.24
    "impersonal - | adjective Gen definite +": -0.08
    "impersonal - | adjective Nom indefinite -": 0.08
    "impersonal - | demonstrative Acc definite -": -0.12
    "impersonal - | imperfect - - -": -0.05
    "impersonal - | inna - - -": 0.2
    "impersonal - | name - definite -": 0.14
    "impersonal - | name Acc definite -": 0.08
    "impersonal - | name Nom definite -": 0.07
    "impersonal - | noun Acc construct -": 0.25
    "impersonal - | noun Acc definite -": 0.17
    "impersonal - | noun Acc indefinite -": 0.26
    "impersonal - | noun Acc suffixed -": 0.39
    "impersonal - | noun Gen construct +": 0.08
    "impersonal - | noun Gen indefinite +": -0.09
    "impersonal - | noun Nom construct -": -0.67
    "impersonal - | noun Nom definite -": -0.07
    "impersonal - | noun Nom indefinite -": 0.42
    "impersonal - | noun Nom suffixed -": -0.54
    "impersonal - | perfect - - -": 0.07
    "impersonal - | preposition - - -": -0.07
    "impersonal - | punctuation - - -": 0.12
    "kana - | - - - -": -0.07
    "kana - | adjective Acc construct -": -0.08
    "kana - | adjective Acc indefinite -": -0.35
    "kana - | adjective Gen construct -": -0.07
    "kana - | adjective Gen indefinite -": 0.14
    "kana - | adjective Nom construct -": 0.13
    "kana - | adjective Nom definite -": -0.09
    "kana - | adjective Nom indefinite -": 0.24
    "kana - | adverb - - -": -0.09
    "kana - | demonstrative Nom definite -": -0.08
    "kana - | imperative - - -": 0.07
    "kana - | imperfect - - -": -0.15
    "kana - | name Acc definite -": 0.09
    "kana - | name Nom definite -": -0.19
    "kana - | noun Acc construct -": 0.11
    "kana - | noun Acc definite -": 0.13
    "kana - | noun Acc indefinite -": -0.38
    "kana - | noun Gen construct +": 0.13
    "kana - | noun Gen indefinite +": 0.12
    "kana - | noun Gen indefinite -": 0.12
    "kana - | noun Nom construct -": -0.11
    "kana - | noun Nom definite -": -0.18
    "kana - | noun Nom indefinite -": 0.42
    "kana - | numeral Acc construct -": 0.14
    "kana - | numeral Nom construct -": -0.14
    "kana - | preposition - - -": -0.05
    "kana - | preposition - suffixed -": 0.15
    "measuring + | coordinator - - -": 0.09
    "measuring + | inna - - -": 0.05
    "measuring + | noun Nom construct -": 0.18
    "measuring + | noun Nom definite -": 0.14
    "measuring - | - - - -": 0.15
    "measuring - | adjective Acc construct -": 0.05
    "measuring - | adjective Acc definite -": -0.16
    "measuring - | adjective Nom construct -": -0.05
    "measuring - | adjective Nom definite -": 0.1
    "measuring - | demonstrative Acc definite -": 0.09
    "measuring - | inna - - -": -0.15
    "measuring - | name Acc definite -": -0.17
    "measuring - | name Nom definite -": 0.1
    "measuring - | noun Acc construct -": 0.09
    "measuring - | noun Acc definite -": -0.14
    "measuring - | noun Acc indefinite -": -0.28
    "measuring - | noun Acc suffixed -": 0.38
    "measuring - | noun Gen construct +": 0.09
    "measuring - | noun Gen construct -": -0.06
    "measuring - | noun Gen indefinite +": -0.09
    "measuring - | noun Gen indefinite -": 0.12
    "measuring - | noun Nom construct -": -0.07
    "measuring - | noun Nom definite -": 0.13
    "measuring - | noun Nom indefinite -": 0.2
    "measuring - | noun Nom suffixed -": -0.43
    "measuring - | numeral Acc construct -": -0.07
    "measuring - | numeral Acc definite -": -0.15
    "measuring - | numeral Acc indefinite -": -0.09
    "measuring - | numeral Nom construct -": 0.12
    "measuring - | numeral Nom definite -": 0.09
    "measuring - | numeral Nom indefinite -": 0.09
    "measuring - | perfect - - -": 0.14
    "measuring - | perfect - suffixed -": -0.14
    "measuring - | preposition - - -": 0.15
    "passive - | - - - +": 0.11
    "passive - | adjective Acc construct -": -0.06
    "passive - | adjective Acc indefinite -": 0.18
    "passive - | adjective Nom construct -": -0.07
    "passive - | adjective Nom definite -": -0.18
    "passive - | adjective Nom indefinite -": -0.27
    "passive - | adverb - - -": -0.18
    "passive - | coordinator - - -": -0.09
    "passive - | demonstrative Gen definite +": -0.07
    "passive - | demonstrative Nom definite -": -0.1
    "passive - | digits - - -": 0.23
    "passive - | free_relative - - +": -0.13
    "passive - | imperfect - suffixed -": 0.13
    "passive - | inna - suffixed -": 0.21
    "passive - | name - definite -": 0.27
    "passive - | name Acc definite -": -0.12
    "passive - | name Gen definite +": 0.06
    "passive - | name Nom construct -": 0.14
    "passive - | name Nom definite -": 0.06
    "passive - | noun Acc construct -": -0.36
    "passive - | noun Acc definite -": -0.08
    "passive - | noun Acc indefinite -": 0.14
    "passive - | noun Acc suffixed -": -0.07
    "passive - | noun Gen construct +": -0.07
    "passive - | noun Gen construct -": 0.21
    "passive - | noun Gen definite +": -0.16
    "passive - | noun Gen definite -": 0.09
    "passive - | noun Gen indefinite -": 0.22
    "passive - | noun Gen suffixed +": -0.3
    "passive - | noun Nom construct -": 0.49
    "passive - | noun Nom definite -": 0.43
    "passive - | noun Nom indefinite -": -0.21
    "passive - | noun Nom suffixed -": -0.16
    "passive - | numeral Acc definite -": -0.15
    "passive - | numeral Gen construct +": -0.14
    "passive - | numeral Nom construct -": -0.15
    "passive - | perfect - - -": -0.18
    "passive - | preposition - - -": 0.2
    "passive - | preposition - suffixed -": -0.32
    "passive - | punctuation - - -": -0.14
    "reporting + | - - - -": 0.15
    "reporting + | adjective Acc indefinite -": 0.15
    "reporting + | adjective Nom indefinite -": -0.14
    "reporting + | free_relative - - -": -0.14
    "reporting + | noun Acc construct -": 0.12
    "reporting + | noun Acc indefinite -": -0.12
    "reporting + | noun Gen definite +": 0.09
    "reporting + | noun Nom indefinite -": 0.14
    "reporting + | noun Nom suffixed -": -0.06
    "reporting + | numeral Acc construct -": 0.09
    "reporting + | perfect - - -": -0.14
    "reporting + | preposition - - -": 0.08
    "reporting - | adjective Acc construct -": 0.14
    "reporting - | adjective Acc definite -": 0.16
    "reporting - | adjective Acc indefinite -": -0.14
    "reporting - | adjective Nom construct -": -0.07
    "reporting - | adjective Nom indefinite -": 0.23
    "reporting - | demonstrative Nom definite -": -0.08
    "reporting - | free_relative - - -": -0.12
    "reporting - | inna - - +": 0.08
    "reporting - | inna - - -": -0.08
    "reporting - | inna - suffixed -": -0.24
    "reporting - | name Acc definite -": -0.16
    "reporting - | name Gen definite +": -0.1
    "reporting - | name Gen definite -": -0.09
    "reporting - | name Nom definite -": -0.26
    "reporting - | noun Acc definite -": -0.2
    "reporting - | noun Acc indefinite -": 0.28
    "reporting - | noun Acc suffixed -": -0.2
    "reporting - | noun Gen construct +": 0.14
    "reporting - | noun Gen definite +": 0.11
    "reporting - | noun Gen indefinite +": -0.06
    "reporting - | noun Gen indefinite -": 0.1
    "reporting - | noun Gen suffixed -": -0.07
    "reporting - | noun Nom definite -": -0.15
    "reporting - | noun Nom indefinite -": -0.48
    "reporting - | noun Nom suffixed -": 0.28
    "reporting - | numeral Acc construct -": 0.14
    "reporting - | numeral Nom construct -": -0.14
    "reporting - | perfect - - -": 0.16
    "reporting - | preposition - - -": -0.11
    "reporting - | preposition - suffixed -": -0.29
    "saying + | preposition - - -": 0.12
    "saying + | punctuation - - -": 0.07
    "saying - | - - - -": 0.22
    "saying - | adjective Acc indefinite -": 0.22
    "saying - | adjective Nom construct -": 0.1
    "saying - | demonstrative Acc definite -": -0.14
    "saying - | demonstrative Nom definite -": 0.1
    "saying - | name - definite -": -0.16
    "saying - | name Acc definite -": -0.07
    "saying - | name Nom construct -": 0.06
    "saying - | name Nom definite -": -0.08
    "saying - | noun Acc construct -": -0.05
    "saying - | noun Acc definite -": 0.22
    "saying - | noun Acc indefinite -": 0.17
    "saying - | noun Acc suffixed -": -0.06
    "saying - | noun Gen construct +": 0.12
    "saying - | noun Gen indefinite +": 0.16
    "saying - | noun Gen indefinite -": 0.23
    "saying - | noun Nom construct -": 0.18
    "saying - | noun Nom definite -": -0.2
    "saying - | noun Nom indefinite -": -0.52
    "saying - | noun Nom suffixed -": 0.14
    "saying - | perfect - - -": -0.08
    "saying - | perfect - suffixed -": -0.06
    "seldom_transitive + | noun Acc construct -": -0.06
    "seldom_transitive + | noun Acc definite -": 0.14
    "seldom_transitive + | noun Nom construct -": -0.07
    "seldom_transitive + | preposition - - -": -0.23
    "seldom_transitive + | preposition - suffixed -": 0.12
    "seldom_transitive - | adjective Acc definite -": -0.07
    "seldom_transitive - | adjective Acc indefinite -": -0.06
    "seldom_transitive - | adjective Gen indefinite -": 0.07
    "seldom_transitive - | adjective Nom construct -": -0.07
    "seldom_transitive - | adjective Nom definite -": -0.06
    "seldom_transitive - | adjective Nom indefinite -": 0.07
    "seldom_transitive - | adverb - - -": 0.07
    "seldom_transitive - | demonstrative Acc definite -": 0.13
    "seldom_transitive - | demonstrative Nom definite -": -0.17
    "seldom_transitive - | imperfect - - -": -0.08
    "seldom_transitive - | name Acc definite -": 0.07
    "seldom_transitive - | noun Acc definite -": 0.19
    "seldom_transitive - | noun Acc indefinite -": -0.08
    "seldom_transitive - | noun Acc suffixed -": 0.08
    "seldom_transitive - | noun Gen construct +": -0.31
    "seldom_transitive - | noun Gen definite -": 0.18
    "seldom_transitive - | noun Gen indefinite -": 0.14
    "seldom_transitive - | noun Nom construct -": -0.23
    "seldom_transitive - | noun Nom definite -": -0.17
    "seldom_transitive - | noun Nom suffixed -": -0.25
    "seldom_transitive - | numeral Acc construct -": -0.29
    "seldom_transitive - | numeral Acc indefinite -": -0.09
    "seldom_transitive - | numeral Nom construct -": 0.31
    "seldom_transitive - | perfect - - -": 0.08
    "seldom_transitive - | perfect - suffixed -": 0.09
    "seldom_transitive - | preposition - - -": -0.36
    "seldom_transitive - | preposition - suffixed -": -0.16
    "takes_object + | - - - -": 0.06
    "takes_object + | adjective Acc construct -": 0.08
    "takes_object + | adjective Acc definite -": -0.06
    "takes_object + | adjective Acc indefinite -": 0.15
    "takes_object + | adjective Gen construct +": -0.08
    "takes_object + | adjective Gen definite +": -0.08
    "takes_object + | adjective Gen indefinite +": 0.16
    "takes_object + | adjective Gen indefinite -": 0.07
    "takes_object + | adjective Nom definite -": 0.12
    "takes_object + | adjective Nom indefinite -": 0.05
    "takes_object + | coordinator - - -": -0.15
    "takes_object + | demonstrative Nom definite -": 0.14
    "takes_object + | digits - - -": 0.13
    "takes_object + | free_relative - - -": 0.1
    "takes_object + | imperfect - - -": -0.21
    "takes_object + | inna - suffixed +": -0.07
    "takes_object + | name Nom definite -": -0.14
    "takes_object + | noun Acc construct -": 0.12
    "takes_object + | noun Acc definite -": 0.15
    "takes_object + | noun Acc indefinite -": -0.17
    "takes_object + | noun Acc suffixed -": -0.11
    "takes_object + | noun Gen construct +": 0.06
    "takes_object + | noun Gen definite -": 0.15
    "takes_object + | noun Gen indefinite -": 0.15
    "takes_object + | noun Gen suffixed +": -0.13
    "takes_object + | noun Nom construct -": -0.15
    "takes_object + | noun Nom definite -": -0.15
    "takes_object + | noun Nom indefinite -": -0.11
    "takes_object + | noun Nom suffixed -": 0.1
    "takes_object + | numeral Acc construct -": -0.16
    "takes_object + | numeral Nom construct -": 0.11
    "takes_object + | numeral Nom indefinite -": -0.16
    "takes_object + | perfect - - -": 0.1
    "takes_object + | perfect - suffixed -": 0.13
    "takes_object - | - - - +": -0.15
    "takes_object - | - - - -": 0.31
    "takes_object - | adjective Acc construct -": -0.16
    "takes_object - | adjective Acc indefinite -": 0.42
    "takes_object - | adjective Gen definite +": 0.07
    "takes_object - | adjective Gen definite -": -0.17
    "takes_object - | adjective Gen indefinite +": 0.17
    "takes_object - | adjective Nom construct -": 0.07
    "takes_object - | adjective Nom definite -": -0.13
    "takes_object - | adverb - - -": -0.07
    "takes_object - | coordinator - - -": 0.12
    "takes_object - | demonstrative Gen definite +": 0.09
    "takes_object - | demonstrative Gen definite -": 0.13
    "takes_object - | demonstrative Nom definite -": -0.15
    "takes_object - | digits - - -": -0.33
    "takes_object - | free_relative - - +": 0.08
    "takes_object - | imperative - - -": -0.12
    "takes_object - | imperfect - - -": 0.2
    "takes_object - | inna - - -": 0.34
    "takes_object - | kana - - -": 0.09
    "takes_object - | name - definite -": -0.41
    "takes_object - | name Gen definite +": 0.2
    "takes_object - | name Gen definite -": 0.09
    "takes_object - | name Nom construct -": -0.16
    "takes_object - | name Nom definite -": -0.05
    "takes_object - | noun Acc construct -": -0.14
    "takes_object - | noun Acc definite -": -0.47
    "takes_object - | noun Acc indefinite -": -0.14
    "takes_object - | noun Acc suffixed -": -0.53
    "takes_object - | noun Gen construct +": 0.17
    "takes_object - | noun Gen construct -": -0.32
    "takes_object - | noun Gen definite +": 0.13
    "takes_object - | noun Gen indefinite +": -0.11
    "takes_object - | noun Gen indefinite -": 0.16
    "takes_object - | noun Gen suffixed +": 0.13
    "takes_object - | noun Gen suffixed -": -0.09
    "takes_object - | noun Nom construct -": -0.08
    "takes_object - | noun Nom definite -": 0.15
    "takes_object - | noun Nom indefinite +": 0.1
    "takes_object - | noun Nom indefinite -": 0.15
    "takes_object - | noun Nom suffixed -": 0.48
    "takes_object - | numeral Acc suffixed -": 0.1
    "takes_object - | numeral Gen construct +": 0.14
    "takes_object - | numeral Nom construct -": 0.05
    "takes_object - | numeral Nom suffixed -": -0.12
    "takes_object - | perfect - - -": 0.35
    "takes_object - | perfect - suffixed -": -0.12
    "takes_object - | preposition - - -": 0.31
    "takes_object - | preposition - suffixed -": 0.17
    "takes_object - | punctuation - - -": 0.26
    "two_objects + | adjective Acc indefinite -": 0.07
    "two_objects + | adjective Nom indefinite -": -0.07
    "two_objects + | free_relative - - -": 0.15
    "two_objects + | inna - - -": -0.07
    "two_objects + | name Nom definite -": 0.1
    "two_objects + | noun Acc construct -": 0.08
    "two_objects + | noun Acc definite -": -0.13
    "two_objects + | noun Acc suffixed -": -0.06
    "two_objects + | noun Gen definite +": -0.15
    "two_objects + | noun Gen suffixed -": -0.07
    "two_objects + | noun Nom definite -": -0.21
    "two_objects + | preposition - - -": -0.15
    "two_objects + | preposition - suffixed -": -0.15
    "two_objects + | punctuation - - -": 0.17
    "two_objects - | - - - -": 0.1
    "two_objects - | adjective Acc definite -": -0.21
    "two_objects - | adjective Acc indefinite -": -0.21
    "two_objects - | demonstrative Acc definite -": -0.07
    "two_objects - | demonstrative Nom definite -": 0.11
    "two_objects - | name - definite -": 0.08
    "two_objects - | name Nom definite -": 0.18
    "two_objects - | noun Acc construct -": -0.11
    "two_objects - | noun Acc definite -": 0.17
    "two_objects - | noun Acc indefinite -": 0.3
    "two_objects - | noun Acc suffixed -": -0.17
    "two_objects - | noun Gen construct +": 0.09
    "two_objects - | noun Gen definite +": 0.08
    "two_objects - | noun Nom construct -": 0.26
    "two_objects - | noun Nom definite -": -0.35
    "two_objects - | noun Nom indefinite -": 0.11
    "two_objects - | noun Nom suffixed -": 0.4
    "two_objects - | perfect - - -": -0.09
    "two_objects - | preposition - - -": -0.1
    "two_objects - | preposition - suffixed -": 0.26
  "pair frame | particle":
    "- | -": 0.34
    "- | close": 0.24
    "- | comma": -0.19
    "- | few": -0.08
    "- | number": 0.24
    "- | quote": -0.14
    "- | stop": -0.38
    "- | tens": -0.12
    "- | أَلَّا": 0.27
    "- | أَمَامَ": -0.26
    "- | أَمَّا": -0.07
    "- | أَمْ": -0.1
    "- | أَنَا": -0.18
    "- | أَنَّ": -0.08
    "- | أَنْ": 0.12
    "- | أَيُّمَا": -0.09
    "- | إِذَا": -0.23
    "- | إِذَنْ": 0.14
    "- | إِلَى": 0.27
    "- | إِلَّا": 0.06
    "- | إِنَّ": -0.07
    "- | إِنْ": -0.12
    "- | بَعْدَ": 0.05
    "- | بَيْنَ": 0.1
    "- | بِ": 0.15
    "- | تَحْتَ": 0.19
    "- | حَوَالَيْ": -0.19
    "- | خِلَالَ": 0.12
    "- | ذٰلِكَ": 0.15
    "- | سِوَى": -0.14
    "- | ضِمْنَ": 0.14
    "- | عَلَى": -0.22
    "- | عَلَّ": 0.07
    "- | عِنْدَ": -0.09
    "- | فَوْقَ": 0.11
    "- | قَدْ": -0.22
    "- | كَمَا": -0.09
    "- | كَمْ": -0.2
    "- | لَمْ": -0.18
    "- | لَوْ": 0.06
    "- | لَيْتَ": 0.07
    "- | لِ": 0.23
    "- | لِمَ": 0.18
    "- | لٰكِنَّ": -0.18
    "- | لٰكِنْ": -0.16
    "- | مَا": -0.06
    "- | مَنْ": 0.3
    "- | مُنْذُ": 0.12
    "- | مِمَّا": -0.07
    "- | مِنْ": -0.41
    "- | نَحْوَ": 0.16
    "- | هَلْ": -0.18
    "- | هٰذَا": -0.06
    "impersonal | -": -0.3
    "impersonal | quote": 0.15
    "impersonal | أَنَّ": 0.2
    "impersonal | أَنْ": -0.31
    "impersonal | بَعْدَ": 0.12
    "impersonal | فِي": -0.07
    "impersonal | مِنْ": 0.19
    "impersonal | هٰذَا": -0.07
    "kana | -": -0.09
    "kana | عَلَى": 0.14
    "kana | قَدْ": -0.07
    "measuring | -": 0.19
    "measuring | number": -0.24
    "measuring | tens": 0.22
    "measuring | أَمَامَ": 0.22
    "measuring | أَنَّ": -0.1
    "measuring | أَنْ": 0.15
    "measuring | أَوْ": 0.09
    "measuring | بَيْنَ": -0.05
    "measuring | ذٰلِكَ": 0.15
    "passive | close": -0.11
    "passive | comma": -0.11
    "passive | dash": 0.07
    "passive | open": -0.33
    "passive | quote": 0.25
    "passive | tens": 0.22
    "passive | أَنَّ": 0.23
    "passive | أَنْ": 0.1
    "passive | أَوْ": -0.09
    "passive | أَيْ": 0.18
    "passive | إِلَى": -0.07
    "passive | إِلَّا": -0.11
    "passive | بَعْدَ": -0.07
    "passive | بَيْنَ": 0.07
    "passive | بِ": 0.12
    "passive | تَحْتَ": -0.14
    "passive | حَتَّى": 0.09
    "passive | خِلَالَ": -0.09
    "passive | ذٰلِكَ": -0.06
    "passive | ضِمْنَ": -0.15
    "passive | عَلَى": 0.11
    "passive | عَنْ": -0.1
    "passive | فِي": 0.12
    "passive | لَا": -0.06
    "passive | لَوْ": -0.22
    "passive | لِ": -0.07
    "passive | مَنْ": -0.12
    "passive | مُنْذُ": 0.12
    "passive | مِمَّنْ": -0.13
    "passive | مِنْ": -0.19
    "passive | هُنَاكَ": -0.08
    "passive | هٰذَا": -0.15
    "reporting | -": -0.11
    "reporting | comma": 0.25
    "reporting | dash": -0.16
    "reporting | open": 0.11
    "reporting | quote": -0.16
    "reporting | أَنَّ": -0.23
    "reporting | أَنْ": 0.15
    "reporting | إِذَا": -0.12
    "reporting | إِلَى": -0.22
    "reporting | بَعْدَ": -0.08
    "reporting | بِ": 0.14
    "reporting | خِلَالَ": 0.08
    "reporting | عَنْ": 0.15
    "reporting | فِي": -0.17
    "reporting | لَوْ": 0.07
    "reporting | لِ": -0.34
    "reporting | مَا": -0.13
    "reporting | مَنْ": -0.12
    "reporting | مُنْذُ": -0.08
    "reporting | مِنْ": 0.24
    "saying | -": 0.07
    "saying | colon": 0.07
    "saying | أَنْ": 0.1
    "saying | فِي": -0.07
    "saying | لَا": 0.07
    "saying | لِ": -0.08
    "saying | مَعَ": 0.12
    "saying | مِنْ": 0.07
    "seldom_transitive | -": -0.12
    "seldom_transitive | إِلَى": 0.07
    "seldom_transitive | عَلَى": -0.32
    "seldom_transitive | عَنْ": -0.05
    "seldom_transitive | فِي": -0.28
    "seldom_transitive | مَعَ": 0.07
    "seldom_transitive | مِنْ": -0.07
    "seldom_transitive | هٰذَا": 0.05
    "takes_object | -": 0.19
    "takes_object | close": -0.09
    "takes_object | colon": -0.07
    "takes_object | comma": 0.11
    "takes_object | dash": 0.12
    "takes_object | open": 0.17
    "takes_object | quote": -0.12
    "takes_object | stop": 0.21
    "takes_object | tens": -0.28
    "takes_object | أَلَّا": -0.06
    "takes_object | أَنَّ": 0.22
    "takes_object | أَنْ": -0.18
    "takes_object | إِذَا": 0.12
    "takes_object | إِلَى": -0.07
    "takes_object | إِنْ": 0.23
    "takes_object | بَعْدَ": 0.18
    "takes_object | بَيْنَ": -0.1
    "takes_object | بِ": -0.15
    "takes_object | دُونَ": -0.07
    "takes_object | ذٰلِكَ": -0.13
    "takes_object | ضِمْنَ": 0.07
    "takes_object | عَلَى": 0.5
    "takes_object | فِي": 0.27
    "takes_object | قَبْلَ": 0.06
    "takes_object | لَا": -0.11
    "takes_object | مَعَ": -0.11
    "takes_object | مَنْ": 0.15
    "takes_object | مُنْذُ": -0.16
    "takes_object | مِمَّا": 0.07
    "takes_object | مِمَّنْ": 0.09
    "takes_object | مِنْ": 0.08
    "takes_object | نَحْوَ": 0.06
    "takes_object | هَلْ": 0.07
    "takes_object | هُنَاكَ": 0.12
    "takes_object | هٰذَا": 0.22
    "two_objects | -": 0.09
    "two_objects | stop": 0.08
    "two_objects | أَنَّ": -0.07
    "two_objects | بِ": -0.15
    "two_objects | لَا": 0.1
    "two_objects | لِ": 0.26
    "two_objects | مَنْ": 0.15
    "two_objects | مِنْ": -0.18
  "pair particle pos suffixed | tag plain Case":
    "- - - | - + -": -0.12
    "- - - | adjective + Acc": 0.18
    "- - - | adjective + Gen": -0.52
    "- - - | adjective + Nom": 0.38
    "- - - | adjective - Acc": -0.12
    "- - - | adjective - Gen": 0.06
    "- - - | adjective - Nom": 0.16
    "- - - | adverb + -": -0.12
    "- - - | free_relative + -": -0.12
    "- - - | free_relative - -": 0.12
    "- - - | imperfect + -": -0.24
    "- - - | inna - -": -0.07
    "- - - | name + -": 0.05
    "- - - | name + Acc": 0.22
    "- - - | name + Gen": 0.42
    "- - - | name + Nom": -0.23
    "- - - | name - Acc": 0.08
    "- - - | name - Gen": 0.11
    "- - - | name - Nom": -0.1
    "- - - | noun + Acc": 0.26
    "- - - | noun + Gen": -0.35
    "- - - | noun - Acc": -0.28
    "- - - | noun - Gen": -0.12
    "- - - | noun - Nom": 0.43
    "- - - | numeral + Acc": 0.05
    "- - - | numeral + Gen": -0.06
    "- - - | perfect + -": 0.12
    "- - - | perfect - -": -0.19
    "- - - | preposition + -": 0.07
    "- - - | pronoun - -": 0.07
    "- ADJ + | coordinator + -": 0.09
    "- ADJ + | noun + Acc": 0.21
    "- ADJ + | noun + Gen": 0.13
    "- ADJ + | noun + Nom": -0.39
    "- ADJ + | noun - Gen": 0.1
    "- ADJ + | noun - Nom": 0.06
    "- ADJ + | perfect - -": -0.06
    "- ADJ + | punctuation + -": 0.14
    "- ADJ - | adjective + -": -0.12
    "- ADJ - | adjective + Acc": -0.2
    "- ADJ - | adjective + Gen": 0.27
    "- ADJ - | adjective + Nom": -0.09
    "- ADJ - | adjective - Acc": -0.11
    "- ADJ - | adjective - Gen": -0.16
    "- ADJ - | adverb + -": 0.06
    "- ADJ - | coordinator + -": 0.21
    "- ADJ - | demonstrative - Acc": 0.05
    "- ADJ - | free_relative + -": 0.17
    "- ADJ - | free_relative - -": -0.1
    "- ADJ - | imperative + -": 0.12
    "- ADJ - | imperative - -": 0.07
    "- ADJ - | imperfect + -": -0.06
    "- ADJ - | imperfect - -": -0.2
    "- ADJ - | inna + -": -0.17
    "- ADJ - | inna - -": -0.27
    "- ADJ - | kana + -": 0.23
    "- ADJ - | kana - -": 0.11
    "- ADJ - | name + -": -0.07
    "- ADJ - | name + Acc": 0.06
    "- ADJ - | name + Nom": 0.24
    "- ADJ - | name - Acc": -0.08
    "- ADJ - | name - Nom": 0.11
    "- ADJ - | noun + Acc": -0.3
    "- ADJ - | noun + Gen": 0.16
    "- ADJ - | noun + Nom": 0.31
    "- ADJ - | noun - -": 0.07
    "- ADJ - | noun - Acc": 0.27
    "- ADJ - | noun - Gen": -0.28
    "- ADJ - | numeral + Nom": 0.15
    "- ADJ - | numeral - Nom": 0.14
    "- ADJ - | perfect + -": 0.19
    "- ADJ - | preposition + -": -0.34
    "- ADJ - | preposition - -": 0.11
    "- ADJ - | pronoun + -": -0.06
    "- ADJ - | pronoun - -": 0.08
    "- ADJ - | relative + -": 0.17
    "- ADJ - | relative - -": -0.07
    "- ADV - | - + -": 0.1
    "- ADV - | adjective + Acc": 0.14
    "- ADV - | adjective + Nom": -0.13
    "- ADV - | adjective - Acc": -0.08
    "- ADV - | adjective - Nom": 0.07
    "- ADV - | adverb + -": -0.07
    "- ADV - | demonstrative + Acc": -0.08
    "- ADV - | demonstrative - Gen": 0.12
    "- ADV - | digits + -": 0.18
    "- ADV - | free_relative + -": -0.05
    "- ADV - | imperfect + -": 0.2
    "- ADV - | inna - -": 0.12
    "- ADV - | name + Gen": -0.06
    "- ADV - | noun + Acc": -0.43
    "- ADV - | noun + Gen": 0.07
    "- ADV - | noun - Gen": -0.12
    "- ADV - | noun - Nom": 0.05
    "- ADV - | numeral + Acc": -0.11
    "- ADV - | perfect + -": 0.38
    "- ADV - | preposition + -": 0.12
    "- ADV - | preposition - -": 0.15
    "- ADV - | punctuation + -": -0.1
    "- INTJ - | noun + Nom": -0.14
    "- NOUN + | - + -": -0.17
    "- NOUN + | - - -": -0.25
    "- NOUN + | adjective + Gen": -0.38
    "- NOUN + | adjective + Nom": 0.31
    "- NOUN + | adjective - Acc": 0.13
    "- NOUN + | adjective - Gen": 0.12
    "- NOUN + | adjective - Nom": -0.07
    "- NOUN + | adverb + -": 0.14
    "- NOUN + | coordinator + -": -0.23
    "- NOUN + | demonstrative + Acc": 0.06
    "- NOUN + | demonstrative + Gen": -0.14
    "- NOUN + | digits + -": -0.12
    "- NOUN + | free_relative + -": 0.14
    "- NOUN + | imperative + -": -0.05
    "- NOUN + | imperfect + -": 0.07
    "- NOUN + | inna - -": 0.18
    "- NOUN + | kana + -": 0.07
    "- NOUN + | kana - -": 0.08
    "- NOUN + | name + Acc": -0.19
    "- NOUN + | name + Gen": -0.07
    "- NOUN + | name + Nom": 0.27
    "- NOUN + | name - Gen": 0.09
    "- NOUN + | noun + Acc": -0.2
    "- NOUN + | noun + Nom": 0.16
    "- NOUN + | noun - Acc": -0.1
    "- NOUN + | noun - Gen": -0.29
    "- NOUN + | noun - Nom": 0.39
    "- NOUN + | numeral + Nom": -0.14
    "- NOUN + | perfect + -": 0.07
    "- NOUN + | perfect - -": -0.15
    "- NOUN + | relative + -": -0.13
    "- NOUN - | - + -": 0.18
    "- NOUN - | - - -": -0.07
    "- NOUN - | adjective + -": -0.08
    "- NOUN - | adjective + Acc": -0.08
    "- NOUN - | adjective + Gen": -0.1
    "- NOUN - | adjective - Acc": 0.28
    "- NOUN - | adjective - Gen": -0.05
    "- NOUN - | adjective - Nom": -0.23
    "- NOUN - | adverb + -": -0.14
    "- NOUN - | demonstrative + Acc": 0.06
    "- NOUN - | demonstrative + Gen": -0.08
    "- NOUN - | demonstrative + Nom": 0.21
    "- NOUN - | demonstrative - Nom": -0.15
    "- NOUN - | digits + -": -0.31
    "- NOUN - | free_relative + -": 0.23
    "- NOUN - | free_relative - -": -0.27
    "- NOUN - | imperative + -": 0.11
    "- NOUN - | imperative - -": -0.22
    "- NOUN - | imperfect - -": 0.17
    "- NOUN - | inna - -": -0.2
    "- NOUN - | kana + -": -0.17
    "- NOUN - | kana - -": -0.2
    "- NOUN - | name + -": -0.12
    "- NOUN - | name + Gen": -0.06
    "- NOUN - | name + Nom": 0.29
    "- NOUN - | name - Nom": 0.1
    "- NOUN - | noun + Acc": -0.22
    "- NOUN - | noun + Gen": 0.06
    "- NOUN - | noun + Nom": 0.22
    "- NOUN - | noun - Acc": 0.3
    "- NOUN - | noun - Gen": -0.18
    "- NOUN - | numeral + Acc": 0.21
    "- NOUN - | numeral - Acc": -0.12
    "- NOUN - | numeral - Gen": 0.17
    "- NOUN - | numeral - Nom": -0.21
    "- NOUN - | perfect + -": 0.17
    "- NOUN - | perfect - -": 0.17
    "- NOUN - | preposition + -": -0.15
    "- NOUN - | preposition - -": -0.28
    "- NOUN - | pronoun + -": 0.12
    "- NOUN - | pronoun - -": -0.18
    "- NOUN - | punctuation + -": -0.06
    "- NOUN - | relative + -": -0.15
    "- NOUN - | relative - -": 0.07
    "- NUM + | noun + Acc": -0.1
    "- NUM + | noun + Nom": 0.14
    "- NUM - | adjective + Acc": 0.24
    "- NUM - | adjective + Gen": -0.18
    "- NUM - | adverb + -": -0.11
    "- NUM - | imperfect + -": 0.16
    "- NUM - | inna + -": 0.08
    "- NUM - | name + Nom": 0.09
    "- NUM - | noun + Acc": -0.21
    "- NUM - | noun + Gen": -0.27
    "- NUM - | noun + Nom": 0.27
    "- NUM - | noun - Gen": 0.19
    "- NUM - | noun - Nom": -0.12
    "- NUM - | numeral + Acc": -0.13
    "- NUM - | numeral - Acc": -0.12
    "- NUM - | numeral - Gen": -0.12
    "- NUM - | numeral - Nom": 0.11
    "- NUM - | perfect + -": 0.16
    "- NUM - | preposition + -": -0.09
    "- NUM - | pronoun - -": -0.08
    "- NUM - | punctuation + -": -0.12
    "- PROPN - | - + -": 0.18
    "- PROPN - | - - -": -0.11
    "- PROPN - | adjective + Gen": -0.11
    "- PROPN - | adjective - Acc": 0.22
    "- PROPN - | adjective - Nom": -0.1
    "- PROPN - | adverb + -": -0.09
    "- PROPN - | coordinator + -": 0.18
    "- PROPN - | demonstrative + Acc": -0.37
    "- PROPN - | demonstrative + Gen": 0.08
    "- PROPN - | demonstrative + Nom": 0.21
    "- PROPN - | demonstrative - Gen": 0.16
    "- PROPN - | demonstrative - Nom": -0.16
    "- PROPN - | free_relative - -": 0.21
    "- PROPN - | imperative + -": 0.07
    "- PROPN - | imperfect + -": -0.06
    "- PROPN - | imperfect - -": 0.11
    "- PROPN - | inna + -": -0.21
    "- PROPN - | inna - -": 0.13
    "- PROPN - | kana - -": -0.17
    "- PROPN - | name + -": -0.48
    "- PROPN - | name + Acc": 0.05
    "- PROPN - | name + Gen": -0.05
    "- PROPN - | name + Nom": 0.16
    "- PROPN - | name - -": -0.13
    "- PROPN - | name - Acc": 0.08
    "- PROPN - | name - Gen": -0.14
    "- PROPN - | noun + Acc": -0.45
    "- PROPN - | noun + Nom": 0.15
    "- PROPN - | noun - -": -0.08
    "- PROPN - | noun - Acc": 0.2
    "- PROPN - | noun - Gen": -0.06
    "- PROPN - | numeral + Acc": 0.24
    "- PROPN - | numeral + Nom": -0.1
    "- PROPN - | numeral - Gen": 0.11
    "- PROPN - | perfect + -": 0.14
    "- PROPN - | perfect - -": 0.15
    "- PROPN - | preposition - -": 0.12
    "- PROPN - | pronoun + -": 0.11
    "- PROPN - | punctuation + -": 0.15
    "- PROPN - | relative + -": 0.1
    "- VERB + | - - -": 0.24
    "- VERB + | adjective + Acc": 0.39
    "- VERB + | adjective + Gen": 0.14
    "- VERB + | adjective + Nom": -0.12
    "- VERB + | coordinator + -": -0.06
    "- VERB + | digits + -": 0.17
    "- VERB + | free_relative + -": 0.23
    "- VERB + | free_relative - -": -0.14
    "- VERB + | imperfect - -": -0.09
    "- VERB + | inna + -": 0.09
    "- VERB + | inna - -": -0.16
    "- VERB + | kana + -": 0.07
    "- VERB + | name + -": -0.12
    "- VERB + | name + Gen": 0.09
    "- VERB + | name + Nom": -0.24
    "- VERB + | noun + Acc": 0.15
    "- VERB + | noun + Gen": 0.27
    "- VERB + | noun + Nom": -0.48
    "- VERB + | noun - Gen": -0.11
    "- VERB + | noun - Nom": 0.09
    "- VERB + | perfect + -": 0.31
    "- VERB + | perfect - -": -0.15
    "- VERB + | preposition + -": -0.14
    "- VERB + | preposition - -": 0.14
    "- VERB + | pronoun - -": -0.11
    "- VERB + | punctuation + -": 0.12
    "- VERB - | - + -": 0.1
    "- VERB - | - - -": 0.1
    "- VERB - | adjective + Acc": -0.15
    "- VERB - | adjective + Nom": 0.18
    "- VERB - | adjective - Acc": 0.08
    "- VERB - | adjective - Gen": 0.11
    "- VERB - | adjective - Nom": -0.1
    "- VERB - | adverb + -": -0.08
    "- VERB - | adverb - -": 0.08
    "- VERB - | coordinator + -": -0.15
    "- VERB - | demonstrative + Gen": 0.23
    "- VERB - | demonstrative + Nom": -0.18
    "- VERB - | digits + -": -0.18
    "- VERB - | imperative + -": -0.07
    "- VERB - | imperative - -": 0.08
    "- VERB - | imperfect - -": 0.11
    "- VERB - | inna + -": 0.15
    "- VERB - | inna - -": 0.15
    "- VERB - | name + Acc": -0.09
    "- VERB - | name + Gen": 0.24
    "- VERB - | name + Nom": -0.16
    "- VERB - | name - Gen": 0.15
    "- VERB - | noun + Acc": -0.12
    "- VERB - | noun + Gen": 0.54
    "- VERB - | noun + Nom": -0.29
    "- VERB - | noun - Acc": 0.33
    "- VERB - | noun - Gen": 0.16
    "- VERB - | noun - Nom": -0.08
    "- VERB - | numeral + Acc": -0.27
    "- VERB - | numeral + Gen": 0.08
    "- VERB - | numeral + Nom": 0.17
    "- VERB - | numeral - Gen": -0.09
    "- VERB - | perfect + -": 0.19
    "- VERB - | perfect - -": -0.05
    "- VERB - | preposition - -": 0.07
    "- VERB - | pronoun + -": 0.18
    "- VERB - | pronoun - -": 0.08
    "- VERB - | punctuation + -": -0.35
    "- X - | - + -": 0.12
    "- X - | adjective + Gen": -0.09
    "- X - | name + -": -0.1
    "- X - | name + Gen": -0.29
    "- X - | perfect + -": 0.12
    "- X - | preposition + -": 0.1
    "- X - | punctuation + -": 0.17
    "close PUNCT - | - + -": -0.45
    "close PUNCT - | - - -": 0.05
    "close PUNCT - | adjective + Nom": 0.24
    "close PUNCT - | adverb + -": 0.09
    "close PUNCT - | imperfect + -": 0.17
    "close PUNCT - | name - -": 0.07
    "close PUNCT - | name - Gen": -0.05
    "close PUNCT - | noun + Acc": -0.09
    "close PUNCT - | noun + Gen": 0.19
    "close PUNCT - | noun + Nom": -0.15
    "close PUNCT - | noun - Acc": 0.06
    "close PUNCT - | numeral + Acc": -0.14
    "close PUNCT - | numeral + Nom": 0.14
    "close PUNCT - | perfect + -": 0.13
    "colon PUNCT - | - + -": -0.15
    "colon PUNCT - | adjective + Acc": 0.25
    "colon PUNCT - | adjective + Gen": 0.12
    "colon PUNCT - | adjective + Nom": -0.16
    "colon PUNCT - | free_relative + -": -0.15
    "colon PUNCT - | imperative + -": -0.28
    "colon PUNCT - | name + Nom": -0.17
    "colon PUNCT - | noun + Gen": 0.19
    "colon PUNCT - | noun + Nom": -0.12
    "colon PUNCT - | perfect + -": 0.34
    "colon PUNCT - | perfect - -": -0.12
    "colon PUNCT - | preposition + -": 0.15
    "comma PUNCT - | - + -": 0.23
    "comma PUNCT - | - - -": 0.06
    "comma PUNCT - | adjective + Acc": -0.62
    "comma PUNCT - | adjective + Gen": 0.17
    "comma PUNCT - | adjective + Nom": 0.35
    "comma PUNCT - | adjective - Acc": -0.11
    "comma PUNCT - | adjective - Nom": 0.18
    "comma PUNCT - | adverb + -": 0.14
    "comma PUNCT - | free_relative - -": 0.18
    "comma PUNCT - | imperative + -": 0.14
    "comma PUNCT - | imperfect + -": 0.09
    "comma PUNCT - | imperfect - -": 0.06
    "comma PUNCT - | inna + -": -0.14
    "comma PUNCT - | inna - -": -0.23
    "comma PUNCT - | name + Acc": 0.17
    "comma PUNCT - | name - -": 0.09
    "comma PUNCT - | name - Gen": 0.09
    "comma PUNCT - | name - Nom": -0.09
    "comma PUNCT - | noun + Acc": -0.4
    "comma PUNCT - | noun + Gen": 0.08
    "comma PUNCT - | noun + Nom": 0.36
    "comma PUNCT - | noun - Acc": -0.2
    "comma PUNCT - | noun - Gen": 0.59
    "comma PUNCT - | noun - Nom": -0.41
    "comma PUNCT - | numeral + Gen": -0.15
    "comma PUNCT - | numeral + Nom": 0.11
    "comma PUNCT - | perfect + -": -0.2
    "comma PUNCT - | perfect - -": -0.2
    "comma PUNCT - | preposition + -": -0.11
    "comma PUNCT - | preposition - -": -0.14
    "comma PUNCT - | pronoun - -": -0.16
    "dash PUNCT - | adjective + Acc": -0.06
    "dash PUNCT - | adjective + Gen": -0.24
    "dash PUNCT - | adjective + Nom": 0.14
    "dash PUNCT - | imperative + -": 0.11
    "dash PUNCT - | name + -": 0.12
    "dash PUNCT - | name + Gen": 0.32
    "dash PUNCT - | name + Nom": -0.31
    "dash PUNCT - | noun + Acc": 0.59
    "dash PUNCT - | noun + Gen": 0.06
    "dash PUNCT - | noun + Nom": -0.39
    "dash PUNCT - | perfect + -": -0.42
    "dash PUNCT - | perfect - -": 0.12
    "few NUM - | adjective + Gen": 0.06
    "few NUM - | noun + Acc": 0.25
    "few NUM - | noun + Gen": -0.31
    "few NUM - | numeral + Gen": -0.08
    "number NUM - | name + -": 0.15
    "number NUM - | name + Gen": -0.11
    "number NUM - | noun + Acc": 0.41
    "number NUM - | noun + Gen": -0.34
    "number NUM - | numeral + Acc": 0.33
    "number NUM - | numeral + Gen": -0.35
    "open PUNCT - | - + -": -0.09
    "open PUNCT - | - - -": -0.08
    "open PUNCT - | adjective + Acc": 0.35
    "open PUNCT - | adjective + Gen": -0.07
    "open PUNCT - | adjective + Nom": -0.3
    "open PUNCT - | adjective - Gen": 0.12
    "open PUNCT - | adjective - Nom": -0.09
    "open PUNCT - | adverb + -": 0.08
    "open PUNCT - | coordinator + -": -0.08
    "open PUNCT - | free_relative + -": 0.14
    "open PUNCT - | free_relative - -": -0.16
    "open PUNCT - | imperative + -": -0.16
    "open PUNCT - | inna - -": 0.08
    "open PUNCT - | name + Gen": -0.09
    "open PUNCT - | name + Nom": 0.08
    "open PUNCT - | noun + -": 0.09
    "open PUNCT - | noun + Acc": 0.4
    "open PUNCT - | noun + Nom": -0.25
    "open PUNCT - | noun - Gen": -0.39
    "open PUNCT - | noun - Nom": 0.33
    "open PUNCT - | numeral + Acc": 0.1
    "open PUNCT - | numeral + Gen": 0.14
    "open PUNCT - | numeral + Nom": -0.24
    "open PUNCT - | perfect + -": 0.1
    "open PUNCT - | preposition + -": -0.14
    "open PUNCT - | preposition - -": 0.16
    "quote PUNCT - | adjective + -": 0.08
    "quote PUNCT - | adjective + Acc": 0.19
    "quote PUNCT - | adjective + Gen": 0.29
    "quote PUNCT - | adjective + Nom": -0.3
    "quote PUNCT - | adverb + -": 0.06
    "quote PUNCT - | demonstrative + Acc": 0.11
    "quote PUNCT - | demonstrative + Nom": -0.11
    "quote PUNCT - | imperfect + -": -0.22
    "quote PUNCT - | imperfect - -": 0.07
    "quote PUNCT - | name + -": -0.32
    "quote PUNCT - | name + Acc": 0.1
    "quote PUNCT - | name + Nom": 0.29
    "quote PUNCT - | name - Gen": -0.19
    "quote PUNCT - | noun + Acc": -0.16
    "quote PUNCT - | noun + Gen": -0.07
    "quote PUNCT - | noun + Nom": -0.2
    "quote PUNCT - | noun - Acc": -0.21
    "quote PUNCT - | noun - Gen": 0.2
    "quote PUNCT - | noun - Nom": 0.17
    "quote PUNCT - | perfect + -": 0.32
    "quote PUNCT - | perfect - -": -0.07
    "stop PUNCT - | - + -": -0.18
    "stop PUNCT - | adjective + Gen": -0.45
    "stop PUNCT - | adjective + Nom": 0.07
    "stop PUNCT - | inna + -": 0.15
    "stop PUNCT - | name + -": 0.12
    "stop PUNCT - | name + Acc": -0.14
    "stop PUNCT - | name + Gen": 0.31
    "stop PUNCT - | name + Nom": -0.18
    "stop PUNCT - | noun + Acc": 0.1
    "stop PUNCT - | noun + Gen": 0.09
    "stop PUNCT - | noun + Nom": 0.17
    "stop PUNCT - | noun - Gen": -0.18
    "stop PUNCT - | noun - Nom": 0.1
    "stop PUNCT - | perfect + -": 0.1
    "stop PUNCT - | pronoun + -": -0.15
    "tens NUM - | adjective + Acc": -0.07
    "tens NUM - | adjective + Nom": 0.13
    "tens NUM - | name + -": 0.08
    "tens NUM - | name + Gen": -0.14
    "tens NUM - | name + Nom": 0.12
    "tens NUM - | noun + -": -0.08
    "tens NUM - | noun + Acc": -0.67
    "tens NUM - | noun + Gen": 0.45
    "tens NUM - | noun + Nom": 0.41
    "tens NUM - | noun - Gen": -0.12
    "tens NUM - | numeral + Acc": -0.62
    "tens NUM - | numeral + Gen": 0.52
    "tens NUM - | numeral + Nom": 0.13
    "unit SYM - | adjective + Acc": 0.14
    "unit SYM - | adjective + Nom": -0.14
    "unit SYM - | free_relative + -": 0.12
    "unit SYM - | preposition + -": -0.12
    "year NUM - | adjective - Acc": -0.15
    "year NUM - | adjective - Gen": 0.15
    "year NUM - | name + Acc": -0.15
    "year NUM - | name + Gen": 0.09
    "year NUM - | name + Nom": 0.07
    "year NUM - | name - Gen": -0.09
    "year NUM - | noun + Acc": -0.22
    "year NUM - | noun + Gen": 0.24
    "year NUM - | noun + Nom": -0.09
    "year NUM - | noun - Acc": 0.17
    "year NUM - | noun - Gen": -0.08
    "year NUM - | perfect + -": 0.12
    "year NUM - | preposition + -": -0.09
    "أَثْنَاءَ ADP - | noun + Gen": -0.08
    "أَلَّا SCONJ - | imperfect + -": 0.21
    "أَمَامَ ADP - | adjective + Gen": -0.1
    "أَمَامَ ADP - | noun + Gen": 0.06
    "أَمَّا CCONJ - | adjective + Gen": 0.06
    "أَمَّا CCONJ - | adjective + Nom": -0.17
    "أَمَّا CCONJ - | free_relative + -": -0.16
    "أَمَّا CCONJ - | noun + Gen": 0.12
    "أَمَّا CCONJ - | noun + Nom": -0.15
    "أَمَّا CCONJ - | preposition + -": 0.14
    "أَمْ CCONJ - | adjective + Nom": -0.12
    "أَمْ CCONJ - | imperfect + -": -0.12
    "أَمْ CCONJ - | noun + Gen": 0.08
    "أَنَا PRON - | adjective + Nom": 0.07
    "أَنَا PRON - | imperfect - -": -0.15
    "أَنَا PRON - | name - Gen": 0.12
    "أَنَا PRON - | name - Nom": -0.15
    "أَنَا PRON - | numeral + Nom": -0.15
    "أَنَّ SCONJ + | adjective + Acc": 0.17
    "أَنَّ SCONJ + | adjective + Gen": 0.12
    "أَنَّ SCONJ + | adjective + Nom": -0.12
    "أَنَّ SCONJ + | adverb + -": 0.17
    "أَنَّ SCONJ + | imperfect + -": 0.06
    "أَنَّ SCONJ + | noun + Acc": 0.1
    "أَنَّ SCONJ + | noun + Gen": 0.08
    "أَنَّ SCONJ + | noun + Nom": -0.06
    "أَنَّ SCONJ + | perfect + -": -0.49
    "أَنَّ SCONJ - | adverb + -": -0.09
    "أَنَّ SCONJ - | free_relative + -": -0.08
    "أَنَّ SCONJ - | imperfect + -": 0.11
    "أَنَّ SCONJ - | name + -": 0.07
    "أَنَّ SCONJ - | name + Acc": -0.24
    "أَنَّ SCONJ - | noun + Nom": 0.09
    "أَنَّ SCONJ - | numeral + Acc": 0.15
    "أَنَّ SCONJ - | perfect + -": 0.12
    "أَنَّ SCONJ - | preposition + -": -0.09
    "أَنَّ SCONJ - | punctuation + -": 0.08
    "أَنْ SCONJ - | adverb + -": 0.13
    "أَنْ SCONJ - | imperfect + -": -0.33
    "أَنْ SCONJ - | kana + -": -0.21
    "أَنْ SCONJ - | noun + Nom": 0.09
    "أَنْ SCONJ - | perfect + -": 0.1
    "أَنْ SCONJ - | preposition + -": 0.09
    "أَنْ SCONJ - | punctuation + -": -0.08
    "أَوْ CCONJ - | - + -": 0.15
    "أَوْ CCONJ - | adjective + Acc": -0.14
    "أَوْ CCONJ - | adjective + Gen": -0.1
    "أَوْ CCONJ - | adjective + Nom": 0.15
    "أَوْ CCONJ - | adjective - Gen": -0.07
    "أَوْ CCONJ - | imperfect + -": 0.17
    "أَوْ CCONJ - | kana + -": 0.11
    "أَوْ CCONJ - | name + Acc": 0.14
    "أَوْ CCONJ - | name + Gen": -0.18
    "أَوْ CCONJ - | name + Nom": 0.1
    "أَوْ CCONJ - | noun + Gen": -0.43
    "أَوْ CCONJ - | noun + Nom": 0.18
    "أَوْ CCONJ - | preposition + -": 0.14
    "أَيُّمَا PRON - | noun + Acc": 0.11
    "أَيُّمَا PRON - | noun + Gen": -0.28
    "أَيُّمَا PRON - | noun + Nom": 0.08
    "أَيْ PART - | adjective + Gen": -0.14
    "أَيْ PART - | adjective + Nom": 0.06
    "أَيْ PART - | coordinator + -": -0.14
    "أَيْ PART - | imperative + -": -0.06
    "أَيْ PART - | noun + Acc": 0.2
    "أَيْ PART - | noun + Gen": -0.62
    "أَيْ PART - | noun + Nom": 0.37
    "أَيْ PART - | perfect + -": 0.46
    "أَيْ PART - | preposition + -": 0.12
    "أَيْ PART - | punctuation + -": -0.08
    "إِذَا SCONJ - | perfect + -": -0.31
    "إِذَا SCONJ - | preposition + -": 0.06
    "إِذْ SCONJ - | noun + Acc": 0.24
    "إِذْ SCONJ - | perfect + -": -0.28
    "إِلَى ADP + | adjective + Acc": -0.09
    "إِلَى ADP + | noun + Acc": 0.13
    "إِلَى ADP + | noun - Gen": 0.12
    "إِلَى ADP + | noun - Nom": -0.12
    "إِلَى ADP - | - + -": 0.28
    "إِلَى ADP - | adjective + Acc": -0.07
    "إِلَى ADP - | adjective + Gen": 0.17
    "إِلَى ADP - | free_relative + -": -0.09
    "إِلَى ADP - | inna + -": -0.28
    "إِلَى ADP - | name + Gen": 0.05
    "إِلَى ADP - | noun + Acc": -0.09
    "إِلَى ADP - | noun + Gen": 0.07
    "إِلَى ADP - | numeral + Gen": -0.07
    "إِلَّا PART - | adjective + Acc": 0.12
    "إِلَّا PART - | adjective + Nom": -0.23
    "إِلَّا PART - | noun + Acc": -0.17
    "إِلَّا PART - | noun + Nom": 0.2
    "إِلَّا PART - | noun - Nom": -0.07
    "إِلَّا PART - | perfect + -": 0.15
    "إِمَّا CCONJ - | adjective + Acc": 0.11
    "إِمَّا CCONJ - | adjective + Nom": -0.15
    "إِمَّا CCONJ - | name + Nom": -0.12
    "إِنَّ SCONJ + | adjective + Acc": 0.1
    "إِنَّ SCONJ + | adjective + Nom": -0.17
    "إِنَّ SCONJ + | adverb + -": -0.08
    "إِنَّ SCONJ + | free_relative - -": -0.09
    "إِنَّ SCONJ + | noun + Acc": 0.17
    "إِنَّ SCONJ + | noun + Nom": -0.32
    "إِنَّ SCONJ + | perfect + -": 0.23
    "إِنَّ SCONJ + | preposition + -": 0.09
    "إِنَّ SCONJ - | adverb + -": -0.09
    "إِنَّ SCONJ - | imperfect + -": 0.07
    "إِنَّ SCONJ - | name + Acc": 0.1
    "إِنَّ SCONJ - | noun + Gen": 0.09
    "إِنَّ SCONJ - | preposition + -": -0.18
    "إِنَّمَا SCONJ - | adjective + Gen": 0.12
    "إِنَّمَا SCONJ - | adjective + Nom": -0.07
    "إِنَّمَا SCONJ - | noun + Gen": -0.14
    "إِنَّمَا SCONJ - | noun + Nom": 0.1
    "إِنَّمَا SCONJ - | perfect + -": -0.07
    "إِنْ SCONJ - | adverb + -": 0.09
    "إِنْ SCONJ - | noun + Nom": 0.1
    "إِنْ SCONJ - | perfect + -": -0.43
    "إِنْ SCONJ - | preposition + -": 0.24
    "الَّذِي PRON - | adjective + Acc": 0.14
    "الَّذِي PRON - | adjective + Nom": 0.11
    "الَّذِي PRON - | imperfect + -": -0.22
    "الَّذِي PRON - | kana + -": 0.1
    "الَّذِي PRON - | name + Nom": -0.05
    "الَّذِي PRON - | noun + Nom": 0.32
    "الَّذِي PRON - | noun - Gen": 0.06
    "الَّذِي PRON - | perfect + -": -0.42
    "بَعْدَ ADP - | - + -": -0.41
    "بَعْدَ ADP - | adjective + Gen": 0.06
    "بَعْدَ ADP - | digits + -": 0.19
    "بَعْدَ ADP - | inna + -": 0.22
    "بَعْدَ ADP - | name + -": -0.12
    "بَعْدَ ADP - | noun + Gen": 0.1
    "بَعْدَ ADP - | preposition + -": 0.09
    "بَعْدَ ADP - | punctuation + -": 0.17
    "بَلْ CCONJ - | imperfect + -": -0.18
    "بَلْ CCONJ - | noun + Acc": 0.11
    "بَلْ CCONJ - | noun + Gen": 0.07
    "بَلْ CCONJ - | noun + Nom": -0.09
    "بَلْ CCONJ - | preposition + -": -0.11
    "بَيْنَ ADP + | adjective + Nom": -0.12
    "بَيْنَ ADP + | name + Gen": 0.09
    "بَيْنَ ADP + | noun + Acc": 0.17
    "بَيْنَ ADP + | noun + Nom": -0.32
    "بَيْنَ ADP + | noun - Acc": -0.14
    "بَيْنَ ADP + | noun - Gen": 0.14
    "بَيْنَ ADP + | numeral + Nom": -0.09
    "بَيْنَ ADP + | perfect + -": 0.09
    "بَيْنَ ADP + | preposition - -": -0.07
    "بَيْنَ ADP - | adjective + Gen": 0.06
    "بَيْنَ ADP - | inna - -": 0.16
    "بَيْنَ ADP - | name + Gen": 0.17
    "بَيْنَ ADP - | noun + Gen": -0.23
    "بَيْنَ ADP - | noun - Gen": 0.12
    "بِ ADP + | - + -": 0.2
    "بِ ADP + | adjective + Acc": 0.29
    "بِ ADP + | adjective + Nom": -0.26
    "بِ ADP + | name + -": 0.1
    "بِ ADP + | noun + Acc": -0.07
    "بِ ADP + | noun + Gen": 0.08
    "بِ ADP + | numeral + Gen": -0.12
    "بِ ADP + | punctuation + -": -0.07
    "بِ ADP - | adverb + -": -0.07
    "بِ ADP - | noun + Gen": 0.07
    "تَحْتَ ADP - | adjective + Gen": 0.11
    "تُجَاهَ ADP - | adjective + Gen": 0.17
    "تُجَاهَ ADP - | name + Gen": 0.07
    "تُجَاهَ ADP - | noun + Gen": -0.28
    "ثَمَّةَ ADV - | noun + Acc": 0.09
    "ثَمَّةَ ADV - | noun + Gen": 0.08
    "ثَمَّةَ ADV - | noun + Nom": -0.2
    "ثُمَّ CCONJ - | - + -": 0.14
    "ثُمَّ CCONJ - | adjective + Acc": 0.09
    "ثُمَّ CCONJ - | adjective + Gen": 0.14
    "ثُمَّ CCONJ - | imperfect + -": 0.06
    "ثُمَّ CCONJ - | noun + Acc": 0.2
    "ثُمَّ CCONJ - | noun + Gen": 0.5
    "ثُمَّ CCONJ - | noun + Nom": -0.35
    "ثُمَّ CCONJ - | perfect + -": -0.34
    "ثُمَّ CCONJ - | punctuation + -": 0.07
    "حَتَّى ADP - | adverb + -": 0.39
    "حَتَّى ADP - | imperfect + -": -0.45
    "حَتَّى ADP - | noun + Gen": 0.52
    "حَتَّى ADP - | noun + Nom": -0.44
    "حَتَّى ADP - | perfect + -": -0.22
    "حَوَالَيْ ADP - | digits + -": -0.12
    "حَوْلَ ADP - | adjective + Gen": 0.14
    "حَوْلَ ADP - | name + Gen": -0.09
    "حَيْثُ ADV - | imperfect + -": 0.09
    "حَيْثُ ADV - | noun + Acc": 0.24
    "حَيْثُ ADV - | perfect + -": -0.32
    "خِلَالَ ADP + | noun + Acc": -0.06
    "خِلَالَ ADP + | noun + Nom": 0.06
    "خِلَالَ ADP + | preposition + -": 0.07
    "خِلَالَ ADP - | adjective + Gen": 0.07
    "خِلَالَ ADP - | noun + Gen": -0.09
    "دُونَ ADP - | noun + Gen": -0.12
    "ذٰلِكَ DET - | - + -": -0.07
    "ذٰلِكَ DET - | adjective + Acc": -0.27
    "ذٰلِكَ DET - | adjective + Gen": 0.09
    "ذٰلِكَ DET - | adjective + Nom": 0.15
    "ذٰلِكَ DET - | adjective - Gen": 0.08
    "ذٰلِكَ DET - | imperfect + -": 0.09
    "ذٰلِكَ DET - | inna + -": 0.14
    "ذٰلِكَ DET - | name + Nom": -0.16
    "ذٰلِكَ DET - | noun + Gen": 0.17
    "ذٰلِكَ DET - | noun + Nom": -0.21
    "ذٰلِكَ DET - | noun - Nom": -0.14
    "ذٰلِكَ DET - | perfect + -": -0.06
    "ذٰلِكَ DET - | preposition - -": 0.06
    "رُبَّمَا PART - | coordinator + -": -0.12
    "رُبَّمَا PART - | noun + Nom": 0.12
    "سَوْفَ PART - | imperfect + -": -0.09
    "سِوَى ADP + | adjective + Acc": 0.11
    "سِوَى ADP + | adjective + Nom": -0.14
    "سِوَى ADP - | preposition + -": -0.14
    "ضِمْنَ ADP + | imperfect - -": 0.09
    "عَبْرَ ADP + | noun + Acc": 0.11
    "عَبْرَ ADP + | noun + Nom": -0.11
    "عَبْرَ ADP - | adjective + Gen": 0.09
    "عَبْرَ ADP - | noun + Gen": -0.14
    "عَلَى ADP + | adjective + Acc": -0.31
    "عَلَى ADP + | adjective + Nom": 0.23
    "عَلَى ADP + | coordinator + -": -0.08
    "عَلَى ADP + | noun + Acc": 0.21
    "عَلَى ADP + | noun + Gen": 0.19
    "عَلَى ADP + | noun + Nom": -0.2
    "عَلَى ADP + | noun - Acc": 0.15
    "عَلَى ADP + | noun - Nom": -0.13
    "عَلَى ADP + | perfect + -": -0.15
    "عَلَى ADP + | perfect - -": -0.11
    "عَلَى ADP - | adverb + -": 0.07
    "عَلَى ADP - | free_relative + -": -0.15
    "عَلَى ADP - | name + -": 0.09
    "عَلَى ADP - | name + Gen": -0.15
    "عَلَى ADP - | noun + Acc": -0.06
    "عَلَى ADP - | noun + Gen": -0.09
    "عَلَى ADP - | perfect + -": 0.12
    "عَلَى ADP - | preposition + -": 0.39
    "عَلَّ SCONJ + | preposition + -": 0.07
    "عَنْ ADP + | adjective + Acc": -0.09
    "عَنْ ADP - | adjective + Gen": 0.15
    "عَنْ ADP - | name + Gen": -0.21
    "عِنْدَ ADP + | free_relative + -": 0.07
    "عِنْدَ ADP + | noun + Acc": 0.16
    "عِنْدَ ADP + | noun + Gen": 0.08
    "عِنْدَ ADP + | noun + Nom": -0.23
    "عِنْدَ ADP + | preposition + -": -0.07
    "عِنْدَمَا SCONJ - | perfect + -": -0.08
    "فَوْقَ ADP - | noun + Gen": 0.11
    "فِي ADP + | - + -": 0.21
    "فِي ADP + | adjective + Acc": -0.25
    "فِي ADP + | adjective + Gen": 0.12
    "فِي ADP + | adjective + Nom": 0.2
    "فِي ADP + | name + -": 0.06
    "فِي ADP + | name + Nom": -0.17
    "فِي ADP + | noun + Gen": 0.09
    "فِي ADP + | noun + Nom": 0.09
    "فِي ADP + | noun - Acc": 0.13
    "فِي ADP + | noun - Nom": -0.13
    "فِي ADP + | numeral + Acc": 0.12
    "فِي ADP + | numeral + Nom": -0.12
    "فِي ADP + | perfect + -": 0.18
    "فِي ADP + | preposition + -": 0.06
    "فِي ADP - | - + -": -0.09
    "فِي ADP - | adjective + Gen": 0.08
    "فِي ADP - | name + Gen": -0.17
    "فِي ADP - | noun + Acc": -0.07
    "فِي ADP - | noun + Gen": -0.27
    "فِي ADP - | preposition + -": -0.12
    "فِي ADP - | preposition - -": 0.11
    "قَبْلَ ADP - | - - -": -0.08
    "قَبْلَ ADP - | noun + Gen": 0.17
    "قَدْ PART - | imperfect + -": 0.3
    "قَدْ PART - | noun + Gen": 0.14
    "قَدْ PART - | perfect + -": -0.67
    "كَذٰلِكَ ADV - | imperfect + -": 0.08
    "كَذٰلِكَ ADV - | noun + Acc": -0.13
    "كَذٰلِكَ ADV - | perfect + -": 0.09
    "كَمَا SCONJ - | name + Nom": -0.13
    "كَمَا SCONJ - | noun + Nom": 0.21
    "كَمَا SCONJ - | perfect + -": -0.23
    "كَمْ ADV - | perfect + -": -0.12
    "كَيْ SCONJ - | imperative + -": -0.1
    "كَيْ SCONJ - | perfect + -": 0.05
    "كَيْفَ ADV - | - + -": 0.07
    "كَيْفَ ADV - | imperfect + -": -0.08
    "كَيْفَ ADV - | inna + -": -0.07
    "لَا PART - | adjective - Gen": -0.07
    "لَا PART - | imperfect + -": -0.26
    "لَا PART - | kana + -": -0.11
    "لَا PART - | name + Gen": -0.09
    "لَا PART - | name + Nom": -0.07
    "لَا PART - | noun + Acc": 0.1
    "لَا PART - | noun + Gen": 0.09
    "لَا PART - | noun + Nom": -0.26
    "لَا PART - | perfect + -": 0.48
    "لَا PART - | punctuation + -": 0.09
    "لَدَى ADP + | demonstrative + Gen": -0.07
    "لَدَى ADP + | demonstrative + Nom": 0.06
    "لَدَى ADP + | noun + Acc": 0.09
    "لَدَى ADP + | noun + Gen": 0.12
    "لَدَى ADP + | noun + Nom": -0.2
    "لَدَى ADP + | noun - Gen": -0.14
    "لَمَّا SCONJ - | - + -": -0.14
    "لَمَّا SCONJ - | perfect + -": 0.11
    "لَمْ PART - | - + -": -0.09
    "لَمْ PART - | kana + -": -0.08
    "لَمْ PART - | noun + Gen": -0.07
    "لَوْ SCONJ - | adjective + Acc": 0.07
    "لَوْ SCONJ - | imperfect + -": 0.12
    "لَوْ SCONJ - | noun + Acc": -0.07
    "لَوْ SCONJ - | noun + Gen": 0.06
    "لَوْ SCONJ - | noun + Nom": 0.11
    "لَوْ SCONJ - | perfect + -": -0.34
    "لَيْتَ SCONJ + | adjective + Nom": 0.07
    "لَيْتَ SCONJ - | name + Acc": -0.05
    "لَيْتَ SCONJ - | noun + Acc": 0.05
    "لِ ADP + | - + -": -0.09
    "لِ ADP + | adjective + Nom": -0.09
    "لِ ADP + | inna + -": 0.16
    "لِ ADP + | name + Nom": 0.09
    "لِ ADP + | noun + Acc": -0.31
    "لِ ADP + | noun + Gen": 0.17
    "لِ ADP + | noun + Nom": -0.06
    "لِ ADP + | noun - Nom": -0.15
    "لِ ADP + | perfect + -": 0.19
    "لِ ADP + | perfect - -": 0.12
    "لِ ADP + | preposition + -": -0.13
    "لِ ADP - | adjective + Gen": 0.09
    "لِ ADP - | noun + Gen": 0.22
    "لِأَنَّ SCONJ + | noun + Acc": 0.17
    "لِأَنَّ SCONJ + | noun + Nom": -0.34
    "لِأَنَّ SCONJ + | perfect + -": 0.15
    "لِمَ PRON - | - + -": 0.09
    "لٰكِنَّ SCONJ + | - + -": -0.07
    "لٰكِنَّ SCONJ + | adjective + Nom": -0.08
    "لٰكِنَّ SCONJ + | noun + Nom": 0.12
    "لٰكِنَّ SCONJ + | perfect + -": -0.16
    "لٰكِنَّ SCONJ - | noun + Acc": -0.12
    "لٰكِنَّ SCONJ - | noun - Gen": 0.07
    "لٰكِنَّ SCONJ - | preposition + -": -0.07
    "لٰكِنْ CCONJ - | noun + Nom": 0.07
    "لٰكِنْ CCONJ - | noun - Gen": -0.08
    "لٰكِنْ CCONJ - | preposition + -": -0.07
    "مَا PART - | kana + -": 0.07
    "مَا PART - | noun + Gen": 0.09
    "مَا PART - | noun - Gen": 0.07
    "مَا PART - | perfect + -": 0.17
    "مَا PRON - | - + -": 0.18
    "مَا PRON - | name + Acc": -0.11
    "مَا PRON - | perfect + -": -0.28
    "مَا PRON - | preposition + -": -0.32
    "مَا PRON - | pronoun + -": -0.07
    "مَعَ ADP + | noun - Gen": -0.12
    "مَعَ ADP + | noun - Nom": 0.12
    "مَعَ ADP - | adjective + Gen": -0.18
    "مَعَ ADP - | name + Gen": 0.07
    "مَعَ ADP - | noun + Acc": -0.08
    "مَعَ ADP - | noun + Gen": 0.23
    "مَعَ ADP - | noun + Nom": -0.07
    "مَنْ PRON - | adjective + Nom": 0.09
    "مَنْ PRON - | coordinator + -": 0.32
    "مَنْ PRON - | digits + -": 0.09
    "مَنْ PRON - | imperative + -": 0.16
    "مَنْ PRON - | imperfect + -": -0.36
    "مَنْ PRON - | inna + -": 0.07
    "مَنْ PRON - | noun + Acc": 0.23
    "مَنْ PRON - | noun + Nom": 0.24
    "مَنْ PRON - | noun - Gen": -0.08
    "مَنْ PRON - | perfect + -": -0.39
    "مَنْ PRON - | preposition + -": 0.46
    "مَنْ PRON - | pronoun + -": -0.12
    "مَنْ PRON - | punctuation + -": -0.05
    "مُنْذُ ADP - | adjective + Gen": 0.05
    "مُنْذُ ADP - | noun + Gen": -0.09
    "مُنْذُ ADP - | numeral + Acc": -0.12
    "مُنْذُ ADP - | numeral + Gen": 0.21
    "مِمَّا PRON - | noun + Acc": 0.07
    "مِمَّا PRON - | perfect + -": -0.12
    "مِنْ ADP + | adjective + Acc": 0.15
    "مِنْ ADP + | adjective + Nom": -0.35
    "مِنْ ADP + | adjective - Gen": 0.08
    "مِنْ ADP + | demonstrative + Acc": 0.07
    "مِنْ ADP + | demonstrative + Nom": -0.07
    "مِنْ ADP + | noun + Acc": -0.3
    "مِنْ ADP + | noun + Gen": 0.12
    "مِنْ ADP + | noun + Nom": 0.29
    "مِنْ ADP + | noun - Gen": -0.36
    "مِنْ ADP + | noun - Nom": 0.17
    "مِنْ ADP - | - + -": 0.05
    "مِنْ ADP - | adjective + Gen": -0.44
    "مِنْ ADP - | adverb + -": -0.32
    "مِنْ ADP - | coordinator + -": -0.11
    "مِنْ ADP - | digits + -": -0.09
    "مِنْ ADP - | imperative + -": -0.09
    "مِنْ ADP - | imperfect + -": 0.48
    "مِنْ ADP - | inna + -": -0.07
    "مِنْ ADP - | name + -": 0.13
    "مِنْ ADP - | noun + Gen": -0.22
    "مِنْ ADP - | noun - Gen": 0.12
    "مِنْ ADP - | perfect + -": 0.11
    "مِنْ ADP - | preposition + -": 0.23
    "مِنْ ADP - | pronoun + -": 0.12
    "مِنْ ADP - | punctuation + -": 0.05
    "نَحْوَ ADP + | punctuation + -": 0.14
    "نَحْوَ ADP - | demonstrative + Gen": -0.07
    "نَحْوَ ADP - | digits + -": 0.26
    "نَحْوَ ADP - | noun + Gen": -0.08
    "هَلْ PART - | adjective + Acc": -0.11
    "هَلْ PART - | noun + Nom": -0.11
    "هُنَا ADV - | preposition + -": -0.08
    "هُنَاكَ ADV - | adjective + Nom": -0.23
    "هُنَاكَ ADV - | free_relative + -": -0.12
    "هُنَاكَ ADV - | noun + Acc": 0.26
    "هُنَاكَ ADV - | noun + Gen": 0.13
    "هُنَاكَ ADV - | noun + Nom": -0.24
    "هُنَاكَ ADV - | preposition + -": 0.12
    "هُوَ PRON - | adjective + Acc": 0.42
    "هُوَ PRON - | adjective + Gen": 0.17
    "هُوَ PRON - | adjective + Nom": -0.62
    "هُوَ PRON - | demonstrative + Acc": 0.08
    "هُوَ PRON - | name + -": -0.05
    "هُوَ PRON - | noun + Acc": 0.31
    "هُوَ PRON - | noun + Gen": 0.2
    "هُوَ PRON - | noun + Nom": -0.54
    "هُوَ PRON - | noun - Gen": -0.07
    "هُوَ PRON - | noun - Nom": 0.07
    "هُوَ PRON - | perfect + -": 0.31
    "هٰذَا DET - | adjective + Acc": -0.07
    "هٰذَا DET - | adjective + Gen": 0.13
    "هٰذَا DET - | adjective + Nom": 0.12
    "هٰذَا DET - | adjective - Gen": -0.07
    "هٰذَا DET - | adverb + -": -0.15
    "هٰذَا DET - | noun + Acc": 0.22
    "هٰذَا DET - | noun + Gen": -0.13
    "هٰذَا DET - | noun + Nom": -0.22
    "هٰذَا DET - | noun - Gen": 0.2
    "هٰذَا DET - | perfect + -": 0.11
    "هٰذَا DET - | preposition + -": -0.13
    "يَا PART - | noun + Nom": -0.07
    "يَا PART - | perfect + -": 0.1
  "pair particle | tag Voice Person":
    "- | - - -": 0.19
    "- | adjective Act -": 0.15
    "- | adverb - -": -0.26
    "- | coordinator - -": 0.1
    "- | digits - -": -0.33
    "- | free_relative - -": 0.32
    "- | imperative Act 2": 0.08
    "- | imperfect Act 1": 0.37
    "- | imperfect Act 2": 0.11
    "- | imperfect Act 3": -0.22
    "- | imperfect Pass 1": 0.23
    "- | imperfect Pass 3": -0.21
    "- | inna - -": -0.12
    "- | kana Act 1": -0.15
    "- | kana Act 2": 0.07
    "- | kana Act 3": 0.08
    "- | perfect Act 1": -0.18
    "- | perfect Act 2": 0.41
    "- | perfect Act 3": 0.21
    "- | perfect Pass 1": 0.15
    "- | perfect Pass 3": 0.18
    "- | preposition - -": -0.36
    "- | pronoun - 3": 0.26
    "- | punctuation - -": -0.15
    "close | - - -": -0.41
    "close | adjective - -": 0.17
    "close | adverb - -": 0.09
    "close | imperfect Act 1": -0.07
    "close | imperfect Act 3": 0.2
    "close | perfect Act 2": 0.08
    "colon | - - -": -0.15
    "colon | adjective - -": 0.24
    "colon | free_relative - -": -0.07
    "colon | imperative Act 2": -0.28
    "colon | name - -": -0.18
    "colon | perfect Act 1": -0.3
    "colon | perfect Act 3": 0.4
    "colon | perfect Pass 3": 0.12
    "colon | preposition - -": 0.07
    "comma | - - -": 0.24
    "comma | adjective - -": -0.22
    "comma | adjective Act -": 0.21
    "comma | adjective Pass -": 0.08
    "comma | adverb - -": 0.17
    "comma | free_relative - -": 0.16
    "comma | imperative Act 2": 0.1
    "comma | imperfect Act 1": -0.11
    "comma | imperfect Act 3": 0.15
    "comma | imperfect Pass 1": 0.09
    "comma | inna - -": -0.35
    "comma | kana Act 3": -0.07
    "comma | name - -": 0.32
    "comma | noun - -": 0.09
    "comma | perfect Act 1": 0.24
    "comma | perfect Act 3": -0.31
    "comma | perfect Pass 1": 0.07
    "comma | perfect Pass 3": -0.23
    "comma | preposition - -": -0.24
    "comma | pronoun - 3": -0.12
    "dash | adjective - -": -0.06
    "dash | adjective Act -": -0.14
    "dash | imperative Act 2": 0.11
    "dash | imperfect Act 3": -0.08
    "dash | imperfect Pass 3": 0.08
    "dash | name - -": 0.15
    "dash | noun - -": 0.21
    "dash | perfect Act 1": 0.17
    "dash | perfect Act 3": -0.46
    "few | adjective - -": 0.06
    "few | noun - -": -0.08
    "open | - - -": -0.17
    "open | adjective - -": 0.09
    "open | adjective Act -": -0.12
    "open | adverb - -": 0.08
    "open | coordinator - -": -0.08
    "open | imperative Act 2": -0.16
    "open | imperfect Act 3": 0.17
    "open | imperfect Pass 3": -0.17
    "open | inna - -": 0.08
    "open | noun - -": 0.12
    "open | perfect Act 3": 0.32
    "open | perfect Pass 3": -0.22
    "quote | adjective - -": 0.24
    "quote | adverb - -": 0.06
    "quote | imperfect Act 1": -0.18
    "quote | imperfect Pass 3": 0.09
    "quote | kana Act 2": 0.08
    "quote | noun - -": -0.41
    "quote | perfect Act 3": 0.26
    "stop | - - -": -0.18
    "stop | adjective - -": -0.31
    "stop | imperfect Act 2": -0.15
    "stop | imperfect Act 3": 0.09
    "stop | inna - -": 0.15
    "stop | name - -": 0.1
    "stop | noun - -": 0.27
    "stop | perfect Act 3": -0.12
    "stop | perfect Pass 3": 0.24
    "stop | pronoun - 1": -0.15
    "tens | name - -": 0.05
    "tens | noun - -": -0.06
    "unit | free_relative - -": 0.12
    "unit | preposition - -": -0.12
    "year | perfect Act 3": 0.07
    "year | preposition - -": -0.09
    "أَثْنَاءَ | noun - -": -0.08
    "أَلَّا | imperfect Act 3": 0.15
    "أَمَامَ | adjective - -": -0.1
    "أَمَامَ | noun - -": 0.06
    "أَمَّا | adjective - -": -0.11
    "أَمَّا | free_relative - -": -0.16
    "أَمَّا | preposition - -": 0.14
    "أَمْ | adjective - -": -0.12
    "أَمْ | imperfect Act 1": -0.12
    "أَمْ | noun - -": 0.08
    "أَنَا | adjective - -": 0.15
    "أَنَا | imperfect Act 1": -0.18
    "أَنَا | noun - -": -0.1
    "أَنَا | numeral - -": -0.15
    "أَنَا | perfect Act 3": 0.09
    "أَنَّ | adjective - -": 0.22
    "أَنَّ | adjective Act -": -0.09
    "أَنَّ | adverb - -": 0.07
    "أَنَّ | imperfect Pass 3": 0.17
    "أَنَّ | name - -": -0.17
    "أَنَّ | noun - -": 0.14
    "أَنَّ | numeral - -": 0.15
    "أَنَّ | perfect Act 2": -0.08
    "أَنَّ | perfect Act 3": -0.33
    "أَنَّ | perfect Pass 3": 0.08
    "أَنَّ | preposition - -": -0.14
    "أَنَّ | punctuation - -": 0.08
    "أَنْ | adjective - -": 0.09
    "أَنْ | adverb - -": 0.13
    "أَنْ | imperfect Act 1": -0.33
    "أَنْ | imperfect Act 2": 0.15
    "أَنْ | imperfect Act 3": -0.15
    "أَنْ | imperfect Pass 1": 0.15
    "أَنْ | imperfect Pass 3": -0.1
    "أَنْ | kana Act 3": -0.21
    "أَنْ | name - -": 0.14
    "أَنْ | noun - -": 0.1
    "أَنْ | perfect Pass 3": 0.14
    "أَنْ | preposition - -": 0.09
    "أَنْ | punctuation - -": -0.08
    "أَوْ | - - -": 0.15
    "أَوْ | adjective - -": -0.11
    "أَوْ | adjective Act -": -0.07
    "أَوْ | imperfect Act 3": 0.07
    "أَوْ | kana Act 3": 0.11
    "أَوْ | name - -": 0.07
    "أَوْ | noun - -": -0.42
    "أَوْ | preposition - -": 0.18
    "أَيُّمَا | noun - -": -0.09
    "أَيْ | - - -": -0.09
    "أَيْ | adjective - -": -0.05
    "أَيْ | adjective Act -": -0.13
    "أَيْ | coordinator - -": -0.14
    "أَيْ | imperative Act 2": -0.06
    "أَيْ | imperfect Act 3": 0.18
    "أَيْ | imperfect Pass 3": -0.17
    "أَيْ | name - -": 0.09
    "أَيْ | perfect Act 3": 0.35
    "أَيْ | perfect Pass 3": 0.14
    "أَيْ | preposition - -": 0.12
    "أَيْ | punctuation - -": -0.08
    "أَيْنَ | perfect Act 2": -0.17
    "أَيْنَ | perfect Act 3": 0.13
    "إِذَا | noun - -": 0.08
    "إِذَا | perfect Act 3": -0.24
    "إِذَا | perfect Pass 3": -0.1
    "إِذَا | preposition - -": 0.06
    "إِذْ | imperfect Act 3": 0.12
    "إِذْ | imperfect Pass 3": -0.12
    "إِذْ | noun - -": 0.28
    "إِذْ | perfect Act 3": -0.28
    "إِلَى | - - -": 0.28
    "إِلَى | free_relative - -": -0.09
    "إِلَى | inna - -": -0.28
    "إِلَى | name - -": 0.05
    "إِلَى | noun - -": 0.05
    "إِلَى | numeral - -": -0.07
    "إِلَّا | adjective - -": -0.11
    "إِلَّا | noun - -": -0.05
    "إِلَّا | perfect Act 3": 0.14
    "إِنَّ | adverb - -": -0.18
    "إِنَّ | free_relative - -": -0.14
    "إِنَّ | imperfect Act 3": 0.29
    "إِنَّ | imperfect Pass 3": -0.21
    "إِنَّ | name - -": 0.06
    "إِنَّ | perfect Act 1": 0.08
    "إِنَّ | perfect Act 3": 0.17
    "إِنَّ | preposition - -": -0.08
    "إِنَّمَا | adjective Act -": 0.12
    "إِنَّمَا | adjective Pass -": -0.07
    "إِنَّمَا | imperfect Act 3": 0.15
    "إِنَّمَا | imperfect Pass 3": -0.14
    "إِنَّمَا | perfect Act 3": -0.07
    "إِنْ | adverb - -": 0.09
    "إِنْ | noun - -": 0.13
    "إِنْ | perfect Act 3": -0.27
    "إِنْ | perfect Pass 3": -0.17
    "إِنْ | preposition - -": 0.24
    "الَّذِي | adjective - -": 0.28
    "الَّذِي | imperfect Act 1": 0.17
    "الَّذِي | imperfect Act 2": 0.18
    "الَّذِي | imperfect Act 3": -0.28
    "الَّذِي | imperfect Pass 3": -0.16
    "الَّذِي | kana Act 1": 0.12
    "الَّذِي | noun - -": 0.38
    "الَّذِي | perfect Act 3": -0.15
    "الَّذِي | perfect Pass 1": -0.16
    "الَّذِي | perfect Pass 3": -0.07
    "بَعْدَ | - - -": -0.41
    "بَعْدَ | adjective - -": 0.06
    "بَعْدَ | digits - -": 0.19
    "بَعْدَ | inna - -": 0.22
    "بَعْدَ | name - -": -0.12
    "بَعْدَ | noun - -": 0.1
    "بَعْدَ | preposition - -": 0.09
    "بَعْدَ | punctuation - -": 0.12
    "بَعْدَمَا | perfect Act 3": -0.22
    "بَعْدَمَا | perfect Pass 3": 0.22
    "بَلْ | imperfect Act 3": -0.18
    "بَلْ | noun - -": 0.12
    "بَلْ | preposition - -": -0.11
    "بَيْنَ | inna - -": 0.11
    "بَيْنَ | name - -": 0.27
    "بَيْنَ | noun - -": -0.17
    "بَيْنَ | numeral - -": -0.09
    "بَيْنَ | perfect Act 3": 0.09
    "بَيْنَ | preposition - -": -0.07
    "بِ | - - -": 0.2
    "بِ | adjective - -": 0.07
    "بِ | adverb - -": -0.07
    "بِ | name - -": 0.1
    "بِ | numeral - -": -0.11
    "بِ | punctuation - -": -0.07
    "تَحْتَ | adjective - -": 0.11
    "تُجَاهَ | adjective - -": 0.17
    "تُجَاهَ | name - -": 0.07
    "تُجَاهَ | noun - -": -0.28
    "ثُمَّ | - - -": 0.14
    "ثُمَّ | adjective - -": 0.2
    "ثُمَّ | imperfect Act 3": 0.15
    "ثُمَّ | imperfect Pass 3": -0.12
    "ثُمَّ | noun - -": 0.13
    "ثُمَّ | perfect Act 3": -0.34
    "ثُمَّ | punctuation - -": 0.07
    "حَتَّى | adverb - -": 0.39
    "حَتَّى | imperfect Act 1": -0.08
    "حَتَّى | imperfect Act 3": 0.08
    "حَتَّى | imperfect Pass 3": -0.42
    "حَتَّى | noun - -": 0.2
    "حَتَّى | perfect Act 3": -0.06
    "حَتَّى | perfect Pass 3": -0.17
    "حَوَالَيْ | digits - -": -0.12
    "حَوْلَ | adjective - -": 0.14
    "حَوْلَ | name - -": -0.09
    "حَيْثُ | imperfect Act 3": 0.12
    "حَيْثُ | noun - -": 0.24
    "حَيْثُ | perfect Act 3": -0.32
    "خِلَالَ | adjective - -": 0.07
    "خِلَالَ | noun - -": -0.05
    "خِلَالَ | preposition - -": 0.07
    "دُونَ | noun - -": -0.12
    "ذٰلِكَ | - - -": -0.07
    "ذٰلِكَ | adjective Act -": 0.14
    "ذٰلِكَ | imperfect Act 1": 0.07
    "ذٰلِكَ | inna - -": 0.14
    "ذٰلِكَ | kana Act 1": -0.09
    "ذٰلِكَ | name - -": -0.07
    "ذٰلِكَ | noun - -": -0.11
    "ذٰلِكَ | perfect Act 1": 0.14
    "ذٰلِكَ | perfect Act 2": -0.14
    "ذٰلِكَ | perfect Act 3": 0.06
    "ذٰلِكَ | perfect Pass 3": -0.11
    "ذٰلِكَ | preposition - -": 0.05
    "رُبَّمَا | coordinator - -": -0.12
    "رُبَّمَا | noun - -": 0.12
    "سَوْفَ | imperfect Pass 3": -0.07
    "سِوَى | preposition - -": -0.14
    "ضِمْنَ | imperfect Act 3": 0.09
    "عَبْرَ | noun - -": -0.14
    "عَلَى | adjective Act -": -0.13
    "عَلَى | adverb - -": 0.12
    "عَلَى | coordinator - -": -0.08
    "عَلَى | free_relative - -": -0.15
    "عَلَى | imperfect Act 3": -0.31
    "عَلَى | imperfect Pass 3": 0.31
    "عَلَى | noun - -": 0.08
    "عَلَى | perfect Act 3": -0.15
    "عَلَى | preposition - -": 0.39
    "عَلَّ | preposition - -": 0.07
    "عَنْ | adjective - -": 0.09
    "عَنْ | adjective Pass -": -0.07
    "عَنْ | name - -": -0.18
    "عَنْ | noun - -": 0.08
    "عِنْدَ | free_relative - -": 0.07
    "عِنْدَ | preposition - -": -0.07
    "عِنْدَمَا | imperfect Act 2": 0.09
    "عِنْدَمَا | perfect Act 3": -0.25
    "عِنْدَمَا | perfect Pass 3": 0.14
    "فَوْقَ | noun - -": 0.11
    "فِي | - - -": 0.12
    "فِي | adjective - -": 0.23
    "فِي | adjective Act -": -0.16
    "فِي | imperfect Act 3": 0.11
    "فِي | name - -": -0.22
    "فِي | noun - -": -0.14
    "فِي | perfect Act 3": 0.2
    "فِي | preposition - -": 0.09
    "فِيمَا | imperfect Act 3": 0.11
    "فِيمَا | imperfect Pass 3": -0.13
    "قَبْلَ | - - -": -0.12
    "قَبْلَ | name - -": -0.07
    "قَبْلَ | noun - -": 0.17
    "قَبْلَ | preposition - -": -0.08
    "قَدْ | imperfect Act 1": 0.11
    "قَدْ | imperfect Act 3": -0.12
    "قَدْ | imperfect Pass 3": 0.36
    "قَدْ | noun - -": 0.18
    "قَدْ | perfect Act 1": -0.14
    "قَدْ | perfect Act 3": -0.33
    "قَدْ | perfect Pass 3": -0.19
    "كَأَنَّ | noun - -": 0.09
    "كَذٰلِكَ | imperfect Act 3": 0.08
    "كَذٰلِكَ | noun - -": -0.13
    "كَذٰلِكَ | perfect Act 3": 0.09
    "كَمَا | imperfect Act 3": 0.32
    "كَمَا | imperfect Pass 3": -0.33
    "كَمَا | name - -": -0.13
    "كَمَا | noun - -": 0.23
    "كَمَا | perfect Act 1": 0.19
    "كَمَا | perfect Act 3": -0.08
    "كَمَا | perfect Pass 3": -0.33
    "كَمْ | perfect Act 1": -0.15
    "كَيْ | imperative Act 2": -0.1
    "كَيْ | imperfect Act 3": -0.17
    "كَيْ | imperfect Pass 3": 0.17
    "كَيْ | perfect Act 3": 0.05
    "كَيْفَ | - - -": 0.07
    "كَيْفَ | imperfect Act 2": -0.18
    "كَيْفَ | imperfect Act 3": 0.12
    "كَيْفَ | inna - -": -0.07
    "كُلَّمَا | perfect Act 1": -0.09
    "كُلَّمَا | perfect Act 3": 0.09
    "لَا | imperfect Act 2": -0.17
    "لَا | imperfect Act 3": 0.14
    "لَا | imperfect Pass 3": -0.19
    "لَا | kana Act 3": -0.11
    "لَا | name - -": -0.13
    "لَا | noun - -": -0.09
    "لَا | perfect Act 3": 0.4
    "لَا | perfect Pass 3": 0.11
    "لَا | punctuation - -": 0.09
    "لَدَى | name - -": 0.09
    "لَدَى | noun - -": -0.14
    "لَمَّا | - - -": -0.14
    "لَمَّا | perfect Act 3": 0.09
    "لَمْ | - - -": -0.09
    "لَمْ | imperfect Act 1": -0.13
    "لَمْ | imperfect Act 2": -0.07
    "لَمْ | imperfect Act 3": -0.18
    "لَمْ | imperfect Pass 1": 0.08
    "لَمْ | imperfect Pass 3": 0.2
    "لَمْ | kana Act 3": -0.08
    "لَمْ | noun - -": -0.07
    "لَمْ | perfect Act 1": -0.07
    "لَمْ | perfect Act 3": 0.07
    "لَنْ | imperfect Act 3": -0.44
    "لَنْ | imperfect Pass 3": 0.42
    "لَوْ | adjective - -": 0.07
    "لَوْ | imperfect Act 3": 0.08
    "لَوْ | noun - -": 0.1
    "لَوْ | perfect Act 1": -0.14
    "لَوْ | perfect Act 3": -0.27
    "لَوْ | perfect Pass 3": 0.09
    "لَيْتَ | adjective - -": 0.07
    "لَيْتَ | name - -": -0.05
    "لَيْتَ | noun - -": 0.05
    "لِ | - - -": -0.09
    "لِ | demonstrative - -": -0.07
    "لِ | inna - -": 0.16
    "لِ | name - -": 0.08
    "لِ | noun - -": -0.22
    "لِ | perfect Act 3": 0.27
    "لِ | preposition - -": -0.13
    "لِأَنَّ | noun - -": -0.23
    "لِأَنَّ | perfect Pass 3": 0.15
    "لِمَ | - - -": 0.09
    "لِمَاذَا | perfect Act 2": -0.15
    "لِمَاذَا | perfect Act 3": 0.15
    "لٰكِنَّ | adjective - -": -0.08
    "لٰكِنَّ | perfect Act 3": -0.14
    "لٰكِنَّ | preposition - -": -0.07
    "لٰكِنْ | imperfect Act 3": -0.05
    "لٰكِنْ | imperfect Pass 3": 0.05
    "لٰكِنْ | perfect Act 3": 0.06
    "لٰكِنْ | perfect Pass 3": -0.08
    "لٰكِنْ | preposition - -": -0.07
    "مَا | - - -": 0.14
    "مَا | imperfect Act 2": -0.07
    "مَا | imperfect Act 3": 0.05
    "مَا | name - -": -0.07
    "مَا | noun - -": 0.17
    "مَا | perfect Act 2": -0.15
    "مَا | perfect Act 3": 0.12
    "مَا | perfect Pass 3": -0.07
    "مَا | preposition - -": -0.32
    "مَتَى | perfect Act 2": -0.17
    "مَتَى | perfect Act 3": 0.17
    "مَعَ | adjective - -": -0.23
    "مَعَ | name - -": 0.11
    "مَعَ | noun - -": 0.14
    "مَنْ | adjective - -": 0.13
    "مَنْ | coordinator - -": 0.32
    "مَنْ | digits - -": 0.09
    "مَنْ | imperative Act 2": 0.16
    "مَنْ | imperfect Act 1": 0.07
    "مَنْ | imperfect Act 3": -0.42
    "مَنْ | inna - -": 0.07
    "مَنْ | noun - -": 0.35
    "مَنْ | perfect Act 3": -0.24
    "مَنْ | perfect Pass 3": -0.2
    "مَنْ | preposition - -": 0.46
    "مَنْ | pronoun - 3": -0.12
    "مَنْ | punctuation - -": -0.05
    "مُنْذُ | adjective - -": 0.05
    "مُنْذُ | noun - -": -0.09
    "مُنْذُ | numeral - -": 0.09
    "مُنْذُ | perfect Act 1": -0.06
    "مُنْذُ | perfect Act 3": 0.06
    "مِمَّا | noun - -": 0.12
    "مِمَّا | perfect Act 3": -0.15
    "مِمَّنْ | perfect Act 3": 0.11
    "مِمَّنْ | perfect Pass 3": -0.16
    "مِنْ | adjective - -": -0.54
    "مِنْ | adjective Act -": 0.11
    "مِنْ | adverb - -": -0.32
    "مِنْ | coordinator - -": -0.11
    "مِنْ | digits - -": -0.09
    "مِنْ | imperative Act 2": -0.09
    "مِنْ | imperfect Act 3": 0.39
    "مِنْ | imperfect Pass 3": 0.09
    "مِنْ | name - -": 0.1
    "مِنْ | noun - -": -0.22
    "مِنْ | perfect Act 3": 0.11
    "مِنْ | preposition - -": 0.23
    "مِنْ | pronoun - 3": 0.12
    "نَحْوَ | demonstrative - -": -0.07
    "نَحْوَ | digits - -": 0.26
    "نَحْوَ | noun - -": -0.08
    "نَحْوَ | punctuation - -": 0.14
    "هَلْ | adjective - -": -0.07
    "هَلْ | imperfect Act 2": -0.18
    "هَلْ | imperfect Act 3": 0.09
    "هَلْ | imperfect Pass 3": 0.1
    "هَلْ | noun - -": -0.07
    "هَلْ | perfect Act 2": -0.11
    "هَلْ | perfect Act 3": 0.05
    "هُنَا | imperfect Act 1": -0.12
    "هُنَا | imperfect Act 3": 0.08
    "هُنَا | imperfect Pass 1": 0.12
    "هُنَا | imperfect Pass 3": -0.13
    "هُنَا | preposition - -": -0.08
    "هُنَاكَ | adjective - -": -0.23
    "هُنَاكَ | free_relative - -": -0.12
    "هُنَاكَ | noun - -": 0.18
    "هُنَاكَ | preposition - -": 0.12
    "هُوَ | adjective - -": -0.18
    "هُوَ | adjective Pass -": 0.06
    "هُوَ | demonstrative - -": 0.1
    "هُوَ | imperfect Act 3": -0.16
    "هُوَ | imperfect Pass 3": 0.14
    "هُوَ | name - -": -0.09
    "هُوَ | noun - -": -0.15
    "هُوَ | perfect Act 3": 0.31
    "هٰذَا | adjective - -": 0.09
    "هٰذَا | adverb - -": -0.15
    "هٰذَا | perfect Act 3": 0.11
    "هٰذَا | preposition - -": -0.13
    "وَقْتَمَا | imperfect Act 2": -0.07
    "وَقْتَمَا | imperfect Act 3": 0.07
    "يَا | noun - -": -0.1
    "يَا | perfect Pass 3": 0.1
  "pair role state | tag state plain":
    "- - | - - -": -0.08
    "- - | adjective definite +": -0.43
    "- - | adjective definite -": 0.09
    "- - | adjective indefinite -": -0.06
    "- - | adjective suffixed +": 0.11
    "- - | adjective suffixed -": 0.09
    "- - | adverb - +": 0.15
    "- - | adverb - -": 0.08
    "- - | coordinator - +": -0.14
    "- - | demonstrative definite +": -0.17
    "- - | demonstrative definite -": 0.1
    "- - | digits - +": 0.23
    "- - | free_relative - +": -0.48
    "- - | free_relative - -": 0.16
    "- - | imperative - +": -0.23
    "- - | imperfect - +": -0.14
    "- - | imperfect suffixed -": 0.12
    "- - | inna - +": 0.14
    "- - | inna - -": 0.07
    "- - | inna suffixed +": -0.34
    "- - | kana - +": -0.15
    "- - | name construct +": 0.13
    "- - | name definite +": -0.06
    "- - | name definite -": 0.33
    "- - | noun construct +": -0.07
    "- - | noun construct -": 0.2
    "- - | noun definite +": -0.18
    "- - | noun indefinite +": 0.15
    "- - | noun indefinite -": 0.23
    "- - | noun suffixed +": -0.28
    "- - | noun suffixed -": -0.24
    "- - | numeral construct +": -0.14
    "- - | numeral definite +": -0.19
    "- - | numeral indefinite +": 0.23
    "- - | perfect - -": -0.29
    "- - | perfect suffixed +": -0.11
    "- - | preposition - +": 0.26
    "- - | preposition - -": 0.21
    "- - | preposition suffixed +": -0.24
    "- - | pronoun definite +": -0.07
    "- - | pronoun definite -": -0.1
    "- - | punctuation - +": 0.21
    "- - | relative definite +": -0.13
    "- construct | - - +": -0.26
    "- construct | adjective construct +": 0.34
    "- construct | adjective definite +": 0.17
    "- construct | adjective indefinite +": 0.52
    "- construct | adverb - +": 0.07
    "- construct | coordinator - +": 0.07
    "- construct | demonstrative definite +": -0.14
    "- construct | demonstrative definite -": -0.11
    "- construct | digits - +": -0.35
    "- construct | free_relative - +": 0.4
    "- construct | imperfect - +": -0.38
    "- construct | imperfect - -": -0.18
    "- construct | imperfect suffixed +": -0.1
    "- construct | name construct +": 0.15
    "- construct | name definite +": 0.2
    "- construct | name definite -": 0.18
    "- construct | noun construct +": -0.26
    "- construct | noun definite +": -0.24
    "- construct | noun definite -": 0.05
    "- construct | noun indefinite +": 0.57
    "- construct | noun indefinite -": -0.1
    "- construct | noun suffixed +": -0.06
    "- construct | noun suffixed -": 0.07
    "- construct | numeral construct +": 0.15
    "- construct | numeral construct -": 0.09
    "- construct | numeral indefinite +": -0.18
    "- construct | perfect - +": 0.17
    "- construct | preposition - +": -0.07
    "- construct | preposition suffixed +": -0.29
    "- construct | preposition suffixed -": 0.13
    "- construct | punctuation - +": -0.18
    "- definite | - - +": 0.21
    "- definite | adjective construct +": 0.07
    "- definite | adjective construct -": -0.12
    "- definite | adjective definite +": -0.11
    "- definite | adjective definite -": -0.26
    "- definite | adjective indefinite +": -0.45
    "- definite | adjective indefinite -": 0.17
    "- definite | adjective suffixed +": -0.06
    "- definite | adverb - +": -0.15
    "- definite | digits - +": -0.18
    "- definite | free_relative - +": 0.2
    "- definite | free_relative - -": 0.08
    "- definite | imperative - -": -0.07
    "- definite | imperfect - +": -0.21
    "- definite | imperfect - -": 0.05
    "- definite | imperfect suffixed +": 0.1
    "- definite | imperfect suffixed -": -0.11
    "- definite | inna - -": -0.09
    "- definite | inna suffixed +": -0.08
    "- definite | inna suffixed -": 0.12
    "- definite | kana - -": -0.12
    "- definite | name construct +": -0.06
    "- definite | name construct -": 0.09
    "- definite | name definite +": -0.1
    "- definite | name definite -": -0.08
    "- definite | noun construct +": -0.1
    "- definite | noun indefinite +": 0.07
    "- definite | noun indefinite -": 0.24
    "- definite | noun suffixed +": 0.16
    "- definite | numeral construct +": -0.19
    "- definite | numeral indefinite +": 0.26
    "- definite | numeral indefinite -": 0.12
    "- definite | perfect - +": 0.3
    "- definite | perfect - -": 0.24
    "- definite | perfect suffixed +": 0.12
    "- definite | perfect suffixed -": -0.11
    "- definite | preposition - +": -0.14
    "- definite | preposition - -": 0.07
    "- definite | preposition suffixed +": 0.11
    "- definite | preposition suffixed -": -0.1
    "- definite | pronoun definite +": 0.14
    "- definite | punctuation - +": -0.07
    "- indefinite | - - +": 0.09
    "- indefinite | adjective definite +": 0.13
    "- indefinite | adjective definite -": -0.17
    "- indefinite | adjective indefinite +": -0.2
    "- indefinite | adjective indefinite -": -0.26
    "- indefinite | adjective suffixed -": 0.06
    "- indefinite | adverb - +": -0.14
    "- indefinite | coordinator - +": -0.12
    "- indefinite | demonstrative definite +": 0.16
    "- indefinite | demonstrative definite -": 0.07
    "- indefinite | digits - +": -0.06
    "- indefinite | free_relative - -": -0.33
    "- indefinite | imperative - +": 0.08
    "- indefinite | imperfect - +": 0.27
    "- indefinite | imperfect - -": 0.11
    "- indefinite | imperfect suffixed +": -0.07
    "- indefinite | imperfect suffixed -": 0.09
    "- indefinite | inna - +": -0.25
    "- indefinite | inna - -": -0.33
    "- indefinite | kana - +": 0.17
    "- indefinite | name construct -": -0.08
    "- indefinite | name definite +": 0.2
    "- indefinite | name definite -": 0.12
    "- indefinite | noun construct +": -0.47
    "- indefinite | noun definite +": 0.32
    "- indefinite | noun definite -": -0.1
    "- indefinite | noun indefinite +": 0.23
    "- indefinite | noun indefinite -": -0.11
    "- indefinite | noun suffixed +": 0.2
    "- indefinite | noun suffixed -": -0.07
    "- indefinite | numeral construct +": 0.15
    "- indefinite | numeral construct -": -0.14
    "- indefinite | numeral definite +": 0.07
    "- indefinite | numeral indefinite +": 0.05
    "- indefinite | numeral indefinite -": -0.11
    "- indefinite | perfect - +": 0.14
    "- indefinite | perfect - -": 0.17
    "- indefinite | perfect suffixed +": 0.13
    "- indefinite | perfect suffixed -": -0.14
    "- indefinite | preposition - +": 0.06
    "- indefinite | preposition suffixed +": 0.15
    "- indefinite | preposition suffixed -": 0.06
    "- indefinite | pronoun definite -": -0.1
    "- suffixed | - - +": 0.31
    "- suffixed | - - -": 0.21
    "- suffixed | adjective construct +": 0.15
    "- suffixed | adjective definite -": 0.1
    "- suffixed | adjective indefinite +": 0.06
    "- suffixed | adjective indefinite -": 0.18
    "- suffixed | adjective suffixed +": -0.07
    "- suffixed | adjective suffixed -": 0.09
    "- suffixed | adverb - +": 0.17
    "- suffixed | coordinator - +": -0.31
    "- suffixed | free_relative - +": 0.34
    "- suffixed | free_relative - -": -0.24
    "- suffixed | imperative - +": -0.12
    "- suffixed | inna - +": 0.14
    "- suffixed | inna - -": -0.09
    "- suffixed | kana - +": 0.18
    "- suffixed | name definite +": -0.07
    "- suffixed | name definite -": 0.09
    "- suffixed | noun construct -": 0.16
    "- suffixed | noun definite -": -0.15
    "- suffixed | noun suffixed +": 0.24
    "- suffixed | noun suffixed -": -0.34
    "- suffixed | numeral definite +": -0.11
    "- suffixed | perfect - -": -0.18
    "- suffixed | perfect suffixed +": 0.21
    "- suffixed | perfect suffixed -": 0.06
    "- suffixed | preposition - +": -0.23
    "- suffixed | preposition - -": 0.18
    "- suffixed | preposition suffixed +": 0.25
    "- suffixed | preposition suffixed -": -0.09
    "- suffixed | pronoun definite +": -0.07
    "- suffixed | pronoun definite -": -0.21
    "- suffixed | relative definite +": -0.12
    "action construct | - - +": -0.23
    "action construct | - - -": 0.08
    "action construct | adjective construct +": -0.18
    "action construct | adjective definite +": -0.06
    "action construct | adjective indefinite +": 0.45
    "action construct | adjective suffixed +": 0.1
    "action construct | demonstrative definite +": -0.15
    "action construct | free_relative - +": -0.17
    "action construct | imperative - +": -0.07
    "action construct | imperfect - +": -0.14
    "action construct | inna - +": -0.06
    "action construct | inna suffixed +": 0.07
    "action construct | name construct +": -0.1
    "action construct | noun construct +": -0.23
    "action construct | noun construct -": -0.1
    "action construct | noun definite +": -0.06
    "action construct | noun indefinite +": 0.43
    "action construct | noun indefinite -": 0.08
    "action construct | noun suffixed +": 0.1
    "action construct | numeral construct +": -0.12
    "action construct | numeral definite +": 0.16
    "action construct | preposition - +": 0.16
    "action definite | - - +": -0.08
    "action definite | - - -": -0.08
    "action definite | adjective definite +": -0.09
    "action definite | adjective definite -": 0.09
    "action definite | adverb - +": 0.09
    "action definite | imperfect - +": 0.12
    "action definite | noun construct +": -0.18
    "action definite | noun construct -": 0.19
    "action definite | noun definite +": 0.1
    "action definite | noun indefinite -": -0.27
    "action definite | perfect - +": 0.11
    "action definite | perfect - -": 0.21
    "action definite | preposition - +": 0.12
    "action definite | punctuation - +": -0.1
    "action indefinite | - - +": 0.24
    "action indefinite | adjective construct +": -0.07
    "action indefinite | adjective definite +": 0.18
    "action indefinite | adjective indefinite +": -0.32
    "action indefinite | adverb - +": -0.08
    "action indefinite | demonstrative definite +": 0.2
    "action indefinite | digits - +": 0.28
    "action indefinite | free_relative - +": 0.12
    "action indefinite | imperative - +": 0.11
    "action indefinite | imperfect - +": 0.07
    "action indefinite | inna - +": -0.09
    "action indefinite | noun construct +": 0.18
    "action indefinite | noun construct -": 0.17
    "action indefinite | noun definite -": -0.12
    "action indefinite | noun indefinite +": 0.59
    "action indefinite | noun indefinite -": -0.09
    "action indefinite | noun suffixed +": 0.14
    "action indefinite | noun suffixed -": -0.09
    "action indefinite | perfect - +": -0.12
    "action indefinite | perfect - -": -0.2
    "action indefinite | perfect suffixed -": 0.09
    "action indefinite | preposition - +": -0.38
    "action indefinite | preposition suffixed +": 0.07
    "action indefinite | punctuation - +": 0.12
    "action suffixed | - - +": -0.09
    "action suffixed | - - -": -0.12
    "action suffixed | adjective definite +": 0.1
    "action suffixed | adjective indefinite +": -0.22
    "action suffixed | adverb - +": 0.17
    "action suffixed | inna - +": 0.14
    "action suffixed | inna - -": 0.12
    "action suffixed | kana - +": -0.07
    "action suffixed | name definite +": 0.13
    "action suffixed | noun construct +": -0.4
    "action suffixed | noun construct -": -0.33
    "action suffixed | noun definite +": -0.07
    "action suffixed | noun indefinite -": 0.24
    "action suffixed | noun suffixed +": -0.15
    "action suffixed | noun suffixed -": 0.08
    "action suffixed | perfect suffixed +": 0.07
    "action suffixed | perfect suffixed -": -0.12
    "action suffixed | preposition - +": -0.05
    "action suffixed | punctuation - +": 0.12
    "circumstances - | noun construct +": -0.07
    "circumstances - | noun definite +": 0.08
    "circumstances - | noun suffixed +": 0.07
    "circumstances construct | - - +": -0.11
    "circumstances construct | adjective indefinite +": 0.17
    "circumstances construct | free_relative - +": -0.12
    "circumstances construct | inna - +": 0.07
    "circumstances construct | noun construct +": -0.07
    "circumstances construct | noun definite +": -0.12
    "circumstances construct | noun indefinite +": 0.08
    "circumstances construct | noun suffixed +": -0.19
    "circumstances construct | perfect - +": 0.12
    "circumstances construct | preposition - +": 0.08
    "circumstances definite | free_relative - +": 0.12
    "circumstances definite | preposition - +": -0.12
    "circumstances indefinite | - - +": 0.05
    "circumstances indefinite | adjective indefinite +": -0.27
    "circumstances indefinite | free_relative - -": -0.17
    "circumstances indefinite | noun construct -": -0.08
    "circumstances indefinite | noun definite -": -0.11
    "circumstances indefinite | noun indefinite +": 0.18
    "circumstances indefinite | noun suffixed +": 0.09
    "circumstances indefinite | perfect - +": 0.11
    "circumstances indefinite | preposition - +": -0.21
    "circumstances indefinite | preposition suffixed +": -0.08
    "circumstances suffixed | inna suffixed -": -0.08
    "circumstances suffixed | noun definite +": -0.11
    "circumstances suffixed | noun suffixed +": -0.08
    "circumstances suffixed | punctuation - +": -0.08
    "descriptive construct | - - +": -0.14
    "descriptive construct | adjective construct +": -0.1
    "descriptive construct | adjective definite +": -0.06
    "descriptive construct | adjective indefinite +": 0.21
    "descriptive construct | demonstrative definite +": 0.12
    "descriptive construct | free_relative - +": 0.14
    "descriptive construct | imperfect - +": -0.15
    "descriptive construct | inna - +": -0.14
    "descriptive construct | name definite +": -0.28
    "descriptive construct | noun construct +": -0.21
    "descriptive construct | noun definite +": -0.06
    "descriptive construct | noun indefinite +": 0.74
    "descriptive construct | noun indefinite -": 0.07
    "descriptive construct | numeral definite +": -0.07
    "descriptive construct | perfect - +": 0.09
    "descriptive construct | preposition - +": 0.09
    "descriptive definite | - - +": 0.19
    "descriptive definite | - - -": -0.08
    "descriptive definite | adjective definite -": 0.08
    "descriptive definite | adjective indefinite +": 0.06
    "descriptive definite | adjective indefinite -": 0.11
    "descriptive definite | coordinator - +": 0.08
    "descriptive definite | digits - +": 0.14
    "descriptive definite | imperfect - +": -0.15
    "descriptive definite | imperfect - -": 0.08
    "descriptive definite | inna - -": 0.2
    "descriptive definite | inna suffixed +": -0.08
    "descriptive definite | kana - +": 0.06
    "descriptive definite | name definite +": -0.16
    "descriptive definite | name definite -": 0.12
    "descriptive definite | noun construct +": 0.18
    "descriptive definite | noun definite +": -0.08
    "descriptive definite | noun definite -": -0.21
    "descriptive definite | noun indefinite +": 0.21
    "descriptive definite | noun indefinite -": -0.09
    "descriptive definite | numeral definite +": 0.09
    "descriptive definite | numeral indefinite +": -0.08
    "descriptive definite | perfect - -": -0.1
    "descriptive definite | preposition - +": -0.17
    "descriptive definite | preposition suffixed +": 0.08
    "descriptive definite | punctuation - +": 0.13
    "descriptive definite | relative definite +": -0.07
    "descriptive indefinite | - - +": 0.06
    "descriptive indefinite | adjective construct +": -0.15
    "descriptive indefinite | adjective indefinite +": -0.41
    "descriptive indefinite | adverb - +": -0.12
    "descriptive indefinite | coordinator - +": 0.17
    "descriptive indefinite | free_relative - +": -0.07
    "descriptive indefinite | imperfect - +": -0.09
    "descriptive indefinite | imperfect - -": -0.2
    "descriptive indefinite | inna - +": 0.31
    "descriptive indefinite | inna suffixed +": 0.08
    "descriptive indefinite | kana - +": -0.11
    "descriptive indefinite | kana - -": -0.06
    "descriptive indefinite | name definite +": 0.23
    "descriptive indefinite | name definite -": 0.14
    "descriptive indefinite | noun construct +": 0.17
    "descriptive indefinite | noun definite +": 0.12
    "descriptive indefinite | noun definite -": 0.13
    "descriptive indefinite | noun indefinite +": -0.21
    "descriptive indefinite | noun indefinite -": 0.3
    "descriptive indefinite | noun suffixed +": 0.13
    "descriptive indefinite | perfect - +": 0.06
    "descriptive indefinite | perfect suffixed +": -0.09
    "descriptive indefinite | preposition - +": 0.11
    "descriptive indefinite | preposition suffixed +": -0.08
    "descriptive suffixed | - - +": -0.24
    "descriptive suffixed | - - -": -0.14
    "descriptive suffixed | adjective definite +": -0.2
    "descriptive suffixed | adjective indefinite +": 0.1
    "descriptive suffixed | imperfect - +": 0.17
    "descriptive suffixed | imperfect - -": 0.06
    "descriptive suffixed | noun construct +": 0.16
    "descriptive suffixed | noun construct -": 0.1
    "descriptive suffixed | noun definite -": -0.21
    "descriptive suffixed | noun indefinite -": 0.08
    "descriptive suffixed | noun suffixed -": 0.15
    "descriptive suffixed | perfect - +": -0.08
    "descriptive suffixed | perfect - -": -0.1
    "descriptive suffixed | preposition - +": 0.05
    "descriptive suffixed | punctuation - +": -0.06
    "elative construct | adjective definite +": -0.05
    "elative construct | adjective indefinite +": 0.09
    "elative construct | free_relative - +": 0.11
    "elative construct | name definite +": 0.23
    "elative construct | noun definite +": 0.24
    "elative construct | noun indefinite +": -0.33
    "elative construct | noun suffixed +": -0.15
    "elative construct | preposition suffixed +": 0.07
    "elative construct | punctuation - +": -0.21
    "elative definite | - - +": -0.05
    "elative definite | free_relative - -": -0.08
    "elative definite | noun construct +": -0.09
    "elative definite | noun definite -": -0.07
    "elative definite | perfect - +": 0.08
    "elative definite | punctuation - +": -0.11
    "elative definite | relative definite +": 0.15
    "elative indefinite | - - +": -0.17
    "elative indefinite | adjective indefinite +": 0.18
    "elative indefinite | adjective indefinite -": -0.05
    "elative indefinite | free_relative - +": 0.06
    "elative indefinite | noun construct +": 0.05
    "elative indefinite | noun definite -": 0.09
    "elative indefinite | noun indefinite +": 0.07
    "elative indefinite | noun indefinite -": -0.07
    "elative indefinite | preposition - +": -0.35
    "elative indefinite | preposition suffixed +": -0.22
    "elative indefinite | punctuation - +": 0.23
    "elative suffixed | imperfect - +": -0.09
    "elative suffixed | noun construct +": -0.23
    "elative suffixed | noun definite +": -0.21
    "elative suffixed | noun definite -": 0.1
    "elative suffixed | noun indefinite +": 0.16
    "human - | noun construct -": -0.17
    "human - | noun indefinite -": 0.17
    "human construct | adjective construct +": 0.18
    "human construct | adjective indefinite +": 0.23
    "human construct | demonstrative definite +": -0.08
    "human construct | digits - +": 0.2
    "human construct | imperfect - +": 0.07
    "human construct | name construct +": -0.3
    "human construct | name definite +": -0.23
    "human construct | name definite -": 0.08
    "human construct | noun construct -": 0.16
    "human construct | noun definite +": -0.16
    "human construct | noun indefinite +": 0.07
    "human construct | noun suffixed +": 0.27
    "human construct | numeral construct +": -0.15
    "human construct | preposition - +": 0.07
    "human construct | punctuation - +": 0.33
    "human definite | - - +": -0.1
    "human definite | - - -": -0.08
    "human definite | adjective construct +": -0.17
    "human definite | adjective definite +": 0.28
    "human definite | adjective definite -": 0.3
    "human definite | adjective indefinite +": 0.21
    "human definite | adjective indefinite -": -0.14
    "human definite | adverb - +": -0.15
    "human definite | free_relative - -": 0.23
    "human definite | imperative - +": 0.07
    "human definite | imperfect - -": 0.19
    "human definite | inna - +": -0.18
    "human definite | inna suffixed +": 0.15
    "human definite | inna suffixed -": -0.15
    "human definite | name construct +": 0.32
    "human definite | name construct -": -0.1
    "human definite | name definite +": -0.18
    "human definite | name definite -": -0.12
    "human definite | noun construct -": -0.29
    "human definite | noun definite +": 0.25
    "human definite | noun definite -": 0.08
    "human definite | noun indefinite +": -0.07
    "human definite | noun indefinite -": 0.43
    "human definite | noun suffixed +": -0.05
    "human definite | noun suffixed -": -0.2
    "human definite | numeral definite +": -0.07
    "human definite | perfect - +": -0.22
    "human definite | perfect - -": 0.07
    "human definite | preposition - +": 0.17
    "human definite | preposition suffixed +": 0.11
    "human definite | relative definite +": 0.07
    "human indefinite | - - +": 0.09
    "human indefinite | - - -": 0.06
    "human indefinite | adjective construct +": 0.08
    "human indefinite | adjective definite +": 0.21
    "human indefinite | adjective indefinite +": -0.05
    "human indefinite | adjective indefinite -": 0.2
    "human indefinite | adverb - +": 0.12
    "human indefinite | coordinator - +": 0.1
    "human indefinite | imperfect - -": 0.1
    "human indefinite | inna - +": 0.06
    "human indefinite | inna - -": -0.08
    "human indefinite | name construct +": 0.08
    "human indefinite | name definite +": 0.16
    "human indefinite | name definite -": -0.42
    "human indefinite | noun construct +": 0.08
    "human indefinite | noun definite +": 0.19
    "human indefinite | noun definite -": -0.2
    "human indefinite | noun indefinite +": -0.28
    "human indefinite | noun indefinite -": -0.19
    "human indefinite | noun suffixed +": -0.06
    "human indefinite | noun suffixed -": -0.1
    "human indefinite | numeral indefinite +": -0.09
    "human indefinite | perfect suffixed +": -0.14
    "human indefinite | preposition suffixed +": -0.12
    "human indefinite | preposition suffixed -": -0.07
    "human indefinite | pronoun definite -": -0.12
    "human indefinite | punctuation - +": -0.06
    "human suffixed | - - +": -0.18
    "human suffixed | - - -": 0.15
    "human suffixed | adjective definite +": -0.21
    "human suffixed | adverb - +": -0.12
    "human suffixed | imperfect - +": -0.14
    "human suffixed | imperfect - -": -0.06
    "human suffixed | name definite +": -0.24
    "human suffixed | noun construct +": -0.13
    "human suffixed | noun construct -": -0.15
    "human suffixed | noun definite +": 0.29
    "human suffixed | noun definite -": -0.12
    "human suffixed | noun indefinite +": 0.16
    "human suffixed | noun indefinite -": 0.05
    "human suffixed | noun suffixed +": 0.1
    "human suffixed | noun suffixed -": 0.23
    "human suffixed | numeral indefinite +": -0.15
    "human suffixed | perfect - +": -0.05
    "human suffixed | punctuation - +": 0.29
    "human suffixed | relative definite +": 0.07
    "intensifiers indefinite | coordinator - +": -0.07
    "intensifiers indefinite | preposition - +": 0.09
    "kin - | name definite +": -0.11
    "kin - | noun construct +": 0.11
    "kin construct | adjective construct +": -0.49
    "kin construct | demonstrative definite +": 0.11
    "kin construct | imperfect - +": 0.07
    "kin construct | kana - -": 0.16
    "kin construct | name construct +": -0.15
    "kin construct | noun construct +": 0.27
    "kin construct | noun definite +": 0.11
    "kin construct | noun suffixed +": 0.3
    "kin construct | perfect - +": 0.09
    "kin definite | adjective construct +": 0.07
    "kin definite | kana - -": -0.16
    "kin definite | name definite +": -0.3
    "kin definite | noun indefinite +": -0.05
    "kin definite | noun suffixed +": -0.09
    "kin definite | perfect - +": 0.09
    "kin indefinite | adjective indefinite +": 0.12
    "kin indefinite | imperative - -": -0.16
    "kin indefinite | name definite +": -0.05
    "kin suffixed | - - -": -0.15
    "kin suffixed | noun indefinite +": -0.11
    "kin suffixed | punctuation - +": 0.08
    "manners - | name definite +": -0.12
    "manners - | noun construct +": 0.07
    "manners - | noun construct -": -0.06
    "manners - | noun definite -": 0.09
    "manners - | noun indefinite +": -0.11
    "manners - | noun indefinite -": 0.11
    "manners - | numeral definite -": -0.09
    "manners - | preposition - +": 0.28
    "manners - | punctuation - +": 0.07
    "manners construct | - - +": 0.11
    "manners construct | adjective definite +": -0.21
    "manners construct | coordinator - +": 0.08
    "manners construct | free_relative - +": -0.12
    "manners construct | noun construct +": -0.2
    "manners construct | noun definite +": 0.38
    "manners construct | noun suffixed +": 0.07
    "manners construct | perfect - +": 0.07
    "manners definite | adjective definite -": 0.11
    "manners definite | imperfect - -": -0.12
    "manners definite | name definite +": -0.09
    "manners definite | noun definite -": -0.11
    "manners definite | noun indefinite +": -0.2
    "manners definite | noun indefinite -": 0.08
    "manners definite | noun suffixed +": 0.07
    "manners definite | perfect - +": 0.07
    "manners definite | preposition - +": 0.1
    "manners definite | punctuation - +": -0.12
    "manners indefinite | - - +": 0.28
    "manners indefinite | - - -": -0.09
    "manners indefinite | adjective indefinite +": 0.07
    "manners indefinite | adjective suffixed -": 0.07
    "manners indefinite | adverb - +": 0.2
    "manners indefinite | demonstrative definite -": -0.14
    "manners indefinite | imperfect - +": 0.15
    "manners indefinite | imperfect suffixed -": -0.07
    "manners indefinite | inna - +": -0.08
    "manners indefinite | inna suffixed -": 0.08
    "manners indefinite | name definite -": -0.14
    "manners indefinite | noun construct +": 0.23
    "manners indefinite | noun definite +": -0.24
    "manners indefinite | noun definite -": 0.15
    "manners indefinite | noun indefinite +": -0.16
    "manners indefinite | noun indefinite -": -0.05
    "manners indefinite | noun suffixed +": -0.18
    "manners indefinite | perfect suffixed -": 0.08
    "manners indefinite | preposition - +": -0.21
    "manners indefinite | punctuation - +": -0.3
    "manners suffixed | coordinator - +": 0.12
    "month construct | adjective definite +": 0.12
    "month construct | digits - +": 0.09
    "month construct | preposition - +": 0.08
    "month definite | adjective definite +": -0.33
    "month definite | digits - +": -0.09
    "month definite | noun definite +": 0.06
    "month definite | preposition - +": -0.08
    "ordinals construct | adjective construct +": -0.08
    "ordinals construct | free_relative - +": -0.07
    "ordinals construct | noun definite +": 0.12
    "ordinals construct | noun indefinite +": -0.54
    "ordinals construct | punctuation - +": 0.08
    "ordinals definite | adjective definite -": -0.09
    "ordinals definite | imperfect - +": 0.09
    "ordinals definite | noun definite -": 0.12
    "ordinals definite | noun indefinite +": 0.1
    "ordinals definite | noun suffixed -": 0.1
    "ordinals definite | perfect - +": -0.09
    "ordinals definite | preposition - +": -0.09
    "ordinals definite | punctuation - +": 0.08
    "ordinals indefinite | adverb - +": -0.12
    "ordinals indefinite | noun construct +": 0.09
    "ordinals indefinite | noun indefinite +": 0.33
    "ordinals indefinite | noun indefinite -": 0.08
    "ordinals indefinite | preposition - +": 0.2
    "ordinals suffixed | noun definite +": -0.13
    "places construct | - - +": 0.14
    "places construct | adjective construct +": -0.32
    "places construct | adjective definite +": -0.09
    "places construct | adjective indefinite +": -0.36
    "places construct | coordinator - +": -0.07
    "places construct | name construct +": 0.13
    "places construct | name definite +": -0.26
    "places construct | noun construct +": -0.11
    "places construct | noun construct -": -0.08
    "places construct | noun indefinite +": 0.27
    "places construct | noun suffixed +": -0.16
    "places construct | perfect - +": -0.12
    "places construct | preposition - +": 0.18
    "places construct | punctuation - +": 0.12
    "places definite | - - +": -0.13
    "places definite | adjective construct +": -0.11
    "places definite | adjective definite +": -0.38
    "places definite | adjective indefinite -": 0.11
    "places definite | coordinator - +": -0.09
    "places definite | inna - +": -0.12
    "places definite | name definite -": -0.1
    "places definite | noun construct +": -0.09
    "places definite | perfect - +": -0.14
    "places indefinite | adjective indefinite +": 0.43
    "places indefinite | coordinator - +": 0.11
    "places indefinite | noun construct +": 0.08
    "places indefinite | noun construct -": 0.08
    "places indefinite | punctuation - +": -0.16
    "places suffixed | - - +": 0.07
    "qualifier construct | adjective construct +": 0.23
    "qualifier construct | adjective definite +": -0.21
    "qualifier construct | adjective indefinite +": -0.85
    "qualifier construct | name definite +": 0.32
    "qualifier construct | noun construct +": 0.13
    "qualifier construct | noun indefinite +": -0.38
    "qualifier definite | noun construct +": -0.08
    "qualifier definite | noun indefinite +": 0.08
    "qualifier indefinite | - - +": 0.09
    "qualifier indefinite | adjective indefinite +": 0.46
    "qualifier indefinite | imperfect - +": -0.08
    "qualifier suffixed | coordinator - +": -0.12
    "qualifier suffixed | noun definite -": 0.17
    "qualifier suffixed | perfect suffixed +": -0.09
    "qualifier suffixed | preposition suffixed +": 0.09
    "quantifier construct | - - +": -0.14
    "quantifier construct | adjective definite +": 0.1
    "quantifier construct | adjective indefinite +": -0.38
    "quantifier construct | imperfect - -": 0.1
    "quantifier construct | noun construct +": 0.36
    "quantifier construct | noun definite +": 0.11
    "quantifier construct | noun indefinite +": -0.98
    "quantifier construct | numeral construct +": -0.07
    "quantifier construct | preposition - +": 0.29
    "quantifier construct | preposition suffixed +": 0.06
    "quantifier construct | pronoun definite -": 0.08
    "quantifier definite | imperfect - -": -0.12
    "quantifier definite | inna suffixed +": 0.08
    "quantifier definite | preposition - +": 0.07
    "quantifier indefinite | - - +": 0.09
    "quantifier indefinite | adjective indefinite +": 0.53
    "quantifier indefinite | coordinator - +": 0.09
    "quantifier indefinite | free_relative - +": -0.14
    "quantifier indefinite | imperfect - -": -0.1
    "quantifier indefinite | noun construct +": -0.12
    "quantifier indefinite | noun definite +": 0.09
    "quantifier indefinite | noun indefinite +": 0.09
    "quantifier indefinite | preposition - +": -0.16
    "quantifier indefinite | preposition suffixed +": -0.15
    "quantifier indefinite | punctuation - +": -0.07
    "quantifier suffixed | adjective definite +": 0.11
    "quantifier suffixed | adjective indefinite +": 0.08
    "quantifier suffixed | noun indefinite +": -0.12
    "quantifier suffixed | perfect - -": -0.1
    "thousands construct | adjective indefinite +": 0.09
    "thousands construct | name definite +": -0.32
    "thousands construct | noun construct +": 0.88
    "thousands construct | noun construct -": 0.07
    "thousands construct | noun definite +": 0.15
    "thousands construct | noun indefinite +": -1.23
    "thousands construct | noun suffixed +": 0.15
    "thousands construct | numeral construct +": -0.13
    "thousands construct | numeral indefinite +": 0.06
    "thousands construct | preposition - +": -0.09
    "thousands construct | punctuation - +": 0.27
    "thousands definite | inna - +": 0.16
    "thousands definite | preposition - +": -0.09
    "thousands indefinite | adjective indefinite +": 0.21
    "thousands indefinite | coordinator - +": -0.05
    "thousands indefinite | noun construct +": 0.13
    "thousands indefinite | noun construct -": -0.07
    "thousands indefinite | noun definite +": -0.08
    "thousands indefinite | noun indefinite +": 0.27
    "thousands indefinite | noun suffixed +": -0.07
    "thousands indefinite | numeral indefinite -": -0.09
    "thousands indefinite | perfect - +": 0.06
    "thousands indefinite | punctuation - +": -0.27
    "thousands suffixed | noun indefinite +": 0.06
    "times construct | adjective definite +": 0.1
    "times construct | adjective indefinite +": 0.11
    "times construct | adverb - +": -0.2
    "times construct | demonstrative definite +": 0.08
    "times construct | digits - +": -0.34
    "times construct | imperfect - +": 0.31
    "times construct | imperfect - -": -0.27
    "times construct | inna - +": -0.13
    "times construct | noun construct +": 0.4
    "times construct | noun definite +": -0.46
    "times construct | noun indefinite +": 0.18
    "times construct | noun suffixed +": -0.12
    "times construct | numeral definite +": 0.1
    "times construct | numeral indefinite +": 0.22
    "times construct | perfect - +": -0.2
    "times construct | preposition - +": -0.13
    "times construct | punctuation - +": 0.07
    "times definite | - - +": 0.16
    "times definite | adjective construct +": -0.15
    "times definite | adjective indefinite +": -0.21
    "times definite | digits - +": -0.07
    "times definite | imperfect - +": -0.1
    "times definite | kana - -": 0.09
    "times definite | noun construct +": 0.1
    "times definite | noun definite -": -0.07
    "times definite | noun indefinite +": 0.12
    "times definite | noun indefinite -": 0.25
    "times definite | perfect - +": -0.32
    "times definite | preposition - +": -0.34
    "times definite | preposition - -": -0.12
    "times definite | punctuation - +": -0.3
    "times indefinite | adjective construct -": -0.14
    "times indefinite | adjective definite +": 0.07
    "times indefinite | adjective indefinite +": -0.07
    "times indefinite | demonstrative definite +": -0.08
    "times indefinite | digits - +": 0.14
    "times indefinite | imperfect - +": -0.4
    "times indefinite | imperfect - -": 0.27
    "times indefinite | noun construct -": -0.26
    "times indefinite | noun definite +": 0.23
    "times indefinite | noun indefinite +": -0.24
    "times indefinite | noun indefinite -": 0.27
    "times indefinite | noun suffixed +": 0.08
    "times indefinite | noun suffixed -": 0.14
    "times indefinite | numeral construct +": 0.09
    "times indefinite | numeral definite +": 0.17
    "times indefinite | numeral indefinite +": -0.26
    "times indefinite | preposition - +": 0.05
    "times suffixed | digits - +": 0.09
    "times suffixed | pronoun definite +": 0.07
    "titles construct | adjective construct +": 0.12
    "titles construct | adjective definite +": -0.06
    "titles construct | adjective indefinite +": 0.15
    "titles construct | noun construct +": -0.09
    "titles construct | noun definite +": -0.2
    "titles construct | noun indefinite +": -0.14
    "titles definite | adjective construct +": 0.15
    "titles definite | adjective construct -": -0.12
    "titles definite | adjective indefinite +": 0.33
    "titles definite | adverb - +": 0.07
    "titles definite | name construct +": 0.21
    "titles definite | noun construct +": -0.28
    "titles definite | noun construct -": 0.07
    "titles definite | noun indefinite +": -0.34
    "titles definite | noun indefinite -": -0.07
    "titles definite | numeral construct -": 0.08
    "titles definite | numeral indefinite -": -0.08
    "titles definite | perfect - +": -0.06
    "titles indefinite | adjective construct +": 0.07
    "titles indefinite | adjective definite +": 0.13
    "titles indefinite | kana - -": -0.08
    "titles indefinite | name definite +": -0.08
    "titles indefinite | name definite -": 0.08
    "titles indefinite | noun construct +": 0.13
    "titles indefinite | noun definite +": 0.14
    "titles suffixed | adjective definite +": 0.08
    "titles suffixed | noun suffixed +": 0.09
    "titles suffixed | pronoun definite -": 0.09
    "weekdays construct | noun construct +": -0.34
    "weekdays construct | noun indefinite +": 0.13
    "weekdays definite | noun construct -": 0.1
    "weekdays definite | noun indefinite -": -0.1
    "weekdays indefinite | adjective construct +": 0.09
    "weekdays suffixed | preposition - +": -0.07
  "pair tag Case | tag Voice":
    "- - | - -": -0.16
    "- - | adjective -": 0.17
    "- - | adjective Act": -0.15
    "- - | adjective Pass": -0.06
    "- - | adverb -": 0.13
    "- - | coordinator -": -0.28
    "- - | free_relative -": -0.05
    "- - | imperative Act": -0.14
    "- - | imperfect Pass": -0.18
    "- - | inna -": -0.08
    "- - | kana Act": -0.29
    "- - | name -": 0.21
    "- - | noun -": 0.2
    "- - | perfect Act": -0.23
    "- - | preposition -": 0.55
    "- - | pronoun -": 0.1
    "- - | punctuation -": 0.07
    "adjective - | adjective -": -0.12
    "adjective - | preposition -": -0.07
    "adjective Acc | - -": 0.14
    "adjective Acc | adjective -": -0.06
    "adjective Acc | adverb -": -0.09
    "adjective Acc | coordinator -": -0.12
    "adjective Acc | digits -": 0.12
    "adjective Acc | imperative Act": 0.08
    "adjective Acc | imperfect Pass": 0.1
    "adjective Acc | kana Act": 0.22
    "adjective Acc | name -": -0.15
    "adjective Acc | noun -": -0.18
    "adjective Acc | numeral -": 0.28
    "adjective Acc | perfect Pass": 0.09
    "adjective Acc | pronoun -": 0.1
    "adjective Acc | relative -": -0.05
    "adjective Gen | - -": -0.07
    "adjective Gen | adjective Act": 0.15
    "adjective Gen | adverb -": 0.08
    "adjective Gen | coordinator -": -0.18
    "adjective Gen | demonstrative -": -0.13
    "adjective Gen | digits -": 0.15
    "adjective Gen | free_relative -": 0.24
    "adjective Gen | imperfect Act": -0.07
    "adjective Gen | imperfect Pass": 0.27
    "adjective Gen | inna -": -0.06
    "adjective Gen | kana Act": 0.13
    "adjective Gen | name -": 0.28
    "adjective Gen | noun -": 0.08
    "adjective Gen | numeral -": -0.26
    "adjective Gen | perfect Pass": -0.11
    "adjective Gen | preposition -": -0.12
    "adjective Gen | relative -": -0.09
    "adjective Nom | - -": -0.16
    "adjective Nom | adjective Act": 0.12
    "adjective Nom | adverb -": 0.15
    "adjective Nom | coordinator -": 0.43
    "adjective Nom | demonstrative -": 0.05
    "adjective Nom | digits -": -0.14
    "adjective Nom | free_relative -": -0.1
    "adjective Nom | imperative Act": 0.12
    "adjective Nom | imperfect Act": -0.51
    "adjective Nom | inna -": -0.3
    "adjective Nom | name -": 0.12
    "adjective Nom | noun -": -0.07
    "adjective Nom | numeral -": 0.16
    "adjective Nom | perfect Pass": 0.08
    "adjective Nom | pronoun -": 0.08
    "adjective Nom | punctuation -": -0.07
    "adjective Nom | relative -": 0.12
    "adverb - | - -": 0.21
    "adverb - | adjective -": -0.15
    "adverb - | adverb -": -0.11
    "adverb - | digits -": 0.18
    "adverb - | free_relative -": -0.14
    "adverb - | imperfect Act": 0.2
    "adverb - | inna -": 0.05
    "adverb - | noun -": -0.2
    "adverb - | numeral -": -0.07
    "adverb - | perfect Act": 0.08
    "adverb - | preposition -": 0.29
    "adverb - | punctuation -": -0.08
    "coordinator - | - -": 0.28
    "coordinator - | adjective Act": -0.07
    "coordinator - | imperfect Pass": -0.06
    "coordinator - | kana Act": 0.11
    "coordinator - | name -": 0.11
    "coordinator - | noun -": -0.08
    "coordinator - | perfect Act": -0.29
    "coordinator - | punctuation -": 0.07
    "demonstrative Acc | adjective -": 0.07
    "demonstrative Acc | noun -": -0.08
    "demonstrative Acc | preposition -": -0.11
    "demonstrative Acc | punctuation -": 0.12
    "demonstrative Gen | - -": -0.12
    "demonstrative Gen | adjective -": 0.17
    "demonstrative Gen | adjective Act": 0.14
    "demonstrative Gen | adverb -": -0.09
    "demonstrative Gen | imperfect Act": 0.12
    "demonstrative Gen | name -": -0.09
    "demonstrative Gen | perfect Act": 0.06
    "demonstrative Gen | perfect Pass": -0.14
    "demonstrative Nom | adjective -": -0.18
    "demonstrative Nom | adverb -": -0.11
    "demonstrative Nom | inna -": 0.07
    "demonstrative Nom | name -": 0.09
    "demonstrative Nom | noun -": -0.05
    "demonstrative Nom | perfect Act": 0.11
    "demonstrative Nom | punctuation -": -0.14
    "digits - | adjective -": 0.05
    "digits - | name -": 0.07
    "digits - | noun -": -0.07
    "digits - | preposition -": -0.09
    "free_relative - | - -": 0.14
    "free_relative - | adjective -": 0.17
    "free_relative - | coordinator -": 0.32
    "free_relative - | digits -": 0.09
    "free_relative - | imperative Act": 0.16
    "free_relative - | imperfect Act": -0.3
    "free_relative - | imperfect Pass": -0.08
    "free_relative - | inna -": 0.07
    "free_relative - | name -": -0.11
    "free_relative - | noun -": 0.46
    "free_relative - | perfect Act": -0.39
    "free_relative - | perfect Pass": -0.38
    "free_relative - | preposition -": 0.18
    "free_relative - | pronoun -": -0.18
    "free_relative - | punctuation -": -0.05
    "imperative - | - -": 0.26
    "imperative - | digits -": 0.07
    "imperative - | imperfect Act": -0.07
    "imperative - | inna -": 0.07
    "imperative - | noun -": 0.25
    "imperative - | perfect Act": -0.2
    "imperative - | perfect Pass": -0.09
    "imperative - | preposition -": -0.23
    "imperative - | punctuation -": -0.12
    "imperfect - | adjective Act": -0.26
    "imperfect - | adverb -": -0.05
    "imperfect - | demonstrative -": 0.05
    "imperfect - | digits -": -0.09
    "imperfect - | imperative Act": -0.12
    "imperfect - | imperfect Act": 0.08
    "imperfect - | imperfect Pass": -0.09
    "imperfect - | inna -": 0.09
    "imperfect - | kana Act": 0.14
    "imperfect - | noun -": -0.25
    "imperfect - | numeral -": 0.1
    "imperfect - | perfect Act": 0.39
    "imperfect - | perfect Pass": 0.11
    "imperfect - | preposition -": -0.07
    "imperfect - | punctuation -": 0.21
    "inna - | adjective -": 0.14
    "inna - | adjective Act": -0.09
    "inna - | adverb -": -0.12
    "inna - | free_relative -": -0.12
    "inna - | imperfect Act": 0.17
    "inna - | name -": -0.17
    "inna - | noun -": 0.12
    "inna - | numeral -": 0.15
    "inna - | perfect Act": -0.35
    "inna - | perfect Pass": 0.2
    "inna - | preposition -": -0.19
    "kana - | - -": -0.07
    "kana - | adjective -": -0.14
    "kana - | adjective Pass": 0.07
    "kana - | adverb -": -0.09
    "kana - | imperative Act": 0.07
    "kana - | imperfect Act": -0.32
    "kana - | imperfect Pass": 0.16
    "kana - | name -": -0.18
    "kana - | noun -": 0.27
    "kana - | preposition -": 0.11
    "name - | adjective -": -0.08
    "name - | adjective Act": -0.06
    "name - | digits -": 0.09
    "name - | imperative Act": 0.07
    "name - | imperfect Pass": 0.1
    "name - | inna -": -0.07
    "name - | kana Act": -0.22
    "name - | name -": -0.52
    "name - | noun -": 0.28
    "name - | numeral -": 0.05
    "name - | perfect Act": -0.06
    "name - | perfect Pass": 0.33
    "name - | pronoun -": 0.1
    "name - | punctuation -": -0.05
    "name - | relative -": 0.07
    "name Acc | - -": -0.07
    "name Acc | adjective -": 0.12
    "name Acc | demonstrative -": -0.11
    "name Acc | free_relative -": 0.07
    "name Acc | imperfect Act": 0.07
    "name Acc | inna -": -0.05
    "name Acc | name -": 0.12
    "name Acc | noun -": -0.14
    "name Acc | numeral -": -0.18
    "name Acc | perfect Act": -0.06
    "name Acc | perfect Pass": 0.09
    "name Acc | preposition -": -0.11
    "name Acc | punctuation -": 0.32
    "name Acc | relative -": 0.08
    "name Gen | adjective -": -0.14
    "name Gen | adjective Act": 0.06
    "name Gen | free_relative -": 0.15
    "name Gen | imperfect Act": -0.12
    "name Gen | imperfect Pass": -0.11
    "name Gen | inna -": -0.15
    "name Gen | name -": 0.13
    "name Gen | numeral -": 0.22
    "name Gen | perfect Act": 0.12
    "name Gen | perfect Pass": 0.13
    "name Gen | preposition -": 0.23
    "name Gen | punctuation -": -0.14
    "name Nom | - -": 0.26
    "name Nom | adjective -": 0.15
    "name Nom | coordinator -": 0.18
    "name Nom | digits -": -0.11
    "name Nom | imperfect Pass": 0.08
    "name Nom | inna -": 0.12
    "name Nom | name -": -0.17
    "name Nom | noun -": -0.36
    "name Nom | numeral -": 0.12
    "name Nom | perfect Act": -0.15
    "name Nom | punctuation -": 0.18
    "noun - | name -": -0.07
    "noun Acc | adjective Pass": 0.13
    "noun Acc | adverb -": -0.15
    "noun Acc | coordinator -": -0.06
    "noun Acc | demonstrative -": -0.28
    "noun Acc | digits -": -0.07
    "noun Acc | foreign -": 0.1
    "noun Acc | imperfect Pass": -0.09
    "noun Acc | inna -": -0.21
    "noun Acc | name -": 0.22
    "noun Acc | numeral -": -0.07
    "noun Acc | perfect Pass": 0.08
    "noun Acc | preposition -": -0.24
    "noun Acc | pronoun -": -0.14
    "noun Acc | punctuation -": 0.07
    "noun Gen | - -": -0.11
    "noun Gen | adjective -": 0.11
    "noun Gen | adjective Act": 0.22
    "noun Gen | adjective Pass": -0.07
    "noun Gen | coordinator -": -0.54
    "noun Gen | demonstrative -": 0.46
    "noun Gen | free_relative -": 0.12
    "noun Gen | imperative Act": 0.05
    "noun Gen | imperfect Act": 0.15
    "noun Gen | imperfect Pass": 0.32
    "noun Gen | inna -": 0.16
    "noun Gen | kana Act": 0.15
    "noun Gen | perfect Pass": 0.08
    "noun Gen | pronoun -": -0.19
    "noun Gen | punctuation -": -0.18
    "noun Gen | relative -": -0.07
    "noun Nom | - -": 0.07
    "noun Nom | adjective -": -0.36
    "noun Nom | adjective Act": 0.12
    "noun Nom | adjective Pass": -0.07
    "noun Nom | adverb -": 0.21
    "noun Nom | coordinator -": 0.54
    "noun Nom | demonstrative -": -0.23
    "noun Nom | digits -": -0.32
    "noun Nom | foreign -": -0.06
    "noun Nom | imperative Act": -0.2
    "noun Nom | imperfect Pass": -0.27
    "noun Nom | inna -": 0.07
    "noun Nom | kana Act": -0.42
    "noun Nom | name -": -0.31
    "noun Nom | numeral -": 0.07
    "noun Nom | perfect Act": 0.19
    "noun Nom | preposition -": 0.06
    "noun Nom | pronoun -": 0.23
    "noun Nom | punctuation -": -0.07
    "numeral Acc | - -": -0.11
    "numeral Acc | imperative Act": -0.18
    "numeral Acc | imperfect Act": -0.11
    "numeral Acc | inna -": -0.11
    "numeral Acc | kana Act": -0.07
    "numeral Acc | noun -": 0.06
    "numeral Acc | numeral -": -0.17
    "numeral Acc | preposition -": 0.34
    "numeral Acc | pronoun -": 0.12
    "numeral Gen | adjective -": 0.07
    "numeral Gen | adverb -": -0.14
    "numeral Gen | inna -": 0.16
    "numeral Gen | kana Act": 0.07
    "numeral Gen | noun -": -0.05
    "numeral Gen | perfect Act": 0.12
    "numeral Gen | preposition -": -0.23
    "numeral Gen | pronoun -": -0.13
    "numeral Nom | imperative Act": 0.15
    "numeral Nom | imperfect Act": 0.3
    "numeral Nom | imperfect Pass": -0.11
    "numeral Nom | name -": 0.14
    "numeral Nom | noun -": -0.23
    "numeral Nom | preposition -": -0.2
    "numeral Nom | pronoun -": -0.1
    "numeral Nom | punctuation -": -0.09
    "perfect - | - -": 0.29
    "perfect - | adjective Act": -0.07
    "perfect - | coordinator -": -0.07
    "perfect - | free_relative -": 0.07
    "perfect - | imperfect Act": 0.23
    "perfect - | inna -": -0.06
    "perfect - | name -": -0.11
    "perfect - | noun -": -0.06
    "perfect - | numeral -": -0.21
    "perfect - | perfect Act": 0.12
    "perfect - | perfect Pass": -0.07
    "perfect - | preposition -": -0.17
    "perfect - | pronoun -": 0.11
    "perfect - | punctuation -": 0.21
    "preposition - | adjective -": 0.05
    "preposition - | adjective Act": -0.07
    "preposition - | adverb -": 0.09
    "preposition - | coordinator -": -0.18
    "preposition - | demonstrative -": -0.16
    "preposition - | digits -": 0.27
    "preposition - | free_relative -": -0.28
    "preposition - | imperative Act": -0.09
    "preposition - | imperfect Act": 0.15
    "preposition - | inna -": 0.21
    "preposition - | name -": 0.14
    "preposition - | noun -": -0.44
    "preposition - | numeral -": -0.22
    "preposition - | perfect Act": 0.32
    "preposition - | perfect Pass": -0.15
    "preposition - | preposition -": 0.34
    "preposition - | punctuation -": 0.19
    "pronoun - | adjective -": -0.07
    "pronoun - | adjective Pass": 0.06
    "pronoun - | demonstrative -": 0.1
    "pronoun - | imperfect Act": -0.3
    "pronoun - | imperfect Pass": 0.14
    "pronoun - | name -": -0.09
    "pronoun - | noun -": -0.21
    "pronoun - | numeral -": -0.15
    "pronoun - | perfect Act": 0.39
    "punctuation - | - -": -0.46
    "punctuation - | adjective Act": -0.14
    "punctuation - | adjective Pass": 0.08
    "punctuation - | adverb -": 0.37
    "punctuation - | coordinator -": -0.08
    "punctuation - | free_relative -": 0.09
    "punctuation - | imperative Act": -0.17
    "punctuation - | imperfect Act": 0.14
    "punctuation - | imperfect Pass": 0.11
    "punctuation - | inna -": -0.17
    "punctuation - | name -": 0.3
    "punctuation - | noun -": 0.14
    "punctuation - | perfect Act": 0.22
    "punctuation - | perfect Pass": -0.05
    "punctuation - | preposition -": -0.18
    "punctuation - | pronoun -": -0.3
    "relative - | adjective -": 0.28
    "relative - | imperfect Pass": -0.16
    "relative - | kana Act": 0.1
    "relative - | noun -": 0.38
    "relative - | perfect Act": -0.2
    "relative - | perfect Pass": -0.16
  "pair tag state Case | tag state Case conjoined governed":
    "- - - | - - - + -": -0.1
    "- - - | - - - - -": -0.05
    "- - - | adjective construct Acc - -": 0.21
    "- - - | adjective construct Gen - +": -0.07
    "- - - | adjective construct Gen - -": -0.09
    "- - - | adjective construct Nom - -": 0.12
    "- - - | adjective definite Acc - -": -0.11
    "- - - | adjective definite Gen + +": 0.06
    "- - - | adjective definite Gen - -": -0.21
    "- - - | adjective definite Nom + -": -0.12
    "- - - | adjective definite Nom - -": 0.12
    "- - - | adjective indefinite Acc + -": -0.12
    "- - - | adjective indefinite Acc - -": 0.41
    "- - - | adjective indefinite Gen - +": -0.21
    "- - - | adjective indefinite Gen - -": -0.25
    "- - - | adjective indefinite Nom + -": 0.11
    "- - - | adjective indefinite Nom - -": -0.14
    "- - - | adjective suffixed Gen - +": 0.07
    "- - - | adjective suffixed Nom + -": 0.15
    "- - - | adverb - - - -": 0.13
    "- - - | coordinator - - - -": -0.28
    "- - - | free_relative - - - -": -0.15
    "- - - | imperative - - - -": -0.14
    "- - - | imperfect - - + -": -0.14
    "- - - | imperfect - - - -": -0.2
    "- - - | imperfect suffixed - + -": 0.13
    "- - - | kana - - - -": -0.29
    "- - - | name construct Gen - -": -0.12
    "- - - | name construct Nom + -": -0.06
    "- - - | name construct Nom - -": 0.08
    "- - - | name definite - - -": 0.08
    "- - - | name definite Acc + -": 0.08
    "- - - | name definite Acc - -": 0.28
    "- - - | name definite Gen - +": 0.23
    "- - - | name definite Gen - -": 0.23
    "- - - | name definite Nom - -": -0.34
    "- - - | noun construct Acc + -": -0.12
    "- - - | noun construct Acc - -": 0.14
    "- - - | noun construct Gen + +": 0.17
    "- - - | noun construct Gen + -": -0.1
    "- - - | noun construct Gen - +": 0.11
    "- - - | noun construct Gen - -": -0.15
    "- - - | noun construct Nom + -": 0.15
    "- - - | noun construct Nom - -": 0.12
    "- - - | noun definite Acc + -": -0.09
    "- - - | noun definite Acc - -": 0.27
    "- - - | noun definite Gen + +": -0.06
    "- - - | noun definite Gen + -": 0.08
    "- - - | noun definite Gen - -": -0.2
    "- - - | noun definite Nom - -": -0.07
    "- - - | noun indefinite Acc + -": -0.07
    "- - - | noun indefinite Acc - -": 0.23
    "- - - | noun indefinite Gen + +": -0.16
    "- - - | noun indefinite Nom + -": 0.23
    "- - - | noun indefinite Nom - -": -0.05
    "- - - | noun suffixed Acc + -": -0.1
    "- - - | noun suffixed Acc - -": -0.17
    "- - - | noun suffixed Gen + -": -0.22
    "- - - | noun suffixed Gen - -": -0.54
    "- - - | noun suffixed Nom + -": 0.12
    "- - - | noun suffixed Nom - -": 0.46
    "- - - | numeral construct Gen - -": -0.06
    "- - - | numeral construct Nom - -": -0.11
    "- - - | numeral indefinite Nom - -": 0.11
    "- - - | perfect - - + -": -0.18
    "- - - | perfect - - - -": -0.32
    "- - - | perfect suffixed - - -": 0.41
    "- - - | preposition - - - -": 0.27
    "- - - | preposition suffixed - - -": 0.35
    "- - - | pronoun definite - + -": 0.07
    "- - - | punctuation - - - -": 0.07
    "adjective construct Acc | adjective definite Gen - -": 0.13
    "adjective construct Acc | free_relative - - - -": 0.09
    "adjective construct Acc | imperfect - - + -": -0.09
    "adjective construct Acc | name definite - - -": 0.28
    "adjective construct Acc | name definite Gen - -": -0.1
    "adjective construct Acc | noun construct Gen - -": 0.16
    "adjective construct Acc | noun definite Gen - -": 0.12
    "adjective construct Acc | noun definite Nom - -": -0.12
    "adjective construct Acc | noun indefinite Gen - -": -0.28
    "adjective construct Acc | noun suffixed Gen - -": -0.39
    "adjective construct Acc | preposition - - - -": 0.08
    "adjective construct Gen | adjective construct Gen - -": 0.15
    "adjective construct Gen | adjective definite Gen - -": -0.07
    "adjective construct Gen | adjective indefinite Gen - -": 0.29
    "adjective construct Gen | free_relative - - - -": 0.18
    "adjective construct Gen | name definite - - -": -0.07
    "adjective construct Gen | name definite Gen - -": -0.12
    "adjective construct Gen | noun construct Gen - -": -0.23
    "adjective construct Gen | noun definite Gen - -": -0.39
    "adjective construct Gen | noun indefinite Gen - +": 0.07
    "adjective construct Gen | noun suffixed Gen - -": 0.16
    "adjective construct Gen | perfect - - - -": -0.14
    "adjective construct Gen | punctuation - - - -": 0.21
    "adjective construct Nom | adjective construct Gen - -": -0.15
    "adjective construct Nom | adjective definite Gen - -": -0.11
    "adjective construct Nom | free_relative - - - -": -0.25
    "adjective construct Nom | name definite - - -": -0.07
    "adjective construct Nom | name definite Gen - -": -0.1
    "adjective construct Nom | noun construct Gen - -": 0.35
    "adjective construct Nom | noun construct Nom - -": -0.41
    "adjective construct Nom | noun definite Gen - -": 0.14
    "adjective construct Nom | noun indefinite Gen - -": 0.18
    "adjective construct Nom | noun suffixed Gen - -": 0.12
    "adjective construct Nom | preposition - - - -": 0.11
    "adjective construct Nom | punctuation - - - -": -0.36
    "adjective definite - | adjective indefinite Nom - -": -0.11
    "adjective definite - | noun definite Gen + -": -0.15
    "adjective definite - | noun definite Gen - +": -0.05
    "adjective definite - | noun definite Nom + -": 0.06
    "adjective definite - | preposition - - - -": -0.07
    "adjective definite Acc | - - - - -": -0.08
    "adjective definite Acc | adjective construct Acc - -": 0.16
    "adjective definite Acc | adjective construct Gen - +": 0.14
    "adjective definite Acc | adjective definite - - -": -0.09
    "adjective definite Acc | adjective definite Acc + -": -0.22
    "adjective definite Acc | adjective definite Acc - -": -0.23
    "adjective definite Acc | adjective definite Gen - +": 0.17
    "adjective definite Acc | adjective definite Gen - -": 0.09
    "adjective definite Acc | adjective definite Nom - -": 0.16
    "adjective definite Acc | adjective indefinite Acc + -": -0.15
    "adjective definite Acc | adjective indefinite Gen - -": 0.08
    "adjective definite Acc | adjective indefinite Nom - -": -0.2
    "adjective definite Acc | coordinator - - - -": 0.09
    "adjective definite Acc | digits - - - -": 0.17
    "adjective definite Acc | free_relative - - - +": 0.12
    "adjective definite Acc | imperative - - + -": -0.09
    "adjective definite Acc | imperative - - - -": 0.07
    "adjective definite Acc | imperfect - - + -": -0.46
    "adjective definite Acc | imperfect - - - -": 0.11
    "adjective definite Acc | imperfect suffixed - - -": 0.1
    "adjective definite Acc | inna - - + -": -0.07
    "adjective definite Acc | inna - - - -": 0.15
    "adjective definite Acc | inna suffixed - - -": 0.12
    "adjective definite Acc | kana - - - -": 0.08
    "adjective definite Acc | name definite - - -": 0.12
    "adjective definite Acc | name definite Acc + -": -0.08
    "adjective definite Acc | name definite Acc - -": -0.14
    "adjective definite Acc | name definite Gen - +": -0.27
    "adjective definite Acc | noun construct Acc + -": 0.15
    "adjective definite Acc | noun construct Acc - -": 0.11
    "adjective definite Acc | noun construct Gen + -": -0.06
    "adjective definite Acc | noun construct Gen - +": -0.25
    "adjective definite Acc | noun construct Gen - -": 0.17
    "adjective definite Acc | noun definite Acc + -": 0.13
    "adjective definite Acc | noun definite Acc - -": -0.09
    "adjective definite Acc | noun definite Gen + -": 0.08
    "adjective definite Acc | noun definite Gen - +": -0.06
    "adjective definite Acc | noun definite Nom + -": 0.08
    "adjective definite Acc | noun indefinite Acc + -": 0.11
    "adjective definite Acc | noun indefinite Gen - +": -0.2
    "adjective definite Acc | noun indefinite Gen - -": 0.2
    "adjective definite Acc | noun suffixed Acc + -": 0.07
    "adjective definite Acc | noun suffixed Gen - -": 0.06
    "adjective definite Acc | numeral construct Acc - -": 0.11
    "adjective definite Acc | perfect - - + -": -0.15
    "adjective definite Acc | perfect suffixed - - -": 0.09
    "adjective definite Acc | preposition - - - -": 0.07
    "adjective definite Acc | preposition suffixed - - -": 0.32
    "adjective definite Acc | pronoun definite - + -": 0.09
    "adjective definite Acc | punctuation - - - -": -0.22
    "adjective definite Acc | relative definite - - -": -0.1
    "adjective definite Gen | adjective construct Acc - -": -0.15
    "adjective definite Gen | adjective construct Gen + -": -0.14
    "adjective definite Gen | adjective construct Gen - -": 0.08
    "adjective definite Gen | adjective construct Nom - -": 0.16
    "adjective definite Gen | adjective definite - - -": -0.1
    "adjective definite Gen | adjective definite Acc + -": 0.14
    "adjective definite Gen | adjective definite Acc - -": 0.07
    "adjective definite Gen | adjective definite Gen + -": -0.14
    "adjective definite Gen | adjective definite Gen - +": 0.22
    "adjective definite Gen | adjective definite Gen - -": -0.32
    "adjective definite Gen | adjective definite Nom + -": 0.23
    "adjective definite Gen | adjective definite Nom - -": 0.07
    "adjective definite Gen | adjective indefinite Acc - -": -0.16
    "adjective definite Gen | adjective indefinite Gen + +": 0.14
    "adjective definite Gen | adjective indefinite Gen + -": 0.07
    "adjective definite Gen | adjective indefinite Gen - -": 0.31
    "adjective definite Gen | adjective suffixed Nom - -": -0.07
    "adjective definite Gen | coordinator - - - -": -0.28
    "adjective definite Gen | digits - - - -": -0.09
    "adjective definite Gen | free_relative - - - -": -0.07
    "adjective definite Gen | imperative - - - -": -0.16
    "adjective definite Gen | imperfect - - - -": 0.21
    "adjective definite Gen | inna - - + -": -0.12
    "adjective definite Gen | inna - - - -": -0.06
    "adjective definite Gen | inna suffixed - - -": 0.2
    "adjective definite Gen | kana - - - -": -0.14
    "adjective definite Gen | name construct Gen - -": -0.2
    "adjective definite Gen | name definite - - -": -0.3
    "adjective definite Gen | name definite Acc - -": 0.18
    "adjective definite Gen | name definite Gen + -": 0.18
    "adjective definite Gen | name definite Gen - +": 0.08
    "adjective definite Gen | name definite Gen - -": 0.32
    "adjective definite Gen | name definite Nom - -": 0.13
    "adjective definite Gen | noun construct Acc + -": 0.08
    "adjective definite Gen | noun construct Acc - -": 0.12
    "adjective definite Gen | noun construct Gen + +": -0.12
    "adjective definite Gen | noun construct Gen + -": -0.06
    "adjective definite Gen | noun construct Gen - +": -0.11
    "adjective definite Gen | noun construct Gen - -": -0.23
    "adjective definite Gen | noun construct Nom + -": 0.21
    "adjective definite Gen | noun construct Nom - -": 0.2
    "adjective definite Gen | noun definite Acc + -": 0.2
    "adjective definite Gen | noun definite Acc - -": -0.08
    "adjective definite Gen | noun definite Gen + -": -0.23
    "adjective definite Gen | noun definite Gen - +": -0.2
    "adjective definite Gen | noun definite Gen - -": 0.3
    "adjective definite Gen | noun definite Nom + -": 0.25
    "adjective definite Gen | noun indefinite Acc + -": -0.33
    "adjective definite Gen | noun indefinite Acc - +": 0.14
    "adjective definite Gen | noun indefinite Acc - -": -0.32
    "adjective definite Gen | noun indefinite Gen + +": -0.14
    "adjective definite Gen | noun indefinite Gen + -": 0.12
    "adjective definite Gen | noun indefinite Gen - +": 0.27
    "adjective definite Gen | noun indefinite Gen - -": 0.26
    "adjective definite Gen | noun indefinite Nom + -": -0.06
    "adjective definite Gen | noun suffixed Acc + -": -0.06
    "adjective definite Gen | noun suffixed Acc - -": 0.14
    "adjective definite Gen | noun suffixed Gen + -": 0.13
    "adjective definite Gen | noun suffixed Gen - -": 0.12
    "adjective definite Gen | noun suffixed Nom - -": -0.17
    "adjective definite Gen | numeral construct Acc - -": -0.34
    "adjective definite Gen | numeral construct Nom - -": 0.2
    "adjective definite Gen | numeral definite Gen + -": -0.1
    "adjective definite Gen | numeral definite Gen - -": -0.2
    "adjective definite Gen | numeral indefinite Acc - -": 0.09
    "adjective definite Gen | numeral indefinite Nom - -": -0.08
    "adjective definite Gen | perfect - - - -": 0.17
    "adjective definite Gen | preposition - - + -": 0.06
    "adjective definite Gen | preposition suffixed - - -": -0.3
    "adjective definite Gen | pronoun definite - + -": 0.08
    "adjective definite Gen | pronoun definite - - -": -0.06
    "adjective definite Gen | relative definite - + -": -0.1
    "adjective definite Nom | - - - + -": 0.07
    "adjective definite Nom | - - - - -": -0.1
    "adjective definite Nom | adjective construct Acc - -": -0.07
    "adjective definite Nom | adjective construct Nom - -": -0.11
    "adjective definite Nom | adjective definite - - -": 0.07
    "adjective definite Nom | adjective definite Acc - -": 0.1
    "adjective definite Nom | adjective definite Gen + -": 0.07
    "adjective definite Nom | adjective definite Gen - +": -0.26
    "adjective definite Nom | adjective definite Gen - -": 0.28
    "adjective definite Nom | adjective definite Nom + -": -0.12
    "adjective definite Nom | adjective indefinite Acc - -": 0.07
    "adjective definite Nom | adjective indefinite Nom - -": -0.07
    "adjective definite Nom | coordinator - - - -": 0.21
    "adjective definite Nom | digits - - - -": -0.13
    "adjective definite Nom | free_relative - - + -": 0.1
    "adjective definite Nom | free_relative - - - +": -0.15
    "adjective definite Nom | free_relative - - - -": 0.09
    "adjective definite Nom | imperative - - + -": 0.09
    "adjective definite Nom | imperfect - - + -": 0.24
    "adjective definite Nom | imperfect - - - -": -0.18
    "adjective definite Nom | imperfect suffixed - + -": -0.11
    "adjective definite Nom | imperfect suffixed - - -": -0.25
    "adjective definite Nom | inna - - - -": -0.12
    "adjective definite Nom | kana - - - -": 0.07
    "adjective definite Nom | name construct Gen - -": 0.06
    "adjective definite Nom | name construct Nom - -": -0.1
    "adjective definite Nom | name definite - + -": -0.1
    "adjective definite Nom | name definite - - -": -0.19
    "adjective definite Nom | name definite Gen - +": 0.09
    "adjective definite Nom | name definite Gen - -": 0.12
    "adjective definite Nom | noun construct Acc - -": -0.17
    "adjective definite Nom | noun construct Gen + -": 0.1
    "adjective definite Nom | noun construct Gen - -": 0.08
    "adjective definite Nom | noun construct Nom + -": 0.1
    "adjective definite Nom | noun construct Nom - -": 0.06
    "adjective definite Nom | noun definite Acc + -": -0.15
    "adjective definite Nom | noun definite Acc - -": -0.12
    "adjective definite Nom | noun definite Gen + -": 0.24
    "adjective definite Nom | noun definite Gen - +": -0.08
    "adjective definite Nom | noun definite Gen - -": 0.11
    "adjective definite Nom | noun definite Nom - -": 0.06
    "adjective definite Nom | noun indefinite Acc - -": -0.34
    "adjective definite Nom | noun indefinite Gen - -": 0.15
    "adjective definite Nom | noun indefinite Nom + -": 0.09
    "adjective definite Nom | noun indefinite Nom - +": 0.06
    "adjective definite Nom | noun indefinite Nom - -": 0.16
    "adjective definite Nom | noun suffixed Acc - -": -0.38
    "adjective definite Nom | numeral definite Acc - -": 0.09
    "adjective definite Nom | numeral definite Gen - -": 0.06
    "adjective definite Nom | perfect - - + -": 0.17
    "adjective definite Nom | perfect - - - -": -0.12
    "adjective definite Nom | perfect suffixed - - -": 0.14
    "adjective definite Nom | preposition - - - -": -0.12
    "adjective definite Nom | preposition suffixed - - -": -0.15
    "adjective definite Nom | pronoun definite - - -": 0.09
    "adjective definite Nom | relative definite - - -": 0.1
    "adjective indefinite - | adjective indefinite Nom - -": -0.08
    "adjective indefinite - | noun construct Gen + -": 0.07
    "adjective indefinite Acc | - - - + -": 0.15
    "adjective indefinite Acc | adjective construct Acc - -": -0.26
    "adjective indefinite Acc | adjective definite Acc + -": -0.18
    "adjective indefinite Acc | adjective definite Gen + -": -0.07
    "adjective indefinite Acc | adjective indefinite Gen + -": 0.07
    "adjective indefinite Acc | adjective indefinite Gen - -": 0.12
    "adjective indefinite Acc | adjective indefinite Nom + -": -0.09
    "adjective indefinite Acc | adjective indefinite Nom - -": 0.12
    "adjective indefinite Acc | adverb - - - -": -0.07
    "adjective indefinite Acc | coordinator - - - -": -0.21
    "adjective indefinite Acc | digits - - - -": -0.14
    "adjective indefinite Acc | free_relative - - + -": -0.17
    "adjective indefinite Acc | free_relative - - - +": -0.17
    "adjective indefinite Acc | free_relative - - - -": 0.07
    "adjective indefinite Acc | imperative - - - -": 0.08
    "adjective indefinite Acc | imperfect - - + -": -0.15
    "adjective indefinite Acc | imperfect - - - -": 0.16
    "adjective indefinite Acc | imperfect suffixed - - -": 0.34
    "adjective indefinite Acc | inna - - - -": -0.11
    "adjective indefinite Acc | inna suffixed - + -": -0.15
    "adjective indefinite Acc | inna suffixed - - -": 0.15
    "adjective indefinite Acc | kana - - + -": 0.08
    "adjective indefinite Acc | name definite - - -": -0.2
    "adjective indefinite Acc | name definite Gen - -": -0.08
    "adjective indefinite Acc | name definite Nom - -": 0.09
    "adjective indefinite Acc | noun construct Acc + -": -0.22
    "adjective indefinite Acc | noun construct Acc - -": 0.19
    "adjective indefinite Acc | noun construct Gen + -": -0.29
    "adjective indefinite Acc | noun construct Gen - +": -0.09
    "adjective indefinite Acc | noun construct Gen - -": -0.06
    "adjective indefinite Acc | noun construct Nom - -": 0.12
    "adjective indefinite Acc | noun definite Acc - -": -0.07
    "adjective indefinite Acc | noun definite Gen + +": -0.07
    "adjective indefinite Acc | noun definite Gen + -": -0.17
    "adjective indefinite Acc | noun definite Gen - +": 0.12
    "adjective indefinite Acc | noun definite Nom - -": -0.09
    "adjective indefinite Acc | noun indefinite Acc + -": -0.07
    "adjective indefinite Acc | noun indefinite Acc - -": -0.11
    "adjective indefinite Acc | noun indefinite Gen + -": 0.15
    "adjective indefinite Acc | noun indefinite Gen - +": 0.06
    "adjective indefinite Acc | noun indefinite Nom + -": 0.09
    "adjective indefinite Acc | noun indefinite Nom - -": 0.07
    "adjective indefinite Acc | noun suffixed Acc - -": -0.06
    "adjective indefinite Acc | noun suffixed Gen - +": -0.2
    "adjective indefinite Acc | noun suffixed Nom - -": -0.07
    "adjective indefinite Acc | numeral construct Acc - -": 0.08
    "adjective indefinite Acc | numeral construct Gen - +": 0.06
    "adjective indefinite Acc | perfect - - + -": -0.2
    "adjective indefinite Acc | perfect suffixed - + -": 0.07
    "adjective indefinite Acc | perfect suffixed - - -": 0.17
    "adjective indefinite Acc | preposition - - - -": -0.18
    "adjective indefinite Acc | preposition suffixed - + -": 0.17
    "adjective indefinite Acc | preposition suffixed - - -": -0.06
    "adjective indefinite Acc | pronoun definite - + -": 0.15
    "adjective indefinite Acc | pronoun definite - - -": -0.12
    "adjective indefinite Acc | punctuation - - - -": 0.08
    "adjective indefinite Gen | - - - - +": 0.09
    "adjective indefinite Gen | - - - - -": -0.1
    "adjective indefinite Gen | adjective construct Acc + -": -0.12
    "adjective indefinite Gen | adjective construct Gen + -": 0.12
    "adjective indefinite Gen | adjective construct Gen - -": 0.12
    "adjective indefinite Gen | adjective construct Nom - -": 0.08
    "adjective indefinite Gen | adjective definite Acc - -": 0.07
    "adjective indefinite Gen | adjective definite Gen + +": -0.25
    "adjective indefinite Gen | adjective definite Nom - -": 0.09
    "adjective indefinite Gen | adjective indefinite Acc + -": 0.23
    "adjective indefinite Gen | adjective indefinite Acc - -": 0.07
    "adjective indefinite Gen | adjective indefinite Gen + -": -0.3
    "adjective indefinite Gen | adjective indefinite Gen - +": 0.08
    "adjective indefinite Gen | adjective indefinite Gen - -": -0.07
    "adjective indefinite Gen | adjective indefinite Nom + -": 0.07
    "adjective indefinite Gen | adjective indefinite Nom - -": 0.07
    "adjective indefinite Gen | adjective suffixed Nom - -": -0.13
    "adjective indefinite Gen | demonstrative definite Nom + -": -0.18
    "adjective indefinite Gen | digits - - - -": 0.19
    "adjective indefinite Gen | free_relative - - + -": 0.11
    "adjective indefinite Gen | free_relative - - - +": 0.07
    "adjective indefinite Gen | free_relative - - - -": 0.06
    "adjective indefinite Gen | imperative - - - -": 0.1
    "adjective indefinite Gen | imperfect suffixed - - -": -0.23
    "adjective indefinite Gen | kana - - + -": 0.15
    "adjective indefinite Gen | kana - - - -": 0.08
    "adjective indefinite Gen | name definite - - -": 0.21
    "adjective indefinite Gen | name definite Gen + -": -0.07
    "adjective indefinite Gen | name definite Gen - +": -0.22
    "adjective indefinite Gen | name definite Nom - -": 0.16
    "adjective indefinite Gen | noun construct Acc + -": 0.18
    "adjective indefinite Gen | noun construct Acc - -": -0.26
    "adjective indefinite Gen | noun construct Gen + -": 0.36
    "adjective indefinite Gen | noun construct Gen - +": -0.1
    "adjective indefinite Gen | noun construct Gen - -": -0.12
    "adjective indefinite Gen | noun construct Nom - -": 0.07
    "adjective indefinite Gen | noun definite Acc + -": 0.08
    "adjective indefinite Gen | noun definite Acc - -": 0.16
    "adjective indefinite Gen | noun definite Gen + -": 0.1
    "adjective indefinite Gen | noun definite Gen - +": 0.06
    "adjective indefinite Gen | noun definite Gen - -": 0.15
    "adjective indefinite Gen | noun definite Nom + -": -0.12
    "adjective indefinite Gen | noun definite Nom - -": 0.43
    "adjective indefinite Gen | noun indefinite Acc + -": 0.34
    "adjective indefinite Gen | noun indefinite Acc - -": -0.17
    "adjective indefinite Gen | noun indefinite Gen + +": -0.11
    "adjective indefinite Gen | noun indefinite Gen + -": -0.09
    "adjective indefinite Gen | noun indefinite Gen - +": -0.09
    "adjective indefinite Gen | noun indefinite Gen - -": -0.18
    "adjective indefinite Gen | noun indefinite Nom + -": -0.22
    "adjective indefinite Gen | noun indefinite Nom - -": 0.08
    "adjective indefinite Gen | noun suffixed Acc - -": 0.15
    "adjective indefinite Gen | noun suffixed Gen + -": 0.09
    "adjective indefinite Gen | noun suffixed Gen - +": 0.05
    "adjective indefinite Gen | numeral definite Gen - -": 0.07
    "adjective indefinite Gen | perfect - - + -": 0.21
    "adjective indefinite Gen | perfect - - - -": -0.12
    "adjective indefinite Gen | perfect suffixed - + -": -0.09
    "adjective indefinite Gen | perfect suffixed - - -": -0.11
    "adjective indefinite Gen | preposition - - + -": -0.12
    "adjective indefinite Gen | preposition suffixed - + -": 0.07
    "adjective indefinite Gen | preposition suffixed - - -": -0.09
    "adjective indefinite Gen | punctuation - - - -": -0.08
    "adjective indefinite Nom | - - - + -": -0.38
    "adjective indefinite Nom | - - - - -": 0.13
    "adjective indefinite Nom | adjective definite Gen + +": 0.2
    "adjective indefinite Nom | adjective definite Nom + -": 0.12
    "adjective indefinite Nom | adjective definite Nom - -": -0.23
    "adjective indefinite Nom | adjective indefinite Acc + -": 0.09
    "adjective indefinite Nom | adjective indefinite Acc - -": 0.1
    "adjective indefinite Nom | adjective indefinite Gen - -": 0.26
    "adjective indefinite Nom | adjective indefinite Nom + -": -0.29
    "adjective indefinite Nom | adverb - - - -": 0.15
    "adjective indefinite Nom | coordinator - - - -": 0.24
    "adjective indefinite Nom | demonstrative definite Gen - +": -0.1
    "adjective indefinite Nom | demonstrative definite Nom + -": 0.09
    "adjective indefinite Nom | imperfect - - + -": 0.29
    "adjective indefinite Nom | imperfect - - - -": -0.27
    "adjective indefinite Nom | imperfect suffixed - - -": -0.23
    "adjective indefinite Nom | inna - - - -": -0.17
    "adjective indefinite Nom | inna suffixed - - -": -0.21
    "adjective indefinite Nom | kana - - + -": -0.13
    "adjective indefinite Nom | kana - - - -": 0.09
    "adjective indefinite Nom | name definite - - -": 0.16
    "adjective indefinite Nom | name definite Gen - +": 0.09
    "adjective indefinite Nom | name definite Nom - -": 0.12
    "adjective indefinite Nom | noun construct Acc - -": 0.24
    "adjective indefinite Nom | noun construct Gen + -": 0.08
    "adjective indefinite Nom | noun construct Gen - +": 0.29
    "adjective indefinite Nom | noun construct Gen - -": -0.11
    "adjective indefinite Nom | noun construct Nom + -": -0.26
    "adjective indefinite Nom | noun construct Nom - -": 0.11
    "adjective indefinite Nom | noun definite Acc + -": 0.06
    "adjective indefinite Nom | noun definite Gen + -": 0.08
    "adjective indefinite Nom | noun definite Gen - +": -0.25
    "adjective indefinite Nom | noun definite Gen - -": -0.12
    "adjective indefinite Nom | noun definite Nom + -": -0.27
    "adjective indefinite Nom | noun indefinite Acc - -": 0.11
    "adjective indefinite Nom | noun indefinite Gen + -": 0.22
    "adjective indefinite Nom | noun indefinite Gen - +": 0.1
    "adjective indefinite Nom | noun indefinite Gen - -": -0.12
    "adjective indefinite Nom | noun suffixed Acc - -": 0.2
    "adjective indefinite Nom | noun suffixed Gen - +": 0.05
    "adjective indefinite Nom | noun suffixed Nom + -": -0.27
    "adjective indefinite Nom | noun suffixed Nom - -": -0.14
    "adjective indefinite Nom | numeral construct Gen - +": -0.09
    "adjective indefinite Nom | numeral indefinite Acc - -": -0.15
    "adjective indefinite Nom | perfect - - + -": 0.12
    "adjective indefinite Nom | perfect suffixed - + -": -0.13
    "adjective indefinite Nom | pronoun definite - + -": -0.09
    "adjective indefinite Nom | pronoun definite - - -": 0.12
    "adjective indefinite Nom | punctuation - - - -": -0.09
    "adjective suffixed Acc | noun construct Nom - -": -0.08
    "adjective suffixed Acc | noun definite Nom + -": -0.05
    "adjective suffixed Acc | perfect - - + -": 0.08
    "adjective suffixed Acc | preposition - - - -": -0.14
    "adjective suffixed Gen | coordinator - - - -": 0.09
    "adjective suffixed Gen | digits - - - -": 0.07
    "adjective suffixed Gen | noun construct Acc - -": -0.08
    "adjective suffixed Gen | noun construct Nom - -": -0.11
    "adjective suffixed Gen | noun definite Gen - +": 0.1
    "adjective suffixed Gen | noun definite Gen - -": 0.06
    "adjective suffixed Gen | noun indefinite Nom - -": 0.08
    "adjective suffixed Gen | noun suffixed Gen + -": -0.15
    "adjective suffixed Gen | perfect - - + -": -0.15
    "adjective suffixed Gen | preposition - - - -": 0.05
    "adjective suffixed Gen | punctuation - - - -": 0.08
    "adjective suffixed Nom | adjective definite Gen - -": -0.07
    "adjective suffixed Nom | digits - - - -": -0.1
    "adjective suffixed Nom | noun construct Nom - -": -0.18
    "adjective suffixed Nom | noun definite Gen + -": 0.05
    "adjective suffixed Nom | noun definite Nom + -": 0.15
    "adjective suffixed Nom | noun definite Nom - -": -0.23
    "adjective suffixed Nom | noun indefinite Acc - -": 0.09
    "adjective suffixed Nom | noun suffixed Nom + -": -0.07
    "adjective suffixed Nom | perfect - - + -": -0.11
    "adjective suffixed Nom | preposition - - - -": 0.12
    "adverb - - | - - - - -": 0.17
    "adverb - - | adjective definite Nom - -": -0.28
    "adverb - - | adjective indefinite Acc + -": -0.08
    "adverb - - | adjective indefinite Acc - -": 0.17
    "adverb - - | adjective indefinite Nom - -": -0.13
    "adverb - - | adverb - - - -": -0.11
    "adverb - - | demonstrative definite Acc - -": -0.08
    "adverb - - | demonstrative definite Gen - +": 0.12
    "adverb - - | digits - - - -": 0.18
    "adverb - - | free_relative - - - -": -0.17
    "adverb - - | imperfect - - - -": 0.14
    "adverb - - | imperfect suffixed - - -": 0.09
    "adverb - - | inna - - + -": 0.15
    "adverb - - | inna suffixed - - -": -0.12
    "adverb - - | name definite Gen - -": -0.06
    "adverb - - | noun construct Acc - -": -0.25
    "adverb - - | noun construct Gen - +": -0.17
    "adverb - - | noun construct Gen - -": 0.09
    "adverb - - | noun construct Nom + -": 0.09
    "adverb - - | noun definite Gen + -": 0.07
    "adverb - - | noun definite Gen - +": -0.13
    "adverb - - | noun definite Gen - -": -0.14
    "adverb - - | noun indefinite Acc - -": 0.12
    "adverb - - | noun indefinite Gen - +": 0.17
    "adverb - - | noun indefinite Gen - -": 0.24
    "adverb - - | noun indefinite Nom - -": -0.35
    "adverb - - | noun suffixed Acc - -": -0.05
    "adverb - - | noun suffixed Gen + -": -0.07
    "adverb - - | noun suffixed Nom - -": -0.1
    "adverb - - | numeral definite Acc - -": -0.11
    "adverb - - | perfect - - + -": -0.06
    "adverb - - | perfect suffixed - - -": 0.07
    "adverb - - | preposition - - + -": 0.15
    "adverb - - | preposition - - - -": 0.2
    "adverb - - | punctuation - - - -": -0.08
    "coordinator - - | - - - - -": 0.28
    "coordinator - - | adjective construct Acc - -": 0.06
    "coordinator - - | adjective definite Gen - -": 0.14
    "coordinator - - | adjective indefinite Acc - -": -0.1
    "coordinator - - | adjective indefinite Gen - +": -0.07
    "coordinator - - | adjective indefinite Gen - -": -0.05
    "coordinator - - | kana - - - -": 0.11
    "coordinator - - | name definite Acc - -": 0.14
    "coordinator - - | name definite Gen - -": -0.15
    "coordinator - - | name definite Nom - -": 0.1
    "coordinator - - | noun construct Acc - -": 0.18
    "coordinator - - | noun construct Gen - +": 0.12
    "coordinator - - | noun construct Gen - -": 0.21
    "coordinator - - | noun construct Nom - -": -0.41
    "coordinator - - | noun definite Acc - -": 0.06
    "coordinator - - | noun definite Gen - -": -0.17
    "coordinator - - | noun indefinite Acc - -": -0.09
    "coordinator - - | noun indefinite Gen - +": -0.11
    "coordinator - - | noun indefinite Gen - -": -0.21
    "coordinator - - | noun indefinite Nom - -": 0.17
    "coordinator - - | noun suffixed Acc - -": 0.08
    "coordinator - - | noun suffixed Gen - -": 0.15
    "coordinator - - | noun suffixed Nom - -": -0.14
    "coordinator - - | perfect - - - -": -0.08
    "coordinator - - | perfect suffixed - - -": -0.23
    "coordinator - - | preposition - - - -": -0.13
    "coordinator - - | preposition suffixed - - -": 0.14
    "coordinator - - | punctuation - - - -": 0.07
    "demonstrative definite Acc | - - - - -": -0.06
    "demonstrative definite Acc | adjective indefinite Nom - -": 0.13
    "demonstrative definite Acc | noun definite Acc - -": -0.07
    "demonstrative definite Acc | noun indefinite Acc - -": 0.06
    "demonstrative definite Acc | noun indefinite Gen - -": 0.08
    "demonstrative definite Acc | noun indefinite Nom - -": -0.21
    "demonstrative definite Acc | noun suffixed Acc - -": -0.15
    "demonstrative definite Acc | noun suffixed Nom - -": 0.15
    "demonstrative definite Acc | preposition - - - -": -0.11
    "demonstrative definite Acc | punctuation - - - -": 0.12
    "demonstrative definite Gen | - - - - +": -0.08
    "demonstrative definite Gen | adjective construct Acc - -": -0.13
    "demonstrative definite Gen | adjective definite Gen - -": 0.26
    "demonstrative definite Gen | adjective definite Nom - -": -0.07
    "demonstrative definite Gen | adjective indefinite Gen + +": 0.08
    "demonstrative definite Gen | adjective indefinite Nom - -": 0.11
    "demonstrative definite Gen | adverb - - - -": -0.09
    "demonstrative definite Gen | imperfect - - - -": 0.1
    "demonstrative definite Gen | name definite Gen - -": 0.07
    "demonstrative definite Gen | name definite Nom - -": -0.15
    "demonstrative definite Gen | noun construct Acc - -": -0.09
    "demonstrative definite Gen | noun construct Gen - +": 0.22
    "demonstrative definite Gen | noun construct Nom - -": 0.06
    "demonstrative definite Gen | noun definite Acc - -": 0.21
    "demonstrative definite Gen | noun definite Gen + -": 0.11
    "demonstrative definite Gen | noun definite Gen - -": -0.21
    "demonstrative definite Gen | noun definite Nom + -": -0.14
    "demonstrative definite Gen | noun indefinite Acc - -": 0.12
    "demonstrative definite Gen | noun indefinite Gen + +": -0.08
    "demonstrative definite Gen | perfect - - - -": -0.08
    "demonstrative definite Gen | preposition - - + -": 0.06
    "demonstrative definite Gen | preposition - - - -": 0.1
    "demonstrative definite Gen | preposition suffixed - - -": -0.13
    "demonstrative definite Nom | adjective construct Gen - +": -0.07
    "demonstrative definite Nom | adjective definite Nom - -": 0.07
    "demonstrative definite Nom | adjective indefinite Acc - -": -0.25
    "demonstrative definite Nom | adjective indefinite Nom - -": 0.09
    "demonstrative definite Nom | adverb - - - -": -0.11
    "demonstrative definite Nom | inna - - - -": 0.07
    "demonstrative definite Nom | noun construct Acc - -": -0.24
    "demonstrative definite Nom | noun construct Gen - +": -0.11
    "demonstrative definite Nom | noun construct Nom - -": 0.27
    "demonstrative definite Nom | noun definite Acc - -": 0.09
    "demonstrative definite Nom | noun definite Nom - -": -0.08
    "demonstrative definite Nom | noun indefinite Acc - -": 0.34
    "demonstrative definite Nom | noun indefinite Gen - +": 0.09
    "demonstrative definite Nom | noun indefinite Gen - -": 0.3
    "demonstrative definite Nom | noun indefinite Nom - -": -0.53
    "demonstrative definite Nom | noun suffixed Gen - -": 0.09
    "demonstrative definite Nom | noun suffixed Nom - -": -0.11
    "demonstrative definite Nom | perfect - - - -": 0.11
    "demonstrative definite Nom | punctuation - - - -": -0.14
    "digits - - | adjective construct Acc - -": -0.09
    "digits - - | adjective construct Gen - -": 0.09
    "digits - - | adjective definite Acc + -": -0.15
    "digits - - | adjective definite Gen + -": 0.1
    "digits - - | adjective definite Gen - +": 0.06
    "digits - - | adjective definite Gen - -": -0.19
    "digits - - | adjective definite Nom - -": 0.09
    "digits - - | adjective indefinite Acc - -": -0.09
    "digits - - | adjective indefinite Gen - -": 0.18
    "digits - - | name definite - - -": 0.23
    "digits - - | name definite Acc - -": -0.17
    "digits - - | name definite Gen - -": -0.14
    "digits - - | name definite Nom - -": 0.18
    "digits - - | noun construct Acc + -": 0.12
    "digits - - | noun construct Acc - -": -0.2
    "digits - - | noun construct Gen + -": -0.17
    "digits - - | noun construct Gen - +": 0.08
    "digits - - | noun construct Nom - -": 0.17
    "digits - - | noun definite Acc - -": -0.14
    "digits - - | noun definite Gen - -": 0.22
    "digits - - | noun indefinite - - -": -0.16
    "digits - - | noun indefinite Gen - +": -0.24
    "digits - - | noun indefinite Gen - -": -0.18
    "digits - - | noun indefinite Nom - -": 0.36
    "digits - - | noun suffixed Acc - -": -0.1
    "digits - - | noun suffixed Gen - -": 0.28
    "digits - - | noun suffixed Nom - -": -0.2
    "digits - - | numeral construct Acc - -": -0.11
    "digits - - | numeral construct Nom - -": 0.13
    "digits - - | numeral indefinite Gen - -": -0.06
    "digits - - | perfect - - - -": 0.11
    "digits - - | preposition - - - -": -0.09
    "foreign definite - | adjective definite Acc - -": -0.07
    "foreign definite - | adjective definite Gen - -": 0.07
    "free_relative - - | - - - - -": 0.14
    "free_relative - - | adjective construct Acc - -": 0.08
    "free_relative - - | adjective definite Nom - -": 0.12
    "free_relative - - | adjective indefinite Acc - -": -0.07
    "free_relative - - | coordinator - - - -": 0.32
    "free_relative - - | digits - - - -": 0.09
    "free_relative - - | imperative - - - -": 0.16
    "free_relative - - | imperfect - - - -": -0.21
    "free_relative - - | imperfect suffixed - - -": -0.16
    "free_relative - - | name definite Acc - -": -0.11
    "free_relative - - | noun construct Acc - -": 0.17
    "free_relative - - | noun construct Gen - +": -0.12
    "free_relative - - | noun construct Nom - -": 0.2
    "free_relative - - | noun definite Acc - -": 0.08
    "free_relative - - | noun indefinite Nom - -": 0.14
    "free_relative - - | noun suffixed Acc - -": 0.1
    "free_relative - - | perfect - - - -": -0.57
    "free_relative - - | perfect suffixed - - -": -0.22
    "free_relative - - | preposition - - - -": 0.12
    "free_relative - - | preposition suffixed - - -": 0.06
    "free_relative - - | pronoun definite - - -": -0.18
    "free_relative - - | punctuation - - - -": -0.05
    "imperative - - | - - - - -": 0.22
    "imperative - - | digits - - - -": 0.07
    "imperative - - | imperfect - - - -": -0.07
    "imperative - - | inna - - - -": 0.07
    "imperative - - | name definite Acc - -": 0.07
    "imperative - - | name definite Nom - -": -0.14
    "imperative - - | noun construct Acc - -": 0.29
    "imperative - - | noun construct Gen - -": -0.09
    "imperative - - | noun definite Acc - -": 0.07
    "imperative - - | noun definite Gen - -": -0.09
    "imperative - - | noun definite Nom - -": 0.07
    "imperative - - | noun indefinite Gen - -": -0.07
    "imperative - - | noun suffixed Gen - +": 0.08
    "imperative - - | numeral construct Acc - -": 0.09
    "imperative - - | numeral indefinite Acc - -": -0.09
    "imperative - - | perfect suffixed - - -": -0.24
    "imperative - - | preposition - - - -": 0.08
    "imperative - - | preposition suffixed - - -": -0.38
    "imperative - - | punctuation - - - -": -0.09
    "imperfect - - | - - - + -": -0.15
    "imperfect - - | - - - - -": -0.1
    "imperfect - - | adjective construct Acc - -": 0.12
    "imperfect - - | adjective construct Nom - -": -0.17
    "imperfect - - | adjective definite Acc - -": -0.21
    "imperfect - - | adjective definite Nom - -": -0.26
    "imperfect - - | adjective indefinite Acc - -": -0.34
    "imperfect - - | adjective indefinite Nom - -": 0.14
    "imperfect - - | adjective suffixed Nom - -": 0.16
    "imperfect - - | demonstrative definite Acc - -": 0.07
    "imperfect - - | demonstrative definite Gen - +": 0.06
    "imperfect - - | demonstrative definite Gen - -": 0.07
    "imperfect - - | demonstrative definite Nom - -": -0.11
    "imperfect - - | digits - - - -": -0.09
    "imperfect - - | imperative - - - -": -0.12
    "imperfect - - | imperfect - - + -": -0.14
    "imperfect - - | imperfect - - - -": 0.07
    "imperfect - - | inna - - - -": 0.15
    "imperfect - - | kana - - - -": 0.07
    "imperfect - - | name construct Acc - -": -0.15
    "imperfect - - | name construct Nom - -": 0.16
    "imperfect - - | name definite - - -": 0.13
    "imperfect - - | name definite Acc - -": -0.14
    "imperfect - - | name definite Gen - +": 0.09
    "imperfect - - | name definite Gen - -": 0.1
    "imperfect - - | noun construct Acc - -": -0.22
    "imperfect - - | noun construct Gen + -": -0.09
    "imperfect - - | noun construct Gen - +": 0.06
    "imperfect - - | noun construct Gen - -": 0.15
    "imperfect - - | noun construct Nom + -": -0.15
    "imperfect - - | noun construct Nom - -": 0.07
    "imperfect - - | noun definite Acc - -": -0.34
    "imperfect - - | noun definite Gen + -": 0.11
    "imperfect - - | noun definite Gen - +": -0.15
    "imperfect - - | noun definite Gen - -": 0.27
    "imperfect - - | noun definite Nom + -": -0.11
    "imperfect - - | noun indefinite Acc + -": 0.15
    "imperfect - - | noun indefinite Acc - -": -0.05
    "imperfect - - | noun indefinite Gen - +": -0.08
    "imperfect - - | noun indefinite Gen - -": 0.22
    "imperfect - - | noun indefinite Nom - +": 0.07
    "imperfect - - | noun indefinite Nom - -": 0.22
    "imperfect - - | noun suffixed Acc - -": -0.13
    "imperfect - - | noun suffixed Gen - +": -0.22
    "imperfect - - | noun suffixed Gen - -": 0.16
    "imperfect - - | noun suffixed Nom - -": -0.29
    "imperfect - - | numeral construct Acc - -": 0.1
    "imperfect - - | numeral definite Acc - -": -0.15
    "imperfect - - | numeral definite Gen - +": -0.09
    "imperfect - - | numeral definite Nom - -": 0.09
    "imperfect - - | numeral indefinite Nom - -": 0.18
    "imperfect - - | perfect - - + -": 0.32
    "imperfect - - | perfect - - - -": 0.23
    "imperfect - - | perfect suffixed - - -": -0.09
    "imperfect - - | preposition suffixed - - -": -0.09
    "imperfect - - | pronoun definite - - -": 0.14
    "imperfect - - | punctuation - - - -": 0.15
    "imperfect suffixed - | - - - + -": 0.09
    "imperfect suffixed - | - - - - -": 0.15
    "imperfect suffixed - | adjective indefinite Acc - -": 0.09
    "imperfect suffixed - | adverb - - - -": -0.07
    "imperfect suffixed - | demonstrative definite Nom - -": -0.08
    "imperfect suffixed - | free_relative - - + -": -0.14
    "imperfect suffixed - | free_relative - - - -": 0.18
    "imperfect suffixed - | inna - - + -": -0.09
    "imperfect suffixed - | kana - - - -": 0.07
    "imperfect suffixed - | name definite - - -": -0.08
    "imperfect suffixed - | name definite Nom - -": -0.11
    "imperfect suffixed - | noun construct Acc - -": 0.17
    "imperfect suffixed - | noun construct Nom - -": -0.16
    "imperfect suffixed - | noun definite Acc - -": 0.14
    "imperfect suffixed - | noun definite Gen - +": 0.09
    "imperfect suffixed - | noun definite Gen - -": 0.14
    "imperfect suffixed - | noun definite Nom - -": -0.25
    "imperfect suffixed - | noun indefinite Acc - -": -0.28
    "imperfect suffixed - | noun indefinite Gen + -": 0.07
    "imperfect suffixed - | noun indefinite Gen - -": 0.12
    "imperfect suffixed - | noun indefinite Nom - -": -0.05
    "imperfect suffixed - | numeral indefinite Nom - -": -0.11
    "imperfect suffixed - | perfect - - + -": -0.15
    "imperfect suffixed - | perfect - - - -": 0.12
    "imperfect suffixed - | perfect suffixed - - -": 0.12
    "imperfect suffixed - | preposition - - + -": 0.14
    "imperfect suffixed - | preposition - - - -": -0.28
    "imperfect suffixed - | preposition suffixed - - -": 0.06
    "imperfect suffixed - | pronoun definite - + -": -0.12
    "imperfect suffixed - | punctuation - - - -": 0.06
    "inna - - | adjective construct Acc - -": -0.08
    "inna - - | adjective definite Acc - -": -0.08
    "inna - - | adjective indefinite Acc - -": 0.05
    "inna - - | adverb - - - -": -0.23
    "inna - - | free_relative - - - -": -0.11
    "inna - - | imperfect - - - -": 0.17
    "inna - - | kana - - - -": 0.08
    "inna - - | name definite Acc - -": -0.21
    "inna - - | noun construct Acc - -": -0.1
    "inna - - | noun definite Acc - -": -0.17
    "inna - - | noun definite Gen - -": 0.09
    "inna - - | noun indefinite Acc - -": 0.16
    "inna - - | noun indefinite Gen - +": 0.07
    "inna - - | noun indefinite Gen - -": -0.05
    "inna - - | noun indefinite Nom - -": 0.12
    "inna - - | noun suffixed Acc - -": 0.14
    "inna - - | numeral construct Acc - -": 0.15
    "inna - - | perfect - - - -": 0.16
    "inna - - | preposition suffixed - - -": -0.27
    "inna suffixed - | - - - - -": -0.07
    "inna suffixed - | adjective construct Nom - -": 0.15
    "inna suffixed - | adjective definite Nom - -": 0.07
    "inna suffixed - | adjective indefinite Acc - -": 0.32
    "inna suffixed - | adjective indefinite Gen - -": 0.16
    "inna suffixed - | adjective indefinite Nom - -": -0.43
    "inna suffixed - | adverb - - - -": 0.11
    "inna suffixed - | free_relative - - - +": -0.09
    "inna suffixed - | imperfect - - - -": 0.07
    "inna suffixed - | name definite Acc - -": 0.06
    "inna suffixed - | noun construct - - -": 0.09
    "inna suffixed - | noun construct Acc - -": 0.13
    "inna suffixed - | noun construct Nom - -": -0.08
    "inna suffixed - | noun indefinite - - -": -0.09
    "inna suffixed - | noun indefinite Acc - -": 0.32
    "inna suffixed - | noun indefinite Gen - -": 0.1
    "inna suffixed - | noun indefinite Nom - -": -0.4
    "inna suffixed - | perfect - - - -": -0.34
    "inna suffixed - | preposition - - - -": 0.11
    "kana - - | - - - - -": -0.07
    "kana - - | adjective construct Acc - -": -0.08
    "kana - - | adjective construct Gen - -": -0.07
    "kana - - | adjective construct Nom - -": 0.13
    "kana - - | adjective definite Nom - -": -0.09
    "kana - - | adjective indefinite Acc - -": -0.35
    "kana - - | adjective indefinite Gen - -": 0.14
    "kana - - | adjective indefinite Nom - -": 0.24
    "kana - - | adverb - - - -": -0.09
    "kana - - | demonstrative definite Nom - -": -0.08
    "kana - - | imperfect - - - -": -0.15
    "kana - - | name definite Acc - -": 0.09
    "kana - - | name definite Nom - -": -0.19
    "kana - - | noun construct Acc - -": 0.11
    "kana - - | noun construct Gen + -": -0.09
    "kana - - | noun construct Gen - +": 0.13
    "kana - - | noun construct Gen - -": 0.07
    "kana - - | noun construct Nom + -": 0.09
    "kana - - | noun construct Nom - -": -0.15
    "kana - - | noun definite Acc - -": 0.13
    "kana - - | noun definite Nom - -": -0.18
    "kana - - | noun indefinite Acc - -": -0.38
    "kana - - | noun indefinite Gen - +": 0.12
    "kana - - | noun indefinite Gen - -": 0.12
    "kana - - | noun indefinite Nom - -": 0.42
    "kana - - | numeral construct Acc - -": 0.14
    "kana - - | numeral construct Nom - -": -0.14
    "kana - - | preposition - - - -": -0.08
    "kana - - | preposition suffixed - - -": 0.15
    "name construct Acc | inna suffixed - - -": -0.07
    "name construct Acc | preposition - - - -": -0.14
    "name construct Acc | preposition suffixed - - -": 0.18
    "name construct Acc | punctuation - - - -": 0.09
    "name construct Gen | adjective definite Gen - -": 0.07
    "name construct Gen | adjective indefinite Gen - +": -0.09
    "name construct Gen | digits - - - -": 0.09
    "name construct Gen | name construct Gen + -": -0.15
    "name construct Gen | name construct Gen - -": -0.07
    "name construct Gen | name definite - - -": 0.09
    "name construct Gen | name definite Gen - -": 0.15
    "name construct Gen | noun construct Gen + -": -0.15
    "name construct Gen | noun construct Gen - -": -0.42
    "name construct Gen | noun construct Nom - -": -0.12
    "name construct Gen | noun definite Gen + -": -0.35
    "name construct Gen | noun definite Gen - +": 0.15
    "name construct Gen | noun indefinite Gen - +": 0.08
    "name construct Gen | noun indefinite Gen - -": 0.09
    "name construct Gen | perfect - - - -": 0.05
    "name construct Gen | preposition - - - -": 0.15
    "name construct Gen | punctuation - - - -": 0.13
    "name construct Nom | imperfect - - - -": -0.16
    "name construct Nom | inna - - - -": 0.09
    "name construct Nom | inna suffixed - - -": 0.07
    "name construct Nom | name definite - - -": -0.15
    "name construct Nom | name definite Gen - -": -0.06
    "name construct Nom | noun construct Gen - -": 0.23
    "name construct Nom | noun construct Nom - -": -0.17
    "name construct Nom | noun definite Acc - -": -0.16
    "name construct Nom | noun definite Gen + -": 0.08
    "name construct Nom | noun definite Gen - -": 0.28
    "name construct Nom | noun indefinite Acc - -": -0.18
    "name construct Nom | preposition suffixed - - -": -0.29
    "name construct Nom | punctuation - - - -": 0.15
    "name definite - | adjective construct Nom - -": 0.07
    "name definite - | adjective definite Acc - -": 0.17
    "name definite - | adjective definite Gen + -": -0.16
    "name definite - | adjective definite Gen - -": -0.14
    "name definite - | adjective definite Nom + -": 0.08
    "name definite - | adjective definite Nom - -": 0.08
    "name definite - | adjective indefinite Acc - -": -0.23
    "name definite - | adjective indefinite Gen + -": -0.21
    "name definite - | adjective indefinite Gen - +": -0.06
    "name definite - | adjective indefinite Nom + -": 0.17
    "name definite - | adjective suffixed Nom - -": -0.05
    "name definite - | digits - - - -": 0.09
    "name definite - | imperfect - - + -": 0.08
    "name definite - | inna - - - -": -0.09
    "name definite - | kana - - + -": -0.16
    "name definite - | name definite - + -": -0.09
    "name definite - | name definite - - -": -0.32
    "name definite - | name definite Acc - -": -0.12
    "name definite - | name definite Gen + -": -0.09
    "name definite - | name definite Gen - +": -0.14
    "name definite - | name definite Gen - -": -0.29
    "name definite - | name definite Nom + -": 0.16
    "name definite - | name definite Nom - -": 0.05
    "name definite - | noun construct Acc + -": 0.23
    "name definite - | noun construct Acc - -": -0.23
    "name definite - | noun construct Gen + -": -0.05
    "name definite - | noun construct Gen - -": 0.05
    "name definite - | noun construct Nom + -": -0.12
    "name definite - | noun construct Nom - -": -0.05
    "name definite - | noun definite Acc + -": -0.09
    "name definite - | noun definite Acc - -": 0.2
    "name definite - | noun definite Gen + -": -0.1
    "name definite - | noun definite Nom + -": 0.35
    "name definite - | noun definite Nom - -": -0.09
    "name definite - | noun indefinite Gen + -": 0.06
    "name definite - | noun indefinite Gen - +": 0.17
    "name definite - | noun indefinite Gen - -": 0.28
    "name definite - | noun indefinite Nom - -": 0.05
    "name definite - | noun suffixed Acc + -": 0.17
    "name definite - | noun suffixed Acc - -": -0.39
    "name definite - | noun suffixed Gen + -": -0.4
    "name definite - | noun suffixed Nom + -": 0.07
    "name definite - | noun suffixed Nom - -": 0.08
    "name definite - | numeral definite Acc - -": -0.07
    "name definite - | numeral definite Gen - -": 0.07
    "name definite - | perfect - - + -": 0.14
    "name definite - | perfect suffixed - - -": 0.08
    "name definite - | preposition suffixed - - -": -0.07
    "name definite - | pronoun definite - - -": 0.1
    "name definite - | punctuation - - - -": -0.05
    "name definite - | relative definite - + -": 0.12
    "name definite Acc | - - - + -": -0.16
    "name definite Acc | - - - - -": 0.06
    "name definite Acc | adjective definite Acc + -": 0.09
    "name definite Acc | adjective definite Acc - -": 0.2
    "name definite Acc | adjective definite Nom - -": -0.17
    "name definite Acc | adjective indefinite Acc - -": 0.09
    "name definite Acc | adjective indefinite Nom - -": -0.15
    "name definite Acc | demonstrative definite Acc - -": -0.11
    "name definite Acc | free_relative - - - -": 0.07
    "name definite Acc | imperfect - - - -": 0.06
    "name definite Acc | name construct Nom - -": 0.08
    "name definite Acc | name definite - + -": -0.09
    "name definite Acc | name definite - - -": -0.15
    "name definite Acc | name definite Acc + -": -0.15
    "name definite Acc | name definite Acc - -": 0.14
    "name definite Acc | name definite Gen + -": 0.1
    "name definite Acc | noun construct Acc - -": 0.14
    "name definite Acc | noun construct Gen - +": -0.4
    "name definite Acc | noun construct Gen - -": -0.14
    "name definite Acc | noun construct Nom + -": -0.11
    "name definite Acc | noun construct Nom - -": 0.18
    "name definite Acc | noun definite Acc + -": -0.1
    "name definite Acc | noun definite Acc - -": 0.1
    "name definite Acc | noun definite Gen + -": 0.17
    "name definite Acc | noun definite Gen - +": 0.12
    "name definite Acc | noun definite Gen - -": -0.1
    "name definite Acc | noun indefinite Acc + -": 0.07
    "name definite Acc | noun indefinite Gen - -": -0.21
    "name definite Acc | noun suffixed Acc - -": -0.09
    "name definite Acc | noun suffixed Gen + -": -0.07
    "name definite Acc | noun suffixed Nom - -": 0.12
    "name definite Acc | numeral indefinite Acc - -": 0.08
    "name definite Acc | numeral indefinite Gen - -": -0.07
    "name definite Acc | numeral indefinite Nom - -": -0.27
    "name definite Acc | perfect - - + -": -0.07
    "name definite Acc | preposition - - - -": -0.24
    "name definite Acc | punctuation - - - -": 0.26
    "name definite Acc | relative definite - - -": 0.08
    "name definite Gen | - - - - -": -0.07
    "name definite Gen | adjective construct Acc - -": -0.24
    "name definite Gen | adjective construct Gen + -": 0.1
    "name definite Gen | adjective construct Gen - +": -0.1
    "name definite Gen | adjective construct Gen - -": 0.07
    "name definite Gen | adjective construct Nom + -": -0.29
    "name definite Gen | adjective construct Nom - -": -0.07
    "name definite Gen | adjective definite Acc - -": 0.14
    "name definite Gen | adjective definite Gen + -": 0.07
    "name definite Gen | adjective definite Gen - -": -0.22
    "name definite Gen | adjective definite Nom + -": -0.07
    "name definite Gen | adjective indefinite Acc - -": -0.2
    "name definite Gen | adjective indefinite Gen + -": 0.12
    "name definite Gen | adjective indefinite Gen - -": 0.12
    "name definite Gen | adjective indefinite Nom + -": -0.07
    "name definite Gen | adjective indefinite Nom - -": 0.3
    "name definite Gen | adjective suffixed Nom - -": -0.1
    "name definite Gen | adverb - - - -": -0.09
    "name definite Gen | demonstrative definite Acc - -": -0.14
    "name definite Gen | demonstrative definite Gen + +": 0.16
    "name definite Gen | demonstrative definite Nom + +": -0.16
    "name definite Gen | demonstrative definite Nom - -": 0.1
    "name definite Gen | digits - - - -": -0.1
    "name definite Gen | free_relative - - - +": 0.2
    "name definite Gen | free_relative - - - -": -0.1
    "name definite Gen | imperfect - - - -": -0.28
    "name definite Gen | inna - - - -": -0.08
    "name definite Gen | kana - - + -": -0.07
    "name definite Gen | name construct Acc - -": 0.09
    "name definite Gen | name construct Gen - -": 0.12
    "name definite Gen | name construct Nom + -": -0.15
    "name definite Gen | name construct Nom - -": 0.22
    "name definite Gen | name definite - + -": -0.05
    "name definite Gen | name definite - - -": -0.14
    "name definite Gen | name definite Acc + -": 0.12
    "name definite Gen | name definite Acc - -": 0.07
    "name definite Gen | name definite Gen + +": -0.08
    "name definite Gen | name definite Gen - +": -0.29
    "name definite Gen | name definite Gen - -": 0.18
    "name definite Gen | name definite Nom + -": 0.21
    "name definite Gen | name definite Nom - -": -0.06
    "name definite Gen | noun construct Acc - -": 0.08
    "name definite Gen | noun construct Gen + -": 0.18
    "name definite Gen | noun construct Gen - +": -0.14
    "name definite Gen | noun construct Gen - -": -0.14
    "name definite Gen | noun construct Nom - -": 0.16
    "name definite Gen | noun definite - - -": -0.14
    "name definite Gen | noun definite Acc + -": 0.12
    "name definite Gen | noun definite Acc - -": -0.12
    "name definite Gen | noun definite Gen + -": 0.15
    "name definite Gen | noun definite Gen - +": -0.3
    "name definite Gen | noun definite Nom - -": 0.13
    "name definite Gen | noun indefinite - + -": -0.08
    "name definite Gen | noun indefinite Acc + -": -0.14
    "name definite Gen | noun indefinite Acc - -": -0.15
    "name definite Gen | noun indefinite Gen + -": -0.14
    "name definite Gen | noun indefinite Gen - +": 0.14
    "name definite Gen | noun indefinite Gen - -": 0.26
    "name definite Gen | noun indefinite Nom + -": 0.07
    "name definite Gen | noun indefinite Nom - -": 0.07
    "name definite Gen | noun suffixed Gen + -": -0.12
    "name definite Gen | numeral indefinite Acc - -": 0.14
    "name definite Gen | numeral indefinite Gen - +": 0.08
    "name definite Gen | numeral indefinite Gen - -": -0.07
    "name definite Gen | numeral indefinite Nom - -": 0.12
    "name definite Gen | perfect - - - -": 0.07
    "name definite Gen | perfect suffixed - - -": 0.12
    "name definite Gen | preposition - - + -": 0.09
    "name definite Gen | preposition - - - -": -0.08
    "name definite Gen | preposition suffixed - - -": 0.3
    "name definite Gen | punctuation - - - -": -0.23
    "name definite Gen | relative definite - + -": -0.12
    "name definite Gen | relative definite - - -": 0.1
    "name definite Nom | - - - - -": 0.23
    "name definite Nom | adjective definite Gen - +": 0.1
    "name definite Nom | adjective definite Gen - -": -0.07
    "name definite Nom | adjective definite Nom - -": -0.08
    "name definite Nom | adjective indefinite Acc - -": -0.11
    "name definite Nom | adjective indefinite Nom - -": 0.16
    "name definite Nom | coordinator - - - -": 0.18
    "name definite Nom | demonstrative definite Acc - -": -0.11
    "name definite Nom | digits - - - -": -0.11
    "name definite Nom | imperfect - - - -": 0.27
    "name definite Nom | inna - - - +": 0.13
    "name definite Nom | inna - - - -": -0.12
    "name definite Nom | name definite - + -": 0.05
    "name definite Nom | name definite - - -": -0.12
    "name definite Nom | name definite Acc - -": -0.13
    "name definite Nom | name definite Gen + -": 0.18
    "name definite Nom | name definite Gen - +": 0.1
    "name definite Nom | name definite Nom + -": -0.22
    "name definite Nom | name definite Nom - -": -0.06
    "name definite Nom | noun construct Acc + -": -0.06
    "name definite Nom | noun construct Acc - -": -0.18
    "name definite Nom | noun construct Gen + +": 0.09
    "name definite Nom | noun construct Gen + -": 0.06
    "name definite Nom | noun construct Gen - +": 0.23
    "name definite Nom | noun construct Gen - -": -0.07
    "name definite Nom | noun construct Nom - -": -0.46
    "name definite Nom | noun definite Gen + -": 0.32
    "name definite Nom | noun definite Gen - -": -0.34
    "name definite Nom | noun definite Nom + -": -0.49
    "name definite Nom | noun indefinite Acc - -": -0.28
    "name definite Nom | noun indefinite Gen - +": 0.05
    "name definite Nom | noun indefinite Nom - -": 0.1
    "name definite Nom | noun suffixed Acc - -": 0.1
    "name definite Nom | noun suffixed Gen + -": -0.07
    "name definite Nom | noun suffixed Gen - -": -0.24
    "name definite Nom | noun suffixed Nom + -": 0.16
    "name definite Nom | noun suffixed Nom - -": 0.24
    "name definite Nom | numeral indefinite Nom - -": 0.09
    "name definite Nom | perfect - - + -": 0.06
    "name definite Nom | perfect - - - -": -0.28
    "name definite Nom | preposition - - - -": 0.26
    "name definite Nom | punctuation - - - -": 0.12
    "noun construct - | name definite Gen - -": 0.06
    "noun construct - | noun indefinite Gen - -": 0.14
    "noun construct - | punctuation - - - -": -0.07
    "noun construct Acc | - - - - -": -0.2
    "noun construct Acc | adjective construct Gen - -": 0.29
    "noun construct Acc | adjective definite Acc - -": -0.14
    "noun construct Acc | adjective definite Gen - -": 0.44
    "noun construct Acc | adjective definite Nom - -": -0.15
    "noun construct Acc | adjective indefinite Acc - -": -0.06
    "noun construct Acc | adjective indefinite Gen - -": -0.15
    "noun construct Acc | adjective indefinite Nom - -": -0.14
    "noun construct Acc | adjective suffixed Gen - -": 0.07
    "noun construct Acc | coordinator - - - -": -0.07
    "noun construct Acc | demonstrative definite Gen - +": -0.16
    "noun construct Acc | demonstrative definite Gen - -": -0.08
    "noun construct Acc | digits - - - -": -0.53
    "noun construct Acc | free_relative - - - -": -0.07
    "noun construct Acc | imperfect - - + -": -0.27
    "noun construct Acc | imperfect - - - -": -0.43
    "noun construct Acc | inna - - - -": -0.06
    "noun construct Acc | inna suffixed - + -": -0.09
    "noun construct Acc | inna suffixed - - -": 0.15
    "noun construct Acc | name construct Gen - -": 0.16
    "noun construct Acc | name definite - - -": -0.08
    "noun construct Acc | name definite Gen - -": 0.27
    "noun construct Acc | name definite Nom - -": 0.09
    "noun construct Acc | noun definite Gen - -": 0.1
    "noun construct Acc | noun indefinite - - -": -0.06
    "noun construct Acc | noun indefinite Gen - -": -0.21
    "noun construct Acc | noun suffixed Gen - -": -0.26
    "noun construct Acc | numeral construct Gen - -": -0.28
    "noun construct Acc | numeral definite Gen - -": 0.33
    "noun construct Acc | numeral indefinite Gen - -": -0.08
    "noun construct Acc | perfect - - - -": 0.19
    "noun construct Acc | preposition - - - -": -0.36
    "noun construct Acc | pronoun definite - + -": 0.08
    "noun construct Acc | punctuation - - - -": 0.4
    "noun construct Acc | relative definite - - -": 0.17
    "noun construct Gen | - - - - -": -0.23
    "noun construct Gen | adjective construct Gen - -": -0.26
    "noun construct Gen | adjective construct Nom - -": -0.15
    "noun construct Gen | adjective definite Acc - -": -0.09
    "noun construct Gen | adjective definite Gen - -": -0.16
    "noun construct Gen | adjective indefinite Gen - -": 0.68
    "noun construct Gen | adjective suffixed Gen - -": 0.06
    "noun construct Gen | adverb - - - -": -0.14
    "noun construct Gen | coordinator - - - -": 0.24
    "noun construct Gen | demonstrative definite Gen - +": 0.06
    "noun construct Gen | demonstrative definite Gen - -": 0.27
    "noun construct Gen | digits - - - -": -0.44
    "noun construct Gen | free_relative - - - -": 0.14
    "noun construct Gen | imperative - - - -": -0.07
    "noun construct Gen | imperfect - - - -": 0.46
    "noun construct Gen | inna - - - -": -0.35
    "noun construct Gen | inna suffixed - - -": -0.08
    "noun construct Gen | name construct Gen + -": 0.08
    "noun construct Gen | name construct Gen - -": -0.22
    "noun construct Gen | name definite - - -": -0.18
    "noun construct Gen | name definite Gen - +": 0.08
    "noun construct Gen | name definite Gen - -": -0.12
    "noun construct Gen | noun construct - - -": -0.11
    "noun construct Gen | noun construct Acc - -": -0.47
    "noun construct Gen | noun construct Gen - +": 0.29
    "noun construct Gen | noun definite - - -": 0.11
    "noun construct Gen | noun definite Acc - -": -0.28
    "noun construct Gen | noun definite Gen - +": 0.22
    "noun construct Gen | noun definite Gen - -": -0.29
    "noun construct Gen | noun indefinite - - -": 0.06
    "noun construct Gen | noun indefinite Acc - -": -0.06
    "noun construct Gen | noun indefinite Gen + -": 0.11
    "noun construct Gen | noun indefinite Gen - +": -0.26
    "noun construct Gen | noun indefinite Gen - -": -0.05
    "noun construct Gen | noun suffixed Gen + -": 0.07
    "noun construct Gen | noun suffixed Gen - -": 0.19
    "noun construct Gen | numeral construct Gen - -": 0.24
    "noun construct Gen | numeral definite Gen - -": -0.21
    "noun construct Gen | perfect - - + -": 0.08
    "noun construct Gen | perfect suffixed - - -": 0.08
    "noun construct Gen | preposition - - - -": 0.42
    "noun construct Gen | preposition suffixed - - -": 0.06
    "noun construct Gen | punctuation - - - -": 0.13
    "noun construct Gen | relative definite - - -": -0.09
    "noun construct Nom | - - - - -": -0.19
    "noun construct Nom | adjective construct Acc - -": -0.18
    "noun construct Nom | adjective construct Nom + -": 0.06
    "noun construct Nom | adjective definite Gen - -": -0.06
    "noun construct Nom | adjective indefinite Gen - -": -0.3
    "noun construct Nom | adjective suffixed Gen - -": 0.06
    "noun construct Nom | demonstrative definite Gen - -": -0.3
    "noun construct Nom | digits - - - -": 0.45
    "noun construct Nom | imperfect - - - -": -0.11
    "noun construct Nom | imperfect suffixed - - -": -0.15
    "noun construct Nom | inna - - - -": 0.16
    "noun construct Nom | kana - - + -": 0.16
    "noun construct Nom | name construct Acc - -": -0.07
    "noun construct Nom | name construct Gen - -": -0.07
    "noun construct Nom | name definite - - -": 0.24
    "noun construct Nom | name definite Gen - -": -0.3
    "noun construct Nom | noun construct Gen - +": -0.06
    "noun construct Nom | noun construct Gen - -": 0.06
    "noun construct Nom | noun construct Nom + -": -0.1
    "noun construct Nom | noun construct Nom - -": -0.27
    "noun construct Nom | noun definite - - -": -0.11
    "noun construct Nom | noun definite Gen - -": -0.17
    "noun construct Nom | noun definite Nom - -": -0.15
    "noun construct Nom | noun indefinite Gen - -": 0.13
    "noun construct Nom | noun suffixed Gen - -": 0.15
    "noun construct Nom | numeral construct Gen - -": -0.12
    "noun construct Nom | numeral indefinite Gen - -": 0.25
    "noun construct Nom | preposition - - - -": 0.25
    "noun construct Nom | preposition suffixed - + -": 0.08
    "noun construct Nom | preposition suffixed - - -": -0.1
    "noun construct Nom | punctuation - - - -": -0.47
    "noun construct Nom | relative definite - - -": -0.07
    "noun definite - | adjective definite Gen - -": -0.05
    "noun definite - | name definite - - -": -0.07
    "noun definite - | noun definite Gen + -": -0.1
    "noun definite - | noun definite Nom + -": 0.08
    "noun definite Acc | - - - + -": -0.18
    "noun definite Acc | - - - - -": 0.26
    "noun definite Acc | adjective definite Acc + -": 0.15
    "noun definite Acc | adjective definite Acc - -": -0.26
    "noun definite Acc | adjective definite Nom - -": 0.14
    "noun definite Acc | adjective indefinite Gen - -": 0.13
    "noun definite Acc | adjective indefinite Nom - -": -0.42
    "noun definite Acc | adverb - - + -": -0.27
    "noun definite Acc | adverb - - - -": 0.3
    "noun definite Acc | coordinator - - - -": -0.06
    "noun definite Acc | demonstrative definite Gen - +": 0.06
    "noun definite Acc | digits - - - -": 0.09
    "noun definite Acc | foreign definite - - -": 0.06
    "noun definite Acc | free_relative - - - -": 0.23
    "noun definite Acc | imperfect - - - -": 0.21
    "noun definite Acc | imperfect suffixed - - -": -0.12
    "noun definite Acc | inna - - + -": 0.09
    "noun definite Acc | inna suffixed - - -": 0.07
    "noun definite Acc | kana - - - -": -0.21
    "noun definite Acc | name definite - - -": -0.15
    "noun definite Acc | name definite Acc - -": -0.09
    "noun definite Acc | noun construct Acc + -": 0.15
    "noun definite Acc | noun construct Acc - -": -0.18
    "noun definite Acc | noun construct Gen - -": 0.18
    "noun definite Acc | noun construct Nom - -": -0.14
    "noun definite Acc | noun definite Acc + -": 0.22
    "noun definite Acc | noun definite Acc - -": -0.33
    "noun definite Acc | noun definite Gen + -": 0.14
    "noun definite Acc | noun definite Gen - +": 0.07
    "noun definite Acc | noun definite Gen - -": 0.15
    "noun definite Acc | noun definite Nom + -": 0.16
    "noun definite Acc | noun definite Nom - -": 0.23
    "noun definite Acc | noun indefinite Acc - -": 0.17
    "noun definite Acc | noun indefinite Gen - +": -0.38
    "noun definite Acc | noun indefinite Gen - -": 0.52
    "noun definite Acc | noun indefinite Nom - +": 0.11
    "noun definite Acc | noun indefinite Nom - -": -0.24
    "noun definite Acc | noun suffixed Gen + -": 0.09
    "noun definite Acc | noun suffixed Nom + -": 0.08
    "noun definite Acc | noun suffixed Nom - -": 0.17
    "noun definite Acc | numeral indefinite Nom - -": -0.15
    "noun definite Acc | perfect - - + -": -0.22
    "noun definite Acc | perfect - - - -": 0.07
    "noun definite Acc | perfect suffixed - + -": -0.11
    "noun definite Acc | perfect suffixed - - -": -0.12
    "noun definite Acc | preposition - - - -": -0.07
    "noun definite Acc | preposition suffixed - - -": 0.24
    "noun definite Acc | pronoun definite - + -": -0.06
    "noun definite Acc | punctuation - - - -": -0.27
    "noun definite Gen | - - - + -": -0.14
    "noun definite Gen | adjective construct Acc - -": -0.07
    "noun definite Gen | adjective construct Gen + -": 0.18
    "noun definite Gen | adjective construct Gen - +": 0.08
    "noun definite Gen | adjective construct Gen - -": 0.36
    "noun definite Gen | adjective construct Nom + -": -0.28
    "noun definite Gen | adjective construct Nom - -": -0.25
    "noun definite Gen | adjective definite - - -": -0.07
    "noun definite Gen | adjective definite Acc + -": 0.16
    "noun definite Gen | adjective definite Acc - -": 0.2
    "noun definite Gen | adjective definite Gen + +": -0.06
    "noun definite Gen | adjective definite Gen + -": -0.09
    "noun definite Gen | adjective definite Gen - +": -0.12
    "noun definite Gen | adjective definite Gen - -": -0.06
    "noun definite Gen | adjective definite Nom + -": -0.09
    "noun definite Gen | adjective indefinite Acc + -": 0.05
    "noun definite Gen | adjective indefinite Gen + -": 0.06
    "noun definite Gen | adjective indefinite Gen - -": 0.52
    "noun definite Gen | adjective indefinite Nom - -": -0.07
    "noun definite Gen | adjective suffixed Acc - -": -0.14
    "noun definite Gen | adverb - - - -": 0.07
    "noun definite Gen | coordinator - - - -": -0.33
    "noun definite Gen | demonstrative definite Gen + +": -0.07
    "noun definite Gen | demonstrative definite Gen + -": 0.07
    "noun definite Gen | demonstrative definite Gen - +": -0.2
    "noun definite Gen | demonstrative definite Nom + -": -0.07
    "noun definite Gen | demonstrative definite Nom - -": 0.06
    "noun definite Gen | digits - - - -": -0.14
    "noun definite Gen | free_relative - - - -": 0.07
    "noun definite Gen | imperative - - + -": 0.07
    "noun definite Gen | imperfect - - + -": 0.07
    "noun definite Gen | imperfect - - - -": -0.23
    "noun definite Gen | imperfect suffixed - - -": 0.23
    "noun definite Gen | inna suffixed - + -": -0.08
    "noun definite Gen | inna suffixed - - -": -0.32
    "noun definite Gen | kana - - + -": 0.06
    "noun definite Gen | kana - - - -": 0.37
    "noun definite Gen | name construct Gen + -": -0.08
    "noun definite Gen | name construct Nom + -": 0.08
    "noun definite Gen | name construct Nom - -": -0.12
    "noun definite Gen | name definite - - -": 0.12
    "noun definite Gen | name definite Acc - -": 0.09
    "noun definite Gen | name definite Gen + -": -0.25
    "noun definite Gen | name definite Gen - +": 0.17
    "noun definite Gen | name definite Nom + -": 0.09
    "noun definite Gen | name definite Nom - -": 0.21
    "noun definite Gen | noun construct - - -": 0.06
    "noun definite Gen | noun construct Acc + -": -0.27
    "noun definite Gen | noun construct Acc - -": -0.07
    "noun definite Gen | noun construct Gen + +": 0.08
    "noun definite Gen | noun construct Gen - +": 0.14
    "noun definite Gen | noun construct Nom + -": -0.42
    "noun definite Gen | noun definite - + -": -0.07
    "noun definite Gen | noun definite Acc - -": 0.46
    "noun definite Gen | noun definite Gen + +": 0.06
    "noun definite Gen | noun definite Gen + -": -0.76
    "noun definite Gen | noun definite Gen - +": 0.1
    "noun definite Gen | noun definite Gen - -": 0.14
    "noun definite Gen | noun definite Nom + -": 0.23
    "noun definite Gen | noun definite Nom - -": -0.08
    "noun definite Gen | noun indefinite Acc + -": 0.1
    "noun definite Gen | noun indefinite Acc - +": 0.17
    "noun definite Gen | noun indefinite Acc - -": -0.16
    "noun definite Gen | noun indefinite Gen + +": 0.08
    "noun definite Gen | noun indefinite Gen + -": -0.14
    "noun definite Gen | noun indefinite Gen - +": -0.1
    "noun definite Gen | noun indefinite Gen - -": 0.21
    "noun definite Gen | noun indefinite Nom + -": 0.29
    "noun definite Gen | noun indefinite Nom - +": 0.12
    "noun definite Gen | noun suffixed Acc + -": 0.05
    "noun definite Gen | noun suffixed Acc - -": 0.11
    "noun definite Gen | noun suffixed Gen + -": -0.12
    "noun definite Gen | noun suffixed Gen - -": -0.07
    "noun definite Gen | noun suffixed Nom + -": -0.21
    "noun definite Gen | noun suffixed Nom - -": 0.24
    "noun definite Gen | numeral construct Acc - -": 0.14
    "noun definite Gen | numeral construct Gen + -": 0.1
    "noun definite Gen | numeral construct Gen - +": 0.08
    "noun definite Gen | numeral construct Nom + -": -0.15
    "noun definite Gen | numeral construct Nom - -": -0.14
    "noun definite Gen | numeral definite Gen - -": -0.06
    "noun definite Gen | numeral definite Nom - -": 0.12
    "noun definite Gen | numeral indefinite Acc - -": 0.09
    "noun definite Gen | numeral indefinite Gen - +": -0.08
    "noun definite Gen | perfect - - + -": 0.33
    "noun definite Gen | perfect - - - -": -0.27
    "noun definite Gen | perfect suffixed - - -": 0.11
    "noun definite Gen | preposition - - + -": -0.29
    "noun definite Gen | preposition - - - -": -0.32
    "noun definite Gen | preposition suffixed - + -": -0.08
    "noun definite Gen | preposition suffixed - - -": 0.1
    "noun definite Gen | pronoun definite - + -": -0.16
    "noun definite Gen | punctuation - - - -": -0.14
    "noun definite Nom | - - - + -": 0.13
    "noun definite Nom | - - - - -": 0.05
    "noun definite Nom | adjective construct Acc - -": -0.23
    "noun definite Nom | adjective construct Nom - -": 0.1
    "noun definite Nom | adjective definite Acc - -": -0.11
    "noun definite Nom | adjective definite Gen - -": 0.23
    "noun definite Nom | adjective definite Nom - -": -0.24
    "noun definite Nom | adjective indefinite Acc - -": -0.08
    "noun definite Nom | adjective indefinite Gen - +": 0.08
    "noun definite Nom | adjective indefinite Gen - -": 0.15
    "noun definite Nom | adjective indefinite Nom - -": -0.07
    "noun definite Nom | adjective suffixed Acc - -": -0.05
    "noun definite Nom | adjective suffixed Gen - +": -0.14
    "noun definite Nom | adverb - - + -": 0.21
    "noun definite Nom | adverb - - - -": -0.12
    "noun definite Nom | coordinator - - - -": 0.19
    "noun definite Nom | demonstrative definite Acc - -": -0.09
    "noun definite Nom | demonstrative definite Gen - +": 0.07
    "noun definite Nom | foreign definite - - -": -0.06
    "noun definite Nom | free_relative - - - -": 0.11
    "noun definite Nom | imperative - - + -": -0.14
    "noun definite Nom | imperfect - - + -": 0.23
    "noun definite Nom | imperfect - - - -": -0.15
    "noun definite Nom | imperfect suffixed - - -": -0.07
    "noun definite Nom | inna - - - -": -0.05
    "noun definite Nom | kana - - + -": -0.16
    "noun definite Nom | kana - - - -": -0.21
    "noun definite Nom | name construct Nom - -": 0.12
    "noun definite Nom | name definite - + -": -0.11
    "noun definite Nom | name definite - - -": 0.09
    "noun definite Nom | name definite Gen - +": 0.27
    "noun definite Nom | name definite Nom - -": -0.34
    "noun definite Nom | noun construct Acc - -": -0.1
    "noun definite Nom | noun construct Gen + -": 0.12
    "noun definite Nom | noun construct Nom + -": 0.13
    "noun definite Nom | noun definite Acc - -": -0.55
    "noun definite Nom | noun definite Gen + -": -0.08
    "noun definite Nom | noun definite Gen - +": 0.26
    "noun definite Nom | noun definite Nom + -": 0.08
    "noun definite Nom | noun indefinite Acc - +": 0.11
    "noun definite Nom | noun indefinite Acc - -": -0.49
    "noun definite Nom | noun indefinite Gen - +": -0.13
    "noun definite Nom | noun indefinite Gen - -": 0.46
    "noun definite Nom | noun indefinite Nom - -": -0.23
    "noun definite Nom | noun suffixed Acc - -": -0.15
    "noun definite Nom | noun suffixed Gen + -": 0.08
    "noun definite Nom | noun suffixed Gen - +": 0.2
    "noun definite Nom | noun suffixed Nom + -": -0.16
    "noun definite Nom | noun suffixed Nom - -": -0.14
    "noun definite Nom | numeral construct Acc - -": -0.27
    "noun definite Nom | numeral construct Nom - -": 0.15
    "noun definite Nom | numeral definite Nom - -": -0.12
    "noun definite Nom | numeral indefinite Acc - -": 0.19
    "noun definite Nom | numeral indefinite Nom - -": -0.16
    "noun definite Nom | perfect - - + -": 0.09
    "noun definite Nom | perfect - - - -": 0.23
    "noun definite Nom | preposition - - - -": 0.14
    "noun definite Nom | pronoun definite - + -": 0.1
    "noun definite Nom | punctuation - - - -": 0.2
    "noun indefinite - | adjective indefinite Acc - -": 0.14
    "noun indefinite - | adjective indefinite Gen - -": -0.31
    "noun indefinite - | adjective indefinite Nom - -": 0.17
    "noun indefinite - | noun construct Nom - -": 0.1
    "noun indefinite - | noun definite Acc - -": -0.09
    "noun indefinite - | noun indefinite Nom - -": -0.09
    "noun indefinite - | numeral indefinite Gen - -": -0.09
    "noun indefinite - | numeral indefinite Nom - -": 0.09
    "noun indefinite Acc | - - - + -": 0.1
    "noun indefinite Acc | adjective construct Acc - -": 0.16
    "noun indefinite Acc | adjective construct Nom - -": 0.09
    "noun indefinite Acc | adjective definite Acc - -": 0.06
    "noun indefinite Acc | adjective definite Nom - -": 0.09
    "noun indefinite Acc | adjective indefinite Acc - -": -0.07
    "noun indefinite Acc | adjective indefinite Gen - +": -0.17
    "noun indefinite Acc | adjective indefinite Gen - -": -0.09
    "noun indefinite Acc | adjective indefinite Nom - -": 0.32
    "noun indefinite Acc | adjective suffixed Nom - -": 0.05
    "noun indefinite Acc | adverb - - - -": -0.07
    "noun indefinite Acc | coordinator - - - -": 0.17
    "noun indefinite Acc | demonstrative definite Gen - +": -0.25
    "noun indefinite Acc | demonstrative definite Nom + -": -0.09
    "noun indefinite Acc | digits - - - -": 0.28
    "noun indefinite Acc | free_relative - - + -": 0.2
    "noun indefinite Acc | free_relative - - - +": -0.23
    "noun indefinite Acc | free_relative - - - -": -0.12
    "noun indefinite Acc | imperfect - - + -": 0.07
    "noun indefinite Acc | imperfect suffixed - + -": -0.14
    "noun indefinite Acc | imperfect suffixed - - -": 0.07
    "noun indefinite Acc | inna - - + -": -0.15
    "noun indefinite Acc | inna - - - -": -0.23
    "noun indefinite Acc | inna suffixed - + -": 0.08
    "noun indefinite Acc | inna suffixed - - -": -0.11
    "noun indefinite Acc | kana - - + -": -0.07
    "noun indefinite Acc | kana - - - -": 0.41
    "noun indefinite Acc | name definite Gen - +": -0.14
    "noun indefinite Acc | name definite Nom - -": 0.09
    "noun indefinite Acc | noun construct Acc + -": 0.24
    "noun indefinite Acc | noun construct Gen - -": -0.06
    "noun indefinite Acc | noun definite Gen + +": 0.07
    "noun indefinite Acc | noun definite Gen + -": 0.13
    "noun indefinite Acc | noun definite Gen - +": -0.34
    "noun indefinite Acc | noun definite Gen - -": 0.1
    "noun indefinite Acc | noun definite Nom + -": 0.07
    "noun indefinite Acc | noun definite Nom - -": 0.16
    "noun indefinite Acc | noun indefinite Acc + -": -0.29
    "noun indefinite Acc | noun indefinite Acc - -": 0.12
    "noun indefinite Acc | noun indefinite Gen + -": 0.28
    "noun indefinite Acc | noun indefinite Nom - -": 0.36
    "noun indefinite Acc | noun suffixed Gen + -": 0.1
    "noun indefinite Acc | noun suffixed Gen - +": -0.33
    "noun indefinite Acc | noun suffixed Nom + -": 0.07
    "noun indefinite Acc | noun suffixed Nom - -": -0.14
    "noun indefinite Acc | numeral construct Acc + -": -0.08
    "noun indefinite Acc | numeral construct Acc - -": 0.09
    "noun indefinite Acc | numeral construct Nom + -": 0.08
    "noun indefinite Acc | numeral definite Acc - -": 0.08
    "noun indefinite Acc | numeral indefinite Acc - -": -0.21
    "noun indefinite Acc | perfect - - + -": -0.12
    "noun indefinite Acc | perfect suffixed - + -": 0.12
    "noun indefinite Acc | perfect suffixed - - -": 0.07
    "noun indefinite Acc | preposition - - + -": -0.06
    "noun indefinite Acc | preposition - - - -": -0.24
    "noun indefinite Acc | preposition suffixed - + -": -0.19
    "noun indefinite Acc | pronoun definite - + -": -0.18
    "noun indefinite Acc | punctuation - - - -": 0.06
    "noun indefinite Gen | - - - + -": -0.07
    "noun indefinite Gen | - - - - +": -0.09
    "noun indefinite Gen | - - - - -": 0.36
    "noun indefinite Gen | adjective construct Gen - -": -0.22
    "noun indefinite Gen | adjective definite Acc - -": 0.22
    "noun indefinite Gen | adjective definite Gen + -": 0.08
    "noun indefinite Gen | adjective definite Gen - -": 0.33
    "noun indefinite Gen | adjective definite Nom - -": 0.15
    "noun indefinite Gen | adjective indefinite - - -": 0.07
    "noun indefinite Gen | adjective indefinite Acc - -": 0.37
    "noun indefinite Gen | adjective indefinite Gen + -": -0.17
    "noun indefinite Gen | adjective indefinite Gen - +": 0.06
    "noun indefinite Gen | adjective indefinite Gen - -": -0.64
    "noun indefinite Gen | adjective indefinite Nom + -": 0.06
    "noun indefinite Gen | adjective indefinite Nom - -": 0.44
    "noun indefinite Gen | adjective suffixed Nom - -": 0.08
    "noun indefinite Gen | adverb - - - -": -0.25
    "noun indefinite Gen | coordinator - - - -": -0.29
    "noun indefinite Gen | demonstrative definite Acc - -": 0.1
    "noun indefinite Gen | demonstrative definite Gen + -": 0.13
    "noun indefinite Gen | demonstrative definite Gen - +": 0.2
    "noun indefinite Gen | demonstrative definite Nom + -": -0.08
    "noun indefinite Gen | demonstrative definite Nom - -": 0.12
    "noun indefinite Gen | free_relative - - - -": -0.09
    "noun indefinite Gen | imperative - - + -": -0.16
    "noun indefinite Gen | imperative - - - -": 0.11
    "noun indefinite Gen | imperfect - - + -": 0.09
    "noun indefinite Gen | inna - - - -": 0.48
    "noun indefinite Gen | inna suffixed - + -": 0.12
    "noun indefinite Gen | inna suffixed - - -": 0.13
    "noun indefinite Gen | kana - - + -": -0.14
    "noun indefinite Gen | kana - - - -": -0.2
    "noun indefinite Gen | name construct Gen + -": 0.08
    "noun indefinite Gen | name construct Nom + -": -0.16
    "noun indefinite Gen | name construct Nom - -": 0.08
    "noun indefinite Gen | name definite - - -": 0.06
    "noun indefinite Gen | name definite Acc - -": -0.09
    "noun indefinite Gen | name definite Gen + -": 0.07
    "noun indefinite Gen | name definite Gen - +": -0.07
    "noun indefinite Gen | name definite Gen - -": -0.12
    "noun indefinite Gen | name definite Nom - -": 0.25
    "noun indefinite Gen | noun construct Acc - -": 0.18
    "noun indefinite Gen | noun construct Gen - +": -0.13
    "noun indefinite Gen | noun construct Gen - -": -0.53
    "noun indefinite Gen | noun construct Nom + -": -0.08
    "noun indefinite Gen | noun construct Nom - -": 0.38
    "noun indefinite Gen | noun definite Acc + -": -0.28
    "noun indefinite Gen | noun definite Acc - -": 0.18
    "noun indefinite Gen | noun definite Gen + -": 0.29
    "noun indefinite Gen | noun definite Gen - -": 0.12
    "noun indefinite Gen | noun definite Nom - -": 0.26
    "noun indefinite Gen | noun indefinite Acc + -": 0.16
    "noun indefinite Gen | noun indefinite Acc - -": 0.45
    "noun indefinite Gen | noun indefinite Gen + +": 0.06
    "noun indefinite Gen | noun indefinite Gen + -": -0.49
    "noun indefinite Gen | noun indefinite Gen - +": 0.18
    "noun indefinite Gen | noun indefinite Gen - -": -0.34
    "noun indefinite Gen | noun indefinite Nom + -": 0.12
    "noun indefinite Gen | noun indefinite Nom - -": 0.15
    "noun indefinite Gen | noun suffixed Acc - -": 0.34
    "noun indefinite Gen | noun suffixed Gen - +": 0.1
    "noun indefinite Gen | noun suffixed Nom + -": -0.07
    "noun indefinite Gen | noun suffixed Nom - -": 0.06
    "noun indefinite Gen | numeral construct Acc - -": -0.05
    "noun indefinite Gen | numeral construct Gen + -": 0.16
    "noun indefinite Gen | numeral construct Gen - +": -0.08
    "noun indefinite Gen | numeral construct Nom + -": -0.1
    "noun indefinite Gen | numeral construct Nom - -": 0.09
    "noun indefinite Gen | numeral definite Acc - -": 0.13
    "noun indefinite Gen | numeral indefinite Acc + -": -0.06
    "noun indefinite Gen | numeral indefinite Gen + -": 0.13
    "noun indefinite Gen | numeral indefinite Gen - +": -0.15
    "noun indefinite Gen | numeral indefinite Nom + -": -0.07
    "noun indefinite Gen | numeral indefinite Nom - -": -0.16
    "noun indefinite Gen | perfect - - - -": 0.12
    "noun indefinite Gen | preposition - - - -": -0.07
    "noun indefinite Gen | preposition suffixed - - -": 0.27
    "noun indefinite Gen | pronoun definite - + -": -0.05
    "noun indefinite Gen | punctuation - - - -": -0.05
    "noun indefinite Nom | - - - + -": 0.11
    "noun indefinite Nom | adjective construct Gen + -": -0.09
    "noun indefinite Nom | adjective construct Nom - -": -0.09
    "noun indefinite Nom | adjective definite Acc + -": -0.16
    "noun indefinite Nom | adjective indefinite - - -": -0.08
    "noun indefinite Nom | adjective indefinite Acc - -": 0.31
    "noun indefinite Nom | adjective indefinite Gen - +": 0.09
    "noun indefinite Nom | adjective indefinite Gen - -": -0.12
    "noun indefinite Nom | adjective indefinite Nom - -": -0.12
    "noun indefinite Nom | adjective suffixed Nom - -": -0.15
    "noun indefinite Nom | coordinator - - - -": 0.27
    "noun indefinite Nom | free_relative - - + -": -0.28
    "noun indefinite Nom | imperfect - - - -": 0.07
    "noun indefinite Nom | imperfect suffixed - + -": 0.08
    "noun indefinite Nom | inna - - + -": -0.16
    "noun indefinite Nom | inna - - - +": -0.13
    "noun indefinite Nom | inna - - - -": 0.08
    "noun indefinite Nom | inna suffixed - + -": -0.07
    "noun indefinite Nom | inna suffixed - - -": 0.2
    "noun indefinite Nom | kana - - + -": -0.09
    "noun indefinite Nom | kana - - - -": -0.42
    "noun indefinite Nom | name definite - + -": 0.15
    "noun indefinite Nom | name definite - - -": -0.08
    "noun indefinite Nom | name definite Gen - +": -0.17
    "noun indefinite Nom | name definite Gen - -": -0.07
    "noun indefinite Nom | name definite Nom + -": 0.08
    "noun indefinite Nom | noun construct Acc - -": 0.11
    "noun indefinite Nom | noun construct Gen + -": -0.08
    "noun indefinite Nom | noun construct Gen - +": -0.12
    "noun indefinite Nom | noun construct Nom + -": 0.12
    "noun indefinite Nom | noun construct Nom - -": -0.08
    "noun indefinite Nom | noun definite Acc - -": -0.18
    "noun indefinite Nom | noun definite Gen + -": 0.12
    "noun indefinite Nom | noun definite Gen - +": 0.4
    "noun indefinite Nom | noun definite Nom + -": -0.18
    "noun indefinite Nom | noun definite Nom - -": -0.2
    "noun indefinite Nom | noun indefinite Acc + -": 0.14
    "noun indefinite Nom | noun indefinite Acc - -": 0.23
    "noun indefinite Nom | noun indefinite Gen + -": 0.15
    "noun indefinite Nom | noun indefinite Gen - +": -0.12
    "noun indefinite Nom | noun indefinite Nom + -": -0.28
    "noun indefinite Nom | noun indefinite Nom - -": -0.18
    "noun indefinite Nom | noun suffixed Acc - -": 0.12
    "noun indefinite Nom | noun suffixed Gen - +": 0.38
    "noun indefinite Nom | numeral construct Acc - -": 0.07
    "noun indefinite Nom | numeral indefinite Nom - -": 0.15
    "noun indefinite Nom | perfect - - - -": 0.21
    "noun indefinite Nom | perfect suffixed - - -": -0.2
    "noun indefinite Nom | preposition - - - -": 0.06
    "noun indefinite Nom | preposition suffixed - - -": -0.41
    "noun indefinite Nom | pronoun definite - + -": 0.1
    "noun indefinite Nom | punctuation - - - -": -0.15
    "noun suffixed Acc | - - - + -": -0.23
    "noun suffixed Acc | - - - - -": 0.23
    "noun suffixed Acc | adjective construct Acc - -": 0.14
    "noun suffixed Acc | adjective definite Acc + -": 0.09
    "noun suffixed Acc | adjective definite Acc - -": -0.18
    "noun suffixed Acc | adjective definite Gen - -": -0.29
    "noun suffixed Acc | adjective indefinite Acc - -": -0.07
    "noun suffixed Acc | adjective indefinite Gen - +": -0.16
    "noun suffixed Acc | adverb - - - -": -0.1
    "noun suffixed Acc | coordinator - - - -": -0.12
    "noun suffixed Acc | demonstrative definite Acc - -": 0.07
    "noun suffixed Acc | digits - - - -": 0.4
    "noun suffixed Acc | free_relative - - - +": -0.14
    "noun suffixed Acc | free_relative - - - -": 0.14
    "noun suffixed Acc | imperfect suffixed - + -": 0.14
    "noun suffixed Acc | kana - - - -": -0.2
    "noun suffixed Acc | name definite - - -": -0.09
    "noun suffixed Acc | name definite Nom - -": 0.07
    "noun suffixed Acc | noun construct Acc + -": -0.35
    "noun suffixed Acc | noun construct Gen - +": -0.17
    "noun suffixed Acc | noun construct Nom - -": -0.23
    "noun suffixed Acc | noun definite Acc - -": 0.18
    "noun suffixed Acc | noun definite Gen - +": 0.3
    "noun suffixed Acc | noun definite Gen - -": -0.14
    "noun suffixed Acc | noun definite Nom + -": -0.1
    "noun suffixed Acc | noun definite Nom - -": -0.16
    "noun suffixed Acc | noun indefinite Acc - -": -0.34
    "noun suffixed Acc | noun indefinite Gen - +": 0.09
    "noun suffixed Acc | noun indefinite Gen - -": 0.08
    "noun suffixed Acc | noun indefinite Nom - -": -0.12
    "noun suffixed Acc | noun suffixed Acc + -": -0.23
    "noun suffixed Acc | noun suffixed Acc - -": -0.08
    "noun suffixed Acc | noun suffixed Gen + -": 0.1
    "noun suffixed Acc | noun suffixed Gen - +": -0.17
    "noun suffixed Acc | noun suffixed Nom + -": 0.07
    "noun suffixed Acc | noun suffixed Nom - -": 0.07
    "noun suffixed Acc | perfect - - + -": 0.18
    "noun suffixed Acc | perfect - - - -": 0.34
    "noun suffixed Acc | perfect suffixed - + -": -0.15
    "noun suffixed Acc | perfect suffixed - - -": 0.08
    "noun suffixed Acc | preposition - - + -": -0.1
    "noun suffixed Acc | preposition - - - -": 0.1
    "noun suffixed Acc | preposition suffixed - - -": 0.31
    "noun suffixed Acc | relative definite - - -": -0.12
    "noun suffixed Gen | - - - + -": -0.17
    "noun suffixed Gen | - - - - -": -0.22
    "noun suffixed Gen | adjective construct Acc - -": -0.06
    "noun suffixed Gen | adjective definite Acc - -": 0.07
    "noun suffixed Gen | adjective definite Gen - +": 0.08
    "noun suffixed Gen | adjective definite Gen - -": 0.05
    "noun suffixed Gen | adjective indefinite Acc - -": -0.18
    "noun suffixed Gen | adjective indefinite Nom - -": 0.1
    "noun suffixed Gen | adjective suffixed Nom - -": -0.07
    "noun suffixed Gen | adverb - - - -": 0.17
    "noun suffixed Gen | coordinator - - - -": -0.27
    "noun suffixed Gen | demonstrative definite Gen - +": -0.06
    "noun suffixed Gen | digits - - - -": 0.72
    "noun suffixed Gen | free_relative - - - -": -0.06
    "noun suffixed Gen | imperfect - - + -": -0.06
    "noun suffixed Gen | imperfect - - - -": 0.15
    "noun suffixed Gen | inna - - + -": 0.1
    "noun suffixed Gen | inna - - - -": 0.15
    "noun suffixed Gen | inna suffixed - - -": -0.07
    "noun suffixed Gen | kana - - - -": 0.14
    "noun suffixed Gen | name definite - - -": -0.07
    "noun suffixed Gen | name definite Acc - -": 0.1
    "noun suffixed Gen | name definite Nom - -": 0.12
    "noun suffixed Gen | noun construct Acc + -": 0.2
    "noun suffixed Gen | noun construct Acc - -": -0.24
    "noun suffixed Gen | noun construct Gen + -": -0.23
    "noun suffixed Gen | noun construct Gen - +": -0.11
    "noun suffixed Gen | noun construct Gen - -": -0.17
    "noun suffixed Gen | noun construct Nom + -": 0.12
    "noun suffixed Gen | noun construct Nom - -": 0.3
    "noun suffixed Gen | noun definite Acc - -": -0.39
    "noun suffixed Gen | noun definite Gen + -": -0.27
    "noun suffixed Gen | noun definite Gen - +": -0.16
    "noun suffixed Gen | noun definite Gen - -": 0.07
    "noun suffixed Gen | noun definite Nom - -": 0.32
    "noun suffixed Gen | noun indefinite Acc - +": 0.14
    "noun suffixed Gen | noun indefinite Acc - -": 0.07
    "noun suffixed Gen | noun indefinite Gen - +": -0.18
    "noun suffixed Gen | noun indefinite Gen - -": 0.08
    "noun suffixed Gen | noun indefinite Nom - -": 0.24
    "noun suffixed Gen | noun suffixed Acc + -": 0.12
    "noun suffixed Gen | noun suffixed Gen - +": 0.08
    "noun suffixed Gen | numeral construct Nom - -": -0.07
    "noun suffixed Gen | numeral indefinite Acc - -": 0.06
    "noun suffixed Gen | numeral indefinite Nom - -": -0.06
    "noun suffixed Gen | perfect - - - -": -0.13
    "noun suffixed Gen | perfect suffixed - + -": -0.12
    "noun suffixed Gen | preposition - - - -": -0.1
    "noun suffixed Gen | preposition suffixed - - -": 0.14
    "noun suffixed Gen | pronoun definite - + -": -0.15
    "noun suffixed Gen | pronoun definite - - -": 0.12
    "noun suffixed Gen | punctuation - - - -": -0.15
    "noun suffixed Nom | - - - + -": 0.15
    "noun suffixed Nom | - - - - -": -0.15
    "noun suffixed Nom | adjective definite Acc - -": 0.07
    "noun suffixed Nom | adjective definite Gen - -": -0.29
    "noun suffixed Nom | adjective definite Nom + -": -0.09
    "noun suffixed Nom | adjective definite Nom - -": 0.29
    "noun suffixed Nom | adjective indefinite Acc - -": 0.23
    "noun suffixed Nom | adjective indefinite Gen - +": 0.15
    "noun suffixed Nom | adjective indefinite Nom - -": -0.09
    "noun suffixed Nom | adverb - - - -": 0.1
    "noun suffixed Nom | coordinator - - - -": 0.18
    "noun suffixed Nom | demonstrative definite Gen - -": -0.14
    "noun suffixed Nom | digits - - - -": -1.04
    "noun suffixed Nom | free_relative - - - +": 0.11
    "noun suffixed Nom | imperative - - - -": -0.08
    "noun suffixed Nom | imperfect - - - -": -0.12
    "noun suffixed Nom | imperfect suffixed - + -": -0.14
    "noun suffixed Nom | inna - - - -": -0.07
    "noun suffixed Nom | kana - - + -": 0.09
    "noun suffixed Nom | kana - - - -": 0.14
    "noun suffixed Nom | name definite - - -": 0.14
    "noun suffixed Nom | name definite Acc - -": -0.29
    "noun suffixed Nom | name definite Nom - -": 0.07
    "noun suffixed Nom | noun construct Acc - -": 0.12
    "noun suffixed Nom | noun construct Gen - +": 0.2
    "noun suffixed Nom | noun construct Gen - -": 0.06
    "noun suffixed Nom | noun construct Nom + -": 0.18
    "noun suffixed Nom | noun construct Nom - -": -0.14
    "noun suffixed Nom | noun definite Acc - -": 0.1
    "noun suffixed Nom | noun definite Gen - +": -0.14
    "noun suffixed Nom | noun definite Gen - -": -0.06
    "noun suffixed Nom | noun definite Nom + -": 0.21
    "noun suffixed Nom | noun definite Nom - -": -0.12
    "noun suffixed Nom | noun indefinite Acc + -": 0.07
    "noun suffixed Nom | noun indefinite Acc - -": 0.18
    "noun suffixed Nom | noun indefinite Gen - +": -0.11
    "noun suffixed Nom | noun indefinite Gen - -": -0.07
    "noun suffixed Nom | noun indefinite Nom - -": 0.07
    "noun suffixed Nom | noun suffixed Acc - -": 0.3
    "noun suffixed Nom | noun suffixed Gen + -": 0.14
    "noun suffixed Nom | noun suffixed Gen - +": 0.24
    "noun suffixed Nom | noun suffixed Nom + -": 0.06
    "noun suffixed Nom | numeral indefinite Acc - -": -0.11
    "noun suffixed Nom | perfect - - + -": -0.18
    "noun suffixed Nom | perfect - - - -": -0.16
    "noun suffixed Nom | perfect suffixed - + -": 0.17
    "noun suffixed Nom | perfect suffixed - - -": -0.08
    "noun suffixed Nom | preposition - - + -": 0.12
    "noun suffixed Nom | preposition - - - -": -0.18
    "noun suffixed Nom | preposition suffixed - - -": -0.21
    "noun suffixed Nom | pronoun definite - + -": 0.14
    "noun suffixed Nom | pronoun definite - - -": -0.12
    "noun suffixed Nom | punctuation - - - -": 0.09
    "noun suffixed Nom | relative definite - - -": 0.07
    "numeral construct Acc | adjective construct Gen - -": -0.07
    "numeral construct Acc | adjective definite Gen - -": -0.11
    "numeral construct Acc | adjective indefinite Gen - -": 0.11
    "numeral construct Acc | adjective suffixed Gen - -": 0.09
    "numeral construct Acc | noun construct - - -": 0.09
    "numeral construct Acc | noun construct Acc - -": -0.11
    "numeral construct Acc | noun construct Gen - -": -0.07
    "numeral construct Acc | noun definite Gen - -": 0.35
    "numeral construct Acc | noun indefinite - - -": 0.07
    "numeral construct Acc | noun indefinite Acc - -": -0.1
    "numeral construct Acc | noun indefinite Gen - -": -0.4
    "numeral construct Acc | noun suffixed Gen - -": 0.09
    "numeral construct Acc | preposition - - - -": 0.19
    "numeral construct Acc | punctuation - - - -": 0.06
    "numeral construct Gen | noun construct Gen - -": -0.14
    "numeral construct Gen | noun definite Gen - -": 0.12
    "numeral construct Gen | noun indefinite Gen - -": -0.15
    "numeral construct Gen | numeral construct Gen + -": 0.09
    "numeral construct Gen | numeral construct Gen - -": 0.07
    "numeral construct Nom | adjective construct Gen - -": 0.07
    "numeral construct Nom | adjective indefinite Gen - -": -0.18
    "numeral construct Nom | adjective suffixed Gen - -": -0.09
    "numeral construct Nom | noun construct - - -": -0.15
    "numeral construct Nom | noun construct Gen - -": 0.32
    "numeral construct Nom | noun definite Gen - -": -0.27
    "numeral construct Nom | numeral construct Acc - -": -0.14
    "numeral construct Nom | numeral construct Gen - -": -0.09
    "numeral construct Nom | numeral indefinite Gen - -": 0.06
    "numeral definite Acc | adjective definite Acc - -": 0.07
    "numeral definite Acc | adjective indefinite Nom - -": -0.15
    "numeral definite Acc | inna - - - -": -0.11
    "numeral definite Acc | kana - - + -": -0.07
    "numeral definite Acc | noun construct Gen - +": 0.11
    "numeral definite Acc | noun definite Gen - -": 0.08
    "numeral definite Acc | noun indefinite Gen - +": -0.07
    "numeral definite Acc | preposition - - - -": -0.14
    "numeral definite Gen | adjective definite Gen - -": -0.22
    "numeral definite Gen | adjective indefinite Acc - -": 0.08
    "numeral definite Gen | adverb - - - -": -0.15
    "numeral definite Gen | inna - - - -": 0.16
    "numeral definite Gen | kana - - + -": 0.07
    "numeral definite Gen | name definite - + -": -0.09
    "numeral definite Gen | noun construct Gen + -": -0.07
    "numeral definite Gen | noun construct Gen - +": 0.15
    "numeral definite Gen | noun definite Gen - -": 0.14
    "numeral definite Gen | noun indefinite Acc - -": 0.07
    "numeral definite Gen | noun indefinite Gen - -": -0.07
    "numeral definite Gen | perfect - - - -": 0.08
    "numeral definite Gen | preposition - - - -": -0.14
    "numeral definite Gen | pronoun definite - + -": -0.08
    "numeral definite Gen | punctuation - - - -": -0.13
    "numeral definite Nom | adjective definite Nom - -": 0.09
    "numeral definite Nom | name definite - + -": 0.09
    "numeral definite Nom | noun construct Gen - +": -0.1
    "numeral definite Nom | noun definite Gen - +": -0.07
    "numeral definite Nom | preposition - - - -": 0.18
    "numeral indefinite Acc | - - - - -": -0.11
    "numeral indefinite Acc | adjective indefinite Acc - -": -0.05
    "numeral indefinite Acc | imperative suffixed - - -": -0.18
    "numeral indefinite Acc | imperfect - - + -": -0.15
    "numeral indefinite Acc | noun definite Acc - -": -0.12
    "numeral indefinite Acc | noun indefinite Acc - -": 0.1
    "numeral indefinite Acc | numeral indefinite Gen + -": -0.07
    "numeral indefinite Acc | preposition - - - -": 0.29
    "numeral indefinite Acc | pronoun definite - + -": 0.12
    "numeral indefinite Acc | punctuation - - - -": -0.07
    "numeral indefinite Gen | - - - - -": 0.06
    "numeral indefinite Gen | adjective indefinite Acc - -": 0.08
    "numeral indefinite Gen | adjective indefinite Gen - -": 0.1
    "numeral indefinite Gen | noun definite Gen + -": 0.12
    "numeral indefinite Gen | noun definite Nom + -": -0.16
    "numeral indefinite Gen | noun indefinite Acc - -": -0.15
    "numeral indefinite Gen | noun suffixed Acc - -": -0.09
    "numeral indefinite Gen | numeral construct Gen + -": -0.14
    "numeral indefinite Gen | numeral indefinite Acc + -": -0.12
    "numeral indefinite Gen | preposition - - - -": -0.11
    "numeral indefinite Gen | punctuation - - - -": 0.15
    "numeral indefinite Nom | adjective indefinite Nom - -": 0.09
    "numeral indefinite Nom | imperative suffixed - - -": 0.12
    "numeral indefinite Nom | imperfect - - + -": 0.1
    "numeral indefinite Nom | imperfect - - - -": 0.08
    "numeral indefinite Nom | noun construct Acc - -": 0.06
    "numeral indefinite Nom | noun construct Gen - -": -0.08
    "numeral indefinite Nom | numeral indefinite Nom + -": 0.08
    "numeral indefinite Nom | preposition - - - -": -0.4
    "numeral indefinite Nom | pronoun definite - + -": -0.16
    "numeral indefinite Nom | punctuation - - - -": -0.09
    "numeral suffixed Acc | noun construct Nom - -": 0.1
    "numeral suffixed Nom | noun construct Acc - -": -0.12
    "perfect - - | - - - + -": 0.14
    "perfect - - | - - - - -": 0.25
    "perfect - - | adjective construct Acc - -": -0.08
    "perfect - - | adjective construct Gen - +": -0.07
    "perfect - - | adjective construct Nom - -": -0.05
    "perfect - - | adjective definite Acc - -": 0.06
    "perfect - - | adjective definite Gen - -": -0.1
    "perfect - - | adjective definite Nom - -": -0.07
    "perfect - - | adjective indefinite Acc - -": 0.08
    "perfect - - | adjective indefinite Gen - +": 0.08
    "perfect - - | adjective indefinite Nom + -": -0.1
    "perfect - - | adjective indefinite Nom - -": 0.12
    "perfect - - | adjective suffixed Nom - -": -0.06
    "perfect - - | demonstrative definite Acc - -": -0.1
    "perfect - - | demonstrative definite Gen - -": 0.13
    "perfect - - | demonstrative definite Nom - -": -0.08
    "perfect - - | digits - - - -": -0.14
    "perfect - - | imperfect - - + -": 0.2
    "perfect - - | imperfect - - - -": 0.12
    "perfect - - | imperfect suffixed - - -": 0.08
    "perfect - - | inna - - + -": 0.09
    "perfect - - | inna suffixed - - -": -0.14
    "perfect - - | name construct Acc - -": 0.15
    "perfect - - | name construct Nom - -": -0.22
    "perfect - - | name definite - - -": -0.12
    "perfect - - | name definite Acc - -": -0.16
    "perfect - - | name definite Gen - +": 0.05
    "perfect - - | name definite Gen - -": 0.11
    "perfect - - | noun construct Acc - -": -0.06
    "perfect - - | noun construct Gen + +": 0.14
    "perfect - - | noun construct Gen - +": -0.14
    "perfect - - | noun construct Gen - -": -0.19
    "perfect - - | noun construct Nom - -": -0.16
    "perfect - - | noun definite Acc - -": 0.1
    "perfect - - | noun definite Gen - -": 0.16
    "perfect - - | noun definite Nom - -": -0.15
    "perfect - - | noun indefinite Acc + -": 0.09
    "perfect - - | noun indefinite Gen + -": 0.12
    "perfect - - | noun indefinite Gen - -": 0.65
    "perfect - - | noun indefinite Nom + -": -0.09
    "perfect - - | noun indefinite Nom - +": 0.07
    "perfect - - | noun indefinite Nom - -": -0.23
    "perfect - - | noun suffixed Acc + -": 0.07
    "perfect - - | noun suffixed Acc - -": -0.07
    "perfect - - | noun suffixed Gen + -": -0.14
    "perfect - - | noun suffixed Gen - +": -0.12
    "perfect - - | noun suffixed Nom + -": 0.06
    "perfect - - | noun suffixed Nom - -": 0.07
    "perfect - - | numeral construct Acc - -": -0.34
    "perfect - - | numeral construct Nom - -": 0.14
    "perfect - - | numeral definite Acc - -": -0.12
    "perfect - - | numeral indefinite Acc - -": 0.05
    "perfect - - | numeral suffixed Acc - -": 0.1
    "perfect - - | numeral suffixed Nom - -": -0.12
    "perfect - - | perfect - - + -": -0.29
    "perfect - - | perfect - - - -": 0.34
    "perfect - - | preposition suffixed - - -": -0.2
    "perfect - - | punctuation - - - -": 0.08
    "perfect suffixed - | - - - + -": 0.15
    "perfect suffixed - | - - - - -": -0.18
    "perfect suffixed - | adjective construct Gen - +": -0.08
    "perfect suffixed - | adjective definite Acc - -": -0.07
    "perfect suffixed - | adjective definite Gen - +": -0.08
    "perfect suffixed - | adjective definite Nom - -": 0.16
    "perfect suffixed - | adjective indefinite Acc - -": 0.28
    "perfect suffixed - | adjective indefinite Gen - +": 0.08
    "perfect suffixed - | adjective indefinite Gen - -": 0.07
    "perfect suffixed - | adjective indefinite Nom - -": -0.17
    "perfect suffixed - | coordinator - - - -": -0.06
    "perfect suffixed - | demonstrative definite Nom - -": 0.14
    "perfect suffixed - | digits - - - -": 0.17
    "perfect suffixed - | free_relative - - - -": 0.07
    "perfect suffixed - | imperfect - - + -": -0.09
    "perfect suffixed - | imperfect - - - -": -0.13
    "perfect suffixed - | inna suffixed - - +": -0.12
    "perfect suffixed - | name definite - - -": -0.07
    "perfect suffixed - | name definite Nom - -": -0.12
    "perfect suffixed - | noun construct Acc - -": 0.1
    "perfect suffixed - | noun construct Gen - +": 0.06
    "perfect suffixed - | noun construct Nom - -": -0.12
    "perfect suffixed - | noun definite Acc - -": 0.06
    "perfect suffixed - | noun definite Gen - +": -0.2
    "perfect suffixed - | noun definite Gen - -": 0.09
    "perfect suffixed - | noun indefinite Gen - +": -0.06
    "perfect suffixed - | noun suffixed Gen - +": -0.15
    "perfect suffixed - | noun suffixed Gen - -": -0.07
    "perfect suffixed - | numeral construct Acc - -": -0.07
    "perfect suffixed - | numeral construct Nom - -": 0.11
    "perfect suffixed - | perfect - - - -": 0.09
    "perfect suffixed - | preposition - - - -": 0.08
    "perfect suffixed - | preposition suffixed - - -": -0.12
    "perfect suffixed - | punctuation - - - -": 0.14
    "preposition - - | - - - + -": -0.08
    "preposition - - | - - - - -": -0.07
    "preposition - - | adjective construct Gen - -": -0.07
    "preposition - - | adjective indefinite Gen - -": 0.27
    "preposition - - | adverb - - - -": 0.1
    "preposition - - | coordinator - - - -": -0.11
    "preposition - - | demonstrative definite Gen - -": -0.13
    "preposition - - | digits - - - -": 0.24
    "preposition - - | free_relative - - - -": -0.3
    "preposition - - | imperative - - - -": -0.09
    "preposition - - | imperfect - - - -": -0.07
    "preposition - - | imperfect suffixed - - -": 0.14
    "preposition - - | inna - - + -": 0.16
    "preposition - - | inna - - - -": -0.07
    "preposition - - | name definite - - -": 0.22
    "preposition - - | name definite Gen - -": -0.21
    "preposition - - | noun construct Acc - -": -0.17
    "preposition - - | noun construct Gen - +": 0.12
    "preposition - - | noun construct Nom - -": -0.27
    "preposition - - | noun definite Gen + -": 0.12
    "preposition - - | noun definite Gen - -": -0.22
    "preposition - - | noun definite Nom - -": -0.12
    "preposition - - | noun indefinite - - -": 0.07
    "preposition - - | noun indefinite Acc - -": -0.08
    "preposition - - | noun indefinite Gen - -": -0.06
    "preposition - - | noun indefinite Nom - -": -0.07
    "preposition - - | noun suffixed Nom - -": -0.1
    "preposition - - | numeral construct Acc - -": -0.12
    "preposition - - | numeral definite Gen - -": -0.05
    "preposition - - | preposition - - - -": 0.31
    "preposition - - | preposition suffixed - - -": 0.15
    "preposition - - | pronoun definite - - -": 0.06
    "preposition - - | punctuation - - - -": 0.2
    "preposition suffixed - | - - - - -": 0.21
    "preposition suffixed - | adjective construct Nom - -": -0.12
    "preposition suffixed - | adjective definite Acc - -": 0.24
    "preposition suffixed - | adjective definite Gen - +": 0.08
    "preposition suffixed - | adjective definite Nom - -": -0.4
    "preposition suffixed - | adjective indefinite Acc - -": -0.39
    "preposition suffixed - | adjective indefinite Gen - +": 0.09
    "preposition suffixed - | adjective indefinite Gen - -": 0.17
    "preposition suffixed - | coordinator - - - -": -0.08
    "preposition suffixed - | demonstrative definite Acc - -": 0.06
    "preposition suffixed - | demonstrative definite Gen - -": -0.07
    "preposition suffixed - | imperfect - - + -": 0.09
    "preposition suffixed - | inna - - - -": 0.13
    "preposition suffixed - | inna suffixed - - -": 0.07
    "preposition suffixed - | name definite - - -": 0.15
    "preposition suffixed - | name definite Gen - -": 0.12
    "preposition suffixed - | name definite Nom - -": -0.08
    "preposition suffixed - | noun construct Acc + -": 0.17
    "preposition suffixed - | noun construct Acc - -": -0.06
    "preposition suffixed - | noun construct Gen + -": -0.06
    "preposition suffixed - | noun construct Gen - -": 0.17
    "preposition suffixed - | noun construct Nom + -": -0.21
    "preposition suffixed - | noun construct Nom - -": -0.19
    "preposition suffixed - | noun definite Acc + -": -0.11
    "preposition suffixed - | noun definite Acc - -": 0.35
    "preposition suffixed - | noun definite Gen - +": -0.12
    "preposition suffixed - | noun definite Gen - -": 0.08
    "preposition suffixed - | noun definite Nom - -": -0.3
    "preposition suffixed - | noun indefinite Acc + -": 0.08
    "preposition suffixed - | noun indefinite Gen - +": -0.21
    "preposition suffixed - | noun indefinite Gen - -": 0.43
    "preposition suffixed - | noun indefinite Nom - +": 0.12
    "preposition suffixed - | noun indefinite Nom - -": -0.17
    "preposition suffixed - | noun suffixed Acc - -": -0.22
    "preposition suffixed - | noun suffixed Gen + -": 0.12
    "preposition suffixed - | noun suffixed Gen - -": 0.16
    "preposition suffixed - | noun suffixed Nom + -": -0.15
    "preposition suffixed - | noun suffixed Nom - -": 0.13
    "preposition suffixed - | numeral construct Acc - -": 0.21
    "preposition suffixed - | numeral construct Nom - -": -0.3
    "preposition suffixed - | numeral definite Gen - -": -0.12
    "preposition suffixed - | perfect - - - -": 0.2
    "preposition suffixed - | preposition - - - -": -0.18
    "preposition suffixed - | preposition suffixed - - -": 0.15
    "pronoun definite - | adjective construct Nom - -": 0.1
    "pronoun definite - | adjective definite Nom - -": 0.07
    "pronoun definite - | adjective indefinite Acc - -": 0.42
    "pronoun definite - | adjective indefinite Gen - -": 0.13
    "pronoun definite - | adjective indefinite Nom - -": -0.72
    "pronoun definite - | demonstrative definite Acc - -": 0.08
    "pronoun definite - | imperfect - - + -": -0.15
    "pronoun definite - | name definite - - -": -0.05
    "pronoun definite - | name definite Gen + -": 0.12
    "pronoun definite - | name definite Nom + -": -0.15
    "pronoun definite - | noun construct Acc - -": -0.09
    "pronoun definite - | noun construct Nom - -": -0.21
    "pronoun definite - | noun definite Acc - -": 0.1
    "pronoun definite - | noun indefinite Acc - -": 0.33
    "pronoun definite - | noun indefinite Gen - -": 0.24
    "pronoun definite - | noun indefinite Nom - -": -0.54
    "pronoun definite - | noun suffixed Gen + -": -0.07
    "pronoun definite - | noun suffixed Nom + -": 0.07
    "pronoun definite - | noun suffixed Nom - -": 0.2
    "pronoun definite - | numeral construct Nom - -": -0.15
    "pronoun definite - | perfect - - - -": 0.34
    "punctuation - - | - - - - -": -0.47
    "punctuation - - | adjective construct Acc - -": 0.3
    "punctuation - - | adjective construct Gen + -": -0.08
    "punctuation - - | adjective construct Gen - -": -0.14
    "punctuation - - | adjective construct Nom - -": 0.14
    "punctuation - - | adjective definite - - -": 0.08
    "punctuation - - | adjective definite Acc - -": 0.16
    "punctuation - - | adjective definite Gen + +": -0.15
    "punctuation - - | adjective definite Gen + -": 0.22
    "punctuation - - | adjective definite Gen - -": -0.14
    "punctuation - - | adjective definite Nom - -": -0.1
    "punctuation - - | adjective indefinite Acc + -": -0.11
    "punctuation - - | adjective indefinite Acc - -": -0.35
    "punctuation - - | adjective indefinite Gen + -": 0.07
    "punctuation - - | adjective indefinite Gen - -": 0.13
    "punctuation - - | adjective indefinite Nom + -": 0.25
    "punctuation - - | adjective suffixed Gen - -": -0.07
    "punctuation - - | adjective suffixed Nom + -": -0.23
    "punctuation - - | adverb - - - -": 0.34
    "punctuation - - | coordinator - - - -": -0.08
    "punctuation - - | demonstrative definite Acc - -": 0.13
    "punctuation - - | demonstrative definite Gen + -": 0.09
    "punctuation - - | demonstrative definite Nom + -": -0.09
    "punctuation - - | demonstrative definite Nom - -": -0.13
    "punctuation - - | free_relative - - + -": 0.06
    "punctuation - - | free_relative - - - -": -0.06
    "punctuation - - | imperative - - - -": -0.12
    "punctuation - - | imperfect - - + -": 0.07
    "punctuation - - | imperfect - - - -": 0.2
    "punctuation - - | imperfect suffixed - + -": 0.05
    "punctuation - - | imperfect suffixed - - -": -0.07
    "punctuation - - | inna - - + -": -0.12
    "punctuation - - | name construct Acc - -": -0.09
    "punctuation - - | name construct Gen + -": 0.14
    "punctuation - - | name construct Gen - -": 0.21
    "punctuation - - | name construct Nom + -": -0.12
    "punctuation - - | name construct Nom - -": 0.14
    "punctuation - - | name definite - + -": 0.21
    "punctuation - - | name definite - - -": -0.16
    "punctuation - - | name definite Acc - -": 0.29
    "punctuation - - | name definite Gen + -": -0.29
    "punctuation - - | name definite Gen - -": 0.27
    "punctuation - - | name definite Nom + -": 0.06
    "punctuation - - | name definite Nom - -": -0.3
    "punctuation - - | noun construct - - -": 0.09
    "punctuation - - | noun construct Acc + -": -0.21
    "punctuation - - | noun construct Acc - -": 0.11
    "punctuation - - | noun construct Gen + +": -0.09
    "punctuation - - | noun construct Gen + -": -0.05
    "punctuation - - | noun construct Gen - +": -0.12
    "punctuation - - | noun construct Gen - -": -0.16
    "punctuation - - | noun construct Nom + -": 0.2
    "punctuation - - | noun definite Acc + -": 0.07
    "punctuation - - | noun definite Acc - -": -0.1
    "punctuation - - | noun definite Gen + +": 0.15
    "punctuation - - | noun definite Gen + -": 0.45
    "punctuation - - | noun definite Nom + -": -0.54
    "punctuation - - | noun definite Nom - -": 0.07
    "punctuation - - | noun indefinite Acc + -": -0.13
    "punctuation - - | noun indefinite Gen + -": -0.21
    "punctuation - - | noun indefinite Gen - +": 0.16
    "punctuation - - | noun indefinite Gen - -": 0.45
    "punctuation - - | noun indefinite Nom + -": 0.21
    "punctuation - - | noun indefinite Nom - -": -0.33
    "punctuation - - | noun suffixed Acc - -": 0.16
    "punctuation - - | noun suffixed Gen + +": -0.08
    "punctuation - - | noun suffixed Gen + -": 0.15
    "punctuation - - | noun suffixed Gen - -": 0.18
    "punctuation - - | noun suffixed Nom + -": -0.12
    "punctuation - - | noun suffixed Nom - -": -0.3
    "punctuation - - | numeral construct Acc - -": 0.14
    "punctuation - - | numeral construct Nom - -": -0.12
    "punctuation - - | numeral indefinite Acc - -": -0.11
    "punctuation - - | numeral indefinite Nom - -": 0.11
    "punctuation - - | perfect - - + -": -0.08
    "punctuation - - | perfect - - - -": 0.2
    "punctuation - - | perfect suffixed - + -": -0.09
    "punctuation - - | perfect suffixed - - -": 0.06
    "punctuation - - | preposition suffixed - - -": -0.12
    "punctuation - - | pronoun definite - + -": -0.16
    "punctuation - - | pronoun definite - - -": -0.15
    "relative definite - | adjective indefinite Acc - -": 0.14
    "relative definite - | adjective indefinite Nom - -": 0.08
    "relative definite - | imperfect - - - -": -0.38
    "relative definite - | imperfect suffixed - - -": 0.15
    "relative definite - | kana - - - -": 0.1
    "relative definite - | name definite Nom - -": -0.05
    "relative definite - | noun indefinite Acc - -": 0.07
    "relative definite - | noun indefinite Nom - -": 0.24
    "relative definite - | noun suffixed Acc - -": -0.07
    "relative definite - | noun suffixed Nom - -": 0.17
    "relative definite - | perfect - - - -": -0.24
    "relative definite - | perfect suffixed - - -": -0.24
  "pair tag state | particle pos plain":
    "- - | - - +": -0.16
    "- - | - ADJ +": 0.07
    "- - | - ADJ -": 0.17
    "- - | - NOUN +": 0.18
    "- - | - NOUN -": 0.05
    "- - | - PROPN +": 0.09
    "- - | - PROPN -": 0.18
    "- - | - VERB +": -0.51
    "- - | - VERB -": -0.19
    "- - | - X +": 0.12
    "- - | close PUNCT +": -0.15
    "- - | dash PUNCT +": 0.25
    "- - | open PUNCT +": -0.12
    "- - | أَلَّا SCONJ +": 0.15
    "- - | أَمْ CCONJ +": -0.12
    "- - | أَوْ CCONJ +": -0.14
    "- - | بَعْدَ ADP +": 0.07
    "- - | بَعْدَ ADP -": -0.14
    "- - | بِ ADP +": 0.1
    "- - | تَحْتَ ADP -": 0.14
    "- - | عِنْدَ ADP +": 0.12
    "- - | لَا PART +": -0.08
    "- - | لَمْ PART +": -0.12
    "- - | مَا PART +": 0.12
    "- - | مَا PRON +": -0.05
    "- - | مَا PRON -": 0.09
    "- - | مَعَ ADP +": -0.09
    "- - | مَنْ PRON +": -0.12
    "- - | مِنْ ADP +": 0.32
    "- - | هُنَاكَ ADV +": 0.23
    "- - | هُوَ PRON -": 0.07
    "adjective construct | - ADJ +": 0.15
    "adjective construct | - NOUN +": -0.27
    "adjective construct | - NOUN -": 0.07
    "adjective construct | - PROPN +": -0.1
    "adjective construct | - VERB +": 0.07
    "adjective construct | - VERB -": -0.06
    "adjective construct | close PUNCT +": -0.29
    "adjective construct | stop PUNCT +": 0.12
    "adjective construct | year NUM +": 0.06
    "adjective construct | فِي ADP +": 0.1
    "adjective construct | مَنْ PRON +": 0.13
    "adjective construct | مِنْ ADP +": 0.1
    "adjective construct | هَلْ PART +": -0.09
    "adjective definite | - - +": 0.21
    "adjective definite | - ADJ +": -0.28
    "adjective definite | - ADJ -": -0.05
    "adjective definite | - ADV +": 0.1
    "adjective definite | - NOUN +": 0.14
    "adjective definite | - NUM +": 0.09
    "adjective definite | - PROPN -": -0.1
    "adjective definite | - VERB +": 0.32
    "adjective definite | - VERB -": -0.17
    "adjective definite | colon PUNCT +": -0.1
    "adjective definite | dash PUNCT +": 0.11
    "adjective definite | number NUM +": -0.09
    "adjective definite | open PUNCT +": 0.09
    "adjective definite | stop PUNCT +": -0.19
    "adjective definite | أَمَامَ ADP +": -0.15
    "adjective definite | أَنَّ SCONJ +": 0.07
    "adjective definite | أَنْ SCONJ +": -0.32
    "adjective definite | إِذَا SCONJ +": -0.11
    "adjective definite | إِلَّا PART +": -0.11
    "adjective definite | إِنَّ SCONJ +": 0.08
    "adjective definite | إِنَّ SCONJ -": -0.16
    "adjective definite | إِنْ SCONJ -": 0.13
    "adjective definite | الَّذِي PRON +": -0.07
    "adjective definite | الَّذِي PRON -": -0.07
    "adjective definite | بِ ADP +": -0.17
    "adjective definite | تَحْتَ ADP +": 0.09
    "adjective definite | حَوْلَ ADP +": 0.19
    "adjective definite | حَيْثُ ADV +": -0.08
    "adjective definite | عَلَى ADP +": 0.22
    "adjective definite | عَنْ ADP +": -0.24
    "adjective definite | فِي ADP +": -0.09
    "adjective definite | قَبْلَ ADP +": -0.23
    "adjective definite | لَمْ PART +": 0.05
    "adjective definite | لَنْ PART +": -0.12
    "adjective definite | لِ ADP -": 0.09
    "adjective definite | لِأَنَّ SCONJ +": 0.08
    "adjective definite | مَا PRON +": -0.09
    "adjective definite | مَعَ ADP +": 0.2
    "adjective definite | مَنْ PRON +": 0.17
    "adjective definite | مَنْ PRON -": 0.08
    "adjective definite | مِمَّا PRON +": -0.14
    "adjective definite | مِنْ ADP +": -0.1
    "adjective definite | مِنْ ADP -": -0.16
    "adjective definite | هُوَ PRON -": 0.13
    "adjective indefinite | - - +": 0.12
    "adjective indefinite | - ADJ +": 0.26
    "adjective indefinite | - ADJ -": -0.29
    "adjective indefinite | - ADV +": 0.08
    "adjective indefinite | - NOUN +": 0.3
    "adjective indefinite | - PROPN +": 0.47
    "adjective indefinite | - VERB +": 0.17
    "adjective indefinite | - VERB -": 0.16
    "adjective indefinite | close PUNCT +": 0.29
    "adjective indefinite | colon PUNCT +": -0.12
    "adjective indefinite | dash PUNCT +": 0.08
    "adjective indefinite | number NUM +": -0.13
    "adjective indefinite | open PUNCT +": -0.23
    "adjective indefinite | quote PUNCT +": 0.14
    "adjective indefinite | stop PUNCT +": -0.23
    "adjective indefinite | tens NUM +": 0.07
    "adjective indefinite | year NUM +": 0.13
    "adjective indefinite | أَنَا PRON -": 0.12
    "adjective indefinite | أَنَّ SCONJ +": -0.29
    "adjective indefinite | أَنْ SCONJ +": 0.05
    "adjective indefinite | أَنْ SCONJ -": 0.13
    "adjective indefinite | إِبَّانَ ADP -": -0.07
    "adjective indefinite | إِلَى ADP +": -0.09
    "adjective indefinite | إِنَّ SCONJ +": 0.1
    "adjective indefinite | إِنَّمَا SCONJ -": -0.08
    "adjective indefinite | بَعْدَ ADP +": 0.07
    "adjective indefinite | بَيْنَ ADP +": -0.13
    "adjective indefinite | حَتَّى ADP +": -0.13
    "adjective indefinite | حَوْلَ ADP +": -0.11
    "adjective indefinite | ذٰلِكَ DET +": -0.14
    "adjective indefinite | فِي ADP +": 0.05
    "adjective indefinite | قَبْلَ ADP +": 0.08
    "adjective indefinite | لَا PART +": -0.1
    "adjective indefinite | لَا PART -": -0.07
    "adjective indefinite | لَعَلَّ SCONJ +": -0.12
    "adjective indefinite | لِ ADP -": 0.2
    "adjective indefinite | لِأَنَّ SCONJ +": 0.1
    "adjective indefinite | لٰكِنَّ SCONJ +": -0.11
    "adjective indefinite | لٰكِنَّ SCONJ -": -0.1
    "adjective indefinite | مَا PRON +": 0.11
    "adjective indefinite | مَا PRON -": -0.18
    "adjective indefinite | مَعَ ADP +": -0.15
    "adjective indefinite | مَهْمَا SCONJ +": -0.07
    "adjective indefinite | مُنْذُ ADP +": -0.09
    "adjective indefinite | مِنْ ADP +": 0.12
    "adjective indefinite | هُوَ PRON -": -0.09
    "adjective indefinite | هٰذَا DET +": 0.08
    "adjective indefinite | هٰذَا DET -": -0.07
    "adjective suffixed | - ADJ +": 0.05
    "adjective suffixed | - NOUN +": -0.2
    "adjective suffixed | - NOUN -": 0.13
    "adjective suffixed | - PROPN +": 0.07
    "adjective suffixed | - VERB -": -0.14
    "adjective suffixed | quote PUNCT +": -0.07
    "adjective suffixed | stop PUNCT +": 0.1
    "adjective suffixed | الَّذِي PRON +": 0.07
    "adjective suffixed | بَيْنَ ADP +": -0.15
    "adjective suffixed | ثُمَّ CCONJ +": 0.09
    "adjective suffixed | عَلَى ADP +": -0.09
    "adjective suffixed | عَنْ ADP +": 0.09
    "adjective suffixed | فِي ADP +": -0.05
    "adjective suffixed | مُنْذُ ADP +": 0.12
    "adjective suffixed | مِنْ ADP +": 0.07
    "adverb - | - - +": 0.07
    "adverb - | - ADJ +": -0.15
    "adverb - | - ADV +": -0.11
    "adverb - | - NOUN +": -0.17
    "adverb - | - NOUN -": -0.05
    "adverb - | - NUM +": -0.07
    "adverb - | - VERB +": 0.2
    "adverb - | close PUNCT +": 0.08
    "adverb - | colon PUNCT +": -0.07
    "adverb - | comma PUNCT +": 0.07
    "adverb - | few NUM +": 0.07
    "adverb - | quote PUNCT +": -0.1
    "adverb - | stop PUNCT +": -0.17
    "adverb - | tens NUM +": 0.08
    "adverb - | أَنْ SCONJ +": 0.12
    "adverb - | إِلَى ADP +": 0.08
    "adverb - | إِلَّا PART +": -0.12
    "adverb - | فِي ADP +": -0.09
    "adverb - | فِي ADP -": 0.06
    "adverb - | قَبْلَ ADP +": -0.08
    "adverb - | لَا PART +": 0.23
    "adverb - | لَدَى ADP +": 0.11
    "adverb - | لَوْ SCONJ +": -0.14
    "adverb - | لِأَنَّ SCONJ +": 0.08
    "adverb - | لِأَنَّ SCONJ -": 0.08
    "adverb - | لٰكِنَّ SCONJ +": -0.12
    "adverb - | مَا PRON +": -0.1
    "adverb - | مَعَ ADP +": -0.11
    "adverb - | مَنْ PRON +": -0.07
    "adverb - | مِنْ ADP +": 0.23
    "adverb - | هٰذَا DET +": -0.08
    "adverb - | هٰذَا DET -": 0.12
    "coordinator - | - NOUN +": -0.14
    "coordinator - | - PROPN +": 0.11
    "coordinator - | - VERB +": -0.15
    "coordinator - | - VERB -": -0.09
    "coordinator - | close PUNCT +": -0.08
    "coordinator - | stop PUNCT +": 0.15
    "coordinator - | أَيْ PART +": 0.15
    "coordinator - | لَوْ SCONJ +": 0.14
    "coordinator - | مِنْ ADP +": -0.11
    "coordinator - | نَحْوَ ADP +": 0.14
    "demonstrative definite | - ADJ +": 0.07
    "demonstrative definite | - ADV +": -0.19
    "demonstrative definite | - NOUN +": -0.21
    "demonstrative definite | - NOUN -": 0.11
    "demonstrative definite | - VERB +": 0.14
    "demonstrative definite | أَنَّ SCONJ +": 0.14
    "demonstrative definite | أَنْ SCONJ +": -0.14
    "demonstrative definite | أَيْ PART +": 0.08
    "demonstrative definite | لِ ADP +": -0.13
    "demonstrative definite | لِ ADP -": 0.06
    "digits - | - VERB +": 0.11
    "free_relative - | - - +": 0.3
    "free_relative - | - ADJ +": 0.17
    "free_relative - | - NOUN +": 0.54
    "free_relative - | - NOUN -": -0.11
    "free_relative - | - PROPN +": -0.11
    "free_relative - | - VERB +": -0.76
    "free_relative - | quote PUNCT +": -0.07
    "free_relative - | أَنَّ SCONJ +": 0.07
    "free_relative - | بَعْدَ ADP +": -0.11
    "free_relative - | بَيْنَ ADP +": 0.2
    "free_relative - | ثُمَّ CCONJ +": 0.32
    "free_relative - | دُونَ ADP +": 0.12
    "free_relative - | عَلَى ADP +": 0.15
    "free_relative - | لَا PART +": -0.07
    "free_relative - | لَمْ PART +": -0.14
    "free_relative - | لِ ADP +": -0.15
    "free_relative - | هُوَ PRON +": -0.18
    "imperative - | - NOUN +": 0.16
    "imperative - | - NOUN -": 0.07
    "imperative - | - VERB +": -0.31
    "imperative - | open PUNCT +": -0.14
    "imperative - | tens NUM +": 0.07
    "imperative - | أَنْ SCONJ +": 0.15
    "imperative - | حَتَّى ADP +": -0.15
    "imperative - | لِ ADP +": -0.25
    "imperfect - | - - +": 0.12
    "imperfect - | - ADJ +": -0.29
    "imperfect - | - ADJ -": 0.22
    "imperfect - | - NOUN +": -0.16
    "imperfect - | - NOUN -": -0.17
    "imperfect - | - NUM +": 0.24
    "imperfect - | - NUM -": -0.09
    "imperfect - | - PROPN -": 0.16
    "imperfect - | - VERB -": 0.12
    "imperfect - | open PUNCT +": -0.11
    "imperfect - | stop PUNCT +": 0.2
    "imperfect - | أَلَّا SCONJ +": -0.09
    "imperfect - | أَنَّ SCONJ +": 0.08
    "imperfect - | أَنْ SCONJ +": -0.27
    "imperfect - | أَيْ PART +": 0.26
    "imperfect - | إِذَا SCONJ -": -0.12
    "imperfect - | إِلَّا PART +": -0.1
    "imperfect - | إِنْ SCONJ +": -0.05
    "imperfect - | بَعْدَ ADP +": 0.34
    "imperfect - | بَيْنَ ADP +": -0.08
    "imperfect - | بِ ADP +": -0.06
    "imperfect - | ذٰلِكَ DET +": 0.08
    "imperfect - | ذٰلِكَ DET -": 0.09
    "imperfect - | ضِمْنَ ADP +": -0.12
    "imperfect - | فِي ADP +": -0.08
    "imperfect - | لَمْ PART -": 0.06
    "imperfect - | لِ ADP +": -0.08
    "imperfect - | مِنْ ADP +": 0.1
    "imperfect - | نَحْوَ ADP +": 0.1
    "imperfect - | هُنَا ADV +": -0.07
    "imperfect - | هُوَ PRON +": 0.14
    "imperfect - | هٰذَا DET +": -0.09
    "imperfect suffixed | - - +": 0.15
    "imperfect suffixed | - ADJ +": 0.17
    "imperfect suffixed | - ADV +": -0.07
    "imperfect suffixed | - NOUN +": -0.23
    "imperfect suffixed | - NOUN -": 0.18
    "imperfect suffixed | - PROPN +": -0.14
    "imperfect suffixed | - VERB +": 0.29
    "imperfect suffixed | - VERB -": -0.15
    "imperfect suffixed | quote PUNCT +": 0.07
    "imperfect suffixed | إِلَى ADP +": -0.06
    "imperfect suffixed | إِنَّ SCONJ -": -0.09
    "imperfect suffixed | إِنْ SCONJ -": 0.09
    "imperfect suffixed | عَلَى ADP +": 0.16
    "imperfect suffixed | لِ ADP +": -0.09
    "imperfect suffixed | مَنْ PRON +": 0.15
    "imperfect suffixed | مَنْ PRON -": -0.14
    "imperfect suffixed | مِنْ ADP +": -0.26
    "imperfect suffixed | مِنْ ADP -": 0.14
    "imperfect suffixed | هُوَ PRON -": -0.12
    "inna - | - ADJ +": 0.1
    "inna - | - NOUN -": 0.06
    "inna - | - NUM +": 0.15
    "inna - | - PROPN +": -0.2
    "inna - | - VERB +": 0.27
    "inna - | close PUNCT +": 0.08
    "inna - | open PUNCT +": 0.08
    "inna - | عِنْدَ ADP +": -0.12
    "inna - | لِ ADP +": -0.12
    "inna - | مَا PRON +": -0.08
    "inna - | مِنْ ADP +": -0.11
    "inna - | هُنَاكَ ADV +": -0.23
    "inna suffixed | - ADJ +": 0.17
    "inna suffixed | - ADV +": 0.17
    "inna suffixed | - VERB +": -0.34
    "inna suffixed | أَمَامَ ADP +": 0.07
    "inna suffixed | لَمْ PART +": -0.07
    "inna suffixed | مَنْ PRON -": -0.09
    "inna suffixed | هُنَا ADV +": -0.08
    "kana - | - ADJ +": -0.16
    "kana - | - NOUN +": 0.09
    "kana - | - NOUN -": 0.21
    "kana - | - PROPN +": -0.21
    "kana - | - VERB +": -0.06
    "kana - | عَلَى ADP +": 0.14
    "kana - | قَدْ PART +": -0.07
    "name construct | - ADJ +": 0.19
    "name construct | - ADJ -": 0.11
    "name construct | - NOUN +": -0.12
    "name construct | - NOUN -": -0.1
    "name construct | - PROPN -": 0.06
    "name construct | - VERB +": 0.1
    "name construct | comma PUNCT +": 0.07
    "name construct | open PUNCT +": 0.09
    "name construct | stop PUNCT +": 0.19
    "name construct | year NUM +": 0.09
    "name construct | خِلَالَ ADP +": -0.14
    "name construct | مِنْ ADP +": -0.15
    "name definite | - - +": 0.06
    "name definite | - ADJ +": -0.25
    "name definite | - ADV +": -0.07
    "name definite | - NOUN +": -0.21
    "name definite | - NOUN -": 0.08
    "name definite | - NUM +": 0.09
    "name definite | - NUM -": 0.15
    "name definite | - PROPN +": -0.2
    "name definite | - PROPN -": -0.21
    "name definite | - VERB -": 0.15
    "name definite | - X +": -0.23
    "name definite | close PUNCT +": 0.19
    "name definite | colon PUNCT +": 0.12
    "name definite | comma PUNCT +": -0.23
    "name definite | dash PUNCT +": 0.11
    "name definite | few NUM +": -0.08
    "name definite | open PUNCT +": 0.07
    "name definite | quote PUNCT +": -0.18
    "name definite | tens NUM +": -0.07
    "name definite | أَمْ CCONJ +": -0.12
    "name definite | أَنَّ SCONJ +": -0.07
    "name definite | أَنَّ SCONJ -": 0.1
    "name definite | أَنْ SCONJ +": 0.13
    "name definite | أَوْ CCONJ +": 0.24
    "name definite | إِذَا SCONJ +": 0.21
    "name definite | إِلَى ADP +": -0.19
    "name definite | إِنَّ SCONJ +": -0.18
    "name definite | إِنْ SCONJ -": 0.09
    "name definite | الَّذِي PRON +": 0.1
    "name definite | بَعْدَ ADP +": 0.21
    "name definite | بَيْنَ ADP +": 0.21
    "name definite | بِ ADP +": 0.2
    "name definite | حَيْثُ ADV +": -0.12
    "name definite | خِلَالَ ADP +": 0.14
    "name definite | دُونَ ADP +": -0.05
    "name definite | عَلَى ADP +": -0.11
    "name definite | عَنْ ADP +": -0.1
    "name definite | فِي ADP +": -0.08
    "name definite | لَمَّا SCONJ +": -0.21
    "name definite | لَمْ PART -": -0.15
    "name definite | لِ ADP -": 0.17
    "name definite | مَا PRON -": 0.2
    "name definite | مَعَ ADP +": 0.09
    "name definite | هَلْ PART +": 0.09
    "name definite | هُوَ PRON +": 0.11
    "name definite | هٰذَا DET +": -0.1
    "noun construct | - - +": -0.65
    "noun construct | - ADJ +": 0.43
    "noun construct | - ADV +": -0.17
    "noun construct | - NOUN +": -0.27
    "noun construct | - NOUN -": 0.14
    "noun construct | - PROPN +": -0.18
    "noun construct | - PROPN -": 0.15
    "noun construct | - VERB -": -0.09
    "noun construct | - X +": -0.09
    "noun construct | close PUNCT +": 0.27
    "noun construct | comma PUNCT +": 0.13
    "noun construct | dash PUNCT +": -0.51
    "noun construct | few NUM +": 0.16
    "noun construct | open PUNCT +": 0.66
    "noun construct | quote PUNCT +": -0.47
    "noun construct | tens NUM +": -0.49
    "noun construct | year NUM +": -0.37
    "noun construct | أَنَّ SCONJ +": -0.35
    "noun construct | أَنَّ SCONJ -": -0.09
    "noun construct | أَنْ SCONJ +": -0.11
    "noun construct | أَوْ CCONJ +": 0.14
    "noun construct | أَيْ PART +": 0.08
    "noun construct | إِلَى ADP +": 0.18
    "noun construct | الْ PART +": -0.15
    "noun construct | بِ ADP +": -0.14
    "noun construct | خِلَالَ ADP +": -0.1
    "noun construct | ضِمْنَ ADP +": -0.09
    "noun construct | عَلَى ADP +": -0.23
    "noun construct | عَلَى ADP -": 0.08
    "noun construct | لَا PART +": 0.42
    "noun construct | لَا PART -": 0.08
    "noun construct | لَمْ PART +": -0.14
    "noun construct | لَنْ PART +": 0.14
    "noun construct | لٰكِنَّ SCONJ +": 0.09
    "noun construct | مَا PRON +": -0.2
    "noun construct | مَعَ ADP +": 0.12
    "noun construct | مَنْ PRON +": 0.28
    "noun construct | مِنْ ADP +": 0.46
    "noun construct | مِنْ ADP -": 0.11
    "noun construct | هُوَ PRON -": 0.08
    "noun construct | هٰذَا DET +": -0.06
    "noun construct | هٰذَا DET -": -0.11
    "noun definite | - - +": -0.18
    "noun definite | - ADJ +": -0.58
    "noun definite | - ADJ -": 0.06
    "noun definite | - ADV +": 0.13
    "noun definite | - NOUN +": 0.07
    "noun definite | - NOUN -": -0.12
    "noun definite | - NUM +": -0.09
    "noun definite | - PROPN -": 0.1
    "noun definite | - VERB +": 0.24
    "noun definite | - VERB -": 0.15
    "noun definite | close PUNCT +": -0.08
    "noun definite | colon PUNCT +": 0.07
    "noun definite | dash PUNCT +": -0.26
    "noun definite | few NUM +": -0.07
    "noun definite | number NUM +": 0.09
    "noun definite | open PUNCT +": -0.17
    "noun definite | quote PUNCT +": 0.06
    "noun definite | أَمَامَ ADP +": 0.15
    "noun definite | أَنَّ SCONJ +": -0.05
    "noun definite | أَنْ SCONJ +": 0.38
    "noun definite | أَيْ PART +": -0.12
    "noun definite | إِذَا SCONJ +": 0.08
    "noun definite | إِلَّا PART +": 0.18
    "noun definite | إِنَّ SCONJ -": 0.14
    "noun definite | إِنْ SCONJ -": -0.11
    "noun definite | الَّذِي PRON +": 0.07
    "noun definite | الَّذِي PRON -": 0.07
    "noun definite | بَعْدَ ADP +": 0.12
    "noun definite | بَيْنَ ADP +": 0.28
    "noun definite | بِ ADP +": 0.07
    "noun definite | تَحْتَ ADP +": -0.09
    "noun definite | ثُمَّ CCONJ +": -0.07
    "noun definite | حَوْلَ ADP +": -0.27
    "noun definite | حَيْثُ ADV +": 0.11
    "noun definite | سِوَى ADP +": -0.14
    "noun definite | عَلَى ADP +": 0.09
    "noun definite | عَلَى ADP -": -0.08
    "noun definite | عَنْ ADP +": 0.27
    "noun definite | فِي ADP -": -0.06
    "noun definite | قَبْلَ ADP +": 0.13
    "noun definite | لَا PART +": 0.1
    "noun definite | لَدَى ADP +": -0.11
    "noun definite | لَمْ PART +": -0.1
    "noun definite | لَنْ PART +": 0.12
    "noun definite | لِأَنَّ SCONJ +": -0.24
    "noun definite | مَعَ ADP +": -0.16
    "noun definite | مَنْ PRON +": 0.25
    "noun definite | مِمَّا PRON +": 0.14
    "noun definite | مِنْ ADP +": -0.17
    "noun definite | نَحْوَ ADP +": -0.05
    "noun definite | نَحْوَ ADP -": -0.07
    "noun definite | هُوَ PRON -": -0.13
    "noun indefinite | - - +": 0.3
    "noun indefinite | - ADJ +": -0.28
    "noun indefinite | - ADJ -": 0.26
    "noun indefinite | - ADV +": -0.27
    "noun indefinite | - NOUN +": 0.47
    "noun indefinite | - NOUN -": -0.12
    "noun indefinite | - NUM +": 0.12
    "noun indefinite | - NUM -": -0.15
    "noun indefinite | - PROPN +": 0.12
    "noun indefinite | - PROPN -": -0.15
    "noun indefinite | - VERB +": 0.24
    "noun indefinite | - VERB -": -0.17
    "noun indefinite | - X +": 0.16
    "noun indefinite | close PUNCT +": -0.24
    "noun indefinite | colon PUNCT +": 0.12
    "noun indefinite | comma PUNCT +": 0.07
    "noun indefinite | dash PUNCT +": 0.06
    "noun indefinite | number NUM +": 0.08
    "noun indefinite | open PUNCT +": -0.42
    "noun indefinite | quote PUNCT +": 0.3
    "noun indefinite | stop PUNCT +": -0.09
    "noun indefinite | tens NUM +": 0.2
    "noun indefinite | أَمْ CCONJ +": 0.12
    "noun indefinite | أَنَا PRON -": -0.12
    "noun indefinite | أَنَّ SCONJ +": 0.42
    "noun indefinite | أَنَّ SCONJ -": -0.23
    "noun indefinite | أَنْ SCONJ +": 0.21
    "noun indefinite | أَنْ SCONJ -": -0.05
    "noun indefinite | إِبَّانَ ADP -": 0.07
    "noun indefinite | إِلَى ADP +": 0.07
    "noun indefinite | إِلَّا PART -": 0.1
    "noun indefinite | إِنَّ SCONJ +": 0.12
    "noun indefinite | إِنَّ SCONJ -": -0.18
    "noun indefinite | إِنَّمَا SCONJ -": 0.08
    "noun indefinite | الْ PART +": 0.1
    "noun indefinite | بَعْدَ ADP +": -0.27
    "noun indefinite | بَيْنَ ADP +": -0.18
    "noun indefinite | بِ ADP +": 0.19
    "noun indefinite | ثُمَّ CCONJ +": 0.07
    "noun indefinite | حَتَّى ADP +": 0.06
    "noun indefinite | خِلَالَ ADP +": 0.14
    "noun indefinite | دُونَ ADP +": 0.05
    "noun indefinite | ذٰلِكَ DET +": 0.08
    "noun indefinite | ضِمْنَ ADP +": 0.12
    "noun indefinite | عَلَى ADP +": -0.18
    "noun indefinite | عَنْ ADP +": 0.14
    "noun indefinite | عِنْدَ ADP +": -0.09
    "noun indefinite | فِي ADP +": 0.28
    "noun indefinite | قَبْلَ ADP +": -0.12
    "noun indefinite | كَمْ ADV +": -0.12
    "noun indefinite | لَا PART +": -0.66
    "noun indefinite | لَمَّا SCONJ +": 0.24
    "noun indefinite | لَمْ PART +": 0.14
    "noun indefinite | لَنْ PART +": -0.14
    "noun indefinite | لَوْ SCONJ -": 0.14
    "noun indefinite | لَيْتَ SCONJ -": 0.07
    "noun indefinite | لِ ADP +": 0.17
    "noun indefinite | لِ ADP -": -0.21
    "noun indefinite | لِأَنَّ SCONJ +": -0.08
    "noun indefinite | لِأَنَّ SCONJ -": -0.08
    "noun indefinite | لٰكِنَّ SCONJ -": 0.1
    "noun indefinite | مَا PART +": 0.27
    "noun indefinite | مَا PRON +": 0.09
    "noun indefinite | مَا PRON -": -0.24
    "noun indefinite | مَعَ ADP +": 0.07
    "noun indefinite | مَنْ PRON +": -0.19
    "noun indefinite | مَنْ PRON -": -0.09
    "noun indefinite | مِنْ ADP +": -0.75
    "noun indefinite | مِنْ ADP -": -0.07
    "noun indefinite | نَحْوَ ADP +": 0.12
    "noun indefinite | هَلْ PART -": -0.1
    "noun indefinite | هُوَ PRON +": 0.07
    "noun indefinite | هٰذَا DET +": 0.17
    "noun indefinite | هٰذَا DET -": 0.05
    "noun indefinite | وَ CCONJ +": -0.06
    "noun suffixed | - - +": -0.08
    "noun suffixed | - ADJ +": -0.07
    "noun suffixed | - ADJ -": 0.12
    "noun suffixed | - ADV +": 0.17
    "noun suffixed | - NUM +": -0.12
    "noun suffixed | - PROPN +": -0.06
    "noun suffixed | - PROPN -": 0.09
    "noun suffixed | - VERB +": 0.15
    "noun suffixed | open PUNCT +": -0.09
    "noun suffixed | quote PUNCT +": 0.07
    "noun suffixed | stop PUNCT +": -0.06
    "noun suffixed | tens NUM +": -0.15
    "noun suffixed | year NUM +": 0.09
    "noun suffixed | أَنَّ SCONJ +": 0.05
    "noun suffixed | أَنْ SCONJ +": -0.15
    "noun suffixed | أَوْ CCONJ +": -0.07
    "noun suffixed | إِذَا SCONJ +": -0.18
    "noun suffixed | إِذَا SCONJ -": -0.08
    "noun suffixed | إِلَى ADP +": 0.2
    "noun suffixed | إِنَّ SCONJ +": 0.09
    "noun suffixed | إِنَّ SCONJ -": 0.12
    "noun suffixed | إِنْ SCONJ +": -0.09
    "noun suffixed | إِنْ SCONJ -": -0.27
    "noun suffixed | الَّذِي PRON +": -0.13
    "noun suffixed | بَعْدَ ADP +": -0.17
    "noun suffixed | بِ ADP +": 0.1
    "noun suffixed | ثُمَّ CCONJ +": -0.17
    "noun suffixed | ضِمْنَ ADP +": 0.09
    "noun suffixed | عَلَى ADP +": 0.07
    "noun suffixed | عَنْ ADP +": -0.17
    "noun suffixed | فِي ADP +": -0.14
    "noun suffixed | قَبْلَ ADP +": -0.07
    "noun suffixed | قَدْ PART -": -0.1
    "noun suffixed | لَا PART +": 0.28
    "noun suffixed | لَمْ PART -": 0.13
    "noun suffixed | لِأَنَّ SCONJ +": -0.14
    "noun suffixed | لٰكِنْ CCONJ -": -0.09
    "noun suffixed | مَا PART -": 0.08
    "noun suffixed | مَنْ PRON +": 0.12
    "noun suffixed | مَهْمَا SCONJ +": 0.07
    "noun suffixed | مِمَّا PRON +": -0.07
    "noun suffixed | مِنْ ADP +": -0.07
    "numeral construct | - - +": -0.09
    "numeral construct | - ADJ +": -0.08
    "numeral construct | - NOUN +": -0.41
    "numeral construct | - NUM +": -0.15
    "numeral construct | - NUM -": 0.09
    "numeral construct | - VERB +": 0.12
    "numeral construct | stop PUNCT +": 0.06
    "numeral construct | فِي ADP +": 0.09
    "numeral construct | قَبْلَ ADP +": 0.08
    "numeral construct | كَمَا SCONJ +": 0.07
    "numeral construct | مِنْ ADP +": 0.08
    "numeral definite | - ADJ +": -0.12
    "numeral definite | - ADV +": -0.15
    "numeral definite | - NOUN +": 0.24
    "numeral definite | - NOUN -": 0.09
    "numeral definite | - VERB +": 0.08
    "numeral definite | comma PUNCT +": -0.12
    "numeral definite | إِنَّ SCONJ +": -0.07
    "numeral definite | فِي ADP +": 0.07
    "numeral definite | لِأَنَّ SCONJ +": 0.16
    "numeral definite | مِنْ ADP +": -0.12
    "numeral definite | هُوَ PRON -": -0.08
    "numeral indefinite | - - +": 0.09
    "numeral indefinite | - ADJ +": 0.28
    "numeral indefinite | - NUM -": -0.2
    "numeral indefinite | - PROPN +": 0.09
    "numeral indefinite | - VERB +": 0.07
    "numeral indefinite | stop PUNCT +": -0.06
    "numeral indefinite | فِي ADP +": -0.09
    "numeral indefinite | قَبْلَ ADP +": -0.08
    "numeral indefinite | كَمَا SCONJ +": -0.07
    "perfect - | - - +": 0.14
    "perfect - | - ADJ +": 0.1
    "perfect - | - ADJ -": -0.07
    "perfect - | - NOUN +": -0.12
    "perfect - | - NOUN -": 0.07
    "perfect - | - NUM +": -0.24
    "perfect - | - PROPN +": -0.06
    "perfect - | - PROPN -": 0.05
    "perfect - | - VERB +": 0.37
    "perfect - | close PUNCT +": -0.07
    "perfect - | comma PUNCT +": -0.06
    "perfect - | dash PUNCT +": 0.19
    "perfect - | number NUM +": -0.15
    "perfect - | quote PUNCT +": 0.06
    "perfect - | أَنْ SCONJ +": 0.17
    "perfect - | إِذَا SCONJ -": 0.08
    "perfect - | إِلَى ADP +": -0.17
    "perfect - | إِلَّا PART +": 0.07
    "perfect - | إِلَّا PART -": -0.06
    "perfect - | إِنْ SCONJ +": 0.08
    "perfect - | بَعْدَ ADP +": -0.14
    "perfect - | بَعْدَ ADP -": -0.07
    "perfect - | بِ ADP +": -0.15
    "perfect - | حَتَّى ADP +": 0.15
    "perfect - | دُونَ ADP +": -0.07
    "perfect - | ضِمْنَ ADP +": 0.12
    "perfect - | عَلَى ADP +": 0.12
    "perfect - | عِنْدَ ADP +": 0.14
    "perfect - | فِي ADP +": -0.17
    "perfect - | قَبْلَ ADP +": 0.08
    "perfect - | لَا PART +": -0.08
    "perfect - | لَا PART -": 0.2
    "perfect - | لَمْ PART -": -0.06
    "perfect - | لَوْ SCONJ -": -0.14
    "perfect - | مَا PART -": 0.08
    "perfect - | مَا PRON +": -0.08
    "perfect - | مَعَ ADP +": -0.1
    "perfect - | مَنْ PRON +": 0.1
    "perfect - | مِنْ ADP +": -0.07
    "perfect - | هَلْ PART -": 0.07
    "perfect - | هٰذَا DET +": -0.05
    "perfect suffixed | - - +": -0.07
    "perfect suffixed | - ADJ +": 0.26
    "perfect suffixed | - ADJ -": -0.1
    "perfect suffixed | - NOUN -": -0.13
    "perfect suffixed | - PROPN +": -0.14
    "perfect suffixed | - VERB -": -0.13
    "perfect suffixed | close PUNCT +": -0.15
    "perfect suffixed | open PUNCT +": 0.13
    "perfect suffixed | stop PUNCT +": 0.07
    "perfect suffixed | tens NUM +": 0.17
    "perfect suffixed | أَنَّ SCONJ -": -0.12
    "perfect suffixed | أَوْ CCONJ +": -0.06
    "perfect suffixed | إِلَى ADP +": -0.09
    "perfect suffixed | إِنْ SCONJ -": 0.15
    "perfect suffixed | بِ ADP +": -0.1
    "perfect suffixed | عَلَى ADP +": -0.08
    "perfect suffixed | عَنْ ADP +": 0.07
    "perfect suffixed | فِي ADP +": 0.3
    "perfect suffixed | لَا PART +": -0.12
    "perfect suffixed | لِ ADP +": 0.07
    "perfect suffixed | مُنْذُ ADP +": -0.12
    "perfect suffixed | مِمَّا PRON +": 0.07
    "perfect suffixed | هٰذَا DET +": 0.14
    "preposition - | - - +": -0.44
    "preposition - | - ADJ +": 0.15
    "preposition - | - ADV +": 0.12
    "preposition - | - NOUN +": -0.43
    "preposition - | - NOUN -": 0.23
    "preposition - | - NUM +": -0.05
    "preposition - | - VERB +": 0.12
    "preposition - | number NUM +": 0.13
    "preposition - | quote PUNCT +": 0.11
    "preposition - | stop PUNCT +": 0.12
    "preposition - | tens NUM +": 0.15
    "preposition - | أَنَّ SCONJ +": -0.07
    "preposition - | أَنَّ SCONJ -": 0.16
    "preposition - | أَنْ SCONJ +": -0.19
    "preposition - | أَيْ PART +": 0.22
    "preposition - | بَعْدَ ADP +": 0.24
    "preposition - | ثُمَّ CCONJ +": -0.11
    "preposition - | حَوَالَيْ ADP +": -0.22
    "preposition - | حَوْلَ ADP -": 0.11
    "preposition - | خِلَالَ ADP +": 0.08
    "preposition - | دُونَ ADP +": -0.09
    "preposition - | ذٰلِكَ DET +": -0.12
    "preposition - | عَلَى ADP +": -0.21
    "preposition - | فَوْقَ ADP +": 0.11
    "preposition - | قَبْلَ ADP +": 0.17
    "preposition - | لَا PART +": 0.07
    "preposition - | لَمْ PART +": 0.19
    "preposition - | لٰكِنَّ SCONJ +": 0.07
    "preposition - | مَا PART -": -0.08
    "preposition - | مَنْ PRON +": -0.27
    "preposition - | مِنْ ADP +": 0.27
    "preposition - | هُوَ PRON +": 0.06
    "preposition suffixed | - - +": 0.17
    "preposition suffixed | - ADJ +": -0.48
    "preposition suffixed | - ADJ -": 0.11
    "preposition suffixed | - NOUN +": 0.15
    "preposition suffixed | - NOUN -": -0.26
    "preposition suffixed | - NUM +": -0.19
    "preposition suffixed | - PROPN +": 0.17
    "preposition suffixed | - PROPN -": 0.06
    "preposition suffixed | - VERB +": 0.21
    "preposition suffixed | - VERB -": 0.06
    "preposition suffixed | - X +": 0.1
    "preposition suffixed | close PUNCT +": 0.14
    "preposition suffixed | stop PUNCT +": -0.11
    "preposition suffixed | أَنَّ SCONJ +": 0.17
    "preposition suffixed | أَنْ SCONJ +": -0.17
    "preposition suffixed | أَوْ CCONJ +": -0.08
    "preposition suffixed | أَيْ PART +": 0.09
    "preposition suffixed | بَيْنَ ADP +": 0.12
    "preposition suffixed | بَيْنَ ADP -": -0.07
    "preposition suffixed | بِ ADP +": 0.07
    "preposition suffixed | حَوَالَيْ ADP +": 0.07
    "preposition suffixed | عَلَّ SCONJ +": 0.07
    "preposition suffixed | فِي ADP +": -0.09
    "preposition suffixed | مَنْ PRON +": 0.07
    "preposition suffixed | مِنْ ADP +": -0.15
    "pronoun definite | - ADJ +": -0.13
    "pronoun definite | - ADJ -": 0.07
    "pronoun definite | - NOUN +": -0.21
    "pronoun definite | - NUM +": -0.15
    "pronoun definite | - PROPN +": -0.09
    "pronoun definite | - VERB +": 0.4
    "pronoun definite | - VERB -": -0.09
    "pronoun definite | هٰذَا DET +": 0.1
    "punctuation - | - ADJ -": 0.07
    "punctuation - | - ADV +": 0.34
    "punctuation - | - INTJ +": -0.14
    "punctuation - | - NOUN +": 0.14
    "punctuation - | - NOUN -": 0.12
    "punctuation - | - PROPN +": 0.31
    "punctuation - | - VERB +": 0.16
    "punctuation - | - VERB -": -0.07
    "punctuation - | أَلَّا SCONJ +": 0.15
    "punctuation - | أَنَا PRON +": -0.15
    "punctuation - | أَنَّ SCONJ +": 0.15
    "punctuation - | أَنَّ SCONJ -": -0.12
    "punctuation - | أَنْ SCONJ -": 0.18
    "punctuation - | أَيُّمَا PRON +": -0.09
    "punctuation - | أَيْ PART +": -0.42
    "punctuation - | إِذَا SCONJ -": -0.07
    "punctuation - | إِذَنْ PART -": 0.07
    "punctuation - | إِنَّ SCONJ +": -0.1
    "punctuation - | إِنَّ SCONJ -": -0.08
    "punctuation - | إِنْ SCONJ +": 0.1
    "punctuation - | إِنْ SCONJ -": 0.08
    "punctuation - | بَيْنَ ADP +": -0.08
    "punctuation - | ثُمَّ CCONJ +": -0.08
    "punctuation - | لَا PART +": -0.15
    "punctuation - | هُوَ PRON -": -0.12
    "relative definite | - ADJ +": 0.28
    "relative definite | - NOUN +": 0.4
    "relative definite | - NOUN -": 0.06
    "relative definite | - PROPN +": -0.07
    "relative definite | - VERB +": -0.65
  "pair tag state | tag state plain":
    "- - | - - +": -0.05
    "- - | - - -": -0.1
    "- - | adjective construct +": 0.21
    "- - | adjective definite +": -0.18
    "- - | adjective indefinite +": 0.06
    "- - | adjective indefinite -": -0.21
    "- - | adjective suffixed -": 0.22
    "- - | adverb - +": 0.13
    "- - | coordinator - +": -0.28
    "- - | free_relative - +": -0.15
    "- - | free_relative - -": 0.12
    "- - | imperative - +": -0.14
    "- - | imperfect - +": -0.2
    "- - | imperfect - -": -0.14
    "- - | imperfect suffixed -": 0.13
    "- - | kana - +": -0.29
    "- - | name construct -": -0.06
    "- - | name definite +": 0.07
    "- - | name definite -": 0.23
    "- - | noun construct +": 0.12
    "- - | noun construct -": 0.2
    "- - | noun definite +": -0.08
    "- - | noun definite -": -0.05
    "- - | noun indefinite +": 0.15
    "- - | noun suffixed +": -0.15
    "- - | noun suffixed -": -0.13
    "- - | numeral construct +": -0.11
    "- - | numeral indefinite +": 0.11
    "- - | perfect - +": -0.32
    "- - | perfect - -": -0.18
    "- - | perfect suffixed +": 0.41
    "- - | preposition - +": 0.27
    "- - | preposition suffixed +": 0.35
    "- - | pronoun definite -": 0.07
    "- - | punctuation - +": 0.07
    "adjective construct | adjective indefinite +": 0.29
    "adjective construct | digits - +": 0.1
    "adjective construct | free_relative - +": 0.06
    "adjective construct | imperfect - -": -0.06
    "adjective construct | name definite +": -0.12
    "adjective construct | noun construct +": -0.09
    "adjective construct | noun definite +": -0.24
    "adjective construct | noun indefinite +": -0.14
    "adjective construct | noun indefinite -": 0.07
    "adjective construct | noun suffixed +": -0.07
    "adjective construct | perfect - +": -0.14
    "adjective construct | preposition - +": 0.15
    "adjective construct | preposition suffixed +": 0.07
    "adjective construct | punctuation - +": -0.07
    "adjective definite | - - +": -0.21
    "adjective definite | - - -": 0.07
    "adjective definite | adjective definite +": -0.21
    "adjective definite | adjective indefinite +": -0.14
    "adjective definite | adjective indefinite -": 0.07
    "adjective definite | adjective suffixed -": 0.08
    "adjective definite | digits - +": -0.06
    "adjective definite | free_relative - -": 0.06
    "adjective definite | imperative - +": -0.09
    "adjective definite | imperfect - +": 0.2
    "adjective definite | imperfect - -": -0.2
    "adjective definite | imperfect suffixed +": -0.15
    "adjective definite | imperfect suffixed -": -0.11
    "adjective definite | inna - +": -0.08
    "adjective definite | inna - -": -0.21
    "adjective definite | inna suffixed +": 0.3
    "adjective definite | name construct +": -0.21
    "adjective definite | name definite +": 0.12
    "adjective definite | name definite -": -0.08
    "adjective definite | noun construct +": 0.21
    "adjective definite | noun definite +": 0.18
    "adjective definite | noun definite -": -0.15
    "adjective definite | noun indefinite -": 0.12
    "adjective definite | noun suffixed +": -0.24
    "adjective definite | noun suffixed -": 0.05
    "adjective definite | perfect - +": 0.1
    "adjective definite | perfect - -": 0.05
    "adjective definite | perfect suffixed +": 0.23
    "adjective definite | preposition suffixed +": -0.21
    "adjective definite | pronoun definite -": 0.13
    "adjective definite | punctuation - +": -0.07
    "adjective definite | relative definite +": -0.07
    "adjective definite | relative definite -": -0.07
    "adjective indefinite | - - +": 0.14
    "adjective indefinite | - - -": -0.11
    "adjective indefinite | adjective definite -": -0.1
    "adjective indefinite | adjective indefinite +": 0.32
    "adjective indefinite | adjective indefinite -": -0.24
    "adjective indefinite | adjective suffixed -": 0.12
    "adjective indefinite | digits - +": 0.06
    "adjective indefinite | free_relative - +": 0.16
    "adjective indefinite | free_relative - -": -0.15
    "adjective indefinite | imperative - +": 0.18
    "adjective indefinite | imperfect - -": 0.07
    "adjective indefinite | imperfect suffixed +": -0.15
    "adjective indefinite | inna - +": -0.3
    "adjective indefinite | inna suffixed -": -0.06
    "adjective indefinite | kana - +": 0.22
    "adjective indefinite | kana - -": 0.11
    "adjective indefinite | name construct +": 0.06
    "adjective indefinite | name definite +": 0.43
    "adjective indefinite | noun construct +": 0.08
    "adjective indefinite | noun definite +": 0.42
    "adjective indefinite | noun definite -": -0.22
    "adjective indefinite | noun indefinite +": -0.11
    "adjective indefinite | noun indefinite -": 0.33
    "adjective indefinite | noun suffixed +": 0.13
    "adjective indefinite | noun suffixed -": -0.23
    "adjective indefinite | numeral definite +": 0.07
    "adjective indefinite | numeral indefinite +": -0.11
    "adjective indefinite | perfect - +": -0.12
    "adjective indefinite | perfect - -": 0.12
    "adjective indefinite | perfect suffixed +": 0.1
    "adjective indefinite | perfect suffixed -": -0.14
    "adjective indefinite | preposition - +": -0.16
    "adjective indefinite | preposition - -": -0.11
    "adjective indefinite | preposition suffixed +": -0.07
    "adjective indefinite | preposition suffixed -": 0.2
    "adjective indefinite | punctuation - +": -0.1
    "adjective suffixed | adjective indefinite +": 0.09
    "adjective suffixed | coordinator - +": 0.09
    "adjective suffixed | noun construct +": -0.28
    "adjective suffixed | noun definite +": -0.18
    "adjective suffixed | noun definite -": 0.26
    "adjective suffixed | noun indefinite +": 0.21
    "adjective suffixed | noun suffixed +": 0.07
    "adjective suffixed | noun suffixed -": -0.17
    "adjective suffixed | perfect - -": -0.18
    "adjective suffixed | punctuation - +": 0.07
    "adjective suffixed | relative definite +": 0.07
    "adverb - | - - +": 0.17
    "adverb - | adjective definite +": -0.23
    "adverb - | adjective indefinite +": 0.06
    "adverb - | adjective indefinite -": -0.05
    "adverb - | adverb - +": -0.11
    "adverb - | demonstrative definite +": -0.08
    "adverb - | demonstrative definite -": 0.12
    "adverb - | digits - +": 0.18
    "adverb - | free_relative - +": -0.17
    "adverb - | imperfect - +": 0.14
    "adverb - | imperfect suffixed +": 0.09
    "adverb - | inna - -": 0.12
    "adverb - | inna suffixed +": -0.12
    "adverb - | noun construct +": -0.14
    "adverb - | noun construct -": -0.07
    "adverb - | noun definite -": -0.1
    "adverb - | noun indefinite -": 0.17
    "adverb - | noun suffixed +": -0.07
    "adverb - | noun suffixed -": -0.07
    "adverb - | numeral definite +": -0.07
    "adverb - | perfect - -": -0.06
    "adverb - | perfect suffixed +": 0.07
    "adverb - | preposition - +": 0.2
    "adverb - | preposition - -": 0.15
    "adverb - | punctuation - +": -0.08
    "coordinator - | - - +": 0.28
    "coordinator - | adjective definite +": 0.15
    "coordinator - | adjective indefinite +": -0.15
    "coordinator - | adjective indefinite -": -0.07
    "coordinator - | kana - +": 0.11
    "coordinator - | name definite +": 0.11
    "coordinator - | noun construct -": 0.12
    "coordinator - | noun definite +": -0.12
    "coordinator - | noun indefinite +": -0.15
    "coordinator - | noun indefinite -": -0.09
    "coordinator - | noun suffixed +": 0.09
    "coordinator - | perfect - +": -0.08
    "coordinator - | perfect suffixed +": -0.23
    "coordinator - | preposition - +": -0.13
    "coordinator - | preposition suffixed +": 0.14
    "coordinator - | punctuation - +": 0.07
    "demonstrative definite | - - +": -0.07
    "demonstrative definite | adjective construct +": -0.17
    "demonstrative definite | adjective construct -": -0.07
    "demonstrative definite | adjective definite +": 0.28
    "demonstrative definite | adjective indefinite -": 0.08
    "demonstrative definite | adverb - +": -0.19
    "demonstrative definite | imperfect - +": 0.1
    "demonstrative definite | inna - +": 0.14
    "demonstrative definite | noun construct -": 0.11
    "demonstrative definite | noun definite +": -0.23
    "demonstrative definite | noun indefinite +": 0.07
    "demonstrative definite | preposition - -": 0.06
    "demonstrative definite | preposition suffixed +": -0.13
    "digits - | adjective definite +": -0.09
    "digits - | adjective indefinite +": 0.12
    "digits - | noun definite +": 0.09
    "digits - | noun indefinite +": -0.12
    "digits - | perfect - +": 0.11
    "digits - | preposition - +": -0.09
    "free_relative - | - - +": 0.14
    "free_relative - | adjective construct +": 0.08
    "free_relative - | adjective definite +": 0.12
    "free_relative - | coordinator - +": 0.32
    "free_relative - | digits - +": 0.09
    "free_relative - | imperative - +": 0.16
    "free_relative - | imperfect - +": -0.21
    "free_relative - | imperfect suffixed +": -0.16
    "free_relative - | name definite +": -0.11
    "free_relative - | noun construct +": 0.34
    "free_relative - | noun construct -": -0.12
    "free_relative - | noun definite +": 0.09
    "free_relative - | noun indefinite +": 0.11
    "free_relative - | noun suffixed +": 0.12
    "free_relative - | perfect - +": -0.57
    "free_relative - | perfect suffixed +": -0.22
    "free_relative - | preposition - +": 0.12
    "free_relative - | preposition suffixed +": 0.06
    "free_relative - | pronoun definite +": -0.18
    "free_relative - | punctuation - +": -0.05
    "imperative - | - - +": 0.22
    "imperative - | digits - +": 0.07
    "imperative - | imperfect - +": -0.07
    "imperative - | inna - +": 0.07
    "imperative - | noun construct +": 0.21
    "imperative - | noun definite +": 0.05
    "imperative - | noun indefinite +": -0.09
    "imperative - | noun suffixed -": 0.08
    "imperative - | numeral construct +": 0.09
    "imperative - | numeral indefinite +": -0.09
    "imperative - | perfect suffixed +": -0.24
    "imperative - | preposition - +": 0.08
    "imperative - | preposition suffixed +": -0.38
    "imperative - | punctuation - +": -0.09
    "imperfect - | - - +": -0.1
    "imperfect - | - - -": -0.18
    "imperfect - | adjective construct +": -0.05
    "imperfect - | adjective definite +": -0.47
    "imperfect - | adjective indefinite +": -0.23
    "imperfect - | adjective suffixed +": 0.16
    "imperfect - | demonstrative definite -": 0.09
    "imperfect - | digits - +": -0.09
    "imperfect - | imperative - +": -0.12
    "imperfect - | imperfect - +": 0.07
    "imperfect - | imperfect - -": -0.14
    "imperfect - | inna - +": 0.15
    "imperfect - | kana - +": 0.07
    "imperfect - | name definite -": 0.12
    "imperfect - | noun construct -": -0.08
    "imperfect - | noun definite +": -0.18
    "imperfect - | noun definite -": -0.15
    "imperfect - | noun indefinite +": 0.25
    "imperfect - | noun indefinite -": 0.14
    "imperfect - | noun suffixed +": -0.41
    "imperfect - | noun suffixed -": -0.18
    "imperfect - | numeral construct +": 0.1
    "imperfect - | numeral definite -": -0.09
    "imperfect - | numeral indefinite +": 0.15
    "imperfect - | perfect - +": 0.23
    "imperfect - | perfect - -": 0.32
    "imperfect - | perfect suffixed +": -0.09
    "imperfect - | preposition suffixed +": -0.09
    "imperfect - | pronoun definite +": 0.14
    "imperfect - | punctuation - +": 0.15
    "imperfect suffixed | - - +": 0.15
    "imperfect suffixed | - - -": 0.09
    "imperfect suffixed | adjective indefinite +": 0.08
    "imperfect suffixed | adverb - +": -0.07
    "imperfect suffixed | free_relative - +": 0.18
    "imperfect suffixed | free_relative - -": -0.14
    "imperfect suffixed | inna - -": -0.09
    "imperfect suffixed | kana - +": 0.07
    "imperfect suffixed | name definite +": -0.14
    "imperfect suffixed | noun definite -": 0.07
    "imperfect suffixed | noun indefinite +": -0.22
    "imperfect suffixed | noun indefinite -": 0.07
    "imperfect suffixed | noun suffixed +": -0.06
    "imperfect suffixed | perfect - +": 0.12
    "imperfect suffixed | perfect - -": -0.15
    "imperfect suffixed | perfect suffixed +": 0.12
    "imperfect suffixed | preposition - +": -0.28
    "imperfect suffixed | preposition - -": 0.14
    "imperfect suffixed | preposition suffixed +": 0.06
    "imperfect suffixed | pronoun definite -": -0.12
    "imperfect suffixed | punctuation - +": 0.06
    "inna - | adjective construct +": -0.08
    "inna - | adjective definite +": -0.08
    "inna - | adjective indefinite +": 0.06
    "inna - | adverb - +": -0.23
    "inna - | free_relative - +": -0.11
    "inna - | imperfect - +": 0.17
    "inna - | kana - +": 0.08
    "inna - | name definite +": -0.2
    "inna - | noun construct +": -0.1
    "inna - | noun definite +": -0.07
    "inna - | noun indefinite +": 0.23
    "inna - | noun indefinite -": 0.07
    "inna - | noun suffixed +": 0.14
    "inna - | numeral construct +": 0.15
    "inna - | perfect - +": 0.16
    "inna - | preposition suffixed +": -0.27
    "inna suffixed | - - +": -0.07
    "inna suffixed | adjective construct +": 0.15
    "inna suffixed | adjective definite +": 0.07
    "inna suffixed | adverb - +": 0.11
    "inna suffixed | free_relative - -": -0.09
    "inna suffixed | imperfect - +": 0.07
    "inna suffixed | noun construct +": 0.1
    "inna suffixed | noun indefinite +": -0.15
    "inna suffixed | perfect - +": -0.34
    "inna suffixed | preposition - +": 0.11
    "kana - | - - +": -0.07
    "kana - | adjective indefinite +": -0.07
    "kana - | adverb - +": -0.09
    "kana - | imperfect - +": -0.15
    "kana - | name construct +": -0.08
    "kana - | name definite +": -0.14
    "kana - | noun construct -": 0.13
    "kana - | noun indefinite +": 0.11
    "kana - | noun indefinite -": 0.12
    "kana - | noun suffixed +": 0.11
    "kana - | preposition - +": -0.08
    "kana - | preposition suffixed +": 0.15
    "name construct | - - +": 0.06
    "name construct | adjective construct -": 0.08
    "name construct | adjective definite +": 0.1
    "name construct | adjective definite -": 0.11
    "name construct | adjective indefinite +": 0.09
    "name construct | adjective indefinite -": -0.09
    "name construct | digits - +": 0.09
    "name construct | imperfect - +": -0.12
    "name construct | name construct +": -0.07
    "name construct | name construct -": -0.07
    "name construct | name definite +": 0.09
    "name construct | name definite -": 0.14
    "name construct | noun construct +": -0.39
    "name construct | noun construct -": -0.07
    "name construct | noun definite +": 0.23
    "name construct | noun definite -": -0.14
    "name construct | noun indefinite -": 0.1
    "name construct | perfect - +": 0.12
    "name construct | preposition - +": -0.05
    "name construct | preposition suffixed +": -0.15
    "name construct | punctuation - +": 0.34
    "name definite | - - +": 0.12
    "name definite | - - -": -0.11
    "name definite | adjective construct +": -0.07
    "name definite | adjective construct -": -0.28
    "name definite | adjective definite +": -0.07
    "name definite | adjective definite -": 0.23
    "name definite | adverb - +": -0.13
    "name definite | coordinator - +": 0.16
    "name definite | demonstrative definite +": -0.1
    "name definite | digits - +": -0.12
    "name definite | free_relative - -": 0.2
    "name definite | imperfect - -": 0.11
    "name definite | inna - +": -0.26
    "name definite | inna - -": 0.13
    "name definite | kana - -": -0.17
    "name definite | name construct +": 0.48
    "name definite | name definite +": -0.48
    "name definite | name definite -": -0.23
    "name definite | noun construct +": -0.15
    "name definite | noun construct -": -0.1
    "name definite | noun definite +": -0.07
    "name definite | noun definite -": 0.07
    "name definite | noun indefinite -": 0.27
    "name definite | noun suffixed -": -0.14
    "name definite | numeral indefinite +": 0.07
    "name definite | numeral indefinite -": 0.16
    "name definite | perfect - +": -0.07
    "name definite | perfect - -": 0.14
    "name definite | perfect suffixed +": 0.21
    "name definite | preposition - +": -0.05
    "name definite | preposition - -": 0.14
    "name definite | preposition suffixed +": 0.28
    "name definite | pronoun definite +": 0.11
    "name definite | relative definite +": 0.1
    "noun construct | - - +": -0.48
    "noun construct | adjective construct +": -0.12
    "noun construct | adjective indefinite +": 0.29
    "noun construct | adjective suffixed +": 0.15
    "noun construct | adverb - +": -0.12
    "noun construct | coordinator - +": 0.17
    "noun construct | demonstrative definite +": -0.09
    "noun construct | demonstrative definite -": -0.07
    "noun construct | digits - +": -0.57
    "noun construct | free_relative - +": 0.07
    "noun construct | imperative - +": -0.07
    "noun construct | imperfect - -": -0.28
    "noun construct | imperfect suffixed +": -0.14
    "noun construct | inna - +": -0.3
    "noun construct | inna suffixed +": 0.08
    "noun construct | kana - -": 0.16
    "noun construct | name construct +": -0.13
    "noun construct | name construct -": 0.08
    "noun construct | name definite +": -0.2
    "noun construct | name definite -": 0.08
    "noun construct | noun construct +": -0.06
    "noun construct | noun definite +": -0.28
    "noun construct | noun definite -": 0.38
    "noun construct | noun indefinite +": -0.12
    "noun construct | noun indefinite -": -0.11
    "noun construct | noun suffixed -": 0.07
    "noun construct | numeral construct +": -0.12
    "noun construct | numeral definite +": 0.14
    "noun construct | numeral indefinite +": 0.06
    "noun construct | perfect - +": 0.13
    "noun construct | perfect - -": 0.08
    "noun construct | perfect suffixed +": 0.08
    "noun construct | preposition - +": 0.24
    "noun construct | preposition - -": 0.1
    "noun construct | preposition suffixed -": 0.13
    "noun construct | pronoun definite -": 0.08
    "noun definite | - - +": 0.33
    "noun definite | - - -": -0.18
    "noun definite | adjective construct +": 0.06
    "noun definite | adjective definite +": -0.25
    "noun definite | adjective definite -": -0.09
    "noun definite | adjective indefinite -": 0.13
    "noun definite | adjective suffixed +": -0.11
    "noun definite | adjective suffixed -": -0.14
    "noun definite | adverb - +": 0.21
    "noun definite | coordinator - +": -0.2
    "noun definite | free_relative - +": 0.38
    "noun definite | imperative - +": 0.09
    "noun definite | imperative - -": -0.07
    "noun definite | imperfect - +": -0.17
    "noun definite | imperfect - -": 0.27
    "noun definite | inna - -": 0.19
    "noun definite | inna suffixed +": -0.3
    "noun definite | kana - -": -0.09
    "noun definite | name construct +": 0.12
    "noun definite | name definite +": -0.06
    "noun definite | noun construct +": -0.21
    "noun definite | noun construct -": -0.08
    "noun definite | noun definite +": 0.07
    "noun definite | noun indefinite +": -0.15
    "noun definite | noun indefinite -": 0.05
    "noun definite | noun suffixed +": 0.11
    "noun definite | noun suffixed -": -0.08
    "noun definite | numeral construct +": -0.13
    "noun definite | numeral construct -": 0.08
    "noun definite | numeral indefinite -": -0.08
    "noun definite | perfect - -": 0.18
    "noun definite | perfect suffixed -": -0.1
    "noun definite | preposition - +": -0.24
    "noun definite | preposition - -": -0.24
    "noun definite | preposition suffixed +": 0.35
    "noun definite | preposition suffixed -": -0.08
    "noun definite | pronoun definite -": -0.13
    "noun definite | punctuation - +": -0.2
    "noun definite | relative definite +": 0.07
    "noun definite | relative definite -": 0.07
    "noun indefinite | - - +": 0.36
    "noun indefinite | - - -": 0.07
    "noun indefinite | adjective construct +": -0.08
    "noun indefinite | adjective construct -": -0.05
    "noun indefinite | adjective definite +": 0.73
    "noun indefinite | adjective indefinite +": -0.4
    "noun indefinite | adjective indefinite -": 0.12
    "noun indefinite | adverb - +": -0.25
    "noun indefinite | coordinator - +": 0.15
    "noun indefinite | demonstrative definite +": 0.25
    "noun indefinite | digits - +": 0.27
    "noun indefinite | free_relative - +": -0.12
    "noun indefinite | free_relative - -": -0.3
    "noun indefinite | imperative - +": 0.09
    "noun indefinite | imperative - -": -0.16
    "noun indefinite | imperfect - +": 0.05
    "noun indefinite | imperfect - -": 0.18
    "noun indefinite | inna - +": 0.3
    "noun indefinite | inna - -": -0.46
    "noun indefinite | inna suffixed +": 0.21
    "noun indefinite | inna suffixed -": 0.12
    "noun indefinite | kana - +": -0.21
    "noun indefinite | kana - -": -0.26
    "noun indefinite | name construct +": 0.08
    "noun indefinite | name definite +": 0.05
    "noun indefinite | name definite -": -0.11
    "noun indefinite | noun construct +": -0.05
    "noun indefinite | noun construct -": -0.07
    "noun indefinite | noun definite +": 0.21
    "noun indefinite | noun definite -": 0.17
    "noun indefinite | noun indefinite +": 0.49
    "noun indefinite | noun indefinite -": -0.24
    "noun indefinite | noun suffixed +": 0.26
    "noun indefinite | noun suffixed -": 0.05
    "noun indefinite | numeral construct +": 0.24
    "noun indefinite | numeral definite +": 0.17
    "noun indefinite | numeral indefinite +": -0.15
    "noun indefinite | numeral indefinite -": -0.1
    "noun indefinite | perfect - +": 0.26
    "noun indefinite | perfect - -": -0.07
    "noun indefinite | perfect suffixed +": -0.16
    "noun indefinite | perfect suffixed -": 0.21
    "noun indefinite | preposition - +": -0.18
    "noun indefinite | preposition suffixed +": -0.12
    "noun indefinite | preposition suffixed -": -0.22
    "noun indefinite | pronoun definite +": 0.07
    "noun indefinite | pronoun definite -": -0.12
    "noun indefinite | punctuation - +": -0.1
    "noun suffixed | - - +": -0.17
    "noun suffixed | - - -": -0.25
    "noun suffixed | adjective construct +": 0.12
    "noun suffixed | adjective construct -": 0.11
    "noun suffixed | adjective definite +": -0.05
    "noun suffixed | adjective definite -": 0.08
    "noun suffixed | adjective suffixed +": -0.07
    "noun suffixed | adverb - +": 0.17
    "noun suffixed | coordinator - +": -0.23
    "noun suffixed | digits - +": -0.12
    "noun suffixed | free_relative - +": 0.14
    "noun suffixed | imperative - +": -0.05
    "noun suffixed | imperfect - +": 0.07
    "noun suffixed | inna - -": 0.16
    "noun suffixed | inna suffixed +": -0.07
    "noun suffixed | kana - +": 0.07
    "noun suffixed | kana - -": 0.08
    "noun suffixed | name definite +": -0.05
    "noun suffixed | name definite -": 0.09
    "noun suffixed | noun construct +": -0.18
    "noun suffixed | noun construct -": -0.18
    "noun suffixed | noun definite +": -0.15
    "noun suffixed | noun definite -": -0.17
    "noun suffixed | noun indefinite +": 0.19
    "noun suffixed | noun indefinite -": 0.08
    "noun suffixed | noun suffixed +": 0.16
    "noun suffixed | noun suffixed -": 0.34
    "noun suffixed | numeral indefinite +": -0.1
    "noun suffixed | perfect suffixed +": 0.07
    "noun suffixed | perfect suffixed -": -0.08
    "noun suffixed | preposition - +": -0.17
    "noun suffixed | preposition - -": 0.07
    "noun suffixed | preposition suffixed +": 0.23
    "noun suffixed | relative definite +": -0.13
    "numeral construct | adjective definite +": -0.11
    "numeral construct | adjective indefinite +": -0.06
    "numeral construct | noun definite +": 0.2
    "numeral construct | noun indefinite +": -0.53
    "numeral construct | noun suffixed +": 0.11
    "numeral construct | numeral construct +": -0.17
    "numeral construct | numeral construct -": 0.09
    "numeral construct | numeral indefinite +": 0.06
    "numeral construct | preposition - +": 0.19
    "numeral construct | punctuation - +": 0.06
    "numeral definite | adjective definite +": -0.09
    "numeral definite | adverb - +": -0.15
    "numeral definite | inna - +": 0.08
    "numeral definite | noun construct -": 0.1
    "numeral definite | noun definite +": 0.22
    "numeral definite | perfect - +": 0.08
    "numeral definite | preposition - +": -0.1
    "numeral definite | pronoun definite -": -0.08
    "numeral definite | punctuation - +": -0.12
    "numeral indefinite | adjective construct +": 0.09
    "numeral indefinite | adjective indefinite +": 0.2
    "numeral indefinite | imperative suffixed +": -0.06
    "numeral indefinite | imperfect - +": 0.08
    "numeral indefinite | name definite +": 0.09
    "numeral indefinite | noun construct +": 0.09
    "numeral indefinite | noun definite +": -0.08
    "numeral indefinite | noun indefinite +": 0.06
    "numeral indefinite | noun suffixed +": -0.07
    "numeral indefinite | numeral construct -": -0.09
    "numeral indefinite | numeral indefinite -": -0.12
    "numeral indefinite | preposition - +": -0.18
    "numeral indefinite | punctuation - +": -0.06
    "perfect - | - - +": 0.25
    "perfect - | - - -": 0.14
    "perfect - | adjective construct +": -0.12
    "perfect - | adjective construct -": -0.07
    "perfect - | adjective definite +": -0.06
    "perfect - | adjective indefinite +": 0.15
    "perfect - | demonstrative definite +": -0.06
    "perfect - | digits - +": -0.14
    "perfect - | imperfect - +": 0.12
    "perfect - | imperfect - -": 0.2
    "perfect - | imperfect suffixed +": 0.08
    "perfect - | inna - -": 0.09
    "perfect - | inna suffixed +": -0.14
    "perfect - | name definite +": -0.1
    "perfect - | name definite -": 0.05
    "perfect - | noun construct +": -0.21
    "perfect - | noun definite +": 0.07
    "perfect - | noun definite -": 0.07
    "perfect - | noun indefinite -": 0.1
    "perfect - | noun suffixed -": -0.12
    "perfect - | numeral construct +": -0.21
    "perfect - | numeral definite +": -0.12
    "perfect - | numeral indefinite +": 0.06
    "perfect - | perfect - +": 0.34
    "perfect - | perfect - -": -0.29
    "perfect - | preposition suffixed +": -0.2
    "perfect - | punctuation - +": 0.08
    "perfect suffixed | - - +": -0.18
    "perfect suffixed | - - -": 0.15
    "perfect suffixed | adjective construct -": -0.08
    "perfect suffixed | adjective definite +": 0.09
    "perfect suffixed | adjective definite -": -0.08
    "perfect suffixed | adjective indefinite +": 0.15
    "perfect suffixed | adjective indefinite -": 0.08
    "perfect suffixed | coordinator - +": -0.06
    "perfect suffixed | demonstrative definite +": 0.14
    "perfect suffixed | digits - +": 0.17
    "perfect suffixed | free_relative - +": 0.07
    "perfect suffixed | imperfect - +": -0.13
    "perfect suffixed | imperfect - -": -0.09
    "perfect suffixed | inna suffixed -": -0.12
    "perfect suffixed | name definite +": -0.11
    "perfect suffixed | noun construct -": 0.11
    "perfect suffixed | noun definite +": 0.12
    "perfect suffixed | noun definite -": -0.16
    "perfect suffixed | noun suffixed +": -0.12
    "perfect suffixed | noun suffixed -": -0.19
    "perfect suffixed | perfect - +": 0.09
    "perfect suffixed | preposition - +": 0.08
    "perfect suffixed | preposition suffixed +": -0.12
    "perfect suffixed | punctuation - +": 0.14
    "preposition - | - - +": -0.07
    "preposition - | - - -": -0.08
    "preposition - | adjective construct +": -0.07
    "preposition - | adjective indefinite +": 0.27
    "preposition - | adverb - +": 0.1
    "preposition - | coordinator - +": -0.11
    "preposition - | demonstrative definite +": -0.13
    "preposition - | digits - +": 0.24
    "preposition - | free_relative - +": -0.3
    "preposition - | imperative - +": -0.09
    "preposition - | imperfect - +": -0.07
    "preposition - | imperfect suffixed +": 0.14
    "preposition - | inna - +": -0.07
    "preposition - | inna - -": 0.16
    "preposition - | noun construct +": -0.13
    "preposition - | noun construct -": 0.12
    "preposition - | noun definite +": -0.26
    "preposition - | noun definite -": 0.12
    "preposition - | noun indefinite +": -0.07
    "preposition - | noun suffixed +": -0.07
    "preposition - | numeral construct +": -0.12
    "preposition - | numeral definite +": -0.05
    "preposition - | preposition - +": 0.31
    "preposition - | preposition suffixed +": 0.15
    "preposition - | pronoun definite +": 0.06
    "preposition - | punctuation - +": 0.2
    "preposition suffixed | - - +": 0.21
    "preposition suffixed | adjective construct +": -0.12
    "preposition suffixed | adjective definite +": -0.17
    "preposition suffixed | adjective definite -": 0.08
    "preposition suffixed | adjective indefinite +": -0.26
    "preposition suffixed | adjective indefinite -": 0.09
    "preposition suffixed | coordinator - +": -0.08
    "preposition suffixed | imperfect - -": 0.09
    "preposition suffixed | inna - +": 0.13
    "preposition suffixed | inna suffixed +": 0.07
    "preposition suffixed | name definite +": 0.17
    "preposition suffixed | name definite -": 0.06
    "preposition suffixed | noun construct +": -0.09
    "preposition suffixed | noun construct -": -0.07
    "preposition suffixed | noun definite +": 0.09
    "preposition suffixed | noun definite -": -0.21
    "preposition suffixed | noun indefinite +": 0.12
    "preposition suffixed | numeral construct +": -0.11
    "preposition suffixed | numeral definite +": -0.11
    "preposition suffixed | perfect - +": 0.2
    "preposition suffixed | preposition - +": -0.18
    "preposition suffixed | preposition suffixed +": 0.15
    "pronoun definite | adjective construct +": 0.1
    "pronoun definite | adjective construct -": 0.07
    "pronoun definite | adjective definite +": 0.12
    "pronoun definite | adjective indefinite +": -0.27
    "pronoun definite | demonstrative definite +": 0.1
    "pronoun definite | imperfect - -": -0.15
    "pronoun definite | name definite +": -0.09
    "pronoun definite | noun construct +": -0.28
    "pronoun definite | noun indefinite +": -0.09
    "pronoun definite | noun suffixed +": 0.2
    "pronoun definite | numeral construct +": -0.15
    "pronoun definite | perfect - +": 0.34
    "punctuation - | - - +": -0.47
    "punctuation - | adjective construct +": 0.23
    "punctuation - | adjective definite +": -0.08
    "punctuation - | adjective definite -": 0.1
    "punctuation - | adjective indefinite +": -0.24
    "punctuation - | adjective indefinite -": 0.21
    "punctuation - | adjective suffixed +": -0.07
    "punctuation - | adjective suffixed -": -0.18
    "punctuation - | adverb - +": 0.34
    "punctuation - | coordinator - +": -0.08
    "punctuation - | free_relative - +": -0.06
    "punctuation - | free_relative - -": 0.09
    "punctuation - | imperative - +": -0.12
    "punctuation - | imperfect - +": 0.2
    "punctuation - | imperfect - -": 0.07
    "punctuation - | imperfect suffixed +": -0.07
    "punctuation - | imperfect suffixed -": 0.05
    "punctuation - | inna - -": -0.15
    "punctuation - | name construct +": 0.26
    "punctuation - | name definite +": 0.09
    "punctuation - | noun construct +": 0.06
    "punctuation - | noun definite +": 0.05
    "punctuation - | noun definite -": 0.05
    "punctuation - | noun indefinite -": 0.09
    "punctuation - | noun suffixed -": 0.06
    "punctuation - | perfect - +": 0.2
    "punctuation - | perfect - -": -0.08
    "punctuation - | perfect suffixed +": 0.06
    "punctuation - | perfect suffixed -": -0.09
    "punctuation - | preposition suffixed +": -0.12
    "punctuation - | pronoun definite +": -0.15
    "punctuation - | pronoun definite -": -0.16
    "relative definite | adjective indefinite +": 0.25
    "relative definite | imperfect - +": -0.38
    "relative definite | imperfect suffixed +": 0.15
    "relative definite | kana - +": 0.1
    "relative definite | name definite +": -0.07
    "relative definite | noun indefinite +": 0.3
    "relative definite | noun suffixed +": 0.11
    "relative definite | perfect - +": -0.24
    "relative definite | perfect suffixed +": -0.24
  "scale":
    "rarity": 0.61
  "typed reading rarity":
    "accepted": 0.56
    "rare": 0.69
    "spelling": 1.49
  "typed word rarity":
    "accepted": -0.55
    "accepted confusion": -0.55
    "rare": -0.09
    "rare confusion": -0.39
    "rare letters": 0.31
    "spelling": -0.96
    "spelling confusion": -0.54
    "spelling letters": -0.42
  "word frame tag Person":
    "- - -": -0.07
    "- coordinator -": -0.09
    "- demonstrative -": -0.08
    "- free_relative -": 0.06
    "- imperative 2": 0.17
    "- imperfect 1": 0.14
    "- imperfect 2": -0.07
    "- imperfect 3": -0.18
    "- inna -": -0.11
    "- name -": 0.17
    "- noun -": -0.06
    "- numeral -": -0.18
    "- perfect 2": -0.15
    "- perfect 3": 0.06
    "- preposition -": -0.1
    "- pronoun 1": -0.21
    "impersonal adjective -": 0.12
    "impersonal imperfect 1": 0.09
    "impersonal imperfect 3": -0.07
    "impersonal perfect 1": 0.3
    "impersonal perfect 3": -0.64
    "kana kana 1": -0.14
    "kana kana 2": 0.19
    "kana kana 3": -0.14
    "measuring adjective -": 0.07
    "measuring imperfect 1": 0.09
    "measuring imperfect 2": -0.07
    "measuring perfect 1": 0.17
    "measuring perfect 3": 0.27
    "passive imperfect 1": 0.68
    "passive imperfect 3": -0.18
    "passive perfect 1": 0.09
    "passive perfect 3": -0.11
    "reporting imperative 2": 0.12
    "reporting imperfect 1": -0.26
    "reporting imperfect 2": -0.09
    "reporting noun -": 0.08
    "reporting perfect 1": -0.34
    "reporting perfect 2": -0.18
    "reporting perfect 3": -0.15
    "saying adjective -": 0.08
    "saying imperative 2": 0.1
    "saying imperfect 2": -0.07
    "saying imperfect 3": 0.3
    "saying noun -": 0.16
    "saying perfect 1": -0.38
    "saying perfect 2": 0.28
    "saying perfect 3": -0.08
    "seldom_transitive adjective -": 0.46
    "seldom_transitive imperative 2": -0.09
    "seldom_transitive imperfect 1": -0.15
    "seldom_transitive imperfect 2": -0.15
    "seldom_transitive imperfect 3": -0.35
    "seldom_transitive noun -": 0.13
    "seldom_transitive perfect 1": 0.12
    "seldom_transitive perfect 2": -0.28
    "seldom_transitive perfect 3": -0.38
    "takes_object imperative 2": -0.34
    "takes_object imperfect 2": 0.06
    "takes_object imperfect 3": 0.1
    "takes_object perfect 1": 0.07
    "takes_object perfect 3": 0.31
    "two_objects adjective -": 0.11
    "two_objects imperfect 3": 0.1
    "two_objects perfect 1": -0.2
    "two_objects perfect 3": 0.2
  "word lemma Voice":
    "آخَر -": -0.06
    "آخِر -": 0.06
    "آسَفَ Act": 0.08
    "آسِف -": -0.08
    "آمَنَ Act": -0.08
    "آن -": 0.32
    "آنَسَ Act": -0.06
    "آهَ Pass": 0.15
    "أَب -": -0.16
    "أَبَى Act": 0.07
    "أَبْرَز -": -0.06
    "أَبْلَغَ Act": 0.13
    "أَبْلَغَ Pass": -0.16
    "أَتَمَّ Act": -0.14
    "أَثَّ Act": -0.08
    "أَثِمَ Act": -0.08
    "أَجَابَ Act": -0.16
    "أَجْوَف -": 0.2
    "أَحَبَّ Act": -0.11
    "أَحَبّ -": 0.12
    "أَحَدَّ Act": -0.07
    "أَحَلَّ Act": -0.09
    "أَخَذَ Act": -0.06
    "أَخَذَ Pass": -0.1
    "أَخْبَرَ Act": -0.15
    "أَخْذ -": 0.09
    "أَخْرَجَ Act": -0.12
    "أَدَارَ Act": -0.07
    "أَدْخَلَ Act": 0.07
    "أَدْخَلَ Pass": -0.07
    "أَدْلَى Act": -0.18
    "أَرَادَ Act": -0.23
    "أَرَادَ Pass": 0.3
    "أَرْدَمَ Act": -0.07
    "أَرْض -": 0.06
    "أَرْضِيّ -": -0.06
    "أَرْوَاق -": -0.09
    "أَزْوَر -": 0.15
    "أَسَّ Act": -0.07
    "أَسَّسَ Act": 0.1
    "أَسَّسَ Pass": -0.1
    "أَسْعَدَ Act": 0.07
    "أَسْمَى -": -0.09
    "أَشْعَر -": 0.11
    "أَشْكَلَ Act": -0.15
    "أَشْهَدَ Act": -0.18
    "أَصَابَ Act": 0.09
    "أَصَرَّ Act": 0.08
    "أَصَّلَ Act": 0.09
    "أَصْبَحَ Act": -0.08
    "أَصْل -": -0.23
    "أَطَلَّ Act": -0.1
    "أَطْلَقَ Act": 0.29
    "أَطْلَقَ Pass": -0.19
    "أَظْهَرَ Act": 0.11
    "أَعَادَ Act": 0.09
    "أَعَادَ Pass": -0.09
    "أَعَدَّ Act": 0.12
    "أَعَدَّ Pass": -0.14
    "أَعْتَقَ Act": -0.09
    "أَعْرَف -": 0.09
    "أَعْطَبَ Act": 0.08
    "أَعْطَبَ Pass": -0.08
    "أَعْلَم -": 0.22
    "أَعْلَنَ Act": 0.12
    "أَعْلَنَ Pass": -0.12
    "أَعْمَر -": 0.12
    "أَعْمَرَ Act": -0.17
    "أَعْمَلَ Act": 0.15
    "أَعْمَى -": 0.24
    "أَعْمَى Act": -0.24
    "أَغْلَب -": 0.08
    "أَغْنَى Act": -0.14
    "أَفَرَ Act": -0.08
    "أَفْرَجَ Act": 0.07
    "أَفْرَدَ Pass": -0.27
    "أَفْضَل -": -0.08
    "أَفْضَلَ Act": 0.29
    "أَفْضَلَ Pass": 0.08
    "أَقَلَّ Act": -0.05
    "أَقْدَمَ Act": 0.08
    "أَقْسَمَ Act": 0.06
    "أَقْوَى Act": 0.09
    "أَكْل -": -0.08
    "أَلَّا -": 0.21
    "أَلِف -": -0.1
    "أَلِفَ Pass": -0.07
    "أَلْزَمَ Act": -0.06
    "أَلْغَى Act": -0.07
    "أَلْف -": 0.07
    "أَمَة -": -0.27
    "أَمَرَ Act": 0.08
    "أَمَرّ -": 0.17
    "أَمَسّ -": 0.09
    "أَمَّ Act": 0.07
    "أَمَّ Pass": -0.06
    "أَمَّا -": -0.07
    "أَمَّنَ Act": 0.08
    "أَمِنَ Act": -0.14
    "أَمْ -": 0.13
    "أَمْر -": -0.28
    "أَمْس -": 0.12
    "أَمْسِ -": -0.16
    "أَمْنَى Act": -0.11
    "أَنْشَأَ Act": 0.14
    "أَنْشَأَ Pass": -0.21
    "أَنْف -": -0.09
    "أَنْفَقَ Act": -0.09
    "أَنْكَرَ Pass": -0.07
    "أَنْهَى Act": 0.06
    "أَهَابَ Pass": 0.06
    "أَهَّلَ Act": 0.12
    "أَهْدَرَ Act": -0.19
    "أَهْل -": -0.15
    "أَهْلًا -": -0.05
    "أَهْلَكَ Pass": -0.07
    "أَوَّلًا -": -0.2
    "أَوَّلَ Act": -0.09
    "أَوْج -": -0.07
    "أَوْجَبَ Act": -0.09
    "أَوْجُه -": 0.11
    "أَوْدَى Act": -0.06
    "أَوْرَعَ Act": -0.07
    "أَوْسَعَ Act": 0.12
    "أَوْضَحَ Act": -0.48
    "أَوْفَى Act": 0.18
    "أَوْقَفَ Act": 0.07
    "أَوْقَفَ Pass": -0.07
    "أَوْلَى -": -0.11
    "أَيَّمَا -": 0.09
    "أَيُّمَا -": -0.09
    "أَيّ -": 0.42
    "أَيْ -": -0.45
    "أَيْض -": 0.35
    "أَيْضًا -": -0.35
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.21
    "أُمِّيَّة -": 0.15
    "أُمّ -": -0.11
    "أُودِي -": 0.06
    "أُورُوبِي -": -0.21
    "أُورُوبِّيّ -": 0.21
    "إيه -": -0.15
    "إِبِل -": -0.41
    "إِبْل -": 0.36
    "إِدْوَارْدُو -": 0.08
    "إِذَا -": -0.23
    "إِذَنْ -": 0.23
    "إِسْكَنْدَرُون -": 0.09
    "إِكْسْتَر -": 0.09
    "إِنَّ -": 0.22
    "إِنْ -": -0.22
    "إِنْس -": 0.15
    "إِنْسِيّ -": -0.15
    "الْآنَ -": -0.34
    "اِئْتَمَنَ Act": -0.08
    "اِبْن -": -0.4
    "اِتَّبَعَ Act": 0.11
    "اِتَّهَمَ Act": 0.11
    "اِتَّهَمَ Pass": -0.11
    "اِثْنَانِ -": -0.12
    "اِثْنَيْن -": 0.12
    "اِحْتَكَّ Act": 0.09
    "اِحْتَلَّ Act": 0.07
    "اِحْتَلَّ Pass": -0.07
    "اِحْتَمَلَ Act": -0.14
    "اِحْتَمَلَ Pass": 0.14
    "اِخْتَارَ Act": -0.13
    "اِخْتَارَ Pass": 0.07
    "اِخْتَتَمَ Act": 0.12
    "اِخْتَتَمَ Pass": -0.12
    "اِسْتَأْذَنَ Act": -0.17
    "اِسْتَأْمَنَ Pass": -0.14
    "اِسْتَبْدَلَ Act": 0.06
    "اِسْتَبْدَلَ Pass": -0.06
    "اِسْتَبْرَأَ Act": -0.21
    "اِسْتَبْعَدَ Act": 0.08
    "اِسْتَبْعَدَ Pass": -0.08
    "اِسْتَحْدَثَ Act": 0.07
    "اِسْتَحْدَثَ Pass": -0.07
    "اِسْتَخْدَمَ Act": 0.23
    "اِسْتَخْدَمَ Pass": -0.21
    "اِسْتَدْرَجَ Act": 0.08
    "اِسْتَدْرَجَ Pass": -0.08
    "اِسْتَشْهَدَ Act": -0.07
    "اِسْتَشْهَدَ Pass": 0.07
    "اِسْتَهْدَفَ Act": 0.07
    "اِسْتَهْدَفَ Pass": -0.07
    "اِسْتِنَاد -": -0.05
    "اِسْتِنَادًا -": 0.05
    "اِشْتَبَهَ Act": -0.09
    "اِشْتَرَى Act": -0.07
    "اِشْتَهَرَ Act": 0.3
    "اِشْتَهَرَ Pass": -0.3
    "اِعْتَبَرَ Act": 0.42
    "اِعْتَبَرَ Pass": -0.32
    "اِعْتَدَى Act": 0.09
    "اِعْتَدَى Pass": 0.06
    "اِعْتَدَّ Act": -0.15
    "اِفْتَتَحَ Act": 0.15
    "اِفْتَتَحَ Pass": -0.15
    "اِفْتَقَدَ Act": 0.07
    "اِفْتَقَدَ Pass": -0.07
    "اِلْتَفَتَ Act": 0.14
    "اِلْتَفَتَ Pass": -0.14
    "اِلْتَقَى Act": -0.09
    "اِنْتَزَعَ Act": 0.23
    "اِنْتَزَعَ Pass": -0.23
    "اِنْعَقَدَ Act": -0.15
    "اِنْعَقَدَ Pass": 0.08
    "اِهْتَمَّ Act": -0.09
    "بَارَ Act": -0.07
    "بَارُون -": 0.05
    "بَارِي -": -0.05
    "بَاعَ Act": -0.12
    "بَاعَ Pass": 0.11
    "بَاهَ Act": -0.08
    "بَتَّة -": 0.13
    "بَثَّ Act": 0.07
    "بَثَّ Pass": -0.13
    "بَثّ -": 0.07
    "بَحْث -": -0.08
    "بَحْرَيْن -": -0.07
    "بَدَل -": -0.13
    "بَدَّلَ Act": 0.08
    "بَرُدَ Act": 0.07
    "بَرّ -": 0.21
    "بَرْء -": 0.16
    "بَرْد -": 0.07
    "بَرْهَنَ Act": 0.15
    "بَشَّرَ Act": -0.07
    "بَطَالَة -": -0.12
    "بَعَثَ Act": -0.26
    "بَعَّ Act": 0.12
    "بَعَّضَ Pass": -0.12
    "بَعُدَ Act": -0.07
    "بَعْث -": 0.21
    "بَعْدَ -": -0.06
    "بَعْدُ -": -0.14
    "بَقِيَ Act": -0.09
    "بَلَد -": 0.07
    "بَلَدِيَّة -": -0.09
    "بَلَدِيّ -": 0.09
    "بَلِيّ -": -0.08
    "بَلْدَة -": -0.07
    "بَنَى Act": 0.16
    "بَنَى Pass": -0.06
    "بَهْز -": -0.34
    "بَوَّرَ Act": 0.07
    "بَيَّنَ Act": 0.05
    "بَيْع -": -0.11
    "بَيْن -": 0.08
    "بَيْنَ -": -0.12
    "بُرْء -": -0.16
    "بُعْد -": 0.21
    "بُنَي -": -0.13
    "بُنّ -": 0.25
    "بُولُس -": 0.07
    "بِرّ -": -0.17
    "بِطَالَة -": 0.12
    "بِن -": 0.2
    "بِي -": -0.17
    "بِيب -": 0.08
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.12
    "بْيُونْغ -": 0.08
    "تَأَخَّرَ Act": -0.1
    "تَأَخُّر -": 0.1
    "تَأَمَّلَ Act": 0.13
    "تَأَمَّلَ Pass": -0.13
    "تَبَادَلَ Act": 0.1
    "تَبَادُل -": -0.1
    "تَبِعَ Act": -0.08
    "تَبِعَة -": -0.06
    "تَتَمَّرَ Act": -0.13
    "تَجَاوَزَ Act": 0.1
    "تَجَاوُز -": -0.05
    "تَجَلَّلَ Act": 0.08
    "تَحَاوَرَ Act": -0.09
    "تَحَدَّثَ Act": -0.08
    "تَحَدُّث -": 0.09
    "تَحَسَّبَ -": -0.07
    "تَحَسَّبَ Act": 0.07
    "تَحَقَّقَ Act": 0.11
    "تَحَقَّقَ Pass": -0.11
    "تَحَكُّم -": -0.06
    "تَحَمُّل -": -0.07
    "تَحْتَ -": 0.14
    "تَخَلُّص -": 0.06
    "تَدَوَّرَ Act": 0.12
    "تَرَافَقَ -": -0.07
    "تَرَافَقَ Act": 0.07
    "تَرَاقَى -": -0.07
    "تَرَتَّبَ Act": 0.09
    "تَرَشُّح -": -0.07
    "تَرَكَ Act": 0.17
    "تَرْجَمَ Act": 0.14
    "تَرْجَمَ Pass": -0.14
    "تَرْك -": -0.2
    "تَزَبَّبَ Act": -0.13
    "تَزَوَّجَ Act": -0.06
    "تَسَلَّمَ Act": -0.07
    "تَسَمَّى Act": 0.08
    "تَشَارَكَ Act": -0.07
    "تَشَبُّه -": 0.07
    "تَشَكُّل -": 0.08
    "تَصَوَّرَ Act": 0.14
    "تَصَوَّرَ Pass": -0.14
    "تَطَابُق -": 0.06
    "تَطَوَّرَ Act": -0.12
    "تَطَوُّر -": 0.09
    "تَعَاقُب -": 0.07
    "تَعَاوَنَ Act": -0.08
    "تَعَاوُن -": 0.08
    "تَعَب -": -0.16
    "تَعَطُّل -": -0.07
    "تَعْب -": 0.16
    "تَغَيُّر -": 0.08
    "تَفَاعُلِيَّة -": -0.05
    "تَفَاعُلِيّ -": 0.05
    "تَفَرُّد -": 0.15
    "تَقَارُب -": 0.05
    "تَقَدَّمَ -": -0.16
    "تَقَلَّدَ -": 0.08
    "تَقَلَّدَ Act": 0.15
    "تَقَلَّصَ Act": -0.07
    "تَقْرِيب -": 0.12
    "تَقْرِيبًا -": -0.12
    "تَكَوَّنَ Act": -0.08
    "تَكَّ Act": 0.1
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَلِفَ Act": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ Act": 0.14
    "تَمَكَّنَ Act": -0.06
    "تَمَيُّز -": 0.07
    "تَمَّ Act": 0.14
    "تَنَاوَلَ Act": -0.09
    "تَنَاوُل -": 0.09
    "تَوَفَّى Pass": -0.18
    "تَوَقَّعَ Act": -0.05
    "تَوَقَّعَ Pass": 0.05
    "تَوَّجَ Act": 0.06
    "تَوَّجَ Pass": -0.06
    "ثَعْلَب -": 0.12
    "ثَعْلَبَة -": -0.12
    "جَثَمَ Act": -0.1
    "جَثَمَ Pass": 0.1
    "جَدّ -": -0.23
    "جَدْي -": 0.06
    "جَرَّاح -": 0.09
    "جَرْبَا -": -0.1
    "جَزَر -": 0.11
    "جَزَمَ Act": -0.11
    "جَزَّأَ Act": 0.46
    "جَزِيرَة -": -0.11
    "جَزْم -": 0.11
    "جَعَلَ Act": -0.12
    "جَعَلَ Pass": 0.07
    "جَلَّ Act": 0.08
    "جَلَّلَ Act": 0.09
    "جَلَّلَ Pass": -0.24
    "جَمَل -": -0.26
    "جَنِين -": -0.17
    "جَهْد -": 0.17
    "جَوَّزَ Act": -0.1
    "جَوْز -": 0.1
    "جَوْف -": -0.2
    "جُزَيْء -": -0.09
    "جُغْرَافِيَا -": 0.06
    "جُغْرَافِيّ -": -0.06
    "جُمْلَة -": 0.26
    "جُنْدُول -": 0.17
    "جُهْد -": -0.17
    "جُونْقَلِي -": 0.07
    "جِدًّا -": -0.12
    "جِدَّة -": 0.07
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.07
    "جِدّ -": 0.21
    "جِنِين -": 0.17
    "حَادِي -": 0.09
    "حَادّ -": -0.09
    "حَارِث -": 0.14
    "حَارِثَة -": -0.14
    "حَافَة -": 0.14
    "حَافَّة -": -0.14
    "حَال -": -0.11
    "حَالِك -": 0.11
    "حَاوَرَ Act": 0.08
    "حَبَلَ Act": 0.12
    "حَبْل -": -0.12
    "حَتَكَ Act": -0.09
    "حَثّ -": 0.08
    "حَدَث -": 0.3
    "حَدَثَ Act": 0.13
    "حَدَّ Act": 0.07
    "حَدَّثَ Act": -0.35
    "حَذَفَ Act": 0.09
    "حَذَّرَ Act": -0.08
    "حَذَّرَ Pass": 0.08
    "حَذْف -": -0.09
    "حَرَصَ Act": -0.09
    "حَرَمَ Act": 0.15
    "حَرَمَ Pass": -0.07
    "حَرَّة -": -0.12
    "حَرَّمَ Pass": -0.12
    "حَرِصَ Act": 0.09
    "حَرّ -": 0.16
    "حَرْف -": 0.15
    "حَزِنَ Act": -0.1
    "حَسَب -": -0.07
    "حَسَن -": -0.06
    "حَسِبَ Act": 0.07
    "حَصَاد -": -0.23
    "حَضَرَ Act": -0.1
    "حَقَّقَ Act": -0.11
    "حَكَمَ -": -0.08
    "حَكَمَ Act": 0.17
    "حَلَفَ Act": -0.22
    "حَلَّ Act": 0.17
    "حَمَام -": 0.08
    "حَمَل -": -0.07
    "حَمَلَ Act": -0.07
    "حَمَّام -": -0.08
    "حَمَّلَ Act": 0.13
    "حَمْل -": 0.07
    "حَنِثَ Act": -0.28
    "حَنِثَ Pass": 0.15
    "حَيَاة -": -0.06
    "حَيَّا Act": 0.17
    "حَيَّة -": -0.08
    "حَيّ -": -0.06
    "حُكْم -": -0.15
    "حِدَة -": 0.1
    "حِدَّة -": -0.07
    "حِرْفَة -": -0.15
    "حِصَاد -": 0.21
    "حِفَاظ -": 0.09
    "حِكَّة -": 0.09
    "حِلّ -": -0.06
    "حِلْف -": 0.18
    "حِلْيَة -": -0.08
    "خَاصَّة -": 0.07
    "خَاصّ -": -0.07
    "خَافَ Act": 0.06
    "خَالَ -": -0.07
    "خَالِع -": 0.15
    "خَرْج -": 0.21
    "خَزَّان -": 0.07
    "خَطَّاب -": -0.06
    "خَطَّطَ Act": 0.09
    "خَطَّطَ Pass": -0.09
    "خَفَّ Act": 0.07
    "خَلَا Pass": 0.17
    "خَلَفَ Act": -0.09
    "خَلَّصَ Act": -0.06
    "خَلَّفَ Act": 0.09
    "خَلَّى Act": -0.21
    "خَلَّى Pass": -0.08
    "خَلِيَّة -": 0.13
    "خَلِيّ -": 0.09
    "خَلْع -": 0.23
    "خَلْق -": 0.14
    "خَنَقَ Act": -0.14
    "خَنْق -": 0.14
    "خَيَّلَ Act": 0.17
    "خَيْل -": -0.15
    "خُطْبَة -": -0.07
    "خُفّ -": -0.14
    "خُلُق -": -0.14
    "خُلْع -": -0.23
    "خِزَانَة -": -0.07
    "خِطَاب -": 0.14
    "خِطَابَة -": -0.06
    "خِطْبَة -": 0.07
    "دَا -": 0.16
    "دَاخِلِيَّة -": 0.07
    "دَاخِلِيّ -": -0.07
    "دَار -": -0.13
    "دَارَ Act": -0.07
    "دَارَكَ Act": 0.08
    "دَانْيِيل -": 0.11
    "دَبُور -": -0.06
    "دَخَلَ Act": -0.29
    "دَخْل -": 0.26
    "دَعَا Act": -0.11
    "دَعَا Pass": 0.14
    "دَفَعَ Act": 0.09
    "دَفَعَ Pass": -0.07
    "دَفْع -": -0.05
    "دَقِيق -": -0.12
    "دَقِيقَة -": 0.12
    "دَمَّرَ Act": 0.11
    "دَمَّرَ Pass": -0.11
    "دَوْرِيَّة -": -0.07
    "دَوْرِيّ -": 0.07
    "دَيْن -": 0.08
    "دُبُر -": -0.08
    "دُبْر -": 0.14
    "دُخَان -": 0.07
    "دُرّ -": 0.08
    "دِرْهَم -": -0.08
    "دِين -": -0.13
    "دِيَة -": -0.16
    "ذَات -": -0.08
    "ذَكَر -": -0.05
    "ذَكَرَ Act": 0.06
    "ذَمّ -": 0.08
    "ذَهَب -": 0.13
    "ذَهَبَ Pass": -0.14
    "ذُو -": 0.12
    "ذِمِّيّ -": -0.11
    "رَأَسَ Act": -0.23
    "رَأَى Pass": -0.07
    "رَأْس -": 0.23
    "رَاجِحِي -": -0.14
    "رَانَ Act": 0.07
    "رَبَطَ Act": 0.06
    "رَبْط -": -0.06
    "رَتَّبَ Act": -0.09
    "رَجَعَ Act": -0.09
    "رَجِل -": 0.08
    "رَحِم -": 0.17
    "رَحِمَ Act": -0.19
    "رَسَمَ Act": 0.09
    "رَسَمَ Pass": -0.09
    "رَشَد -": 0.25
    "رَشَّحَ Act": 0.07
    "رَضِيَ Act": -0.12
    "رَضّ -": 0.09
    "رَطْب -": 0.11
    "رَفَعَ Act": 0.07
    "رَفَعَ Pass": -0.14
    "رَفْع -": 0.07
    "رَقِيَ Act": 0.07
    "رَقِيَ Pass": -0.07
    "رَكَّبَ Act": 0.1
    "رَكُوب -": 0.08
    "رَكِبَ Act": -0.19
    "رَكِنَ Act": 0.09
    "رَمَى Act": -0.07
    "رَمَّاح -": 0.07
    "رَنَا Act": -0.14
    "رَهَنَ Act": -0.15
    "رَيَّا -": 0.07
    "رَيَّان -": 0.09
    "رُشْد -": -0.25
    "رُطَب -": -0.13
    "رُكُوب -": -0.08
    "رُكْن -": -0.09
    "رُمْح -": -0.07
    "رُوحَانِيَّة -": -0.07
    "رُوحَانِيّ -": 0.07
    "رُوسِيَا -": -0.14
    "رُوسِيّ -": 0.21
    "رِجْل -": -0.18
    "رِيَان -": -0.09
    "زَارَ Act": -0.29
    "زَجَّاج -": -0.14
    "زَرَعَ -": -0.07
    "زَرَعَ Act": -0.07
    "زَرَى Act": 0.16
    "زَرْع -": 0.09
    "زَعَمَ Pass": -0.07
    "زَوَّجَ Act": -0.09
    "زَوْج -": 0.07
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.15
    "سَاجِد -": 0.12
    "سَاقَ Act": 0.08
    "سَبَرَ Act": -0.07
    "سَجَدَ Act": -0.12
    "سَجَّلَ Pass": -0.1
    "سَجْن -": 0.08
    "سَحَبَ Act": 0.1
    "سَحَر -": 0.08
    "سَحْب -": -0.1
    "سَرَحَ Act": 0.2
    "سَرَقَ Act": 0.14
    "سَرَقَ Pass": -0.14
    "سَرَّاق -": 0.07
    "سَرَّحَ Act": -0.14
    "سَرِي -": 0.12
    "سَرِيَّة -": 0.06
    "سَعُودِيّ -": 0.1
    "سَعِدَ Act": -0.07
    "سَفَلَ Act": -0.09
    "سَفِلَ Act": 0.09
    "سَقَّاء -": 0.11
    "سَكَنَ Act": -0.2
    "سَكَّنَ Act": 0.17
    "سَلَف -": -0.07
    "سَلَفًا -": 0.07
    "سَلَمَة -": -0.3
    "سَلَّطَ Act": 0.07
    "سَلَّطَ Pass": -0.07
    "سَلَّمَ Act": -0.39
    "سَلَّمَ Pass": 0.13
    "سَلِيَ Act": -0.07
    "سَلْمَة -": 0.08
    "سَمَا Act": 0.09
    "سَمَك -": 0.16
    "سَمَّى Pass": -0.2
    "سَمِعَ Act": -0.09
    "سَمّ -": -0.16
    "سَمْع -": 0.09
    "سَنَام -": -0.17
    "سَنَة -": -0.12
    "سَنَّ Act": 0.13
    "سَنَّ Pass": -0.13
    "سَوَّقَ Act": -0.08
    "سَيِّد -": 0.08
    "سَيِّدَة -": -0.08
    "سُرَاقَة -": -0.07
    "سُرِّيّ -": -0.15
    "سُعُودِيَّة -": -0.05
    "سُكَّر -": 0.23
    "سُكْر -": -0.26
    "سُلَّم -": 0.09
    "سُلَّمَة -": 0.23
    "سُمْك -": -0.06
    "سِجِلّ -": 0.07
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ -": 0.11
    "سِقَاء -": -0.11
    "سِلْم -": 0.26
    "سِمَاك -": 0.09
    "شَاءَ Pass": 0.09
    "شَابَهَ Act": -0.07
    "شَارَكَ Act": 0.07
    "شَاهَدَ Act": -0.06
    "شَاهِد -": 0.09
    "شَبَاب -": -0.05
    "شَبَكَة -": -0.07
    "شَبَه -": -0.17
    "شَبّ -": 0.05
    "شَخَّصَ Pass": -0.09
    "شَخْص -": 0.07
    "شَخْصِيَّة -": -0.12
    "شَخْصِيّ -": 0.12
    "شَدّ -": 0.14
    "شَرَّعَ Act": -0.06
    "شَرِير -": 0.08
    "شَرِيعَة -": 0.14
    "شَرّ -": 0.07
    "شَعَرَ Act": 0.22
    "شَعَرَ Pass": -0.3
    "شَعْر -": -0.24
    "شَقِيق -": 0.07
    "شَقِيقَة -": -0.07
    "شَقّ -": -0.15
    "شَكَّلَ Act": 0.05
    "شَهَّى Act": -0.09
    "شَهِدَ Act": 0.07
    "شَهِدَ Pass": 0.07
    "شَهِيّ -": 0.09
    "شَيَّعَ Pass": -0.07
    "شَيْء -": -0.09
    "شَيْبَة -": -0.14
    "شُبَّاك -": 0.07
    "شِبْه -": 0.17
    "شِرِّير -": -0.08
    "شِعَار -": 0.15
    "شِقّ -": 0.15
    "شِيبَة -": 0.14
    "شِيلِي -": -0.12
    "شِيلِيّ -": 0.12
    "صَاحَبَ Act": 0.07
    "صَاحِب -": -0.07
    "صَاع -": -0.11
    "صَبَّ Pass": -0.09
    "صَبِيّ -": 0.07
    "صَبّ -": -0.07
    "صَبْر -": -0.15
    "صَبْرَا -": 0.15
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.11
    "صَدَّقَ Act": 0.15
    "صَدَّقَ Pass": -0.21
    "صَدِيق -": -0.14
    "صَعِدَ Act": -0.05
    "صَعِدَ Pass": 0.05
    "صَفَّ Act": 0.21
    "صَفَّ Pass": -0.21
    "صَفّ -": 0.11
    "صَلَاة -": -0.12
    "صَلَى Act": 0.07
    "صَلَّى Act": -0.07
    "صَنَعَ Act": 0.17
    "صَنَعَ Pass": -0.11
    "صَوْت -": -0.09
    "صُحُفِيّ -": -0.11
    "صُدْغ -": -0.14
    "صُدْغِيّ -": 0.09
    "صِحَافَة -": 0.07
    "صِدِّيق -": 0.07
    "صِدِّيقِي -": 0.07
    "صِدْق -": 0.08
    "صِلَة -": 0.12
    "صِمَّة -": -0.06
    "ضَارَ Act": 0.09
    "ضَرَبَ Act": 0.14
    "ضَرَبَ Pass": -0.14
    "ضَعْف -": -0.16
    "ضَمَّ Act": -0.06
    "ضَمِنَ Act": -0.09
    "ضُعْف -": 0.15
    "ضِمْنَ -": 0.09
    "طَابَقَ Act": -0.06
    "طَالَبَ Act": 0.12
    "طَالِب -": -0.12
    "طَرَحَ Act": 0.07
    "طَرَحَ Pass": -0.07
    "طَرَقَ Act": -0.12
    "طَرِيق -": 0.12
    "طَلَبَ Act": -0.07
    "طَلَقَة -": 0.23
    "طَلْقَة -": -0.23
    "طَوَّرَ Act": 0.14
    "طَوَّرَ Pass": -0.08
    "طِفْل -": -0.07
    "ظَالِم -": 0.12
    "ظَفِرَ Act": -0.07
    "ظَلَام -": -0.12
    "ظَهَرَ Act": -0.2
    "ظَهْر -": 0.08
    "ظُهْر -": 0.07
    "عَاتِق -": 0.24
    "عَادَ Act": 0.05
    "عَادَ Pass": -0.23
    "عَاصِي -": -0.24
    "عَاقَبَ Act": -0.07
    "عَالَم -": -0.05
    "عَامّ -": -0.06
    "عَبَدَ Act": -0.24
    "عَبَرَ Act": -0.05
    "عَبَّدَ Act": 0.17
    "عَبّ -": 0.09
    "عَبْد -": -0.1
    "عَبْدُه -": 0.27
    "عَتَقَ Act": -0.21
    "عَثَرَ Act": 0.07
    "عَثَرَ Pass": -0.07
    "عَجَل -": 0.11
    "عَجَّلَ Pass": -0.09
    "عَدَا Pass": 0.1
    "عَدَد -": -0.17
    "عَدَلَ Act": 0.08
    "عَدَّ Pass": -0.14
    "عَدَّلَ Act": -0.12
    "عَدِيّ -": -0.55
    "عَدّ -": 0.18
    "عَرَض -": -0.06
    "عَرَضَ Act": -0.07
    "عَرَضَ Pass": 0.14
    "عَرَفَ Act": 0.07
    "عَرَفَ Pass": -0.11
    "عَرَّفَ Act": -0.06
    "عَرْضَة -": -0.07
    "عَزَرَ Act": 0.15
    "عَزَّرَ Act": -0.15
    "عَشْرَة -": -0.07
    "عَصَاة -": 0.24
    "عَطَفَ Act": 0.21
    "عَطَفَ Pass": -0.21
    "عَفْوًا -": -0.07
    "عَقَدَ Pass": 0.09
    "عَقَّدَ Act": -0.08
    "عَكَسَ Act": 0.08
    "عَكْس -": -0.08
    "عَلَا Act": -0.17
    "عَلَم -": 0.09
    "عَلَى -": -0.07
    "عَلَّمَ Act": -0.16
    "عَلِمَ Pass": -0.14
    "عَلِيّ -": 0.08
    "عَمَارَة -": -0.07
    "عَمَّان -": 0.13
    "عَمَّرَ Act": 0.11
    "عَمِلَ Act": 0.15
    "عَمِلَ Pass": -0.24
    "عَمْد -": -0.15
    "عَيَّنَ Act": 0.08
    "عَيِّنَة -": -0.09
    "عُبَيْد -": -0.14
    "عُتِيّ -": 0.08
    "عُدَيّ -": 0.39
    "عُدَّة -": -0.13
    "عُرْضَة -": 0.07
    "عُمَان -": -0.13
    "عُمَر -": -0.27
    "عُمَرِيّ -": 0.13
    "عُمُر -": -0.12
    "عُمْر -": 0.29
    "عِدَة -": 0.2
    "عِلْم -": 0.12
    "عِمَاد -": 0.15
    "عِمَارَة -": 0.07
    "عِمَامَة -": -0.09
    "غَالَ Pass": -0.09
    "غَصَبَ Pass": -0.14
    "غَصْب -": 0.14
    "غَلَبَ Act": -0.08
    "غَمَزَ Act": -0.12
    "غَمْز -": 0.12
    "غَيْر -": -0.09
    "غُرَّة -": -0.13
    "غِرَّة -": 0.13
    "فَاتَ Act": -0.12
    "فَارَقَ Act": -0.14
    "فَارِق -": 0.14
    "فَاضَلَ Act": 0.07
    "فَاضِل -": -0.07
    "فَتَحَ Act": 0.12
    "فَتَحَ Pass": -0.17
    "فَتْح -": -0.1
    "فَجّ -": -0.07
    "فَحَصَ Act": -0.15
    "فَحْص -": 0.15
    "فَرَد -": -0.07
    "فَرَضَ Act": 0.15
    "فَرَّ Act": 0.08
    "فَرَّجَ Act": -0.09
    "فَرَّدَ Act": 0.09
    "فَرْض -": -0.15
    "فَرْق -": -0.27
    "فَصَلَ Act": 0.18
    "فَصَلَ Pass": 0.07
    "فَصْل -": -0.24
    "فَضَّلَ Act": -0.3
    "فَطُور -": 0.08
    "فَعَّالِيَّة -": -0.07
    "فَقَدَ Act": 0.24
    "فَقَدَ Pass": -0.26
    "فَقْد -": 0.07
    "فَقْرَة -": -0.07
    "فَكَّرَ Act": -0.09
    "فَكَّرَ Pass": 0.09
    "فَم -": 0.08
    "فَنَاء -": 0.15
    "فَهِمَ Pass": -0.21
    "فُطْر -": -0.08
    "فُلَان -": -0.11
    "فِجّ -": 0.07
    "فِرْقَة -": 0.21
    "فِعْلِيّ -": 0.08
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.15
    "فِيزِيَائِي -": 0.07
    "فِيزْيَائِيّ -": -0.07
    "قَائِل -": -0.08
    "قَاتَلَ Act": 0.15
    "قَاتَلَ Pass": -0.15
    "قَارَبَ Act": -0.05
    "قَاسَ Pass": -0.14
    "قَالَ -": 0.07
    "قَالَ Pass": -0.07
    "قَامَ Pass": 0.09
    "قَبِلَ Act": -0.06
    "قَبِيعَة -": -0.08
    "قَبْل -": -0.07
    "قَبْلَ -": -0.06
    "قَبْلُ -": -0.08
    "قَتَلَ Act": 0.05
    "قَتَلَ Pass": -0.14
    "قَتْل -": 0.08
    "قَدَّرَ Act": 0.15
    "قَدَّرَ Pass": -0.15
    "قَدَّمَ Act": 0.34
    "قَدَّمَ Pass": -0.26
    "قَدّ -": 0.09
    "قَدْ -": -0.17
    "قَرَنَ Act": -0.15
    "قَرَّاب -": 0.05
    "قَرُبَ Act": -0.09
    "قَرْن -": 0.15
    "قَسَمَ Act": -0.16
    "قَسَّمَ Act": 0.05
    "قَصَرَ Act": -0.15
    "قَصَّرَ Act": 0.07
    "قَصْر -": 0.07
    "قَطَر -": -0.1
    "قَطَعَ Act": -0.42
    "قَطْر -": 0.07
    "قَطْع -": 0.3
    "قَلَق -": 0.08
    "قَلَّ Act": 0.18
    "قَلَّدَ Act": 0.22
    "قَلَّدَ Pass": -0.29
    "قَلَّصَ Act": 0.07
    "قَلَّلَ Act": -0.05
    "قَلِق -": -0.08
    "قَوَى -": 0.08
    "قَوَّى Act": -0.14
    "قَوْل -": -0.07
    "قَيَّدَ Act": 0.17
    "قَيَّدَ Pass": -0.14
    "قَيِّم -": -0.15
    "قَيْس -": 0.09
    "قَيْل -": 0.07
    "قُدُس -": 0.19
    "قُدْس -": -0.19
    "قُرَشِيّ -": -0.12
    "قُرْب -": 0.09
    "قُرْبَان -": -0.05
    "قُنّ -": 0.07
    "قُوت -": -0.14
    "قُوَّة -": 0.07
    "قِبَل -": 0.15
    "قِرْش -": 0.12
    "قِطَار -": -0.07
    "قِطْعَة -": 0.12
    "قِنّ -": -0.07
    "قِيمَة -": 0.11
    "كَانَ Act": -0.15
    "كَانَ Pass": 0.12
    "كَبُرَ Act": -0.09
    "كَتَبَ Pass": -0.23
    "كَرْم -": -0.07
    "كَسَرَ Act": 0.07
    "كَسَرَ Pass": -0.14
    "كَسْب -": -0.08
    "كَفْر -": 0.38
    "كَمَّلَ Act": 0.1
    "كَمَّلَ Pass": -0.1
    "كَمّ -": 0.21
    "كَنّ -": 0.08
    "كَوَّبَ Act": -0.06
    "كَوَّنَ Act": 0.06
    "كَوْم -": 0.14
    "كَوْمَة -": -0.07
    "كَيّ -": 0.09
    "كُرَّاس -": -0.06
    "كُرْسِيّ -": 0.06
    "كُفْر -": -0.38
    "كُوب -": -0.14
    "كُوبَا -": 0.14
    "كُورِي -": -0.07
    "كُورِيّ -": 0.07
    "كُوم -": -0.12
    "كِتَاب -": 0.28
    "كْيُو -": 0.07
    "لَا -": -0.06
    "لَاس -": -0.05
    "لَانَ Act": 0.11
    "لَبِسَ Act": 0.07
    "لَبِسَ Pass": -0.12
    "لَحِقَ Act": -0.06
    "لَحْم -": 0.25
    "لَزَّ Act": -0.07
    "لَزِمَ Act": 0.06
    "لَعِب -": 0.19
    "لَعِبَ Act": -0.06
    "لَعِبَ Pass": 0.06
    "لَعْب -": -0.27
    "لَفَتَ Act": 0.07
    "لَكَمَ Act": 0.15
    "لَمَّا -": -0.24
    "لَمْ -": -0.18
    "لَهْجَة -": -0.05
    "لَوْ -": -0.12
    "لَيْتَ -": 0.07
    "لَيْل -": 0.08
    "لَيْلَة -": -0.08
    "لُحْمَة -": -0.28
    "لُو -": 0.08
    "لِ -": -0.18
    "لِمَ -": 0.14
    "لٰكِنْ -": -0.12
    "مَا -": 0.19
    "مَات -": 0.12
    "مَاتَ Act": -0.1
    "مَال -": 0.12
    "مَالِك -": -0.15
    "مَبْنَى -": 0.15
    "مَتْحَف -": -0.14
    "مَثَّلَ Act": -0.07
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَجْمَع -": 0.05
    "مَحْفَظَة -": 0.18
    "مَخْبَر -": 0.07
    "مَخْرَج -": 0.06
    "مَدَارِك -": -0.08
    "مَدْعَاة -": -0.07
    "مَرَّ Act": -0.1
    "مَرْكَب -": -0.07
    "مَظْلِمَة -": -0.07
    "مَعْلَم -": 0.09
    "مَفْرِق -": 0.05
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.14
    "مَكَا Act": -0.09
    "مَكْنَكَ Act": 0.09
    "مَلَك -": -0.14
    "مَلَكَة -": -0.08
    "مَلِك -": 0.34
    "مَنَحَ Act": 0.15
    "مَنَى Pass": 0.07
    "مَنِيّ -": 0.08
    "مَنْ -": -0.68
    "مَنْح -": -0.11
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة -": -0.05
    "مَوَّلَ Act": 0.07
    "مَوَّلَ Pass": -0.07
    "مَوْجَة -": 0.07
    "مَوْطِن -": 0.07
    "مَوْقِع -": -0.06
    "مَوْلَاة -": -0.15
    "مَيَلَان -": 0.06
    "مَيَّزَ Act": -0.07
    "مُؤَخَّر -": 0.07
    "مُؤَخَّرًا -": -0.07
    "مُؤَسَّسِيّ -": 0.06
    "مُؤَلَّف -": 0.08
    "مُؤَلِّف -": -0.08
    "مُبَان -": -0.15
    "مُتَسَوِّق -": 0.07
    "مُتْحَف -": 0.14
    "مُتْعَب -": -0.1
    "مُتْعِب -": 0.12
    "مُثَنَاة -": 0.15
    "مُثَنَّى -": -0.15
    "مُجَمَّع -": -0.05
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة -": -0.15
    "مُحَاضِر -": 0.15
    "مُحَرَّم -": 0.15
    "مُحْرِم -": -0.15
    "مُخَالَفَة -": -0.12
    "مُخَالِف -": 0.12
    "مُخَيَّم -": 0.06
    "مُخَيِّم -": -0.06
    "مُخْبِر -": -0.07
    "مُخْتَلَف -": 0.08
    "مُخْتَلِف -": -0.08
    "مُخْرِج -": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.18
    "مُدِير -": 0.07
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.08
    "مُرَشَّح -": 0.07
    "مُرَشِّح -": -0.07
    "مُرّ -": 0.2
    "مُسَلَّم -": -0.12
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.14
    "مُسْتَأْجِر -": 0.14
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.15
    "مُسْتَخْدِم -": 0.12
    "مُسْتَوْرَد -": -0.08
    "مُسْتَوْرِد -": 0.08
    "مُسْلِم -": 0.12
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.07
    "مُشَاهِد -": 0.07
    "مُشْتَبَه -": 0.11
    "مُشْتَبِه -": -0.07
    "مُصَنَّف -": 0.35
    "مُصَنِّف -": -0.35
    "مُصِرّ -": 0.11
    "مُظْلِم -": 0.07
    "مُعَتَّق -": 0.07
    "مُعَظَّم -": -0.08
    "مُعَلِّم -": -0.09
    "مُعَيَّن -": -0.08
    "مُعِين -": 0.08
    "مُعْتَبَر -": -0.12
    "مُعْظَم -": 0.08
    "مُغَنِّي -": 0.14
    "مُفَاجَأَة -": -0.08
    "مُفَارَقَة -": 0.2
    "مُفَارِق -": -0.2
    "مُفَاوَضَة -": -0.12
    "مُفَاوِض -": 0.12
    "مُقَابَلَة -": -0.07
    "مُقَابِل -": 0.07
    "مُقَاسِم -": -0.08
    "مُقَيَّد -": 0.1
    "مُقَيِّد -": -0.1
    "مُكَوَّن -": -0.07
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْكِيّ -": -0.07
    "مُنَازِع -": -0.06
    "مُنَافِس -": -0.07
    "مُنَضَّد -": 0.07
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.14
    "مُنَظِّم -": 0.12
    "مُنْخَرِط -": 0.05
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.08
    "مُنْفَق -": 0.09
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.15
    "مُهِمَّة -": 0.08
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.19
    "مُوجَب -": -0.33
    "مُوجِب -": 0.33
    "مُوَاطِن -": -0.07
    "مُوَالِي -": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.06
    "مُوَضِّح -": 0.42
    "مُوَقَّع -": 0.06
    "مِئَة -": -0.07
    "مِائَة -": 0.07
    "مِثْل -": -0.15
    "مِحْفَظَة -": -0.18
    "مِصْر -": -0.19
    "مِكَبّ -": -0.07
    "مِلَفَّة -": -0.08
    "مِلَفّ -": 0.08
    "مِلْك -": -0.24
    "مِنْ -": 0.61
    "مِنْه -": 0.09
    "مِيلَان -": -0.06
    "نَائِم -": 0.08
    "نَابَ Act": -0.07
    "نَاصَرَ Act": 0.05
    "نَاصِر -": -0.05
    "نَافِذ -": 0.14
    "نَافِذَة -": -0.14
    "نَامَ Act": -0.18
    "نَحْو -": -0.22
    "نَحْوَ -": 0.22
    "نَخَرَ Act": 0.07
    "نَدَم -": 0.09
    "نَدِمَ -": -0.09
    "نَزَعَ Act": -0.15
    "نَزَعَ Pass": 0.07
    "نَزَلَ Act": -0.14
    "نَزْع -": 0.08
    "نَزْل -": 0.1
    "نَسَبَ -": -0.39
    "نَسَق -": 0.09
    "نَسَّاء -": 0.07
    "نَسْق -": -0.09
    "نَشَأَ Act": 0.11
    "نَشَرَ Pass": -0.07
    "نَشِيَ Act": -0.07
    "نَشْرَة -": 0.07
    "نَصَحَ Act": -0.1
    "نَصَحَ Pass": 0.1
    "نَظَر -": -0.06
    "نَظَّمَ Pass": -0.1
    "نَظْم -": -0.08
    "نَعَلَ Act": 0.12
    "نَعَلَ Pass": -0.15
    "نَفَر -": -0.11
    "نَفِسَ Act": 0.07
    "نَفْس -": -0.07
    "نَقَصَ Pass": 0.08
    "نَقَلَ Act": -0.16
    "نَقْل -": 0.09
    "نَمَا Act": 0.14
    "نَمَّ Act": 0.08
    "نَوَى Act": -0.18
    "نَوَى Pass": 0.18
    "نَوَّمَ Act": -0.07
    "نَوْم -": -0.08
    "نَيْل -": 0.2
    "نُصْب -": -0.07
    "نُمُوّ -": -0.08
    "نِت -": 0.08
    "نِسَاء -": -0.15
    "نِسْبَة -": 0.39
    "نِصَاب -": 0.07
    "نِصْف -": -0.14
    "نِظَام -": 0.12
    "نِيل -": -0.2
    "هَبَّ Act": 0.1
    "هَدَف -": -0.07
    "هَدَفَ Act": 0.07
    "هَزّ -": 0.32
    "هَلَكَ Act": 0.08
    "هَمّ -": 0.07
    "هَنْغَارْيَا -": 0.09
    "هَيَّبَ Act": 0.07
    "هُنْغَارِيّ -": -0.09
    "هُو -": 0.09
    "وَاجَهَ Pass": 0.15
    "وَاقِع -": 0.09
    "وَثِر -": -0.07
    "وَجَبَ Act": 0.09
    "وَجَبَ Pass": 0.09
    "وَجَدَ Act": -0.1
    "وَجَدَ Pass": -0.11
    "وَجَّهَ Act": 0.16
    "وَجْه -": -0.4
    "وَحِل -": 0.06
    "وَحْد -": -0.08
    "وَحْل -": -0.06
    "وَدَج -": -0.12
    "وَدَّ Act": -0.07
    "وَرَسَ Act": 0.07
    "وَرَم -": -0.08
    "وَرْس -": -0.07
    "وَرْشَة -": 0.28
    "وَزَّعَ Act": 0.17
    "وَزَّعَ Pass": -0.17
    "وَسَّعَ Act": -0.23
    "وَصَفَ Act": -0.06
    "وَصَلَ Act": 0.14
    "وَضَعَ Pass": 0.1
    "وَضْع -": -0.15
    "وَعَدَ Act": 0.2
    "وَفَاة -": 0.12
    "وَفَّرَ Pass": 0.06
    "وَفَّى Act": 0.1
    "وَفَّى Pass": -0.15
    "وَفْق -": 0.07
    "وَقَعَ Act": -0.07
    "وَقَّعَ Pass": -0.08
    "وَقْع -": 0.08
    "وَكَالَة -": -0.05
    "وَلَايَة -": -0.11
    "وَلَد -": 0.07
    "وَلَدَ Act": 0.23
    "وَلَدَ Pass": -0.27
    "وَلَه -": 0.06
    "وَلَّدَ Pass": -0.07
    "وَلِيّ -": -0.11
    "وَلْس -": -0.07
    "وُلْد -": 0.06
    "وِفْق -": -0.15
    "وِفْقًا -": 0.09
    "وِكَالَة -": 0.05
    "وِلَايَة -": 0.11
    "وِيلْز -": 0.07
    "يَد -": -0.07
    "يَسَّ Act": -0.07
    "يَوْم -": 0.14
    "يَوْمِيّ -": -0.14
    "يُو -": -0.07
    "يُونْغ -": -0.08
    "يِن -": 0.07
  "word lemma construct":
    "آخِر +": -0.11
    "آخِر -": 0.14
    "آسَفَ -": 0.08
    "آسِف -": -0.1
    "آلِيَّة +": 0.07
    "آلِيَّة -": -0.07
    "آمَنَ -": -0.08
    "آن -": 0.28
    "آنَسَ -": -0.06
    "آهَ -": 0.15
    "أَب -": -0.15
    "أَبَى -": 0.07
    "أَبْرَز +": -0.09
    "أَتَمَّ -": -0.14
    "أَثَّ -": -0.08
    "أَجَابَ -": -0.16
    "أَجْوَف -": 0.2
    "أَحَبَّ -": -0.11
    "أَحَبّ +": 0.12
    "أَحَدَّ -": -0.07
    "أَحَقّ -": -0.07
    "أَحَلَّ -": -0.09
    "أَحْدَث +": 0.07
    "أَحْدَث -": -0.07
    "أَحْرَزَ +": -0.08
    "أَخ +": 0.07
    "أَخ -": -0.1
    "أَخَذَ -": -0.09
    "أَخْبَرَ -": -0.15
    "أَخْرَجَ -": -0.12
    "أَدَارَ -": -0.07
    "أَدْلَى -": -0.18
    "أَرَادَ -": 0.08
    "أَرْبَع -": -0.05
    "أَرْض +": 0.14
    "أَرْض -": -0.06
    "أَرْضِيّ -": -0.06
    "أَرْوَاق +": -0.09
    "أَزْمَة +": 0.05
    "أَزْمَة -": -0.09
    "أَزْوَر -": 0.11
    "أَسْرَع -": -0.07
    "أَسْعَدَ -": 0.07
    "أَسْمَى -": -0.09
    "أَسْوَأ +": -0.09
    "أَسْوَأ -": 0.09
    "أَشْعَر -": 0.11
    "أَشْكَلَ -": -0.15
    "أَشْهَدَ -": -0.16
    "أَصَابَ -": 0.08
    "أَصَرَّ -": 0.08
    "أَصَّلَ -": 0.09
    "أَصْل +": -0.18
    "أَطَلَّ -": -0.08
    "أَطْلَقَ -": 0.14
    "أَطْوَل +": -0.17
    "أَطْوَل -": 0.17
    "أَظْهَرَ -": 0.11
    "أَعْتَقَ -": -0.09
    "أَعْلَم -": 0.22
    "أَعْمَر +": 0.15
    "أَعْمَرَ -": -0.17
    "أَعْمَلَ -": 0.15
    "أَغْلَب -": 0.12
    "أَغْنَى +": -0.14
    "أَفَرَ -": -0.08
    "أَفْرَجَ -": 0.09
    "أَفْرَدَ -": -0.24
    "أَفْضَل +": -0.3
    "أَفْضَل -": 0.29
    "أَفْضَلَ -": 0.34
    "أَقَلَّ -": -0.05
    "أَقْدَمَ -": 0.08
    "أَقْسَمَ -": 0.06
    "أَقْوَى -": 0.11
    "أَكْبَر +": -0.1
    "أَكْبَر -": 0.06
    "أَكْثَر +": 0.48
    "أَكْثَر -": -0.45
    "أَكْل +": -0.08
    "أَلَّا -": 0.21
    "أَلِف -": -0.1
    "أَلِفَ -": -0.07
    "أَلْزَمَ -": -0.06
    "أَلْغَى -": -0.07
    "أَلْف -": 0.05
    "أَلْقَى -": 0.1
    "أَمَة -": -0.27
    "أَمَرَ -": 0.08
    "أَمَرّ -": 0.12
    "أَمَسّ -": 0.09
    "أَمَّا -": -0.07
    "أَمَّنَ -": 0.08
    "أَمِنَ -": -0.14
    "أَمِين +": 0.08
    "أَمِين -": -0.08
    "أَمْ -": 0.13
    "أَمْر -": -0.28
    "أَمْس -": 0.08
    "أَمْسِ -": -0.16
    "أَمْنَى -": -0.11
    "أَنْشَأَ -": -0.11
    "أَنْف -": -0.12
    "أَنْفَقَ -": -0.09
    "أَنْكَرَ -": -0.07
    "أَنْهَى -": 0.07
    "أَهَابَ -": 0.06
    "أَهَّلَ -": 0.12
    "أَهْدَرَ -": -0.19
    "أَهْل +": -0.16
    "أَهْلًا -": -0.05
    "أَهْلَكَ -": -0.08
    "أَوَّل +": -0.34
    "أَوَّل -": 0.29
    "أَوَّلًا -": -0.2
    "أَوَّلَ -": -0.09
    "أَوْج -": -0.07
    "أَوْجَبَ -": -0.09
    "أَوْجُه -": 0.07
    "أَوْدَى -": -0.06
    "أَوْرَعَ -": -0.07
    "أَوْسَعَ -": 0.15
    "أَوْضَحَ +": -0.19
    "أَوْضَحَ -": -0.29
    "أَوْفَى -": 0.18
    "أَوْلَى -": -0.09
    "أَيَّمَا +": 0.09
    "أَيُّمَا -": -0.09
    "أَيّ +": 0.37
    "أَيّ -": 0.09
    "أَيْ -": -0.45
    "أَيْض -": 0.35
    "أَيْضًا -": -0.35
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.17
    "أُمِّيَّة +": 0.15
    "أُمّ +": -0.13
    "أُودِي -": 0.06
    "أُورُوبِي -": -0.21
    "أُورُوبِّيّ -": 0.17
    "إيه -": -0.15
    "إِبِل -": -0.41
    "إِبْل -": 0.36
    "إِتْمَام +": -0.05
    "إِتْمَام -": 0.05
    "إِجْرَاء +": -0.07
    "إِجْرَاء -": 0.07
    "إِدْوَارْدُو -": 0.08
    "إِذَا -": -0.23
    "إِذَنْ -": 0.23
    "إِسْرَائِيل +": 0.07
    "إِسْرَائِيل -": -0.07
    "إِسْكَنْدَرُون -": 0.09
    "إِعْدَاد +": -0.1
    "إِعْدَاد -": 0.1
    "إِغْلَاق +": -0.07
    "إِغْلَاق -": 0.07
    "إِكْسْتَر -": 0.09
    "إِمْكَانِيَّة +": -0.06
    "إِمْكَانِيَّة -": 0.06
    "إِنَّ -": 0.22
    "إِنْ -": -0.22
    "إِنْجَاز +": -0.08
    "إِنْجَاز -": 0.08
    "إِنْس -": 0.15
    "إِنْسِيّ -": -0.15
    "إِيرَان +": 0.07
    "إِيرَان -": -0.07
    "الْآنَ -": -0.34
    "اِئْتَمَنَ -": -0.08
    "اِبْن +": -0.42
    "اِتَّبَعَ -": 0.11
    "اِتِّفَاق +": 0.12
    "اِتِّفَاق -": -0.12
    "اِثْنَانِ -": -0.12
    "اِثْنَيْن -": 0.12
    "اِحْتَكَّ -": 0.09
    "اِحْتِمَال +": -0.07
    "اِحْتِمَال -": 0.07
    "اِخْتِيَار +": -0.08
    "اِخْتِيَار -": 0.08
    "اِرْتِفَاع +": 0.07
    "اِرْتِفَاع -": -0.07
    "اِسْتَأْذَنَ -": -0.14
    "اِسْتَأْمَنَ -": -0.14
    "اِسْتَبْرَأَ -": -0.21
    "اِسْتِفْتَاء +": 0.12
    "اِسْتِفْتَاء -": -0.12
    "اِسْتِنَاد -": -0.05
    "اِسْتِنَادًا -": 0.05
    "اِشْتَبَهَ -": -0.09
    "اِعْتَبَرَ -": 0.12
    "اِعْتَدَى -": 0.15
    "اِعْتَدَّ -": -0.15
    "اِعْتِبَار +": -0.06
    "اِعْتِبَار -": 0.1
    "اِقْتِصَاد +": 0.09
    "اِقْتِصَاد -": -0.09
    "اِكْتِشَاف +": -0.09
    "اِكْتِشَاف -": 0.09
    "اِمْرَأَة +": 0.12
    "اِمْرَأَة -": -0.07
    "اِنْعَقَدَ -": -0.07
    "اِهْتَمَّ -": -0.09
    "بَارَ -": -0.07
    "بَارُون -": 0.05
    "بَارِي -": -0.05
    "بَاهَ -": -0.08
    "بَتَّة -": 0.13
    "بَثَّ -": -0.07
    "بَثّ -": 0.07
    "بَحْث -": -0.1
    "بَحْرَيْن -": -0.07
    "بَدَل +": -0.09
    "بَدَّلَ -": 0.08
    "بَدْء +": -0.06
    "بَدْء -": 0.06
    "بَرُدَ -": 0.07
    "بَرّ +": 0.21
    "بَرْء -": 0.16
    "بَرْد +": 0.07
    "بَرْنَامَج +": 0.07
    "بَرْنَامَج -": -0.07
    "بَرْهَنَ -": 0.15
    "بَشَّرَ -": -0.07
    "بَطَالَة -": -0.12
    "بَعَثَ -": -0.21
    "بَعَّ -": 0.12
    "بَعَّضَ -": -0.07
    "بَعُدَ -": -0.07
    "بَعْث +": 0.21
    "بَعْدَ -": -0.06
    "بَعْدُ -": -0.14
    "بَعْض +": 0.1
    "بَعْض -": -0.1
    "بَكْر +": -0.15
    "بَكْر -": 0.12
    "بَلَد +": 0.07
    "بَلَدِيَّة -": -0.09
    "بَلَدِيّ -": 0.09
    "بَلِيّ -": -0.08
    "بَلْدَة +": -0.05
    "بَنَى -": 0.08
    "بَهْز -": -0.34
    "بَوَّرَ -": 0.07
    "بَيَّنَ -": 0.05
    "بَيْت +": 0.14
    "بَيْت -": -0.14
    "بَيْع +": -0.11
    "بَيْن -": 0.07
    "بَيْنَ -": -0.12
    "بُرْء -": -0.16
    "بُعْد +": 0.09
    "بُعْد -": 0.12
    "بُنَي +": -0.15
    "بُنّ -": 0.25
    "بُولُس -": 0.07
    "بِئْر +": 0.12
    "بِئْر -": -0.12
    "بِرّ +": -0.17
    "بِطَالَة -": 0.12
    "بِن -": 0.2
    "بِنَاء -": -0.07
    "بِي -": -0.17
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.12
    "بْيُونْغ -": 0.08
    "تَأَخَّرَ -": -0.1
    "تَأَخُّر -": 0.1
    "تَبَادَلَ -": 0.1
    "تَبَادُل +": -0.05
    "تَبِعَة -": -0.06
    "تَتَمَّرَ -": -0.13
    "تَجَاوَزَ -": 0.1
    "تَجَاوُز +": -0.09
    "تَجَلَّلَ -": 0.08
    "تَجْرِبَة +": 0.08
    "تَجْرِبَة -": -0.08
    "تَحَاوَرَ -": -0.09
    "تَحَدَّثَ -": -0.08
    "تَحَرُّك +": -0.07
    "تَحَرُّك -": 0.07
    "تَحَكُّم -": -0.06
    "تَحَمُّل +": -0.07
    "تَحْتَ -": 0.14
    "تَحْرِيم +": -0.15
    "تَحْرِيم -": 0.15
    "تَخَلُّص -": 0.06
    "تَدَوَّرَ -": 0.12
    "تَدْوِينَة +": 0.07
    "تَدْوِينَة -": -0.07
    "تَرَاقَى -": -0.07
    "تَرَتَّبَ -": 0.09
    "تَرَشُّح -": -0.07
    "تَرَكَ -": 0.17
    "تَرْك +": -0.06
    "تَرْك -": -0.16
    "تَزَبَّبَ -": -0.13
    "تَزَوَّجَ -": -0.06
    "تَسَلَّمَ -": -0.07
    "تَسَمَّى -": 0.08
    "تَسْجِيل +": 0.06
    "تَسْجِيل -": -0.06
    "تَشَارَكَ -": -0.07
    "تَشَبُّه +": 0.07
    "تَشَكُّل +": 0.08
    "تَصَرُّف -": -0.09
    "تَطَابُق +": 0.06
    "تَطَوَّرَ -": -0.12
    "تَطَوُّر +": 0.09
    "تَعَاقُب +": 0.07
    "تَعَاوَنَ -": -0.08
    "تَعَاوُن +": 0.08
    "تَعَب -": -0.16
    "تَعَطُّل +": -0.07
    "تَعَهُّد +": 0.05
    "تَعَهُّد -": -0.05
    "تَعْب -": 0.16
    "تَغَيُّر +": 0.08
    "تَفَاعُلِيّ +": 0.05
    "تَفَرُّد +": 0.15
    "تَقَدَّمَ -": -0.17
    "تَقَلَّدَ +": 0.08
    "تَقَلَّدَ -": 0.15
    "تَقَلَّصَ -": -0.07
    "تَقْرِيب -": 0.12
    "تَقْرِيبًا -": -0.12
    "تَقْرِير +": 0.06
    "تَقْرِير -": -0.06
    "تَكَوَّنَ -": -0.08
    "تَكَّ -": 0.1
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَلِفَ -": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ -": 0.14
    "تَمَيُّز +": 0.07
    "تَمَّ -": 0.14
    "تَنَاوَلَ -": -0.09
    "تَنَاوُل -": 0.07
    "تَوَفَّى -": -0.18
    "تَوْصِيَة +": 0.08
    "تَوْصِيَة -": -0.08
    "تَوْفِير +": -0.17
    "تَوْفِير -": 0.17
    "تِشْرِين +": -0.12
    "تِشْرِين -": 0.12
    "تِقْنِيَّة -": -0.07
    "ثَانِي +": -0.1
    "ثَانِي -": 0.14
    "ثَعْلَب +": 0.07
    "ثَعْلَبَة -": -0.15
    "ثَلَاث +": -0.07
    "ثَلَاث -": 0.07
    "ثَمَانٍ +": -0.11
    "ثَمَانٍ -": 0.11
    "ثَمِين +": 0.08
    "ثَمِين -": -0.08
    "جَائِزَة +": -0.26
    "جَائِزَة -": 0.21
    "جَاذِبِيَّة +": 0.1
    "جَاذِبِيَّة -": -0.1
    "جَانِب +": -0.07
    "جَانِب -": 0.07
    "جَدِيد +": 0.18
    "جَدِيد -": -0.18
    "جَدّ -": -0.23
    "جَرَّاح -": 0.09
    "جَرْبَا -": -0.1
    "جَزَر -": 0.07
    "جَزَمَ -": -0.11
    "جَزَّأَ -": 0.46
    "جَزِيرَة +": -0.09
    "جَزْم +": 0.11
    "جَعْفَر +": -0.09
    "جَعْفَر -": 0.09
    "جَلَّ -": 0.08
    "جَلَّلَ -": -0.15
    "جَمَل -": -0.26
    "جَمِيل +": 0.14
    "جَمِيل -": -0.14
    "جَمْع +": -0.08
    "جَنِين -": -0.17
    "جَهْد -": 0.16
    "جَوَّزَ -": -0.1
    "جَوْز +": 0.1
    "جَوْف -": -0.2
    "جُزَيْء -": -0.09
    "جُغْرَافِيَا +": 0.06
    "جُغْرَافِيّ +": -0.07
    "جُمْلَة +": 0.08
    "جُمْلَة -": 0.18
    "جُمْهُورِيَّة +": -0.07
    "جُمْهُورِيَّة -": 0.07
    "جُنْدُول +": 0.09
    "جُنْدُول -": 0.12
    "جُهْد -": -0.17
    "جُونْقَلِي -": 0.07
    "جِدًّا -": -0.12
    "جِدَّة -": 0.07
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.07
    "جِدّ -": 0.21
    "جِرَاحَة +": 0.06
    "جِرَاحَة -": -0.1
    "جِنِين -": 0.17
    "جِنْس +": 0.08
    "جِنْس -": -0.08
    "حَادِي -": 0.09
    "حَادّ -": -0.12
    "حَارِث +": 0.14
    "حَارِثَة -": -0.1
    "حَافَة +": 0.14
    "حَافَّة +": -0.14
    "حَافِظ +": -0.09
    "حَال -": -0.11
    "حَالَة +": -0.21
    "حَالَة -": 0.17
    "حَالِك +": 0.11
    "حَاوَرَ -": 0.08
    "حَبَلَ -": 0.12
    "حَبْل -": -0.12
    "حَتَكَ -": -0.09
    "حَثّ -": 0.08
    "حَجَر +": 0.08
    "حَجَر -": -0.08
    "حَدَث -": 0.28
    "حَدَثَ -": 0.13
    "حَدَّ -": 0.07
    "حَدَّثَ -": -0.35
    "حَدِيث +": -0.17
    "حَدِيث -": 0.17
    "حَذَفَ -": 0.09
    "حَرَصَ -": -0.09
    "حَرَمَ -": 0.09
    "حَرَّة -": -0.12
    "حَرَّمَ -": -0.09
    "حَرِصَ -": 0.09
    "حَرّ -": 0.12
    "حَرْف -": 0.15
    "حَزِنَ -": -0.1
    "حَزْم +": 0.15
    "حَزْم -": -0.15
    "حَسَب +": -0.16
    "حَسَب -": 0.09
    "حَسَن -": -0.1
    "حَسِبَ -": 0.07
    "حَصَاد -": -0.23
    "حَقّ +": -0.1
    "حَقّ -": 0.12
    "حَكَمَ +": -0.08
    "حَكَمَ -": 0.17
    "حَلَفَ -": -0.18
    "حَلَّ -": 0.14
    "حَلّ +": -0.21
    "حَلّ -": 0.23
    "حَمَام +": 0.08
    "حَمَل -": -0.07
    "حَمَلَ -": -0.07
    "حَمَّاد +": 0.07
    "حَمَّاد -": -0.07
    "حَمَّام +": -0.08
    "حَمَّلَ -": 0.13
    "حَمْل -": 0.07
    "حَنِثَ -": -0.14
    "حَيَاة +": 0.07
    "حَيَاة -": -0.14
    "حَيَّا -": 0.17
    "حَيَّة -": -0.08
    "حَيّ -": -0.06
    "حُكْم +": -0.13
    "حِدَة -": 0.1
    "حِدَّة -": -0.07
    "حِرْفَة -": -0.15
    "حِصَاد +": 0.06
    "حِصَاد -": 0.17
    "حِفَاظ +": 0.09
    "حِكَّة -": 0.09
    "حِلّ -": -0.06
    "حِلْف +": 0.11
    "حِلْف -": 0.08
    "حِلْيَة +": -0.08
    "حِين +": -0.29
    "حِين -": 0.29
    "خَاصَّة +": 0.07
    "خَافَ -": 0.06
    "خَالَ -": -0.07
    "خَالِع -": 0.15
    "خَبَر +": 0.07
    "خَبَر -": -0.09
    "خَرْج +": 0.11
    "خَرْج -": 0.08
    "خَزَّان -": 0.07
    "خَطَّاب -": -0.06
    "خَفَّ -": 0.07
    "خَلَا -": 0.21
    "خَلَفَ -": -0.09
    "خَلَّصَ -": -0.06
    "خَلَّفَ -": 0.09
    "خَلَّى -": -0.28
    "خَلِيَّة +": 0.11
    "خَلْع -": 0.23
    "خَلْق -": 0.1
    "خَنَقَ -": -0.14
    "خَنْسَاء +": 0.11
    "خَنْسَاء -": -0.11
    "خَنْق -": 0.14
    "خَيَّلَ -": 0.19
    "خَيْل -": -0.17
    "خُرُوج +": -0.07
    "خُرُوج -": 0.07
    "خُطْبَة +": -0.07
    "خُفّ -": -0.14
    "خُلُق -": -0.14
    "خُلْع -": -0.23
    "خِزَانَة -": -0.07
    "خِطَاب -": 0.14
    "خِطَابَة -": -0.06
    "خِطْبَة +": 0.07
    "خِلَال +": -0.06
    "دَا -": 0.16
    "دَاخِلِيَّة -": 0.07
    "دَاخِلِيّ -": -0.07
    "دَار +": -0.13
    "دَارَكَ -": 0.08
    "دَانْيِيل +": 0.09
    "دَبُور -": -0.06
    "دَخَلَ -": -0.29
    "دَخْل +": 0.26
    "دَرْس -": -0.07
    "دَعَا -": 0.05
    "دَفَعَ -": 0.05
    "دَفْع +": -0.13
    "دَفْع -": 0.06
    "دَقِيق -": -0.12
    "دَقِيقَة +": 0.14
    "دَلِيل +": -0.21
    "دَلِيل -": 0.21
    "دَوَاء +": 0.07
    "دَوَاء -": -0.07
    "دَوْر +": 0.07
    "دَوْرِيَّة -": -0.07
    "دَوْرِيّ -": 0.07
    "دَيْر +": -0.06
    "دَيْن -": 0.07
    "دُبُر -": -0.08
    "دُبْر -": 0.14
    "دُخَان -": 0.07
    "دُرّ -": 0.08
    "دُولَار +": 0.12
    "دُولَار -": -0.12
    "دِرْهَم -": -0.14
    "دِقَّة +": 0.09
    "دِقَّة -": -0.09
    "دِمَشْق +": 0.09
    "دِمَشْق -": -0.09
    "دِيك +": -0.06
    "دِيك -": 0.06
    "دِين -": -0.13
    "دِيَة +": -0.15
    "ذَات +": -0.08
    "ذَكَر -": -0.05
    "ذَكَرَ -": 0.07
    "ذَمّ -": 0.08
    "ذَهَب +": 0.13
    "ذَهَبَ -": -0.13
    "ذُو +": 0.12
    "ذِكْر -": -0.08
    "ذِمِّيّ -": -0.11
    "رَأَسَ -": -0.23
    "رَأَى -": -0.06
    "رَأْس +": 0.27
    "رَئِيس +": 0.06
    "رَئِيس -": -0.06
    "رَاجِحِي -": -0.14
    "رَانَ -": 0.07
    "رَبَطَ -": 0.06
    "رَبِيع -": 0.06
    "رَبْط +": -0.06
    "رَتَّبَ -": -0.09
    "رَجُل +": 0.3
    "رَجُل -": -0.24
    "رَجِل -": 0.08
    "رَحِم -": 0.17
    "رَحِمَ -": -0.19
    "رَدّ +": -0.14
    "رَدّ -": 0.09
    "رَشَد -": 0.25
    "رَشَّحَ -": 0.07
    "رَضِيَ -": -0.12
    "رَضّ +": 0.09
    "رَطْب -": 0.11
    "رَفَعَ -": -0.07
    "رَقَبَة +": 0.12
    "رَقَبَة -": -0.12
    "رَكَّبَ -": 0.15
    "رَكُوب +": 0.08
    "رَكِبَ -": -0.19
    "رَكِنَ -": 0.09
    "رَكْعَة +": 0.08
    "رَكْعَة -": -0.08
    "رَمَى -": -0.07
    "رَمَّاح -": 0.07
    "رَمْزِيّ -": -0.07
    "رَنَا -": -0.14
    "رَهَنَ -": -0.15
    "رَيَّا -": 0.07
    "رَيَّان +": 0.08
    "رُشْد -": -0.28
    "رُطَب -": -0.13
    "رُكُوب +": -0.08
    "رُكْن -": -0.09
    "رُمْح -": -0.07
    "رُوحَانِيَّة -": -0.07
    "رُوحَانِيّ -": 0.07
    "رُوسِيَا -": -0.14
    "رُوسِيّ -": 0.17
    "رِجْل +": 0.08
    "رِجْل -": -0.25
    "رِيَان -": -0.09
    "زَادَ -": 0.07
    "زَارَ -": -0.29
    "زَجَّاج -": -0.14
    "زَرَعَ -": -0.09
    "زَرَى -": 0.16
    "زَرْع -": 0.09
    "زَوَّجَ -": -0.06
    "زَوْج -": 0.07
    "زَيْد +": -0.15
    "زَيْد -": 0.1
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.15
    "سَابِق -": -0.08
    "سَاجِد -": 0.12
    "سَافِر +": -0.05
    "سَافِر -": 0.08
    "سَاقَ -": 0.08
    "سَبَب +": 0.14
    "سَبَب -": -0.12
    "سَبَرَ -": -0.07
    "سَبِيل +": -0.06
    "سَبِيل -": 0.06
    "سَجَدَ -": -0.12
    "سَجَّلَ -": -0.07
    "سَجْن -": 0.08
    "سَحَبَ -": 0.1
    "سَحَر -": 0.08
    "سَحْب +": -0.1
    "سَرَحَ -": 0.2
    "سَرَّاق +": 0.07
    "سَرَّحَ -": -0.14
    "سَرِي -": 0.12
    "سَرِيع +": -0.07
    "سَرِيع -": 0.07
    "سَرِيَّة -": 0.06
    "سَعُودِيّ -": 0.1
    "سَعِدَ -": -0.07
    "سَفَلَ -": -0.09
    "سَفِلَ -": 0.09
    "سَقَّاء -": 0.11
    "سَكَنَ -": -0.2
    "سَكَّنَ -": 0.2
    "سَلَف +": -0.07
    "سَلَفًا -": 0.07
    "سَلَمَة -": -0.3
    "سَلَّمَ -": -0.28
    "سَلِيَ -": -0.07
    "سَلْمَة -": 0.08
    "سَمَا -": 0.09
    "سَمَاحَة +": -0.2
    "سَمَاحَة -": 0.2
    "سَمَك +": 0.16
    "سَمَّى -": -0.17
    "سَمِعَ -": -0.09
    "سَمِير +": -0.08
    "سَمِير -": 0.08
    "سَمّ -": -0.16
    "سَمْع +": 0.09
    "سَنَام +": 0.08
    "سَنَام -": -0.24
    "سَنَة +": 0.07
    "سَنَة -": -0.21
    "سَهْم +": 0.07
    "سَهْم -": -0.11
    "سَوَّقَ -": -0.08
    "سَيِّد -": 0.08
    "سَيِّدَة -": -0.08
    "سَيْر +": -0.08
    "سَيْر -": 0.07
    "سُرَاقَة +": 0.07
    "سُرَاقَة -": -0.14
    "سُرِّيّ -": -0.15
    "سُعُودِيَّة -": -0.05
    "سُكَّر -": 0.23
    "سُكْر -": -0.26
    "سُلَّم +": 0.09
    "سُلَّمَة -": 0.23
    "سُمْك +": -0.06
    "سُورِيّ +": -0.07
    "سُورِيّ -": 0.07
    "سُوق -": 0.07
    "سِتّ +": -0.09
    "سِتّ -": 0.14
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ +": 0.11
    "سِقَاء -": -0.11
    "سِلْم -": 0.26
    "سِمَاك +": 0.09
    "سِيَاسَة +": 0.07
    "سِيَاسَة -": -0.07
    "شَاءَ -": 0.09
    "شَابَهَ -": -0.07
    "شَارَكَ -": 0.07
    "شَاهَدَ -": -0.06
    "شَاهِد -": 0.07
    "شَبَاب -": -0.05
    "شَبَكَة +": -0.07
    "شَبَه -": -0.17
    "شَبّ -": 0.05
    "شَجَرَة -": -0.1
    "شَخَّصَ -": -0.07
    "شَخْص -": 0.07
    "شَخْصِيَّة -": -0.14
    "شَخْصِيّ -": 0.12
    "شَدِيد +": -0.1
    "شَدِيد -": 0.1
    "شَدّ -": 0.14
    "شَرَعَ -": 0.06
    "شَرَّعَ -": -0.06
    "شَرِير -": 0.08
    "شَرِيعَة -": 0.14
    "شَرّ +": 0.07
    "شَرْط +": -0.14
    "شَرْط -": 0.14
    "شَرْق +": -0.07
    "شَرْق -": 0.11
    "شَعَرَ -": -0.07
    "شَعْر +": -0.32
    "شَعْر -": 0.1
    "شَقِيق -": 0.1
    "شَقِيقَة -": -0.07
    "شَقّ -": -0.15
    "شَكَّلَ -": 0.08
    "شَكْل +": 0.1
    "شَكْل -": -0.07
    "شَهَّى -": -0.09
    "شَهِدَ -": 0.15
    "شَهِيّ -": 0.09
    "شَيَّعَ -": -0.06
    "شَيْء +": -0.14
    "شَيْبَة -": -0.14
    "شُبَّاك +": 0.07
    "شُحّ +": 0.07
    "شُحّ -": -0.07
    "شِبْه -": 0.17
    "شِرِّير -": -0.08
    "شِعَار -": 0.15
    "شِعْر +": 0.15
    "شِعْر -": -0.1
    "شِقّ -": 0.12
    "شِيبَة -": 0.14
    "شِيلِي -": -0.12
    "شِيلِيّ -": 0.12
    "صَاحَبَ -": 0.07
    "صَاحِب +": -0.07
    "صَاع -": -0.11
    "صَبَّ -": -0.08
    "صَبِيّ -": 0.07
    "صَبّ +": -0.07
    "صَبْر -": -0.15
    "صَبْرَا -": 0.15
    "صَحَافَة -": -0.07
    "صَحَفِيّ -": 0.11
    "صَدَّقَ -": -0.07
    "صَدِيق -": -0.15
    "صَفِيَّة -": -0.08
    "صَفّ -": 0.11
    "صَلَاة -": -0.12
    "صَلَى -": 0.07
    "صَلَّى -": -0.07
    "صَنَعَ -": 0.07
    "صَنْع +": -0.12
    "صَنْع -": 0.07
    "صَوَّتَ -": 0.09
    "صَوْت -": -0.12
    "صُحُفِيّ -": -0.11
    "صُدْغ -": -0.14
    "صُدْغِيّ -": 0.09
    "صُنْع +": 0.05
    "صُنْع -": -0.07
    "صِحَافَة -": 0.07
    "صِحَّة +": 0.07
    "صِحَّة -": -0.07
    "صِدِّيق -": 0.07
    "صِدِّيقِي -": 0.07
    "صِدْق -": 0.08
    "صِلَة -": 0.12
    "صِمَّة -": -0.06
    "صِيَام +": -0.09
    "ضَارَ -": 0.09
    "ضَعْف +": -0.16
    "ضَمِنَ -": -0.09
    "ضَمّ +": 0.09
    "ضُعْف +": 0.09
    "ضُعْف -": 0.06
    "ضِعْف +": 0.07
    "ضِعْف -": -0.06
    "ضِمْنَ -": 0.09
    "طَابَقَ -": -0.06
    "طَالَبَ -": 0.12
    "طَالِب -": -0.12
    "طَرَف +": -0.15
    "طَرَف -": 0.15
    "طَرَقَ -": -0.12
    "طَرِيق +": 0.12
    "طَرْد -": -0.07
    "طَلَقَ -": -0.08
    "طَلَقَة -": 0.21
    "طَلْقَة -": -0.23
    "طَوَّرَ -": 0.07
    "طِفْل -": -0.07
    "ظَالِم -": 0.12
    "ظَفِرَ -": -0.07
    "ظَلَام -": -0.12
    "ظَهَرَ -": -0.2
    "ظَهْر +": 0.1
    "ظُهْر -": 0.06
    "عَاتِق -": 0.24
    "عَادَ -": -0.17
    "عَاصِي +": -0.24
    "عَاقَبَ -": -0.07
    "عَالَم +": 0.21
    "عَالَم -": -0.26
    "عَالِم +": -0.2
    "عَالِم -": 0.16
    "عَام +": -0.14
    "عَام -": 0.17
    "عَامِل +": 0.06
    "عَامِل -": -0.06
    "عَامّ +": 0.09
    "عَامّ -": -0.14
    "عَبَدَ -": -0.24
    "عَبَرَ -": -0.05
    "عَبَّدَ -": 0.22
    "عَبَّرَ -": 0.08
    "عَبْد +": -0.2
    "عَبْد -": 0.1
    "عَبْدُه -": 0.27
    "عَتَقَ -": -0.21
    "عَجَّلَ -": -0.11
    "عَدَا -": 0.1
    "عَدَد +": -0.1
    "عَدَد -": -0.07
    "عَدَلَ -": 0.08
    "عَدَم +": -0.18
    "عَدَم -": 0.18
    "عَدَّ -": -0.09
    "عَدَّلَ -": -0.12
    "عَدِيّ +": -0.55
    "عَدّ +": 0.18
    "عَرَض -": -0.06
    "عَرَضَ -": 0.07
    "عَرَفَة +": 0.07
    "عَرَفَة -": -0.07
    "عَرَّفَ -": -0.06
    "عَرْضَة -": -0.07
    "عَزَرَ -": 0.15
    "عَزَّرَ -": -0.15
    "عَشْر +": -0.08
    "عَشْر -": 0.11
    "عَشْرَة -": -0.07
    "عَصَاة +": 0.24
    "عَصْر +": 0.09
    "عَصْر -": -0.09
    "عَظْم +": -0.08
    "عَظْم -": 0.08
    "عَفْوًا -": -0.07
    "عَقَدَ -": 0.12
    "عَقَّدَ -": -0.08
    "عَقِب +": 0.1
    "عَقِب -": -0.08
    "عَكَسَ -": 0.08
    "عَكْس -": -0.08
    "عَلَا -": -0.17
    "عَلَاء +": -0.07
    "عَلَاء -": 0.07
    "عَلَم +": -0.08
    "عَلَم -": 0.15
    "عَلَى -": -0.07
    "عَلَّمَ -": -0.16
    "عَلِمَ -": -0.09
    "عَلِيّ +": 0.12
    "عَمَارَة -": -0.07
    "عَمَل -": -0.07
    "عَمَلِيَّة -": 0.05
    "عَمَّار +": -0.06
    "عَمَّار -": 0.06
    "عَمَّان -": 0.13
    "عَمَّة +": 0.18
    "عَمَّة -": -0.18
    "عَمَّرَ -": 0.11
    "عَمِلَ -": -0.07
    "عَمِيل +": 0.05
    "عَمِيل -": -0.05
    "عَمْد -": -0.15
    "عَمْرو +": -0.28
    "عَمْرو -": 0.28
    "عَيَّنَ -": 0.11
    "عَيِّنَة -": -0.09
    "عُبَيْد +": -0.14
    "عُتِيّ -": 0.08
    "عُدَيّ +": 0.13
    "عُدَيّ -": 0.3
    "عُدَّة -": -0.13
    "عُرْضَة -": 0.07
    "عُقْب +": -0.1
    "عُقْب -": 0.08
    "عُمَان -": -0.13
    "عُمَر -": -0.24
    "عُمَرِيّ -": 0.13
    "عُمُر -": -0.12
    "عُمْر +": 0.19
    "عُمْر -": 0.14
    "عِدَة -": 0.17
    "عِدَّة +": 0.08
    "عِلْم +": 0.08
    "عِمَاد -": 0.15
    "عِمَارَة -": 0.07
    "عِمَامَة -": -0.09
    "غَالَ -": -0.09
    "غَزَّة +": -0.07
    "غَصَبَ -": -0.14
    "غَصْب -": 0.14
    "غَلَبَ -": -0.08
    "غَمَزَ -": -0.12
    "غَمْز +": 0.12
    "غَيَّرَ -": 0.06
    "غَيّ +": -0.28
    "غَيّ -": 0.28
    "غَيْر +": -0.26
    "غَيْر -": 0.14
    "غُرَّة -": -0.13
    "غِرَّة -": 0.13
    "فَاتَ -": -0.12
    "فَارَقَ -": -0.14
    "فَارِق -": 0.14
    "فَاضَلَ -": 0.07
    "فَاضِل +": -0.17
    "فَاضِل -": 0.11
    "فَتْح +": -0.1
    "فَجّ -": -0.07
    "فَحَصَ -": -0.15
    "فَحْص +": 0.15
    "فَرَد +": -0.07
    "فَرَضَ -": 0.15
    "فَرَّ -": 0.08
    "فَرَّجَ -": -0.09
    "فَرَّدَ -": 0.09
    "فَرْض +": -0.15
    "فَرْق -": -0.22
    "فَصَلَ -": 0.24
    "فَصْل -": -0.22
    "فَضَّلَ -": -0.3
    "فَطُور -": 0.08
    "فَعَلَ -": 0.08
    "فَعَّالِيَّة -": -0.07
    "فَقْرَة -": -0.07
    "فَم -": 0.08
    "فَنَاء -": 0.1
    "فَهِمَ -": -0.17
    "فَهْم +": 0.11
    "فَهْم -": -0.07
    "فُرْصَة +": 0.06
    "فُرْصَة -": -0.06
    "فُطْر -": -0.11
    "فُلَان +": 0.45
    "فُلَان -": -0.51
    "فُنْدُق +": 0.09
    "فُنْدُق -": -0.09
    "فِجّ -": 0.07
    "فِرْقَة -": 0.21
    "فِعْل +": -0.09
    "فِعْل -": 0.14
    "فِعْلِيّ -": 0.08
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.15
    "فِيزِيَائِي -": 0.07
    "فِيزْيَائِيّ -": -0.07
    "فِيلْم +": -0.06
    "فِيلْم -": 0.06
    "قَائِل -": -0.08
    "قَارَبَ -": -0.05
    "قَاسَ -": -0.14
    "قَامَ -": 0.09
    "قَبِلَ -": -0.06
    "قَبِيعَة +": -0.08
    "قَبْل -": -0.07
    "قَبْلَ -": -0.06
    "قَبْلُ -": -0.08
    "قَتَلَ -": -0.08
    "قَتْل -": 0.08
    "قَدّ +": 0.11
    "قَدْ -": -0.17
    "قَرَار +": -0.06
    "قَرَار -": 0.06
    "قَرَنَ -": -0.15
    "قَرَّاب -": 0.05
    "قَرُبَ -": -0.09
    "قَرْن +": 0.15
    "قَسَمَ -": -0.16
    "قَسَّمَ -": 0.11
    "قَصَرَ -": -0.15
    "قَصَّرَ -": 0.07
    "قَصْر +": 0.07
    "قَطَر -": -0.1
    "قَطَعَ -": -0.42
    "قَطْر -": 0.07
    "قَطْع +": 0.19
    "قَطْع -": 0.15
    "قَفِيز +": -0.13
    "قَفِيز -": 0.13
    "قَلَق -": 0.08
    "قَلَّ -": 0.18
    "قَلَّدَ -": -0.17
    "قَلَّصَ -": 0.07
    "قَلَّلَ -": -0.05
    "قَلِق -": -0.08
    "قَلِيل +": 0.06
    "قَلِيل -": -0.09
    "قَوَى -": 0.08
    "قَوَّى -": -0.14
    "قَوْل +": -0.15
    "قَوْل -": 0.07
    "قَوْم +": -0.07
    "قَوْم -": 0.06
    "قَيِّم -": -0.15
    "قَيْد +": 0.19
    "قَيْد -": -0.21
    "قَيْس +": -0.09
    "قَيْس -": 0.18
    "قُدُس -": 0.19
    "قُدْس -": -0.19
    "قُرَشِيّ -": -0.15
    "قُرْب +": 0.09
    "قُرْبَان -": -0.05
    "قُرْص +": -0.09
    "قُرْص -": 0.09
    "قُنّ -": 0.07
    "قُوت +": -0.07
    "قُوت -": -0.06
    "قُوَّة -": 0.07
    "قِبَل +": 0.12
    "قِرْش +": 0.12
    "قِطَار -": -0.07
    "قِطْعَة -": 0.12
    "قِنّ -": -0.07
    "قِيمَة -": 0.11
    "كَبُرَ -": -0.09
    "كَبِير +": 0.1
    "كَبِير -": -0.1
    "كَتَبَ -": -0.23
    "كَرْم +": -0.07
    "كَسَرَ -": -0.05
    "كَسْب -": -0.08
    "كَسْر +": 0.05
    "كَسْر -": -0.09
    "كَشْف +": -0.13
    "كَشْف -": 0.09
    "كَفَّارَة -": -0.07
    "كَفْر +": 0.08
    "كَفْر -": 0.34
    "كَلِمَة +": 0.1
    "كَلِمَة -": -0.1
    "كَمّ -": 0.17
    "كَوَّبَ +": -0.06
    "كَوَّنَ -": 0.06
    "كَوْم -": 0.14
    "كَوْمَة -": -0.07
    "كَوْن -": -0.09
    "كُرَّاس -": -0.06
    "كُرْسِيّ -": 0.06
    "كُفْر +": -0.15
    "كُفْر -": -0.3
    "كُلّ +": -0.12
    "كُلّ -": 0.15
    "كُوب -": -0.14
    "كُوبَا -": 0.14
    "كُورِي -": -0.07
    "كُورِيّ +": 0.07
    "كُوم -": -0.12
    "كِتَاب +": 0.38
    "كِتَاب -": -0.07
    "كْيُو -": 0.07
    "لَا -": -0.06
    "لَاس -": -0.05
    "لَانَ -": 0.11
    "لَحِقَ -": -0.06
    "لَحْم +": 0.17
    "لَحْم -": 0.13
    "لَزَّ -": -0.07
    "لَزِمَ -": 0.06
    "لَعِب -": 0.18
    "لَعْب -": -0.23
    "لَفَتَ -": 0.07
    "لَقَب +": -0.07
    "لَقَب -": 0.07
    "لَكَمَ -": 0.15
    "لَمَّا -": -0.24
    "لَمْ -": -0.18
    "لَهْجَة +": -0.05
    "لَوْ -": -0.12
    "لَيْتَ -": 0.07
    "لَيْلَة +": 0.18
    "لَيْلَة -": -0.26
    "لُحْمَة +": -0.17
    "لُحْمَة -": -0.17
    "لُغَة +": 0.17
    "لُغَة -": -0.22
    "لُو -": 0.08
    "لِ -": -0.18
    "لِمَ -": 0.14
    "لٰكِنْ -": -0.12
    "مَا -": 0.19
    "مَات -": 0.12
    "مَاتَ -": -0.1
    "مَال +": 0.12
    "مَالِك +": -0.07
    "مَالِك -": -0.08
    "مَبْنَى -": 0.11
    "مَتْحَف -": -0.14
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَجِيء +": -0.07
    "مَجِيء -": 0.07
    "مَحْفَظَة -": 0.18
    "مَحْمُود +": -0.08
    "مَحْمُود -": 0.08
    "مَخَافَة +": 0.07
    "مَخَافَة -": -0.07
    "مَخْبَر -": 0.07
    "مَدَارِك -": -0.08
    "مَدِينَة +": 0.07
    "مَدِينَة -": -0.07
    "مَدْعَاة -": -0.07
    "مَرَض +": 0.09
    "مَرَض -": -0.09
    "مَرَّ -": -0.06
    "مَرَّة +": 0.29
    "مَرَّة -": -0.29
    "مَرْئِيّ +": 0.07
    "مَرْئِيّ -": -0.07
    "مَرْحَلَة +": 0.07
    "مَرْحَلَة -": -0.07
    "مَرْكَب -": -0.07
    "مَسَاء +": -0.07
    "مَسَاء -": 0.07
    "مَسَافَة +": 0.07
    "مَسَافَة -": -0.07
    "مَشْرُوع +": -0.08
    "مَشْرُوع -": 0.08
    "مَشْغُول +": 0.07
    "مَشْغُول -": -0.07
    "مَظْلِمَة -": -0.07
    "مَعْبَر +": -0.09
    "مَعْرِفَة +": -0.11
    "مَعْرِفَة -": 0.11
    "مَعْلَم -": 0.09
    "مَعْنَى +": -0.07
    "مَعْنَى -": 0.07
    "مَفْرِق +": 0.05
    "مَقْتَل +": -0.08
    "مَقْتَل -": 0.08
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.14
    "مَكَا +": -0.09
    "مَكْنَكَ -": 0.09
    "مَلَك +": -0.14
    "مَلَكَة +": -0.14
    "مَلَكَة -": 0.07
    "مَلِك +": 0.33
    "مَنَحَ -": 0.11
    "مَنَى -": 0.07
    "مَنِيّ +": 0.08
    "مَنْ -": -0.68
    "مَنْبِت +": -0.09
    "مَنْبِت -": 0.09
    "مَنْح +": -0.07
    "مَنْع +": 0.07
    "مَنْع -": -0.09
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة +": -0.08
    "مَوْجَة -": 0.07
    "مَوْطِن -": 0.07
    "مَوْقِع +": -0.05
    "مَوْلَاة +": -0.15
    "مَيَلَان -": 0.06
    "مَيَّزَ -": -0.07
    "مُؤَخَّر +": -0.18
    "مُؤَخَّر -": 0.24
    "مُؤَخَّرًا -": -0.07
    "مُؤَسِّس +": -0.1
    "مُؤَسِّس -": 0.06
    "مُبَارَاة +": 0.07
    "مُبَارَاة -": -0.07
    "مُبَان +": -0.15
    "مُتَجَاوِز +": 0.08
    "مُتَجَاوِز -": -0.12
    "مُتَرَابِط +": -0.09
    "مُتَرَابِط -": 0.09
    "مُتَسَوِّق -": 0.07
    "مُتْحَف -": 0.14
    "مُتْعَب -": -0.1
    "مُتْعِب -": 0.12
    "مُثَنَاة -": 0.15
    "مُثَنَّى -": -0.15
    "مُجَرَّد +": -0.07
    "مُجَرَّد -": 0.07
    "مُجَمَّع -": -0.09
    "مُجْزِئ -": 0.15
    "مُحَاضَرَة +": 0.12
    "مُحَاضَرَة -": -0.26
    "مُحَاضِر -": 0.11
    "مُحَذِّر +": 0.09
    "مُحَذِّر -": -0.09
    "مُحَرَّم -": 0.15
    "مُحَمَّد +": -0.22
    "مُحَمَّد -": 0.22
    "مُحِبّ +": -0.06
    "مُحْرِم -": -0.15
    "مُخَالَفَة -": -0.12
    "مُخَالِف -": 0.12
    "مُخَيَّم -": 0.06
    "مُخَيِّم -": -0.06
    "مُخْبِر -": -0.07
    "مُخْتَلَف -": 0.08
    "مُخْتَلِف -": -0.08
    "مُخْرِج +": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.18
    "مُدِير -": 0.12
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.08
    "مُرَاسِل +": 0.1
    "مُرَاسِل -": -0.1
    "مُرَشَّح -": 0.07
    "مُرَشِّح -": -0.07
    "مُرّ -": 0.15
    "مُزِيل -": -0.08
    "مُسَلَّم -": -0.12
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.14
    "مُسْتَأْجِر -": 0.14
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.15
    "مُسْتَخْدِم -": 0.12
    "مُسْتَشْفَى +": -0.05
    "مُسْتَشْفَى -": 0.05
    "مُسْتَوْرَد -": -0.08
    "مُسْتَوْرِد -": 0.08
    "مُسْلِم +": 0.09
    "مُسْلِم -": 0.05
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.07
    "مُشَاهِد -": 0.07
    "مُشْتَبَه -": 0.11
    "مُشْتَبِه -": -0.07
    "مُشْتَرَك +": 0.08
    "مُشْتَرَك -": -0.09
    "مُشْتَرِك -": 0.06
    "مُشْكِلَة +": 0.16
    "مُشْكِلَة -": -0.12
    "مُصَنَّف -": 0.35
    "مُصَنِّف -": -0.35
    "مُصِرّ -": 0.11
    "مُظْلِم -": 0.07
    "مُعَتَّق -": 0.07
    "مُعَدَّل +": -0.06
    "مُعَدَّل -": 0.06
    "مُعَظَّم -": -0.08
    "مُعَلِّم -": -0.08
    "مُعَيَّن -": -0.09
    "مُعِين -": 0.08
    "مُعْتَبَر -": -0.12
    "مُغَنِّي -": 0.14
    "مُفَاجَأَة -": -0.08
    "مُفَارَقَة -": 0.2
    "مُفَارِق -": -0.2
    "مُفَاوَضَة -": -0.08
    "مُفَاوِض +": 0.07
    "مُفَرِّق +": 0.08
    "مُفَرِّق -": -0.07
    "مُقَابَلَة -": -0.07
    "مُقَابِل -": 0.07
    "مُقَاسِم -": -0.08
    "مُقَيَّد -": 0.1
    "مُقَيِّد -": -0.1
    "مُكَوَّن -": -0.07
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْصَق +": 0.07
    "مُلْصَق -": -0.07
    "مُنَازِع -": -0.06
    "مُنَافِس -": -0.07
    "مُنَاقَشَة +": -0.06
    "مُنَاقَشَة -": 0.06
    "مُنَضَّد -": 0.07
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.14
    "مُنَظِّم +": -0.06
    "مُنَظِّم -": 0.17
    "مُنْتَج +": 0.06
    "مُنْتَج -": -0.09
    "مُنْتِج +": -0.06
    "مُنْتِج -": 0.09
    "مُنْخَرِط -": 0.05
    "مُنْعَقَد -": 0.15
    "مُنْعَقِد -": -0.08
    "مُنْفَق -": 0.09
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.15
    "مُهِمّ +": 0.11
    "مُهِمّ -": -0.13
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.19
    "مُوجَب +": -0.15
    "مُوجَب -": -0.18
    "مُوجِب +": 0.06
    "مُوجِب -": 0.28
    "مُونْدِيَال +": -0.15
    "مُونْدِيَال -": 0.15
    "مُوَاطِن -": -0.07
    "مُوَالِي +": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.06
    "مُوَضِّح +": 0.15
    "مُوَضِّح -": 0.3
    "مُوَظَّف +": 0.07
    "مُوَظَّف -": -0.07
    "مُوَقَّع -": 0.06
    "مِئَة +": -0.07
    "مِثْل +": -0.09
    "مِحْفَظَة -": -0.18
    "مِسْكِين +": 0.08
    "مِسْكِين -": -0.08
    "مِصْر -": -0.24
    "مِطْحَنَة +": 0.06
    "مِطْحَنَة -": -0.06
    "مِكَبّ -": -0.07
    "مِلَفَّة +": -0.08
    "مِلَفّ +": 0.08
    "مِلْك +": -0.08
    "مِلْك -": -0.2
    "مِلْيُون +": -0.08
    "مِلْيُون -": 0.08
    "مِنْ -": 0.61
    "مِنْه -": 0.09
    "مِيلَان -": -0.06
    "نَائِم -": 0.08
    "نَابَ -": -0.07
    "نَاصَرَ -": 0.05
    "نَاصِر +": -0.05
    "نَافِذ -": 0.14
    "نَافِذَة -": -0.14
    "نَامَ -": -0.18
    "نَتِيجَة +": -0.05
    "نَتِيجَة -": 0.05
    "نَجَاح +": 0.1
    "نَجَاح -": -0.1
    "نَجْم +": 0.12
    "نَجْم -": -0.12
    "نَحْو +": -0.17
    "نَحْو -": -0.09
    "نَحْوَ -": 0.22
    "نَخَرَ -": 0.07
    "نَدَم -": 0.09
    "نَدِمَ -": -0.09
    "نَزَعَ -": -0.08
    "نَزَلَ -": -0.11
    "نَزْع +": 0.08
    "نَزْل +": 0.1
    "نَسَبَ +": -0.12
    "نَسَبَ -": -0.32
    "نَسَق -": 0.09
    "نَسَّاء -": 0.07
    "نَسْق -": -0.09
    "نَشَأَ -": 0.11
    "نَشَرَ -": -0.06
    "نَشِيَ -": -0.07
    "نَشْرَة -": 0.07
    "نَصِيب +": -0.18
    "نَصِيب -": 0.18
    "نَظَّمَ -": -0.06
    "نَظْم -": -0.08
    "نَفَر -": -0.11
    "نَفِسَ -": 0.07
    "نَقَلَ -": -0.2
    "نَقْص -": -0.07
    "نَمَا -": 0.14
    "نَمَّ -": 0.08
    "نَوَّمَ -": -0.07
    "نَوْم -": -0.08
    "نَيْل -": 0.2
    "نُصْب -": -0.07
    "نُمُوّ -": -0.08
    "نِت -": 0.08
    "نِسَاء +": -0.09
    "نِسَاء -": -0.07
    "نِسْبَة -": 0.39
    "نِصَاب -": 0.07
    "نِصْف +": -0.21
    "نِصْف -": 0.09
    "نِطَاق +": 0.07
    "نِظَام -": 0.12
    "نِقَاش +": 0.08
    "نِقَاش -": -0.08
    "نِكَاح +": -0.07
    "نِكَاح -": 0.07
    "نِهَايَة +": -0.15
    "نِهَايَة -": 0.15
    "نِيل -": -0.2
    "نِيَّة +": 0.12
    "نِيَّة -": -0.12
    "هَبَّ -": 0.1
    "هَدَف +": -0.07
    "هَدَفَ -": 0.07
    "هَزّ +": 0.23
    "هَزّ -": 0.12
    "هَكَّ +": -0.05
    "هَلَكَ -": 0.08
    "هَمّ +": 0.07
    "هَنْغَارْيَا -": 0.09
    "هَيَّبَ -": 0.07
    "هُنْغَارِيّ -": -0.09
    "هُو -": 0.09
    "هِبَة +": 0.07
    "هِبَة -": -0.07
    "وَاجَهَ -": 0.08
    "وَاجِد +": 0.08
    "وَاحِد +": 0.08
    "وَاحِد -": -0.08
    "وَاقِع -": 0.09
    "وَثِر +": -0.07
    "وَجَبَ -": 0.15
    "وَجَدَ -": -0.2
    "وَجَّهَ -": 0.16
    "وَجْه +": -0.29
    "وَجْه -": -0.14
    "وَحِل -": 0.06
    "وَحْد -": -0.08
    "وَحْدَة -": -0.07
    "وَحْل -": -0.06
    "وَدَج -": -0.12
    "وَدَّ -": -0.07
    "وَدِيعَة +": 0.07
    "وَدِيعَة -": -0.07
    "وَرَسَ -": 0.07
    "وَرَم -": -0.08
    "وَرْس +": -0.07
    "وَرْشَة -": 0.26
    "وَسَّعَ -": -0.23
    "وَصَلَ -": 0.17
    "وَضَعَ -": 0.09
    "وَضْع +": -0.1
    "وَضْع -": -0.07
    "وَعَدَ -": 0.23
    "وَفَاة -": 0.07
    "وَفْق -": 0.07
    "وَقَعَ -": -0.07
    "وَقَّعَ -": -0.07
    "وَقْت +": -0.09
    "وَقْت -": 0.09
    "وَقْع -": 0.08
    "وَكَالَة +": -0.07
    "وَلَايَة -": -0.11
    "وَلَد +": 0.09
    "وَلَه -": 0.08
    "وَلَّدَ -": -0.07
    "وَلِيّ -": -0.11
    "وَلْس -": -0.1
    "وَهْب +": -0.15
    "وَهْب -": 0.12
    "وُجُود +": -0.08
    "وُجُود -": 0.07
    "وُضُوح +": 0.09
    "وُضُوح -": -0.09
    "وُلْد -": 0.06
    "وِفْق -": -0.15
    "وِفْقًا -": 0.09
    "وِكَالَة +": 0.07
    "وِلَايَة -": 0.11
    "وِيلْز -": 0.07
    "يَاسْمِين +": 0.07
    "يَاسْمِين -": -0.07
    "يَسَّ +": -0.07
    "يَوْم +": 0.29
    "يَوْم -": -0.15
    "يَوْمِيّ -": -0.14
    "يُو -": -0.07
    "يُونْغ -": -0.08
    "يِن -": 0.07
  "word lemma pos":
    "آخَر ADJ": -0.06
    "آسَفَ VERB": 0.08
    "آسِف NOUN": -0.08
    "آمَنَ VERB": -0.08
    "آن NOUN": 0.37
    "آن PROPN": -0.06
    "آنَسَ VERB": -0.06
    "آهَ VERB": 0.15
    "أَب NOUN": -0.16
    "أَبَى VERB": 0.07
    "أَبُو PROPN": 0.05
    "أَبْرَز ADJ": -0.06
    "أَبْهَى ADJ": -0.07
    "أَبْهَى NOUN": 0.07
    "أَتَمَّ VERB": -0.14
    "أَثَّ VERB": -0.08
    "أَجَابَ VERB": -0.16
    "أَجْنَبِيّ ADJ": 0.07
    "أَجْنَبِيّ NOUN": -0.07
    "أَجْوَف NOUN": 0.18
    "أَحَبَّ VERB": -0.11
    "أَحَبّ ADJ": 0.12
    "أَحَدَّ VERB": -0.07
    "أَحَلَّ VERB": -0.09
    "أَحْمَد ADJ": 0.12
    "أَحْمَد PROPN": -0.12
    "أَخَذَ VERB": -0.09
    "أَخْبَرَ VERB": -0.15
    "أَخْذ NOUN": 0.09
    "أَخْرَجَ VERB": -0.12
    "أَدَارَ VERB": -0.07
    "أَدْلَى VERB": -0.18
    "أَرَادَ VERB": 0.08
    "أَرْض NOUN": 0.06
    "أَرْضِيّ ADJ": -0.06
    "أَرْوَاق NOUN": -0.09
    "أَزْوَر ADJ": 0.15
    "أَسَّ VERB": -0.07
    "أَسْعَدَ VERB": 0.07
    "أَسْمَى NOUN": -0.09
    "أَسْوَأ ADJ": -0.13
    "أَسْوَأ NOUN": 0.13
    "أَشْعَر ADJ": 0.11
    "أَشْكَلَ VERB": -0.15
    "أَشْهَدَ VERB": -0.16
    "أَصَابَ VERB": 0.08
    "أَصَرَّ VERB": 0.08
    "أَصَّلَ VERB": 0.09
    "أَصْل NOUN": -0.23
    "أَطَلَّ VERB": -0.08
    "أَطْلَقَ VERB": 0.14
    "أَظْهَرَ VERB": 0.11
    "أَعْتَقَ VERB": -0.09
    "أَعْرَف ADJ": 0.09
    "أَعْلَم ADJ": 0.22
    "أَعْمَر NOUN": 0.17
    "أَعْمَرَ VERB": -0.17
    "أَعْمَلَ VERB": 0.15
    "أَعْمَى ADJ": 0.09
    "أَعْمَى NOUN": 0.15
    "أَعْمَى VERB": -0.24
    "أَغْلَب NOUN": 0.11
    "أَغْنَى VERB": -0.14
    "أَفَرَ VERB": -0.08
    "أَفْرَجَ VERB": 0.09
    "أَفْرَدَ VERB": -0.24
    "أَفْضَل ADJ": -0.08
    "أَفْضَلَ VERB": 0.34
    "أَقَلَّ VERB": -0.05
    "أَقْدَمَ VERB": 0.08
    "أَقْسَمَ VERB": 0.06
    "أَقْوَى NOUN": 0.07
    "أَقْوَى VERB": 0.09
    "أَكَادِيمِيّ ADJ": 0.1
    "أَكْثَر ADJ": -0.07
    "أَكْثَر NOUN": 0.11
    "أَكْل NOUN": -0.08
    "أَلَّا SCONJ": 0.21
    "أَلِف NOUN": -0.1
    "أَلِفَ VERB": -0.07
    "أَلْزَمَ VERB": -0.06
    "أَلْغَى VERB": -0.07
    "أَلْف NUM": 0.07
    "أَلْقَى VERB": 0.1
    "أَمَة NOUN": -0.27
    "أَمَرَ VERB": 0.08
    "أَمَرّ ADJ": 0.17
    "أَمَسّ ADJ": 0.09
    "أَمَّا CCONJ": -0.07
    "أَمَّنَ VERB": 0.08
    "أَمِنَ VERB": -0.14
    "أَمْ CCONJ": 0.13
    "أَمْر NOUN": -0.28
    "أَمْس NOUN": 0.12
    "أَمْسِ ADV": -0.16
    "أَمْنَى VERB": -0.11
    "أَنْشَأَ VERB": -0.11
    "أَنْصَارِيّ ADJ": 0.06
    "أَنْصَارِيّ PROPN": -0.06
    "أَنْف NOUN": -0.09
    "أَنْفَقَ VERB": -0.09
    "أَنْكَرَ VERB": -0.07
    "أَنْهَى VERB": 0.07
    "أَهَابَ VERB": 0.06
    "أَهَّلَ VERB": 0.12
    "أَهْدَرَ VERB": -0.19
    "أَهْل NOUN": -0.11
    "أَهْلًا ADV": -0.05
    "أَهْلَكَ VERB": -0.08
    "أَوَّلًا ADV": -0.2
    "أَوَّلَ VERB": -0.09
    "أَوْج NOUN": -0.07
    "أَوْجَبَ VERB": -0.09
    "أَوْجُه NOUN": 0.11
    "أَوْدَى VERB": -0.06
    "أَوْرَعَ VERB": -0.07
    "أَوْسَعَ VERB": 0.15
    "أَوْضَحَ VERB": -0.44
    "أَوْفَى VERB": 0.18
    "أَوْلَى NOUN": -0.11
    "أَيَّمَا NOUN": 0.09
    "أَيُّمَا PRON": -0.09
    "أَيّ NOUN": 0.42
    "أَيْ PART": -0.45
    "أَيْسَر ADJ": -0.06
    "أَيْسَر NOUN": 0.06
    "أَيْض NOUN": 0.35
    "أَيْضًا ADV": -0.35
    "أُسْتُرَالِيّ ADJ": -0.14
    "أُسْتُرَالِيّ NOUN": 0.14
    "أُمَيَّة PROPN": -0.15
    "أُمَّة NOUN": 0.21
    "أُمِّيَّة NOUN": 0.15
    "أُمّ NOUN": -0.15
    "أُودِي PROPN": 0.06
    "أُورُوبِي ADJ": -0.21
    "أُورُوبِّيّ ADJ": 0.21
    "إيه X": -0.15
    "إِبِل NOUN": -0.41
    "إِبْل NOUN": 0.36
    "إِدْوَارْدُو PROPN": 0.08
    "إِذَا SCONJ": -0.23
    "إِذَنْ PART": 0.23
    "إِسْبَانِيّ ADJ": 0.14
    "إِسْبَانِيّ NOUN": -0.1
    "إِسْكَنْدَرُون PROPN": 0.09
    "إِكْسْتَر PROPN": 0.09
    "إِنَّ SCONJ": 0.22
    "إِنْ SCONJ": -0.22
    "إِنْس NOUN": 0.15
    "إِنْسِيّ ADJ": -0.15
    "الْآنَ ADV": -0.34
    "اِئْتَمَنَ VERB": -0.08
    "اِبْن NOUN": -0.5
    "اِبْن PROPN": 0.17
    "اِتَّبَعَ VERB": 0.11
    "اِثْنَانِ NUM": -0.12
    "اِثْنَيْن NOUN": 0.12
    "اِحْتَكَّ VERB": 0.09
    "اِحْتِمَالِيّ ADJ": 0.07
    "اِحْتِمَالِيّ NOUN": -0.07
    "اِسْتَأْذَنَ VERB": -0.14
    "اِسْتَأْمَنَ VERB": -0.14
    "اِسْتَبْرَأَ VERB": -0.21
    "اِسْتِنَاد NOUN": -0.05
    "اِسْتِنَادًا ADV": 0.05
    "اِشْتَبَهَ VERB": -0.09
    "اِعْتَبَرَ VERB": 0.12
    "اِعْتَدَى VERB": 0.15
    "اِعْتَدَّ VERB": -0.15
    "اِنْعَقَدَ VERB": -0.07
    "اِهْتَمَّ VERB": -0.09
    "بَئِيس NOUN": -0.07
    "بَارَ VERB": -0.07
    "بَارُون PROPN": 0.05
    "بَارِي NOUN": -0.05
    "بَاهَ VERB": -0.08
    "بَتَّة NOUN": 0.13
    "بَثَّ VERB": -0.07
    "بَثّ NOUN": 0.07
    "بَحْث NOUN": -0.08
    "بَحْرَيْن PROPN": -0.07
    "بَدَل NOUN": -0.13
    "بَدَّلَ VERB": 0.08
    "بَرُدَ VERB": 0.07
    "بَرّ NOUN": 0.21
    "بَرْء NOUN": 0.16
    "بَرْد NOUN": 0.07
    "بَرْهَنَ VERB": 0.15
    "بَشَّرَ VERB": -0.07
    "بَطَالَة NOUN": -0.12
    "بَعَثَ VERB": -0.21
    "بَعَّ VERB": 0.12
    "بَعَّضَ VERB": -0.07
    "بَعُدَ VERB": -0.07
    "بَعْث NOUN": 0.21
    "بَعْدَ ADP": -0.06
    "بَعْدُ ADV": -0.14
    "بَعْض ADJ": -0.09
    "بَعْض NOUN": 0.09
    "بَكْر NOUN": -0.15
    "بَكْر PROPN": 0.12
    "بَلَد NOUN": 0.07
    "بَلَدِيَّة NOUN": -0.09
    "بَلَدِيّ ADJ": 0.09
    "بَلِيّ NOUN": -0.08
    "بَلْدَة NOUN": -0.07
    "بَنَى VERB": 0.08
    "بَهْز PROPN": -0.34
    "بَوَّرَ VERB": 0.07
    "بَيَّنَ VERB": 0.05
    "بَيْع NOUN": -0.11
    "بَيْن NOUN": 0.08
    "بَيْنَ ADP": -0.12
    "بُرْء NOUN": -0.16
    "بُعْد NOUN": 0.21
    "بُنَي NOUN": -0.13
    "بُنّ NOUN": 0.25
    "بُولُس PROPN": 0.07
    "بِرّ NOUN": -0.17
    "بِطَالَة NOUN": 0.12
    "بِن PROPN": 0.2
    "بِي PROPN": -0.17
    "بِيب PROPN": 0.08
    "بِيَانُو NOUN": -0.08
    "بْرُوفِيسُور NOUN": 0.12
    "بْرِيطَانِيّ ADJ": 0.09
    "بْرِيطَانِيّ NOUN": -0.09
    "بْيُونْغ PROPN": 0.08
    "تَأَخَّرَ VERB": -0.1
    "تَأَخُّر NOUN": 0.1
    "تَاج NOUN": -0.12
    "تَاج PROPN": 0.12
    "تَبَادَلَ VERB": 0.1
    "تَبَادُل NOUN": -0.1
    "تَبِعَة NOUN": -0.06
    "تَتَمَّرَ VERB": -0.13
    "تَجَاوَزَ VERB": 0.1
    "تَجَاوُز NOUN": -0.05
    "تَجَلَّلَ VERB": 0.08
    "تَحَاوَرَ VERB": -0.09
    "تَحَدَّثَ VERB": -0.08
    "تَحَدُّث NOUN": 0.09
    "تَحَكُّم NOUN": -0.06
    "تَحَمُّل NOUN": -0.07
    "تَحْتَ ADP": 0.14
    "تَخَلُّص NOUN": 0.06
    "تَدَوَّرَ VERB": 0.12
    "تَرَاقَى VERB": -0.07
    "تَرَتَّبَ VERB": 0.09
    "تَرَشُّح NOUN": -0.07
    "تَرَكَ VERB": 0.17
    "تَرْك NOUN": -0.2
    "تَزَبَّبَ VERB": -0.13
    "تَزَوَّجَ VERB": -0.06
    "تَسَلَّمَ VERB": -0.07
    "تَسَمَّى VERB": 0.08
    "تَشَارَكَ VERB": -0.07
    "تَشَبُّه NOUN": 0.07
    "تَشَكُّل NOUN": 0.08
    "تَطَابُق NOUN": 0.06
    "تَطَوَّرَ VERB": -0.12
    "تَطَوُّر NOUN": 0.09
    "تَعَاقُب NOUN": 0.07
    "تَعَاوَنَ VERB": -0.08
    "تَعَاوُن NOUN": 0.08
    "تَعَب NOUN": -0.16
    "تَعَطُّل NOUN": -0.07
    "تَعْب NOUN": 0.16
    "تَغَيُّر NOUN": 0.08
    "تَفَاعُلِيَّة NOUN": -0.05
    "تَفَاعُلِيّ ADJ": 0.05
    "تَفَرُّد NOUN": 0.15
    "تَقَارُب NOUN": 0.05
    "تَقَدَّمَ VERB": -0.17
    "تَقَلَّدَ VERB": 0.17
    "تَقَلَّصَ VERB": -0.07
    "تَقْرِيب NOUN": 0.12
    "تَقْرِيبًا ADV": -0.12
    "تَكَوَّنَ VERB": -0.08
    "تَكَّ VERB": 0.1
    "تَكْلِفَة NOUN": -0.07
    "تَكْلِيف NOUN": 0.07
    "تَلِفَ VERB": -0.07
    "تَمَاثُل NOUN": -0.07
    "تَمَثَّلَ VERB": 0.14
    "تَمَيُّز NOUN": 0.07
    "تَمَّ VERB": 0.14
    "تَنَاوَلَ VERB": -0.09
    "تَنَاوُل NOUN": 0.09
    "تَوَفَّى VERB": -0.18
    "تِشْرِين NOUN": -0.12
    "تِشْرِين PROPN": 0.12
    "تْشِيكِيّ ADJ": 0.07
    "تْشِيكِيّ NOUN": -0.07
    "ثَالِث ADJ": -0.07
    "ثَالِث NOUN": 0.07
    "ثَانِي PROPN": 0.09
    "ثَعْلَب NOUN": 0.12
    "ثَعْلَبَة PROPN": -0.12
    "ثَمِين ADJ": -0.08
    "ثَمِين NOUN": 0.08
    "جَامِع ADJ": 0.05
    "جَامِع NOUN": -0.05
    "جَانِي ADJ": 0.09
    "جَانِي NOUN": -0.09
    "جَدِيد ADJ": -0.05
    "جَدِيد NOUN": 0.05
    "جَدِير ADJ": 0.06
    "جَدِير NOUN": -0.06
    "جَدّ NOUN": -0.23
    "جَدْي NOUN": 0.06
    "جَرَّاح NOUN": 0.09
    "جَرْبَا PROPN": -0.1
    "جَزَر NOUN": 0.11
    "جَزَمَ VERB": -0.11
    "جَزَّأَ VERB": 0.46
    "جَزِيرَة NOUN": -0.11
    "جَزْم NOUN": 0.11
    "جَلَّ VERB": 0.08
    "جَلَّلَ VERB": -0.15
    "جَمَل NOUN": -0.23
    "جَمِيل ADJ": -0.14
    "جَمِيل NOUN": 0.14
    "جَنِين NOUN": -0.17
    "جَهْد NOUN": 0.17
    "جَوَّزَ VERB": -0.1
    "جَوْز NOUN": 0.1
    "جَوْف NOUN": -0.2
    "جُزَيْء NOUN": -0.09
    "جُغْرَافِيَا NOUN": 0.06
    "جُغْرَافِيّ ADJ": -0.06
    "جُمْلَة NOUN": 0.26
    "جُنْدُول NOUN": 0.17
    "جُنْدِيّ ADJ": 0.05
    "جُنْدِيّ NOUN": -0.05
    "جُهْد NOUN": -0.17
    "جُونْقَلِي PROPN": 0.07
    "جِدًّا ADV": -0.12
    "جِدَّة NOUN": 0.07
    "جِدِّيَّة NOUN": -0.07
    "جِدِّيّ ADJ": 0.07
    "جِدّ NOUN": 0.21
    "جِنِين PROPN": 0.17
    "حَادِي ADJ": 0.09
    "حَادّ ADJ": -0.12
    "حَارِث NOUN": 0.14
    "حَارِثَة PROPN": -0.14
    "حَافَة NOUN": 0.14
    "حَافَّة NOUN": -0.14
    "حَافِظ NOUN": -0.09
    "حَاكِم ADJ": 0.07
    "حَاكِم NOUN": -0.12
    "حَال NOUN": -0.11
    "حَاوَرَ VERB": 0.08
    "حَبَلَ VERB": 0.12
    "حَبِيب NOUN": 0.08
    "حَبِيب PROPN": -0.08
    "حَبْل NOUN": -0.12
    "حَتَكَ VERB": -0.09
    "حَثّ NOUN": 0.08
    "حَدَث NOUN": 0.3
    "حَدَثَ VERB": 0.13
    "حَدَّ VERB": 0.07
    "حَدَّثَ VERB": -0.35
    "حَدِيث ADJ": 0.19
    "حَدِيث NOUN": -0.19
    "حَذَفَ VERB": 0.09
    "حَذْف NOUN": -0.09
    "حَرَصَ VERB": -0.09
    "حَرَمَ VERB": 0.09
    "حَرَّة NOUN": -0.12
    "حَرَّمَ VERB": -0.09
    "حَرِصَ VERB": 0.09
    "حَرّ NOUN": 0.16
    "حَرْف NOUN": 0.15
    "حَزِنَ VERB": -0.1
    "حَسَب NOUN": -0.07
    "حَسَن ADJ": 0.08
    "حَسَن NOUN": -0.12
    "حَسِبَ VERB": 0.07
    "حَصَاد NOUN": -0.23
    "حَكَمَ VERB": 0.09
    "حَكِيم PROPN": -0.08
    "حَلَفَ VERB": -0.18
    "حَلَّ VERB": 0.14
    "حَمَاس NOUN": 0.14
    "حَمَاس PROPN": -0.14
    "حَمَام NOUN": 0.08
    "حَمَل NOUN": -0.07
    "حَمَلَ VERB": -0.07
    "حَمَّام NOUN": -0.08
    "حَمَّلَ VERB": 0.13
    "حَمْل NOUN": 0.07
    "حَنِثَ VERB": -0.14
    "حَيَاة NOUN": -0.16
    "حَيَاة PROPN": 0.07
    "حَيَّا VERB": 0.17
    "حَيَّة NOUN": -0.08
    "حَيّ ADJ": -0.07
    "حُكْم NOUN": -0.15
    "حِدَة ADJ": 0.07
    "حِدَّة NOUN": -0.07
    "حِرْفَة NOUN": -0.15
    "حِصَاد NOUN": 0.21
    "حِفَاظ NOUN": 0.09
    "حِكَّة NOUN": 0.09
    "حِلّ NOUN": -0.06
    "حِلْف NOUN": 0.18
    "حِلْيَة NOUN": -0.08
    "خَارِج NOUN": -0.08
    "خَاصَّة NOUN": 0.07
    "خَاصّ ADJ": -0.07
    "خَافَ VERB": 0.06
    "خَالَ VERB": -0.07
    "خَالِد ADJ": 0.07
    "خَالِد PROPN": -0.07
    "خَالِع NOUN": 0.15
    "خَرْج NOUN": 0.21
    "خَزَّان NOUN": 0.07
    "خَطَّاب NOUN": -0.06
    "خَفَّ VERB": 0.07
    "خَلَا VERB": 0.21
    "خَلَفَ VERB": -0.09
    "خَلَّصَ VERB": -0.06
    "خَلَّفَ VERB": 0.09
    "خَلَّى VERB": -0.28
    "خَلِيل NOUN": -0.09
    "خَلِيل PROPN": 0.09
    "خَلِيَّة NOUN": 0.13
    "خَلِيّ ADJ": 0.09
    "خَلْع NOUN": 0.23
    "خَلْق NOUN": 0.14
    "خَنَقَ VERB": -0.14
    "خَنْق NOUN": 0.14
    "خَيَّلَ VERB": 0.19
    "خَيْل NOUN": -0.15
    "خُطْبَة NOUN": -0.07
    "خُفّ NOUN": -0.14
    "خُلُق NOUN": -0.14
    "خُلْع NOUN": -0.23
    "خِزَانَة NOUN": -0.07
    "خِطَاب NOUN": 0.14
    "خِطَابَة NOUN": -0.06
    "خِطْبَة NOUN": 0.07
    "دَا PROPN": 0.16
    "دَاخِلِيَّة NOUN": 0.07
    "دَاخِلِيّ ADJ": -0.07
    "دَار NOUN": -0.13
    "دَارَكَ VERB": 0.08
    "دَانْيِيل PROPN": 0.11
    "دَبُور NOUN": -0.06
    "دَخَلَ VERB": -0.29
    "دَخْل NOUN": 0.26
    "دَعَا VERB": 0.05
    "دَفَعَ VERB": 0.05
    "دَفْع NOUN": -0.05
    "دَقِيق NOUN": -0.07
    "دَقِيقَة NOUN": 0.12
    "دَوْرِيَّة NOUN": -0.07
    "دَوْرِيّ ADJ": 0.07
    "دَيْر NOUN": -0.06
    "دَيْن NOUN": 0.08
    "دُبُر NOUN": -0.08
    "دُبْر NOUN": 0.14
    "دُخَان NOUN": 0.07
    "دُرّ NOUN": 0.08
    "دِبْلُومَاسِيّ ADJ": 0.11
    "دِبْلُومَاسِيّ NOUN": -0.11
    "دِرْهَم NOUN": -0.08
    "دِين NOUN": -0.13
    "دِيَة NOUN": -0.16
    "ذَات NOUN": -0.08
    "ذَكَر NOUN": -0.05
    "ذَكَرَ VERB": 0.07
    "ذَمّ NOUN": 0.08
    "ذَهَب NOUN": 0.13
    "ذَهَبَ VERB": -0.13
    "ذُو NOUN": 0.12
    "ذِمِّيّ ADJ": -0.11
    "رَأَسَ VERB": -0.23
    "رَأَى VERB": -0.06
    "رَأْس NOUN": 0.23
    "رَاجِحِي PROPN": -0.14
    "رَاغِب ADJ": 0.09
    "رَاغِب NOUN": -0.09
    "رَانَ VERB": 0.07
    "رَبَطَ VERB": 0.06
    "رَبْط NOUN": -0.06
    "رَتَّبَ VERB": -0.09
    "رَجِل ADJ": 0.08
    "رَحِم NOUN": 0.17
    "رَحِمَ VERB": -0.19
    "رَشَد NOUN": 0.25
    "رَشَّحَ VERB": 0.07
    "رَضِيَ VERB": -0.12
    "رَضّ NOUN": 0.09
    "رَطْب NOUN": 0.11
    "رَفَعَ VERB": -0.07
    "رَفْع NOUN": 0.07
    "رَكَّبَ VERB": 0.15
    "رَكُوب NOUN": 0.08
    "رَكِبَ VERB": -0.19
    "رَكِنَ VERB": 0.09
    "رَمَى VERB": -0.07
    "رَمَّاح NOUN": 0.07
    "رَنَا VERB": -0.14
    "رَهَنَ VERB": -0.15
    "رَيَّا NOUN": 0.07
    "رَيَّان NOUN": 0.08
    "رُشْد NOUN": -0.17
    "رُشْد PROPN": -0.08
    "رُطَب NOUN": -0.13
    "رُكُوب NOUN": -0.08
    "رُكْن NOUN": -0.09
    "رُمْح NOUN": -0.07
    "رُوحَانِيَّة NOUN": -0.07
    "رُوحَانِيّ ADJ": 0.07
    "رُوسِيَا PROPN": -0.14
    "رُوسِيّ ADJ": 0.17
    "رِجْل NOUN": -0.18
    "رِيَان PROPN": -0.09
    "زَادَ VERB": 0.07
    "زَارَ VERB": -0.29
    "زَجَّاج NOUN": -0.14
    "زَرَعَ VERB": -0.09
    "زَرَى VERB": 0.16
    "زَرْع NOUN": 0.09
    "زَوَّجَ VERB": -0.06
    "زَوْج NOUN": 0.07
    "زُجّ NOUN": 0.07
    "زُوكَرْبِيرْغ PROPN": 0.15
    "سَاجِد NOUN": 0.07
    "سَاقَ VERB": 0.08
    "سَامِيّ ADJ": 0.08
    "سَامِيّ NOUN": -0.08
    "سَبَرَ VERB": -0.07
    "سَجَدَ VERB": -0.12
    "سَجَّلَ VERB": -0.07
    "سَجْن NOUN": 0.08
    "سَحَبَ VERB": 0.1
    "سَحَر NOUN": 0.08
    "سَحْب NOUN": -0.1
    "سَرَحَ VERB": 0.2
    "سَرَّاق NOUN": 0.07
    "سَرَّحَ VERB": -0.14
    "سَرِي PROPN": 0.12
    "سَرِيَّة NOUN": 0.06
    "سَعُودِيّ NOUN": 0.09
    "سَعِدَ VERB": -0.07
    "سَفَلَ VERB": -0.09
    "سَفِلَ VERB": 0.09
    "سَقَّاء NOUN": 0.11
    "سَكَنَ VERB": -0.2
    "سَكَّنَ VERB": 0.2
    "سَلَف NOUN": -0.07
    "سَلَفًا ADV": 0.07
    "سَلَمَة PROPN": -0.3
    "سَلَّمَ VERB": -0.28
    "سَلِيم PROPN": -0.06
    "سَلِيَ VERB": -0.07
    "سَلْمَة PROPN": 0.08
    "سَمَا VERB": 0.09
    "سَمَك NOUN": 0.16
    "سَمَّى VERB": -0.17
    "سَمِعَ VERB": -0.09
    "سَمِير NOUN": -0.08
    "سَمِير PROPN": 0.08
    "سَمّ NOUN": -0.16
    "سَمْع NOUN": 0.09
    "سَنَام NOUN": -0.17
    "سَنَة NOUN": -0.12
    "سَوَّقَ VERB": -0.08
    "سَيِّد NOUN": 0.08
    "سَيِّدَة NOUN": -0.12
    "سُرَاقَة PROPN": -0.07
    "سُرِّيّ ADJ": -0.15
    "سُعُودِيَّة PROPN": -0.05
    "سُكَّر NOUN": 0.23
    "سُكْر NOUN": -0.26
    "سُلَّم NOUN": 0.09
    "سُلَّمَة NOUN": 0.23
    "سُمْك NOUN": -0.06
    "سُوبَر NOUN": 0.15
    "سُوبَر PROPN": -0.15
    "سِتِّينِيّ ADJ": 0.05
    "سِتِّينِيّ NOUN": -0.05
    "سِجِلّ NOUN": 0.07
    "سِجْن NOUN": -0.08
    "سِحْر NOUN": -0.08
    "سِرِي PROPN": -0.07
    "سِرّ NOUN": 0.11
    "سِقَاء NOUN": -0.11
    "سِلْم NOUN": 0.26
    "سِمَاك NOUN": 0.09
    "سِوَى ADP": -0.07
    "سِيَاسِيّ ADJ": -0.13
    "سِيَاسِيّ NOUN": 0.13
    "شَاءَ VERB": 0.09
    "شَابَهَ VERB": -0.07
    "شَارَكَ VERB": 0.07
    "شَاهَدَ VERB": -0.06
    "شَاهِد NOUN": 0.09
    "شَبَاب PROPN": -0.05
    "شَبَكَة NOUN": -0.07
    "شَبَه NOUN": -0.17
    "شَبّ NOUN": 0.05
    "شَخَّصَ VERB": -0.07
    "شَخْص NOUN": 0.07
    "شَخْصِيَّة NOUN": -0.12
    "شَخْصِيّ ADJ": 0.12
    "شَدّ NOUN": 0.14
    "شَرَعَ VERB": 0.06
    "شَرَّعَ VERB": -0.06
    "شَرِيعَة NOUN": 0.14
    "شَرّ NOUN": 0.07
    "شَعَرَ VERB": -0.07
    "شَعْر NOUN": -0.24
    "شَقِيق ADJ": 0.07
    "شَقِيقَة NOUN": -0.07
    "شَقّ NOUN": -0.15
    "شَكَّلَ VERB": 0.08
    "شَهَّى VERB": -0.09
    "شَهِدَ VERB": 0.15
    "شَهِيّ ADJ": 0.09
    "شَيَّعَ VERB": -0.06
    "شَيْء NOUN": -0.09
    "شَيْبَة PROPN": -0.14
    "شُبَّاك NOUN": 0.07
    "شِبْه NOUN": 0.17
    "شِرِّير ADJ": -0.08
    "شِعَار NOUN": 0.15
    "شِقّ NOUN": 0.15
    "شِيبَة PROPN": 0.14
    "شِيلِي PROPN": -0.12
    "شِيلِيّ ADJ": 0.09
    "صَاحَبَ VERB": 0.07
    "صَاحِب NOUN": -0.07
    "صَاع NOUN": -0.11
    "صَالِح ADJ": -0.07
    "صَبَّ VERB": -0.08
    "صَبِيّ NOUN": 0.07
    "صَبّ NOUN": -0.07
    "صَبْر NOUN": -0.15
    "صَبْرَا PROPN": 0.15
    "صَحَافَة NOUN": -0.07
    "صَحَفِيّ ADJ": 0.15
    "صَدَّقَ VERB": -0.07
    "صَدِيق NOUN": -0.14
    "صَغِير ADJ": -0.06
    "صَغِير NOUN": 0.06
    "صَفِيَّة NOUN": 0.12
    "صَفِيَّة PROPN": -0.15
    "صَفّ NOUN": 0.11
    "صَلَاة NOUN": -0.12
    "صَلَى VERB": 0.07
    "صَلَّى VERB": -0.07
    "صَنَعَ VERB": 0.07
    "صَوَّتَ VERB": 0.09
    "صَوْت NOUN": -0.09
    "صُحُفِيّ ADJ": -0.09
    "صُدْغ NOUN": -0.14
    "صُدْغِيّ ADJ": 0.09
    "صِحَافَة NOUN": 0.07
    "صِدِّيق PROPN": 0.07
    "صِدِّيقِي PROPN": 0.07
    "صِدْق NOUN": 0.08
    "صِقِلِّيّ ADJ": 0.05
    "صِقِلِّيّ NOUN": -0.07
    "صِلَة NOUN": 0.12
    "صِمَّة NOUN": -0.06
    "صِينِيّ ADJ": 0.07
    "صِينِيّ NOUN": -0.07
    "ضَارَ VERB": 0.09
    "ضَرُورِيّ ADJ": 0.08
    "ضَرُورِيّ NOUN": -0.08
    "ضَعْف NOUN": -0.16
    "ضَمِنَ VERB": -0.09
    "ضُعْف NOUN": 0.15
    "ضِمْنَ ADP": 0.09
    "طَابَقَ VERB": -0.06
    "طَالَبَ VERB": 0.12
    "طَالِب ADJ": -0.08
    "طَاهِر ADJ": 0.07
    "طَاهِر NOUN": -0.07
    "طَرَقَ VERB": -0.12
    "طَرِيق NOUN": 0.12
    "طَلَقَة NOUN": 0.23
    "طَلْقَة NOUN": -0.23
    "طَوَّرَ VERB": 0.07
    "طِفْل NOUN": -0.07
    "ظَالِم ADJ": 0.07
    "ظَاهِر NOUN": -0.07
    "ظَفِرَ VERB": -0.07
    "ظَلَام NOUN": -0.12
    "ظَهَرَ VERB": -0.2
    "ظَهْر NOUN": 0.08
    "ظُهْر NOUN": 0.07
    "عَاتِق NOUN": 0.24
    "عَادَ VERB": -0.17
    "عَاشِر ADJ": 0.09
    "عَاشِر NOUN": -0.07
    "عَاصِي ADJ": -0.24
    "عَاقَبَ VERB": -0.07
    "عَالَم NOUN": -0.05
    "عَامِر ADJ": 0.23
    "عَامِر PROPN": -0.23
    "عَامِل ADJ": -0.18
    "عَامِل NOUN": 0.17
    "عَامّ ADJ": -0.06
    "عَبَدَ VERB": -0.24
    "عَبَّدَ VERB": 0.22
    "عَبَّرَ VERB": 0.08
    "عَبّ NOUN": 0.09
    "عَبْد NOUN": -0.34
    "عَبْد PROPN": 0.28
    "عَبْدُه PROPN": 0.27
    "عَتَقَ VERB": -0.21
    "عَجَل NOUN": 0.11
    "عَجَّلَ VERB": -0.11
    "عَدَا VERB": 0.07
    "عَدَد NOUN": -0.17
    "عَدَلَ VERB": 0.08
    "عَدَّ VERB": -0.09
    "عَدَّلَ VERB": -0.12
    "عَدِيد ADJ": 0.12
    "عَدِيد NOUN": -0.12
    "عَدِيّ ADJ": -0.55
    "عَدّ NOUN": 0.18
    "عَرَض NOUN": -0.06
    "عَرَضَ VERB": 0.07
    "عَرَّفَ VERB": -0.06
    "عَرْضَة NOUN": -0.07
    "عَزَرَ VERB": 0.15
    "عَزَّرَ VERB": -0.15
    "عَشْرَة NOUN": -0.07
    "عَصَاة NOUN": 0.24
    "عَفْوًا ADV": -0.07
    "عَقَدَ VERB": 0.12
    "عَقَّدَ VERB": -0.08
    "عَكَسَ VERB": 0.08
    "عَكْس NOUN": -0.08
    "عَلَا VERB": -0.17
    "عَلَاء NOUN": -0.07
    "عَلَاء PROPN": 0.07
    "عَلَم NOUN": 0.09
    "عَلَى ADP": -0.07
    "عَلَّمَ VERB": -0.16
    "عَلِمَ VERB": -0.09
    "عَلِيّ ADJ": 0.12
    "عَمَارَة NOUN": -0.07
    "عَمَل NOUN": -0.06
    "عَمَّان PROPN": 0.13
    "عَمَّرَ VERB": 0.11
    "عَمِلَ VERB": -0.07
    "عَمْد NOUN": -0.15
    "عَيَّنَ VERB": 0.11
    "عَيِّنَة NOUN": -0.09
    "عُبَيْد PROPN": -0.14
    "عُتِيّ NOUN": 0.08
    "عُدَيّ PROPN": 0.39
    "عُدَّة NOUN": -0.13
    "عُرْضَة NOUN": 0.07
    "عُضَال ADJ": -0.06
    "عُضَال NOUN": 0.06
    "عُمَان PROPN": -0.13
    "عُمَر PROPN": -0.27
    "عُمَرِيّ PROPN": 0.13
    "عُمُر NOUN": -0.12
    "عُمْر NOUN": 0.22
    "عُمْر PROPN": 0.09
    "عِبْرِيّ ADJ": 0.12
    "عِبْرِيّ NOUN": -0.12
    "عِدَة NOUN": 0.2
    "عِلْم NOUN": 0.12
    "عِمَاد NOUN": 0.15
    "عِمَامَة NOUN": -0.09
    "غَالَ VERB": -0.09
    "غَرِيب NOUN": -0.07
    "غَصَبَ VERB": -0.14
    "غَصْب NOUN": 0.14
    "غَلَبَ VERB": -0.08
    "غَمَزَ VERB": -0.12
    "غَمْز NOUN": 0.12
    "غَيَّرَ VERB": 0.06
    "غَيْر NOUN": -0.09
    "غُرَّة NOUN": -0.13
    "غِرَّة NOUN": 0.13
    "فَاتَ VERB": -0.12
    "فَارَقَ VERB": -0.14
    "فَارِق NOUN": 0.14
    "فَاضَلَ VERB": 0.07
    "فَاضِل ADJ": -0.07
    "فَتْح NOUN": -0.1
    "فَجّ NOUN": -0.07
    "فَحَصَ VERB": -0.15
    "فَحْص NOUN": 0.15
    "فَرَد NOUN": -0.07
    "فَرَضَ VERB": 0.15
    "فَرَّ VERB": 0.08
    "فَرَّجَ VERB": -0.09
    "فَرَّدَ VERB": 0.09
    "فَرْد ADJ": 0.11
    "فَرْد NOUN": -0.1
    "فَرْض NOUN": -0.15
    "فَرْق NOUN": -0.27
    "فَصَلَ VERB": 0.24
    "فَصْل NOUN": -0.24
    "فَضَّلَ VERB": -0.3
    "فَطُور NOUN": 0.08
    "فَعَلَ VERB": 0.08
    "فَعَّالِيَّة NOUN": -0.07
    "فَقْد NOUN": 0.07
    "فَقْرَة NOUN": -0.07
    "فَم NOUN": 0.08
    "فَنَاء NOUN": 0.15
    "فَهِمَ VERB": -0.17
    "فُطْر NOUN": -0.08
    "فُلَان NOUN": -0.11
    "فِجّ ADJ": 0.07
    "فِرْقَة NOUN": 0.21
    "فِعْلِيّ ADJ": 0.08
    "فِقْرَة NOUN": 0.07
    "فِنَاء NOUN": -0.15
    "فِيزِيَائِي ADJ": 0.07
    "فِيزْيَائِيّ ADJ": -0.07
    "قَائِل ADJ": -0.16
    "قَائِل NOUN": 0.08
    "قَائِم ADJ": 0.08
    "قَائِم NOUN": -0.08
    "قَارَبَ VERB": -0.05
    "قَاسَ VERB": -0.14
    "قَامَ VERB": 0.09
    "قَبِلَ VERB": -0.06
    "قَبِيعَة NOUN": -0.08
    "قَبْل NOUN": -0.07
    "قَبْلَ ADP": -0.06
    "قَبْلُ ADV": -0.08
    "قَتَلَ VERB": -0.08
    "قَتْل NOUN": 0.08
    "قَدّ NOUN": 0.09
    "قَدْ PART": -0.17
    "قَرَنَ VERB": -0.15
    "قَرَّاب NOUN": 0.05
    "قَرُبَ VERB": -0.09
    "قَرْن NOUN": 0.15
    "قَسَمَ VERB": -0.16
    "قَسَّمَ VERB": 0.11
    "قَصَرَ VERB": -0.15
    "قَصَّرَ VERB": 0.07
    "قَصْر NOUN": 0.07
    "قَطَر PROPN": -0.1
    "قَطَعَ VERB": -0.39
    "قَطْر NOUN": 0.07
    "قَطْع NOUN": 0.3
    "قَلَق NOUN": 0.08
    "قَلَّ VERB": 0.18
    "قَلَّدَ VERB": -0.17
    "قَلَّصَ VERB": 0.07
    "قَلَّلَ VERB": -0.05
    "قَلِق ADJ": -0.08
    "قَوَى NOUN": 0.08
    "قَوَّى VERB": -0.14
    "قَوْل NOUN": -0.07
    "قَيِّم NOUN": -0.15
    "قَيْس PROPN": 0.09
    "قَيْل NOUN": 0.07
    "قُدُس NOUN": 0.19
    "قُدْس PROPN": -0.19
    "قُرَشِيّ PROPN": -0.15
    "قُرْب NOUN": 0.09
    "قُرْبَان NOUN": -0.05
    "قُنّ NOUN": 0.07
    "قُوت NOUN": -0.14
    "قُوَّة NOUN": 0.07
    "قِبَل NOUN": 0.15
    "قِرْش NOUN": 0.12
    "قِطَار NOUN": -0.07
    "قِطْعَة NOUN": 0.12
    "قِنّ NOUN": -0.07
    "قِيمَة NOUN": 0.11
    "كَاتِب NOUN": -0.07
    "كَافَّة ADJ": 0.12
    "كَافَّة NOUN": -0.12
    "كَبُرَ VERB": -0.09
    "كَبِير ADJ": -0.07
    "كَبِير NOUN": 0.07
    "كَتَبَ VERB": -0.23
    "كَثِير ADJ": 0.12
    "كَثِير NOUN": -0.12
    "كَرِيم ADJ": 0.09
    "كَرِيم NOUN": -0.12
    "كَرْم NOUN": -0.07
    "كَسَرَ VERB": -0.05
    "كَسْب NOUN": -0.08
    "كَفْء ADJ": -0.07
    "كَفْء NOUN": 0.07
    "كَفْر NOUN": 0.34
    "كَفْر PROPN": 0.07
    "كَمّ NOUN": 0.21
    "كَنّ NOUN": 0.08
    "كَوَّبَ VERB": -0.06
    "كَوَّنَ VERB": 0.06
    "كَوْم NOUN": 0.14
    "كَوْمَة NOUN": -0.07
    "كَيّ NOUN": 0.09
    "كُرَّاس NOUN": -0.06
    "كُرْسِيّ NOUN": 0.06
    "كُفْر NOUN": -0.38
    "كُوب NOUN": -0.14
    "كُوبَا PROPN": 0.14
    "كُورِي PROPN": -0.07
    "كُورِيّ NOUN": 0.07
    "كُوم PROPN": -0.12
    "كِتَاب NOUN": 0.28
    "كْيُو PROPN": 0.07
    "لَا PART": -0.06
    "لَاس PROPN": -0.05
    "لَانَ VERB": 0.11
    "لَحِقَ VERB": -0.06
    "لَحْم NOUN": 0.25
    "لَزَّ VERB": -0.07
    "لَزِمَ VERB": 0.06
    "لَعِب NOUN": 0.19
    "لَعْب NOUN": -0.27
    "لَفَتَ VERB": 0.07
    "لَكَمَ VERB": 0.15
    "لَمَّا SCONJ": -0.24
    "لَمْ PART": -0.18
    "لَهْجَة NOUN": -0.05
    "لَوْ SCONJ": -0.12
    "لَيْتَ SCONJ": 0.07
    "لَيْل NOUN": 0.08
    "لَيْلَة NOUN": -0.08
    "لُحْمَة NOUN": -0.28
    "لُو PROPN": 0.08
    "لِ ADP": -0.18
    "لِمَ PRON": 0.14
    "لٰكِنْ CCONJ": -0.12
    "مَا PART": 0.09
    "مَا PRON": 0.09
    "مَات PROPN": 0.12
    "مَاتَ VERB": -0.1
    "مَارْك NOUN": 0.06
    "مَارْك PROPN": -0.06
    "مَارْكِسِيّ NOUN": -0.06
    "مَاضِي ADJ": 0.09
    "مَاضِي NOUN": -0.09
    "مَال NOUN": 0.12
    "مَالِك NOUN": -0.15
    "مَبْنَى NOUN": 0.15
    "مَتْحَف NOUN": -0.14
    "مَجَر NOUN": -0.08
    "مَجَرّ NOUN": 0.08
    "مَجَّان ADJ": -0.07
    "مَجَّان NOUN": 0.07
    "مَجْمَع NOUN": 0.05
    "مَجْمُوع ADJ": 0.07
    "مَجْمُوع NOUN": -0.07
    "مَحْسُوب ADJ": 0.08
    "مَحْسُوب NOUN": -0.08
    "مَحْفَظَة NOUN": 0.18
    "مَخْبَر NOUN": 0.07
    "مَخْرَج NOUN": 0.06
    "مَدَارِك NOUN": -0.08
    "مَدَنِيّ ADJ": 0.07
    "مَدَنِيّ NOUN": -0.07
    "مَدِينَة NOUN": -0.09
    "مَدِينَة PROPN": 0.09
    "مَدْعَاة NOUN": -0.07
    "مَرَّ VERB": -0.06
    "مَرِيض ADJ": 0.07
    "مَرِيض NOUN": -0.07
    "مَرْكَب NOUN": -0.07
    "مَسِيحِيّ NOUN": -0.06
    "مَسْؤُول ADJ": 0.11
    "مَسْؤُول NOUN": -0.11
    "مَسْخُوط ADJ": 0.1
    "مَسْخُوط NOUN": -0.1
    "مَشْرُوع ADJ": 0.14
    "مَشْرُوع NOUN": -0.14
    "مَشْهُور ADJ": -0.07
    "مَشْهُور NOUN": 0.07
    "مَطْبُوع ADJ": 0.12
    "مَطْبُوع NOUN": -0.12
    "مَظْلِمَة NOUN": -0.07
    "مَعْلَم NOUN": 0.09
    "مَفْرِق NOUN": 0.05
    "مَقْدِس PROPN": -0.08
    "مَقْسَم NOUN": 0.14
    "مَكَا VERB": -0.09
    "مَكْنَكَ VERB": 0.09
    "مَلَك NOUN": -0.14
    "مَلَكَة NOUN": -0.08
    "مَلِك NOUN": 0.34
    "مَمْلُوك ADJ": 0.06
    "مَمْلُوك NOUN": -0.06
    "مَنَحَ VERB": 0.11
    "مَنَى VERB": 0.07
    "مَنِيّ NOUN": 0.08
    "مَنْ PRON": -0.68
    "مَنْح NOUN": -0.11
    "مَنْفَس NOUN": 0.07
    "مَهَارَة NOUN": 0.07
    "مَهَمَّة NOUN": -0.05
    "مَوْجَة NOUN": 0.07
    "مَوْطِن NOUN": 0.07
    "مَوْقِع NOUN": -0.06
    "مَوْلَاة NOUN": -0.15
    "مَيَلَان NOUN": 0.06
    "مَيَّزَ VERB": -0.07
    "مُؤَخَّرًا ADV": -0.07
    "مُؤَسَّسِيّ ADJ": 0.06
    "مُؤَسِّس ADJ": 0.05
    "مُؤَسِّس NOUN": -0.09
    "مُؤَلَّف ADJ": 0.08
    "مُؤَلِّف NOUN": -0.08
    "مُبَان ADJ": -0.15
    "مُتَجَاوِز ADJ": -0.12
    "مُتَجَاوِز NOUN": 0.08
    "مُتَسَوِّق ADJ": 0.07
    "مُتَوَقَّع ADJ": 0.2
    "مُتَوَقَّع NOUN": -0.2
    "مُتَّجِه ADJ": 0.07
    "مُتَّجِه NOUN": -0.07
    "مُتْحَف NOUN": 0.14
    "مُتْعِب NOUN": 0.12
    "مُثَنَاة NOUN": 0.15
    "مُثَنَّى NOUN": -0.2
    "مُجَمَّع NOUN": -0.05
    "مُجْزِئ ADJ": 0.15
    "مُحَاضَرَة NOUN": -0.15
    "مُحَاضِر NOUN": 0.15
    "مُحَرَّم ADJ": 0.15
    "مُحِبّ NOUN": -0.06
    "مُحِيط ADJ": 0.09
    "مُحِيط NOUN": -0.09
    "مُحْرِم ADJ": -0.15
    "مُخَالَفَة NOUN": -0.12
    "مُخَالِف ADJ": 0.12
    "مُخَيَّم NOUN": 0.06
    "مُخَيِّم ADJ": -0.06
    "مُخْبِر NOUN": -0.07
    "مُخْتَلَف ADJ": 0.08
    "مُخْتَلِف ADJ": -0.08
    "مُخْرِج NOUN": -0.07
    "مُدَرَّج ADJ": 0.07
    "مُدَمَّر ADJ": -0.07
    "مُدَمِّر ADJ": 0.07
    "مُدِلّ ADJ": 0.18
    "مُدِير NOUN": 0.07
    "مُدْرَج ADJ": -0.07
    "مُرَاد NOUN": -0.11
    "مُرَجِّح NOUN": -0.07
    "مُرَشَّح NOUN": 0.07
    "مُرَشِّح NOUN": -0.07
    "مُرّ ADJ": 0.12
    "مُرّ NOUN": 0.08
    "مُسَجِّل NOUN": -0.07
    "مُسَلَّم ADJ": -0.1
    "مُسَوَّدَة NOUN": -0.08
    "مُسْتَأْجَر ADJ": -0.07
    "مُسْتَأْجَر NOUN": -0.07
    "مُسْتَأْجِر NOUN": 0.14
    "مُسْتَأْمِن ADJ": 0.11
    "مُسْتَخْدَم ADJ": -0.1
    "مُسْتَخْدَم NOUN": -0.07
    "مُسْتَخْدِم ADJ": 0.08
    "مُسْتَخْدِم NOUN": 0.05
    "مُسْتَهْلِك ADJ": 0.06
    "مُسْتَهْلِك NOUN": -0.06
    "مُسْتَوْرَد ADJ": -0.08
    "مُسْتَوْرِد ADJ": 0.08
    "مُسْلِم ADJ": 0.33
    "مُسْلِم NOUN": -0.22
    "مُسْوَدَّة NOUN": 0.08
    "مُشَاهَدَة NOUN": -0.07
    "مُشَاهِد NOUN": 0.07
    "مُشْتَبَه ADJ": 0.11
    "مُشْتَبِه ADJ": -0.07
    "مُصَنَّف ADJ": 0.21
    "مُصَنَّف NOUN": 0.16
    "مُصَنِّف NOUN": -0.35
    "مُصِرّ ADJ": 0.11
    "مُظْلِم ADJ": 0.07
    "مُعَتَّق ADJ": 0.07
    "مُعَظَّم ADJ": -0.08
    "مُعَلِّم NOUN": -0.09
    "مُعَيَّن ADJ": -0.08
    "مُعِين NOUN": 0.08
    "مُعْتَبَر NOUN": -0.09
    "مُعْظَم NOUN": 0.08
    "مُغَنِّي NOUN": 0.14
    "مُفَاجَأَة NOUN": -0.08
    "مُفَارَقَة NOUN": 0.2
    "مُفَارِق ADJ": -0.2
    "مُفَاوَضَة NOUN": -0.12
    "مُفَاوِض NOUN": 0.12
    "مُفِيد ADJ": 0.07
    "مُقَابَلَة NOUN": -0.07
    "مُقَابِل ADJ": 0.07
    "مُقَاسِم NOUN": -0.08
    "مُقَيَّد ADJ": 0.1
    "مُقَيِّد ADJ": -0.1
    "مُكَوَّن ADJ": -0.07
    "مُكِبّ ADJ": 0.07
    "مُكْتَنَز ADJ": 0.08
    "مُكْتَنِز ADJ": -0.08
    "مُلْكِيّ ADJ": -0.07
    "مُمَثِّل ADJ": 0.32
    "مُمَثِّل NOUN": -0.32
    "مُمْكِن ADJ": 0.06
    "مُمْكِن NOUN": -0.1
    "مُنَازِع NOUN": -0.07
    "مُنَاسِب ADJ": -0.07
    "مُنَافِس NOUN": -0.07
    "مُنَضَّد ADJ": 0.07
    "مُنَضِّد NOUN": -0.08
    "مُنَظَّم ADJ": -0.14
    "مُنَظِّم ADJ": 0.1
    "مُنْتَج NOUN": -0.07
    "مُنْتِج ADJ": 0.09
    "مُنْتِج NOUN": -0.06
    "مُنْخَرِط ADJ": 0.05
    "مُنْعَقَد ADJ": 0.15
    "مُنْعَقِد ADJ": -0.08
    "مُنْفَق ADJ": 0.09
    "مُنْكَر ADJ": -0.07
    "مُنْكِر NOUN": 0.13
    "مُهِمَّة NOUN": 0.08
    "مُهْتَمّ ADJ": 0.09
    "مُهْدَر ADJ": 0.19
    "مُوجَب NOUN": -0.33
    "مُوجِب ADJ": 0.14
    "مُوجِب NOUN": 0.21
    "مُونْدِيَال NOUN": -0.18
    "مُونْدِيَال PROPN": 0.18
    "مُوَاطِن NOUN": -0.07
    "مُوَالِي NOUN": 0.12
    "مُوَجِّه NOUN": -0.08
    "مُوَرَّد ADJ": -0.06
    "مُوَضِّح ADJ": 0.29
    "مُوَضِّح NOUN": 0.16
    "مُوَقَّع ADJ": 0.06
    "مِئَة NOUN": -0.07
    "مِائَة NUM": 0.07
    "مِثْل NOUN": -0.15
    "مِحْفَظَة NOUN": -0.18
    "مِصْر NOUN": -0.08
    "مِصْر PROPN": -0.11
    "مِكَبّ NOUN": -0.07
    "مِلَفَّة NOUN": -0.08
    "مِلَفّ NOUN": 0.08
    "مِلْك NOUN": -0.24
    "مِنْ ADP": 0.61
    "مِنْه PROPN": 0.09
    "مِيلَان PROPN": -0.06
    "نَائِم ADJ": 0.08
    "نَابَ VERB": -0.07
    "نَازِيّ ADJ": 0.07
    "نَازِيّ NOUN": -0.07
    "نَاصَرَ VERB": 0.05
    "نَاصِر NOUN": -0.05
    "نَاظِر ADJ": 0.1
    "نَاظِر NOUN": -0.15
    "نَافِذ ADJ": 0.14
    "نَافِذَة NOUN": -0.14
    "نَامَ VERB": -0.18
    "نَحْو NOUN": -0.22
    "نَحْوَ ADP": 0.22
    "نَخَرَ VERB": 0.07
    "نَدَم NOUN": 0.09
    "نَدِمَ VERB": -0.09
    "نَزَعَ VERB": -0.08
    "نَزَلَ VERB": -0.11
    "نَزْع NOUN": 0.08
    "نَزْل NOUN": 0.1
    "نَسَبَ VERB": -0.39
    "نَسَق NOUN": 0.09
    "نَسَّاء NOUN": 0.07
    "نَسْق NOUN": -0.09
    "نَشَأَ VERB": 0.11
    "نَشَرَ VERB": -0.06
    "نَشِيَ VERB": -0.07
    "نَشْرَة NOUN": 0.07
    "نَظَر NOUN": -0.06
    "نَظَّمَ VERB": -0.06
    "نَظْم NOUN": -0.08
    "نَفَر NOUN": -0.11
    "نَفِسَ VERB": 0.07
    "نَفْس NOUN": -0.07
    "نَقَلَ VERB": -0.2
    "نَقْل NOUN": 0.09
    "نَمَا VERB": 0.14
    "نَمَّ VERB": 0.08
    "نَوَّمَ VERB": -0.07
    "نَوْم NOUN": -0.08
    "نَيْل NOUN": 0.2
    "نُصْب NOUN": -0.07
    "نُمُوّ NOUN": -0.08
    "نِت PROPN": 0.08
    "نِسَاء NOUN": -0.15
    "نِسْبَة NOUN": 0.39
    "نِصَاب NOUN": 0.07
    "نِصْف NOUN": -0.14
    "نِظَام NOUN": 0.12
    "نِيل NOUN": -0.23
    "هَبَّ VERB": 0.1
    "هَدَف NOUN": -0.07
    "هَدَفَ VERB": 0.07
    "هَزّ NOUN": 0.32
    "هَلَكَ VERB": 0.08
    "هَمّ NOUN": 0.07
    "هَنْغَارْيَا PROPN": 0.09
    "هَيَّبَ VERB": 0.07
    "هُنْغَارِيّ NOUN": -0.09
    "هُو PROPN": 0.09
    "هِبَة NOUN": -0.2
    "هِبَة PROPN": 0.2
    "وَاجَهَ VERB": 0.08
    "وَاجِب ADJ": 0.07
    "وَاجِب NOUN": -0.07
    "وَاضِح ADJ": -0.05
    "وَاضِح NOUN": 0.05
    "وَاقِع ADJ": 0.16
    "وَاقِع NOUN": -0.07
    "وَثِر ADJ": -0.07
    "وَجَبَ VERB": 0.15
    "وَجَدَ VERB": -0.2
    "وَجَّهَ VERB": 0.16
    "وَجْه NOUN": -0.4
    "وَحِل ADJ": 0.06
    "وَحْد NOUN": -0.08
    "وَحْل NOUN": -0.06
    "وَدَج NOUN": -0.12
    "وَدَّ VERB": -0.07
    "وَرَسَ VERB": 0.07
    "وَرَم NOUN": -0.08
    "وَرْس NOUN": -0.07
    "وَرْشَة NOUN": 0.28
    "وَسَّعَ VERB": -0.23
    "وَصَلَ VERB": 0.17
    "وَضَعَ VERB": 0.14
    "وَضْع NOUN": -0.15
    "وَعَدَ VERB": 0.23
    "وَفَاة NOUN": 0.12
    "وَفْق NOUN": 0.07
    "وَقَعَ VERB": -0.07
    "وَقَّعَ VERB": -0.07
    "وَقْع NOUN": 0.08
    "وَكَالَة NOUN": -0.05
    "وَكِيل ADJ": 0.09
    "وَكِيل NOUN": -0.09
    "وَلَايَة NOUN": -0.11
    "وَلَد NOUN": 0.07
    "وَلَه NOUN": 0.06
    "وَلَّدَ VERB": -0.07
    "وَلِيّ NOUN": -0.11
    "وَلْس NOUN": -0.07
    "وُلْد NOUN": 0.06
    "وِفْق NOUN": -0.15
    "وِفْقًا ADV": 0.09
    "وِكَالَة NOUN": 0.05
    "وِلَايَة NOUN": 0.11
    "وِيلْز PROPN": 0.07
    "يَابَانِيّ ADJ": 0.05
    "يَابَانِيّ NOUN": -0.05
    "يَاسْمِين NOUN": 0.07
    "يَاسْمِين PROPN": -0.07
    "يَد NOUN": -0.07
    "يَزِيدِيّ ADJ": 0.07
    "يَزِيدِيّ NOUN": -0.07
    "يَسَّ VERB": -0.07
    "يَوْم NOUN": 0.14
    "يَوْمِيّ ADJ": -0.14
    "يُو PROPN": -0.07
    "يُورُو NOUN": -0.18
    "يُورُو PROPN": 0.18
    "يُونْغ PROPN": -0.08
    "يِن NOUN": 0.07
  "word lemma stem":
    "آب آب": -0.07
    "آخَر آخَر": -0.06
    "آخِر آخِر": 0.06
    "آسَفَ آسَف": 0.08
    "آسِف آسِف": -0.08
    "آمَنَ ُؤْمِن": -0.08
    "آن آن": 0.37
    "آن آنْ": -0.06
    "آنَسَ ُؤْنِس": -0.06
    "آهَ إِيه": 0.15
    "أَب أَب": -0.16
    "أَبَى أَبَ": 0.07
    "أَبْرَز أَبْرَز": -0.06
    "أَبْلَغَ أَبْلَغ": 0.16
    "أَبْلَغَ أُبْلِغ": -0.16
    "أَتَمَّ ُتِمّ": -0.14
    "أَثَّ آثّ": -0.08
    "أَثِمَ أَثِم": -0.08
    "أَجَابَ ُجِبْ": -0.16
    "أَجَّلَ ُؤَجِّل": 0.15
    "أَجَّلَ ُؤَجِّلْ": -0.16
    "أَجْرَى أُجْرِي": -0.14
    "أَجْرَى ُجْرَ": 0.05
    "أَجْوَف جُوف": 0.2
    "أَحَبَّ أَحَبّ": 0.3
    "أَحَبَّ ُحِبّ": -0.45
    "أَحَبّ أَحَبّ": 0.12
    "أَحَدَّ ُحِدّ": -0.07
    "أَحَلَّ ُحِلّ": -0.09
    "أَحْسَنَ أَحْسَن": -0.12
    "أَخَذَ أَخَذ": 0.09
    "أَخَذَ أَخَذْ": -0.14
    "أَخَذَ أُخِذ": -0.1
    "أَخْبَرَ أَخْبَر": -0.06
    "أَخْبَرَ أَخْبَرْ": -0.15
    "أَخْبَرَ ُخْبِر": 0.07
    "أَخْذ أَخْذ": 0.09
    "أَخْرَجَ ُخْرِج": -0.12
    "أَدَارَ مُدِير": -0.07
    "أَدِيس أَدِيس": -0.09
    "أَدِيس أَدِيسْ": 0.09
    "أَدْخَلَ أَدْخَل": 0.07
    "أَدْخَلَ أُدْخِل": -0.07
    "أَدْلَى مُدْل": -0.18
    "أَرَادَ أُرِيد": 0.23
    "أَرَادَ مُرَاد": 0.08
    "أَرَادَ ُرِيد": -0.23
    "أَرْدَمَ أَرْدَم": 0.09
    "أَرْدَمَ أَرْدِمْ": -0.16
    "أَرْض أَرْض": 0.06
    "أَرْضِيّ أَرْضِيّ": -0.06
    "أَرْوَاق أَرْوَاق": -0.09
    "أَزْوَر أَزْوَر": 0.15
    "أَسَّ آسّ": -0.07
    "أَسَّسَ أَسَّسْ": 0.07
    "أَسَّسَ أُسِّس": -0.1
    "أَسْعَدَ ُسْعِد": 0.07
    "أَسْمَى أَسْمَا": -0.09
    "أَشْعَر أَشْعَر": 0.11
    "أَشْعَرَ أَشْعَر": 0.11
    "أَشْعَرَ ُشْعِر": -0.07
    "أَشْكَلَ ُشْكِل": -0.15
    "أَشْهَدَ ُشْهِدْ": -0.16
    "أَصَابَ أُصِيب": -0.09
    "أَصَابَ ُصَبْ": 0.08
    "أَصَابَ ُصِيب": 0.09
    "أَصَرَّ مُصِرّ": 0.08
    "أَصَّلَ أَصَّل": 0.09
    "أَصْبَحَ ُصْبِح": -0.06
    "أَصْل أَصْل": -0.23
    "أَطَلَّ ُطِلّ": -0.1
    "أَطْلَقَ أَطْلَق": 0.17
    "أَطْلَقَ أُطْلِق": -0.15
    "أَطْلَقَ ُطْلِق": 0.12
    "أَظْهَرَ أَظْهَر": 0.07
    "أَعَادَ أُعِيد": -0.09
    "أَعَادَ ُعِيد": 0.09
    "أَعَدَّ ُعَدّ": -0.14
    "أَعَدَّ ُعِدّ": 0.12
    "أَعْتَقَ مُعْتِق": -0.07
    "أَعْرَف أَعْرَف": 0.09
    "أَعْطَبَ أُعْطِب": -0.08
    "أَعْلَم أَعْلَم": 0.15
    "أَعْلَم عَلْمَاء": 0.08
    "أَعْلَمَ أَعْلَم": -0.13
    "أَعْلَمَ ُعْلِمْ": 0.08
    "أَعْلَنَ أَعْلَنْ": 0.12
    "أَعْلَنَ أُعْلِن": -0.12
    "أَعْلَى أَعْلَى": -0.07
    "أَعْلَى عُلَا": 0.06
    "أَعْمَر أَعْمَر": 0.12
    "أَعْمَرَ أَعْمَر": -0.17
    "أَعْمَلَ أَعْمَل": 0.15
    "أَعْمَى أَعْمًى": 0.26
    "أَعْمَى أَعْمَى": -0.26
    "أَغْلَب غُلْب": 0.12
    "أَغْلَقَ أَغْلَق": 0.14
    "أَغْلَقَ أَغْلَقْ": -0.14
    "أَغْنَى مُغْنِي": -0.14
    "أَفَرَ آفِر": -0.08
    "أَفْرَجَ ُفْرِج": 0.07
    "أَفْرَدَ ُفْرَد": -0.27
    "أَفْضَل أَفْضَل": -0.08
    "أَفْضَلَ أَفْضَل": 0.21
    "أَفْضَلَ أُفْضِل": 0.08
    "أَفْضَلَ ُفْضِل": 0.09
    "أَقَلَّ أَقَلّ": -0.08
    "أَقْدَمَ ُقْدِم": 0.08
    "أَقْسَمَ ُقْسِم": 0.06
    "أَقْوَى ُقْوِي": 0.14
    "أَكْل أَكْل": -0.08
    "أَلَّا أَلَّا": 0.21
    "أَلِف أَلِف": -0.1
    "أَلِفَ أُلِف": -0.07
    "أَلْزَمَ ُلْزِم": -0.06
    "أَلْغَى أَلْغَا": -0.07
    "أَلْف أَلْف": 0.07
    "أَلْقَى أَلْق": -0.14
    "أَلْقَى أَلْقَ": 0.14
    "أَمَة أَم": -0.27
    "أَمَرَ أَمَر": 0.08
    "أَمَرّ أَمَرّ": 0.17
    "أَمَسّ أَمَسّ": 0.09
    "أَمَلَ مَل": -0.06
    "أَمَّ أَمّ": 0.07
    "أَمَّ مَأْمُوم": -0.06
    "أَمَّا أَمَّا": -0.07
    "أَمَّنَ ُؤَمِّن": 0.08
    "أَمِنَ أَمِن": -0.14
    "أَمْ أَمْ": 0.13
    "أَمْر أَمْر": -0.28
    "أَمْس أَمْس": 0.12
    "أَمْسَكَ أَمْسَك": 0.17
    "أَمْسَكَ أَمْسِك": -0.22
    "أَمْسِ أَمْسِ": -0.16
    "أَمْكَنَ ُمْكِن": -0.06
    "أَمْنَى أَمْنَى": -0.11
    "أَنَّ أَنَّ": -0.07
    "أَنْتَ أَنْتَ": 0.07
    "أَنْتَ أَنْتِ": -0.07
    "أَنْشَأَ أُنْشِئ": -0.14
    "أَنْشَأَ ُنْشَأ": -0.11
    "أَنْشَأَ ُنْشِئ": 0.14
    "أَنْعَمَ أَنْعَم": 0.15
    "أَنْعَمَ أَنْعَمْ": -0.15
    "أَنْف أُنَيْف": -0.09
    "أَنْفَقَ أَنْفَق": -0.14
    "أَنْفَقَ مُنْفِق": -0.09
    "أَنْفَقَ ُنْفِق": 0.1
    "أَنْكَرَ مُنْكَر": -0.07
    "أَنْهَى ُنْهِي": 0.06
    "أَهَابَ أُهِيب": 0.06
    "أَهَّلَ أَهَّل": 0.12
    "أَهْدَرَ مُهْدِر": -0.19
    "أَهْل أَهْل": -0.15
    "أَهْلًا أَهْلًا": -0.05
    "أَهْلَكَ أَهْلَك": 0.14
    "أَهْلَكَ أُهْلِك": -0.14
    "أَهْلَكَ ُهْلِك": -0.12
    "أَوَّل أَوَّل": -0.15
    "أَوَّل أُولَى": 0.11
    "أَوَّلًا أَوَّلًا": -0.2
    "أَوْج أَوْج": -0.07
    "أَوْجَبَ ُوجِب": -0.09
    "أَوْجُه أَوْجُه": 0.11
    "أَوْدَى ُودِي": -0.09
    "أَوْرَعَ أَوْرَع": -0.11
    "أَوْسَعَ ُوسِع": 0.12
    "أَوْضَحَ مُوضِح": -0.42
    "أَوْضَحَ ُوضِح": -0.08
    "أَوْفَى ُوفِي": 0.18
    "أَوْقَفَ أَوْقَف": 0.07
    "أَوْقَفَ أُوقِف": -0.07
    "أَوْلَى أَوْلَى": -0.11
    "أَيَّمَا أَيَّمَا": 0.09
    "أَيُّمَا أَيَّمَا": 0.14
    "أَيُّمَا أَيُّمَا": -0.28
    "أَيّ أَيّ": 0.42
    "أَيْ أَيْ": -0.45
    "أَيْض أَيْض": 0.35
    "أَيْضًا أَيْضًا": -0.35
    "أُمَيَّة أُمَيّ": -0.15
    "أُمَّة أُمّ": 0.21
    "أُمِّيَّة أُمِّيّ": 0.15
    "أُمّ أُمّ": -0.11
    "أُودِي أُودِي": 0.06
    "أُورُوبِي أُورُوبِي": -0.21
    "أُورُوبِّيّ أُورُوبِّيّ": 0.21
    "أُوسْكَار أُوسْكَار": 0.12
    "أُوسْكَار أُوسْكَارْ": -0.12
    "إيه إِيهْ": -0.15
    "إِبِل إِبِل": -0.41
    "إِبْل إِبْل": 0.36
    "إِدْوَارْدُو إِدْوَارْدُو": 0.08
    "إِذَا إِذَا": -0.23
    "إِذَنْ إِذًا": 0.23
    "إِسْكَنْدَرُون إِسْكَنْدَرُونْ": 0.09
    "إِكْسْتَر إِكْسِتَر": 0.05
    "إِنَّ إِنَّ": 0.22
    "إِنْ إِنْ": -0.22
    "إِنْس إِنْس": 0.15
    "إِنْسِيّ إِنْسِيّ": -0.15
    "الْآنَ الْآنَ": -0.34
    "اِئْتَمَنَ اِئْتَمَن": -0.08
    "اِبْن اِبْن": -0.13
    "اِبْن اِبْنْ": 0.13
    "اِبْن بِن": 0.26
    "اِبْن بْن": -0.49
    "اِتَّبَعَ َتَّبِع": 0.07
    "اِتَّهَمَ َتَّهِم": 0.12
    "اِتَّهَمَ ُتَّهَم": -0.12
    "اِثْنَانِ اثْن": -0.12
    "اِثْنَيْن اثْنَيْن": 0.12
    "اِجْتَهَدَ اِجْتَهَد": 0.08
    "اِجْتَهَدَ اِجْتَهِدْ": -0.15
    "اِجْتَهَدَ َجْتَهِد": 0.15
    "اِجْتَهَدَ َجْتَهِدْ": -0.15
    "اِحْتَكَّ َحْتَكّ": 0.09
    "اِحْتَلَّ اُحْتُلّ": -0.07
    "اِحْتَلَّ اِحْتَلّ": 0.07
    "اِحْتَمَلَ َحْتَمِل": -0.14
    "اِحْتَمَلَ ُحْتَمَل": 0.14
    "اِخْتَارَ َخْتَار": -0.07
    "اِخْتَارَ ُخْتَار": 0.07
    "اِخْتَتَمَ اُخْتُتِم": -0.07
    "اِخْتَتَمَ اِخْتَتَمْ": 0.07
    "اِخْتَتَمَ َخْتَتِم": 0.06
    "اِخْتَتَمَ ُخْتَتَم": -0.06
    "اِدَّعَى مُدَّعَا": 0.07
    "اِدَّعَى ُدَّعَى": -0.09
    "اِسْتَأْذَنَ مُسْتَأْذِن": -0.17
    "اِسْتَأْمَنَ مُسْتَأْمَن": -0.14
    "اِسْتَبْدَلَ اسْتَبْدَل": 0.06
    "اِسْتَبْدَلَ اسْتُبْدِل": -0.06
    "اِسْتَبْرَأَ اِسْتَبْرِئ": -0.21
    "اِسْتَحْدَثَ َسْتَحْدِث": 0.07
    "اِسْتَحْدَثَ ُسْتَحْدَث": -0.07
    "اِسْتَخْدَمَ اُسْتُخْدِم": -0.18
    "اِسْتَخْدَمَ اِسْتَخْدَم": 0.15
    "اِسْتَدْرَجَ اُسْتُدْرِج": -0.08
    "اِسْتَدْرَجَ اِسْتَدْرَج": 0.08
    "اِسْتَشْهَدَ َسْتَشْهِد": -0.07
    "اِسْتَشْهَدَ ُسْتَشْهَد": 0.07
    "اِسْتَغْرَقَ اسْتَغْرَق": -0.07
    "اِسْتَلْزَمَ َسْتَلْزِم": -0.1
    "اِسْتَلْزَمَ َسْتَلْزِمْ": 0.1
    "اِسْتَهْدَفَ اُسْتُهْدِف": -0.08
    "اِسْتَهْدَفَ اِسْتَهْدَف": 0.08
    "اِسْتِنَاد اِسْتِنَاد": -0.05
    "اِسْتِنَادًا اِسْتِنَادًا": 0.05
    "اِشْتَبَهَ مُشْتَبِه": -0.09
    "اِشْتَهَرَ اشْتَهَر": 0.3
    "اِشْتَهَرَ اشْتُهِر": -0.3
    "اِعْتَبَرَ اُعْتُبِر": -0.14
    "اِعْتَبَرَ اِعْتَبَر": 0.14
    "اِعْتَبَرَ مُعْتَبَر": -0.12
    "اِعْتَبَرَ مُعْتَبِر": 0.24
    "اِعْتَبَرَ َعْتَبِر": 0.12
    "اِعْتَبَرَ ُعْتَبَر": -0.23
    "اِعْتَبَرَ ُعْتَبَرْ": 0.13
    "اِعْتَدَى اُعْتُدِي": 0.06
    "اِعْتَدَى اِعْتَد": 0.09
    "اِعْتَدَّ اِعْتَدّ": -0.15
    "اِفْتَتَحَ اُفْتُتِح": -0.15
    "اِفْتَتَحَ اِفْتَتَح": 0.08
    "اِفْتَتَحَ اِفْتَتَحْ": 0.08
    "اِفْتَرَضَ اُفْتُرِضْ": 0.07
    "اِفْتَرَضَ اِفْتَرَضْ": -0.07
    "اِفْتَرَضَ َفْتَرِض": 0.1
    "اِفْتَرَضَ ُفْتَرَض": -0.1
    "اِفْتَقَدَ َفْتَقِد": 0.07
    "اِفْتَقَدَ ُفْتَقَد": -0.07
    "اِقْتَرَبَ اِقْتَرَب": 0.16
    "اِقْتَرَبَ اِقْتَرَبْ": -0.16
    "اِلْتَفَتَ َلْتَفِتْ": 0.09
    "اِلْتَفَتَ ُلْتَفَت": -0.14
    "اِنْتَزَعَ انْتَزَع": 0.23
    "اِنْتَزَعَ انْتُزِع": -0.23
    "اِنْتَظَرَ اِنْتَظَر": 0.14
    "اِنْتَظَرَ اِنْتَظَرْ": -0.14
    "اِنْعَقَدَ انْعَقَد": -0.08
    "اِنْعَقَدَ انْعُقِد": 0.08
    "اِنْعَقَدَ مُنْعَقِد": -0.07
    "اِهْتَمَّ مُهْتَمّ": -0.09
    "بَارَ َبُور": -0.07
    "بَارُون بَارُونْ": 0.05
    "بَارِي بَار": -0.05
    "بَاعَ بِعْ": -0.12
    "بَاعَ بِيع": 0.11
    "بَاهَ بَاه": -0.08
    "بَتَّة بَتّ": 0.13
    "بَثَّ بُثّ": -0.07
    "بَثَّ َبُثّ": 0.07
    "بَثَّ ُبَثّ": -0.07
    "بَثّ بَثّ": 0.07
    "بَحَثَ بَحَث": 0.14
    "بَحَثَ بَحَثْ": -0.11
    "بَحَثَ بُحِث": -0.09
    "بَحْث بَحْث": -0.08
    "بَحْرَيْن بَحْرَيْن": -0.07
    "بَدَأَ بَدَأ": -0.05
    "بَدَأَ بَدَأْ": 0.05
    "بَدَأَ َبْدَأ": -0.06
    "بَدَل بَدَل": -0.13
    "بَدَّلَ بَدَّل": 0.08
    "بَرَدَ َبْرُد": -0.07
    "بَرّ بَرّ": 0.21
    "بَرْء بَرْء": 0.16
    "بَرْد بَرْد": 0.07
    "بَرْهَنَ بَرْهَن": 0.15
    "بَشَّرَ بَشَّر": -0.07
    "بَطَالَة بَطَال": -0.12
    "بَعَثَ بَعَث": -0.26
    "بَعَّ بَعّ": 0.12
    "بَعَّضَ مُبَعَّض": -0.12
    "بَعُدَ َبْعُد": -0.05
    "بَعْث بَعْث": 0.21
    "بَعْدَ بَعْدَ": -0.06
    "بَعْدُ بَعْدُ": -0.14
    "بَكْر بَكْر": -0.15
    "بَكْر بَكْرْ": 0.12
    "بَلَد بَلَد": -0.07
    "بَلَد بُلْدَان": 0.15
    "بَلَدِيَّة بَلَدِيّ": -0.09
    "بَلَدِيّ بَلَدِيّ": 0.09
    "بَلِيّ بَلِيّ": -0.08
    "بَلْدَة بَلْد": -0.07
    "بَنَى بَنَ": 0.16
    "بَنَى بُنِي": -0.06
    "بَهْز بَهْز": -0.34
    "بَوَّرَ ُبَوِّر": 0.07
    "بَيْع بَيْع": -0.11
    "بَيْن بَيْن": 0.08
    "بَيْنَ بَيْنِ": -0.19
    "بُرْء بُرْء": -0.16
    "بُعْد بُعْد": 0.21
    "بُنَي بُنَي": -0.13
    "بُنّ بُنّ": 0.25
    "بُولُس بُولُس": 0.07
    "بِ ب": 0.17
    "بِ بِ": -0.2
    "بِرّ بِرّ": -0.17
    "بِطَالَة بِطَال": 0.12
    "بِن بِنْ": 0.2
    "بِنْيَة بُنَى": -0.14
    "بِنْيَة بِنَى": 0.14
    "بِي بِي": -0.17
    "بِيب بِيب": 0.08
    "بِيَانُو بِيب": -0.08
    "بْرُوفِيسُور بُرُوفِيسُور": 0.12
    "بْيُونْغ بِيُونْغْ": 0.08
    "تَأَخَّرَ تَأَخَّرْ": -0.15
    "تَأَخُّر تَأَخُّر": 0.1
    "تَأَمَّلَ َتَأَمَّل": 0.13
    "تَأَمَّلَ ُتَأَمَّلْ": -0.13
    "تَاج تَاج": -0.12
    "تَاج تَاجْ": 0.12
    "تَبَادَلَ تَبَادَل": 0.1
    "تَبَادُل تَبَادُل": -0.1
    "تَبِعَ تَبِع": 0.06
    "تَبِعَ َتْبَع": -0.07
    "تَبِعَة تَبِع": -0.06
    "تَتَمَّرَ تَتَمَّر": -0.13
    "تَجَاوَزَ تَجَاوَز": 0.05
    "تَجَاوُز تَجَاوُز": -0.05
    "تَجَلَّلَ تَجَلَّل": 0.08
    "تَحَاوَرَ تَحَاوَر": -0.09
    "تَحَدَّثَ تَحَدَّث": 0.07
    "تَحَدَّثَ تَحَدَّثْ": -0.15
    "تَحَدُّث تَحَدُّث": 0.09
    "تَحَسَّبَ تَحَسَّب": 0.07
    "تَحَسَّبَ تَحَسُّب": -0.07
    "تَحَقَّقَ تَحَقَّق": 0.06
    "تَحَقَّقَ تَحَقَّقْ": 0.09
    "تَحَقَّقَ تُحُقِّق": -0.14
    "تَحَكُّم تَحَكُّم": -0.06
    "تَحَمُّل تَحَمُّل": -0.07
    "تَحْتَ تَحْتَ": 0.14
    "تَخَرَّجَ تَخَرَّج": 0.12
    "تَخَرَّجَ تَخَرَّجْ": -0.15
    "تَخَلُّص تَخَلُّص": 0.06
    "تَدَوَّرَ تَدَوَّر": 0.12
    "تَرَافَقَ تَرَافَق": 0.07
    "تَرَافَقَ تَرَافُق": -0.07
    "تَرَاقَى تَرَاقِي": -0.07
    "تَرَتَّبَ تَرَتَّب": 0.09
    "تَرَشُّح تَرَشُّح": -0.07
    "تَرَكَ تَرَك": 0.14
    "تَرَكَ َتْرُك": 0.05
    "تَرَكَ ُتْرَك": -0.05
    "تَرْجَمَ تَرْجَمْ": 0.14
    "تَرْجَمَ تُرْجِم": -0.14
    "تَرْك تَرْك": -0.2
    "تَزَبَّبَ تَزَبَّب": -0.13
    "تَزَوَّجَ تَزَوَّجْ": -0.11
    "تَسَلَّمَ تَسَلَّم": -0.07
    "تَسَمَّى تَسَمَّى": 0.08
    "تَشَارَكَ تَشَارَك": -0.07
    "تَشَبُّه تَشَبُّه": 0.07
    "تَشَكُّل تَشَكُّل": 0.08
    "تَصَوَّرَ َتَصَوَّر": 0.14
    "تَصَوَّرَ ُتَصَوَّر": -0.14
    "تَطَابُق تَطَابُق": 0.06
    "تَطَوَّرَ تَطَوَّر": -0.12
    "تَطَوُّر تَطَوُّر": 0.09
    "تَعَاقُب تَعَاقُب": 0.07
    "تَعَاوَنَ تَعَاوَن": -0.08
    "تَعَاوُن تَعَاوُن": 0.08
    "تَعَب تَّعَب": -0.16
    "تَعَطُّل تَعَطُّل": -0.07
    "تَعْب تَّعْب": 0.16
    "تَغَيُّر تَغَيُّر": 0.08
    "تَفَاعُلِيَّة تَفَاعُلِيّ": -0.05
    "تَفَاعُلِيّ تَفَاعُلِيّ": 0.05
    "تَفَرُّد تَفَرُّد": 0.15
    "تَقَارُب تَقَارُب": 0.05
    "تَقَدَّمَ تَقَدُّم": -0.16
    "تَقَلَّدَ تَقَلَّد": 0.15
    "تَقَلَّدَ تَقَلُّد": 0.08
    "تَقَلَّصَ تَقَلَّص": -0.07
    "تَقْرِيب تَقْرِيب": 0.12
    "تَقْرِيبًا تَقْرِيبًا": -0.12
    "تَكَوَّنَ َتَكَوَّن": -0.1
    "تَكَّ َتُكّ": 0.08
    "تَكْلِفَة تَكْلِف": -0.07
    "تَكْلِيف تَكْلِف": 0.07
    "تَلِفَ تَلِف": -0.07
    "تَمَاثُل تَمَاثُل": -0.07
    "تَمَثَّلَ تَمَثَّل": 0.14
    "تَمَخَّضَ تَمَخَّض": -0.06
    "تَمَكَّنَ تَمَكَّن": -0.06
    "تَمَيُّز تَمَيُّز": 0.07
    "تَمَّ َتِمّ": 0.14
    "تَنَاوَلَ تَنَاوَل": -0.14
    "تَنَاوُل تَنَاوُل": 0.09
    "تَوَفَّى تُوُفِّي": -0.18
    "تَوَقَّعَ َتَوَقَّع": -0.05
    "تَوَقَّعَ ُتَوَقَّع": 0.05
    "تَوَّجَ تَوَّج": 0.06
    "تَوَّجَ تُوِّج": -0.06
    "ثَعْلَب ثَعْلَب": 0.12
    "ثَعْلَبَة ثَعْلَب": -0.12
    "جَابِر جَابِر": -0.08
    "جَابِر جَابِرْ": 0.08
    "جَثَمَ جَثَم": -0.1
    "جَثَمَ جُثِم": 0.1
    "جَدّ جَدّ": -0.23
    "جَدْي جَدْي": 0.06
    "جَرَى َجْرِ": -0.05
    "جَرَى َجْرِي": 0.05
    "جَرَّاح جَرَّاح": 0.09
    "جَرْبَا جَرْبَا": -0.1
    "جَزَر جَزَر": 0.11
    "جَزَمَ جَزَم": -0.11
    "جَزَّأَ ُجَزِّئ": 0.46
    "جَزِيرَة جُزُر": -0.11
    "جَزْم جَزْم": 0.11
    "جَعَلَ جَعَل": 0.21
    "جَعَلَ جَعَلْ": -0.28
    "جَعَلَ َجْعَل": -0.07
    "جَلَّ َجْلِلْ": 0.08
    "جَلَّلَ ُجَلَّل": -0.24
    "جَلَّلَ ُجَلِّل": 0.09
    "جَمَل جَمَل": -0.26
    "جَنِين جَنِين": -0.17
    "جَهْد جَهْد": 0.17
    "جَوَّزَ جَوَّز": -0.1
    "جَوْز جَوْز": 0.1
    "جَوْف جَوْف": -0.2
    "جُزَيْء جُزَيْئ": -0.09
    "جُغْرَافِيَا جُغْرَافِيَا": 0.06
    "جُغْرَافِيّ جُغْرَافِيّ": -0.06
    "جُمْلَة جُمَل": 0.26
    "جُنْدُول جُنْدُول": 0.17
    "جُهْد جُهْد": -0.17
    "جُونْقَلِي جُونْقَلِي": 0.07
    "جِدًّا جِدًّا": -0.12
    "جِدَّة جِدّ": 0.07
    "جِدِّيَّة جِدِّيّ": -0.07
    "جِدِّيّ جِدِّيّ": 0.07
    "جِدّ جِدّ": 0.21
    "جِنِين جِنِين": 0.17
    "حَادِي حَاد": 0.09
    "حَادّ حَادّ": -0.09
    "حَارِث حَارِث": 0.14
    "حَارِثَة حَارِث": -0.14
    "حَافَة حَاف": 0.14
    "حَافَّة حَافّ": -0.14
    "حَافِظ حُفَّاظ": -0.09
    "حَال حَال": -0.11
    "حَالِك حَالِك": 0.11
    "حَاوَرَ ُحَاوِر": 0.08
    "حَبَسَ َحْبِس": 0.15
    "حَبَسَ َحْبِسْ": -0.15
    "حَبَلَ حَبَل": 0.12
    "حَبْل حَبْل": -0.12
    "حَتَكَ َحْتِك": -0.09
    "حَثّ حَثّ": 0.08
    "حَدَث حَدَث": 0.3
    "حَدَثَ حَدَث": -0.22
    "حَدَثَ حَدَثْ": 0.3
    "حَدَّ َحُدّ": 0.07
    "حَدَّثَ حَدَّث": -0.35
    "حَدّ حَدّ": 0.08
    "حَذَفَ حَذَف": 0.09
    "حَذْف حَذْف": -0.09
    "حَرَصَ احْرِصْ": -0.09
    "حَرَمَ حَرَم": 0.06
    "حَرَمَ حُرِم": -0.07
    "حَرَّة حَرّ": -0.12
    "حَرَّمَ ُحَرَّم": -0.12
    "حَرِصَ احْرَصْ": 0.09
    "حَرّ حَرّ": 0.16
    "حَرْف حَرْف": 0.15
    "حَزِنَ َحْزَن": 0.08
    "حَزِنَ َحْزَنْ": -0.17
    "حَسَب حَسَب": -0.07
    "حَسَن حَسَن": -0.08
    "حَسَّنَ ُحَسِّن": -0.07
    "حَسِبَ حَسِب": 0.07
    "حَصَاد حَصَاد": -0.23
    "حَصَدَ َحْصُد": -0.17
    "حَصَدَ َحْصُدْ": -0.14
    "حَصَدَ َحْصِد": 0.29
    "حَضَرَ َحْضُر": -0.14
    "حَضَرَ َحْضُرْ": 0.09
    "حَفِظَ حَفِظ": 0.2
    "حَفِظَ حَفِظْ": -0.15
    "حَقَّقَ ُحَقِّق": -0.11
    "حَكَمَ حَكَم": 0.16
    "حَكَمَ حُكْم": -0.08
    "حَلَفَ حَلَف": -0.18
    "حَلَّ حَلّ": 0.07
    "حَلَّ َحُلّ": 0.09
    "حَلّ حَلّ": 0.06
    "حَمَام حَمَام": 0.08
    "حَمَل حَمَل": -0.07
    "حَمَّام حَمَّام": -0.08
    "حَمَّلَ ُحَمِّل": 0.08
    "حَمْل حَمْل": 0.07
    "حَنِثَ حَانِث": -0.14
    "حَنِثَ َحْنَث": -0.15
    "حَنِثَ ُحْنَث": 0.15
    "حَيَاة حَيَا": -0.06
    "حَيَّا حَيَّا": 0.17
    "حَيَّة حَيّ": -0.08
    "حَيّ حَيّ": -0.06
    "حُكْم حُكْم": -0.15
    "حِدَة حِد": 0.1
    "حِدَّة حِدّ": -0.07
    "حِرْفَة حِرَف": -0.15
    "حِصَاد حِصَاد": 0.21
    "حِفَاظ حِفَاظ": 0.09
    "حِكَّة حِكّ": 0.09
    "حِلّ حِلّ": -0.06
    "حِلْف حِلْف": 0.18
    "حِلْيَة حِلْي": -0.08
    "خَاصَّة خَاصّ": 0.07
    "خَاصّ خَاصّ": -0.07
    "خَافَ خِفْ": 0.09
    "خَالَ خَيْل": -0.07
    "خَالِع خَالِع": 0.15
    "خَرَجَ خَرَج": -0.2
    "خَرَجَ َخْرُج": 0.17
    "خَرْج خَرْج": 0.21
    "خَزَّان خَزَّان": 0.07
    "خَطَّاب خَطَّاب": -0.06
    "خَطَّطَ خَطَّط": 0.09
    "خَطَّطَ خُطِّط": -0.09
    "خَفَّ خَفّ": 0.07
    "خَفَّفَ ُخَفِّف": -0.08
    "خَلَا خُلِي": 0.17
    "خَلَفَ َخْلُف": -0.09
    "خَلَّصَ ُخَلِّص": -0.06
    "خَلَّفَ ُخَلِّف": 0.09
    "خَلَّى خَلَّيْ": -0.21
    "خَلَّى خُلِّي": -0.08
    "خَلِيَّة خَلِيّ": 0.13
    "خَلِيّ خَلِيّ": 0.09
    "خَلْع خَلْع": 0.23
    "خَلْق خَلْق": 0.14
    "خَنَقَ خَنَق": -0.14
    "خَنْق خَنْق": 0.14
    "خَيَّلَ خَيَّل": 0.17
    "خَيْل خَيْل": -0.15
    "خُطْبَة خُطْب": -0.07
    "خُفّ خُفّ": -0.14
    "خُلُق خُلُق": -0.14
    "خُلْع خُلْع": -0.23
    "خِزَانَة خِزَان": -0.07
    "خِطَاب خِطَاب": 0.14
    "خِطَابَة خِطَاب": -0.06
    "خِطْبَة خِطْب": 0.07
    "دَا د": 0.16
    "دَاخِلِيَّة دَاخِلِيّ": 0.07
    "دَاخِلِيّ دَاخِلِيّ": -0.07
    "دَار دَار": -0.06
    "دَار دُور": -0.07
    "دَارَ دَار": 0.06
    "دَارَ َدُور": -0.12
    "دَارَكَ مُدَارِك": 0.08
    "دَانْيِيل دَانْيِيل": 0.11
    "دَبُور دُبُر": -0.06
    "دَخَلَ دَخَل": -0.26
    "دَخْل دَخْل": 0.26
    "دَرَسَ دَرَس": 0.09
    "دَعَا َدْعُ": -0.11
    "دَعَا ُدْعَ": 0.05
    "دَعَا ُدْعَى": 0.09
    "دَفَعَ دَفَع": 0.1
    "دَفَعَ دَفَعْ": -0.07
    "دَفَعَ َدْفَع": 0.06
    "دَفَعَ ُدْفَع": -0.07
    "دَفْع دَفْع": -0.05
    "دَقِيق دَقِيق": -0.05
    "دَقِيق دَّقِيق": -0.09
    "دَقِيقَة دَقِيق": 0.05
    "دَقِيقَة دَّقِيق": 0.09
    "دَمَّرَ دُمِّر": -0.11
    "دَوْرِيَّة دَوْرِيّ": -0.07
    "دَوْرِيّ دَوْرِيّ": 0.07
    "دَوْلِيّ دَوْلِيّ": 0.07
    "دَيْن دَّيْن": 0.08
    "دُبُر دُبُر": -0.08
    "دُبْر دُبْر": 0.14
    "دُخَان دُّخَان": 0.07
    "دُرّ دُرّ": 0.08
    "دُوَلِيّ دُوَلِيّ": -0.07
    "دِرْهَم دِرْهَم": -0.08
    "دِين دِّين": -0.13
    "دِيَة دِي": -0.16
    "ذَات ذَات": -0.08
    "ذَكَر ذَكَر": -0.07
    "ذَكَرَ ذَكَر": 0.39
    "ذَكَرَ ذَكَرْ": -0.17
    "ذَكَرَ ذُكِر": -0.21
    "ذَكَرَ َذْكُر": 0.1
    "ذَكَرَ َذْكُرْ": -0.32
    "ذَكَرَ ُذْكَر": -0.1
    "ذَكَرَ ُذْكَرْ": 0.32
    "ذَمّ ذَمّ": 0.08
    "ذَهَب ذَهَب": 0.13
    "ذَهَبَ ذَهَب": 0.12
    "ذَهَبَ ذَهَبْ": -0.15
    "ذَهَبَ ذُهِب": -0.14
    "ذُو ذَات": 0.08
    "ذِمِّيّ ذِمِّيّ": -0.11
    "رَأَسَ رَأَس": -0.23
    "رَأَى َرَ": -0.06
    "رَأَى َرَى": 0.07
    "رَأَى ُرَى": -0.07
    "رَأْس رَأْس": 0.23
    "رَاجِحِي رَّاجِحِي": -0.14
    "رَانَ رَان": 0.07
    "رَبَطَ رَبَط": 0.06
    "رَبْط رَبْط": -0.06
    "رَتَّبَ ُرَتِّب": -0.09
    "رَجَعَ َرْجِع": -0.09
    "رَجُل رَجُل": 0.13
    "رَجُل رَّجُل": -0.1
    "رَجِل رَّجِل": 0.08
    "رَحِم رَحِم": 0.17
    "رَحِمَ رَحِم": -0.19
    "رَدَّ َرُدّ": -0.07
    "رَسَمَ َرْسُم": 0.09
    "رَسَمَ ُرْسَم": -0.09
    "رَشَد رَشَد": 0.25
    "رَشَّحَ ُرَشِّح": 0.07
    "رَصَدَ َرْصَد": 0.08
    "رَصَدَ َرْصُد": -0.08
    "رَضِيَ رَضِي": -0.12
    "رَضّ رَضّ": 0.09
    "رَطْب رَطْب": 0.11
    "رَفَعَ رَفَع": -0.07
    "رَفَعَ َرْفَع": 0.14
    "رَفَعَ ُرْفَع": -0.14
    "رَفْع رَفْع": 0.07
    "رَقِيَ رَقِي": 0.07
    "رَقِيَ رُقِي": -0.07
    "رَكَّبَ ُرَكِّب": 0.1
    "رَكُوب رَكُوب": 0.08
    "رَكِبَ رَكِب": 0.11
    "رَكِبَ رَكِبْ": -0.16
    "رَكِبَ َرْكَب": -0.15
    "رَكِنَ رَكِن": 0.09
    "رَمَى َرْمِ": -0.07
    "رَمَّاح رَّمَّاح": 0.07
    "رَنَا رَان": -0.14
    "رَهَنَ رَهَن": -0.15
    "رَيَّا رَيَّا": 0.07
    "رَيَّان رَيَّان": 0.09
    "رُشْد رُشْد": -0.25
    "رُطَب رُطَب": -0.13
    "رُكُوب رُكُوب": -0.08
    "رُكْن رُكْن": -0.09
    "رُمْح رِّمَاح": -0.07
    "رُوحَانِيَّة رُّوحَانِيّ": -0.07
    "رُوحَانِيّ رُّوحَانِيّ": 0.07
    "رُوسِيَا رُوسِيَا": -0.14
    "رُوسِيّ رُوس": 0.07
    "رُوسِيّ رُوسِيّ": 0.14
    "رِجْل رِجْل": -0.19
    "رِيَان رِيَان": -0.09
    "زَارَ زُرْ": -0.16
    "زَارَ َزُور": -0.15
    "زَجَّاج زَّجَّاج": -0.14
    "زَرَعَ زَرْع": -0.07
    "زَرَعَ َزْرَع": 0.07
    "زَرَعَ َزْرَعْ": -0.14
    "زَرَى زَرَ": 0.16
    "زَرْع زَرْع": 0.09
    "زَعَمَ ُزْعَم": -0.07
    "زَوَّجَ زَوَّج": -0.13
    "زَوْج زَوْج": 0.07
    "زَيْنَب زَيْنَب": -0.1
    "زَيْنَب زَيْنَبْ": 0.1
    "زُجّ زُجّ": -0.07
    "زُجّ زِّجَاج": 0.14
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغْ": 0.14
    "سَأَلَ سُئِل": 0.07
    "سَأَلَ سُئِلْ": -0.07
    "سَاجِد سُجَّد": 0.12
    "سَاقَ َسُوق": 0.08
    "سَبَرَ سَابِر": -0.07
    "سَبَقَ َسْبُقْ": 0.09
    "سَبَقَ َسْبِقْ": -0.09
    "سَبَّاق سَّبَّاق": 0.1
    "سَجَدَ سَجَد": -0.12
    "سَجَّلَ سُجِّل": -0.08
    "سَجْن سَّجْن": 0.08
    "سَحَبَ سَحَب": 0.1
    "سَحَر سَّحَر": 0.08
    "سَحْب سَحْب": -0.1
    "سَدَّ َسُدّ": -0.07
    "سَدَّ َسِدّ": 0.07
    "سَرَحَ سَرَح": 0.12
    "سَرَحَ سَرَحْ": 0.08
    "سَرَقَ سَرَق": 0.14
    "سَرَقَ سُرِق": -0.14
    "سَرَّاق سَرَّاق": 0.07
    "سَرَّحَ سَرَّحْ": -0.14
    "سَرِي سَرِي": 0.12
    "سَرِيَّة سَرِيّ": 0.06
    "سَعُودِيّ سَّعُودِيّ": 0.1
    "سَعِدَ َسْعَد": -0.07
    "سَفَلَ سَفَل": -0.09
    "سَفِلَ سَفِل": 0.09
    "سَقَّاء سَقَّاؤ": 0.11
    "سَكَنَ سَكَن": -0.09
    "سَكَنَ َسْكُن": -0.12
    "سَكَّنَ سَكَّن": 0.09
    "سَكَّنَ ُسَكِّن": 0.09
    "سَلَف سَلَف": -0.07
    "سَلَفًا سَلَفًا": 0.07
    "سَلَمَة سَلَم": -0.3
    "سَلَّطَ سَلَّط": 0.07
    "سَلَّطَ سُلِّط": -0.07
    "سَلَّمَ سَلَّم": -0.37
    "سَلَّمَ ُسَلَّم": 0.09
    "سَلِيَ سَلِي": -0.07
    "سَلْمَة سَلْم": 0.08
    "سَمَا سَمَا": 0.09
    "سَمَك سَمَك": 0.16
    "سَمَّى سَمَّ": 0.11
    "سَمَّى سَمَّا": -0.09
    "سَمَّى سُمّ": -0.11
    "سَمَّى ُسَمَّى": -0.08
    "سَمِعَ سَمِع": 0.2
    "سَمِعَ سَمِعْ": -0.3
    "سَمّ سَمّ": -0.16
    "سَمْع سَمْع": 0.09
    "سَنَام أَسْنِم": -0.17
    "سَنَّ َسُنّ": 0.13
    "سَنَّ ُسَنّ": -0.13
    "سَوَّقَ ُسَوِّق": -0.08
    "سَيِّد سَّيِّد": 0.08
    "سَيِّدَة سَّيِّد": -0.08
    "سُرَاقَة سُرَاق": -0.07
    "سُرِّيّ سُرِّيّ": -0.15
    "سُعُودِيَّة سُّعُودِيّ": -0.05
    "سُكَّر سُكَّر": 0.18
    "سُكَّر سُّكَّر": 0.15
    "سُكْر سُكْر": -0.21
    "سُكْر سُّكْر": -0.15
    "سُلَّم سُلَّم": 0.09
    "سُلَّمَة سُلَّم": 0.23
    "سُلْطَة سُلُط": -0.1
    "سُلْطَة سُلْط": 0.09
    "سُمْك سُمْك": -0.06
    "سُوبَر سُوبَر": 0.15
    "سُوبَر سُوبَرْ": -0.15
    "سِبَاق سِّبَاق": -0.1
    "سِجِلّ سِجِلّ": 0.07
    "سِجْن سِّجْن": -0.08
    "سِحْر سِّحْر": -0.08
    "سِرِي سِرِي": -0.07
    "سِرّ سِرّ": 0.11
    "سِقَاء سِقَاؤ": -0.11
    "سِلْم سِلْم": 0.26
    "سِمَاك أَسْمَاك": 0.09
    "سِوَى سِوَى": -0.07
    "سْتُوكْهُولْم سْتُوكْهُولْم": 0.07
    "سْتُوكْهُولْم سْتُوكْهُولْمْ": -0.07
    "شَاءَ شِيء": 0.09
    "شَابَهَ ُشَابِه": -0.07
    "شَارَكَ ُشَارِك": 0.07
    "شَاهَدَ شَاهَد": 0.07
    "شَاهَدَ شَاهَدْ": -0.15
    "شَاهِد شَاهِد": 0.06
    "شَبَاب شَّبَاب": -0.05
    "شَبَكَة شِبَاك": -0.07
    "شَبَه شَبَه": -0.17
    "شَبّ شَّبَاب": 0.05
    "شَخَّصَ شَخَّص": -0.07
    "شَخَّصَ ُشَخَّص": -0.09
    "شَخَّصَ ُشَخِّص": 0.09
    "شَخْص شَخْص": 0.07
    "شَخْصِيَّة شَخْصِيّ": -0.1
    "شَخْصِيّ شَخْصِيّ": 0.1
    "شَدَّ َشُدّ": -0.09
    "شَدَّ َشِدّ": 0.09
    "شَدّ شَدّ": 0.14
    "شَرَّعَ ُشَرِّع": -0.06
    "شَرِير شَّرِير": 0.08
    "شَرِيعَة شَّرِيع": 0.14
    "شَرّ شَرّ": 0.07
    "شَعَرَ َشْعُر": 0.17
    "شَعَرَ َشْعُرْ": 0.08
    "شَعَرَ ُشْعَر": -0.33
    "شَعْر شَعْر": -0.25
    "شَقِيق شَقِيق": 0.07
    "شَقِيقَة شَقِيق": -0.07
    "شَقّ شَقّ": -0.15
    "شَكَرَ شَكَر": 0.17
    "شَكَرَ شَكَرْ": -0.17
    "شَكَّلَ ُشَكِّل": 0.05
    "شَهَّى شَهَّي": -0.09
    "شَهِدَ َشْهَد": -0.07
    "شَهِدَ َشْهَدْ": 0.16
    "شَهِدَ ُشْهَد": 0.07
    "شَهِيّ شَهِيّ": 0.09
    "شَيَّعَ ُشَيَّع": -0.07
    "شَيْء شَيْء": -0.09
    "شَيْبَة شَيْب": -0.14
    "شُبَّاك شُبَّاك": 0.07
    "شِبْه شِبْه": 0.17
    "شِرِّير شِّرِّير": -0.08
    "شِعَار شُّعُر": 0.15
    "شِعْر شِعْر": 0.21
    "شِعْر شِّعْر": -0.15
    "شِقّ شِقّ": 0.15
    "شِيبَة شِيب": 0.14
    "شِيلِي شِّيلِي": -0.12
    "شِيلِيّ شِّيلِيّ": 0.12
    "صَاحَبَ صَاحَب": 0.07
    "صَاحِب صَاحِب": -0.07
    "صَاع آصُع": -0.11
    "صَبَّ ُصَبّ": -0.09
    "صَبِيّ صَبِيّ": 0.07
    "صَبِيّ صُّبْيَان": 0.14
    "صَبِيّ صِّبْيَان": -0.14
    "صَبّ صَبّ": -0.07
    "صَبْر صَبْر": -0.15
    "صَبْرَا صَبْرَا": 0.15
    "صَحَافَة صَحَاف": -0.07
    "صَحَفِيّ صَحَفِيّ": 0.16
    "صَحَفِيّ صَّحَفِيّ": -0.05
    "صَدَّقَ صَدِّقْ": 0.08
    "صَدَّقَ صُدِّق": -0.15
    "صَدَّقَ مُصَدَّق": -0.07
    "صَدَّقَ مُصَدِّق": 0.07
    "صَدِيق صَدِيق": -0.14
    "صَعِدَ صَعِد": -0.05
    "صَعِدَ صُعِد": 0.05
    "صَفَّ صَفّ": 0.21
    "صَفَّ صُفّ": -0.21
    "صَفّ صَفّ": 0.11
    "صَلَاة صَلَا": -0.12
    "صَنَعَ َصْنَع": 0.13
    "صَنَعَ ُصْنَع": -0.14
    "صَوْت صَوْت": -0.09
    "صُحُفِيّ صُحُفِيّ": -0.16
    "صُحُفِيّ صُّحُفِيّ": 0.05
    "صُدْغ صُدْغ": -0.14
    "صُدْغِيّ صُدْغِيّ": 0.09
    "صِحَافَة صِحَاف": 0.07
    "صِدِّيق صِدِّيق": 0.07
    "صِدِّيقِي صِدِّيقِي": 0.07
    "صِدْق صِدْق": 0.08
    "صِلَة صِل": 0.12
    "صِمَّة صِمّ": -0.06
    "ضَارَ ضَار": 0.09
    "ضَرَبَ ضَرَب": 0.14
    "ضَرَبَ ضُرِب": -0.14
    "ضَعْف ضَعْف": -0.16
    "ضَمِنَ ضَمِن": -0.09
    "ضُعْف ضُعْف": 0.15
    "ضِمْنَ ضِمْنَ": 0.09
    "طَابَقَ ُطَابِق": -0.06
    "طَالَبَ طَالَب": 0.1
    "طَالِب طَالِب": -0.12
    "طَبَعَ طَبَع": -0.08
    "طَبَعَ طَبَعْ": 0.08
    "طَرَحَ طَرَح": 0.07
    "طَرَحَ طُرِح": -0.07
    "طَرَقَ طَرَق": -0.12
    "طَرِيق طُرُق": 0.12
    "طَلَبَ طَلَب": -0.12
    "طَلَبَ طُلِب": 0.09
    "طَلَبَ َطْلُب": 0.06
    "طَلَبَ ُطْلَب": -0.06
    "طَلَقَة طَلَق": 0.15
    "طَلَقَة طَّلَق": 0.15
    "طَلْقَة طَلْق": -0.15
    "طَلْقَة طَّلْق": -0.15
    "طَوَّرَ طَوَّرْ": 0.08
    "طَوَّرَ طُوِّر": -0.08
    "طِفْل طِّفْل": -0.07
    "طِوَالَ طَوَالَ": 0.15
    "طِوَالَ طِوَالَ": -0.15
    "ظَالِم ظُلَّام": 0.12
    "ظَفِرَ ظَفِر": -0.07
    "ظَلَام ظَلَام": -0.12
    "ظَنَّ َظُنّ": -0.08
    "ظَهَرَ ظَهَر": -0.12
    "ظَهَرَ َظْهَر": -0.12
    "ظُهْر ظُهْر": 0.14
    "عَاتِق عُتَّق": 0.24
    "عَادَ َعُدْ": 0.11
    "عَادَ ُعَدْ": -0.23
    "عَاصِي عُصَا": -0.24
    "عَاقَبَ ُعَاقِب": -0.07
    "عَالَم عَالَم": -0.05
    "عَالِم عَالِم": 0.05
    "عَالِم عُلَمَاء": -0.08
    "عَامّ عَامّ": -0.06
    "عَبَدَ عَبَد": -0.11
    "عَبَدَ َعْبُد": -0.17
    "عَبَرَ عَبَر": -0.09
    "عَبَّدَ ُعَبِّد": 0.13
    "عَبّ عَبّ": 0.09
    "عَبْد عَبِيد": 0.14
    "عَبْد عَبْد": -0.21
    "عَبْدُه عَبْدُه": 0.27
    "عَتَقَ عَتَق": -0.26
    "عَثَرَ عَثَر": 0.07
    "عَثَرَ عُثِر": -0.07
    "عَجَل عَجَل": 0.11
    "عَجَّلَ عَجَّل": 0.15
    "عَجَّلَ عَجِّلْ": -0.28
    "عَجَّلَ ُعَجَّل": -0.12
    "عَجَّلَ ُعَجِّلْ": 0.16
    "عَدَا عُدِي": 0.1
    "عَدَد عَدَد": -0.17
    "عَدَلَ عَدَل": 0.08
    "عَدَّ ُعَدّ": -0.14
    "عَدَّلَ عَدَّل": -0.12
    "عَدِيّ عَدِيّ": -0.55
    "عَدّ عَدّ": 0.18
    "عَرَض عَرَض": -0.06
    "عَرَضَ َعْرِض": -0.12
    "عَرَضَ ُعْرَض": 0.12
    "عَرَفَ عَرَف": 0.32
    "عَرَفَ عَرَفْ": -0.22
    "عَرَفَ ُعْرَف": -0.11
    "عَرَّفَ عَرَّف": -0.07
    "عَرْضَة عَرْض": -0.07
    "عَزَرَ َعْزِر": 0.15
    "عَزَّرَ ُعَزِّر": -0.15
    "عَشْرَة عَشْر": -0.07
    "عَصَاة عَصَا": 0.24
    "عَطَفَ َعْطِف": 0.1
    "عَطَفَ َعْطِفْ": 0.13
    "عَطَفَ ُعْطَف": -0.21
    "عَطَّلَ ُعَطِّل": 0.07
    "عَفَا عَفَ": 0.07
    "عَفْوًا عَفْوًا": -0.07
    "عَقَّدَ ُعَقِّد": -0.08
    "عَقِب أَعْقَاب": 0.1
    "عَقِب عَقِب": -0.08
    "عَكَسَ عَكَس": 0.08
    "عَكْس عَكْس": -0.08
    "عَلَا عَلَا": -0.17
    "عَلَم عَلَم": 0.09
    "عَلَى عَلَى": 0.07
    "عَلَى عَلَي": -0.08
    "عَلَى عَلَيْ": -0.08
    "عَلَّمَ عَلَّم": -0.17
    "عَلِمَ عَلِم": 0.27
    "عَلِمَ عَلِمْ": -0.17
    "عَلِمَ عُلِم": -0.14
    "عَلِمَ َعْلَمْ": -0.14
    "عَلِيّ عَلِيّ": 0.08
    "عَمَارَة عَمَار": -0.07
    "عَمَّان عَمَّان": 0.13
    "عَمَّرَ ُعَمِّر": 0.11
    "عَمِلَ عَمِل": 0.27
    "عَمِلَ عُمِل": -0.24
    "عَمِلَ َعْمَل": -0.15
    "عَمْد عَمْد": -0.15
    "عَمْرو عَمْرٌو": 0.2
    "عَمْرو عَمْرٍو": 0.14
    "عَمْرو عَمْرُو": -0.4
    "عَيَّنَ عُيِّن": 0.07
    "عَيِّنَة عَيِّن": -0.09
    "عُبَيْد عُبَيْد": -0.14
    "عُتِيّ عُتِيّ": 0.08
    "عُدَيّ عُدَيّ": 0.39
    "عُدَّة عُدّ": -0.13
    "عُرْضَة عُرْض": 0.07
    "عُقْب أَعْقَاب": -0.1
    "عُقْب عُقْب": 0.08
    "عُمَان عُمَان": -0.13
    "عُمَر عُمَر": -0.27
    "عُمَرِيّ عُمَرِيّ": 0.13
    "عُمُر عُمُر": -0.14
    "عُمْر عُمْر": 0.3
    "عِدَة عِد": 0.2
    "عِدَّة عِدَد": 0.13
    "عِدَّة عِدّ": -0.07
    "عِلْم عِلْم": 0.12
    "عِمَاد عُمُد": 0.15
    "عِمَارَة عِمَار": 0.07
    "عِمَامَة عِمَام": -0.09
    "غَادَرَ غَادَر": -0.07
    "غَالَ ُغَال": -0.09
    "غَصَبَ غُصِب": -0.14
    "غَصْب غَصْب": 0.14
    "غَلَبَ غَلَب": -0.12
    "غَمَزَ غَمَز": -0.12
    "غَمْز غَمْز": 0.12
    "غَيَّرَ غَيَّر": 0.09
    "غَيَّرَ ُغَيِّر": -0.08
    "غَيْر غَيْر": -0.09
    "غُرَّة غُرّ": -0.13
    "غِرَّة غِرّ": 0.13
    "فَاتَ فَات": -0.12
    "فَارَقَ فَارَقْ": -0.14
    "فَارِق فَارِق": 0.14
    "فَاضَلَ فَاضَل": 0.07
    "فَاضِل فَاضِل": -0.07
    "فَاو فَاو": 0.08
    "فَاو فَاوْ": -0.08
    "فَتَحَ فَتَح": 0.19
    "فَتَحَ فُتِح": -0.17
    "فَتْح فَتْح": -0.1
    "فَجّ فَجّ": -0.07
    "فَحَصَ فَحَص": -0.15
    "فَحْص فَحْص": 0.15
    "فَرَد أَفْرَاد": -0.13
    "فَرَضَ فَرَض": 0.12
    "فَرَّ َفِرّ": 0.08
    "فَرَّجَ ُفَرِّج": -0.09
    "فَرَّدَ ُفَرِّد": 0.09
    "فَرَّقَ مُفَرِّق": -0.07
    "فَرْد أَفْرَاد": 0.13
    "فَرْد فَرْد": -0.1
    "فَرْض فَرْض": -0.15
    "فَرْق فَرْق": -0.24
    "فَصَلَ فَصَل": 0.18
    "فَصَلَ فُصِل": 0.07
    "فَصْل فَصْل": -0.24
    "فَضَّلَ ُفَضِّل": -0.3
    "فَطُور فَطُور": 0.08
    "فَعَّالِيَّة فَعَّالِيّ": -0.07
    "فَقَدَ فَقَد": 0.36
    "فَقَدَ فَقَدْ": -0.15
    "فَقَدَ فُقِد": -0.26
    "فَقْد فَقْد": 0.07
    "فَقْرَة فَقَر": -0.07
    "فَكَّرَ ُفَكَّر": 0.09
    "فَكَّرَ ُفَكِّر": -0.09
    "فَم فَم": 0.08
    "فَنَاء فَنَاء": 0.15
    "فَهِمَ فَهِمْ": -0.15
    "فَهِمَ َفْهَم": 0.17
    "فَهِمَ ُفْهَم": -0.22
    "فُطْر فُطُور": -0.08
    "فُلَان فُلَان": -0.11
    "فُويَاجَر فُويَاجَر": 0.12
    "فُويَاجَر فُويَاجَرْ": -0.12
    "فِجّ فِجّ": 0.07
    "فِرْقَة فِرَق": 0.21
    "فِعْلِيّ فِعْلِيّ": 0.08
    "فِقْرَة فِقْر": 0.07
    "فِنَاء فِنَاء": -0.15
    "فِيزِيَائِي فِيزِيَائِي": 0.07
    "فِيزْيَائِيّ فِيزْيَائِيّ": -0.07
    "فِيسْبُوك فِيسْبُوك": 0.09
    "فِيسْبُوك فِيسْبُوكْ": -0.09
    "قَائِل قَائِل": -0.08
    "قَابَلَ قَابَل": 0.14
    "قَابَلَ قَابَلْ": -0.14
    "قَاتَلَ ُقَاتَل": -0.15
    "قَاتَلَ ُقَاتِل": 0.15
    "قَارَبَ ُقَارِب": -0.05
    "قَاسَ قِيس": -0.14
    "قَالَ قَائِل": 0.08
    "قَالَ قَال": -0.08
    "قَالَ قَوْل": 0.07
    "قَالَ قِيل": -0.07
    "قَبِلَ اقْبَل": -0.14
    "قَبِلَ قَبِل": 0.18
    "قَبِلَ قَبِلْ": -0.14
    "قَبِيعَة قَبِيع": -0.08
    "قَبْل قَبْل": -0.07
    "قَبْلَ قَبْلَ": -0.07
    "قَبْلُ قَبْلُ": -0.08
    "قَتَلَ قَتَل": -0.08
    "قَتَلَ َقْتُل": 0.12
    "قَتَلَ ُقْتَل": -0.12
    "قَتْل قَتْل": 0.08
    "قَدَّرَ قُدِّر": -0.1
    "قَدَّرَ قُدِّرْ": 0.05
    "قَدَّرَ ُقَدَّر": -0.1
    "قَدَّرَ ُقَدِّر": 0.1
    "قَدَّمَ ُقَدَّم": -0.27
    "قَدَّمَ ُقَدِّم": 0.3
    "قَدّ قَدّ": 0.09
    "قَدْ قَدْ": -0.17
    "قَرَأَ قَرَأ": 0.67
    "قَرَأَ قَرَأْ": -0.67
    "قَرَنَ قَرَن": -0.15
    "قَرَّاب قَرَّاب": 0.05
    "قَرَّرَ قَرَّر": 0.15
    "قَرَّرَ قَرَّرْ": -0.15
    "قَرُبَ قَرُب": -0.09
    "قَرْن قَرْن": 0.15
    "قَسَمَ َقْسِم": -0.16
    "قَسَّمَ ُقَسِّم": 0.05
    "قَصَرَ قَصَر": -0.15
    "قَصَّرَ قَصَّر": 0.07
    "قَصْر قَصْر": 0.07
    "قَطَر قَطَر": -0.1
    "قَطَعَ قَطَع": -0.45
    "قَطْر قِطَار": 0.07
    "قَطْع قَطْع": 0.3
    "قَلَق قَلَق": 0.08
    "قَلَّ قَلَلْ": 0.05
    "قَلَّ َقِلّ": 0.08
    "قَلَّدَ قَلَّدْ": 0.12
    "قَلَّدَ قُلِّد": -0.15
    "قَلَّدَ ُقَلَّد": -0.24
    "قَلَّدَ ُقَلِّد": 0.08
    "قَلَّصَ ُقَلِّص": 0.07
    "قَلَّلَ قَلَّل": -0.05
    "قَلِق قَلِق": -0.08
    "قَوَى قَوَى": 0.08
    "قَوَّى ُقَوِّي": -0.14
    "قَوْل قَوْل": -0.07
    "قَيَّدَ ُقَيَّد": -0.14
    "قَيَّدَ ُقَيِّد": 0.14
    "قَيِّم قَيِّم": -0.15
    "قَيْس قَيْس": 0.09
    "قَيْل قَيْل": 0.07
    "قُدُس قُدُس": 0.19
    "قُدْس قُدْس": -0.19
    "قُرَشِيّ قُرَشِيّ": -0.12
    "قُرْب قُرْب": 0.09
    "قُرْبَان قَرَابِين": -0.05
    "قُنّ قُنّ": 0.07
    "قُوت قُوت": -0.14
    "قُوَّة قُوَى": -0.12
    "قُوَّة قُوّ": 0.14
    "قِبَل قِبَل": 0.15
    "قِرْش قِرْش": 0.12
    "قِطَار قِطَار": -0.07
    "قِطْعَة قِطَع": 0.12
    "قِنّ قِنّ": -0.07
    "قِيمَة قِيَم": 0.11
    "كَارُول كَارُول": 0.06
    "كَارُول كَارُولْ": -0.06
    "كَانَ َكُنْ": -0.11
    "كَانَ ُكَنْ": 0.08
    "كَبُرَ كَبُر": -0.09
    "كَتَبَ كَتَب": -0.35
    "كَتَبَ َكْتُب": 0.29
    "كَتَبَ ُكْتَب": -0.29
    "كَرْم كَرْم": -0.07
    "كَسَبَ كَسَب": 0.07
    "كَسَرَ كَسَر": 0.07
    "كَسَرَ كُسِر": -0.14
    "كَسْب كَسْب": -0.08
    "كَفْر كَفْر": 0.38
    "كَمَّلَ كَمَّل": 0.1
    "كَمَّلَ كُمِّل": -0.1
    "كَمّ كَمّ": 0.21
    "كَنّ كَنّ": 0.08
    "كَوَّبَ مُكَوِّب": -0.06
    "كَوْم كَوْم": 0.14
    "كَوْمَة كَوْم": -0.07
    "كَيّ كَيّ": 0.09
    "كُرَّاس كُرَّاس": -0.06
    "كُرْسِيّ كَرَاس": 0.06
    "كُفْر كُفْر": -0.38
    "كُوب كُوب": -0.14
    "كُوبَا كُوبَا": 0.14
    "كُورِي كُورِي": -0.07
    "كُورِيّ كُورِيّ": 0.07
    "كُوم كُوم": -0.12
    "كِتَاب كُتُب": 0.27
    "كْيُو كِيُو": 0.07
    "لَا لَا": -0.06
    "لَاس لَاس": -0.05
    "لَانَ لَان": 0.11
    "لَبِسَ لَبِس": -0.11
    "لَبِسَ لَبِسْ": 0.08
    "لَبِسَ َلْبَس": 0.11
    "لَبِسَ ُلْبَس": -0.14
    "لَحِقَ لَحِق": -0.06
    "لَحْم لَحْم": 0.25
    "لَزَّ َلُزّ": -0.07
    "لَزِمَ َلْزَم": 0.06
    "لَعِب أَلْعَاب": 0.23
    "لَعِب لَّعِب": -0.05
    "لَعِبَ لَعِب": -0.06
    "لَعِبَ لُعِب": 0.06
    "لَعْب أَلْعَاب": -0.23
    "لَفَتَ َلْفِت": 0.07
    "لَكَمَ لَكَم": 0.15
    "لَمَّا لَمَّا": -0.24
    "لَمْ لَمْ": -0.18
    "لَنْدَن لَنْدَن": 0.12
    "لَنْدَن لَنْدَنْ": -0.12
    "لَهْجَة لَهَج": -0.05
    "لَوْ لَوْ": -0.12
    "لَيْتَ لَيْتَ": 0.07
    "لَيْل لَيَال": 0.08
    "لَيْلَة لَيَال": -0.08
    "لُحْمَة لُحْم": -0.28
    "لُو لُو": 0.08
    "لِ ل": -0.09
    "لِ لَ": -0.27
    "لِ لِ": 0.15
    "لِمَ لِمَ": 0.14
    "لٰكِنْ لٰكِنْ": -0.12
    "مَا مَا": 0.19
    "مَات مَاتْ": 0.07
    "مَاتَ مَات": -0.12
    "مَاتَ مُت": 0.31
    "مَاتَ مِت": -0.33
    "مَارْك مَارْك": 0.06
    "مَارْك مَارْكْ": -0.06
    "مَال مَال": 0.12
    "مَالِك مَالِك": -0.17
    "مَبْنَى مَبَان": 0.15
    "مَتْحَف مَتْحَف": -0.14
    "مَثَّلَ مَثَّل": 0.09
    "مَثَّلَ ُمَثِّل": -0.18
    "مَجَر مَجَر": -0.08
    "مَجَرّ مَجَرّ": 0.08
    "مَجْمَع مَجْمَع": 0.05
    "مَحْفَظَة مَحْفَظ": 0.18
    "مَخْبَر مَخْبَر": 0.07
    "مَخْرَج مَخْرَج": 0.06
    "مَدَارِك مَدَارِك": -0.08
    "مَدْعَاة مَدْعَا": -0.07
    "مَرَّ مَرّ": -0.15
    "مَرْكَب مَرَاكِب": -0.07
    "مَرْكَبَة مَرَاكِب": 0.07
    "مَظْلِمَة مَظْلِم": -0.07
    "مَعْلَم مَعْلَم": 0.09
    "مَعْنَى مَعْنًى": 0.07
    "مَعْنَى مَعْنَى": -0.07
    "مَفْرِق مَفْرِق": 0.05
    "مَقْدِس مَقْدِس": -0.08
    "مَقْسَم مَقَاسِم": 0.14
    "مَكَا مَاك": -0.09
    "مَكْنَكَ ُمَكْنِك": 0.09
    "مَلَك مَلَك": -0.14
    "مَلَكَ مَلَك": 0.07
    "مَلَكَ َمْلَك": 0.07
    "مَلَكَ َمْلِك": -0.14
    "مَلَكَة مَلَك": -0.08
    "مَلِك مَلِك": 0.34
    "مَنَحَ مَنَح": 0.11
    "مَنَى ُمْنَى": 0.07
    "مَنِيّ مَنِيّ": 0.08
    "مَنْ مَنْ": -0.68
    "مَنْح مَنْح": -0.11
    "مَنْفَس مَنَافِس": 0.07
    "مَهَارَة مَهَار": 0.07
    "مَهَمَّة مَهَمّ": -0.05
    "مَوَّلَ ُمَوَّل": -0.07
    "مَوَّلَ ُمَوِّل": 0.07
    "مَوَّنَ مَوَّن": 0.05
    "مَوَّنَ مَوِّنْ": -0.1
    "مَوْج أَمْوَاج": -0.07
    "مَوْجَة أَمْوَاج": 0.07
    "مَوْطِن مَوَاطِن": 0.07
    "مَوْقِع مَوْقِع": -0.06
    "مَوْلَاة مَوَالِي": -0.15
    "مَيَلَان مَيَلَان": 0.06
    "مَيَّزَ ُمَيِّز": -0.07
    "مُؤَخَّر مُؤَخَّر": 0.07
    "مُؤَخَّرًا مُؤَخَّرًا": -0.07
    "مُؤَسَّسِيّ مُؤَسَّسِيّ": 0.06
    "مُؤَلَّف مُؤَلَّف": 0.08
    "مُؤَلِّف مُؤَلِّف": -0.08
    "مُبَان مُبَان": -0.15
    "مُتَسَوِّق مُتَسَوِّق": 0.07
    "مُتْحَف مُتْحَف": 0.14
    "مُتْعَب مُتْعَب": -0.1
    "مُتْعِب مُتْعِب": 0.12
    "مُثَنَاة مُثَنَا": 0.15
    "مُثَنَّى مُثَنَّا": -0.15
    "مُجَمَّع مُجَمَّع": -0.05
    "مُجْزِئ مُجْزِئ": 0.15
    "مُحَاضَرَة مُحَاضَر": -0.15
    "مُحَاضِر مُحَاضِر": 0.15
    "مُحَرَّم مُحَرَّم": 0.15
    "مُحْرِم مُحْرِم": -0.15
    "مُخَالَفَة مُخَالَف": -0.12
    "مُخَالِف مُخَالِف": 0.12
    "مُخَيَّم مُخَيَّم": 0.06
    "مُخَيِّم مُخَيِّم": -0.06
    "مُخْبِر مُخْبِر": -0.07
    "مُخْتَلَف مُخْتَلَف": 0.08
    "مُخْتَلِف مُخْتَلِف": -0.08
    "مُخْرِج مُخْرِج": -0.07
    "مُدَرَّج مُدَرَّج": 0.07
    "مُدَمَّر مُدَمَّر": -0.07
    "مُدَمِّر مُدَمِّر": 0.07
    "مُدِلّ مُدِلّ": 0.18
    "مُدِير مُدِير": 0.07
    "مُدْرَج مُدْرَج": -0.07
    "مُرَاد مُرَاد": -0.08
    "مُرَشَّح مُرَشَّح": 0.07
    "مُرَشِّح مُرَشِّح": -0.07
    "مُرّ مُرّ": 0.2
    "مُسَلَّم مُسَلَّم": -0.12
    "مُسَوَّدَة مُسَوَّد": -0.08
    "مُسْتَأْجَر مُسْتَأْجَر": -0.14
    "مُسْتَأْجِر مُسْتَأْجِر": 0.14
    "مُسْتَأْمِن مُسْتَأْمِن": 0.14
    "مُسْتَخْدَم مُسْتَخْدَم": -0.15
    "مُسْتَخْدِم مُسْتَخْدِم": 0.12
    "مُسْتَوْرَد مُسْتَوْرَد": -0.08
    "مُسْتَوْرِد مُسْتَوْرِد": 0.08
    "مُسْلِم مُسْلِم": 0.12
    "مُسْوَدَّة مُسْوَدّ": 0.08
    "مُشَاهَدَة مُشَاهَد": -0.07
    "مُشَاهِد مُشَاهِد": 0.07
    "مُشْتَبَه مُشْتَبَه": 0.11
    "مُشْتَبِه مُشْتَبِه": -0.07
    "مُصَنَّف مُصَنَّف": 0.35
    "مُصَنِّف مُصَنِّف": -0.35
    "مُصِرّ مُصِرّ": 0.11
    "مُظْلِم مُظْلِم": 0.07
    "مُعَتَّق مُعَتَّق": 0.07
    "مُعَظَّم مُعَظَّم": -0.08
    "مُعَلِّم مُعَلِّم": -0.09
    "مُعَيَّن مُعَيَّن": -0.08
    "مُعِين مُعِين": 0.08
    "مُعْتَبَر مُعْتَبَر": -0.12
    "مُعْظَم مُعْظَم": 0.08
    "مُغَنِّي مُغَنِّي": 0.14
    "مُفَاجَأَة مُفَاجَأ": -0.08
    "مُفَارَقَة مُفَارَق": 0.2
    "مُفَارِق مُفَارِق": -0.2
    "مُفَاوَضَة مُفَاوَض": -0.12
    "مُفَاوِض مُفَاوِض": 0.12
    "مُقَابَلَة مُقَابَل": -0.07
    "مُقَابِل مُقَابِل": 0.07
    "مُقَاسِم مُقَاسِم": -0.08
    "مُقَيَّد مُقَيَّد": 0.1
    "مُقَيِّد مُقَيِّد": -0.1
    "مُكَوَّن مُكَوَّن": -0.07
    "مُكِبّ مُكِبّ": 0.07
    "مُكْتَنَز مُكْتَنَز": 0.08
    "مُكْتَنِز مُكْتَنِز": -0.08
    "مُلْكِيّ مُلْكِيّ": -0.07
    "مُنَازِع مُنَازِع": -0.06
    "مُنَافِس مُنَافِس": -0.07
    "مُنَضَّد مُنَضَّد": 0.07
    "مُنَضِّد مُنَضِّد": -0.08
    "مُنَظَّم مُنَظَّم": -0.14
    "مُنَظِّم مُنَظِّم": 0.12
    "مُنْخَرِط مُنْخَرِط": 0.05
    "مُنْعَقَد مُنْعَقَد": 0.15
    "مُنْعَقِد مُنْعَقِد": -0.08
    "مُنْفَق مُنْفَق": 0.09
    "مُنْكَر مُنْكَر": -0.07
    "مُنْكِر مُنْكِر": 0.15
    "مُهِمَّة مُهِمّ": 0.08
    "مُهْتَمّ مُهْتَمّ": 0.09
    "مُهْدَر مُهْدَر": 0.19
    "مُوجَب مُوجَب": -0.33
    "مُوجِب مُوجِب": 0.33
    "مُونْدِيَال مُونْدِيَال": -0.18
    "مُونْدِيَال مُونْدِيَالْ": 0.18
    "مُوَاطِن مُوَاطِن": -0.07
    "مُوَالِي مُوَالِي": 0.15
    "مُوَجِّه مُوَجِّه": -0.08
    "مُوَرَّد مُوَرَّد": -0.06
    "مُوَضِّح مُوَضِّح": 0.42
    "مُوَقَّع مُوَقَّع": 0.06
    "مِئَة مِئ": -0.07
    "مِائَة مِئ": 0.07
    "مِثْل مِثْل": -0.15
    "مِحْفَظَة مِحْفَظ": -0.18
    "مِصْر مِصْر": -0.19
    "مِكَبّ مِكَبّ": -0.07
    "مِلَفَّة مِلَفّ": -0.08
    "مِلَفّ مِلَفّ": 0.08
    "مِلْك مِلْك": -0.24
    "مِنْ مِن": -0.08
    "مِنْ مِنْ": 0.69
    "مِنْه مِنْهْ": 0.09
    "مِيلَان مِيلَانْ": -0.06
    "نَائِم نُّوَّم": 0.08
    "نَابَ نَاب": -0.07
    "نَاصَرَ نَاصَر": 0.05
    "نَاصِر نَاصِر": -0.05
    "نَافِذ نَّافِذ": 0.14
    "نَافِذَة نَّافِذ": -0.14
    "نَالَ َنَلْ": -0.05
    "نَالَ َنُلْ": 0.05
    "نَامَ نِمْ": -0.14
    "نَحْو نَحْو": -0.22
    "نَحْوَ نَحْوَ": 0.22
    "نَدَم نَدَم": 0.09
    "نَدِمَ نَدَم": -0.09
    "نَزَعَ نَزَع": -0.15
    "نَزَعَ نُزِع": 0.07
    "نَزَلَ نَزَل": -0.14
    "نَزْع نَزْع": 0.08
    "نَزْل نَزْل": 0.1
    "نَسَبَ نَسَب": -0.14
    "نَسَبَ نَّسَب": -0.34
    "نَسَق نَّسَق": 0.09
    "نَسَّاء نَّسَّاء": 0.07
    "نَسْق نَّسْق": -0.09
    "نَشَأَ َنْشَأ": 0.11
    "نَشَرَ نُشِر": -0.07
    "نَشِيَ نَشِي": -0.07
    "نَشْرَة نَشْر": 0.07
    "نَصَحَ َنْصَح": -0.1
    "نَصَحَ ُنْصَح": 0.1
    "نَظَر نَظَر": -0.06
    "نَظَرَ نَظَر": 0.16
    "نَظَرَ َنْظُر": -0.08
    "نَظَّمَ نَظَّم": 0.08
    "نَظَّمَ نُظِّم": -0.1
    "نَظْم نَظْم": -0.15
    "نَظْم نَّظْم": 0.07
    "نَعَلَ َنْعَل": 0.12
    "نَعَلَ ُنْعَل": -0.15
    "نَفَر نَفَر": -0.11
    "نَفِسَ نَفِس": 0.07
    "نَفْس نَفْس": -0.07
    "نَقَصَ َنْقُص": -0.08
    "نَقَصَ ُنْقَص": 0.08
    "نَقَلَ نُقِل": -0.12
    "نَقَلَ َنْقُل": -0.15
    "نَقَلَ ُنْقَل": 0.12
    "نَقْل نَقْل": 0.09
    "نَمَا نَمَ": 0.09
    "نَمَّ نَمّ": 0.08
    "نَوَى َنْوِ": -0.18
    "نَوَى ُنْوَ": 0.18
    "نَوَّمَ مُنَوِّم": -0.07
    "نَوْم نَّوْم": -0.08
    "نَيْل نَّيْل": 0.2
    "نُصْب نُصْب": -0.07
    "نُمُوّ نُمُوّ": -0.08
    "نُور نُّوَيْر": 0.06
    "نِت نِت": 0.08
    "نِسَاء نِّسَاء": -0.15
    "نِسْبَة نِسَب": 0.14
    "نِسْبَة نِّسَب": 0.34
    "نِصَاب نُصُب": 0.07
    "نِصْف نِصْف": -0.14
    "نِظَام نُظُم": 0.17
    "نِظَام نُّظُم": -0.07
    "نِيل نِّيل": -0.23
    "هَبَّ هَبّ": 0.1
    "هَدَف هَدَف": -0.07
    "هَدَفَ هَدَف": 0.07
    "هَزّ هَزّ": 0.32
    "هَلَكَ َهْلِك": 0.08
    "هَمّ هَمّ": 0.07
    "هَنْغَارْيَا هَنْغَارْيَا": 0.09
    "هَيَّبَ ُهَيِّب": 0.07
    "هُنْغَارِيّ هُنْغَارِيّ": -0.09
    "هُو هُو": 0.09
    "هُوَ هُمْ": 0.12
    "وَاجَهَ وُوجِه": 0.15
    "وَثِر وَثِر": -0.07
    "وَجَبَ َجِبْ": 0.15
    "وَجَبَ ُوجَب": 0.09
    "وَجَدَ وَجَد": 0.29
    "وَجَدَ وَجَدْ": -0.3
    "وَجَدَ َجِدْ": -0.07
    "وَجَّهَ وَجَّه": 0.16
    "وَجْه أَوْجُه": -0.09
    "وَجْه وَجْه": -0.33
    "وَحِل وَحِل": 0.06
    "وَحْد وَحْد": -0.08
    "وَحْل وَحْل": -0.06
    "وَدَج وَدَج": -0.12
    "وَدَّ َوَدّ": -0.07
    "وَرَدَ وَرَد": -0.09
    "وَرَدَ َرِد": 0.07
    "وَرَسَ وَرَس": 0.07
    "وَرَم وَرَم": -0.08
    "وَرْس وَرْس": -0.07
    "وَرْشَة وَرَش": 0.28
    "وَزَّعَ ُوَزَّع": -0.17
    "وَزَّعَ ُوَزِّع": 0.17
    "وَسَّعَ وَسَّع": -0.08
    "وَسَّعَ ُوَسِّع": -0.15
    "وَصَفَ وَصَف": -0.14
    "وَصَفَ َصِف": 0.09
    "وَصَلَ وَصَل": -0.14
    "وَصَلَ وَصَلْ": 0.13
    "وَصَلَ َصِل": 0.17
    "وَضَعَ وَضَع": 0.16
    "وَضَعَ وَضَعْ": -0.17
    "وَضَعَ وُضِع": 0.1
    "وَضْع وَضْع": -0.15
    "وَعَدَ َعِد": 0.23
    "وَفَاة وَفَا": 0.12
    "وَفَّرَ ُوَفَّر": 0.06
    "وَفَّى ُوَفَّ": -0.15
    "وَفَّى ُوَفِّ": 0.1
    "وَفْق وَفْق": 0.07
    "وَقَفَ وَقَف": -0.08
    "وَقَفَ وَقَفْ": 0.08
    "وَقَّعَ وُقِّع": -0.08
    "وَقْع وَقْع": 0.08
    "وَكَالَة وَكَال": -0.05
    "وَلَايَة وَلَاي": -0.11
    "وَلَد وَلَد": 0.07
    "وَلَدَ وَلَد": 0.23
    "وَلَدَ وُلِد": -0.18
    "وَلَدَ وُلِدْ": -0.17
    "وَلَدَ ُولَدْ": 0.07
    "وَلَه وَلَه": 0.06
    "وَلَّدَ ُوَلَّدْ": -0.07
    "وَلِيّ وَلِيّ": -0.11
    "وَلْس وَلْس": -0.07
    "وُلْد وُلْد": 0.06
    "وِفْق وِفْق": -0.15
    "وِفْقًا وِفْقًا": 0.09
    "وِكَالَة وِكَال": 0.05
    "وِلَايَة وِلَاي": 0.11
    "وِيلْز وِيلْزْ": 0.07
    "يَاسْمِين يَاسْمِين": 0.07
    "يَاسْمِين يَاسْمِينْ": -0.07
    "يَد يَد": -0.07
    "يَسَّ يَاسّ": -0.07
    "يَوْم يَوْم": 0.14
    "يَوْمِيّ يَوْمِيّ": -0.14
    "يُو يُو": -0.07
    "يُونْغ يُونْغْ": -0.08
    "يِن يِن": 0.07
  "word name vowels endings Definite":
    "+ - - Ind": 0.3
    "+ - diptote Cons": 0.15
    "+ - diptote Ind": -0.22
    "+ - diptote,triptote Cons": -0.18
    "+ - diptote,triptote Def": 0.11
    "+ - invariable Cons": -0.17
    "+ - invariable Ind": 0.2
    "+ - triptote Cons": -0.07
    "+ - triptote Def": 0.13
    "+ - triptote Ind": -0.21
    "+ free diptote Cons": 0.46
    "+ free diptote Def": -0.3
    "+ free diptote Ind": -0.07
    "+ free invariable Cons": 0.18
    "+ free invariable Def": 0.18
    "+ free invariable Ind": -0.42
    "+ free triptote Cons": 0.15
    "+ free triptote Ind": 0.07
    "- - - -": -0.38
    "- - - Cons": 0.1
    "- - - Def": 0.18
    "- - - Ind": 0.64
    "- - aat Cons": 0.12
    "- - aat Ind": -0.12
    "- - diptote Cons": -0.28
    "- - diptote Def": -0.27
    "- - diptote Ind": 0.25
    "- - dual Def": 0.1
    "- - dual Ind": -0.11
    "- - five Cons": -0.07
    "- - invariable Ind": -0.07
    "- - triptote Cons": -0.16
    "- - triptote Def": -0.34
    "- - triptote Ind": 0.21
    "- - uun Cons": -0.41
    "- - uun Def": -0.22
    "- - uun Ind": 0.1
    "- free aat Cons": -0.05
    "- free aat Ind": 0.14
    "- free diptote Cons": -0.17
    "- free diptote Ind": 0.17
    "- free dual Cons": -0.34
    "- free dual Def": 0.2
    "- free dual Ind": 0.12
    "- free invariable Cons": 0.07
    "- free invariable Def": -0.15
    "- free invariable Ind": -0.05
    "- free triptote Cons": 0.26
    "- free triptote Def": -0.17
    "- free triptote Ind": 0.35
    "- free uun Def": -0.2
    "- free uun Ind": -0.12
    "- unknown - -": 0.14
  "word particle pos":
    "- ADV": 0.09
    "- INTJ": -0.08
    "- NUM": -0.18
    "- PROPN": 0.17
    "- X": 0.14
    "أَلَّا SCONJ": 0.21
    "أَمَّا CCONJ": -0.07
    "أَمْ CCONJ": -0.1
    "أَنَا PRON": -0.21
    "أَنَّ SCONJ": 0.06
    "أَنْ SCONJ": 0.05
    "أَيُّمَا PRON": -0.09
    "أَيْ PART": 0.14
    "إِذَا SCONJ": -0.23
    "إِذَنْ PART": 0.14
    "إِنَّ SCONJ": -0.1
    "إِنْ SCONJ": 0.1
    "بَعْدَ ADP": 0.2
    "بَيْنَ ADP": 0.05
    "بِ ADP": 0.11
    "تَحْتَ ADP": 0.14
    "حَوَالَيْ ADP": -0.16
    "خِلَالَ ADP": 0.09
    "دُونَ ADP": -0.09
    "سِوَى ADP": -0.14
    "ضِمْنَ ADP": 0.09
    "عَلَى ADP": 0.23
    "عَلَّ SCONJ": 0.07
    "فَوْقَ ADP": 0.11
    "فِيمَا PRON": 0.08
    "قَدْ PART": -0.28
    "كَمَا SCONJ": -0.09
    "كَمْ ADV": -0.17
    "لَا PART": -0.06
    "لَمْ PART": -0.21
    "لَوْ SCONJ": -0.12
    "لَيْتَ SCONJ": 0.07
    "لِمَ PRON": 0.18
    "لٰكِنَّ SCONJ": -0.18
    "لٰكِنْ CCONJ": -0.16
    "مَا PART": 0.44
    "مَا PRON": -0.5
    "مَنْ PRON": 0.34
    "مِنْ ADP": -0.41
    "نَحْوَ ADP": 0.27
    "هَلْ PART": -0.1
    "هُنَا ADV": -0.11
  "word particle pos proclitic enclitic ending":
    "- ADJ ADP,CCONJ,بِ,وَ none y": -0.07
    "- ADJ ADP,CCONJ,بِ,وَ none ĩ": 0.14
    "- ADJ ADP,CCONJ,كَ,وَ none i": -0.07
    "- ADJ ADP,CCONJ,كَ,وَ none ĩ": 0.12
    "- ADJ ADP,بِ PRON y": 0.11
    "- ADJ ADP,بِ none -": -0.09
    "- ADJ ADP,بِ none i": 0.33
    "- ADJ ADP,بِ none y": -0.1
    "- ADJ ADP,بِ none ĩ": 0.13
    "- ADJ ADP,بِ none ỳ": -0.07
    "- ADJ ADP,كَ none a": 0.09
    "- ADJ ADP,كَ none ĩ": -0.05
    "- ADJ ADP,لِ PRON i": -0.1
    "- ADJ ADP,لِ none i": 0.14
    "- ADJ CCONJ,فَ PRON u": -0.07
    "- ADJ CCONJ,فَ none a": 0.16
    "- ADJ CCONJ,فَ none u": -0.07
    "- ADJ CCONJ,وَ PRON i": 0.09
    "- ADJ CCONJ,وَ PRON u": 0.07
    "- ADJ CCONJ,وَ none u": -0.13
    "- ADJ CCONJ,وَ none y": -0.21
    "- ADJ CCONJ,وَ none ã": 0.07
    "- ADJ CCONJ,وَ none ĩ": 0.1
    "- ADJ CCONJ,وَ none ỳ": 0.13
    "- ADJ none PRON a": 0.06
    "- ADJ none PRON i": 0.31
    "- ADJ none PRON y": -0.13
    "- ADJ none none -": 0.53
    "- ADJ none none A": -0.4
    "- ADJ none none y": 0.14
    "- ADJ none none ã": 0.06
    "- ADJ none none ĩ": -0.57
    "- ADJ none none ũ": 0.39
    "- ADJ none none ỳ": -0.12
    "- ADV none none A": 0.68
    "- ADV none none a": 0.55
    "- ADV none none i": -0.99
    "- ADV none none o": -0.14
    "- ADV none none u": -0.42
    "- ADV none none ã": 0.15
    "- INTJ none none o": -0.12
    "- NOUN ADP,CCONJ,بِ,وَ none i": 0.09
    "- NOUN ADP,CCONJ,بِ,وَ none y": 0.07
    "- NOUN ADP,CCONJ,بِ,وَ none ĩ": -0.06
    "- NOUN ADP,CCONJ,كَ,وَ none i": 0.26
    "- NOUN ADP,CCONJ,كَ,وَ none ĩ": -0.19
    "- NOUN ADP,CCONJ,لِ,وَ PRON i": -0.15
    "- NOUN ADP,CCONJ,لِ,وَ none ĩ": 0.07
    "- NOUN ADP,PART,أَ,لِ none ĩ": 0.1
    "- NOUN ADP,بِ PRON i": -0.14
    "- NOUN ADP,بِ PRON l": -0.13
    "- NOUN ADP,بِ none -": 0.05
    "- NOUN ADP,بِ none i": -0.22
    "- NOUN ADP,بِ none ĩ": 0.15
    "- NOUN ADP,بِ none ỳ": 0.07
    "- NOUN ADP,كَ none i": 0.3
    "- NOUN ADP,كَ none ĩ": -0.25
    "- NOUN ADP,لِ PRON y": 0.08
    "- NOUN ADP,لِ none -": 0.12
    "- NOUN ADP,لِ none a": -0.13
    "- NOUN ADP,لِ none i": -0.26
    "- NOUN ADP,لِ none o": -0.11
    "- NOUN ADP,لِ none y": -0.19
    "- NOUN ADP,لِ none ĩ": 0.49
    "- NOUN CCONJ,فَ PRON a": 0.12
    "- NOUN CCONJ,فَ PRON i": 0.09
    "- NOUN CCONJ,فَ PRON u": -0.16
    "- NOUN CCONJ,فَ none a": 0.24
    "- NOUN CCONJ,فَ none i": 0.27
    "- NOUN CCONJ,فَ none u": -0.22
    "- NOUN CCONJ,فَ none ĩ": -0.07
    "- NOUN CCONJ,فَ none ũ": 0.13
    "- NOUN CCONJ,وَ PRON A": -0.16
    "- NOUN CCONJ,وَ PRON a": 0.22
    "- NOUN CCONJ,وَ PRON i": -0.29
    "- NOUN CCONJ,وَ PRON t": -0.15
    "- NOUN CCONJ,وَ PRON y": 0.06
    "- NOUN CCONJ,وَ none i": -0.19
    "- NOUN CCONJ,وَ none o": 0.22
    "- NOUN CCONJ,وَ none y": -0.18
    "- NOUN CCONJ,وَ none ã": -0.43
    "- NOUN CCONJ,وَ none ũ": 0.64
    "- NOUN CCONJ,وَ none ỳ": -0.07
    "- NOUN PART,أَ none i": 0.15
    "- NOUN PART,أَ none ĩ": 0.09
    "- NOUN PART,لَ none u": 0.09
    "- NOUN PART,لَ none ũ": 0.17
    "- NOUN none PRON A": -0.11
    "- NOUN none PRON a": -0.28
    "- NOUN none PRON d": 0.11
    "- NOUN none PRON f": 0.21
    "- NOUN none PRON l": 0.06
    "- NOUN none PRON r": 0.29
    "- NOUN none PRON s": 0.15
    "- NOUN none PRON t": 0.19
    "- NOUN none PRON w": -0.27
    "- NOUN none PRON x": -0.1
    "- NOUN none PRON y": 0.09
    "- NOUN none PRON ð": -0.26
    "- NOUN none PRON ŷ": 0.14
    "- NOUN none PRON ǰ": 0.1
    "- NOUN none PRON ʕ": 0.24
    "- NOUN none PRON ḍ": 0.06
    "- NOUN none PRON ḥ": 0.12
    "- NOUN none none -": 0.33
    "- NOUN none none A": -0.48
    "- NOUN none none a": -0.17
    "- NOUN none none i": -0.07
    "- NOUN none none o": -0.35
    "- NOUN none none u": -0.11
    "- NOUN none none w": -0.12
    "- NOUN none none y": -0.28
    "- NOUN none none ã": -0.35
    "- NOUN none none ĩ": -0.47
    "- NOUN none none ũ": 0.77
    "- NOUN none none ỳ": -0.1
    "- NUM ADP,بِ none ĩ": -0.08
    "- NUM ADP,لِ none i": -0.1
    "- NUM CCONJ,وَ none a": -0.07
    "- NUM CCONJ,وَ none i": 0.11
    "- NUM CCONJ,وَ none u": -0.1
    "- NUM none PRON a": 0.1
    "- NUM none PRON u": -0.08
    "- NUM none none a": -0.15
    "- NUM none none i": -0.18
    "- NUM none none o": -0.11
    "- NUM none none ã": -0.23
    "- NUM none none ĩ": 0.11
    "- NUM none none ũ": 0.43
    "- PROPN ADP,بِ none -": 0.3
    "- PROPN ADP,بِ none A": 0.09
    "- PROPN ADP,بِ none a": 0.12
    "- PROPN ADP,بِ none o": -0.18
    "- PROPN ADP,كَ none w": -0.07
    "- PROPN ADP,كَ none ĩ": 0.07
    "- PROPN ADP,لِ none -": -0.07
    "- PROPN ADP,لِ none a": -0.2
    "- PROPN ADP,لِ none i": 0.21
    "- PROPN CCONJ,وَ none -": -0.11
    "- PROPN CCONJ,وَ none A": -0.07
    "- PROPN CCONJ,وَ none a": 0.05
    "- PROPN CCONJ,وَ none i": -0.1
    "- PROPN CCONJ,وَ none u": 0.17
    "- PROPN CCONJ,وَ none y": 0.12
    "- PROPN CCONJ,وَ none ĩ": 0.13
    "- PROPN none none -": 0.3
    "- PROPN none none A": -0.38
    "- PROPN none none i": 0.06
    "- PROPN none none w": 0.27
    "- PROPN none none y": -0.28
    "- PROPN none none ĩ": -0.12
    "- PROPN none none ũ": -0.17
    "- PROPN none none ỳ": 0.21
    "- VERB ADP,بِ none i": 0.21
    "- VERB ADP,بِ none ĩ": 0.05
    "- VERB ADP,لِ none i": -0.08
    "- VERB ADP,لِ none ĩ": -0.18
    "- VERB CCONJ,PART,أَ,وَ none A": 0.07
    "- VERB CCONJ,فَ none A": -0.2
    "- VERB CCONJ,فَ none a": -0.18
    "- VERB CCONJ,فَ none o": -0.14
    "- VERB CCONJ,فَ none y": 0.07
    "- VERB CCONJ,وَ PRON a": -0.14
    "- VERB CCONJ,وَ PRON i": 0.06
    "- VERB CCONJ,وَ PRON u": 0.07
    "- VERB CCONJ,وَ PRON w": 0.1
    "- VERB CCONJ,وَ none a": -0.17
    "- VERB CCONJ,وَ none i": -0.08
    "- VERB CCONJ,وَ none o": -0.33
    "- VERB CCONJ,وَ none u": 0.47
    "- VERB CCONJ,وَ none ĩ": -0.11
    "- VERB CCONJ,وَ none ỳ": -0.08
    "- VERB PART,أَ none A": 0.12
    "- VERB PART,أَ none a": 0.14
    "- VERB PART,سَ none u": -0.16
    "- VERB PART,سَ none y": -0.12
    "- VERB PART,لَ PRON a": 0.08
    "- VERB PART,لَ PRON o": 0.06
    "- VERB PART,لَ PRON u": -0.15
    "- VERB PART,لَ none o": -0.07
    "- VERB PART,لِ none o": 0.12
    "- VERB none PRON a": -0.13
    "- VERB none PRON i": 0.23
    "- VERB none PRON r": -0.08
    "- VERB none PRON u": 0.21
    "- VERB none none A": 0.45
    "- VERB none none i": 0.08
    "- VERB none none o": -0.07
    "- VERB none none u": 0.11
    "- VERB none none w": -0.09
    "- VERB none none ã": -0.12
    "- VERB none none ĩ": 0.27
    "- VERB none none ũ": -0.17
    "- VERB none none ỳ": -0.11
    "- X none none o": 0.14
    "أَلَّا SCONJ none none A": 0.21
    "أَمْ CCONJ none none o": -0.1
    "أَنَا PRON none none A": -0.17
    "أَنَّ SCONJ CCONJ,وَ none a": -0.15
    "أَنَّ SCONJ none none A": 0.17
    "أَنَّ SCONJ none none a": 0.07
    "أَنْ SCONJ CCONJ,وَ none o": 0.15
    "أَنْ SCONJ none none o": -0.07
    "أَنْتَ PRON CCONJ,وَ none a": -0.07
    "أَنْتَ PRON CCONJ,وَ none i": 0.07
    "أَنْتَ PRON none none a": 0.08
    "أَنْتَ PRON none none i": -0.08
    "أَيُّمَا PRON none none A": -0.09
    "أَيْ PART none none o": 0.14
    "إِذَا SCONJ CCONJ,وَ none A": -0.07
    "إِذَا SCONJ none none A": -0.09
    "إِذَنْ PART CCONJ,وَ none A": 0.07
    "إِذَنْ PART none none A": 0.09
    "إِنَّ SCONJ CCONJ,وَ none a": -0.07
    "إِنْ SCONJ CCONJ,وَ none o": 0.07
    "بَعْدَ ADP CCONJ,فَ none a": -0.06
    "بَعْدَ ADP CCONJ,وَ none a": -0.08
    "بَعْدَ ADP none none a": 0.14
    "بَعْدَ ADP none none i": 0.24
    "بَيْنَ ADP none PRON a": -0.21
    "بَيْنَ ADP none none a": 0.34
    "بَيْنَ ADP none none i": -0.05
    "بِ ADP none PRON b": 0.3
    "بِ ADP none PRON i": -0.25
    "تَحْتَ ADP CCONJ,فَ none a": 0.14
    "حَوَالَيْ ADP none none o": -0.16
    "حَوْلَ ADP CCONJ,وَ none a": 0.14
    "حَوْلَ ADP none none a": -0.13
    "خِلَالَ ADP none PRON a": 0.07
    "دُونَ ADP none none a": 0.3
    "دُونَ ADP none none i": -0.41
    "سِوَى ADP none none ỳ": -0.14
    "ضِمْنَ ADP none PRON a": 0.09
    "عَلَى ADP CCONJ,فَ PRON o": -0.08
    "عَلَى ADP PART,أَ none ỳ": 0.28
    "عَلَى ADP none PRON y": 0.08
    "عَلَّ SCONJ none PRON a": 0.07
    "فَوْقَ ADP none none i": 0.11
    "فِي ADP none PRON y": 0.62
    "فِي ADP none none y": -0.62
    "فِيمَا PRON none none A": 0.08
    "قَبْلَ ADP none PRON a": -0.07
    "قَبْلَ ADP none none a": -0.14
    "قَبْلَ ADP none none i": 0.15
    "قَدْ PART CCONJ,فَ none o": -0.14
    "قَدْ PART CCONJ,وَ none o": -0.13
    "كَمَا SCONJ none none A": -0.09
    "كَمْ ADV none none o": -0.23
    "لَا PART CCONJ,PART,أَ,وَ none A": 0.23
    "لَا PART PART,أَ none A": -0.21
    "لَمَّا SCONJ CCONJ,وَ none A": -0.09
    "لَمَّا SCONJ none none A": 0.12
    "لَمْ PART none none o": -0.16
    "لَوْ SCONJ CCONJ,وَ none o": -0.08
    "لَيْتَ SCONJ CCONJ,وَ PRON a": 0.07
    "لِ ADP CCONJ,PART,أَ,وَ PRON a": 0.09
    "لِ ADP CCONJ,PART,أَ,وَ none i": 0.35
    "لِ ADP CCONJ,وَ PRON l": 0.08
    "لِ ADP none PRON a": -0.47
    "لِ ADP none PRON l": -0.09
    "لِمَ PRON none none a": 0.14
    "لٰكِنَّ SCONJ CCONJ,وَ none a": 0.08
    "لٰكِنَّ SCONJ none PRON a": -0.11
    "لٰكِنَّ SCONJ none none a": -0.15
    "لٰكِنْ CCONJ CCONJ,وَ none o": -0.13
    "لٰكِنْ CCONJ none none o": -0.05
    "مَا PART none none A": 0.44
    "مَا PRON ADP,CCONJ,لِ,وَ none A": 0.09
    "مَا PRON ADP,لِ none A": -0.12
    "مَا PRON CCONJ,فَ none A": -0.12
    "مَا PRON none none A": -0.44
    "مَنْ PRON ADP,لِ none o": -0.14
    "مَنْ PRON CCONJ,فَ none o": -0.17
    "مَنْ PRON CCONJ,وَ none o": 0.16
    "مَنْ PRON none none o": 0.41
    "مِنْ ADP CCONJ,فَ none o": 0.17
    "مِنْ ADP CCONJ,وَ none o": -0.16
    "مِنْ ADP PART,أَ none o": 0.08
    "مِنْ ADP PART,لَ none o": 0.14
    "مِنْ ADP none PRON n": -0.08
    "مِنْ ADP none PRON o": -0.17
    "مِنْ ADP none none o": -0.41
    "نَحْوَ ADP none PRON a": 0.14
    "نَحْوَ ADP none none a": 0.2
    "هَلْ PART CCONJ,وَ none o": -0.06
    "هُنَا ADV none none A": -0.11
    "هُوَ PRON CCONJ,فَ none o": -0.17
    "هُوَ PRON PART,أَ none o": 0.14
    "هُوَ PRON none none o": 0.15
  "word passive_as_a_rule Voice":
    "+ Act": 0.21
    "+ Pass": -0.89
    "- -": 0.08
    "- Act": -0.08
    "- Pass": 0.54
  "word pos VerbForm Voice Derivation":
    "ADP - - -": -0.1
    "CCONJ - - -": -0.22
    "DET - - -": -0.08
    "INTJ - - -": -0.08
    "NOUN - - -": -0.1
    "NOUN - - Nisba": 0.11
    "NUM - - -": -0.18
    "PROPN - - -": 0.09
    "PROPN - - Nisba": 0.29
    "SCONJ - - -": -0.22
    "VERB Part Act -": -0.07
    "VERB Vnoun - -": 0.23
    "X - - -": 0.14
  "word tag Case Definite suffixed":
    "- - - -": -0.07
    "adjective - Def -": -0.1
    "adjective Acc Cons +": 0.11
    "adjective Acc Cons -": -0.11
    "adjective Acc Def -": -0.08
    "adjective Gen Cons +": 0.21
    "adjective Gen Def -": -0.16
    "adjective Gen Ind -": 0.11
    "adjective Nom Cons +": -0.09
    "adjective Nom Cons -": -0.06
    "coordinator - - -": -0.09
    "demonstrative Gen - -": 0.11
    "demonstrative Nom - -": -0.15
    "free_relative - - -": 0.06
    "imperative - - -": -0.12
    "imperfect - - -": -0.08
    "inna - - -": -0.1
    "kana - - -": -0.13
    "name - Cons -": 0.14
    "name - Def -": 0.18
    "name - Ind -": -0.36
    "name Acc Cons -": 0.08
    "name Acc Ind -": -0.07
    "name Gen Cons -": 0.2
    "name Gen Def -": -0.1
    "name Nom Def -": 0.12
    "noun - Cons -": 0.1
    "noun - Ind -": -0.08
    "noun Acc Cons +": -0.17
    "noun Acc Cons -": -0.26
    "noun Gen Cons -": -0.08
    "noun Gen Ind -": 0.42
    "noun Nom Cons -": -0.17
    "noun Nom Def -": -0.08
    "noun Nom Ind -": 0.13
    "numeral Acc Cons +": 0.1
    "numeral Acc Cons -": -0.12
    "numeral Acc Def -": -0.1
    "numeral Acc Ind -": 0.06
    "numeral Gen Cons +": 0.06
    "numeral Gen Def -": -0.15
    "numeral Nom Cons +": -0.08
    "numeral Nom Cons -": -0.18
    "numeral Nom Def -": 0.25
    "preposition - - -": -0.08
    "pronoun - - -": -0.19
  "word tag Mood proclitic":
    "- - CCONJ,PART,أَ,وَ": 0.23
    "- - CCONJ,فَ": -0.15
    "- - CCONJ,وَ": -0.3
    "- - PART,أَ": -0.21
    "- - none": 0.15
    "adjective - ADP,CCONJ,بِ,وَ": 0.05
    "adjective - ADP,بِ": 0.23
    "adjective - CCONJ,فَ": 0.07
    "coordinator - none": -0.09
    "free_relative - ADP,CCONJ,لِ,وَ": 0.09
    "free_relative - ADP,لِ": -0.24
    "free_relative - CCONJ,فَ": -0.27
    "free_relative - CCONJ,وَ": 0.15
    "free_relative - none": 0.16
    "imperative Imp CCONJ,فَ": -0.25
    "imperative Imp CCONJ,وَ": 0.18
    "imperfect Ind CCONJ,فَ": -0.08
    "imperfect Ind CCONJ,وَ": 0.46
    "imperfect Ind PART,سَ": -0.27
    "imperfect Ind PART,لَ": 0.1
    "imperfect Ind SCONJ,لِ": 0.23
    "imperfect Ind none": 0.52
    "imperfect Jus CCONJ,فَ": 0.17
    "imperfect Jus PART,لِ": 0.12
    "imperfect Jus SCONJ,لِ": 0.35
    "imperfect Jus none": -0.66
    "imperfect Sub CCONJ,وَ": -0.64
    "imperfect Sub SCONJ,لِ": -0.47
    "imperfect Sub none": -0.35
    "inna - CCONJ,وَ": -0.06
    "kana - CCONJ,وَ": -0.17
    "kana - PART,أَ": 0.15
    "kana Ind CCONJ,وَ": -0.06
    "kana Ind none": 0.09
    "kana Jus SCONJ,لِ": 0.14
    "kana Jus none": 0.06
    "kana Sub CCONJ,وَ": 0.06
    "kana Sub SCONJ,لِ": -0.25
    "kana Sub none": -0.21
    "name - ADP,CCONJ,بِ,وَ": -0.1
    "name - ADP,بِ": 0.24
    "name - CCONJ,وَ": 0.15
    "name - none": 0.07
    "noun - ADP,CCONJ,بِ,وَ": 0.11
    "noun - ADP,CCONJ,كَ,وَ": 0.07
    "noun - ADP,CCONJ,لِ,وَ": -0.08
    "noun - ADP,PART,أَ,لِ": 0.1
    "noun - ADP,بِ": 0.11
    "noun - ADP,لِ": 0.05
    "noun - CCONJ,فَ": 0.36
    "noun - PART,أَ": 0.21
    "noun - PART,لَ": 0.34
    "numeral - ADP,لِ": -0.09
    "perfect - CCONJ,PART,أَ,وَ": 0.07
    "perfect - CCONJ,فَ": -0.26
    "perfect - PART,أَ": 0.14
    "preposition - CCONJ,PART,أَ,وَ": 0.47
    "preposition - CCONJ,فَ": 0.16
    "preposition - CCONJ,وَ": -0.21
    "preposition - PART,أَ": 0.35
    "preposition - PART,لَ": 0.14
    "preposition - none": -0.46
    "pronoun - CCONJ,فَ": -0.17
    "pronoun - CCONJ,وَ": -0.14
    "pronoun - PART,أَ": 0.14
  "word tag Number Gender endings":
    "- - - -": -0.07
    "adjective - - -": 0.45
    "adjective Dual Masc dual": 0.12
    "adjective Plur Fem aat": -0.48
    "adjective Plur Fem diptote": 0.4
    "adjective Plur Fem triptote": 0.57
    "adjective Plur Fem uun": 0.41
    "adjective Plur Masc aat": 0.86
    "adjective Plur Masc uun": -0.45
    "adjective Sing Fem diptote": 0.34
    "adjective Sing Masc diptote": -0.55
    "adjective Sing Masc invariable": -0.1
    "adjective Sing Masc triptote": -0.08
    "coordinator - - -": -0.09
    "demonstrative Dual Masc -": -0.16
    "demonstrative Plur - -": -0.27
    "demonstrative Plur Fem -": 0.33
    "demonstrative Plur Masc -": 0.26
    "demonstrative Sing - -": 0.27
    "demonstrative Sing Fem -": 0.08
    "demonstrative Sing Masc -": -0.37
    "free_relative - - -": 0.06
    "imperative Plur Masc -": -0.23
    "imperative Sing Fem -": -0.15
    "imperative Sing Masc -": 0.23
    "imperfect Plur - -": 0.32
    "imperfect Plur Fem -": 0.14
    "imperfect Plur Masc -": -0.78
    "imperfect Sing - -": 0.23
    "imperfect Sing Fem -": 0.14
    "imperfect Sing Masc -": -0.14
    "inna - - -": -0.11
    "kana Plur Fem -": 0.07
    "kana Plur Masc -": -0.44
    "kana Sing - -": -0.14
    "kana Sing Fem -": 0.26
    "kana Sing Masc -": -0.06
    "name - - -": 0.3
    "name Sing Fem diptote": -0.45
    "name Sing Fem invariable": -0.32
    "name Sing Fem triptote": 0.2
    "name Sing Masc diptote": 0.28
    "name Sing Masc triptote": -0.15
    "noun - - -": 0.36
    "noun Dual Fem dual": -0.13
    "noun Plur Fem aat": 0.05
    "noun Plur Fem diptote": -0.41
    "noun Plur Fem triptote": 0.27
    "noun Plur Fem uun": -0.19
    "noun Plur Masc aat": -0.17
    "noun Plur Masc diptote": -0.28
    "noun Plur Masc triptote": 0.5
    "noun Plur Masc uun": -0.27
    "noun Sing Fem diptote": 0.11
    "noun Sing Fem triptote": -0.07
    "noun Sing Masc diptote": 0.48
    "noun Sing Masc five": -0.07
    "noun Sing Masc triptote": -0.11
    "numeral Plur Fem aat": -0.29
    "numeral Plur Fem uun": 0.39
    "numeral Plur Masc aat": 0.29
    "numeral Plur Masc uun": -0.42
    "numeral Sing Fem triptote": 0.09
    "numeral Sing Masc triptote": -0.27
    "perfect Dual Masc -": 0.05
    "perfect Plur Masc -": -0.79
    "perfect Sing Fem -": 0.27
    "perfect Sing Masc -": -0.14
    "preposition - - -": -0.1
    "pronoun Plur Masc -": 0.1
    "pronoun Sing - -": -0.21
    "relative Dual Masc -": -0.09
    "relative Plur Fem -": 0.35
    "relative Plur Masc -": -0.13
    "relative Sing Fem -": -0.08
    "relative Sing Masc -": -0.06
  "word tag Voice Measure":
    "- - -": -0.07
    "adjective - -": 0.06
    "adjective Act 1": 0.21
    "adjective Act 10": -0.05
    "adjective Act 2": 0.13
    "adjective Act 3": 0.21
    "adjective Act 4": -0.53
    "adjective Act 7": -0.07
    "adjective Act 8": 0.15
    "adjective Pass 1": 0.15
    "adjective Pass 10": -0.1
    "adjective Pass 2": -0.17
    "adjective Pass 4": 0.08
    "coordinator - -": -0.09
    "demonstrative - -": -0.08
    "free_relative - -": 0.06
    "imperative Act 10": -0.17
    "imperative Act 2": 0.08
    "imperative Act 3": 0.07
    "imperative Act 4": -0.2
    "imperative Act 8": 0.08
    "imperfect Act 10": -0.17
    "imperfect Act 2": 0.15
    "imperfect Act 3": -0.12
    "imperfect Act 4": 0.16
    "imperfect Act 5": -0.32
    "imperfect Act 6": -0.19
    "imperfect Act 8": -0.28
    "imperfect Act Q1": 0.09
    "imperfect Pass 1": 0.07
    "imperfect Pass 10": 0.12
    "imperfect Pass 2": -0.34
    "imperfect Pass 3": 0.06
    "imperfect Pass 4": -0.15
    "imperfect Pass 5": 0.21
    "imperfect Pass 6": 0.15
    "imperfect Pass 8": 0.21
    "inna - -": -0.11
    "kana Act 4": -0.12
    "name - -": 0.17
    "noun - -": -0.11
    "noun - 1": 0.38
    "noun - 3": 0.07
    "noun - 5": -0.08
    "noun - 6": -0.11
    "noun - 8": -0.12
    "numeral - -": -0.18
    "perfect Act -": 0.07
    "perfect Act 1": 0.17
    "perfect Act 2": 0.3
    "perfect Act 3": -0.32
    "perfect Act 4": -0.25
    "perfect Act 5": -0.17
    "perfect Act 6": 0.23
    "perfect Act 7": -0.12
    "perfect Act 8": -0.18
    "perfect Act Q1": 0.3
    "perfect Act Q2": -0.22
    "perfect Pass 10": 0.07
    "perfect Pass 3": 0.12
    "perfect Pass 4": -0.34
    "perfect Pass 6": 0.09
    "perfect Pass 7": 0.12
    "perfect Pass Q1": -0.14
    "perfect Pass Q2": 0.14
    "preposition - -": -0.1
    "pronoun - -": -0.19
  "word tag Voice Person Gender Number":
    "- - - - -": -0.07
    "adjective - - - -": 0.45
    "adjective - - Fem Plur": 0.42
    "adjective - - Masc Dual": 0.12
    "adjective - - Masc Plur": -0.07
    "adjective - - Masc Sing": -0.17
    "adjective Act - Fem Sing": 0.2
    "adjective Act - Masc Plur": -0.07
    "adjective Act - Masc Sing": -0.21
    "adjective Pass - Fem Sing": 0.21
    "adjective Pass - Masc Sing": -0.25
    "coordinator - - - -": -0.09
    "demonstrative - - - Plur": -0.27
    "demonstrative - - - Sing": 0.27
    "demonstrative - - Fem Plur": 0.33
    "demonstrative - - Fem Sing": 0.08
    "demonstrative - - Masc Dual": -0.16
    "demonstrative - - Masc Plur": 0.26
    "demonstrative - - Masc Sing": -0.37
    "free_relative - - - -": 0.06
    "imperative Act 2 Fem Sing": -0.15
    "imperative Act 2 Masc Plur": -0.23
    "imperative Act 2 Masc Sing": 0.23
    "imperfect Act 1 - Sing": -0.06
    "imperfect Act 2 Masc Sing": -0.28
    "imperfect Act 3 Fem Plur": 0.15
    "imperfect Act 3 Fem Sing": 0.2
    "imperfect Act 3 Masc Dual": -0.12
    "imperfect Act 3 Masc Plur": -0.78
    "imperfect Act 3 Masc Sing": -0.05
    "imperfect Pass 1 - Plur": 0.39
    "imperfect Pass 1 - Sing": 0.4
    "imperfect Pass 3 Fem Sing": -0.17
    "imperfect Pass 3 Masc Dual": 0.1
    "imperfect Pass 3 Masc Plur": 0.15
    "imperfect Pass 3 Masc Sing": -0.1
    "inna - - - -": -0.11
    "kana Act 1 - Sing": -0.14
    "kana Act 2 Masc Sing": 0.19
    "kana Act 3 Fem Plur": 0.07
    "kana Act 3 Fem Sing": 0.26
    "kana Act 3 Masc Plur": -0.44
    "kana Act 3 Masc Sing": -0.12
    "name - - - -": 0.3
    "name - - Fem Sing": -0.48
    "name - - Masc Sing": 0.21
    "noun - - - -": 0.36
    "noun - - Fem Dual": -0.13
    "noun - - Fem Sing": -0.07
    "noun - - Masc Plur": -0.05
    "numeral - - Fem Plur": 0.12
    "numeral - - Fem Sing": 0.09
    "numeral - - Masc Plur": -0.15
    "numeral - - Masc Sing": -0.27
    "perfect Act 2 Masc Sing": -0.2
    "perfect Act 3 Fem Sing": 0.21
    "perfect Act 3 Masc Dual": 0.07
    "perfect Act 3 Masc Plur": -0.45
    "perfect Act 3 Masc Sing": -0.09
    "perfect Pass 1 - Plur": 0.07
    "perfect Pass 3 Fem Sing": 0.2
    "perfect Pass 3 Masc Plur": -0.32
    "preposition - - - -": -0.1
    "pronoun - 1 - Sing": -0.21
    "pronoun - 3 Masc Plur": 0.1
    "relative - - Fem Plur": 0.35
    "relative - - Fem Sing": -0.08
    "relative - - Masc Dual": -0.09
    "relative - - Masc Plur": -0.13
    "relative - - Masc Sing": -0.06
  "word tag enclitic Number":
    "- none -": -0.07
    "adjective PRON Plur": 0.14
    "adjective PRON Sing": 0.1
    "adjective none -": 0.45
    "adjective none Dual": 0.08
    "adjective none Plur": 0.17
    "adjective none Sing": -0.17
    "coordinator none -": -0.09
    "demonstrative none Dual": -0.16
    "demonstrative none Plur": 0.33
    "demonstrative none Sing": -0.26
    "free_relative none -": 0.06
    "imperative none Plur": -0.25
    "imperative none Sing": 0.08
    "imperfect PRON Plur": -0.05
    "imperfect PRON Sing": 0.1
    "imperfect none Plur": -0.43
    "imperfect none Sing": 0.24
    "inna none -": -0.1
    "kana none Plur": -0.38
    "kana none Sing": 0.2
    "name none -": 0.3
    "name none Sing": -0.12
    "noun PRON Dual": -0.15
    "noun PRON Plur": -0.18
    "noun PRON Sing": -0.07
    "noun none -": 0.36
    "numeral PRON Sing": 0.08
    "numeral none Sing": -0.24
    "perfect PRON Plur": -0.12
    "perfect none Dual": 0.06
    "perfect none Plur": -0.68
    "perfect none Sing": 0.18
    "preposition none -": -0.08
    "pronoun none Plur": 0.1
    "pronoun none Sing": -0.25
    "relative none Dual": -0.09
    "relative none Plur": 0.15
    "relative none Sing": -0.14
  "word tag endings vowels ends_in_sukun":
    "- - - +": -0.29
    "- - - -": 0.39
    "- - unknown +": 0.14
    "adjective - - -": 0.45
    "adjective aat - -": 0.16
    "adjective aat free -": -0.17
    "adjective diptote - -": -0.14
    "adjective dual free -": 0.12
    "adjective invariable free -": -0.1
    "adjective triptote - -": 0.05
    "adjective uun - -": -0.26
    "adjective uun free -": 0.07
    "adverb - - +": -0.29
    "adverb - - -": 0.15
    "coordinator - - +": -0.14
    "demonstrative - - -": -0.08
    "free_relative - - +": 0.34
    "free_relative - - -": -0.42
    "imperative - - +": 0.17
    "imperative - - -": -0.3
    "imperfect - - +": -0.6
    "imperfect - - -": 0.31
    "inna - - -": -0.11
    "kana - - -": -0.1
    "name - - -": 0.3
    "name diptote - -": -0.18
    "name diptote free -": 0.05
    "name invariable - +": 0.11
    "name invariable free +": -0.12
    "name invariable free -": -0.15
    "name triptote - -": -0.16
    "name triptote free -": 0.17
    "noun - - -": 0.36
    "noun aat - -": -0.18
    "noun aat free -": 0.24
    "noun dual - +": -0.17
    "noun dual - -": 0.15
    "noun dual free +": -0.29
    "noun dual free -": 0.11
    "noun five - -": -0.07
    "noun triptote free -": 0.42
    "noun uun - -": -0.16
    "noun uun free -": -0.31
    "numeral dual - +": -0.11
    "numeral dual - -": 0.1
    "numeral triptote - -": -0.19
    "perfect - - +": 0.07
    "perfect - - -": 0.07
    "preposition - - +": -0.49
    "preposition - - -": 0.35
    "pronoun - - +": 0.1
    "pronoun - - -": -0.29
  "word tag pos guess":
    "- CCONJ -": -0.22
    "- INTJ -": -0.08
    "- PRON -": 0.08
    "- X -": 0.14
    "adjective ADJ yes": 0.45
    "adjective NOUN -": 0.11
    "coordinator CCONJ -": -0.09
    "demonstrative DET -": -0.08
    "free_relative PRON -": 0.06
    "imperative VERB -": -0.1
    "imperfect VERB -": -0.07
    "inna SCONJ -": -0.11
    "kana VERB -": -0.13
    "name PROPN -": -0.12
    "name PROPN yes": 0.3
    "noun NOUN -": -0.15
    "noun NOUN yes": 0.36
    "noun VERB -": 0.23
    "numeral NUM -": -0.18
    "preposition ADP -": -0.1
    "pronoun PRON -": -0.19
  "word tag proclitic":
    "- CCONJ,PART,أَ,وَ": 0.23
    "- CCONJ,فَ": -0.15
    "- CCONJ,وَ": -0.3
    "- PART,أَ": -0.21
    "- none": 0.15
    "adjective ADP,CCONJ,بِ,وَ": 0.05
    "adjective ADP,بِ": 0.23
    "adjective CCONJ,فَ": 0.07
    "coordinator none": -0.09
    "free_relative ADP,CCONJ,لِ,وَ": 0.09
    "free_relative ADP,لِ": -0.24
    "free_relative CCONJ,فَ": -0.27
    "free_relative CCONJ,وَ": 0.15
    "free_relative none": 0.16
    "imperative CCONJ,فَ": -0.25
    "imperative CCONJ,وَ": 0.18
    "imperfect CCONJ,فَ": 0.07
    "imperfect CCONJ,وَ": 0.1
    "imperfect PART,سَ": -0.27
    "imperfect PART,لَ": 0.1
    "imperfect PART,لِ": 0.12
    "imperfect none": -0.06
    "inna CCONJ,وَ": -0.06
    "kana CCONJ,وَ": -0.15
    "kana PART,أَ": 0.15
    "kana SCONJ,لِ": -0.12
    "kana none": -0.06
    "name ADP,CCONJ,بِ,وَ": -0.1
    "name ADP,بِ": 0.24
    "name CCONJ,وَ": 0.15
    "name none": 0.07
    "noun ADP,CCONJ,بِ,وَ": 0.11
    "noun ADP,CCONJ,كَ,وَ": 0.07
    "noun ADP,CCONJ,لِ,وَ": -0.08
    "noun ADP,PART,أَ,لِ": 0.1
    "noun ADP,بِ": 0.11
    "noun ADP,لِ": 0.05
    "noun CCONJ,فَ": 0.36
    "noun PART,أَ": 0.21
    "noun PART,لَ": 0.34
    "numeral ADP,لِ": -0.09
    "perfect CCONJ,PART,أَ,وَ": 0.07
    "perfect CCONJ,فَ": -0.26
    "perfect PART,أَ": 0.14
    "preposition CCONJ,PART,أَ,وَ": 0.47
    "preposition CCONJ,فَ": 0.16
    "preposition CCONJ,وَ": -0.21
    "preposition PART,أَ": 0.35
    "preposition PART,لَ": 0.14
    "preposition none": -0.46
    "pronoun CCONJ,فَ": -0.17
    "pronoun CCONJ,وَ": -0.14
    "pronoun PART,أَ": 0.14
  "word tag proclitic Case state":
    "- CCONJ,PART,أَ,وَ - -": 0.23
    "- CCONJ,فَ - -": -0.15
    "- CCONJ,وَ - -": -0.3
    "- PART,أَ - -": -0.21
    "- none - -": 0.15
    "adjective ADP,CCONJ,بِ,وَ Gen definite": -0.07
    "adjective ADP,CCONJ,بِ,وَ Gen indefinite": 0.14
    "adjective ADP,CCONJ,كَ,وَ Gen definite": -0.07
    "adjective ADP,CCONJ,كَ,وَ Gen indefinite": 0.12
    "adjective ADP,بِ Gen construct": -0.09
    "adjective ADP,بِ Gen definite": 0.22
    "adjective ADP,بِ Gen suffixed": 0.11
    "adjective ADP,لِ Gen definite": 0.08
    "adjective ADP,لِ Gen indefinite": -0.1
    "adjective ADP,لِ Gen suffixed": -0.09
    "adjective CCONJ,فَ Acc definite": 0.12
    "adjective CCONJ,فَ Nom definite": -0.12
    "adjective CCONJ,فَ Nom suffixed": -0.07
    "adjective CCONJ,وَ Gen construct": 0.1
    "adjective CCONJ,وَ Gen definite": 0.06
    "adjective CCONJ,وَ Gen indefinite": -0.24
    "adjective CCONJ,وَ Gen suffixed": 0.09
    "adjective CCONJ,وَ Nom construct": -0.36
    "adjective CCONJ,وَ Nom indefinite": 0.14
    "adjective CCONJ,وَ Nom suffixed": 0.08
    "adjective none - definite": -0.1
    "adjective none Acc construct": -0.18
    "adjective none Acc definite": -0.1
    "adjective none Acc suffixed": 0.06
    "adjective none Gen definite": -0.21
    "adjective none Gen indefinite": 0.22
    "adjective none Gen suffixed": 0.16
    "adjective none Nom construct": 0.15
    "adjective none Nom indefinite": -0.05
    "adjective none Nom suffixed": -0.13
    "coordinator none - -": -0.09
    "demonstrative ADP,CCONJ,كَ,وَ Gen definite": 0.12
    "demonstrative ADP,CCONJ,كَ,وَ Nom definite": -0.16
    "demonstrative ADP,بِ Gen definite": -0.09
    "demonstrative ADP,بِ Nom definite": 0.09
    "demonstrative ADP,لِ Gen definite": -0.1
    "demonstrative ADP,لِ Nom definite": 0.07
    "demonstrative CCONJ,فَ Nom definite": -0.06
    "demonstrative CCONJ,وَ Acc definite": 0.06
    "demonstrative CCONJ,وَ Gen definite": 0.28
    "demonstrative CCONJ,وَ Nom definite": -0.33
    "demonstrative none Gen definite": -0.1
    "demonstrative none Nom definite": 0.11
    "free_relative ADP,CCONJ,لِ,وَ - -": 0.09
    "free_relative ADP,لِ - -": -0.24
    "free_relative CCONJ,فَ - -": -0.27
    "free_relative CCONJ,وَ - -": 0.15
    "free_relative none - -": 0.16
    "imperative CCONJ,فَ - -": -0.25
    "imperative CCONJ,وَ - -": 0.18
    "imperfect CCONJ,فَ - -": 0.07
    "imperfect CCONJ,وَ - suffixed": 0.06
    "imperfect PART,سَ - -": -0.27
    "imperfect PART,لَ - -": 0.1
    "imperfect PART,لِ - -": 0.12
    "imperfect none - -": -0.09
    "inna CCONJ,وَ - -": -0.06
    "kana CCONJ,وَ - -": -0.15
    "kana PART,أَ - -": 0.15
    "kana SCONJ,لِ - -": -0.12
    "kana none - -": -0.06
    "name ADP,CCONJ,بِ,وَ Gen definite": -0.1
    "name ADP,بِ Gen construct": 0.08
    "name ADP,بِ Gen definite": 0.16
    "name ADP,لِ Gen construct": 0.12
    "name ADP,لِ Gen definite": -0.11
    "name CCONJ,وَ Acc definite": 0.07
    "name CCONJ,وَ Gen construct": 0.1
    "name CCONJ,وَ Gen definite": -0.1
    "name CCONJ,وَ Nom construct": -0.34
    "name CCONJ,وَ Nom definite": 0.23
    "name none - construct": 0.09
    "name none - definite": -0.31
    "name none Acc construct": 0.05
    "name none Acc definite": -0.1
    "name none Gen definite": 0.11
    "name none Nom construct": 0.22
    "name none Nom definite": -0.14
    "noun ADP,CCONJ,بِ,وَ Gen construct": 0.08
    "noun ADP,CCONJ,بِ,وَ Gen definite": 0.07
    "noun ADP,CCONJ,بِ,وَ Gen indefinite": -0.06
    "noun ADP,CCONJ,كَ,وَ Gen construct": 0.2
    "noun ADP,CCONJ,كَ,وَ Gen definite": 0.07
    "noun ADP,CCONJ,كَ,وَ Gen indefinite": -0.19
    "noun ADP,CCONJ,لِ,وَ Gen indefinite": 0.07
    "noun ADP,CCONJ,لِ,وَ Gen suffixed": -0.15
    "noun ADP,PART,أَ,لِ Gen indefinite": 0.1
    "noun ADP,بِ Acc indefinite": 0.55
    "noun ADP,بِ Gen indefinite": -0.24
    "noun ADP,بِ Gen suffixed": -0.12
    "noun ADP,بِ Nom indefinite": 0.53
    "noun ADP,كَ Gen construct": 0.25
    "noun ADP,كَ Gen definite": 0.07
    "noun ADP,كَ Gen indefinite": -0.34
    "noun ADP,كَ Nom indefinite": 0.12
    "noun ADP,لِ Acc indefinite": 0.13
    "noun ADP,لِ Gen construct": -0.29
    "noun ADP,لِ Gen definite": -0.13
    "noun ADP,لِ Gen indefinite": 0.35
    "noun ADP,لِ Gen suffixed": 0.14
    "noun CCONJ,فَ Acc definite": 0.2
    "noun CCONJ,فَ Acc suffixed": 0.12
    "noun CCONJ,فَ Gen construct": 0.28
    "noun CCONJ,فَ Gen suffixed": 0.09
    "noun CCONJ,فَ Nom definite": -0.21
    "noun CCONJ,فَ Nom suffixed": -0.16
    "noun CCONJ,وَ Acc suffixed": 0.14
    "noun CCONJ,وَ Gen construct": -0.14
    "noun CCONJ,وَ Gen definite": -0.07
    "noun CCONJ,وَ Gen suffixed": -0.19
    "noun CCONJ,وَ Nom definite": -0.09
    "noun CCONJ,وَ Nom indefinite": 0.33
    "noun CCONJ,وَ Nom suffixed": -0.12
    "noun PART,أَ Gen construct": 0.15
    "noun PART,أَ Gen indefinite": 0.09
    "noun PART,لَ Nom construct": 0.09
    "noun PART,لَ Nom indefinite": 0.17
    "noun none - construct": 0.1
    "noun none - indefinite": -0.06
    "noun none Acc construct": -0.23
    "noun none Acc definite": -0.05
    "noun none Acc suffixed": -0.24
    "noun none Gen construct": -0.11
    "noun none Gen indefinite": 0.4
    "noun none Gen suffixed": 0.22
    "noun none Nom construct": -0.24
    "noun none Nom indefinite": -0.11
    "noun none Nom suffixed": 0.07
    "numeral ADP,بِ Gen indefinite": -0.08
    "numeral ADP,لِ Gen definite": -0.09
    "numeral CCONJ,وَ Acc construct": -0.12
    "numeral CCONJ,وَ Acc indefinite": -0.21
    "numeral CCONJ,وَ Gen construct": 0.21
    "numeral CCONJ,وَ Gen definite": -0.09
    "numeral CCONJ,وَ Gen indefinite": 0.09
    "numeral CCONJ,وَ Nom construct": -0.1
    "numeral CCONJ,وَ Nom definite": 0.08
    "numeral CCONJ,وَ Nom indefinite": 0.06
    "numeral none Acc construct": -0.08
    "numeral none Acc definite": -0.11
    "numeral none Acc indefinite": 0.19
    "numeral none Acc suffixed": 0.1
    "numeral none Gen construct": -0.12
    "numeral none Gen suffixed": 0.06
    "numeral none Nom construct": -0.11
    "numeral none Nom definite": 0.19
    "numeral none Nom suffixed": -0.08
    "perfect CCONJ,PART,أَ,وَ - -": 0.07
    "perfect CCONJ,فَ - -": -0.18
    "perfect CCONJ,فَ - suffixed": -0.08
    "perfect CCONJ,وَ - -": -0.08
    "perfect PART,أَ - -": 0.14
    "perfect none - -": 0.05
    "preposition CCONJ,PART,أَ,وَ - -": 0.35
    "preposition CCONJ,PART,أَ,وَ - suffixed": 0.14
    "preposition CCONJ,فَ - -": 0.21
    "preposition CCONJ,وَ - -": -0.21
    "preposition PART,أَ - -": 0.35
    "preposition PART,لَ - -": 0.14
    "preposition none - -": -0.4
    "preposition none - suffixed": -0.05
    "pronoun CCONJ,فَ - definite": -0.17
    "pronoun CCONJ,وَ - definite": -0.14
    "pronoun PART,أَ - definite": 0.14
  "word tag role Case state":
    "- - - -": -0.07
    "adjective - - definite": -0.1
    "adjective - Acc construct": 0.17
    "adjective - Acc indefinite": -0.06
    "adjective - Gen construct": 0.08
    "adjective - Gen indefinite": 0.08
    "adjective - Gen suffixed": 0.1
    "adjective - Nom construct": 0.13
    "adjective - Nom suffixed": 0.45
    "adjective circumstances Acc definite": 0.09
    "adjective elative Acc definite": 0.07
    "adjective elative Acc indefinite": -0.09
    "adjective elative Acc suffixed": 0.09
    "adjective elative Gen construct": -0.12
    "adjective elative Gen definite": 0.14
    "adjective elative Gen suffixed": 0.17
    "adjective elative Nom construct": -0.09
    "adjective elative Nom definite": -0.27
    "adjective elative Nom indefinite": 0.19
    "adjective elative Nom suffixed": -0.32
    "adjective human Gen construct": 0.24
    "adjective human Gen indefinite": 0.15
    "adjective human Gen suffixed": -0.12
    "adjective human Nom construct": 0.1
    "adjective human Nom definite": 0.11
    "adjective human Nom indefinite": -0.11
    "adjective human Nom suffixed": 0.08
    "adjective manners Acc definite": -0.34
    "adjective manners Acc indefinite": -0.38
    "adjective manners Gen construct": 0.34
    "adjective manners Gen definite": 0.07
    "adjective manners Nom construct": -0.3
    "adjective manners Nom indefinite": -0.16
    "adjective ordinals Acc construct": -0.43
    "adjective ordinals Acc definite": -0.26
    "adjective ordinals Acc indefinite": 0.09
    "adjective ordinals Gen construct": -0.13
    "adjective ordinals Gen definite": 0.2
    "adjective ordinals Gen indefinite": 0.07
    "adjective ordinals Gen suffixed": 0.06
    "adjective ordinals Nom construct": -0.06
    "adjective ordinals Nom indefinite": 0.23
    "adjective ordinals Nom suffixed": -0.15
    "adjective places Acc construct": -0.06
    "adjective places Acc indefinite": 0.17
    "adjective places Gen construct": -0.32
    "adjective places Gen definite": -0.64
    "adjective places Gen indefinite": 0.07
    "adjective places Nom definite": -0.1
    "adjective quantifier Acc definite": 0.2
    "adjective quantifier Acc indefinite": 0.19
    "adjective quantifier Acc suffixed": 0.06
    "adjective quantifier Gen construct": -0.27
    "adjective quantifier Gen definite": -0.06
    "adjective quantifier Gen indefinite": -0.28
    "adjective quantifier Gen suffixed": 0.07
    "adjective quantifier Nom indefinite": 0.08
    "adjective quantifier Nom suffixed": -0.25
    "adjective thousands Gen construct": 0.09
    "adjective thousands Gen indefinite": 0.06
    "adjective times Acc indefinite": 0.35
    "adjective times Gen definite": -0.22
    "adjective times Nom definite": -0.08
    "adjective times Nom indefinite": 0.1
    "adjective titles Acc indefinite": 0.06
    "adjective titles Gen definite": 0.14
    "adjective titles Gen indefinite": 0.12
    "adverb manners - -": 0.11
    "coordinator - - -": -0.09
    "demonstrative - Gen definite": 0.11
    "demonstrative - Nom definite": -0.15
    "free_relative - - -": 0.06
    "imperative - - -": -0.06
    "imperfect - - -": -0.09
    "imperfect - - suffixed": 0.07
    "imperfect manners - -": -0.1
    "imperfect weekdays - suffixed": -0.07
    "inna - - -": -0.1
    "kana - - -": -0.13
    "name - - construct": 0.09
    "name - - definite": 0.06
    "name - Acc construct": 0.08
    "name - Acc definite": -0.13
    "name - Gen definite": 0.18
    "name - Nom construct": 0.13
    "name human - definite": -0.53
    "name human Acc definite": 0.14
    "name human Gen definite": 0.2
    "name human Nom construct": -0.22
    "name kin - definite": -0.29
    "name kin Gen definite": -0.14
    "name month - definite": 0.34
    "name month Gen construct": 0.17
    "name month Gen definite": -0.69
    "name month Nom definite": 0.1
    "name times - definite": -0.06
    "name titles Gen definite": 0.11
    "name titles Nom definite": 0.08
    "noun - - construct": 0.1
    "noun - - indefinite": -0.08
    "noun - Acc construct": -0.13
    "noun - Acc definite": -0.06
    "noun - Acc suffixed": 0.05
    "noun - Gen suffixed": 0.14
    "noun - Nom indefinite": -0.06
    "noun - Nom suffixed": -0.2
    "noun action Acc construct": -0.1
    "noun action Acc definite": 0.14
    "noun action Acc indefinite": 0.12
    "noun action Acc suffixed": -0.4
    "noun action Gen construct": -0.09
    "noun action Gen definite": 0.06
    "noun action Gen indefinite": 0.2
    "noun action Nom construct": 0.25
    "noun action Nom definite": -0.15
    "noun action Nom indefinite": 0.07
    "noun action Nom suffixed": 0.2
    "noun circumstances Acc construct": -0.19
    "noun circumstances Acc definite": 0.43
    "noun circumstances Acc indefinite": -0.08
    "noun circumstances Gen construct": 0.2
    "noun circumstances Gen definite": -0.1
    "noun circumstances Gen indefinite": -0.12
    "noun circumstances Gen suffixed": -0.16
    "noun circumstances Nom definite": -0.33
    "noun circumstances Nom suffixed": -0.14
    "noun descriptive Acc construct": 0.09
    "noun descriptive Acc indefinite": 0.25
    "noun descriptive Acc suffixed": -0.25
    "noun descriptive Gen definite": 0.13
    "noun descriptive Gen indefinite": 0.12
    "noun descriptive Gen suffixed": -0.18
    "noun descriptive Nom construct": 0.1
    "noun descriptive Nom definite": -0.09
    "noun descriptive Nom indefinite": -0.2
    "noun descriptive Nom suffixed": 0.44
    "noun human Acc construct": 0.12
    "noun human Acc definite": 0.12
    "noun human Acc indefinite": 0.1
    "noun human Acc suffixed": -0.06
    "noun human Gen construct": 0.41
    "noun human Gen definite": 0.05
    "noun human Gen indefinite": -0.09
    "noun human Gen suffixed": 0.08
    "noun human Nom construct": -0.41
    "noun human Nom indefinite": -0.2
    "noun human Nom suffixed": -0.09
    "noun intensifiers Gen construct": -0.07
    "noun intensifiers Gen indefinite": -0.06
    "noun intensifiers Nom construct": 0.1
    "noun kin Acc construct": 0.54
    "noun kin Acc suffixed": 0.13
    "noun kin Gen construct": -0.27
    "noun kin Gen definite": -0.12
    "noun kin Gen suffixed": -0.1
    "noun kin Nom construct": 0.1
    "noun kin Nom definite": 0.08
    "noun kin Nom indefinite": -0.1
    "noun kin Nom suffixed": -0.16
    "noun manners Acc definite": -0.12
    "noun manners Acc indefinite": -0.71
    "noun manners Acc suffixed": -0.19
    "noun manners Gen construct": 0.09
    "noun manners Gen definite": 0.12
    "noun manners Gen indefinite": 0.78
    "noun manners Nom definite": 0.15
    "noun manners Nom indefinite": 0.31
    "noun manners Nom suffixed": 0.14
    "noun month Acc construct": -0.26
    "noun month Gen construct": 0.4
    "noun ordinals Acc indefinite": 0.09
    "noun ordinals Gen construct": -0.07
    "noun ordinals Gen definite": 0.29
    "noun ordinals Gen indefinite": 0.12
    "noun ordinals Nom construct": 0.08
    "noun ordinals Nom indefinite": 0.09
    "noun places Acc construct": -0.24
    "noun places Acc definite": 0.1
    "noun places Acc indefinite": 0.09
    "noun places Acc suffixed": -0.12
    "noun places Gen definite": -0.27
    "noun places Gen indefinite": 0.13
    "noun places Gen suffixed": 0.22
    "noun places Nom construct": 0.06
    "noun places Nom indefinite": 0.21
    "noun qualifier Acc construct": -0.18
    "noun qualifier Acc suffixed": 0.36
    "noun qualifier Gen construct": -0.14
    "noun qualifier Gen definite": 0.14
    "noun qualifier Gen indefinite": 0.34
    "noun qualifier Gen suffixed": -0.08
    "noun qualifier Nom construct": -0.46
    "noun qualifier Nom definite": -0.14
    "noun qualifier Nom indefinite": 0.14
    "noun qualifier Nom suffixed": -0.23
    "noun quantifier Acc construct": -0.24
    "noun quantifier Acc definite": 0.28
    "noun quantifier Acc indefinite": -0.3
    "noun quantifier Acc suffixed": 0.1
    "noun quantifier Gen construct": -0.2
    "noun quantifier Gen definite": -0.12
    "noun quantifier Gen indefinite": 0.48
    "noun quantifier Gen suffixed": 0.07
    "noun quantifier Nom construct": -0.1
    "noun quantifier Nom definite": -0.22
    "noun quantifier Nom indefinite": 0.17
    "noun quantifier Nom suffixed": -0.07
    "noun thousands Acc indefinite": 0.3
    "noun thousands Gen construct": -0.5
    "noun thousands Gen indefinite": -0.15
    "noun thousands Gen suffixed": 0.06
    "noun thousands Nom construct": 0.29
    "noun times Acc construct": -0.09
    "noun times Acc definite": -0.59
    "noun times Acc indefinite": -0.24
    "noun times Gen construct": 0.05
    "noun times Gen definite": -0.1
    "noun times Gen indefinite": -0.46
    "noun times Gen suffixed": 0.13
    "noun times Nom definite": 0.44
    "noun times Nom indefinite": 0.4
    "noun times Nom suffixed": 0.1
    "noun titles Acc construct": 0.16
    "noun titles Acc definite": 0.34
    "noun titles Acc indefinite": 0.15
    "noun titles Acc suffixed": 0.07
    "noun titles Gen construct": 0.39
    "noun titles Gen suffixed": 0.15
    "noun titles Nom construct": -0.67
    "noun titles Nom definite": -0.51
    "noun titles Nom indefinite": -0.09
    "noun titles Nom suffixed": 0.15
    "noun weekdays Acc definite": -0.1
    "noun weekdays Gen definite": -0.23
    "noun weekdays Nom definite": 0.3
    "numeral - Acc construct": -0.36
    "numeral - Acc indefinite": -0.08
    "numeral - Gen construct": 0.11
    "numeral - Gen definite": -0.38
    "numeral - Nom construct": 0.15
    "numeral - Nom definite": 0.21
    "numeral - Nom indefinite": 0.16
    "numeral quantifier Nom construct": -0.09
    "numeral thousands Acc construct": -0.09
    "numeral thousands Gen construct": -0.06
    "numeral thousands Gen definite": 0.11
    "numeral thousands Nom construct": 0.05
    "numeral thousands Nom indefinite": -0.07
    "numeral weekdays Acc construct": 0.46
    "numeral weekdays Acc definite": -0.1
    "numeral weekdays Acc indefinite": 0.18
    "numeral weekdays Acc suffixed": 0.1
    "numeral weekdays Gen construct": -0.19
    "numeral weekdays Gen definite": 0.16
    "numeral weekdays Nom construct": -0.43
    "numeral weekdays Nom indefinite": -0.14
    "numeral weekdays Nom suffixed": -0.12
    "perfect circumstances - -": 0.1
    "perfect manners - -": 0.21
    "perfect manners - suffixed": 0.21
    "preposition - - -": -0.08
    "pronoun - - definite": -0.19
  "word tag role state":
    "- - -": -0.07
    "adjective - construct": 0.28
    "adjective - definite": 0.12
    "adjective - indefinite": 0.13
    "adjective - suffixed": 0.41
    "adjective circumstances definite": 0.09
    "adjective elative construct": -0.17
    "adjective elative definite": -0.06
    "adjective elative indefinite": 0.05
    "adjective elative suffixed": -0.08
    "adjective human construct": 0.33
    "adjective human definite": 0.14
    "adjective human indefinite": 0.08
    "adjective manners construct": 0.06
    "adjective manners definite": -0.38
    "adjective manners indefinite": -0.57
    "adjective ordinals construct": -0.55
    "adjective ordinals definite": -0.08
    "adjective ordinals indefinite": 0.33
    "adjective ordinals suffixed": -0.09
    "adjective places construct": -0.41
    "adjective places definite": -0.73
    "adjective places indefinite": 0.2
    "adjective quantifier construct": -0.19
    "adjective quantifier definite": 0.09
    "adjective quantifier indefinite": -0.07
    "adjective quantifier suffixed": -0.14
    "adjective thousands construct": 0.13
    "adjective thousands indefinite": 0.06
    "adjective times construct": 0.06
    "adjective times definite": -0.28
    "adjective times indefinite": 0.39
    "adjective titles definite": 0.14
    "adjective titles indefinite": 0.22
    "adverb manners -": 0.11
    "coordinator - -": -0.09
    "demonstrative - definite": -0.08
    "free_relative - -": 0.06
    "imperative - -": -0.06
    "imperfect - -": -0.09
    "imperfect - suffixed": 0.07
    "imperfect manners -": -0.1
    "imperfect weekdays suffixed": -0.07
    "inna - -": -0.1
    "kana - -": -0.13
    "name - construct": 0.3
    "name - definite": 0.14
    "name human definite": -0.12
    "name kin definite": -0.36
    "name month construct": 0.21
    "name month definite": -0.44
    "name times definite": -0.06
    "name titles definite": 0.22
    "noun - definite": -0.11
    "noun - suffixed": -0.05
    "noun action construct": 0.11
    "noun action indefinite": 0.39
    "noun action suffixed": -0.21
    "noun circumstances construct": -0.07
    "noun circumstances indefinite": -0.22
    "noun circumstances suffixed": -0.27
    "noun descriptive construct": 0.19
    "noun descriptive definite": 0.09
    "noun descriptive indefinite": 0.06
    "noun descriptive suffixed": 0.05
    "noun human construct": 0.17
    "noun human definite": 0.12
    "noun human indefinite": -0.15
    "noun human suffixed": -0.14
    "noun kin construct": 0.13
    "noun kin indefinite": -0.11
    "noun kin suffixed": -0.18
    "noun manners construct": 0.08
    "noun manners definite": 0.18
    "noun manners indefinite": 0.19
    "noun manners suffixed": -0.1
    "noun month construct": 0.17
    "noun ordinals definite": 0.3
    "noun ordinals indefinite": 0.31
    "noun places construct": -0.17
    "noun places definite": -0.22
    "noun places indefinite": 0.4
    "noun places suffixed": 0.1
    "noun qualifier construct": -0.77
    "noun qualifier indefinite": 0.49
    "noun quantifier construct": -0.51
    "noun quantifier definite": -0.12
    "noun quantifier indefinite": 0.38
    "noun quantifier suffixed": 0.09
    "noun thousands construct": -0.45
    "noun thousands indefinite": 0.17
    "noun thousands suffixed": 0.06
    "noun times definite": -0.36
    "noun times indefinite": -0.43
    "noun times suffixed": 0.28
    "noun titles construct": -0.15
    "noun titles definite": -0.36
    "noun titles indefinite": 0.07
    "noun titles suffixed": 0.38
    "noun weekdays definite": -0.09
    "numeral - construct": -0.14
    "numeral - definite": -0.23
    "numeral - indefinite": 0.08
    "numeral thousands construct": -0.15
    "numeral thousands definite": 0.11
    "numeral thousands suffixed": 0.08
    "numeral weekdays construct": -0.09
    "numeral weekdays definite": 0.09
    "perfect circumstances -": 0.1
    "perfect manners -": 0.21
    "perfect manners suffixed": 0.21
    "preposition - -": -0.08
    "pronoun - definite": -0.19
