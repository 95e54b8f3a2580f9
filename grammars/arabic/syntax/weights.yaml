# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  "change":
    "accepted": 0.2
    "accepted confusion": 0.2
    "rare": 1.29
    "rare confusion": 0.49
    "rare letters": 0.81
    "spelling": 0.76
    "spelling confusion": 0.42
    "spelling letters": 0.34
  "change after":
    "ADJ/PRON particle=comma": 0.4
    "ADJ/PRON particle=أَنَّ": 0.06
    "ADJ/PRON particle=حَتَّى": -0.15
    "ADJ/PRON particle=لِأَنَّ": -0.06
    "ADJ/PRON particle=مَعَ": -0.13
    "ADJ/PRON particle=مِنْ": 0.07
    "ADJ/PRON particle=وَ": 0.04
    "ADJ/PRON role=descriptive": 0.02
    "ADJ/PRON role=human": -0.13
    "ADJ/PRON role=qualifier": 0.07
    "ADJ/PRON state=construct": -0.53
    "ADJ/PRON state=definite": -0.07
    "ADJ/PRON state=suffixed": 0.05
    "ADJ/PRON tag=adjective": 0.03
    "ADJ/PRON tag=coordinator": 0.04
    "ADJ/PRON tag=noun": -0.61
    "ADJ/PRON tag=preposition": -0.22
    "ADJ/PRON tag=punctuation": 0.41
    "ADJ/none edge": -0.1
    "ADJ/none frame=kana": 0.08
    "ADJ/none frame=measuring": -0.06
    "ADJ/none frame=passive": -0.02
    "ADJ/none frame=reporting": -0.33
    "ADJ/none frame=seldom_transitive": 0.09
    "ADJ/none frame=takes_object": -0.43
    "ADJ/none frame=two_objects": -0.03
    "ADJ/none particle=colon": 0.02
    "ADJ/none particle=comma": 0.32
    "ADJ/none particle=dash": 0.02
    "ADJ/none particle=quote": 0.02
    "ADJ/none particle=stop": 0.26
    "ADJ/none particle=أَنَا": 0.02
    "ADJ/none particle=أَنَّ": -0.13
    "ADJ/none particle=أَوْ": -0.56
    "ADJ/none particle=إِنْ": -0.05
    "ADJ/none particle=الَّذِي": 0.02
    "ADJ/none particle=بَيْنَ": -0.28
    "ADJ/none particle=ذٰلِكَ": -0.02
    "ADJ/none particle=عَلَى": 0.45
    "ADJ/none particle=فِي": 0.64
    "ADJ/none particle=لِ": -0.12
    "ADJ/none particle=مَا": -0.02
    "ADJ/none particle=مَعَ": -0.51
    "ADJ/none particle=مَنْ": -0.23
    "ADJ/none particle=مِنْ": -0.6
    "ADJ/none particle=هُنَاكَ": -0.04
    "ADJ/none particle=هٰذَا": -0.29
    "ADJ/none particle=وَ": 0.74
    "ADJ/none role=action": -0.26
    "ADJ/none role=descriptive": 0.17
    "ADJ/none role=elative": -0.04
    "ADJ/none role=human": -0.13
    "ADJ/none role=manners": -0.14
    "ADJ/none role=qualifier": 0.84
    "ADJ/none role=quantifier": 0.49
    "ADJ/none role=times": -0.12
    "ADJ/none role=titles": 0.23
    "ADJ/none role=weekdays": -0.04
    "ADJ/none state=construct": 0.23
    "ADJ/none state=definite": -0.66
    "ADJ/none state=indefinite": 0.12
    "ADJ/none state=suffixed": -0.81
    "ADJ/none tag=adjective": 0.18
    "ADJ/none tag=adverb": -0.15
    "ADJ/none tag=coordinator": 0.18
    "ADJ/none tag=demonstrative": -0.3
    "ADJ/none tag=free_relative": -0.23
    "ADJ/none tag=imperative": -0.02
    "ADJ/none tag=imperfect": -0.46
    "ADJ/none tag=inna": -0.13
    "ADJ/none tag=kana": 0.08
    "ADJ/none tag=name": 0.32
    "ADJ/none tag=noun": -0.37
    "ADJ/none tag=numeral": -0.1
    "ADJ/none tag=perfect": -0.29
    "ADJ/none tag=preposition": -0.38
    "ADJ/none tag=punctuation": 0.63
    "ADJ/none tag=relative": 0.02
    "ADV/none edge": -0.43
    "ADV/none frame=impersonal": -0.02
    "ADV/none frame=kana": -0.36
    "ADV/none frame=passive": -0.03
    "ADV/none frame=reporting": -0.11
    "ADV/none frame=takes_object": -0.17
    "ADV/none particle=colon": 0.13
    "ADV/none particle=comma": -0.13
    "ADV/none particle=stop": -0.05
    "ADV/none particle=أَمَامَ": -0.02
    "ADV/none particle=أَمَّا": -0.07
    "ADV/none particle=أَيْنَ": 0.17
    "ADV/none particle=إِلَى": -0.04
    "ADV/none particle=سَوْفَ": 0.02
    "ADV/none particle=عَلَى": -0.03
    "ADV/none particle=كَمَا": 0.58
    "ADV/none particle=وَ": 0.53
    "ADV/none role=action": 0.07
    "ADV/none role=descriptive": -0.09
    "ADV/none role=human": -0.03
    "ADV/none role=manners": -0.12
    "ADV/none role=quantifier": 0.12
    "ADV/none role=times": -0.15
    "ADV/none state=construct": 0.02
    "ADV/none state=definite": 0.17
    "ADV/none state=indefinite": -0.65
    "ADV/none state=suffixed": -0.28
    "ADV/none tag=adjective": -0.29
    "ADV/none tag=adverb": 0.44
    "ADV/none tag=coordinator": 0.53
    "ADV/none tag=imperfect": -0.39
    "ADV/none tag=inna": -0.02
    "ADV/none tag=kana": -0.36
    "ADV/none tag=name": -0.13
    "ADV/none tag=noun": -0.16
    "ADV/none tag=perfect": 0.05
    "ADV/none tag=preposition": -0.1
    "ADV/none tag=pronoun": -0.03
    "ADV/none tag=punctuation": -0.05
    "INTJ/none particle=comma": -0.05
    "INTJ/none tag=punctuation": -0.05
    "NOUN/PRON edge": -0.2
    "NOUN/PRON frame=impersonal": -0.17
    "NOUN/PRON frame=kana": -0.36
    "NOUN/PRON frame=reporting": -0.04
    "NOUN/PRON frame=takes_object": 0.13
    "NOUN/PRON frame=two_objects": 0.02
    "NOUN/PRON particle=colon": -0.02
    "NOUN/PRON particle=quote": 0.05
    "NOUN/PRON particle=أَنَّ": -0.07
    "NOUN/PRON particle=أَوْ": -0.03
    "NOUN/PRON particle=إِلَى": 0.04
    "NOUN/PRON particle=بِ": -0.04
    "NOUN/PRON particle=حَتَّى": 0.06
    "NOUN/PRON particle=عَلَى": 0.13
    "NOUN/PRON particle=عَنْ": -0.41
    "NOUN/PRON particle=فِي": 0.2
    "NOUN/PRON particle=لَدَى": -0.02
    "NOUN/PRON particle=لِ": -0.25
    "NOUN/PRON particle=لٰكِنَّ": -0.05
    "NOUN/PRON particle=مَا": 0.02
    "NOUN/PRON particle=مَعَ": -0.22
    "NOUN/PRON particle=مِنْ": 0.61
    "NOUN/PRON particle=وَ": 0.9
    "NOUN/PRON role=action": -0.03
    "NOUN/PRON role=circumstances": -0.02
    "NOUN/PRON role=descriptive": 0.22
    "NOUN/PRON role=elative": -0.09
    "NOUN/PRON role=human": 0.09
    "NOUN/PRON role=kin": -0.02
    "NOUN/PRON role=manners": 0.44
    "NOUN/PRON role=ordinals": 0.1
    "NOUN/PRON role=qualifier": 0.04
    "NOUN/PRON role=quantifier": -0.45
    "NOUN/PRON state=construct": -0.35
    "NOUN/PRON state=definite": 0.67
    "NOUN/PRON state=indefinite": -0.26
    "NOUN/PRON state=suffixed": -0.61
    "NOUN/PRON tag=adjective": -0.04
    "NOUN/PRON tag=coordinator": 0.86
    "NOUN/PRON tag=imperative": 0.03
    "NOUN/PRON tag=imperfect": 0.09
    "NOUN/PRON tag=inna": -0.13
    "NOUN/PRON tag=kana": -0.36
    "NOUN/PRON tag=name": -0.39
    "NOUN/PRON tag=noun": -0.38
    "NOUN/PRON tag=preposition": 0.09
    "NOUN/PRON tag=punctuation": 0.03
    "NOUN/none edge": -0.91
    "NOUN/none frame=impersonal": 0.2
    "NOUN/none frame=kana": -0.49
    "NOUN/none frame=measuring": -0.25
    "NOUN/none frame=passive": 0.14
    "NOUN/none frame=reporting": -0.14
    "NOUN/none frame=saying": -0.24
    "NOUN/none frame=seldom_transitive": 0.25
    "NOUN/none frame=takes_object": 0.02
    "NOUN/none frame=two_objects": -0.57
    "NOUN/none particle=close": 0.02
    "NOUN/none particle=colon": -0.48
    "NOUN/none particle=comma": -0.3
    "NOUN/none particle=dash": -0.13
    "NOUN/none particle=open": 0.13
    "NOUN/none particle=quote": 0.7
    "NOUN/none particle=stop": 0.16
    "NOUN/none particle=أَثْنَاءَ": -0.04
    "NOUN/none particle=أَمَامَ": -0.04
    "NOUN/none particle=أَنَا": -0.1
    "NOUN/none particle=أَنَّ": -0.73
    "NOUN/none particle=أَوْ": -0.12
    "NOUN/none particle=أَيْ": -0.13
    "NOUN/none particle=أَيْنَ": 0.02
    "NOUN/none particle=إِلَى": 0.23
    "NOUN/none particle=إِلَّا": -0.24
    "NOUN/none particle=إِمَّا": 0.05
    "NOUN/none particle=إِنَّ": -0.16
    "NOUN/none particle=إِنْ": -0.12
    "NOUN/none particle=الَّذِي": 0.07
    "NOUN/none particle=بَلْ": -0.11
    "NOUN/none particle=بَيْنَ": -0.05
    "NOUN/none particle=بِ": 0.3
    "NOUN/none particle=حَتَّى": 0.22
    "NOUN/none particle=حَيْثُ": 0.02
    "NOUN/none particle=خِلَالَ": -0.18
    "NOUN/none particle=دُونَ": -0.05
    "NOUN/none particle=ذٰلِكَ": 0.08
    "NOUN/none particle=عَبْرَ": -0.08
    "NOUN/none particle=عَلَى": 0.02
    "NOUN/none particle=عَنْ": 0.06
    "NOUN/none particle=عِنْدَ": -0.1
    "NOUN/none particle=عِنْدَمَا": 0.03
    "NOUN/none particle=فَ": -0.33
    "NOUN/none particle=فِي": -0.82
    "NOUN/none particle=قَبْلَ": -0.56
    "NOUN/none particle=كَمْ": -0.03
    "NOUN/none particle=لَدَى": 0.29
    "NOUN/none particle=لَعَلَّ": -0.02
    "NOUN/none particle=لِ": -0.5
    "NOUN/none particle=لِأَنَّ": -0.11
    "NOUN/none particle=لٰكِنَّ": 0.32
    "NOUN/none particle=لٰكِنْ": 0.31
    "NOUN/none particle=مَا": 0.11
    "NOUN/none particle=مَعَ": 0.78
    "NOUN/none particle=مَنْ": 0.16
    "NOUN/none particle=مِنْ": 0.55
    "NOUN/none particle=هُنَاكَ": 0.07
    "NOUN/none particle=هُوَ": -0.07
    "NOUN/none particle=هٰذَا": -0.76
    "NOUN/none particle=وَ": 1.26
    "NOUN/none particle=يَا": -0.34
    "NOUN/none role=action": 0.03
    "NOUN/none role=circumstances": -0.02
    "NOUN/none role=descriptive": 0.84
    "NOUN/none role=elative": 0.19
    "NOUN/none role=human": -0.67
    "NOUN/none role=kin": 0.29
    "NOUN/none role=manners": 0.09
    "NOUN/none role=ordinals": 0.09
    "NOUN/none role=places": -0.04
    "NOUN/none role=qualifier": 0.18
    "NOUN/none role=quantifier": -1.01
    "NOUN/none role=times": -0.08
    "NOUN/none role=titles": 0.09
    "NOUN/none state=construct": 0.07
    "NOUN/none state=definite": -0.04
    "NOUN/none state=indefinite": 0.06
    "NOUN/none state=suffixed": -0.31
    "NOUN/none tag=adjective": -0.37
    "NOUN/none tag=adverb": -0.61
    "NOUN/none tag=coordinator": 0.7
    "NOUN/none tag=demonstrative": -0.68
    "NOUN/none tag=free_relative": 0.16
    "NOUN/none tag=imperative": 0.21
    "NOUN/none tag=imperfect": -0.9
    "NOUN/none tag=inna": -0.69
    "NOUN/none tag=kana": -0.49
    "NOUN/none tag=name": 1.37
    "NOUN/none tag=noun": 0.02
    "NOUN/none tag=numeral": -0.03
    "NOUN/none tag=perfect": -0.24
    "NOUN/none tag=preposition": -0.02
    "NOUN/none tag=pronoun": -0.17
    "NOUN/none tag=punctuation": 0.1
    "NOUN/none tag=relative": 0.07
    "NUM/PRON particle=مَاهُوَ": -0.03
    "NUM/PRON state=definite": -0.03
    "NUM/PRON tag=pronoun": -0.03
    "NUM/none edge": 0.12
    "NUM/none frame=impersonal": -0.02
    "NUM/none frame=seldom_transitive": -0.25
    "NUM/none particle=لِ": -0.1
    "NUM/none particle=مِنْ": 0.02
    "NUM/none particle=هٰذَا": -0.25
    "NUM/none role=times": 0.32
    "NUM/none state=construct": 0.27
    "NUM/none state=definite": -0.16
    "NUM/none state=suffixed": -0.13
    "NUM/none tag=adjective": 0.03
    "NUM/none tag=demonstrative": -0.25
    "NUM/none tag=imperfect": -0.28
    "NUM/none tag=name": 0.04
    "NUM/none tag=noun": 0.29
    "NUM/none tag=perfect": -0.02
    "NUM/none tag=preposition": -0.11
    "PROPN/none edge": -0.02
    "PROPN/none frame=kana": -0.06
    "PROPN/none frame=passive": 0.02
    "PROPN/none frame=reporting": 0.02
    "PROPN/none frame=saying": 0.02
    "PROPN/none frame=takes_object": -0.31
    "PROPN/none particle=colon": 0.03
    "PROPN/none particle=comma": 0.4
    "PROPN/none particle=quote": 0.56
    "PROPN/none particle=أَنَّ": 0.08
    "PROPN/none particle=إِلَى": 0.06
    "PROPN/none particle=عَبْرَ": -0.1
    "PROPN/none particle=عَنْ": -0.24
    "PROPN/none particle=فِي": -0.19
    "PROPN/none particle=لَدَى": 0.17
    "PROPN/none particle=لِ": 0.02
    "PROPN/none particle=مَعَ": 0.34
    "PROPN/none particle=مِنْ": 0.24
    "PROPN/none particle=وَ": 0.14
    "PROPN/none role=descriptive": 0.6
    "PROPN/none role=human": 0.18
    "PROPN/none role=kin": 0.05
    "PROPN/none role=manners": 0.03
    "PROPN/none role=times": 0.47
    "PROPN/none role=titles": -0.57
    "PROPN/none state=construct": -0.05
    "PROPN/none state=definite": 0.6
    "PROPN/none state=indefinite": 0.04
    "PROPN/none state=suffixed": 0.48
    "PROPN/none tag=adjective": 0.2
    "PROPN/none tag=adverb": 0.03
    "PROPN/none tag=coordinator": 0.15
    "PROPN/none tag=imperfect": -0.33
    "PROPN/none tag=inna": 0.08
    "PROPN/none tag=kana": -0.06
    "PROPN/none tag=name": -0.08
    "PROPN/none tag=noun": 0.8
    "PROPN/none tag=perfect": 0.04
    "PROPN/none tag=preposition": 0.3
    "PROPN/none tag=punctuation": 0.98
    "VERB/PRON frame=kana": 0.07
    "VERB/PRON particle=comma": -0.11
    "VERB/PRON particle=quote": 0.08
    "VERB/PRON particle=أَنَّ": -0.36
    "VERB/PRON particle=أَنْ": -0.15
    "VERB/PRON particle=الَّذِي": -0.11
    "VERB/PRON particle=عَلَى": -0.45
    "VERB/PRON particle=عِنْدَمَا": -0.04
    "VERB/PRON particle=لَا": 0.02
    "VERB/PRON particle=لَمْ": -0.02
    "VERB/PRON particle=مَا": -0.32
    "VERB/PRON particle=مَعَ": 0.04
    "VERB/PRON particle=مَنْ": -0.02
    "VERB/PRON particle=مِنْ": 0.08
    "VERB/PRON particle=وَ": 0.18
    "VERB/PRON role=action": 0.11
    "VERB/PRON role=descriptive": -0.52
    "VERB/PRON role=human": 0.25
    "VERB/PRON role=manners": 0.06
    "VERB/PRON role=qualifier": 0.02
    "VERB/PRON state=construct": 0.03
    "VERB/PRON state=definite": -0.29
    "VERB/PRON state=suffixed": -0.82
    "VERB/PRON tag=adjective": 0.05
    "VERB/PRON tag=adverb": 0.03
    "VERB/PRON tag=coordinator": 0.18
    "VERB/PRON tag=free_relative": -0.02
    "VERB/PRON tag=inna": -0.36
    "VERB/PRON tag=kana": 0.07
    "VERB/PRON tag=name": -0.08
    "VERB/PRON tag=noun": -0.02
    "VERB/PRON tag=preposition": -0.32
    "VERB/PRON tag=punctuation": -0.02
    "VERB/PRON tag=relative": -0.11
    "VERB/none edge": -0.2
    "VERB/none frame=impersonal": 0.08
    "VERB/none frame=kana": 0.07
    "VERB/none frame=reporting": 0.05
    "VERB/none frame=saying": 0.25
    "VERB/none frame=seldom_transitive": -0.02
    "VERB/none frame=takes_object": -0.06
    "VERB/none frame=two_objects": 0.04
    "VERB/none particle=colon": 0.02
    "VERB/none particle=comma": -0.78
    "VERB/none particle=dash": 0.18
    "VERB/none particle=open": 0.25
    "VERB/none particle=quote": -0.09
    "VERB/none particle=stop": 0.57
    "VERB/none particle=tens": 0.03
    "VERB/none particle=أَمَّا": 0.02
    "VERB/none particle=أَنَا": -0.11
    "VERB/none particle=أَنَّ": -0.26
    "VERB/none particle=أَوْ": 0.17
    "VERB/none particle=أَيْنَ": -0.41
    "VERB/none particle=إِذَا": -0.02
    "VERB/none particle=إِلَى": -0.56
    "VERB/none particle=إِمَّا": -0.31
    "VERB/none particle=إِنَّ": -0.03
    "VERB/none particle=الَّذِي": -0.2
    "VERB/none particle=بَعْدَ": -0.14
    "VERB/none particle=بِ": 0.08
    "VERB/none particle=خِلَالَ": 0.07
    "VERB/none particle=ذٰلِكَ": -0.49
    "VERB/none particle=سَوْفَ": -0.56
    "VERB/none particle=عَلَى": 0.18
    "VERB/none particle=عِنْدَ": 0.05
    "VERB/none particle=عِنْدَمَا": -0.02
    "VERB/none particle=فِي": 0.26
    "VERB/none particle=قَدْ": -1.05
    "VERB/none particle=كَمَا": 0.11
    "VERB/none particle=كَيْ": 0.02
    "VERB/none particle=كَيْفَ": -0.04
    "VERB/none particle=لَا": -0.88
    "VERB/none particle=لَدَى": 0.07
    "VERB/none particle=لَمْ": -0.17
    "VERB/none particle=لَنْ": -0.15
    "VERB/none particle=لِ": 0.03
    "VERB/none particle=لِأَنَّ": 0.13
    "VERB/none particle=مَا": 0.54
    "VERB/none particle=مَعَ": 0.06
    "VERB/none particle=مُنْذُ": -0.1
    "VERB/none particle=مِمَّا": 0.25
    "VERB/none particle=مِنْ": -0.1
    "VERB/none particle=هُنَا": -0.36
    "VERB/none particle=هُنَاكَ": 0.02
    "VERB/none particle=هُوَ": 0.16
    "VERB/none particle=هٰذَا": 0.23
    "VERB/none particle=وَ": 0.62
    "VERB/none role=action": 0.42
    "VERB/none role=elative": 0.14
    "VERB/none role=human": 0.74
    "VERB/none role=kin": 0.02
    "VERB/none role=manners": -0.34
    "VERB/none role=qualifier": 0.25
    "VERB/none role=quantifier": 0.14
    "VERB/none role=times": -0.37
    "VERB/none role=weekdays": 0.03
    "VERB/none state=construct": -0.1
    "VERB/none state=definite": 0.19
    "VERB/none state=indefinite": -0.09
    "VERB/none state=suffixed": 0.26
    "VERB/none tag=adjective": 0.08
    "VERB/none tag=adverb": -0.88
    "VERB/none tag=coordinator": 0.78
    "VERB/none tag=demonstrative": -0.26
    "VERB/none tag=digits": 0.03
    "VERB/none tag=free_relative": 0.26
    "VERB/none tag=imperfect": 0.49
    "VERB/none tag=inna": -0.16
    "VERB/none tag=kana": 0.07
    "VERB/none tag=name": 0.26
    "VERB/none tag=noun": -0.4
    "VERB/none tag=numeral": 0.05
    "VERB/none tag=perfect": -0.16
    "VERB/none tag=preposition": -0.1
    "VERB/none tag=pronoun": 0.04
    "VERB/none tag=punctuation": 0.15
    "VERB/none tag=relative": -0.2
    "X/none edge": 0.02
    "أَثْنَاءَ/none/none particle=فِي": -0.08
    "أَثْنَاءَ/none/none role=times": 0.28
    "أَثْنَاءَ/none/none state=definite": 0.27
    "أَثْنَاءَ/none/none tag=noun": 0.27
    "أَثْنَاءَ/none/none tag=preposition": -0.08
    "أَلَا/none/none frame=seldom_transitive": 0.05
    "أَلَا/none/none frame=takes_object": 0.04
    "أَلَا/none/none particle=ذٰلِكَ": -0.26
    "أَلَا/none/none particle=هٰذَا": 0.05
    "أَلَا/none/none role=quantifier": 0.03
    "أَلَا/none/none role=times": 0.03
    "أَلَا/none/none state=definite": -0.2
    "أَلَا/none/none tag=adjective": -0.29
    "أَلَا/none/none tag=demonstrative": -0.21
    "أَلَا/none/none tag=imperfect": 0.11
    "أَلَا/none/none tag=noun": 0.3
    "أَمَّا/CCONJ/none frame=takes_object": 0.05
    "أَمَّا/CCONJ/none particle=comma": 0.02
    "أَمَّا/CCONJ/none particle=مِنْ": 0.18
    "أَمَّا/CCONJ/none role=descriptive": 0.13
    "أَمَّا/CCONJ/none state=construct": -0.06
    "أَمَّا/CCONJ/none state=suffixed": 0.18
    "أَمَّا/CCONJ/none tag=imperfect": 0.05
    "أَمَّا/CCONJ/none tag=noun": -0.06
    "أَمَّا/CCONJ/none tag=preposition": 0.18
    "أَمَّا/CCONJ/none tag=punctuation": 0.02
    "أَمَّا/none/none edge": -0.71
    "أَمَّا/none/none frame=kana": 0.15
    "أَمَّا/none/none frame=takes_object": 0.17
    "أَمَّا/none/none particle=comma": -0.13
    "أَمَّا/none/none particle=وَ": 0.12
    "أَمَّا/none/none role=action": 0.04
    "أَمَّا/none/none role=descriptive": 0.19
    "أَمَّا/none/none role=quantifier": 0.03
    "أَمَّا/none/none role=times": 0.26
    "أَمَّا/none/none state=construct": -0.18
    "أَمَّا/none/none state=definite": -0.14
    "أَمَّا/none/none state=indefinite": 0.42
    "أَمَّا/none/none state=suffixed": 0.25
    "أَمَّا/none/none tag=adjective": -0.04
    "أَمَّا/none/none tag=coordinator": 0.12
    "أَمَّا/none/none tag=imperfect": 0.17
    "أَمَّا/none/none tag=kana": 0.15
    "أَمَّا/none/none tag=name": -0.09
    "أَمَّا/none/none tag=noun": 0.59
    "أَمَّا/none/none tag=punctuation": -0.13
    "أَنَا/CCONJ/none particle=comma": 0.05
    "أَنَا/CCONJ/none particle=هٰذَا": -0.02
    "أَنَا/CCONJ/none role=human": -0.04
    "أَنَا/CCONJ/none role=times": -0.04
    "أَنَا/CCONJ/none state=construct": 0.05
    "أَنَا/CCONJ/none state=definite": -0.07
    "أَنَا/CCONJ/none state=indefinite": -0.04
    "أَنَا/CCONJ/none tag=demonstrative": -0.02
    "أَنَا/CCONJ/none tag=noun": -0.04
    "أَنَا/CCONJ/none tag=punctuation": 0.05
    "أَنَا/none/none edge": 0.06
    "أَنَا/none/none frame=kana": 0.02
    "أَنَا/none/none frame=reporting": 0.03
    "أَنَا/none/none frame=takes_object": 0.04
    "أَنَا/none/none frame=two_objects": 0.02
    "أَنَا/none/none particle=colon": 0.06
    "أَنَا/none/none particle=comma": 0.1
    "أَنَا/none/none particle=أَوْ": 0.02
    "أَنَا/none/none particle=عَلَى": 0.24
    "أَنَا/none/none particle=كَمَا": 0.06
    "أَنَا/none/none particle=هُوَ": 0.05
    "أَنَا/none/none particle=وَ": 0.04
    "أَنَا/none/none role=action": 0.03
    "أَنَا/none/none role=descriptive": 0.02
    "أَنَا/none/none role=human": 0.14
    "أَنَا/none/none role=quantifier": 0.03
    "أَنَا/none/none role=times": 0.04
    "أَنَا/none/none state=construct": 0.04
    "أَنَا/none/none state=definite": 0.33
    "أَنَا/none/none state=indefinite": 0.04
    "أَنَا/none/none state=suffixed": 0.3
    "أَنَا/none/none tag=adjective": 0.04
    "أَنَا/none/none tag=adverb": 0.02
    "أَنَا/none/none tag=coordinator": 0.06
    "أَنَا/none/none tag=imperfect": 0.07
    "أَنَا/none/none tag=kana": 0.02
    "أَنَا/none/none tag=name": 0.11
    "أَنَا/none/none tag=noun": 0.25
    "أَنَا/none/none tag=perfect": 0.02
    "أَنَا/none/none tag=preposition": 0.25
    "أَنَا/none/none tag=pronoun": 0.05
    "أَنَا/none/none tag=punctuation": 0.16
    "أَنَّ/ADP/PRON frame=takes_object": -0.11
    "أَنَّ/ADP/PRON role=human": 0.09
    "أَنَّ/ADP/PRON state=definite": -0.03
    "أَنَّ/ADP/PRON state=suffixed": 0.13
    "أَنَّ/ADP/PRON tag=adjective": 0.13
    "أَنَّ/ADP/PRON tag=imperfect": -0.14
    "أَنَّ/ADP/PRON tag=noun": -0.03
    "أَنَّ/ADP/none particle=لٰكِنْ": 0.07
    "أَنَّ/ADP/none role=action": -0.03
    "أَنَّ/ADP/none state=definite": 0.07
    "أَنَّ/ADP/none tag=name": 0.1
    "أَنَّ/ADP/none tag=noun": -0.03
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.14
    "أَنَّ/CCONJ/PRON particle=comma": -0.07
    "أَنَّ/CCONJ/PRON role=intensifiers": 0.04
    "أَنَّ/CCONJ/PRON role=weekdays": 0.23
    "أَنَّ/CCONJ/PRON state=construct": 0.23
    "أَنَّ/CCONJ/PRON state=definite": -0.18
    "أَنَّ/CCONJ/PRON state=suffixed": 0.14
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.14
    "أَنَّ/CCONJ/PRON tag=noun": -0.19
    "أَنَّ/CCONJ/PRON tag=numeral": 0.23
    "أَنَّ/CCONJ/PRON tag=punctuation": -0.07
    "أَنَّ/none/PRON edge": 0.42
    "أَنَّ/none/PRON frame=reporting": 0.02
    "أَنَّ/none/PRON frame=saying": 0.47
    "أَنَّ/none/PRON frame=takes_object": -0.12
    "أَنَّ/none/PRON particle=comma": 0.06
    "أَنَّ/none/PRON particle=إِلَى": -0.18
    "أَنَّ/none/PRON particle=حَيْثُ": 0.32
    "أَنَّ/none/PRON particle=ذٰلِكَ": -0.08
    "أَنَّ/none/PRON particle=عَلَى": 0.25
    "أَنَّ/none/PRON particle=كَمَا": -0.74
    "أَنَّ/none/PRON particle=كَيْ": 0.24
    "أَنَّ/none/PRON particle=مِنْ": -0.02
    "أَنَّ/none/PRON particle=هُوَ": -0.25
    "أَنَّ/none/PRON particle=وَ": 0.08
    "أَنَّ/none/PRON role=descriptive": -0.14
    "أَنَّ/none/PRON role=human": 1.1
    "أَنَّ/none/PRON role=manners": -0.06
    "أَنَّ/none/PRON role=qualifier": -0.25
    "أَنَّ/none/PRON role=quantifier": -0.22
    "أَنَّ/none/PRON state=construct": 0.06
    "أَنَّ/none/PRON state=definite": -0.19
    "أَنَّ/none/PRON state=indefinite": -0.06
    "أَنَّ/none/PRON state=suffixed": 0.07
    "أَنَّ/none/PRON tag=adjective": -0.33
    "أَنَّ/none/PRON tag=adverb": 0.32
    "أَنَّ/none/PRON tag=coordinator": 0.08
    "أَنَّ/none/PRON tag=demonstrative": -0.08
    "أَنَّ/none/PRON tag=imperative": -0.14
    "أَنَّ/none/PRON tag=imperfect": 0.24
    "أَنَّ/none/PRON tag=name": -0.05
    "أَنَّ/none/PRON tag=noun": 0.36
    "أَنَّ/none/PRON tag=perfect": 0.26
    "أَنَّ/none/PRON tag=preposition": 0.05
    "أَنَّ/none/PRON tag=pronoun": -0.25
    "أَنَّ/none/PRON tag=punctuation": 0.06
    "أَنَّ/none/none edge": 1.37
    "أَنَّ/none/none frame=impersonal": -0.61
    "أَنَّ/none/none frame=kana": -0.33
    "أَنَّ/none/none frame=passive": 0.35
    "أَنَّ/none/none frame=reporting": -0.25
    "أَنَّ/none/none frame=saying": 0.17
    "أَنَّ/none/none frame=seldom_transitive": 0.31
    "أَنَّ/none/none frame=takes_object": -0.82
    "أَنَّ/none/none frame=two_objects": 0.47
    "أَنَّ/none/none particle=comma": 0.82
    "أَنَّ/none/none particle=quote": 0.06
    "أَنَّ/none/none particle=أَمَّا": 0.03
    "أَنَّ/none/none particle=أَوْ": -0.02
    "أَنَّ/none/none particle=أَيْ": -0.12
    "أَنَّ/none/none particle=إِلَى": -0.08
    "أَنَّ/none/none particle=إِلَّا": -0.1
    "أَنَّ/none/none particle=إِمَّا": -0.03
    "أَنَّ/none/none particle=بِ": 0.35
    "أَنَّ/none/none particle=حَتَّى": 0.31
    "أَنَّ/none/none particle=حَيْثُ": 0.21
    "أَنَّ/none/none particle=خِلَالَ": -0.04
    "أَنَّ/none/none particle=دُونَ": -0.11
    "أَنَّ/none/none particle=عَلَى": -0.49
    "أَنَّ/none/none particle=عَلَّ": -0.27
    "أَنَّ/none/none particle=فِي": 0.2
    "أَنَّ/none/none particle=قَبْلَ": -0.04
    "أَنَّ/none/none particle=كَمَا": 0.17
    "أَنَّ/none/none particle=كَيْفَ": -0.03
    "أَنَّ/none/none particle=لَا": 0.06
    "أَنَّ/none/none particle=لَابُدَّ": -0.19
    "أَنَّ/none/none particle=لَدَى": 0.03
    "أَنَّ/none/none particle=لِ": -0.29
    "أَنَّ/none/none particle=لٰكِنَّ": 0.25
    "أَنَّ/none/none particle=مَا": -0.25
    "أَنَّ/none/none particle=مِنْ": -0.14
    "أَنَّ/none/none particle=هُنَاكَ": 0.03
    "أَنَّ/none/none particle=هُوَ": 0.08
    "أَنَّ/none/none role=action": -0.26
    "أَنَّ/none/none role=descriptive": -0.45
    "أَنَّ/none/none role=human": 0.05
    "أَنَّ/none/none role=manners": 0.17
    "أَنَّ/none/none role=qualifier": -0.05
    "أَنَّ/none/none role=quantifier": 0.12
    "أَنَّ/none/none role=times": 0.07
    "أَنَّ/none/none role=titles": 0.16
    "أَنَّ/none/none state=construct": -0.31
    "أَنَّ/none/none state=definite": 0.91
    "أَنَّ/none/none state=indefinite": 0.2
    "أَنَّ/none/none state=suffixed": 0.57
    "أَنَّ/none/none tag=adjective": 0.22
    "أَنَّ/none/none tag=adverb": -0.4
    "أَنَّ/none/none tag=free_relative": -0.25
    "أَنَّ/none/none tag=imperfect": -0.21
    "أَنَّ/none/none tag=inna": -0.02
    "أَنَّ/none/none tag=kana": -0.33
    "أَنَّ/none/none tag=name": 0.09
    "أَنَّ/none/none tag=noun": 0.83
    "أَنَّ/none/none tag=perfect": -0.16
    "أَنَّ/none/none tag=preposition": -0.31
    "أَنَّ/none/none tag=pronoun": 0.08
    "أَنَّ/none/none tag=punctuation": 0.88
    "أَنْ/ADP/none particle=comma": 0.06
    "أَنْ/ADP/none particle=حَيْثُ": 0.03
    "أَنْ/ADP/none role=action": 0.07
    "أَنْ/ADP/none role=quantifier": 0.02
    "أَنْ/ADP/none state=definite": 0.11
    "أَنْ/ADP/none state=suffixed": 0.03
    "أَنْ/ADP/none tag=adverb": 0.03
    "أَنْ/ADP/none tag=noun": 0.13
    "أَنْ/ADP/none tag=punctuation": 0.06
    "أَنْ/CCONJ/none edge": 0.09
    "أَنْ/CCONJ/none role=times": -0.11
    "أَنْ/CCONJ/none state=construct": -0.11
    "أَنْ/CCONJ/none state=definite": -0.03
    "أَنْ/CCONJ/none state=suffixed": -0.02
    "أَنْ/CCONJ/none tag=adjective": -0.03
    "أَنْ/CCONJ/none tag=noun": -0.11
    "أَنْتَ/CCONJ/none state=definite": -0.02
    "أَنْتَ/CCONJ/none tag=adjective": -0.02
    "أَنْتَ/CCONJ/none tag=imperfect": 0.43
    "أَنْتَ/none/none particle=وَ": 0.19
    "أَنْتَ/none/none tag=coordinator": 0.19
    "أَوْ/none/none edge": 0.34
    "أَوْ/none/none frame=reporting": -0.03
    "أَوْ/none/none frame=takes_object": -0.11
    "أَوْ/none/none particle=colon": 0.09
    "أَوْ/none/none particle=comma": 0.18
    "أَوْ/none/none particle=stop": 0.03
    "أَوْ/none/none role=action": -0.03
    "أَوْ/none/none role=descriptive": 0.08
    "أَوْ/none/none role=human": -0.05
    "أَوْ/none/none role=qualifier": -0.02
    "أَوْ/none/none role=quantifier": -0.02
    "أَوْ/none/none state=construct": -0.8
    "أَوْ/none/none state=definite": 0.09
    "أَوْ/none/none state=indefinite": -0.06
    "أَوْ/none/none state=suffixed": -0.12
    "أَوْ/none/none tag=adjective": -0.33
    "أَوْ/none/none tag=imperfect": -0.13
    "أَوْ/none/none tag=noun": -0.53
    "أَوْ/none/none tag=punctuation": 0.3
    "أَيْ/CCONJ/none particle=dash": 0.21
    "أَيْ/CCONJ/none role=times": -0.07
    "أَيْ/CCONJ/none state=construct": -0.07
    "أَيْ/CCONJ/none tag=noun": -0.07
    "أَيْ/CCONJ/none tag=punctuation": 0.21
    "أَيْ/none/none frame=takes_object": 0.17
    "أَيْ/none/none particle=comma": -0.02
    "أَيْ/none/none particle=dash": 0.03
    "أَيْ/none/none particle=دُونَ": -0.02
    "أَيْ/none/none particle=لَدَى": -0.17
    "أَيْ/none/none particle=مَعَ": -0.02
    "أَيْ/none/none particle=مِنْ": -0.04
    "أَيْ/none/none particle=هُنَاكَ": -0.09
    "أَيْ/none/none particle=وَ": 0.06
    "أَيْ/none/none state=construct": 0.19
    "أَيْ/none/none state=definite": -0.05
    "أَيْ/none/none state=indefinite": -0.03
    "أَيْ/none/none state=suffixed": -0.17
    "أَيْ/none/none tag=adverb": 0.34
    "أَيْ/none/none tag=coordinator": 0.05
    "أَيْ/none/none tag=imperfect": 0.19
    "أَيْ/none/none tag=noun": 0.11
    "أَيْ/none/none tag=perfect": -0.02
    "أَيْ/none/none tag=preposition": -0.28
    "أَيْنَ/none/none edge": -0.09
    "أَيْنَ/none/none particle=إِلَى": -0.13
    "أَيْنَ/none/none particle=مِنْ": -0.13
    "أَيْنَ/none/none tag=preposition": -0.26
    "إِذَا/CCONJ/none particle=comma": -0.04
    "إِذَا/CCONJ/none particle=لٰكِنَّ": 0.02
    "إِذَا/CCONJ/none role=human": -0.07
    "إِذَا/CCONJ/none role=quantifier": -0.03
    "إِذَا/CCONJ/none state=definite": -0.17
    "إِذَا/CCONJ/none tag=adjective": -0.11
    "إِذَا/CCONJ/none tag=inna": 0.02
    "إِذَا/CCONJ/none tag=noun": -0.06
    "إِذَا/CCONJ/none tag=punctuation": -0.04
    "إِذَا/none/none particle=حَيْثُ": 0.29
    "إِذَا/none/none particle=لٰكِنَّ": -0.05
    "إِذَا/none/none particle=وَ": 0.2
    "إِذَا/none/none role=descriptive": -0.23
    "إِذَا/none/none state=suffixed": -0.23
    "إِذَا/none/none tag=adverb": 0.29
    "إِذَا/none/none tag=coordinator": 0.2
    "إِذَا/none/none tag=inna": -0.06
    "إِذَا/none/none tag=noun": -0.23
    "إِذْ/none/none particle=حَيْثُ": 0.27
    "إِذْ/none/none tag=adverb": 0.27
    "إِلَامَ/none/none particle=colon": 0.02
    "إِلَامَ/none/none tag=punctuation": 0.02
    "إِلَى/none/PRON frame=seldom_transitive": 0.03
    "إِلَى/none/PRON frame=takes_object": 0.53
    "إِلَى/none/PRON role=action": 0.02
    "إِلَى/none/PRON role=human": 0.07
    "إِلَى/none/PRON state=construct": 0.03
    "إِلَى/none/PRON state=definite": 0.13
    "إِلَى/none/PRON tag=imperfect": -0.02
    "إِلَى/none/PRON tag=name": 0.02
    "إِلَى/none/PRON tag=noun": 0.14
    "إِلَى/none/PRON tag=perfect": 0.52
    "إِلَى/none/none frame=passive": -0.36
    "إِلَى/none/none frame=seldom_transitive": -0.54
    "إِلَى/none/none frame=takes_object": 0.46
    "إِلَى/none/none particle=بِ": 0.06
    "إِلَى/none/none role=action": -0.02
    "إِلَى/none/none role=descriptive": -0.04
    "إِلَى/none/none role=manners": -0.02
    "إِلَى/none/none role=quantifier": 0.04
    "إِلَى/none/none role=times": 0.18
    "إِلَى/none/none state=construct": -0.38
    "إِلَى/none/none state=definite": 0.6
    "إِلَى/none/none state=suffixed": 0.07
    "إِلَى/none/none tag=imperfect": 0.34
    "إِلَى/none/none tag=name": -0.12
    "إِلَى/none/none tag=noun": 0.34
    "إِلَى/none/none tag=perfect": -0.15
    "إِلَى/none/none tag=preposition": 0.05
    "إِلَّا/CCONJ/none state=indefinite": -0.04
    "إِلَّا/CCONJ/none tag=adjective": -0.04
    "إِلَّا/none/none frame=passive": 0.32
    "إِلَّا/none/none frame=seldom_transitive": -0.42
    "إِلَّا/none/none frame=takes_object": 0.17
    "إِلَّا/none/none particle=بِ": -0.1
    "إِلَّا/none/none particle=ذٰلِكَ": 0.19
    "إِلَّا/none/none particle=هٰذَا": 0.07
    "إِلَّا/none/none role=quantifier": -0.06
    "إِلَّا/none/none role=times": -0.1
    "إِلَّا/none/none state=definite": 0.39
    "إِلَّا/none/none state=suffixed": -0.1
    "إِلَّا/none/none tag=adjective": 0.27
    "إِلَّا/none/none tag=demonstrative": 0.26
    "إِلَّا/none/none tag=imperfect": 0.07
    "إِلَّا/none/none tag=noun": -0.14
    "إِلَّا/none/none tag=preposition": -0.1
    "إِمَّا/CCONJ/none particle=مِنْ": -0.32
    "إِمَّا/CCONJ/none state=construct": 0.07
    "إِمَّا/CCONJ/none state=suffixed": -0.32
    "إِمَّا/CCONJ/none tag=noun": 0.07
    "إِمَّا/CCONJ/none tag=preposition": -0.32
    "إِمَّا/none/none edge": 0.59
    "إِمَّا/none/none frame=kana": -0.52
    "إِمَّا/none/none frame=takes_object": -0.3
    "إِمَّا/none/none particle=comma": 0.19
    "إِمَّا/none/none particle=وَ": 0.05
    "إِمَّا/none/none role=action": -0.14
    "إِمَّا/none/none role=descriptive": -0.2
    "إِمَّا/none/none role=quantifier": -0.1
    "إِمَّا/none/none role=times": -0.4
    "إِمَّا/none/none state=construct": 0.11
    "إِمَّا/none/none state=indefinite": -0.59
    "إِمَّا/none/none state=suffixed": -0.37
    "إِمَّا/none/none tag=adjective": 0.02
    "إِمَّا/none/none tag=coordinator": 0.05
    "إِمَّا/none/none tag=imperfect": -0.3
    "إِمَّا/none/none tag=kana": -0.52
    "إِمَّا/none/none tag=name": 0.06
    "إِمَّا/none/none tag=noun": -0.98
    "إِمَّا/none/none tag=punctuation": 0.19
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.24
    "إِنَّ/CCONJ/PRON particle=comma": 0.03
    "إِنَّ/CCONJ/PRON role=weekdays": -0.47
    "إِنَّ/CCONJ/PRON state=construct": -0.47
    "إِنَّ/CCONJ/PRON state=suffixed": -0.24
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.24
    "إِنَّ/CCONJ/PRON tag=numeral": -0.47
    "إِنَّ/CCONJ/PRON tag=punctuation": 0.03
    "إِنَّ/none/PRON edge": -0.66
    "إِنَّ/none/PRON frame=reporting": 0.26
    "إِنَّ/none/PRON frame=saying": -0.34
    "إِنَّ/none/PRON frame=takes_object": 0.06
    "إِنَّ/none/PRON particle=colon": -0.03
    "إِنَّ/none/PRON particle=comma": 0.02
    "إِنَّ/none/PRON particle=أَوْ": 0.05
    "إِنَّ/none/PRON particle=أَيْ": 0.04
    "إِنَّ/none/PRON particle=إِلَى": -0.47
    "إِنَّ/none/PRON particle=إِلَّا": -1.05
    "إِنَّ/none/PRON particle=بَعْدَ": 0.04
    "إِنَّ/none/PRON particle=حَيْثُ": -0.69
    "إِنَّ/none/PRON particle=ذٰلِكَ": 0.06
    "إِنَّ/none/PRON particle=عَلَى": 0.14
    "إِنَّ/none/PRON particle=كَمَا": 0.48
    "إِنَّ/none/PRON particle=كَيْ": 0.05
    "إِنَّ/none/PRON particle=مَا": 0.12
    "إِنَّ/none/PRON particle=مِنْ": 0.24
    "إِنَّ/none/PRON particle=هُوَ": 0.19
    "إِنَّ/none/PRON role=circumstances": 0.03
    "إِنَّ/none/PRON role=descriptive": 0.1
    "إِنَّ/none/PRON role=human": -0.04
    "إِنَّ/none/PRON role=manners": 0.05
    "إِنَّ/none/PRON role=qualifier": 0.08
    "إِنَّ/none/PRON role=quantifier": 0.1
    "إِنَّ/none/PRON state=construct": 0.3
    "إِنَّ/none/PRON state=definite": 0.58
    "إِنَّ/none/PRON state=indefinite": 0.07
    "إِنَّ/none/PRON state=suffixed": 0.36
    "إِنَّ/none/PRON tag=adjective": 0.3
    "إِنَّ/none/PRON tag=adverb": -0.67
    "إِنَّ/none/PRON tag=coordinator": 0.06
    "إِنَّ/none/PRON tag=demonstrative": 0.06
    "إِنَّ/none/PRON tag=free_relative": 0.12
    "إِنَّ/none/PRON tag=imperative": 0.07
    "إِنَّ/none/PRON tag=imperfect": 0.16
    "إِنَّ/none/PRON tag=name": 0.08
    "إِنَّ/none/PRON tag=noun": 0.35
    "إِنَّ/none/PRON tag=perfect": -0.23
    "إِنَّ/none/PRON tag=preposition": -0.05
    "إِنَّ/none/PRON tag=pronoun": 0.19
    "إِنْ/CCONJ/none edge": -0.09
    "إِنْ/CCONJ/none particle=comma": 0.02
    "إِنْ/CCONJ/none particle=dash": 0.04
    "إِنْ/CCONJ/none role=descriptive": 0.11
    "إِنْ/CCONJ/none tag=adverb": -0.48
    "إِنْ/CCONJ/none tag=name": -0.38
    "إِنْ/CCONJ/none tag=noun": 0.38
    "إِنْ/CCONJ/none tag=punctuation": 0.07
    "إِنْ/none/none edge": -0.89
    "إِنْ/none/none frame=impersonal": 0.1
    "إِنْ/none/none frame=kana": 0.03
    "إِنْ/none/none frame=passive": -0.11
    "إِنْ/none/none frame=reporting": 0.95
    "إِنْ/none/none frame=saying": -0.23
    "إِنْ/none/none frame=seldom_transitive": -0.31
    "إِنْ/none/none frame=takes_object": 0.4
    "إِنْ/none/none frame=two_objects": 0.16
    "إِنْ/none/none particle=comma": -0.64
    "إِنْ/none/none particle=أَمَّا": -0.09
    "إِنْ/none/none particle=أَيْ": 0.11
    "إِنْ/none/none particle=إِذْ": -0.49
    "إِنْ/none/none particle=إِلَى": 0.02
    "إِنْ/none/none particle=إِلَّا": -1.26
    "إِنْ/none/none particle=إِمَّا": 0.09
    "إِنْ/none/none particle=بَعْدَ": 0.02
    "إِنْ/none/none particle=بِ": -0.37
    "إِنْ/none/none particle=حَتَّى": -1.06
    "إِنْ/none/none particle=حَيْثُ": -0.93
    "إِنْ/none/none particle=ذٰلِكَ": 0.04
    "إِنْ/none/none particle=عَلَى": 0.29
    "إِنْ/none/none particle=فِي": 0.3
    "إِنْ/none/none particle=كَمَا": 1.11
    "إِنْ/none/none particle=كَيْفَ": 0.02
    "إِنْ/none/none particle=لَابُدَّ": 0.06
    "إِنْ/none/none particle=لِ": 0.33
    "إِنْ/none/none particle=لٰكِنَّ": -0.15
    "إِنْ/none/none particle=مَا": 0.31
    "إِنْ/none/none particle=مِنْ": 0.28
    "إِنْ/none/none particle=هُوَ": 0.49
    "إِنْ/none/none role=action": 0.17
    "إِنْ/none/none role=descriptive": -0.38
    "إِنْ/none/none role=human": 0.07
    "إِنْ/none/none role=manners": -0.59
    "إِنْ/none/none role=quantifier": -0.07
    "إِنْ/none/none role=times": -0.06
    "إِنْ/none/none role=titles": -0.15
    "إِنْ/none/none state=construct": 1
    "إِنْ/none/none state=definite": 0.81
    "إِنْ/none/none state=indefinite": -0.19
    "إِنْ/none/none state=suffixed": -0.15
    "إِنْ/none/none tag=adjective": 0.09
    "إِنْ/none/none tag=adverb": -0.88
    "إِنْ/none/none tag=coordinator": 0.02
    "إِنْ/none/none tag=demonstrative": 0.04
    "إِنْ/none/none tag=free_relative": 0.31
    "إِنْ/none/none tag=imperfect": 0.77
    "إِنْ/none/none tag=inna": -0.14
    "إِنْ/none/none tag=kana": 0.03
    "إِنْ/none/none tag=name": -0.02
    "إِنْ/none/none tag=noun": 0.57
    "إِنْ/none/none tag=perfect": 0.18
    "إِنْ/none/none tag=preposition": -0.16
    "إِنْ/none/none tag=pronoun": 0.49
    "إِنْ/none/none tag=punctuation": -0.64
    "الَّذِي/CCONJ/none state=definite": 0.02
    "الَّذِي/CCONJ/none tag=noun": 0.02
    "الَّذِي/none/none particle=stop": 0.53
    "الَّذِي/none/none role=descriptive": 0.16
    "الَّذِي/none/none role=human": -0.28
    "الَّذِي/none/none state=definite": -0.45
    "الَّذِي/none/none state=suffixed": 0.16
    "الَّذِي/none/none tag=noun": -0.27
    "الَّذِي/none/none tag=punctuation": 0.53
    "الْ/none/none particle=open": 0.02
    "الْ/none/none role=titles": 0.02
    "الْ/none/none state=construct": 0.03
    "الْ/none/none tag=noun": 0.03
    "الْ/none/none tag=punctuation": 0.03
    "بَيْنَ/none/none role=human": 0.15
    "بَيْنَ/none/none state=definite": 0.15
    "بَيْنَ/none/none tag=name": 0.15
    "بِ/none/PRON particle=colon": 0.02
    "بِ/none/PRON particle=يَا": 0.02
    "بِ/none/PRON role=action": 0.07
    "بِ/none/PRON state=suffixed": 0.08
    "بِ/none/PRON tag=noun": 0.08
    "بِ/none/PRON tag=punctuation": 0.02
    "بِ/none/none particle=quote": 0.09
    "بِ/none/none role=action": 0.17
    "بِ/none/none state=definite": 0.07
    "بِ/none/none state=suffixed": 0.17
    "بِ/none/none tag=name": 0.06
    "بِ/none/none tag=noun": 0.19
    "بِ/none/none tag=punctuation": 0.09
    "ثَمَّةَ/none/none role=action": 0.03
    "ثَمَّةَ/none/none state=definite": 0.03
    "ثَمَّةَ/none/none tag=noun": 0.03
    "حَتَّى/CCONJ/none frame=takes_object": 0.03
    "حَتَّى/CCONJ/none role=action": 0.03
    "حَتَّى/CCONJ/none state=definite": 0.05
    "حَتَّى/CCONJ/none tag=noun": 0.05
    "حَتَّى/CCONJ/none tag=perfect": 0.03
    "حَوَالَيْ/none/none tag=imperfect": 0.06
    "دُونَ/none/none state=construct": 0.16
    "دُونَ/none/none tag=noun": 0.15
    "ذٰلِكَ/ADP/none edge": -0.04
    "ذٰلِكَ/ADP/none particle=comma": 0.14
    "ذٰلِكَ/ADP/none particle=وَ": 0.09
    "ذٰلِكَ/ADP/none role=manners": -0.04
    "ذٰلِكَ/ADP/none state=definite": -0.13
    "ذٰلِكَ/ADP/none state=indefinite": 0.18
    "ذٰلِكَ/ADP/none tag=coordinator": 0.09
    "ذٰلِكَ/ADP/none tag=imperfect": -0.11
    "ذٰلِكَ/ADP/none tag=noun": 0.05
    "ذٰلِكَ/ADP/none tag=punctuation": 0.13
    "ذٰلِكَ/CCONJ/none particle=مَعَ": -0.03
    "ذٰلِكَ/CCONJ/none state=suffixed": -0.03
    "ذٰلِكَ/CCONJ/none tag=preposition": -0.03
    "ذٰلِكَ/none/none frame=takes_object": -0.09
    "ذٰلِكَ/none/none tag=imperfect": -0.09
    "عَبْرَ/none/none role=action": 0.02
    "عَبْرَ/none/none state=suffixed": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/CCONJ/none role=human": -0.02
    "عَلَى/none/none edge": -0.05
    "عَلَى/none/none frame=impersonal": 0.13
    "عَلَى/none/none frame=takes_object": -0.41
    "عَلَى/none/none particle=comma": -0.06
    "عَلَى/none/none particle=quote": 0.16
    "عَلَى/none/none particle=لٰكِنَّ": 0.31
    "عَلَى/none/none role=action": -0.02
    "عَلَى/none/none role=human": -0.04
    "عَلَى/none/none role=times": -0.02
    "عَلَى/none/none state=construct": -0.08
    "عَلَى/none/none state=definite": -0.2
    "عَلَى/none/none state=indefinite": -0.03
    "عَلَى/none/none state=suffixed": -0.04
    "عَلَى/none/none tag=adjective": -0.06
    "عَلَى/none/none tag=imperfect": -0.3
    "عَلَى/none/none tag=inna": 0.31
    "عَلَى/none/none tag=noun": -0.29
    "عَلَى/none/none tag=perfect": -0.02
    "عَلَى/none/none tag=punctuation": 0.1
    "عَنْ/none/PRON tag=noun": 0.02
    "عَنْ/none/none frame=passive": 0.02
    "عَنْ/none/none role=descriptive": 0.27
    "عَنْ/none/none role=human": 0.02
    "عَنْ/none/none role=manners": 0.4
    "عَنْ/none/none state=construct": 0.02
    "عَنْ/none/none state=definite": 0.68
    "عَنْ/none/none tag=imperfect": 0.02
    "عَنْ/none/none tag=noun": 0.69
    "عِنْدَمَا/none/none role=descriptive": 0.24
    "عِنْدَمَا/none/none role=human": 0.14
    "عِنْدَمَا/none/none state=construct": 0.14
    "عِنْدَمَا/none/none state=definite": 0.24
    "عِنْدَمَا/none/none tag=noun": 0.38
    "فِي/CCONJ/PRON role=human": 0.05
    "فِي/CCONJ/PRON state=indefinite": 0.05
    "فِي/CCONJ/PRON tag=noun": 0.05
    "فِي/none/PRON particle=comma": 0.09
    "فِي/none/PRON state=construct": 0.04
    "فِي/none/PRON tag=noun": 0.04
    "فِي/none/PRON tag=punctuation": 0.09
    "فِي/none/none particle=comma": 0.29
    "فِي/none/none particle=dash": 0.16
    "فِي/none/none role=manners": 0.35
    "فِي/none/none state=construct": 0.35
    "فِي/none/none state=indefinite": 0.22
    "فِي/none/none tag=adjective": 0.22
    "فِي/none/none tag=noun": 0.33
    "فِي/none/none tag=punctuation": 0.45
    "قَدْ/none/none frame=takes_object": 0.02
    "قَدْ/none/none tag=imperfect": 0.02
    "كَمَا/none/none particle=مِنْ": -0.18
    "كَمَا/none/none state=suffixed": -0.18
    "كَمَا/none/none tag=preposition": -0.18
    "كَيْ/none/none state=indefinite": 0.03
    "كَيْ/none/none tag=adjective": 0.03
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.02
    "كُلَّمَا/CCONJ/none tag=perfect": 0.02
    "لَا/CCONJ/none edge": 0.07
    "لَا/CCONJ/none particle=comma": -0.5
    "لَا/CCONJ/none particle=stop": 0.02
    "لَا/CCONJ/none role=human": 0.03
    "لَا/CCONJ/none state=definite": 0.05
    "لَا/CCONJ/none state=indefinite": 0.16
    "لَا/CCONJ/none state=suffixed": 0.04
    "لَا/CCONJ/none tag=adjective": 0.18
    "لَا/CCONJ/none tag=noun": 0.07
    "لَا/CCONJ/none tag=punctuation": -0.48
    "لَا/none/none edge": -0.26
    "لَا/none/none particle=comma": -0.12
    "لَا/none/none particle=أَنَّ": -0.15
    "لَا/none/none particle=ذٰلِكَ": -0.05
    "لَا/none/none particle=كَيْ": -0.08
    "لَا/none/none particle=لٰكِنْ": -0.1
    "لَا/none/none role=action": 0.15
    "لَا/none/none role=human": -0.1
    "لَا/none/none role=quantifier": 0.03
    "لَا/none/none role=times": -0.02
    "لَا/none/none state=construct": -0.08
    "لَا/none/none state=definite": -0.45
    "لَا/none/none state=suffixed": 0.2
    "لَا/none/none tag=demonstrative": -0.05
    "لَا/none/none tag=imperfect": 0.02
    "لَا/none/none tag=inna": -0.15
    "لَا/none/none tag=name": -0.14
    "لَا/none/none tag=noun": -0.15
    "لَا/none/none tag=punctuation": -0.12
    "لَدَى/none/none frame=impersonal": 0.11
    "لَدَى/none/none frame=kana": 0.14
    "لَدَى/none/none particle=أَنَّ": 0.05
    "لَدَى/none/none role=descriptive": 0.04
    "لَدَى/none/none state=definite": 0.24
    "لَدَى/none/none state=suffixed": 0.04
    "لَدَى/none/none tag=adjective": 0.23
    "لَدَى/none/none tag=imperfect": 0.11
    "لَدَى/none/none tag=inna": 0.05
    "لَدَى/none/none tag=kana": 0.14
    "لَدَى/none/none tag=noun": 0.05
    "لَمَّا/CCONJ/none frame=takes_object": 0.08
    "لَمَّا/CCONJ/none tag=perfect": 0.08
    "لَمَّا/none/none particle=وَ": 0.16
    "لَمَّا/none/none tag=coordinator": 0.16
    "لَمْ/none/none frame=impersonal": 0.02
    "لَمْ/none/none tag=imperfect": 0.02
    "لِ/none/PRON role=human": 0.02
    "لِ/none/PRON state=construct": 0.09
    "لِ/none/PRON state=suffixed": 0.02
    "لِ/none/PRON tag=adjective": 0.05
    "لِ/none/PRON tag=noun": 0.07
    "لِأَنَّ/CCONJ/none state=indefinite": 0.38
    "لِأَنَّ/CCONJ/none tag=adjective": 0.38
    "لِأَنَّ/PART/PRON tag=adverb": 0.03
    "لِأَنَّ/none/PRON frame=reporting": -0.05
    "لِأَنَّ/none/PRON particle=عَنْ": -0.03
    "لِأَنَّ/none/PRON role=action": -0.03
    "لِأَنَّ/none/PRON role=descriptive": 0.05
    "لِأَنَّ/none/PRON role=human": 0.31
    "لِأَنَّ/none/PRON role=manners": -0.1
    "لِأَنَّ/none/PRON role=quantifier": 0.35
    "لِأَنَّ/none/PRON role=times": 0.11
    "لِأَنَّ/none/PRON state=construct": -0.55
    "لِأَنَّ/none/PRON state=definite": 0.92
    "لِأَنَّ/none/PRON state=indefinite": -0.13
    "لِأَنَّ/none/PRON state=suffixed": -0.18
    "لِأَنَّ/none/PRON tag=adjective": -0.02
    "لِأَنَّ/none/PRON tag=adverb": -0.11
    "لِأَنَّ/none/PRON tag=imperfect": -0.05
    "لِأَنَّ/none/PRON tag=noun": 0.17
    "لِأَنَّ/none/PRON tag=perfect": -0.03
    "لِأَنَّ/none/PRON tag=preposition": -0.03
    "لِأَنَّ/none/none frame=takes_object": -0.08
    "لِأَنَّ/none/none role=descriptive": -0.19
    "لِأَنَّ/none/none role=human": -0.38
    "لِأَنَّ/none/none role=quantifier": 0.09
    "لِأَنَّ/none/none state=construct": 0.6
    "لِأَنَّ/none/none state=definite": 0.44
    "لِأَنَّ/none/none state=suffixed": -0.54
    "لِأَنَّ/none/none tag=adjective": 0.25
    "لِأَنَّ/none/none tag=imperfect": -0.08
    "لِأَنَّ/none/none tag=noun": 0.25
    "لِذَا/none/none role=action": -0.28
    "لِذَا/none/none state=definite": -0.28
    "لِذَا/none/none tag=noun": -0.28
    "لِمَاذَا/none/none edge": -0.02
    "لٰكِنَّ/CCONJ/PRON particle=comma": 0.51
    "لٰكِنَّ/CCONJ/PRON tag=punctuation": 0.51
    "لٰكِنَّ/none/PRON particle=comma": 0.02
    "لٰكِنَّ/none/PRON tag=punctuation": 0.02
    "لٰكِنَّ/none/none particle=وَ": 0.04
    "لٰكِنَّ/none/none state=indefinite": -0.04
    "لٰكِنَّ/none/none tag=adjective": -0.05
    "لٰكِنَّ/none/none tag=coordinator": 0.04
    "لٰكِنْ/CCONJ/none edge": -0.02
    "لٰكِنْ/CCONJ/none role=human": -0.03
    "لٰكِنْ/CCONJ/none state=definite": -0.07
    "لٰكِنْ/CCONJ/none state=indefinite": 0.02
    "لٰكِنْ/CCONJ/none state=suffixed": -0.05
    "لٰكِنْ/CCONJ/none tag=adjective": -0.02
    "لٰكِنْ/CCONJ/none tag=noun": -0.09
    "مَا/ADP/none role=action": 0.1
    "مَا/ADP/none state=suffixed": 0.1
    "مَا/ADP/none tag=noun": 0.1
    "مَا/CCONJ/none edge": 0.23
    "مَا/CCONJ/none particle=comma": -0.03
    "مَا/CCONJ/none state=construct": 0.03
    "مَا/CCONJ/none state=definite": 0.35
    "مَا/CCONJ/none tag=adjective": 0.03
    "مَا/CCONJ/none tag=noun": 0.35
    "مَا/CCONJ/none tag=punctuation": -0.03
    "مَا/none/none edge": 0.08
    "مَا/none/none frame=reporting": -0.04
    "مَا/none/none particle=comma": -0.05
    "مَا/none/none particle=فَ": 0.03
    "مَا/none/none particle=لٰكِنْ": -0.33
    "مَا/none/none particle=مِنْ": -0.08
    "مَا/none/none particle=وَ": 0.28
    "مَا/none/none role=action": -0.11
    "مَا/none/none role=qualifier": 0.16
    "مَا/none/none role=quantifier": -0.14
    "مَا/none/none state=construct": -0.25
    "مَا/none/none state=definite": 0.07
    "مَا/none/none state=suffixed": -0.06
    "مَا/none/none tag=adjective": 0.06
    "مَا/none/none tag=coordinator": 0.31
    "مَا/none/none tag=imperfect": -0.03
    "مَا/none/none tag=name": 0.2
    "مَا/none/none tag=noun": -0.4
    "مَا/none/none tag=preposition": -0.08
    "مَا/none/none tag=punctuation": -0.05
    "مَاذَا/none/none edge": -0.09
    "مَعَ/none/none role=human": 0.33
    "مَعَ/none/none state=definite": 0.33
    "مَعَ/none/none tag=noun": 0.33
    "مِمَّ/none/none edge": 0.03
    "مِنْ/CCONJ/PRON state=definite": -0.08
    "مِنْ/CCONJ/PRON tag=noun": -0.08
    "مِنْ/none/PRON role=elative": -0.33
    "مِنْ/none/PRON state=construct": -0.33
    "مِنْ/none/PRON tag=adjective": -0.33
    "مِنْ/none/none frame=impersonal": 0.03
    "مِنْ/none/none tag=imperfect": 0.03
    "هُنَاكَ/none/none particle=quote": 0.1
    "هُنَاكَ/none/none tag=punctuation": 0.1
    "هُوَ/CCONJ/none role=quantifier": -0.17
    "هُوَ/CCONJ/none role=times": -0.34
    "هُوَ/CCONJ/none state=indefinite": -0.34
    "هُوَ/CCONJ/none tag=adjective": -0.05
    "هُوَ/CCONJ/none tag=name": 0.21
    "هُوَ/CCONJ/none tag=noun": -0.51
    "هُوَ/none/none frame=takes_object": 0.47
    "هُوَ/none/none role=descriptive": 0.02
    "هُوَ/none/none state=construct": 0.16
    "هُوَ/none/none state=definite": 0.41
    "هُوَ/none/none state=indefinite": 0.09
    "هُوَ/none/none state=suffixed": 0.3
    "هُوَ/none/none tag=adjective": 0.06
    "هُوَ/none/none tag=imperfect": 0.47
    "هُوَ/none/none tag=noun": 0.9
    "هٰذَا/ADP/none role=descriptive": -0.21
    "هٰذَا/ADP/none state=construct": -0.03
    "هٰذَا/ADP/none state=definite": -0.21
    "هٰذَا/ADP/none tag=adjective": -0.04
    "هٰذَا/ADP/none tag=noun": -0.21
    "هٰذَا/CCONJ/none role=human": 0.02
    "هٰذَا/CCONJ/none state=construct": -0.04
    "هٰذَا/CCONJ/none state=definite": -0.05
    "هٰذَا/CCONJ/none state=suffixed": 0.02
    "هٰذَا/CCONJ/none tag=noun": -0.05
    "هٰذَا/none/none frame=saying": -0.02
    "هٰذَا/none/none frame=takes_object": 0.1
    "هٰذَا/none/none particle=مِنْ": -0.1
    "هٰذَا/none/none particle=وَ": 0.09
    "هٰذَا/none/none role=action": 0.16
    "هٰذَا/none/none state=construct": 0.35
    "هٰذَا/none/none state=indefinite": 0.17
    "هٰذَا/none/none tag=adjective": 0.17
    "هٰذَا/none/none tag=coordinator": 0.09
    "هٰذَا/none/none tag=imperfect": 0.08
    "هٰذَا/none/none tag=noun": 0.33
    "هٰذَا/none/none tag=preposition": -0.13
    "هٰكَذَا/CCONJ/none role=descriptive": 0.03
    "هٰكَذَا/CCONJ/none role=human": 0.31
    "هٰكَذَا/CCONJ/none state=definite": -0.02
    "هٰكَذَا/CCONJ/none state=suffixed": 0.31
    "هٰكَذَا/CCONJ/none tag=noun": 0.29
    "هٰكَذَا/none/none particle=وَ": 0.2
    "هٰكَذَا/none/none tag=coordinator": 0.2
    "وَ/none/none state=definite": 0.02
    "وَ/none/none tag=noun": 0.03
    "وَرَاءَ/none/none particle=مِنْ": -0.05
    "وَرَاءَ/none/none tag=preposition": -0.05
    "يَا/none/none particle=dash": 0.03
    "يَا/none/none particle=هُنَاكَ": 0.04
    "يَا/none/none role=action": 0.09
    "يَا/none/none state=suffixed": 0.09
    "يَا/none/none tag=adverb": 0.05
    "يَا/none/none tag=noun": 0.1
    "يَا/none/none tag=punctuation": 0.03
  "change before":
    "ADJ/PRON frame=kana": -0.06
    "ADJ/PRON particle=comma": -0.12
    "ADJ/PRON particle=أَوْ": -0.13
    "ADJ/PRON particle=إِلَى": -0.6
    "ADJ/PRON particle=الَّذِي": 0.07
    "ADJ/PRON particle=عَلَى": 0.03
    "ADJ/PRON particle=هُوَ": -0.03
    "ADJ/PRON particle=وَ": 0.09
    "ADJ/PRON role=action": 0.26
    "ADJ/PRON role=descriptive": 0.02
    "ADJ/PRON role=manners": 0.06
    "ADJ/PRON state=definite": -0.03
    "ADJ/PRON state=indefinite": 0.03
    "ADJ/PRON state=suffixed": 0.4
    "ADJ/PRON tag=adjective": 0.06
    "ADJ/PRON tag=coordinator": -0.04
    "ADJ/PRON tag=kana": -0.06
    "ADJ/PRON tag=name": 0.02
    "ADJ/PRON tag=noun": 0.28
    "ADJ/PRON tag=perfect": 0.02
    "ADJ/PRON tag=preposition": -0.54
    "ADJ/PRON tag=pronoun": -0.03
    "ADJ/PRON tag=punctuation": -0.12
    "ADJ/PRON tag=relative": 0.07
    "ADJ/none edge": 0.03
    "ADJ/none frame=impersonal": -0.21
    "ADJ/none frame=kana": -0.51
    "ADJ/none frame=measuring": -0.18
    "ADJ/none frame=seldom_transitive": -0.05
    "ADJ/none frame=takes_object": 0.44
    "ADJ/none frame=two_objects": 0.02
    "ADJ/none particle=colon": -0.04
    "ADJ/none particle=comma": -0.33
    "ADJ/none particle=stop": 0.12
    "ADJ/none particle=أَمَّا": -0.1
    "ADJ/none particle=أَنَّ": -0.09
    "ADJ/none particle=أَوْ": 0.39
    "ADJ/none particle=إِلَى": -0.54
    "ADJ/none particle=إِنْ": -0.02
    "ADJ/none particle=الَّذِي": 0.56
    "ADJ/none particle=بَيْنَ": -0.02
    "ADJ/none particle=بِ": -0.02
    "ADJ/none particle=حَيْثُ": -0.11
    "ADJ/none particle=ذٰلِكَ": -0.06
    "ADJ/none particle=سَوْفَ": -0.11
    "ADJ/none particle=عَنْ": -0.07
    "ADJ/none particle=فِي": 0.12
    "ADJ/none particle=قَدْ": -0.07
    "ADJ/none particle=كَمَا": -0.1
    "ADJ/none particle=لِ": -0.08
    "ADJ/none particle=مَعَ": -0.04
    "ADJ/none particle=مِمَّا": -0.02
    "ADJ/none particle=مِنْ": 0.43
    "ADJ/none particle=هُنَاكَ": -0.02
    "ADJ/none particle=هُوَ": -0.08
    "ADJ/none particle=هٰذَا": -0.09
    "ADJ/none particle=وَ": 0.21
    "ADJ/none role=descriptive": 0.07
    "ADJ/none role=elative": -0.02
    "ADJ/none role=human": 0.28
    "ADJ/none role=manners": 0.25
    "ADJ/none role=places": -0.02
    "ADJ/none role=qualifier": -0.3
    "ADJ/none role=quantifier": -0.25
    "ADJ/none role=weekdays": -0.02
    "ADJ/none state=construct": -0.31
    "ADJ/none state=definite": 0.51
    "ADJ/none state=indefinite": -0.22
    "ADJ/none state=suffixed": -1.01
    "ADJ/none tag=adjective": -0.13
    "ADJ/none tag=adverb": -0.15
    "ADJ/none tag=coordinator": 0.6
    "ADJ/none tag=demonstrative": -0.15
    "ADJ/none tag=free_relative": -0.02
    "ADJ/none tag=imperfect": -0.16
    "ADJ/none tag=inna": -0.1
    "ADJ/none tag=kana": -0.51
    "ADJ/none tag=name": 0.26
    "ADJ/none tag=noun": -0.44
    "ADJ/none tag=numeral": -0.12
    "ADJ/none tag=perfect": 0.12
    "ADJ/none tag=preposition": -0.21
    "ADJ/none tag=pronoun": -0.08
    "ADJ/none tag=punctuation": -0.27
    "ADJ/none tag=relative": 0.56
    "ADV/none frame=kana": -0.69
    "ADV/none frame=reporting": -0.03
    "ADV/none frame=seldom_transitive": 0.57
    "ADV/none frame=takes_object": -0.13
    "ADV/none frame=two_objects": -0.19
    "ADV/none particle=comma": -0.29
    "ADV/none particle=stop": -0.19
    "ADV/none particle=أَنَا": 0.13
    "ADV/none particle=أَنَّ": -0.08
    "ADV/none particle=أَيْ": -0.02
    "ADV/none particle=إِذَا": 0.03
    "ADV/none particle=بِ": -0.17
    "ADV/none particle=سَوْفَ": -0.05
    "ADV/none particle=عَلَى": -0.04
    "ADV/none particle=فِي": 0.14
    "ADV/none particle=لَا": 0.3
    "ADV/none particle=لَمْ": 0.03
    "ADV/none particle=لِأَنَّ": 0.62
    "ADV/none particle=مِنْ": -0.06
    "ADV/none particle=وَ": 0.17
    "ADV/none role=action": -0.34
    "ADV/none role=descriptive": 0.08
    "ADV/none role=human": -0.18
    "ADV/none role=manners": -0.02
    "ADV/none role=quantifier": -0.05
    "ADV/none state=construct": 0.09
    "ADV/none state=indefinite": 0.04
    "ADV/none state=suffixed": -0.18
    "ADV/none tag=adjective": 0.08
    "ADV/none tag=coordinator": 0.17
    "ADV/none tag=imperfect": -0.35
    "ADV/none tag=inna": 0.54
    "ADV/none tag=kana": -0.69
    "ADV/none tag=name": -0.03
    "ADV/none tag=noun": -0.54
    "ADV/none tag=numeral": 0.07
    "ADV/none tag=perfect": 0.54
    "ADV/none tag=preposition": -0.14
    "ADV/none tag=pronoun": 0.13
    "ADV/none tag=punctuation": -0.48
    "INTJ/none particle=stop": -0.05
    "INTJ/none tag=punctuation": -0.05
    "NOUN/PRON frame=kana": 0.02
    "NOUN/PRON frame=passive": -0.02
    "NOUN/PRON frame=two_objects": 0.45
    "NOUN/PRON particle=comma": -0.1
    "NOUN/PRON particle=stop": 0.46
    "NOUN/PRON particle=أَوْ": 0.12
    "NOUN/PRON particle=إِذَا": -0.02
    "NOUN/PRON particle=إِلَى": 0.14
    "NOUN/PRON particle=بَلْ": -0.24
    "NOUN/PRON particle=بَيْنَ": -0.15
    "NOUN/PRON particle=حَتَّى": -0.06
    "NOUN/PRON particle=حَوْلَ": -0.05
    "NOUN/PRON particle=حَيْثُ": -0.09
    "NOUN/PRON particle=ذٰلِكَ": -0.09
    "NOUN/PRON particle=عَبْرَ": -0.02
    "NOUN/PRON particle=عَنْ": -0.04
    "NOUN/PRON particle=عِنْدَ": -0.02
    "NOUN/PRON particle=فِي": 0.19
    "NOUN/PRON particle=قَبْلَ": -0.03
    "NOUN/PRON particle=كَمَا": -0.03
    "NOUN/PRON particle=لَمْ": -0.05
    "NOUN/PRON particle=لَوْ": 0.4
    "NOUN/PRON particle=لِ": -0.02
    "NOUN/PRON particle=لِأَنَّ": -0.02
    "NOUN/PRON particle=لٰكِنْ": -0.04
    "NOUN/PRON particle=مَهْمَا": -0.17
    "NOUN/PRON particle=مِنْ": 0.35
    "NOUN/PRON particle=هَلْ": -0.02
    "NOUN/PRON particle=هُوَ": -0.26
    "NOUN/PRON particle=هٰذَا": -0.02
    "NOUN/PRON particle=وَ": -0.09
    "NOUN/PRON role=action": 0.32
    "NOUN/PRON role=descriptive": -0.1
    "NOUN/PRON role=elative": 0.03
    "NOUN/PRON role=human": 0.11
    "NOUN/PRON role=manners": -0.22
    "NOUN/PRON role=quantifier": -0.1
    "NOUN/PRON role=times": 0.04
    "NOUN/PRON role=titles": -0.18
    "NOUN/PRON state=construct": -0.42
    "NOUN/PRON state=definite": -0.06
    "NOUN/PRON state=indefinite": 0.03
    "NOUN/PRON state=suffixed": -0.41
    "NOUN/PRON tag=adjective": 0.08
    "NOUN/PRON tag=adverb": -0.36
    "NOUN/PRON tag=coordinator": -0.21
    "NOUN/PRON tag=demonstrative": -0.11
    "NOUN/PRON tag=imperfect": -0.13
    "NOUN/PRON tag=inna": -0.03
    "NOUN/PRON tag=kana": 0.02
    "NOUN/PRON tag=name": -0.25
    "NOUN/PRON tag=noun": -0.34
    "NOUN/PRON tag=perfect": 0.47
    "NOUN/PRON tag=preposition": 0.29
    "NOUN/PRON tag=pronoun": -0.26
    "NOUN/PRON tag=punctuation": 0.37
    "NOUN/none edge": -0.51
    "NOUN/none frame=impersonal": 0.08
    "NOUN/none frame=kana": -0.03
    "NOUN/none frame=passive": -0.1
    "NOUN/none frame=seldom_transitive": -0.41
    "NOUN/none frame=takes_object": 0.44
    "NOUN/none frame=two_objects": 0.29
    "NOUN/none particle=close": -0.33
    "NOUN/none particle=comma": -0.05
    "NOUN/none particle=dash": 0.06
    "NOUN/none particle=few": -0.1
    "NOUN/none particle=open": 0.32
    "NOUN/none particle=quote": 0.65
    "NOUN/none particle=stop": -0.35
    "NOUN/none particle=أَنَا": -0.08
    "NOUN/none particle=أَنَّ": -0.43
    "NOUN/none particle=أَنْ": 0.08
    "NOUN/none particle=أَنْتَ": 0.32
    "NOUN/none particle=أَوْ": -0.75
    "NOUN/none particle=أَيْ": -0.16
    "NOUN/none particle=إِلَى": 0.46
    "NOUN/none particle=الَّذِي": -0.12
    "NOUN/none particle=بَيْنَ": -0.27
    "NOUN/none particle=بُعَيْدَ": -0.02
    "NOUN/none particle=بِ": 0.11
    "NOUN/none particle=ثُمَّ": 0.12
    "NOUN/none particle=حَوْلَ": -0.22
    "NOUN/none particle=حَيْثُ": -0.1
    "NOUN/none particle=ذٰلِكَ": -0.06
    "NOUN/none particle=سَوْفَ": 0.3
    "NOUN/none particle=ضِدَّ": -0.26
    "NOUN/none particle=عَبْرَ": -0.35
    "NOUN/none particle=عَلَى": 0.06
    "NOUN/none particle=عَنْ": 0.38
    "NOUN/none particle=عِنْدَ": 0.02
    "NOUN/none particle=عِنْدَمَا": -0.02
    "NOUN/none particle=فِي": 0.43
    "NOUN/none particle=قَبْلَ": -0.02
    "NOUN/none particle=قَدْ": -0.11
    "NOUN/none particle=كَمَا": 0.05
    "NOUN/none particle=كَمْ": 0.12
    "NOUN/none particle=كَيْ": -0.27
    "NOUN/none particle=لَا": -0.58
    "NOUN/none particle=لَدَى": -0.11
    "NOUN/none particle=لَنْ": -0.03
    "NOUN/none particle=لَوْ": -0.56
    "NOUN/none particle=لِ": -0.21
    "NOUN/none particle=لِأَنَّ": -0.17
    "NOUN/none particle=لِمَاذَا": -0.02
    "NOUN/none particle=لٰكِنْ": -0.19
    "NOUN/none particle=مَا": -0.36
    "NOUN/none particle=مَعَ": -0.4
    "NOUN/none particle=مَهْمَا": 0.03
    "NOUN/none particle=مِنْ": 0.69
    "NOUN/none particle=هُوَ": 0.17
    "NOUN/none particle=هٰذَا": -0.24
    "NOUN/none particle=وَ": 0.42
    "NOUN/none particle=يَا": -0.1
    "NOUN/none role=action": 0.44
    "NOUN/none role=circumstances": 0.02
    "NOUN/none role=descriptive": 0.48
    "NOUN/none role=elative": -0.04
    "NOUN/none role=human": -0.12
    "NOUN/none role=kin": -0.13
    "NOUN/none role=manners": -0.29
    "NOUN/none role=qualifier": -0.55
    "NOUN/none role=quantifier": -0.03
    "NOUN/none role=times": -0.33
    "NOUN/none role=titles": -0.1
    "NOUN/none state=construct": -0.15
    "NOUN/none state=definite": 0.28
    "NOUN/none state=indefinite": 0.08
    "NOUN/none state=suffixed": 0.04
    "NOUN/none tag=adjective": -0.78
    "NOUN/none tag=adverb": -0.53
    "NOUN/none tag=coordinator": -0.2
    "NOUN/none tag=demonstrative": -0.3
    "NOUN/none tag=digits": -0.09
    "NOUN/none tag=free_relative": -0.02
    "NOUN/none tag=imperfect": 0.86
    "NOUN/none tag=inna": -0.61
    "NOUN/none tag=kana": -0.03
    "NOUN/none tag=name": 0.76
    "NOUN/none tag=noun": 0.16
    "NOUN/none tag=numeral": -0.34
    "NOUN/none tag=perfect": -0.18
    "NOUN/none tag=preposition": 0.29
    "NOUN/none tag=pronoun": 0.41
    "NOUN/none tag=punctuation": 0.31
    "NOUN/none tag=relative": -0.12
    "NUM/PRON particle=يَا": -0.03
    "NUM/none frame=passive": -0.25
    "NUM/none particle=close": 0.05
    "NUM/none particle=colon": 0.25
    "NUM/none particle=comma": 0.02
    "NUM/none particle=فِي": 0.08
    "NUM/none particle=هٰذَا": -0.06
    "NUM/none role=elative": -0.03
    "NUM/none role=human": 0.1
    "NUM/none state=construct": -0.33
    "NUM/none state=definite": 0.11
    "NUM/none state=indefinite": -0.08
    "NUM/none state=suffixed": -0.02
    "NUM/none tag=adjective": -0.02
    "NUM/none tag=demonstrative": -0.06
    "NUM/none tag=imperfect": -0.25
    "NUM/none tag=noun": -0.23
    "NUM/none tag=preposition": 0.07
    "NUM/none tag=punctuation": 0.31
    "PROPN/none frame=kana": 0.16
    "PROPN/none frame=passive": -0.05
    "PROPN/none frame=takes_object": 0.03
    "PROPN/none particle=close": 0.06
    "PROPN/none particle=colon": 0.03
    "PROPN/none particle=comma": 0.11
    "PROPN/none particle=open": 0.09
    "PROPN/none particle=quote": 0.05
    "PROPN/none particle=stop": 0.65
    "PROPN/none particle=year": -0.03
    "PROPN/none particle=الَّذِي": 0.07
    "PROPN/none particle=حَيْثُ": 0.21
    "PROPN/none particle=عَلَى": 0.03
    "PROPN/none particle=عِنْدَمَا": 0.02
    "PROPN/none particle=كَيْ": 0.3
    "PROPN/none particle=لَا": 0.03
    "PROPN/none particle=وَ": 0.17
    "PROPN/none role=action": -0.1
    "PROPN/none role=descriptive": 0.04
    "PROPN/none role=human": -0.84
    "PROPN/none role=manners": -0.27
    "PROPN/none role=ordinals": 0.02
    "PROPN/none role=quantifier": 0.04
    "PROPN/none role=times": 0.19
    "PROPN/none state=construct": 0.07
    "PROPN/none state=definite": 0.18
    "PROPN/none state=indefinite": -0.16
    "PROPN/none state=suffixed": -0.03
    "PROPN/none tag=adjective": -0.46
    "PROPN/none tag=adverb": 0.21
    "PROPN/none tag=coordinator": 0.17
    "PROPN/none tag=digits": -0.03
    "PROPN/none tag=imperfect": 0.05
    "PROPN/none tag=kana": 0.16
    "PROPN/none tag=name": 0.29
    "PROPN/none tag=noun": 0.16
    "PROPN/none tag=perfect": 0.06
    "PROPN/none tag=preposition": 0.04
    "PROPN/none tag=punctuation": 0.99
    "PROPN/none tag=relative": 0.07
    "VERB/PRON frame=kana": 0.02
    "VERB/PRON frame=seldom_transitive": -0.19
    "VERB/PRON frame=takes_object": -0.51
    "VERB/PRON particle=comma": 0.03
    "VERB/PRON particle=quote": 0.09
    "VERB/PRON particle=stop": 0.02
    "VERB/PRON particle=أَنَّ": -0.1
    "VERB/PRON particle=أَوْ": 0.02
    "VERB/PRON particle=إِلَى": 0.33
    "VERB/PRON particle=بَعْدَ": 0.08
    "VERB/PRON particle=عَلَى": -0.06
    "VERB/PRON particle=فِي": -0.56
    "VERB/PRON particle=لَا": 0.03
    "VERB/PRON particle=لَوْ": 0.02
    "VERB/PRON particle=لِ": 0.02
    "VERB/PRON particle=هُوَ": -0.1
    "VERB/PRON particle=وَ": 0.04
    "VERB/PRON role=action": 0.28
    "VERB/PRON role=circumstances": 0.22
    "VERB/PRON role=descriptive": 0.04
    "VERB/PRON role=elative": -0.31
    "VERB/PRON role=human": 0.04
    "VERB/PRON role=qualifier": -0.46
    "VERB/PRON role=quantifier": 0.02
    "VERB/PRON role=times": 0.14
    "VERB/PRON state=construct": -0.53
    "VERB/PRON state=definite": 0.08
    "VERB/PRON state=indefinite": -0.15
    "VERB/PRON state=suffixed": -0.08
    "VERB/PRON tag=adjective": -0.32
    "VERB/PRON tag=coordinator": 0.06
    "VERB/PRON tag=imperfect": -0.73
    "VERB/PRON tag=inna": -0.1
    "VERB/PRON tag=kana": 0.02
    "VERB/PRON tag=noun": 0.04
    "VERB/PRON tag=perfect": 0.04
    "VERB/PRON tag=preposition": -0.18
    "VERB/PRON tag=pronoun": -0.1
    "VERB/PRON tag=punctuation": 0.14
    "VERB/none frame=impersonal": -0.11
    "VERB/none frame=kana": 0.12
    "VERB/none frame=passive": 0.03
    "VERB/none frame=reporting": 0.02
    "VERB/none frame=seldom_transitive": 0.26
    "VERB/none frame=takes_object": -0.53
    "VERB/none particle=colon": 0.26
    "VERB/none particle=comma": -0.23
    "VERB/none particle=number": 0.02
    "VERB/none particle=open": 0.05
    "VERB/none particle=quote": 0.26
    "VERB/none particle=stop": 0.15
    "VERB/none particle=أَمَامَ": -0.16
    "VERB/none particle=أَنَّ": -0.87
    "VERB/none particle=أَوْ": 0.05
    "VERB/none particle=إِلَى": -0.21
    "VERB/none particle=إِلَّا": 0.46
    "VERB/none particle=إِنْ": 0.05
    "VERB/none particle=بَعْدَ": -0.26
    "VERB/none particle=بَيْنَ": 0.08
    "VERB/none particle=ذٰلِكَ": -0.23
    "VERB/none particle=عَلَى": 0.53
    "VERB/none particle=عَنْ": -0.92
    "VERB/none particle=فِي": 0.18
    "VERB/none particle=قَدْ": 0.02
    "VERB/none particle=كَمْ": 0.06
    "VERB/none particle=كَيْ": -0.06
    "VERB/none particle=لَا": 0.1
    "VERB/none particle=لَمْ": 0.02
    "VERB/none particle=لِ": 0.07
    "VERB/none particle=لِأَنَّ": -0.05
    "VERB/none particle=مَا": -0.04
    "VERB/none particle=مَعَ": -0.09
    "VERB/none particle=مِنْ": 0.05
    "VERB/none particle=هُنَاكَ": 0.02
    "VERB/none particle=هُوَ": -0.16
    "VERB/none particle=هٰذَا": -0.33
    "VERB/none particle=وَ": -0.62
    "VERB/none role=action": 0.89
    "VERB/none role=circumstances": -0.07
    "VERB/none role=descriptive": 0.78
    "VERB/none role=human": 0.1
    "VERB/none role=intensifiers": -0.29
    "VERB/none role=kin": -0.1
    "VERB/none role=manners": -0.21
    "VERB/none role=qualifier": 0.02
    "VERB/none role=times": -0.09
    "VERB/none role=titles": -0.04
    "VERB/none role=weekdays": -0.1
    "VERB/none state=construct": -0.26
    "VERB/none state=definite": -0.31
    "VERB/none state=indefinite": -0.15
    "VERB/none state=suffixed": 0.07
    "VERB/none tag=adjective": 0.81
    "VERB/none tag=adverb": -1.18
    "VERB/none tag=coordinator": -0.56
    "VERB/none tag=demonstrative": -0.56
    "VERB/none tag=digits": 0.02
    "VERB/none tag=imperative": 0.09
    "VERB/none tag=imperfect": -0.26
    "VERB/none tag=inna": -0.92
    "VERB/none tag=kana": 0.12
    "VERB/none tag=name": -0.43
    "VERB/none tag=noun": 0.17
    "VERB/none tag=numeral": -0.1
    "VERB/none tag=perfect": -0.05
    "VERB/none tag=preposition": -0.7
    "VERB/none tag=pronoun": -0.16
    "VERB/none tag=punctuation": 0.5
    "X/none edge": 0.02
    "أَثْنَاءَ/none/none particle=هٰذَا": -0.08
    "أَثْنَاءَ/none/none state=definite": -0.08
    "أَثْنَاءَ/none/none state=indefinite": 0.26
    "أَثْنَاءَ/none/none tag=demonstrative": -0.08
    "أَثْنَاءَ/none/none tag=numeral": 0.28
    "أَلَا/none/none particle=stop": 0.22
    "أَلَا/none/none particle=لَوْ": 0.05
    "أَلَا/none/none particle=هُوَ": -0.55
    "أَلَا/none/none role=descriptive": 0.05
    "أَلَا/none/none role=human": 0.06
    "أَلَا/none/none role=manners": 0.03
    "أَلَا/none/none state=construct": 0.08
    "أَلَا/none/none state=definite": -0.53
    "أَلَا/none/none state=indefinite": 0.03
    "أَلَا/none/none state=suffixed": 0.06
    "أَلَا/none/none tag=adjective": 0.02
    "أَلَا/none/none tag=noun": 0.17
    "أَلَا/none/none tag=pronoun": -0.55
    "أَلَا/none/none tag=punctuation": 0.22
    "أَمَّا/CCONJ/none particle=أَنَّ": 0.23
    "أَمَّا/CCONJ/none role=human": 0.13
    "أَمَّا/CCONJ/none state=indefinite": 0.13
    "أَمَّا/CCONJ/none state=suffixed": -0.19
    "أَمَّا/CCONJ/none tag=inna": 0.23
    "أَمَّا/CCONJ/none tag=noun": -0.06
    "أَمَّا/CCONJ/none tag=perfect": 0.02
    "أَمَّا/none/none particle=أَنَا": -0.03
    "أَمَّا/none/none particle=أَنَّ": 0.55
    "أَمَّا/none/none particle=إِذَا": -0.1
    "أَمَّا/none/none particle=عَلَى": -0.18
    "أَمَّا/none/none particle=عَنْ": -0.06
    "أَمَّا/none/none particle=فِي": -0.09
    "أَمَّا/none/none particle=مِنْ": -0.12
    "أَمَّا/none/none role=action": 0.05
    "أَمَّا/none/none role=descriptive": 0.05
    "أَمَّا/none/none role=human": -0.1
    "أَمَّا/none/none role=quantifier": -0.16
    "أَمَّا/none/none state=construct": 0.79
    "أَمَّا/none/none state=definite": -0.43
    "أَمَّا/none/none tag=adjective": 0.41
    "أَمَّا/none/none tag=adverb": -0.29
    "أَمَّا/none/none tag=inna": 0.55
    "أَمَّا/none/none tag=noun": -0.03
    "أَمَّا/none/none tag=preposition": -0.44
    "أَمَّا/none/none tag=pronoun": -0.03
    "أَنَا/CCONJ/none particle=quote": -0.02
    "أَنَا/CCONJ/none particle=عَلَى": -0.04
    "أَنَا/CCONJ/none particle=مِنْ": -0.03
    "أَنَا/CCONJ/none role=descriptive": 0.05
    "أَنَا/CCONJ/none role=human": -0.02
    "أَنَا/CCONJ/none state=definite": 0.05
    "أَنَا/CCONJ/none state=suffixed": 0.05
    "أَنَا/CCONJ/none tag=noun": 0.09
    "أَنَا/CCONJ/none tag=preposition": -0.07
    "أَنَا/CCONJ/none tag=punctuation": -0.02
    "أَنَا/none/none frame=impersonal": 0.03
    "أَنَا/none/none frame=kana": 0.02
    "أَنَا/none/none frame=passive": 0.02
    "أَنَا/none/none frame=takes_object": 0.31
    "أَنَا/none/none frame=two_objects": 0.02
    "أَنَا/none/none particle=colon": 0.1
    "أَنَا/none/none particle=فِي": 0.06
    "أَنَا/none/none particle=لَا": 0.04
    "أَنَا/none/none particle=مِنْ": 0.02
    "أَنَا/none/none role=action": 0.04
    "أَنَا/none/none role=descriptive": 0.06
    "أَنَا/none/none role=human": 0.11
    "أَنَا/none/none role=quantifier": 0.02
    "أَنَا/none/none state=construct": 0.14
    "أَنَا/none/none state=definite": 0.21
    "أَنَا/none/none state=indefinite": 0.02
    "أَنَا/none/none state=suffixed": 0.05
    "أَنَا/none/none tag=adjective": 0.08
    "أَنَا/none/none tag=imperfect": 0.39
    "أَنَا/none/none tag=kana": 0.02
    "أَنَا/none/none tag=name": 0.04
    "أَنَا/none/none tag=noun": 0.27
    "أَنَا/none/none tag=perfect": 0.04
    "أَنَا/none/none tag=preposition": 0.11
    "أَنَا/none/none tag=punctuation": 0.11
    "أَنَّ/ADP/PRON frame=kana": -0.11
    "أَنَّ/ADP/PRON particle=stop": 0.12
    "أَنَّ/ADP/PRON particle=لَا": -0.07
    "أَنَّ/ADP/PRON tag=kana": -0.11
    "أَنَّ/ADP/PRON tag=punctuation": 0.12
    "أَنَّ/ADP/none particle=فِي": 0.07
    "أَنَّ/ADP/none particle=لَا": -0.03
    "أَنَّ/ADP/none particle=هٰذَا": 0.1
    "أَنَّ/ADP/none state=definite": 0.1
    "أَنَّ/ADP/none tag=demonstrative": 0.1
    "أَنَّ/ADP/none tag=preposition": 0.07
    "أَنَّ/CCONJ/PRON frame=takes_object": 0.19
    "أَنَّ/CCONJ/PRON particle=هُوَ": -0.15
    "أَنَّ/CCONJ/PRON role=human": 0.06
    "أَنَّ/CCONJ/PRON state=construct": 0.31
    "أَنَّ/CCONJ/PRON state=definite": -0.15
    "أَنَّ/CCONJ/PRON state=indefinite": 0.04
    "أَنَّ/CCONJ/PRON tag=adjective": 0.02
    "أَنَّ/CCONJ/PRON tag=imperfect": 0.24
    "أَنَّ/CCONJ/PRON tag=noun": 0.33
    "أَنَّ/CCONJ/PRON tag=perfect": -0.33
    "أَنَّ/CCONJ/PRON tag=pronoun": -0.15
    "أَنَّ/none/PRON edge": -0.05
    "أَنَّ/none/PRON frame=kana": -0.23
    "أَنَّ/none/PRON frame=reporting": 0.36
    "أَنَّ/none/PRON frame=seldom_transitive": 0.32
    "أَنَّ/none/PRON frame=takes_object": -0.33
    "أَنَّ/none/PRON particle=comma": -0.1
    "أَنَّ/none/PRON particle=فِي": -0.14
    "أَنَّ/none/PRON particle=قَدْ": -0.06
    "أَنَّ/none/PRON particle=لَا": -0.14
    "أَنَّ/none/PRON particle=لَنْ": 0.31
    "أَنَّ/none/PRON particle=مِنْ": -0.05
    "أَنَّ/none/PRON particle=هُوَ": 0.03
    "أَنَّ/none/PRON role=action": -0.05
    "أَنَّ/none/PRON role=descriptive": -0.1
    "أَنَّ/none/PRON role=times": 0.02
    "أَنَّ/none/PRON role=titles": -0.06
    "أَنَّ/none/PRON state=construct": 0.17
    "أَنَّ/none/PRON state=definite": 0.15
    "أَنَّ/none/PRON state=indefinite": -0.05
    "أَنَّ/none/PRON state=suffixed": -0.29
    "أَنَّ/none/PRON tag=adverb": 0.09
    "أَنَّ/none/PRON tag=imperfect": 0.67
    "أَنَّ/none/PRON tag=kana": -0.23
    "أَنَّ/none/PRON tag=name": -0.18
    "أَنَّ/none/PRON tag=noun": 0.38
    "أَنَّ/none/PRON tag=perfect": -0.07
    "أَنَّ/none/PRON tag=preposition": -0.19
    "أَنَّ/none/PRON tag=pronoun": 0.03
    "أَنَّ/none/PRON tag=punctuation": -0.1
    "أَنَّ/none/none frame=impersonal": 1.99
    "أَنَّ/none/none frame=kana": -0.16
    "أَنَّ/none/none frame=passive": -0.18
    "أَنَّ/none/none frame=reporting": -0.23
    "أَنَّ/none/none frame=saying": -0.09
    "أَنَّ/none/none frame=seldom_transitive": -0.29
    "أَنَّ/none/none frame=takes_object": -0.47
    "أَنَّ/none/none frame=two_objects": -0.08
    "أَنَّ/none/none particle=close": 0.02
    "أَنَّ/none/none particle=quote": 0.06
    "أَنَّ/none/none particle=عَلَى": -0.08
    "أَنَّ/none/none particle=عِنْدَمَا": 0.02
    "أَنَّ/none/none particle=فِي": -0.19
    "أَنَّ/none/none particle=لَا": -0.08
    "أَنَّ/none/none particle=لَدَى": -0.33
    "أَنَّ/none/none particle=لَمْ": 0.21
    "أَنَّ/none/none particle=لِ": 0.27
    "أَنَّ/none/none particle=مَعَ": 0.43
    "أَنَّ/none/none particle=هُنَاكَ": -0.13
    "أَنَّ/none/none particle=هٰذَا": -0.31
    "أَنَّ/none/none role=action": -0.47
    "أَنَّ/none/none role=descriptive": 0.39
    "أَنَّ/none/none role=human": -0.48
    "أَنَّ/none/none role=quantifier": -0.14
    "أَنَّ/none/none role=times": 0.06
    "أَنَّ/none/none role=titles": 0.17
    "أَنَّ/none/none state=construct": -0.53
    "أَنَّ/none/none state=definite": 0.41
    "أَنَّ/none/none state=indefinite": 0.22
    "أَنَّ/none/none state=suffixed": -0.2
    "أَنَّ/none/none tag=adjective": 0.74
    "أَنَّ/none/none tag=adverb": -0.12
    "أَنَّ/none/none tag=demonstrative": -0.31
    "أَنَّ/none/none tag=imperative": 0.06
    "أَنَّ/none/none tag=imperfect": 1.18
    "أَنَّ/none/none tag=kana": -0.16
    "أَنَّ/none/none tag=noun": -0.83
    "أَنَّ/none/none tag=numeral": 0.23
    "أَنَّ/none/none tag=perfect": 0.47
    "أَنَّ/none/none tag=preposition": 0.1
    "أَنَّ/none/none tag=punctuation": 0.09
    "أَنْ/ADP/none frame=impersonal": 0.06
    "أَنْ/ADP/none frame=takes_object": 0.12
    "أَنْ/ADP/none role=quantifier": 0.03
    "أَنْ/ADP/none state=construct": 0.05
    "أَنْ/ADP/none tag=imperfect": 0.18
    "أَنْ/ADP/none tag=noun": 0.07
    "أَنْ/CCONJ/none frame=takes_object": -0.03
    "أَنْ/CCONJ/none state=construct": 0.05
    "أَنْ/CCONJ/none state=definite": 0.02
    "أَنْ/CCONJ/none state=suffixed": -0.02
    "أَنْ/CCONJ/none tag=imperfect": -0.14
    "أَنْ/CCONJ/none tag=name": -0.02
    "أَنْ/CCONJ/none tag=noun": 0.09
    "أَنْتَ/CCONJ/none particle=فِي": -0.03
    "أَنْتَ/CCONJ/none state=suffixed": 0.43
    "أَنْتَ/CCONJ/none tag=noun": 0.43
    "أَنْتَ/CCONJ/none tag=preposition": -0.03
    "أَنْتَ/none/none state=suffixed": 0.19
    "أَنْتَ/none/none tag=noun": 0.19
    "أَوْ/none/none frame=kana": -0.02
    "أَوْ/none/none frame=passive": 0.05
    "أَوْ/none/none frame=seldom_transitive": -0.04
    "أَوْ/none/none frame=takes_object": -0.15
    "أَوْ/none/none particle=colon": 0.03
    "أَوْ/none/none particle=comma": 0.24
    "أَوْ/none/none particle=أَنَّ": 0.02
    "أَوْ/none/none particle=عَلَى": -0.02
    "أَوْ/none/none role=descriptive": -0.03
    "أَوْ/none/none role=manners": -0.28
    "أَوْ/none/none state=construct": -0.14
    "أَوْ/none/none state=definite": -0.24
    "أَوْ/none/none state=suffixed": -0.07
    "أَوْ/none/none tag=imperfect": -0.13
    "أَوْ/none/none tag=inna": 0.02
    "أَوْ/none/none tag=kana": -0.02
    "أَوْ/none/none tag=noun": -0.41
    "أَوْ/none/none tag=perfect": -0.02
    "أَوْ/none/none tag=preposition": -0.04
    "أَوْ/none/none tag=punctuation": 0.27
    "أَيْ/CCONJ/none particle=quote": 0.21
    "أَيْ/CCONJ/none state=construct": -0.07
    "أَيْ/CCONJ/none tag=noun": -0.07
    "أَيْ/CCONJ/none tag=punctuation": 0.21
    "أَيْ/none/none frame=takes_object": 0.44
    "أَيْ/none/none particle=dash": 0.25
    "أَيْ/none/none particle=quote": 0.03
    "أَيْ/none/none particle=tens": -0.02
    "أَيْ/none/none particle=أَنَّ": -0.05
    "أَيْ/none/none role=action": 0.19
    "أَيْ/none/none role=descriptive": -0.02
    "أَيْ/none/none role=human": -0.12
    "أَيْ/none/none role=times": -0.2
    "أَيْ/none/none state=construct": -0.39
    "أَيْ/none/none state=definite": 0.29
    "أَيْ/none/none state=suffixed": 0.15
    "أَيْ/none/none tag=digits": -0.02
    "أَيْ/none/none tag=imperfect": 0.43
    "أَيْ/none/none tag=inna": -0.05
    "أَيْ/none/none tag=name": 0.29
    "أَيْ/none/none tag=noun": -0.24
    "أَيْ/none/none tag=punctuation": 0.28
    "أَيْنَ/none/none frame=seldom_transitive": -0.13
    "أَيْنَ/none/none frame=takes_object": -0.21
    "أَيْنَ/none/none tag=imperative": -0.13
    "أَيْنَ/none/none tag=imperfect": -0.13
    "أَيْنَ/none/none tag=perfect": -0.09
    "إِذَا/CCONJ/none frame=kana": -0.03
    "إِذَا/CCONJ/none frame=takes_object": -0.06
    "إِذَا/CCONJ/none particle=لَمْ": -0.03
    "إِذَا/CCONJ/none role=quantifier": -0.07
    "إِذَا/CCONJ/none state=construct": -0.07
    "إِذَا/CCONJ/none state=suffixed": -0.07
    "إِذَا/CCONJ/none tag=kana": -0.03
    "إِذَا/CCONJ/none tag=noun": -0.07
    "إِذَا/CCONJ/none tag=perfect": -0.05
    "إِذَا/none/none frame=kana": 0.31
    "إِذَا/none/none frame=takes_object": -0.18
    "إِذَا/none/none particle=لَمْ": 0.02
    "إِذَا/none/none role=quantifier": 0.06
    "إِذَا/none/none state=construct": 0.06
    "إِذَا/none/none state=suffixed": -0.17
    "إِذَا/none/none tag=kana": 0.31
    "إِذَا/none/none tag=noun": 0.06
    "إِذَا/none/none tag=perfect": -0.21
    "إِذْ/none/none frame=kana": 0.27
    "إِذْ/none/none tag=kana": 0.27
    "إِلَامَ/none/none particle=فِي": 0.02
    "إِلَامَ/none/none tag=preposition": 0.02
    "إِلَى/CCONJ/none tag=noun": 0.02
    "إِلَى/none/PRON frame=passive": 0.06
    "إِلَى/none/PRON particle=stop": -0.04
    "إِلَى/none/PRON particle=tens": 0.02
    "إِلَى/none/PRON particle=مِنْ": 0.07
    "إِلَى/none/PRON particle=هُوَ": 0.52
    "إِلَى/none/PRON role=action": 0.03
    "إِلَى/none/PRON role=human": -0.05
    "إِلَى/none/PRON state=construct": 0.04
    "إِلَى/none/PRON state=definite": 0.49
    "إِلَى/none/PRON state=suffixed": 0.02
    "إِلَى/none/PRON tag=digits": 0.02
    "إِلَى/none/PRON tag=imperfect": 0.06
    "إِلَى/none/PRON tag=noun": 0.03
    "إِلَى/none/PRON tag=preposition": 0.07
    "إِلَى/none/PRON tag=pronoun": 0.52
    "إِلَى/none/PRON tag=punctuation": -0.04
    "إِلَى/none/none frame=passive": 0.17
    "إِلَى/none/none frame=takes_object": -0.1
    "إِلَى/none/none particle=stop": 0.02
    "إِلَى/none/none particle=tens": -0.15
    "إِلَى/none/none particle=أَنَّ": 0.21
    "إِلَى/none/none particle=مِنْ": 0.1
    "إِلَى/none/none particle=هٰذَا": -0.02
    "إِلَى/none/none role=action": 0.27
    "إِلَى/none/none role=descriptive": -0.02
    "إِلَى/none/none role=human": 0.4
    "إِلَى/none/none role=manners": 0.81
    "إِلَى/none/none role=places": -0.02
    "إِلَى/none/none state=construct": 0.24
    "إِلَى/none/none state=definite": 0.47
    "إِلَى/none/none state=indefinite": -0.07
    "إِلَى/none/none state=suffixed": -0.37
    "إِلَى/none/none tag=adjective": 0.07
    "إِلَى/none/none tag=adverb": -0.02
    "إِلَى/none/none tag=demonstrative": -0.03
    "إِلَى/none/none tag=digits": -0.15
    "إِلَى/none/none tag=imperfect": 0.17
    "إِلَى/none/none tag=inna": 0.21
    "إِلَى/none/none tag=name": -0.02
    "إِلَى/none/none tag=noun": 0.18
    "إِلَى/none/none tag=perfect": -0.1
    "إِلَى/none/none tag=preposition": 0.1
    "إِلَى/none/none tag=punctuation": 0.02
    "إِلَّا/CCONJ/none particle=لَمَّا": -0.04
    "إِلَّا/none/none particle=stop": 0.19
    "إِلَّا/none/none particle=إِلَى": -0.34
    "إِلَّا/none/none particle=لَوْ": -0.08
    "إِلَّا/none/none particle=هُوَ": 0.46
    "إِلَّا/none/none role=descriptive": 0.07
    "إِلَّا/none/none role=human": -0.36
    "إِلَّا/none/none role=manners": -0.1
    "إِلَّا/none/none state=construct": -0.05
    "إِلَّا/none/none state=definite": 0.31
    "إِلَّا/none/none state=indefinite": -0.06
    "إِلَّا/none/none state=suffixed": 0.38
    "إِلَّا/none/none tag=adjective": -0.17
    "إِلَّا/none/none tag=noun": 0.3
    "إِلَّا/none/none tag=preposition": -0.34
    "إِلَّا/none/none tag=pronoun": 0.46
    "إِلَّا/none/none tag=punctuation": 0.2
    "إِمَّا/CCONJ/none particle=أَنَّ": -0.32
    "إِمَّا/CCONJ/none state=suffixed": 0.07
    "إِمَّا/CCONJ/none tag=inna": -0.32
    "إِمَّا/CCONJ/none tag=noun": 0.07
    "إِمَّا/none/none particle=أَنَا": 0.03
    "إِمَّا/none/none particle=أَنَّ": -0.36
    "إِمَّا/none/none particle=إِذَا": 0.04
    "إِمَّا/none/none particle=عَلَى": 0.11
    "إِمَّا/none/none particle=عَنْ": 0.03
    "إِمَّا/none/none particle=فِي": 0.07
    "إِمَّا/none/none particle=مِنْ": 0.08
    "إِمَّا/none/none role=action": -0.11
    "إِمَّا/none/none role=descriptive": -0.14
    "إِمَّا/none/none role=human": 0.06
    "إِمَّا/none/none role=quantifier": 0.13
    "إِمَّا/none/none state=construct": -1.4
    "إِمَّا/none/none state=definite": 0.35
    "إِمَّا/none/none state=suffixed": 0.04
    "إِمَّا/none/none tag=adjective": -0.88
    "إِمَّا/none/none tag=adverb": 0.16
    "إِمَّا/none/none tag=inna": -0.36
    "إِمَّا/none/none tag=noun": -0.15
    "إِمَّا/none/none tag=preposition": 0.29
    "إِمَّا/none/none tag=pronoun": 0.03
    "إِنَّ/CCONJ/PRON frame=takes_object": -0.44
    "إِنَّ/CCONJ/PRON particle=هُوَ": 0.1
    "إِنَّ/CCONJ/PRON state=construct": -0.34
    "إِنَّ/CCONJ/PRON state=definite": 0.1
    "إِنَّ/CCONJ/PRON tag=imperfect": -0.47
    "إِنَّ/CCONJ/PRON tag=noun": -0.34
    "إِنَّ/CCONJ/PRON tag=perfect": 0.03
    "إِنَّ/CCONJ/PRON tag=pronoun": 0.1
    "إِنَّ/none/PRON edge": 0.03
    "إِنَّ/none/PRON frame=impersonal": -0.2
    "إِنَّ/none/PRON frame=kana": 0.27
    "إِنَّ/none/PRON frame=measuring": 0.02
    "إِنَّ/none/PRON frame=passive": 0.08
    "إِنَّ/none/PRON frame=reporting": 0.12
    "إِنَّ/none/PRON frame=seldom_transitive": -0.06
    "إِنَّ/none/PRON frame=takes_object": -0.22
    "إِنَّ/none/PRON particle=comma": 0.06
    "إِنَّ/none/PRON particle=quote": 0.04
    "إِنَّ/none/PRON particle=أَنَا": 0.04
    "إِنَّ/none/PRON particle=إِذَا": 0.04
    "إِنَّ/none/PRON particle=عِنْدَمَا": 0.03
    "إِنَّ/none/PRON particle=فِي": 0.04
    "إِنَّ/none/PRON particle=قَدْ": 0.08
    "إِنَّ/none/PRON particle=لَا": -0.92
    "إِنَّ/none/PRON particle=لَنْ": -0.3
    "إِنَّ/none/PRON particle=لِ": 0.04
    "إِنَّ/none/PRON particle=مِنْ": -0.05
    "إِنَّ/none/PRON particle=هُنَاكَ": 0.05
    "إِنَّ/none/PRON role=action": -0.26
    "إِنَّ/none/PRON role=descriptive": 0.03
    "إِنَّ/none/PRON role=elative": -0.21
    "إِنَّ/none/PRON role=titles": 0.03
    "إِنَّ/none/PRON state=construct": 0.44
    "إِنَّ/none/PRON state=definite": 0.1
    "إِنَّ/none/PRON state=indefinite": 0.09
    "إِنَّ/none/PRON state=suffixed": -0.4
    "إِنَّ/none/PRON tag=adjective": -0.06
    "إِنَّ/none/PRON tag=adverb": -0.05
    "إِنَّ/none/PRON tag=imperfect": -0.24
    "إِنَّ/none/PRON tag=kana": 0.27
    "إِنَّ/none/PRON tag=name": 0.04
    "إِنَّ/none/PRON tag=noun": 0.04
    "إِنَّ/none/PRON tag=perfect": 0.17
    "إِنَّ/none/PRON tag=preposition": 0.03
    "إِنَّ/none/PRON tag=pronoun": 0.05
    "إِنَّ/none/PRON tag=punctuation": 0.1
    "إِنْ/CCONJ/none frame=takes_object": 0.12
    "إِنْ/CCONJ/none particle=quote": 0.04
    "إِنْ/CCONJ/none particle=لَابُدَّ": 0.26
    "إِنْ/CCONJ/none particle=لَنْ": 0.04
    "إِنْ/CCONJ/none role=human": -0.38
    "إِنْ/CCONJ/none state=construct": -0.54
    "إِنْ/CCONJ/none state=definite": -0.55
    "إِنْ/CCONJ/none state=suffixed": 0.23
    "إِنْ/CCONJ/none tag=noun": -0.97
    "إِنْ/CCONJ/none tag=perfect": 0.11
    "إِنْ/CCONJ/none tag=punctuation": 0.04
    "إِنْ/none/none frame=impersonal": 0.13
    "إِنْ/none/none frame=kana": -0.72
    "إِنْ/none/none frame=passive": 0.18
    "إِنْ/none/none frame=reporting": 0.04
    "إِنْ/none/none frame=seldom_transitive": 0.07
    "إِنْ/none/none frame=takes_object": 0.21
    "إِنْ/none/none frame=two_objects": 0.02
    "إِنْ/none/none particle=بِ": 0.09
    "إِنْ/none/none particle=عَلَى": 0.06
    "إِنْ/none/none particle=عِنْدَمَا": 0.17
    "إِنْ/none/none particle=فِي": 0.08
    "إِنْ/none/none particle=لَا": 0.42
    "إِنْ/none/none particle=لَدَى": 0.09
    "إِنْ/none/none particle=لَمْ": -0.28
    "إِنْ/none/none particle=لِ": -0.38
    "إِنْ/none/none particle=مَا": 0.02
    "إِنْ/none/none particle=مَعَ": 0.02
    "إِنْ/none/none particle=هٰذَا": 0.14
    "إِنْ/none/none role=action": 0.06
    "إِنْ/none/none role=descriptive": -0.18
    "إِنْ/none/none role=human": 0.31
    "إِنْ/none/none role=manners": 0.05
    "إِنْ/none/none role=qualifier": 0.04
    "إِنْ/none/none role=quantifier": -0.46
    "إِنْ/none/none role=times": -0.02
    "إِنْ/none/none role=titles": -0.17
    "إِنْ/none/none state=construct": -0.02
    "إِنْ/none/none state=definite": -0.28
    "إِنْ/none/none state=indefinite": -0.07
    "إِنْ/none/none state=suffixed": -0.49
    "إِنْ/none/none tag=adjective": -0.65
    "إِنْ/none/none tag=adverb": 0.03
    "إِنْ/none/none tag=demonstrative": 0.14
    "إِنْ/none/none tag=imperfect": 0.28
    "إِنْ/none/none tag=kana": -0.72
    "إِنْ/none/none tag=name": 0.09
    "إِنْ/none/none tag=noun": -0.46
    "إِنْ/none/none tag=numeral": 0.07
    "إِنْ/none/none tag=perfect": 0.22
    "إِنْ/none/none tag=preposition": -0.05
    "الَّذِي/none/none frame=kana": -0.03
    "الَّذِي/none/none frame=passive": -0.26
    "الَّذِي/none/none frame=takes_object": 0.17
    "الَّذِي/none/none particle=comma": 0.53
    "الَّذِي/none/none particle=tens": 0.11
    "الَّذِي/none/none particle=مِنْ": -0.26
    "الَّذِي/none/none state=suffixed": 0.15
    "الَّذِي/none/none tag=digits": 0.11
    "الَّذِي/none/none tag=imperfect": -0.26
    "الَّذِي/none/none tag=kana": -0.03
    "الَّذِي/none/none tag=perfect": 0.16
    "الَّذِي/none/none tag=preposition": -0.25
    "الَّذِي/none/none tag=punctuation": 0.53
    "الْ/none/none role=human": 0.03
    "الْ/none/none state=definite": 0.05
    "الْ/none/none tag=name": 0.05
    "بَيْنَ/none/none role=human": 0.15
    "بَيْنَ/none/none state=definite": 0.15
    "بَيْنَ/none/none tag=name": 0.15
    "بِ/none/PRON particle=comma": 0.02
    "بِ/none/PRON role=descriptive": 0.02
    "بِ/none/PRON role=human": 0.02
    "بِ/none/PRON state=definite": 0.11
    "بِ/none/PRON tag=name": 0.09
    "بِ/none/PRON tag=noun": 0.02
    "بِ/none/PRON tag=punctuation": 0.02
    "بِ/none/none particle=quote": 0.09
    "بِ/none/none particle=أَوْ": 0.02
    "بِ/none/none role=titles": 0.02
    "بِ/none/none state=construct": 0.02
    "بِ/none/none state=definite": 0.18
    "بِ/none/none tag=coordinator": 0.03
    "بِ/none/none tag=name": 0.17
    "بِ/none/none tag=noun": 0.04
    "بِ/none/none tag=punctuation": 0.11
    "ثَمَّةَ/none/none particle=وَ": 0.03
    "ثَمَّةَ/none/none tag=coordinator": 0.03
    "حَتَّى/CCONJ/none frame=takes_object": 0.05
    "حَتَّى/CCONJ/none state=construct": 0.03
    "حَتَّى/CCONJ/none state=suffixed": 0.02
    "حَتَّى/CCONJ/none tag=imperfect": 0.03
    "حَتَّى/CCONJ/none tag=noun": 0.03
    "حَتَّى/CCONJ/none tag=perfect": 0.02
    "حَوَالَيْ/none/none particle=مِنْ": 0.06
    "حَوَالَيْ/none/none tag=preposition": 0.06
    "دُونَ/none/none state=definite": 0.16
    "دُونَ/none/none tag=name": 0.16
    "ذٰلِكَ/ADP/none frame=impersonal": -0.04
    "ذٰلِكَ/ADP/none frame=seldom_transitive": 0.15
    "ذٰلِكَ/ADP/none particle=comma": -0.04
    "ذٰلِكَ/ADP/none particle=بَلْ": -0.11
    "ذٰلِكَ/ADP/none role=action": 0.18
    "ذٰلِكَ/ADP/none state=construct": 0.18
    "ذٰلِكَ/ADP/none tag=coordinator": -0.11
    "ذٰلِكَ/ADP/none tag=imperfect": 0.12
    "ذٰلِكَ/ADP/none tag=noun": 0.18
    "ذٰلِكَ/ADP/none tag=punctuation": -0.04
    "ذٰلِكَ/CCONJ/none tag=imperfect": -0.03
    "ذٰلِكَ/none/none particle=فِي": -0.09
    "ذٰلِكَ/none/none tag=preposition": -0.09
    "عَبْرَ/none/none role=human": 0.02
    "عَبْرَ/none/none state=definite": 0.02
    "عَبْرَ/none/none tag=noun": 0.02
    "عَلَى/CCONJ/none role=descriptive": -0.02
    "عَلَى/none/none particle=أَنَّ": 0.69
    "عَلَى/none/none particle=بِ": -0.24
    "عَلَى/none/none particle=مَا": -0.02
    "عَلَى/none/none role=action": -0.17
    "عَلَى/none/none role=descriptive": -0.03
    "عَلَى/none/none role=elative": -0.02
    "عَلَى/none/none role=human": -0.06
    "عَلَى/none/none role=kin": -0.09
    "عَلَى/none/none state=construct": -0.18
    "عَلَى/none/none state=definite": -0.42
    "عَلَى/none/none state=indefinite": -0.09
    "عَلَى/none/none state=suffixed": -0.27
    "عَلَى/none/none tag=adjective": -0.03
    "عَلَى/none/none tag=inna": 0.69
    "عَلَى/none/none tag=name": -0.05
    "عَلَى/none/none tag=noun": -0.64
    "عَلَى/none/none tag=preposition": -0.24
    "عَنْ/none/none frame=impersonal": 0.27
    "عَنْ/none/none frame=kana": 0.42
    "عَنْ/none/none state=definite": 0.02
    "عَنْ/none/none tag=kana": 0.42
    "عَنْ/none/none tag=noun": 0.02
    "عَنْ/none/none tag=perfect": 0.27
    "عِنْدَمَا/none/none frame=impersonal": 0.24
    "عِنْدَمَا/none/none frame=kana": 0.14
    "عِنْدَمَا/none/none tag=kana": 0.14
    "عِنْدَمَا/none/none tag=perfect": 0.24
    "فِي/CCONJ/PRON particle=stop": 0.05
    "فِي/CCONJ/PRON tag=punctuation": 0.05
    "فِي/none/PRON role=action": 0.04
    "فِي/none/PRON state=construct": 0.12
    "فِي/none/PRON tag=noun": 0.12
    "فِي/none/none particle=quote": 0.16
    "فِي/none/none particle=مَا": 0.35
    "فِي/none/none state=construct": 0.22
    "فِي/none/none state=definite": 0.28
    "فِي/none/none tag=name": 0.29
    "فِي/none/none tag=noun": 0.21
    "فِي/none/none tag=punctuation": 0.16
    "قَدْ/none/none particle=stop": 0.02
    "قَدْ/none/none tag=punctuation": 0.02
    "كَمَا/none/none frame=takes_object": -0.18
    "كَمَا/none/none tag=imperfect": -0.18
    "كَيْ/none/none state=construct": 0.03
    "كَيْ/none/none tag=noun": 0.03
    "كُلَّمَا/CCONJ/none frame=takes_object": 0.02
    "كُلَّمَا/CCONJ/none tag=perfect": 0.02
    "لَا/CCONJ/none frame=impersonal": 0.02
    "لَا/CCONJ/none frame=kana": 0.14
    "لَا/CCONJ/none frame=seldom_transitive": 0.04
    "لَا/CCONJ/none particle=comma": 0.05
    "لَا/CCONJ/none particle=سَوْفَ": 0.02
    "لَا/CCONJ/none particle=فِي": -0.49
    "لَا/CCONJ/none particle=لَمَّا": 0.02
    "لَا/CCONJ/none particle=هُنَاكَ": 0.02
    "لَا/CCONJ/none state=construct": 0.02
    "لَا/CCONJ/none tag=adverb": 0.02
    "لَا/CCONJ/none tag=imperfect": 0.06
    "لَا/CCONJ/none tag=kana": 0.14
    "لَا/CCONJ/none tag=noun": 0.02
    "لَا/CCONJ/none tag=preposition": -0.49
    "لَا/CCONJ/none tag=punctuation": 0.06
    "لَا/none/none frame=kana": -0.05
    "لَا/none/none frame=seldom_transitive": -0.14
    "لَا/none/none particle=stop": 0.06
    "لَا/none/none particle=أَنَا": 0.03
    "لَا/none/none particle=أَنَّ": -0.15
    "لَا/none/none particle=إِذَا": 0.05
    "لَا/none/none particle=فِي": -0.09
    "لَا/none/none particle=لَمْ": 0.02
    "لَا/none/none particle=لِ": -0.09
    "لَا/none/none particle=مِنْ": -0.72
    "لَا/none/none particle=هُوَ": 0.02
    "لَا/none/none role=action": -0.05
    "لَا/none/none role=manners": -0.11
    "لَا/none/none state=construct": -0.09
    "لَا/none/none state=definite": 0.15
    "لَا/none/none state=suffixed": -0.14
    "لَا/none/none tag=imperfect": -0.15
    "لَا/none/none tag=inna": -0.15
    "لَا/none/none tag=kana": -0.05
    "لَا/none/none tag=name": 0.14
    "لَا/none/none tag=noun": -0.13
    "لَا/none/none tag=preposition": -0.89
    "لَا/none/none tag=pronoun": 0.05
    "لَا/none/none tag=punctuation": 0.06
    "لَدَى/none/none frame=takes_object": 0.04
    "لَدَى/none/none role=action": 0.05
    "لَدَى/none/none role=times": 0.11
    "لَدَى/none/none state=construct": 0.05
    "لَدَى/none/none state=definite": 0.11
    "لَدَى/none/none state=suffixed": 0.23
    "لَدَى/none/none tag=adverb": 0.14
    "لَدَى/none/none tag=imperfect": 0.05
    "لَدَى/none/none tag=noun": 0.39
    "لَمَّا/CCONJ/none frame=takes_object": 0.09
    "لَمَّا/CCONJ/none tag=perfect": 0.09
    "لَمَّا/none/none frame=takes_object": 0.16
    "لَمَّا/none/none tag=perfect": 0.16
    "لَمْ/none/none state=definite": 0.02
    "لَمْ/none/none tag=name": 0.02
    "لِ/none/PRON frame=takes_object": 0.03
    "لِ/none/PRON particle=إِذَا": 0.02
    "لِ/none/PRON state=definite": 0.03
    "لِ/none/PRON tag=noun": 0.03
    "لِ/none/PRON tag=perfect": 0.03
    "لِأَنَّ/CCONJ/none frame=kana": 0.38
    "لِأَنَّ/CCONJ/none tag=kana": 0.38
    "لِأَنَّ/PART/PRON particle=لَا": 0.03
    "لِأَنَّ/none/PRON frame=impersonal": -0.19
    "لِأَنَّ/none/PRON frame=kana": -0.17
    "لِأَنَّ/none/PRON frame=passive": -0.23
    "لِأَنَّ/none/PRON frame=seldom_transitive": -0.15
    "لِأَنَّ/none/PRON frame=takes_object": -0.21
    "لِأَنَّ/none/PRON particle=فِي": -0.09
    "لِأَنَّ/none/PRON particle=مَا": -0.03
    "لِأَنَّ/none/PRON particle=مِنْ": -0.05
    "لِأَنَّ/none/PRON role=elative": 0.3
    "لِأَنَّ/none/PRON role=quantifier": 0.37
    "لِأَنَّ/none/PRON role=times": 0.11
    "لِأَنَّ/none/PRON state=construct": 0.11
    "لِأَنَّ/none/PRON state=definite": 0.71
    "لِأَنَّ/none/PRON state=suffixed": 0.02
    "لِأَنَّ/none/PRON tag=adjective": 0.3
    "لِأَنَّ/none/PRON tag=imperfect": -0.79
    "لِأَنَّ/none/PRON tag=kana": -0.17
    "لِأَنَّ/none/PRON tag=noun": 0.82
    "لِأَنَّ/none/PRON tag=perfect": -0.07
    "لِأَنَّ/none/PRON tag=preposition": -0.15
    "لِأَنَّ/none/none particle=أَنَا": 0.09
    "لِأَنَّ/none/none particle=إِذَا": -0.37
    "لِأَنَّ/none/none particle=فِي": -0.19
    "لِأَنَّ/none/none particle=لَمْ": 0.47
    "لِأَنَّ/none/none particle=هٰذَا": -0.12
    "لِأَنَّ/none/none role=descriptive": -0.03
    "لِأَنَّ/none/none role=quantifier": -0.16
    "لِأَنَّ/none/none state=construct": 0.25
    "لِأَنَّ/none/none state=definite": -0.13
    "لِأَنَّ/none/none state=indefinite": 0.36
    "لِأَنَّ/none/none tag=adjective": 0.81
    "لِأَنَّ/none/none tag=demonstrative": -0.12
    "لِأَنَّ/none/none tag=noun": -0.29
    "لِأَنَّ/none/none tag=preposition": -0.19
    "لِأَنَّ/none/none tag=pronoun": 0.09
    "لِذَا/none/none frame=impersonal": -0.28
    "لِذَا/none/none tag=imperfect": -0.28
    "لِمَاذَا/none/none tag=perfect": -0.02
    "لٰكِنَّ/CCONJ/PRON state=construct": 0.51
    "لٰكِنَّ/CCONJ/PRON tag=noun": 0.51
    "لٰكِنَّ/none/PRON state=construct": 0.02
    "لٰكِنَّ/none/PRON tag=noun": 0.02
    "لٰكِنَّ/none/none particle=قَدْ": -0.06
    "لٰكِنَّ/none/none role=manners": 0.04
    "لٰكِنَّ/none/none state=definite": 0.04
    "لٰكِنَّ/none/none tag=noun": 0.04
    "لٰكِنْ/CCONJ/none frame=impersonal": -0.03
    "لٰكِنْ/CCONJ/none frame=seldom_transitive": -0.05
    "لٰكِنْ/CCONJ/none particle=قَدْ": 0.03
    "لٰكِنْ/CCONJ/none particle=هُنَاكَ": -0.02
    "لٰكِنْ/CCONJ/none role=manners": -0.04
    "لٰكِنْ/CCONJ/none state=definite": -0.04
    "لٰكِنْ/CCONJ/none tag=adverb": -0.02
    "لٰكِنْ/CCONJ/none tag=imperfect": -0.09
    "لٰكِنْ/CCONJ/none tag=noun": -0.05
    "مَا/ADP/none state=definite": 0.1
    "مَا/ADP/none tag=name": 0.1
    "مَا/CCONJ/none frame=takes_object": 0.03
    "مَا/CCONJ/none particle=stop": 0.23
    "مَا/CCONJ/none particle=مِنْ": 0.35
    "مَا/CCONJ/none state=definite": -0.03
    "مَا/CCONJ/none tag=imperative": 0.03
    "مَا/CCONJ/none tag=noun": -0.03
    "مَا/CCONJ/none tag=preposition": 0.35
    "مَا/CCONJ/none tag=punctuation": 0.23
    "مَا/none/none edge": 0.06
    "مَا/none/none frame=takes_object": -0.18
    "مَا/none/none particle=close": -0.07
    "مَا/none/none particle=stop": 0.06
    "مَا/none/none particle=أَنَّ": 0.02
    "مَا/none/none particle=حَوْلَ": -0.16
    "مَا/none/none particle=عَلَى": 0.03
    "مَا/none/none particle=فِي": 0.03
    "مَا/none/none particle=مِنْ": 0.11
    "مَا/none/none role=action": -0.03
    "مَا/none/none role=descriptive": -0.03
    "مَا/none/none role=weekdays": -0.12
    "مَا/none/none state=construct": -0.24
    "مَا/none/none state=definite": 0.22
    "مَا/none/none state=indefinite": -0.02
    "مَا/none/none state=suffixed": -0.1
    "مَا/none/none tag=adjective": -0.11
    "مَا/none/none tag=imperative": 0.03
    "مَا/none/none tag=imperfect": -0.23
    "مَا/none/none tag=inna": 0.02
    "مَا/none/none tag=name": 0.16
    "مَا/none/none tag=noun": -0.07
    "مَا/none/none tag=numeral": -0.12
    "مَاذَا/none/none frame=takes_object": -0.09
    "مَاذَا/none/none tag=imperfect": -0.09
    "مَعَ/none/none role=descriptive": 0.33
    "مَعَ/none/none state=construct": 0.33
    "مَعَ/none/none tag=noun": 0.33
    "مِمَّ/none/none edge": 0.03
    "مِنْ/CCONJ/PRON particle=مِنْ": -0.08
    "مِنْ/CCONJ/PRON tag=preposition": -0.08
    "مِنْ/none/PRON state=indefinite": -0.33
    "مِنْ/none/PRON tag=noun": -0.33
    "مِنْ/none/none role=human": 0.03
    "مِنْ/none/none state=definite": 0.03
    "مِنْ/none/none tag=noun": 0.03
    "هُنَاكَ/none/none state=definite": 0.1
    "هُنَاكَ/none/none tag=name": 0.1
    "هُوَ/CCONJ/none frame=kana": -0.17
    "هُوَ/CCONJ/none frame=reporting": -0.02
    "هُوَ/CCONJ/none frame=takes_object": -0.03
    "هُوَ/CCONJ/none particle=خِلَالَ": 0.21
    "هُوَ/CCONJ/none particle=مِنْ": -0.34
    "هُوَ/CCONJ/none state=suffixed": -0.03
    "هُوَ/CCONJ/none tag=imperfect": -0.05
    "هُوَ/CCONJ/none tag=kana": -0.17
    "هُوَ/CCONJ/none tag=preposition": -0.13
    "هُوَ/none/none particle=colon": 0.43
    "هُوَ/none/none particle=stop": 0.47
    "هُوَ/none/none role=action": 0.16
    "هُوَ/none/none role=quantifier": 0.3
    "هُوَ/none/none state=construct": 0.53
    "هُوَ/none/none tag=adjective": 0.31
    "هُوَ/none/none tag=noun": 0.24
    "هُوَ/none/none tag=punctuation": 0.9
    "هٰذَا/ADP/none frame=kana": -0.21
    "هٰذَا/ADP/none frame=takes_object": -0.03
    "هٰذَا/ADP/none tag=kana": -0.21
    "هٰذَا/ADP/none tag=perfect": -0.03
    "هٰذَا/CCONJ/none frame=kana": 0.03
    "هٰذَا/CCONJ/none particle=مَا": -0.04
    "هٰذَا/CCONJ/none role=quantifier": -0.05
    "هٰذَا/CCONJ/none state=construct": -0.05
    "هٰذَا/CCONJ/none tag=kana": 0.03
    "هٰذَا/CCONJ/none tag=noun": -0.04
    "هٰذَا/none/none particle=مَا": 0.03
    "هٰذَا/none/none role=quantifier": 0.05
    "هٰذَا/none/none state=construct": 0.06
    "هٰذَا/none/none state=definite": 0.43
    "هٰذَا/none/none tag=noun": 0.51
    "هٰكَذَا/CCONJ/none frame=kana": 0.34
    "هٰكَذَا/CCONJ/none frame=takes_object": -0.05
    "هٰكَذَا/CCONJ/none tag=imperfect": -0.05
    "هٰكَذَا/CCONJ/none tag=kana": 0.34
    "هٰكَذَا/none/none frame=kana": 0.21
    "هٰكَذَا/none/none tag=kana": 0.21
    "وَ/none/none state=construct": 0.02
    "وَ/none/none tag=noun": 0.02
    "وَرَاءَ/none/none particle=هٰذَا": -0.05
    "وَرَاءَ/none/none state=definite": -0.05
    "وَرَاءَ/none/none tag=demonstrative": -0.05
    "يَا/none/none frame=takes_object": 0.04
    "يَا/none/none particle=stop": 0.03
    "يَا/none/none state=definite": 0.09
    "يَا/none/none tag=name": 0.09
    "يَا/none/none tag=perfect": 0.04
    "يَا/none/none tag=punctuation": 0.03
  "change commoner":
    "accepted confusion -1": -0.03
    "accepted confusion -2": 1.21
    "accepted confusion 0": 0.63
    "accepted confusion 1": -0.28
    "accepted confusion 2": -1.24
    "accepted confusion 3": -0.03
    "accepted confusion 4": -0.06
    "rare confusion -1": 0.33
    "rare confusion -2": 0.51
    "rare confusion 0": -0.35
    "rare confusion 1": -0.24
    "rare confusion 2": -0.48
    "rare confusion 3": 0.98
    "rare confusion 4": -0.26
    "rare letters -1": -0.06
    "rare letters -2": 0.17
    "rare letters 0": 1.09
    "rare letters 1": 0.28
    "rare letters 2": -0.26
    "rare letters 3": -0.36
    "rare letters 4": -0.05
    "spelling confusion -1": 1.05
    "spelling confusion -2": 1.37
    "spelling confusion 0": 0.13
    "spelling confusion 1": -1.54
    "spelling confusion 2": -0.85
    "spelling confusion 3": -0.64
    "spelling confusion 4": 0.9
    "spelling letters -1": 0.52
    "spelling letters -2": 0.39
    "spelling letters 0": 0.46
    "spelling letters 1": -0.09
    "spelling letters 2": 0.02
    "spelling letters 3": -0.54
    "spelling letters 4": -0.42
  "change cost":
    "accepted": 1.16
    "rare": 1.58
    "spelling": 1.69
  "change edits":
    "accepted confusion 1": -0.06
    "accepted confusion 2": 0.25
    "rare confusion 1": -0.11
    "rare confusion 2": 0.59
    "rare letters 1": 0.38
    "rare letters 2": 0.42
    "spelling confusion 1": -0.44
    "spelling confusion 2": 0.87
    "spelling letters 1": 0.12
    "spelling letters 10": 0.04
    "spelling letters 11": 0.06
    "spelling letters 2": 0.07
    "spelling letters 3": 0.02
    "spelling letters 9": 0.03
  "change gap":
    "rare confusion first": -0.59
    "rare confusion later": 0.53
    "rare letters first": -0.25
    "rare letters later": 0.47
    "spelling confusion first": -2.35
    "spelling confusion later": 1
    "spelling letters first": -1.15
    "spelling letters later": 1.35
  "change length":
    "accepted confusion 2": 0.65
    "accepted confusion 3": 0.53
    "accepted confusion 4": -0.19
    "accepted confusion 5": -0.26
    "accepted confusion 6": -0.22
    "accepted confusion 7": -0.43
    "accepted confusion 8": 0.13
    "rare confusion 2": -0.02
    "rare confusion 3": 1.14
    "rare confusion 4": 0.25
    "rare confusion 5": 0.14
    "rare confusion 6": -1
    "rare confusion 7": 0.1
    "rare confusion 8": -0.13
    "rare letters 2": 0.76
    "rare letters 3": 0.89
    "rare letters 4": 0.85
    "rare letters 5": -0.32
    "rare letters 6": 0.04
    "rare letters 7": -1.02
    "rare letters 8": -0.4
    "spelling confusion 2": 2.26
    "spelling confusion 3": 0.27
    "spelling confusion 4": 1.07
    "spelling confusion 5": -0.76
    "spelling confusion 6": -0.38
    "spelling confusion 7": -0.64
    "spelling confusion 8": -1.41
    "spelling letters 2": 1.33
    "spelling letters 3": 0.98
    "spelling letters 4": 0.48
    "spelling letters 5": -0.05
    "spelling letters 6": 0.11
    "spelling letters 7": -0.84
    "spelling letters 8": -1.67
  "change past a confusion":
    "rare": 0.26
    "spelling": -0.26
  "change place":
    "rare confusion first": -0.97
    "rare confusion later": 1.46
    "rare letters first": -0.59
    "rare letters later": 0.91
    "spelling confusion first": -0.38
    "spelling confusion later": 0.43
    "spelling letters first": 0.14
    "spelling letters later": 1.33
  "change reading rarity":
    "accepted": -0.88
    "rare": -1.23
    "spelling": -0.53
  "change slips":
    "accepted confusion few": 0.15
    "accepted confusion many": -0.16
    "accepted confusion none": 0.78
    "accepted confusion some": -0.31
    "accepted confusion unknown": -0.26
    "accepted few": 0.15
    "accepted many": -0.16
    "accepted none": 0.78
    "accepted some": -0.31
    "accepted unknown": -0.26
    "rare confusion few": 0.47
    "rare confusion many": 0.23
    "rare confusion none": 0.13
    "rare confusion some": 0.24
    "rare confusion unknown": -0.59
    "rare few": 0.14
    "rare letters few": -0.33
    "rare letters many": 0.39
    "rare letters none": 1.41
    "rare letters some": -0.83
    "rare letters unknown": 0.16
    "rare many": 0.62
    "rare none": 1.54
    "rare some": -0.59
    "rare unknown": -0.42
    "spelling confusion few": 0.46
    "spelling confusion many": 0.73
    "spelling confusion none": 0.07
    "spelling confusion some": 0.4
    "spelling confusion unknown": -1.24
    "spelling few": -0.08
    "spelling letters few": -0.54
    "spelling letters many": -0.26
    "spelling letters none": 0.72
    "spelling letters some": -0.66
    "spelling letters unknown": 1.07
    "spelling many": 0.47
    "spelling none": 0.79
    "spelling some": -0.25
    "spelling unknown": -0.17
  "change to":
    "rare confusion ADJ/PRON": -0.04
    "rare confusion ADJ/none": -0.35
    "rare confusion ADV/none": -0.03
    "rare confusion INTJ/none": -0.05
    "rare confusion NOUN/PRON": 0.02
    "rare confusion NOUN/none": 0.1
    "rare confusion NUM/PRON": -0.05
    "rare confusion NUM/none": 0.07
    "rare confusion PROPN/none": -0.3
    "rare confusion VERB/PRON": 0.16
    "rare confusion VERB/none": -0.2
    "rare confusion أَثْنَاءَ/none/none": -0.08
    "rare confusion أَمَّا/none/none": -0.1
    "rare confusion أَنَا/CCONJ/none": -0.14
    "rare confusion أَنَّ/CCONJ/PRON": 0.3
    "rare confusion أَنَّ/none/PRON": 0.68
    "rare confusion أَنْ/CCONJ/none": -0.08
    "rare confusion أَنْتَ/CCONJ/none": 0.4
    "rare confusion أَنْتَ/none/none": 0.18
    "rare confusion أَوْ/none/none": -0.02
    "rare confusion أَيْنَ/none/none": -0.34
    "rare confusion إِذَا/none/none": -0.03
    "rare confusion إِمَّا/none/none": 0.04
    "rare confusion إِنَّ/CCONJ/PRON": -0.68
    "rare confusion إِنَّ/none/PRON": -0.27
    "rare confusion إِنْ/CCONJ/none": -0.08
    "rare confusion ذٰلِكَ/ADP/none": -0.22
    "rare confusion ذٰلِكَ/CCONJ/none": -0.03
    "rare confusion ذٰلِكَ/none/none": -0.1
    "rare confusion لَا/CCONJ/none": 0.22
    "rare confusion لَا/none/none": 0.14
    "rare confusion لِأَنَّ/CCONJ/none": 0.38
    "rare confusion لِأَنَّ/none/PRON": -0.09
    "rare confusion لِأَنَّ/none/none": 0.4
    "rare confusion لٰكِنَّ/CCONJ/PRON": 0.51
    "rare confusion لٰكِنَّ/none/none": -0.02
    "rare confusion لٰكِنْ/CCONJ/none": -0.15
    "rare confusion مَا/none/none": 0.04
    "rare confusion مَاذَا/none/none": -0.09
    "rare confusion هُوَ/CCONJ/none": -0.05
    "rare confusion هُوَ/none/none": 0.47
    "rare confusion هٰذَا/ADP/none": -0.05
    "rare confusion هٰذَا/CCONJ/none": -0.1
    "rare confusion هٰذَا/none/none": 0.05
    "rare confusion يَا/none/none": 0.03
    "rare letters ADJ/PRON": 0.02
    "rare letters ADJ/none": -0.38
    "rare letters ADV/none": -0.2
    "rare letters NOUN/PRON": -0.34
    "rare letters NOUN/none": -0.48
    "rare letters NUM/none": -0.35
    "rare letters PROPN/none": 0.11
    "rare letters VERB/PRON": -0.79
    "rare letters VERB/none": -0.16
    "rare letters أَنَا/none/none": 0.04
    "rare letters أَنَّ/none/PRON": 0.2
    "rare letters أَنَّ/none/none": 0.17
    "rare letters أَوْ/none/none": -0.41
    "rare letters إِذَا/CCONJ/none": 0.02
    "rare letters إِنَّ/none/PRON": 0.19
    "rare letters إِنْ/none/none": 0.11
    "rare letters بِ/none/PRON": 0.02
    "rare letters بِ/none/none": 0.04
    "rare letters حَتَّى/CCONJ/none": 0.08
    "rare letters ذٰلِكَ/ADP/none": 0.35
    "rare letters عَنْ/none/PRON": 0.02
    "rare letters عَنْ/none/none": 0.69
    "rare letters عِنْدَمَا/none/none": 0.38
    "rare letters فِي/none/PRON": 0.04
    "rare letters فِي/none/none": 0.63
    "rare letters كُلَّمَا/CCONJ/none": 0.02
    "rare letters لَمَّا/CCONJ/none": 0.09
    "rare letters لَمَّا/none/none": 0.16
    "rare letters لِ/none/PRON": 0.13
    "rare letters لٰكِنَّ/none/PRON": 0.02
    "rare letters لٰكِنْ/CCONJ/none": 0.03
    "rare letters مِنْ/none/none": 0.03
    "rare letters هُنَاكَ/none/none": 0.1
    "rare letters هُوَ/CCONJ/none": -0.51
    "rare letters هُوَ/none/none": 0.19
    "rare letters هٰذَا/CCONJ/none": 0.02
    "rare letters هٰذَا/none/none": -0.08
    "rare letters يَا/none/none": 0.04
    "spelling confusion ADJ/PRON": -0.41
    "spelling confusion ADJ/none": -1
    "spelling confusion ADV/none": -0.55
    "spelling confusion NOUN/PRON": -0.44
    "spelling confusion NOUN/none": -0.67
    "spelling confusion NUM/none": -0.06
    "spelling confusion PROPN/none": 0.27
    "spelling confusion VERB/PRON": -0.23
    "spelling confusion VERB/none": -0.03
    "spelling confusion أَلَا/none/none": -0.14
    "spelling confusion أَمَامَ/none/PRON": -0.02
    "spelling confusion أَمَّا/CCONJ/none": -0.02
    "spelling confusion أَنَا/CCONJ/none": 0.06
    "spelling confusion أَنَا/none/none": 0.48
    "spelling confusion أَنَّ/ADP/PRON": 0.39
    "spelling confusion أَنَّ/none/none": 0.98
    "spelling confusion أَوْ/none/none": -0.55
    "spelling confusion أَيْ/CCONJ/none": 0.14
    "spelling confusion أَيْ/none/none": -0.07
    "spelling confusion أَيْنَمَا/none/none": -0.02
    "spelling confusion إِذَا/CCONJ/none": -0.22
    "spelling confusion إِذَا/none/none": -0.09
    "spelling confusion إِذْ/none/none": 0.27
    "spelling confusion إِلَى/none/PRON": 0.64
    "spelling confusion إِلَى/none/none": 0.58
    "spelling confusion إِلَّا/CCONJ/none": -0.04
    "spelling confusion إِلَّا/none/none": 0.58
    "spelling confusion إِمَّا/CCONJ/none": -0.26
    "spelling confusion إِمَّا/none/none": -1.01
    "spelling confusion إِنَّ/none/PRON": -0.08
    "spelling confusion إِنْ/none/none": -0.26
    "spelling confusion الَّذِي/none/none": -0.04
    "spelling confusion لَا/none/none": -0.63
    "spelling confusion لِأَنَّ/PART/PRON": 0.04
    "spelling confusion لِأَنَّ/none/PRON": 0.93
    "spelling confusion لِمَاذَا/none/none": -0.02
    "spelling confusion مَا/CCONJ/none": 0.34
    "spelling confusion مَا/none/none": 0.2
    "spelling confusion مَعَ/none/PRON": 0.04
    "spelling confusion هُوَ/CCONJ/none": 0.2
    "spelling confusion هُوَ/none/none": 0.39
    "spelling confusion هٰذَا/none/none": -0.07
    "spelling confusion هٰكَذَا/CCONJ/none": 0.26
    "spelling confusion هٰكَذَا/none/none": 0.2
    "spelling confusion وَرَاءَ/none/none": -0.05
    "spelling letters ADJ/PRON": 0.04
    "spelling letters ADJ/none": 0.15
    "spelling letters ADV/none": 0.16
    "spelling letters NOUN/PRON": -0.51
    "spelling letters NOUN/none": -0.26
    "spelling letters NUM/none": 0.08
    "spelling letters PROPN/none": 1.33
    "spelling letters VERB/PRON": -0.3
    "spelling letters VERB/none": -0.02
    "spelling letters X/none": 0.02
    "spelling letters أَلَا/none/none": 0.05
    "spelling letters أَنَا/none/none": 0.56
    "spelling letters أَنَّ/ADP/PRON": -0.44
    "spelling letters أَنَّ/none/PRON": -0.48
    "spelling letters أَنَّ/none/none": -0.55
    "spelling letters أَوْ/none/none": -0.25
    "spelling letters أَيْ/none/none": 0.22
    "spelling letters إِذَا/CCONJ/none": 0.02
    "spelling letters إِذَا/none/none": 0.29
    "spelling letters إِلَى/CCONJ/none": 0.03
    "spelling letters إِلَى/none/PRON": 0.03
    "spelling letters إِلَى/none/none": 0.03
    "spelling letters إِلَّا/none/none": 0.11
    "spelling letters إِنَّ/none/PRON": 0.02
    "spelling letters إِنْ/CCONJ/none": 0.04
    "spelling letters إِنْ/none/none": 0.18
    "spelling letters الَّذِي/none/none": 0.31
    "spelling letters الْ/none/none": 0.03
    "spelling letters بَيْنَ/none/none": 0.15
    "spelling letters بِ/none/PRON": 0.07
    "spelling letters بِ/none/none": 0.26
    "spelling letters حَوَالَيْ/none/none": 0.06
    "spelling letters دُونَ/none/none": 0.15
    "spelling letters عَبْرَ/none/none": 0.02
    "spelling letters عَلَى/none/none": -0.02
    "spelling letters عَنْ/none/none": 0.02
    "spelling letters فِي/none/none": 0.16
    "spelling letters كَمَا/none/none": -0.18
    "spelling letters لَا/CCONJ/none": 0.13
    "spelling letters لَا/none/none": 0.25
    "spelling letters لَوْ/none/none": 0.02
    "spelling letters لِأَنَّ/none/PRON": -0.95
    "spelling letters مَا/ADP/none": 0.1
    "spelling letters مَا/none/none": 0.2
    "spelling letters مَعَ/none/PRON": -0.03
    "spelling letters مِمَّ/none/none": 0.03
    "spelling letters مِنْ/CCONJ/PRON": -0.08
    "spelling letters هُوَ/none/none": 0.02
    "spelling letters هٰذَا/ADP/none": -0.21
    "spelling letters هٰذَا/CCONJ/none": 0.03
    "spelling letters هٰكَذَا/CCONJ/none": 0.03
    "spelling letters وَ/none/none": 0.06
    "spelling letters يَا/none/none": 0.12
  "change word rarity":
    "accepted": 1.17
    "accepted confusion": 1.17
    "rare": 1.21
    "rare confusion": 0.81
    "rare letters": 0.4
    "spelling": 1.01
    "spelling confusion": 0.71
    "spelling letters": 0.29
  "distance":
    "adjective 1": -0.09
    "adjective 2": 0.18
    "adjective 3": 0.47
    "adjective_after_name 1": 0.2
    "adjective_after_name 2": -0.28
    "adjective_after_name 3": 0.22
    "adjective_after_name 4": 0.08
    "adjective_as_predicate 1": -0.42
    "adjective_as_predicate 2": -0.14
    "adjective_as_predicate 3": 0.39
    "adjective_as_predicate 4": 0.32
    "adjective_as_predicate 6": 0.35
    "adjective_as_predicate 9": 0.15
    "adjective_of_construct 2": -0.17
    "adjective_of_construct 3": 0.46
    "adjective_of_construct 4": 0.08
    "adjective_of_construct 6": -0.1
    "apposition 1": 0.09
    "apposition 3": 0.12
    "clause_as_subject 3": -0.09
    "condition 2": 0.24
    "condition 3": -0.07
    "condition 4": 0.07
    "condition 6": 0.07
    "construct 2": 0.41
    "construct_with_clause 1": 0.05
    "coordinated_verb 2": -0.06
    "coordinated_verb 3": 0.27
    "coordinated_verb 4": -0.09
    "coordinated_verb_after_particle 2": 0.12
    "coordinated_verb_after_particle 3": 0.09
    "coordinated_verb_after_particle 9": 0.09
    "coordination 1": -0.46
    "coordination 2": 0.06
    "coordination 3": 0.37
    "coordination 4": 0.28
    "coordination 6": 0.06
    "coordination 9": 0.1
    "coordination_after_particle 2": 0.1
    "coordination_after_particle 3": -0.35
    "coordination_after_particle 4": 0.14
    "coordination_after_particle 6": 0.35
    "counted_otherwise 1": 0.21
    "counted_plural 1": -0.21
    "date 1": 0.08
    "demonstrative 1": -0.13
    "demonstrative_of_time 1": -0.21
    "denial 1": 0.07
    "distant_adjective 1": -0.52
    "distant_adjective 2": -0.2
    "distant_adjective 3": 0.73
    "distant_adjective 4": 0.51
    "distant_adjective 6": 0.24
    "exception 1": 0.06
    "first_of_teens 1": 0.16
    "inna_after_saying 2": -0.07
    "inna_after_saying 4": 0.07
    "inna_after_saying 9": -0.12
    "jussive 1": -0.09
    "late_demonstrative 1": 0.29
    "late_demonstrative 2": -0.23
    "late_noun_of_inna 2": -0.24
    "late_noun_of_inna 3": 0.05
    "late_noun_of_inna 4": 0.34
    "late_topic 1": -0.19
    "late_topic 3": 0.1
    "late_topic 4": 0.2
    "name_in_apposition 1": 0.09
    "name_in_apposition 2": 0.31
    "name_in_apposition 3": 0.07
    "name_in_apposition 4": 0.05
    "name_in_apposition 6": 0.14
    "noun_as_adjective 2": 0.15
    "noun_of_inna 1": -0.24
    "noun_of_inna 2": -0.09
    "object 2": -0.43
    "object 3": -0.12
    "object 4": 0.47
    "object 6": 0.38
    "object 9": -0.06
    "object_of_action 2": 0.26
    "object_of_action 4": 0.07
    "object_of_any_verb 1": 0.23
    "object_of_any_verb 2": 0.11
    "object_of_any_verb 3": 0.17
    "object_of_any_verb 4": 0.08
    "object_of_any_verb 6": -0.36
    "perfect_after_particle 1": -0.52
    "perfect_after_particle 2": 0.29
    "phrase_as_predicate 1": -0.6
    "phrase_as_predicate 2": 0.17
    "phrase_as_predicate 3": 0.47
    "phrase_as_predicate 4": -0.07
    "predicate 1": -0.43
    "predicate 2": 0.15
    "predicate 3": 0.35
    "predicate 4": 0.19
    "predicate 6": 0.27
    "predicate_of_inna 1": -0.34
    "predicate_of_inna 2": 0.34
    "predicate_of_inna 3": 0.08
    "predicate_of_inna 4": -0.17
    "predicate_of_inna 6": -0.08
    "predicate_of_inna 9": 0.13
    "predicate_of_kana 1": -0.32
    "predicate_of_kana 2": 0.23
    "predicate_of_kana 3": 0.19
    "predicate_of_kana 4": -0.06
    "predicate_of_kana 6": -0.06
    "predicate_of_kana 9": 0.34
    "preposition 1": -0.21
    "preposition 2": -0.07
    "preposition_with_clause 1": 0.06
    "prohibition 1": 0.19
    "qualifier 1": -0.2
    "qualifier 2": 0.53
    "qualifier 3": -0.11
    "qualifier 4": 0.09
    "relative 1": -0.56
    "relative 2": -0.14
    "relative 4": 0.34
    "relative 6": 0.36
    "relative 9": 0.14
    "relative_as_subject 1": 0.16
    "same_subject 3": 0.18
    "same_subject 4": -0.08
    "same_subject 6": 0.23
    "second_object 1": 0.17
    "second_object 3": -0.09
    "second_object 4": -0.06
    "second_object 6": 0.08
    "second_object 9": -0.07
    "shared_genitive 1": 0.12
    "specification 1": 0.07
    "subject 1": -0.32
    "subject 2": -0.54
    "subject 3": 0.69
    "subject 4": 0.92
    "subject 6": 0.48
    "subject 9": 0.42
    "subject_after_object 2": -0.13
    "subject_after_object 3": 0.36
    "subject_before 1": -0.47
    "subject_before 3": 0.23
    "subject_before 4": 0.14
    "subject_before 6": 0.47
    "subject_before 9": -0.2
    "subject_in_inna 1": -0.22
    "subject_in_inna 2": 0.16
    "subject_in_inna 3": 0.07
    "subject_in_inna 4": 0.07
    "subject_of_masculine_verb 1": 0.26
    "subject_of_masculine_verb 2": 0.09
    "subject_of_masculine_verb 3": -0.07
    "subjunctive 1": -0.28
    "teens 1": -0.14
    "title_in_apposition 1": 0.1
    "title_in_apposition 2": 0.3
    "title_in_apposition 3": -0.17
    "title_in_apposition 4": 0.09
    "title_in_apposition 6": -0.17
    "verb_as_predicate 2": -0.26
    "verb_as_predicate 3": 0.09
    "verb_as_predicate 6": 0.14
    "vocative 1": -0.05
    "without 1": -0.07
  "edit":
    "alef_maqsura": -1.04
    "alef_maqsura accepted": -0.88
    "alef_maqsura rare": 0.08
    "alef_maqsura spelling": -0.24
    "bare_seat": -0.09
    "bare_seat accepted": -0.23
    "bare_seat rare": 0.18
    "bare_seat spelling": -0.04
    "broken_plural": 1.13
    "broken_plural rare": -0.13
    "broken_plural spelling": 1.26
    "deverbal_noun": -0.1
    "deverbal_noun spelling": -0.09
    "dots": 0.55
    "dots rare": 0.04
    "dots spelling": 0.51
    "final_a": 0.14
    "final_a accepted": 0.24
    "final_a rare": 0.17
    "final_a spelling": -0.28
    "ha_for_ta_marbuta": -0.63
    "ha_for_ta_marbuta accepted": -0.38
    "ha_for_ta_marbuta rare": -0.58
    "ha_for_ta_marbuta spelling": 0.33
    "hamza_beside_seat": -0.32
    "hamza_beside_seat spelling": -0.33
    "hamza_on_alef": 0.57
    "hamza_on_alef accepted": -0.23
    "hamza_on_alef rare": 0.71
    "hamza_on_alef spelling": 0.09
    "hamza_on_long_vowel": -0.14
    "hamza_on_long_vowel accepted": 0.02
    "hamza_on_long_vowel spelling": -0.17
    "hamza_seat": -0.28
    "hamza_seat accepted": -0.17
    "hamza_seat rare": 0.04
    "hamza_seat spelling": -0.15
    "held_key": -0.03
    "held_key rare": -0.1
    "held_key spelling": 0.07
    "hidden_lost_space": 0.13
    "hidden_lost_space rare": -0.4
    "hidden_lost_space spelling": 0.52
    "insertion": 0.62
    "insertion rare": 0.17
    "insertion spelling": 0.45
    "joined_particle": 1.06
    "joined_particle accepted": -0.08
    "joined_particle rare": 0.62
    "joined_particle spelling": 0.52
    "joined_phrase": -0.79
    "joined_phrase accepted": -0.78
    "lost_space": 1.27
    "lost_space rare": 0.74
    "lost_space spelling": 0.53
    "missing_consonant": 0.39
    "missing_consonant rare": 0.44
    "missing_consonant spelling": -0.05
    "missing_final_hamza": -0.36
    "missing_final_hamza accepted": -0.6
    "missing_final_hamza rare": 0.3
    "missing_final_hamza spelling": -0.06
    "missing_hamza": 0.19
    "missing_hamza accepted": -0.13
    "missing_hamza rare": 0.4
    "missing_hamza spelling": -0.09
    "missing_long_vowel": 0.02
    "missing_long_vowel rare": -0.38
    "missing_long_vowel spelling": 0.41
    "missing_silent_alef": -0.34
    "missing_silent_alef accepted": 0.02
    "missing_silent_alef rare": -0.03
    "missing_silent_alef spelling": -0.33
    "needless_hamza": 0.8
    "needless_hamza accepted": 0.14
    "needless_hamza rare": 0.27
    "needless_hamza spelling": 0.39
    "needless_long_vowel": 0.17
    "needless_long_vowel rare": -0.17
    "needless_long_vowel spelling": 0.34
    "needless_mark": 0.07
    "needless_mark spelling": 0.07
    "needless_silent_alef": -0.27
    "needless_silent_alef accepted": -0.4
    "needless_silent_alef rare": -0.04
    "needless_silent_alef spelling": 0.18
    "neighbouring_key": 0.18
    "neighbouring_key rare": -0.08
    "neighbouring_key spelling": 0.26
    "nunation_as_nun": 0.02
    "nunation_as_nun accepted": 0.39
    "nunation_as_nun rare": -0.04
    "nunation_as_nun spelling": -0.33
    "nunation_opens_ta_marbuta": 0.88
    "nunation_opens_ta_marbuta accepted": 0.79
    "nunation_opens_ta_marbuta spelling": 0.08
    "sound_alike": 0.84
    "sound_alike accepted": 1.44
    "sound_alike rare": -0.85
    "sound_alike spelling": 0.24
    "sound_plural": 0.57
    "sound_plural rare": 0.14
    "sound_plural spelling": 0.43
    "substitution": 0.99
    "substitution rare": 0.69
    "substitution spelling": 0.3
    "ta_marbuta": 0.35
    "ta_marbuta accepted": 0.65
    "ta_marbuta rare": 0.24
    "ta_marbuta spelling": -0.54
    "transposition": -0.07
    "transposition rare": 0.23
    "transposition spelling": -0.31
    "verb_vowel": -0.6
    "verb_vowel rare": -0.28
    "verb_vowel spelling": -0.32
    "written_dagger_alef": 0.93
    "written_dagger_alef accepted": 0.62
    "written_dagger_alef spelling": 0.32
    "wrong_mark": 0.05
    "wrong_mark spelling": 0.04
    "wrong_vowel": -1.22
    "wrong_vowel rare": -0.07
    "wrong_vowel spelling": -1.15
  "edit from":
    "alef_maqsura accepted ADJ/none": -0.44
    "alef_maqsura accepted NOUN/none": 0.19
    "alef_maqsura accepted PROPN/none": -0.22
    "alef_maqsura accepted VERB/PRON": -0.04
    "alef_maqsura accepted VERB/none": -0.21
    "alef_maqsura accepted guess/none": -0.02
    "alef_maqsura accepted إِلَى/none/PRON": -0.54
    "alef_maqsura accepted عَلَى/CCONJ/PRON": -0.02
    "alef_maqsura accepted عَلَى/CCONJ/none": 0.02
    "alef_maqsura accepted عَلَى/none/PRON": -0.17
    "alef_maqsura accepted لَدَى/none/PRON": 0.56
    "alef_maqsura rare NOUN/none": -0.1
    "alef_maqsura rare VERB/none": 0.18
    "alef_maqsura spelling guess/none": -0.24
    "bare_seat accepted NOUN/none": 0.02
    "bare_seat accepted VERB/none": -0.26
    "bare_seat rare VERB/none": 0.11
    "bare_seat rare guess/none": 0.07
    "bare_seat spelling guess/none": -0.04
    "final_a accepted ADJ/none": -0.54
    "final_a accepted ADV/none": 0.04
    "final_a accepted NOUN/none": 0.31
    "final_a accepted NUM/none": 0.05
    "final_a accepted PROPN/none": 0.02
    "final_a accepted VERB/none": -0.02
    "final_a accepted إِلَّا/none/none": 0.37
    "final_a rare VERB/none": -0.03
    "final_a rare guess/none": 0.2
    "final_a spelling guess/none": -0.28
    "ha_for_ta_marbuta accepted ADJ/PRON": -0.38
    "ha_for_ta_marbuta accepted NOUN/PRON": -0.84
    "ha_for_ta_marbuta accepted NOUN/none": 0.76
    "ha_for_ta_marbuta accepted NUM/PRON": -0.05
    "ha_for_ta_marbuta accepted VERB/PRON": 0.08
    "ha_for_ta_marbuta accepted X/none": 0.02
    "ha_for_ta_marbuta accepted بَعْدَ/none/PRON": 0.04
    "ha_for_ta_marbuta rare ADJ/PRON": 0.16
    "ha_for_ta_marbuta rare NOUN/PRON": -0.33
    "ha_for_ta_marbuta rare VERB/PRON": -0.19
    "ha_for_ta_marbuta rare VERB/none": 0.03
    "ha_for_ta_marbuta rare guess/none": -0.26
    "ha_for_ta_marbuta spelling guess/none": 0.33
    "hamza_on_alef accepted ADJ/none": 0.14
    "hamza_on_alef accepted NOUN/PRON": 0.06
    "hamza_on_alef accepted NOUN/none": 0.14
    "hamza_on_alef accepted PROPN/none": 0.15
    "hamza_on_alef accepted VERB/none": -1.04
    "hamza_on_alef accepted X/none": 0.31
    "hamza_on_alef rare VERB/none": -0.28
    "hamza_on_alef rare guess/none": 0.99
    "hamza_on_alef spelling guess/none": 0.09
    "hamza_on_long_vowel accepted VERB/none": 0.02
    "hamza_on_long_vowel spelling guess/none": -0.17
    "hamza_seat accepted ADJ/none": 0.11
    "hamza_seat accepted NOUN/PRON": 0.33
    "hamza_seat accepted NOUN/none": 0.75
    "hamza_seat accepted PROPN/none": 0.1
    "hamza_seat accepted VERB/PRON": 0.13
    "hamza_seat accepted VERB/none": -0.85
    "hamza_seat accepted X/none": 0.41
    "hamza_seat accepted أَلَا/none/none": -0.31
    "hamza_seat accepted أَمَّا/none/none": 0.09
    "hamza_seat accepted أَنَّ/CCONJ/none": 0.13
    "hamza_seat accepted أَنَّ/none/PRON": -0.56
    "hamza_seat accepted أَنَّ/none/none": -0.9
    "hamza_seat accepted أَنْ/CCONJ/none": -0.59
    "hamza_seat accepted إِمَّا/CCONJ/none": 0.2
    "hamza_seat accepted إِمَّا/none/none": 0.17
    "hamza_seat accepted إِنَّ/CCONJ/PRON": -0.18
    "hamza_seat accepted إِنَّ/none/PRON": 0.07
    "hamza_seat accepted إِنْ/none/none": 0.69
    "hamza_seat rare NOUN/none": -0.04
    "hamza_seat rare VERB/none": 0.16
    "hamza_seat rare guess/none": -0.08
    "hamza_seat spelling guess/none": -0.15
    "joined_particle accepted ADV/none": 0.86
    "joined_particle accepted NOUN/PRON": 0.02
    "joined_particle accepted NOUN/none": -0.23
    "joined_particle accepted لَاسِيَّمَا/CCONJ/none": -0.49
    "joined_particle accepted مَاهُوَ/none/none": -0.29
    "joined_particle accepted مَاهِيَ/CCONJ/none": 0.23
    "joined_particle accepted مَاهِيَ/none/none": -0.19
    "joined_particle rare VERB/none": 0.55
    "joined_particle rare guess/none": 0.07
    "joined_particle spelling guess/none": 0.52
    "joined_phrase accepted لَابُدَّ/none/none": -0.78
    "missing_final_hamza accepted NOUN/none": -0.97
    "missing_final_hamza accepted NUM/none": 0.28
    "missing_final_hamza accepted VERB/none": 0.09
    "missing_final_hamza rare VERB/none": 0.28
    "missing_final_hamza spelling guess/none": -0.06
    "missing_hamza accepted ADJ/none": 0.17
    "missing_hamza accepted NOUN/PRON": 0.2
    "missing_hamza accepted NOUN/none": 0.47
    "missing_hamza accepted NUM/none": 0.28
    "missing_hamza accepted PROPN/none": 0.66
    "missing_hamza accepted VERB/PRON": 0.09
    "missing_hamza accepted VERB/none": -1.62
    "missing_hamza accepted الْ/none/none": -0.39
    "missing_hamza rare ADJ/none": -0.13
    "missing_hamza rare VERB/PRON": -0.36
    "missing_hamza rare VERB/none": 0.61
    "missing_hamza rare guess/none": 0.29
    "missing_hamza spelling guess/none": -0.09
    "missing_silent_alef accepted ADJ/none": 0.35
    "missing_silent_alef accepted NOUN/none": -0.35
    "missing_silent_alef accepted VERB/none": 0.02
    "missing_silent_alef rare NOUN/none": -0.02
    "missing_silent_alef rare VERB/none": -0.07
    "missing_silent_alef rare guess/none": 0.06
    "missing_silent_alef spelling guess/none": -0.33
    "needless_hamza accepted NOUN/PRON": 0.03
    "needless_hamza accepted NOUN/none": 0.06
    "needless_hamza accepted PROPN/none": 0.04
    "needless_hamza accepted VERB/PRON": -0.18
    "needless_hamza accepted VERB/none": 0.14
    "needless_hamza accepted كَأَنَّ/none/PRON": 0.03
    "needless_hamza rare PROPN/none": 0.02
    "needless_hamza rare guess/none": 0.25
    "needless_hamza spelling guess/none": 0.39
    "needless_silent_alef accepted VERB/none": -0.42
    "needless_silent_alef rare VERB/none": -0.04
    "needless_silent_alef spelling guess/none": 0.18
    "nunation_as_nun accepted ADJ/none": 0.32
    "nunation_as_nun accepted NOUN/PRON": 0.22
    "nunation_as_nun accepted NOUN/none": 0.19
    "nunation_as_nun accepted PROPN/none": 0.44
    "nunation_as_nun accepted VERB/none": -0.81
    "nunation_as_nun accepted مَنْ/ADP/none": 0.03
    "nunation_as_nun rare PROPN/none": -0.02
    "nunation_as_nun rare VERB/none": 0.17
    "nunation_as_nun rare guess/none": -0.18
    "nunation_as_nun spelling guess/none": -0.33
    "nunation_opens_ta_marbuta accepted ADJ/none": 0.28
    "nunation_opens_ta_marbuta accepted NOUN/none": 0.51
    "nunation_opens_ta_marbuta spelling guess/none": 0.08
    "sound_alike accepted ADJ/none": 0.28
    "sound_alike accepted NOUN/PRON": 0.42
    "sound_alike accepted NOUN/none": 0.76
    "sound_alike accepted VERB/PRON": 0.2
    "sound_alike accepted VERB/none": -0.45
    "sound_alike accepted X/none": 0.09
    "sound_alike accepted أَمَّا/CCONJ/none": 0.05
    "sound_alike accepted أَمَّا/none/none": 0.07
    "sound_alike rare NOUN/none": -0.4
    "sound_alike rare VERB/none": -0.48
    "sound_alike rare guess/none": 0.03
    "sound_alike spelling guess/none": 0.24
    "ta_marbuta accepted ADJ/none": 0.06
    "ta_marbuta accepted NOUN/none": 0.17
    "ta_marbuta accepted VERB/none": 0.42
    "ta_marbuta rare VERB/none": -0.02
    "ta_marbuta rare guess/none": 0.26
    "ta_marbuta spelling guess/none": -0.54
    "written_dagger_alef accepted ADJ/none": 0.62
    "written_dagger_alef rare NOUN/PRON": -0.24
    "written_dagger_alef rare VERB/none": -0.14
    "written_dagger_alef rare guess/none": 0.36
    "written_dagger_alef spelling guess/none": 0.32
  "edit letters":
    "accepted -  ": -0.86
    "accepted - ء": -0.6
    "accepted - ا": 0.02
    "accepted ء أ": -0.16
    "accepted ء ئ": -0.47
    "accepted آ أ": -0.04
    "accepted آ إ": 0.19
    "accepted آ ا": -0.02
    "accepted أ ء": 0.05
    "accepted أ آ": -0.45
    "accepted أ ؤ": -1.47
    "accepted أ إ": -1.26
    "accepted أ ئ": 0.02
    "accepted أ ا": 0.15
    "accepted أ اء": 0.02
    "accepted ؤ أ": 0.99
    "accepted ؤ ئ": 0.13
    "accepted ؤ و": 0.08
    "accepted إ آ": 0.06
    "accepted إ أ": 1.57
    "accepted ئ ء": 0.13
    "accepted ئ أ": 0.11
    "accepted ئ ؤ": 0.2
    "accepted ا -": 0.22
    "accepted ا آ": -0.66
    "accepted ا أ": 0.37
    "accepted ا إ": 0.16
    "accepted ا ة": 0.75
    "accepted ا ى": -0.06
    "accepted ة ت": 0.18
    "accepted ة ه": 0.17
    "accepted ت ة": 0.31
    "accepted ت ث": 0.02
    "accepted ت ط": -0.18
    "accepted تا ة": 0.79
    "accepted ث ت": 0.08
    "accepted ث س": 0.1
    "accepted ح ه": 0.36
    "accepted د ذ": 0.02
    "accepted د ض": 0.07
    "accepted ذ د": 0.26
    "accepted س ث": 0.06
    "accepted س ص": 0.21
    "accepted ص س": 0.12
    "accepted ض د": 0.24
    "accepted ض ظ": -1.32
    "accepted ظ ض": -0.35
    "accepted غ ج": 0.35
    "accepted غ ق": 0.24
    "accepted ق غ": 0.07
    "accepted ق ك": 0.05
    "accepted ك ق": 0.02
    "accepted م ن": 0.83
    "accepted ن -": 1.56
    "accepted ن ا": -1.18
    "accepted ه ة": -0.38
    "accepted ه ح": 0.14
    "accepted و ؤ": -0.49
    "accepted ى ا": -0.69
    "accepted ى ة": 0.25
    "accepted ى ي": -0.4
    "accepted ي ئ": 0.17
    "accepted ي ى": -0.48
    "rare -  ": 0.97
    "rare - ء": -0.17
    "rare - ئ": -0.21
    "rare - ا": 0.02
    "rare - ة": 0.04
    "rare - ت": 0.08
    "rare - ج": 0.03
    "rare - د": 0.28
    "rare - ر": 0.02
    "rare - ك": 0.02
    "rare - ل": 0.15
    "rare - ن": 0.16
    "rare - ه": 0.04
    "rare - و": -0.2
    "rare - ى": 0.04
    "rare - ي": -0.26
    "rare - َة": 0.07
    "rare آ أ": 0.58
    "rare آ إ": 0.05
    "rare آ ا": 0.04
    "rare أ ؤ": -0.07
    "rare أ إ": -0.11
    "rare أ ا": 0.03
    "rare إ آ": 0.09
    "rare إ ا": 0.2
    "rare ئ ء": 0.21
    "rare ئ ق": 0.19
    "rare ا -": 0.32
    "rare ا آ": 0.23
    "rare ا أ": -0.32
    "rare ا إ": 0.48
    "rare ا ة": 0.11
    "rare ا ت": 0.03
    "rare ا ل": -0.49
    "rare ا و": 0.04
    "rare ا ى": -0.11
    "rare اري ر": 0.04
    "rare ان نا": 0.09
    "rare ب -": -0.6
    "rare ب ن": 0.03
    "rare ة ا": 0.09
    "rare ة ت": -0.16
    "rare ة ه": 0.16
    "rare ت -": 0.3
    "rare ت ب": 0.23
    "rare ت ة": 0.24
    "rare تقضية قضاء": 0.05
    "rare ث أ": 0.04
    "rare ث ب": 0.05
    "rare ث ت": 0.14
    "rare ث س": 0.03
    "rare ج خ": 0.02
    "rare ح ك": 0.09
    "rare د -": 0.24
    "rare د ذ": -0.37
    "rare د ك": 0.02
    "rare دين ود": 0.02
    "rare ذ د": 0.09
    "rare ذ ز": 0.02
    "rare ذل لذ": 0.31
    "rare ري ئر": 0.05
    "rare ز د": 0.03
    "rare س -": 0.34
    "rare س ي": 0.33
    "rare ش -": 0.03
    "rare ش ك": 0.02
    "rare ص س": -0.15
    "rare صعدين أصعدة": 0.09
    "rare صو وص": 0.07
    "rare ض ظ": -0.51
    "rare ظ ذ": 0.02
    "rare ظ ز": 0.03
    "rare ظ ض": -0.43
    "rare ف -": 0.02
    "rare ق ث": 0.03
    "rare ك ف": 0.22
    "rare ك ق": 0.02
    "rare ك ه": 0.06
    "rare كو وك": 0.03
    "rare ل -": -0.21
    "rare لع عل": -0.38
    "rare م -": 0.02
    "rare م ن": 0.03
    "rare ن -": 1.07
    "rare ن ا": -1.07
    "rare ه -": -0.33
    "rare ه ة": -0.58
    "rare ه ح": 0.02
    "rare ه ف": 0.04
    "rare و -": -0.58
    "rare و ؤ": 0.07
    "rare وه هو": 0.07
    "rare ى ئ": 0.11
    "rare ى ا": 0.07
    "rare ى ي": -0.44
    "rare ي -": 0.04
    "rare ي ا": 0.02
    "rare ي ب": 0.04
    "rare ي ذ": 0.03
    "rare ي ن": -0.38
    "rare ي و": 0.07
    "rare ين -": 0.04
    "rare ًا َةً": 0.02
    "rare َ ُ": 0.05
    "rare َ ِ": -0.09
    "rare ُ َ": 0.02
    "rare ِ َ": 0.03
    "spelling -  ": 1.56
    "spelling - ء": -0.06
    "spelling - أ": -0.16
    "spelling - إ": 0.72
    "spelling - ا": 0.12
    "spelling - ب": 0.02
    "spelling - ة": -0.52
    "spelling - ت": -0.67
    "spelling - ج": 0.22
    "spelling - ح": -0.17
    "spelling - خ": 0.12
    "spelling - د": -0.33
    "spelling - ذ": -0.16
    "spelling - ر": -0.47
    "spelling - س": 0.02
    "spelling - ص": 0.14
    "spelling - ع": 0.35
    "spelling - ف": 0.08
    "spelling - ق": 0.14
    "spelling - ك": 0.17
    "spelling - ل": -0.05
    "spelling - م": -0.19
    "spelling - ن": 0.07
    "spelling - ه": 0.23
    "spelling - و": 0.15
    "spelling - ى": 0.05
    "spelling - ي": -0.24
    "spelling ء -": -0.44
    "spelling ء أ": -0.12
    "spelling ء ؤ": 0.06
    "spelling ء ئ": -0.47
    "spelling آ -": 0.07
    "spelling آ أ": 0.76
    "spelling آ ا": -0.02
    "spelling آ ت": 0.04
    "spelling آ ع": 0.08
    "spelling أ -": 0.22
    "spelling أ آ": -0.69
    "spelling أ ؤ": 0.04
    "spelling أ إ": 0.13
    "spelling أ ئ": -0.02
    "spelling أ ا": 0.29
    "spelling أعا ع": 0.13
    "spelling أعام عمائ": 0.03
    "spelling أعام معامي": 0.04
    "spelling أقرا قوار": 0.12
    "spelling ؤ أ": 0.06
    "spelling ؤ ئ": 0.11
    "spelling ؤ ن": 0.02
    "spelling ؤ و": -0.11
    "spelling إ -": 0.17
    "spelling إ أ": 0.15
    "spelling إ ا": 0.12
    "spelling إ ى": 0.02
    "spelling ئ -": -0.6
    "spelling ئ ء": -0.25
    "spelling ئ أ": -0.34
    "spelling ئ ؤ": -0.09
    "spelling ئ ق": -0.18
    "spelling ئ م": 0.08
    "spelling ئ ي": 0.14
    "spelling ئ يء": -0.17
    "spelling ئِ -": 0.14
    "spelling ا -": -0.15
    "spelling ا آ": 0.13
    "spelling ا إ": -0.22
    "spelling ا ئ": -0.27
    "spelling ا ة": 0.06
    "spelling ا ت": 0.19
    "spelling ا ر": 0.05
    "spelling ا ل": -0.48
    "spelling ا م": 0.03
    "spelling ا و": 0.04
    "spelling ا ى": -0.07
    "spelling اب باء": 0.07
    "spelling ات -": 0.14
    "spelling ات تا": 0.03
    "spelling اج جا": 0.1
    "spelling ار را": 0.03
    "spelling الين ل": 0.12
    "spelling ام ما": -0.22
    "spelling ان نا": 0.03
    "spelling اه ها": -0.24
    "spelling او -": 0.21
    "spelling او وا": -0.07
    "spelling اي -": 0.03
    "spelling اي يا": -0.15
    "spelling ايلي ل": 0.02
    "spelling ب -": 0.11
    "spelling ب ا": 0.11
    "spelling ب ت": 0.03
    "spelling ب ط": 0.11
    "spelling ب ع": 0.06
    "spelling ب ل": 0.61
    "spelling ب ن": 0.14
    "spelling ب ي": 0.32
    "spelling بحوثات أبحاث": 0.26
    "spelling بط طب": 0.36
    "spelling ة -": 0.07
    "spelling ة ا": 0.09
    "spelling ة ت": -0.06
    "spelling ة ه": -0.21
    "spelling ة ى": -0.41
    "spelling ت -": -0.05
    "spelling ت ا": 0.06
    "spelling ت ب": 0.39
    "spelling ت ة": -0.28
    "spelling ت ث": -0.24
    "spelling ت د": 0.06
    "spelling ت ر": 0.17
    "spelling ت س": 0.31
    "spelling ت ط": 0.05
    "spelling ت ع": -0.07
    "spelling ت ك": 0.02
    "spelling ت م": 0.02
    "spelling ت ي": 0.5
    "spelling تآث آثا": 0.03
    "spelling تآثي آثا": 0.07
    "spelling تا ة": 0.08
    "spelling تش شتا": 0.1
    "spelling تشاجرة أشجار": 0.21
    "spelling تشاجرة شجر": 0.06
    "spelling تعزي ع": 0.02
    "spelling تعزيزة عز": 0.12
    "spelling تو وت": 0.13
    "spelling تواصي وص": 0.02
    "spelling تواصيل وصلات": 0.02
    "spelling توصا وص": 0.02
    "spelling توصا وصو": 0.16
    "spelling توصال صلة": 0.02
    "spelling ث -": 0.03
    "spelling ث ب": 0.02
    "spelling ث س": 0.05
    "spelling ث ك": 0.11
    "spelling ث ي": 0.06
    "spelling ج -": 0.25
    "spelling ج ت": 0.03
    "spelling ج ح": -0.02
    "spelling ج د": 0.03
    "spelling ج ض": 0.02
    "spelling جت تج": 0.09
    "spelling ح -": -0.48
    "spelling ح ء": -0.37
    "spelling ح ج": -0.02
    "spelling حا اح": -0.27
    "spelling حوالين أحوال": 0.26
    "spelling خ -": 0.06
    "spelling خ ر": 0.07
    "spelling د -": 0.05
    "spelling د ذ": 0.02
    "spelling ذ -": 0.02
    "spelling ذ ئ": -0.09
    "spelling ذ د": 0.29
    "spelling ذ ف": 0.07
    "spelling ذ ن": 0.02
    "spelling ذ و": 0.02
    "spelling ر -": -0.36
    "spelling ر ؤ": 0.04
    "spelling ر ا": 0.23
    "spelling ر ت": 0.02
    "spelling ر ث": 0.07
    "spelling ر ز": 0.03
    "spelling ر س": 0.18
    "spelling ر ل": 0.02
    "spelling ر م": 0.02
    "spelling ر ن": 0.02
    "spelling ر و": -0.61
    "spelling ر ى": 0.27
    "spelling را ار": -0.72
    "spelling رق قر": -0.19
    "spelling ري ير": 0.02
    "spelling ز -": -0.02
    "spelling س -": 0.43
    "spelling س ا": 0.02
    "spelling س ب": -0.64
    "spelling س ت": 0.03
    "spelling س ح": 0.19
    "spelling س ش": 0.13
    "spelling س ص": 0.02
    "spelling س ط": 0.06
    "spelling س ي": -0.46
    "spelling سم مس": 0.14
    "spelling ش -": 0.04
    "spelling ش ب": 0.03
    "spelling ش ت": 0.08
    "spelling ش س": 0.4
    "spelling شل لش": 0.02
    "spelling ص س": 0.1
    "spelling صا اص": -0.28
    "spelling ض -": 0.05
    "spelling ض ؤ": 0.02
    "spelling ض س": 0.02
    "spelling ض ص": 0.02
    "spelling ض ظ": -0.47
    "spelling ط ظ": -0.19
    "spelling ط ل": 0.11
    "spelling طو وط": 0.38
    "spelling ع -": 0.17
    "spelling ع ة": -0.22
    "spelling ع د": 0.03
    "spelling ع س": -0.87
    "spelling ع ك": 0.02
    "spelling ع ه": 0.05
    "spelling عا اع": 0.03
    "spelling عش شع": -0.07
    "spelling عشو أعشا": 0.03
    "spelling عل لع": 0.05
    "spelling غ -": 0.15
    "spelling غ ح": 0.02
    "spelling غ ر": 0.07
    "spelling غ س": 0.05
    "spelling غ ق": 0.05
    "spelling ف -": 0.29
    "spelling ف ر": 0.07
    "spelling ق -": 0.1
    "spelling ق ر": 0.09
    "spelling ق غ": 0.29
    "spelling ق ف": -0.64
    "spelling ق ك": 0.11
    "spelling ك -": -0.42
    "spelling ك د": 0.02
    "spelling ك ق": 0.11
    "spelling ك و": 0.05
    "spelling كت تك": -0.05
    "spelling كِ -": 0.05
    "spelling ل -": 0.09
    "spelling ل ا": -0.03
    "spelling ل ب": 0.03
    "spelling ل ر": 0.22
    "spelling ل م": 0.04
    "spelling ل ي": -0.2
    "spelling لا ال": 0.06
    "spelling لم مل": -0.13
    "spelling لْ -": 0.02
    "spelling م -": 0.92
    "spelling م ا": 0.26
    "spelling م ن": -0.13
    "spelling م و": 0.03
    "spelling م ي": 0.03
    "spelling ما ام": -0.67
    "spelling مه هم": 0.03
    "spelling مهامت هم": 0.06
    "spelling مهامت هموم": 0.04
    "spelling مو وم": 0.03
    "spelling ن -": 1.38
    "spelling ن ا": -1.69
    "spelling ن ب": 0.22
    "spelling ن ت": -0.34
    "spelling ن ج": 0.06
    "spelling ن ل": 0.02
    "spelling ن م": -0.3
    "spelling ن ي": 0.05
    "spelling نت تن": 0.1
    "spelling ه -": 0.15
    "spelling ه ا": 0.06
    "spelling ه ة": 0.33
    "spelling ه ت": 0.6
    "spelling ه ح": 0.1
    "spelling ه ر": 0.06
    "spelling ه ع": 0.03
    "spelling ه و": -0.43
    "spelling ه ي": 0.02
    "spelling هم مه": 0.5
    "spelling و -": 0.54
    "spelling و ؤ": -0.07
    "spelling و ا": 0.06
    "spelling و ة": 0.17
    "spelling و د": 0.09
    "spelling و ز": 0.02
    "spelling و ف": 0.06
    "spelling و م": -0.57
    "spelling و ي": -0.52
    "spelling وا -": 0.02
    "spelling وا او": 0.4
    "spelling واص صا": 0.02
    "spelling وبات ب": 0.24
    "spelling وحة اح": 0.09
    "spelling ى ا": -0.08
    "spelling ى ة": 0.13
    "spelling ى د": -0.33
    "spelling ى ي": -0.14
    "spelling ىء ئ": -0.32
    "spelling ي -": -0.44
    "spelling ي ئ": 0.03
    "spelling ي ب": -0.61
    "spelling ي ت": 0.34
    "spelling ي ع": 0.02
    "spelling ي ل": 0.08
    "spelling ي ن": -0.29
    "spelling ي و": 0.02
    "spelling ي ى": -0.1
    "spelling يا اي": -0.33
    "spelling يل لي": -0.16
    "spelling يم مي": -0.07
    "spelling ين ني": 0.02
    "spelling َ ُ": -0.16
    "spelling َ ِ": -0.5
    "spelling ُ ٍ": 0.02
    "spelling ُ َ": 0.02
    "spelling ُ ِ": -1.08
    "spelling ُ ْ": 0.02
    "spelling ِ َ": 0.53
    "spelling ِ ُ": 0.05
    "spelling ّ -": 0.07
  "edit to":
    "alef_maqsura ADJ/PRON": -0.54
    "alef_maqsura ADJ/none": 0.75
    "alef_maqsura NOUN/PRON": -0.02
    "alef_maqsura NOUN/none": -0.5
    "alef_maqsura NUM/none": 0.09
    "alef_maqsura PROPN/none": -0.3
    "alef_maqsura VERB/PRON": -0.06
    "alef_maqsura VERB/none": -0.1
    "alef_maqsura إِلَى/none/PRON": 0.03
    "alef_maqsura إِلَى/none/none": -0.63
    "alef_maqsura إِنَّ/none/PRON": -0.03
    "alef_maqsura الَّذِي/none/none": 0.13
    "alef_maqsura حَتَّى/CCONJ/none": 0.08
    "alef_maqsura عَلَى/CCONJ/none": -0.02
    "alef_maqsura عَلَى/none/none": -0.17
    "alef_maqsura لَدَى/none/none": 0.56
    "alef_maqsura مِنْ/none/PRON": -0.35
    "alef_maqsura هُوَ/none/none": 0.02
    "bare_seat ADJ/none": 0.09
    "bare_seat NOUN/PRON": 0.02
    "bare_seat NOUN/none": -0.1
    "bare_seat PROPN/none": 0.14
    "bare_seat VERB/PRON": 0.07
    "bare_seat VERB/none": -0.28
    "bare_seat أَوْ/none/none": -0.02
    "final_a ADJ/none": -0.02
    "final_a ADV/none": 0.16
    "final_a NOUN/none": 0.56
    "final_a VERB/PRON": 0.07
    "final_a VERB/none": -0.51
    "final_a أَنَا/none/none": 0.02
    "final_a إِذَا/none/none": -0.23
    "final_a إِلَى/none/none": 0.35
    "final_a بِ/none/PRON": 0.04
    "final_a عَلَى/none/none": -0.11
    "final_a لِذَا/none/none": -0.28
    "final_a مِنْ/none/PRON": 0.02
    "final_a هٰذَا/none/none": 0.05
    "ha_for_ta_marbuta ADJ/none": -0.55
    "ha_for_ta_marbuta NOUN/none": -0.13
    "ha_for_ta_marbuta NUM/none": -0.05
    "ha_for_ta_marbuta PROPN/none": -0.16
    "ha_for_ta_marbuta VERB/none": 0.22
    "ha_for_ta_marbuta ثَمَّةَ/none/none": 0.03
    "hamza_on_alef ADJ/none": -0.26
    "hamza_on_alef ADV/none": -0.13
    "hamza_on_alef NOUN/PRON": -0.18
    "hamza_on_alef NOUN/none": 0.36
    "hamza_on_alef PROPN/none": 0.36
    "hamza_on_alef VERB/none": 0.02
    "hamza_on_alef أَمَّا/none/none": -0.1
    "hamza_on_alef أَنَا/none/none": 0.11
    "hamza_on_alef أَنَّ/ADP/none": -0.03
    "hamza_on_alef أَوْ/none/none": -0.02
    "hamza_on_alef أَيْ/none/none": 0.29
    "hamza_on_alef إِمَّا/none/none": 0.04
    "hamza_on_alef إِنْ/none/none": 0.09
    "hamza_on_long_vowel NOUN/none": -0.25
    "hamza_on_long_vowel VERB/none": 0.12
    "hamza_seat ADJ/none": 1.22
    "hamza_seat NOUN/PRON": -0.35
    "hamza_seat NOUN/none": 0.09
    "hamza_seat PROPN/none": 0.27
    "hamza_seat VERB/PRON": 0.07
    "hamza_seat VERB/none": -0.77
    "hamza_seat أَمَّا/CCONJ/none": 0.2
    "hamza_seat أَمَّا/none/none": 0.17
    "hamza_seat أَنَا/none/none": 0.02
    "hamza_seat أَنَّ/ADP/PRON": -0.18
    "hamza_seat أَنَّ/CCONJ/PRON": -0.18
    "hamza_seat أَنَّ/none/PRON": 0.07
    "hamza_seat أَنَّ/none/none": 0.71
    "hamza_seat أَيْ/none/none": 0.25
    "hamza_seat إِذَا/CCONJ/none": 0.02
    "hamza_seat إِذَا/none/none": -0.03
    "hamza_seat إِلَّا/none/none": -0.31
    "hamza_seat إِمَّا/none/none": 0.09
    "hamza_seat إِنَّ/none/PRON": -0.56
    "hamza_seat إِنْ/CCONJ/none": -0.46
    "hamza_seat إِنْ/none/none": -0.9
    "hamza_seat لِأَنَّ/none/PRON": 0.24
    "joined_particle أَوْ/none/none": 0.86
    "joined_particle لَا/CCONJ/none": -0.42
    "joined_particle لَا/none/none": -0.62
    "joined_particle مَا/CCONJ/none": 0.58
    "joined_particle مَا/none/none": -0.45
    "joined_particle هُوَ/CCONJ/none": 0.21
    "joined_particle هُوَ/none/none": 0.87
    "joined_particle يَا/none/none": 0.03
    "joined_phrase لَا/none/none": -0.79
    "missing_final_hamza NOUN/none": -0.72
    "missing_final_hamza PROPN/none": 0.04
    "missing_final_hamza VERB/none": 0.09
    "missing_final_hamza أَثْنَاءَ/none/none": 0.28
    "missing_final_hamza وَرَاءَ/none/none": -0.05
    "missing_hamza ADJ/PRON": 0.26
    "missing_hamza ADJ/none": -0.74
    "missing_hamza ADV/none": -0.16
    "missing_hamza INTJ/none": -0.05
    "missing_hamza NOUN/PRON": -0.3
    "missing_hamza NOUN/none": -0.39
    "missing_hamza NUM/PRON": -0.04
    "missing_hamza NUM/none": 0.03
    "missing_hamza PROPN/none": -0.14
    "missing_hamza VERB/PRON": 0.13
    "missing_hamza VERB/none": -0.99
    "missing_hamza أَثْنَاءَ/none/none": 0.19
    "missing_hamza أَلَا/none/none": -0.09
    "missing_hamza أَمَّا/CCONJ/none": -0.02
    "missing_hamza أَنَا/CCONJ/none": -0.05
    "missing_hamza أَنَا/none/none": 0.92
    "missing_hamza أَنَّ/ADP/PRON": 0.14
    "missing_hamza أَنَّ/ADP/none": 0.17
    "missing_hamza أَنَّ/CCONJ/PRON": 0.3
    "missing_hamza أَنَّ/none/PRON": 0.39
    "missing_hamza أَنَّ/none/none": 0.56
    "missing_hamza أَنْ/ADP/none": 0.26
    "missing_hamza أَنْ/CCONJ/none": -0.07
    "missing_hamza أَنْتَ/CCONJ/none": 0.4
    "missing_hamza أَنْتَ/none/none": 0.18
    "missing_hamza أَوْ/none/none": -0.79
    "missing_hamza أَيْ/CCONJ/none": 0.14
    "missing_hamza أَيْ/none/none": -0.03
    "missing_hamza أَيْنَ/none/none": -0.34
    "missing_hamza أَيْنَمَا/none/none": -0.02
    "missing_hamza إِذَا/CCONJ/none": -0.19
    "missing_hamza إِذَا/none/none": 0.2
    "missing_hamza إِذْ/none/none": 0.27
    "missing_hamza إِلَامَ/none/none": 0.02
    "missing_hamza إِلَى/CCONJ/none": 0.03
    "missing_hamza إِلَى/none/PRON": 0.67
    "missing_hamza إِلَى/none/none": 0.61
    "missing_hamza إِلَّا/CCONJ/none": -0.03
    "missing_hamza إِلَّا/none/none": 0.7
    "missing_hamza إِمَّا/CCONJ/none": -0.26
    "missing_hamza إِمَّا/none/none": -1.01
    "missing_hamza إِنَّ/CCONJ/PRON": -0.68
    "missing_hamza إِنَّ/none/PRON": -0.13
    "missing_hamza إِنْ/CCONJ/none": -0.04
    "missing_hamza إِنْ/none/none": -0.26
    "missing_hamza كَمَا/none/none": -0.2
    "missing_hamza لِ/none/PRON": 0.03
    "missing_hamza لِأَنَّ/CCONJ/none": 0.38
    "missing_hamza لِأَنَّ/PART/PRON": 0.08
    "missing_hamza لِأَنَّ/none/PRON": -0.33
    "missing_hamza لِأَنَّ/none/none": 0.4
    "missing_hamza مَا/none/none": 0.02
    "missing_silent_alef NOUN/none": -0.44
    "missing_silent_alef PROPN/none": 0.04
    "missing_silent_alef VERB/none": 0.03
    "missing_silent_alef يَا/none/none": 0.03
    "needless_hamza ADJ/none": -0.76
    "needless_hamza ADV/none": 0.18
    "needless_hamza NOUN/PRON": 0.18
    "needless_hamza NOUN/none": -0.3
    "needless_hamza NUM/none": 0.44
    "needless_hamza PROPN/none": 0.03
    "needless_hamza VERB/PRON": -0.15
    "needless_hamza VERB/none": 0.23
    "needless_hamza أَلَا/none/none": 0.22
    "needless_hamza إِلَامَ/none/none": 0.02
    "needless_hamza إِلَّا/none/none": 0.19
    "needless_hamza الْ/none/none": 0.04
    "needless_hamza بِ/none/PRON": 0.07
    "needless_hamza لَا/none/none": 0.2
    "needless_hamza مَا/ADP/none": 0.1
    "needless_hamza يَا/none/none": 0.09
    "needless_silent_alef NOUN/none": 0.19
    "needless_silent_alef VERB/none": -0.42
    "needless_silent_alef هُوَ/CCONJ/none": -0.05
    "nunation_as_nun ADJ/none": -0.14
    "nunation_as_nun ADV/none": -0.08
    "nunation_as_nun NOUN/PRON": 0.22
    "nunation_as_nun NOUN/none": -0.92
    "nunation_as_nun PROPN/none": -0.02
    "nunation_as_nun VERB/none": 0.26
    "nunation_as_nun بِ/none/none": 0.04
    "nunation_as_nun فِي/none/PRON": 0.09
    "nunation_as_nun لَا/CCONJ/none": 0.14
    "nunation_as_nun لَا/none/none": 0.14
    "nunation_as_nun لَمْ/none/none": 0.02
    "nunation_as_nun لِمَاذَا/none/none": -0.02
    "nunation_as_nun مَاذَا/none/none": -0.09
    "nunation_as_nun مَعَ/none/PRON": 0.04
    "nunation_as_nun مَعَ/none/none": 0.33
    "nunation_opens_ta_marbuta ADJ/none": 0.28
    "nunation_opens_ta_marbuta NOUN/none": 0.59
    "sound_alike ADJ/none": 0.23
    "sound_alike NOUN/PRON": -0.12
    "sound_alike NOUN/none": 0.37
    "sound_alike NUM/none": -0.25
    "sound_alike PROPN/none": 0.05
    "sound_alike VERB/none": -0.83
    "sound_alike أَنَا/CCONJ/none": 0.11
    "sound_alike أَنَا/none/none": 0.3
    "sound_alike أَنَّ/none/none": 0.36
    "sound_alike إِنْ/none/none": 0.2
    "sound_alike ثَمَّةَ/none/none": 0.03
    "sound_alike قَدْ/none/none": 0.02
    "sound_alike هُوَ/none/none": 0.33
    "ta_marbuta ADJ/PRON": 0.03
    "ta_marbuta ADJ/none": 0.43
    "ta_marbuta NOUN/PRON": -0.08
    "ta_marbuta NOUN/none": -0.09
    "ta_marbuta NUM/none": -0.25
    "ta_marbuta PROPN/none": 0.21
    "ta_marbuta VERB/PRON": 0.23
    "ta_marbuta VERB/none": -0.08
    "ta_marbuta فِي/CCONJ/PRON": 0.05
    "ta_marbuta هٰذَا/none/none": -0.11
    "written_dagger_alef ذٰلِكَ/ADP/none": -0.2
    "written_dagger_alef ذٰلِكَ/CCONJ/none": -0.02
    "written_dagger_alef ذٰلِكَ/none/none": -0.1
    "written_dagger_alef لٰكِنَّ/CCONJ/PRON": 0.51
    "written_dagger_alef لٰكِنَّ/none/PRON": 0.02
    "written_dagger_alef لٰكِنْ/CCONJ/none": -0.13
    "written_dagger_alef هٰذَا/ADP/none": -0.25
    "written_dagger_alef هٰذَا/CCONJ/none": -0.06
    "written_dagger_alef هٰذَا/none/none": 0.67
    "written_dagger_alef هٰكَذَا/CCONJ/none": 0.29
    "written_dagger_alef هٰكَذَا/none/none": 0.21
  "inflection":
    "marked": 4.84
    "marked wrong_case": 0.74
    "marked wrong_gender": 3.08
    "marked wrong_mood": 0.81
    "marked wrong_number": 0.21
    "wrong_case": 1.7
    "wrong_case Acc Gen": 0.03
    "wrong_case Acc Nom": 0.36
    "wrong_case Gen Acc": 0.64
    "wrong_case Gen Nom": 0.66
    "wrong_case Nom Acc": -0.03
    "wrong_case Nom Gen": 0.04
    "wrong_gender": 2.77
    "wrong_gender Fem Masc": 1.42
    "wrong_gender Masc Fem": 1.35
    "wrong_mood": 0.78
    "wrong_mood Enr Ind": -0.31
    "wrong_mood Ind Jus": 0.77
    "wrong_mood Ind Sub": 0.35
    "wrong_mood Jus Ind": 0.42
    "wrong_mood Sub Ind": -0.44
    "wrong_number": 0.79
    "wrong_number Dual Plur": -0.48
    "wrong_number Dual Sing": 0.12
    "wrong_number Plur Sing": 0.1
    "wrong_number Sing Plur": 1.04
  "inflection after":
    "wrong_case Acc edge": -0.41
    "wrong_case Acc frame=impersonal": -0.18
    "wrong_case Acc frame=kana": -0.37
    "wrong_case Acc frame=measuring": 0.12
    "wrong_case Acc frame=passive": 0.1
    "wrong_case Acc frame=reporting": -1.04
    "wrong_case Acc frame=saying": -0.14
    "wrong_case Acc frame=seldom_transitive": 0.49
    "wrong_case Acc frame=takes_object": -0.45
    "wrong_case Acc frame=two_objects": -0.54
    "wrong_case Acc particle=colon": 0.06
    "wrong_case Acc particle=comma": 0.22
    "wrong_case Acc particle=number": 0.24
    "wrong_case Acc particle=quote": 0.21
    "wrong_case Acc particle=stop": 0.17
    "wrong_case Acc particle=tens": 0.3
    "wrong_case Acc particle=أَمَّا": -0.24
    "wrong_case Acc particle=أَنَا": 0.02
    "wrong_case Acc particle=أَنَّ": 0.16
    "wrong_case Acc particle=أَوْ": -0.07
    "wrong_case Acc particle=أَيْ": 0.04
    "wrong_case Acc particle=إِلَى": 0.04
    "wrong_case Acc particle=إِلَّا": 0.2
    "wrong_case Acc particle=إِمَّا": 0.05
    "wrong_case Acc particle=إِنَّ": 0.02
    "wrong_case Acc particle=الَّذِي": 0.02
    "wrong_case Acc particle=بَعْدَ": 0.04
    "wrong_case Acc particle=بِ": 0.48
    "wrong_case Acc particle=ثُمَّ": 0.02
    "wrong_case Acc particle=حَيْثُ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": 0.47
    "wrong_case Acc particle=عَلَى": -0.49
    "wrong_case Acc particle=عَنْ": 0.03
    "wrong_case Acc particle=عِنْدَ": 0.15
    "wrong_case Acc particle=فِي": 0.06
    "wrong_case Acc particle=قَدْ": 0.02
    "wrong_case Acc particle=كَمْ": -0.14
    "wrong_case Acc particle=لَا": 0.19
    "wrong_case Acc particle=لَدَى": -0.77
    "wrong_case Acc particle=لِ": -0.4
    "wrong_case Acc particle=لِأَنَّ": 0.16
    "wrong_case Acc particle=لٰكِنَّ": -0.03
    "wrong_case Acc particle=لٰكِنْ": 0.26
    "wrong_case Acc particle=مَاهُوَ": 0.02
    "wrong_case Acc particle=مَعَ": 0.07
    "wrong_case Acc particle=مِنْ": -0.32
    "wrong_case Acc particle=هُنَاكَ": -0.09
    "wrong_case Acc particle=هُنَالِكَ": 0.34
    "wrong_case Acc particle=هُوَ": -0.44
    "wrong_case Acc particle=هٰذَا": 0.36
    "wrong_case Acc particle=وَ": 0.02
    "wrong_case Acc particle=يَا": 0.3
    "wrong_case Acc role=action": -0.37
    "wrong_case Acc role=descriptive": -0.92
    "wrong_case Acc role=elative": -0.64
    "wrong_case Acc role=human": -1.26
    "wrong_case Acc role=kin": 0.2
    "wrong_case Acc role=manners": -0.05
    "wrong_case Acc role=ordinals": -0.45
    "wrong_case Acc role=qualifier": 0.3
    "wrong_case Acc role=quantifier": 0.46
    "wrong_case Acc role=times": -0.21
    "wrong_case Acc role=titles": -0.18
    "wrong_case Acc role=weekdays": 0.1
    "wrong_case Acc state=construct": 0.9
    "wrong_case Acc state=definite": 0.21
    "wrong_case Acc state=indefinite": -0.26
    "wrong_case Acc state=suffixed": -0.22
    "wrong_case Acc tag=adjective": 0.08
    "wrong_case Acc tag=adverb": 0.41
    "wrong_case Acc tag=coordinator": -0.03
    "wrong_case Acc tag=demonstrative": 0.83
    "wrong_case Acc tag=digits": 0.54
    "wrong_case Acc tag=imperative": 0.09
    "wrong_case Acc tag=imperfect": -0.88
    "wrong_case Acc tag=inna": 0.31
    "wrong_case Acc tag=kana": -0.37
    "wrong_case Acc tag=name": 0.03
    "wrong_case Acc tag=noun": 0.31
    "wrong_case Acc tag=numeral": 0.92
    "wrong_case Acc tag=perfect": -1.35
    "wrong_case Acc tag=preposition": -1.05
    "wrong_case Acc tag=pronoun": -0.39
    "wrong_case Acc tag=punctuation": 0.67
    "wrong_case Acc tag=relative": 0.02
    "wrong_case Gen edge": 0.39
    "wrong_case Gen frame=kana": 0.11
    "wrong_case Gen frame=measuring": 0.02
    "wrong_case Gen frame=passive": 0.27
    "wrong_case Gen frame=reporting": 0.09
    "wrong_case Gen frame=seldom_transitive": 0.18
    "wrong_case Gen frame=takes_object": -0.71
    "wrong_case Gen frame=two_objects": 0.04
    "wrong_case Gen particle=comma": 0.06
    "wrong_case Gen particle=quote": 0.36
    "wrong_case Gen particle=tens": 0.02
    "wrong_case Gen particle=أَيْ": -0.02
    "wrong_case Gen particle=إِلَى": -0.17
    "wrong_case Gen particle=إِلَّا": 0.02
    "wrong_case Gen particle=بِ": 0.05
    "wrong_case Gen particle=خِلَالَ": -0.46
    "wrong_case Gen particle=ضِدَّ": 0.02
    "wrong_case Gen particle=عَلَى": -0.39
    "wrong_case Gen particle=عَنْ": -0.04
    "wrong_case Gen particle=فِي": 0.54
    "wrong_case Gen particle=قَبْلَ": -0.02
    "wrong_case Gen particle=مَعَ": -0.25
    "wrong_case Gen particle=مِنْ": -0.03
    "wrong_case Gen particle=وَ": 0.04
    "wrong_case Gen role=action": 0.18
    "wrong_case Gen role=descriptive": -0.24
    "wrong_case Gen role=elative": 0.11
    "wrong_case Gen role=human": -0.09
    "wrong_case Gen role=manners": 0.03
    "wrong_case Gen role=qualifier": -0.15
    "wrong_case Gen role=quantifier": -0.29
    "wrong_case Gen role=thousands": -0.02
    "wrong_case Gen role=times": -0.42
    "wrong_case Gen role=titles": 0.08
    "wrong_case Gen role=weekdays": 0.28
    "wrong_case Gen state=definite": -0.06
    "wrong_case Gen state=indefinite": -0.19
    "wrong_case Gen state=suffixed": 0.26
    "wrong_case Gen tag=adjective": -0.36
    "wrong_case Gen tag=adverb": 0.03
    "wrong_case Gen tag=coordinator": 0.06
    "wrong_case Gen tag=digits": 0.02
    "wrong_case Gen tag=imperfect": 0.37
    "wrong_case Gen tag=kana": 0.11
    "wrong_case Gen tag=name": 0.14
    "wrong_case Gen tag=noun": -0.09
    "wrong_case Gen tag=numeral": 0.13
    "wrong_case Gen tag=perfect": -0.43
    "wrong_case Gen tag=preposition": -0.75
    "wrong_case Gen tag=punctuation": 0.42
    "wrong_case Nom edge": 1.1
    "wrong_case Nom frame=impersonal": -0.64
    "wrong_case Nom frame=kana": 0.32
    "wrong_case Nom frame=measuring": 0.27
    "wrong_case Nom frame=passive": -0.02
    "wrong_case Nom frame=reporting": 0.86
    "wrong_case Nom frame=seldom_transitive": -1.12
    "wrong_case Nom frame=takes_object": -0.26
    "wrong_case Nom frame=two_objects": 0.67
    "wrong_case Nom particle=colon": 0.05
    "wrong_case Nom particle=comma": 0.33
    "wrong_case Nom particle=quote": 0.12
    "wrong_case Nom particle=stop": 0.23
    "wrong_case Nom particle=أَنَّ": 0.07
    "wrong_case Nom particle=أَوْ": 0.13
    "wrong_case Nom particle=إِلَّا": -0.26
    "wrong_case Nom particle=إِنَّ": -0.02
    "wrong_case Nom particle=إِنْ": 0.02
    "wrong_case Nom particle=الَّذِي": 0.03
    "wrong_case Nom particle=بِ": 0.16
    "wrong_case Nom particle=ذٰلِكَ": -0.45
    "wrong_case Nom particle=عَلَى": 0.29
    "wrong_case Nom particle=عَنْ": 0.06
    "wrong_case Nom particle=عِنْدَ": 0.15
    "wrong_case Nom particle=فِي": 0.16
    "wrong_case Nom particle=قَبْلَ": 0.08
    "wrong_case Nom particle=كَأَنَّ": -0.15
    "wrong_case Nom particle=كَمْ": 0.02
    "wrong_case Nom particle=لَا": -1.31
    "wrong_case Nom particle=لَدَى": -0.27
    "wrong_case Nom particle=لِ": -0.41
    "wrong_case Nom particle=لٰكِنَّ": 0.09
    "wrong_case Nom particle=مِنْ": 0.12
    "wrong_case Nom particle=هُنَاكَ": -0.17
    "wrong_case Nom particle=هُوَ": 0.17
    "wrong_case Nom particle=هٰذَا": 0.09
    "wrong_case Nom particle=وَ": 0.04
    "wrong_case Nom role=action": 0.67
    "wrong_case Nom role=circumstances": 0.05
    "wrong_case Nom role=descriptive": -0.17
    "wrong_case Nom role=elative": 0.22
    "wrong_case Nom role=human": 0.72
    "wrong_case Nom role=kin": -0.12
    "wrong_case Nom role=manners": 0.49
    "wrong_case Nom role=ordinals": -0.29
    "wrong_case Nom role=qualifier": 0.02
    "wrong_case Nom role=quantifier": 0.08
    "wrong_case Nom role=times": 0.21
    "wrong_case Nom state=construct": 0.06
    "wrong_case Nom state=indefinite": 0.59
    "wrong_case Nom state=suffixed": -0.73
    "wrong_case Nom tag=adjective": 0.22
    "wrong_case Nom tag=adverb": 0.07
    "wrong_case Nom tag=coordinator": 0.17
    "wrong_case Nom tag=demonstrative": -0.36
    "wrong_case Nom tag=imperfect": 0.14
    "wrong_case Nom tag=kana": 0.32
    "wrong_case Nom tag=name": 0.37
    "wrong_case Nom tag=noun": -0.82
    "wrong_case Nom tag=numeral": 0.3
    "wrong_case Nom tag=perfect": -0.27
    "wrong_case Nom tag=preposition": 0.36
    "wrong_case Nom tag=pronoun": 0.18
    "wrong_case Nom tag=punctuation": 0.72
    "wrong_case Nom tag=relative": 0.03
    "wrong_gender Fem edge": -0.29
    "wrong_gender Fem frame=impersonal": 0.02
    "wrong_gender Fem frame=kana": -0.09
    "wrong_gender Fem frame=passive": -0.11
    "wrong_gender Fem frame=reporting": 0.09
    "wrong_gender Fem frame=saying": 0.02
    "wrong_gender Fem frame=seldom_transitive": 0.15
    "wrong_gender Fem frame=takes_object": 0.06
    "wrong_gender Fem frame=two_objects": 0.04
    "wrong_gender Fem particle=close": 0.04
    "wrong_gender Fem particle=colon": 0.11
    "wrong_gender Fem particle=comma": 0.23
    "wrong_gender Fem particle=quote": 0.08
    "wrong_gender Fem particle=stop": -0.22
    "wrong_gender Fem particle=أَنَا": 0.02
    "wrong_gender Fem particle=أَنْ": 0.04
    "wrong_gender Fem particle=أَنْتَ": 0.02
    "wrong_gender Fem particle=أَوْ": 0.22
    "wrong_gender Fem particle=أَيْ": 0.03
    "wrong_gender Fem particle=أَيْنَ": -0.58
    "wrong_gender Fem particle=إِذَا": 0.13
    "wrong_gender Fem particle=إِذْ": 0.03
    "wrong_gender Fem particle=إِلَى": 0.16
    "wrong_gender Fem particle=إِلَّا": 0.1
    "wrong_gender Fem particle=إِنَّ": 0.04
    "wrong_gender Fem particle=إِنْ": 0.11
    "wrong_gender Fem particle=الَّذِي": -0.14
    "wrong_gender Fem particle=بَلْ": 0.02
    "wrong_gender Fem particle=بَيْنَ": 0.12
    "wrong_gender Fem particle=بَيْنَمَا": -0.59
    "wrong_gender Fem particle=بِ": 0.04
    "wrong_gender Fem particle=ثُمَّ": 0.06
    "wrong_gender Fem particle=حَيْثُ": 0.21
    "wrong_gender Fem particle=خِلَالَ": 0.04
    "wrong_gender Fem particle=ذٰلِكَ": 0.29
    "wrong_gender Fem particle=رُبَّمَا": 0.04
    "wrong_gender Fem particle=سَوْفَ": 0.17
    "wrong_gender Fem particle=عَلَى": 0.17
    "wrong_gender Fem particle=عِنْدَمَا": 0.17
    "wrong_gender Fem particle=فِي": -0.48
    "wrong_gender Fem particle=قَدْ": -0.65
    "wrong_gender Fem particle=كَمَا": 0.12
    "wrong_gender Fem particle=كَيْ": -0.36
    "wrong_gender Fem particle=كَيْفَ": 0.07
    "wrong_gender Fem particle=كُلَّمَا": 0.02
    "wrong_gender Fem particle=لَا": 0.85
    "wrong_gender Fem particle=لَدَى": 0.03
    "wrong_gender Fem particle=لَمَّا": -0.52
    "wrong_gender Fem particle=لَمْ": 0.22
    "wrong_gender Fem particle=لَنْ": 0.31
    "wrong_gender Fem particle=لَوْ": -0.21
    "wrong_gender Fem particle=لِ": 0.05
    "wrong_gender Fem particle=لِأَنَّ": -0.33
    "wrong_gender Fem particle=لٰكِنَّ": -0.5
    "wrong_gender Fem particle=لٰكِنْ": 0.1
    "wrong_gender Fem particle=مَا": 0.38
    "wrong_gender Fem particle=مَعَ": -0.49
    "wrong_gender Fem particle=مَنْ": 0.06
    "wrong_gender Fem particle=مِمَّا": 0.34
    "wrong_gender Fem particle=مِنْ": 0.69
    "wrong_gender Fem particle=هُنَا": 0.05
    "wrong_gender Fem particle=هُنَاكَ": 0.43
    "wrong_gender Fem particle=هُوَ": 0.5
    "wrong_gender Fem particle=هٰذَا": 0.55
    "wrong_gender Fem particle=هٰكَذَا": 0.05
    "wrong_gender Fem particle=وَ": 0.09
    "wrong_gender Fem particle=يَا": 0.03
    "wrong_gender Fem role=action": 1.4
    "wrong_gender Fem role=circumstances": 0.06
    "wrong_gender Fem role=descriptive": -1
    "wrong_gender Fem role=elative": 0.09
    "wrong_gender Fem role=human": 0.78
    "wrong_gender Fem role=kin": 0.04
    "wrong_gender Fem role=manners": 0.52
    "wrong_gender Fem role=month": 0.55
    "wrong_gender Fem role=ordinals": 0.11
    "wrong_gender Fem role=places": 0.02
    "wrong_gender Fem role=qualifier": 0.26
    "wrong_gender Fem role=quantifier": 0.47
    "wrong_gender Fem role=thousands": 0.08
    "wrong_gender Fem role=times": 0.07
    "wrong_gender Fem role=titles": -0.16
    "wrong_gender Fem role=weekdays": 0.08
    "wrong_gender Fem state=construct": -0.47
    "wrong_gender Fem state=definite": -0.05
    "wrong_gender Fem state=indefinite": 0.56
    "wrong_gender Fem state=suffixed": -0.21
    "wrong_gender Fem tag=adjective": -0.76
    "wrong_gender Fem tag=adverb": -0.33
    "wrong_gender Fem tag=coordinator": 0.4
    "wrong_gender Fem tag=demonstrative": 0.84
    "wrong_gender Fem tag=free_relative": 0.44
    "wrong_gender Fem tag=imperative": 0.02
    "wrong_gender Fem tag=imperfect": 0.43
    "wrong_gender Fem tag=inna": -0.77
    "wrong_gender Fem tag=kana": -0.09
    "wrong_gender Fem tag=name": 0.63
    "wrong_gender Fem tag=noun": -0.94
    "wrong_gender Fem tag=numeral": 0.23
    "wrong_gender Fem tag=perfect": -0.08
    "wrong_gender Fem tag=preposition": 0.4
    "wrong_gender Fem tag=pronoun": 0.55
    "wrong_gender Fem tag=punctuation": 0.25
    "wrong_gender Fem tag=relative": -0.14
    "wrong_gender Masc edge": 0.17
    "wrong_gender Masc frame=kana": 0.43
    "wrong_gender Masc frame=measuring": 0.05
    "wrong_gender Masc frame=reporting": 0.41
    "wrong_gender Masc frame=seldom_transitive": 0.18
    "wrong_gender Masc frame=two_objects": 0.06
    "wrong_gender Masc particle=close": 0.04
    "wrong_gender Masc particle=colon": 0.02
    "wrong_gender Masc particle=comma": -1.1
    "wrong_gender Masc particle=quote": 0.08
    "wrong_gender Masc particle=stop": 0.41
    "wrong_gender Masc particle=year": 0.04
    "wrong_gender Masc particle=أَمَّا": 0.04
    "wrong_gender Masc particle=أَنَا": 0.05
    "wrong_gender Masc particle=أَنَّ": -0.67
    "wrong_gender Masc particle=أَنْ": 0.05
    "wrong_gender Masc particle=أَنْتَ": 0.04
    "wrong_gender Masc particle=أَوْ": 0.2
    "wrong_gender Masc particle=أَيْنَ": 0.02
    "wrong_gender Masc particle=إِذَا": 0.75
    "wrong_gender Masc particle=إِلَى": -0.22
    "wrong_gender Masc particle=إِنْ": 0.02
    "wrong_gender Masc particle=الَّذِي": 0.58
    "wrong_gender Masc particle=بِ": 0.42
    "wrong_gender Masc particle=ثُمَّ": 0.02
    "wrong_gender Masc particle=حَتَّى": -0.29
    "wrong_gender Masc particle=حَيْثُ": 0.15
    "wrong_gender Masc particle=خِلَالَ": 0.07
    "wrong_gender Masc particle=ذٰلِكَ": 0.11
    "wrong_gender Masc particle=رُبَّمَا": 0.05
    "wrong_gender Masc particle=سَوْفَ": 0.23
    "wrong_gender Masc particle=عَلَى": -0.16
    "wrong_gender Masc particle=عَنْ": 0.06
    "wrong_gender Masc particle=عِنْدَ": -0.37
    "wrong_gender Masc particle=عِنْدَمَا": 0.11
    "wrong_gender Masc particle=فِي": 0.16
    "wrong_gender Masc particle=قَدْ": -0.69
    "wrong_gender Masc particle=كَأَنَّ": 0.04
    "wrong_gender Masc particle=كَمَا": 0.18
    "wrong_gender Masc particle=كَيْ": 0.19
    "wrong_gender Masc particle=كَيْفَ": 0.24
    "wrong_gender Masc particle=لَا": 0.54
    "wrong_gender Masc particle=لَمَّا": -0.23
    "wrong_gender Masc particle=لَمْ": -0.36
    "wrong_gender Masc particle=لَوْ": 0.02
    "wrong_gender Masc particle=لِ": 0.18
    "wrong_gender Masc particle=لِأَنَّ": -0.23
    "wrong_gender Masc particle=لٰكِنَّ": 0.07
    "wrong_gender Masc particle=لٰكِنْ": 0.02
    "wrong_gender Masc particle=مَا": -0.42
    "wrong_gender Masc particle=مَعَ": 0.02
    "wrong_gender Masc particle=مِثْلَمَا": 0.03
    "wrong_gender Masc particle=مِمَّا": -0.58
    "wrong_gender Masc particle=مِنْ": -0.82
    "wrong_gender Masc particle=هَلْ": 0.43
    "wrong_gender Masc particle=هُنَاكَ": 0.02
    "wrong_gender Masc particle=هُوَ": -0.2
    "wrong_gender Masc particle=هٰذَا": 0.07
    "wrong_gender Masc particle=وَ": 0.08
    "wrong_gender Masc role=action": -0.78
    "wrong_gender Masc role=descriptive": 0.39
    "wrong_gender Masc role=elative": 0.07
    "wrong_gender Masc role=human": -0.2
    "wrong_gender Masc role=kin": 0.03
    "wrong_gender Masc role=manners": 0.51
    "wrong_gender Masc role=month": 0.06
    "wrong_gender Masc role=ordinals": 0.02
    "wrong_gender Masc role=qualifier": 0.19
    "wrong_gender Masc role=quantifier": 0.05
    "wrong_gender Masc role=times": -0.47
    "wrong_gender Masc role=titles": 0.18
    "wrong_gender Masc state=construct": 1.08
    "wrong_gender Masc state=definite": -0.21
    "wrong_gender Masc state=indefinite": -0.04
    "wrong_gender Masc state=suffixed": 0.02
    "wrong_gender Masc tag=adjective": 0.56
    "wrong_gender Masc tag=adverb": 0.8
    "wrong_gender Masc tag=coordinator": 0.31
    "wrong_gender Masc tag=demonstrative": 0.18
    "wrong_gender Masc tag=digits": 0.04
    "wrong_gender Masc tag=free_relative": -0.52
    "wrong_gender Masc tag=imperative": 0.18
    "wrong_gender Masc tag=imperfect": 0.75
    "wrong_gender Masc tag=inna": -0.77
    "wrong_gender Masc tag=kana": 0.43
    "wrong_gender Masc tag=name": 0.6
    "wrong_gender Masc tag=noun": -0.78
    "wrong_gender Masc tag=numeral": 0.03
    "wrong_gender Masc tag=perfect": -0.46
    "wrong_gender Masc tag=preposition": -0.94
    "wrong_gender Masc tag=pronoun": -0.11
    "wrong_gender Masc tag=punctuation": -0.55
    "wrong_gender Masc tag=relative": 0.58
    "wrong_mood Ind edge": 0.48
    "wrong_mood Ind frame=kana": 0.03
    "wrong_mood Ind frame=passive": 0.1
    "wrong_mood Ind frame=seldom_transitive": -0.08
    "wrong_mood Ind frame=takes_object": 0.11
    "wrong_mood Ind frame=two_objects": 0.02
    "wrong_mood Ind particle=comma": -0.21
    "wrong_mood Ind particle=year": 0.09
    "wrong_mood Ind particle=أَنَّ": -0.6
    "wrong_mood Ind particle=الَّذِي": 0.11
    "wrong_mood Ind particle=سَوْفَ": -0.09
    "wrong_mood Ind particle=عِنْدَمَا": -0.12
    "wrong_mood Ind particle=لَا": 0.53
    "wrong_mood Ind particle=لَمْ": 0.14
    "wrong_mood Ind particle=مِنْ": 0.02
    "wrong_mood Ind particle=هُنَا": -0.39
    "wrong_mood Ind particle=هٰذَا": 0.05
    "wrong_mood Ind particle=وَ": 0.04
    "wrong_mood Ind role=descriptive": 0.02
    "wrong_mood Ind role=human": -0.39
    "wrong_mood Ind role=manners": 0.15
    "wrong_mood Ind state=construct": 0.05
    "wrong_mood Ind state=definite": 0.23
    "wrong_mood Ind state=suffixed": -0.7
    "wrong_mood Ind tag=adjective": 0.07
    "wrong_mood Ind tag=adverb": -0.39
    "wrong_mood Ind tag=coordinator": 0.04
    "wrong_mood Ind tag=demonstrative": 0.05
    "wrong_mood Ind tag=digits": 0.09
    "wrong_mood Ind tag=imperfect": 0.15
    "wrong_mood Ind tag=inna": -0.6
    "wrong_mood Ind tag=kana": 0.03
    "wrong_mood Ind tag=noun": -0.68
    "wrong_mood Ind tag=preposition": 0.03
    "wrong_mood Ind tag=punctuation": -0.18
    "wrong_mood Ind tag=relative": 0.11
    "wrong_mood Jus edge": 0.71
    "wrong_mood Jus frame=kana": 0.07
    "wrong_mood Jus frame=takes_object": -0.38
    "wrong_mood Jus frame=two_objects": 0.02
    "wrong_mood Jus particle=comma": 0.11
    "wrong_mood Jus particle=quote": -0.59
    "wrong_mood Jus particle=stop": 0.02
    "wrong_mood Jus particle=أَنَا": 0.04
    "wrong_mood Jus particle=أَنَّ": 0.04
    "wrong_mood Jus particle=أَوْ": 0.02
    "wrong_mood Jus particle=الَّذِي": 0.08
    "wrong_mood Jus particle=خِلَالَ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": 0.02
    "wrong_mood Jus particle=سَوْفَ": 0.02
    "wrong_mood Jus particle=قَدْ": 0.16
    "wrong_mood Jus particle=لَا": -0.33
    "wrong_mood Jus particle=لَمْ": -0.54
    "wrong_mood Jus particle=مَا": 0.21
    "wrong_mood Jus particle=مَنْ": 0.03
    "wrong_mood Jus particle=مِمَّا": 0.03
    "wrong_mood Jus particle=مِنْ": 0.09
    "wrong_mood Jus particle=هُوَ": 0.03
    "wrong_mood Jus particle=هٰذَا": 0.02
    "wrong_mood Jus particle=يَا": 0.03
    "wrong_mood Jus role=descriptive": 0.05
    "wrong_mood Jus role=human": 0.18
    "wrong_mood Jus role=manners": 0.05
    "wrong_mood Jus role=times": 0.02
    "wrong_mood Jus state=construct": 0.14
    "wrong_mood Jus state=definite": 0.51
    "wrong_mood Jus state=indefinite": 0.14
    "wrong_mood Jus state=suffixed": 0.17
    "wrong_mood Jus tag=adjective": 0.15
    "wrong_mood Jus tag=adverb": 0.09
    "wrong_mood Jus tag=coordinator": 0.02
    "wrong_mood Jus tag=demonstrative": 0.05
    "wrong_mood Jus tag=free_relative": 0.07
    "wrong_mood Jus tag=imperfect": -0.34
    "wrong_mood Jus tag=inna": 0.06
    "wrong_mood Jus tag=kana": 0.07
    "wrong_mood Jus tag=name": 0.03
    "wrong_mood Jus tag=noun": 0.46
    "wrong_mood Jus tag=perfect": 0.02
    "wrong_mood Jus tag=preposition": 0.12
    "wrong_mood Jus tag=pronoun": 0.07
    "wrong_mood Jus tag=punctuation": -0.45
    "wrong_mood Jus tag=relative": 0.08
    "wrong_mood Sub edge": 0.12
    "wrong_mood Sub frame=kana": 0.05
    "wrong_mood Sub frame=seldom_transitive": -0.28
    "wrong_mood Sub frame=takes_object": 0.1
    "wrong_mood Sub particle=comma": 0.04
    "wrong_mood Sub particle=أَنَّ": -0.33
    "wrong_mood Sub particle=الَّذِي": 0.08
    "wrong_mood Sub particle=كَيْ": -0.03
    "wrong_mood Sub particle=لَا": -0.04
    "wrong_mood Sub particle=لَمْ": 0.02
    "wrong_mood Sub particle=لَنْ": -0.04
    "wrong_mood Sub particle=لِأَنَّ": 0.02
    "wrong_mood Sub particle=مَا": 0.05
    "wrong_mood Sub particle=هُوَ": 0.02
    "wrong_mood Sub role=descriptive": 0.03
    "wrong_mood Sub role=human": 0.18
    "wrong_mood Sub role=manners": 0.03
    "wrong_mood Sub state=construct": 0.08
    "wrong_mood Sub state=definite": 0.42
    "wrong_mood Sub state=indefinite": 0.04
    "wrong_mood Sub state=suffixed": 0.07
    "wrong_mood Sub tag=adjective": 0.07
    "wrong_mood Sub tag=demonstrative": 0.02
    "wrong_mood Sub tag=free_relative": 0.02
    "wrong_mood Sub tag=imperfect": -0.16
    "wrong_mood Sub tag=inna": -0.3
    "wrong_mood Sub tag=kana": 0.05
    "wrong_mood Sub tag=name": 0.03
    "wrong_mood Sub tag=noun": 0.32
    "wrong_mood Sub tag=preposition": 0.02
    "wrong_mood Sub tag=pronoun": 0.02
    "wrong_mood Sub tag=punctuation": 0.07
    "wrong_mood Sub tag=relative": 0.08
    "wrong_number Plur edge": -0.23
    "wrong_number Plur frame=kana": 0.07
    "wrong_number Plur frame=passive": 0.05
    "wrong_number Plur frame=seldom_transitive": 0.04
    "wrong_number Plur frame=takes_object": 0.08
    "wrong_number Plur particle=close": 0.02
    "wrong_number Plur particle=comma": 0.27
    "wrong_number Plur particle=stop": 0.02
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=إِلَى": 0.02
    "wrong_number Plur particle=عَلَى": 0.04
    "wrong_number Plur particle=عَنْ": -0.37
    "wrong_number Plur particle=فِي": 0.18
    "wrong_number Plur particle=مَعَ": 0.03
    "wrong_number Plur particle=مِنْ": 0.04
    "wrong_number Plur role=action": 0.12
    "wrong_number Plur role=descriptive": 0.09
    "wrong_number Plur role=human": -0.78
    "wrong_number Plur role=manners": 0.07
    "wrong_number Plur role=quantifier": 0.03
    "wrong_number Plur state=construct": 0.23
    "wrong_number Plur state=definite": 0.37
    "wrong_number Plur state=indefinite": 0.04
    "wrong_number Plur state=suffixed": 0.15
    "wrong_number Plur tag=adjective": -0.09
    "wrong_number Plur tag=imperfect": -0.42
    "wrong_number Plur tag=inna": 0.04
    "wrong_number Plur tag=kana": 0.07
    "wrong_number Plur tag=name": 0.1
    "wrong_number Plur tag=noun": 0.65
    "wrong_number Plur tag=perfect": 0.08
    "wrong_number Plur tag=preposition": -0.03
    "wrong_number Plur tag=pronoun": 0.03
    "wrong_number Plur tag=punctuation": 0.31
    "wrong_number Sing edge": 0.52
    "wrong_number Sing frame=kana": -0.03
    "wrong_number Sing frame=seldom_transitive": 0.04
    "wrong_number Sing frame=takes_object": -0.02
    "wrong_number Sing particle=open": 0.04
    "wrong_number Sing particle=stop": -0.16
    "wrong_number Sing particle=أَنَا": 0.04
    "wrong_number Sing particle=أَنَّ": 0.33
    "wrong_number Sing particle=أَوْ": 0.19
    "wrong_number Sing particle=أَيْنَ": 0.02
    "wrong_number Sing particle=أَيْنَمَا": 0.08
    "wrong_number Sing particle=إِذَا": 0.11
    "wrong_number Sing particle=إِنَّ": 0.02
    "wrong_number Sing particle=إِنْ": 0.04
    "wrong_number Sing particle=الَّذِي": -0.28
    "wrong_number Sing particle=ذٰلِكَ": 0.14
    "wrong_number Sing particle=ضِدَّ": 0.07
    "wrong_number Sing particle=عَلَى": -0.12
    "wrong_number Sing particle=عَنْ": -0.11
    "wrong_number Sing particle=قَدْ": -0.21
    "wrong_number Sing particle=كَيْ": 0.11
    "wrong_number Sing particle=لَا": 0.14
    "wrong_number Sing particle=لَمْ": 0.08
    "wrong_number Sing particle=لَنْ": 0.05
    "wrong_number Sing particle=لَوْ": 0.04
    "wrong_number Sing particle=لِأَنَّ": 0.07
    "wrong_number Sing particle=لٰكِنْ": -0.5
    "wrong_number Sing particle=مَا": -0.07
    "wrong_number Sing particle=مَاذَا": 0.02
    "wrong_number Sing particle=مَعَ": 0.02
    "wrong_number Sing particle=مَهْمَا": -0.39
    "wrong_number Sing particle=مِمَّنْ": 0.03
    "wrong_number Sing particle=مِنْ": 0.11
    "wrong_number Sing particle=هُوَ": 0.11
    "wrong_number Sing particle=وَ": 0.04
    "wrong_number Sing role=action": 0.04
    "wrong_number Sing role=circumstances": 0.04
    "wrong_number Sing role=descriptive": -0.54
    "wrong_number Sing role=human": 0.68
    "wrong_number Sing role=manners": -0.34
    "wrong_number Sing role=month": 0.08
    "wrong_number Sing role=quantifier": -0.1
    "wrong_number Sing role=times": 0.02
    "wrong_number Sing role=titles": 0.04
    "wrong_number Sing state=construct": 0.53
    "wrong_number Sing state=definite": -1.2
    "wrong_number Sing state=indefinite": 0.04
    "wrong_number Sing state=suffixed": 0.15
    "wrong_number Sing tag=adjective": 0.19
    "wrong_number Sing tag=adverb": 0.07
    "wrong_number Sing tag=coordinator": 0.23
    "wrong_number Sing tag=demonstrative": 0.14
    "wrong_number Sing tag=free_relative": -0.43
    "wrong_number Sing tag=imperfect": -0.04
    "wrong_number Sing tag=inna": 0.42
    "wrong_number Sing tag=kana": -0.03
    "wrong_number Sing tag=name": 0.21
    "wrong_number Sing tag=noun": -0.86
    "wrong_number Sing tag=perfect": 0.08
    "wrong_number Sing tag=pronoun": 0.15
    "wrong_number Sing tag=punctuation": -0.1
    "wrong_number Sing tag=relative": -0.28
  "inflection before":
    "wrong_case Acc edge": 0.16
    "wrong_case Acc frame=impersonal": -0.04
    "wrong_case Acc frame=kana": -0.6
    "wrong_case Acc frame=measuring": 0.14
    "wrong_case Acc frame=passive": -0.41
    "wrong_case Acc frame=reporting": 0.16
    "wrong_case Acc frame=saying": 0.12
    "wrong_case Acc frame=seldom_transitive": -0.59
    "wrong_case Acc frame=takes_object": 0.8
    "wrong_case Acc frame=two_objects": 0.07
    "wrong_case Acc particle=close": 0.13
    "wrong_case Acc particle=colon": 0.21
    "wrong_case Acc particle=comma": -0.27
    "wrong_case Acc particle=few": 0.32
    "wrong_case Acc particle=number": 0.1
    "wrong_case Acc particle=open": 0.14
    "wrong_case Acc particle=quote": 0.43
    "wrong_case Acc particle=stop": 0.28
    "wrong_case Acc particle=year": 0.26
    "wrong_case Acc particle=أَمَّا": 0.14
    "wrong_case Acc particle=أَنَّ": 0.83
    "wrong_case Acc particle=أَنْ": -0.33
    "wrong_case Acc particle=أَنْتَ": -0.58
    "wrong_case Acc particle=أَوْ": -0.47
    "wrong_case Acc particle=أَيْ": -0.08
    "wrong_case Acc particle=إِذَا": 0.02
    "wrong_case Acc particle=إِلَى": 0.3
    "wrong_case Acc particle=إِمَّا": 0.07
    "wrong_case Acc particle=الَّذِي": 0.37
    "wrong_case Acc particle=بَيْنَ": 0.27
    "wrong_case Acc particle=بِ": -0.53
    "wrong_case Acc particle=تَحْتَ": 0.25
    "wrong_case Acc particle=حَتَّى": -0.02
    "wrong_case Acc particle=حَيْثُ": 0.04
    "wrong_case Acc particle=خِلَالَ": 0.03
    "wrong_case Acc particle=ذٰلِكَ": -0.29
    "wrong_case Acc particle=طِوَالَ": 0.11
    "wrong_case Acc particle=عَلَى": 0.41
    "wrong_case Acc particle=عَلَّ": -0.02
    "wrong_case Acc particle=عَنْ": 0.13
    "wrong_case Acc particle=عِنْدَ": -0.59
    "wrong_case Acc particle=فَ": -0.2
    "wrong_case Acc particle=فِي": 0.49
    "wrong_case Acc particle=قَدْ": -0.12
    "wrong_case Acc particle=كَمَا": -0.08
    "wrong_case Acc particle=كَيْ": -0.3
    "wrong_case Acc particle=لَا": -0.4
    "wrong_case Acc particle=لَدَى": -0.35
    "wrong_case Acc particle=لَمَّا": -0.46
    "wrong_case Acc particle=لَمْ": 0.11
    "wrong_case Acc particle=لِ": 0.25
    "wrong_case Acc particle=لِأَنَّ": -0.89
    "wrong_case Acc particle=لٰكِنَّ": 0.09
    "wrong_case Acc particle=لٰكِنْ": -0.1
    "wrong_case Acc particle=مَا": 0.5
    "wrong_case Acc particle=مَعَ": -0.06
    "wrong_case Acc particle=مَنْ": -0.16
    "wrong_case Acc particle=مَهْمَا": 0.08
    "wrong_case Acc particle=مِمَّا": -0.19
    "wrong_case Acc particle=مِنْ": -0.37
    "wrong_case Acc particle=هُوَ": 0.52
    "wrong_case Acc particle=هٰذَا": 0.18
    "wrong_case Acc particle=وَ": 0.48
    "wrong_case Acc particle=يَا": 0.02
    "wrong_case Acc role=action": -1.27
    "wrong_case Acc role=descriptive": 0.15
    "wrong_case Acc role=elative": -0.55
    "wrong_case Acc role=human": 0.81
    "wrong_case Acc role=kin": 0.04
    "wrong_case Acc role=manners": -0.41
    "wrong_case Acc role=month": 0.24
    "wrong_case Acc role=ordinals": 0.05
    "wrong_case Acc role=places": -0.05
    "wrong_case Acc role=qualifier": -0.64
    "wrong_case Acc role=quantifier": -0.14
    "wrong_case Acc role=times": 0.52
    "wrong_case Acc role=weekdays": 0.06
    "wrong_case Acc state=construct": 0.36
    "wrong_case Acc state=definite": 0.26
    "wrong_case Acc state=indefinite": -0.57
    "wrong_case Acc state=suffixed": -0.22
    "wrong_case Acc tag=adjective": -0.62
    "wrong_case Acc tag=adverb": 0.2
    "wrong_case Acc tag=coordinator": -0.19
    "wrong_case Acc tag=demonstrative": -0.1
    "wrong_case Acc tag=digits": 0.69
    "wrong_case Acc tag=free_relative": -0.18
    "wrong_case Acc tag=imperfect": -0.09
    "wrong_case Acc tag=kana": -0.6
    "wrong_case Acc tag=name": 0.11
    "wrong_case Acc tag=noun": 0.15
    "wrong_case Acc tag=numeral": 0.33
    "wrong_case Acc tag=perfect": 0.19
    "wrong_case Acc tag=preposition": 0.37
    "wrong_case Acc tag=pronoun": -0.06
    "wrong_case Acc tag=punctuation": 0.92
    "wrong_case Acc tag=relative": 0.37
    "wrong_case Gen edge": -0.02
    "wrong_case Gen frame=kana": 0.31
    "wrong_case Gen frame=measuring": 0.02
    "wrong_case Gen frame=saying": -0.15
    "wrong_case Gen frame=seldom_transitive": 0.24
    "wrong_case Gen frame=takes_object": 0.1
    "wrong_case Gen particle=comma": 0.62
    "wrong_case Gen particle=few": -0.61
    "wrong_case Gen particle=open": 0.02
    "wrong_case Gen particle=quote": 0.27
    "wrong_case Gen particle=stop": -0.28
    "wrong_case Gen particle=أَنَّ": 0.02
    "wrong_case Gen particle=أَوْ": 0.02
    "wrong_case Gen particle=أَيْ": -0.2
    "wrong_case Gen particle=إِلَى": -0.11
    "wrong_case Gen particle=الَّذِي": -0.17
    "wrong_case Gen particle=بَلْ": 0.13
    "wrong_case Gen particle=بَيْنَ": 0.05
    "wrong_case Gen particle=حَتَّى": 0.05
    "wrong_case Gen particle=عَلَى": 0.17
    "wrong_case Gen particle=عَنْ": -0.37
    "wrong_case Gen particle=قَبْلَ": 0.02
    "wrong_case Gen particle=لَا": -0.38
    "wrong_case Gen particle=لَمْ": 0.11
    "wrong_case Gen particle=لِأَنَّ": 0.02
    "wrong_case Gen particle=مَعَ": 0.29
    "wrong_case Gen particle=مُنْذُ": 0.05
    "wrong_case Gen particle=مِثْلَمَا": 0.02
    "wrong_case Gen particle=مِنْ": -0.35
    "wrong_case Gen particle=هُوَ": 0.02
    "wrong_case Gen particle=هٰذَا": 0.15
    "wrong_case Gen particle=وَ": 0.23
    "wrong_case Gen particle=يَا": 0.02
    "wrong_case Gen role=action": -0.29
    "wrong_case Gen role=elative": 0.02
    "wrong_case Gen role=human": 0.4
    "wrong_case Gen role=manners": -0.29
    "wrong_case Gen role=places": 0.13
    "wrong_case Gen role=quantifier": 0.08
    "wrong_case Gen role=times": -0.9
    "wrong_case Gen state=construct": 0.22
    "wrong_case Gen state=definite": -0.14
    "wrong_case Gen state=indefinite": -0.33
    "wrong_case Gen state=suffixed": 0.05
    "wrong_case Gen tag=adjective": -0.5
    "wrong_case Gen tag=adverb": 0.04
    "wrong_case Gen tag=coordinator": 0.38
    "wrong_case Gen tag=demonstrative": 0.15
    "wrong_case Gen tag=digits": -0.61
    "wrong_case Gen tag=imperfect": 0.36
    "wrong_case Gen tag=inna": 0.04
    "wrong_case Gen tag=kana": 0.31
    "wrong_case Gen tag=name": 0.17
    "wrong_case Gen tag=noun": -0.17
    "wrong_case Gen tag=numeral": 0.09
    "wrong_case Gen tag=perfect": -0.11
    "wrong_case Gen tag=preposition": -0.15
    "wrong_case Gen tag=pronoun": 0.02
    "wrong_case Gen tag=punctuation": 0.64
    "wrong_case Gen tag=relative": -0.17
    "wrong_case Nom edge": -0.35
    "wrong_case Nom frame=kana": 0.22
    "wrong_case Nom frame=measuring": 0.06
    "wrong_case Nom frame=passive": -0.4
    "wrong_case Nom frame=seldom_transitive": 0.18
    "wrong_case Nom frame=takes_object": 0.18
    "wrong_case Nom particle=comma": -0.33
    "wrong_case Nom particle=quote": 0.02
    "wrong_case Nom particle=stop": 0.38
    "wrong_case Nom particle=أَمَامَ": 0.02
    "wrong_case Nom particle=أَنَّ": 0.25
    "wrong_case Nom particle=أَنْتَ": 0.26
    "wrong_case Nom particle=أَوْ": -0.17
    "wrong_case Nom particle=إِذَا": 0.02
    "wrong_case Nom particle=إِلَى": -0.26
    "wrong_case Nom particle=الَّذِي": -0.34
    "wrong_case Nom particle=بَيْنَ": 0.25
    "wrong_case Nom particle=بِ": 0.42
    "wrong_case Nom particle=حَيْثُ": -0.02
    "wrong_case Nom particle=دُونَ": 0.05
    "wrong_case Nom particle=ذٰلِكَ": 0.02
    "wrong_case Nom particle=طِوَالَ": 0.04
    "wrong_case Nom particle=عَبْرَ": 0.03
    "wrong_case Nom particle=عَلَى": 0.09
    "wrong_case Nom particle=عَنْ": 0.12
    "wrong_case Nom particle=عِنْدَ": 0.15
    "wrong_case Nom particle=عِنْدَمَا": 0.02
    "wrong_case Nom particle=فِي": -0.52
    "wrong_case Nom particle=قَبْلَ": 0.03
    "wrong_case Nom particle=كَمَا": 0.09
    "wrong_case Nom particle=لَا": 0.32
    "wrong_case Nom particle=لَمْ": -0.23
    "wrong_case Nom particle=لِ": 0.03
    "wrong_case Nom particle=لِأَنَّ": 0.15
    "wrong_case Nom particle=مَا": 0.08
    "wrong_case Nom particle=مَعَ": 0.09
    "wrong_case Nom particle=مَهْمَا": 0.06
    "wrong_case Nom particle=مِنْ": -0.78
    "wrong_case Nom particle=هُنَاكَ": 0.02
    "wrong_case Nom particle=هُوَ": 0.21
    "wrong_case Nom particle=هٰذَا": 0.15
    "wrong_case Nom particle=وَ": -0.17
    "wrong_case Nom particle=وَرَاءَ": 0.04
    "wrong_case Nom particle=يَا": 0.67
    "wrong_case Nom role=action": 0.39
    "wrong_case Nom role=descriptive": -0.08
    "wrong_case Nom role=elative": 0.22
    "wrong_case Nom role=human": -0.19
    "wrong_case Nom role=kin": 0.24
    "wrong_case Nom role=manners": 0.37
    "wrong_case Nom role=qualifier": 0.18
    "wrong_case Nom role=times": -0.53
    "wrong_case Nom state=construct": 0.74
    "wrong_case Nom state=definite": -1.92
    "wrong_case Nom state=indefinite": 0.52
    "wrong_case Nom state=suffixed": 1.08
    "wrong_case Nom tag=adjective": 0.53
    "wrong_case Nom tag=adverb": -0.28
    "wrong_case Nom tag=coordinator": -0.34
    "wrong_case Nom tag=demonstrative": 0.16
    "wrong_case Nom tag=imperfect": 0.11
    "wrong_case Nom tag=inna": 0.39
    "wrong_case Nom tag=kana": 0.22
    "wrong_case Nom tag=name": 0.41
    "wrong_case Nom tag=noun": -0.59
    "wrong_case Nom tag=numeral": -0.62
    "wrong_case Nom tag=perfect": 0.22
    "wrong_case Nom tag=preposition": -0.17
    "wrong_case Nom tag=pronoun": 0.48
    "wrong_case Nom tag=punctuation": 0.08
    "wrong_case Nom tag=relative": -0.34
    "wrong_gender Fem edge": -0.68
    "wrong_gender Fem frame=impersonal": -0.23
    "wrong_gender Fem frame=kana": 0.25
    "wrong_gender Fem frame=measuring": 0.09
    "wrong_gender Fem frame=passive": 0.09
    "wrong_gender Fem frame=reporting": -0.29
    "wrong_gender Fem frame=saying": 0.04
    "wrong_gender Fem frame=seldom_transitive": 0.59
    "wrong_gender Fem frame=takes_object": 0.38
    "wrong_gender Fem frame=two_objects": -0.52
    "wrong_gender Fem particle=close": 0.36
    "wrong_gender Fem particle=colon": 0.35
    "wrong_gender Fem particle=comma": 0.22
    "wrong_gender Fem particle=dash": 0.02
    "wrong_gender Fem particle=quote": 0.08
    "wrong_gender Fem particle=stop": -0.75
    "wrong_gender Fem particle=tens": 0.06
    "wrong_gender Fem particle=year": 0.07
    "wrong_gender Fem particle=أَمَّا": 0.02
    "wrong_gender Fem particle=أَنَّ": 0.6
    "wrong_gender Fem particle=أَوْ": 0.15
    "wrong_gender Fem particle=أَيْنَ": 0.03
    "wrong_gender Fem particle=إِذَا": 0.02
    "wrong_gender Fem particle=إِلَى": -0.12
    "wrong_gender Fem particle=إِلَّا": 0.05
    "wrong_gender Fem particle=إِنْ": 0.18
    "wrong_gender Fem particle=الَّذِي": 0.1
    "wrong_gender Fem particle=بَعْدَ": 0.02
    "wrong_gender Fem particle=بَيْنَ": 0.42
    "wrong_gender Fem particle=بِ": 0.2
    "wrong_gender Fem particle=حَتَّى": 0.02
    "wrong_gender Fem particle=حَوْلَ": 0.1
    "wrong_gender Fem particle=خِلَالَ": -0.07
    "wrong_gender Fem particle=ذٰلِكَ": 0.13
    "wrong_gender Fem particle=سَوْفَ": 0.04
    "wrong_gender Fem particle=ضِدَّ": 0.02
    "wrong_gender Fem particle=طِوَالَ": 0.08
    "wrong_gender Fem particle=عَبْرَ": 0.05
    "wrong_gender Fem particle=عَلَى": -0.42
    "wrong_gender Fem particle=عَنْ": 0.14
    "wrong_gender Fem particle=عِنْدَ": 0.03
    "wrong_gender Fem particle=عِنْدَمَا": -0.63
    "wrong_gender Fem particle=فِي": -0.64
    "wrong_gender Fem particle=قَبْلَ": 0.02
    "wrong_gender Fem particle=قَدْ": 0.21
    "wrong_gender Fem particle=كَمَا": 0.06
    "wrong_gender Fem particle=كَيْ": 0.02
    "wrong_gender Fem particle=كَيْفَ": 0.04
    "wrong_gender Fem particle=كُلَّمَا": -0.13
    "wrong_gender Fem particle=لَا": -0.11
    "wrong_gender Fem particle=لَدَى": 0.21
    "wrong_gender Fem particle=لَمْ": 0.11
    "wrong_gender Fem particle=لَوْ": 0.02
    "wrong_gender Fem particle=لِ": -0.67
    "wrong_gender Fem particle=لِأَنَّ": 0.02
    "wrong_gender Fem particle=لٰكِنْ": 0.03
    "wrong_gender Fem particle=مَا": 0.23
    "wrong_gender Fem particle=مَعَ": 0.26
    "wrong_gender Fem particle=مُنْذُ": -0.29
    "wrong_gender Fem particle=مِمَّا": 0.03
    "wrong_gender Fem particle=مِنْ": 0.09
    "wrong_gender Fem particle=هُنَاكَ": -0.06
    "wrong_gender Fem particle=هُوَ": 0.2
    "wrong_gender Fem particle=هٰذَا": -0.16
    "wrong_gender Fem particle=وَ": -0.04
    "wrong_gender Fem role=action": 0.14
    "wrong_gender Fem role=circumstances": -0.43
    "wrong_gender Fem role=descriptive": -0.38
    "wrong_gender Fem role=elative": 0.14
    "wrong_gender Fem role=human": 1.3
    "wrong_gender Fem role=intensifiers": -0.61
    "wrong_gender Fem role=kin": 0.17
    "wrong_gender Fem role=manners": 0.19
    "wrong_gender Fem role=month": 0.02
    "wrong_gender Fem role=ordinals": 0.02
    "wrong_gender Fem role=places": -0.17
    "wrong_gender Fem role=qualifier": 0.14
    "wrong_gender Fem role=quantifier": 0.13
    "wrong_gender Fem role=times": 0.12
    "wrong_gender Fem role=titles": 0.16
    "wrong_gender Fem role=weekdays": 0.14
    "wrong_gender Fem state=construct": 0.72
    "wrong_gender Fem state=definite": 0.15
    "wrong_gender Fem state=indefinite": 0.16
    "wrong_gender Fem state=suffixed": 1.14
    "wrong_gender Fem tag=adjective": 0.6
    "wrong_gender Fem tag=adverb": -0.18
    "wrong_gender Fem tag=coordinator": 0.13
    "wrong_gender Fem tag=demonstrative": -0.03
    "wrong_gender Fem tag=digits": 0.13
    "wrong_gender Fem tag=free_relative": 0.04
    "wrong_gender Fem tag=imperative": 0.02
    "wrong_gender Fem tag=imperfect": 0.05
    "wrong_gender Fem tag=inna": 0.63
    "wrong_gender Fem tag=kana": 0.25
    "wrong_gender Fem tag=name": 0.66
    "wrong_gender Fem tag=noun": -1.02
    "wrong_gender Fem tag=numeral": 0.87
    "wrong_gender Fem tag=perfect": -0.35
    "wrong_gender Fem tag=preposition": -0.54
    "wrong_gender Fem tag=pronoun": 0.2
    "wrong_gender Fem tag=punctuation": 0.28
    "wrong_gender Fem tag=relative": 0.1
    "wrong_gender Masc edge": -0.53
    "wrong_gender Masc frame=impersonal": 0.34
    "wrong_gender Masc frame=kana": -0.29
    "wrong_gender Masc frame=measuring": 0.08
    "wrong_gender Masc frame=passive": -0.58
    "wrong_gender Masc frame=reporting": 0.21
    "wrong_gender Masc frame=seldom_transitive": -0.12
    "wrong_gender Masc frame=takes_object": 0.4
    "wrong_gender Masc frame=two_objects": 0.09
    "wrong_gender Masc particle=colon": 0.02
    "wrong_gender Masc particle=comma": -0.03
    "wrong_gender Masc particle=quote": 0.11
    "wrong_gender Masc particle=stop": 0.18
    "wrong_gender Masc particle=tens": 0.05
    "wrong_gender Masc particle=أَلَا": 0.02
    "wrong_gender Masc particle=أَمَّا": 0.06
    "wrong_gender Masc particle=أَنَا": 0.04
    "wrong_gender Masc particle=أَنَّ": 0.03
    "wrong_gender Masc particle=أَوْ": 0.35
    "wrong_gender Masc particle=إِلَى": 0.16
    "wrong_gender Masc particle=إِلَّا": 0.09
    "wrong_gender Masc particle=إِنْ": 0.13
    "wrong_gender Masc particle=الَّذِي": 0.14
    "wrong_gender Masc particle=بَعْدَ": 0.07
    "wrong_gender Masc particle=بَيْنَ": -0.09
    "wrong_gender Masc particle=بِ": 0.3
    "wrong_gender Masc particle=تَحْتَ": 0.03
    "wrong_gender Masc particle=حَتَّى": 0.02
    "wrong_gender Masc particle=حَوْلَ": 0.09
    "wrong_gender Masc particle=خِلَالَ": 0.02
    "wrong_gender Masc particle=ذٰلِكَ": 0.16
    "wrong_gender Masc particle=طِوَالَ": 0.1
    "wrong_gender Masc particle=عَلَى": -0.26
    "wrong_gender Masc particle=عَنْ": -0.94
    "wrong_gender Masc particle=فِي": 0.34
    "wrong_gender Masc particle=قَدْ": 0.08
    "wrong_gender Masc particle=كَيْ": 0.02
    "wrong_gender Masc particle=كَيْفَ": 0.05
    "wrong_gender Masc particle=لَا": 0.15
    "wrong_gender Masc particle=لَدَى": 0.11
    "wrong_gender Masc particle=لَمْ": 0.03
    "wrong_gender Masc particle=لِ": -0.29
    "wrong_gender Masc particle=لِأَنَّ": 0.05
    "wrong_gender Masc particle=لٰكِنَّ": 0.03
    "wrong_gender Masc particle=مَا": -0.37
    "wrong_gender Masc particle=مَعَ": 0.45
    "wrong_gender Masc particle=مُنْذُ": 0.16
    "wrong_gender Masc particle=مِمَّا": 0.02
    "wrong_gender Masc particle=مِنْ": -0.8
    "wrong_gender Masc particle=هُنَاكَ": 0.04
    "wrong_gender Masc particle=هُوَ": 0.21
    "wrong_gender Masc particle=هٰذَا": 0.57
    "wrong_gender Masc particle=وَ": 0.29
    "wrong_gender Masc particle=يَا": -0.02
    "wrong_gender Masc role=action": -0.5
    "wrong_gender Masc role=circumstances": 0.16
    "wrong_gender Masc role=descriptive": 0.55
    "wrong_gender Masc role=elative": 0.08
    "wrong_gender Masc role=human": -1.15
    "wrong_gender Masc role=intensifiers": 0.18
    "wrong_gender Masc role=kin": -0.46
    "wrong_gender Masc role=manners": -0.17
    "wrong_gender Masc role=ordinals": 0.02
    "wrong_gender Masc role=places": 0.13
    "wrong_gender Masc role=qualifier": -0.22
    "wrong_gender Masc role=quantifier": -0.21
    "wrong_gender Masc role=times": -0.5
    "wrong_gender Masc role=titles": -0.51
    "wrong_gender Masc role=weekdays": -0.29
    "wrong_gender Masc state=construct": -0.45
    "wrong_gender Masc state=indefinite": 1.04
    "wrong_gender Masc state=suffixed": -0.2
    "wrong_gender Masc tag=adjective": -0.15
    "wrong_gender Masc tag=adverb": 0.26
    "wrong_gender Masc tag=coordinator": 0.64
    "wrong_gender Masc tag=demonstrative": 0.73
    "wrong_gender Masc tag=digits": 0.05
    "wrong_gender Masc tag=free_relative": 0.06
    "wrong_gender Masc tag=imperfect": 0.32
    "wrong_gender Masc tag=inna": 0.12
    "wrong_gender Masc tag=kana": -0.29
    "wrong_gender Masc tag=name": 0.34
    "wrong_gender Masc tag=noun": -0.51
    "wrong_gender Masc tag=numeral": 0.28
    "wrong_gender Masc tag=perfect": -0.31
    "wrong_gender Masc tag=preposition": -0.5
    "wrong_gender Masc tag=pronoun": 0.26
    "wrong_gender Masc tag=punctuation": 0.29
    "wrong_gender Masc tag=relative": 0.14
    "wrong_mood Ind frame=takes_object": 0.13
    "wrong_mood Ind particle=colon": 0.02
    "wrong_mood Ind particle=stop": 0.18
    "wrong_mood Ind particle=أَنَّ": -1.31
    "wrong_mood Ind particle=إِلَى": 0.03
    "wrong_mood Ind particle=عَلَى": -0.12
    "wrong_mood Ind particle=فِي": 0.02
    "wrong_mood Ind particle=لَا": 0.06
    "wrong_mood Ind particle=مَا": 0.13
    "wrong_mood Ind particle=مَعَ": -0.03
    "wrong_mood Ind particle=مِنْ": 0.35
    "wrong_mood Ind role=action": 0.06
    "wrong_mood Ind role=human": 0.16
    "wrong_mood Ind role=manners": 0.22
    "wrong_mood Ind role=quantifier": -0.42
    "wrong_mood Ind role=times": 0.08
    "wrong_mood Ind state=construct": 0.1
    "wrong_mood Ind state=definite": 1
    "wrong_mood Ind state=indefinite": -0.16
    "wrong_mood Ind state=suffixed": -0.64
    "wrong_mood Ind tag=adverb": -0.28
    "wrong_mood Ind tag=imperfect": 0.06
    "wrong_mood Ind tag=inna": -1.31
    "wrong_mood Ind tag=name": 0.14
    "wrong_mood Ind tag=noun": 0.29
    "wrong_mood Ind tag=perfect": 0.12
    "wrong_mood Ind tag=preposition": 0.25
    "wrong_mood Ind tag=punctuation": 0.21
    "wrong_mood Jus frame=reporting": 0.02
    "wrong_mood Jus frame=takes_object": 0.04
    "wrong_mood Jus particle=comma": 0.17
    "wrong_mood Jus particle=quote": -0.62
    "wrong_mood Jus particle=stop": 0.19
    "wrong_mood Jus particle=أَنَّ": 0.3
    "wrong_mood Jus particle=إِلَى": 0.16
    "wrong_mood Jus particle=إِنْ": 0.18
    "wrong_mood Jus particle=بِ": 0.02
    "wrong_mood Jus particle=ذٰلِكَ": -0.21
    "wrong_mood Jus particle=عَلَى": 0.09
    "wrong_mood Jus particle=عَنْ": 0.04
    "wrong_mood Jus particle=فِي": 0.11
    "wrong_mood Jus particle=لَدَى": -0.11
    "wrong_mood Jus particle=لِ": 0.09
    "wrong_mood Jus particle=مَا": -0.42
    "wrong_mood Jus particle=مَعَ": 0.04
    "wrong_mood Jus particle=مُنْذُ": -0.04
    "wrong_mood Jus particle=مِنْ": 0.08
    "wrong_mood Jus particle=هُنَاكَ": 0.02
    "wrong_mood Jus particle=هٰذَا": 0.14
    "wrong_mood Jus particle=وَ": 0.03
    "wrong_mood Jus role=action": 0.25
    "wrong_mood Jus role=circumstances": 0.02
    "wrong_mood Jus role=descriptive": 0.15
    "wrong_mood Jus role=human": 0.48
    "wrong_mood Jus role=intensifiers": 0.1
    "wrong_mood Jus role=manners": 0.04
    "wrong_mood Jus role=places": 0.02
    "wrong_mood Jus role=quantifier": 0.06
    "wrong_mood Jus role=times": 0.12
    "wrong_mood Jus state=construct": 0.4
    "wrong_mood Jus state=definite": 0.05
    "wrong_mood Jus state=indefinite": 0.13
    "wrong_mood Jus state=suffixed": -0.15
    "wrong_mood Jus tag=adjective": 0.08
    "wrong_mood Jus tag=adverb": 0.03
    "wrong_mood Jus tag=coordinator": 0.03
    "wrong_mood Jus tag=demonstrative": -0.07
    "wrong_mood Jus tag=imperfect": 0.07
    "wrong_mood Jus tag=inna": 0.31
    "wrong_mood Jus tag=name": 0.06
    "wrong_mood Jus tag=noun": 0.2
    "wrong_mood Jus tag=preposition": 0.5
    "wrong_mood Jus tag=punctuation": -0.24
    "wrong_mood Sub frame=takes_object": -0.02
    "wrong_mood Sub particle=stop": -0.44
    "wrong_mood Sub particle=أَنَّ": 0.06
    "wrong_mood Sub particle=إِلَى": 0.03
    "wrong_mood Sub particle=بِ": 0.02
    "wrong_mood Sub particle=عَبْرَ": 0.02
    "wrong_mood Sub particle=عَلَى": 0.06
    "wrong_mood Sub particle=عَنْ": 0.03
    "wrong_mood Sub particle=فِي": 0.06
    "wrong_mood Sub particle=مَا": 0.08
    "wrong_mood Sub particle=مَعَ": 0.02
    "wrong_mood Sub particle=مِنْ": 0.03
    "wrong_mood Sub particle=هُنَاكَ": 0.02
    "wrong_mood Sub role=action": 0.04
    "wrong_mood Sub role=descriptive": -0.1
    "wrong_mood Sub role=human": 0.05
    "wrong_mood Sub role=places": 0.02
    "wrong_mood Sub role=times": 0.06
    "wrong_mood Sub state=construct": 0.17
    "wrong_mood Sub state=definite": 0.11
    "wrong_mood Sub state=indefinite": -0.06
    "wrong_mood Sub state=suffixed": 0.13
    "wrong_mood Sub tag=adjective": 0.03
    "wrong_mood Sub tag=adverb": 0.03
    "wrong_mood Sub tag=inna": 0.06
    "wrong_mood Sub tag=noun": 0.23
    "wrong_mood Sub tag=perfect": -0.02
    "wrong_mood Sub tag=preposition": 0.29
    "wrong_mood Sub tag=punctuation": -0.42
    "wrong_number Plur frame=impersonal": 0.13
    "wrong_number Plur frame=kana": 0.07
    "wrong_number Plur frame=measuring": 0.05
    "wrong_number Plur frame=passive": 0.05
    "wrong_number Plur frame=reporting": -0.39
    "wrong_number Plur frame=seldom_transitive": 0.19
    "wrong_number Plur frame=takes_object": -0.21
    "wrong_number Plur frame=two_objects": 0.06
    "wrong_number Plur particle=comma": 0.05
    "wrong_number Plur particle=stop": 0.02
    "wrong_number Plur particle=أَنَّ": 0.02
    "wrong_number Plur particle=حَوْلَ": -0.48
    "wrong_number Plur particle=عَلَى": 0.02
    "wrong_number Plur particle=فِي": 0.05
    "wrong_number Plur particle=قَدْ": 0.04
    "wrong_number Plur particle=لَا": 0.05
    "wrong_number Plur particle=لَمْ": 0.02
    "wrong_number Plur particle=مَا": 0.04
    "wrong_number Plur particle=مِنْ": 0.06
    "wrong_number Plur particle=هُوَ": 0.07
    "wrong_number Plur role=action": 0.1
    "wrong_number Plur role=descriptive": 0.08
    "wrong_number Plur role=human": -0.56
    "wrong_number Plur role=manners": 0.03
    "wrong_number Plur role=quantifier": 0.02
    "wrong_number Plur role=times": 0.07
    "wrong_number Plur state=construct": 0.21
    "wrong_number Plur state=definite": 0.18
    "wrong_number Plur state=indefinite": 0.08
    "wrong_number Plur state=suffixed": -1.09
    "wrong_number Plur tag=adjective": 0.03
    "wrong_number Plur tag=adverb": 0.02
    "wrong_number Plur tag=imperfect": -0.22
    "wrong_number Plur tag=inna": 0.02
    "wrong_number Plur tag=kana": 0.07
    "wrong_number Plur tag=noun": 0.44
    "wrong_number Plur tag=numeral": 0.02
    "wrong_number Plur tag=perfect": 0.18
    "wrong_number Plur tag=preposition": -0.33
    "wrong_number Plur tag=pronoun": 0.08
    "wrong_number Plur tag=punctuation": 0.08
    "wrong_number Sing frame=measuring": 0.03
    "wrong_number Sing frame=passive": -0.04
    "wrong_number Sing frame=reporting": -0.35
    "wrong_number Sing frame=seldom_transitive": 0.08
    "wrong_number Sing frame=takes_object": 0.39
    "wrong_number Sing particle=comma": 0.02
    "wrong_number Sing particle=stop": 0.1
    "wrong_number Sing particle=أَمَامَ": 0.02
    "wrong_number Sing particle=أَنَّ": 0.05
    "wrong_number Sing particle=إِذَا": 0.04
    "wrong_number Sing particle=إِلَى": 0.38
    "wrong_number Sing particle=إِنْ": 0.05
    "wrong_number Sing particle=الَّذِي": 0.03
    "wrong_number Sing particle=بِ": 0.15
    "wrong_number Sing particle=حَوْلَ": 0.05
    "wrong_number Sing particle=دُونَ": 0.02
    "wrong_number Sing particle=ذٰلِكَ": -0.44
    "wrong_number Sing particle=سَوْفَ": 0.04
    "wrong_number Sing particle=عَبْرَ": 0.04
    "wrong_number Sing particle=عَلَى": -0.12
    "wrong_number Sing particle=عَنْ": 0.06
    "wrong_number Sing particle=فِي": -1.03
    "wrong_number Sing particle=قَدْ": 0.04
    "wrong_number Sing particle=لَا": 0.1
    "wrong_number Sing particle=لَدَى": 0.21
    "wrong_number Sing particle=لِ": 0.03
    "wrong_number Sing particle=مَا": 0.14
    "wrong_number Sing particle=مَاهِيَ": 0.05
    "wrong_number Sing particle=مَعَ": 0.09
    "wrong_number Sing particle=مِنْ": 0.27
    "wrong_number Sing particle=هُوَ": 0.02
    "wrong_number Sing particle=هٰذَا": 0.24
    "wrong_number Sing particle=وَ": 0.09
    "wrong_number Sing role=action": 0.14
    "wrong_number Sing role=descriptive": -0.11
    "wrong_number Sing role=elative": -0.39
    "wrong_number Sing role=human": -1.03
    "wrong_number Sing role=manners": -0.43
    "wrong_number Sing role=places": 0.02
    "wrong_number Sing role=quantifier": 0.08
    "wrong_number Sing role=times": -0.43
    "wrong_number Sing role=titles": 0.09
    "wrong_number Sing state=construct": 0.53
    "wrong_number Sing state=definite": -1.38
    "wrong_number Sing state=indefinite": -0.02
    "wrong_number Sing state=suffixed": -0.71
    "wrong_number Sing tag=adjective": -1.25
    "wrong_number Sing tag=adverb": 0.04
    "wrong_number Sing tag=coordinator": 0.09
    "wrong_number Sing tag=demonstrative": -0.2
    "wrong_number Sing tag=imperfect": 0.48
    "wrong_number Sing tag=inna": 0.05
    "wrong_number Sing tag=name": 0.2
    "wrong_number Sing tag=noun": 0.27
    "wrong_number Sing tag=perfect": -0.32
    "wrong_number Sing tag=preposition": 0.21
    "wrong_number Sing tag=pronoun": 0.07
    "wrong_number Sing tag=punctuation": 0.13
    "wrong_number Sing tag=relative": 0.03
  "inflection behind":
    "wrong_case": 1.06
    "wrong_gender": 0.51
    "wrong_mood": 0.36
    "wrong_number": 0.35
  "inflection of":
    "wrong_case Acc Gen proclitic=CCONJ": -0.45
    "wrong_case Acc Gen proclitic=none": 0.48
    "wrong_case Acc Gen role=action": -0.13
    "wrong_case Acc Gen role=circumstances": 0.09
    "wrong_case Acc Gen role=descriptive": 0.34
    "wrong_case Acc Gen role=human": 0.09
    "wrong_case Acc Gen role=kin": -0.06
    "wrong_case Acc Gen role=manners": 0.46
    "wrong_case Acc Gen role=ordinals": 0.02
    "wrong_case Acc Gen role=places": 0.02
    "wrong_case Acc Gen role=qualifier": 0.68
    "wrong_case Acc Gen role=quantifier": -0.49
    "wrong_case Acc Gen role=thousands": 0.1
    "wrong_case Acc Gen role=times": 0.59
    "wrong_case Acc Gen state=construct": 0.17
    "wrong_case Acc Gen state=indefinite": 0.16
    "wrong_case Acc Gen state=suffixed": -0.3
    "wrong_case Acc Gen tag=adjective": 0.85
    "wrong_case Acc Gen tag=noun": 0.18
    "wrong_case Acc Gen tag=numeral": -1
    "wrong_case Acc Nom proclitic=CCONJ": 0.15
    "wrong_case Acc Nom proclitic=none": 0.21
    "wrong_case Acc Nom role=action": -0.59
    "wrong_case Acc Nom role=circumstances": 0.28
    "wrong_case Acc Nom role=descriptive": -0.08
    "wrong_case Acc Nom role=human": 1.02
    "wrong_case Acc Nom role=ordinals": 0.25
    "wrong_case Acc Nom role=places": -0.41
    "wrong_case Acc Nom role=qualifier": 0.42
    "wrong_case Acc Nom role=quantifier": -0.38
    "wrong_case Acc Nom role=thousands": -0.53
    "wrong_case Acc Nom role=times": 0.59
    "wrong_case Acc Nom role=titles": -1.1
    "wrong_case Acc Nom role=weekdays": -0.36
    "wrong_case Acc Nom state=construct": 0.68
    "wrong_case Acc Nom state=definite": -1.13
    "wrong_case Acc Nom state=indefinite": 0.27
    "wrong_case Acc Nom state=suffixed": 0.54
    "wrong_case Acc Nom tag=adjective": 0.86
    "wrong_case Acc Nom tag=noun": -0.32
    "wrong_case Acc Nom tag=numeral": -0.2
    "wrong_case Gen Acc proclitic=ADP": 0.84
    "wrong_case Gen Acc proclitic=CCONJ": 0.05
    "wrong_case Gen Acc proclitic=none": -0.24
    "wrong_case Gen Acc role=action": 0.11
    "wrong_case Gen Acc role=descriptive": 0.08
    "wrong_case Gen Acc role=kin": -0.09
    "wrong_case Gen Acc role=manners": 0.03
    "wrong_case Gen Acc role=qualifier": 0.46
    "wrong_case Gen Acc role=quantifier": 0.04
    "wrong_case Gen Acc state=construct": 0.66
    "wrong_case Gen Acc state=definite": 0.33
    "wrong_case Gen Acc state=indefinite": 0.22
    "wrong_case Gen Acc state=suffixed": -0.58
    "wrong_case Gen Acc tag=adjective": 0.11
    "wrong_case Gen Acc tag=noun": 0.53
    "wrong_case Gen Nom proclitic=ADP": 1.03
    "wrong_case Gen Nom proclitic=CCONJ": -0.64
    "wrong_case Gen Nom proclitic=none": 0.27
    "wrong_case Gen Nom role=action": 0.16
    "wrong_case Gen Nom role=descriptive": 0.1
    "wrong_case Gen Nom role=human": 0.3
    "wrong_case Gen Nom role=kin": -0.29
    "wrong_case Gen Nom role=manners": 0.04
    "wrong_case Gen Nom role=qualifier": 0.04
    "wrong_case Gen Nom role=quantifier": 0.04
    "wrong_case Gen Nom state=construct": 0.38
    "wrong_case Gen Nom state=definite": 0.46
    "wrong_case Gen Nom state=indefinite": 0.16
    "wrong_case Gen Nom state=suffixed": -0.34
    "wrong_case Gen Nom tag=adjective": 0.09
    "wrong_case Gen Nom tag=noun": 0.57
    "wrong_case Nom Acc proclitic=CCONJ": -0.06
    "wrong_case Nom Acc proclitic=none": 0.03
    "wrong_case Nom Acc role=action": 0.43
    "wrong_case Nom Acc role=circumstances": 0.48
    "wrong_case Nom Acc role=descriptive": -0.58
    "wrong_case Nom Acc role=human": -0.89
    "wrong_case Nom Acc role=kin": 0.14
    "wrong_case Nom Acc role=manners": -0.1
    "wrong_case Nom Acc role=month": 0.03
    "wrong_case Nom Acc role=ordinals": 0.25
    "wrong_case Nom Acc role=places": 0.25
    "wrong_case Nom Acc role=qualifier": 0.61
    "wrong_case Nom Acc role=quantifier": 0.45
    "wrong_case Nom Acc role=times": -0.38
    "wrong_case Nom Acc role=titles": 0.25
    "wrong_case Nom Acc role=weekdays": 0.56
    "wrong_case Nom Acc state=construct": -0.12
    "wrong_case Nom Acc state=definite": 0.76
    "wrong_case Nom Acc state=indefinite": -0.53
    "wrong_case Nom Acc state=suffixed": -0.14
    "wrong_case Nom Acc tag=adjective": -0.95
    "wrong_case Nom Acc tag=numeral": 0.9
    "wrong_case Nom Acc tag=relative": 0.03
    "wrong_case Nom Gen proclitic=CCONJ": -0.76
    "wrong_case Nom Gen proclitic=none": 0.8
    "wrong_case Nom Gen role=circumstances": -0.02
    "wrong_case Nom Gen role=descriptive": 0.56
    "wrong_case Nom Gen role=human": -0.34
    "wrong_case Nom Gen role=kin": -0.1
    "wrong_case Nom Gen role=manners": -0.18
    "wrong_case Nom Gen role=qualifier": -0.05
    "wrong_case Nom Gen role=quantifier": 0.02
    "wrong_case Nom Gen role=weekdays": 0.07
    "wrong_case Nom Gen state=construct": 0.13
    "wrong_case Nom Gen state=definite": 0.08
    "wrong_case Nom Gen state=indefinite": 0.09
    "wrong_case Nom Gen state=suffixed": -0.26
    "wrong_case Nom Gen tag=adjective": -0.18
    "wrong_case Nom Gen tag=noun": 0.41
    "wrong_case Nom Gen tag=numeral": -0.19
    "wrong_gender Fem Masc frame=impersonal": -0.12
    "wrong_gender Fem Masc frame=kana": -0.1
    "wrong_gender Fem Masc frame=passive": 0.11
    "wrong_gender Fem Masc frame=reporting": 0.94
    "wrong_gender Fem Masc frame=saying": 0.04
    "wrong_gender Fem Masc frame=seldom_transitive": -0.35
    "wrong_gender Fem Masc frame=takes_object": 0.39
    "wrong_gender Fem Masc frame=two_objects": -0.44
    "wrong_gender Fem Masc proclitic=ADP": -0.22
    "wrong_gender Fem Masc proclitic=CCONJ": 0.14
    "wrong_gender Fem Masc proclitic=PART": 0.45
    "wrong_gender Fem Masc proclitic=SCONJ": 0.18
    "wrong_gender Fem Masc proclitic=none": 0.87
    "wrong_gender Fem Masc role=human": -0.13
    "wrong_gender Fem Masc role=manners": -0.41
    "wrong_gender Fem Masc role=ordinals": -0.31
    "wrong_gender Fem Masc role=places": 0.09
    "wrong_gender Fem Masc role=quantifier": 0.11
    "wrong_gender Fem Masc role=times": 0.06
    "wrong_gender Fem Masc state=construct": 0.32
    "wrong_gender Fem Masc state=definite": 0.13
    "wrong_gender Fem Masc state=indefinite": 0.14
    "wrong_gender Fem Masc state=suffixed": -0.54
    "wrong_gender Fem Masc tag=adjective": 0.88
    "wrong_gender Fem Masc tag=demonstrative": 0.7
    "wrong_gender Fem Masc tag=imperfect": 0.31
    "wrong_gender Fem Masc tag=kana": -0.1
    "wrong_gender Fem Masc tag=numeral": -1.55
    "wrong_gender Fem Masc tag=perfect": 0.42
    "wrong_gender Fem Masc tag=relative": 0.76
    "wrong_gender Masc Fem frame=impersonal": 1.35
    "wrong_gender Masc Fem frame=kana": -0.05
    "wrong_gender Masc Fem frame=measuring": 0.45
    "wrong_gender Masc Fem frame=passive": -1.25
    "wrong_gender Masc Fem frame=reporting": 0.13
    "wrong_gender Masc Fem frame=saying": 0.45
    "wrong_gender Masc Fem frame=seldom_transitive": -0.31
    "wrong_gender Masc Fem frame=takes_object": 0.76
    "wrong_gender Masc Fem frame=two_objects": -0.37
    "wrong_gender Masc Fem proclitic=ADP": 0.54
    "wrong_gender Masc Fem proclitic=CCONJ": 0.19
    "wrong_gender Masc Fem proclitic=PART": 0.02
    "wrong_gender Masc Fem proclitic=SCONJ": 0.23
    "wrong_gender Masc Fem proclitic=none": 0.37
    "wrong_gender Masc Fem role=circumstances": 0.02
    "wrong_gender Masc Fem role=elative": 0.54
    "wrong_gender Masc Fem role=human": -0.14
    "wrong_gender Masc Fem role=manners": 0.15
    "wrong_gender Masc Fem role=ordinals": 0.4
    "wrong_gender Masc Fem role=places": 0.06
    "wrong_gender Masc Fem role=quantifier": 0.16
    "wrong_gender Masc Fem role=times": 0.84
    "wrong_gender Masc Fem state=construct": 0.02
    "wrong_gender Masc Fem state=definite": 0.85
    "wrong_gender Masc Fem state=indefinite": -0.55
    "wrong_gender Masc Fem state=suffixed": -0.42
    "wrong_gender Masc Fem tag=adjective": 1.02
    "wrong_gender Masc Fem tag=demonstrative": 0.67
    "wrong_gender Masc Fem tag=imperfect": 0.22
    "wrong_gender Masc Fem tag=kana": -0.05
    "wrong_gender Masc Fem tag=name": 0.02
    "wrong_gender Masc Fem tag=numeral": 0.13
    "wrong_gender Masc Fem tag=perfect": 0.45
    "wrong_gender Masc Fem tag=relative": -1.11
    "wrong_mood Enr Ind frame=impersonal": -0.31
    "wrong_mood Enr Ind proclitic=none": -0.31
    "wrong_mood Enr Ind state=suffixed": -0.31
    "wrong_mood Enr Ind tag=imperfect": -0.31
    "wrong_mood Ind Jus frame=impersonal": 0.12
    "wrong_mood Ind Jus frame=kana": 0.19
    "wrong_mood Ind Jus frame=measuring": 0.08
    "wrong_mood Ind Jus frame=passive": 0.15
    "wrong_mood Ind Jus frame=reporting": -0.25
    "wrong_mood Ind Jus frame=saying": 0.07
    "wrong_mood Ind Jus frame=seldom_transitive": 0.35
    "wrong_mood Ind Jus frame=takes_object": 0.14
    "wrong_mood Ind Jus frame=two_objects": -0.52
    "wrong_mood Ind Jus proclitic=CCONJ": 0.19
    "wrong_mood Ind Jus proclitic=PART": 0.12
    "wrong_mood Ind Jus proclitic=none": 0.46
    "wrong_mood Ind Jus state=suffixed": 0.27
    "wrong_mood Ind Jus tag=imperfect": 0.58
    "wrong_mood Ind Jus tag=kana": 0.19
    "wrong_mood Ind Sub frame=kana": 0.06
    "wrong_mood Ind Sub frame=passive": 0.05
    "wrong_mood Ind Sub frame=reporting": 0.07
    "wrong_mood Ind Sub frame=seldom_transitive": 0.11
    "wrong_mood Ind Sub frame=takes_object": 0.27
    "wrong_mood Ind Sub proclitic=CCONJ": -0.18
    "wrong_mood Ind Sub proclitic=PART": 0.21
    "wrong_mood Ind Sub proclitic=none": 0.32
    "wrong_mood Ind Sub state=suffixed": 0.04
    "wrong_mood Ind Sub tag=imperfect": 0.28
    "wrong_mood Ind Sub tag=kana": 0.06
    "wrong_mood Jus Ind frame=impersonal": -0.58
    "wrong_mood Jus Ind frame=kana": 0.14
    "wrong_mood Jus Ind frame=passive": 0.06
    "wrong_mood Jus Ind frame=saying": 0.27
    "wrong_mood Jus Ind frame=seldom_transitive": 0.73
    "wrong_mood Jus Ind frame=takes_object": -0.26
    "wrong_mood Jus Ind proclitic=CCONJ": -0.36
    "wrong_mood Jus Ind proclitic=none": 0.78
    "wrong_mood Jus Ind state=suffixed": -0.49
    "wrong_mood Jus Ind tag=imperfect": 0.28
    "wrong_mood Jus Ind tag=kana": 0.14
    "wrong_mood Jus Sub frame=kana": -0.02
    "wrong_mood Jus Sub frame=passive": 0.06
    "wrong_mood Jus Sub frame=saying": 0.03
    "wrong_mood Jus Sub frame=takes_object": 0.11
    "wrong_mood Jus Sub tag=kana": -0.02
    "wrong_mood Sub Ind frame=impersonal": 0.19
    "wrong_mood Sub Ind frame=kana": -0.24
    "wrong_mood Sub Ind frame=passive": 0.04
    "wrong_mood Sub Ind frame=reporting": 0.03
    "wrong_mood Sub Ind frame=seldom_transitive": -0.72
    "wrong_mood Sub Ind frame=takes_object": -0.23
    "wrong_mood Sub Ind frame=two_objects": 0.24
    "wrong_mood Sub Ind proclitic=CCONJ": -0.64
    "wrong_mood Sub Ind proclitic=SCONJ": 0.02
    "wrong_mood Sub Ind proclitic=none": 0.17
    "wrong_mood Sub Ind state=suffixed": 0.02
    "wrong_mood Sub Ind tag=imperfect": -0.2
    "wrong_mood Sub Ind tag=kana": -0.24
    "wrong_number Dual Plur proclitic=none": -0.48
    "wrong_number Dual Plur state=definite": -0.48
    "wrong_number Dual Plur tag=relative": -0.48
    "wrong_number Dual Sing proclitic=none": 0.12
    "wrong_number Dual Sing state=definite": 0.12
    "wrong_number Dual Sing tag=relative": 0.12
    "wrong_number Plur Sing frame=kana": -0.41
    "wrong_number Plur Sing frame=measuring": 0.02
    "wrong_number Plur Sing frame=passive": 0.27
    "wrong_number Plur Sing frame=reporting": -0.14
    "wrong_number Plur Sing frame=saying": 0.06
    "wrong_number Plur Sing frame=seldom_transitive": -0.72
    "wrong_number Plur Sing frame=takes_object": 0.98
    "wrong_number Plur Sing frame=two_objects": 0.14
    "wrong_number Plur Sing proclitic=ADP": 0.03
    "wrong_number Plur Sing proclitic=CCONJ": -0.5
    "wrong_number Plur Sing proclitic=PART": 0.11
    "wrong_number Plur Sing proclitic=SCONJ": 0.15
    "wrong_number Plur Sing proclitic=none": 0.32
    "wrong_number Plur Sing state=definite": 0.33
    "wrong_number Plur Sing state=suffixed": -0.14
    "wrong_number Plur Sing tag=demonstrative": 0.09
    "wrong_number Plur Sing tag=imperfect": -0.05
    "wrong_number Plur Sing tag=kana": -0.41
    "wrong_number Plur Sing tag=perfect": 0.24
    "wrong_number Plur Sing tag=relative": 0.25
    "wrong_number Sing Plur proclitic=ADP": 0.23
    "wrong_number Sing Plur proclitic=CCONJ": 0.36
    "wrong_number Sing Plur proclitic=none": 0.45
    "wrong_number Sing Plur state=definite": 1.04
    "wrong_number Sing Plur tag=demonstrative": 0.88
    "wrong_number Sing Plur tag=relative": 0.16
  "inflection of a change":
    "wrong_case": 0.15
    "wrong_gender": 0.69
    "wrong_mood": -0.91
    "wrong_number": 0.04
  "inflection rarity":
    "wrong_case": 0.29
    "wrong_gender": 0.26
    "wrong_mood": 0.45
    "wrong_number": 0.47
  "inflection slips":
    "wrong_case Acc Gen few": -0.13
    "wrong_case Acc Gen many": 0.61
    "wrong_case Acc Gen none": -0.24
    "wrong_case Acc Gen some": 0.75
    "wrong_case Acc Gen unknown": -0.96
    "wrong_case Acc Nom few": 0.24
    "wrong_case Acc Nom many": -0.1
    "wrong_case Acc Nom none": 1.14
    "wrong_case Acc Nom some": 0.32
    "wrong_case Acc Nom unknown": -1.25
    "wrong_case Gen Acc few": 0.16
    "wrong_case Gen Acc many": -0.33
    "wrong_case Gen Acc none": 0.04
    "wrong_case Gen Acc some": 0.24
    "wrong_case Gen Acc unknown": 0.54
    "wrong_case Gen Nom few": 0.21
    "wrong_case Gen Nom many": 0.08
    "wrong_case Gen Nom none": -0.16
    "wrong_case Gen Nom some": 0.24
    "wrong_case Gen Nom unknown": 0.28
    "wrong_case Nom Acc few": -0.25
    "wrong_case Nom Acc none": 0.47
    "wrong_case Nom Acc some": -0.33
    "wrong_case Nom Acc unknown": 0.08
    "wrong_case Nom Gen few": 0.18
    "wrong_case Nom Gen many": 0.16
    "wrong_case Nom Gen none": 0.21
    "wrong_case Nom Gen some": -0.39
    "wrong_case Nom Gen unknown": -0.11
    "wrong_case few": 0.41
    "wrong_case many": 0.42
    "wrong_case none": 1.46
    "wrong_case some": 0.83
    "wrong_case unknown": -1.42
    "wrong_gender Fem Masc few": 0.69
    "wrong_gender Fem Masc many": 0.71
    "wrong_gender Fem Masc none": 1.03
    "wrong_gender Fem Masc some": 0.46
    "wrong_gender Fem Masc unknown": -1.46
    "wrong_gender Masc Fem few": 0.4
    "wrong_gender Masc Fem many": 0.13
    "wrong_gender Masc Fem none": 0.51
    "wrong_gender Masc Fem some": 0.69
    "wrong_gender Masc Fem unknown": -0.39
    "wrong_gender few": 1.09
    "wrong_gender many": 0.84
    "wrong_gender none": 1.54
    "wrong_gender some": 1.15
    "wrong_gender unknown": -1.85
    "wrong_mood Enr Ind some": -0.31
    "wrong_mood Ind Jus few": 0.15
    "wrong_mood Ind Jus many": 0.43
    "wrong_mood Ind Jus none": 0.55
    "wrong_mood Ind Jus some": 0.99
    "wrong_mood Ind Jus unknown": -1.34
    "wrong_mood Ind Sub few": 0.02
    "wrong_mood Ind Sub many": 0.26
    "wrong_mood Ind Sub none": 0.12
    "wrong_mood Ind Sub some": 0.15
    "wrong_mood Ind Sub unknown": -0.21
    "wrong_mood Jus Ind few": 0.2
    "wrong_mood Jus Ind many": -0.35
    "wrong_mood Jus Ind none": 0.25
    "wrong_mood Jus Ind some": 0.03
    "wrong_mood Jus Ind unknown": 0.29
    "wrong_mood Jus Sub many": 0.07
    "wrong_mood Jus Sub none": -0.14
    "wrong_mood Jus Sub some": 0.08
    "wrong_mood Jus Sub unknown": -0.03
    "wrong_mood Sub Ind few": -0.07
    "wrong_mood Sub Ind many": -0.22
    "wrong_mood Sub Ind none": 0.02
    "wrong_mood Sub Ind some": -0.55
    "wrong_mood Sub Ind unknown": 0.38
    "wrong_mood few": 0.31
    "wrong_mood many": 0.2
    "wrong_mood none": 0.79
    "wrong_mood some": 0.39
    "wrong_mood unknown": -0.9
    "wrong_number Dual Plur few": 0.07
    "wrong_number Dual Plur many": -0.16
    "wrong_number Dual Plur some": -0.39
    "wrong_number Dual Sing few": 0.03
    "wrong_number Dual Sing many": 0.06
    "wrong_number Dual Sing some": 0.03
    "wrong_number Plur Sing few": 0.05
    "wrong_number Plur Sing many": -0.34
    "wrong_number Plur Sing none": -0.13
    "wrong_number Plur Sing some": 0.65
    "wrong_number Plur Sing unknown": -0.12
    "wrong_number Sing Plur few": 0.34
    "wrong_number Sing Plur many": 0.73
    "wrong_number Sing Plur none": 0.21
    "wrong_number Sing Plur some": 0.15
    "wrong_number Sing Plur unknown": -0.39
    "wrong_number few": 0.48
    "wrong_number many": 0.29
    "wrong_number none": 0.08
    "wrong_number some": 0.44
    "wrong_number unknown": -0.5
  "joining":
    "clitic_apart": -0.65
    "clitic_apart accepted": -2.03
    "clitic_apart rare": 0.1
    "clitic_apart spelling": 1.28
    "split_word": 1.51
    "split_word accepted": 1.51
  "joining clitic":
    "ال": 0.74
    "ب": -0.58
    "ل": 0.56
    "و": -1.38
  "joining of":
    "clitic_apart الْ/none/none": 0.74
    "clitic_apart بِ/none/none": -0.58
    "clitic_apart لِ/none/none": 0.56
    "clitic_apart وَ/none/none": -1.38
    "split_word ADJ/none": 0.02
    "split_word NOUN/none": 0.41
    "split_word PROPN/none": 0.31
    "split_word VERB/none": 0.48
    "split_word guess/none": 0.2
    "split_word كَيْ/ADP/none": 0.2
    "split_word لَا/none/none": -0.18
    "split_word هُوَ/none/none": 0.04
  "joining slips":
    "clitic_apart few": -1.2
    "clitic_apart many": 0.41
    "clitic_apart none": 0.09
    "clitic_apart some": -0.24
    "clitic_apart unknown": 0.29
    "split_word few": 0.17
    "split_word many": 0.6
    "split_word none": 0.07
    "split_word some": 0.65
    "split_word unknown": 0.02
  "joining to":
    "clitic_apart ADJ/PRON": -0.17
    "clitic_apart ADJ/none": -1.15
    "clitic_apart ADV/none": -0.89
    "clitic_apart NOUN/PRON": 0.52
    "clitic_apart NOUN/none": -1.43
    "clitic_apart NUM/none": -0.1
    "clitic_apart PROPN/none": 1.02
    "clitic_apart VERB/PRON": 0.17
    "clitic_apart VERB/none": -0.8
    "clitic_apart guess/none": 2.65
    "clitic_apart أَمَّا/CCONJ/none": -0.08
    "clitic_apart أَنَّ/CCONJ/PRON": -0.17
    "clitic_apart أَنَّ/none/PRON": 0.03
    "clitic_apart أَنْ/CCONJ/none": 0.59
    "clitic_apart أَنْتَ/CCONJ/none": 0.43
    "clitic_apart أَيْ/CCONJ/none": -0.07
    "clitic_apart أَيْنَ/CCONJ/none": -0.04
    "clitic_apart إِذَا/CCONJ/none": -0.23
    "clitic_apart إِلَى/CCONJ/none": -0.03
    "clitic_apart إِمَّا/CCONJ/none": -0.25
    "clitic_apart إِنَّ/CCONJ/PRON": -0.07
    "clitic_apart إِنْ/CCONJ/none": -0.77
    "clitic_apart الَّذِي/CCONJ/none": 0.39
    "clitic_apart بَعْدَ/CCONJ/PRON": -0.1
    "clitic_apart بَعْدَ/CCONJ/none": -0.09
    "clitic_apart بَيْنَ/CCONJ/none": -0.1
    "clitic_apart بَيْنَمَا/CCONJ/none": 0.63
    "clitic_apart بِ/CCONJ/PRON": -0.05
    "clitic_apart حَتَّى/CCONJ/none": -0.06
    "clitic_apart ذٰلِكَ/ADP/none": -0.52
    "clitic_apart ذٰلِكَ/CCONJ/none": -0.28
    "clitic_apart سَوْفَ/CCONJ/none": -0.06
    "clitic_apart عَلَى/CCONJ/PRON": -0.1
    "clitic_apart عَلَى/CCONJ/none": -0.37
    "clitic_apart عَنْ/CCONJ/none": -0.15
    "clitic_apart فِي/CCONJ/none": -0.14
    "clitic_apart قَدْ/CCONJ/none": -0.1
    "clitic_apart كَأَنَّ/CCONJ/PRON": -0.04
    "clitic_apart كَمَا/CCONJ/none": -0.02
    "clitic_apart كَيْفَ/CCONJ/none": -0.02
    "clitic_apart كُلَّمَا/CCONJ/none": 0.02
    "clitic_apart لَا/CCONJ/none": -0.09
    "clitic_apart لَمَّا/CCONJ/none": 0.08
    "clitic_apart لَمْ/CCONJ/none": -0.02
    "clitic_apart لِ/CCONJ/PRON": -0.18
    "clitic_apart لٰكِنَّ/CCONJ/PRON": -0.16
    "clitic_apart لٰكِنْ/CCONJ/none": -0.54
    "clitic_apart مَا/ADP/none": -0.18
    "clitic_apart مَا/CCONJ/none": 0.55
    "clitic_apart مَاذَا/CCONJ/none": -0.03
    "clitic_apart مَاهِيَ/CCONJ/none": 0.31
    "clitic_apart مَعَ/CCONJ/none": -0.03
    "clitic_apart مَنْ/ADP/none": -0.14
    "clitic_apart مِنْ/CCONJ/PRON": 0.85
    "clitic_apart مِنْ/CCONJ/none": 0.75
    "clitic_apart هُنَا/CCONJ/none": -0.08
    "clitic_apart هُنَاكَ/CCONJ/none": 0.31
    "clitic_apart هُوَ/CCONJ/none": 0.64
    "clitic_apart هٰذَا/CCONJ/none": -0.9
    "clitic_apart هٰكَذَا/CCONJ/none": 0.18
    "split_word ADJ/none": 0.18
    "split_word NOUN/PRON": 0.2
    "split_word NOUN/none": 0.12
    "split_word PROPN/none": 0.66
    "split_word VERB/none": 0.34
  "link Case | conjoined":
    "adjective - | -": 0.44
    "adjective_after_name - | -": 0.09
    "adjective_after_name Acc | -": -0.06
    "adjective_after_name Gen | -": 0.09
    "adjective_after_name Nom | -": 0.06
    "adjective_as_predicate - | -": 0.07
    "adjective_as_predicate Nom | -": 0.1
    "adjective_of_construct - | -": 0.07
    "adjective_of_construct Acc | -": 0.15
    "adjective_of_construct Gen | -": 0.17
    "adjective_of_construct Nom | -": -0.23
    "adverbial_construct  | +": 0.24
    "adverbial_construct  | -": -0.08
    "apposition Acc | -": 0.06
    "apposition Gen | -": 0.08
    "clause_as_object - | -": 0.09
    "condition - | -": 0.21
    "construct - | -": 0.12
    "construct Gen | -": -0.07
    "construct Nom | -": 0.09
    "construct_with_clause Gen | -": -0.05
    "construct_with_clause Nom | -": 0.22
    "coordinated_verb - | +": 0.14
    "coordinated_verb_after_particle - | -": 0.31
    "coordination - | +": -0.06
    "coordination Acc | +": 0.1
    "coordination Gen | +": 0.15
    "coordination Nom | +": -0.07
    "coordination_after_particle - | -": 0.13
    "coordination_after_particle Acc | -": -0.09
    "coordination_after_particle Gen | -": -0.12
    "coordination_after_particle Nom | -": 0.34
    "counted_otherwise Gen | -": 0.21
    "counted_plural Acc | -": -0.14
    "counted_plural Gen | -": -0.17
    "counted_plural Nom | -": 0.11
    "counted_singular - | -": 0.06
    "counted_singular Acc | -": -0.08
    "counted_singular Nom | -": -0.1
    "date - | -": 0.08
    "demonstrative Acc | -": -0.05
    "demonstrative Gen | -": -0.05
    "demonstrative Nom | -": -0.06
    "demonstrative_of_time Acc | -": -0.21
    "denial - | -": 0.07
    "distant_adjective - | -": 0.12
    "distant_adjective Gen | -": -0.18
    "distant_adjective Nom | -": 0.06
    "exception - | -": 0.06
    "first_of_teens Acc | -": 0.16
    "free_relative  | +": 0.06
    "free_relative  | -": -0.1
    "inna_after_saying - | -": -0.07
    "joined_particle_of_mood  | -": -0.07
    "joined_preposition  | +": 0.17
    "joined_preposition  | -": -0.26
    "jussive - | -": -0.09
    "late_demonstrative Gen | -": 0.05
    "late_topic Gen | -": 0.13
    "manner  | +": 0.1
    "manner  | -": 0.07
    "name_in_apposition - | -": -0.1
    "name_in_apposition Acc | -": 0.16
    "name_in_apposition Gen | -": 0.3
    "name_in_apposition Nom | -": 0.2
    "noun_as_adjective - | -": 0.14
    "noun_as_adjective Acc | -": 0.23
    "noun_as_adjective Gen | -": -0.08
    "noun_as_adjective Nom | -": -0.06
    "noun_of_inna - | -": -0.29
    "numeral_as_adjective Acc | -": -0.18
    "numeral_as_adjective Nom | -": 0.17
    "object - | -": 0.14
    "object_of_action Acc | -": 0.17
    "object_of_action Gen | -": -0.12
    "object_of_action Nom | -": 0.22
    "object_of_any_verb - | -": 0.11
    "perfect_after_particle - | -": -0.35
    "phrase_as_predicate - | -": -0.12
    "predicate Nom | -": 0.2
    "predicate_of_kana Acc | -": -0.16
    "predicate_of_kana Nom | -": 0.05
    "preposition - | -": -0.23
    "preposition_with_clause - | -": 0.06
    "prohibition - | -": 0.19
    "qualifier - | -": 0.07
    "qualifier Acc | -": 0.19
    "relative - | -": 0.09
    "relative Acc | +": -0.3
    "relative Gen | +": -0.12
    "relative Gen | -": 0.07
    "relative Nom | +": 0.32
    "relative Nom | -": -0.08
    "relative_as_subject - | -": 0.16
    "same_subject - | -": 0.1
    "second_object - | -": 0.08
    "shared_genitive Acc | +": 0.12
    "specification Acc | -": -0.11
    "specification Gen | -": 0.09
    "specification Nom | -": 0.21
    "subject - | -": 0.08
    "subject_after_object - | -": 0.13
    "subject_before - | +": -0.2
    "subject_before - | -": -0.12
    "subject_before Acc | +": 0.39
    "subject_before Acc | -": -0.59
    "subject_before Gen | +": 0.48
    "subject_before Gen | -": 0.46
    "subject_before Nom | +": -0.07
    "subject_before Nom | -": -0.3
    "subject_of_masculine_verb - | -": 0.3
    "subjunctive - | -": -0.32
    "teens Acc | -": 0.06
    "teens Gen | -": -0.07
    "teens Nom | -": -0.12
    "time_and_place  | +": 0.09
    "title_in_apposition - | -": 0.19
    "title_in_apposition Acc | -": 0.08
    "title_in_apposition Nom | -": -0.12
    "topic  | -": 0.12
    "topic_with_conjunction  | +": 0.14
    "verb_as_predicate - | -": -0.09
    "vocative - | -": -0.05
    "without - | -": -0.07
  "link Number human | Number Gender":
    "adjective - - | - -": -0.08
    "adjective - - | Dual Fem": 0.05
    "adjective - - | Plur Masc": 0.09
    "adjective - - | Sing Fem": -0.07
    "adjective - - | Sing Masc": 0.34
    "adjective Dual + | Dual Masc": 0.21
    "adjective Dual - | Dual Masc": -0.23
    "adjective Plur + | Plur Fem": 0.14
    "adjective Plur + | Plur Masc": -0.18
    "adjective Plur - | Plur Fem": 0.32
    "adjective Plur - | Plur Masc": 0.47
    "adjective Plur - | Sing Fem": -0.87
    "adjective Sing + | Sing Fem": 0.14
    "adjective Sing - | - -": 0.35
    "adjective Sing - | Dual Masc": 0.1
    "adjective Sing - | Plur Fem": 0.09
    "adjective Sing - | Sing Fem": -0.16
    "adjective Sing - | Sing Masc": 0.28
    "adjective_after_name - - | Sing Fem": -0.15
    "adjective_after_name - - | Sing Masc": 0.17
    "adjective_after_name Plur - | Plur Masc": 0.11
    "adjective_after_name Plur - | Sing Fem": -0.07
    "adjective_after_name Sing + | Sing Fem": 0.1
    "adjective_after_name Sing + | Sing Masc": -0.07
    "adjective_after_name Sing - | Sing Fem": -0.18
    "adjective_after_name Sing - | Sing Masc": 0.31
    "adjective_as_predicate - - | Plur Masc": -0.12
    "adjective_as_predicate - - | Sing Masc": 0.2
    "adjective_as_predicate Dual + | Dual Masc": -0.12
    "adjective_as_predicate Dual - | Dual Fem": 0.1
    "adjective_as_predicate Dual - | Dual Masc": -0.1
    "adjective_as_predicate Dual - | Sing Masc": -0.13
    "adjective_as_predicate Plur + | Plur Fem": -0.15
    "adjective_as_predicate Plur - | Plur Fem": 0.19
    "adjective_as_predicate Plur - | Plur Masc": 0.06
    "adjective_as_predicate Plur - | Sing Fem": -0.43
    "adjective_as_predicate Plur - | Sing Masc": 0.26
    "adjective_as_predicate Sing + | Sing Masc": 0.21
    "adjective_as_predicate Sing - | Plur Fem": 0.11
    "adjective_as_predicate Sing - | Plur Masc": 0.08
    "adjective_as_predicate Sing - | Sing Fem": 0.08
    "adjective_of_construct - - | Sing Masc": 0.1
    "adjective_of_construct Dual - | Dual Fem": -0.09
    "adjective_of_construct Plur + | Plur Masc": -0.16
    "adjective_of_construct Plur - | Plur Masc": 0.33
    "adjective_of_construct Plur - | Sing Fem": 0.06
    "adjective_of_construct Sing + | Plur Masc": -0.12
    "adjective_of_construct Sing + | Sing Masc": -0.2
    "adjective_of_construct Sing - | - -": -0.07
    "adjective_of_construct Sing - | Plur Masc": 0.14
    "adjective_of_construct Sing - | Sing Fem": -0.27
    "adjective_of_construct Sing - | Sing Masc": 0.52
    "apposition - - | Dual Masc": -0.07
    "apposition - - | Plur Masc": -0.07
    "apposition - - | Sing Fem": -0.07
    "apposition - - | Sing Masc": -0.1
    "apposition Plur + | Plur Masc": -0.13
    "apposition Plur + | Sing Masc": -0.22
    "apposition Plur - | Plur Masc": -0.24
    "apposition Plur - | Sing Fem": -0.15
    "apposition Plur - | Sing Masc": 0.14
    "apposition Sing + | - -": 0.07
    "apposition Sing + | Sing Fem": 0.14
    "apposition Sing - | - -": -0.18
    "apposition Sing - | Dual Masc": 0.07
    "apposition Sing - | Plur Fem": 0.05
    "apposition Sing - | Plur Masc": 0.17
    "apposition Sing - | Sing Fem": 0.25
    "apposition Sing - | Sing Masc": 0.3
    "clause_as_object Sing - | - -": 0.09
    "condition - - | Plur Masc": 0.12
    "condition - - | Sing Fem": 0.09
    "condition - - | Sing Masc": 0.07
    "condition Sing - | Sing -": 0.07
    "condition Sing - | Sing Fem": -0.12
    "construct - - | Plur Fem": 0.09
    "construct - - | Sing Fem": -0.09
    "construct Dual + | - -": -0.06
    "construct Dual + | Dual Fem": 0.08
    "construct Dual + | Plur Fem": 0.07
    "construct Dual - | - -": -0.12
    "construct Dual - | Dual Fem": 0.08
    "construct Dual - | Plur Masc": 0.16
    "construct Dual - | Sing Fem": -0.06
    "construct Plur + | - -": 0.08
    "construct Plur + | Dual Fem": -0.11
    "construct Plur + | Sing Fem": -0.32
    "construct Plur - | - -": 0.33
    "construct Plur - | Dual Fem": 0.1
    "construct Plur - | Dual Masc": 0.18
    "construct Plur - | Plur Fem": -0.4
    "construct Plur - | Plur Masc": -0.57
    "construct Plur - | Sing Fem": 0.3
    "construct Plur - | Sing Masc": 0.4
    "construct Sing + | - -": 0.27
    "construct Sing + | Dual Masc": 0.34
    "construct Sing + | Plur Fem": -0.24
    "construct Sing + | Plur Masc": 0.07
    "construct Sing + | Sing Fem": 0.19
    "construct Sing + | Sing Masc": -0.07
    "construct Sing - | - -": 0.41
    "construct Sing - | Plur Fem": -0.36
    "construct Sing - | Plur Masc": -0.45
    "construct_with_clause Plur - | Sing Fem": 0.12
    "construct_with_clause Plur - | Sing Masc": 0.24
    "construct_with_clause Sing - | - -": -0.29
    "construct_with_clause Sing - | Sing -": 0.09
    "construct_with_clause Sing - | Sing Fem": 0.08
    "construct_with_clause Sing - | Sing Masc": -0.14
    "coordinated_verb Plur - | Plur Masc": -0.07
    "coordinated_verb Sing - | Sing Fem": -0.15
    "coordinated_verb Sing - | Sing Masc": 0.3
    "coordinated_verb_after_particle Sing - | Sing Fem": 0.08
    "coordinated_verb_after_particle Sing - | Sing Masc": 0.21
    "coordination - - | - -": 0.23
    "coordination - - | Plur Fem": 0.12
    "coordination - - | Plur Masc": 0.23
    "coordination - - | Sing Masc": 0.08
    "coordination Dual + | Sing Fem": 0.1
    "coordination Dual - | - -": 0.07
    "coordination Dual - | Dual Fem": -0.13
    "coordination Dual - | Plur Fem": 0.17
    "coordination Dual - | Plur Masc": 0.1
    "coordination Dual - | Sing Fem": -0.18
    "coordination Plur + | Dual Masc": 0.15
    "coordination Plur + | Plur Fem": -0.07
    "coordination Plur + | Plur Masc": -0.57
    "coordination Plur + | Sing Fem": -0.16
    "coordination Plur + | Sing Masc": 0.24
    "coordination Plur - | - -": -0.14
    "coordination Plur - | Dual Fem": 0.11
    "coordination Plur - | Dual Masc": 0.09
    "coordination Plur - | Plur Fem": -0.33
    "coordination Plur - | Sing Fem": -0.16
    "coordination Plur - | Sing Masc": 0.33
    "coordination Sing + | - -": 0.05
    "coordination Sing + | Plur Fem": 0.12
    "coordination Sing + | Sing Fem": 0.3
    "coordination Sing + | Sing Masc": -0.05
    "coordination Sing - | - -": -0.08
    "coordination Sing - | Plur Masc": 0.12
    "coordination Sing - | Sing Fem": -0.18
    "coordination Sing - | Sing Masc": 0.14
    "coordination_after_particle Plur + | Plur Fem": 0.07
    "coordination_after_particle Plur + | Sing Masc": 0.17
    "coordination_after_particle Plur - | Plur Fem": -0.14
    "coordination_after_particle Plur - | Plur Masc": 0.14
    "coordination_after_particle Plur - | Sing Fem": 0.1
    "coordination_after_particle Plur - | Sing Masc": 0.08
    "coordination_after_particle Sing - | - -": 0.12
    "coordination_after_particle Sing - | Plur Masc": 0.07
    "coordination_after_particle Sing - | Sing Fem": -0.06
    "coordination_after_particle Sing - | Sing Masc": -0.15
    "counted_after_digits - - | Plur Fem": -0.27
    "counted_after_digits - - | Plur Masc": -0.08
    "counted_after_digits - - | Sing Fem": 0.69
    "counted_after_digits - - | Sing Masc": -0.22
    "counted_otherwise Sing - | Sing Fem": 0.21
    "counted_plural Sing - | Plur Fem": -0.21
    "counted_singular - - | Sing Fem": -0.18
    "counted_singular - - | Sing Masc": 0.23
    "counted_singular Sing - | Sing Fem": -0.08
    "date - - | Sing Masc": 0.08
    "demonstrative Dual - | Dual Masc": -0.08
    "demonstrative Plur - | Plur Fem": 0.22
    "demonstrative Plur - | Plur Masc": 0.22
    "demonstrative Sing - | Plur Fem": -0.47
    "demonstrative Sing - | Plur Masc": -0.24
    "demonstrative Sing - | Sing Fem": -0.42
    "demonstrative Sing - | Sing Masc": 0.52
    "demonstrative_of_time Plur - | Sing Fem": -0.09
    "demonstrative_of_time Sing - | Sing Fem": -0.05
    "demonstrative_of_time Sing - | Sing Masc": -0.14
    "denial - - | Sing Fem": 0.18
    "denial - - | Sing Masc": -0.14
    "distant_adjective - - | - -": -0.06
    "distant_adjective - - | Sing Fem": -0.1
    "distant_adjective Plur + | Plur Masc": -0.12
    "distant_adjective Plur - | Plur Masc": 0.12
    "distant_adjective Plur - | Sing Fem": -0.2
    "distant_adjective Sing + | Sing Masc": 0.07
    "distant_adjective Sing - | Sing Fem": 0.09
    "distant_adjective Sing - | Sing Masc": 0.22
    "exception - - | - -": 0.08
    "exception - - | Plur Masc": 0.09
    "exception - - | Sing Fem": -0.19
    "exception - - | Sing Masc": 0.05
    "first_of_teens Sing - | Dual Masc": 0.12
    "first_of_teens Sing - | Sing Fem": 0.06
    "free_relative  | Dual Masc": -0.09
    "free_relative  | Plur Masc": 0.1
    "free_relative  | Sing Fem": 0.14
    "free_relative  | Sing Masc": -0.21
    "inna_after_saying Plur - | - -": 0.07
    "inna_after_saying Sing - | - -": -0.12
    "joined_particle_of_mood  | Plur Masc": -0.12
    "joined_particle_of_mood  | Sing Fem": 0.22
    "joined_particle_of_mood  | Sing Masc": -0.23
    "joined_preposition  | - -": -0.05
    "joined_preposition  | Dual Fem": -0.24
    "joined_preposition  | Plur Fem": -0.23
    "joined_preposition  | Plur Masc": -0.4
    "joined_preposition  | Sing Fem": 0.27
    "jussive - - | Plur Fem": 0.09
    "jussive - - | Plur Masc": -0.12
    "jussive - - | Sing Masc": -0.12
    "late_demonstrative - - | Sing Fem": 0.1
    "late_demonstrative Sing - | Sing Fem": -0.33
    "late_demonstrative Sing - | Sing Masc": 0.34
    "late_noun_of_inna - - | Plur Fem": 0.42
    "late_noun_of_inna - - | Plur Masc": -0.27
    "late_noun_of_inna - - | Sing Masc": -0.08
    "late_topic - - | - -": 0.08
    "late_topic - - | Dual Fem": 0.23
    "late_topic - - | Dual Masc": -0.1
    "late_topic - - | Plur Fem": 0.12
    "late_topic - - | Plur Masc": -0.28
    "late_topic - - | Sing Fem": -0.11
    "late_topic - - | Sing Masc": 0.09
    "late_topic Plur + | Sing Masc": -0.09
    "late_topic Plur - | - -": 0.09
    "late_topic Plur - | Dual Masc": 0.06
    "late_topic Plur - | Sing Fem": -0.11
    "late_topic Plur - | Sing Masc": 0.23
    "late_topic Sing + | Dual Masc": -0.12
    "late_topic Sing + | Sing Fem": -0.14
    "late_topic Sing + | Sing Masc": 0.09
    "late_topic Sing - | - -": -0.07
    "late_topic Sing - | Dual Masc": -0.08
    "late_topic Sing - | Plur Fem": 0.15
    "late_topic Sing - | Plur Masc": 0.16
    "late_topic Sing - | Sing Fem": 0.07
    "late_topic Sing - | Sing Masc": -0.15
    "manner  | - -": 0.13
    "manner  | Dual Masc": -0.05
    "manner  | Plur Fem": 0.46
    "manner  | Plur Masc": 0.65
    "manner  | Sing Fem": 0.14
    "manner  | Sing Masc": -0.41
    "name_in_apposition - - | Sing Masc": 0.06
    "name_in_apposition Plur - | Sing Masc": -0.09
    "name_in_apposition Sing + | Sing Masc": 0.31
    "name_in_apposition Sing - | Sing Fem": -0.07
    "name_in_apposition Sing - | Sing Masc": 0.28
    "noun_as_adjective - - | Sing Masc": 0.07
    "noun_as_adjective Plur + | Plur Masc": -0.19
    "noun_as_adjective Plur - | Sing Fem": -0.43
    "noun_as_adjective Sing + | Sing Masc": 0.15
    "noun_as_adjective Sing - | Plur Masc": 0.08
    "noun_as_adjective Sing - | Sing Fem": 0.17
    "noun_as_adjective Sing - | Sing Masc": 0.32
    "noun_of_inna - - | Dual Fem": -0.15
    "noun_of_inna - - | Dual Masc": -0.15
    "noun_of_inna - - | Plur Fem": -0.12
    "noun_of_inna - - | Plur Masc": 0.2
    "noun_of_inna - - | Sing Fem": 0.21
    "noun_of_inna - - | Sing Masc": -0.33
    "numeral_as_adjective Plur - | Sing Masc": -0.07
    "numeral_as_adjective Sing + | Sing Fem": -0.14
    "numeral_as_adjective Sing - | Dual Masc": 0.21
    "numeral_as_adjective Sing - | Plur Masc": 0.25
    "numeral_as_adjective Sing - | Sing Masc": -0.2
    "object Dual - | - -": -0.22
    "object Dual - | Plur Masc": -0.15
    "object Dual - | Sing Masc": 0.07
    "object Plur - | - -": -0.17
    "object Plur - | Plur Fem": -0.39
    "object Plur - | Plur Masc": -0.19
    "object Plur - | Sing Fem": -0.47
    "object Plur - | Sing Masc": -0.37
    "object Sing + | Sing Masc": 0.08
    "object Sing - | - -": 0.1
    "object Sing - | Dual Masc": 0.21
    "object Sing - | Plur Fem": 0.2
    "object Sing - | Plur Masc": 0.25
    "object Sing - | Sing Fem": 0.29
    "object Sing - | Sing Masc": 0.07
    "object_of_action Plur - | Plur Fem": -0.08
    "object_of_action Plur - | Plur Masc": -0.1
    "object_of_action Plur - | Sing Fem": 0.1
    "object_of_action Plur - | Sing Masc": 0.15
    "object_of_action Sing + | Sing Fem": 0.05
    "object_of_action Sing - | - -": 0.1
    "object_of_action Sing - | Dual Masc": 0.07
    "object_of_action Sing - | Plur Fem": -0.11
    "object_of_action Sing - | Plur Masc": 0.08
    "object_of_action Sing - | Sing Fem": 0.38
    "object_of_action Sing - | Sing Masc": -0.09
    "object_of_any_verb Dual - | Sing Masc": 0.13
    "object_of_any_verb Plur - | Sing Fem": 0.09
    "object_of_any_verb Plur - | Sing Masc": 0.19
    "object_of_any_verb Sing - | Dual Masc": -0.07
    "object_of_any_verb Sing - | Plur Fem": 0.1
    "object_of_any_verb Sing - | Plur Masc": 0.37
    "object_of_any_verb Sing - | Sing Fem": 0.13
    "object_of_any_verb Sing - | Sing Masc": -0.39
    "only - - | Sing Fem": 0.26
    "only - - | Sing Masc": -0.26
    "perfect_after_particle - - | Plur Masc": -0.34
    "perfect_after_particle - - | Sing -": 0.1
    "perfect_after_particle - - | Sing Masc": -0.15
    "phrase_as_predicate Plur - | Sing Fem": -0.22
    "phrase_as_predicate Sing - | - -": -0.21
    "phrase_as_predicate Sing - | Sing Fem": 0.39
    "phrase_as_predicate Sing - | Sing Masc": -0.08
    "predicate - - | - -": 0.07
    "predicate - - | Plur Masc": 0.08
    "predicate - - | Sing Fem": 0.06
    "predicate - - | Sing Masc": 0.23
    "predicate Dual + | Sing Masc": -0.07
    "predicate Plur + | Plur Masc": -0.16
    "predicate Plur + | Sing Masc": 0.34
    "predicate Plur - | Plur Fem": 0.08
    "predicate Plur - | Plur Masc": 0.1
    "predicate Plur - | Sing Fem": 0.07
    "predicate Plur - | Sing Masc": 0.18
    "predicate Sing + | Plur Fem": 0.29
    "predicate Sing + | Plur Masc": 0.07
    "predicate Sing + | Sing Masc": -0.26
    "predicate Sing - | Dual Masc": -0.31
    "predicate Sing - | Plur Fem": 0.21
    "predicate Sing - | Plur Masc": 0.13
    "predicate Sing - | Sing Fem": -0.32
    "predicate_of_inna - - | Dual Fem": -0.07
    "predicate_of_inna - - | Plur Fem": 0.1
    "predicate_of_inna - - | Plur Masc": 0.16
    "predicate_of_inna - - | Sing Fem": 0.05
    "predicate_of_inna - - | Sing Masc": -0.1
    "predicate_of_kana Plur - | Dual Masc": 0.09
    "predicate_of_kana Plur - | Plur Masc": -0.31
    "predicate_of_kana Plur - | Sing Fem": 0.11
    "predicate_of_kana Plur - | Sing Masc": 0.16
    "predicate_of_kana Sing - | - -": 0.05
    "predicate_of_kana Sing - | Dual Masc": 0.24
    "predicate_of_kana Sing - | Plur Fem": 0.18
    "predicate_of_kana Sing - | Plur Masc": 0.14
    "predicate_of_kana Sing - | Sing Fem": 0.11
    "predicate_of_kana Sing - | Sing Masc": -0.34
    "preposition - - | - -": 0.11
    "preposition - - | Dual Fem": -0.2
    "preposition - - | Plur -": -0.27
    "preposition - - | Plur Fem": -0.16
    "preposition - - | Sing -": 0.27
    "preposition - - | Sing Fem": 0.06
    "preposition - - | Sing Masc": -0.29
    "preposition_with_clause - - | - -": 0.06
    "prohibition - - | Plur Masc": -0.21
    "prohibition - - | Sing -": 0.19
    "prohibition - - | Sing Fem": -0.27
    "prohibition - - | Sing Masc": 0.49
    "qualifier - - | Sing Masc": -0.49
    "qualifier Plur - | Sing Fem": -0.34
    "qualifier Plur - | Sing Masc": 0.23
    "qualifier Sing + | Sing Fem": 0.22
    "qualifier Sing + | Sing Masc": 0.24
    "qualifier Sing - | Dual Masc": 0.09
    "qualifier Sing - | Plur Fem": -0.07
    "qualifier Sing - | Plur Masc": 0.2
    "qualifier Sing - | Sing Fem": 0.21
    "qualifier Sing - | Sing Masc": -0.06
    "relative - - | Plur Masc": 0.06
    "relative - - | Sing Fem": -0.05
    "relative - - | Sing Masc": 0.24
    "relative Plur + | Plur Fem": 0.2
    "relative Plur + | Plur Masc": -0.27
    "relative Plur - | Plur Fem": 0.14
    "relative Plur - | Plur Masc": -0.28
    "relative Plur - | Sing Fem": -0.27
    "relative Sing + | Plur Masc": 0.24
    "relative Sing + | Sing Fem": 0.28
    "relative Sing + | Sing Masc": -0.4
    "relative Sing - | Plur Masc": 0.09
    "relative Sing - | Sing Fem": -0.07
    "relative Sing - | Sing Masc": 0.15
    "relative_as_subject Plur - | Sing Fem": 0.09
    "relative_as_subject Sing - | Sing Masc": 0.08
    "same_subject Dual - | Sing Masc": 0.09
    "same_subject Plur - | Plur Masc": -0.07
    "same_subject Plur - | Sing Masc": 0.15
    "same_subject Sing - | Sing Fem": 0.07
    "second_object Plur - | Sing Fem": -0.12
    "second_object Plur - | Sing Masc": 0.06
    "second_object Sing - | - -": -0.12
    "second_object Sing - | Dual Masc": -0.1
    "second_object Sing - | Plur Fem": 0.31
    "second_object Sing - | Plur Masc": 0.1
    "second_object Sing - | Sing Fem": 0.36
    "second_object Sing - | Sing Masc": -0.21
    "shared_genitive Plur + | Plur Fem": 0.08
    "shared_genitive Sing - | Plur Masc": 0.09
    "shared_genitive Sing - | Sing Fem": 0.05
    "shared_genitive Sing - | Sing Masc": -0.05
    "specification Sing - | Sing Fem": -0.11
    "specification Sing - | Sing Masc": 0.26
    "subject Sing + | Sing Masc": -0.14
    "subject Sing - | - -": 0.07
    "subject Sing - | Dual Masc": -0.23
    "subject Sing - | Plur Fem": -0.49
    "subject Sing - | Plur Masc": -0.29
    "subject Sing - | Sing Fem": -0.06
    "subject Sing - | Sing Masc": 0.32
    "subject_after_object Sing - | - -": 0.08
    "subject_after_object Sing - | Plur Fem": 0.16
    "subject_after_object Sing - | Sing Fem": -0.14
    "subject_after_object Sing - | Sing Masc": 0.13
    "subject_before - - | Dual Masc": 0.19
    "subject_before - - | Plur Fem": 0.09
    "subject_before - - | Plur Masc": -0.32
    "subject_before - - | Sing Fem": 0.23
    "subject_before Dual + | Dual Masc": -0.06
    "subject_before Dual - | Dual Masc": -0.43
    "subject_before Plur + | Plur Masc": -0.36
    "subject_before Plur - | Plur -": -0.06
    "subject_before Plur - | Plur Masc": 0.22
    "subject_before Plur - | Sing Fem": -0.52
    "subject_before Plur - | Sing Masc": -0.11
    "subject_before Sing + | Dual Masc": -0.12
    "subject_before Sing + | Plur Masc": -0.07
    "subject_before Sing + | Sing Fem": 0.29
    "subject_before Sing + | Sing Masc": 0.06
    "subject_before Sing - | Plur Masc": -0.1
    "subject_before Sing - | Sing -": -0.16
    "subject_before Sing - | Sing Fem": -0.1
    "subject_before Sing - | Sing Masc": 0.31
    "subject_in_inna - - | Dual Masc": -0.08
    "subject_in_inna - - | Plur Masc": -0.08
    "subject_of_masculine_verb Sing - | Plur Fem": 0.1
    "subject_of_masculine_verb Sing - | Sing Fem": 0.21
    "subjunctive - - | Plur -": -0.09
    "subjunctive - - | Plur Masc": -0.12
    "subjunctive - - | Sing -": -0.08
    "subjunctive - - | Sing Masc": -0.08
    "subjunctive_after_until - - | Sing Fem": 0.14
    "subjunctive_after_until - - | Sing Masc": -0.12
    "teens Dual - | Sing Fem": 0.14
    "teens Dual - | Sing Masc": -0.14
    "teens Sing - | Sing Fem": 0.1
    "teens Sing - | Sing Masc": -0.23
    "time_and_place  | Dual Fem": -0.08
    "time_and_place  | Dual Masc": -0.1
    "time_and_place  | Plur Fem": 0.35
    "time_and_place  | Plur Masc": 0.47
    "time_and_place  | Sing Fem": 0.26
    "time_and_place  | Sing Masc": -0.27
    "title_in_apposition - - | - -": -0.06
    "title_in_apposition - - | Plur Fem": 0.08
    "title_in_apposition - - | Plur Masc": 0.12
    "title_in_apposition - - | Sing Masc": -0.65
    "title_in_apposition Dual - | Sing Fem": -0.1
    "title_in_apposition Plur + | Plur Masc": 0.09
    "title_in_apposition Plur - | Sing Fem": -0.17
    "title_in_apposition Plur - | Sing Masc": 0.2
    "title_in_apposition Sing + | - -": -0.09
    "title_in_apposition Sing + | Plur Fem": 0.08
    "title_in_apposition Sing + | Sing Fem": -0.12
    "title_in_apposition Sing + | Sing Masc": -0.14
    "title_in_apposition Sing - | Dual Fem": -0.05
    "title_in_apposition Sing - | Dual Masc": -0.09
    "title_in_apposition Sing - | Plur Masc": 0.22
    "title_in_apposition Sing - | Sing Fem": 0.36
    "title_in_apposition Sing - | Sing Masc": 0.3
    "topic  | - -": 0.2
    "topic  | Dual Masc": 0.23
    "topic  | Plur -": -0.06
    "topic  | Plur Fem": 0.39
    "topic  | Plur Masc": -0.29
    "topic  | Sing Masc": 0.06
    "topic_of_quotation  | Dual Masc": -0.07
    "topic_of_quotation  | Plur Fem": 0.26
    "topic_of_quotation  | Plur Masc": 0.12
    "topic_of_quotation  | Sing Fem": -0.34
    "topic_of_quotation  | Sing Masc": 0.14
    "topic_with_conjunction  | Plur Fem": 0.12
    "topic_with_conjunction  | Plur Masc": 0.1
    "topic_with_conjunction  | Sing Fem": 0.12
    "verb_as_predicate Plur - | Plur -": 0.07
    "verb_as_predicate Plur - | Plur Masc": -0.35
    "verb_as_predicate Plur - | Sing Masc": 0.07
    "verb_as_predicate Sing - | Dual Masc": 0.06
    "verb_as_predicate Sing - | Plur -": 0.09
    "verb_as_predicate Sing - | Sing -": -0.29
    "vocative - - | Sing Masc": -0.09
    "without - - | Sing Fem": -0.07
  "link frame tag |":
    "adjective - adjective | ": 0.27
    "adjective - name | ": 0.35
    "adjective - noun | ": -0.38
    "adjective - numeral | ": 0.3
    "adjective seldom_transitive adjective | ": 0.11
    "adjective_after_name - name | ": 0.27
    "adjective_after_name - noun | ": -0.1
    "adjective_as_predicate - adjective | ": 0.12
    "adjective_as_predicate - demonstrative | ": -0.17
    "adjective_as_predicate - free_relative | ": 0.19
    "adjective_as_predicate - name | ": 0.33
    "adjective_as_predicate - noun | ": 0.06
    "adjective_as_predicate - pronoun | ": -0.49
    "adjective_as_predicate - relative | ": 0.15
    "adjective_of_construct - adjective | ": 0.18
    "adjective_of_construct - name | ": -0.1
    "adjective_of_construct - noun | ": -0.08
    "adjective_of_construct - numeral | ": 0.4
    "apposition - adjective | ": 0.06
    "apposition - noun | ": 0.06
    "clause_as_subject - imperfect | ": -0.07
    "clause_as_subject - perfect | ": 0.06
    "clause_as_subject impersonal imperfect | ": -0.32
    "clause_as_subject impersonal perfect | ": -0.14
    "clause_as_subject measuring imperfect | ": 0.1
    "clause_as_subject passive imperfect | ": -0.26
    "clause_as_subject passive perfect | ": 0.2
    "clause_as_subject reporting imperfect | ": 0.1
    "clause_as_subject reporting perfect | ": 0.13
    "clause_as_subject saying imperfect | ": 0.09
    "clause_as_subject saying perfect | ": -0.12
    "clause_as_subject takes_object imperfect | ": 0.26
    "clause_as_subject takes_object perfect | ": 0.14
    "condition - - | ": 0.17
    "condition - free_relative | ": 0.11
    "condition reporting imperative | ": -0.15
    "condition takes_object imperative | ": 0.07
    "construct - - | ": -0.08
    "construct - adjective | ": 0.12
    "construct - name | ": 0.54
    "construct - numeral | ": -0.22
    "construct measuring noun | ": 0.05
    "construct reporting adjective | ": -0.17
    "construct_with_clause - adjective | ": 0.11
    "coordinated_verb - imperfect | ": -0.07
    "coordinated_verb kana kana | ": 0.12
    "coordinated_verb passive imperfect | ": 0.16
    "coordinated_verb takes_object imperfect | ": -0.06
    "coordinated_verb_after_particle passive imperfect | ": 0.08
    "coordinated_verb_after_particle takes_object imperfect | ": 0.18
    "coordination - adjective | ": 0.07
    "coordination - demonstrative | ": 0.34
    "coordination - name | ": 0.21
    "coordination - numeral | ": -0.37
    "coordination two_objects adjective | ": 0.09
    "coordination_after_particle - adjective | ": 0.17
    "coordination_after_particle - name | ": 0.27
    "coordination_after_particle - noun | ": -0.09
    "counted_otherwise - numeral | ": 0.21
    "counted_plural - numeral | ": -0.21
    "counted_singular - digits | ": 0.07
    "counted_singular - numeral | ": -0.15
    "date - digits | ": 0.07
    "demonstrative - demonstrative | ": -0.13
    "demonstrative_of_time - noun | ": -0.21
    "denial - - | ": 0.07
    "exception - - | ": 0.06
    "first_of_teens - numeral | ": 0.16
    "free_relative  | ": -0.07
    "inna_after_saying saying perfect | ": -0.1
    "joined_particle_of_mood  | ": -0.07
    "joined_preposition  | ": -0.2
    "jussive - - | ": -0.09
    "late_demonstrative - name | ": 0.08
    "late_demonstrative - noun | ": -0.08
    "late_topic - adverb | ": -0.26
    "late_topic - demonstrative | ": -0.12
    "late_topic - free_relative | ": -0.14
    "late_topic - inna | ": -0.16
    "late_topic - noun | ": 0.21
    "late_topic - numeral | ": 0.09
    "late_topic - preposition | ": 0.18
    "manner  | ": 0.15
    "name_in_apposition - adjective | ": 0.2
    "name_in_apposition - name | ": 0.12
    "name_in_apposition - noun | ": 0.31
    "noun_as_adjective - adjective | ": 0.25
    "noun_as_adjective - name | ": 0.13
    "noun_as_adjective - noun | ": -0.15
    "noun_of_inna - inna | ": -0.29
    "object impersonal imperfect | ": 0.98
    "object impersonal perfect | ": 0.36
    "object measuring imperfect | ": -0.63
    "object reporting perfect | ": 0.18
    "object saying imperfect | ": 0.13
    "object saying perfect | ": 0.43
    "object seldom_transitive imperfect | ": 0.4
    "object seldom_transitive perfect | ": -0.12
    "object takes_object imperfect | ": -0.24
    "object takes_object perfect | ": -0.15
    "object two_objects imperfect | ": -0.32
    "object two_objects perfect | ": -0.17
    "object_of_action - adjective | ": 0.1
    "object_of_action - noun | ": 0.12
    "object_of_action - numeral | ": -0.07
    "object_of_any_verb - imperfect | ": 0.09
    "object_of_any_verb impersonal imperfect | ": 0.07
    "object_of_any_verb impersonal perfect | ": 0.23
    "object_of_any_verb seldom_transitive imperfect | ": -0.27
    "object_of_any_verb seldom_transitive perfect | ": 0.17
    "perfect_after_particle - - | ": -0.35
    "phrase_as_predicate kana kana | ": -0.12
    "predicate - adjective | ": 0.06
    "predicate - demonstrative | ": -0.05
    "predicate - free_relative | ": 0.23
    "predicate - name | ": 0.39
    "predicate - noun | ": 0.17
    "predicate - pronoun | ": -0.51
    "predicate - relative | ": 0.25
    "predicate reporting adjective | ": -0.08
    "predicate saying noun | ": -0.08
    "predicate two_objects noun | ": -0.16
    "predicate_of_kana - noun | ": -0.14
    "preposition - preposition | ": -0.23
    "preposition_with_clause - preposition | ": 0.06
    "prohibition - - | ": 0.19
    "qualifier - adjective | ": 0.15
    "qualifier - name | ": 0.14
    "qualifier - noun | ": -0.12
    "relative - digits | ": -0.06
    "relative - name | ": 0.45
    "relative - noun | ": -0.35
    "relative_as_subject - relative | ": 0.16
    "same_subject - perfect | ": 0.12
    "same_subject kana kana | ": 0.06
    "same_subject measuring perfect | ": 0.08
    "same_subject reporting imperfect | ": -0.06
    "same_subject reporting perfect | ": -0.17
    "same_subject seldom_transitive perfect | ": -0.12
    "same_subject takes_object imperfect | ": 0.23
    "same_subject takes_object perfect | ": 0.23
    "same_subject two_objects perfect | ": -0.17
    "second_object impersonal imperfect | ": 0.06
    "second_object measuring perfect | ": 0.14
    "second_object passive imperfect | ": -0.09
    "second_object passive perfect | ": -0.2
    "second_object reporting imperfect | ": -0.17
    "second_object reporting perfect | ": -0.1
    "second_object seldom_transitive perfect | ": 0.14
    "second_object takes_object imperfect | ": 0.49
    "second_object takes_object perfect | ": 0.21
    "second_object two_objects imperfect | ": 0.14
    "second_object two_objects perfect | ": -0.38
    "shared_genitive - noun | ": 0.06
    "shared_genitive - numeral | ": 0.09
    "specification - adjective | ": 0.12
    "subject - imperfect | ": -0.12
    "subject - perfect | ": 0.1
    "subject impersonal imperfect | ": -0.57
    "subject impersonal perfect | ": -0.74
    "subject kana kana | ": -0.06
    "subject measuring imperfect | ": 0.14
    "subject measuring perfect | ": 0.22
    "subject passive imperfect | ": 0.08
    "subject passive perfect | ": 0.17
    "subject reporting imperfect | ": 0.56
    "subject reporting perfect | ": -0.42
    "subject saying imperfect | ": 0.21
    "subject saying perfect | ": -0.23
    "subject seldom_transitive imperfect | ": -0.12
    "subject seldom_transitive perfect | ": -0.12
    "subject takes_object imperfect | ": 0.14
    "subject takes_object perfect | ": 0.2
    "subject two_objects imperfect | ": 0.35
    "subject two_objects perfect | ": 0.45
    "subject_after_object measuring imperfect | ": 0.11
    "subject_after_object measuring perfect | ": 0.08
    "subject_after_object reporting imperfect | ": -0.12
    "subject_after_object takes_object imperfect | ": 0.06
    "subject_before - adjective | ": 0.23
    "subject_before - demonstrative | ": 0.2
    "subject_before - digits | ": 0.26
    "subject_before - foreign | ": 0.09
    "subject_before - free_relative | ": -0.32
    "subject_before - name | ": -0.09
    "subject_before - numeral | ": -0.13
    "subject_before - pronoun | ": -0.12
    "subject_before reporting adjective | ": 0.08
    "subject_of_masculine_verb impersonal imperfect | ": -0.1
    "subject_of_masculine_verb measuring perfect | ": 0.07
    "subject_of_masculine_verb passive perfect | ": 0.05
    "subject_of_masculine_verb takes_object imperfect | ": 0.07
    "subject_of_masculine_verb takes_object perfect | ": 0.2
    "subject_of_masculine_verb two_objects imperfect | ": -0.07
    "subjunctive - - | ": -0.32
    "teens - numeral | ": -0.17
    "time_and_place  | ": 0.07
    "title_in_apposition - adjective | ": 0.18
    "title_in_apposition - name | ": -0.08
    "title_in_apposition - noun | ": 0.15
    "topic  | ": 0.12
    "topic_with_conjunction  | ": 0.14
    "verb_as_predicate kana kana | ": -0.17
    "verb_as_predicate two_objects perfect | ": 0.09
    "vocative - - | ": -0.05
    "without - - | ": -0.07
  "link frame | human definite":
    "adjective - | + +": 0.58
    "adjective - | - +": 0.19
    "adjective - | - -": -0.25
    "adjective seldom_transitive | - -": 0.11
    "adjective_after_name - | + +": 0.08
    "adjective_after_name - | + -": 0.07
    "adjective_after_name - | - +": -0.07
    "adjective_after_name - | - -": 0.11
    "adjective_as_predicate - | + -": 0.07
    "adjective_as_predicate - | - +": 0.07
    "adjective_as_predicate - | - -": 0.08
    "adjective_of_construct - | + +": -0.08
    "adjective_of_construct - | + -": 0.05
    "adjective_of_construct - | - +": -0.06
    "adjective_of_construct - | - -": 0.29
    "apposition - | + +": -0.29
    "apposition - | - +": 0.31
    "clause_as_subject impersonal | - -": -0.42
    "clause_as_subject measuring | - -": 0.1
    "clause_as_subject passive | - -": -0.09
    "clause_as_subject reporting | - -": 0.22
    "clause_as_subject takes_object | - -": 0.36
    "condition - | - -": 0.27
    "condition reporting | - -": -0.15
    "condition takes_object | - -": 0.07
    "construct - | + +": 0.13
    "construct - | + -": 0.37
    "construct - | - +": -0.16
    "construct reporting | - +": -0.17
    "construct_with_clause - | - -": 0.05
    "coordinated_verb - | - -": -0.07
    "coordinated_verb kana | - -": 0.12
    "coordinated_verb passive | - -": 0.16
    "coordinated_verb takes_object | - -": -0.06
    "coordinated_verb_after_particle passive | - -": 0.08
    "coordinated_verb_after_particle takes_object | - -": 0.18
    "coordination - | + +": 0.26
    "coordination - | - +": 0.11
    "coordination - | - -": 0.05
    "coordination two_objects | - -": 0.07
    "coordination_after_particle - | + +": -0.07
    "coordination_after_particle - | - +": 0.25
    "coordination_after_particle - | - -": 0.07
    "counted_after_digits - | + -": -0.05
    "counted_after_digits - | - +": 0.24
    "counted_otherwise - | + -": 0.12
    "counted_otherwise - | - -": 0.15
    "counted_plural - | + -": -0.15
    "counted_plural - | - -": -0.05
    "counted_singular - | + -": -0.21
    "counted_singular - | - -": 0.11
    "date - | - -": 0.09
    "demonstrative - | + +": 0.18
    "demonstrative - | - +": -0.29
    "demonstrative_of_time - | - +": -0.21
    "denial - | - -": 0.08
    "distant_adjective - | + -": 0.09
    "distant_adjective - | - +": -0.14
    "distant_adjective - | - -": 0.36
    "exception - | + +": 0.09
    "exception - | + -": -0.06
    "exception - | - +": -0.1
    "exception - | - -": 0.1
    "first_of_teens - | - +": 0.17
    "free_relative  | - +": -0.07
    "inna_after_saying saying | - -": -0.07
    "joined_particle_of_mood  | - -": -0.07
    "joined_preposition  | + +": -0.1
    "joined_preposition  | + -": -0.17
    "jussive - | - -": -0.09
    "late_noun_of_inna - | - +": 0.06
    "late_topic - | + +": 0.34
    "late_topic - | + -": 0.22
    "late_topic - | - +": -0.06
    "late_topic - | - -": -0.14
    "manner  | + -": 0.43
    "name_in_apposition - | + +": 0.08
    "name_in_apposition - | + -": 0.21
    "name_in_apposition - | - +": 0.17
    "name_in_apposition - | - -": -0.06
    "noun_as_adjective - | + +": 0.11
    "noun_as_adjective - | - +": -0.05
    "noun_as_adjective - | - -": 0.08
    "noun_of_inna - | + -": -0.07
    "noun_of_inna - | - +": -0.24
    "object impersonal | + -": 0.14
    "object impersonal | - +": 0.76
    "object impersonal | - -": 0.52
    "object measuring | + +": -0.15
    "object measuring | + -": -0.08
    "object measuring | - +": 0.29
    "object measuring | - -": -0.71
    "object reporting | + +": 0.1
    "object reporting | + -": 0.39
    "object reporting | - +": -0.44
    "object reporting | - -": 0.18
    "object saying | + +": 0.09
    "object saying | + -": 0.2
    "object saying | - +": 0.18
    "object saying | - -": 0.22
    "object seldom_transitive | + +": 0.22
    "object seldom_transitive | - +": 0.28
    "object seldom_transitive | - -": -0.13
    "object takes_object | + +": 0.09
    "object takes_object | + -": 0.44
    "object takes_object | - +": -0.24
    "object takes_object | - -": -0.45
    "object two_objects | + +": -0.35
    "object two_objects | + -": 0.07
    "object two_objects | - +": -0.32
    "object two_objects | - -": 0.05
    "object_of_action - | + +": 0.07
    "object_of_action - | + -": 0.07
    "object_of_action - | - +": -0.1
    "object_of_action - | - -": 0.17
    "object_of_any_verb - | + +": 0.12
    "object_of_any_verb - | + -": 0.24
    "object_of_any_verb - | - +": 0.33
    "object_of_any_verb - | - -": -0.44
    "object_of_any_verb impersonal | + +": 0.07
    "object_of_any_verb impersonal | - -": 0.18
    "object_of_any_verb seldom_transitive | + -": -0.12
    "only - | + +": -0.09
    "only - | - +": 0.16
    "only - | - -": -0.09
    "perfect_after_particle - | - -": -0.35
    "phrase_as_predicate kana | + +": -0.05
    "phrase_as_predicate kana | - -": -0.17
    "predicate - | + +": -0.06
    "predicate - | + -": -0.05
    "predicate - | - +": 0.4
    "predicate - | - -": 0.06
    "predicate reporting | - +": -0.07
    "predicate saying | - +": -0.07
    "predicate two_objects | - -": -0.16
    "predicate_of_inna - | + +": 0.14
    "predicate_of_inna - | + -": -0.4
    "predicate_of_inna - | - +": 0.55
    "predicate_of_inna - | - -": -0.18
    "predicate_of_kana - | + -": -0.09
    "predicate_of_kana kana | + -": -0.42
    "predicate_of_kana kana | - +": 0.6
    "predicate_of_kana kana | - -": -0.1
    "preposition - | + -": 0.49
    "preposition - | - +": -0.17
    "preposition - | - -": -0.26
    "preposition_with_clause - | - -": 0.06
    "prohibition - | - -": 0.19
    "qualifier - | + -": 0.08
    "qualifier - | - +": 0.12
    "relative_as_subject - | - -": 0.16
    "same_subject - | - -": 0.09
    "same_subject impersonal | - -": 0.08
    "same_subject kana | - -": 0.06
    "same_subject measuring | - -": 0.08
    "same_subject passive | - -": 0.09
    "same_subject reporting | - -": -0.2
    "same_subject seldom_transitive | - -": -0.12
    "same_subject takes_object | - -": 0.32
    "same_subject two_objects | - -": -0.17
    "second_object impersonal | - +": 0.06
    "second_object measuring | - +": 0.08
    "second_object passive | + -": -0.34
    "second_object reporting | + -": -0.06
    "second_object reporting | - -": -0.25
    "second_object seldom_transitive | - +": 0.07
    "second_object takes_object | - +": 0.36
    "second_object takes_object | - -": 0.32
    "second_object two_objects | + +": -0.1
    "second_object two_objects | + -": 0.18
    "second_object two_objects | - +": -0.12
    "second_object two_objects | - -": -0.22
    "shared_genitive - | + -": 0.18
    "specification - | + -": 0.13
    "subject - | + +": -0.07
    "subject - | + -": -0.14
    "subject - | - -": 0.18
    "subject impersonal | + +": -0.25
    "subject impersonal | + -": 0.12
    "subject impersonal | - +": -0.59
    "subject impersonal | - -": -0.65
    "subject kana | + -": 0.22
    "subject kana | - +": -0.07
    "subject kana | - -": -0.1
    "subject measuring | + +": 0.1
    "subject measuring | + -": 0.11
    "subject measuring | - +": -0.1
    "subject measuring | - -": 0.27
    "subject passive | + +": 0.3
    "subject passive | + -": 0.16
    "subject passive | - +": -0.08
    "subject reporting | + -": -0.06
    "subject reporting | - -": 0.1
    "subject saying | + +": -0.07
    "subject saying | + -": -0.1
    "subject saying | - +": 0.1
    "subject seldom_transitive | + +": -0.09
    "subject seldom_transitive | + -": 0.06
    "subject seldom_transitive | - -": -0.2
    "subject takes_object | + +": -0.39
    "subject takes_object | + -": 0.1
    "subject takes_object | - +": 0.18
    "subject takes_object | - -": 0.47
    "subject two_objects | + +": 0.09
    "subject two_objects | + -": 0.05
    "subject two_objects | - +": 0.14
    "subject two_objects | - -": 0.65
    "subject_after_object measuring | - +": 0.08
    "subject_after_object measuring | - -": 0.12
    "subject_after_object passive | + -": 0.08
    "subject_after_object reporting | - -": -0.12
    "subject_after_object takes_object | + +": 0.09
    "subject_after_object takes_object | - +": 0.12
    "subject_before - | - -": -0.07
    "subject_before reporting | - -": 0.08
    "subject_of_masculine_verb impersonal | - -": -0.1
    "subject_of_masculine_verb passive | - -": 0.05
    "subject_of_masculine_verb reporting | - -": 0.07
    "subject_of_masculine_verb takes_object | + -": -0.09
    "subject_of_masculine_verb takes_object | - +": 0.16
    "subject_of_masculine_verb takes_object | - -": 0.14
    "subject_of_masculine_verb two_objects | - -": -0.07
    "subjunctive - | - -": -0.32
    "teens - | - -": -0.14
    "time_and_place  | + -": 0.27
    "time_and_place  | - +": 0.24
    "time_and_place  | - -": -0.15
    "title_in_apposition - | + -": -0.33
    "title_in_apposition - | - +": 0.23
    "title_in_apposition - | - -": 0.31
    "topic  | + +": 0.17
    "topic  | + -": 0.09
    "topic  | - -": 0.12
    "topic_of_quotation  | + -": -0.05
    "topic_of_quotation  | - +": 0.07
    "topic_of_quotation  | - -": 0.09
    "topic_with_conjunction  | + -": 0.1
    "topic_with_conjunction  | - +": 0.09
    "verb_as_predicate kana | - -": -0.17
    "verb_as_predicate two_objects | - -": 0.08
    "vocative - | - -": -0.07
    "without - | - -": -0.07
  "link particle |":
    "adjective_after_name - | ": 0.08
    "adjective_as_predicate - | ": 0.33
    "adjective_as_predicate الَّذِي | ": 0.15
    "adjective_as_predicate ذٰلِكَ | ": 0.06
    "adjective_as_predicate مَنْ | ": 0.19
    "adjective_as_predicate هُوَ | ": -0.52
    "adjective_as_predicate هٰذَا | ": -0.21
    "adjective_of_construct - | ": 0.11
    "apposition - | ": 0.16
    "clause_as_object - | ": 0.09
    "condition إِنْ | ": 0.17
    "condition مَنْ | ": 0.11
    "construct كِلَا | ": -0.08
    "construct_with_clause - | ": 0.05
    "coordinated_verb - | ": 0.14
    "coordinated_verb_after_particle - | ": 0.31
    "coordination - | ": 0.21
    "coordination ذٰلِكَ | ": 0.21
    "coordination هٰذَا | ": 0.15
    "coordination_after_particle - | ": 0.18
    "counted_after_digits few | ": -0.46
    "counted_after_digits number | ": -0.61
    "counted_after_digits tens | ": 0.59
    "counted_after_digits year | ": 0.26
    "counted_otherwise - | ": 0.21
    "counted_plural - | ": -0.21
    "counted_singular - | ": -0.15
    "counted_singular number | ": 0.67
    "counted_singular tens | ": -0.38
    "date tens | ": 0.07
    "demonstrative ذٰلِكَ | ": 0.12
    "demonstrative هٰذَا | ": -0.22
    "demonstrative_of_time - | ": -0.21
    "denial لَا | ": 0.07
    "exception إِلَّا | ": 0.06
    "first_of_teens - | ": 0.16
    "free_relative  | ": -0.07
    "inna_after_saying - | ": -0.07
    "joined_particle_of_mood  | ": -0.07
    "joined_preposition  | ": -0.2
    "jussive لَمْ | ": -0.09
    "late_noun_of_inna إِنَّ | ": 0.14
    "late_noun_of_inna لٰكِنَّ | ": -0.05
    "late_topic - | ": 0.2
    "late_topic أَثْنَاءَ | ": 0.12
    "late_topic أَنَّ | ": -0.16
    "late_topic إِلَى | ": 0.24
    "late_topic بَيْنَ | ": -0.45
    "late_topic بِ | ": 0.21
    "late_topic ثَمَّةَ | ": -0.18
    "late_topic حَتَّى | ": 0.11
    "late_topic خِلَالَ | ": 0.18
    "late_topic ذٰلِكَ | ": -0.1
    "late_topic سِوَى | ": -0.14
    "late_topic عَلَى | ": 0.27
    "late_topic عَنْ | ": 0.12
    "late_topic عِنْدَ | ": -0.09
    "late_topic قَبْلَ | ": 0.21
    "late_topic لَدَى | ": -0.07
    "late_topic لِ | ": -0.12
    "late_topic مَا | ": -0.14
    "late_topic مَعَ | ": 0.12
    "late_topic مُنْذُ | ": 0.07
    "late_topic مِنْ | ": -0.15
    "late_topic هُنَاكَ | ": -0.14
    "manner  | ": 0.15
    "name_in_apposition - | ": 0.43
    "noun_as_adjective - | ": 0.07
    "noun_of_inna إِنَّ | ": -0.2
    "noun_of_inna كَأَنَّ | ": 0.09
    "noun_of_inna لٰكِنَّ | ": -0.18
    "object - | ": 0.14
    "object_of_action - | ": 0.15
    "object_of_any_verb - | ": 0.11
    "perfect_after_particle أَنْ | ": 0.14
    "perfect_after_particle إِذَا | ": -0.31
    "perfect_after_particle إِنْ | ": -0.52
    "perfect_after_particle لَمَّا | ": 0.21
    "phrase_as_predicate - | ": -0.12
    "predicate - | ": 0.32
    "predicate أَنَا | ": -0.1
    "predicate أَنْتَ | ": -0.13
    "predicate الَّذِي | ": 0.25
    "predicate ذٰلِكَ | ": 0.1
    "predicate مَا | ": 0.08
    "predicate مَنْ | ": 0.14
    "predicate هُوَ | ": -0.4
    "predicate هٰذَا | ": -0.16
    "predicate_of_inna أَنَّ | ": 0.28
    "predicate_of_inna إِنَّ | ": -0.08
    "predicate_of_inna لَعَلَّ | ": -0.19
    "predicate_of_inna لَيْتَ | ": 0.08
    "predicate_of_inna لِأَنَّ | ": -0.43
    "predicate_of_inna لٰكِنَّ | ": 0.22
    "preposition الْ | ": -0.07
    "preposition بِ | ": 0.07
    "preposition تَحْتَ | ": 0.19
    "preposition حَتَّى | ": 0.59
    "preposition حَوَالَيْ | ": -0.15
    "preposition خِلَالَ | ": 0.14
    "preposition دُونَ | ": -0.13
    "preposition عَبْرَ | ": -0.09
    "preposition عَلَى | ": -0.08
    "preposition عَنْ | ": -0.09
    "preposition فِي | ": -0.52
    "preposition قَبْلَ | ": 0.12
    "preposition لِ | ": 0.3
    "preposition مَعَ | ": 0.21
    "preposition مُنْذُ | ": 0.2
    "preposition مِنْ | ": -0.7
    "preposition نَحْوَ | ": 0.28
    "preposition_with_clause إِلَى | ": -0.06
    "preposition_with_clause بَعْدَ | ": -0.05
    "preposition_with_clause بِ | ": -0.07
    "preposition_with_clause حَتَّى | ": 0.31
    "preposition_with_clause دُونَ | ": 0.08
    "preposition_with_clause عَلَى | ": 0.07
    "preposition_with_clause فِي | ": -0.09
    "preposition_with_clause مُنْذُ | ": -0.06
    "prohibition لَا | ": 0.19
    "qualifier - | ": 0.1
    "relative - | ": 0.05
    "relative number | ": 0.07
    "relative tens | ": -0.11
    "relative ذٰلِكَ | ": -0.07
    "relative_as_subject الَّذِي | ": 0.16
    "same_subject - | ": 0.06
    "second_object - | ": 0.08
    "shared_genitive - | ": 0.12
    "specification - | ": 0.12
    "subject - | ": 0.08
    "subject_after_object - | ": 0.13
    "subject_before few | ": 0.15
    "subject_before number | ": 0.07
    "subject_before tens | ": -0.08
    "subject_before year | ": 0.19
    "subject_before أَنَا | ": -0.22
    "subject_before ذٰلِكَ | ": 0.07
    "subject_before فِيمَا | ": 0.23
    "subject_before مَا | ": 0.3
    "subject_before مَنْ | ": -0.6
    "subject_before مِمَّا | ": -0.17
    "subject_before هُوَ | ": 0.06
    "subject_before هٰذَا | ": 0.18
    "subject_in_inna أَنَّ | ": -0.08
    "subject_in_inna إِنَّ | ": 0.1
    "subject_in_inna لِأَنَّ | ": 0.12
    "subject_in_inna لٰكِنَّ | ": -0.11
    "subject_of_masculine_verb - | ": 0.3
    "subjunctive أَلَّا | ": 0.2
    "subjunctive أَنْ | ": -0.49
    "teens - | ": -0.14
    "time_and_place  | ": 0.07
    "title_in_apposition - | ": 0.15
    "topic  | ": 0.12
    "topic_with_conjunction  | ": 0.14
    "verb_as_predicate - | ": -0.09
    "vocative يَا | ": -0.05
    "without لَا | ": -0.07
  "link role |":
    "adjective - | ": -0.08
    "adjective action | ": -0.29
    "adjective circumstances | ": -0.23
    "adjective descriptive | ": -0.5
    "adjective elative | ": 0.07
    "adjective human | ": 0.23
    "adjective intensifiers | ": -0.06
    "adjective kin | ": 0.18
    "adjective manners | ": 0.38
    "adjective month | ": -0.35
    "adjective ordinals | ": 0.09
    "adjective places | ": 0.44
    "adjective qualifier | ": 0.5
    "adjective quantifier | ": 0.61
    "adjective thousands | ": 0.1
    "adjective times | ": -0.52
    "adjective titles | ": 0.05
    "adjective weekdays | ": 0.45
    "adjective_after_name descriptive | ": 0.06
    "adjective_after_name human | ": 0.22
    "adjective_after_name places | ": 0.07
    "adjective_after_name titles | ": -0.12
    "adjective_after_name weekdays | ": -0.05
    "adjective_as_predicate - | ": -0.05
    "adjective_as_predicate action | ": 0.33
    "adjective_as_predicate descriptive | ": -0.07
    "adjective_as_predicate quantifier | ": -0.17
    "adjective_as_predicate times | ": 0.06
    "adjective_as_predicate titles | ": 0.07
    "adjective_of_construct - | ": -0.09
    "adjective_of_construct action | ": 0.72
    "adjective_of_construct descriptive | ": -0.23
    "adjective_of_construct elative | ": 0.11
    "adjective_of_construct human | ": 0.23
    "adjective_of_construct manners | ": 0.14
    "adjective_of_construct ordinals | ": 0.14
    "adjective_of_construct quantifier | ": 0.4
    "adjective_of_construct thousands | ": 0.14
    "adjective_of_construct times | ": 0.06
    "adjective_of_construct titles | ": -0.69
    "apposition - | ": 0.24
    "apposition action | ": 0.11
    "apposition circumstances | ": 0.12
    "apposition descriptive | ": 0.2
    "apposition kin | ": -0.16
    "apposition manners | ": 0.05
    "apposition month | ": 0.08
    "apposition places | ": -0.14
    "apposition times | ": -0.28
    "apposition titles | ": -0.05
    "apposition weekdays | ": -0.16
    "clause_as_object - | ": 0.09
    "condition - | ": 0.2
    "construct - | ": 0.45
    "construct action | ": 0.25
    "construct circumstances | ": -0.2
    "construct descriptive | ": 0.32
    "construct elative | ": -0.05
    "construct human | ": 0.07
    "construct intensifiers | ": -0.1
    "construct kin | ": 0.2
    "construct manners | ": -0.06
    "construct month | ": 0.46
    "construct ordinals | ": -0.59
    "construct places | ": -0.76
    "construct qualifier | ": -0.86
    "construct quantifier | ": -0.8
    "construct thousands | ": -0.42
    "construct times | ": 0.15
    "construct titles | ": -0.21
    "construct weekdays | ": -0.22
    "construct_with_clause places | ": -0.07
    "construct_with_clause times | ": 0.06
    "coordinated_verb - | ": 0.1
    "coordinated_verb_after_particle - | ": 0.31
    "coordination - | ": -0.08
    "coordination action | ": 0.11
    "coordination circumstances | ": 0.25
    "coordination descriptive | ": 0.19
    "coordination human | ": 0.07
    "coordination kin | ": 0.12
    "coordination manners | ": 0.13
    "coordination month | ": 0.1
    "coordination ordinals | ": 0.12
    "coordination places | ": 0.05
    "coordination qualifier | ": 0.06
    "coordination quantifier | ": -0.19
    "coordination thousands | ": -0.1
    "coordination titles | ": -0.08
    "coordination weekdays | ": -0.08
    "coordination_after_particle - | ": 0.29
    "coordination_after_particle action | ": -0.13
    "coordination_after_particle circumstances | ": -0.19
    "coordination_after_particle descriptive | ": 0.05
    "coordination_after_particle human | ": 0.23
    "coordination_after_particle manners | ": 0.23
    "coordination_after_particle places | ": -0.21
    "coordination_after_particle qualifier | ": 0.14
    "coordination_after_particle quantifier | ": 0.12
    "coordination_after_particle times | ": -0.2
    "counted_otherwise - | ": 0.21
    "counted_plural - | ": -0.21
    "date - | ": 0.08
    "demonstrative - | ": -0.13
    "demonstrative_of_time times | ": -0.21
    "denial - | ": 0.07
    "distant_adjective - | ": 0.07
    "distant_adjective action | ": 0.08
    "distant_adjective circumstances | ": 0.08
    "distant_adjective descriptive | ": -0.14
    "distant_adjective quantifier | ": 0.32
    "distant_adjective thousands | ": 0.07
    "distant_adjective times | ": -0.41
    "distant_adjective weekdays | ": 0.1
    "exception - | ": 0.06
    "first_of_teens - | ": 0.16
    "free_relative  | ": -0.07
    "inna_after_saying - | ": -0.07
    "joined_particle_of_mood  | ": -0.07
    "joined_preposition  | ": -0.2
    "jussive - | ": -0.09
    "late_demonstrative - | ": -0.11
    "late_demonstrative action | ": 0.23
    "late_demonstrative descriptive | ": -0.1
    "late_topic - | ": 0.16
    "late_topic action | ": 0.21
    "late_topic human | ": -0.12
    "late_topic ordinals | ": 0.07
    "late_topic quantifier | ": -0.45
    "late_topic times | ": 0.1
    "manner  | ": 0.15
    "name_in_apposition - | ": 0.38
    "name_in_apposition elative | ": -0.06
    "name_in_apposition human | ": 0.29
    "name_in_apposition manners | ": 0.1
    "name_in_apposition ordinals | ": -0.11
    "name_in_apposition times | ": -0.07
    "name_in_apposition titles | ": -0.06
    "noun_as_adjective - | ": 0.1
    "noun_as_adjective action | ": -0.07
    "noun_as_adjective circumstances | ": -0.07
    "noun_as_adjective descriptive | ": 0.1
    "noun_as_adjective month | ": 0.11
    "noun_as_adjective ordinals | ": -0.1
    "noun_as_adjective thousands | ": 0.08
    "noun_as_adjective times | ": 0.14
    "noun_as_adjective titles | ": -0.11
    "noun_of_inna - | ": -0.29
    "numeral_as_adjective action | ": 0.14
    "numeral_as_adjective human | ": -0.1
    "numeral_as_adjective kin | ": 0.21
    "numeral_as_adjective times | ": -0.27
    "object - | ": 0.15
    "object human | ": 0.1
    "object manners | ": -0.42
    "object_of_action - | ": 0.28
    "object_of_action action | ": -0.06
    "object_of_action descriptive | ": 0.09
    "object_of_action human | ": 0.12
    "object_of_action manners | ": -0.14
    "object_of_action quantifier | ": 0.07
    "object_of_action weekdays | ": -0.07
    "object_of_any_verb - | ": 0.08
    "object_of_any_verb manners | ": 0.09
    "perfect_after_particle - | ": -0.35
    "phrase_as_predicate - | ": -0.12
    "predicate - | ": 0.19
    "predicate action | ": 0.31
    "predicate descriptive | ": -0.14
    "predicate elative | ": -0.38
    "predicate human | ": 0.2
    "predicate manners | ": 0.08
    "predicate ordinals | ": -0.12
    "predicate qualifier | ": -0.1
    "predicate quantifier | ": -0.26
    "predicate times | ": 0.1
    "predicate titles | ": -0.11
    "predicate weekdays | ": 0.16
    "preposition - | ": -0.23
    "preposition_with_clause - | ": 0.06
    "prohibition - | ": 0.19
    "qualifier action | ": 0.08
    "qualifier descriptive | ": -0.05
    "qualifier elative | ": -0.18
    "qualifier human | ": 0.22
    "qualifier kin | ": 0.13
    "qualifier manners | ": 0.07
    "qualifier places | ": 0.08
    "qualifier quantifier | ": 0.08
    "qualifier times | ": -0.29
    "qualifier titles | ": 0.08
    "relative - | ": -0.24
    "relative circumstances | ": 0.07
    "relative descriptive | ": -0.07
    "relative human | ": -0.07
    "relative manners | ": 0.11
    "relative places | ": 0.11
    "relative qualifier | ": 0.18
    "relative quantifier | ": 0.21
    "relative times | ": -0.12
    "relative titles | ": -0.11
    "relative_as_subject - | ": 0.16
    "same_subject - | ": 0.09
    "second_object circumstances | ": 0.14
    "shared_genitive - | ": 0.1
    "shared_genitive action | ": -0.05
    "shared_genitive descriptive | ": 0.14
    "shared_genitive human | ": 0.18
    "shared_genitive manners | ": -0.09
    "shared_genitive places | ": -0.09
    "specification elative | ": 0.12
    "subject human | ": -0.17
    "subject kin | ": 0.12
    "subject manners | ": 0.2
    "subject_after_object - | ": 0.13
    "subject_before - | ": -0.05
    "subject_before action | ": -0.31
    "subject_before circumstances | ": -0.12
    "subject_before descriptive | ": -0.23
    "subject_before human | ": -0.2
    "subject_before intensifiers | ": 0.11
    "subject_before kin | ": 0.12
    "subject_before manners | ": 0.41
    "subject_before places | ": 0.08
    "subject_before qualifier | ": -0.17
    "subject_before quantifier | ": -0.12
    "subject_before thousands | ": 0.08
    "subject_before times | ": 0.21
    "subject_before titles | ": 0.27
    "subject_before weekdays | ": 0.18
    "subject_of_masculine_verb - | ": 0.3
    "subjunctive - | ": -0.32
    "teens - | ": -0.16
    "time_and_place  | ": 0.07
    "title_in_apposition - | ": 0.23
    "title_in_apposition action | ": -0.16
    "title_in_apposition descriptive | ": 0.1
    "title_in_apposition elative | ": -0.06
    "title_in_apposition human | ": -0.2
    "title_in_apposition kin | ": 0.21
    "title_in_apposition manners | ": -0.1
    "title_in_apposition places | ": 0.08
    "title_in_apposition quantifier | ": 0.1
    "title_in_apposition times | ": 0.12
    "topic  | ": 0.12
    "topic_with_conjunction  | ": 0.14
    "verb_as_predicate - | ": -0.09
    "vocative - | ": -0.05
    "without - | ": -0.07
  "link tag state |":
    "adjective adjective definite | ": 0.16
    "adjective adjective indefinite | ": 0.22
    "adjective name definite | ": 0.35
    "adjective noun definite | ": 0.06
    "adjective noun indefinite | ": -0.38
    "adjective numeral definite | ": 0.17
    "adjective numeral indefinite | ": 0.2
    "adjective_after_name name definite | ": 0.27
    "adjective_after_name noun indefinite | ": 0.1
    "adjective_after_name noun suffixed | ": -0.22
    "adjective_after_name numeral definite | ": -0.07
    "adjective_after_name numeral indefinite | ": 0.08
    "adjective_as_predicate adjective definite | ": 0.09
    "adjective_as_predicate demonstrative definite | ": -0.17
    "adjective_as_predicate free_relative - | ": 0.19
    "adjective_as_predicate name definite | ": 0.27
    "adjective_as_predicate noun construct | ": -0.06
    "adjective_as_predicate noun definite | ": 0.18
    "adjective_as_predicate pronoun definite | ": -0.49
    "adjective_as_predicate relative definite | ": 0.15
    "adjective_of_construct adjective construct | ": 0.18
    "adjective_of_construct name construct | ": -0.1
    "adjective_of_construct noun construct | ": -0.08
    "adjective_of_construct numeral construct | ": 0.4
    "apposition noun definite | ": -0.07
    "apposition noun suffixed | ": 0.09
    "apposition numeral construct | ": 0.07
    "clause_as_subject imperfect - | ": -0.12
    "clause_as_subject perfect - | ": 0.1
    "condition - - | ": 0.17
    "condition free_relative - | ": 0.11
    "condition imperative suffixed | ": -0.07
    "construct - - | ": -0.08
    "construct adjective construct | ": 0.08
    "construct name construct | ": 0.54
    "construct numeral construct | ": -0.22
    "construct_with_clause adjective construct | ": 0.11
    "coordinated_verb kana - | ": 0.12
    "coordinated_verb_after_particle imperfect - | ": 0.31
    "coordination adjective construct | ": 0.14
    "coordination adjective suffixed | ": 0.1
    "coordination demonstrative definite | ": 0.34
    "coordination name construct | ": -0.06
    "coordination name definite | ": 0.24
    "coordination noun construct | ": -0.42
    "coordination noun definite | ": 0.23
    "coordination noun suffixed | ": 0.27
    "coordination numeral construct | ": -0.42
    "coordination numeral definite | ": -0.07
    "coordination numeral indefinite | ": 0.08
    "coordination_after_particle adjective definite | ": 0.28
    "coordination_after_particle adjective indefinite | ": -0.1
    "coordination_after_particle name construct | ": 0.07
    "coordination_after_particle name definite | ": 0.2
    "coordination_after_particle noun definite | ": 0.21
    "coordination_after_particle noun indefinite | ": -0.24
    "coordination_after_particle noun suffixed | ": -0.14
    "counted_otherwise numeral construct | ": 0.21
    "counted_plural numeral construct | ": -0.21
    "counted_singular digits - | ": 0.07
    "counted_singular numeral construct | ": -0.13
    "date digits - | ": 0.07
    "demonstrative demonstrative definite | ": -0.13
    "demonstrative_of_time noun definite | ": -0.21
    "denial - - | ": 0.07
    "distant_adjective noun definite | ": -0.15
    "distant_adjective noun indefinite | ": 0.09
    "distant_adjective noun suffixed | ": 0.12
    "exception - - | ": 0.06
    "first_of_teens numeral construct | ": 0.16
    "free_relative  | ": -0.07
    "inna_after_saying perfect - | ": -0.1
    "joined_particle_of_mood  | ": -0.07
    "joined_preposition  | ": -0.2
    "jussive - - | ": -0.09
    "late_demonstrative name definite | ": 0.08
    "late_demonstrative noun construct | ": -0.21
    "late_demonstrative noun definite | ": 0.13
    "late_topic adjective definite | ": 0.06
    "late_topic adjective suffixed | ": -0.1
    "late_topic adverb - | ": -0.26
    "late_topic demonstrative definite | ": -0.12
    "late_topic free_relative - | ": -0.14
    "late_topic inna suffixed | ": -0.16
    "late_topic noun definite | ": 0.05
    "late_topic noun indefinite | ": 0.12
    "late_topic noun suffixed | ": 0.26
    "late_topic numeral construct | ": 0.09
    "late_topic preposition - | ": 0.31
    "late_topic preposition suffixed | ": -0.22
    "manner  | ": 0.15
    "name_in_apposition adjective construct | ": -0.06
    "name_in_apposition adjective indefinite | ": 0.16
    "name_in_apposition name definite | ": 0.1
    "name_in_apposition noun construct | ": 0.3
    "name_in_apposition noun definite | ": -0.07
    "name_in_apposition noun indefinite | ": 0.12
    "name_in_apposition noun suffixed | ": -0.06
    "noun_as_adjective adjective definite | ": 0.34
    "noun_as_adjective adjective indefinite | ": 0.09
    "noun_as_adjective adjective suffixed | ": -0.14
    "noun_as_adjective name definite | ": 0.13
    "noun_as_adjective noun definite | ": -0.1
    "noun_as_adjective noun suffixed | ": -0.06
    "noun_of_inna inna - | ": -0.29
    "object imperative - | ": 0.1
    "object perfect - | ": 0.14
    "object_of_action adjective indefinite | ": 0.06
    "object_of_action adjective suffixed | ": 0.12
    "object_of_action noun construct | ": 0.2
    "object_of_action numeral suffixed | ": -0.07
    "object_of_any_verb imperfect - | ": -0.06
    "object_of_any_verb perfect - | ": 0.23
    "perfect_after_particle - - | ": -0.35
    "phrase_as_predicate kana - | ": -0.09
    "phrase_as_predicate kana suffixed | ": -0.07
    "predicate adjective construct | ": 0.1
    "predicate adjective definite | ": 0.24
    "predicate adjective suffixed | ": -0.35
    "predicate demonstrative definite | ": -0.05
    "predicate free_relative - | ": 0.23
    "predicate name construct | ": 0.19
    "predicate name definite | ": 0.29
    "predicate noun construct | ": 0.15
    "predicate noun definite | ": 0.12
    "predicate noun suffixed | ": -0.17
    "predicate numeral suffixed | ": 0.06
    "predicate pronoun definite | ": -0.51
    "predicate relative definite | ": 0.25
    "predicate_of_inna inna - | ": 0.17
    "predicate_of_inna inna suffixed | ": -0.21
    "predicate_of_kana noun suffixed | ": -0.14
    "preposition preposition - | ": -0.23
    "preposition_with_clause preposition - | ": 0.06
    "prohibition - - | ": 0.19
    "qualifier adjective definite | ": 0.15
    "qualifier name definite | ": 0.14
    "qualifier noun construct | ": 0.16
    "qualifier noun definite | ": 0.29
    "qualifier noun indefinite | ": -0.6
    "qualifier noun suffixed | ": 0.14
    "relative adjective construct | ": -0.17
    "relative adjective definite | ": 0.09
    "relative digits - | ": -0.06
    "relative name definite | ": 0.51
    "relative noun construct | ": -0.23
    "relative noun definite | ": -0.18
    "relative_as_subject relative definite | ": 0.16
    "same_subject imperfect - | ": 0.27
    "same_subject imperfect suffixed | ": -0.1
    "same_subject kana - | ": 0.06
    "same_subject perfect suffixed | ": 0.07
    "second_object imperfect suffixed | ": 0.39
    "second_object perfect - | ": -0.54
    "second_object perfect suffixed | ": 0.31
    "shared_genitive noun construct | ": 0.06
    "shared_genitive numeral construct | ": 0.09
    "specification adjective definite | ": 0.05
    "specification adjective suffixed | ": 0.09
    "subject imperfect - | ": 0.16
    "subject imperfect suffixed | ": 0.06
    "subject kana - | ": -0.06
    "subject perfect - | ": -0.06
    "subject perfect suffixed | ": 0.17
    "subject_after_object perfect - | ": 0.14
    "subject_before adjective construct | ": 0.17
    "subject_before adjective indefinite | ": 0.16
    "subject_before demonstrative definite | ": 0.2
    "subject_before digits - | ": 0.26
    "subject_before foreign definite | ": 0.09
    "subject_before free_relative - | ": -0.32
    "subject_before name construct | ": -0.33
    "subject_before noun construct | ": -0.12
    "subject_before noun definite | ": -0.21
    "subject_before noun suffixed | ": 0.09
    "subject_before numeral construct | ": -0.05
    "subject_before numeral definite | ": -0.08
    "subject_before pronoun definite | ": -0.12
    "subject_of_masculine_verb imperfect - | ": 0.07
    "subject_of_masculine_verb imperfect suffixed | ": -0.2
    "subject_of_masculine_verb perfect - | ": 0.33
    "subjunctive - - | ": -0.32
    "teens numeral construct | ": -0.17
    "time_and_place  | ": 0.07
    "title_in_apposition adjective construct | ": 0.16
    "title_in_apposition adjective definite | ": 0.06
    "title_in_apposition adjective indefinite | ": 0.07
    "title_in_apposition name construct | ": -0.3
    "title_in_apposition name definite | ": 0.07
    "title_in_apposition noun construct | ": 0.21
    "topic  | ": 0.12
    "topic_with_conjunction  | ": 0.14
    "verb_as_predicate kana - | ": -0.17
    "verb_as_predicate perfect - | ": 0.09
    "vocative - - | ": -0.05
    "without - - | ": -0.07
  "link tag state | tag state":
    "adjective adjective definite | adjective definite": 0.16
    "adjective adjective indefinite | adjective indefinite": 0.22
    "adjective name definite | adjective definite": 0.36
    "adjective noun definite | name definite": 0.08
    "adjective noun indefinite | adjective indefinite": -0.38
    "adjective numeral definite | adjective definite": 0.17
    "adjective numeral indefinite | adjective indefinite": 0.15
    "adjective_after_name name definite | adjective definite": 0.27
    "adjective_after_name noun indefinite | adjective indefinite": 0.1
    "adjective_after_name noun suffixed | adjective definite": -0.22
    "adjective_after_name numeral definite | adjective definite": -0.07
    "adjective_after_name numeral indefinite | adjective indefinite": 0.08
    "adjective_as_predicate adjective definite | adjective construct": -0.07
    "adjective_as_predicate adjective definite | adjective definite": -0.1
    "adjective_as_predicate adjective definite | adjective indefinite": 0.22
    "adjective_as_predicate demonstrative definite | adjective indefinite": -0.26
    "adjective_as_predicate demonstrative definite | adjective suffixed": 0.05
    "adjective_as_predicate free_relative - | adjective definite": 0.13
    "adjective_as_predicate name definite | adjective indefinite": 0.28
    "adjective_as_predicate noun construct | adjective indefinite": 0.08
    "adjective_as_predicate noun construct | adjective suffixed": -0.2
    "adjective_as_predicate noun definite | adjective construct": 0.23
    "adjective_as_predicate noun suffixed | adjective definite": -0.05
    "adjective_as_predicate pronoun definite | adjective construct": 0.11
    "adjective_as_predicate pronoun definite | adjective definite": 0.15
    "adjective_as_predicate pronoun definite | adjective indefinite": -0.7
    "adjective_as_predicate relative definite | adjective indefinite": 0.09
    "adjective_as_predicate relative definite | adjective suffixed": 0.06
    "adjective_of_construct adjective construct | adjective indefinite": 0.14
    "adjective_of_construct name construct | adjective definite": -0.21
    "adjective_of_construct name construct | adjective indefinite": 0.08
    "adjective_of_construct noun construct | adjective definite": -0.11
    "adjective_of_construct numeral construct | adjective definite": 0.16
    "adjective_of_construct numeral construct | adjective indefinite": 0.26
    "adverbial_construct  | adjective construct": 0.28
    "adverbial_construct  | adjective indefinite": 0.15
    "adverbial_construct  | noun construct": -0.24
    "apposition adjective definite | noun definite": 0.08
    "apposition adjective definite | numeral definite": -0.12
    "apposition noun construct | noun definite": 0.1
    "apposition noun construct | numeral definite": -0.12
    "apposition noun definite | numeral definite": -0.08
    "apposition noun suffixed | noun definite": 0.09
    "apposition numeral construct | noun definite": 0.16
    "apposition numeral construct | numeral definite": -0.07
    "clause_as_subject imperfect - | - -": -0.19
    "clause_as_subject imperfect - | inna -": 0.06
    "clause_as_subject perfect - | - -": 0.09
    "clause_as_subject perfect - | inna -": 0.05
    "condition - - | imperfect -": 0.14
    "condition imperative suffixed | imperfect suffixed": 0.07
    "condition imperative suffixed | kana -": -0.15
    "construct - - | noun definite": -0.08
    "construct adjective construct | adjective construct": -0.09
    "construct adjective construct | adjective indefinite": 0.27
    "construct adjective construct | digits -": 0.21
    "construct adjective construct | free_relative -": 0.08
    "construct adjective construct | name definite": -0.34
    "construct adjective construct | noun construct": 0.14
    "construct adjective construct | noun definite": -0.28
    "construct adjective construct | noun indefinite": -0.12
    "construct adjective construct | numeral construct": 0.11
    "construct name construct | adjective construct": 0.08
    "construct name construct | adjective definite": 0.05
    "construct name construct | demonstrative definite": 0.09
    "construct name construct | digits -": 0.09
    "construct name construct | name construct": -0.06
    "construct name construct | noun definite": 0.33
    "construct name construct | noun indefinite": 0.31
    "construct name construct | numeral construct": 0.08
    "construct noun construct | adjective definite": 0.1
    "construct noun construct | adjective indefinite": 0.48
    "construct noun construct | adjective suffixed": 0.14
    "construct noun construct | demonstrative definite": -0.15
    "construct noun construct | digits -": -0.27
    "construct noun construct | name construct": -0.07
    "construct noun construct | name definite": -0.2
    "construct noun construct | noun definite": -0.07
    "construct noun construct | noun indefinite": -0.24
    "construct noun construct | noun suffixed": 0.13
    "construct noun construct | numeral construct": -0.16
    "construct noun construct | numeral definite": 0.18
    "construct noun construct | numeral indefinite": 0.14
    "construct numeral construct | adjective definite": -0.12
    "construct numeral construct | adjective indefinite": 0.21
    "construct numeral construct | noun construct": -0.39
    "construct numeral construct | noun definite": 0.23
    "construct numeral construct | noun indefinite": -0.1
    "construct numeral construct | noun suffixed": 0.08
    "construct numeral construct | numeral construct": -0.12
    "construct_with_clause adjective construct | imperfect -": 0.08
    "construct_with_clause noun construct | adverb -": -0.25
    "construct_with_clause noun construct | imperfect -": 0.24
    "construct_with_clause noun construct | perfect -": -0.1
    "construct_with_clause noun construct | perfect suffixed": 0.09
    "coordinated_verb imperfect - | kana -": 0.07
    "coordinated_verb kana - | imperfect -": 0.12
    "coordinated_verb_after_particle imperfect - | imperfect -": 0.29
    "coordination adjective construct | adjective construct": 0.07
    "coordination adjective construct | noun construct": 0.15
    "coordination adjective construct | noun suffixed": -0.08
    "coordination adjective definite | adjective construct": -0.12
    "coordination adjective definite | adjective definite": -0.18
    "coordination adjective definite | name construct": -0.2
    "coordination adjective definite | name definite": -0.11
    "coordination adjective definite | noun construct": 0.07
    "coordination adjective definite | noun definite": 0.09
    "coordination adjective definite | noun indefinite": 0.51
    "coordination adjective indefinite | adjective definite": 0.23
    "coordination adjective indefinite | adjective indefinite": -0.31
    "coordination adjective indefinite | name definite": 0.1
    "coordination adjective indefinite | noun construct": 0.23
    "coordination adjective indefinite | noun definite": 0.09
    "coordination adjective indefinite | noun indefinite": -0.09
    "coordination adjective indefinite | noun suffixed": -0.24
    "coordination adjective indefinite | numeral indefinite": 0.08
    "coordination adjective suffixed | adjective suffixed": 0.07
    "coordination adjective suffixed | noun definite": 0.14
    "coordination adjective suffixed | noun suffixed": -0.07
    "coordination demonstrative definite | noun definite": 0.15
    "coordination demonstrative definite | noun indefinite": 0.14
    "coordination name construct | noun construct": -0.07
    "coordination name construct | noun definite": -0.26
    "coordination name construct | noun indefinite": 0.23
    "coordination name definite | adjective construct": -0.1
    "coordination name definite | adjective definite": 0.2
    "coordination name definite | name construct": 0.07
    "coordination name definite | noun construct": 0.46
    "coordination name definite | noun definite": -0.25
    "coordination noun construct | adjective construct": 0.08
    "coordination noun construct | adjective indefinite": 0.21
    "coordination noun construct | demonstrative definite": 0.12
    "coordination noun construct | name construct": 0.13
    "coordination noun construct | name definite": 0.22
    "coordination noun construct | noun construct": -0.84
    "coordination noun construct | noun definite": -0.12
    "coordination noun construct | noun indefinite": 0.19
    "coordination noun construct | noun suffixed": -0.14
    "coordination noun construct | numeral indefinite": 0.09
    "coordination noun definite | adjective construct": 0.09
    "coordination noun definite | adjective definite": -0.08
    "coordination noun definite | adjective indefinite": 0.1
    "coordination noun definite | adjective suffixed": 0.09
    "coordination noun definite | demonstrative definite": 0.09
    "coordination noun definite | name construct": -0.06
    "coordination noun definite | name definite": -0.09
    "coordination noun definite | noun construct": 0.18
    "coordination noun definite | noun definite": -0.1
    "coordination noun definite | noun indefinite": 0.12
    "coordination noun definite | noun suffixed": 0.17
    "coordination noun definite | numeral construct": 0.12
    "coordination noun indefinite | adjective construct": -0.07
    "coordination noun indefinite | adjective indefinite": -0.05
    "coordination noun indefinite | demonstrative definite": 0.18
    "coordination noun indefinite | name construct": 0.08
    "coordination noun indefinite | noun construct": 0.31
    "coordination noun indefinite | noun definite": 0.16
    "coordination noun indefinite | noun indefinite": -0.59
    "coordination noun indefinite | noun suffixed": 0.17
    "coordination noun suffixed | name definite": -0.1
    "coordination noun suffixed | noun construct": 0.07
    "coordination noun suffixed | noun definite": 0.1
    "coordination noun suffixed | noun indefinite": 0.27
    "coordination numeral construct | noun construct": -0.12
    "coordination numeral construct | noun definite": -0.1
    "coordination numeral construct | noun indefinite": -0.15
    "coordination numeral construct | noun suffixed": -0.08
    "coordination numeral construct | numeral construct": -0.14
    "coordination numeral definite | noun construct": -0.12
    "coordination numeral indefinite | noun definite": 0.08
    "coordination numeral indefinite | noun indefinite": 0.09
    "coordination numeral indefinite | numeral indefinite": -0.11
    "coordination_after_particle adjective definite | noun construct": 0.29
    "coordination_after_particle adjective indefinite | adjective indefinite": -0.3
    "coordination_after_particle adjective indefinite | noun construct": 0.08
    "coordination_after_particle adjective indefinite | noun definite": -0.09
    "coordination_after_particle adjective indefinite | noun indefinite": 0.12
    "coordination_after_particle name construct | noun suffixed": 0.07
    "coordination_after_particle name definite | noun suffixed": 0.14
    "coordination_after_particle noun construct | adjective definite": -0.1
    "coordination_after_particle noun construct | adjective indefinite": 0.11
    "coordination_after_particle noun construct | name definite": 0.09
    "coordination_after_particle noun construct | noun construct": -0.18
    "coordination_after_particle noun construct | noun definite": -0.05
    "coordination_after_particle noun construct | noun indefinite": 0.11
    "coordination_after_particle noun definite | noun construct": 0.24
    "coordination_after_particle noun definite | noun indefinite": -0.06
    "coordination_after_particle noun definite | noun suffixed": 0.15
    "coordination_after_particle noun indefinite | adjective definite": 0.14
    "coordination_after_particle noun indefinite | adjective indefinite": -0.07
    "coordination_after_particle noun indefinite | noun definite": 0.19
    "coordination_after_particle noun indefinite | noun indefinite": -0.39
    "coordination_after_particle noun suffixed | noun construct": 0.09
    "coordination_after_particle noun suffixed | noun suffixed": -0.3
    "counted_after_digits digits - | adjective construct": 0.09
    "counted_after_digits digits - | adjective definite": -0.21
    "counted_after_digits digits - | adjective indefinite": 0.23
    "counted_after_digits digits - | name definite": 0.08
    "counted_after_digits digits - | noun definite": 0.18
    "counted_after_digits digits - | noun indefinite": -0.32
    "counted_after_digits digits - | noun suffixed": 0.25
    "counted_otherwise numeral construct | noun construct": 0.05
    "counted_otherwise numeral construct | noun indefinite": 0.15
    "counted_otherwise numeral construct | numeral construct": 0.07
    "counted_plural numeral construct | adjective indefinite": -0.2
    "counted_plural numeral construct | noun construct": 0.31
    "counted_plural numeral construct | noun indefinite": -0.28
    "counted_singular digits - | adjective indefinite": 0.15
    "counted_singular digits - | noun construct": 0.19
    "counted_singular digits - | noun indefinite": -0.12
    "counted_singular digits - | numeral construct": -0.08
    "counted_singular numeral construct | noun indefinite": -0.13
    "counted_singular numeral indefinite | adjective indefinite": 0.09
    "counted_singular numeral indefinite | noun indefinite": -0.12
    "date digits - | noun construct": 0.09
    "demonstrative demonstrative definite | adjective definite": 0.23
    "demonstrative demonstrative definite | name definite": 0.12
    "demonstrative demonstrative definite | noun definite": -0.38
    "demonstrative_of_time noun definite | demonstrative definite": -0.21
    "denial - - | adjective construct": 0.12
    "distant_adjective noun construct | adjective definite": -0.13
    "distant_adjective noun construct | adjective indefinite": 0.37
    "distant_adjective noun definite | adjective definite": -0.15
    "distant_adjective noun indefinite | adjective indefinite": 0.09
    "distant_adjective noun suffixed | adjective definite": 0.12
    "exception - - | noun suffixed": -0.11
    "first_of_teens numeral construct | adjective definite": 0.17
    "free_relative  | relative definite": -0.07
    "inna_after_saying imperfect - | inna suffixed": 0.07
    "inna_after_saying perfect - | inna suffixed": -0.13
    "joined_particle_of_mood  | imperfect -": 0.06
    "joined_particle_of_mood  | kana -": -0.1
    "joined_preposition  | adjective construct": -0.11
    "joined_preposition  | adjective definite": 0.06
    "joined_preposition  | adjective indefinite": 0.36
    "joined_preposition  | free_relative -": -0.24
    "joined_preposition  | name construct": 0.18
    "joined_preposition  | name definite": -0.08
    "joined_preposition  | noun indefinite": -0.08
    "joined_preposition  | noun suffixed": -0.18
    "joined_preposition  | numeral construct": -0.06
    "joined_preposition  | preposition -": -0.08
    "jussive - - | imperfect -": 0.1
    "jussive - - | imperfect suffixed": -0.11
    "jussive - - | kana -": -0.11
    "late_demonstrative name definite | demonstrative definite": 0.08
    "late_demonstrative noun construct | demonstrative definite": -0.21
    "late_demonstrative noun definite | demonstrative definite": 0.13
    "late_noun_of_inna inna - | noun construct": 0.24
    "late_noun_of_inna inna - | noun indefinite": -0.1
    "late_noun_of_inna inna - | numeral construct": -0.16
    "late_topic adjective definite | noun definite": 0.07
    "late_topic adjective definite | noun suffixed": -0.1
    "late_topic adjective definite | numeral construct": 0.14
    "late_topic adjective suffixed | noun construct": -0.11
    "late_topic adverb - | adjective definite": -0.17
    "late_topic adverb - | noun construct": 0.18
    "late_topic adverb - | noun definite": 0.1
    "late_topic adverb - | noun indefinite": -0.38
    "late_topic demonstrative definite | noun construct": -0.09
    "late_topic demonstrative definite | noun definite": -0.1
    "late_topic free_relative - | noun construct": -0.09
    "late_topic inna suffixed | noun indefinite": -0.16
    "late_topic name definite | adjective construct": -0.1
    "late_topic name definite | adjective suffixed": -0.07
    "late_topic name definite | noun construct": 0.09
    "late_topic name definite | noun indefinite": 0.1
    "late_topic name definite | noun suffixed": -0.17
    "late_topic noun construct | adjective construct": 0.08
    "late_topic noun construct | adjective indefinite": 0.32
    "late_topic noun construct | noun construct": 0.29
    "late_topic noun construct | noun definite": -0.16
    "late_topic noun construct | noun suffixed": -0.39
    "late_topic noun construct | numeral indefinite": -0.24
    "late_topic noun definite | adjective suffixed": 0.05
    "late_topic noun definite | noun construct": 0.32
    "late_topic noun definite | noun definite": -0.12
    "late_topic noun definite | noun suffixed": -0.28
    "late_topic noun indefinite | noun suffixed": -0.05
    "late_topic noun indefinite | numeral indefinite": 0.11
    "late_topic noun suffixed | noun construct": 0.2
    "late_topic noun suffixed | noun indefinite": 0.12
    "late_topic preposition - | adjective definite": 0.21
    "late_topic preposition - | adjective indefinite": -0.05
    "late_topic preposition - | adjective suffixed": -0.06
    "late_topic preposition - | name definite": 0.1
    "late_topic preposition - | noun construct": -0.2
    "late_topic preposition - | noun definite": 0.24
    "late_topic preposition - | noun indefinite": 0.23
    "late_topic preposition - | noun suffixed": 0.2
    "late_topic preposition - | numeral construct": -0.16
    "late_topic preposition - | numeral definite": 0.09
    "late_topic preposition - | numeral indefinite": -0.14
    "late_topic preposition suffixed | adjective construct": -0.12
    "late_topic preposition suffixed | adjective definite": -0.15
    "late_topic preposition suffixed | adjective indefinite": -0.12
    "late_topic preposition suffixed | noun definite": 0.25
    "late_topic preposition suffixed | noun indefinite": -0.32
    "late_topic preposition suffixed | noun suffixed": 0.43
    "late_topic preposition suffixed | numeral construct": -0.06
    "manner  | adjective indefinite": -0.1
    "manner  | noun indefinite": 0.12
    "name_in_apposition adjective definite | name definite": -0.08
    "name_in_apposition adjective definite | noun definite": 0.12
    "name_in_apposition adjective indefinite | name definite": 0.07
    "name_in_apposition adjective indefinite | noun construct": 0.1
    "name_in_apposition name definite | name construct": 0.14
    "name_in_apposition name definite | name definite": -0.16
    "name_in_apposition name definite | noun construct": 0.15
    "name_in_apposition name definite | noun indefinite": -0.06
    "name_in_apposition noun construct | name definite": 0.14
    "name_in_apposition noun construct | noun construct": 0.17
    "name_in_apposition noun definite | foreign definite": -0.1
    "name_in_apposition noun definite | noun construct": -0.06
    "name_in_apposition noun indefinite | name definite": 0.09
    "name_in_apposition noun suffixed | name definite": -0.06
    "noun_as_adjective adjective definite | noun definite": 0.34
    "noun_as_adjective adjective indefinite | noun indefinite": 0.09
    "noun_as_adjective adjective suffixed | noun definite": -0.14
    "noun_as_adjective name definite | noun definite": 0.13
    "noun_as_adjective noun definite | noun definite": -0.1
    "noun_as_adjective noun suffixed | noun definite": -0.06
    "noun_of_inna inna - | adjective construct": -0.07
    "noun_of_inna inna - | adjective definite": 0.07
    "noun_of_inna inna - | demonstrative definite": -0.08
    "noun_of_inna inna - | name definite": -0.26
    "noun_of_inna inna - | noun construct": -0.28
    "noun_of_inna inna - | noun definite": -0.24
    "noun_of_inna inna - | noun indefinite": 0.26
    "noun_of_inna inna - | noun suffixed": 0.2
    "noun_of_inna inna - | numeral construct": 0.12
    "object imperative - | name definite": 0.07
    "object imperative - | noun indefinite": 0.33
    "object imperative - | noun suffixed": -0.29
    "object imperfect - | adjective definite": 0.08
    "object imperfect - | adjective indefinite": 0.44
    "object imperfect - | digits -": -0.43
    "object imperfect - | name construct": -0.15
    "object imperfect - | name definite": 0.09
    "object imperfect - | noun construct": -0.1
    "object imperfect - | noun definite": 0.06
    "object imperfect - | noun indefinite": -0.24
    "object imperfect - | numeral construct": 0.06
    "object imperfect - | numeral indefinite": 0.06
    "object perfect - | adjective definite": 0.25
    "object perfect - | adjective suffixed": 0.07
    "object perfect - | demonstrative definite": -0.18
    "object perfect - | name construct": 0.14
    "object perfect - | name definite": 0.08
    "object perfect - | noun construct": 0.07
    "object perfect - | noun indefinite": -0.15
    "object perfect - | numeral construct": -0.14
    "object perfect - | numeral definite": 0.16
    "object_of_action adjective indefinite | noun construct": 0.15
    "object_of_action adjective indefinite | noun definite": -0.14
    "object_of_action noun construct | noun construct": -0.05
    "object_of_action noun construct | noun definite": 0.17
    "object_of_action noun suffixed | adjective definite": 0.17
    "object_of_action noun suffixed | adjective indefinite": -0.07
    "object_of_action noun suffixed | name definite": -0.05
    "object_of_action noun suffixed | noun construct": 0.05
    "object_of_action noun suffixed | noun indefinite": 0.24
    "object_of_action noun suffixed | noun suffixed": -0.24
    "object_of_action noun suffixed | numeral construct": 0.13
    "object_of_action numeral suffixed | noun definite": -0.07
    "object_of_any_verb imperfect - | adjective indefinite": -0.38
    "object_of_any_verb imperfect - | demonstrative definite": 0.05
    "object_of_any_verb imperfect - | noun construct": 0.07
    "object_of_any_verb imperfect - | noun definite": 0.34
    "object_of_any_verb imperfect - | noun indefinite": -0.22
    "object_of_any_verb imperfect - | noun suffixed": 0.17
    "object_of_any_verb imperfect - | numeral indefinite": -0.09
    "object_of_any_verb perfect - | adjective indefinite": -0.05
    "object_of_any_verb perfect - | name definite": -0.07
    "object_of_any_verb perfect - | noun construct": 0.23
    "object_of_any_verb perfect - | noun indefinite": 0.19
    "object_of_any_verb perfect - | noun suffixed": 0.09
    "object_of_any_verb perfect - | numeral construct": -0.26
    "only - - | adjective definite": -0.14
    "only - - | noun definite": 0.08
    "only - - | noun suffixed": 0.11
    "perfect_after_particle - - | perfect -": -0.47
    "perfect_after_particle - - | perfect suffixed": 0.17
    "phrase_as_predicate kana - | adjective indefinite": -0.08
    "phrase_as_predicate kana - | adverb -": -0.27
    "phrase_as_predicate kana - | name definite": 0.18
    "phrase_as_predicate kana - | noun construct": 0.09
    "phrase_as_predicate kana - | noun definite": -0.14
    "phrase_as_predicate kana - | preposition -": 0.06
    "phrase_as_predicate kana - | preposition suffixed": -0.11
    "phrase_as_predicate kana suffixed | noun suffixed": -0.07
    "predicate adjective construct | noun indefinite": 0.09
    "predicate adjective definite | name definite": -0.07
    "predicate adjective definite | noun construct": -0.08
    "predicate adjective definite | noun indefinite": 0.21
    "predicate adjective definite | numeral construct": 0.1
    "predicate adjective suffixed | noun construct": -0.32
    "predicate adjective suffixed | noun definite": -0.16
    "predicate adjective suffixed | noun indefinite": 0.11
    "predicate demonstrative definite | noun construct": 0.28
    "predicate demonstrative definite | noun definite": 0.12
    "predicate demonstrative definite | noun indefinite": -0.32
    "predicate demonstrative definite | noun suffixed": -0.07
    "predicate free_relative - | noun indefinite": 0.14
    "predicate name construct | noun indefinite": 0.08
    "predicate name definite | noun construct": 0.23
    "predicate name definite | noun indefinite": 0.1
    "predicate name definite | numeral indefinite": -0.07
    "predicate noun construct | name definite": 0.07
    "predicate noun construct | noun construct": 0.05
    "predicate noun construct | noun definite": -0.24
    "predicate noun construct | noun indefinite": 0.15
    "predicate noun construct | numeral indefinite": 0.07
    "predicate noun definite | name definite": 0.15
    "predicate noun definite | noun construct": -0.1
    "predicate noun definite | noun definite": 0.21
    "predicate noun definite | noun indefinite": -0.06
    "predicate noun suffixed | noun definite": -0.17
    "predicate noun suffixed | noun indefinite": -0.05
    "predicate numeral construct | noun definite": -0.08
    "predicate numeral construct | noun indefinite": -0.08
    "predicate pronoun definite | name definite": -0.1
    "predicate pronoun definite | noun construct": 0.07
    "predicate pronoun definite | noun indefinite": -0.65
    "predicate pronoun definite | noun suffixed": 0.27
    "predicate pronoun definite | numeral construct": -0.12
    "predicate relative definite | noun construct": -0.1
    "predicate relative definite | noun indefinite": 0.22
    "predicate relative definite | noun suffixed": 0.1
    "predicate relative definite | numeral suffixed": 0.06
    "predicate_of_inna inna - | adjective construct": -0.09
    "predicate_of_inna inna - | adjective definite": 0.18
    "predicate_of_inna inna - | adjective indefinite": -0.59
    "predicate_of_inna inna - | noun construct": 0.22
    "predicate_of_inna inna - | noun definite": 0.29
    "predicate_of_inna inna - | noun suffixed": 0.3
    "predicate_of_inna inna - | numeral definite": 0.07
    "predicate_of_inna inna suffixed | adjective construct": 0.15
    "predicate_of_inna inna suffixed | adjective definite": 0.08
    "predicate_of_inna inna suffixed | adjective indefinite": -0.17
    "predicate_of_inna inna suffixed | name definite": -0.07
    "predicate_of_inna inna suffixed | noun indefinite": -0.2
    "predicate_of_kana kana - | adjective construct": -0.21
    "predicate_of_kana kana - | adjective definite": 0.09
    "predicate_of_kana kana - | adjective indefinite": -0.56
    "predicate_of_kana kana - | demonstrative definite": 0.12
    "predicate_of_kana kana - | digits -": -0.06
    "predicate_of_kana kana - | name definite": 0.08
    "predicate_of_kana kana - | noun construct": 0.2
    "predicate_of_kana kana - | noun definite": 0.26
    "predicate_of_kana kana - | noun suffixed": 0.22
    "predicate_of_kana kana - | numeral construct": 0.08
    "predicate_of_kana kana - | numeral indefinite": 0.09
    "predicate_of_kana noun suffixed | noun indefinite": -0.14
    "preposition preposition - | adjective construct": -0.15
    "preposition preposition - | adjective indefinite": 0.3
    "preposition preposition - | demonstrative definite": -0.14
    "preposition preposition - | digits -": 0.12
    "preposition preposition - | free_relative -": -0.3
    "preposition preposition - | name definite": -0.1
    "preposition preposition - | noun definite": -0.2
    "preposition preposition - | numeral construct": 0.07
    "preposition preposition - | numeral definite": -0.06
    "preposition preposition - | numeral indefinite": 0.05
    "preposition_with_clause preposition - | - -": -0.05
    "preposition_with_clause preposition - | adverb -": -0.1
    "preposition_with_clause preposition - | inna -": -0.17
    "preposition_with_clause preposition - | inna suffixed": 0.07
    "preposition_with_clause preposition - | preposition -": 0.4
    "prohibition - - | imperfect -": 0.2
    "prohibition - - | imperfect suffixed": -0.06
    "qualifier adjective definite | adjective construct": 0.07
    "qualifier adjective definite | noun construct": -0.07
    "qualifier adjective definite | noun suffixed": 0.15
    "qualifier adjective indefinite | adjective construct": 0.11
    "qualifier adjective indefinite | noun construct": -0.11
    "qualifier name definite | adjective construct": 0.15
    "qualifier noun construct | adjective construct": -0.07
    "qualifier noun construct | noun construct": 0.06
    "qualifier noun construct | noun suffixed": 0.18
    "qualifier noun definite | adjective construct": 0.4
    "qualifier noun definite | noun construct": 0.1
    "qualifier noun definite | noun indefinite": 0.09
    "qualifier noun definite | noun suffixed": -0.27
    "qualifier noun indefinite | adjective construct": -0.25
    "qualifier noun indefinite | noun construct": -0.55
    "qualifier noun indefinite | noun indefinite": 0.09
    "qualifier noun indefinite | noun suffixed": 0.1
    "qualifier noun suffixed | adjective construct": 0.12
    "qualifier noun suffixed | noun construct": -0.06
    "relative adjective construct | relative definite": -0.17
    "relative adjective definite | relative definite": 0.09
    "relative digits - | relative definite": -0.06
    "relative name definite | relative definite": 0.51
    "relative noun construct | relative definite": -0.23
    "relative noun definite | relative definite": -0.18
    "relative_as_subject relative definite | imperfect -": 0.14
    "same_subject imperfect - | kana -": 0.09
    "same_subject imperfect - | perfect -": 0.29
    "same_subject imperfect suffixed | perfect -": -0.12
    "same_subject kana - | perfect -": 0.09
    "same_subject perfect - | kana -": 0.14
    "same_subject perfect - | perfect -": -0.09
    "same_subject perfect suffixed | imperfect -": 0.09
    "second_object imperfect - | adjective construct": -0.22
    "second_object imperfect - | adjective indefinite": -0.21
    "second_object imperfect - | noun construct": -0.06
    "second_object imperfect - | noun definite": -0.17
    "second_object imperfect - | noun indefinite": 0.18
    "second_object imperfect - | noun suffixed": 0.18
    "second_object imperfect suffixed | adjective definite": 0.09
    "second_object imperfect suffixed | noun construct": 0.15
    "second_object imperfect suffixed | noun definite": 0.3
    "second_object imperfect suffixed | noun indefinite": 0.06
    "second_object imperfect suffixed | noun suffixed": -0.06
    "second_object perfect - | adjective definite": 0.08
    "second_object perfect - | adjective indefinite": -0.15
    "second_object perfect - | noun construct": -0.1
    "second_object perfect - | noun definite": -0.09
    "second_object perfect - | noun indefinite": -0.36
    "second_object perfect - | noun suffixed": -0.07
    "second_object perfect suffixed | adjective construct": 0.07
    "second_object perfect suffixed | adjective indefinite": -0.17
    "second_object perfect suffixed | noun construct": 0.4
    "second_object perfect suffixed | noun definite": 0.07
    "second_object perfect suffixed | noun suffixed": 0.15
    "shared_genitive adjective construct | noun construct": 0.06
    "shared_genitive name construct | noun construct": 0.08
    "shared_genitive noun construct | adjective construct": 0.09
    "shared_genitive numeral construct | numeral construct": 0.09
    "specification adjective definite | noun indefinite": 0.05
    "specification adjective suffixed | noun indefinite": 0.09
    "subject imperfect - | adjective construct": 0.14
    "subject imperfect - | adjective indefinite": 0.06
    "subject imperfect - | adjective suffixed": 0.12
    "subject imperfect - | demonstrative definite": 0.05
    "subject imperfect - | name construct": 0.09
    "subject imperfect - | noun construct": 0.14
    "subject imperfect - | noun indefinite": 0.15
    "subject imperfect - | noun suffixed": -0.34
    "subject imperfect - | numeral definite": 0.07
    "subject imperfect - | numeral indefinite": 0.11
    "subject imperfect suffixed | adjective indefinite": 0.07
    "subject imperfect suffixed | name definite": -0.07
    "subject imperfect suffixed | noun construct": 0.07
    "subject imperfect suffixed | noun definite": -0.24
    "subject imperfect suffixed | noun indefinite": 0.3
    "subject imperfect suffixed | noun suffixed": 0.11
    "subject imperfect suffixed | numeral indefinite": -0.1
    "subject kana - | adjective construct": 0.17
    "subject kana - | adjective definite": -0.15
    "subject kana - | adjective indefinite": 0.3
    "subject kana - | demonstrative definite": -0.1
    "subject kana - | digits -": -0.14
    "subject kana - | name definite": -0.08
    "subject kana - | noun construct": -0.14
    "subject kana - | noun definite": 0.11
    "subject kana - | noun indefinite": -0.12
    "subject kana - | noun suffixed": 0.07
    "subject kana - | numeral construct": -0.08
    "subject perfect - | adjective definite": 0.09
    "subject perfect - | adjective indefinite": 0.07
    "subject perfect - | adjective suffixed": -0.1
    "subject perfect - | demonstrative definite": -0.12
    "subject perfect - | digits -": -0.05
    "subject perfect - | name construct": -0.25
    "subject perfect - | noun construct": 0.1
    "subject perfect - | noun indefinite": -0.27
    "subject perfect - | numeral construct": 0.1
    "subject perfect - | numeral suffixed": -0.09
    "subject perfect - | relative definite": 0.12
    "subject perfect suffixed | adjective definite": 0.07
    "subject perfect suffixed | adjective indefinite": 0.3
    "subject perfect suffixed | demonstrative definite": 0.07
    "subject perfect suffixed | noun construct": 0.07
    "subject perfect suffixed | noun definite": -0.23
    "subject perfect suffixed | noun indefinite": 0.09
    "subject perfect suffixed | noun suffixed": 0.22
    "subject_after_object imperfect - | noun construct": -0.08
    "subject_after_object imperfect - | noun indefinite": 0.17
    "subject_after_object imperfect - | numeral indefinite": -0.15
    "subject_after_object perfect - | noun definite": 0.13
    "subject_after_object perfect - | noun indefinite": 0.09
    "subject_after_object perfect - | numeral indefinite": -0.11
    "subject_before adjective construct | imperfect -": 0.12
    "subject_before adjective definite | imperfect -": 0.15
    "subject_before adjective definite | imperfect suffixed": 0.12
    "subject_before adjective definite | kana -": 0.15
    "subject_before adjective definite | perfect -": -0.27
    "subject_before adjective definite | perfect suffixed": 0.05
    "subject_before adjective indefinite | kana -": 0.12
    "subject_before adjective indefinite | perfect -": 0.18
    "subject_before adjective suffixed | imperfect -": 0.1
    "subject_before adjective suffixed | perfect -": -0.06
    "subject_before demonstrative definite | imperfect -": -0.06
    "subject_before demonstrative definite | kana -": 0.11
    "subject_before demonstrative definite | perfect -": 0.21
    "subject_before digits - | imperfect -": 0.12
    "subject_before digits - | perfect -": 0.09
    "subject_before free_relative - | imperfect -": -0.2
    "subject_before free_relative - | imperfect suffixed": -0.24
    "subject_before free_relative - | kana -": 0.14
    "subject_before name construct | imperfect -": -0.24
    "subject_before name construct | perfect -": -0.08
    "subject_before name construct | perfect suffixed": -0.05
    "subject_before name definite | imperfect -": 0.17
    "subject_before name definite | imperfect suffixed": 0.14
    "subject_before name definite | kana -": -0.28
    "subject_before name definite | perfect -": -0.05
    "subject_before noun construct | imperfect suffixed": -0.06
    "subject_before noun construct | kana -": -0.09
    "subject_before noun construct | perfect -": -0.12
    "subject_before noun construct | perfect suffixed": 0.25
    "subject_before noun definite | imperfect -": -0.24
    "subject_before noun definite | kana -": 0.06
    "subject_before noun definite | perfect suffixed": 0.14
    "subject_before noun indefinite | imperfect -": -0.14
    "subject_before noun indefinite | imperfect suffixed": 0.12
    "subject_before noun indefinite | kana -": -0.14
    "subject_before noun indefinite | perfect -": 0.14
    "subject_before noun suffixed | imperfect -": 0.12
    "subject_before noun suffixed | perfect suffixed": -0.07
    "subject_before numeral construct | kana -": 0.05
    "subject_before numeral construct | perfect -": -0.1
    "subject_before numeral definite | imperfect -": -0.05
    "subject_before numeral indefinite | kana -": -0.06
    "subject_before pronoun definite | imperfect -": -0.33
    "subject_before pronoun definite | perfect -": 0.22
    "subject_in_inna inna suffixed | imperfect -": 0.17
    "subject_in_inna inna suffixed | imperfect suffixed": 0.07
    "subject_in_inna inna suffixed | kana -": -0.1
    "subject_in_inna inna suffixed | perfect -": -0.09
    "subject_of_masculine_verb imperfect - | noun construct": -0.09
    "subject_of_masculine_verb imperfect - | noun definite": 0.12
    "subject_of_masculine_verb imperfect suffixed | adjective indefinite": -0.07
    "subject_of_masculine_verb imperfect suffixed | noun indefinite": -0.07
    "subject_of_masculine_verb imperfect suffixed | noun suffixed": -0.06
    "subject_of_masculine_verb perfect - | noun construct": 0.06
    "subject_of_masculine_verb perfect - | noun definite": 0.09
    "subject_of_masculine_verb perfect - | noun indefinite": 0.11
    "subjunctive - - | imperfect -": -0.14
    "subjunctive - - | imperfect suffixed": -0.08
    "subjunctive - - | kana -": -0.14
    "subjunctive_after_until preposition - | imperfect -": 0.08
    "subjunctive_after_until preposition - | perfect suffixed": -0.08
    "teens numeral construct | numeral construct": -0.17
    "time_and_place  | adjective definite": 0.51
    "time_and_place  | adjective indefinite": 0.27
    "time_and_place  | noun construct": -0.38
    "time_and_place  | noun definite": -0.1
    "time_and_place  | noun suffixed": 0.07
    "time_and_place  | numeral construct": 0.27
    "time_and_place  | numeral definite": -0.12
    "time_and_place  | numeral indefinite": 0.17
    "title_in_apposition adjective construct | noun construct": 0.14
    "title_in_apposition adjective definite | adjective definite": -0.07
    "title_in_apposition adjective definite | noun construct": 0.15
    "title_in_apposition adjective definite | noun definite": 0.07
    "title_in_apposition adjective indefinite | noun construct": 0.09
    "title_in_apposition adjective indefinite | noun indefinite": -0.09
    "title_in_apposition name construct | noun construct": -0.36
    "title_in_apposition name definite | adjective construct": 0.12
    "title_in_apposition name definite | adjective definite": 0.07
    "title_in_apposition name definite | adjective indefinite": 0.24
    "title_in_apposition name definite | noun construct": -0.34
    "title_in_apposition name definite | noun definite": 0.05
    "title_in_apposition name definite | noun indefinite": 0.28
    "title_in_apposition name definite | noun suffixed": 0.17
    "title_in_apposition name definite | numeral construct": -0.25
    "title_in_apposition noun construct | adjective construct": -0.11
    "title_in_apposition noun construct | adjective definite": 0.06
    "title_in_apposition noun construct | noun construct": 0.37
    "title_in_apposition noun construct | noun definite": 0.05
    "title_in_apposition noun construct | noun indefinite": -0.14
    "title_in_apposition noun definite | noun construct": -0.07
    "title_in_apposition noun definite | noun definite": -0.14
    "title_in_apposition noun definite | noun indefinite": 0.22
    "title_in_apposition noun definite | numeral construct": -0.05
    "title_in_apposition noun indefinite | adjective indefinite": -0.05
    "title_in_apposition noun indefinite | noun definite": 0.16
    "title_in_apposition noun suffixed | adjective indefinite": -0.21
    "title_in_apposition noun suffixed | noun construct": 0.09
    "title_in_apposition noun suffixed | noun indefinite": 0.14
    "topic  | adjective construct": 0.12
    "topic  | adjective definite": 0.23
    "topic  | adjective indefinite": 0.1
    "topic  | demonstrative definite": -0.14
    "topic  | name construct": 0.09
    "topic  | noun construct": 0.06
    "topic  | noun definite": -0.06
    "topic  | numeral construct": -0.1
    "topic  | numeral indefinite": 0.13
    "topic  | relative definite": 0.07
    "topic_of_quotation  | adjective construct": -0.09
    "topic_of_quotation  | adjective definite": -0.05
    "topic_of_quotation  | adjective indefinite": -0.05
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.22
    "topic_of_quotation  | noun construct": 0.17
    "topic_of_quotation  | noun suffixed": -0.06
    "topic_with_conjunction  | adjective construct": -0.06
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective suffixed": -0.06
    "topic_with_conjunction  | demonstrative definite": -0.23
    "topic_with_conjunction  | name construct": -0.1
    "topic_with_conjunction  | name definite": 0.14
    "topic_with_conjunction  | noun construct": 0.07
    "topic_with_conjunction  | noun indefinite": 0.18
    "topic_with_conjunction  | numeral construct": -0.07
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_as_predicate imperfect - | imperfect -": 0.15
    "verb_as_predicate imperfect - | perfect -": -0.11
    "verb_as_predicate kana - | imperfect -": -0.05
    "verb_as_predicate kana - | kana -": -0.08
    "verb_as_predicate kana - | perfect -": -0.24
    "verb_as_predicate kana - | perfect suffixed": 0.15
    "verb_as_predicate perfect - | imperfect -": -0.07
    "verb_as_predicate perfect - | perfect -": 0.16
    "vocative - - | noun construct": -0.14
    "vocative - - | noun indefinite": 0.08
    "without - - | adjective indefinite": 0.07
    "without - - | noun construct": 0.08
    "without - - | noun indefinite": -0.22
  "link |":
    "adjective_after_name  | ": 0.08
    "adjective_as_predicate  | ": 0.15
    "adjective_of_construct  | ": 0.11
    "apposition  | ": 0.16
    "clause_as_object  | ": 0.09
    "condition  | ": 0.21
    "construct_with_clause  | ": 0.05
    "coordinated_verb  | ": 0.14
    "coordinated_verb_after_particle  | ": 0.31
    "coordination  | ": 0.32
    "coordination_after_particle  | ": 0.17
    "counted_otherwise  | ": 0.21
    "counted_plural  | ": -0.21
    "date  | ": 0.08
    "demonstrative  | ": -0.13
    "demonstrative_of_time  | ": -0.21
    "denial  | ": 0.07
    "exception  | ": 0.06
    "first_of_teens  | ": 0.16
    "free_relative  | ": -0.07
    "inna_after_saying  | ": -0.07
    "joined_particle_of_mood  | ": -0.07
    "joined_preposition  | ": -0.2
    "jussive  | ": -0.09
    "late_topic  | ": 0.05
    "manner  | ": 0.15
    "name_in_apposition  | ": 0.43
    "noun_as_adjective  | ": 0.07
    "noun_of_inna  | ": -0.29
    "object  | ": 0.14
    "object_of_action  | ": 0.15
    "object_of_any_verb  | ": 0.11
    "perfect_after_particle  | ": -0.35
    "phrase_as_predicate  | ": -0.12
    "predicate  | ": 0.21
    "preposition  | ": -0.23
    "preposition_with_clause  | ": 0.06
    "prohibition  | ": 0.19
    "qualifier  | ": 0.1
    "relative_as_subject  | ": 0.16
    "same_subject  | ": 0.06
    "second_object  | ": 0.08
    "shared_genitive  | ": 0.12
    "specification  | ": 0.12
    "subject  | ": 0.08
    "subject_after_object  | ": 0.13
    "subject_before  | ": -0.06
    "subject_of_masculine_verb  | ": 0.3
    "subjunctive  | ": -0.32
    "teens  | ": -0.14
    "time_and_place  | ": 0.07
    "title_in_apposition  | ": 0.15
    "topic  | ": 0.12
    "topic_with_conjunction  | ": 0.14
    "verb_as_predicate  | ": -0.09
    "vocative  | ": -0.05
    "without  | ": -0.07
  "link | Case conjoined":
    "adjective  | - -": -0.11
    "adjective_after_name  | Acc -": -0.06
    "adjective_after_name  | Gen -": 0.11
    "adjective_after_name  | Nom -": 0.09
    "adjective_as_predicate  | Nom -": 0.15
    "adjective_of_construct  | Acc -": 0.15
    "adjective_of_construct  | Gen -": 0.17
    "adjective_of_construct  | Nom -": -0.23
    "adverbial_construct  | Acc +": 0.24
    "adverbial_construct  | Acc -": -0.08
    "apposition  | Gen -": 0.14
    "clause_as_object  | - -": 0.09
    "condition  | - -": 0.21
    "construct  | - -": -0.1
    "construct_with_clause  | - -": 0.05
    "coordinated_verb  | - +": 0.14
    "coordinated_verb_after_particle  | - -": 0.31
    "coordination  | Acc +": 0.13
    "coordination_after_particle  | Acc -": -0.11
    "coordination_after_particle  | Gen -": -0.06
    "coordination_after_particle  | Nom -": 0.37
    "counted_otherwise  | Gen -": 0.21
    "counted_plural  | Gen -": -0.21
    "date  | - -": 0.33
    "date  | Gen -": -0.21
    "demonstrative  | Acc -": -0.05
    "demonstrative  | Gen -": -0.05
    "demonstrative  | Nom -": -0.06
    "demonstrative_of_time  | Acc -": -0.21
    "denial  | Acc -": 0.07
    "distant_adjective  | Gen -": -0.15
    "distant_adjective  | Nom -": 0.1
    "exception  | Acc -": 0.06
    "first_of_teens  | Acc -": 0.16
    "free_relative  | - +": 0.06
    "free_relative  | - -": -0.06
    "inna_after_saying  | - -": -0.07
    "joined_particle_of_mood  | - -": -0.07
    "joined_preposition  | - +": 0.09
    "joined_preposition  | - -": -0.39
    "joined_preposition  | Gen +": 0.07
    "joined_preposition  | Gen -": -0.07
    "jussive  | - -": -0.09
    "late_demonstrative  | Nom -": 0.06
    "late_topic  | Nom -": 0.09
    "manner  | Acc +": 0.1
    "manner  | Acc -": 0.07
    "name_in_apposition  | - -": -0.26
    "name_in_apposition  | Acc -": 0.2
    "name_in_apposition  | Gen -": 0.22
    "name_in_apposition  | Nom -": 0.3
    "noun_as_adjective  | Acc -": 0.31
    "noun_as_adjective  | Nom -": -0.16
    "noun_of_inna  | - -": -0.08
    "noun_of_inna  | Acc -": -0.22
    "numeral_as_adjective  | Acc -": -0.18
    "numeral_as_adjective  | Nom -": 0.21
    "object  | - -": -0.07
    "object  | Acc -": 0.15
    "object_of_action  | Acc -": 0.15
    "object_of_any_verb  | - -": -0.19
    "object_of_any_verb  | Acc -": 0.23
    "perfect_after_particle  | - -": -0.35
    "phrase_as_predicate  | - -": -0.21
    "phrase_as_predicate  | Gen -": 0.09
    "predicate  | - -": 0.14
    "predicate  | Nom -": 0.17
    "predicate_of_inna  | - -": 0.08
    "predicate_of_kana  | - -": -0.21
    "predicate_of_kana  | Acc -": 0.13
    "preposition  | Gen -": -0.23
    "preposition_with_clause  | - -": 0.06
    "prohibition  | - -": 0.19
    "qualifier  | Acc -": 0.24
    "qualifier  | Nom -": -0.06
    "relative  | - +": -0.07
    "relative  | - -": 0.06
    "relative_as_subject  | - -": 0.16
    "same_subject  | - -": 0.1
    "second_object  | Acc -": 0.06
    "shared_genitive  | Acc +": 0.12
    "specification  | Acc -": 0.12
    "subject  | - -": 0.13
    "subject_after_object  | Nom -": 0.13
    "subject_before  | - +": 0.54
    "subject_before  | - -": -0.28
    "subject_of_masculine_verb  | Nom -": 0.3
    "subjunctive  | - -": -0.32
    "teens  | Acc -": -0.14
    "time_and_place  | Acc +": 0.09
    "title_in_apposition  | Acc -": 0.23
    "title_in_apposition  | Gen -": 0.16
    "title_in_apposition  | Nom -": -0.24
    "topic  | - +": 0.07
    "topic  | - -": 0.14
    "topic  | Nom -": 0.05
    "topic_of_quotation  | - -": 0.13
    "topic_with_conjunction  | - +": 0.09
    "topic_with_conjunction  | Nom +": 0.11
    "verb_as_predicate  | - -": -0.09
    "vocative  | Acc -": -0.05
    "without  | Gen -": -0.07
  "link | particle":
    "adjective_after_name  | -": 0.08
    "adjective_as_predicate  | -": 0.15
    "adjective_of_construct  | -": 0.11
    "apposition  | -": 0.16
    "clause_as_object  | أَنَّ": 0.09
    "clause_as_subject  | أَنْ": -0.12
    "clause_as_subject  | إِنَّ": 0.1
    "condition  | -": 0.21
    "construct  | few": 0.19
    "construct  | number": 0.07
    "construct  | tens": -0.07
    "construct  | year": -0.2
    "construct  | الَّذِي": 0.1
    "construct  | ذَا": -0.07
    "construct  | ذٰلِكَ": -0.1
    "construct  | مَا": -0.12
    "construct  | مَنْ": 0.23
    "construct_with_clause  | -": 0.08
    "coordinated_verb  | -": 0.14
    "coordinated_verb_after_particle  | -": 0.31
    "coordination  | -": 0.14
    "coordination  | ذٰلِكَ": 0.39
    "coordination  | هٰذَا": 0.13
    "coordination_after_particle  | -": 0.17
    "counted_otherwise  | -": 0.21
    "counted_plural  | -": -0.21
    "date  | -": 0.08
    "demonstrative  | -": -0.13
    "demonstrative_of_time  | ذٰلِكَ": 0.06
    "demonstrative_of_time  | هٰذَا": -0.25
    "denial  | -": 0.07
    "exception  | -": 0.06
    "first_of_teens  | -": 0.16
    "free_relative  | الَّذِي": -0.07
    "inna_after_saying  | إِنَّ": -0.07
    "joined_particle_of_mood  | -": -0.07
    "joined_preposition  | -": -0.07
    "joined_preposition  | دُونَ": -0.08
    "joined_preposition  | ذٰلِكَ": 0.09
    "joined_preposition  | مَا": -0.12
    "joined_preposition  | مَنْ": -0.14
    "joined_preposition  | هٰذَا": -0.1
    "jussive  | -": -0.09
    "late_topic  | -": 0.05
    "manner  | -": 0.15
    "name_in_apposition  | -": 0.43
    "noun_as_adjective  | -": 0.07
    "noun_of_inna  | -": -0.22
    "noun_of_inna  | هٰذَا": -0.08
    "object  | -": 0.2
    "object  | few": -0.14
    "object  | number": -0.38
    "object  | tens": -0.09
    "object  | year": 0.17
    "object  | ذٰلِكَ": -0.13
    "object  | مَا": -0.1
    "object  | مِمَّنْ": 0.09
    "object_of_action  | -": 0.15
    "object_of_any_verb  | -": 0.11
    "object_of_any_verb  | الَّذِي": -0.07
    "object_of_any_verb  | ذٰلِكَ": 0.09
    "perfect_after_particle  | -": -0.35
    "phrase_as_predicate  | -": 0.09
    "phrase_as_predicate  | إِلَى": 0.07
    "phrase_as_predicate  | طِوَالَ": 0.09
    "phrase_as_predicate  | عَلَى": 0.09
    "phrase_as_predicate  | فِي": 0.09
    "phrase_as_predicate  | لَدَى": -0.12
    "phrase_as_predicate  | لِ": -0.23
    "phrase_as_predicate  | مِنْ": -0.06
    "phrase_as_predicate  | هُنَاكَ": -0.27
    "predicate  | -": 0.21
    "predicate_of_kana  | -": 0.06
    "predicate_of_kana  | هٰذَا": 0.12
    "preposition  | -": -0.07
    "preposition  | few": -0.09
    "preposition  | number": 0.12
    "preposition  | tens": 0.1
    "preposition  | ذٰلِكَ": -0.14
    "preposition  | مَنْ": -0.3
    "preposition_with_clause  | -": -0.1
    "preposition_with_clause  | أَنَّ": -0.1
    "preposition_with_clause  | أَنْ": -0.05
    "preposition_with_clause  | حَوَالَيْ": -0.19
    "preposition_with_clause  | خِلَالَ": 0.16
    "preposition_with_clause  | قَبْلَ": 0.26
    "preposition_with_clause  | لٰكِنَّ": 0.07
    "preposition_with_clause  | نَحْوَ": 0.08
    "prohibition  | -": 0.19
    "qualifier  | -": 0.1
    "relative_as_subject  | -": 0.16
    "same_subject  | -": 0.06
    "second_object  | -": 0.08
    "shared_genitive  | -": 0.12
    "specification  | -": 0.12
    "subject  | -": 0.14
    "subject  | few": -0.09
    "subject  | tens": -0.06
    "subject  | الَّذِي": 0.18
    "subject  | ذٰلِكَ": 0.09
    "subject  | مِمَّنْ": -0.09
    "subject  | هٰذَا": -0.18
    "subject_after_object  | -": 0.13
    "subject_before  | -": -0.06
    "subject_of_masculine_verb  | -": 0.3
    "subjunctive  | -": -0.32
    "teens  | -": -0.14
    "time_and_place  | -": 0.07
    "title_in_apposition  | -": 0.15
    "topic  | -": 0.12
    "topic  | الَّذِي": 0.07
    "topic  | ذٰلِكَ": -0.08
    "topic  | هٰذَا": -0.05
    "topic_of_quotation  | هٰذَا": -0.07
    "topic_with_conjunction  | -": 0.24
    "topic_with_conjunction  | ذٰلِكَ": -0.17
    "topic_with_conjunction  | هٰذَا": -0.07
    "verb_as_predicate  | -": -0.09
    "vocative  | -": -0.05
    "without  | -": -0.07
  "link | role state":
    "adjective  | - definite": 0.18
    "adjective  | - indefinite": -0.71
    "adjective  | elative definite": 0.3
    "adjective  | elative indefinite": 1.11
    "adjective  | human definite": 0.53
    "adjective  | manners definite": 0.27
    "adjective  | manners indefinite": 0.14
    "adjective  | ordinals definite": 0.09
    "adjective  | ordinals indefinite": 0.47
    "adjective  | places definite": -0.15
    "adjective  | places indefinite": 0.07
    "adjective  | quantifier definite": 0.29
    "adjective  | quantifier indefinite": -0.13
    "adjective  | times definite": -0.2
    "adjective  | times indefinite": 0.09
    "adjective_after_name  | - definite": -0.11
    "adjective_after_name  | - indefinite": 0.14
    "adjective_after_name  | elative indefinite": -0.06
    "adjective_after_name  | human definite": 0.08
    "adjective_after_name  | human indefinite": 0.07
    "adjective_after_name  | ordinals definite": 0.07
    "adjective_as_predicate  | - construct": 0.22
    "adjective_as_predicate  | - definite": 0.15
    "adjective_as_predicate  | - indefinite": -0.32
    "adjective_as_predicate  | elative construct": 0.1
    "adjective_as_predicate  | elative definite": -0.11
    "adjective_as_predicate  | elative indefinite": 0.26
    "adjective_as_predicate  | human indefinite": 0.09
    "adjective_as_predicate  | manners indefinite": 0.09
    "adjective_as_predicate  | ordinals construct": 0.12
    "adjective_as_predicate  | ordinals definite": -0.06
    "adjective_as_predicate  | ordinals indefinite": 0.14
    "adjective_as_predicate  | quantifier indefinite": -0.11
    "adjective_as_predicate  | times definite": 0.09
    "adjective_of_construct  | - indefinite": 0.47
    "adjective_of_construct  | elative definite": 0.34
    "adjective_of_construct  | elative indefinite": -0.34
    "adjective_of_construct  | human indefinite": 0.05
    "adjective_of_construct  | manners definite": -0.31
    "adjective_of_construct  | manners indefinite": -0.07
    "adjective_of_construct  | ordinals definite": -0.46
    "adjective_of_construct  | ordinals indefinite": 0.1
    "adjective_of_construct  | quantifier definite": -0.13
    "adjective_of_construct  | quantifier indefinite": -0.08
    "adverbial_construct  | elative construct": 0.28
    "adverbial_construct  | elative indefinite": 0.15
    "adverbial_construct  | qualifier construct": -0.24
    "apposition  | - definite": 0.21
    "apposition  | action definite": 0.44
    "apposition  | descriptive definite": -0.14
    "apposition  | human definite": -0.33
    "apposition  | quantifier definite": -0.07
    "apposition  | times definite": 0.17
    "apposition  | titles definite": 0.1
    "apposition  | weekdays definite": -0.3
    "clause_as_object  | - -": 0.09
    "condition  | - -": 0.11
    "condition  | - suffixed": 0.13
    "construct  | - construct": 0.05
    "construct  | - indefinite": 0.07
    "construct  | - suffixed": 0.33
    "construct  | action construct": -0.12
    "construct  | action definite": -0.45
    "construct  | action indefinite": -0.31
    "construct  | action suffixed": -0.2
    "construct  | circumstances construct": 0.46
    "construct  | circumstances definite": -0.12
    "construct  | descriptive construct": 0.36
    "construct  | descriptive definite": -0.45
    "construct  | descriptive indefinite": -0.05
    "construct  | descriptive suffixed": 0.18
    "construct  | elative construct": -0.3
    "construct  | elative indefinite": -0.19
    "construct  | elative suffixed": 0.15
    "construct  | human indefinite": 0.54
    "construct  | human suffixed": -0.12
    "construct  | intensifiers construct": -0.14
    "construct  | kin construct": -0.21
    "construct  | kin definite": 0.25
    "construct  | manners construct": 0.07
    "construct  | manners definite": 0.22
    "construct  | manners indefinite": 0.49
    "construct  | manners suffixed": -0.08
    "construct  | month definite": -0.1
    "construct  | ordinals construct": -0.13
    "construct  | ordinals definite": 0.45
    "construct  | ordinals indefinite": -0.29
    "construct  | places construct": -0.24
    "construct  | places definite": -0.94
    "construct  | places indefinite": 0.22
    "construct  | qualifier construct": 0.69
    "construct  | qualifier definite": 0.07
    "construct  | qualifier indefinite": 0.17
    "construct  | quantifier definite": 0.28
    "construct  | quantifier indefinite": 0.33
    "construct  | quantifier suffixed": 0.17
    "construct  | thousands construct": -0.2
    "construct  | thousands definite": 0.08
    "construct  | thousands indefinite": -0.11
    "construct  | times construct": 0.15
    "construct  | times definite": 0.36
    "construct  | times indefinite": -0.32
    "construct  | times suffixed": 0.07
    "construct  | titles construct": 0.29
    "construct  | titles definite": 0.06
    "construct  | titles indefinite": -0.09
    "construct  | weekdays definite": 0.14
    "construct  | weekdays indefinite": -0.2
    "construct_with_clause  | - suffixed": 0.13
    "coordinated_verb  | - -": 0.15
    "coordinated_verb_after_particle  | - -": 0.29
    "coordination  | - definite": 0.11
    "coordination  | - indefinite": 0.05
    "coordination  | - suffixed": 0.15
    "coordination  | action construct": -0.11
    "coordination  | action indefinite": 0.1
    "coordination  | action suffixed": -0.14
    "coordination  | descriptive construct": -0.2
    "coordination  | descriptive definite": 0.25
    "coordination  | descriptive indefinite": 0.06
    "coordination  | descriptive suffixed": -0.17
    "coordination  | elative construct": 0.27
    "coordination  | elative indefinite": -0.09
    "coordination  | elative suffixed": 0.11
    "coordination  | human construct": 0.07
    "coordination  | human definite": 0.06
    "coordination  | human indefinite": -0.08
    "coordination  | human suffixed": 0.3
    "coordination  | manners construct": 0.17
    "coordination  | manners indefinite": -0.26
    "coordination  | qualifier construct": -0.14
    "coordination  | qualifier indefinite": 0.08
    "coordination  | qualifier suffixed": -0.15
    "coordination  | quantifier construct": 0.18
    "coordination  | quantifier definite": 0.08
    "coordination  | thousands construct": 0.08
    "coordination  | thousands indefinite": 0.18
    "coordination  | titles construct": -0.22
    "coordination_after_particle  | - definite": 0.29
    "coordination_after_particle  | action construct": 0.36
    "coordination_after_particle  | action indefinite": -0.14
    "coordination_after_particle  | circumstances indefinite": -0.12
    "coordination_after_particle  | human definite": -0.14
    "coordination_after_particle  | human indefinite": -0.12
    "coordination_after_particle  | qualifier construct": 0.1
    "coordination_after_particle  | times indefinite": -0.14
    "coordination_after_particle  | titles construct": 0.14
    "counted_after_digits  | - construct": 0.36
    "counted_after_digits  | - definite": 0.1
    "counted_after_digits  | - indefinite": -0.38
    "counted_after_digits  | - suffixed": 0.17
    "counted_after_digits  | action indefinite": 0.07
    "counted_after_digits  | action suffixed": 0.09
    "counted_after_digits  | descriptive definite": 0.06
    "counted_after_digits  | descriptive indefinite": 0.31
    "counted_after_digits  | human indefinite": -0.17
    "counted_after_digits  | manners definite": -0.21
    "counted_after_digits  | ordinals construct": 0.09
    "counted_after_digits  | ordinals indefinite": 0.08
    "counted_after_digits  | thousands construct": -0.27
    "counted_after_digits  | thousands indefinite": -0.22
    "counted_after_digits  | times definite": 0.09
    "counted_after_digits  | times indefinite": 0.1
    "counted_after_digits  | titles construct": 0.13
    "counted_otherwise  | - construct": 0.12
    "counted_otherwise  | times indefinite": 0.12
    "counted_plural  | - construct": 0.13
    "counted_plural  | - indefinite": -0.12
    "counted_plural  | descriptive indefinite": -0.07
    "counted_plural  | human construct": 0.08
    "counted_plural  | human indefinite": -0.27
    "counted_plural  | thousands construct": -0.12
    "counted_plural  | thousands indefinite": 0.12
    "counted_plural  | times construct": 0.12
    "counted_plural  | times indefinite": -0.18
    "counted_plural  | titles construct": 0.08
    "counted_plural  | titles indefinite": -0.08
    "counted_singular  | - indefinite": -0.05
    "counted_singular  | descriptive indefinite": -0.18
    "counted_singular  | human indefinite": -0.1
    "counted_singular  | ordinals indefinite": 0.07
    "counted_singular  | thousands construct": 0.12
    "counted_singular  | thousands indefinite": 0.29
    "counted_singular  | times indefinite": -0.32
    "date  | month construct": 0.14
    "date  | month definite": -0.05
    "demonstrative  | descriptive definite": -0.31
    "demonstrative  | human definite": 0.18
    "demonstrative  | manners definite": 0.15
    "demonstrative  | times definite": -0.12
    "demonstrative_of_time  | - definite": -0.21
    "distant_adjective  | - indefinite": 0.43
    "distant_adjective  | elative definite": -0.14
    "distant_adjective  | elative indefinite": -0.09
    "distant_adjective  | human definite": -0.05
    "distant_adjective  | human indefinite": 0.09
    "distant_adjective  | manners definite": 0.15
    "distant_adjective  | places definite": 0.14
    "distant_adjective  | quantifier definite": -0.13
    "distant_adjective  | times definite": -0.26
    "exception  | - suffixed": -0.11
    "exception  | human definite": 0.09
    "exception  | human indefinite": -0.06
    "exception  | manners indefinite": 0.06
    "first_of_teens  | - construct": -0.11
    "first_of_teens  | ordinals definite": 0.17
    "first_of_teens  | weekdays construct": 0.12
    "free_relative  | - definite": -0.07
    "joined_preposition  | - -": -0.3
    "joined_preposition  | - construct": 0.09
    "joined_preposition  | - indefinite": 0.26
    "joined_preposition  | - suffixed": -0.28
    "joined_preposition  | action construct": -0.21
    "joined_preposition  | action definite": 0.16
    "joined_preposition  | action indefinite": 0.11
    "joined_preposition  | action suffixed": 0.07
    "joined_preposition  | circumstances construct": -0.08
    "joined_preposition  | circumstances indefinite": 0.08
    "joined_preposition  | circumstances suffixed": -0.1
    "joined_preposition  | descriptive construct": 0.19
    "joined_preposition  | descriptive definite": 0.17
    "joined_preposition  | descriptive indefinite": -0.46
    "joined_preposition  | descriptive suffixed": -0.07
    "joined_preposition  | elative construct": -0.14
    "joined_preposition  | human construct": 0.2
    "joined_preposition  | human definite": -0.1
    "joined_preposition  | human indefinite": -0.32
    "joined_preposition  | human suffixed": 0.09
    "joined_preposition  | kin construct": 0.11
    "joined_preposition  | kin definite": -0.14
    "joined_preposition  | manners construct": -0.11
    "joined_preposition  | manners indefinite": 0.12
    "joined_preposition  | ordinals construct": -0.09
    "joined_preposition  | ordinals indefinite": 0.09
    "joined_preposition  | places construct": 0.06
    "joined_preposition  | places indefinite": -0.06
    "joined_preposition  | qualifier suffixed": 0.17
    "joined_preposition  | quantifier construct": -0.17
    "joined_preposition  | quantifier indefinite": 0.08
    "joined_preposition  | thousands indefinite": -0.07
    "joined_preposition  | times construct": 0.07
    "joined_preposition  | times definite": -0.07
    "joined_preposition  | times indefinite": -0.17
    "joined_preposition  | titles construct": -0.07
    "joined_preposition  | titles indefinite": 0.07
    "jussive  | - -": -0.12
    "jussive  | - suffixed": -0.11
    "jussive  | manners -": 0.13
    "late_noun_of_inna  | - construct": 0.19
    "late_noun_of_inna  | - definite": 0.07
    "late_noun_of_inna  | - indefinite": -0.24
    "late_noun_of_inna  | action construct": 0.11
    "late_noun_of_inna  | action indefinite": 0.11
    "late_noun_of_inna  | descriptive definite": 0.12
    "late_noun_of_inna  | thousands construct": -0.16
    "late_noun_of_inna  | times definite": -0.14
    "late_topic  | - construct": 0.32
    "late_topic  | - definite": 0.28
    "late_topic  | - suffixed": -0.4
    "late_topic  | action construct": -0.14
    "late_topic  | action definite": -0.2
    "late_topic  | action indefinite": -0.19
    "late_topic  | action suffixed": 0.19
    "late_topic  | circumstances indefinite": -0.15
    "late_topic  | circumstances suffixed": 0.1
    "late_topic  | descriptive construct": 0.27
    "late_topic  | descriptive definite": 0.16
    "late_topic  | descriptive indefinite": -0.08
    "late_topic  | descriptive suffixed": -0.05
    "late_topic  | elative construct": 0.08
    "late_topic  | elative indefinite": -0.13
    "late_topic  | elative suffixed": -0.07
    "late_topic  | human construct": 0.11
    "late_topic  | human definite": 0.24
    "late_topic  | human suffixed": 0.14
    "late_topic  | manners definite": -0.15
    "late_topic  | manners indefinite": 0.21
    "late_topic  | ordinals suffixed": -0.15
    "late_topic  | places indefinite": 0.08
    "late_topic  | qualifier construct": -0.45
    "late_topic  | quantifier construct": -0.1
    "late_topic  | thousands construct": 0.07
    "late_topic  | times definite": 0.11
    "late_topic  | times indefinite": 0.06
    "late_topic  | titles construct": 0.14
    "late_topic  | titles definite": -0.06
    "late_topic  | weekdays construct": -0.08
    "manner  | - indefinite": 0.23
    "manner  | action indefinite": 0.23
    "manner  | circumstances indefinite": 0.09
    "manner  | descriptive indefinite": 0.59
    "manner  | human indefinite": 0.28
    "manner  | manners indefinite": -0.84
    "manner  | ordinals indefinite": -0.19
    "manner  | quantifier indefinite": -0.24
    "manner  | thousands indefinite": -0.07
    "manner  | titles indefinite": 0.14
    "name_in_apposition  | - construct": 0.15
    "name_in_apposition  | - definite": 0.17
    "name_in_apposition  | human definite": -0.06
    "name_in_apposition  | kin construct": 0.21
    "name_in_apposition  | kin definite": -0.24
    "name_in_apposition  | kin indefinite": -0.06
    "name_in_apposition  | titles definite": 0.21
    "noun_as_adjective  | descriptive definite": -0.14
    "noun_as_adjective  | descriptive indefinite": 0.08
    "noun_as_adjective  | human definite": 0.14
    "noun_as_adjective  | human indefinite": -0.17
    "noun_as_adjective  | manners definite": -0.07
    "noun_as_adjective  | titles indefinite": 0.17
    "noun_as_adjective  | weekdays definite": 0.13
    "noun_of_inna  | - construct": 0.18
    "noun_of_inna  | - indefinite": 0.06
    "noun_of_inna  | - suffixed": 0.12
    "noun_of_inna  | action indefinite": 0.11
    "noun_of_inna  | descriptive construct": -0.39
    "noun_of_inna  | descriptive definite": -0.26
    "noun_of_inna  | descriptive indefinite": 0.11
    "noun_of_inna  | descriptive suffixed": 0.1
    "noun_of_inna  | elative construct": -0.17
    "noun_of_inna  | elative indefinite": -0.17
    "noun_of_inna  | human construct": -0.22
    "noun_of_inna  | human definite": -0.06
    "noun_of_inna  | human indefinite": 0.17
    "noun_of_inna  | places construct": 0.1
    "noun_of_inna  | places definite": -0.14
    "noun_of_inna  | quantifier construct": -0.16
    "noun_of_inna  | quantifier indefinite": 0.09
    "noun_of_inna  | times construct": 0.09
    "noun_of_inna  | weekdays construct": 0.12
    "numeral_as_adjective  | - indefinite": -0.25
    "numeral_as_adjective  | thousands indefinite": 0.15
    "numeral_as_adjective  | weekdays indefinite": 0.2
    "object  | - -": -0.29
    "object  | - construct": -0.14
    "object  | - indefinite": -0.26
    "object  | - suffixed": -0.11
    "object  | action construct": -0.2
    "object  | action indefinite": -0.11
    "object  | circumstances definite": 0.1
    "object  | descriptive construct": 0.23
    "object  | descriptive definite": 0.24
    "object  | descriptive indefinite": 0.06
    "object  | descriptive suffixed": -0.34
    "object  | elative definite": 0.08
    "object  | human construct": 0.36
    "object  | human definite": 0.15
    "object  | human indefinite": 0.3
    "object  | human suffixed": -0.15
    "object  | intensifiers construct": -0.07
    "object  | kin construct": 0.24
    "object  | kin definite": -0.08
    "object  | manners construct": 0.09
    "object  | manners indefinite": -0.09
    "object  | manners suffixed": -0.13
    "object  | ordinals definite": -0.27
    "object  | ordinals indefinite": -0.07
    "object  | qualifier construct": 0.14
    "object  | qualifier suffixed": 0.24
    "object  | quantifier construct": -0.16
    "object  | quantifier definite": 0.43
    "object  | quantifier indefinite": 0.17
    "object  | quantifier suffixed": 0.32
    "object  | thousands construct": -0.27
    "object  | times definite": -0.25
    "object  | times indefinite": 0.2
    "object  | titles construct": 0.17
    "object  | titles definite": -0.07
    "object  | titles suffixed": 0.09
    "object  | weekdays construct": 0.1
    "object_of_action  | - construct": 0.15
    "object_of_action  | - definite": -0.12
    "object_of_action  | - indefinite": 0.17
    "object_of_action  | action construct": 0.13
    "object_of_action  | action definite": 0.12
    "object_of_action  | action indefinite": -0.06
    "object_of_action  | action suffixed": -0.06
    "object_of_action  | descriptive construct": 0.08
    "object_of_action  | descriptive definite": 0.12
    "object_of_action  | descriptive suffixed": 0.06
    "object_of_action  | human construct": 0.07
    "object_of_action  | human definite": 0.08
    "object_of_action  | human indefinite": 0.07
    "object_of_action  | manners indefinite": -0.12
    "object_of_action  | manners suffixed": -0.08
    "object_of_action  | quantifier suffixed": -0.09
    "object_of_action  | times construct": -0.09
    "object_of_any_verb  | - construct": 0.1
    "object_of_any_verb  | - definite": 0.24
    "object_of_any_verb  | - suffixed": 0.26
    "object_of_any_verb  | action indefinite": -0.35
    "object_of_any_verb  | action suffixed": -0.13
    "object_of_any_verb  | descriptive construct": 0.16
    "object_of_any_verb  | descriptive indefinite": 0.14
    "object_of_any_verb  | human definite": 0.06
    "object_of_any_verb  | human indefinite": 0.05
    "object_of_any_verb  | manners indefinite": -0.46
    "object_of_any_verb  | quantifier construct": -0.15
    "object_of_any_verb  | titles definite": 0.06
    "object_of_any_verb  | titles suffixed": 0.12
    "only  | - definite": 0.11
    "only  | - suffixed": 0.11
    "only  | human definite": -0.09
    "only  | manners indefinite": -0.09
    "perfect_after_particle  | - -": -0.47
    "perfect_after_particle  | - suffixed": 0.12
    "perfect_after_particle  | circumstances suffixed": 0.07
    "phrase_as_predicate  | - -": -0.1
    "phrase_as_predicate  | - construct": 0.05
    "phrase_as_predicate  | - definite": 0.13
    "phrase_as_predicate  | - suffixed": -0.18
    "phrase_as_predicate  | human definite": -0.05
    "predicate  | - construct": 0.18
    "predicate  | - definite": 0.15
    "predicate  | - indefinite": -0.2
    "predicate  | - suffixed": 0.16
    "predicate  | action construct": 0.18
    "predicate  | action definite": -0.14
    "predicate  | action indefinite": 0.12
    "predicate  | action suffixed": 0.21
    "predicate  | circumstances indefinite": 0.12
    "predicate  | circumstances suffixed": -0.15
    "predicate  | descriptive construct": -0.28
    "predicate  | descriptive indefinite": -0.15
    "predicate  | human definite": 0.1
    "predicate  | human indefinite": -0.17
    "predicate  | kin construct": 0.23
    "predicate  | kin indefinite": -0.07
    "predicate  | manners construct": 0.1
    "predicate  | manners indefinite": 0.09
    "predicate  | places construct": 0.07
    "predicate  | qualifier construct": -0.19
    "predicate  | quantifier construct": 0.1
    "predicate  | quantifier indefinite": -0.15
    "predicate  | thousands suffixed": 0.06
    "predicate  | times construct": 0.05
    "predicate  | times definite": -0.07
    "predicate  | times indefinite": 0.14
    "predicate  | titles construct": -0.05
    "predicate  | titles definite": -0.23
    "predicate  | weekdays construct": -0.1
    "predicate  | weekdays definite": 0.14
    "predicate  | weekdays indefinite": 0.1
    "predicate_of_inna  | - construct": 0.23
    "predicate_of_inna  | - definite": 0.37
    "predicate_of_inna  | - indefinite": -0.41
    "predicate_of_inna  | - suffixed": 0.2
    "predicate_of_inna  | action construct": 0.14
    "predicate_of_inna  | action indefinite": -0.27
    "predicate_of_inna  | circumstances construct": -0.11
    "predicate_of_inna  | descriptive construct": 0.27
    "predicate_of_inna  | descriptive indefinite": -0.16
    "predicate_of_inna  | human construct": 0.15
    "predicate_of_inna  | human definite": 0.14
    "predicate_of_inna  | human indefinite": -0.43
    "predicate_of_inna  | manners indefinite": -0.07
    "predicate_of_inna  | places indefinite": 0.15
    "predicate_of_inna  | qualifier construct": -0.29
    "predicate_of_inna  | quantifier construct": 0.07
    "predicate_of_inna  | quantifier indefinite": 0.14
    "predicate_of_inna  | quantifier suffixed": 0.11
    "predicate_of_inna  | times construct": -0.16
    "predicate_of_inna  | times definite": -0.09
    "predicate_of_inna  | times indefinite": 0.15
    "predicate_of_kana  | - -": -0.1
    "predicate_of_kana  | - construct": 0.22
    "predicate_of_kana  | - definite": 0.55
    "predicate_of_kana  | - indefinite": -0.17
    "predicate_of_kana  | - suffixed": 0.2
    "predicate_of_kana  | action construct": 0.34
    "predicate_of_kana  | action definite": 0.06
    "predicate_of_kana  | action indefinite": 0.15
    "predicate_of_kana  | descriptive construct": -0.16
    "predicate_of_kana  | descriptive indefinite": -0.38
    "predicate_of_kana  | elative definite": -0.08
    "predicate_of_kana  | elative indefinite": -0.06
    "predicate_of_kana  | human construct": -0.19
    "predicate_of_kana  | human definite": -0.16
    "predicate_of_kana  | human indefinite": -0.3
    "predicate_of_kana  | manners definite": 0.09
    "predicate_of_kana  | manners indefinite": -0.05
    "predicate_of_kana  | ordinals construct": -0.25
    "predicate_of_kana  | ordinals definite": -0.09
    "predicate_of_kana  | quantifier construct": 0.17
    "predicate_of_kana  | thousands construct": 0.08
    "predicate_of_kana  | times construct": -0.05
    "predicate_of_kana  | titles construct": -0.11
    "predicate_of_kana  | weekdays construct": -0.13
    "preposition  | - -": -0.15
    "preposition  | - construct": -0.06
    "preposition  | - suffixed": -0.12
    "preposition  | circumstances construct": -0.06
    "preposition  | circumstances indefinite": 0.11
    "preposition  | descriptive construct": 0.14
    "preposition  | descriptive definite": 0.48
    "preposition  | descriptive indefinite": -0.17
    "preposition  | elative construct": -0.09
    "preposition  | elative definite": -0.19
    "preposition  | human construct": 0.2
    "preposition  | human indefinite": 0.12
    "preposition  | human suffixed": 0.09
    "preposition  | intensifiers indefinite": -0.1
    "preposition  | kin indefinite": -0.11
    "preposition  | kin suffixed": -0.08
    "preposition  | manners construct": -0.2
    "preposition  | manners indefinite": 0.29
    "preposition  | month construct": 0.35
    "preposition  | month definite": -0.3
    "preposition  | ordinals construct": 0.17
    "preposition  | places construct": -0.14
    "preposition  | places indefinite": 0.14
    "preposition  | quantifier construct": -0.2
    "preposition  | quantifier suffixed": 0.08
    "preposition  | thousands construct": -0.17
    "preposition  | thousands indefinite": 0.08
    "preposition  | thousands suffixed": 0.1
    "preposition  | times construct": -0.07
    "preposition  | times definite": -0.45
    "preposition  | times indefinite": -0.1
    "preposition  | titles definite": -0.09
    "preposition  | titles indefinite": -0.06
    "preposition  | titles suffixed": 0.14
    "preposition_with_clause  | - suffixed": 0.09
    "prohibition  | - -": 0.24
    "prohibition  | - suffixed": -0.06
    "qualifier  | - construct": 0.19
    "qualifier  | human construct": 0.21
    "qualifier  | places construct": 0.1
    "qualifier  | qualifier construct": -0.48
    "qualifier  | qualifier indefinite": 0.27
    "qualifier  | qualifier suffixed": 0.32
    "qualifier  | quantifier construct": 0.15
    "qualifier  | quantifier suffixed": -0.18
    "relative_as_subject  | - -": 0.12
    "same_subject  | - -": 0.07
    "same_subject  | - suffixed": 0.08
    "second_object  | - construct": 0.27
    "second_object  | - definite": 0.28
    "second_object  | - indefinite": 0.06
    "second_object  | action construct": -0.07
    "second_object  | action indefinite": 0.11
    "second_object  | action suffixed": 0.2
    "second_object  | descriptive definite": 0.1
    "second_object  | descriptive indefinite": -0.08
    "second_object  | elative construct": -0.12
    "second_object  | elative indefinite": -0.14
    "second_object  | human construct": 0.15
    "second_object  | human indefinite": -0.35
    "second_object  | kin construct": 0.14
    "second_object  | ordinals construct": -0.09
    "second_object  | ordinals definite": -0.19
    "second_object  | quantifier construct": -0.06
    "second_object  | times indefinite": -0.07
    "second_object  | titles definite": -0.08
    "shared_genitive  | - construct": 0.24
    "shared_genitive  | action construct": -0.17
    "shared_genitive  | human construct": 0.07
    "shared_genitive  | places construct": -0.09
    "shared_genitive  | titles construct": 0.11
    "specification  | - indefinite": -0.18
    "specification  | action indefinite": -0.1
    "specification  | descriptive indefinite": 0.34
    "specification  | titles indefinite": 0.09
    "subject  | - -": -0.07
    "subject  | - construct": -0.08
    "subject  | - definite": -0.22
    "subject  | - indefinite": 0.15
    "subject  | - suffixed": 0.12
    "subject  | action construct": -0.07
    "subject  | action indefinite": 0.24
    "subject  | action suffixed": -0.09
    "subject  | circumstances construct": 0.07
    "subject  | circumstances definite": -0.09
    "subject  | circumstances indefinite": -0.12
    "subject  | circumstances suffixed": 0.12
    "subject  | descriptive construct": -0.16
    "subject  | descriptive definite": 0.19
    "subject  | descriptive suffixed": 0.23
    "subject  | elative construct": 0.15
    "subject  | elative definite": -0.19
    "subject  | elative indefinite": -0.27
    "subject  | human construct": 0.25
    "subject  | human definite": -0.32
    "subject  | human suffixed": -0.12
    "subject  | intensifiers construct": 0.07
    "subject  | kin construct": 0.1
    "subject  | kin indefinite": 0.17
    "subject  | manners definite": -0.07
    "subject  | manners indefinite": 0.32
    "subject  | month definite": 0.12
    "subject  | ordinals construct": 0.14
    "subject  | ordinals definite": 0.29
    "subject  | ordinals indefinite": 0.14
    "subject  | places construct": -0.06
    "subject  | places indefinite": 0.09
    "subject  | qualifier construct": 0.14
    "subject  | qualifier suffixed": -0.44
    "subject  | quantifier construct": 0.15
    "subject  | quantifier definite": -0.56
    "subject  | quantifier indefinite": -0.08
    "subject  | quantifier suffixed": -0.2
    "subject  | thousands construct": 0.23
    "subject  | thousands indefinite": 0.12
    "subject  | times construct": 0.23
    "subject  | times definite": 0.49
    "subject  | times indefinite": 0.23
    "subject  | times suffixed": 0.12
    "subject  | titles construct": -0.09
    "subject  | titles definite": -0.17
    "subject  | titles indefinite": -0.1
    "subject  | titles suffixed": -0.06
    "subject  | weekdays construct": -0.23
    "subject  | weekdays definite": 0.25
    "subject  | weekdays suffixed": -0.13
    "subject_after_object  | - construct": -0.15
    "subject_after_object  | - definite": 0.17
    "subject_after_object  | - indefinite": -0.06
    "subject_after_object  | action construct": 0.19
    "subject_after_object  | human construct": -0.11
    "subject_after_object  | human indefinite": 0.08
    "subject_after_object  | quantifier construct": -0.14
    "subject_after_object  | titles construct": 0.07
    "subject_after_object  | weekdays indefinite": -0.15
    "subject_before  | - -": -0.11
    "subject_before  | - suffixed": 0.12
    "subject_before  | circumstances -": -0.18
    "subject_before  | manners -": 0.08
    "subject_before  | manners suffixed": 0.12
    "subject_of_masculine_verb  | - construct": 0.1
    "subject_of_masculine_verb  | - definite": 0.16
    "subject_of_masculine_verb  | human construct": -0.09
    "subject_of_masculine_verb  | human definite": 0.09
    "subject_of_masculine_verb  | times construct": -0.08
    "subjunctive  | - -": -0.26
    "subjunctive  | - suffixed": -0.08
    "subjunctive_after_until  | - -": 0.09
    "subjunctive_after_until  | - suffixed": -0.08
    "teens  | - construct": -0.14
    "time_and_place  | circumstances construct": -0.21
    "time_and_place  | circumstances definite": 0.48
    "time_and_place  | circumstances indefinite": -0.11
    "time_and_place  | circumstances suffixed": 0.05
    "time_and_place  | places construct": -0.27
    "time_and_place  | places definite": 0.22
    "time_and_place  | places indefinite": 0.21
    "time_and_place  | times definite": -0.08
    "time_and_place  | times indefinite": 0.1
    "time_and_place  | weekdays construct": 0.27
    "time_and_place  | weekdays definite": -0.19
    "time_and_place  | weekdays indefinite": 0.17
    "title_in_apposition  | - construct": 0.16
    "title_in_apposition  | - indefinite": 0.11
    "title_in_apposition  | - suffixed": 0.32
    "title_in_apposition  | action construct": 0.15
    "title_in_apposition  | action definite": 0.17
    "title_in_apposition  | action indefinite": 0.19
    "title_in_apposition  | action suffixed": -0.09
    "title_in_apposition  | descriptive construct": -0.07
    "title_in_apposition  | descriptive definite": -0.24
    "title_in_apposition  | descriptive indefinite": -0.06
    "title_in_apposition  | elative construct": 0.07
    "title_in_apposition  | elative definite": 0.15
    "title_in_apposition  | human construct": -0.17
    "title_in_apposition  | human indefinite": 0.14
    "title_in_apposition  | kin construct": -0.11
    "title_in_apposition  | manners indefinite": -0.08
    "title_in_apposition  | ordinals construct": -0.1
    "title_in_apposition  | places construct": -0.09
    "title_in_apposition  | places indefinite": -0.16
    "title_in_apposition  | qualifier construct": -0.05
    "title_in_apposition  | quantifier construct": 0.16
    "title_in_apposition  | quantifier indefinite": 0.09
    "title_in_apposition  | times construct": 0.12
    "title_in_apposition  | times definite": 0.14
    "title_in_apposition  | titles construct": -0.38
    "title_in_apposition  | titles definite": -0.06
    "title_in_apposition  | weekdays construct": -0.12
    "title_in_apposition  | weekdays definite": 0.08
    "title_in_apposition  | weekdays indefinite": 0.07
    "topic  | - definite": 0.12
    "topic  | - indefinite": 0.22
    "topic  | - suffixed": 0.06
    "topic  | action definite": 0.16
    "topic  | action indefinite": -0.37
    "topic  | action suffixed": 0.08
    "topic  | circumstances construct": -0.07
    "topic  | circumstances definite": -0.14
    "topic  | circumstances indefinite": 0.07
    "topic  | circumstances suffixed": -0.16
    "topic  | descriptive construct": 0.1
    "topic  | descriptive definite": -0.07
    "topic  | descriptive suffixed": 0.2
    "topic  | elative construct": 0.11
    "topic  | elative definite": -0.11
    "topic  | elative indefinite": -0.16
    "topic  | elative suffixed": -0.13
    "topic  | human construct": 0.21
    "topic  | human definite": 0.2
    "topic  | human suffixed": -0.14
    "topic  | kin construct": 0.07
    "topic  | kin definite": 0.06
    "topic  | kin suffixed": -0.08
    "topic  | manners indefinite": 0.18
    "topic  | ordinals definite": -0.06
    "topic  | ordinals suffixed": 0.06
    "topic  | places construct": -0.11
    "topic  | places definite": -0.16
    "topic  | qualifier construct": 0.27
    "topic  | qualifier definite": -0.14
    "topic  | quantifier construct": -0.24
    "topic  | quantifier indefinite": 0.22
    "topic  | thousands construct": 0.28
    "topic  | times construct": -0.14
    "topic  | times definite": -0.27
    "topic  | titles construct": -0.14
    "topic  | titles definite": 0.28
    "topic  | weekdays definite": -0.07
    "topic_of_quotation  | - definite": -0.15
    "topic_of_quotation  | - indefinite": 0.1
    "topic_of_quotation  | action construct": 0.15
    "topic_of_quotation  | action definite": 0.12
    "topic_of_quotation  | action indefinite": 0.1
    "topic_of_quotation  | action suffixed": 0.14
    "topic_of_quotation  | descriptive indefinite": -0.1
    "topic_of_quotation  | human definite": 0.15
    "topic_of_quotation  | human suffixed": -0.25
    "topic_of_quotation  | manners indefinite": -0.12
    "topic_of_quotation  | ordinals construct": -0.07
    "topic_of_quotation  | titles indefinite": -0.06
    "topic_with_conjunction  | - definite": 0.1
    "topic_with_conjunction  | - indefinite": 0.06
    "topic_with_conjunction  | descriptive definite": -0.24
    "topic_with_conjunction  | elative construct": -0.09
    "topic_with_conjunction  | elative suffixed": -0.07
    "topic_with_conjunction  | human construct": -0.09
    "topic_with_conjunction  | human definite": 0.07
    "topic_with_conjunction  | qualifier suffixed": 0.07
    "topic_with_conjunction  | quantifier construct": 0.07
    "topic_with_conjunction  | thousands construct": -0.07
    "topic_with_conjunction  | thousands indefinite": -0.07
    "topic_with_conjunction  | times construct": -0.07
    "topic_with_conjunction  | titles construct": 0.08
    "verb_as_predicate  | - -": -0.2
    "verb_as_predicate  | - suffixed": 0.15
    "vocative  | - construct": -0.07
    "vocative  | human construct": -0.08
    "vocative  | human indefinite": 0.08
    "without  | - construct": 0.08
    "without  | - indefinite": -0.09
    "without  | descriptive indefinite": -0.07
  "link | tag state":
    "adjective  | adjective definite": 0.32
    "adjective  | adjective indefinite": -0.22
    "adjective  | name definite": 0.1
    "adjective_after_name  | adjective indefinite": 0.17
    "adjective_as_predicate  | adjective construct": 0.28
    "adjective_as_predicate  | adjective definite": 0.12
    "adjective_as_predicate  | adjective indefinite": -0.06
    "adjective_as_predicate  | adjective suffixed": -0.06
    "adjective_of_construct  | adjective definite": -0.11
    "adjective_of_construct  | adjective indefinite": 0.26
    "adverbial_construct  | adjective construct": 0.28
    "adverbial_construct  | adjective indefinite": 0.15
    "adverbial_construct  | noun construct": -0.24
    "apposition  | noun definite": 0.31
    "apposition  | numeral definite": -0.32
    "clause_as_object  | inna -": 0.09
    "clause_as_subject  | - -": -0.12
    "clause_as_subject  | inna -": 0.12
    "condition  | imperfect -": 0.21
    "condition  | imperfect suffixed": 0.13
    "condition  | kana -": -0.11
    "construct  | adjective definite": 0.07
    "construct  | adjective indefinite": 0.55
    "construct  | adjective suffixed": 0.14
    "construct  | digits -": -0.07
    "construct  | free_relative -": 0.14
    "construct  | name construct": -0.08
    "construct  | name definite": -0.28
    "construct  | noun definite": -0.08
    "construct  | noun indefinite": -0.2
    "construct  | noun suffixed": 0.18
    "construct  | numeral construct": -0.13
    "construct  | numeral definite": 0.14
    "construct  | numeral indefinite": 0.16
    "construct  | relative definite": 0.1
    "construct_with_clause  | adverb -": -0.25
    "construct_with_clause  | imperfect -": 0.3
    "construct_with_clause  | perfect -": -0.07
    "construct_with_clause  | perfect suffixed": 0.09
    "coordinated_verb  | imperfect -": 0.12
    "coordinated_verb  | kana -": 0.07
    "coordinated_verb_after_particle  | imperfect -": 0.29
    "coordination  | adjective construct": -0.07
    "coordination  | adjective definite": 0.08
    "coordination  | adjective indefinite": -0.07
    "coordination  | adjective suffixed": 0.26
    "coordination  | demonstrative definite": 0.49
    "coordination  | name construct": 0.07
    "coordination  | noun indefinite": 0.23
    "coordination  | noun suffixed": -0.1
    "coordination  | numeral indefinite": 0.14
    "coordination_after_particle  | adjective definite": 0.14
    "coordination_after_particle  | adjective indefinite": -0.24
    "coordination_after_particle  | noun construct": 0.39
    "coordination_after_particle  | noun indefinite": -0.17
    "coordination_after_particle  | noun suffixed": 0.05
    "counted_after_digits  | adjective construct": 0.09
    "counted_after_digits  | adjective definite": -0.21
    "counted_after_digits  | adjective indefinite": 0.23
    "counted_after_digits  | name definite": 0.08
    "counted_after_digits  | noun definite": 0.18
    "counted_after_digits  | noun indefinite": -0.32
    "counted_after_digits  | noun suffixed": 0.25
    "counted_otherwise  | noun construct": 0.05
    "counted_otherwise  | noun indefinite": 0.15
    "counted_otherwise  | numeral construct": 0.07
    "counted_plural  | adjective indefinite": -0.2
    "counted_plural  | noun construct": 0.31
    "counted_plural  | noun indefinite": -0.28
    "counted_singular  | adjective indefinite": 0.23
    "counted_singular  | noun construct": 0.19
    "counted_singular  | noun indefinite": -0.27
    "counted_singular  | numeral construct": -0.08
    "date  | name definite": -0.05
    "date  | noun construct": 0.09
    "demonstrative  | adjective definite": 0.23
    "demonstrative  | name definite": 0.12
    "demonstrative  | noun definite": -0.38
    "demonstrative_of_time  | demonstrative definite": -0.21
    "denial  | adjective construct": 0.12
    "distant_adjective  | adjective definite": -0.15
    "distant_adjective  | adjective indefinite": 0.42
    "exception  | noun suffixed": -0.11
    "first_of_teens  | adjective definite": 0.17
    "free_relative  | relative definite": -0.07
    "joined_particle_of_mood  | imperfect -": 0.06
    "joined_particle_of_mood  | kana -": -0.1
    "joined_preposition  | adjective construct": -0.11
    "joined_preposition  | adjective definite": 0.06
    "joined_preposition  | adjective indefinite": 0.36
    "joined_preposition  | free_relative -": -0.24
    "joined_preposition  | name construct": 0.18
    "joined_preposition  | name definite": -0.08
    "joined_preposition  | noun indefinite": -0.08
    "joined_preposition  | noun suffixed": -0.18
    "joined_preposition  | numeral construct": -0.06
    "joined_preposition  | preposition -": -0.08
    "jussive  | imperfect -": 0.1
    "jussive  | imperfect suffixed": -0.11
    "jussive  | kana -": -0.11
    "late_noun_of_inna  | noun construct": 0.24
    "late_noun_of_inna  | noun indefinite": -0.1
    "late_noun_of_inna  | numeral construct": -0.16
    "late_topic  | adjective definite": -0.07
    "late_topic  | adjective indefinite": 0.13
    "late_topic  | adjective suffixed": -0.06
    "late_topic  | name construct": 0.07
    "late_topic  | noun construct": 0.23
    "late_topic  | noun definite": 0.29
    "late_topic  | noun indefinite": -0.21
    "late_topic  | noun suffixed": -0.26
    "late_topic  | numeral construct": -0.06
    "late_topic  | numeral definite": 0.09
    "late_topic  | numeral indefinite": -0.22
    "manner  | adjective indefinite": -0.1
    "manner  | noun indefinite": 0.12
    "name_in_apposition  | foreign definite": -0.1
    "name_in_apposition  | name construct": 0.18
    "name_in_apposition  | name definite": 0.13
    "name_in_apposition  | noun construct": 0.21
    "name_in_apposition  | noun definite": 0.16
    "name_in_apposition  | noun indefinite": -0.06
    "noun_as_adjective  | noun definite": 0.05
    "noun_as_adjective  | noun indefinite": 0.07
    "noun_of_inna  | adjective construct": -0.07
    "noun_of_inna  | adjective definite": 0.07
    "noun_of_inna  | demonstrative definite": -0.08
    "noun_of_inna  | name definite": -0.26
    "noun_of_inna  | noun construct": -0.28
    "noun_of_inna  | noun definite": -0.24
    "noun_of_inna  | noun indefinite": 0.26
    "noun_of_inna  | noun suffixed": 0.2
    "noun_of_inna  | numeral construct": 0.12
    "object  | adjective construct": 0.07
    "object  | adjective definite": 0.25
    "object  | adjective indefinite": 0.29
    "object  | adjective suffixed": 0.11
    "object  | demonstrative definite": -0.16
    "object  | digits -": -0.35
    "object  | free_relative -": 0.07
    "object  | name definite": 0.14
    "object  | noun indefinite": -0.19
    "object  | noun suffixed": -0.15
    "object  | numeral definite": 0.1
    "object  | numeral indefinite": 0.06
    "object_of_action  | adjective definite": 0.25
    "object_of_action  | adjective indefinite": -0.1
    "object_of_action  | adjective suffixed": 0.09
    "object_of_action  | noun construct": 0.15
    "object_of_action  | noun definite": -0.08
    "object_of_action  | noun indefinite": 0.21
    "object_of_action  | noun suffixed": -0.17
    "object_of_action  | numeral construct": 0.13
    "object_of_any_verb  | adjective definite": 0.08
    "object_of_any_verb  | adjective indefinite": -0.39
    "object_of_any_verb  | demonstrative definite": 0.08
    "object_of_any_verb  | name definite": -0.11
    "object_of_any_verb  | noun construct": 0.3
    "object_of_any_verb  | noun definite": 0.29
    "object_of_any_verb  | noun suffixed": 0.26
    "object_of_any_verb  | numeral construct": -0.23
    "object_of_any_verb  | numeral indefinite": -0.07
    "object_of_any_verb  | relative definite": -0.07
    "only  | adjective definite": -0.14
    "only  | noun definite": 0.08
    "only  | noun suffixed": 0.11
    "perfect_after_particle  | perfect -": -0.47
    "perfect_after_particle  | perfect suffixed": 0.17
    "phrase_as_predicate  | adjective indefinite": -0.08
    "phrase_as_predicate  | adverb -": -0.27
    "phrase_as_predicate  | name definite": 0.18
    "phrase_as_predicate  | noun construct": 0.09
    "phrase_as_predicate  | noun definite": -0.14
    "phrase_as_predicate  | noun suffixed": -0.07
    "phrase_as_predicate  | preposition -": 0.06
    "phrase_as_predicate  | preposition suffixed": -0.11
    "predicate  | name construct": 0.09
    "predicate  | name definite": 0.14
    "predicate  | noun construct": 0.12
    "predicate  | noun definite": -0.07
    "predicate  | noun indefinite": -0.18
    "predicate  | noun suffixed": 0.26
    "predicate  | numeral suffixed": 0.06
    "predicate_of_inna  | adjective construct": 0.06
    "predicate_of_inna  | adjective definite": 0.24
    "predicate_of_inna  | adjective indefinite": -0.7
    "predicate_of_inna  | name definite": -0.06
    "predicate_of_inna  | noun construct": 0.22
    "predicate_of_inna  | noun definite": 0.26
    "predicate_of_inna  | noun indefinite": -0.15
    "predicate_of_inna  | noun suffixed": 0.3
    "predicate_of_inna  | numeral definite": 0.07
    "predicate_of_kana  | adjective construct": -0.21
    "predicate_of_kana  | adjective definite": 0.09
    "predicate_of_kana  | adjective indefinite": -0.56
    "predicate_of_kana  | demonstrative definite": 0.12
    "predicate_of_kana  | digits -": -0.06
    "predicate_of_kana  | name definite": 0.08
    "predicate_of_kana  | noun construct": 0.21
    "predicate_of_kana  | noun definite": 0.26
    "predicate_of_kana  | noun indefinite": -0.07
    "predicate_of_kana  | noun suffixed": 0.22
    "predicate_of_kana  | numeral construct": 0.08
    "predicate_of_kana  | numeral indefinite": 0.09
    "preposition  | adjective construct": -0.15
    "preposition  | adjective indefinite": 0.3
    "preposition  | demonstrative definite": -0.14
    "preposition  | digits -": 0.12
    "preposition  | free_relative -": -0.3
    "preposition  | name definite": -0.1
    "preposition  | noun definite": -0.2
    "preposition  | numeral construct": 0.07
    "preposition  | numeral definite": -0.06
    "preposition  | numeral indefinite": 0.05
    "preposition_with_clause  | - -": -0.05
    "preposition_with_clause  | adverb -": -0.1
    "preposition_with_clause  | inna -": -0.17
    "preposition_with_clause  | inna suffixed": 0.07
    "preposition_with_clause  | preposition -": 0.4
    "prohibition  | imperfect -": 0.2
    "prohibition  | imperfect suffixed": -0.06
    "qualifier  | adjective construct": 0.29
    "qualifier  | noun construct": -0.48
    "qualifier  | noun indefinite": 0.27
    "qualifier  | noun suffixed": 0.12
    "relative_as_subject  | imperfect -": 0.14
    "same_subject  | imperfect -": 0.07
    "same_subject  | imperfect suffixed": 0.08
    "same_subject  | kana -": 0.21
    "second_object  | adjective construct": -0.15
    "second_object  | adjective definite": 0.14
    "second_object  | adjective indefinite": -0.42
    "second_object  | noun construct": 0.38
    "second_object  | noun definite": 0.07
    "second_object  | noun indefinite": -0.09
    "second_object  | noun suffixed": 0.15
    "shared_genitive  | numeral construct": 0.13
    "specification  | noun indefinite": 0.12
    "subject  | adjective construct": 0.21
    "subject  | adjective indefinite": 0.51
    "subject  | adjective suffixed": 0.07
    "subject  | demonstrative definite": -0.06
    "subject  | digits -": -0.11
    "subject  | name construct": -0.18
    "subject  | name definite": -0.06
    "subject  | noun definite": -0.26
    "subject  | noun indefinite": 0.09
    "subject  | noun suffixed": -0.12
    "subject  | numeral construct": 0.1
    "subject  | numeral definite": 0.07
    "subject  | numeral indefinite": 0.1
    "subject  | numeral suffixed": -0.13
    "subject  | relative definite": 0.18
    "subject_after_object  | noun construct": -0.09
    "subject_after_object  | noun definite": 0.17
    "subject_after_object  | noun indefinite": 0.21
    "subject_after_object  | numeral indefinite": -0.23
    "subject_before  | imperfect -": -0.23
    "subject_before  | kana -": -0.05
    "subject_before  | perfect -": 0.15
    "subject_before  | perfect suffixed": 0.26
    "subject_in_inna  | imperfect -": 0.17
    "subject_in_inna  | imperfect suffixed": 0.07
    "subject_in_inna  | kana -": -0.1
    "subject_in_inna  | perfect -": -0.09
    "subject_of_masculine_verb  | noun definite": 0.24
    "subject_of_masculine_verb  | noun indefinite": 0.05
    "subjunctive  | imperfect -": -0.14
    "subjunctive  | imperfect suffixed": -0.08
    "subjunctive  | kana -": -0.14
    "subjunctive_after_until  | imperfect -": 0.08
    "subjunctive_after_until  | perfect suffixed": -0.08
    "teens  | numeral construct": -0.14
    "time_and_place  | adjective definite": 0.51
    "time_and_place  | adjective indefinite": 0.27
    "time_and_place  | noun construct": -0.38
    "time_and_place  | noun definite": -0.1
    "time_and_place  | noun suffixed": 0.07
    "time_and_place  | numeral construct": 0.27
    "time_and_place  | numeral definite": -0.12
    "time_and_place  | numeral indefinite": 0.17
    "title_in_apposition  | noun construct": -0.07
    "title_in_apposition  | noun definite": 0.11
    "title_in_apposition  | noun indefinite": 0.36
    "title_in_apposition  | noun suffixed": 0.15
    "title_in_apposition  | numeral construct": -0.26
    "topic  | adjective construct": 0.12
    "topic  | adjective definite": 0.23
    "topic  | adjective indefinite": 0.1
    "topic  | demonstrative definite": -0.14
    "topic  | name construct": 0.09
    "topic  | noun construct": 0.06
    "topic  | noun definite": -0.06
    "topic  | numeral construct": -0.1
    "topic  | numeral indefinite": 0.13
    "topic  | relative definite": 0.07
    "topic_of_quotation  | adjective construct": -0.09
    "topic_of_quotation  | adjective definite": -0.05
    "topic_of_quotation  | adjective indefinite": -0.05
    "topic_of_quotation  | demonstrative definite": -0.07
    "topic_of_quotation  | name definite": 0.22
    "topic_of_quotation  | noun construct": 0.17
    "topic_of_quotation  | noun suffixed": -0.06
    "topic_with_conjunction  | adjective construct": -0.06
    "topic_with_conjunction  | adjective definite": 0.14
    "topic_with_conjunction  | adjective suffixed": -0.06
    "topic_with_conjunction  | demonstrative definite": -0.23
    "topic_with_conjunction  | name construct": -0.1
    "topic_with_conjunction  | name definite": 0.14
    "topic_with_conjunction  | noun construct": 0.07
    "topic_with_conjunction  | noun indefinite": 0.18
    "topic_with_conjunction  | numeral construct": -0.07
    "topic_with_conjunction  | numeral indefinite": -0.07
    "verb_as_predicate  | kana -": -0.08
    "verb_as_predicate  | perfect -": -0.18
    "verb_as_predicate  | perfect suffixed": 0.15
    "vocative  | noun construct": -0.14
    "vocative  | noun indefinite": 0.08
    "without  | adjective indefinite": 0.07
    "without  | noun construct": 0.08
    "without  | noun indefinite": -0.22
  "need":
    "no_condition": 0.26
    "no_object": -0.11
    "no_predicate_of_inna": -0.18
    "no_subject": -0.57
    "no_subject_before": -0.67
    "open_name": -0.14
    "stray_name": -0.1
  "paid":
    "dependent Case": -0.73
    "dependent Gender": -1.37
    "dependent Mood": -0.83
    "dependent Number": -0.09
    "head Case": -0.55
    "head Gender": -0.99
    "head Mood": 0.34
    "head Number": 0.04
  "paid by":
    "adjective dependent Case": 0.1
    "adjective dependent Gender": -0.87
    "adjective dependent spelling": 0.08
    "adjective head Case": 0.57
    "adjective head Gender": 0.14
    "adjective head spelling": 0.33
    "adjective_after_name dependent Case": 0.36
    "adjective_after_name dependent Gender": 0.13
    "adjective_after_name dependent spelling": -0.07
    "adjective_after_name head Case": 0.28
    "adjective_after_name head Gender": 0.02
    "adjective_after_name head spelling": 0.1
    "adjective_as_predicate dependent Case": 0.75
    "adjective_as_predicate dependent Gender": -0.95
    "adjective_as_predicate dependent spelling": 0.62
    "adjective_as_predicate head Gender": 0.46
    "adjective_as_predicate head Number": 0.02
    "adjective_as_predicate head spelling": 0.14
    "adjective_of_construct dependent Case": -0.54
    "adjective_of_construct dependent Gender": -0.32
    "adjective_of_construct dependent spelling": -0.58
    "adjective_of_construct head Case": 0.4
    "adjective_of_construct head Gender": 0.02
    "adjective_of_construct head spelling": -0.14
    "adverbial_construct dependent Case": 0.79
    "apposition dependent Case": -0.02
    "apposition dependent spelling": 0.68
    "apposition head Case": -0.57
    "apposition head spelling": 0.54
    "clause_as_subject dependent spelling": -0.33
    "clause_as_subject head spelling": 0.08
    "condition dependent Mood": -0.18
    "condition head spelling": -0.38
    "construct dependent Case": 0.18
    "construct dependent spelling": -0.88
    "construct head spelling": 0.95
    "construct_with_clause dependent spelling": -0.04
    "construct_with_clause head spelling": 0.23
    "coordinated_verb dependent Mood": -0.03
    "coordinated_verb dependent spelling": -0.17
    "coordinated_verb head Mood": 0.34
    "coordinated_verb head spelling": -0.12
    "coordinated_verb_after_particle dependent spelling": 0.03
    "coordination dependent Case": -0.25
    "coordination dependent spelling": -1.51
    "coordination head Case": 0.1
    "coordination head spelling": -0.67
    "coordination_after_particle dependent Case": -0.68
    "coordination_after_particle dependent spelling": 0.81
    "coordination_after_particle head Case": -0.43
    "coordination_after_particle head spelling": -0.09
    "counted_after_digits dependent Case": -0.56
    "counted_plural dependent Case": -0.16
    "counted_plural head Gender": 0.09
    "counted_plural head spelling": -0.19
    "counted_singular dependent Case": -0.44
    "counted_singular dependent spelling": -0.27
    "counted_singular head spelling": -0.08
    "demonstrative dependent Case": 0.04
    "demonstrative dependent Gender": 0.05
    "demonstrative dependent spelling": -0.57
    "demonstrative head Gender": -0.68
    "demonstrative head Number": 0.05
    "demonstrative head spelling": 0.32
    "demonstrative_of_time head spelling": 0.23
    "denial dependent spelling": 0.15
    "denial head spelling": 0.1
    "distant_adjective dependent Case": 0.47
    "distant_adjective dependent Gender": 0.43
    "distant_adjective dependent spelling": -0.22
    "distant_adjective head Case": 0.12
    "distant_adjective head spelling": -0.16
    "exception dependent Case": -0.24
    "exception dependent spelling": -0.28
    "exception head spelling": 0.43
    "first_of_teens dependent Case": 0.11
    "free_relative dependent spelling": 0.52
    "inna_after_saying dependent spelling": -1.02
    "inna_after_saying head spelling": -0.03
    "inna_opens_clause dependent spelling": -2.9
    "joined_particle_of_mood dependent spelling": -0.41
    "joined_preposition dependent spelling": -0.97
    "jussive dependent Mood": -0.54
    "jussive dependent spelling": -0.07
    "jussive head spelling": 0.02
    "late_demonstrative dependent Gender": -0.51
    "late_demonstrative dependent Number": 0.02
    "late_demonstrative dependent spelling": 0.02
    "late_noun_of_inna dependent Case": -0.63
    "late_noun_of_inna dependent spelling": 0.27
    "late_noun_of_inna head spelling": -0.22
    "late_topic dependent Case": -0.42
    "late_topic dependent spelling": 0.12
    "late_topic head spelling": 0.47
    "manner dependent Case": 1.85
    "manner dependent spelling": 0.13
    "name_in_apposition dependent Case": 0.17
    "name_in_apposition dependent spelling": 0.34
    "name_in_apposition head Case": -0.42
    "noun_as_adjective dependent Case": 0.14
    "noun_as_adjective dependent spelling": -0.59
    "noun_as_adjective head Gender": 0.09
    "noun_of_inna dependent Case": 0.19
    "noun_of_inna dependent spelling": 0.21
    "noun_of_inna head spelling": -0.08
    "numeral_as_adjective dependent Case": 0.52
    "numeral_as_adjective head Case": 0.02
    "numeral_as_adjective head spelling": -0.3
    "object dependent Case": -0.38
    "object dependent spelling": -0.08
    "object head spelling": 0.2
    "object_of_action dependent Case": 0.03
    "object_of_action dependent spelling": 1.21
    "object_of_action head spelling": 0.6
    "object_of_any_verb dependent Case": 0.53
    "object_of_any_verb dependent spelling": -0.5
    "object_of_any_verb head spelling": -0.74
    "only dependent Case": -0.23
    "only head spelling": -0.4
    "perfect_after_particle dependent spelling": 0.5
    "perfect_after_particle head spelling": 2.26
    "phrase_as_predicate dependent spelling": 0.15
    "phrase_as_predicate head spelling": 0.42
    "predicate dependent Case": 1.27
    "predicate dependent spelling": -0.56
    "predicate head spelling": 0.34
    "predicate_of_inna dependent Case": -0.84
    "predicate_of_inna dependent spelling": -0.03
    "predicate_of_inna head spelling": 1.16
    "predicate_of_kana dependent Case": -0.86
    "predicate_of_kana dependent spelling": -0.58
    "predicate_of_kana head spelling": 1.59
    "preposition dependent Case": -0.9
    "preposition dependent spelling": -0.75
    "preposition head spelling": 1.67
    "preposition_with_clause dependent spelling": 0.4
    "preposition_with_clause head spelling": 1.02
    "prohibition dependent Mood": -0.15
    "prohibition dependent spelling": -0.15
    "qualifier dependent Case": -0.27
    "qualifier dependent spelling": -0.09
    "qualifier head Case": -0.03
    "qualifier head spelling": -0.12
    "relative dependent Gender": -0.11
    "relative dependent Number": 0.32
    "relative dependent spelling": -0.44
    "relative head Case": -0.29
    "relative head Gender": 0.22
    "relative head Number": 0.36
    "relative_as_subject dependent Gender": -0.14
    "relative_as_subject dependent Number": -0.47
    "relative_as_subject head Gender": 0.11
    "relative_as_subject head Number": -0.56
    "same_subject dependent Gender": 0.65
    "same_subject dependent spelling": -0.11
    "same_subject head Gender": -0.65
    "same_subject head spelling": 0.16
    "second_object dependent Case": -0.7
    "second_object dependent spelling": -0.8
    "second_object head spelling": 0.43
    "shared_genitive dependent spelling": -0.04
    "shared_genitive head spelling": -0.13
    "specification dependent Case": -0.61
    "specification dependent spelling": -0.04
    "specification head spelling": -0.14
    "subject dependent Case": 0.42
    "subject dependent Gender": 0.62
    "subject dependent spelling": 0.12
    "subject head Gender": -0.83
    "subject head spelling": -0.17
    "subject_after_object dependent Case": -0.51
    "subject_after_object dependent Gender": 0.03
    "subject_after_object head Gender": 0.28
    "subject_before dependent Gender": -0.39
    "subject_before dependent Number": 0.03
    "subject_before dependent spelling": 0.3
    "subject_before head Gender": -0.27
    "subject_before head Number": 0.17
    "subject_before head spelling": -0.23
    "subject_in_inna dependent spelling": 0.37
    "subject_in_inna head spelling": -0.75
    "subject_of_masculine_verb dependent Case": 0.02
    "subject_of_masculine_verb head spelling": 0.02
    "subjunctive dependent Mood": 0.07
    "subjunctive dependent spelling": -0.58
    "subjunctive head spelling": 0.16
    "subjunctive_after_until head spelling": 0.05
    "time_and_place dependent Case": 0.44
    "time_and_place dependent spelling": 1.07
    "title_in_apposition dependent Case": 0.48
    "title_in_apposition dependent spelling": 1.25
    "title_in_apposition head Case": -0.3
    "title_in_apposition head spelling": 0.17
    "topic dependent Case": 0.04
    "topic dependent spelling": -0.05
    "topic_of_quotation dependent Case": 0.06
    "topic_of_quotation dependent spelling": 0.3
    "topic_with_conjunction dependent Case": -0.74
    "topic_with_conjunction dependent spelling": -0.44
    "verb_after_when dependent spelling": 0.02
    "verb_as_predicate dependent spelling": -0.72
    "verb_as_predicate head spelling": 0.48
    "vocative dependent Case": 0.3
    "vocative dependent spelling": -0.35
    "vocative head spelling": 0.09
  "pair frame suffixed | tag Case state governed":
    "- + | - - - -": -0.24
    "- + | adjective Acc definite -": 0.1
    "- + | adjective Gen construct -": 0.12
    "- + | adjective Gen definite +": 0.09
    "- + | adjective Gen definite -": -0.24
    "- + | adjective Gen indefinite +": 0.07
    "- + | adjective Gen indefinite -": 0.27
    "- + | adjective Gen suffixed -": 0.07
    "- + | adjective Nom construct -": 0.1
    "- + | adjective Nom definite -": 0.1
    "- + | adjective Nom indefinite -": -0.21
    "- + | adjective Nom suffixed -": 0.07
    "- + | adverb - - -": 0.22
    "- + | coordinator - - -": -0.2
    "- + | demonstrative Acc definite -": 0.17
    "- + | demonstrative Gen definite -": -0.17
    "- + | demonstrative Nom definite -": -0.12
    "- + | digits - - -": -0.12
    "- + | free_relative - - +": -0.21
    "- + | free_relative - - -": 0.26
    "- + | imperfect - - -": 0.31
    "- + | imperfect - suffixed -": 0.13
    "- + | inna - - -": 0.24
    "- + | inna - suffixed +": 0.08
    "- + | kana - - -": 0.11
    "- + | name - definite -": 0.1
    "- + | name Acc definite -": -0.14
    "- + | name Nom definite -": 0.09
    "- + | noun - construct -": 0.09
    "- + | noun - indefinite -": -0.09
    "- + | noun Acc definite -": 0.1
    "- + | noun Acc indefinite +": 0.17
    "- + | noun Acc indefinite -": 0.27
    "- + | noun Acc suffixed -": -0.12
    "- + | noun Gen construct -": -0.15
    "- + | noun Gen definite +": 0.06
    "- + | noun Gen definite -": -0.08
    "- + | noun Gen indefinite +": -0.26
    "- + | noun Gen indefinite -": 0.62
    "- + | noun Gen suffixed -": 0.3
    "- + | noun Nom construct -": -0.29
    "- + | noun Nom definite -": -0.34
    "- + | noun Nom indefinite +": 0.15
    "- + | noun Nom indefinite -": -0.15
    "- + | numeral Acc construct -": 0.24
    "- + | numeral Acc definite -": -0.09
    "- + | numeral Gen definite -": -0.12
    "- + | numeral Nom construct -": -0.26
    "- + | numeral Nom indefinite -": -0.09
    "- + | perfect - - -": -0.15
    "- + | perfect - suffixed -": -0.17
    "- + | preposition - - -": -0.16
    "- + | preposition - suffixed -": 0.29
    "- + | pronoun - definite -": -0.09
    "- + | relative - definite -": -0.09
    "- - | - - - -": -0.18
    "- - | adjective - definite -": -0.11
    "- - | adjective Acc construct -": -0.16
    "- - | adjective Gen construct +": -0.05
    "- - | adjective Gen definite +": 0.08
    "- - | adjective Gen definite -": -0.1
    "- - | adjective Gen indefinite +": 0.23
    "- - | adjective Gen suffixed -": 0.17
    "- - | adjective Nom construct -": -0.21
    "- - | adjective Nom suffixed -": -0.12
    "- - | adverb - - +": 0.08
    "- - | adverb - - -": -0.05
    "- - | coordinator - - -": 0.14
    "- - | demonstrative Gen definite +": -0.09
    "- - | demonstrative Nom definite -": 0.16
    "- - | free_relative - - +": -0.05
    "- - | free_relative - - -": 0.07
    "- - | imperfect - - -": -0.23
    "- - | imperfect - suffixed -": -0.12
    "- - | inna - - +": -0.05
    "- - | inna - - -": -0.54
    "- - | inna - suffixed -": 0.06
    "- - | kana - - -": -0.28
    "- - | name - construct -": 0.17
    "- - | name - definite -": -0.21
    "- - | name Acc construct -": 0.16
    "- - | name Acc definite -": 0.19
    "- - | name Gen construct +": 0.14
    "- - | name Gen construct -": 0.09
    "- - | name Gen definite +": -0.2
    "- - | name Gen definite -": -0.1
    "- - | name Nom construct -": 0.23
    "- - | name Nom definite -": 0.19
    "- - | noun - definite -": -0.12
    "- - | noun - indefinite -": 0.05
    "- - | noun Acc construct -": -0.32
    "- - | noun Acc definite +": 0.05
    "- - | noun Acc indefinite +": 0.52
    "- - | noun Acc indefinite -": -0.11
    "- - | noun Acc suffixed -": 0.33
    "- - | noun Gen construct +": -0.2
    "- - | noun Gen construct -": -0.12
    "- - | noun Gen definite -": -0.13
    "- - | noun Gen indefinite -": 0.15
    "- - | noun Gen suffixed +": 0.14
    "- - | noun Nom construct -": 0.07
    "- - | noun Nom definite -": 0.28
    "- - | noun Nom indefinite +": 0.26
    "- - | numeral Acc construct -": -0.21
    "- - | numeral Acc definite -": 0.18
    "- - | numeral Acc indefinite -": 0.1
    "- - | numeral Gen construct -": 0.07
    "- - | numeral Gen definite +": -0.07
    "- - | numeral Gen definite -": -0.12
    "- - | numeral Gen suffixed -": 0.08
    "- - | numeral Nom construct -": -0.06
    "- - | numeral Nom definite -": 0.12
    "- - | numeral Nom indefinite -": -0.05
    "- - | perfect - suffixed -": 0.07
    "- - | preposition - - +": -0.08
    "- - | preposition - - -": -0.15
    "- - | preposition - suffixed -": 0.15
    "- - | pronoun - definite -": -0.08
    "- - | punctuation - - -": -0.17
    "- - | relative - definite -": 0.05
    "impersonal + | name - definite -": -0.2
    "impersonal + | name Nom construct -": -0.08
    "impersonal + | name Nom definite -": -0.23
    "impersonal + | noun Acc suffixed -": 0.11
    "impersonal + | noun Nom suffixed -": -0.17
    "impersonal + | preposition - - -": 0.17
    "impersonal - | - - - -": -0.28
    "impersonal - | adjective Acc indefinite -": -0.12
    "impersonal - | adjective Gen definite +": -0.12
    "impersonal - | adverb - - -": -0.07
    "impersonal - | demonstrative Acc definite -": -0.15
    "impersonal - | demonstrative Nom definite -": 0.08
    "impersonal - | imperfect - - -": -0.07
    "impersonal - | inna - - -": 0.2
    "impersonal - | name - definite -": 0.22
    "impersonal - | noun Acc construct -": 0.38
    "impersonal - | noun Acc definite -": 0.14
    "impersonal - | noun Acc indefinite -": 0.22
    "impersonal - | noun Acc suffixed -": 0.45
    "impersonal - | noun Gen construct +": 0.12
    "impersonal - | noun Gen construct -": -0.09
    "impersonal - | noun Gen definite +": -0.07
    "impersonal - | noun Gen indefinite +": -0.12
    "impersonal - | noun Nom construct -": -0.62
    "impersonal - | noun Nom definite -": -0.21
    "impersonal - | noun Nom indefinite -": 0.42
    "impersonal - | noun Nom suffixed -": -0.49
    "impersonal - | perfect - - -": 0.09
    "impersonal - | perfect - suffixed -": 0.09
    "impersonal - | punctuation - - -": 0.13
    "kana + | noun Nom construct -": -0.07
    "kana - | adjective Acc construct -": 0.07
    "kana - | adjective Acc indefinite -": -0.48
    "kana - | adjective Gen construct -": -0.07
    "kana - | adjective Gen indefinite +": -0.08
    "kana - | adjective Gen indefinite -": 0.14
    "kana - | adjective Nom construct -": 0.09
    "kana - | adjective Nom indefinite -": 0.26
    "kana - | adverb - - -": -0.08
    "kana - | demonstrative Acc definite -": 0.12
    "kana - | demonstrative Nom definite -": -0.15
    "kana - | free_relative - - -": 0.08
    "kana - | imperfect - - -": -0.23
    "kana - | inna - suffixed -": -0.09
    "kana - | name Acc definite -": 0.12
    "kana - | name Gen definite +": 0.09
    "kana - | name Nom definite -": -0.21
    "kana - | noun Acc definite -": 0.13
    "kana - | noun Acc indefinite -": -0.37
    "kana - | noun Gen construct +": 0.15
    "kana - | noun Gen construct -": -0.06
    "kana - | noun Gen indefinite +": 0.12
    "kana - | noun Gen indefinite -": 0.21
    "kana - | noun Gen suffixed -": 0.08
    "kana - | noun Nom definite -": -0.2
    "kana - | noun Nom indefinite -": 0.41
    "kana - | noun Nom suffixed -": -0.05
    "kana - | numeral Acc construct -": 0.17
    "kana - | numeral Nom construct -": -0.17
    "kana - | perfect - suffixed -": 0.08
    "kana - | preposition - suffixed -": 0.09
    "kana - | punctuation - - -": -0.07
    "measuring + | inna - - -": 0.05
    "measuring + | noun Acc definite -": 0.08
    "measuring + | noun Nom construct -": 0.15
    "measuring - | - - - -": 0.1
    "measuring - | adjective Acc construct -": 0.06
    "measuring - | adjective Acc definite -": -0.15
    "measuring - | adjective Nom construct -": -0.06
    "measuring - | adjective Nom definite -": 0.08
    "measuring - | adverb - - -": -0.07
    "measuring - | demonstrative Acc definite -": 0.07
    "measuring - | demonstrative Nom definite -": 0.13
    "measuring - | digits - - -": 0.1
    "measuring - | inna - - -": -0.1
    "measuring - | name Acc definite -": -0.14
    "measuring - | name Nom definite -": 0.12
    "measuring - | noun Acc construct -": -0.07
    "measuring - | noun Acc definite -": -0.18
    "measuring - | noun Acc indefinite -": -0.26
    "measuring - | noun Acc suffixed -": 0.22
    "measuring - | noun Gen construct +": 0.09
    "measuring - | noun Gen definite +": 0.08
    "measuring - | noun Gen indefinite +": -0.09
    "measuring - | noun Nom construct -": -0.1
    "measuring - | noun Nom definite -": 0.18
    "measuring - | noun Nom suffixed -": -0.3
    "measuring - | numeral Acc construct -": -0.16
    "measuring - | numeral Acc definite -": -0.07
    "measuring - | numeral Acc indefinite -": -0.09
    "measuring - | numeral Nom construct -": 0.2
    "measuring - | numeral Nom definite -": 0.07
    "measuring - | numeral Nom indefinite -": 0.14
    "measuring - | perfect - - -": 0.09
    "measuring - | perfect - suffixed -": -0.09
    "measuring - | preposition - - -": 0.15
    "passive - | - - - -": 0.08
    "passive - | adjective Acc construct -": -0.06
    "passive - | adjective Acc indefinite -": -0.05
    "passive - | adjective Gen construct +": -0.08
    "passive - | adjective Gen definite +": 0.05
    "passive - | adjective Nom definite -": -0.13
    "passive - | adjective Nom indefinite -": -0.29
    "passive - | adverb - - -": -0.2
    "passive - | coordinator - - -": -0.11
    "passive - | demonstrative Gen definite +": -0.13
    "passive - | demonstrative Nom definite -": -0.12
    "passive - | digits - - -": 0.12
    "passive - | free_relative - - +": -0.14
    "passive - | inna - suffixed -": 0.23
    "passive - | name - definite -": 0.43
    "passive - | name Gen definite -": 0.13
    "passive - | name Nom construct -": 0.12
    "passive - | noun Acc construct -": -0.36
    "passive - | noun Acc definite -": -0.11
    "passive - | noun Acc indefinite -": 0.2
    "passive - | noun Acc suffixed -": -0.09
    "passive - | noun Gen construct +": 0.05
    "passive - | noun Gen construct -": 0.12
    "passive - | noun Gen definite +": -0.25
    "passive - | noun Gen indefinite -": 0.23
    "passive - | noun Gen suffixed +": -0.2
    "passive - | noun Nom construct -": 0.52
    "passive - | noun Nom definite -": 0.26
    "passive - | noun Nom indefinite -": -0.27
    "passive - | noun Nom suffixed -": -0.1
    "passive - | numeral Acc definite -": -0.15
    "passive - | numeral Gen construct +": -0.14
    "passive - | numeral Nom construct -": -0.07
    "passive - | perfect - - -": -0.11
    "passive - | preposition - - -": 0.2
    "passive - | preposition - suffixed -": -0.3
    "passive - | punctuation - - -": -0.2
    "reporting + | - - - -": 0.12
    "reporting + | adjective Acc indefinite -": 0.2
    "reporting + | adverb - - -": -0.07
    "reporting + | free_relative - - -": -0.13
    "reporting + | name Nom definite -": 0.08
    "reporting + | noun Acc construct -": 0.09
    "reporting + | noun Acc indefinite -": -0.13
    "reporting + | noun Gen definite +": 0.06
    "reporting + | noun Gen indefinite -": 0.07
    "reporting + | noun Nom indefinite -": 0.19
    "reporting + | perfect - - -": -0.14
    "reporting + | preposition - - -": 0.11
    "reporting + | punctuation - - -": 0.06
    "reporting - | - - - -": -0.07
    "reporting - | adjective Acc construct -": 0.12
    "reporting - | adjective Acc definite -": 0.26
    "reporting - | adjective Nom construct -": -0.11
    "reporting - | adjective Nom indefinite -": 0.18
    "reporting - | demonstrative Acc definite -": 0.09
    "reporting - | demonstrative Nom definite -": -0.15
    "reporting - | inna - - +": 0.07
    "reporting - | inna - suffixed -": -0.24
    "reporting - | name - definite -": -0.17
    "reporting - | name Acc definite -": -0.22
    "reporting - | name Gen definite +": -0.08
    "reporting - | name Gen definite -": -0.06
    "reporting - | name Nom definite -": -0.45
    "reporting - | noun Acc construct -": 0.12
    "reporting - | noun Acc definite -": -0.14
    "reporting - | noun Acc indefinite -": 0.29
    "reporting - | noun Acc suffixed -": -0.24
    "reporting - | noun Gen construct +": 0.17
    "reporting - | noun Gen indefinite +": -0.15
    "reporting - | noun Gen suffixed -": -0.07
    "reporting - | noun Nom construct -": 0.11
    "reporting - | noun Nom definite -": -0.1
    "reporting - | noun Nom indefinite -": -0.54
    "reporting - | noun Nom suffixed -": 0.36
    "reporting - | numeral Acc construct -": 0.11
    "reporting - | numeral Nom construct -": -0.11
    "reporting - | perfect - - -": 0.14
    "reporting - | preposition - - -": -0.23
    "reporting - | preposition - suffixed -": -0.26
    "reporting - | punctuation - - -": -0.11
    "saying + | adjective Gen definite -": -0.08
    "saying + | name Nom definite -": -0.07
    "saying + | preposition - - -": 0.15
    "saying - | adjective Acc indefinite -": 0.21
    "saying - | adjective Nom construct -": 0.16
    "saying - | adjective Nom definite -": 0.06
    "saying - | name - definite -": 0.07
    "saying - | name Nom definite -": -0.15
    "saying - | noun Acc definite -": 0.18
    "saying - | noun Acc indefinite -": 0.32
    "saying - | noun Acc suffixed -": -0.15
    "saying - | noun Gen construct +": 0.15
    "saying - | noun Gen indefinite +": 0.08
    "saying - | noun Gen indefinite -": 0.17
    "saying - | noun Nom definite -": -0.26
    "saying - | noun Nom indefinite -": -0.52
    "saying - | noun Nom suffixed -": 0.15
    "saying - | perfect - - -": -0.15
    "saying - | preposition - - -": 0.18
    "seldom_transitive + | noun Acc definite -": 0.1
    "seldom_transitive + | noun Nom definite -": -0.07
    "seldom_transitive + | noun Nom suffixed -": 0.09
    "seldom_transitive + | preposition - - -": -0.12
    "seldom_transitive + | preposition - suffixed -": 0.15
    "seldom_transitive - | - - - -": -0.08
    "seldom_transitive - | adjective Gen indefinite -": 0.09
    "seldom_transitive - | adjective Nom construct -": -0.08
    "seldom_transitive - | adjective Nom definite -": -0.08
    "seldom_transitive - | adjective Nom indefinite -": 0.14
    "seldom_transitive - | adverb - - -": 0.15
    "seldom_transitive - | demonstrative Acc definite -": 0.15
    "seldom_transitive - | demonstrative Gen definite +": 0.15
    "seldom_transitive - | demonstrative Gen definite -": 0.1
    "seldom_transitive - | demonstrative Nom definite +": -0.12
    "seldom_transitive - | demonstrative Nom definite -": -0.18
    "seldom_transitive - | imperfect - - -": -0.08
    "seldom_transitive - | inna - - -": 0.1
    "seldom_transitive - | name - definite -": -0.13
    "seldom_transitive - | name Acc definite -": 0.12
    "seldom_transitive - | name Nom definite -": 0.13
    "seldom_transitive - | noun Acc definite -": 0.15
    "seldom_transitive - | noun Acc indefinite +": 0.07
    "seldom_transitive - | noun Acc suffixed -": 0.09
    "seldom_transitive - | noun Gen construct +": -0.48
    "seldom_transitive - | noun Gen definite +": 0.08
    "seldom_transitive - | noun Gen definite -": 0.2
    "seldom_transitive - | noun Gen indefinite +": 0.14
    "seldom_transitive - | noun Gen indefinite -": 0.12
    "seldom_transitive - | noun Nom construct -": -0.32
    "seldom_transitive - | noun Nom definite -": -0.09
    "seldom_transitive - | noun Nom suffixed -": -0.22
    "seldom_transitive - | numeral Acc construct -": -0.2
    "seldom_transitive - | numeral Acc indefinite -": -0.12
    "seldom_transitive - | numeral Nom construct -": 0.21
    "seldom_transitive - | perfect - - -": 0.16
    "seldom_transitive - | perfect - suffixed -": 0.09
    "seldom_transitive - | preposition - - -": -0.37
    "seldom_transitive - | preposition - suffixed -": -0.26
    "seldom_transitive - | pronoun - definite -": -0.09
    "seldom_transitive - | punctuation - - -": -0.05
    "takes_object + | - - - -": 0.15
    "takes_object + | adjective Acc definite -": -0.1
    "takes_object + | adjective Acc indefinite -": 0.11
    "takes_object + | adjective Nom definite -": 0.16
    "takes_object + | adjective Nom indefinite -": 0.08
    "takes_object + | adverb - - -": 0.13
    "takes_object + | coordinator - - -": -0.15
    "takes_object + | demonstrative Nom definite -": 0.07
    "takes_object + | digits - - -": 0.13
    "takes_object + | imperative - suffixed -": -0.06
    "takes_object + | imperfect - - -": -0.14
    "takes_object + | inna - - -": -0.09
    "takes_object + | inna - suffixed +": -0.08
    "takes_object + | name - definite -": 0.18
    "takes_object + | name Gen definite +": 0.14
    "takes_object + | name Gen definite -": 0.09
    "takes_object + | name Nom definite -": -0.17
    "takes_object + | noun Acc definite -": 0.22
    "takes_object + | noun Acc indefinite -": -0.17
    "takes_object + | noun Acc suffixed -": -0.14
    "takes_object + | noun Gen definite +": -0.07
    "takes_object + | noun Gen definite -": 0.12
    "takes_object + | noun Gen indefinite +": 0.1
    "takes_object + | noun Gen indefinite -": 0.15
    "takes_object + | noun Gen suffixed +": -0.08
    "takes_object + | noun Gen suffixed -": 0.08
    "takes_object + | noun Nom construct -": -0.18
    "takes_object + | noun Nom definite -": -0.22
    "takes_object + | noun Nom indefinite -": -0.21
    "takes_object + | noun Nom suffixed -": 0.24
    "takes_object + | numeral Nom indefinite -": -0.15
    "takes_object + | perfect - suffixed -": 0.09
    "takes_object + | preposition - - -": -0.12
    "takes_object - | - - - +": -0.15
    "takes_object - | - - - -": 0.33
    "takes_object - | adjective Acc construct -": -0.09
    "takes_object - | adjective Acc indefinite -": 0.49
    "takes_object - | adjective Gen definite -": -0.24
    "takes_object - | adjective Gen indefinite +": 0.18
    "takes_object - | adjective Nom construct -": 0.14
    "takes_object - | adjective Nom definite -": -0.14
    "takes_object - | adjective Nom indefinite -": -0.06
    "takes_object - | adjective Nom suffixed -": -0.06
    "takes_object - | adverb - - -": -0.09
    "takes_object - | coordinator - - -": 0.11
    "takes_object - | demonstrative Acc definite -": -0.23
    "takes_object - | demonstrative Nom definite +": 0.06
    "takes_object - | demonstrative Nom definite -": -0.09
    "takes_object - | digits - - -": -0.22
    "takes_object - | free_relative - - +": 0.1
    "takes_object - | free_relative - - -": 0.09
    "takes_object - | imperative - - -": -0.13
    "takes_object - | imperfect - - -": 0.28
    "takes_object - | inna - - -": 0.22
    "takes_object - | inna - suffixed -": 0.09
    "takes_object - | kana - - -": 0.08
    "takes_object - | name - definite -": -0.53
    "takes_object - | name Gen definite -": 0.17
    "takes_object - | name Nom construct -": -0.27
    "takes_object - | name Nom definite -": 0.07
    "takes_object - | noun Acc construct -": -0.12
    "takes_object - | noun Acc definite -": -0.46
    "takes_object - | noun Acc indefinite -": -0.15
    "takes_object - | noun Acc suffixed -": -0.54
    "takes_object - | noun Gen construct +": 0.21
    "takes_object - | noun Gen construct -": -0.22
    "takes_object - | noun Gen definite +": 0.22
    "takes_object - | noun Gen definite -": 0.18
    "takes_object - | noun Gen indefinite +": 0.05
    "takes_object - | noun Gen indefinite -": 0.18
    "takes_object - | noun Nom construct -": -0.06
    "takes_object - | noun Nom definite -": 0.17
    "takes_object - | noun Nom indefinite +": 0.06
    "takes_object - | noun Nom indefinite -": 0.21
    "takes_object - | noun Nom suffixed -": 0.36
    "takes_object - | numeral Acc indefinite -": 0.1
    "takes_object - | numeral Gen construct +": 0.11
    "takes_object - | numeral Nom indefinite -": 0.07
    "takes_object - | numeral Nom suffixed -": -0.11
    "takes_object - | perfect - - -": 0.36
    "takes_object - | perfect - suffixed -": -0.17
    "takes_object - | preposition - - -": 0.34
    "takes_object - | preposition - suffixed -": 0.12
    "takes_object - | punctuation - - -": 0.24
    "two_objects + | adjective Nom indefinite -": -0.11
    "two_objects + | free_relative - - -": 0.14
    "two_objects + | inna - - -": -0.07
    "two_objects + | name Nom definite -": 0.12
    "two_objects + | noun Acc construct -": 0.07
    "two_objects + | noun Acc definite -": -0.08
    "two_objects + | noun Acc suffixed -": -0.15
    "two_objects + | noun Gen definite +": -0.09
    "two_objects + | noun Gen indefinite +": -0.1
    "two_objects + | noun Nom construct -": -0.06
    "two_objects + | noun Nom definite -": -0.15
    "two_objects + | preposition - - -": -0.06
    "two_objects + | preposition - suffixed -": -0.14
    "two_objects + | punctuation - - -": 0.13
    "two_objects - | - - - -": 0.12
    "two_objects - | adjective Acc definite -": -0.21
    "two_objects - | adjective Acc indefinite -": -0.16
    "two_objects - | adverb - - -": 0.07
    "two_objects - | demonstrative Acc definite -": -0.13
    "two_objects - | demonstrative Nom definite -": 0.1
    "two_objects - | name - definite -": 0.11
    "two_objects - | name Nom definite -": 0.16
    "two_objects - | noun Acc construct -": -0.14
    "two_objects - | noun Acc indefinite -": 0.32
    "two_objects - | noun Acc suffixed -": -0.25
    "two_objects - | noun Gen construct +": 0.09
    "two_objects - | noun Nom construct -": 0.3
    "two_objects - | noun Nom definite -": -0.32
    "two_objects - | noun Nom indefinite -": 0.18
    "two_objects - | noun Nom suffixed -": 0.36
    "two_objects - | numeral Acc definite -": 0.08
    "two_objects - | perfect - - -": -0.12
    "two_objects - | preposition - suffixed -": 0.19
    "two_objects - | punctuation - - -": 0.07
  "pair frame | particle":
    "- | -": 0.34
    "- | close": 0.3
    "- | comma": -0.22
    "- | dash": -0.09
    "- | few": -0.09
    "- | number": 0.13
    "- | open": 0.24
    "- | quote": -0.25
    "- | stop": -0.25
    "- | tens": -0.1
    "- | أَلَا": -0.15
    "- | أَلَّا": 0.26
    "- | أَمَامَ": -0.27
    "- | أَمَّا": -0.14
    "- | أَنَا": -0.23
    "- | أَنَّ": -0.07
    "- | أَنْ": 0.12
    "- | أَنْتَ": 0.12
    "- | أَوْ": 0.08
    "- | أَيُّمَا": -0.08
    "- | إِذَا": -0.26
    "- | إِذَنْ": 0.2
    "- | إِلَى": 0.31
    "- | إِنَّ": -0.15
    "- | بَعْدَ": -0.18
    "- | بَيْدَ": -0.15
    "- | بِ": 0.15
    "- | تَحْتَ": 0.26
    "- | حَوَالَيْ": -0.1
    "- | خِلَالَ": 0.17
    "- | ذَا": -0.07
    "- | ذٰلِكَ": 0.18
    "- | سِوَى": -0.24
    "- | ضِمْنَ": 0.16
    "- | عَلَى": -0.24
    "- | عَنْ": -0.2
    "- | قَبْلَ": -0.05
    "- | قَدْ": -0.15
    "- | كَأَنَّ": 0.09
    "- | كَمْ": -0.23
    "- | لَمَّا": 0.12
    "- | لَمْ": -0.21
    "- | لَيْتَ": 0.08
    "- | لِ": 0.17
    "- | لِمَ": 0.13
    "- | لٰكِنَّ": -0.21
    "- | مَا": -0.1
    "- | مَعَ": -0.13
    "- | مَنْ": 0.16
    "- | مُنْذُ": 0.14
    "- | مِنْ": -0.36
    "- | نَحْوَ": 0.4
    "- | هَلْ": -0.15
    "impersonal | -": -0.2
    "impersonal | quote": 0.15
    "impersonal | أَنَّ": 0.22
    "impersonal | أَنْ": -0.27
    "impersonal | بَعْدَ": 0.12
    "impersonal | فِي": -0.06
    "impersonal | لِ": -0.09
    "impersonal | مِنْ": 0.13
    "kana | -": -0.07
    "kana | comma": -0.07
    "kana | أَنَّ": -0.09
    "kana | عَلَى": 0.17
    "kana | مَنْ": 0.08
    "kana | مِنْ": -0.12
    "measuring | number": -0.13
    "measuring | tens": 0.22
    "measuring | أَمَامَ": 0.31
    "measuring | أَنَّ": -0.06
    "measuring | أَنْ": 0.1
    "measuring | بَيْنَ": -0.07
    "measuring | ذٰلِكَ": 0.2
    "passive | -": 0.06
    "passive | close": -0.18
    "passive | comma": -0.07
    "passive | dash": 0.13
    "passive | open": -0.43
    "passive | quote": 0.32
    "passive | stop": -0.06
    "passive | tens": 0.15
    "passive | أَنَّ": 0.21
    "passive | أَوْ": -0.11
    "passive | أَيْ": 0.24
    "passive | إِلَى": -0.09
    "passive | إِلَّا": -0.11
    "passive | بَعْدَ": -0.06
    "passive | تَحْتَ": -0.15
    "passive | خِلَالَ": -0.12
    "passive | ذٰلِكَ": -0.07
    "passive | ضِمْنَ": -0.15
    "passive | عَلَى": 0.19
    "passive | عَنْ": -0.06
    "passive | قَبْلَ": -0.09
    "passive | لَوْ": -0.23
    "passive | مَعَ": 0.09
    "passive | مَنْ": -0.07
    "passive | مُنْذُ": 0.09
    "passive | مِمَّنْ": -0.12
    "passive | هُنَاكَ": -0.08
    "passive | هٰذَا": -0.16
    "reporting | -": -0.2
    "reporting | comma": 0.25
    "reporting | dash": -0.14
    "reporting | open": 0.11
    "reporting | quote": -0.24
    "reporting | أَنَّ": -0.2
    "reporting | أَنْ": 0.08
    "reporting | إِذَا": -0.12
    "reporting | إِلَى": -0.29
    "reporting | بَعْدَ": -0.15
    "reporting | بِ": 0.12
    "reporting | خِلَالَ": 0.09
    "reporting | ذٰلِكَ": -0.08
    "reporting | عَنْ": 0.18
    "reporting | فِي": -0.19
    "reporting | لَوْ": 0.11
    "reporting | لِ": -0.31
    "reporting | مَا": -0.17
    "reporting | مَعَ": -0.07
    "reporting | مَنْ": -0.13
    "reporting | مُنْذُ": -0.05
    "reporting | مِنْ": 0.23
    "saying | quote": 0.1
    "saying | إِنَّ": 0.07
    "saying | عَنْ": 0.2
    "saying | مَعَ": 0.15
    "saying | هٰذَا": 0.06
    "seldom_transitive | comma": -0.05
    "seldom_transitive | أَنْتَ": -0.09
    "seldom_transitive | إِلَى": 0.08
    "seldom_transitive | إِنَّ": 0.08
    "seldom_transitive | إِنْ": -0.08
    "seldom_transitive | عَلَى": -0.36
    "seldom_transitive | فِي": -0.15
    "seldom_transitive | مَعَ": 0.06
    "seldom_transitive | مِنْ": -0.16
    "seldom_transitive | نَحْوَ": -0.08
    "seldom_transitive | هٰذَا": 0.12
    "takes_object | -": 0.15
    "takes_object | close": -0.12
    "takes_object | comma": 0.21
    "takes_object | dash": 0.09
    "takes_object | few": 0.09
    "takes_object | open": 0.1
    "takes_object | quote": -0.21
    "takes_object | stop": 0.18
    "takes_object | tens": -0.24
    "takes_object | أَنَّ": 0.2
    "takes_object | أَنْ": -0.12
    "takes_object | أَيْ": 0.16
    "takes_object | إِذَا": 0.14
    "takes_object | إِلَى": -0.12
    "takes_object | إِلَّا": 0.09
    "takes_object | إِنَّ": -0.07
    "takes_object | إِنْ": 0.24
    "takes_object | بَعْدَ": 0.15
    "takes_object | بِ": -0.14
    "takes_object | خِلَالَ": 0.07
    "takes_object | دُونَ": -0.07
    "takes_object | ذٰلِكَ": -0.23
    "takes_object | ضِمْنَ": 0.07
    "takes_object | عَبْرَ": -0.05
    "takes_object | عَلَى": 0.45
    "takes_object | عَنْ": -0.11
    "takes_object | فِي": 0.2
    "takes_object | قَبْلَ": 0.09
    "takes_object | لَا": -0.1
    "takes_object | لَوْ": -0.08
    "takes_object | مَعَ": -0.08
    "takes_object | مَنْ": 0.11
    "takes_object | مُنْذُ": -0.17
    "takes_object | مِمَّنْ": 0.12
    "takes_object | مِنْ": 0.17
    "takes_object | هَلْ": 0.09
    "takes_object | هُنَاكَ": 0.08
    "takes_object | هٰذَا": 0.06
    "two_objects | -": 0.06
    "two_objects | quote": 0.15
    "two_objects | stop": 0.09
    "two_objects | أَنَّ": -0.07
    "two_objects | إِلَى": 0.09
    "two_objects | بَعْدَ": 0.08
    "two_objects | بِ": -0.14
    "two_objects | حَتَّى": -0.07
    "two_objects | لِ": 0.22
    "two_objects | مَا": 0.07
    "two_objects | مَنْ": 0.14
    "two_objects | مِنْ": -0.16
  "pair particle pos suffixed | tag plain Case":
    "- - - | - + -": -0.2
    "- - - | - - -": -0.14
    "- - - | adjective + Acc": 0.05
    "- - - | adjective + Gen": -0.6
    "- - - | adjective + Nom": 0.45
    "- - - | adjective - Acc": -0.1
    "- - - | adjective - Gen": 0.05
    "- - - | adjective - Nom": 0.22
    "- - - | adverb + -": -0.08
    "- - - | demonstrative + Acc": 0.09
    "- - - | demonstrative + Gen": -0.08
    "- - - | free_relative + -": -0.16
    "- - - | free_relative - -": 0.18
    "- - - | imperative - -": 0.09
    "- - - | imperfect + -": -0.18
    "- - - | name + -": -0.07
    "- - - | name + Acc": 0.27
    "- - - | name + Gen": 0.36
    "- - - | name + Nom": -0.17
    "- - - | name - Gen": 0.22
    "- - - | noun + Acc": 0.23
    "- - - | noun + Gen": -0.3
    "- - - | noun - Acc": -0.07
    "- - - | noun - Gen": 0.09
    "- - - | noun - Nom": 0.17
    "- - - | numeral + Acc": 0.14
    "- - - | numeral + Gen": -0.07
    "- - - | numeral + Nom": -0.06
    "- - - | perfect + -": 0.2
    "- - - | perfect - -": -0.12
    "- - - | preposition + -": 0.06
    "- - - | preposition - -": -0.07
    "- ADJ + | adjective - Gen": 0.07
    "- ADJ + | noun + Acc": 0.18
    "- ADJ + | noun + Gen": 0.15
    "- ADJ + | noun + Nom": -0.47
    "- ADJ + | noun - Gen": 0.16
    "- ADJ + | perfect - -": -0.06
    "- ADJ + | preposition + -": 0.07
    "- ADJ + | punctuation + -": 0.18
    "- ADJ - | adjective + -": -0.13
    "- ADJ - | adjective + Acc": -0.15
    "- ADJ - | adjective + Gen": 0.31
    "- ADJ - | adjective + Nom": -0.08
    "- ADJ - | adjective - Acc": -0.13
    "- ADJ - | adjective - Gen": -0.09
    "- ADJ - | adjective - Nom": -0.06
    "- ADJ - | adverb + -": 0.14
    "- ADJ - | coordinator + -": 0.23
    "- ADJ - | demonstrative + Acc": -0.12
    "- ADJ - | demonstrative + Nom": 0.06
    "- ADJ - | demonstrative - Gen": -0.07
    "- ADJ - | digits + -": 0.2
    "- ADJ - | free_relative + -": 0.21
    "- ADJ - | free_relative - -": -0.12
    "- ADJ - | imperative + -": 0.06
    "- ADJ - | imperfect + -": -0.14
    "- ADJ - | imperfect - -": -0.3
    "- ADJ - | inna - -": -0.24
    "- ADJ - | kana + -": 0.17
    "- ADJ - | kana - -": 0.07
    "- ADJ - | name + -": 0.07
    "- ADJ - | name + Acc": 0.1
    "- ADJ - | name + Gen": -0.28
    "- ADJ - | name + Nom": 0.31
    "- ADJ - | name - Acc": -0.11
    "- ADJ - | name - Nom": 0.18
    "- ADJ - | noun + Acc": -0.34
    "- ADJ - | noun + Gen": 0.12
    "- ADJ - | noun + Nom": 0.39
    "- ADJ - | noun - -": 0.11
    "- ADJ - | noun - Acc": 0.15
    "- ADJ - | noun - Gen": -0.3
    "- ADJ - | noun - Nom": 0.06
    "- ADJ - | numeral + Gen": 0.11
    "- ADJ - | numeral + Nom": 0.08
    "- ADJ - | numeral - Gen": -0.06
    "- ADJ - | numeral - Nom": 0.11
    "- ADJ - | perfect + -": 0.26
    "- ADJ - | perfect - -": -0.11
    "- ADJ - | preposition + -": -0.33
    "- ADJ - | preposition - -": 0.14
    "- ADJ - | pronoun + -": -0.08
    "- ADJ - | pronoun - -": 0.18
    "- ADJ - | punctuation + -": -0.07
    "- ADJ - | relative + -": 0.15
    "- ADJ - | relative - -": -0.07
    "- ADV - | - + -": 0.11
    "- ADV - | - - -": 0.09
    "- ADV - | adjective + Acc": 0.17
    "- ADV - | adjective + Nom": -0.12
    "- ADV - | adjective - Acc": -0.06
    "- ADV - | adjective - Nom": 0.09
    "- ADV - | adverb + -": -0.09
    "- ADV - | demonstrative + Acc": -0.08
    "- ADV - | demonstrative - Gen": 0.09
    "- ADV - | digits + -": 0.12
    "- ADV - | imperfect + -": 0.15
    "- ADV - | name + Gen": -0.05
    "- ADV - | noun + Acc": -0.35
    "- ADV - | noun + Gen": 0.05
    "- ADV - | noun + Nom": -0.09
    "- ADV - | perfect + -": 0.3
    "- ADV - | preposition + -": 0.05
    "- INTJ - | noun + Nom": -0.11
    "- NOUN + | - + -": -0.14
    "- NOUN + | - - -": -0.21
    "- NOUN + | adjective + Gen": -0.26
    "- NOUN + | adjective + Nom": 0.28
    "- NOUN + | adjective - Gen": 0.06
    "- NOUN + | adjective - Nom": 0.09
    "- NOUN + | adverb + -": 0.09
    "- NOUN + | coordinator + -": -0.15
    "- NOUN + | demonstrative + Acc": 0.1
    "- NOUN + | demonstrative + Gen": -0.14
    "- NOUN + | demonstrative - Gen": 0.09
    "- NOUN + | demonstrative - Nom": -0.08
    "- NOUN + | digits + -": -0.18
    "- NOUN + | free_relative + -": 0.1
    "- NOUN + | free_relative - -": -0.12
    "- NOUN + | imperative + -": -0.08
    "- NOUN + | imperfect + -": 0.2
    "- NOUN + | imperfect - -": -0.08
    "- NOUN + | inna + -": -0.09
    "- NOUN + | inna - -": 0.12
    "- NOUN + | kana + -": 0.11
    "- NOUN + | kana - -": 0.08
    "- NOUN + | name + Acc": -0.12
    "- NOUN + | name + Gen": -0.12
    "- NOUN + | name + Nom": 0.17
    "- NOUN + | name - Acc": -0.07
    "- NOUN + | noun + Acc": -0.17
    "- NOUN + | noun + Gen": -0.09
    "- NOUN + | noun + Nom": 0.13
    "- NOUN + | noun - Acc": -0.14
    "- NOUN + | noun - Gen": -0.17
    "- NOUN + | noun - Nom": 0.43
    "- NOUN + | perfect + -": 0.12
    "- NOUN + | perfect - -": -0.3
    "- NOUN + | preposition - -": 0.1
    "- NOUN + | relative + -": -0.09
    "- NOUN - | - + -": 0.11
    "- NOUN - | - - -": -0.2
    "- NOUN - | adjective + -": -0.05
    "- NOUN - | adjective + Acc": -0.05
    "- NOUN - | adjective + Gen": -0.11
    "- NOUN - | adjective + Nom": -0.05
    "- NOUN - | adjective - Acc": 0.15
    "- NOUN - | adverb + -": -0.15
    "- NOUN - | demonstrative + Gen": -0.12
    "- NOUN - | demonstrative + Nom": 0.29
    "- NOUN - | demonstrative - Nom": -0.08
    "- NOUN - | digits + -": -0.24
    "- NOUN - | free_relative + -": 0.18
    "- NOUN - | free_relative - -": -0.22
    "- NOUN - | imperative + -": 0.23
    "- NOUN - | imperative - -": -0.3
    "- NOUN - | imperfect - -": 0.16
    "- NOUN - | inna + -": -0.1
    "- NOUN - | inna - -": -0.16
    "- NOUN - | kana - -": -0.15
    "- NOUN - | name + -": -0.1
    "- NOUN - | name + Acc": 0.1
    "- NOUN - | name + Gen": -0.1
    "- NOUN - | name + Nom": 0.26
    "- NOUN - | name - Gen": -0.08
    "- NOUN - | noun + -": -0.14
    "- NOUN - | noun + Acc": -0.26
    "- NOUN - | noun + Gen": 0.07
    "- NOUN - | noun + Nom": 0.24
    "- NOUN - | noun - -": -0.07
    "- NOUN - | noun - Acc": 0.22
    "- NOUN - | noun - Gen": -0.21
    "- NOUN - | numeral + Acc": 0.2
    "- NOUN - | numeral + Nom": -0.1
    "- NOUN - | numeral - Acc": -0.13
    "- NOUN - | numeral - Gen": 0.26
    "- NOUN - | numeral - Nom": -0.22
    "- NOUN - | perfect + -": 0.14
    "- NOUN - | perfect - -": 0.26
    "- NOUN - | preposition + -": -0.05
    "- NOUN - | preposition - -": -0.21
    "- NOUN - | pronoun + -": 0.08
    "- NOUN - | pronoun - -": -0.12
    "- NOUN - | punctuation + -": -0.06
    "- NOUN - | relative - -": 0.07
    "- NUM + | noun + Acc": -0.14
    "- NUM + | noun + Nom": 0.14
    "- NUM - | - + -": -0.07
    "- NUM - | adjective + Acc": 0.15
    "- NUM - | adjective + Gen": -0.13
    "- NUM - | adjective + Nom": 0.13
    "- NUM - | adverb + -": -0.08
    "- NUM - | free_relative + -": 0.09
    "- NUM - | imperative + -": -0.12
    "- NUM - | imperfect + -": 0.21
    "- NUM - | inna + -": 0.11
    "- NUM - | name + Nom": 0.08
    "- NUM - | noun + Acc": -0.33
    "- NUM - | noun + Gen": -0.2
    "- NUM - | noun + Nom": 0.34
    "- NUM - | noun - Acc": 0.07
    "- NUM - | noun - Gen": 0.14
    "- NUM - | noun - Nom": -0.15
    "- NUM - | numeral + Acc": -0.05
    "- NUM - | numeral + Gen": -0.07
    "- NUM - | numeral - Gen": -0.16
    "- NUM - | numeral - Nom": 0.12
    "- NUM - | perfect + -": 0.15
    "- NUM - | perfect - -": -0.05
    "- NUM - | preposition + -": -0.28
    "- NUM - | preposition - -": 0.09
    "- NUM - | pronoun - -": -0.11
    "- NUM - | punctuation + -": -0.15
    "- PROPN - | - + -": 0.17
    "- PROPN - | - - -": 0.07
    "- PROPN - | adjective + Gen": -0.2
    "- PROPN - | adjective + Nom": 0.05
    "- PROPN - | adjective - Acc": 0.26
    "- PROPN - | adjective - Nom": -0.12
    "- PROPN - | adverb + -": -0.12
    "- PROPN - | coordinator + -": 0.28
    "- PROPN - | demonstrative + Acc": -0.28
    "- PROPN - | demonstrative + Gen": 0.1
    "- PROPN - | demonstrative + Nom": 0.14
    "- PROPN - | demonstrative - Gen": 0.08
    "- PROPN - | demonstrative - Nom": -0.08
    "- PROPN - | digits + -": -0.08
    "- PROPN - | free_relative - -": 0.18
    "- PROPN - | imperative + -": 0.09
    "- PROPN - | imperfect + -": 0.06
    "- PROPN - | imperfect - -": 0.07
    "- PROPN - | inna + -": -0.06
    "- PROPN - | inna - -": 0.19
    "- PROPN - | kana + -": -0.07
    "- PROPN - | kana - -": -0.16
    "- PROPN - | name + -": -0.45
    "- PROPN - | name + Gen": -0.2
    "- PROPN - | name + Nom": 0.38
    "- PROPN - | name - -": -0.06
    "- PROPN - | name - Gen": -0.3
    "- PROPN - | noun + Acc": -0.48
    "- PROPN - | noun + Nom": 0.13
    "- PROPN - | noun - Acc": 0.25
    "- PROPN - | noun - Gen": -0.09
    "- PROPN - | noun - Nom": 0.06
    "- PROPN - | numeral + Acc": 0.1
    "- PROPN - | numeral + Gen": -0.15
    "- PROPN - | numeral - Gen": 0.09
    "- PROPN - | perfect + -": 0.19
    "- PROPN - | perfect - -": 0.09
    "- PROPN - | preposition - -": 0.06
    "- PROPN - | pronoun + -": 0.07
    "- PROPN - | pronoun - -": -0.06
    "- PROPN - | punctuation + -": 0.2
    "- VERB + | - - -": 0.28
    "- VERB + | adjective + Acc": 0.32
    "- VERB + | adjective + Gen": 0.07
    "- VERB + | adjective - Gen": -0.06
    "- VERB + | coordinator + -": -0.15
    "- VERB + | demonstrative + Acc": 0.09
    "- VERB + | digits + -": 0.17
    "- VERB + | free_relative + -": 0.16
    "- VERB + | free_relative - -": -0.13
    "- VERB + | imperative + -": -0.07
    "- VERB + | imperfect - -": -0.11
    "- VERB + | inna - -": -0.18
    "- VERB + | name + -": 0.06
    "- VERB + | name + Gen": 0.13
    "- VERB + | name + Nom": -0.24
    "- VERB + | name - Gen": 0.16
    "- VERB + | name - Nom": -0.07
    "- VERB + | noun + Acc": 0.1
    "- VERB + | noun + Gen": 0.36
    "- VERB + | noun + Nom": -0.42
    "- VERB + | noun - Gen": -0.12
    "- VERB + | noun - Nom": 0.15
    "- VERB + | numeral + Nom": -0.1
    "- VERB + | perfect + -": 0.17
    "- VERB + | perfect - -": -0.09
    "- VERB + | preposition + -": -0.09
    "- VERB + | preposition - -": 0.13
    "- VERB + | punctuation + -": 0.11
    "- VERB - | - - -": -0.06
    "- VERB - | adjective + Acc": -0.15
    "- VERB - | adjective + Gen": 0.13
    "- VERB - | adjective + Nom": 0.21
    "- VERB - | adjective - Nom": -0.17
    "- VERB - | adverb + -": -0.11
    "- VERB - | coordinator + -": -0.24
    "- VERB - | demonstrative + Gen": 0.2
    "- VERB - | demonstrative + Nom": -0.15
    "- VERB - | demonstrative - Gen": 0.06
    "- VERB - | demonstrative - Nom": -0.07
    "- VERB - | digits + -": -0.11
    "- VERB - | free_relative + -": 0.24
    "- VERB - | imperative + -": -0.11
    "- VERB - | imperfect + -": -0.07
    "- VERB - | imperfect - -": 0.2
    "- VERB - | inna + -": 0.2
    "- VERB - | inna - -": 0.18
    "- VERB - | kana - -": 0.07
    "- VERB - | name + Gen": 0.23
    "- VERB - | name + Nom": -0.15
    "- VERB - | name - Nom": 0.08
    "- VERB - | noun + Acc": -0.1
    "- VERB - | noun + Gen": 0.55
    "- VERB - | noun + Nom": -0.31
    "- VERB - | noun - Acc": 0.25
    "- VERB - | noun - Gen": 0.1
    "- VERB - | noun - Nom": 0.06
    "- VERB - | numeral + Acc": -0.21
    "- VERB - | numeral + Nom": 0.19
    "- VERB - | numeral - Gen": -0.07
    "- VERB - | perfect + -": 0.21
    "- VERB - | preposition + -": -0.14
    "- VERB - | preposition - -": 0.15
    "- VERB - | pronoun + -": 0.19
    "- VERB - | punctuation + -": -0.26
    "- X - | - + -": 0.26
    "- X - | name + -": -0.12
    "- X - | name + Gen": -0.14
    "- X - | name + Nom": -0.14
    "- X - | preposition + -": 0.12
    "- X - | punctuation + -": 0.18
    "close PUNCT - | - + -": -0.44
    "close PUNCT - | adjective + Acc": -0.11
    "close PUNCT - | adjective + Nom": 0.23
    "close PUNCT - | adverb + -": 0.09
    "close PUNCT - | inna + -": 0.09
    "close PUNCT - | name - -": 0.06
    "close PUNCT - | name - Nom": 0.05
    "close PUNCT - | noun + Acc": 0.1
    "close PUNCT - | noun + Gen": 0.2
    "close PUNCT - | noun + Nom": -0.18
    "close PUNCT - | noun - Acc": 0.12
    "close PUNCT - | noun - Gen": -0.1
    "close PUNCT - | numeral + Acc": -0.14
    "close PUNCT - | numeral + Nom": 0.12
    "close PUNCT - | perfect + -": 0.11
    "close PUNCT - | preposition + -": -0.09
    "colon PUNCT - | - + -": -0.2
    "colon PUNCT - | adjective + Acc": 0.1
    "colon PUNCT - | adjective + Gen": 0.16
    "colon PUNCT - | adjective + Nom": -0.13
    "colon PUNCT - | free_relative + -": -0.19
    "colon PUNCT - | free_relative - -": 0.07
    "colon PUNCT - | imperative + -": -0.29
    "colon PUNCT - | imperfect + -": 0.07
    "colon PUNCT - | name + Nom": -0.16
    "colon PUNCT - | noun + Acc": -0.09
    "colon PUNCT - | noun + Gen": 0.29
    "colon PUNCT - | noun + Nom": -0.23
    "colon PUNCT - | perfect + -": 0.39
    "colon PUNCT - | perfect - -": -0.07
    "colon PUNCT - | preposition + -": 0.22
    "colon PUNCT - | preposition - -": -0.07
    "comma PUNCT - | - + -": 0.3
    "comma PUNCT - | adjective + Acc": -0.65
    "comma PUNCT - | adjective + Gen": 0.13
    "comma PUNCT - | adjective + Nom": 0.55
    "comma PUNCT - | adverb + -": 0.18
    "comma PUNCT - | demonstrative - Nom": -0.09
    "comma PUNCT - | free_relative - -": 0.19
    "comma PUNCT - | imperfect + -": 0.06
    "comma PUNCT - | imperfect - -": 0.17
    "comma PUNCT - | inna + -": -0.19
    "comma PUNCT - | inna - -": -0.12
    "comma PUNCT - | name + Acc": 0.1
    "comma PUNCT - | name + Gen": 0.17
    "comma PUNCT - | name + Nom": -0.08
    "comma PUNCT - | name - Gen": 0.12
    "comma PUNCT - | noun + Acc": -0.43
    "comma PUNCT - | noun + Gen": 0.13
    "comma PUNCT - | noun + Nom": 0.27
    "comma PUNCT - | noun - Acc": -0.14
    "comma PUNCT - | noun - Gen": 0.66
    "comma PUNCT - | noun - Nom": -0.55
    "comma PUNCT - | numeral + Acc": 0.08
    "comma PUNCT - | numeral + Gen": -0.15
    "comma PUNCT - | numeral + Nom": 0.07
    "comma PUNCT - | perfect + -": -0.15
    "comma PUNCT - | perfect - -": -0.13
    "comma PUNCT - | preposition + -": -0.09
    "comma PUNCT - | preposition - -": -0.12
    "comma PUNCT - | pronoun - -": -0.15
    "dash PUNCT - | adjective + Gen": -0.21
    "dash PUNCT - | imperative + -": 0.12
    "dash PUNCT - | imperfect + -": 0.09
    "dash PUNCT - | name + -": 0.09
    "dash PUNCT - | name + Acc": 0.06
    "dash PUNCT - | name + Gen": 0.17
    "dash PUNCT - | name + Nom": -0.18
    "dash PUNCT - | noun + Acc": 0.54
    "dash PUNCT - | noun + Gen": 0.25
    "dash PUNCT - | noun + Nom": -0.44
    "dash PUNCT - | noun - Gen": -0.08
    "dash PUNCT - | perfect + -": -0.42
    "dash PUNCT - | perfect - -": 0.12
    "few NUM - | adjective + Gen": 0.07
    "few NUM - | name + Gen": -0.09
    "few NUM - | noun + Acc": 0.39
    "few NUM - | noun + Gen": -0.34
    "few NUM - | numeral + Acc": 0.08
    "few NUM - | numeral + Gen": -0.08
    "number NUM - | name + -": 0.18
    "number NUM - | name + Gen": -0.15
    "number NUM - | noun + Acc": 0.43
    "number NUM - | noun + Gen": -0.42
    "number NUM - | numeral + Acc": 0.32
    "number NUM - | numeral + Gen": -0.35
    "open PUNCT - | - + -": -0.12
    "open PUNCT - | adjective + Acc": 0.27
    "open PUNCT - | adjective + Gen": -0.19
    "open PUNCT - | adjective + Nom": -0.17
    "open PUNCT - | adjective - Gen": 0.12
    "open PUNCT - | adjective - Nom": -0.12
    "open PUNCT - | adverb + -": 0.08
    "open PUNCT - | coordinator + -": -0.08
    "open PUNCT - | free_relative + -": 0.16
    "open PUNCT - | free_relative - -": -0.15
    "open PUNCT - | imperative + -": -0.17
    "open PUNCT - | name + -": -0.09
    "open PUNCT - | name + Acc": 0.12
    "open PUNCT - | name + Gen": 0.08
    "open PUNCT - | name + Nom": -0.06
    "open PUNCT - | noun + -": 0.08
    "open PUNCT - | noun + Acc": 0.43
    "open PUNCT - | noun + Nom": -0.26
    "open PUNCT - | noun - Gen": -0.45
    "open PUNCT - | noun - Nom": 0.36
    "open PUNCT - | numeral + Acc": 0.08
    "open PUNCT - | numeral + Gen": 0.1
    "open PUNCT - | numeral + Nom": -0.15
    "open PUNCT - | perfect + -": 0.08
    "open PUNCT - | preposition + -": -0.13
    "open PUNCT - | preposition - -": 0.15
    "quote PUNCT - | adjective + -": 0.08
    "quote PUNCT - | adjective + Acc": 0.17
    "quote PUNCT - | adjective + Gen": 0.28
    "quote PUNCT - | adjective + Nom": -0.3
    "quote PUNCT - | demonstrative + Acc": 0.07
    "quote PUNCT - | demonstrative + Nom": -0.07
    "quote PUNCT - | imperfect + -": -0.1
    "quote PUNCT - | name + -": -0.26
    "quote PUNCT - | name + Gen": -0.08
    "quote PUNCT - | name + Nom": 0.35
    "quote PUNCT - | name - Gen": -0.14
    "quote PUNCT - | noun + Acc": -0.2
    "quote PUNCT - | noun + Gen": -0.2
    "quote PUNCT - | noun - Acc": -0.18
    "quote PUNCT - | noun - Gen": 0.17
    "quote PUNCT - | noun - Nom": 0.26
    "quote PUNCT - | perfect + -": 0.28
    "quote PUNCT - | perfect - -": -0.07
    "stop PUNCT - | - + -": -0.15
    "stop PUNCT - | adjective + Acc": 0.06
    "stop PUNCT - | adjective + Gen": -0.35
    "stop PUNCT - | demonstrative + Gen": 0.07
    "stop PUNCT - | demonstrative + Nom": -0.11
    "stop PUNCT - | inna + -": 0.12
    "stop PUNCT - | name + -": 0.07
    "stop PUNCT - | name + Acc": -0.1
    "stop PUNCT - | name + Gen": 0.38
    "stop PUNCT - | name + Nom": -0.36
    "stop PUNCT - | noun + Acc": 0.14
    "stop PUNCT - | noun + Nom": 0.22
    "stop PUNCT - | noun - Gen": -0.16
    "stop PUNCT - | perfect - -": 0.06
    "stop PUNCT - | pronoun + -": -0.12
    "tens NUM - | imperative + -": 0.08
    "tens NUM - | noun + Acc": -0.6
    "tens NUM - | noun + Gen": 0.46
    "tens NUM - | noun + Nom": 0.47
    "tens NUM - | numeral + Acc": -0.53
    "tens NUM - | numeral + Gen": 0.43
    "tens NUM - | numeral + Nom": 0.12
    "tens NUM - | perfect + -": -0.1
    "unit SYM - | adjective + Acc": 0.06
    "unit SYM - | adjective + Nom": -0.13
    "unit SYM - | free_relative + -": 0.08
    "year NUM - | adjective + Acc": -0.07
    "year NUM - | adjective - Acc": -0.15
    "year NUM - | adjective - Gen": 0.1
    "year NUM - | name + Acc": -0.15
    "year NUM - | name + Gen": 0.09
    "year NUM - | name + Nom": 0.07
    "year NUM - | name - Gen": -0.07
    "year NUM - | noun + Acc": -0.31
    "year NUM - | noun + Gen": 0.17
    "year NUM - | noun - Acc": 0.16
    "year NUM - | noun - Gen": -0.1
    "year NUM - | perfect + -": 0.22
    "أَلَا PART - | imperfect + -": -0.15
    "أَلَّا SCONJ - | imperfect + -": 0.2
    "أَمَامَ ADP - | adjective + Gen": -0.12
    "أَمَامَ ADP - | noun + Gen": 0.09
    "أَمَّا CCONJ - | adjective + Gen": 0.13
    "أَمَّا CCONJ - | adjective + Nom": -0.17
    "أَمَّا CCONJ - | free_relative + -": -0.23
    "أَمَّا CCONJ - | inna + -": 0.08
    "أَمَّا CCONJ - | noun + Nom": -0.15
    "أَمَّا CCONJ - | preposition + -": 0.13
    "أَمَّا CCONJ - | pronoun + -": -0.08
    "أَمْ CCONJ - | adjective + Nom": -0.14
    "أَمْ CCONJ - | noun + Gen": 0.13
    "أَنَا PRON - | imperfect - -": -0.14
    "أَنَا PRON - | name - Gen": 0.15
    "أَنَا PRON - | name - Nom": -0.15
    "أَنَا PRON - | noun + Nom": 0.05
    "أَنَا PRON - | numeral + Nom": -0.12
    "أَنَّ SCONJ + | adjective + Gen": 0.07
    "أَنَّ SCONJ + | adverb + -": 0.2
    "أَنَّ SCONJ + | imperfect + -": 0.1
    "أَنَّ SCONJ + | noun + Acc": 0.21
    "أَنَّ SCONJ + | noun + Gen": 0.12
    "أَنَّ SCONJ + | noun + Nom": -0.08
    "أَنَّ SCONJ + | perfect + -": -0.53
    "أَنَّ SCONJ - | - + -": -0.05
    "أَنَّ SCONJ - | adjective + Acc": 0.05
    "أَنَّ SCONJ - | adverb + -": -0.14
    "أَنَّ SCONJ - | imperfect + -": 0.06
    "أَنَّ SCONJ - | name + -": 0.1
    "أَنَّ SCONJ - | name + Acc": -0.11
    "أَنَّ SCONJ - | noun + Acc": -0.06
    "أَنَّ SCONJ - | noun + Nom": 0.25
    "أَنَّ SCONJ - | numeral + Acc": 0.12
    "أَنَّ SCONJ - | preposition + -": -0.15
    "أَنْ SCONJ - | - + -": 0.05
    "أَنْ SCONJ - | adverb + -": 0.17
    "أَنْ SCONJ - | imperfect + -": -0.34
    "أَنْ SCONJ - | kana + -": -0.14
    "أَنْ SCONJ - | noun + Nom": 0.07
    "أَنْ SCONJ - | perfect + -": 0.09
    "أَوْ CCONJ - | - + -": 0.17
    "أَوْ CCONJ - | adjective + Gen": -0.17
    "أَوْ CCONJ - | adjective + Nom": 0.12
    "أَوْ CCONJ - | imperfect + -": 0.11
    "أَوْ CCONJ - | kana + -": 0.17
    "أَوْ CCONJ - | name + Acc": 0.09
    "أَوْ CCONJ - | name + Gen": -0.21
    "أَوْ CCONJ - | name + Nom": 0.15
    "أَوْ CCONJ - | noun + Gen": -0.4
    "أَوْ CCONJ - | noun + Nom": 0.17
    "أَوْ CCONJ - | preposition + -": 0.1
    "أَيُّمَا PRON - | noun + Gen": -0.25
    "أَيُّمَا PRON - | noun + Nom": 0.1
    "أَيْ PART - | adjective + Gen": -0.24
    "أَيْ PART - | adjective + Nom": 0.12
    "أَيْ PART - | noun + Acc": 0.26
    "أَيْ PART - | noun + Gen": -0.54
    "أَيْ PART - | noun + Nom": 0.41
    "أَيْ PART - | perfect + -": 0.3
    "أَيْ PART - | preposition + -": 0.22
    "أَيْ PART - | punctuation + -": -0.14
    "إِذَا SCONJ - | perfect + -": -0.31
    "إِذَا SCONJ - | preposition + -": 0.07
    "إِذَنْ PART - | noun + Nom": 0.07
    "إِذْ SCONJ - | noun + Acc": 0.21
    "إِذْ SCONJ - | noun + Nom": 0.07
    "إِذْ SCONJ - | perfect + -": -0.29
    "إِلَى ADP + | noun + Acc": 0.06
    "إِلَى ADP + | noun + Nom": -0.06
    "إِلَى ADP + | noun - Gen": 0.13
    "إِلَى ADP + | noun - Nom": -0.13
    "إِلَى ADP - | - + -": 0.25
    "إِلَى ADP - | adjective + Acc": -0.07
    "إِلَى ADP - | free_relative + -": -0.09
    "إِلَى ADP - | inna + -": -0.21
    "إِلَى ADP - | name + Gen": 0.11
    "إِلَى ADP - | noun + Acc": -0.08
    "إِلَّا PART - | adjective + Nom": -0.16
    "إِلَّا PART - | noun + Acc": -0.12
    "إِلَّا PART - | noun + Nom": 0.13
    "إِلَّا PART - | noun - Gen": -0.07
    "إِلَّا PART - | perfect + -": 0.15
    "إِمَّا CCONJ - | adjective + Gen": 0.09
    "إِمَّا CCONJ - | adjective + Nom": -0.19
    "إِنَّ SCONJ + | adjective + Acc": 0.14
    "إِنَّ SCONJ + | adjective + Nom": -0.23
    "إِنَّ SCONJ + | free_relative - -": -0.09
    "إِنَّ SCONJ + | noun + Acc": 0.2
    "إِنَّ SCONJ + | noun + Nom": -0.33
    "إِنَّ SCONJ + | perfect + -": 0.22
    "إِنَّ SCONJ + | preposition + -": 0.09
    "إِنَّ SCONJ - | adjective + Acc": -0.14
    "إِنَّ SCONJ - | adverb + -": -0.06
    "إِنَّ SCONJ - | demonstrative + Acc": -0.08
    "إِنَّ SCONJ - | free_relative + -": -0.05
    "إِنَّ SCONJ - | imperfect + -": 0.08
    "إِنَّ SCONJ - | name + Acc": 0.08
    "إِنَّ SCONJ - | noun + Gen": 0.12
    "إِنَّ SCONJ - | perfect + -": 0.09
    "إِنَّ SCONJ - | preposition + -": -0.26
    "إِنَّمَا SCONJ - | adjective + Gen": 0.12
    "إِنَّمَا SCONJ - | adjective + Nom": -0.08
    "إِنَّمَا SCONJ - | noun + Gen": -0.14
    "إِنَّمَا SCONJ - | noun + Nom": 0.07
    "إِنْ SCONJ - | adverb + -": 0.06
    "إِنْ SCONJ - | demonstrative + Nom": 0.08
    "إِنْ SCONJ - | noun + Gen": 0.1
    "إِنْ SCONJ - | noun + Nom": 0.05
    "إِنْ SCONJ - | perfect + -": -0.52
    "إِنْ SCONJ - | preposition + -": 0.27
    "الَّذِي PRON - | adjective + Acc": 0.07
    "الَّذِي PRON - | adjective + Nom": 0.1
    "الَّذِي PRON - | imperative + -": 0.12
    "الَّذِي PRON - | imperfect + -": -0.24
    "الَّذِي PRON - | name + Acc": -0.07
    "الَّذِي PRON - | name - Gen": 0.09
    "الَّذِي PRON - | noun + Nom": 0.22
    "الَّذِي PRON - | noun - Gen": 0.06
    "الَّذِي PRON - | numeral + Nom": 0.06
    "الَّذِي PRON - | perfect + -": -0.4
    "بَعْدَ ADP + | noun + Acc": 0.06
    "بَعْدَ ADP + | noun + Nom": -0.06
    "بَعْدَ ADP + | punctuation + -": -0.07
    "بَعْدَ ADP - | - + -": -0.46
    "بَعْدَ ADP - | inna + -": 0.24
    "بَعْدَ ADP - | name + -": -0.08
    "بَعْدَ ADP - | punctuation + -": 0.18
    "بَلْ CCONJ - | imperfect + -": -0.16
    "بَلْ CCONJ - | noun + Acc": 0.07
    "بَلْ CCONJ - | noun + Gen": 0.07
    "بَلْ CCONJ - | noun + Nom": -0.13
    "بَلْ CCONJ - | preposition + -": -0.07
    "بَيْدَ SCONJ - | inna + -": -0.15
    "بَيْنَ ADP + | adjective + Nom": -0.12
    "بَيْنَ ADP + | name + Gen": 0.09
    "بَيْنَ ADP + | noun + Acc": 0.12
    "بَيْنَ ADP + | noun + Nom": -0.26
    "بَيْنَ ADP + | noun - Acc": -0.15
    "بَيْنَ ADP + | noun - Gen": 0.15
    "بَيْنَ ADP + | perfect + -": 0.13
    "بَيْنَ ADP + | preposition + -": -0.08
    "بَيْنَ ADP - | adjective + Gen": 0.12
    "بَيْنَ ADP - | inna - -": 0.12
    "بَيْنَ ADP - | name + Gen": 0.1
    "بَيْنَ ADP - | noun + Gen": -0.17
    "بَيْنَ ADP - | noun - Gen": 0.08
    "بِ ADP + | - + -": 0.24
    "بِ ADP + | adjective + Acc": 0.33
    "بِ ADP + | adjective + Nom": -0.17
    "بِ ADP + | noun + Nom": -0.22
    "بِ ADP + | numeral + Gen": -0.12
    "بِ ADP - | adverb + -": -0.07
    "بِ ADP - | noun + Gen": 0.07
    "تَحْتَ ADP - | adjective + Gen": 0.08
    "تَحْتَ ADP - | noun + Gen": 0.11
    "تُجَاهَ ADP - | adjective + Gen": 0.14
    "تُجَاهَ ADP - | name + Gen": 0.13
    "تُجَاهَ ADP - | noun + Gen": -0.29
    "ثَمَّةَ ADV - | noun + Acc": 0.14
    "ثَمَّةَ ADV - | noun + Nom": -0.22
    "ثُمَّ CCONJ - | - + -": 0.11
    "ثُمَّ CCONJ - | adjective + Acc": 0.09
    "ثُمَّ CCONJ - | adjective + Gen": 0.14
    "ثُمَّ CCONJ - | adjective + Nom": -0.17
    "ثُمَّ CCONJ - | noun + Acc": 0.11
    "ثُمَّ CCONJ - | noun + Gen": 0.42
    "ثُمَّ CCONJ - | noun + Nom": -0.23
    "ثُمَّ CCONJ - | perfect + -": -0.27
    "ثُمَّ CCONJ - | punctuation + -": 0.07
    "حَتَّى ADP - | - + -": 0.07
    "حَتَّى ADP - | adjective + Nom": -0.09
    "حَتَّى ADP - | adverb + -": 0.31
    "حَتَّى ADP - | imperfect + -": -0.51
    "حَتَّى ADP - | inna + -": -0.07
    "حَتَّى ADP - | noun + Gen": 0.53
    "حَتَّى ADP - | noun + Nom": -0.38
    "حَتَّى ADP - | perfect + -": -0.14
    "حَوَالَيْ ADP - | digits + -": -0.07
    "حَوَالَيْ ADP - | noun + Gen": -0.09
    "حَوْلَ ADP - | adjective + Gen": 0.11
    "حَوْلَ ADP - | noun + Gen": -0.07
    "حَيْثُ ADV - | noun + Acc": 0.23
    "حَيْثُ ADV - | perfect + -": -0.26
    "خِلَالَ ADP + | noun + Acc": -0.07
    "خِلَالَ ADP - | noun + Gen": 0.07
    "دُونَ ADP - | noun + Gen": -0.13
    "ذَا DET - | name + Nom": -0.07
    "ذٰلِكَ DET - | adjective + Acc": -0.22
    "ذٰلِكَ DET - | adjective + Gen": 0.07
    "ذٰلِكَ DET - | adjective + Nom": 0.09
    "ذٰلِكَ DET - | imperfect + -": 0.14
    "ذٰلِكَ DET - | inna + -": 0.14
    "ذٰلِكَ DET - | kana + -": -0.07
    "ذٰلِكَ DET - | name + Gen": 0.08
    "ذٰلِكَ DET - | name + Nom": -0.15
    "ذٰلِكَ DET - | noun + Acc": 0.16
    "ذٰلِكَ DET - | noun + Gen": 0.07
    "ذٰلِكَ DET - | noun + Nom": -0.17
    "ذٰلِكَ DET - | noun - Gen": 0.1
    "ذٰلِكَ DET - | noun - Nom": -0.15
    "ذٰلِكَ DET - | preposition + -": -0.07
    "رُبَّمَا PART - | coordinator + -": -0.14
    "رُبَّمَا PART - | noun + Nom": 0.14
    "سَوْفَ PART - | imperfect + -": -0.09
    "سِوَى ADP + | adjective + Nom": -0.14
    "سِوَى ADP - | preposition + -": -0.17
    "ضِدَّ ADP - | noun + Gen": -0.09
    "ضِمْنَ ADP + | imperfect - -": 0.11
    "ضِمْنَ ADP - | noun + Gen": -0.11
    "عَبْرَ ADP + | noun + Nom": -0.06
    "عَبْرَ ADP - | noun + Gen": -0.09
    "عَلَى ADP + | - + -": -0.05
    "عَلَى ADP + | adjective + Acc": -0.21
    "عَلَى ADP + | adjective + Nom": 0.16
    "عَلَى ADP + | coordinator + -": -0.13
    "عَلَى ADP + | inna + -": 0.05
    "عَلَى ADP + | name + Acc": -0.07
    "عَلَى ADP + | noun + Acc": 0.14
    "عَلَى ADP + | noun + Gen": 0.19
    "عَلَى ADP + | noun + Nom": -0.1
    "عَلَى ADP + | noun - Nom": -0.05
    "عَلَى ADP + | perfect + -": -0.15
    "عَلَى ADP - | free_relative + -": -0.17
    "عَلَى ADP - | name + -": 0.06
    "عَلَى ADP - | noun + Acc": -0.08
    "عَلَى ADP - | noun + Gen": 0.07
    "عَلَى ADP - | perfect + -": 0.07
    "عَلَى ADP - | preposition + -": 0.3
    "عَنْ ADP + | noun + Acc": 0.15
    "عَنْ ADP + | noun + Nom": -0.12
    "عَنْ ADP - | adjective + Gen": 0.21
    "عَنْ ADP - | name + -": 0.08
    "عَنْ ADP - | name + Gen": -0.27
    "عَنْ ADP - | noun + Gen": -0.12
    "عِنْدَ ADP + | noun + Acc": 0.11
    "عِنْدَ ADP + | noun + Nom": -0.18
    "فِي ADP + | - + -": 0.15
    "فِي ADP + | adjective + Acc": -0.23
    "فِي ADP + | adjective + Gen": 0.09
    "فِي ADP + | adjective + Nom": 0.25
    "فِي ADP + | name + -": 0.08
    "فِي ADP + | name + Nom": -0.19
    "فِي ADP + | noun + Acc": 0.12
    "فِي ADP + | noun + Nom": 0.15
    "فِي ADP + | noun - Acc": 0.14
    "فِي ADP + | noun - Nom": -0.14
    "فِي ADP + | perfect + -": 0.16
    "فِي ADP + | preposition - -": 0.11
    "فِي ADP - | - + -": -0.07
    "فِي ADP - | adjective + Gen": 0.16
    "فِي ADP - | name + -": 0.14
    "فِي ADP - | name + Gen": -0.26
    "فِي ADP - | noun + Acc": -0.05
    "فِي ADP - | noun + Gen": -0.38
    "فِي ADP - | numeral + Gen": -0.08
    "فِي ADP - | preposition + -": -0.09
    "فِيمَا PRON - | perfect + -": -0.07
    "قَبْلَ ADP + | name + Acc": -0.06
    "قَبْلَ ADP - | - - -": -0.08
    "قَبْلَ ADP - | noun + Gen": 0.1
    "قَدْ PART - | imperfect + -": 0.18
    "قَدْ PART - | noun + Acc": 0.08
    "قَدْ PART - | noun + Gen": 0.17
    "قَدْ PART - | perfect + -": -0.57
    "كَأَنَّ SCONJ - | noun + Acc": 0.09
    "كَذٰلِكَ ADV - | adjective + Nom": -0.07
    "كَذٰلِكَ ADV - | noun + Acc": -0.07
    "كَذٰلِكَ ADV - | perfect + -": 0.09
    "كَمَا SCONJ - | imperfect + -": 0.07
    "كَمَا SCONJ - | name + Nom": -0.13
    "كَمَا SCONJ - | noun + Gen": 0.06
    "كَمَا SCONJ - | noun + Nom": 0.15
    "كَمَا SCONJ - | perfect + -": -0.2
    "كَمْ ADV - | noun + Acc": -0.05
    "كَمْ ADV - | perfect + -": -0.14
    "كَمْ ADV - | punctuation + -": 0.08
    "كَيْ SCONJ - | imperative + -": -0.09
    "كَيْ SCONJ - | perfect + -": 0.05
    "كَيْفَ ADV - | - + -": 0.1
    "كَيْفَ ADV - | imperfect + -": -0.07
    "كَيْفَ ADV - | inna + -": -0.1
    "كَيْفَ ADV - | noun + Acc": 0.09
    "كِلَا DET - | noun + Gen": -0.08
    "كِلَا DET - | noun + Nom": 0.08
    "لَا PART - | adjective - Gen": 0.15
    "لَا PART - | imperfect + -": -0.17
    "لَا PART - | kana + -": -0.18
    "لَا PART - | name + Nom": -0.15
    "لَا PART - | noun + Acc": 0.13
    "لَا PART - | noun + Gen": 0.08
    "لَا PART - | noun + Nom": -0.38
    "لَا PART - | noun - Gen": -0.23
    "لَا PART - | perfect + -": 0.6
    "لَا PART - | punctuation + -": 0.07
    "لَدَى ADP + | demonstrative + Gen": -0.08
    "لَدَى ADP + | demonstrative + Nom": 0.08
    "لَدَى ADP + | name - Gen": 0.08
    "لَدَى ADP + | noun + Acc": 0.08
    "لَدَى ADP + | noun + Gen": 0.13
    "لَدَى ADP + | noun + Nom": -0.2
    "لَدَى ADP + | noun - Gen": -0.1
    "لَمَّا SCONJ - | - + -": -0.15
    "لَمَّا SCONJ - | perfect + -": 0.21
    "لَمْ PART - | - + -": -0.15
    "لَمْ PART - | kana + -": -0.11
    "لَمْ PART - | noun + Gen": -0.09
    "لَمْ PART - | perfect + -": 0.12
    "لَوْ SCONJ - | adjective + Acc": -0.09
    "لَوْ SCONJ - | noun + Gen": 0.1
    "لَوْ SCONJ - | noun + Nom": 0.08
    "لَوْ SCONJ - | perfect + -": -0.25
    "لَيْتَ SCONJ + | adjective + Nom": 0.08
    "لِ ADP + | - + -": -0.13
    "لِ ADP + | adjective + Nom": -0.12
    "لِ ADP + | free_relative + -": 0.08
    "لِ ADP + | inna + -": 0.15
    "لِ ADP + | noun + Acc": -0.33
    "لِ ADP + | noun + Gen": 0.12
    "لِ ADP + | noun - Nom": -0.11
    "لِ ADP + | numeral + Acc": 0.07
    "لِ ADP + | numeral + Nom": -0.07
    "لِ ADP + | perfect + -": 0.18
    "لِ ADP + | preposition + -": -0.16
    "لِ ADP - | noun + Gen": 0.23
    "لِأَنَّ SCONJ + | noun + Acc": 0.12
    "لِأَنَّ SCONJ + | noun + Nom": -0.23
    "لِأَنَّ SCONJ + | perfect + -": 0.12
    "لِمَ PRON - | - + -": 0.13
    "لٰكِنَّ SCONJ + | perfect + -": -0.1
    "لٰكِنَّ SCONJ - | name + Acc": -0.06
    "لٰكِنَّ SCONJ - | noun + Acc": -0.15
    "لٰكِنْ CCONJ - | noun + Nom": 0.12
    "لٰكِنْ CCONJ - | noun - Gen": -0.08
    "لٰكِنْ CCONJ - | perfect + -": -0.07
    "لٰكِنْ CCONJ - | preposition + -": -0.11
    "مَا PART - | imperfect + -": 0.2
    "مَا PART - | name + Nom": -0.06
    "مَا PART - | noun + Gen": 0.21
    "مَا PART - | noun + Nom": -0.11
    "مَا PART - | perfect + -": -0.06
    "مَا PART - | preposition + -": -0.21
    "مَا PRON - | - + -": 0.18
    "مَا PRON - | imperfect + -": -0.07
    "مَا PRON - | kana + -": 0.13
    "مَا PRON - | name + Acc": -0.07
    "مَا PRON - | noun + Nom": 0.07
    "مَا PRON - | perfect + -": -0.37
    "مَا PRON - | perfect - -": 0.09
    "مَا PRON - | relative + -": -0.08
    "مَعَ ADP + | noun + Nom": 0.09
    "مَعَ ADP + | noun - Acc": 0.09
    "مَعَ ADP + | noun - Gen": -0.09
    "مَعَ ADP + | perfect + -": -0.09
    "مَعَ ADP - | adjective + Gen": -0.16
    "مَعَ ADP - | name + Gen": 0.07
    "مَعَ ADP - | noun + Acc": -0.08
    "مَعَ ADP - | noun + Gen": 0.28
    "مَعَ ADP - | noun + Nom": -0.07
    "مَعَ ADP - | perfect + -": -0.07
    "مَنْ PRON - | adjective + Nom": 0.16
    "مَنْ PRON - | coordinator + -": 0.21
    "مَنْ PRON - | digits + -": 0.09
    "مَنْ PRON - | imperative + -": 0.07
    "مَنْ PRON - | imperfect + -": -0.52
    "مَنْ PRON - | inna + -": 0.09
    "مَنْ PRON - | noun + Acc": 0.17
    "مَنْ PRON - | noun + Nom": 0.21
    "مَنْ PRON - | noun - Gen": -0.08
    "مَنْ PRON - | perfect + -": -0.35
    "مَنْ PRON - | preposition + -": 0.45
    "مَنْ PRON - | pronoun + -": -0.13
    "مُنْذُ ADP - | adjective + Gen": 0.12
    "مُنْذُ ADP - | adverb + -": -0.06
    "مُنْذُ ADP - | noun + Gen": -0.15
    "مُنْذُ ADP - | numeral + Acc": -0.12
    "مُنْذُ ADP - | numeral + Gen": 0.23
    "مِمَّا PRON - | noun + Acc": 0.07
    "مِمَّا PRON - | perfect + -": -0.1
    "مِنْ ADP + | adjective + Acc": 0.07
    "مِنْ ADP + | adjective + Nom": -0.33
    "مِنْ ADP + | demonstrative + Acc": 0.08
    "مِنْ ADP + | demonstrative + Nom": -0.08
    "مِنْ ADP + | noun + Acc": -0.17
    "مِنْ ADP + | noun + Gen": 0.1
    "مِنْ ADP + | noun + Nom": 0.29
    "مِنْ ADP + | noun - Acc": 0.1
    "مِنْ ADP + | noun - Gen": -0.36
    "مِنْ ADP + | noun - Nom": 0.16
    "مِنْ ADP + | numeral + Acc": 0.07
    "مِنْ ADP + | numeral + Nom": -0.1
    "مِنْ ADP + | perfect + -": -0.06
    "مِنْ ADP + | punctuation + -": -0.1
    "مِنْ ADP - | - + -": 0.12
    "مِنْ ADP - | adjective + Gen": -0.4
    "مِنْ ADP - | adverb + -": -0.35
    "مِنْ ADP - | demonstrative + Gen": -0.14
    "مِنْ ADP - | digits + -": -0.09
    "مِنْ ADP - | free_relative + -": -0.06
    "مِنْ ADP - | imperfect + -": 0.48
    "مِنْ ADP - | inna + -": -0.12
    "مِنْ ADP - | name + -": 0.06
    "مِنْ ADP - | noun + -": 0.08
    "مِنْ ADP - | noun + Gen": -0.21
    "مِنْ ADP - | noun - Gen": 0.08
    "مِنْ ADP - | numeral + Gen": -0.1
    "مِنْ ADP - | perfect + -": 0.15
    "مِنْ ADP - | preposition + -": 0.35
    "مِنْ ADP - | pronoun + -": 0.13
    "نَحْوَ ADP + | punctuation + -": 0.1
    "نَحْوَ ADP - | digits + -": 0.22
    "نَحْوَ ADP - | noun + Gen": -0.08
    "نَحْوَ ADP - | numeral + Gen": 0.12
    "هَلْ PART - | noun + Nom": -0.1
    "هُنَاكَ ADV - | adjective + Acc": 0.07
    "هُنَاكَ ADV - | adjective + Nom": -0.28
    "هُنَاكَ ADV - | free_relative + -": -0.08
    "هُنَاكَ ADV - | noun + Acc": 0.24
    "هُنَاكَ ADV - | noun + Gen": 0.22
    "هُنَاكَ ADV - | noun + Nom": -0.3
    "هُنَاكَ ADV - | preposition + -": 0.08
    "هُوَ PRON - | - + -": 0.09
    "هُوَ PRON - | adjective + Acc": 0.44
    "هُوَ PRON - | adjective + Gen": 0.2
    "هُوَ PRON - | adjective + Nom": -0.6
    "هُوَ PRON - | demonstrative + Gen": 0.07
    "هُوَ PRON - | name + Nom": -0.05
    "هُوَ PRON - | noun + Acc": 0.3
    "هُوَ PRON - | noun + Gen": 0.2
    "هُوَ PRON - | noun + Nom": -0.49
    "هُوَ PRON - | noun - Gen": -0.09
    "هُوَ PRON - | perfect + -": 0.28
    "هٰذَا DET - | adjective + Gen": 0.15
    "هٰذَا DET - | adjective + Nom": 0.15
    "هٰذَا DET - | adverb + -": -0.12
    "هٰذَا DET - | noun + Acc": 0.17
    "هٰذَا DET - | noun + Gen": -0.15
    "هٰذَا DET - | noun + Nom": -0.23
    "هٰذَا DET - | noun - Gen": 0.21
    "هٰذَا DET - | preposition + -": -0.12
    "يَا PART - | noun + Acc": -0.05
    "يَا PART - | noun + Gen": -0.07
    "يَا PART - | perfect + -": 0.07
  "pair particle | tag Voice Person":
    "- | - - -": 0.12
    "- | adjective Pass -": 0.05
    "- | adverb - -": -0.2
    "- | coordinator - -": 0.12
    "- | demonstrative - -": -0.14
    "- | digits - -": -0.22
    "- | free_relative - -": 0.35
    "- | imperative Act 2": -0.07
    "- | imperfect Act 1": 0.32
    "- | imperfect Act 2": 0.09
    "- | imperfect Act 3": -0.18
    "- | imperfect Pass 1": 0.23
    "- | imperfect Pass 3": -0.13
    "- | kana Act 1": -0.1
    "- | kana Act 2": 0.07
    "- | kana Act 3": 0.12
    "- | perfect Act 1": -0.18
    "- | perfect Act 2": 0.34
    "- | perfect Act 3": 0.18
    "- | perfect Pass 1": 0.12
    "- | perfect Pass 3": 0.18
    "- | preposition - -": -0.43
    "- | pronoun - 3": 0.1
    "- | punctuation - -": -0.08
    "close | - - -": -0.45
    "close | adjective - -": 0.11
    "close | adverb - -": 0.09
    "close | imperfect Act 1": -0.12
    "close | imperfect Act 3": 0.09
    "close | inna - -": 0.09
    "close | name - -": 0.14
    "close | noun - -": 0.05
    "close | perfect Act 1": 0.09
    "close | perfect Act 2": 0.12
    "close | preposition - -": -0.09
    "colon | - - -": -0.2
    "colon | adjective - -": 0.19
    "colon | adjective Act -": -0.08
    "colon | free_relative - -": -0.11
    "colon | imperative Act 2": -0.29
    "colon | imperfect Act 1": 0.07
    "colon | name - -": -0.15
    "colon | perfect Act 1": -0.27
    "colon | perfect Act 3": 0.41
    "colon | perfect Pass 3": 0.16
    "colon | preposition - -": 0.13
    "comma | - - -": 0.25
    "comma | adjective - -": -0.22
    "comma | adjective Act -": 0.24
    "comma | adjective Pass -": 0.11
    "comma | adverb - -": 0.18
    "comma | free_relative - -": 0.2
    "comma | imperfect Act 1": -0.08
    "comma | imperfect Act 3": 0.27
    "comma | imperfect Pass 1": 0.08
    "comma | inna - -": -0.29
    "comma | name - -": 0.26
    "comma | perfect Act 1": 0.15
    "comma | perfect Act 3": -0.22
    "comma | perfect Pass 1": 0.07
    "comma | perfect Pass 3": -0.16
    "comma | preposition - -": -0.22
    "comma | pronoun - 1": -0.07
    "comma | pronoun - 3": -0.08
    "dash | adjective - -": -0.11
    "dash | adjective Act -": -0.09
    "dash | imperative Act 2": 0.12
    "dash | imperfect Act 1": 0.09
    "dash | name - -": 0.13
    "dash | noun - -": 0.19
    "dash | perfect Act 3": -0.41
    "dash | perfect Pass 3": 0.06
    "few | adjective - -": 0.07
    "number | adjective - -": 0.05
    "open | - - -": -0.15
    "open | adjective Act -": -0.15
    "open | adverb - -": 0.08
    "open | coordinator - -": -0.08
    "open | imperative Act 2": -0.14
    "open | imperfect Act 3": 0.12
    "open | imperfect Pass 3": -0.18
    "open | name - -": 0.07
    "open | noun - -": 0.13
    "open | perfect Act 3": 0.38
    "open | perfect Pass 3": -0.32
    "quote | adjective - -": 0.21
    "quote | adjective Act -": 0.1
    "quote | imperfect Act 1": -0.15
    "quote | imperfect Act 3": -0.14
    "quote | imperfect Pass 3": 0.21
    "quote | name - -": -0.12
    "quote | noun - -": -0.36
    "quote | perfect Act 1": 0.05
    "quote | perfect Act 3": 0.18
    "stop | - - -": -0.15
    "stop | adjective - -": -0.3
    "stop | imperfect Act 2": -0.15
    "stop | imperfect Act 3": 0.09
    "stop | inna - -": 0.12
    "stop | noun - -": 0.28
    "stop | perfect Act 3": -0.15
    "stop | perfect Pass 3": 0.27
    "stop | pronoun - 1": -0.12
    "tens | imperative Act 2": 0.08
    "tens | perfect Act 3": -0.1
    "unit | adjective - -": -0.07
    "unit | free_relative - -": 0.08
    "year | noun - -": -0.16
    "year | perfect Pass 3": 0.21
    "أَلَا | imperfect Act 3": -0.12
    "أَلَّا | imperfect Act 2": 0.07
    "أَلَّا | imperfect Act 3": 0.16
    "أَمَامَ | adjective - -": -0.12
    "أَمَامَ | noun - -": 0.13
    "أَمَّا | free_relative - -": -0.23
    "أَمَّا | inna - -": 0.08
    "أَمَّا | preposition - -": 0.13
    "أَمَّا | pronoun - 1": -0.08
    "أَمْ | adjective - -": -0.14
    "أَمْ | noun - -": 0.13
    "أَنَا | imperfect Act 1": -0.16
    "أَنَا | numeral - -": -0.12
    "أَنَّ | - - -": -0.05
    "أَنَّ | adjective - -": 0.23
    "أَنَّ | adjective Act -": -0.07
    "أَنَّ | adverb - -": 0.07
    "أَنَّ | free_relative - -": 0.1
    "أَنَّ | imperfect Act 3": -0.08
    "أَنَّ | imperfect Pass 3": 0.2
    "أَنَّ | noun - -": 0.2
    "أَنَّ | numeral - -": 0.12
    "أَنَّ | perfect Act 2": -0.07
    "أَنَّ | perfect Act 3": -0.46
    "أَنَّ | perfect Pass 3": 0.07
    "أَنَّ | preposition - -": -0.2
    "أَنْ | - - -": 0.05
    "أَنْ | adjective - -": 0.09
    "أَنْ | adverb - -": 0.17
    "أَنْ | imperfect Act 1": -0.26
    "أَنْ | imperfect Act 2": 0.08
    "أَنْ | imperfect Act 3": -0.14
    "أَنْ | imperfect Pass 1": 0.15
    "أَنْ | imperfect Pass 3": -0.13
    "أَنْ | kana Act 3": -0.14
    "أَنْ | noun - -": 0.07
    "أَنْ | perfect Pass 3": 0.07
    "أَوْ | - - -": 0.17
    "أَوْ | adjective - -": -0.11
    "أَوْ | imperfect Pass 3": 0.08
    "أَوْ | kana Act 3": 0.17
    "أَوْ | name - -": 0.07
    "أَوْ | noun - -": -0.46
    "أَوْ | preposition - -": 0.1
    "أَيُّمَا | noun - -": -0.13
    "أَيْ | adjective Act -": -0.08
    "أَيْ | imperfect Act 3": 0.22
    "أَيْ | imperfect Pass 3": -0.11
    "أَيْ | noun - -": 0.14
    "أَيْ | perfect Act 3": 0.23
    "أَيْ | perfect Pass 3": 0.07
    "أَيْ | preposition - -": 0.22
    "أَيْ | punctuation - -": -0.14
    "أَيْنَ | perfect Act 2": -0.17
    "أَيْنَ | perfect Act 3": 0.15
    "إِذَا | perfect Act 3": -0.22
    "إِذَا | perfect Pass 3": -0.07
    "إِذَا | preposition - -": 0.07
    "إِذَنْ | noun - -": 0.07
    "إِذْ | imperfect Act 3": 0.1
    "إِذْ | imperfect Pass 3": -0.1
    "إِذْ | noun - -": 0.29
    "إِذْ | perfect Act 3": -0.29
    "إِلَى | - - -": 0.21
    "إِلَى | inna - -": -0.21
    "إِلَى | name - -": 0.1
    "إِلَّا | adjective - -": -0.11
    "إِلَّا | name - -": 0.11
    "إِلَّا | noun - -": -0.17
    "إِلَّا | perfect Act 3": 0.16
    "إِمَّا | adjective - -": -0.06
    "إِنَّ | adjective - -": -0.17
    "إِنَّ | adverb - -": -0.1
    "إِنَّ | demonstrative - -": -0.08
    "إِنَّ | free_relative - -": -0.13
    "إِنَّ | imperfect Act 3": 0.29
    "إِنَّ | imperfect Pass 3": -0.21
    "إِنَّ | name - -": 0.08
    "إِنَّ | noun - -": 0.14
    "إِنَّ | perfect Act 3": 0.22
    "إِنَّ | preposition - -": -0.15
    "إِنَّمَا | adjective Act -": 0.09
    "إِنَّمَا | imperfect Act 3": 0.15
    "إِنَّمَا | imperfect Pass 3": -0.15
    "إِنْ | adverb - -": 0.06
    "إِنْ | demonstrative - -": 0.08
    "إِنْ | imperfect Act 3": 0.05
    "إِنْ | noun - -": 0.14
    "إِنْ | perfect Act 3": -0.31
    "إِنْ | perfect Pass 3": -0.24
    "إِنْ | preposition - -": 0.27
    "الَّذِي | adjective - -": 0.22
    "الَّذِي | imperative Act 2": 0.12
    "الَّذِي | imperfect Act 1": 0.2
    "الَّذِي | imperfect Act 2": 0.19
    "الَّذِي | imperfect Act 3": -0.34
    "الَّذِي | imperfect Pass 3": -0.15
    "الَّذِي | kana Act 1": 0.07
    "الَّذِي | kana Act 3": -0.06
    "الَّذِي | name - -": 0.06
    "الَّذِي | noun - -": 0.26
    "الَّذِي | numeral - -": 0.06
    "الَّذِي | perfect Act 1": 0.11
    "الَّذِي | perfect Act 3": -0.21
    "الَّذِي | perfect Pass 1": -0.16
    "الَّذِي | perfect Pass 3": -0.17
    "بَعْدَ | - - -": -0.46
    "بَعْدَ | inna - -": 0.24
    "بَعْدَ | name - -": -0.08
    "بَعْدَ | punctuation - -": 0.11
    "بَعْدَمَا | perfect Act 1": 0.14
    "بَعْدَمَا | perfect Act 3": -0.28
    "بَعْدَمَا | perfect Pass 3": 0.15
    "بَلْ | imperfect Act 3": -0.16
    "بَلْ | noun - -": 0.06
    "بَلْ | preposition - -": -0.07
    "بَيْدَ | inna - -": -0.15
    "بَيْنَ | adjective - -": 0.09
    "بَيْنَ | name - -": 0.14
    "بَيْنَ | noun - -": -0.21
    "بَيْنَ | perfect Act 3": 0.13
    "بَيْنَ | preposition - -": -0.1
    "بِ | - - -": 0.24
    "بِ | adjective - -": 0.17
    "بِ | adverb - -": -0.07
    "بِ | noun - -": -0.16
    "بِ | numeral - -": -0.12
    "تَحْتَ | noun - -": 0.11
    "تُجَاهَ | adjective - -": 0.14
    "تُجَاهَ | name - -": 0.13
    "تُجَاهَ | noun - -": -0.29
    "ثُمَّ | - - -": 0.11
    "ثُمَّ | imperfect Act 3": 0.06
    "ثُمَّ | noun - -": 0.12
    "ثُمَّ | perfect Act 3": -0.29
    "ثُمَّ | punctuation - -": 0.07
    "حَتَّى | - - -": 0.07
    "حَتَّى | adverb - -": 0.31
    "حَتَّى | imperfect Act 3": 0.07
    "حَتَّى | imperfect Pass 3": -0.52
    "حَتَّى | inna - -": -0.07
    "حَتَّى | noun - -": 0.27
    "حَتَّى | perfect Pass 3": -0.18
    "حَوَالَيْ | digits - -": -0.07
    "حَوَالَيْ | noun - -": -0.09
    "حَوْلَ | adjective - -": 0.11
    "حَوْلَ | noun - -": -0.07
    "حَيْثُ | imperfect Act 3": 0.15
    "حَيْثُ | imperfect Pass 3": -0.1
    "حَيْثُ | noun - -": 0.22
    "حَيْثُ | perfect Act 3": -0.28
    "خِلَالَ | adjective - -": 0.07
    "خِلَالَ | noun - -": 0.07
    "دُونَ | noun - -": -0.13
    "ذَا | name - -": -0.07
    "ذٰلِكَ | adjective - -": -0.12
    "ذٰلِكَ | adjective Act -": 0.09
    "ذٰلِكَ | imperfect Act 1": 0.07
    "ذٰلِكَ | imperfect Act 3": 0.09
    "ذٰلِكَ | inna - -": 0.07
    "ذٰلِكَ | kana Act 1": -0.09
    "ذٰلِكَ | perfect Act 1": 0.15
    "ذٰلِكَ | perfect Act 2": -0.15
    "ذٰلِكَ | perfect Act 3": 0.06
    "ذٰلِكَ | perfect Pass 3": -0.08
    "رُبَّمَا | coordinator - -": -0.14
    "رُبَّمَا | noun - -": 0.14
    "سِوَى | adjective - -": -0.08
    "سِوَى | preposition - -": -0.17
    "ضِدَّ | noun - -": -0.09
    "ضِمْنَ | imperfect Pass 3": 0.08
    "ضِمْنَ | noun - -": -0.11
    "عَلَى | - - -": -0.07
    "عَلَى | adjective Act -": -0.11
    "عَلَى | adverb - -": 0.07
    "عَلَى | coordinator - -": -0.13
    "عَلَى | free_relative - -": -0.17
    "عَلَى | imperfect Act 3": -0.29
    "عَلَى | imperfect Pass 3": 0.29
    "عَلَى | inna - -": 0.07
    "عَلَى | name - -": 0.06
    "عَلَى | noun - -": 0.15
    "عَلَى | perfect Act 3": -0.21
    "عَلَى | perfect Pass 3": 0.1
    "عَلَى | preposition - -": 0.3
    "عَنْ | adjective - -": 0.29
    "عَنْ | adjective Pass -": -0.07
    "عَنْ | name - -": -0.18
    "عَنْ | noun - -": -0.09
    "عِنْدَمَا | imperfect Act 2": 0.1
    "عِنْدَمَا | imperfect Act 3": -0.06
    "عِنْدَمَا | perfect Act 3": -0.19
    "عِنْدَمَا | perfect Pass 3": 0.14
    "فِي | adjective - -": 0.35
    "فِي | adjective Act -": -0.14
    "فِي | imperfect Act 3": 0.1
    "فِي | name - -": -0.23
    "فِي | noun - -": -0.18
    "فِي | numeral - -": -0.08
    "فِي | perfect Act 3": 0.16
    "فِي | preposition - -": 0.07
    "فِيمَا | imperfect Act 3": 0.12
    "فِيمَا | imperfect Pass 3": -0.12
    "فِيمَا | perfect Act 3": -0.07
    "قَبْلَ | - - -": -0.08
    "قَبْلَ | noun - -": 0.1
    "قَدْ | imperfect Act 1": 0.16
    "قَدْ | imperfect Act 3": -0.24
    "قَدْ | imperfect Pass 3": 0.29
    "قَدْ | noun - -": 0.24
    "قَدْ | perfect Act 1": -0.27
    "قَدْ | perfect Act 3": -0.3
    "كَأَنَّ | noun - -": 0.1
    "كَذٰلِكَ | noun - -": -0.09
    "كَذٰلِكَ | perfect Act 3": 0.09
    "كَمَا | imperfect Act 3": 0.29
    "كَمَا | imperfect Pass 1": 0.07
    "كَمَا | imperfect Pass 3": -0.31
    "كَمَا | name - -": -0.13
    "كَمَا | noun - -": 0.21
    "كَمَا | perfect Act 1": 0.32
    "كَمَا | perfect Act 3": -0.14
    "كَمَا | perfect Pass 3": -0.3
    "كَمْ | imperfect Act 3": -0.07
    "كَمْ | noun - -": -0.05
    "كَمْ | perfect Act 1": -0.14
    "كَمْ | punctuation - -": 0.08
    "كَيْ | imperative Act 2": -0.09
    "كَيْ | imperfect Act 3": -0.14
    "كَيْ | imperfect Pass 3": 0.14
    "كَيْ | perfect Act 3": 0.05
    "كَيْفَ | - - -": 0.1
    "كَيْفَ | imperfect Act 2": -0.21
    "كَيْفَ | imperfect Act 3": 0.16
    "كَيْفَ | inna - -": -0.1
    "كُلَّمَا | perfect Act 1": -0.07
    "كُلَّمَا | perfect Act 3": 0.07
    "لَا | adjective - -": 0.15
    "لَا | imperfect Act 1": -0.09
    "لَا | imperfect Act 2": -0.08
    "لَا | imperfect Act 3": 0.21
    "لَا | imperfect Pass 3": -0.21
    "لَا | kana Act 3": -0.18
    "لَا | name - -": -0.08
    "لَا | noun - -": -0.37
    "لَا | perfect Act 3": 0.49
    "لَا | perfect Pass 3": 0.14
    "لَا | punctuation - -": 0.07
    "لَدَى | name - -": 0.1
    "لَدَى | noun - -": -0.1
    "لَمَّا | - - -": -0.15
    "لَمَّا | perfect Act 3": 0.18
    "لَمْ | - - -": -0.15
    "لَمْ | imperfect Act 1": -0.12
    "لَمْ | imperfect Act 3": -0.26
    "لَمْ | imperfect Pass 1": 0.12
    "لَمْ | imperfect Pass 3": 0.21
    "لَمْ | kana Act 3": -0.11
    "لَمْ | noun - -": -0.09
    "لَمْ | perfect Act 3": 0.12
    "لَنْ | imperfect Act 3": -0.34
    "لَنْ | imperfect Pass 3": 0.32
    "لَوْ | noun - -": 0.16
    "لَوْ | perfect Act 1": -0.1
    "لَوْ | perfect Act 3": -0.23
    "لَوْ | perfect Pass 3": 0.12
    "لَيْتَ | adjective - -": 0.08
    "لِ | - - -": -0.17
    "لِ | adjective - -": -0.07
    "لِ | free_relative - -": 0.08
    "لِ | inna - -": 0.2
    "لِ | name - -": 0.07
    "لِ | noun - -": -0.13
    "لِ | perfect Act 3": 0.24
    "لِ | preposition - -": -0.16
    "لِأَنَّ | noun - -": -0.14
    "لِأَنَّ | perfect Act 3": 0.12
    "لِمَ | - - -": 0.13
    "لِمَاذَا | perfect Act 2": -0.15
    "لِمَاذَا | perfect Act 3": 0.15
    "لٰكِنَّ | name - -": -0.06
    "لٰكِنَّ | noun - -": -0.14
    "لٰكِنَّ | perfect Act 3": -0.09
    "لٰكِنْ | noun - -": 0.08
    "لٰكِنْ | perfect Pass 3": -0.08
    "لٰكِنْ | preposition - -": -0.11
    "مَا | - - -": 0.15
    "مَا | imperfect Act 1": 0.08
    "مَا | imperfect Act 2": -0.22
    "مَا | imperfect Act 3": 0.2
    "مَا | kana Act 3": 0.08
    "مَا | name - -": -0.14
    "مَا | noun - -": 0.22
    "مَا | perfect Act 2": -0.12
    "مَا | perfect Act 3": -0.07
    "مَا | perfect Pass 3": -0.14
    "مَا | preposition - -": -0.16
    "مَا | relative - -": -0.08
    "مَتَى | perfect Act 2": -0.17
    "مَتَى | perfect Act 3": 0.17
    "مَعَ | adjective - -": -0.22
    "مَعَ | name - -": 0.07
    "مَعَ | noun - -": 0.27
    "مَعَ | perfect Act 3": -0.17
    "مَنْ | adjective - -": 0.16
    "مَنْ | coordinator - -": 0.21
    "مَنْ | demonstrative - -": 0.14
    "مَنْ | digits - -": 0.09
    "مَنْ | imperative Act 2": 0.07
    "مَنْ | imperfect Act 3": -0.57
    "مَنْ | inna - -": 0.09
    "مَنْ | noun - -": 0.3
    "مَنْ | perfect Act 3": -0.2
    "مَنْ | perfect Pass 3": -0.24
    "مَنْ | preposition - -": 0.45
    "مَنْ | pronoun - 3": -0.13
    "مُنْذُ | adjective - -": 0.12
    "مُنْذُ | adverb - -": -0.06
    "مُنْذُ | noun - -": -0.15
    "مُنْذُ | numeral - -": 0.12
    "مِمَّا | noun - -": 0.12
    "مِمَّا | perfect Act 3": -0.1
    "مِمَّنْ | perfect Act 3": 0.11
    "مِمَّنْ | perfect Pass 3": -0.15
    "مِنْ | - - -": 0.11
    "مِنْ | adjective - -": -0.51
    "مِنْ | adjective Act -": 0.1
    "مِنْ | adverb - -": -0.35
    "مِنْ | demonstrative - -": -0.14
    "مِنْ | digits - -": -0.09
    "مِنْ | free_relative - -": -0.06
    "مِنْ | imperfect Act 3": 0.42
    "مِنْ | imperfect Pass 3": 0.08
    "مِنْ | inna - -": -0.12
    "مِنْ | name - -": 0.1
    "مِنْ | noun - -": -0.18
    "مِنْ | numeral - -": -0.17
    "مِنْ | perfect Act 3": 0.23
    "مِنْ | perfect Pass 3": -0.1
    "مِنْ | preposition - -": 0.35
    "مِنْ | pronoun - 3": 0.13
    "مِنْ | punctuation - -": -0.1
    "نَحْوَ | digits - -": 0.22
    "نَحْوَ | noun - -": -0.08
    "نَحْوَ | numeral - -": 0.12
    "نَحْوَ | punctuation - -": 0.1
    "هَلْ | imperfect Act 2": -0.16
    "هَلْ | imperfect Act 3": 0.08
    "هَلْ | noun - -": -0.05
    "هَلْ | perfect Act 1": 0.05
    "هَلْ | perfect Act 2": -0.06
    "هَلْ | perfect Act 3": 0.06
    "هُنَا | imperfect Act 1": -0.12
    "هُنَا | imperfect Act 3": 0.08
    "هُنَا | imperfect Pass 1": 0.12
    "هُنَا | imperfect Pass 3": -0.14
    "هُنَاكَ | adjective - -": -0.22
    "هُنَاكَ | free_relative - -": -0.08
    "هُنَاكَ | noun - -": 0.13
    "هُنَاكَ | preposition - -": 0.08
    "هُوَ | - - -": 0.09
    "هُوَ | adjective - -": -0.17
    "هُوَ | adjective Act -": 0.08
    "هُوَ | demonstrative - -": 0.08
    "هُوَ | imperfect Act 3": -0.16
    "هُوَ | imperfect Pass 3": 0.13
    "هُوَ | name - -": -0.09
    "هُوَ | noun - -": -0.12
    "هُوَ | perfect Act 3": 0.28
    "هٰذَا | adjective - -": 0.21
    "هٰذَا | adverb - -": -0.12
    "هٰذَا | noun - -": -0.07
    "هٰذَا | preposition - -": -0.12
    "وَقْتَمَا | imperfect Act 2": -0.07
    "وَقْتَمَا | imperfect Act 3": 0.07
    "يَا | noun - -": -0.12
    "يَا | perfect Pass 3": 0.07
  "pair role state | tag state plain":
    "- - | - - -": -0.15
    "- - | adjective construct -": 0.12
    "- - | adjective definite +": -0.35
    "- - | adjective indefinite +": -0.09
    "- - | adjective indefinite -": 0.14
    "- - | adjective suffixed +": 0.17
    "- - | adjective suffixed -": -0.07
    "- - | coordinator - +": -0.21
    "- - | demonstrative definite +": -0.18
    "- - | demonstrative definite -": 0.09
    "- - | digits - +": 0.12
    "- - | free_relative - +": -0.25
    "- - | free_relative - -": 0.24
    "- - | imperative - +": -0.26
    "- - | imperative - -": 0.08
    "- - | imperfect - +": -0.17
    "- - | imperfect - -": 0.12
    "- - | imperfect suffixed +": -0.22
    "- - | imperfect suffixed -": 0.12
    "- - | inna - +": 0.15
    "- - | inna - -": 0.12
    "- - | inna suffixed +": -0.35
    "- - | name construct +": 0.1
    "- - | name definite +": -0.11
    "- - | name definite -": 0.47
    "- - | noun construct -": 0.14
    "- - | noun definite +": -0.16
    "- - | noun indefinite +": 0.15
    "- - | noun indefinite -": 0.21
    "- - | noun suffixed +": -0.21
    "- - | noun suffixed -": -0.14
    "- - | numeral construct +": -0.06
    "- - | numeral construct -": -0.07
    "- - | numeral definite +": -0.17
    "- - | numeral indefinite +": 0.24
    "- - | perfect - +": -0.05
    "- - | perfect - -": -0.21
    "- - | perfect suffixed +": -0.1
    "- - | perfect suffixed -": 0.05
    "- - | preposition - +": 0.16
    "- - | preposition suffixed +": -0.24
    "- - | pronoun definite +": -0.07
    "- - | pronoun definite -": -0.14
    "- - | punctuation - +": 0.27
    "- - | relative definite +": -0.12
    "- construct | - - +": -0.2
    "- construct | adjective construct +": 0.31
    "- construct | adjective construct -": 0.17
    "- construct | adjective definite +": 0.15
    "- construct | adjective indefinite +": 0.53
    "- construct | adverb - +": 0.07
    "- construct | coordinator - +": 0.08
    "- construct | digits - +": -0.29
    "- construct | free_relative - +": 0.29
    "- construct | imperfect - +": -0.18
    "- construct | imperfect - -": -0.18
    "- construct | imperfect suffixed +": -0.18
    "- construct | inna suffixed -": -0.06
    "- construct | name construct +": 0.23
    "- construct | name construct -": -0.07
    "- construct | name definite +": 0.08
    "- construct | noun construct +": -0.18
    "- construct | noun construct -": -0.13
    "- construct | noun definite +": -0.23
    "- construct | noun indefinite +": 0.57
    "- construct | numeral construct +": -0.08
    "- construct | numeral construct -": 0.13
    "- construct | perfect - +": 0.1
    "- construct | preposition suffixed +": -0.2
    "- construct | preposition suffixed -": 0.11
    "- construct | pronoun definite -": 0.08
    "- construct | punctuation - +": -0.12
    "- construct | relative definite +": 0.1
    "- definite | - - +": 0.32
    "- definite | adjective construct -": -0.16
    "- definite | adjective definite +": -0.17
    "- definite | adjective definite -": -0.2
    "- definite | adjective indefinite +": -0.43
    "- definite | adverb - +": -0.23
    "- definite | coordinator - +": 0.24
    "- definite | demonstrative definite +": -0.12
    "- definite | digits - +": -0.19
    "- definite | free_relative - +": 0.12
    "- definite | free_relative - -": 0.15
    "- definite | imperative - +": 0.12
    "- definite | imperative - -": -0.14
    "- definite | imperfect - +": -0.36
    "- definite | imperfect - -": 0.05
    "- definite | imperfect suffixed +": 0.1
    "- definite | inna - +": -0.26
    "- definite | inna - -": -0.07
    "- definite | inna suffixed +": 0.11
    "- definite | inna suffixed -": 0.21
    "- definite | kana - -": -0.09
    "- definite | name construct +": 0.06
    "- definite | name construct -": 0.22
    "- definite | name definite +": 0.06
    "- definite | name definite -": -0.15
    "- definite | noun construct +": -0.16
    "- definite | noun construct -": -0.14
    "- definite | noun definite -": 0.07
    "- definite | noun indefinite -": 0.33
    "- definite | noun suffixed -": 0.06
    "- definite | numeral construct +": -0.24
    "- definite | numeral indefinite +": 0.2
    "- definite | numeral indefinite -": 0.09
    "- definite | numeral suffixed +": 0.06
    "- definite | perfect - +": 0.17
    "- definite | perfect - -": 0.22
    "- definite | perfect suffixed -": -0.09
    "- definite | preposition - +": -0.12
    "- definite | preposition - -": 0.08
    "- definite | preposition suffixed +": 0.07
    "- definite | preposition suffixed -": -0.1
    "- definite | pronoun definite +": 0.07
    "- definite | pronoun definite -": -0.17
    "- definite | relative definite +": 0.07
    "- indefinite | - - +": 0.12
    "- indefinite | - - -": -0.22
    "- indefinite | adjective construct +": -0.11
    "- indefinite | adjective construct -": 0.09
    "- indefinite | adjective definite +": 0.35
    "- indefinite | adjective definite -": -0.14
    "- indefinite | adjective indefinite +": -0.21
    "- indefinite | adjective indefinite -": -0.22
    "- indefinite | adjective suffixed +": -0.1
    "- indefinite | adverb - +": -0.13
    "- indefinite | coordinator - +": -0.09
    "- indefinite | demonstrative definite +": 0.1
    "- indefinite | digits - +": 0.06
    "- indefinite | free_relative - +": -0.1
    "- indefinite | free_relative - -": -0.33
    "- indefinite | imperative - +": 0.08
    "- indefinite | imperative suffixed +": -0.11
    "- indefinite | imperfect - +": 0.41
    "- indefinite | inna - +": -0.15
    "- indefinite | inna - -": -0.24
    "- indefinite | inna suffixed -": -0.08
    "- indefinite | kana - +": 0.23
    "- indefinite | kana - -": -0.12
    "- indefinite | name construct +": 0.17
    "- indefinite | name definite +": 0.1
    "- indefinite | name definite -": 0.09
    "- indefinite | noun construct +": -0.43
    "- indefinite | noun definite +": 0.25
    "- indefinite | noun definite -": 0.05
    "- indefinite | noun indefinite +": 0.21
    "- indefinite | noun suffixed +": 0.16
    "- indefinite | noun suffixed -": -0.17
    "- indefinite | numeral construct +": 0.21
    "- indefinite | numeral construct -": -0.16
    "- indefinite | perfect - +": 0.15
    "- indefinite | perfect suffixed +": 0.15
    "- indefinite | preposition suffixed +": 0.11
    "- indefinite | punctuation - +": -0.15
    "- suffixed | - - +": 0.18
    "- suffixed | - - -": 0.29
    "- suffixed | adjective construct +": 0.18
    "- suffixed | adjective definite +": -0.21
    "- suffixed | adjective definite -": 0.09
    "- suffixed | adjective indefinite +": 0.16
    "- suffixed | adjective indefinite -": 0.21
    "- suffixed | adjective suffixed -": 0.09
    "- suffixed | adverb - +": 0.2
    "- suffixed | coordinator - +": -0.35
    "- suffixed | free_relative - +": 0.39
    "- suffixed | free_relative - -": -0.32
    "- suffixed | imperative - +": -0.12
    "- suffixed | imperative suffixed +": -0.07
    "- suffixed | imperfect - -": 0.09
    "- suffixed | imperfect suffixed +": 0.12
    "- suffixed | inna - +": 0.12
    "- suffixed | inna - -": -0.05
    "- suffixed | kana - +": 0.05
    "- suffixed | name construct +": -0.09
    "- suffixed | name definite +": 0.1
    "- suffixed | name definite -": 0.1
    "- suffixed | noun construct +": -0.07
    "- suffixed | noun construct -": 0.19
    "- suffixed | noun definite +": 0.1
    "- suffixed | noun definite -": -0.21
    "- suffixed | noun indefinite +": 0.08
    "- suffixed | noun indefinite -": -0.1
    "- suffixed | noun suffixed +": 0.18
    "- suffixed | noun suffixed -": -0.3
    "- suffixed | numeral definite +": -0.16
    "- suffixed | numeral indefinite +": -0.09
    "- suffixed | perfect - +": -0.06
    "- suffixed | perfect - -": -0.14
    "- suffixed | perfect suffixed +": 0.19
    "- suffixed | perfect suffixed -": -0.12
    "- suffixed | preposition - +": -0.15
    "- suffixed | preposition - -": 0.22
    "- suffixed | preposition suffixed +": 0.17
    "- suffixed | pronoun definite +": -0.05
    "- suffixed | pronoun definite -": -0.16
    "- suffixed | relative definite +": -0.17
    "action construct | - - +": -0.27
    "action construct | adjective construct +": -0.26
    "action construct | adjective indefinite +": 0.27
    "action construct | adjective suffixed +": 0.1
    "action construct | demonstrative definite +": -0.11
    "action construct | digits - +": 0.1
    "action construct | free_relative - +": -0.07
    "action construct | imperfect - +": -0.14
    "action construct | imperfect suffixed +": 0.08
    "action construct | name construct +": -0.09
    "action construct | name definite +": 0.12
    "action construct | noun construct +": -0.21
    "action construct | noun definite +": -0.15
    "action construct | noun definite -": 0.09
    "action construct | noun indefinite +": 0.43
    "action construct | noun suffixed +": 0.19
    "action construct | numeral construct +": -0.17
    "action construct | numeral definite +": 0.16
    "action construct | numeral indefinite +": 0.07
    "action construct | preposition - +": 0.07
    "action definite | - - +": -0.1
    "action definite | - - -": -0.09
    "action definite | adjective definite -": 0.06
    "action definite | adjective indefinite +": -0.11
    "action definite | adjective indefinite -": 0.06
    "action definite | adverb - +": 0.17
    "action definite | demonstrative definite +": 0.06
    "action definite | imperfect - +": 0.15
    "action definite | name definite +": -0.09
    "action definite | noun construct +": -0.35
    "action definite | noun construct -": 0.14
    "action definite | noun definite +": 0.08
    "action definite | noun indefinite +": 0.12
    "action definite | noun indefinite -": -0.39
    "action definite | perfect - +": 0.17
    "action definite | perfect - -": 0.24
    "action definite | preposition - +": 0.1
    "action definite | punctuation - +": -0.21
    "action indefinite | - - +": 0.18
    "action indefinite | adjective definite +": 0.05
    "action indefinite | adjective indefinite +": -0.23
    "action indefinite | adverb - +": -0.09
    "action indefinite | demonstrative definite +": 0.16
    "action indefinite | digits - +": 0.24
    "action indefinite | free_relative - +": 0.11
    "action indefinite | inna - +": 0.05
    "action indefinite | inna suffixed +": 0.12
    "action indefinite | name definite +": 0.09
    "action indefinite | noun construct +": 0.08
    "action indefinite | noun construct -": 0.06
    "action indefinite | noun definite -": -0.17
    "action indefinite | noun indefinite +": 0.65
    "action indefinite | noun indefinite -": -0.08
    "action indefinite | noun suffixed +": 0.25
    "action indefinite | noun suffixed -": -0.13
    "action indefinite | numeral indefinite +": 0.08
    "action indefinite | perfect - +": -0.15
    "action indefinite | perfect - -": -0.17
    "action indefinite | preposition - +": -0.35
    "action indefinite | preposition suffixed +": 0.17
    "action indefinite | punctuation - +": 0.14
    "action suffixed | - - +": -0.1
    "action suffixed | - - -": -0.12
    "action suffixed | adjective definite +": 0.07
    "action suffixed | adjective indefinite +": -0.3
    "action suffixed | adjective indefinite -": -0.14
    "action suffixed | adverb - +": 0.15
    "action suffixed | inna - +": 0.15
    "action suffixed | inna - -": 0.08
    "action suffixed | name definite +": 0.09
    "action suffixed | noun construct +": -0.36
    "action suffixed | noun construct -": -0.34
    "action suffixed | noun definite +": 0.12
    "action suffixed | noun indefinite +": 0.06
    "action suffixed | noun indefinite -": 0.39
    "action suffixed | noun suffixed +": -0.09
    "action suffixed | perfect suffixed -": -0.12
    "action suffixed | punctuation - +": 0.1
    "circumstances - | noun suffixed +": 0.05
    "circumstances - | preposition - +": -0.07
    "circumstances construct | - - +": -0.3
    "circumstances construct | adjective indefinite +": 0.16
    "circumstances construct | free_relative - +": -0.09
    "circumstances construct | inna - +": 0.12
    "circumstances construct | noun construct +": -0.08
    "circumstances construct | noun indefinite +": 0.08
    "circumstances construct | noun suffixed +": -0.2
    "circumstances construct | preposition - +": 0.17
    "circumstances definite | adjective definite +": 0.07
    "circumstances indefinite | - - +": 0.07
    "circumstances indefinite | adjective indefinite +": -0.16
    "circumstances indefinite | free_relative - +": 0.09
    "circumstances indefinite | free_relative - -": -0.16
    "circumstances indefinite | imperfect - +": 0.1
    "circumstances indefinite | noun construct -": -0.08
    "circumstances indefinite | noun definite -": -0.07
    "circumstances indefinite | noun suffixed +": 0.21
    "circumstances indefinite | perfect - +": 0.1
    "circumstances indefinite | preposition - +": -0.23
    "circumstances indefinite | punctuation - +": -0.09
    "circumstances suffixed | imperfect - +": 0.07
    "circumstances suffixed | inna suffixed -": -0.1
    "circumstances suffixed | noun definite +": -0.06
    "circumstances suffixed | punctuation - +": -0.05
    "descriptive construct | - - +": -0.23
    "descriptive construct | adjective definite +": -0.1
    "descriptive construct | adjective indefinite +": 0.21
    "descriptive construct | free_relative - +": 0.17
    "descriptive construct | imperfect - +": -0.15
    "descriptive construct | inna - +": -0.21
    "descriptive construct | name definite +": -0.22
    "descriptive construct | noun construct +": -0.11
    "descriptive construct | noun construct -": 0.05
    "descriptive construct | noun definite +": -0.05
    "descriptive construct | noun indefinite +": 0.57
    "descriptive construct | preposition - +": 0.12
    "descriptive construct | punctuation - +": 0.11
    "descriptive definite | - - +": 0.33
    "descriptive definite | adjective indefinite +": 0.12
    "descriptive definite | adverb - +": -0.14
    "descriptive definite | digits - +": 0.11
    "descriptive definite | imperfect - +": -0.06
    "descriptive definite | inna - -": 0.12
    "descriptive definite | inna suffixed +": -0.08
    "descriptive definite | kana - +": 0.05
    "descriptive definite | name definite +": -0.18
    "descriptive definite | name definite -": 0.17
    "descriptive definite | noun construct +": 0.23
    "descriptive definite | noun construct -": 0.1
    "descriptive definite | noun definite -": -0.17
    "descriptive definite | noun indefinite +": 0.16
    "descriptive definite | noun suffixed +": -0.12
    "descriptive definite | noun suffixed -": -0.14
    "descriptive definite | numeral definite +": 0.12
    "descriptive definite | numeral indefinite +": -0.08
    "descriptive definite | perfect - +": -0.06
    "descriptive definite | preposition - +": -0.11
    "descriptive definite | preposition suffixed +": 0.16
    "descriptive definite | punctuation - +": 0.12
    "descriptive definite | relative definite +": -0.17
    "descriptive indefinite | - - +": 0.12
    "descriptive indefinite | adjective construct +": -0.06
    "descriptive indefinite | adjective definite +": 0.08
    "descriptive indefinite | adjective indefinite +": -0.53
    "descriptive indefinite | adverb - +": 0.06
    "descriptive indefinite | coordinator - +": 0.12
    "descriptive indefinite | demonstrative definite +": 0.08
    "descriptive indefinite | free_relative - +": -0.07
    "descriptive indefinite | imperfect - -": -0.11
    "descriptive indefinite | inna - +": 0.32
    "descriptive indefinite | kana - +": -0.14
    "descriptive indefinite | kana - -": -0.07
    "descriptive indefinite | name definite +": 0.09
    "descriptive indefinite | name definite -": -0.3
    "descriptive indefinite | noun construct +": 0.16
    "descriptive indefinite | noun construct -": 0.1
    "descriptive indefinite | noun definite +": 0.18
    "descriptive indefinite | noun definite -": 0.11
    "descriptive indefinite | noun indefinite +": -0.09
    "descriptive indefinite | noun indefinite -": 0.29
    "descriptive indefinite | noun suffixed +": 0.08
    "descriptive indefinite | perfect - +": 0.15
    "descriptive indefinite | perfect suffixed +": -0.14
    "descriptive indefinite | preposition suffixed +": -0.14
    "descriptive suffixed | - - +": -0.11
    "descriptive suffixed | - - -": -0.07
    "descriptive suffixed | adjective definite +": -0.08
    "descriptive suffixed | adjective indefinite +": 0.14
    "descriptive suffixed | imperfect - +": 0.21
    "descriptive suffixed | noun construct +": 0.18
    "descriptive suffixed | noun construct -": 0.06
    "descriptive suffixed | noun definite +": -0.12
    "descriptive suffixed | noun definite -": -0.12
    "descriptive suffixed | noun indefinite -": 0.18
    "descriptive suffixed | noun suffixed -": 0.12
    "descriptive suffixed | perfect - +": -0.12
    "descriptive suffixed | preposition - +": -0.08
    "descriptive suffixed | preposition suffixed -": 0.07
    "descriptive suffixed | punctuation - +": -0.14
    "elative construct | - - +": -0.09
    "elative construct | adjective definite +": -0.12
    "elative construct | adjective indefinite +": 0.1
    "elative construct | digits - +": -0.06
    "elative construct | free_relative - +": 0.15
    "elative construct | name definite +": 0.14
    "elative construct | noun construct +": -0.08
    "elative construct | noun definite +": 0.35
    "elative construct | noun definite -": 0.06
    "elative construct | noun indefinite +": -0.3
    "elative construct | noun suffixed +": -0.18
    "elative construct | punctuation - +": -0.2
    "elative definite | inna - +": 0.07
    "elative definite | noun construct -": 0.11
    "elative definite | noun definite -": -0.13
    "elative definite | perfect - +": 0.11
    "elative definite | punctuation - +": -0.08
    "elative definite | relative definite +": 0.13
    "elative indefinite | adjective indefinite +": 0.22
    "elative indefinite | adjective indefinite -": -0.07
    "elative indefinite | free_relative - +": 0.08
    "elative indefinite | inna - +": 0.12
    "elative indefinite | noun indefinite +": 0.05
    "elative indefinite | perfect - +": 0.08
    "elative indefinite | preposition - +": -0.32
    "elative indefinite | preposition suffixed +": -0.18
    "elative indefinite | punctuation - +": 0.21
    "elative suffixed | imperfect - +": -0.09
    "elative suffixed | noun construct +": -0.27
    "elative suffixed | noun definite +": -0.21
    "elative suffixed | noun definite -": 0.12
    "elative suffixed | noun indefinite +": 0.19
    "elative suffixed | perfect - +": 0.08
    "human - | noun definite +": -0.06
    "human construct | - - -": 0.08
    "human construct | adjective construct +": 0.16
    "human construct | adjective definite +": -0.2
    "human construct | adjective definite -": 0.07
    "human construct | adjective indefinite +": 0.3
    "human construct | demonstrative definite +": -0.07
    "human construct | digits - +": 0.12
    "human construct | name construct +": -0.38
    "human construct | name construct -": 0.09
    "human construct | name definite +": -0.06
    "human construct | noun construct +": -0.05
    "human construct | noun construct -": 0.14
    "human construct | noun definite +": -0.26
    "human construct | noun definite -": 0.07
    "human construct | noun indefinite +": 0.15
    "human construct | noun suffixed +": 0.21
    "human construct | numeral construct +": -0.09
    "human construct | punctuation - +": 0.32
    "human definite | - - +": -0.12
    "human definite | adjective construct +": -0.06
    "human definite | adjective definite +": 0.14
    "human definite | adjective definite -": 0.26
    "human definite | adjective indefinite +": 0.19
    "human definite | coordinator - +": -0.24
    "human definite | free_relative - -": 0.15
    "human definite | imperative - +": 0.09
    "human definite | imperfect - -": 0.1
    "human definite | imperfect suffixed +": -0.06
    "human definite | inna - +": -0.12
    "human definite | inna suffixed -": -0.16
    "human definite | name construct +": 0.29
    "human definite | name construct -": -0.12
    "human definite | name definite +": 0.06
    "human definite | name definite -": -0.23
    "human definite | noun construct +": 0.1
    "human definite | noun construct -": -0.17
    "human definite | noun definite +": 0.31
    "human definite | noun indefinite +": -0.13
    "human definite | noun indefinite -": 0.24
    "human definite | noun suffixed +": -0.07
    "human definite | noun suffixed -": -0.1
    "human definite | numeral definite +": -0.12
    "human definite | perfect - +": -0.19
    "human definite | perfect - -": 0.08
    "human definite | punctuation - +": -0.23
    "human indefinite | adjective construct -": -0.07
    "human indefinite | adjective definite +": 0.12
    "human indefinite | adjective indefinite +": -0.15
    "human indefinite | adjective indefinite -": 0.32
    "human indefinite | adverb - +": 0.1
    "human indefinite | coordinator - +": 0.2
    "human indefinite | imperfect - +": -0.07
    "human indefinite | imperfect - -": 0.09
    "human indefinite | imperfect suffixed +": 0.07
    "human indefinite | inna - -": -0.07
    "human indefinite | name definite +": 0.22
    "human indefinite | noun construct +": 0.14
    "human indefinite | noun construct -": 0.07
    "human indefinite | noun definite +": 0.23
    "human indefinite | noun definite -": -0.23
    "human indefinite | noun indefinite +": -0.37
    "human indefinite | noun indefinite -": -0.2
    "human indefinite | numeral indefinite +": -0.1
    "human indefinite | perfect suffixed +": -0.21
    "human indefinite | preposition - +": 0.11
    "human indefinite | preposition suffixed +": -0.1
    "human indefinite | pronoun definite -": -0.15
    "human indefinite | punctuation - +": -0.1
    "human suffixed | - - +": -0.09
    "human suffixed | adjective definite +": -0.2
    "human suffixed | adjective indefinite +": 0.1
    "human suffixed | imperfect - -": -0.05
    "human suffixed | name definite +": -0.22
    "human suffixed | noun definite +": 0.12
    "human suffixed | noun definite -": -0.09
    "human suffixed | noun suffixed +": 0.1
    "human suffixed | noun suffixed -": 0.19
    "human suffixed | numeral indefinite +": -0.14
    "human suffixed | preposition - +": -0.07
    "human suffixed | punctuation - +": 0.35
    "human suffixed | relative definite +": 0.08
    "intensifiers construct | noun definite +": -0.1
    "intensifiers indefinite | coordinator - +": -0.1
    "intensifiers indefinite | preposition - +": 0.07
    "kin construct | adjective construct +": -0.47
    "kin construct | adjective indefinite +": 0.32
    "kin construct | demonstrative definite +": 0.08
    "kin construct | kana - -": 0.16
    "kin construct | name construct +": -0.1
    "kin construct | noun definite +": 0.18
    "kin construct | noun suffixed +": 0.21
    "kin construct | perfect - +": 0.1
    "kin definite | adjective construct +": 0.07
    "kin definite | kana - -": -0.16
    "kin definite | name definite +": -0.49
    "kin definite | perfect - +": 0.16
    "kin indefinite | adjective indefinite +": 0.18
    "kin indefinite | imperative - -": -0.19
    "kin indefinite | name definite +": -0.05
    "kin indefinite | noun construct +": 0.09
    "kin indefinite | numeral indefinite +": -0.06
    "kin suffixed | - - -": -0.17
    "kin suffixed | inna suffixed +": -0.08
    "kin suffixed | noun construct +": 0.08
    "kin suffixed | noun indefinite +": -0.08
    "manners - | name definite +": -0.05
    "manners - | noun construct +": 0.12
    "manners - | noun construct -": -0.06
    "manners - | noun definite -": 0.09
    "manners - | noun indefinite +": -0.19
    "manners - | noun indefinite -": 0.11
    "manners - | numeral definite -": -0.07
    "manners - | preposition - +": 0.35
    "manners construct | - - +": 0.1
    "manners construct | adjective definite +": -0.16
    "manners construct | coordinator - +": 0.08
    "manners construct | free_relative - +": -0.11
    "manners construct | name definite +": -0.09
    "manners construct | noun construct +": -0.16
    "manners construct | noun construct -": -0.11
    "manners construct | noun definite +": 0.28
    "manners construct | noun indefinite +": 0.06
    "manners construct | noun suffixed +": 0.07
    "manners definite | adjective definite +": -0.1
    "manners definite | adjective definite -": 0.07
    "manners definite | free_relative - +": 0.09
    "manners definite | imperfect - -": -0.13
    "manners definite | noun definite -": -0.07
    "manners definite | noun indefinite +": -0.15
    "manners definite | noun suffixed +": 0.07
    "manners definite | perfect - +": 0.07
    "manners indefinite | adjective indefinite +": 0.11
    "manners indefinite | adverb - +": 0.17
    "manners indefinite | demonstrative definite -": -0.09
    "manners indefinite | inna - +": -0.11
    "manners indefinite | inna suffixed -": 0.1
    "manners indefinite | name definite +": 0.07
    "manners indefinite | name definite -": -0.14
    "manners indefinite | noun construct +": 0.15
    "manners indefinite | noun definite +": -0.29
    "manners indefinite | noun definite -": 0.12
    "manners indefinite | noun indefinite +": -0.14
    "manners indefinite | noun indefinite -": 0.07
    "manners indefinite | noun suffixed +": -0.09
    "manners indefinite | preposition - +": -0.22
    "manners indefinite | punctuation - +": -0.21
    "month construct | adjective definite +": 0.22
    "month construct | digits - +": 0.09
    "month definite | adjective definite +": -0.29
    "month definite | digits - +": -0.09
    "month definite | name definite +": 0.09
    "ordinals construct | adjective construct +": -0.08
    "ordinals construct | adjective definite +": 0.07
    "ordinals construct | free_relative - +": -0.07
    "ordinals construct | noun construct +": -0.15
    "ordinals construct | noun definite +": 0.12
    "ordinals construct | noun indefinite +": -0.47
    "ordinals construct | punctuation - +": 0.2
    "ordinals definite | adjective construct +": -0.07
    "ordinals definite | adjective definite -": -0.12
    "ordinals definite | noun construct +": 0.06
    "ordinals definite | noun definite +": -0.1
    "ordinals definite | noun definite -": 0.21
    "ordinals definite | noun indefinite +": 0.06
    "ordinals definite | noun suffixed -": 0.06
    "ordinals definite | perfect - -": -0.14
    "ordinals definite | preposition - +": -0.14
    "ordinals definite | punctuation - +": 0.2
    "ordinals indefinite | adverb - +": -0.17
    "ordinals indefinite | inna - +": 0.07
    "ordinals indefinite | noun indefinite +": 0.24
    "ordinals indefinite | noun indefinite -": 0.09
    "ordinals indefinite | perfect - -": 0.09
    "ordinals indefinite | preposition - +": 0.23
    "ordinals indefinite | punctuation - +": 0.1
    "ordinals suffixed | noun definite +": -0.09
    "ordinals suffixed | noun indefinite +": 0.06
    "ordinals suffixed | punctuation - +": -0.06
    "places construct | - - +": 0.21
    "places construct | adjective construct +": -0.29
    "places construct | adjective definite +": -0.14
    "places construct | adjective indefinite +": -0.4
    "places construct | coordinator - +": -0.07
    "places construct | imperfect - +": 0.06
    "places construct | name construct +": 0.12
    "places construct | name definite +": -0.29
    "places construct | noun construct +": -0.14
    "places construct | noun construct -": -0.09
    "places construct | noun definite +": 0.12
    "places construct | noun indefinite +": 0.22
    "places construct | noun suffixed +": -0.12
    "places construct | perfect - +": -0.14
    "places construct | preposition - +": 0.07
    "places construct | punctuation - +": 0.21
    "places definite | - - +": -0.07
    "places definite | adjective construct +": -0.14
    "places definite | adjective definite +": -0.21
    "places definite | adjective indefinite +": 0.06
    "places definite | adjective indefinite -": 0.1
    "places definite | coordinator - +": -0.09
    "places definite | inna - +": -0.12
    "places definite | noun definite +": -0.14
    "places definite | noun indefinite +": -0.09
    "places definite | noun suffixed +": -0.08
    "places definite | perfect - +": -0.14
    "places indefinite | adjective indefinite +": 0.49
    "places indefinite | coordinator - +": 0.15
    "places indefinite | imperfect - +": -0.06
    "places indefinite | noun construct +": 0.14
    "places indefinite | punctuation - +": -0.21
    "qualifier construct | adjective construct +": 0.34
    "qualifier construct | adjective definite +": -0.14
    "qualifier construct | adjective indefinite +": -0.91
    "qualifier construct | name definite +": 0.18
    "qualifier construct | noun construct +": 0.15
    "qualifier construct | noun definite +": -0.06
    "qualifier construct | noun indefinite +": -0.4
    "qualifier definite | noun indefinite +": 0.09
    "qualifier indefinite | adjective indefinite +": 0.48
    "qualifier indefinite | imperfect - +": -0.12
    "qualifier indefinite | punctuation - +": 0.07
    "qualifier suffixed | noun definite -": 0.17
    "qualifier suffixed | perfect suffixed +": -0.11
    "qualifier suffixed | preposition suffixed +": 0.11
    "quantifier construct | adjective construct +": 0.1
    "quantifier construct | adjective definite +": 0.18
    "quantifier construct | adjective indefinite +": -0.4
    "quantifier construct | noun construct +": 0.27
    "quantifier construct | noun definite +": 0.16
    "quantifier construct | noun indefinite +": -1.04
    "quantifier construct | preposition - +": 0.26
    "quantifier construct | preposition suffixed +": 0.07
    "quantifier construct | pronoun definite -": 0.08
    "quantifier definite | imperfect - -": -0.08
    "quantifier definite | preposition - +": 0.12
    "quantifier indefinite | adjective indefinite +": 0.55
    "quantifier indefinite | free_relative - +": -0.14
    "quantifier indefinite | kana - +": -0.09
    "quantifier indefinite | noun construct +": -0.13
    "quantifier indefinite | noun definite +": 0.07
    "quantifier indefinite | noun indefinite +": 0.14
    "quantifier indefinite | preposition - +": -0.2
    "quantifier indefinite | preposition suffixed +": -0.15
    "quantifier suffixed | adjective definite +": 0.12
    "quantifier suffixed | adjective indefinite +": 0.07
    "quantifier suffixed | noun indefinite +": -0.12
    "quantifier suffixed | perfect - -": -0.12
    "thousands construct | adjective indefinite +": 0.12
    "thousands construct | name definite +": -0.35
    "thousands construct | noun construct +": 0.89
    "thousands construct | noun construct -": 0.07
    "thousands construct | noun definite +": 0.16
    "thousands construct | noun indefinite +": -1.23
    "thousands construct | noun suffixed +": 0.2
    "thousands construct | numeral construct +": -0.12
    "thousands construct | preposition - +": -0.08
    "thousands construct | punctuation - +": 0.18
    "thousands definite | inna - +": 0.16
    "thousands definite | noun indefinite +": -0.07
    "thousands definite | preposition - +": -0.13
    "thousands indefinite | adjective indefinite +": 0.13
    "thousands indefinite | noun construct +": 0.09
    "thousands indefinite | noun construct -": -0.07
    "thousands indefinite | noun definite +": -0.09
    "thousands indefinite | noun indefinite +": 0.35
    "thousands indefinite | numeral construct +": 0.08
    "thousands indefinite | numeral indefinite -": -0.09
    "thousands indefinite | preposition - +": 0.08
    "thousands indefinite | punctuation - +": -0.21
    "thousands suffixed | name definite +": 0.06
    "thousands suffixed | noun indefinite +": 0.1
    "times construct | adjective construct +": 0.1
    "times construct | adjective definite +": 0.1
    "times construct | adverb - +": -0.25
    "times construct | demonstrative definite +": 0.07
    "times construct | digits - +": -0.27
    "times construct | imperfect - +": 0.21
    "times construct | imperfect - -": -0.28
    "times construct | inna - +": -0.1
    "times construct | noun construct +": 0.46
    "times construct | noun definite +": -0.42
    "times construct | noun indefinite +": 0.11
    "times construct | noun suffixed +": -0.09
    "times construct | numeral definite +": 0.07
    "times construct | numeral indefinite +": 0.14
    "times construct | preposition - +": -0.07
    "times definite | - - +": 0.09
    "times definite | adjective construct +": -0.1
    "times definite | adjective indefinite +": -0.18
    "times definite | digits - +": -0.07
    "times definite | kana - -": 0.09
    "times definite | noun construct +": 0.1
    "times definite | noun definite +": -0.1
    "times definite | noun definite -": -0.09
    "times definite | noun indefinite -": 0.14
    "times definite | perfect - +": -0.23
    "times definite | perfect - -": -0.12
    "times definite | preposition - +": -0.27
    "times definite | preposition suffixed -": -0.08
    "times definite | punctuation - +": -0.29
    "times indefinite | - - +": 0.1
    "times indefinite | adjective construct +": -0.1
    "times indefinite | adjective construct -": -0.15
    "times indefinite | adjective indefinite +": -0.14
    "times indefinite | adverb - +": 0.12
    "times indefinite | demonstrative definite +": -0.07
    "times indefinite | digits - +": 0.18
    "times indefinite | imperfect - +": -0.38
    "times indefinite | imperfect - -": 0.28
    "times indefinite | kana - +": -0.1
    "times indefinite | name definite +": 0.1
    "times indefinite | noun construct -": -0.23
    "times indefinite | noun definite +": 0.2
    "times indefinite | noun indefinite +": -0.27
    "times indefinite | noun indefinite -": 0.22
    "times indefinite | noun suffixed +": 0.09
    "times indefinite | noun suffixed -": 0.11
    "times indefinite | numeral definite +": 0.15
    "times indefinite | numeral indefinite +": -0.25
    "times indefinite | preposition - +": 0.06
    "times suffixed | adjective definite +": 0.08
    "times suffixed | imperfect - -": -0.07
    "titles construct | adjective indefinite +": 0.1
    "titles construct | noun construct +": -0.09
    "titles construct | noun definite +": -0.18
    "titles construct | noun indefinite +": 0.06
    "titles construct | noun suffixed +": -0.07
    "titles definite | adjective construct +": 0.1
    "titles definite | adjective construct -": -0.06
    "titles definite | adjective definite +": 0.13
    "titles definite | adjective indefinite +": 0.23
    "titles definite | adverb - +": 0.07
    "titles definite | name construct +": 0.14
    "titles definite | name definite +": 0.21
    "titles definite | noun construct +": -0.34
    "titles definite | noun definite +": -0.07
    "titles definite | noun indefinite +": -0.36
    "titles definite | noun indefinite -": -0.06
    "titles definite | perfect - +": -0.07
    "titles indefinite | adjective construct +": 0.11
    "titles indefinite | adjective definite +": 0.1
    "titles indefinite | adjective indefinite +": -0.05
    "titles indefinite | kana - -": -0.09
    "titles indefinite | name definite +": -0.12
    "titles indefinite | name definite -": 0.09
    "titles indefinite | noun construct +": 0.12
    "titles indefinite | noun definite +": 0.14
    "titles suffixed | adjective definite +": 0.09
    "titles suffixed | noun suffixed +": 0.09
    "titles suffixed | preposition - +": 0.09
    "titles suffixed | punctuation - +": 0.13
    "weekdays construct | noun construct +": -0.31
    "weekdays construct | noun indefinite +": 0.22
    "weekdays definite | noun construct -": 0.2
    "weekdays definite | noun indefinite -": -0.2
    "weekdays indefinite | perfect - +": 0.07
    "weekdays suffixed | preposition - +": -0.07
  "pair tag Case | tag Voice":
    "- - | - -": -0.15
    "- - | adjective -": 0.17
    "- - | adjective Act": -0.22
    "- - | adverb -": 0.19
    "- - | coordinator -": -0.17
    "- - | demonstrative -": 0.08
    "- - | imperfect Act": 0.05
    "- - | imperfect Pass": -0.12
    "- - | inna -": -0.05
    "- - | kana Act": -0.29
    "- - | name -": 0.15
    "- - | noun -": 0.07
    "- - | perfect Act": -0.18
    "- - | preposition -": 0.33
    "- - | pronoun -": -0.11
    "- - | punctuation -": 0.11
    "adjective - | adjective -": -0.13
    "adjective - | relative -": 0.06
    "adjective Acc | - -": 0.07
    "adjective Acc | adjective -": -0.07
    "adjective Acc | digits -": 0.21
    "adjective Acc | free_relative -": -0.13
    "adjective Acc | imperfect Act": 0.06
    "adjective Acc | imperfect Pass": 0.15
    "adjective Acc | inna -": 0.13
    "adjective Acc | kana Act": 0.23
    "adjective Acc | name -": -0.17
    "adjective Acc | noun -": -0.14
    "adjective Acc | numeral -": 0.18
    "adjective Acc | perfect Act": -0.12
    "adjective Acc | pronoun -": 0.16
    "adjective Acc | relative -": -0.25
    "adjective Gen | adjective Act": 0.14
    "adjective Gen | adjective Pass": -0.07
    "adjective Gen | adverb -": 0.08
    "adjective Gen | coordinator -": -0.27
    "adjective Gen | demonstrative -": -0.23
    "adjective Gen | digits -": 0.21
    "adjective Gen | free_relative -": 0.11
    "adjective Gen | imperative Act": 0.06
    "adjective Gen | imperfect Act": -0.1
    "adjective Gen | imperfect Pass": 0.12
    "adjective Gen | inna -": 0.05
    "adjective Gen | kana Act": 0.07
    "adjective Gen | name -": 0.2
    "adjective Gen | noun -": 0.12
    "adjective Gen | numeral -": -0.15
    "adjective Gen | perfect Act": -0.08
    "adjective Gen | relative -": -0.1
    "adjective Nom | - -": -0.2
    "adjective Nom | adjective -": 0.12
    "adjective Nom | adjective Act": 0.12
    "adjective Nom | adverb -": 0.1
    "adjective Nom | coordinator -": 0.42
    "adjective Nom | demonstrative -": 0.07
    "adjective Nom | digits -": -0.06
    "adjective Nom | free_relative -": 0.11
    "adjective Nom | imperative Act": 0.07
    "adjective Nom | imperfect Act": -0.49
    "adjective Nom | imperfect Pass": 0.09
    "adjective Nom | inna -": -0.34
    "adjective Nom | kana Act": -0.1
    "adjective Nom | name -": 0.07
    "adjective Nom | noun -": -0.07
    "adjective Nom | numeral -": 0.2
    "adjective Nom | perfect Act": 0.08
    "adjective Nom | perfect Pass": 0.12
    "adjective Nom | pronoun -": -0.07
    "adjective Nom | relative -": 0.19
    "adverb - | - -": 0.26
    "adverb - | adjective -": -0.09
    "adverb - | adverb -": -0.09
    "adverb - | digits -": 0.12
    "adverb - | free_relative -": -0.12
    "adverb - | imperfect Act": 0.14
    "adverb - | imperfect Pass": -0.08
    "adverb - | inna -": -0.05
    "adverb - | noun -": -0.16
    "adverb - | perfect Pass": -0.06
    "adverb - | preposition -": 0.1
    "coordinator - | - -": 0.27
    "coordinator - | adjective -": -0.16
    "coordinator - | free_relative -": 0.08
    "coordinator - | imperfect Act": -0.05
    "coordinator - | imperfect Pass": 0.07
    "coordinator - | kana Act": 0.17
    "coordinator - | name -": 0.07
    "coordinator - | noun -": -0.14
    "coordinator - | perfect Act": -0.24
    "coordinator - | preposition -": -0.07
    "coordinator - | punctuation -": 0.07
    "demonstrative Acc | imperfect Act": 0.08
    "demonstrative Acc | preposition -": -0.1
    "demonstrative Acc | punctuation -": 0.14
    "demonstrative Gen | - -": -0.07
    "demonstrative Gen | adjective -": 0.07
    "demonstrative Gen | adjective Act": 0.09
    "demonstrative Gen | adverb -": -0.09
    "demonstrative Gen | imperfect Act": 0.12
    "demonstrative Gen | inna -": -0.07
    "demonstrative Gen | kana Act": -0.07
    "demonstrative Gen | name -": -0.1
    "demonstrative Gen | noun -": 0.16
    "demonstrative Gen | perfect Pass": -0.08
    "demonstrative Gen | punctuation -": -0.08
    "demonstrative Nom | adverb -": -0.07
    "demonstrative Nom | inna -": 0.14
    "demonstrative Nom | noun -": -0.21
    "demonstrative Nom | perfect Act": 0.1
    "demonstrative Nom | preposition -": -0.07
    "demonstrative Nom | punctuation -": -0.06
    "digits - | adjective -": 0.12
    "digits - | imperative Act": 0.08
    "digits - | noun -": -0.12
    "digits - | numeral -": -0.06
    "digits - | perfect Act": -0.07
    "digits - | perfect Pass": 0.21
    "free_relative - | - -": 0.15
    "free_relative - | adjective -": 0.16
    "free_relative - | coordinator -": 0.21
    "free_relative - | demonstrative -": 0.14
    "free_relative - | digits -": 0.09
    "free_relative - | imperative Act": 0.07
    "free_relative - | imperfect Act": -0.45
    "free_relative - | imperfect Pass": -0.14
    "free_relative - | inna -": 0.09
    "free_relative - | kana Act": 0.12
    "free_relative - | noun -": 0.5
    "free_relative - | perfect Act": -0.48
    "free_relative - | perfect Pass": -0.29
    "free_relative - | preposition -": 0.48
    "free_relative - | pronoun -": -0.13
    "free_relative - | relative -": -0.08
    "imperative - | - -": 0.17
    "imperative - | adjective -": 0.12
    "imperative - | imperfect Act": -0.09
    "imperative - | noun -": 0.24
    "imperative - | perfect Act": -0.12
    "imperative - | perfect Pass": -0.14
    "imperative - | preposition -": -0.27
    "imperative - | punctuation -": -0.17
    "imperfect - | - -": -0.08
    "imperfect - | adjective -": 0.08
    "imperfect - | adjective Act": -0.33
    "imperfect - | adjective Pass": -0.07
    "imperfect - | adverb -": -0.1
    "imperfect - | demonstrative -": 0.09
    "imperfect - | free_relative -": 0.12
    "imperfect - | imperative Act": -0.17
    "imperfect - | imperfect Act": 0.2
    "imperfect - | imperfect Pass": -0.15
    "imperfect - | inna -": 0.08
    "imperfect - | name -": 0.18
    "imperfect - | noun -": -0.24
    "imperfect - | numeral -": 0.07
    "imperfect - | perfect Act": 0.39
    "imperfect - | preposition -": -0.1
    "imperfect - | pronoun -": 0.09
    "inna - | adjective -": 0.16
    "inna - | adjective Act": -0.07
    "inna - | adverb -": -0.1
    "inna - | demonstrative -": -0.08
    "inna - | imperfect Act": 0.2
    "inna - | imperfect Pass": 0.07
    "inna - | noun -": 0.12
    "inna - | numeral -": 0.12
    "inna - | perfect Act": -0.31
    "inna - | perfect Pass": 0.1
    "inna - | preposition -": -0.27
    "kana - | adjective -": -0.12
    "kana - | adjective Act": -0.1
    "kana - | adjective Pass": 0.07
    "kana - | adverb -": -0.08
    "kana - | free_relative -": 0.08
    "kana - | imperfect Act": -0.34
    "kana - | imperfect Pass": 0.11
    "kana - | inna -": -0.09
    "kana - | noun -": 0.23
    "kana - | perfect Act": 0.09
    "kana - | punctuation -": -0.07
    "name - | - -": -0.09
    "name - | adjective Act": -0.14
    "name - | free_relative -": 0.06
    "name - | imperfect Pass": 0.1
    "name - | kana Act": -0.22
    "name - | name -": -0.57
    "name - | noun -": 0.27
    "name - | perfect Pass": 0.34
    "name - | preposition -": -0.05
    "name - | pronoun -": 0.08
    "name - | relative -": 0.05
    "name Acc | adjective -": 0.16
    "name Acc | demonstrative -": -0.07
    "name Acc | name -": 0.21
    "name Acc | noun -": -0.31
    "name Acc | numeral -": -0.21
    "name Acc | preposition -": -0.08
    "name Acc | punctuation -": 0.28
    "name Acc | relative -": 0.09
    "name Gen | - -": 0.09
    "name Gen | adjective -": -0.21
    "name Gen | adjective Act": 0.1
    "name Gen | adverb -": -0.08
    "name Gen | digits -": 0.06
    "name Gen | free_relative -": 0.08
    "name Gen | imperfect Act": 0.05
    "name Gen | imperfect Pass": -0.09
    "name Gen | inna -": -0.1
    "name Gen | name -": 0.17
    "name Gen | noun -": 0.07
    "name Gen | numeral -": 0.2
    "name Gen | perfect Pass": 0.07
    "name Gen | preposition -": 0.1
    "name Gen | pronoun -": -0.16
    "name Gen | punctuation -": -0.14
    "name Nom | - -": 0.33
    "name Nom | adjective -": -0.06
    "name Nom | coordinator -": 0.23
    "name Nom | digits -": -0.14
    "name Nom | inna -": 0.2
    "name Nom | name -": -0.27
    "name Nom | noun -": -0.29
    "name Nom | numeral -": 0.1
    "name Nom | perfect Pass": -0.17
    "name Nom | preposition -": 0.05
    "name Nom | pronoun -": 0.09
    "name Nom | punctuation -": 0.18
    "name Nom | relative -": -0.07
    "noun - | adjective -": 0.1
    "noun - | punctuation -": -0.07
    "noun Acc | - -": -0.1
    "noun Acc | adjective Pass": 0.18
    "noun Acc | coordinator -": -0.12
    "noun Acc | demonstrative -": -0.2
    "noun Acc | digits -": -0.12
    "noun Acc | free_relative -": -0.06
    "noun Acc | imperfect Act": -0.09
    "noun Acc | inna -": -0.22
    "noun Acc | kana Act": 0.17
    "noun Acc | name -": 0.25
    "noun Acc | noun -": -0.12
    "noun Acc | numeral -": -0.15
    "noun Acc | perfect Pass": 0.26
    "noun Acc | preposition -": -0.22
    "noun Acc | pronoun -": -0.16
    "noun Acc | punctuation -": 0.1
    "noun Acc | relative -": 0.14
    "noun Gen | - -": -0.17
    "noun Gen | adjective -": 0.14
    "noun Gen | adjective Act": 0.12
    "noun Gen | adverb -": -0.07
    "noun Gen | coordinator -": -0.33
    "noun Gen | demonstrative -": 0.41
    "noun Gen | digits -": -0.07
    "noun Gen | imperfect Act": 0.13
    "noun Gen | imperfect Pass": 0.28
    "noun Gen | inna -": 0.07
    "noun Gen | kana Act": 0.14
    "noun Gen | numeral -": 0.21
    "noun Gen | perfect Act": 0.08
    "noun Gen | perfect Pass": 0.07
    "noun Gen | preposition -": 0.06
    "noun Gen | pronoun -": -0.14
    "noun Gen | punctuation -": -0.2
    "noun Nom | - -": 0.07
    "noun Nom | adjective -": -0.33
    "noun Nom | adjective Act": 0.22
    "noun Nom | adjective Pass": -0.14
    "noun Nom | coordinator -": 0.45
    "noun Nom | demonstrative -": -0.21
    "noun Nom | digits -": -0.3
    "noun Nom | free_relative -": 0.06
    "noun Nom | imperative Act": -0.16
    "noun Nom | imperfect Pass": -0.27
    "noun Nom | kana Act": -0.28
    "noun Nom | name -": -0.32
    "noun Nom | perfect Act": 0.14
    "noun Nom | perfect Pass": 0.12
    "noun Nom | preposition -": 0.05
    "noun Nom | pronoun -": 0.16
    "noun Nom | punctuation -": -0.07
    "numeral Acc | - -": -0.09
    "numeral Acc | adjective -": -0.07
    "numeral Acc | imperative Act": -0.17
    "numeral Acc | imperfect Act": -0.05
    "numeral Acc | noun -": 0.1
    "numeral Acc | numeral -": -0.19
    "numeral Acc | preposition -": 0.3
    "numeral Acc | pronoun -": 0.12
    "numeral Acc | punctuation -": -0.16
    "numeral Gen | - -": -0.09
    "numeral Gen | adjective -": 0.16
    "numeral Gen | adverb -": -0.08
    "numeral Gen | free_relative -": 0.09
    "numeral Gen | imperfect Act": 0.1
    "numeral Gen | inna -": 0.16
    "numeral Gen | numeral -": -0.08
    "numeral Gen | preposition -": -0.41
    "numeral Gen | punctuation -": 0.1
    "numeral Nom | - -": 0.09
    "numeral Nom | imperative Act": 0.09
    "numeral Nom | imperfect Act": 0.26
    "numeral Nom | imperfect Pass": -0.1
    "numeral Nom | name -": 0.14
    "numeral Nom | noun -": -0.21
    "numeral Nom | numeral -": 0.14
    "numeral Nom | preposition -": -0.11
    "numeral Nom | pronoun -": -0.16
    "numeral Nom | punctuation -": -0.08
    "perfect - | - -": 0.33
    "perfect - | adjective -": -0.07
    "perfect - | coordinator -": -0.27
    "perfect - | digits -": -0.06
    "perfect - | imperative Act": -0.06
    "perfect - | imperfect Act": 0.18
    "perfect - | kana Act": 0.07
    "perfect - | name -": -0.07
    "perfect - | numeral -": -0.16
    "perfect - | perfect Act": 0.17
    "perfect - | perfect Pass": -0.09
    "perfect - | preposition -": -0.07
    "perfect - | pronoun -": 0.09
    "perfect - | punctuation -": 0.26
    "preposition - | adjective -": 0.12
    "preposition - | adjective Act": -0.08
    "preposition - | adverb -": -0.1
    "preposition - | coordinator -": -0.15
    "preposition - | demonstrative -": -0.17
    "preposition - | digits -": 0.15
    "preposition - | free_relative -": -0.2
    "preposition - | imperfect Act": 0.23
    "preposition - | imperfect Pass": -0.07
    "preposition - | inna -": 0.14
    "preposition - | name -": 0.06
    "preposition - | noun -": -0.39
    "preposition - | numeral -": -0.17
    "preposition - | perfect Act": 0.34
    "preposition - | perfect Pass": -0.15
    "preposition - | preposition -": 0.34
    "preposition - | pronoun -": 0.08
    "preposition - | punctuation -": 0.07
    "pronoun - | - -": 0.09
    "pronoun - | adjective -": -0.16
    "pronoun - | adjective Act": 0.08
    "pronoun - | demonstrative -": 0.08
    "pronoun - | imperfect Act": -0.32
    "pronoun - | imperfect Pass": 0.13
    "pronoun - | name -": -0.09
    "pronoun - | noun -": -0.12
    "pronoun - | numeral -": -0.12
    "pronoun - | perfect Act": 0.3
    "punctuation - | - -": -0.48
    "punctuation - | adjective -": -0.06
    "punctuation - | adjective Pass": 0.11
    "punctuation - | adverb -": 0.34
    "punctuation - | coordinator -": -0.12
    "punctuation - | free_relative -": 0.1
    "punctuation - | imperative Act": -0.17
    "punctuation - | imperfect Act": 0.06
    "punctuation - | imperfect Pass": 0.14
    "punctuation - | inna -": -0.08
    "punctuation - | name -": 0.3
    "punctuation - | noun -": 0.08
    "punctuation - | perfect Act": 0.21
    "punctuation - | perfect Pass": -0.05
    "punctuation - | preposition -": -0.11
    "punctuation - | pronoun -": -0.27
    "relative - | adjective -": 0.22
    "relative - | imperative Act": 0.12
    "relative - | imperfect Act": -0.05
    "relative - | imperfect Pass": -0.15
    "relative - | name -": 0.06
    "relative - | noun -": 0.28
    "relative - | numeral -": 0.06
    "relative - | perfect Act": -0.15
    "relative - | perfect Pass": -0.25
  "pair tag state Case | tag state Case conjoined governed":
    "- - - | - - - + -": -0.09
    "- - - | adjective construct Acc - -": 0.07
    "- - - | adjective construct Gen - +": -0.06
    "- - - | adjective construct Nom + -": 0.07
    "- - - | adjective construct Nom - -": 0.07
    "- - - | adjective definite Acc - -": -0.14
    "- - - | adjective definite Gen + +": 0.08
    "- - - | adjective definite Gen - -": -0.27
    "- - - | adjective definite Nom - -": 0.11
    "- - - | adjective indefinite Acc + -": -0.13
    "- - - | adjective indefinite Acc - -": 0.23
    "- - - | adjective indefinite Gen - -": -0.23
    "- - - | adjective indefinite Nom + -": 0.14
    "- - - | adjective indefinite Nom - -": -0.11
    "- - - | adjective suffixed Nom + -": 0.08
    "- - - | adverb - - - -": 0.19
    "- - - | coordinator - - - -": -0.17
    "- - - | demonstrative definite Acc - -": 0.09
    "- - - | demonstrative definite Gen - -": -0.08
    "- - - | demonstrative definite Nom - -": 0.06
    "- - - | free_relative - - + -": 0.08
    "- - - | free_relative - - - +": 0.05
    "- - - | free_relative - - - -": -0.21
    "- - - | imperative - - + -": 0.09
    "- - - | imperative - - - -": -0.07
    "- - - | imperfect - - + -": -0.11
    "- - - | imperfect - - - -": -0.17
    "- - - | imperfect suffixed - + -": 0.14
    "- - - | kana - - - -": -0.29
    "- - - | name construct Nom + -": -0.15
    "- - - | name definite - - -": -0.07
    "- - - | name definite Acc - -": 0.32
    "- - - | name definite Gen - +": 0.24
    "- - - | name definite Gen - -": 0.3
    "- - - | name definite Nom + -": 0.09
    "- - - | name definite Nom - -": -0.46
    "- - - | noun construct Acc - -": 0.12
    "- - - | noun construct Gen + +": 0.12
    "- - - | noun construct Gen - +": 0.17
    "- - - | noun construct Gen - -": -0.14
    "- - - | noun construct Nom - -": 0.15
    "- - - | noun definite Acc - -": 0.2
    "- - - | noun definite Gen + +": -0.11
    "- - - | noun definite Gen + -": 0.06
    "- - - | noun definite Gen - -": -0.12
    "- - - | noun definite Nom + -": -0.07
    "- - - | noun definite Nom - -": -0.05
    "- - - | noun indefinite Acc + -": -0.1
    "- - - | noun indefinite Acc - -": 0.35
    "- - - | noun indefinite Gen + +": -0.13
    "- - - | noun indefinite Gen + -": -0.06
    "- - - | noun indefinite Gen - +": -0.17
    "- - - | noun indefinite Gen - -": -0.09
    "- - - | noun indefinite Nom + -": 0.12
    "- - - | noun indefinite Nom - -": -0.12
    "- - - | noun suffixed Acc + -": -0.06
    "- - - | noun suffixed Acc - -": -0.09
    "- - - | noun suffixed Gen + -": -0.23
    "- - - | noun suffixed Gen - +": 0.07
    "- - - | noun suffixed Gen - -": -0.53
    "- - - | noun suffixed Nom + -": 0.16
    "- - - | noun suffixed Nom - -": 0.41
    "- - - | numeral construct Acc - -": 0.12
    "- - - | numeral construct Gen - -": -0.07
    "- - - | numeral construct Nom - -": -0.14
    "- - - | numeral indefinite Nom - -": 0.08
    "- - - | perfect - - + -": -0.15
    "- - - | perfect - - - -": -0.23
    "- - - | perfect suffixed - - -": 0.34
    "- - - | preposition - - + -": -0.14
    "- - - | preposition - - - -": 0.2
    "- - - | preposition suffixed - - -": 0.3
    "- - - | pronoun definite - - -": -0.13
    "- - - | punctuation - - - -": 0.11
    "adjective construct Acc | adjective definite Gen - -": 0.18
    "adjective construct Acc | free_relative - - - -": 0.09
    "adjective construct Acc | imperfect - - + -": -0.07
    "adjective construct Acc | name definite - - -": 0.16
    "adjective construct Acc | name definite Gen - +": 0.08
    "adjective construct Acc | name definite Gen - -": -0.25
    "adjective construct Acc | noun construct Gen - +": -0.07
    "adjective construct Acc | noun construct Gen - -": 0.14
    "adjective construct Acc | noun definite Gen - -": 0.1
    "adjective construct Acc | noun definite Nom - -": -0.07
    "adjective construct Acc | noun indefinite Gen - -": -0.23
    "adjective construct Acc | noun suffixed Gen - -": -0.48
    "adjective construct Acc | preposition - - - -": 0.14
    "adjective construct Acc | punctuation - - - -": 0.07
    "adjective construct Gen | - - - - -": 0.08
    "adjective construct Gen | adjective construct Gen - -": 0.07
    "adjective construct Gen | adjective definite Gen - -": -0.12
    "adjective construct Gen | adjective indefinite Gen - -": 0.27
    "adjective construct Gen | digits - - - -": 0.16
    "adjective construct Gen | free_relative - - - -": 0.07
    "adjective construct Gen | imperfect - - - -": 0.1
    "adjective construct Gen | name definite - - -": -0.12
    "adjective construct Gen | name definite Gen - -": -0.17
    "adjective construct Gen | noun construct Gen - -": -0.08
    "adjective construct Gen | noun definite Gen - -": -0.45
    "adjective construct Gen | noun indefinite Gen - -": -0.15
    "adjective construct Gen | noun suffixed Gen - -": 0.35
    "adjective construct Gen | perfect - - - -": -0.08
    "adjective construct Gen | punctuation - - - -": 0.14
    "adjective construct Nom | - - - - -": -0.06
    "adjective construct Nom | adjective construct Gen - -": -0.18
    "adjective construct Nom | adjective definite Gen - -": -0.08
    "adjective construct Nom | free_relative - - - -": -0.09
    "adjective construct Nom | name definite Gen - -": -0.11
    "adjective construct Nom | noun construct Gen - -": 0.18
    "adjective construct Nom | noun construct Nom - -": -0.41
    "adjective construct Nom | noun definite Gen - -": 0.1
    "adjective construct Nom | noun indefinite Gen - -": 0.28
    "adjective construct Nom | numeral construct Gen - -": 0.11
    "adjective construct Nom | punctuation - - - -": -0.39
    "adjective definite - | adjective indefinite Nom - -": -0.11
    "adjective definite - | noun definite Gen + -": -0.15
    "adjective definite - | noun suffixed Gen - +": 0.1
    "adjective definite - | relative definite - - -": 0.06
    "adjective definite Acc | adjective construct Gen - +": 0.09
    "adjective definite Acc | adjective construct Nom - -": -0.07
    "adjective definite Acc | adjective definite - - -": -0.08
    "adjective definite Acc | adjective definite Acc + -": -0.23
    "adjective definite Acc | adjective definite Acc - -": -0.22
    "adjective definite Acc | adjective definite Gen - +": 0.18
    "adjective definite Acc | adjective definite Gen - -": 0.09
    "adjective definite Acc | adjective indefinite Acc + -": -0.08
    "adjective definite Acc | adjective indefinite Gen - -": 0.11
    "adjective definite Acc | adjective indefinite Nom - -": -0.23
    "adjective definite Acc | coordinator - - - -": 0.17
    "adjective definite Acc | digits - - - -": 0.11
    "adjective definite Acc | free_relative - - - +": 0.07
    "adjective definite Acc | imperfect - - + -": -0.32
    "adjective definite Acc | imperfect - - - -": 0.05
    "adjective definite Acc | inna - - + -": -0.13
    "adjective definite Acc | inna - - - -": 0.24
    "adjective definite Acc | kana - - - -": 0.12
    "adjective definite Acc | name definite Acc + -": -0.16
    "adjective definite Acc | name definite Acc - -": -0.07
    "adjective definite Acc | name definite Gen - +": -0.22
    "adjective definite Acc | name definite Gen - -": 0.18
    "adjective definite Acc | name definite Nom - -": -0.16
    "adjective definite Acc | noun construct Acc + -": 0.18
    "adjective definite Acc | noun construct Acc - -": 0.15
    "adjective definite Acc | noun construct Gen - +": -0.18
    "adjective definite Acc | noun construct Gen - -": 0.17
    "adjective definite Acc | noun construct Nom - -": 0.11
    "adjective definite Acc | noun definite Acc + -": 0.07
    "adjective definite Acc | noun definite Acc - -": -0.16
    "adjective definite Acc | noun definite Gen - +": -0.05
    "adjective definite Acc | noun definite Gen - -": 0.09
    "adjective definite Acc | noun definite Nom - -": 0.08
    "adjective definite Acc | noun indefinite Acc + -": 0.11
    "adjective definite Acc | noun indefinite Acc - +": 0.07
    "adjective definite Acc | noun indefinite Acc - -": -0.13
    "adjective definite Acc | noun indefinite Gen - +": -0.07
    "adjective definite Acc | noun indefinite Gen - -": 0.16
    "adjective definite Acc | noun indefinite Nom - -": 0.07
    "adjective definite Acc | noun suffixed Acc + -": 0.08
    "adjective definite Acc | noun suffixed Gen - -": 0.24
    "adjective definite Acc | noun suffixed Nom + -": 0.07
    "adjective definite Acc | numeral construct Acc - -": 0.09
    "adjective definite Acc | numeral definite Gen - -": 0.05
    "adjective definite Acc | perfect - - + -": -0.24
    "adjective definite Acc | perfect - - - -": 0.14
    "adjective definite Acc | preposition - - - -": 0.06
    "adjective definite Acc | preposition suffixed - - -": 0.34
    "adjective definite Acc | pronoun definite - - -": 0.11
    "adjective definite Acc | punctuation - - - -": -0.21
    "adjective definite Acc | relative definite - - -": -0.25
    "adjective definite Gen | - - - - -": -0.17
    "adjective definite Gen | adjective construct Acc - -": -0.15
    "adjective definite Gen | adjective construct Gen + -": -0.2
    "adjective definite Gen | adjective construct Gen - -": 0.07
    "adjective definite Gen | adjective construct Nom - -": 0.12
    "adjective definite Gen | adjective definite - - -": -0.07
    "adjective definite Gen | adjective definite Acc - -": 0.06
    "adjective definite Gen | adjective definite Gen + -": -0.12
    "adjective definite Gen | adjective definite Gen - +": 0.12
    "adjective definite Gen | adjective definite Gen - -": -0.24
    "adjective definite Gen | adjective definite Nom + -": 0.24
    "adjective definite Gen | adjective definite Nom - -": 0.14
    "adjective definite Gen | adjective indefinite Acc + -": -0.12
    "adjective definite Gen | adjective indefinite Acc - -": -0.15
    "adjective definite Gen | adjective indefinite Gen + +": 0.13
    "adjective definite Gen | adjective indefinite Gen + -": 0.08
    "adjective definite Gen | adjective indefinite Gen - -": 0.41
    "adjective definite Gen | adverb - - - -": 0.11
    "adjective definite Gen | coordinator - - - -": -0.27
    "adjective definite Gen | digits - - - -": -0.18
    "adjective definite Gen | imperfect - - - -": 0.17
    "adjective definite Gen | inna - - + -": -0.1
    "adjective definite Gen | inna - - - +": -0.05
    "adjective definite Gen | inna - - - -": -0.05
    "adjective definite Gen | inna suffixed - - -": 0.24
    "adjective definite Gen | kana - - - -": -0.13
    "adjective definite Gen | name construct Gen - -": -0.14
    "adjective definite Gen | name construct Nom - -": 0.14
    "adjective definite Gen | name definite - - -": -0.24
    "adjective definite Gen | name definite Acc - -": 0.06
    "adjective definite Gen | name definite Gen + -": 0.15
    "adjective definite Gen | name definite Gen - +": 0.06
    "adjective definite Gen | name definite Gen - -": 0.2
    "adjective definite Gen | name definite Nom + -": 0.07
    "adjective definite Gen | name definite Nom - -": 0.18
    "adjective definite Gen | noun construct Acc + -": 0.15
    "adjective definite Gen | noun construct Acc - -": 0.06
    "adjective definite Gen | noun construct Gen + +": -0.16
    "adjective definite Gen | noun construct Gen + -": -0.26
    "adjective definite Gen | noun construct Gen - +": -0.16
    "adjective definite Gen | noun construct Gen - -": -0.14
    "adjective definite Gen | noun construct Nom + -": 0.13
    "adjective definite Gen | noun construct Nom - -": 0.14
    "adjective definite Gen | noun definite Acc + -": 0.29
    "adjective definite Gen | noun definite Acc - -": -0.08
    "adjective definite Gen | noun definite Gen + -": -0.07
    "adjective definite Gen | noun definite Gen - +": -0.16
    "adjective definite Gen | noun definite Gen - -": 0.2
    "adjective definite Gen | noun definite Nom + -": 0.23
    "adjective definite Gen | noun definite Nom - -": -0.16
    "adjective definite Gen | noun indefinite Acc + -": -0.29
    "adjective definite Gen | noun indefinite Acc - -": -0.38
    "adjective definite Gen | noun indefinite Gen + +": -0.13
    "adjective definite Gen | noun indefinite Gen + -": 0.19
    "adjective definite Gen | noun indefinite Gen - +": 0.17
    "adjective definite Gen | noun indefinite Gen - -": 0.17
    "adjective definite Gen | noun indefinite Nom + -": -0.07
    "adjective definite Gen | noun indefinite Nom - -": 0.12
    "adjective definite Gen | noun suffixed Acc - -": 0.12
    "adjective definite Gen | noun suffixed Gen + -": -0.14
    "adjective definite Gen | noun suffixed Gen - -": 0.09
    "adjective definite Gen | noun suffixed Nom + -": 0.1
    "adjective definite Gen | noun suffixed Nom - -": -0.24
    "adjective definite Gen | numeral construct Acc - -": -0.36
    "adjective definite Gen | numeral construct Nom - -": 0.23
    "adjective definite Gen | numeral definite Gen + -": -0.13
    "adjective definite Gen | numeral definite Gen - -": -0.07
    "adjective definite Gen | numeral indefinite Acc - -": 0.16
    "adjective definite Gen | numeral indefinite Nom - -": -0.1
    "adjective definite Gen | perfect - - + -": 0.21
    "adjective definite Gen | perfect - - - -": 0.11
    "adjective definite Gen | perfect suffixed - - -": 0.06
    "adjective definite Gen | preposition - - + -": 0.14
    "adjective definite Gen | preposition - - - +": -0.12
    "adjective definite Gen | preposition suffixed - - -": -0.39
    "adjective definite Gen | pronoun definite - + -": 0.08
    "adjective definite Gen | pronoun definite - - -": -0.06
    "adjective definite Gen | relative definite - + -": -0.07
    "adjective definite Nom | - - - + -": 0.14
    "adjective definite Nom | adjective construct Acc - -": -0.05
    "adjective definite Nom | adjective construct Nom + -": 0.05
    "adjective definite Nom | adjective construct Nom - -": -0.12
    "adjective definite Nom | adjective definite Acc - -": 0.14
    "adjective definite Nom | adjective definite Gen + -": 0.08
    "adjective definite Nom | adjective definite Gen - +": -0.15
    "adjective definite Nom | adjective definite Gen - -": 0.22
    "adjective definite Nom | adjective definite Nom + -": -0.18
    "adjective definite Nom | adjective definite Nom - -": 0.08
    "adjective definite Nom | adjective indefinite Acc - -": -0.08
    "adjective definite Nom | adverb - - - -": 0.06
    "adjective definite Nom | coordinator - - - -": 0.17
    "adjective definite Nom | free_relative - - - +": -0.12
    "adjective definite Nom | free_relative - - - -": 0.09
    "adjective definite Nom | imperfect - - + -": 0.14
    "adjective definite Nom | imperfect - - - -": -0.17
    "adjective definite Nom | imperfect suffixed - - -": -0.25
    "adjective definite Nom | inna - - - +": 0.05
    "adjective definite Nom | inna - - - -": -0.24
    "adjective definite Nom | kana - - - -": 0.1
    "adjective definite Nom | name construct Nom - -": -0.08
    "adjective definite Nom | name definite - + -": -0.09
    "adjective definite Nom | name definite - - -": -0.13
    "adjective definite Nom | name definite Nom - -": -0.05
    "adjective definite Nom | noun construct Acc - -": -0.17
    "adjective definite Nom | noun construct Gen + -": 0.2
    "adjective definite Nom | noun construct Nom + -": 0.09
    "adjective definite Nom | noun definite Acc + -": -0.15
    "adjective definite Nom | noun definite Acc - -": -0.12
    "adjective definite Nom | noun definite Gen - +": -0.16
    "adjective definite Nom | noun definite Gen - -": 0.07
    "adjective definite Nom | noun indefinite Acc - -": -0.18
    "adjective definite Nom | noun indefinite Gen - +": -0.08
    "adjective definite Nom | noun indefinite Gen - -": 0.08
    "adjective definite Nom | noun indefinite Nom + -": 0.08
    "adjective definite Nom | noun indefinite Nom - -": 0.23
    "adjective definite Nom | noun suffixed Acc - -": -0.4
    "adjective definite Nom | noun suffixed Gen - +": 0.07
    "adjective definite Nom | numeral definite Acc - -": 0.09
    "adjective definite Nom | numeral definite Nom + -": 0.11
    "adjective definite Nom | perfect - - + -": 0.11
    "adjective definite Nom | perfect - - - -": -0.1
    "adjective definite Nom | preposition - - - -": -0.07
    "adjective definite Nom | preposition suffixed - - -": -0.12
    "adjective definite Nom | punctuation - - - -": 0.09
    "adjective definite Nom | relative definite - - -": 0.18
    "adjective indefinite - | adjective indefinite Nom - -": -0.07
    "adjective indefinite - | noun construct Gen + -": 0.07
    "adjective indefinite Acc | - - - + -": 0.17
    "adjective indefinite Acc | - - - - -": 0.06
    "adjective indefinite Acc | adjective construct Acc + -": 0.08
    "adjective indefinite Acc | adjective construct Acc - -": -0.21
    "adjective indefinite Acc | adjective construct Gen - +": -0.05
    "adjective indefinite Acc | adjective definite Acc + -": -0.07
    "adjective indefinite Acc | adjective definite Gen + -": -0.1
    "adjective indefinite Acc | adjective indefinite Gen + -": 0.14
    "adjective indefinite Acc | adjective indefinite Nom + -": -0.08
    "adjective indefinite Acc | adjective indefinite Nom - -": 0.08
    "adjective indefinite Acc | adverb - - - -": 0.05
    "adjective indefinite Acc | coordinator - - - -": -0.12
    "adjective indefinite Acc | free_relative - - + -": -0.16
    "adjective indefinite Acc | free_relative - - - +": -0.15
    "adjective indefinite Acc | imperfect - - + -": -0.11
    "adjective indefinite Acc | imperfect - - - -": 0.16
    "adjective indefinite Acc | imperfect suffixed - - -": 0.43
    "adjective indefinite Acc | inna suffixed - + -": -0.15
    "adjective indefinite Acc | inna suffixed - - -": 0.11
    "adjective indefinite Acc | kana - - + -": 0.1
    "adjective indefinite Acc | name definite - + -": 0.07
    "adjective indefinite Acc | name definite - - -": -0.11
    "adjective indefinite Acc | name definite Acc - -": 0.12
    "adjective indefinite Acc | name definite Gen - -": -0.12
    "adjective indefinite Acc | name definite Nom - -": 0.08
    "adjective indefinite Acc | noun construct Acc + -": -0.2
    "adjective indefinite Acc | noun construct Acc - -": 0.12
    "adjective indefinite Acc | noun construct Gen + -": -0.22
    "adjective indefinite Acc | noun construct Gen - -": -0.07
    "adjective indefinite Acc | noun construct Nom + -": 0.1
    "adjective indefinite Acc | noun definite Acc + -": -0.12
    "adjective indefinite Acc | noun definite Gen + +": -0.13
    "adjective indefinite Acc | noun definite Gen + -": -0.14
    "adjective indefinite Acc | noun indefinite Acc + -": -0.07
    "adjective indefinite Acc | noun indefinite Acc - -": 0.11
    "adjective indefinite Acc | noun indefinite Gen + -": 0.18
    "adjective indefinite Acc | noun indefinite Nom - -": 0.11
    "adjective indefinite Acc | noun suffixed Acc - -": -0.1
    "adjective indefinite Acc | noun suffixed Gen - +": -0.14
    "adjective indefinite Acc | noun suffixed Nom - -": -0.05
    "adjective indefinite Acc | numeral construct Acc - -": 0.07
    "adjective indefinite Acc | numeral construct Nom - -": -0.11
    "adjective indefinite Acc | perfect - - + -": -0.36
    "adjective indefinite Acc | perfect - - - -": -0.06
    "adjective indefinite Acc | perfect suffixed - + -": 0.07
    "adjective indefinite Acc | perfect suffixed - - -": 0.14
    "adjective indefinite Acc | preposition - - - -": -0.22
    "adjective indefinite Acc | preposition suffixed - + -": 0.1
    "adjective indefinite Acc | preposition suffixed - - -": -0.07
    "adjective indefinite Acc | pronoun definite - + -": 0.14
    "adjective indefinite Acc | pronoun definite - - -": -0.12
    "adjective indefinite Acc | punctuation - - - -": 0.12
    "adjective indefinite Gen | - - - + -": 0.2
    "adjective indefinite Gen | - - - - +": 0.07
    "adjective indefinite Gen | adjective construct Acc + -": -0.12
    "adjective indefinite Gen | adjective construct Gen - -": 0.07
    "adjective indefinite Gen | adjective definite Gen + +": -0.24
    "adjective indefinite Gen | adjective indefinite Acc + -": 0.07
    "adjective indefinite Gen | adjective indefinite Acc - -": 0.2
    "adjective indefinite Gen | adjective indefinite Gen + -": -0.28
    "adjective indefinite Gen | adjective indefinite Nom + -": 0.08
    "adjective indefinite Gen | adjective suffixed Nom - -": -0.13
    "adjective indefinite Gen | adverb - - - -": -0.05
    "adjective indefinite Gen | coordinator - - - -": -0.05
    "adjective indefinite Gen | demonstrative definite Acc - -": -0.12
    "adjective indefinite Gen | demonstrative definite Nom + -": -0.17
    "adjective indefinite Gen | digits - - - -": 0.25
    "adjective indefinite Gen | free_relative - - + -": 0.07
    "adjective indefinite Gen | imperative - - - -": 0.08
    "adjective indefinite Gen | imperfect suffixed - - -": -0.38
    "adjective indefinite Gen | kana - - + -": 0.21
    "adjective indefinite Gen | name definite - - -": 0.24
    "adjective indefinite Gen | name definite Acc - -": -0.08
    "adjective indefinite Gen | name definite Gen - +": -0.16
    "adjective indefinite Gen | name definite Gen - -": -0.07
    "adjective indefinite Gen | name definite Nom + -": 0.08
    "adjective indefinite Gen | noun construct Acc + -": 0.23
    "adjective indefinite Gen | noun construct Acc - -": -0.38
    "adjective indefinite Gen | noun construct Gen + -": 0.31
    "adjective indefinite Gen | noun construct Gen - +": -0.14
    "adjective indefinite Gen | noun construct Gen - -": -0.12
    "adjective indefinite Gen | noun construct Nom - -": 0.2
    "adjective indefinite Gen | noun definite Acc - -": 0.26
    "adjective indefinite Gen | noun definite Gen + -": 0.08
    "adjective indefinite Gen | noun definite Gen - -": 0.14
    "adjective indefinite Gen | noun definite Nom + -": -0.07
    "adjective indefinite Gen | noun definite Nom - -": 0.32
    "adjective indefinite Gen | noun indefinite Acc + -": 0.1
    "adjective indefinite Gen | noun indefinite Acc - -": -0.16
    "adjective indefinite Gen | noun indefinite Gen - +": 0.14
    "adjective indefinite Gen | noun indefinite Gen - -": -0.15
    "adjective indefinite Gen | noun indefinite Nom + -": -0.12
    "adjective indefinite Gen | noun indefinite Nom - -": 0.12
    "adjective indefinite Gen | noun suffixed Acc - -": 0.23
    "adjective indefinite Gen | noun suffixed Gen - +": 0.26
    "adjective indefinite Gen | noun suffixed Nom - -": 0.08
    "adjective indefinite Gen | numeral construct Gen - +": 0.06
    "adjective indefinite Gen | numeral indefinite Gen + -": 0.08
    "adjective indefinite Gen | perfect - - + -": 0.12
    "adjective indefinite Gen | perfect - - - -": -0.16
    "adjective indefinite Gen | perfect suffixed - - -": -0.13
    "adjective indefinite Gen | preposition - - + -": -0.1
    "adjective indefinite Gen | preposition suffixed - + -": 0.08
    "adjective indefinite Gen | pronoun definite - - -": -0.05
    "adjective indefinite Nom | - - - + -": -0.53
    "adjective indefinite Nom | - - - - -": 0.11
    "adjective indefinite Nom | adjective construct Gen - +": 0.07
    "adjective indefinite Nom | adjective definite Gen + +": 0.17
    "adjective indefinite Nom | adjective definite Nom + -": 0.07
    "adjective indefinite Nom | adjective definite Nom - -": -0.1
    "adjective indefinite Nom | adjective indefinite Acc + -": 0.09
    "adjective indefinite Nom | adjective indefinite Acc - -": 0.14
    "adjective indefinite Nom | adjective indefinite Gen - -": 0.22
    "adjective indefinite Nom | adjective indefinite Nom + -": -0.2
    "adjective indefinite Nom | adjective indefinite Nom - -": 0.07
    "adjective indefinite Nom | coordinator - - - -": 0.27
    "adjective indefinite Nom | free_relative - - - -": 0.09
    "adjective indefinite Nom | imperfect - - + -": 0.23
    "adjective indefinite Nom | imperfect - - - -": -0.26
    "adjective indefinite Nom | imperfect suffixed - - -": -0.2
    "adjective indefinite Nom | inna - - - -": -0.22
    "adjective indefinite Nom | inna suffixed - - -": -0.1
    "adjective indefinite Nom | kana - - + -": -0.23
    "adjective indefinite Nom | kana - - - -": 0.05
    "adjective indefinite Nom | name definite - - -": 0.11
    "adjective indefinite Nom | name definite Nom - -": 0.09
    "adjective indefinite Nom | noun construct Acc - -": 0.28
    "adjective indefinite Nom | noun construct Gen + -": 0.13
    "adjective indefinite Nom | noun construct Gen - +": 0.08
    "adjective indefinite Nom | noun construct Nom + -": -0.3
    "adjective indefinite Nom | noun construct Nom - -": 0.22
    "adjective indefinite Nom | noun definite Acc - -": -0.13
    "adjective indefinite Nom | noun definite Gen + -": 0.15
    "adjective indefinite Nom | noun definite Gen - +": -0.11
    "adjective indefinite Nom | noun definite Gen - -": -0.09
    "adjective indefinite Nom | noun definite Nom + -": -0.16
    "adjective indefinite Nom | noun indefinite Acc - -": 0.14
    "adjective indefinite Nom | noun indefinite Gen + -": 0.16
    "adjective indefinite Nom | noun indefinite Gen - -": -0.12
    "adjective indefinite Nom | noun suffixed Acc - -": 0.14
    "adjective indefinite Nom | noun suffixed Gen - +": -0.06
    "adjective indefinite Nom | noun suffixed Nom + -": -0.27
    "adjective indefinite Nom | noun suffixed Nom - -": -0.16
    "adjective indefinite Nom | numeral construct Gen - +": -0.09
    "adjective indefinite Nom | numeral indefinite Acc - -": -0.14
    "adjective indefinite Nom | perfect - - + -": 0.09
    "adjective indefinite Nom | perfect - - - -": 0.12
    "adjective indefinite Nom | perfect suffixed - + -": -0.07
    "adjective indefinite Nom | perfect suffixed - - -": 0.06
    "adjective indefinite Nom | preposition - - - -": -0.07
    "adjective indefinite Nom | pronoun definite - + -": -0.12
    "adjective indefinite Nom | pronoun definite - - -": 0.08
    "adjective indefinite Nom | punctuation - - - -": -0.1
    "adjective suffixed Acc | noun construct Gen - -": 0.08
    "adjective suffixed Acc | noun construct Nom - -": -0.06
    "adjective suffixed Acc | noun definite Nom + -": -0.06
    "adjective suffixed Acc | perfect - - + -": 0.07
    "adjective suffixed Acc | preposition - - - -": -0.12
    "adjective suffixed Gen | adjective suffixed Gen + -": 0.07
    "adjective suffixed Gen | digits - - - -": 0.07
    "adjective suffixed Gen | imperfect - - - -": -0.09
    "adjective suffixed Gen | noun construct Acc - -": -0.07
    "adjective suffixed Gen | noun construct Nom - -": -0.06
    "adjective suffixed Gen | noun definite Gen - +": 0.12
    "adjective suffixed Gen | noun suffixed Gen + -": -0.08
    "adjective suffixed Gen | perfect - - + -": -0.18
    "adjective suffixed Gen | preposition - - - -": 0.12
    "adjective suffixed Gen | punctuation - - - -": 0.11
    "adjective suffixed Nom | digits - - - -": -0.1
    "adjective suffixed Nom | noun construct Nom - -": -0.3
    "adjective suffixed Nom | noun definite Nom + -": 0.1
    "adjective suffixed Nom | noun definite Nom - -": -0.24
    "adjective suffixed Nom | noun indefinite Acc - -": 0.09
    "adjective suffixed Nom | noun indefinite Nom - -": 0.11
    "adjective suffixed Nom | perfect - - + -": -0.07
    "adjective suffixed Nom | punctuation - - - -": 0.05
    "adverb - - | - - - + -": 0.09
    "adverb - - | - - - - -": 0.18
    "adverb - - | adjective definite Acc - -": 0.07
    "adverb - - | adjective definite Nom - -": -0.29
    "adverb - - | adjective indefinite Acc + -": -0.06
    "adverb - - | adjective indefinite Acc - -": 0.17
    "adverb - - | adjective indefinite Nom - -": -0.15
    "adverb - - | adverb - - - -": -0.09
    "adverb - - | demonstrative definite Acc - -": -0.08
    "adverb - - | demonstrative definite Gen - +": 0.09
    "adverb - - | digits - - - -": 0.12
    "adverb - - | free_relative - - - -": -0.12
    "adverb - - | imperfect - - - -": 0.1
    "adverb - - | imperfect suffixed - - -": 0.07
    "adverb - - | inna - - - -": 0.06
    "adverb - - | inna suffixed - - -": -0.15
    "adverb - - | name definite Gen - -": -0.05
    "adverb - - | noun construct Acc - -": -0.2
    "adverb - - | noun construct Gen + -": 0.07
    "adverb - - | noun construct Gen - +": -0.18
    "adverb - - | noun construct Gen - -": 0.08
    "adverb - - | noun definite Acc - -": 0.17
    "adverb - - | noun definite Gen - +": -0.1
    "adverb - - | noun definite Nom - -": -0.12
    "adverb - - | noun indefinite Acc - -": 0.07
    "adverb - - | noun indefinite Gen - +": 0.15
    "adverb - - | noun indefinite Gen - -": 0.26
    "adverb - - | noun indefinite Nom - -": -0.34
    "adverb - - | noun suffixed Gen + -": -0.06
    "adverb - - | noun suffixed Nom - -": -0.06
    "adverb - - | perfect suffixed - - -": 0.08
    "adverb - - | preposition - - - -": 0.11
    "adverb - - | preposition suffixed - + -": -0.07
    "coordinator - - | - - - - -": 0.27
    "coordinator - - | adjective construct Acc - -": 0.08
    "coordinator - - | adjective definite Acc - -": 0.07
    "coordinator - - | adjective definite Gen - -": 0.11
    "coordinator - - | adjective definite Nom - -": -0.15
    "coordinator - - | adjective indefinite Acc - -": -0.07
    "coordinator - - | adjective indefinite Gen - -": -0.11
    "coordinator - - | free_relative - - - -": 0.08
    "coordinator - - | kana - - - -": 0.17
    "coordinator - - | name definite Acc - -": 0.09
    "coordinator - - | name definite Gen - -": -0.21
    "coordinator - - | name definite Nom - -": 0.15
    "coordinator - - | noun construct Acc - -": 0.28
    "coordinator - - | noun construct Gen - +": 0.06
    "coordinator - - | noun construct Gen - -": 0.2
    "coordinator - - | noun construct Nom - -": -0.47
    "coordinator - - | noun definite Acc - -": 0.12
    "coordinator - - | noun definite Gen - -": -0.27
    "coordinator - - | noun definite Nom - -": 0.13
    "coordinator - - | noun indefinite Acc - -": -0.12
    "coordinator - - | noun indefinite Gen - +": -0.06
    "coordinator - - | noun indefinite Gen - -": -0.23
    "coordinator - - | noun indefinite Nom - -": 0.17
    "coordinator - - | noun suffixed Acc - -": -0.14
    "coordinator - - | noun suffixed Gen - -": 0.29
    "coordinator - - | noun suffixed Nom - -": -0.09
    "coordinator - - | perfect - - - -": -0.06
    "coordinator - - | perfect suffixed - - -": -0.21
    "coordinator - - | preposition - - - -": -0.12
    "coordinator - - | preposition suffixed - - -": 0.1
    "coordinator - - | punctuation - - - -": 0.07
    "demonstrative definite Acc | adjective definite Acc - -": -0.06
    "demonstrative definite Acc | adjective indefinite Nom - -": 0.14
    "demonstrative definite Acc | imperfect - - - -": 0.08
    "demonstrative definite Acc | noun definite Acc - -": -0.09
    "demonstrative definite Acc | noun indefinite Acc - -": 0.08
    "demonstrative definite Acc | noun indefinite Gen - -": 0.06
    "demonstrative definite Acc | noun indefinite Nom - -": -0.21
    "demonstrative definite Acc | noun suffixed Acc - -": -0.15
    "demonstrative definite Acc | noun suffixed Nom - -": 0.11
    "demonstrative definite Acc | preposition - - - -": -0.1
    "demonstrative definite Acc | punctuation - - - -": 0.14
    "demonstrative definite Gen | - - - - -": -0.07
    "demonstrative definite Gen | adjective construct Acc - -": -0.18
    "demonstrative definite Gen | adjective definite Acc - -": 0.08
    "demonstrative definite Gen | adjective definite Gen - -": 0.22
    "demonstrative definite Gen | adjective indefinite Acc - -": 0.07
    "demonstrative definite Gen | adjective indefinite Nom - -": -0.07
    "demonstrative definite Gen | adverb - - - -": -0.09
    "demonstrative definite Gen | imperfect - - - -": 0.14
    "demonstrative definite Gen | kana - - - -": -0.07
    "demonstrative definite Gen | name definite Gen - -": 0.12
    "demonstrative definite Gen | name definite Nom - -": -0.21
    "demonstrative definite Gen | noun construct Gen - +": 0.26
    "demonstrative definite Gen | noun construct Gen - -": -0.07
    "demonstrative definite Gen | noun definite Acc - -": 0.24
    "demonstrative definite Gen | noun definite Gen + -": 0.15
    "demonstrative definite Gen | noun definite Gen - -": -0.29
    "demonstrative definite Gen | noun definite Nom + -": -0.15
    "demonstrative definite Gen | noun indefinite Acc - -": 0.14
    "demonstrative definite Gen | perfect - - - -": -0.08
    "demonstrative definite Gen | preposition - - - -": 0.12
    "demonstrative definite Gen | preposition suffixed - - -": -0.12
    "demonstrative definite Gen | punctuation - - - -": -0.08
    "demonstrative definite Nom | adjective definite Nom - -": 0.12
    "demonstrative definite Nom | adjective indefinite Acc - -": -0.17
    "demonstrative definite Nom | adjective indefinite Nom - -": 0.1
    "demonstrative definite Nom | adverb - - - -": -0.07
    "demonstrative definite Nom | inna - - - -": 0.14
    "demonstrative definite Nom | noun construct Acc - -": -0.14
    "demonstrative definite Nom | noun construct Gen - +": -0.18
    "demonstrative definite Nom | noun construct Nom - -": 0.2
    "demonstrative definite Nom | noun definite Nom - -": -0.1
    "demonstrative definite Nom | noun indefinite Acc - -": 0.24
    "demonstrative definite Nom | noun indefinite Gen - -": 0.31
    "demonstrative definite Nom | noun indefinite Nom - -": -0.53
    "demonstrative definite Nom | noun suffixed Nom - -": -0.07
    "demonstrative definite Nom | perfect - - - -": 0.1
    "demonstrative definite Nom | preposition - - - -": -0.07
    "demonstrative definite Nom | punctuation - - - -": -0.06
    "digits - - | adjective construct Acc - -": -0.09
    "digits - - | adjective construct Gen - -": 0.09
    "digits - - | adjective definite Acc + -": -0.15
    "digits - - | adjective definite Acc - -": 0.07
    "digits - - | adjective definite Gen - +": 0.07
    "digits - - | adjective definite Gen - -": -0.17
    "digits - - | adjective definite Nom - -": 0.07
    "digits - - | adjective indefinite Acc - -": -0.07
    "digits - - | adjective indefinite Gen - -": 0.23
    "digits - - | imperative - - - -": 0.08
    "digits - - | name definite - - -": 0.22
    "digits - - | name definite Acc - -": -0.14
    "digits - - | name definite Gen - -": -0.17
    "digits - - | name definite Nom - -": 0.07
    "digits - - | noun construct - - -": 0.12
    "digits - - | noun construct Acc + -": 0.08
    "digits - - | noun construct Acc - -": -0.24
    "digits - - | noun construct Gen + -": -0.12
    "digits - - | noun construct Gen - +": 0.15
    "digits - - | noun construct Nom - -": 0.14
    "digits - - | noun definite Gen - -": 0.18
    "digits - - | noun indefinite - - -": -0.19
    "digits - - | noun indefinite Acc + -": 0.09
    "digits - - | noun indefinite Gen - +": -0.26
    "digits - - | noun indefinite Gen - -": -0.21
    "digits - - | noun indefinite Nom - -": 0.39
    "digits - - | noun suffixed Acc - -": -0.12
    "digits - - | noun suffixed Gen - +": 0.08
    "digits - - | noun suffixed Gen - -": 0.25
    "digits - - | noun suffixed Nom - -": -0.14
    "digits - - | numeral construct Acc - -": -0.12
    "digits - - | numeral construct Nom - -": 0.09
    "digits - - | perfect - - - -": 0.14
    "foreign definite - | adjective definite Acc - -": -0.07
    "foreign definite - | adjective definite Gen - -": 0.07
    "foreign definite - | adjective indefinite Acc - -": 0.08
    "foreign definite - | adjective indefinite Gen - -": -0.08
    "free_relative - - | - - - - -": 0.15
    "free_relative - - | adjective definite Nom - -": 0.13
    "free_relative - - | coordinator - - - -": 0.21
    "free_relative - - | digits - - - -": 0.09
    "free_relative - - | imperative - - - -": 0.07
    "free_relative - - | imperfect - - - -": -0.43
    "free_relative - - | imperfect suffixed - - -": -0.2
    "free_relative - - | inna - - - -": 0.09
    "free_relative - - | kana - - - -": 0.12
    "free_relative - - | name definite Acc - -": -0.07
    "free_relative - - | noun construct Acc - -": 0.21
    "free_relative - - | noun construct Gen - +": -0.08
    "free_relative - - | noun construct Nom - -": 0.14
    "free_relative - - | noun definite Nom - -": 0.13
    "free_relative - - | noun indefinite Acc - -": -0.08
    "free_relative - - | noun indefinite Nom - -": 0.14
    "free_relative - - | noun suffixed Acc - -": 0.09
    "free_relative - - | perfect - - + -": 0.09
    "free_relative - - | perfect - - - -": -0.57
    "free_relative - - | perfect suffixed - - -": -0.32
    "free_relative - - | preposition - - - -": 0.36
    "free_relative - - | preposition suffixed - - -": 0.15
    "free_relative - - | pronoun definite - - -": -0.13
    "free_relative - - | relative definite - - -": -0.08
    "imperative - - | - - - + -": 0.09
    "imperative - - | - - - - -": 0.07
    "imperative - - | adjective construct Acc - -": 0.07
    "imperative - - | imperfect - - - -": -0.09
    "imperative - - | name definite Acc - -": 0.07
    "imperative - - | name definite Gen - -": -0.08
    "imperative - - | noun construct Acc - -": 0.31
    "imperative - - | noun construct Gen - -": -0.12
    "imperative - - | noun definite Acc - -": -0.06
    "imperative - - | noun indefinite Acc - -": 0.1
    "imperative - - | noun suffixed Acc - -": -0.14
    "imperative - - | perfect - - - -": -0.09
    "imperative - - | perfect suffixed - - -": -0.21
    "imperative - - | preposition - - - -": 0.06
    "imperative - - | preposition suffixed - - -": -0.34
    "imperative - - | punctuation - - - -": -0.13
    "imperfect - - | - - - + -": -0.06
    "imperfect - - | - - - - +": -0.06
    "imperfect - - | - - - - -": -0.15
    "imperfect - - | adjective construct Acc - -": 0.12
    "imperfect - - | adjective construct Gen + -": 0.06
    "imperfect - - | adjective construct Nom + -": -0.06
    "imperfect - - | adjective construct Nom - -": -0.09
    "imperfect - - | adjective definite Gen - -": -0.08
    "imperfect - - | adjective definite Nom - -": -0.36
    "imperfect - - | adjective indefinite Acc - -": -0.32
    "imperfect - - | adjective indefinite Gen - +": 0.07
    "imperfect - - | adjective indefinite Nom - -": 0.08
    "imperfect - - | adjective suffixed Nom - -": 0.12
    "imperfect - - | demonstrative definite Acc - -": -0.1
    "imperfect - - | demonstrative definite Gen - +": 0.12
    "imperfect - - | demonstrative definite Gen - -": 0.1
    "imperfect - - | demonstrative definite Nom - +": -0.1
    "imperfect - - | free_relative - - - -": 0.15
    "imperfect - - | imperative - - - -": -0.17
    "imperfect - - | imperfect - - + -": -0.1
    "imperfect - - | imperfect - - - -": 0.12
    "imperfect - - | inna - - - +": 0.08
    "imperfect - - | inna - - - -": 0.15
    "imperfect - - | name construct Acc - -": -0.15
    "imperfect - - | name construct Nom - -": 0.23
    "imperfect - - | name definite - + -": 0.08
    "imperfect - - | name definite Acc - -": -0.27
    "imperfect - - | name definite Gen - -": 0.13
    "imperfect - - | name definite Nom - -": 0.1
    "imperfect - - | noun construct Acc + -": -0.05
    "imperfect - - | noun construct Acc - -": -0.17
    "imperfect - - | noun construct Gen + -": -0.09
    "imperfect - - | noun construct Gen - +": 0.16
    "imperfect - - | noun construct Nom + -": -0.12
    "imperfect - - | noun construct Nom - -": 0.08
    "imperfect - - | noun definite Acc - -": -0.29
    "imperfect - - | noun definite Gen + -": 0.07
    "imperfect - - | noun definite Gen - +": -0.1
    "imperfect - - | noun definite Gen - -": 0.2
    "imperfect - - | noun definite Nom + -": -0.07
    "imperfect - - | noun indefinite Acc + -": 0.09
    "imperfect - - | noun indefinite Gen - -": 0.1
    "imperfect - - | noun indefinite Nom - -": 0.21
    "imperfect - - | noun suffixed Acc - -": -0.2
    "imperfect - - | noun suffixed Gen - +": -0.19
    "imperfect - - | noun suffixed Gen - -": 0.07
    "imperfect - - | noun suffixed Nom - -": -0.28
    "imperfect - - | numeral construct Acc - -": 0.1
    "imperfect - - | numeral construct Nom - -": -0.06
    "imperfect - - | numeral definite Acc - -": -0.07
    "imperfect - - | numeral definite Nom - -": 0.07
    "imperfect - - | numeral indefinite Nom - -": 0.15
    "imperfect - - | perfect - - + -": 0.32
    "imperfect - - | perfect - - - -": 0.23
    "imperfect - - | perfect suffixed - - -": -0.1
    "imperfect - - | preposition suffixed - - -": -0.11
    "imperfect - - | pronoun definite - - -": 0.19
    "imperfect suffixed - | - - - + -": 0.09
    "imperfect suffixed - | - - - - -": 0.12
    "imperfect suffixed - | adjective indefinite Acc - -": 0.18
    "imperfect suffixed - | adverb - - - -": -0.09
    "imperfect suffixed - | free_relative - - + -": -0.13
    "imperfect suffixed - | free_relative - - - -": 0.14
    "imperfect suffixed - | inna - - + -": -0.09
    "imperfect suffixed - | name definite Nom + -": -0.07
    "imperfect suffixed - | noun construct Nom - -": -0.06
    "imperfect suffixed - | noun definite Acc - -": 0.26
    "imperfect suffixed - | noun definite Gen + -": -0.08
    "imperfect suffixed - | noun definite Gen - -": 0.07
    "imperfect suffixed - | noun definite Nom - -": -0.29
    "imperfect suffixed - | noun indefinite Acc - -": -0.15
    "imperfect suffixed - | noun indefinite Gen - -": 0.09
    "imperfect suffixed - | noun indefinite Nom - -": 0.07
    "imperfect suffixed - | noun suffixed Acc - -": -0.06
    "imperfect suffixed - | noun suffixed Gen + -": 0.08
    "imperfect suffixed - | numeral indefinite Nom - -": -0.1
    "imperfect suffixed - | perfect - - + -": -0.08
    "imperfect suffixed - | perfect suffixed - - -": 0.09
    "imperfect suffixed - | preposition - - + -": 0.13
    "imperfect suffixed - | preposition - - - -": -0.34
    "imperfect suffixed - | preposition suffixed - - -": 0.11
    "imperfect suffixed - | pronoun definite - + -": -0.09
    "inna - - | adjective construct Acc - -": -0.07
    "inna - - | adverb - - - -": -0.23
    "inna - - | demonstrative definite Acc - -": -0.08
    "inna - - | imperfect - - - -": 0.16
    "inna - - | name definite - - -": 0.1
    "inna - - | name definite Acc - -": -0.14
    "inna - - | noun construct Acc - -": -0.23
    "inna - - | noun construct Gen - -": 0.08
    "inna - - | noun construct Nom - -": 0.12
    "inna - - | noun definite Acc - -": -0.15
    "inna - - | noun definite Gen - -": 0.12
    "inna - - | noun indefinite Acc - -": 0.2
    "inna - - | noun indefinite Gen - -": -0.05
    "inna - - | noun indefinite Nom - -": 0.18
    "inna - - | noun suffixed Acc - -": 0.2
    "inna - - | numeral construct Acc - -": 0.12
    "inna - - | preposition - - - -": -0.1
    "inna - - | preposition suffixed - - -": -0.29
    "inna suffixed - | adjective construct Nom - -": 0.15
    "inna suffixed - | adjective definite Nom - -": 0.08
    "inna suffixed - | adjective indefinite Acc - -": 0.17
    "inna suffixed - | adjective indefinite Gen - -": 0.11
    "inna suffixed - | adjective indefinite Nom - -": -0.31
    "inna suffixed - | adverb - - - -": 0.14
    "inna suffixed - | free_relative - - - +": -0.09
    "inna suffixed - | imperfect - - - -": 0.12
    "inna suffixed - | noun construct - - -": 0.09
    "inna suffixed - | noun construct Acc - -": 0.08
    "inna suffixed - | noun construct Nom - -": -0.08
    "inna suffixed - | noun definite Acc - -": 0.09
    "inna suffixed - | noun definite Nom - -": -0.09
    "inna suffixed - | noun indefinite - - -": -0.09
    "inna suffixed - | noun indefinite Acc - -": 0.34
    "inna suffixed - | noun indefinite Gen - -": 0.12
    "inna suffixed - | noun indefinite Nom - -": -0.41
    "inna suffixed - | perfect - - - -": -0.36
    "kana - - | adjective construct Acc - -": 0.07
    "kana - - | adjective construct Gen - -": -0.07
    "kana - - | adjective construct Nom - -": 0.09
    "kana - - | adjective indefinite Acc - -": -0.48
    "kana - - | adjective indefinite Gen - +": -0.08
    "kana - - | adjective indefinite Gen - -": 0.14
    "kana - - | adjective indefinite Nom - -": 0.26
    "kana - - | adverb - - - -": -0.08
    "kana - - | demonstrative definite Acc - -": 0.12
    "kana - - | demonstrative definite Nom - -": -0.15
    "kana - - | free_relative - - - -": 0.08
    "kana - - | imperfect - - - -": -0.23
    "kana - - | inna suffixed - - -": -0.09
    "kana - - | name definite Acc - -": 0.12
    "kana - - | name definite Gen - +": 0.09
    "kana - - | name definite Nom - -": -0.21
    "kana - - | noun construct Gen + -": -0.09
    "kana - - | noun construct Gen - +": 0.15
    "kana - - | noun construct Nom + -": 0.09
    "kana - - | noun construct Nom - -": -0.07
    "kana - - | noun definite Acc - -": 0.13
    "kana - - | noun definite Nom - -": -0.2
    "kana - - | noun indefinite Acc - -": -0.37
    "kana - - | noun indefinite Gen - +": 0.12
    "kana - - | noun indefinite Gen - -": 0.21
    "kana - - | noun indefinite Nom - -": 0.41
    "kana - - | noun suffixed Gen - -": 0.08
    "kana - - | noun suffixed Nom - -": -0.05
    "kana - - | numeral construct Acc - -": 0.17
    "kana - - | numeral construct Nom - -": -0.17
    "kana - - | perfect suffixed - - -": 0.08
    "kana - - | preposition - - - -": -0.09
    "kana - - | preposition suffixed - - -": 0.09
    "kana - - | punctuation - - - -": -0.07
    "kana suffixed - | noun construct Nom - -": -0.07
    "name construct Acc | inna suffixed - - -": -0.1
    "name construct Acc | preposition - - - -": -0.13
    "name construct Acc | preposition suffixed - - -": 0.15
    "name construct Acc | punctuation - - - -": 0.12
    "name construct Gen | adjective construct Gen - -": 0.08
    "name construct Gen | adjective definite Gen - -": 0.07
    "name construct Gen | coordinator - - - -": 0.1
    "name construct Gen | demonstrative definite Gen - -": 0.09
    "name construct Gen | digits - - - -": 0.09
    "name construct Gen | inna - - - -": -0.15
    "name construct Gen | name construct Gen + -": -0.13
    "name construct Gen | name construct Gen - -": -0.09
    "name construct Gen | name definite Gen - +": -0.09
    "name construct Gen | name definite Gen - -": 0.18
    "name construct Gen | noun construct Gen + -": -0.14
    "name construct Gen | noun construct Gen - -": -0.36
    "name construct Gen | noun construct Nom - -": -0.15
    "name construct Gen | noun definite - - -": 0.07
    "name construct Gen | noun definite Gen + -": -0.35
    "name construct Gen | noun definite Gen - +": 0.08
    "name construct Gen | noun definite Gen - -": 0.17
    "name construct Gen | noun indefinite Gen - +": 0.07
    "name construct Gen | noun indefinite Gen - -": 0.13
    "name construct Gen | perfect - - - -": 0.12
    "name construct Gen | preposition - - - -": 0.08
    "name construct Gen | punctuation - - - -": 0.15
    "name construct Nom | imperfect - - - -": -0.12
    "name construct Nom | inna - - - -": 0.11
    "name construct Nom | inna suffixed - - -": 0.1
    "name construct Nom | name definite - - -": -0.06
    "name construct Nom | name definite Gen - -": -0.13
    "name construct Nom | noun construct Gen - -": 0.26
    "name construct Nom | noun construct Nom - -": -0.39
    "name construct Nom | noun definite Acc - -": -0.15
    "name construct Nom | noun definite Gen + -": 0.15
    "name construct Nom | noun definite Gen - -": 0.12
    "name construct Nom | noun indefinite Acc - -": -0.2
    "name construct Nom | noun indefinite Gen - -": 0.14
    "name construct Nom | preposition suffixed - - -": -0.26
    "name construct Nom | punctuation - - - -": 0.2
    "name definite - | - - - - -": -0.1
    "name definite - | adjective construct Acc - -": 0.08
    "name definite - | adjective construct Gen - -": 0.11
    "name definite - | adjective construct Nom + -": 0.07
    "name definite - | adjective definite Acc - -": 0.15
    "name definite - | adjective definite Gen + +": 0.05
    "name definite - | adjective definite Gen + -": -0.27
    "name definite - | adjective definite Gen - -": -0.23
    "name definite - | adjective definite Nom + -": 0.08
    "name definite - | adjective indefinite Acc - -": -0.23
    "name definite - | adjective indefinite Gen + -": -0.22
    "name definite - | adjective indefinite Gen - -": -0.16
    "name definite - | adjective indefinite Nom + -": 0.18
    "name definite - | adjective indefinite Nom - -": 0.25
    "name definite - | demonstrative definite Acc - -": 0.08
    "name definite - | imperfect - - - -": 0.09
    "name definite - | inna suffixed - - -": 0.08
    "name definite - | kana - - + -": -0.16
    "name definite - | kana - - - -": -0.07
    "name definite - | name definite - - -": -0.38
    "name definite - | name definite Acc - -": -0.32
    "name definite - | name definite Gen + -": -0.17
    "name definite - | name definite Gen - +": -0.17
    "name definite - | name definite Gen - -": -0.35
    "name definite - | name definite Nom + -": 0.2
    "name definite - | name definite Nom - -": 0.34
    "name definite - | noun construct Acc + -": 0.19
    "name definite - | noun construct Acc - -": -0.14
    "name definite - | noun construct Gen + -": -0.14
    "name definite - | noun construct Nom - -": -0.17
    "name definite - | noun definite Acc + -": -0.05
    "name definite - | noun definite Acc - -": 0.31
    "name definite - | noun definite Gen + +": -0.05
    "name definite - | noun definite Gen + -": -0.1
    "name definite - | noun definite Gen - +": -0.12
    "name definite - | noun definite Gen - -": 0.06
    "name definite - | noun definite Nom + -": 0.33
    "name definite - | noun indefinite Gen - +": 0.1
    "name definite - | noun indefinite Gen - -": 0.2
    "name definite - | noun indefinite Nom - -": 0.27
    "name definite - | noun suffixed Acc - -": -0.43
    "name definite - | noun suffixed Gen + -": -0.23
    "name definite - | noun suffixed Gen - -": 0.1
    "name definite - | noun suffixed Nom + -": 0.14
    "name definite - | noun suffixed Nom - -": -0.08
    "name definite - | numeral definite Acc - -": -0.07
    "name definite - | numeral indefinite Nom - -": -0.06
    "name definite - | perfect - - + -": 0.19
    "name definite - | perfect suffixed - + -": -0.07
    "name definite - | perfect suffixed - - -": 0.14
    "name definite - | pronoun definite - - -": 0.08
    "name definite - | punctuation - - - -": -0.06
    "name definite - | relative definite - + -": 0.07
    "name definite - | relative definite - - -": -0.08
    "name definite Acc | - - - + -": -0.12
    "name definite Acc | adjective definite Acc + -": 0.15
    "name definite Acc | adjective definite Acc - -": 0.18
    "name definite Acc | adjective definite Nom - -": -0.15
    "name definite Acc | adjective indefinite Acc - -": 0.1
    "name definite Acc | adjective indefinite Nom - -": -0.07
    "name definite Acc | demonstrative definite Acc - -": -0.07
    "name definite Acc | imperfect - - - -": 0.09
    "name definite Acc | name definite - + -": -0.06
    "name definite Acc | name definite Acc + -": -0.13
    "name definite Acc | name definite Acc - -": 0.16
    "name definite Acc | name definite Nom - -": 0.1
    "name definite Acc | noun construct Acc - -": 0.14
    "name definite Acc | noun construct Gen - +": -0.17
    "name definite Acc | noun construct Gen - -": -0.12
    "name definite Acc | noun construct Nom + -": 0.07
    "name definite Acc | noun definite Acc + -": -0.24
    "name definite Acc | noun definite Acc - -": -0.1
    "name definite Acc | noun definite Gen + -": 0.18
    "name definite Acc | noun definite Gen - +": 0.15
    "name definite Acc | noun definite Gen - -": -0.24
    "name definite Acc | noun indefinite Acc - -": -0.06
    "name definite Acc | noun indefinite Gen - -": -0.11
    "name definite Acc | noun indefinite Nom - -": -0.08
    "name definite Acc | noun suffixed Acc + -": 0.09
    "name definite Acc | noun suffixed Nom - -": 0.07
    "name definite Acc | numeral indefinite Nom - -": -0.22
    "name definite Acc | perfect - - - -": 0.08
    "name definite Acc | preposition - - - -": -0.21
    "name definite Acc | punctuation - - - -": 0.21
    "name definite Acc | relative definite - - -": 0.09
    "name definite Gen | - - - + -": 0.07
    "name definite Gen | adjective construct Acc - -": -0.15
    "name definite Gen | adjective construct Gen + -": 0.12
    "name definite Gen | adjective construct Gen - +": -0.16
    "name definite Gen | adjective construct Gen - -": 0.14
    "name definite Gen | adjective construct Nom + -": -0.23
    "name definite Gen | adjective construct Nom - -": -0.07
    "name definite Gen | adjective definite Acc - -": 0.17
    "name definite Gen | adjective definite Gen + -": 0.16
    "name definite Gen | adjective definite Gen - -": -0.13
    "name definite Gen | adjective definite Nom + -": -0.15
    "name definite Gen | adjective definite Nom - -": 0.09
    "name definite Gen | adjective indefinite Acc - -": -0.47
    "name definite Gen | adjective indefinite Gen - -": -0.17
    "name definite Gen | adjective indefinite Nom + -": -0.07
    "name definite Gen | adjective indefinite Nom - -": 0.38
    "name definite Gen | adverb - - - -": -0.08
    "name definite Gen | coordinator - - - -": -0.07
    "name definite Gen | demonstrative definite Acc - -": -0.19
    "name definite Gen | demonstrative definite Nom + +": -0.08
    "name definite Gen | demonstrative definite Nom - -": 0.07
    "name definite Gen | free_relative - - - +": 0.12
    "name definite Gen | free_relative - - - -": -0.07
    "name definite Gen | imperfect - - + -": 0.07
    "name definite Gen | imperfect - - - -": -0.12
    "name definite Gen | inna - - - -": -0.1
    "name definite Gen | name construct Acc - -": 0.21
    "name definite Gen | name construct Gen - -": 0.09
    "name definite Gen | name construct Nom + -": -0.18
    "name definite Gen | name construct Nom - -": 0.15
    "name definite Gen | name definite - + -": -0.29
    "name definite Gen | name definite Acc + -": 0.09
    "name definite Gen | name definite Acc - -": 0.1
    "name definite Gen | name definite Gen + +": -0.12
    "name definite Gen | name definite Nom + -": 0.23
    "name definite Gen | name definite Nom - -": 0.07
    "name definite Gen | noun construct Acc - -": 0.07
    "name definite Gen | noun construct Gen + -": 0.15
    "name definite Gen | noun construct Gen - +": -0.15
    "name definite Gen | noun construct Gen - -": -0.14
    "name definite Gen | noun construct Nom - -": 0.13
    "name definite Gen | noun definite - - -": -0.12
    "name definite Gen | noun definite Acc + -": 0.14
    "name definite Gen | noun definite Gen + -": 0.14
    "name definite Gen | noun definite Gen - +": -0.16
    "name definite Gen | noun definite Gen - -": -0.12
    "name definite Gen | noun definite Nom + -": 0.05
    "name definite Gen | noun definite Nom - -": 0.27
    "name definite Gen | noun indefinite - + -": -0.07
    "name definite Gen | noun indefinite Acc - -": -0.11
    "name definite Gen | noun indefinite Gen + -": -0.12
    "name definite Gen | noun indefinite Gen - +": 0.14
    "name definite Gen | noun indefinite Gen - -": 0.25
    "name definite Gen | noun indefinite Nom - -": 0.06
    "name definite Gen | noun suffixed Gen + -": -0.2
    "name definite Gen | noun suffixed Nom - -": -0.18
    "name definite Gen | numeral indefinite Gen - +": 0.09
    "name definite Gen | numeral indefinite Gen - -": -0.11
    "name definite Gen | numeral indefinite Nom - -": 0.16
    "name definite Gen | perfect - - - -": -0.09
    "name definite Gen | perfect suffixed - - -": 0.08
    "name definite Gen | preposition - - - -": -0.18
    "name definite Gen | preposition suffixed - - -": 0.28
    "name definite Gen | pronoun definite - + -": -0.11
    "name definite Gen | pronoun definite - - -": -0.06
    "name definite Gen | punctuation - - - -": -0.24
    "name definite Gen | relative definite - + -": -0.07
    "name definite Nom | - - - + -": 0.11
    "name definite Nom | - - - - -": 0.25
    "name definite Nom | adjective construct Nom - -": -0.05
    "name definite Nom | adjective definite Acc - -": 0.09
    "name definite Nom | adjective definite Gen - +": 0.12
    "name definite Nom | adjective definite Nom - -": -0.22
    "name definite Nom | adjective indefinite Nom - -": 0.08
    "name definite Nom | coordinator - - - -": 0.21
    "name definite Nom | demonstrative definite Acc - -": -0.1
    "name definite Nom | digits - - - -": -0.14
    "name definite Nom | imperfect - - - -": 0.1
    "name definite Nom | inna - - - +": 0.14
    "name definite Nom | inna - - - -": -0.2
    "name definite Nom | inna suffixed - + -": 0.09
    "name definite Nom | name construct Acc - -": 0.06
    "name definite Nom | name construct Gen - -": -0.07
    "name definite Nom | name definite - + -": 0.15
    "name definite Nom | name definite - - -": -0.17
    "name definite Nom | name definite Acc - -": -0.06
    "name definite Nom | name definite Gen + -": 0.18
    "name definite Nom | name definite Gen - +": -0.06
    "name definite Nom | name definite Nom + -": -0.34
    "name definite Nom | name definite Nom - -": -0.12
    "name definite Nom | noun construct Acc - -": -0.18
    "name definite Nom | noun construct Gen + -": 0.08
    "name definite Nom | noun construct Gen - +": 0.13
    "name definite Nom | noun construct Gen - -": -0.08
    "name definite Nom | noun construct Nom + -": -0.08
    "name definite Nom | noun construct Nom - -": -0.12
    "name definite Nom | noun definite Acc - -": -0.25
    "name definite Nom | noun definite Gen + -": 0.28
    "name definite Nom | noun definite Gen - +": -0.11
    "name definite Nom | noun definite Gen - -": -0.07
    "name definite Nom | noun definite Nom + -": -0.47
    "name definite Nom | noun indefinite Acc - -": -0.25
    "name definite Nom | noun indefinite Gen + -": 0.07
    "name definite Nom | noun indefinite Gen - +": -0.08
    "name definite Nom | noun indefinite Gen - -": 0.06
    "name definite Nom | noun indefinite Nom + -": -0.09
    "name definite Nom | noun indefinite Nom - -": 0.05
    "name definite Nom | noun suffixed Acc - -": 0.14
    "name definite Nom | noun suffixed Gen - +": 0.13
    "name definite Nom | noun suffixed Gen - -": -0.33
    "name definite Nom | noun suffixed Nom + -": 0.16
    "name definite Nom | noun suffixed Nom - -": 0.4
    "name definite Nom | numeral indefinite Acc - -": 0.08
    "name definite Nom | numeral indefinite Gen - -": -0.07
    "name definite Nom | numeral indefinite Nom - -": 0.11
    "name definite Nom | perfect - - - -": -0.12
    "name definite Nom | preposition - - - -": 0.23
    "name definite Nom | preposition suffixed - - -": 0.11
    "name definite Nom | punctuation - - - -": 0.07
    "name definite Nom | relative definite - - -": -0.07
    "noun construct - | noun indefinite Gen - -": 0.2
    "noun construct - | punctuation - - - -": -0.1
    "noun construct Acc | - - - - -": -0.15
    "noun construct Acc | adjective construct Gen - -": 0.27
    "noun construct Acc | adjective definite Acc - -": -0.14
    "noun construct Acc | adjective definite Gen - -": 0.49
    "noun construct Acc | adjective definite Nom - -": -0.15
    "noun construct Acc | adjective indefinite Acc - -": -0.06
    "noun construct Acc | adjective indefinite Gen - -": -0.19
    "noun construct Acc | adjective indefinite Nom - -": -0.14
    "noun construct Acc | coordinator - - - -": -0.07
    "noun construct Acc | digits - - - -": -0.53
    "noun construct Acc | free_relative - - - -": -0.14
    "noun construct Acc | imperfect - - + -": -0.28
    "noun construct Acc | imperfect - - - -": -0.42
    "noun construct Acc | inna - - - -": -0.07
    "noun construct Acc | inna suffixed - + -": -0.08
    "noun construct Acc | inna suffixed - - -": 0.15
    "noun construct Acc | kana - - - -": 0.08
    "noun construct Acc | name construct - - -": 0.07
    "noun construct Acc | name construct Gen - -": 0.14
    "noun construct Acc | name definite - - -": -0.07
    "noun construct Acc | name definite Gen - -": 0.15
    "noun construct Acc | noun construct Acc + -": 0.12
    "noun construct Acc | noun definite - - -": 0.09
    "noun construct Acc | noun definite Gen - -": 0.14
    "noun construct Acc | noun definite Nom - -": -0.07
    "noun construct Acc | noun indefinite - - -": -0.07
    "noun construct Acc | noun indefinite Gen - -": -0.2
    "noun construct Acc | noun suffixed Gen - -": -0.3
    "noun construct Acc | numeral construct Gen - -": -0.21
    "noun construct Acc | numeral definite Gen - -": 0.27
    "noun construct Acc | perfect - - - -": 0.06
    "noun construct Acc | preposition - - - -": -0.29
    "noun construct Acc | preposition suffixed - - -": -0.07
    "noun construct Acc | punctuation - - - -": 0.27
    "noun construct Acc | relative definite - - -": 0.19
    "noun construct Gen | - - - + -": 0.12
    "noun construct Gen | - - - - -": -0.27
    "noun construct Gen | adjective construct Gen - -": -0.26
    "noun construct Gen | adjective construct Nom - -": -0.15
    "noun construct Gen | adjective definite Acc - -": -0.09
    "noun construct Gen | adjective definite Gen - -": -0.21
    "noun construct Gen | adjective indefinite Gen - -": 0.65
    "noun construct Gen | adjective suffixed Gen - -": 0.07
    "noun construct Gen | adverb - - - -": -0.17
    "noun construct Gen | coordinator - - - -": 0.22
    "noun construct Gen | demonstrative definite Gen - -": 0.06
    "noun construct Gen | digits - - - -": -0.47
    "noun construct Gen | foreign definite - - -": -0.09
    "noun construct Gen | free_relative - - - -": 0.15
    "noun construct Gen | imperfect - - - -": 0.41
    "noun construct Gen | inna - - - -": -0.43
    "noun construct Gen | inna suffixed - - -": -0.15
    "noun construct Gen | name construct Gen - -": -0.27
    "noun construct Gen | noun construct - - -": -0.1
    "noun construct Gen | noun construct Acc - -": -0.49
    "noun construct Gen | noun construct Gen + -": -0.28
    "noun construct Gen | noun construct Gen - +": 0.3
    "noun construct Gen | noun definite Acc - -": -0.28
    "noun construct Gen | noun definite Gen - +": 0.22
    "noun construct Gen | noun definite Gen - -": -0.28
    "noun construct Gen | noun indefinite - - -": 0.05
    "noun construct Gen | noun indefinite Acc - -": -0.11
    "noun construct Gen | noun indefinite Gen + -": 0.06
    "noun construct Gen | noun indefinite Gen - +": -0.24
    "noun construct Gen | noun indefinite Gen - -": -0.06
    "noun construct Gen | noun suffixed Gen - -": 0.12
    "noun construct Gen | numeral construct Gen - -": 0.18
    "noun construct Gen | numeral definite Gen - -": -0.06
    "noun construct Gen | perfect - - - -": 0.15
    "noun construct Gen | perfect suffixed - - -": 0.09
    "noun construct Gen | preposition - - - -": 0.46
    "noun construct Gen | preposition suffixed - - -": 0.12
    "noun construct Gen | punctuation - - - -": 0.16
    "noun construct Gen | relative definite - - -": -0.07
    "noun construct Nom | - - - - -": -0.23
    "noun construct Nom | adjective construct Acc - -": -0.12
    "noun construct Nom | adjective construct Gen - -": 0.07
    "noun construct Nom | adjective indefinite Gen - -": -0.17
    "noun construct Nom | adjective suffixed Gen - -": 0.12
    "noun construct Nom | demonstrative definite Gen - -": -0.21
    "noun construct Nom | digits - - - -": 0.48
    "noun construct Nom | free_relative - - - -": 0.06
    "noun construct Nom | imperfect - - - -": -0.07
    "noun construct Nom | imperfect suffixed - - -": -0.15
    "noun construct Nom | inna - - - -": 0.21
    "noun construct Nom | kana - - + -": 0.18
    "noun construct Nom | name construct - - -": -0.11
    "noun construct Nom | name construct Acc - -": -0.07
    "noun construct Nom | name construct Gen - -": 0.06
    "noun construct Nom | name definite - - -": 0.19
    "noun construct Nom | name definite Gen - -": -0.28
    "noun construct Nom | noun construct Acc - -": -0.09
    "noun construct Nom | noun construct Gen - +": -0.07
    "noun construct Nom | noun construct Gen - -": -0.06
    "noun construct Nom | noun construct Nom + -": -0.16
    "noun construct Nom | noun construct Nom - -": -0.26
    "noun construct Nom | noun definite - - -": -0.15
    "noun construct Nom | noun definite Gen - -": -0.21
    "noun construct Nom | noun definite Nom + -": 0.07
    "noun construct Nom | noun definite Nom - -": -0.15
    "noun construct Nom | noun indefinite Gen - +": 0.11
    "noun construct Nom | noun indefinite Gen - -": 0.07
    "noun construct Nom | noun suffixed Gen - -": 0.2
    "noun construct Nom | numeral construct Gen - -": -0.18
    "noun construct Nom | numeral indefinite Gen - -": 0.27
    "noun construct Nom | perfect - - - -": -0.17
    "noun construct Nom | preposition - - - -": 0.16
    "noun construct Nom | preposition suffixed - + -": 0.07
    "noun construct Nom | preposition suffixed - - -": -0.15
    "noun construct Nom | punctuation - - - -": -0.35
    "noun construct Nom | relative definite - - -": -0.15
    "noun definite - | adjective definite Acc - -": -0.08
    "noun definite - | adjective definite Nom - -": 0.09
    "noun definite - | noun definite Acc + -": 0.06
    "noun definite - | noun definite Gen + -": -0.13
    "noun definite Acc | - - - + -": -0.17
    "noun definite Acc | - - - - -": 0.18
    "noun definite Acc | adjective construct Acc - -": 0.07
    "noun definite Acc | adjective definite Acc + -": 0.07
    "noun definite Acc | adjective definite Acc - -": -0.41
    "noun definite Acc | adjective definite Gen - -": 0.11
    "noun definite Acc | adjective definite Nom - -": 0.18
    "noun definite Acc | adjective indefinite Acc - -": 0.15
    "noun definite Acc | adjective indefinite Gen - -": 0.23
    "noun definite Acc | adjective indefinite Nom - -": -0.45
    "noun definite Acc | adverb - - + -": -0.27
    "noun definite Acc | adverb - - - -": 0.32
    "noun definite Acc | coordinator - - - -": -0.15
    "noun definite Acc | digits - - - -": 0.12
    "noun definite Acc | free_relative - - - -": 0.12
    "noun definite Acc | imperfect - - + -": -0.12
    "noun definite Acc | imperfect - - - -": 0.19
    "noun definite Acc | imperfect suffixed - - -": -0.13
    "noun definite Acc | inna suffixed - - -": 0.12
    "noun definite Acc | kana - - - -": 0.06
    "noun definite Acc | name definite - - -": -0.22
    "noun definite Acc | name definite Gen - +": 0.08
    "noun definite Acc | name definite Nom - -": 0.11
    "noun definite Acc | noun construct Acc + -": 0.2
    "noun definite Acc | noun construct Acc - -": -0.3
    "noun definite Acc | noun construct Gen + +": 0.07
    "noun definite Acc | noun construct Gen - -": 0.17
    "noun definite Acc | noun construct Nom - -": -0.07
    "noun definite Acc | noun definite Acc + -": 0.18
    "noun definite Acc | noun definite Acc - -": -0.32
    "noun definite Acc | noun definite Gen + -": 0.17
    "noun definite Acc | noun definite Gen - +": 0.09
    "noun definite Acc | noun definite Gen - -": 0.16
    "noun definite Acc | noun definite Nom + -": 0.14
    "noun definite Acc | noun definite Nom - -": 0.18
    "noun definite Acc | noun indefinite Acc - +": 0.11
    "noun definite Acc | noun indefinite Acc - -": 0.09
    "noun definite Acc | noun indefinite Gen - +": -0.47
    "noun definite Acc | noun indefinite Gen - -": 0.42
    "noun definite Acc | noun indefinite Nom - -": -0.24
    "noun definite Acc | noun suffixed Acc - -": -0.09
    "noun definite Acc | noun suffixed Gen + -": 0.12
    "noun definite Acc | noun suffixed Gen - -": 0.08
    "noun definite Acc | noun suffixed Nom - -": 0.06
    "noun definite Acc | numeral indefinite Nom - -": -0.16
    "noun definite Acc | perfect - - + -": -0.11
    "noun definite Acc | perfect suffixed - - -": -0.12
    "noun definite Acc | preposition - - + -": 0.06
    "noun definite Acc | preposition suffixed - + -": -0.08
    "noun definite Acc | preposition suffixed - - -": 0.22
    "noun definite Acc | pronoun definite - - -": -0.09
    "noun definite Acc | punctuation - - - -": -0.27
    "noun definite Gen | - - - + -": -0.12
    "noun definite Gen | - - - - -": 0.12
    "noun definite Gen | adjective construct Acc - -": -0.05
    "noun definite Gen | adjective construct Gen + -": 0.21
    "noun definite Gen | adjective construct Gen - -": 0.29
    "noun definite Gen | adjective construct Nom + -": -0.35
    "noun definite Gen | adjective construct Nom - -": -0.19
    "noun definite Gen | adjective definite - - -": -0.05
    "noun definite Gen | adjective definite Acc + -": 0.07
    "noun definite Gen | adjective definite Acc - -": 0.27
    "noun definite Gen | adjective definite Gen + +": -0.12
    "noun definite Gen | adjective definite Gen + -": -0.1
    "noun definite Gen | adjective definite Gen - +": -0.18
    "noun definite Gen | adjective definite Gen - -": -0.07
    "noun definite Gen | adjective definite Nom + -": 0.11
    "noun definite Gen | adjective definite Nom - -": 0.17
    "noun definite Gen | adjective indefinite Acc + -": 0.07
    "noun definite Gen | adjective indefinite Acc - -": -0.07
    "noun definite Gen | adjective indefinite Gen - +": -0.06
    "noun definite Gen | adjective indefinite Gen - -": 0.59
    "noun definite Gen | adjective suffixed Acc - -": -0.15
    "noun definite Gen | adjective suffixed Nom - -": 0.08
    "noun definite Gen | adverb - - - -": 0.05
    "noun definite Gen | coordinator - - - -": -0.31
    "noun definite Gen | demonstrative definite Gen - +": -0.11
    "noun definite Gen | demonstrative definite Gen - -": -0.05
    "noun definite Gen | digits - - - -": -0.23
    "noun definite Gen | foreign definite - - -": 0.07
    "noun definite Gen | free_relative - - - -": 0.12
    "noun definite Gen | imperfect - - + -": 0.16
    "noun definite Gen | imperfect - - - -": -0.29
    "noun definite Gen | imperfect suffixed - - -": 0.22
    "noun definite Gen | inna - - - +": 0.07
    "noun definite Gen | inna - - - -": 0.14
    "noun definite Gen | inna suffixed - + -": -0.16
    "noun definite Gen | inna suffixed - - -": -0.38
    "noun definite Gen | kana - - + -": 0.17
    "noun definite Gen | kana - - - -": 0.24
    "noun definite Gen | name construct Gen + -": -0.06
    "noun definite Gen | name construct Nom + -": 0.08
    "noun definite Gen | name construct Nom - -": -0.07
    "noun definite Gen | name definite - - -": 0.11
    "noun definite Gen | name definite Acc + -": -0.09
    "noun definite Gen | name definite Gen + -": -0.24
    "noun definite Gen | name definite Gen - +": 0.07
    "noun definite Gen | name definite Nom + -": 0.07
    "noun definite Gen | name definite Nom - -": 0.37
    "noun definite Gen | noun construct Acc + -": -0.32
    "noun definite Gen | noun construct Gen + +": 0.11
    "noun definite Gen | noun construct Gen + -": -0.07
    "noun definite Gen | noun construct Gen - +": 0.18
    "noun definite Gen | noun construct Nom + -": -0.38
    "noun definite Gen | noun definite - + -": -0.1
    "noun definite Gen | noun definite Acc - -": 0.52
    "noun definite Gen | noun definite Gen + +": 0.12
    "noun definite Gen | noun definite Gen + -": -0.71
    "noun definite Gen | noun definite Gen - +": 0.17
    "noun definite Gen | noun definite Nom + -": 0.16
    "noun definite Gen | noun indefinite Acc - +": 0.21
    "noun definite Gen | noun indefinite Acc - -": -0.21
    "noun definite Gen | noun indefinite Gen + +": 0.08
    "noun definite Gen | noun indefinite Gen + -": -0.2
    "noun definite Gen | noun indefinite Gen - +": -0.08
    "noun definite Gen | noun indefinite Gen - -": 0.35
    "noun definite Gen | noun indefinite Nom + -": 0.35
    "noun definite Gen | noun indefinite Nom - +": 0.13
    "noun definite Gen | noun indefinite Nom - -": -0.1
    "noun definite Gen | noun suffixed Acc - -": 0.07
    "noun definite Gen | noun suffixed Gen + -": -0.07
    "noun definite Gen | noun suffixed Gen - +": -0.2
    "noun definite Gen | noun suffixed Gen - -": -0.15
    "noun definite Gen | noun suffixed Nom + -": -0.24
    "noun definite Gen | noun suffixed Nom - -": 0.23
    "noun definite Gen | numeral construct Acc - -": 0.14
    "noun definite Gen | numeral construct Gen + -": 0.08
    "noun definite Gen | numeral construct Gen - -": 0.07
    "noun definite Gen | numeral construct Nom + -": -0.15
    "noun definite Gen | numeral construct Nom - -": -0.1
    "noun definite Gen | numeral definite Gen - -": -0.08
    "noun definite Gen | numeral definite Nom - -": 0.16
    "noun definite Gen | numeral indefinite Nom - -": 0.08
    "noun definite Gen | perfect - - + -": 0.18
    "noun definite Gen | perfect - - - -": -0.28
    "noun definite Gen | perfect suffixed - - -": 0.21
    "noun definite Gen | preposition - - + -": -0.17
    "noun definite Gen | preposition - - - -": -0.32
    "noun definite Gen | preposition suffixed - + -": -0.08
    "noun definite Gen | pronoun definite - + -": -0.15
    "noun definite Gen | punctuation - - - -": -0.15
    "noun definite Gen | relative definite - - -": 0.08
    "noun definite Nom | - - - + -": 0.1
    "noun definite Nom | adjective construct Acc - -": -0.29
    "noun definite Nom | adjective construct Gen - +": -0.07
    "noun definite Nom | adjective construct Nom - -": 0.15
    "noun definite Nom | adjective definite Gen - +": 0.09
    "noun definite Nom | adjective definite Gen - -": 0.14
    "noun definite Nom | adjective definite Nom - -": -0.34
    "noun definite Nom | adjective indefinite Acc - -": -0.16
    "noun definite Nom | adjective indefinite Gen - -": 0.12
    "noun definite Nom | adjective indefinite Nom - -": -0.15
    "noun definite Nom | adjective suffixed Acc - -": -0.06
    "noun definite Nom | adjective suffixed Gen - +": -0.14
    "noun definite Nom | adverb - - + -": 0.18
    "noun definite Nom | adverb - - - -": -0.3
    "noun definite Nom | coordinator - - - -": 0.17
    "noun definite Nom | demonstrative definite Acc - -": -0.09
    "noun definite Nom | demonstrative definite Gen - +": 0.07
    "noun definite Nom | demonstrative definite Nom - -": 0.05
    "noun definite Nom | digits - - - -": 0.07
    "noun definite Nom | foreign definite - - -": -0.07
    "noun definite Nom | free_relative - - - -": 0.06
    "noun definite Nom | imperative - - + -": -0.14
    "noun definite Nom | imperative - - - -": 0.09
    "noun definite Nom | imperfect - - + -": 0.2
    "noun definite Nom | imperfect - - - -": -0.14
    "noun definite Nom | imperfect suffixed - - -": -0.06
    "noun definite Nom | inna - - + -": 0.12
    "noun definite Nom | inna - - - -": -0.2
    "noun definite Nom | inna suffixed - + -": 0.08
    "noun definite Nom | kana - - + -": -0.23
    "noun definite Nom | kana - - - -": -0.23
    "noun definite Nom | name construct Nom - -": 0.09
    "noun definite Nom | name definite - + -": -0.09
    "noun definite Nom | name definite - - -": 0.08
    "noun definite Nom | name definite Acc - -": 0.08
    "noun definite Nom | name definite Gen - +": 0.17
    "noun definite Nom | name definite Gen - -": 0.12
    "noun definite Nom | name definite Nom - -": -0.36
    "noun definite Nom | noun construct Acc - -": -0.07
    "noun definite Nom | noun construct Gen + -": 0.12
    "noun definite Nom | noun construct Gen - +": 0.07
    "noun definite Nom | noun construct Gen - -": -0.1
    "noun definite Nom | noun construct Nom + -": 0.16
    "noun definite Nom | noun construct Nom - -": 0.05
    "noun definite Nom | noun definite Acc - -": -0.66
    "noun definite Nom | noun definite Gen + -": -0.07
    "noun definite Nom | noun definite Gen - +": 0.28
    "noun definite Nom | noun definite Nom + -": 0.26
    "noun definite Nom | noun definite Nom - -": 0.1
    "noun definite Nom | noun indefinite Acc - -": -0.44
    "noun definite Nom | noun indefinite Gen - +": -0.07
    "noun definite Nom | noun indefinite Gen - -": 0.54
    "noun definite Nom | noun indefinite Nom - -": -0.12
    "noun definite Nom | noun suffixed Acc - -": -0.12
    "noun definite Nom | noun suffixed Gen - +": 0.1
    "noun definite Nom | noun suffixed Nom + -": -0.33
    "noun definite Nom | noun suffixed Nom - -": -0.05
    "noun definite Nom | numeral construct Acc - -": -0.29
    "noun definite Nom | numeral construct Nom - -": 0.07
    "noun definite Nom | numeral definite Nom - -": -0.12
    "noun definite Nom | numeral indefinite Acc - -": 0.28
    "noun definite Nom | numeral indefinite Nom - -": -0.21
    "noun definite Nom | perfect - - + -": 0.08
    "noun definite Nom | perfect - - - -": 0.3
    "noun definite Nom | preposition - - - -": 0.15
    "noun definite Nom | preposition suffixed - - -": 0.12
    "noun definite Nom | pronoun definite - + -": 0.08
    "noun definite Nom | pronoun definite - - -": 0.05
    "noun definite Nom | punctuation - - - -": 0.21
    "noun indefinite - | adjective indefinite Acc - -": 0.18
    "noun indefinite - | adjective indefinite Gen - -": -0.21
    "noun indefinite - | adjective indefinite Nom - -": 0.12
    "noun indefinite - | noun construct Nom - -": 0.12
    "noun indefinite - | noun definite Acc - -": -0.09
    "noun indefinite - | noun indefinite Acc - -": -0.12
    "noun indefinite - | noun indefinite Nom - -": -0.09
    "noun indefinite Acc | adjective construct Acc - -": 0.2
    "noun indefinite Acc | adjective indefinite Gen - +": -0.17
    "noun indefinite Acc | adjective indefinite Nom - -": 0.32
    "noun indefinite Acc | adverb - - - -": 0.11
    "noun indefinite Acc | coordinator - - - -": 0.08
    "noun indefinite Acc | demonstrative definite Gen - +": -0.29
    "noun indefinite Acc | demonstrative definite Nom + -": -0.09
    "noun indefinite Acc | digits - - - -": 0.26
    "noun indefinite Acc | free_relative - - + -": 0.18
    "noun indefinite Acc | free_relative - - - +": -0.16
    "noun indefinite Acc | free_relative - - - -": -0.1
    "noun indefinite Acc | imperfect - - - -": 0.12
    "noun indefinite Acc | imperfect suffixed - + -": -0.14
    "noun indefinite Acc | imperfect suffixed - - -": 0.11
    "noun indefinite Acc | inna - - + -": -0.12
    "noun indefinite Acc | inna - - - -": -0.23
    "noun indefinite Acc | inna suffixed - - -": -0.2
    "noun indefinite Acc | kana - - + -": -0.17
    "noun indefinite Acc | kana - - - -": 0.31
    "noun indefinite Acc | noun construct Acc + -": 0.07
    "noun indefinite Acc | noun construct Acc - -": -0.2
    "noun indefinite Acc | noun construct Gen + -": 0.09
    "noun indefinite Acc | noun construct Gen - +": -0.07
    "noun indefinite Acc | noun construct Nom + -": 0.08
    "noun indefinite Acc | noun construct Nom - -": -0.15
    "noun indefinite Acc | noun definite Acc - -": 0.12
    "noun indefinite Acc | noun definite Gen + +": 0.07
    "noun indefinite Acc | noun definite Gen + -": 0.19
    "noun indefinite Acc | noun definite Gen - +": -0.33
    "noun indefinite Acc | noun definite Gen - -": 0.07
    "noun indefinite Acc | noun definite Nom - -": 0.15
    "noun indefinite Acc | noun indefinite Acc + -": -0.11
    "noun indefinite Acc | noun indefinite Acc - -": 0.19
    "noun indefinite Acc | noun indefinite Gen + -": 0.25
    "noun indefinite Acc | noun indefinite Gen - -": 0.08
    "noun indefinite Acc | noun indefinite Nom - -": 0.3
    "noun indefinite Acc | noun suffixed Acc - -": 0.08
    "noun indefinite Acc | noun suffixed Gen + -": 0.09
    "noun indefinite Acc | noun suffixed Gen - +": -0.38
    "noun indefinite Acc | noun suffixed Nom - -": -0.15
    "noun indefinite Acc | numeral construct Acc + -": -0.08
    "noun indefinite Acc | numeral construct Acc - -": 0.09
    "noun indefinite Acc | numeral construct Nom + -": 0.08
    "noun indefinite Acc | numeral definite Acc - -": 0.07
    "noun indefinite Acc | numeral indefinite Acc - -": -0.18
    "noun indefinite Acc | perfect suffixed - + -": 0.08
    "noun indefinite Acc | perfect suffixed - - -": 0.07
    "noun indefinite Acc | preposition - - + -": -0.09
    "noun indefinite Acc | preposition - - - -": -0.27
    "noun indefinite Acc | preposition suffixed - + -": -0.13
    "noun indefinite Acc | preposition suffixed - - -": -0.1
    "noun indefinite Acc | pronoun definite - + -": -0.07
    "noun indefinite Acc | punctuation - - - -": 0.1
    "noun indefinite Acc | relative definite - - -": 0.08
    "noun indefinite Gen | - - - + -": -0.29
    "noun indefinite Gen | - - - - +": -0.07
    "noun indefinite Gen | - - - - -": 0.34
    "noun indefinite Gen | adjective construct Gen - -": -0.24
    "noun indefinite Gen | adjective construct Nom - -": 0.14
    "noun indefinite Gen | adjective definite Acc - -": 0.29
    "noun indefinite Gen | adjective definite Gen + -": 0.08
    "noun indefinite Gen | adjective definite Gen - -": 0.42
    "noun indefinite Gen | adjective indefinite Acc + -": 0.08
    "noun indefinite Gen | adjective indefinite Acc - -": 0.26
    "noun indefinite Gen | adjective indefinite Gen + -": -0.06
    "noun indefinite Gen | adjective indefinite Gen - +": 0.14
    "noun indefinite Gen | adjective indefinite Gen - -": -0.63
    "noun indefinite Gen | adjective indefinite Nom - -": 0.34
    "noun indefinite Gen | adjective suffixed Nom - -": -0.07
    "noun indefinite Gen | adverb - - - -": -0.23
    "noun indefinite Gen | coordinator - - - -": -0.21
    "noun indefinite Gen | demonstrative definite Acc - -": 0.07
    "noun indefinite Gen | demonstrative definite Gen + -": 0.09
    "noun indefinite Gen | demonstrative definite Gen - +": 0.2
    "noun indefinite Gen | demonstrative definite Nom - -": 0.19
    "noun indefinite Gen | digits - - - -": 0.05
    "noun indefinite Gen | free_relative - - - -": -0.17
    "noun indefinite Gen | imperative - - + -": -0.19
    "noun indefinite Gen | imperfect - - + -": 0.09
    "noun indefinite Gen | inna - - - -": 0.47
    "noun indefinite Gen | inna suffixed - + -": 0.12
    "noun indefinite Gen | inna suffixed - - -": 0.26
    "noun indefinite Gen | kana - - + -": -0.1
    "noun indefinite Gen | kana - - - -": -0.15
    "noun indefinite Gen | name construct Gen + -": 0.08
    "noun indefinite Gen | name construct Nom + -": -0.12
    "noun indefinite Gen | name construct Nom - -": 0.09
    "noun indefinite Gen | name definite - - -": 0.12
    "noun indefinite Gen | name definite Acc + -": 0.09
    "noun indefinite Gen | name definite Gen + -": -0.09
    "noun indefinite Gen | name definite Gen - +": -0.15
    "noun indefinite Gen | name definite Gen - -": -0.06
    "noun indefinite Gen | name definite Nom - -": 0.18
    "noun indefinite Gen | noun construct Acc + -": 0.06
    "noun indefinite Gen | noun construct Acc - -": 0.28
    "noun indefinite Gen | noun construct Gen + -": 0.07
    "noun indefinite Gen | noun construct Gen - +": -0.08
    "noun indefinite Gen | noun construct Gen - -": -0.54
    "noun indefinite Gen | noun construct Nom - -": 0.34
    "noun indefinite Gen | noun definite Acc + -": -0.27
    "noun indefinite Gen | noun definite Acc - -": 0.11
    "noun indefinite Gen | noun definite Gen + -": 0.26
    "noun indefinite Gen | noun definite Gen - +": 0.22
    "noun indefinite Gen | noun definite Gen - -": 0.15
    "noun indefinite Gen | noun definite Nom - -": 0.12
    "noun indefinite Gen | noun indefinite Acc + -": 0.12
    "noun indefinite Gen | noun indefinite Acc - -": 0.3
    "noun indefinite Gen | noun indefinite Gen + -": -0.39
    "noun indefinite Gen | noun indefinite Gen - +": 0.24
    "noun indefinite Gen | noun indefinite Gen - -": -0.41
    "noun indefinite Gen | noun indefinite Nom - -": 0.19
    "noun indefinite Gen | noun suffixed Acc - -": 0.47
    "noun indefinite Gen | noun suffixed Nom + -": -0.13
    "noun indefinite Gen | numeral construct Acc + -": -0.07
    "noun indefinite Gen | numeral construct Gen + -": 0.09
    "noun indefinite Gen | numeral construct Nom + -": -0.06
    "noun indefinite Gen | numeral construct Nom - -": 0.1
    "noun indefinite Gen | numeral definite Acc - -": 0.09
    "noun indefinite Gen | numeral indefinite Acc - -": -0.07
    "noun indefinite Gen | numeral indefinite Gen + -": 0.07
    "noun indefinite Gen | numeral indefinite Nom + -": -0.11
    "noun indefinite Gen | numeral indefinite Nom - -": -0.15
    "noun indefinite Gen | perfect - - - -": 0.18
    "noun indefinite Gen | perfect suffixed - - -": -0.14
    "noun indefinite Gen | preposition - - + -": -0.06
    "noun indefinite Gen | preposition - - - -": -0.07
    "noun indefinite Gen | preposition suffixed - - -": 0.31
    "noun indefinite Gen | punctuation - - - -": -0.11
    "noun indefinite Nom | - - - + -": 0.07
    "noun indefinite Nom | - - - - -": -0.05
    "noun indefinite Nom | adjective construct Gen + -": -0.09
    "noun indefinite Nom | adjective construct Nom - -": -0.1
    "noun indefinite Nom | adjective definite Acc + -": -0.15
    "noun indefinite Nom | adjective indefinite - - -": -0.07
    "noun indefinite Nom | adjective indefinite Acc - -": 0.44
    "noun indefinite Nom | adjective indefinite Gen - +": 0.09
    "noun indefinite Nom | adjective indefinite Gen - -": -0.23
    "noun indefinite Nom | adjective indefinite Nom - -": -0.15
    "noun indefinite Nom | adjective suffixed Acc - -": 0.08
    "noun indefinite Nom | adjective suffixed Nom - -": -0.12
    "noun indefinite Nom | coordinator - - - -": 0.36
    "noun indefinite Nom | free_relative - - + -": -0.28
    "noun indefinite Nom | free_relative - - - +": -0.05
    "noun indefinite Nom | free_relative - - - -": 0.25
    "noun indefinite Nom | imperfect suffixed - + -": 0.18
    "noun indefinite Nom | inna - - + -": -0.15
    "noun indefinite Nom | inna - - - +": -0.14
    "noun indefinite Nom | inna - - - -": 0.14
    "noun indefinite Nom | inna suffixed - + -": -0.1
    "noun indefinite Nom | inna suffixed - - -": 0.2
    "noun indefinite Nom | kana - - + -": -0.07
    "noun indefinite Nom | kana - - - -": -0.32
    "noun indefinite Nom | name definite - + -": 0.09
    "noun indefinite Nom | name definite Gen - +": -0.12
    "noun indefinite Nom | name definite Nom - -": -0.11
    "noun indefinite Nom | noun construct Acc - -": 0.1
    "noun indefinite Nom | noun construct Gen - +": -0.22
    "noun indefinite Nom | noun construct Nom + -": 0.12
    "noun indefinite Nom | noun definite Acc - -": -0.17
    "noun indefinite Nom | noun definite Gen - +": 0.2
    "noun indefinite Nom | noun definite Nom + -": -0.13
    "noun indefinite Nom | noun definite Nom - -": -0.15
    "noun indefinite Nom | noun indefinite Acc + -": 0.12
    "noun indefinite Nom | noun indefinite Acc - -": 0.18
    "noun indefinite Nom | noun indefinite Gen - +": -0.14
    "noun indefinite Nom | noun indefinite Nom + -": -0.23
    "noun indefinite Nom | noun indefinite Nom - -": -0.16
    "noun indefinite Nom | noun suffixed Acc - -": 0.12
    "noun indefinite Nom | noun suffixed Gen - +": 0.24
    "noun indefinite Nom | numeral indefinite Nom - -": 0.17
    "noun indefinite Nom | perfect - - + -": 0.1
    "noun indefinite Nom | perfect - - - -": 0.14
    "noun indefinite Nom | perfect suffixed - - -": -0.1
    "noun indefinite Nom | preposition - - + -": 0.09
    "noun indefinite Nom | preposition - - - -": 0.1
    "noun indefinite Nom | preposition suffixed - + -": -0.07
    "noun indefinite Nom | preposition suffixed - - -": -0.35
    "noun indefinite Nom | punctuation - - - -": -0.12
    "noun suffixed Acc | - - - + -": -0.35
    "noun suffixed Acc | - - - - -": 0.27
    "noun suffixed Acc | adjective definite Acc - -": -0.11
    "noun suffixed Acc | adjective definite Gen - -": -0.21
    "noun suffixed Acc | adjective indefinite Acc - -": 0.17
    "noun suffixed Acc | adjective indefinite Gen - +": -0.15
    "noun suffixed Acc | adjective indefinite Nom - -": -0.12
    "noun suffixed Acc | adverb - - - -": -0.21
    "noun suffixed Acc | coordinator - - - -": -0.06
    "noun suffixed Acc | digits - - - -": 0.28
    "noun suffixed Acc | free_relative - - - +": -0.12
    "noun suffixed Acc | free_relative - - - -": 0.18
    "noun suffixed Acc | imperfect suffixed - + -": 0.13
    "noun suffixed Acc | imperfect suffixed - - -": 0.08
    "noun suffixed Acc | kana - - - -": -0.15
    "noun suffixed Acc | name definite - - -": -0.09
    "noun suffixed Acc | name definite Acc + -": -0.07
    "noun suffixed Acc | name definite Gen - +": -0.12
    "noun suffixed Acc | noun construct Acc + -": -0.28
    "noun suffixed Acc | noun construct Acc - -": 0.17
    "noun suffixed Acc | noun construct Gen - +": -0.06
    "noun suffixed Acc | noun construct Nom - -": -0.26
    "noun suffixed Acc | noun definite Acc - -": 0.1
    "noun suffixed Acc | noun definite Gen - +": 0.26
    "noun suffixed Acc | noun definite Gen - -": -0.12
    "noun suffixed Acc | noun definite Nom + -": -0.12
    "noun suffixed Acc | noun definite Nom - -": -0.16
    "noun suffixed Acc | noun indefinite Acc - -": -0.41
    "noun suffixed Acc | noun indefinite Gen - -": 0.07
    "noun suffixed Acc | noun indefinite Nom - -": -0.26
    "noun suffixed Acc | noun suffixed Acc + -": -0.23
    "noun suffixed Acc | noun suffixed Acc - -": -0.05
    "noun suffixed Acc | noun suffixed Gen + -": 0.08
    "noun suffixed Acc | noun suffixed Gen - +": -0.07
    "noun suffixed Acc | noun suffixed Nom + -": 0.05
    "noun suffixed Acc | numeral definite Acc - -": -0.09
    "noun suffixed Acc | perfect - - + -": 0.21
    "noun suffixed Acc | perfect - - - -": 0.29
    "noun suffixed Acc | perfect suffixed - + -": -0.12
    "noun suffixed Acc | perfect suffixed - - -": 0.15
    "noun suffixed Acc | preposition - - + -": -0.08
    "noun suffixed Acc | preposition - - - -": 0.16
    "noun suffixed Acc | preposition suffixed - - -": 0.36
    "noun suffixed Acc | punctuation - - - -": 0.11
    "noun suffixed Gen | - - - + -": -0.14
    "noun suffixed Gen | - - - - -": -0.07
    "noun suffixed Gen | adjective construct Acc - -": -0.12
    "noun suffixed Gen | adjective construct Gen - -": 0.12
    "noun suffixed Gen | adjective definite Acc - -": 0.08
    "noun suffixed Gen | adjective indefinite Acc - -": -0.27
    "noun suffixed Gen | adjective indefinite Gen - +": -0.06
    "noun suffixed Gen | adjective indefinite Gen - -": 0.09
    "noun suffixed Gen | adjective indefinite Nom - -": 0.07
    "noun suffixed Gen | adverb - - - -": 0.17
    "noun suffixed Gen | coordinator - - - -": -0.12
    "noun suffixed Gen | demonstrative definite Nom + -": -0.08
    "noun suffixed Gen | digits - - - -": 0.74
    "noun suffixed Gen | free_relative - - - -": -0.12
    "noun suffixed Gen | imperfect - - - -": 0.16
    "noun suffixed Gen | inna - - - -": 0.15
    "noun suffixed Gen | inna suffixed - - -": -0.08
    "noun suffixed Gen | kana - - - -": 0.07
    "noun suffixed Gen | name definite - - -": -0.07
    "noun suffixed Gen | name definite Gen - -": -0.16
    "noun suffixed Gen | name definite Nom - -": 0.25
    "noun suffixed Gen | noun construct Acc + -": 0.22
    "noun suffixed Gen | noun construct Acc - -": -0.4
    "noun suffixed Gen | noun construct Gen + -": -0.12
    "noun suffixed Gen | noun construct Gen - +": -0.07
    "noun suffixed Gen | noun construct Gen - -": -0.27
    "noun suffixed Gen | noun construct Nom + -": 0.09
    "noun suffixed Gen | noun construct Nom - -": 0.35
    "noun suffixed Gen | noun definite Acc - -": -0.32
    "noun suffixed Gen | noun definite Gen + -": -0.24
    "noun suffixed Gen | noun definite Gen - +": -0.07
    "noun suffixed Gen | noun definite Nom + -": -0.1
    "noun suffixed Gen | noun definite Nom - -": 0.18
    "noun suffixed Gen | noun indefinite Gen + -": 0.08
    "noun suffixed Gen | noun indefinite Gen - +": -0.13
    "noun suffixed Gen | noun indefinite Gen - -": 0.08
    "noun suffixed Gen | noun indefinite Nom - +": 0.15
    "noun suffixed Gen | noun indefinite Nom - -": 0.28
    "noun suffixed Gen | noun suffixed Gen + +": -0.08
    "noun suffixed Gen | noun suffixed Gen + -": 0.1
    "noun suffixed Gen | noun suffixed Gen - +": 0.11
    "noun suffixed Gen | noun suffixed Nom + -": -0.12
    "noun suffixed Gen | noun suffixed Nom - -": 0.07
    "noun suffixed Gen | numeral construct Acc - -": 0.07
    "noun suffixed Gen | numeral construct Nom - -": -0.07
    "noun suffixed Gen | numeral indefinite Acc - -": 0.07
    "noun suffixed Gen | numeral indefinite Nom - -": -0.07
    "noun suffixed Gen | perfect suffixed - + -": -0.15
    "noun suffixed Gen | perfect suffixed - - -": -0.07
    "noun suffixed Gen | preposition - - - -": -0.06
    "noun suffixed Gen | preposition suffixed - - -": 0.06
    "noun suffixed Gen | pronoun definite - + -": -0.18
    "noun suffixed Gen | pronoun definite - - -": 0.14
    "noun suffixed Gen | punctuation - - - -": -0.14
    "noun suffixed Gen | relative definite - - -": -0.07
    "noun suffixed Nom | - - - + -": 0.27
    "noun suffixed Nom | - - - - -": -0.32
    "noun suffixed Nom | adjective definite Acc - -": 0.12
    "noun suffixed Nom | adjective definite Gen - -": -0.4
    "noun suffixed Nom | adjective definite Nom - -": 0.34
    "noun suffixed Nom | adjective indefinite Acc - -": 0.19
    "noun suffixed Nom | adjective indefinite Gen - +": 0.17
    "noun suffixed Nom | adverb - - - -": 0.14
    "noun suffixed Nom | demonstrative definite Gen - -": -0.14
    "noun suffixed Nom | digits - - - -": -1
    "noun suffixed Nom | imperative - - - -": -0.12
    "noun suffixed Nom | imperfect suffixed - + -": -0.13
    "noun suffixed Nom | inna - - - -": -0.14
    "noun suffixed Nom | kana - - + -": 0.15
    "noun suffixed Nom | kana - - - -": 0.19
    "noun suffixed Nom | name definite - - -": 0.21
    "noun suffixed Nom | name definite Acc - -": -0.14
    "noun suffixed Nom | name definite Gen - +": 0.06
    "noun suffixed Nom | name definite Nom - -": -0.1
    "noun suffixed Nom | noun construct Acc + -": -0.08
    "noun suffixed Nom | noun construct Acc - -": 0.23
    "noun suffixed Nom | noun construct Gen - +": 0.1
    "noun suffixed Nom | noun construct Nom + -": 0.18
    "noun suffixed Nom | noun definite Acc - -": 0.09
    "noun suffixed Nom | noun definite Gen - +": -0.14
    "noun suffixed Nom | noun definite Gen - -": -0.09
    "noun suffixed Nom | noun definite Nom + -": 0.27
    "noun suffixed Nom | noun indefinite Acc + -": 0.07
    "noun suffixed Nom | noun indefinite Acc - -": 0.3
    "noun suffixed Nom | noun indefinite Gen - -": -0.08
    "noun suffixed Nom | noun indefinite Nom - -": 0.07
    "noun suffixed Nom | noun suffixed Acc - -": 0.21
    "noun suffixed Nom | noun suffixed Gen + -": 0.07
    "noun suffixed Nom | noun suffixed Gen - +": 0.12
    "noun suffixed Nom | noun suffixed Nom + -": 0.16
    "noun suffixed Nom | noun suffixed Nom - -": -0.06
    "noun suffixed Nom | numeral indefinite Acc - -": -0.15
    "noun suffixed Nom | perfect - - + -": -0.17
    "noun suffixed Nom | perfect - - - -": -0.22
    "noun suffixed Nom | perfect suffixed - - -": -0.08
    "noun suffixed Nom | preposition - - + -": 0.08
    "noun suffixed Nom | preposition - - - -": -0.18
    "noun suffixed Nom | preposition suffixed - + -": 0.07
    "noun suffixed Nom | preposition suffixed - - -": -0.18
    "noun suffixed Nom | pronoun definite - + -": 0.1
    "noun suffixed Nom | pronoun definite - - -": -0.14
    "noun suffixed Nom | punctuation - - - -": 0.07
    "numeral construct Acc | adjective construct Gen - -": -0.11
    "numeral construct Acc | adjective definite Gen - -": -0.12
    "numeral construct Acc | adjective indefinite Gen - -": 0.14
    "numeral construct Acc | adjective suffixed Gen - -": 0.11
    "numeral construct Acc | noun construct Acc - -": -0.1
    "numeral construct Acc | noun construct Gen - -": -0.08
    "numeral construct Acc | noun definite Gen - -": 0.38
    "numeral construct Acc | noun indefinite - - -": 0.12
    "numeral construct Acc | noun indefinite Acc - -": -0.13
    "numeral construct Acc | noun indefinite Gen - -": -0.3
    "numeral construct Acc | numeral definite Gen - -": -0.11
    "numeral construct Acc | preposition - - - -": 0.12
    "numeral construct Acc | punctuation - - - -": 0.06
    "numeral construct Gen | - - - - -": -0.09
    "numeral construct Gen | adjective construct Gen - -": 0.07
    "numeral construct Gen | imperfect - - - -": 0.08
    "numeral construct Gen | noun construct Gen - -": -0.11
    "numeral construct Gen | noun definite Gen - -": 0.12
    "numeral construct Gen | noun indefinite Gen - -": -0.14
    "numeral construct Gen | noun suffixed Gen - -": 0.06
    "numeral construct Gen | numeral construct Gen + -": 0.09
    "numeral construct Gen | numeral construct Gen - -": -0.06
    "numeral construct Nom | adjective indefinite Gen - -": -0.09
    "numeral construct Nom | adjective suffixed Gen - -": -0.11
    "numeral construct Nom | noun construct - - -": -0.15
    "numeral construct Nom | noun construct Gen - -": 0.29
    "numeral construct Nom | noun definite Gen - -": -0.24
    "numeral construct Nom | numeral construct Acc - -": -0.12
    "numeral definite Acc | adjective definite Acc - -": 0.07
    "numeral definite Acc | adjective indefinite Nom - -": -0.15
    "numeral definite Acc | kana - - + -": -0.07
    "numeral definite Acc | noun construct Gen - +": 0.16
    "numeral definite Acc | noun definite Gen - -": 0.07
    "numeral definite Acc | noun indefinite Gen - +": -0.07
    "numeral definite Acc | preposition - - - -": -0.14
    "numeral definite Acc | punctuation - - - -": 0.06
    "numeral definite Gen | adjective definite Gen - -": -0.19
    "numeral definite Gen | adjective definite Nom - -": -0.06
    "numeral definite Gen | adjective indefinite Nom - -": 0.1
    "numeral definite Gen | adverb - - - -": -0.13
    "numeral definite Gen | imperfect - - + -": 0.05
    "numeral definite Gen | inna - - - -": 0.16
    "numeral definite Gen | name definite - + -": -0.07
    "numeral definite Gen | noun construct Acc + -": 0.07
    "numeral definite Gen | noun construct Gen + -": -0.12
    "numeral definite Gen | noun construct Gen - +": 0.1
    "numeral definite Gen | noun definite Gen + +": -0.09
    "numeral definite Gen | noun indefinite Gen - -": -0.07
    "numeral definite Gen | perfect - - + -": -0.05
    "numeral definite Gen | preposition - - - -": -0.28
    "numeral definite Gen | punctuation - - - -": -0.12
    "numeral definite Nom | adjective definite Nom - -": 0.12
    "numeral definite Nom | noun construct Gen - +": -0.12
    "numeral definite Nom | noun definite Gen - +": -0.07
    "numeral definite Nom | preposition - - - -": 0.21
    "numeral indefinite Acc | - - - - -": -0.09
    "numeral indefinite Acc | adjective indefinite Acc - -": -0.06
    "numeral indefinite Acc | imperative suffixed - - -": -0.17
    "numeral indefinite Acc | imperfect - - + -": -0.1
    "numeral indefinite Acc | noun definite Acc - -": -0.15
    "numeral indefinite Acc | noun indefinite Acc - -": 0.07
    "numeral indefinite Acc | preposition - - - -": 0.28
    "numeral indefinite Acc | pronoun definite - + -": 0.12
    "numeral indefinite Acc | punctuation - - - -": -0.21
    "numeral indefinite Gen | adjective indefinite Acc - -": 0.09
    "numeral indefinite Gen | adjective indefinite Gen - -": 0.14
    "numeral indefinite Gen | imperfect - - - -": -0.08
    "numeral indefinite Gen | noun definite Gen + -": 0.08
    "numeral indefinite Gen | noun definite Nom + -": -0.15
    "numeral indefinite Gen | noun indefinite Gen - -": -0.06
    "numeral indefinite Gen | noun indefinite Nom - -": 0.07
    "numeral indefinite Gen | noun suffixed Acc - -": -0.08
    "numeral indefinite Gen | numeral construct Acc - -": 0.08
    "numeral indefinite Gen | numeral construct Gen + -": -0.1
    "numeral indefinite Gen | numeral indefinite Gen + -": -0.16
    "numeral indefinite Gen | preposition - - - -": -0.21
    "numeral indefinite Gen | punctuation - - - -": 0.12
    "numeral indefinite Nom | - - - - -": 0.09
    "numeral indefinite Nom | imperative suffixed - - -": 0.09
    "numeral indefinite Nom | imperfect - - - -": 0.08
    "numeral indefinite Nom | noun indefinite Acc - -": -0.1
    "numeral indefinite Nom | noun indefinite Nom - -": 0.09
    "numeral indefinite Nom | numeral indefinite Nom + -": 0.1
    "numeral indefinite Nom | preposition - - - -": -0.32
    "numeral indefinite Nom | pronoun definite - + -": -0.16
    "numeral indefinite Nom | punctuation - - - -": -0.08
    "numeral suffixed Nom | noun construct Acc - -": -0.12
    "perfect - - | - - - - -": 0.27
    "perfect - - | adjective construct Acc - -": -0.08
    "perfect - - | adjective construct Gen - +": -0.12
    "perfect - - | adjective definite Acc - -": 0.06
    "perfect - - | adjective definite Gen - +": -0.06
    "perfect - - | adjective definite Gen - -": -0.11
    "perfect - - | adjective indefinite Gen - +": 0.12
    "perfect - - | adjective indefinite Nom + -": -0.13
    "perfect - - | adjective indefinite Nom - -": 0.1
    "perfect - - | adjective suffixed Acc - -": 0.09
    "perfect - - | adjective suffixed Nom - -": -0.1
    "perfect - - | coordinator - - - -": -0.13
    "perfect - - | demonstrative definite Acc - -": -0.08
    "perfect - - | demonstrative definite Gen - +": -0.06
    "perfect - - | demonstrative definite Gen - -": 0.09
    "perfect - - | demonstrative definite Nom - -": -0.12
    "perfect - - | digits - - - -": -0.18
    "perfect - - | imperfect - - + -": 0.26
    "perfect - - | imperfect - - - -": 0.23
    "perfect - - | inna - - + -": 0.08
    "perfect - - | inna - - - -": 0.09
    "perfect - - | inna suffixed - - -": -0.07
    "perfect - - | kana - - + -": 0.07
    "perfect - - | name construct Acc - -": 0.12
    "perfect - - | name construct Nom - -": -0.35
    "perfect - - | name definite - - -": -0.07
    "perfect - - | name definite Gen - +": -0.07
    "perfect - - | name definite Gen - -": 0.21
    "perfect - - | noun construct Gen + -": 0.08
    "perfect - - | noun construct Gen - +": -0.2
    "perfect - - | noun construct Gen - -": -0.15
    "perfect - - | noun construct Nom + -": 0.09
    "perfect - - | noun construct Nom - -": -0.18
    "perfect - - | noun definite Gen + -": 0.11
    "perfect - - | noun definite Gen - -": 0.14
    "perfect - - | noun definite Nom - -": -0.13
    "perfect - - | noun indefinite Acc - +": 0.11
    "perfect - - | noun indefinite Acc - -": 0.09
    "perfect - - | noun indefinite Gen - +": -0.07
    "perfect - - | noun indefinite Gen - -": 0.55
    "perfect - - | noun indefinite Nom - +": 0.05
    "perfect - - | noun indefinite Nom - -": -0.22
    "perfect - - | noun suffixed Acc + -": 0.07
    "perfect - - | noun suffixed Acc - -": -0.11
    "perfect - - | noun suffixed Gen + -": -0.14
    "perfect - - | noun suffixed Gen - +": -0.12
    "perfect - - | noun suffixed Gen - -": 0.08
    "perfect - - | noun suffixed Nom + -": 0.06
    "perfect - - | noun suffixed Nom - -": 0.1
    "perfect - - | numeral construct Acc - -": -0.28
    "perfect - - | numeral construct Nom - -": 0.18
    "perfect - - | numeral definite Acc - -": -0.07
    "perfect - - | numeral indefinite Nom - -": 0.08
    "perfect - - | numeral suffixed Nom - -": -0.09
    "perfect - - | perfect - - + -": -0.32
    "perfect - - | perfect - - - -": 0.36
    "perfect - - | preposition - - - -": -0.09
    "perfect - - | preposition suffixed - - -": -0.12
    "perfect - - | punctuation - - - -": 0.19
    "perfect suffixed - | - - - + -": 0.21
    "perfect suffixed - | - - - - -": -0.15
    "perfect suffixed - | adjective definite Acc - -": -0.1
    "perfect suffixed - | adjective definite Nom - -": 0.07
    "perfect suffixed - | adjective indefinite Acc - -": 0.12
    "perfect suffixed - | adverb - - - -": 0.13
    "perfect suffixed - | coordinator - - - -": -0.15
    "perfect suffixed - | demonstrative definite Nom - -": 0.07
    "perfect suffixed - | digits - - - -": 0.17
    "perfect suffixed - | imperative suffixed - - -": -0.07
    "perfect suffixed - | imperfect - - + -": -0.11
    "perfect suffixed - | imperfect - - - -": -0.11
    "perfect suffixed - | inna suffixed - - +": -0.08
    "perfect suffixed - | name construct Nom - -": -0.06
    "perfect suffixed - | name definite Gen - +": 0.12
    "perfect suffixed - | name definite Gen - -": 0.09
    "perfect suffixed - | name definite Nom - -": -0.2
    "perfect suffixed - | noun construct Acc - -": 0.14
    "perfect suffixed - | noun construct Nom + -": 0.08
    "perfect suffixed - | noun construct Nom - -": -0.16
    "perfect suffixed - | noun definite Gen - +": -0.15
    "perfect suffixed - | noun definite Gen - -": 0.14
    "perfect suffixed - | noun indefinite Acc - -": -0.16
    "perfect suffixed - | noun indefinite Gen - +": 0.05
    "perfect suffixed - | noun indefinite Gen - -": 0.07
    "perfect suffixed - | noun indefinite Nom - -": -0.05
    "perfect suffixed - | noun suffixed Acc - -": -0.15
    "perfect suffixed - | noun suffixed Gen - +": -0.12
    "perfect suffixed - | noun suffixed Nom - -": 0.09
    "perfect suffixed - | perfect - - - -": 0.12
    "perfect suffixed - | preposition - - - -": 0.24
    "perfect suffixed - | preposition suffixed - - -": -0.14
    "perfect suffixed - | punctuation - - - -": 0.07
    "preposition - - | - - - + -": -0.08
    "preposition - - | adjective construct Gen - -": -0.15
    "preposition - - | adjective construct Nom - -": -0.09
    "preposition - - | adjective indefinite Gen - -": 0.3
    "preposition - - | adverb - - - -": -0.1
    "preposition - - | demonstrative definite Gen - -": -0.14
    "preposition - - | digits - - - -": 0.12
    "preposition - - | free_relative - - - -": -0.3
    "preposition - - | imperfect suffixed - - -": 0.09
    "preposition - - | inna - - + -": 0.12
    "preposition - - | inna - - - -": -0.17
    "preposition - - | inna suffixed - - -": 0.07
    "preposition - - | name definite - - -": 0.17
    "preposition - - | name definite Gen - -": -0.16
    "preposition - - | noun construct - - -": -0.07
    "preposition - - | noun construct Acc - -": -0.15
    "preposition - - | noun construct Gen - +": 0.13
    "preposition - - | noun construct Nom - -": -0.27
    "preposition - - | noun definite Gen + -": 0.08
    "preposition - - | noun definite Gen - -": -0.18
    "preposition - - | noun definite Nom - -": -0.14
    "preposition - - | noun indefinite - - -": 0.14
    "preposition - - | noun indefinite Acc - -": -0.12
    "preposition - - | noun indefinite Nom - -": -0.07
    "preposition - - | numeral construct Acc - -": -0.12
    "preposition - - | numeral construct Gen - -": 0.07
    "preposition - - | numeral definite Gen - -": -0.06
    "preposition - - | numeral indefinite Gen - -": 0.05
    "preposition - - | perfect - - - -": 0.12
    "preposition - - | perfect suffixed - - -": -0.06
    "preposition - - | preposition - - - -": 0.42
    "preposition - - | pronoun definite - - -": 0.13
    "preposition - - | punctuation - - - -": 0.17
    "preposition suffixed - | - - - - -": 0.11
    "preposition suffixed - | adjective construct Gen - +": -0.09
    "preposition suffixed - | adjective construct Nom - -": -0.08
    "preposition suffixed - | adjective definite Acc - -": 0.22
    "preposition suffixed - | adjective definite Gen - -": 0.09
    "preposition suffixed - | adjective definite Nom - -": -0.37
    "preposition suffixed - | adjective indefinite Acc - -": -0.27
    "preposition suffixed - | adjective indefinite Gen - +": 0.09
    "preposition suffixed - | adjective indefinite Gen - -": 0.14
    "preposition suffixed - | adjective indefinite Nom - -": 0.08
    "preposition suffixed - | coordinator - - - -": -0.13
    "preposition suffixed - | demonstrative definite Acc - -": 0.09
    "preposition suffixed - | demonstrative definite Gen - -": -0.08
    "preposition suffixed - | demonstrative definite Nom - -": -0.05
    "preposition suffixed - | free_relative - - - -": 0.11
    "preposition suffixed - | imperfect - - + -": 0.11
    "preposition suffixed - | inna - - - -": 0.12
    "preposition suffixed - | name definite - - -": 0.1
    "preposition suffixed - | name definite Gen - +": 0.09
    "preposition suffixed - | name definite Gen - -": 0.15
    "preposition suffixed - | name definite Nom - -": -0.12
    "preposition suffixed - | noun construct Acc + -": 0.14
    "preposition suffixed - | noun construct Gen + -": -0.08
    "preposition suffixed - | noun construct Gen - -": 0.1
    "preposition suffixed - | noun construct Nom + -": -0.16
    "preposition suffixed - | noun construct Nom - -": -0.22
    "preposition suffixed - | noun definite Acc + -": -0.09
    "preposition suffixed - | noun definite Acc - -": 0.29
    "preposition suffixed - | noun definite Gen - -": 0.13
    "preposition suffixed - | noun definite Nom - -": -0.29
    "preposition suffixed - | noun indefinite Acc + -": 0.09
    "preposition suffixed - | noun indefinite Acc - +": 0.09
    "preposition suffixed - | noun indefinite Gen - +": -0.16
    "preposition suffixed - | noun indefinite Gen - -": 0.4
    "preposition suffixed - | noun indefinite Nom - -": -0.1
    "preposition suffixed - | noun suffixed Gen + -": 0.12
    "preposition suffixed - | noun suffixed Gen - +": -0.14
    "preposition suffixed - | noun suffixed Nom + -": -0.16
    "preposition suffixed - | noun suffixed Nom - -": 0.09
    "preposition suffixed - | numeral construct Acc - -": 0.12
    "preposition suffixed - | numeral construct Nom - -": -0.2
    "preposition suffixed - | numeral definite Gen - -": -0.12
    "preposition suffixed - | numeral indefinite Acc - -": 0.07
    "preposition suffixed - | numeral indefinite Nom - -": -0.06
    "preposition suffixed - | perfect - - - -": 0.2
    "preposition suffixed - | preposition - - + -": 0.07
    "preposition suffixed - | preposition - - - -": -0.27
    "preposition suffixed - | preposition suffixed - - -": 0.07
    "preposition suffixed - | punctuation - - - -": -0.09
    "pronoun definite - | - - - - -": 0.09
    "pronoun definite - | adjective indefinite Acc - -": 0.44
    "pronoun definite - | adjective indefinite Gen - -": 0.15
    "pronoun definite - | adjective indefinite Nom - -": -0.73
    "pronoun definite - | demonstrative definite Gen - -": 0.07
    "pronoun definite - | imperfect - - + -": -0.14
    "pronoun definite - | imperfect - - - -": -0.07
    "pronoun definite - | name definite Gen + -": 0.15
    "pronoun definite - | name definite Nom + -": -0.15
    "pronoun definite - | name definite Nom - -": -0.05
    "pronoun definite - | noun construct Acc - -": -0.12
    "pronoun definite - | noun definite Acc - -": 0.07
    "pronoun definite - | noun indefinite Acc - -": 0.32
    "pronoun definite - | noun indefinite Gen - -": 0.2
    "pronoun definite - | noun indefinite Nom - -": -0.59
    "pronoun definite - | noun suffixed Gen + -": -0.09
    "pronoun definite - | noun suffixed Nom - -": 0.12
    "pronoun definite - | numeral construct Nom - -": -0.12
    "pronoun definite - | perfect - - - -": 0.3
    "punctuation - - | - - - - -": -0.42
    "punctuation - - | adjective construct Acc - -": 0.12
    "punctuation - - | adjective construct Gen - -": -0.14
    "punctuation - - | adjective construct Nom - -": 0.15
    "punctuation - - | adjective definite - - -": 0.08
    "punctuation - - | adjective definite Acc - -": 0.15
    "punctuation - - | adjective definite Gen + +": -0.2
    "punctuation - - | adjective definite Gen + -": 0.18
    "punctuation - - | adjective definite Gen - -": -0.18
    "punctuation - - | adjective indefinite Acc - -": -0.38
    "punctuation - - | adjective indefinite Gen - -": 0.17
    "punctuation - - | adjective indefinite Nom + -": 0.13
    "punctuation - - | adjective indefinite Nom - -": 0.12
    "punctuation - - | adjective suffixed Nom + -": -0.29
    "punctuation - - | adverb - - - -": 0.34
    "punctuation - - | coordinator - - - -": -0.12
    "punctuation - - | demonstrative definite Acc - -": 0.11
    "punctuation - - | demonstrative definite Gen + -": 0.09
    "punctuation - - | demonstrative definite Gen - -": 0.05
    "punctuation - - | demonstrative definite Nom + -": -0.14
    "punctuation - - | demonstrative definite Nom - -": -0.17
    "punctuation - - | imperative - - - -": -0.21
    "punctuation - - | imperfect - - + -": 0.12
    "punctuation - - | imperfect - - - -": 0.21
    "punctuation - - | imperfect suffixed - - -": -0.13
    "punctuation - - | inna - - + -": -0.1
    "punctuation - - | name construct Gen - -": 0.22
    "punctuation - - | name definite - + -": 0.06
    "punctuation - - | name definite - - -": -0.2
    "punctuation - - | name definite Acc - -": 0.23
    "punctuation - - | name definite Gen + -": -0.07
    "punctuation - - | name definite Gen - -": 0.33
    "punctuation - - | name definite Nom + -": 0.06
    "punctuation - - | name definite Nom - -": -0.4
    "punctuation - - | noun construct - - -": 0.08
    "punctuation - - | noun construct Acc + -": -0.27
    "punctuation - - | noun construct Acc - -": 0.12
    "punctuation - - | noun construct Gen - +": -0.19
    "punctuation - - | noun construct Gen - -": -0.06
    "punctuation - - | noun construct Nom + -": 0.07
    "punctuation - - | noun definite Acc + -": 0.13
    "punctuation - - | noun definite Acc - -": -0.14
    "punctuation - - | noun definite Gen + +": 0.2
    "punctuation - - | noun definite Gen + -": 0.42
    "punctuation - - | noun definite Gen - +": -0.1
    "punctuation - - | noun definite Nom + -": -0.52
    "punctuation - - | noun definite Nom - -": 0.08
    "punctuation - - | noun indefinite Acc + -": -0.08
    "punctuation - - | noun indefinite Acc - +": 0.05
    "punctuation - - | noun indefinite Gen + +": 0.09
    "punctuation - - | noun indefinite Gen + -": -0.22
    "punctuation - - | noun indefinite Gen - +": 0.24
    "punctuation - - | noun indefinite Gen - -": 0.47
    "punctuation - - | noun indefinite Nom + -": 0.21
    "punctuation - - | noun indefinite Nom - -": -0.36
    "punctuation - - | noun suffixed Acc - -": 0.08
    "punctuation - - | noun suffixed Gen + +": -0.08
    "punctuation - - | noun suffixed Gen + -": 0.07
    "punctuation - - | noun suffixed Gen - -": 0.1
    "punctuation - - | noun suffixed Nom - -": -0.18
    "punctuation - - | numeral construct Acc - -": 0.05
    "punctuation - - | numeral indefinite Acc - -": -0.06
    "punctuation - - | numeral indefinite Nom - -": 0.06
    "punctuation - - | perfect - - + -": -0.07
    "punctuation - - | perfect - - - -": 0.17
    "punctuation - - | perfect suffixed - - -": 0.09
    "punctuation - - | preposition - - - -": -0.1
    "punctuation - - | pronoun definite - + -": -0.15
    "punctuation - - | pronoun definite - - -": -0.12
    "relative definite - | adjective indefinite Acc - -": 0.07
    "relative definite - | adjective suffixed Nom - -": 0.06
    "relative definite - | imperative - - - -": 0.08
    "relative definite - | imperfect - - - -": -0.41
    "relative definite - | imperfect suffixed - - -": 0.18
    "relative definite - | name definite Acc - -": -0.07
    "relative definite - | name definite Gen - +": 0.09
    "relative definite - | noun construct Nom - -": -0.1
    "relative definite - | noun indefinite Nom - -": 0.22
    "relative definite - | noun suffixed Nom - -": 0.1
    "relative definite - | numeral suffixed Nom - -": 0.06
    "relative definite - | perfect - - - -": -0.22
    "relative definite - | perfect suffixed - - -": -0.27
  "pair tag state | particle pos plain":
    "- - | - - +": -0.2
    "- - | - ADJ -": 0.34
    "- - | - NOUN +": 0.15
    "- - | - PROPN +": -0.06
    "- - | - PROPN -": 0.24
    "- - | - VERB +": -0.43
    "- - | - VERB -": -0.07
    "- - | - X +": 0.26
    "- - | close PUNCT +": -0.09
    "- - | colon PUNCT +": -0.08
    "- - | dash PUNCT +": 0.23
    "- - | أَلَا PART +": -0.15
    "- - | أَلَّا SCONJ +": 0.15
    "- - | أَمَّا CCONJ +": -0.11
    "- - | أَمْ CCONJ +": -0.14
    "- - | أَنَا PRON +": -0.08
    "- - | إِذَا SCONJ +": -0.09
    "- - | بَعْدَ ADP -": -0.09
    "- - | بَيْدَ SCONJ +": -0.15
    "- - | بِ ADP +": 0.12
    "- - | تَحْتَ ADP -": 0.15
    "- - | دُونَ ADP +": -0.11
    "- - | عِنْدَ ADP +": 0.1
    "- - | قَبْلَ ADP -": -0.09
    "- - | لَمَّا SCONJ +": -0.05
    "- - | مَا PART +": 0.26
    "- - | مَا PRON -": 0.11
    "- - | مَعَ ADP +": -0.09
    "- - | مَنْ PRON +": -0.24
    "- - | مَنْ PRON -": 0.08
    "- - | مِنْ ADP +": 0.45
    "- - | مِنْ ADP -": -0.08
    "- - | هُنَاكَ ADV +": 0.23
    "- - | هٰذَا DET +": 0.08
    "adjective construct | - - +": 0.05
    "adjective construct | - ADJ +": 0.11
    "adjective construct | - NOUN +": -0.27
    "adjective construct | - NOUN -": 0.05
    "adjective construct | - NUM +": 0.16
    "adjective construct | - PROPN +": -0.31
    "adjective construct | - PROPN -": 0.08
    "adjective construct | - VERB +": 0.14
    "adjective construct | - VERB -": -0.07
    "adjective construct | close PUNCT +": -0.27
    "adjective construct | comma PUNCT +": -0.07
    "adjective construct | quote PUNCT +": 0.09
    "adjective construct | stop PUNCT +": 0.06
    "adjective construct | year NUM +": 0.2
    "adjective construct | فِي ADP +": 0.09
    "adjective construct | مَا PART +": -0.09
    "adjective construct | مَا PRON +": -0.07
    "adjective construct | مَنْ PRON +": 0.15
    "adjective construct | هَلْ PART +": -0.07
    "adjective construct | هُوَ PRON -": 0.08
    "adjective definite | - - +": 0.24
    "adjective definite | - ADJ +": -0.24
    "adjective definite | - ADV +": 0.15
    "adjective definite | - NOUN +": 0.1
    "adjective definite | - NUM +": 0.14
    "adjective definite | - PROPN +": 0.1
    "adjective definite | - VERB +": 0.24
    "adjective definite | - VERB -": -0.21
    "adjective definite | colon PUNCT +": -0.14
    "adjective definite | dash PUNCT +": 0.11
    "adjective definite | open PUNCT +": 0.1
    "adjective definite | quote PUNCT +": -0.06
    "adjective definite | stop PUNCT +": -0.1
    "adjective definite | أَمَامَ ADP +": -0.15
    "adjective definite | أَنَّ SCONJ +": -0.06
    "adjective definite | أَنْ SCONJ +": -0.22
    "adjective definite | أَوْ CCONJ +": 0.09
    "adjective definite | أَيْ PART +": -0.08
    "adjective definite | إِذَا SCONJ +": -0.1
    "adjective definite | إِلَّا PART +": -0.11
    "adjective definite | إِنَّ SCONJ +": 0.29
    "adjective definite | إِنَّ SCONJ -": -0.17
    "adjective definite | إِنْ SCONJ -": 0.12
    "adjective definite | الَّذِي PRON +": -0.08
    "adjective definite | الَّذِي PRON -": -0.07
    "adjective definite | بِ ADP +": -0.3
    "adjective definite | ثُمَّ CCONJ +": -0.1
    "adjective definite | حَوْلَ ADP +": 0.18
    "adjective definite | حَيْثُ ADV +": -0.09
    "adjective definite | دُونَ ADP -": -0.08
    "adjective definite | عَلَى ADP +": 0.28
    "adjective definite | عَنْ ADP +": -0.28
    "adjective definite | فِي ADP +": -0.11
    "adjective definite | قَبْلَ ADP +": -0.14
    "adjective definite | لَمْ PART +": 0.07
    "adjective definite | لَنْ PART +": -0.16
    "adjective definite | لِ ADP +": 0.07
    "adjective definite | لِ ADP -": 0.11
    "adjective definite | مَا PRON +": -0.08
    "adjective definite | مَا PRON -": -0.08
    "adjective definite | مَعَ ADP +": 0.16
    "adjective definite | مَنْ PRON +": 0.24
    "adjective definite | مَنْ PRON -": 0.08
    "adjective definite | مِمَّا PRON +": -0.15
    "adjective definite | مِنْ ADP +": -0.14
    "adjective definite | مِنْ ADP -": -0.15
    "adjective definite | نَحْوَ ADP -": 0.09
    "adjective definite | هُوَ PRON -": 0.08
    "adjective indefinite | - - +": 0.21
    "adjective indefinite | - ADJ +": 0.29
    "adjective indefinite | - ADJ -": -0.23
    "adjective indefinite | - NOUN +": 0.46
    "adjective indefinite | - NUM +": -0.14
    "adjective indefinite | - PROPN +": 0.28
    "adjective indefinite | - PROPN -": 0.12
    "adjective indefinite | - VERB +": 0.06
    "adjective indefinite | - VERB -": -0.06
    "adjective indefinite | close PUNCT +": 0.4
    "adjective indefinite | colon PUNCT +": -0.11
    "adjective indefinite | dash PUNCT +": 0.07
    "adjective indefinite | number NUM +": -0.12
    "adjective indefinite | open PUNCT +": -0.18
    "adjective indefinite | stop PUNCT +": -0.07
    "adjective indefinite | tens NUM +": 0.08
    "adjective indefinite | year NUM +": 0.2
    "adjective indefinite | أَنَا PRON -": 0.15
    "adjective indefinite | أَنَّ SCONJ +": -0.25
    "adjective indefinite | أَنْ SCONJ +": 0.09
    "adjective indefinite | أَنْ SCONJ -": 0.11
    "adjective indefinite | إِلَى ADP +": -0.12
    "adjective indefinite | إِنَّ SCONJ +": 0.1
    "adjective indefinite | إِنَّمَا SCONJ -": -0.08
    "adjective indefinite | بَعْدَ ADP +": 0.07
    "adjective indefinite | بَيْنَ ADP +": -0.13
    "adjective indefinite | بِ ADP +": -0.06
    "adjective indefinite | حَتَّى ADP +": -0.13
    "adjective indefinite | حَوْلَ ADP +": -0.05
    "adjective indefinite | ذٰلِكَ DET +": -0.15
    "adjective indefinite | عَنْ ADP +": 0.06
    "adjective indefinite | فِي ADP +": 0.05
    "adjective indefinite | لَا PART +": -0.14
    "adjective indefinite | لَعَلَّ SCONJ +": -0.07
    "adjective indefinite | لِ ADP -": 0.17
    "adjective indefinite | لِأَنَّ SCONJ +": 0.1
    "adjective indefinite | لٰكِنَّ SCONJ -": -0.12
    "adjective indefinite | لٰكِنْ CCONJ -": -0.12
    "adjective indefinite | مَا PART +": 0.05
    "adjective indefinite | مَا PART -": -0.08
    "adjective indefinite | مَا PRON -": -0.18
    "adjective indefinite | مَعَ ADP +": -0.05
    "adjective indefinite | مَهْمَا SCONJ +": -0.11
    "adjective indefinite | مِنْ ADP +": -0.07
    "adjective indefinite | هُوَ PRON +": -0.08
    "adjective indefinite | هُوَ PRON -": -0.1
    "adjective indefinite | هٰذَا DET +": 0.05
    "adjective indefinite | هٰذَا DET -": -0.15
    "adjective indefinite | وَ CCONJ +": 0.09
    "adjective suffixed | - ADJ -": 0.07
    "adjective suffixed | - NOUN +": -0.24
    "adjective suffixed | - NOUN -": 0.16
    "adjective suffixed | - PROPN +": 0.09
    "adjective suffixed | - VERB -": -0.14
    "adjective suffixed | stop PUNCT +": 0.12
    "adjective suffixed | بَيْنَ ADP +": -0.15
    "adjective suffixed | عَلَى ADP +": -0.08
    "adjective suffixed | مُنْذُ ADP +": 0.1
    "adjective suffixed | مِنْ ADP +": 0.14
    "adverb - | - - +": 0.14
    "adverb - | - ADJ +": -0.12
    "adverb - | - ADV +": -0.09
    "adverb - | - NOUN +": -0.16
    "adverb - | - VERB +": 0.14
    "adverb - | - VERB -": -0.06
    "adverb - | close PUNCT +": 0.12
    "adverb - | comma PUNCT +": 0.17
    "adverb - | few NUM +": 0.07
    "adverb - | stop PUNCT +": -0.27
    "adverb - | أَنَّ SCONJ +": -0.06
    "adverb - | أَنْ SCONJ +": 0.07
    "adverb - | إِلَى ADP +": 0.18
    "adverb - | إِلَّا PART +": -0.08
    "adverb - | عَلَى ADP +": 0.07
    "adverb - | فِي ADP +": -0.3
    "adverb - | لَا PART +": 0.17
    "adverb - | لَمَّا SCONJ +": 0.09
    "adverb - | لَوْ SCONJ +": -0.11
    "adverb - | لِ ADP -": -0.07
    "adverb - | لِأَنَّ SCONJ +": 0.11
    "adverb - | لٰكِنَّ SCONJ +": -0.12
    "adverb - | مَنْ PRON +": -0.08
    "adverb - | مِنْ ADP +": 0.22
    "adverb - | هٰذَا DET +": -0.08
    "adverb - | هٰذَا DET -": 0.09
    "coordinator - | - ADJ +": -0.16
    "coordinator - | - NOUN +": -0.18
    "coordinator - | - NOUN -": 0.08
    "coordinator - | - VERB +": -0.09
    "coordinator - | close PUNCT +": -0.08
    "coordinator - | stop PUNCT +": 0.16
    "coordinator - | أَيْ PART +": 0.17
    "coordinator - | لَوْ SCONJ +": 0.11
    "coordinator - | مَنْ PRON +": 0.08
    "coordinator - | مِنْ ADP +": -0.12
    "coordinator - | نَحْوَ ADP +": 0.1
    "demonstrative definite | - ADJ +": 0.14
    "demonstrative definite | - ADV +": -0.17
    "demonstrative definite | - NOUN +": -0.21
    "demonstrative definite | - NOUN -": 0.17
    "demonstrative definite | - PROPN +": -0.05
    "demonstrative definite | - VERB +": 0.15
    "demonstrative definite | أَنَّ SCONJ +": 0.14
    "demonstrative definite | أَنْ SCONJ +": -0.14
    "demonstrative definite | أَيْ PART +": 0.09
    "demonstrative definite | بَعْدَ ADP +": -0.07
    "demonstrative definite | لِ ADP +": -0.12
    "digits - | - NUM +": -0.06
    "digits - | - PROPN +": -0.1
    "digits - | - VERB +": 0.21
    "digits - | كَمْ ADV +": -0.09
    "free_relative - | - - +": 0.25
    "free_relative - | - ADJ +": 0.13
    "free_relative - | - NOUN +": 0.58
    "free_relative - | - NOUN -": -0.08
    "free_relative - | - VERB +": -0.89
    "free_relative - | - VERB -": 0.09
    "free_relative - | أَنَّ SCONJ +": 0.09
    "free_relative - | أَيْ PART +": 0.09
    "free_relative - | الَّذِي PRON +": -0.08
    "free_relative - | بَيْنَ ADP +": 0.16
    "free_relative - | ثُمَّ CCONJ +": 0.21
    "free_relative - | دُونَ ADP +": 0.12
    "free_relative - | ذٰلِكَ DET +": 0.14
    "free_relative - | عَلَى ADP +": 0.22
    "free_relative - | قَبْلَ ADP +": -0.07
    "free_relative - | لَا PART +": -0.09
    "free_relative - | لَمْ PART +": -0.24
    "free_relative - | مَا PART +": 0.11
    "free_relative - | هُوَ PRON +": -0.13
    "imperative - | - ADJ +": 0.12
    "imperative - | - NOUN +": 0.15
    "imperative - | - NOUN -": 0.1
    "imperative - | - VERB +": -0.38
    "imperative - | open PUNCT +": -0.16
    "imperative - | حَتَّى ADP +": -0.15
    "imperative - | فِي ADP +": 0.06
    "imperative - | لِ ADP +": -0.26
    "imperative suffixed | comma PUNCT +": -0.06
    "imperative suffixed | إِلَى ADP +": -0.12
    "imperfect - | - - +": 0.05
    "imperfect - | - ADJ +": -0.21
    "imperfect - | - ADJ -": 0.22
    "imperfect - | - NOUN +": -0.25
    "imperfect - | - NOUN -": -0.05
    "imperfect - | - NUM +": 0.18
    "imperfect - | - PROPN -": 0.2
    "imperfect - | - VERB -": 0.15
    "imperfect - | comma PUNCT +": 0.07
    "imperfect - | open PUNCT +": -0.14
    "imperfect - | stop PUNCT +": 0.1
    "imperfect - | أَلَّا SCONJ +": -0.07
    "imperfect - | أَنَّ SCONJ -": 0.08
    "imperfect - | أَنْ SCONJ +": -0.27
    "imperfect - | أَنْ SCONJ -": -0.06
    "imperfect - | أَيْ PART +": 0.26
    "imperfect - | إِذَا SCONJ -": -0.12
    "imperfect - | إِنَّ SCONJ +": 0.08
    "imperfect - | إِنْ SCONJ +": -0.11
    "imperfect - | بَعْدَ ADP +": 0.42
    "imperfect - | بَيْنَ ADP +": -0.12
    "imperfect - | بِ ADP +": -0.06
    "imperfect - | ذٰلِكَ DET +": 0.08
    "imperfect - | ضِمْنَ ADP +": -0.11
    "imperfect - | عَبْرَ ADP +": -0.05
    "imperfect - | فِي ADP +": -0.07
    "imperfect - | لَمْ PART -": 0.1
    "imperfect - | لَوْ SCONJ -": -0.08
    "imperfect - | لِ ADP +": -0.08
    "imperfect - | مَا PRON +": 0.07
    "imperfect - | مَنْ PRON +": 0.1
    "imperfect - | نَحْوَ ADP +": 0.11
    "imperfect - | هُنَا ADV +": -0.06
    "imperfect - | هُوَ PRON +": 0.19
    "imperfect suffixed | - - +": 0.12
    "imperfect suffixed | - ADJ +": 0.21
    "imperfect suffixed | - ADV +": -0.09
    "imperfect suffixed | - NOUN +": -0.12
    "imperfect suffixed | - NOUN -": 0.09
    "imperfect suffixed | - NUM +": -0.08
    "imperfect suffixed | - VERB +": 0.19
    "imperfect suffixed | - VERB -": -0.08
    "imperfect suffixed | إِنَّ SCONJ -": -0.09
    "imperfect suffixed | إِنْ SCONJ -": 0.09
    "imperfect suffixed | عَلَى ADP +": 0.12
    "imperfect suffixed | مَنْ PRON +": 0.14
    "imperfect suffixed | مَنْ PRON -": -0.13
    "imperfect suffixed | مِنْ ADP +": -0.28
    "imperfect suffixed | مِنْ ADP -": 0.13
    "imperfect suffixed | هُوَ PRON -": -0.09
    "inna - | - - +": 0.07
    "inna - | - ADJ +": 0.08
    "inna - | - NOUN +": 0.1
    "inna - | - NUM +": 0.12
    "inna - | - PROPN +": -0.06
    "inna - | - VERB +": 0.1
    "inna - | quote PUNCT +": -0.09
    "inna - | عِنْدَ ADP +": -0.1
    "inna - | لِ ADP +": -0.1
    "inna - | مَا PART +": -0.14
    "inna - | مِنْ ADP +": -0.22
    "inna - | هُنَاكَ ADV +": -0.23
    "inna - | هٰذَا DET +": -0.08
    "inna suffixed | - ADJ +": 0.1
    "inna suffixed | - ADV +": 0.2
    "inna suffixed | - NOUN +": 0.06
    "inna suffixed | - VERB +": -0.33
    "inna suffixed | لَمْ PART +": -0.07
    "inna suffixed | مَنْ PRON -": -0.09
    "kana - | - ADJ +": -0.14
    "kana - | - ADV +": -0.08
    "kana - | - NOUN +": 0.11
    "kana - | - NOUN -": 0.22
    "kana - | - PROPN +": -0.09
    "kana - | - PROPN -": 0.09
    "kana - | - VERB +": -0.07
    "kana - | comma PUNCT +": -0.07
    "kana - | أَنَّ SCONJ +": -0.09
    "kana - | عَلَى ADP +": 0.17
    "kana - | مَنْ PRON +": 0.08
    "kana - | مِنْ ADP +": -0.12
    "name construct | - - +": -0.06
    "name construct | - ADJ +": 0.14
    "name construct | - ADJ -": 0.19
    "name construct | - NOUN +": -0.05
    "name construct | - PROPN -": -0.17
    "name construct | - VERB +": 0.08
    "name construct | comma PUNCT +": 0.14
    "name construct | open PUNCT +": 0.11
    "name construct | stop PUNCT +": 0.15
    "name construct | year NUM +": 0.12
    "name construct | أَوْ CCONJ +": 0.08
    "name construct | خِلَالَ ADP +": -0.15
    "name construct | عَلَى ADP +": -0.06
    "name construct | هٰذَا DET +": 0.09
    "name definite | - ADJ +": -0.27
    "name definite | - ADV +": -0.07
    "name definite | - NOUN +": -0.15
    "name definite | - NOUN -": 0.09
    "name definite | - NUM -": 0.12
    "name definite | - PROPN +": -0.15
    "name definite | - PROPN -": -0.23
    "name definite | - VERB +": 0.23
    "name definite | - VERB -": 0.1
    "name definite | - X +": -0.23
    "name definite | close PUNCT +": 0.09
    "name definite | colon PUNCT +": 0.2
    "name definite | comma PUNCT +": -0.36
    "name definite | few NUM +": -0.08
    "name definite | quote PUNCT +": 0.08
    "name definite | tens NUM +": -0.05
    "name definite | year NUM +": -0.07
    "name definite | أَنَّ SCONJ +": 0.08
    "name definite | أَنَّ SCONJ -": 0.15
    "name definite | أَنْ SCONJ +": 0.07
    "name definite | أَوْ CCONJ +": 0.23
    "name definite | إِذَا SCONJ +": 0.12
    "name definite | إِلَى ADP +": -0.12
    "name definite | إِنَّ SCONJ +": -0.2
    "name definite | إِنَّ SCONJ -": 0.07
    "name definite | إِنْ SCONJ -": 0.1
    "name definite | بَعْدَ ADP +": 0.18
    "name definite | بَيْنَ ADP +": 0.22
    "name definite | بِ ADP +": 0.23
    "name definite | خِلَالَ ADP +": 0.15
    "name definite | دُونَ ADP +": -0.05
    "name definite | عَنْ ADP +": -0.36
    "name definite | فِي ADP +": -0.11
    "name definite | قَدْ PART +": 0.08
    "name definite | لَا PART +": 0.16
    "name definite | لَا PART -": 0.07
    "name definite | لَمَّا SCONJ +": -0.18
    "name definite | لَمْ PART -": -0.11
    "name definite | لِ ADP +": -0.08
    "name definite | لِ ADP -": 0.17
    "name definite | مَا PRON -": 0.12
    "name definite | مِنْ ADP -": -0.08
    "name definite | هَلْ PART +": 0.07
    "name definite | هُوَ PRON +": 0.07
    "name definite | هُوَ PRON -": -0.06
    "name definite | هٰذَا DET +": -0.15
    "noun construct | - - +": -0.62
    "noun construct | - ADJ +": 0.45
    "noun construct | - ADJ -": 0.09
    "noun construct | - ADV +": -0.14
    "noun construct | - NOUN +": -0.3
    "noun construct | - NUM +": 0.11
    "noun construct | - PROPN +": -0.18
    "noun construct | - PROPN -": 0.12
    "noun construct | - VERB +": 0.18
    "noun construct | - VERB -": -0.08
    "noun construct | - X +": -0.1
    "noun construct | close PUNCT +": 0.34
    "noun construct | comma PUNCT +": 0.2
    "noun construct | dash PUNCT +": -0.5
    "noun construct | few NUM +": 0.19
    "noun construct | open PUNCT +": 0.64
    "noun construct | quote PUNCT +": -0.52
    "noun construct | stop PUNCT +": 0.08
    "noun construct | tens NUM +": -0.35
    "noun construct | year NUM +": -0.44
    "noun construct | أَنَّ SCONJ +": -0.29
    "noun construct | أَنَّ SCONJ -": -0.08
    "noun construct | أَنْ SCONJ +": -0.21
    "noun construct | أَوْ CCONJ +": 0.1
    "noun construct | أَيْ PART +": 0.08
    "noun construct | إِلَى ADP +": 0.22
    "noun construct | إِنَّمَا SCONJ -": 0.08
    "noun construct | الْ PART +": -0.12
    "noun construct | بِ ADP +": -0.15
    "noun construct | خِلَالَ ADP +": -0.14
    "noun construct | ذَا DET +": -0.07
    "noun construct | ذٰلِكَ DET +": -0.09
    "noun construct | ضِمْنَ ADP +": -0.07
    "noun construct | عَلَى ADP +": -0.15
    "noun construct | عَلَى ADP -": 0.07
    "noun construct | لَا PART +": 0.54
    "noun construct | لَمْ PART +": -0.15
    "noun construct | لَنْ PART +": 0.14
    "noun construct | لِ ADP +": 0.05
    "noun construct | مَا PART +": -0.28
    "noun construct | مَا PRON +": -0.07
    "noun construct | مَنْ PRON +": 0.11
    "noun construct | مَهْمَا SCONJ +": 0.09
    "noun construct | مِثْلَمَا SCONJ +": 0.08
    "noun construct | مِنْ ADP +": 0.39
    "noun construct | مِنْ ADP -": 0.09
    "noun construct | هُوَ PRON -": 0.08
    "noun definite | - - +": -0.13
    "noun definite | - ADJ +": -0.47
    "noun definite | - NOUN -": -0.14
    "noun definite | - NUM +": -0.13
    "noun definite | - PROPN +": 0.27
    "noun definite | - VERB +": 0.26
    "noun definite | - VERB -": 0.23
    "noun definite | colon PUNCT +": 0.07
    "noun definite | comma PUNCT +": -0.09
    "noun definite | dash PUNCT +": -0.16
    "noun definite | few NUM +": -0.07
    "noun definite | quote PUNCT +": -0.07
    "noun definite | stop PUNCT +": -0.09
    "noun definite | أَمَامَ ADP +": 0.15
    "noun definite | أَنَّ SCONJ +": -0.07
    "noun definite | أَنْ SCONJ +": 0.38
    "noun definite | أَنْ SCONJ -": -0.07
    "noun definite | أَوْ CCONJ +": -0.17
    "noun definite | إِذَا SCONJ +": 0.1
    "noun definite | إِلَى ADP +": -0.14
    "noun definite | إِلَّا PART +": 0.14
    "noun definite | إِنَّ SCONJ +": -0.23
    "noun definite | إِنَّ SCONJ -": 0.17
    "noun definite | إِنْ SCONJ -": -0.14
    "noun definite | الَّذِي PRON +": 0.12
    "noun definite | الَّذِي PRON -": 0.07
    "noun definite | بَعْدَ ADP +": 0.11
    "noun definite | بَيْنَ ADP +": 0.2
    "noun definite | بِ ADP +": 0.21
    "noun definite | حَوْلَ ADP +": -0.22
    "noun definite | حَيْثُ ADV +": 0.05
    "noun definite | سِوَى ADP +": -0.17
    "noun definite | سِوَى ADP -": -0.08
    "noun definite | عَبْرَ ADP +": -0.09
    "noun definite | عَلَى ADP -": -0.08
    "noun definite | عَنْ ADP +": 0.34
    "noun definite | لَمْ PART +": -0.12
    "noun definite | لَنْ PART +": 0.16
    "noun definite | لِ ADP +": -0.1
    "noun definite | لِأَنَّ SCONJ +": -0.16
    "noun definite | لٰكِنَّ SCONJ -": -0.08
    "noun definite | لٰكِنْ CCONJ +": -0.09
    "noun definite | مَا PRON +": 0.09
    "noun definite | مَعَ ADP +": -0.11
    "noun definite | مَنْ PRON +": 0.09
    "noun definite | مِمَّا PRON +": 0.15
    "noun definite | مِنْ ADP +": -0.07
    "noun definite | هُوَ PRON -": -0.13
    "noun indefinite | - - +": 0.32
    "noun indefinite | - ADJ +": -0.31
    "noun indefinite | - ADJ -": 0.32
    "noun indefinite | - NOUN +": 0.49
    "noun indefinite | - NOUN -": -0.09
    "noun indefinite | - NUM +": 0.05
    "noun indefinite | - NUM -": -0.14
    "noun indefinite | - PROPN +": 0.18
    "noun indefinite | - PROPN -": -0.3
    "noun indefinite | - VERB +": 0.28
    "noun indefinite | - VERB -": -0.2
    "noun indefinite | - X +": 0.12
    "noun indefinite | close PUNCT +": -0.4
    "noun indefinite | colon PUNCT +": 0.07
    "noun indefinite | comma PUNCT +": 0.14
    "noun indefinite | dash PUNCT +": 0.07
    "noun indefinite | number NUM +": 0.16
    "noun indefinite | open PUNCT +": -0.39
    "noun indefinite | quote PUNCT +": 0.29
    "noun indefinite | stop PUNCT +": -0.15
    "noun indefinite | tens NUM +": 0.21
    "noun indefinite | أَمْ CCONJ +": 0.21
    "noun indefinite | أَنَا PRON -": -0.15
    "noun indefinite | أَنَّ SCONJ +": 0.53
    "noun indefinite | أَنَّ SCONJ -": -0.25
    "noun indefinite | أَنْ SCONJ +": 0.07
    "noun indefinite | أَيْ PART +": -0.07
    "noun indefinite | إِنَّ SCONJ -": -0.15
    "noun indefinite | إِنْ SCONJ -": -0.08
    "noun indefinite | الَّذِي PRON +": 0.08
    "noun indefinite | الْ PART +": 0.07
    "noun indefinite | بَعْدَ ADP +": -0.32
    "noun indefinite | بَيْنَ ADP +": -0.2
    "noun indefinite | بِ ADP +": 0.2
    "noun indefinite | ثُمَّ CCONJ +": 0.09
    "noun indefinite | حَتَّى ADP +": 0.06
    "noun indefinite | خِلَالَ ADP +": 0.07
    "noun indefinite | دُونَ ADP +": 0.05
    "noun indefinite | ذٰلِكَ DET +": 0.17
    "noun indefinite | ضِمْنَ ADP +": 0.11
    "noun indefinite | عَلَى ADP +": -0.23
    "noun indefinite | عَلَى ADP -": -0.07
    "noun indefinite | عَنْ ADP +": 0.1
    "noun indefinite | عِنْدَ ADP +": -0.08
    "noun indefinite | فِي ADP +": 0.32
    "noun indefinite | كَمْ ADV +": -0.14
    "noun indefinite | لَا PART +": -0.62
    "noun indefinite | لَا PART -": -0.15
    "noun indefinite | لَمَّا SCONJ +": 0.16
    "noun indefinite | لَمْ PART +": 0.17
    "noun indefinite | لَنْ PART +": -0.14
    "noun indefinite | لَوْ SCONJ -": 0.07
    "noun indefinite | لَيْتَ SCONJ -": 0.08
    "noun indefinite | لِ ADP +": 0.12
    "noun indefinite | لِ ADP -": -0.12
    "noun indefinite | لِأَنَّ SCONJ +": -0.11
    "noun indefinite | لٰكِنَّ SCONJ -": 0.12
    "noun indefinite | لٰكِنْ CCONJ -": 0.12
    "noun indefinite | مَا PART +": 0.43
    "noun indefinite | مَا PRON +": 0.1
    "noun indefinite | مَا PRON -": -0.21
    "noun indefinite | مَعَ ADP +": -0.09
    "noun indefinite | مَنْ PRON +": -0.14
    "noun indefinite | مَنْ PRON -": -0.12
    "noun indefinite | مِثْلَمَا SCONJ +": -0.08
    "noun indefinite | مِنْ ADP +": -0.55
    "noun indefinite | مِنْ ADP -": -0.07
    "noun indefinite | نَحْوَ ADP +": 0.31
    "noun indefinite | هَلْ PART -": -0.11
    "noun indefinite | هُوَ PRON +": 0.08
    "noun indefinite | هٰذَا DET +": 0.18
    "noun indefinite | وَ CCONJ +": -0.1
    "noun suffixed | - - +": -0.12
    "noun suffixed | - ADJ +": -0.13
    "noun suffixed | - ADJ -": 0.14
    "noun suffixed | - ADV +": 0.09
    "noun suffixed | - NOUN +": 0.12
    "noun suffixed | - NUM +": -0.06
    "noun suffixed | - PROPN +": -0.08
    "noun suffixed | - PROPN -": -0.12
    "noun suffixed | - VERB +": 0.28
    "noun suffixed | open PUNCT +": -0.08
    "noun suffixed | quote PUNCT +": 0.16
    "noun suffixed | tens NUM +": -0.12
    "noun suffixed | إِذَا SCONJ +": -0.17
    "noun suffixed | إِذَا SCONJ -": -0.08
    "noun suffixed | إِلَى ADP +": 0.28
    "noun suffixed | إِنَّ SCONJ +": 0.1
    "noun suffixed | إِنَّ SCONJ -": 0.08
    "noun suffixed | إِنْ SCONJ +": -0.1
    "noun suffixed | إِنْ SCONJ -": -0.24
    "noun suffixed | الَّذِي PRON +": -0.09
    "noun suffixed | بَعْدَ ADP +": -0.16
    "noun suffixed | بِ ADP +": 0.08
    "noun suffixed | ثُمَّ CCONJ +": -0.12
    "noun suffixed | ضِمْنَ ADP +": 0.11
    "noun suffixed | عَلَى ADP +": 0.06
    "noun suffixed | عَنْ ADP +": -0.12
    "noun suffixed | فِي ADP +": -0.15
    "noun suffixed | قَدْ PART -": -0.06
    "noun suffixed | لَا PART +": 0.12
    "noun suffixed | لَمَّا SCONJ +": 0.12
    "noun suffixed | لَمْ PART -": 0.07
    "noun suffixed | لِأَنَّ SCONJ +": -0.1
    "noun suffixed | مَا PART -": 0.08
    "noun suffixed | مَا PRON -": -0.12
    "noun suffixed | مَنْ PRON +": 0.09
    "numeral construct | - - +": -0.09
    "numeral construct | - ADJ +": -0.12
    "numeral construct | - NOUN +": -0.32
    "numeral construct | - NUM +": -0.22
    "numeral construct | - NUM -": 0.09
    "numeral construct | - VERB +": 0.13
    "numeral construct | stop PUNCT +": 0.06
    "numeral construct | مِنْ ADP +": 0.09
    "numeral definite | - ADV +": -0.13
    "numeral definite | - NOUN +": 0.18
    "numeral definite | - NOUN -": 0.09
    "numeral definite | comma PUNCT +": -0.07
    "numeral definite | عَلَى ADP +": -0.09
    "numeral definite | لِأَنَّ SCONJ +": 0.16
    "numeral definite | مِنْ ADP +": -0.14
    "numeral indefinite | - - +": 0.09
    "numeral indefinite | - ADJ +": 0.3
    "numeral indefinite | - NOUN -": -0.07
    "numeral indefinite | - NUM +": 0.17
    "numeral indefinite | - NUM -": -0.2
    "numeral indefinite | - PROPN +": 0.08
    "numeral indefinite | - VERB +": 0.07
    "numeral indefinite | stop PUNCT +": -0.09
    "numeral indefinite | أَيْ PART +": -0.07
    "numeral indefinite | مِنْ ADP +": -0.14
    "numeral suffixed | - PROPN +": 0.06
    "perfect - | - - +": 0.15
    "perfect - | - ADJ -": -0.18
    "perfect - | - ADV +": -0.08
    "perfect - | - NOUN +": -0.07
    "perfect - | - NOUN -": 0.11
    "perfect - | - NUM +": -0.1
    "perfect - | - PROPN -": -0.05
    "perfect - | - VERB +": 0.52
    "perfect - | - VERB -": -0.07
    "perfect - | close PUNCT +": -0.12
    "perfect - | dash PUNCT +": 0.22
    "perfect - | number NUM +": -0.13
    "perfect - | quote PUNCT +": 0.07
    "perfect - | stop PUNCT +": 0.1
    "perfect - | tens NUM +": -0.08
    "perfect - | أَنَّ SCONJ -": 0.08
    "perfect - | أَنْ SCONJ +": 0.24
    "perfect - | أَوْ CCONJ +": -0.13
    "perfect - | أَيْ PART +": 0.2
    "perfect - | إِذَا SCONJ -": 0.08
    "perfect - | بَعْدَ ADP +": -0.22
    "perfect - | بَعْدَمَا SCONJ +": -0.05
    "perfect - | بَيْنَ ADP +": 0.1
    "perfect - | بِ ADP +": -0.22
    "perfect - | حَتَّى ADP +": 0.07
    "perfect - | دُونَ ADP +": -0.07
    "perfect - | ضِمْنَ ADP +": 0.07
    "perfect - | عَبْرَ ADP +": 0.05
    "perfect - | عَلَى ADP +": 0.07
    "perfect - | عِنْدَ ADP +": 0.08
    "perfect - | فِي ADP +": -0.07
    "perfect - | لَا PART +": -0.11
    "perfect - | لَا PART -": 0.12
    "perfect - | لَمْ PART -": -0.14
    "perfect - | لَوْ SCONJ -": -0.14
    "perfect - | لِ ADP +": 0.1
    "perfect - | مَا PART +": -0.12
    "perfect - | مَا PART -": 0.08
    "perfect - | مَا PRON +": -0.08
    "perfect - | مَنْ PRON +": 0.07
    "perfect - | مِنْ ADP +": -0.12
    "perfect - | نَحْوَ ADP +": -0.17
    "perfect - | هَلْ PART -": 0.09
    "perfect - | هٰذَا DET +": -0.16
    "perfect suffixed | - ADJ +": 0.09
    "perfect suffixed | - ADJ -": -0.08
    "perfect suffixed | - ADV +": 0.13
    "perfect suffixed | - NOUN -": -0.14
    "perfect suffixed | - PROPN +": -0.11
    "perfect suffixed | - PROPN -": 0.12
    "perfect suffixed | - VERB -": -0.13
    "perfect suffixed | close PUNCT +": -0.15
    "perfect suffixed | comma PUNCT +": 0.12
    "perfect suffixed | open PUNCT +": 0.1
    "perfect suffixed | tens NUM +": 0.12
    "perfect suffixed | أَنَّ SCONJ -": -0.08
    "perfect suffixed | أَوْ CCONJ +": -0.15
    "perfect suffixed | إِلَى ADP +": -0.12
    "perfect suffixed | إِنْ SCONJ -": 0.17
    "perfect suffixed | بِ ADP +": -0.06
    "perfect suffixed | عَنْ ADP +": 0.1
    "perfect suffixed | فِي ADP +": 0.29
    "perfect suffixed | لَا PART +": -0.14
    "perfect suffixed | مُنْذُ ADP +": -0.1
    "perfect suffixed | هٰذَا DET +": 0.12
    "preposition - | - - +": -0.38
    "preposition - | - ADJ +": 0.22
    "preposition - | - ADV +": -0.1
    "preposition - | - NOUN +": -0.45
    "preposition - | - NOUN -": 0.21
    "preposition - | - VERB +": 0.12
    "preposition - | few NUM +": -0.09
    "preposition - | number NUM +": 0.12
    "preposition - | stop PUNCT +": 0.18
    "preposition - | tens NUM +": 0.1
    "preposition - | أَنَّ SCONJ +": -0.1
    "preposition - | أَنَّ SCONJ -": 0.12
    "preposition - | أَنْ SCONJ +": -0.05
    "preposition - | أَيْ PART +": 0.22
    "preposition - | إِلَى ADP +": -0.07
    "preposition - | حَوَالَيْ ADP +": -0.19
    "preposition - | خِلَالَ ADP +": 0.2
    "preposition - | ذٰلِكَ DET +": -0.14
    "preposition - | عَلَى ADP +": -0.24
    "preposition - | قَبْلَ ADP +": 0.29
    "preposition - | لَا PART +": 0.09
    "preposition - | لَمْ PART +": 0.21
    "preposition - | لٰكِنَّ SCONJ +": 0.07
    "preposition - | مَا PART +": -0.18
    "preposition - | مَا PART -": -0.08
    "preposition - | مَنْ PRON +": -0.3
    "preposition - | مِنْ ADP +": 0.32
    "preposition - | نَحْوَ ADP +": 0.08
    "preposition - | هُوَ PRON +": 0.13
    "preposition suffixed | - - +": 0.12
    "preposition suffixed | - ADJ +": -0.22
    "preposition suffixed | - NOUN +": 0.16
    "preposition suffixed | - NOUN -": -0.26
    "preposition suffixed | - NUM +": -0.21
    "preposition suffixed | - PROPN -": 0.09
    "preposition suffixed | - VERB +": 0.2
    "preposition suffixed | - VERB -": 0.12
    "preposition suffixed | - X +": 0.17
    "preposition suffixed | close PUNCT +": 0.1
    "preposition suffixed | comma PUNCT +": -0.1
    "preposition suffixed | stop PUNCT +": -0.15
    "preposition suffixed | أَنَّ SCONJ +": 0.18
    "preposition suffixed | أَنْ SCONJ +": -0.18
    "preposition suffixed | أَوْ CCONJ +": -0.13
    "preposition suffixed | أَيْ PART +": 0.07
    "preposition suffixed | حَوْلَ ADP -": 0.11
    "preposition suffixed | فِي ADP +": -0.09
    "preposition suffixed | مَعَ ADP +": 0.05
    "preposition suffixed | مَنْ PRON +": 0.07
    "preposition suffixed | مِنْ ADP +": -0.14
    "pronoun definite | - ADJ +": -0.18
    "pronoun definite | - NOUN +": -0.12
    "pronoun definite | - NUM +": -0.12
    "pronoun definite | - PROPN +": -0.09
    "pronoun definite | - VERB +": 0.3
    "pronoun definite | - VERB -": -0.14
    "pronoun definite | هٰذَا DET +": 0.08
    "punctuation - | - ADJ +": -0.07
    "punctuation - | - ADJ -": -0.08
    "punctuation - | - ADV +": 0.34
    "punctuation - | - INTJ +": -0.11
    "punctuation - | - NOUN +": 0.08
    "punctuation - | - NOUN -": 0.23
    "punctuation - | - PROPN +": 0.18
    "punctuation - | - PROPN -": 0.14
    "punctuation - | - VERB +": 0.14
    "punctuation - | أَلَّا SCONJ +": 0.15
    "punctuation - | أَنَا PRON +": -0.12
    "punctuation - | أَنَا PRON -": -0.07
    "punctuation - | أَنَّ SCONJ +": 0.11
    "punctuation - | أَنْ SCONJ -": 0.07
    "punctuation - | أَيُّمَا PRON +": -0.08
    "punctuation - | أَيْ PART +": -0.42
    "punctuation - | إِذَا SCONJ -": -0.12
    "punctuation - | إِذَنْ PART -": 0.12
    "punctuation - | إِنَّ SCONJ +": -0.11
    "punctuation - | إِنَّ SCONJ -": -0.07
    "punctuation - | إِنْ SCONJ +": 0.11
    "punctuation - | إِنْ SCONJ -": 0.07
    "punctuation - | ثُمَّ CCONJ +": -0.12
    "punctuation - | كَأَنَّ SCONJ +": 0.09
    "punctuation - | لَا PART +": -0.15
    "punctuation - | لٰكِنَّ SCONJ +": -0.07
    "punctuation - | مَا PART -": -0.14
    "punctuation - | مَا PRON -": 0.12
    "punctuation - | هُوَ PRON -": -0.08
    "relative definite | - ADJ +": 0.22
    "relative definite | - NOUN +": 0.27
    "relative definite | - NOUN -": 0.06
    "relative definite | - NUM +": 0.06
    "relative definite | - PROPN +": -0.05
    "relative definite | - PROPN -": 0.09
    "relative definite | - VERB +": -0.64
  "pair tag state | tag state plain":
    "- - | - - -": -0.09
    "- - | adjective construct +": 0.11
    "- - | adjective construct -": 0.07
    "- - | adjective definite +": -0.26
    "- - | adjective definite -": 0.07
    "- - | adjective suffixed -": 0.12
    "- - | adverb - +": 0.19
    "- - | coordinator - +": -0.17
    "- - | demonstrative definite +": 0.08
    "- - | free_relative - +": -0.21
    "- - | free_relative - -": 0.18
    "- - | imperative - +": -0.07
    "- - | imperative - -": 0.09
    "- - | imperfect - +": -0.17
    "- - | imperfect - -": -0.11
    "- - | imperfect suffixed -": 0.14
    "- - | kana - +": -0.29
    "- - | name construct -": -0.09
    "- - | name definite -": 0.32
    "- - | noun construct +": 0.15
    "- - | noun construct -": 0.27
    "- - | noun definite +": -0.1
    "- - | noun definite -": -0.11
    "- - | noun indefinite +": 0.09
    "- - | noun indefinite -": -0.26
    "- - | noun suffixed +": -0.17
    "- - | numeral construct +": -0.11
    "- - | numeral indefinite +": 0.11
    "- - | perfect - +": -0.23
    "- - | perfect - -": -0.15
    "- - | perfect suffixed +": 0.34
    "- - | preposition - +": 0.2
    "- - | preposition - -": -0.14
    "- - | preposition suffixed +": 0.3
    "- - | pronoun definite +": -0.13
    "- - | punctuation - +": 0.11
    "adjective construct | - - +": -0.05
    "adjective construct | adjective construct +": -0.09
    "adjective construct | adjective indefinite +": 0.24
    "adjective construct | digits - +": 0.18
    "adjective construct | free_relative - +": 0.08
    "adjective construct | imperfect - +": 0.11
    "adjective construct | imperfect - -": -0.07
    "adjective construct | name definite +": -0.33
    "adjective construct | name definite -": 0.08
    "adjective construct | noun construct +": -0.06
    "adjective construct | noun definite +": -0.29
    "adjective construct | noun definite -": 0.06
    "adjective construct | noun indefinite +": -0.12
    "adjective construct | numeral construct +": 0.11
    "adjective construct | perfect - +": -0.08
    "adjective construct | preposition - +": 0.23
    "adjective construct | pronoun definite -": 0.08
    "adjective construct | punctuation - +": -0.1
    "adjective definite | - - +": -0.21
    "adjective definite | - - -": 0.09
    "adjective definite | adjective construct +": -0.12
    "adjective definite | adjective definite +": -0.1
    "adjective definite | adjective definite -": -0.1
    "adjective definite | adjective indefinite +": -0.06
    "adjective definite | adjective indefinite -": 0.06
    "adjective definite | adjective suffixed -": 0.07
    "adjective definite | adverb - +": 0.12
    "adjective definite | free_relative - +": 0.06
    "adjective definite | imperfect - +": 0.1
    "adjective definite | imperfect - -": -0.22
    "adjective definite | imperfect suffixed +": -0.17
    "adjective definite | inna - +": -0.08
    "adjective definite | inna - -": -0.23
    "adjective definite | inna suffixed +": 0.25
    "adjective definite | kana - +": 0.07
    "adjective definite | name construct +": -0.06
    "adjective definite | name definite +": 0.05
    "adjective definite | noun construct +": 0.21
    "adjective definite | noun construct -": -0.07
    "adjective definite | noun definite +": 0.06
    "adjective definite | noun definite -": -0.19
    "adjective definite | noun indefinite +": -0.06
    "adjective definite | noun indefinite -": 0.1
    "adjective definite | noun suffixed +": -0.21
    "adjective definite | noun suffixed -": 0.19
    "adjective definite | numeral indefinite +": 0.08
    "adjective definite | perfect - +": 0.14
    "adjective definite | perfect - -": 0.06
    "adjective definite | perfect suffixed +": 0.13
    "adjective definite | preposition - +": 0.07
    "adjective definite | preposition - -": 0.07
    "adjective definite | preposition suffixed +": -0.29
    "adjective definite | pronoun definite -": 0.08
    "adjective definite | punctuation - +": -0.07
    "adjective definite | relative definite +": -0.08
    "adjective definite | relative definite -": -0.07
    "adjective indefinite | - - +": 0.2
    "adjective indefinite | - - -": -0.11
    "adjective indefinite | adjective construct +": -0.07
    "adjective indefinite | adjective definite +": 0.07
    "adjective indefinite | adjective definite -": -0.07
    "adjective indefinite | adjective indefinite +": 0.38
    "adjective indefinite | adjective indefinite -": -0.17
    "adjective indefinite | adjective suffixed +": -0.07
    "adjective indefinite | adjective suffixed -": 0.12
    "adjective indefinite | demonstrative definite +": -0.11
    "adjective indefinite | demonstrative definite -": -0.13
    "adjective indefinite | digits - +": 0.2
    "adjective indefinite | free_relative - +": 0.06
    "adjective indefinite | free_relative - -": -0.15
    "adjective indefinite | imperative - +": 0.08
    "adjective indefinite | imperfect - +": -0.08
    "adjective indefinite | imperfect - -": 0.05
    "adjective indefinite | imperfect suffixed +": -0.13
    "adjective indefinite | inna - +": -0.15
    "adjective indefinite | inna suffixed -": -0.1
    "adjective indefinite | kana - +": 0.1
    "adjective indefinite | kana - -": 0.07
    "adjective indefinite | name construct +": 0.1
    "adjective indefinite | name definite +": 0.2
    "adjective indefinite | name definite -": 0.07
    "adjective indefinite | noun construct +": 0.09
    "adjective indefinite | noun construct -": -0.06
    "adjective indefinite | noun definite +": 0.38
    "adjective indefinite | noun definite -": -0.14
    "adjective indefinite | noun indefinite -": 0.33
    "adjective indefinite | noun suffixed +": 0.2
    "adjective indefinite | noun suffixed -": -0.14
    "adjective indefinite | numeral indefinite +": -0.12
    "adjective indefinite | numeral indefinite -": 0.08
    "adjective indefinite | perfect - +": -0.11
    "adjective indefinite | perfect - -": -0.16
    "adjective indefinite | perfect suffixed +": 0.12
    "adjective indefinite | perfect suffixed -": -0.07
    "adjective indefinite | preposition - +": -0.18
    "adjective indefinite | preposition - -": -0.07
    "adjective indefinite | preposition suffixed +": -0.05
    "adjective indefinite | preposition suffixed -": 0.17
    "adjective indefinite | pronoun definite +": -0.08
    "adjective suffixed | adjective suffixed -": 0.07
    "adjective suffixed | name definite +": 0.09
    "adjective suffixed | noun construct +": -0.31
    "adjective suffixed | noun construct -": 0.08
    "adjective suffixed | noun definite +": -0.18
    "adjective suffixed | noun definite -": 0.2
    "adjective suffixed | noun indefinite +": 0.25
    "adjective suffixed | noun suffixed -": -0.14
    "adjective suffixed | perfect - -": -0.18
    "adjective suffixed | preposition - +": 0.07
    "adjective suffixed | punctuation - +": 0.15
    "adverb - | - - +": 0.18
    "adverb - | - - -": 0.09
    "adverb - | adjective definite +": -0.21
    "adverb - | adverb - +": -0.09
    "adverb - | demonstrative definite +": -0.08
    "adverb - | demonstrative definite -": 0.09
    "adverb - | digits - +": 0.12
    "adverb - | free_relative - +": -0.12
    "adverb - | imperfect - +": 0.1
    "adverb - | imperfect suffixed +": 0.07
    "adverb - | inna - +": 0.06
    "adverb - | inna suffixed +": -0.15
    "adverb - | noun construct +": -0.15
    "adverb - | noun construct -": -0.08
    "adverb - | noun definite +": 0.07
    "adverb - | noun indefinite +": -0.1
    "adverb - | noun indefinite -": 0.15
    "adverb - | noun suffixed -": -0.05
    "adverb - | perfect suffixed +": 0.08
    "adverb - | preposition - +": 0.11
    "adverb - | preposition suffixed -": -0.07
    "coordinator - | - - +": 0.27
    "coordinator - | adjective indefinite +": -0.21
    "coordinator - | free_relative - +": 0.08
    "coordinator - | kana - +": 0.17
    "coordinator - | noun construct +": 0.06
    "coordinator - | noun construct -": 0.06
    "coordinator - | noun indefinite +": -0.25
    "coordinator - | noun indefinite -": -0.06
    "coordinator - | noun suffixed +": 0.07
    "coordinator - | perfect - +": -0.06
    "coordinator - | perfect suffixed +": -0.21
    "coordinator - | preposition - +": -0.12
    "coordinator - | preposition suffixed +": 0.1
    "coordinator - | punctuation - +": 0.07
    "demonstrative definite | adjective construct +": -0.16
    "demonstrative definite | adjective definite +": 0.32
    "demonstrative definite | adverb - +": -0.17
    "demonstrative definite | imperfect - +": 0.18
    "demonstrative definite | inna - +": 0.14
    "demonstrative definite | kana - +": -0.07
    "demonstrative definite | name definite +": -0.05
    "demonstrative definite | noun definite +": -0.28
    "demonstrative definite | noun indefinite +": 0.07
    "demonstrative definite | noun indefinite -": 0.13
    "demonstrative definite | preposition - +": -0.07
    "demonstrative definite | preposition suffixed +": -0.12
    "digits - | adjective definite +": -0.06
    "digits - | adjective indefinite +": 0.14
    "digits - | imperative - +": 0.08
    "digits - | name definite +": -0.1
    "digits - | noun construct +": -0.07
    "digits - | noun construct -": 0.05
    "digits - | noun definite +": 0.14
    "digits - | noun indefinite +": -0.07
    "digits - | noun indefinite -": -0.11
    "digits - | noun suffixed -": 0.08
    "digits - | perfect - +": 0.14
    "free_relative - | - - +": 0.15
    "free_relative - | adjective definite +": 0.13
    "free_relative - | coordinator - +": 0.21
    "free_relative - | demonstrative definite +": 0.14
    "free_relative - | digits - +": 0.09
    "free_relative - | imperative - +": 0.07
    "free_relative - | imperfect - +": -0.43
    "free_relative - | imperfect suffixed +": -0.2
    "free_relative - | inna - +": 0.09
    "free_relative - | kana - +": 0.12
    "free_relative - | noun construct +": 0.32
    "free_relative - | noun construct -": -0.08
    "free_relative - | noun definite +": 0.13
    "free_relative - | noun suffixed +": 0.17
    "free_relative - | perfect - +": -0.57
    "free_relative - | perfect - -": 0.09
    "free_relative - | perfect suffixed +": -0.32
    "free_relative - | preposition - +": 0.36
    "free_relative - | preposition suffixed +": 0.15
    "free_relative - | pronoun definite +": -0.13
    "free_relative - | relative definite +": -0.08
    "imperative - | - - +": 0.07
    "imperative - | - - -": 0.09
    "imperative - | adjective construct +": 0.07
    "imperative - | imperfect - +": -0.09
    "imperative - | noun construct +": 0.21
    "imperative - | noun indefinite +": 0.12
    "imperative - | noun suffixed +": -0.14
    "imperative - | perfect - +": -0.09
    "imperative - | perfect suffixed +": -0.21
    "imperative - | preposition - +": 0.06
    "imperative - | preposition suffixed +": -0.34
    "imperative - | punctuation - +": -0.13
    "imperfect - | - - +": -0.15
    "imperfect - | - - -": -0.14
    "imperfect - | adjective construct +": 0.07
    "imperfect - | adjective definite +": -0.47
    "imperfect - | adjective indefinite +": -0.24
    "imperfect - | adjective indefinite -": 0.09
    "imperfect - | adjective suffixed +": 0.12
    "imperfect - | demonstrative definite +": 0.07
    "imperfect - | free_relative - +": 0.15
    "imperfect - | imperative - +": -0.17
    "imperfect - | imperfect - +": 0.12
    "imperfect - | imperfect - -": -0.1
    "imperfect - | inna - +": 0.15
    "imperfect - | inna - -": 0.08
    "imperfect - | name construct +": 0.08
    "imperfect - | name definite -": 0.15
    "imperfect - | noun definite +": -0.17
    "imperfect - | noun definite -": -0.1
    "imperfect - | noun indefinite +": 0.18
    "imperfect - | noun indefinite -": 0.23
    "imperfect - | noun suffixed +": -0.53
    "imperfect - | noun suffixed -": -0.19
    "imperfect - | numeral indefinite +": 0.14
    "imperfect - | perfect - +": 0.23
    "imperfect - | perfect - -": 0.32
    "imperfect - | perfect suffixed +": -0.1
    "imperfect - | preposition suffixed +": -0.11
    "imperfect - | pronoun definite +": 0.19
    "imperfect suffixed | - - +": 0.12
    "imperfect suffixed | - - -": 0.09
    "imperfect suffixed | adjective indefinite +": 0.12
    "imperfect suffixed | adverb - +": -0.09
    "imperfect suffixed | free_relative - +": 0.14
    "imperfect suffixed | free_relative - -": -0.13
    "imperfect suffixed | inna - -": -0.09
    "imperfect suffixed | noun construct +": -0.05
    "imperfect suffixed | noun suffixed +": -0.08
    "imperfect suffixed | noun suffixed -": 0.08
    "imperfect suffixed | numeral indefinite +": -0.08
    "imperfect suffixed | perfect - -": -0.08
    "imperfect suffixed | perfect suffixed +": 0.09
    "imperfect suffixed | preposition - +": -0.34
    "imperfect suffixed | preposition - -": 0.13
    "imperfect suffixed | preposition suffixed +": 0.11
    "imperfect suffixed | pronoun definite -": -0.09
    "inna - | adjective construct +": -0.07
    "inna - | adverb - +": -0.23
    "inna - | demonstrative definite +": -0.08
    "inna - | imperfect - +": 0.16
    "inna - | name definite +": -0.06
    "inna - | noun construct +": -0.14
    "inna - | noun indefinite +": 0.28
    "inna - | noun suffixed +": 0.2
    "inna - | numeral construct +": 0.12
    "inna - | preposition - +": -0.1
    "inna - | preposition suffixed +": -0.29
    "inna suffixed | adjective construct +": 0.15
    "inna suffixed | adjective definite +": 0.08
    "inna suffixed | adjective indefinite +": -0.09
    "inna suffixed | adverb - +": 0.14
    "inna suffixed | free_relative - -": -0.09
    "inna suffixed | imperfect - +": 0.12
    "inna suffixed | noun construct +": 0.08
    "inna suffixed | noun indefinite +": -0.09
    "inna suffixed | perfect - +": -0.36
    "kana - | adjective construct +": 0.1
    "kana - | adjective indefinite +": -0.2
    "kana - | adjective indefinite -": -0.08
    "kana - | adverb - +": -0.08
    "kana - | free_relative - +": 0.08
    "kana - | imperfect - +": -0.23
    "kana - | inna suffixed +": -0.09
    "kana - | name definite +": -0.05
    "kana - | name definite -": 0.09
    "kana - | noun construct -": 0.15
    "kana - | noun definite +": -0.09
    "kana - | noun indefinite +": 0.14
    "kana - | noun indefinite -": 0.12
    "kana - | noun suffixed +": 0.07
    "kana - | perfect suffixed +": 0.08
    "kana - | preposition - +": -0.09
    "kana - | preposition suffixed +": 0.09
    "kana - | punctuation - +": -0.07
    "name construct | adjective construct +": 0.08
    "name construct | adjective construct -": 0.08
    "name construct | adjective definite +": 0.11
    "name construct | adjective definite -": 0.11
    "name construct | coordinator - +": 0.12
    "name construct | demonstrative definite +": 0.09
    "name construct | digits - +": 0.12
    "name construct | imperfect - +": -0.12
    "name construct | name definite -": -0.14
    "name construct | noun construct +": -0.44
    "name construct | noun definite +": 0.24
    "name construct | noun definite -": -0.14
    "name construct | noun indefinite +": 0.21
    "name construct | noun indefinite -": 0.16
    "name construct | perfect - +": 0.15
    "name construct | preposition suffixed +": -0.09
    "name construct | punctuation - +": 0.45
    "name definite | - - +": 0.14
    "name definite | - - -": 0.07
    "name definite | adjective construct -": -0.12
    "name definite | adjective definite +": -0.15
    "name definite | adjective definite -": 0.16
    "name definite | adjective indefinite +": -0.23
    "name definite | adjective indefinite -": -0.06
    "name definite | adverb - +": -0.12
    "name definite | coordinator - +": 0.18
    "name definite | demonstrative definite +": -0.15
    "name definite | digits - +": -0.18
    "name definite | free_relative - -": 0.16
    "name definite | imperfect - +": 0.14
    "name definite | imperfect - -": 0.07
    "name definite | inna - +": -0.25
    "name definite | inna - -": 0.12
    "name definite | inna suffixed +": 0.11
    "name definite | inna suffixed -": 0.1
    "name definite | kana - +": -0.07
    "name definite | kana - -": -0.16
    "name definite | name construct +": 0.41
    "name definite | name definite +": -0.38
    "name definite | name definite -": -0.27
    "name definite | noun construct +": -0.13
    "name definite | noun indefinite +": 0.13
    "name definite | noun indefinite -": 0.1
    "name definite | noun suffixed +": -0.23
    "name definite | noun suffixed -": 0.14
    "name definite | numeral indefinite -": 0.12
    "name definite | perfect - -": 0.12
    "name definite | perfect suffixed +": 0.21
    "name definite | preposition - +": -0.12
    "name definite | preposition - -": 0.06
    "name definite | preposition suffixed +": 0.33
    "name definite | pronoun definite +": 0.07
    "name definite | pronoun definite -": -0.06
    "noun construct | - - +": -0.52
    "noun construct | - - -": 0.16
    "noun construct | adjective construct +": -0.11
    "noun construct | adjective construct -": 0.09
    "noun construct | adjective indefinite +": 0.32
    "noun construct | adjective suffixed +": 0.15
    "noun construct | adverb - +": -0.1
    "noun construct | coordinator - +": 0.15
    "noun construct | demonstrative definite +": -0.15
    "noun construct | demonstrative definite -": 0.06
    "noun construct | digits - +": -0.52
    "noun construct | free_relative - +": 0.07
    "noun construct | imperfect - -": -0.32
    "noun construct | imperfect suffixed +": -0.15
    "noun construct | inna - +": -0.29
    "noun construct | kana - +": 0.07
    "noun construct | kana - -": 0.18
    "noun construct | name construct +": -0.1
    "noun construct | name definite +": -0.17
    "noun construct | name definite -": 0.08
    "noun construct | noun construct +": -0.08
    "noun construct | noun construct -": -0.11
    "noun construct | noun definite +": -0.23
    "noun construct | noun definite -": 0.32
    "noun construct | noun indefinite +": -0.19
    "noun construct | noun indefinite -": -0.14
    "noun construct | noun suffixed +": 0.07
    "noun construct | numeral construct +": -0.16
    "noun construct | numeral definite +": 0.18
    "noun construct | numeral indefinite +": 0.14
    "noun construct | perfect suffixed +": 0.09
    "noun construct | preposition - +": 0.24
    "noun construct | preposition - -": 0.09
    "noun construct | preposition suffixed +": -0.07
    "noun construct | preposition suffixed -": 0.11
    "noun construct | pronoun definite -": 0.08
    "noun definite | - - +": 0.38
    "noun definite | - - -": -0.17
    "noun definite | adjective construct +": 0.13
    "noun definite | adjective construct -": -0.15
    "noun definite | adjective definite +": -0.24
    "noun definite | adjective indefinite -": 0.1
    "noun definite | adjective suffixed +": -0.09
    "noun definite | adjective suffixed -": -0.06
    "noun definite | coordinator - +": -0.26
    "noun definite | free_relative - +": 0.28
    "noun definite | free_relative - -": 0.07
    "noun definite | imperative - +": 0.16
    "noun definite | imperative - -": -0.14
    "noun definite | imperfect - +": -0.29
    "noun definite | imperfect - -": 0.23
    "noun definite | inna - +": -0.12
    "noun definite | inna - -": 0.18
    "noun definite | inna suffixed +": -0.25
    "noun definite | inna suffixed -": -0.08
    "noun definite | name construct +": 0.08
    "noun definite | name construct -": 0.07
    "noun definite | name definite +": 0.23
    "noun definite | name definite -": -0.07
    "noun definite | noun construct +": -0.24
    "noun definite | noun construct -": -0.05
    "noun definite | noun definite +": 0.05
    "noun definite | noun definite -": 0.17
    "noun definite | noun indefinite +": -0.1
    "noun definite | noun suffixed +": 0.07
    "noun definite | noun suffixed -": -0.39
    "noun definite | numeral construct +": -0.15
    "noun definite | perfect - -": 0.15
    "noun definite | preposition - +": -0.21
    "noun definite | preposition - -": -0.09
    "noun definite | preposition suffixed +": 0.3
    "noun definite | preposition suffixed -": -0.15
    "noun definite | pronoun definite -": -0.13
    "noun definite | punctuation - +": -0.19
    "noun definite | relative definite +": 0.12
    "noun definite | relative definite -": 0.07
    "noun indefinite | - - +": 0.29
    "noun indefinite | - - -": -0.2
    "noun indefinite | adjective construct +": -0.08
    "noun indefinite | adjective construct -": -0.1
    "noun indefinite | adjective definite +": 0.62
    "noun indefinite | adjective indefinite +": -0.38
    "noun indefinite | adjective indefinite -": 0.17
    "noun indefinite | adjective suffixed +": -0.06
    "noun indefinite | adverb - +": -0.07
    "noun indefinite | adverb - -": 0.09
    "noun indefinite | coordinator - +": 0.17
    "noun indefinite | demonstrative definite +": 0.3
    "noun indefinite | demonstrative definite -": -0.05
    "noun indefinite | digits - +": 0.34
    "noun indefinite | free_relative - +": -0.05
    "noun indefinite | free_relative - -": -0.29
    "noun indefinite | imperative - -": -0.19
    "noun indefinite | imperfect - +": 0.09
    "noun indefinite | imperfect - -": 0.17
    "noun indefinite | imperfect suffixed +": 0.09
    "noun indefinite | inna - +": 0.33
    "noun indefinite | inna - -": -0.38
    "noun indefinite | inna suffixed +": 0.23
    "noun indefinite | inna suffixed -": 0.06
    "noun indefinite | kana - +": -0.15
    "noun indefinite | kana - -": -0.32
    "noun indefinite | name construct +": 0.09
    "noun indefinite | name definite +": 0.09
    "noun indefinite | name definite -": -0.27
    "noun indefinite | noun construct +": -0.12
    "noun indefinite | noun definite +": 0.2
    "noun indefinite | noun definite -": 0.12
    "noun indefinite | noun indefinite +": 0.42
    "noun indefinite | noun indefinite -": -0.2
    "noun indefinite | noun suffixed +": 0.43
    "noun indefinite | noun suffixed -": -0.16
    "noun indefinite | numeral construct +": 0.23
    "noun indefinite | numeral definite +": 0.15
    "noun indefinite | numeral indefinite +": -0.17
    "noun indefinite | numeral indefinite -": -0.08
    "noun indefinite | perfect - +": 0.21
    "noun indefinite | perfect suffixed +": -0.16
    "noun indefinite | perfect suffixed -": 0.17
    "noun indefinite | preposition - +": -0.12
    "noun indefinite | preposition suffixed +": -0.11
    "noun indefinite | preposition suffixed -": -0.15
    "noun indefinite | pronoun definite +": 0.08
    "noun indefinite | pronoun definite -": -0.07
    "noun indefinite | punctuation - +": -0.18
    "noun indefinite | relative definite +": 0.08
    "noun suffixed | - - +": -0.14
    "noun suffixed | - - -": -0.23
    "noun suffixed | adjective construct +": 0.1
    "noun suffixed | adjective construct -": 0.07
    "noun suffixed | adjective definite +": -0.06
    "noun suffixed | adjective indefinite +": 0.09
    "noun suffixed | adjective suffixed -": 0.09
    "noun suffixed | adverb - +": 0.09
    "noun suffixed | coordinator - +": -0.15
    "noun suffixed | digits - +": -0.18
    "noun suffixed | free_relative - +": 0.1
    "noun suffixed | free_relative - -": -0.12
    "noun suffixed | imperative - +": -0.08
    "noun suffixed | imperfect - +": 0.18
    "noun suffixed | imperfect - -": -0.08
    "noun suffixed | imperfect suffixed +": 0.13
    "noun suffixed | inna - +": 0.07
    "noun suffixed | inna - -": 0.08
    "noun suffixed | inna suffixed +": -0.08
    "noun suffixed | kana - +": 0.11
    "noun suffixed | kana - -": 0.08
    "noun suffixed | name definite +": -0.08
    "noun suffixed | name definite -": -0.12
    "noun suffixed | noun construct +": -0.05
    "noun suffixed | noun construct -": -0.07
    "noun suffixed | noun definite +": -0.18
    "noun suffixed | noun definite -": -0.09
    "noun suffixed | noun indefinite +": 0.09
    "noun suffixed | noun indefinite -": 0.17
    "noun suffixed | noun suffixed +": 0.18
    "noun suffixed | noun suffixed -": 0.14
    "noun suffixed | numeral construct +": 0.09
    "noun suffixed | numeral indefinite +": -0.14
    "noun suffixed | perfect suffixed -": -0.24
    "noun suffixed | preposition - +": -0.08
    "noun suffixed | preposition suffixed +": 0.22
    "noun suffixed | preposition suffixed -": 0.07
    "noun suffixed | relative definite +": -0.09
    "numeral construct | - - +": -0.09
    "numeral construct | adjective definite +": -0.12
    "numeral construct | imperfect - +": 0.08
    "numeral construct | noun construct +": -0.12
    "numeral construct | noun definite +": 0.23
    "numeral construct | noun indefinite +": -0.37
    "numeral construct | noun suffixed +": 0.06
    "numeral construct | numeral construct +": -0.21
    "numeral construct | numeral construct -": 0.09
    "numeral construct | preposition - +": 0.12
    "numeral construct | punctuation - +": 0.1
    "numeral definite | adverb - +": -0.13
    "numeral definite | imperfect - -": 0.05
    "numeral definite | inna - +": 0.11
    "numeral definite | noun construct -": 0.12
    "numeral definite | noun definite +": 0.19
    "numeral definite | perfect - -": -0.05
    "numeral definite | preposition - +": -0.21
    "numeral definite | punctuation - +": -0.07
    "numeral indefinite | adjective construct +": 0.09
    "numeral indefinite | adjective indefinite +": 0.23
    "numeral indefinite | imperative suffixed +": -0.12
    "numeral indefinite | imperfect suffixed +": 0.07
    "numeral indefinite | name definite +": 0.08
    "numeral indefinite | noun definite -": -0.11
    "numeral indefinite | noun indefinite +": 0.1
    "numeral indefinite | noun suffixed +": -0.08
    "numeral indefinite | numeral construct +": 0.13
    "numeral indefinite | numeral construct -": -0.09
    "numeral indefinite | numeral indefinite -": -0.11
    "numeral indefinite | perfect - +": 0.07
    "numeral indefinite | preposition - +": -0.22
    "numeral indefinite | punctuation - +": -0.18
    "numeral suffixed | name definite +": 0.06
    "perfect - | - - +": 0.27
    "perfect - | adjective construct +": -0.14
    "perfect - | adjective construct -": -0.12
    "perfect - | adjective definite -": -0.06
    "perfect - | adjective indefinite +": 0.12
    "perfect - | coordinator - +": -0.13
    "perfect - | demonstrative definite +": -0.14
    "perfect - | digits - +": -0.18
    "perfect - | imperfect - +": 0.23
    "perfect - | imperfect - -": 0.26
    "perfect - | inna - +": 0.09
    "perfect - | inna - -": 0.08
    "perfect - | inna suffixed +": -0.07
    "perfect - | kana - -": 0.07
    "perfect - | name construct +": -0.2
    "perfect - | name definite -": -0.1
    "perfect - | noun construct +": -0.2
    "perfect - | noun definite -": 0.11
    "perfect - | noun indefinite +": 0.12
    "perfect - | noun indefinite -": 0.11
    "perfect - | noun suffixed +": 0.07
    "perfect - | noun suffixed -": -0.12
    "perfect - | numeral construct +": -0.09
    "perfect - | numeral definite +": -0.07
    "perfect - | numeral indefinite +": 0.09
    "perfect - | perfect - +": 0.36
    "perfect - | perfect - -": -0.32
    "perfect - | preposition - +": -0.09
    "perfect - | preposition suffixed +": -0.12
    "perfect - | punctuation - +": 0.19
    "perfect suffixed | - - +": -0.15
    "perfect suffixed | - - -": 0.21
    "perfect suffixed | adjective definite +": -0.05
    "perfect suffixed | adjective indefinite +": 0.1
    "perfect suffixed | adverb - +": 0.13
    "perfect suffixed | coordinator - +": -0.15
    "perfect suffixed | demonstrative definite +": 0.12
    "perfect suffixed | digits - +": 0.17
    "perfect suffixed | imperative suffixed +": -0.07
    "perfect suffixed | imperfect - +": -0.11
    "perfect suffixed | imperfect - -": -0.11
    "perfect suffixed | inna suffixed -": -0.08
    "perfect suffixed | name construct +": -0.06
    "perfect suffixed | name definite +": -0.09
    "perfect suffixed | name definite -": 0.12
    "perfect suffixed | noun definite +": 0.13
    "perfect suffixed | noun definite -": -0.15
    "perfect suffixed | noun indefinite +": -0.15
    "perfect suffixed | noun indefinite -": 0.05
    "perfect suffixed | noun suffixed +": -0.06
    "perfect suffixed | noun suffixed -": -0.08
    "perfect suffixed | perfect - +": 0.12
    "perfect suffixed | preposition - +": 0.24
    "perfect suffixed | preposition suffixed +": -0.14
    "perfect suffixed | punctuation - +": 0.07
    "preposition - | - - -": -0.08
    "preposition - | adjective construct +": -0.18
    "preposition - | adjective indefinite +": 0.3
    "preposition - | adverb - +": -0.1
    "preposition - | demonstrative definite +": -0.14
    "preposition - | digits - +": 0.12
    "preposition - | free_relative - +": -0.3
    "preposition - | imperfect suffixed +": 0.09
    "preposition - | inna - +": -0.17
    "preposition - | inna - -": 0.12
    "preposition - | inna suffixed +": 0.07
    "preposition - | noun construct +": -0.1
    "preposition - | noun construct -": 0.13
    "preposition - | noun definite +": -0.23
    "preposition - | noun definite -": 0.08
    "preposition - | numeral definite +": -0.06
    "preposition - | numeral indefinite +": 0.05
    "preposition - | perfect - +": 0.12
    "preposition - | perfect suffixed +": -0.06
    "preposition - | preposition - +": 0.42
    "preposition - | pronoun definite +": 0.13
    "preposition - | punctuation - +": 0.17
    "preposition suffixed | - - +": 0.11
    "preposition suffixed | - - -": -0.07
    "preposition suffixed | adjective construct +": -0.05
    "preposition suffixed | adjective construct -": -0.09
    "preposition suffixed | adjective definite +": -0.08
    "preposition suffixed | adjective indefinite +": -0.08
    "preposition suffixed | adjective indefinite -": 0.09
    "preposition suffixed | coordinator - +": -0.13
    "preposition suffixed | free_relative - +": 0.11
    "preposition suffixed | imperfect - -": 0.11
    "preposition suffixed | inna - +": 0.12
    "preposition suffixed | name definite -": 0.09
    "preposition suffixed | noun construct +": -0.13
    "preposition suffixed | noun construct -": -0.09
    "preposition suffixed | noun definite +": 0.08
    "preposition suffixed | noun definite -": -0.09
    "preposition suffixed | noun indefinite +": 0.17
    "preposition suffixed | noun suffixed +": 0.1
    "preposition suffixed | noun suffixed -": -0.14
    "preposition suffixed | numeral construct +": -0.09
    "preposition suffixed | numeral definite +": -0.12
    "preposition suffixed | perfect - +": 0.2
    "preposition suffixed | preposition - +": -0.27
    "preposition suffixed | preposition - -": 0.07
    "preposition suffixed | preposition suffixed +": 0.07
    "preposition suffixed | punctuation - +": -0.09
    "pronoun definite | - - +": 0.09
    "pronoun definite | adjective definite +": 0.11
    "pronoun definite | adjective indefinite +": -0.22
    "pronoun definite | demonstrative definite +": 0.08
    "pronoun definite | imperfect - +": -0.07
    "pronoun definite | imperfect - -": -0.14
    "pronoun definite | name definite +": -0.09
    "pronoun definite | noun construct +": -0.09
    "pronoun definite | noun definite +": 0.1
    "pronoun definite | noun indefinite +": -0.21
    "pronoun definite | noun suffixed +": 0.12
    "pronoun definite | numeral construct +": -0.12
    "pronoun definite | perfect - +": 0.3
    "punctuation - | - - +": -0.42
    "punctuation - | - - -": -0.09
    "punctuation - | adjective construct +": 0.1
    "punctuation - | adjective construct -": 0.07
    "punctuation - | adjective indefinite +": -0.14
    "punctuation - | adjective indefinite -": 0.14
    "punctuation - | adjective suffixed -": -0.26
    "punctuation - | adverb - +": 0.34
    "punctuation - | coordinator - +": -0.12
    "punctuation - | free_relative - -": 0.1
    "punctuation - | imperative - +": -0.21
    "punctuation - | imperfect - +": 0.21
    "punctuation - | imperfect - -": 0.12
    "punctuation - | imperfect suffixed +": -0.13
    "punctuation - | inna - -": -0.1
    "punctuation - | name construct +": 0.25
    "punctuation - | name definite +": -0.06
    "punctuation - | name definite -": 0.09
    "punctuation - | noun construct +": 0.14
    "punctuation - | noun construct -": -0.19
    "punctuation - | noun definite -": 0.14
    "punctuation - | noun indefinite +": -0.05
    "punctuation - | noun indefinite -": 0.19
    "punctuation - | noun suffixed -": 0.06
    "punctuation - | perfect - +": 0.17
    "punctuation - | perfect - -": -0.07
    "punctuation - | perfect suffixed +": 0.09
    "punctuation - | preposition - +": -0.1
    "punctuation - | pronoun definite +": -0.12
    "punctuation - | pronoun definite -": -0.15
    "relative definite | adjective indefinite +": 0.16
    "relative definite | adjective suffixed +": 0.06
    "relative definite | imperative - +": 0.08
    "relative definite | imperfect - +": -0.41
    "relative definite | imperfect suffixed +": 0.18
    "relative definite | name definite +": -0.05
    "relative definite | name definite -": 0.09
    "relative definite | noun construct +": -0.1
    "relative definite | noun indefinite +": 0.21
    "relative definite | noun suffixed +": 0.12
    "relative definite | numeral suffixed +": 0.06
    "relative definite | perfect - +": -0.2
    "relative definite | perfect suffixed +": -0.27
  "typed reading rarity":
    "accepted": 0.36
    "rare": -0.19
    "spelling": 1.01
  "typed word rarity":
    "accepted": -0.67
    "accepted confusion": -0.67
    "rare": -0.09
    "rare confusion": -0.34
    "rare letters": 0.26
    "spelling": -0.99
    "spelling confusion": -0.6
    "spelling letters": -0.39
  "word frame tag Person":
    "- - -": -0.1
    "- adverb -": -0.06
    "- coordinator -": -0.08
    "- demonstrative -": -0.1
    "- free_relative -": 0.16
    "- imperative 2": 0.23
    "- imperfect 1": 0.15
    "- imperfect 2": -0.15
    "- imperfect 3": -0.09
    "- inna -": -0.1
    "- name -": 0.15
    "- noun -": -0.08
    "- numeral -": -0.15
    "- perfect 2": -0.15
    "- preposition -": -0.1
    "- pronoun 1": -0.23
    "- relative -": -0.08
    "impersonal adjective -": 0.1
    "impersonal imperfect 2": -0.07
    "impersonal noun -": 0.07
    "impersonal perfect 1": 0.3
    "impersonal perfect 3": -0.65
    "kana kana 1": -0.14
    "kana kana 2": 0.16
    "kana kana 3": -0.16
    "measuring adjective -": 0.08
    "measuring imperfect 3": -0.09
    "measuring perfect 1": 0.24
    "measuring perfect 3": 0.27
    "passive imperfect 1": 0.65
    "passive imperfect 3": -0.2
    "passive perfect 1": 0.1
    "passive perfect 3": -0.08
    "reporting imperfect 1": -0.19
    "reporting perfect 1": -0.38
    "reporting perfect 2": -0.22
    "reporting perfect 3": -0.1
    "saying imperfect 1": 0.07
    "saying imperfect 2": -0.12
    "saying imperfect 3": 0.53
    "saying noun -": 0.1
    "saying perfect 1": -0.29
    "saying perfect 2": 0.29
    "saying perfect 3": -0.11
    "seldom_transitive adjective -": 0.4
    "seldom_transitive imperfect 2": -0.09
    "seldom_transitive imperfect 3": -0.32
    "seldom_transitive noun -": 0.29
    "seldom_transitive perfect 1": 0.07
    "seldom_transitive perfect 2": -0.3
    "seldom_transitive perfect 3": -0.42
    "takes_object imperative 2": -0.26
    "takes_object imperfect 1": 0.09
    "takes_object imperfect 2": 0.07
    "takes_object imperfect 3": 0.06
    "takes_object perfect 2": 0.05
    "takes_object perfect 3": 0.29
    "two_objects adjective -": 0.24
    "two_objects noun -": 0.12
    "two_objects perfect 1": -0.17
    "two_objects perfect 3": 0.23
  "word lemma Voice":
    "آجِل -": -0.07
    "آسَفَ Act": 0.08
    "آسِف -": -0.08
    "آفِل -": 0.07
    "آلَمَ Act": -0.08
    "آلَمَ Pass": 0.08
    "آمَنَ Act": -0.08
    "آن -": 0.27
    "آهَ Pass": 0.06
    "أَب -": -0.22
    "أَبِي -": 0.12
    "أَبِيك -": 0.09
    "أَبِيه -": 0.08
    "أَبْلَغَ Act": 0.17
    "أَبْلَغَ Pass": -0.15
    "أَتَمَّ Act": -0.14
    "أَثَم -": 0.08
    "أَثَّ Act": -0.07
    "أَثِمَ Act": -0.11
    "أَجَابَ Act": -0.15
    "أَجَلَ Act": 0.07
    "أَجَّلَ Act": 0.07
    "أَجَّلَ Pass": -0.07
    "أَجْبَرَ Act": 0.07
    "أَجْبَرَ Pass": -0.07
    "أَجْرَى Act": 0.05
    "أَجْرَى Pass": -0.05
    "أَجْمَل -": 0.09
    "أَجْمَلَ Act": -0.1
    "أَجْوَف -": 0.18
    "أَحَبّ -": 0.1
    "أَحَدَّ Act": -0.07
    "أَحَلَّ Act": -0.11
    "أَحْدَثَ Act": 0.05
    "أَحْرَزَ Act": -0.07
    "أَخ -": -0.08
    "أَخَذَ Act": -0.11
    "أَخَذَ Pass": -0.07
    "أَخِي -": 0.08
    "أَخْبَرَ Act": -0.19
    "أَخْذ -": 0.15
    "أَدْخَلَ Act": 0.07
    "أَدْخَلَ Pass": -0.08
    "أَدْلَى Act": -0.2
    "أَرَادَ Act": -0.23
    "أَرَادَ Pass": 0.27
    "أَرْبَع -": -0.11
    "أَرْدَمَ Act": 0.07
    "أَرْمَل -": 0.07
    "أَرْمَلَة -": -0.07
    "أَرْوَاق -": -0.09
    "أَزْمَة -": -0.08
    "أَزْوَر -": 0.1
    "أَسَاسًا -": 0.07
    "أَسَّ Act": -0.07
    "أَسَّسَ Act": 0.07
    "أَسَّسَ Pass": -0.07
    "أَسْعَدَ Act": 0.06
    "أَسْلَمَ -": 0.09
    "أَسْمَى -": -0.09
    "أَشْعَر -": 0.09
    "أَشْكَلَ Act": -0.15
    "أَشْهَدَ Act": -0.16
    "أَصْدَرَ Act": -0.05
    "أَصْل -": -0.18
    "أَطَلَّ Act": -0.11
    "أَطَلَّ Pass": 0.05
    "أَطْلَقَ Act": 0.32
    "أَطْلَقَ Pass": -0.18
    "أَظْهَرَ Act": 0.07
    "أَعَادَ Act": 0.09
    "أَعَادَ Pass": -0.09
    "أَعَدَّ Act": 0.12
    "أَعَدَّ Pass": -0.08
    "أَعْرَف -": 0.14
    "أَعْطَبَ Act": 0.07
    "أَعْطَبَ Pass": -0.07
    "أَعْلَم -": 0.24
    "أَعْلَمَ Act": -0.05
    "أَعْلَنَ Act": 0.16
    "أَعْلَنَ Pass": -0.16
    "أَعْمَر -": 0.14
    "أَعْمَرَ Act": -0.19
    "أَعْمَلَ Act": 0.14
    "أَعْمَى -": 0.23
    "أَعْمَى Act": -0.18
    "أَغْلَب -": 0.08
    "أَغْنَى Act": -0.15
    "أَفَادَ Act": -0.06
    "أَفَرَ Act": -0.07
    "أَفْرَجَ Act": 0.08
    "أَفْرَدَ Pass": -0.27
    "أَفْضَل -": -0.07
    "أَفْضَلَ Act": 0.3
    "أَفْضَلَ Pass": 0.05
    "أَقْوَى -": 0.09
    "أَكْبَر -": -0.12
    "أَكْبَرَ Act": 0.12
    "أَكْثَر -": 0.06
    "أَكْثَرَ Act": -0.06
    "أَكْل -": -0.12
    "أَلَا -": -0.15
    "أَلَّا -": 0.2
    "أَلِف -": -0.08
    "أَلِفَ Pass": -0.08
    "أَلْزَمَ Act": -0.05
    "أَلْف -": 0.1
    "أَلْقَى Act": 0.09
    "أَمَاهَ Act": -0.07
    "أَمَة -": -0.27
    "أَمَرّ -": 0.08
    "أَمَّ Pass": -0.07
    "أَمَّا -": -0.1
    "أَمَّنَ Act": 0.08
    "أَمِنَ Act": -0.15
    "أَمْ -": 0.13
    "أَمْر -": -0.16
    "أَمْس -": 0.06
    "أَمْسِ -": -0.06
    "أَمْكَنَ Act": -0.12
    "أَمْنَى Act": -0.1
    "أَنَا -": -0.12
    "أَنَّ -": -0.07
    "أَنْ -": 0.09
    "أَنْشَأَ Act": 0.11
    "أَنْشَأَ Pass": -0.18
    "أَنْفَقَ Act": -0.12
    "أَنْكَرَ Pass": -0.07
    "أَنْهَى Act": 0.06
    "أَهَابَ Pass": 0.08
    "أَهَمَّ Act": 0.05
    "أَهَمّ -": -0.1
    "أَهَّلَ Act": 0.1
    "أَهْدَرَ Act": -0.15
    "أَهْل -": -0.07
    "أَهْلَكَ Pass": -0.07
    "أَوَّلًا -": -0.12
    "أَوَّلَ Act": -0.09
    "أَوْج -": -0.08
    "أَوْجَبَ Act": -0.09
    "أَوْجُه -": 0.11
    "أَوْدَى Act": -0.06
    "أَوْرَعَ Act": -0.07
    "أَوْسَعَ Act": 0.14
    "أَوْضَحَ Act": -0.42
    "أَوْفَى Act": 0.07
    "أَوْقَفَ Act": 0.07
    "أَوْقَفَ Pass": -0.07
    "أَوْلَى -": -0.09
    "أَيَّمَا -": 0.08
    "أَيُّمَا -": -0.08
    "أَيّ -": 0.47
    "أَيْ -": -0.5
    "أَيْض -": 0.33
    "أَيْضًا -": -0.33
    "أُسّ -": 0.09
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.22
    "أُمِّيَّة -": 0.12
    "أُمّ -": -0.14
    "أُودِي -": 0.08
    "أُورُوبِي -": -0.23
    "أُورُوبِّيّ -": 0.23
    "إيه -": -0.06
    "إِبِل -": -0.41
    "إِبْل -": 0.36
    "إِدْوَارْدُو -": 0.08
    "إِذَا -": -0.24
    "إِذَنْ -": 0.24
    "إِسْبَانِيَا -": -0.09
    "إِسْبَانِيّ -": 0.09
    "إِسْكَنْدَرُون -": 0.09
    "إِسْلَام -": -0.09
    "إِكْسْتَر -": 0.1
    "إِنَّ -": 0.23
    "إِنْ -": -0.23
    "إِنْس -": 0.12
    "إِنْسَان -": 0.09
    "إِنْسِيّ -": -0.12
    "الْآنَ -": -0.28
    "اِئْتَمَنَ Act": -0.09
    "اِبْن -": -0.41
    "اِتَّبَعَ Act": 0.1
    "اِتَّخَذَ Act": -0.08
    "اِتَّخَذَ Pass": 0.08
    "اِتَّهَمَ Act": 0.15
    "اِتَّهَمَ Pass": -0.15
    "اِثْنَانِ -": -0.07
    "اِثْنَيْن -": 0.07
    "اِجْتَهَدَ Act": -0.05
    "اِجْتَهَدَ Pass": 0.05
    "اِحْتَكَّ Act": 0.09
    "اِحْتَلَّ Act": 0.07
    "اِحْتَلَّ Pass": -0.07
    "اِحْتَمَلَ Act": -0.12
    "اِحْتَمَلَ Pass": 0.12
    "اِخْتَارَ Act": -0.18
    "اِخْتَارَ Pass": 0.12
    "اِخْتَتَمَ Act": 0.1
    "اِخْتَتَمَ Pass": -0.1
    "اِدَّعَى Pass": -0.05
    "اِسْتَأْذَنَ Act": -0.09
    "اِسْتَأْمَنَ Pass": -0.14
    "اِسْتَبْدَلَ Act": 0.07
    "اِسْتَبْدَلَ Pass": -0.07
    "اِسْتَبْرَأَ Act": -0.24
    "اِسْتَبْعَدَ Act": 0.12
    "اِسْتَبْعَدَ Pass": -0.12
    "اِسْتَحْدَثَ Act": 0.08
    "اِسْتَحْدَثَ Pass": -0.08
    "اِسْتَخْدَمَ Act": 0.17
    "اِسْتَخْدَمَ Pass": -0.17
    "اِسْتَدْرَجَ Act": 0.07
    "اِسْتَدْرَجَ Pass": -0.07
    "اِسْتَشْهَدَ Act": -0.06
    "اِسْتَشْهَدَ Pass": 0.06
    "اِسْتَهْدَفَ Act": 0.08
    "اِسْتَهْدَفَ Pass": -0.08
    "اِسْتِنَاد -": -0.09
    "اِسْتِنَادًا -": 0.09
    "اِشْتَبَهَ Act": -0.15
    "اِشْتَرَى Act": -0.12
    "اِشْتَهَرَ Act": 0.29
    "اِشْتَهَرَ Pass": -0.29
    "اِعْتَبَرَ Act": 0.4
    "اِعْتَبَرَ Pass": -0.32
    "اِعْتَدَى Act": 0.11
    "اِعْتَدَّ Act": -0.15
    "اِفْتَاتَ Act": -0.1
    "اِفْتَتَحَ Act": 0.15
    "اِفْتَتَحَ Pass": -0.15
    "اِفْتَقَدَ Act": 0.08
    "اِفْتَقَدَ Pass": -0.08
    "اِلْتَفَتَ Act": 0.15
    "اِلْتَفَتَ Pass": -0.15
    "اِلْتَقَى Act": -0.09
    "اِمْرَأَة -": -0.1
    "اِنْتَزَعَ Act": 0.28
    "اِنْتَزَعَ Pass": -0.28
    "اِنْعَقَدَ Act": -0.12
    "اِهْتَمَّ Act": -0.09
    "بَارَ Act": -0.08
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاعَ Act": -0.15
    "بَاهَ Act": -0.07
    "بَتَّة -": 0.14
    "بَثَّ Act": 0.1
    "بَثَّ Pass": -0.13
    "بَحْر -": 0.06
    "بَحْرَيْن -": -0.08
    "بَدَل -": -0.09
    "بَرَدَ Act": -0.06
    "بَرّ -": 0.21
    "بَرْء -": 0.15
    "بَرْد -": 0.08
    "بَرْهَنَ Act": 0.15
    "بَطَالَة -": -0.1
    "بَطَل -": -0.07
    "بَطَلَ Act": 0.07
    "بَعَثَ Act": -0.2
    "بَعَّ Act": 0.1
    "بَعَّضَ Pass": -0.1
    "بَعُدَ Act": -0.12
    "بَعْث -": 0.12
    "بَعْدَ -": 0.1
    "بَعْدُ -": -0.13
    "بَقِيَ Act": -0.12
    "بَلَد -": 0.07
    "بَلَدِيَّة -": -0.07
    "بَلَدِيّ -": 0.07
    "بَلِيّ -": -0.08
    "بَلْدَة -": -0.07
    "بَنَى Act": 0.1
    "بَنَّاء -": 0.06
    "بَهْز -": -0.32
    "بَوَّرَ Act": 0.08
    "بَيَّنَ Act": 0.09
    "بَيْن -": 0.06
    "بَيْنَ -": -0.1
    "بُرْء -": -0.15
    "بُرْج -": -0.07
    "بُعْد -": 0.11
    "بُنَي -": -0.12
    "بُنّ -": 0.08
    "بِرّ -": -0.18
    "بِطَاقَة -": -0.06
    "بِطَالَة -": 0.1
    "بِلِّي -": 0.08
    "بِن -": 0.27
    "بِنَاء -": -0.06
    "بِي -": -0.14
    "بِيب -": 0.08
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.15
    "بْيُونْغ -": 0.12
    "تَأَمَّلَ Act": 0.14
    "تَأَمَّلَ Pass": -0.14
    "تَبَادَلَ Act": 0.08
    "تَبَادُل -": -0.12
    "تَتَبُّع -": -0.07
    "تَتَمَّرَ Act": -0.11
    "تَجَاوَزَ Act": 0.09
    "تَجَاوُز -": -0.09
    "تَجَلَّلَ Act": 0.08
    "تَحَاوَرَ Act": -0.1
    "تَحَدَّثَ Act": -0.12
    "تَحَسَّبَ -": -0.07
    "تَحَسَّبَ Act": 0.07
    "تَحَقَّقَ Act": 0.12
    "تَحَقَّقَ Pass": -0.14
    "تَحَقُّق -": 0.07
    "تَحَمَّلَ Act": 0.09
    "تَحَمُّل -": -0.11
    "تَحْتَ -": 0.15
    "تَخَلُّص -": 0.06
    "تَدَخَّلَ Act": 0.05
    "تَرَافَقَ -": -0.08
    "تَرَافَقَ Act": 0.07
    "تَرَاقَى -": -0.05
    "تَرَتَّبَ Act": 0.09
    "تَرَكَ Act": 0.15
    "تَرْجَمَ Act": 0.15
    "تَرْجَمَ Pass": -0.15
    "تَرْك -": -0.17
    "تَزَبَّبَ Act": -0.11
    "تَشَارَكَ Act": -0.06
    "تَشَبُّه -": 0.07
    "تَشَكُّل -": 0.05
    "تَصَوَّرَ Act": 0.15
    "تَصَوَّرَ Pass": -0.15
    "تَطَابُق -": 0.06
    "تَطَلَّبَ Act": 0.06
    "تَطَوَّرَ Act": -0.1
    "تَطَوُّر -": 0.08
    "تَعَب -": -0.17
    "تَعَرَّضَ Act": -0.08
    "تَعَطُّل -": -0.05
    "تَعْب -": 0.17
    "تَفَرُّد -": 0.16
    "تَقَارُب -": 0.07
    "تَقَبَّلَ Act": -0.07
    "تَقَبُّل -": 0.07
    "تَقَدَّمَ -": -0.15
    "تَقَدُّم -": 0.14
    "تَقَدُّمِيَّة -": -0.09
    "تَقَدُّمِيّ -": 0.09
    "تَقَلَّدَ Act": 0.16
    "تَقَلَّصَ Act": -0.09
    "تَقِيّ -": 0.09
    "تَقْرِيب -": 0.07
    "تَقْرِيبًا -": -0.07
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَلِفَ Act": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ Act": 0.12
    "تَمَيُّز -": 0.07
    "تَمَّ Act": 0.14
    "تَمِرَ Act": 0.09
    "تَنَافَسَ Act": -0.07
    "تَنَاوَلَ Act": -0.1
    "تَنَاوُل -": 0.1
    "تَنَعُّل -": 0.07
    "تَوَاصُل -": -0.06
    "تَوَفَّى Pass": -0.16
    "تَوَفُّر -": -0.1
    "تَوَّجَ Act": 0.07
    "تَوَّجَ Pass": -0.07
    "ثَعْلَب -": 0.2
    "ثَعْلَبَة -": -0.2
    "ثَمَّ -": 0.06
    "ثُمَّ -": -0.06
    "جَبَهَ Act": 0.08
    "جَثَمَ Act": -0.09
    "جَثَمَ Pass": 0.09
    "جَدّ -": -0.18
    "جَدْي -": 0.12
    "جَرَفَ Act": 0.07
    "جَرَّاح -": 0.13
    "جَرْبَا -": -0.09
    "جَرْف -": -0.07
    "جَزَر -": 0.15
    "جَزَمَ Act": -0.09
    "جَزَّأَ Act": 0.47
    "جَزِيرَة -": -0.15
    "جَزْم -": 0.09
    "جَعَلَ Act": -0.17
    "جَعَلَ Pass": 0.07
    "جَعْل -": 0.11
    "جَلَّ Act": 0.12
    "جَلَّلَ Act": 0.09
    "جَلَّلَ Pass": -0.24
    "جَمَل -": -0.27
    "جَنِين -": -0.16
    "جَهْد -": 0.15
    "جَوَّزَ Act": -0.12
    "جَوْز -": 0.12
    "جَوْف -": -0.18
    "جُرْح -": -0.09
    "جُمْلَة -": 0.29
    "جُنْدُول -": 0.17
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.06
    "جِدًّا -": -0.23
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.07
    "جِدّ -": 0.3
    "جِنِين -": 0.16
    "حَارِث -": 0.12
    "حَارِثَة -": -0.12
    "حَافَة -": 0.09
    "حَافَّة -": -0.09
    "حَال -": -0.06
    "حَالَ Act": 0.07
    "حَالَة -": -0.07
    "حَالِك -": 0.06
    "حَاوَرَ Act": 0.06
    "حَبَلَ Act": 0.08
    "حَبْل -": -0.08
    "حَتَكَ Act": -0.09
    "حَثّ -": 0.07
    "حَدَث -": 0.2
    "حَدَثَ Act": 0.17
    "حَدَّثَ Act": -0.3
    "حَذَفَ Act": 0.07
    "حَذْف -": -0.07
    "حَرَصَ Act": -0.09
    "حَرَمَ Act": 0.14
    "حَرَمَ Pass": -0.09
    "حَرَّة -": -0.12
    "حَرَّمَ Act": 0.11
    "حَرَّمَ Pass": -0.14
    "حَرِب -": 0.12
    "حَرِيّ -": 0.07
    "حَرّ -": 0.15
    "حَرْب -": -0.09
    "حَرْف -": 0.15
    "حَزِنَ Act": -0.05
    "حَسَب -": -0.08
    "حَسَن -": -0.13
    "حَسِبَ Act": 0.1
    "حَصَاد -": -0.08
    "حَضَرَ Act": -0.13
    "حَقَّقَ Act": -0.1
    "حَكَم -": 0.09
    "حَكَمَ -": -0.08
    "حَكَمَ Act": 0.17
    "حَلَفَ Act": -0.21
    "حَلَّ Act": 0.07
    "حَلّ -": 0.08
    "حَمَام -": 0.06
    "حَمَل -": -0.07
    "حَمَى Act": 0.07
    "حَمَّام -": -0.06
    "حَمَّة -": 0.09
    "حَمْل -": 0.07
    "حَنِثَ Act": -0.28
    "حَنِثَ Pass": 0.15
    "حَيَّا Act": 0.1
    "حَيَّة -": -0.09
    "حُرِّيَّة -": -0.07
    "حُكْم -": -0.15
    "حُلُول -": 0.09
    "حُمَّى -": -0.07
    "حِدَة -": 0.11
    "حِدَّة -": -0.11
    "حِرْفَة -": -0.15
    "حِصَاد -": 0.08
    "حِفَاظ -": 0.07
    "حِكَّة -": 0.08
    "حِلْف -": 0.17
    "حِلْيَة -": -0.12
    "خَالَ -": -0.07
    "خَرَجَ Act": -0.17
    "خَرْج -": 0.21
    "خَزَّان -": 0.08
    "خَصَّصَ Pass": -0.09
    "خَطَّاب -": -0.06
    "خَطَّطَ Act": 0.08
    "خَطَّطَ Pass": -0.08
    "خَفَّ Act": 0.07
    "خَلَا Act": 0.08
    "خَلَا Pass": 0.17
    "خَلَفَ Act": -0.09
    "خَلَقَ Act": -0.11
    "خَلَّصَ Act": -0.06
    "خَلَّفَ Act": 0.09
    "خَلَّى Act": -0.19
    "خَلَّى Pass": -0.09
    "خَلِيَّة -": 0.14
    "خَلِيّ -": 0.08
    "خَلْع -": 0.23
    "خَلْق -": 0.24
    "خَلْوَة -": -0.08
    "خَنَقَ Act": -0.14
    "خَنْق -": 0.14
    "خَيَّلَ Act": 0.14
    "خَيْل -": -0.11
    "خُطْبَة -": -0.07
    "خُفّ -": -0.15
    "خُلُق -": -0.15
    "خُلْع -": -0.23
    "خِزَانَة -": -0.08
    "خِطَاب -": 0.13
    "خِطَابَة -": -0.06
    "خِطْبَة -": 0.07
    "دَا -": 0.08
    "دَاخِلِيَّة -": 0.07
    "دَاخِلِيّ -": -0.07
    "دَار -": -0.11
    "دَانْيِيل -": 0.05
    "دَبُور -": -0.07
    "دَخَلَ Act": -0.28
    "دَخَلَ Pass": 0.08
    "دَخْل -": 0.17
    "دَعَا Act": -0.16
    "دَعَا Pass": 0.2
    "دَفْع -": -0.07
    "دَقِيق -": -0.1
    "دَقِيقَة -": 0.1
    "دَمَّرَ Act": 0.1
    "دَمَّرَ Pass": -0.1
    "دَوْرِيَّة -": -0.06
    "دَوْرِيّ -": 0.06
    "دَوْلِيّ -": 0.06
    "دَيْن -": 0.09
    "دُبُر -": -0.07
    "دُبْر -": 0.1
    "دُخَان -": 0.08
    "دُرّ -": 0.09
    "دُوَلِيّ -": -0.06
    "دِرْهَم -": -0.09
    "دِين -": -0.14
    "دِيَة -": -0.08
    "ذَا -": -0.07
    "ذَات -": -0.12
    "ذَكَرَ Act": 0.12
    "ذَكَرَ Pass": -0.12
    "ذَكَّرَ Act": 0.06
    "ذَمِيَ Act": 0.07
    "ذَمّ -": 0.08
    "ذَهَب -": 0.12
    "ذَهَبَ Pass": -0.14
    "ذُو -": 0.18
    "ذِمِّيّ -": -0.15
    "رَأَسَ Act": -0.18
    "رَأَى Act": 0.08
    "رَأَى Pass": -0.09
    "رَأْس -": 0.18
    "رَاجِحِي -": -0.1
    "رَاجِحِيّ -": 0.09
    "رَامَ Act": 0.06
    "رَانَ Act": 0.08
    "رَبَطَ Act": 0.05
    "رَبِيع -": 0.11
    "رَبّ -": -0.09
    "رَبْط -": -0.05
    "رَتَّبَ Act": -0.18
    "رَجَعَ Act": -0.08
    "رَجُل -": 0.07
    "رَجّ -": 0.07
    "رَحِم -": 0.1
    "رَحِمَ Act": -0.1
    "رَدَمَ Act": -0.07
    "رَدَّ Act": -0.06
    "رَسَمَ Act": 0.09
    "رَسَمَ Pass": -0.09
    "رَسْمِيًّا -": -0.15
    "رَسْمِيّ -": 0.15
    "رَشَد -": 0.28
    "رَضِيَ Act": -0.12
    "رَضّ -": 0.08
    "رَطْب -": 0.09
    "رَفَضَ Act": 0.06
    "رَفَعَ Act": 0.08
    "رَفَعَ Pass": -0.15
    "رَفْض -": -0.06
    "رَفْع -": 0.07
    "رَقِيَ Act": 0.07
    "رَقِيَ Pass": -0.07
    "رَكَّبَ Act": 0.11
    "رَكِبَ Act": -0.2
    "رَكِنَ Act": 0.08
    "رَمَى Act": -0.11
    "رَمَّاح -": 0.09
    "رَنَا Act": -0.15
    "رَهَنَ Act": -0.15
    "رَوْق -": 0.09
    "رَيَّا -": 0.07
    "رَيَّان -": 0.09
    "رُشْد -": -0.28
    "رُطَب -": -0.14
    "رُكْن -": -0.08
    "رُمْح -": -0.09
    "رُوحَانِيَّة -": -0.07
    "رُوحَانِيّ -": 0.07
    "رُوسِيَا -": -0.17
    "رُوسِيّ -": 0.23
    "رِجْل -": -0.2
    "رِيَان -": -0.09
    "زَارَ Act": -0.24
    "زَجَّاج -": -0.13
    "زَحَفَ Act": 0.07
    "زَحْف -": -0.07
    "زَرَعَ -": -0.08
    "زَرَعَ Act": -0.07
    "زَرَى Act": 0.15
    "زَرْع -": 0.1
    "زَعَمَ Pass": -0.07
    "زَوَّجَ Act": -0.06
    "زَوْج -": 0.07
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.14
    "زِمَام -": 0.08
    "سَابِق -": 0.06
    "سَاجِد -": 0.19
    "سَافَرَ Act": -0.14
    "سَافِر -": 0.14
    "سَاقَ Act": 0.07
    "سَالِف -": -0.06
    "سَبَحَ Act": 0.08
    "سَبَرَ Act": -0.07
    "سَبَقَ Act": -0.07
    "سَبَّحَ Act": -0.08
    "سَجَدَ Act": -0.19
    "سَجَّلَ Pass": -0.14
    "سَجْن -": 0.08
    "سَحَبَ Act": 0.14
    "سَحَر -": 0.08
    "سَحْب -": -0.14
    "سَرَحَ Act": 0.21
    "سَرَقَ Act": 0.11
    "سَرَقَ Pass": -0.11
    "سَرَّاق -": 0.08
    "سَرَّحَ Act": -0.13
    "سَرِي -": 0.18
    "سَرِيَّة -": 0.06
    "سَعُودِيّ -": 0.09
    "سَعِدَ Act": -0.06
    "سَفَلَ Act": -0.13
    "سَفِلَ Act": 0.09
    "سَقَّاء -": 0.14
    "سَكَنَ Act": -0.24
    "سَكَّنَ Act": 0.21
    "سَلَف -": -0.07
    "سَلَفًا -": 0.07
    "سَلَمَة -": -0.3
    "سَلَّطَ Act": 0.07
    "سَلَّطَ Pass": -0.07
    "سَلَّمَ Act": -0.35
    "سَلَّمَ Pass": 0.12
    "سَلِيَ Act": -0.07
    "سَلْمَة -": 0.08
    "سَمَا Act": 0.11
    "سَمَك -": 0.17
    "سَمَّى Pass": -0.08
    "سَمّ -": -0.16
    "سَنَام -": -0.23
    "سَنَّ Act": 0.14
    "سَنَّ Pass": -0.14
    "سَهْم -": -0.09
    "سَوَّقَ Act": -0.07
    "سَيِّد -": 0.08
    "سَيِّدَة -": -0.08
    "سُرَاقَة -": -0.08
    "سُرِّيّ -": -0.14
    "سُعُودِيَّة -": -0.15
    "سُعُودِيّ -": 0.08
    "سُكَّر -": 0.26
    "سُكْر -": -0.26
    "سُلَاف -": 0.06
    "سُلَّم -": 0.08
    "سُلَّمَة -": 0.23
    "سُمْك -": -0.06
    "سِتّ -": 0.07
    "سِجِلّ -": 0.14
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ -": 0.08
    "سِقَاء -": -0.14
    "سِلْم -": 0.21
    "سِيشِل -": 0.06
    "سْتُون -": -0.07
    "شَاءَ Pass": 0.12
    "شَابَهَ Act": -0.06
    "شَارَكَ Act": 0.06
    "شَاهَدَ Act": -0.07
    "شَاهِد -": 0.1
    "شَبَه -": -0.17
    "شَتَرَ Act": 0.07
    "شَجَّة -": -0.08
    "شَخْص -": 0.07
    "شَخْصِيَّة -": -0.12
    "شَخْصِيّ -": 0.12
    "شَدَّ Act": -0.07
    "شَدّ -": 0.12
    "شَرَعَ Pass": 0.07
    "شَرَقَ Act": -0.08
    "شَرَّعَ Act": -0.07
    "شَرِير -": 0.08
    "شَرِيعَة -": 0.13
    "شَرْق -": 0.08
    "شَعَرَ Act": 0.28
    "شَعَرَ Pass": -0.3
    "شَعْر -": -0.24
    "شَقّ -": -0.15
    "شَكَّكَ Act": -0.1
    "شَكَّكَ Pass": 0.08
    "شَكْل -": 0.05
    "شَهَّى Act": -0.09
    "شَهِدَ Act": 0.1
    "شَهِيّ -": 0.09
    "شَهْر -": -0.11
    "شَهْرِيّ -": 0.1
    "شَيَّعَ Pass": -0.08
    "شَيْء -": -0.12
    "شَيْبَة -": -0.15
    "شِبْه -": 0.17
    "شِرِّير -": -0.08
    "شِعَار -": 0.13
    "شِقّ -": 0.12
    "شِيبَة -": 0.15
    "شِيلِي -": -0.12
    "شِيلِيّ -": 0.12
    "صَاحَبَ Act": 0.06
    "صَاحِب -": -0.06
    "صَاع -": -0.1
    "صَبَّ Pass": -0.09
    "صَبِيّ -": 0.07
    "صَبّ -": -0.07
    "صَبْر -": -0.16
    "صَبْرَا -": 0.16
    "صَحَافَة -": -0.08
    "صَحَفِيّ -": 0.16
    "صَدَّقَ Act": 0.12
    "صَدَّقَ Pass": -0.25
    "صَدِيق -": -0.11
    "صَعِدَ Act": -0.1
    "صَعِدَ Pass": 0.1
    "صَفَّ Act": 0.17
    "صَفَّ Pass": -0.24
    "صَفَّى Act": 0.08
    "صَفّ -": 0.15
    "صَلَاة -": -0.12
    "صَلَى Act": 0.09
    "صَمْت -": 0.07
    "صَنَعَ Act": 0.09
    "صَنَعَ Pass": -0.07
    "صَنْع -": -0.07
    "صَوَّتَ Act": 0.06
    "صَوْت -": -0.07
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صِحَافَة -": 0.08
    "صِدِّيقِي -": 0.08
    "صِدْق -": 0.12
    "صِقِلِّيَّة -": 0.07
    "صِقِلِّيّ -": -0.07
    "صِلَة -": 0.12
    "صِمَّة -": -0.07
    "ضَارّ -": -0.08
    "ضَرَبَ Act": 0.15
    "ضَرَبَ Pass": -0.1
    "ضَعْف -": -0.15
    "ضَمِنَ Act": -0.11
    "ضَمّ -": 0.09
    "ضُعْف -": 0.15
    "ضِمْنَ -": 0.11
    "طَابَقَ Act": -0.06
    "طَاقَة -": 0.06
    "طَالَبَ Act": 0.14
    "طَالِب -": -0.14
    "طَالِق -": 0.08
    "طَرَحَ Act": 0.07
    "طَرَحَ Pass": -0.07
    "طَرَقَ Act": -0.07
    "طَرِيق -": 0.07
    "طَلَبَ Act": -0.12
    "طَلَقَ Act": -0.08
    "طَلَقَة -": 0.22
    "طَلْقَة -": -0.22
    "طَوَّرَ Act": 0.07
    "طَوَّرَ Pass": -0.07
    "ظَالِم -": 0.11
    "ظَلَام -": -0.11
    "ظَهَرَ Act": -0.2
    "ظُهْر -": 0.09
    "عَاتِق -": 0.24
    "عَادَ Act": 0.07
    "عَادَ Pass": -0.23
    "عَاشِر -": -0.14
    "عَاصِي -": -0.24
    "عَالِم -": -0.06
    "عَام -": 0.12
    "عَامّ -": -0.12
    "عَبَدَ Act": -0.22
    "عَبَّدَ Act": 0.21
    "عَبّ -": 0.12
    "عَبْد -": -0.09
    "عَبْدُه -": 0.23
    "عَتَقَ Act": -0.19
    "عَثَرَ Act": 0.09
    "عَثَرَ Pass": -0.09
    "عَجَل -": 0.06
    "عَجَّلَ Pass": -0.09
    "عَدَا Pass": 0.11
    "عَدَلَ Act": 0.08
    "عَدَم -": -0.08
    "عَدَّ Pass": -0.15
    "عَدَّلَ Act": -0.12
    "عَدِمَ Act": 0.08
    "عَدِيّ -": -0.55
    "عَدّ -": 0.14
    "عَرَضَ Act": -0.14
    "عَرَضَ Pass": 0.17
    "عَرَفَ Act": 0.07
    "عَرَفَ Pass": -0.14
    "عَرَّفَ Act": -0.07
    "عَرِيض -": 0.07
    "عَرِيضَة -": -0.07
    "عَرْضَة -": -0.07
    "عَزَرَ Act": 0.1
    "عَزَّرَ Act": -0.15
    "عَشْر -": 0.16
    "عَشْرَة -": -0.08
    "عَصَاة -": 0.24
    "عَطَفَ Act": 0.29
    "عَطَفَ Pass": -0.29
    "عَطَّلَ Act": 0.05
    "عَفْوًا -": -0.07
    "عَقَدَ Pass": 0.07
    "عَقَّدَ Act": -0.07
    "عَكَسَ Act": 0.12
    "عَكْس -": -0.12
    "عَلَا Act": -0.17
    "عَلَم -": 0.07
    "عَلَى -": -0.07
    "عَلَّمَ Act": -0.09
    "عَلِمَ -": -0.06
    "عَلِمَ Act": -0.08
    "عَلِيّ -": 0.09
    "عَمَارَة -": -0.08
    "عَمَل -": -0.06
    "عَمَّان -": 0.1
    "عَمَّة -": 0.07
    "عَمَّرَ Act": 0.15
    "عَمِلَ Act": 0.13
    "عَمِلَ Pass": -0.22
    "عَمْد -": -0.11
    "عَيَّنَ Act": 0.08
    "عَيِّنَة -": -0.07
    "عُبَيْد -": -0.15
    "عُدَيّ -": 0.46
    "عُدَّة -": -0.12
    "عُرْضَة -": 0.07
    "عُمَان -": -0.14
    "عُمَر -": -0.24
    "عُمَرِيّ -": 0.15
    "عُمُر -": -0.13
    "عُمْر -": 0.22
    "عِدَة -": 0.22
    "عِدَّة -": -0.07
    "عِلَاوَةً -": 0.06
    "عِلْم -": 0.17
    "عِمَاد -": 0.11
    "عِمَارَة -": 0.08
    "عِمَامَة -": -0.09
    "غَصَبَ Pass": -0.14
    "غَصْب -": 0.14
    "غَلَبَ Act": -0.08
    "غَمَزَ Act": -0.13
    "غَمْز -": 0.13
    "غَيَّرَ Act": 0.13
    "غَيْر -": -0.18
    "غُرَّة -": -0.14
    "غِرَّة -": 0.14
    "فَاتَ Act": -0.07
    "فَارَقَ Act": -0.14
    "فَارِق -": 0.14
    "فَتَحَ Act": 0.11
    "فَتَحَ Pass": -0.18
    "فَتْح -": -0.08
    "فَجّ -": -0.06
    "فَحَصَ Act": -0.13
    "فَحْص -": 0.13
    "فَرَد -": 0.08
    "فَرَضَ Act": 0.06
    "فَرَّ Act": 0.11
    "فَرَّجَ Act": -0.08
    "فَرَّقَ Act": 0.09
    "فَرْد -": -0.08
    "فَرْض -": -0.06
    "فَرْق -": -0.26
    "فَصَلَ Act": 0.17
    "فَصْل -": -0.17
    "فَضَّلَ Act": -0.24
    "فَطُور -": 0.07
    "فَعَلَ -": 0.09
    "فَعَّالِيَّة -": -0.08
    "فَقَدَ Act": 0.21
    "فَقَدَ Pass": -0.27
    "فَقْد -": 0.08
    "فَقْرَة -": -0.07
    "فَم -": 0.07
    "فَنَاء -": 0.14
    "فَهِمَ Act": 0.06
    "فَهِمَ Pass": -0.17
    "فُؤَاد -": -0.07
    "فُؤَادِي -": 0.07
    "فُطْر -": -0.07
    "فِجّ -": 0.06
    "فِرْقَة -": 0.17
    "فِعْلِيّ -": 0.07
    "فِقْرَة -": 0.07
    "فِنَاء -": -0.14
    "فِيزِيَائِي -": 0.07
    "فِيزْيَائِيّ -": -0.07
    "قَائِم -": 0.07
    "قَاتَلَ Act": 0.14
    "قَاتَلَ Pass": -0.14
    "قَادَ Pass": 0.09
    "قَارَبَ Act": -0.07
    "قَاسَ Pass": -0.09
    "قَال -": 0.11
    "قَالَ -": -0.06
    "قَالَ Pass": -0.13
    "قَامَ Pass": 0.08
    "قَبَضَ Act": -0.08
    "قَبِلَ Act": -0.07
    "قَبْض -": 0.08
    "قَبْلًا -": -0.08
    "قَبْلَ -": -0.16
    "قَبْلُ -": -0.14
    "قَتَلَ Act": 0.07
    "قَتَلَ Pass": -0.1
    "قَدَّرَ Act": 0.17
    "قَدَّرَ Pass": -0.17
    "قَدَّمَ Act": 0.27
    "قَدَّمَ Pass": -0.26
    "قَدْ -": -0.06
    "قَرَنَ Act": -0.15
    "قَرَّاب -": 0.05
    "قَرَّرَ Act": -0.07
    "قَرُبَ Act": -0.06
    "قَرْن -": 0.15
    "قَسَمَ Act": -0.15
    "قَصَدَ Act": 0.08
    "قَصَدَ Pass": -0.08
    "قَصَرَ Act": -0.1
    "قَطَر -": -0.1
    "قَطَعَ -": -0.09
    "قَطَعَ Act": -0.45
    "قَطَعَ Pass": 0.07
    "قَطْر -": 0.07
    "قَطْع -": 0.35
    "قَلَق -": 0.05
    "قَلَّ Act": 0.1
    "قَلَّدَ Act": 0.22
    "قَلَّدَ Pass": -0.27
    "قَلَّصَ Act": 0.06
    "قَلَّلَ Act": -0.05
    "قَلِق -": -0.05
    "قَوَى -": 0.09
    "قَوِيَ Act": -0.05
    "قَوْل -": 0.1
    "قَوْم -": -0.07
    "قَيَّدَ Act": 0.22
    "قَيَّدَ Pass": -0.14
    "قَيِّم -": -0.15
    "قَيْد -": -0.19
    "قَيْل -": 0.13
    "قُدُس -": 0.14
    "قُدْس -": -0.14
    "قُرَشِيّ -": -0.08
    "قُرْب -": 0.1
    "قُرْبَان -": -0.05
    "قُطْر -": 0.08
    "قُنّ -": 0.07
    "قُوت -": -0.12
    "قُوَّة -": 0.06
    "قِبَل -": 0.24
    "قِرْش -": 0.08
    "قِطَار -": -0.07
    "قِطْعَة -": 0.16
    "قِنّ -": -0.07
    "قِيمَة -": 0.12
    "كَأَنَّ -": 0.09
    "كَاتِب -": -0.07
    "كَانَ Act": -0.15
    "كَبُرَ Act": -0.12
    "كَتَبَ Act": 0.09
    "كَتَبَ Pass": -0.26
    "كَرَم -": 0.07
    "كَرِيم -": -0.11
    "كَرْم -": -0.07
    "كَسَبَ Act": 0.09
    "كَسَرَ Pass": -0.08
    "كَسْب -": -0.14
    "كَفَّار -": 0.1
    "كَفَّارَة -": -0.1
    "كَفْر -": 0.38
    "كَلّ -": 0.08
    "كَمَّلَ Act": 0.1
    "كَمَّلَ Pass": -0.1
    "كَمّ -": 0.09
    "كَوَّمَ Act": 0.07
    "كَوْم -": 0.09
    "كَوْمَة -": -0.07
    "كُرَّاس -": -0.07
    "كُرْسِيّ -": 0.07
    "كُفْر -": -0.38
    "كُلّ -": 0.07
    "كُوب -": -0.15
    "كُوبَا -": 0.15
    "كُورِي -": -0.08
    "كُورِيّ -": 0.08
    "كُوم -": -0.09
    "كِتَاب -": 0.21
    "لَأْم -": 0.08
    "لَاس -": -0.08
    "لَاهَ Act": 0.05
    "لَحِقَ Act": -0.06
    "لَحْم -": 0.15
    "لَزَّ Act": -0.08
    "لَعِب -": 0.17
    "لَعِبَ Act": -0.05
    "لَعِبَ Pass": 0.05
    "لَعْب -": -0.28
    "لَفَتَ Act": 0.07
    "لَقِيَ Act": -0.05
    "لَكَمَ Act": 0.08
    "لَمَّا -": -0.2
    "لَمْ -": -0.19
    "لَهْو -": -0.09
    "لَوْ -": -0.17
    "لَيّ -": 0.08
    "لَيْتَ -": 0.08
    "لُحْمَة -": -0.29
    "لُو -": 0.12
    "لِ -": -0.12
    "لِمَ -": 0.13
    "لِين -": -0.07
    "لٰكِنَّ -": -0.1
    "لٰكِنْ -": -0.06
    "مَا -": 0.17
    "مَاتَ Act": -0.09
    "مَاثَلَ Act": 0.05
    "مَال -": 0.05
    "مَالَ Act": 0.08
    "مَبْنَى -": 0.15
    "مَتَّ Act": 0.09
    "مَتْحَف -": -0.15
    "مَثَّلَ Act": -0.14
    "مَثَّلَ Pass": 0.07
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَحْفَظَة -": 0.18
    "مَخْبَر -": 0.08
    "مَسِيحِيَّة -": 0.06
    "مَسِيحِيّ -": -0.06
    "مَصْدَر -": -0.12
    "مَظْلِمَة -": -0.07
    "مَعِدَة -": 0.06
    "مَعْلَم -": 0.1
    "مَقَال -": -0.08
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا Act": -0.07
    "مَكَّنَ Act": 0.05
    "مَكْنَكَ Act": 0.1
    "مَلَك -": -0.13
    "مَلَكَة -": -0.11
    "مَلِك -": 0.32
    "مَنَحَ Act": 0.13
    "مَنَحَ Pass": -0.09
    "مَنْ -": -0.68
    "مَنْح -": -0.09
    "مَنْزِلَة -": -0.09
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة -": -0.07
    "مَوَّلَ Act": 0.07
    "مَوَّلَ Pass": -0.07
    "مَوْجَة -": 0.09
    "مَوْقِع -": -0.1
    "مَوْلَاة -": -0.15
    "مَيَّزَ Act": -0.1
    "مُؤَرَّخ -": 0.06
    "مُؤَرِّخ -": -0.06
    "مُؤَلَّف -": 0.09
    "مُؤَلِّف -": -0.09
    "مُبَان -": -0.15
    "مُبَرَّر -": -0.06
    "مُبَرِّر -": 0.06
    "مُتَسَوِّق -": 0.07
    "مُتْحَف -": 0.15
    "مُتْعَب -": -0.06
    "مُتْعِب -": 0.07
    "مُثَنَاة -": 0.15
    "مُثَنَّى -": -0.15
    "مُجْزِئ -": 0.16
    "مُحَاضَرَة -": -0.12
    "مُحَاضِر -": 0.12
    "مُحَرَّم -": 0.15
    "مُحْرِز -": 0.07
    "مُحْرِم -": -0.15
    "مُخَالَفَة -": -0.07
    "مُخَالِف -": 0.07
    "مُخَيَّم -": 0.07
    "مُخَيِّم -": -0.07
    "مُخْبِر -": -0.08
    "مُخْتَلَف -": 0.09
    "مُخْتَلِف -": -0.09
    "مُخْرِج -": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.2
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.08
    "مُرّ -": 0.06
    "مُزَيَّن -": 0.1
    "مُزَيِّن -": -0.1
    "مُسَلَّم -": -0.07
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.12
    "مُسْتَأْجِر -": 0.12
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.12
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْتَوْطَنَة -": -0.09
    "مُسْتَوْطِن -": 0.09
    "مُسْلِم -": 0.07
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.05
    "مُشَاهِد -": 0.05
    "مُشْتَبَه -": 0.15
    "مُصَدِّر -": 0.12
    "مُصَنَّف -": 0.37
    "مُصَنِّف -": -0.33
    "مُصِرّ -": 0.14
    "مُظْلِم -": 0.07
    "مُعَارَضَة -": -0.12
    "مُعَارِض -": 0.1
    "مُعَتَّق -": 0.14
    "مُعَدّ -": -0.06
    "مُعَظَّم -": -0.1
    "مُعَلِّم -": -0.1
    "مُعَيَّن -": -0.08
    "مُعِين -": 0.08
    "مُعْتَبَر -": -0.09
    "مُعْتِق -": -0.14
    "مُعْظَم -": 0.1
    "مُغَنِّي -": 0.15
    "مُفَاجَأَة -": -0.08
    "مُفَارَقَة -": 0.21
    "مُفَارِق -": -0.21
    "مُفَاوَضَة -": -0.14
    "مُفَاوِض -": 0.14
    "مُفِيد -": 0.06
    "مُقَابَلَة -": -0.06
    "مُقَابِل -": 0.06
    "مُقَاسِم -": -0.15
    "مُقَيَّد -": 0.1
    "مُقَيِّد -": -0.1
    "مُكَاتَبَة -": -0.14
    "مُكَاتِب -": 0.14
    "مُكَوَّن -": -0.05
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْكِيّ -": -0.07
    "مُنَازَع -": 0.07
    "مُنَازِع -": -0.07
    "مُنَافِس -": -0.07
    "مُنَضَّد -": 0.08
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.16
    "مُنَظِّم -": 0.12
    "مُنَوِّم -": 0.06
    "مُنْتَج -": -0.05
    "مُنْتِج -": 0.05
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.14
    "مُنْعَقِد -": -0.06
    "مُنْفَق -": 0.08
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.14
    "مُهِمَّة -": 0.15
    "مُهِمّ -": -0.09
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.15
    "مُوجَب -": -0.29
    "مُوجِب -": 0.29
    "مُوَالِي -": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.07
    "مُوَضِّح -": 0.35
    "مُوَقَّع -": 0.1
    "مِئَة -": -0.07
    "مِائَة -": 0.07
    "مِثْل -": -0.08
    "مِحْفَظَة -": -0.18
    "مِصْر -": -0.14
    "مِكَبّ -": -0.07
    "مِلْك -": -0.23
    "مِنْ -": 0.66
    "مِنْه -": 0.1
    "نَائِم -": 0.08
    "نَابَ Act": -0.08
    "نَاسَا -": -0.09
    "نَافَسَ Act": 0.07
    "نَافِذ -": 0.1
    "نَافِذَة -": -0.1
    "نَامَ Act": -0.1
    "نَحْو -": -0.14
    "نَحْوَ -": 0.14
    "نَدَم -": 0.07
    "نَدِمَ -": -0.07
    "نَزَعَ Act": -0.12
    "نَزَلَ Act": -0.11
    "نَزْع -": 0.09
    "نَزْل -": 0.08
    "نَسَاء -": 0.07
    "نَسَبَ -": -0.4
    "نَسَق -": 0.09
    "نَسَّاء -": 0.11
    "نَسْق -": -0.09
    "نَشَأَ Act": 0.1
    "نَشَرَ Act": 0.06
    "نَشَرَ Pass": -0.06
    "نَشِبَ Act": -0.05
    "نَشِيَ Act": -0.07
    "نَشْر -": -0.07
    "نَشْرَة -": 0.08
    "نَصَحَ Act": -0.15
    "نَصَحَ Pass": 0.15
    "نَظَر -": -0.17
    "نَظَرَ Act": 0.19
    "نَظَّمَ Pass": -0.09
    "نَظْم -": -0.08
    "نَعَلَ Pass": -0.07
    "نَعِير -": -0.06
    "نَفَر -": -0.11
    "نَقَصَ Pass": 0.07
    "نَقَلَ Act": -0.15
    "نَمَّ Act": 0.09
    "نَوَى Act": -0.07
    "نَوَى Pass": 0.07
    "نَوَّمَ Act": -0.07
    "نَوْم -": -0.08
    "نَيْل -": 0.21
    "نُصْب -": -0.09
    "نُمُوّ -": -0.07
    "نِسَاء -": -0.1
    "نِسْبَة -": 0.4
    "نِصَاب -": 0.09
    "نِصْف -": -0.16
    "نِظَام -": 0.12
    "نِيل -": -0.21
    "هَبَّ Act": 0.08
    "هَدَف -": -0.06
    "هَدَفَ Act": 0.06
    "هَزّ -": 0.29
    "هَلَكَ Act": 0.09
    "هَنْغَارْيَا -": 0.08
    "هُنْغَارِيّ -": -0.08
    "هُو -": 0.17
    "هُوَ -": -0.08
    "وَاجَهَ Pass": 0.12
    "وَاجِد -": 0.08
    "وَارِث -": -0.08
    "وَاصَلَ Pass": 0.05
    "وَثَائِقِيّ -": -0.06
    "وَثِيقَة -": 0.06
    "وَجَبَ Pass": 0.09
    "وَجَدَ Act": -0.14
    "وَجَدَ Pass": -0.11
    "وَجَّهَ Act": 0.17
    "وَجْه -": -0.35
    "وَحِل -": 0.07
    "وَحْد -": -0.05
    "وَحْل -": -0.07
    "وَدَج -": -0.08
    "وَدَى Act": 0.11
    "وَرِش -": 0.07
    "وَرْشَة -": 0.26
    "وَزَّعَ Act": 0.17
    "وَزَّعَ Pass": -0.17
    "وَسَّعَ Act": -0.23
    "وَشَل -": -0.08
    "وَصَفَ Act": -0.05
    "وَصَلَ Act": 0.1
    "وَضَعَ Act": 0.06
    "وَضْع -": -0.07
    "وَضْعِيَّة -": 0.06
    "وَضْعِيّ -": -0.06
    "وَعَدَ Act": 0.24
    "وَفَاة -": 0.07
    "وَفَى Pass": 0.07
    "وَفَّرَ Pass": 0.11
    "وَفَّى Act": 0.11
    "وَفَّى Pass": -0.11
    "وَفْق -": 0.08
    "وَقَّعَ Pass": -0.09
    "وَقْع -": 0.1
    "وَقْف -": -0.07
    "وَلَايَة -": -0.1
    "وَلَد -": 0.12
    "وَلَدَ Act": 0.18
    "وَلَدَ Pass": -0.28
    "وَلَه -": 0.05
    "وَلَّدَ Pass": -0.07
    "وَلِيَ Act": -0.05
    "وَلِيّ -": -0.11
    "وَهْب -": -0.07
    "وُسْع -": 0.09
    "وُلْد -": 0.07
    "وِفْق -": -0.15
    "وِفْقًا -": 0.09
    "وِلَايَة -": 0.1
    "وِيلْز -": 0.08
    "يَد -": -0.16
    "يَسَّ Act": -0.07
    "يَوْم -": 0.14
    "يَوْمِيّ -": -0.14
    "يُونْغ -": -0.12
    "يِن -": 0.1
  "word lemma construct":
    "آجِل -": -0.07
    "آخَر +": 0.1
    "آخَر -": -0.12
    "آخِر +": -0.2
    "آخِر -": 0.24
    "آسَفَ -": 0.08
    "آسِف +": 0.06
    "آسِف -": -0.14
    "آفِل -": 0.07
    "آل +": -0.07
    "آل -": 0.07
    "آمَنَ -": -0.08
    "آن +": 0.07
    "آن -": 0.18
    "آهَ -": 0.06
    "أَب -": -0.21
    "أَبِي -": 0.12
    "أَبِيك -": 0.09
    "أَبِيه -": 0.08
    "أَبْرَز +": -0.1
    "أَبْرَز -": 0.06
    "أَتَمَّ -": -0.14
    "أَثَر -": -0.07
    "أَثَم -": 0.08
    "أَثَّ -": -0.07
    "أَثِمَ -": -0.08
    "أَجَابَ -": -0.15
    "أَجَلَ -": 0.07
    "أَجْمَل +": 0.09
    "أَجْمَلَ -": -0.09
    "أَجْوَف -": 0.18
    "أَحَبّ -": 0.08
    "أَحَدَّ -": -0.07
    "أَحَلَّ -": -0.11
    "أَحْدَث +": 0.07
    "أَحْدَث -": -0.08
    "أَحْدَثَ -": 0.05
    "أَحْرَزَ +": -0.07
    "أَخ -": -0.14
    "أَخَذَ -": -0.15
    "أَخِي +": 0.08
    "أَخْبَرَ -": -0.19
    "أَخْذ +": 0.08
    "أَخْذ -": 0.07
    "أَدْلَى -": -0.2
    "أَرْدَمَ -": 0.07
    "أَرْض +": 0.15
    "أَرْض -": -0.13
    "أَرْمَل +": 0.07
    "أَرْوَاق +": -0.09
    "أَزْمَة -": -0.11
    "أَزْوَر -": 0.1
    "أَسَاسًا -": 0.07
    "أَسَّ +": -0.07
    "أَسْعَدَ -": 0.06
    "أَسْلَمَ -": 0.09
    "أَسْمَى -": -0.09
    "أَسْوَأ +": -0.08
    "أَسْوَأ -": 0.08
    "أَشْبَه -": -0.06
    "أَشْعَر -": 0.09
    "أَشْكَلَ -": -0.15
    "أَشْهَدَ -": -0.16
    "أَصَابَ -": 0.07
    "أَصْدَرَ -": -0.05
    "أَصْل +": -0.15
    "أَطَلَّ -": -0.07
    "أَطْلَقَ -": 0.16
    "أَطْوَل +": -0.14
    "أَطْوَل -": 0.14
    "أَظْهَرَ -": 0.07
    "أَعْرَف +": 0.09
    "أَعْلَم -": 0.24
    "أَعْلَمَ -": -0.05
    "أَعْمَر +": 0.17
    "أَعْمَرَ -": -0.19
    "أَعْمَلَ -": 0.14
    "أَعْمَى -": 0.09
    "أَغْلَب -": 0.08
    "أَغْنَى +": -0.15
    "أَفَادَ -": -0.06
    "أَفَرَ -": -0.07
    "أَفْرَجَ -": 0.08
    "أَفْرَدَ -": -0.24
    "أَفْضَل +": -0.26
    "أَفْضَل -": 0.24
    "أَفْضَلَ -": 0.32
    "أَقْوَى -": 0.14
    "أَكْبَر +": -0.18
    "أَكْبَرَ -": 0.12
    "أَكْثَر +": 0.63
    "أَكْثَر -": -0.59
    "أَكْثَرَ -": -0.06
    "أَكْل +": -0.12
    "أَلَا -": -0.15
    "أَلَّا -": 0.2
    "أَلِف -": -0.08
    "أَلِفَ -": -0.08
    "أَلْزَمَ -": -0.05
    "أَلْف -": 0.1
    "أَلْقَى -": 0.12
    "أَمَاهَ -": -0.07
    "أَمَة -": -0.27
    "أَمَرّ -": 0.08
    "أَمَّا -": -0.1
    "أَمَّنَ -": 0.08
    "أَمِنَ -": -0.15
    "أَمْ -": 0.13
    "أَمْر -": -0.2
    "أَمْس -": 0.05
    "أَمْسِ -": -0.06
    "أَمْكَنَ -": -0.06
    "أَمْنَى -": -0.1
    "أَنَا -": -0.12
    "أَنَّ -": -0.07
    "أَنْ -": 0.09
    "أَنْشَأَ -": -0.1
    "أَنْف +": 0.08
    "أَنْف -": -0.12
    "أَنْفَقَ -": -0.08
    "أَنْكَرَ -": -0.07
    "أَنْهَى -": 0.09
    "أَهَابَ -": 0.08
    "أَهَمَّ -": 0.05
    "أَهَمّ +": -0.07
    "أَهَّلَ -": 0.1
    "أَهْدَرَ -": -0.15
    "أَهْل +": -0.1
    "أَهْلَكَ -": -0.09
    "أَوَّل +": -0.24
    "أَوَّل -": 0.24
    "أَوَّلًا -": -0.12
    "أَوَّلَ -": -0.09
    "أَوْج -": -0.08
    "أَوْجَبَ -": -0.09
    "أَوْجُه -": 0.11
    "أَوْدَى -": -0.06
    "أَوْرَعَ -": -0.07
    "أَوْسَعَ -": 0.14
    "أَوْضَحَ +": -0.17
    "أَوْضَحَ -": -0.25
    "أَوْفَى -": 0.07
    "أَيَّمَا +": 0.08
    "أَيُّمَا -": -0.08
    "أَيّ +": 0.47
    "أَيّ -": 0.09
    "أَيْ -": -0.5
    "أَيْض -": 0.33
    "أَيْضًا -": -0.33
    "أُسّ -": 0.09
    "أُمَيَّة -": -0.15
    "أُمَّة -": 0.22
    "أُمِّيَّة +": 0.12
    "أُمّ +": -0.11
    "أُودِي -": 0.08
    "أُورُوبِي -": -0.23
    "أُورُوبِّيّ -": 0.23
    "إيه -": -0.06
    "إِبِل -": -0.41
    "إِبْل -": 0.36
    "إِتْمَام +": -0.05
    "إِتْمَام -": 0.05
    "إِدْوَارْدُو -": 0.08
    "إِذَا -": -0.24
    "إِذَنْ -": 0.24
    "إِسْبَانِيَا -": -0.09
    "إِسْبَانِيّ -": 0.09
    "إِسْكَنْدَرُون -": 0.09
    "إِسْلَام -": -0.09
    "إِعْدَاد +": -0.06
    "إِعْدَاد -": 0.06
    "إِغْلَاق +": -0.05
    "إِغْلَاق -": 0.05
    "إِكْسْتَر -": 0.1
    "إِنَّ -": 0.23
    "إِنْ -": -0.23
    "إِنْجَاز +": -0.08
    "إِنْجَاز -": 0.08
    "إِنْس -": 0.08
    "إِنْسَان -": 0.09
    "إِنْسِيّ -": -0.15
    "الْآنَ -": -0.28
    "اِئْتَمَنَ -": -0.09
    "اِبْن +": -0.48
    "اِبْن -": 0.08
    "اِتَّبَعَ -": 0.1
    "اِتِّفَاق +": 0.12
    "اِتِّفَاق -": -0.12
    "اِثْنَانِ -": -0.07
    "اِثْنَيْن -": 0.07
    "اِحْتَكَّ -": 0.09
    "اِحْتِمَال +": -0.06
    "اِحْتِمَال -": 0.06
    "اِخْتِيَار +": -0.09
    "اِخْتِيَار -": 0.09
    "اِدَّعَى -": -0.05
    "اِرْتِفَاع +": 0.07
    "اِرْتِفَاع -": -0.07
    "اِسْتَأْذَنَ -": -0.09
    "اِسْتَأْمَنَ -": -0.14
    "اِسْتَبْرَأَ -": -0.24
    "اِسْتِحْضَار +": -0.09
    "اِسْتِحْضَار -": 0.09
    "اِسْتِخْدَام +": -0.07
    "اِسْتِخْدَام -": 0.07
    "اِسْتِفْتَاء +": 0.1
    "اِسْتِفْتَاء -": -0.1
    "اِسْتِنَاد -": -0.09
    "اِسْتِنَادًا -": 0.09
    "اِسْم +": -0.07
    "اِشْتَبَهَ -": -0.15
    "اِشْتَرَى -": -0.07
    "اِعْتَبَرَ -": 0.09
    "اِعْتَدَى -": 0.15
    "اِعْتَدَّ -": -0.15
    "اِعْتِبَار +": -0.07
    "اِعْتِبَار -": 0.07
    "اِفْتَاتَ -": -0.1
    "اِقْتِصَاد +": 0.09
    "اِقْتِصَاد -": -0.09
    "اِكْتِشَاف +": -0.09
    "اِكْتِشَاف -": 0.09
    "اِمْرَأَة +": 0.06
    "اِمْرَأَة -": -0.14
    "اِنْعَقَدَ -": -0.08
    "اِهْتَمَّ -": -0.09
    "بَارَ -": -0.08
    "بَارُون -": 0.07
    "بَارِي -": -0.07
    "بَاعَ -": -0.15
    "بَاهَ -": -0.07
    "بَتَّة -": 0.14
    "بَحْر -": 0.06
    "بَحْرَيْن -": -0.08
    "بَدَل +": -0.09
    "بَدْء +": -0.08
    "بَدْء -": 0.08
    "بَرَدَ -": -0.06
    "بَرّ +": 0.21
    "بَرْء -": 0.15
    "بَرْد +": 0.08
    "بَرْنَامَج +": 0.07
    "بَرْنَامَج -": -0.07
    "بَرْهَنَ -": 0.15
    "بَطَالَة -": -0.1
    "بَطَل +": -0.07
    "بَطَلَ -": 0.07
    "بَعَثَ -": -0.16
    "بَعَّ -": 0.1
    "بَعَّضَ -": -0.09
    "بَعُدَ -": -0.12
    "بَعْث +": 0.12
    "بَعْثَة +": 0.07
    "بَعْثَة -": -0.07
    "بَعْدَ -": 0.1
    "بَعْدُ -": -0.13
    "بَقِيَ -": -0.08
    "بَكْر +": -0.15
    "بَكْر -": 0.15
    "بَلَد +": 0.12
    "بَلَدِيّ -": 0.07
    "بَلِيّ -": -0.08
    "بَلْدَة +": -0.09
    "بَنَى -": 0.09
    "بَنَّاء -": 0.06
    "بَهْز -": -0.32
    "بَوَّرَ -": 0.08
    "بَيَّنَ -": 0.09
    "بَيْت +": 0.15
    "بَيْت -": -0.15
    "بَيْن -": 0.06
    "بَيْنَ -": -0.1
    "بُحَيْرَة +": -0.07
    "بُحَيْرَة -": 0.07
    "بُرْء -": -0.15
    "بُرْج -": -0.07
    "بُعْد -": 0.07
    "بُنَي +": -0.09
    "بُنّ -": 0.08
    "بِئْر +": 0.12
    "بِئْر -": -0.12
    "بِرّ +": -0.18
    "بِطَاقَة +": -0.06
    "بِطَالَة -": 0.1
    "بِلِّي -": 0.08
    "بِن -": 0.27
    "بِنَاء -": -0.07
    "بِي -": -0.14
    "بِيَانُو -": -0.08
    "بْرُوفِيسُور -": 0.15
    "بْيُونْغ -": 0.12
    "تَارِيخ -": 0.06
    "تَبَادَلَ -": 0.08
    "تَبَادُل +": -0.08
    "تَتَبُّع +": -0.07
    "تَتَمَّرَ -": -0.11
    "تَجَاوَزَ -": 0.09
    "تَجَاوُز +": -0.12
    "تَجَلَّلَ -": 0.08
    "تَحَاوَرَ -": -0.1
    "تَحَدَّثَ -": -0.12
    "تَحَرُّك +": -0.08
    "تَحَرُّك -": 0.08
    "تَحَقُّق +": 0.07
    "تَحَمَّلَ -": 0.09
    "تَحَمُّل +": -0.11
    "تَحْتَ -": 0.15
    "تَحْرِيم +": -0.21
    "تَحْرِيم -": 0.21
    "تَخَلُّص -": 0.06
    "تَخْطِيط +": -0.07
    "تَخْطِيط -": 0.07
    "تَدَخَّلَ -": 0.05
    "تَدْوِينَة +": 0.08
    "تَدْوِينَة -": -0.08
    "تَرَاقَى -": -0.05
    "تَرَتَّبَ -": 0.09
    "تَرَكَ -": 0.17
    "تَرْك -": -0.15
    "تَزَبَّبَ -": -0.11
    "تَشَارَكَ -": -0.06
    "تَشَبُّه +": 0.07
    "تَشَكُّل +": 0.05
    "تَصَرُّف -": -0.09
    "تَطَابُق +": 0.06
    "تَطَلَّبَ -": 0.06
    "تَطَوَّرَ -": -0.1
    "تَطَوُّر +": 0.08
    "تَعَب -": -0.17
    "تَعَرَّضَ -": -0.08
    "تَعَطُّل +": -0.05
    "تَعَهُّد +": 0.06
    "تَعَهُّد -": -0.06
    "تَعْب -": 0.17
    "تَفَاعُلِيَّة -": -0.07
    "تَفَرُّد +": 0.16
    "تَقَبَّلَ -": -0.07
    "تَقَبُّل +": 0.07
    "تَقَدَّمَ -": -0.15
    "تَقَدُّم +": 0.08
    "تَقَدُّم -": 0.08
    "تَقَدُّمِيَّة -": -0.09
    "تَقَدُّمِيّ -": 0.09
    "تَقَلَّدَ -": 0.16
    "تَقَلَّصَ -": -0.09
    "تَقِيّ -": 0.09
    "تَقْدِير +": -0.05
    "تَقْدِير -": 0.05
    "تَقْرِيب -": 0.07
    "تَقْرِيبًا -": -0.07
    "تَكْلِفَة -": -0.07
    "تَكْلِيف -": 0.07
    "تَلِفَ -": -0.07
    "تَمَاثُل -": -0.07
    "تَمَثَّلَ -": 0.12
    "تَمَيُّز +": 0.07
    "تَمَّ -": 0.14
    "تَمِرَ -": 0.09
    "تَنَافَسَ -": -0.07
    "تَنَاوَلَ -": -0.1
    "تَنَعُّل +": 0.07
    "تَوَاصُل -": -0.06
    "تَوَفَّى -": -0.16
    "تَوَفُّر +": -0.1
    "تَوْصِيَة +": 0.08
    "تَوْصِيَة -": -0.08
    "تَوْفِير +": -0.14
    "تَوْفِير -": 0.14
    "ثَانِي +": -0.06
    "ثَانِي -": 0.06
    "ثَعْلَب +": 0.07
    "ثَعْلَب -": 0.12
    "ثَعْلَبَة -": -0.2
    "ثَمَانٍ +": -0.11
    "ثَمَانٍ -": 0.11
    "ثَمَّ -": 0.06
    "ثُمَّ -": -0.06
    "جَائِزَة +": -0.23
    "جَائِزَة -": 0.17
    "جَاذِبِيَّة +": 0.1
    "جَاذِبِيَّة -": -0.1
    "جَبَهَ -": 0.08
    "جَدِيد +": 0.12
    "جَدِيد -": -0.12
    "جَدّ -": -0.2
    "جَدْي +": 0.12
    "جَرَفَ -": 0.07
    "جَرَّاح -": 0.13
    "جَرْبَا -": -0.09
    "جَرْف +": -0.07
    "جَزَر +": 0.09
    "جَزَر -": 0.07
    "جَزَمَ -": -0.09
    "جَزَّأَ -": 0.47
    "جَزِيرَة +": -0.16
    "جَزْم +": 0.09
    "جَعَلَ -": -0.11
    "جَعْفَر +": -0.09
    "جَعْفَر -": 0.09
    "جَعْل +": 0.11
    "جَلَّ -": 0.12
    "جَلَّلَ -": -0.16
    "جَمَل -": -0.27
    "جَمِيل +": 0.11
    "جَمِيل -": -0.11
    "جَمْع +": -0.07
    "جَمْع -": 0.06
    "جَنِين -": -0.16
    "جَهْد -": 0.15
    "جَوَاب +": 0.07
    "جَوَاب -": -0.07
    "جَوَّزَ -": -0.12
    "جَوْز +": 0.12
    "جَوْف -": -0.18
    "جُرْح -": -0.09
    "جُغْرَافِيّ +": -0.08
    "جُمْلَة +": 0.07
    "جُمْلَة -": 0.21
    "جُمْهُورِيَّة +": -0.11
    "جُمْهُورِيَّة -": 0.07
    "جُنْدُول -": 0.17
    "جُهْد -": -0.15
    "جُونْقَلِي -": 0.06
    "جِدًّا -": -0.23
    "جِدَّة +": -0.07
    "جِدَّة -": 0.08
    "جِدِّيَّة -": -0.07
    "جِدِّيّ -": 0.07
    "جِدّ -": 0.26
    "جِرَاحَة -": -0.07
    "جِنِين -": 0.16
    "جِنْس +": 0.08
    "جِنْس -": -0.08
    "جِهَة +": 0.06
    "جِهَة -": -0.06
    "جِيم +": -0.07
    "جِيم -": 0.07
    "حَادّ -": -0.07
    "حَارِث +": 0.12
    "حَارِثَة -": -0.12
    "حَافَة +": 0.09
    "حَافَّة +": -0.09
    "حَافِظ +": -0.07
    "حَاكِم -": -0.07
    "حَال -": -0.06
    "حَالَ -": 0.07
    "حَالَة +": -0.12
    "حَالَة -": 0.06
    "حَالِك +": 0.06
    "حَاوَرَ -": 0.06
    "حَبَلَ -": 0.08
    "حَبْل -": -0.08
    "حَتَكَ -": -0.09
    "حَجَر +": 0.1
    "حَجَر -": -0.1
    "حَدَث -": 0.16
    "حَدَثَ -": 0.17
    "حَدَّثَ -": -0.3
    "حَدِيث +": -0.17
    "حَدِيث -": 0.17
    "حَذَفَ -": 0.07
    "حَرَصَ -": -0.09
    "حَرَمَ -": 0.05
    "حَرَّة -": -0.12
    "حَرَّمَ -": -0.05
    "حَرِب -": 0.12
    "حَرِيّ -": 0.07
    "حَرّ -": 0.12
    "حَرْب -": -0.09
    "حَرْف -": 0.15
    "حَزِنَ -": -0.05
    "حَزْم +": 0.15
    "حَزْم -": -0.15
    "حَسَب +": -0.18
    "حَسَب -": 0.09
    "حَسَن +": 0.07
    "حَسَن -": -0.2
    "حَسِبَ -": 0.1
    "حَصَاد -": -0.08
    "حَضَرَ -": -0.09
    "حَفْل -": -0.06
    "حَقّ +": -0.14
    "حَقّ -": 0.15
    "حَكَم +": 0.08
    "حَكَمَ +": -0.08
    "حَكَمَ -": 0.17
    "حَلَفَ -": -0.17
    "حَلَّ -": 0.08
    "حَلّ -": 0.13
    "حَمَام +": 0.06
    "حَمَل -": -0.07
    "حَمَى -": 0.07
    "حَمَّام +": -0.06
    "حَمَّة +": 0.09
    "حَمْل -": 0.07
    "حَنِثَ -": -0.16
    "حَيَّا -": 0.1
    "حَيَّة -": -0.09
    "حُرِّيَّة -": -0.07
    "حُرّ +": 0.07
    "حُكْم +": -0.14
    "حُمَّى +": -0.07
    "حِدَة -": 0.11
    "حِدَّة -": -0.11
    "حِرْفَة -": -0.15
    "حِصَاد +": 0.08
    "حِفَاظ +": 0.07
    "حِكَّة -": 0.08
    "حِلْف +": 0.08
    "حِلْف -": 0.1
    "حِلْيَة +": -0.12
    "حِين +": -0.25
    "حِين -": 0.25
    "خَاصَّة +": 0.06
    "خَاصّ +": -0.07
    "خَافَ -": 0.06
    "خَان -": -0.08
    "خَرَجَ -": -0.17
    "خَرْج +": 0.15
    "خَرْج -": 0.08
    "خَزَّان -": 0.08
    "خَطَّاب -": -0.06
    "خَفَّ -": 0.07
    "خَلَا -": 0.25
    "خَلَفَ -": -0.09
    "خَلَقَ -": -0.1
    "خَلَّصَ -": -0.06
    "خَلَّفَ -": 0.09
    "خَلَّى -": -0.27
    "خَلِيَّة +": 0.12
    "خَلِيّ -": 0.08
    "خَلْع -": 0.23
    "خَلْق +": 0.11
    "خَلْق -": 0.15
    "خَلْوَة -": -0.08
    "خَمْس +": 0.08
    "خَمْس -": -0.08
    "خَنَقَ -": -0.14
    "خَنْسَاء -": -0.08
    "خَنْق -": 0.14
    "خَيَّلَ -": 0.14
    "خَيْل -": -0.14
    "خُطْبَة +": -0.07
    "خُفّ -": -0.15
    "خُلُق -": -0.15
    "خُلْع -": -0.23
    "خِزَانَة -": -0.08
    "خِطَاب -": 0.13
    "خِطَابَة -": -0.06
    "خِطْبَة +": 0.07
    "خِنْزِير +": 0.07
    "خِنْزِير -": -0.07
    "دَا -": 0.08
    "دَاخِل +": 0.06
    "دَاخِل -": -0.06
    "دَاخِلِيَّة -": 0.07
    "دَاخِلِيّ -": -0.07
    "دَار +": -0.11
    "دَانْيِيل +": 0.05
    "دَبُور -": -0.07
    "دَخَلَ -": -0.21
    "دَخْل +": 0.17
    "دَرْس -": -0.06
    "دَفَعَ -": 0.07
    "دَفْع +": -0.12
    "دَقِيق -": -0.1
    "دَقِيقَة +": 0.15
    "دَلِيل +": -0.21
    "دَلِيل -": 0.21
    "دَوَاء +": 0.07
    "دَوَاء -": -0.07
    "دَوْر +": 0.07
    "دَوْرِيَّة -": -0.06
    "دَوْرِيّ -": 0.06
    "دَوْلَة +": -0.05
    "دَوْلَة -": 0.05
    "دَوْلِيّ -": 0.06
    "دَيْن +": 0.09
    "دُبُر -": -0.07
    "دُبْر -": 0.1
    "دُخَان -": 0.08
    "دُرّ -": 0.09
    "دُولَار +": 0.12
    "دُولَار -": -0.12
    "دُوَلِيّ -": -0.06
    "دِرَاسَة -": 0.08
    "دِرْهَم -": -0.13
    "دِقَّة +": 0.09
    "دِقَّة -": -0.09
    "دِين -": -0.14
    "دِيَة -": -0.12
    "ذَا -": -0.07
    "ذَات +": -0.12
    "ذَكَّرَ -": 0.06
    "ذَمِيَ -": 0.07
    "ذَمّ -": 0.08
    "ذَهَب +": 0.12
    "ذَهَبَ -": -0.12
    "ذَهَبِيّ +": -0.07
    "ذَهَبِيّ -": 0.07
    "ذُو +": 0.18
    "ذِرَاع +": 0.07
    "ذِرَاع -": -0.07
    "ذِكْر -": -0.07
    "ذِمِّيّ -": -0.15
    "رَأَسَ -": -0.18
    "رَأْس +": 0.26
    "رَأْس -": -0.1
    "رَئِيس +": 0.06
    "رَئِيس -": -0.06
    "رَاجِحِي -": -0.1
    "رَاجِحِيّ -": 0.09
    "رَاحَة +": 0.07
    "رَاحَة -": -0.07
    "رَالِي +": -0.07
    "رَالِي -": 0.07
    "رَامَ -": 0.06
    "رَانَ -": 0.08
    "رَبَطَ -": 0.05
    "رَبِيع -": 0.09
    "رَبّ -": -0.09
    "رَبْط +": -0.05
    "رَتَّبَ -": -0.12
    "رَجُل +": 0.27
    "رَجُل -": -0.15
    "رَجّ -": 0.07
    "رَحِم -": 0.1
    "رَحِمَ -": -0.1
    "رَدَمَ -": -0.07
    "رَدَّ -": -0.06
    "رَدّ +": -0.14
    "رَدّ -": 0.16
    "رَسْم +": 0.07
    "رَسْم -": -0.07
    "رَسْمِيًّا -": -0.15
    "رَسْمِيّ -": 0.15
    "رَشَد -": 0.28
    "رَضِيَ -": -0.12
    "رَضّ +": 0.08
    "رَطْب -": 0.09
    "رَفَضَ -": 0.06
    "رَفَعَ -": -0.07
    "رَفْض -": -0.06
    "رَفْع +": 0.07
    "رَقَبَة +": 0.21
    "رَقَبَة -": -0.21
    "رَكَّبَ -": 0.15
    "رَكِبَ -": -0.2
    "رَكِنَ -": 0.08
    "رَمَى -": -0.11
    "رَمَّاح -": 0.09
    "رَمْزِيّ -": -0.07
    "رَنَا -": -0.15
    "رَهَنَ -": -0.15
    "رَوْق +": 0.09
    "رَيَّا -": 0.07
    "رُشْد -": -0.28
    "رُطَب -": -0.14
    "رُكْن -": -0.08
    "رُمْح -": -0.09
    "رُوحَانِيَّة -": -0.07
    "رُوحَانِيّ -": 0.07
    "رُوسِيَا -": -0.17
    "رُوسِيّ +": 0.07
    "رُوسِيّ -": 0.17
    "رِجْل -": -0.23
    "رِيَان -": -0.09
    "زَارَ -": -0.24
    "زَجَّاج -": -0.13
    "زَحَفَ -": 0.07
    "زَحْف +": -0.07
    "زَرَعَ -": -0.1
    "زَرَى -": 0.15
    "زَرْع -": 0.1
    "زَوَّجَ -": -0.06
    "زَوْج -": 0.07
    "زَيْد +": -0.15
    "زَيْد -": 0.15
    "زُجّ -": 0.07
    "زُوكَرْبِيرْغ -": 0.14
    "زِمَام -": 0.08
    "سَابِق +": 0.08
    "سَاجِد -": 0.19
    "سَافَرَ -": -0.14
    "سَافِر +": 0.07
    "سَافِر -": 0.08
    "سَاقَ -": 0.07
    "سَالِف -": -0.06
    "سَبَب +": 0.11
    "سَبَب -": -0.12
    "سَبَحَ -": 0.08
    "سَبَرَ -": -0.07
    "سَبَّحَ -": -0.08
    "سَجَدَ -": -0.19
    "سَجَّلَ -": -0.14
    "سَجْن -": 0.08
    "سَحَبَ -": 0.14
    "سَحَر -": 0.08
    "سَحْب +": -0.14
    "سَرَحَ -": 0.21
    "سَرَّاق +": 0.08
    "سَرَّحَ -": -0.13
    "سَرِي -": 0.18
    "سَرِيع +": -0.13
    "سَرِيع -": 0.17
    "سَرِيَّة -": 0.06
    "سَعُودِيّ -": 0.09
    "سَعِدَ -": -0.06
    "سَفَلَ -": -0.13
    "سَفِلَ -": 0.09
    "سَقَّاء -": 0.14
    "سَكَنَ -": -0.24
    "سَكَّنَ -": 0.21
    "سَلَف +": -0.07
    "سَلَفًا -": 0.07
    "سَلَمَة -": -0.3
    "سَلَّمَ -": -0.26
    "سَلِيَ -": -0.07
    "سَمَا -": 0.11
    "سَمَاحَة +": -0.2
    "سَمَاحَة -": 0.2
    "سَمَك +": 0.17
    "سَمَّى -": -0.11
    "سَمِير +": -0.11
    "سَمِير -": 0.11
    "سَمّ -": -0.16
    "سَنَام +": 0.08
    "سَنَام -": -0.29
    "سَنَة +": 0.12
    "سَنَة -": -0.17
    "سَهْم +": 0.07
    "سَهْم -": -0.14
    "سَوَّقَ -": -0.07
    "سَيِّد -": 0.12
    "سَيِّدَة -": -0.08
    "سَيْر +": -0.08
    "سَيْر -": 0.09
    "سُؤَال +": 0.07
    "سُؤَال -": -0.07
    "سُرَاقَة -": -0.11
    "سُرِّيّ -": -0.14
    "سُعُودِيَّة -": -0.15
    "سُعُودِيّ -": 0.08
    "سُكَّر -": 0.26
    "سُكْر -": -0.26
    "سُلَاف -": 0.06
    "سُلَّم -": 0.08
    "سُلَّمَة -": 0.23
    "سُمْك +": -0.06
    "سُورِيّ +": -0.07
    "سُورِيّ -": 0.07
    "سُوق +": -0.06
    "سُوق -": 0.1
    "سِتّ +": -0.07
    "سِتّ -": 0.14
    "سِجِلّ +": 0.07
    "سِجِلّ -": 0.06
    "سِجْن -": -0.08
    "سِحْر -": -0.08
    "سِرِي -": -0.07
    "سِرّ +": 0.08
    "سِقَاء -": -0.14
    "سِلْم -": 0.16
    "سِيشِل -": 0.06
    "سِيَاسَة +": 0.07
    "سِيَاسَة -": -0.07
    "سْتُون -": -0.07
    "شَاءَ -": 0.12
    "شَابَهَ -": -0.06
    "شَارَكَ -": 0.06
    "شَاهَدَ -": -0.07
    "شَاهِد -": 0.07
    "شَبَه -": -0.17
    "شَتَرَ -": 0.07
    "شَجَرَة +": 0.15
    "شَجَرَة -": -0.15
    "شَجَّة -": -0.08
    "شَخَّصَ -": -0.07
    "شَخْصِيَّة -": -0.11
    "شَخْصِيّ -": 0.12
    "شَدَّ -": -0.07
    "شَدِيد +": -0.06
    "شَدِيد -": 0.06
    "شَدّ -": 0.12
    "شَرَعَ -": 0.07
    "شَرَقَ -": -0.08
    "شَرَّعَ -": -0.07
    "شَرِير -": 0.08
    "شَرِيعَة -": 0.13
    "شَرْط +": -0.09
    "شَرْط -": 0.09
    "شَرْق +": -0.07
    "شَرْق -": 0.15
    "شَعْر +": -0.33
    "شَعْر -": 0.09
    "شَقّ -": -0.15
    "شَكَّلَ -": 0.08
    "شَكْل +": 0.2
    "شَكْل -": -0.15
    "شَهَّى -": -0.09
    "شَهِدَ -": 0.16
    "شَهِيّ -": 0.09
    "شَهْر +": -0.1
    "شَهْرِيّ +": 0.1
    "شَيَّعَ -": -0.07
    "شَيْء -": -0.1
    "شَيْبَة -": -0.15
    "شُرْطَة +": -0.06
    "شُرْطَة -": 0.06
    "شِبْه -": 0.17
    "شِرَاء +": -0.11
    "شِرَاء -": 0.11
    "شِرِّير -": -0.08
    "شِعَار -": 0.13
    "شِعْر +": 0.08
    "شِقّ -": 0.12
    "شِيبَة -": 0.15
    "شِيلِي -": -0.12
    "شِيلِيّ -": 0.12
    "شِين -": -0.07
    "صَاحَبَ -": 0.06
    "صَاحِب +": -0.06
    "صَاع -": -0.1
    "صَبَاح -": 0.09
    "صَبَّ -": -0.07
    "صَبّ -": -0.07
    "صَبْر -": -0.16
    "صَبْرَا -": 0.16
    "صَحَافَة -": -0.08
    "صَحَفِيّ -": 0.16
    "صَدَّقَ -": -0.14
    "صَدِيق -": -0.11
    "صَفَّ -": -0.08
    "صَفَّى -": 0.08
    "صَفِيَّة +": 0.12
    "صَفِيَّة -": -0.12
    "صَفّ -": 0.15
    "صَلَاة -": -0.12
    "صَلَى -": 0.09
    "صَمْت -": 0.07
    "صَنْع +": -0.16
    "صَنْع -": 0.07
    "صَوَّتَ -": 0.07
    "صَوْت -": -0.07
    "صُحُفِيّ -": -0.16
    "صُدْغ -": -0.09
    "صُدْغِيّ -": 0.09
    "صُنْع +": 0.09
    "صُنْع -": -0.07
    "صِحَافَة -": 0.08
    "صِحَّة +": 0.07
    "صِحَّة -": -0.07
    "صِدِّيقِي -": 0.08
    "صِدْق -": 0.12
    "صِقِلِّيَّة -": 0.07
    "صِقِلِّيّ -": -0.07
    "صِلَة -": 0.12
    "صِمَّة -": -0.07
    "صِيَام +": -0.09
    "صِيَام -": 0.09
    "ضَارّ -": -0.08
    "ضَعْف +": -0.15
    "ضَمَّ -": -0.09
    "ضَمِنَ -": -0.11
    "ضُعْف +": 0.07
    "ضُعْف -": 0.08
    "ضِعْف +": 0.07
    "ضِعْف -": -0.08
    "ضِمْنَ -": 0.11
    "طَابَقَ -": -0.06
    "طَاقَة +": 0.06
    "طَالَبَ -": 0.14
    "طَالِب -": -0.13
    "طَالِق +": 0.11
    "طَرَف +": -0.14
    "طَرَف -": 0.14
    "طَرَقَ -": -0.07
    "طَرِيق +": 0.07
    "طَرْد +": 0.07
    "طَرْد -": -0.07
    "طَلَبَ -": -0.1
    "طَلَقَ -": -0.1
    "طَلَقَة +": 0.06
    "طَلَقَة -": 0.19
    "طَلْقَة -": -0.22
    "ظَالِم -": 0.11
    "ظَلَام -": -0.11
    "ظَهَرَ -": -0.2
    "ظَهْر +": 0.07
    "ظَهْر -": -0.07
    "ظُهْر -": 0.07
    "عَاتِق -": 0.24
    "عَادَ -": -0.15
    "عَادَة +": 0.07
    "عَادَة -": -0.07
    "عَازِف +": -0.06
    "عَاشِر +": -0.14
    "عَاصِي +": -0.24
    "عَالَم +": 0.2
    "عَالَم -": -0.24
    "عَالِم +": -0.19
    "عَالِم -": 0.14
    "عَام +": -0.1
    "عَام -": 0.2
    "عَامِل -": -0.06
    "عَامّ +": 0.06
    "عَامّ -": -0.18
    "عَبَدَ -": -0.22
    "عَبَّدَ -": 0.21
    "عَبّ +": 0.07
    "عَبْد +": -0.17
    "عَبْد -": 0.07
    "عَبْدُه -": 0.2
    "عَتَقَ -": -0.19
    "عَجَّلَ -": -0.06
    "عَدَا -": 0.11
    "عَدَلَ -": 0.08
    "عَدَم +": -0.21
    "عَدَم -": 0.15
    "عَدَّ -": -0.15
    "عَدَّلَ -": -0.12
    "عَدِمَ -": 0.08
    "عَدِيّ +": -0.56
    "عَدّ +": 0.14
    "عَرَفَة +": 0.09
    "عَرَفَة -": -0.09
    "عَرَّفَ -": -0.07
    "عَرِيض -": 0.07
    "عَرِيضَة -": -0.07
    "عَرْضَة -": -0.07
    "عَزَرَ -": 0.1
    "عَزَّرَ -": -0.15
    "عَشْر -": 0.18
    "عَشْرَة -": -0.08
    "عَصَاة +": 0.24
    "عَطَّلَ -": 0.05
    "عَظْم +": -0.09
    "عَظْم -": 0.09
    "عَفْوًا -": -0.07
    "عَقَدَ -": 0.1
    "عَقَّدَ -": -0.07
    "عَقِب +": 0.12
    "عَقِب -": -0.1
    "عَكَسَ -": 0.12
    "عَكْس -": -0.12
    "عَلَا -": -0.17
    "عَلَم +": -0.07
    "عَلَم -": 0.12
    "عَلَى -": -0.07
    "عَلَّمَ -": -0.09
    "عَلِمَ -": -0.17
    "عَلِيّ +": 0.07
    "عَمَارَة -": -0.08
    "عَمَل +": 0.1
    "عَمَل -": -0.15
    "عَمَلِيَّة +": -0.06
    "عَمَلِيَّة -": 0.06
    "عَمَّار +": -0.06
    "عَمَّار -": 0.06
    "عَمَّان -": 0.1
    "عَمَّة +": 0.18
    "عَمَّة -": -0.13
    "عَمَّرَ -": 0.15
    "عَمِيل +": 0.07
    "عَمِيل -": -0.07
    "عَمّ +": -0.07
    "عَمْد -": -0.11
    "عَمْرو +": -0.24
    "عَمْرو -": 0.24
    "عَيَّنَ -": 0.06
    "عَيِّنَة -": -0.07
    "عَيْن -": -0.06
    "عُبَيْد +": -0.15
    "عُدَيّ -": 0.43
    "عُدَّة -": -0.14
    "عُرْضَة -": 0.07
    "عُقْب +": -0.12
    "عُقْب -": 0.1
    "عُمَان -": -0.14
    "عُمَر -": -0.24
    "عُمَرِيّ -": 0.12
    "عُمُر -": -0.14
    "عُمْر +": 0.1
    "عُمْر -": 0.14
    "عِدَة -": 0.22
    "عِلَاوَةً -": 0.06
    "عِلْم +": 0.13
    "عِلْم -": 0.05
    "عِمَاد -": 0.11
    "عِمَارَة -": 0.08
    "عِمَامَة -": -0.09
    "غَصَبَ -": -0.14
    "غَصْب -": 0.14
    "غَلَبَ -": -0.08
    "غَمَزَ -": -0.13
    "غَمْز +": 0.13
    "غَيَّرَ -": 0.18
    "غَيّ +": -0.28
    "غَيّ -": 0.28
    "غَيْر +": -0.38
    "غَيْر -": 0.2
    "غُرَّة -": -0.14
    "غِرَّة -": 0.11
    "فَاتَ -": -0.07
    "فَارَقَ -": -0.14
    "فَارِق -": 0.14
    "فَاضِل +": -0.18
    "فَاضِل -": 0.16
    "فَتْح +": -0.11
    "فَتْرَة +": -0.12
    "فَتْرَة -": 0.12
    "فَتْق +": 0.05
    "فَتْق -": -0.09
    "فَجّ -": -0.06
    "فَحَصَ -": -0.13
    "فَحْص +": 0.13
    "فَرَضَ -": 0.06
    "فَرَّ -": 0.11
    "فَرَّجَ -": -0.08
    "فَرَّدَ -": 0.06
    "فَرَّقَ -": 0.09
    "فَرْد -": -0.14
    "فَرْض +": -0.1
    "فَرْع +": 0.08
    "فَرْع -": -0.08
    "فَرْق +": -0.09
    "فَرْق -": -0.17
    "فَصَلَ -": 0.17
    "فَصْل -": -0.14
    "فَضَّلَ -": -0.24
    "فَطُور -": 0.07
    "فَعَالِيَّة -": 0.07
    "فَعَلَ -": 0.09
    "فَعَّالِيَّة -": -0.07
    "فَقْرَة -": -0.07
    "فَم -": 0.07
    "فَنَاء -": 0.09
    "فَهِمَ -": -0.09
    "فَهْم +": 0.11
    "فَهْم -": -0.07
    "فُؤَاد -": -0.07
    "فُؤَادِي -": 0.07
    "فُطْر +": 0.07
    "فُطْر -": -0.14
    "فُلَان +": 0.49
    "فُلَان -": -0.51
    "فُنْدُق +": 0.09
    "فُنْدُق -": -0.09
    "فِجّ -": 0.06
    "فِرْقَة -": 0.17
    "فِعْل +": -0.07
    "فِعْل -": 0.1
    "فِعْلِيّ -": 0.07
    "فِقْرَة +": 0.07
    "فِنَاء -": -0.14
    "فِيزِيَائِي -": 0.07
    "فِيزْيَائِيّ -": -0.07
    "فِيلْم +": -0.07
    "فِيلْم -": 0.07
    "قَائِم -": 0.07
    "قَادَ -": 0.16
    "قَارَبَ -": -0.07
    "قَاسَ -": -0.09
    "قَاعِدَة +": -0.09
    "قَاعِدَة -": 0.09
    "قَال -": 0.11
    "قَالَ -": -0.15
    "قَامَ -": 0.08
    "قَبَضَ -": -0.08
    "قَبِلَ -": -0.07
    "قَبْض +": 0.08
    "قَبْلًا -": -0.08
    "قَبْلَ -": -0.16
    "قَبْلُ -": -0.14
    "قَدْ -": -0.06
    "قَرَنَ -": -0.15
    "قَرَّاب -": 0.05
    "قَرُبَ -": -0.06
    "قَرْن +": 0.15
    "قَسَمَ -": -0.15
    "قَسَّمَ -": 0.09
    "قَصَرَ -": -0.1
    "قَطَر -": -0.1
    "قَطَعَ -": -0.47
    "قَطْر -": 0.07
    "قَطْع +": 0.21
    "قَطْع -": 0.2
    "قَفِيز +": -0.14
    "قَفِيز -": 0.14
    "قَلَق -": 0.05
    "قَلَّ -": 0.1
    "قَلَّدَ -": -0.16
    "قَلَّصَ -": 0.09
    "قَلَّلَ -": -0.05
    "قَلِق -": -0.05
    "قَوَى -": 0.09
    "قَوِيَ -": -0.05
    "قَوْل +": -0.12
    "قَوْل -": 0.21
    "قَوْم +": -0.08
    "قَيَّدَ -": 0.07
    "قَيِّم -": -0.15
    "قَيْد +": 0.09
    "قَيْد -": -0.25
    "قَيْس -": 0.09
    "قَيْل +": 0.1
    "قُدُس -": 0.14
    "قُدْس -": -0.14
    "قُرَشِيّ +": 0.07
    "قُرَشِيّ -": -0.16
    "قُرْب +": 0.1
    "قُرْبَان -": -0.05
    "قُرْص +": -0.09
    "قُرْص -": 0.06
    "قُطْر -": 0.08
    "قُنّ -": 0.07
    "قُوت +": -0.06
    "قُوت -": -0.06
    "قُوَّة -": 0.06
    "قِبَل +": 0.16
    "قِبَل -": 0.08
    "قِطَار -": -0.07
    "قِطْعَة -": 0.17
    "قِنّ -": -0.07
    "قِيمَة -": 0.08
    "كَأَنَّ -": 0.09
    "كَاتِب -": -0.06
    "كَانَ -": -0.08
    "كَبُرَ -": -0.12
    "كَبِير +": 0.11
    "كَبِير -": -0.11
    "كَتَبَ -": -0.16
    "كَرِيم -": -0.11
    "كَرْم +": -0.07
    "كَسَبَ -": 0.09
    "كَسَرَ -": -0.07
    "كَسْب -": -0.14
    "كَفَّار -": 0.1
    "كَفَّارَة -": -0.1
    "كَفْر +": 0.06
    "كَفْر -": 0.33
    "كَلِمَة +": 0.11
    "كَلِمَة -": -0.11
    "كَلّ -": 0.08
    "كَمّ -": 0.09
    "كَوَّمَ -": 0.07
    "كَوْكَب +": 0.06
    "كَوْكَب -": -0.06
    "كَوْم -": 0.09
    "كَوْمَة -": -0.07
    "كَوْن +": 0.07
    "كَوْن -": -0.09
    "كُرَّاس -": -0.07
    "كُرْسِيّ -": 0.07
    "كُفْر +": -0.14
    "كُفْر -": -0.3
    "كُلّ +": -0.07
    "كُلّ -": 0.1
    "كُوب -": -0.15
    "كُوبَا -": 0.15
    "كُورِي -": -0.08
    "كُورِيّ +": 0.08
    "كُوم -": -0.09
    "كِتَاب +": 0.23
    "لَأْم -": 0.08
    "لَاس -": -0.08
    "لَاهَ -": 0.05
    "لَحِقَ -": -0.06
    "لَحْم +": 0.09
    "لَحْم -": 0.09
    "لَزَّ -": -0.08
    "لَعِب -": 0.17
    "لَعْب +": -0.07
    "لَعْب -": -0.22
    "لَفَتَ -": 0.07
    "لَقَب +": -0.07
    "لَقَب -": 0.07
    "لَقِيَ -": -0.05
    "لَكَمَ -": 0.08
    "لَمَّا -": -0.2
    "لَمْ -": -0.19
    "لَهْو -": -0.09
    "لَوْ -": -0.17
    "لَيّ +": 0.08
    "لَيْتَ -": 0.08
    "لَيْلَة +": 0.14
    "لَيْلَة -": -0.2
    "لُحْمَة +": -0.18
    "لُحْمَة -": -0.18
    "لُغَة +": 0.07
    "لُغَة -": -0.12
    "لُو -": 0.12
    "لِ -": -0.12
    "لِمَ -": 0.13
    "لِين +": -0.07
    "لٰكِنَّ -": -0.1
    "لٰكِنْ -": -0.06
    "مَا -": 0.17
    "مَاتَ -": -0.09
    "مَاثَلَ -": 0.05
    "مَادَّة +": 0.08
    "مَادَّة -": -0.08
    "مَالَ -": 0.08
    "مَالِك +": -0.15
    "مَالِك -": 0.08
    "مَبْنَى -": 0.15
    "مَتَّ -": 0.09
    "مَتْحَف -": -0.15
    "مَثَّلَ -": -0.1
    "مَجَر -": -0.08
    "مَجَرّ -": 0.08
    "مَجَلَّة +": -0.06
    "مَجَلَّة -": 0.06
    "مَجِيء +": -0.11
    "مَجِيء -": 0.11
    "مَحَبَّة +": 0.05
    "مَحْفَظَة -": 0.18
    "مَحْمُود +": -0.08
    "مَحْمُود -": 0.08
    "مَخْبَر -": 0.08
    "مَدَى +": -0.07
    "مَدَى -": 0.07
    "مَدِينَة -": -0.08
    "مَرَض +": 0.08
    "مَرَض -": -0.08
    "مَرَّة +": 0.32
    "مَرَّة -": -0.32
    "مَسَاء +": -0.09
    "مَسَاء -": 0.09
    "مَسِيحِيَّة -": 0.06
    "مَسِيحِيّ -": -0.06
    "مَسْرَح +": -0.07
    "مَسْرَح -": 0.07
    "مَشْرُوع +": -0.12
    "مَشْرُوع -": 0.12
    "مَصْدَر -": -0.12
    "مَطْلَب -": -0.08
    "مَظْلِمَة -": -0.07
    "مَعِدَة -": 0.06
    "مَعْلَم -": 0.1
    "مَعْنَى +": -0.13
    "مَعْنَى -": 0.13
    "مَقْتَل +": -0.07
    "مَقْتَل -": 0.07
    "مَقْدِس -": -0.08
    "مَقْسَم -": 0.15
    "مَكَا +": -0.07
    "مَكَان +": 0.07
    "مَكَان -": -0.07
    "مَكَّنَ -": 0.05
    "مَكْنَكَ -": 0.1
    "مَلَك +": -0.13
    "مَلَكَة +": -0.14
    "مَلِك +": 0.3
    "مَنَحَ -": 0.09
    "مَنْ -": -0.68
    "مَنْبِت +": -0.13
    "مَنْبِت -": 0.13
    "مَنْح +": -0.06
    "مَنْزِلَة +": -0.09
    "مَنْع +": 0.07
    "مَنْع -": -0.09
    "مَنْفَس -": 0.07
    "مَهَارَة -": 0.07
    "مَهَمَّة +": -0.07
    "مَوْجَة -": 0.09
    "مَوْصُوف +": 0.07
    "مَوْصُوف -": -0.07
    "مَوْقِع +": -0.15
    "مَوْلَاة +": -0.15
    "مَيَّزَ -": -0.07
    "مُؤَخَّر +": -0.15
    "مُؤَخَّر -": 0.19
    "مُؤَرَّخ -": 0.06
    "مُؤَرِّخ -": -0.06
    "مُؤَسِّس +": -0.06
    "مُؤَشِّر +": -0.06
    "مُؤَشِّر -": 0.06
    "مُؤَلَّف -": 0.09
    "مُؤَلِّف +": -0.07
    "مُبَارَاة +": 0.05
    "مُبَارَاة -": -0.05
    "مُبَان +": -0.15
    "مُبَرَّر -": -0.06
    "مُبَرِّر -": 0.06
    "مُتَأَخِّر +": 0.08
    "مُتَأَخِّر -": -0.08
    "مُتَرَابِط +": -0.07
    "مُتَرَابِط -": 0.07
    "مُتَسَوِّق -": 0.07
    "مُتْحَف -": 0.15
    "مُتْعَب -": -0.06
    "مُتْعِب -": 0.06
    "مُثَنَاة -": 0.15
    "مُثَنَّى -": -0.15
    "مُجَرَّد +": -0.07
    "مُجَرَّد -": 0.07
    "مُجْزِئ -": 0.16
    "مُحَاضَرَة +": 0.11
    "مُحَاضَرَة -": -0.21
    "مُحَاضِر +": 0.08
    "مُحَذِّر +": 0.07
    "مُحَذِّر -": -0.08
    "مُحَرَّم -": 0.15
    "مُحَمَّد +": -0.11
    "مُحَمَّد -": 0.11
    "مُحِبّ +": -0.05
    "مُحْرِز +": 0.07
    "مُحْرِم -": -0.15
    "مُخَالَفَة -": -0.1
    "مُخَالِف -": 0.07
    "مُخَيَّم -": 0.07
    "مُخَيِّم -": -0.07
    "مُخْبِر -": -0.08
    "مُخْتَلَف -": 0.09
    "مُخْتَلِف -": -0.09
    "مُخْرِج +": -0.07
    "مُدَرَّج -": 0.07
    "مُدَمَّر -": -0.07
    "مُدَمِّر -": 0.07
    "مُدِلّ -": 0.2
    "مُدِير +": -0.12
    "مُدِير -": 0.12
    "مُدْرَج -": -0.07
    "مُرَاد -": -0.08
    "مُرّ -": 0.06
    "مُزَيَّن -": 0.1
    "مُزَيِّن -": -0.1
    "مُسَلَّم -": -0.07
    "مُسَوَّدَة -": -0.08
    "مُسْتَأْجَر -": -0.12
    "مُسْتَأْجِر -": 0.12
    "مُسْتَأْمِن -": 0.14
    "مُسْتَخْدَم -": -0.15
    "مُسْتَخْدِم -": 0.12
    "مُسْتَخْلَص -": -0.07
    "مُسْتَخْلِص -": 0.07
    "مُسْتَوْرَد -": -0.09
    "مُسْتَوْرِد -": 0.09
    "مُسْتَوْطَنَة -": -0.09
    "مُسْتَوْطِن -": 0.09
    "مُسْوَدَّة -": 0.08
    "مُشَاهَدَة -": -0.05
    "مُشَاهِد -": 0.05
    "مُشْتَبَه -": 0.15
    "مُشْتَرَك +": 0.06
    "مُشْتَرَك -": -0.06
    "مُشْتَرِك -": 0.05
    "مُشْكِلَة +": 0.15
    "مُشْكِلَة -": -0.11
    "مُصَدِّر -": 0.12
    "مُصَنَّف -": 0.37
    "مُصَنِّف -": -0.33
    "مُصِرّ -": 0.14
    "مُظْلِم -": 0.07
    "مُعَارَضَة -": -0.12
    "مُعَارِض -": 0.1
    "مُعَتَّق -": 0.14
    "مُعَدَّل +": -0.07
    "مُعَدَّل -": 0.07
    "مُعَدّ -": -0.06
    "مُعَظَّم -": -0.1
    "مُعَلِّم -": -0.1
    "مُعَيَّن -": -0.09
    "مُعِين -": 0.08
    "مُعْتَبَر -": -0.09
    "مُعْتِق -": -0.14
    "مُغَنِّي -": 0.15
    "مُفَاجَأَة -": -0.08
    "مُفَارَقَة -": 0.21
    "مُفَارِق -": -0.21
    "مُفَاوَضَة +": -0.05
    "مُفَاوَضَة -": -0.08
    "مُفَاوِض +": 0.09
    "مُفَرِّق +": 0.09
    "مُفَرِّق -": -0.12
    "مُفِيد -": 0.06
    "مُقَابَلَة -": -0.06
    "مُقَاسِم -": -0.15
    "مُقَاطَعَة +": -0.07
    "مُقَاطِع +": 0.07
    "مُقَوِّي +": -0.07
    "مُقَيَّد -": 0.1
    "مُقَيِّد -": -0.1
    "مُكَاتَبَة -": -0.14
    "مُكَاتِب -": 0.14
    "مُكَوَّن -": -0.05
    "مُكِبّ -": 0.07
    "مُكْتَنَز -": 0.08
    "مُكْتَنِز -": -0.08
    "مُلْصَق +": 0.07
    "مُلْصَق -": -0.07
    "مُلْكِيّ +": -0.07
    "مُمَثِّل -": -0.07
    "مُنَازَع -": 0.07
    "مُنَازِع -": -0.07
    "مُنَاسَبَة +": 0.07
    "مُنَاسَبَة -": -0.06
    "مُنَافِس -": -0.07
    "مُنَضَّد -": 0.08
    "مُنَضِّد -": -0.08
    "مُنَظَّم -": -0.16
    "مُنَظَّمَة +": -0.05
    "مُنَظَّمَة -": 0.07
    "مُنَظِّم -": 0.17
    "مُنَوِّم -": 0.06
    "مُنْتَج +": 0.07
    "مُنْتَج -": -0.11
    "مُنْتِج +": -0.07
    "مُنْتِج -": 0.11
    "مُنْخَرِط -": 0.07
    "مُنْعَقَد -": 0.14
    "مُنْعَقِد -": -0.06
    "مُنْفَق -": 0.08
    "مُنْكَر -": -0.07
    "مُنْكِر -": 0.14
    "مُهِمَّة +": 0.07
    "مُهِمَّة -": 0.07
    "مُهِمّ +": 0.12
    "مُهِمّ -": -0.21
    "مُهْتَمّ -": 0.09
    "مُهْدَر -": 0.15
    "مُوجَب +": -0.16
    "مُوجَب -": -0.14
    "مُوجِب -": 0.25
    "مُونْدِيَال +": -0.11
    "مُونْدِيَال -": 0.11
    "مُوَالِي +": 0.15
    "مُوَجِّه -": -0.08
    "مُوَرَّد -": -0.07
    "مُوَضِّح +": 0.17
    "مُوَضِّح -": 0.22
    "مُوَفَّق +": -0.07
    "مُوَفَّق -": 0.07
    "مُوَقَّع -": 0.06
    "مِئَة +": -0.07
    "مِتْرُو +": 0.06
    "مِتْرُو -": -0.06
    "مِثْل +": -0.07
    "مِحْفَظَة -": -0.18
    "مِسْكِين +": 0.1
    "مِسْكِين -": -0.1
    "مِصْر -": -0.17
    "مِطْحَنَة +": 0.07
    "مِطْحَنَة -": -0.07
    "مِكَبّ -": -0.07
    "مِلْك +": -0.07
    "مِلْك -": -0.17
    "مِنْ -": 0.66
    "مِنْه -": 0.1
    "نَائِم -": 0.08
    "نَابَ -": -0.08
    "نَاسَا -": -0.09
    "نَافَسَ -": 0.07
    "نَافِذ -": 0.1
    "نَافِذَة -": -0.1
    "نَامَ -": -0.1
    "نَتِيجَة +": -0.09
    "نَتِيجَة -": 0.09
    "نَجَاح +": 0.07
    "نَجَاح -": -0.07
    "نَجَاسَة -": -0.08
    "نَجْم +": 0.19
    "نَجْم -": -0.19
    "نَحْو +": -0.1
    "نَحْو -": -0.08
    "نَحْوَ -": 0.14
    "نَدَم -": 0.07
    "نَدِمَ -": -0.07
    "نَزَعَ -": -0.09
    "نَزَلَ -": -0.08
    "نَزْع +": 0.09
    "نَزْل +": 0.08
    "نَسَاء -": 0.07
    "نَسَبَ +": -0.12
    "نَسَبَ -": -0.34
    "نَسَق -": 0.09
    "نَسَّاء -": 0.09
    "نَسْق -": -0.09
    "نَشَأَ -": 0.1
    "نَشِبَ -": -0.05
    "نَشِيَ -": -0.07
    "نَشْر +": -0.07
    "نَشْرَة -": 0.08
    "نَصِيب +": -0.12
    "نَصِيب -": 0.12
    "نَصْرَانِيّ -": -0.06
    "نَظَر -": -0.12
    "نَظَرَ -": 0.19
    "نَظْم -": -0.08
    "نَعَلَ -": -0.07
    "نَعِير -": -0.06
    "نَفَر -": -0.11
    "نَقَلَ -": -0.15
    "نَقْص -": -0.07
    "نَمَّ -": 0.09
    "نَوَّمَ -": -0.07
    "نَوْم +": -0.07
    "نَيْل -": 0.21
    "نُصْب -": -0.09
    "نُمُوّ -": -0.07
    "نِسَاء -": -0.1
    "نِسْبَة -": 0.38
    "نِصَاب -": 0.09
    "نِصْف +": -0.18
    "نِطَاق +": 0.08
    "نِظَام -": 0.1
    "نِعْمَة +": 0.09
    "نِعْمَة -": -0.09
    "نِكَاح +": -0.08
    "نِكَاح -": 0.08
    "نِهَائِيّ +": 0.07
    "نِهَائِيّ -": -0.07
    "نِيل -": -0.21
    "نِيَّة +": 0.08
    "نِيَّة -": -0.08
    "هَادِي +": -0.09
    "هَادِي -": 0.09
    "هَبَّ -": 0.08
    "هَدَف +": -0.06
    "هَدَفَ -": 0.06
    "هَزّ +": 0.24
    "هَزّ -": 0.08
    "هَلَكَ -": 0.09
    "هَنْغَارْيَا -": 0.08
    "هُنْغَارِيّ -": -0.08
    "هُو -": 0.17
    "هُوَ -": -0.08
    "هِبَة +": 0.08
    "هِبَة -": -0.08
    "وَاجَهَ -": 0.08
    "وَاجِد +": 0.08
    "وَاحِد +": 0.19
    "وَاحِد -": -0.19
    "وَارِث -": -0.08
    "وَثَائِقِيّ -": -0.06
    "وَثِيقَة -": 0.06
    "وَجَبَ -": 0.12
    "وَجَدَ -": -0.23
    "وَجَّهَ -": 0.17
    "وَجْه +": -0.29
    "وَجْه -": -0.07
    "وَحِل -": 0.07
    "وَحْد -": -0.05
    "وَحْل -": -0.07
    "وَدَج -": -0.08
    "وَدَى -": 0.11
    "وَدِيعَة +": 0.08
    "وَدِيعَة -": -0.08
    "وَرِش -": 0.07
    "وَرْشَة +": 0.05
    "وَرْشَة -": 0.21
    "وَزِير +": -0.07
    "وَزِير -": 0.07
    "وَسَّعَ -": -0.23
    "وَشَل +": -0.08
    "وَصَلَ -": 0.1
    "وَصِيّ -": -0.08
    "وَضَعَ -": 0.07
    "وَضْع +": -0.05
    "وَضْعِيَّة +": 0.06
    "وَضْعِيّ +": -0.06
    "وَعَدَ -": 0.24
    "وَفَاة -": 0.07
    "وَفَى -": 0.07
    "وَفَّرَ -": 0.1
    "وَفْق -": 0.08
    "وَقَفَ -": 0.05
    "وَقَّعَ -": -0.05
    "وَقْت +": -0.13
    "وَقْت -": 0.09
    "وَقْع -": 0.1
    "وَقْف -": -0.08
    "وَلَايَة -": -0.1
    "وَلَد +": 0.14
    "وَلَدَ -": -0.11
    "وَلَه -": 0.07
    "وَلَّدَ -": -0.07
    "وَلِيّ -": -0.15
    "وَلْس -": -0.06
    "وَهْب +": -0.15
    "وَهْب -": 0.08
    "وُجُود +": -0.16
    "وُجُود -": 0.15
    "وُسْع +": 0.07
    "وُضُوح +": 0.09
    "وُضُوح -": -0.09
    "وُقُوع +": -0.06
    "وُقُوع -": 0.06
    "وُلْد -": 0.07
    "وِفْق -": -0.15
    "وِفْقًا -": 0.09
    "وِلَايَة -": 0.1
    "وِيلْز -": 0.08
    "يَاسْمِين +": 0.07
    "يَاسْمِين -": -0.07
    "يَد -": -0.16
    "يَسَّ +": -0.07
    "يَوْم +": 0.29
    "يَوْم -": -0.17
    "يَوْمِيّ -": -0.16
    "يُونْغ -": -0.12
    "يِن -": 0.07
  "word lemma pos":
    "آجِل NOUN": -0.07
    "آسَفَ VERB": 0.08
    "آسِف NOUN": -0.08
    "آفِل NOUN": 0.07
    "آل NOUN": -0.07
    "آل PROPN": 0.07
    "آمَنَ VERB": -0.08
    "آن NOUN": 0.33
    "آن PROPN": -0.08
    "آهَ VERB": 0.06
    "أَب NOUN": -0.22
    "أَبُو PROPN": -0.08
    "أَبِي PROPN": 0.08
    "أَبِيك PROPN": 0.09
    "أَبِيه PROPN": 0.08
    "أَتَمَّ VERB": -0.14
    "أَثَم NOUN": 0.08
    "أَثَّ VERB": -0.07
    "أَثِمَ VERB": -0.08
    "أَجَابَ VERB": -0.15
    "أَجَلَ VERB": 0.07
    "أَجْمَل ADJ": 0.09
    "أَجْمَلَ VERB": -0.09
    "أَجْوَف ADJ": 0.07
    "أَجْوَف NOUN": 0.11
    "أَحَبّ ADJ": 0.1
    "أَحَدَّ VERB": -0.07
    "أَحَلَّ VERB": -0.11
    "أَحْدَثَ VERB": 0.05
    "أَحْرَزَ VERB": -0.07
    "أَحْمَد ADJ": 0.07
    "أَحْمَد PROPN": -0.07
    "أَخ NOUN": -0.08
    "أَخَذَ VERB": -0.15
    "أَخِي NOUN": 0.08
    "أَخْبَرَ VERB": -0.19
    "أَخْذ NOUN": 0.15
    "أَدْلَى VERB": -0.2
    "أَرْبَع NUM": -0.11
    "أَرْدَمَ VERB": 0.07
    "أَرْمَل ADJ": 0.07
    "أَرْمَلَة NOUN": -0.07
    "أَرْوَاق NOUN": -0.09
    "أَزْمَة NOUN": -0.08
    "أَزْوَر ADJ": 0.1
    "أَسَاسًا ADV": 0.07
    "أَسَّ VERB": -0.07
    "أَسْعَدَ VERB": 0.06
    "أَسْلَمَ VERB": 0.09
    "أَسْمَى NOUN": -0.09
    "أَسْوَأ ADJ": -0.09
    "أَسْوَأ NOUN": 0.09
    "أَشْعَر ADJ": 0.09
    "أَشْكَلَ VERB": -0.15
    "أَشْهَدَ VERB": -0.16
    "أَصَابَ VERB": 0.07
    "أَصْدَرَ VERB": -0.05
    "أَصْل NOUN": -0.18
    "أَطَلَّ VERB": -0.07
    "أَطْلَقَ VERB": 0.16
    "أَظْهَرَ VERB": 0.07
    "أَعْرَف ADJ": 0.14
    "أَعْلَم ADJ": 0.24
    "أَعْلَمَ VERB": -0.05
    "أَعْمَر ADJ": -0.07
    "أَعْمَر NOUN": 0.2
    "أَعْمَرَ VERB": -0.19
    "أَعْمَلَ VERB": 0.14
    "أَعْمَى NOUN": 0.17
    "أَعْمَى VERB": -0.18
    "أَغْنَى VERB": -0.15
    "أَفَادَ VERB": -0.06
    "أَفَرَ VERB": -0.07
    "أَفْرَجَ VERB": 0.08
    "أَفْرَدَ VERB": -0.24
    "أَفْضَل ADJ": -0.07
    "أَفْضَلَ VERB": 0.32
    "أَقْصَى ADJ": -0.07
    "أَقْصَى NOUN": 0.07
    "أَقْوَى NOUN": 0.1
    "أَكَادِيمِيّ ADJ": 0.08
    "أَكْبَر ADJ": -0.07
    "أَكْبَرَ VERB": 0.12
    "أَكْثَر NOUN": 0.1
    "أَكْثَرَ VERB": -0.06
    "أَكْل NOUN": -0.12
    "أَلَا PART": -0.15
    "أَلَّا SCONJ": 0.2
    "أَلِف NOUN": -0.08
    "أَلِفَ VERB": -0.08
    "أَلْزَمَ VERB": -0.05
    "أَلْف NUM": 0.1
    "أَلْقَى VERB": 0.12
    "أَمَاهَ VERB": -0.07
    "أَمَة NOUN": -0.27
    "أَمَرّ ADJ": 0.08
    "أَمَّا CCONJ": -0.1
    "أَمَّنَ VERB": 0.08
    "أَمِنَ VERB": -0.15
    "أَمْ CCONJ": 0.13
    "أَمْر NOUN": -0.16
    "أَمْس NOUN": 0.06
    "أَمْسِ ADV": -0.06
    "أَمْكَنَ VERB": -0.06
    "أَمْنَى VERB": -0.1
    "أَنَا PRON": -0.12
    "أَنَّ SCONJ": -0.07
    "أَنْ SCONJ": 0.09
    "أَنْشَأَ VERB": -0.1
    "أَنْفَقَ VERB": -0.08
    "أَنْكَرَ VERB": -0.07
    "أَنْهَى VERB": 0.09
    "أَهَابَ VERB": 0.08
    "أَهَمَّ VERB": 0.05
    "أَهَمّ ADJ": -0.1
    "أَهَّلَ VERB": 0.1
    "أَهْدَرَ VERB": -0.15
    "أَهْل ADJ": 0.07
    "أَهْل NOUN": -0.17
    "أَهْلَكَ VERB": -0.09
    "أَوَّلًا ADV": -0.12
    "أَوَّلَ VERB": -0.09
    "أَوْج NOUN": -0.08
    "أَوْجَبَ VERB": -0.09
    "أَوْجُه NOUN": 0.11
    "أَوْدَى VERB": -0.06
    "أَوْرَعَ VERB": -0.07
    "أَوْسَعَ VERB": 0.14
    "أَوْضَحَ VERB": -0.38
    "أَوْفَى VERB": 0.07
    "أَوْلَى NOUN": -0.09
    "أَوْلَى VERB": 0.06
    "أَيَّمَا NOUN": 0.08
    "أَيُّمَا PRON": -0.08
    "أَيّ NOUN": 0.47
    "أَيْ PART": -0.5
    "أَيْض NOUN": 0.33
    "أَيْضًا ADV": -0.33
    "أُسّ NOUN": 0.09
    "أُسْتُرَالِيّ ADJ": -0.07
    "أُسْتُرَالِيّ NOUN": 0.15
    "أُمَيَّة PROPN": -0.15
    "أُمَّة NOUN": 0.22
    "أُمِّيَّة NOUN": 0.12
    "أُمّ NOUN": -0.15
    "أُودِي PROPN": 0.08
    "أُورُوبِي ADJ": -0.23
    "أُورُوبِّيّ ADJ": 0.23
    "إيه X": -0.06
    "إِبِل NOUN": -0.41
    "إِبْل NOUN": 0.36
    "إِدْوَارْدُو PROPN": 0.08
    "إِذَا SCONJ": -0.24
    "إِذَنْ PART": 0.24
    "إِسْبَانِيَا PROPN": -0.09
    "إِسْبَانِيّ ADJ": 0.22
    "إِسْبَانِيّ NOUN": -0.14
    "إِسْكَنْدَرُون PROPN": 0.09
    "إِسْلَام NOUN": -0.09
    "إِغْرِيقِيّ ADJ": 0.08
    "إِغْرِيقِيّ NOUN": -0.08
    "إِكْسْتَر PROPN": 0.1
    "إِنَّ SCONJ": 0.23
    "إِنْ SCONJ": -0.23
    "إِنْس NOUN": 0.12
    "إِنْسَان NOUN": 0.09
    "إِنْسِيّ ADJ": -0.12
    "إِيرَانِيّ ADJ": 0.07
    "إِيرَانِيّ NOUN": -0.07
    "الْآنَ ADV": -0.28
    "اِئْتَمَنَ VERB": -0.09
    "اِبْن NOUN": -0.56
    "اِبْن PROPN": 0.22
    "اِتَّبَعَ VERB": 0.1
    "اِثْنَانِ NUM": -0.07
    "اِثْنَيْن NOUN": 0.07
    "اِحْتَكَّ VERB": 0.09
    "اِحْتِمَالِيّ ADJ": 0.09
    "اِحْتِمَالِيّ NOUN": -0.07
    "اِدَّعَى VERB": -0.05
    "اِسْتَأْذَنَ VERB": -0.09
    "اِسْتَأْمَنَ VERB": -0.14
    "اِسْتَبْرَأَ VERB": -0.24
    "اِسْتِنَاد NOUN": -0.09
    "اِسْتِنَادًا ADV": 0.09
    "اِشْتَبَهَ VERB": -0.15
    "اِشْتَرَى VERB": -0.07
    "اِعْتَبَرَ VERB": 0.09
    "اِعْتَدَى VERB": 0.15
    "اِعْتَدَّ VERB": -0.15
    "اِفْتَاتَ VERB": -0.1
    "اِمْرَأَة NOUN": -0.1
    "اِنْعَقَدَ VERB": -0.08
    "اِهْتَمَّ VERB": -0.09
    "بَئِيس NOUN": -0.05
    "بَارَ VERB": -0.08
    "بَارُون PROPN": 0.07
    "بَارِي NOUN": -0.07
    "بَاعَ VERB": -0.15
    "بَاهَ VERB": -0.07
    "بَتَّة NOUN": 0.14
    "بَحْر NOUN": 0.06
    "بَحْرَيْن PROPN": -0.08
    "بَدَل NOUN": -0.09
    "بَرَدَ VERB": -0.06
    "بَرّ NOUN": 0.21
    "بَرْء NOUN": 0.15
    "بَرْد NOUN": 0.08
    "بَرْهَنَ VERB": 0.15
    "بَطَالَة NOUN": -0.1
    "بَطَل NOUN": -0.07
    "بَطَلَ VERB": 0.07
    "بَعَثَ VERB": -0.16
    "بَعَّ VERB": 0.1
    "بَعَّضَ VERB": -0.09
    "بَعُدَ VERB": -0.12
    "بَعْث NOUN": 0.12
    "بَعْدَ ADP": 0.1
    "بَعْدُ ADV": -0.13
    "بَعْض ADJ": -0.08
    "بَعْض NOUN": 0.08
    "بَقِيَ VERB": -0.08
    "بَكْر NOUN": -0.15
    "بَكْر PROPN": 0.15
    "بَلَد NOUN": 0.07
    "بَلَدِيَّة NOUN": -0.07
    "بَلَدِيّ ADJ": 0.07
    "بَلِيّ NOUN": -0.08
    "بَلْدَة NOUN": -0.07
    "بَنَى VERB": 0.09
    "بَنَّاء ADJ": 0.06
    "بَهْز PROPN": -0.32
    "بَوَّرَ VERB": 0.08
    "بَيَّنَ VERB": 0.09
    "بَيْن NOUN": 0.06
    "بَيْنَ ADP": -0.1
    "بُرْء NOUN": -0.15
    "بُرْج NOUN": -0.07
    "بُعْد NOUN": 0.11
    "بُنَي NOUN": -0.12
    "بُنّ NOUN": 0.08
    "بِرّ NOUN": -0.18
    "بِطَاقَة NOUN": -0.06
    "بِطَالَة NOUN": 0.1
    "بِلِّي NOUN": 0.08
    "بِن PROPN": 0.27
    "بِنَاء NOUN": -0.06
    "بِي PROPN": -0.14
    "بِيب PROPN": 0.08
    "بِيَانُو NOUN": -0.08
    "بْرُوفِيسُور NOUN": 0.15
    "بْرِيطَانِيّ ADJ": 0.1
    "بْرِيطَانِيّ NOUN": -0.1
    "بْيُونْغ PROPN": 0.12
    "تَالِي ADJ": 0.07
    "تَالِي NOUN": -0.07
    "تَبَادَلَ VERB": 0.08
    "تَبَادُل NOUN": -0.12
    "تَتَبُّع NOUN": -0.07
    "تَتَمَّرَ VERB": -0.11
    "تَجَاوَزَ VERB": 0.09
    "تَجَاوُز NOUN": -0.09
    "تَجَلَّلَ VERB": 0.08
    "تَحَاوَرَ VERB": -0.1
    "تَحَدَّثَ VERB": -0.12
    "تَحَقُّق NOUN": 0.07
    "تَحَمَّلَ VERB": 0.09
    "تَحَمُّل NOUN": -0.11
    "تَحْتَ ADP": 0.15
    "تَخَلُّص NOUN": 0.06
    "تَدَخَّلَ VERB": 0.05
    "تَرَاقَى VERB": -0.05
    "تَرَتَّبَ VERB": 0.12
    "تَرَكَ VERB": 0.17
    "تَرْك NOUN": -0.17
    "تَزَبَّبَ VERB": -0.11
    "تَشَارَكَ VERB": -0.06
    "تَشَبُّه NOUN": 0.07
    "تَشَكُّل NOUN": 0.05
    "تَطَابُق NOUN": 0.06
    "تَطَلَّبَ VERB": 0.06
    "تَطَوَّرَ VERB": -0.1
    "تَطَوُّر NOUN": 0.08
    "تَعَب NOUN": -0.17
    "تَعَرَّضَ VERB": -0.08
    "تَعَطُّل NOUN": -0.05
    "تَعْب NOUN": 0.17
    "تَفَرُّد NOUN": 0.16
    "تَقَارُب NOUN": 0.07
    "تَقَبَّلَ VERB": -0.07
    "تَقَبُّل NOUN": 0.07
    "تَقَدَّمَ VERB": -0.15
    "تَقَدُّم NOUN": 0.14
    "تَقَدُّمِيَّة NOUN": -0.09
    "تَقَدُّمِيّ ADJ": 0.09
    "تَقَلَّدَ VERB": 0.16
    "تَقَلَّصَ VERB": -0.09
    "تَقِيّ PROPN": 0.09
    "تَقْرِيب NOUN": 0.07
    "تَقْرِيبًا ADV": -0.07
    "تَكْلِفَة NOUN": -0.07
    "تَكْلِيف NOUN": 0.07
    "تَلِفَ VERB": -0.07
    "تَلّ NOUN": -0.06
    "تَمَاثُل NOUN": -0.07
    "تَمَثَّلَ VERB": 0.12
    "تَمَيُّز NOUN": 0.07
    "تَمَّ VERB": 0.14
    "تَمِرَ VERB": 0.09
    "تَنَافَسَ VERB": -0.07
    "تَنَاوَلَ VERB": -0.1
    "تَنَاوُل NOUN": 0.1
    "تَنَعُّل NOUN": 0.07
    "تَوَاصُل NOUN": -0.06
    "تَوَفَّى VERB": -0.16
    "تَوَفُّر NOUN": -0.1
    "تِقْنِيّ ADJ": 0.11
    "تِقْنِيّ NOUN": -0.08
    "ثَرِيّ ADJ": 0.07
    "ثَرِيّ NOUN": -0.07
    "ثَعْلَب NOUN": 0.2
    "ثَعْلَبَة PROPN": -0.2
    "ثَمَّ ADV": 0.06
    "ثُمَّ CCONJ": -0.06
    "جَبَهَ VERB": 0.08
    "جَدّ NOUN": -0.18
    "جَدْي NOUN": 0.12
    "جَرَفَ VERB": 0.07
    "جَرَّاح NOUN": 0.13
    "جَرْبَا PROPN": -0.09
    "جَرْف NOUN": -0.07
    "جَزَر NOUN": 0.15
    "جَزَمَ VERB": -0.09
    "جَزَّأَ VERB": 0.47
    "جَزِيرَة NOUN": -0.16
    "جَزْم NOUN": 0.09
    "جَعَلَ VERB": -0.11
    "جَعْل NOUN": 0.11
    "جَلَّ VERB": 0.12
    "جَلَّلَ VERB": -0.16
    "جَمَل NOUN": -0.1
    "جَمَل PROPN": -0.17
    "جَمِيل ADJ": -0.15
    "جَمِيل NOUN": 0.15
    "جَنِين NOUN": -0.16
    "جَهْد NOUN": 0.15
    "جَوَّزَ VERB": -0.12
    "جَوْز NOUN": 0.12
    "جَوْف NOUN": -0.18
    "جُرْح NOUN": -0.09
    "جُمْلَة NOUN": 0.29
    "جُنْدُول NOUN": 0.17
    "جُنْدِيّ ADJ": 0.07
    "جُنْدِيّ NOUN": -0.07
    "جُهْد NOUN": -0.15
    "جُونْقَلِي PROPN": 0.06
    "جِدًّا ADV": -0.23
    "جِدِّيَّة NOUN": -0.07
    "جِدِّيّ ADJ": 0.07
    "جِدّ NOUN": 0.3
    "جِنِين PROPN": 0.16
    "حَادّ ADJ": -0.07
    "حَارِث NOUN": 0.13
    "حَارِثَة PROPN": -0.12
    "حَافَة NOUN": 0.09
    "حَافَّة NOUN": -0.09
    "حَافِظ NOUN": -0.07
    "حَاكِم ADJ": 0.12
    "حَاكِم NOUN": -0.15
    "حَال NOUN": -0.06
    "حَالَ VERB": 0.07
    "حَالَة NOUN": -0.07
    "حَالِك NOUN": 0.06
    "حَاوَرَ VERB": 0.06
    "حَبَلَ VERB": 0.08
    "حَبْل NOUN": -0.08
    "حَتَكَ VERB": -0.09
    "حَثّ NOUN": 0.07
    "حَدَث NOUN": 0.2
    "حَدَثَ VERB": 0.17
    "حَدَّثَ VERB": -0.3
    "حَدِيث ADJ": 0.09
    "حَدِيث NOUN": -0.09
    "حَذَفَ VERB": 0.07
    "حَذْف NOUN": -0.07
    "حَرَصَ VERB": -0.09
    "حَرَمَ VERB": 0.05
    "حَرَّة NOUN": -0.12
    "حَرَّمَ VERB": -0.05
    "حَرِب ADJ": 0.12
    "حَرِيّ ADJ": 0.07
    "حَرّ NOUN": 0.15
    "حَرْب NOUN": -0.09
    "حَرْف NOUN": 0.15
    "حَزِنَ VERB": -0.05
    "حَسَب NOUN": -0.08
    "حَسَن ADJ": 0.07
    "حَسَن PROPN": -0.18
    "حَسِبَ VERB": 0.1
    "حَصَاد NOUN": -0.08
    "حَضَرَ VERB": -0.09
    "حَكَم NOUN": 0.09
    "حَكَمَ VERB": 0.09
    "حَلَفَ VERB": -0.17
    "حَلَّ VERB": 0.08
    "حَلّ NOUN": 0.08
    "حَمَاس NOUN": 0.11
    "حَمَاس PROPN": -0.11
    "حَمَام NOUN": 0.06
    "حَمَل NOUN": -0.07
    "حَمَى VERB": 0.07
    "حَمَّام NOUN": -0.06
    "حَمَّة NOUN": 0.09
    "حَمْل NOUN": 0.07
    "حَنِثَ VERB": -0.16
    "حَيَاة NOUN": -0.08
    "حَيَاة PROPN": 0.07
    "حَيَّا VERB": 0.1
    "حَيَّة NOUN": -0.09
    "حَيّ ADJ": -0.15
    "حَيّ NOUN": 0.12
    "حُرِّيَّة NOUN": -0.07
    "حُكْم NOUN": -0.15
    "حُلُول NOUN": 0.09
    "حُمَّى NOUN": -0.07
    "حِدَة ADJ": 0.07
    "حِدَّة NOUN": -0.11
    "حِرْفَة NOUN": -0.15
    "حِصَاد NOUN": 0.08
    "حِفَاظ NOUN": 0.07
    "حِكَّة NOUN": 0.08
    "حِلْف NOUN": 0.17
    "حِلْيَة NOUN": -0.12
    "خَارِج ADJ": 0.09
    "خَارِج NOUN": -0.14
    "خَافَ VERB": 0.06
    "خَالِد ADJ": 0.07
    "خَالِد PROPN": -0.07
    "خَان NOUN": 0.09
    "خَان PROPN": -0.12
    "خَرَجَ VERB": -0.17
    "خَرْج NOUN": 0.21
    "خَزَّان NOUN": 0.08
    "خَطَّاب NOUN": -0.06
    "خَفَّ VERB": 0.07
    "خَلَا VERB": 0.25
    "خَلَف PROPN": -0.07
    "خَلَفَ VERB": -0.09
    "خَلَقَ VERB": -0.1
    "خَلَّصَ VERB": -0.06
    "خَلَّفَ VERB": 0.09
    "خَلَّى VERB": -0.27
    "خَلِيل NOUN": -0.12
    "خَلِيل PROPN": 0.12
    "خَلِيَّة NOUN": 0.14
    "خَلِيّ ADJ": 0.08
    "خَلْع NOUN": 0.23
    "خَلْق NOUN": 0.24
    "خَلْوَة NOUN": -0.08
    "خَنَقَ VERB": -0.14
    "خَنْق NOUN": 0.14
    "خَيَّلَ VERB": 0.14
    "خَيْل NOUN": -0.11
    "خُطْبَة NOUN": -0.07
    "خُفّ NOUN": -0.15
    "خُلُق NOUN": -0.15
    "خُلْع NOUN": -0.23
    "خِزَانَة NOUN": -0.08
    "خِطَاب NOUN": 0.13
    "خِطَابَة NOUN": -0.06
    "خِطْبَة NOUN": 0.07
    "دَا PROPN": 0.08
    "دَاخِلِيَّة NOUN": 0.07
    "دَاخِلِيّ ADJ": -0.07
    "دَار NOUN": -0.11
    "دَانْيِيل PROPN": 0.05
    "دَبُور NOUN": -0.07
    "دَخَلَ VERB": -0.21
    "دَخْل NOUN": 0.17
    "دَفَعَ VERB": 0.07
    "دَفْع NOUN": -0.07
    "دَقِيق ADJ": 0.09
    "دَقِيق NOUN": -0.21
    "دَقِيقَة NOUN": 0.1
    "دَوْرِيَّة NOUN": -0.06
    "دَوْلِيّ ADJ": 0.06
    "دَيْن NOUN": 0.09
    "دُبُر NOUN": -0.07
    "دُبْر NOUN": 0.1
    "دُخَان NOUN": 0.08
    "دُرّ NOUN": 0.09
    "دُوَلِيّ ADJ": -0.06
    "دِرْهَم NOUN": -0.09
    "دِين NOUN": -0.14
    "دِيَة NOUN": -0.08
    "ذَا DET": -0.07
    "ذَات NOUN": -0.12
    "ذَكَّرَ VERB": 0.06
    "ذَمِيَ VERB": 0.07
    "ذَمّ NOUN": 0.08
    "ذَهَب NOUN": 0.12
    "ذَهَبَ VERB": -0.12
    "ذُو NOUN": 0.18
    "ذِمِّيّ ADJ": -0.15
    "رَأَسَ VERB": -0.18
    "رَأْس NOUN": 0.18
    "رَاجِحِي PROPN": -0.1
    "رَاجِحِيّ PROPN": 0.09
    "رَاغِب ADJ": 0.07
    "رَاغِب NOUN": -0.07
    "رَامَ VERB": 0.06
    "رَانَ VERB": 0.08
    "رَبَطَ VERB": 0.05
    "رَبِيع NOUN": 0.11
    "رَبّ NOUN": -0.09
    "رَبْط NOUN": -0.05
    "رَتَّبَ VERB": -0.12
    "رَجُل NOUN": 0.07
    "رَجّ NOUN": 0.07
    "رَحِم NOUN": 0.1
    "رَحِمَ VERB": -0.1
    "رَدَمَ VERB": -0.07
    "رَدَّ VERB": -0.06
    "رَسْمِيًّا ADV": -0.15
    "رَسْمِيّ ADJ": 0.15
    "رَشَد NOUN": 0.28
    "رَضِيَ VERB": -0.12
    "رَضّ NOUN": 0.08
    "رَطْب NOUN": 0.09
    "رَفَضَ VERB": 0.06
    "رَفَعَ VERB": -0.07
    "رَفْض NOUN": -0.06
    "رَفْع NOUN": 0.07
    "رَكَّبَ VERB": 0.15
    "رَكِبَ VERB": -0.2
    "رَكِنَ VERB": 0.08
    "رَمَى VERB": -0.11
    "رَمَّاح NOUN": 0.09
    "رَنَا VERB": -0.15
    "رَهَنَ VERB": -0.15
    "رَوْق NOUN": 0.09
    "رَيَّا NOUN": 0.07
    "رُشْد NOUN": -0.14
    "رُشْد PROPN": -0.14
    "رُطَب NOUN": -0.14
    "رُكْن NOUN": -0.08
    "رُمْح NOUN": -0.09
    "رُوحَانِيَّة NOUN": -0.07
    "رُوحَانِيّ ADJ": 0.07
    "رُوسِيَا PROPN": -0.17
    "رُوسِيّ ADJ": 0.21
    "رِجْل NOUN": -0.2
    "رِيَان PROPN": -0.09
    "زَارَ VERB": -0.24
    "زَجَّاج NOUN": -0.13
    "زَحَفَ VERB": 0.07
    "زَحْف NOUN": -0.07
    "زَرَعَ VERB": -0.1
    "زَرَى VERB": 0.15
    "زَرْع NOUN": 0.1
    "زَوَّجَ VERB": -0.06
    "زَوْج NOUN": 0.07
    "زُجّ NOUN": 0.07
    "زُوكَرْبِيرْغ PROPN": 0.14
    "زِمَام NOUN": 0.08
    "سَابِق ADJ": 0.06
    "سَاجِد ADJ": 0.07
    "سَاجِد NOUN": 0.12
    "سَافَرَ VERB": -0.14
    "سَافِر ADJ": 0.14
    "سَاقَ VERB": 0.07
    "سَاكِن ADJ": 0.07
    "سَاكِن NOUN": -0.08
    "سَالِف NOUN": -0.09
    "سَبَحَ VERB": 0.08
    "سَبَرَ VERB": -0.07
    "سَبَّحَ VERB": -0.08
    "سَجَدَ VERB": -0.19
    "سَجَّلَ VERB": -0.14
    "سَجْن NOUN": 0.08
    "سَحَبَ VERB": 0.14
    "سَحَر NOUN": 0.08
    "سَحْب NOUN": -0.14
    "سَرَحَ VERB": 0.21
    "سَرَّاق NOUN": 0.08
    "سَرَّحَ VERB": -0.13
    "سَرِي PROPN": 0.18
    "سَرِيَّة NOUN": 0.06
    "سَعِدَ VERB": -0.06
    "سَعِيد ADJ": 0.11
    "سَعِيد PROPN": -0.11
    "سَفَلَ VERB": -0.13
    "سَفِلَ VERB": 0.09
    "سَقَّاء NOUN": 0.14
    "سَكَنَ VERB": -0.24
    "سَكَّنَ VERB": 0.21
    "سَلَف NOUN": -0.07
    "سَلَفًا ADV": 0.07
    "سَلَمَة PROPN": -0.3
    "سَلَّمَ VERB": -0.26
    "سَلِيم ADJ": 0.07
    "سَلِيم NOUN": -0.07
    "سَلِيَ VERB": -0.07
    "سَلْمَة PROPN": 0.08
    "سَلْوَى NOUN": -0.06
    "سَلْوَى PROPN": 0.06
    "سَمَا VERB": 0.11
    "سَمَك NOUN": 0.17
    "سَمَّى VERB": -0.11
    "سَمِير NOUN": -0.07
    "سَمِير PROPN": 0.07
    "سَمّ NOUN": -0.16
    "سَنَام NOUN": -0.23
    "سَهْم NOUN": -0.09
    "سَوَّقَ VERB": -0.07
    "سَيِّد NOUN": 0.08
    "سَيِّدَة NOUN": -0.08
    "سُرَاقَة PROPN": -0.08
    "سُرِّيّ ADJ": -0.14
    "سُعُودِيَّة PROPN": -0.15
    "سُعُودِيّ ADJ": 0.08
    "سُكَّر NOUN": 0.26
    "سُكْر NOUN": -0.26
    "سُلَاف NOUN": 0.06
    "سُلَّم NOUN": 0.08
    "سُلَّمَة NOUN": 0.23
    "سُمْك NOUN": -0.06
    "سُوبَر NOUN": 0.15
    "سُوبَر PROPN": -0.15
    "سِتِّينِيّ ADJ": 0.07
    "سِتِّينِيّ NOUN": -0.07
    "سِتّ NUM": 0.07
    "سِجِلّ NOUN": 0.14
    "سِجْن NOUN": -0.08
    "سِحْر NOUN": -0.08
    "سِرِي PROPN": -0.07
    "سِرّ NOUN": 0.08
    "سِقَاء NOUN": -0.14
    "سِلْم NOUN": 0.21
    "سِوَى ADP": -0.07
    "سِوَى NOUN": 0.07
    "سِيشِل PROPN": 0.06
    "سِيَاسِيّ ADJ": -0.08
    "سِيَاسِيّ NOUN": 0.08
    "سْتُون PROPN": -0.07
    "شَاءَ VERB": 0.12
    "شَابَهَ VERB": -0.06
    "شَارَكَ VERB": 0.06
    "شَافِعِيّ ADJ": 0.07
    "شَافِعِيّ NOUN": -0.07
    "شَاهَدَ VERB": -0.07
    "شَاهِد NOUN": 0.1
    "شَبَه NOUN": -0.17
    "شَتَرَ VERB": 0.07
    "شَجَّة NOUN": -0.08
    "شَخَّصَ VERB": -0.07
    "شَخْص NOUN": 0.07
    "شَخْصِيَّة NOUN": -0.12
    "شَخْصِيّ ADJ": 0.12
    "شَدَّ VERB": -0.07
    "شَدّ NOUN": 0.12
    "شَرَعَ VERB": 0.07
    "شَرَقَ VERB": -0.08
    "شَرَّعَ VERB": -0.07
    "شَرِير ADJ": 0.07
    "شَرِيعَة NOUN": 0.13
    "شَرْق NOUN": 0.08
    "شَعْر NOUN": -0.24
    "شَقِيق ADJ": 0.07
    "شَقِيق NOUN": -0.05
    "شَقّ NOUN": -0.15
    "شَكَّلَ VERB": 0.08
    "شَكْل NOUN": 0.05
    "شَهَّى VERB": -0.09
    "شَهِدَ VERB": 0.16
    "شَهِيّ ADJ": 0.09
    "شَهْر NOUN": -0.11
    "شَهْرِيّ ADJ": 0.1
    "شَيَّعَ VERB": -0.07
    "شَيْء NOUN": -0.12
    "شَيْبَة PROPN": -0.15
    "شِبْه NOUN": 0.17
    "شِرِّير ADJ": -0.08
    "شِعَار NOUN": 0.13
    "شِقّ NOUN": 0.12
    "شِيبَة PROPN": 0.15
    "شِيلِي PROPN": -0.12
    "شِيلِيّ NOUN": 0.08
    "شِين PROPN": -0.07
    "صَاحَبَ VERB": 0.06
    "صَاحِب NOUN": -0.06
    "صَاع NOUN": -0.1
    "صَالِح ADJ": -0.07
    "صَالِح NOUN": 0.07
    "صَبَّ VERB": -0.07
    "صَبِيّ NOUN": 0.07
    "صَبّ NOUN": -0.07
    "صَبْر NOUN": -0.16
    "صَبْرَا PROPN": 0.16
    "صَحَافَة NOUN": -0.08
    "صَحَفِيّ NOUN": 0.12
    "صَدَّقَ VERB": -0.14
    "صَدِيق NOUN": -0.11
    "صَفَّ VERB": -0.08
    "صَفَّى VERB": 0.08
    "صَفِيَّة NOUN": 0.15
    "صَفِيَّة PROPN": -0.15
    "صَفّ NOUN": 0.15
    "صَلَاة NOUN": -0.12
    "صَلَى VERB": 0.09
    "صَمْت NOUN": 0.07
    "صَنْع NOUN": -0.07
    "صَوَّتَ VERB": 0.07
    "صَوْت NOUN": -0.07
    "صُحُفِيّ ADJ": -0.09
    "صُحُفِيّ NOUN": -0.07
    "صُدْغ NOUN": -0.09
    "صُدْغِيّ ADJ": 0.09
    "صِحَافَة NOUN": 0.08
    "صِدِّيقِي PROPN": 0.08
    "صِدْق NOUN": 0.12
    "صِقِلِّيَّة PROPN": 0.07
    "صِقِلِّيّ NOUN": -0.07
    "صِلَة NOUN": 0.12
    "صِمَّة NOUN": -0.07
    "صِينِيّ ADJ": 0.07
    "صِينِيّ NOUN": -0.07
    "ضَارّ ADJ": -0.08
    "ضَرُورِيّ ADJ": 0.08
    "ضَرُورِيّ NOUN": -0.08
    "ضَعْف NOUN": -0.15
    "ضَمَّ VERB": -0.09
    "ضَمِنَ VERB": -0.11
    "ضَمّ NOUN": 0.09
    "ضُعْف NOUN": 0.15
    "ضِمْنَ ADP": 0.11
    "طَابَقَ VERB": -0.06
    "طَاقَة NOUN": 0.06
    "طَالَبَ VERB": 0.14
    "طَالِب NOUN": -0.13
    "طَالِق ADJ": 0.08
    "طَرَقَ VERB": -0.07
    "طَرِيق NOUN": 0.07
    "طَلَبَ VERB": -0.1
    "طَلَقَ VERB": -0.08
    "طَلَقَة NOUN": 0.22
    "طَلْقَة NOUN": -0.22
    "ظَالِم NOUN": 0.07
    "ظَاهِر ADJ": 0.08
    "ظَاهِر NOUN": -0.08
    "ظَلَام NOUN": -0.11
    "ظَهَرَ VERB": -0.2
    "ظُهْر NOUN": 0.09
    "عَاتِق NOUN": 0.24
    "عَادَ VERB": -0.15
    "عَاشِر ADJ": 0.07
    "عَاشِر NOUN": -0.2
    "عَاصِي ADJ": -0.24
    "عَالِم ADJ": 0.07
    "عَالِم NOUN": -0.12
    "عَام NOUN": 0.12
    "عَامِر ADJ": 0.4
    "عَامِر PROPN": -0.4
    "عَامِل ADJ": -0.17
    "عَامِل NOUN": 0.11
    "عَامّ ADJ": -0.12
    "عَبَدَ VERB": -0.22
    "عَبَّدَ VERB": 0.21
    "عَبّ NOUN": 0.12
    "عَبْد NOUN": -0.34
    "عَبْد PROPN": 0.3
    "عَبْدُه PROPN": 0.23
    "عَتَقَ VERB": -0.19
    "عَجَل NOUN": 0.06
    "عَجَّلَ VERB": -0.06
    "عَدَا VERB": 0.11
    "عَدَلَ VERB": 0.08
    "عَدَم NOUN": -0.08
    "عَدَّ VERB": -0.15
    "عَدَّلَ VERB": -0.12
    "عَدِمَ VERB": 0.08
    "عَدِيد ADJ": 0.15
    "عَدِيد NOUN": -0.15
    "عَدِيّ ADJ": -0.55
    "عَدّ NOUN": 0.14
    "عَرَّفَ VERB": -0.07
    "عَرِيض ADJ": 0.07
    "عَرِيضَة NOUN": -0.07
    "عَرْضَة NOUN": -0.07
    "عَزَرَ VERB": 0.1
    "عَزَّرَ VERB": -0.15
    "عَشْر NUM": 0.16
    "عَشْرَة NOUN": -0.08
    "عَصَاة NOUN": 0.24
    "عَطَّلَ VERB": 0.05
    "عَفْوًا ADV": -0.07
    "عَقَدَ VERB": 0.1
    "عَقَّدَ VERB": -0.07
    "عَكَسَ VERB": 0.12
    "عَكْس NOUN": -0.12
    "عَلَا VERB": -0.17
    "عَلَم NOUN": 0.07
    "عَلَى ADP": -0.07
    "عَلَّمَ VERB": -0.09
    "عَلِمَ VERB": -0.17
    "عَلِيّ ADJ": 0.12
    "عَمَارَة NOUN": -0.08
    "عَمَل NOUN": -0.06
    "عَمَّان PROPN": 0.1
    "عَمَّة NOUN": 0.07
    "عَمَّرَ VERB": 0.15
    "عَمْد NOUN": -0.11
    "عَيَّنَ VERB": 0.06
    "عَيِّنَة NOUN": -0.07
    "عُبَيْد PROPN": -0.15
    "عُدَيّ PROPN": 0.46
    "عُدَّة NOUN": -0.12
    "عُرْضَة NOUN": 0.07
    "عُمَان PROPN": -0.14
    "عُمَر PROPN": -0.24
    "عُمَرِيّ PROPN": 0.15
    "عُمُر NOUN": -0.13
    "عُمْر NOUN": 0.09
    "عُمْر PROPN": 0.13
    "عِدَة NOUN": 0.22
    "عِدَّة ADJ": -0.07
    "عِلَاوَةً ADV": 0.06
    "عِلْم NOUN": 0.17
    "عِمَاد NOUN": 0.11
    "عِمَارَة NOUN": 0.08
    "عِمَامَة NOUN": -0.09
    "غَصَبَ VERB": -0.14
    "غَصْب NOUN": 0.14
    "غَلَبَ VERB": -0.08
    "غَمَزَ VERB": -0.13
    "غَمْز NOUN": 0.13
    "غَيَّرَ VERB": 0.18
    "غَيْر NOUN": -0.18
    "غُرَّة NOUN": -0.14
    "غُولْف NOUN": -0.08
    "غُولْف PROPN": 0.08
    "غِرَّة NOUN": 0.14
    "فَاتَ VERB": -0.07
    "فَارَقَ VERB": -0.14
    "فَارِق NOUN": 0.14
    "فَاضِل ADJ": -0.14
    "فَاضِل PROPN": 0.11
    "فَتْح NOUN": -0.11
    "فَجّ NOUN": -0.06
    "فَحَصَ VERB": -0.13
    "فَحْص NOUN": 0.13
    "فَرَد NOUN": 0.08
    "فَرَضَ VERB": 0.06
    "فَرَّ VERB": 0.11
    "فَرَّجَ VERB": -0.08
    "فَرَّدَ VERB": 0.06
    "فَرَّقَ VERB": 0.09
    "فَرْد ADJ": 0.08
    "فَرْد NOUN": -0.17
    "فَرْض NOUN": -0.06
    "فَرْق NOUN": -0.26
    "فَصَلَ VERB": 0.17
    "فَصْل NOUN": -0.17
    "فَضَّلَ VERB": -0.24
    "فَضْل PROPN": -0.07
    "فَطُور NOUN": 0.07
    "فَعَلَ VERB": 0.09
    "فَعَّالِيَّة NOUN": -0.08
    "فَقْد NOUN": 0.08
    "فَقْرَة NOUN": -0.07
    "فَم NOUN": 0.07
    "فَنَاء NOUN": 0.14
    "فَهِمَ VERB": -0.09
    "فُؤَاد NOUN": -0.07
    "فُؤَادِي PROPN": 0.07
    "فُطْر NOUN": -0.07
    "فِجّ ADJ": 0.06
    "فِرْقَة NOUN": 0.17
    "فِعْلِيّ ADJ": 0.07
    "فِقْرَة NOUN": 0.07
    "فِنَاء NOUN": -0.14
    "فِيزِيَائِي ADJ": 0.07
    "فِيزْيَائِيّ ADJ": -0.07
    "قَائِد NOUN": -0.09
    "قَائِل ADJ": -0.2
    "قَائِل NOUN": 0.15
    "قَادَ VERB": 0.16
    "قَارَبَ VERB": -0.07
    "قَاسَ VERB": -0.09
    "قَاعِدَة NOUN": -0.09
    "قَاعِدَة PROPN": 0.09
    "قَال NOUN": 0.11
    "قَالَ VERB": -0.12
    "قَامَ VERB": 0.08
    "قَبَضَ VERB": -0.08
    "قَبِلَ VERB": -0.07
    "قَبْض NOUN": 0.08
    "قَبْلًا ADV": -0.08
    "قَبْلَ ADP": -0.16
    "قَبْلُ ADV": -0.14
    "قَدْ PART": -0.06
    "قَرَنَ VERB": -0.15
    "قَرَّاب NOUN": 0.05
    "قَرُبَ VERB": -0.06
    "قَرْن NOUN": 0.15
    "قَسَمَ VERB": -0.15
    "قَسَّمَ VERB": 0.09
    "قَصَرَ VERB": -0.1
    "قَطَر PROPN": -0.1
    "قَطَعَ VERB": -0.46
    "قَطْر NOUN": 0.07
    "قَطْع NOUN": 0.35
    "قَفْز ADJ": 0.06
    "قَفْز NOUN": -0.06
    "قَلَق NOUN": 0.05
    "قَلَّ VERB": 0.1
    "قَلَّدَ VERB": -0.16
    "قَلَّصَ VERB": 0.09
    "قَلَّلَ VERB": -0.05
    "قَلِق ADJ": -0.05
    "قَلِيل ADJ": 0.11
    "قَلِيل NOUN": -0.06
    "قَوَى NOUN": 0.09
    "قَوِيَ VERB": -0.05
    "قَوْل NOUN": 0.1
    "قَوْم NOUN": -0.07
    "قَيَّدَ VERB": 0.07
    "قَيِّم NOUN": -0.15
    "قَيْد NOUN": -0.19
    "قَيْس NOUN": -0.09
    "قَيْس PROPN": 0.13
    "قَيْل NOUN": 0.13
    "قُدُس NOUN": 0.14
    "قُدْس PROPN": -0.14
    "قُرَشِيّ NOUN": 0.07
    "قُرَشِيّ PROPN": -0.16
    "قُرْب NOUN": 0.1
    "قُرْبَان NOUN": -0.05
    "قُطْر NOUN": 0.08
    "قُنّ NOUN": 0.07
    "قُوت NOUN": -0.12
    "قُوَّة NOUN": 0.06
    "قِبَل NOUN": 0.24
    "قِرْش NOUN": 0.08
    "قِطَار NOUN": -0.07
    "قِطْعَة NOUN": 0.16
    "قِنّ NOUN": -0.07
    "قِيمَة NOUN": 0.12
    "كَأَنَّ SCONJ": 0.09
    "كَاتِب NOUN": -0.11
    "كَافَّة ADJ": 0.14
    "كَافَّة NOUN": -0.14
    "كَانَ VERB": -0.08
    "كَبُرَ VERB": -0.12
    "كَبِير ADJ": -0.07
    "كَبِير NOUN": 0.07
    "كَتَبَ VERB": -0.15
    "كَثِير ADJ": 0.28
    "كَثِير NOUN": -0.28
    "كَرِيم ADJ": 0.08
    "كَرِيم NOUN": -0.16
    "كَرْم NOUN": -0.07
    "كَسَبَ VERB": 0.09
    "كَسَرَ VERB": -0.07
    "كَسْب NOUN": -0.14
    "كَفَّار ADJ": 0.1
    "كَفَّارَة NOUN": -0.1
    "كَفْء ADJ": -0.07
    "كَفْء NOUN": 0.07
    "كَفْر NOUN": 0.34
    "كَفْر PROPN": 0.08
    "كَلّ NOUN": 0.08
    "كَمّ NOUN": 0.09
    "كَوَّمَ VERB": 0.07
    "كَوْم NOUN": 0.09
    "كَوْمَة NOUN": -0.07
    "كُرَّاس NOUN": -0.07
    "كُرْسِيّ NOUN": 0.07
    "كُفْر NOUN": -0.38
    "كُلّ NOUN": 0.07
    "كُوب NOUN": -0.15
    "كُوبَا PROPN": 0.15
    "كُورِي PROPN": -0.08
    "كُورِيّ ADJ": -0.07
    "كُورِيّ NOUN": 0.15
    "كُوم PROPN": -0.09
    "كِتَاب NOUN": 0.21
    "كْلَاسِيكِيّ ADJ": -0.07
    "كْلَاسِيكِيّ NOUN": 0.07
    "لَأْم NOUN": 0.08
    "لَاس PROPN": -0.08
    "لَاهَ VERB": 0.05
    "لَحِقَ VERB": -0.06
    "لَحْم NOUN": 0.15
    "لَزَّ VERB": -0.08
    "لَعِب NOUN": 0.17
    "لَعْب NOUN": -0.28
    "لَفَتَ VERB": 0.07
    "لَقِيَ VERB": -0.05
    "لَكَمَ VERB": 0.08
    "لَمَّا SCONJ": -0.2
    "لَمْ PART": -0.19
    "لَهْو NOUN": -0.09
    "لَوْ SCONJ": -0.17
    "لَيّ NOUN": 0.08
    "لَيْتَ SCONJ": 0.08
    "لُحْمَة NOUN": -0.29
    "لُو PROPN": 0.12
    "لِ ADP": -0.12
    "لِمَ PRON": 0.13
    "لِين NOUN": -0.07
    "لٰكِنَّ SCONJ": -0.1
    "لٰكِنْ CCONJ": -0.06
    "مَا PART": -0.12
    "مَا PRON": 0.3
    "مَاتَ VERB": -0.09
    "مَاثَلَ VERB": 0.05
    "مَارْكِسِيّ NOUN": -0.05
    "مَاضِي ADJ": 0.08
    "مَاضِي NOUN": -0.08
    "مَال NOUN": 0.05
    "مَالَ VERB": 0.08
    "مَبْنَى NOUN": 0.15
    "مَتَّ VERB": 0.09
    "مَتْحَف NOUN": -0.15
    "مَثَّلَ VERB": -0.1
    "مَجَر NOUN": -0.08
    "مَجَرّ NOUN": 0.08
    "مَجَّان ADJ": -0.08
    "مَجَّان NOUN": 0.08
    "مَجْمُوع ADJ": 0.07
    "مَجْمُوع NOUN": -0.07
    "مَحْسُوب ADJ": -0.08
    "مَحْسُوب NOUN": 0.08
    "مَحْفَظَة NOUN": 0.18
    "مَحْمُود ADJ": -0.08
    "مَحْمُود PROPN": 0.08
    "مَخْبَر NOUN": 0.08
    "مَسِيحِيَّة NOUN": 0.06
    "مَسِيحِيّ NOUN": -0.08
    "مَسْخُوط ADJ": 0.1
    "مَسْخُوط NOUN": -0.1
    "مَشْرُوع ADJ": 0.16
    "مَشْرُوع NOUN": -0.16
    "مَصْدَر NOUN": -0.12
    "مَطْبُوع ADJ": 0.13
    "مَطْبُوع NOUN": -0.13
    "مَظْلِمَة NOUN": -0.07
    "مَعِدَة NOUN": 0.06
    "مَعْلَم NOUN": 0.1
    "مَقَال NOUN": -0.08
    "مَقْدِس PROPN": -0.08
    "مَقْسَم NOUN": 0.15
    "مَكَا VERB": -0.07
    "مَكَّنَ VERB": 0.05
    "مَكْنَكَ VERB": 0.1
    "مَلَك NOUN": -0.13
    "مَلَكَة NOUN": -0.11
    "مَلِك NOUN": 0.32
    "مَنَحَ VERB": 0.09
    "مَنْ PRON": -0.68
    "مَنْح NOUN": -0.09
    "مَنْزِلَة NOUN": -0.09
    "مَنْفَس NOUN": 0.07
    "مَهَارَة NOUN": 0.07
    "مَهَمَّة NOUN": -0.07
    "مَوْجَة NOUN": 0.09
    "مَوْقِع NOUN": -0.1
    "مَوْلَاة NOUN": -0.15
    "مَوْلَى PROPN": -0.08
    "مَوْلُود ADJ": 0.07
    "مَوْلُود NOUN": -0.07
    "مَيَّزَ VERB": -0.07
    "مُؤَخَّر ADJ": 0.07
    "مُؤَرَّخ ADJ": 0.06
    "مُؤَرِّخ NOUN": -0.06
    "مُؤَشِّر ADJ": 0.06
    "مُؤَشِّر NOUN": -0.06
    "مُؤَلَّف ADJ": 0.09
    "مُؤَلِّف NOUN": -0.09
    "مُبَان ADJ": -0.15
    "مُبَرَّر ADJ": -0.06
    "مُبَرِّر NOUN": 0.06
    "مُتَأَثِّر ADJ": 0.07
    "مُتَأَثِّر NOUN": -0.07
    "مُتَسَوِّق ADJ": 0.07
    "مُتَوَقَّع ADJ": 0.19
    "مُتَوَقَّع NOUN": -0.19
    "مُتَّجِه ADJ": 0.07
    "مُتَّجِه NOUN": -0.07
    "مُتْحَف NOUN": 0.15
    "مُتْعَب ADJ": -0.05
    "مُتْعِب NOUN": 0.07
    "مُثَنَاة NOUN": 0.15
    "مُثَنَّى NOUN": -0.1
    "مُجْزِئ ADJ": 0.16
    "مُحَاضَرَة NOUN": -0.12
    "مُحَاضِر NOUN": 0.12
    "مُحَرَّم ADJ": 0.15
    "مُحِبّ NOUN": -0.05
    "مُحِيط ADJ": 0.15
    "مُحِيط NOUN": -0.15
    "مُحْرِز ADJ": 0.07
    "مُحْرِم ADJ": -0.15
    "مُخَالَفَة NOUN": -0.07
    "مُخَالِف ADJ": 0.07
    "مُخَيَّم NOUN": 0.07
    "مُخَيِّم ADJ": -0.07
    "مُخْبِر NOUN": -0.08
    "مُخْتَلَف ADJ": 0.09
    "مُخْتَلِف ADJ": -0.09
    "مُخْرِج NOUN": -0.07
    "مُدَرَّج ADJ": 0.07
    "مُدَمَّر ADJ": -0.07
    "مُدَمِّر ADJ": 0.07
    "مُدِلّ ADJ": 0.2
    "مُدْرَج ADJ": -0.07
    "مُرَاد ADJ": -0.08
    "مُرَاد NOUN": -0.09
    "مُرَاد PROPN": 0.09
    "مُرَجِّح NOUN": -0.06
    "مُرّ NOUN": 0.06
    "مُزَيَّن ADJ": 0.1
    "مُزَيِّن NOUN": -0.1
    "مُسَجِّل NOUN": -0.08
    "مُسَلَّم ADJ": -0.09
    "مُسَوَّدَة NOUN": -0.08
    "مُسْتَأْجَر ADJ": -0.12
    "مُسْتَأْجِر NOUN": 0.12
    "مُسْتَأْمِن ADJ": 0.11
    "مُسْتَخْدَم ADJ": -0.08
    "مُسْتَخْدِم NOUN": 0.12
    "مُسْتَخْلَص NOUN": -0.07
    "مُسْتَخْلِص ADJ": 0.07
    "مُسْتَوْرَد ADJ": -0.09
    "مُسْتَوْرِد ADJ": 0.09
    "مُسْتَوْطَنَة NOUN": -0.09
    "مُسْتَوْطِن NOUN": 0.09
    "مُسْلِم ADJ": 0.42
    "مُسْلِم NOUN": -0.33
    "مُسْوَدَّة NOUN": 0.08
    "مُشَاهَدَة NOUN": -0.05
    "مُشَاهِد NOUN": 0.05
    "مُشْتَبَه ADJ": 0.15
    "مُصَدِّر ADJ": 0.12
    "مُصَنَّف ADJ": 0.2
    "مُصَنَّف NOUN": 0.2
    "مُصَنِّف NOUN": -0.33
    "مُصِرّ ADJ": 0.14
    "مُظْلِم ADJ": 0.07
    "مُعَارَضَة NOUN": -0.12
    "مُعَارِض ADJ": 0.05
    "مُعَتَّق ADJ": 0.14
    "مُعَدّ NOUN": -0.06
    "مُعَظَّم ADJ": -0.1
    "مُعَلِّم NOUN": -0.1
    "مُعَيَّن ADJ": -0.08
    "مُعِين NOUN": 0.08
    "مُعْتَبَر ADJ": -0.09
    "مُعْتِق NOUN": -0.14
    "مُعْظَم NOUN": 0.1
    "مُغَنِّي NOUN": 0.15
    "مُفَاجَأَة NOUN": -0.08
    "مُفَارَقَة NOUN": 0.21
    "مُفَارِق ADJ": -0.21
    "مُفَاوَضَة NOUN": -0.14
    "مُفَاوِض NOUN": 0.14
    "مُفِيد ADJ": 0.06
    "مُقَابَلَة NOUN": -0.06
    "مُقَاسِم NOUN": -0.15
    "مُقَيَّد ADJ": 0.1
    "مُقَيِّد ADJ": -0.1
    "مُكَاتَبَة NOUN": -0.14
    "مُكَاتِب ADJ": 0.14
    "مُكَوَّن ADJ": -0.05
    "مُكِبّ ADJ": 0.07
    "مُكْتَنَز ADJ": 0.08
    "مُكْتَنِز ADJ": -0.08
    "مُلْصَق ADJ": 0.13
    "مُلْصَق NOUN": -0.13
    "مُلْكِيّ ADJ": -0.07
    "مُمَثِّل ADJ": 0.24
    "مُمَثِّل NOUN": -0.26
    "مُمْكِن ADJ": 0.16
    "مُمْكِن NOUN": -0.17
    "مُنَازَع ADJ": 0.07
    "مُنَازِع NOUN": -0.07
    "مُنَاسِب ADJ": -0.07
    "مُنَافِس NOUN": -0.07
    "مُنَضَّد ADJ": 0.08
    "مُنَضِّد NOUN": -0.08
    "مُنَظَّم ADJ": -0.16
    "مُنَظِّم ADJ": 0.17
    "مُنَوِّم NOUN": 0.06
    "مُنْتَج ADJ": 0.08
    "مُنْتَج NOUN": -0.12
    "مُنْخَرِط ADJ": 0.07
    "مُنْعَقَد ADJ": 0.14
    "مُنْعَقِد ADJ": -0.06
    "مُنْفَق ADJ": 0.08
    "مُنْكَر ADJ": -0.07
    "مُنْكِر NOUN": 0.07
    "مُهِمَّة NOUN": 0.15
    "مُهِمّ ADJ": -0.08
    "مُهْتَمّ ADJ": 0.09
    "مُهْدَر ADJ": 0.15
    "مُوجَب NOUN": -0.29
    "مُوجِب ADJ": 0.12
    "مُوجِب NOUN": 0.17
    "مُونْدِيَال NOUN": -0.11
    "مُونْدِيَال PROPN": 0.11
    "مُوَالِي NOUN": 0.11
    "مُوَجِّه NOUN": -0.08
    "مُوَرَّد ADJ": -0.07
    "مُوَضِّح ADJ": 0.23
    "مُوَضِّح NOUN": 0.16
    "مُوَقَّع ADJ": 0.1
    "مِئَة NOUN": -0.07
    "مِائَة NUM": 0.07
    "مِثْل NOUN": -0.08
    "مِحْفَظَة NOUN": -0.18
    "مِصْر NOUN": -0.08
    "مِصْر PROPN": -0.05
    "مِكَبّ NOUN": -0.07
    "مِلْك NOUN": -0.23
    "مِنْ ADP": 0.66
    "مِنْه PROPN": 0.1
    "نَائِم ADJ": 0.08
    "نَابَ VERB": -0.08
    "نَاسَا PROPN": -0.09
    "نَاظِر ADJ": 0.13
    "نَاظِر NOUN": -0.13
    "نَافَسَ VERB": 0.07
    "نَافِذ ADJ": 0.1
    "نَافِذَة NOUN": -0.1
    "نَامَ VERB": -0.1
    "نَحْو NOUN": -0.14
    "نَحْوَ ADP": 0.14
    "نَدَم NOUN": 0.07
    "نَدِمَ VERB": -0.07
    "نَزَعَ VERB": -0.09
    "نَزَلَ VERB": -0.08
    "نَزْع NOUN": 0.09
    "نَزْل NOUN": 0.08
    "نَسَاء NOUN": 0.07
    "نَسَبَ VERB": -0.4
    "نَسَق NOUN": 0.09
    "نَسَّاء ADJ": 0.09
    "نَسْق NOUN": -0.09
    "نَشَأَ VERB": 0.1
    "نَشَّار PROPN": -0.07
    "نَشِبَ VERB": -0.05
    "نَشِيَ VERB": -0.07
    "نَشْر NOUN": -0.07
    "نَشْرَة NOUN": 0.08
    "نَصْرَانِيّ NOUN": -0.07
    "نَظَر NOUN": -0.17
    "نَظَرَ VERB": 0.19
    "نَظْم NOUN": -0.08
    "نَعَلَ VERB": -0.07
    "نَعِير NOUN": -0.06
    "نَفَر NOUN": -0.11
    "نَقَلَ VERB": -0.15
    "نَمَّ VERB": 0.09
    "نَوَّمَ VERB": -0.07
    "نَوْم NOUN": -0.08
    "نَيْل NOUN": 0.21
    "نُصْب NOUN": -0.09
    "نُمُوّ NOUN": -0.07
    "نُور NOUN": 0.1
    "نُور PROPN": -0.06
    "نِسَاء NOUN": -0.1
    "نِسْبَة NOUN": 0.4
    "نِصَاب NOUN": 0.09
    "نِصْف NOUN": -0.16
    "نِظَام NOUN": 0.12
    "نِيل NOUN": -0.14
    "نِيل PROPN": -0.07
    "هَبَّ VERB": 0.08
    "هَدَف NOUN": -0.06
    "هَدَفَ VERB": 0.06
    "هَزّ NOUN": 0.29
    "هَلَكَ VERB": 0.09
    "هَنْغَارْيَا PROPN": 0.08
    "هَيْكَل NOUN": -0.07
    "هَيْكَل PROPN": 0.07
    "هُنْغَارِيّ NOUN": -0.08
    "هُو PROPN": 0.17
    "هُوَ PRON": -0.08
    "هِبَة NOUN": -0.15
    "هِبَة PROPN": 0.15
    "وَاجَهَ VERB": 0.08
    "وَاجِد NOUN": 0.08
    "وَاحِد NUM": -0.07
    "وَاحِد PROPN": 0.07
    "وَارِث NOUN": -0.08
    "وَاقِع ADJ": 0.09
    "وَاقِع NOUN": -0.09
    "وَثَائِقِيّ ADJ": -0.06
    "وَثِيقَة NOUN": 0.06
    "وَجَبَ VERB": 0.12
    "وَجَدَ VERB": -0.23
    "وَجَّهَ VERB": 0.17
    "وَجْه NOUN": -0.35
    "وَحِل ADJ": 0.07
    "وَحْد NOUN": -0.05
    "وَحْل NOUN": -0.07
    "وَدَج NOUN": -0.08
    "وَدَى VERB": 0.11
    "وَرِش ADJ": 0.07
    "وَرْشَة NOUN": 0.26
    "وَسَّعَ VERB": -0.23
    "وَشَل NOUN": -0.08
    "وَصَلَ VERB": 0.1
    "وَضَعَ VERB": 0.07
    "وَضْع NOUN": -0.07
    "وَضْعِيَّة NOUN": 0.06
    "وَضْعِيّ ADJ": -0.06
    "وَعَدَ VERB": 0.24
    "وَفَاة NOUN": 0.07
    "وَفَى VERB": 0.07
    "وَفَّرَ VERB": 0.1
    "وَفْق NOUN": 0.08
    "وَقَفَ VERB": 0.05
    "وَقَّعَ VERB": -0.05
    "وَقْع NOUN": 0.1
    "وَقْف NOUN": -0.07
    "وَلَايَة NOUN": -0.1
    "وَلَد NOUN": 0.12
    "وَلَدَ VERB": -0.11
    "وَلَه NOUN": 0.05
    "وَلَّدَ VERB": -0.07
    "وَلِيّ NOUN": -0.11
    "وَهْب PROPN": -0.07
    "وُسْع NOUN": 0.09
    "وُلْد NOUN": 0.07
    "وِفْق NOUN": -0.15
    "وِفْقًا ADV": 0.09
    "وِلَايَة NOUN": 0.1
    "وِيلْز PROPN": 0.08
    "يَاسْمِين NOUN": 0.07
    "يَاسْمِين PROPN": -0.07
    "يَد NOUN": -0.16
    "يَزِيدِيّ ADJ": 0.07
    "يَزِيدِيّ NOUN": -0.07
    "يَسَّ VERB": -0.07
    "يَوْم NOUN": 0.14
    "يَوْمِيّ ADJ": -0.14
    "يُورُو NOUN": -0.18
    "يُورُو PROPN": 0.18
    "يُونْغ PROPN": -0.12
    "يِن NOUN": 0.1
  "word lemma stem":
    "آجِل آجِل": -0.07
    "آسَفَ آسَف": 0.08
    "آسِف آسِف": -0.08
    "آفِل آفِل": 0.07
    "آل آل": -0.07
    "آل آلْ": 0.07
    "آلَمَ ُؤْلَم": 0.08
    "آلَمَ ُؤْلِم": -0.08
    "آمَنَ ُؤْمِن": -0.08
    "آن آن": 0.33
    "آن آنْ": -0.08
    "آهَ إِيه": 0.06
    "أَب أَب": -0.22
    "أَبِي أَبِي": 0.08
    "أَبِيك أَبِيكْ": 0.09
    "أَبِيه أَبِيهْ": 0.08
    "أَبْلَغَ أَبْلَغ": 0.15
    "أَبْلَغَ أُبْلِغ": -0.15
    "أَتَمَّ ُتِمّ": -0.14
    "أَثَم أَثَم": 0.08
    "أَثَّ آثّ": -0.07
    "أَثِمَ أَثِم": -0.11
    "أَجَابَ ُجِبْ": -0.15
    "أَجَلَ آجِل": 0.07
    "أَجَّلَ ُؤَجَّل": -0.07
    "أَجَّلَ ُؤَجِّل": 0.22
    "أَجَّلَ ُؤَجِّلْ": -0.15
    "أَجْبَرَ أَجْبَر": 0.07
    "أَجْبَرَ أُجْبِر": -0.07
    "أَجْرَى أَجْر": 0.06
    "أَجْرَى أُجْرِي": -0.14
    "أَجْرَى ُجْرَ": 0.05
    "أَجْمَل أَجْمَل": 0.09
    "أَجْمَلَ أَجْمَل": -0.1
    "أَجْوَف جُوف": 0.18
    "أَحَبَّ أَحَبّ": 0.34
    "أَحَبَّ ُحِبّ": -0.43
    "أَحَبّ أَحَبّ": 0.1
    "أَحَدَّ ُحِدّ": -0.07
    "أَحَلَّ ُحِلّ": -0.11
    "أَحْرَزَ مُحْرِز": -0.07
    "أَخ أَخ": -0.08
    "أَخَذَ أَخَذْ": -0.15
    "أَخَذَ أُخِذ": -0.07
    "أَخِي أَخِي": 0.08
    "أَخْبَرَ أَخْبَرْ": -0.17
    "أَخْذ أَخْذ": 0.15
    "أَدِيس أَدِيس": -0.09
    "أَدِيس أَدِيسْ": 0.09
    "أَدْخَلَ أَدْخَل": 0.07
    "أَدْخَلَ أُدْخِل": -0.08
    "أَدْرَجَ ُدْرَجْ": -0.07
    "أَدْرَكَ ُدْرِك": -0.06
    "أَدْلَى مُدْل": -0.2
    "أَرَادَ أُرِيد": 0.23
    "أَرَادَ ُرِيد": -0.23
    "أَرْبَع أَرْبَع": -0.11
    "أَرْدَمَ أَرْدَم": 0.12
    "أَرْدَمَ أَرْدِمْ": -0.07
    "أَرْمَل أَرْمَل": 0.07
    "أَرْمَلَة أَرْمَل": -0.07
    "أَرْوَاق أَرْوَاق": -0.09
    "أَزْمَة أَزْم": -0.08
    "أَزْوَر أَزْوَر": 0.1
    "أَسَاسًا أَسَاسًا": 0.07
    "أَسَد أَسَد": -0.07
    "أَسَّ آسّ": -0.07
    "أَسَّسَ أَسَّسْ": 0.05
    "أَسَّسَ أُسِّس": -0.07
    "أَسْعَدَ ُسْعِد": 0.06
    "أَسْلَمَ إِسْلَام": 0.09
    "أَسْمَى أَسْمَا": -0.09
    "أَشْبَهَ ُشْبِه": -0.07
    "أَشْعَر أَشْعَر": 0.09
    "أَشْعَرَ أَشْعَر": 0.08
    "أَشْعَرَ ُشْعِر": -0.07
    "أَشْكَلَ ُشْكِل": -0.15
    "أَشْهَدَ ُشْهِدْ": -0.16
    "أَصَابَ ُصَبْ": 0.07
    "أَصْبَحَ أَصْبَح": -0.1
    "أَصْدَرَ ُصْدِر": -0.05
    "أَصْل أَصْل": -0.18
    "أَضَافَ أَضِفْ": -0.12
    "أَضَافَ ُضِفْ": 0.07
    "أَطَلَّ ُطَلّ": 0.05
    "أَطَلَّ ُطِلّ": -0.11
    "أَطْلَقَ أَطْلَق": 0.23
    "أَطْلَقَ أُطْلِق": -0.15
    "أَطْلَقَ ُطْلِق": 0.11
    "أَظْهَرَ أَظْهَر": 0.06
    "أَعَادَ أُعِيد": -0.09
    "أَعَادَ ُعِيد": 0.09
    "أَعَدَّ ُعَدّ": -0.08
    "أَعَدَّ ُعِدّ": 0.12
    "أَعْرَف أَعْرَف": 0.14
    "أَعْطَبَ أَعْطَبْ": 0.05
    "أَعْطَبَ أُعْطِب": -0.07
    "أَعْلَم أَعْلَم": 0.16
    "أَعْلَم عَلْمَاء": 0.1
    "أَعْلَمَ أَعْلَم": -0.08
    "أَعْلَنَ أَعْلَنْ": 0.08
    "أَعْلَنَ أُعْلِن": -0.1
    "أَعْلَنَ ُعْلَن": -0.07
    "أَعْلَنَ ُعْلِن": 0.07
    "أَعْلَى أَعْلَى": -0.07
    "أَعْمَر أَعْمَر": 0.14
    "أَعْمَرَ أَعْمَر": -0.19
    "أَعْمَلَ أَعْمَل": 0.14
    "أَعْمَى أَعْمًى": 0.28
    "أَعْمَى أَعْمَى": -0.24
    "أَغْلَب غُلْب": 0.08
    "أَغْلَقَ أَغْلَق": 0.17
    "أَغْلَقَ أَغْلَقْ": -0.17
    "أَغْنَى مُغْنِي": -0.15
    "أَفَادَ مُفِيد": -0.06
    "أَفَرَ آفِر": -0.07
    "أَفْرَجَ ُفْرِج": 0.08
    "أَفْرَدَ ُفْرَد": -0.27
    "أَفْضَل أَفْضَل": -0.07
    "أَفْضَلَ أَفْضَل": 0.23
    "أَفْضَلَ أُفْضِل": 0.05
    "أَفْضَلَ ُفْضِل": 0.09
    "أَقْوَى أَقْوًى": 0.09
    "أَكْبَر أَكْبَر": -0.12
    "أَكْبَرَ أَكْبَر": 0.12
    "أَكْثَر أَكْثَر": 0.06
    "أَكْثَرَ أَكْثَر": -0.06
    "أَكْل أَكْل": -0.12
    "أَلَا أَلَا": -0.15
    "أَلَّا أَلَّا": 0.2
    "أَلِف أَلِف": -0.08
    "أَلِفَ أُلِف": -0.08
    "أَلْزَمَ ُلْزِم": -0.05
    "أَلْف أَلْف": 0.1
    "أَلْقَى أَلْق": -0.14
    "أَلْقَى أَلْقَ": 0.14
    "أَلْقَى ُلْق": 0.05
    "أَمَاهَ أَمَاه": -0.07
    "أَمَة أَم": -0.24
    "أَمَرّ أَمَرّ": 0.08
    "أَمَّ مَأْمُوم": -0.07
    "أَمَّا أَمَّا": -0.1
    "أَمَّنَ ُؤَمِّن": 0.08
    "أَمِنَ أَمِن": -0.15
    "أَمْ أَمْ": 0.13
    "أَمْر أَمْر": -0.16
    "أَمْس أَمْس": 0.06
    "أَمْسَكَ أَمْسَك": 0.17
    "أَمْسَكَ أَمْسِك": -0.22
    "أَمْسِ أَمْسِ": -0.06
    "أَمْكَنَ ُمْكِن": -0.14
    "أَمْنَى أَمْنَى": -0.1
    "أَنَا أَنَا": -0.12
    "أَنَّ أَنَّ": -0.16
    "أَنَّ أَنَّا": 0.12
    "أَنْ أَنْ": 0.09
    "أَنْتَ أَنْتَ": 0.06
    "أَنْتَ أَنْتِ": -0.06
    "أَنْشَأَ أُنْشِئ": -0.11
    "أَنْشَأَ ُنْشَأ": -0.1
    "أَنْشَأَ ُنْشِئ": 0.11
    "أَنْعَمَ أَنْعَم": 0.15
    "أَنْعَمَ أَنْعَمْ": -0.15
    "أَنْفَقَ أَنْفَق": -0.14
    "أَنْفَقَ مُنْفِق": -0.12
    "أَنْفَقَ ُنْفِق": 0.14
    "أَنْكَرَ مُنْكَر": -0.07
    "أَنْهَى ُنْهِي": 0.06
    "أَهَابَ أُهِيب": 0.08
    "أَهَمّ أَهَمّ": -0.1
    "أَهَّلَ أَهَّل": 0.1
    "أَهْدَرَ مُهْدِر": -0.15
    "أَهْل أَهْل": -0.07
    "أَهْلَكَ أَهْلَك": 0.12
    "أَهْلَكَ أُهْلِك": -0.12
    "أَهْلَكَ ُهْلِك": -0.13
    "أَوَّل أَوَّل": -0.12
    "أَوَّل أُولَى": 0.12
    "أَوَّلًا أَوَّلًا": -0.12
    "أَوَّلَ أَوَّل": -0.06
    "أَوْج أَوْج": -0.08
    "أَوْجَبَ ُوجِب": -0.09
    "أَوْجُه أَوْجُه": 0.11
    "أَوْدَى ُودِي": -0.08
    "أَوْرَعَ أَوْرَع": -0.11
    "أَوْسَعَ ُوسِع": 0.14
    "أَوْضَحَ مُوضِح": -0.35
    "أَوْفَى ُوفِ": -0.05
    "أَوْفَى ُوفِي": 0.16
    "أَوْقَفَ أُوقِف": -0.07
    "أَوْلَى أَوْلَى": -0.12
    "أَيَّمَا أَيَّمَا": 0.08
    "أَيُّمَا أَيَّمَا": 0.14
    "أَيُّمَا أَيُّمَا": -0.27
    "أَيّ أَيّ": 0.47
    "أَيْ أَيْ": -0.5
    "أَيْض أَيْض": 0.33
    "أَيْضًا أَيْضًا": -0.33
    "أُسّ أُسّ": 0.09
    "أُمَيَّة أُمَيّ": -0.15
    "أُمَّة أُمّ": 0.22
    "أُمِّيَّة أُمِّيّ": 0.12
    "أُمّ أُمّ": -0.14
    "أُودِي أُودِي": 0.08
    "أُورُوبِي أُورُوبِي": -0.23
    "أُورُوبِّيّ أُورُوبِّيّ": 0.23
    "أُوسْكَار أُوسْكَار": 0.13
    "أُوسْكَار أُوسْكَارْ": -0.13
    "إيه إِيهْ": -0.06
    "إِبِل إِبِل": -0.41
    "إِبْل إِبْل": 0.36
    "إِدْوَارْدُو إِدْوَارْدُو": 0.08
    "إِذَا إِذَا": -0.24
    "إِذَنْ إِذًا": 0.24
    "إِسْبَانِيَا إِسْبَانِيَا": -0.09
    "إِسْبَانِيّ إِسْبَانِيّ": 0.09
    "إِسْكَنْدَرُون إِسْكَنْدَرُونْ": 0.09
    "إِسْلَام إِسْلَام": -0.09
    "إِكْسْتَر إِكْسِتَر": 0.05
    "إِنَّ إِنَّ": 0.23
    "إِنْ إِنْ": -0.23
    "إِنْتِرْنِت إِنْتِرْنِت": 0.06
    "إِنْتِرْنِت إِنْتِرْنِتْ": -0.09
    "إِنْس إِنْس": 0.12
    "إِنْسَان نَاس": 0.09
    "إِنْسِيّ إِنْسِيّ": -0.12
    "الْآنَ الْآنَ": -0.28
    "اِئْتَمَنَ اِئْتَمَن": -0.09
    "اِبْن اِبْن": -0.22
    "اِبْن اِبْنْ": 0.22
    "اِبْن بَن": -0.08
    "اِبْن بِن": 0.24
    "اِبْن بْن": -0.4
    "اِتَّبَعَ َتَّبِعْ": 0.09
    "اِتَّخَذَ اُتُّخِذ": 0.08
    "اِتَّخَذَ اِتَّخَذ": -0.08
    "اِتَّهَمَ َتَّهِم": 0.14
    "اِتَّهَمَ ُتَّهَم": -0.14
    "اِثْنَانِ اثْن": -0.07
    "اِثْنَيْن اثْنَيْن": 0.07
    "اِجْتَهَدَ اُجْتُهِد": 0.05
    "اِجْتَهَدَ اِجْتَهَد": 0.1
    "اِجْتَهَدَ اِجْتَهِدْ": -0.15
    "اِجْتَهَدَ َجْتَهِد": 0.16
    "اِجْتَهَدَ َجْتَهِدْ": -0.16
    "اِحْتَكَّ َحْتَكّ": 0.09
    "اِحْتَلَّ اُحْتُلّ": -0.07
    "اِحْتَلَّ اِحْتَلّ": 0.07
    "اِحْتَمَلَ َحْتَمِل": -0.12
    "اِحْتَمَلَ ُحْتَمَل": 0.12
    "اِخْتَارَ َخْتَار": -0.12
    "اِخْتَارَ ُخْتَار": 0.12
    "اِخْتَتَمَ اُخْتُتِم": -0.07
    "اِخْتَتَمَ اِخْتَتَمْ": 0.07
    "اِخْتَتَمَ َخْتَتِم": 0.07
    "اِخْتَتَمَ ُخْتَتَم": -0.07
    "اِدَّعَى ُدَّعَى": -0.08
    "اِسْتَأْذَنَ مُسْتَأْذِن": -0.09
    "اِسْتَأْمَنَ مُسْتَأْمَن": -0.14
    "اِسْتَبْدَلَ اسْتَبْدَل": 0.07
    "اِسْتَبْدَلَ اسْتُبْدِل": -0.07
    "اِسْتَبْرَأَ اِسْتَبْرِئ": -0.24
    "اِسْتَبْعَدَ َسْتَبْعِد": 0.07
    "اِسْتَبْعَدَ ُسْتَبْعَد": -0.07
    "اِسْتَحْدَثَ َسْتَحْدِث": 0.08
    "اِسْتَحْدَثَ ُسْتَحْدَث": -0.08
    "اِسْتَخْدَمَ اُسْتُخْدِم": -0.17
    "اِسْتَخْدَمَ اِسْتَخْدَم": 0.11
    "اِسْتَدْرَجَ اُسْتُدْرِج": -0.07
    "اِسْتَدْرَجَ اِسْتَدْرَج": 0.07
    "اِسْتَشْهَدَ َسْتَشْهِد": -0.06
    "اِسْتَشْهَدَ ُسْتَشْهَد": 0.06
    "اِسْتَغَلَّ اِسْتَغَلّ": -0.06
    "اِسْتَهْدَفَ اُسْتُهْدِف": -0.08
    "اِسْتَهْدَفَ اِسْتَهْدَف": 0.08
    "اِسْتِنَاد اِسْتِنَاد": -0.09
    "اِسْتِنَادًا اِسْتِنَادًا": 0.09
    "اِشْتَبَهَ مُشْتَبِه": -0.15
    "اِشْتَرَى َشْتَرِ": -0.07
    "اِشْتَهَرَ اشْتَهَر": 0.29
    "اِشْتَهَرَ اشْتُهِر": -0.29
    "اِعْتَبَرَ اُعْتُبِر": -0.14
    "اِعْتَبَرَ اِعْتَبَر": 0.14
    "اِعْتَبَرَ مُعْتَبَر": -0.09
    "اِعْتَبَرَ مُعْتَبِر": 0.17
    "اِعْتَبَرَ َعْتَبِر": 0.13
    "اِعْتَبَرَ ُعْتَبَر": -0.22
    "اِعْتَبَرَ ُعْتَبَرْ": 0.09
    "اِعْتَدَى اِعْتَد": 0.11
    "اِعْتَدَّ اِعْتَدّ": -0.15
    "اِعْتَقَدَ َعْتَقِد": -0.08
    "اِفْتَاتَ اِفْتَات": -0.1
    "اِفْتَتَحَ اُفْتُتِح": -0.15
    "اِفْتَتَحَ اِفْتَتَحْ": 0.11
    "اِفْتَرَضَ اُفْتُرِضْ": 0.07
    "اِفْتَرَضَ اِفْتَرَضْ": -0.07
    "اِفْتَقَدَ َفْتَقِد": 0.08
    "اِفْتَقَدَ ُفْتَقَد": -0.08
    "اِقْتَرَبَ اِقْتَرَب": 0.15
    "اِقْتَرَبَ اِقْتَرَبْ": -0.15
    "اِكْتَسَبَ اِكْتَسَب": -0.05
    "اِلْتَفَتَ َلْتَفِت": 0.06
    "اِلْتَفَتَ َلْتَفِتْ": 0.09
    "اِلْتَفَتَ ُلْتَفَت": -0.15
    "اِمْرَأَة نِسَاء": -0.07
    "اِنْتَزَعَ انْتَزَع": 0.24
    "اِنْتَزَعَ انْتُزِع": -0.28
    "اِنْتَظَرَ اِنْتَظَر": 0.12
    "اِنْتَظَرَ اِنْتَظَرْ": -0.12
    "اِنْعَقَدَ مُنْعَقِد": -0.08
    "اِهْتَمَّ مُهْتَمّ": -0.09
    "بَارَ َبُور": -0.08
    "بَارُون بَارُونْ": 0.07
    "بَارِي بَار": -0.07
    "بَاعَ بِعْ": -0.1
    "بَاهَ بَاه": -0.07
    "بَايْثُون بَايْثُون": 0.07
    "بَايْثُون بَايْثُونْ": -0.07
    "بَتَّة بَتّ": 0.14
    "بَثَّ بُثّ": -0.07
    "بَثَّ َبُثّ": 0.07
    "بَثَّ ُبَثّ": -0.07
    "بَحَثَ بَحَث": 0.07
    "بَحَثَ بَحَثْ": -0.07
    "بَحْر بَحْر": 0.06
    "بَحْرَيْن بَحْرَيْن": -0.08
    "بَدَأَ بَدَأ": -0.06
    "بَدَأَ بَدَأْ": 0.06
    "بَدَل بَدَل": -0.09
    "بَرَدَ َبْرُد": -0.07
    "بَرّ بَرّ": 0.21
    "بَرْء بَرْء": 0.15
    "بَرْد بَرْد": 0.08
    "بَرْهَنَ بَرْهَن": 0.15
    "بَطَالَة بَطَال": -0.1
    "بَطَل بَطَل": -0.07
    "بَطَلَ بَطَل": 0.07
    "بَعَثَ بَعَث": -0.2
    "بَعَّ بَعّ": 0.1
    "بَعَّضَ مُبَعَّض": -0.1
    "بَعُدَ بَعُد": -0.07
    "بَعْث بَعْث": 0.12
    "بَعْدَ بَعْدَ": 0.1
    "بَعْدُ بَعْدُ": -0.13
    "بَكْر بَكْر": -0.15
    "بَكْر بَكْرْ": 0.15
    "بَلَد بَلَد": -0.09
    "بَلَد بُلْدَان": 0.17
    "بَلَدِيَّة بَلَدِيّ": -0.07
    "بَلَدِيّ بَلَدِيّ": 0.07
    "بَلِيّ بَلِيّ": -0.08
    "بَلْدَة بَلْد": -0.07
    "بَنَى بَنَ": 0.1
    "بَنَّاء بَنَّاء": 0.06
    "بَهْز بَهْز": -0.32
    "بَوَّرَ ُبَوِّر": 0.08
    "بَيْن بَيْن": 0.06
    "بَيْنَ بَيْنَ": 0.07
    "بَيْنَ بَيْنِ": -0.18
    "بُرْء بُرْء": -0.15
    "بُرْج بُرْج": -0.07
    "بُعْد بُعْد": 0.11
    "بُنَي بُنَي": -0.12
    "بُنّ بُنّ": 0.08
    "بِ ب": 0.14
    "بِ بِ": -0.12
    "بِرّ بِرّ": -0.18
    "بِطَاقَة بِطَاق": -0.06
    "بِطَالَة بِطَال": 0.1
    "بِلِّي بِلِّي": 0.08
    "بِن بِنْ": 0.27
    "بِنَاء بِنَاء": -0.06
    "بِنْيَة بُنَى": -0.14
    "بِنْيَة بِنَى": 0.14
    "بِي بِي": -0.14
    "بِيب بِيب": 0.08
    "بِيَانُو بِيب": -0.08
    "بْرُوفِيسُور بُرُوفِيسُور": 0.15
    "بْرِس بِرِس": 0.06
    "بْرِس بِرِسْ": -0.06
    "بْيُونْغ بِيُونْغْ": 0.12
    "تَأَخَّرَ تَأَخَّر": 0.14
    "تَأَخَّرَ تَأَخَّرْ": -0.15
    "تَأَمَّلَ َتَأَمَّل": 0.14
    "تَأَمَّلَ ُتَأَمَّلْ": -0.14
    "تَبَادَلَ تَبَادَل": 0.08
    "تَبَادُل تَبَادُل": -0.12
    "تَبِعَ َتْبَعْ": -0.09
    "تَتَبُّع تَتَبُّع": -0.07
    "تَتَمَّرَ تَتَمَّر": -0.11
    "تَجَاوَزَ تَجَاوَز": 0.09
    "تَجَاوُز تَجَاوُز": -0.09
    "تَجَلَّلَ تَجَلَّل": 0.08
    "تَحَاوَرَ تَحَاوَر": -0.1
    "تَحَدَّثَ تَحَدَّثْ": -0.17
    "تَحَسَّبَ تَحَسَّب": 0.07
    "تَحَسَّبَ تَحَسُّب": -0.07
    "تَحَقَّقَ تَحَقَّق": 0.12
    "تَحَقَّقَ تُحُقِّق": -0.14
    "تَحَقُّق تَحَقُّق": 0.07
    "تَحَمَّلَ تَحَمَّل": 0.09
    "تَحَمُّل تَحَمُّل": -0.11
    "تَحْتَ تَحْتَ": 0.15
    "تَخَرَّجَ تَخَرَّج": 0.07
    "تَخَرَّجَ تَخَرَّجْ": -0.14
    "تَخَلُّص تَخَلُّص": 0.06
    "تَدَخَّلَ تَدَخَّل": 0.05
    "تَرَافَقَ تَرَافَق": 0.07
    "تَرَافَقَ تَرَافُق": -0.08
    "تَرَاقَى تَرَاقِي": -0.05
    "تَرَتَّبَ تَرَتَّب": 0.09
    "تَرَكَ تَرَك": 0.1
    "تَرَكَ تُرِك": 0.06
    "تَرْجَمَ تَرْجَمْ": 0.15
    "تَرْجَمَ تُرْجِم": -0.15
    "تَرْك تَرْك": -0.17
    "تَزَبَّبَ تَزَبَّب": -0.11
    "تَزَوَّجَ تَزَوَّجْ": -0.08
    "تَشَارَكَ تَشَارَك": -0.06
    "تَشَبُّه تَشَبُّه": 0.07
    "تَشَكُّل تَشَكُّل": 0.05
    "تَصَوَّرَ َتَصَوَّر": 0.15
    "تَصَوَّرَ ُتَصَوَّر": -0.15
    "تَطَابُق تَطَابُق": 0.06
    "تَطَلَّبَ تَطَلَّب": 0.06
    "تَطَوَّرَ تَطَوَّر": -0.1
    "تَطَوُّر تَطَوُّر": 0.08
    "تَعَب تَّعَب": -0.17
    "تَعَرَّضَ تَعَرَّض": -0.08
    "تَعَطُّل تَعَطُّل": -0.05
    "تَعْب تَّعْب": 0.17
    "تَفَرُّد تَفَرُّد": 0.16
    "تَقَارُب تَقَارُب": 0.07
    "تَقَبَّلَ تَقَبَّل": -0.07
    "تَقَبُّل تَقَبُّل": 0.07
    "تَقَدَّمَ تَقَدُّم": -0.15
    "تَقَدُّم تَقَدُّم": 0.14
    "تَقَدُّمِيَّة تَقَدُّمِيّ": -0.09
    "تَقَدُّمِيّ تَقَدُّمِيّ": 0.09
    "تَقَلَّدَ تَقَلَّد": 0.16
    "تَقَلَّصَ تَقَلَّص": -0.09
    "تَقِيّ تَقِيّ": 0.09
    "تَقْرِيب تَقْرِيب": 0.07
    "تَقْرِيبًا تَقْرِيبًا": -0.07
    "تَكْلِفَة تَكْلِف": -0.07
    "تَكْلِيف تَكْلِف": 0.07
    "تَلِفَ تَلِف": -0.07
    "تَمَاثُل تَمَاثُل": -0.07
    "تَمَثَّلَ تَمَثَّل": 0.12
    "تَمَيُّز تَمَيُّز": 0.07
    "تَمَّ َتِمّ": 0.14
    "تَمِرَ َتْمَرْ": 0.09
    "تَنَافَسَ تَنَافَس": -0.07
    "تَنَاوَلَ تَنَاوَل": -0.14
    "تَنَاوُل تَنَاوُل": 0.1
    "تَنَعُّل تَنَعُّل": 0.07
    "تَوَاصُل تَوَاصُل": -0.06
    "تَوَفَّى تُوُفِّي": -0.16
    "تَوَفُّر تَوَفُّر": -0.1
    "تَوَّجَ تَوَّج": 0.07
    "تَوَّجَ تُوِّج": -0.07
    "ثَعْلَب ثَعْلَب": 0.2
    "ثَعْلَبَة ثَعْلَب": -0.2
    "ثَمَّ ثَمَّ": 0.06
    "ثُمَّ ثُمَّ": -0.06
    "جَابِر جَابِر": -0.08
    "جَابِر جَابِرْ": 0.08
    "جَان جَان": 0.09
    "جَان جَانْ": -0.09
    "جَبَهَ َجْبَهْ": 0.08
    "جَثَمَ جَثَم": -0.09
    "جَثَمَ جُثِم": 0.09
    "جَدّ جَدّ": -0.18
    "جَدْي جَدْي": 0.12
    "جَرَفَ جَرَف": 0.07
    "جَرَى َجْرِ": -0.05
    "جَرَّاح جَرَّاح": 0.13
    "جَرْبَا جَرْبَا": -0.09
    "جَرْف جَرْف": -0.07
    "جَزَر جَزَر": 0.15
    "جَزَمَ جَزَم": -0.09
    "جَزَّأَ ُجَزِّئ": 0.47
    "جَزِيرَة جُزُر": -0.15
    "جَزْم جَزْم": 0.09
    "جَعَلَ جَعَل": 0.16
    "جَعَلَ جَعَلْ": -0.31
    "جَعَلَ جُعِل": 0.07
    "جَعْل جَعْل": 0.11
    "جَلَّ َجْلِلْ": 0.08
    "جَلَّلَ ُجَلَّل": -0.24
    "جَلَّلَ ُجَلِّل": 0.09
    "جَمَل جَمَل": -0.27
    "جَنِين جَنِين": -0.16
    "جَهْد جَهْد": 0.17
    "جَوَّزَ جَوَّز": -0.12
    "جَوْز جَوْز": 0.12
    "جَوْف جَوْف": -0.18
    "جُرْح جِرَاح": -0.09
    "جُمْلَة جُمَل": 0.27
    "جُنْدُول جُنْدُول": 0.17
    "جُهْد جُهْد": -0.17
    "جُورْج جُورْج": -0.08
    "جُورْج جُورْجْ": 0.08
    "جُونْقَلِي جُونْقَلِي": 0.06
    "جِدًّا جِدًّا": -0.23
    "جِدِّيَّة جِدِّيّ": -0.07
    "جِدِّيّ جِدِّيّ": 0.07
    "جِدّ جِدّ": 0.3
    "جِنِين جِنِين": 0.16
    "حَارِث حَارِث": 0.12
    "حَارِثَة حَارِث": -0.12
    "حَافَة حَاف": 0.09
    "حَافَّة حَافّ": -0.09
    "حَافِظ حُفَّاظ": -0.07
    "حَال حَال": -0.06
    "حَالَ حَال": 0.07
    "حَالَة حَال": -0.07
    "حَالِك حَالِك": 0.06
    "حَاوَرَ ُحَاوِر": 0.06
    "حَبَسَ َحْبِس": 0.15
    "حَبَسَ َحْبِسْ": -0.15
    "حَبَلَ حَبَل": 0.08
    "حَبْل حَبْل": -0.08
    "حَتَكَ َحْتِك": -0.09
    "حَثّ حَثّ": 0.07
    "حَدَث حَدَث": 0.2
    "حَدَثَ حَدَث": -0.19
    "حَدَثَ حَدَثْ": 0.3
    "حَدَّثَ حَدَّث": -0.3
    "حَدّ حَدّ": 0.05
    "حَذَفَ حَذَف": 0.07
    "حَذْف حَذْف": -0.07
    "حَرَصَ احْرِصْ": -0.09
    "حَرَمَ حَرَم": 0.05
    "حَرَمَ حُرِم": -0.09
    "حَرَّة حَرّ": -0.12
    "حَرَّمَ ُحَرَّم": -0.14
    "حَرَّمَ ُحَرِّم": 0.07
    "حَرِب حَرِب": 0.12
    "حَرِيّ حَرِيّ": 0.07
    "حَرّ حَرّ": 0.15
    "حَرْب حَرْب": -0.09
    "حَرْف حَرْف": 0.15
    "حَزِنَ َحْزَن": 0.08
    "حَزِنَ َحْزَنْ": -0.15
    "حَسَب حَسَب": -0.08
    "حَسَن حَسَن": -0.12
    "حَسَّنَ ُحَسِّن": -0.05
    "حَسِبَ حَسِب": 0.1
    "حَصَاد حَصَاد": -0.08
    "حَصَدَ َحْصُد": -0.15
    "حَصَدَ َحْصُدْ": -0.15
    "حَصَدَ َحْصِد": 0.28
    "حَضَرَ حَضَرْ": -0.09
    "حَفِظَ حَفِظ": 0.14
    "حَفِظَ حَفِظْ": -0.14
    "حَقَّقَ ُحَقِّق": -0.1
    "حَقّ حَقّ": 0.06
    "حَكَم حَكَم": 0.09
    "حَكَمَ حَكَم": 0.16
    "حَكَمَ حُكْم": -0.08
    "حَلَفَ حَلَف": -0.17
    "حَلَّ حَلّ": -0.05
    "حَلَّ َحُلّ": 0.11
    "حَلّ حَلّ": 0.17
    "حَلّ حُلُول": -0.09
    "حَمَام حَمَام": 0.06
    "حَمَل حَمَل": -0.07
    "حَمَى حَمَى": 0.07
    "حَمَّام حَمَّام": -0.06
    "حَمَّة حَمّ": 0.09
    "حَمْل حَمْل": 0.07
    "حَنِثَ حَانِث": -0.16
    "حَنِثَ َحْنَث": -0.15
    "حَنِثَ ُحْنَث": 0.15
    "حَيَّا حَيَّا": 0.1
    "حَيَّة حَيّ": -0.09
    "حُرِّيَّة حُرِّيّ": -0.07
    "حُكْم حُكْم": -0.15
    "حُلُول حُلُول": 0.09
    "حُمَّى حُمَّى": -0.07
    "حِدَة حِد": 0.11
    "حِدَّة حِدّ": -0.11
    "حِرْفَة حِرَف": -0.15
    "حِصَاد حِصَاد": 0.08
    "حِفَاظ حِفَاظ": 0.07
    "حِكَّة حِكّ": 0.08
    "حِلْف حِلْف": 0.17
    "حِلْيَة حِلْي": -0.12
    "خَافَ خِفْ": 0.06
    "خَالَ خَيْل": -0.07
    "خَان خَان": 0.06
    "خَان خَانْ": -0.09
    "خَرَجَ خَرَج": -0.25
    "خَرَجَ َخْرُج": 0.09
    "خَرْج خَرْج": 0.21
    "خَزَّان خَزَّان": 0.08
    "خَصَّصَ خُصِّص": -0.09
    "خَطَّاب خَطَّاب": -0.06
    "خَطَّطَ خَطَّط": 0.08
    "خَطَّطَ خُطِّط": -0.08
    "خَفَّ خَفّ": 0.07
    "خَلَا خَلَوْ": 0.08
    "خَلَا خُلِي": 0.17
    "خَلَفَ َخْلُف": -0.09
    "خَلَقَ خَلَق": -0.11
    "خَلَّصَ ُخَلِّص": -0.06
    "خَلَّفَ ُخَلِّف": 0.09
    "خَلَّى خَلَّيْ": -0.19
    "خَلَّى خُلِّي": -0.09
    "خَلِيَّة خَلِيّ": 0.14
    "خَلِيّ خَلِيّ": 0.08
    "خَلْع خَلْع": 0.23
    "خَلْق خَلْق": 0.24
    "خَلْوَة خَلْو": -0.08
    "خَنَقَ خَنَق": -0.14
    "خَنْق خَنْق": 0.14
    "خَيَّلَ خَيَّل": 0.14
    "خَيْل خَيْل": -0.11
    "خُطْبَة خُطْب": -0.07
    "خُفّ خُفّ": -0.15
    "خُلُق خُلُق": -0.15
    "خُلْع خُلْع": -0.23
    "خِزَانَة خِزَان": -0.08
    "خِطَاب خِطَاب": 0.13
    "خِطَابَة خِطَاب": -0.06
    "خِطْبَة خِطْب": 0.07
    "دَا د": 0.08
    "دَار دُور": -0.07
    "دَارَ َدُور": -0.07
    "دَانْيِيل دَانْيِيل": 0.05
    "دَبُور دُبُر": -0.07
    "دَخَلَ دَخَل": -0.24
    "دَخَلَ دُخِل": 0.08
    "دَخْل دَخْل": 0.17
    "دَعَا َدْعُ": -0.16
    "دَعَا ُدْعَ": 0.12
    "دَعَا ُدْعَى": 0.08
    "دَفَعَ دَفَع": 0.11
    "دَفَعَ دَفَعْ": -0.15
    "دَفَعَ دُفِع": 0.06
    "دَفْع دَفْع": -0.07
    "دَمَّرَ دَمَّرْ": 0.06
    "دَمَّرَ دُمِّر": -0.1
    "دَوْرِيَّة دَوْرِيّ": -0.06
    "دَوْرِيّ دَوْرِيّ": 0.06
    "دَوْلِيّ دَوْلِيّ": 0.08
    "دَيْن دَّيْن": 0.09
    "دُبُر دُبُر": -0.07
    "دُبْر دُبْر": 0.1
    "دُخَان دُّخَان": 0.08
    "دُرّ دُرّ": 0.09
    "دُوَلِيّ دُوَلِيّ": -0.08
    "دِرْهَم دِرْهَم": -0.09
    "دِين دِّين": -0.14
    "دِيَة دِي": -0.08
    "ذَا ذَا": -0.07
    "ذَات ذَات": -0.12
    "ذَكَر ذَكَر": -0.07
    "ذَكَر ذَّكَر": 0.05
    "ذَكَرَ ذَكَر": 0.41
    "ذَكَرَ ذَكَرْ": -0.15
    "ذَكَرَ ذُكِر": -0.31
    "ذَكَرَ َذْكُر": 0.12
    "ذَكَرَ َذْكُرْ": -0.33
    "ذَكَرَ ُذْكَر": -0.12
    "ذَكَرَ ُذْكَرْ": 0.33
    "ذَكَّرَ ذَكَّر": 0.06
    "ذَمِيَ ذَمِي": 0.07
    "ذَمّ ذَمّ": 0.08
    "ذَهَب ذَهَب": 0.12
    "ذَهَبَ ذَهَب": 0.16
    "ذَهَبَ ذَهَبْ": -0.15
    "ذَهَبَ ذُهِب": -0.14
    "ذُو ذ": 0.07
    "ذُو ذَات": 0.12
    "ذِكْر ذِّكْر": -0.05
    "ذِمِّيّ ذِمِّيّ": -0.15
    "رَأَسَ رَأَس": -0.18
    "رَأَى َرَى": 0.09
    "رَأَى ُرَى": -0.09
    "رَأْس رَأْس": 0.18
    "رَاجِحِي رَّاجِحِي": -0.1
    "رَاجِحِيّ رَّاجِحِيّ": 0.09
    "رَامَ َرُمْ": 0.06
    "رَانَ رَان": 0.08
    "رَبَطَ رَبَط": 0.05
    "رَبِيع أَرْبِع": 0.11
    "رَبّ أَرْبَاب": -0.09
    "رَبْط رَبْط": -0.05
    "رَتَّبَ ُرَتِّب": -0.18
    "رَجَعَ َرْجِع": -0.08
    "رَجُل رَجُل": 0.11
    "رَجُل رَّجُل": -0.06
    "رَجّ رَجّ": 0.07
    "رَحِم رَحِم": 0.1
    "رَحِمَ رَحِم": -0.1
    "رَدَمَ َرْدِمْ": -0.09
    "رَدَّ رَدّ": 0.06
    "رَدَّ َرُدّ": -0.12
    "رَسَمَ َرْسُم": 0.09
    "رَسَمَ ُرْسَم": -0.09
    "رَسْمِيًّا رَسْمِيًّا": -0.15
    "رَسْمِيّ رَسْمِيّ": 0.15
    "رَشَد رَشَد": 0.28
    "رَصَدَ َرْصَد": 0.08
    "رَصَدَ َرْصُد": -0.08
    "رَضِيَ رَضِي": -0.12
    "رَضّ رَضّ": 0.08
    "رَطْب رَطْب": 0.09
    "رَفَضَ رَفَض": 0.06
    "رَفَعَ رَفَع": -0.07
    "رَفَعَ َرْفَع": 0.15
    "رَفَعَ ُرْفَع": -0.15
    "رَفْض رَفْض": -0.06
    "رَفْع رَفْع": 0.07
    "رَقِيَ رَقِي": 0.07
    "رَقِيَ رُقِي": -0.07
    "رَكِبَ رَكِبْ": -0.14
    "رَكِبَ َرْكَب": -0.11
    "رَكِنَ رَكِن": 0.08
    "رَمَى َرْمِ": -0.11
    "رَمَّاح رَّمَّاح": 0.09
    "رَنَا رَان": -0.15
    "رَهَنَ رَهَن": -0.15
    "رَوْق أَرْوَاق": 0.09
    "رَيَّا رَيَّا": 0.07
    "رَيَّان رَيَّان": 0.09
    "رُشْد رُشْد": -0.28
    "رُطَب رُطَب": -0.14
    "رُكْن رُكْن": -0.08
    "رُمْح رِّمَاح": -0.09
    "رُوحَانِيَّة رُّوحَانِيّ": -0.07
    "رُوحَانِيّ رُّوحَانِيّ": 0.07
    "رُوسِيَا رُوسِيَا": -0.17
    "رُوسِيّ رُوس": 0.07
    "رُوسِيّ رُوسِيّ": 0.17
    "رِجْل رِجْل": -0.22
    "رِيَان رِيَان": -0.09
    "زَارَ زُرْ": -0.15
    "زَارَ َزُور": -0.1
    "زَجَّاج زَّجَّاج": -0.13
    "زَحَفَ زَحَف": 0.07
    "زَحْف زَحْف": -0.07
    "زَرَعَ زَرْع": -0.08
    "زَرَعَ َزْرَع": 0.09
    "زَرَعَ َزْرَعْ": -0.15
    "زَرَى زَرَ": 0.15
    "زَرْع زَرْع": 0.1
    "زَعَمَ ُزْعَم": -0.07
    "زَوَّجَ زَوَّج": -0.14
    "زَوْج زَوْج": 0.07
    "زَيْنَب زَيْنَب": -0.14
    "زَيْنَب زَيْنَبْ": 0.14
    "زُجّ زُجّ": -0.07
    "زُجّ زِّجَاج": 0.13
    "زُوكَرْبِيرْغ زُوكَرْبِيرْغْ": 0.14
    "زِمَام أَزِمّ": 0.08
    "سَأَلَ سُئِل": 0.08
    "سَأَلَ سُئِلْ": -0.08
    "سَاجِد سُجَّد": 0.19
    "سَافَرَ سَافَر": -0.14
    "سَافِر سَافِر": 0.14
    "سَاقَ َسُوق": 0.07
    "سَالِف سُّلَّاف": -0.06
    "سَبَحَ َسْبَح": 0.08
    "سَبَرَ سَابِر": -0.07
    "سَبَقَ سَبَق": -0.07
    "سَبَقَ َسْبُقْ": 0.07
    "سَبَقَ َسْبِقْ": -0.07
    "سَبَّاق سَبَّاق": -0.07
    "سَبَّحَ ُسَبِّح": -0.08
    "سَجَدَ سَجَد": -0.19
    "سَجَّلَ سَجَّل": -0.06
    "سَجَّلَ سُجِّل": -0.08
    "سَجَّلَ ُسَجَّلْ": -0.07
    "سَجَّلَ ُسَجِّلْ": 0.07
    "سَجْن سَّجْن": 0.08
    "سَحَبَ سَحَب": 0.14
    "سَحَر سَّحَر": 0.08
    "سَحْب سَحْب": -0.14
    "سَرَحَ سَرَح": 0.12
    "سَرَحَ سَرَحْ": 0.11
    "سَرَقَ سَرَق": 0.11
    "سَرَقَ سُرِق": -0.11
    "سَرَّاق سَرَّاق": 0.08
    "سَرَّحَ سَرَّحْ": -0.13
    "سَرِي سَرِي": 0.18
    "سَرِيَّة سَرِيّ": 0.06
    "سَعُودِيّ سَّعُودِيّ": 0.09
    "سَعِدَ َسْعَد": -0.06
    "سَفَلَ سَفَل": -0.13
    "سَفِلَ سَفِل": 0.09
    "سَقَّاء سَقَّاؤ": 0.14
    "سَكَنَ سَكَن": -0.09
    "سَكَنَ َسْكُن": -0.17
    "سَكَّنَ ُسَكِّن": 0.17
    "سَلَف سَلَف": -0.07
    "سَلَفًا سَلَفًا": 0.07
    "سَلَمَة سَلَم": -0.3
    "سَلَّطَ سَلَّط": 0.06
    "سَلَّطَ سُلِّط": -0.07
    "سَلَّمَ سَلَّم": -0.35
    "سَلَّمَ سُلِّم": 0.08
    "سَلِيَ سَلِي": -0.07
    "سَلْمَة سَلْم": 0.08
    "سَمَا سَمَا": 0.11
    "سَمَك سَمَك": 0.17
    "سَمَّى سَمَّ": 0.08
    "سَمَّى سَمَّا": -0.11
    "سَمَّى سُمّ": -0.08
    "سَمِعَ سَمِع": 0.3
    "سَمِعَ سَمِعْ": -0.3
    "سَمّ سَمّ": -0.16
    "سَنَام أَسْنِم": -0.23
    "سَنَّ َسُنّ": 0.14
    "سَنَّ ُسَنّ": -0.14
    "سَهْم أَسْهُم": -0.09
    "سَوَّقَ ُسَوِّق": -0.07
    "سَيِّد سَّيِّد": 0.08
    "سَيِّدَة سَّيِّد": -0.08
    "سُرَاقَة سُرَاق": -0.08
    "سُرِّيّ سُرِّيّ": -0.14
    "سُعُودِيَّة سُّعُودِيّ": -0.15
    "سُعُودِيّ سُّعُودِيّ": 0.08
    "سُكَّر سُكَّر": 0.2
    "سُكَّر سُّكَّر": 0.15
    "سُكْر سُكْر": -0.2
    "سُكْر سُّكْر": -0.15
    "سُلَاف سُّلَاف": 0.06
    "سُلَّم سُلَّم": 0.08
    "سُلَّمَة سُلَّم": 0.23
    "سُلْطَة سُلُط": -0.1
    "سُلْطَة سُلْط": 0.09
    "سُمْك سُمْك": -0.06
    "سُوبَر سُوبَر": 0.15
    "سُوبَر سُوبَرْ": -0.15
    "سِبَاق سِبَاق": 0.06
    "سِبَاق سِّبَاق": -0.09
    "سِتّ سِتّ": 0.07
    "سِجِلّ سِجِلّ": 0.14
    "سِجْن سِّجْن": -0.08
    "سِحْر سِّحْر": -0.08
    "سِرِي سِرِي": -0.07
    "سِرّ سِرّ": 0.08
    "سِقَاء سِقَاؤ": -0.14
    "سِلْم سِلْم": 0.21
    "سِمَاك أَسْمَاك": 0.09
    "سِوَى سِوًى": 0.07
    "سِوَى سِوَى": -0.07
    "سِيشِل سِيشِلْ": 0.06
    "سْتُون سْتُونْ": -0.07
    "شَاءَ شِيء": 0.12
    "شَابَهَ ُشَابِه": -0.06
    "شَارَكَ ُشَارِك": 0.06
    "شَاهَدَ شَاهَد": 0.08
    "شَاهَدَ شَاهَدْ": -0.17
    "شَاهِد شَاهِد": 0.07
    "شَبَه شَبَه": -0.17
    "شَتَرَ َشْتِرْ": 0.07
    "شَجَّة شَجّ": -0.08
    "شَخَّصَ شَخَّص": -0.07
    "شَخْص شَخْص": 0.07
    "شَخْصِيَّة شَخْصِيّ": -0.12
    "شَخْصِيّ شَخْصِيّ": 0.12
    "شَدَّ شِدّ": -0.07
    "شَدَّ َشُدّ": -0.08
    "شَدَّ َشِدّ": 0.08
    "شَدّ شَدّ": 0.12
    "شَرَعَ ُشْرَع": 0.07
    "شَرَقَ شَرَق": -0.08
    "شَرَّعَ ُشَرِّع": -0.07
    "شَرِير شَّرِير": 0.08
    "شَرِيعَة شَّرِيع": 0.13
    "شَرْق شَرْق": 0.08
    "شَعَرَ شُعِر": 0.07
    "شَعَرَ َشْعُر": 0.22
    "شَعَرَ َشْعُرْ": 0.16
    "شَعَرَ ُشْعَر": -0.36
    "شَعْر شَعْر": -0.28
    "شَقّ شَقّ": -0.15
    "شَكَرَ شَكَر": 0.15
    "شَكَرَ شَكَرْ": -0.15
    "شَكَّكَ ُشَكِّك": -0.05
    "شَكَّلَ شَكَّل": -0.05
    "شَكْل شَكْل": 0.05
    "شَلَّ َشُلّ": -0.06
    "شَهَّى شَهَّي": -0.09
    "شَهِدَ َشْهَد": -0.06
    "شَهِدَ َشْهَدْ": 0.16
    "شَهِيّ شَهِيّ": 0.09
    "شَهْر شَهْر": -0.1
    "شَهْرِيّ شَهْرِيّ": 0.1
    "شَيَّعَ ُشَيَّع": -0.08
    "شَيْء شَيْء": -0.12
    "شَيْبَة شَيْب": -0.15
    "شِبْه شِبْه": 0.17
    "شِرِّير شِّرِّير": -0.08
    "شِعَار شُّعُر": 0.13
    "شِعْر شِعْر": 0.23
    "شِعْر شِّعْر": -0.17
    "شِقّ شِقّ": 0.12
    "شِيبَة شِيب": 0.15
    "شِيلِي شِّيلِي": -0.12
    "شِيلِيّ شِّيلِيّ": 0.12
    "شِين شِينْ": -0.07
    "صَاحَبَ صَاحَب": 0.06
    "صَاحِب صَاحِب": -0.06
    "صَاع آصُع": -0.1
    "صَبَّ ُصَبّ": -0.09
    "صَبِيّ صَبِيّ": 0.07
    "صَبِيّ صُّبْيَان": 0.14
    "صَبِيّ صِّبْيَان": -0.14
    "صَبّ صَبّ": -0.07
    "صَبْر صَبْر": -0.16
    "صَبْرَا صَبْرَا": 0.16
    "صَحَافَة صَحَاف": -0.08
    "صَحَفِيّ صَحَفِيّ": 0.16
    "صَدَّقَ صُدِّق": -0.15
    "صَدَّقَ مُصَدَّق": -0.1
    "صَدَّقَ مُصَدِّق": 0.08
    "صَدِيق صَدِيق": -0.11
    "صَعِدَ صَعِد": -0.07
    "صَعِدَ صُعِد": 0.07
    "صَفَّ صَفّ": 0.17
    "صَفَّ صُفّ": -0.24
    "صَفَّى صَفَّ": 0.08
    "صَفّ صَفّ": 0.15
    "صَلَاة صَلَا": -0.12
    "صَمْت صَمْت": 0.07
    "صَنَعَ صَنَع": 0.07
    "صَنَعَ ُصْنَع": -0.08
    "صَنْع صَنْع": -0.07
    "صَوَّتَ صَوَّت": 0.06
    "صَوْت صَوْت": -0.07
    "صُحُفِيّ صُحُفِيّ": -0.16
    "صُدْغ صُدْغ": -0.09
    "صُدْغِيّ صُدْغِيّ": 0.09
    "صِحَافَة صِحَاف": 0.08
    "صِدِّيقِي صِدِّيقِي": 0.08
    "صِدْق صِدْق": 0.12
    "صِقِلِّيَّة صِقِلِّيّ": 0.07
    "صِقِلِّيّ صِقِلِّيّ": -0.07
    "صِلَة صِل": 0.12
    "صِمَّة صِمّ": -0.07
    "ضَارّ ضَارّ": -0.08
    "ضَرَبَ ضَرَب": 0.11
    "ضَرَبَ ضُرِب": -0.1
    "ضَعْف ضَعْف": -0.15
    "ضَمَّ ضَمّ": -0.09
    "ضَمِنَ ضَمِن": -0.11
    "ضَمّ ضَمّ": 0.09
    "ضُعْف ضُعْف": 0.15
    "ضِمْنَ ضِمْنَ": 0.11
    "طَابَقَ ُطَابِق": -0.06
    "طَاقَة طَاق": 0.06
    "طَالَبَ طَالَب": 0.11
    "طَالِب طَالِب": -0.14
    "طَالِق طَالِق": 0.08
    "طَرَحَ طَرَح": 0.07
    "طَرَحَ طُرِح": -0.07
    "طَرَقَ طَرَق": -0.07
    "طَرِيق طُرُق": 0.07
    "طَلَبَ طَلَب": -0.16
    "طَلَبَ طُلِب": 0.07
    "طَلَبَ ُطْلَب": -0.09
    "طَلَقَ طَالِق": -0.08
    "طَلَقَة طَلَق": 0.14
    "طَلَقَة طَّلَق": 0.14
    "طَلْقَة طَلْق": -0.14
    "طَلْقَة طَّلْق": -0.14
    "طَوَّرَ طُوِّر": -0.07
    "طِوَالَ طَوَالَ": 0.15
    "طِوَالَ طِوَالَ": -0.15
    "ظَالِم ظُلَّام": 0.11
    "ظَلَام ظَلَام": -0.11
    "ظَنَّ ظَنّ": 0.14
    "ظَنَّ َظُنّ": -0.14
    "ظَهَرَ ظَهَر": -0.14
    "ظَهَرَ َظْهَر": -0.05
    "ظُهْر ظُهْر": 0.12
    "عَاتِق عُتَّق": 0.24
    "عَادَ َعُدْ": 0.12
    "عَادَ ُعَدْ": -0.23
    "عَاشِر عُشُر": -0.14
    "عَاصِي عُصَا": -0.24
    "عَالِم عُلَمَاء": -0.1
    "عَام عَام": 0.12
    "عَامّ عَامّ": -0.12
    "عَبَدَ عَبَد": -0.08
    "عَبَدَ َعْبُد": -0.17
    "عَبَرَ عَبَر": -0.09
    "عَبَّدَ ُعَبِّد": 0.17
    "عَبّ عَبّ": 0.12
    "عَبْد عَبِيد": 0.15
    "عَبْد عَبْد": -0.22
    "عَبْدُه عَبْدُه": 0.23
    "عَتَقَ عَتَق": -0.24
    "عَثَرَ عَثَر": 0.09
    "عَثَرَ عُثِر": -0.09
    "عَجَل عَجَل": 0.06
    "عَجَّلَ عَجَّل": 0.21
    "عَجَّلَ عَجِّلْ": -0.29
    "عَجَّلَ ُعَجَّل": -0.12
    "عَجَّلَ ُعَجِّلْ": 0.12
    "عَدَا عُدِي": 0.11
    "عَدَلَ عَدَل": 0.08
    "عَدَم عَدَم": -0.08
    "عَدَّ ُعَدّ": -0.19
    "عَدَّلَ عَدَّل": -0.12
    "عَدِمَ عَدِم": 0.08
    "عَدِيّ عَدِيّ": -0.55
    "عَدّ عَدّ": 0.14
    "عَرَضَ َعْرِض": -0.16
    "عَرَضَ ُعْرَض": 0.18
    "عَرَفَ عَرَف": 0.33
    "عَرَفَ عَرَفْ": -0.23
    "عَرَفَ ُعْرَف": -0.14
    "عَرَّفَ عَرَّف": -0.07
    "عَرِيض عَرِيض": 0.07
    "عَرِيضَة عَرِيض": -0.07
    "عَرْضَة عَرْض": -0.07
    "عَزَرَ َعْزِر": 0.1
    "عَزَّرَ ُعَزِّر": -0.15
    "عَشْر عَشْر": 0.09
    "عَشْرَة عَشْر": -0.08
    "عَصَاة عَصَا": 0.24
    "عَطَفَ َعْطِف": 0.21
    "عَطَفَ َعْطِفْ": 0.1
    "عَطَفَ ُعْطَف": -0.29
    "عَطَّلَ ُعَطِّل": 0.05
    "عَفَا عَفَ": 0.1
    "عَفْوًا عَفْوًا": -0.07
    "عَقَدَ ُعْقَد": 0.07
    "عَقَّدَ ُعَقِّد": -0.07
    "عَقِب أَعْقَاب": 0.12
    "عَقِب عَقِب": -0.1
    "عَكَسَ عَكَس": 0.12
    "عَكْس عَكْس": -0.12
    "عَلَا عَلَا": -0.17
    "عَلَم عَلَم": 0.07
    "عَلَى عَلَى": 0.07
    "عَلَى عَلَي": -0.09
    "عَلَى عَلَيْ": -0.08
    "عَلَّمَ عَلَّم": -0.1
    "عَلِمَ عَلِم": 0.15
    "عَلِمَ عَلِمْ": -0.16
    "عَلِمَ عُلِم": -0.07
    "عَلِمَ عِلْم": -0.06
    "عَلِمَ َعْلَمْ": -0.12
    "عَلِيّ عَلِيّ": 0.09
    "عَمَارَة عَمَار": -0.08
    "عَمَل عَمَل": -0.06
    "عَمَّان عَمَّان": 0.1
    "عَمَّة أَعْمَام": 0.07
    "عَمَّرَ ُعَمِّر": 0.15
    "عَمِلَ عَمِل": 0.26
    "عَمِلَ عُمِل": -0.22
    "عَمِلَ َعْمَل": -0.15
    "عَمّ أَعْمَام": -0.07
    "عَمْد عَمْد": -0.11
    "عَمْرو عَمْرٌو": 0.24
    "عَمْرو عَمْرُو": -0.38
    "عَمْرو عَمْرِوْ": 0.05
    "عَيِّنَة عَيِّن": -0.07
    "عُبَيْد عُبَيْد": -0.15
    "عُدَيّ عُدَيّ": 0.46
    "عُدَّة عُدّ": -0.12
    "عُرْضَة عُرْض": 0.07
    "عُقْب أَعْقَاب": -0.12
    "عُقْب عُقْب": 0.1
    "عُمَان عُمَان": -0.14
    "عُمَر عُمَر": -0.24
    "عُمَرِيّ عُمَرِيّ": 0.15
    "عُمُر أَعْمَار": 0.07
    "عُمُر عُمُر": -0.18
    "عُمْر أَعْمَار": -0.07
    "عُمْر عُمْر": 0.27
    "عِدَة عِد": 0.22
    "عِدَّة عِدّ": -0.11
    "عِلَاوَة عِلَاو": -0.06
    "عِلَاوَةً عِلَاوَةً": 0.06
    "عِلْم عِلْم": 0.17
    "عِمَاد عُمُد": 0.11
    "عِمَارَة عِمَار": 0.08
    "عِمَامَة عِمَام": -0.09
    "غَصَبَ غُصِب": -0.14
    "غَصْب غَصْب": 0.14
    "غَلَبَ غَلَب": -0.08
    "غَمَزَ غَمَز": -0.13
    "غَمْز غَمْز": 0.13
    "غَيَّرَ غَيَّر": 0.18
    "غَيَّرَ ُغَيِّر": -0.05
    "غَيْر غَيْر": -0.18
    "غُرَّة غُرّ": -0.14
    "غُولْف غُولْف": -0.08
    "غُولْف غُولْفْ": 0.08
    "غِرَّة غِرّ": 0.14
    "فَاتَ فَات": -0.07
    "فَارَقَ فَارَقْ": -0.14
    "فَارِق فَارِق": 0.14
    "فَاو فَاو": 0.11
    "فَاو فَاوْ": -0.11
    "فَتَحَ فَتَح": 0.15
    "فَتَحَ فُتِح": -0.18
    "فَتْح فَتْح": -0.08
    "فَجّ فَجّ": -0.06
    "فَحَصَ فَحَص": -0.13
    "فَحْص فَحْص": 0.13
    "فَرَضَ فَرَضْ": 0.05
    "فَرَّ َفِرّ": 0.11
    "فَرَّجَ ُفَرِّج": -0.08
    "فَرَّقَ فَرَّق": 0.09
    "فَرْض فَرْض": -0.06
    "فَرْق فَرْق": -0.24
    "فَصَلَ فَصَل": 0.17
    "فَصْل فَصْل": -0.17
    "فَضَّلَ ُفَضِّل": -0.28
    "فَطُور فَطُور": 0.07
    "فَعَلَ فِعْل": 0.09
    "فَعَّالِيَّة فَعَّالِيّ": -0.08
    "فَقَدَ فَقَد": 0.37
    "فَقَدَ فَقَدْ": -0.18
    "فَقَدَ فُقِد": -0.27
    "فَقْد فَقْد": 0.08
    "فَقْرَة فَقَر": -0.07
    "فَم فَم": 0.07
    "فَنَاء فَنَاء": 0.14
    "فَهِمَ فَهِم": 0.06
    "فَهِمَ فَهِمْ": -0.15
    "فَهِمَ َفْهَم": 0.15
    "فَهِمَ ُفْهَم": -0.17
    "فُؤَاد فُؤَاد": -0.07
    "فُؤَادِي فُؤَادِي": 0.07
    "فُطْر فُطُور": -0.07
    "فُويَاجَر فُويَاجَر": 0.08
    "فُويَاجَر فُويَاجَرْ": -0.08
    "فِجّ فِجّ": 0.06
    "فِرْقَة فِرَق": 0.17
    "فِعْلِيّ فِعْلِيّ": 0.07
    "فِقْرَة فِقْر": 0.07
    "فِنَاء فِنَاء": -0.14
    "فِيزِيَائِي فِيزِيَائِي": 0.07
    "فِيزْيَائِيّ فِيزْيَائِيّ": -0.07
    "فِيسْبُوك فِيسْبُوك": 0.07
    "فِيسْبُوك فِيسْبُوكْ": -0.07
    "قَابَلَ قَابَل": 0.16
    "قَابَلَ قَابَلْ": -0.16
    "قَاتَلَ ُقَاتَل": -0.14
    "قَاتَلَ ُقَاتِل": 0.14
    "قَادَ قِيد": 0.09
    "قَارَبَ ُقَارِب": -0.07
    "قَاسَ قِيس": -0.09
    "قَال قَال": 0.11
    "قَالَ قَال": -0.11
    "قَالَ قَوْل": -0.1
    "قَالَ قِيل": -0.13
    "قَالَ َقُلْ": 0.11
    "قَبَضَ قَبَض": -0.08
    "قَبِلَ اقْبَل": -0.16
    "قَبِلَ قَبِل": 0.21
    "قَبِلَ قَبِلْ": -0.13
    "قَبْض قَبْض": 0.08
    "قَبْلًا قَبْلًا": -0.08
    "قَبْلَ قَبْلَ": -0.12
    "قَبْلُ قَبْلُ": -0.14
    "قَتَلَ َقْتُل": 0.12
    "قَتَلَ ُقْتَل": -0.12
    "قَدَّرَ قُدِّر": -0.1
    "قَدَّرَ ُقَدَّر": -0.12
    "قَدَّرَ ُقَدِّر": 0.12
    "قَدَّمَ قَدَّمْ": -0.09
    "قَدَّمَ ُقَدَّم": -0.3
    "قَدَّمَ ُقَدِّم": 0.32
    "قَدْ قَدْ": -0.06
    "قَرَأَ قَرَأ": 0.61
    "قَرَأَ قَرَأْ": -0.61
    "قَرَنَ قَرَن": -0.15
    "قَرَّاب قَرَّاب": 0.05
    "قَرَّرَ قَرَّر": 0.12
    "قَرَّرَ قَرَّرْ": -0.16
    "قَرُبَ قَرُب": -0.1
    "قَرْن قَرْن": 0.15
    "قَسَمَ َقْسِم": -0.15
    "قَصَدَ َقْصِدْ": 0.08
    "قَصَدَ ُقْصَدْ": -0.08
    "قَصَرَ قَصَر": -0.1
    "قَطَر قَطَر": -0.1
    "قَطَعَ قَطَع": -0.46
    "قَطَعَ قَطْع": -0.09
    "قَطَعَ قُطِع": 0.07
    "قَطْر قِطَار": 0.07
    "قَطْع قَطْع": 0.35
    "قَلَق قَلَق": 0.05
    "قَلَّ قَلَلْ": 0.05
    "قَلَّدَ قَلَّدْ": 0.16
    "قَلَّدَ قُلِّد": -0.16
    "قَلَّدَ ُقَلَّد": -0.26
    "قَلَّدَ ُقَلَّدْ": 0.08
    "قَلَّدَ ُقَلِّدْ": 0.09
    "قَلَّصَ ُقَلِّص": 0.06
    "قَلَّلَ قَلَّل": -0.05
    "قَلِق قَلِق": -0.05
    "قَوَى قَوَى": 0.09
    "قَوِيَ َقْوَى": -0.05
    "قَوْل قَوْل": 0.1
    "قَيَّدَ قَيَّد": 0.07
    "قَيَّدَ ُقَيَّد": -0.14
    "قَيَّدَ ُقَيِّد": 0.14
    "قَيِّم قَيِّم": -0.15
    "قَيْد قَيْد": -0.19
    "قَيْل قَيْل": 0.13
    "قُدُس قُدُس": 0.14
    "قُدْس قُدْس": -0.14
    "قُرَشِيّ قُرَشِيّ": -0.08
    "قُرْب قُرْب": 0.1
    "قُرْبَان قَرَابِين": -0.05
    "قُطْر قُطْر": 0.08
    "قُنّ قُنّ": 0.07
    "قُوت قُوت": -0.12
    "قُوَّة قُوَى": -0.12
    "قُوَّة قُوّ": 0.12
    "قِبَل قِبَل": 0.24
    "قِرْش قِرْش": 0.08
    "قِطَار قِطَار": -0.07
    "قِطْعَة قِطَع": 0.16
    "قِنّ قِنّ": -0.07
    "قِيمَة قِيَم": 0.12
    "كَأَنَّ كَأَنَّ": 0.09
    "كَاتِب كُتَّاب": -0.06
    "كَامِيرُون كَامِيرُون": -0.07
    "كَامِيرُون كَامِيرُونْ": 0.07
    "كَبُرَ كَبُر": -0.12
    "كَتَبَ كَتَب": -0.18
    "كَتَبَ َكْتُب": 0.28
    "كَتَبَ ُكْتَب": -0.28
    "كَرَم كَرَم": 0.07
    "كَرِيم كِرَام": -0.11
    "كَرْم كَرْم": -0.07
    "كَسَبَ كَسَب": 0.09
    "كَسَرَ كُسِر": -0.08
    "كَسْب كَسْب": -0.14
    "كَفَّار كَفَّار": 0.1
    "كَفَّارَة كَفَّار": -0.1
    "كَفْر كَفْر": 0.38
    "كَلّ كَلّ": 0.08
    "كَمَّلَ كَمَّل": 0.1
    "كَمَّلَ كُمِّل": -0.1
    "كَمّ كَمّ": 0.09
    "كَوْم كَوْم": 0.09
    "كَوْمَة كَوْم": -0.07
    "كُرَّاس كُرَّاس": -0.07
    "كُرْسِيّ كَرَاس": 0.07
    "كُفْر كُفْر": -0.38
    "كُلّ كُلّ": 0.07
    "كُوب كُوب": -0.15
    "كُوبَا كُوبَا": 0.15
    "كُورِي كُورِي": -0.08
    "كُورِيّ كُورِيّ": 0.08
    "كُوم كُوم": -0.09
    "كِتَاب كُتُب": 0.16
    "كِتَاب كِتَاب": 0.06
    "لَأْم لَّأْم": 0.08
    "لَاس لَاس": -0.08
    "لَاهَ َلِيه": 0.05
    "لَاهُور لَاهُور": 0.08
    "لَاهُور لَاهُورْ": -0.08
    "لَبِسَ لَبِس": -0.15
    "لَبِسَ لُبِس": 0.15
    "لَبِسَ َلْبَس": 0.11
    "لَبِسَ ُلْبَس": -0.15
    "لَحِقَ لَحِق": -0.06
    "لَحْم لَحْم": 0.15
    "لَزَّ َلُزّ": -0.08
    "لَزِمَ َلْزَم": 0.05
    "لَعِب أَلْعَاب": 0.21
    "لَعِبَ َلْعَب": -0.05
    "لَعْب أَلْعَاب": -0.21
    "لَعْب لَعْب": -0.07
    "لَفَتَ َلْفِت": 0.07
    "لَقِيَ َلْقَ": -0.05
    "لَكَمَ لَكَم": 0.08
    "لَمَّا لَمَّا": -0.2
    "لَمْ لَمْ": -0.19
    "لَهْو لَّهْو": -0.13
    "لَوْ لَوْ": -0.17
    "لَيّ لَيّ": 0.08
    "لَيْتَ لَيْتَ": 0.08
    "لُحْمَة لُحْم": -0.29
    "لُو لُو": 0.12
    "لِ ل": -0.08
    "لِ لَ": -0.15
    "لِ لِ": 0.09
    "لِمَ لِمَ": 0.13
    "لِين لِين": -0.07
    "لٰكِنَّ لٰكِنَّ": -0.1
    "لٰكِنْ لٰكِنْ": -0.06
    "مَا مَا": 0.17
    "مَاتَ مُت": 0.26
    "مَاتَ مِت": -0.33
    "مَاثَلَ ُمَاثِل": 0.05
    "مَارْك مَارْك": 0.05
    "مَارْك مَارْكْ": -0.05
    "مَال مَال": 0.05
    "مَالَ مَال": 0.08
    "مَالِك مَالِك": -0.12
    "مَالِك مُلَّك": 0.11
    "مَبْنَى مَبَان": 0.15
    "مَتَّ مَتّ": 0.09
    "مَتْحَف مَتْحَف": -0.15
    "مَثَّلَ ُمَثِّل": -0.18
    "مَجَر مَجَر": -0.08
    "مَجَرّ مَجَرّ": 0.08
    "مَحْفَظَة مَحْفَظ": 0.18
    "مَخْبَر مَخْبَر": 0.08
    "مَدَى مَدًى": 0.07
    "مَدَى مَدَى": -0.07
    "مَرَّ مَرّ": -0.06
    "مَسِيحِيَّة مَسِيحِيّ": 0.06
    "مَسِيحِيّ مَسِيحِيّ": -0.06
    "مَصْدَر مَصْدَر": -0.12
    "مَظْلِمَة مَظْلِم": -0.07
    "مَعِدَة مَعِد": 0.06
    "مَعْلَم مَعْلَم": 0.1
    "مَعْنَى مَعْنًى": 0.13
    "مَعْنَى مَعْنَى": -0.13
    "مَقَال مَقَال": -0.08
    "مَقْدِس مَقْدِس": -0.08
    "مَقْسَم مَقَاسِم": 0.15
    "مَكَا مَاك": -0.07
    "مَكَّنَ ُمَكِّن": 0.05
    "مَكْنَكَ ُمَكْنِك": 0.1
    "مَلَك مَلَك": -0.13
    "مَلَكَ مَلَك": 0.07
    "مَلَكَ َمْلَك": 0.07
    "مَلَكَ َمْلِك": -0.16
    "مَلَكَة مَلَك": -0.11
    "مَلِك مَلِك": 0.32
    "مَنَحَ َمْنَح": 0.09
    "مَنَحَ ُمْنَح": -0.09
    "مَنْ مَنْ": -0.68
    "مَنْح مَنْح": -0.09
    "مَنْزِلَة مَنْزِل": -0.09
    "مَنْفَس مَنَافِس": 0.07
    "مَهَارَة مَهَار": 0.07
    "مَهَمَّة مَهَمّ": -0.07
    "مَوَّلَ ُمَوَّل": -0.07
    "مَوَّلَ ُمَوِّل": 0.07
    "مَوَّنَ مَوَّن": 0.05
    "مَوَّنَ مَوِّنْ": -0.09
    "مَوْج أَمْوَاج": -0.09
    "مَوْج مَوْج": 0.08
    "مَوْجَة أَمْوَاج": 0.09
    "مَوْقِع مَوْقِع": -0.1
    "مَوْلَاة مَوَالِي": -0.15
    "مَيَّزَ ُمَيِّز": -0.1
    "مُؤَرَّخ مُؤَرَّخ": 0.06
    "مُؤَرِّخ مُؤَرِّخ": -0.06
    "مُؤَلَّف مُؤَلَّف": 0.09
    "مُؤَلِّف مُؤَلِّف": -0.09
    "مُبَان مُبَان": -0.15
    "مُبَرَّر مُبَرَّر": -0.06
    "مُبَرِّر مُبَرِّر": 0.06
    "مُتَسَوِّق مُتَسَوِّق": 0.07
    "مُتْحَف مُتْحَف": 0.15
    "مُتْعَب مُتْعَب": -0.06
    "مُتْعِب مُتْعِب": 0.07
    "مُثَنَاة مُثَنَا": 0.15
    "مُثَنَّى مُثَنَّا": -0.15
    "مُجْزِئ مُجْزِئ": 0.16
    "مُحَاضَرَة مُحَاضَر": -0.12
    "مُحَاضِر مُحَاضِر": 0.12
    "مُحَرَّم مُحَرَّم": 0.15
    "مُحْرِز مُحْرِز": 0.07
    "مُحْرِم مُحْرِم": -0.15
    "مُخَالَفَة مُخَالَف": -0.07
    "مُخَالِف مُخَالِف": 0.07
    "مُخَيَّم مُخَيَّم": 0.07
    "مُخَيِّم مُخَيِّم": -0.07
    "مُخْبِر مُخْبِر": -0.08
    "مُخْتَلَف مُخْتَلَف": 0.09
    "مُخْتَلِف مُخْتَلِف": -0.09
    "مُخْرِج مُخْرِج": -0.07
    "مُدَرَّج مُدَرَّج": 0.07
    "مُدَمَّر مُدَمَّر": -0.07
    "مُدَمِّر مُدَمِّر": 0.07
    "مُدِلّ مُدِلّ": 0.2
    "مُدْرَج مُدْرَج": -0.07
    "مُرَاد مُرَاد": -0.08
    "مُرّ مُرّ": 0.06
    "مُزَيَّن مُزَيَّن": 0.1
    "مُزَيِّن مُزَيِّن": -0.1
    "مُسَلَّم مُسَلَّم": -0.07
    "مُسَوَّدَة مُسَوَّد": -0.08
    "مُسْتَأْجَر مُسْتَأْجَر": -0.12
    "مُسْتَأْجِر مُسْتَأْجِر": 0.12
    "مُسْتَأْمِن مُسْتَأْمِن": 0.14
    "مُسْتَخْدَم مُسْتَخْدَم": -0.12
    "مُسْتَخْدِم مُسْتَخْدِم": 0.12
    "مُسْتَخْلَص مُسْتَخْلَص": -0.07
    "مُسْتَخْلِص مُسْتَخْلِص": 0.07
    "مُسْتَوْرَد مُسْتَوْرَد": -0.09
    "مُسْتَوْرِد مُسْتَوْرِد": 0.09
    "مُسْتَوْطَنَة مُسْتَوْطَن": -0.09
    "مُسْتَوْطِن مُسْتَوْطِن": 0.09
    "مُسْلِم مُسْلِم": 0.07
    "مُسْوَدَّة مُسْوَدّ": 0.08
    "مُشَاهَدَة مُشَاهَد": -0.05
    "مُشَاهِد مُشَاهِد": 0.05
    "مُشْتَبَه مُشْتَبَه": 0.15
    "مُصَدِّر مُصَدِّر": 0.12
    "مُصَنَّف مُصَنَّف": 0.37
    "مُصَنِّف مُصَنِّف": -0.33
    "مُصِرّ مُصِرّ": 0.14
    "مُظْلِم مُظْلِم": 0.07
    "مُعَارَضَة مُعَارَض": -0.12
    "مُعَارِض مُعَارِض": 0.1
    "مُعَتَّق مُعَتَّق": 0.14
    "مُعَدّ مُعَدّ": -0.06
    "مُعَظَّم مُعَظَّم": -0.1
    "مُعَلِّم مُعَلِّم": -0.1
    "مُعَيَّن مُعَيَّن": -0.08
    "مُعِين مُعِين": 0.08
    "مُعْتَبَر مُعْتَبَر": -0.09
    "مُعْتِق مُعْتِق": -0.14
    "مُعْظَم مُعْظَم": 0.1
    "مُغَنِّي مُغَنِّي": 0.15
    "مُفَاجَأَة مُفَاجَأ": -0.08
    "مُفَارَقَة مُفَارَق": 0.21
    "مُفَارِق مُفَارِق": -0.21
    "مُفَاوَضَة مُفَاوَض": -0.14
    "مُفَاوِض مُفَاوِض": 0.14
    "مُفِيد مُفِيد": 0.06
    "مُقَابَلَة مُقَابَل": -0.06
    "مُقَابِل مُقَابِل": 0.06
    "مُقَاسِم مُقَاسِم": -0.15
    "مُقَيَّد مُقَيَّد": 0.1
    "مُقَيِّد مُقَيِّد": -0.1
    "مُكَاتَبَة مُكَاتَب": -0.14
    "مُكَاتِب مُكَاتِب": 0.14
    "مُكَوَّن مُكَوَّن": -0.05
    "مُكِبّ مُكِبّ": 0.07
    "مُكْتَنَز مُكْتَنَز": 0.08
    "مُكْتَنِز مُكْتَنِز": -0.08
    "مُلْكِيّ مُلْكِيّ": -0.07
    "مُنَازَع مُنَازَع": 0.07
    "مُنَازِع مُنَازِع": -0.07
    "مُنَافِس مُنَافِس": -0.07
    "مُنَضَّد مُنَضَّد": 0.08
    "مُنَضِّد مُنَضِّد": -0.08
    "مُنَظَّم مُنَظَّم": -0.16
    "مُنَظِّم مُنَظِّم": 0.12
    "مُنَوِّم مُنَوِّم": 0.06
    "مُنْتَج مُنْتَج": -0.05
    "مُنْتِج مُنْتِج": 0.05
    "مُنْخَرِط مُنْخَرِط": 0.07
    "مُنْعَقَد مُنْعَقَد": 0.14
    "مُنْعَقِد مُنْعَقِد": -0.06
    "مُنْفَق مُنْفَق": 0.08
    "مُنْكَر مُنْكَر": -0.07
    "مُنْكِر مُنْكِر": 0.14
    "مُهِمَّة مُهِمّ": 0.15
    "مُهِمّ مُهِمّ": -0.09
    "مُهْتَمّ مُهْتَمّ": 0.09
    "مُهْدَر مُهْدَر": 0.15
    "مُوجَب مُوجَب": -0.29
    "مُوجِب مُوجِب": 0.29
    "مُونْدِيَال مُونْدِيَال": -0.17
    "مُونْدِيَال مُونْدِيَالْ": 0.17
    "مُوَالِي مُوَالِي": 0.15
    "مُوَجِّه مُوَجِّه": -0.08
    "مُوَرَّد مُوَرَّد": -0.07
    "مُوَضِّح مُوَضِّح": 0.35
    "مُوَقَّع مُوَقَّع": 0.1
    "مِئَة مِئ": -0.07
    "مِائَة مِئ": 0.07
    "مِثْل مِثْل": -0.08
    "مِحْفَظَة مِحْفَظ": -0.18
    "مِصْر مِصْر": -0.14
    "مِكَبّ مِكَبّ": -0.07
    "مِلْك مِلْك": -0.23
    "مِنْ مِنْ": 0.68
    "مِنْه مِنْهْ": 0.1
    "مْيُونِيخ مِيُونِيخ": 0.07
    "مْيُونِيخ مِيُونِيخْ": -0.07
    "نَائِم نُّوَّم": 0.08
    "نَابَ نَاب": -0.08
    "نَاسَا نَاسَا": -0.09
    "نَافَسَ ُنَافِس": 0.07
    "نَافِذ نَّافِذ": 0.1
    "نَافِذَة نَّافِذ": -0.1
    "نَالَ َنَلْ": -0.09
    "نَالَ َنُلْ": 0.09
    "نَامَ َنَمْ": -0.1
    "نَحْو نَحْو": -0.14
    "نَحْوَ نَحْوَ": 0.14
    "نَدَم نَدَم": 0.07
    "نَدَّدَ نَدَّد": -0.05
    "نَدِمَ نَدَم": -0.07
    "نَزَعَ نَزَع": -0.12
    "نَزَلَ نَزَل": -0.11
    "نَزْع نَزْع": 0.09
    "نَزْل نَزْل": 0.08
    "نَسَاء نَّسَاء": 0.07
    "نَسَبَ نَسَب": -0.14
    "نَسَبَ نَّسَب": -0.34
    "نَسَق نَّسَق": 0.09
    "نَسَّاء نَّسَّاء": 0.09
    "نَسْق نَّسْق": -0.09
    "نَشَأَ َنْشَأ": 0.1
    "نَشَرَ نَشَرْ": 0.11
    "نَشَرَ نُشِر": -0.06
    "نَشِبَ نَشِب": -0.05
    "نَشِيَ نَشِي": -0.07
    "نَشْر نَشْر": -0.07
    "نَشْرَة نَشْر": 0.08
    "نَصَحَ َنْصَح": -0.15
    "نَصَحَ ُنْصَح": 0.15
    "نَظَر نَظَر": -0.19
    "نَظَرَ نَظَر": 0.23
    "نَظَّمَ نَظَّم": 0.11
    "نَظَّمَ نُظِّم": -0.14
    "نَظَّمَ ُنَظَّم": 0.06
    "نَظَّمَ ُنَظِّم": -0.1
    "نَظْم نَظْم": -0.15
    "نَعَلَ ُنْعَل": -0.07
    "نَعِير نَّعِير": -0.06
    "نَفَر نَفَر": -0.11
    "نَقَصَ َنْقُص": -0.07
    "نَقَصَ ُنْقَص": 0.07
    "نَقَلَ نُقِل": -0.12
    "نَقَلَ َنْقُل": -0.15
    "نَقَلَ ُنْقَل": 0.12
    "نَمَّ َنِمّ": 0.09
    "نَوَى َنْوِ": -0.07
    "نَوَى ُنْوَ": 0.07
    "نَوَّمَ مُنَوِّم": -0.07
    "نَوْم نَّوْم": -0.08
    "نَيْل نَّيْل": 0.21
    "نُصْب نُصْب": -0.09
    "نُمُوّ نُمُوّ": -0.07
    "نُور نُّوَيْر": 0.09
    "نِسَاء نِّسَاء": -0.14
    "نِسْبَة نِسَب": 0.14
    "نِسْبَة نِّسَب": 0.34
    "نِصَاب نُصُب": 0.09
    "نِصْف نِصْف": -0.16
    "نِظَام نُظُم": 0.16
    "نِيل نِّيل": -0.22
    "هَبَّ هَبّ": 0.08
    "هَدَف هَدَف": -0.06
    "هَدَفَ هَدَف": 0.06
    "هَزّ هَزّ": 0.29
    "هَلَكَ َهْلِك": 0.09
    "هَنْغَارْيَا هَنْغَارْيَا": 0.08
    "هُنْغَارِيّ هُنْغَارِيّ": -0.08
    "هُو هُو": 0.17
    "هُوَ هُمْ": 0.06
    "هُوَ هُوَ": -0.09
    "وَاجَهَ وُوجِه": 0.12
    "وَاجِد وَاجِد": 0.08
    "وَارِث وَرَث": -0.08
    "وَاصَلَ ُوَاصَل": 0.05
    "وَثَائِقِيّ وَثَائِقِيّ": -0.06
    "وَثِيقَة وَثَائِق": 0.06
    "وَجَبَ ُوجَب": 0.09
    "وَجَدَ وَاجِد": -0.08
    "وَجَدَ وَجَد": 0.3
    "وَجَدَ وَجَدْ": -0.34
    "وَجَدَ وُجِد": -0.07
    "وَجَّهَ وَجَّه": 0.17
    "وَجْه أَوْجُه": -0.09
    "وَجْه وَجْه": -0.29
    "وَحِل وَحِل": 0.07
    "وَحْد وَحْد": -0.05
    "وَحْل وَحْل": -0.07
    "وَدَج وَدَج": -0.08
    "وَدَى َدِي": 0.11
    "وَرَدَ وَرَد": -0.15
    "وَرَدَ َرِد": 0.12
    "وَرِش وَرِش": 0.07
    "وَرْشَة وَرَش": 0.26
    "وَزَّعَ ُوَزَّع": -0.17
    "وَزَّعَ ُوَزِّع": 0.17
    "وَسَّعَ وَسَّع": -0.11
    "وَسَّعَ ُوَسِّع": -0.14
    "وَشَل وَشَل": -0.08
    "وَصَفَ وَصَف": -0.18
    "وَصَفَ َصِف": 0.12
    "وَصَلَ وَصَل": -0.14
    "وَصَلَ وَصَلْ": 0.12
    "وَصَلَ َصِل": 0.14
    "وَضَعَ وَضَع": 0.21
    "وَضَعَ وَضَعْ": -0.17
    "وَضْع وَضْع": -0.07
    "وَضْعِيَّة وَضْعِيّ": 0.06
    "وَضْعِيّ وَضْعِيّ": -0.06
    "وَعَدَ َعِد": 0.24
    "وَفَاة وَفَا": 0.07
    "وَفَى ُوفَ": 0.07
    "وَفَّرَ ُوَفَّر": 0.11
    "وَفَّى ُوَفَّ": -0.11
    "وَفَّى ُوَفِّ": 0.11
    "وَفْق وَفْق": 0.08
    "وَقَى َقِي": -0.09
    "وَقَّعَ وُقِّع": -0.09
    "وَقْع وَقْع": 0.1
    "وَقْف وَقْف": -0.07
    "وَلَايَة وَلَاي": -0.1
    "وَلَد وَلَد": 0.12
    "وَلَدَ وَلَد": 0.15
    "وَلَدَ وُلِد": -0.21
    "وَلَدَ وُلِدْ": -0.16
    "وَلَدَ ُولَدْ": 0.07
    "وَلَه وَلَه": 0.05
    "وَلَّدَ ُوَلَّدْ": -0.07
    "وَلِيَ َلِي": -0.05
    "وَلِيّ وَلِيّ": -0.11
    "وَهْب وَهْب": -0.07
    "وُسْع وُسْع": 0.09
    "وُلْد وُلْد": 0.07
    "وِفْق وِفْق": -0.15
    "وِفْقًا وِفْقًا": 0.09
    "وِلَايَة وِلَاي": 0.1
    "يَاسْمِين يَاسْمِين": 0.07
    "يَاسْمِين يَاسْمِينْ": -0.07
    "يَد يَد": -0.16
    "يَسَّ يَاسّ": -0.07
    "يَوْم يَوْم": 0.14
    "يَوْمِيّ يَوْمِيّ": -0.14
    "يُونْغ يُونْغْ": -0.12
    "يِن يِن": 0.1
  "word name vowels endings Definite":
    "+ - - Ind": 0.33
    "+ - diptote Cons": 0.23
    "+ - diptote Ind": -0.15
    "+ - diptote,triptote Cons": -0.29
    "+ - diptote,triptote Def": 0.33
    "+ - invariable Cons": -0.18
    "+ - invariable Ind": 0.24
    "+ - triptote Ind": -0.23
    "+ free diptote Cons": 0.63
    "+ free diptote Def": -0.29
    "+ free diptote Ind": -0.23
    "+ free invariable Cons": 0.21
    "+ free invariable Def": 0.3
    "+ free invariable Ind": -0.41
    "+ free triptote Cons": 0.09
    "+ free triptote Def": 0.12
    "+ free triptote Ind": -0.1
    "- - - -": -0.37
    "- - - Cons": 0.06
    "- - - Def": 0.15
    "- - - Ind": 0.65
    "- - aat Cons": 0.08
    "- - aat Def": 0.12
    "- - aat Ind": -0.07
    "- - diptote Cons": -0.18
    "- - diptote Def": -0.29
    "- - diptote Ind": 0.19
    "- - dual Def": 0.1
    "- - dual Ind": -0.18
    "- - five Cons": -0.12
    "- - invariable Cons": -0.07
    "- - invariable Ind": 0.1
    "- - triptote Cons": -0.18
    "- - triptote Def": -0.25
    "- - triptote Ind": 0.23
    "- - uun Cons": -0.31
    "- - uun Def": -0.22
    "- - uun Ind": -0.06
    "- free aat Cons": -0.05
    "- free aat Ind": 0.16
    "- free diptote Cons": -0.18
    "- free diptote Ind": 0.18
    "- free dual Cons": -0.29
    "- free dual Def": 0.15
    "- free dual Ind": 0.18
    "- free invariable Cons": 0.13
    "- free invariable Def": -0.19
    "- free invariable Ind": -0.09
    "- free triptote Cons": 0.2
    "- free triptote Def": -0.18
    "- free triptote Ind": 0.4
    "- free uun Def": -0.14
    "- free uun Ind": -0.18
    "- unknown - -": 0.16
  "word particle pos":
    "- ADV": 0.06
    "- NOUN": -0.05
    "- NUM": -0.15
    "- PROPN": 0.15
    "- X": 0.16
    "أَلَا PART": -0.15
    "أَلَّا SCONJ": 0.2
    "أَمَّا CCONJ": -0.14
    "أَنَا PRON": -0.23
    "أَنَّ SCONJ": 0.12
    "أَيُّمَا PRON": -0.08
    "أَيْ PART": 0.28
    "إِذَا SCONJ": -0.24
    "إِذَنْ PART": 0.2
    "إِنَّ SCONJ": -0.12
    "إِنْ SCONJ": 0.12
    "الَّذِي PRON": -0.08
    "بَعْدَ ADP": -0.07
    "بَيْدَ SCONJ": -0.15
    "تَحْتَ ADP": 0.19
    "حَوَالَيْ ADP": -0.15
    "خِلَالَ ADP": 0.17
    "ذَا DET": -0.07
    "سِوَى ADP": -0.24
    "عَلَى ADP": 0.18
    "قَبْلَ ADP": -0.09
    "قَدْ PART": -0.17
    "كَأَنَّ SCONJ": 0.09
    "كَمْ ADV": -0.14
    "لَمَّا SCONJ": 0.12
    "لَمْ PART": -0.21
    "لَوْ SCONJ": -0.17
    "لَيْتَ SCONJ": 0.08
    "لِأَنَّ SCONJ": -0.06
    "لِمَ PRON": 0.17
    "لٰكِنَّ SCONJ": -0.21
    "مَا PRON": -0.17
    "مَنْ PRON": 0.24
    "مِنْ ADP": -0.28
    "نَحْوَ ADP": 0.34
    "هَلْ PART": -0.05
  "word particle pos proclitic enclitic ending":
    "- ADJ ADP,CCONJ,بِ,وَ none y": -0.12
    "- ADJ ADP,CCONJ,بِ,وَ none ĩ": 0.13
    "- ADJ ADP,CCONJ,كَ,وَ none i": -0.12
    "- ADJ ADP,بِ PRON i": 0.06
    "- ADJ ADP,بِ PRON y": 0.05
    "- ADJ ADP,بِ none a": -0.06
    "- ADJ ADP,بِ none i": 0.35
    "- ADJ ADP,بِ none y": -0.1
    "- ADJ ADP,بِ none ĩ": 0.08
    "- ADJ ADP,كَ none a": 0.09
    "- ADJ ADP,لِ PRON i": -0.1
    "- ADJ ADP,لِ none a": 0.05
    "- ADJ ADP,لِ none ĩ": 0.2
    "- ADJ CCONJ,فَ none a": 0.12
    "- ADJ CCONJ,وَ PRON i": 0.09
    "- ADJ CCONJ,وَ none a": -0.08
    "- ADJ CCONJ,وَ none y": -0.15
    "- ADJ CCONJ,وَ none ĩ": 0.11
    "- ADJ CCONJ,وَ none ỳ": 0.11
    "- ADJ none PRON a": 0.08
    "- ADJ none PRON i": 0.29
    "- ADJ none PRON u": -0.07
    "- ADJ none none -": 0.47
    "- ADJ none none A": -0.36
    "- ADJ none none a": -0.09
    "- ADJ none none o": 0.06
    "- ADJ none none w": -0.07
    "- ADJ none none y": 0.14
    "- ADJ none none ã": 0.12
    "- ADJ none none ĩ": -0.59
    "- ADJ none none ũ": 0.41
    "- ADJ none none ỳ": -0.1
    "- ADV none none A": 0.65
    "- ADV none none a": 0.55
    "- ADV none none i": -1.12
    "- ADV none none o": -0.12
    "- ADV none none u": -0.39
    "- ADV none none ã": 0.17
    "- NOUN ADP,CCONJ,بِ,وَ PRON i": -0.08
    "- NOUN ADP,CCONJ,بِ,وَ none y": 0.12
    "- NOUN ADP,CCONJ,بِ,وَ none ĩ": -0.06
    "- NOUN ADP,CCONJ,كَ,وَ none i": 0.33
    "- NOUN ADP,CCONJ,كَ,وَ none ĩ": -0.12
    "- NOUN ADP,CCONJ,لِ,وَ PRON i": -0.1
    "- NOUN ADP,CCONJ,لِ,وَ none ĩ": 0.08
    "- NOUN ADP,PART,أَ,لِ none ĩ": 0.14
    "- NOUN ADP,بِ PRON i": -0.16
    "- NOUN ADP,بِ PRON l": -0.12
    "- NOUN ADP,بِ PRON y": 0.09
    "- NOUN ADP,بِ none -": 0.05
    "- NOUN ADP,بِ none i": -0.22
    "- NOUN ADP,بِ none ĩ": 0.2
    "- NOUN ADP,كَ none i": 0.33
    "- NOUN ADP,كَ none ĩ": -0.36
    "- NOUN ADP,لِ PRON i": -0.08
    "- NOUN ADP,لِ PRON t": 0.09
    "- NOUN ADP,لِ PRON y": 0.08
    "- NOUN ADP,لِ none -": 0.15
    "- NOUN ADP,لِ none a": -0.11
    "- NOUN ADP,لِ none i": -0.22
    "- NOUN ADP,لِ none o": -0.15
    "- NOUN ADP,لِ none y": -0.22
    "- NOUN ADP,لِ none ĩ": 0.44
    "- NOUN CCONJ,فَ PRON a": 0.05
    "- NOUN CCONJ,فَ PRON i": 0.1
    "- NOUN CCONJ,فَ PRON u": -0.1
    "- NOUN CCONJ,فَ none A": -0.06
    "- NOUN CCONJ,فَ none a": 0.2
    "- NOUN CCONJ,فَ none i": 0.27
    "- NOUN CCONJ,فَ none u": -0.26
    "- NOUN CCONJ,فَ none ũ": 0.13
    "- NOUN CCONJ,وَ PRON A": -0.07
    "- NOUN CCONJ,وَ PRON a": 0.23
    "- NOUN CCONJ,وَ PRON i": -0.36
    "- NOUN CCONJ,وَ PRON t": -0.15
    "- NOUN CCONJ,وَ PRON u": 0.21
    "- NOUN CCONJ,وَ none A": -0.1
    "- NOUN CCONJ,وَ none a": -0.07
    "- NOUN CCONJ,وَ none i": -0.28
    "- NOUN CCONJ,وَ none o": 0.2
    "- NOUN CCONJ,وَ none u": 0.1
    "- NOUN CCONJ,وَ none w": 0.07
    "- NOUN CCONJ,وَ none ã": -0.31
    "- NOUN CCONJ,وَ none ĩ": -0.08
    "- NOUN CCONJ,وَ none ũ": 0.64
    "- NOUN PART,أَ none i": 0.18
    "- NOUN PART,لَ none ũ": 0.09
    "- NOUN none PRON a": -0.23
    "- NOUN none PRON d": 0.09
    "- NOUN none PRON f": 0.14
    "- NOUN none PRON i": -0.08
    "- NOUN none PRON l": 0.07
    "- NOUN none PRON m": 0.14
    "- NOUN none PRON n": 0.07
    "- NOUN none PRON o": -0.07
    "- NOUN none PRON r": 0.18
    "- NOUN none PRON s": 0.18
    "- NOUN none PRON u": 0.05
    "- NOUN none PRON w": -0.21
    "- NOUN none PRON x": -0.13
    "- NOUN none PRON ~": -0.16
    "- NOUN none PRON ð": -0.18
    "- NOUN none PRON ŷ": 0.15
    "- NOUN none PRON ʕ": 0.29
    "- NOUN none PRON ḥ": 0.09
    "- NOUN none none -": 0.3
    "- NOUN none none A": -0.41
    "- NOUN none none a": -0.12
    "- NOUN none none i": -0.09
    "- NOUN none none o": -0.31
    "- NOUN none none u": -0.22
    "- NOUN none none w": -0.1
    "- NOUN none none y": -0.17
    "- NOUN none none ã": -0.2
    "- NOUN none none ĩ": -0.48
    "- NOUN none none ũ": 0.72
    "- NOUN none none ỳ": -0.27
    "- NUM CCONJ,وَ none a": -0.12
    "- NUM CCONJ,وَ none i": 0.15
    "- NUM CCONJ,وَ none u": -0.12
    "- NUM CCONJ,وَ none ĩ": 0.07
    "- NUM none PRON a": 0.09
    "- NUM none PRON u": -0.07
    "- NUM none none a": -0.1
    "- NUM none none i": -0.23
    "- NUM none none o": -0.07
    "- NUM none none ã": -0.28
    "- NUM none none ĩ": 0.06
    "- NUM none none ũ": 0.39
    "- PROPN ADP,بِ none -": 0.27
    "- PROPN ADP,بِ none A": 0.16
    "- PROPN ADP,بِ none o": -0.13
    "- PROPN ADP,كَ none ĩ": 0.08
    "- PROPN ADP,لِ none a": -0.13
    "- PROPN ADP,لِ none i": 0.17
    "- PROPN ADP,لِ none w": 0.09
    "- PROPN CCONJ,فَ none u": 0.09
    "- PROPN CCONJ,وَ none -": 0.11
    "- PROPN CCONJ,وَ none a": -0.06
    "- PROPN CCONJ,وَ none u": 0.11
    "- PROPN CCONJ,وَ none w": 0.05
    "- PROPN CCONJ,وَ none y": 0.06
    "- PROPN CCONJ,وَ none ĩ": 0.09
    "- PROPN CCONJ,وَ none ũ": -0.3
    "- PROPN none none -": 0.21
    "- PROPN none none A": -0.28
    "- PROPN none none a": 0.06
    "- PROPN none none i": 0.08
    "- PROPN none none u": -0.05
    "- PROPN none none w": 0.16
    "- PROPN none none y": -0.32
    "- PROPN none none ĩ": -0.14
    "- PROPN none none ũ": -0.1
    "- PROPN none none ỳ": 0.3
    "- VERB ADP,بِ PRON i": 0.15
    "- VERB ADP,بِ none i": 0.23
    "- VERB ADP,بِ none ĩ": -0.15
    "- VERB ADP,لِ none i": -0.08
    "- VERB CCONJ,فَ PRON a": -0.1
    "- VERB CCONJ,فَ none A": -0.22
    "- VERB CCONJ,فَ none a": -0.27
    "- VERB CCONJ,فَ none o": -0.12
    "- VERB CCONJ,فَ none u": -0.06
    "- VERB CCONJ,وَ PRON a": -0.14
    "- VERB CCONJ,وَ PRON i": 0.14
    "- VERB CCONJ,وَ PRON u": -0.07
    "- VERB CCONJ,وَ PRON w": 0.08
    "- VERB CCONJ,وَ none a": -0.12
    "- VERB CCONJ,وَ none i": -0.14
    "- VERB CCONJ,وَ none o": -0.45
    "- VERB CCONJ,وَ none u": 0.45
    "- VERB CCONJ,وَ none ĩ": -0.11
    "- VERB CCONJ,وَ none ũ": 0.09
    "- VERB CCONJ,وَ none ỳ": -0.08
    "- VERB PART,أَ none a": 0.13
    "- VERB PART,سَ none u": -0.1
    "- VERB PART,سَ none y": -0.13
    "- VERB PART,لَ PRON a": 0.08
    "- VERB PART,لَ PRON u": -0.17
    "- VERB PART,لَ none a": 0.09
    "- VERB PART,لَ none o": -0.07
    "- VERB PART,لَ none u": 0.07
    "- VERB PART,لِ none o": 0.12
    "- VERB SCONJ,لِ none a": -0.1
    "- VERB none PRON A": 0.05
    "- VERB none PRON a": -0.12
    "- VERB none PRON i": 0.29
    "- VERB none PRON r": -0.07
    "- VERB none PRON t": 0.11
    "- VERB none PRON u": 0.21
    "- VERB none PRON w": -0.09
    "- VERB none none A": 0.45
    "- VERB none none i": 0.1
    "- VERB none none o": -0.08
    "- VERB none none u": 0.08
    "- VERB none none w": -0.07
    "- VERB none none ã": -0.15
    "- VERB none none ĩ": 0.19
    "- X none none o": 0.16
    "أَلَا PART none none A": -0.15
    "أَلَّا SCONJ none none A": 0.2
    "أَمَّا CCONJ none none A": -0.11
    "أَنَا PRON none none A": -0.21
    "أَنَّ SCONJ ADP,بِ none a": 0.06
    "أَنَّ SCONJ CCONJ,وَ none a": -0.1
    "أَنَّ SCONJ none none A": 0.21
    "أَنْ SCONJ ADP,بِ none o": -0.06
    "أَنْ SCONJ ADP,كَ none o": -0.09
    "أَنْ SCONJ ADP,لِ none o": 0.06
    "أَنْ SCONJ CCONJ,وَ none o": 0.1
    "أَنْتَ PRON none none a": 0.09
    "أَنْتَ PRON none none i": -0.09
    "أَيُّمَا PRON none none A": -0.08
    "أَيْ PART none none o": 0.28
    "إِذَا SCONJ CCONJ,وَ none A": -0.12
    "إِذَا SCONJ none none A": -0.09
    "إِذَنْ PART CCONJ,وَ none A": 0.12
    "إِذَنْ PART none none A": 0.09
    "إِنَّ SCONJ CCONJ,فَ none a": -0.12
    "إِنْ SCONJ CCONJ,فَ none o": 0.12
    "الَّذِي PRON none none y": -0.08
    "بَعْدَ ADP CCONJ,فَ none a": -0.09
    "بَعْدَ ADP none PRON a": -0.07
    "بَيْدَ SCONJ none none a": -0.15
    "بَيْنَ ADP none PRON a": -0.11
    "بَيْنَ ADP none none a": 0.17
    "بِ ADP CCONJ,PART,أَ,وَ PRON i": 0.09
    "بِ ADP none PRON b": 0.18
    "بِ ADP none PRON i": -0.24
    "تَحْتَ ADP CCONJ,فَ none a": 0.15
    "حَوَالَيْ ADP none none o": -0.15
    "حَوْلَ ADP CCONJ,وَ none a": 0.09
    "حَوْلَ ADP none none a": -0.12
    "خِلَالَ ADP none none i": 0.11
    "دُونَ ADP ADP,بِ none i": -0.08
    "دُونَ ADP none none a": 0.3
    "دُونَ ADP none none i": -0.29
    "ذَا DET none none A": -0.07
    "سِوَى ADP CCONJ,وَ PRON A": -0.08
    "سِوَى ADP none none ỳ": -0.17
    "ضِمْنَ ADP none PRON a": 0.11
    "عَلَى ADP CCONJ,فَ PRON o": -0.08
    "عَلَى ADP PART,أَ none ỳ": 0.32
    "عَلَى ADP none PRON o": -0.09
    "عَلَى ADP none PRON y": 0.07
    "فِي ADP none PRON y": 0.65
    "فِي ADP none none y": -0.65
    "قَبْلَ ADP CCONJ,وَ none a": -0.09
    "قَبْلَ ADP none none a": -0.15
    "قَبْلَ ADP none none i": 0.26
    "قَدْ PART CCONJ,فَ none o": -0.11
    "قَدْ PART CCONJ,وَ none o": -0.07
    "كَأَنَّ SCONJ none none a": 0.09
    "كَمْ ADV ADP,بِ none o": 0.08
    "كَمْ ADV none none o": -0.26
    "لَا PART CCONJ,PART,أَ,وَ none A": 0.16
    "لَا PART PART,أَ none A": -0.11
    "لَمَّا SCONJ CCONJ,وَ none A": -0.09
    "لَمَّا SCONJ none none A": 0.21
    "لَمْ PART CCONJ,وَ none o": -0.08
    "لَمْ PART none none o": -0.14
    "لَوْ SCONJ CCONJ,وَ none o": -0.08
    "لَيْتَ SCONJ CCONJ,وَ PRON a": 0.08
    "لِ ADP CCONJ,PART,أَ,وَ PRON a": 0.09
    "لِ ADP CCONJ,PART,أَ,وَ none i": 0.31
    "لِ ADP CCONJ,وَ PRON l": 0.08
    "لِ ADP none PRON a": -0.36
    "لِ ADP none PRON l": -0.08
    "لِأَنَّ SCONJ none none a": -0.06
    "لِمَ PRON CCONJ,وَ none a": 0.08
    "لِمَ PRON none none a": 0.09
    "لٰكِنَّ SCONJ none none a": -0.1
    "لٰكِنْ CCONJ none none o": -0.05
    "مَا PART CCONJ,فَ none A": -0.07
    "مَا PART PART,أَ none A": 0.08
    "مَا PRON ADP,CCONJ,لِ,وَ none A": 0.09
    "مَا PRON ADP,لِ none A": -0.21
    "مَا PRON CCONJ,فَ none A": -0.08
    "مَنْ PRON ADP,لِ none o": -0.14
    "مَنْ PRON CCONJ,فَ none o": -0.15
    "مَنْ PRON CCONJ,وَ none o": 0.2
    "مَنْ PRON none none o": 0.3
    "مِنْ ADP CCONJ,فَ none o": 0.15
    "مِنْ ADP CCONJ,وَ none o": -0.2
    "مِنْ ADP PART,أَ none o": 0.15
    "مِنْ ADP PART,لَ none o": 0.14
    "مِنْ ADP none PRON o": -0.21
    "مِنْ ADP none none o": -0.3
    "نَحْوَ ADP CCONJ,وَ none a": 0.09
    "نَحْوَ ADP none PRON a": 0.1
    "نَحْوَ ADP none none a": 0.23
    "هُوَ PRON CCONJ,فَ none o": -0.17
    "هُوَ PRON CCONJ,وَ none a": -0.09
    "هُوَ PRON PART,أَ none o": 0.23
  "word passive_as_a_rule Voice":
    "+ Act": 0.23
    "+ Pass": -0.9
    "- -": 0.07
    "- Act": -0.07
    "- Pass": 0.55
  "word pos VerbForm Voice Derivation":
    "ADP - - -": -0.1
    "ADV - - -": -0.06
    "CCONJ - - -": -0.14
    "DET - - -": -0.1
    "NOUN - - -": -0.12
    "NOUN - - Nisba": 0.09
    "NUM - - -": -0.15
    "PART - - -": -0.05
    "PROPN - - -": 0.09
    "PROPN - - Nisba": 0.25
    "SCONJ - - -": -0.24
    "VERB Vnoun - -": 0.24
    "X - - -": 0.16
  "word tag Case Definite suffixed":
    "- - - -": -0.1
    "adjective - Def -": -0.11
    "adjective Acc Cons +": 0.08
    "adjective Acc Cons -": -0.05
    "adjective Acc Def -": -0.06
    "adjective Gen Cons +": 0.19
    "adjective Gen Def -": -0.15
    "adjective Gen Ind -": 0.13
    "adjective Nom Cons -": -0.08
    "adverb - - -": -0.06
    "coordinator - - -": -0.08
    "demonstrative Gen - -": 0.09
    "demonstrative Nom - -": -0.15
    "free_relative - - -": 0.16
    "imperative - - -": -0.09
    "imperfect - - -": -0.07
    "inna - - -": -0.08
    "kana - - -": -0.09
    "name - Cons -": 0.15
    "name - Def -": 0.27
    "name - Ind -": -0.37
    "name Acc Cons -": 0.12
    "name Acc Def -": -0.05
    "name Gen Cons -": 0.18
    "name Gen Def -": -0.08
    "name Nom Def -": 0.16
    "name Nom Ind -": -0.11
    "noun - Cons -": 0.06
    "noun - Def -": -0.12
    "noun Acc Cons +": -0.17
    "noun Acc Cons -": -0.21
    "noun Gen Cons -": -0.12
    "noun Gen Ind -": 0.41
    "noun Nom Cons -": -0.17
    "noun Nom Def -": -0.07
    "noun Nom Ind -": 0.1
    "numeral Acc Cons +": 0.09
    "numeral Acc Cons -": -0.17
    "numeral Acc Ind -": 0.07
    "numeral Gen Cons +": 0.08
    "numeral Gen Def -": -0.23
    "numeral Nom Cons +": -0.07
    "numeral Nom Cons -": -0.17
    "numeral Nom Def -": 0.24
    "numeral Nom Ind -": 0.06
    "preposition - - -": -0.07
    "pronoun - - -": -0.24
    "relative - - -": -0.08
  "word tag Mood proclitic":
    "- - ADP,بِ": -0.06
    "- - ADP,كَ": -0.09
    "- - ADP,لِ": 0.06
    "- - CCONJ,PART,أَ,وَ": 0.16
    "- - CCONJ,فَ": -0.09
    "- - CCONJ,وَ": -0.26
    "- - none": 0.06
    "adjective - ADP,CCONJ,كَ,وَ": -0.07
    "adjective - ADP,بِ": 0.23
    "adjective - ADP,كَ": 0.07
    "adjective - ADP,لِ": 0.08
    "adjective - CCONJ,فَ": 0.14
    "adverb - ADP,بِ": 0.08
    "adverb - none": -0.1
    "coordinator - none": -0.08
    "demonstrative - none": -0.07
    "free_relative - ADP,CCONJ,لِ,وَ": 0.09
    "free_relative - ADP,لِ": -0.33
    "free_relative - CCONJ,فَ": -0.23
    "free_relative - CCONJ,وَ": 0.23
    "free_relative - none": 0.29
    "imperative Imp CCONJ,فَ": -0.25
    "imperative Imp CCONJ,وَ": 0.12
    "imperfect Ind CCONJ,فَ": -0.09
    "imperfect Ind CCONJ,وَ": 0.41
    "imperfect Ind PART,سَ": -0.32
    "imperfect Ind SCONJ,لِ": 0.26
    "imperfect Ind none": 0.54
    "imperfect Jus CCONJ,فَ": 0.07
    "imperfect Jus PART,لِ": 0.12
    "imperfect Jus SCONJ,لِ": 0.3
    "imperfect Jus none": -0.65
    "imperfect Sub CCONJ,وَ": -0.47
    "imperfect Sub SCONJ,لِ": -0.49
    "imperfect Sub none": -0.34
    "inna - ADP,بِ": 0.06
    "inna - CCONJ,فَ": -0.12
    "kana - CCONJ,وَ": -0.13
    "kana Ind CCONJ,وَ": -0.07
    "kana Ind PART,سَ": 0.07
    "kana Ind none": 0.05
    "kana Jus SCONJ,لِ": 0.14
    "kana Sub CCONJ,وَ": 0.07
    "kana Sub SCONJ,لِ": -0.22
    "kana Sub none": -0.14
    "name - ADP,CCONJ,بِ,وَ": -0.09
    "name - ADP,بِ": 0.19
    "name - ADP,كَ": 0.08
    "name - ADP,لِ": -0.06
    "name - CCONJ,فَ": 0.09
    "name - none": 0.05
    "noun - ADP,CCONJ,كَ,وَ": 0.22
    "noun - ADP,PART,أَ,لِ": 0.14
    "noun - ADP,بِ": 0.13
    "noun - ADP,لِ": 0.06
    "noun - CCONJ,فَ": 0.2
    "noun - PART,أَ": 0.21
    "noun - PART,لَ": 0.24
    "numeral - none": -0.06
    "perfect - CCONJ,فَ": -0.29
    "perfect - PART,أَ": 0.18
    "preposition - ADP,بِ": -0.08
    "preposition - CCONJ,PART,أَ,وَ": 0.46
    "preposition - CCONJ,فَ": 0.17
    "preposition - CCONJ,وَ": -0.24
    "preposition - PART,أَ": 0.44
    "preposition - PART,لَ": 0.14
    "preposition - none": -0.48
    "pronoun - CCONJ,فَ": -0.17
    "pronoun - CCONJ,وَ": -0.12
    "pronoun - PART,أَ": 0.23
    "pronoun - none": -0.21
    "relative - none": -0.08
  "word tag Number Gender endings":
    "- - - -": -0.1
    "adjective - - -": 0.44
    "adjective Dual Fem dual": -0.07
    "adjective Dual Masc dual": 0.15
    "adjective Plur Fem aat": -0.48
    "adjective Plur Fem diptote": 0.35
    "adjective Plur Fem triptote": 0.59
    "adjective Plur Fem uun": 0.45
    "adjective Plur Masc aat": 0.88
    "adjective Plur Masc uun": -0.45
    "adjective Sing Fem diptote": 0.39
    "adjective Sing Masc diptote": -0.58
    "adjective Sing Masc invariable": -0.13
    "adjective Sing Masc triptote": -0.07
    "adverb - - -": -0.06
    "coordinator - - -": -0.08
    "demonstrative Dual Masc -": -0.15
    "demonstrative Plur - -": -0.3
    "demonstrative Plur Fem -": 0.34
    "demonstrative Plur Masc -": 0.24
    "demonstrative Sing - -": 0.3
    "demonstrative Sing Fem -": 0.05
    "demonstrative Sing Masc -": -0.39
    "free_relative - - -": 0.16
    "imperative Dual - -": -0.05
    "imperative Plur Masc -": -0.2
    "imperative Sing Fem -": -0.14
    "imperative Sing Masc -": 0.21
    "imperfect Plur - -": 0.47
    "imperfect Plur Fem -": 0.11
    "imperfect Plur Masc -": -0.79
    "imperfect Sing - -": 0.26
    "imperfect Sing Fem -": 0.14
    "imperfect Sing Masc -": -0.18
    "inna - - -": -0.1
    "kana Plur Fem -": 0.13
    "kana Plur Masc -": -0.5
    "kana Sing - -": -0.12
    "kana Sing Fem -": 0.26
    "kana Sing Masc -": -0.06
    "name - - -": 0.33
    "name Sing Fem diptote": -0.34
    "name Sing Fem invariable": -0.23
    "name Sing Masc diptote": 0.24
    "name Sing Masc invariable": -0.07
    "name Sing Masc triptote": -0.15
    "noun - - -": 0.38
    "noun Dual Fem dual": -0.12
    "noun Plur Fem aat": 0.08
    "noun Plur Fem diptote": -0.3
    "noun Plur Fem triptote": 0.19
    "noun Plur Fem uun": -0.16
    "noun Plur Masc aat": -0.16
    "noun Plur Masc diptote": -0.23
    "noun Plur Masc triptote": 0.46
    "noun Plur Masc uun": -0.33
    "noun Sing Fem diptote": 0.06
    "noun Sing Fem triptote": -0.05
    "noun Sing Masc diptote": 0.46
    "noun Sing Masc five": -0.12
    "noun Sing Masc triptote": -0.12
    "numeral Plur Fem aat": -0.24
    "numeral Plur Fem uun": 0.39
    "numeral Plur Masc aat": 0.3
    "numeral Plur Masc uun": -0.4
    "numeral Sing Masc triptote": -0.12
    "perfect Dual Masc -": 0.16
    "perfect Plur Fem -": 0.07
    "perfect Plur Masc -": -0.72
    "perfect Sing Fem -": 0.24
    "perfect Sing Masc -": -0.16
    "preposition - - -": -0.1
    "pronoun Plur Masc -": 0.07
    "pronoun Sing - -": -0.23
    "relative Dual Masc -": -0.09
    "relative Plur Fem -": 0.32
    "relative Plur Masc -": -0.15
    "relative Sing Fem -": -0.1
  "word tag Voice Measure":
    "- - -": -0.1
    "adjective - -": 0.06
    "adjective Act 1": 0.31
    "adjective Act 10": -0.08
    "adjective Act 2": 0.11
    "adjective Act 4": -0.42
    "adjective Act 7": -0.12
    "adjective Act 8": 0.15
    "adjective Pass 1": 0.11
    "adjective Pass 10": -0.14
    "adjective Pass 2": -0.13
    "adjective Pass 3": 0.07
    "adjective Pass 4": 0.14
    "adverb - -": -0.06
    "coordinator - -": -0.08
    "demonstrative - -": -0.1
    "free_relative - -": 0.16
    "imperative Act 10": -0.12
    "imperative Act 2": 0.07
    "imperative Act 3": 0.1
    "imperative Act 4": -0.33
    "imperfect Act 10": -0.05
    "imperfect Act 2": 0.12
    "imperfect Act 3": -0.11
    "imperfect Act 4": 0.15
    "imperfect Act 5": -0.29
    "imperfect Act 6": -0.07
    "imperfect Act 8": -0.23
    "imperfect Act Q1": 0.17
    "imperfect Pass 1": 0.06
    "imperfect Pass 10": 0.05
    "imperfect Pass 2": -0.35
    "imperfect Pass 3": 0.09
    "imperfect Pass 4": -0.21
    "imperfect Pass 5": 0.22
    "imperfect Pass 6": 0.07
    "imperfect Pass 8": 0.18
    "inna - -": -0.1
    "kana Act 1": -0.11
    "kana Act 4": -0.07
    "name - -": 0.15
    "noun - -": -0.11
    "noun - 1": 0.22
    "noun - 2": 0.07
    "noun - 4": 0.16
    "noun - 5": -0.07
    "noun - 8": -0.19
    "numeral - -": -0.15
    "perfect Act 1": 0.24
    "perfect Act 10": -0.17
    "perfect Act 2": 0.32
    "perfect Act 3": -0.27
    "perfect Act 4": -0.32
    "perfect Act 5": -0.17
    "perfect Act 6": 0.11
    "perfect Act 7": -0.15
    "perfect Act 8": -0.21
    "perfect Act Q1": 0.33
    "perfect Act Q2": -0.23
    "perfect Pass 10": 0.06
    "perfect Pass 2": -0.08
    "perfect Pass 3": 0.16
    "perfect Pass 4": -0.3
    "perfect Pass 5": 0.07
    "perfect Pass 7": 0.12
    "perfect Pass Q1": -0.15
    "perfect Pass Q2": 0.09
    "preposition - -": -0.1
    "pronoun - -": -0.24
    "relative - -": -0.08
  "word tag Voice Person Gender Number":
    "- - - - -": -0.1
    "adjective - - - -": 0.44
    "adjective - - Fem Plur": 0.45
    "adjective - - Fem Sing": 0.06
    "adjective - - Masc Dual": 0.15
    "adjective - - Masc Plur": -0.11
    "adjective - - Masc Sing": -0.19
    "adjective Act - Fem Dual": -0.07
    "adjective Act - Fem Sing": 0.29
    "adjective Act - Masc Sing": -0.26
    "adjective Pass - Fem Sing": 0.11
    "adjective Pass - Masc Plur": 0.07
    "adjective Pass - Masc Sing": -0.18
    "adverb - - - -": -0.06
    "coordinator - - - -": -0.08
    "demonstrative - - - Plur": -0.3
    "demonstrative - - - Sing": 0.3
    "demonstrative - - Fem Plur": 0.34
    "demonstrative - - Fem Sing": 0.05
    "demonstrative - - Masc Dual": -0.15
    "demonstrative - - Masc Plur": 0.24
    "demonstrative - - Masc Sing": -0.39
    "free_relative - - - -": 0.16
    "imperative Act 2 - Dual": -0.05
    "imperative Act 2 Fem Sing": -0.14
    "imperative Act 2 Masc Plur": -0.2
    "imperative Act 2 Masc Sing": 0.21
    "imperfect Act 1 - Plur": 0.07
    "imperfect Act 2 Fem Sing": 0.08
    "imperfect Act 2 Masc Sing": -0.34
    "imperfect Act 3 Fem Plur": 0.08
    "imperfect Act 3 Fem Sing": 0.21
    "imperfect Act 3 Masc Dual": -0.11
    "imperfect Act 3 Masc Plur": -0.81
    "imperfect Act 3 Masc Sing": -0.05
    "imperfect Pass 1 - Plur": 0.41
    "imperfect Pass 1 - Sing": 0.34
    "imperfect Pass 3 Fem Sing": -0.19
    "imperfect Pass 3 Masc Dual": 0.11
    "imperfect Pass 3 Masc Plur": 0.13
    "imperfect Pass 3 Masc Sing": -0.14
    "inna - - - -": -0.1
    "kana Act 1 - Sing": -0.12
    "kana Act 2 Masc Sing": 0.16
    "kana Act 3 Fem Plur": 0.13
    "kana Act 3 Fem Sing": 0.26
    "kana Act 3 Masc Plur": -0.5
    "kana Act 3 Masc Sing": -0.13
    "name - - - -": 0.33
    "name - - Fem Sing": -0.42
    "name - - Masc Sing": 0.1
    "noun - - - -": 0.38
    "noun - - Fem Dual": -0.12
    "noun - - Fem Sing": -0.06
    "noun - - Masc Plur": -0.07
    "numeral - - Fem Plur": 0.14
    "numeral - - Masc Plur": -0.12
    "numeral - - Masc Sing": -0.12
    "perfect Act 2 Masc Sing": -0.22
    "perfect Act 3 Fem Plur": 0.07
    "perfect Act 3 Fem Sing": 0.19
    "perfect Act 3 Masc Dual": 0.12
    "perfect Act 3 Masc Plur": -0.41
    "perfect Act 3 Masc Sing": -0.12
    "perfect Pass 1 - Plur": 0.11
    "perfect Pass 3 Fem Sing": 0.21
    "perfect Pass 3 Masc Dual": 0.06
    "perfect Pass 3 Masc Plur": -0.32
    "preposition - - - -": -0.1
    "pronoun - 1 - Sing": -0.23
    "pronoun - 3 Masc Plur": 0.07
    "pronoun - 3 Masc Sing": -0.09
    "relative - - Fem Plur": 0.32
    "relative - - Fem Sing": -0.1
    "relative - - Masc Dual": -0.09
    "relative - - Masc Plur": -0.15
  "word tag enclitic Number":
    "- none -": -0.1
    "adjective PRON Plur": 0.12
    "adjective PRON Sing": 0.16
    "adjective none -": 0.44
    "adjective none Dual": 0.1
    "adjective none Plur": 0.24
    "adjective none Sing": -0.18
    "adverb none -": -0.06
    "coordinator none -": -0.08
    "demonstrative none Dual": -0.15
    "demonstrative none Plur": 0.3
    "demonstrative none Sing": -0.26
    "free_relative none -": 0.16
    "imperative PRON Plur": 0.08
    "imperative PRON Sing": -0.1
    "imperative none Dual": -0.05
    "imperative none Plur": -0.27
    "imperative none Sing": 0.11
    "imperfect PRON Plur": -0.1
    "imperfect PRON Sing": 0.07
    "imperfect none Plur": -0.38
    "imperfect none Sing": 0.22
    "inna none -": -0.08
    "kana none Plur": -0.37
    "kana none Sing": 0.22
    "name none -": 0.33
    "name none Sing": -0.17
    "noun PRON Dual": -0.18
    "noun PRON Plur": -0.11
    "noun PRON Sing": -0.09
    "noun none -": 0.38
    "numeral PRON Sing": 0.09
    "numeral none Plur": 0.05
    "numeral none Sing": -0.26
    "perfect PRON Plur": -0.11
    "perfect none Dual": 0.15
    "perfect none Plur": -0.58
    "perfect none Sing": 0.1
    "preposition none -": -0.07
    "pronoun none Plur": 0.07
    "pronoun none Sing": -0.32
    "relative none Dual": -0.09
    "relative none Plur": 0.13
    "relative none Sing": -0.12
  "word tag endings vowels ends_in_sukun":
    "- - - +": -0.17
    "- - unknown +": 0.16
    "adjective - - -": 0.44
    "adjective aat - -": 0.22
    "adjective aat free -": -0.11
    "adjective diptote - -": -0.12
    "adjective dual - +": -0.05
    "adjective dual free -": 0.24
    "adjective invariable free -": -0.13
    "adjective triptote - -": 0.09
    "adjective triptote free -": -0.09
    "adjective uun - -": -0.28
    "adjective uun free -": 0.15
    "adverb - - +": -0.25
    "adverb - - -": 0.09
    "coordinator - - +": -0.09
    "demonstrative - - -": -0.1
    "free_relative - - +": 0.24
    "free_relative - - -": -0.12
    "imperative - - -": -0.17
    "imperfect - - +": -0.57
    "imperfect - - -": 0.3
    "inna - - -": -0.1
    "kana - - -": -0.14
    "name - - -": 0.33
    "name diptote - -": -0.1
    "name diptote free -": 0.05
    "name invariable - +": 0.12
    "name invariable free +": -0.15
    "name invariable free -": -0.05
    "name triptote - -": -0.18
    "name triptote free -": 0.1
    "noun - - -": 0.38
    "noun aat - -": -0.08
    "noun aat free -": 0.2
    "noun dual - +": -0.24
    "noun dual - -": 0.15
    "noun dual free +": -0.23
    "noun five - -": -0.12
    "noun invariable free -": -0.06
    "noun triptote free -": 0.48
    "noun uun - -": -0.17
    "noun uun free -": -0.39
    "numeral aat - -": 0.06
    "numeral dual - +": -0.07
    "numeral dual - -": 0.09
    "numeral triptote - -": -0.21
    "perfect - - +": 0.06
    "preposition - - +": -0.4
    "preposition - - -": 0.3
    "pronoun - - +": 0.07
    "pronoun - - -": -0.33
    "relative - - -": -0.08
  "word tag pos guess":
    "- CCONJ -": -0.11
    "- PART -": -0.05
    "- PRON -": 0.08
    "- SCONJ -": -0.08
    "- X -": 0.16
    "adjective ADJ yes": 0.44
    "adjective NOUN -": 0.09
    "adverb ADV -": -0.06
    "coordinator CCONJ -": -0.08
    "demonstrative DET -": -0.1
    "free_relative PRON -": 0.16
    "imperative VERB -": -0.1
    "imperfect VERB -": -0.07
    "inna SCONJ -": -0.1
    "kana VERB -": -0.14
    "name PROPN -": -0.17
    "name PROPN yes": 0.33
    "noun NOUN -": -0.15
    "noun NOUN yes": 0.38
    "noun VERB -": 0.24
    "numeral NUM -": -0.15
    "preposition ADP -": -0.1
    "pronoun PRON -": -0.24
    "relative PRON -": -0.08
  "word tag proclitic":
    "- ADP,بِ": -0.06
    "- ADP,كَ": -0.09
    "- ADP,لِ": 0.06
    "- CCONJ,PART,أَ,وَ": 0.16
    "- CCONJ,فَ": -0.09
    "- CCONJ,وَ": -0.26
    "- none": 0.06
    "adjective ADP,CCONJ,كَ,وَ": -0.07
    "adjective ADP,بِ": 0.23
    "adjective ADP,كَ": 0.07
    "adjective ADP,لِ": 0.08
    "adjective CCONJ,فَ": 0.14
    "adverb ADP,بِ": 0.08
    "adverb none": -0.1
    "coordinator none": -0.08
    "demonstrative none": -0.07
    "free_relative ADP,CCONJ,لِ,وَ": 0.09
    "free_relative ADP,لِ": -0.33
    "free_relative CCONJ,فَ": -0.23
    "free_relative CCONJ,وَ": 0.23
    "free_relative none": 0.29
    "imperative CCONJ,فَ": -0.25
    "imperative CCONJ,وَ": 0.12
    "imperfect CCONJ,وَ": 0.09
    "imperfect PART,سَ": -0.28
    "imperfect PART,لِ": 0.12
    "inna ADP,بِ": 0.06
    "inna CCONJ,فَ": -0.12
    "kana CCONJ,وَ": -0.13
    "kana PART,سَ": 0.07
    "kana SCONJ,لِ": -0.1
    "name ADP,CCONJ,بِ,وَ": -0.09
    "name ADP,بِ": 0.19
    "name ADP,كَ": 0.08
    "name ADP,لِ": -0.06
    "name CCONJ,فَ": 0.09
    "name none": 0.05
    "noun ADP,CCONJ,كَ,وَ": 0.22
    "noun ADP,PART,أَ,لِ": 0.14
    "noun ADP,بِ": 0.13
    "noun ADP,لِ": 0.06
    "noun CCONJ,فَ": 0.2
    "noun PART,أَ": 0.21
    "noun PART,لَ": 0.24
    "numeral none": -0.06
    "perfect CCONJ,فَ": -0.29
    "perfect PART,أَ": 0.18
    "preposition ADP,بِ": -0.08
    "preposition CCONJ,PART,أَ,وَ": 0.46
    "preposition CCONJ,فَ": 0.17
    "preposition CCONJ,وَ": -0.24
    "preposition PART,أَ": 0.44
    "preposition PART,لَ": 0.14
    "preposition none": -0.48
    "pronoun CCONJ,فَ": -0.17
    "pronoun CCONJ,وَ": -0.12
    "pronoun PART,أَ": 0.23
    "pronoun none": -0.21
    "relative none": -0.08
  "word tag proclitic Case state":
    "- ADP,بِ - -": -0.06
    "- ADP,كَ - -": -0.09
    "- ADP,لِ - -": 0.06
    "- CCONJ,PART,أَ,وَ - -": 0.16
    "- CCONJ,فَ - -": -0.09
    "- CCONJ,وَ - -": -0.26
    "- none - -": 0.06
    "adjective ADP,CCONJ,بِ,وَ Gen definite": -0.12
    "adjective ADP,CCONJ,بِ,وَ Gen indefinite": 0.13
    "adjective ADP,CCONJ,كَ,وَ Gen definite": -0.12
    "adjective ADP,بِ Gen construct": -0.09
    "adjective ADP,بِ Gen definite": 0.19
    "adjective ADP,بِ Gen indefinite": 0.07
    "adjective ADP,بِ Gen suffixed": 0.12
    "adjective ADP,كَ Gen indefinite": 0.09
    "adjective ADP,لِ Gen construct": -0.07
    "adjective ADP,لِ Gen definite": 0.07
    "adjective ADP,لِ Gen indefinite": 0.14
    "adjective ADP,لِ Gen suffixed": -0.1
    "adjective CCONJ,فَ Acc definite": 0.07
    "adjective CCONJ,فَ Nom definite": -0.07
    "adjective CCONJ,وَ Acc construct": 0.06
    "adjective CCONJ,وَ Acc definite": -0.15
    "adjective CCONJ,وَ Gen construct": 0.08
    "adjective CCONJ,وَ Gen definite": 0.07
    "adjective CCONJ,وَ Gen indefinite": -0.22
    "adjective CCONJ,وَ Gen suffixed": 0.12
    "adjective CCONJ,وَ Nom construct": -0.33
    "adjective CCONJ,وَ Nom definite": 0.1
    "adjective CCONJ,وَ Nom indefinite": 0.08
    "adjective none - definite": -0.11
    "adjective none Acc construct": -0.15
    "adjective none Acc suffixed": 0.08
    "adjective none Gen definite": -0.18
    "adjective none Gen indefinite": 0.19
    "adjective none Gen suffixed": 0.12
    "adjective none Nom construct": 0.07
    "adverb ADP,بِ - -": 0.08
    "adverb none - -": -0.1
    "coordinator none - -": -0.08
    "demonstrative ADP,CCONJ,كَ,وَ Gen definite": 0.07
    "demonstrative ADP,CCONJ,كَ,وَ Nom definite": -0.08
    "demonstrative ADP,لِ Gen definite": -0.06
    "demonstrative ADP,لِ Nom definite": 0.06
    "demonstrative CCONJ,فَ Nom definite": -0.12
    "demonstrative CCONJ,وَ Acc definite": 0.09
    "demonstrative CCONJ,وَ Gen definite": 0.18
    "demonstrative CCONJ,وَ Nom definite": -0.26
    "demonstrative none Gen definite": -0.11
    "demonstrative none Nom definite": 0.1
    "free_relative ADP,CCONJ,لِ,وَ - -": 0.09
    "free_relative ADP,لِ - -": -0.33
    "free_relative CCONJ,فَ - -": -0.23
    "free_relative CCONJ,وَ - -": 0.23
    "free_relative none - -": 0.29
    "imperative CCONJ,فَ - -": -0.25
    "imperative CCONJ,وَ - -": 0.11
    "imperfect CCONJ,فَ - -": -0.08
    "imperfect CCONJ,وَ - suffixed": 0.05
    "imperfect PART,سَ - -": -0.28
    "imperfect PART,لِ - -": 0.12
    "imperfect none - suffixed": -0.06
    "inna ADP,بِ - -": 0.06
    "inna CCONJ,فَ - -": -0.12
    "inna CCONJ,وَ - -": -0.07
    "kana CCONJ,وَ - -": -0.13
    "kana PART,سَ - -": 0.07
    "kana SCONJ,لِ - -": -0.1
    "name ADP,CCONJ,بِ,وَ Gen definite": -0.09
    "name ADP,بِ Gen construct": 0.08
    "name ADP,بِ Gen definite": 0.09
    "name ADP,كَ Gen definite": 0.08
    "name ADP,لِ Gen construct": 0.11
    "name ADP,لِ Gen definite": -0.14
    "name CCONJ,فَ Nom definite": 0.09
    "name CCONJ,وَ - construct": 0.11
    "name CCONJ,وَ Acc definite": -0.07
    "name CCONJ,وَ Gen construct": 0.14
    "name CCONJ,وَ Gen definite": -0.07
    "name CCONJ,وَ Nom construct": -0.28
    "name CCONJ,وَ Nom definite": 0.14
    "name none - construct": 0.06
    "name none - definite": -0.26
    "name none Acc construct": 0.08
    "name none Gen definite": 0.11
    "name none Nom construct": 0.2
    "name none Nom definite": -0.2
    "noun ADP,CCONJ,بِ,وَ Gen definite": 0.12
    "noun ADP,CCONJ,بِ,وَ Gen indefinite": -0.08
    "noun ADP,CCONJ,كَ,وَ Gen construct": 0.22
    "noun ADP,CCONJ,كَ,وَ Gen definite": 0.12
    "noun ADP,CCONJ,كَ,وَ Gen indefinite": -0.12
    "noun ADP,CCONJ,لِ,وَ Gen indefinite": 0.08
    "noun ADP,CCONJ,لِ,وَ Gen suffixed": -0.1
    "noun ADP,PART,أَ,لِ Gen indefinite": 0.14
    "noun ADP,بِ Acc indefinite": 0.57
    "noun ADP,بِ Gen definite": -0.07
    "noun ADP,بِ Gen indefinite": -0.22
    "noun ADP,بِ Gen suffixed": -0.12
    "noun ADP,بِ Nom indefinite": 0.45
    "noun ADP,كَ Acc indefinite": 0.09
    "noun ADP,كَ Gen construct": 0.27
    "noun ADP,كَ Gen definite": 0.07
    "noun ADP,كَ Gen indefinite": -0.43
    "noun ADP,لِ Acc indefinite": 0.12
    "noun ADP,لِ Gen construct": -0.36
    "noun ADP,لِ Gen definite": -0.07
    "noun ADP,لِ Gen indefinite": 0.33
    "noun ADP,لِ Gen suffixed": 0.07
    "noun CCONJ,فَ Acc construct": 0.1
    "noun CCONJ,فَ Acc definite": 0.09
    "noun CCONJ,فَ Acc suffixed": 0.05
    "noun CCONJ,فَ Gen construct": 0.17
    "noun CCONJ,فَ Gen definite": 0.09
    "noun CCONJ,فَ Gen suffixed": 0.1
    "noun CCONJ,فَ Nom definite": -0.28
    "noun CCONJ,فَ Nom suffixed": -0.1
    "noun CCONJ,وَ Acc definite": 0.07
    "noun CCONJ,وَ Acc suffixed": 0.11
    "noun CCONJ,وَ Gen construct": -0.13
    "noun CCONJ,وَ Gen suffixed": -0.21
    "noun CCONJ,وَ Nom indefinite": 0.27
    "noun CCONJ,وَ Nom suffixed": -0.11
    "noun PART,أَ Gen construct": 0.18
    "noun PART,لَ Acc indefinite": 0.08
    "noun PART,لَ Nom indefinite": 0.09
    "noun none - construct": 0.06
    "noun none - definite": -0.08
    "noun none - indefinite": -0.06
    "noun none Acc construct": -0.21
    "noun none Acc definite": -0.08
    "noun none Acc indefinite": -0.07
    "noun none Acc suffixed": -0.22
    "noun none Gen construct": -0.12
    "noun none Gen indefinite": 0.39
    "noun none Gen suffixed": 0.28
    "noun none Nom construct": -0.24
    "noun none Nom indefinite": -0.07
    "numeral CCONJ,وَ Acc construct": -0.12
    "numeral CCONJ,وَ Acc indefinite": -0.05
    "numeral CCONJ,وَ Gen construct": 0.2
    "numeral CCONJ,وَ Gen definite": -0.15
    "numeral CCONJ,وَ Gen indefinite": 0.05
    "numeral CCONJ,وَ Nom construct": -0.12
    "numeral CCONJ,وَ Nom definite": 0.11
    "numeral none Acc construct": -0.1
    "numeral none Acc suffixed": 0.09
    "numeral none Gen construct": -0.07
    "numeral none Gen definite": -0.11
    "numeral none Gen suffixed": 0.08
    "numeral none Nom construct": -0.09
    "numeral none Nom definite": 0.15
    "numeral none Nom suffixed": -0.07
    "perfect CCONJ,فَ - -": -0.23
    "perfect CCONJ,فَ - suffixed": -0.1
    "perfect CCONJ,وَ - -": -0.06
    "perfect PART,أَ - -": 0.13
    "preposition ADP,بِ - -": -0.08
    "preposition CCONJ,PART,أَ,وَ - -": 0.31
    "preposition CCONJ,PART,أَ,وَ - suffixed": 0.18
    "preposition CCONJ,فَ - -": 0.23
    "preposition CCONJ,فَ - suffixed": -0.08
    "preposition CCONJ,وَ - -": -0.17
    "preposition PART,أَ - -": 0.44
    "preposition PART,لَ - -": 0.14
    "preposition none - -": -0.41
    "preposition none - suffixed": -0.05
    "pronoun CCONJ,فَ - definite": -0.17
    "pronoun CCONJ,وَ - definite": -0.12
    "pronoun PART,أَ - definite": 0.23
    "pronoun none - definite": -0.21
    "relative none - definite": -0.08
  "word tag role Case state":
    "- - - -": -0.1
    "adjective - - definite": -0.11
    "adjective - Acc construct": 0.07
    "adjective - Acc indefinite": -0.05
    "adjective - Gen indefinite": 0.06
    "adjective - Gen suffixed": 0.09
    "adjective - Nom construct": 0.2
    "adjective - Nom suffixed": 0.33
    "adjective circumstances Acc definite": 0.14
    "adjective circumstances Acc indefinite": 0.08
    "adjective elative Acc definite": 0.07
    "adjective elative Acc indefinite": -0.06
    "adjective elative Gen construct": -0.1
    "adjective elative Gen definite": 0.18
    "adjective elative Gen suffixed": 0.22
    "adjective elative Nom construct": -0.12
    "adjective elative Nom definite": -0.28
    "adjective elative Nom indefinite": 0.17
    "adjective elative Nom suffixed": -0.27
    "adjective human Acc indefinite": 0.07
    "adjective human Gen construct": 0.23
    "adjective human Gen indefinite": 0.23
    "adjective human Gen suffixed": -0.12
    "adjective human Nom definite": 0.22
    "adjective human Nom indefinite": -0.2
    "adjective human Nom suffixed": 0.14
    "adjective manners Acc construct": 0.07
    "adjective manners Acc definite": -0.14
    "adjective manners Acc indefinite": -0.54
    "adjective manners Gen construct": 0.17
    "adjective manners Gen definite": -0.05
    "adjective manners Nom construct": -0.26
    "adjective manners Nom definite": -0.11
    "adjective manners Nom indefinite": -0.14
    "adjective ordinals Acc construct": -0.36
    "adjective ordinals Acc definite": -0.38
    "adjective ordinals Acc indefinite": 0.12
    "adjective ordinals Gen construct": -0.09
    "adjective ordinals Gen definite": 0.23
    "adjective ordinals Gen indefinite": 0.07
    "adjective ordinals Nom definite": 0.14
    "adjective ordinals Nom indefinite": 0.27
    "adjective places Acc construct": -0.06
    "adjective places Acc indefinite": 0.17
    "adjective places Gen construct": -0.28
    "adjective places Gen definite": -0.7
    "adjective places Gen indefinite": 0.06
    "adjective places Nom definite": -0.09
    "adjective quantifier Acc construct": 0.15
    "adjective quantifier Acc definite": 0.12
    "adjective quantifier Acc indefinite": 0.17
    "adjective quantifier Gen construct": -0.22
    "adjective quantifier Gen indefinite": -0.23
    "adjective quantifier Nom definite": 0.14
    "adjective quantifier Nom indefinite": 0.09
    "adjective quantifier Nom suffixed": -0.19
    "adjective thousands Gen indefinite": 0.08
    "adjective times Acc indefinite": 0.33
    "adjective times Gen construct": 0.06
    "adjective times Gen definite": -0.07
    "adjective times Gen indefinite": 0.09
    "adjective titles Acc definite": 0.06
    "adjective titles Acc indefinite": 0.12
    "adjective titles Gen construct": 0.07
    "adjective titles Gen definite": 0.17
    "adjective titles Gen indefinite": 0.09
    "adverb - - -": -0.07
    "adverb manners - -": 0.14
    "coordinator - - -": -0.08
    "demonstrative - Gen definite": 0.09
    "demonstrative - Nom definite": -0.15
    "free_relative - - -": 0.16
    "imperative - - -": -0.09
    "imperfect - - -": -0.09
    "imperfect weekdays - suffixed": -0.07
    "inna - - -": -0.08
    "kana - - -": -0.09
    "name - - construct": 0.18
    "name - - definite": 0.1
    "name - Acc construct": 0.08
    "name - Acc definite": -0.07
    "name - Gen construct": 0.05
    "name - Gen definite": 0.21
    "name - Nom construct": 0.12
    "name human - definite": -0.46
    "name human Acc construct": 0.06
    "name human Gen definite": 0.08
    "name human Nom construct": -0.15
    "name kin - definite": -0.23
    "name kin Gen definite": -0.14
    "name manners Nom definite": -0.07
    "name month - definite": 0.37
    "name month Gen construct": 0.18
    "name month Gen definite": -0.7
    "name month Nom definite": 0.19
    "name ordinals - definite": -0.1
    "name times - definite": -0.08
    "name titles Gen definite": 0.16
    "noun - - construct": 0.06
    "noun - - definite": -0.12
    "noun - Acc construct": -0.17
    "noun - Gen suffixed": 0.1
    "noun - Nom construct": 0.06
    "noun - Nom suffixed": -0.12
    "noun action Acc construct": -0.12
    "noun action Acc definite": 0.21
    "noun action Acc suffixed": -0.43
    "noun action Gen construct": -0.08
    "noun action Gen indefinite": 0.21
    "noun action Gen suffixed": 0.07
    "noun action Nom construct": 0.2
    "noun action Nom definite": -0.14
    "noun action Nom indefinite": 0.08
    "noun action Nom suffixed": 0.13
    "noun circumstances Acc construct": -0.19
    "noun circumstances Acc definite": 0.43
    "noun circumstances Gen definite": -0.21
    "noun circumstances Gen indefinite": -0.12
    "noun circumstances Gen suffixed": -0.16
    "noun circumstances Nom definite": -0.27
    "noun circumstances Nom indefinite": -0.1
    "noun circumstances Nom suffixed": -0.08
    "noun descriptive Acc construct": 0.19
    "noun descriptive Acc indefinite": 0.22
    "noun descriptive Acc suffixed": -0.19
    "noun descriptive Gen definite": 0.15
    "noun descriptive Gen indefinite": 0.09
    "noun descriptive Gen suffixed": -0.27
    "noun descriptive Nom construct": 0.07
    "noun descriptive Nom indefinite": -0.37
    "noun descriptive Nom suffixed": 0.45
    "noun human Acc construct": 0.16
    "noun human Acc definite": 0.1
    "noun human Acc suffixed": -0.09
    "noun human Gen construct": 0.37
    "noun human Gen definite": 0.14
    "noun human Gen indefinite": -0.07
    "noun human Gen suffixed": 0.08
    "noun human Nom construct": -0.35
    "noun human Nom indefinite": -0.15
    "noun human Nom suffixed": -0.14
    "noun intensifiers Acc construct": -0.07
    "noun intensifiers Gen construct": -0.07
    "noun intensifiers Nom construct": 0.11
    "noun kin Acc construct": 0.53
    "noun kin Acc suffixed": 0.1
    "noun kin Gen construct": -0.3
    "noun kin Gen indefinite": -0.07
    "noun kin Gen suffixed": -0.12
    "noun kin Nom construct": 0.12
    "noun kin Nom suffixed": -0.16
    "noun manners Acc construct": -0.1
    "noun manners Acc definite": -0.13
    "noun manners Acc indefinite": -0.73
    "noun manners Acc suffixed": -0.21
    "noun manners Gen construct": 0.1
    "noun manners Gen definite": 0.2
    "noun manners Gen indefinite": 0.78
    "noun manners Nom construct": 0.17
    "noun manners Nom definite": 0.11
    "noun manners Nom indefinite": 0.47
    "noun manners Nom suffixed": 0.12
    "noun month Acc construct": -0.14
    "noun month Gen construct": 0.31
    "noun ordinals Acc indefinite": 0.08
    "noun ordinals Gen definite": 0.19
    "noun ordinals Gen indefinite": 0.14
    "noun ordinals Nom indefinite": 0.15
    "noun places Acc construct": -0.2
    "noun places Acc definite": 0.07
    "noun places Acc suffixed": -0.12
    "noun places Gen construct": -0.1
    "noun places Gen definite": -0.23
    "noun places Gen indefinite": 0.11
    "noun places Gen suffixed": 0.2
    "noun places Nom construct": -0.07
    "noun places Nom indefinite": 0.28
    "noun qualifier Acc construct": -0.1
    "noun qualifier Acc suffixed": 0.28
    "noun qualifier Gen construct": -0.18
    "noun qualifier Gen definite": 0.1
    "noun qualifier Gen indefinite": 0.44
    "noun qualifier Gen suffixed": -0.05
    "noun qualifier Nom construct": -0.59
    "noun qualifier Nom definite": -0.14
    "noun qualifier Nom suffixed": -0.24
    "noun quantifier Acc construct": -0.33
    "noun quantifier Acc definite": 0.28
    "noun quantifier Acc indefinite": -0.27
    "noun quantifier Acc suffixed": 0.17
    "noun quantifier Gen construct": -0.15
    "noun quantifier Gen indefinite": 0.39
    "noun quantifier Nom construct": -0.06
    "noun quantifier Nom definite": -0.34
    "noun quantifier Nom indefinite": 0.07
    "noun thousands Acc indefinite": 0.32
    "noun thousands Gen construct": -0.54
    "noun thousands Gen indefinite": -0.12
    "noun thousands Gen suffixed": 0.07
    "noun thousands Nom construct": 0.28
    "noun times Acc construct": -0.1
    "noun times Acc definite": -0.62
    "noun times Acc indefinite": -0.22
    "noun times Gen definite": -0.17
    "noun times Gen indefinite": -0.44
    "noun times Gen suffixed": 0.11
    "noun times Nom definite": 0.45
    "noun times Nom indefinite": 0.42
    "noun titles Acc construct": 0.21
    "noun titles Acc definite": 0.19
    "noun titles Acc indefinite": 0.15
    "noun titles Acc suffixed": 0.18
    "noun titles Gen construct": 0.41
    "noun titles Gen definite": 0.15
    "noun titles Gen indefinite": -0.09
    "noun titles Gen suffixed": 0.15
    "noun titles Nom construct": -0.68
    "noun titles Nom definite": -0.57
    "noun titles Nom indefinite": -0.06
    "noun titles Nom suffixed": 0.09
    "noun weekdays Acc definite": -0.09
    "noun weekdays Gen definite": -0.34
    "noun weekdays Nom definite": 0.36
    "numeral - Acc construct": -0.29
    "numeral - Acc indefinite": -0.08
    "numeral - Gen construct": 0.18
    "numeral - Gen definite": -0.44
    "numeral - Nom construct": 0.07
    "numeral - Nom definite": 0.21
    "numeral - Nom indefinite": 0.18
    "numeral quantifier Nom construct": -0.11
    "numeral thousands Acc construct": -0.26
    "numeral thousands Gen construct": -0.06
    "numeral thousands Gen indefinite": 0.13
    "numeral thousands Nom construct": 0.19
    "numeral thousands Nom indefinite": -0.1
    "numeral thousands Nom suffixed": 0.06
    "numeral weekdays Acc construct": 0.42
    "numeral weekdays Acc definite": -0.09
    "numeral weekdays Acc indefinite": 0.26
    "numeral weekdays Acc suffixed": 0.09
    "numeral weekdays Gen construct": -0.2
    "numeral weekdays Gen definite": 0.16
    "numeral weekdays Gen indefinite": -0.06
    "numeral weekdays Nom construct": -0.42
    "numeral weekdays Nom indefinite": -0.06
    "numeral weekdays Nom suffixed": -0.13
    "perfect circumstances - suffixed": 0.07
    "perfect human - -": -0.05
    "perfect manners - -": 0.34
    "perfect manners - suffixed": 0.2
    "preposition - - -": -0.07
    "pronoun - - definite": -0.24
    "relative - - definite": -0.08
  "word tag role state":
    "- - -": -0.1
    "adjective - construct": 0.22
    "adjective - definite": 0.1
    "adjective - indefinite": 0.06
    "adjective - suffixed": 0.38
    "adjective circumstances definite": 0.14
    "adjective circumstances indefinite": 0.08
    "adjective elative construct": -0.2
    "adjective elative indefinite": 0.1
    "adjective elative suffixed": -0.05
    "adjective human construct": 0.28
    "adjective human definite": 0.12
    "adjective human indefinite": 0.15
    "adjective human suffixed": 0.07
    "adjective manners definite": -0.33
    "adjective manners indefinite": -0.71
    "adjective ordinals construct": -0.46
    "adjective ordinals definite": -0.06
    "adjective ordinals indefinite": 0.35
    "adjective places construct": -0.28
    "adjective places definite": -0.77
    "adjective places indefinite": 0.28
    "adjective quantifier construct": -0.14
    "adjective quantifier definite": 0.19
    "adjective quantifier suffixed": -0.19
    "adjective thousands indefinite": 0.08
    "adjective times construct": 0.07
    "adjective times definite": -0.06
    "adjective times indefinite": 0.41
    "adjective titles definite": 0.24
    "adjective titles indefinite": 0.2
    "adverb - -": -0.07
    "adverb manners -": 0.14
    "coordinator - -": -0.08
    "demonstrative - definite": -0.1
    "free_relative - -": 0.16
    "imperative - -": -0.09
    "imperfect - -": -0.09
    "imperfect weekdays suffixed": -0.07
    "inna - -": -0.08
    "kana - -": -0.09
    "name - construct": 0.37
    "name - definite": 0.22
    "name human definite": -0.21
    "name kin definite": -0.32
    "name manners definite": -0.07
    "name month construct": 0.18
    "name month definite": -0.34
    "name ordinals definite": -0.1
    "name times definite": -0.08
    "name titles definite": 0.2
    "noun - definite": -0.07
    "noun action construct": 0.12
    "noun action definite": 0.09
    "noun action indefinite": 0.37
    "noun action suffixed": -0.22
    "noun circumstances construct": -0.2
    "noun circumstances indefinite": -0.1
    "noun circumstances suffixed": -0.2
    "noun descriptive construct": 0.22
    "noun descriptive definite": 0.17
    "noun human construct": 0.18
    "noun human definite": 0.16
    "noun human indefinite": -0.2
    "noun human suffixed": -0.15
    "noun kin construct": 0.24
    "noun kin indefinite": -0.06
    "noun kin suffixed": -0.25
    "noun manners construct": 0.14
    "noun manners definite": 0.17
    "noun manners indefinite": 0.3
    "noun manners suffixed": -0.07
    "noun month construct": 0.18
    "noun ordinals definite": 0.29
    "noun ordinals indefinite": 0.34
    "noun places construct": -0.35
    "noun places definite": -0.21
    "noun places indefinite": 0.41
    "noun places suffixed": 0.08
    "noun qualifier construct": -0.83
    "noun qualifier indefinite": 0.47
    "noun quantifier construct": -0.52
    "noun quantifier definite": -0.15
    "noun quantifier indefinite": 0.26
    "noun quantifier suffixed": 0.17
    "noun thousands construct": -0.47
    "noun thousands indefinite": 0.26
    "noun thousands suffixed": 0.07
    "noun times construct": -0.09
    "noun times definite": -0.51
    "noun times indefinite": -0.35
    "noun times suffixed": 0.2
    "noun titles construct": -0.16
    "noun titles definite": -0.45
    "noun titles suffixed": 0.43
    "noun weekdays definite": -0.13
    "numeral - construct": -0.1
    "numeral - definite": -0.23
    "numeral - indefinite": 0.09
    "numeral thousands construct": -0.17
    "numeral thousands definite": 0.08
    "numeral thousands suffixed": 0.09
    "numeral weekdays construct": -0.18
    "numeral weekdays definite": 0.08
    "numeral weekdays indefinite": 0.14
    "perfect circumstances suffixed": 0.07
    "perfect human -": -0.05
    "perfect manners -": 0.34
    "perfect manners suffixed": 0.2
    "preposition - -": -0.07
    "pronoun - definite": -0.24
    "relative - definite": -0.08
