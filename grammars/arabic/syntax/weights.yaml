# Written by `make weights`. docs/benchmarks.md gives the method, and credits the data with its licences.
version: 1
weights:
  change:
    accepted: 1.05
    accepted confusion: 0.32
    accepted letters: -0.37
    rare: 1.31
    rare confusion: 0.63
    rare letters: 0.68
    spelling: 1.38
    spelling confusion: 1.23
    spelling letters: 0.15
  change cost:
    accepted: 2.08
    rare: 2.22
    spelling: 4.81
  change edits:
    accepted confusion 1: 1.71
    accepted confusion 2: -0.3
    accepted letters 1: -0.53
    accepted letters 2: 0.16
    rare confusion 1: -0.29
    rare confusion 2: 0.92
    rare letters 1: -0.73
    rare letters 2: 1.4
    spelling confusion 1: -0.74
    spelling confusion 2: 1.95
    spelling letters 1: -2.75
    spelling letters 10: 0.1
    spelling letters 11: 0.14
    spelling letters 2: 1.65
    spelling letters 3: 0.37
    spelling letters 4: 0.19
    spelling letters 5: 0.12
    spelling letters 6: 0.32
  change expected:
    accepted: -1.79
    accepted more: -1.42
    other: -2.95
    other more: 0.82
  change gap:
    rare confusion first: -1.52
    rare confusion later: 1.22
    rare letters first: -1.43
    rare letters later: -1.1
    spelling confusion first: -4.12
    spelling confusion later: 1.84
    spelling letters first: -3.65
    spelling letters later: 1.06
  change in a short sentence:
    accepted confusion: 3.69
    accepted letters: 1.46
    rare confusion: -0.15
    rare letters: -0.85
    spelling confusion: -1.37
    spelling letters: -1.37
  change odds:
    accepted confusion: -1.45
    accepted letters: -1.89
    confusion: -2.71
    letters: -2.76
    rare confusion: -1.68
    rare letters: -0.84
    spelling confusion: 1.78
    spelling letters: 1.34
  change pairs:
    accepted: 0.95
    spelling: -0.93
  change past a confusion:
    spelling: -0.46
  change place:
    rare confusion first: -0.65
    rare confusion later: 1.28
    rare letters first: -0.81
    rare letters later: 1.49
    spelling confusion later: 1.24
    spelling letters first: -0.44
    spelling letters later: 0.59
  change reading rarity:
    accepted: -1.49
    rare: -2.27
    spelling: -0.58
  change slips:
    accepted confusion few: 0.47
    accepted confusion many: 0.57
    accepted confusion none: 1.68
    accepted confusion some: -1.38
    accepted confusion unknown: 0.07
    accepted few: 0.81
    accepted letters few: 0.34
    accepted letters many: -1.26
    accepted letters none: 1.18
    accepted letters some: 0.19
    accepted letters unknown: -0.81
    accepted many: -0.69
    accepted none: 2.86
    accepted some: -1.19
    accepted unknown: -0.74
    rare confusion few: 0.61
    rare confusion many: -0.39
    rare confusion none: -0.11
    rare confusion some: 0.38
    rare confusion unknown: 0.14
    rare few: 0.31
    rare letters few: -0.3
    rare letters many: 0.97
    rare letters none: 3.05
    rare letters some: -1.82
    rare letters unknown: -1.22
    rare many: 0.58
    rare none: 2.93
    rare some: -1.44
    rare unknown: -1.07
    spelling confusion few: 0.83
    spelling confusion many: 0.55
    spelling confusion none: -0.15
    spelling confusion some: 0.82
    spelling confusion unknown: -0.81
    spelling few: 0.39
    spelling letters few: -0.43
    spelling letters many: 0.46
    spelling letters none: 2.39
    spelling letters some: -0.85
    spelling letters unknown: -1.42
    spelling many: 1.01
    spelling none: 2.24
    spelling unknown: -2.23
  change to:
    rare confusion ADJ/PRON: 0.09
    rare confusion ADJ/none: -1.69
    rare confusion ADV/none: -0.8
    rare confusion INTJ/none: -0.08
    rare confusion NOUN/PRON: 0.76
    rare confusion NOUN/none: 0.91
    rare confusion NUM/PRON: -0.13
    rare confusion NUM/none: -0.46
    rare confusion PROPN/none: 0.39
    rare confusion VERB/PRON: -0.61
    rare confusion VERB/none: 0.55
    rare confusion marked: -0.08
    rare confusion أَثْنَاءَ/none/none: -0.06
    rare confusion أَمَّا/none/none: -0.05
    rare confusion أَنَا/CCONJ/none: -0.58
    rare confusion أَنَّ/CCONJ/PRON: 0.61
    rare confusion أَنَّ/none/PRON: 0.13
    rare confusion أَنَّ/none/none: -0.16
    rare confusion أَنْ/CCONJ/none: 0.46
    rare confusion أَنْتَ/CCONJ/none: 0.78
    rare confusion أَنْتَ/none/none: 0.1
    rare confusion أَوْ/none/none: -0.2
    rare confusion أَيْنَ/CCONJ/none: -0.17
    rare confusion أَيْنَ/none/none: -0.77
    rare confusion إِنَّ/CCONJ/PRON: -1.14
    rare confusion إِنَّ/CCONJ/none: 0.09
    rare confusion إِنَّ/none/PRON: -0.25
    rare confusion إِنَّ/none/none: 0.76
    rare confusion ذٰلِكَ/ADP/none: -0.13
    rare confusion ذٰلِكَ/CCONJ/none: -0.11
    rare confusion ذٰلِكَ/none/none: -0.32
    rare confusion كَذٰلِكَ/CCONJ/none: -0.09
    rare confusion لَئِنْ/none/none: 0.08
    rare confusion لَا/CCONJ/none: 0.19
    rare confusion لَمْ/PART/none: -0.39
    rare confusion لِأَنَّ/CCONJ/PRON: 0.09
    rare confusion لِأَنَّ/CCONJ/none: 0.95
    rare confusion لِأَنَّ/none/PRON: -0.09
    rare confusion لِأَنَّ/none/none: 1.13
    rare confusion لِمَاذَا/none/none: -0.09
    rare confusion لٰكِنَّ/CCONJ/PRON: 1.31
    rare confusion لٰكِنَّ/CCONJ/none: -0.33
    rare confusion مَا/none/none: 0.05
    rare confusion هُوَ/CCONJ/none: -0.15
    rare confusion هُوَ/none/none: 0.27
    rare confusion هٰذَا/ADP/none: -0.05
    rare confusion هٰذَا/CCONJ/none: -0.25
    rare confusion هٰذَا/none/none: 0.16
    rare letters ADJ/none: -1.18
    rare letters ADV/none: -1.56
    rare letters NOUN/PRON: -1.4
    rare letters NOUN/none: -0.61
    rare letters NUM/none: -0.64
    rare letters PROPN/none: 0.49
    rare letters VERB/PRON: -0.9
    rare letters VERB/none: -1.07
    rare letters marked: 1.42
    rare letters أَنَا/none/none: 0.08
    rare letters أَنَّ/none/PRON: 0.07
    rare letters أَنَّ/none/none: 0.91
    rare letters أَوْ/none/none: -0.27
    rare letters إِنَّ/CCONJ/none: 0.07
    rare letters إِنَّ/none/none: 0.1
    rare letters بِ/none/PRON: 0.05
    rare letters بِ/none/none: 0.05
    rare letters حَتَّى/CCONJ/none: 0.15
    rare letters ذٰلِكَ/ADP/none: 1.69
    rare letters عَمَّا/none/none: 0.18
    rare letters عَنْ/none/none: 1.34
    rare letters عِنْدَمَا/none/none: 0.6
    rare letters فِي/none/none: 0.6
    rare letters كُلَّمَا/CCONJ/none: 0.11
    rare letters لَا/none/none: 0.1
    rare letters لَمَّا/CCONJ/none: 0.36
    rare letters لَمْ/none/none: 0.36
    rare letters لِ/none/PRON: 0.19
    rare letters لٰكِنَّ/CCONJ/none: 0.06
    rare letters مِنْ/none/none: 0.08
    rare letters هُنَاكَ/none/none: 0.23
    rare letters هُوَ/CCONJ/none: -1.6
    rare letters هُوَ/none/none: 0.29
    rare letters هٰذَا/none/none: -0.12
    spelling confusion ADJ/PRON: -0.36
    spelling confusion ADJ/none: -0.59
    spelling confusion ADV/none: -1.47
    spelling confusion NOUN/PRON: -1.22
    spelling confusion NOUN/none: -0.38
    spelling confusion NUM/none: 0.41
    spelling confusion PROPN/none: 0.43
    spelling confusion VERB/PRON: -0.48
    spelling confusion VERB/none: -1.07
    spelling confusion X/none: 0.11
    spelling confusion marked: -1.28
    spelling confusion أَلَّا/CCONJ/none: 0.18
    spelling confusion أَمَامَ/none/PRON: -0.35
    spelling confusion أَمَامَ/none/none: -0.1
    spelling confusion أَمَّا/CCONJ/none: -0.21
    spelling confusion أَنَا/none/none: 1.06
    spelling confusion أَنَّ/ADP/PRON: 0.47
    spelling confusion أَنَّ/ADP/none: 0.11
    spelling confusion أَنَّ/none/PRON: 0.26
    spelling confusion أَنَّ/none/none: 2.52
    spelling confusion أَوْ/none/none: -1.01
    spelling confusion أَيْ/CCONJ/none: 0.07
    spelling confusion أَيْ/none/none: -0.41
    spelling confusion إِذَا/CCONJ/none: -0.39
    spelling confusion إِذَا/none/none: -0.2
    spelling confusion إِذْ/none/none: 0.48
    spelling confusion إِلَى/none/PRON: 1.12
    spelling confusion إِلَى/none/none: 0.76
    spelling confusion إِلَّا/CCONJ/none: -0.66
    spelling confusion إِلَّا/none/none: 0.42
    spelling confusion إِمَّا/none/none: -1.81
    spelling confusion إِنَّ/none/none: 1.1
    spelling confusion إِنَّا/none/none: -0.44
    spelling confusion إِيَّا/none/PRON: -0.09
    spelling confusion الَّذِي/CCONJ/none: 0.15
    spelling confusion الَّذِي/none/none: -0.07
    spelling confusion فِي/none/none: -0.06
    spelling confusion لَا/CCONJ/none: 1.41
    spelling confusion لَا/PART/none: -1.06
    spelling confusion لَا/none/none: -1.16
    spelling confusion لَنْ/PART/none: 0.12
    spelling confusion لِأَنَّ/PART/PRON: 0.45
    spelling confusion لِأَنَّ/none/PRON: 2.95
    spelling confusion لِأَنَّ/none/none: -0.59
    spelling confusion مَا/CCONJ/none: 0.82
    spelling confusion مَا/none/none: 1.03
    spelling confusion مَعَ/none/PRON: 0.19
    spelling confusion هَا/CCONJ/none: -0.29
    spelling confusion هُوَ/CCONJ/none: 0.06
    spelling confusion هُوَ/none/none: 0.19
    spelling confusion هٰذَا/none/none: -0.5
    spelling confusion هٰكَذَا/CCONJ/none: 1.11
    spelling confusion هٰكَذَا/none/none: 0.15
    spelling confusion وَرَاءَ/none/none: -0.19
    spelling confusion يَا/none/none: -0.53
    spelling letters ADJ/PRON: -1.73
    spelling letters ADJ/none: -0.27
    spelling letters ADV/none: -0.09
    spelling letters NOUN/PRON: -0.7
    spelling letters NUM/none: 0.6
    spelling letters PROPN/none: 3.05
    spelling letters VERB/none: -0.99
    spelling letters X/none: 0.06
    spelling letters marked: -0.39
    spelling letters أَمَامَ/none/PRON: 0.13
    spelling letters أَنَا/CCONJ/none: 0.55
    spelling letters أَنَا/none/none: 0.9
    spelling letters أَنَّ/ADP/PRON: 0.08
    spelling letters أَنَّ/none/PRON: -1.31
    spelling letters أَنَّ/none/none: -0.23
    spelling letters أَوْ/none/none: -0.72
    spelling letters أَيْ/none/none: 0.27
    spelling letters إِذَا/CCONJ/none: 0.22
    spelling letters إِذَا/none/none: 0.86
    spelling letters إِلَى/CCONJ/none: 0.06
    spelling letters إِلَى/none/PRON: 0.11
    spelling letters إِلَى/none/none: 0.05
    spelling letters إِلَّا/none/none: 0.46
    spelling letters إِنَّ/none/none: -1.09
    spelling letters الَّذِي/none/none: -0.22
    spelling letters بَعْدَ/none/none: 0.11
    spelling letters بَلْ/none/none: 0.07
    spelling letters بَيْنَ/none/none: 0.08
    spelling letters بِ/CCONJ/PRON: 0.07
    spelling letters بِ/none/none: 0.75
    spelling letters حَالَمَا/none/none: 0.12
    spelling letters حَوَالَيْ/none/PRON: 0.85
    spelling letters عَبْرَ/none/none: -0.16
    spelling letters عَلَى/CCONJ/none: 0.15
    spelling letters فِي/none/none: 0.18
    spelling letters كَمَا/none/none: -0.14
    spelling letters كَيْفَ/CCONJ/none: 0.15
    spelling letters لَا/CCONJ/none: 0.07
    spelling letters لَا/PART/none: 0.4
    spelling letters لَا/none/none: 0.25
    spelling letters لَدَى/CCONJ/none: 0.07
    spelling letters لِأَنَّ/none/PRON: -2.64
    spelling letters مَا/none/none: 0.51
    spelling letters مَعَ/none/PRON: -0.24
    spelling letters مُنْذُ/none/none: -0.08
    spelling letters مِنْ/none/PRON: 0.14
    spelling letters مِنْ/none/none: 0.06
    spelling letters هُوَ/none/none: 0.31
    spelling letters هٰذَا/ADP/none: -1.2
    spelling letters هٰذَا/CCONJ/none: 0.05
    spelling letters هٰكَذَا/CCONJ/none: 0.06
    spelling letters يَا/none/none: 0.14
  change to a particle after:
    أَلَّا NOUN/none: 0.05
    أَمَامَ VERB/PRON: -0.16
    أَمَّا ADJ/none: -0.35
    أَمَّا ADV/none: -0.05
    أَمَّا NOUN/PRON: 0.31
    أَمَّا NOUN/none: 0.17
    أَمَّا VERB/none: 0.13
    أَمَّا guess/none/none: 0.11
    أَنَا ADJ/none: 0.05
    أَنَا NOUN/none: 0.25
    أَنَا VERB/none: 0.08
    أَنَا X/none: 0.58
    أَنَا guess/none/none: 0.28
    أَنَا عَلَى/none/PRON: 0.16
    أَنَا كَمَا/none/none: 0.05
    أَنَّ ADJ/none: -1.18
    أَنَّ ADV/none: -0.29
    أَنَّ INTJ/none: 0.07
    أَنَّ NOUN/PRON: 0.42
    أَنَّ NOUN/none: 0.43
    أَنَّ NUM/none: 0.29
    أَنَّ PROPN/none: 0.51
    أَنَّ VERB/PRON: 0.79
    أَنَّ VERB/none: -1.79
    أَنَّ X/none: 1.72
    أَنَّ guess/none: -0.35
    أَنَّ guess/none/none: 0.96
    أَنَّ أَمَّا/none/none: 0.55
    أَنَّ أَوْ/none/none: 0.11
    أَنَّ إِلَى/none/none: 0.21
    أَنَّ إِلَّا/none/none: 0.09
    أَنَّ بَعْدَ/CCONJ/none: -0.06
    أَنَّ بِ/none/PRON: 0.39
    أَنَّ حَتَّى/none/none: 0.05
    أَنَّ حَيْثُ/none/none: 0.51
    أَنَّ عَلَى/CCONJ/PRON: -0.51
    أَنَّ عَلَى/none/PRON: -0.2
    أَنَّ عَلَى/none/none: -0.15
    أَنَّ كَمَا/CCONJ/none: -0.08
    أَنَّ كَمَا/none/none: -0.26
    أَنَّ كَيْ/ADP/none: 0.33
    أَنَّ لِ/none/PRON: -0.14
    أَنَّ لٰكِنَّ/CCONJ/none: 0.12
    أَنَّ لٰكِنَّ/none/none: 0.05
    أَنَّ مَا/ADP/none: -0.54
    أَنَّ مَعَ/none/none: -0.23
    أَنَّ مُنْذُ/none/none: -0.05
    أَنَّ مِنْ/CCONJ/PRON: 0.62
    أَنَّ مِنْ/none/none: -0.06
    أَنَّ هُوَ/CCONJ/none: -0.08
    أَنَّ هُوَ/none/none: -0.27
    أَنْ ADJ/none: 0.13
    أَنْ NOUN/PRON: -0.07
    أَنْ NOUN/none: -0.15
    أَنْ NUM/none: 0.15
    أَنْ X/none: 0.24
    أَنْتَ VERB/none: 0.54
    أَنْتَ X/none: 0.26
    أَوْ ADJ/none: -0.12
    أَوْ NOUN/PRON: -0.15
    أَوْ NOUN/none: -0.25
    أَيْ ADJ/none: -0.19
    أَيْ ADV/none: 0.15
    أَيْ VERB/none: -0.11
    أَيْ guess/none/none: 0.2
    أَيْ فِي/none/none: -0.09
    أَيْنَ ADJ/none: -0.09
    أَيْنَ NOUN/none: -0.71
    أَيْنَ VERB/none: -0.17
    أَيْنَ لٰكِنَّ/CCONJ/none: -0.05
    إِذَا ADJ/none: -0.14
    إِذَا guess/none/none: 0.06
    إِذَا حَيْثُ/none/none: 0.42
    إِذْ حَيْثُ/none/none: 0.24
    إِلَى ADJ/none: -0.18
    إِلَى NOUN/none: 0.43
    إِلَى PROPN/none: -0.16
    إِلَى VERB/none: 0.9
    إِلَى guess/none: 0.65
    إِلَى أَنَا/none/none: 0.05
    إِلَى بِ/none/PRON: 0.05
    إِلَى فِي/none/PRON: 0.08
    إِلَّا ADJ/none: 0.49
    إِلَّا NOUN/none: -0.26
    إِلَّا PROPN/none: -0.15
    إِلَّا VERB/PRON: -0.24
    إِلَّا VERB/none: -0.47
    إِلَّا بِ/none/PRON: -0.07
    إِلَّا ذٰلِكَ/none/none: 0.56
    إِلَّا فِي/none/PRON: -0.11
    إِمَّا ADJ/none: 0.11
    إِمَّا NOUN/PRON: -0.46
    إِمَّا NOUN/none: -0.46
    إِمَّا VERB/none: -0.23
    إِمَّا X/none: 0.1
    إِمَّا guess/none/none: 0.06
    إِنَّ ADJ/none: 0.86
    إِنَّ ADV/none: -0.56
    إِنَّ INTJ/none: -0.1
    إِنَّ NOUN/PRON: 0.18
    إِنَّ NOUN/none: 1.78
    إِنَّ NUM/none: -0.44
    إِنَّ PROPN/none: -0.88
    إِنَّ VERB/PRON: 0.15
    إِنَّ VERB/none: 2.05
    إِنَّ X/none: -1.58
    إِنَّ guess/none: 0.29
    إِنَّ guess/none/none: -0.12
    إِنَّ أَمَّا/none/none: -0.56
    إِنَّ إِذْ/none/none: -0.72
    إِنَّ إِلَى/none/none: -0.61
    إِنَّ إِلَّا/none/none: -3.15
    إِنَّ بِ/none/PRON: -0.37
    إِنَّ حَتَّى/none/none: -0.27
    إِنَّ حَيْثُ/none/none: -1.68
    إِنَّ ذٰلِكَ/none/none: 0.09
    إِنَّ عَلَى/none/PRON: 0.05
    إِنَّ عَلَى/none/none: 0.06
    إِنَّ فِي/none/none: 0.13
    إِنَّ كَمَا/CCONJ/none: 0.73
    إِنَّ كَمَا/none/none: 0.43
    إِنَّ كَيْ/ADP/none: 0.27
    إِنَّ لِ/none/PRON: 0.21
    إِنَّ لٰكِنَّ/none/none: -0.07
    إِنَّ مَا/ADP/none: 0.87
    إِنَّ مَعَ/none/none: 0.16
    إِنَّ مِنْ/none/PRON: 0.18
    إِنَّ مِنْ/none/none: 0.11
    إِنَّ هُوَ/CCONJ/none: 0.09
    إِنَّ هُوَ/none/none: 0.21
    إِنَّا NOUN/none: -0.23
    الَّذِي ADJ/none: -0.14
    الَّذِي NOUN/PRON: -0.12
    الَّذِي NOUN/none: -0.47
    الَّذِي X/none: -0.08
    الَّذِي guess/none/none: 0.49
    بَعْدَ مِنْ/none/none: 0.06
    بَلْ guess/none/none: 0.1
    بَيْنَمَا NOUN/none: 0.05
    بِ NOUN/PRON: 0.15
    بِ NOUN/none: 0.11
    بِ PROPN/none: 0.07
    بِ guess/none/none: 0.15
    ثُمَّ X/none: 0.05
    حَالَمَا VERB/none: 0.06
    حَتَّى NOUN/none: 0.06
    حَوَالَيْ VERB/none: 0.42
    دُونَ NOUN/PRON: -0.23
    دُونَ NOUN/none: 0.08
    دُونَ مِنْ/none/none: 0.21
    ذٰلِكَ NOUN/none: 0.39
    ذٰلِكَ VERB/none: -0.13
    ذٰلِكَ guess/none/none: 0.44
    ذٰلِكَ قَبْلَ/none/none: 0.08
    ذٰلِكَ مَعَ/none/PRON: -0.06
    ذٰلِكَ مِنْ/none/none: -0.06
    طِوَالَ NOUN/none: 0.48
    عَلَى ADJ/none: -0.15
    عَلَى NOUN/PRON: -0.08
    عَلَى NOUN/none: -0.07
    عَلَى VERB/none: -0.12
    عَلَى X/none: -0.15
    عَلَى guess/none: 0.08
    عَلَى لٰكِنَّ/CCONJ/none: 0.26
    عَمَّا ADJ/none: 0.06
    عَنْ ADJ/none: 0.09
    عَنْ NOUN/none: -0.47
    عَنْ VERB/none: -0.05
    عِنْدَمَا ADJ/none: 0.07
    عِنْدَمَا NOUN/none: 0.23
    فِي ADJ/none: 0.13
    فِي NOUN/none: 0.55
    فِي PROPN/none: 0.25
    فِي VERB/none: 0.09
    فِي X/none: 0.14
    فِي guess/none/none: 0.21
    قَبْلَ X/none: 0.05
    قَدْ NOUN/none: 0.05
    كَأَنَّ ADJ/none: -0.09
    كَأَنَّ NOUN/PRON: 0.07
    كَأَنَّ NOUN/none: -0.22
    كَأَنَّ PROPN/none: 0.07
    كَأَنَّ X/none: 0.05
    كَأَنَّ guess/none/none: 0.13
    كَمَا ADJ/none: -0.6
    كَمَا لِ/none/PRON: 0.07
    كَيْفَ NOUN/PRON: 0.08
    كُلَّمَا VERB/none: 0.06
    لَا ADJ/none: -0.38
    لَا ADV/none: 0.08
    لَا NOUN/PRON: 0.14
    لَا NOUN/none: 0.43
    لَا VERB/PRON: 0.05
    لَا VERB/none: 0.39
    لَا X/none: 0.07
    لَا guess/none/none: 0.16
    لَا أَنْ/CCONJ/none: 0.12
    لَا ذٰلِكَ/none/none: -0.58
    لَدَى ADJ/none: 0.42
    لَمَّا VERB/none: 0.18
    لَنْ NOUN/PRON: 0.08
    لِ NOUN/none: 0.1
    لِ VERB/none: 0.09
    لِأَنَّ ADJ/none: -0.18
    لِأَنَّ ADV/none: 0.65
    لِأَنَّ NOUN/PRON: -0.18
    لِأَنَّ NOUN/none: 0.67
    لِأَنَّ بَعْدَ/none/none: -0.05
    لِذَا NOUN/none: -0.08
    لٰكِنَّ ADJ/none: -0.08
    لٰكِنَّ X/none: 0.05
    لٰكِنَّ guess/none/none: 0.7
    مَا ADJ/none: 0.34
    مَا NOUN/none: 0.16
    مَا VERB/none: 0.06
    مَا X/none: 0.1
    مَا أَنَّ/none/none: 0.06
    مَا إِنَّ/none/none: 0.29
    مَا مِنْ/none/PRON: 0.06
    مَاذَا X/none: -0.09
    مَعَ NOUN/none: 0.15
    مَعَ VERB/none: -0.06
    مُنْذُ PROPN/none: -0.05
    مِنْ NOUN/PRON: 0.14
    مِنْ NOUN/none: 0.67
    مِنْ NUM/none: 0.07
    مِنْ VERB/none: 0.51
    هَلْ guess/none/none: 0.18
    هُنَاكَ ADV/none: 0.05
    هُنَاكَ X/none: -0.21
    هُنَاكَ guess/none/none: 0.14
    هُنَاكَ لٰكِنَّ/CCONJ/none: 0.05
    هُوَ ADJ/none: 0.1
    هُوَ NOUN/none: -0.77
    هُوَ VERB/PRON: 0.39
    هُوَ X/none: 0.15
    هٰذَا NOUN/PRON: -0.31
    هٰذَا NOUN/none: -0.45
    هٰذَا VERB/none: -0.18
    هٰذَا X/none: -0.24
    هٰذَا guess/none/none: -0.26
    هٰذَا أَثْنَاءَ/none/none: -0.06
    هٰذَا فِي/none/none: -0.05
    هٰذَا مِنْ/none/none: -0.14
    هٰكَذَا NOUN/none: 0.66
    وَرَاءَ VERB/none: -0.3
    وَرَاءَ مِنْ/none/none: -0.1
  change to a particle before:
    أَمَامَ NOUN/none: -0.17
    أَمَامَ VERB/PRON: 0.06
    أَمَّا ADJ/PRON: -0.06
    أَمَّا ADJ/none: 0.4
    أَمَّا ADV/none: -0.05
    أَمَّا NOUN/none: 0.08
    أَمَّا PROPN/none: -0.05
    أَمَّا أَنَّ/none/none: 0.57
    أَمَّا عَلَى/none/none: -0.3
    أَمَّا فِي/none/none: -0.09
    أَمَّا مِنْ/none/none: -0.08
    أَنَا NOUN/none: 0.85
    أَنَا PROPN/none: 0.26
    أَنَا VERB/none: 0.29
    أَنَا فِي/none/none: 0.05
    أَنَّ ADJ/none: 0.65
    أَنَّ ADV/none: 0.06
    أَنَّ NOUN/PRON: 0.3
    أَنَّ NOUN/none: -0.38
    أَنَّ VERB/PRON: -0.38
    أَنَّ VERB/none: 2.36
    أَنَّ X/none: -0.08
    أَنَّ guess/none/none: 0.05
    أَنَّ عَلَى/none/PRON: -0.25
    أَنَّ فِي/none/none: -0.16
    أَنَّ لَا/none/none: -0.33
    أَنَّ لَمْ/none/none: 0.16
    أَنَّ لَنْ/none/none: 0.33
    أَنَّ لِ/none/PRON: 0.45
    أَنَّ مَعَ/none/none: -0.18
    أَنَّ مِنْ/none/none: 0.11
    أَنَّ هُنَاكَ/none/none: -0.08
    أَنَّ هُوَ/none/none: -0.25
    أَنَّ هٰذَا/none/none: -0.5
    أَنْ NOUN/none: 0.29
    أَنْ VERB/PRON: -0.1
    أَنْ VERB/none: -0.12
    أَنْ لَا/none/none: 0.22
    أَنْتَ NOUN/PRON: 0.64
    أَنْتَ NOUN/none: -0.12
    أَنْتَ الَّذِي/none/none: 0.26
    أَوْ ADJ/none: -0.07
    أَوْ NOUN/none: -0.21
    أَوْ VERB/none: -0.2
    أَيْ NOUN/none: -0.51
    أَيْ VERB/none: 0.15
    أَيْ guess/none/none: 0.27
    أَيْنَ NOUN/none: -1.06
    إِذَا VERB/PRON: -0.16
    إِذَا VERB/none: 0.42
    إِذَا X/none: 0.07
    إِذْ VERB/none: 0.24
    إِلَى ADJ/none: -0.13
    إِلَى NOUN/PRON: -0.33
    إِلَى NOUN/none: 1.21
    إِلَى NUM/none: 0.06
    إِلَى PROPN/none: -0.14
    إِلَى guess/none/none: -0.16
    إِلَى إِلَى/none/none: 0.07
    إِلَى مِنْ/none/none: 0.53
    إِلَى هُوَ/none/none: 0.66
    إِلَى هٰذَا/none/none: -0.08
    إِلَّا ADJ/none: -0.29
    إِلَّا NOUN/PRON: 0.31
    إِلَّا NOUN/none: -0.74
    إِلَّا NUM/none: -0.11
    إِلَّا VERB/none: -0.07
    إِلَّا X/none: 0.2
    إِلَّا guess/none/none: 0.41
    إِلَّا إِلَى/none/none: -0.27
    إِلَّا بَعْدَ/none/none: -0.07
    إِلَّا فِي/none/none: -0.35
    إِلَّا لِمَاذَا/none/none: -0.17
    إِلَّا مَا/ADP/none: -0.07
    إِلَّا هُوَ/CCONJ/none: 1.12
    إِمَّا ADJ/none: -0.56
    إِمَّا NOUN/none: -0.51
    إِمَّا أَنَّ/none/none: -0.22
    إِمَّا عَلَى/none/none: 0.18
    إِمَّا فِي/none/none: 0.05
    إِمَّا مِنْ/none/none: 0.05
    إِنَّ ADJ/PRON: -0.65
    إِنَّ ADJ/none: -1.09
    إِنَّ ADV/none: 0.13
    إِنَّ NOUN/PRON: -0.33
    إِنَّ NOUN/none: -0.75
    إِنَّ VERB/PRON: 0.44
    إِنَّ VERB/none: -1.04
    إِنَّ guess/none: 0.26
    إِنَّ guess/none/none: 0.07
    إِنَّ بِ/none/PRON: 0.05
    إِنَّ عَلَى/none/PRON: 0.24
    إِنَّ فِي/none/none: 0.16
    إِنَّ لَا/none/none: 0.48
    إِنَّ لَنْ/none/none: -0.3
    إِنَّ لِ/none/PRON: -0.54
    إِنَّ مِنْ/none/none: -0.05
    إِنَّ هُنَاكَ/none/none: 0.18
    إِنَّ هُوَ/none/none: 0.22
    إِنَّ هٰذَا/none/none: 0.27
    إِنَّا PROPN/none: -0.23
    الَّذِي NOUN/PRON: 0.08
    الَّذِي VERB/PRON: -0.16
    الَّذِي VERB/none: -0.28
    الَّذِي guess/none/none: 0.57
    الَّذِي لَدَى/none/PRON: 0.11
    الَّذِي مِنْ/none/none: -0.62
    بَعْدَ NOUN/none: 0.06
    بَعْدَ X/none: 0.06
    بَلْ VERB/none: 0.08
    بَيْنَمَا VERB/none: 0.05
    بِ X/none: -0.05
    بِ guess/none: 0.18
    بِ guess/none/none: 0.18
    بِ أَوْ/none/none: 0.06
    ثُمَّ ADJ/none: 0.05
    حَالَمَا لَنْ/none/none: 0.06
    حَوَالَيْ مِنْ/none/none: 0.42
    دُونَ NOUN/PRON: -0.27
    دُونَ أَيْ/none/none: 0.22
    ذٰلِكَ NOUN/none: 0.32
    ذٰلِكَ VERB/none: 0.46
    طِوَالَ NOUN/none: 0.48
    عَلَى ADJ/none: -0.13
    عَلَى NOUN/PRON: -0.09
    عَلَى NOUN/none: -0.64
    عَلَى X/none: -0.06
    عَلَى guess/none/none: 0.45
    عَلَى أَنَّ/none/none: 0.47
    عَلَى بِ/none/PRON: -0.06
    عَلَى ذٰلِكَ/none/none: -0.06
    عَلَى مَا/none/none: -0.12
    عَمَّا VERB/none: 0.09
    عَنْ NOUN/PRON: -0.55
    عَنْ VERB/none: 0.06
    عَنْ guess/none/none: 0.05
    عِنْدَمَا VERB/none: 0.3
    فِي NOUN/none: 0.89
    فِي PROPN/none: 0.1
    فِي guess/none: 0.22
    فِي guess/none/none: 0.08
    قَبْلَ أَنَّ/none/none: 0.05
    قَدْ guess/none/none: 0.05
    كَأَنَّ NOUN/none: 0.07
    كَأَنَّ VERB/none: -0.11
    كَأَنَّ guess/none: 0.06
    كَمَا VERB/none: 0.06
    كَمَا أَنَّ/none/PRON: -0.56
    كَيْفَ NOUN/none: 0.08
    كُلَّمَا VERB/none: 0.06
    لَا ADJ/none: 0.14
    لَا NOUN/PRON: 0.07
    لَا NOUN/none: 0.44
    لَا VERB/PRON: 0.08
    لَا VERB/none: 0.48
    لَا guess/none/none: 0.1
    لَا فِي/none/none: 0.12
    لَا هُوَ/CCONJ/none: -1.12
    لَدَى ADJ/PRON: 0.42
    لَدَى فِي/none/none: -0.06
    لَمَّا VERB/none: 0.18
    لَنْ X/none: 0.08
    لِ NOUN/none: 0.19
    لِأَنَّ NOUN/PRON: -0.42
    لِأَنَّ NOUN/none: 0.19
    لِأَنَّ VERB/PRON: -0.08
    لِأَنَّ VERB/none: 0.82
    لِأَنَّ أَنَا/none/none: 0.47
    لِأَنَّ إِذَا/none/none: -0.1
    لِأَنَّ فِي/none/none: -0.11
    لِأَنَّ لَا/none/none: 0.09
    لِذَا VERB/none: -0.08
    لِمَاذَا VERB/none: -0.05
    لٰكِنَّ NOUN/none: 0.68
    لٰكِنَّ أَنَّ/none/none: 0.05
    لٰكِنَّ قَدْ/none/none: -0.06
    مَا ADJ/none: 0.45
    مَا NOUN/PRON: 0.12
    مَا NOUN/none: 0.16
    مَا X/none: 0.07
    مَا عَلَى/none/none: 0.08
    مَا فِي/none/none: 0.09
    مَاذَا VERB/none: -0.1
    مَعَ ADJ/none: 0.1
    مَعَ NOUN/PRON: -0.06
    مَعَ X/none: 0.08
    مُنْذُ NOUN/none: -0.06
    مِنْ NOUN/PRON: 0.05
    مِنْ NOUN/none: 0.39
    مِنْ VERB/none: 0.25
    مِنْ X/none: 0.09
    مِنْ أَنَّ/none/none: 0.07
    مِنْ بَعْدَ/none/none: 0.3
    مِنْ قَبْلَ/none/none: 0.06
    مِنْ هُوَ/CCONJ/none: 0.12
    هَلْ VERB/none: 0.18
    هُنَاكَ ADJ/none: 0.05
    هُنَاكَ NOUN/none: -0.15
    هُنَاكَ guess/none: 0.11
    هُوَ ADJ/none: 0.39
    هُوَ NOUN/none: 0.2
    هُوَ VERB/none: -0.37
    هُوَ guess/none/none: 0.06
    هُوَ الَّذِي/none/none: -0.12
    هُوَ لَدَى/none/none: 0.13
    هُوَ مِنْ/none/none: -0.43
    هٰذَا NOUN/none: -0.74
    هٰذَا VERB/none: -0.86
    هٰذَا إِلَى/none/none: -0.1
    هٰكَذَا VERB/none: 0.66
    وَرَاءَ NOUN/none: -0.29
    وَرَاءَ هٰذَا/none/none: -0.1
    يَا NOUN/none: 0.05
  change word rarity:
    accepted: -0.14
    accepted letters: -0.17
    rare: 0.36
    rare confusion: -0.05
    rare letters: 0.41
    spelling: 0.64
    spelling confusion: 0.69
    spelling letters: -0.05
  distance:
    adjective 1: -0.31
    adjective 2: 0.65
    adjective 3: 0.45
    adjective_after_name 1: 0.14
    adjective_after_name 2: -0.1
    adjective_after_name 3: 0.16
    adjective_as_predicate 1: -0.57
    adjective_as_predicate 2: -0.12
    adjective_as_predicate 3: 0.32
    adjective_as_predicate 4: 0.4
    adjective_as_predicate 6: 0.39
    adjective_as_predicate 9: 0.1
    adjective_of_adverb 1: 0.16
    adjective_of_construct 2: -0.26
    adjective_of_construct 3: 0.43
    adjective_of_construct 4: 0.37
    adjective_of_construct 6: 0.25
    adjective_of_kana 1: -0.49
    adjective_of_kana 2: -0.43
    adjective_of_kana 3: 0.15
    adjective_of_kana 4: 0.33
    adjective_of_kana 6: 0.33
    answer_of_condition 3: -0.12
    apposition 1: 0.12
    clause_as_object 1: 0.15
    clause_as_object 2: 0.21
    clause_as_object 3: -0.2
    clause_as_object 6: -0.2
    clause_as_subject 1: 0.2
    clause_as_subject 2: -0.27
    condition 1: 0.12
    condition 3: -0.46
    condition 4: 0.42
    construct 1: -0.09
    construct 2: 0.33
    construct_with_adjective 1: 0.17
    construct_with_clause 1: 0.11
    coordinated_verb 1: -0.09
    coordinated_verb 4: 0.17
    coordinated_verb 6: 0.15
    coordinated_verb_after_particle 4: 0.21
    coordination 1: -0.27
    coordination 2: -0.1
    coordination 3: 0.24
    coordination 4: 0.1
    coordination 6: 0.29
    coordination 9: 0.29
    coordination_after_particle 2: -0.17
    coordination_after_particle 3: -0.17
    coordination_after_particle 6: 0.57
    coordination_after_particle 9: 0.14
    counted_by_teen 1: -0.42
    counted_by_unit 2: -0.09
    counted_otherwise 1: 0.21
    counted_plural 1: -0.45
    demonstrative 1: -0.16
    demonstrative_of_time 1: -0.16
    distant_adjective 1: -0.1
    distant_adjective 2: -0.36
    distant_adjective 3: 0.38
    distant_adjective 4: 0.18
    distant_adjective 6: 0.15
    inna_after_saying 1: -0.12
    inna_after_saying 6: 0.11
    inna_opens_clause 1: 0.16
    late_demonstrative 1: 0.21
    late_demonstrative 2: -0.08
    late_noun_of_inna 2: -0.29
    late_noun_of_inna 4: 0.19
    late_noun_of_inna 6: 0.11
    late_topic 1: 0.14
    late_topic 2: -0.47
    late_topic 4: 0.24
    name_in_apposition 1: -0.08
    name_in_apposition 2: 0.15
    name_in_apposition 3: 0.31
    name_in_apposition 4: 0.12
    name_in_apposition 6: 0.14
    noun_as_adjective 2: 0.4
    noun_of_inna 1: -0.32
    noun_of_inna 2: -0.09
    numeral_as_adjective 1: -0.17
    object 1: -0.09
    object 2: -0.48
    object 3: -0.22
    object 4: 0.57
    object 6: 0.71
    object 9: 0.16
    object_of_action 1: 0.16
    object_of_action 2: 0.12
    object_of_any_verb 1: 0.23
    object_of_any_verb 2: -0.1
    object_of_any_verb 3: 0.14
    perfect_after_particle 1: -0.49
    perfect_after_particle 2: 0.29
    phrase_as_predicate 1: -1.28
    phrase_as_predicate 2: 0.66
    phrase_as_predicate 3: 0.64
    phrase_as_predicate 4: 0.35
    predicate 1: -0.52
    predicate 2: 0.21
    predicate 3: 0.33
    predicate 4: 0.14
    predicate 6: 0.32
    predicate 9: 0.15
    predicate_after_clause 1: -0.49
    predicate_after_clause 2: 0.21
    predicate_after_clause 4: 0.22
    predicate_after_clause 6: 0.34
    predicate_of_inna 1: -0.43
    predicate_of_inna 2: -0.08
    predicate_of_inna 4: 0.16
    predicate_of_inna 6: 0.2
    predicate_of_inna 9: 0.43
    predicate_of_kana 1: -0.34
    predicate_of_kana 2: 0.09
    predicate_of_kana 3: 0.3
    predicate_of_kana 6: 0.09
    predicate_of_kana 9: 0.1
    preposition 1: -0.42
    preposition 2: -0.11
    prohibition_of_others 1: 0.2
    qualified_adjective 1: -0.12
    qualifier 1: -0.23
    qualifier 2: 0.37
    qualifier 4: 0.14
    relative 1: -0.43
    relative 2: -0.28
    relative 3: -0.21
    relative 4: 0.4
    relative 6: 0.61
    relative 9: 0.29
    relative_as_subject 2: 0.33
    said_of 1: -0.37
    said_of 2: 0.2
    said_of 3: 0.17
    said_of 4: 0.33
    said_of 6: 0.13
    said_of_attached 1: -0.93
    same_subject 1: -0.23
    same_subject 2: 0.23
    same_subject 6: 0.18
    second_object 1: 0.45
    second_object 2: -0.3
    second_object 3: -0.44
    second_object 6: 0.39
    specification 3: 0.15
    state 1: 0.47
    state 3: -0.15
    state 4: -0.59
    state 6: 0.26
    subject 1: -0.31
    subject 2: -0.38
    subject 3: 0.36
    subject 4: 0.76
    subject 6: 1.03
    subject 9: 0.54
    subject_after_object 2: 0.11
    subject_after_object 3: 0.36
    subject_after_object 4: 0.21
    subject_apart_from_masculine_verb 2: 0.09
    subject_apart_from_masculine_verb 3: 0.15
    subject_apart_from_masculine_verb 4: 0.09
    subject_before 1: -0.7
    subject_before 3: 0.43
    subject_before 4: 0.36
    subject_before 6: 0.56
    subject_before 9: 0.38
    subject_before_particle 4: 0.19
    subject_before_particle 6: -0.17
    subject_in_genitive 1: 0.15
    subject_in_genitive 2: 0.15
    subject_in_genitive 3: -0.12
    subject_in_genitive 4: 0.12
    subject_in_inna 1: -0.54
    subject_in_inna 2: 0.2
    subject_in_inna 3: 0.24
    subject_in_inna 4: 0.23
    subject_of_masculine_verb 1: -0.09
    subject_of_masculine_verb 2: 0.26
    subject_of_masculine_verb 3: 0.08
    subject_of_masculine_verb 4: 0.13
    subject_of_masculine_verb 6: 0.14
    subjunctive 1: -0.39
    subjunctive_after_until 1: -0.33
    teens 1: -0.16
    title_in_apposition 1: -0.11
    title_in_apposition 2: 0.32
    title_in_apposition 3: -0.14
    title_in_apposition 4: 0.32
    topic_after_phrase 1: -0.2
    topic_after_phrase 2: -0.2
    topic_after_phrase 3: -0.11
    topic_after_phrase 4: 0.2
    topic_after_phrase 6: 0.55
    verb_after_when 1: 0.18
    verb_as_predicate 1: -0.09
    verb_as_predicate 2: -0.21
    verb_as_predicate 3: -0.14
    verb_as_predicate 4: 0.24
    verb_as_predicate 6: 0.23
    vocative 1: -0.22
    without 1: -0.42
  edit:
    alef_maqsura: -2.13
    alef_maqsura accepted: -1.1
    alef_maqsura rare: 0.35
    alef_maqsura spelling: -1.39
    bare_seat: -0.3
    bare_seat rare: 0.35
    bare_seat spelling: -0.66
    broken_plural: 3.12
    broken_plural rare: 0.55
    broken_plural spelling: 2.58
    deverbal_noun: -0.82
    deverbal_noun rare: -0.37
    deverbal_noun spelling: -0.45
    dots: 0.92
    dots accepted: 1.42
    dots rare: -0.93
    dots spelling: 0.43
    doubled_mark: 5.05
    doubled_mark spelling: 5.05
    final_a: 0.4
    final_a accepted: 0.33
    final_a rare: -0.09
    final_a spelling: 0.16
    ha_for_ta_marbuta: -1.44
    ha_for_ta_marbuta accepted: -0.08
    ha_for_ta_marbuta rare: -1.58
    ha_for_ta_marbuta spelling: 0.22
    hamza_beside_seat: -0.9
    hamza_beside_seat spelling: -0.9
    hamza_on_alef: 1.17
    hamza_on_alef accepted: -0.17
    hamza_on_alef rare: 1.18
    hamza_on_alef spelling: 0.16
    hamza_on_long_vowel: -0.29
    hamza_on_long_vowel spelling: -0.36
    hamza_seat: -0.28
    hamza_seat accepted: -0.69
    hamza_seat rare: 0.75
    hamza_seat spelling: -0.34
    held_key: -0.53
    held_key accepted: -0.87
    held_key rare: 0.12
    held_key spelling: 0.22
    hidden_lost_space: 0.17
    hidden_lost_space rare: -0.17
    hidden_lost_space spelling: 0.33
    indicative_after_lam: -1.91
    indicative_after_lam accepted: -1.91
    insertion: 2.36
    insertion accepted: 0.7
    insertion spelling: 1.7
    joined_particle: 1.65
    joined_particle accepted: -0.14
    joined_particle rare: 0.46
    joined_particle spelling: 1.33
    joined_phrase: -2.09
    joined_phrase accepted: -2.67
    joined_phrase rare: -0.2
    joined_phrase spelling: 0.78
    lost_space: 1.53
    lost_space rare: 2.06
    lost_space spelling: -0.53
    missing_consonant: -0.66
    missing_consonant accepted: -1.78
    missing_consonant spelling: 1.11
    missing_final_hamza: -1.11
    missing_final_hamza accepted: -1.2
    missing_final_hamza rare: 0.19
    missing_final_hamza spelling: -0.09
    missing_hamza: -0.18
    missing_hamza accepted: 0.85
    missing_hamza rare: 0.05
    missing_hamza spelling: -1.07
    missing_long_vowel: 0.95
    missing_long_vowel accepted: 1.35
    missing_long_vowel rare: -0.5
    missing_long_vowel spelling: 0.11
    missing_pronoun: -1.02
    missing_pronoun accepted: 0.07
    missing_pronoun rare: 0.32
    missing_pronoun spelling: -1.4
    missing_silent_alef: -1.2
    missing_silent_alef accepted: -0.11
    missing_silent_alef rare: -0.35
    missing_silent_alef spelling: -0.73
    needless_hamza: 2.62
    needless_hamza accepted: 0.9
    needless_hamza rare: 1.42
    needless_hamza spelling: 0.3
    needless_long_vowel: 1.4
    needless_long_vowel accepted: 0.3
    needless_long_vowel rare: -0.61
    needless_long_vowel spelling: 1.71
    needless_mark: 0.12
    needless_mark spelling: 0.12
    needless_nunation_alef: -0.14
    needless_nunation_alef rare: -0.14
    needless_pronoun: 1.32
    needless_pronoun accepted: 0.91
    needless_pronoun rare: 0.89
    needless_pronoun spelling: -0.48
    needless_silent_alef: -0.98
    needless_silent_alef accepted: -0.65
    needless_silent_alef rare: -0.25
    needless_silent_alef spelling: -0.09
    neighbouring_key: -1.71
    neighbouring_key accepted: -0.33
    neighbouring_key rare: -0.59
    neighbouring_key spelling: -0.79
    nominative_after_preposition: -0.16
    nominative_after_preposition accepted: -0.25
    nominative_after_preposition rare: -0.14
    nominative_after_preposition spelling: 0.22
    nun_before_pronoun: 0.71
    nun_before_pronoun spelling: 0.71
    nunation_as_nun: 0.9
    nunation_as_nun accepted: 1.78
    nunation_as_nun rare: -0.16
    nunation_as_nun spelling: -0.72
    nunation_opens_ta_marbuta: 2.99
    nunation_opens_ta_marbuta accepted: 1.98
    nunation_opens_ta_marbuta rare: 0.35
    nunation_opens_ta_marbuta spelling: 0.66
    reversed_ligature: 0.1
    reversed_ligature accepted: 0.13
    shifted_mark: 0.3
    shifted_mark spelling: 0.29
    sound_alike: 1.28
    sound_alike accepted: 2.65
    sound_alike rare: -1.74
    sound_alike spelling: 0.36
    sound_plural: 1.9
    sound_plural rare: 0.17
    sound_plural spelling: 1.74
    spoken_demonstrative: -0.28
    spoken_demonstrative accepted: -0.28
    substitution: 2.65
    substitution accepted: -0.86
    substitution rare: 1.86
    substitution spelling: 1.65
    ta_marbuta: 1.0
    ta_marbuta accepted: 0.78
    ta_marbuta rare: 0.24
    transposition: -1.21
    transposition accepted: -0.18
    transposition rare: -0.63
    transposition spelling: -0.4
    verb_vowel: -0.73
    verb_vowel rare: -0.15
    verb_vowel spelling: -0.58
    written_dagger_alef: 0.57
    written_dagger_alef rare: 0.36
    written_dagger_alef spelling: 0.21
    wrong_mark: 0.96
    wrong_mark spelling: 0.96
    wrong_vowel: -0.75
    wrong_vowel rare: 0.56
    wrong_vowel spelling: -1.31
  edit from:
    alef_maqsura accepted ADJ/none: 0.87
    alef_maqsura accepted NOUN/none: -0.83
    alef_maqsura accepted PROPN/none: 0.97
    alef_maqsura accepted VERB/none: -1.29
    alef_maqsura accepted إِلَى/none/PRON: -0.62
    alef_maqsura accepted عَلَى/none/PRON: -1.17
    alef_maqsura accepted لَدَى/none/PRON: 0.92
    alef_maqsura rare VERB/none: 1.17
    alef_maqsura rare guess/none: -0.81
    alef_maqsura spelling guess/none: -1.39
    bare_seat accepted NOUN/none: 1.03
    bare_seat accepted VERB/none: -1.02
    bare_seat rare guess/none: 0.34
    bare_seat spelling guess/none: -0.66
    final_a accepted ADJ/none: -1.29
    final_a accepted ADV/none: 0.05
    final_a accepted NOUN/none: 0.2
    final_a accepted NUM/none: -0.1
    final_a accepted PROPN/none: -0.18
    final_a accepted VERB/PRON: -0.66
    final_a accepted VERB/none: 0.23
    final_a accepted إِلَّا/none/none: 1.82
    final_a accepted كُلَّمَا/none/none: 0.07
    final_a accepted لَا/PART/none: 0.15
    final_a rare VERB/none: -0.18
    final_a rare guess/none: 0.09
    final_a spelling guess/none: 0.16
    ha_for_ta_marbuta accepted ADJ/PRON: -0.24
    ha_for_ta_marbuta accepted NOUN/PRON: -2.05
    ha_for_ta_marbuta accepted NOUN/none: 0.72
    ha_for_ta_marbuta accepted NUM/PRON: -0.17
    ha_for_ta_marbuta accepted VERB/PRON: 0.31
    ha_for_ta_marbuta accepted VERB/none: 1.29
    ha_for_ta_marbuta accepted guess/none: -0.06
    ha_for_ta_marbuta accepted بَعْدَ/none/PRON: 0.1
    ha_for_ta_marbuta rare ADJ/PRON: 1.07
    ha_for_ta_marbuta rare NOUN/PRON: -0.17
    ha_for_ta_marbuta rare VERB/PRON: -0.56
    ha_for_ta_marbuta rare VERB/none: -0.7
    ha_for_ta_marbuta rare guess/none: -1.2
    ha_for_ta_marbuta spelling guess/none: 0.22
    hamza_on_alef accepted ADJ/none: 0.08
    hamza_on_alef accepted NOUN/none: 0.25
    hamza_on_alef accepted PROPN/none: 0.54
    hamza_on_alef accepted VERB/PRON: 0.46
    hamza_on_alef accepted VERB/none: -2.0
    hamza_on_alef accepted X/none: 0.11
    hamza_on_alef accepted guess/none: 0.38
    hamza_on_alef rare VERB/PRON: 0.39
    hamza_on_alef rare VERB/none: -0.24
    hamza_on_alef rare guess/none: 1.0
    hamza_on_alef spelling guess/none: 0.16
    hamza_on_long_vowel spelling guess/none: -0.36
    hamza_seat accepted ADJ/PRON: -0.81
    hamza_seat accepted ADJ/none: 0.25
    hamza_seat accepted NOUN/PRON: 0.61
    hamza_seat accepted NOUN/none: -0.14
    hamza_seat accepted PROPN/none: 0.11
    hamza_seat accepted VERB/PRON: 0.35
    hamza_seat accepted VERB/none: 0.46
    hamza_seat accepted X/none: 0.46
    hamza_seat accepted أَنَّ/none/PRON: -0.5
    hamza_seat accepted أَنَّ/none/none: -2.08
    hamza_seat accepted أَنْ/CCONJ/none: -0.42
    hamza_seat accepted إِمَّا/none/none: 0.78
    hamza_seat accepted إِنَّ/CCONJ/PRON: -0.39
    hamza_seat accepted إِنَّ/none/PRON: 0.14
    hamza_seat accepted إِنَّ/none/none: 1.17
    hamza_seat accepted لَا/PART/none: -0.2
    hamza_seat accepted وَرَاءَ/none/PRON: -0.59
    hamza_seat rare VERB/PRON: 0.11
    hamza_seat rare VERB/none: 0.38
    hamza_seat rare guess/none: 0.29
    hamza_seat spelling guess/none: -0.34
    indicative_after_lam accepted VERB/none: -1.91
    joined_particle accepted ADJ/none: 0.3
    joined_particle accepted ADV/none: 0.6
    joined_particle accepted NOUN/PRON: 0.33
    joined_particle accepted NOUN/none: -0.94
    joined_particle accepted ضِدَّ/none/PRON: 0.08
    joined_particle accepted لَاسِيَّمَا/CCONJ/none: -0.71
    joined_particle accepted لَوْلَا/CCONJ/none: 0.05
    joined_particle accepted مَاهِيَ/CCONJ/none: 0.12
    joined_particle rare guess/none: 0.43
    joined_particle spelling guess/none: 1.33
    joined_phrase accepted NOUN/none: 0.11
    joined_phrase accepted لَابُدَّ/none/none: -1.34
    joined_phrase accepted مَاهُوَ/none/none: -1.12
    joined_phrase accepted مَاهِيَ/none/none: -0.31
    joined_phrase rare VERB/none: -0.21
    joined_phrase spelling guess/none: 0.78
    missing_final_hamza accepted NOUN/none: -1.81
    missing_final_hamza accepted PROPN/none: 0.05
    missing_final_hamza accepted VERB/none: 0.55
    missing_final_hamza rare VERB/none: 0.16
    missing_final_hamza spelling guess/none: -0.09
    missing_hamza accepted ADJ/none: 0.42
    missing_hamza accepted NOUN/PRON: -0.16
    missing_hamza accepted NOUN/none: -0.44
    missing_hamza accepted NUM/none: 0.08
    missing_hamza accepted PROPN/none: 4.29
    missing_hamza accepted VERB/PRON: -0.12
    missing_hamza accepted VERB/none: -2.3
    missing_hamza accepted guess/none: 0.55
    missing_hamza accepted الْ/none/none: -0.19
    missing_hamza accepted هُنَا/none/none: -1.31
    missing_hamza rare ADJ/none: 0.51
    missing_hamza rare NOUN/none: -0.1
    missing_hamza rare VERB/PRON: -0.66
    missing_hamza rare VERB/none: 0.19
    missing_hamza rare guess/none: 0.11
    missing_hamza spelling guess/none: -1.07
    missing_pronoun accepted ADJ/none: 0.07
    missing_pronoun rare ADJ/none: 0.23
    missing_pronoun rare VERB/none: -0.64
    missing_pronoun rare guess/none: 0.73
    missing_pronoun spelling guess/none: -1.4
    missing_silent_alef accepted ADJ/none: 0.28
    missing_silent_alef accepted NOUN/none: -0.1
    missing_silent_alef accepted PROPN/none: -0.25
    missing_silent_alef accepted guess/none: -0.05
    missing_silent_alef rare NOUN/none: 0.63
    missing_silent_alef rare VERB/none: -0.82
    missing_silent_alef rare guess/none: -0.16
    missing_silent_alef spelling guess/none: -0.73
    needless_hamza accepted NOUN/none: 0.17
    needless_hamza accepted VERB/PRON: -0.26
    needless_hamza accepted VERB/none: -0.06
    needless_hamza accepted كَأَنَّ/CCONJ/none: 0.1
    needless_hamza accepted كَأَنَّ/none/none: 0.88
    needless_hamza rare PROPN/none: 0.93
    needless_hamza rare VERB/none: 0.44
    needless_hamza rare guess/none: 0.05
    needless_hamza spelling guess/none: 0.3
    needless_nunation_alef rare NOUN/none: -0.14
    needless_pronoun accepted أَنَّ/ADP/PRON: 0.27
    needless_pronoun accepted أَنَّ/none/PRON: 1.54
    needless_pronoun accepted إِنَّ/CCONJ/PRON: -0.18
    needless_pronoun accepted لِأَنَّ/none/PRON: -0.73
    needless_pronoun rare VERB/PRON: 0.3
    needless_pronoun rare VERB/none: 0.59
    needless_pronoun spelling guess/none: -0.48
    needless_silent_alef accepted VERB/none: -0.65
    needless_silent_alef rare VERB/none: -0.25
    needless_silent_alef spelling guess/none: -0.09
    nunation_as_nun accepted ADJ/none: 0.08
    nunation_as_nun accepted NOUN/PRON: 0.2
    nunation_as_nun accepted NOUN/none: 0.83
    nunation_as_nun accepted PROPN/none: 0.84
    nunation_as_nun accepted VERB/none: -1.13
    nunation_as_nun accepted لَنْ/none/none: 0.38
    nunation_as_nun accepted لِ/none/PRON: 0.15
    nunation_as_nun accepted مِنْ/none/PRON: 0.39
    nunation_as_nun rare VERB/none: 0.51
    nunation_as_nun rare guess/none: -0.67
    nunation_as_nun spelling guess/none: -0.72
    nunation_opens_ta_marbuta accepted ADJ/none: 0.65
    nunation_opens_ta_marbuta accepted NOUN/none: 1.54
    nunation_opens_ta_marbuta accepted VERB/none: -0.22
    nunation_opens_ta_marbuta rare VERB/none: 0.35
    nunation_opens_ta_marbuta spelling guess/none: 0.66
    sound_alike accepted ADJ/none: 0.26
    sound_alike accepted NOUN/PRON: 1.13
    sound_alike accepted NOUN/none: 0.2
    sound_alike accepted PROPN/none: 0.07
    sound_alike accepted VERB/PRON: -0.28
    sound_alike accepted VERB/none: 1.33
    sound_alike accepted X/none: 0.11
    sound_alike accepted guess/none: -0.32
    sound_alike accepted لِ/CCONJ/PRON: 0.09
    sound_alike rare NOUN/none: -0.1
    sound_alike rare VERB/none: -0.55
    sound_alike rare guess/none: -1.1
    sound_alike spelling guess/none: 0.36
    spoken_demonstrative accepted ADJ/none: -0.13
    spoken_demonstrative accepted هٰذَا/none/none: -0.14
    ta_marbuta accepted ADJ/none: 0.18
    ta_marbuta accepted PROPN/none: -0.74
    ta_marbuta accepted VERB/none: 1.33
    ta_marbuta rare VERB/none: -0.07
    ta_marbuta rare guess/none: 0.3
    written_dagger_alef rare NOUN/PRON: -0.32
    written_dagger_alef rare VERB/none: -0.26
    written_dagger_alef rare guess/none: 0.94
    written_dagger_alef spelling guess/none: 0.21
  edit letters:
    'accepted -  ': -2.8
    accepted - ء: -1.2
    accepted - أ: 0.19
    accepted - ئ: -0.53
    accepted - ا: 0.37
    accepted - ب: -0.35
    accepted - ة: -0.33
    accepted - ت: 0.74
    accepted - ث: -0.59
    accepted - ح: 0.92
    accepted - خ: 0.19
    accepted - د: -1.22
    accepted - ر: -0.24
    accepted - ز: -0.86
    accepted - س: 0.59
    accepted - ش: 0.08
    accepted - ع: -0.12
    accepted - غ: -0.25
    accepted - ف: -0.92
    accepted - ق: 0.47
    accepted - ك: 0.66
    accepted - ل: -1.02
    accepted - م: 0.29
    accepted - ه: 0.52
    accepted - و: -0.59
    accepted - ى: 1.08
    accepted - ي: 0.38
    accepted ء أ: -0.49
    accepted ء إ: 0.07
    accepted آ أ: 0.4
    accepted آ إ: 0.07
    accepted آ ا: -0.26
    accepted أ -: 0.75
    accepted أ ء: 0.07
    accepted أ آ: -0.92
    accepted أ ؤ: -0.67
    accepted أ إ: -1.86
    accepted أ ا: 1.16
    accepted أر رأ: 0.53
    accepted ؤ ء: 0.09
    accepted ؤ أ: 0.81
    accepted ؤ و: -0.97
    accepted إ آ: 0.29
    accepted إ أ: 2.81
    accepted ئ ء: -1.22
    accepted ئ أ: -0.62
    accepted ئ ؤ: 0.26
    accepted ئ ي: 0.14
    accepted ا -: -2.13
    accepted ا آ: -0.66
    accepted ا أ: 0.91
    accepted ا ؤ: 0.41
    accepted ا إ: 0.6
    accepted ا ة: 1.29
    accepted ا ت: 0.29
    accepted ا ك: 0.11
    accepted ا ه: 0.06
    accepted ا و: 0.07
    accepted ا ى: -0.42
    accepted ا ي: -2.14
    accepted اث ثا: -0.17
    accepted ال لا: 0.13
    accepted اه ها: 0.15
    accepted ب -: -1.95
    accepted ب ت: 0.11
    accepted ب ق: 0.11
    accepted ب و: 0.07
    accepted ب ي: -0.36
    accepted با اب: 0.06
    accepted بر رب: 0.05
    accepted بك كب: -0.66
    accepted ة -: 0.09
    accepted ة ت: 0.31
    accepted ة ه: -0.07
    accepted ت -: 0.59
    accepted ت ا: 0.17
    accepted ت ة: 0.54
    accepted ت ث: -0.71
    accepted ت ط: -0.53
    accepted ت ن: 0.51
    accepted ت ي: 0.14
    accepted تا ة: 1.98
    accepted تج جت: -0.71
    accepted تح حت: 0.05
    accepted ث س: 0.08
    accepted ث و: 0.1
    accepted ج ق: 0.05
    accepted ح -: 0.15
    accepted ح خ: 0.73
    accepted ح غ: 0.06
    accepted ح ه: 1.04
    accepted خ إ: 0.13
    accepted خ ه: -0.53
    accepted خ ي: 0.08
    accepted خل لخ: 0.05
    accepted د -: -1.2
    accepted د ء: -1.3
    accepted د ج: -1.47
    accepted د ذ: -0.42
    accepted د ض: 0.13
    accepted د ظ: 0.15
    accepted ذ ت: -0.6
    accepted ذ د: 0.08
    accepted ذ ك: 0.25
    accepted ر ج: 0.11
    accepted ر ف: 0.07
    accepted رو ور: -0.12
    accepted ز ج: 0.05
    accepted ز ذ: -0.96
    accepted ز ظ: 0.16
    accepted ز ف: 0.45
    accepted س -: 0.35
    accepted س ث: 0.11
    accepted س ز: -1.14
    accepted س ش: -0.34
    accepted س ص: 0.45
    accepted س ض: 0.18
    accepted س ي: 0.87
    accepted سا اس: 0.44
    accepted سو وس: -0.41
    accepted ش -: 0.07
    accepted ش ا: 0.06
    accepted ش ذ: 0.07
    accepted ش س: 0.82
    accepted ش ف: 0.79
    accepted ش و: 0.07
    accepted ش ي: 0.1
    accepted ص أ: 0.09
    accepted ص ب: 0.21
    accepted ص س: 0.22
    accepted ص ك: 0.09
    accepted ص ل: 0.05
    accepted ص ه: 0.37
    accepted ض -: 0.12
    accepted ض د: 0.41
    accepted ض ظ: -2.64
    accepted ط -: 0.75
    accepted ط ت: 0.13
    accepted ط ي: 0.26
    accepted طع عط: 0.63
    accepted ظ ز: 1.19
    accepted ظ ض: -0.81
    accepted ع -: 0.22
    accepted ع أ: 0.05
    accepted ع ا: 0.05
    accepted ع ح: -1.16
    accepted ع ر: 0.08
    accepted ع س: 0.13
    accepted ع ق: 0.1
    accepted ع م: 0.14
    accepted ع ن: 0.07
    accepted عر رع: -0.27
    accepted عس سع: 0.61
    accepted غ ج: 1.52
    accepted غ ع: 0.4
    accepted غ ق: 0.53
    accepted ف -: 0.41
    accepted ف ا: 0.06
    accepted ف غ: 0.08
    accepted ف ق: -0.98
    accepted ف ل: 0.09
    accepted ف و: 0.78
    accepted ف ي: 0.27
    accepted فر رف: 0.2
    accepted فق قف: 0.36
    accepted فو وف: 0.08
    accepted ق -: 0.06
    accepted ق د: 0.23
    accepted ق غ: 0.27
    accepted ق ك: 0.38
    accepted ك -: 0.92
    accepted ك ج: 0.06
    accepted ك ط: 0.19
    accepted ك ع: 0.15
    accepted ك ق: 0.21
    accepted ك م: -0.16
    accepted ك و: 0.05
    accepted كل لك: -0.07
    accepted كم مك: 0.42
    accepted ل أ: -0.18
    accepted ل ا: -0.39
    accepted ل ب: -0.25
    accepted ل ح: 0.06
    accepted ل د: 0.15
    accepted ل ذ: -0.39
    accepted ل ف: 0.07
    accepted ل ك: 0.07
    accepted ل م: 0.06
    accepted ل و: 0.17
    accepted لز زل: -0.8
    accepted لف فل: -0.17
    accepted لم مل: 0.06
    accepted م -: 0.4
    accepted م أ: 0.06
    accepted م ت: -0.59
    accepted م د: 0.05
    accepted م ن: 0.85
    accepted م و: 0.06
    accepted م ى: 0.08
    accepted م ي: -1.59
    accepted ما ام: -0.06
    accepted مع عم: -0.06
    accepted مل لم: -0.29
    accepted ن -: 2.39
    accepted ن ا: -3.76
    accepted ن ب: 0.08
    accepted ن ت: 0.47
    accepted ن ث: 0.08
    accepted ن س: 0.14
    accepted ن م: 0.76
    accepted ن ي: 0.22
    accepted نس سن: -0.06
    accepted ه -: 1.03
    accepted ه ة: -0.08
    accepted ه ح: 0.81
    accepted ه د: -0.72
    accepted ه ذ: 0.16
    accepted ه ف: 0.08
    accepted ه ك: 0.09
    accepted ه ن: 0.08
    accepted و -: 2.17
    accepted و أ: -1.24
    accepted و ؤ: -0.33
    accepted و ت: 0.15
    accepted و ى: -0.11
    accepted و ي: -0.18
    accepted ى ا: -0.77
    accepted ى ة: 0.16
    accepted ى ي: -0.62
    accepted ي -: -1.18
    accepted ي أ: -1.25
    accepted ي ئ: 0.76
    accepted ي ا: 0.1
    accepted ي ب: -0.65
    accepted ي س: 0.1
    accepted ي ل: 0.12
    accepted ي ه: -0.27
    accepted ي ى: -0.48
    accepted يل لي: -0.11
    'rare -  ': 2.15
    rare - أ: 0.2
    rare - ئ: -0.32
    rare - ا: 0.44
    rare - ب: 0.06
    rare - ة: 0.36
    rare - ت: 0.13
    rare - ج: 0.08
    rare - ح: -0.39
    rare - د: 0.61
    rare - ذ: -0.15
    rare - ر: 0.07
    rare - ص: -0.48
    rare - ط: 0.16
    rare - ع: 0.12
    rare - ف: 0.09
    rare - ك: 0.39
    rare - ل: -0.22
    rare - م: -0.63
    rare - ن: -0.28
    rare - ه: 0.35
    rare - و: -0.66
    rare - ى: -0.77
    rare - ي: 0.15
    rare - َة: 0.18
    rare آ -: 0.05
    rare آ أ: 1.02
    rare آ ا: 0.93
    rare أ -: 0.09
    rare أ ء: 0.33
    rare أ إ: -0.19
    rare أ ا: 0.45
    rare أ م: 0.1
    rare إ آ: 0.17
    rare إ أ: 0.74
    rare إ ئ: 0.08
    rare ئ ء: -0.16
    rare ئ ق: 0.85
    rare ئا أ: -1.32
    rare ا -: 0.98
    rare ا آ: 1.4
    rare ا أ: -0.35
    rare ا إ: -1.0
    rare ا ت: 0.3
    rare ا ل: -0.15
    rare ا ى: -0.26
    rare ار را: 0.07
    rare اق قا: 0.09
    rare ام ما: -0.07
    rare ب -: -1.29
    rare ب ن: 0.09
    rare ب ي: -0.15
    rare ة ا: 0.1
    rare ة ت: -0.39
    rare ة ه: 0.53
    rare ت -: 0.84
    rare ت ب: 0.12
    rare ت ة: 0.1
    rare ت ث: -0.1
    rare ت ط: 0.11
    rare ت ن: 0.18
    rare ت ي: 0.07
    rare تراقيا رقى: 0.15
    rare تقضية قضاء: 0.69
    rare تل لت: -0.12
    rare تن ة: 0.35
    rare ث أ: 0.07
    rare ث ب: 0.1
    rare ث ت: -0.08
    rare ث س: 0.1
    rare ج -: 0.08
    rare ج خ: 0.15
    rare ح ك: 0.22
    rare حل لح: -0.15
    rare خ -: 0.06
    rare د -: 0.59
    rare د ذ: -0.51
    rare د ك: 0.12
    rare دين ود: 0.11
    rare ذل لذ: 1.64
    rare ر و: 0.24
    rare رج جر: 0.1
    rare رخ خر: -0.1
    rare رس سر: -0.5
    rare ري ير: -0.52
    rare ز ظ: -0.61
    rare ز و: -0.22
    rare س -: 0.3
    rare س ي: 0.15
    rare ش س: -0.08
    rare ص س: -0.1
    rare ض ظ: -1.05
    rare ظ ز: 0.69
    rare ظ ض: -1.62
    rare ظ ط: -0.64
    rare ف -: 0.09
    rare ق ث: 0.12
    rare ك ط: 0.16
    rare ك ف: 0.16
    rare ك ق: 0.15
    rare ك م: -1.14
    rare ك ه: 0.06
    rare كأ أك: -0.07
    rare كر رك: 0.05
    rare كو وك: 0.08
    rare ل -: -1.02
    rare لا ال: 0.08
    rare لع عل: -0.24
    rare لو ول: 0.44
    rare م -: 0.29
    rare م ك: -0.22
    rare م ن: 0.28
    rare متو أمتا: 0.64
    rare مع عم: 0.38
    rare ن -: 1.31
    rare ن ا: -1.27
    rare ن ة: 0.06
    rare ن ت: -1.02
    rare ن ر: 0.12
    rare ن م: 0.29
    rare نم من: -1.09
    rare ه -: -0.44
    rare ه ة: -1.58
    rare ه ح: 0.06
    rare و -: -0.91
    rare و ؤ: 0.11
    rare و ت: 0.07
    rare و ي: -0.14
    rare ى ئ: 0.2
    rare ى ي: -0.78
    rare ي -: -0.71
    rare ي ب: 0.05
    rare ي ت: 0.09
    rare ي و: 0.73
    rare ي ى: 0.21
    rare يف في: -0.86
    rare ينة -: 1.01
    rare َ ُ: 0.9
    rare َ ِ: -0.7
    rare ُ َ: 0.36
    rare ُ ِ: -0.32
    rare ِ َ: -0.42
    rare ِ ُ: 0.7
    'spelling -  ': 1.91
    spelling - ء: -0.31
    spelling - آ: -0.57
    spelling - أ: -0.78
    spelling - إ: 2.31
    spelling - ئ: 0.37
    spelling - ا: -0.44
    spelling - ب: 0.4
    spelling - ة: -1.18
    spelling - ت: -1.81
    spelling - ج: 0.24
    spelling - ح: -1.07
    spelling - خ: 0.15
    spelling - د: -0.4
    spelling - ذ: 0.11
    spelling - ر: 1.71
    spelling - ز: 0.23
    spelling - س: 0.17
    spelling - ص: 0.83
    spelling - ط: -0.26
    spelling - ع: 0.28
    spelling - غ: 0.3
    spelling - ف: -0.72
    spelling - ق: 0.16
    spelling - ك: -0.84
    spelling - م: -0.52
    spelling - ن: 0.3
    spelling - ه: -0.72
    spelling - و: -0.49
    spelling - ى: 0.1
    spelling - ي: 0.21
    spelling ء -: -0.96
    spelling ء أ: -1.39
    spelling ء ؤ: 0.16
    spelling ء إ: 0.09
    spelling ء ئ: -2.09
    spelling ء ا: 0.06
    spelling ء ة: 0.12
    spelling ء ر: 0.08
    spelling ء ق: 0.59
    spelling آ أ: 2.16
    spelling آ ؤ: -0.99
    spelling آ ع: 0.24
    spelling أ -: 0.13
    spelling أ آ: -2.0
    spelling أ ؤ: 0.11
    spelling أ إ: 0.45
    spelling أ ئ: -0.14
    spelling أ ا: 1.18
    spelling أَ -: 0.15
    spelling ؤ أ: 1.18
    spelling ؤ ئ: 0.86
    spelling ؤ ر: -1.92
    spelling ؤ و: 0.8
    spelling إ -: 0.26
    spelling إ أ: 1.42
    spelling إ ا: -0.86
    spelling إ ل: 0.05
    spelling ئ -: -1.36
    spelling ئ ء: -0.82
    spelling ئ أ: -0.41
    spelling ئ ؤ: -1.32
    spelling ئ ق: -0.62
    spelling ئ ي: 0.2
    spelling ئ يء: -0.38
    spelling ئِ -: 0.08
    spelling ا -: -1.0
    spelling ا آ: 0.08
    spelling ا أ: -0.75
    spelling ا ؤ: -0.42
    spelling ا إ: -0.4
    spelling ا ت: 0.47
    spelling ا ر: 0.35
    spelling ا ل: -1.34
    spelling ا م: 0.18
    spelling ا و: 0.46
    spelling ا ى: -0.33
    spelling اء أ: -0.24
    spelling اة وف: 0.05
    spelling ات -: 0.25
    spelling اج جا: 0.24
    spelling ار را: 0.1
    spelling اسئ س: 0.16
    spelling اش شا: -0.05
    spelling الين ل: 0.13
    spelling ام ما: 0.52
    spelling ان نا: 0.43
    spelling اه ها: -0.05
    spelling او -: 1.23
    spelling او وا: -0.12
    spelling اي يا: 0.87
    spelling اَ َا: -0.47
    spelling اِ ِا: -0.08
    spelling ب -: 0.21
    spelling ب ا: 0.07
    spelling ب ت: 0.09
    spelling ب ط: 0.18
    spelling ب ع: 0.11
    spelling ب ل: 1.9
    spelling ب ن: 0.4
    spelling ب ي: 0.32
    spelling بحوثات أبحاث: 0.32
    spelling بر رب: 0.06
    spelling بط طب: 0.99
    spelling ة -: 0.24
    spelling ة ا: 0.23
    spelling ة ت: -0.58
    spelling ة ه: -1.06
    spelling ة و: -0.31
    spelling ة ى: -0.36
    spelling ةم مة: -0.15
    spelling ةَ َة: -0.53
    spelling ت -: 0.25
    spelling ت ا: -0.09
    spelling ت ب: 0.69
    spelling ت ة: 1.64
    spelling ت ث: -0.11
    spelling ت ر: 0.07
    spelling ت س: 0.22
    spelling ت ع: -0.15
    spelling ت ي: 1.91
    spelling تسماح سماحة: 0.06
    spelling تش شتا: 0.12
    spelling تشاجرة أشجار: 0.67
    spelling تشاجرة شجر: 0.24
    spelling تعزي ع: 0.2
    spelling تعزيزة عز: 0.13
    spelling تق قت: -0.21
    spelling تم مت: -0.11
    spelling تن ة: 0.64
    spelling توصا وصو: 0.17
    spelling تَ َت: -0.12
    spelling تِ -: 0.07
    spelling ث -: 0.18
    spelling ث ا: 0.06
    spelling ث ك: 0.05
    spelling ج -: 0.85
    spelling ج ب: 0.05
    spelling ج ح: 0.07
    spelling ج د: -1.41
    spelling ج ر: 0.1
    spelling ج غ: 0.22
    spelling ج م: 0.05
    spelling جا اج: 0.09
    spelling ح -: -1.69
    spelling ح ء: -0.88
    spelling ح ب: 0.05
    spelling ح ج: -0.47
    spelling ح ه: 0.89
    spelling حا اح: -0.16
    spelling حت تح: -0.05
    spelling حوالين أحوال: 0.05
    spelling خ -: 0.08
    spelling خ ر: 0.08
    spelling خ ه: -0.06
    spelling خا اخ: 0.2
    spelling د ج: 0.43
    spelling د ذ: -1.36
    spelling د ر: -0.57
    spelling د ض: 0.75
    spelling د ظ: 0.06
    spelling ذ -: 0.18
    spelling ذ د: 1.02
    spelling ذ ن: -1.32
    spelling ذ و: 0.23
    spelling ر -: -0.29
    spelling ر ؤ: 0.06
    spelling ر ا: 0.39
    spelling ر ت: 0.12
    spelling ر ث: 0.05
    spelling ر س: 0.21
    spelling ر ل: 0.07
    spelling ر م: 0.17
    spelling ر ن: 0.05
    spelling ر ه: 0.07
    spelling ر و: -0.34
    spelling ر ى: 0.27
    spelling را ار: -0.29
    spelling رح حر: -0.11
    spelling رد در: 0.05
    spelling رط طر: -0.41
    spelling رظ ظر: -0.1
    spelling رق قر: -0.11
    spelling ري ير: 0.11
    spelling رَ َر: 0.2
    spelling ز ذ: -1.59
    spelling ز ر: 0.11
    spelling ز ف: 0.14
    spelling ز ن: 0.07
    spelling زُ -: 1.0
    spelling س -: 0.39
    spelling س ا: 0.07
    spelling س ب: -1.17
    spelling س ت: 0.06
    spelling س ش: 0.47
    spelling س ص: 0.06
    spelling س ط: 0.32
    spelling ست تس: 0.12
    spelling سج جس: -0.17
    spelling سك كس: 0.09
    spelling سم مس: 0.23
    spelling ش -: 0.09
    spelling ش س: 0.83
    spelling شْتِ ِشْت: 1.2
    spelling ص -: 0.08
    spelling صا اص: -0.2
    spelling ض -: 0.06
    spelling ض ص: 0.12
    spelling ض ظ: -2.2
    spelling ضق قض: -0.21
    spelling ط ظ: -0.32
    spelling ط ع: 0.2
    spelling ط ل: 0.05
    spelling طف فط: -0.07
    spelling طو وط: 1.17
    spelling ظ -: 0.08
    spelling ظ ا: 0.05
    spelling ظ ز: -0.49
    spelling ظ ض: -0.22
    spelling ع -: 0.8
    spelling ع ة: -0.58
    spelling ع س: -1.31
    spelling ع غ: -1.25
    spelling ع ه: 0.61
    spelling عب بع: 0.05
    spelling عش شع: -0.11
    spelling عشو أعشا: 0.09
    spelling عض ضع: 0.09
    spelling عملون أعمال: 0.05
    spelling غ -: 0.1
    spelling غ ج: 0.1
    spelling غ ح: 0.05
    spelling غ س: 0.19
    spelling غ ق: 0.11
    spelling ف -: 0.08
    spelling ف د: 0.07
    spelling ف ر: 0.19
    spelling ف ق: -1.52
    spelling ق -: 0.07
    spelling ق ث: -0.26
    spelling ق ر: 0.49
    spelling ق غ: 1.91
    spelling ق ف: -1.19
    spelling ق ك: 0.16
    spelling ق ل: 0.49
    spelling ق م: 0.06
    spelling قا اق: -1.1
    spelling ك -: -1.72
    spelling ك خ: 0.42
    spelling ك ق: 0.43
    spelling ك ل: 0.05
    spelling ك م: 0.35
    spelling كت تك: 0.3
    spelling ل -: 0.07
    spelling ل ا: -0.24
    spelling ل ب: 0.09
    spelling ل ر: 0.35
    spelling ل ك: 0.07
    spelling ل ي: -1.08
    spelling لا ال: 0.24
    spelling لغ غل: -0.08
    spelling لم مل: -0.49
    spelling لووحة ألواح: 0.09
    spelling لِ -: 0.06
    spelling م -: 2.9
    spelling م ا: 0.21
    spelling م ن: 0.4
    spelling م و: 0.08
    spelling ما ام: -1.67
    spelling مه هم: -0.19
    spelling مهامت هموم: 0.15
    spelling مو وم: 0.08
    spelling ن -: 4.29
    spelling ن ا: -3.62
    spelling ن ب: 0.78
    spelling ن ت: -1.59
    spelling ن ح: 0.12
    spelling ن ر: 0.1
    spelling ن م: -0.42
    spelling ن ي: 0.28
    spelling نت تن: 0.34
    spelling نُ -: 0.63
    spelling نِ ِن: -0.06
    spelling ه -: 1.49
    spelling ه ة: 0.22
    spelling ه ت: 0.65
    spelling ه ح: 0.23
    spelling ه ع: 0.15
    spelling ه و: -1.18
    spelling هم مه: 0.74
    spelling هن نه: -0.05
    spelling و ؤ: -0.17
    spelling و ا: 0.13
    spelling و اة: 0.15
    spelling و ة: 0.57
    spelling و د: 0.2
    spelling و ر: 0.06
    spelling و ض: 0.14
    spelling و ك: 0.07
    spelling و م: -1.26
    spelling و ي: 0.26
    spelling وؤ ؤو: -0.65
    spelling وا او: 1.39
    spelling وبات ب: 0.75
    spelling وت تو: 0.07
    spelling وحة ائح: 0.1
    spelling وحة اح: 0.48
    spelling وحة ح: 0.08
    spelling وذ ذو: -0.08
    spelling ور رو: 0.09
    spelling وُ ُو: -0.25
    spelling ى -: 0.07
    spelling ى ا: 0.28
    spelling ى ة: 0.35
    spelling ى د: -0.65
    spelling ى ي: -1.83
    spelling ىء ئ: -0.74
    spelling ي -: -1.83
    spelling ي ئ: -0.06
    spelling ي ب: -0.68
    spelling ي ت: 1.04
    spelling ي ح: 0.06
    spelling ي س: 0.35
    spelling ي م: 0.07
    spelling ي ن: 0.24
    spelling ي ى: 0.44
    spelling يئ ئ: 0.09
    spelling يا اي: -0.35
    spelling يخ خي: -0.26
    spelling يد دي: 0.16
    spelling ير ري: 0.2
    spelling يس سي: 0.06
    spelling يع عي: -0.75
    spelling يل لي: -0.73
    spelling يم مي: -0.13
    spelling يو وي: -0.49
    spelling يِ ِي: -0.52
    spelling َ -: 3.33
    spelling َ َ: 0.16
    spelling َ ُ: -0.18
    spelling َ ِ: -0.88
    spelling َ ْ: 0.11
    spelling ُ -: 0.97
    spelling ُ َ: -0.37
    spelling ُ ُ: 0.1
    spelling ُ ِ: -0.89
    spelling ُ ْ: 0.29
    spelling ِ -: 0.77
    spelling ِ َ: 0.24
    spelling ِ ُ: 0.27
    spelling ِ ْ: 0.31
    spelling ِينَ َاتِ: 1.06
    spelling ّ -: 0.12
    spelling ّ ّ: 0.3
    spelling ْ ْ: 0.22
  edit to:
    alef_maqsura ADJ/PRON: -1.26
    alef_maqsura ADJ/none: 1.27
    alef_maqsura NOUN/PRON: -0.3
    alef_maqsura NOUN/none: -0.38
    alef_maqsura PROPN/none: -0.62
    alef_maqsura VERB/none: -0.08
    alef_maqsura أَنَّ/none/PRON: -0.13
    alef_maqsura إِلَى/CCONJ/PRON: 0.11
    alef_maqsura إِلَى/none/PRON: 0.13
    alef_maqsura إِلَى/none/none: -0.46
    alef_maqsura إِنَّ/none/PRON: -0.45
    alef_maqsura الَّذِي/CCONJ/none: 0.19
    alef_maqsura الَّذِي/none/none: 0.08
    alef_maqsura حَتَّى/CCONJ/none: 0.15
    alef_maqsura عَلَى/none/none: -1.16
    alef_maqsura فِي/CCONJ/none: -0.05
    alef_maqsura فِي/none/none: -0.06
    alef_maqsura لَدَى/none/none: 0.92
    bare_seat ADJ/none: 0.46
    bare_seat NOUN/none: 0.38
    bare_seat PROPN/none: 0.14
    bare_seat VERB/PRON: 0.15
    bare_seat VERB/none: -1.21
    bare_seat هٰذَا/none/none: -0.24
    final_a ADV/none: 0.15
    final_a NUM/none: -0.08
    final_a VERB/none: -2.62
    final_a أَنَا/none/none: 0.46
    final_a إِذَا/none/none: -0.26
    final_a إِلَى/none/none: 2.47
    final_a إِلَّا/CCONJ/none: 0.1
    final_a عَلَى/none/none: -0.09
    final_a لِذَا/none/none: -0.16
    final_a مِنْ/none/PRON: 0.22
    ha_for_ta_marbuta ADJ/none: -1.6
    ha_for_ta_marbuta NOUN/none: -0.12
    ha_for_ta_marbuta NUM/none: -0.36
    ha_for_ta_marbuta PROPN/none: 0.23
    ha_for_ta_marbuta VERB/none: 0.4
    hamza_on_alef ADJ/none: -0.14
    hamza_on_alef ADV/none: -0.74
    hamza_on_alef NOUN/PRON: 0.23
    hamza_on_alef NOUN/none: 1.72
    hamza_on_alef PROPN/none: 1.18
    hamza_on_alef VERB/none: -0.9
    hamza_on_alef أَمَّا/none/none: -0.05
    hamza_on_alef أَنَّ/none/none: -0.09
    hamza_on_alef أَوْ/none/none: -0.2
    hamza_on_alef أَيْ/none/none: 0.09
    hamza_on_long_vowel NOUN/none: -0.65
    hamza_on_long_vowel VERB/none: 0.32
    hamza_seat ADJ/none: 0.19
    hamza_seat ADV/none: -0.07
    hamza_seat NOUN/PRON: -2.3
    hamza_seat NOUN/none: 1.32
    hamza_seat PROPN/none: 0.5
    hamza_seat VERB/PRON: 1.0
    hamza_seat VERB/none: -2.14
    hamza_seat أَمَّا/none/none: 0.78
    hamza_seat أَنَا/none/none: 0.42
    hamza_seat أَنَّ/ADP/PRON: 0.47
    hamza_seat أَنَّ/ADP/none: 0.11
    hamza_seat أَنَّ/CCONJ/PRON: -0.42
    hamza_seat أَنَّ/none/PRON: 0.13
    hamza_seat أَنَّ/none/none: 1.17
    hamza_seat أَنْ/CCONJ/none: 0.06
    hamza_seat أَيْ/none/none: 0.14
    hamza_seat إِلَى/none/none: 0.15
    hamza_seat إِلَّا/none/none: -0.34
    hamza_seat إِنَّ/CCONJ/none: -0.42
    hamza_seat إِنَّ/none/PRON: -0.47
    hamza_seat إِنَّ/none/none: -1.99
    hamza_seat لَئِنْ/none/none: 0.08
    hamza_seat لِأَنَّ/none/PRON: 0.73
    hamza_seat لِأَنَّ/none/none: 1.07
    hamza_seat مَا/none/none: 0.05
    hamza_seat وَرَاءَ/none/PRON: -0.59
    indicative_after_lam VERB/none: -1.91
    joined_particle أَوْ/none/none: 0.61
    joined_particle ضِدَّ/none/none: 0.08
    joined_particle لَا/CCONJ/none: 0.73
    joined_particle لَا/none/none: -0.96
    joined_particle لَوْ/CCONJ/none: 0.05
    joined_particle مَا/CCONJ/none: 0.94
    joined_particle مَا/none/none: -0.12
    joined_particle هَا/CCONJ/none: -0.29
    joined_particle هُوَ/CCONJ/none: 0.07
    joined_particle هُوَ/none/none: 0.58
    joined_particle يَا/none/none: -0.08
    joined_phrase إِنَّ/none/none: 0.77
    joined_phrase لَا/none/none: -1.69
    joined_phrase مَا/none/none: -0.69
    joined_phrase يَا/none/none: -0.46
    missing_final_hamza NOUN/none: -1.55
    missing_final_hamza PROPN/none: 0.08
    missing_final_hamza VERB/none: 0.56
    missing_final_hamza وَرَاءَ/none/none: -0.19
    missing_hamza ADJ/PRON: -0.41
    missing_hamza ADJ/none: -2.29
    missing_hamza ADV/none: -0.53
    missing_hamza INTJ/none: -0.08
    missing_hamza NOUN/PRON: 0.7
    missing_hamza NOUN/none: -0.3
    missing_hamza NUM/PRON: -0.12
    missing_hamza NUM/none: -0.48
    missing_hamza PROPN/none: 0.41
    missing_hamza VERB/PRON: -0.5
    missing_hamza VERB/none: -0.11
    missing_hamza X/none: 0.11
    missing_hamza أَثْنَاءَ/none/none: -0.06
    missing_hamza أَلَّا/CCONJ/none: 0.18
    missing_hamza أَمَامَ/none/PRON: -0.22
    missing_hamza أَمَامَ/none/none: -0.1
    missing_hamza أَمَّا/CCONJ/none: -0.21
    missing_hamza أَنَا/none/none: 1.57
    missing_hamza أَنَّ/ADP/PRON: 0.15
    missing_hamza أَنَّ/ADP/none: 1.49
    missing_hamza أَنَّ/CCONJ/PRON: 0.61
    missing_hamza أَنَّ/none/PRON: -0.89
    missing_hamza أَنَّ/none/none: 1.18
    missing_hamza أَنْ/CCONJ/none: 0.52
    missing_hamza أَنْتَ/CCONJ/none: 0.78
    missing_hamza أَنْتَ/none/none: 0.1
    missing_hamza أَوْ/none/none: -1.69
    missing_hamza أَيْ/CCONJ/none: 0.07
    missing_hamza أَيْ/none/none: -0.31
    missing_hamza أَيْنَ/CCONJ/none: -0.17
    missing_hamza أَيْنَ/none/none: -0.77
    missing_hamza إِذَا/CCONJ/none: -0.16
    missing_hamza إِذَا/none/none: 0.65
    missing_hamza إِذْ/none/none: 0.48
    missing_hamza إِلَى/CCONJ/PRON: 0.11
    missing_hamza إِلَى/CCONJ/none: -0.21
    missing_hamza إِلَى/none/PRON: 1.28
    missing_hamza إِلَى/none/none: 0.81
    missing_hamza إِلَّا/CCONJ/none: -0.56
    missing_hamza إِلَّا/none/none: 0.88
    missing_hamza إِمَّا/none/none: -1.81
    missing_hamza إِنَّ/CCONJ/PRON: -1.14
    missing_hamza إِنَّ/CCONJ/none: 0.18
    missing_hamza إِنَّ/none/PRON: 0.26
    missing_hamza إِنَّ/none/none: 0.54
    missing_hamza إِنَّا/none/none: -0.44
    missing_hamza إِيَّا/none/PRON: -0.09
    missing_hamza كَأَنَّ/CCONJ/none: 0.19
    missing_hamza كَأَنَّ/none/PRON: -0.95
    missing_hamza كَأَنَّ/none/none: 0.94
    missing_hamza كَمَا/none/none: -0.14
    missing_hamza لَا/PART/none: -0.66
    missing_hamza لَا/none/none: -0.12
    missing_hamza لَمْ/PART/none: -0.39
    missing_hamza لَنْ/PART/none: 0.12
    missing_hamza لِأَنَّ/CCONJ/PRON: 0.1
    missing_hamza لِأَنَّ/CCONJ/none: 0.95
    missing_hamza لِأَنَّ/PART/PRON: 0.9
    missing_hamza لِأَنَّ/none/PRON: -0.51
    missing_hamza لِأَنَّ/none/none: -0.52
    missing_hamza مَا/CCONJ/none: 0.19
    missing_hamza مَا/none/none: 0.18
    missing_pronoun أَنَّ/ADP/PRON: 0.07
    missing_pronoun أَنَّ/CCONJ/PRON: 0.23
    missing_pronoun أَنَّ/none/PRON: -1.35
    missing_pronoun لِأَنَّ/CCONJ/PRON: 0.09
    missing_pronoun لِأَنَّ/none/PRON: -0.05
    missing_silent_alef NOUN/none: 0.1
    missing_silent_alef VERB/none: -1.1
    missing_silent_alef مَا/none/none: -0.19
    needless_hamza ADJ/none: -0.09
    needless_hamza NOUN/PRON: 0.05
    needless_hamza NOUN/none: -0.74
    needless_hamza NUM/none: 1.33
    needless_hamza PROPN/none: 0.93
    needless_hamza VERB/PRON: -0.26
    needless_hamza VERB/none: 0.3
    needless_hamza إِلَّا/none/none: 0.81
    needless_hamza لَا/PART/none: 0.1
    needless_hamza لَا/none/none: 0.12
    needless_nunation_alef NOUN/none: -0.15
    needless_pronoun أَنَّ/ADP/none: 0.38
    needless_pronoun أَنَّ/none/none: 1.38
    needless_pronoun أَنْ/CCONJ/none: 0.32
    needless_pronoun إِنَّ/CCONJ/none: -0.2
    needless_pronoun إِنَّ/none/none: 0.75
    needless_pronoun لِأَنَّ/none/none: -1.32
    needless_silent_alef NOUN/none: 0.15
    needless_silent_alef VERB/none: -0.88
    needless_silent_alef هُوَ/CCONJ/none: -0.14
    needless_silent_alef هُوَ/none/none: -0.11
    nunation_as_nun ADJ/none: -0.62
    nunation_as_nun ADV/none: -1.0
    nunation_as_nun NOUN/PRON: 0.22
    nunation_as_nun NOUN/none: -2.23
    nunation_as_nun VERB/none: 1.05
    nunation_as_nun إِذَا/none/none: 0.13
    nunation_as_nun إِلَّا/none/none: 0.4
    nunation_as_nun بِ/none/none: 0.06
    nunation_as_nun لَا/CCONJ/none: 0.16
    nunation_as_nun لَا/none/none: 0.58
    nunation_as_nun لِ/none/PRON: 0.15
    nunation_as_nun مَا/none/none: 0.59
    nunation_as_nun مَعَ/none/PRON: 0.19
    nunation_as_nun مَعَ/none/none: 0.77
    nunation_as_nun مِنْ/none/PRON: 0.39
    nunation_opens_ta_marbuta ADJ/none: 0.91
    nunation_opens_ta_marbuta NOUN/none: 2.08
    sound_alike ADJ/none: 1.02
    sound_alike ADV/none: -0.34
    sound_alike NOUN/PRON: -0.7
    sound_alike NUM/none: -0.06
    sound_alike PROPN/none: 0.15
    sound_alike VERB/PRON: -0.33
    sound_alike VERB/none: -0.08
    sound_alike أَنَا/none/none: 0.26
    sound_alike أَنَّ/none/PRON: 0.13
    sound_alike أَنَّ/none/none: 0.57
    sound_alike إِنَّ/none/PRON: 0.13
    sound_alike إِنَّ/none/none: 0.52
    sound_alike الَّذِي/CCONJ/none: 0.19
    sound_alike لِمَاذَا/none/none: -0.09
    sound_alike لٰكِنَّ/CCONJ/none: 0.09
    sound_alike لٰكِنَّ/none/none: 0.1
    sound_alike مَاذَا/none/none: -0.18
    sound_alike مُنْذُ/none/none: -0.11
    sound_alike مِنْ/none/none: 0.05
    sound_alike هُنَاكَ/none/none: -0.5
    sound_alike هُوَ/none/none: 0.9
    sound_alike هٰذَا/none/none: -0.63
    spoken_demonstrative هٰذَا/none/none: -0.28
    ta_marbuta ADJ/PRON: -0.19
    ta_marbuta ADJ/none: 1.19
    ta_marbuta NOUN/PRON: -0.26
    ta_marbuta NOUN/none: -1.04
    ta_marbuta NUM/none: -0.05
    ta_marbuta PROPN/none: 0.7
    ta_marbuta VERB/PRON: 0.69
    ta_marbuta VERB/none: 0.66
    ta_marbuta عَبْرَ/none/none: -0.17
    ta_marbuta مِنْ/none/PRON: -0.28
    ta_marbuta هٰذَا/none/none: -0.27
    written_dagger_alef ذٰلِكَ/ADP/none: -0.09
    written_dagger_alef ذٰلِكَ/CCONJ/none: -0.11
    written_dagger_alef ذٰلِكَ/none/none: -0.32
    written_dagger_alef كَذٰلِكَ/CCONJ/none: -0.08
    written_dagger_alef لٰكِنَّ/CCONJ/PRON: 1.31
    written_dagger_alef لٰكِنَّ/CCONJ/none: -0.27
    written_dagger_alef لٰكِنَّ/none/none: 0.05
    written_dagger_alef هٰذَا/ADP/none: -1.23
    written_dagger_alef هٰذَا/CCONJ/none: -0.2
    written_dagger_alef هٰذَا/none/none: 0.16
    written_dagger_alef هٰكَذَا/CCONJ/none: 1.17
    written_dagger_alef هٰكَذَا/none/none: 0.15
  inflection:
    adjective_after_dual: -1.1
    adjective_after_dual Plur Dual: 0.21
    adjective_after_dual Sing Dual: -0.23
    adjective_after_plural: -1.1
    article_on_adjective: -0.05
    article_on_adjective Def Ind: 1.05
    article_on_construct: -0.44
    article_on_construct Def Cons: 0.66
    article_on_qualifier: -1.18
    article_on_qualifier Def Cons: -0.08
    bare_adjective_after_article: -1.1
    bare_after_qualifier: -1.49
    bare_after_qualifier Ind Def: -0.39
    bare_before_adjective: -0.79
    bare_before_adjective Cons Def: 0.06
    bare_before_adjective Ind Def: 0.26
    broken_plural_after_plural: -0.87
    broken_plural_after_plural Sing Plur: 0.23
    demonstrative_before_dual: -1.24
    demonstrative_before_dual Sing Dual: -0.14
    long_ending_alone: -1.02
    long_ending_alone Cons Ind: 0.08
    marked: 6.95
    marked adjective_after_dual: 0.38
    marked adjective_after_plural: 0.06
    marked article_on_adjective: 0.1
    marked article_on_construct: 0.94
    marked bare_before_adjective: 0.57
    marked needless_plural: -3.3
    marked needless_plural_of_adjective: -2.48
    marked nun_in_construct: 0.65
    marked verb_after_dual: 0.08
    marked verb_after_plural: 0.38
    marked wrong_case: -4.0
    marked wrong_gender: -1.61
    marked wrong_gender_of_adjective: -1.15
    marked wrong_mood: -3.58
    marked wrong_number: -3.19
    needless_plural: -0.25
    needless_plural Dual Sing: 0.62
    needless_plural Plur Sing: 0.23
    needless_plural_of_adjective: 0.55
    needless_plural_of_adjective Dual Sing: 0.59
    needless_plural_of_adjective Plur Sing: 1.06
    nun_in_construct: -0.89
    nun_in_construct Ind Cons: 0.21
    plural_after_many: -1.46
    plural_after_many Plur Sing: -0.36
    plural_before_subject: -0.84
    plural_before_subject Dual Sing: 0.11
    plural_before_subject Plur Sing: 0.15
    relative_after_dual: -1.25
    relative_after_dual Sing Dual: -0.18
    singular_after_few: -1.22
    singular_after_few Sing Plur: -0.12
    verb_after_dual: -1.1
    verb_after_plural: -0.76
    verb_after_plural Sing Plur: 0.34
    wrong_case: -0.03
    wrong_case Acc Gen: 0.66
    wrong_case Acc Nom: 0.31
    wrong_case Gen Acc: -0.1
    wrong_case Gen Nom: -0.22
    wrong_case Nom Acc: -0.13
    wrong_case Nom Gen: 0.56
    wrong_gender: 0.92
    wrong_gender Fem Masc: 1.49
    wrong_gender Masc Fem: 0.53
    wrong_gender_of_adjective: 0.73
    wrong_gender_of_adjective Fem Masc: 1.03
    wrong_gender_of_adjective Masc Fem: 0.8
    wrong_mood: -0.03
    wrong_mood Ind Jus: -0.12
    wrong_mood Ind Sub: -0.52
    wrong_mood Jus Ind: 1.78
    wrong_mood Jus Sub: 0.09
    wrong_mood Sub Ind: -0.16
    wrong_number: -0.41
    wrong_number Dual Plur: -0.18
    wrong_number Dual Sing: 0.27
    wrong_number Plur Sing: 0.66
    wrong_number Sing Plur: -0.06
  inflection after:
    adjective_after_dual Dual particle=أَنْتَ: -0.06
    adjective_after_dual Dual role=human: 0.25
    adjective_after_dual Dual role=intensifiers: -0.11
    adjective_after_dual Dual role=kin: 0.11
    adjective_after_dual Dual state=definite: 0.16
    adjective_after_dual Dual state=indefinite: -0.3
    adjective_after_dual Dual state=suffixed: 0.12
    adjective_after_dual Dual tag=noun: 0.05
    adjective_after_dual Dual tag=pronoun: -0.06
    adjective_after_plural Plur particle=هُوَ: -0.21
    adjective_after_plural Plur role=human: 0.37
    adjective_after_plural Plur role=kin: -0.23
    adjective_after_plural Plur role=times: 0.12
    adjective_after_plural Plur state=construct: 0.27
    adjective_after_plural Plur state=definite: -0.1
    adjective_after_plural Plur state=suffixed: -0.17
    adjective_after_plural Plur tag=adjective: 0.08
    adjective_after_plural Plur tag=name: 0.09
    adjective_after_plural Plur tag=noun: 0.09
    adjective_after_plural Plur tag=pronoun: -0.27
    article_on_adjective Ind role=action: 0.31
    article_on_adjective Ind role=descriptive: -0.07
    article_on_adjective Ind role=human: 0.16
    article_on_adjective Ind role=kin: -0.12
    article_on_adjective Ind role=month: -0.09
    article_on_adjective Ind role=quantifier: 0.05
    article_on_adjective Ind state=construct: 0.33
    article_on_adjective Ind state=definite: 0.08
    article_on_adjective Ind state=indefinite: 0.1
    article_on_adjective Ind tag=name: 0.08
    article_on_adjective Ind tag=noun: 0.44
    article_on_construct Cons edge: -0.15
    article_on_construct Cons frame=kana: -0.06
    article_on_construct Cons frame=reporting: 0.17
    article_on_construct Cons frame=seldom_transitive: -0.23
    article_on_construct Cons frame=takes_object: 0.42
    article_on_construct Cons particle=أَوْ: 0.07
    article_on_construct Cons particle=إِلَّا: -0.28
    article_on_construct Cons particle=عَبْرَ: -0.07
    article_on_construct Cons particle=عَلَى: 0.11
    article_on_construct Cons particle=فِي: 0.4
    article_on_construct Cons particle=مِنْ: -0.23
    article_on_construct Cons particle=هُوَ: 0.29
    article_on_construct Cons particle=هٰذَا: -0.41
    article_on_construct Cons role=action: -0.15
    article_on_construct Cons role=circumstances: 0.08
    article_on_construct Cons role=descriptive: -0.15
    article_on_construct Cons role=human: 0.19
    article_on_construct Cons role=kin: 0.1
    article_on_construct Cons role=manners: -0.23
    article_on_construct Cons role=ordinals: -0.05
    article_on_construct Cons role=quantifier: -0.41
    article_on_construct Cons role=weekdays: 0.12
    article_on_construct Cons state=construct: -0.31
    article_on_construct Cons state=definite: -0.22
    article_on_construct Cons state=indefinite: 0.07
    article_on_construct Cons state=suffixed: 0.06
    article_on_construct Cons tag=adjective: 0.08
    article_on_construct Cons tag=coordinator: 0.07
    article_on_construct Cons tag=demonstrative: -0.41
    article_on_construct Cons tag=imperfect: 0.51
    article_on_construct Cons tag=inna: 0.08
    article_on_construct Cons tag=kana: -0.06
    article_on_construct Cons tag=name: 0.12
    article_on_construct Cons tag=noun: -0.37
    article_on_construct Cons tag=numeral: 0.12
    article_on_construct Cons tag=preposition: 0.26
    article_on_construct Cons tag=pronoun: 0.29
    bare_adjective_after_article Def role=action: 0.08
    bare_after_qualifier Def role=qualifier: -0.19
    bare_after_qualifier Def state=definite: -0.19
    bare_after_qualifier Def tag=noun: -0.19
    bare_before_adjective Def edge: -0.17
    bare_before_adjective Def frame=kana: 0.31
    bare_before_adjective Def frame=reporting: -0.09
    bare_before_adjective Def particle=number: -0.1
    bare_before_adjective Def particle=بَيْنَ: 0.05
    bare_before_adjective Def particle=عَلَى: 0.2
    bare_before_adjective Def particle=فِي: 0.11
    bare_before_adjective Def particle=مِنْ: -0.17
    bare_before_adjective Def role=elative: -0.14
    bare_before_adjective Def role=ordinals: -0.24
    bare_before_adjective Def role=quantifier: 0.32
    bare_before_adjective Def role=titles: -0.06
    bare_before_adjective Def state=suffixed: 0.06
    bare_before_adjective Def tag=adjective: -0.38
    bare_before_adjective Def tag=digits: -0.11
    bare_before_adjective Def tag=kana: 0.31
    bare_before_adjective Def tag=noun: 0.31
    bare_before_adjective Def tag=preposition: 0.2
    broken_plural_after_plural Plur role=human: 0.15
    broken_plural_after_plural Plur role=titles: -0.05
    broken_plural_after_plural Plur state=definite: 0.16
    broken_plural_after_plural Plur tag=noun: 0.12
    demonstrative_before_dual Dual edge: -0.07
    long_ending_alone Ind frame=kana: 0.22
    long_ending_alone Ind particle=comma: 0.08
    long_ending_alone Ind particle=مِنْ: -0.22
    long_ending_alone Ind particle=هُنَاكَ: -0.16
    long_ending_alone Ind particle=هٰذَا: 0.11
    long_ending_alone Ind role=descriptive: -0.12
    long_ending_alone Ind role=human: 0.08
    long_ending_alone Ind state=construct: 0.25
    long_ending_alone Ind state=definite: 0.09
    long_ending_alone Ind state=indefinite: -0.31
    long_ending_alone Ind tag=adjective: 0.22
    long_ending_alone Ind tag=adverb: -0.16
    long_ending_alone Ind tag=demonstrative: 0.11
    long_ending_alone Ind tag=kana: 0.22
    long_ending_alone Ind tag=noun: -0.28
    long_ending_alone Ind tag=preposition: -0.19
    long_ending_alone Ind tag=punctuation: 0.08
    needless_plural Sing particle=stop: -0.09
    needless_plural Sing particle=أَنَّ: 0.13
    needless_plural Sing particle=الَّذِي: -0.31
    needless_plural Sing particle=ثُمَّ: 0.08
    needless_plural Sing particle=قَدْ: 0.05
    needless_plural Sing particle=لَا: 0.25
    needless_plural Sing particle=لَمْ: 0.07
    needless_plural Sing particle=لَوْ: 0.13
    needless_plural Sing particle=لٰكِنَّ: -0.28
    needless_plural Sing particle=مِنْ: 0.06
    needless_plural Sing role=descriptive: -0.2
    needless_plural Sing role=human: 0.25
    needless_plural Sing role=manners: -0.22
    needless_plural Sing role=quantifier: -0.27
    needless_plural Sing role=times: -0.13
    needless_plural Sing state=construct: 0.3
    needless_plural Sing state=definite: -0.74
    needless_plural Sing state=indefinite: 0.13
    needless_plural Sing state=suffixed: 0.06
    needless_plural Sing tag=adjective: 0.19
    needless_plural Sing tag=adverb: 0.06
    needless_plural Sing tag=coordinator: 0.12
    needless_plural Sing tag=inna: -0.12
    needless_plural Sing tag=name: 0.15
    needless_plural Sing tag=noun: -0.36
    needless_plural Sing tag=preposition: 0.11
    needless_plural Sing tag=relative: -0.31
    needless_plural_of_adjective Sing edge: 0.1
    needless_plural_of_adjective Sing frame=kana: 0.11
    needless_plural_of_adjective Sing frame=takes_object: 0.5
    needless_plural_of_adjective Sing frame=two_objects: 0.05
    needless_plural_of_adjective Sing particle=عَلَى: 0.09
    needless_plural_of_adjective Sing particle=مِنْ: 0.09
    needless_plural_of_adjective Sing particle=هُنَاكَ: -0.13
    needless_plural_of_adjective Sing role=action: 0.36
    needless_plural_of_adjective Sing role=descriptive: 0.07
    needless_plural_of_adjective Sing role=human: -0.74
    needless_plural_of_adjective Sing role=kin: -0.19
    needless_plural_of_adjective Sing role=manners: -0.1
    needless_plural_of_adjective Sing state=construct: -0.13
    needless_plural_of_adjective Sing state=definite: 0.35
    needless_plural_of_adjective Sing state=indefinite: -0.72
    needless_plural_of_adjective Sing state=suffixed: 0.2
    needless_plural_of_adjective Sing tag=adjective: 0.35
    needless_plural_of_adjective Sing tag=adverb: -0.1
    needless_plural_of_adjective Sing tag=imperfect: 0.16
    needless_plural_of_adjective Sing tag=kana: 0.11
    needless_plural_of_adjective Sing tag=noun: -0.41
    needless_plural_of_adjective Sing tag=numeral: -0.39
    needless_plural_of_adjective Sing tag=perfect: 0.42
    needless_plural_of_adjective Sing tag=preposition: 0.32
    needless_plural_of_adjective Sing tag=punctuation: 0.08
    nun_in_construct Cons role=descriptive: 0.21
    nun_in_construct Cons role=quantifier: -0.3
    nun_in_construct Cons state=construct: -0.12
    nun_in_construct Cons state=definite: 0.21
    nun_in_construct Cons tag=imperfect: 0.06
    nun_in_construct Cons tag=name: 0.2
    nun_in_construct Cons tag=noun: -0.12
    plural_after_many Sing role=thousands: -0.11
    plural_after_many Sing state=construct: -0.11
    plural_after_many Sing state=indefinite: -0.07
    plural_after_many Sing tag=numeral: -0.18
    plural_before_subject Sing edge: -0.05
    plural_before_subject Sing particle=أَنَّ: 0.27
    plural_before_subject Sing particle=وَ: 0.09
    plural_before_subject Sing role=action: -0.08
    plural_before_subject Sing role=descriptive: -0.08
    plural_before_subject Sing role=titles: 0.06
    plural_before_subject Sing state=construct: 0.08
    plural_before_subject Sing state=definite: -0.1
    plural_before_subject Sing state=suffixed: -0.11
    plural_before_subject Sing tag=coordinator: 0.1
    plural_before_subject Sing tag=inna: 0.27
    plural_before_subject Sing tag=name: 0.06
    plural_before_subject Sing tag=noun: -0.2
    relative_after_dual Dual state=definite: -0.09
    relative_after_dual Dual tag=noun: -0.08
    singular_after_few Plur state=construct: -0.06
    singular_after_few Plur tag=numeral: -0.06
    verb_after_dual Dual particle=الَّذِي: 0.32
    verb_after_dual Dual role=descriptive: 0.32
    verb_after_dual Dual role=human: -0.57
    verb_after_dual Dual role=kin: -0.16
    verb_after_dual Dual role=weekdays: -0.09
    verb_after_dual Dual state=definite: -0.12
    verb_after_dual Dual state=indefinite: 0.12
    verb_after_dual Dual tag=adjective: -0.41
    verb_after_dual Dual tag=noun: 0.18
    verb_after_dual Dual tag=numeral: -0.09
    verb_after_dual Dual tag=relative: 0.32
    verb_after_plural Plur particle=إِنَّ: 0.06
    verb_after_plural Plur particle=الَّذِي: 0.18
    verb_after_plural Plur particle=هُوَ: 0.12
    verb_after_plural Plur role=human: -0.2
    verb_after_plural Plur state=definite: 0.32
    verb_after_plural Plur state=indefinite: 0.08
    verb_after_plural Plur state=suffixed: -0.25
    verb_after_plural Plur tag=adjective: 0.11
    verb_after_plural Plur tag=name: 0.08
    verb_after_plural Plur tag=noun: -0.34
    verb_after_plural Plur tag=pronoun: 0.13
    verb_after_plural Plur tag=relative: 0.18
    wrong_case Acc edge: -0.33
    wrong_case Acc frame=impersonal: -0.17
    wrong_case Acc frame=kana: -1.08
    wrong_case Acc frame=measuring: 0.11
    wrong_case Acc frame=passive: -0.05
    wrong_case Acc frame=reporting: -0.54
    wrong_case Acc frame=saying: -0.26
    wrong_case Acc frame=seldom_transitive: -0.89
    wrong_case Acc frame=takes_object: -0.15
    wrong_case Acc frame=two_objects: 0.42
    wrong_case Acc particle=comma: 0.21
    wrong_case Acc particle=number: 0.25
    wrong_case Acc particle=quote: 0.31
    wrong_case Acc particle=tens: 0.13
    wrong_case Acc particle=أَنَّ: 0.23
    wrong_case Acc particle=أَنْتَ: -0.33
    wrong_case Acc particle=أَوْ: -0.17
    wrong_case Acc particle=أَيْ: 0.07
    wrong_case Acc particle=إِلَّا: 0.27
    wrong_case Acc particle=بَعْدَ: -0.06
    wrong_case Acc particle=بَلْ: 0.06
    wrong_case Acc particle=بِ: 0.05
    wrong_case Acc particle=ذٰلِكَ: 0.32
    wrong_case Acc particle=عَلَى: -0.07
    wrong_case Acc particle=فِي: -0.4
    wrong_case Acc particle=كَأَنَّ: -0.16
    wrong_case Acc particle=كَمْ: -0.23
    wrong_case Acc particle=لَا: 0.24
    wrong_case Acc particle=لَدَى: -0.24
    wrong_case Acc particle=لَعَلَّ: -0.06
    wrong_case Acc particle=لِ: 0.28
    wrong_case Acc particle=لِأَنَّ: 0.15
    wrong_case Acc particle=لٰكِنَّ: 0.73
    wrong_case Acc particle=مِنْ: -0.11
    wrong_case Acc particle=هُنَاكَ: 0.46
    wrong_case Acc particle=هُنَالِكَ: 0.32
    wrong_case Acc particle=هٰذَا: -0.1
    wrong_case Acc particle=وَ: -0.15
    wrong_case Acc particle=وَرَاءَ: -0.34
    wrong_case Acc particle=يَا: 0.29
    wrong_case Acc role=action: 0.86
    wrong_case Acc role=circumstances: -0.25
    wrong_case Acc role=descriptive: -0.51
    wrong_case Acc role=human: -0.92
    wrong_case Acc role=kin: 0.13
    wrong_case Acc role=manners: 0.61
    wrong_case Acc role=month: 0.05
    wrong_case Acc role=ordinals: -0.35
    wrong_case Acc role=qualifier: 0.08
    wrong_case Acc role=quantifier: 0.1
    wrong_case Acc role=thousands: 0.13
    wrong_case Acc role=times: -0.27
    wrong_case Acc role=titles: -0.47
    wrong_case Acc role=weekdays: 0.26
    wrong_case Acc state=construct: 1.76
    wrong_case Acc state=definite: 0.15
    wrong_case Acc state=indefinite: -0.39
    wrong_case Acc state=suffixed: -1.79
    wrong_case Acc tag=adjective: 0.4
    wrong_case Acc tag=adverb: 1.57
    wrong_case Acc tag=coordinator: -0.27
    wrong_case Acc tag=demonstrative: 0.22
    wrong_case Acc tag=digits: 0.38
    wrong_case Acc tag=imperative: 0.06
    wrong_case Acc tag=imperfect: -1.79
    wrong_case Acc tag=inna: 0.83
    wrong_case Acc tag=kana: -1.08
    wrong_case Acc tag=name: 0.39
    wrong_case Acc tag=noun: -0.52
    wrong_case Acc tag=numeral: 0.25
    wrong_case Acc tag=perfect: -0.55
    wrong_case Acc tag=preposition: -0.82
    wrong_case Acc tag=pronoun: -0.32
    wrong_case Acc tag=punctuation: 0.54
    wrong_case Gen particle=quote: 0.28
    wrong_case Gen particle=أَنَا: -0.14
    wrong_case Gen particle=إِلَى: -0.07
    wrong_case Gen particle=إِلَّا: 0.6
    wrong_case Gen particle=بَعْدَ: 0.43
    wrong_case Gen particle=عَلَى: -0.43
    wrong_case Gen particle=عَنْ: 0.31
    wrong_case Gen particle=فِي: 1.11
    wrong_case Gen particle=مَعَ: -0.07
    wrong_case Gen particle=مِنْ: 0.3
    wrong_case Gen particle=وَ: 0.07
    wrong_case Gen role=action: 0.5
    wrong_case Gen role=circumstances: -0.09
    wrong_case Gen role=descriptive: -0.33
    wrong_case Gen role=elative: -0.14
    wrong_case Gen role=human: -0.84
    wrong_case Gen role=kin: 0.15
    wrong_case Gen role=quantifier: 0.12
    wrong_case Gen role=times: -0.13
    wrong_case Gen role=titles: 0.1
    wrong_case Gen role=weekdays: 0.35
    wrong_case Gen state=construct: -0.22
    wrong_case Gen state=definite: -0.95
    wrong_case Gen state=indefinite: -1.11
    wrong_case Gen state=suffixed: -0.11
    wrong_case Gen tag=adjective: -0.27
    wrong_case Gen tag=coordinator: 0.07
    wrong_case Gen tag=noun: -1.54
    wrong_case Gen tag=numeral: -0.13
    wrong_case Gen tag=perfect: 0.08
    wrong_case Gen tag=preposition: 1.6
    wrong_case Gen tag=pronoun: -0.14
    wrong_case Gen tag=punctuation: 0.29
    wrong_case Nom edge: 0.39
    wrong_case Nom frame=kana: -0.11
    wrong_case Nom frame=measuring: 0.22
    wrong_case Nom frame=passive: -0.06
    wrong_case Nom frame=reporting: -0.09
    wrong_case Nom frame=seldom_transitive: -0.57
    wrong_case Nom frame=takes_object: 0.51
    wrong_case Nom frame=two_objects: 0.38
    wrong_case Nom particle=comma: 0.64
    wrong_case Nom particle=quote: 0.18
    wrong_case Nom particle=stop: 0.25
    wrong_case Nom particle=أَنَّ: 0.21
    wrong_case Nom particle=إِلَى: 0.06
    wrong_case Nom particle=بِ: 0.13
    wrong_case Nom particle=ثُمَّ: 0.07
    wrong_case Nom particle=ذٰلِكَ: -0.05
    wrong_case Nom particle=عَلَى: 0.19
    wrong_case Nom particle=فِي: 0.33
    wrong_case Nom particle=كَأَنَّ: 0.15
    wrong_case Nom particle=لَا: -0.2
    wrong_case Nom particle=لِ: -0.5
    wrong_case Nom particle=هُوَ: 0.52
    wrong_case Nom particle=هٰذَا: 0.28
    wrong_case Nom particle=وَ: 0.13
    wrong_case Nom particle=يَا: 0.11
    wrong_case Nom role=action: 0.2
    wrong_case Nom role=descriptive: -0.1
    wrong_case Nom role=kin: -0.38
    wrong_case Nom role=manners: -0.36
    wrong_case Nom role=places: -0.08
    wrong_case Nom role=quantifier: 0.08
    wrong_case Nom role=times: 0.13
    wrong_case Nom role=weekdays: -0.16
    wrong_case Nom state=construct: -1.04
    wrong_case Nom state=definite: -0.99
    wrong_case Nom state=indefinite: 0.09
    wrong_case Nom state=suffixed: -1.36
    wrong_case Nom tag=adjective: -0.75
    wrong_case Nom tag=adverb: 0.35
    wrong_case Nom tag=coordinator: 0.24
    wrong_case Nom tag=demonstrative: 0.22
    wrong_case Nom tag=imperfect: 0.15
    wrong_case Nom tag=inna: 0.39
    wrong_case Nom tag=kana: -0.11
    wrong_case Nom tag=name: 0.19
    wrong_case Nom tag=noun: -2.78
    wrong_case Nom tag=numeral: -0.05
    wrong_case Nom tag=perfect: 0.06
    wrong_case Nom tag=preposition: 0.23
    wrong_case Nom tag=pronoun: 0.47
    wrong_case Nom tag=punctuation: 1.07
    wrong_gender Fem edge: 0.54
    wrong_gender Fem frame=kana: -0.47
    wrong_gender Fem frame=reporting: -0.17
    wrong_gender Fem frame=takes_object: -0.09
    wrong_gender Fem frame=two_objects: 0.05
    wrong_gender Fem particle=comma: 0.31
    wrong_gender Fem particle=quote: 0.14
    wrong_gender Fem particle=stop: 0.14
    wrong_gender Fem particle=أَنَّ: 0.06
    wrong_gender Fem particle=أَنْتَ: 0.05
    wrong_gender Fem particle=أَوْ: 0.13
    wrong_gender Fem particle=أَيْنَ: -0.82
    wrong_gender Fem particle=إِذَا: 0.14
    wrong_gender Fem particle=إِلَى: 0.16
    wrong_gender Fem particle=إِنَّ: -0.09
    wrong_gender Fem particle=الَّذِي: -0.15
    wrong_gender Fem particle=بَيْنَمَا: -0.42
    wrong_gender Fem particle=ثُمَّ: 0.1
    wrong_gender Fem particle=حَيْثُ: 0.07
    wrong_gender Fem particle=خِلَالَ: 0.06
    wrong_gender Fem particle=ذٰلِكَ: 0.29
    wrong_gender Fem particle=سَوْفَ: 0.18
    wrong_gender Fem particle=عِنْدَ: -0.35
    wrong_gender Fem particle=عِنْدَمَا: 0.14
    wrong_gender Fem particle=فِي: -0.18
    wrong_gender Fem particle=قَدْ: -1.01
    wrong_gender Fem particle=كَمَا: 0.13
    wrong_gender Fem particle=كَيْفَ: 0.05
    wrong_gender Fem particle=لَا: 0.05
    wrong_gender Fem particle=لَمْ: -0.51
    wrong_gender Fem particle=لِأَنَّ: -0.29
    wrong_gender Fem particle=لٰكِنَّ: -0.15
    wrong_gender Fem particle=مَا: 0.27
    wrong_gender Fem particle=مَعَ: -0.24
    wrong_gender Fem particle=مَنْ: 0.05
    wrong_gender Fem particle=مِمَّا: 0.2
    wrong_gender Fem particle=مِنْ: 0.41
    wrong_gender Fem particle=هَلْ: -0.05
    wrong_gender Fem particle=هُنَاكَ: 0.42
    wrong_gender Fem particle=هُوَ: 0.32
    wrong_gender Fem particle=هٰذَا: 0.31
    wrong_gender Fem particle=هٰكَذَا: 0.4
    wrong_gender Fem particle=وَ: 0.06
    wrong_gender Fem role=action: 0.06
    wrong_gender Fem role=descriptive: -1.57
    wrong_gender Fem role=elative: 0.32
    wrong_gender Fem role=human: 0.61
    wrong_gender Fem role=manners: 0.24
    wrong_gender Fem role=ordinals: 0.14
    wrong_gender Fem role=quantifier: 0.05
    wrong_gender Fem role=thousands: 0.05
    wrong_gender Fem role=times: -0.42
    wrong_gender Fem role=titles: 0.33
    wrong_gender Fem state=construct: -0.19
    wrong_gender Fem state=definite: 0.11
    wrong_gender Fem state=indefinite: 0.13
    wrong_gender Fem state=suffixed: -1.46
    wrong_gender Fem tag=adjective: -0.9
    wrong_gender Fem tag=coordinator: 0.32
    wrong_gender Fem tag=demonstrative: 0.6
    wrong_gender Fem tag=free_relative: 0.55
    wrong_gender Fem tag=imperfect: 0.5
    wrong_gender Fem tag=inna: -0.46
    wrong_gender Fem tag=kana: -0.47
    wrong_gender Fem tag=name: 0.65
    wrong_gender Fem tag=noun: -0.44
    wrong_gender Fem tag=numeral: 0.15
    wrong_gender Fem tag=perfect: -0.52
    wrong_gender Fem tag=pronoun: 0.38
    wrong_gender Fem tag=punctuation: 0.64
    wrong_gender Fem tag=relative: -0.15
    wrong_gender Masc edge: 1.4
    wrong_gender Masc frame=impersonal: -0.07
    wrong_gender Masc frame=kana: -0.48
    wrong_gender Masc frame=measuring: 0.43
    wrong_gender Masc frame=takes_object: 0.32
    wrong_gender Masc particle=comma: -1.25
    wrong_gender Masc particle=stop: -0.19
    wrong_gender Masc particle=أَنَّ: -0.54
    wrong_gender Masc particle=أَنْ: 0.14
    wrong_gender Masc particle=أَوْ: -0.1
    wrong_gender Masc particle=إِذَا: 0.27
    wrong_gender Masc particle=إِلَّا: 0.08
    wrong_gender Masc particle=إِنَّ: 0.45
    wrong_gender Masc particle=الَّذِي: 0.1
    wrong_gender Masc particle=بَعْدَ: -0.14
    wrong_gender Masc particle=بَلْ: 0.38
    wrong_gender Masc particle=ثُمَّ: 0.1
    wrong_gender Masc particle=حَيْثُ: 0.33
    wrong_gender Masc particle=سَوْفَ: 0.24
    wrong_gender Masc particle=عَلَى: -0.06
    wrong_gender Masc particle=فِي: 0.09
    wrong_gender Masc particle=قَدْ: -0.63
    wrong_gender Masc particle=كَمَا: 0.07
    wrong_gender Masc particle=كَيْ: -0.09
    wrong_gender Masc particle=كُلَّمَا: 0.06
    wrong_gender Masc particle=لَا: 0.5
    wrong_gender Masc particle=لَمْ: 0.18
    wrong_gender Masc particle=لَنْ: -0.16
    wrong_gender Masc particle=لِأَنَّ: -0.69
    wrong_gender Masc particle=مِمَّا: -0.35
    wrong_gender Masc particle=مِنْ: -0.31
    wrong_gender Masc particle=هَلْ: 0.13
    wrong_gender Masc particle=وَ: 0.07
    wrong_gender Masc role=action: 0.14
    wrong_gender Masc role=descriptive: -0.18
    wrong_gender Masc role=human: 1.38
    wrong_gender Masc role=kin: 0.16
    wrong_gender Masc role=manners: -0.09
    wrong_gender Masc role=qualifier: 0.09
    wrong_gender Masc role=quantifier: 0.09
    wrong_gender Masc role=times: -0.2
    wrong_gender Masc state=construct: 0.17
    wrong_gender Masc state=definite: -0.94
    wrong_gender Masc state=indefinite: 0.54
    wrong_gender Masc state=suffixed: -1.24
    wrong_gender Masc tag=adjective: 0.46
    wrong_gender Masc tag=adverb: 0.9
    wrong_gender Masc tag=coordinator: 0.44
    wrong_gender Masc tag=demonstrative: 0.05
    wrong_gender Masc tag=free_relative: -0.27
    wrong_gender Masc tag=imperfect: 0.62
    wrong_gender Masc tag=inna: -0.76
    wrong_gender Masc tag=kana: -0.48
    wrong_gender Masc tag=name: 0.21
    wrong_gender Masc tag=noun: -1.16
    wrong_gender Masc tag=perfect: 0.05
    wrong_gender Masc tag=preposition: -0.37
    wrong_gender Masc tag=punctuation: -1.4
    wrong_gender Masc tag=relative: 0.1
    wrong_gender_of_adjective Fem edge: 0.05
    wrong_gender_of_adjective Fem frame=kana: 0.09
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.2
    wrong_gender_of_adjective Fem frame=takes_object: -0.13
    wrong_gender_of_adjective Fem frame=two_objects: 0.17
    wrong_gender_of_adjective Fem particle=أَنَّ: 0.6
    wrong_gender_of_adjective Fem particle=أَوْ: 0.06
    wrong_gender_of_adjective Fem particle=بِ: -0.13
    wrong_gender_of_adjective Fem particle=فِي: 0.21
    wrong_gender_of_adjective Fem particle=مَا: -0.12
    wrong_gender_of_adjective Fem particle=مِنْ: -0.05
    wrong_gender_of_adjective Fem role=action: -0.56
    wrong_gender_of_adjective Fem role=circumstances: 0.15
    wrong_gender_of_adjective Fem role=descriptive: 0.28
    wrong_gender_of_adjective Fem role=human: -0.84
    wrong_gender_of_adjective Fem role=quantifier: 0.05
    wrong_gender_of_adjective Fem role=times: 0.16
    wrong_gender_of_adjective Fem role=titles: 0.08
    wrong_gender_of_adjective Fem state=definite: -0.14
    wrong_gender_of_adjective Fem state=indefinite: -0.15
    wrong_gender_of_adjective Fem state=suffixed: 0.71
    wrong_gender_of_adjective Fem tag=adjective: -0.47
    wrong_gender_of_adjective Fem tag=adverb: -0.63
    wrong_gender_of_adjective Fem tag=coordinator: 0.08
    wrong_gender_of_adjective Fem tag=free_relative: -0.12
    wrong_gender_of_adjective Fem tag=inna: 0.6
    wrong_gender_of_adjective Fem tag=kana: 0.09
    wrong_gender_of_adjective Fem tag=name: 0.22
    wrong_gender_of_adjective Fem tag=noun: -0.1
    wrong_gender_of_adjective Fem tag=perfect: 0.35
    wrong_gender_of_adjective Fem tag=preposition: 0.14
    wrong_gender_of_adjective Fem tag=pronoun: 0.06
    wrong_gender_of_adjective Fem tag=punctuation: 0.09
    wrong_gender_of_adjective Masc edge: -0.37
    wrong_gender_of_adjective Masc frame=impersonal: 0.31
    wrong_gender_of_adjective Masc frame=kana: -0.24
    wrong_gender_of_adjective Masc frame=seldom_transitive: 0.7
    wrong_gender_of_adjective Masc frame=takes_object: 0.38
    wrong_gender_of_adjective Masc frame=two_objects: 0.07
    wrong_gender_of_adjective Masc particle=close: 0.05
    wrong_gender_of_adjective Masc particle=comma: -0.28
    wrong_gender_of_adjective Masc particle=quote: -0.23
    wrong_gender_of_adjective Masc particle=أَنَا: -0.14
    wrong_gender_of_adjective Masc particle=أَنَّ: -0.36
    wrong_gender_of_adjective Masc particle=بِ: 0.05
    wrong_gender_of_adjective Masc particle=مِنْ: -0.56
    wrong_gender_of_adjective Masc particle=هُوَ: -0.09
    wrong_gender_of_adjective Masc role=action: -0.59
    wrong_gender_of_adjective Masc role=descriptive: 0.08
    wrong_gender_of_adjective Masc role=human: -0.09
    wrong_gender_of_adjective Masc role=qualifier: 0.12
    wrong_gender_of_adjective Masc role=times: 0.07
    wrong_gender_of_adjective Masc state=construct: 1.03
    wrong_gender_of_adjective Masc state=definite: -0.98
    wrong_gender_of_adjective Masc state=indefinite: 0.35
    wrong_gender_of_adjective Masc state=suffixed: -0.19
    wrong_gender_of_adjective Masc tag=imperfect: 0.1
    wrong_gender_of_adjective Masc tag=inna: -0.37
    wrong_gender_of_adjective Masc tag=kana: -0.24
    wrong_gender_of_adjective Masc tag=name: 0.18
    wrong_gender_of_adjective Masc tag=noun: 0.66
    wrong_gender_of_adjective Masc tag=perfect: 1.4
    wrong_gender_of_adjective Masc tag=preposition: -0.36
    wrong_gender_of_adjective Masc tag=pronoun: -0.23
    wrong_gender_of_adjective Masc tag=punctuation: -0.42
    wrong_mood Ind edge: 0.18
    wrong_mood Ind frame=kana: -0.26
    wrong_mood Ind frame=seldom_transitive: 0.17
    wrong_mood Ind frame=takes_object: 0.38
    wrong_mood Ind particle=comma: -0.23
    wrong_mood Ind particle=year: 0.16
    wrong_mood Ind particle=أَنَّ: 0.64
    wrong_mood Ind particle=أَنْتَ: -0.41
    wrong_mood Ind particle=أَيْنَ: -0.35
    wrong_mood Ind particle=الَّذِي: 0.21
    wrong_mood Ind particle=ثُمَّ: 0.05
    wrong_mood Ind particle=سَوْفَ: -0.3
    wrong_mood Ind particle=عِنْدَمَا: -0.14
    wrong_mood Ind particle=قَدْ: -0.1
    wrong_mood Ind particle=لَا: -0.18
    wrong_mood Ind particle=لِمَاذَا: -0.07
    wrong_mood Ind particle=مَاذَا: -0.14
    wrong_mood Ind particle=مَتَى: 0.28
    wrong_mood Ind particle=مِنْ: 0.58
    wrong_mood Ind particle=هَلْ: -0.15
    wrong_mood Ind particle=هُنَا: -0.17
    wrong_mood Ind particle=هٰذَا: 0.11
    wrong_mood Ind particle=وَ: 0.07
    wrong_mood Ind particle=يَا: -0.13
    wrong_mood Ind role=action: 0.27
    wrong_mood Ind role=descriptive: -0.36
    wrong_mood Ind role=human: -0.35
    wrong_mood Ind role=kin: 0.05
    wrong_mood Ind role=manners: 0.06
    wrong_mood Ind state=construct: -0.09
    wrong_mood Ind state=definite: 0.44
    wrong_mood Ind state=indefinite: 0.41
    wrong_mood Ind state=suffixed: -0.38
    wrong_mood Ind tag=adjective: 0.29
    wrong_mood Ind tag=adverb: -0.31
    wrong_mood Ind tag=coordinator: 0.13
    wrong_mood Ind tag=demonstrative: 0.12
    wrong_mood Ind tag=digits: 0.16
    wrong_mood Ind tag=imperfect: 0.63
    wrong_mood Ind tag=inna: 0.64
    wrong_mood Ind tag=kana: -0.26
    wrong_mood Ind tag=name: 0.1
    wrong_mood Ind tag=preposition: 0.59
    wrong_mood Ind tag=pronoun: -0.41
    wrong_mood Ind tag=punctuation: -0.21
    wrong_mood Ind tag=relative: 0.21
    wrong_mood Jus edge: 0.09
    wrong_mood Jus frame=takes_object: -0.25
    wrong_mood Jus particle=quote: -0.43
    wrong_mood Jus particle=الَّذِي: 0.05
    wrong_mood Jus particle=لَمْ: -0.28
    wrong_mood Jus role=human: 0.11
    wrong_mood Jus state=construct: 0.07
    wrong_mood Jus state=definite: 0.3
    wrong_mood Jus state=indefinite: 0.05
    wrong_mood Jus state=suffixed: 0.07
    wrong_mood Jus tag=adjective: 0.08
    wrong_mood Jus tag=adverb: 0.05
    wrong_mood Jus tag=free_relative: 0.05
    wrong_mood Jus tag=imperfect: -0.24
    wrong_mood Jus tag=noun: 0.26
    wrong_mood Jus tag=preposition: 0.05
    wrong_mood Jus tag=punctuation: -0.41
    wrong_mood Jus tag=relative: 0.05
    wrong_mood Sub frame=seldom_transitive: -0.43
    wrong_mood Sub particle=أَنَّ: 0.48
    wrong_mood Sub particle=حَتَّى: -0.07
    wrong_mood Sub particle=كَيْ: -0.14
    wrong_mood Sub particle=لَا: -0.2
    wrong_mood Sub particle=لَنْ: -0.08
    wrong_mood Sub state=definite: 0.1
    wrong_mood Sub tag=imperfect: -0.4
    wrong_mood Sub tag=inna: 0.53
    wrong_mood Sub tag=noun: 0.08
    wrong_mood Sub tag=preposition: -0.06
    wrong_number Plur edge: 0.1
    wrong_number Plur frame=takes_object: -0.57
    wrong_number Plur particle=comma: 0.16
    wrong_number Plur particle=عَلَى: -0.43
    wrong_number Plur particle=عَنْ: -0.09
    wrong_number Plur particle=فِي: 0.12
    wrong_number Plur particle=مِنْ: 0.08
    wrong_number Plur role=action: 0.06
    wrong_number Plur role=descriptive: 0.2
    wrong_number Plur role=human: -0.28
    wrong_number Plur role=quantifier: -0.06
    wrong_number Plur role=titles: 0.05
    wrong_number Plur state=construct: 0.06
    wrong_number Plur state=definite: 0.16
    wrong_number Plur state=suffixed: 0.3
    wrong_number Plur tag=adjective: -0.14
    wrong_number Plur tag=imperfect: -0.59
    wrong_number Plur tag=noun: 0.54
    wrong_number Plur tag=preposition: -0.3
    wrong_number Plur tag=punctuation: 0.17
    wrong_number Sing edge: -0.22
    wrong_number Sing frame=kana: 0.25
    wrong_number Sing particle=عَلَى: 0.14
    wrong_number Sing role=human: 0.17
    wrong_number Sing role=times: -0.11
    wrong_number Sing state=construct: 0.11
    wrong_number Sing state=definite: 0.08
    wrong_number Sing tag=adjective: 0.14
    wrong_number Sing tag=imperative: -0.13
    wrong_number Sing tag=imperfect: 0.08
    wrong_number Sing tag=kana: 0.25
    wrong_number Sing tag=noun: 0.05
    wrong_number Sing tag=perfect: 0.05
    wrong_number Sing tag=preposition: 0.18
  inflection before:
    adjective_after_dual Dual edge: 0.23
    adjective_after_dual Dual particle=إِلَى: 0.12
    adjective_after_dual Dual particle=عَنْ: -0.06
    adjective_after_dual Dual particle=فِي: -0.1
    adjective_after_dual Dual particle=هٰذَا: -0.09
    adjective_after_dual Dual role=human: 0.16
    adjective_after_dual Dual state=definite: -0.16
    adjective_after_dual Dual state=indefinite: -0.13
    adjective_after_dual Dual state=suffixed: 0.24
    adjective_after_dual Dual tag=adjective: 0.09
    adjective_after_dual Dual tag=adverb: -0.17
    adjective_after_dual Dual tag=demonstrative: -0.09
    adjective_after_plural Plur edge: -0.19
    adjective_after_plural Plur frame=takes_object: 0.12
    adjective_after_plural Plur particle=comma: 0.09
    adjective_after_plural Plur particle=إِلَى: -0.17
    adjective_after_plural Plur particle=الَّذِي: -0.16
    adjective_after_plural Plur particle=مُنْذُ: -0.05
    adjective_after_plural Plur particle=وَ: 0.1
    adjective_after_plural Plur role=action: 0.12
    adjective_after_plural Plur role=descriptive: 0.09
    adjective_after_plural Plur state=construct: 0.14
    adjective_after_plural Plur state=definite: 0.14
    adjective_after_plural Plur tag=adjective: 0.17
    adjective_after_plural Plur tag=adverb: -0.22
    adjective_after_plural Plur tag=coordinator: 0.1
    adjective_after_plural Plur tag=imperfect: 0.11
    adjective_after_plural Plur tag=noun: 0.27
    adjective_after_plural Plur tag=preposition: -0.21
    adjective_after_plural Plur tag=punctuation: 0.08
    adjective_after_plural Plur tag=relative: -0.16
    article_on_adjective Ind edge: -0.2
    article_on_adjective Ind particle=comma: -0.05
    article_on_adjective Ind particle=stop: 0.06
    article_on_adjective Ind particle=year: -0.05
    article_on_adjective Ind particle=أَمَّا: 0.25
    article_on_adjective Ind particle=فِي: 0.07
    article_on_adjective Ind particle=مِنْ: 0.36
    article_on_adjective Ind particle=هُوَ: -0.29
    article_on_adjective Ind particle=وَ: 0.09
    article_on_adjective Ind state=construct: 0.15
    article_on_adjective Ind state=definite: -0.27
    article_on_adjective Ind state=suffixed: 0.34
    article_on_adjective Ind tag=coordinator: 0.1
    article_on_adjective Ind tag=digits: -0.05
    article_on_adjective Ind tag=imperfect: -0.14
    article_on_adjective Ind tag=noun: 0.18
    article_on_adjective Ind tag=perfect: 0.16
    article_on_adjective Ind tag=preposition: 0.47
    article_on_adjective Ind tag=pronoun: -0.29
    article_on_construct Cons particle=هٰذَا: -0.17
    article_on_construct Cons role=action: -1.24
    article_on_construct Cons role=circumstances: 0.14
    article_on_construct Cons role=human: -0.09
    article_on_construct Cons state=definite: 0.05
    article_on_construct Cons state=suffixed: 0.24
    article_on_construct Cons tag=demonstrative: -0.15
    article_on_construct Cons tag=noun: 0.46
    bare_adjective_after_article Def edge: -0.08
    bare_adjective_after_article Def particle=فِي: -0.1
    bare_adjective_after_article Def particle=وَ: 0.2
    bare_adjective_after_article Def state=indefinite: -0.18
    bare_adjective_after_article Def tag=adjective: -0.14
    bare_adjective_after_article Def tag=coordinator: 0.21
    bare_adjective_after_article Def tag=preposition: -0.06
    bare_after_qualifier Def particle=stop: -0.13
    bare_after_qualifier Def tag=punctuation: -0.16
    bare_before_adjective Def particle=الَّذِي: -0.44
    bare_before_adjective Def role=human: 0.19
    bare_before_adjective Def role=manners: 0.06
    bare_before_adjective Def role=ordinals: 0.32
    bare_before_adjective Def state=definite: 0.15
    bare_before_adjective Def tag=adjective: 0.79
    bare_before_adjective Def tag=noun: -0.2
    bare_before_adjective Def tag=relative: -0.44
    broken_plural_after_plural Plur particle=كِلَا: 0.24
    broken_plural_after_plural Plur state=definite: -0.07
    broken_plural_after_plural Plur state=suffixed: 0.24
    broken_plural_after_plural Plur tag=noun: -0.07
    demonstrative_before_dual Dual state=definite: -0.07
    demonstrative_before_dual Dual tag=noun: -0.07
    long_ending_alone Ind frame=takes_object: 0.2
    long_ending_alone Ind particle=أَنَّ: -0.31
    long_ending_alone Ind particle=حَتَّى: -0.22
    long_ending_alone Ind particle=سَوْفَ: 0.08
    long_ending_alone Ind particle=فِي: 0.06
    long_ending_alone Ind particle=هَلْ: 0.39
    long_ending_alone Ind role=action: -0.14
    long_ending_alone Ind state=construct: 0.09
    long_ending_alone Ind tag=adjective: 0.22
    long_ending_alone Ind tag=adverb: -0.36
    long_ending_alone Ind tag=inna: -0.3
    long_ending_alone Ind tag=noun: -0.13
    long_ending_alone Ind tag=perfect: 0.2
    long_ending_alone Ind tag=preposition: -0.12
    needless_plural Sing frame=takes_object: 0.05
    needless_plural Sing particle=أَمَامَ: -0.08
    needless_plural Sing particle=أَنَّ: 0.07
    needless_plural Sing particle=إِلَى: 0.12
    needless_plural Sing particle=بِ: 0.05
    needless_plural Sing particle=ذٰلِكَ: -0.32
    needless_plural Sing particle=عَلَى: -0.23
    needless_plural Sing particle=عَنْ: 0.05
    needless_plural Sing particle=فِي: -0.33
    needless_plural Sing particle=لِ: 0.2
    needless_plural Sing particle=مَعَ: 0.05
    needless_plural Sing particle=مِنْ: 0.16
    needless_plural Sing role=action: 0.09
    needless_plural Sing role=descriptive: 0.08
    needless_plural Sing role=elative: -0.29
    needless_plural Sing role=human: -0.07
    needless_plural Sing state=definite: -0.34
    needless_plural Sing state=indefinite: 0.32
    needless_plural Sing tag=adjective: -0.87
    needless_plural Sing tag=demonstrative: -0.29
    needless_plural Sing tag=imperfect: 0.1
    needless_plural Sing tag=inna: 0.09
    needless_plural Sing tag=noun: 1.21
    needless_plural_of_adjective Sing edge: -0.44
    needless_plural_of_adjective Sing frame=reporting: -0.1
    needless_plural_of_adjective Sing frame=takes_object: 0.09
    needless_plural_of_adjective Sing particle=comma: 0.12
    needless_plural_of_adjective Sing particle=stop: 0.23
    needless_plural_of_adjective Sing particle=إِلَى: 0.18
    needless_plural_of_adjective Sing particle=عَلَى: 0.16
    needless_plural_of_adjective Sing particle=عَنْ: 0.08
    needless_plural_of_adjective Sing particle=عِنْدَ: -0.13
    needless_plural_of_adjective Sing particle=فِي: -0.41
    needless_plural_of_adjective Sing particle=مَعَ: -0.17
    needless_plural_of_adjective Sing particle=مِنْ: -0.26
    needless_plural_of_adjective Sing particle=هٰذَا: 0.44
    needless_plural_of_adjective Sing particle=وَ: 0.31
    needless_plural_of_adjective Sing role=action: 0.05
    needless_plural_of_adjective Sing role=human: 0.05
    needless_plural_of_adjective Sing role=quantifier: -0.07
    needless_plural_of_adjective Sing role=times: 0.05
    needless_plural_of_adjective Sing state=construct: -0.1
    needless_plural_of_adjective Sing state=definite: 0.97
    needless_plural_of_adjective Sing state=indefinite: 0.36
    needless_plural_of_adjective Sing state=suffixed: -0.12
    needless_plural_of_adjective Sing tag=adjective: 0.42
    needless_plural_of_adjective Sing tag=coordinator: 0.32
    needless_plural_of_adjective Sing tag=demonstrative: 0.44
    needless_plural_of_adjective Sing tag=inna: 0.05
    needless_plural_of_adjective Sing tag=perfect: -0.1
    needless_plural_of_adjective Sing tag=preposition: -0.48
    needless_plural_of_adjective Sing tag=punctuation: 0.4
    nun_in_construct Cons role=action: 0.06
    nun_in_construct Cons state=definite: 0.1
    nun_in_construct Cons tag=noun: 0.1
    plural_after_many Sing edge: -0.18
    plural_before_subject Sing role=human: 0.08
    plural_before_subject Sing role=manners: -0.05
    plural_before_subject Sing state=suffixed: 0.14
    plural_before_subject Sing tag=noun: 0.14
    relative_after_dual Dual state=suffixed: -0.06
    relative_after_dual Dual tag=noun: -0.09
    singular_after_few Plur edge: -0.06
    verb_after_dual Dual edge: 0.13
    verb_after_dual Dual particle=إِلَى: 0.27
    verb_after_dual Dual particle=بِ: 0.58
    verb_after_dual Dual particle=عَلَى: -0.09
    verb_after_dual Dual particle=عَنْ: 0.15
    verb_after_dual Dual particle=عِنْدَ: -0.33
    verb_after_dual Dual particle=فِي: -0.16
    verb_after_dual Dual particle=هُنَاكَ: -0.07
    verb_after_dual Dual role=descriptive: 0.05
    verb_after_dual Dual role=human: -0.09
    verb_after_dual Dual role=times: 0.05
    verb_after_dual Dual role=weekdays: 0.05
    verb_after_dual Dual state=construct: -0.2
    verb_after_dual Dual state=definite: -0.08
    verb_after_dual Dual state=suffixed: 0.55
    verb_after_dual Dual tag=adverb: -0.07
    verb_after_dual Dual tag=noun: -0.4
    verb_after_dual Dual tag=preposition: 0.42
    verb_after_plural Plur particle=comma: 0.08
    verb_after_plural Plur particle=أَنَّ: 0.12
    verb_after_plural Plur particle=إِلَى: 0.09
    verb_after_plural Plur particle=بَعْدَ: -0.32
    verb_after_plural Plur particle=عَلَى: -0.08
    verb_after_plural Plur particle=عَنْ: 0.05
    verb_after_plural Plur particle=فِي: -0.05
    verb_after_plural Plur particle=مَعَ: 0.05
    verb_after_plural Plur role=human: -0.19
    verb_after_plural Plur role=places: 0.12
    verb_after_plural Plur role=quantifier: -0.24
    verb_after_plural Plur state=definite: -0.15
    verb_after_plural Plur state=suffixed: 0.19
    verb_after_plural Plur tag=adverb: 0.23
    verb_after_plural Plur tag=inna: 0.12
    verb_after_plural Plur tag=noun: 0.05
    verb_after_plural Plur tag=preposition: -0.29
    verb_after_plural Plur tag=punctuation: 0.08
    wrong_case Acc edge: -2.02
    wrong_case Acc frame=impersonal: 0.21
    wrong_case Acc frame=kana: -0.12
    wrong_case Acc frame=passive: -0.65
    wrong_case Acc frame=reporting: 0.33
    wrong_case Acc frame=seldom_transitive: 0.58
    wrong_case Acc frame=takes_object: 1.63
    wrong_case Acc frame=two_objects: -0.46
    wrong_case Acc particle=close: 0.1
    wrong_case Acc particle=colon: 0.19
    wrong_case Acc particle=comma: 0.42
    wrong_case Acc particle=few: 0.38
    wrong_case Acc particle=open: 0.28
    wrong_case Acc particle=quote: 0.19
    wrong_case Acc particle=stop: -0.25
    wrong_case Acc particle=year: 0.17
    wrong_case Acc particle=أَمَامَ: -0.3
    wrong_case Acc particle=أَمَّا: 0.18
    wrong_case Acc particle=أَنَّ: 0.42
    wrong_case Acc particle=أَنْ: -0.07
    wrong_case Acc particle=أَنْتَ: 0.25
    wrong_case Acc particle=أَيْ: -0.12
    wrong_case Acc particle=أَيْنَ: -0.42
    wrong_case Acc particle=إِذَا: 0.15
    wrong_case Acc particle=إِلَى: -0.81
    wrong_case Acc particle=الَّذِي: 0.36
    wrong_case Acc particle=بَعْدَ: 0.67
    wrong_case Acc particle=بَلْ: -0.07
    wrong_case Acc particle=بَيْنَ: 0.76
    wrong_case Acc particle=بِ: -0.06
    wrong_case Acc particle=تَحْتَ: 0.28
    wrong_case Acc particle=ثُمَّ: -0.11
    wrong_case Acc particle=حَتَّى: -0.28
    wrong_case Acc particle=ذٰلِكَ: -0.19
    wrong_case Acc particle=طِوَالَ: 0.11
    wrong_case Acc particle=عَلَى: -0.4
    wrong_case Acc particle=عَنْ: 0.14
    wrong_case Acc particle=عِنْدَ: 0.19
    wrong_case Acc particle=فَ: -0.28
    wrong_case Acc particle=فَوْقَ: -0.13
    wrong_case Acc particle=فِي: 0.91
    wrong_case Acc particle=قَبْلَ: -0.07
    wrong_case Acc particle=قَدْ: -0.07
    wrong_case Acc particle=كَمَا: -0.26
    wrong_case Acc particle=كَيْ: 0.14
    wrong_case Acc particle=كَيْفَ: 0.07
    wrong_case Acc particle=لَا: -1.21
    wrong_case Acc particle=لَدَى: -0.26
    wrong_case Acc particle=لَمْ: -0.16
    wrong_case Acc particle=لَنْ: -0.14
    wrong_case Acc particle=لِ: 0.29
    wrong_case Acc particle=لِأَنَّ: -0.36
    wrong_case Acc particle=لِمَاذَا: -0.66
    wrong_case Acc particle=لٰكِنَّ: 0.06
    wrong_case Acc particle=مَا: -0.28
    wrong_case Acc particle=مِمَّا: -0.28
    wrong_case Acc particle=مِنْ: 0.55
    wrong_case Acc particle=هُوَ: 0.2
    wrong_case Acc particle=هٰذَا: 0.23
    wrong_case Acc particle=وَ: 1.58
    wrong_case Acc particle=يَا: -0.6
    wrong_case Acc role=action: -0.05
    wrong_case Acc role=circumstances: -0.07
    wrong_case Acc role=descriptive: 0.11
    wrong_case Acc role=elative: -0.2
    wrong_case Acc role=human: 0.31
    wrong_case Acc role=kin: -0.35
    wrong_case Acc role=manners: 0.31
    wrong_case Acc role=places: 0.1
    wrong_case Acc role=qualifier: -1.5
    wrong_case Acc role=quantifier: -0.07
    wrong_case Acc role=thousands: 0.5
    wrong_case Acc role=times: 0.44
    wrong_case Acc role=titles: -0.39
    wrong_case Acc role=weekdays: 0.13
    wrong_case Acc state=construct: 1.13
    wrong_case Acc state=definite: -0.18
    wrong_case Acc state=indefinite: 0.8
    wrong_case Acc state=suffixed: -0.84
    wrong_case Acc tag=adjective: 0.62
    wrong_case Acc tag=adverb: -1.01
    wrong_case Acc tag=coordinator: 1.12
    wrong_case Acc tag=digits: 0.61
    wrong_case Acc tag=free_relative: -0.52
    wrong_case Acc tag=imperative: -0.14
    wrong_case Acc tag=imperfect: -0.17
    wrong_case Acc tag=inna: 0.11
    wrong_case Acc tag=kana: -0.12
    wrong_case Acc tag=name: 0.58
    wrong_case Acc tag=noun: -1.06
    wrong_case Acc tag=numeral: -0.17
    wrong_case Acc tag=perfect: 0.73
    wrong_case Acc tag=preposition: 1.6
    wrong_case Acc tag=pronoun: 0.47
    wrong_case Acc tag=punctuation: 0.91
    wrong_case Acc tag=relative: 0.36
    wrong_case Gen edge: -0.4
    wrong_case Gen frame=kana: 0.11
    wrong_case Gen frame=seldom_transitive: 0.41
    wrong_case Gen frame=takes_object: -0.13
    wrong_case Gen particle=comma: 0.5
    wrong_case Gen particle=few: -0.39
    wrong_case Gen particle=stop: 0.17
    wrong_case Gen particle=أَيْ: -0.2
    wrong_case Gen particle=الَّذِي: -0.1
    wrong_case Gen particle=بَيْنَ: 0.05
    wrong_case Gen particle=عَلَى: -0.05
    wrong_case Gen particle=عَنْ: 0.09
    wrong_case Gen particle=قَبْلَ: 0.36
    wrong_case Gen particle=لَا: -0.77
    wrong_case Gen particle=لِئَلَّا: 0.07
    wrong_case Gen particle=مَا: -0.09
    wrong_case Gen particle=مَعَ: 0.13
    wrong_case Gen particle=مِنْ: -0.35
    wrong_case Gen particle=هُوَ: 0.06
    wrong_case Gen particle=وَ: -0.11
    wrong_case Gen particle=وَرَاءَ: 0.05
    wrong_case Gen role=action: -0.18
    wrong_case Gen role=kin: 0.15
    wrong_case Gen role=manners: -0.16
    wrong_case Gen role=times: 0.14
    wrong_case Gen state=construct: 0.21
    wrong_case Gen state=definite: 0.26
    wrong_case Gen state=indefinite: 0.83
    wrong_case Gen state=suffixed: -0.16
    wrong_case Gen tag=adjective: 0.36
    wrong_case Gen tag=coordinator: -0.1
    wrong_case Gen tag=digits: -0.39
    wrong_case Gen tag=free_relative: -0.09
    wrong_case Gen tag=imperfect: 0.3
    wrong_case Gen tag=kana: 0.11
    wrong_case Gen tag=name: 0.31
    wrong_case Gen tag=noun: -0.07
    wrong_case Gen tag=numeral: 0.49
    wrong_case Gen tag=preposition: 0.32
    wrong_case Gen tag=pronoun: 0.06
    wrong_case Gen tag=punctuation: 0.68
    wrong_case Gen tag=relative: -0.1
    wrong_case Nom edge: -0.24
    wrong_case Nom frame=kana: 0.29
    wrong_case Nom frame=reporting: -0.65
    wrong_case Nom frame=seldom_transitive: 0.31
    wrong_case Nom frame=takes_object: -1.09
    wrong_case Nom frame=two_objects: 0.1
    wrong_case Nom particle=comma: -0.23
    wrong_case Nom particle=quote: 0.41
    wrong_case Nom particle=stop: 0.19
    wrong_case Nom particle=أَمَامَ: 0.3
    wrong_case Nom particle=أَنَّ: 0.1
    wrong_case Nom particle=إِلَى: 0.3
    wrong_case Nom particle=الَّذِي: -0.22
    wrong_case Nom particle=حَيْثُ: 0.09
    wrong_case Nom particle=خَلْفَ: 0.16
    wrong_case Nom particle=دُونَ: 0.11
    wrong_case Nom particle=عَلَى: -0.1
    wrong_case Nom particle=عَنْ: -0.09
    wrong_case Nom particle=عِنْدَ: -0.26
    wrong_case Nom particle=فِي: -0.48
    wrong_case Nom particle=لَا: -0.48
    wrong_case Nom particle=لَمْ: 0.06
    wrong_case Nom particle=لِ: -0.43
    wrong_case Nom particle=لِأَنَّ: 0.25
    wrong_case Nom particle=لٰكِنَّ: 0.38
    wrong_case Nom particle=مَا: 0.12
    wrong_case Nom particle=مَعَ: 0.33
    wrong_case Nom particle=مِنْ: -0.11
    wrong_case Nom particle=هُنَاكَ: 0.08
    wrong_case Nom particle=هُوَ: -0.26
    wrong_case Nom particle=هٰذَا: 0.1
    wrong_case Nom particle=يَا: 0.19
    wrong_case Nom role=action: -0.19
    wrong_case Nom role=descriptive: 0.08
    wrong_case Nom role=elative: -0.14
    wrong_case Nom role=manners: 0.09
    wrong_case Nom role=ordinals: 0.06
    wrong_case Nom role=places: -0.14
    wrong_case Nom role=qualifier: -0.2
    wrong_case Nom role=quantifier: 0.15
    wrong_case Nom role=thousands: 0.05
    wrong_case Nom role=times: -0.77
    wrong_case Nom role=weekdays: 0.09
    wrong_case Nom state=construct: -0.55
    wrong_case Nom state=definite: -0.66
    wrong_case Nom state=indefinite: 0.74
    wrong_case Nom tag=adverb: 0.33
    wrong_case Nom tag=demonstrative: 0.1
    wrong_case Nom tag=free_relative: 0.12
    wrong_case Nom tag=imperfect: -0.44
    wrong_case Nom tag=inna: 0.72
    wrong_case Nom tag=kana: 0.29
    wrong_case Nom tag=name: 0.07
    wrong_case Nom tag=noun: 0.1
    wrong_case Nom tag=numeral: 0.25
    wrong_case Nom tag=perfect: -0.91
    wrong_case Nom tag=preposition: -0.1
    wrong_case Nom tag=pronoun: -0.26
    wrong_case Nom tag=punctuation: 0.38
    wrong_case Nom tag=relative: -0.22
    wrong_gender Fem edge: 0.19
    wrong_gender Fem frame=impersonal: -0.1
    wrong_gender Fem frame=kana: -0.11
    wrong_gender Fem frame=measuring: 0.42
    wrong_gender Fem frame=reporting: 0.23
    wrong_gender Fem frame=saying: 0.05
    wrong_gender Fem frame=seldom_transitive: 0.1
    wrong_gender Fem frame=takes_object: 1.06
    wrong_gender Fem frame=two_objects: -0.24
    wrong_gender Fem particle=colon: 0.09
    wrong_gender Fem particle=comma: -0.19
    wrong_gender Fem particle=quote: 0.07
    wrong_gender Fem particle=stop: 0.07
    wrong_gender Fem particle=أَنَّ: -0.37
    wrong_gender Fem particle=أَيْنَ: -0.1
    wrong_gender Fem particle=إِلَى: -0.54
    wrong_gender Fem particle=إِلَّا: 0.07
    wrong_gender Fem particle=بَيْنَ: 0.06
    wrong_gender Fem particle=بِ: 0.26
    wrong_gender Fem particle=حَوْلَ: 0.14
    wrong_gender Fem particle=ذٰلِكَ: 0.18
    wrong_gender Fem particle=عَلَى: -0.75
    wrong_gender Fem particle=عَنْ: 0.33
    wrong_gender Fem particle=عِنْدَ: -0.1
    wrong_gender Fem particle=فِي: -0.25
    wrong_gender Fem particle=قُبَيْلَ: 0.08
    wrong_gender Fem particle=لَا: 0.05
    wrong_gender Fem particle=لَدَى: 0.33
    wrong_gender Fem particle=لِ: -0.13
    wrong_gender Fem particle=مُنْذُ: 0.15
    wrong_gender Fem particle=مِنْ: -0.51
    wrong_gender Fem particle=هُنَاكَ: 0.19
    wrong_gender Fem particle=هٰذَا: -0.2
    wrong_gender Fem particle=وَ: 0.29
    wrong_gender Fem role=action: -0.07
    wrong_gender Fem role=circumstances: -0.06
    wrong_gender Fem role=descriptive: -0.18
    wrong_gender Fem role=elative: -0.07
    wrong_gender Fem role=human: -1.21
    wrong_gender Fem role=intensifiers: -0.8
    wrong_gender Fem role=manners: -0.23
    wrong_gender Fem role=quantifier: -0.59
    wrong_gender Fem role=thousands: 0.06
    wrong_gender Fem role=titles: 0.35
    wrong_gender Fem role=weekdays: 0.07
    wrong_gender Fem state=construct: 0.19
    wrong_gender Fem state=definite: -0.67
    wrong_gender Fem state=indefinite: -0.64
    wrong_gender Fem state=suffixed: 0.33
    wrong_gender Fem tag=adjective: -0.51
    wrong_gender Fem tag=adverb: 0.08
    wrong_gender Fem tag=coordinator: 0.32
    wrong_gender Fem tag=imperfect: 0.36
    wrong_gender Fem tag=inna: -0.3
    wrong_gender Fem tag=kana: -0.11
    wrong_gender Fem tag=name: 0.22
    wrong_gender Fem tag=noun: -0.52
    wrong_gender Fem tag=numeral: -0.07
    wrong_gender Fem tag=perfect: 1.12
    wrong_gender Fem tag=preposition: -0.86
    wrong_gender Fem tag=pronoun: 0.05
    wrong_gender Fem tag=punctuation: 0.07
    wrong_gender Masc edge: 0.12
    wrong_gender Masc frame=kana: -0.15
    wrong_gender Masc frame=measuring: 0.08
    wrong_gender Masc frame=passive: -0.07
    wrong_gender Masc frame=seldom_transitive: -0.67
    wrong_gender Masc frame=takes_object: 0.07
    wrong_gender Masc frame=two_objects: -0.07
    wrong_gender Masc particle=comma: 0.27
    wrong_gender Masc particle=quote: 0.06
    wrong_gender Masc particle=stop: 0.07
    wrong_gender Masc particle=أَنَا: 0.06
    wrong_gender Masc particle=أَنَّ: 0.48
    wrong_gender Masc particle=أَوْ: 0.08
    wrong_gender Masc particle=إِلَى: 0.05
    wrong_gender Masc particle=إِنَّ: 0.05
    wrong_gender Masc particle=بَيْنَ: -0.15
    wrong_gender Masc particle=بِ: 0.2
    wrong_gender Masc particle=حَتَّى: -0.39
    wrong_gender Masc particle=طِوَالَ: -0.29
    wrong_gender Masc particle=عَلَى: 0.23
    wrong_gender Masc particle=عَنْ: -0.42
    wrong_gender Masc particle=عِنْدَ: -0.34
    wrong_gender Masc particle=فِي: 0.38
    wrong_gender Masc particle=قَدْ: 0.07
    wrong_gender Masc particle=لَا: 0.21
    wrong_gender Masc particle=لَدَى: 0.07
    wrong_gender Masc particle=لِ: -0.1
    wrong_gender Masc particle=لِأَنَّ: 0.07
    wrong_gender Masc particle=مَعَ: 0.29
    wrong_gender Masc particle=مِنْ: -0.36
    wrong_gender Masc particle=هُنَا: -0.05
    wrong_gender Masc particle=هُنَاكَ: 0.11
    wrong_gender Masc particle=هُوَ: 0.07
    wrong_gender Masc particle=هٰذَا: -0.19
    wrong_gender Masc role=action: -0.75
    wrong_gender Masc role=circumstances: 0.15
    wrong_gender Masc role=descriptive: 0.51
    wrong_gender Masc role=elative: -0.08
    wrong_gender Masc role=human: 1.14
    wrong_gender Masc role=kin: 0.22
    wrong_gender Masc role=qualifier: 0.06
    wrong_gender Masc role=quantifier: 0.43
    wrong_gender Masc role=times: -0.73
    wrong_gender Masc role=titles: 0.16
    wrong_gender Masc role=weekdays: 0.88
    wrong_gender Masc state=construct: 0.36
    wrong_gender Masc state=definite: 0.67
    wrong_gender Masc state=indefinite: -0.34
    wrong_gender Masc state=suffixed: -0.42
    wrong_gender Masc tag=adjective: -0.09
    wrong_gender Masc tag=adverb: 0.16
    wrong_gender Masc tag=coordinator: 0.11
    wrong_gender Masc tag=demonstrative: -0.16
    wrong_gender Masc tag=inna: 0.65
    wrong_gender Masc tag=kana: -0.15
    wrong_gender Masc tag=name: 0.23
    wrong_gender Masc tag=noun: -0.28
    wrong_gender Masc tag=numeral: 0.58
    wrong_gender Masc tag=perfect: -0.71
    wrong_gender Masc tag=preposition: -0.71
    wrong_gender Masc tag=pronoun: 0.15
    wrong_gender Masc tag=punctuation: 0.43
    wrong_gender_of_adjective Fem edge: -0.1
    wrong_gender_of_adjective Fem frame=kana: -0.07
    wrong_gender_of_adjective Fem frame=reporting: -0.17
    wrong_gender_of_adjective Fem frame=seldom_transitive: 0.32
    wrong_gender_of_adjective Fem frame=takes_object: -0.11
    wrong_gender_of_adjective Fem particle=close: 0.11
    wrong_gender_of_adjective Fem particle=comma: 0.2
    wrong_gender_of_adjective Fem particle=stop: -0.34
    wrong_gender_of_adjective Fem particle=أَنَّ: 0.55
    wrong_gender_of_adjective Fem particle=إِلَى: 0.05
    wrong_gender_of_adjective Fem particle=الَّذِي: -0.11
    wrong_gender_of_adjective Fem particle=بَعْدَ: 0.06
    wrong_gender_of_adjective Fem particle=بَيْنَ: -0.06
    wrong_gender_of_adjective Fem particle=طِوَالَ: 0.1
    wrong_gender_of_adjective Fem particle=عَلَى: -0.46
    wrong_gender_of_adjective Fem particle=عِنْدَمَا: -0.1
    wrong_gender_of_adjective Fem particle=فَ: -0.06
    wrong_gender_of_adjective Fem particle=فِي: -0.16
    wrong_gender_of_adjective Fem particle=قَبْلَ: 0.05
    wrong_gender_of_adjective Fem particle=لِ: -0.05
    wrong_gender_of_adjective Fem particle=مَهْمَا: -0.19
    wrong_gender_of_adjective Fem particle=مُنْذُ: 0.05
    wrong_gender_of_adjective Fem particle=مِنْ: -0.13
    wrong_gender_of_adjective Fem particle=هُوَ: 0.05
    wrong_gender_of_adjective Fem particle=هٰذَا: -0.14
    wrong_gender_of_adjective Fem particle=وَ: 0.21
    wrong_gender_of_adjective Fem role=human: -0.15
    wrong_gender_of_adjective Fem role=manners: 0.25
    wrong_gender_of_adjective Fem role=quantifier: 0.07
    wrong_gender_of_adjective Fem role=times: 0.3
    wrong_gender_of_adjective Fem state=construct: 0.12
    wrong_gender_of_adjective Fem state=definite: -0.3
    wrong_gender_of_adjective Fem state=indefinite: 0.5
    wrong_gender_of_adjective Fem state=suffixed: 0.24
    wrong_gender_of_adjective Fem tag=adjective: -0.29
    wrong_gender_of_adjective Fem tag=adverb: 0.24
    wrong_gender_of_adjective Fem tag=coordinator: 0.2
    wrong_gender_of_adjective Fem tag=demonstrative: -0.14
    wrong_gender_of_adjective Fem tag=free_relative: 0.05
    wrong_gender_of_adjective Fem tag=imperfect: 0.32
    wrong_gender_of_adjective Fem tag=inna: 0.58
    wrong_gender_of_adjective Fem tag=kana: -0.07
    wrong_gender_of_adjective Fem tag=name: 0.13
    wrong_gender_of_adjective Fem tag=noun: 0.67
    wrong_gender_of_adjective Fem tag=numeral: 0.09
    wrong_gender_of_adjective Fem tag=perfect: -0.59
    wrong_gender_of_adjective Fem tag=preposition: -0.44
    wrong_gender_of_adjective Fem tag=pronoun: 0.05
    wrong_gender_of_adjective Fem tag=relative: -0.11
    wrong_gender_of_adjective Masc edge: 0.52
    wrong_gender_of_adjective Masc frame=impersonal: 0.2
    wrong_gender_of_adjective Masc frame=passive: -0.43
    wrong_gender_of_adjective Masc frame=takes_object: 0.39
    wrong_gender_of_adjective Masc particle=comma: 0.18
    wrong_gender_of_adjective Masc particle=quote: 0.05
    wrong_gender_of_adjective Masc particle=stop: -1.59
    wrong_gender_of_adjective Masc particle=أَمَامَ: -0.08
    wrong_gender_of_adjective Masc particle=أَنَّ: -0.07
    wrong_gender_of_adjective Masc particle=أَوْ: 0.07
    wrong_gender_of_adjective Masc particle=إِلَى: 0.07
    wrong_gender_of_adjective Masc particle=بَيْنَ: -0.09
    wrong_gender_of_adjective Masc particle=طِوَالَ: 0.08
    wrong_gender_of_adjective Masc particle=عَلَى: -0.13
    wrong_gender_of_adjective Masc particle=عَنْ: -0.05
    wrong_gender_of_adjective Masc particle=فِي: 0.19
    wrong_gender_of_adjective Masc particle=قَبْلَ: 0.09
    wrong_gender_of_adjective Masc particle=لَا: 0.08
    wrong_gender_of_adjective Masc particle=لٰكِنَّ: 0.07
    wrong_gender_of_adjective Masc particle=مَا: -0.25
    wrong_gender_of_adjective Masc particle=مَعَ: 0.14
    wrong_gender_of_adjective Masc particle=مِنْ: 0.06
    wrong_gender_of_adjective Masc particle=وَ: -0.07
    wrong_gender_of_adjective Masc particle=يَا: -0.07
    wrong_gender_of_adjective Masc role=action: 0.12
    wrong_gender_of_adjective Masc role=descriptive: 0.41
    wrong_gender_of_adjective Masc role=human: 0.29
    wrong_gender_of_adjective Masc role=qualifier: -0.34
    wrong_gender_of_adjective Masc role=quantifier: -0.06
    wrong_gender_of_adjective Masc role=times: -0.37
    wrong_gender_of_adjective Masc state=construct: 0.6
    wrong_gender_of_adjective Masc state=definite: 0.16
    wrong_gender_of_adjective Masc state=indefinite: 0.17
    wrong_gender_of_adjective Masc tag=adjective: -0.06
    wrong_gender_of_adjective Masc tag=adverb: 0.15
    wrong_gender_of_adjective Masc tag=free_relative: -0.23
    wrong_gender_of_adjective Masc tag=imperfect: 0.19
    wrong_gender_of_adjective Masc tag=name: -0.18
    wrong_gender_of_adjective Masc tag=noun: 1.11
    wrong_gender_of_adjective Masc tag=numeral: -0.07
    wrong_gender_of_adjective Masc tag=perfect: -0.13
    wrong_gender_of_adjective Masc tag=preposition: 0.36
    wrong_gender_of_adjective Masc tag=punctuation: -1.31
    wrong_mood Ind edge: 0.48
    wrong_mood Ind frame=reporting: 0.18
    wrong_mood Ind frame=takes_object: 0.16
    wrong_mood Ind particle=stop: 0.2
    wrong_mood Ind particle=أَنَّ: -0.43
    wrong_mood Ind particle=إِلَى: 0.36
    wrong_mood Ind particle=خَلْفَ: -0.07
    wrong_mood Ind particle=طِوَالَ: -0.26
    wrong_mood Ind particle=عَلَى: -0.17
    wrong_mood Ind particle=فِي: -0.1
    wrong_mood Ind particle=مِنْ: -0.09
    wrong_mood Ind particle=هُنَاكَ: 0.06
    wrong_mood Ind particle=هٰذَا: 0.05
    wrong_mood Ind role=circumstances: 0.11
    wrong_mood Ind role=human: 0.21
    wrong_mood Ind role=manners: 0.05
    wrong_mood Ind role=places: 0.07
    wrong_mood Ind role=qualifier: 0.11
    wrong_mood Ind role=quantifier: -0.15
    wrong_mood Ind role=times: 0.24
    wrong_mood Ind state=construct: 0.32
    wrong_mood Ind state=definite: 0.11
    wrong_mood Ind state=indefinite: -0.32
    wrong_mood Ind state=suffixed: -0.11
    wrong_mood Ind tag=adjective: 0.06
    wrong_mood Ind tag=adverb: -0.08
    wrong_mood Ind tag=demonstrative: 0.05
    wrong_mood Ind tag=imperfect: 0.32
    wrong_mood Ind tag=inna: -0.43
    wrong_mood Ind tag=name: 0.13
    wrong_mood Ind tag=noun: 0.11
    wrong_mood Ind tag=numeral: 0.14
    wrong_mood Ind tag=preposition: -0.28
    wrong_mood Ind tag=punctuation: 0.21
    wrong_mood Jus particle=quote: -0.43
    wrong_mood Jus particle=أَنَّ: -0.09
    wrong_mood Jus particle=عَلَى: -0.12
    wrong_mood Jus particle=فِي: 0.07
    wrong_mood Jus particle=مَا: -0.22
    wrong_mood Jus particle=مُنْذُ: -0.06
    wrong_mood Jus particle=هٰذَا: 0.15
    wrong_mood Jus role=action: 0.06
    wrong_mood Jus role=human: 0.37
    wrong_mood Jus state=construct: 0.18
    wrong_mood Jus state=definite: 0.39
    wrong_mood Jus state=indefinite: 0.06
    wrong_mood Jus state=suffixed: -0.07
    wrong_mood Jus tag=adjective: 0.06
    wrong_mood Jus tag=demonstrative: 0.11
    wrong_mood Jus tag=free_relative: -0.22
    wrong_mood Jus tag=inna: -0.09
    wrong_mood Jus tag=noun: 0.41
    wrong_mood Jus tag=punctuation: -0.38
    wrong_mood Sub edge: -0.22
    wrong_mood Sub frame=takes_object: 0.37
    wrong_mood Sub particle=stop: -0.44
    wrong_mood Sub particle=مِنْ: -0.12
    wrong_mood Sub role=kin: 0.15
    wrong_mood Sub state=construct: -0.05
    wrong_mood Sub state=definite: 0.22
    wrong_mood Sub state=suffixed: 0.07
    wrong_mood Sub tag=adverb: -0.05
    wrong_mood Sub tag=imperfect: 0.4
    wrong_mood Sub tag=noun: 0.18
    wrong_mood Sub tag=preposition: -0.05
    wrong_mood Sub tag=punctuation: -0.44
    wrong_number Plur frame=kana: 0.14
    wrong_number Plur frame=reporting: -0.26
    wrong_number Plur frame=takes_object: 0.19
    wrong_number Plur particle=حَوْلَ: -0.28
    wrong_number Plur particle=قَدْ: 0.19
    wrong_number Plur role=human: -0.66
    wrong_number Plur role=times: -0.08
    wrong_number Plur state=construct: 0.13
    wrong_number Plur state=definite: -0.46
    wrong_number Plur state=suffixed: -0.44
    wrong_number Plur tag=imperfect: -0.26
    wrong_number Plur tag=kana: 0.14
    wrong_number Plur tag=noun: -0.36
    wrong_number Plur tag=perfect: 0.25
    wrong_number Plur tag=preposition: -0.24
    wrong_number Sing edge: 0.07
    wrong_number Sing frame=impersonal: 0.06
    wrong_number Sing particle=قَدْ: 0.05
    wrong_number Sing particle=لَدَى: 0.05
    wrong_number Sing particle=مَا: 0.18
    wrong_number Sing role=human: 0.47
    wrong_number Sing state=construct: -0.24
    wrong_number Sing state=definite: 0.16
    wrong_number Sing state=suffixed: 0.09
    wrong_number Sing tag=free_relative: 0.18
    wrong_number Sing tag=imperfect: 0.05
    wrong_number Sing tag=name: 0.1
    wrong_number Sing tag=noun: -0.2
    wrong_number Sing tag=perfect: 0.07
    wrong_number Sing tag=preposition: 0.09
  inflection behind:
    adjective_after_dual: 0.2
    article_on_adjective: 0.45
    article_on_construct: 0.61
    bare_before_adjective: -0.13
    long_ending_alone: -0.11
    needless_plural: 0.22
    needless_plural_of_adjective: -0.16
    singular_after_few: 0.06
    verb_after_dual: 0.78
    verb_after_plural: -0.56
    wrong_case: 1.45
    wrong_gender: 1.4
    wrong_gender_of_adjective: 0.06
    wrong_mood: -0.44
  inflection endings state Case:
    adjective_after_dual diptote definite Nom: 0.2
    adjective_after_dual triptote construct Acc: 0.15
    adjective_after_dual triptote construct Nom: -0.24
    adjective_after_dual triptote definite Gen: 0.2
    adjective_after_dual triptote definite Nom: 0.32
    adjective_after_dual triptote indefinite Acc: -0.29
    adjective_after_dual triptote indefinite Nom: -0.39
    adjective_after_plural triptote definite Acc: -0.22
    adjective_after_plural triptote definite Gen: -0.32
    adjective_after_plural triptote definite Nom: 0.49
    adjective_after_plural triptote indefinite Acc: 0.75
    adjective_after_plural triptote indefinite Gen: 0.18
    adjective_after_plural triptote indefinite Nom: -0.94
    article_on_adjective aat indefinite Gen: -0.08
    article_on_adjective diptote indefinite Acc: 0.1
    article_on_adjective diptote indefinite Gen: -0.29
    article_on_adjective diptote indefinite Nom: -0.11
    article_on_adjective triptote indefinite Acc: 0.5
    article_on_adjective triptote indefinite Gen: 0.51
    article_on_adjective triptote indefinite Nom: 0.36
    article_on_adjective uun indefinite Gen: 0.05
    article_on_construct aat construct Gen: -0.36
    article_on_construct aat construct Nom: 0.19
    article_on_construct diptote construct Acc: 0.09
    article_on_construct diptote construct Gen: -1.51
    article_on_construct diptote construct Nom: -0.84
    article_on_construct triptote construct Acc: 1.03
    article_on_construct triptote construct Gen: 1.46
    article_on_construct triptote construct Nom: 0.52
    bare_adjective_after_article aat definite Gen: 0.06
    bare_adjective_after_article triptote definite Acc: 0.15
    bare_adjective_after_article triptote definite Gen: -0.33
    bare_adjective_after_article triptote definite Nom: 0.08
    bare_after_qualifier triptote definite Gen: -0.39
    bare_before_adjective aat definite Gen: 0.06
    bare_before_adjective diptote definite Acc: 0.08
    bare_before_adjective diptote definite Gen: 0.55
    bare_before_adjective triptote definite Acc: -0.23
    bare_before_adjective triptote definite Gen: -0.72
    bare_before_adjective triptote definite Nom: 0.3
    bare_before_adjective uun definite Gen: 0.22
    broken_plural_after_plural triptote definite Acc: -0.05
    broken_plural_after_plural triptote definite Gen: 0.49
    broken_plural_after_plural triptote indefinite Acc: -0.13
    broken_plural_after_plural triptote indefinite Nom: -0.12
    demonstrative_before_dual - definite Nom: -0.14
    long_ending_alone triptote indefinite Gen: -1.12
    long_ending_alone triptote indefinite Nom: 1.02
    long_ending_alone uun indefinite Acc: 0.13
    needless_plural - - -: 1.05
    needless_plural - suffixed -: -0.2
    needless_plural_of_adjective aat construct Gen: 0.07
    needless_plural_of_adjective aat construct Nom: -0.17
    needless_plural_of_adjective aat definite Gen: 0.27
    needless_plural_of_adjective aat definite Nom: -0.3
    needless_plural_of_adjective aat indefinite Acc: 0.65
    needless_plural_of_adjective aat indefinite Gen: 0.06
    needless_plural_of_adjective aat indefinite Nom: -0.43
    needless_plural_of_adjective diptote definite Gen: 0.29
    needless_plural_of_adjective dual definite Acc: 0.09
    needless_plural_of_adjective dual definite Nom: 0.09
    needless_plural_of_adjective dual indefinite Acc: 0.05
    needless_plural_of_adjective dual indefinite Nom: 0.35
    needless_plural_of_adjective triptote construct Gen: 0.05
    needless_plural_of_adjective triptote definite Acc: -0.37
    needless_plural_of_adjective triptote definite Gen: 0.13
    needless_plural_of_adjective triptote definite Nom: 0.83
    needless_plural_of_adjective triptote indefinite Acc: -0.76
    needless_plural_of_adjective triptote indefinite Gen: 0.49
    needless_plural_of_adjective triptote indefinite Nom: 0.33
    needless_plural_of_adjective uun construct Gen: -0.86
    needless_plural_of_adjective uun definite Acc: 0.82
    needless_plural_of_adjective uun definite Gen: 0.96
    needless_plural_of_adjective uun definite Nom: -0.07
    needless_plural_of_adjective uun indefinite Gen: -0.61
    needless_plural_of_adjective uun indefinite Nom: -0.62
    nun_in_construct dual construct Gen: 0.43
    nun_in_construct dual construct Nom: 0.09
    nun_in_construct uun construct Gen: -0.34
    plural_after_many aat indefinite Acc: -0.09
    plural_after_many triptote indefinite Acc: -0.05
    plural_after_many triptote indefinite Gen: -0.21
    plural_before_subject - - -: 0.14
    plural_before_subject - suffixed -: 0.12
    relative_after_dual - definite Acc: -0.17
    singular_after_few triptote indefinite Gen: -0.13
    verb_after_dual - - -: -0.48
    verb_after_dual - suffixed -: 0.48
    verb_after_plural - - -: 0.39
    verb_after_plural - suffixed -: -0.05
    wrong_case - definite Acc: -0.75
    wrong_case - definite Nom: 0.06
    wrong_case diptote indefinite Acc: 0.39
    wrong_case diptote indefinite Gen: -0.5
    wrong_case diptote indefinite Nom: -0.05
    wrong_case diptote suffixed Acc: -0.53
    wrong_case diptote suffixed Gen: -0.06
    wrong_case diptote suffixed Nom: 0.74
    wrong_case dual construct Acc: 0.25
    wrong_case dual construct Nom: -0.43
    wrong_case dual definite Acc: -0.11
    wrong_case dual definite Gen: 0.36
    wrong_case dual definite Nom: 0.54
    wrong_case dual indefinite Acc: -0.5
    wrong_case dual indefinite Gen: 0.98
    wrong_case dual indefinite Nom: -0.52
    wrong_case dual suffixed Acc: 0.34
    wrong_case dual suffixed Nom: -0.31
    wrong_case five construct Acc: -0.21
    wrong_case five construct Gen: -0.66
    wrong_case five construct Nom: 0.12
    wrong_case five suffixed Acc: 0.4
    wrong_case five suffixed Gen: -0.13
    wrong_case five suffixed Nom: 0.6
    wrong_case triptote construct Acc: 0.12
    wrong_case triptote indefinite Acc: -0.83
    wrong_case triptote indefinite Gen: 0.47
    wrong_case triptote indefinite Nom: 0.97
    wrong_case triptote suffixed Acc: -0.38
    wrong_case triptote suffixed Gen: 1.01
    wrong_case triptote suffixed Nom: -0.65
    wrong_case uun construct Acc: -0.57
    wrong_case uun construct Gen: 0.19
    wrong_case uun definite Acc: 0.59
    wrong_case uun definite Gen: -0.22
    wrong_case uun definite Nom: -1.41
    wrong_case uun indefinite Acc: 1.56
    wrong_case uun indefinite Gen: -0.24
    wrong_case uun indefinite Nom: 0.41
    wrong_gender - - -: 1.28
    wrong_gender - definite -: 0.7
    wrong_gender - definite Acc: 1.2
    wrong_gender - definite Gen: 0.21
    wrong_gender - definite Nom: -0.11
    wrong_gender - suffixed -: 0.18
    wrong_gender diptote construct Acc: -0.09
    wrong_gender dual construct Nom: -0.23
    wrong_gender dual indefinite Nom: -0.53
    wrong_gender triptote construct Acc: -1.05
    wrong_gender triptote construct Gen: -0.6
    wrong_gender triptote construct Nom: 1.15
    wrong_gender triptote definite Gen: 0.48
    wrong_gender triptote indefinite Gen: -0.12
    wrong_gender triptote indefinite Nom: -0.66
    wrong_gender triptote suffixed Gen: 0.05
    wrong_gender_of_adjective aat construct Gen: 0.07
    wrong_gender_of_adjective aat construct Nom: 0.05
    wrong_gender_of_adjective aat definite Acc: 0.24
    wrong_gender_of_adjective aat definite Gen: 0.38
    wrong_gender_of_adjective aat definite Nom: -0.22
    wrong_gender_of_adjective aat indefinite Acc: -0.33
    wrong_gender_of_adjective aat indefinite Nom: -0.23
    wrong_gender_of_adjective aat suffixed Nom: 0.08
    wrong_gender_of_adjective diptote construct Gen: 0.09
    wrong_gender_of_adjective diptote construct Nom: -0.4
    wrong_gender_of_adjective diptote definite Acc: -0.49
    wrong_gender_of_adjective diptote definite Gen: 0.16
    wrong_gender_of_adjective diptote definite Nom: 0.51
    wrong_gender_of_adjective diptote indefinite Acc: -0.19
    wrong_gender_of_adjective diptote indefinite Gen: 0.08
    wrong_gender_of_adjective diptote indefinite Nom: 0.71
    wrong_gender_of_adjective dual definite Acc: 0.07
    wrong_gender_of_adjective dual definite Nom: 0.74
    wrong_gender_of_adjective dual indefinite Nom: -0.62
    wrong_gender_of_adjective triptote construct Acc: 0.36
    wrong_gender_of_adjective triptote construct Gen: 0.69
    wrong_gender_of_adjective triptote construct Nom: -0.06
    wrong_gender_of_adjective triptote definite Acc: 0.24
    wrong_gender_of_adjective triptote definite Gen: 1.31
    wrong_gender_of_adjective triptote definite Nom: -1.01
    wrong_gender_of_adjective triptote indefinite Acc: -1.33
    wrong_gender_of_adjective triptote indefinite Gen: 0.51
    wrong_gender_of_adjective triptote indefinite Nom: 0.71
    wrong_gender_of_adjective triptote suffixed Acc: 0.05
    wrong_gender_of_adjective triptote suffixed Gen: 0.07
    wrong_gender_of_adjective triptote suffixed Nom: 0.33
    wrong_gender_of_adjective uun construct Acc: -0.63
    wrong_gender_of_adjective uun definite Acc: -0.32
    wrong_gender_of_adjective uun definite Gen: 0.12
    wrong_gender_of_adjective uun indefinite Acc: 0.14
    wrong_gender_of_adjective uun indefinite Nom: -0.26
    wrong_mood - - -: 0.98
    wrong_mood - suffixed -: 0.09
    wrong_number - definite -: 0.63
    wrong_number - definite Nom: 0.06
  inflection expected:
    marked: -2.4
    marked more: 0.9
    plain: -1.65
    plain more: 0.09
  inflection expected if short:
    plain: -0.62
    plain more: -1.19
  inflection expected of:
    ADJ: 0.18
    DET: -1.2
    NOUN: 0.55
    NUM: -0.76
    PRON: 0.44
    adjective_after_dual: -0.05
    adjective_after_plural: 1.31
    article_on_adjective: 0.8
    article_on_construct: 0.91
    article_on_qualifier: -0.09
    bare_adjective_after_article: -0.07
    bare_after_qualifier: 0.43
    bare_before_adjective: -0.27
    broken_plural_after_plural: -0.21
    long_ending_alone: -0.12
    needless_plural: -1.18
    needless_plural_of_adjective: 0.69
    nun_in_construct: 0.06
    plural_after_many: -0.05
    plural_before_subject: -0.88
    relative_after_dual: -0.21
    singular_after_few: 0.11
    verb_after_dual: -0.12
    wrong_case: -1.03
    wrong_gender: 0.35
    wrong_gender_of_adjective: 0.08
    wrong_number: -1.33
  inflection in a short sentence:
    adjective_after_dual Plur Dual: 0.21
    adjective_after_dual Sing Dual: -0.22
    adjective_after_plural: -0.26
    adjective_after_plural Sing Plur: -0.26
    any: 0.55
    article_on_adjective: -0.4
    article_on_adjective Def Ind: -0.4
    article_on_construct: -0.11
    article_on_construct Def Cons: -0.11
    bare_adjective_after_article: -0.38
    bare_adjective_after_article Ind Def: -0.38
    bare_before_adjective: -0.37
    bare_before_adjective Cons Def: -0.2
    bare_before_adjective Ind Def: -0.17
    broken_plural_after_plural: 0.2
    broken_plural_after_plural Sing Plur: 0.2
    demonstrative_before_dual: -0.14
    demonstrative_before_dual Sing Dual: -0.14
    long_ending_alone: 0.17
    long_ending_alone Cons Ind: 0.17
    needless_plural: 0.73
    needless_plural Dual Sing: 0.24
    needless_plural Plur Sing: 0.49
    needless_plural_of_adjective: -0.29
    needless_plural_of_adjective Dual Sing: 0.55
    needless_plural_of_adjective Plur Sing: -0.84
    nun_in_construct: -0.11
    nun_in_construct Ind Cons: -0.11
    plural_after_many: -0.36
    plural_after_many Plur Sing: -0.36
    plural_before_subject: -0.13
    plural_before_subject Dual Sing: 0.07
    plural_before_subject Plur Sing: -0.2
    relative_after_dual: -0.18
    relative_after_dual Sing Dual: -0.18
    singular_after_few: -0.13
    singular_after_few Sing Plur: -0.13
    verb_after_dual: 0.12
    verb_after_dual Sing Dual: 0.12
    verb_after_plural: -0.56
    verb_after_plural Sing Plur: -0.56
    wrong_case: 1.09
    wrong_case Acc Gen: -0.81
    wrong_case Acc Nom: 1.16
    wrong_case Nom Acc: 0.55
    wrong_case Nom Gen: 0.21
    wrong_gender: 0.41
    wrong_gender Fem Masc: 0.82
    wrong_gender Masc Fem: -0.41
    wrong_gender_of_adjective: 0.31
    wrong_gender_of_adjective Fem Masc: -0.18
    wrong_gender_of_adjective Masc Fem: 0.48
    wrong_mood: 1.01
    wrong_mood Ind Jus: -0.8
    wrong_mood Ind Sub: -0.54
    wrong_mood Jus Ind: 2.04
    wrong_mood Sub Ind: 0.31
    wrong_number: -0.35
    wrong_number Dual Sing: 0.21
    wrong_number Plur Sing: 0.11
    wrong_number Sing Plur: -0.7
  inflection letters:
    '- ا': 0.39
    '- ات': 0.05
    '- ال': 0.27
    '- ان': 0.29
    '- ة': 0.31
    '- ت': -0.3
    '- ل': -0.41
    '- لا': -0.1
    '- ن': -0.44
    '- و': 0.48
    '- وا': -0.38
    '- ون': -0.48
    '- ى': 0.32
    '- ي': 1.21
    '- يا': 0.84
    '- ية': 0.19
    '- ين': 0.55
    ADJ ADP - ة: -0.14
    ADJ ADP many: 0.07
    ADJ ADP ة -: 0.05
    ADJ CCONJ - ا: -0.09
    ADJ CCONJ - ة: -0.39
    ADJ CCONJ - ت: -0.61
    ADJ CCONJ - يا: 0.11
    ADJ CCONJ - ية: 0.11
    ADJ CCONJ many: -0.28
    ADJ CCONJ ا -: -0.57
    ADJ CCONJ ا ة: 0.11
    ADJ CCONJ ا ي: 0.05
    ADJ CCONJ ات ة: 0.1
    ADJ CCONJ ات ون: 0.08
    ADJ CCONJ ات ين: 0.06
    ADJ CCONJ ة -: -0.96
    ADJ CCONJ ة ا: -0.12
    ADJ CCONJ و ي: -0.22
    ADJ CCONJ ي و: -0.57
    ADJ none - ا: -0.72
    ADJ none - ال: -0.24
    ADJ none - ة: 0.52
    ADJ none - ت: 0.41
    ADJ none - لا: -0.28
    ADJ none - ن: 0.12
    ADJ none - ون: -0.38
    ADJ none - ي: 0.09
    ADJ none - يا: 0.18
    ADJ none - ية: 0.25
    ADJ none - ين: -0.1
    ADJ none many: 0.43
    ADJ none ء ئة: 0.2
    ADJ none ا -: 1.71
    ADJ none ا ة: 0.55
    ADJ none ا ي: 0.75
    ADJ none ا ين: -0.14
    ADJ none ائ -: 0.05
    ADJ none ائ ي: 0.06
    ADJ none ات ة: 0.05
    ADJ none ات و: 0.1
    ADJ none ات ون: -0.32
    ADJ none ات ي: 0.13
    ADJ none ات ين: 0.2
    ADJ none ال -: 0.08
    ADJ none ان -: 0.2
    ADJ none ان ة: 0.09
    ADJ none ة -: 0.77
    ADJ none ة ا: 0.56
    ADJ none ة ات: 0.16
    ADJ none ة تا: -0.42
    ADJ none ة تي: 0.14
    ADJ none ت -: 0.73
    ADJ none ضى يض: 0.06
    ADJ none لا -: 0.32
    ADJ none لا ال: 0.17
    ADJ none ما ام: 0.24
    ADJ none ن -: 0.42
    ADJ none و ائ: 0.08
    ADJ none و ي: -0.58
    ADJ none ون -: -0.27
    ADJ none ون ا: 0.6
    ADJ none ون ات: -0.17
    ADJ none ون ة: -0.09
    ADJ none ى -: 0.55
    ADJ none ي -: 0.49
    ADJ none ي ا: -0.37
    ADJ none ي ات: -0.63
    ADJ none ي و: 1.62
    ADJ none يا -: 0.26
    ADJ none ين -: 0.21
    ADJ none ين ا: 0.27
    ADJ none ين ات: -0.15
    ADJ none ين ة: -0.34
    DET ADP many: -0.25
    DET ADP ذ ت: 0.23
    DET ADP ه ا: 0.06
    DET CCONJ ا ه: 0.29
    DET CCONJ ذ ت: 0.23
    DET CCONJ ه ا: -0.4
    DET none many: 0.06
    DET none ا ه: -0.07
    DET none ا ي: -0.33
    DET none ت ذ: 0.17
    DET none ذ ات: -0.17
    DET none ذ ت: 0.19
    DET none ه ا: 0.98
    DET none ين ا: 0.09
    NOUN ADP - ل: -0.43
    NOUN ADP ال -: 0.05
    NOUN ADP ل -: 0.1
    NOUN ADP ن -: -0.06
    NOUN ADP ي -: -0.7
    NOUN CCONJ - ا: -0.19
    NOUN CCONJ - ال: 0.2
    NOUN CCONJ ء ؤ: 0.18
    NOUN CCONJ ء ئا: 0.17
    NOUN CCONJ ئ ء: 0.07
    NOUN CCONJ ئ ؤ: -1.05
    NOUN CCONJ ا -: -0.2
    NOUN CCONJ ال -: 0.11
    NOUN CCONJ ي ا: 0.16
    NOUN CCONJ ي و: -1.39
    NOUN none - ا: 0.32
    NOUN none - ات: 0.05
    NOUN none - ال: 0.32
    NOUN none - ون: -0.48
    NOUN none - ي: 0.39
    NOUN none - يا: 0.53
    NOUN none - ين: 0.09
    NOUN none many: 0.35
    NOUN none ء ؤ: 0.6
    NOUN none ء ئ: 0.27
    NOUN none ء ئا: -0.6
    NOUN none ؤ ء: -0.7
    NOUN none ؤ ئ: 0.68
    NOUN none إ أ: 0.12
    NOUN none ئ ء: -0.3
    NOUN none ئ ؤ: 0.35
    NOUN none ئي ء: 0.23
    NOUN none ا -: 1.2
    NOUN none ا و: 0.24
    NOUN none ا ي: 0.71
    NOUN none ال -: 0.42
    NOUN none ال لا: -0.07
    NOUN none ة -: -0.05
    NOUN none ة ات: -0.12
    NOUN none لا -: 0.13
    NOUN none ن -: -0.15
    NOUN none و ا: -0.23
    NOUN none و ي: 0.05
    NOUN none ي -: -0.46
    NOUN none ي ا: 0.11
    NOUN none ي و: 1.18
    NUM ADP many: 0.14
    NUM CCONJ many: 0.07
    NUM CCONJ ا -: -0.59
    NUM CCONJ و ي: -0.05
    NUM CCONJ ي و: -0.06
    NUM none - ا: 0.58
    NUM none - ة: 0.31
    NUM none - ت: -0.55
    NUM none many: -1.49
    NUM none ا ة: -0.29
    NUM none ا ي: 0.07
    NUM none ة -: 0.24
    NUM none ة ا: 0.28
    NUM none ت -: -0.11
    NUM none و ي: 0.89
    NUM none ي ا: -0.2
    NUM none ي و: -1.28
    PRON CCONJ - ن: 0.22
    PRON CCONJ ت ذ: 0.33
    PRON CCONJ ذ ت: -0.26
    PRON none - لا: 0.17
    PRON none - ن: -0.5
    PRON none many: 1.0
    PRON none ا ي: -0.41
    PRON none ت ذ: -0.43
    PRON none ذ ت: -0.06
    PRON none ل -: -0.21
    PRON none لا -: 0.23
    PRON none ن -: 0.37
    PRON none ي ا: 0.05
    VERB CCONJ - ت: 1.13
    VERB CCONJ - ن: -0.32
    VERB CCONJ - و: 0.19
    VERB CCONJ many: 0.05
    VERB CCONJ ا -: 0.08
    VERB CCONJ ا ت: 0.12
    VERB CCONJ ا ن: -0.38
    VERB CCONJ ت -: 0.62
    VERB CCONJ ت ي: -0.33
    VERB CCONJ ن ا: -0.54
    VERB CCONJ و -: 0.1
    VERB CCONJ وا -: -0.31
    VERB CCONJ وا ت: 0.06
    VERB CCONJ وا ن: 0.08
    VERB CCONJ ون -: -0.79
    VERB CCONJ ى ت: 0.05
    VERB CCONJ ي ت: -0.9
    VERB PART - ت: -0.77
    VERB PART ت ي: 0.6
    VERB PART و -: 0.14
    VERB PART ي ت: 0.2
    VERB SCONJ ت ي: -0.17
    VERB SCONJ ي ت: 0.37
    VERB none - ا: 0.49
    VERB none - ان: 0.27
    VERB none - ت: 0.05
    VERB none - و: 0.28
    VERB none - وا: -0.38
    VERB none - ون: 0.39
    VERB none - ى: 0.32
    VERB none - ي: 0.72
    VERB none - ية: -0.16
    VERB none - ين: 0.56
    VERB none many: 0.92
    VERB none آ أت: 0.09
    VERB none أ آن: -0.12
    VERB none ئ يء: -0.34
    VERB none ا -: 0.16
    VERB none ا ت: 0.1
    VERB none ا ن: 0.2
    VERB none ان -: 0.22
    VERB none ة -: -0.48
    VERB none ت -: -0.64
    VERB none ت ا: 0.06
    VERB none ت ن: 0.24
    VERB none ت ى: -0.07
    VERB none ن -: -0.75
    VERB none ن ا: 0.27
    VERB none ن ت: -0.13
    VERB none ن وا: 0.65
    VERB none و -: -0.84
    VERB none و ا: 0.11
    VERB none و ت: -0.05
    VERB none و ن: 0.11
    VERB none و ي: 0.08
    VERB none وا -: 0.34
    VERB none وا ت: 0.29
    VERB none وا ن: -0.36
    VERB none وا ى: 0.56
    VERB none وا ين: 0.08
    VERB none ون -: 0.07
    VERB none ون ي: 0.05
    VERB none ى ت: -0.11
    VERB none ي -: -0.23
    VERB none ي ت: 0.19
    VERB none ي وا: 0.16
    adjective_after_dual - ا: 0.18
    adjective_after_dual - ي: 0.07
    adjective_after_dual - ين: 0.33
    adjective_after_dual many: -0.34
    adjective_after_dual ة تا: -0.42
    adjective_after_dual ة تي: 0.14
    adjective_after_plural - ات: 0.05
    adjective_after_plural - ون: -0.58
    adjective_after_plural - ين: 0.16
    adjective_after_plural many: 0.29
    adjective_after_plural ا ين: -0.13
    adjective_after_plural ة ات: 0.15
    article_on_adjective many: 0.38
    article_on_adjective ال -: 0.36
    article_on_adjective لا -: 0.32
    article_on_construct ال -: 0.38
    article_on_construct ل -: 0.1
    article_on_construct لا -: 0.13
    article_on_qualifier ال -: -0.08
    bare_adjective_after_article - ال: 0.15
    bare_adjective_after_article - لا: -0.28
    bare_adjective_after_article many: 0.15
    bare_after_qualifier - ال: -0.39
    bare_before_adjective - ال: 0.5
    bare_before_adjective - ل: -0.43
    bare_before_adjective many: 0.23
    broken_plural_after_plural many: -0.21
    broken_plural_after_plural ي -: 0.43
    demonstrative_before_dual many: -0.14
    long_ending_alone - ن: 0.16
    long_ending_alone ئي ء: 0.23
    long_ending_alone ي -: -0.3
    many: 1.18
    needless_plural many: 0.88
    needless_plural آ أت: 0.07
    needless_plural ا -: 0.27
    needless_plural ان -: 0.23
    needless_plural ن ت: -0.13
    needless_plural و -: -0.52
    needless_plural و ا: 0.11
    needless_plural وا -: -0.18
    needless_plural وا ت: 0.35
    needless_plural وا ى: 0.55
    needless_plural ون -: -0.8
    needless_plural_of_adjective - ية: 0.06
    needless_plural_of_adjective many: 0.39
    needless_plural_of_adjective ا ي: 0.19
    needless_plural_of_adjective ائ -: 0.05
    needless_plural_of_adjective ائ ي: 0.06
    needless_plural_of_adjective ات ة: 0.19
    needless_plural_of_adjective ان -: 0.2
    needless_plural_of_adjective ان ة: 0.1
    needless_plural_of_adjective ضى يض: 0.06
    needless_plural_of_adjective لا ال: 0.17
    needless_plural_of_adjective ما ام: 0.26
    needless_plural_of_adjective و ائ: 0.08
    needless_plural_of_adjective ون -: -0.25
    needless_plural_of_adjective ون ا: 0.6
    needless_plural_of_adjective ون ة: -0.08
    needless_plural_of_adjective ي -: -0.86
    needless_plural_of_adjective ين -: 0.24
    needless_plural_of_adjective ين ا: 0.27
    needless_plural_of_adjective ين ة: -0.31
    nun_in_construct ن -: 0.21
    plural_after_many many: -0.34
    plural_before_subject وا -: 0.14
    plural_before_subject ون -: 0.09
    relative_after_dual many: -0.18
    singular_after_few - ين: 0.07
    singular_after_few ال لا: -0.07
    singular_after_few ة ات: -0.12
    verb_after_dual - ا: -0.15
    verb_after_dual - ان: 0.27
    verb_after_dual أ آن: -0.12
    verb_after_plural - ن: 0.09
    verb_after_plural - وا: -0.38
    verb_after_plural - ون: 0.11
    verb_after_plural many: -0.13
    verb_after_plural ت ن: 0.24
    verb_after_plural ت ي: 0.24
    verb_after_plural ي وا: 0.16
    wrong_case - ا: -0.8
    wrong_case - ي: 0.39
    wrong_case - يا: 0.84
    wrong_case ء ؤ: 0.79
    wrong_case ء ئ: 0.27
    wrong_case ء ئا: -0.47
    wrong_case ؤ ء: -0.67
    wrong_case ؤ ئ: 0.71
    wrong_case إ أ: 0.12
    wrong_case ئ ء: -0.24
    wrong_case ئ ؤ: -0.7
    wrong_case ا -: 1.51
    wrong_case ا و: 0.24
    wrong_case ا ي: 0.69
    wrong_case و ا: -0.23
    wrong_case و ي: 0.06
    wrong_case ي -: -0.55
    wrong_case ي ا: -0.25
    wrong_case ي و: -0.5
    wrong_case يا -: 0.29
    wrong_gender - ة: 0.3
    wrong_gender - ت: -0.15
    wrong_gender many: -0.16
    wrong_gender ا ة: -0.27
    wrong_gender ا ت: 0.21
    wrong_gender ا ه: 0.19
    wrong_gender ة -: 0.19
    wrong_gender ة ا: 0.28
    wrong_gender ت -: -0.09
    wrong_gender ت ا: 0.07
    wrong_gender ت ذ: 0.08
    wrong_gender ت ى: -0.06
    wrong_gender ت ي: -0.13
    wrong_gender ذ ات: -0.17
    wrong_gender ذ ت: 0.33
    wrong_gender ن وا: 0.69
    wrong_gender ه ا: 0.64
    wrong_gender و -: -0.07
    wrong_gender و ن: 0.13
    wrong_gender و ي: 0.09
    wrong_gender وا -: 0.07
    wrong_gender وا ن: -0.25
    wrong_gender وا ين: 0.08
    wrong_gender ى ت: -0.06
    wrong_gender ي ت: -0.13
    wrong_gender_of_adjective - ت: -0.15
    wrong_gender_of_adjective - ية: 0.13
    wrong_gender_of_adjective ء ئة: 0.2
    wrong_gender_of_adjective ا ة: 0.66
    wrong_gender_of_adjective ات و: 0.13
    wrong_gender_of_adjective ات ون: -0.25
    wrong_gender_of_adjective ات ي: 0.14
    wrong_gender_of_adjective ات ين: 0.27
    wrong_gender_of_adjective ة -: -0.6
    wrong_gender_of_adjective ة ا: 0.46
    wrong_gender_of_adjective ت -: 0.74
    wrong_gender_of_adjective ون ات: -0.16
    wrong_gender_of_adjective ى -: 0.55
    wrong_gender_of_adjective ي ات: -0.63
    wrong_gender_of_adjective ين ات: -0.12
    wrong_mood - ا: 1.15
    wrong_mood - ن: -0.4
    wrong_mood - و: 0.45
    wrong_mood - ى: 0.32
    wrong_mood - ي: 0.73
    wrong_mood ئ يء: -0.34
    wrong_mood ا ن: -0.19
    wrong_mood ن -: -0.74
    wrong_mood ن ا: -0.27
    wrong_mood ي -: 0.4
    wrong_number - لا: 0.17
    wrong_number - ن: -0.28
    wrong_number many: 0.29
    wrong_number ل -: -0.21
    wrong_number لا -: 0.23
    wrong_number ن -: 0.39
    wrong_number ين ا: 0.09
    ء ؤ: 0.79
    ء ئ: 0.27
    ء ئا: -0.47
    ء ئة: 0.2
    آ أت: 0.09
    أ آن: -0.12
    ؤ ء: -0.67
    ؤ ئ: 0.71
    إ أ: 0.12
    ئ ء: -0.24
    ئ ؤ: -0.7
    ئ يء: -0.34
    ئي ء: 0.23
    ا -: 1.78
    ا ة: 0.39
    ا ت: 0.22
    ا ن: -0.19
    ا ه: 0.19
    ا و: 0.24
    ا ي: 0.87
    ا ين: -0.11
    ائ -: 0.05
    ائ ي: 0.06
    ات ة: 0.19
    ات و: 0.13
    ات ون: -0.25
    ات ي: 0.14
    ات ين: 0.27
    ال -: 0.66
    ال لا: -0.07
    ان -: 0.42
    ان ة: 0.1
    ة -: -0.41
    ة ا: 0.75
    ة تا: -0.42
    ة تي: 0.14
    ت -: 0.65
    ت ا: 0.07
    ت ذ: 0.08
    ت ن: 0.24
    ت ى: -0.06
    ت ي: 0.11
    ذ ات: -0.17
    ذ ت: 0.33
    ضى يض: 0.06
    ل -: -0.1
    لا -: 0.69
    لا ال: 0.17
    ما ام: 0.26
    ن -: -0.14
    ن ا: -0.26
    ن ت: -0.13
    ن وا: 0.69
    ه ا: 0.64
    و -: -0.6
    و ا: -0.12
    و ائ: 0.08
    و ن: 0.13
    و ي: 0.15
    وا ت: 0.35
    وا ن: -0.25
    وا ى: 0.56
    وا ين: 0.08
    ون -: -0.96
    ون ا: 0.6
    ون ات: -0.16
    ون ة: -0.08
    ون ي: 0.05
    ى -: 0.56
    ى ت: -0.06
    ي -: -0.88
    ي ا: -0.22
    ي ات: -0.63
    ي ت: -0.13
    ي و: -0.46
    ي وا: 0.16
    يا -: 0.29
    ين -: 0.24
    ين ا: 0.36
    ين ات: -0.12
    ين ة: -0.31
  inflection of a change:
    adjective_after_dual: -0.46
    adjective_after_plural: 0.41
    article_on_adjective: 0.2
    article_on_construct: 0.58
    bare_adjective_after_article: 0.42
    bare_after_qualifier: -0.08
    bare_before_adjective: -0.15
    needless_plural: 0.44
    needless_plural_of_adjective: 0.43
    plural_before_subject: -0.16
    verb_after_dual: 0.54
    verb_after_plural: 0.06
    wrong_case: -0.11
    wrong_gender: -0.36
    wrong_gender_of_adjective: 0.83
    wrong_mood: -1.62
    wrong_number: 0.74
  inflection pairs:
    adjective_after_dual: 0.55
    adjective_after_plural: 0.24
    any: -1.19
    article_on_adjective: -0.58
    article_on_construct: -1.19
    bare_adjective_after_article: -0.48
    bare_after_qualifier: -1.12
    bare_before_adjective: -0.6
    demonstrative_before_dual: -0.08
    needless_plural: 1.05
    needless_plural_of_adjective: 0.63
    nun_in_construct: 0.07
    plural_after_many: -0.13
    plural_before_subject: 0.16
    singular_after_few: -0.06
    verb_after_dual: 0.13
    verb_after_plural: 0.45
    wrong_case: 0.48
    wrong_gender: 0.47
    wrong_gender_of_adjective: 0.42
    wrong_mood: -0.78
    wrong_number: -0.25
  inflection rarity:
    adjective_after_dual: -0.33
    adjective_after_plural: 0.39
    article_on_adjective: 1.46
    article_on_construct: 0.97
    article_on_qualifier: -0.1
    bare_adjective_after_article: 0.44
    bare_after_qualifier: -0.99
    bare_before_adjective: 0.68
    broken_plural_after_plural: 0.2
    demonstrative_before_dual: -0.11
    long_ending_alone: 1.19
    needless_plural: 1.38
    needless_plural_of_adjective: 1.19
    nun_in_construct: 1.1
    plural_after_many: -0.74
    plural_before_subject: 1.02
    relative_after_dual: -0.07
    singular_after_few: -0.4
    verb_after_dual: 1.29
    verb_after_plural: 1.21
    wrong_case: 0.54
    wrong_gender: 0.41
    wrong_gender_of_adjective: 0.99
    wrong_mood: 0.6
    wrong_number: 1.4
  inflection slips:
    adjective_after_dual Plur Dual unknown: 0.21
    adjective_after_dual Sing Dual many: 0.18
    adjective_after_dual Sing Dual unknown: -0.45
    adjective_after_dual many: 0.18
    adjective_after_dual unknown: -0.24
    adjective_after_plural Sing Plur few: 0.19
    adjective_after_plural Sing Plur many: 0.12
    adjective_after_plural Sing Plur none: 0.19
    adjective_after_plural Sing Plur some: 0.29
    adjective_after_plural Sing Plur unknown: -0.78
    adjective_after_plural few: 0.19
    adjective_after_plural many: 0.12
    adjective_after_plural none: 0.19
    adjective_after_plural some: 0.29
    adjective_after_plural unknown: -0.78
    article_on_adjective Def Ind none: 0.5
    article_on_adjective Def Ind some: 0.63
    article_on_adjective Def Ind unknown: -0.13
    article_on_adjective none: 0.5
    article_on_adjective some: 0.63
    article_on_adjective unknown: -0.13
    article_on_construct Def Cons few: 0.36
    article_on_construct Def Cons many: 0.22
    article_on_construct Def Cons none: -0.16
    article_on_construct Def Cons some: 0.44
    article_on_construct Def Cons unknown: -0.21
    article_on_construct few: 0.36
    article_on_construct many: 0.22
    article_on_construct none: -0.16
    article_on_construct some: 0.44
    article_on_construct unknown: -0.21
    article_on_qualifier Def Cons none: 0.05
    article_on_qualifier Def Cons some: -0.11
    article_on_qualifier none: 0.05
    article_on_qualifier some: -0.11
    bare_adjective_after_article Ind Def few: 0.07
    bare_adjective_after_article Ind Def many: 0.18
    bare_adjective_after_article Ind Def none: 0.08
    bare_adjective_after_article Ind Def some: 0.07
    bare_adjective_after_article Ind Def unknown: -0.38
    bare_adjective_after_article few: 0.07
    bare_adjective_after_article many: 0.18
    bare_adjective_after_article none: 0.08
    bare_adjective_after_article some: 0.07
    bare_adjective_after_article unknown: -0.38
    bare_after_qualifier Ind Def few: -0.26
    bare_after_qualifier Ind Def none: -0.05
    bare_after_qualifier Ind Def some: -0.06
    bare_after_qualifier few: -0.26
    bare_after_qualifier none: -0.05
    bare_after_qualifier some: -0.06
    bare_before_adjective Cons Def many: 0.05
    bare_before_adjective Cons Def none: 0.24
    bare_before_adjective Cons Def unknown: -0.2
    bare_before_adjective Ind Def few: 0.17
    bare_before_adjective Ind Def many: 0.27
    bare_before_adjective Ind Def none: 0.56
    bare_before_adjective Ind Def some: -0.18
    bare_before_adjective Ind Def unknown: -0.57
    bare_before_adjective few: 0.18
    bare_before_adjective many: 0.33
    bare_before_adjective none: 0.8
    bare_before_adjective some: -0.22
    bare_before_adjective unknown: -0.77
    broken_plural_after_plural Sing Plur some: 0.11
    broken_plural_after_plural Sing Plur unknown: 0.09
    broken_plural_after_plural some: 0.11
    broken_plural_after_plural unknown: 0.09
    demonstrative_before_dual Sing Dual unknown: -0.14
    demonstrative_before_dual unknown: -0.14
    long_ending_alone Cons Ind few: -0.28
    long_ending_alone Cons Ind many: -0.42
    long_ending_alone Cons Ind some: 0.59
    long_ending_alone Cons Ind unknown: 0.17
    long_ending_alone few: -0.28
    long_ending_alone many: -0.42
    long_ending_alone some: 0.59
    long_ending_alone unknown: 0.17
    needless_plural Dual Sing many: 0.27
    needless_plural Dual Sing none: 0.09
    needless_plural Dual Sing unknown: 0.24
    needless_plural Plur Sing few: -0.33
    needless_plural Plur Sing many: 0.29
    needless_plural Plur Sing none: -0.49
    needless_plural Plur Sing some: 0.31
    needless_plural Plur Sing unknown: 0.46
    needless_plural few: -0.33
    needless_plural many: 0.55
    needless_plural none: -0.39
    needless_plural some: 0.33
    needless_plural unknown: 0.69
    needless_plural_of_adjective Dual Sing unknown: 0.52
    needless_plural_of_adjective Plur Sing few: 0.22
    needless_plural_of_adjective Plur Sing many: 0.66
    needless_plural_of_adjective Plur Sing none: 0.64
    needless_plural_of_adjective Plur Sing some: 0.42
    needless_plural_of_adjective Plur Sing unknown: -0.88
    needless_plural_of_adjective few: 0.22
    needless_plural_of_adjective many: 0.67
    needless_plural_of_adjective none: 0.66
    needless_plural_of_adjective some: 0.45
    needless_plural_of_adjective unknown: -0.36
    nun_in_construct Ind Cons many: 0.19
    nun_in_construct Ind Cons none: 0.13
    nun_in_construct Ind Cons unknown: -0.11
    nun_in_construct many: 0.19
    nun_in_construct none: 0.13
    nun_in_construct unknown: -0.11
    plural_after_many Plur Sing unknown: -0.36
    plural_after_many unknown: -0.36
    plural_before_subject Dual Sing none: 0.05
    plural_before_subject Dual Sing unknown: 0.07
    plural_before_subject Plur Sing few: 0.6
    plural_before_subject Plur Sing none: -0.18
    plural_before_subject Plur Sing unknown: -0.2
    plural_before_subject few: 0.6
    plural_before_subject none: -0.14
    plural_before_subject unknown: -0.14
    relative_after_dual Sing Dual unknown: -0.18
    relative_after_dual unknown: -0.18
    singular_after_few Sing Plur unknown: -0.13
    singular_after_few unknown: -0.13
    verb_after_dual Sing Dual many: 0.19
    verb_after_dual Sing Dual unknown: -0.18
    verb_after_dual many: 0.19
    verb_after_dual unknown: -0.18
    verb_after_plural Sing Plur few: 0.26
    verb_after_plural Sing Plur many: 0.4
    verb_after_plural Sing Plur some: 0.16
    verb_after_plural Sing Plur unknown: -0.52
    verb_after_plural few: 0.26
    verb_after_plural many: 0.4
    verb_after_plural some: 0.16
    verb_after_plural unknown: -0.52
    wrong_case Acc Gen few: -0.36
    wrong_case Acc Gen many: 1.06
    wrong_case Acc Gen none: 0.8
    wrong_case Acc Gen some: 0.21
    wrong_case Acc Gen unknown: -1.04
    wrong_case Acc Nom few: 0.85
    wrong_case Acc Nom many: -0.31
    wrong_case Acc Nom some: -0.48
    wrong_case Acc Nom unknown: 0.22
    wrong_case Gen Acc many: -0.26
    wrong_case Gen Acc some: 0.11
    wrong_case Gen Nom none: -0.48
    wrong_case Gen Nom some: 0.29
    wrong_case Nom Acc few: -0.41
    wrong_case Nom Acc many: -0.28
    wrong_case Nom Acc none: 0.24
    wrong_case Nom Acc unknown: 0.34
    wrong_case Nom Gen few: 0.42
    wrong_case Nom Gen many: -0.33
    wrong_case Nom Gen none: 0.48
    wrong_case Nom Gen some: -0.24
    wrong_case Nom Gen unknown: 0.22
    wrong_case few: 0.51
    wrong_case many: -0.15
    wrong_case none: 1.08
    wrong_case some: -0.14
    wrong_case unknown: -0.23
    wrong_gender Fem Masc few: 0.51
    wrong_gender Fem Masc many: 0.87
    wrong_gender Fem Masc none: 0.37
    wrong_gender Fem Masc some: 0.58
    wrong_gender Fem Masc unknown: -0.85
    wrong_gender Masc Fem many: 0.05
    wrong_gender Masc Fem none: 0.28
    wrong_gender Masc Fem some: 0.16
    wrong_gender Masc Fem unknown: 0.06
    wrong_gender few: 0.49
    wrong_gender many: 0.92
    wrong_gender none: 0.65
    wrong_gender some: 0.75
    wrong_gender unknown: -0.8
    wrong_gender_of_adjective Fem Masc few: 0.39
    wrong_gender_of_adjective Fem Masc many: 0.33
    wrong_gender_of_adjective Fem Masc none: 0.99
    wrong_gender_of_adjective Fem Masc some: 0.51
    wrong_gender_of_adjective Fem Masc unknown: -1.18
    wrong_gender_of_adjective Masc Fem few: 0.34
    wrong_gender_of_adjective Masc Fem many: -0.34
    wrong_gender_of_adjective Masc Fem none: 0.53
    wrong_gender_of_adjective Masc Fem some: 0.34
    wrong_gender_of_adjective Masc Fem unknown: -0.07
    wrong_gender_of_adjective few: 0.72
    wrong_gender_of_adjective none: 1.52
    wrong_gender_of_adjective some: 0.85
    wrong_gender_of_adjective unknown: -1.25
    wrong_mood Ind Jus few: -0.36
    wrong_mood Ind Jus none: 0.21
    wrong_mood Ind Jus some: 0.8
    wrong_mood Ind Jus unknown: -0.82
    wrong_mood Ind Sub few: -0.36
    wrong_mood Ind Sub many: 0.5
    wrong_mood Ind Sub some: -0.13
    wrong_mood Ind Sub unknown: -0.55
    wrong_mood Jus Ind few: 0.09
    wrong_mood Jus Ind many: -0.39
    wrong_mood Jus Ind none: 0.28
    wrong_mood Jus Ind some: -0.25
    wrong_mood Jus Ind unknown: 2.04
    wrong_mood Sub Ind few: -0.2
    wrong_mood Sub Ind many: 0.1
    wrong_mood Sub Ind none: -0.11
    wrong_mood Sub Ind some: 0.07
    wrong_mood few: -0.79
    wrong_mood many: 0.3
    wrong_mood none: 0.41
    wrong_mood some: 0.5
    wrong_mood unknown: 0.66
    wrong_number Dual Plur some: -0.2
    wrong_number Dual Sing unknown: 0.21
    wrong_number Plur Sing many: 0.25
    wrong_number Plur Sing none: 0.14
    wrong_number Plur Sing some: 0.15
    wrong_number Plur Sing unknown: 0.1
    wrong_number Sing Plur few: 0.53
    wrong_number Sing Plur many: 0.33
    wrong_number Sing Plur none: -0.07
    wrong_number Sing Plur some: -0.15
    wrong_number Sing Plur unknown: -0.7
    wrong_number few: 0.56
    wrong_number many: 0.58
    wrong_number none: 0.06
    wrong_number some: -0.16
    wrong_number unknown: -0.37
  inflection usage:
    adjective_after_dual: -0.11
    adjective_after_plural: -0.51
    any: -0.88
    article_on_adjective: 0.09
    article_on_construct: -0.26
    bare_adjective_after_article: -0.11
    demonstrative_before_dual: 0.05
    long_ending_alone: -0.14
    needless_plural: -0.13
    needless_plural_of_adjective: -0.66
    nun_in_construct: -0.09
    plural_before_subject: 0.11
    relative_after_dual: 0.06
    verb_after_dual: 0.37
    verb_after_plural: -0.18
    wrong_case: 0.08
    wrong_gender: 0.87
    wrong_gender_of_adjective: -0.51
    wrong_mood: 0.26
    wrong_number: 0.37
  inflection word rarity:
    adjective_after_dual: 0.19
    adjective_after_plural: 1.17
    any: 0.67
    article_on_adjective: 0.16
    article_on_construct: 0.1
    article_on_qualifier: 0.05
    bare_adjective_after_article: 0.27
    bare_after_qualifier: -0.06
    bare_before_adjective: 0.1
    broken_plural_after_plural: 0.19
    demonstrative_before_dual: -0.21
    long_ending_alone: 0.13
    needless_plural: -0.31
    needless_plural_of_adjective: 0.46
    plural_after_many: 0.08
    plural_before_subject: -0.09
    relative_after_dual: -0.22
    verb_after_dual: -0.22
    verb_after_plural: -0.2
    wrong_case: 0.98
    wrong_gender: -1.33
    wrong_gender_of_adjective: -0.18
    wrong_mood: -0.14
    wrong_number: -0.56
  joining:
    clitic_apart: -0.82
    clitic_apart accepted: -2.25
    clitic_apart rare: -0.44
    clitic_apart spelling: 1.87
    list_without_conjunction: -1.24
    list_without_conjunction accepted: -1.9
    list_without_conjunction spelling: 0.66
    split_word: 1.7
    split_word accepted: 1.7
    uncontracted: -1.29
    uncontracted accepted: -1.29
  joining clitic:
    ال: 1.56
    ب: -0.55
    ف: 0.1
    ل: 1.09
    و: -3.02
  joining of:
    clitic_apart الْ/none/none: 1.56
    clitic_apart بِ/none/none: -0.55
    clitic_apart فَ/none/none: 0.1
    clitic_apart لِ/none/none: 1.09
    clitic_apart وَ/none/none: -3.02
    list_without_conjunction ADJ/none: -0.31
    list_without_conjunction NOUN/PRON: -0.28
    list_without_conjunction NOUN/none: -1.02
    list_without_conjunction PROPN/none: -0.29
    list_without_conjunction guess/none: 0.66
    split_word ADJ/none: 0.32
    split_word NOUN/none: 1.13
    split_word PROPN/none: -0.11
    split_word VERB/none: 0.74
    split_word guess/none: 0.46
    split_word كَيْ/ADP/none: 0.15
    split_word لَا/none/none: -1.24
    split_word لِ/CCONJ/PRON: 0.06
    split_word هُوَ/none/none: 0.06
    uncontracted عَنْ/none/none: 0.41
    uncontracted عِنْدَ/CCONJ/none: -0.42
    uncontracted مِنْ/none/none: -1.29
  joining slips:
    clitic_apart few: -2.19
    clitic_apart many: 0.76
    clitic_apart none: 0.42
    clitic_apart some: -0.4
    clitic_apart unknown: 0.59
    list_without_conjunction few: 0.77
    list_without_conjunction many: -1.14
    list_without_conjunction none: -0.41
    list_without_conjunction some: -0.46
    split_word few: 0.15
    split_word many: 0.56
    split_word none: 0.08
    split_word some: 0.83
    split_word unknown: 0.08
    uncontracted few: -0.14
    uncontracted many: -0.43
    uncontracted none: -0.17
    uncontracted some: -0.56
  joining to:
    clitic_apart ADJ/PRON: -0.51
    clitic_apart ADJ/none: -3.36
    clitic_apart ADV/none: -2.85
    clitic_apart NOUN/PRON: 0.3
    clitic_apart NOUN/none: -3.35
    clitic_apart NUM/none: -0.2
    clitic_apart PROPN/none: 1.82
    clitic_apart VERB/PRON: -0.13
    clitic_apart VERB/none: -1.03
    clitic_apart guess/none: 5.3
    clitic_apart أَمَّا/CCONJ/none: -0.23
    clitic_apart أَنَا/CCONJ/none: -0.63
    clitic_apart أَنَّ/CCONJ/PRON: -0.74
    clitic_apart أَنْ/CCONJ/none: 1.81
    clitic_apart أَنْتَ/CCONJ/none: 0.87
    clitic_apart أَيْ/CCONJ/none: -0.28
    clitic_apart أَيْنَ/CCONJ/none: -0.08
    clitic_apart إِذَا/CCONJ/none: -0.39
    clitic_apart إِنَّ/CCONJ/PRON: 0.13
    clitic_apart إِنَّ/CCONJ/none: -2.36
    clitic_apart الَّذِي/CCONJ/none: 0.86
    clitic_apart الَّذِي/none/none: 0.19
    clitic_apart بَعْدَ/CCONJ/PRON: -0.24
    clitic_apart بَعْدَ/CCONJ/none: -0.07
    clitic_apart بَيْنَ/CCONJ/none: -0.08
    clitic_apart بَيْنَمَا/CCONJ/none: 1.17
    clitic_apart بَيْنَمَا/none/none: 0.1
    clitic_apart بِ/CCONJ/PRON: -0.14
    clitic_apart حَتَّى/CCONJ/none: -0.09
    clitic_apart ذٰلِكَ/ADP/none: -0.17
    clitic_apart ذٰلِكَ/CCONJ/none: -0.67
    clitic_apart سَوْفَ/CCONJ/none: -0.2
    clitic_apart عَلَى/CCONJ/PRON: -0.23
    clitic_apart عَلَى/CCONJ/none: -0.18
    clitic_apart عَنْ/CCONJ/none: -0.19
    clitic_apart فِي/CCONJ/none: 0.74
    clitic_apart قَدْ/CCONJ/none: -0.25
    clitic_apart كَأَنَّ/CCONJ/PRON: -0.1
    clitic_apart كَذٰلِكَ/CCONJ/none: -0.17
    clitic_apart كَمَا/CCONJ/none: -0.06
    clitic_apart كُلَّمَا/CCONJ/none: 0.11
    clitic_apart لَا/ADP/none: -0.07
    clitic_apart لَا/CCONJ/none: -0.29
    clitic_apart لَمَّا/CCONJ/none: 0.36
    clitic_apart لَمْ/CCONJ/none: -0.11
    clitic_apart لَنْ/CCONJ/none: -0.05
    clitic_apart لِ/CCONJ/PRON: -0.57
    clitic_apart لٰكِنَّ/CCONJ/PRON: -0.21
    clitic_apart لٰكِنَّ/CCONJ/none: -1.18
    clitic_apart مَا/ADP/none: -0.2
    clitic_apart مَا/CCONJ/none: 0.73
    clitic_apart مَاذَا/CCONJ/none: -0.05
    clitic_apart مَاهِيَ/CCONJ/none: 0.89
    clitic_apart مَعَ/CCONJ/none: -0.06
    clitic_apart مَنْ/ADP/none: -0.16
    clitic_apart مِنْ/CCONJ/PRON: 1.82
    clitic_apart مِنْ/CCONJ/none: 3.28
    clitic_apart مِنْ/none/none: 0.05
    clitic_apart هُنَا/CCONJ/none: -0.09
    clitic_apart هُنَاكَ/CCONJ/none: -0.31
    clitic_apart هُوَ/CCONJ/none: 1.49
    clitic_apart هٰذَا/CCONJ/none: -1.44
    clitic_apart هٰكَذَا/CCONJ/none: 0.95
    list_without_conjunction ADJ/none: -0.31
    list_without_conjunction NOUN/PRON: -0.28
    list_without_conjunction NOUN/none: -1.02
    list_without_conjunction PROPN/none: -0.29
    list_without_conjunction guess/none: 0.66
    split_word ADJ/none: 0.47
    split_word NOUN/PRON: 0.15
    split_word NOUN/none: -0.74
    split_word PROPN/none: 0.96
    split_word VERB/none: 0.72
    split_word guess/none: 0.08
    uncontracted عَمَّا/none/none: 0.41
    uncontracted عِنْدَمَا/CCONJ/none: -0.42
    uncontracted مِمَّا/none/none: -1.29
  joining usage:
    clitic_apart: -0.75
    list_without_conjunction: -1.12
    split_word: -0.14
    uncontracted: -3.75
  link Case | conjoined:
    adjective - | -: 0.77
    adjective Nom | -: -0.23
    adjective_after_name - | -: 0.1
    adjective_as_noun  | -: 0.21
    adjective_as_predicate - | -: -0.08
    adjective_as_predicate Nom | -: 0.13
    adjective_of_adverb - | -: 0.16
    adjective_of_construct - | -: 0.17
    adjective_of_construct Gen | -: 0.22
    adjective_of_construct Nom | -: -0.39
    adjective_of_kana - | -: -0.23
    adverbial_construct  | +: 0.43
    adverbial_construct  | -: -0.17
    answer_of_condition - | -: -0.15
    apposition Acc | -: 0.22
    condition - | -: 0.09
    construct - | -: 0.1
    construct Acc | -: 0.22
    construct Gen | -: -0.33
    construct Nom | -: 0.12
    construct_with_adjective Acc | -: -0.56
    construct_with_adjective Gen | -: 0.49
    construct_with_adjective Nom | -: 0.17
    construct_with_clause Acc | -: -0.31
    construct_with_clause Nom | -: 0.58
    coordinated_verb - | +: 0.21
    coordinated_verb_after_particle - | -: 0.22
    coordination - | +: 0.11
    coordination Gen | +: 0.16
    coordination_after_particle - | -: 0.11
    counted_by_teen Acc | -: -0.42
    counted_by_unit Nom | -: -0.08
    counted_otherwise Acc | -: -0.09
    counted_otherwise Gen | -: 0.22
    counted_plural Acc | -: -0.18
    counted_plural Gen | -: -0.41
    counted_plural Nom | -: 0.12
    counted_singular Acc | -: -0.15
    counted_singular Gen | -: -0.22
    counted_singular Nom | -: 0.14
    demonstrative Nom | -: -0.18
    demonstrative_of_time Acc | -: -0.16
    distant_adjective Acc | -: 0.25
    distant_adjective Gen | -: -0.15
    distant_adjective Nom | -: 0.15
    inna_opens_clause - | +: 0.09
    inna_opens_clause - | -: 0.08
    joined_preposition  | +: 0.34
    joined_preposition  | -: -0.39
    late_demonstrative Acc | -: 0.09
    late_noun_of_inna - | -: -0.18
    manner  | +: 0.12
    manner  | -: 0.16
    name_in_apposition - | -: -0.27
    name_in_apposition Acc | -: 0.24
    name_in_apposition Gen | -: 0.31
    noun_as_adjective - | -: 0.09
    noun_as_adjective Acc | -: 0.32
    noun_as_adjective Gen | -: -0.22
    noun_of_inna - | -: -0.36
    numeral_as_adjective Acc | -: -0.09
    object_of_action Acc | -: 0.23
    object_of_action Gen | -: 0.15
    object_of_any_verb - | -: 0.23
    one_of_several Acc | -: 0.43
    one_of_several Gen | -: -0.23
    one_of_several Nom | -: -0.22
    perfect_after_particle - | -: -0.37
    phrase_as_predicate - | -: -0.21
    predicate - | -: 0.15
    predicate_after_clause Nom | -: -0.14
    predicate_before_clause - | +: 0.09
    predicate_before_clause - | -: -0.08
    predicate_of_kana - | -: 0.09
    predicate_of_kana Acc | -: -0.2
    preposition - | -: -0.46
    prohibition_of_others - | -: 0.2
    qualified_adjective Acc | -: 0.2
    qualified_adjective Nom | -: -0.31
    qualifier Acc | -: 0.2
    qualifier Nom | -: -0.08
    relative Acc | +: -0.32
    relative Gen | +: -0.15
    relative Gen | -: 0.08
    relative Nom | +: 0.3
    relative_as_subject - | -: 0.12
    relative_as_subject Nom | -: -0.09
    said_of Acc | -: 0.09
    said_of_attached - | -: -0.92
    same_subject - | -: 0.17
    shared_genitive Acc | +: 0.14
    specification Acc | -: -0.1
    specification Gen | -: 0.35
    specification Nom | -: -0.23
    subject_after_object - | -: 0.17
    subject_apart_from_masculine_verb - | -: 0.3
    subject_before - | -: -0.1
    subject_before Acc | +: 0.74
    subject_before Gen | +: 0.49
    subject_before Nom | -: -0.18
    subject_in_genitive Gen | +: 0.09
    subject_in_genitive Gen | -: 0.11
    subject_in_inna - | +: 0.14
    subject_in_inna - | -: -0.24
    subject_of_masculine_verb - | -: 0.33
    subjunctive - | -: -0.42
    subjunctive_after_until - | -: -0.33
    teens Acc | -: 0.11
    teens Gen | -: -0.15
    teens Nom | -: -0.14
    time_and_place  | +: 0.26
    title_in_apposition Acc | -: 0.18
    title_in_apposition Gen | -: 0.1
    topic_with_conjunction  | +: 0.22
    unnamed_subject  | -: 0.18
    unnamed_subject_after_noun  | +: 0.08
    unnamed_subject_after_noun  | -: 0.08
    verb_after_when - | -: 0.18
    vocative - | -: -0.22
    without - | -: -0.42
  link Number human | Number Gender:
    adjective - - | Plur Masc: 0.15
    adjective - - | Sing Fem: -0.17
    adjective - - | Sing Masc: 0.3
    adjective Dual - | - -: 0.1
    adjective Dual - | Dual Fem: 0.12
    adjective Dual - | Dual Masc: -0.79
    adjective Dual - | Sing Masc: 0.1
    adjective Plur + | Plur Fem: -0.18
    adjective Plur + | Plur Masc: -0.59
    adjective Plur + | Sing Masc: 0.18
    adjective Plur - | - -: -0.15
    adjective Plur - | Plur Fem: 0.43
    adjective Plur - | Plur Masc: 0.29
    adjective Plur - | Sing Fem: -0.94
    adjective Sing + | Sing Fem: 0.53
    adjective Sing + | Sing Masc: 0.32
    adjective Sing - | - -: 0.2
    adjective Sing - | Sing Masc: 0.3
    adjective_after_name Plur - | Plur Masc: 0.09
    adjective_after_name Plur - | Sing Fem: -0.12
    adjective_after_name Sing + | Plur Masc: 0.09
    adjective_after_name Sing - | Sing Masc: 0.17
    adjective_as_noun  | Sing Fem: 0.14
    adjective_as_noun  | Sing Masc: 0.15
    adjective_as_predicate - - | Sing Fem: 0.15
    adjective_as_predicate - - | Sing Masc: 0.08
    adjective_as_predicate Dual - | Dual Fem: 0.29
    adjective_as_predicate Dual - | Dual Masc: -0.29
    adjective_as_predicate Dual - | Sing Masc: 0.11
    adjective_as_predicate Plur + | Plur Masc: -0.17
    adjective_as_predicate Plur - | Plur Fem: -0.09
    adjective_as_predicate Plur - | Sing Fem: 0.09
    adjective_as_predicate Plur - | Sing Masc: 0.12
    adjective_as_predicate Sing - | Sing Fem: 0.21
    adjective_as_predicate Sing - | Sing Masc: -0.12
    adjective_of_adverb - - | Sing Masc: 0.16
    adjective_of_construct - - | Sing Masc: 0.17
    adjective_of_construct Dual - | Dual Fem: -0.29
    adjective_of_construct Dual - | Dual Masc: -0.55
    adjective_of_construct Plur + | Plur Masc: -0.25
    adjective_of_construct Plur - | Plur Fem: 0.09
    adjective_of_construct Plur - | Plur Masc: 0.24
    adjective_of_construct Plur - | Sing Masc: -0.17
    adjective_of_construct Sing + | Sing Fem: 0.17
    adjective_of_construct Sing + | Sing Masc: -0.17
    adjective_of_construct Sing - | Plur Fem: 0.09
    adjective_of_construct Sing - | Sing Fem: -0.22
    adjective_of_construct Sing - | Sing Masc: 0.39
    adjective_of_kana Dual - | Dual Masc: -0.16
    adjective_of_kana Dual - | Plur Masc: 0.17
    adjective_of_kana Dual - | Sing Masc: 0.09
    adjective_of_kana Plur - | Dual Masc: 0.4
    adjective_of_kana Plur - | Plur Masc: -0.55
    adjective_of_kana Sing - | Dual Masc: 0.09
    adjective_of_kana Sing - | Plur Masc: 0.24
    adjective_of_kana Sing - | Sing Masc: -0.22
    answer_of_condition - - | Sing Fem: -0.12
    answer_of_topic - - | Sing -: -0.15
    apposition - - | Dual Masc: -0.08
    apposition - - | Sing Fem: -0.1
    apposition - - | Sing Masc: -0.39
    apposition Dual - | Sing Masc: 0.09
    apposition Plur + | Plur Fem: -0.14
    apposition Plur + | Plur Masc: -0.24
    apposition Plur + | Sing Masc: -0.1
    apposition Plur - | Sing Fem: -0.16
    apposition Sing + | Sing Fem: 0.31
    apposition Sing + | Sing Masc: 0.09
    apposition Sing - | - -: -0.11
    apposition Sing - | Plur Fem: 0.09
    apposition Sing - | Plur Masc: 0.16
    apposition Sing - | Sing Fem: 0.34
    apposition Sing - | Sing Masc: 0.34
    clause_as_object Dual - | - -: 0.2
    clause_as_object Plur - | - -: -0.1
    condition - - | Plur Masc: 0.16
    condition - - | Sing Fem: 0.13
    condition Dual - | Sing Masc: 0.16
    condition Plur - | Plur -: -0.12
    condition Plur - | Plur Masc: -0.1
    condition Sing - | Sing Fem: -0.29
    condition Sing - | Sing Masc: 0.21
    construct - - | Sing Fem: 0.1
    construct - - | Sing Masc: -0.11
    construct Dual + | - -: 0.08
    construct Dual + | Dual Fem: -0.12
    construct Dual + | Plur Fem: 0.09
    construct Dual + | Sing Fem: 0.3
    construct Dual + | Sing Masc: 0.22
    construct Dual - | - -: 0.09
    construct Dual - | Dual Fem: -0.1
    construct Dual - | Plur Fem: 0.08
    construct Dual - | Plur Masc: 0.29
    construct Plur + | - -: 0.1
    construct Plur + | Plur Masc: -0.09
    construct Plur + | Sing Fem: -0.72
    construct Plur + | Sing Masc: -0.12
    construct Plur - | - -: 0.26
    construct Plur - | Plur Fem: -0.42
    construct Plur - | Plur Masc: -0.79
    construct Plur - | Sing Fem: 0.17
    construct Plur - | Sing Masc: 0.23
    construct Sing + | - -: 0.3
    construct Sing + | Dual Masc: 0.22
    construct Sing + | Plur Fem: -0.23
    construct Sing + | Sing Fem: 0.12
    construct Sing + | Sing Masc: 0.21
    construct Sing - | - -: 0.46
    construct Sing - | Dual Masc: -0.18
    construct Sing - | Plur -: -0.11
    construct Sing - | Plur Fem: -0.6
    construct Sing - | Plur Masc: -0.58
    construct Sing - | Sing Masc: 0.16
    construct_with_adjective Plur + | Plur Masc: 0.09
    construct_with_adjective Plur + | Sing Masc: 0.16
    construct_with_adjective Plur - | Sing Masc: 0.48
    construct_with_adjective Sing + | Sing Fem: 0.21
    construct_with_adjective Sing + | Sing Masc: -0.18
    construct_with_adjective Sing - | Plur Masc: -0.13
    construct_with_adjective Sing - | Sing Fem: -0.27
    construct_with_adjective Sing - | Sing Masc: -0.13
    construct_with_clause Dual - | Sing Masc: 0.19
    construct_with_clause Plur + | - -: 0.13
    construct_with_clause Plur - | Sing Fem: 0.09
    construct_with_clause Plur - | Sing Masc: 0.14
    construct_with_clause Sing - | - -: -0.17
    construct_with_clause Sing - | Plur Masc: 0.21
    construct_with_clause Sing - | Sing -: -0.1
    construct_with_clause Sing - | Sing Masc: -0.26
    coordinated_verb Dual - | Dual Masc: -0.12
    coordinated_verb Plur - | Plur Masc: -0.24
    coordinated_verb Sing - | Plur Masc: 0.22
    coordinated_verb Sing - | Sing -: 0.29
    coordinated_verb Sing - | Sing Fem: -0.18
    coordinated_verb Sing - | Sing Masc: 0.15
    coordinated_verb_after_particle Plur - | Plur -: 0.08
    coordination - - | Dual Fem: -0.11
    coordination - - | Plur Fem: 0.09
    coordination - - | Plur Masc: 0.28
    coordination - - | Sing Fem: 0.11
    coordination - - | Sing Masc: 0.27
    coordination Dual + | Plur Masc: 0.08
    coordination Dual + | Sing Masc: 0.09
    coordination Dual - | - -: -0.19
    coordination Dual - | Dual Fem: -0.2
    coordination Dual - | Plur Fem: 0.16
    coordination Dual - | Sing Fem: -0.22
    coordination Plur + | Dual Masc: 0.17
    coordination Plur + | Plur Masc: -0.69
    coordination Plur + | Sing Fem: -0.2
    coordination Plur + | Sing Masc: 0.34
    coordination Plur - | - -: -0.14
    coordination Plur - | Plur Fem: -0.44
    coordination Plur - | Plur Masc: -0.22
    coordination Plur - | Sing Fem: -0.32
    coordination Plur - | Sing Masc: 0.8
    coordination Sing + | - -: -0.2
    coordination Sing + | Dual Fem: 0.12
    coordination Sing + | Plur Fem: 0.42
    coordination Sing + | Sing Masc: 0.12
    coordination Sing - | Dual Fem: 0.14
    coordination Sing - | Dual Masc: 0.09
    coordination Sing - | Plur Fem: 0.3
    coordination Sing - | Plur Masc: 0.17
    coordination Sing - | Sing Fem: -0.14
    coordination_after_particle Dual - | Sing Masc: -0.12
    coordination_after_particle Plur + | Plur Masc: -0.33
    coordination_after_particle Plur + | Sing Masc: 0.32
    coordination_after_particle Plur - | Plur Fem: -0.2
    coordination_after_particle Plur - | Sing Masc: 0.32
    coordination_after_particle Sing + | Sing Masc: -0.23
    coordination_after_particle Sing - | - -: 0.11
    coordination_after_particle Sing - | Plur Fem: 0.17
    coordination_after_particle Sing - | Plur Masc: 0.14
    coordination_after_particle Sing - | Sing Fem: -0.09
    coordination_after_particle Sing - | Sing Masc: -0.2
    counted_after_digits - - | - -: -0.11
    counted_after_digits - - | Plur Fem: -0.2
    counted_after_digits - - | Sing Fem: 0.45
    counted_after_digits - - | Sing Masc: -0.21
    counted_by_teen Sing - | Sing Fem: -0.24
    counted_by_teen Sing - | Sing Masc: -0.21
    counted_by_unit Sing - | Sing Fem: -0.12
    counted_otherwise Sing - | Sing Fem: 0.23
    counted_plural Sing - | Plur Fem: -0.49
    counted_singular - - | Sing Fem: -0.22
    counted_singular - - | Sing Masc: 0.16
    counted_singular Plur - | Sing Fem: -0.1
    counted_singular Plur - | Sing Masc: -0.09
    demonstrative Plur - | Plur Fem: 0.38
    demonstrative Plur - | Plur Masc: 0.21
    demonstrative Sing - | - -: 0.09
    demonstrative Sing - | Plur Fem: -0.72
    demonstrative Sing - | Plur Masc: -0.52
    demonstrative Sing - | Sing Fem: -0.3
    demonstrative Sing - | Sing Masc: 0.67
    demonstrative_of_time Sing - | Sing Masc: -0.17
    denial - - | Sing Fem: 0.11
    distant_adjective - - | Sing Fem: -0.12
    distant_adjective Plur - | Plur Masc: 0.14
    distant_adjective Plur - | Sing Fem: 0.08
    distant_adjective Sing + | Sing Fem: -0.2
    distant_adjective Sing + | Sing Masc: 0.12
    distant_adjective Sing - | Sing Fem: -0.22
    distant_adjective Sing - | Sing Masc: 0.35
    exception - - | Plur Masc: 0.17
    exception - - | Sing Fem: -0.1
    first_of_teens Sing - | Sing Fem: -0.16
    first_of_teens Sing - | Sing Masc: 0.13
    free_relative  | Sing Fem: 0.26
    free_relative  | Sing Masc: -0.2
    inna_opens_clause - - | - -: 0.16
    joined_particle_of_mood  | Plur -: -0.11
    joined_particle_of_mood  | Plur Masc: -0.29
    joined_particle_of_mood  | Sing Fem: 0.17
    joined_preposition  | - -: 0.26
    joined_preposition  | Dual Fem: 0.14
    joined_preposition  | Dual Masc: 0.12
    joined_preposition  | Plur Fem: -0.35
    joined_preposition  | Plur Masc: -0.49
    joined_preposition  | Sing Fem: 0.15
    joined_preposition  | Sing Masc: -0.11
    jussive - - | Plur Fem: -0.12
    jussive - - | Plur Masc: 0.15
    jussive - - | Sing -: -0.12
    jussive - - | Sing Masc: -0.11
    late_demonstrative Plur + | Plur Masc: 0.14
    late_noun_of_inna - - | Plur Fem: 0.4
    late_noun_of_inna - - | Sing Masc: -0.37
    late_topic - - | Dual Masc: -0.1
    late_topic - - | Plur Fem: -0.11
    late_topic - - | Sing Fem: 0.17
    late_topic - - | Sing Masc: 0.14
    late_topic Sing - | Sing Fem: 0.15
    late_topic Sing - | Sing Masc: -0.26
    manner  | Dual Fem: 0.21
    manner  | Dual Masc: 0.16
    manner  | Plur Fem: 0.72
    manner  | Plur Masc: 0.43
    manner  | Sing Masc: -0.4
    name_in_apposition - - | Sing Fem: 0.12
    name_in_apposition - - | Sing Masc: -0.25
    name_in_apposition Plur + | Sing Masc: -0.19
    name_in_apposition Plur - | Sing Masc: 0.23
    name_in_apposition Sing - | Plur Masc: 0.08
    name_in_apposition Sing - | Sing Fem: 0.09
    name_in_apposition Sing - | Sing Masc: 0.37
    noun_as_adjective - - | Plur Masc: -0.1
    noun_as_adjective - - | Sing Masc: 0.1
    noun_as_adjective Dual + | Dual Masc: -0.14
    noun_as_adjective Dual - | Dual Masc: 0.08
    noun_as_adjective Plur + | Plur Masc: -0.51
    noun_as_adjective Plur - | Sing Fem: -0.34
    noun_as_adjective Sing + | Sing Fem: 0.11
    noun_as_adjective Sing + | Sing Masc: 0.28
    noun_as_adjective Sing - | Plur Masc: 0.14
    noun_as_adjective Sing - | Sing Fem: 0.1
    noun_as_adjective Sing - | Sing Masc: 0.41
    noun_of_inna - - | - -: -0.26
    noun_of_inna - - | Dual Masc: -0.17
    noun_of_inna - - | Plur -: -0.15
    noun_of_inna - - | Plur Fem: 0.15
    noun_of_inna - - | Plur Masc: 0.1
    noun_of_inna - - | Sing Fem: 0.24
    noun_of_inna - - | Sing Masc: -0.3
    numeral_as_adjective Plur - | Sing Fem: -0.15
    numeral_as_adjective Plur - | Sing Masc: 0.1
    numeral_as_adjective Sing + | Sing Fem: -0.17
    numeral_as_adjective Sing - | Dual Masc: 0.23
    numeral_as_adjective Sing - | Plur Masc: 0.44
    numeral_as_adjective Sing - | Sing Fem: -0.49
    numeral_as_adjective Sing - | Sing Masc: -0.2
    object Dual - | - -: -0.13
    object Dual - | Dual Fem: 0.1
    object Dual - | Dual Masc: -0.18
    object Dual - | Plur Fem: 0.08
    object Dual - | Sing Fem: -0.15
    object Dual - | Sing Masc: -0.19
    object Plur - | Dual Masc: 0.12
    object Plur - | Plur Fem: -0.4
    object Plur - | Plur Masc: -0.18
    object Plur - | Sing Fem: -0.24
    object Plur - | Sing Masc: -0.23
    object Sing + | Sing Fem: 0.16
    object Sing + | Sing Masc: 0.17
    object Sing - | - -: 0.1
    object Sing - | Dual Fem: 0.4
    object Sing - | Plur Fem: 0.21
    object Sing - | Plur Masc: 0.15
    object Sing - | Sing Fem: 0.41
    object Sing - | Sing Masc: -0.12
    object_of_action Plur + | Sing Masc: -0.09
    object_of_action Plur - | Plur Masc: -0.19
    object_of_action Plur - | Sing Fem: 0.14
    object_of_action Plur - | Sing Masc: -0.13
    object_of_action Sing + | Sing Masc: 0.1
    object_of_action Sing - | - -: 0.09
    object_of_action Sing - | Dual Masc: 0.14
    object_of_action Sing - | Sing Fem: 0.14
    object_of_action Sing - | Sing Masc: 0.15
    object_of_any_verb Plur - | Plur Masc: -0.14
    object_of_any_verb Plur - | Sing Masc: -0.12
    object_of_any_verb Sing - | Dual Masc: 0.14
    object_of_any_verb Sing - | Plur Fem: 0.09
    object_of_any_verb Sing - | Plur Masc: 0.38
    object_of_any_verb Sing - | Sing Fem: 0.22
    object_of_any_verb Sing - | Sing Masc: -0.12
    one_of_several Sing - | Plur Fem: 0.21
    one_of_several Sing - | Plur Masc: -0.14
    only - - | - -: 0.12
    only - - | Sing Fem: 0.22
    only - - | Sing Masc: -0.32
    perfect_after_particle - - | - -: -0.14
    perfect_after_particle - - | Plur -: 0.12
    perfect_after_particle - - | Plur Masc: -0.5
    perfect_after_particle - - | Sing -: 0.14
    perfect_after_particle - - | Sing Masc: -0.21
    phrase_as_predicate Sing - | - -: -0.32
    phrase_as_predicate Sing - | Dual Masc: 0.09
    phrase_as_predicate Sing - | Plur Masc: 0.34
    phrase_as_predicate Sing - | Sing Masc: -0.15
    predicate - - | - -: -0.44
    predicate - - | Plur Masc: 0.21
    predicate - - | Sing Masc: 0.21
    predicate Dual + | Sing Masc: -0.13
    predicate Dual - | Dual Fem: 0.17
    predicate Dual - | Sing Masc: 0.08
    predicate Plur + | Dual Masc: -0.1
    predicate Plur + | Plur Masc: -0.11
    predicate Plur + | Sing Fem: 0.21
    predicate Plur + | Sing Masc: 0.39
    predicate Plur - | Plur Fem: 0.25
    predicate Plur - | Sing Fem: 0.1
    predicate Plur - | Sing Masc: 0.13
    predicate Sing + | - -: -0.21
    predicate Sing + | Plur Fem: 0.1
    predicate Sing + | Plur Masc: 0.1
    predicate Sing + | Sing Fem: 0.19
    predicate Sing + | Sing Masc: 0.13
    predicate Sing - | Dual Fem: -0.11
    predicate Sing - | Dual Masc: -0.25
    predicate Sing - | Plur Masc: 0.59
    predicate Sing - | Sing Fem: -0.39
    predicate Sing - | Sing Masc: -0.24
    predicate_after_clause - - | Sing Fem: 0.08
    predicate_after_clause - - | Sing Masc: 0.11
    predicate_after_clause Dual + | Dual Masc: -0.15
    predicate_after_clause Dual - | Dual Fem: -0.34
    predicate_after_clause Dual - | Dual Masc: 0.1
    predicate_after_clause Dual - | Sing Fem: 0.09
    predicate_after_clause Plur + | Plur Fem: -0.58
    predicate_after_clause Plur + | Plur Masc: -0.44
    predicate_after_clause Plur + | Sing Fem: 0.1
    predicate_after_clause Plur - | Sing Fem: -0.55
    predicate_after_clause Plur - | Sing Masc: 0.11
    predicate_after_clause Sing + | - -: 0.09
    predicate_after_clause Sing + | Sing Fem: 0.36
    predicate_after_clause Sing + | Sing Masc: 0.6
    predicate_after_clause Sing - | Sing Masc: 0.09
    predicate_of_inna - - | - -: 0.09
    predicate_of_inna - - | Plur Masc: 0.3
    predicate_of_inna - - | Sing Fem: 0.12
    predicate_of_inna - - | Sing Masc: -0.19
    predicate_of_kana Dual - | Dual Masc: -0.11
    predicate_of_kana Dual - | Plur Masc: 0.11
    predicate_of_kana Plur - | Plur Masc: -0.29
    predicate_of_kana Plur - | Sing Fem: 0.12
    predicate_of_kana Plur - | Sing Masc: 0.17
    predicate_of_kana Sing - | Dual Fem: 0.09
    predicate_of_kana Sing - | Plur Fem: 0.27
    predicate_of_kana Sing - | Plur Masc: 0.38
    predicate_of_kana Sing - | Sing Fem: 0.39
    predicate_of_kana Sing - | Sing Masc: -0.44
    preposition - - | - -: 0.14
    preposition - - | Dual Fem: -0.23
    preposition - - | Plur -: -0.17
    preposition - - | Plur Fem: -0.12
    preposition - - | Plur Masc: -0.24
    preposition - - | Sing Masc: -0.14
    prohibition - - | Dual -: 0.11
    prohibition - - | Plur Fem: 0.16
    prohibition - - | Plur Masc: -0.15
    prohibition - - | Sing Fem: -0.18
    prohibition_of_others - - | Sing Masc: 0.17
    qualified_adjective Sing - | Sing Masc: -0.29
    qualifier - - | Sing Masc: -0.31
    qualifier Plur + | Dual Masc: 0.13
    qualifier Plur + | Plur Masc: -0.1
    qualifier Plur - | Sing Fem: -0.55
    qualifier Plur - | Sing Masc: -0.14
    qualifier Sing + | Dual Fem: 0.1
    qualifier Sing + | Sing Fem: 0.24
    qualifier Sing - | Dual Masc: 0.15
    qualifier Sing - | Plur Masc: 0.38
    qualifier Sing - | Sing Fem: 0.1
    relative - - | Plur Masc: 0.14
    relative - - | Sing Fem: -0.09
    relative - - | Sing Masc: 0.3
    relative Dual + | Dual Fem: -0.08
    relative Dual + | Dual Masc: -0.34
    relative Dual - | Dual Masc: -0.15
    relative Plur + | Plur Fem: -0.26
    relative Plur - | Plur Fem: 0.28
    relative Plur - | Plur Masc: 0.12
    relative Plur - | Sing Fem: -0.7
    relative Sing + | Plur Masc: 0.16
    relative Sing + | Sing Fem: 0.54
    relative Sing + | Sing Masc: -0.33
    relative Sing - | Plur Masc: 0.08
    relative Sing - | Sing Masc: 0.33
    relative_after_verb Sing - | Plur Masc: -0.09
    relative_as_subject Dual - | Dual Fem: -0.16
    relative_as_subject Dual - | Dual Masc: -0.23
    relative_as_subject Plur - | Plur Fem: -0.36
    relative_as_subject Plur - | Plur Masc: -0.15
    relative_as_subject Plur - | Sing Fem: 0.52
    relative_as_subject Sing - | Sing Masc: 0.24
    said_of - - | Plur Masc: 0.13
    said_of Dual + | Dual Masc: -0.42
    said_of Dual - | Dual Fem: -0.24
    said_of Dual - | Dual Masc: -0.12
    said_of Plur + | Plur Fem: -0.13
    said_of Plur + | Plur Masc: -0.17
    said_of Plur - | Plur Masc: 0.14
    said_of Plur - | Sing Fem: 0.12
    said_of Sing + | Sing Fem: 0.17
    said_of Sing + | Sing Masc: 0.16
    said_of Sing - | - -: 0.09
    said_of Sing - | Plur Masc: -0.12
    said_of Sing - | Sing Fem: 0.12
    said_of Sing - | Sing Masc: 0.21
    said_of_attached - - | Plur Fem: -0.09
    said_of_attached - - | Sing Masc: -0.85
    same_subject Dual - | Dual Fem: -0.2
    same_subject Dual - | Dual Masc: -0.79
    same_subject Plur - | Dual Masc: 0.09
    same_subject Plur - | Plur Fem: -0.61
    same_subject Plur - | Plur Masc: -0.39
    same_subject Plur - | Sing Fem: 0.28
    same_subject Plur - | Sing Masc: 0.72
    same_subject Sing - | Dual Fem: 0.24
    same_subject Sing - | Dual Masc: 0.42
    same_subject Sing - | Plur Fem: 0.3
    same_subject Sing - | Plur Masc: 0.27
    second_object Dual - | Sing Masc: -0.12
    second_object Plur - | Dual Masc: 0.12
    second_object Plur - | Sing Masc: -0.41
    second_object Sing - | - -: -0.1
    second_object Sing - | Dual Fem: 0.1
    second_object Sing - | Dual Masc: 0.26
    second_object Sing - | Plur Fem: 0.35
    second_object Sing - | Plur Masc: 0.37
    second_object Sing - | Sing Fem: 0.18
    second_object Sing - | Sing Masc: -0.24
    shared_genitive Plur - | Plur Fem: -0.28
    shared_genitive Plur - | Plur Masc: -0.18
    shared_genitive Sing + | Sing Masc: 0.11
    shared_genitive Sing - | Plur Fem: -0.08
    shared_genitive Sing - | Sing Fem: 0.37
    since - - | Sing -: -0.08
    since - - | Sing Fem: 0.08
    specification Sing - | Plur Fem: 0.12
    specification Sing - | Plur Masc: 0.18
    specification Sing - | Sing Masc: -0.14
    state Dual - | Dual Masc: -0.36
    state Dual - | Plur Masc: 0.23
    state Dual - | Sing Fem: 0.12
    state Plur - | Dual Fem: 0.14
    state Plur - | Dual Masc: 0.26
    state Plur - | Plur Masc: -0.28
    state Plur - | Sing Fem: 0.11
    state Plur - | Sing Masc: -0.13
    state Sing - | - -: 0.09
    state Sing - | Plur Fem: 0.4
    state Sing - | Sing Masc: -0.28
    subject Sing + | Sing Fem: -0.1
    subject Sing + | Sing Masc: -0.12
    subject Sing - | - -: 0.12
    subject Sing - | Dual Fem: -0.16
    subject Sing - | Plur Fem: -0.23
    subject Sing - | Plur Masc: -0.17
    subject Sing - | Sing Fem: -0.09
    subject Sing - | Sing Masc: 0.3
    subject_after_object Sing - | Dual Fem: -0.09
    subject_after_object Sing - | Dual Masc: -0.21
    subject_after_object Sing - | Plur Fem: 0.34
    subject_after_object Sing - | Sing Fem: -0.14
    subject_after_object Sing - | Sing Masc: 0.34
    subject_apart_from_masculine_verb Sing - | Sing Fem: 0.33
    subject_before - - | Dual Fem: 0.08
    subject_before - - | Plur Fem: 0.27
    subject_before - - | Plur Masc: -0.35
    subject_before - - | Sing Fem: 0.24
    subject_before Dual + | Dual Fem: -0.09
    subject_before Dual + | Dual Masc: -0.38
    subject_before Dual - | Dual Fem: -0.28
    subject_before Dual - | Dual Masc: -0.33
    subject_before Dual - | Sing Fem: 0.09
    subject_before Dual - | Sing Masc: -0.13
    subject_before Plur + | Plur Fem: -0.44
    subject_before Plur + | Plur Masc: -0.46
    subject_before Plur - | Plur Fem: 0.11
    subject_before Plur - | Plur Masc: 0.23
    subject_before Plur - | Sing Fem: -0.42
    subject_before Sing + | Dual Masc: -0.33
    subject_before Sing + | Plur Fem: 0.12
    subject_before Sing + | Plur Masc: -0.28
    subject_before Sing + | Sing Fem: 0.15
    subject_before Sing + | Sing Masc: 0.09
    subject_before Sing - | Dual Fem: 0.27
    subject_before Sing - | Dual Masc: 0.12
    subject_before Sing - | Sing -: -0.3
    subject_before Sing - | Sing Masc: 0.58
    subject_before_particle Dual + | Dual Masc: -0.09
    subject_before_particle Plur + | Plur Masc: -0.27
    subject_before_particle Plur - | Sing Fem: -0.2
    subject_before_particle Sing - | Sing Fem: 0.32
    subject_before_particle Sing - | Sing Masc: 0.3
    subject_in_genitive Plur - | Sing Fem: 0.23
    subject_in_genitive Sing - | Sing Masc: 0.08
    subject_in_inna - - | Dual Masc: -0.16
    subject_in_inna - - | Sing -: -0.19
    subject_in_inna - - | Sing Fem: -0.48
    subject_in_inna - - | Sing Masc: 0.44
    subject_of_masculine_verb Sing - | Plur Fem: 0.62
    subject_of_masculine_verb Sing - | Plur Masc: -0.35
    subject_of_masculine_verb Sing - | Sing Fem: 0.33
    subjunctive - - | Dual Fem: 0.16
    subjunctive - - | Dual Masc: -0.37
    subjunctive - - | Plur -: -0.15
    subjunctive - - | Plur Masc: -0.1
    subjunctive - - | Sing -: -0.3
    subjunctive - - | Sing Fem: 0.08
    subjunctive_after_until - - | Dual Fem: 0.08
    subjunctive_after_until - - | Dual Masc: -0.1
    subjunctive_after_until - - | Plur Fem: 0.15
    subjunctive_after_until - - | Plur Masc: -0.15
    subjunctive_after_until - - | Sing -: -0.2
    subjunctive_after_until - - | Sing Fem: -0.11
    teens Sing - | Sing Fem: -0.16
    time_and_place  | Dual Masc: -0.1
    time_and_place  | Plur Fem: 0.45
    time_and_place  | Plur Masc: 0.41
    time_and_place  | Sing Fem: 0.18
    time_and_place  | Sing Masc: -0.2
    title_in_apposition - - | Plur Masc: -0.11
    title_in_apposition - - | Sing Fem: -0.31
    title_in_apposition - - | Sing Masc: -0.48
    title_in_apposition Dual - | Sing Fem: -0.09
    title_in_apposition Plur + | Sing Fem: -0.12
    title_in_apposition Plur - | Sing Fem: -0.2
    title_in_apposition Plur - | Sing Masc: 0.32
    title_in_apposition Sing + | - -: -0.1
    title_in_apposition Sing + | Plur Masc: 0.18
    title_in_apposition Sing + | Sing Fem: -0.14
    title_in_apposition Sing - | Plur Masc: 0.21
    title_in_apposition Sing - | Sing Fem: 0.46
    title_in_apposition Sing - | Sing Masc: 0.36
    topic  | Dual Fem: -0.12
    topic  | Dual Masc: -0.23
    topic  | Plur -: -0.42
    topic  | Plur Fem: 0.28
    topic_after_phrase - - | Dual Fem: 0.15
    topic_after_phrase - - | Dual Masc: 0.22
    topic_after_phrase - - | Plur Fem: 0.32
    topic_after_phrase - - | Plur Masc: -0.14
    topic_of_quotation  | Plur Fem: 0.09
    topic_of_quotation  | Plur Masc: 0.11
    topic_of_quotation  | Sing Fem: -0.35
    topic_of_quotation  | Sing Masc: 0.15
    topic_with_conjunction  | Sing Fem: 0.1
    topic_with_conjunction  | Sing Masc: 0.09
    unnamed_subject  | Sing Fem: 0.23
    unnamed_subject_after_noun  | Plur Masc: -0.23
    unnamed_subject_after_noun  | Sing Fem: 0.15
    unnamed_subject_after_noun  | Sing Masc: 0.11
    verb_after_when - - | Sing -: 0.09
    verb_as_predicate Plur - | Plur -: -0.1
    verb_as_predicate Plur - | Plur Masc: -0.35
    verb_as_predicate Plur - | Sing -: 0.14
    verb_as_predicate Plur - | Sing Fem: 0.16
    verb_as_predicate Plur - | Sing Masc: 0.23
    verb_as_predicate Sing - | Plur -: 0.24
    verb_as_predicate Sing - | Plur Masc: -0.12
    verb_as_predicate Sing - | Sing -: -0.15
    verb_as_predicate Sing - | Sing Fem: -0.17
    verb_of_condition - - | Sing -: -0.09
    verb_of_condition - - | Sing Masc: 0.28
    vocative - - | Plur Masc: 0.12
    vocative - - | Sing Masc: -0.32
    without - - | Sing Fem: -0.1
    without - - | Sing Masc: -0.29
  link frame tag |:
    'adjective - adjective | ': 0.15
    'adjective - name | ': 0.34
    'adjective - noun | ': -0.43
    'adjective - numeral | ': 0.43
    'adjective seldom_transitive adjective | ': 0.12
    'adjective_after_name - name | ': 0.21
    'adjective_as_noun  | ': 0.21
    'adjective_as_predicate - adjective | ': 0.21
    'adjective_as_predicate - demonstrative | ': -0.14
    'adjective_as_predicate - free_relative | ': 0.18
    'adjective_as_predicate - name | ': 0.51
    'adjective_as_predicate - pronoun | ': -0.6
    'adjective_as_predicate - relative | ': 0.15
    'adjective_of_adverb - adverb | ': 0.16
    'adjective_of_construct - adjective | ': 0.3
    'adjective_of_construct - name | ': 0.17
    'adjective_of_construct - noun | ': -0.14
    'adjective_of_construct - numeral | ': 0.49
    'adjective_of_kana kana kana | ': -0.23
    'answer_of_condition - - | ': -0.15
    'apposition - adjective | ': 0.15
    'apposition - noun | ': 0.14
    'clause_as_object impersonal imperfect | ': 0.1
    'clause_as_object impersonal perfect | ': 0.11
    'clause_as_object reporting imperfect | ': -0.14
    'clause_as_object reporting perfect | ': -0.33
    'clause_as_object saying perfect | ': -0.12
    'clause_as_object seldom_transitive imperfect | ': 0.12
    'clause_as_object takes_object perfect | ': 0.26
    'clause_as_object two_objects imperfect | ': 0.16
    'clause_as_subject - imperfect | ': -0.23
    'clause_as_subject impersonal imperfect | ': -0.56
    'clause_as_subject impersonal perfect | ': -0.43
    'clause_as_subject kana kana | ': -0.14
    'clause_as_subject measuring imperfect | ': 0.15
    'clause_as_subject passive imperfect | ': -0.46
    'clause_as_subject passive perfect | ': 0.23
    'clause_as_subject reporting imperfect | ': 0.2
    'clause_as_subject reporting perfect | ': -0.09
    'clause_as_subject saying imperfect | ': 0.1
    'clause_as_subject saying perfect | ': 0.18
    'clause_as_subject takes_object imperfect | ': 0.49
    'clause_as_subject takes_object perfect | ': 0.34
    'condition - - | ': 0.15
    'condition - free_relative | ': 0.1
    'condition saying imperative | ': -0.1
    'condition seldom_transitive imperative | ': 0.08
    'construct - - | ': -0.22
    'construct - name | ': 0.56
    'construct - noun | ': -0.14
    'construct impersonal noun | ': 0.09
    'construct_with_adjective - noun | ': 0.14
    'construct_with_clause - numeral | ': 0.18
    'coordinated_verb - imperfect | ': -0.21
    'coordinated_verb kana kana | ': 0.21
    'coordinated_verb reporting imperfect | ': 0.14
    'coordinated_verb two_objects imperfect | ': 0.12
    'coordinated_verb_after_particle reporting imperfect | ': 0.16
    'coordinated_verb_after_particle takes_object imperfect | ': 0.15
    'coordination - adjective | ': 0.17
    'coordination - demonstrative | ': 0.33
    'coordination - name | ': 0.19
    'coordination - numeral | ': -0.27
    'coordination reporting adjective | ': -0.08
    'coordination_after_particle - demonstrative | ': 0.15
    'coordination_after_particle - name | ': 0.15
    'counted_by_teen - numeral | ': -0.42
    'counted_by_unit - numeral | ': -0.09
    'counted_otherwise - numeral | ': 0.21
    'counted_plural - numeral | ': -0.45
    'counted_singular - numeral | ': -0.2
    'demonstrative - demonstrative | ': -0.16
    'demonstrative_of_time - noun | ': -0.21
    'distant_adjective - noun | ': 0.15
    'free_relative  | ': 0.11
    'inna_opens_clause - - | ': 0.16
    'joined_preposition  | ': -0.18
    'late_demonstrative - name | ': 0.1
    'late_noun_of_inna - inna | ': -0.18
    'late_topic - adjective | ': 0.12
    'late_topic - adverb | ': -0.17
    'late_topic - demonstrative | ': -0.24
    'late_topic - preposition | ': 0.18
    'manner  | ': 0.18
    'name_in_apposition - adjective | ': 0.33
    'name_in_apposition - name | ': -0.14
    'name_in_apposition - noun | ': 0.2
    'noun_as_adjective - name | ': 0.09
    'noun_as_adjective - numeral | ': 0.17
    'noun_of_inna - inna | ': -0.36
    'numeral_as_adjective - noun | ': -0.14
    'object impersonal imperfect | ': 0.96
    'object impersonal perfect | ': 0.86
    'object measuring imperfect | ': -0.64
    'object measuring perfect | ': -0.09
    'object reporting imperative | ': 0.18
    'object reporting imperfect | ': -0.32
    'object reporting perfect | ': -0.12
    'object saying perfect | ': 0.7
    'object seldom_transitive imperfect | ': 0.41
    'object seldom_transitive perfect | ': 0.54
    'object takes_object perfect | ': -0.28
    'object two_objects imperative | ': -0.23
    'object two_objects imperfect | ': -0.43
    'object two_objects perfect | ': -0.18
    'object_of_action - adjective | ': 0.3
    'object_of_action - noun | ': 0.21
    'object_of_action - numeral | ': -0.2
    'object_of_any_verb - imperative | ': 0.09
    'object_of_any_verb - imperfect | ': 0.12
    'object_of_any_verb impersonal imperfect | ': 0.15
    'object_of_any_verb seldom_transitive perfect | ': 0.27
    'perfect_after_particle - - | ': -0.37
    'phrase_as_predicate kana kana | ': -0.21
    'predicate - adjective | ': 0.37
    'predicate - demonstrative | ': -0.42
    'predicate - free_relative | ': 0.12
    'predicate - name | ': 0.37
    'predicate - pronoun | ': -0.61
    'predicate - relative | ': 0.31
    'predicate saying noun | ': -0.1
    'predicate two_objects noun | ': -0.1
    'predicate_after_clause - adjective | ': 0.34
    'predicate_after_clause - name | ': 0.34
    'predicate_after_clause - noun | ': -0.46
    'predicate_before_clause - - | ': 0.08
    'predicate_of_kana - noun | ': -0.16
    'predicate_of_kana kana kana | ': 0.09
    'preposition - preposition | ': -0.46
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective - adjective | ': 0.2
    'qualified_adjective - noun | ': -0.32
    'qualified_adjective - numeral | ': 0.14
    'qualifier - adjective | ': 0.11
    'qualifier - name | ': 0.14
    'qualifier - noun | ': -0.12
    'qualifier - numeral | ': -0.12
    'relative - name | ': 0.35
    'relative - noun | ': -0.4
    'relative - numeral | ': 0.19
    'relative_after_verb seldom_transitive imperfect | ': -0.09
    'relative_after_verb takes_object imperfect | ': 0.09
    'said_of - adjective | ': 0.17
    'said_of - demonstrative | ': 0.17
    'said_of - name | ': 0.08
    'said_of_attached - inna | ': -0.92
    'same_subject - perfect | ': 0.12
    'same_subject impersonal imperfect | ': 0.68
    'same_subject impersonal perfect | ': -0.14
    'same_subject measuring perfect | ': 0.21
    'same_subject passive perfect | ': 0.16
    'same_subject reporting imperfect | ': -0.34
    'same_subject saying perfect | ': 0.29
    'same_subject seldom_transitive imperfect | ': 0.12
    'same_subject seldom_transitive perfect | ': -0.22
    'same_subject takes_object perfect | ': -0.24
    'same_subject two_objects imperfect | ': -0.14
    'same_subject two_objects perfect | ': -0.1
    'second_object impersonal imperfect | ': 0.14
    'second_object passive imperfect | ': -0.38
    'second_object reporting imperfect | ': -0.3
    'second_object saying perfect | ': 0.09
    'second_object seldom_transitive perfect | ': 0.26
    'second_object takes_object imperative | ': 0.17
    'second_object takes_object imperfect | ': 0.67
    'second_object takes_object perfect | ': 0.52
    'second_object two_objects imperative | ': -0.17
    'second_object two_objects imperfect | ': -0.36
    'second_object two_objects perfect | ': -0.66
    'state - imperative | ': -0.14
    'state impersonal imperfect | ': -0.27
    'state impersonal perfect | ': 0.12
    'state measuring imperfect | ': 0.17
    'state passive imperfect | ': -0.16
    'state passive perfect | ': 0.42
    'state reporting imperfect | ': 0.09
    'state reporting perfect | ': -0.12
    'state saying perfect | ': 0.1
    'state seldom_transitive imperfect | ': -0.21
    'state seldom_transitive perfect | ': -0.36
    'state takes_object imperfect | ': 0.17
    'state two_objects imperative | ': -0.09
    'state two_objects imperfect | ': -0.21
    'subject - imperfect | ': -0.15
    'subject impersonal imperfect | ': -0.68
    'subject impersonal perfect | ': -0.64
    'subject kana kana | ': -0.29
    'subject measuring imperfect | ': 0.08
    'subject measuring perfect | ': 0.19
    'subject reporting imperfect | ': 0.46
    'subject reporting perfect | ': -0.08
    'subject saying imperfect | ': 0.24
    'subject seldom_transitive imperfect | ': -0.15
    'subject seldom_transitive perfect | ': 0.12
    'subject takes_object perfect | ': 0.31
    'subject two_objects imperfect | ': 0.55
    'subject two_objects perfect | ': 0.29
    'subject_after_object - imperfect | ': -0.09
    'subject_after_object - perfect | ': 0.15
    'subject_after_object impersonal imperfect | ': -0.2
    'subject_after_object impersonal perfect | ': -0.1
    'subject_after_object measuring imperfect | ': 0.3
    'subject_after_object passive perfect | ': 0.14
    'subject_after_object takes_object imperfect | ': 0.15
    'subject_after_object two_objects imperfect | ': 0.08
    'subject_after_object two_objects perfect | ': 0.28
    'subject_apart_from_masculine_verb takes_object imperfect | ': 0.22
    'subject_apart_from_masculine_verb takes_object perfect | ': 0.1
    'subject_before - adjective | ': 0.2
    'subject_before - demonstrative | ': 0.14
    'subject_before - digits | ': 0.36
    'subject_before - name | ': -0.15
    'subject_before - numeral | ': 0.36
    'subject_before - pronoun | ': -0.41
    'subject_before_particle - demonstrative | ': 0.09
    'subject_before_particle - name | ': -0.09
    'subject_in_genitive - noun | ': 0.22
    'subject_in_inna - inna | ': -0.15
    'subject_of_masculine_verb - perfect | ': 0.08
    'subject_of_masculine_verb impersonal imperfect | ': -0.39
    'subject_of_masculine_verb kana kana | ': -0.28
    'subject_of_masculine_verb measuring imperfect | ': 0.1
    'subject_of_masculine_verb measuring perfect | ': 0.14
    'subject_of_masculine_verb passive perfect | ': -0.23
    'subject_of_masculine_verb reporting imperfect | ': 0.09
    'subject_of_masculine_verb seldom_transitive perfect | ': 0.15
    'subject_of_masculine_verb takes_object imperfect | ': 0.29
    'subject_of_masculine_verb takes_object perfect | ': 0.46
    'subject_of_masculine_verb two_objects perfect | ': 0.14
    'subjunctive - - | ': -0.42
    'subjunctive_after_until - preposition | ': -0.33
    'teens - numeral | ': -0.18
    'title_in_apposition - name | ': -0.08
    'title_in_apposition - noun | ': 0.29
    'topic_after_phrase - adverb | ': -0.12
    'topic_after_phrase - coordinator | ': 0.22
    'topic_after_phrase - inna | ': -0.08
    'topic_with_conjunction  | ': 0.22
    'unnamed_subject  | ': 0.18
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when - - | ': 0.18
    'verb_as_predicate kana kana | ': -0.17
    'verb_as_predicate passive perfect | ': 0.09
    'verb_as_predicate seldom_transitive imperfect | ': 0.13
    'verb_as_predicate takes_object imperfect | ': -0.08
    'verb_as_predicate takes_object perfect | ': -0.1
    'verb_as_predicate two_objects perfect | ': 0.26
    'vocative - - | ': -0.22
    'without - - | ': -0.42
  link frame | human definite:
    adjective - | + +: 0.53
    adjective - | + -: -0.12
    adjective - | - +: 0.14
    adjective - | - -: -0.41
    adjective seldom_transitive | - +: 0.09
    adjective seldom_transitive | - -: 0.08
    adjective_after_name - | - +: 0.09
    adjective_as_noun  | - +: 0.23
    adjective_as_predicate - | + +: 0.11
    adjective_as_predicate - | - +: 0.13
    adjective_of_adverb - | - -: 0.16
    adjective_of_construct - | + -: 0.25
    adjective_of_kana kana | + -: -0.11
    adjective_of_kana kana | - -: -0.15
    answer_of_condition - | - -: -0.15
    apposition - | + +: -0.34
    apposition - | - +: 0.39
    clause_as_object impersonal | - -: 0.19
    clause_as_object reporting | - -: -0.4
    clause_as_object saying | - -: -0.14
    clause_as_object seldom_transitive | - -: 0.16
    clause_as_object takes_object | - -: 0.23
    clause_as_object two_objects | - -: 0.17
    clause_as_subject - | - -: -0.2
    clause_as_subject impersonal | - -: -0.88
    clause_as_subject kana | - -: -0.14
    clause_as_subject measuring | - -: 0.15
    clause_as_subject passive | - -: -0.23
    clause_as_subject reporting | - -: 0.08
    clause_as_subject saying | - -: 0.29
    clause_as_subject takes_object | - -: 0.68
    condition - | - -: 0.11
    condition saying | - -: -0.1
    condition seldom_transitive | - -: 0.08
    construct - | + -: 0.56
    construct - | - +: -0.15
    construct impersonal | - -: 0.09
    construct reporting | - +: -0.16
    construct_with_adjective - | - -: 0.14
    construct_with_clause - | - -: 0.11
    coordinated_verb - | - -: -0.21
    coordinated_verb kana | - -: 0.21
    coordinated_verb reporting | - -: 0.14
    coordinated_verb two_objects | - -: 0.12
    coordinated_verb_after_particle reporting | - -: 0.16
    coordinated_verb_after_particle takes_object | - -: 0.15
    coordination - | + +: 0.42
    coordination - | - -: 0.15
    coordination reporting | - +: -0.12
    coordination_after_particle - | + +: -0.32
    coordination_after_particle - | + -: -0.1
    coordination_after_particle - | - +: 0.38
    counted_after_digits - | - +: 0.21
    counted_after_digits - | - -: -0.12
    counted_by_teen - | - -: -0.39
    counted_by_unit - | - -: -0.09
    counted_otherwise - | - +: 0.2
    counted_plural - | + -: -0.48
    counted_singular - | + -: -0.12
    date - | - -: 0.09
    demonstrative - | + +: 0.11
    demonstrative - | - +: -0.29
    demonstrative_of_time - | - +: -0.16
    distant_adjective - | + +: 0.11
    distant_adjective - | + -: 0.09
    distant_adjective - | - +: -0.13
    distant_adjective - | - -: 0.26
    exception - | - +: -0.21
    exception - | - -: 0.11
    first_of_teens - | - +: 0.14
    first_of_teens - | - -: -0.18
    free_relative  | - +: 0.11
    inna_opens_clause - | - -: 0.16
    joined_preposition  | + -: -0.12
    joined_preposition  | - +: -0.13
    late_demonstrative - | - +: 0.14
    late_noun_of_inna - | + +: 0.14
    late_noun_of_inna - | + -: -0.09
    late_noun_of_inna - | - +: 0.25
    late_noun_of_inna - | - -: -0.36
    late_topic - | + +: 0.33
    manner  | + -: 0.29
    name_in_apposition - | + +: 0.32
    name_in_apposition - | + -: 0.26
    noun_as_adjective - | - +: 0.2
    noun_of_inna - | + +: -0.09
    noun_of_inna - | - +: -0.22
    noun_of_inna - | - -: -0.12
    numeral_as_adjective - | - -: -0.14
    object impersonal | - +: 0.84
    object impersonal | - -: 1.02
    object measuring | + +: -0.09
    object measuring | - -: -0.71
    object reporting | - +: -0.44
    object saying | + -: 0.26
    object saying | - +: 0.21
    object saying | - -: 0.27
    object seldom_transitive | + +: 0.31
    object seldom_transitive | + -: 0.55
    object seldom_transitive | - +: 0.21
    object seldom_transitive | - -: 0.18
    object takes_object | + -: 0.34
    object takes_object | - +: -0.23
    object takes_object | - -: -0.33
    object two_objects | + +: -0.67
    object two_objects | + -: -0.19
    object two_objects | - +: -0.32
    object two_objects | - -: 0.26
    object_of_action - | - +: 0.16
    object_of_action - | - -: 0.22
    object_of_action seldom_transitive | - -: -0.09
    object_of_any_verb - | + +: 0.12
    object_of_any_verb - | - +: 0.22
    object_of_any_verb - | - -: -0.08
    object_of_any_verb impersonal | - -: 0.09
    object_of_any_verb seldom_transitive | - +: 0.16
    object_of_any_verb seldom_transitive | - -: 0.15
    one_of_several - | + +: -0.14
    one_of_several - | - -: 0.2
    only - | - +: 0.27
    only - | - -: -0.23
    perfect_after_particle - | - -: -0.37
    phrase_as_predicate kana | + +: -0.12
    phrase_as_predicate kana | - -: -0.1
    predicate - | + +: 0.1
    predicate - | + -: -0.08
    predicate - | - +: 0.14
    predicate saying | - +: -0.13
    predicate two_objects | - -: -0.1
    predicate_after_clause - | - -: -0.17
    predicate_of_inna - | + +: 0.35
    predicate_of_inna - | + -: -0.3
    predicate_of_inna - | - +: 0.61
    predicate_of_inna - | - -: -0.34
    predicate_of_kana - | + -: -0.15
    predicate_of_kana kana | + -: -0.41
    predicate_of_kana kana | - +: 0.56
    preposition - | + +: 0.09
    preposition - | + -: 0.28
    preposition - | - +: -0.45
    preposition - | - -: -0.3
    prohibition_of_others - | - -: 0.2
    qualified_adjective - | - -: -0.1
    qualifier - | + -: 0.18
    qualifier - | - +: -0.19
    relative_after_verb seldom_transitive | - +: -0.09
    relative_after_verb takes_object | - +: 0.09
    said_of - | + -: -0.14
    said_of - | - -: 0.22
    said_of_attached - | + -: -0.14
    said_of_attached - | - -: -0.85
    same_subject - | - -: 0.15
    same_subject impersonal | - -: 0.49
    same_subject measuring | - -: 0.24
    same_subject passive | - -: 0.15
    same_subject reporting | - -: -0.24
    same_subject saying | - -: 0.31
    same_subject takes_object | - -: -0.21
    same_subject two_objects | - -: -0.19
    second_object passive | + +: 0.09
    second_object passive | + -: -0.43
    second_object passive | - +: 0.33
    second_object passive | - -: -0.36
    second_object reporting | + +: 0.09
    second_object reporting | + -: -0.28
    second_object reporting | - +: 0.29
    second_object reporting | - -: -0.28
    second_object saying | - -: 0.09
    second_object seldom_transitive | + -: 0.08
    second_object seldom_transitive | - -: 0.18
    second_object takes_object | + +: 0.34
    second_object takes_object | + -: 0.56
    second_object takes_object | - +: 0.2
    second_object takes_object | - -: 0.45
    second_object two_objects | + +: 0.14
    second_object two_objects | - +: -0.55
    second_object two_objects | - -: -0.67
    shared_genitive - | - -: -0.08
    specification - | + -: 0.36
    specification - | - -: -0.18
    state impersonal | - -: -0.12
    state measuring | - -: 0.15
    state passive | + -: 0.12
    state reporting | + -: -0.13
    state reporting | - -: 0.12
    state saying | - -: 0.1
    state seldom_transitive | - -: -0.42
    state takes_object | - -: 0.15
    state two_objects | - -: -0.32
    subject - | + +: -0.28
    subject - | + -: -0.09
    subject - | - -: 0.12
    subject impersonal | + +: 0.17
    subject impersonal | + -: -0.17
    subject impersonal | - +: -0.61
    subject impersonal | - -: -0.7
    subject kana | + +: 0.15
    subject kana | + -: 0.14
    subject kana | - +: -0.23
    subject kana | - -: -0.24
    subject measuring | + -: 0.28
    subject measuring | - +: -0.11
    subject measuring | - -: 0.27
    subject passive | + +: 0.36
    subject passive | + -: 0.16
    subject passive | - +: -0.12
    subject passive | - -: -0.23
    subject reporting | + +: -0.11
    subject reporting | + -: 0.09
    subject reporting | - +: 0.17
    subject reporting | - -: 0.24
    subject saying | + +: -0.14
    subject saying | + -: -0.14
    subject saying | - +: 0.28
    subject saying | - -: 0.2
    subject seldom_transitive | + +: 0.14
    subject seldom_transitive | + -: 0.15
    subject seldom_transitive | - -: -0.11
    subject takes_object | + +: -0.36
    subject takes_object | + -: -0.1
    subject takes_object | - +: 0.38
    subject takes_object | - -: 0.41
    subject two_objects | + -: 0.12
    subject two_objects | - +: 0.16
    subject two_objects | - -: 0.73
    subject_after_object - | - +: 0.2
    subject_after_object - | - -: -0.1
    subject_after_object impersonal | - -: -0.29
    subject_after_object measuring | - -: 0.17
    subject_after_object passive | - +: 0.16
    subject_after_object reporting | + +: 0.12
    subject_after_object takes_object | + -: -0.71
    subject_after_object takes_object | - +: 0.29
    subject_after_object takes_object | - -: 0.28
    subject_after_object two_objects | - +: 0.09
    subject_after_object two_objects | - -: 0.24
    subject_apart_from_masculine_verb takes_object | + +: 0.14
    subject_apart_from_masculine_verb takes_object | + -: 0.18
    subject_before_particle - | - -: 0.11
    subject_in_genitive - | - -: 0.17
    subject_in_inna - | - -: -0.15
    subject_of_masculine_verb - | - +: 0.24
    subject_of_masculine_verb - | - -: -0.13
    subject_of_masculine_verb impersonal | - +: -0.1
    subject_of_masculine_verb impersonal | - -: -0.35
    subject_of_masculine_verb kana | - +: 0.21
    subject_of_masculine_verb kana | - -: -0.49
    subject_of_masculine_verb measuring | - +: 0.13
    subject_of_masculine_verb measuring | - -: 0.1
    subject_of_masculine_verb passive | - -: -0.16
    subject_of_masculine_verb reporting | - -: 0.12
    subject_of_masculine_verb seldom_transitive | - +: 0.08
    subject_of_masculine_verb seldom_transitive | - -: 0.14
    subject_of_masculine_verb takes_object | - +: 0.09
    subject_of_masculine_verb takes_object | - -: 0.64
    subjunctive - | - -: -0.42
    subjunctive_after_until - | - -: -0.33
    teens - | - -: -0.16
    time_and_place  | + -: 0.26
    title_in_apposition - | + -: -0.26
    title_in_apposition - | - +: 0.14
    title_in_apposition - | - -: 0.45
    topic  | + -: 0.12
    topic  | - +: -0.22
    topic  | - -: 0.19
    topic_after_phrase - | + +: 0.1
    topic_after_phrase - | + -: 0.21
    topic_after_phrase - | - -: -0.22
    topic_of_quotation  | + +: 0.1
    topic_with_conjunction  | + +: -0.09
    topic_with_conjunction  | - -: 0.3
    unnamed_subject  | - -: 0.18
    unnamed_subject_after_noun  | - -: 0.15
    verb_after_when - | - -: 0.18
    verb_as_predicate - | - -: -0.09
    verb_as_predicate kana | - -: -0.17
    verb_as_predicate seldom_transitive | - -: 0.22
    verb_as_predicate takes_object | - -: -0.18
    verb_as_predicate two_objects | - -: 0.29
    vocative - | - +: 0.1
    vocative - | - -: -0.33
    without - | - -: -0.42
  link particle |:
    'adjective_after_name - | ': 0.2
    'adjective_as_noun  | ': 0.21
    'adjective_as_predicate - | ': 0.49
    'adjective_as_predicate أَنَا | ': 0.12
    'adjective_as_predicate الَّذِي | ': 0.15
    'adjective_as_predicate مَا | ': 0.1
    'adjective_as_predicate مَنْ | ': 0.09
    'adjective_as_predicate هُوَ | ': -0.76
    'adjective_as_predicate هٰذَا | ': -0.14
    'adjective_of_adverb - | ': 0.16
    'adjective_of_kana - | ': -0.23
    'apposition - | ': 0.18
    'condition إِنْ | ': 0.15
    'condition مَنْ | ': 0.1
    'construct كِلَا | ': -0.15
    'construct_with_adjective - | ': 0.17
    'construct_with_clause - | ': 0.11
    'coordinated_verb - | ': 0.21
    'coordinated_verb_after_particle - | ': 0.22
    'coordination - | ': 0.18
    'coordination ذٰلِكَ | ': 0.32
    'coordination هٰذَا | ': 0.09
    'coordination_after_particle هٰذَا | ': 0.08
    'counted_after_digits few | ': -0.38
    'counted_after_digits number | ': -0.67
    'counted_after_digits tens | ': 0.55
    'counted_after_digits year | ': 0.32
    'counted_by_teen - | ': -0.42
    'counted_by_unit - | ': -0.09
    'counted_otherwise - | ': 0.21
    'counted_plural - | ': -0.45
    'counted_singular - | ': -0.2
    'counted_singular number | ': 0.8
    'counted_singular tens | ': -0.6
    'demonstrative ذٰلِكَ | ': 0.23
    'demonstrative هٰذَا | ': -0.35
    'demonstrative_of_time - | ': -0.16
    'distant_adjective - | ': 0.15
    'free_relative  | ': 0.11
    'inna_opens_clause - | ': 0.16
    'joined_preposition  | ': -0.18
    'late_demonstrative - | ': 0.11
    'late_noun_of_inna أَنَّ | ': 0.18
    'late_noun_of_inna إِنَّ | ': -0.21
    'late_noun_of_inna لِأَنَّ | ': -0.14
    'late_noun_of_inna لٰكِنَّ | ': -0.11
    'late_topic - | ': 0.12
    'late_topic أَثْنَاءَ | ': 0.17
    'late_topic أَمَامَ | ': -0.15
    'late_topic إِلَى | ': 0.33
    'late_topic بَعْدَ | ': 0.15
    'late_topic بَيْنَ | ': -0.43
    'late_topic بِ | ': 0.51
    'late_topic حَتَّى | ': 0.2
    'late_topic خِلَالَ | ': 0.16
    'late_topic ذٰلِكَ | ': -0.09
    'late_topic عَلَى | ': 0.24
    'late_topic عَنْ | ': 0.15
    'late_topic عِنْدَ | ': -0.18
    'late_topic فِي | ': -0.3
    'late_topic لَدَى | ': -0.15
    'late_topic هُنَا | ': 0.09
    'late_topic هُنَاكَ | ': -0.22
    'late_topic هٰذَا | ': -0.15
    'manner  | ': 0.18
    'name_in_apposition - | ': 0.3
    'noun_as_adjective - | ': 0.14
    'noun_of_inna أَنَّ | ': -0.23
    'noun_of_inna إِنَّ | ': -0.08
    'noun_of_inna لِأَنَّ | ': -0.18
    'noun_of_inna لٰكِنَّ | ': 0.1
    'numeral_as_adjective - | ': -0.17
    'object_of_action - | ': 0.22
    'object_of_any_verb - | ': 0.23
    'perfect_after_particle أَنْ | ': 0.43
    'perfect_after_particle إِذَا | ': -0.64
    'perfect_after_particle إِنْ | ': -0.46
    'perfect_after_particle عِنْدَمَا | ': 0.15
    'perfect_after_particle لَمَّا | ': 0.14
    'perfect_after_particle لَوْ | ': -0.12
    'perfect_after_particle مَهْمَا | ': -0.09
    'phrase_as_predicate - | ': -0.21
    'predicate - | ': 0.35
    'predicate أَنَا | ': -0.15
    'predicate أَنْتَ | ': -0.15
    'predicate الَّذِي | ': 0.31
    'predicate ذٰلِكَ | ': 0.27
    'predicate مَا | ': -0.18
    'predicate مَنْ | ': 0.29
    'predicate هُوَ | ': -0.45
    'predicate هٰذَا | ': -0.69
    'predicate_after_clause - | ': -0.14
    'predicate_before_clause أَنْ | ': 0.08
    'predicate_of_inna أَنَّ | ': 0.32
    'predicate_of_inna إِنَّ | ': -0.3
    'predicate_of_inna كَأَنَّ | ': -0.24
    'predicate_of_inna لِأَنَّ | ': -0.29
    'predicate_of_inna لٰكِنَّ | ': 0.51
    'preposition أَثْنَاءَ | ': 0.12
    'preposition أَمَامَ | ': -0.09
    'preposition بُعَيْدَ | ': 0.14
    'preposition تَحْتَ | ': 0.18
    'preposition حَتَّى | ': 0.61
    'preposition حَوَالَيْ | ': -0.14
    'preposition عَلَى | ': -0.35
    'preposition عَنْ | ': -0.29
    'preposition فِي | ': -0.92
    'preposition قَبْلَ | ': 0.15
    'preposition لِ | ': 0.39
    'preposition مَعَ | ': 0.18
    'preposition مِنْ | ': -0.8
    'preposition نَحْوَ | ': 0.21
    'preposition وَرَاءَ | ': 0.08
    'preposition_with_clause بَعْدَ | ': -0.21
    'preposition_with_clause حَتَّى | ': 0.56
    'preposition_with_clause عَلَى | ': 0.26
    'preposition_with_clause عَنْ | ': 0.12
    'preposition_with_clause فِي | ': -0.08
    'preposition_with_clause مِنْ | ': -0.44
    'prohibition لَمَّا | ': 0.08
    'prohibition_of_others لَا | ': 0.2
    'qualified_adjective - | ': -0.12
    'said_of - | ': 0.14
    'said_of هٰذَا | ': 0.1
    'said_of_attached أَنَّ | ': -0.37
    'said_of_attached إِنَّ | ': -0.45
    'said_of_attached لِأَنَّ | ': -0.3
    'subject_after_object - | ': 0.17
    'subject_apart_from_masculine_verb - | ': 0.3
    'subject_before number | ': 0.12
    'subject_before tens | ': 0.14
    'subject_before year | ': 0.27
    'subject_before أَنَا | ': -0.28
    'subject_before أَنْتَ | ': -0.21
    'subject_before ذٰلِكَ | ': 0.23
    'subject_before عَمَّا | ': -0.12
    'subject_before فِيمَا | ': 0.48
    'subject_before مَا | ': 0.52
    'subject_before مَنْ | ': -0.59
    'subject_before مِمَّا | ': 0.21
    'subject_before هٰذَا | ': -0.09
    'subject_before_particle ذٰلِكَ | ': 0.09
    'subject_in_genitive - | ': 0.12
    'subject_in_inna أَنَّ | ': -0.1
    'subject_in_inna إِنَّ | ': 0.56
    'subject_in_inna لِأَنَّ | ': -0.09
    'subject_in_inna لٰكِنَّ | ': -0.51
    'subject_of_masculine_verb - | ': 0.33
    'subjunctive أَلَّا | ': 0.23
    'subjunctive أَنْ | ': -0.6
    'subjunctive_after_until حَتَّى | ': -0.33
    'teens - | ': -0.16
    'title_in_apposition - | ': 0.2
    'topic_after_phrase - | ': -0.25
    'topic_after_phrase colon | ': -0.2
    'topic_after_phrase comma | ': 0.11
    'topic_after_phrase dash | ': 0.12
    'topic_after_phrase open | ': -0.31
    'topic_after_phrase stop | ': 0.33
    'topic_after_phrase أَيْ | ': 0.24
    'topic_after_phrase إِذَنْ | ': 0.08
    'topic_after_phrase إِنَّمَا | ': 0.11
    'topic_after_phrase ثُمَّ | ': 0.15
    'topic_after_phrase لٰكِنْ | ': 0.28
    'topic_after_phrase هَلْ | ': -0.11
    'topic_after_phrase وَ | ': 0.09
    'topic_with_conjunction  | ': 0.22
    'unnamed_subject  | ': 0.18
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when إِذَا | ': 0.09
    'verb_after_when لَمَّا | ': 0.09
    'vocative يَا | ': -0.17
    'without لَا | ': -0.42
  link role |:
    'adjective - | ': -0.11
    'adjective action | ': -0.18
    'adjective circumstances | ': -0.21
    'adjective descriptive | ': -0.35
    'adjective human | ': 0.32
    'adjective intensifiers | ': -0.12
    'adjective manners | ': 0.29
    'adjective month | ': -0.32
    'adjective ordinals | ': 0.09
    'adjective qualifier | ': 0.49
    'adjective quantifier | ': 0.83
    'adjective thousands | ': 0.21
    'adjective times | ': -0.51
    'adjective titles | ': -0.12
    'adjective weekdays | ': 0.46
    'adjective_after_name human | ': 0.17
    'adjective_as_noun  | ': 0.21
    'adjective_as_predicate action | ': 0.12
    'adjective_as_predicate human | ': -0.26
    'adjective_as_predicate manners | ': 0.08
    'adjective_as_predicate times | ': -0.08
    'adjective_as_predicate titles | ': 0.21
    'adjective_of_adverb - | ': 0.16
    'adjective_of_construct - | ': -0.26
    'adjective_of_construct action | ': 0.79
    'adjective_of_construct descriptive | ': -0.56
    'adjective_of_construct human | ': 0.23
    'adjective_of_construct manners | ': 0.17
    'adjective_of_construct ordinals | ': 0.14
    'adjective_of_construct places | ': 0.19
    'adjective_of_construct qualifier | ': 0.39
    'adjective_of_construct quantifier | ': 0.69
    'adjective_of_construct times | ': -0.12
    'adjective_of_construct titles | ': -0.6
    'adjective_of_kana - | ': -0.23
    'answer_of_condition - | ': -0.15
    'apposition - | ': 0.18
    'apposition action | ': 0.28
    'apposition circumstances | ': 0.09
    'apposition descriptive | ': 0.28
    'apposition kin | ': -0.24
    'apposition quantifier | ': -0.14
    'apposition times | ': -0.38
    'apposition weekdays | ': -0.16
    'condition manners | ': 0.08
    'construct - | ': 0.45
    'construct action | ': 0.3
    'construct circumstances | ': -0.25
    'construct descriptive | ': 0.24
    'construct elative | ': -0.33
    'construct human | ': 0.28
    'construct intensifiers | ': -0.12
    'construct kin | ': 0.17
    'construct month | ': 0.45
    'construct ordinals | ': -0.82
    'construct places | ': -0.69
    'construct qualifier | ': -0.41
    'construct quantifier | ': -1.11
    'construct thousands | ': -0.42
    'construct times | ': 0.2
    'construct weekdays | ': 0.08
    'construct_with_adjective - | ': 0.18
    'construct_with_adjective action | ': -0.17
    'construct_with_adjective descriptive | ': 0.18
    'construct_with_adjective kin | ': 0.08
    'construct_with_adjective places | ': -0.34
    'construct_with_adjective times | ': 0.08
    'construct_with_clause circumstances | ': 0.17
    'construct_with_clause places | ': -0.09
    'construct_with_clause weekdays | ': 0.18
    'coordinated_verb - | ': 0.16
    'coordinated_verb_after_particle - | ': 0.22
    'coordination - | ': -0.24
    'coordination action | ': 0.08
    'coordination circumstances | ': 0.11
    'coordination descriptive | ': 0.22
    'coordination elative | ': -0.24
    'coordination human | ': 0.14
    'coordination manners | ': -0.12
    'coordination month | ': 0.17
    'coordination places | ': -0.1
    'coordination qualifier | ': 0.31
    'coordination quantifier | ': 0.49
    'coordination thousands | ': 0.18
    'coordination times | ': 0.24
    'coordination titles | ': -0.11
    'coordination_after_particle - | ': 0.12
    'coordination_after_particle action | ': -0.13
    'coordination_after_particle human | ': -0.12
    'coordination_after_particle manners | ': 0.1
    'coordination_after_particle ordinals | ': -0.08
    'coordination_after_particle places | ': -0.09
    'coordination_after_particle quantifier | ': 0.38
    'counted_by_teen - | ': -0.42
    'counted_by_unit - | ': -0.09
    'counted_otherwise - | ': 0.28
    'counted_plural - | ': -0.45
    'demonstrative - | ': -0.16
    'demonstrative_of_time times | ': -0.16
    'distant_adjective action | ': 0.22
    'distant_adjective descriptive | ': 0.14
    'distant_adjective places | ': 0.12
    'distant_adjective qualifier | ': -0.15
    'distant_adjective quantifier | ': 0.12
    'distant_adjective times | ': -0.2
    'free_relative  | ': 0.11
    'inna_opens_clause - | ': 0.16
    'joined_preposition  | ': -0.18
    'late_demonstrative human | ': 0.11
    'late_noun_of_inna - | ': -0.18
    'late_topic - | ': 0.12
    'late_topic action | ': -0.17
    'late_topic descriptive | ': 0.08
    'late_topic quantifier | ': -0.32
    'manner  | ': 0.18
    'name_in_apposition - | ': 0.33
    'name_in_apposition action | ': 0.17
    'name_in_apposition quantifier | ': 0.16
    'name_in_apposition times | ': 0.08
    'name_in_apposition titles | ': -0.35
    'noun_as_adjective - | ': -0.14
    'noun_as_adjective action | ': 0.14
    'noun_as_adjective descriptive | ': 0.2
    'noun_as_adjective ordinals | ': 0.08
    'noun_as_adjective thousands | ': 0.12
    'noun_as_adjective times | ': 0.18
    'noun_as_adjective titles | ': -0.26
    'noun_of_inna - | ': -0.36
    'numeral_as_adjective descriptive | ': -0.27
    'numeral_as_adjective human | ': -0.19
    'numeral_as_adjective kin | ': 0.28
    'numeral_as_adjective quantifier | ': 0.23
    'numeral_as_adjective times | ': -0.3
    'object circumstances | ': -0.12
    'object human | ': 0.33
    'object manners | ': -0.27
    'object_of_action - | ': 0.26
    'object_of_action action | ': 0.09
    'object_of_action human | ': 0.12
    'object_of_action kin | ': -0.1
    'object_of_action manners | ': 0.09
    'object_of_action weekdays | ': -0.2
    'object_of_any_verb - | ': 0.23
    'perfect_after_particle - | ': -0.37
    'phrase_as_predicate - | ': -0.21
    'predicate - | ': 0.11
    'predicate action | ': -0.49
    'predicate descriptive | ': -0.4
    'predicate elative | ': -0.46
    'predicate human | ': 0.3
    'predicate intensifiers | ': 0.11
    'predicate manners | ': 0.23
    'predicate month | ': 0.14
    'predicate places | ': 0.1
    'predicate thousands | ': 0.09
    'predicate times | ': -0.09
    'predicate_after_clause action | ': 0.27
    'predicate_after_clause descriptive | ': -0.38
    'predicate_after_clause intensifiers | ': -0.09
    'predicate_after_clause quantifier | ': 0.14
    'predicate_after_clause titles | ': 0.11
    'preposition - | ': -0.46
    'prohibition_of_others - | ': 0.2
    'qualified_adjective qualifier | ': -0.45
    'qualified_adjective quantifier | ': 0.18
    'qualified_adjective weekdays | ': 0.14
    'qualifier action | ': 0.12
    'qualifier descriptive | ': -0.2
    'qualifier elative | ': -0.28
    'qualifier human | ': 0.09
    'qualifier kin | ': 0.2
    'qualifier manners | ': 0.12
    'qualifier titles | ': 0.14
    'qualifier weekdays | ': -0.16
    'relative - | ': -0.13
    'relative action | ': 0.11
    'relative circumstances | ': 0.23
    'relative descriptive | ': -0.27
    'relative human | ': -0.3
    'relative intensifiers | ': -0.1
    'relative manners | ': 0.19
    'relative places | ': 0.18
    'relative qualifier | ': 0.46
    'relative quantifier | ': 0.39
    'relative times | ': -0.16
    'said_of - | ': 0.14
    'said_of action | ': 0.12
    'said_of descriptive | ': 0.09
    'said_of human | ': -0.17
    'said_of intensifiers | ': -0.09
    'said_of quantifier | ': 0.2
    'said_of weekdays | ': 0.11
    'said_of_attached - | ': -0.92
    'same_subject circumstances | ': 0.18
    'second_object circumstances | ': 0.11
    'shared_genitive - | ': 0.09
    'shared_genitive action | ': -0.34
    'shared_genitive descriptive | ': 0.1
    'shared_genitive human | ': 0.16
    'shared_genitive places | ': -0.15
    'subject circumstances | ': 0.15
    'subject human | ': -0.15
    'subject kin | ': 0.14
    'subject manners | ': 0.2
    'subject_after_object - | ': 0.15
    'subject_after_object manners | ': 0.17
    'subject_apart_from_masculine_verb - | ': 0.3
    'subject_before action | ': -0.13
    'subject_before descriptive | ': -0.32
    'subject_before elative | ': 0.21
    'subject_before human | ': -0.51
    'subject_before kin | ': -0.21
    'subject_before manners | ': 0.32
    'subject_before month | ': 0.17
    'subject_before ordinals | ': 0.3
    'subject_before qualifier | ': 0.36
    'subject_before quantifier | ': 0.53
    'subject_before thousands | ': 0.1
    'subject_before times | ': 0.71
    'subject_before titles | ': 0.08
    'subject_before weekdays | ': -0.08
    'subject_before_particle action | ': 0.08
    'subject_before_particle descriptive | ': 0.28
    'subject_before_particle human | ': -0.29
    'subject_before_particle manners | ': 0.14
    'subject_before_particle month | ': -0.09
    'subject_before_particle quantifier | ': -0.3
    'subject_before_particle thousands | ': 0.08
    'subject_before_particle titles | ': -0.14
    'subject_in_genitive - | ': 0.08
    'subject_in_genitive descriptive | ': 0.08
    'subject_in_genitive manners | ': 0.13
    'subject_in_genitive month | ': -0.13
    'subject_in_genitive quantifier | ': -0.09
    'subject_in_inna - | ': -0.15
    'subject_of_masculine_verb - | ': 0.3
    'subject_of_masculine_verb manners | ': 0.08
    'subjunctive - | ': -0.42
    'subjunctive_after_until - | ': -0.33
    'teens - | ': -0.1
    'teens weekdays | ': -0.09
    'title_in_apposition - | ': 0.13
    'title_in_apposition action | ': 0.11
    'title_in_apposition descriptive | ': 0.12
    'title_in_apposition elative | ': -0.11
    'title_in_apposition human | ': -0.1
    'title_in_apposition kin | ': 0.2
    'title_in_apposition manners | ': -0.27
    'title_in_apposition month | ': -0.15
    'title_in_apposition qualifier | ': 0.09
    'title_in_apposition times | ': -0.13
    'title_in_apposition titles | ': -0.12
    'topic_with_conjunction  | ': 0.22
    'unnamed_subject  | ': 0.18
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when - | ': 0.18
    'vocative - | ': -0.22
    'without - | ': -0.42
  link tag state |:
    'adjective adjective definite | ': 0.09
    'adjective adjective indefinite | ': 0.26
    'adjective name definite | ': 0.34
    'adjective noun definite | ': 0.22
    'adjective noun indefinite | ': -0.6
    'adjective numeral definite | ': 0.14
    'adjective numeral indefinite | ': 0.31
    'adjective_after_name name definite | ': 0.21
    'adjective_after_name noun indefinite | ': 0.09
    'adjective_as_noun  | ': 0.21
    'adjective_as_predicate adjective definite | ': 0.21
    'adjective_as_predicate adjective suffixed | ': 0.09
    'adjective_as_predicate demonstrative definite | ': -0.14
    'adjective_as_predicate free_relative - | ': 0.18
    'adjective_as_predicate name definite | ': 0.48
    'adjective_as_predicate noun suffixed | ': -0.1
    'adjective_as_predicate pronoun definite | ': -0.6
    'adjective_as_predicate relative definite | ': 0.15
    'adjective_of_adverb adverb - | ': 0.16
    'adjective_of_construct adjective construct | ': 0.3
    'adjective_of_construct name construct | ': 0.17
    'adjective_of_construct noun construct | ': -0.14
    'adjective_of_construct numeral construct | ': 0.49
    'adjective_of_kana kana - | ': -0.23
    'answer_of_condition - - | ': -0.15
    'apposition adjective definite | ': 0.1
    'apposition name definite | ': -0.12
    'apposition noun suffixed | ': 0.17
    'apposition numeral construct | ': 0.1
    'clause_as_subject imperfect - | ': -0.16
    'clause_as_subject kana - | ': -0.14
    'clause_as_subject perfect - | ': 0.28
    'condition - - | ': 0.15
    'condition free_relative - | ': 0.1
    'construct - - | ': -0.22
    'construct name construct | ': 0.56
    'construct noun construct | ': -0.14
    'construct_with_adjective noun construct | ': 0.14
    'construct_with_clause numeral construct | ': 0.18
    'coordinated_verb imperfect suffixed | ': 0.23
    'coordinated_verb kana - | ': 0.21
    'coordinated_verb_after_particle imperfect - | ': 0.11
    'coordinated_verb_after_particle imperfect suffixed | ': 0.11
    'coordination adjective construct | ': -0.09
    'coordination adjective definite | ': 0.36
    'coordination adjective suffixed | ': -0.23
    'coordination demonstrative definite | ': 0.33
    'coordination name definite | ': 0.12
    'coordination noun construct | ': -0.53
    'coordination noun definite | ': 0.31
    'coordination noun indefinite | ': -0.12
    'coordination noun suffixed | ': 0.33
    'coordination numeral construct | ': -0.24
    'coordination numeral definite | ': -0.16
    'coordination_after_particle adjective definite | ': 0.17
    'coordination_after_particle adjective indefinite | ': -0.19
    'coordination_after_particle demonstrative definite | ': 0.15
    'coordination_after_particle name definite | ': 0.11
    'coordination_after_particle noun definite | ': 0.36
    'coordination_after_particle noun indefinite | ': -0.58
    'coordination_after_particle noun suffixed | ': 0.32
    'counted_by_teen numeral construct | ': -0.42
    'counted_by_unit numeral indefinite | ': -0.09
    'counted_otherwise numeral construct | ': 0.21
    'counted_plural numeral construct | ': -0.45
    'counted_singular numeral indefinite | ': -0.2
    'demonstrative demonstrative definite | ': -0.16
    'demonstrative_of_time noun definite | ': -0.21
    'distant_adjective noun construct | ': 0.2
    'distant_adjective noun definite | ': -0.11
    'distant_adjective noun indefinite | ': 0.16
    'free_relative  | ': 0.11
    'inna_opens_clause - - | ': 0.16
    'joined_preposition  | ': -0.18
    'late_demonstrative name construct | ': 0.08
    'late_demonstrative noun construct | ': -0.08
    'late_demonstrative noun definite | ': 0.15
    'late_noun_of_inna inna - | ': -0.18
    'late_topic adjective definite | ': 0.12
    'late_topic adverb - | ': -0.17
    'late_topic demonstrative definite | ': -0.24
    'late_topic noun construct | ': -0.21
    'late_topic noun definite | ': 0.22
    'late_topic noun indefinite | ': 0.1
    'late_topic preposition - | ': -0.38
    'late_topic preposition suffixed | ': 0.38
    'manner  | ': 0.18
    'name_in_apposition adjective definite | ': 0.18
    'name_in_apposition adjective indefinite | ': 0.17
    'name_in_apposition name construct | ': 0.14
    'name_in_apposition name definite | ': -0.28
    'name_in_apposition noun construct | ': -0.3
    'name_in_apposition noun definite | ': 0.15
    'name_in_apposition noun indefinite | ': 0.46
    'name_in_apposition noun suffixed | ': -0.11
    'noun_as_adjective adjective indefinite | ': 0.12
    'noun_as_adjective name definite | ': 0.09
    'noun_as_adjective noun indefinite | ': -0.24
    'noun_as_adjective noun suffixed | ': 0.09
    'noun_as_adjective numeral indefinite | ': 0.17
    'noun_of_inna inna - | ': -0.36
    'numeral_as_adjective noun indefinite | ': -0.17
    'object_of_action adjective indefinite | ': 0.27
    'object_of_action noun construct | ': 0.1
    'object_of_action noun suffixed | ': 0.15
    'object_of_action numeral suffixed | ': -0.2
    'object_of_any_verb imperfect - | ': 0.12
    'object_of_any_verb perfect - | ': 0.21
    'perfect_after_particle - - | ': -0.37
    'phrase_as_predicate kana - | ': -0.21
    'predicate adjective definite | ': 0.54
    'predicate adjective suffixed | ': -0.47
    'predicate demonstrative definite | ': -0.42
    'predicate free_relative - | ': 0.12
    'predicate name construct | ': 0.14
    'predicate name definite | ': 0.27
    'predicate noun construct | ': 0.21
    'predicate noun definite | ': -0.4
    'predicate numeral suffixed | ': -0.09
    'predicate pronoun definite | ': -0.61
    'predicate relative definite | ': 0.31
    'predicate_after_clause adjective definite | ': 0.34
    'predicate_after_clause name construct | ': 0.08
    'predicate_after_clause name definite | ': 0.28
    'predicate_after_clause noun definite | ': -0.35
    'predicate_after_clause noun suffixed | ': -0.19
    'predicate_before_clause - - | ': 0.08
    'predicate_of_inna inna - | ': 0.25
    'predicate_of_inna inna suffixed | ': -0.3
    'predicate_of_kana kana - | ': 0.09
    'predicate_of_kana noun suffixed | ': -0.16
    'preposition preposition - | ': -0.46
    'prohibition_of_others - - | ': 0.2
    'qualified_adjective adjective construct | ': 0.2
    'qualified_adjective noun construct | ': -0.32
    'qualified_adjective numeral construct | ': 0.14
    'qualifier adjective construct | ': -0.12
    'qualifier adjective definite | ': 0.17
    'qualifier name definite | ': 0.14
    'qualifier noun construct | ': 0.15
    'qualifier noun definite | ': 0.34
    'qualifier noun indefinite | ': -0.73
    'qualifier noun suffixed | ': 0.33
    'qualifier numeral construct | ': -0.09
    'relative adjective construct | ': -0.28
    'relative adjective definite | ': 0.09
    'relative name definite | ': 0.31
    'relative noun construct | ': -0.25
    'relative noun definite | ': -0.22
    'relative noun suffixed | ': 0.2
    'relative numeral construct | ': 0.08
    'said_of adjective definite | ': 0.08
    'said_of adjective suffixed | ': 0.2
    'said_of demonstrative definite | ': 0.17
    'said_of_attached inna suffixed | ': -0.92
    'same_subject imperfect suffixed | ': 0.32
    'same_subject perfect - | ': -0.21
    'same_subject perfect suffixed | ': 0.38
    'second_object imperative - | ': -0.17
    'second_object imperative suffixed | ': 0.14
    'second_object imperfect - | ': -0.41
    'second_object imperfect suffixed | ': 0.23
    'second_object perfect - | ': -0.44
    'second_object perfect suffixed | ': 0.46
    'specification adjective construct | ': 0.11
    'state imperative - | ': -0.13
    'state imperfect - | ': -0.15
    'state imperfect suffixed | ': 0.14
    'state perfect - | ': -0.12
    'state perfect suffixed | ': 0.36
    'subject imperfect - | ': -0.1
    'subject imperfect suffixed | ': 0.11
    'subject kana - | ': -0.29
    'subject perfect suffixed | ': 0.32
    'subject_after_object imperfect - | ': 0.28
    'subject_after_object imperfect suffixed | ': -0.32
    'subject_after_object perfect - | ': 0.32
    'subject_after_object perfect suffixed | ': -0.38
    'subject_apart_from_masculine_verb imperfect - | ': 0.22
    'subject_apart_from_masculine_verb perfect - | ': 0.1
    'subject_before adjective definite | ': -0.24
    'subject_before adjective indefinite | ': 0.38
    'subject_before adjective suffixed | ': 0.11
    'subject_before demonstrative definite | ': 0.14
    'subject_before digits - | ': 0.36
    'subject_before name construct | ': -0.25
    'subject_before noun construct | ': -0.41
    'subject_before noun indefinite | ': 0.15
    'subject_before noun suffixed | ': 0.24
    'subject_before numeral indefinite | ': 0.33
    'subject_before pronoun definite | ': -0.41
    'subject_before_particle demonstrative definite | ': 0.09
    'subject_before_particle noun construct | ': 0.27
    'subject_before_particle noun suffixed | ': -0.23
    'subject_in_genitive adjective construct | ': 0.12
    'subject_in_genitive adjective definite | ': -0.09
    'subject_in_genitive noun definite | ': 0.16
    'subject_in_inna inna suffixed | ': -0.15
    'subject_of_masculine_verb imperfect - | ': 0.28
    'subject_of_masculine_verb imperfect suffixed | ': -0.18
    'subject_of_masculine_verb kana - | ': -0.28
    'subject_of_masculine_verb perfect - | ': 0.47
    'subjunctive - - | ': -0.42
    'subjunctive_after_until preposition - | ': -0.33
    'teens numeral construct | ': -0.18
    'title_in_apposition name construct | ': -0.15
    'title_in_apposition noun construct | ': 0.1
    'title_in_apposition noun indefinite | ': 0.14
    'title_in_apposition noun suffixed | ': 0.09
    'topic_after_phrase adverb - | ': -0.12
    'topic_after_phrase coordinator - | ': 0.22
    'topic_after_phrase inna suffixed | ': -0.08
    'topic_with_conjunction  | ': 0.22
    'unnamed_subject  | ': 0.18
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when - - | ': 0.18
    'verb_as_predicate kana - | ': -0.17
    'verb_as_predicate perfect - | ': 0.15
    'vocative - - | ': -0.22
    'without - - | ': -0.42
  link tag state | tag state:
    adjective adjective definite | adjective definite: 0.1
    adjective adjective indefinite | adjective indefinite: 0.26
    adjective name definite | adjective definite: 0.34
    adjective noun definite | adjective definite: 0.22
    adjective noun indefinite | adjective indefinite: -0.6
    adjective numeral definite | adjective definite: 0.14
    adjective numeral indefinite | adjective indefinite: 0.27
    adjective_after_name name definite | adjective definite: 0.21
    adjective_after_name noun indefinite | adjective indefinite: 0.09
    adjective_as_noun  | adjective definite: 0.21
    adjective_as_predicate adjective definite | adjective definite: 0.09
    adjective_as_predicate adjective definite | adjective indefinite: 0.15
    adjective_as_predicate demonstrative definite | adjective construct: -0.11
    adjective_as_predicate free_relative - | adjective definite: 0.09
    adjective_as_predicate name definite | adjective indefinite: 0.59
    adjective_as_predicate name definite | adjective suffixed: -0.14
    adjective_as_predicate noun construct | adjective definite: -0.09
    adjective_as_predicate noun definite | adjective definite: -0.15
    adjective_as_predicate noun definite | adjective indefinite: 0.09
    adjective_as_predicate noun suffixed | adjective construct: -0.13
    adjective_as_predicate noun suffixed | adjective suffixed: -0.08
    adjective_as_predicate pronoun definite | adjective construct: 0.38
    adjective_as_predicate pronoun definite | adjective definite: 0.23
    adjective_as_predicate pronoun definite | adjective indefinite: -0.98
    adjective_of_adverb adverb - | noun indefinite: 0.08
    adjective_of_construct adjective construct | adjective definite: 0.09
    adjective_of_construct adjective construct | adjective indefinite: 0.17
    adjective_of_construct name construct | adjective definite: 0.14
    adjective_of_construct name construct | adjective indefinite: 0.08
    adjective_of_construct noun construct | adjective definite: -0.14
    adjective_of_construct noun construct | adjective indefinite: -0.14
    adjective_of_construct numeral construct | adjective definite: 0.23
    adjective_of_construct numeral construct | adjective indefinite: 0.29
    adjective_of_kana kana - | adjective indefinite: -0.23
    adverbial_construct  | adjective construct: 0.21
    adverbial_construct  | adjective indefinite: 0.15
    adverbial_construct  | noun construct: -0.22
    answer_of_condition - - | imperfect -: -0.14
    answer_of_condition - - | kana -: -0.08
    answer_of_topic - - | imperfect -: -0.2
    answer_of_topic - - | noun indefinite: -0.09
    answer_of_topic - - | perfect -: 0.18
    apposition adjective definite | noun definite: 0.18
    apposition adjective definite | numeral definite: -0.12
    apposition name definite | noun definite: -0.12
    apposition name definite | numeral definite: 0.1
    apposition noun construct | noun definite: 0.18
    apposition noun construct | numeral definite: -0.13
    apposition noun definite | noun definite: 0.2
    apposition noun definite | numeral definite: -0.42
    apposition noun suffixed | noun definite: 0.15
    apposition numeral construct | noun definite: 0.1
    clause_as_object imperfect - | - -: 0.08
    clause_as_object perfect - | inna -: -0.1
    clause_as_object perfect - | punctuation -: 0.12
    clause_as_subject imperfect - | - -: -0.4
    clause_as_subject imperfect - | inna -: 0.09
    clause_as_subject imperfect - | inna suffixed: 0.12
    clause_as_subject imperfect suffixed | - -: -0.15
    clause_as_subject kana - | inna suffixed: -0.15
    clause_as_subject perfect - | - -: 0.16
    clause_as_subject perfect - | inna -: 0.21
    condition imperative suffixed | imperfect -: 0.12
    condition imperative suffixed | kana -: -0.14
    construct - - | noun definite: -0.22
    construct adjective construct | adjective construct: -0.12
    construct adjective construct | adjective definite: -0.1
    construct adjective construct | demonstrative definite: 0.17
    construct adjective construct | name definite: -0.28
    construct adjective construct | noun construct: 0.23
    construct adjective construct | noun definite: -0.29
    construct adjective construct | noun suffixed: 0.09
    construct adjective construct | numeral construct: 0.08
    construct adjective construct | numeral indefinite: 0.09
    construct name construct | adjective construct: 0.12
    construct name construct | adjective definite: 0.1
    construct name construct | demonstrative definite: 0.09
    construct name construct | digits -: 0.09
    construct name construct | name construct: -0.3
    construct name construct | noun construct: 0.15
    construct name construct | noun definite: 0.42
    construct name construct | noun indefinite: 0.14
    construct name construct | relative definite: 0.08
    construct noun construct | adjective definite: 0.21
    construct noun construct | adjective suffixed: 0.09
    construct noun construct | demonstrative definite: -0.25
    construct noun construct | digits -: -0.24
    construct noun construct | foreign definite: -0.12
    construct noun construct | name definite: -0.23
    construct noun construct | noun construct: 0.09
    construct noun construct | noun definite: -0.17
    construct noun construct | noun indefinite: -0.15
    construct noun construct | numeral definite: 0.11
    construct numeral construct | adjective construct: 0.08
    construct numeral construct | demonstrative definite: 0.11
    construct numeral construct | noun construct: -0.09
    construct numeral construct | noun definite: 0.3
    construct numeral construct | noun indefinite: -0.31
    construct numeral construct | noun suffixed: 0.09
    construct numeral construct | numeral construct: -0.1
    construct numeral construct | numeral indefinite: 0.08
    construct_with_adjective noun construct | adjective indefinite: 0.14
    construct_with_clause noun construct | adverb -: -0.24
    construct_with_clause noun construct | imperfect -: 0.31
    construct_with_clause noun construct | perfect -: -0.23
    construct_with_clause numeral construct | - -: 0.09
    coordinated_verb imperfect suffixed | imperfect -: 0.17
    coordinated_verb kana - | imperfect -: 0.12
    coordinated_verb_after_particle imperfect - | imperfect suffixed: 0.12
    coordinated_verb_after_particle imperfect suffixed | imperfect -: 0.12
    coordination adjective construct | adjective indefinite: 0.1
    coordination adjective construct | noun definite: -0.1
    coordination adjective definite | adjective construct: 0.11
    coordination adjective definite | adjective definite: 0.33
    coordination adjective definite | noun definite: -0.13
    coordination adjective definite | noun indefinite: 0.36
    coordination adjective definite | noun suffixed: -0.08
    coordination adjective indefinite | adjective indefinite: -0.58
    coordination adjective indefinite | name definite: -0.15
    coordination adjective indefinite | noun construct: 0.28
    coordination adjective indefinite | noun definite: 0.21
    coordination adjective indefinite | noun indefinite: 0.12
    coordination adjective indefinite | noun suffixed: 0.18
    coordination adjective suffixed | noun suffixed: -0.34
    coordination demonstrative definite | noun construct: 0.08
    coordination demonstrative definite | noun definite: 0.12
    coordination demonstrative definite | noun indefinite: 0.1
    coordination name construct | noun definite: -0.11
    coordination name construct | noun indefinite: 0.27
    coordination name construct | noun suffixed: -0.1
    coordination name definite | adjective construct: -0.2
    coordination name definite | demonstrative definite: 0.09
    coordination name definite | name construct: 0.09
    coordination name definite | name definite: -0.33
    coordination name definite | noun construct: 0.45
    coordination name definite | noun definite: 0.11
    coordination name definite | noun suffixed: 0.11
    coordination noun construct | adjective definite: 0.23
    coordination noun construct | demonstrative definite: 0.15
    coordination noun construct | noun construct: -0.71
    coordination noun construct | noun definite: -0.24
    coordination noun construct | noun indefinite: 0.48
    coordination noun construct | noun suffixed: -0.25
    coordination noun definite | adjective construct: 0.12
    coordination noun definite | adjective definite: -0.57
    coordination noun definite | adjective suffixed: 0.09
    coordination noun definite | demonstrative definite: 0.17
    coordination noun definite | noun construct: 0.09
    coordination noun definite | noun definite: -0.29
    coordination noun definite | noun indefinite: 0.57
    coordination noun definite | noun suffixed: 0.48
    coordination noun definite | numeral indefinite: 0.26
    coordination noun indefinite | adjective definite: 0.43
    coordination noun indefinite | adjective indefinite: 0.14
    coordination noun indefinite | demonstrative definite: -0.09
    coordination noun indefinite | noun construct: 0.58
    coordination noun indefinite | noun definite: 0.24
    coordination noun indefinite | noun indefinite: -1.14
    coordination noun indefinite | noun suffixed: 0.42
    coordination noun indefinite | numeral indefinite: 0.15
    coordination noun suffixed | adjective definite: 0.1
    coordination noun suffixed | demonstrative definite: 0.08
    coordination noun suffixed | noun construct: 0.15
    coordination noun suffixed | noun definite: 0.18
    coordination noun suffixed | noun indefinite: 0.45
    coordination noun suffixed | noun suffixed: -0.49
    coordination numeral construct | noun construct: -0.27
    coordination numeral construct | noun indefinite: -0.21
    coordination numeral definite | noun construct: -0.11
    coordination numeral indefinite | noun definite: 0.23
    coordination numeral indefinite | numeral indefinite: -0.34
    coordination_after_particle adjective definite | noun construct: 0.28
    coordination_after_particle adjective definite | noun definite: -0.14
    coordination_after_particle adjective indefinite | adjective indefinite: -0.39
    coordination_after_particle adjective indefinite | noun construct: -0.18
    coordination_after_particle adjective indefinite | noun definite: 0.08
    coordination_after_particle adjective indefinite | noun indefinite: 0.2
    coordination_after_particle adjective indefinite | noun suffixed: 0.15
    coordination_after_particle demonstrative definite | noun indefinite: 0.15
    coordination_after_particle name definite | noun construct: -0.12
    coordination_after_particle name definite | noun indefinite: 0.16
    coordination_after_particle noun construct | noun construct: -0.14
    coordination_after_particle noun construct | noun definite: -0.16
    coordination_after_particle noun construct | noun indefinite: 0.3
    coordination_after_particle noun construct | noun suffixed: -0.23
    coordination_after_particle noun construct | numeral indefinite: 0.08
    coordination_after_particle noun definite | name definite: -0.1
    coordination_after_particle noun definite | noun construct: 0.32
    coordination_after_particle noun definite | noun definite: -0.1
    coordination_after_particle noun definite | noun indefinite: 0.26
    coordination_after_particle noun definite | noun suffixed: 0.14
    coordination_after_particle noun indefinite | adjective definite: 0.21
    coordination_after_particle noun indefinite | noun construct: 0.27
    coordination_after_particle noun indefinite | noun definite: 0.26
    coordination_after_particle noun indefinite | noun indefinite: -1.12
    coordination_after_particle noun indefinite | noun suffixed: 0.09
    coordination_after_particle noun suffixed | noun indefinite: 0.41
    coordination_after_particle noun suffixed | noun suffixed: -0.19
    counted_after_digits digits - | adjective definite: -0.21
    counted_after_digits digits - | adjective indefinite: 0.24
    counted_after_digits digits - | noun definite: 0.24
    counted_after_digits digits - | noun indefinite: -0.35
    counted_after_digits digits - | noun suffixed: 0.21
    counted_after_digits digits - | numeral construct: -0.08
    counted_by_teen numeral construct | noun indefinite: -0.46
    counted_by_unit numeral indefinite | noun indefinite: -0.12
    counted_otherwise numeral construct | adjective construct: -0.33
    counted_otherwise numeral construct | noun indefinite: 0.23
    counted_otherwise numeral construct | noun suffixed: 0.17
    counted_otherwise numeral construct | numeral construct: 0.09
    counted_plural numeral construct | adjective construct: 0.1
    counted_plural numeral construct | adjective indefinite: -0.11
    counted_plural numeral construct | noun construct: 0.45
    counted_plural numeral construct | noun indefinite: -0.7
    counted_singular adverb - | adjective indefinite: 0.17
    counted_singular adverb - | noun indefinite: -0.13
    counted_singular digits - | adjective indefinite: 0.09
    counted_singular digits - | noun construct: 0.16
    counted_singular digits - | numeral construct: -0.11
    counted_singular numeral indefinite | noun indefinite: -0.23
    date punctuation - | name definite: -0.09
    demonstrative demonstrative definite | adjective definite: 0.2
    demonstrative demonstrative definite | name definite: 0.12
    demonstrative demonstrative definite | noun definite: -0.39
    demonstrative_of_time noun definite | demonstrative definite: -0.21
    denial - - | adjective construct: 0.2
    denial - - | numeral construct: -0.2
    distant_adjective noun construct | adjective indefinite: 0.2
    distant_adjective noun definite | adjective definite: -0.11
    distant_adjective noun indefinite | adjective indefinite: 0.16
    exception - - | adjective definite: 0.11
    exception - - | noun construct: 0.09
    exception - - | noun suffixed: -0.2
    first_of_teens numeral construct | adjective definite: 0.14
    first_of_teens numeral construct | numeral construct: -0.18
    free_relative  | relative definite: 0.11
    inna_after_saying imperfect - | inna -: -0.08
    inna_opens_clause - - | inna -: 0.16
    joined_preposition  | adjective construct: -0.08
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | adjective suffixed: 0.12
    joined_preposition  | demonstrative definite: -0.17
    joined_preposition  | free_relative -: 0.17
    joined_preposition  | name construct: 0.17
    joined_preposition  | name definite: 0.09
    joined_preposition  | noun definite: -0.17
    joined_preposition  | noun indefinite: -0.32
    joined_preposition  | noun suffixed: -0.17
    joined_preposition  | numeral construct: -0.12
    joined_preposition  | numeral definite: -0.12
    joined_preposition  | numeral suffixed: 0.08
    jussive - - | imperfect -: 0.14
    jussive - - | kana -: -0.22
    late_demonstrative name construct | demonstrative definite: 0.08
    late_demonstrative noun construct | demonstrative definite: -0.08
    late_demonstrative noun definite | demonstrative definite: 0.15
    late_noun_of_inna inna - | adjective definite: 0.14
    late_noun_of_inna inna - | adjective indefinite: 0.16
    late_noun_of_inna inna - | noun construct: 0.43
    late_noun_of_inna inna - | noun definite: 0.26
    late_noun_of_inna inna - | noun indefinite: -0.77
    late_topic adjective definite | noun definite: 0.08
    late_topic adverb - | adjective definite: -0.23
    late_topic adverb - | adjective indefinite: 0.2
    late_topic adverb - | noun construct: 0.09
    late_topic adverb - | noun indefinite: -0.18
    late_topic demonstrative definite | noun definite: -0.14
    late_topic noun construct | noun construct: 0.12
    late_topic noun construct | noun indefinite: -0.24
    late_topic noun construct | numeral indefinite: -0.11
    late_topic noun definite | numeral definite: 0.12
    late_topic noun indefinite | noun indefinite: 0.1
    late_topic noun suffixed | noun definite: -0.12
    late_topic noun suffixed | noun indefinite: 0.12
    late_topic preposition - | adjective definite: 0.1
    late_topic preposition - | noun construct: 0.14
    late_topic preposition - | noun indefinite: -0.48
    late_topic preposition - | noun suffixed: -0.12
    late_topic preposition suffixed | adjective definite: -0.19
    late_topic preposition suffixed | adjective indefinite: 0.11
    late_topic preposition suffixed | noun definite: 0.26
    late_topic preposition suffixed | noun indefinite: 0.17
    late_topic preposition suffixed | noun suffixed: 0.24
    late_topic preposition suffixed | numeral construct: -0.24
    late_topic preposition suffixed | numeral indefinite: 0.16
    manner  | adjective indefinite: -0.15
    manner  | noun indefinite: 0.36
    manner  | numeral indefinite: -0.29
    name_in_apposition adjective indefinite | name definite: 0.13
    name_in_apposition name construct | name definite: 0.14
    name_in_apposition name definite | name construct: -0.08
    name_in_apposition name definite | name definite: -0.2
    name_in_apposition noun construct | name definite: -0.18
    name_in_apposition noun construct | noun construct: 0.23
    name_in_apposition noun construct | noun definite: -0.44
    name_in_apposition noun definite | name construct: 0.08
    name_in_apposition noun definite | name definite: -0.17
    name_in_apposition noun definite | noun suffixed: 0.14
    name_in_apposition noun indefinite | name construct: 0.08
    name_in_apposition noun indefinite | name definite: 0.21
    name_in_apposition noun indefinite | noun construct: 0.09
    name_in_apposition noun indefinite | noun definite: 0.21
    name_in_apposition noun suffixed | name definite: -0.17
    noun_as_adjective adjective indefinite | noun indefinite: 0.12
    noun_as_adjective name definite | noun definite: 0.09
    noun_as_adjective noun indefinite | noun indefinite: -0.24
    noun_as_adjective noun suffixed | noun definite: 0.09
    noun_as_adjective numeral indefinite | noun indefinite: 0.17
    noun_of_inna inna - | adjective indefinite: 0.09
    noun_of_inna inna - | adjective suffixed: 0.14
    noun_of_inna inna - | demonstrative definite: -0.09
    noun_of_inna inna - | free_relative -: -0.24
    noun_of_inna inna - | name definite: -0.25
    noun_of_inna inna - | noun construct: -0.16
    noun_of_inna inna - | noun definite: -0.28
    noun_of_inna inna - | noun indefinite: 0.16
    noun_of_inna inna - | noun suffixed: 0.2
    noun_of_inna inna - | numeral construct: 0.08
    numeral_as_adjective noun indefinite | numeral indefinite: -0.17
    object imperative - | adjective construct: 0.15
    object imperative - | adjective indefinite: 0.12
    object imperative - | noun indefinite: 0.11
    object imperative - | noun suffixed: -0.22
    object imperfect - | adjective construct: 0.17
    object imperfect - | adjective definite: 0.14
    object imperfect - | adjective indefinite: 0.2
    object imperfect - | demonstrative definite: -0.15
    object imperfect - | digits -: -0.32
    object imperfect - | free_relative -: -0.14
    object imperfect - | name construct: -0.11
    object imperfect - | name definite: 0.1
    object imperfect - | noun indefinite: -0.22
    object imperfect - | numeral construct: 0.28
    object imperfect - | numeral indefinite: 0.24
    object perfect - | adjective construct: -0.14
    object perfect - | adjective definite: 0.17
    object perfect - | adjective indefinite: 0.3
    object perfect - | adjective suffixed: 0.22
    object perfect - | demonstrative definite: -0.23
    object perfect - | name construct: 0.19
    object perfect - | name definite: -0.21
    object perfect - | noun construct: 0.13
    object perfect - | noun definite: -0.13
    object perfect - | noun indefinite: -0.09
    object perfect - | noun suffixed: -0.12
    object perfect - | numeral construct: 0.3
    object perfect - | numeral indefinite: -0.12
    object perfect - | numeral suffixed: -0.1
    object_of_action adjective indefinite | noun construct: 0.13
    object_of_action noun construct | noun construct: 0.1
    object_of_action noun suffixed | name definite: 0.14
    object_of_action noun suffixed | noun indefinite: 0.11
    object_of_action noun suffixed | noun suffixed: -0.09
    object_of_action noun suffixed | numeral indefinite: 0.12
    object_of_action numeral suffixed | noun definite: -0.12
    object_of_any_verb imperfect - | noun definite: 0.13
    object_of_any_verb imperfect - | noun suffixed: 0.12
    object_of_any_verb imperfect - | numeral construct: -0.09
    object_of_any_verb perfect - | adjective construct: 0.08
    object_of_any_verb perfect - | adjective indefinite: -0.09
    object_of_any_verb perfect - | noun construct: 0.28
    object_of_any_verb perfect - | noun definite: 0.1
    object_of_any_verb perfect - | noun indefinite: -0.09
    object_of_any_verb perfect - | noun suffixed: 0.12
    object_of_any_verb perfect - | numeral construct: -0.19
    one_of_several numeral construct | adjective construct: 0.11
    one_of_several numeral construct | noun construct: -0.17
    one_of_several numeral construct | noun definite: -0.08
    one_of_several numeral construct | noun indefinite: 0.22
    only - - | adjective definite: -0.21
    only - - | name definite: 0.12
    only - - | noun definite: 0.1
    only - - | noun indefinite: -0.23
    only - - | noun suffixed: 0.18
    perfect_after_particle - - | - -: -0.14
    perfect_after_particle - - | kana -: 0.09
    perfect_after_particle - - | perfect -: -0.32
    phrase_as_predicate kana - | adverb -: -0.47
    phrase_as_predicate kana - | name definite: 0.18
    phrase_as_predicate kana - | noun construct: 0.21
    phrase_as_predicate kana - | noun indefinite: 0.17
    phrase_as_predicate kana - | noun suffixed: -0.25
    phrase_as_predicate kana - | preposition suffixed: -0.17
    predicate adjective definite | noun definite: 0.16
    predicate adjective definite | noun indefinite: 0.7
    predicate adjective definite | numeral construct: 0.08
    predicate adjective suffixed | noun construct: -0.23
    predicate adjective suffixed | noun definite: -0.3
    predicate demonstrative definite | noun construct: 0.25
    predicate demonstrative definite | noun indefinite: -0.54
    predicate demonstrative definite | noun suffixed: -0.15
    predicate free_relative - | noun definite: -0.08
    predicate free_relative - | noun indefinite: 0.21
    predicate free_relative - | noun suffixed: 0.11
    predicate name construct | noun construct: 0.09
    predicate name definite | name construct: 0.09
    predicate name definite | name definite: -0.12
    predicate name definite | noun definite: 0.33
    predicate name definite | noun indefinite: 0.32
    predicate noun construct | noun construct: 0.43
    predicate noun construct | noun definite: 0.15
    predicate noun construct | noun indefinite: -0.1
    predicate noun construct | noun suffixed: 0.1
    predicate noun construct | numeral construct: -0.19
    predicate noun definite | name definite: 0.14
    predicate noun definite | noun construct: 0.09
    predicate noun definite | noun definite: -0.25
    predicate noun definite | noun indefinite: -0.61
    predicate noun definite | numeral indefinite: 0.13
    predicate noun suffixed | noun definite: -0.31
    predicate noun suffixed | noun indefinite: 0.08
    predicate noun suffixed | noun suffixed: 0.26
    predicate numeral suffixed | noun suffixed: -0.09
    predicate pronoun definite | noun construct: -0.13
    predicate pronoun definite | noun indefinite: -0.52
    predicate pronoun definite | noun suffixed: 0.24
    predicate pronoun definite | numeral construct: -0.08
    predicate pronoun definite | numeral indefinite: -0.12
    predicate relative definite | noun construct: -0.15
    predicate relative definite | noun indefinite: 0.26
    predicate relative definite | noun suffixed: 0.13
    predicate_after_clause adjective definite | adjective indefinite: 0.34
    predicate_after_clause name construct | adjective indefinite: 0.08
    predicate_after_clause name definite | adjective indefinite: 0.28
    predicate_after_clause noun definite | adjective indefinite: -0.35
    predicate_after_clause noun suffixed | adjective indefinite: -0.19
    predicate_before_clause - - | adjective indefinite: 0.08
    predicate_of_inna inna - | adjective construct: -0.09
    predicate_of_inna inna - | adjective definite: 0.32
    predicate_of_inna inna - | adjective indefinite: -0.68
    predicate_of_inna inna - | noun construct: 0.17
    predicate_of_inna inna - | noun definite: 0.45
    predicate_of_inna inna - | noun suffixed: 0.32
    predicate_of_inna inna - | numeral indefinite: 0.18
    predicate_of_inna inna suffixed | adjective construct: 0.11
    predicate_of_inna inna suffixed | adjective indefinite: -0.09
    predicate_of_inna inna suffixed | name definite: 0.08
    predicate_of_inna inna suffixed | noun definite: -0.11
    predicate_of_inna inna suffixed | noun indefinite: -0.35
    predicate_of_kana kana - | adjective construct: -0.27
    predicate_of_kana kana - | adjective definite: 0.1
    predicate_of_kana kana - | adjective suffixed: -0.1
    predicate_of_kana kana - | demonstrative definite: 0.15
    predicate_of_kana kana - | free_relative -: -0.09
    predicate_of_kana kana - | name definite: 0.09
    predicate_of_kana kana - | noun construct: 0.12
    predicate_of_kana kana - | noun definite: 0.18
    predicate_of_kana kana - | noun indefinite: -0.18
    predicate_of_kana kana - | noun suffixed: 0.2
    predicate_of_kana kana - | numeral construct: -0.11
    predicate_of_kana noun suffixed | noun indefinite: -0.16
    preposition preposition - | adjective construct: -0.13
    preposition preposition - | adjective indefinite: 0.57
    preposition preposition - | demonstrative definite: -0.13
    preposition preposition - | free_relative -: -0.17
    preposition preposition - | name definite: -0.15
    preposition preposition - | noun construct: -0.11
    preposition preposition - | noun definite: -0.14
    preposition preposition - | noun indefinite: -0.3
    preposition_with_clause preposition - | - -: -0.22
    preposition_with_clause preposition - | inna -: -0.16
    preposition_with_clause preposition - | preposition -: 0.5
    prohibition_of_others - - | imperfect -: 0.14
    prohibition_of_others - - | kana -: 0.08
    qualified_adjective adjective construct | adjective indefinite: 0.2
    qualified_adjective noun construct | adjective indefinite: -0.32
    qualified_adjective numeral construct | adjective indefinite: 0.14
    qualifier adjective construct | adjective construct: -0.1
    qualifier adjective definite | noun suffixed: 0.14
    qualifier name definite | noun construct: 0.09
    qualifier noun construct | adjective construct: 0.21
    qualifier noun construct | noun construct: 0.26
    qualifier noun construct | noun suffixed: -0.24
    qualifier noun definite | adjective construct: 0.52
    qualifier noun definite | noun construct: 0.15
    qualifier noun definite | noun suffixed: -0.21
    qualifier noun indefinite | adjective construct: -0.25
    qualifier noun indefinite | noun construct: -0.76
    qualifier noun indefinite | noun suffixed: 0.12
    qualifier noun suffixed | adjective construct: 0.12
    qualifier noun suffixed | noun construct: 0.2
    qualifier noun suffixed | noun indefinite: 0.08
    qualifier noun suffixed | noun suffixed: -0.11
    relative adjective construct | relative definite: -0.28
    relative adjective definite | relative definite: 0.09
    relative name definite | relative definite: 0.31
    relative noun construct | relative definite: -0.25
    relative noun definite | relative definite: -0.22
    relative noun suffixed | relative definite: 0.2
    relative numeral construct | relative definite: 0.08
    relative_as_subject relative definite | imperfect -: -0.24
    relative_as_subject relative definite | imperfect suffixed: 0.57
    relative_as_subject relative definite | kana -: 0.15
    relative_as_subject relative definite | perfect -: -0.34
    relative_as_subject relative definite | perfect suffixed: 0.19
    said_of adjective definite | adjective indefinite: 0.08
    said_of adjective suffixed | adjective indefinite: 0.2
    said_of demonstrative definite | adjective indefinite: 0.17
    said_of_attached inna suffixed | adjective indefinite: -0.92
    same_subject imperfect - | imperfect -: -0.49
    same_subject imperfect - | kana -: 0.23
    same_subject imperfect - | perfect -: 0.22
    same_subject imperfect - | perfect suffixed: 0.67
    same_subject imperfect suffixed | imperfect -: 0.22
    same_subject imperfect suffixed | kana -: 0.12
    same_subject imperfect suffixed | perfect suffixed: 0.11
    same_subject kana - | imperfect -: -0.18
    same_subject kana - | imperfect suffixed: -0.2
    same_subject kana - | perfect -: 0.26
    same_subject perfect - | imperfect -: 0.18
    same_subject perfect - | imperfect suffixed: 0.17
    same_subject perfect - | kana -: 0.31
    same_subject perfect - | perfect -: -0.44
    same_subject perfect - | perfect suffixed: -0.26
    same_subject perfect suffixed | imperfect -: 0.09
    same_subject perfect suffixed | kana -: 0.28
    same_subject perfect suffixed | perfect -: 0.51
    same_subject perfect suffixed | perfect suffixed: -0.44
    second_object imperative - | noun indefinite: -0.13
    second_object imperative - | noun suffixed: -0.08
    second_object imperative suffixed | noun indefinite: 0.15
    second_object imperfect - | adjective construct: -0.17
    second_object imperfect - | adjective indefinite: -0.26
    second_object imperfect - | noun construct: 0.41
    second_object imperfect - | noun definite: 0.08
    second_object imperfect - | noun indefinite: -0.53
    second_object imperfect - | noun suffixed: 0.12
    second_object imperfect suffixed | noun construct: -0.1
    second_object imperfect suffixed | noun definite: 0.17
    second_object imperfect suffixed | noun indefinite: 0.29
    second_object perfect - | adjective construct: 0.15
    second_object perfect - | adjective indefinite: -0.43
    second_object perfect - | noun definite: 0.09
    second_object perfect - | noun indefinite: -0.36
    second_object perfect - | noun suffixed: 0.17
    second_object perfect suffixed | adjective indefinite: -0.19
    second_object perfect suffixed | noun construct: 0.32
    second_object perfect suffixed | noun definite: 0.22
    second_object perfect suffixed | noun indefinite: 0.2
    second_object perfect suffixed | noun suffixed: 0.19
    second_object perfect suffixed | numeral construct: -0.12
    specification adjective construct | noun indefinite: 0.11
    state imperative - | adjective indefinite: -0.13
    state imperfect - | adjective indefinite: -0.15
    state imperfect suffixed | adjective indefinite: 0.14
    state perfect - | adjective indefinite: -0.12
    state perfect suffixed | adjective indefinite: 0.36
    subject imperfect - | adjective definite: 0.27
    subject imperfect - | adjective indefinite: 0.22
    subject imperfect - | adjective suffixed: 0.13
    subject imperfect - | digits -: -0.08
    subject imperfect - | name construct: 0.12
    subject imperfect - | noun construct: 0.1
    subject imperfect - | noun definite: -0.19
    subject imperfect - | noun indefinite: -0.15
    subject imperfect - | noun suffixed: -0.12
    subject imperfect - | numeral indefinite: 0.12
    subject imperfect - | numeral suffixed: -0.15
    subject imperfect suffixed | adjective construct: 0.09
    subject imperfect suffixed | adjective indefinite: 0.22
    subject imperfect suffixed | name definite: -0.17
    subject imperfect suffixed | noun construct: 0.36
    subject imperfect suffixed | noun indefinite: -0.1
    subject imperfect suffixed | noun suffixed: 0.2
    subject kana - | adjective construct: 0.3
    subject kana - | adjective definite: 0.08
    subject kana - | adjective indefinite: 0.49
    subject kana - | digits -: -0.1
    subject kana - | noun construct: 0.38
    subject kana - | noun definite: -0.23
    subject kana - | noun indefinite: -0.68
    subject kana - | numeral construct: -0.23
    subject kana - | numeral indefinite: 0.17
    subject perfect - | - suffixed: -0.09
    subject perfect - | adjective definite: 0.16
    subject perfect - | adjective indefinite: 0.41
    subject perfect - | adjective suffixed: 0.09
    subject perfect - | digits -: -0.26
    subject perfect - | free_relative -: 0.19
    subject perfect - | name construct: -0.22
    subject perfect - | noun definite: -0.33
    subject perfect - | noun suffixed: -0.09
    subject perfect - | numeral construct: 0.28
    subject perfect - | numeral definite: 0.12
    subject perfect suffixed | adjective indefinite: 0.18
    subject perfect suffixed | digits -: 0.24
    subject perfect suffixed | name construct: -0.16
    subject perfect suffixed | name definite: 0.11
    subject perfect suffixed | noun indefinite: 0.24
    subject perfect suffixed | noun suffixed: -0.12
    subject perfect suffixed | numeral construct: 0.18
    subject_after_object imperfect - | noun construct: 0.17
    subject_after_object imperfect - | noun definite: 0.25
    subject_after_object imperfect - | noun suffixed: 0.24
    subject_after_object imperfect - | numeral indefinite: -0.15
    subject_after_object imperfect suffixed | noun indefinite: -0.36
    subject_after_object perfect - | adjective indefinite: 0.28
    subject_after_object perfect - | name definite: 0.14
    subject_after_object perfect - | noun construct: -0.09
    subject_after_object perfect - | noun definite: 0.38
    subject_after_object perfect - | noun indefinite: 0.11
    subject_after_object perfect - | numeral construct: -0.11
    subject_after_object perfect suffixed | adjective indefinite: 0.08
    subject_after_object perfect suffixed | name definite: -0.14
    subject_after_object perfect suffixed | noun definite: -0.15
    subject_after_object perfect suffixed | noun indefinite: -0.12
    subject_after_object perfect suffixed | noun suffixed: -0.1
    subject_apart_from_masculine_verb imperfect - | adjective indefinite: 0.09
    subject_apart_from_masculine_verb imperfect - | noun definite: 0.09
    subject_before adjective construct | imperfect -: 0.11
    subject_before adjective definite | imperfect -: -0.23
    subject_before adjective definite | imperfect suffixed: 0.12
    subject_before adjective definite | kana -: 0.09
    subject_before adjective definite | perfect -: -0.37
    subject_before adjective definite | perfect suffixed: 0.22
    subject_before adjective indefinite | imperfect suffixed: 0.23
    subject_before adjective indefinite | kana -: 0.14
    subject_before adjective indefinite | perfect -: 0.17
    subject_before adjective indefinite | perfect suffixed: 0.13
    subject_before adjective suffixed | imperfect -: 0.1
    subject_before demonstrative definite | kana -: -0.13
    subject_before demonstrative definite | perfect -: 0.24
    subject_before digits - | imperfect -: 0.08
    subject_before digits - | kana -: 0.12
    subject_before digits - | perfect -: 0.24
    subject_before foreign definite | imperfect -: 0.08
    subject_before free_relative - | imperfect -: -0.32
    subject_before free_relative - | imperfect suffixed: -0.21
    subject_before free_relative - | kana -: 0.3
    subject_before free_relative - | perfect -: 0.29
    subject_before name construct | imperfect suffixed: -0.15
    subject_before name construct | perfect -: -0.1
    subject_before name definite | imperfect -: 0.17
    subject_before name definite | kana -: 0.12
    subject_before name definite | perfect -: -0.35
    subject_before name definite | perfect suffixed: 0.12
    subject_before noun construct | imperfect -: -0.12
    subject_before noun construct | perfect -: -0.3
    subject_before noun definite | imperfect -: -0.21
    subject_before noun definite | kana -: -0.28
    subject_before noun definite | perfect suffixed: 0.24
    subject_before noun indefinite | imperfect -: -0.17
    subject_before noun indefinite | imperfect suffixed: 0.24
    subject_before noun indefinite | perfect -: 0.22
    subject_before noun suffixed | imperfect -: 0.17
    subject_before noun suffixed | perfect -: 0.34
    subject_before numeral construct | imperfect -: 0.1
    subject_before numeral construct | kana -: 0.15
    subject_before numeral construct | perfect -: -0.13
    subject_before numeral definite | perfect -: 0.11
    subject_before numeral indefinite | imperfect -: 0.36
    subject_before numeral indefinite | kana -: 0.14
    subject_before numeral indefinite | perfect -: -0.14
    subject_before pronoun definite | imperfect -: -0.35
    subject_before pronoun definite | imperfect suffixed: -0.33
    subject_before pronoun definite | kana -: -0.11
    subject_before pronoun definite | perfect -: 0.42
    subject_before pronoun definite | perfect suffixed: -0.14
    subject_before_particle adjective definite | imperfect suffixed: 0.15
    subject_before_particle demonstrative definite | imperfect -: 0.09
    subject_before_particle noun construct | imperfect -: 0.22
    subject_before_particle noun definite | imperfect -: -0.22
    subject_before_particle noun definite | imperfect suffixed: 0.15
    subject_before_particle noun definite | kana -: 0.32
    subject_before_particle noun suffixed | kana -: 0.11
    subject_before_particle noun suffixed | perfect -: -0.26
    subject_in_genitive adjective definite | imperfect -: 0.15
    subject_in_genitive adjective definite | kana -: -0.2
    subject_in_genitive name definite | imperfect -: -0.19
    subject_in_genitive name definite | perfect suffixed: 0.1
    subject_in_genitive noun construct | imperfect -: 0.1
    subject_in_genitive noun definite | kana -: 0.21
    subject_in_genitive numeral construct | perfect -: -0.09
    subject_in_inna inna suffixed | perfect -: -0.12
    subject_of_masculine_verb imperfect - | adjective definite: -0.22
    subject_of_masculine_verb imperfect - | adjective suffixed: 0.14
    subject_of_masculine_verb imperfect - | noun construct: -0.11
    subject_of_masculine_verb imperfect - | noun indefinite: 0.32
    subject_of_masculine_verb imperfect - | noun suffixed: 0.1
    subject_of_masculine_verb imperfect suffixed | adjective indefinite: -0.15
    subject_of_masculine_verb imperfect suffixed | noun construct: 0.12
    subject_of_masculine_verb imperfect suffixed | noun suffixed: -0.19
    subject_of_masculine_verb kana - | noun construct: 0.32
    subject_of_masculine_verb kana - | noun definite: 0.24
    subject_of_masculine_verb kana - | noun indefinite: -0.85
    subject_of_masculine_verb kana - | numeral construct: 0.09
    subject_of_masculine_verb perfect - | adjective definite: -0.31
    subject_of_masculine_verb perfect - | noun construct: -0.2
    subject_of_masculine_verb perfect - | noun definite: 0.25
    subject_of_masculine_verb perfect - | noun indefinite: 0.43
    subject_of_masculine_verb perfect - | noun suffixed: 0.35
    subject_of_masculine_verb perfect suffixed | noun construct: 0.09
    subjunctive - - | imperfect -: -0.13
    subjunctive - - | imperfect suffixed: -0.11
    subjunctive - - | kana -: -0.32
    subjunctive_after_until preposition - | imperfect suffixed: -0.12
    subjunctive_after_until preposition - | perfect -: -0.2
    subjunctive_after_until preposition - | perfect suffixed: -0.15
    teens numeral construct | numeral construct: -0.18
    time_and_place  | adjective definite: 0.25
    time_and_place  | adjective indefinite: 0.35
    time_and_place  | noun construct: -0.42
    time_and_place  | numeral construct: 0.38
    time_and_place  | numeral definite: -0.09
    time_and_place  | numeral indefinite: 0.26
    time_and_place  | numeral suffixed: 0.33
    title_in_apposition adjective definite | noun indefinite: -0.08
    title_in_apposition adjective indefinite | noun construct: 0.08
    title_in_apposition adjective indefinite | noun indefinite: -0.19
    title_in_apposition name construct | noun construct: -0.38
    title_in_apposition name construct | noun indefinite: 0.2
    title_in_apposition name definite | adjective definite: -0.12
    title_in_apposition name definite | adjective indefinite: -0.09
    title_in_apposition name definite | adjective suffixed: 0.1
    title_in_apposition name definite | noun indefinite: 0.21
    title_in_apposition name definite | numeral indefinite: -0.16
    title_in_apposition noun construct | adjective construct: -0.14
    title_in_apposition noun construct | noun construct: 0.21
    title_in_apposition noun definite | noun construct: -0.1
    title_in_apposition noun definite | noun definite: -0.08
    title_in_apposition noun definite | noun indefinite: 0.15
    title_in_apposition noun definite | noun suffixed: 0.08
    title_in_apposition noun indefinite | noun construct: 0.08
    topic  | adjective construct: 0.1
    topic  | adjective definite: 0.3
    topic  | adjective indefinite: 0.38
    topic  | demonstrative definite: -0.31
    topic  | digits -: -0.1
    topic  | free_relative -: -0.12
    topic  | name definite: -0.08
    topic  | noun definite: -0.17
    topic  | noun indefinite: 0.1
    topic  | numeral construct: -0.08
    topic  | relative definite: 0.09
    topic_after_phrase - - | adjective construct: -0.08
    topic_after_phrase - - | adjective indefinite: 0.68
    topic_after_phrase - - | name definite: 0.24
    topic_after_phrase - - | noun construct: 0.38
    topic_after_phrase - - | noun definite: 0.24
    topic_after_phrase - - | noun indefinite: -0.73
    topic_after_phrase - - | numeral construct: -0.13
    topic_after_phrase - - | numeral indefinite: -0.12
    topic_after_phrase adverb - | adjective definite: -0.12
    topic_after_phrase adverb - | noun construct: 0.18
    topic_after_phrase adverb - | noun suffixed: -0.11
    topic_after_phrase coordinator - | noun definite: 0.28
    topic_after_phrase coordinator - | noun suffixed: -0.1
    topic_after_phrase punctuation - | adjective definite: 0.24
    topic_after_phrase punctuation - | adjective indefinite: -0.08
    topic_after_phrase punctuation - | adjective suffixed: -0.11
    topic_after_phrase punctuation - | name definite: -0.14
    topic_after_phrase punctuation - | noun construct: -0.12
    topic_after_phrase punctuation - | noun definite: -0.24
    topic_after_phrase punctuation - | noun indefinite: 0.45
    topic_of_quotation  | adjective indefinite: -0.14
    topic_of_quotation  | demonstrative definite: -0.15
    topic_of_quotation  | name construct: 0.09
    topic_of_quotation  | noun indefinite: 0.1
    topic_with_conjunction  | adjective definite: 0.09
    topic_with_conjunction  | adjective indefinite: 0.2
    topic_with_conjunction  | demonstrative definite: -0.24
    topic_with_conjunction  | noun indefinite: 0.23
    unnamed_subject  | imperfect -: 0.08
    unnamed_subject_after_noun  | imperfect -: 0.08
    unnamed_subject_after_noun  | imperfect suffixed: 0.26
    unnamed_subject_after_noun  | kana -: 0.12
    verb_after_when - - | imperfect -: 0.14
    verb_as_predicate imperfect - | imperfect -: 0.1
    verb_as_predicate imperfect - | perfect -: -0.09
    verb_as_predicate kana - | imperative -: 0.21
    verb_as_predicate kana - | imperfect suffixed: -0.15
    verb_as_predicate kana - | kana -: 0.15
    verb_as_predicate kana - | perfect -: -0.39
    verb_as_predicate kana - | perfect suffixed: 0.16
    verb_as_predicate perfect - | imperfect -: 0.1
    verb_as_predicate perfect - | perfect -: 0.12
    vocative - - | noun construct: -0.57
    vocative - - | noun indefinite: 0.3
    vocative - - | noun suffixed: 0.14
    without - - | adjective indefinite: 0.11
    without - - | noun construct: 0.28
    without - - | noun indefinite: -0.71
  link |:
    'adjective_after_name  | ': 0.2
    'adjective_as_noun  | ': 0.21
    'adjective_of_adverb  | ': 0.16
    'adjective_of_kana  | ': -0.23
    'answer_of_condition  | ': -0.15
    'apposition  | ': 0.18
    'condition  | ': 0.09
    'construct_with_adjective  | ': 0.17
    'construct_with_clause  | ': 0.11
    'coordinated_verb  | ': 0.21
    'coordinated_verb_after_particle  | ': 0.22
    'coordination  | ': 0.24
    'counted_by_teen  | ': -0.42
    'counted_by_unit  | ': -0.09
    'counted_otherwise  | ': 0.21
    'counted_plural  | ': -0.45
    'demonstrative  | ': -0.16
    'demonstrative_of_time  | ': -0.16
    'distant_adjective  | ': 0.15
    'free_relative  | ': 0.11
    'inna_opens_clause  | ': 0.16
    'joined_preposition  | ': -0.18
    'late_demonstrative  | ': 0.11
    'late_noun_of_inna  | ': -0.18
    'manner  | ': 0.18
    'name_in_apposition  | ': 0.3
    'noun_as_adjective  | ': 0.14
    'noun_of_inna  | ': -0.36
    'numeral_as_adjective  | ': -0.17
    'object_of_action  | ': 0.22
    'object_of_any_verb  | ': 0.23
    'perfect_after_particle  | ': -0.37
    'phrase_as_predicate  | ': -0.21
    'predicate  | ': 0.08
    'predicate_after_clause  | ': -0.14
    'preposition  | ': -0.46
    'prohibition_of_others  | ': 0.2
    'qualified_adjective  | ': -0.12
    'said_of  | ': 0.14
    'said_of_attached  | ': -0.92
    'subject_after_object  | ': 0.17
    'subject_apart_from_masculine_verb  | ': 0.3
    'subject_in_genitive  | ': 0.12
    'subject_in_inna  | ': -0.15
    'subject_of_masculine_verb  | ': 0.33
    'subjunctive  | ': -0.42
    'subjunctive_after_until  | ': -0.33
    'teens  | ': -0.16
    'title_in_apposition  | ': 0.2
    'topic_with_conjunction  | ': 0.22
    'unnamed_subject  | ': 0.18
    'unnamed_subject_after_noun  | ': 0.16
    'verb_after_when  | ': 0.18
    'vocative  | ': -0.22
    'without  | ': -0.42
  link | Case conjoined:
    adjective  | Nom -: -0.15
    adjective_after_name  | Acc -: 0.09
    adjective_as_noun  | Acc -: 0.08
    adjective_as_noun  | Nom -: 0.15
    adjective_of_adverb  | Acc -: 0.16
    adjective_of_construct  | Gen -: 0.23
    adjective_of_construct  | Nom -: -0.36
    adjective_of_kana  | Acc -: -0.23
    adverbial_construct  | Acc +: 0.43
    adverbial_construct  | Acc -: -0.17
    answer_of_condition  | - -: -0.15
    answer_of_topic  | Acc +: 0.16
    answer_of_topic  | Nom +: -0.21
    apposition  | Acc -: 0.21
    condition  | - -: 0.09
    construct  | - -: -0.2
    construct_with_adjective  | Gen -: 0.17
    construct_with_clause  | - -: 0.11
    coordinated_verb  | - +: 0.21
    coordinated_verb_after_particle  | - -: 0.22
    coordination  | - +: 0.09
    coordination  | Acc +: 0.08
    coordination_after_particle  | Acc -: 0.17
    counted_by_teen  | Acc -: -0.42
    counted_by_unit  | Acc -: -0.16
    counted_otherwise  | Gen -: 0.21
    counted_plural  | Gen -: -0.45
    date  | - -: 0.28
    date  | Gen -: -0.23
    demonstrative  | Nom -: -0.18
    demonstrative_of_time  | Acc -: -0.16
    distant_adjective  | Acc -: 0.25
    distant_adjective  | Gen -: -0.14
    distant_adjective  | Nom -: 0.15
    inna_opens_clause  | - +: 0.09
    inna_opens_clause  | - -: 0.08
    joined_preposition  | - +: 0.23
    joined_preposition  | - -: -0.08
    joined_preposition  | Gen +: 0.17
    joined_preposition  | Gen -: -0.36
    late_demonstrative  | Nom -: 0.08
    late_noun_of_inna  | Acc -: -0.21
    manner  | Acc +: 0.12
    manner  | Acc -: 0.16
    name_in_apposition  | - -: -0.28
    name_in_apposition  | Acc -: 0.28
    name_in_apposition  | Gen -: 0.09
    name_in_apposition  | Nom -: 0.24
    noun_as_adjective  | Acc -: 0.34
    noun_as_adjective  | Gen -: -0.13
    noun_of_inna  | - -: -0.28
    noun_of_inna  | Acc -: -0.18
    numeral_as_adjective  | Acc -: -0.09
    object  | - -: -0.31
    object  | Acc -: 0.15
    object_of_action  | - -: 0.09
    object_of_action  | Acc -: 0.21
    object_of_any_verb  | - -: 0.09
    object_of_any_verb  | Acc -: 0.2
    one_of_several  | - -: 0.15
    perfect_after_particle  | - -: -0.37
    phrase_as_predicate  | - -: -0.32
    phrase_as_predicate  | Gen -: 0.11
    predicate  | - -: -0.17
    predicate  | Nom -: 0.15
    predicate_after_clause  | Nom -: -0.14
    predicate_before_clause  | Nom +: 0.09
    predicate_before_clause  | Nom -: -0.08
    predicate_of_inna  | - -: 0.14
    preposition  | Gen -: -0.48
    prohibition_of_others  | - -: 0.2
    qualified_adjective  | Gen -: -0.12
    qualifier  | Acc -: 0.21
    qualifier  | Nom -: -0.15
    relative  | - +: -0.19
    relative  | - -: 0.19
    said_of  | Nom -: 0.22
    said_of_attached  | Nom -: -0.92
    same_subject  | - -: 0.17
    second_object  | - -: 0.14
    shared_genitive  | Acc +: 0.16
    subject_after_object  | Nom -: 0.18
    subject_apart_from_masculine_verb  | Nom -: 0.3
    subject_before  | - +: 0.85
    subject_before  | - -: -0.37
    subject_in_genitive  | - +: 0.09
    subject_in_genitive  | - -: 0.11
    subject_in_inna  | - +: 0.14
    subject_in_inna  | - -: -0.24
    subject_of_masculine_verb  | Nom -: 0.33
    subjunctive  | - -: -0.42
    subjunctive_after_until  | - -: -0.33
    teens  | Acc -: -0.16
    time_and_place  | Acc +: 0.26
    title_in_apposition  | Acc -: 0.27
    title_in_apposition  | Gen -: 0.08
    title_in_apposition  | Nom -: -0.2
    topic_of_quotation  | - -: 0.14
    topic_with_conjunction  | Nom +: 0.22
    unnamed_subject  | - -: 0.18
    unnamed_subject_after_noun  | - +: 0.08
    unnamed_subject_after_noun  | - -: 0.08
    verb_after_when  | - -: 0.18
    vocative  | Acc -: -0.1
    vocative  | Nom -: -0.14
    without  | Gen -: -0.42
  link | particle:
    adjective_after_name  | -: 0.2
    adjective_as_noun  | -: 0.21
    adjective_of_adverb  | -: 0.16
    adjective_of_kana  | -: -0.23
    answer_of_condition  | -: -0.15
    apposition  | -: 0.18
    clause_as_object  | colon: 0.11
    clause_as_object  | أَنَّ: -0.2
    clause_as_object  | أَنْ: 0.08
    clause_as_object  | إِنَّ: -0.17
    clause_as_object  | لِأَنَّ: 0.35
    clause_as_subject  | أَلَّا: -0.09
    clause_as_subject  | أَنْ: -0.19
    clause_as_subject  | إِنَّ: 0.18
    clause_as_subject  | لِأَنَّ: 0.19
    condition  | -: 0.09
    construct  | number: 0.2
    construct  | tens: -0.09
    construct  | year: -0.35
    construct  | الَّذِي: 0.12
    construct  | مَا: -0.22
    construct  | مَنْ: 0.17
    construct  | مِمَّا: 0.22
    construct_with_adjective  | -: 0.17
    construct_with_clause  | لٰكِنَّ: 0.09
    coordinated_verb  | -: 0.21
    coordinated_verb_after_particle  | -: 0.22
    coordination  | -: 0.1
    coordination  | ذٰلِكَ: 0.45
    coordination  | هٰذَا: 0.09
    counted_by_teen  | -: -0.42
    counted_by_unit  | -: -0.09
    counted_otherwise  | -: 0.21
    counted_plural  | -: -0.45
    demonstrative  | -: -0.16
    demonstrative_of_time  | هٰذَا: -0.22
    distant_adjective  | -: 0.15
    free_relative  | الَّذِي: 0.11
    inna_opens_clause  | إِنَّ: 0.16
    joined_preposition  | -: -0.22
    joined_preposition  | مَا: 0.29
    joined_preposition  | مَنْ: -0.14
    joined_preposition  | هٰذَا: -0.2
    late_demonstrative  | هٰذَا: 0.1
    late_noun_of_inna  | -: -0.18
    manner  | -: 0.18
    name_in_apposition  | -: 0.3
    noun_as_adjective  | -: 0.14
    noun_of_inna  | -: -0.18
    noun_of_inna  | مَا: -0.12
    noun_of_inna  | مَنْ: -0.15
    noun_of_inna  | هٰذَا: -0.09
    numeral_as_adjective  | -: -0.17
    object  | -: 0.25
    object  | number: -0.24
    object  | tens: -0.13
    object  | ذٰلِكَ: -0.13
    object  | مَنْ: -0.09
    object  | مِمَّا: 0.08
    object  | مِمَّنْ: -0.15
    object  | هٰذَا: -0.15
    object_of_action  | -: 0.22
    object_of_any_verb  | -: 0.27
    perfect_after_particle  | -: -0.29
    perfect_after_particle  | لَمْ: -0.14
    phrase_as_predicate  | -: 0.09
    phrase_as_predicate  | إِلَى: 0.08
    phrase_as_predicate  | بَيْنَ: -0.18
    phrase_as_predicate  | عَنْ: 0.15
    phrase_as_predicate  | لَدَى: -0.14
    phrase_as_predicate  | لِ: -0.21
    phrase_as_predicate  | مِنْ: 0.33
    phrase_as_predicate  | هُنَاكَ: -0.47
    predicate  | -: 0.08
    predicate_after_clause  | -: -0.14
    predicate_of_kana  | هٰذَا: 0.15
    preposition  | -: -0.4
    preposition  | ذٰلِكَ: -0.12
    preposition  | مَنْ: -0.11
    preposition_with_clause  | أَنَّ: -0.21
    preposition_with_clause  | أَنْ: -0.21
    preposition_with_clause  | أَيْنَ: -0.14
    preposition_with_clause  | بَعْدَ: 0.29
    preposition_with_clause  | بَيْنَ: -0.13
    preposition_with_clause  | حَوَالَيْ: -0.14
    preposition_with_clause  | خِلَالَ: 0.11
    preposition_with_clause  | قَبْلَ: 0.31
    preposition_with_clause  | لٰكِنَّ: 0.08
    preposition_with_clause  | نَحْوَ: 0.13
    preposition_with_clause  | وَرَاءَ: 0.12
    prohibition_of_others  | -: 0.2
    qualified_adjective  | -: -0.12
    said_of  | -: 0.14
    said_of_attached  | -: -0.92
    subject  | few: -0.1
    subject  | tens: -0.2
    subject  | ذٰلِكَ: 0.14
    subject  | مَا: 0.17
    subject_after_object  | -: 0.17
    subject_apart_from_masculine_verb  | -: 0.3
    subject_in_genitive  | -: 0.12
    subject_in_inna  | -: -0.15
    subject_of_masculine_verb  | -: 0.31
    subjunctive  | -: -0.42
    subjunctive_after_until  | -: -0.33
    teens  | -: -0.16
    title_in_apposition  | -: 0.2
    topic  | -: 0.15
    topic  | الَّذِي: 0.09
    topic  | ذٰلِكَ: -0.24
    topic  | مَا: -0.19
    topic  | هٰذَا: -0.1
    topic_of_quotation  | هٰذَا: -0.15
    topic_with_conjunction  | -: 0.32
    topic_with_conjunction  | ذٰلِكَ: -0.18
    unnamed_subject  | -: 0.18
    unnamed_subject_after_noun  | -: 0.16
    verb_after_when  | -: 0.18
    vocative  | -: -0.22
    without  | -: -0.42
  link | role state:
    adjective  | - definite: 0.12
    adjective  | - indefinite: -0.62
    adjective  | elative definite: 0.28
    adjective  | elative indefinite: 0.95
    adjective  | human definite: 0.51
    adjective  | human indefinite: 0.15
    adjective  | manners definite: 0.16
    adjective  | ordinals definite: -0.13
    adjective  | ordinals indefinite: 0.27
    adjective  | places indefinite: 0.15
    adjective  | quantifier definite: 0.3
    adjective  | quantifier indefinite: -0.69
    adjective  | times definite: -0.33
    adjective  | times indefinite: -0.12
    adjective_after_name  | - definite: 0.16
    adjective_after_name  | - indefinite: 0.13
    adjective_after_name  | ordinals definite: -0.09
    adjective_as_noun  | - definite: 0.28
    adjective_as_predicate  | - definite: 0.27
    adjective_as_predicate  | elative definite: -0.1
    adjective_as_predicate  | elative indefinite: -0.19
    adjective_as_predicate  | human definite: 0.11
    adjective_as_predicate  | manners definite: 0.09
    adjective_as_predicate  | manners indefinite: 0.12
    adjective_as_predicate  | ordinals definite: -0.11
    adjective_as_predicate  | titles indefinite: 0.11
    adjective_of_adverb  | descriptive indefinite: 0.08
    adjective_of_construct  | elative definite: 0.38
    adjective_of_construct  | elative indefinite: -0.16
    adjective_of_construct  | human definite: 0.15
    adjective_of_construct  | human indefinite: 0.21
    adjective_of_construct  | manners definite: -0.08
    adjective_of_construct  | ordinals definite: -0.34
    adjective_of_construct  | ordinals indefinite: 0.09
    adjective_of_kana  | - indefinite: -0.28
    adjective_of_kana  | human indefinite: -0.17
    adjective_of_kana  | manners indefinite: 0.23
    adjective_of_kana  | ordinals indefinite: 0.21
    adverbial_construct  | elative construct: 0.28
    adverbial_construct  | elative indefinite: 0.15
    adverbial_construct  | qualifier construct: -0.22
    answer_of_condition  | - -: -0.21
    answer_of_topic  | - -: -0.1
    apposition  | - definite: 0.28
    apposition  | action definite: 0.23
    apposition  | circumstances definite: -0.12
    apposition  | human definite: -0.4
    apposition  | quantifier definite: -0.08
    apposition  | times definite: 0.39
    apposition  | titles definite: 0.09
    apposition  | weekdays definite: -0.39
    clause_as_subject  | - suffixed: -0.08
    condition  | - suffixed: 0.1
    construct  | - definite: -0.16
    construct  | - indefinite: -0.33
    construct  | - suffixed: 0.33
    construct  | action construct: -0.11
    construct  | action definite: -0.53
    construct  | action indefinite: -0.35
    construct  | action suffixed: -0.24
    construct  | circumstances construct: 0.32
    construct  | descriptive construct: 0.25
    construct  | descriptive definite: -0.27
    construct  | descriptive indefinite: 0.15
    construct  | descriptive suffixed: 0.26
    construct  | elative construct: -0.14
    construct  | elative definite: -0.08
    construct  | elative suffixed: 0.12
    construct  | human construct: 0.21
    construct  | human definite: 0.21
    construct  | human indefinite: 0.56
    construct  | human suffixed: -0.46
    construct  | intensifiers construct: -0.09
    construct  | kin construct: -0.17
    construct  | kin definite: 0.35
    construct  | kin suffixed: -0.2
    construct  | manners indefinite: 0.65
    construct  | month definite: -0.23
    construct  | ordinals definite: 0.52
    construct  | ordinals indefinite: 0.1
    construct  | places construct: -0.31
    construct  | places definite: -0.91
    construct  | places indefinite: 0.1
    construct  | qualifier construct: 0.7
    construct  | qualifier indefinite: 0.14
    construct  | quantifier construct: 0.4
    construct  | quantifier definite: 0.3
    construct  | quantifier indefinite: 0.1
    construct  | quantifier suffixed: 0.24
    construct  | thousands construct: -0.23
    construct  | thousands definite: 0.15
    construct  | thousands indefinite: -0.12
    construct  | times construct: 0.17
    construct  | times definite: 0.26
    construct  | times indefinite: -0.39
    construct  | times suffixed: 0.28
    construct  | titles construct: 0.23
    construct  | weekdays construct: -0.14
    construct  | weekdays indefinite: -0.41
    construct_with_adjective  | - indefinite: 0.29
    construct_with_adjective  | elative indefinite: -0.14
    construct_with_adjective  | ordinals indefinite: -0.18
    construct_with_clause  | - suffixed: 0.08
    coordinated_verb  | - -: 0.12
    coordinated_verb  | manners -: 0.08
    coordinated_verb_after_particle  | - -: 0.11
    coordinated_verb_after_particle  | - suffixed: 0.18
    coordination  | - construct: 0.12
    coordination  | - indefinite: 0.17
    coordination  | action construct: -0.2
    coordination  | action definite: 0.1
    coordination  | action suffixed: -0.1
    coordination  | descriptive construct: -0.21
    coordination  | descriptive definite: 0.3
    coordination  | descriptive indefinite: -0.49
    coordination  | descriptive suffixed: -0.21
    coordination  | elative construct: 0.1
    coordination  | human indefinite: -0.13
    coordination  | human suffixed: 0.46
    coordination  | manners construct: 0.12
    coordination  | manners indefinite: 0.14
    coordination  | places definite: -0.15
    coordination  | qualifier suffixed: -0.15
    coordination  | quantifier construct: 0.16
    coordination  | quantifier suffixed: 0.19
    coordination  | thousands construct: 0.14
    coordination  | thousands indefinite: 0.15
    coordination  | times construct: 0.16
    coordination  | times indefinite: -0.08
    coordination  | titles construct: -0.08
    coordination_after_particle  | - definite: 0.3
    coordination_after_particle  | - indefinite: 0.13
    coordination_after_particle  | - suffixed: 0.15
    coordination_after_particle  | action construct: 0.25
    coordination_after_particle  | action indefinite: -0.23
    coordination_after_particle  | circumstances indefinite: -0.09
    coordination_after_particle  | descriptive indefinite: -0.19
    coordination_after_particle  | elative construct: 0.09
    coordination_after_particle  | human construct: 0.08
    coordination_after_particle  | human definite: -0.17
    coordination_after_particle  | human indefinite: -0.25
    coordination_after_particle  | kin suffixed: -0.22
    coordination_after_particle  | quantifier construct: -0.08
    coordination_after_particle  | times indefinite: -0.17
    coordination_after_particle  | titles construct: 0.12
    coordination_after_particle  | weekdays indefinite: 0.15
    counted_after_digits  | - construct: 0.45
    counted_after_digits  | - indefinite: -0.39
    counted_after_digits  | - suffixed: 0.17
    counted_after_digits  | action indefinite: 0.15
    counted_after_digits  | descriptive definite: 0.13
    counted_after_digits  | descriptive indefinite: 0.18
    counted_after_digits  | human indefinite: -0.2
    counted_after_digits  | manners definite: -0.12
    counted_after_digits  | thousands construct: -0.38
    counted_after_digits  | thousands indefinite: -0.15
    counted_after_digits  | times construct: 0.08
    counted_after_digits  | times definite: 0.08
    counted_after_digits  | times indefinite: 0.09
    counted_after_digits  | titles construct: 0.14
    counted_by_teen  | - indefinite: -0.21
    counted_by_teen  | times indefinite: -0.22
    counted_otherwise  | - construct: 0.15
    counted_otherwise  | - suffixed: 0.08
    counted_otherwise  | elative construct: -0.26
    counted_otherwise  | times indefinite: 0.09
    counted_plural  | - construct: 0.33
    counted_plural  | - indefinite: -0.21
    counted_plural  | human construct: 0.19
    counted_plural  | human indefinite: -0.39
    counted_plural  | thousands construct: -0.1
    counted_plural  | thousands indefinite: 0.1
    counted_plural  | times construct: 0.09
    counted_plural  | times indefinite: -0.4
    counted_singular  | action indefinite: -0.11
    counted_singular  | human indefinite: -0.11
    counted_singular  | ordinals indefinite: 0.08
    counted_singular  | thousands indefinite: 0.15
    counted_singular  | times indefinite: -0.21
    date  | month construct: 0.14
    date  | month definite: -0.09
    demonstrative  | action definite: -0.09
    demonstrative  | descriptive definite: -0.47
    demonstrative  | human definite: 0.11
    demonstrative  | manners definite: 0.22
    demonstrative_of_time  | - definite: -0.16
    denial  | action construct: 0.14
    denial  | qualifier construct: 0.12
    denial  | weekdays construct: -0.2
    distant_adjective  | - definite: -0.16
    distant_adjective  | - indefinite: 0.23
    distant_adjective  | human indefinite: 0.09
    distant_adjective  | manners definite: 0.15
    distant_adjective  | ordinals definite: 0.08
    distant_adjective  | places definite: 0.08
    distant_adjective  | quantifier definite: -0.15
    distant_adjective  | times definite: 0.12
    exception  | - definite: -0.14
    exception  | - indefinite: 0.17
    exception  | action indefinite: -0.12
    exception  | human definite: 0.18
    exception  | human suffixed: -0.09
    exception  | times indefinite: -0.1
    first_of_teens  | - construct: -0.1
    first_of_teens  | ordinals definite: 0.14
    first_of_teens  | weekdays construct: -0.08
    free_relative  | - definite: 0.11
    inna_opens_clause  | - -: 0.16
    joined_preposition  | - -: 0.12
    joined_preposition  | - construct: 0.39
    joined_preposition  | - definite: -0.17
    joined_preposition  | - suffixed: -0.17
    joined_preposition  | action construct: -0.32
    joined_preposition  | action definite: 0.24
    joined_preposition  | action indefinite: 0.22
    joined_preposition  | descriptive definite: 0.15
    joined_preposition  | descriptive indefinite: -0.35
    joined_preposition  | elative construct: -0.24
    joined_preposition  | elative indefinite: -0.12
    joined_preposition  | elative suffixed: 0.08
    joined_preposition  | human construct: 0.26
    joined_preposition  | human definite: -0.12
    joined_preposition  | human indefinite: -0.61
    joined_preposition  | human suffixed: 0.24
    joined_preposition  | intensifiers indefinite: -0.14
    joined_preposition  | kin construct: 0.27
    joined_preposition  | kin suffixed: -0.09
    joined_preposition  | manners construct: -0.17
    joined_preposition  | manners definite: -0.1
    joined_preposition  | manners indefinite: 0.24
    joined_preposition  | ordinals construct: -0.12
    joined_preposition  | ordinals definite: 0.08
    joined_preposition  | ordinals indefinite: 0.09
    joined_preposition  | qualifier definite: -0.09
    joined_preposition  | qualifier suffixed: 0.16
    joined_preposition  | quantifier construct: -0.17
    joined_preposition  | quantifier suffixed: -0.14
    joined_preposition  | thousands construct: -0.12
    joined_preposition  | thousands suffixed: 0.08
    joined_preposition  | times construct: -0.21
    joined_preposition  | times indefinite: 0.15
    joined_preposition  | titles construct: -0.1
    joined_preposition  | titles indefinite: 0.1
    jussive  | - -: -0.19
    jussive  | manners -: 0.14
    late_demonstrative  | - definite: 0.11
    late_noun_of_inna  | - construct: 0.24
    late_noun_of_inna  | - definite: 0.35
    late_noun_of_inna  | - indefinite: -0.45
    late_noun_of_inna  | action construct: 0.18
    late_noun_of_inna  | descriptive definite: 0.15
    late_noun_of_inna  | descriptive indefinite: -0.32
    late_noun_of_inna  | human definite: 0.09
    late_noun_of_inna  | human indefinite: -0.09
    late_noun_of_inna  | quantifier construct: 0.12
    late_noun_of_inna  | thousands construct: -0.08
    late_noun_of_inna  | times definite: -0.14
    late_topic  | - indefinite: -0.28
    late_topic  | - suffixed: -0.18
    late_topic  | action construct: -0.13
    late_topic  | circumstances indefinite: -0.16
    late_topic  | descriptive definite: 0.2
    late_topic  | human construct: -0.12
    late_topic  | human definite: 0.09
    late_topic  | human suffixed: 0.12
    late_topic  | manners definite: -0.18
    late_topic  | manners indefinite: 0.3
    late_topic  | ordinals definite: 0.09
    late_topic  | quantifier indefinite: 0.15
    late_topic  | times construct: 0.09
    late_topic  | times indefinite: 0.09
    manner  | - indefinite: 0.41
    manner  | descriptive indefinite: 0.41
    manner  | human indefinite: 0.34
    manner  | manners indefinite: -1.13
    manner  | ordinals indefinite: -0.12
    manner  | qualifier indefinite: 0.08
    manner  | quantifier indefinite: -0.55
    name_in_apposition  | - construct: 0.09
    name_in_apposition  | - definite: 0.14
    name_in_apposition  | human construct: 0.17
    name_in_apposition  | kin construct: 0.25
    name_in_apposition  | kin definite: -0.43
    name_in_apposition  | kin suffixed: 0.22
    noun_as_adjective  | descriptive indefinite: -0.14
    noun_as_adjective  | manners definite: 0.09
    noun_as_adjective  | titles definite: 0.1
    noun_as_adjective  | titles indefinite: 0.12
    noun_as_adjective  | weekdays definite: 0.12
    noun_of_inna  | - -: -0.19
    noun_of_inna  | - construct: 0.1
    noun_of_inna  | - definite: -0.2
    noun_of_inna  | - indefinite: 0.1
    noun_of_inna  | - suffixed: 0.18
    noun_of_inna  | action construct: -0.12
    noun_of_inna  | action definite: -0.08
    noun_of_inna  | action indefinite: 0.14
    noun_of_inna  | action suffixed: 0.18
    noun_of_inna  | descriptive construct: -0.43
    noun_of_inna  | descriptive definite: -0.26
    noun_of_inna  | descriptive suffixed: 0.15
    noun_of_inna  | elative construct: -0.15
    noun_of_inna  | elative indefinite: -0.09
    noun_of_inna  | places definite: -0.14
    noun_of_inna  | times construct: 0.2
    noun_of_inna  | titles construct: -0.14
    noun_of_inna  | titles indefinite: 0.09
    noun_of_inna  | weekdays construct: 0.08
    numeral_as_adjective  | - indefinite: -0.47
    numeral_as_adjective  | thousands indefinite: 0.18
    numeral_as_adjective  | weekdays indefinite: 0.41
    object  | - -: -0.39
    object  | - indefinite: -0.38
    object  | - suffixed: -0.1
    object  | action construct: -0.29
    object  | action indefinite: -0.12
    object  | circumstances definite: -0.09
    object  | descriptive construct: 0.14
    object  | descriptive definite: -0.1
    object  | descriptive suffixed: -0.39
    object  | elative construct: 0.09
    object  | elative definite: 0.14
    object  | elative indefinite: -0.13
    object  | human construct: 0.2
    object  | human definite: -0.32
    object  | human suffixed: -0.12
    object  | intensifiers construct: -0.09
    object  | intensifiers indefinite: 0.08
    object  | kin construct: 0.16
    object  | kin definite: -0.11
    object  | kin indefinite: -0.09
    object  | manners construct: 0.13
    object  | manners definite: 0.09
    object  | manners indefinite: 0.5
    object  | manners suffixed: -0.08
    object  | places suffixed: 0.11
    object  | qualifier indefinite: 0.16
    object  | qualifier suffixed: 0.18
    object  | quantifier construct: 0.4
    object  | quantifier definite: 0.27
    object  | quantifier indefinite: 0.67
    object  | quantifier suffixed: 0.17
    object  | times indefinite: 0.33
    object  | times suffixed: -0.17
    object  | titles construct: 0.33
    object  | titles indefinite: 0.21
    object  | titles suffixed: 0.13
    object  | weekdays construct: 0.27
    object  | weekdays definite: 0.18
    object  | weekdays indefinite: 0.1
    object  | weekdays suffixed: -0.1
    object_of_action  | - construct: 0.27
    object_of_action  | - definite: 0.12
    object_of_action  | - indefinite: 0.25
    object_of_action  | descriptive construct: 0.13
    object_of_action  | descriptive definite: 0.09
    object_of_action  | descriptive indefinite: -0.15
    object_of_action  | human indefinite: 0.1
    object_of_action  | manners indefinite: -0.14
    object_of_action  | quantifier construct: -0.09
    object_of_action  | times indefinite: 0.14
    object_of_any_verb  | - construct: 0.09
    object_of_any_verb  | - definite: 0.17
    object_of_any_verb  | - indefinite: 0.17
    object_of_any_verb  | - suffixed: 0.1
    object_of_any_verb  | action indefinite: -0.16
    object_of_any_verb  | descriptive indefinite: 0.26
    object_of_any_verb  | human construct: 0.08
    object_of_any_verb  | human indefinite: -0.12
    object_of_any_verb  | manners indefinite: -0.32
    object_of_any_verb  | quantifier construct: -0.15
    object_of_any_verb  | times indefinite: -0.12
    one_of_several  | human construct: -0.18
    one_of_several  | human definite: -0.17
    one_of_several  | human indefinite: 0.15
    only  | - definite: 0.24
    only  | - indefinite: -0.32
    only  | human definite: -0.18
    only  | human suffixed: 0.12
    only  | manners indefinite: -0.12
    only  | times indefinite: 0.2
    perfect_after_particle  | - -: -0.4
    phrase_as_predicate  | - -: -0.2
    phrase_as_predicate  | - construct: 0.25
    phrase_as_predicate  | - definite: 0.27
    phrase_as_predicate  | - suffixed: -0.19
    phrase_as_predicate  | action construct: 0.12
    phrase_as_predicate  | circumstances definite: -0.08
    phrase_as_predicate  | descriptive definite: -0.18
    phrase_as_predicate  | human suffixed: -0.14
    phrase_as_predicate  | quantifier construct: -0.1
    predicate  | - construct: 0.3
    predicate  | - definite: -0.14
    predicate  | - indefinite: -0.15
    predicate  | - suffixed: 0.13
    predicate  | action construct: 0.23
    predicate  | action indefinite: 0.13
    predicate  | action suffixed: 0.5
    predicate  | circumstances construct: 0.12
    predicate  | circumstances indefinite: 0.15
    predicate  | descriptive definite: -0.1
    predicate  | descriptive indefinite: -0.34
    predicate  | descriptive suffixed: -0.08
    predicate  | human construct: -0.14
    predicate  | human definite: 0.12
    predicate  | human indefinite: -0.28
    predicate  | human suffixed: -0.17
    predicate  | kin construct: 0.28
    predicate  | kin definite: -0.12
    predicate  | manners construct: -0.09
    predicate  | manners definite: 0.12
    predicate  | manners indefinite: -0.36
    predicate  | manners suffixed: 0.12
    predicate  | qualifier construct: -0.14
    predicate  | titles construct: -0.17
    predicate  | titles indefinite: 0.44
    predicate  | weekdays definite: 0.09
    predicate  | weekdays indefinite: 0.14
    predicate_after_clause  | elative indefinite: -0.19
    predicate_after_clause  | manners indefinite: -0.12
    predicate_after_clause  | places indefinite: -0.16
    predicate_of_inna  | - construct: 0.18
    predicate_of_inna  | - definite: 0.36
    predicate_of_inna  | - indefinite: -0.54
    predicate_of_inna  | - suffixed: 0.22
    predicate_of_inna  | action construct: 0.23
    predicate_of_inna  | action indefinite: -0.29
    predicate_of_inna  | descriptive construct: 0.35
    predicate_of_inna  | descriptive definite: 0.12
    predicate_of_inna  | descriptive indefinite: 0.16
    predicate_of_inna  | elative indefinite: -0.33
    predicate_of_inna  | human definite: 0.36
    predicate_of_inna  | human indefinite: -0.13
    predicate_of_inna  | places indefinite: 0.15
    predicate_of_inna  | qualifier construct: -0.5
    predicate_of_inna  | quantifier construct: 0.16
    predicate_of_inna  | quantifier indefinite: 0.28
    predicate_of_inna  | quantifier suffixed: 0.19
    predicate_of_inna  | times definite: -0.17
    predicate_of_inna  | titles indefinite: -0.17
    predicate_of_kana  | - construct: 0.22
    predicate_of_kana  | - definite: 0.56
    predicate_of_kana  | - suffixed: 0.09
    predicate_of_kana  | action construct: 0.42
    predicate_of_kana  | action indefinite: 0.14
    predicate_of_kana  | circumstances construct: 0.12
    predicate_of_kana  | elative definite: -0.15
    predicate_of_kana  | elative suffixed: -0.1
    predicate_of_kana  | human construct: -0.16
    predicate_of_kana  | human indefinite: -0.17
    predicate_of_kana  | kin indefinite: -0.09
    predicate_of_kana  | manners construct: -0.09
    predicate_of_kana  | manners indefinite: -0.23
    predicate_of_kana  | ordinals construct: -0.34
    predicate_of_kana  | qualifier construct: -0.23
    predicate_of_kana  | quantifier construct: 0.25
    predicate_of_kana  | titles construct: -0.17
    predicate_of_kana  | weekdays construct: -0.22
    preposition  | - definite: 0.09
    preposition  | - suffixed: -0.14
    preposition  | action construct: -0.18
    preposition  | action indefinite: 0.09
    preposition  | circumstances construct: -0.1
    preposition  | circumstances indefinite: 0.25
    preposition  | descriptive definite: 0.4
    preposition  | descriptive indefinite: -0.27
    preposition  | elative construct: -0.18
    preposition  | elative definite: -0.14
    preposition  | elative indefinite: -0.2
    preposition  | human indefinite: 0.41
    preposition  | kin construct: 0.13
    preposition  | kin suffixed: -0.14
    preposition  | manners suffixed: -0.15
    preposition  | month construct: 0.3
    preposition  | month definite: -0.34
    preposition  | ordinals definite: 0.11
    preposition  | quantifier definite: -0.16
    preposition  | times construct: -0.11
    preposition  | times definite: -0.86
    preposition  | times indefinite: -0.1
    preposition  | times suffixed: 0.27
    preposition  | titles construct: 0.14
    preposition  | titles indefinite: -0.08
    preposition  | titles suffixed: 0.15
    preposition  | weekdays construct: 0.17
    preposition  | weekdays indefinite: -0.17
    preposition_with_clause  | - suffixed: 0.08
    prohibition_of_others  | - -: 0.21
    qualified_adjective  | - indefinite: -0.21
    qualified_adjective  | elative indefinite: 0.09
    qualified_adjective  | times indefinite: 0.16
    qualifier  | - construct: 0.12
    qualifier  | human construct: 0.23
    qualifier  | intensifiers suffixed: 0.12
    qualifier  | places construct: 0.1
    qualifier  | qualifier construct: -0.38
    qualifier  | qualifier indefinite: 0.23
    qualifier  | qualifier suffixed: 0.17
    qualifier  | quantifier construct: 0.2
    qualifier  | quantifier suffixed: -0.48
    relative_as_subject  | - -: -0.33
    relative_as_subject  | - suffixed: 0.72
    relative_as_subject  | manners -: -0.12
    relative_as_subject  | weekdays suffixed: -0.08
    said_of  | - indefinite: 0.08
    said_of  | human indefinite: -0.17
    said_of  | manners indefinite: 0.23
    said_of_attached  | - indefinite: -1.0
    said_of_attached  | human indefinite: -0.14
    said_of_attached  | manners indefinite: 0.14
    same_subject  | - -: 0.12
    same_subject  | - suffixed: -0.08
    same_subject  | manners -: 0.08
    second_object  | - construct: 0.12
    second_object  | - indefinite: -0.33
    second_object  | - suffixed: -0.1
    second_object  | action construct: 0.29
    second_object  | action definite: 0.12
    second_object  | action indefinite: -0.28
    second_object  | descriptive construct: 0.12
    second_object  | descriptive definite: 0.08
    second_object  | descriptive indefinite: -0.31
    second_object  | elative construct: -0.11
    second_object  | elative indefinite: -0.14
    second_object  | human definite: 0.25
    second_object  | human suffixed: 0.3
    second_object  | kin construct: 0.18
    second_object  | manners indefinite: 0.24
    second_object  | places construct: 0.09
    second_object  | quantifier construct: -0.12
    second_object  | quantifier indefinite: 0.21
    second_object  | times construct: -0.12
    second_object  | times definite: 0.11
    second_object  | times indefinite: -0.23
    second_object  | titles definite: 0.12
    shared_genitive  | - construct: 0.15
    shared_genitive  | action construct: -0.22
    shared_genitive  | descriptive construct: 0.15
    shared_genitive  | elative construct: -0.12
    shared_genitive  | places construct: -0.15
    specification  | - indefinite: -0.45
    specification  | circumstances indefinite: -0.12
    specification  | descriptive indefinite: 0.36
    specification  | human indefinite: 0.36
    specification  | times indefinite: 0.23
    state  | - indefinite: -0.26
    state  | manners indefinite: 0.33
    state  | quantifier indefinite: 0.24
    subject  | - -: -0.14
    subject  | - construct: 0.11
    subject  | - definite: -0.18
    subject  | action construct: -0.1
    subject  | action definite: 0.17
    subject  | action suffixed: -0.12
    subject  | circumstances construct: 0.14
    subject  | circumstances definite: -0.29
    subject  | circumstances indefinite: -0.16
    subject  | circumstances suffixed: 0.22
    subject  | descriptive suffixed: 0.17
    subject  | elative construct: 0.18
    subject  | elative definite: -0.23
    subject  | elative suffixed: 0.1
    subject  | human construct: 0.49
    subject  | human definite: -0.23
    subject  | human indefinite: 0.1
    subject  | intensifiers construct: -0.12
    subject  | kin indefinite: 0.09
    subject  | kin suffixed: -0.39
    subject  | manners definite: -0.08
    subject  | manners indefinite: 0.23
    subject  | manners suffixed: 0.09
    subject  | ordinals construct: 0.15
    subject  | ordinals definite: 0.48
    subject  | places construct: 0.14
    subject  | places definite: -0.14
    subject  | qualifier construct: 0.48
    subject  | qualifier indefinite: 0.09
    subject  | qualifier suffixed: -0.42
    subject  | quantifier construct: 0.09
    subject  | quantifier definite: -0.5
    subject  | quantifier indefinite: -0.2
    subject  | thousands definite: 0.09
    subject  | thousands indefinite: 0.23
    subject  | times construct: 0.24
    subject  | times definite: 0.44
    subject  | times indefinite: 0.24
    subject  | times suffixed: 0.15
    subject  | titles indefinite: -0.41
    subject  | weekdays construct: -0.26
    subject  | weekdays definite: 0.51
    subject  | weekdays indefinite: -0.33
    subject  | weekdays suffixed: -0.1
    subject_after_object  | - construct: -0.16
    subject_after_object  | - definite: 0.38
    subject_after_object  | - indefinite: 0.15
    subject_after_object  | - suffixed: 0.1
    subject_after_object  | action construct: 0.11
    subject_after_object  | action definite: 0.12
    subject_after_object  | action indefinite: 0.11
    subject_after_object  | circumstances indefinite: 0.11
    subject_after_object  | descriptive construct: 0.2
    subject_after_object  | descriptive indefinite: 0.14
    subject_after_object  | human definite: 0.15
    subject_after_object  | human indefinite: -0.61
    subject_after_object  | times indefinite: 0.19
    subject_after_object  | titles definite: -0.14
    subject_after_object  | titles indefinite: -0.13
    subject_after_object  | weekdays indefinite: -0.22
    subject_apart_from_masculine_verb  | human definite: 0.09
    subject_before  | - -: -0.1
    subject_before  | - suffixed: 0.24
    subject_before  | manners -: 0.12
    subject_before  | manners suffixed: 0.18
    subject_before_particle  | - suffixed: 0.22
    subject_before_particle  | ordinals -: -0.09
    subject_in_genitive  | - -: 0.14
    subject_in_inna  | - -: -0.11
    subject_in_inna  | - suffixed: -0.08
    subject_of_masculine_verb  | - definite: 0.1
    subject_of_masculine_verb  | - suffixed: 0.16
    subject_of_masculine_verb  | action indefinite: -0.08
    subject_of_masculine_verb  | descriptive definite: 0.15
    subject_of_masculine_verb  | human suffixed: 0.1
    subject_of_masculine_verb  | thousands definite: -0.09
    subject_of_masculine_verb  | thousands indefinite: -0.09
    subject_of_masculine_verb  | times construct: -0.08
    subjunctive  | - -: -0.35
    subjunctive  | - suffixed: -0.11
    subjunctive_after_until  | - suffixed: -0.26
    teens  | - construct: -0.16
    time_and_place  | circumstances construct: -0.22
    time_and_place  | circumstances definite: 0.61
    time_and_place  | circumstances suffixed: -0.23
    time_and_place  | places construct: -0.45
    time_and_place  | places definite: 0.36
    time_and_place  | places indefinite: 0.2
    time_and_place  | times definite: -0.36
    time_and_place  | times suffixed: 0.32
    time_and_place  | weekdays construct: 0.41
    time_and_place  | weekdays definite: -0.32
    time_and_place  | weekdays indefinite: 0.26
    time_and_place  | weekdays suffixed: 0.33
    title_in_apposition  | - construct: 0.31
    title_in_apposition  | - suffixed: 0.14
    title_in_apposition  | action construct: 0.26
    title_in_apposition  | action indefinite: 0.13
    title_in_apposition  | circumstances indefinite: 0.11
    title_in_apposition  | descriptive construct: -0.12
    title_in_apposition  | descriptive definite: -0.36
    title_in_apposition  | elative definite: 0.08
    title_in_apposition  | human construct: 0.08
    title_in_apposition  | human definite: -0.15
    title_in_apposition  | human suffixed: -0.1
    title_in_apposition  | kin construct: -0.11
    title_in_apposition  | ordinals construct: -0.1
    title_in_apposition  | ordinals definite: 0.12
    title_in_apposition  | places definite: 0.16
    title_in_apposition  | qualifier construct: -0.14
    title_in_apposition  | quantifier construct: 0.15
    title_in_apposition  | titles construct: -0.38
    title_in_apposition  | titles definite: 0.12
    topic  | - -: -0.2
    topic  | - construct: -0.09
    topic  | - definite: -0.08
    topic  | - indefinite: 0.17
    topic  | - suffixed: 0.25
    topic  | action definite: 0.17
    topic  | action indefinite: -0.44
    topic  | action suffixed: 0.12
    topic  | circumstances construct: -0.15
    topic  | circumstances definite: -0.17
    topic  | circumstances suffixed: -0.08
    topic  | descriptive definite: -0.1
    topic  | descriptive indefinite: -0.09
    topic  | elative definite: -0.14
    topic  | elative suffixed: -0.1
    topic  | human construct: -0.31
    topic  | human definite: 0.14
    topic  | human indefinite: 0.3
    topic  | human suffixed: -0.32
    topic  | intensifiers construct: 0.11
    topic  | intensifiers suffixed: -0.09
    topic  | manners construct: 0.22
    topic  | manners indefinite: 0.28
    topic  | month definite: 0.08
    topic  | ordinals definite: -0.23
    topic  | places construct: -0.18
    topic  | places definite: -0.27
    topic  | qualifier construct: 0.42
    topic  | qualifier definite: -0.1
    topic  | qualifier suffixed: 0.12
    topic  | quantifier indefinite: 0.18
    topic  | thousands construct: 0.4
    topic  | times construct: -0.18
    topic  | times definite: -0.33
    topic  | titles definite: 0.41
    topic  | titles suffixed: 0.08
    topic_after_phrase  | - construct: -0.18
    topic_after_phrase  | - definite: 0.16
    topic_after_phrase  | - indefinite: -0.43
    topic_after_phrase  | - suffixed: -0.18
    topic_after_phrase  | action construct: 0.3
    topic_after_phrase  | action indefinite: -0.14
    topic_after_phrase  | descriptive construct: 0.12
    topic_after_phrase  | human construct: -0.09
    topic_after_phrase  | human definite: 0.2
    topic_after_phrase  | human indefinite: 0.29
    topic_after_phrase  | human suffixed: -0.12
    topic_after_phrase  | kin construct: 0.15
    topic_after_phrase  | manners indefinite: -0.09
    topic_after_phrase  | ordinals definite: 0.09
    topic_after_phrase  | places indefinite: 0.09
    topic_after_phrase  | times construct: 0.09
    topic_after_phrase  | times definite: 0.08
    topic_after_phrase  | times indefinite: 0.15
    topic_after_phrase  | titles construct: -0.08
    topic_of_quotation  | - construct: -0.12
    topic_of_quotation  | - definite: -0.26
    topic_of_quotation  | action construct: 0.09
    topic_of_quotation  | action indefinite: 0.26
    topic_of_quotation  | action suffixed: 0.12
    topic_of_quotation  | descriptive construct: 0.08
    topic_of_quotation  | descriptive indefinite: -0.09
    topic_of_quotation  | human definite: 0.11
    topic_of_quotation  | manners indefinite: -0.11
    topic_with_conjunction  | - construct: 0.09
    topic_with_conjunction  | - indefinite: 0.33
    topic_with_conjunction  | - suffixed: -0.13
    topic_with_conjunction  | action suffixed: 0.16
    topic_with_conjunction  | descriptive definite: -0.14
    topic_with_conjunction  | quantifier construct: -0.09
    unnamed_subject  | - -: 0.17
    unnamed_subject_after_noun  | - suffixed: 0.15
    verb_after_when  | - -: 0.14
    vocative  | - construct: -0.35
    vocative  | - suffixed: 0.1
    vocative  | human construct: -0.12
    vocative  | human indefinite: 0.12
    vocative  | kin indefinite: 0.17
    vocative  | kin suffixed: 0.1
    without  | - construct: 0.21
    without  | - indefinite: -0.31
    without  | action indefinite: -0.3
    without  | descriptive indefinite: -0.11
  link | tag state:
    adjective  | adjective definite: 0.41
    adjective  | adjective indefinite: -0.43
    adjective_after_name  | adjective definite: 0.13
    adjective_as_noun  | adjective definite: 0.21
    adjective_as_predicate  | adjective construct: 0.12
    adjective_as_predicate  | adjective definite: 0.22
    adjective_as_predicate  | adjective indefinite: -0.15
    adjective_of_adverb  | noun indefinite: 0.08
    adjective_of_kana  | adjective indefinite: -0.23
    adverbial_construct  | adjective construct: 0.21
    adverbial_construct  | adjective indefinite: 0.15
    adverbial_construct  | noun construct: -0.22
    answer_of_condition  | imperfect -: -0.14
    answer_of_condition  | kana -: -0.08
    answer_of_topic  | imperfect -: -0.2
    answer_of_topic  | noun indefinite: -0.09
    answer_of_topic  | perfect -: 0.18
    apposition  | noun definite: 0.4
    apposition  | numeral definite: -0.45
    clause_as_object  | - -: 0.08
    clause_as_object  | inna -: -0.08
    clause_as_object  | punctuation -: 0.11
    clause_as_subject  | - -: -0.24
    clause_as_subject  | inna -: 0.29
    clause_as_subject  | inna suffixed: -0.08
    condition  | imperfect suffixed: 0.1
    condition  | kana -: -0.09
    construct  | adjective definite: 0.22
    construct  | adjective suffixed: 0.09
    construct  | digits -: -0.2
    construct  | foreign definite: -0.08
    construct  | free_relative -: 0.11
    construct  | name construct: -0.16
    construct  | name definite: -0.33
    construct  | noun construct: 0.21
    construct  | noun definite: -0.15
    construct  | noun indefinite: -0.2
    construct  | noun suffixed: 0.1
    construct  | numeral definite: 0.11
    construct  | numeral indefinite: 0.14
    construct  | relative definite: 0.12
    construct_with_adjective  | adjective indefinite: 0.17
    construct_with_clause  | adverb -: -0.24
    construct_with_clause  | imperfect -: 0.31
    construct_with_clause  | inna -: 0.12
    construct_with_clause  | perfect -: -0.23
    coordinated_verb  | imperfect -: 0.1
    coordinated_verb_after_particle  | imperfect -: 0.14
    coordinated_verb_after_particle  | imperfect suffixed: 0.18
    coordination  | adjective indefinite: -0.4
    coordination  | adjective suffixed: 0.23
    coordination  | demonstrative definite: 0.51
    coordination  | name definite: -0.19
    coordination  | noun construct: 0.17
    coordination  | noun suffixed: 0.09
    coordination  | numeral indefinite: 0.23
    coordination_after_particle  | adjective definite: 0.14
    coordination_after_particle  | adjective indefinite: -0.31
    coordination_after_particle  | noun construct: 0.38
    coordination_after_particle  | noun indefinite: -0.27
    coordination_after_particle  | numeral indefinite: 0.15
    counted_after_digits  | adjective definite: -0.21
    counted_after_digits  | adjective indefinite: 0.24
    counted_after_digits  | noun definite: 0.24
    counted_after_digits  | noun indefinite: -0.35
    counted_after_digits  | noun suffixed: 0.21
    counted_after_digits  | numeral construct: -0.08
    counted_by_teen  | noun indefinite: -0.46
    counted_by_unit  | noun indefinite: -0.12
    counted_otherwise  | adjective construct: -0.33
    counted_otherwise  | noun indefinite: 0.23
    counted_otherwise  | noun suffixed: 0.17
    counted_otherwise  | numeral construct: 0.09
    counted_plural  | adjective construct: 0.1
    counted_plural  | adjective indefinite: -0.11
    counted_plural  | noun construct: 0.45
    counted_plural  | noun indefinite: -0.7
    counted_singular  | adjective indefinite: 0.22
    counted_singular  | noun construct: 0.16
    counted_singular  | noun indefinite: -0.24
    counted_singular  | numeral construct: -0.12
    date  | name definite: -0.09
    date  | noun construct: 0.09
    demonstrative  | adjective definite: 0.2
    demonstrative  | name definite: 0.12
    demonstrative  | noun definite: -0.39
    demonstrative_of_time  | demonstrative definite: -0.16
    denial  | adjective construct: 0.2
    denial  | numeral construct: -0.2
    distant_adjective  | adjective indefinite: 0.32
    exception  | adjective definite: 0.11
    exception  | noun construct: 0.09
    exception  | noun suffixed: -0.2
    first_of_teens  | adjective definite: 0.14
    first_of_teens  | numeral construct: -0.18
    free_relative  | relative definite: 0.11
    inna_opens_clause  | inna -: 0.16
    joined_preposition  | adjective construct: -0.08
    joined_preposition  | adjective indefinite: 0.4
    joined_preposition  | adjective suffixed: 0.12
    joined_preposition  | demonstrative definite: -0.17
    joined_preposition  | free_relative -: 0.17
    joined_preposition  | name construct: 0.17
    joined_preposition  | name definite: 0.09
    joined_preposition  | noun definite: -0.17
    joined_preposition  | noun indefinite: -0.32
    joined_preposition  | noun suffixed: -0.17
    joined_preposition  | numeral construct: -0.12
    joined_preposition  | numeral definite: -0.12
    joined_preposition  | numeral suffixed: 0.08
    jussive  | imperfect -: 0.14
    jussive  | kana -: -0.22
    late_demonstrative  | demonstrative definite: 0.11
    late_noun_of_inna  | adjective definite: 0.14
    late_noun_of_inna  | adjective indefinite: 0.16
    late_noun_of_inna  | noun construct: 0.43
    late_noun_of_inna  | noun definite: 0.26
    late_noun_of_inna  | noun indefinite: -0.77
    late_topic  | adjective definite: -0.23
    late_topic  | adjective indefinite: 0.24
    late_topic  | adjective suffixed: -0.1
    late_topic  | noun construct: 0.14
    late_topic  | noun definite: 0.14
    late_topic  | noun indefinite: -0.24
    late_topic  | noun suffixed: 0.15
    late_topic  | numeral construct: -0.24
    late_topic  | numeral definite: 0.12
    late_topic  | numeral indefinite: 0.09
    manner  | adjective indefinite: -0.15
    manner  | noun indefinite: 0.36
    manner  | numeral indefinite: -0.29
    name_in_apposition  | name construct: 0.22
    name_in_apposition  | noun construct: 0.25
    name_in_apposition  | noun definite: -0.17
    name_in_apposition  | noun suffixed: 0.22
    noun_as_adjective  | noun definite: 0.17
    noun_of_inna  | adjective indefinite: 0.09
    noun_of_inna  | adjective suffixed: 0.14
    noun_of_inna  | demonstrative definite: -0.09
    noun_of_inna  | free_relative -: -0.24
    noun_of_inna  | name definite: -0.25
    noun_of_inna  | noun construct: -0.16
    noun_of_inna  | noun definite: -0.28
    noun_of_inna  | noun indefinite: 0.16
    noun_of_inna  | noun suffixed: 0.2
    noun_of_inna  | numeral construct: 0.08
    numeral_as_adjective  | numeral indefinite: -0.17
    object  | adjective construct: 0.11
    object  | adjective definite: 0.23
    object  | adjective indefinite: 0.41
    object  | adjective suffixed: 0.1
    object  | demonstrative definite: -0.3
    object  | digits -: -0.34
    object  | free_relative -: -0.1
    object  | name construct: 0.1
    object  | name definite: -0.11
    object  | noun construct: 0.17
    object  | noun indefinite: -0.17
    object  | noun suffixed: -0.27
    object  | numeral construct: 0.46
    object  | numeral indefinite: 0.13
    object  | numeral suffixed: -0.1
    object_of_action  | name definite: 0.17
    object_of_action  | noun construct: 0.1
    object_of_action  | noun indefinite: 0.1
    object_of_action  | numeral indefinite: 0.12
    object_of_any_verb  | adjective indefinite: -0.08
    object_of_any_verb  | name definite: 0.09
    object_of_any_verb  | noun construct: 0.29
    object_of_any_verb  | noun definite: 0.21
    object_of_any_verb  | noun indefinite: -0.1
    object_of_any_verb  | noun suffixed: 0.19
    object_of_any_verb  | numeral construct: -0.26
    one_of_several  | adjective construct: 0.11
    one_of_several  | noun construct: -0.17
    one_of_several  | noun definite: -0.08
    one_of_several  | noun indefinite: 0.22
    only  | adjective definite: -0.21
    only  | name definite: 0.12
    only  | noun definite: 0.1
    only  | noun indefinite: -0.23
    only  | noun suffixed: 0.18
    perfect_after_particle  | - -: -0.14
    perfect_after_particle  | kana -: 0.09
    perfect_after_particle  | perfect -: -0.32
    phrase_as_predicate  | adverb -: -0.47
    phrase_as_predicate  | name definite: 0.18
    phrase_as_predicate  | noun construct: 0.21
    phrase_as_predicate  | noun indefinite: 0.17
    phrase_as_predicate  | noun suffixed: -0.25
    phrase_as_predicate  | preposition suffixed: -0.17
    predicate  | name construct: 0.24
    predicate  | noun construct: 0.18
    predicate  | noun indefinite: -0.15
    predicate  | noun suffixed: 0.3
    predicate  | numeral construct: -0.12
    predicate_after_clause  | adjective indefinite: -0.14
    predicate_of_inna  | adjective definite: 0.32
    predicate_of_inna  | adjective indefinite: -0.71
    predicate_of_inna  | noun construct: 0.17
    predicate_of_inna  | noun definite: 0.33
    predicate_of_inna  | noun indefinite: -0.17
    predicate_of_inna  | noun suffixed: 0.32
    predicate_of_inna  | numeral construct: 0.14
    predicate_of_inna  | numeral indefinite: 0.18
    predicate_of_kana  | adjective construct: -0.27
    predicate_of_kana  | adjective definite: 0.1
    predicate_of_kana  | adjective suffixed: -0.1
    predicate_of_kana  | demonstrative definite: 0.15
    predicate_of_kana  | free_relative -: -0.09
    predicate_of_kana  | name definite: 0.09
    predicate_of_kana  | noun construct: 0.12
    predicate_of_kana  | noun definite: 0.18
    predicate_of_kana  | noun indefinite: -0.26
    predicate_of_kana  | noun suffixed: 0.2
    predicate_of_kana  | numeral construct: -0.11
    preposition  | adjective construct: -0.13
    preposition  | adjective indefinite: 0.57
    preposition  | demonstrative definite: -0.13
    preposition  | free_relative -: -0.17
    preposition  | name definite: -0.15
    preposition  | noun construct: -0.11
    preposition  | noun definite: -0.14
    preposition  | noun indefinite: -0.3
    preposition_with_clause  | - -: -0.22
    preposition_with_clause  | inna -: -0.16
    preposition_with_clause  | preposition -: 0.5
    prohibition_of_others  | imperfect -: 0.14
    prohibition_of_others  | kana -: 0.08
    qualified_adjective  | adjective indefinite: -0.12
    qualifier  | adjective construct: 0.36
    qualifier  | adjective suffixed: 0.08
    qualifier  | noun construct: -0.38
    qualifier  | noun indefinite: 0.23
    qualifier  | noun suffixed: -0.29
    relative_as_subject  | imperfect -: -0.24
    relative_as_subject  | imperfect suffixed: 0.57
    relative_as_subject  | kana -: 0.15
    relative_as_subject  | perfect -: -0.34
    relative_as_subject  | perfect suffixed: 0.19
    said_of  | adjective indefinite: 0.14
    said_of_attached  | adjective indefinite: -0.92
    same_subject  | imperfect -: -0.24
    same_subject  | kana -: 0.62
    same_subject  | perfect -: 0.09
    second_object  | adjective indefinite: -0.62
    second_object  | noun construct: 0.51
    second_object  | noun definite: 0.45
    second_object  | noun indefinite: -0.22
    second_object  | noun suffixed: 0.23
    subject  | - suffixed: -0.09
    subject  | adjective construct: 0.32
    subject  | adjective definite: 0.33
    subject  | adjective indefinite: 0.98
    subject  | adjective suffixed: 0.18
    subject  | digits -: -0.23
    subject  | free_relative -: 0.1
    subject  | name construct: -0.14
    subject  | name definite: 0.12
    subject  | noun construct: 0.18
    subject  | noun definite: -0.45
    subject  | noun indefinite: -0.23
    subject  | noun suffixed: -0.17
    subject  | numeral construct: 0.27
    subject  | numeral definite: 0.26
    subject  | numeral indefinite: 0.12
    subject  | numeral suffixed: -0.1
    subject_after_object  | adjective indefinite: 0.33
    subject_after_object  | noun definite: 0.44
    subject_after_object  | noun indefinite: -0.17
    subject_after_object  | noun suffixed: 0.2
    subject_after_object  | numeral construct: -0.1
    subject_after_object  | numeral indefinite: -0.21
    subject_apart_from_masculine_verb  | adjective indefinite: 0.09
    subject_apart_from_masculine_verb  | noun definite: 0.09
    subject_apart_from_masculine_verb  | noun indefinite: 0.09
    subject_before  | imperfect -: -0.29
    subject_before  | imperfect suffixed: 0.14
    subject_before  | kana -: 0.22
    subject_before  | perfect -: 0.1
    subject_before  | perfect suffixed: 0.23
    subject_before_particle  | imperfect suffixed: 0.27
    subject_before_particle  | kana -: 0.46
    subject_before_particle  | perfect -: -0.27
    subject_in_genitive  | kana -: 0.24
    subject_in_inna  | perfect -: -0.12
    subject_of_masculine_verb  | adjective definite: -0.49
    subject_of_masculine_verb  | adjective suffixed: 0.14
    subject_of_masculine_verb  | noun construct: 0.12
    subject_of_masculine_verb  | noun definite: 0.47
    subject_of_masculine_verb  | noun indefinite: -0.18
    subject_of_masculine_verb  | noun suffixed: 0.21
    subject_of_masculine_verb  | numeral construct: 0.09
    subjunctive  | imperfect -: -0.13
    subjunctive  | imperfect suffixed: -0.11
    subjunctive  | kana -: -0.32
    subjunctive_after_until  | imperfect suffixed: -0.12
    subjunctive_after_until  | perfect -: -0.2
    subjunctive_after_until  | perfect suffixed: -0.15
    teens  | numeral construct: -0.16
    time_and_place  | adjective definite: 0.25
    time_and_place  | adjective indefinite: 0.35
    time_and_place  | noun construct: -0.42
    time_and_place  | numeral construct: 0.38
    time_and_place  | numeral definite: -0.09
    time_and_place  | numeral indefinite: 0.26
    time_and_place  | numeral suffixed: 0.33
    title_in_apposition  | adjective construct: -0.13
    title_in_apposition  | adjective definite: -0.12
    title_in_apposition  | adjective indefinite: -0.1
    title_in_apposition  | adjective suffixed: 0.13
    title_in_apposition  | noun indefinite: 0.35
    title_in_apposition  | numeral construct: 0.1
    title_in_apposition  | numeral indefinite: -0.14
    topic  | adjective construct: 0.1
    topic  | adjective definite: 0.3
    topic  | adjective indefinite: 0.38
    topic  | demonstrative definite: -0.31
    topic  | digits -: -0.1
    topic  | free_relative -: -0.12
    topic  | name definite: -0.08
    topic  | noun definite: -0.17
    topic  | noun indefinite: 0.1
    topic  | numeral construct: -0.08
    topic  | relative definite: 0.09
    topic_after_phrase  | adjective construct: -0.08
    topic_after_phrase  | adjective definite: 0.16
    topic_after_phrase  | adjective indefinite: 0.61
    topic_after_phrase  | adjective suffixed: -0.11
    topic_after_phrase  | noun construct: 0.34
    topic_after_phrase  | noun definite: 0.14
    topic_after_phrase  | noun indefinite: -0.44
    topic_after_phrase  | noun suffixed: -0.17
    topic_after_phrase  | numeral construct: -0.13
    topic_after_phrase  | numeral definite: 0.09
    topic_after_phrase  | numeral indefinite: -0.17
    topic_of_quotation  | adjective indefinite: -0.14
    topic_of_quotation  | demonstrative definite: -0.15
    topic_of_quotation  | name construct: 0.09
    topic_of_quotation  | noun indefinite: 0.1
    topic_with_conjunction  | adjective definite: 0.09
    topic_with_conjunction  | adjective indefinite: 0.2
    topic_with_conjunction  | demonstrative definite: -0.24
    topic_with_conjunction  | noun indefinite: 0.23
    unnamed_subject  | imperfect -: 0.08
    unnamed_subject_after_noun  | imperfect -: 0.08
    unnamed_subject_after_noun  | imperfect suffixed: 0.26
    unnamed_subject_after_noun  | kana -: 0.12
    verb_after_when  | imperfect -: 0.14
    verb_as_predicate  | imperative -: 0.21
    verb_as_predicate  | imperfect suffixed: -0.13
    verb_as_predicate  | perfect -: -0.3
    verb_as_predicate  | perfect suffixed: 0.22
    vocative  | noun construct: -0.57
    vocative  | noun indefinite: 0.3
    vocative  | noun suffixed: 0.14
    without  | adjective indefinite: 0.11
    without  | noun construct: 0.28
    without  | noun indefinite: -0.71
  need:
    no_condition: 0.32
    no_noun: -1.46
    no_predicate_of_kana: 0.3
    no_subject_of_passive: 0.55
    open_name: -0.17
    stray_name: 0.16
  paid:
    both Case: 0.67
    both Definite: -0.6
    both Gender: -0.47
    both Mood: 1.58
    both Number: 0.09
    both spelling: 0.4
    dependent Case: -1.54
    dependent Definite: 0.29
    dependent Gender: -0.28
    dependent Mood: 0.27
    dependent Number: 0.2
    head Case: -1.01
    head Definite: 1.09
    head Gender: -0.24
    head Mood: 0.81
  paid by:
    adjective dependent Case: 0.24
    adjective dependent Definite: -0.28
    adjective dependent Gender: 0.47
    adjective dependent Number: -1.23
    adjective dependent spelling: -1.53
    adjective head Case: 0.59
    adjective head Definite: 0.47
    adjective head Gender: -0.92
    adjective head Number: 0.36
    adjective head spelling: 1.5
    adjective_after_name dependent Case: 0.05
    adjective_after_name dependent Gender: 0.14
    adjective_after_name dependent spelling: 0.15
    adjective_as_predicate dependent Case: 1.21
    adjective_as_predicate dependent Number: -0.81
    adjective_as_predicate dependent spelling: 0.78
    adjective_as_predicate head Gender: 0.53
    adjective_as_predicate head spelling: 0.55
    adjective_of_adverb dependent Case: 0.09
    adjective_of_adverb dependent spelling: 0.24
    adjective_of_adverb head spelling: 0.32
    adjective_of_construct dependent Case: 0.16
    adjective_of_construct dependent Number: 0.38
    adjective_of_construct dependent spelling: -0.47
    adjective_of_construct head Case: -0.53
    adjective_of_construct head Gender: 0.16
    adjective_of_construct head spelling: -0.25
    adjective_of_kana dependent Case: -0.84
    adjective_of_kana dependent Gender: -1.14
    adjective_of_kana dependent Number: -0.32
    adjective_of_kana dependent spelling: -0.59
    adjective_of_kana head Gender: -0.49
    adjective_of_kana head Number: -0.5
    adjective_of_kana head spelling: -1.06
    adverbial_construct dependent Case: 0.94
    adverbial_construct dependent spelling: -0.53
    alternative dependent spelling: -1.99
    alternative head spelling: -2.04
    answer_of_condition dependent Mood: -0.54
    answer_of_condition dependent spelling: 0.17
    answer_of_condition head spelling: -0.5
    answer_of_topic dependent spelling: -0.16
    answer_of_topic head spelling: -0.05
    apposition dependent Case: 0.36
    apposition dependent Gender: 0.41
    apposition dependent spelling: 2.24
    apposition head Case: -0.22
    apposition head spelling: 0.15
    clause_after_inna dependent spelling: 0.54
    clause_after_inna head spelling: 1.15
    clause_as_object dependent spelling: 1.26
    clause_as_object head spelling: -2.69
    clause_as_subject dependent spelling: 1.05
    clause_as_subject head spelling: -0.96
    condition dependent Mood: 0.12
    construct dependent Case: -0.68
    construct dependent spelling: -1.33
    construct head spelling: 0.15
    construct_with_adjective dependent Case: -0.22
    construct_with_clause dependent spelling: -0.31
    construct_with_clause head spelling: 0.31
    coordinated_verb dependent Mood: -0.85
    coordinated_verb dependent spelling: -0.5
    coordinated_verb head Mood: 0.81
    coordinated_verb head spelling: -0.5
    coordination dependent Case: -0.83
    coordination dependent Gender: -0.66
    coordination dependent spelling: -1.87
    coordination head Case: 1.25
    coordination head Gender: -0.68
    coordination head spelling: -0.33
    coordination_after_particle dependent Case: -1.15
    coordination_after_particle dependent Gender: -0.29
    coordination_after_particle dependent spelling: 1.75
    coordination_after_particle head Case: 0.42
    coordination_after_particle head Gender: -0.08
    coordination_after_particle head spelling: 1.53
    counted_after_digits dependent Case: -0.66
    counted_by_teen dependent spelling: -0.2
    counted_by_teen head Gender: -0.35
    counted_by_unit dependent spelling: -0.33
    counted_by_unit head Gender: -0.57
    counted_otherwise dependent spelling: -0.32
    counted_otherwise head spelling: -0.48
    counted_plural dependent spelling: -0.07
    counted_plural head Gender: 1.01
    counted_plural head spelling: -0.84
    counted_singular dependent spelling: -0.45
    counted_singular head spelling: -0.3
    demonstrative dependent Case: -0.84
    demonstrative dependent Gender: 0.33
    demonstrative dependent spelling: -1.32
    demonstrative head Case: -0.36
    demonstrative head Gender: -0.18
    demonstrative head Number: -0.94
    demonstrative head spelling: -1.8
    demonstrative_of_time dependent spelling: -0.07
    denial dependent spelling: -1.04
    denial head spelling: 0.41
    distant_adjective dependent Case: 0.19
    distant_adjective dependent Gender: 0.07
    distant_adjective dependent Number: 0.13
    distant_adjective dependent spelling: 0.29
    distant_adjective head Definite: 0.09
    distant_adjective head spelling: -0.1
    exception dependent Case: 0.61
    exception dependent spelling: -0.49
    exception head spelling: 0.26
    free_relative dependent spelling: -0.16
    inna_after_saying dependent spelling: 4.14
    inna_after_saying head spelling: 0.7
    inna_opens_clause dependent spelling: -3.64
    joined_particle_of_mood dependent spelling: -1.43
    joined_preposition dependent spelling: -0.91
    jussive dependent Mood: -0.56
    jussive dependent spelling: -0.12
    jussive head spelling: 0.07
    late_demonstrative dependent Gender: 0.16
    late_demonstrative dependent Number: 0.12
    late_demonstrative dependent spelling: -0.29
    late_demonstrative head spelling: -1.25
    late_noun_of_inna dependent Case: -0.19
    late_noun_of_inna dependent spelling: -0.79
    late_noun_of_inna head spelling: -0.34
    late_topic dependent Case: 1.06
    late_topic dependent spelling: 0.83
    late_topic head spelling: 0.59
    manner dependent Case: -0.05
    manner dependent spelling: -2.06
    name_in_apposition dependent Case: 0.6
    name_in_apposition dependent spelling: 2.56
    name_in_apposition head Case: 0.74
    name_in_apposition head spelling: -0.62
    namely head spelling: -2.3
    noun_as_adjective dependent Case: -0.78
    noun_as_adjective dependent spelling: -1.7
    noun_as_adjective head Case: -0.58
    noun_as_adjective head spelling: 0.06
    noun_of_inna dependent Case: 1.22
    noun_of_inna dependent spelling: 0.24
    noun_of_inna head spelling: -2.12
    numeral_as_adjective dependent Case: -0.14
    numeral_as_adjective dependent Gender: -0.97
    numeral_as_adjective dependent spelling: 0.29
    numeral_as_adjective head Case: 0.17
    numeral_as_adjective head spelling: -1.23
    object dependent Case: -1.02
    object dependent spelling: -1.95
    object head spelling: -0.19
    object_of_action dependent Case: 0.19
    object_of_action dependent spelling: 0.69
    object_of_action head spelling: 0.69
    object_of_any_verb dependent Case: -1.4
    object_of_any_verb dependent spelling: -1.53
    object_of_any_verb head spelling: 0.65
    one_of_several dependent Case: 0.56
    one_of_several dependent spelling: 0.61
    one_of_several head Gender: -1.59
    one_of_several head spelling: 1.0
    only dependent Case: 0.06
    only dependent spelling: -0.35
    only head spelling: -1.71
    perfect_after_particle dependent spelling: 0.2
    perfect_after_particle head spelling: 2.38
    phrase_as_predicate dependent spelling: 1.66
    phrase_as_predicate head spelling: 1.03
    predicate dependent Case: 0.74
    predicate dependent Definite: 0.58
    predicate dependent Gender: 0.29
    predicate dependent Number: 0.11
    predicate dependent spelling: -0.84
    predicate head Definite: 0.54
    predicate head Gender: -0.09
    predicate head Number: -0.22
    predicate head spelling: 1.07
    predicate_after_clause dependent Case: 1.04
    predicate_after_clause dependent Gender: 1.14
    predicate_after_clause dependent Number: -0.22
    predicate_after_clause dependent spelling: -0.93
    predicate_after_clause head spelling: 0.76
    predicate_before_clause dependent Case: 0.1
    predicate_before_clause head spelling: 0.13
    predicate_of_inna dependent Case: 0.58
    predicate_of_inna dependent spelling: 1.0
    predicate_of_inna head spelling: 0.45
    predicate_of_kana dependent Case: -0.77
    predicate_of_kana dependent spelling: -2.23
    predicate_of_kana head spelling: 0.75
    preposition dependent Case: 3.19
    preposition dependent spelling: -0.67
    preposition head spelling: 5.05
    preposition_with_clause dependent spelling: -1.04
    preposition_with_clause head spelling: 1.2
    prohibition dependent Mood: -0.18
    prohibition dependent spelling: 0.2
    prohibition_of_others dependent Mood: 0.11
    qualified_adjective dependent spelling: -0.82
    qualified_adjective head spelling: -0.73
    qualifier dependent Case: -0.66
    qualifier dependent spelling: 1.21
    qualifier head Case: -1.81
    qualifier head spelling: 1.01
    relative dependent Case: -0.47
    relative dependent Gender: 0.43
    relative dependent Number: 0.31
    relative dependent spelling: -1.62
    relative head Case: -0.49
    relative head Gender: -0.14
    relative head Number: -0.28
    relative head spelling: 0.09
    relative_as_subject dependent Gender: 0.61
    relative_as_subject dependent Number: 0.31
    relative_as_subject dependent spelling: 0.23
    relative_as_subject head Gender: 0.55
    relative_as_subject head Number: 0.15
    relative_as_subject head spelling: -1.16
    said_of dependent Gender: -1.44
    said_of dependent Number: -1.18
    said_of dependent spelling: -1.16
    said_of head Gender: 1.76
    said_of head Number: 0.49
    said_of head spelling: -1.7
    said_of_attached dependent Gender: 0.42
    said_of_attached dependent spelling: 0.49
    said_of_attached head spelling: 0.89
    same_subject dependent Gender: 0.83
    same_subject dependent spelling: -0.28
    same_subject head Gender: -0.33
    same_subject head spelling: -0.55
    second_object dependent Case: -0.65
    second_object dependent spelling: -2.14
    second_object head spelling: -0.06
    shared_genitive dependent spelling: -0.89
    shared_genitive head spelling: -0.88
    since dependent spelling: -0.16
    specification dependent Case: -0.29
    specification dependent spelling: 0.82
    specification head spelling: 0.14
    state dependent Case: -0.65
    state dependent Gender: 0.84
    state dependent Number: 1.11
    state dependent spelling: -1.58
    state head Gender: -0.14
    state head Number: -0.17
    state head spelling: -1.17
    subject dependent Case: -0.94
    subject dependent Gender: 0.47
    subject dependent Number: 1.33
    subject dependent spelling: -1.19
    subject head Gender: 1.93
    subject head Number: 0.34
    subject head spelling: 0.44
    subject_after_object dependent Case: -1.2
    subject_after_object dependent Gender: -0.09
    subject_after_object dependent spelling: 0.24
    subject_after_object head Gender: 0.46
    subject_after_object head spelling: 2.47
    subject_before dependent Gender: 0.21
    subject_before dependent Number: 0.48
    subject_before dependent spelling: -0.72
    subject_before head Gender: -0.68
    subject_before head Number: 0.66
    subject_before head spelling: -0.1
    subject_before_particle dependent Number: 0.05
    subject_before_particle dependent spelling: -1.42
    subject_before_particle head Gender: 0.06
    subject_before_particle head spelling: -1.68
    subject_in_genitive dependent Gender: -0.14
    subject_in_genitive dependent Number: -0.53
    subject_in_genitive dependent spelling: 0.17
    subject_in_genitive head Gender: 0.05
    subject_in_genitive head spelling: -0.11
    subject_in_inna dependent Gender: -2.21
    subject_in_inna dependent Number: 0.11
    subject_in_inna dependent spelling: -0.71
    subject_in_inna head spelling: -2.56
    subject_of_masculine_verb dependent Case: 0.16
    subject_of_masculine_verb head spelling: -0.55
    subjunctive dependent Mood: 1.54
    subjunctive dependent spelling: 0.06
    subjunctive head spelling: -0.6
    subjunctive_after_until dependent Mood: 0.59
    subjunctive_after_until head spelling: 0.14
    teens dependent Gender: -0.2
    teens head Gender: -0.59
    time_and_place dependent Case: -0.23
    time_and_place dependent spelling: 2.16
    title_in_apposition dependent Case: 0.5
    title_in_apposition dependent spelling: 1.61
    title_in_apposition head Case: -0.24
    title_in_apposition head spelling: 0.42
    topic dependent Case: -0.82
    topic dependent spelling: 1.34
    topic_after_phrase dependent Case: -0.05
    topic_after_phrase dependent spelling: -0.95
    topic_after_phrase head spelling: -1.14
    topic_of_quotation dependent Case: 0.24
    topic_of_quotation dependent spelling: 0.95
    topic_with_conjunction dependent Case: -0.76
    topic_with_conjunction dependent spelling: -1.08
    unnamed_subject_after_noun dependent spelling: -0.93
    verb_as_predicate dependent spelling: 0.19
    verb_as_predicate head spelling: 0.81
    verb_of_condition dependent spelling: 0.22
    verb_of_condition head spelling: 0.11
    vocative dependent Case: 0.67
    vocative dependent spelling: -0.27
    vocative head spelling: 0.09
    without head spelling: 0.09
  pair frame suffixed | tag Case state governed:
    '- + | - - - -': -0.1
    '- + | adjective Acc construct -': -0.17
    '- + | adjective Acc definite -': 0.12
    '- + | adjective Acc suffixed -': -0.14
    '- + | adjective Gen construct -': 0.17
    '- + | adjective Gen definite +': 0.17
    '- + | adjective Gen definite -': -0.27
    '- + | adjective Gen indefinite -': 0.24
    '- + | adjective Nom construct -': -0.08
    '- + | adjective Nom indefinite -': -0.34
    '- + | coordinator - - -': -0.1
    '- + | demonstrative Acc definite -': 0.1
    '- + | demonstrative Gen definite -': -0.08
    '- + | demonstrative Nom definite -': -0.15
    '- + | digits - - -': -0.12
    '- + | free_relative - - -': 0.23
    '- + | imperfect - - -': 0.14
    '- + | imperfect - suffixed -': 0.17
    '- + | inna - - -': 0.34
    '- + | inna - suffixed +': 0.08
    '- + | name - definite -': 0.28
    '- + | name Acc definite -': -0.28
    '- + | name Nom construct -': 0.09
    '- + | name Nom definite -': 0.17
    '- + | noun - construct -': 0.11
    '- + | noun - indefinite -': -0.11
    '- + | noun Acc construct -': -0.28
    '- + | noun Acc definite -': 0.09
    '- + | noun Acc indefinite +': 0.3
    '- + | noun Acc suffixed -': -0.12
    '- + | noun Gen construct +': 0.14
    '- + | noun Gen construct -': -0.19
    '- + | noun Gen indefinite +': -0.52
    '- + | noun Gen indefinite -': 1.1
    '- + | noun Gen suffixed +': 0.11
    '- + | noun Nom construct -': -0.14
    '- + | noun Nom definite -': -0.24
    '- + | noun Nom indefinite +': 0.21
    '- + | noun Nom indefinite -': -0.4
    '- + | noun Nom suffixed -': 0.27
    '- + | numeral Acc construct -': 0.16
    '- + | numeral Acc indefinite -': 0.09
    '- + | numeral Gen definite -': -0.14
    '- + | numeral Nom construct -': -0.28
    '- + | numeral Nom definite -': 0.09
    '- + | numeral Nom indefinite -': -0.17
    '- + | perfect - suffixed -': -0.13
    '- + | preposition - - -': -0.12
    '- + | preposition - suffixed -': 0.15
    '- + | punctuation - - -': -0.1
    '- + | relative - definite -': -0.1
    '- - | - - - +': 0.11
    '- - | - - - -': -0.33
    '- - | - - suffixed -': -0.14
    '- - | adjective - definite -': -0.12
    '- - | adjective - indefinite -': 0.1
    '- - | adjective Acc suffixed -': 0.11
    '- - | adjective Gen construct -': 0.18
    '- - | adjective Gen definite +': 0.12
    '- - | adjective Gen definite -': -0.19
    '- - | adjective Gen indefinite +': 0.1
    '- - | adjective Gen suffixed -': 0.24
    '- - | adjective Nom suffixed -': -0.13
    '- - | adverb - - -': 0.2
    '- - | demonstrative Acc definite -': 0.12
    '- - | demonstrative Gen definite +': -0.23
    '- - | demonstrative Nom definite +': 0.15
    '- - | demonstrative Nom definite -': 0.15
    '- - | free_relative - - +': 0.29
    '- - | free_relative - - -': -0.12
    '- - | imperative - suffixed -': -0.17
    '- - | imperfect - suffixed -': -0.16
    '- - | inna - - +': -0.18
    '- - | inna - - -': -0.24
    '- - | kana - - -': -0.27
    '- - | name - definite -': -0.17
    '- - | name Acc definite -': 0.17
    '- - | name Gen construct +': 0.12
    '- - | name Gen definite -': -0.08
    '- - | name Nom construct -': 0.2
    '- - | noun - definite -': -0.09
    '- - | noun Acc construct -': -0.29
    '- - | noun Acc definite -': 0.19
    '- - | noun Acc indefinite +': 0.63
    '- - | noun Acc indefinite -': -0.13
    '- - | noun Gen construct +': -0.17
    '- - | noun Gen construct -': 0.09
    '- - | noun Gen definite +': -0.33
    '- - | noun Gen definite -': -0.08
    '- - | noun Gen indefinite -': 0.26
    '- - | noun Gen suffixed +': 0.12
    '- - | noun Nom definite -': 0.26
    '- - | noun Nom indefinite +': 0.82
    '- - | noun Nom indefinite -': -0.17
    '- - | noun Nom suffixed -': -0.17
    '- - | numeral Acc construct -': -0.21
    '- - | numeral Acc definite -': 0.31
    '- - | numeral Acc indefinite -': 0.11
    '- - | numeral Acc suffixed -': 0.15
    '- - | numeral Gen construct -': 0.14
    '- - | numeral Gen definite +': -0.12
    '- - | numeral Gen indefinite +': 0.08
    '- - | numeral Gen indefinite -': 0.12
    '- - | numeral Gen suffixed +': 0.08
    '- - | numeral Nom suffixed -': -0.15
    '- - | perfect - suffixed -': -0.1
    '- - | preposition - suffixed -': 0.1
    '- - | pronoun - definite -': -0.34
    '- - | punctuation - - -': -0.34
    impersonal + | imperfect - - -: -0.08
    impersonal + | imperfect - suffixed -: 0.15
    impersonal + | name Nom definite -: -0.18
    impersonal + | noun Acc indefinite -: 0.14
    impersonal + | noun Acc suffixed -: 0.1
    impersonal + | noun Nom construct -: -0.22
    impersonal + | noun Nom definite -: 0.15
    impersonal + | noun Nom indefinite -: -0.28
    impersonal + | noun Nom suffixed -: -0.24
    impersonal + | numeral Nom indefinite -: 0.15
    impersonal + | preposition - - -: 0.11
    impersonal + | preposition - suffixed -: -0.14
    impersonal - | - - - -: -0.29
    impersonal - | adjective Acc indefinite -: -0.35
    impersonal - | adverb - - -: -0.1
    impersonal - | demonstrative Acc definite -: -0.11
    impersonal - | imperfect - - -: -0.09
    impersonal - | inna - - -: 0.17
    impersonal - | name - definite -: 0.09
    impersonal - | name Gen definite -: 0.09
    impersonal - | name Nom definite -: 0.12
    impersonal - | noun Acc construct -: 0.32
    impersonal - | noun Acc indefinite -: 0.43
    impersonal - | noun Acc suffixed -: 0.59
    impersonal - | noun Gen construct +: 0.08
    impersonal - | noun Gen indefinite +: -0.14
    impersonal - | noun Gen indefinite -: 0.14
    impersonal - | noun Nom construct -: -0.57
    impersonal - | noun Nom indefinite -: 0.31
    impersonal - | noun Nom suffixed -: -0.77
    impersonal - | perfect - - -: 0.14
    impersonal - | preposition - - -: -0.1
    impersonal - | preposition - suffixed -: -0.19
    kana - | adjective Acc construct -: -0.27
    kana - | adjective Acc indefinite -: -0.51
    kana - | adjective Acc suffixed -: -0.1
    kana - | adjective Gen construct -: -0.1
    kana - | adjective Nom construct -: 0.14
    kana - | adjective Nom indefinite -: 0.43
    kana - | demonstrative Acc definite -: 0.15
    kana - | demonstrative Nom definite -: -0.12
    kana - | imperative - - -: 0.16
    kana - | imperfect - - -: -0.34
    kana - | imperfect - suffixed -: -0.15
    kana - | kana - - -: 0.13
    kana - | name Nom definite -: -0.1
    kana - | noun - definite -: -0.09
    kana - | noun Acc construct -: 0.12
    kana - | noun Acc definite -: 0.21
    kana - | noun Acc indefinite -: -0.71
    kana - | noun Gen construct +: 0.14
    kana - | noun Gen definite +: 0.11
    kana - | noun Gen definite -: 0.12
    kana - | noun Gen indefinite +: 0.08
    kana - | noun Gen suffixed +: -0.08
    kana - | noun Nom construct -: -0.2
    kana - | noun Nom definite -: -0.39
    kana - | noun Nom indefinite -: 1.18
    kana - | noun Nom suffixed -: -0.11
    kana - | numeral Nom construct -: -0.09
    kana - | perfect - suffixed -: 0.11
    kana - | preposition - suffixed -: 0.14
    measuring + | demonstrative Acc definite -: 0.09
    measuring + | demonstrative Nom definite -: -0.09
    measuring + | noun Nom construct -: 0.15
    measuring + | noun Nom definite -: 0.14
    measuring + | noun Nom indefinite -: 0.12
    measuring - | adjective Acc construct -: 0.15
    measuring - | adjective Acc definite -: -0.18
    measuring - | inna - - -: -0.11
    measuring - | name Acc definite -: -0.13
    measuring - | noun Acc suffixed -: 0.4
    measuring - | noun Gen construct +: 0.08
    measuring - | noun Gen definite +: 0.09
    measuring - | noun Gen indefinite +: -0.09
    measuring - | noun Nom construct -: -0.17
    measuring - | noun Nom indefinite -: 0.43
    measuring - | noun Nom suffixed -: -0.21
    measuring - | numeral Acc construct -: -0.1
    measuring - | numeral Acc definite -: -0.25
    measuring - | numeral Acc indefinite -: -0.15
    measuring - | numeral Nom construct -: 0.09
    measuring - | numeral Nom definite -: 0.18
    measuring - | numeral Nom indefinite -: 0.16
    measuring - | perfect - suffixed -: -0.18
    measuring - | preposition - - -: 0.17
    passive - | adjective Acc indefinite -: 0.33
    passive - | adjective Gen definite +: -0.17
    passive - | adjective Nom indefinite -: -0.42
    passive - | coordinator - - -: -0.32
    passive - | demonstrative Nom definite -: -0.14
    passive - | digits - - -: 0.12
    passive - | free_relative - - -: 0.15
    passive - | imperfect - - -: 0.1
    passive - | imperfect - suffixed -: 0.09
    passive - | inna - - -: -0.14
    passive - | inna - suffixed -: 0.21
    passive - | kana - - -: -0.08
    passive - | name - construct -: 0.1
    passive - | name - definite -: 0.26
    passive - | name Acc definite -: -0.08
    passive - | name Gen definite +: 0.1
    passive - | name Nom construct -: 0.23
    passive - | name Nom definite -: 0.13
    passive - | noun Acc construct -: -0.39
    passive - | noun Acc definite -: 0.2
    passive - | noun Acc indefinite -: 0.29
    passive - | noun Acc suffixed -: -0.12
    passive - | noun Gen construct +: -0.28
    passive - | noun Gen definite +: -0.29
    passive - | noun Gen indefinite +: -0.1
    passive - | noun Gen indefinite -: 0.14
    passive - | noun Gen suffixed +: -0.08
    passive - | noun Nom construct -: 0.42
    passive - | noun Nom indefinite -: -0.21
    passive - | numeral Acc construct -: 0.12
    passive - | numeral Acc definite -: -0.18
    passive - | numeral Gen construct +: -0.23
    passive - | perfect - - -: -0.39
    passive - | pronoun - definite -: 0.14
    passive - | punctuation - - -: -0.23
    reporting + | - - - -: 0.28
    reporting + | adjective Acc construct -: 0.11
    reporting + | adjective Acc indefinite -: -0.13
    reporting + | demonstrative Nom definite -: 0.2
    reporting + | free_relative - - -: -0.12
    reporting + | noun Acc construct -: 0.26
    reporting + | noun Acc indefinite -: -0.13
    reporting + | noun Nom construct -: -0.18
    reporting + | noun Nom definite -: 0.14
    reporting + | noun Nom indefinite -: 0.41
    reporting + | preposition - - -: 0.32
    reporting + | punctuation - - -: 0.17
    reporting - | - - - -: 0.11
    reporting - | adjective Acc indefinite -: 0.26
    reporting - | adjective Gen definite +: 0.11
    reporting - | adjective Nom construct -: -0.14
    reporting - | adjective Nom indefinite -: 0.12
    reporting - | adverb - - -: -0.26
    reporting - | demonstrative Nom definite -: -0.1
    reporting - | free_relative - - -: -0.21
    reporting - | imperfect - suffixed -: 0.08
    reporting - | inna - - -: -0.4
    reporting - | inna - suffixed -: -0.17
    reporting - | name - definite -: -0.09
    reporting - | name Acc definite -: -0.08
    reporting - | name Gen definite +: -0.21
    reporting - | name Gen definite -: -0.15
    reporting - | name Nom definite -: -0.14
    reporting - | noun Acc definite -: -0.4
    reporting - | noun Acc suffixed -: -0.15
    reporting - | noun Gen construct +: 0.25
    reporting - | noun Gen definite +: -0.12
    reporting - | noun Gen suffixed +: 0.12
    reporting - | noun Nom construct -: -0.26
    reporting - | noun Nom suffixed -: 0.4
    reporting - | numeral Nom construct -: -0.09
    reporting - | perfect - - -: 0.2
    reporting - | preposition - - -: 0.12
    reporting - | preposition - suffixed -: -0.37
    saying + | adjective Acc indefinite -: 0.09
    saying + | adjective Nom indefinite -: -0.09
    saying + | name Nom definite -: -0.11
    saying + | noun Acc suffixed -: 0.11
    saying + | perfect - - -: -0.11
    saying + | preposition - - -: 0.15
    saying - | - - - -: 0.14
    saying - | adjective Acc indefinite -: 0.1
    saying - | adverb - - -: -0.08
    saying - | demonstrative Acc definite -: -0.09
    saying - | demonstrative Nom definite -: 0.09
    saying - | kana - - -: -0.08
    saying - | name - definite -: -0.17
    saying - | name Nom definite -: -0.13
    saying - | noun Acc definite -: 0.21
    saying - | noun Acc indefinite -: 0.27
    saying - | noun Acc suffixed -: -0.19
    saying - | noun Gen construct +: 0.12
    saying - | noun Gen indefinite -: 0.09
    saying - | noun Nom construct -: 0.27
    saying - | noun Nom definite -: -0.15
    saying - | noun Nom indefinite -: -0.34
    saying - | noun Nom suffixed -: 0.17
    saying - | perfect - suffixed -: -0.12
    saying - | preposition - suffixed -: -0.08
    saying - | punctuation - - -: 0.12
    seldom_transitive + | adjective Acc indefinite -: -0.26
    seldom_transitive + | adjective Nom definite -: 0.11
    seldom_transitive + | adjective Nom indefinite -: 0.1
    seldom_transitive + | demonstrative Nom definite -: 0.09
    seldom_transitive + | noun Acc construct -: -0.16
    seldom_transitive + | noun Acc indefinite -: 0.21
    seldom_transitive + | noun Nom construct -: 0.18
    seldom_transitive + | noun Nom definite -: 0.12
    seldom_transitive + | noun Nom indefinite -: -0.22
    seldom_transitive + | preposition - suffixed -: 0.18
    seldom_transitive - | adjective Acc indefinite -: -0.39
    seldom_transitive - | adjective Gen definite -: 0.12
    seldom_transitive - | adjective Nom construct -: -0.09
    seldom_transitive - | adjective Nom definite -: -0.17
    seldom_transitive - | adjective Nom indefinite -: 0.25
    seldom_transitive - | demonstrative Acc definite -: 0.15
    seldom_transitive - | demonstrative Gen definite +: 0.15
    seldom_transitive - | demonstrative Nom definite -: -0.18
    seldom_transitive - | imperfect - - -: -0.15
    seldom_transitive - | inna - - -: 0.09
    seldom_transitive - | name Gen definite +: 0.08
    seldom_transitive - | name Nom definite -: -0.1
    seldom_transitive - | noun - definite -: 0.09
    seldom_transitive - | noun Acc construct -: 0.1
    seldom_transitive - | noun Acc definite -: 0.15
    seldom_transitive - | noun Acc indefinite +: 0.11
    seldom_transitive - | noun Acc indefinite -: -0.11
    seldom_transitive - | noun Acc suffixed -: 0.27
    seldom_transitive - | noun Gen construct +: -0.19
    seldom_transitive - | noun Gen construct -: 0.12
    seldom_transitive - | noun Gen definite +: -0.08
    seldom_transitive - | noun Gen definite -: 0.3
    seldom_transitive - | noun Gen indefinite +: -0.11
    seldom_transitive - | noun Gen indefinite -: 0.17
    seldom_transitive - | noun Gen suffixed +: 0.08
    seldom_transitive - | noun Gen suffixed -: 0.08
    seldom_transitive - | noun Nom definite -: -0.12
    seldom_transitive - | noun Nom indefinite -: -0.4
    seldom_transitive - | noun Nom suffixed -: -0.21
    seldom_transitive - | numeral Acc construct -: -0.17
    seldom_transitive - | numeral Nom construct -: 0.18
    seldom_transitive - | perfect - - -: 0.09
    seldom_transitive - | preposition - - -: -0.59
    seldom_transitive - | preposition - suffixed -: -0.4
    seldom_transitive - | pronoun - definite -: -0.09
    takes_object + | - - - +: -0.09
    takes_object + | - - - -: -0.09
    takes_object + | adjective Acc indefinite -: 0.24
    takes_object + | adjective Gen definite +: -0.18
    takes_object + | adjective Gen indefinite +: 0.18
    takes_object + | adjective Nom indefinite -: 0.17
    takes_object + | demonstrative Acc definite -: -0.08
    takes_object + | digits - - -: 0.26
    takes_object + | imperative - suffixed -: -0.12
    takes_object + | imperfect - - -: 0.1
    takes_object + | inna - suffixed +: -0.16
    takes_object + | kana - - -: 0.17
    takes_object + | name Gen definite -: 0.11
    takes_object + | name Nom definite -: -0.13
    takes_object + | noun Acc definite -: 0.12
    takes_object + | noun Acc indefinite -: 0.12
    takes_object + | noun Gen construct -: 0.09
    takes_object + | noun Gen definite -: 0.17
    takes_object + | noun Gen indefinite -: 0.24
    takes_object + | noun Nom construct -: 0.1
    takes_object + | noun Nom definite -: -0.37
    takes_object + | noun Nom indefinite -: -0.55
    takes_object + | numeral Acc construct -: -0.17
    takes_object + | numeral Nom construct -: 0.14
    takes_object + | numeral Nom indefinite -: -0.14
    takes_object + | perfect - - -: 0.09
    takes_object + | perfect - suffixed -: 0.19
    takes_object + | preposition - - -: -0.21
    takes_object + | preposition - suffixed -: 0.08
    takes_object - | - - - +: -0.11
    takes_object - | - - - -: 0.34
    takes_object - | adjective Acc indefinite -: 0.42
    takes_object - | adjective Gen definite -: -0.22
    takes_object - | adjective Gen indefinite +: 0.1
    takes_object - | adjective Nom definite -: -0.38
    takes_object - | adjective Nom indefinite -: 0.09
    takes_object - | adverb - - -: -0.15
    takes_object - | coordinator - - -: 0.33
    takes_object - | demonstrative Acc definite -: -0.13
    takes_object - | demonstrative Gen definite -: 0.1
    takes_object - | digits - - -: -0.24
    takes_object - | free_relative - - +: -0.13
    takes_object - | free_relative - - -: 0.2
    takes_object - | imperative - - -: -0.2
    takes_object - | imperfect - - -: 0.23
    takes_object - | inna - - -: 0.33
    takes_object - | name - definite -: -0.33
    takes_object - | name Acc definite -: 0.1
    takes_object - | name Gen definite -: 0.12
    takes_object - | name Nom construct -: -0.44
    takes_object - | name Nom definite -: -0.09
    takes_object - | noun - indefinite -: 0.08
    takes_object - | noun Acc definite -: -0.43
    takes_object - | noun Acc indefinite +: 0.11
    takes_object - | noun Acc indefinite -: -0.17
    takes_object - | noun Acc suffixed -: -0.47
    takes_object - | noun Gen construct +: 0.09
    takes_object - | noun Gen construct -: -0.22
    takes_object - | noun Gen definite +: 0.32
    takes_object - | noun Gen definite -: 0.1
    takes_object - | noun Gen indefinite -: 0.12
    takes_object - | noun Gen suffixed +: -0.17
    takes_object - | noun Nom indefinite +: 0.08
    takes_object - | noun Nom indefinite -: 0.32
    takes_object - | noun Nom suffixed -: 0.49
    takes_object - | numeral Acc suffixed -: 0.1
    takes_object - | numeral Gen construct +: 0.19
    takes_object - | numeral Nom construct -: -0.17
    takes_object - | numeral Nom indefinite -: 0.1
    takes_object - | numeral Nom suffixed -: -0.18
    takes_object - | perfect - - -: 0.42
    takes_object - | preposition - - -: 0.3
    takes_object - | preposition - suffixed -: 0.12
    takes_object - | pronoun - definite -: 0.12
    takes_object - | punctuation - - -: 0.24
    takes_object - | relative - definite -: 0.09
    two_objects + | - - - -: -0.1
    two_objects + | adjective Nom definite -: -0.11
    two_objects + | adjective Nom indefinite -: -0.21
    two_objects + | demonstrative Acc definite -: -0.1
    two_objects + | demonstrative Nom definite -: -0.25
    two_objects + | free_relative - - -: 0.15
    two_objects + | imperfect - - -: -0.11
    two_objects + | inna - - -: -0.2
    two_objects + | noun Acc construct -: -0.27
    two_objects + | noun Acc definite -: -0.17
    two_objects + | noun Acc indefinite -: -0.79
    two_objects + | noun Acc suffixed -: -0.23
    two_objects + | noun Gen definite +: -0.11
    two_objects + | noun Gen suffixed +: -0.19
    two_objects + | noun Nom construct -: -0.08
    two_objects + | noun Nom definite -: -0.15
    two_objects + | noun Nom indefinite -: 0.69
    two_objects + | numeral Nom indefinite -: -0.15
    two_objects + | preposition - - -: -0.15
    two_objects + | preposition - suffixed -: -0.08
    two_objects + | punctuation - - -: 0.12
    two_objects - | - - - -: 0.23
    two_objects - | adjective Acc construct -: 0.08
    two_objects - | adjective Acc definite -: -0.1
    two_objects - | adjective Acc indefinite -: -0.21
    two_objects - | adverb - - -: 0.32
    two_objects - | demonstrative Acc definite -: -0.15
    two_objects - | demonstrative Nom definite -: 0.16
    two_objects - | free_relative - - -: -0.08
    two_objects - | inna - - -: 0.33
    two_objects - | name Nom definite -: 0.18
    two_objects - | noun Acc indefinite -: 0.12
    two_objects - | noun Acc suffixed -: -0.25
    two_objects - | noun Gen definite +: 0.16
    two_objects - | noun Nom definite -: -0.1
    two_objects - | noun Nom indefinite -: 0.42
    two_objects - | noun Nom suffixed -: 0.15
    two_objects - | numeral Acc indefinite -: -0.16
    two_objects - | preposition - - -: 0.09
    two_objects - | preposition - suffixed -: 0.34
    two_objects - | punctuation - - -: 0.12
  pair frame | particle:
    '- | -': 0.27
    '- | close': 0.18
    '- | comma': -0.37
    '- | few': -0.14
    '- | open': 0.18
    '- | quote': -0.24
    '- | stop': -0.34
    '- | year': -0.12
    '- | أَثْنَاءَ': 0.12
    '- | أَلَّا': 0.33
    '- | أَمَامَ': -0.27
    '- | أَنَا': -0.45
    '- | أَنْ': 0.49
    '- | أَنْتَ': -0.12
    '- | أَيْنَ': -0.12
    '- | إِذَا': -0.21
    '- | إِذَنْ': 0.26
    '- | إِلَى': 0.46
    '- | إِلَّا': 0.12
    '- | إِنْ': -0.25
    '- | الْ': 0.12
    '- | بَيْدَ': -0.12
    '- | بُعَيْدَ': 0.14
    '- | بِ': 0.17
    '- | تَحْتَ': 0.22
    '- | حَوَالَيْ': -0.14
    '- | خَلْفَ': -0.18
    '- | خِلَالَ': 0.16
    '- | دُونَ': 0.12
    '- | ذَا': 0.12
    '- | ذٰلِكَ': 0.26
    '- | سِوَى': -0.23
    '- | ضِمْنَ': 0.09
    '- | عَلَى': -0.09
    '- | عَمَّا': -0.14
    '- | عَنْ': 0.15
    '- | قَدْ': -0.17
    '- | كَأَنَّ': 0.09
    '- | كَمْ': -0.11
    '- | كَيْ': -0.1
    '- | كِلَا': -0.19
    '- | لَا': -0.12
    '- | لَدَى': -0.36
    '- | لَمَّا': 0.11
    '- | لَمْ': -0.31
    '- | لَوْ': -0.14
    '- | لٰكِنْ': -0.17
    '- | مَا': -0.13
    '- | مَاذَا': 0.08
    '- | مَنْ': 0.3
    '- | مَهْمَا': -0.12
    '- | مُنْذُ': 0.16
    '- | مِمَّا': -0.08
    '- | مِنْ': -0.5
    '- | نَحْوَ': 0.34
    '- | هَلْ': -0.22
    '- | هُنَا': -0.14
    '- | هُوَ': 0.14
    '- | هٰكَذَا': 0.08
    impersonal | quote: 0.13
    impersonal | أَلَّا: -0.08
    impersonal | أَنَّ: 0.09
    impersonal | أَنْ: -0.35
    impersonal | بَعْدَ: 0.12
    impersonal | بِ: -0.09
    impersonal | فِي: -0.1
    impersonal | لَا: 0.08
    kana | إِلَّا: -0.09
    kana | مِنْ: 0.22
    measuring | -: 0.29
    measuring | tens: 0.18
    measuring | أَمَامَ: 0.3
    measuring | أَنْ: 0.11
    measuring | مِنْ: 0.09
    passive | close: -0.12
    passive | comma: -0.17
    passive | open: -0.42
    passive | quote: 0.22
    passive | stop: 0.17
    passive | أَمَامَ: 0.12
    passive | أَنَّ: 0.09
    passive | أَوْ: -0.15
    passive | أَيْ: 0.15
    passive | إِلَى: -0.33
    passive | بَعْدَ: 0.2
    passive | بِ: 0.1
    passive | ثُمَّ: -0.18
    passive | خِلَالَ: -0.18
    passive | ذٰلِكَ: -0.21
    passive | ضِمْنَ: -0.14
    passive | فِي: -0.11
    passive | كَيْفَ: 0.09
    passive | لَوْ: -0.15
    passive | مَعَ: 0.1
    reporting | comma: 0.24
    reporting | dash: -0.16
    reporting | open: 0.13
    reporting | quote: -0.18
    reporting | stop: 0.21
    reporting | أَمَامَ: 0.08
    reporting | أَنَّ: -0.39
    reporting | أَنْ: 0.38
    reporting | أَيْنَ: -0.08
    reporting | إِلَى: -0.14
    reporting | بَعْدَ: -0.27
    reporting | عَلَى: 0.14
    reporting | فِي: 0.22
    reporting | كَيْفَ: -0.14
    reporting | لِ: -0.32
    reporting | مَا: -0.08
    reporting | مَعَ: -0.21
    reporting | مَنْ: -0.24
    reporting | مِنْ: 0.26
    reporting | هٰذَا: 0.09
    saying | colon: 0.14
    saying | أَنْ: 0.08
    saying | إِنْ: 0.09
    saying | لِ: -0.11
    saying | مَعَ: 0.15
    seldom_transitive | -: -0.1
    seldom_transitive | stop: 0.11
    seldom_transitive | أَنَا: -0.09
    seldom_transitive | أَنَّ: 0.09
    seldom_transitive | إِلَى: -0.09
    seldom_transitive | بَعْدَ: -0.12
    seldom_transitive | عَلَى: -0.4
    seldom_transitive | عَنْ: -0.14
    seldom_transitive | فِي: -0.19
    seldom_transitive | مِنْ: -0.24
    seldom_transitive | هٰذَا: 0.11
    takes_object | -: 0.17
    takes_object | close: -0.08
    takes_object | comma: 0.22
    takes_object | few: 0.1
    takes_object | open: 0.14
    takes_object | tens: -0.23
    takes_object | year: 0.12
    takes_object | أَمَامَ: -0.11
    takes_object | أَنَّ: 0.09
    takes_object | أَنْ: -0.14
    takes_object | أَيْنَ: 0.08
    takes_object | إِنَّ: 0.11
    takes_object | إِنْ: 0.23
    takes_object | الَّذِي: 0.09
    takes_object | بَعْدَ: 0.17
    takes_object | تَحْتَ: -0.22
    takes_object | ثُمَّ: 0.09
    takes_object | حَوْلَ: 0.19
    takes_object | ذٰلِكَ: -0.12
    takes_object | عَلَى: 0.35
    takes_object | فَوْقَ: -0.12
    takes_object | فِي: 0.08
    takes_object | قَلَّمَا: 0.09
    takes_object | لَا: -0.08
    takes_object | لَدَى: 0.11
    takes_object | مَا: 0.09
    takes_object | مَاذَا: -0.08
    takes_object | مُنْذُ: -0.12
    takes_object | مِنْ: 0.14
    takes_object | هٰكَذَا: -0.08
    two_objects | -: -0.18
    two_objects | أَنَّ: 0.15
    two_objects | أَنْ: -0.08
    two_objects | إِلَى: 0.14
    two_objects | بَعْدَ: 0.11
    two_objects | ذٰلِكَ: -0.11
    two_objects | عَنْ: -0.09
    two_objects | لَوْ: 0.14
    two_objects | لِ: 0.2
    two_objects | مِنْ: -0.14
    two_objects | هٰذَا: -0.23
  pair particle pos suffixed | tag plain Case:
    '- - - | - + -': -0.08
    '- - - | - - -': -0.17
    '- - - | adjective + Acc': 0.32
    '- - - | adjective + Gen': -0.34
    '- - - | adjective + Nom': 0.38
    '- - - | adjective - Gen': 0.1
    '- - - | adjective - Nom': 0.21
    '- - - | adverb + -': -0.14
    '- - - | demonstrative + Acc': 0.24
    '- - - | demonstrative + Nom': -0.15
    '- - - | demonstrative - Acc': 0.09
    '- - - | demonstrative - Gen': -0.13
    '- - - | free_relative + -': -0.49
    '- - - | free_relative - -': 0.13
    '- - - | imperative + -': -0.41
    '- - - | imperative - -': 0.18
    '- - - | imperfect + -': -0.13
    '- - - | inna + -': -0.18
    '- - - | inna - -': -0.09
    '- - - | kana + -': -0.09
    '- - - | name + -': 0.14
    '- - - | name + Acc': 0.22
    '- - - | name + Gen': 0.45
    '- - - | name + Nom': -0.18
    '- - - | name - Gen': 0.15
    '- - - | noun + Acc': 0.31
    '- - - | noun + Nom': -0.19
    '- - - | noun - Acc': -0.12
    '- - - | noun - Gen': 0.29
    '- - - | numeral + Acc': 0.4
    '- - - | numeral + Nom': -0.21
    '- - - | perfect + -': -0.29
    '- - - | perfect - -': -0.22
    '- - - | preposition + -': 0.56
    '- ADJ + | - - -': 0.1
    '- ADJ + | adjective + Nom': 0.09
    '- ADJ + | adjective - Gen': 0.09
    '- ADJ + | noun + Nom': -0.36
    '- ADJ + | perfect - -': -0.1
    '- ADJ + | punctuation + -': 0.16
    '- ADJ - | - + -': 0.19
    '- ADJ - | - - -': 0.26
    '- ADJ - | adjective + -': -0.13
    '- ADJ - | adjective + Gen': 0.26
    '- ADJ - | adjective - Acc': -0.18
    '- ADJ - | adjective - Gen': -0.17
    '- ADJ - | adjective - Nom': -0.14
    '- ADJ - | adverb - -': 0.16
    '- ADJ - | coordinator + -': 0.18
    '- ADJ - | demonstrative + Acc': -0.23
    '- ADJ - | demonstrative + Nom': 0.17
    '- ADJ - | demonstrative - Gen': -0.08
    '- ADJ - | digits + -': 0.12
    '- ADJ - | free_relative + -': 0.08
    '- ADJ - | free_relative - -': -0.12
    '- ADJ - | imperative + -': 0.21
    '- ADJ - | imperative - -': -0.19
    '- ADJ - | imperfect + -': -0.18
    '- ADJ - | imperfect - -': -0.14
    '- ADJ - | inna + -': -0.17
    '- ADJ - | inna - -': -0.14
    '- ADJ - | kana + -': 0.19
    '- ADJ - | name + Acc': 0.13
    '- ADJ - | name + Nom': 0.1
    '- ADJ - | name - Nom': -0.24
    '- ADJ - | noun + Acc': -0.33
    '- ADJ - | noun + Gen': 0.19
    '- ADJ - | noun + Nom': 0.54
    '- ADJ - | noun - -': 0.12
    '- ADJ - | noun - Acc': 0.14
    '- ADJ - | noun - Gen': -0.34
    '- ADJ - | numeral + Nom': 0.17
    '- ADJ - | perfect + -': 0.24
    '- ADJ - | preposition + -': -0.44
    '- ADJ - | pronoun - -': -0.09
    '- ADJ - | relative + -': 0.09
    '- ADJ - | relative - -': -0.09
    '- ADV - | - + -': -0.16
    '- ADV - | adjective + Nom': -0.24
    '- ADV - | adjective - Acc': -0.09
    '- ADV - | demonstrative + Acc': -0.08
    '- ADV - | digits + -': 0.24
    '- ADV - | imperative - -': -0.11
    '- ADV - | imperfect + -': 0.2
    '- ADV - | imperfect - -': -0.14
    '- ADV - | inna + -': 0.08
    '- ADV - | inna - -': 0.17
    '- ADV - | name + Gen': -0.09
    '- ADV - | noun + Acc': -0.46
    '- ADV - | noun + Gen': 0.29
    '- ADV - | noun + Nom': 0.17
    '- ADV - | perfect + -': 0.47
    '- ADV - | preposition + -': 0.1
    '- ADV - | preposition - -': 0.26
    '- ADV - | punctuation + -': -0.24
    '- INTJ - | imperfect + -': 0.1
    '- INTJ - | noun + Nom': -0.08
    '- INTJ - | noun - Gen': 0.08
    '- NOUN + | - - -': -0.18
    '- NOUN + | adjective + Gen': -0.08
    '- NOUN + | adjective - Nom': 0.16
    '- NOUN + | digits + -': -0.18
    '- NOUN + | free_relative + -': 0.1
    '- NOUN + | imperative + -': 0.09
    '- NOUN + | imperfect + -': 0.14
    '- NOUN + | inna + -': -0.1
    '- NOUN + | inna - -': 0.15
    '- NOUN + | kana + -': -0.11
    '- NOUN + | name + -': 0.15
    '- NOUN + | name + Acc': -0.2
    '- NOUN + | name + Gen': -0.14
    '- NOUN + | name + Nom': 0.2
    '- NOUN + | name - Gen': 0.18
    '- NOUN + | name - Nom': 0.12
    '- NOUN + | noun + Acc': -0.44
    '- NOUN + | noun + Nom': 0.28
    '- NOUN + | noun - Gen': -0.29
    '- NOUN + | noun - Nom': 0.46
    '- NOUN + | numeral + Acc': -0.14
    '- NOUN + | numeral + Nom': -0.15
    '- NOUN + | perfect + -': 0.14
    '- NOUN + | perfect - -': -0.17
    '- NOUN + | relative + -': -0.1
    '- NOUN - | - + -': 0.24
    '- NOUN - | adjective + Gen': -0.14
    '- NOUN - | adjective + Nom': -0.2
    '- NOUN - | adjective - Acc': 0.29
    '- NOUN - | adjective - Gen': 0.23
    '- NOUN - | adjective - Nom': -0.16
    '- NOUN - | demonstrative + Gen': -0.17
    '- NOUN - | demonstrative + Nom': 0.35
    '- NOUN - | demonstrative - Nom': -0.12
    '- NOUN - | digits + -': -0.43
    '- NOUN - | free_relative + -': 0.26
    '- NOUN - | free_relative - -': -0.17
    '- NOUN - | imperative + -': 0.21
    '- NOUN - | imperative - -': -0.41
    '- NOUN - | imperfect - -': 0.17
    '- NOUN - | name + -': -0.12
    '- NOUN - | name - Acc': -0.13
    '- NOUN - | name - Gen': 0.15
    '- NOUN - | noun + Acc': -0.35
    '- NOUN - | noun + Nom': 0.33
    '- NOUN - | noun - -': -0.12
    '- NOUN - | noun - Acc': 0.31
    '- NOUN - | noun - Gen': -0.26
    '- NOUN - | numeral + Acc': 0.33
    '- NOUN - | numeral - Gen': 0.1
    '- NOUN - | numeral - Nom': -0.2
    '- NOUN - | perfect + -': 0.21
    '- NOUN - | perfect - -': 0.09
    '- NOUN - | preposition - -': -0.14
    '- NOUN - | relative - -': 0.09
    '- NUM + | noun + Acc': -0.18
    '- NUM + | noun + Nom': 0.08
    '- NUM - | - + -': -0.14
    '- NUM - | adjective + Acc': 0.31
    '- NUM - | adjective + Nom': 0.25
    '- NUM - | adverb + -': -0.12
    '- NUM - | demonstrative + Gen': 0.11
    '- NUM - | imperfect + -': 0.13
    '- NUM - | noun + Acc': -0.46
    '- NUM - | noun + Gen': -0.3
    '- NUM - | noun + Nom': 0.36
    '- NUM - | noun - Acc': 0.2
    '- NUM - | noun - Gen': 0.09
    '- NUM - | noun - Nom': -0.22
    '- NUM - | numeral + Acc': -0.29
    '- NUM - | numeral + Nom': 0.15
    '- NUM - | numeral - Acc': -0.15
    '- NUM - | numeral - Nom': 0.1
    '- NUM - | perfect + -': 0.16
    '- NUM - | perfect - -': -0.15
    '- NUM - | preposition + -': -0.22
    '- PROPN - | - + -': 0.15
    '- PROPN - | adjective + Acc': -0.2
    '- PROPN - | adjective + Gen': -0.09
    '- PROPN - | adjective - Acc': 0.24
    '- PROPN - | adjective - Gen': -0.09
    '- PROPN - | coordinator + -': 0.21
    '- PROPN - | demonstrative + Acc': -0.29
    '- PROPN - | demonstrative + Nom': 0.26
    '- PROPN - | free_relative - -': 0.17
    '- PROPN - | imperative + -': 0.15
    '- PROPN - | imperative - -': 0.12
    '- PROPN - | imperfect + -': 0.24
    '- PROPN - | imperfect - -': 0.1
    '- PROPN - | inna + -': -0.12
    '- PROPN - | kana + -': 0.08
    '- PROPN - | kana - -': -0.23
    '- PROPN - | name + -': -0.58
    '- PROPN - | name + Acc': 0.15
    '- PROPN - | name + Gen': -0.21
    '- PROPN - | name + Nom': 0.1
    '- PROPN - | name - -': 0.1
    '- PROPN - | name - Acc': 0.09
    '- PROPN - | name - Gen': -0.48
    '- PROPN - | name - Nom': 0.18
    '- PROPN - | noun + Acc': -0.48
    '- PROPN - | noun + Nom': 0.31
    '- PROPN - | noun - Acc': 0.24
    '- PROPN - | noun - Gen': -0.33
    '- PROPN - | noun - Nom': 0.19
    '- PROPN - | numeral + Acc': 0.24
    '- PROPN - | numeral - Gen': 0.16
    '- PROPN - | perfect + -': 0.4
    '- PROPN - | preposition + -': -0.13
    '- VERB + | - + -': -0.2
    '- VERB + | - - -': 0.12
    '- VERB + | adjective + Acc': 0.09
    '- VERB + | adjective + Gen': 0.14
    '- VERB + | adjective + Nom': -0.17
    '- VERB + | adjective - Gen': -0.14
    '- VERB + | adverb + -': -0.09
    '- VERB + | adverb - -': -0.08
    '- VERB + | demonstrative + Acc': -0.12
    '- VERB + | digits + -': 0.26
    '- VERB + | free_relative + -': 0.15
    '- VERB + | imperative - -': -0.08
    '- VERB + | imperfect + -': 0.12
    '- VERB + | inna - -': -0.12
    '- VERB + | kana + -': 0.15
    '- VERB + | name + Gen': 0.12
    '- VERB + | name + Nom': -0.32
    '- VERB + | noun + Gen': 0.6
    '- VERB + | noun + Nom': -0.32
    '- VERB + | noun - Acc': 0.09
    '- VERB + | noun - Nom': 0.17
    '- VERB + | perfect + -': 0.28
    '- VERB + | perfect - -': -0.17
    '- VERB + | preposition - -': 0.23
    '- VERB + | pronoun + -': 0.11
    '- VERB + | pronoun - -': -0.15
    '- VERB + | punctuation + -': 0.13
    '- VERB - | - - -': -0.11
    '- VERB - | adjective + Acc': -0.41
    '- VERB - | adjective + Gen': 0.25
    '- VERB - | adjective + Nom': 0.3
    '- VERB - | adjective - Gen': 0.08
    '- VERB - | adverb + -': -0.14
    '- VERB - | adverb - -': 0.08
    '- VERB - | coordinator + -': -0.3
    '- VERB - | demonstrative + Acc': -0.12
    '- VERB - | demonstrative + Gen': 0.17
    '- VERB - | demonstrative - Gen': 0.09
    '- VERB - | free_relative + -': 0.19
    '- VERB - | free_relative - -': -0.14
    '- VERB - | imperative + -': 0.17
    '- VERB - | imperfect + -': 0.21
    '- VERB - | imperfect - -': -0.09
    '- VERB - | inna + -': 0.29
    '- VERB - | inna - -': 0.15
    '- VERB - | name + Gen': 0.29
    '- VERB - | name + Nom': -0.18
    '- VERB - | name - Gen': 0.21
    '- VERB - | name - Nom': 0.09
    '- VERB - | noun + -': 0.19
    '- VERB - | noun + Acc': -0.4
    '- VERB - | noun + Gen': 0.79
    '- VERB - | noun - Acc': 0.22
    '- VERB - | numeral + Acc': -0.5
    '- VERB - | numeral + Gen': 0.22
    '- VERB - | numeral + Nom': 0.33
    '- VERB - | numeral - Gen': -0.2
    '- VERB - | perfect + -': 0.45
    '- VERB - | perfect - -': 0.12
    '- VERB - | preposition - -': 0.15
    '- VERB - | pronoun + -': 0.14
    '- VERB - | punctuation + -': -0.36
    '- X - | - + -': 0.18
    '- X - | name + -': -0.14
    '- X - | name + Gen': -0.26
    '- X - | preposition + -': 0.14
    '- X - | punctuation + -': 0.21
    close PUNCT - | - + -: -0.53
    close PUNCT - | - - -: -0.09
    close PUNCT - | adjective + Acc: -0.21
    close PUNCT - | adjective + Nom: 0.28
    close PUNCT - | adverb + -: 0.2
    close PUNCT - | free_relative + -: 0.09
    close PUNCT - | imperfect + -: 0.08
    close PUNCT - | inna + -: 0.09
    close PUNCT - | name + -: 0.13
    close PUNCT - | name + Nom: 0.14
    close PUNCT - | name - -: 0.09
    close PUNCT - | name - Gen: -0.09
    close PUNCT - | noun + Acc: -0.16
    close PUNCT - | noun + Nom: 0.16
    close PUNCT - | noun - Acc: 0.1
    close PUNCT - | noun - Gen: -0.12
    close PUNCT - | numeral + Acc: -0.15
    close PUNCT - | numeral + Nom: 0.15
    close PUNCT - | preposition + -: -0.09
    colon PUNCT - | - + -: -0.28
    colon PUNCT - | adjective + Acc: 0.2
    colon PUNCT - | adjective + Nom: -0.1
    colon PUNCT - | free_relative + -: -0.2
    colon PUNCT - | free_relative - -: 0.2
    colon PUNCT - | imperative + -: -0.27
    colon PUNCT - | noun + Gen: 0.32
    colon PUNCT - | noun + Nom: -0.14
    colon PUNCT - | perfect + -: 0.3
    colon PUNCT - | perfect - -: -0.11
    colon PUNCT - | preposition + -: 0.2
    colon PUNCT - | preposition - -: -0.15
    comma PUNCT - | - + -: 0.1
    comma PUNCT - | adjective + Acc: -0.9
    comma PUNCT - | adjective + Gen: 0.21
    comma PUNCT - | adjective + Nom: 0.63
    comma PUNCT - | adjective - Gen: 0.1
    comma PUNCT - | adverb + -: 0.12
    comma PUNCT - | adverb - -: -0.15
    comma PUNCT - | free_relative + -: 0.12
    comma PUNCT - | free_relative - -: 0.12
    comma PUNCT - | imperative + -: 0.11
    comma PUNCT - | inna + -: -0.16
    comma PUNCT - | inna - -: -0.22
    comma PUNCT - | name + Nom: 0.21
    comma PUNCT - | name - Gen: 0.18
    comma PUNCT - | noun + Acc: -0.34
    comma PUNCT - | noun + Nom: 0.33
    comma PUNCT - | noun - Acc: -0.14
    comma PUNCT - | noun - Gen: 0.55
    comma PUNCT - | noun - Nom: -0.38
    comma PUNCT - | numeral + Gen: -0.15
    comma PUNCT - | numeral + Nom: 0.18
    comma PUNCT - | preposition + -: -0.12
    comma PUNCT - | preposition - -: -0.09
    dash PUNCT - | adjective + Gen: -0.23
    dash PUNCT - | imperative + -: 0.11
    dash PUNCT - | imperfect + -: 0.11
    dash PUNCT - | name + Nom: -0.18
    dash PUNCT - | noun + Acc: 0.61
    dash PUNCT - | noun + Gen: 0.1
    dash PUNCT - | noun + Nom: -0.35
    dash PUNCT - | noun - Nom: 0.09
    dash PUNCT - | perfect + -: -0.39
    few NUM - | adjective + Acc: 0.09
    few NUM - | name + Gen: -0.1
    few NUM - | name + Nom: 0.08
    few NUM - | noun + Acc: 0.22
    few NUM - | noun + Gen: -0.34
    number NUM - | adjective + Nom: 0.1
    number NUM - | name + -: 0.12
    number NUM - | name + Gen: -0.08
    number NUM - | noun + Acc: 0.47
    number NUM - | noun + Gen: -0.32
    number NUM - | numeral + Acc: 0.4
    number NUM - | numeral + Gen: -0.41
    number NUM - | perfect + -: -0.18
    open PUNCT - | adjective + Acc: 0.3
    open PUNCT - | adjective + Gen: -0.11
    open PUNCT - | adjective + Nom: -0.15
    open PUNCT - | adjective - Gen: 0.15
    open PUNCT - | adjective - Nom: -0.09
    open PUNCT - | free_relative - -: -0.15
    open PUNCT - | imperative + -: -0.09
    open PUNCT - | imperative - -: 0.12
    open PUNCT - | noun + Acc: 0.46
    open PUNCT - | noun + Gen: -0.23
    open PUNCT - | noun + Nom: -0.09
    open PUNCT - | noun - Gen: -0.56
    open PUNCT - | noun - Nom: 0.38
    open PUNCT - | numeral + Acc: 0.2
    open PUNCT - | numeral + Nom: -0.18
    open PUNCT - | preposition + -: -0.15
    open PUNCT - | preposition - -: 0.15
    quote PUNCT - | adjective + Acc: 0.32
    quote PUNCT - | adjective + Gen: 0.12
    quote PUNCT - | adjective + Nom: -0.29
    quote PUNCT - | adverb + -: 0.13
    quote PUNCT - | demonstrative + Acc: 0.1
    quote PUNCT - | demonstrative + Nom: -0.15
    quote PUNCT - | imperfect - -: 0.08
    quote PUNCT - | name + -: -0.15
    quote PUNCT - | name + Gen: 0.09
    quote PUNCT - | name + Nom: 0.14
    quote PUNCT - | name - Gen: -0.22
    quote PUNCT - | noun + Acc: -0.17
    quote PUNCT - | noun + Gen: -0.14
    quote PUNCT - | noun + Nom: -0.09
    quote PUNCT - | noun - Acc: -0.12
    quote PUNCT - | noun - Gen: 0.17
    quote PUNCT - | noun - Nom: 0.14
    quote PUNCT - | perfect + -: 0.22
    quote PUNCT - | perfect - -: -0.12
    stop PUNCT - | - + -: -0.11
    stop PUNCT - | adjective + Gen: -0.49
    stop PUNCT - | adjective + Nom: 0.15
    stop PUNCT - | inna + -: 0.08
    stop PUNCT - | name + Gen: 0.17
    stop PUNCT - | name + Nom: -0.37
    stop PUNCT - | noun + Gen: 0.14
    stop PUNCT - | noun + Nom: 0.36
    stop PUNCT - | noun - Gen: -0.24
    stop PUNCT - | pronoun + -: -0.08
    tens NUM - | adjective + Acc: -0.16
    tens NUM - | noun + Acc: -0.61
    tens NUM - | noun + Gen: 0.41
    tens NUM - | noun + Nom: 0.59
    tens NUM - | numeral + Acc: -0.68
    tens NUM - | numeral + Gen: 0.42
    tens NUM - | numeral + Nom: 0.18
    unit SYM - | adjective + Nom: -0.14
    year NUM - | adjective + Acc: -0.09
    year NUM - | adjective - Acc: -0.14
    year NUM - | name + Acc: -0.14
    year NUM - | name + Gen: 0.14
    year NUM - | noun + Acc: -0.34
    year NUM - | noun + Gen: 0.22
    year NUM - | noun - Acc: 0.17
    year NUM - | noun - Nom: -0.12
    year NUM - | perfect + -: 0.12
    أَلَّا SCONJ - | imperfect + -: 0.23
    أَمَامَ ADP + | adjective + Acc: 0.08
    أَمَّا CCONJ - | - + -: -0.12
    أَمَّا CCONJ - | adjective + Nom: -0.11
    أَمَّا CCONJ - | free_relative + -: -0.12
    أَمَّا CCONJ - | imperfect + -: 0.09
    أَمَّا CCONJ - | kana + -: 0.11
    أَمَّا CCONJ - | noun + Nom: -0.23
    أَمْ CCONJ - | adjective + Acc: -0.1
    أَمْ CCONJ - | adjective + Nom: -0.15
    أَمْ CCONJ - | noun + Acc: 0.08
    أَمْ CCONJ - | noun + Gen: 0.14
    أَنَا PRON - | adjective + Nom: 0.11
    أَنَا PRON - | adjective - Acc: 0.08
    أَنَا PRON - | adjective - Gen: 0.08
    أَنَا PRON - | adverb + -: -0.15
    أَنَا PRON - | imperfect - -: -0.15
    أَنَا PRON - | name - Nom: -0.15
    أَنَا PRON - | noun + Acc: -0.2
    أَنَا PRON - | noun + Nom: -0.15
    أَنَا PRON - | numeral + Nom: -0.08
    أَنَّ SCONJ + | adjective + Nom: 0.12
    أَنَّ SCONJ + | adverb + -: 0.12
    أَنَّ SCONJ + | imperfect + -: 0.13
    أَنَّ SCONJ + | noun + Gen: 0.12
    أَنَّ SCONJ + | noun + Nom: -0.12
    أَنَّ SCONJ + | perfect + -: -0.53
    أَنَّ SCONJ - | - + -: -0.14
    أَنَّ SCONJ - | adjective - Gen: 0.09
    أَنَّ SCONJ - | adverb + -: -0.12
    أَنَّ SCONJ - | demonstrative + Acc: -0.09
    أَنَّ SCONJ - | free_relative + -: -0.11
    أَنَّ SCONJ - | imperfect + -: 0.16
    أَنَّ SCONJ - | name + -: 0.09
    أَنَّ SCONJ - | name + Acc: -0.11
    أَنَّ SCONJ - | noun + Gen: 0.24
    أَنَّ SCONJ - | noun + Nom: 0.21
    أَنَّ SCONJ - | noun - Gen: -0.22
    أَنْ SCONJ - | - + -: 0.1
    أَنْ SCONJ - | adverb + -: 0.12
    أَنْ SCONJ - | free_relative + -: 0.12
    أَنْ SCONJ - | imperfect + -: -0.29
    أَنْ SCONJ - | kana + -: -0.26
    أَنْ SCONJ - | noun + Nom: 0.12
    أَنْ SCONJ - | perfect + -: 0.33
    أَنْ SCONJ - | preposition + -: 0.09
    أَنْتَ PRON - | noun + Acc: -0.09
    أَنْتَ PRON - | numeral + Acc: 0.12
    أَنْتَ PRON - | numeral + Nom: -0.12
    أَوْ CCONJ - | - + -: 0.14
    أَوْ CCONJ - | adjective + Acc: 0.17
    أَوْ CCONJ - | adjective + Gen: -0.31
    أَوْ CCONJ - | kana + -: 0.15
    أَوْ CCONJ - | name + Gen: -0.15
    أَوْ CCONJ - | name + Nom: 0.08
    أَوْ CCONJ - | noun + Gen: -0.47
    أَوْ CCONJ - | noun + Nom: 0.08
    أَوْ CCONJ - | perfect - -: 0.1
    أَوْ CCONJ - | preposition + -: 0.27
    أَيُّمَا PRON - | noun + Gen: -0.26
    أَيُّمَا PRON - | noun + Nom: 0.22
    أَيْ PART - | adjective + Gen: -0.33
    أَيْ PART - | adjective + Nom: 0.15
    أَيْ PART - | coordinator + -: -0.15
    أَيْ PART - | noun + Acc: 0.24
    أَيْ PART - | noun + Gen: -0.7
    أَيْ PART - | noun + Nom: 0.54
    أَيْ PART - | perfect + -: 0.24
    أَيْ PART - | preposition + -: 0.13
    أَيْ PART - | punctuation + -: -0.09
    إِذَا SCONJ - | imperfect + -: 0.16
    إِذَا SCONJ - | noun + Gen: 0.12
    إِذَا SCONJ - | perfect + -: -0.64
    إِذَنْ PART - | noun + Nom: 0.17
    إِذْ SCONJ - | noun + Acc: 0.09
    إِذْ SCONJ - | noun + Nom: 0.2
    إِذْ SCONJ - | perfect + -: -0.28
    إِلَى ADP + | noun - Acc: 0.09
    إِلَى ADP + | noun - Nom: -0.16
    إِلَى ADP + | pronoun + -: -0.08
    إِلَى ADP - | - + -: 0.2
    إِلَى ADP - | adjective + Gen: 0.15
    إِلَى ADP - | inna + -: -0.14
    إِلَى ADP - | name + Gen: 0.21
    إِلَى ADP - | noun + Acc: -0.11
    إِلَى ADP - | noun + Gen: -0.22
    إِلَّا PART - | adjective + Acc: 0.23
    إِلَّا PART - | adjective + Nom: -0.23
    إِلَّا PART - | name + Nom: 0.12
    إِلَّا PART - | noun + Acc: -0.11
    إِلَّا PART - | noun - Gen: -0.08
    إِلَّا PART - | perfect + -: 0.09
    إِلَّا PART - | pronoun - -: 0.11
    إِمَّا CCONJ - | adjective + Nom: -0.17
    إِمَّا CCONJ - | noun + Nom: 0.11
    إِنَّ SCONJ + | adjective + Gen: 0.08
    إِنَّ SCONJ + | adjective + Nom: -0.26
    إِنَّ SCONJ + | free_relative - -: -0.09
    إِنَّ SCONJ + | noun + Acc: 0.22
    إِنَّ SCONJ + | noun + Gen: 0.11
    إِنَّ SCONJ + | noun + Nom: -0.56
    إِنَّ SCONJ + | noun - Gen: 0.09
    إِنَّ SCONJ + | perfect + -: 0.34
    إِنَّ SCONJ + | preposition + -: 0.09
    إِنَّ SCONJ - | - + -: 0.14
    إِنَّ SCONJ - | adverb + -: -0.08
    إِنَّ SCONJ - | imperfect + -: 0.08
    إِنَّ SCONJ - | name + Acc: 0.14
    إِنَّ SCONJ - | noun + Gen: 0.3
    إِنَّ SCONJ - | noun + Nom: 0.17
    إِنَّ SCONJ - | preposition + -: -0.33
    إِنَّمَا SCONJ - | adjective + Gen: 0.11
    إِنَّمَا SCONJ - | noun + Gen: -0.08
    إِنْ SCONJ - | - + -: -0.14
    إِنْ SCONJ - | adverb + -: 0.08
    إِنْ SCONJ - | noun + Gen: -0.08
    إِنْ SCONJ - | noun + Nom: 0.18
    إِنْ SCONJ - | perfect + -: -0.34
    إِنْ SCONJ - | preposition + -: 0.14
    الَّذِي PRON - | adjective + Nom: 0.12
    الَّذِي PRON - | imperative + -: 0.26
    الَّذِي PRON - | imperfect + -: -0.26
    الَّذِي PRON - | name + Acc: -0.15
    الَّذِي PRON - | name + Gen: 0.08
    الَّذِي PRON - | noun + Acc: 0.2
    الَّذِي PRON - | noun + Nom: 0.23
    الَّذِي PRON - | perfect + -: -0.59
    الْ PART - | name + Gen: 0.08
    بَعْدَ ADP + | adjective + Nom: 0.08
    بَعْدَ ADP + | noun + Nom: -0.12
    بَعْدَ ADP - | - + -: -0.49
    بَعْدَ ADP - | inna + -: 0.33
    بَعْدَ ADP - | noun + Gen: 0.14
    بَعْدَ ADP - | numeral + Acc: -0.08
    بَعْدَ ADP - | punctuation + -: 0.29
    بَلْ CCONJ - | adjective + Acc: 0.12
    بَلْ CCONJ - | free_relative + -: 0.08
    بَلْ CCONJ - | imperfect + -: -0.18
    بَلْ CCONJ - | preposition + -: -0.11
    بَيْدَ SCONJ - | inna + -: -0.12
    بَيْنَ ADP + | noun + Acc: 0.42
    بَيْنَ ADP + | noun + Nom: -0.48
    بَيْنَ ADP + | noun - Acc: -0.15
    بَيْنَ ADP + | noun - Gen: 0.11
    بَيْنَ ADP + | perfect + -: 0.09
    بَيْنَ ADP + | preposition - -: -0.13
    بَيْنَ ADP - | adjective + Gen: 0.12
    بَيْنَ ADP - | inna - -: 0.14
    بَيْنَ ADP - | name + Gen: 0.2
    بَيْنَ ADP - | noun + Gen: -0.3
    بَيْنَ ADP - | noun + Nom: 0.12
    بُعَيْدَ ADP - | noun + Gen: 0.14
    بِ ADP + | - + -: 0.31
    بِ ADP + | adjective + Acc: 0.29
    بِ ADP + | adjective + Nom: -0.43
    بِ ADP + | noun + Gen: 0.21
    بِ ADP + | noun + Nom: -0.09
    بِ ADP + | numeral + Acc: -0.2
    بِ ADP + | numeral + Gen: -0.14
    بِ ADP + | numeral + Nom: 0.26
    بِ ADP + | perfect + -: 0.13
    بِ ADP + | perfect - -: -0.15
    بِ ADP + | punctuation + -: -0.14
    تَحْتَ ADP - | - + -: -0.15
    تَحْتَ ADP - | noun + Gen: 0.14
    تُجَاهَ ADP - | adjective + Gen: 0.15
    تُجَاهَ ADP - | name + Gen: 0.15
    تُجَاهَ ADP - | noun + Gen: -0.32
    ثَمَّةَ ADV - | noun + Acc: 0.13
    ثَمَّةَ ADV - | noun + Nom: -0.22
    ثُمَّ CCONJ - | - + -: 0.14
    ثُمَّ CCONJ - | adjective + Gen: 0.14
    ثُمَّ CCONJ - | imperative + -: -0.3
    ثُمَّ CCONJ - | noun + Acc: 0.45
    ثُمَّ CCONJ - | noun + Gen: 0.4
    ثُمَّ CCONJ - | noun + Nom: -0.23
    ثُمَّ CCONJ - | perfect + -: -0.51
    ثُمَّ CCONJ - | punctuation + -: 0.15
    حَتَّى ADP - | adjective + Gen: 0.11
    حَتَّى ADP - | adverb + -: 0.56
    حَتَّى ADP - | imperfect + -: -0.6
    حَتَّى ADP - | noun + Gen: 0.53
    حَتَّى ADP - | noun + Nom: -0.57
    حَتَّى ADP - | perfect + -: -0.33
    حَوَالَيْ ADP - | noun + Gen: -0.08
    حَوْلَ ADP - | adjective + Gen: 0.12
    حَيْثُ ADV - | noun + Acc: 0.23
    حَيْثُ ADV - | noun + Nom: -0.11
    حَيْثُ ADV - | perfect + -: -0.31
    خَلْفَ ADP + | noun + Nom: -0.12
    خَلْفَ ADP + | punctuation + -: -0.09
    خِلَالَ ADP - | adjective + Gen: 0.12
    دُونَ ADP + | noun + Acc: 0.08
    دُونَ ADP + | noun + Nom: -0.08
    دُونَ ADP - | - + -: 0.09
    دُونَ ADP - | noun + Gen: -0.1
    ذَا DET - | noun + Acc: 0.08
    ذٰلِكَ DET - | - - -: 0.09
    ذٰلِكَ DET - | adjective + Acc: -0.21
    ذٰلِكَ DET - | adjective + Gen: 0.18
    ذٰلِكَ DET - | adjective + Nom: 0.11
    ذٰلِكَ DET - | adjective - Gen: 0.12
    ذٰلِكَ DET - | demonstrative - Gen: -0.09
    ذٰلِكَ DET - | demonstrative - Nom: 0.09
    ذٰلِكَ DET - | inna + -: 0.11
    ذٰلِكَ DET - | name + Gen: 0.15
    ذٰلِكَ DET - | noun + Acc: 0.12
    ذٰلِكَ DET - | noun + Gen: 0.12
    ذٰلِكَ DET - | noun + Nom: -0.1
    ذٰلِكَ DET - | noun - Nom: -0.15
    ذٰلِكَ DET - | perfect + -: -0.21
    رُبَّمَا PART - | coordinator + -: -0.15
    رُبَّمَا PART - | noun + Nom: 0.09
    سِوَى ADP + | adjective + Nom: -0.12
    سِوَى ADP - | preposition + -: -0.15
    ضِدَّ ADP - | noun + Gen: -0.12
    عَلَى ADP + | - + -: -0.16
    عَلَى ADP + | - - -: -0.09
    عَلَى ADP + | adjective + Acc: -0.18
    عَلَى ADP + | adjective + Nom: 0.17
    عَلَى ADP + | coordinator + -: -0.16
    عَلَى ADP + | inna + -: 0.12
    عَلَى ADP + | name + Gen: 0.08
    عَلَى ADP + | noun + Acc: 0.22
    عَلَى ADP + | noun + Gen: 0.12
    عَلَى ADP + | noun + Nom: -0.19
    عَلَى ADP + | noun - Acc: 0.08
    عَلَى ADP + | preposition + -: -0.09
    عَلَى ADP - | adjective + Gen: -0.12
    عَلَى ADP - | imperfect + -: 0.2
    عَلَى ADP - | name + Gen: -0.14
    عَلَى ADP - | noun + Gen: -0.16
    عَلَى ADP - | preposition + -: 0.45
    عَمَّا PRON - | - + -: -0.1
    عَنْ ADP + | noun + Acc: 0.18
    عَنْ ADP + | noun + Nom: -0.17
    عَنْ ADP - | adjective + Gen: 0.1
    عَنْ ADP - | name + Gen: -0.36
    عَنْ ADP - | noun + Gen: -0.08
    عَنْ ADP - | perfect + -: 0.12
    عِنْدَ ADP + | adjective + Nom: 0.09
    عِنْدَ ADP + | noun + Acc: 0.1
    عِنْدَ ADP + | noun + Nom: -0.26
    عِنْدَ ADP - | adjective + Gen: 0.09
    عِنْدَ ADP - | noun + Gen: -0.12
    عِنْدَمَا SCONJ - | imperfect + -: -0.11
    عِنْدَمَا SCONJ - | perfect + -: 0.15
    فِي ADP + | - + -: 0.15
    فِي ADP + | adjective + Acc: -0.27
    فِي ADP + | name + Nom: -0.15
    فِي ADP + | noun + Acc: 0.53
    فِي ADP + | noun + Gen: 0.14
    فِي ADP + | numeral + Acc: 0.14
    فِي ADP + | numeral + Nom: -0.14
    فِي ADP + | perfect + -: 0.14
    فِي ADP + | preposition - -: 0.12
    فِي ADP - | adjective + Gen: 0.15
    فِي ADP - | name + -: 0.15
    فِي ADP - | name + Gen: -0.23
    فِي ADP - | noun + Gen: -0.78
    فِي ADP - | perfect + -: 0.14
    فِيمَا PRON - | noun + Gen: -0.08
    قَبْلَ ADP - | adjective + Gen: 0.15
    قَبْلَ ADP - | demonstrative + Gen: 0.08
    قَدْ PART - | imperfect + -: 0.27
    قَدْ PART - | noun + Gen: 0.14
    قَدْ PART - | noun + Nom: 0.12
    قَدْ PART - | perfect + -: -0.7
    قَلَّمَا PART - | kana + -: 0.09
    كَأَنَّ SCONJ - | name + Acc: 0.09
    كَأَنَّ SCONJ - | noun + Acc: -0.1
    كَمَا SCONJ - | imperfect + -: 0.25
    كَمَا SCONJ - | name + Nom: -0.14
    كَمَا SCONJ - | noun + Nom: 0.21
    كَمَا SCONJ - | noun - Nom: 0.08
    كَمَا SCONJ - | perfect + -: -0.43
    كَمْ ADV - | adjective + Acc: 0.17
    كَمْ ADV - | noun + Acc: -0.23
    كَمْ ADV - | noun + Nom: 0.15
    كَمْ ADV - | perfect + -: -0.21
    كَيْ SCONJ - | imperative + -: -0.09
    كَيْفَ ADV - | - + -: 0.15
    كَيْفَ ADV - | imperfect + -: -0.17
    كَيْفَ ADV - | inna + -: -0.15
    كَيْفَ ADV - | perfect + -: 0.08
    كِلَا DET + | adjective + Nom: -0.09
    كِلَا DET + | noun + Nom: 0.14
    كِلَا DET + | perfect + -: -0.12
    كِلَا DET - | noun + Gen: -0.15
    لَا PART - | - + -: 0.08
    لَا PART - | adjective + Acc: 0.18
    لَا PART - | adjective + Gen: 0.09
    لَا PART - | adjective - Gen: 0.13
    لَا PART - | coordinator + -: 0.09
    لَا PART - | imperative + -: 0.15
    لَا PART - | imperfect + -: -0.77
    لَا PART - | name + Nom: -0.17
    لَا PART - | noun + Nom: -0.62
    لَا PART - | noun - Gen: -0.21
    لَا PART - | numeral + Acc: -0.15
    لَا PART - | numeral + Nom: 0.08
    لَا PART - | perfect + -: 1.04
    لَا PART - | punctuation + -: 0.09
    لَدَى ADP + | adjective - Gen: 0.08
    لَدَى ADP + | demonstrative + Gen: -0.08
    لَدَى ADP + | noun + Acc: 0.31
    لَدَى ADP + | noun + Gen: 0.11
    لَدَى ADP + | noun + Nom: -0.62
    لَمَّا SCONJ - | - + -: -0.16
    لَمَّا SCONJ - | imperfect + -: 0.17
    لَمَّا SCONJ - | kana + -: 0.13
    لَمْ PART - | imperfect + -: 0.09
    لَمْ PART - | kana + -: -0.22
    لَمْ PART - | noun + Gen: -0.15
    لَمْ PART - | perfect + -: 0.15
    لَوْ SCONJ - | adjective + Acc: -0.14
    لَوْ SCONJ - | noun + Gen: 0.08
    لَوْ SCONJ - | noun + Nom: 0.15
    لَوْ SCONJ - | perfect + -: -0.33
    لَوْلَا SCONJ - | imperfect + -: 0.08
    لَوْلَا SCONJ - | noun + Nom: -0.17
    لَيْتَ SCONJ - | name + Acc: -0.15
    لَيْتَ SCONJ - | noun + Acc: 0.15
    لِ ADP + | adjective + Nom: -0.1
    لِ ADP + | adjective - Acc: -0.08
    لِ ADP + | adverb + -: 0.1
    لِ ADP + | demonstrative + Nom: -0.17
    لِ ADP + | noun + Acc: -0.42
    لِ ADP + | noun + Gen: 0.23
    لِ ADP + | noun - Nom: -0.14
    لِ ADP + | perfect - -: 0.18
    لِ ADP - | noun + Gen: 0.39
    لِأَنَّ SCONJ + | adjective + Nom: -0.14
    لِأَنَّ SCONJ + | noun + Acc: 0.26
    لِأَنَّ SCONJ + | noun + Nom: -0.28
    لِأَنَّ SCONJ + | perfect + -: 0.17
    لِأَنَّ SCONJ - | preposition + -: -0.12
    لٰكِنَّ SCONJ + | noun + Nom: 0.12
    لٰكِنَّ SCONJ + | perfect + -: -0.1
    لٰكِنَّ SCONJ - | noun + Acc: 0.13
    لٰكِنْ CCONJ - | - + -: -0.08
    لٰكِنْ CCONJ - | noun + Nom: -0.15
    مَا PART - | adjective + Acc: -0.08
    مَا PART - | imperfect + -: 0.08
    مَا PART - | perfect + -: -0.23
    مَا PART - | preposition + -: 0.15
    مَا PRON - | - + -: 0.16
    مَا PRON - | adjective + Nom: 0.09
    مَا PRON - | demonstrative + Nom: -0.11
    مَا PRON - | imperfect + -: 0.26
    مَا PRON - | kana + -: -0.09
    مَا PRON - | noun + Acc: 0.23
    مَا PRON - | noun + Gen: 0.08
    مَا PRON - | perfect + -: -0.36
    مَا PRON - | preposition + -: -0.42
    مَا PRON - | pronoun + -: -0.09
    مَتَى ADV - | imperfect + -: -0.08
    مَعَ ADP + | adverb + -: -0.09
    مَعَ ADP + | noun + Acc: -0.35
    مَعَ ADP + | noun + Gen: 0.08
    مَعَ ADP + | noun + Nom: 0.32
    مَعَ ADP - | adjective + Gen: -0.14
    مَعَ ADP - | noun + Gen: 0.3
    مَنْ PRON - | - + -: -0.12
    مَنْ PRON - | adjective + Acc: 0.09
    مَنْ PRON - | adjective + Nom: 0.17
    مَنْ PRON - | adverb + -: 0.17
    مَنْ PRON - | coordinator + -: 0.29
    مَنْ PRON - | demonstrative + Nom: 0.09
    مَنْ PRON - | digits + -: 0.09
    مَنْ PRON - | imperative + -: 0.15
    مَنْ PRON - | imperfect + -: -0.87
    مَنْ PRON - | inna + -: 0.23
    مَنْ PRON - | noun + Acc: 0.12
    مَنْ PRON - | noun + Nom: 0.27
    مَنْ PRON - | perfect + -: -0.36
    مَنْ PRON - | preposition + -: 0.51
    مَنْ PRON - | pronoun + -: -0.13
    مَنْ PRON - | punctuation + -: 0.12
    مُنْذُ ADP - | adverb + -: -0.08
    مُنْذُ ADP - | numeral + Gen: 0.17
    مِمَّا PRON - | perfect + -: -0.08
    مِنْ ADP + | adjective + Acc: 0.1
    مِنْ ADP + | adjective + Nom: -0.28
    مِنْ ADP + | adjective - Gen: 0.12
    مِنْ ADP + | noun + Acc: -0.11
    مِنْ ADP + | noun + Gen: 0.21
    مِنْ ADP + | noun + Nom: 0.14
    مِنْ ADP + | noun - Acc: 0.09
    مِنْ ADP + | noun - Gen: -0.45
    مِنْ ADP + | noun - Nom: 0.21
    مِنْ ADP + | numeral + Acc: 0.2
    مِنْ ADP + | numeral + Nom: -0.24
    مِنْ ADP + | perfect + -: -0.13
    مِنْ ADP - | - + -: 0.13
    مِنْ ADP - | adjective + Gen: -0.43
    مِنْ ADP - | adverb + -: -0.67
    مِنْ ADP - | coordinator + -: -0.11
    مِنْ ADP - | demonstrative + Gen: -0.13
    مِنْ ADP - | digits + -: -0.09
    مِنْ ADP - | imperative + -: -0.08
    مِنْ ADP - | imperfect + -: 1.0
    مِنْ ADP - | inna + -: -0.18
    مِنْ ADP - | name + -: -0.08
    مِنْ ADP - | noun + Gen: -0.18
    مِنْ ADP - | numeral + Gen: -0.16
    مِنْ ADP - | perfect + -: 0.1
    مِنْ ADP - | preposition + -: 0.3
    مِنْ ADP - | punctuation + -: -0.12
    نَحْوَ ADP + | punctuation + -: 0.15
    نَحْوَ ADP - | digits + -: 0.25
    هَلْ PART - | adjective + Acc: -0.09
    هَلْ PART - | imperfect + -: -0.14
    هَلْ PART - | noun + Nom: -0.12
    هَلْ PART - | perfect + -: 0.14
    هُنَا ADV - | adjective + Acc: -0.18
    هُنَا ADV - | adjective + Nom: 0.13
    هُنَاكَ ADV - | adjective + Acc: 0.14
    هُنَاكَ ADV - | adjective + Nom: -0.24
    هُنَاكَ ADV - | imperfect + -: 0.1
    هُنَاكَ ADV - | name + Nom: 0.08
    هُنَاكَ ADV - | noun + Acc: 0.49
    هُنَاكَ ADV - | noun + Gen: 0.27
    هُنَاكَ ADV - | noun + Nom: -0.6
    هُوَ PRON - | - + -: 0.19
    هُوَ PRON - | adjective + Acc: 0.5
    هُوَ PRON - | adjective + Gen: 0.12
    هُوَ PRON - | adjective + Nom: -0.76
    هُوَ PRON - | demonstrative + Acc: 0.16
    هُوَ PRON - | demonstrative + Nom: -0.12
    هُوَ PRON - | kana + -: -0.08
    هُوَ PRON - | noun + Acc: 0.42
    هُوَ PRON - | noun + Gen: 0.34
    هُوَ PRON - | noun + Nom: -0.62
    هُوَ PRON - | perfect + -: 0.36
    هٰذَا DET - | adverb + -: -0.09
    هٰذَا DET - | imperfect + -: 0.11
    هٰذَا DET - | noun + Acc: 0.33
    هٰذَا DET - | noun + Nom: -0.4
    هٰذَا DET - | noun - Gen: 0.14
    هٰذَا DET - | perfect + -: 0.2
    هٰذَا DET - | preposition + -: -0.08
    وَرَاءَ ADP + | noun + Acc: 0.14
    وَرَاءَ ADP + | noun + Nom: -0.14
    وَرَاءَ ADP - | noun + Gen: 0.08
    يَا PART - | adjective + Nom: 0.12
    يَا PART - | noun + Nom: -0.18
    يَا PART - | perfect + -: 0.2
  pair particle | tag Voice Person:
    '- | adjective - -': 0.08
    '- | adjective Pass -': -0.22
    '- | adverb - -': -0.16
    '- | demonstrative - -': 0.1
    '- | digits - -': -0.18
    '- | free_relative - -': 0.1
    '- | imperative Act 2': -0.21
    '- | imperfect Act 1': 0.23
    '- | imperfect Act 2': 0.52
    '- | imperfect Act 3': -0.29
    '- | imperfect Pass 1': 0.17
    '- | imperfect Pass 3': -0.2
    '- | kana Act 1': -0.17
    '- | kana Act 3': 0.16
    '- | numeral - -': 0.2
    '- | perfect Act 1': -0.2
    '- | perfect Act 2': 0.34
    '- | perfect Act 3': 0.25
    '- | perfect Pass 2': 0.14
    '- | perfect Pass 3': 0.13
    '- | preposition - -': -0.17
    '- | pronoun - 1': -0.35
    '- | pronoun - 3': 0.29
    '- | punctuation - -': -0.27
    close | - - -: -0.59
    close | adjective - -: 0.08
    close | adverb - -: 0.2
    close | free_relative - -: 0.09
    close | imperfect Act 2: 0.15
    close | inna - -: 0.09
    close | name - -: 0.28
    close | noun - -: -0.12
    close | perfect Act 1: 0.15
    close | perfect Act 3: -0.09
    close | preposition - -: -0.09
    colon | - - -: -0.28
    colon | imperative Act 2: -0.27
    colon | noun - -: 0.23
    colon | perfect Act 1: -0.2
    colon | perfect Act 3: 0.32
    comma | - - -: 0.09
    comma | adjective - -: -0.24
    comma | adjective Act -: 0.1
    comma | adjective Pass -: 0.19
    comma | free_relative - -: 0.27
    comma | imperfect Act 1: -0.15
    comma | imperfect Act 2: 0.23
    comma | imperfect Pass 3: -0.14
    comma | inna - -: -0.35
    comma | kana Act 1: 0.08
    comma | kana Act 3: -0.14
    comma | name - -: 0.39
    comma | perfect Act 1: 0.48
    comma | perfect Act 2: 0.27
    comma | perfect Act 3: -0.32
    comma | perfect Pass 3: -0.21
    comma | preposition - -: -0.22
    dash | adjective Act -: -0.17
    dash | imperative Act 2: 0.11
    dash | noun - -: 0.33
    dash | perfect Act 1: 0.49
    dash | perfect Act 2: 0.09
    dash | perfect Act 3: -0.78
    few | adjective - -: 0.18
    few | name - -: 0.09
    few | noun - -: -0.24
    number | noun - -: 0.15
    number | perfect Act 3: -0.18
    open | adjective - -: 0.11
    open | imperfect Act 3: 0.18
    open | imperfect Pass 3: -0.18
    open | perfect Act 3: 0.27
    open | perfect Pass 3: -0.21
    quote | adjective - -: 0.16
    quote | adjective Act -: 0.09
    quote | adverb - -: 0.13
    quote | imperfect Act 2: 0.2
    quote | imperfect Act 3: -0.33
    quote | imperfect Pass 3: 0.23
    quote | noun - -: -0.43
    stop | - - -: -0.11
    stop | adjective - -: -0.35
    stop | imperfect Act 2: -0.15
    stop | imperfect Act 3: 0.15
    stop | inna - -: 0.08
    stop | name - -: -0.11
    stop | noun - -: 0.43
    stop | perfect Pass 3: 0.1
    stop | pronoun - 1: -0.08
    tens | adjective - -: -0.11
    tens | noun - -: 0.14
    tens | numeral - -: -0.16
    أَلَّا | imperfect Act 1: -0.21
    أَلَّا | imperfect Act 2: 0.11
    أَلَّا | imperfect Act 3: 0.25
    أَمَّا | free_relative - -: -0.12
    أَمَّا | imperfect Act 3: 0.08
    أَمَّا | kana Act 2: 0.11
    أَمَّا | noun - -: -0.15
    أَمْ | adjective - -: -0.18
    أَمْ | noun - -: 0.23
    أَنَا | adjective - -: 0.24
    أَنَا | adverb - -: -0.15
    أَنَا | imperfect Act 1: -0.18
    أَنَا | noun - -: -0.28
    أَنَا | numeral - -: -0.08
    أَنَّ | - - -: -0.15
    أَنَّ | adjective - -: 0.41
    أَنَّ | adjective Act -: -0.2
    أَنَّ | imperfect Act 2: 0.14
    أَنَّ | imperfect Pass 3: 0.1
    أَنَّ | name - -: -0.11
    أَنَّ | noun - -: 0.17
    أَنَّ | numeral - -: 0.08
    أَنَّ | perfect Act 1: -0.13
    أَنَّ | perfect Act 3: -0.38
    أَنْ | - - -: 0.1
    أَنْ | adverb - -: 0.12
    أَنْ | free_relative - -: 0.12
    أَنْ | imperfect Act 1: -0.22
    أَنْ | imperfect Act 2: -0.72
    أَنْ | imperfect Act 3: 0.34
    أَنْ | imperfect Pass 1: 0.19
    أَنْ | kana Act 1: -0.22
    أَنْ | noun - -: 0.13
    أَنْ | perfect Act 2: 0.1
    أَنْ | perfect Act 3: 0.2
    أَنْ | perfect Pass 3: 0.14
    أَنْ | preposition - -: 0.09
    أَنْتَ | adjective - -: 0.1
    أَوْ | - - -: 0.14
    أَوْ | adjective - -: -0.12
    أَوْ | imperfect Act 2: -0.37
    أَوْ | imperfect Act 3: 0.35
    أَوْ | kana Act 3: 0.1
    أَوْ | noun - -: -0.56
    أَوْ | perfect Act 3: 0.3
    أَوْ | preposition - -: 0.27
    أَيْ | adjective - -: -0.13
    أَيْ | adjective Act -: -0.1
    أَيْ | coordinator - -: -0.15
    أَيْ | imperfect Act 2: -0.09
    أَيْ | imperfect Act 3: 0.2
    أَيْ | imperfect Pass 3: -0.11
    أَيْ | noun - -: 0.12
    أَيْ | perfect Act 3: 0.18
    أَيْ | preposition - -: 0.13
    أَيْ | punctuation - -: -0.09
    أَيْنَ | perfect Act 1: 0.19
    أَيْنَ | perfect Act 2: -0.41
    أَيْنَ | perfect Act 3: 0.2
    إِذَا | imperfect Act 1: 0.13
    إِذَا | kana Act 1: 0.24
    إِذَا | kana Act 2: -0.27
    إِذَا | noun - -: 0.23
    إِذَا | perfect Act 1: 0.24
    إِذَا | perfect Act 2: -0.28
    إِذَا | perfect Act 3: -0.24
    إِذَا | perfect Pass 3: -0.37
    إِذَنْ | noun - -: 0.18
    إِذَنْ | perfect Act 3: 0.09
    إِذْ | imperfect Pass 3: -0.1
    إِذْ | noun - -: 0.28
    إِذْ | perfect Act 3: -0.28
    إِلَى | - - -: 0.2
    إِلَى | adjective - -: 0.18
    إِلَى | adverb - -: 0.11
    إِلَى | inna - -: -0.14
    إِلَى | name - -: 0.15
    إِلَى | noun - -: -0.29
    إِلَى | preposition - -: -0.08
    إِلَى | pronoun - 3: -0.08
    إِلَّا | name - -: 0.12
    إِلَّا | noun - -: -0.27
    إِلَّا | perfect Act 1: -0.14
    إِلَّا | perfect Act 3: 0.19
    إِلَّا | pronoun - 3: 0.11
    إِمَّا | noun - -: 0.14
    إِنَّ | - - -: 0.14
    إِنَّ | adjective - -: -0.11
    إِنَّ | adverb - -: -0.15
    إِنَّ | free_relative - -: -0.14
    إِنَّ | imperfect Act 3: 0.23
    إِنَّ | imperfect Pass 3: -0.2
    إِنَّ | noun - -: 0.13
    إِنَّ | perfect Act 2: 0.09
    إِنَّ | perfect Act 3: 0.24
    إِنَّ | preposition - -: -0.26
    إِنَّمَا | adjective Act -: 0.11
    إِنَّمَا | imperfect Act 2: -0.14
    إِنَّمَا | imperfect Act 3: 0.26
    إِنَّمَا | imperfect Pass 3: -0.14
    إِنْ | - - -: -0.14
    إِنْ | adverb - -: 0.08
    إِنْ | imperfect Act 1: -0.09
    إِنْ | name - -: 0.12
    إِنْ | noun - -: 0.18
    إِنْ | perfect Act 1: 0.11
    إِنْ | perfect Act 2: -0.29
    إِنْ | perfect Act 3: -0.13
    إِنْ | perfect Pass 3: -0.09
    إِنْ | preposition - -: 0.14
    الَّذِي | adjective - -: 0.18
    الَّذِي | imperative Act 2: 0.26
    الَّذِي | imperfect Act 1: 0.26
    الَّذِي | imperfect Act 2: 0.14
    الَّذِي | imperfect Act 3: -0.28
    الَّذِي | imperfect Pass 3: -0.21
    الَّذِي | noun - -: 0.46
    الَّذِي | perfect Act 3: -0.28
    الَّذِي | perfect Pass 3: -0.25
    الْ | name - -: 0.12
    بَعْدَ | - - -: -0.49
    بَعْدَ | inna - -: 0.33
    بَعْدَ | numeral - -: -0.16
    بَعْدَ | punctuation - -: 0.22
    بَعْدَمَا | perfect Act 1: 0.22
    بَعْدَمَا | perfect Act 3: -0.36
    بَعْدَمَا | perfect Pass 3: 0.1
    بَلْ | free_relative - -: 0.08
    بَلْ | imperfect Act 3: -0.23
    بَلْ | preposition - -: -0.11
    بَيْدَ | inna - -: -0.12
    بَيْنَ | inna - -: 0.14
    بَيْنَ | name - -: 0.14
    بَيْنَ | noun - -: -0.18
    بَيْنَ | numeral - -: 0.08
    بَيْنَ | perfect Act 1: -0.1
    بَيْنَ | perfect Act 3: 0.21
    بَيْنَ | preposition - -: -0.17
    بُعَيْدَ | noun - -: 0.14
    بِ | - - -: 0.29
    بِ | adjective - -: -0.14
    بِ | imperfect Act 2: -0.14
    بِ | imperfect Act 3: 0.18
    بِ | name - -: 0.09
    بِ | noun - -: 0.14
    بِ | perfect Act 1: 0.15
    بِ | perfect Act 3: -0.17
    بِ | punctuation - -: -0.14
    تَحْتَ | - - -: -0.15
    تَحْتَ | noun - -: 0.14
    تُجَاهَ | adjective - -: 0.15
    تُجَاهَ | name - -: 0.15
    تُجَاهَ | noun - -: -0.32
    ثُمَّ | - - -: 0.14
    ثُمَّ | adjective - -: 0.24
    ثُمَّ | imperative Act 2: -0.3
    ثُمَّ | imperfect Act 1: -0.11
    ثُمَّ | imperfect Act 3: 0.14
    ثُمَّ | noun - -: 0.41
    ثُمَّ | perfect Act 1: -0.48
    ثُمَّ | punctuation - -: 0.15
    حَتَّى | adjective - -: 0.11
    حَتَّى | adverb - -: 0.56
    حَتَّى | imperfect Act 2: -0.18
    حَتَّى | imperfect Pass 3: -0.4
    حَتَّى | noun - -: 0.15
    حَتَّى | perfect Act 1: -0.31
    حَتَّى | perfect Act 2: 0.12
    حَتَّى | perfect Pass 3: -0.15
    حَوَالَيْ | noun - -: -0.08
    حَوْلَ | adjective - -: 0.12
    حَيْثُ | imperfect Act 3: 0.25
    حَيْثُ | imperfect Pass 3: -0.2
    حَيْثُ | noun - -: 0.22
    حَيْثُ | perfect Act 1: 0.2
    حَيْثُ | perfect Act 3: -0.48
    خَلْفَ | noun - -: -0.16
    خَلْفَ | punctuation - -: -0.09
    خِلَالَ | adjective - -: 0.15
    خِلَالَ | noun - -: -0.08
    دُونَ | - - -: 0.09
    دُونَ | noun - -: -0.17
    ذَا | noun - -: 0.12
    ذٰلِكَ | adjective Act -: 0.14
    ذٰلِكَ | imperfect Pass 3: -0.17
    ذٰلِكَ | name - -: 0.08
    ذٰلِكَ | perfect Act 2: -0.15
    رُبَّمَا | coordinator - -: -0.15
    رُبَّمَا | imperfect Pass 3: 0.1
    رُبَّمَا | noun - -: 0.15
    سَوْفَ | imperfect Act 2: 0.1
    سَوْفَ | imperfect Act 3: -0.12
    سِوَى | adjective - -: -0.09
    سِوَى | preposition - -: -0.15
    ضِدَّ | noun - -: -0.12
    عَلَى | - - -: -0.23
    عَلَى | adjective - -: -0.08
    عَلَى | adverb - -: 0.1
    عَلَى | coordinator - -: -0.16
    عَلَى | imperfect Act 2: 0.18
    عَلَى | imperfect Act 3: -0.32
    عَلَى | imperfect Pass 3: 0.35
    عَلَى | inna - -: 0.11
    عَلَى | perfect Act 3: -0.14
    عَلَى | preposition - -: 0.35
    عَمَّا | - - -: -0.1
    عَنْ | adjective - -: 0.2
    عَنْ | imperfect Act 2: -0.12
    عَنْ | name - -: -0.32
    عَنْ | perfect Act 3: 0.12
    عِنْدَ | adjective - -: 0.22
    عِنْدَ | noun - -: -0.3
    عِنْدَمَا | imperfect Act 1: -0.11
    فِي | adjective - -: 0.27
    فِي | adjective Act -: -0.18
    فِي | imperfect Act 1: -0.09
    فِي | name - -: -0.14
    فِي | noun - -: -0.23
    فِي | perfect Act 1: 0.15
    فِي | perfect Act 3: 0.15
    فِيمَا | imperfect Act 3: 0.08
    فِيمَا | imperfect Pass 3: -0.08
    قَبْلَ | adjective - -: 0.12
    قَبْلَ | demonstrative - -: 0.08
    قَبْلَ | numeral - -: -0.09
    قَدْ | imperfect Act 1: 0.27
    قَدْ | imperfect Act 3: -0.27
    قَدْ | imperfect Pass 3: 0.38
    قَدْ | kana Act 1: 0.12
    قَدْ | kana Act 2: -0.11
    قَدْ | noun - -: 0.29
    قَدْ | perfect Act 2: 0.3
    قَدْ | perfect Act 3: -0.58
    قَدْ | perfect Pass 3: -0.17
    كَأَنَّ | name - -: 0.09
    كَمَا | imperfect Act 3: 0.28
    كَمَا | imperfect Pass 1: 0.16
    كَمَا | imperfect Pass 3: -0.3
    كَمَا | name - -: -0.14
    كَمَا | noun - -: 0.27
    كَمَا | perfect Act 1: 0.39
    كَمَا | perfect Act 2: 0.2
    كَمَا | perfect Act 3: -0.52
    كَمَا | perfect Pass 3: -0.41
    كَمْ | adjective - -: 0.17
    كَمْ | noun - -: -0.08
    كَمْ | perfect Act 2: -0.23
    كَيْ | imperative Act 2: -0.09
    كَيْفَ | - - -: 0.15
    كَيْفَ | imperfect Act 1: -0.16
    كَيْفَ | imperfect Act 2: -0.21
    كَيْفَ | imperfect Act 3: 0.21
    كَيْفَ | imperfect Pass 3: -0.08
    كَيْفَ | inna - -: -0.15
    كَيْفَ | perfect Act 1: 0.23
    كَيْفَ | perfect Act 2: -0.3
    كَيْفَ | perfect Act 3: 0.1
    كُلَّمَا | perfect Act 1: -0.23
    كُلَّمَا | perfect Act 2: 0.23
    كِلَا | adjective - -: -0.09
    كِلَا | perfect Act 3: -0.12
    لَا | - - -: 0.15
    لَا | adjective - -: 0.33
    لَا | coordinator - -: 0.09
    لَا | imperative Act 2: 0.15
    لَا | imperfect Act 1: -0.32
    لَا | imperfect Act 2: -0.31
    لَا | imperfect Pass 1: -0.09
    لَا | imperfect Pass 2: 0.08
    لَا | imperfect Pass 3: -0.24
    لَا | kana Act 3: -0.1
    لَا | name - -: -0.2
    لَا | noun - -: -0.66
    لَا | perfect Act 3: 0.93
    لَا | perfect Pass 3: 0.26
    لَا | punctuation - -: 0.09
    لَدَى | adjective - -: 0.1
    لَدَى | noun - -: -0.3
    لَعَلَّ | perfect Act 1: 0.18
    لَعَلَّ | perfect Act 2: -0.18
    لَمَّا | - - -: -0.16
    لَمَّا | imperfect Act 2: 0.08
    لَمَّا | imperfect Act 3: 0.09
    لَمَّا | kana Act 3: 0.09
    لَمَّا | perfect Act 1: -0.26
    لَمَّا | perfect Act 2: 0.27
    لَمْ | imperfect Act 1: -0.17
    لَمْ | imperfect Act 3: -0.21
    لَمْ | imperfect Pass 3: 0.39
    لَمْ | kana Act 2: 0.31
    لَمْ | kana Act 3: -0.48
    لَمْ | name - -: -0.11
    لَمْ | noun - -: -0.15
    لَمْ | perfect Act 3: 0.15
    لَنْ | imperfect Act 2: 0.33
    لَنْ | imperfect Act 3: -0.63
    لَنْ | imperfect Pass 3: 0.3
    لَوْ | adjective - -: -0.09
    لَوْ | noun - -: 0.17
    لَوْ | perfect Pass 3: -0.21
    لَوْلَا | imperfect Act 3: 0.08
    لَوْلَا | noun - -: -0.17
    لَيْتَ | name - -: -0.15
    لَيْتَ | noun - -: 0.15
    لِ | adjective - -: -0.16
    لِ | adverb - -: 0.1
    لِ | demonstrative - -: -0.16
    لِ | noun - -: -0.16
    لِ | perfect Act 3: 0.24
    لِأَنَّ | noun - -: -0.14
    لِأَنَّ | perfect Pass 3: 0.09
    لِأَنَّ | preposition - -: -0.12
    لِمَاذَا | imperfect Act 2: -0.13
    لِمَاذَا | imperfect Act 3: 0.17
    لِمَاذَا | perfect Act 1: 0.19
    لِمَاذَا | perfect Act 2: -0.24
    لِمَاذَا | perfect Act 3: 0.09
    لٰكِنَّ | adjective Act -: 0.11
    لٰكِنَّ | noun - -: 0.13
    لٰكِنَّ | perfect Act 3: -0.14
    لٰكِنْ | - - -: -0.08
    لٰكِنْ | noun - -: -0.11
    لٰكِنْ | perfect Act 3: 0.11
    لٰكِنْ | perfect Pass 3: -0.1
    مَا | - - -: 0.26
    مَا | imperfect Act 1: 0.25
    مَا | imperfect Act 2: -0.59
    مَا | imperfect Act 3: 0.64
    مَا | imperfect Pass 3: -0.09
    مَا | kana Act 3: 0.09
    مَا | name - -: -0.12
    مَا | noun - -: 0.38
    مَا | perfect Act 1: -0.32
    مَا | perfect Act 2: -0.2
    مَا | perfect Pass 3: -0.08
    مَا | preposition - -: -0.29
    مَاذَا | imperfect Act 2: -0.11
    مَاذَا | imperfect Act 3: 0.11
    مَتَى | imperfect Act 2: -0.12
    مَتَى | perfect Act 1: 0.17
    مَتَى | perfect Act 2: -0.21
    مَعَ | adjective - -: -0.12
    مَعَ | adverb - -: -0.09
    مَعَ | name - -: 0.08
    مَعَ | noun - -: 0.32
    مَعَ | perfect Act 3: -0.1
    مَنْ | - - -: -0.12
    مَنْ | adjective - -: 0.22
    مَنْ | adverb - -: 0.17
    مَنْ | coordinator - -: 0.29
    مَنْ | demonstrative - -: 0.13
    مَنْ | digits - -: 0.09
    مَنْ | imperative Act 2: 0.15
    مَنْ | imperfect Act 3: -0.96
    مَنْ | inna - -: 0.23
    مَنْ | name - -: 0.13
    مَنْ | noun - -: 0.39
    مَنْ | perfect Act 2: -0.16
    مَنْ | perfect Act 3: -0.14
    مَنْ | perfect Pass 3: -0.3
    مَنْ | preposition - -: 0.54
    مَنْ | pronoun - 3: -0.13
    مَنْ | punctuation - -: 0.12
    مَهْمَا | perfect Act 1: -0.08
    مُنْذُ | adverb - -: -0.08
    مُنْذُ | numeral - -: 0.11
    مُنْذُ | perfect Act 1: -0.08
    مُنْذُ | perfect Act 3: 0.08
    مِمَّا | perfect Act 1: -0.29
    مِمَّا | perfect Act 3: 0.11
    مِمَّنْ | perfect Act 3: 0.13
    مِمَّنْ | perfect Pass 3: -0.13
    مِنْ | adjective - -: -0.49
    مِنْ | adverb - -: -0.67
    مِنْ | coordinator - -: -0.11
    مِنْ | demonstrative - -: -0.13
    مِنْ | digits - -: -0.09
    مِنْ | imperative Act 2: -0.15
    مِنْ | imperfect Act 1: 0.09
    مِنْ | imperfect Act 3: 0.78
    مِنْ | imperfect Pass 3: 0.26
    مِنْ | inna - -: -0.12
    مِنْ | noun - -: -0.15
    مِنْ | numeral - -: -0.2
    مِنْ | perfect Act 2: 0.08
    مِنْ | perfect Act 3: 0.11
    مِنْ | preposition - -: 0.34
    مِنْ | punctuation - -: -0.16
    نَحْوَ | digits - -: 0.25
    نَحْوَ | punctuation - -: 0.15
    هَلْ | adjective - -: -0.09
    هَلْ | imperfect Act 3: -0.08
    هَلْ | noun - -: -0.09
    هَلْ | perfect Act 1: 0.42
    هَلْ | perfect Act 2: -0.53
    هَلْ | perfect Act 3: 0.31
    هُنَا | imperfect Act 1: -0.11
    هُنَا | imperfect Act 2: 0.12
    هُنَا | imperfect Act 3: 0.1
    هُنَا | imperfect Pass 1: 0.11
    هُنَا | imperfect Pass 3: -0.24
    هُنَاكَ | adjective - -: -0.12
    هُنَاكَ | name - -: 0.08
    هُوَ | - - -: 0.19
    هُوَ | adjective - -: -0.29
    هُوَ | imperfect Act 1: 0.09
    هُوَ | imperfect Act 3: -0.24
    هُوَ | kana Act 3: -0.08
    هُوَ | noun - -: 0.08
    هُوَ | perfect Act 3: 0.33
    هٰذَا | adverb - -: -0.09
    هٰذَا | noun - -: -0.09
    هٰذَا | perfect Act 3: 0.19
    هٰذَا | preposition - -: -0.08
    يَا | noun - -: -0.28
    يَا | perfect Pass 3: 0.13
  pair role state | tag state plain:
    '- - | - - +': -0.13
    '- - | - - -': -0.17
    '- - | - suffixed +': -0.09
    '- - | adjective construct +': 0.1
    '- - | adjective definite +': -0.53
    '- - | adjective definite -': 0.21
    '- - | adjective indefinite +': 0.48
    '- - | adjective indefinite -': 0.21
    '- - | adjective suffixed +': 0.22
    '- - | adjective suffixed -': 0.21
    '- - | coordinator - +': -0.15
    '- - | demonstrative definite +': -0.14
    '- - | demonstrative definite -': 0.12
    '- - | digits - +': 0.19
    '- - | free_relative - +': -0.33
    '- - | free_relative - -': 0.15
    '- - | imperative - +': -0.32
    '- - | imperative suffixed +': -0.12
    '- - | imperfect - +': -0.15
    '- - | imperfect suffixed +': -0.09
    '- - | inna suffixed +': -0.17
    '- - | name construct +': 0.21
    '- - | name definite -': 0.4
    '- - | noun definite +': -0.37
    '- - | noun definite -': -0.15
    '- - | noun indefinite +': 0.36
    '- - | noun indefinite -': 0.23
    '- - | noun suffixed +': -0.34
    '- - | noun suffixed -': -0.32
    '- - | numeral construct +': -0.28
    '- - | numeral definite +': -0.18
    '- - | numeral indefinite +': 0.24
    '- - | perfect - +': -0.25
    '- - | perfect - -': -0.28
    '- - | perfect suffixed +': -0.15
    '- - | perfect suffixed -': 0.23
    '- - | preposition - +': 0.2
    '- - | preposition - -': 0.14
    '- - | preposition suffixed +': -0.64
    '- - | preposition suffixed -': 0.19
    '- - | pronoun definite +': -0.18
    '- - | punctuation - +': 0.34
    '- construct | - - +': -0.23
    '- construct | adjective construct +': 0.62
    '- construct | adjective construct -': 0.1
    '- construct | adjective definite +': 0.23
    '- construct | adjective definite -': 0.12
    '- construct | adjective indefinite +': 0.18
    '- construct | adverb - +': 0.11
    '- construct | coordinator - +': 0.21
    '- construct | demonstrative definite +': 0.11
    '- construct | digits - +': -0.28
    '- construct | free_relative - +': 0.41
    '- construct | imperfect - -': -0.15
    '- construct | imperfect suffixed +': -0.09
    '- construct | inna suffixed -': -0.1
    '- construct | kana - +': 0.17
    '- construct | name construct +': 0.12
    '- construct | name definite -': 0.18
    '- construct | noun construct +': -0.35
    '- construct | noun definite +': -0.32
    '- construct | noun indefinite +': 0.71
    '- construct | noun suffixed +': -0.28
    '- construct | perfect - +': 0.24
    '- construct | perfect - -': -0.08
    '- construct | preposition - +': 0.16
    '- construct | preposition suffixed +': -0.34
    '- construct | punctuation - +': -0.18
    '- construct | relative definite +': -0.12
    '- definite | - - +': 0.2
    '- definite | - - -': 0.21
    '- definite | - suffixed +': -0.12
    '- definite | adjective construct +': 0.12
    '- definite | adjective construct -': -0.14
    '- definite | adjective definite -': -0.22
    '- definite | adjective indefinite +': -0.29
    '- definite | adverb - +': -0.21
    '- definite | coordinator - +': 0.2
    '- definite | demonstrative definite -': 0.09
    '- definite | digits - +': -0.29
    '- definite | free_relative - +': -0.17
    '- definite | free_relative - -': 0.1
    '- definite | imperative - +': 0.21
    '- definite | imperative suffixed +': 0.17
    '- definite | imperfect - +': -0.31
    '- definite | imperfect suffixed -': -0.14
    '- definite | inna - +': -0.28
    '- definite | inna - -': -0.15
    '- definite | inna suffixed +': 0.15
    '- definite | kana - -': -0.23
    '- definite | name definite -': -0.2
    '- definite | noun definite +': 0.11
    '- definite | noun indefinite -': 0.3
    '- definite | numeral indefinite +': 0.26
    '- definite | numeral indefinite -': 0.16
    '- definite | perfect - +': 0.2
    '- definite | perfect - -': 0.33
    '- definite | perfect suffixed +': 0.11
    '- definite | preposition - +': -0.23
    '- definite | preposition suffixed +': 0.15
    '- definite | preposition suffixed -': -0.17
    '- definite | pronoun definite -': -0.41
    '- definite | punctuation - +': -0.17
    '- definite | relative definite +': 0.14
    '- indefinite | - - +': -0.27
    '- indefinite | - - -': 0.12
    '- indefinite | adjective construct -': 0.2
    '- indefinite | adjective definite +': 0.28
    '- indefinite | adjective definite -': -0.22
    '- indefinite | adjective indefinite -': -0.31
    '- indefinite | adjective suffixed +': -0.2
    '- indefinite | adverb - +': -0.35
    '- indefinite | coordinator - +': -0.36
    '- indefinite | demonstrative definite -': -0.12
    '- indefinite | free_relative - -': -0.2
    '- indefinite | imperative - +': 0.23
    '- indefinite | imperative - -': -0.22
    '- indefinite | imperative suffixed -': -0.26
    '- indefinite | imperfect - -': 0.16
    '- indefinite | imperfect suffixed +': -0.16
    '- indefinite | imperfect suffixed -': 0.2
    '- indefinite | inna - -': -0.22
    '- indefinite | inna suffixed -': -0.1
    '- indefinite | kana - +': -0.15
    '- indefinite | name construct +': 0.17
    '- indefinite | name definite +': 0.26
    '- indefinite | name definite -': -0.25
    '- indefinite | noun construct +': -0.31
    '- indefinite | noun definite +': 0.84
    '- indefinite | noun definite -': -0.1
    '- indefinite | noun indefinite +': 0.19
    '- indefinite | numeral construct -': -0.12
    '- indefinite | numeral definite +': 0.09
    '- indefinite | numeral indefinite -': -0.09
    '- indefinite | perfect - +': 0.36
    '- indefinite | perfect suffixed -': -0.15
    '- indefinite | preposition - -': -0.2
    '- indefinite | preposition suffixed +': 0.37
    '- indefinite | preposition suffixed -': 0.15
    '- indefinite | pronoun definite +': 0.1
    '- suffixed | - - +': 0.09
    '- suffixed | adjective construct +': -0.09
    '- suffixed | adjective indefinite -': 0.27
    '- suffixed | adjective suffixed -': 0.08
    '- suffixed | adverb - +': 0.11
    '- suffixed | adverb - -': -0.08
    '- suffixed | coordinator - +': -0.32
    '- suffixed | demonstrative definite +': -0.12
    '- suffixed | free_relative - +': 0.35
    '- suffixed | free_relative - -': -0.11
    '- suffixed | imperfect - +': -0.14
    '- suffixed | imperfect - -': 0.26
    '- suffixed | imperfect suffixed +': 0.4
    '- suffixed | imperfect suffixed -': -0.09
    '- suffixed | inna - -': -0.09
    '- suffixed | kana - +': 0.2
    '- suffixed | name definite +': 0.1
    '- suffixed | noun indefinite +': -0.22
    '- suffixed | noun suffixed +': 0.14
    '- suffixed | noun suffixed -': -0.36
    '- suffixed | numeral construct +': -0.13
    '- suffixed | numeral definite +': -0.11
    '- suffixed | numeral indefinite +': -0.1
    '- suffixed | perfect - -': -0.15
    '- suffixed | perfect suffixed +': 0.21
    '- suffixed | perfect suffixed -': 0.21
    '- suffixed | preposition - +': -0.12
    '- suffixed | preposition - -': 0.24
    '- suffixed | preposition suffixed +': 0.09
    '- suffixed | preposition suffixed -': -0.23
    '- suffixed | pronoun definite -': -0.15
    '- suffixed | punctuation - +': -0.12
    '- suffixed | relative definite +': -0.1
    action construct | - - +: -0.18
    action construct | adjective construct +: -0.11
    action construct | adjective indefinite +: -0.17
    action construct | adjective suffixed +: 0.12
    action construct | demonstrative definite +: -0.09
    action construct | digits - +: 0.26
    action construct | imperfect - +: -0.16
    action construct | inna - +: -0.08
    action construct | noun construct +: -0.4
    action construct | noun construct -: -0.26
    action construct | noun definite +: 0.18
    action construct | noun definite -: 0.13
    action construct | noun indefinite +: 0.47
    action construct | noun suffixed +: 0.2
    action construct | numeral construct +: -0.09
    action construct | numeral definite +: 0.21
    action construct | perfect - +: -0.11
    action construct | preposition - +: 0.3
    action construct | punctuation - +: 0.08
    action definite | - - +: -0.28
    action definite | - - -: -0.14
    action definite | adjective definite -: 0.11
    action definite | adjective indefinite +: -0.17
    action definite | adverb - +: 0.2
    action definite | imperative - -: -0.08
    action definite | imperfect - +: 0.2
    action definite | name definite +: 0.12
    action definite | noun construct +: -0.28
    action definite | noun construct -: 0.09
    action definite | noun definite -: 0.1
    action definite | noun indefinite +: -0.1
    action definite | perfect - -: 0.18
    action definite | preposition - +: 0.31
    action definite | punctuation - +: -0.24
    action indefinite | - - +: -0.1
    action indefinite | - - -: 0.12
    action indefinite | adjective construct -: 0.1
    action indefinite | adjective definite +: 0.16
    action indefinite | adjective indefinite +: -0.25
    action indefinite | coordinator - +: -0.08
    action indefinite | demonstrative definite +: 0.17
    action indefinite | digits - +: 0.09
    action indefinite | imperfect - +: 0.14
    action indefinite | inna - +: 0.08
    action indefinite | name definite +: 0.09
    action indefinite | noun construct -: 0.22
    action indefinite | noun definite +: 0.14
    action indefinite | noun definite -: -0.26
    action indefinite | noun indefinite +: 0.93
    action indefinite | noun indefinite -: -0.18
    action indefinite | noun suffixed +: 0.34
    action indefinite | noun suffixed -: -0.21
    action indefinite | perfect - +: -0.2
    action indefinite | perfect - -: -0.09
    action indefinite | preposition - +: -0.34
    action suffixed | adjective definite +: 0.09
    action suffixed | adjective indefinite +: -0.26
    action suffixed | adjective indefinite -: -0.17
    action suffixed | adverb - +: 0.1
    action suffixed | inna - +: 0.21
    action suffixed | inna - -: 0.08
    action suffixed | kana - +: -0.1
    action suffixed | name definite -: 0.13
    action suffixed | noun construct +: -0.45
    action suffixed | noun construct -: -0.41
    action suffixed | noun indefinite +: 0.32
    action suffixed | noun indefinite -: 0.53
    action suffixed | noun suffixed -: 0.12
    action suffixed | perfect - -: -0.1
    action suffixed | perfect suffixed -: -0.21
    action suffixed | preposition - +: -0.11
    circumstances - | noun suffixed +: 0.09
    circumstances construct | - - +: -0.27
    circumstances construct | adjective construct +: 0.09
    circumstances construct | free_relative - +: -0.16
    circumstances construct | inna - +: 0.12
    circumstances construct | noun construct +: -0.23
    circumstances construct | noun indefinite +: 0.14
    circumstances construct | noun suffixed +: -0.16
    circumstances construct | perfect - +: 0.14
    circumstances construct | preposition - +: 0.09
    circumstances definite | free_relative - +: 0.09
    circumstances definite | preposition - +: -0.09
    circumstances indefinite | - - +: 0.09
    circumstances indefinite | free_relative - -: -0.14
    circumstances indefinite | imperfect - +: 0.09
    circumstances indefinite | noun definite -: -0.1
    circumstances indefinite | noun indefinite +: 0.11
    circumstances indefinite | perfect - +: 0.11
    circumstances indefinite | preposition - +: -0.09
    circumstances suffixed | noun indefinite +: 0.21
    circumstances suffixed | punctuation - +: -0.09
    descriptive construct | adjective construct +: -0.09
    descriptive construct | adjective definite +: -0.15
    descriptive construct | demonstrative definite +: 0.09
    descriptive construct | inna - +: -0.24
    descriptive construct | name construct +: -0.14
    descriptive construct | name definite +: -0.42
    descriptive construct | noun construct +: -0.12
    descriptive construct | noun indefinite +: 0.82
    descriptive construct | noun suffixed -: 0.08
    descriptive construct | numeral construct +: 0.11
    descriptive construct | numeral indefinite +: 0.25
    descriptive construct | perfect - +: 0.16
    descriptive construct | punctuation - +: 0.14
    descriptive definite | - - +: 0.34
    descriptive definite | adjective definite +: -0.15
    descriptive definite | adjective indefinite +: -0.12
    descriptive definite | digits - +: 0.14
    descriptive definite | imperative - +: -0.11
    descriptive definite | imperative - -: 0.14
    descriptive definite | imperfect - +: -0.15
    descriptive definite | inna - -: 0.2
    descriptive definite | kana - +: 0.14
    descriptive definite | noun definite +: 0.23
    descriptive definite | noun definite -: -0.42
    descriptive definite | noun indefinite +: 0.13
    descriptive definite | numeral construct +: -0.14
    descriptive definite | numeral definite +: 0.12
    descriptive definite | perfect - +: 0.28
    descriptive definite | perfect - -: -0.29
    descriptive definite | preposition - +: -0.17
    descriptive definite | preposition suffixed +: 0.19
    descriptive definite | punctuation - +: 0.14
    descriptive definite | relative definite +: -0.26
    descriptive indefinite | adjective construct +: -0.18
    descriptive indefinite | adjective indefinite +: -0.4
    descriptive indefinite | imperfect - +: -0.12
    descriptive indefinite | imperfect - -: -0.1
    descriptive indefinite | inna - +: 0.34
    descriptive indefinite | kana - +: -0.21
    descriptive indefinite | kana - -: 0.1
    descriptive indefinite | name definite +: 0.15
    descriptive indefinite | noun construct +: 0.17
    descriptive indefinite | noun construct -: 0.26
    descriptive indefinite | noun definite +: 0.33
    descriptive indefinite | noun definite -: -0.13
    descriptive indefinite | noun indefinite +: -0.15
    descriptive indefinite | noun indefinite -: 0.2
    descriptive indefinite | noun suffixed +: 0.09
    descriptive indefinite | noun suffixed -: -0.17
    descriptive indefinite | numeral indefinite +: -0.27
    descriptive indefinite | perfect - +: 0.22
    descriptive indefinite | perfect - -: -0.08
    descriptive indefinite | perfect suffixed +: -0.13
    descriptive indefinite | preposition - +: 0.1
    descriptive indefinite | punctuation - +: 0.41
    descriptive suffixed | - - +: -0.21
    descriptive suffixed | adjective construct +: 0.1
    descriptive suffixed | adjective definite +: -0.32
    descriptive suffixed | imperfect - +: 0.33
    descriptive suffixed | inna - +: 0.14
    descriptive suffixed | inna - -: 0.09
    descriptive suffixed | noun construct +: 0.12
    descriptive suffixed | noun definite +: 0.1
    descriptive suffixed | noun definite -: -0.21
    descriptive suffixed | noun indefinite -: 0.2
    descriptive suffixed | noun suffixed -: 0.21
    descriptive suffixed | perfect - +: -0.16
    descriptive suffixed | perfect - -: -0.1
    descriptive suffixed | preposition - +: -0.15
    descriptive suffixed | preposition suffixed -: 0.14
    descriptive suffixed | punctuation - +: -0.15
    elative construct | adjective construct -: -0.12
    elative construct | adjective definite +: -0.08
    elative construct | free_relative - +: -0.09
    elative construct | name definite +: 0.17
    elative construct | noun construct +: -0.13
    elative construct | noun definite +: 0.26
    elative construct | noun indefinite +: -0.45
    elative construct | preposition - +: 0.17
    elative construct | punctuation - +: -0.33
    elative definite | - - +: -0.12
    elative definite | adjective indefinite +: -0.11
    elative definite | noun definite -: -0.14
    elative definite | noun indefinite +: -0.1
    elative definite | relative definite +: 0.12
    elative indefinite | noun construct +: -0.26
    elative indefinite | perfect - +: 0.08
    elative indefinite | preposition - +: -0.47
    elative indefinite | preposition suffixed +: -0.11
    elative indefinite | punctuation - +: 0.22
    elative suffixed | noun construct +: -0.26
    elative suffixed | noun definite +: -0.24
    elative suffixed | noun definite -: 0.09
    human - | noun construct -: -0.08
    human - | noun definite +: -0.13
    human - | noun indefinite +: 0.1
    human - | noun indefinite -: 0.08
    human - | preposition - +: 0.11
    human construct | - - +: 0.19
    human construct | - - -: 0.13
    human construct | adjective construct +: 0.29
    human construct | adjective indefinite +: 0.09
    human construct | coordinator - +: 0.14
    human construct | demonstrative definite +: -0.12
    human construct | name construct +: -0.32
    human construct | name definite +: -0.27
    human construct | noun construct +: -0.15
    human construct | noun construct -: 0.12
    human construct | noun definite +: -0.49
    human construct | noun indefinite +: 0.58
    human construct | noun suffixed +: 0.41
    human construct | numeral indefinite +: 0.1
    human construct | preposition - +: 0.14
    human construct | punctuation - +: 0.24
    human construct | relative definite +: 0.08
    human definite | - - +: 0.19
    human definite | - - -: -0.15
    human definite | adjective construct +: -0.15
    human definite | adjective definite -: 0.25
    human definite | adjective indefinite +: 0.36
    human definite | adjective indefinite -: 0.09
    human definite | adjective suffixed +: -0.09
    human definite | coordinator - +: -0.13
    human definite | free_relative - +: 0.12
    human definite | free_relative - -: 0.16
    human definite | imperfect - +: 0.17
    human definite | inna - +: -0.1
    human definite | inna suffixed -: -0.15
    human definite | kana - -: 0.09
    human definite | name construct +: 0.41
    human definite | name construct -: -0.12
    human definite | name definite +: -0.09
    human definite | noun construct +: -0.09
    human definite | noun construct -: -0.29
    human definite | noun definite +: -0.14
    human definite | noun definite -: 0.12
    human definite | noun indefinite +: -0.19
    human definite | noun indefinite -: 0.28
    human definite | noun suffixed +: -0.24
    human definite | noun suffixed -: -0.11
    human definite | numeral construct -: -0.08
    human definite | numeral definite +: -0.12
    human definite | numeral indefinite +: -0.09
    human definite | numeral suffixed -: 0.08
    human definite | perfect - -: -0.15
    human definite | pronoun definite +: -0.09
    human indefinite | - - +: 0.26
    human indefinite | - - -: -0.23
    human indefinite | adjective construct +: -0.08
    human indefinite | adjective definite +: 0.28
    human indefinite | adjective indefinite -: 0.31
    human indefinite | adverb - +: 0.16
    human indefinite | coordinator - +: 0.14
    human indefinite | imperative - -: 0.23
    human indefinite | imperfect - -: 0.12
    human indefinite | inna - +: 0.15
    human indefinite | kana - -: -0.21
    human indefinite | name definite -: -0.15
    human indefinite | noun construct +: 0.15
    human indefinite | noun construct -: 0.1
    human indefinite | noun definite +: 0.62
    human indefinite | noun indefinite +: -0.52
    human indefinite | noun indefinite -: -0.12
    human indefinite | noun suffixed +: -0.35
    human indefinite | noun suffixed -: 0.1
    human indefinite | numeral construct +: 0.09
    human indefinite | numeral indefinite +: -0.2
    human indefinite | perfect - +: -0.2
    human indefinite | perfect - -: -0.15
    human indefinite | preposition - +: -0.19
    human indefinite | pronoun definite -: -0.13
    human suffixed | - - +: -0.21
    human suffixed | - - -: 0.09
    human suffixed | adjective definite +: -0.13
    human suffixed | adjective indefinite +: -0.12
    human suffixed | adjective suffixed +: -0.08
    human suffixed | demonstrative definite +: -0.1
    human suffixed | imperfect - +: -0.2
    human suffixed | imperfect suffixed +: -0.11
    human suffixed | name definite +: -0.12
    human suffixed | noun construct -: 0.08
    human suffixed | noun definite +: 0.14
    human suffixed | noun indefinite +: -0.22
    human suffixed | noun indefinite -: -0.18
    human suffixed | numeral indefinite +: -0.17
    human suffixed | perfect - +: 0.29
    human suffixed | pronoun definite -: 0.1
    human suffixed | punctuation - +: 0.37
    intensifiers construct | noun definite +: -0.2
    intensifiers indefinite | preposition - +: 0.15
    intensifiers suffixed | adjective indefinite +: -0.17
    intensifiers suffixed | noun suffixed +: 0.1
    intensifiers suffixed | perfect - -: -0.11
    kin construct | - - +: -0.14
    kin construct | adjective construct +: -0.47
    kin construct | adjective indefinite +: 0.08
    kin construct | imperfect - +: 0.1
    kin construct | name construct +: -0.16
    kin construct | noun construct +: 0.12
    kin construct | noun definite +: 0.22
    kin construct | noun indefinite +: 0.33
    kin construct | noun suffixed +: 0.22
    kin construct | numeral indefinite +: -0.08
    kin definite | kana - -: -0.14
    kin definite | name definite +: -0.41
    kin definite | noun suffixed +: 0.1
    kin definite | perfect - +: 0.12
    kin indefinite | - - +: 0.1
    kin indefinite | - - -: 0.15
    kin indefinite | imperative - -: -0.12
    kin indefinite | noun indefinite -: -0.18
    kin suffixed | - - -: -0.22
    kin suffixed | free_relative - +: -0.1
    kin suffixed | noun construct +: -0.26
    kin suffixed | noun definite +: -0.26
    kin suffixed | noun indefinite +: 0.12
    kin suffixed | preposition - +: -0.09
    manners - | - - +: 0.08
    manners - | adjective indefinite +: -0.08
    manners - | coordinator - +: 0.08
    manners - | demonstrative definite +: 0.12
    manners - | noun construct +: 0.17
    manners - | noun definite -: 0.16
    manners - | noun suffixed -: 0.08
    manners - | numeral definite -: -0.12
    manners - | preposition - +: 0.32
    manners construct | - - +: 0.22
    manners construct | - - -: 0.08
    manners construct | name definite +: -0.08
    manners construct | noun construct +: -0.27
    manners construct | noun definite +: 0.2
    manners construct | punctuation - +: 0.11
    manners definite | adjective definite +: -0.12
    manners definite | imperfect - +: 0.09
    manners definite | imperfect - -: -0.14
    manners definite | noun construct -: 0.1
    manners definite | noun definite +: 0.14
    manners definite | noun definite -: -0.14
    manners definite | noun indefinite +: -0.08
    manners definite | noun suffixed +: 0.12
    manners definite | perfect - +: 0.1
    manners indefinite | - - +: -0.09
    manners indefinite | adjective indefinite +: 0.27
    manners indefinite | adverb - +: 0.1
    manners indefinite | imperative suffixed -: -0.12
    manners indefinite | inna - +: -0.11
    manners indefinite | inna - -: 0.12
    manners indefinite | inna suffixed -: 0.15
    manners indefinite | noun construct -: -0.14
    manners indefinite | noun definite +: -0.09
    manners indefinite | noun definite -: 0.15
    manners indefinite | noun indefinite -: -0.12
    manners indefinite | noun suffixed +: -0.11
    manners indefinite | noun suffixed -: -0.13
    manners indefinite | numeral indefinite +: 0.08
    manners indefinite | perfect - -: 0.09
    manners indefinite | perfect suffixed -: 0.11
    manners indefinite | preposition - +: -0.32
    manners indefinite | preposition - -: -0.12
    manners indefinite | punctuation - +: -0.43
    manners suffixed | coordinator - +: 0.08
    manners suffixed | kana - -: 0.08
    manners suffixed | noun construct +: -0.08
    manners suffixed | preposition - +: 0.17
    month construct | adjective definite +: 0.22
    month definite | adjective definite +: -0.36
    month definite | noun indefinite +: 0.09
    ordinals construct | - - +: 0.1
    ordinals construct | noun definite +: -0.26
    ordinals construct | noun indefinite +: -0.54
    ordinals construct | noun suffixed +: -0.18
    ordinals construct | punctuation - +: 0.31
    ordinals definite | adjective construct +: -0.09
    ordinals definite | adjective definite -: -0.12
    ordinals definite | imperative - -: 0.08
    ordinals definite | noun definite -: 0.12
    ordinals definite | preposition - +: 0.15
    ordinals definite | punctuation - +: 0.28
    ordinals indefinite | adjective indefinite +: 0.16
    ordinals indefinite | noun indefinite +: 0.2
    ordinals indefinite | preposition - +: 0.12
    ordinals suffixed | noun definite +: -0.15
    places construct | adjective construct +: -0.28
    places construct | adjective indefinite +: -0.35
    places construct | coordinator - +: -0.08
    places construct | name definite +: -0.32
    places construct | noun construct +: -0.24
    places construct | noun construct -: -0.15
    places construct | noun indefinite +: 0.12
    places construct | noun suffixed +: -0.1
    places construct | perfect - +: -0.22
    places construct | punctuation - +: 0.29
    places definite | - - +: -0.09
    places definite | adjective definite +: -0.39
    places definite | coordinator - +: -0.09
    places definite | inna - +: -0.12
    places definite | noun suffixed +: -0.08
    places definite | perfect - +: -0.15
    places definite | perfect - -: 0.12
    places indefinite | adjective indefinite +: 0.44
    places indefinite | coordinator - +: 0.15
    places indefinite | noun construct +: 0.14
    places indefinite | punctuation - +: -0.31
    places suffixed | noun construct -: 0.08
    qualifier construct | adjective definite +: -0.46
    qualifier construct | adjective indefinite +: -0.45
    qualifier construct | adverb - +: -0.08
    qualifier construct | demonstrative definite +: -0.16
    qualifier construct | imperfect - +: 0.08
    qualifier construct | inna - +: -0.13
    qualifier construct | name definite +: 0.41
    qualifier construct | noun construct +: 0.32
    qualifier construct | noun definite +: 0.24
    qualifier construct | noun indefinite +: -0.6
    qualifier definite | punctuation - +: -0.09
    qualifier indefinite | adjective indefinite +: 0.49
    qualifier suffixed | coordinator - +: -0.08
    qualifier suffixed | kana - -: -0.09
    qualifier suffixed | noun definite -: 0.2
    qualifier suffixed | perfect suffixed +: -0.09
    qualifier suffixed | preposition - +: -0.09
    quantifier construct | adjective definite +: 0.21
    quantifier construct | adjective indefinite +: 0.18
    quantifier construct | free_relative - +: -0.14
    quantifier construct | name definite +: -0.17
    quantifier construct | noun construct +: 1.26
    quantifier construct | noun definite +: 0.11
    quantifier construct | noun indefinite +: -2.03
    quantifier construct | noun suffixed +: -0.08
    quantifier construct | numeral construct +: 0.22
    quantifier construct | numeral indefinite +: -0.17
    quantifier construct | preposition - +: 0.39
    quantifier construct | preposition suffixed +: 0.66
    quantifier construct | punctuation - +: 0.15
    quantifier definite | imperfect - -: -0.16
    quantifier indefinite | adjective indefinite +: 0.7
    quantifier indefinite | coordinator - +: 0.11
    quantifier indefinite | noun definite +: 0.14
    quantifier indefinite | noun indefinite +: 0.26
    quantifier indefinite | numeral indefinite +: 0.23
    quantifier indefinite | perfect - -: 0.12
    quantifier indefinite | preposition - +: -0.21
    quantifier indefinite | preposition suffixed +: -0.8
    quantifier indefinite | pronoun definite -: 0.08
    quantifier indefinite | punctuation - +: -0.16
    quantifier suffixed | adjective definite +: 0.16
    quantifier suffixed | adjective indefinite +: 0.31
    quantifier suffixed | adverb - +: -0.12
    quantifier suffixed | noun construct -: 0.14
    quantifier suffixed | noun indefinite +: -0.46
    quantifier suffixed | perfect - -: -0.16
    thousands construct | adjective construct +: 0.08
    thousands construct | adjective definite +: 0.16
    thousands construct | demonstrative definite +: 0.11
    thousands construct | name definite +: -0.35
    thousands construct | noun construct +: 0.73
    thousands construct | noun definite +: 0.18
    thousands construct | noun indefinite +: -1.41
    thousands construct | noun suffixed +: 0.43
    thousands construct | numeral construct +: -0.1
    thousands construct | punctuation - +: 0.28
    thousands definite | inna - +: 0.15
    thousands indefinite | adjective indefinite +: 0.26
    thousands indefinite | noun construct +: 0.08
    thousands indefinite | noun definite +: -0.14
    thousands indefinite | noun indefinite +: 0.4
    thousands indefinite | perfect - +: 0.08
    thousands indefinite | punctuation - +: -0.28
    thousands suffixed | noun indefinite +: 0.14
    times construct | adjective indefinite +: 0.08
    times construct | adverb - +: -0.24
    times construct | digits - +: -0.42
    times construct | free_relative - +: -0.08
    times construct | imperfect - +: 0.21
    times construct | imperfect - -: -0.22
    times construct | inna suffixed +: 0.09
    times construct | name definite +: -0.14
    times construct | noun construct +: 0.23
    times construct | noun definite +: -0.38
    times construct | noun indefinite +: 0.78
    times construct | noun suffixed +: -0.09
    times construct | numeral construct +: -0.16
    times construct | numeral indefinite +: 0.11
    times construct | perfect - +: -0.26
    times construct | preposition - +: -0.09
    times definite | adjective definite +: 0.11
    times definite | digits - +: -0.15
    times definite | imperative - -: -0.14
    times definite | imperfect - +: -0.15
    times definite | name definite +: -0.08
    times definite | noun construct -: -0.12
    times definite | noun indefinite +: 0.1
    times definite | noun indefinite -: 0.14
    times definite | perfect - +: -0.15
    times definite | preposition - +: -0.43
    times definite | preposition suffixed +: -0.15
    times definite | punctuation - +: -0.35
    times indefinite | - - +: 0.1
    times indefinite | adjective construct +: 0.13
    times indefinite | adjective construct -: -0.15
    times indefinite | adjective indefinite +: -0.33
    times indefinite | adjective indefinite -: -0.1
    times indefinite | adverb - +: 0.3
    times indefinite | digits - +: 0.33
    times indefinite | imperfect - +: -0.21
    times indefinite | imperfect - -: -0.12
    times indefinite | inna - +: -0.12
    times indefinite | inna suffixed +: -0.09
    times indefinite | name definite +: 0.17
    times indefinite | name definite -: 0.21
    times indefinite | noun construct -: -0.26
    times indefinite | noun definite +: 0.34
    times indefinite | noun indefinite +: -0.28
    times indefinite | noun indefinite -: 0.39
    times indefinite | noun suffixed +: 0.21
    times indefinite | numeral construct +: 0.21
    times indefinite | numeral definite +: 0.27
    times indefinite | numeral indefinite +: -0.2
    times indefinite | perfect suffixed +: -0.16
    times indefinite | punctuation - +: -0.32
    times suffixed | - - +: 0.16
    times suffixed | adjective indefinite +: 0.1
    times suffixed | imperfect - +: 0.14
    times suffixed | name definite +: 0.1
    times suffixed | perfect - +: -0.14
    titles construct | adjective definite +: -0.18
    titles construct | name construct +: 0.09
    titles construct | noun definite +: -0.2
    titles construct | noun indefinite +: 0.21
    titles construct | noun suffixed +: -0.1
    titles definite | adjective construct -: -0.12
    titles definite | adjective indefinite +: 0.43
    titles definite | adverb - +: 0.08
    titles definite | noun construct +: -0.22
    titles definite | noun indefinite +: -0.12
    titles indefinite | adjective construct +: 0.14
    titles indefinite | adjective definite +: 0.16
    titles indefinite | adjective indefinite +: -0.14
    titles indefinite | name definite +: -0.12
    titles indefinite | noun definite +: 0.18
    titles indefinite | perfect - +: -0.08
    titles suffixed | preposition - +: 0.17
    titles suffixed | punctuation - +: 0.21
    weekdays construct | - - +: 0.09
    weekdays construct | adjective construct +: -0.2
    weekdays construct | adjective indefinite +: 0.15
    weekdays construct | imperfect - +: -0.2
    weekdays construct | noun construct +: -0.29
    weekdays construct | noun definite +: -0.18
    weekdays construct | noun indefinite +: 0.3
    weekdays construct | noun suffixed +: 0.17
    weekdays definite | noun construct +: -0.08
    weekdays definite | noun construct -: 0.12
    weekdays definite | noun indefinite +: 0.12
    weekdays definite | noun indefinite -: -0.12
    weekdays definite | perfect - -: 0.08
    weekdays definite | perfect suffixed -: -0.15
    weekdays indefinite | - - +: -0.13
    weekdays indefinite | adjective construct +: 0.15
    weekdays indefinite | imperfect - +: 0.2
    weekdays indefinite | noun definite +: 0.18
    weekdays indefinite | noun indefinite +: -0.19
    weekdays indefinite | noun suffixed +: -0.17
    weekdays suffixed | noun indefinite +: -0.09
    weekdays suffixed | preposition - +: -0.08
  pair tag Case | tag Voice:
    '- - | - -': -0.17
    '- - | adjective Act': 0.38
    '- - | coordinator -': -0.15
    '- - | demonstrative -': 0.1
    '- - | free_relative -': -0.26
    '- - | imperative Act': -0.2
    '- - | imperfect Act': -0.14
    '- - | imperfect Pass': -0.18
    '- - | inna -': -0.29
    '- - | kana Act': -0.39
    '- - | name -': 0.26
    '- - | noun -': 0.27
    '- - | numeral -': 0.22
    '- - | perfect Act': -0.34
    '- - | perfect Pass': -0.15
    '- - | preposition -': 0.7
    '- - | pronoun -': 0.08
    adjective - | - -: 0.08
    adjective - | adjective -: -0.2
    adjective Acc | - -: -0.21
    adjective Acc | adverb -: 0.23
    adjective Acc | coordinator -: -0.12
    adjective Acc | free_relative -: -0.19
    adjective Acc | imperative Act: -0.17
    adjective Acc | imperfect Pass: 0.23
    adjective Acc | inna -: 0.15
    adjective Acc | kana Act: 0.17
    adjective Acc | name -: -0.26
    adjective Acc | numeral -: 0.32
    adjective Acc | perfect Pass: 0.24
    adjective Acc | relative -: -0.11
    adjective Gen | - -: 0.38
    adjective Gen | adjective -: -0.08
    adjective Gen | adjective Act: 0.2
    adjective Gen | adjective Pass: -0.15
    adjective Gen | coordinator -: -0.33
    adjective Gen | demonstrative -: -0.11
    adjective Gen | digits -: 0.33
    adjective Gen | free_relative -: 0.32
    adjective Gen | inna -: 0.15
    adjective Gen | kana Act: -0.14
    adjective Gen | name -: 0.2
    adjective Gen | noun -: 0.13
    adjective Gen | perfect Pass: -0.14
    adjective Gen | punctuation -: -0.11
    adjective Gen | relative -: -0.1
    adjective Nom | - -: -0.15
    adjective Nom | adjective -: 0.28
    adjective Nom | adjective Act: -0.11
    adjective Nom | adjective Pass: -0.26
    adjective Nom | adverb -: -0.1
    adjective Nom | coordinator -: 0.32
    adjective Nom | digits -: -0.17
    adjective Nom | free_relative -: -0.1
    adjective Nom | imperative Act: 0.27
    adjective Nom | imperfect Act: -0.38
    adjective Nom | imperfect Pass: -0.1
    adjective Nom | inna -: -0.39
    adjective Nom | numeral -: -0.11
    adjective Nom | perfect Act: 0.27
    adjective Nom | perfect Pass: 0.17
    adjective Nom | preposition -: -0.09
    adjective Nom | punctuation -: 0.1
    adverb - | adjective -: -0.1
    adverb - | digits -: 0.24
    adverb - | imperfect Pass: -0.15
    adverb - | preposition -: 0.27
    adverb - | punctuation -: -0.21
    coordinator - | - -: 0.27
    coordinator - | imperative Act: -0.3
    coordinator - | imperfect Pass: -0.09
    coordinator - | kana Act: 0.15
    coordinator - | noun -: 0.08
    coordinator - | perfect Act: -0.32
    coordinator - | perfect Pass: -0.15
    coordinator - | preposition -: 0.15
    coordinator - | punctuation -: 0.15
    demonstrative Acc | - -: 0.18
    demonstrative Acc | imperfect Act: 0.09
    demonstrative Acc | noun -: -0.15
    demonstrative Acc | punctuation -: 0.2
    demonstrative Acc | relative -: 0.09
    demonstrative Gen | adjective -: 0.11
    demonstrative Gen | demonstrative -: -0.1
    demonstrative Gen | imperfect Act: 0.14
    demonstrative Gen | imperfect Pass: -0.21
    demonstrative Gen | inna -: -0.1
    demonstrative Gen | name -: 0.08
    demonstrative Gen | noun -: 0.28
    demonstrative Gen | perfect Act: -0.2
    demonstrative Gen | punctuation -: -0.12
    demonstrative Nom | - -: -0.09
    demonstrative Nom | adjective Act: 0.09
    demonstrative Nom | demonstrative -: 0.1
    demonstrative Nom | inna -: 0.16
    demonstrative Nom | noun -: -0.11
    demonstrative Nom | perfect Act: 0.21
    demonstrative Nom | pronoun -: -0.11
    demonstrative Nom | relative -: -0.15
    digits - | name -: 0.12
    digits - | numeral -: -0.18
    free_relative - | adjective -: 0.36
    free_relative - | adverb -: 0.09
    free_relative - | coordinator -: 0.29
    free_relative - | demonstrative -: 0.13
    free_relative - | digits -: 0.09
    free_relative - | imperative Act: 0.2
    free_relative - | imperfect Act: -0.59
    free_relative - | inna -: 0.23
    free_relative - | noun -: 0.68
    free_relative - | perfect Act: -0.37
    free_relative - | perfect Pass: -0.45
    free_relative - | preposition -: 0.24
    free_relative - | pronoun -: -0.21
    free_relative - | punctuation -: 0.12
    imperative - | - -: 0.18
    imperative - | adverb -: -0.1
    imperative - | imperative Act: 0.13
    imperative - | perfect Act: 0.17
    imperative - | preposition -: -0.42
    imperfect - | adjective -: 0.08
    imperfect - | adjective Act: -0.52
    imperfect - | imperative Act: -0.27
    imperfect - | imperfect Act: 0.18
    imperfect - | imperfect Pass: 0.08
    imperfect - | inna -: 0.17
    imperfect - | kana Act: 0.11
    imperfect - | name -: 0.17
    imperfect - | noun -: -0.17
    imperfect - | numeral -: -0.09
    imperfect - | perfect Act: 0.52
    imperfect - | perfect Pass: 0.11
    imperfect - | preposition -: -0.26
    imperfect - | punctuation -: 0.24
    inna - | adjective -: 0.22
    inna - | adjective Act: -0.15
    inna - | adverb -: -0.17
    inna - | demonstrative -: -0.09
    inna - | free_relative -: -0.19
    inna - | imperfect Act: 0.28
    inna - | imperfect Pass: -0.12
    inna - | kana Act: 0.08
    inna - | name -: -0.08
    inna - | noun -: 0.23
    inna - | numeral -: 0.12
    inna - | perfect Act: -0.29
    inna - | perfect Pass: 0.18
    inna - | preposition -: -0.41
    kana - | adjective -: -0.24
    kana - | adjective Act: -0.08
    kana - | imperative Act: 0.16
    kana - | imperfect Act: -0.45
    kana - | kana Act: 0.13
    kana - | noun -: 0.23
    kana - | perfect Act: 0.14
    kana - | preposition -: 0.08
    name - | - -: 0.12
    name - | adjective Act: -0.16
    name - | coordinator -: 0.09
    name - | imperfect Pass: 0.27
    name - | kana Act: -0.14
    name - | name -: -0.69
    name - | noun -: 0.39
    name - | perfect Act: 0.11
    name - | perfect Pass: 0.14
    name - | preposition -: -0.09
    name - | punctuation -: -0.1
    name Acc | kana Act: -0.11
    name Acc | noun -: -0.24
    name Acc | numeral -: -0.12
    name Acc | preposition -: -0.14
    name Acc | punctuation -: 0.28
    name Acc | relative -: 0.11
    name Gen | adjective -: -0.22
    name Gen | adverb -: -0.1
    name Gen | free_relative -: 0.12
    name Gen | imperative Act: 0.12
    name Gen | inna -: -0.18
    name Gen | name -: -0.08
    name Gen | numeral -: 0.24
    name Gen | perfect Act: 0.14
    name Gen | perfect Pass: 0.15
    name Gen | preposition -: 0.13
    name Gen | punctuation -: -0.14
    name Nom | - -: 0.09
    name Nom | adjective -: 0.1
    name Nom | adjective Pass: -0.09
    name Nom | adverb -: 0.08
    name Nom | digits -: -0.15
    name Nom | inna -: 0.17
    name Nom | noun -: -0.42
    name Nom | numeral -: 0.12
    name Nom | perfect Act: 0.2
    name Nom | perfect Pass: -0.32
    name Nom | punctuation -: 0.19
    noun - | adjective -: 0.23
    noun - | noun -: -0.11
    noun - | punctuation -: -0.09
    noun Acc | - -: -0.17
    noun Acc | adjective -: -0.17
    noun Acc | adjective Act: -0.24
    noun Acc | adjective Pass: 0.1
    noun Acc | coordinator -: -0.21
    noun Acc | demonstrative -: -0.11
    noun Acc | digits -: -0.08
    noun Acc | free_relative -: -0.09
    noun Acc | imperative Act: -0.21
    noun Acc | imperfect Act: -0.12
    noun Acc | inna -: -0.21
    noun Acc | name -: 0.32
    noun Acc | perfect Act: -0.26
    noun Acc | perfect Pass: -0.13
    noun Gen | adjective Act: 0.08
    noun Gen | adverb -: -0.1
    noun Gen | coordinator -: -0.18
    noun Gen | demonstrative -: 0.41
    noun Gen | digits -: -0.1
    noun Gen | free_relative -: 0.26
    noun Gen | imperative Act: 0.13
    noun Gen | imperfect Pass: 0.41
    noun Gen | inna -: 0.17
    noun Gen | numeral -: 0.08
    noun Gen | perfect Act: 0.14
    noun Gen | perfect Pass: 0.09
    noun Gen | pronoun -: -0.15
    noun Gen | punctuation -: -0.28
    noun Nom | - -: 0.13
    noun Nom | adjective -: -0.24
    noun Nom | adjective Act: 0.35
    noun Nom | adverb -: 0.16
    noun Nom | coordinator -: 0.41
    noun Nom | demonstrative -: -0.23
    noun Nom | digits -: -0.33
    noun Nom | free_relative -: 0.08
    noun Nom | imperative Act: -0.18
    noun Nom | inna -: 0.18
    noun Nom | numeral -: -0.11
    noun Nom | perfect Act: 0.21
    noun Nom | perfect Pass: 0.2
    noun Nom | pronoun -: 0.23
    numeral Acc | adjective -: 0.16
    numeral Acc | coordinator -: -0.11
    numeral Acc | imperative Act: -0.1
    numeral Acc | imperfect Act: -0.12
    numeral Acc | noun -: -0.12
    numeral Acc | preposition -: 0.21
    numeral Gen | - -: 0.17
    numeral Gen | adjective -: 0.32
    numeral Gen | adverb -: -0.22
    numeral Gen | imperfect Act: 0.19
    numeral Gen | inna -: 0.15
    numeral Gen | numeral -: -0.12
    numeral Gen | preposition -: -0.19
    numeral Nom | - -: -0.21
    numeral Nom | adjective -: 0.13
    numeral Nom | adverb -: 0.14
    numeral Nom | demonstrative -: 0.1
    numeral Nom | imperative Act: 0.15
    numeral Nom | imperfect Act: 0.22
    numeral Nom | imperfect Pass: -0.08
    numeral Nom | name -: 0.11
    numeral Nom | noun -: -0.18
    numeral Nom | preposition -: -0.17
    perfect - | - -: 0.32
    perfect - | adjective -: -0.12
    perfect - | free_relative -: 0.18
    perfect - | imperfect Act: 0.29
    perfect - | inna -: -0.1
    perfect - | kana Act: 0.15
    perfect - | name -: -0.12
    perfect - | noun -: -0.18
    perfect - | numeral -: -0.21
    perfect - | preposition -: -0.11
    perfect - | punctuation -: 0.25
    preposition - | - -: -0.14
    preposition - | adjective -: 0.24
    preposition - | adjective Act: -0.15
    preposition - | adverb -: -0.14
    preposition - | coordinator -: -0.27
    preposition - | demonstrative -: -0.21
    preposition - | free_relative -: -0.14
    preposition - | imperative Act: -0.2
    preposition - | imperfect Act: 0.53
    preposition - | imperfect Pass: 0.25
    preposition - | inna -: 0.15
    preposition - | noun -: -0.51
    preposition - | numeral -: -0.28
    preposition - | perfect Act: 0.26
    preposition - | preposition -: 0.35
    pronoun - | - -: 0.16
    pronoun - | adjective -: -0.09
    pronoun - | adverb -: -0.21
    pronoun - | free_relative -: -0.09
    pronoun - | imperfect Act: -0.33
    pronoun - | kana Act: -0.08
    pronoun - | noun -: -0.14
    pronoun - | numeral -: -0.08
    pronoun - | perfect Act: 0.36
    pronoun - | perfect Pass: 0.09
    punctuation - | - -: -0.62
    punctuation - | adjective -: -0.22
    punctuation - | adjective Act: 0.1
    punctuation - | adjective Pass: 0.23
    punctuation - | adverb -: 0.35
    punctuation - | free_relative -: 0.24
    punctuation - | imperfect Act: 0.17
    punctuation - | inna -: -0.21
    punctuation - | name -: 0.17
    punctuation - | noun -: 0.18
    punctuation - | perfect Act: 0.15
    punctuation - | perfect Pass: -0.21
    punctuation - | preposition -: -0.28
    punctuation - | pronoun -: -0.18
    relative - | adjective -: 0.18
    relative - | imperative Act: 0.26
    relative - | imperfect Pass: -0.21
    relative - | noun -: 0.31
    relative - | perfect Pass: -0.4
    relative Acc | noun -: 0.13
    relative Acc | perfect Act: -0.14
    relative Gen | perfect Act: -0.1
    relative Gen | perfect Pass: 0.09
    relative Nom | perfect Act: -0.11
    relative Nom | perfect Pass: 0.09
  pair tag state Case | tag state Case conjoined governed:
    '- - - | - - - + -': -0.1
    '- - - | - - - - -': -0.1
    '- - - | adjective construct Acc - -': 0.41
    '- - - | adjective construct Gen - -': 0.1
    '- - - | adjective construct Nom - -': -0.2
    '- - - | adjective definite Gen - -': -0.29
    '- - - | adjective indefinite Acc - -': 0.17
    '- - - | adjective indefinite Gen - -': -0.2
    '- - - | adjective indefinite Nom + -': 0.24
    '- - - | adjective indefinite Nom - -': 0.1
    '- - - | adjective suffixed Gen - +': 0.08
    '- - - | adjective suffixed Nom - -': 0.12
    '- - - | adverb - - + -': 0.08
    '- - - | adverb - - - +': -0.1
    '- - - | adverb - - - -': 0.09
    '- - - | coordinator - - - -': -0.15
    '- - - | demonstrative definite Acc - -': 0.28
    '- - - | demonstrative definite Gen + +': -0.13
    '- - - | demonstrative definite Nom - -': -0.15
    '- - - | free_relative - - + +': 0.23
    '- - - | free_relative - - + -': -0.14
    '- - - | free_relative - - - +': 0.14
    '- - - | free_relative - - - -': -0.41
    '- - - | imperative - - + -': 0.18
    '- - - | imperative - - - -': -0.26
    '- - - | imperative suffixed - - -': -0.12
    '- - - | imperfect - - - -': -0.38
    '- - - | imperfect suffixed - + -': 0.12
    '- - - | imperfect suffixed - - -': 0.18
    '- - - | inna - - + -': -0.09
    '- - - | inna - - - -': -0.19
    '- - - | kana - - - -': -0.38
    '- - - | name construct Nom - -': -0.09
    '- - - | name definite Gen - +': 0.12
    '- - - | name definite Gen - -': 0.34
    '- - - | name definite Nom + -': 0.11
    '- - - | name definite Nom - -': -0.15
    '- - - | noun construct Acc + -': -0.08
    '- - - | noun construct Acc - -': 0.22
    '- - - | noun construct Gen + +': 0.13
    '- - - | noun construct Gen + -': -0.12
    '- - - | noun construct Gen - +': 0.23
    '- - - | noun construct Gen - -': -0.1
    '- - - | noun definite Acc + -': -0.14
    '- - - | noun definite Acc - -': 0.26
    '- - - | noun definite Gen + -': 0.21
    '- - - | noun definite Gen - -': -0.11
    '- - - | noun definite Nom + -': -0.12
    '- - - | noun definite Nom - -': -0.1
    '- - - | noun indefinite Acc - +': 0.09
    '- - - | noun indefinite Acc - -': 0.38
    '- - - | noun indefinite Gen + +': -0.15
    '- - - | noun indefinite Gen + -': 0.12
    '- - - | noun indefinite Nom + -': 0.24
    '- - - | noun suffixed Acc - -': -0.26
    '- - - | noun suffixed Gen + -': -0.3
    '- - - | noun suffixed Gen - +': 0.21
    '- - - | noun suffixed Gen - -': -0.48
    '- - - | noun suffixed Nom - -': 0.23
    '- - - | numeral construct Acc - -': 0.15
    '- - - | numeral construct Nom - -': -0.18
    '- - - | numeral indefinite Acc - -': 0.15
    '- - - | perfect - - + -': -0.18
    '- - - | perfect - - - -': -0.35
    '- - - | perfect suffixed - - -': 0.11
    '- - - | preposition - - - -': 0.55
    '- - - | preposition suffixed - + -': 0.11
    '- - - | preposition suffixed - - -': 0.4
    '- - - | pronoun definite - + -': 0.14
    '- - - | pronoun definite - - -': -0.11
    '- suffixed - | adjective indefinite Nom - -': -0.09
    '- suffixed - | perfect - - - -': -0.12
    adjective construct Acc | adjective construct Acc + -: -0.09
    adjective construct Acc | adverb - - - -: -0.15
    adjective construct Acc | demonstrative definite Gen - -: 0.09
    adjective construct Acc | name definite - - -: 0.38
    adjective construct Acc | name definite Gen - -: -0.26
    adjective construct Acc | noun construct Gen - +: -0.15
    adjective construct Acc | noun construct Gen - -: 0.23
    adjective construct Acc | noun definite Gen - -: 0.17
    adjective construct Acc | noun indefinite Gen - -: -0.24
    adjective construct Acc | noun suffixed Gen - -: -0.34
    adjective construct Gen | - - - + -: 0.08
    adjective construct Gen | - - - - -: 0.11
    adjective construct Gen | adjective indefinite Gen - -: 0.28
    adjective construct Gen | coordinator - - - -: 0.09
    adjective construct Gen | demonstrative definite Gen - -: 0.09
    adjective construct Gen | free_relative - - - -: 0.23
    adjective construct Gen | name definite - - -: -0.32
    adjective construct Gen | noun construct Gen - -: -0.32
    adjective construct Gen | noun definite Gen - -: -0.41
    adjective construct Gen | noun indefinite Gen - -: 0.1
    adjective construct Gen | noun suffixed Gen - -: 0.28
    adjective construct Gen | perfect - - - -: -0.15
    adjective construct Gen | preposition - - - -: 0.16
    adjective construct Gen | punctuation - - - -: 0.35
    adjective construct Nom | - - - - -: -0.09
    adjective construct Nom | adjective construct Gen - -: -0.24
    adjective construct Nom | adjective indefinite Nom - -: 0.14
    adjective construct Nom | free_relative - - - -: -0.18
    adjective construct Nom | name definite Gen - -: -0.22
    adjective construct Nom | noun construct Gen - -: 0.64
    adjective construct Nom | noun construct Nom - -: -0.4
    adjective construct Nom | noun definite Acc - -: -0.13
    adjective construct Nom | noun definite Gen - -: -0.12
    adjective construct Nom | noun indefinite Gen - -: 0.2
    adjective construct Nom | noun suffixed Gen - -: 0.12
    adjective construct Nom | preposition - - - -: 0.23
    adjective construct Nom | punctuation - - - -: -0.35
    adjective definite - | - - - - -: 0.08
    adjective definite - | adjective indefinite Nom - -: -0.12
    adjective definite - | noun definite Gen + -: -0.15
    adjective definite Acc | - - - + -: -0.26
    adjective definite Acc | - - - - -: -0.23
    adjective definite Acc | - suffixed - - -: -0.12
    adjective definite Acc | adjective construct Acc - -: 0.15
    adjective definite Acc | adjective construct Gen - +: 0.11
    adjective definite Acc | adjective construct Nom - -: -0.1
    adjective definite Acc | adjective definite - - -: -0.09
    adjective definite Acc | adjective definite Acc + -: -0.27
    adjective definite Acc | adjective definite Acc - -: -0.1
    adjective definite Acc | adjective definite Gen + -: 0.11
    adjective definite Acc | adjective definite Gen - +: 0.21
    adjective definite Acc | adjective indefinite Acc + -: -0.15
    adjective definite Acc | adjective indefinite Nom - -: -0.29
    adjective definite Acc | coordinator - - - -: 0.19
    adjective definite Acc | digits - - - -: 0.12
    adjective definite Acc | free_relative - - - +: 0.1
    adjective definite Acc | free_relative - - - -: -0.15
    adjective definite Acc | imperfect - - + -: -0.34
    adjective definite Acc | imperfect - - - -: 0.2
    adjective definite Acc | inna - - + -: -0.11
    adjective definite Acc | inna suffixed - - -: 0.08
    adjective definite Acc | name definite Gen + -: -0.11
    adjective definite Acc | name definite Gen - +: -0.24
    adjective definite Acc | name definite Gen - -: 0.08
    adjective definite Acc | name definite Nom + -: -0.17
    adjective definite Acc | noun construct Acc + -: 0.18
    adjective definite Acc | noun construct Gen - +: -0.12
    adjective definite Acc | noun construct Gen - -: 0.16
    adjective definite Acc | noun definite Gen - +: -0.11
    adjective definite Acc | noun definite Nom - -: 0.12
    adjective definite Acc | noun indefinite Acc - -: -0.35
    adjective definite Acc | noun indefinite Gen - +: -0.25
    adjective definite Acc | noun indefinite Nom - -: 0.31
    adjective definite Acc | noun suffixed Acc - -: 0.1
    adjective definite Acc | noun suffixed Gen - +: 0.09
    adjective definite Acc | noun suffixed Gen - -: 0.09
    adjective definite Acc | noun suffixed Nom - -: 0.14
    adjective definite Acc | numeral construct Acc - -: 0.16
    adjective definite Acc | perfect - - + -: -0.15
    adjective definite Acc | perfect - - - -: 0.31
    adjective definite Acc | perfect suffixed - - -: 0.11
    adjective definite Acc | preposition suffixed - - -: 0.37
    adjective definite Acc | relative definite - - -: -0.14
    adjective definite Gen | - - - + -: 0.16
    adjective definite Gen | adjective construct Gen + -: -0.08
    adjective definite Gen | adjective construct Nom - -: 0.19
    adjective definite Gen | adjective definite Acc + -: 0.17
    adjective definite Gen | adjective definite Gen + -: -0.17
    adjective definite Gen | adjective definite Gen - +: 0.15
    adjective definite Gen | adjective definite Gen - -: -0.08
    adjective definite Gen | adjective definite Nom + -: 0.27
    adjective definite Gen | adjective indefinite Acc - -: -0.17
    adjective definite Gen | adjective indefinite Gen + +: 0.12
    adjective definite Gen | adjective indefinite Gen - -: 0.27
    adjective definite Gen | coordinator - - - -: -0.35
    adjective definite Gen | demonstrative definite Gen - -: -0.14
    adjective definite Gen | digits - - - -: -0.09
    adjective definite Gen | free_relative - - + -: -0.12
    adjective definite Gen | imperative - - + -: 0.14
    adjective definite Gen | imperative - - - -: -0.1
    adjective definite Gen | imperfect - - + -: -0.2
    adjective definite Gen | inna - - + -: -0.11
    adjective definite Gen | inna suffixed - - -: 0.14
    adjective definite Gen | kana - - - -: -0.14
    adjective definite Gen | name construct Gen - -: -0.17
    adjective definite Gen | name definite - - -: -0.26
    adjective definite Gen | name definite Gen + -: 0.11
    adjective definite Gen | name definite Gen - +: 0.1
    adjective definite Gen | name definite Gen - -: 0.39
    adjective definite Gen | noun construct Acc + -: -0.13
    adjective definite Gen | noun construct Gen + +: -0.15
    adjective definite Gen | noun construct Gen + -: -0.25
    adjective definite Gen | noun construct Gen - +: -0.23
    adjective definite Gen | noun construct Gen - -: -0.14
    adjective definite Gen | noun construct Nom + -: 0.33
    adjective definite Gen | noun construct Nom - -: 0.19
    adjective definite Gen | noun definite - + -: 0.08
    adjective definite Gen | noun definite Acc + -: 0.27
    adjective definite Gen | noun definite Gen + -: -0.28
    adjective definite Gen | noun definite Gen - +: -0.18
    adjective definite Gen | noun definite Gen - -: 0.17
    adjective definite Gen | noun definite Nom + -: 0.19
    adjective definite Gen | noun indefinite Acc + -: -0.11
    adjective definite Gen | noun indefinite Acc - -: -0.22
    adjective definite Gen | noun indefinite Gen + +: -0.12
    adjective definite Gen | noun indefinite Gen + -: 0.12
    adjective definite Gen | noun indefinite Gen - +: 0.14
    adjective definite Gen | noun indefinite Gen - -: 0.3
    adjective definite Gen | noun indefinite Nom - -: -0.17
    adjective definite Gen | noun suffixed Acc + -: 0.12
    adjective definite Gen | noun suffixed Acc - -: 0.15
    adjective definite Gen | noun suffixed Gen + -: -0.08
    adjective definite Gen | noun suffixed Gen - +: 0.18
    adjective definite Gen | noun suffixed Nom - -: -0.27
    adjective definite Gen | numeral construct Acc - -: -0.35
    adjective definite Gen | numeral construct Nom - -: 0.17
    adjective definite Gen | numeral definite Gen + -: -0.1
    adjective definite Gen | numeral definite Gen - -: -0.22
    adjective definite Gen | numeral indefinite Acc - -: 0.09
    adjective definite Gen | numeral indefinite Gen - -: -0.1
    adjective definite Gen | perfect suffixed - - -: 0.12
    adjective definite Gen | preposition - - + -: -0.1
    adjective definite Gen | preposition - - - +: -0.08
    adjective definite Gen | preposition suffixed - - -: -0.28
    adjective definite Gen | relative definite - + -: -0.13
    adjective definite Nom | - - - + -: 0.29
    adjective definite Nom | - - - - -: 0.12
    adjective definite Nom | adjective construct Nom - -: -0.1
    adjective definite Nom | adjective definite Gen + -: 0.16
    adjective definite Nom | adjective definite Gen - +: -0.25
    adjective definite Nom | adjective definite Gen - -: 0.09
    adjective definite Nom | adjective definite Nom + -: -0.26
    adjective definite Nom | adjective indefinite Acc - -: 0.25
    adjective definite Nom | adverb - - - -: 0.15
    adjective definite Nom | coordinator - - - -: 0.23
    adjective definite Nom | free_relative - - + -: 0.15
    adjective definite Nom | free_relative - - - +: -0.1
    adjective definite Nom | imperfect - - + -: 0.22
    adjective definite Nom | imperfect - - - -: -0.18
    adjective definite Nom | imperfect suffixed - + -: -0.14
    adjective definite Nom | inna - - - -: -0.25
    adjective definite Nom | kana - - - -: 0.2
    adjective definite Nom | name definite - + -: -0.17
    adjective definite Nom | name definite - - -: -0.16
    adjective definite Nom | name definite Gen - +: 0.15
    adjective definite Nom | name definite Nom - -: -0.23
    adjective definite Nom | noun construct Acc - -: -0.12
    adjective definite Nom | noun construct Gen + -: 0.16
    adjective definite Nom | noun construct Nom + -: 0.27
    adjective definite Nom | noun construct Nom - -: 0.09
    adjective definite Nom | noun definite Acc - -: -0.22
    adjective definite Nom | noun definite Gen + -: 0.21
    adjective definite Nom | noun definite Gen - +: 0.09
    adjective definite Nom | noun definite Gen - -: 0.08
    adjective definite Nom | noun indefinite Acc - -: -0.09
    adjective definite Nom | noun indefinite Gen - -: 0.13
    adjective definite Nom | noun indefinite Nom + -: 0.13
    adjective definite Nom | noun indefinite Nom - -: -0.12
    adjective definite Nom | noun suffixed Acc - -: -0.34
    adjective definite Nom | numeral indefinite Acc - -: -0.11
    adjective definite Nom | perfect - - + -: 0.34
    adjective definite Nom | perfect - - - -: -0.12
    adjective definite Nom | preposition - - - -: -0.15
    adjective definite Nom | preposition suffixed - - -: -0.22
    adjective indefinite - | adjective indefinite Nom - -: -0.1
    adjective indefinite - | noun construct Gen + -: 0.1
    adjective indefinite Acc | - - - + -: -0.31
    adjective indefinite Acc | - - - - -: 0.2
    adjective indefinite Acc | adjective construct Acc - -: -0.23
    adjective indefinite Acc | adjective definite Acc + -: -0.09
    adjective indefinite Acc | adjective definite Gen + +: 0.09
    adjective indefinite Acc | adjective indefinite Acc + -: 0.12
    adjective indefinite Acc | adjective indefinite Gen + -: 0.15
    adjective indefinite Acc | adverb - - + -: 0.15
    adjective indefinite Acc | adverb - - - -: 0.22
    adjective indefinite Acc | coordinator - - - -: -0.28
    adjective indefinite Acc | demonstrative definite Acc - -: -0.29
    adjective indefinite Acc | demonstrative definite Gen - +: 0.22
    adjective indefinite Acc | digits - - - -: -0.08
    adjective indefinite Acc | imperative - - + -: -0.27
    adjective indefinite Acc | imperative suffixed - + -: -0.11
    adjective indefinite Acc | imperative suffixed - - -: 0.11
    adjective indefinite Acc | imperfect - - + -: -0.53
    adjective indefinite Acc | imperfect - - - -: 0.6
    adjective indefinite Acc | imperfect suffixed - + -: -0.38
    adjective indefinite Acc | imperfect suffixed - - -: 0.41
    adjective indefinite Acc | inna - - + -: 0.17
    adjective indefinite Acc | inna suffixed - + -: -0.14
    adjective indefinite Acc | kana - - + -: 0.13
    adjective indefinite Acc | name definite - - -: -0.16
    adjective indefinite Acc | name definite Acc - -: 0.09
    adjective indefinite Acc | name definite Gen - -: -0.14
    adjective indefinite Acc | noun construct Acc - -: -0.09
    adjective indefinite Acc | noun construct Gen + +: 0.13
    adjective indefinite Acc | noun construct Gen + -: -0.31
    adjective indefinite Acc | noun construct Gen - +: -0.12
    adjective indefinite Acc | noun construct Nom - -: 0.13
    adjective indefinite Acc | noun definite Acc + -: 0.22
    adjective indefinite Acc | noun definite Acc - -: -0.24
    adjective indefinite Acc | noun indefinite Acc + -: -0.27
    adjective indefinite Acc | noun indefinite Gen + -: 0.25
    adjective indefinite Acc | noun indefinite Nom + -: 0.42
    adjective indefinite Acc | noun indefinite Nom - -: 0.75
    adjective indefinite Acc | noun suffixed Acc - -: -0.46
    adjective indefinite Acc | noun suffixed Gen - +: -0.23
    adjective indefinite Acc | numeral indefinite Acc - -: 0.11
    adjective indefinite Acc | perfect - - + -: -0.22
    adjective indefinite Acc | perfect suffixed - + -: -0.22
    adjective indefinite Acc | perfect suffixed - - -: 0.3
    adjective indefinite Acc | preposition - - + -: -0.17
    adjective indefinite Acc | pronoun definite - + -: 0.12
    adjective indefinite Gen | - - - + -: 0.22
    adjective indefinite Gen | - - - - -: 0.14
    adjective indefinite Gen | adjective construct Acc + -: -0.15
    adjective indefinite Gen | adjective construct Gen - -: 0.14
    adjective indefinite Gen | adjective definite Acc - -: 0.09
    adjective indefinite Gen | adjective definite Gen + +: -0.28
    adjective indefinite Gen | adjective definite Gen - +: -0.12
    adjective indefinite Gen | adjective definite Gen - -: 0.15
    adjective indefinite Gen | adjective indefinite Gen + -: -0.41
    adjective indefinite Gen | adjective indefinite Gen - +: 0.09
    adjective indefinite Gen | adjective indefinite Nom + -: 0.08
    adjective indefinite Gen | adjective indefinite Nom - -: 0.09
    adjective indefinite Gen | adjective suffixed Nom - -: -0.15
    adjective indefinite Gen | adverb - - - -: 0.1
    adjective indefinite Gen | coordinator - - - -: -0.14
    adjective indefinite Gen | demonstrative definite Acc - -: -0.15
    adjective indefinite Gen | demonstrative definite Nom + -: -0.17
    adjective indefinite Gen | digits - - - -: 0.39
    adjective indefinite Gen | free_relative - - - +: 0.12
    adjective indefinite Gen | imperfect - - - -: 0.12
    adjective indefinite Gen | imperfect suffixed - + -: 0.26
    adjective indefinite Gen | imperfect suffixed - - -: -0.36
    adjective indefinite Gen | inna suffixed - - -: 0.09
    adjective indefinite Gen | name definite - - -: 0.17
    adjective indefinite Gen | name definite Gen + -: -0.18
    adjective indefinite Gen | name definite Nom - -: 0.1
    adjective indefinite Gen | noun construct Acc + -: 0.1
    adjective indefinite Gen | noun construct Acc - -: -0.49
    adjective indefinite Gen | noun construct Gen + -: 0.38
    adjective indefinite Gen | noun construct Gen - +: -0.1
    adjective indefinite Gen | noun construct Gen - -: -0.22
    adjective indefinite Gen | noun construct Nom - -: 0.23
    adjective indefinite Gen | noun definite Acc + -: 0.09
    adjective indefinite Gen | noun definite Acc - -: 0.35
    adjective indefinite Gen | noun definite Gen + -: -0.09
    adjective indefinite Gen | noun definite Gen - -: 0.14
    adjective indefinite Gen | noun definite Nom + -: -0.16
    adjective indefinite Gen | noun definite Nom - -: 0.46
    adjective indefinite Gen | noun indefinite Acc + -: 0.28
    adjective indefinite Gen | noun indefinite Gen + +: -0.15
    adjective indefinite Gen | noun indefinite Gen - +: 0.2
    adjective indefinite Gen | noun suffixed Acc - -: 0.23
    adjective indefinite Gen | noun suffixed Gen + -: 0.18
    adjective indefinite Gen | noun suffixed Gen - +: 0.23
    adjective indefinite Gen | noun suffixed Nom + -: -0.18
    adjective indefinite Gen | noun suffixed Nom - -: -0.12
    adjective indefinite Gen | perfect - - + -: 0.39
    adjective indefinite Gen | perfect - - - -: -0.24
    adjective indefinite Gen | perfect suffixed - + -: 0.16
    adjective indefinite Gen | perfect suffixed - - -: -0.19
    adjective indefinite Gen | preposition - - - -: -0.17
    adjective indefinite Gen | preposition suffixed - + -: 0.14
    adjective indefinite Gen | punctuation - - - -: -0.3
    adjective indefinite Nom | - - - + -: 0.12
    adjective indefinite Nom | - - - - +: 0.09
    adjective indefinite Nom | - - - - -: -0.43
    adjective indefinite Nom | adjective definite Gen + -: 0.12
    adjective indefinite Nom | adjective definite Gen - +: 0.1
    adjective indefinite Nom | adjective definite Nom + -: -0.08
    adjective indefinite Nom | adjective definite Nom - -: -0.18
    adjective indefinite Nom | adjective indefinite Acc + -: 0.21
    adjective indefinite Nom | adjective indefinite Acc - -: 0.27
    adjective indefinite Nom | adjective indefinite Gen - -: 0.23
    adjective indefinite Nom | adjective indefinite Nom + -: -0.35
    adjective indefinite Nom | adjective indefinite Nom - -: 0.17
    adjective indefinite Nom | adjective suffixed Nom - -: -0.11
    adjective indefinite Nom | adverb - - - -: -0.24
    adjective indefinite Nom | coordinator - - - -: 0.14
    adjective indefinite Nom | demonstrative definite Acc - -: 0.12
    adjective indefinite Nom | demonstrative definite Gen - +: -0.27
    adjective indefinite Nom | demonstrative definite Nom + -: 0.14
    adjective indefinite Nom | free_relative - - + -: -0.12
    adjective indefinite Nom | free_relative - - - +: -0.12
    adjective indefinite Nom | free_relative - - - -: 0.1
    adjective indefinite Nom | imperative - - + -: 0.23
    adjective indefinite Nom | imperative - - - -: 0.21
    adjective indefinite Nom | imperative suffixed - + -: -0.14
    adjective indefinite Nom | imperfect - - + -: 0.46
    adjective indefinite Nom | imperfect - - - -: -0.68
    adjective indefinite Nom | imperfect suffixed - + -: 0.39
    adjective indefinite Nom | imperfect suffixed - - -: -0.23
    adjective indefinite Nom | inna - - + -: -0.08
    adjective indefinite Nom | inna - - - -: -0.18
    adjective indefinite Nom | inna suffixed - - -: -0.28
    adjective indefinite Nom | kana - - + -: -0.1
    adjective indefinite Nom | kana - - - -: -0.08
    adjective indefinite Nom | name definite - - -: 0.12
    adjective indefinite Nom | name definite Gen - +: 0.17
    adjective indefinite Nom | name definite Gen - -: 0.09
    adjective indefinite Nom | noun construct Acc - -: 0.33
    adjective indefinite Nom | noun construct Gen + -: 0.43
    adjective indefinite Nom | noun construct Nom + -: -0.43
    adjective indefinite Nom | noun definite Acc + -: -0.14
    adjective indefinite Nom | noun definite Acc - -: 0.33
    adjective indefinite Nom | noun definite Gen - -: 0.09
    adjective indefinite Nom | noun definite Nom + -: -0.24
    adjective indefinite Nom | noun definite Nom - -: 0.13
    adjective indefinite Nom | noun indefinite Acc + -: 0.2
    adjective indefinite Nom | noun indefinite Acc - -: -0.39
    adjective indefinite Nom | noun indefinite Gen + -: 0.35
    adjective indefinite Nom | noun indefinite Gen - -: -0.13
    adjective indefinite Nom | noun indefinite Nom + -: -0.3
    adjective indefinite Nom | noun indefinite Nom - +: 0.1
    adjective indefinite Nom | noun suffixed Acc + -: -0.21
    adjective indefinite Nom | noun suffixed Acc - -: 0.27
    adjective indefinite Nom | noun suffixed Nom + -: 0.11
    adjective indefinite Nom | noun suffixed Nom - -: -0.15
    adjective indefinite Nom | numeral construct Acc - -: -0.11
    adjective indefinite Nom | numeral construct Gen - +: -0.08
    adjective indefinite Nom | numeral indefinite Nom - -: -0.27
    adjective indefinite Nom | perfect - - + -: -0.12
    adjective indefinite Nom | perfect - - - -: 0.24
    adjective indefinite Nom | perfect suffixed - - -: 0.08
    adjective indefinite Nom | pronoun definite - + -: -0.1
    adjective indefinite Nom | pronoun definite - - -: 0.09
    adjective indefinite Nom | punctuation - - - -: 0.17
    adjective suffixed Acc | adjective indefinite Nom - -: 0.08
    adjective suffixed Acc | noun indefinite Acc - -: -0.21
    adjective suffixed Acc | preposition - - - -: -0.14
    adjective suffixed Gen | noun definite Gen - +: 0.09
    adjective suffixed Gen | noun indefinite Nom - -: 0.08
    adjective suffixed Gen | noun suffixed Gen + -: -0.16
    adjective suffixed Gen | perfect - - + -: -0.13
    adjective suffixed Gen | preposition - - - -: 0.08
    adjective suffixed Gen | punctuation - - - -: 0.16
    adjective suffixed Nom | digits - - - -: -0.08
    adjective suffixed Nom | noun construct Nom - -: -0.25
    adjective suffixed Nom | noun definite Nom - -: -0.36
    adjective suffixed Nom | noun indefinite Acc - -: 0.1
    adverb - - | adjective definite Nom - -: -0.29
    adverb - - | adjective indefinite Acc + -: -0.09
    adverb - - | adjective indefinite Acc - -: 0.17
    adverb - - | adverb - - - -: -0.08
    adverb - - | demonstrative definite Acc - -: -0.08
    adverb - - | digits - - - -: 0.24
    adverb - - | free_relative - - - -: -0.14
    adverb - - | imperative - - + -: -0.11
    adverb - - | imperfect - - + -: -0.09
    adverb - - | imperfect - - - -: -0.09
    adverb - - | imperfect suffixed - - -: 0.12
    adverb - - | inna - - + -: 0.17
    adverb - - | inna - - - -: 0.1
    adverb - - | inna suffixed - - -: -0.16
    adverb - - | name definite Gen - -: -0.09
    adverb - - | noun construct Acc - -: -0.13
    adverb - - | noun construct Gen - -: 0.22
    adverb - - | noun construct Nom + -: 0.12
    adverb - - | noun construct Nom - -: 0.2
    adverb - - | noun definite Acc + -: 0.11
    adverb - - | noun definite Gen - +: -0.12
    adverb - - | noun definite Gen - -: 0.1
    adverb - - | noun definite Nom + -: -0.16
    adverb - - | noun indefinite Acc - -: 0.16
    adverb - - | noun indefinite Gen - -: 0.4
    adverb - - | noun indefinite Nom - -: -0.53
    adverb - - | noun suffixed Acc - -: 0.12
    adverb - - | noun suffixed Nom - -: -0.15
    adverb - - | numeral construct Acc - -: 0.12
    adverb - - | perfect - - + -: -0.08
    adverb - - | perfect suffixed - + -: 0.09
    adverb - - | perfect suffixed - - -: 0.09
    adverb - - | preposition - - + -: 0.24
    adverb - - | preposition - - - -: 0.19
    adverb - - | preposition suffixed - - -: -0.14
    adverb - - | punctuation - - - -: -0.21
    coordinator - - | - - - - -: 0.27
    coordinator - - | adjective construct Acc - -: 0.12
    coordinator - - | adjective construct Nom - -: 0.1
    coordinator - - | adjective definite Acc - -: 0.18
    coordinator - - | adjective definite Gen - -: 0.1
    coordinator - - | adjective definite Nom - -: -0.08
    coordinator - - | adjective indefinite Gen - -: -0.26
    coordinator - - | adjective indefinite Nom - -: -0.12
    coordinator - - | imperative - - - -: -0.27
    coordinator - - | kana - - - -: 0.15
    coordinator - - | name definite Gen - -: -0.15
    coordinator - - | name definite Nom - -: 0.15
    coordinator - - | noun construct Acc - -: 0.17
    coordinator - - | noun construct Gen - +: 0.15
    coordinator - - | noun construct Nom - -: -0.18
    coordinator - - | noun definite Acc - -: 0.15
    coordinator - - | noun definite Gen - -: -0.3
    coordinator - - | noun definite Nom - -: 0.17
    coordinator - - | noun indefinite Acc - -: 0.11
    coordinator - - | noun indefinite Gen - +: -0.1
    coordinator - - | noun indefinite Nom - -: -0.15
    coordinator - - | noun suffixed Acc - -: 0.11
    coordinator - - | noun suffixed Gen - -: 0.09
    coordinator - - | perfect - - - -: -0.27
    coordinator - - | perfect suffixed - + -: 0.1
    coordinator - - | perfect suffixed - - -: -0.24
    coordinator - - | preposition suffixed - - -: 0.15
    coordinator - - | punctuation - - - -: 0.15
    demonstrative definite Acc | - - - - -: 0.14
    demonstrative definite Acc | adjective indefinite Nom - -: 0.13
    demonstrative definite Acc | imperfect - - - -: 0.09
    demonstrative definite Acc | noun indefinite Nom - -: -0.22
    demonstrative definite Acc | noun suffixed Acc - -: -0.19
    demonstrative definite Acc | noun suffixed Nom - -: 0.15
    demonstrative definite Acc | punctuation - - - -: 0.2
    demonstrative definite Acc | relative definite - - -: 0.09
    demonstrative definite Gen | adjective construct Acc - -: -0.19
    demonstrative definite Gen | adjective definite Gen - -: 0.15
    demonstrative definite Gen | adjective indefinite Gen + +: 0.09
    demonstrative definite Gen | demonstrative definite Gen + -: -0.09
    demonstrative definite Gen | name definite Gen - -: 0.15
    demonstrative definite Gen | noun construct Gen - +: 0.12
    demonstrative definite Gen | noun definite Acc - -: 0.27
    demonstrative definite Gen | noun definite Gen + -: 0.12
    demonstrative definite Gen | noun definite Gen - -: -0.24
    demonstrative definite Gen | noun definite Nom + -: -0.15
    demonstrative definite Gen | noun definite Nom - -: 0.31
    demonstrative definite Gen | noun indefinite Acc - -: 0.26
    demonstrative definite Gen | noun indefinite Gen + +: -0.09
    demonstrative definite Gen | perfect - - - -: -0.23
    demonstrative definite Gen | punctuation - - - -: -0.12
    demonstrative definite Nom | - - - - -: -0.14
    demonstrative definite Nom | adjective definite Nom - -: 0.09
    demonstrative definite Nom | demonstrative definite Nom + -: 0.1
    demonstrative definite Nom | inna - - - -: 0.16
    demonstrative definite Nom | noun construct Acc - -: -0.22
    demonstrative definite Nom | noun construct Gen - -: 0.09
    demonstrative definite Nom | noun construct Nom - -: 0.22
    demonstrative definite Nom | noun definite Acc - -: 0.14
    demonstrative definite Nom | noun definite Nom - -: -0.27
    demonstrative definite Nom | noun indefinite Acc - -: 0.45
    demonstrative definite Nom | noun indefinite Gen - -: 0.34
    demonstrative definite Nom | noun indefinite Nom - -: -0.74
    demonstrative definite Nom | perfect - - - -: 0.25
    demonstrative definite Nom | pronoun definite - - -: -0.11
    demonstrative definite Nom | relative definite - - -: -0.15
    digits - - | adjective definite Acc + -: -0.14
    digits - - | adjective definite Gen - -: -0.14
    digits - - | adjective definite Nom - -: 0.12
    digits - - | adjective indefinite Gen - -: 0.24
    digits - - | name definite - - -: 0.16
    digits - - | name definite Gen - -: -0.1
    digits - - | name definite Nom - -: 0.08
    digits - - | noun construct - - -: 0.08
    digits - - | noun construct Acc - -: -0.17
    digits - - | noun construct Gen + -: -0.13
    digits - - | noun definite Acc - -: -0.08
    digits - - | noun definite Gen + -: 0.14
    digits - - | noun definite Gen - -: 0.24
    digits - - | noun indefinite - - -: -0.16
    digits - - | noun indefinite Gen - +: -0.21
    digits - - | noun indefinite Gen - -: -0.29
    digits - - | noun indefinite Nom - -: 0.59
    digits - - | noun suffixed Acc + -: 0.12
    digits - - | noun suffixed Acc - -: -0.15
    digits - - | noun suffixed Gen - +: 0.11
    digits - - | noun suffixed Gen - -: 0.21
    digits - - | noun suffixed Nom + -: -0.12
    digits - - | numeral construct Acc - -: -0.15
    digits - - | numeral construct Gen - -: -0.08
    digits - - | numeral construct Nom - -: 0.14
    foreign definite - | adjective definite Acc - -: -0.09
    foreign definite - | adjective definite Nom - -: 0.09
    free_relative - - | adjective indefinite Nom - -: 0.14
    free_relative - - | adverb - - - -: 0.09
    free_relative - - | coordinator - - - -: 0.29
    free_relative - - | demonstrative definite Gen - -: 0.09
    free_relative - - | digits - - - -: 0.09
    free_relative - - | imperative - - - -: 0.15
    free_relative - - | imperfect - - - -: -0.51
    free_relative - - | imperfect suffixed - - -: -0.18
    free_relative - - | inna - - - -: 0.19
    free_relative - - | noun construct Acc - -: 0.12
    free_relative - - | noun construct Nom - -: 0.12
    free_relative - - | noun definite Acc - -: 0.09
    free_relative - - | noun indefinite Nom - -: 0.27
    free_relative - - | noun suffixed Acc - -: 0.12
    free_relative - - | perfect - - - -: -0.5
    free_relative - - | perfect suffixed - - -: -0.31
    free_relative - - | preposition - - - -: 0.34
    free_relative - - | preposition suffixed - - -: -0.14
    free_relative - - | pronoun definite - - -: -0.21
    free_relative - - | punctuation - - - -: 0.12
    imperative - - | - - - - -: 0.3
    imperative - - | adjective construct Acc - -: 0.1
    imperative - - | adverb - - - -: -0.09
    imperative - - | imperfect - - - -: 0.09
    imperative - - | name definite Nom - -: -0.16
    imperative - - | noun construct Acc - -: 0.4
    imperative - - | noun construct Gen - -: -0.2
    imperative - - | noun definite Acc - -: -0.14
    imperative - - | noun suffixed Acc - -: -0.12
    imperative - - | perfect - - - -: 0.17
    imperative - - | perfect suffixed - - -: -0.12
    imperative - - | preposition - - - -: -0.17
    imperative - - | preposition suffixed - - -: -0.47
    imperative - - | punctuation - - - -: 0.16
    imperative suffixed - | - - - - -: -0.14
    imperative suffixed - | imperfect - - - -: -0.1
    imperative suffixed - | noun indefinite Gen - +: -0.15
    imperative suffixed - | punctuation - - - -: -0.15
    imperfect - - | - - - + -: 0.09
    imperfect - - | adjective construct Nom - -: -0.15
    imperfect - - | adjective definite Acc - -: -0.2
    imperfect - - | adjective definite Nom - -: -0.18
    imperfect - - | adjective indefinite Acc - -: -0.36
    imperfect - - | adjective indefinite Gen - +: 0.12
    imperfect - - | adjective indefinite Nom - -: 0.29
    imperfect - - | adjective suffixed Nom - -: 0.21
    imperfect - - | adverb - - + -: 0.08
    imperfect - - | demonstrative definite Acc - -: -0.12
    imperfect - - | demonstrative definite Gen - -: 0.1
    imperfect - - | free_relative - - - +: -0.22
    imperfect - - | free_relative - - - -: 0.18
    imperfect - - | imperative - - - -: -0.13
    imperfect - - | imperfect - - - -: 0.28
    imperfect - - | inna - - - -: 0.12
    imperfect - - | name construct Acc - -: -0.16
    imperfect - - | name construct Nom - -: 0.26
    imperfect - - | name definite - - -: 0.1
    imperfect - - | name definite Acc - -: -0.3
    imperfect - - | name definite Gen - +: 0.14
    imperfect - - | name definite Gen - -: 0.12
    imperfect - - | name definite Nom - -: 0.09
    imperfect - - | noun construct Acc + -: -0.1
    imperfect - - | noun construct Nom + -: -0.09
    imperfect - - | noun definite Acc - -: -0.33
    imperfect - - | noun definite Gen + -: 0.11
    imperfect - - | noun definite Gen - -: 0.45
    imperfect - - | noun definite Nom + -: -0.17
    imperfect - - | noun definite Nom - -: -0.15
    imperfect - - | noun indefinite Acc - +: 0.11
    imperfect - - | noun indefinite Acc - -: -0.22
    imperfect - - | noun indefinite Gen - -: 0.27
    imperfect - - | noun indefinite Nom + -: 0.12
    imperfect - - | noun indefinite Nom - +: 0.14
    imperfect - - | noun indefinite Nom - -: 0.35
    imperfect - - | noun suffixed Acc - -: -0.22
    imperfect - - | noun suffixed Gen - +: -0.31
    imperfect - - | noun suffixed Nom - -: -0.14
    imperfect - - | numeral construct Acc - -: 0.14
    imperfect - - | numeral definite Acc - -: -0.08
    imperfect - - | numeral definite Gen - +: -0.12
    imperfect - - | numeral indefinite Acc - -: -0.29
    imperfect - - | numeral indefinite Nom - -: 0.26
    imperfect - - | numeral suffixed Acc - -: 0.14
    imperfect - - | numeral suffixed Nom - -: -0.17
    imperfect - - | perfect - - + -: 0.39
    imperfect - - | perfect - - - -: 0.18
    imperfect - - | preposition - - + -: 0.08
    imperfect - - | preposition - - - -: -0.1
    imperfect - - | preposition suffixed - - -: -0.26
    imperfect - - | pronoun definite - - -: 0.1
    imperfect - - | punctuation - - - -: 0.25
    imperfect suffixed - | - - - - -: -0.12
    imperfect suffixed - | adjective indefinite Nom - -: 0.23
    imperfect suffixed - | adverb - - + -: -0.08
    imperfect suffixed - | adverb - - - -: -0.17
    imperfect suffixed - | demonstrative definite Nom - -: -0.12
    imperfect suffixed - | free_relative - - + -: -0.12
    imperfect suffixed - | free_relative - - - -: 0.1
    imperfect suffixed - | imperative suffixed - + -: -0.08
    imperfect suffixed - | imperfect suffixed - - -: 0.12
    imperfect suffixed - | name definite Gen - -: 0.08
    imperfect suffixed - | noun construct Acc - -: -0.3
    imperfect suffixed - | noun construct Gen - -: 0.09
    imperfect suffixed - | noun construct Nom - -: 0.09
    imperfect suffixed - | noun definite Acc - -: 0.15
    imperfect suffixed - | noun definite Gen - +: 0.1
    imperfect suffixed - | noun definite Gen - -: 0.17
    imperfect suffixed - | noun definite Nom - -: -0.11
    imperfect suffixed - | noun indefinite Gen - +: 0.13
    imperfect suffixed - | noun indefinite Gen - -: 0.23
    imperfect suffixed - | noun indefinite Nom - -: -0.27
    imperfect suffixed - | noun suffixed Gen - +: -0.12
    imperfect suffixed - | numeral indefinite Nom - -: -0.14
    imperfect suffixed - | perfect - - + -: -0.12
    imperfect suffixed - | perfect - - - -: 0.12
    imperfect suffixed - | perfect suffixed - + -: 0.09
    imperfect suffixed - | perfect suffixed - - -: 0.17
    imperfect suffixed - | preposition - - + -: 0.18
    imperfect suffixed - | preposition - - - -: -0.3
    imperfect suffixed - | preposition suffixed - - -: 0.14
    imperfect suffixed - | pronoun definite - + -: -0.12
    inna - - | adjective definite Acc - -: -0.11
    inna - - | adjective indefinite Acc - -: 0.09
    inna - - | adjective suffixed Acc - -: 0.14
    inna - - | adverb - - - -: -0.25
    inna - - | demonstrative definite Acc - -: -0.09
    inna - - | free_relative - - - -: -0.17
    inna - - | imperfect - - - -: 0.2
    inna - - | kana - - - -: 0.08
    inna - - | name definite Nom - -: -0.1
    inna - - | noun construct Acc - -: -0.16
    inna - - | noun construct Gen - -: 0.15
    inna - - | noun construct Nom - -: 0.09
    inna - - | noun definite Acc - -: -0.21
    inna - - | noun definite Gen - +: -0.16
    inna - - | noun definite Gen - -: 0.27
    inna - - | noun indefinite Acc - -: 0.16
    inna - - | noun indefinite Nom - -: 0.25
    inna - - | noun suffixed Acc - -: 0.16
    inna - - | noun suffixed Gen - +: -0.08
    inna - - | noun suffixed Gen - -: 0.09
    inna - - | numeral construct Acc - -: 0.08
    inna - - | preposition suffixed - - -: -0.61
    inna suffixed - | adjective construct Nom - -: 0.11
    inna suffixed - | adjective indefinite Acc - -: 0.18
    inna suffixed - | adjective indefinite Gen - -: 0.08
    inna suffixed - | adjective indefinite Nom - -: -0.23
    inna suffixed - | free_relative - - - +: -0.09
    inna suffixed - | name definite Nom - -: 0.08
    inna suffixed - | noun construct - - -: 0.11
    inna suffixed - | noun construct Acc - -: -0.08
    inna suffixed - | noun construct Nom - -: -0.17
    inna suffixed - | noun definite Acc - -: 0.15
    inna suffixed - | noun definite Nom - -: -0.15
    inna suffixed - | noun indefinite - - -: -0.11
    inna suffixed - | noun indefinite Acc - -: 0.45
    inna suffixed - | noun indefinite Gen - +: 0.17
    inna suffixed - | noun indefinite Gen - -: 0.25
    inna suffixed - | noun indefinite Nom - -: -0.44
    inna suffixed - | perfect - - - -: -0.1
    inna suffixed - | preposition - - - -: 0.12
    kana - - | adjective construct Acc - -: -0.27
    kana - - | adjective construct Gen - -: -0.1
    kana - - | adjective construct Nom - -: 0.14
    kana - - | adjective indefinite Acc - -: -0.51
    kana - - | adjective indefinite Nom - -: 0.43
    kana - - | adjective suffixed Acc - -: -0.1
    kana - - | demonstrative definite Acc - -: 0.15
    kana - - | demonstrative definite Nom - -: -0.12
    kana - - | imperative - - - -: 0.16
    kana - - | imperfect - - - -: -0.34
    kana - - | imperfect suffixed - - -: -0.15
    kana - - | name definite Nom - -: -0.1
    kana - - | noun construct Acc - -: 0.12
    kana - - | noun construct Gen - +: 0.14
    kana - - | noun construct Nom - -: -0.22
    kana - - | noun definite - - -: -0.09
    kana - - | noun definite Acc - -: 0.21
    kana - - | noun definite Gen - +: 0.11
    kana - - | noun definite Gen - -: 0.12
    kana - - | noun definite Nom - -: -0.39
    kana - - | noun indefinite Acc - -: -0.71
    kana - - | noun indefinite Gen - +: 0.08
    kana - - | noun indefinite Nom - -: 1.18
    kana - - | noun suffixed Gen - +: -0.08
    kana - - | noun suffixed Nom - -: -0.11
    kana - - | numeral construct Nom - -: -0.09
    kana - - | perfect suffixed - - -: 0.11
    kana - - | preposition - - - -: -0.1
    kana - - | preposition suffixed - - -: 0.14
    name construct - | digits - - - -: 0.09
    name construct - | noun construct Gen - -: 0.13
    name construct - | noun construct Nom - -: -0.1
    name construct - | noun definite Gen + -: -0.11
    name construct - | noun definite Gen - -: 0.08
    name construct - | noun definite Nom + -: 0.08
    name construct - | preposition - - - -: -0.1
    name construct - | relative definite - - -: -0.08
    name construct Acc | - - - - -: 0.08
    name construct Acc | noun definite Gen - -: 0.09
    name construct Acc | perfect - - + -: -0.08
    name construct Acc | perfect - - - -: 0.12
    name construct Acc | preposition - - - -: -0.12
    name construct Acc | preposition suffixed - - -: 0.17
    name construct Acc | punctuation - - - -: 0.09
    name construct Gen | adjective definite Nom + -: 0.14
    name construct Gen | coordinator - - - -: 0.1
    name construct Gen | imperfect - - - -: 0.12
    name construct Gen | inna - - - -: -0.09
    name construct Gen | name construct Gen - -: -0.32
    name construct Gen | name definite - + -: 0.14
    name construct Gen | name definite - - -: 0.1
    name construct Gen | name definite Gen - -: -0.14
    name construct Gen | noun construct Gen + -: -0.16
    name construct Gen | noun construct Gen - -: -0.37
    name construct Gen | noun construct Nom - -: -0.14
    name construct Gen | noun definite - - -: 0.08
    name construct Gen | noun definite Gen + -: -0.29
    name construct Gen | noun definite Gen - -: 0.09
    name construct Gen | punctuation - - - -: 0.16
    name construct Nom | adjective indefinite Acc - -: 0.08
    name construct Nom | demonstrative definite Acc - -: -0.08
    name construct Nom | imperfect - - - -: -0.14
    name construct Nom | inna - - - -: 0.09
    name construct Nom | name definite Gen - -: 0.18
    name construct Nom | noun construct Gen - -: 0.26
    name construct Nom | noun construct Nom - -: -0.3
    name construct Nom | noun definite Acc - -: -0.23
    name construct Nom | noun definite Gen - -: 0.15
    name construct Nom | noun indefinite Acc - -: -0.3
    name construct Nom | noun indefinite Nom - -: 0.11
    name construct Nom | preposition suffixed - - -: -0.36
    name construct Nom | relative definite - - -: 0.08
    name definite - | - - - + -: 0.09
    name definite - | - - - - -: 0.13
    name definite - | adjective construct Gen - +: 0.08
    name definite - | adjective construct Gen - -: 0.2
    name definite - | adjective definite Acc - -: 0.3
    name definite - | adjective definite Gen + -: -0.24
    name definite - | adjective definite Gen - -: -0.15
    name definite - | adjective definite Nom + -: 0.1
    name definite - | adjective definite Nom - -: -0.17
    name definite - | adjective indefinite Acc - -: -0.15
    name definite - | adjective indefinite Gen + -: -0.19
    name definite - | adjective indefinite Gen - +: -0.11
    name definite - | adjective indefinite Gen - -: -0.11
    name definite - | adjective indefinite Nom - -: 0.29
    name definite - | adjective suffixed Nom - -: -0.09
    name definite - | coordinator - - - -: 0.09
    name definite - | demonstrative definite Acc - -: -0.09
    name definite - | digits - - - -: -0.13
    name definite - | imperfect - - - -: 0.14
    name definite - | inna - - - -: -0.09
    name definite - | kana - - + -: -0.14
    name definite - | name construct Acc - -: -0.09
    name definite - | name definite - - -: -0.47
    name definite - | name definite Gen + -: -0.14
    name definite - | name definite Gen - +: -0.14
    name definite - | name definite Gen - -: -0.33
    name definite - | name definite Nom + -: 0.1
    name definite - | noun construct Gen + -: -0.11
    name definite - | noun construct Gen - +: 0.08
    name definite - | noun construct Nom - -: -0.15
    name definite - | noun definite Acc + -: -0.1
    name definite - | noun definite Acc - -: 0.15
    name definite - | noun definite Nom + -: 0.23
    name definite - | noun indefinite Acc - -: -0.12
    name definite - | noun indefinite Gen - +: 0.12
    name definite - | noun indefinite Gen - -: 0.08
    name definite - | noun indefinite Nom - -: 0.65
    name definite - | noun suffixed Gen + -: -0.36
    name definite - | noun suffixed Nom + -: 0.15
    name definite - | noun suffixed Nom - -: 0.1
    name definite - | numeral definite Acc - -: -0.15
    name definite - | numeral definite Gen - -: 0.15
    name definite - | numeral indefinite Acc - -: 0.09
    name definite - | perfect - - + -: 0.23
    name definite - | perfect suffixed - - -: 0.15
    name definite - | preposition - - - -: -0.25
    name definite - | preposition suffixed - - -: 0.2
    name definite - | punctuation - - - -: -0.11
    name definite Acc | - - - - -: -0.14
    name definite Acc | adjective construct Acc - -: 0.09
    name definite Acc | adjective definite Acc - -: 0.21
    name definite Acc | adjective definite Nom - -: -0.14
    name definite Acc | adjective indefinite Acc - -: -0.16
    name definite Acc | imperfect suffixed - - -: 0.12
    name definite Acc | noun construct Acc + -: 0.09
    name definite Acc | noun construct Acc - -: -0.09
    name definite Acc | noun construct Gen - +: -0.29
    name definite Acc | noun construct Gen - -: -0.12
    name definite Acc | noun construct Nom + -: -0.09
    name definite Acc | noun construct Nom - -: 0.14
    name definite Acc | noun definite Acc + -: -0.15
    name definite Acc | noun definite Gen + -: 0.15
    name definite Acc | noun definite Gen - +: 0.09
    name definite Acc | noun definite Gen - -: -0.1
    name definite Acc | noun indefinite Gen - -: -0.13
    name definite Acc | numeral indefinite Nom - -: -0.17
    name definite Acc | perfect - - + -: -0.14
    name definite Acc | perfect - - - -: 0.14
    name definite Acc | preposition - - - -: -0.15
    name definite Acc | punctuation - - - -: 0.22
    name definite Acc | relative definite - - -: 0.11
    name definite Gen | adjective construct Acc - -: -0.11
    name definite Gen | adjective construct Gen - +: -0.18
    name definite Gen | adjective construct Gen - -: 0.15
    name definite Gen | adjective construct Nom + -: -0.26
    name definite Gen | adjective construct Nom - -: -0.17
    name definite Gen | adjective definite Acc + -: 0.09
    name definite Gen | adjective definite Gen + -: 0.14
    name definite Gen | adjective definite Gen - -: -0.23
    name definite Gen | adjective definite Nom - -: 0.22
    name definite Gen | adjective indefinite Acc - -: -0.3
    name definite Gen | adjective indefinite Nom - -: 0.23
    name definite Gen | adjective suffixed Gen - -: 0.08
    name definite Gen | adjective suffixed Nom - -: -0.12
    name definite Gen | adverb - - - -: -0.14
    name definite Gen | demonstrative definite Acc - -: -0.08
    name definite Gen | demonstrative definite Nom - -: 0.08
    name definite Gen | free_relative - - - +: 0.12
    name definite Gen | imperfect - - - -: -0.34
    name definite Gen | imperfect suffixed - - -: 0.16
    name definite Gen | inna - - - -: -0.09
    name definite Gen | name construct Acc - -: 0.08
    name definite Gen | name construct Nom + -: -0.15
    name definite Gen | name construct Nom - -: 0.12
    name definite Gen | name definite - + -: -0.17
    name definite Gen | name definite - - -: 0.15
    name definite Gen | name definite Acc + -: 0.09
    name definite Gen | name definite Acc - -: 0.16
    name definite Gen | name definite Gen + -: -0.18
    name definite Gen | name definite Gen - -: 0.23
    name definite Gen | name definite Nom + -: 0.32
    name definite Gen | name definite Nom - -: -0.22
    name definite Gen | noun construct Acc - -: 0.18
    name definite Gen | noun construct Gen + -: 0.08
    name definite Gen | noun construct Gen - +: -0.23
    name definite Gen | noun construct Gen - -: 0.14
    name definite Gen | noun definite - - -: -0.09
    name definite Gen | noun definite Acc - -: -0.17
    name definite Gen | noun definite Gen - -: -0.09
    name definite Gen | noun definite Nom + -: 0.12
    name definite Gen | noun definite Nom - -: 0.3
    name definite Gen | noun indefinite Acc - -: 0.14
    name definite Gen | noun indefinite Gen + -: -0.24
    name definite Gen | noun indefinite Gen - +: 0.3
    name definite Gen | noun indefinite Gen - -: 0.09
    name definite Gen | noun indefinite Nom + -: 0.15
    name definite Gen | noun indefinite Nom - -: 0.1
    name definite Gen | noun suffixed Acc - -: -0.12
    name definite Gen | noun suffixed Gen + -: -0.17
    name definite Gen | numeral indefinite Acc - -: 0.15
    name definite Gen | numeral indefinite Gen - +: 0.12
    name definite Gen | numeral indefinite Gen - -: -0.15
    name definite Gen | numeral indefinite Nom - -: 0.11
    name definite Gen | perfect - - - -: 0.08
    name definite Gen | pronoun definite - - -: -0.09
    name definite Gen | punctuation - - - -: -0.27
    name definite Nom | - - - + -: -0.2
    name definite Nom | - - - - +: 0.09
    name definite Nom | - - - - -: 0.18
    name definite Nom | adjective definite Gen - +: 0.1
    name definite Nom | adjective definite Gen - -: -0.1
    name definite Nom | adjective definite Nom - -: -0.2
    name definite Nom | adjective indefinite Gen - +: 0.12
    name definite Nom | adjective indefinite Nom - -: 0.21
    name definite Nom | adverb - - - -: 0.08
    name definite Nom | demonstrative definite Acc - -: -0.09
    name definite Nom | digits - - - -: -0.15
    name definite Nom | imperfect - - + -: 0.1
    name definite Nom | imperfect - - - -: 0.14
    name definite Nom | inna - - - +: 0.13
    name definite Nom | name construct Nom - -: 0.13
    name definite Nom | name definite - + -: 0.15
    name definite Nom | name definite - - -: -0.26
    name definite Nom | name definite Gen + -: 0.09
    name definite Nom | name definite Nom + -: -0.16
    name definite Nom | name definite Nom - -: 0.12
    name definite Nom | noun construct Gen + +: 0.15
    name definite Nom | noun construct Gen - +: 0.17
    name definite Nom | noun construct Gen - -: -0.19
    name definite Nom | noun construct Nom + -: -0.16
    name definite Nom | noun construct Nom - -: -0.22
    name definite Nom | noun definite Acc + -: 0.11
    name definite Nom | noun definite Acc - -: -0.15
    name definite Nom | noun definite Gen + -: 0.3
    name definite Nom | noun definite Gen - +: -0.14
    name definite Nom | noun definite Gen - -: -0.18
    name definite Nom | noun definite Nom + -: -0.34
    name definite Nom | noun definite Nom - -: -0.15
    name definite Nom | noun indefinite Acc - -: -0.31
    name definite Nom | noun indefinite Gen - -: -0.23
    name definite Nom | noun suffixed Acc - -: 0.28
    name definite Nom | noun suffixed Gen + -: -0.08
    name definite Nom | noun suffixed Gen - -: -0.25
    name definite Nom | noun suffixed Nom + -: 0.26
    name definite Nom | noun suffixed Nom - -: 0.14
    name definite Nom | numeral construct Acc - -: 0.08
    name definite Nom | perfect - - - -: -0.08
    name definite Nom | preposition - - - -: 0.13
    name definite Nom | pronoun definite - + -: -0.12
    name definite Nom | punctuation - - - -: 0.2
    name definite Nom | relative definite - - -: -0.1
    noun construct - | name definite - - -: -0.08
    noun construct - | name definite Gen - -: 0.1
    noun construct - | noun indefinite Gen - -: 0.18
    noun construct Acc | - - - - -: -0.27
    noun construct Acc | adjective definite Acc - -: -0.15
    noun construct Acc | adjective definite Gen - -: 0.64
    noun construct Acc | adjective definite Nom - -: -0.13
    noun construct Acc | adjective indefinite Acc - -: -0.1
    noun construct Acc | adjective indefinite Gen - -: -0.21
    noun construct Acc | adjective indefinite Nom - -: -0.15
    noun construct Acc | coordinator - - - -: -0.08
    noun construct Acc | digits - - - -: -0.45
    noun construct Acc | free_relative - - - -: -0.21
    noun construct Acc | imperfect - - + -: -0.28
    noun construct Acc | imperfect - - - -: -0.34
    noun construct Acc | inna suffixed - + -: -0.1
    noun construct Acc | inna suffixed - - -: 0.18
    noun construct Acc | name construct Gen - -: 0.09
    noun construct Acc | name definite Gen - -: 0.21
    noun construct Acc | noun construct Acc + -: 0.14
    noun construct Acc | noun construct Acc - -: -0.09
    noun construct Acc | noun construct Gen - -: 0.18
    noun construct Acc | noun definite Acc - -: -0.16
    noun construct Acc | noun definite Gen - -: 0.21
    noun construct Acc | noun definite Nom - -: -0.13
    noun construct Acc | noun indefinite Gen - -: -0.31
    noun construct Acc | noun suffixed Gen - -: -0.27
    noun construct Acc | numeral construct Gen - -: 0.11
    noun construct Acc | numeral definite Gen - -: 0.23
    noun construct Acc | perfect - - + -: 0.08
    noun construct Acc | perfect - - - -: -0.16
    noun construct Acc | perfect suffixed - - -: 0.09
    noun construct Acc | preposition - - + -: 0.09
    noun construct Acc | preposition - - - -: -0.27
    noun construct Acc | preposition suffixed - - -: -0.3
    noun construct Acc | punctuation - - - -: 0.4
    noun construct Acc | relative definite - - -: 0.21
    noun construct Gen | - - - + -: 0.13
    noun construct Gen | adjective construct Nom - -: -0.14
    noun construct Gen | adjective definite Gen - -: -0.29
    noun construct Gen | adjective indefinite Gen - -: 0.28
    noun construct Gen | adverb - - - -: -0.09
    noun construct Gen | coordinator - - - -: 0.34
    noun construct Gen | demonstrative definite Gen - -: 0.22
    noun construct Gen | digits - - - -: -0.6
    noun construct Gen | foreign definite - - -: -0.08
    noun construct Gen | free_relative - - - -: 0.21
    noun construct Gen | imperfect - - - -: 0.43
    noun construct Gen | inna - - - -: -0.41
    noun construct Gen | inna suffixed - - -: -0.08
    noun construct Gen | kana - - - -: 0.17
    noun construct Gen | name construct - - -: -0.15
    noun construct Gen | name definite - - -: -0.14
    noun construct Gen | name definite Gen - -: -0.37
    noun construct Gen | noun construct Acc - -: -0.45
    noun construct Gen | noun construct Gen + -: -0.18
    noun construct Gen | noun construct Gen - +: 0.27
    noun construct Gen | noun definite Acc - -: -0.28
    noun construct Gen | noun definite Gen - +: 0.38
    noun construct Gen | noun definite Gen - -: -0.27
    noun construct Gen | noun indefinite Gen - +: -0.18
    noun construct Gen | noun suffixed Gen - +: 0.08
    noun construct Gen | noun suffixed Gen - -: 0.21
    noun construct Gen | numeral construct Gen - -: 0.14
    noun construct Gen | numeral definite Gen - -: -0.23
    noun construct Gen | perfect - - + -: 0.08
    noun construct Gen | perfect - - - -: 0.14
    noun construct Gen | preposition - - - -: 0.77
    noun construct Gen | preposition suffixed - - -: 0.64
    noun construct Gen | punctuation - - - -: 0.47
    noun construct Gen | relative definite - - -: -0.12
    noun construct Nom | - - - - -: -0.26
    noun construct Nom | adjective definite Gen - -: -0.1
    noun construct Nom | adjective indefinite Gen - -: -0.26
    noun construct Nom | adjective suffixed Gen - -: 0.21
    noun construct Nom | demonstrative definite Gen - -: -0.47
    noun construct Nom | digits - - - -: 0.52
    noun construct Nom | free_relative - - - -: 0.15
    noun construct Nom | imperfect - - - -: 0.1
    noun construct Nom | imperfect suffixed - - -: -0.13
    noun construct Nom | inna - - - -: 0.19
    noun construct Nom | kana - - + -: 0.12
    noun construct Nom | kana - - - -: 0.09
    noun construct Nom | name definite - - -: 0.19
    noun construct Nom | name definite Gen - -: -0.14
    noun construct Nom | noun construct Acc - -: -0.2
    noun construct Nom | noun construct Gen - +: -0.15
    noun construct Nom | noun construct Gen - -: 0.21
    noun construct Nom | noun construct Nom - -: -0.32
    noun construct Nom | noun definite Acc - -: -0.12
    noun construct Nom | noun definite Gen - -: -0.22
    noun construct Nom | noun definite Nom - -: -0.22
    noun construct Nom | noun indefinite Acc - -: -0.09
    noun construct Nom | noun indefinite Gen - -: 0.17
    noun construct Nom | noun suffixed Acc - -: -0.1
    noun construct Nom | noun suffixed Gen - -: 0.11
    noun construct Nom | numeral construct Gen - -: -0.17
    noun construct Nom | numeral definite Gen - -: 0.1
    noun construct Nom | numeral indefinite Gen - -: 0.15
    noun construct Nom | perfect - - - -: 0.09
    noun construct Nom | preposition - - - -: 0.26
    noun construct Nom | punctuation - - - -: -0.63
    noun construct Nom | relative definite - - -: -0.1
    noun definite - | adjective definite Acc - -: -0.14
    noun definite - | adjective definite Gen - -: 0.11
    noun definite - | noun definite Gen + -: -0.08
    noun definite Acc | adjective construct Acc - -: -0.22
    noun definite Acc | adjective construct Nom - -: 0.1
    noun definite Acc | adjective definite Acc + -: 0.15
    noun definite Acc | adjective definite Acc - -: -0.29
    noun definite Acc | adjective definite Gen - -: 0.27
    noun definite Acc | adjective definite Nom - -: 0.21
    noun definite Acc | adjective indefinite Acc - -: -0.09
    noun definite Acc | adjective indefinite Nom - -: -0.54
    noun definite Acc | adverb - - + -: -0.25
    noun definite Acc | adverb - - - -: 0.28
    noun definite Acc | free_relative - - + -: 0.09
    noun definite Acc | imperative - - + -: -0.19
    noun definite Acc | imperfect - - - -: 0.16
    noun definite Acc | imperfect suffixed - - -: -0.21
    noun definite Acc | inna - - + -: 0.18
    noun definite Acc | inna - - - -: 0.36
    noun definite Acc | inna suffixed - - -: 0.15
    noun definite Acc | kana - - + -: 0.27
    noun definite Acc | kana - - - -: 0.15
    noun definite Acc | name definite Acc + -: -0.11
    noun definite Acc | name definite Acc - -: -0.15
    noun definite Acc | name definite Gen - +: 0.25
    noun definite Acc | noun construct Acc + -: 0.12
    noun definite Acc | noun construct Acc - -: -0.19
    noun definite Acc | noun construct Gen + -: 0.09
    noun definite Acc | noun construct Gen - -: 0.29
    noun definite Acc | noun definite Acc + -: -0.28
    noun definite Acc | noun definite Gen + -: 0.4
    noun definite Acc | noun definite Gen - -: 0.2
    noun definite Acc | noun definite Nom + -: 0.18
    noun definite Acc | noun definite Nom - -: 0.55
    noun definite Acc | noun indefinite Acc - -: -0.71
    noun definite Acc | noun indefinite Gen - +: -0.56
    noun definite Acc | noun indefinite Gen - -: 0.76
    noun definite Acc | noun indefinite Nom - +: 0.26
    noun definite Acc | noun indefinite Nom - -: -0.22
    noun definite Acc | noun suffixed Acc + -: 0.1
    noun definite Acc | noun suffixed Gen + -: 0.13
    noun definite Acc | noun suffixed Gen - +: -0.14
    noun definite Acc | noun suffixed Nom - -: 0.19
    noun definite Acc | numeral construct Acc - -: -0.08
    noun definite Acc | numeral construct Nom - -: -0.22
    noun definite Acc | numeral indefinite Acc - -: -0.13
    noun definite Acc | perfect - - + -: -0.22
    noun definite Acc | perfect - - - -: 0.11
    noun definite Acc | perfect suffixed - + -: -0.22
    noun definite Acc | perfect suffixed - - -: 0.09
    noun definite Acc | preposition suffixed - - -: 0.33
    noun definite Acc | pronoun definite - + -: -0.09
    noun definite Acc | pronoun definite - - -: -0.09
    noun definite Acc | relative definite Acc - -: -0.12
    noun definite Gen | - - - - -: 0.1
    noun definite Gen | adjective construct Acc - -: -0.29
    noun definite Gen | adjective construct Gen - -: 0.44
    noun definite Gen | adjective construct Nom + -: -0.24
    noun definite Gen | adjective construct Nom - -: -0.32
    noun definite Gen | adjective definite - - -: -0.16
    noun definite Gen | adjective definite Acc + -: 0.1
    noun definite Gen | adjective definite Gen + +: -0.11
    noun definite Gen | adjective definite Gen - +: -0.11
    noun definite Gen | adjective definite Nom + -: 0.1
    noun definite Gen | adjective definite Nom - -: 0.22
    noun definite Gen | adjective indefinite Acc - -: -0.2
    noun definite Gen | adjective indefinite Gen + -: 0.12
    noun definite Gen | adjective indefinite Gen - -: 0.85
    noun definite Gen | adjective indefinite Nom + -: 0.21
    noun definite Gen | adjective indefinite Nom - -: -0.21
    noun definite Gen | adjective suffixed Acc - -: -0.14
    noun definite Gen | adverb - - + -: 0.09
    noun definite Gen | coordinator - - - -: -0.28
    noun definite Gen | demonstrative definite Gen - +: -0.08
    noun definite Gen | digits - - - -: -0.2
    noun definite Gen | free_relative - - - +: -0.09
    noun definite Gen | imperative suffixed - - -: 0.09
    noun definite Gen | imperfect - - + -: 0.14
    noun definite Gen | imperfect - - - -: -0.43
    noun definite Gen | inna - - - -: 0.17
    noun definite Gen | inna suffixed - + -: -0.13
    noun definite Gen | inna suffixed - - -: -0.23
    noun definite Gen | kana - - + -: 0.09
    noun definite Gen | name construct Nom - -: -0.12
    noun definite Gen | name definite Acc + -: 0.14
    noun definite Gen | name definite Acc - -: -0.11
    noun definite Gen | name definite Gen + -: -0.12
    noun definite Gen | name definite Gen - +: -0.17
    noun definite Gen | name definite Nom + -: 0.12
    noun definite Gen | name definite Nom - -: 0.42
    noun definite Gen | noun construct Acc + -: -0.42
    noun definite Gen | noun construct Gen - +: 0.17
    noun definite Gen | noun construct Nom + -: -0.38
    noun definite Gen | noun construct Nom - -: 0.17
    noun definite Gen | noun definite - + -: -0.12
    noun definite Gen | noun definite Acc + -: 0.09
    noun definite Gen | noun definite Acc - -: 0.71
    noun definite Gen | noun definite Gen + +: 0.11
    noun definite Gen | noun definite Gen + -: -0.74
    noun definite Gen | noun definite Gen - +: 0.09
    noun definite Gen | noun definite Gen - -: -0.33
    noun definite Gen | noun definite Nom + -: 0.45
    noun definite Gen | noun definite Nom - -: 0.38
    noun definite Gen | noun indefinite - - -: 0.09
    noun definite Gen | noun indefinite Acc + -: 0.15
    noun definite Gen | noun indefinite Acc - +: 0.23
    noun definite Gen | noun indefinite Acc - -: 0.53
    noun definite Gen | noun indefinite Gen + +: 0.15
    noun definite Gen | noun indefinite Gen - -: 0.76
    noun definite Gen | noun indefinite Nom - +: 0.21
    noun definite Gen | noun indefinite Nom - -: -0.7
    noun definite Gen | noun suffixed Acc - -: 0.24
    noun definite Gen | noun suffixed Gen + -: -0.08
    noun definite Gen | noun suffixed Gen - +: -0.1
    noun definite Gen | noun suffixed Gen - -: -0.24
    noun definite Gen | noun suffixed Nom + -: -0.21
    noun definite Gen | noun suffixed Nom - -: 0.16
    noun definite Gen | numeral construct Acc - -: 0.21
    noun definite Gen | numeral construct Gen + -: 0.14
    noun definite Gen | numeral construct Nom + -: -0.14
    noun definite Gen | numeral construct Nom - -: -0.2
    noun definite Gen | numeral definite Acc - -: 0.11
    noun definite Gen | numeral definite Gen - -: -0.23
    noun definite Gen | numeral definite Nom - -: 0.22
    noun definite Gen | numeral indefinite Acc - -: 0.25
    noun definite Gen | numeral indefinite Gen - -: 0.1
    noun definite Gen | perfect - - + -: 0.53
    noun definite Gen | perfect - - - -: -0.41
    noun definite Gen | preposition - - + -: -0.26
    noun definite Gen | preposition - - - -: -0.3
    noun definite Gen | preposition suffixed - - -: 0.22
    noun definite Gen | pronoun definite - + -: -0.15
    noun definite Gen | punctuation - - - -: -0.27
    noun definite Gen | relative definite - + -: 0.09
    noun definite Gen | relative definite Acc - -: 0.12
    noun definite Nom | - - - + -: -0.11
    noun definite Nom | adjective construct Acc - -: -0.16
    noun definite Nom | adjective construct Nom - -: 0.13
    noun definite Nom | adjective definite - - -: 0.14
    noun definite Nom | adjective definite Gen - -: 0.15
    noun definite Nom | adjective definite Nom + -: -0.23
    noun definite Nom | adjective definite Nom - -: -0.34
    noun definite Nom | adjective indefinite Acc + -: 0.09
    noun definite Nom | adjective indefinite Acc - -: 0.58
    noun definite Nom | adjective indefinite Gen - -: 0.32
    noun definite Nom | adjective indefinite Nom - -: -0.29
    noun definite Nom | adjective suffixed Gen - +: -0.15
    noun definite Nom | adverb - - + -: 0.17
    noun definite Nom | adverb - - - -: -0.08
    noun definite Nom | coordinator - - - -: 0.15
    noun definite Nom | free_relative - - - -: 0.11
    noun definite Nom | imperfect - - - -: 0.14
    noun definite Nom | inna - - - -: -0.5
    noun definite Nom | kana - - + -: -0.39
    noun definite Nom | name construct Acc - -: 0.09
    noun definite Nom | name definite - + -: -0.12
    noun definite Nom | name definite - - -: 0.14
    noun definite Nom | name definite Acc - -: 0.12
    noun definite Nom | name definite Nom - -: -0.16
    noun definite Nom | noun construct Acc - -: -0.23
    noun definite Nom | noun construct Gen + -: 0.15
    noun definite Nom | noun construct Gen - +: 0.2
    noun definite Nom | noun construct Nom + -: 0.22
    noun definite Nom | noun construct Nom - -: -0.1
    noun definite Nom | noun definite Acc - -: -0.8
    noun definite Nom | noun definite Gen - +: 0.1
    noun definite Nom | noun definite Nom - -: -0.12
    noun definite Nom | noun indefinite Acc - +: 0.14
    noun definite Nom | noun indefinite Acc - -: -0.23
    noun definite Nom | noun indefinite Gen - -: 0.66
    noun definite Nom | noun suffixed Acc - -: -0.69
    noun definite Nom | noun suffixed Gen - +: 0.34
    noun definite Nom | noun suffixed Gen - -: 0.11
    noun definite Nom | noun suffixed Nom - -: 0.11
    noun definite Nom | numeral construct Acc - -: -0.11
    noun definite Nom | numeral construct Gen - +: -0.08
    noun definite Nom | numeral construct Gen - -: 0.11
    noun definite Nom | numeral construct Nom - -: 0.09
    noun definite Nom | numeral definite Gen - -: 0.13
    noun definite Nom | numeral definite Nom - -: -0.28
    noun definite Nom | numeral indefinite Nom - -: 0.1
    noun definite Nom | numeral suffixed Gen - +: 0.08
    noun definite Nom | perfect - - + -: -0.12
    noun definite Nom | perfect - - - -: 0.24
    noun definite Nom | perfect suffixed - + -: 0.12
    noun definite Nom | perfect suffixed - - -: 0.12
    noun definite Nom | preposition - - + -: 0.12
    noun definite Nom | preposition suffixed - + -: -0.12
    noun definite Nom | preposition suffixed - - -: -0.09
    noun definite Nom | pronoun definite - + -: 0.12
    noun definite Nom | punctuation - - - -: 0.18
    noun definite Nom | relative definite - - -: 0.11
    noun indefinite - | adjective indefinite Acc - -: 0.12
    noun indefinite - | adjective indefinite Gen - -: -0.21
    noun indefinite - | adjective indefinite Nom - -: 0.3
    noun indefinite - | noun indefinite Acc - -: -0.17
    noun indefinite - | noun indefinite Nom - -: -0.11
    noun indefinite Acc | adjective construct Acc - -: 0.11
    noun indefinite Acc | adjective construct Nom + -: 0.11
    noun indefinite Acc | adjective construct Nom - -: 0.08
    noun indefinite Acc | adjective definite Acc - -: 0.1
    noun indefinite Acc | adjective definite Gen - +: 0.1
    noun indefinite Acc | adjective definite Nom - -: 0.09
    noun indefinite Acc | adjective indefinite - - -: 0.14
    noun indefinite Acc | adjective indefinite Acc - -: -0.23
    noun indefinite Acc | adjective indefinite Gen - +: -0.11
    noun indefinite Acc | adjective indefinite Nom + -: -0.14
    noun indefinite Acc | adjective indefinite Nom - -: 0.96
    noun indefinite Acc | adjective suffixed Nom + -: -0.14
    noun indefinite Acc | adjective suffixed Nom - -: 0.12
    noun indefinite Acc | adverb - - + -: -0.09
    noun indefinite Acc | coordinator - - - -: -0.18
    noun indefinite Acc | demonstrative definite Gen - +: -0.32
    noun indefinite Acc | digits - - - -: 0.14
    noun indefinite Acc | free_relative - - + -: 0.08
    noun indefinite Acc | free_relative - - - +: -0.11
    noun indefinite Acc | imperative - - + -: -0.27
    noun indefinite Acc | imperative - - - -: 0.13
    noun indefinite Acc | imperfect - - + -: -0.14
    noun indefinite Acc | imperfect - - - -: 0.15
    noun indefinite Acc | imperfect suffixed - + -: -0.4
    noun indefinite Acc | inna - - + -: -0.23
    noun indefinite Acc | inna - - - -: -0.39
    noun indefinite Acc | inna suffixed - + -: -0.18
    noun indefinite Acc | inna suffixed - - -: -0.26
    noun indefinite Acc | kana - - - -: -0.1
    noun indefinite Acc | name definite - + -: 0.11
    noun indefinite Acc | name definite Acc + -: -0.18
    noun indefinite Acc | name definite Nom - -: 0.09
    noun indefinite Acc | noun construct Acc + -: 0.23
    noun indefinite Acc | noun construct Gen + -: 0.26
    noun indefinite Acc | noun construct Gen - -: -0.1
    noun indefinite Acc | noun construct Nom - -: 0.27
    noun indefinite Acc | noun definite Acc + -: 0.38
    noun indefinite Acc | noun definite Acc - -: 0.26
    noun indefinite Acc | noun definite Gen + +: 0.17
    noun indefinite Acc | noun definite Gen + -: 0.12
    noun indefinite Acc | noun definite Gen - +: -0.29
    noun indefinite Acc | noun definite Nom - -: 0.17
    noun indefinite Acc | noun indefinite Acc - -: -0.32
    noun indefinite Acc | noun indefinite Gen + -: 0.21
    noun indefinite Acc | noun indefinite Gen - +: -0.09
    noun indefinite Acc | noun indefinite Nom + -: 0.24
    noun indefinite Acc | noun indefinite Nom - -: 0.69
    noun indefinite Acc | noun suffixed Acc - -: 0.34
    noun indefinite Acc | noun suffixed Gen - +: -0.32
    noun indefinite Acc | numeral construct Gen - +: -0.11
    noun indefinite Acc | numeral definite Acc - -: 0.18
    noun indefinite Acc | numeral indefinite Acc - -: -0.09
    noun indefinite Acc | perfect - - + -: -0.26
    noun indefinite Acc | perfect suffixed - + -: -0.15
    noun indefinite Acc | perfect suffixed - - -: -0.2
    noun indefinite Acc | preposition - - + -: -0.14
    noun indefinite Acc | preposition - - - -: -0.17
    noun indefinite Acc | punctuation - - - -: -0.17
    noun indefinite Gen | - - - + -: -0.09
    noun indefinite Gen | - - - - -: 0.2
    noun indefinite Gen | adjective construct Acc - -: 0.09
    noun indefinite Gen | adjective construct Gen - -: -0.34
    noun indefinite Gen | adjective construct Nom - -: 0.11
    noun indefinite Gen | adjective definite Acc - -: 0.17
    noun indefinite Gen | adjective definite Gen - -: 0.2
    noun indefinite Gen | adjective definite Nom - -: 0.18
    noun indefinite Gen | adjective indefinite Acc - -: 0.16
    noun indefinite Gen | adjective indefinite Gen - -: -0.64
    noun indefinite Gen | adjective indefinite Nom - -: 0.87
    noun indefinite Gen | adverb - - - -: -0.17
    noun indefinite Gen | coordinator - - - -: -0.08
    noun indefinite Gen | demonstrative definite Gen + -: 0.09
    noun indefinite Gen | demonstrative definite Nom + -: -0.17
    noun indefinite Gen | demonstrative definite Nom - -: 0.23
    noun indefinite Gen | imperative - - - -: 0.08
    noun indefinite Gen | imperfect - - + -: 0.23
    noun indefinite Gen | imperfect suffixed - + -: 0.11
    noun indefinite Gen | imperfect suffixed - - -: 0.08
    noun indefinite Gen | inna - - - -: 0.48
    noun indefinite Gen | kana - - - -: -0.19
    noun indefinite Gen | name construct Nom + -: -0.14
    noun indefinite Gen | name definite Gen - +: -0.09
    noun indefinite Gen | name definite Gen - -: 0.08
    noun indefinite Gen | noun construct Acc + -: 0.1
    noun indefinite Gen | noun construct Gen - +: -0.45
    noun indefinite Gen | noun construct Gen - -: -0.6
    noun indefinite Gen | noun construct Nom + -: -0.12
    noun indefinite Gen | noun construct Nom - -: 0.54
    noun indefinite Gen | noun definite Acc + -: -0.22
    noun indefinite Gen | noun definite Acc - -: 0.26
    noun indefinite Gen | noun definite Gen + -: 0.23
    noun indefinite Gen | noun definite Gen - -: 0.11
    noun indefinite Gen | noun definite Nom + -: -0.12
    noun indefinite Gen | noun definite Nom - -: 0.33
    noun indefinite Gen | noun indefinite Acc + -: 0.14
    noun indefinite Gen | noun indefinite Acc - -: 0.43
    noun indefinite Gen | noun indefinite Gen + -: -0.51
    noun indefinite Gen | noun indefinite Gen - +: 0.15
    noun indefinite Gen | noun indefinite Gen - -: -0.52
    noun indefinite Gen | noun indefinite Nom + -: 0.29
    noun indefinite Gen | noun indefinite Nom - -: 0.28
    noun indefinite Gen | noun suffixed Acc - -: 0.36
    noun indefinite Gen | noun suffixed Gen + -: 0.12
    noun indefinite Gen | noun suffixed Gen - +: -0.16
    noun indefinite Gen | noun suffixed Gen - -: 0.14
    noun indefinite Gen | noun suffixed Nom + -: -0.3
    noun indefinite Gen | numeral construct Gen + -: 0.11
    noun indefinite Gen | numeral construct Nom - -: 0.16
    noun indefinite Gen | numeral indefinite Gen - +: -0.15
    noun indefinite Gen | numeral indefinite Nom - -: -0.16
    noun indefinite Gen | perfect - - + -: 0.11
    noun indefinite Gen | perfect - - - -: 0.23
    noun indefinite Gen | preposition - - + -: 0.09
    noun indefinite Gen | preposition - - - -: -0.29
    noun indefinite Gen | preposition suffixed - - -: 0.27
    noun indefinite Gen | punctuation - - - -: -0.29
    noun indefinite Nom | - - - - +: 0.1
    noun indefinite Nom | - - - - -: 0.08
    noun indefinite Nom | adjective construct Nom + -: -0.15
    noun indefinite Nom | adjective definite Acc + -: -0.14
    noun indefinite Nom | adjective definite Acc - -: 0.14
    noun indefinite Nom | adjective definite Nom + -: 0.12
    noun indefinite Nom | adjective indefinite - - -: -0.1
    noun indefinite Nom | adjective indefinite Acc - -: 0.89
    noun indefinite Nom | adjective indefinite Nom - -: -0.35
    noun indefinite Nom | adjective suffixed Nom - -: -0.12
    noun indefinite Nom | coordinator - - - -: 0.25
    noun indefinite Nom | demonstrative definite Acc - -: 0.09
    noun indefinite Nom | demonstrative definite Nom - -: 0.11
    noun indefinite Nom | free_relative - - + -: -0.22
    noun indefinite Nom | imperative - - - -: -0.12
    noun indefinite Nom | imperative suffixed - + -: -0.09
    noun indefinite Nom | imperfect - - + -: 0.26
    noun indefinite Nom | imperfect suffixed - + -: 0.22
    noun indefinite Nom | imperfect suffixed - - -: -0.3
    noun indefinite Nom | inna - - - +: -0.17
    noun indefinite Nom | inna - - - -: 0.19
    noun indefinite Nom | inna suffixed - + -: 0.29
    noun indefinite Nom | inna suffixed - - -: 0.46
    noun indefinite Nom | name definite Gen - +: -0.12
    noun indefinite Nom | name definite Gen - -: -0.08
    noun indefinite Nom | name definite Nom + -: -0.12
    noun indefinite Nom | name definite Nom - -: -0.13
    noun indefinite Nom | noun construct Acc - -: 0.38
    noun indefinite Nom | noun construct Gen + -: 0.23
    noun indefinite Nom | noun construct Gen - +: 0.24
    noun indefinite Nom | noun construct Nom + -: -0.1
    noun indefinite Nom | noun construct Nom - -: -0.44
    noun indefinite Nom | noun definite Acc - -: 0.13
    noun indefinite Nom | noun definite Gen + -: 0.4
    noun indefinite Nom | noun definite Gen - +: 0.21
    noun indefinite Nom | noun definite Nom + -: -0.36
    noun indefinite Nom | noun definite Nom - -: 0.26
    noun indefinite Nom | noun indefinite Acc - -: 0.43
    noun indefinite Nom | noun indefinite Gen + -: 0.22
    noun indefinite Nom | noun indefinite Gen - +: -0.13
    noun indefinite Nom | noun indefinite Nom + -: -0.36
    noun indefinite Nom | noun indefinite Nom - -: -0.3
    noun indefinite Nom | noun suffixed Acc - -: -0.24
    noun indefinite Nom | noun suffixed Gen + -: 0.09
    noun indefinite Nom | noun suffixed Gen - +: 0.33
    noun indefinite Nom | noun suffixed Nom + -: 0.09
    noun indefinite Nom | noun suffixed Nom - -: -0.08
    noun indefinite Nom | numeral construct Acc - -: 0.09
    noun indefinite Nom | numeral construct Gen - +: 0.12
    noun indefinite Nom | numeral suffixed Nom - -: -0.09
    noun indefinite Nom | perfect - - + -: 0.27
    noun indefinite Nom | perfect - - - -: 0.22
    noun indefinite Nom | perfect suffixed - - -: -0.22
    noun indefinite Nom | preposition - - - -: 0.14
    noun indefinite Nom | preposition suffixed - + -: 0.15
    noun indefinite Nom | preposition suffixed - - -: -0.46
    noun indefinite Nom | punctuation - - - -: 0.25
    noun suffixed Acc | - - - + -: -0.37
    noun suffixed Acc | - - - - +: -0.08
    noun suffixed Acc | - - - - -: 0.16
    noun suffixed Acc | adjective construct Gen - +: -0.09
    noun suffixed Acc | adjective definite Acc - -: -0.18
    noun suffixed Acc | adjective indefinite Acc - -: -0.24
    noun suffixed Acc | adjective indefinite Gen - +: -0.15
    noun suffixed Acc | adjective indefinite Nom - -: -0.13
    noun suffixed Acc | demonstrative definite Gen - +: 0.1
    noun suffixed Acc | digits - - - -: 0.35
    noun suffixed Acc | free_relative - - - -: 0.1
    noun suffixed Acc | imperative - - - -: 0.14
    noun suffixed Acc | imperfect - - + -: -0.12
    noun suffixed Acc | imperfect suffixed - - -: 0.19
    noun suffixed Acc | inna - - - -: -0.09
    noun suffixed Acc | kana - - - -: -0.34
    noun suffixed Acc | name definite Acc + -: -0.12
    noun suffixed Acc | name definite Acc - -: -0.09
    noun suffixed Acc | name definite Gen - +: -0.09
    noun suffixed Acc | name definite Nom - -: 0.09
    noun suffixed Acc | noun construct Acc + -: -0.15
    noun suffixed Acc | noun construct Acc - -: -0.09
    noun suffixed Acc | noun construct Nom - -: -0.3
    noun suffixed Acc | noun definite Acc + -: 0.15
    noun suffixed Acc | noun definite Acc - -: 0.27
    noun suffixed Acc | noun definite Gen - +: 0.23
    noun suffixed Acc | noun definite Nom - -: -0.09
    noun suffixed Acc | noun indefinite Acc + -: 0.09
    noun suffixed Acc | noun indefinite Acc - -: -0.78
    noun suffixed Acc | noun indefinite Gen - +: -0.25
    noun suffixed Acc | noun indefinite Gen - -: 0.23
    noun suffixed Acc | noun indefinite Nom + -: 0.12
    noun suffixed Acc | noun indefinite Nom - +: 0.09
    noun suffixed Acc | noun indefinite Nom - -: 0.46
    noun suffixed Acc | noun suffixed Acc + -: -0.33
    noun suffixed Acc | noun suffixed Acc - -: -0.2
    noun suffixed Acc | noun suffixed Gen + -: 0.23
    noun suffixed Acc | noun suffixed Gen - +: -0.1
    noun suffixed Acc | numeral construct Acc - -: 0.2
    noun suffixed Acc | numeral definite Acc - -: -0.08
    noun suffixed Acc | perfect - - + -: 0.17
    noun suffixed Acc | perfect - - - -: 0.28
    noun suffixed Acc | perfect suffixed - - -: 0.12
    noun suffixed Acc | preposition - - + -: -0.14
    noun suffixed Acc | preposition suffixed - - -: 0.32
    noun suffixed Acc | punctuation - - - -: 0.11
    noun suffixed Acc | relative definite - - -: 0.17
    noun suffixed Gen | - - - - -: -0.2
    noun suffixed Gen | adjective construct Acc - -: -0.25
    noun suffixed Gen | adjective construct Gen - -: 0.17
    noun suffixed Gen | adjective definite Acc - -: 0.18
    noun suffixed Gen | adjective definite Gen - +: 0.16
    noun suffixed Gen | adjective definite Gen - -: -0.2
    noun suffixed Gen | adjective indefinite Acc - -: -0.14
    noun suffixed Gen | adjective indefinite Gen - +: -0.13
    noun suffixed Gen | adjective indefinite Gen - -: 0.2
    noun suffixed Gen | adjective indefinite Nom + -: 0.14
    noun suffixed Gen | adjective indefinite Nom - -: -0.11
    noun suffixed Gen | coordinator - - - -: -0.19
    noun suffixed Gen | demonstrative definite Nom + -: -0.08
    noun suffixed Gen | demonstrative definite Nom - -: 0.11
    noun suffixed Gen | digits - - - -: 0.78
    noun suffixed Gen | imperfect - - - -: 0.12
    noun suffixed Gen | inna - - + -: 0.11
    noun suffixed Gen | inna - - - -: 0.23
    noun suffixed Gen | kana - - - -: 0.12
    noun suffixed Gen | name definite Gen + -: 0.08
    noun suffixed Gen | name definite Gen - -: -0.1
    noun suffixed Gen | name definite Nom - -: 0.23
    noun suffixed Gen | noun construct Acc - -: -0.14
    noun suffixed Gen | noun construct Gen + -: -0.26
    noun suffixed Gen | noun construct Gen - -: -0.1
    noun suffixed Gen | noun construct Nom + -: 0.12
    noun suffixed Gen | noun construct Nom - -: 0.34
    noun suffixed Gen | noun definite Acc - -: -0.17
    noun suffixed Gen | noun definite Gen + -: -0.18
    noun suffixed Gen | noun definite Gen - +: -0.24
    noun suffixed Gen | noun definite Nom + -: -0.11
    noun suffixed Gen | noun definite Nom - -: 0.39
    noun suffixed Gen | noun indefinite Acc + -: 0.08
    noun suffixed Gen | noun indefinite Acc - +: 0.12
    noun suffixed Gen | noun indefinite Acc - -: 0.11
    noun suffixed Gen | noun indefinite Gen + -: 0.17
    noun suffixed Gen | noun indefinite Gen - +: -0.11
    noun suffixed Gen | noun indefinite Gen - -: 0.18
    noun suffixed Gen | noun indefinite Nom - +: 0.15
    noun suffixed Gen | noun indefinite Nom - -: -0.28
    noun suffixed Gen | noun suffixed Acc + -: 0.17
    noun suffixed Gen | noun suffixed Acc - -: 0.23
    noun suffixed Gen | noun suffixed Gen + -: -0.09
    noun suffixed Gen | noun suffixed Gen - -: -0.3
    noun suffixed Gen | numeral construct Acc - -: -0.12
    noun suffixed Gen | perfect - - + -: -0.17
    noun suffixed Gen | perfect - - - -: -0.08
    noun suffixed Gen | perfect suffixed - + -: -0.14
    noun suffixed Gen | perfect suffixed - - -: -0.12
    noun suffixed Gen | preposition - - - -: -0.1
    noun suffixed Gen | pronoun definite - + -: -0.17
    noun suffixed Gen | punctuation - - - -: -0.18
    noun suffixed Gen | relative definite - - -: -0.18
    noun suffixed Nom | - - - + -: 0.28
    noun suffixed Nom | - - - - +: 0.09
    noun suffixed Nom | - - - - -: -0.18
    noun suffixed Nom | adjective construct Gen - +: 0.1
    noun suffixed Nom | adjective definite Acc - -: 0.14
    noun suffixed Nom | adjective definite Gen - -: -0.27
    noun suffixed Nom | adjective definite Nom - -: 0.37
    noun suffixed Nom | adjective indefinite Acc - -: 0.48
    noun suffixed Nom | adjective indefinite Nom - -: -0.28
    noun suffixed Nom | adjective suffixed Nom - -: -0.08
    noun suffixed Nom | coordinator - - - -: 0.14
    noun suffixed Nom | demonstrative definite Nom - -: -0.1
    noun suffixed Nom | digits - - - -: -1.08
    noun suffixed Nom | imperative suffixed - + -: 0.08
    noun suffixed Nom | imperfect - - + -: 0.17
    noun suffixed Nom | imperfect - - - -: -0.2
    noun suffixed Nom | inna - - - -: -0.14
    noun suffixed Nom | kana - - + -: 0.09
    noun suffixed Nom | kana - - - -: 0.12
    noun suffixed Nom | name definite - - -: 0.1
    noun suffixed Nom | name definite Acc - -: -0.16
    noun suffixed Nom | name definite Gen - +: 0.14
    noun suffixed Nom | name definite Nom - -: -0.23
    noun suffixed Nom | noun construct Acc + -: -0.08
    noun suffixed Nom | noun construct Gen - +: 0.27
    noun suffixed Nom | noun construct Nom + -: 0.14
    noun suffixed Nom | noun construct Nom - -: -0.13
    noun suffixed Nom | noun definite Acc - -: -0.42
    noun suffixed Nom | noun definite Gen - -: -0.09
    noun suffixed Nom | noun definite Nom + -: 0.21
    noun suffixed Nom | noun indefinite Acc - -: 0.12
    noun suffixed Nom | noun indefinite Gen - +: -0.17
    noun suffixed Nom | noun indefinite Nom - -: 0.21
    noun suffixed Nom | noun suffixed Acc - -: 0.09
    noun suffixed Nom | noun suffixed Gen + -: 0.14
    noun suffixed Nom | noun suffixed Gen - +: 0.14
    noun suffixed Nom | noun suffixed Nom - -: 0.18
    noun suffixed Nom | numeral construct Acc - -: -0.15
    noun suffixed Nom | numeral indefinite Nom - -: -0.11
    noun suffixed Nom | perfect - - + -: -0.17
    noun suffixed Nom | preposition suffixed - - -: -0.12
    noun suffixed Nom | pronoun definite - + -: 0.21
    noun suffixed Nom | pronoun definite - - -: -0.12
    numeral construct Acc | - - - - -: -0.09
    numeral construct Acc | adjective construct Gen - -: -0.11
    numeral construct Acc | adjective definite Gen - -: -0.13
    numeral construct Acc | adjective indefinite Gen - -: 0.19
    numeral construct Acc | imperfect - - - -: -0.2
    numeral construct Acc | noun construct Acc - -: -0.12
    numeral construct Acc | noun definite Gen - -: 0.42
    numeral construct Acc | noun indefinite Acc - -: -0.24
    numeral construct Acc | noun indefinite Gen - -: -0.57
    numeral construct Acc | noun suffixed Gen - -: 0.15
    numeral construct Acc | numeral construct Gen - -: 0.11
    numeral construct Acc | preposition - - - -: 0.12
    numeral construct Acc | punctuation - - - -: 0.08
    numeral construct Gen | - - - - -: 0.09
    numeral construct Gen | adjective definite Gen - -: 0.15
    numeral construct Gen | adjective indefinite Gen - -: 0.09
    numeral construct Gen | imperfect - - - -: 0.11
    numeral construct Gen | noun construct Gen - -: -0.15
    numeral construct Gen | noun definite Gen - -: -0.11
    numeral construct Gen | noun indefinite Gen - -: -0.3
    numeral construct Gen | noun suffixed Gen - -: 0.12
    numeral construct Gen | numeral indefinite Gen - -: 0.08
    numeral construct Gen | preposition - - - -: 0.08
    numeral construct Gen | punctuation - - - -: 0.09
    numeral construct Nom | adjective indefinite Gen - -: -0.23
    numeral construct Nom | adjective suffixed Gen - -: -0.15
    numeral construct Nom | demonstrative definite Gen - -: 0.1
    numeral construct Nom | noun construct - - -: -0.08
    numeral construct Nom | noun construct Gen - -: 0.27
    numeral construct Nom | noun definite Gen - -: -0.23
    numeral construct Nom | noun indefinite Gen - -: 0.11
    numeral construct Nom | numeral construct Acc - -: -0.14
    numeral construct Nom | numeral construct Gen - -: -0.12
    numeral definite Acc | adjective definite Acc - -: 0.21
    numeral definite Acc | adjective indefinite Nom - -: -0.14
    numeral definite Acc | kana - - + -: -0.15
    numeral definite Acc | noun construct Gen - +: 0.08
    numeral definite Acc | noun indefinite Gen - +: -0.08
    numeral definite Acc | preposition - - - -: -0.3
    numeral definite Gen | adjective definite Gen - -: -0.24
    numeral definite Gen | adjective definite Nom - -: -0.08
    numeral definite Gen | adverb - - - -: -0.17
    numeral definite Gen | imperfect - - + -: 0.09
    numeral definite Gen | imperfect - - - -: 0.11
    numeral definite Gen | inna - - - -: 0.15
    numeral definite Gen | kana - - + -: 0.15
    numeral definite Gen | name definite - + -: -0.08
    numeral definite Gen | noun construct Gen + -: -0.11
    numeral definite Gen | noun construct Gen - +: 0.25
    numeral definite Gen | noun definite Gen - -: 0.22
    numeral definite Gen | perfect - - + -: -0.16
    numeral definite Gen | pronoun definite - + -: -0.15
    numeral definite Gen | punctuation - - - -: -0.15
    numeral definite Nom | - - - - -: -0.11
    numeral definite Nom | noun construct Gen - +: -0.15
    numeral definite Nom | preposition - - - -: 0.25
    numeral indefinite Acc | adjective indefinite Acc - -: -0.09
    numeral indefinite Acc | adjective indefinite Nom - -: 0.08
    numeral indefinite Acc | coordinator - - - -: -0.11
    numeral indefinite Acc | imperative suffixed - - -: -0.21
    numeral indefinite Acc | noun definite Acc - -: -0.14
    numeral indefinite Acc | noun definite Nom - -: 0.1
    numeral indefinite Acc | noun indefinite Nom - -: 0.08
    numeral indefinite Acc | numeral indefinite Acc + -: -0.12
    numeral indefinite Acc | numeral indefinite Acc - -: -0.25
    numeral indefinite Acc | numeral indefinite Nom - -: 0.11
    numeral indefinite Acc | preposition - - - -: 0.33
    numeral indefinite Gen | - - - - -: 0.1
    numeral indefinite Gen | adjective indefinite Gen - -: 0.23
    numeral indefinite Gen | imperfect - - + -: 0.08
    numeral indefinite Gen | imperfect suffixed - - -: -0.08
    numeral indefinite Gen | noun construct Acc - -: 0.18
    numeral indefinite Gen | noun definite Gen + -: 0.12
    numeral indefinite Gen | noun definite Nom + -: -0.18
    numeral indefinite Gen | noun definite Nom - -: 0.08
    numeral indefinite Gen | noun indefinite Acc - -: -0.09
    numeral indefinite Gen | noun indefinite Nom - -: -0.12
    numeral indefinite Gen | numeral construct Gen + -: -0.14
    numeral indefinite Gen | numeral indefinite Acc + -: -0.12
    numeral indefinite Gen | numeral indefinite Gen + -: -0.08
    numeral indefinite Gen | numeral indefinite Nom + -: 0.13
    numeral indefinite Gen | perfect - - - -: 0.16
    numeral indefinite Gen | perfect suffixed - - -: 0.08
    numeral indefinite Gen | preposition - - - -: -0.09
    numeral indefinite Gen | preposition suffixed - - -: -0.14
    numeral indefinite Nom | - - - - -: -0.22
    numeral indefinite Nom | adjective construct Acc - -: 0.11
    numeral indefinite Nom | adjective construct Nom - -: 0.11
    numeral indefinite Nom | adjective indefinite Nom - -: 0.16
    numeral indefinite Nom | imperative suffixed - - -: 0.15
    numeral indefinite Nom | imperfect - - + -: -0.17
    numeral indefinite Nom | imperfect - - - -: 0.22
    numeral indefinite Nom | noun construct Acc - -: 0.16
    numeral indefinite Nom | noun indefinite Nom - -: 0.2
    numeral indefinite Nom | numeral indefinite Acc - -: 0.12
    numeral indefinite Nom | numeral indefinite Gen + -: 0.09
    numeral indefinite Nom | preposition - - - -: -0.46
    numeral indefinite Nom | punctuation - - - -: -0.11
    numeral suffixed Acc | noun construct Acc - -: -0.08
    numeral suffixed Acc | noun construct Nom - -: 0.18
    numeral suffixed Acc | noun definite Nom - -: 0.09
    numeral suffixed Gen | noun definite Nom - -: 0.08
    numeral suffixed Gen | noun indefinite Acc - -: 0.18
    numeral suffixed Gen | noun indefinite Nom - -: -0.16
    numeral suffixed Nom | noun definite Acc - -: -0.17
    numeral suffixed Nom | noun suffixed Acc - -: -0.08
    numeral suffixed Nom | noun suffixed Nom - -: -0.09
    perfect - - | - - - + -: -0.23
    perfect - - | - - - - -: 0.33
    perfect - - | adjective construct Nom - -: -0.12
    perfect - - | adjective definite Gen - +: -0.14
    perfect - - | adjective definite Nom - -: -0.23
    perfect - - | adjective indefinite Acc - -: 0.2
    perfect - - | adjective indefinite Gen - +: 0.11
    perfect - - | adjective indefinite Nom - -: -0.09
    perfect - - | adjective suffixed Acc - -: 0.09
    perfect - - | demonstrative definite Acc - -: -0.09
    perfect - - | demonstrative definite Gen - -: 0.09
    perfect - - | digits - - - -: -0.09
    perfect - - | free_relative - - + -: 0.12
    perfect - - | imperative - - - -: 0.08
    perfect - - | imperfect - - + -: 0.17
    perfect - - | imperfect - - - -: 0.21
    perfect - - | imperfect suffixed - - -: -0.08
    perfect - - | kana - - - -: 0.09
    perfect - - | name construct Acc - -: 0.21
    perfect - - | name construct Nom - -: -0.39
    perfect - - | name definite Acc - -: 0.22
    perfect - - | name definite Gen - +: -0.1
    perfect - - | name definite Gen - -: 0.1
    perfect - - | noun construct Acc - -: 0.08
    perfect - - | noun construct Gen + +: 0.09
    perfect - - | noun construct Gen - +: -0.21
    perfect - - | noun construct Nom - -: -0.23
    perfect - - | noun definite - - -: 0.09
    perfect - - | noun definite Acc - -: 0.12
    perfect - - | noun definite Gen - -: 0.35
    perfect - - | noun definite Nom - -: -0.27
    perfect - - | noun indefinite - - -: 0.08
    perfect - - | noun indefinite Acc + -: -0.13
    perfect - - | noun indefinite Acc - +: 0.09
    perfect - - | noun indefinite Acc - -: -0.21
    perfect - - | noun indefinite Gen - -: 0.35
    perfect - - | noun indefinite Nom + -: -0.11
    perfect - - | noun indefinite Nom - -: 0.25
    perfect - - | noun suffixed Gen - -: 0.19
    perfect - - | noun suffixed Nom - -: -0.14
    perfect - - | numeral construct Acc - -: -0.33
    perfect - - | numeral construct Nom - -: 0.14
    perfect - - | numeral definite Acc - -: -0.24
    perfect - - | numeral definite Nom - -: 0.09
    perfect - - | perfect - - + -: -0.32
    perfect - - | perfect - - - -: 0.27
    perfect - - | perfect suffixed - + -: 0.08
    perfect - - | preposition - - - -: -0.15
    perfect - - | preposition suffixed - - -: -0.1
    perfect - - | punctuation - - - -: 0.12
    perfect suffixed - | - - - + -: 0.19
    perfect suffixed - | - - - - -: 0.09
    perfect suffixed - | adjective construct Acc - -: 0.08
    perfect suffixed - | adjective construct Gen - +: -0.12
    perfect suffixed - | adjective definite Gen - +: -0.14
    perfect suffixed - | adjective indefinite Acc - -: 0.16
    perfect suffixed - | adjective indefinite Gen - +: 0.13
    perfect suffixed - | adjective indefinite Nom - -: -0.34
    perfect suffixed - | demonstrative definite Acc - -: -0.15
    perfect suffixed - | digits - - - -: 0.26
    perfect suffixed - | imperfect suffixed - - -: 0.09
    perfect suffixed - | inna suffixed - - +: -0.18
    perfect suffixed - | name construct Nom - -: -0.12
    perfect suffixed - | name definite Nom - -: -0.11
    perfect suffixed - | noun construct Acc - -: 0.24
    perfect suffixed - | noun construct Gen - +: 0.09
    perfect suffixed - | noun construct Nom - -: -0.17
    perfect suffixed - | noun definite Gen - +: -0.17
    perfect suffixed - | noun definite Nom - -: -0.1
    perfect suffixed - | noun indefinite Acc - -: -0.35
    perfect suffixed - | noun indefinite Gen - -: 0.12
    perfect suffixed - | noun indefinite Nom - -: 0.1
    perfect suffixed - | noun suffixed Nom - -: -0.24
    perfect suffixed - | numeral construct Acc - -: -0.18
    perfect suffixed - | numeral construct Nom - -: 0.18
    perfect suffixed - | perfect suffixed - - -: 0.09
    perfect suffixed - | preposition suffixed - - -: -0.1
    perfect suffixed - | punctuation - - - -: 0.2
    preposition - - | - - - - -: -0.15
    preposition - - | adjective construct Gen - -: -0.13
    preposition - - | adjective indefinite Gen - -: 0.57
    preposition - - | coordinator - - - -: -0.11
    preposition - - | demonstrative definite Gen - -: -0.13
    preposition - - | free_relative - - - -: -0.17
    preposition - - | imperative - - - -: -0.08
    preposition - - | imperfect - - - -: 0.59
    preposition - - | inna - - + -: 0.14
    preposition - - | inna - - - -: -0.16
    preposition - - | name definite - - -: 0.09
    preposition - - | name definite Gen - -: -0.09
    preposition - - | noun construct - - -: -0.08
    preposition - - | noun construct Gen - +: 0.08
    preposition - - | noun construct Gen - -: -0.12
    preposition - - | noun definite Gen - -: -0.1
    preposition - - | noun definite Nom - -: -0.14
    preposition - - | noun indefinite - - -: 0.12
    preposition - - | noun indefinite Acc - -: -0.09
    preposition - - | noun indefinite Gen - -: -0.3
    preposition - - | noun suffixed Nom - -: -0.1
    preposition - - | numeral construct Acc - -: -0.2
    preposition - - | perfect - - - -: 0.09
    preposition - - | preposition - - - -: 0.45
    preposition - - | preposition suffixed - - -: 0.28
    preposition - - | punctuation - - - -: 0.22
    preposition suffixed - | - - - + -: -0.08
    preposition suffixed - | - - - - -: 0.18
    preposition suffixed - | adjective definite Acc - -: 0.31
    preposition suffixed - | adjective definite Nom - -: -0.47
    preposition suffixed - | adjective indefinite Acc + -: -0.08
    preposition suffixed - | adjective indefinite Acc - -: -0.21
    preposition suffixed - | adjective indefinite Gen - +: 0.19
    preposition suffixed - | adjective indefinite Nom - -: 0.13
    preposition suffixed - | coordinator - - - -: -0.16
    preposition suffixed - | demonstrative definite Acc - -: 0.1
    preposition suffixed - | demonstrative definite Gen - -: -0.08
    preposition suffixed - | free_relative - - - -: 0.08
    preposition suffixed - | imperfect - - + -: 0.09
    preposition suffixed - | inna - - - -: 0.23
    preposition suffixed - | name definite - - -: 0.23
    preposition suffixed - | name definite Gen - +: -0.09
    preposition suffixed - | name definite Gen - -: 0.13
    preposition suffixed - | noun construct Acc - -: 0.1
    preposition suffixed - | noun construct Gen + -: -0.19
    preposition suffixed - | noun construct Gen - -: 0.17
    preposition suffixed - | noun construct Nom + -: -0.13
    preposition suffixed - | noun definite Acc - -: 0.41
    preposition suffixed - | noun definite Gen - -: 0.22
    preposition suffixed - | noun definite Nom - -: -0.45
    preposition suffixed - | noun indefinite Acc + -: 0.1
    preposition suffixed - | noun indefinite Acc - +: 0.09
    preposition suffixed - | noun indefinite Gen - +: -0.18
    preposition suffixed - | noun indefinite Gen - -: 0.6
    preposition suffixed - | noun indefinite Nom + -: 0.08
    preposition suffixed - | noun indefinite Nom - -: -0.43
    preposition suffixed - | noun suffixed Gen - -: 0.09
    preposition suffixed - | noun suffixed Nom + -: -0.12
    preposition suffixed - | noun suffixed Nom - -: 0.15
    preposition suffixed - | numeral construct Acc - -: 0.23
    preposition suffixed - | numeral construct Nom - -: -0.23
    preposition suffixed - | numeral definite Gen - -: -0.14
    preposition suffixed - | numeral indefinite Acc - -: 0.08
    preposition suffixed - | perfect - - - -: 0.11
    preposition suffixed - | perfect suffixed - + -: 0.12
    preposition suffixed - | preposition - - - -: -0.19
    preposition suffixed - | preposition suffixed - + -: -0.09
    preposition suffixed - | punctuation - - - -: -0.18
    pronoun definite - | - - - - -: 0.16
    pronoun definite - | adjective construct Gen + -: 0.08
    pronoun definite - | adjective construct Nom - -: 0.3
    pronoun definite - | adjective definite Nom - -: 0.17
    pronoun definite - | adjective indefinite Acc - -: 0.49
    pronoun definite - | adjective indefinite Gen - -: 0.18
    pronoun definite - | adjective indefinite Nom - -: -0.99
    pronoun definite - | adverb - - - -: -0.21
    pronoun definite - | demonstrative definite Acc - -: 0.16
    pronoun definite - | demonstrative definite Nom - -: -0.12
    pronoun definite - | free_relative - - - -: -0.09
    pronoun definite - | imperfect - - + -: -0.15
    pronoun definite - | imperfect - - - -: -0.12
    pronoun definite - | kana - - - -: -0.08
    pronoun definite - | name definite Gen + -: 0.15
    pronoun definite - | name definite Nom + -: -0.15
    pronoun definite - | noun construct Acc - -: -0.17
    pronoun definite - | noun construct Gen - +: 0.12
    pronoun definite - | noun construct Nom - -: -0.23
    pronoun definite - | noun definite Acc - -: -0.12
    pronoun definite - | noun indefinite Acc - -: 0.52
    pronoun definite - | noun indefinite Gen - -: 0.34
    pronoun definite - | noun indefinite Nom - -: -0.54
    pronoun definite - | noun suffixed Nom - -: 0.17
    pronoun definite - | numeral construct Nom - -: -0.08
    pronoun definite - | numeral indefinite Acc - -: 0.12
    pronoun definite - | numeral indefinite Nom - -: -0.12
    pronoun definite - | perfect - - - -: 0.43
    punctuation - - | - - - - +: -0.09
    punctuation - - | - - - - -: -0.64
    punctuation - - | adjective construct Acc - -: 0.14
    punctuation - - | adjective construct Gen - -: -0.32
    punctuation - - | adjective construct Nom + -: 0.12
    punctuation - - | adjective construct Nom - -: 0.25
    punctuation - - | adjective definite Acc + -: 0.12
    punctuation - - | adjective definite Acc - -: 0.14
    punctuation - - | adjective definite Gen + -: 0.23
    punctuation - - | adjective definite Gen - -: -0.17
    punctuation - - | adjective indefinite Acc - -: -0.48
    punctuation - - | adjective indefinite Nom - -: 0.24
    punctuation - - | adjective suffixed Nom + -: -0.1
    punctuation - - | adverb - - + -: -0.15
    punctuation - - | adverb - - - -: 0.47
    punctuation - - | demonstrative definite Acc - -: 0.14
    punctuation - - | demonstrative definite Nom - -: -0.18
    punctuation - - | free_relative - - + -: 0.08
    punctuation - - | free_relative - - - -: 0.12
    punctuation - - | imperative - - - -: -0.15
    punctuation - - | imperfect - - + -: 0.12
    punctuation - - | imperfect - - - -: 0.2
    punctuation - - | imperfect suffixed - - -: -0.16
    punctuation - - | inna - - + -: -0.18
    punctuation - - | name construct - - -: 0.08
    punctuation - - | name construct Nom + -: -0.1
    punctuation - - | name construct Nom - -: 0.16
    punctuation - - | name definite - - -: -0.09
    punctuation - - | name definite Acc - -: 0.17
    punctuation - - | name definite Gen + -: -0.13
    punctuation - - | name definite Gen - -: 0.17
    punctuation - - | name definite Nom + -: 0.12
    punctuation - - | name definite Nom - -: -0.27
    punctuation - - | noun construct Acc + -: -0.18
    punctuation - - | noun construct Gen + -: -0.14
    punctuation - - | noun construct Gen - +: -0.14
    punctuation - - | noun construct Gen - -: -0.09
    punctuation - - | noun construct Nom + -: 0.26
    punctuation - - | noun construct Nom - -: 0.2
    punctuation - - | noun definite Acc - -: -0.18
    punctuation - - | noun definite Gen + -: 0.32
    punctuation - - | noun definite Gen - +: -0.09
    punctuation - - | noun definite Nom + -: -0.38
    punctuation - - | noun definite Nom - -: 0.24
    punctuation - - | noun indefinite Acc - +: 0.08
    punctuation - - | noun indefinite Gen + -: -0.16
    punctuation - - | noun indefinite Gen - +: 0.2
    punctuation - - | noun indefinite Gen - -: 0.12
    punctuation - - | noun indefinite Nom - -: -0.22
    punctuation - - | noun suffixed Acc - -: 0.23
    punctuation - - | noun suffixed Gen + +: -0.08
    punctuation - - | noun suffixed Gen + -: -0.09
    punctuation - - | noun suffixed Gen - -: 0.1
    punctuation - - | noun suffixed Nom - -: -0.11
    punctuation - - | numeral construct Gen - -: -0.15
    punctuation - - | perfect - - - -: 0.08
    punctuation - - | perfect suffixed - - -: 0.1
    punctuation - - | preposition - - + -: -0.09
    punctuation - - | preposition - - - -: -0.28
    punctuation - - | pronoun definite - - -: -0.08
    relative definite - | imperative - - - -: 0.09
    relative definite - | imperative suffixed - - -: 0.17
    relative definite - | imperfect - - - -: -0.39
    relative definite - | imperfect suffixed - - -: 0.08
    relative definite - | name definite Acc - -: -0.15
    relative definite - | name definite Gen - -: 0.08
    relative definite - | noun construct Nom - -: -0.17
    relative definite - | noun indefinite Nom - -: 0.26
    relative definite - | noun suffixed Nom - -: 0.13
    relative definite - | perfect - - - -: -0.1
    relative definite - | perfect suffixed - - -: -0.44
    relative definite Acc | noun indefinite Acc - -: 0.13
    relative definite Acc | perfect suffixed - - -: -0.15
    relative definite Nom | perfect - - - -: -0.12
  pair tag state | particle pos plain:
    '- - | - ADJ +': -0.16
    '- - | - ADJ -': 0.38
    '- - | - ADV -': 0.08
    '- - | - NOUN +': 0.18
    '- - | - NOUN -': 0.16
    '- - | - NUM +': 0.22
    '- - | - PROPN +': 0.12
    '- - | - PROPN -': 0.19
    '- - | - VERB +': -0.79
    '- - | - VERB -': 0.12
    '- - | - X +': 0.18
    '- - | dash PUNCT +': 0.24
    '- - | أَلَّا SCONJ +': 0.49
    '- - | أَمْ CCONJ +': -0.08
    '- - | أَنْ SCONJ +': -0.09
    '- - | أَوْ CCONJ +': -0.15
    '- - | أَيْ PART +': 0.21
    '- - | إِذَنْ PART +': 0.1
    '- - | إِنَّ SCONJ +': -0.17
    '- - | إِنَّ SCONJ -': 0.09
    '- - | إِنْ SCONJ +': 0.17
    '- - | بَعْدَ ADP -': -0.21
    '- - | بَيْدَ SCONJ +': -0.12
    '- - | بِ ADP +': 0.23
    '- - | تَحْتَ ADP -': 0.2
    '- - | ثُمَّ CCONJ +': 0.09
    '- - | حَوْلَ ADP +': 0.11
    '- - | عَلَى ADP +': 0.09
    '- - | فِي ADP +': 0.11
    '- - | قَدْ PART -': -0.09
    '- - | كَمْ ADV +': -0.09
    '- - | كَمْ ADV -': -0.15
    '- - | كِلَا DET +': -0.12
    '- - | لَا PART +': -0.49
    '- - | لَدَى ADP +': -0.1
    '- - | لَمَّا SCONJ +': -0.14
    '- - | لَمَّا SCONJ -': -0.23
    '- - | لَمْ PART +': -0.17
    '- - | لِ ADP +': 0.11
    '- - | لِمَ PRON +': -0.1
    '- - | لٰكِنَّ SCONJ -': -0.15
    '- - | لٰكِنْ CCONJ -': 0.15
    '- - | مَا PART +': 0.1
    '- - | مَا PRON +': 0.08
    '- - | مَا PRON -': 0.3
    '- - | مَنْ PRON +': -0.45
    '- - | مَنْ PRON -': -0.1
    '- - | مِنْ ADP +': 0.51
    '- - | مِنْ ADP -': 0.1
    '- - | هُنَاكَ ADV +': 0.25
    '- - | هُوَ PRON -': 0.1
    '- suffixed | - ADJ +': -0.09
    '- suffixed | - VERB +': -0.12
    adjective construct | - - +: 0.09
    adjective construct | - ADJ +: 0.18
    adjective construct | - ADV +: -0.1
    adjective construct | - NOUN +: -0.22
    adjective construct | - NUM +: 0.17
    adjective construct | - PROPN +: -0.29
    adjective construct | close PUNCT +: -0.26
    adjective construct | comma PUNCT +: -0.08
    adjective construct | quote PUNCT +: 0.12
    adjective construct | stop PUNCT +: 0.17
    adjective construct | إِلَى ADP +: 0.09
    adjective construct | الْ PART -: 0.08
    adjective construct | بَعْدَ ADP +: -0.09
    adjective construct | فِي ADP +: 0.09
    adjective construct | مَا PRON +: -0.14
    adjective construct | مِمَّا PRON +: 0.08
    adjective construct | مِنْ ADP +: 0.12
    adjective construct | هَلْ PART +: -0.1
    adjective construct | هٰذَا DET +: 0.17
    adjective definite | - - +: 0.38
    adjective definite | - ADJ +: -0.4
    adjective definite | - ADJ -: -0.29
    adjective definite | - ADV +: 0.1
    adjective definite | - NUM +: 0.09
    adjective definite | - PROPN -: -0.18
    adjective definite | - VERB +: 0.5
    adjective definite | colon PUNCT +: -0.1
    adjective definite | dash PUNCT +: 0.12
    adjective definite | quote PUNCT +: -0.12
    adjective definite | أَمَامَ ADP +: -0.13
    adjective definite | أَنَّ SCONJ +: -0.1
    adjective definite | أَنْ SCONJ +: -0.43
    adjective definite | إِذَا SCONJ +: -0.1
    adjective definite | إِلَى ADP +: 0.08
    adjective definite | إِنَّ SCONJ +: 0.12
    adjective definite | إِنَّ SCONJ -: -0.14
    adjective definite | الَّذِي PRON +: -0.11
    adjective definite | الَّذِي PRON -: -0.09
    adjective definite | بِ ADP +: -0.12
    adjective definite | عَبْرَ ADP +: 0.1
    adjective definite | عَلَى ADP +: 0.18
    adjective definite | عَنْ ADP +: -0.17
    adjective definite | عَنْ ADP -: 0.08
    adjective definite | عِنْدَ ADP +: -0.17
    adjective definite | فِي ADP +: -0.1
    adjective definite | قَبْلَ ADP +: -0.17
    adjective definite | كِلَا DET +: -0.09
    adjective definite | لَمْ PART +: 0.09
    adjective definite | لٰكِنَّ SCONJ -: 0.11
    adjective definite | مَنْ PRON +: 0.09
    adjective definite | مَنْ PRON -: 0.11
    adjective definite | مِمَّا PRON +: -0.14
    adjective definite | مِنْ ADP +: 0.1
    adjective definite | مِنْ ADP -: -0.15
    adjective indefinite | - ADJ +: 0.68
    adjective indefinite | - ADJ -: -0.24
    adjective indefinite | - NOUN +: 0.56
    adjective indefinite | - PROPN +: 0.45
    adjective indefinite | - VERB -: -0.28
    adjective indefinite | close PUNCT +: 0.4
    adjective indefinite | colon PUNCT +: 0.09
    adjective indefinite | comma PUNCT +: -0.22
    adjective indefinite | dash PUNCT +: 0.15
    adjective indefinite | few NUM +: 0.08
    adjective indefinite | number NUM +: -0.08
    adjective indefinite | open PUNCT +: -0.14
    adjective indefinite | quote PUNCT +: 0.09
    adjective indefinite | stop PUNCT +: -0.26
    adjective indefinite | year NUM +: 0.22
    adjective indefinite | أَمْ CCONJ +: -0.08
    adjective indefinite | أَنَّ SCONJ +: -0.12
    adjective indefinite | أَنْ SCONJ +: 0.21
    adjective indefinite | أَنْ SCONJ -: 0.1
    adjective indefinite | بَعْدَ ADP +: 0.19
    adjective indefinite | بَيْنَ ADP +: -0.42
    adjective indefinite | بَيْنَ ADP -: 0.08
    adjective indefinite | ثُمَّ CCONJ +: -0.1
    adjective indefinite | خِلَالَ ADP +: 0.1
    adjective indefinite | ذٰلِكَ DET +: -0.15
    adjective indefinite | عَنْ ADP +: -0.1
    adjective indefinite | فِي ADP +: 0.24
    adjective indefinite | فِي ADP -: -0.18
    adjective indefinite | كَمْ ADV -: 0.12
    adjective indefinite | كُلَّمَا SCONJ +: -0.14
    adjective indefinite | لَا PART +: -0.09
    adjective indefinite | لَا PART -: -0.09
    adjective indefinite | لَمَّا SCONJ +: 0.26
    adjective indefinite | لِ ADP -: 0.15
    adjective indefinite | لٰكِنَّ SCONJ -: -0.08
    adjective indefinite | لٰكِنْ CCONJ +: -0.17
    adjective indefinite | مَا PART +: -0.18
    adjective indefinite | مَا PRON -: -0.14
    adjective indefinite | مَنْ PRON +: 0.12
    adjective indefinite | مُنْذُ ADP +: -0.09
    adjective indefinite | مِمَّا PRON +: -0.08
    adjective indefinite | مِنْ ADP +: -0.1
    adjective indefinite | مِنْ ADP -: -0.08
    adjective indefinite | هُوَ PRON +: 0.09
    adjective suffixed | - ADJ +: 0.15
    adjective suffixed | - ADJ -: 0.12
    adjective suffixed | - NOUN +: -0.32
    adjective suffixed | - PROPN +: 0.09
    adjective suffixed | - VERB -: -0.08
    adjective suffixed | stop PUNCT +: 0.15
    adjective suffixed | بَيْنَ ADP +: -0.14
    adjective suffixed | لَمْ PART -: 0.12
    adjective suffixed | مِنْ ADP +: 0.08
    adverb - | - - +: -0.31
    adverb - | - ADV +: -0.08
    adverb - | - VERB +: 0.21
    adverb - | - VERB -: -0.23
    adverb - | comma PUNCT +: 0.37
    adverb - | few NUM +: 0.15
    adverb - | stop PUNCT +: -0.54
    adverb - | tens NUM +: 0.08
    adverb - | أَنْ SCONJ +: 0.39
    adverb - | أَوْ CCONJ +: 0.08
    adverb - | إِلَى ADP +: 0.14
    adverb - | إِنَّ SCONJ +: -0.09
    adverb - | بَيْنَ ADP +: 0.12
    adverb - | بِ ADP +: -0.13
    adverb - | ثُمَّ CCONJ +: -0.13
    adverb - | عَلَى ADP +: 0.09
    adverb - | فِي ADP -: 0.2
    adverb - | قَبْلَ ADP +: -0.11
    adverb - | كُلَّمَا SCONJ +: 0.14
    adverb - | لَا PART +: 0.14
    adverb - | لَدَى ADP +: 0.12
    adverb - | لَوْ SCONJ +: -0.14
    adverb - | لِ ADP +: -0.08
    adverb - | لِأَنَّ SCONJ +: 0.15
    adverb - | لِأَنَّ SCONJ -: 0.12
    adverb - | لٰكِنَّ SCONJ +: -0.12
    adverb - | هٰذَا DET +: -0.08
    coordinator - | - NOUN +: 0.08
    coordinator - | - NOUN -: 0.09
    coordinator - | - VERB +: -0.54
    coordinator - | stop PUNCT +: 0.15
    coordinator - | أَيْ PART +: 0.2
    coordinator - | لَوْ SCONJ +: 0.14
    coordinator - | نَحْوَ ADP +: 0.15
    demonstrative definite | - PROPN +: 0.12
    demonstrative definite | - VERB +: 0.24
    demonstrative definite | أَنَّ SCONJ +: 0.11
    demonstrative definite | أَنْ SCONJ +: -0.11
    demonstrative definite | بَعْدَ ADP +: -0.15
    demonstrative definite | لِ ADP +: -0.08
    demonstrative definite | هُوَ PRON +: -0.11
    digits - | - NUM +: -0.18
    free_relative - | - - +: 0.14
    free_relative - | - ADJ +: 0.36
    free_relative - | - NOUN +: 0.68
    free_relative - | - VERB +: -1.02
    free_relative - | close PUNCT +: 0.15
    free_relative - | أَنَّ SCONJ +: 0.23
    free_relative - | أَيْنَ ADV +: 0.1
    free_relative - | بَيْنَ ADP +: 0.25
    free_relative - | ثُمَّ CCONJ +: 0.29
    free_relative - | دُونَ ADP +: 0.1
    free_relative - | ذٰلِكَ DET +: 0.09
    free_relative - | عَلَى ADP +: 0.18
    free_relative - | فِي ADP +: -0.09
    free_relative - | قَبْلَ ADP +: 0.09
    free_relative - | لَا PART +: -0.29
    free_relative - | لِ ADP +: -0.09
    free_relative - | مِنْ ADP +: -0.11
    free_relative - | هُوَ PRON +: -0.21
    imperative - | - ADV +: -0.09
    imperative - | - VERB +: 0.15
    imperative - | - X +: 0.23
    imperative - | open PUNCT +: -0.12
    imperative - | stop PUNCT +: 0.12
    imperative - | أَمَامَ ADP +: 0.1
    imperative - | أَنْ SCONJ +: 0.14
    imperative - | بَعْدَ ADP +: -0.09
    imperative - | بِ ADP +: -0.35
    imperative - | حَتَّى ADP +: -0.22
    imperative - | خِلَالَ ADP +: 0.08
    imperative - | عَلَى ADP +: -0.18
    imperative - | عِنْدَ ADP +: -0.09
    imperative - | فِي ADP +: 0.34
    imperative - | لِ ADP +: -0.12
    imperative - | مَعَ ADP +: -0.16
    imperative suffixed | stop PUNCT +: -0.14
    imperative suffixed | أَنْ SCONJ +: -0.08
    imperative suffixed | إِلَى ADP +: -0.23
    imperative suffixed | خِلَالَ ADP +: 0.14
    imperfect - | - - +: 0.11
    imperfect - | - ADJ +: -0.27
    imperfect - | - ADJ -: 0.12
    imperfect - | - ADV +: 0.09
    imperfect - | - NOUN +: -0.25
    imperfect - | - NUM +: 0.1
    imperfect - | - NUM -: -0.12
    imperfect - | - PROPN -: 0.26
    imperfect - | - VERB -: 0.23
    imperfect - | open PUNCT +: -0.17
    imperfect - | stop PUNCT +: 0.3
    imperfect - | أَلَّا SCONJ +: -0.2
    imperfect - | أَمَامَ ADP +: 0.12
    imperfect - | أَنَا PRON +: -0.09
    imperfect - | أَنْ SCONJ +: -0.3
    imperfect - | أَيْ PART +: 0.23
    imperfect - | أَيْنَ ADV +: -0.08
    imperfect - | إِذَا SCONJ +: -0.09
    imperfect - | إِلَى ADP +: -0.39
    imperfect - | إِلَّا PART +: 0.15
    imperfect - | إِنَّ SCONJ +: 0.11
    imperfect - | إِنْ SCONJ +: -0.11
    imperfect - | بَعْدَ ADP +: 0.29
    imperfect - | بِ ADP +: -0.16
    imperfect - | تَحْتَ ADP +: -0.15
    imperfect - | خَلْفَ ADP +: -0.09
    imperfect - | عَلَى ADP +: 0.18
    imperfect - | فِي ADP +: -0.29
    imperfect - | قَبْلَ ADP +: -0.11
    imperfect - | لَا PART +: 0.21
    imperfect - | مَا PRON +: 0.18
    imperfect - | مَا PRON -: -0.08
    imperfect - | مَنْ PRON -: -0.15
    imperfect - | هُوَ PRON +: 0.22
    imperfect - | هٰكَذَا ADV -: 0.08
    imperfect suffixed | - ADJ +: 0.31
    imperfect suffixed | - ADV +: -0.17
    imperfect suffixed | - NUM +: -0.08
    imperfect suffixed | - VERB +: 0.31
    imperfect suffixed | quote PUNCT +: 0.23
    imperfect suffixed | stop PUNCT +: -0.22
    imperfect suffixed | أَنْ SCONJ +: -0.17
    imperfect suffixed | عَنْ ADP +: -0.17
    imperfect suffixed | قَبْلَ ADP +: 0.08
    imperfect suffixed | لِأَنَّ SCONJ +: -0.11
    imperfect suffixed | مَنْ PRON +: 0.15
    imperfect suffixed | مَنْ PRON -: -0.12
    imperfect suffixed | مِنْ ADP +: -0.15
    imperfect suffixed | مِنْ ADP -: 0.12
    imperfect suffixed | هُوَ PRON -: -0.12
    imperfect suffixed | هٰكَذَا ADV -: -0.08
    inna - | - ADJ +: 0.18
    inna - | - ADJ -: 0.09
    inna - | - NOUN +: 0.35
    inna - | - NOUN -: -0.3
    inna - | - NUM +: 0.08
    inna - | - PROPN +: -0.1
    inna - | - VERB +: 0.2
    inna - | عَلَى ADP +: -0.19
    inna - | عِنْدَ ADP +: -0.09
    inna - | فِي ADP +: -0.08
    inna - | لَدَى ADP +: -0.14
    inna - | لَمْ PART +: 0.14
    inna - | لِ ADP +: -0.19
    inna - | مَنْ PRON +: -0.15
    inna - | مِنْ ADP +: 0.12
    inna - | هُنَاكَ ADV +: -0.25
    inna suffixed | - ADV +: 0.12
    inna suffixed | - NOUN -: 0.16
    inna suffixed | - VERB +: -0.22
    inna suffixed | مَنْ PRON -: -0.09
    kana - | - - +: 0.14
    kana - | - ADJ +: -0.31
    kana - | - NOUN +: 0.11
    kana - | - NOUN -: 0.21
    kana - | - VERB +: -0.13
    kana - | إِلَّا PART +: -0.09
    kana - | مِنْ ADP +: 0.22
    name construct | - ADJ +: 0.29
    name construct | - ADJ -: 0.18
    name construct | - PROPN +: -0.18
    name construct | - VERB +: 0.24
    name construct | - VERB -: -0.08
    name construct | - X +: -0.09
    name construct | comma PUNCT +: 0.1
    name construct | stop PUNCT +: 0.21
    name construct | year NUM +: 0.09
    name construct | الَّذِي PRON +: 0.08
    name construct | خِلَالَ ADP +: -0.15
    name construct | مِنْ ADP +: -0.14
    name construct | هٰذَا DET +: 0.09
    name definite | - ADJ +: -0.23
    name definite | - ADJ -: -0.15
    name definite | - NOUN +: -0.11
    name definite | - NUM +: 0.15
    name definite | - NUM -: 0.21
    name definite | - PROPN +: -0.28
    name definite | - PROPN -: -0.2
    name definite | - VERB +: 0.32
    name definite | - VERB -: 0.2
    name definite | - X +: -0.26
    name definite | close PUNCT +: 0.12
    name definite | colon PUNCT +: 0.19
    name definite | comma PUNCT +: -0.39
    name definite | few NUM +: -0.1
    name definite | أَنَّ SCONJ +: -0.15
    name definite | أَنْ SCONJ +: 0.34
    name definite | أَنْ SCONJ -: 0.09
    name definite | أَوْ CCONJ +: 0.18
    name definite | إِذَا SCONJ +: 0.19
    name definite | إِلَى ADP +: -0.19
    name definite | إِنَّ SCONJ +: -0.11
    name definite | بَيْنَ ADP +: 0.32
    name definite | خِلَالَ ADP +: 0.12
    name definite | ذٰلِكَ DET -: 0.09
    name definite | عَلَى ADP +: -0.11
    name definite | عَنْ ADP +: -0.08
    name definite | لَا PART +: 0.12
    name definite | لَمَّا SCONJ +: -0.16
    name definite | لَمْ PART -: -0.17
    name definite | لِ ADP -: 0.09
    name definite | لِأَنَّ SCONJ +: 0.11
    name definite | مَا PRON -: 0.12
    name definite | نَحْوَ ADP +: -0.1
    name definite | هَلْ PART +: 0.08
    name definite | هَلْ PART -: -0.09
    name definite | هُوَ PRON -: -0.1
    noun construct | - - +: -0.32
    noun construct | - ADJ +: 0.28
    noun construct | - ADV +: -0.2
    noun construct | - NOUN +: -0.35
    noun construct | - NOUN -: 0.14
    noun construct | - NUM +: 0.16
    noun construct | - PROPN +: -0.22
    noun construct | - PROPN -: 0.18
    noun construct | - VERB +: 0.23
    noun construct | - X +: -0.1
    noun construct | comma PUNCT +: 0.16
    noun construct | dash PUNCT +: -0.24
    noun construct | open PUNCT +: 0.47
    noun construct | quote PUNCT +: -0.68
    noun construct | stop PUNCT +: 0.57
    noun construct | tens NUM +: -0.32
    noun construct | year NUM +: -0.43
    noun construct | أَنَّ SCONJ +: -0.4
    noun construct | أَنْ SCONJ +: -0.44
    noun construct | أَوْ CCONJ +: 0.14
    noun construct | الْ PART +: -0.19
    noun construct | بَيْنَ ADP +: -0.09
    noun construct | بِ ADP +: -0.11
    noun construct | ثُمَّ CCONJ +: 0.08
    noun construct | خِلَالَ ADP +: -0.14
    noun construct | ضِمْنَ ADP +: -0.08
    noun construct | فِي ADP +: 0.08
    noun construct | لَا PART +: 0.35
    noun construct | لٰكِنَّ SCONJ +: 0.12
    noun construct | مَا PRON +: -0.16
    noun construct | مَعَ ADP +: 0.15
    noun construct | مَنْ PRON +: 0.13
    noun construct | مِمَّا PRON +: 0.14
    noun construct | مِنْ ADP +: 0.92
    noun construct | هُوَ PRON -: 0.1
    noun construct | هٰذَا DET +: -0.26
    noun definite | - - +: -0.32
    noun definite | - ADJ +: -0.6
    noun definite | - ADV +: 0.19
    noun definite | - PROPN +: 0.3
    noun definite | - PROPN -: 0.22
    noun definite | - VERB +: 0.28
    noun definite | close PUNCT +: -0.15
    noun definite | dash PUNCT +: -0.13
    noun definite | few NUM +: -0.15
    noun definite | stop PUNCT +: -0.21
    noun definite | أَلَّا SCONJ +: -0.09
    noun definite | أَمَامَ ADP +: 0.2
    noun definite | أَنْ SCONJ +: 0.6
    noun definite | إِذَا SCONJ -: -0.09
    noun definite | إِلَى ADP +: -0.11
    noun definite | إِنَّ SCONJ -: 0.11
    noun definite | الَّذِي PRON -: 0.09
    noun definite | بَعْدَ ADP +: 0.08
    noun definite | بَيْنَ ADP +: 0.23
    noun definite | بِ ADP +: 0.1
    noun definite | ثُمَّ CCONJ +: -0.17
    noun definite | حَوْلَ ADP +: -0.14
    noun definite | سِوَى ADP +: -0.15
    noun definite | عَبْرَ ADP +: -0.1
    noun definite | عَنْ ADP +: 0.24
    noun definite | عَنْ ADP -: -0.08
    noun definite | عِنْدَ ADP +: 0.17
    noun definite | لَا PART +: 0.11
    noun definite | لَا PART -: 0.14
    noun definite | لَمْ PART +: -0.1
    noun definite | لِأَنَّ SCONJ +: -0.17
    noun definite | لٰكِنْ CCONJ +: -0.09
    noun definite | لٰكِنْ CCONJ -: -0.1
    noun definite | مَنْ PRON +: 0.23
    noun definite | مِمَّا PRON +: 0.14
    noun definite | مِنْ ADP +: -0.35
    noun definite | هُوَ PRON -: -0.12
    noun indefinite | - - +: 0.17
    noun indefinite | - ADJ +: -0.13
    noun indefinite | - ADJ -: 0.29
    noun indefinite | - ADV -: -0.09
    noun indefinite | - INTJ +: 0.08
    noun indefinite | - NOUN +: 0.96
    noun indefinite | - NOUN -: -0.11
    noun indefinite | - NUM +: 0.08
    noun indefinite | - NUM -: -0.14
    noun indefinite | - PROPN +: 0.12
    noun indefinite | - PROPN -: -0.3
    noun indefinite | - VERB -: -0.18
    noun indefinite | - X +: 0.25
    noun indefinite | close PUNCT +: -0.34
    noun indefinite | dash PUNCT +: -0.13
    noun indefinite | open PUNCT +: -0.24
    noun indefinite | quote PUNCT +: 0.36
    noun indefinite | stop PUNCT +: -0.1
    noun indefinite | tens NUM +: 0.11
    noun indefinite | أَمَّا CCONJ -: 0.15
    noun indefinite | أَمْ CCONJ +: 0.1
    noun indefinite | أَنَا PRON -: -0.17
    noun indefinite | أَنَّ SCONJ +: 0.48
    noun indefinite | أَنَّ SCONJ -: -0.22
    noun indefinite | أَنْ SCONJ +: 0.2
    noun indefinite | أَنْ SCONJ -: 0.11
    noun indefinite | إِذَا SCONJ +: 0.08
    noun indefinite | إِلَى ADP +: 0.17
    noun indefinite | إِلَّا PART -: 0.09
    noun indefinite | إِنَّ SCONJ +: 0.09
    noun indefinite | إِنْ SCONJ -: -0.09
    noun indefinite | الْ PART +: 0.19
    noun indefinite | بَعْدَ ADP +: -0.12
    noun indefinite | بَيْنَ ADP -: -0.11
    noun indefinite | بُعَيْدَ ADP +: 0.14
    noun indefinite | بِ ADP +: 0.26
    noun indefinite | تَحْتَ ADP +: 0.09
    noun indefinite | ثُمَّ CCONJ +: 0.09
    noun indefinite | ذٰلِكَ DET +: 0.15
    noun indefinite | ضِمْنَ ADP +: 0.08
    noun indefinite | عَلَى ADP +: -0.17
    noun indefinite | عَنْ ADP +: 0.33
    noun indefinite | عِنْدَ ADP +: -0.12
    noun indefinite | فِي ADP +: -0.2
    noun indefinite | فِي ADP -: 0.26
    noun indefinite | قَبْلَ ADP +: 0.1
    noun indefinite | قَدْ PART -: 0.08
    noun indefinite | كَمْ ADV +: -0.1
    noun indefinite | لَا PART +: -0.6
    noun indefinite | لَا PART -: -0.14
    noun indefinite | لَدَى ADP +: 0.15
    noun indefinite | لَمَّا SCONJ +: 0.14
    noun indefinite | لَمْ PART +: -0.21
    noun indefinite | لَمْ PART -: -0.14
    noun indefinite | لِ ADP +: -0.17
    noun indefinite | لِ ADP -: -0.1
    noun indefinite | لِأَنَّ SCONJ +: -0.27
    noun indefinite | لِأَنَّ SCONJ -: -0.08
    noun indefinite | لٰكِنَّ SCONJ -: 0.08
    noun indefinite | مَا PART +: 0.23
    noun indefinite | مَا PRON +: 0.14
    noun indefinite | مَا PRON -: -0.17
    noun indefinite | مَنْ PRON +: 0.09
    noun indefinite | مُنْذُ ADP +: 0.12
    noun indefinite | مِمَّا PRON +: -0.18
    noun indefinite | مِنْ ADP +: -0.63
    noun indefinite | مِنْ ADP -: -0.08
    noun indefinite | نَحْوَ ADP +: 0.21
    noun indefinite | هُوَ PRON -: 0.1
    noun indefinite | هٰذَا DET +: 0.3
    noun indefinite | هٰذَا DET -: -0.15
    noun suffixed | - ADJ +: -0.29
    noun suffixed | - ADV +: 0.1
    noun suffixed | - NOUN +: -0.11
    noun suffixed | - NOUN -: 0.23
    noun suffixed | - NUM +: -0.37
    noun suffixed | - PROPN -: 0.25
    noun suffixed | - VERB +: 0.22
    noun suffixed | - VERB -: -0.12
    noun suffixed | comma PUNCT +: 0.24
    noun suffixed | stop PUNCT +: -0.22
    noun suffixed | tens NUM +: -0.15
    noun suffixed | أَلَّا SCONJ +: -0.1
    noun suffixed | إِذَا SCONJ +: -0.21
    noun suffixed | إِلَى ADP +: 0.25
    noun suffixed | إِنْ SCONJ -: -0.34
    noun suffixed | الَّذِي PRON +: -0.1
    noun suffixed | بَعْدَ ADP +: -0.08
    noun suffixed | بَيْنَ ADP +: 0.1
    noun suffixed | ثُمَّ CCONJ +: -0.13
    noun suffixed | عَمَّا PRON +: -0.1
    noun suffixed | عَنْ ADP +: -0.15
    noun suffixed | فِي ADP +: 0.11
    noun suffixed | قَبْلَ ADP +: -0.27
    noun suffixed | لَا PART +: 0.26
    noun suffixed | لَا PART -: 0.18
    noun suffixed | لَدَى ADP -: -0.08
    noun suffixed | لَمَّا SCONJ +: 0.19
    noun suffixed | لِأَنَّ SCONJ +: -0.09
    noun suffixed | لِمَ PRON -: 0.08
    noun suffixed | لٰكِنَّ SCONJ -: 0.09
    noun suffixed | لٰكِنْ CCONJ -: -0.16
    noun suffixed | مَا PART +: -0.17
    noun suffixed | مَنْ PRON +: 0.22
    noun suffixed | مِنْ ADP +: -0.12
    noun suffixed | هٰذَا DET +: -0.08
    noun suffixed | وَ CCONJ +: 0.08
    numeral construct | - - +: -0.1
    numeral construct | - NOUN +: -0.64
    numeral construct | - NUM +: -0.16
    numeral construct | stop PUNCT +: 0.17
    numeral construct | أَنْ SCONJ +: 0.09
    numeral construct | فِي ADP +: 0.08
    numeral construct | قَبْلَ ADP +: 0.08
    numeral construct | مِنْ ADP +: 0.09
    numeral construct | هٰذَا DET +: 0.11
    numeral definite | - ADV +: -0.12
    numeral definite | - NOUN +: 0.27
    numeral definite | - NOUN -: 0.12
    numeral definite | عَلَى ADP +: -0.09
    numeral definite | لِأَنَّ SCONJ +: 0.15
    numeral indefinite | - ADJ +: 0.6
    numeral indefinite | - PROPN +: 0.13
    numeral indefinite | - VERB +: 0.21
    numeral indefinite | - VERB -: -0.1
    numeral indefinite | stop PUNCT +: -0.13
    numeral indefinite | أَنْ SCONJ +: -0.09
    numeral indefinite | فِي ADP +: -0.08
    numeral indefinite | قَبْلَ ADP +: -0.08
    numeral indefinite | مِنْ ADP +: -0.24
    numeral suffixed | - VERB +: 0.09
    perfect - | - - +: 0.17
    perfect - | - ADJ -: -0.08
    perfect - | - ADV +: -0.1
    perfect - | - NOUN -: -0.18
    perfect - | - NUM +: -0.17
    perfect - | - VERB +: 0.33
    perfect - | - VERB -: -0.12
    perfect - | - X +: -0.19
    perfect - | comma PUNCT +: 0.25
    perfect - | open PUNCT +: 0.11
    perfect - | أَنْ SCONJ +: 0.2
    perfect - | أَيْنَ ADV +: 0.08
    perfect - | إِلَى ADP +: 0.12
    perfect - | إِلَّا PART +: -0.14
    perfect - | إِلَّا PART -: -0.09
    perfect - | بَيْنَ ADP +: 0.11
    perfect - | بِ ADP +: 0.08
    perfect - | حَتَّى ADP +: 0.17
    perfect - | خِلَالَ ADP +: -0.19
    perfect - | عِنْدَ ADP +: 0.15
    perfect - | فِي ADP +: -0.21
    perfect - | قَلَّمَا PART +: 0.09
    perfect - | لَا PART -: 0.08
    perfect - | لَدَى ADP -: 0.11
    perfect - | لَمْ PART +: 0.14
    perfect - | لَمْ PART -: -0.2
    perfect - | لٰكِنَّ SCONJ +: 0.1
    perfect - | مَا PRON +: -0.13
    perfect - | مَعَ ADP +: -0.12
    perfect - | مَنْ PRON +: 0.2
    perfect - | مَنْ PRON -: 0.08
    perfect - | مُنْذُ ADP +: -0.09
    perfect - | مِنْ ADP +: -0.14
    perfect - | وَرَاءَ ADP +: 0.1
    perfect suffixed | - - +: 0.14
    perfect suffixed | - ADJ -: -0.11
    perfect suffixed | - NOUN +: -0.29
    perfect suffixed | - PROPN +: -0.13
    perfect suffixed | - VERB +: 0.1
    perfect suffixed | - VERB -: -0.14
    perfect suffixed | close PUNCT +: -0.15
    perfect suffixed | stop PUNCT +: 0.27
    perfect suffixed | tens NUM +: 0.15
    perfect suffixed | year NUM +: 0.12
    perfect suffixed | أَنَّ SCONJ -: -0.15
    perfect suffixed | إِنْ SCONJ -: 0.26
    perfect suffixed | خِلَالَ ADP +: -0.14
    perfect suffixed | عَلَى ADP +: 0.09
    perfect suffixed | لَا PART +: -0.15
    preposition - | - - +: -0.3
    preposition - | - ADJ +: 0.31
    preposition - | - NOUN +: -0.57
    preposition - | - NOUN -: 0.15
    preposition - | - NUM +: -0.24
    preposition - | - VERB +: 0.49
    preposition - | close PUNCT +: -0.15
    preposition - | stop PUNCT +: 0.35
    preposition - | أَنَّ SCONJ +: -0.21
    preposition - | أَنَّ SCONJ -: 0.14
    preposition - | أَنْ SCONJ +: -0.21
    preposition - | أَيْنَ ADV +: -0.14
    preposition - | بَعْدَ ADP +: 0.31
    preposition - | بَيْنَ ADP +: -0.13
    preposition - | ثُمَّ CCONJ +: -0.11
    preposition - | حَوَالَيْ ADP +: -0.14
    preposition - | خِلَالَ ADP +: 0.11
    preposition - | ذٰلِكَ DET +: -0.12
    preposition - | عَلَى ADP +: -0.13
    preposition - | قَبْلَ ADP +: 0.31
    preposition - | لَا PART +: 0.24
    preposition - | لَمْ PART +: 0.09
    preposition - | لٰكِنَّ SCONJ +: 0.08
    preposition - | مَنْ PRON +: -0.11
    preposition - | مِنْ ADP +: 0.15
    preposition - | نَحْوَ ADP +: 0.13
    preposition - | وَرَاءَ ADP +: 0.12
    preposition suffixed | - ADJ +: -0.25
    preposition suffixed | - ADJ -: 0.21
    preposition suffixed | - ADV +: -0.09
    preposition suffixed | - NOUN +: 0.11
    preposition suffixed | - NOUN -: -0.14
    preposition suffixed | - PROPN +: 0.22
    preposition suffixed | - VERB +: 0.28
    preposition suffixed | - X +: 0.23
    preposition suffixed | close PUNCT +: 0.15
    preposition suffixed | comma PUNCT +: -0.11
    preposition suffixed | stop PUNCT +: -0.21
    preposition suffixed | أَثْنَاءَ ADP +: 0.08
    preposition suffixed | أَنَّ SCONJ +: 0.23
    preposition suffixed | أَنْ SCONJ +: -0.27
    preposition suffixed | أَوْ CCONJ +: -0.16
    preposition suffixed | أَيْ PART +: 0.2
    preposition suffixed | بَيْنَ ADP -: -0.13
    preposition suffixed | حَوْلَ ADP -: 0.12
    preposition suffixed | فِي ADP +: -0.12
    preposition suffixed | مَنْ PRON +: 0.08
    preposition suffixed | مِنْ ADP +: -0.22
    pronoun definite | - - +: 0.11
    pronoun definite | - ADJ +: -0.15
    pronoun definite | - ADJ -: 0.15
    pronoun definite | - ADV +: -0.21
    pronoun definite | - NOUN +: -0.34
    pronoun definite | - NOUN -: 0.17
    pronoun definite | - NUM +: -0.08
    pronoun definite | - VERB +: 0.26
    pronoun definite | - VERB -: -0.15
    pronoun definite | مَا PRON +: -0.09
    punctuation - | - ADJ +: -0.34
    punctuation - | - ADJ -: 0.23
    punctuation - | - ADV +: 0.47
    punctuation - | - INTJ +: -0.08
    punctuation - | - NOUN +: 0.21
    punctuation - | - PROPN +: 0.15
    punctuation - | - VERB +: 0.32
    punctuation - | أَلَّا SCONJ +: 0.11
    punctuation - | أَمَّا CCONJ -: -0.09
    punctuation - | أَنَا PRON +: -0.08
    punctuation - | أَنَّ SCONJ +: 0.08
    punctuation - | أَنَّ SCONJ -: -0.09
    punctuation - | أَنْ SCONJ -: 0.08
    punctuation - | أَيْ PART +: -0.6
    punctuation - | بَعْدَ ADP +: -0.12
    punctuation - | كَأَنَّ SCONJ +: 0.09
    punctuation - | لَا PART +: -0.11
    punctuation - | لَوْ SCONJ +: -0.08
    punctuation - | لٰكِنَّ SCONJ +: -0.1
    punctuation - | مَا PART -: -0.11
    punctuation - | مَنْ PRON +: 0.12
    punctuation - | مَنْ PRON -: 0.09
    punctuation - | مِنْ ADP +: -0.12
    punctuation - | مِنْ ADP -: -0.09
    relative definite | - ADJ +: 0.18
    relative definite | - NOUN +: 0.44
    relative definite | - VERB +: -0.66
  pair tag state | tag state plain:
    '- - | - - +': -0.1
    '- - | adjective construct +': 0.29
    '- - | adjective construct -': -0.08
    '- - | adjective definite +': -0.23
    '- - | adjective definite -': 0.15
    '- - | adjective indefinite +': 0.12
    '- - | adjective indefinite -': 0.24
    '- - | adjective suffixed +': 0.12
    '- - | adjective suffixed -': 0.12
    '- - | adverb - +': 0.09
    '- - | coordinator - +': -0.15
    '- - | demonstrative definite +': 0.09
    '- - | free_relative - +': -0.41
    '- - | free_relative - -': 0.13
    '- - | imperative - +': -0.26
    '- - | imperative - -': 0.18
    '- - | imperative suffixed +': -0.12
    '- - | imperfect - +': -0.38
    '- - | imperfect suffixed +': 0.18
    '- - | imperfect suffixed -': 0.12
    '- - | inna - +': -0.19
    '- - | inna - -': -0.09
    '- - | kana - +': -0.38
    '- - | name definite +': 0.17
    '- - | name definite -': 0.19
    '- - | noun construct +': 0.26
    '- - | noun construct -': 0.12
    '- - | noun definite -': -0.1
    '- - | noun indefinite +': 0.26
    '- - | noun indefinite -': 0.17
    '- - | noun suffixed +': -0.33
    '- - | numeral indefinite +': 0.26
    '- - | perfect - +': -0.35
    '- - | perfect - -': -0.18
    '- - | perfect suffixed +': 0.11
    '- - | preposition - +': 0.55
    '- - | preposition suffixed +': 0.4
    '- - | preposition suffixed -': 0.11
    '- - | pronoun definite +': -0.11
    '- - | pronoun definite -': 0.14
    '- suffixed | adjective indefinite +': -0.09
    '- suffixed | perfect - +': -0.12
    adjective construct | - - -: 0.08
    adjective construct | adjective construct +: -0.12
    adjective construct | adjective definite +: -0.1
    adjective construct | adjective indefinite +: 0.32
    adjective construct | adverb - +: -0.1
    adjective construct | coordinator - +: 0.09
    adjective construct | demonstrative definite +: 0.17
    adjective construct | imperfect - +: 0.1
    adjective construct | name definite +: -0.32
    adjective construct | noun construct +: 0.1
    adjective construct | noun definite +: -0.37
    adjective construct | numeral construct +: 0.08
    adjective construct | numeral indefinite +: 0.09
    adjective construct | perfect - +: -0.15
    adjective construct | preposition - +: 0.32
    adjective definite | - - -: 0.14
    adjective definite | - suffixed +: -0.09
    adjective definite | adjective definite +: -0.15
    adjective definite | adjective definite -: -0.17
    adjective definite | adjective indefinite -: -0.14
    adjective definite | free_relative - -: 0.1
    adjective definite | imperative - -: 0.17
    adjective definite | imperfect - -: -0.26
    adjective definite | imperfect suffixed +: 0.08
    adjective definite | imperfect suffixed -: -0.1
    adjective definite | inna - +: -0.15
    adjective definite | inna - -: -0.17
    adjective definite | inna suffixed +: 0.17
    adjective definite | inna suffixed -: 0.11
    adjective definite | name definite +: -0.08
    adjective definite | name definite -: -0.23
    adjective definite | noun construct +: 0.12
    adjective definite | noun construct -: -0.11
    adjective definite | noun definite +: 0.1
    adjective definite | noun definite -: -0.21
    adjective definite | noun indefinite +: -0.16
    adjective definite | noun indefinite -: 0.15
    adjective definite | noun suffixed +: -0.09
    adjective definite | noun suffixed -: 0.3
    adjective definite | numeral construct +: 0.11
    adjective definite | perfect - +: 0.1
    adjective definite | perfect - -: 0.12
    adjective definite | perfect suffixed +: 0.27
    adjective definite | preposition - -: -0.1
    adjective definite | preposition suffixed +: -0.29
    adjective definite | punctuation - +: -0.11
    adjective definite | relative definite +: -0.11
    adjective definite | relative definite -: -0.09
    adjective indefinite | - - +: -0.11
    adjective indefinite | adjective definite +: 0.16
    adjective indefinite | adjective definite -: -0.25
    adjective indefinite | adjective indefinite +: 0.45
    adjective indefinite | adjective indefinite -: -0.1
    adjective indefinite | adjective suffixed +: -0.08
    adjective indefinite | adverb - -: 0.13
    adjective indefinite | coordinator - +: -0.18
    adjective indefinite | demonstrative definite +: -0.2
    adjective indefinite | digits - +: 0.3
    adjective indefinite | free_relative - -: -0.22
    adjective indefinite | imperative - +: 0.29
    adjective indefinite | imperative suffixed -: -0.29
    adjective indefinite | imperfect - +: -0.11
    adjective indefinite | imperfect - -: -0.1
    adjective indefinite | imperfect suffixed +: -0.16
    adjective indefinite | imperfect suffixed -: 0.26
    adjective indefinite | inna - -: 0.12
    adjective indefinite | inna suffixed +: -0.15
    adjective indefinite | inna suffixed -: -0.1
    adjective indefinite | kana - -: -0.09
    adjective indefinite | name construct +: 0.14
    adjective indefinite | name definite +: 0.35
    adjective indefinite | name definite -: -0.08
    adjective indefinite | noun definite +: 0.89
    adjective indefinite | noun definite -: -0.27
    adjective indefinite | noun indefinite -: 0.26
    adjective indefinite | noun suffixed +: -0.21
    adjective indefinite | perfect suffixed +: 0.18
    adjective indefinite | preposition - +: -0.18
    adjective indefinite | preposition - -: -0.24
    adjective indefinite | preposition suffixed -: 0.1
    adjective indefinite | pronoun definite +: 0.09
    adjective indefinite | punctuation - +: -0.1
    adjective suffixed | - - -: 0.15
    adjective suffixed | adjective indefinite +: 0.15
    adjective suffixed | adjective suffixed -: 0.08
    adjective suffixed | name definite +: 0.09
    adjective suffixed | noun construct +: -0.26
    adjective suffixed | noun definite +: -0.34
    adjective suffixed | noun definite -: 0.14
    adjective suffixed | noun indefinite +: 0.12
    adjective suffixed | noun suffixed -: -0.14
    adjective suffixed | perfect - -: -0.21
    adjective suffixed | punctuation - +: 0.18
    adverb - | adjective definite +: -0.26
    adverb - | adjective indefinite +: 0.17
    adverb - | adjective indefinite -: -0.09
    adverb - | adverb - +: -0.08
    adverb - | demonstrative definite +: -0.08
    adverb - | digits - +: 0.24
    adverb - | free_relative - +: -0.14
    adverb - | imperative - -: -0.11
    adverb - | imperfect - +: -0.09
    adverb - | imperfect - -: -0.09
    adverb - | imperfect suffixed +: 0.12
    adverb - | inna - +: 0.1
    adverb - | inna - -: 0.17
    adverb - | inna suffixed +: -0.16
    adverb - | noun construct +: 0.2
    adverb - | noun definite -: -0.14
    adverb - | noun indefinite +: -0.21
    adverb - | numeral construct +: 0.13
    adverb - | perfect - -: -0.08
    adverb - | perfect suffixed +: 0.09
    adverb - | perfect suffixed -: 0.09
    adverb - | preposition - +: 0.19
    adverb - | preposition - -: 0.24
    adverb - | preposition suffixed +: -0.14
    adverb - | punctuation - +: -0.21
    coordinator - | - - +: 0.27
    coordinator - | adjective construct +: 0.18
    coordinator - | adjective definite +: 0.14
    coordinator - | adjective indefinite +: -0.37
    coordinator - | imperative - +: -0.27
    coordinator - | kana - +: 0.15
    coordinator - | noun construct -: 0.15
    coordinator - | noun indefinite -: -0.1
    coordinator - | noun suffixed +: 0.2
    coordinator - | perfect - +: -0.27
    coordinator - | perfect suffixed +: -0.24
    coordinator - | perfect suffixed -: 0.1
    coordinator - | preposition suffixed +: 0.15
    coordinator - | punctuation - +: 0.15
    demonstrative definite | - - -: 0.09
    demonstrative definite | adjective construct +: -0.19
    demonstrative definite | adjective definite +: 0.28
    demonstrative definite | adjective indefinite -: 0.09
    demonstrative definite | imperfect - +: 0.1
    demonstrative definite | name definite +: 0.12
    demonstrative definite | noun construct +: 0.22
    demonstrative definite | noun definite +: -0.17
    demonstrative definite | pronoun definite +: -0.11
    digits - | adjective definite +: -0.13
    digits - | adjective indefinite +: 0.12
    digits - | noun construct +: -0.09
    digits - | noun definite +: 0.14
    digits - | noun suffixed -: 0.11
    digits - | numeral construct +: -0.11
    free_relative - | adjective construct +: 0.12
    free_relative - | adjective definite +: 0.1
    free_relative - | adjective indefinite +: 0.13
    free_relative - | adverb - +: 0.09
    free_relative - | coordinator - +: 0.29
    free_relative - | demonstrative definite +: 0.13
    free_relative - | digits - +: 0.09
    free_relative - | imperative - +: 0.15
    free_relative - | imperfect - +: -0.51
    free_relative - | imperfect suffixed +: -0.18
    free_relative - | inna - +: 0.19
    free_relative - | name definite +: -0.09
    free_relative - | noun construct +: 0.25
    free_relative - | noun indefinite +: 0.3
    free_relative - | noun suffixed +: 0.16
    free_relative - | perfect - +: -0.5
    free_relative - | perfect suffixed +: -0.31
    free_relative - | preposition - +: 0.34
    free_relative - | preposition suffixed +: -0.14
    free_relative - | pronoun definite +: -0.21
    free_relative - | punctuation - +: 0.12
    imperative - | - - +: 0.3
    imperative - | adjective construct +: 0.1
    imperative - | adverb - +: -0.09
    imperative - | imperfect - +: 0.09
    imperative - | noun construct +: 0.24
    imperative - | noun definite +: -0.15
    imperative - | noun suffixed +: -0.11
    imperative - | perfect - +: 0.17
    imperative - | perfect suffixed +: -0.12
    imperative - | preposition - +: -0.17
    imperative - | preposition suffixed +: -0.47
    imperative - | punctuation - +: 0.16
    imperative suffixed | - - +: -0.14
    imperative suffixed | imperfect - +: -0.1
    imperative suffixed | punctuation - +: -0.15
    imperfect - | adjective construct -: -0.12
    imperfect - | adjective definite +: -0.39
    imperfect - | adjective indefinite +: -0.12
    imperfect - | adjective indefinite -: 0.14
    imperfect - | adjective suffixed +: 0.14
    imperfect - | adverb - -: 0.08
    imperfect - | demonstrative definite +: 0.1
    imperfect - | free_relative - +: 0.18
    imperfect - | free_relative - -: -0.22
    imperfect - | imperative - +: -0.13
    imperfect - | imperfect - +: 0.28
    imperfect - | inna - +: 0.12
    imperfect - | name construct +: 0.12
    imperfect - | name definite +: -0.09
    imperfect - | name definite -: 0.21
    imperfect - | noun definite +: -0.29
    imperfect - | noun indefinite +: 0.24
    imperfect - | noun indefinite -: 0.17
    imperfect - | noun suffixed +: -0.39
    imperfect - | noun suffixed -: -0.24
    imperfect - | numeral construct +: 0.18
    imperfect - | numeral definite -: -0.12
    imperfect - | perfect - +: 0.18
    imperfect - | perfect - -: 0.39
    imperfect - | preposition - +: -0.1
    imperfect - | preposition - -: 0.08
    imperfect - | preposition suffixed +: -0.26
    imperfect - | pronoun definite +: 0.1
    imperfect - | punctuation - +: 0.25
    imperfect suffixed | - - +: -0.12
    imperfect suffixed | adjective indefinite +: 0.16
    imperfect suffixed | adverb - +: -0.17
    imperfect suffixed | adverb - -: -0.08
    imperfect suffixed | free_relative - +: 0.1
    imperfect suffixed | free_relative - -: -0.12
    imperfect suffixed | imperative suffixed -: -0.08
    imperfect suffixed | imperfect suffixed +: 0.12
    imperfect suffixed | inna - -: -0.11
    imperfect suffixed | noun definite +: 0.16
    imperfect suffixed | noun definite -: 0.1
    imperfect suffixed | noun indefinite -: 0.1
    imperfect suffixed | numeral indefinite +: -0.15
    imperfect suffixed | perfect - +: 0.12
    imperfect suffixed | perfect - -: -0.12
    imperfect suffixed | perfect suffixed +: 0.17
    imperfect suffixed | perfect suffixed -: 0.09
    imperfect suffixed | preposition - +: -0.3
    imperfect suffixed | preposition - -: 0.18
    imperfect suffixed | preposition suffixed +: 0.14
    imperfect suffixed | pronoun definite -: -0.12
    inna - | adjective definite +: -0.11
    inna - | adjective indefinite +: 0.09
    inna - | adjective suffixed +: 0.14
    inna - | adverb - +: -0.25
    inna - | free_relative - +: -0.17
    inna - | imperfect - +: 0.2
    inna - | kana - +: 0.08
    inna - | name definite +: -0.08
    inna - | noun definite -: -0.16
    inna - | noun indefinite +: 0.38
    inna - | noun suffixed +: 0.24
    inna - | numeral construct +: 0.08
    inna - | preposition suffixed +: -0.61
    inna suffixed | adjective construct +: 0.11
    inna suffixed | free_relative - -: -0.09
    inna suffixed | noun construct +: -0.17
    inna suffixed | noun indefinite -: 0.17
    inna suffixed | perfect - +: -0.1
    inna suffixed | preposition - +: 0.12
    kana - | adjective construct +: -0.2
    kana - | adjective indefinite +: -0.17
    kana - | imperative - +: 0.16
    kana - | imperfect - +: -0.34
    kana - | imperfect suffixed +: -0.15
    kana - | noun construct -: 0.14
    kana - | noun definite +: -0.16
    kana - | noun definite -: 0.11
    kana - | noun indefinite +: 0.41
    kana - | noun indefinite -: 0.08
    kana - | noun suffixed +: -0.08
    kana - | noun suffixed -: -0.08
    kana - | perfect suffixed +: 0.11
    kana - | preposition - +: -0.1
    kana - | preposition suffixed +: 0.14
    name construct | adjective construct +: 0.12
    name construct | adjective definite +: 0.1
    name construct | adjective definite -: 0.14
    name construct | adjective indefinite +: 0.08
    name construct | coordinator - +: 0.1
    name construct | demonstrative definite +: 0.09
    name construct | digits - +: 0.14
    name construct | name construct +: -0.23
    name construct | name definite -: 0.17
    name construct | noun construct +: -0.42
    name construct | noun definite +: 0.24
    name construct | noun definite -: -0.2
    name construct | noun indefinite -: 0.12
    name construct | perfect - +: 0.2
    name construct | preposition - +: -0.16
    name construct | preposition suffixed +: -0.1
    name construct | punctuation - +: 0.29
    name construct | relative definite +: 0.08
    name definite | - - +: 0.14
    name definite | adjective construct -: -0.28
    name definite | adjective definite +: -0.29
    name definite | adjective definite -: 0.17
    name definite | adjective indefinite +: -0.14
    name definite | coordinator - +: 0.11
    name definite | digits - +: -0.14
    name definite | free_relative - -: 0.17
    name definite | imperative - +: 0.11
    name definite | imperative - -: 0.12
    name definite | imperfect - -: 0.1
    name definite | imperfect suffixed +: 0.21
    name definite | inna - +: -0.22
    name definite | inna suffixed +: 0.08
    name definite | kana - +: 0.08
    name definite | kana - -: -0.2
    name definite | name construct +: 0.16
    name definite | name definite +: -0.34
    name definite | name definite -: -0.17
    name definite | noun construct +: -0.21
    name definite | noun construct -: -0.18
    name definite | noun definite +: -0.14
    name definite | noun definite -: 0.13
    name definite | noun indefinite +: 0.2
    name definite | noun indefinite -: 0.28
    name definite | noun suffixed -: -0.17
    name definite | numeral construct +: 0.11
    name definite | numeral indefinite -: 0.21
    name definite | perfect - +: 0.15
    name definite | perfect - -: 0.14
    name definite | perfect suffixed +: 0.21
    name definite | preposition - +: -0.12
    name definite | preposition suffixed +: 0.3
    name definite | pronoun definite -: -0.1
    noun construct | - - +: -0.34
    noun construct | adjective indefinite +: -0.18
    noun construct | adjective suffixed +: 0.15
    noun construct | adverb - +: -0.14
    noun construct | coordinator - +: 0.23
    noun construct | demonstrative definite +: -0.24
    noun construct | digits - +: -0.56
    noun construct | foreign definite +: -0.08
    noun construct | free_relative - +: 0.09
    noun construct | imperfect - -: -0.29
    noun construct | imperfect suffixed +: -0.1
    noun construct | inna - +: -0.26
    noun construct | inna suffixed -: -0.1
    noun construct | kana - +: 0.22
    noun construct | kana - -: 0.17
    noun construct | name construct +: -0.1
    noun construct | name definite +: -0.22
    noun construct | name definite -: 0.12
    noun construct | noun construct -: -0.09
    noun construct | noun definite +: -0.39
    noun construct | noun definite -: 0.36
    noun construct | noun suffixed -: 0.15
    noun construct | numeral definite +: 0.11
    noun construct | perfect - -: 0.18
    noun construct | perfect suffixed +: 0.16
    noun construct | preposition - +: 0.59
    noun construct | preposition - -: 0.09
    noun construct | preposition suffixed +: 0.3
    noun construct | pronoun definite -: 0.1
    noun construct | punctuation - +: 0.17
    noun definite | - - +: 0.26
    noun definite | - - -: -0.2
    noun definite | adjective construct +: -0.1
    noun definite | adjective definite +: -0.29
    noun definite | adjective indefinite -: 0.23
    noun definite | adverb - +: 0.22
    noun definite | coordinator - +: -0.13
    noun definite | free_relative - +: 0.26
    noun definite | imperative - -: -0.18
    noun definite | imperative suffixed +: 0.09
    noun definite | imperfect suffixed +: -0.29
    noun definite | inna - -: 0.3
    noun definite | inna suffixed +: -0.12
    noun definite | inna suffixed -: -0.15
    noun definite | kana - +: 0.13
    noun definite | name construct +: 0.1
    noun definite | name definite +: 0.24
    noun definite | name definite -: 0.2
    noun definite | noun definite +: 0.28
    noun definite | noun definite -: -0.1
    noun definite | noun indefinite +: -0.33
    noun definite | noun suffixed +: -0.33
    noun definite | numeral construct +: -0.24
    noun definite | numeral indefinite +: 0.21
    noun definite | numeral suffixed -: 0.08
    noun definite | perfect - -: 0.11
    noun definite | perfect suffixed +: 0.12
    noun definite | preposition - +: -0.24
    noun definite | preposition - -: -0.08
    noun definite | preposition suffixed +: 0.46
    noun definite | preposition suffixed -: -0.12
    noun definite | pronoun definite -: -0.12
    noun definite | punctuation - +: -0.12
    noun definite | relative definite -: 0.09
    noun indefinite | - - +: 0.24
    noun indefinite | adjective construct -: 0.15
    noun indefinite | adjective definite +: 0.72
    noun indefinite | adjective definite -: 0.2
    noun indefinite | adjective indefinite +: -0.36
    noun indefinite | adjective suffixed -: -0.12
    noun indefinite | adverb - -: -0.08
    noun indefinite | demonstrative definite +: 0.49
    noun indefinite | demonstrative definite -: -0.17
    noun indefinite | digits - +: 0.19
    noun indefinite | free_relative - -: -0.2
    noun indefinite | imperative - +: 0.12
    noun indefinite | imperative - -: -0.3
    noun indefinite | imperative suffixed -: -0.11
    noun indefinite | imperfect - -: 0.27
    noun indefinite | inna - +: 0.21
    noun indefinite | inna - -: -0.35
    noun indefinite | inna suffixed +: 0.17
    noun indefinite | inna suffixed -: 0.2
    noun indefinite | kana - +: -0.35
    noun indefinite | name construct +: 0.08
    noun indefinite | name definite -: -0.27
    noun indefinite | noun construct +: -0.12
    noun indefinite | noun construct -: 0.08
    noun indefinite | noun definite +: 0.94
    noun indefinite | noun definite -: 0.09
    noun indefinite | noun indefinite +: 0.33
    noun indefinite | noun indefinite -: -0.09
    noun indefinite | noun suffixed +: 0.35
    noun indefinite | noun suffixed -: -0.14
    noun indefinite | numeral construct +: 0.3
    noun indefinite | numeral construct -: -0.14
    noun indefinite | numeral definite +: 0.29
    noun indefinite | numeral indefinite +: -0.19
    noun indefinite | perfect - +: 0.31
    noun indefinite | perfect suffixed +: -0.38
    noun indefinite | perfect suffixed -: -0.1
    noun indefinite | preposition - +: -0.23
    noun indefinite | preposition suffixed +: -0.14
    noun indefinite | punctuation - +: -0.21
    noun suffixed | - - +: -0.12
    noun suffixed | - - -: -0.18
    noun suffixed | adjective construct +: -0.14
    noun suffixed | adjective definite -: 0.17
    noun suffixed | adjective indefinite +: -0.21
    noun suffixed | adjective indefinite -: -0.12
    noun suffixed | adjective suffixed +: -0.09
    noun suffixed | adverb - +: 0.1
    noun suffixed | demonstrative definite +: -0.08
    noun suffixed | digits - +: -0.18
    noun suffixed | free_relative - +: 0.1
    noun suffixed | imperative suffixed -: 0.08
    noun suffixed | imperfect - -: 0.09
    noun suffixed | imperfect suffixed +: 0.16
    noun suffixed | inna - -: 0.11
    noun suffixed | kana - +: -0.11
    noun suffixed | name construct +: 0.2
    noun suffixed | name definite +: -0.17
    noun suffixed | name definite -: 0.25
    noun suffixed | noun construct +: -0.18
    noun suffixed | noun construct -: 0.09
    noun suffixed | noun indefinite -: 0.2
    noun suffixed | noun suffixed +: 0.16
    noun suffixed | noun suffixed -: 0.1
    noun suffixed | numeral construct +: -0.2
    noun suffixed | numeral indefinite +: -0.15
    noun suffixed | perfect - +: 0.14
    noun suffixed | perfect - -: -0.17
    noun suffixed | perfect suffixed +: -0.1
    noun suffixed | perfect suffixed -: -0.14
    noun suffixed | preposition suffixed +: 0.23
    noun suffixed | relative definite +: -0.1
    numeral construct | demonstrative definite +: 0.11
    numeral construct | imperfect - +: -0.09
    numeral construct | noun construct +: 0.12
    numeral construct | noun definite +: 0.11
    numeral construct | noun indefinite +: -0.91
    numeral construct | noun suffixed +: 0.28
    numeral construct | numeral construct +: -0.27
    numeral construct | numeral indefinite +: 0.12
    numeral construct | preposition - +: 0.2
    numeral construct | punctuation - +: 0.17
    numeral definite | adverb - +: -0.12
    numeral definite | imperfect - +: 0.11
    numeral definite | imperfect - -: 0.09
    numeral definite | noun construct -: 0.12
    numeral definite | noun definite +: 0.26
    numeral definite | perfect - -: -0.09
    numeral indefinite | - - +: -0.2
    numeral indefinite | adjective construct +: 0.25
    numeral indefinite | adjective indefinite +: 0.39
    numeral indefinite | imperfect - +: 0.17
    numeral indefinite | name definite +: 0.13
    numeral indefinite | noun construct +: 0.17
    numeral indefinite | noun definite -: -0.08
    numeral indefinite | noun suffixed +: -0.16
    numeral indefinite | perfect - +: 0.1
    numeral indefinite | preposition - +: -0.29
    numeral indefinite | preposition suffixed +: -0.09
    perfect - | - - +: 0.33
    perfect - | - - -: -0.18
    perfect - | adjective definite +: -0.23
    perfect - | adjective definite -: -0.14
    perfect - | adjective indefinite +: 0.16
    perfect - | demonstrative definite +: -0.1
    perfect - | digits - +: -0.09
    perfect - | imperative - +: 0.08
    perfect - | imperfect - +: 0.21
    perfect - | imperfect - -: 0.17
    perfect - | imperfect suffixed +: -0.08
    perfect - | kana - +: 0.09
    perfect - | name construct +: -0.1
    perfect - | name definite +: 0.08
    perfect - | name definite -: -0.1
    perfect - | noun construct +: -0.17
    perfect - | noun construct -: -0.1
    perfect - | noun indefinite +: 0.19
    perfect - | numeral construct +: -0.15
    perfect - | numeral definite +: -0.14
    perfect - | perfect - +: 0.27
    perfect - | perfect - -: -0.32
    perfect - | perfect suffixed -: 0.08
    perfect - | preposition - +: -0.15
    perfect - | preposition suffixed +: -0.1
    perfect - | punctuation - +: 0.12
    perfect suffixed | - - +: 0.09
    perfect suffixed | - - -: 0.14
    perfect suffixed | adjective construct +: 0.08
    perfect suffixed | adjective construct -: -0.12
    perfect suffixed | adjective definite -: -0.14
    perfect suffixed | adjective indefinite +: -0.17
    perfect suffixed | adjective indefinite -: 0.13
    perfect suffixed | digits - +: 0.26
    perfect suffixed | imperfect suffixed +: 0.09
    perfect suffixed | inna suffixed -: -0.18
    perfect suffixed | name construct +: -0.16
    perfect suffixed | noun construct -: 0.16
    perfect suffixed | noun definite +: -0.08
    perfect suffixed | noun definite -: -0.17
    perfect suffixed | noun indefinite +: -0.21
    perfect suffixed | noun suffixed +: -0.21
    perfect suffixed | perfect suffixed +: 0.09
    perfect suffixed | preposition suffixed +: -0.1
    perfect suffixed | punctuation - +: 0.2
    preposition - | - - +: -0.15
    preposition - | adjective construct +: -0.12
    preposition - | adjective indefinite +: 0.57
    preposition - | coordinator - +: -0.11
    preposition - | demonstrative definite +: -0.13
    preposition - | free_relative - +: -0.17
    preposition - | imperative - +: -0.08
    preposition - | imperfect - +: 0.59
    preposition - | inna - +: -0.16
    preposition - | inna - -: 0.14
    preposition - | noun construct +: -0.17
    preposition - | noun construct -: 0.08
    preposition - | noun definite +: -0.18
    preposition - | noun indefinite +: -0.3
    preposition - | numeral construct +: -0.26
    preposition - | perfect - +: 0.09
    preposition - | preposition - +: 0.45
    preposition - | preposition suffixed +: 0.28
    preposition - | punctuation - +: 0.22
    preposition suffixed | - - +: 0.18
    preposition suffixed | - - -: -0.12
    preposition suffixed | adjective definite +: -0.12
    preposition suffixed | adjective indefinite -: 0.15
    preposition suffixed | coordinator - +: -0.16
    preposition suffixed | free_relative - +: 0.08
    preposition suffixed | imperfect - -: 0.09
    preposition suffixed | inna - +: 0.23
    preposition suffixed | name definite +: 0.19
    preposition suffixed | noun construct -: -0.2
    preposition suffixed | noun definite +: 0.08
    preposition suffixed | noun indefinite +: -0.21
    preposition suffixed | noun indefinite -: 0.12
    preposition suffixed | noun suffixed +: 0.15
    preposition suffixed | perfect - +: 0.11
    preposition suffixed | perfect suffixed -: 0.12
    preposition suffixed | preposition - +: -0.19
    preposition suffixed | preposition suffixed -: -0.09
    preposition suffixed | punctuation - +: -0.18
    pronoun definite | - - +: 0.16
    pronoun definite | adjective construct +: 0.3
    pronoun definite | adjective construct -: 0.2
    pronoun definite | adjective definite +: 0.17
    pronoun definite | adjective indefinite +: -0.53
    pronoun definite | adverb - +: -0.21
    pronoun definite | free_relative - +: -0.09
    pronoun definite | imperfect - +: -0.12
    pronoun definite | imperfect - -: -0.15
    pronoun definite | kana - +: -0.08
    pronoun definite | noun construct +: -0.36
    pronoun definite | noun construct -: 0.12
    pronoun definite | noun definite +: -0.1
    pronoun definite | noun indefinite +: 0.12
    pronoun definite | noun indefinite -: 0.09
    pronoun definite | noun suffixed +: 0.09
    pronoun definite | numeral construct +: -0.08
    pronoun definite | perfect - +: 0.43
    punctuation - | - - +: -0.64
    punctuation - | adjective construct +: 0.12
    punctuation - | adjective construct -: 0.08
    punctuation - | adjective definite +: -0.11
    punctuation - | adjective definite -: 0.22
    punctuation - | adjective indefinite +: -0.19
    punctuation - | adverb - +: 0.47
    punctuation - | adverb - -: -0.15
    punctuation - | free_relative - +: 0.12
    punctuation - | free_relative - -: 0.16
    punctuation - | imperative - +: -0.15
    punctuation - | imperfect - +: 0.2
    punctuation - | imperfect - -: 0.12
    punctuation - | imperfect suffixed +: -0.16
    punctuation - | inna - -: -0.18
    punctuation - | name construct +: 0.29
    punctuation - | noun construct +: 0.15
    punctuation - | noun construct -: -0.1
    punctuation - | noun definite +: 0.16
    punctuation - | noun definite -: -0.12
    punctuation - | noun indefinite +: -0.2
    punctuation - | noun indefinite -: 0.17
    punctuation - | noun suffixed +: 0.17
    punctuation - | perfect - +: 0.08
    punctuation - | perfect suffixed +: 0.1
    punctuation - | preposition - +: -0.28
    punctuation - | preposition - -: -0.09
    punctuation - | pronoun definite +: -0.08
    relative definite | adjective indefinite +: 0.1
    relative definite | imperative - +: 0.09
    relative definite | imperative suffixed +: 0.17
    relative definite | imperfect - +: -0.39
    relative definite | imperfect suffixed +: 0.11
    relative definite | noun construct +: -0.14
    relative definite | noun indefinite +: 0.41
    relative definite | noun suffixed +: 0.17
    relative definite | perfect - +: -0.27
    relative definite | perfect suffixed +: -0.44
  scale:
    rarity: 0.68
  typed reading rarity:
    accepted: 1.44
    rare: 0.67
    spelling: 1.41
  typed word rarity:
    accepted: 0.56
    accepted confusion: -0.68
    accepted letters: 1.24
    rare: 0.71
    rare confusion: 0.17
    rare letters: 0.54
    spelling: -1.08
    spelling confusion: -1.17
    spelling letters: 0.09
  word frame tag Person:
    '- - -': -0.15
    '- coordinator -': -0.08
    '- demonstrative -': 0.12
    '- imperfect 1': 0.09
    '- imperfect 2': -0.13
    '- imperfect 3': -0.15
    '- inna -': -0.15
    '- name -': 0.2
    '- perfect 1': 0.09
    '- perfect 3': -0.14
    '- preposition -': -0.08
    '- pronoun 1': -0.43
    '- pronoun 3': 0.1
    impersonal adjective -: 0.26
    impersonal imperfect 3: -0.13
    impersonal noun -: 0.09
    impersonal perfect 2: -0.08
    impersonal perfect 3: -0.52
    kana kana 2: 0.18
    kana kana 3: -0.29
    measuring adjective -: 0.1
    measuring imperfect 1: 0.29
    measuring imperfect 2: 0.2
    measuring imperfect 3: -0.08
    measuring perfect 1: 0.46
    passive imperfect 1: 0.63
    passive imperfect 3: -0.19
    passive perfect 1: 0.12
    passive perfect 2: 0.21
    passive perfect 3: -0.18
    reporting adjective -: 0.12
    reporting imperative 2: 0.35
    reporting imperfect 1: -0.16
    reporting imperfect 2: -0.34
    reporting imperfect 3: 0.28
    reporting noun -: 0.21
    reporting perfect 1: -0.33
    reporting perfect 2: -0.14
    reporting perfect 3: -0.12
    saying adjective -: 0.15
    saying imperfect 2: -0.19
    saying imperfect 3: 0.35
    saying noun -: 0.08
    saying perfect 1: -0.15
    saying perfect 2: 0.17
    seldom_transitive adjective -: 0.53
    seldom_transitive imperative 2: -0.16
    seldom_transitive imperfect 1: -0.48
    seldom_transitive imperfect 2: 0.2
    seldom_transitive imperfect 3: -0.38
    seldom_transitive noun -: 0.17
    seldom_transitive perfect 2: -0.14
    seldom_transitive perfect 3: -0.42
    takes_object imperative 2: -0.17
    takes_object imperfect 1: 0.11
    takes_object perfect 3: 0.32
    two_objects adjective -: 0.17
    two_objects imperative 2: -0.39
    two_objects imperfect 1: 0.19
    two_objects imperfect 2: -0.14
    two_objects imperfect 3: 0.16
    two_objects perfect 1: -0.14
    two_objects perfect 2: -0.26
    two_objects perfect 3: 0.21
  word lemma Voice:
    آخِذ -: -0.08
    آسِف -: -0.1
    آلَ Act: 0.1
    آمَنَ Act: -0.12
    آن -: 0.42
    أَب -: -0.49
    أَبَانَ Act: 0.12
    أَبِي -: 0.1
    أَبِيّ -: 0.09
    أَبْعَد -: -0.09
    أَبْقَى Act: -0.09
    أَبْكَم -: 0.08
    أَبْلَغ -: -0.21
    أَبْلَغَ Act: 0.23
    أَبْلَغَ Pass: -0.14
    أَتَمَّ Act: -0.2
    أَتْعَبَ Act: -0.21
    أَتْقَنَ Pass: -0.16
    أَثَر -: -0.12
    أَثِمَ Act: -0.14
    أَثْنَاءَ -: 0.12
    أَجَابَ Act: -0.29
    أَجَدَّ Act: 0.08
    أَجَل -: -0.12
    أَجَلَ Act: 0.17
    أَجَّلَ Act: 0.1
    أَجَّلَ Pass: -0.13
    أَجْرَى Act: 0.18
    أَجْرَى Pass: -0.14
    أَجْزَى Act: -0.08
    أَجْلَسَ Act: 0.09
    أَجْوَف -: 0.23
    أَحَبَّ Act: -0.36
    أَحَبّ -: 0.15
    أَحَد -: -0.26
    أَحَسَّ Act: -0.08
    أَحَلَّ Act: -0.1
    أَحْبَطَ Pass: -0.21
    أَحْرَجَ Act: -0.09
    أَحْرَزَ Act: -0.1
    أَحْزَنَ Act: -0.14
    أَحْسَنَ Act: 0.21
    أَحْضَرَ Act: -0.16
    أَحْفَظَ Act: 0.08
    أَحْلَى -: 0.17
    أَحْمَل -: 0.1
    أَخَّرَ Act: -0.15
    أَخِير -: 0.09
    أَخِيرًا -: -0.09
    أَخْبَرَ Act: -0.25
    أَخْجَلَ Act: 0.15
    أَخْذ -: 0.12
    أَخْرَجَ Pass: 0.09
    أَخْطَأَ Act: -0.08
    أَخْفَى Act: -0.12
    أَخْلَفَ Act: -0.21
    أَدْلَى Act: -0.13
    أَذْكَرَ Act: 0.11
    أَرَاحَ Act: -0.08
    أَرَادَ Act: -0.16
    أَرَادَ Pass: 0.3
    أَرَى Act: -0.1
    أَرَّقَ Act: 0.11
    أَرْبَع -: -0.14
    أَرْجَعَ Act: 0.12
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْسَلَ Act: -0.08
    أَرْطَبَ Act: 0.1
    أَرْوَاق -: -0.09
    أَزَاحَ Pass: -0.27
    أَزْوَر -: 0.1
    أَسَالَ Act: -0.1
    أَسَّسَ Act: 0.12
    أَسَّسَ Pass: -0.12
    أَسِفَ Act: 0.1
    أَسْدَلَ Act: 0.1
    أَسْر -: 0.36
    أَسْعَد -: 0.08
    أَسْقَى Act: 0.12
    أَسْمَعَ Pass: 0.11
    أَسْمَى -: -0.09
    أَشَدّ -: -0.09
    أَشْبَعَ Act: -0.14
    أَشْبَهَ Act: -0.15
    أَشْحَنَ Act: 0.08
    أَشْرَبَ Act: 0.08
    أَشْرَقَ Act: -0.08
    أَشْعَرَ Pass: 0.1
    أَشْكَلَ Act: -0.14
    أَشْهَدَ Act: -0.12
    أَصَابَ Act: 0.29
    أَصَابَ Pass: -0.11
    أَصَلَة -: 0.08
    أَصْل -: -0.37
    أَصْلَح -: 0.12
    أَصْلَحَ Act: -0.17
    أَضَاعَ Act: 0.24
    أَطَلَّ Act: -0.11
    أَطْرَقَ Act: -0.11
    أَطْعَمَ Act: -0.27
    أَطْلَقَ Act: 0.32
    أَطْلَقَ Pass: -0.12
    أَعَادَ Pass: -0.14
    أَعَارَ Act: -0.12
    أَعَانَ Act: -0.29
    أَعْرَف -: 0.19
    أَعْطَبَ Act: 0.08
    أَعْطَبَ Pass: -0.08
    أَعْطَى Act: 0.16
    أَعْطَى Pass: -0.16
    أَعْقَبَ Act: 0.15
    أَعْلَنَ Act: 0.26
    أَعْلَنَ Pass: -0.2
    أَعْمَر -: 0.15
    أَعْمَرَ Act: -0.23
    أَعْمَى -: 0.24
    أَعْمَى Act: -0.17
    أَغْرَى Act: -0.08
    أَغْضَبَ Act: 0.21
    أَغْلَب -: 0.12
    أَغْلَقَ Act: 0.39
    أَغْلَقَ Pass: -0.3
    أَغْنَى Act: -0.12
    أَفَادَ Act: -0.1
    أَفَرَ Act: -0.09
    أَفْرَدَ Act: 0.12
    أَفْرَدَ Pass: -0.29
    أَفْسَحَ Act: -0.11
    أَفْضَلَ Act: 0.38
    أَقَامَ Act: 0.13
    أَقَامَ Pass: -0.21
    أَقْبَلَ Act: -0.17
    أَقْدَمَ Act: 0.16
    أَقْرَب -: -0.16
    أَقْسَمَ Act: 0.12
    أَقْلَعَ Act: -0.15
    أَقْلَعَ Pass: 0.08
    أَقْوَى -: 0.37
    أَقْوَى Pass: 0.08
    أَكَلَ Act: -0.24
    أَكْبَر -: -0.13
    أَكْبَرَ Act: 0.23
    أَكْتَبَ Act: 0.22
    أَكْمَل -: 0.08
    أَكْمَلَ Act: -0.12
    أَلَفّ -: 0.09
    أَلَّا -: 0.18
    أَلِفَ Pass: -0.1
    أَلْبَسَ Act: 0.12
    أَلْزَمَ Act: -0.09
    أَلْغَى Pass: -0.2
    أَلْف -: 0.08
    أَمَام -: -0.11
    أَمَامَ -: 0.11
    أَمَة -: -0.23
    أَمَرَ Act: 0.08
    أَمَرّ -: 0.12
    أَمَسّ -: 0.12
    أَمَّ Act: 0.15
    أَمَّنَ Act: 0.16
    أَمِنَ Act: -0.15
    أَمْ -: 0.16
    أَمْر -: -0.17
    أَمْس -: 0.15
    أَمْسَكَ Act: -0.2
    أَمْسِ -: -0.29
    أَمْطَرَ Act: -0.18
    أَمْكَنَ Act: -0.09
    أَمْلَى Act: 0.13
    أَمْنَى Act: -0.08
    أَنَا -: -0.36
    أَنَامَ Act: 0.08
    أَنَّ -: 0.31
    أَنْتَجَ Act: -0.3
    أَنْتَجَ Pass: 0.12
    أَنْذَرَ Pass: -0.12
    أَنْسَى Act: 0.12
    أَنْشَأَ Act: 0.12
    أَنْشَرَ Act: 0.12
    أَنْصَتَ Act: -0.1
    أَنْضَجَ Pass: 0.08
    أَنْفَقَ Act: -0.2
    أَهَمَّ Act: 0.1
    أَهَمّ -: -0.12
    أَهَّلَ Act: 0.16
    أَهْدَأ -: 0.08
    أَهْدَأَ Act: -0.08
    أَهْدَرَ Act: -0.15
    أَهْل -: -0.14
    أَهْلًا -: -0.18
    أَهْلَكَ Pass: -0.15
    أَهْلِيّ -: 0.13
    أَهْنَأَ Act: -0.11
    أَوَّل -: -0.19
    أَوَّلًا -: -0.4
    أَوَّلَ Act: -0.12
    أَوْجَدَ Act: 0.29
    أَوْرَقَ Act: -0.09
    أَوْسَع -: -0.16
    أَوْسَعَ Act: 0.17
    أَوْصَى Act: -0.17
    أَوْصَى Pass: 0.21
    أَوْضَحَ Act: -0.38
    أَوْفَى Act: 0.09
    أَوْلَى -: -0.1
    أَيَّنَ Act: 0.12
    أَيّ -: 0.41
    أَيْ -: -0.39
    أَيْض -: 0.43
    أَيْضًا -: -0.43
    أَيْقَظَ Act: -0.1
    أَيْقَظَ Pass: 0.1
    أَيْنَ -: -0.12
    أُخُوَّة -: 0.1
    أُخْت -: -0.24
    أُذُن -: -0.09
    أُرْجُوحَة -: -0.22
    أُسْرَة -: -0.41
    أُغْنِيَة -: 0.1
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.12
    أُمِّيَّة -: 0.14
    أُمّ -: -0.24
    أُورُوبِي -: -0.22
    أُورُوبِّيّ -: 0.22
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِذَا -: -0.27
    إِذَنْ -: 0.28
    إِسْبَانِيَا -: -0.08
    إِسْبَانِيّ -: 0.08
    إِسْكَنْدَرُون -: 0.09
    إِكْسْتَر -: 0.1
    إِنْ -: -0.15
    إِنْس -: 0.15
    إِنْسِيّ -: -0.15
    الْآنَ -: -0.45
    اِبْتَلَعَ Act: -0.08
    اِبْتَلَّ Act: -0.09
    اِبْن -: -0.15
    اِتَّبَعَ Act: 0.15
    اِتَّهَمَ Act: 0.15
    اِتَّهَمَ Pass: -0.15
    اِثْنَانِ -: -0.14
    اِثْنَيْن -: 0.14
    اِجْتَهَدَ Act: -0.14
    اِجْتَهَدَ Pass: 0.09
    اِحْتَاجَ Act: -0.18
    اِحْتَاجَ Pass: 0.09
    اِحْتَرَقَ Act: -0.08
    اِحْتَلَّ Act: 0.08
    اِحْتَلَّ Pass: -0.08
    اِحْتَمَلَ Act: -0.2
    اِحْتَمَلَ Pass: 0.2
    اِخْتَارَ Act: -0.35
    اِخْتَارَ Pass: 0.3
    اِدَّعَى Act: 0.08
    اِدَّعَى Pass: -0.09
    اِرْتَدَى Act: -0.09
    اِسْتَأْذَنَ Act: -0.16
    اِسْتَأْذَنَ Pass: 0.12
    اِسْتَأْمَنَ Pass: -0.14
    اِسْتَبْدَلَ Act: 0.08
    اِسْتَبْدَلَ Pass: -0.08
    اِسْتَبْرَأَ Act: -0.18
    اِسْتَبْعَدَ Act: 0.12
    اِسْتَبْعَدَ Pass: -0.12
    اِسْتَحَقَّ Pass: 0.15
    اِسْتَحْدَثَ Act: 0.09
    اِسْتَحْدَثَ Pass: -0.09
    اِسْتَحْسَنَ Act: 0.13
    اِسْتَحْسَنَ Pass: -0.15
    اِسْتَخْدَمَ Act: 0.17
    اِسْتَخْدَمَ Pass: -0.13
    اِسْتَخْرَجَ Pass: -0.11
    اِسْتَشَارَ Act: -0.18
    اِسْتَشْرَى Act: 0.12
    اِسْتَعَادَ Act: 0.09
    اِسْتَعَدَّ Act: -0.1
    اِسْتَعْمَلَ Act: -0.15
    اِسْتَعْمَلَ Pass: 0.17
    اِسْتَهْدَفَ Act: 0.09
    اِسْتَهْدَفَ Pass: -0.09
    اِشْتَبَهَ Act: -0.12
    اِشْتَرَى Act: -0.14
    اِشْتَرَى Pass: 0.12
    اِشْتَهَرَ Act: 0.28
    اِشْتَهَرَ Pass: -0.28
    اِصْطَافَ Act: 0.09
    اِصْطَفَّ Act: -0.09
    اِضْطَرَّ Act: 0.32
    اِضْطَرَّ Pass: -0.31
    اِطْمَأَنَّ Act: -0.08
    اِعْتَبَرَ Act: 0.33
    اِعْتَبَرَ Pass: -0.21
    اِعْتَدَى Act: 0.2
    اِعْتَدَّ Act: -0.14
    اِعْتَمَدَ Act: -0.08
    اِعْتِبَار -: 0.08
    اِعْتِبَارِيّ -: -0.08
    اِفْتَتَحَ Act: 0.29
    اِفْتَتَحَ Pass: -0.29
    اِفْتَقَدَ Act: 0.09
    اِفْتَقَدَ Pass: -0.09
    اِقْتَطَعَ Act: 0.12
    اِقْتَطَعَ Pass: -0.12
    اِكْتَسَبَ Act: 0.09
    اِكْتَشَفَ Act: 0.18
    اِكْتَشَفَ Pass: -0.12
    اِلْتَفَتَ Act: 0.15
    اِلْتَفَتَ Pass: -0.15
    اِلْتَقَطَ Act: 0.08
    اِلْتَقَطَ Pass: -0.08
    اِلْتَقَى Act: -0.2
    اِلْتَقَى Pass: 0.15
    اِنْتَخَبَ Act: 0.13
    اِنْتَخَبَ Pass: -0.1
    اِنْتَزَعَ Act: 0.23
    اِنْتَزَعَ Pass: -0.23
    اِنْتَظَرَ Act: -0.43
    اِنْتَظَرَ Pass: 0.41
    اِنْعَقَدَ Act: -0.15
    اِنْقَضَّ Act: -0.1
    اِنْقَطَعَ Act: -0.09
    اِنْقَطَعَ Pass: 0.09
    اِهْتَزَّ Act: 0.09
    اِهْتَمَّ Act: -0.09
    بَاب -: -0.11
    بَابَا -: 0.11
    بَاتَ Pass: 0.1
    بَارَ Act: -0.08
    بَاع -: 0.09
    بَاعَ Act: -0.15
    بَانَ Act: 0.15
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.15
    بَثَّ Act: 0.1
    بَثَّ Pass: -0.15
    بَحَثَ Act: -0.15
    بَحَثَ Pass: 0.12
    بَحْرَيْن -: -0.1
    بَدَأَ Act: -0.16
    بَدَأَ Pass: 0.12
    بَدَلَ Act: 0.09
    بَدَّلَ Act: -0.15
    بَذَلَ Act: 0.08
    بَذَلَ Pass: -0.13
    بَذْرَة -: -0.08
    بَرَدَ Act: -0.14
    بَرَزَ Act: 0.1
    بَرَكَة -: 0.14
    بَرُعَ Act: 0.11
    بَرِيد -: 0.17
    بَرّ -: 0.34
    بَرْء -: 0.15
    بَرْد -: -0.16
    بَرْمِيل -: 0.27
    بَرْهَنَ Act: 0.12
    بَسَطَ Act: 0.09
    بَشَرَة -: -0.09
    بَطَالَة -: -0.1
    بَطَل -: -0.08
    بَطِّيخ -: 0.15
    بَعَثَ Act: -0.31
    بَعَثَ Pass: 0.14
    بَعَّضَ Pass: -0.14
    بَعِيد -: -0.19
    بَعْث -: 0.12
    بَعْدَ -: 0.17
    بَعْدُ -: -0.17
    بَقَر -: -0.1
    بَقِيَ Pass: 0.09
    بَكَرَ Act: 0.09
    بَكَى Act: -0.23
    بَكَّرَ Act: -0.12
    بَلَد -: 0.23
    بَلَدِيَّة -: -0.08
    بَلَدِيّ -: 0.11
    بَلِيّ -: -0.14
    بَلّ -: 0.18
    بَلْدَة -: -0.29
    بَنَى Act: -0.14
    بَنَّاء -: 0.12
    بَنْد -: -0.09
    بَنْدَا -: 0.09
    بَهْز -: -0.33
    بَوَّرَ Act: 0.08
    بَيَّتَ Act: 0.08
    بَيَّنَ Act: 0.14
    بَيُّوت -: 0.1
    بَيْت -: -0.28
    بَيْع -: -0.09
    بَيْنَ -: -0.2
    بُدّ -: 0.08
    بُرَادَة -: -0.12
    بُرْء -: -0.15
    بُعَيْدَ -: 0.14
    بُلْغَة -: 0.33
    بُنَي -: -0.18
    بُنّ -: 0.12
    بُولُس -: 0.09
    بِرّ -: -0.34
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة -: -0.2
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.12
    بِنَاء -: -0.12
    بِنْيَة -: -0.11
    بِي -: -0.27
    بِيب -: 0.08
    بِيَانُو -: -0.08
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَأَمَّلَ Act: 0.12
    تَأَمَّلَ Pass: -0.15
    تَاجَرَ Act: 0.2
    تَاجِر -: -0.2
    تَبَقَّى Act: -0.11
    تَبَنِّي -: 0.08
    تَبَيَّنَ Act: -0.14
    تَبِعَة -: -0.09
    تَتَمَّرَ Act: -0.15
    تَجَمُّع -: 0.09
    تَحَاوَرَ Act: -0.12
    تَحَدَّثَ Act: -0.17
    تَحَرُّك -: 0.08
    تَحَسَّبَ -: -0.08
    تَحَسُّب -: 0.27
    تَحَفُّظ -: 0.08
    تَحَقَّقَ Act: -0.1
    تَحَقُّق -: 0.21
    تَحْتَ -: 0.14
    تَحْدِيد -: 0.09
    تَخَاصَمَ Act: -0.11
    تَخَرَّجَ Act: -0.13
    تَخَرُّج -: -0.11
    تَخَيَّلَ Act: -0.12
    تَدَخَّلَ Act: 0.17
    تَدَخُّل -: -0.15
    تَدْوِين -: -0.08
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.39
    تَرَاجَعَ Act: -0.12
    تَرَاجُع -: 0.23
    تَرَافَقَ -: -0.1
    تَرَافَقَ Act: 0.1
    تَرَاكَمَ Act: -0.1
    تَرَتَّبَ Act: 0.1
    تَرَسُّل -: 0.09
    تَرَف -: -0.16
    تَرَكَ Act: -0.14
    تَرِف -: 0.16
    تَرْجَمَ Act: 0.11
    تَرْجَمَ Pass: -0.17
    تَرْك -: -0.1
    تَزَوَّجَ Act: -0.1
    تَسَبَّبَ Act: 0.12
    تَسَرَّبَ Act: -0.2
    تَسَلُّم -: 0.09
    تَشَارَكَ Act: -0.09
    تَشَرُّب -: 0.09
    تَصَالَحَ Act: -0.12
    تَصَدَّرَ Act: 0.15
    تَصَدَّقَ Act: -0.12
    تَصَوَّرَ Act: 0.15
    تَصَوَّرَ Pass: -0.14
    تَصَوُّر -: -0.12
    تَصَيُّد -: 0.08
    تَضَاعَفَ Act: -0.09
    تَطَابُق -: 0.09
    تَعَب -: -0.55
    تَعَرَّفَ Act: 0.15
    تَعَرُّف -: 0.09
    تَعَطَّلَ Act: -0.17
    تَعَلَّمَ Pass: 0.16
    تَعَلُّم -: -0.23
    تَعْب -: 0.54
    تَغَدَّى Act: -0.09
    تَغَزُّل -: 0.08
    تَغَيَّرَ Act: -0.11
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ Act: 0.15
    تَفَضَّلَ Act: -0.17
    تَفَضُّل -: 0.08
    تَفَهُّم -: 0.08
    تَقَبَّلَ Act: -0.1
    تَقَدَّمَ -: -0.16
    تَقَدَّمَ Act: -0.12
    تَقَدُّم -: 0.09
    تَقَلَّدَ Act: 0.12
    تَقَلَّصَ Act: -0.12
    تَقْرِيب -: 0.15
    تَقْرِيبًا -: -0.15
    تَكَلَّمَ Act: -0.09
    تَكَلَّمَ Pass: 0.09
    تَكَلُّف -: -0.08
    تَكَّ Act: 0.18
    تَلْوِين -: -0.08
    تَمَاثَلَ Act: 0.09
    تَمَاثُل -: -0.09
    تَمَام -: 0.1
    تَمَامًا -: -0.1
    تَمَثَّلَ Act: 0.08
    تَمَسَّكَ Act: 0.09
    تَمَكَّنَ Act: -0.11
    تَمَلُّك -: 0.14
    تَمَوُّر -: 0.17
    تَمَيُّز -: 0.09
    تَمَّ Act: 0.12
    تَمْر -: -0.2
    تَنَصَّتَ Act: 0.09
    تَوَاصُل -: -0.08
    تَوَفَّرَ Act: 0.15
    تَوَفَّى Pass: -0.18
    تَوَفُّر -: -0.09
    تَوَقَّفَ Act: -0.09
    تِبَاع -: 0.15
    تِسْع -: -0.09
    تِقْنِيَّة -: -0.14
    تِقْنِيّ -: 0.09
    تِلْو -: 0.08
    ثَانِي -: 0.26
    ثَانِيَة -: -0.26
    ثَبَتَ Act: -0.14
    ثَبَّتَ Act: 0.09
    ثَعْلَب -: 0.09
    ثَعْلَبَة -: -0.09
    ثَقُلَ Act: 0.08
    ثَلَاث -: 0.08
    ثَلَاثَة -: -0.08
    ثَمَر -: -0.14
    ثَمَن -: -0.21
    ثَمَّنَ Act: 0.17
    ثُقْب -: 0.09
    ثِقَل -: -0.08
    ثِنْي -: -0.12
    جَائِع -: 0.13
    جَار -: -0.3
    جَارِي -: 0.3
    جَاعَ Act: -0.13
    جَامِع -: 0.09
    جَامِعَة -: -0.09
    جَدَا Act: 0.09
    جَدَّدَ Act: -0.09
    جَدَّدَ Pass: 0.09
    جَدّ -: -0.45
    جَدْي -: 0.17
    جَذَع -: 0.11
    جَرَب -: 0.12
    جَرَّار -: 0.11
    جَرَّبَ Act: -0.14
    جَرَّة -: -0.11
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَرْد -: -0.08
    جَزَمَ Act: -0.15
    جَزَى Pass: 0.08
    جَزَّأَ Act: 0.4
    جَزْم -: 0.15
    جَعَلَ Act: -0.28
    جَعَلَ Pass: 0.12
    جَعْل -: 0.12
    جَفَّ Act: -0.08
    جَفَّفَ Act: 0.15
    جَفَّفَ Pass: -0.18
    جَلَسَ Act: -0.12
    جَلَّلَ Act: 0.17
    جَلَّلَ Pass: -0.22
    جَلْسَة -: 0.11
    جَمَعَ Pass: -0.16
    جَمَل -: -0.43
    جَمَّال -: 0.14
    جَنَبَ Act: 0.08
    جَنِين -: -0.26
    جَهَّزَ Act: 0.11
    جَهَّزَ Pass: -0.11
    جَهْد -: 0.36
    جَوَّزَ Act: -0.12
    جَوْز -: 0.12
    جَوْف -: -0.23
    جُدَّة -: -0.1
    جُلُوس -: -0.11
    جُمُعَة -: -0.24
    جُمْعَة -: 0.28
    جُمْلَة -: 0.29
    جُنْدُول -: 0.21
    جُهْد -: -0.4
    جُونْقَلِي -: 0.09
    جِدًّا -: -0.16
    جِدَّة -: 0.09
    جِدِّيّ -: 0.27
    جِدّ -: 0.11
    جِذْع -: -0.11
    جِرَاحَة -: -0.09
    جِلْسَة -: -0.11
    جِنِين -: 0.26
    حَادّ -: -0.09
    حَارّ -: -0.09
    حَازَ Act: 0.12
    حَاطَ Act: 0.12
    حَاكَ Act: 0.08
    حَال -: -0.1
    حَالَ Act: 0.12
    حَانَ Pass: -0.18
    حَاوَرَ Act: 0.12
    حَبَا Act: 0.16
    حَبَكَ Act: 0.16
    حَبَّ Act: 0.11
    حَجَا Act: 0.12
    حَجَر -: 0.09
    حَجَرِيّ -: -0.09
    حَجَّ Act: -0.14
    حَدَث -: 0.28
    حَدَّ Act: 0.18
    حَدَّثَ Act: -0.4
    حَدَّدَ Act: -0.08
    حَدَّدَ Pass: 0.09
    حَدّ -: 0.08
    حَذَر -: -0.38
    حَذَّرَ Act: -0.2
    حَذَّرَ Pass: 0.12
    حَرَصَ Act: -0.09
    حَرَمَ Act: 0.13
    حَرَمَ Pass: -0.09
    حَرَّكَ Act: -0.12
    حَرَّمَ Act: 0.12
    حَرَّمَ Pass: -0.12
    حَرِصَ Act: 0.14
    حَرْف -: 0.25
    حَزَنَ Act: 0.25
    حَزِنَ Act: -0.18
    حَسَاسِيَّة -: -0.08
    حَسَّاسِيَّة -: 0.08
    حَسَّان -: -0.09
    حَسِبَ Act: 0.36
    حَسِبَ Pass: -0.15
    حَسْب -: 0.08
    حَصَاد -: -0.38
    حَضَرَ Pass: 0.17
    حَطَّ Act: -0.16
    حَفَرَ Act: -0.15
    حَفَلَ Act: 0.09
    حَفِظَ Act: -0.08
    حَفْل -: -0.09
    حَقَّ Act: 0.15
    حَقَّقَ Act: -0.15
    حَقَّقَ Pass: 0.16
    حَقّ -: -0.12
    حَكَم -: -0.17
    حَكَمَ -: -0.09
    حَكَمَ Pass: 0.11
    حَكَى Act: -0.08
    حَلَفَ Act: -0.18
    حَلَق -: 0.08
    حَلَّ Pass: -0.13
    حَلُوَ Act: 0.13
    حَلْق -: -0.08
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَلْي -: -0.08
    حَم -: -0.16
    حَمَام -: 0.22
    حَمَل -: -0.08
    حَمَلَ Act: -0.3
    حَمَى Act: 0.08
    حَمَّام -: -0.27
    حَمْل -: 0.23
    حَنِثَ Act: -0.29
    حَنِثَ Pass: 0.17
    حَوَّلَ Act: -0.12
    حَوْلَ -: 0.08
    حَيَاة -: -0.29
    حَيَّا Act: 0.14
    حَيَّرَ Act: -0.09
    حَيْن -: 0.17
    حُبّ -: -0.23
    حُرّ -: 0.14
    حُفْرَة -: 0.15
    حُلُول -: 0.15
    حُلْم -: -0.11
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمَّى -: -0.12
    حُمُّص -: 0.23
    حِدَة -: 0.1
    حِدَّة -: -0.1
    حِذْر -: 0.41
    حِرْفَة -: -0.28
    حِصَاد -: 0.34
    حِلْف -: 0.12
    حِمَى -: 0.19
    حِمَّص -: -0.23
    حِمْل -: -0.1
    حِين -: 0.3
    خَائِف -: 0.24
    خَازِن -: 0.22
    خَاصَمَ Act: 0.1
    خَاصَّة -: 0.14
    خَاصّ -: -0.14
    خَافَ Act: -0.15
    خَافَ Pass: 0.08
    خَال -: -0.18
    خَالِع -: 0.08
    خَالِي -: 0.18
    خَبَر -: -0.09
    خَبَرَ Act: 0.18
    خَبَزَ Act: -0.09
    خَبِر -: 0.08
    خَتْم -: -0.09
    خَتْن -: 0.09
    خَجِلَ Act: -0.17
    خَرَجَ Act: -0.1
    خَرِكَ Act: 0.08
    خَرْج -: 0.29
    خَزَّنَ Pass: -0.1
    خَسِرَ Act: -0.14
    خَصَمَ Act: 0.17
    خَصَمَ Pass: -0.26
    خَصَّ Act: 0.13
    خَصَّصَ Pass: -0.1
    خَصِب -: 0.33
    خَصِيم -: 0.17
    خَضَار -: 0.11
    خَطَر -: -0.11
    خَطَرَ Act: -0.1
    خَطِر -: 0.14
    خَفَّ Act: 0.11
    خَلَا Pass: 0.22
    خَلَف -: 0.15
    خَلَقَ Act: 0.09
    خَلَّفَ Act: 0.17
    خَلَّى Act: -0.16
    خَلَّى Pass: -0.14
    خَلِيَّة -: 0.12
    خَلِيّ -: 0.09
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.22
    خَلْق -: 0.39
    خَنَقَ Act: -0.15
    خَوْف -: -0.08
    خَيَّاط -: 0.25
    خَيَّلَ Act: 0.2
    خَيِّر -: 0.08
    خَيْل -: -0.21
    خُبْز -: 0.09
    خُسْر -: 0.12
    خُصُوصِيّ -: 0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطْبَة -: -0.17
    خُفّ -: -0.15
    خُلُق -: -0.53
    خُلْع -: -0.25
    خِتَام -: 0.09
    خِزَانَة -: -0.22
    خِصْب -: -0.12
    خِصْبَة -: -0.24
    خِطْبَة -: 0.17
    خِيَاطَة -: -0.25
    دَائِر -: 0.09
    دَائِرَة -: -0.09
    دَائِم -: 0.22
    دَائِمًا -: -0.22
    دَار -: -0.11
    دَاي -: 0.12
    دَخَلَ Act: -0.24
    دَخَلَ Pass: 0.28
    دَرَج -: 0.17
    دَرَجَة -: 0.34
    دَرَّاج -: -0.1
    دَرَّبَ Act: -0.17
    دَرِبَ Act: 0.13
    دَعَا Pass: 0.28
    دَفَعَ Pass: -0.08
    دَقَّقَ Act: -0.11
    دَلَّلَ Act: 0.1
    دَلّ -: 0.09
    دَمَّرَ Act: 0.15
    دَمَّرَ Pass: -0.15
    دَمِعَة -: 0.11
    دَمْعَة -: -0.11
    دَوَّى Act: 0.08
    دَوْر -: -0.15
    دَوْرِيَّة -: -0.09
    دَوْرِيّ -: 0.13
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُرَّاج -: 0.11
    دُرّ -: 0.18
    دُرْج -: -0.48
    دُومَا -: -0.12
    دِرْهَم -: -0.18
    دِقَّة -: 0.09
    دِي -: 0.09
    ذَا -: 0.12
    ذَات -: -0.14
    ذَاقَ Act: -0.1
    ذَاكِرَة -: -0.17
    ذَبَلَ Act: 0.16
    ذَبُلَ Act: -0.24
    ذَبْل -: 0.08
    ذَرَّة -: 0.08
    ذَكَرَ Act: 0.13
    ذَكَّرَ Pass: 0.12
    ذَمِيَ Act: 0.11
    ذَهَب -: 0.08
    ذَهَبَ Pass: -0.14
    ذِكْر -: -0.16
    ذِمِّيّ -: -0.17
    رَأَسَ Act: -0.1
    رَأْس -: 0.1
    رَائِع -: -0.08
    رَائِعَة -: 0.08
    رَاجِحِي -: -0.2
    رَاجِع -: -0.13
    رَاحَ Act: 0.08
    رَاحِل -: 0.1
    رَاضِي -: 0.09
    رَاكَمَ Act: 0.09
    رَامَ Act: 0.17
    رَانَ Act: 0.24
    رَبَا Pass: 0.08
    رَبَّى Act: -0.15
    رَبِيع -: 0.14
    رَتَّبَ Act: -0.19
    رَجَعَ Act: -0.18
    رَجِل -: 0.09
    رَحَلَ Act: -0.15
    رَحَّال -: 0.08
    رَحَّالَة -: -0.08
    رَحَّبَ Act: -0.2
    رَحَّبَ Pass: 0.1
    رَحِم -: 0.12
    رَحِمَ Act: -0.12
    رَدَّ Act: -0.27
    رَزَقَ Act: 0.11
    رَزَقَ Pass: -0.11
    رَسَمَ Act: -0.09
    رَشَد -: 0.26
    رَشَّ Act: -0.09
    رَشَّحَ Act: -0.12
    رَصَدَ Pass: -0.1
    رَضِيَ Act: -0.28
    رَضِيَ Pass: 0.1
    رَطَّبَ Act: -0.1
    رَطِبَ Act: 0.09
    رَطْب -: 0.09
    رَطْل -: 0.22
    رَفَضَ Pass: -0.14
    رَفْض -: 0.1
    رَقَعَ Act: 0.11
    رَقَمِيّ -: 0.25
    رَقَّعَ Act: -0.11
    رَقِيَ Act: 0.08
    رَقِيَ Pass: -0.08
    رَقْم -: -0.12
    رَقْمِيّ -: -0.12
    رَكَضَ Act: -0.1
    رَكَّ Act: 0.14
    رَكَّبَ Act: 0.15
    رَكُوب -: 0.08
    رَكِبَ Act: -0.17
    رَكِنَ Act: 0.09
    رَمَى Act: -0.17
    رَمَّاح -: 0.08
    رَمَّمَ Act: 0.16
    رَمَّمَ Pass: -0.16
    رَنَّ Act: -0.19
    رَهَنَ Act: -0.12
    رَوْق -: 0.09
    رَيَّا -: 0.14
    رَيَّان -: 0.09
    رَيَّحَ Act: 0.08
    رَيَّشَ Act: 0.09
    رَيِّح -: 0.08
    رَيّ -: -0.11
    رُشْد -: -0.26
    رُطَب -: -0.2
    رُكُوب -: -0.08
    رُكْن -: -0.11
    رُمَّة -: 0.09
    رُمْح -: -0.08
    رُوسِيَا -: -0.16
    رُوسِيّ -: 0.22
    رِبْح -: -0.11
    رِطْل -: -0.22
    رِيح -: -0.08
    رِيَان -: -0.09
    زَارَ Act: -0.25
    زَالَ Pass: 0.11
    زَجَّاج -: -0.3
    زَحَفَ Act: 0.08
    زَحْف -: -0.08
    زَرَعَ Pass: -0.12
    زَرْع -: 0.23
    زَلَّ Act: 0.09
    زَمّ -: 0.09
    زَهْر -: -0.11
    زَوْجِيّ -: 0.13
    زَيَّنَ Act: -0.13
    زُجّ -: 0.3
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    سَأَلَ Act: -0.1
    سَاجِد -: 0.12
    سَادَ Act: -0.11
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ Act: 0.15
    سَاعَة -: 0.15
    سَاعَدَ Act: -0.12
    سَاعَدَ Pass: 0.12
    سَاعِي -: -0.08
    سَافَرَ Act: -0.26
    سَافِر -: 0.26
    سَاق -: -0.09
    سَاقَ Act: 0.1
    سَاقِي -: 0.09
    سَامِي -: 0.1
    سَبَحَ Act: -0.2
    سَبَقَ Act: -0.16
    سَبَّبَ Act: -0.19
    سَبَّحَ Act: 0.2
    سَبْق -: 0.16
    سَجَدَ Act: -0.12
    سَجْن -: 0.08
    سَحَبَ Act: 0.12
    سَحَر -: 0.21
    سَخَّرَ Act: 0.14
    سَخَّنَ Act: -0.1
    سَخِرَ Act: -0.15
    سَرَحَ Act: 0.21
    سَرَقَ Act: 0.33
    سَرَقَ Pass: -0.33
    سَرَّاق -: 0.09
    سَرَّحَ Act: -0.14
    سَرِبَ Act: 0.14
    سَعَة -: 0.09
    سَعَى Act: 0.12
    سَعُودِيّ -: 0.16
    سَفَر -: -0.16
    سَفَرِيّ -: 0.16
    سَفَلَ Act: -0.08
    سَفِلَ Act: 0.08
    سَقَط -: 0.09
    سَقَطَ Act: -0.09
    سَقَى Act: -0.24
    سَقَّاء -: 0.14
    سَكَتَ Act: -0.15
    سَكَنَ Act: -0.39
    سَكَّنَ Act: 0.22
    سَكْت -: 0.08
    سَلَطَة -: -0.17
    سَلَف -: -0.08
    سَلَفًا -: 0.08
    سَلَمَة -: -0.27
    سَلَّطَ Act: 0.08
    سَلَّطَ Pass: -0.08
    سَلَّمَ Act: -0.3
    سَلِعَ Act: 0.11
    سَلِمَ Act: 0.08
    سَلْمَة -: 0.09
    سَمَك -: 0.1
    سَمَّاك -: 0.12
    سَمِعَ Pass: -0.2
    سَمِيك -: -0.12
    سَمِيّ -: 0.12
    سَمّ -: -0.12
    سَن -: 0.13
    سَنَام -: -0.21
    سَنَة -: -0.34
    سَنَّ Act: 0.14
    سَنَّ Pass: -0.14
    سَنّ -: 0.26
    سَهَّلَ Act: 0.21
    سَهْل -: -0.15
    سَيَّلَ Act: 0.1
    سَيِّد -: 0.09
    سَيِّدَة -: -0.09
    سَيْرَة -: 0.09
    سُحُب -: -0.11
    سُرَاقَة -: -0.09
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.13
    سُكُوت -: -0.12
    سُلَّم -: -0.15
    سُلَّمَة -: 0.19
    سُلْطَة -: 0.17
    سُمْك -: -0.08
    سُور -: -0.13
    سُورَة -: 0.08
    سِبَاق -: -0.08
    سِتّ -: 0.09
    سِجِلّ -: 0.15
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.08
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة -: -0.11
    سِلْم -: 0.36
    سِوَار -: -0.08
    سِيرَة -: -0.09
    سِيشِل -: 0.1
    سْكُوت -: 0.09
    شَاءَ Pass: 0.12
    شَارَكَ Act: 0.09
    شَاقّ -: 0.11
    شَاهَدَ Act: -0.23
    شَاهِد -: 0.16
    شَبَاب -: -0.47
    شَبَه -: -0.15
    شَبَّهَ Act: 0.08
    شَبّ -: 0.51
    شَبْع -: 0.14
    شَتَرَ Act: 0.08
    شَحَنَ Act: -0.12
    شَخْصِيَّة -: -0.18
    شَخْصِيّ -: 0.21
    شَدَّ Act: 0.09
    شَرَحَ Act: -0.1
    شَرَحَ Pass: 0.1
    شَرَعَ Act: 0.12
    شَرَف -: -0.09
    شَرَّعَ Act: -0.12
    شَرِير -: 0.08
    شَرِيعَة -: 0.15
    شَعَرَ Act: 0.2
    شَعَرَ Pass: -0.15
    شَعْر -: -0.35
    شَفَة -: -0.09
    شَقَّ Act: -0.08
    شَقّ -: -0.14
    شَكَّلَ Act: 0.23
    شَمَال -: 0.1
    شَهَّى Act: -0.09
    شَهِدَ Act: 0.09
    شَهِيّ -: 0.09
    شَيَّعَ Pass: -0.09
    شَيْء -: -0.12
    شَيْبَة -: -0.15
    شُرْب -: -0.12
    شُرْطِيّ -: -0.17
    شُكْرًا -: -0.08
    شِبَع -: -0.14
    شِبْه -: 0.15
    شِرَّة -: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.24
    شِفْت -: 0.09
    شِقّ -: 0.14
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَبَ Act: 0.18
    صَاحِب -: -0.18
    صَادَ Act: -0.08
    صَارِي -: 0.23
    صَاع -: -0.12
    صَالَحَ Act: 0.12
    صَبَا -: 0.17
    صَبَاح -: -0.11
    صَبَرَ Act: -0.14
    صَبَغَ Act: 0.14
    صَبَغَ Pass: -0.11
    صَبْر -: -0.09
    صَحَّ Act: 0.15
    صَدَرَ Act: -0.08
    صَدَّرَ Pass: -0.1
    صَدَّقَ Act: 0.12
    صَدَّقَ Pass: -0.17
    صَدِيق -: -0.24
    صَرَفَ Act: 0.33
    صَرَفَ Pass: -0.33
    صَعُبَ Act: 0.1
    صَعِدَ Act: -0.15
    صَعِدَ Pass: 0.15
    صَغُرَ Act: -0.08
    صَفَا -: 0.11
    صَفَا Act: -0.12
    صَفَّ Act: 0.18
    صَفَّ Pass: -0.22
    صَلَاة -: -0.14
    صَلَى Act: 0.08
    صَنَعَ Act: -0.21
    صَنَعَ Pass: 0.15
    صَوَّتَ Act: 0.22
    صَوْت -: -0.26
    صُبَاح -: 0.13
    صِبَا -: -0.17
    صِدِّيق -: 0.24
    صِدْق -: 0.08
    صِغَر -: 0.08
    صِلَة -: 0.14
    صِين -: 0.11
    ضَاعَ Act: -0.2
    ضَاعَفَ Act: 0.18
    ضَحِك -: 0.18
    ضَحِكَ Act: -0.3
    ضَرَاوَة -: 0.11
    ضَرَس -: 0.14
    ضَرَّ Act: -0.25
    ضَعْف -: -0.46
    ضَفْدَع -: 0.12
    ضَمَدَ Act: 0.26
    ضَمَّدَ Act: -0.3
    ضَمِنَ Act: -0.09
    ضُعْف -: 0.32
    ضِرْس -: -0.14
    ضِعْف -: 0.12
    ضِفْدَع -: -0.12
    ضِيق -: 0.1
    طَابَع -: -0.36
    طَابَقَ Act: -0.09
    طَابِع -: 0.33
    طَازَج -: -0.48
    طَازِج -: 0.48
    طَاقَة -: 0.2
    طَالَ Act: 0.17
    طَالَبَ Act: 0.08
    طَالِب -: -0.25
    طَالِبَان -: 0.12
    طَبَعَ Act: -0.11
    طَبَق -: -0.47
    طَبْع -: 0.12
    طَحَنَ Act: 0.2
    طَحَنَ Pass: -0.23
    طَرَحَ Act: 0.17
    طَرَحَ Pass: -0.2
    طَرِيق -: 0.21
    طَعِمَ Act: 0.41
    طَعْم -: -0.23
    طَلَبَ Act: -0.15
    طَلَبَ Pass: 0.14
    طَلَقَة -: 0.25
    طَلَى Act: -0.23
    طَلَى Pass: -0.12
    طَلَّ Act: 0.15
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَلْي -: 0.09
    طَمَع -: -0.14
    طَمِع -: 0.09
    طَهَا Pass: -0.12
    طَهَى Act: 0.12
    طَوَى -: 0.12
    طَوَى Act: -0.2
    طَوَّلَ Act: 0.16
    طَوِيل -: 0.21
    طَوِيلًا -: -0.21
    طُعْمَة -: 0.09
    طُلُق -: 0.08
    طُول -: -0.16
    طِبْق -: 0.43
    طِفْل -: -0.08
    ظَالِم -: 0.21
    ظَاهِر -: 0.09
    ظَلَام -: -0.21
    ظَلَمَ Act: 0.08
    ظَلَّ Act: 0.09
    ظَلَّلَ Pass: -0.21
    ظَنَّ Act: -0.09
    ظَهَرَ -: -0.14
    ظَهَرَ Act: -0.28
    ظَهَرَ Pass: 0.08
    ظُهْر -: 0.1
    ظِلّ -: -0.16
    عَائِد -: -0.08
    عَاتِق -: 0.2
    عَادَ Pass: -0.21
    عَادَلَ Act: 0.1
    عَاصِي -: -0.17
    عَامَلَ Act: 0.14
    عَامَلَ Pass: -0.15
    عَامّ -: -0.12
    عَبَدَ Act: -0.21
    عَبَرَ Act: -0.22
    عَبَّدَ Act: 0.14
    عَبَّرَ Act: 0.18
    عَبّ -: 0.22
    عَبْدُه -: 0.19
    عَتَقَ Act: -0.19
    عَجَنَ Act: 0.11
    عَجَنَ Pass: -0.11
    عَجَّلَ Act: 0.15
    عَجَّلَ Pass: -0.15
    عَجِبَ Act: -0.1
    عَدَا Pass: 0.13
    عَدَاء -: 0.1
    عَدَد -: -0.18
    عَدَلَ Act: 0.08
    عَدَّ Pass: -0.26
    عَدَّاء -: -0.1
    عَدَّدَ Act: 0.09
    عَدَّى Pass: -0.11
    عَدِيّ -: -0.56
    عَدّ -: 0.2
    عَرَض -: -0.08
    عَرَضَ Act: -0.18
    عَرَضَ Pass: 0.26
    عَرَفَ Act: -0.4
    عَرَفَ Pass: 0.21
    عَرَق -: -0.24
    عَرَّفَ Act: -0.24
    عَرْضَة -: -0.09
    عَزَرَ Act: 0.14
    عَزَى Act: 0.12
    عَزَّرَ Act: -0.14
    عَزَّى Act: -0.12
    عَصَاة -: 0.17
    عَصْر -: 0.1
    عَضَّ Act: -0.11
    عَطَسَ Act: -0.08
    عَطَسَ Pass: 0.08
    عَطَفَ Act: 0.19
    عَطَفَ Pass: -0.19
    عَطَّلَ Act: 0.19
    عَطِر -: 0.11
    عَقَبَ Act: -0.15
    عَقَدَ Pass: 0.09
    عَقَّدَ Act: -0.08
    عَقِب -: 0.09
    عَقْل -: -0.09
    عَلَا Act: -0.21
    عَلَوِيّ -: 0.26
    عَلَّقَ Act: 0.24
    عَلَّمَ Act: -0.28
    عَلِقَ Act: -0.3
    عَلِمَ Act: 0.18
    عَلِيّ -: 0.17
    عَمَرَ Act: 0.09
    عَمَل -: -0.15
    عَمَّ Act: -0.11
    عَمَّا -: -0.17
    عَمَّان -: 0.11
    عَمَّرَ Act: 0.27
    عَمَّمَ Act: 0.08
    عَمَّمَ Pass: -0.08
    عَمِيَ Act: 0.14
    عَمْد -: -0.14
    عَنِدَ Act: 0.09
    عَوَّدَ Act: -0.1
    عَوَّضَ Act: 0.12
    عَوَّضَ Pass: -0.12
    عَوْدًا -: 0.08
    عَيَّرَ Act: 0.09
    عَيَّنَ Act: 0.15
    عَيَّنَ Pass: 0.12
    عَيِّنَة -: -0.15
    عَيْشَة -: 0.1
    عُدَيّ -: 0.45
    عُدَّة -: -0.12
    عُرْضَة -: 0.09
    عُرْف -: 0.1
    عُقَاب -: 0.08
    عُقْب -: -0.09
    عُلْوِيّ -: -0.26
    عُمَان -: -0.15
    عُمَر -: -0.17
    عُمَرِيّ -: 0.15
    عُمُر -: -0.17
    عِدَة -: 0.31
    عِرْق -: 0.24
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد -: -0.18
    عِلْم -: 0.09
    عِمَاد -: 0.14
    عِنْدَ -: -0.09
    عِيشَة -: -0.1
    غَابَ Act: -0.24
    غَاز -: -0.12
    غَازِي -: 0.21
    غَالِي -: 0.12
    غَالِيّ -: 0.29
    غَد -: -0.12
    غَدًا -: -0.14
    غَدَا Act: 0.24
    غَرَق -: 0.1
    غَرَّدَ Act: -0.24
    غَرَّمَ Act: -0.08
    غَرَّمَ Pass: -0.12
    غَرَّى Act: 0.08
    غَرِدَ Act: 0.24
    غَرِقَ Act: -0.13
    غَرِمَ Act: 0.08
    غَرِيب -: -0.16
    غَزَال -: -0.08
    غَزَلَ Act: -0.1
    غَزَّال -: 0.08
    غَسَلَ Act: 0.16
    غَسَلَ Pass: -0.08
    غَسْل -: -0.45
    غَشَّ Act: -0.16
    غَشِيَ Act: 0.09
    غَصَبَ Pass: -0.14
    غَضِبَ Act: -0.27
    غَطَا -: -0.3
    غَلَبَ Act: -0.12
    غَلَى Act: -0.45
    غَمَزَ Act: -0.08
    غَمْز -: 0.08
    غُرَيْب -: 0.16
    غُرَّة -: -0.14
    غُسْل -: 0.34
    غِرَّة -: 0.14
    غِطَاء -: 0.3
    غِيَاب -: -0.21
    غِيَابِيّ -: 0.21
    فَائِز -: 0.11
    فَاتَ Act: -0.19
    فَارَ Act: -0.17
    فَارَقَ Act: -0.14
    فَارِق -: 0.21
    فَازَ Act: -0.11
    فَاضَلَ Act: 0.1
    فَاضِل -: -0.1
    فَتَحَ Pass: -0.33
    فَتْح -: -0.12
    فَحَصَ Act: -0.23
    فَحْص -: 0.21
    فَرَح -: 0.1
    فَرَزَ Act: 0.08
    فَرَضَ Act: 0.26
    فَرَضَ Pass: -0.16
    فَرَّدَ Act: 0.17
    فَرِح -: -0.22
    فَرِحَ Act: -0.16
    فَرْحَة -: 0.12
    فَرْق -: -0.32
    فَصْل -: -0.15
    فَضَّلَ Act: -0.44
    فَضَّلَ Pass: 0.26
    فَضْح -: 0.1
    فَطُور -: -0.14
    فَعَلَ -: 0.09
    فَعَلَ Act: -0.11
    فَعَلَ Pass: 0.08
    فَقَدَ Pass: -0.32
    فَقْد -: 0.2
    فَكَّرَ Pass: 0.1
    فَلَا -: 0.08
    فَلّ -: 0.12
    فَم -: 0.13
    فَنَاء -: 0.26
    فَهِمَ Pass: -0.14
    فَهْم -: -0.18
    فَوَّرَ Act: 0.08
    فَوَّرَ Pass: 0.1
    فُؤَاد -: -0.09
    فُؤَادِي -: 0.09
    فُطُور -: -0.12
    فُطْر -: 0.23
    فُلَان -: -0.09
    فِرَاق -: -0.13
    فِرْقَة -: 0.29
    فِكْرَة -: -0.08
    فِلْفِل -: 0.27
    فِنَاء -: -0.26
    فِي -: 0.09
    قَائِل -: -0.13
    قَائِم -: 0.13
    قَائِمَة -: -0.08
    قَابَلَ Act: 0.17
    قَابَلَ Pass: -0.17
    قَاتَلَ Act: 0.14
    قَاتَلَ Pass: -0.14
    قَاسَ Act: -0.15
    قَاسَ Pass: -0.08
    قَالَ -: -0.08
    قَالَ Act: 0.13
    قَالَ Pass: -0.13
    قَامَ Act: -0.13
    قَبَّلَ Act: -0.12
    قَبِلَ Act: 0.1
    قَبِيعَة -: -0.08
    قَبْل -: -0.12
    قَبْلُ -: -0.2
    قَتَلَ Act: -0.18
    قَتْل -: 0.12
    قَدَر -: 0.08
    قَدَّ Act: 0.09
    قَدَّرَ Act: 0.12
    قَدَّمَ Pass: -0.19
    قَدّ -: 0.14
    قَدْ -: -0.18
    قَرَأَ Act: -0.15
    قَرَأَ Pass: 0.12
    قَرَا Act: 0.09
    قَرَنَ Act: -0.15
    قَرَّ Act: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ Act: -0.2
    قَرُبَ Act: 0.15
    قَرِبَ Act: 0.09
    قَرْن -: 0.13
    قَسَمَ Pass: -0.12
    قَسَمَة -: 0.12
    قَسَّمَ Act: 0.08
    قَشَرَ Act: 0.17
    قَشَّرَ Act: -0.3
    قَصَدَ Act: -0.15
    قَصَفَ Act: -0.09
    قَصْر -: 0.2
    قَصْف -: 0.09
    قَضَى Act: -0.17
    قَطَر -: -0.08
    قَطَعَ -: -0.09
    قَطَعَ Act: -0.28
    قَطَفَ Pass: -0.11
    قَطَّعَ Act: -0.1
    قَطُّ -: -0.15
    قَطّ -: 0.09
    قَطْر -: 0.18
    قَطْع -: 0.22
    قَطْعَة -: 0.12
    قَفَا Act: -0.12
    قَفَزَ Act: -0.1
    قَفْز -: 0.1
    قَلَا Pass: 0.08
    قَلَم -: -0.13
    قَلَمَ Act: 0.2
    قَلَى Act: -0.1
    قَلَّدَ Act: 0.27
    قَلَّدَ Pass: -0.28
    قَلَّلَ Act: -0.08
    قَلَّمَ Act: -0.21
    قَلَّمَا -: 0.13
    قَلِيل -: 0.44
    قَلِيلًا -: -0.44
    قَوَى -: 0.1
    قَوَّى Act: -0.16
    قَوِيَ Act: -0.2
    قَوْل -: 0.09
    قَيَّدَ Act: 0.17
    قَيَّدَ Pass: -0.14
    قَيَّسَ Act: 0.12
    قَيْل -: 0.2
    قُدُس -: 0.19
    قُدُم -: 0.21
    قُدْس -: -0.19
    قُرْبَان -: -0.09
    قُوت -: -0.19
    قِبَل -: 0.41
    قِدْر -: -0.21
    قِرَّة -: 0.1
    قِسْمَة -: -0.12
    قِشْر -: 0.11
    قِصَر -: -0.11
    قِطَار -: -0.18
    قِلْي -: 0.14
    قِمَّة -: 0.11
    كَأَنَّ -: 0.09
    كَانَ Act: -0.33
    كَانَ Pass: 0.26
    كَتَبَ -: 0.09
    كَتَبَ Act: -0.09
    كَتَبَ Pass: -0.3
    كَتّ -: 0.08
    كَذَبَ Act: -0.12
    كَذَبَ Pass: 0.09
    كَرُمَ Act: -0.12
    كَرِهَ Act: -0.14
    كَرْم -: 0.09
    كَسَبَ Act: 0.16
    كَسَرَ Act: 0.18
    كَسَرَ Pass: -0.33
    كَسَل -: -0.16
    كَسِل -: 0.09
    كَشَّاف -: -0.12
    كَشْف -: -0.09
    كَفَّ Act: -0.08
    كَفْر -: 0.39
    كَلَّفَ Act: -0.12
    كَلِف -: 0.11
    كَمّ -: 0.22
    كَنَسَ Act: -0.11
    كَنَسَ Pass: 0.11
    كَنّ -: 0.1
    كَيَّسَ Act: 0.12
    كَيّ -: 0.1
    كَيْ -: -0.1
    كَيْس -: 0.17
    كُفْر -: -0.39
    كُمّ -: -0.12
    كُوب -: -0.38
    كُوبَا -: 0.34
    كِبَر -: 0.09
    كِتَاب -: 0.13
    كِشَافَة -: 0.12
    كِلَا -: -0.19
    كِنْت -: 0.12
    كِيس -: -0.31
    لَا -: -0.1
    لَائِم -: 0.11
    لَابَ Act: 0.08
    لَاهَ Act: 0.11
    لَبَن -: -0.19
    لَبَّى Act: -0.08
    لَبِسَ Act: -0.16
    لَحَمَ Act: 0.08
    لَحْم -: 0.15
    لَدَى -: -0.23
    لَزَّ Act: -0.08
    لَسَعَ Act: -0.09
    لَعِب -: 0.08
    لَعِبَ Act: -0.16
    لَعِبَ Pass: 0.1
    لَعْب -: -0.1
    لَعْبَة -: 0.09
    لَفَتَ Act: 0.17
    لَفَّ Pass: -0.17
    لَفّ -: 0.1
    لَقَاح -: 0.18
    لَقَّحَ Act: 0.11
    لَقَّحَ Pass: -0.11
    لَقِيَ Act: -0.1
    لَكَمَ Act: 0.08
    لَمَحَ Act: -0.25
    لَمَعَ Act: -0.11
    لَمَّحَ Act: 0.24
    لَمَّعَ Act: -0.11
    لَمّ -: 0.09
    لَمْ -: -0.24
    لَهْو -: -0.08
    لَوَّثَ Act: -0.15
    لَوِثَ Act: 0.15
    لَوْ -: -0.21
    لَوْح -: -0.08
    لَوْحَة -: 0.08
    لَوْلَا -: -0.08
    لَوْم -: -0.11
    لَوْن -: -0.4
    لَيِسَ Act: 0.15
    لَيّ -: 0.17
    لَيْسَ Act: -0.21
    لَيْل -: 0.17
    لَيْلَة -: -0.17
    لَيْمُون -: -0.09
    لُحْمَة -: -0.22
    لُعْبَة -: -0.25
    لُغَة -: -0.28
    لُقْمَة -: -0.11
    لُو -: 0.12
    لُولَا -: 0.08
    لِ -: -0.17
    لِأَنَّ -: -0.13
    لِصّ -: -0.11
    لِقَاح -: -0.18
    لٰكِنَّ -: -0.12
    مَارّ -: 0.1
    مَاسِح -: 0.14
    مَال -: 0.12
    مَالِك -: -0.18
    مَبْنَى -: 0.14
    مَتَّ Act: 0.14
    مَتْحَف -: -0.08
    مَثَّلَ Act: -0.09
    مَجْمَع -: 0.12
    مَحْضَر -: 0.13
    مَحْفَظَة -: 0.36
    مَخْبَر -: 0.08
    مَدَّ Act: -0.14
    مَدْخَل -: -0.14
    مَرَج -: 0.12
    مَرَض -: -0.09
    مَرَّ Act: -0.3
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَزَّقَ Pass: 0.08
    مَزْح -: 0.26
    مَزْرَع -: 0.12
    مَزْهَرِيَّة -: 0.11
    مَسَحَ Act: -0.22
    مَسَكَ Act: 0.22
    مَسِير -: -0.09
    مَسْكَن -: -0.17
    مَشَطَ Act: 0.2
    مَشَى Act: -0.22
    مَشَّ Act: 0.09
    مَشَّطَ Act: -0.2
    مَصْدَر -: -0.29
    مَصْعَد -: 0.4
    مَصْنَع -: -0.2
    مَضَاء -: 0.08
    مَطْلَب -: -0.11
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.22
    مَعْمَل -: -0.08
    مَغْرِيّ -: 0.09
    مَفْرِق -: 0.09
    مَفْقُود -: 0.09
    مَقَال -: -0.1
    مَقْبِض -: 0.32
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَكَا Act: -0.1
    مَكَّنَ Act: 0.08
    مَكْنَكَ Act: 0.08
    مَلَأَ Act: -0.18
    مَلَك -: -0.14
    مَلَكَ Pass: 0.11
    مَلِك -: 0.3
    مَنَاخ -: 0.08
    مَنَحَ Act: 0.37
    مَنَحَ Pass: -0.32
    مَنَعَ Act: 0.1
    مَنَعَ Pass: -0.14
    مَنّ -: 0.21
    مَنْ -: -0.56
    مَنْدِيل -: 0.32
    مَنْظَر -: -0.26
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.23
    مَهَارَة -: 0.09
    مَهَل -: -0.24
    مَهْل -: 0.24
    مَهْمَا -: -0.09
    مَوْجَة -: 0.09
    مَوْرِد -: -0.2
    مَوْطِن -: 0.14
    مَوْلَاة -: -0.13
    مَيَّزَ Act: -0.09
    مَيْل -: 0.12
    مُؤَرَّخ -: 0.08
    مُؤَرِّخ -: -0.08
    مُبَان -: -0.14
    مُتَنَزَّه -: 0.11
    مُتَنَزِّه -: -0.11
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْحَف -: 0.08
    مُتْعَب -: -0.23
    مُتْعِب -: 0.32
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.15
    مُثَنَّى -: -0.15
    مُثْقَل -: -0.1
    مُجَمَّع -: -0.12
    مُجْتَمِع -: 0.11
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.12
    مُحَاسِب -: -0.12
    مُحَاضَرَة -: -0.31
    مُحَاضِر -: 0.17
    مُحَافَظَة -: -0.12
    مُحَافِظ -: 0.12
    مُحَذِّر -: 0.09
    مُحَرَّم -: 0.14
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.12
    مُحْبِط -: 0.16
    مُحْدَث -: 0.19
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.12
    مُحْمَرّ -: -0.11
    مُخَالَفَة -: -0.09
    مُخَالِف -: 0.09
    مُخَلِّص -: 0.18
    مُخَيَّم -: 0.14
    مُخَيِّم -: -0.14
    مُخْبِر -: -0.08
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَلَف -: 0.09
    مُخْتَلِف -: -0.15
    مُخْلِص -: -0.18
    مُدَرَّب -: -0.16
    مُدَرِّب -: 0.21
    مُدَقَّق -: 0.11
    مُدِلّ -: 0.13
    مُدْخَل -: 0.09
    مُذَنَّب -: 0.22
    مُذْنِب -: -0.22
    مُرَافِق -: 0.09
    مُرَتَّب -: -0.12
    مُرْضِي -: 0.12
    مُرْهَق -: 0.17
    مُرْهِق -: -0.2
    مُزَارِع -: -0.12
    مُزْدَحَم -: 0.11
    مُزْدَحِم -: -0.11
    مُسَلَّم -: -0.15
    مُسَيِّر -: 0.09
    مُسْتَأْجَر -: -0.17
    مُسْتَأْجِر -: 0.17
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.15
    مُسْتَخْدَم -: -0.1
    مُسْتَخْدِم -: 0.1
    مُسْتَعْجَل -: 0.23
    مُسْتَعْجِل -: -0.21
    مُسْتَوْرَد -: -0.17
    مُسْتَوْرِد -: 0.17
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْلِم -: 0.12
    مُشَبَّع -: 0.12
    مُشَرَّف -: 0.08
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.15
    مُصَدِّر -: 0.24
    مُصَنَّف -: 0.29
    مُصَنِّع -: 0.17
    مُصَنِّف -: -0.29
    مُصَوَّر -: -0.12
    مُصَوِّر -: 0.11
    مُصِيبَة -: -0.08
    مُضَاء -: -0.08
    مُطَالَب -: -0.14
    مُطَالِب -: 0.29
    مُطْفَأ -: -0.09
    مُظَلِّل -: 0.21
    مُعَامَلَة -: -0.09
    مُعَامِل -: 0.12
    مُعَطَّل -: -0.08
    مُعَطِّل -: 0.08
    مُعَظَّم -: -0.14
    مُعَلَّق -: -0.08
    مُعَلِّق -: 0.08
    مُعَلِّم -: -0.22
    مُعْتَبَر -: -0.15
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم -: 0.14
    مُغَنِّي -: 0.11
    مُغْرِي -: -0.09
    مُغْلَق -: -0.12
    مُفَاجَأَة -: -0.08
    مُفَارَقَة -: 0.15
    مُفَارِق -: -0.15
    مُفَرِّق -: -0.09
    مُفَضَّل -: -0.1
    مُفِيد -: 0.18
    مُقَابَلَة -: -0.18
    مُقَابِل -: 0.18
    مُقَاسِم -: -0.14
    مُقَدَّم -: 0.16
    مُقَدِّم -: -0.08
    مُقَدِّمَة -: -0.09
    مُقَوَّى -: -0.08
    مُقَيَّد -: 0.14
    مُقَيِّد -: -0.14
    مُكَوَّن -: -0.17
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَمَل -: 0.1
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَاحَظَة -: -0.14
    مُلَاحِظ -: 0.09
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.25
    مُلْكِيّ -: -0.09
    مُمَثَّل -: 0.09
    مُمَسَّك -: 0.1
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْسِك -: -0.1
    مُنَاخ -: -0.08
    مُنَافِس -: -0.17
    مُنَظَّم -: -0.3
    مُنَظَّمَة -: 0.16
    مُنَظِّر -: 0.23
    مُنَظِّم -: 0.14
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.28
    مُنْتِج -: 0.09
    مُنْخَرِط -: 0.09
    مُنْعَقَد -: 0.14
    مُنْفَق -: 0.09
    مُنْكَر -: -0.09
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.33
    مُهَذَّب -: -0.11
    مُهَذِّب -: 0.11
    مُهْتَزّ -: -0.09
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.15
    مُهْمَل -: 0.15
    مُهْمِل -: -0.15
    مُوجَب -: -0.29
    مُوجِب -: 0.29
    مُودِع -: 0.26
    مُورِد -: 0.09
    مُوَاطِن -: -0.14
    مُوَالِي -: 0.13
    مُوَدِّع -: -0.22
    مُوَرِّد -: 0.15
    مُوَضِّح -: 0.35
    مُوَقَّع -: 0.08
    مِئَة -: -0.08
    مِائَة -: 0.08
    مِثْل -: -0.11
    مِحْفَظَة -: -0.36
    مِدْخَنَة -: -0.12
    مِزْهَرِيَّة -: -0.11
    مِصْعَد -: -0.4
    مِطْفَأَة -: 0.09
    مِعْصَرَة -: 0.09
    مِغْلَق -: 0.09
    مِقْبَس -: 0.15
    مِقْبَض -: -0.32
    مِلَفّ -: 0.19
    مِلْح -: -0.17
    مِلْك -: -0.3
    مِلْكِيَّة -: 0.1
    مِنْ -: 0.44
    مِنْدِيل -: -0.32
    مِيدَالِيَة -: 0.12
    مِيل -: -0.13
    نَائِم -: 0.23
    نَاب -: 0.11
    نَادَ Act: 0.08
    نَادَى Act: -0.09
    نَادِي -: -0.08
    نَاسَبَ Act: -0.11
    نَافِذ -: 0.32
    نَافِذَة -: -0.39
    نَاقِص -: 0.08
    نَالَ Act: -0.12
    نَالَ Pass: 0.12
    نَامَ Act: -0.59
    نَبَتَ Act: -0.11
    نَتَجَ Act: 0.12
    نَجَاسَة -: -0.08
    نَجْم -: -0.09
    نَحَتَ Act: -0.11
    نَحْو -: -0.2
    نَحْوَ -: 0.2
    نَخَرَ Act: 0.08
    نَدَم -: 0.1
    نَدِمَ Act: -0.17
    نَدِمَ Pass: 0.1
    نَزَحَ Act: -0.12
    نَزَحَ Pass: 0.1
    نَزَعَ Act: -0.13
    نَزَلَ Act: -0.34
    نَزَلَ Pass: 0.14
    نَسَبَ -: -0.49
    نَسَبَ Act: 0.1
    نَسِيَ Pass: -0.23
    نَسْخ -: -0.15
    نَشَرَ Act: -0.1
    نَشَرَ Pass: -0.14
    نَشَطَ Act: 0.22
    نَشَّطَ Act: -0.18
    نَشِبَ Act: -0.11
    نَصَبَ Act: -0.11
    نَصَحَ Act: -0.2
    نَصَحَ Pass: 0.13
    نَضِجَ Act: -0.16
    نَضْج -: 0.27
    نَظَّفَ Act: -0.18
    نَظُفَ Act: 0.18
    نَظْم -: -0.12
    نَعَلَ Pass: -0.14
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.16
    نَفِدَ Act: -0.1
    نَفِسَ Act: 0.11
    نَقَرَ Act: -0.1
    نَقَشَ Pass: -0.11
    نَقَصَ Act: -0.18
    نَقَضَ Act: 0.1
    نَقَلَ Act: -0.35
    نَقَلَ Pass: 0.17
    نَقَّى Act: -0.09
    نَمَا Act: 0.09
    نَمَّ Act: 0.22
    نَمّ -: 0.1
    نَوَى Act: -0.15
    نَوَى Pass: 0.15
    نَوَّمَ Act: -0.08
    نَوْم -: -0.17
    نَيْل -: 0.23
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُمُوّ -: -0.09
    نُورَا -: 0.11
    نِحْلَة -: 0.13
    نِسْبَة -: 0.47
    نِصَاب -: 0.09
    نِصْف -: -0.26
    نِطَاق -: 0.16
    نِظَام -: 0.15
    نِيل -: -0.23
    نِيَّة -: 0.17
    هَابَ Act: 0.26
    هَاتِف -: -0.13
    هَاتِفِيّ -: 0.13
    هَادِئ -: 0.08
    هَانَ Act: 0.12
    هَبَّ Act: -0.17
    هَدَى Act: 0.17
    هَدَّدَ Act: -0.1
    هَدَّدَ Pass: 0.13
    هَرَب -: 0.08
    هَرَبَ Act: -0.32
    هَرَبَ Pass: 0.09
    هَرَّبَ Act: 0.15
    هَزّ -: 0.29
    هَلَكَ Act: 0.13
    هَلَّ Act: 0.11
    هَلْ -: -0.19
    هَمّ -: 0.12
    هَنَأَ Act: 0.11
    هَيَّبَ Act: 0.14
    هُو -: 0.08
    هُوَ -: 0.22
    وَاتَرَ Act: 0.08
    وَاجَهَ Pass: 0.09
    وَالِد -: -0.15
    وَجَبَ Act: 0.15
    وَجَدَ Act: -0.43
    وَجَفَ Act: 0.1
    وَجَّهَ Act: 0.33
    وَجْه -: -0.34
    وَحْد -: -0.17
    وَدَى Act: 0.2
    وَدَّعَ Act: -0.48
    وَرَاء -: -0.09
    وَرَاءَ -: 0.09
    وَرَدَ Act: 0.14
    وَرَشَ Act: 0.15
    وَرَق -: -0.16
    وَرِق -: 0.09
    وَرْد -: -0.2
    وَرْشَة -: 0.28
    وَزَّعَ Act: 0.13
    وَزَّعَ Pass: -0.13
    وَسَّعَ Act: -0.21
    وَشَل -: -0.1
    وَصَلَ Act: -0.12
    وَصَلَ Pass: 0.12
    وَضُوء -: 0.18
    وَفَاة -: 0.11
    وَفَّرَ Act: -0.16
    وَفَّى Act: 0.14
    وَفَّى Pass: -0.15
    وَفِيّ -: -0.09
    وَفْر -: 0.16
    وَقَصَ Act: 0.14
    وَقَفَ Act: -0.18
    وَقَفَ Pass: 0.09
    وَقَّفَ Act: 0.15
    وَقْف -: 0.17
    وَكَفَ Act: 0.08
    وَكَلَ Act: 0.12
    وَلَايَة -: -0.1
    وَلَد -: -0.12
    وَلَدَ Act: 0.22
    وَلَدَ Pass: -0.23
    وَلَغَ Act: 0.1
    وَلَه -: 0.08
    وَلِيد -: 0.17
    وَلْس -: -0.09
    وَنّ -: 0.21
    وَهْب -: -0.11
    وُرُود -: 0.12
    وُسْع -: 0.16
    وُضُوء -: -0.18
    وِفْق -: -0.15
    وِفْقًا -: 0.13
    وِلَايَة -: 0.1
    وِيلْز -: 0.08
    يَد -: -0.24
    يَسِير -: -0.19
    يَوْم -: 0.2
    يَوْمِيّ -: -0.17
    يُونْغ -: -0.09
  word lemma construct:
    آخَر +: 0.43
    آخَر -: -0.3
    آخِذ -: -0.08
    آخِر +: -0.46
    آخِر -: 0.42
    آسِف -: -0.1
    آلَ -: 0.1
    آمَنَ -: -0.12
    آمِن -: -0.08
    آن -: 0.42
    أَب +: 0.1
    أَب -: -0.57
    أَبَانَ -: 0.12
    أَبِي -: 0.1
    أَبِيّ -: 0.09
    أَبْرَز +: -0.11
    أَبْسَط +: -0.1
    أَبْعَد -: -0.1
    أَبْقَى -: -0.09
    أَبْكَم -: 0.08
    أَبْلَغ -: -0.21
    أَبْلَغَ -: 0.08
    أَتَمَّ -: -0.2
    أَتْعَبَ -: -0.21
    أَتْقَنَ -: -0.19
    أَثَر +: -0.11
    أَثْنَاءَ -: 0.12
    أَجَابَ -: -0.29
    أَجَدَّ -: 0.13
    أَجَل -: -0.14
    أَجَلَ -: 0.17
    أَجْزَى -: -0.08
    أَجْل +: -0.16
    أَجْل -: 0.17
    أَجْلَسَ -: 0.09
    أَجْمَل +: -0.21
    أَجْمَل -: 0.17
    أَجْوَف -: 0.18
    أَحَبَّ -: -0.32
    أَحَبّ +: 0.11
    أَحَد +: 0.13
    أَحَد -: -0.34
    أَحَلَّ -: -0.1
    أَحْبَطَ -: -0.16
    أَحْدَث +: 0.12
    أَحْدَث -: -0.09
    أَحْرَجَ -: -0.09
    أَحْزَنَ -: -0.14
    أَحْسَن +: 0.1
    أَحْسَن -: -0.18
    أَحْسَنَ -: 0.24
    أَحْضَرَ -: -0.14
    أَحْفَظَ -: 0.11
    أَحْلَى -: 0.12
    أَحْمَل -: 0.1
    أَخ +: 0.12
    أَخ -: -0.12
    أَخَفّ -: -0.09
    أَخَّرَ -: -0.08
    أَخِيرًا -: -0.09
    أَخْبَرَ -: -0.22
    أَخْجَلَ -: 0.17
    أَخْذ -: 0.12
    أَخْطَأَ -: -0.08
    أَخْلَفَ -: -0.21
    أَدَقّ +: 0.08
    أَدَقّ -: -0.08
    أَدْلَى -: -0.13
    أَذْكَرَ -: 0.11
    أَرَاحَ -: -0.08
    أَرَادَ -: 0.15
    أَرَى -: -0.1
    أَرَّقَ -: 0.11
    أَرْبَع +: -0.12
    أَرْجَعَ -: 0.12
    أَرْجُوحَة -: 0.22
    أَرْز -: 0.29
    أَرْسَلَ -: -0.09
    أَرْض +: 0.21
    أَرْض -: -0.15
    أَرْطَبَ -: 0.1
    أَرْوَاق +: -0.09
    أَزَاحَ -: -0.23
    أَزْمَة -: -0.08
    أَزْوَر -: 0.09
    أَسَالَ -: -0.1
    أَسِفَ -: 0.1
    أَسِير +: -0.1
    أَسِير -: 0.1
    أَسْر -: 0.33
    أَسْرَع -: -0.11
    أَسْعَد +: 0.08
    أَسْقَى -: 0.12
    أَسْمَعَ -: 0.15
    أَسْوَأ +: -0.14
    أَسْوَأ -: 0.14
    أَشَدّ +: 0.12
    أَشَدّ -: -0.2
    أَشْبَعَ -: -0.12
    أَشْبَه -: -0.09
    أَشْبَهَ -: -0.15
    أَشْحَنَ -: 0.08
    أَشْرَبَ -: 0.08
    أَشْرَقَ -: -0.08
    أَشْعَرَ -: 0.12
    أَشْكَلَ -: -0.14
    أَشْهَدَ -: -0.12
    أَصَابَ -: 0.2
    أَصَلَة -: 0.08
    أَصْعَب +: -0.08
    أَصْل +: -0.33
    أَصْلَح +: 0.12
    أَصْلَحَ -: -0.17
    أَضَاعَ -: 0.24
    أَطَلَّ -: -0.11
    أَطْرَقَ -: -0.11
    أَطْعَمَ -: -0.23
    أَطْلَقَ -: 0.23
    أَطْوَل +: -0.19
    أَطْوَل -: 0.14
    أَظْهَرَ -: 0.11
    أَعَارَ -: -0.09
    أَعَانَ -: -0.29
    أَعْرَف -: 0.16
    أَعْقَبَ -: 0.15
    أَعْلَى -: -0.12
    أَعْمَر +: 0.14
    أَعْمَرَ -: -0.23
    أَعْمَى +: -0.1
    أَعْمَى -: 0.18
    أَغْرَى -: -0.08
    أَغْضَبَ -: 0.21
    أَغْلَب -: 0.15
    أَغْنَى +: -0.15
    أَفَادَ -: -0.1
    أَفَرَ -: -0.09
    أَفْرَحَ -: 0.09
    أَفْرَدَ -: -0.17
    أَفْضَل +: -0.34
    أَفْضَل -: 0.38
    أَفْضَلَ -: 0.43
    أَفْهَمَ -: 0.08
    أَقَرَّ -: 0.1
    أَقَلّ +: 0.36
    أَقَلّ -: -0.38
    أَقْبَلَ -: -0.1
    أَقْدَمَ -: 0.16
    أَقْرَب +: -0.2
    أَقْسَمَ -: 0.12
    أَقْوَى +: -0.14
    أَقْوَى -: 0.51
    أَكَلَ -: -0.18
    أَكْبَر +: -0.12
    أَكْبَرَ -: 0.23
    أَكْتَبَ -: 0.22
    أَكْثَر +: 0.41
    أَكْثَر -: -0.44
    أَكْمَلَ -: -0.09
    أَلَّا -: 0.18
    أَلِفَ -: -0.1
    أَلْبَسَ -: 0.12
    أَلْزَمَ -: -0.09
    أَلْطَف +: 0.08
    أَلْطَف -: -0.08
    أَلْغَى -: -0.14
    أَلْف -: 0.15
    أَمَام -: -0.11
    أَمَامَ -: 0.11
    أَمَة -: -0.23
    أَمَرَ -: 0.08
    أَمَرّ -: 0.12
    أَمَّنَ -: 0.16
    أَمِنَ -: -0.15
    أَمْ -: 0.16
    أَمْر -: -0.22
    أَمْس -: 0.2
    أَمْسَكَ -: -0.18
    أَمْسِ -: -0.29
    أَمْطَرَ -: -0.14
    أَمْلَى -: 0.13
    أَمْنَى -: -0.08
    أَنَا -: -0.36
    أَنَامَ -: 0.08
    أَنَّ -: 0.31
    أَنْتَجَ -: -0.2
    أَنْسَى -: 0.12
    أَنْشَرَ -: 0.12
    أَنْصَتَ -: -0.09
    أَنْضَجَ -: 0.12
    أَنْف +: 0.09
    أَنْف -: -0.14
    أَنْفَقَ -: -0.14
    أَنْقَى -: 0.09
    أَهَمَّ -: 0.1
    أَهَمّ +: -0.15
    أَهَّلَ -: 0.16
    أَهْدَأ -: 0.08
    أَهْدَأَ -: -0.08
    أَهْدَرَ -: -0.15
    أَهْدَى -: -0.11
    أَهْل +: -0.27
    أَهْل -: 0.09
    أَهْلًا -: -0.18
    أَهْلَكَ -: -0.13
    أَهْلِيّ -: 0.13
    أَهْنَأَ -: -0.11
    أَوَّل +: -0.48
    أَوَّل -: 0.33
    أَوَّلًا -: -0.4
    أَوَّلَ -: -0.14
    أَوْجَدَ -: 0.29
    أَوْرَقَ -: -0.08
    أَوْسَع -: -0.19
    أَوْسَعَ -: 0.17
    أَوْضَحَ +: -0.22
    أَوْضَحَ -: -0.15
    أَوْفَى -: 0.09
    أَيَّنَ -: 0.12
    أَيّ +: 0.33
    أَيّ -: 0.09
    أَيْ -: -0.39
    أَيْض -: 0.43
    أَيْضًا -: -0.43
    أَيْنَ -: -0.12
    أُخُوَّة -: 0.1
    أُخْت +: 0.14
    أُخْت -: -0.36
    أُذُن +: -0.11
    أُرْجُوحَة -: -0.22
    أُسْتَاذ +: 0.1
    أُسْتَاذ -: -0.1
    أُسْرَة +: 0.32
    أُسْرَة -: -0.66
    أُسْلُوب +: 0.14
    أُسْلُوب -: -0.14
    أُغْنِيَّة -: -0.1
    أُمَيَّة -: -0.14
    أُمَّة -: 0.12
    أُمِّيَّة +: 0.14
    أُمّ -: -0.18
    أُورُوبِي -: -0.22
    أُورُوبِّيّ -: 0.22
    إِبِل -: -0.37
    إِبْل -: 0.37
    إِذَا -: -0.27
    إِذَنْ -: 0.28
    إِسْبَانِيَا -: -0.08
    إِسْبَانِيّ -: 0.08
    إِسْرَائِيل +: 0.09
    إِسْرَائِيل -: -0.09
    إِسْكَنْدَرُون -: 0.09
    إِصْبَع +: -0.09
    إِصْبَع -: 0.09
    إِصْلَاح +: -0.09
    إِصْلَاح -: 0.09
    إِعْدَاد +: -0.15
    إِعْدَاد -: 0.15
    إِكْسْتَر -: 0.1
    إِنْ -: -0.15
    إِنْس -: 0.15
    إِنْسَان +: 0.15
    إِنْسَانِيّ -: -0.08
    إِنْسِيّ -: -0.18
    الْآنَ -: -0.45
    اِبْتَلَّ -: -0.09
    اِبْتِسَامَة +: 0.12
    اِبْتِسَامَة -: -0.12
    اِبْن +: -0.36
    اِبْن -: 0.23
    اِبْنَة +: -0.1
    اِتَّبَعَ -: 0.15
    اِتِّسَاع +: 0.09
    اِتِّسَاع -: -0.09
    اِتِّفَاق +: 0.1
    اِتِّفَاق -: -0.1
    اِثْنَانِ -: -0.14
    اِثْنَيْن -: 0.14
    اِحْتَاجَ -: -0.1
    اِحْتَرَقَ -: -0.08
    اِحْتِمَال +: -0.1
    اِحْتِمَال -: 0.14
    اِرْتَدَى -: -0.09
    اِسْتَأْمَنَ -: -0.14
    اِسْتَبْرَأَ -: -0.18
    اِسْتَشَارَ -: -0.18
    اِسْتَشْرَى -: 0.12
    اِسْتَعَادَ -: 0.09
    اِسْتَعَدَّ -: -0.1
    اِسْتِفْتَاء +: 0.17
    اِسْتِفْتَاء -: -0.17
    اِشْتَبَهَ -: -0.12
    اِصْطَافَ -: 0.09
    اِصْطَفَّ -: -0.09
    اِطْمَأَنَّ -: -0.08
    اِعْتَبَرَ -: 0.15
    اِعْتَدَى -: 0.2
    اِعْتَدَّ -: -0.14
    اِعْتَمَدَ -: -0.08
    اِعْتِبَار -: 0.15
    اِعْتِبَارِيّ -: -0.08
    اِقْتِصَادِيّ -: -0.09
    اِمْرَأَة +: 0.2
    اِمْرَأَة -: -0.15
    اِنْتِخَاب +: -0.08
    اِنْتِخَاب -: 0.08
    اِنْعَقَدَ -: -0.12
    اِنْقَضَّ -: -0.1
    اِهْتَزَّ -: 0.09
    اِهْتَمَّ -: -0.09
    بَابَا -: 0.11
    بَاحِث +: 0.09
    بَارَ -: -0.08
    بَاعَ -: -0.21
    بَانَ -: 0.15
    بَانِي -: 0.1
    بَبَّغَاء -: -0.1
    بَبْغَاء -: 0.1
    بَتَّة -: 0.15
    بَحْث -: -0.1
    بَحْرَيْن -: -0.1
    بَدَل +: -0.12
    بَدَلَ -: 0.09
    بَدَّلَ -: -0.13
    بَذْرَة -: -0.08
    بَرَدَ -: -0.14
    بَرَزَ -: 0.1
    بَرَكَة -: 0.14
    بَرُعَ -: 0.11
    بَرِيد -: 0.17
    بَرّ +: 0.16
    بَرّ -: 0.2
    بَرْء -: 0.15
    بَرْد +: 0.1
    بَرْد -: -0.26
    بَرْمِيل -: 0.27
    بَرْنَامَج +: 0.23
    بَرْنَامَج -: -0.23
    بَرْهَنَ -: 0.12
    بَسَطَ -: 0.09
    بَسِيط -: -0.11
    بَشَرَة +: -0.09
    بَطَالَة -: -0.1
    بَطَل +: -0.08
    بَطِّيخ -: 0.15
    بَعَثَ -: -0.18
    بَعِيد +: 0.15
    بَعِيد -: -0.32
    بَعْث +: 0.12
    بَعْدَ -: 0.17
    بَعْدُ -: -0.17
    بَقَر -: -0.1
    بَكَرَ -: 0.09
    بَكَى -: -0.21
    بَكَّرَ -: -0.12
    بَكْر +: -0.14
    بَلَد +: 0.15
    بَلَدِيَّة -: -0.08
    بَلَدِيّ -: 0.11
    بَلِيّ -: -0.14
    بَلّ -: 0.18
    بَلْدَة -: -0.29
    بَنَّاء -: 0.12
    بَنْد -: -0.12
    بَنْدَا -: 0.09
    بَهْز -: -0.33
    بَوَّرَ -: 0.08
    بَيَّتَ -: 0.08
    بَيَّنَ -: 0.14
    بَيُّوت -: 0.1
    بَيْت +: -0.17
    بَيْت -: -0.09
    بَيْض +: 0.14
    بَيْض -: -0.17
    بَيْع +: -0.12
    بَيْن -: 0.1
    بَيْنَ -: -0.2
    بُحَيْرَة +: -0.09
    بُحَيْرَة -: 0.09
    بُدّ -: 0.21
    بُرَادَة +: -0.12
    بُرْء -: -0.15
    بُعَيْدَ -: 0.14
    بُعْد -: 0.08
    بُلْغَة +: 0.14
    بُلْغَة -: 0.21
    بُنَي +: -0.31
    بُنَي -: 0.14
    بُنّ -: 0.12
    بُوغَاز +: -0.08
    بُوغَاز -: 0.08
    بُولُس -: 0.09
    بِئْر +: 0.08
    بِئْر -: -0.08
    بِرّ +: -0.21
    بِرّ -: -0.15
    بِرْكَة -: -0.14
    بِرْمِيل -: -0.27
    بِطَاقَة +: -0.1
    بِطَالَة -: 0.1
    بِطِّيخ -: -0.15
    بِن -: 0.12
    بِنَاء +: -0.22
    بِنْيَة +: -0.11
    بِي +: -0.09
    بِي -: -0.2
    بِيَانُو -: -0.08
    بْرُوفِيسُور -: 0.14
    بْيُونْغ -: 0.09
    تَاجَرَ -: 0.2
    تَاجِر -: -0.11
    تَبَقَّى -: -0.11
    تَبَنِّي +: 0.08
    تَبَوُّل -: -0.08
    تَبَيَّنَ -: -0.14
    تَبِعَة -: -0.09
    تَتَمَّرَ -: -0.15
    تَجَمُّع +: 0.09
    تَحَاوَرَ -: -0.12
    تَحَدَّثَ -: -0.12
    تَحَرُّك -: 0.08
    تَحَسُّب +: 0.15
    تَحَسُّب -: 0.14
    تَحَسُّن -: -0.14
    تَحَفُّظ +: 0.08
    تَحَقَّقَ -: -0.17
    تَحَقُّق +: 0.14
    تَحَكُّم +: 0.08
    تَحْتَ -: 0.14
    تَحْرِيم +: -0.24
    تَحْرِيم -: 0.24
    تَخَاصَمَ -: -0.11
    تَخَرَّجَ -: -0.13
    تَدَخَّلَ -: 0.17
    تَدَخُّل -: -0.12
    تَدْوِين +: -0.08
    تَذْكَرَة -: 0.39
    تَذْكِرَة -: -0.39
    تَرَاجَعَ -: -0.12
    تَرَاجُع +: 0.18
    تَرَاكَمَ -: -0.1
    تَرَتَّبَ -: 0.1
    تَرَدُّد +: 0.17
    تَرَدُّد -: -0.1
    تَرَف -: -0.16
    تَرَكَ -: -0.17
    تَرِف -: 0.16
    تَرْك +: -0.18
    تَزَوَّجَ -: -0.09
    تَسَبَّبَ -: 0.12
    تَسَرَّبَ -: -0.2
    تَسَلُّم +: 0.09
    تَسْلِيم +: -0.11
    تَسْلِيم -: 0.11
    تَشَارَكَ -: -0.09
    تَصَالَحَ -: -0.12
    تَصَدَّرَ -: 0.15
    تَصَدَّقَ -: -0.12
    تَصَرُّف -: -0.12
    تَصَوُّر -: -0.12
    تَصَيُّد +: 0.08
    تَصْرِيح +: 0.12
    تَصْرِيح -: -0.12
    تَطَابُق +: 0.09
    تَطَلَّبَ -: 0.12
    تَعَارَضَ -: 0.08
    تَعَب -: -0.53
    تَعَرَّفَ -: 0.15
    تَعَطَّلَ -: -0.17
    تَعَلَّمَ -: 0.1
    تَعَلُّم +: -0.23
    تَعْب -: 0.49
    تَغَدَّى -: -0.09
    تَغَزُّل +: 0.08
    تَغَيَّرَ -: -0.11
    تَغَيُّر +: 0.14
    تَفَاعُلِيَّة -: -0.08
    تَفَاعُلِيّ -: 0.08
    تَفَتَّحَ -: 0.15
    تَفَضَّلَ -: -0.17
    تَفَضُّل -: 0.08
    تَفَهُّم +: 0.08
    تَقَبَّلَ -: -0.1
    تَقَدَّمَ +: -0.09
    تَقَدَّمَ -: -0.15
    تَقَدُّم +: 0.14
    تَقَلَّدَ -: 0.12
    تَقَلَّصَ -: -0.12
    تَقْرِيب -: 0.15
    تَقْرِيبًا -: -0.15
    تَكَلُّف -: -0.08
    تَكَّ -: 0.18
    تَلْوِين -: -0.08
    تَمَاثَلَ -: 0.09
    تَمَاثُل -: -0.09
    تَمَام -: 0.1
    تَمَامًا -: -0.1
    تَمَثَّلَ -: 0.08
    تَمَسَّكَ -: 0.09
    تَمَكَّنَ -: -0.09
    تَمَلُّك +: 0.14
    تَمَهُّل -: -0.1
    تَمَوُّر -: 0.17
    تَمَيُّز +: 0.09
    تَمَّ -: 0.12
    تَمْر -: -0.2
    تَنَصَّتَ -: 0.09
    تَنَقُّل +: 0.14
    تَوَاصُل -: -0.08
    تَوَفَّرَ -: 0.2
    تَوَفَّى -: -0.12
    تَوَفُّر +: -0.09
    تَوَقَّفَ -: -0.09
    تَوَقُّف +: 0.15
    تَوَقُّف -: -0.18
    تَوْفِير +: -0.26
    تَوْفِير -: 0.26
    تِبَاع +: 0.15
    تِسْع -: -0.09
    تِقْنِيَّة -: -0.17
    تِقْنِيّ -: 0.09
    تِلْو -: 0.08
    ثَالِث +: 0.11
    ثَالِث -: -0.11
    ثَانِي +: 0.11
    ثَانِي -: 0.15
    ثَانِيَة -: -0.32
    ثَبَتَ -: -0.14
    ثَبَّتَ -: 0.09
    ثَعْلَب -: 0.09
    ثَعْلَبَة -: -0.15
    ثَقَافَة +: 0.08
    ثَقَافَة -: -0.08
    ثَقُلَ -: 0.08
    ثَقِيل +: 0.12
    ثَقِيل -: -0.12
    ثَقْب -: -0.09
    ثَلَاث -: 0.08
    ثَمَانٍ +: -0.08
    ثَمَانٍ -: 0.08
    ثَمَر -: -0.14
    ثَمَن +: -0.3
    ثَمَّنَ -: 0.21
    ثُقْب -: 0.09
    ثِقَل -: -0.08
    ثِنْي +: -0.12
    جَائِزَة +: -0.18
    جَائِزَة -: 0.18
    جَائِع -: 0.13
    جَار -: -0.33
    جَارِي -: 0.3
    جَاعَ -: -0.13
    جَامِع -: 0.15
    جَانِب +: -0.12
    جَدَا -: 0.12
    جَدِيد +: 0.23
    جَدِيد -: -0.23
    جَدّ +: 0.21
    جَدّ -: -0.59
    جَدْي +: 0.12
    جَذَع -: 0.11
    جَرَحَ -: 0.11
    جَرَّار -: 0.11
    جَرَّبَ -: -0.15
    جَرَّة -: -0.11
    جَرِد -: 0.08
    جَرْبَا -: -0.09
    جَرْد -: -0.08
    جَرْف -: 0.08
    جَزَمَ -: -0.15
    جَزَى -: 0.08
    جَزَّأَ -: 0.4
    جَزِيرَة +: -0.14
    جَزِيرَة -: 0.12
    جَزْم +: 0.15
    جَعَلَ -: -0.16
    جَعْفَر +: -0.08
    جَعْفَر -: 0.08
    جَلَسَ -: -0.12
    جَمَعَ -: -0.11
    جَمَل -: -0.43
    جَمَّال -: 0.14
    جَمْر +: 0.11
    جَمْر -: -0.11
    جَنَاح +: -0.11
    جَنَاح -: 0.11
    جَنَبَ -: 0.08
    جَنِين -: -0.26
    جَهْد +: 0.09
    جَهْد -: 0.27
    جَوَاز +: -0.12
    جَوَاز -: 0.16
    جَوَّزَ -: -0.12
    جَوْز +: 0.12
    جَوْف -: -0.18
    جُدَّة -: -0.1
    جُغْرَافِيّ +: -0.09
    جُلُوس -: -0.11
    جُمُعَة -: -0.24
    جُمْعَة -: 0.28
    جُمْلَة +: 0.1
    جُمْلَة -: 0.18
    جُمْهُورِيَّة +: -0.09
    جُمْهُورِيَّة -: 0.09
    جُنْدُول -: 0.17
    جُهْد +: -0.14
    جُهْد -: -0.28
    جُونْقَلِي -: 0.09
    جِدًّا -: -0.16
    جِدَّة -: 0.09
    جِدِّيّ -: 0.27
    جِدّ -: 0.11
    جِذْع -: -0.11
    جِلْسَة +: -0.11
    جِنِين -: 0.26
    جِهَاز +: 0.12
    جِهَاز -: -0.12
    حَادِث +: -0.13
    حَادِث -: 0.11
    حَادّ -: -0.12
    حَارّ -: -0.09
    حَازَ -: 0.12
    حَاطَ -: 0.12
    حَافَّة -: 0.09
    حَاكَ -: 0.08
    حَالَ -: 0.12
    حَالَة +: -0.25
    حَالَة -: 0.21
    حَامِل +: 0.15
    حَانَ -: -0.15
    حَاوَرَ -: 0.12
    حَبَا -: 0.16
    حَبَكَ -: 0.16
    حَبَّ -: 0.11
    حَبِيب +: 0.08
    حَبِيب -: -0.08
    حَبْل +: 0.09
    حَبْل -: -0.14
    حَجَا -: 0.12
    حَجَر +: 0.11
    حَجَرِيّ -: -0.09
    حَجَّ -: -0.14
    حَجّ +: 0.08
    حَدَث +: 0.09
    حَدَث -: 0.21
    حَدَّ -: 0.18
    حَدَّثَ -: -0.4
    حَدّ -: 0.08
    حَذَر -: -0.38
    حَذَّرَ -: -0.1
    حَرَصَ -: -0.09
    حَرَّكَ -: -0.12
    حَرِصَ -: 0.14
    حَرّ +: 0.12
    حَرّ -: -0.13
    حَرْف -: 0.25
    حَزَنَ -: 0.25
    حَزِنَ -: -0.18
    حَزْم +: 0.14
    حَزْم -: -0.14
    حَسَاسِيَّة -: -0.08
    حَسَب -: 0.08
    حَسَن +: 0.1
    حَسَّاسِيَّة -: 0.08
    حَسِبَ -: 0.24
    حَصَاد -: -0.38
    حَضَرَ -: 0.14
    حَطَّ -: -0.12
    حَفَرَ -: -0.11
    حَفَلَ -: 0.09
    حَفِظَ -: -0.13
    حَفْل -: -0.09
    حَقَّ -: 0.15
    حَقّ +: -0.31
    حَقّ -: 0.2
    حَكَم +: 0.1
    حَكَم -: -0.24
    حَكَمَ +: -0.09
    حَكَمَ -: 0.13
    حَكَى -: -0.11
    حَكِيم +: 0.08
    حَكِيم -: -0.08
    حَلَفَ -: -0.12
    حَلَق -: 0.08
    حَلَمَ -: 0.11
    حَلُوَ -: 0.13
    حَلْق -: -0.08
    حَلْقَة +: 0.08
    حَلْقَة -: -0.08
    حَلْوَانِيّ -: -0.1
    حَلْوَى -: -0.09
    حَلْي -: -0.08
    حَم -: -0.16
    حَمَاة +: 0.09
    حَمَاة -: -0.1
    حَمَام -: 0.17
    حَمَل -: -0.08
    حَمَلَ -: -0.29
    حَمَى -: 0.1
    حَمَّام -: -0.21
    حَمْل -: 0.29
    حَنِثَ -: -0.14
    حَوَّلَ -: -0.08
    حَوْلَ -: 0.08
    حَيَاة +: -0.24
    حَيَّا -: 0.14
    حَيَّرَ -: -0.09
    حَيّ +: 0.21
    حَيّ -: -0.2
    حَيْن -: 0.17
    حُبّ +: -0.11
    حُبّ -: -0.15
    حُرّ +: 0.08
    حُسْن +: -0.23
    حُسْن -: 0.2
    حُفْرَة -: 0.15
    حُكْم +: -0.17
    حُكْم -: 0.22
    حُلُول -: 0.11
    حُلْو -: -0.08
    حُلْوَانِيّ -: 0.1
    حُمُّص -: 0.23
    حِدَة -: 0.1
    حِدَّة -: -0.1
    حِذْر -: 0.35
    حِرْفَة -: -0.28
    حِصَاد -: 0.28
    حِلْف -: 0.12
    حِمَار +: 0.11
    حِمَار -: -0.11
    حِمَى -: 0.19
    حِمَّص -: -0.23
    حِمْل +: 0.11
    حِمْل -: -0.22
    حِين +: -0.72
    حِين -: 0.98
    خَائِف -: 0.24
    خَازِن -: 0.15
    خَاصَمَ -: 0.1
    خَاصَّة -: 0.09
    خَاصّ -: -0.18
    خَافَ -: -0.12
    خَال -: -0.18
    خَالِد +: -0.1
    خَالِد -: 0.1
    خَالِع -: 0.08
    خَالِي +: 0.09
    خَالِي -: 0.08
    خَبَر -: -0.11
    خَبَرَ -: 0.18
    خَبَزَ -: -0.09
    خَبِر -: 0.08
    خَتْم -: -0.09
    خَتْن -: 0.09
    خَجِلَ -: -0.17
    خَرِكَ -: 0.08
    خَرْج -: 0.21
    خَصَّ -: 0.13
    خَصَّصَ -: -0.13
    خَصِب -: 0.33
    خَصِيم -: 0.17
    خَصْم -: -0.1
    خَضَار -: 0.11
    خَطَر +: -0.09
    خَطِر -: 0.14
    خَفَّ -: 0.11
    خَلَا -: 0.26
    خَلَف -: 0.15
    خَلَقَ -: 0.15
    خَلَّفَ -: 0.17
    خَلَّى -: -0.28
    خَلِيَّة +: 0.11
    خَلِيّ -: 0.09
    خَلْع -: 0.25
    خَلْف -: -0.09
    خَلْفَ -: -0.22
    خَلْق -: 0.39
    خَمِيس +: 0.08
    خَمِيس -: -0.08
    خَمْس +: 0.14
    خَمْس -: -0.08
    خَنَقَ -: -0.15
    خَنْسَاء -: -0.12
    خَيَّاط -: 0.25
    خَيَّلَ -: 0.27
    خَيْر -: -0.09
    خَيْل -: -0.21
    خُبْز +: 0.09
    خُسْر +: 0.12
    خُصُوص +: 0.09
    خُصُوص -: -0.13
    خُصُوصِيّ -: 0.09
    خُضَار -: -0.11
    خُضْرَة -: -0.12
    خُطَّة +: -0.08
    خُطَّة -: 0.12
    خُطْبَة +: -0.09
    خُطْبَة -: -0.09
    خُفّ -: -0.15
    خُلُق -: -0.53
    خُلْع -: -0.25
    خِبْرَة -: -0.11
    خِتَام -: 0.09
    خِزَانَة -: -0.22
    خِصْب -: -0.12
    خِصْبَة -: -0.21
    خِطَاب -: 0.15
    خِطْبَة +: 0.09
    خِطْبَة -: 0.09
    خِلَاف +: -0.09
    خِلَاف -: 0.09
    خِيَاطَة -: -0.25
    دَائِر -: 0.09
    دَائِرَة -: -0.09
    دَائِم -: 0.22
    دَائِمًا -: -0.22
    دَار +: -0.12
    دَاي -: 0.12
    دَجَاج -: -0.09
    دَرَج -: 0.17
    دَرَجَة -: 0.34
    دَرَّاج -: -0.1
    دَرَّبَ -: -0.21
    دَرِبَ -: 0.13
    دَرْس +: 0.15
    دَعَا -: 0.23
    دَعَّ -: 0.12
    دَعْم -: -0.08
    دَفْتَر -: -0.09
    دَقَّقَ -: -0.11
    دَقِيق -: -0.11
    دَقِيقَة +: 0.32
    دَقِيقَة -: -0.2
    دَلَّلَ -: 0.1
    دَلِيل +: -0.18
    دَلِيل -: 0.18
    دَلّ +: 0.09
    دَمِعَة +: 0.09
    دَمْعَة -: -0.11
    دَوَاء +: 0.17
    دَوَاء -: -0.17
    دَوَّى -: 0.08
    دَوْر +: 0.11
    دَوْر -: -0.23
    دَوْرِيَّة -: -0.09
    دَوْرِيّ -: 0.13
    دُبُر -: -0.14
    دُبْر -: 0.14
    دُرَّاج -: 0.11
    دُرّ -: 0.18
    دُرْج -: -0.48
    دُكَّان -: -0.11
    دُولَار +: 0.14
    دُولَار -: -0.14
    دُومَا -: -0.12
    دِرْهَم -: -0.18
    دِقَّة +: 0.08
    دِمَشْق +: 0.09
    دِمَشْق -: -0.09
    دِي -: 0.09
    دِين +: 0.1
    دِين -: -0.13
    ذَا -: 0.12
    ذَات +: -0.18
    ذَاقَ -: -0.1
    ذَاكِرَة -: -0.17
    ذَبَلَ -: 0.16
    ذَبُلَ -: -0.24
    ذَبْل -: 0.08
    ذَرَّة -: 0.08
    ذَكَرَ -: 0.14
    ذَمِيَ -: 0.11
    ذَهَبَ -: -0.15
    ذِرَاع +: 0.16
    ذِرَاع -: -0.21
    ذِكْر -: -0.16
    ذِمِّيّ -: -0.17
    رَأَسَ -: -0.1
    رَأْس +: 0.15
    رَائِع -: -0.08
    رَائِعَة -: 0.08
    رَاجِحِي -: -0.2
    رَاجِع +: -0.13
    رَاحَ -: 0.08
    رَاحِل -: 0.1
    رَاضِي -: 0.09
    رَاكَمَ -: 0.09
    رَاكِب +: 0.09
    رَاكِب -: -0.09
    رَالِي +: -0.08
    رَالِي -: 0.08
    رَامَ -: 0.17
    رَانَ -: 0.24
    رَبَا -: 0.08
    رَبَّى -: -0.18
    رَبِيع -: 0.21
    رَبْط +: -0.15
    رَبْط -: 0.08
    رَتَّبَ -: -0.19
    رَجَعَ -: -0.15
    رَجُل +: 0.28
    رَجُل -: -0.29
    رَجِل -: 0.09
    رَحَلَ -: -0.15
    رَحَّال -: 0.08
    رَحَّالَة -: -0.08
    رَحَّبَ -: -0.09
    رَحِمَ -: -0.12
    رَدَّ -: -0.3
    رَدّ -: 0.13
    رَسَمَ -: -0.1
    رَسْم +: 0.09
    رَشَد -: 0.26
    رَشَّ -: -0.09
    رَصَدَ -: -0.11
    رَضِيَ -: -0.2
    رَطَّبَ -: -0.1
    رَطِبَ -: 0.09
    رَطْب -: 0.09
    رَطْل -: 0.22
    رَغِيف +: 0.12
    رَغِيف -: -0.12
    رَفَضَ -: -0.1
    رَفْض +: 0.17
    رَقَبَة +: 0.1
    رَقَبَة -: -0.1
    رَقَعَ -: 0.11
    رَقَمِيّ -: 0.25
    رَقَّعَ -: -0.11
    رَقْم -: -0.13
    رَقْمِيّ -: -0.12
    رَكَضَ -: -0.1
    رَكَّ -: 0.14
    رَكَّبَ -: 0.15
    رَكُوب +: 0.08
    رَكِبَ -: -0.16
    رَكِنَ -: 0.09
    رَمَى -: -0.17
    رَمَّاح -: 0.08
    رَنَّ -: -0.19
    رَهَنَ -: -0.12
    رَوْق +: 0.09
    رَيَّا -: 0.08
    رَيَّحَ -: 0.08
    رَيَّشَ -: 0.09
    رَيِّح -: 0.08
    رَيّ -: -0.15
    رُبْع +: -0.26
    رُبْع -: 0.26
    رُشْد -: -0.26
    رُطَب -: -0.2
    رُفْقَة -: -0.09
    رُكُوب +: -0.08
    رُكْن -: -0.11
    رُمَّة -: 0.09
    رُمْح -: -0.08
    رُوسِيَا -: -0.12
    رُوسِيّ -: 0.21
    رِجْل +: 0.12
    رِجْل -: -0.18
    رِسَالَة +: 0.22
    رِسَالَة -: -0.22
    رِطْل -: -0.22
    رِيح -: -0.08
    رِيش -: -0.09
    رِيَاضَة +: 0.15
    رِيَاضَة -: -0.15
    زَارَ -: -0.25
    زَجَّاج -: -0.27
    زَحَفَ -: 0.08
    زَحْف +: -0.08
    زَرَعَ -: -0.28
    زَرْع +: 0.12
    زَرْع -: 0.12
    زَلَّ -: 0.09
    زَمَن +: 0.09
    زَمَن -: -0.09
    زَهْر -: -0.11
    زَوْجِيّ -: 0.13
    زَيَّنَ -: -0.13
    زَيْد +: -0.14
    زَيْد -: 0.14
    زُجّ -: 0.28
    زُهُور -: 0.11
    زُوكَرْبِيرْغ -: 0.14
    سَاجِد -: 0.12
    سَاذَج -: -0.14
    سَاذِج -: 0.14
    سَارَ -: 0.19
    سَارّ -: 0.1
    سَاعَة +: 0.38
    سَاعَة -: -0.24
    سَاعِي +: -0.21
    سَاعِي -: 0.14
    سَافَرَ -: -0.24
    سَافِر -: 0.31
    سَاق -: -0.09
    سَاقَ -: 0.1
    سَاقِي -: 0.09
    سَامِي -: 0.1
    سَبَب +: -0.24
    سَبَب -: 0.19
    سَبَحَ -: -0.2
    سَبَقَ -: -0.16
    سَبَّبَ -: -0.12
    سَبَّحَ -: 0.2
    سَبْق -: 0.16
    سَجَدَ -: -0.12
    سَجَّلَ -: -0.14
    سَجْن -: 0.08
    سَحَبَ -: 0.13
    سَحَر -: 0.2
    سَحْب +: -0.13
    سَحْب -: 0.11
    سَخَّرَ -: 0.14
    سَخَّنَ -: -0.1
    سَخِرَ -: -0.14
    سَرَحَ -: 0.21
    سَرَّاق +: 0.09
    سَرَّحَ -: -0.14
    سَرِبَ -: 0.14
    سَرِيع +: -0.12
    سَرِيع -: 0.14
    سَعَة -: 0.09
    سَعَى -: 0.12
    سَعُودِيّ -: 0.16
    سَفَر -: -0.21
    سَفَرِيّ -: 0.16
    سَفَلَ -: -0.08
    سَفِلَ -: 0.08
    سَقَطَ -: -0.09
    سَقَى -: -0.3
    سَقَّاء -: 0.14
    سَكَتَ -: -0.11
    سَكَن +: 0.13
    سَكَن -: -0.12
    سَكَنَ -: -0.32
    سَكَّنَ -: 0.24
    سَلَطَة -: -0.17
    سَلَف +: -0.08
    سَلَفًا -: 0.08
    سَلَمَة -: -0.27
    سَلَّمَ -: -0.31
    سَلِعَ -: 0.11
    سَلِمَ -: 0.08
    سَلْمَة -: 0.09
    سَمَاحَة +: -0.21
    سَمَاحَة -: 0.21
    سَمَك +: 0.22
    سَمَك -: -0.15
    سَمَّاك +: 0.12
    سَمِعَ -: -0.14
    سَمِيك -: -0.12
    سَمِيّ -: 0.12
    سَمّ -: -0.12
    سَن -: 0.13
    سَنَام -: -0.23
    سَنَة +: 0.29
    سَنَة -: -0.57
    سَنّ -: 0.22
    سَهَّلَ -: 0.21
    سَهْل +: -0.11
    سَهْم +: 0.09
    سَهْم -: -0.09
    سَيَّلَ -: 0.1
    سَيِّد -: 0.09
    سَيِّدَة -: -0.12
    سَيْر +: -0.08
    سُحُب -: -0.11
    سُرَاقَة -: -0.12
    سُرِّيّ -: -0.14
    سُعَال -: -0.15
    سُعُودِيَّة -: -0.13
    سُكُوت +: -0.09
    سُلَّم -: -0.12
    سُلَّمَة -: 0.19
    سُلْطَة -: 0.17
    سُمْك +: -0.1
    سُور +: -0.08
    سُورَة -: 0.08
    سُورِيّ +: -0.09
    سُورِيّ -: 0.09
    سُوق +: -0.12
    سُوق -: 0.12
    سِبَاق -: -0.08
    سِتّ +: -0.09
    سِتّ -: 0.17
    سِجِلّ +: 0.09
    سِجْن -: -0.08
    سِحْر -: -0.21
    سِرِي -: -0.08
    سِرّ -: 0.12
    سِعْلَى -: 0.15
    سِقَاء -: -0.14
    سِلْعَة +: -0.11
    سِلْم +: 0.09
    سِلْم -: 0.29
    سِوَار -: -0.08
    سِيشِل -: 0.1
    سْكُوت -: 0.09
    شَاءَ -: 0.12
    شَابّ +: 0.16
    شَابّ -: -0.09
    شَاحِنَة +: 0.17
    شَاحِنَة -: -0.17
    شَارَكَ -: 0.09
    شَاقّ -: 0.11
    شَاهَدَ -: -0.23
    شَاهِد -: 0.12
    شَبَاب -: -0.46
    شَبَه -: -0.15
    شَبَّ -: 0.09
    شَبَّهَ -: 0.08
    شَبّ -: 0.48
    شَبْع -: 0.14
    شَتَرَ -: 0.08
    شَجَرَة -: -0.08
    شَحَنَ -: -0.08
    شَخْص +: 0.11
    شَخْصِيَّة -: -0.12
    شَخْصِيّ -: 0.21
    شَدَّ -: 0.09
    شَرَعَ -: 0.12
    شَرَف -: -0.09
    شَرَّعَ -: -0.12
    شَرِير -: 0.08
    شَرِيعَة -: 0.15
    شَرْط +: -0.35
    شَرْط -: 0.41
    شَرْق -: 0.12
    شَعْر +: -0.45
    شَفَة -: -0.09
    شَقَّ -: -0.16
    شَقّ -: -0.14
    شَكَرَ -: -0.08
    شَكَّلَ -: 0.17
    شَكْل -: -0.1
    شَمَال -: 0.1
    شَمْس -: -0.15
    شَهِدَ -: 0.14
    شَهِيّ -: 0.09
    شَهْر +: 0.11
    شَهْر -: -0.12
    شَهْرِيّ -: -0.12
    شَيْء -: -0.17
    شَيْبَة -: -0.15
    شُرْب +: -0.1
    شُرْطِيّ -: -0.13
    شُكْرًا -: -0.08
    شِبَع -: -0.14
    شِبْه +: -0.08
    شِبْه -: 0.23
    شِرَاء +: -0.28
    شِرَاء -: 0.28
    شِرَّة +: 0.09
    شِرِّير -: -0.08
    شِعَار -: 0.19
    شِعْر +: 0.16
    شِعْر -: -0.15
    شِفْت -: 0.09
    شِيبَة -: 0.15
    شِيلِي -: -0.12
    شِيلِيّ -: 0.12
    صَاحَبَ -: 0.18
    صَاحِب +: -0.21
    صَادَ -: -0.08
    صَارِي -: 0.23
    صَاع -: -0.12
    صَافِي +: 0.11
    صَافِي -: -0.11
    صَالَحَ -: 0.12
    صَبَا -: 0.17
    صَبَاح -: -0.12
    صَبَّ -: -0.12
    صَبْر +: 0.1
    صَبْر -: -0.23
    صَحَّ -: 0.15
    صَدَّرَ -: -0.16
    صَدِيق +: 0.33
    صَدِيق -: -0.53
    صَعُبَ -: 0.1
    صَعْب -: -0.08
    صَغُرَ -: -0.08
    صَغِير +: 0.23
    صَغِير -: -0.23
    صَفَا +: 0.11
    صَفَا -: -0.12
    صَلَاة -: -0.14
    صَلَى -: 0.08
    صَنَعَ -: -0.09
    صَنْع +: -0.09
    صَوَّتَ -: 0.22
    صَوَّرَ -: -0.12
    صَوْت -: -0.26
    صَيْدَلِيَّة -: -0.09
    صُبَاح -: 0.08
    صِبَا -: -0.17
    صِدِّيق -: 0.24
    صِدْق -: 0.08
    صِغَر +: 0.08
    صِلَة -: 0.14
    صِنْف -: -0.09
    صِهْر +: 0.1
    صِهْر -: -0.1
    صِين -: 0.11
    ضَابِط +: -0.09
    ضَابِط -: 0.09
    ضَاعَ -: -0.2
    ضَاعَفَ -: 0.12
    ضَحِك +: 0.08
    ضَحِك -: 0.1
    ضَحِكَ -: -0.25
    ضَرَاوَة -: 0.11
    ضَرَس -: 0.14
    ضَرَّ -: -0.22
    ضَعْف +: -0.26
    ضَعْف -: -0.26
    ضَفْدَع -: 0.12
    ضَمَدَ -: 0.26
    ضَمَّدَ -: -0.3
    ضَمِنَ -: -0.09
    ضَيِّق -: -0.09
    ضُعْف +: 0.21
    ضُعْف -: 0.13
    ضِرْس -: -0.14
    ضِعْف -: 0.17
    ضِفْدَع -: -0.12
    ضِيق +: 0.09
    طَابَع -: -0.36
    طَابَقَ -: -0.09
    طَابِع -: 0.33
    طَازَج -: -0.48
    طَازِج -: 0.45
    طَاقَة +: 0.1
    طَالَ -: 0.17
    طَالَبَ -: 0.08
    طَالِب -: -0.19
    طَالِبَان -: 0.12
    طَاوِلَة +: 0.12
    طَاوِلَة -: -0.12
    طَبَعَ -: -0.09
    طَبَق -: -0.42
    طَبْع +: 0.09
    طَرَف +: -0.13
    طَرَف -: 0.13
    طَرِيق +: 0.29
    طَرِيق -: -0.1
    طَرْد +: 0.1
    طَرْد -: -0.1
    طَعَام +: 0.09
    طَعَام -: -0.09
    طَعِمَ -: 0.41
    طَعْم +: -0.15
    طَلَب +: -0.14
    طَلَقَة +: 0.08
    طَلَقَة -: 0.18
    طَلَى -: -0.33
    طَلَّ -: 0.15
    طَلْق -: -0.15
    طَلْقَة -: -0.25
    طَلْي -: 0.09
    طَمَع -: -0.14
    طَمِع -: 0.09
    طَهَا -: -0.12
    طَهَى -: 0.12
    طَوَّلَ -: 0.16
    طَوِيل -: 0.21
    طَوِيلًا -: -0.21
    طُعْمَة -: 0.09
    طُلُق -: 0.08
    طُول +: -0.27
    طُول -: 0.11
    طِبْق -: 0.37
    طِفْل +: 0.09
    طِفْل -: -0.2
    ظَالِم -: 0.21
    ظَاهِر -: 0.09
    ظَرْف +: 0.09
    ظَرْف -: -0.09
    ظَلَام -: -0.21
    ظَلَّ -: 0.09
    ظَلَّلَ -: -0.21
    ظَهَرَ -: -0.34
    ظَهْر +: -0.13
    ظَهْر -: 0.08
    ظُهْر -: 0.08
    ظِلّ -: -0.18
    عَائِد +: 0.08
    عَائِد -: -0.15
    عَاتِق -: 0.2
    عَادَ -: -0.18
    عَادَلَ -: 0.1
    عَازِف +: -0.08
    عَازِف -: 0.08
    عَاشَ -: 0.09
    عَاصِي +: -0.2
    عَالَم +: 0.17
    عَالَم -: -0.1
    عَالِم +: -0.21
    عَالِم -: 0.15
    عَام +: -0.08
    عَام -: 0.13
    عَامِل +: 0.14
    عَامِل -: -0.19
    عَامّ +: 0.09
    عَامّ -: -0.2
    عَبَدَ -: -0.21
    عَبَرَ -: -0.22
    عَبَّدَ -: 0.18
    عَبَّرَ -: 0.21
    عَبّ -: 0.19
    عَبْد +: -0.23
    عَبْد -: 0.18
    عَبْدُه -: 0.19
    عَتَقَ -: -0.19
    عَجِبَ -: -0.14
    عَدَا -: 0.17
    عَدَاء -: 0.1
    عَدَد -: -0.21
    عَدَلَ -: 0.08
    عَدَم +: -0.23
    عَدَم -: 0.2
    عَدَّ -: -0.28
    عَدَّاء -: -0.1
    عَدَّدَ -: 0.09
    عَدَّلَ -: -0.08
    عَدَّى -: -0.11
    عَدِيد +: 0.11
    عَدِيد -: -0.11
    عَدِيّ +: -0.56
    عَدّ -: 0.2
    عَذْب +: -0.12
    عَرَض -: -0.1
    عَرَضَ -: 0.09
    عَرَفَ -: -0.26
    عَرَق -: -0.24
    عَرَّفَ -: -0.24
    عَرْضَة -: -0.09
    عَزَرَ -: 0.14
    عَزَى -: 0.12
    عَزَّرَ -: -0.14
    عَزَّى -: -0.12
    عَشَر +: -0.16
    عَشَر -: 0.17
    عَشْر -: 0.1
    عَصَاة +: 0.12
    عَصَرَ -: -0.1
    عَصْر +: 0.16
    عَضَلَة +: -0.1
    عَضَلَة -: 0.1
    عَضَّ -: -0.11
    عَطَّلَ -: 0.19
    عَطِر -: 0.11
    عَقَبَ -: -0.15
    عَقَدَ -: 0.13
    عَقِب +: 0.1
    عَقْل -: -0.09
    عَلَا -: -0.16
    عَلَم +: -0.14
    عَلَم -: 0.18
    عَلَوِيّ -: 0.26
    عَلَّامَة -: -0.1
    عَلَّقَ -: 0.24
    عَلَّمَ -: -0.23
    عَلِقَ -: -0.3
    عَلِمَ -: 0.15
    عَلِيّ -: 0.17
    عَمَرَ -: 0.09
    عَمَل +: 0.29
    عَمَل -: -0.41
    عَمَّ -: -0.11
    عَمَّا -: -0.17
    عَمَّان -: 0.11
    عَمَّة +: 0.15
    عَمَّة -: -0.14
    عَمَّرَ -: 0.27
    عَمِلَ -: 0.12
    عَمِيق -: 0.09
    عَمِيَ -: 0.14
    عَمّ +: 0.1
    عَمْد -: -0.14
    عَمْرو +: -0.22
    عَمْرو -: 0.22
    عَنِدَ -: 0.09
    عَوَّدَ -: -0.1
    عَوْدًا -: 0.08
    عَيَّرَ -: 0.09
    عَيَّنَ -: 0.28
    عَيِّنَة -: -0.15
    عَيْب +: 0.1
    عَيْب -: -0.15
    عَيْشَة -: 0.1
    عُبَيْد +: -0.15
    عُدَيّ +: 0.17
    عُدَيّ -: 0.33
    عُدَّة -: -0.14
    عُرْضَة -: 0.09
    عُطْل +: 0.12
    عُطْل -: -0.14
    عُقَاب -: 0.08
    عُقْب +: -0.12
    عُلْوِيّ -: -0.26
    عُمَان -: -0.1
    عُمَر -: -0.12
    عُمَرِيّ -: 0.15
    عُمُر -: -0.17
    عِدَة -: 0.29
    عِرْق -: 0.24
    عِطْر -: -0.11
    عِقَاب -: -0.08
    عِقْد +: -0.1
    عِقْد -: -0.09
    عِمَاد -: 0.14
    عِنْدَ -: -0.09
    عِيشَة -: -0.1
    غَابَ -: -0.24
    غَاز -: -0.12
    غَازِي -: 0.21
    غَالِيّ -: 0.29
    غَد -: -0.12
    غَدًا -: -0.14
    غَدَا -: 0.24
    غَرَّدَ -: -0.24
    غَرَّمَ -: -0.18
    غَرَّى -: 0.08
    غَرِدَ -: 0.24
    غَرِقَ -: -0.13
    غَرِمَ -: 0.11
    غَرِيب +: 0.12
    غَرِيب -: -0.27
    غَزَال -: -0.08
    غَزَلَ -: -0.1
    غَزَّال -: 0.08
    غَسْل +: -0.18
    غَسْل -: -0.3
    غَشَّ -: -0.16
    غَشِيَ -: 0.09
    غَضَب -: -0.09
    غَضِبَ -: -0.27
    غَطَا -: -0.27
    غَلَبَ -: -0.12
    غَلَى -: -0.45
    غَمَزَ -: -0.08
    غَمْز +: 0.08
    غَنِيّ +: 0.08
    غَنِيّ -: -0.14
    غَيّ +: -0.29
    غَيّ -: 0.29
    غَيْر +: -0.17
    غَيْر -: 0.15
    غُرَيْب -: 0.13
    غُرَّة -: -0.14
    غُرْفَة +: 0.26
    غُرْفَة -: -0.27
    غُسْل -: 0.3
    غِرَّة -: 0.14
    غِطَاء +: 0.11
    غِطَاء -: 0.21
    غِيَاب -: -0.21
    غِيَابِيّ -: 0.21
    فَائِز -: 0.11
    فَاتَ -: -0.19
    فَارَ -: -0.17
    فَارَقَ -: -0.14
    فَارِق -: 0.17
    فَاضَلَ -: 0.1
    فَاضِل +: -0.21
    فَاضِل -: 0.1
    فَتَاة +: 0.17
    فَتَاة -: -0.17
    فَتَحَ -: -0.23
    فَتْح +: -0.2
    فَتْح -: 0.09
    فَتْرَة +: -0.12
    فَتْرَة -: 0.12
    فَتْق +: 0.1
    فَتْق -: -0.1
    فَحَصَ -: -0.21
    فَحْص +: 0.16
    فَرَح -: 0.1
    فَرَزَ -: 0.08
    فَرَّدَ -: 0.17
    فَرِح -: -0.22
    فَرِحَ -: -0.16
    فَرِيق +: 0.08
    فَرِيق -: -0.08
    فَرْحَة -: 0.12
    فَرْد +: -0.08
    فَرْض +: -0.17
    فَرْق -: -0.34
    فَصَلَ -: 0.15
    فَصْل -: -0.24
    فَضَّلَ -: -0.24
    فَضْح -: 0.1
    فَطُور -: -0.14
    فَعَالِيَّة +: -0.12
    فَعَالِيَّة -: 0.15
    فَعَّالِيَّة -: -0.08
    فَقَدَ -: -0.34
    فَقْد +: 0.2
    فَلَا -: 0.08
    فَلّ -: 0.12
    فَم -: 0.13
    فَنَاء -: 0.26
    فَنِّيّ +: 0.09
    فَنِّيّ -: -0.11
    فَهْم -: -0.12
    فَوَّرَ -: 0.17
    فُؤَاد -: -0.09
    فُؤَادِي -: 0.09
    فُرْصَة +: 0.08
    فُرْصَة -: -0.08
    فُرْن +: 0.15
    فُرْن -: -0.15
    فُطُور -: -0.12
    فُطْر +: 0.09
    فُطْر -: 0.15
    فُلَان +: 0.37
    فُلَان -: -0.41
    فِرَاق +: -0.1
    فِرْقَة -: 0.29
    فِعْل +: -0.16
    فِعْل -: 0.21
    فِلْفِل -: 0.27
    فِنَاء -: -0.26
    فِي -: 0.09
    فِيلْم +: -0.12
    فِيلْم -: 0.12
    قَائِل -: -0.13
    قَائِم -: 0.09
    قَائِمَة -: -0.11
    قَاسَ -: -0.22
    قَبَّلَ -: -0.12
    قَبِيعَة +: -0.08
    قَبْل -: -0.13
    قَبْلُ -: -0.2
    قَتَلَ -: -0.12
    قَتْل -: 0.12
    قَدَر -: 0.08
    قَدَم -: -0.14
    قَدَّ -: 0.09
    قَدَّرَ -: 0.15
    قَدَّمَ -: -0.1
    قَدِيم +: 0.15
    قَدِيم -: -0.15
    قَدّ +: 0.14
    قَدْ -: -0.18
    قَرَا -: 0.09
    قَرَنَ -: -0.15
    قَرَّ -: -0.09
    قَرَّاب -: 0.09
    قَرَّبَ -: -0.2
    قَرُبَ -: 0.15
    قَرِبَ -: 0.09
    قَرِيب +: 0.11
    قَرْن -: 0.1
    قَرْيَة -: -0.14
    قَسَمَ -: -0.17
    قَسَمَة -: 0.12
    قَشَرَ -: 0.21
    قَشَّرَ -: -0.3
    قَصَدَ -: -0.11
    قَصَفَ -: -0.09
    قَصْر +: 0.28
    قَصْف +: 0.09
    قَضَى -: -0.09
    قَطَر -: -0.09
    قَطَعَ -: -0.37
    قَطَّعَ -: -0.1
    قَطُّ -: -0.15
    قَطّ -: 0.09
    قَطْر -: 0.18
    قَطْع +: 0.09
    قَطْع -: 0.12
    قَطْعَة -: 0.08
    قَفَا -: -0.12
    قَفَزَ -: -0.1
    قَفِيز +: -0.13
    قَفِيز -: 0.13
    قَفْز +: 0.1
    قَلَم -: -0.13
    قَلَمَ -: 0.2
    قَلَى -: -0.08
    قَلَّدَ -: -0.12
    قَلَّلَ -: -0.08
    قَلَّمَ -: -0.21
    قَلَّمَا -: 0.13
    قَلِيل +: 0.32
    قَلِيل -: 0.11
    قَلِيلًا -: -0.44
    قَلْب +: 0.11
    قَلْب -: -0.15
    قَهْوَة +: 0.11
    قَهْوَة -: -0.11
    قَوَّى -: -0.16
    قَوِيَ -: -0.2
    قَوْل +: -0.18
    قَوْل -: 0.23
    قَيَّسَ -: 0.12
    قَيْد +: 0.18
    قَيْد -: -0.21
    قَيْس +: -0.12
    قَيْس -: 0.12
    قَيْل -: 0.2
    قُدُس -: 0.19
    قُدُم -: 0.21
    قُدْس -: -0.19
    قُرْبَان -: -0.09
    قُوت +: -0.17
    قِبَل +: 0.26
    قِبَل -: 0.18
    قِدْر -: -0.15
    قِرَّة -: 0.1
    قِسْمَة -: -0.12
    قِشْر +: 0.11
    قِصَر +: -0.14
    قِصَّة +: 0.08
    قِطَار -: -0.18
    قِلْي -: 0.14
    كَأَنَّ -: 0.09
    كَائِن -: -0.09
    كَبُرَ -: -0.09
    كَبِير +: 0.14
    كَبِير -: -0.19
    كَتَبَ -: -0.33
    كَتّ +: 0.08
    كَثِير +: 0.09
    كَثِير -: -0.09
    كَرَم +: 0.08
    كَرَم -: -0.17
    كَرُمَ -: -0.15
    كَرِهَ -: -0.14
    كَرْم +: -0.09
    كَرْم -: 0.21
    كَسَبَ -: 0.21
    كَسَرَ -: -0.1
    كَسَل -: -0.16
    كَسِل -: 0.09
    كَسْر -: -0.11
    كَشَّاف -: -0.12
    كَشْف +: -0.09
    كَفَّ -: -0.08
    كَفَّارَة +: 0.12
    كَفَّارَة -: -0.15
    كَفْر +: 0.08
    كَفْر -: 0.33
    كَلِف -: 0.08
    كَمّ +: 0.11
    كَمّ -: 0.11
    كَهْرَبَاء +: -0.15
    كَهْرَبَاء -: 0.15
    كَوْن +: 0.08
    كَوْن -: -0.16
    كَيَّسَ -: 0.12
    كَيّ +: 0.1
    كَيْ -: -0.1
    كَيْس -: 0.14
    كُفْر +: -0.15
    كُفْر -: -0.31
    كُلّ +: -0.27
    كُلّ -: 0.29
    كُمّ -: -0.12
    كُوب -: -0.35
    كُوبَا +: 0.08
    كُوبَا -: 0.27
    كِتَاب +: 0.38
    كِتَاب -: -0.24
    كِشَافَة -: 0.12
    كِلَا -: -0.19
    كِنْت -: 0.12
    كِير +: -0.08
    كِير -: 0.08
    كِيس +: -0.09
    كِيس -: -0.26
    لَا -: -0.1
    لَائِم -: 0.11
    لَابَ -: 0.08
    لَاعِب +: 0.13
    لَاعِب -: -0.17
    لَاهَ -: 0.11
    لَبَن -: -0.22
    لَبَّى -: -0.08
    لَبِسَ -: -0.23
    لَحَمَ -: 0.08
    لَحْم +: 0.12
    لَدَى -: -0.23
    لَزَّ -: -0.08
    لَسَعَ -: -0.09
    لَعْبَة -: 0.09
    لَفَتَ -: 0.17
    لَفَّ -: -0.21
    لَقَاح -: 0.18
    لَكَمَ -: 0.08
    لَمَحَ -: -0.25
    لَمَعَ -: -0.11
    لَمَّحَ -: 0.25
    لَمَّعَ -: -0.11
    لَمْ -: -0.24
    لَهْو -: -0.08
    لَوَّثَ -: -0.15
    لَوِثَ -: 0.15
    لَوْ -: -0.21
    لَوْح -: -0.12
    لَوْحَة -: 0.08
    لَوْلَا -: -0.08
    لَوْم -: -0.15
    لَوْن -: -0.35
    لَيِسَ -: 0.15
    لَيّ +: 0.12
    لَيْسَ -: -0.21
    لَيْل -: 0.17
    لَيْلَة -: -0.23
    لَيْمُون -: -0.17
    لُحْمَة +: -0.2
    لُعْبَة -: -0.29
    لُغَة +: 0.14
    لُغَة -: -0.39
    لُقْمَة -: -0.11
    لُو -: 0.12
    لُولَا -: 0.08
    لِ -: -0.17
    لِأَنَّ -: -0.13
    لِحَاف +: 0.1
    لِحَاف -: -0.1
    لِصّ -: -0.14
    لِقَاح -: -0.18
    لٰكِنَّ -: -0.12
    مَاء +: 0.09
    مَاء -: -0.09
    مَارّ -: 0.1
    مَاسِح -: 0.14
    مَال +: 0.1
    مَالِك +: -0.15
    مَانِع -: 0.08
    مَبْنَى -: 0.14
    مَتَّ -: 0.14
    مَتْحَف -: -0.08
    مَثَابَة +: -0.08
    مَثَابَة -: 0.08
    مَجْلِس +: -0.08
    مَجْمَع -: 0.12
    مَحْصُول +: 0.08
    مَحْصُول -: -0.12
    مَحْضَر -: 0.13
    مَحْفَظَة -: 0.42
    مَحْمُود +: -0.08
    مَحْمُود -: 0.08
    مَخَافَة +: -0.1
    مَخْبَر -: 0.08
    مَدَّ -: -0.1
    مَدْخَل -: -0.17
    مَدْرَسَة +: 0.2
    مَدْرَسَة -: -0.26
    مَرَج -: 0.12
    مَرَض -: -0.12
    مَرَّ -: -0.21
    مَرَّة +: 0.51
    مَرَّة -: -0.48
    مَرْتَبَة -: 0.11
    مَرْج -: -0.12
    مَرْفِق -: -0.09
    مَزْح -: 0.26
    مَزْرَع +: 0.15
    مَزْهَرِيَّة -: 0.11
    مَسَاء +: 0.21
    مَسَاء -: -0.12
    مَسَحَ -: -0.21
    مَسَكَ -: 0.22
    مَسِير -: -0.09
    مَسْكَن -: -0.2
    مَشَطَ -: 0.2
    مَشَى -: -0.28
    مَشَّ -: 0.09
    مَشَّطَ -: -0.2
    مَصْدَر +: -0.08
    مَصْدَر -: -0.22
    مَصْعَد +: 0.09
    مَصْعَد -: 0.33
    مَصْنَع -: -0.2
    مَطَر +: 0.17
    مَطَر -: -0.17
    مَطْلَب +: 0.09
    مَطْلَب -: -0.2
    مَعْصَرَة -: -0.09
    مَعْلَم -: 0.22
    مَعْمَل -: -0.08
    مَعْنَى +: -0.23
    مَعْنَى -: 0.23
    مَغْرِيّ -: 0.09
    مَفْرِق +: 0.09
    مَفْقُود -: 0.09
    مَقَال +: 0.13
    مَقَال -: -0.24
    مَقْبِض +: 0.13
    مَقْبِض -: 0.21
    مَقْسَم -: 0.14
    مَقْطَع -: -0.08
    مَقْعَد -: -0.14
    مَكَا +: -0.1
    مَكَان +: 0.17
    مَكَان -: -0.21
    مَكَّنَ -: 0.08
    مَكْتَب -: -0.12
    مَكْنَكَ -: 0.08
    مَلَأَ -: -0.09
    مَلَك +: -0.14
    مَلَكَة +: -0.14
    مَلَكَة -: 0.12
    مَلَكِيّ -: -0.1
    مَلِك +: 0.24
    مَلِك -: 0.11
    مَنَحَ -: 0.1
    مَنّ -: 0.17
    مَنْ -: -0.56
    مَنْبِت +: -0.12
    مَنْبِت -: 0.12
    مَنْدِيل -: 0.32
    مَنْزِل +: 0.23
    مَنْزِل -: -0.24
    مَنْظَر +: -0.09
    مَنْظَر -: -0.17
    مَنْفَذ -: -0.08
    مَنْفَس -: 0.23
    مَهَل -: -0.24
    مَهَمَّة +: -0.08
    مَهَمَّة -: 0.13
    مَهْر -: 0.12
    مَهْل -: 0.21
    مَهْمَا -: -0.09
    مَوْجَة -: 0.09
    مَوْرِد -: -0.22
    مَوْعِد +: -0.1
    مَوْقِع +: -0.15
    مَوْقِع -: 0.11
    مَوْقِف +: 0.15
    مَوْقِف -: -0.2
    مَوْلَاة +: -0.13
    مَيَّزَ -: -0.09
    مَيِّت -: 0.08
    مَيْل -: 0.12
    مُؤَخَّر +: -0.2
    مُؤَخَّر -: 0.26
    مُؤَرَّخ -: 0.08
    مُؤَرِّخ -: -0.08
    مُؤَلِّف +: -0.12
    مُؤْلِم +: 0.08
    مُؤْلِم -: -0.08
    مُبَان +: -0.14
    مُبْهِر +: 0.09
    مُبْهِر -: -0.09
    مُتَأَمِّل +: 0.08
    مُتَأَمِّل -: -0.08
    مُتَنَزَّه -: 0.11
    مُتَنَزِّه -: -0.11
    مُتَّفَق -: -0.11
    مُتَّفِق -: 0.09
    مُتَّقِن -: 0.15
    مُتْحَف -: 0.08
    مُتْعَب -: -0.23
    مُتْعِب -: 0.3
    مُثَقَّل -: 0.1
    مُثَنَاة -: 0.15
    مُثَنَّى -: -0.15
    مُثْقَل -: -0.1
    مُجَرَّد +: -0.22
    مُجَرَّد -: 0.22
    مُجَمَّع -: -0.12
    مُجْتَمِع +: 0.08
    مُجْزِئ -: 0.15
    مُحَاسَبَة -: 0.12
    مُحَاسِب -: -0.12
    مُحَاضَرَة -: -0.35
    مُحَاضِر -: 0.1
    مُحَافَظَة -: -0.12
    مُحَافِظ -: 0.12
    مُحَذِّر +: 0.09
    مُحَرَّم -: 0.14
    مُحَمَّد +: -0.23
    مُحَمَّد -: 0.23
    مُحَمَّر -: 0.11
    مُحَمِّص -: 0.12
    مُحِيط +: -0.08
    مُحِيط -: 0.08
    مُحْبِط -: 0.16
    مُحْدَث -: 0.14
    مُحْرَج -: -0.08
    مُحْرِج -: 0.08
    مُحْرِم -: -0.14
    مُحْكَم -: -0.12
    مُحْمَرّ -: -0.11
    مُخَالَفَة -: -0.12
    مُخَالِف -: 0.09
    مُخَلِّص -: 0.18
    مُخَيَّم -: 0.14
    مُخَيِّم -: -0.14
    مُخْبِر -: -0.08
    مُخْتَرَع -: 0.17
    مُخْتَرِع -: -0.17
    مُخْتَصّ +: 0.14
    مُخْتَصّ -: -0.14
    مُخْتَلَف -: 0.09
    مُخْتَلِف -: -0.15
    مُخْرِج +: -0.08
    مُخْلِص -: -0.18
    مُدَرَّب -: -0.16
    مُدَرِّب -: 0.14
    مُدَقَّق -: 0.11
    مُدَّة +: 0.09
    مُدَّة -: -0.09
    مُدِلّ -: 0.13
    مُدِير +: -0.09
    مُدِير -: 0.09
    مُدْخَل -: 0.09
    مُذَنَّب -: 0.22
    مُذْنِب -: -0.22
    مُرَافِق -: 0.09
    مُرَبَّى -: -0.08
    مُرَتَّب -: -0.12
    مُرّ +: 0.12
    مُرّ -: -0.12
    مُرْضِي -: 0.12
    مُرْهَق -: 0.17
    مُرْهِق -: -0.2
    مُزَارِع -: -0.12
    مُزْدَحِم -: -0.11
    مُسَافِر +: 0.09
    مُسَافِر -: -0.1
    مُسَلَّم -: -0.15
    مُسَيِّر -: 0.09
    مُسِنّ -: -0.08
    مُسْتَأْجَر -: -0.17
    مُسْتَأْجِر -: 0.17
    مُسْتَأْمِن -: 0.14
    مُسْتَحَقّ -: -0.15
    مُسْتَخْدَم -: -0.16
    مُسْتَخْدِم -: 0.1
    مُسْتَعْجَل -: 0.23
    مُسْتَعْجِل -: -0.21
    مُسْتَوْرَد -: -0.17
    مُسْتَوْرِد -: 0.17
    مُسْتَوْطَنَة -: -0.09
    مُسْتَوْطِن -: 0.09
    مُسْلِم +: 0.17
    مُشَبَّع -: 0.12
    مُشَرَّف -: 0.08
    مُشْتَبَه -: 0.15
    مُشْرِف -: -0.15
    مُشْكِلَة -: -0.1
    مُصَدِّر -: 0.24
    مُصَنَّف -: 0.29
    مُصَنِّع -: 0.17
    مُصَنِّف -: -0.29
    مُصَوَّر -: -0.12
    مُصَوِّر -: 0.11
    مُصِيبَة -: -0.08
    مُضَاء -: -0.08
    مُطَالَب -: -0.15
    مُطَالِب +: 0.09
    مُطَالِب -: 0.21
    مُطْفَأ -: -0.12
    مُظَلِّل -: 0.21
    مُعَامِل -: 0.12
    مُعَدَّل +: -0.09
    مُعَدَّل -: 0.09
    مُعَطَّل -: -0.12
    مُعَطِّل -: 0.08
    مُعَظَّم -: -0.14
    مُعَلَّق -: -0.08
    مُعَلِّق -: 0.08
    مُعَلِّم -: -0.2
    مُعَيَّن -: -0.09
    مُعْتَبَر -: -0.15
    مُعْتَمَد -: 0.14
    مُعْتَمّ -: 0.16
    مُعْتِم -: -0.16
    مُعْظَم -: 0.08
    مُغَنِّي -: 0.11
    مُغْرِي -: -0.09
    مُغْلَق -: -0.12
    مُفَاجَأَة -: -0.08
    مُفَارَقَة -: 0.15
    مُفَارِق -: -0.15
    مُفَرِّق -: -0.15
    مُفَضَّل -: -0.1
    مُفِيد -: 0.18
    مُقَابَلَة -: -0.18
    مُقَابِل -: 0.15
    مُقَارَنَة -: -0.08
    مُقَاسِم -: -0.14
    مُقَاطِع -: 0.08
    مُقَدَّم +: 0.09
    مُقَدِّم -: -0.08
    مُقَدِّمَة +: -0.09
    مُقَوَّى -: -0.08
    مُقَوِّي +: -0.08
    مُقَوِّي -: 0.08
    مُقَيَّد -: 0.14
    مُقَيِّد -: -0.14
    مُكَوَّن -: -0.17
    مُكَيَّف -: 0.32
    مُكَيِّف -: -0.32
    مُكْتَمَل -: 0.1
    مُكْتَنَز -: 0.08
    مُكْتَنِز -: -0.08
    مُلَاحَظَة -: -0.16
    مُلَاحِظ -: 0.09
    مُلَوَّث -: -0.14
    مُلَوِّث -: 0.14
    مُلُوحَة -: -0.15
    مُلِحّ -: 0.25
    مُلْصَق +: 0.09
    مُلْصَق -: -0.14
    مُلْكِيّ +: -0.09
    مُمَثَّل -: 0.09
    مُمَرِّض -: -0.09
    مُمَسَّك -: 0.1
    مُمْتَحَن -: -0.18
    مُمْتَحِن -: 0.18
    مُمْسِك -: -0.1
    مُنَاسَبَة -: 0.08
    مُنَافِس -: -0.17
    مُنَظَّم -: -0.33
    مُنَظَّمَة -: 0.18
    مُنَظِّر -: 0.2
    مُنَظِّم -: 0.17
    مُنْتَج -: -0.14
    مُنْتَظَر -: 0.3
    مُنْتَظِر -: -0.28
    مُنْتِج -: 0.16
    مُنْخَرِط -: 0.09
    مُنْعَقَد -: 0.14
    مُنْفَق -: 0.09
    مُنْكَر -: -0.09
    مُنْكِر -: 0.15
    مُنْهَك -: -0.35
    مُنْهِك -: 0.33
    مُهَذَّب -: -0.11
    مُهَذِّب -: 0.11
    مُهَنْدِس +: 0.15
    مُهَنْدِس -: -0.15
    مُهِمّ +: 0.18
    مُهِمّ -: -0.12
    مُهْتَزّ -: -0.09
    مُهْتَمّ -: 0.09
    مُهْدَر -: 0.15
    مُهْمَل -: 0.15
    مُهْمِل -: -0.15
    مُوجَب +: -0.17
    مُوجَب -: -0.14
    مُوجِب -: 0.27
    مُودِع +: 0.09
    مُودِع -: 0.18
    مُورِد -: 0.09
    مُونْدِيَال +: -0.13
    مُونْدِيَال -: 0.13
    مُوَاطِن -: -0.14
    مُوَدِّع -: -0.22
    مُوَرِّد -: 0.15
    مُوَضِّح +: 0.13
    مُوَضِّح -: 0.25
    مُوَظَّف +: 0.14
    مُوَظَّف -: -0.14
    مُوَقَّع -: 0.08
    مِئَة +: -0.08
    مِثْل +: -0.17
    مِحْفَظَة -: -0.42
    مِدْخَنَة -: -0.12
    مِزْهَرِيَّة -: -0.11
    مِسْكِين +: 0.12
    مِسْكِين -: -0.12
    مِسْمَار +: 0.11
    مِسْمَار -: -0.11
    مِصْبَاح +: -0.08
    مِصْبَاح -: 0.08
    مِصْعَد +: -0.09
    مِصْعَد -: -0.33
    مِطْفَأَة -: 0.09
    مِعْصَرَة -: 0.09
    مِغْلَق -: 0.09
    مِقْبَس -: 0.15
    مِقْبَض +: -0.1
    مِقْبَض -: -0.24
    مِلَفّ -: 0.12
    مِلْح -: -0.17
    مِلْعَقَة +: 0.1
    مِلْعَقَة -: -0.1
    مِلْك -: -0.28
    مِلْكِيَّة -: 0.1
    مِلْيُون +: -0.17
    مِلْيُون -: 0.12
    مِنْ -: 0.44
    مِنْدِيل -: -0.32
    مِنْطَقَة -: 0.11
    مِيدَالِيَة -: 0.12
    مِيل -: -0.13
    نَائِم -: 0.12
    نَاب -: 0.11
    نَادَ -: 0.08
    نَادَى -: -0.09
    نَافِذ -: 0.32
    نَافِذَة -: -0.36
    نَاقِص -: 0.08
    نَامَ -: -0.59
    نَبَتَ -: -0.11
    نَتَجَ -: 0.17
    نَجَاح +: 0.08
    نَجَاح -: -0.12
    نَجْم +: 0.13
    نَجْم -: -0.18
    نَحَتَ -: -0.11
    نَحْو +: -0.23
    نَحْوَ -: 0.2
    نَخَرَ -: 0.08
    نَدَم -: 0.1
    نَدِمَ -: -0.15
    نَزَلَ -: -0.23
    نَسَبَ +: -0.12
    نَسَبَ -: -0.36
    نَسَخَ -: 0.09
    نَسِيَ -: -0.12
    نَسْخ -: -0.15
    نَشَرَ -: -0.22
    نَشَطَ -: 0.22
    نَشَّطَ -: -0.18
    نَشْر +: -0.09
    نَشْر -: 0.09
    نَصَبَ -: -0.11
    نَصِيحَة +: -0.08
    نَصْرَانِيّ +: 0.08
    نَصْرَانِيّ -: -0.08
    نَضِجَ -: -0.16
    نَضْج -: 0.23
    نَظَر +: 0.09
    نَظَر -: -0.09
    نَظَّفَ -: -0.18
    نَظُفَ -: 0.18
    نَظْم -: -0.12
    نَعَلَ -: -0.16
    نَغَم -: -0.11
    نَغْم -: 0.11
    نَفَس -: -0.16
    نَفِدَ -: -0.08
    نَفِسَ -: 0.11
    نَفْس +: 0.33
    نَفْس -: -0.26
    نَقَرَ -: -0.1
    نَقَصَ -: -0.11
    نَقَضَ -: 0.1
    نَقَلَ -: -0.21
    نَقَّى -: -0.09
    نَقْد +: 0.09
    نَقْد -: -0.09
    نَقْص -: -0.12
    نَقْل +: 0.11
    نَقْل -: -0.13
    نَمَا -: 0.09
    نَمَّ -: 0.24
    نَمّ -: 0.1
    نَوْم -: -0.21
    نَيْل -: 0.23
    نُصْب +: 0.11
    نُصْب -: -0.09
    نُضْج -: -0.23
    نُطْق -: -0.16
    نُمُوّ -: -0.09
    نُورَا -: 0.11
    نِحْلَة -: 0.13
    نِسْبَة +: -0.12
    نِسْبَة -: 0.55
    نِسْيَان -: -0.08
    نِصَاب -: 0.09
    نِصْف +: -0.21
    نِطَاق -: 0.1
    نِظَام -: 0.15
    نِهَائِيّ +: 0.09
    نِهَائِيّ -: -0.09
    نِهَايَة +: -0.12
    نِهَايَة -: 0.12
    نِيل -: -0.23
    نِيَّة +: 0.15
    هَابَ -: 0.26
    هَاتِف -: -0.1
    هَاتِفِيّ -: 0.11
    هَادِئ -: 0.08
    هَانَ -: 0.12
    هَبَّ -: -0.17
    هَدَف -: -0.12
    هَدَى -: 0.17
    هَرَب +: 0.08
    هَرَبَ -: -0.24
    هَرَّبَ -: 0.15
    هَزّ +: 0.21
    هَزّ -: 0.11
    هَلَكَ -: 0.13
    هَلَّ -: 0.11
    هَلْ -: -0.19
    هَمّ +: 0.2
    هَمّ -: -0.12
    هَنَأَ -: 0.11
    هَيَّبَ -: 0.14
    هُدُوء +: 0.1
    هُدُوء -: -0.1
    هُو -: 0.08
    هُوَ -: 0.22
    وَاتَرَ -: 0.08
    وَاحِد +: 0.54
    وَاحِد -: -0.54
    وَالِد -: -0.08
    وَجَبَ -: 0.15
    وَجَدَ -: -0.41
    وَجَفَ -: 0.1
    وَجَّهَ -: 0.27
    وَجْه +: -0.16
    وَجْه -: -0.19
    وَحْد -: -0.17
    وَدَى -: 0.2
    وَدَّعَ -: -0.48
    وَرَاءَ -: 0.09
    وَرَدَ -: 0.14
    وَرَشَ -: 0.15
    وَرَق -: -0.18
    وَرَّقَ -: 0.08
    وَرِق -: 0.09
    وَرْد -: -0.29
    وَرْشَة -: 0.28
    وَزْن +: 0.1
    وَزْن -: -0.09
    وَسَط -: -0.08
    وَسَّعَ -: -0.21
    وَشَل +: -0.1
    وَصِيّ -: -0.08
    وَضُوء -: 0.18
    وَضْع +: -0.09
    وَغْد -: 0.1
    وَفَاة -: 0.14
    وَفَّرَ -: -0.15
    وَفِيّ -: -0.09
    وَفْر -: 0.16
    وَقَصَ -: 0.14
    وَقَفَ -: -0.1
    وَقَّفَ -: 0.15
    وَقْع -: 0.1
    وَقْف +: -0.08
    وَقْف -: 0.24
    وَكَفَ -: 0.08
    وَكَلَ -: 0.12
    وَلَايَة -: -0.1
    وَلَد +: 0.14
    وَلَد -: -0.24
    وَلَغَ -: 0.1
    وَلَه -: 0.08
    وَلَّدَ -: -0.08
    وَلِيد -: 0.17
    وَلِيمَة +: 0.1
    وَلِيمَة -: -0.1
    وَلْس -: -0.12
    وَنّ +: 0.12
    وَنّ -: 0.09
    وَهْب +: -0.14
    وُجُود +: -0.22
    وُجُود -: 0.23
    وُرُود -: 0.12
    وُسْع +: 0.21
    وُضُوء -: -0.18
    وُضُوح +: 0.09
    وُضُوح -: -0.09
    وُقُوع +: -0.2
    وُقُوع -: 0.2
    وِسَادَة +: 0.19
    وِسَادَة -: -0.19
    وِفْق -: -0.15
    وِفْقًا -: 0.13
    وِلَايَة -: 0.1
    وِيلْز -: 0.08
    يَد +: -0.12
    يَد -: -0.12
    يَسِير -: -0.19
    يَوْم +: 0.44
    يَوْم -: -0.27
    يَوْمِيّ -: -0.22
    يُونْغ -: -0.09
  word lemma pos:
    آخِر ADJ: 0.16
    آخِر NOUN: -0.16
    آسِف NOUN: -0.1
    آلَ VERB: 0.1
    آمَنَ VERB: -0.12
    آن NOUN: 0.48
    آن PROPN: -0.08
    أَب NOUN: -0.49
    أَبَانَ VERB: 0.12
    أَبِي PROPN: 0.1
    أَبِيّ ADJ: 0.09
    أَبْطَأ NOUN: 0.08
    أَبْعَد ADJ: -0.09
    أَبْقَى VERB: -0.09
    أَبْكَم ADJ: 0.08
    أَبْلَغ ADJ: -0.21
    أَبْلَغَ VERB: 0.08
    أَتَمَّ VERB: -0.2
    أَتْعَبَ VERB: -0.21
    أَتْقَنَ VERB: -0.19
    أَثَر NOUN: -0.12
    أَثْنَاءَ ADP: 0.12
    أَجَابَ VERB: -0.29
    أَجَدَّ VERB: 0.13
    أَجَل NOUN: -0.12
    أَجَلَ VERB: 0.17
    أَجْزَى VERB: -0.08
    أَجْلَسَ VERB: 0.09
    أَجْنَبِيّ ADJ: -0.15
    أَجْنَبِيّ NOUN: 0.15
    أَجْوَف NOUN: 0.23
    أَحَبَّ VERB: -0.32
    أَحَبّ ADJ: 0.15
    أَحَد NUM: -0.26
    أَحَلَّ VERB: -0.1
    أَحْبَطَ VERB: -0.16
    أَحْرَجَ VERB: -0.09
    أَحْزَنَ VERB: -0.14
    أَحْسَنَ VERB: 0.24
    أَحْضَرَ VERB: -0.14
    أَحْفَظَ VERB: 0.11
    أَحْلَى NOUN: 0.17
    أَحْمَل ADJ: 0.1
    أَخَّرَ VERB: -0.08
    أَخِير ADJ: 0.09
    أَخِيرًا ADV: -0.09
    أَخْبَرَ VERB: -0.22
    أَخْجَلَ VERB: 0.17
    أَخْذ NOUN: 0.12
    أَخْطَأَ VERB: -0.08
    أَخْلَفَ VERB: -0.21
    أَدْلَى VERB: -0.13
    أَذْكَرَ VERB: 0.11
    أَرَاحَ VERB: -0.08
    أَرَادَ VERB: 0.15
    أَرَى VERB: -0.1
    أَرَّقَ VERB: 0.11
    أَرْبَع NUM: -0.14
    أَرْجَعَ VERB: 0.12
    أَرْجُوحَة NOUN: 0.22
    أَرْز NOUN: 0.29
    أَرْسَلَ VERB: -0.09
    أَرْطَبَ VERB: 0.1
    أَرْوَاق NOUN: -0.09
    أَزَاحَ VERB: -0.23
    أَزْوَر ADJ: 0.1
    أَسَالَ VERB: -0.1
    أَسِفَ VERB: 0.1
    أَسْر NOUN: 0.36
    أَسْعَد ADJ: 0.08
    أَسْقَى VERB: 0.12
    أَسْمَعَ VERB: 0.15
    أَسْمَى NOUN: -0.09
    أَشَدّ ADJ: -0.09
    أَشْبَعَ VERB: -0.12
    أَشْبَهَ VERB: -0.15
    أَشْحَنَ VERB: 0.08
    أَشْرَبَ VERB: 0.08
    أَشْرَقَ VERB: -0.08
    أَشْعَرَ VERB: 0.12
    أَشْكَلَ VERB: -0.14
    أَشْهَدَ VERB: -0.12
    أَصَابَ VERB: 0.2
    أَصَلَة NOUN: 0.08
    أَصْل NOUN: -0.37
    أَصْلَح ADJ: 0.12
    أَصْلَحَ VERB: -0.17
    أَضَاعَ VERB: 0.24
    أَطَلَّ VERB: -0.11
    أَطْرَقَ VERB: -0.11
    أَطْعَمَ VERB: -0.23
    أَطْلَقَ VERB: 0.23
    أَظْهَرَ VERB: 0.11
    أَعَارَ VERB: -0.09
    أَعَانَ VERB: -0.29
    أَعْرَف ADJ: 0.19
    أَعْقَبَ VERB: 0.15
    أَعْمَر NOUN: 0.12
    أَعْمَرَ VERB: -0.23
    أَعْمَى ADJ: 0.35
    أَعْمَى NOUN: -0.11
    أَعْمَى VERB: -0.17
    أَغْرَى VERB: -0.08
    أَغْضَبَ VERB: 0.21
    أَغْنَى VERB: -0.12
    أَفَادَ VERB: -0.1
    أَفَرَ VERB: -0.09
    أَفْرَحَ VERB: 0.09
    أَفْرَدَ VERB: -0.17
    أَفْضَلَ VERB: 0.43
    أَفْهَمَ VERB: 0.08
    أَقَرَّ VERB: 0.1
    أَقْبَلَ VERB: -0.1
    أَقْدَمَ VERB: 0.16
    أَقْرَب ADJ: -0.16
    أَقْسَمَ VERB: 0.12
    أَقْصَى ADJ: -0.09
    أَقْصَى NOUN: 0.09
    أَقْوَى ADJ: 0.24
    أَقْوَى NOUN: 0.12
    أَكَلَ VERB: -0.18
    أَكْبَر ADJ: -0.13
    أَكْبَرَ VERB: 0.23
    أَكْتَبَ VERB: 0.22
    أَكْمَل ADJ: 0.08
    أَكْمَلَ VERB: -0.09
    أَلَفّ ADJ: 0.09
    أَلَّا SCONJ: 0.18
    أَلِفَ VERB: -0.1
    أَلْبَسَ VERB: 0.12
    أَلْزَمَ VERB: -0.09
    أَلْغَى VERB: -0.14
    أَلْف NUM: 0.08
    أَلْمَانِيّ ADJ: 0.09
    أَمَام NOUN: -0.11
    أَمَامَ ADP: 0.11
    أَمَة NOUN: -0.23
    أَمَرَ VERB: 0.08
    أَمَرّ ADJ: 0.12
    أَمَسّ ADJ: 0.12
    أَمَّنَ VERB: 0.16
    أَمِنَ VERB: -0.15
    أَمِين ADJ: -0.09
    أَمِين NOUN: -0.1
    أَمْ CCONJ: 0.16
    أَمْر NOUN: -0.17
    أَمْس NOUN: 0.15
    أَمْسَكَ VERB: -0.18
    أَمْسِ ADV: -0.29
    أَمْطَرَ VERB: -0.14
    أَمْلَى VERB: 0.13
    أَمْنَى VERB: -0.08
    أَنَا PRON: -0.36
    أَنَامَ VERB: 0.08
    أَنَّ SCONJ: 0.31
    أَنْتَجَ VERB: -0.2
    أَنْسَى VERB: 0.12
    أَنْشَرَ VERB: 0.12
    أَنْصَتَ VERB: -0.09
    أَنْضَجَ VERB: 0.12
    أَنْفَقَ VERB: -0.14
    أَهَمَّ VERB: 0.1
    أَهَمّ ADJ: -0.12
    أَهَّلَ VERB: 0.16
    أَهْدَأ NOUN: 0.08
    أَهْدَأَ VERB: -0.08
    أَهْدَرَ VERB: -0.15
    أَهْدَى VERB: -0.11
    أَهْل NOUN: -0.17
    أَهْلًا ADV: -0.18
    أَهْلَكَ VERB: -0.13
    أَهْلِيّ PROPN: 0.09
    أَهْنَأَ VERB: -0.11
    أَوَّل ADJ: -0.19
    أَوَّلًا ADV: -0.4
    أَوَّلَ VERB: -0.14
    أَوْجَدَ VERB: 0.29
    أَوْرَقَ VERB: -0.08
    أَوْسَع ADJ: -0.16
    أَوْسَعَ VERB: 0.17
    أَوْضَحَ VERB: -0.32
    أَوْفَى VERB: 0.09
    أَوْلَى NOUN: -0.1
    أَيَّنَ VERB: 0.12
    أَيّ NOUN: 0.41
    أَيْ PART: -0.39
    أَيْسَر ADJ: -0.18
    أَيْسَر NOUN: 0.18
    أَيْض NOUN: 0.43
    أَيْضًا ADV: -0.43
    أَيْنَ ADV: -0.12
    أُخُوَّة NOUN: 0.1
    أُخْت NOUN: -0.24
    أُذُن NOUN: -0.09
    أُرْجُوحَة NOUN: -0.22
    أُسْتُرَالِيّ ADJ: -0.13
    أُسْتُرَالِيّ NOUN: 0.13
    أُسْرَة NOUN: -0.41
    أُغْنِيَة NOUN: 0.1
    أُغْنِيَّة NOUN: -0.1
    أُمَيَّة PROPN: -0.14
    أُمَّة NOUN: 0.12
    أُمِّيَّة NOUN: 0.14
    أُمّ NOUN: -0.28
    أُورُوبِي ADJ: -0.22
    أُورُوبِّيّ ADJ: 0.22
    إِبِل NOUN: -0.37
    إِبْل NOUN: 0.37
    إِذَا SCONJ: -0.27
    إِذَنْ PART: 0.28
    إِسْبَانِيَا PROPN: -0.08
    إِسْبَانِيّ ADJ: 0.15
    إِسْبَانِيّ NOUN: -0.09
    إِسْكَنْدَرُون PROPN: 0.09
    إِكْسْتَر PROPN: 0.1
    إِنْ SCONJ: -0.15
    إِنْس NOUN: 0.15
    إِنْسِيّ ADJ: -0.15
    الْآنَ ADV: -0.45
    اِبْتَلَّ VERB: -0.09
    اِبْن NOUN: -0.3
    اِبْن PROPN: 0.23
    اِتَّبَعَ VERB: 0.15
    اِثْنَانِ NUM: -0.14
    اِثْنَيْن NOUN: 0.14
    اِحْتَاجَ VERB: -0.1
    اِحْتَرَقَ VERB: -0.08
    اِحْتِمَالِيّ ADJ: 0.1
    اِحْتِمَالِيّ NOUN: -0.13
    اِرْتَدَى VERB: -0.09
    اِسْتَأْمَنَ VERB: -0.14
    اِسْتَبْرَأَ VERB: -0.18
    اِسْتَشَارَ VERB: -0.18
    اِسْتَشْرَى VERB: 0.12
    اِسْتَعَادَ VERB: 0.09
    اِسْتَعَدَّ VERB: -0.1
    اِشْتَبَهَ VERB: -0.12
    اِصْطَافَ VERB: 0.09
    اِصْطَفَّ VERB: -0.09
    اِطْمَأَنَّ VERB: -0.08
    اِعْتَبَرَ VERB: 0.15
    اِعْتَدَى VERB: 0.2
    اِعْتَدَّ VERB: -0.14
    اِعْتَمَدَ VERB: -0.08
    اِعْتِبَار NOUN: 0.08
    اِعْتِبَارِيّ ADJ: -0.08
    اِقْتِصَادِيّ ADJ: -0.09
    اِنْعَقَدَ VERB: -0.12
    اِنْقَضَّ VERB: -0.1
    اِهْتَزَّ VERB: 0.09
    اِهْتَمَّ VERB: -0.09
    بَاب NOUN: -0.11
    بَابَا PROPN: 0.11
    بَارَ VERB: -0.08
    بَاع NOUN: 0.09
    بَاعَ VERB: -0.21
    بَانَ VERB: 0.15
    بَانِي NOUN: 0.08
    بَبَّغَاء NOUN: -0.1
    بَبْغَاء NOUN: 0.1
    بَتَّة NOUN: 0.15
    بَحْرَيْن PROPN: -0.1
    بَدَلَ VERB: 0.09
    بَدَّلَ VERB: -0.13
    بَذْرَة NOUN: -0.08
    بَرَدَ VERB: -0.14
    بَرَزَ VERB: 0.1
    بَرَكَة NOUN: 0.14
    بَرُعَ VERB: 0.11
    بَرِيد NOUN: 0.17
    بَرّ NOUN: 0.34
    بَرْء NOUN: 0.15
    بَرْد NOUN: -0.16
    بَرْمِيل NOUN: 0.27
    بَرْهَنَ VERB: 0.12
    بَسَطَ VERB: 0.09
    بَسِيط ADJ: -0.14
    بَشَرَة NOUN: -0.09
    بَطَالَة NOUN: -0.1
    بَطَل NOUN: -0.08
    بَطِّيخ NOUN: 0.15
    بَعَثَ VERB: -0.18
    بَعِيد NOUN: -0.19
    بَعْث NOUN: 0.12
    بَعْدَ ADP: 0.17
    بَعْدُ ADV: -0.17
    بَعْض ADJ: 0.2
    بَعْض NOUN: -0.23
    بَقَر NOUN: -0.1
    بَكَرَ VERB: 0.09
    بَكَى VERB: -0.21
    بَكَّرَ VERB: -0.12
    بَكْر NOUN: -0.14
    بَلَد NOUN: 0.23
    بَلَدِيَّة NOUN: -0.08
    بَلَدِيّ ADJ: 0.11
    بَلِيّ NOUN: -0.14
    بَلّ NOUN: 0.18
    بَلْدَة NOUN: -0.29
    بَنَّاء NOUN: 0.17
    بَنْد NOUN: -0.09
    بَنْدَا NOUN: 0.09
    بَهْز PROPN: -0.33
    بَوَّرَ VERB: 0.08
    بَيَّتَ VERB: 0.08
    بَيَّنَ VERB: 0.14
    بَيُّوت NOUN: 0.1
    بَيْت NOUN: -0.17
    بَيْع NOUN: -0.09
    بَيْنَ ADP: -0.2
    بُدّ NOUN: 0.08
    بُرَادَة NOUN: -0.12
    بُرْء NOUN: -0.15
    بُسْتَانِيّ PROPN: -0.08
    بُعَيْدَ ADP: 0.14
    بُلْغَة NOUN: 0.33
    بُنَي NOUN: -0.18
    بُنّ NOUN: 0.12
    بُولُس PROPN: 0.09
    بِرّ NOUN: -0.34
    بِرْكَة NOUN: -0.14
    بِرْمِيل NOUN: -0.27
    بِطَاقَة NOUN: -0.2
    بِطَالَة NOUN: 0.1
    بِطِّيخ NOUN: -0.15
    بِن PROPN: 0.12
    بِنَاء NOUN: -0.12
    بِنْيَة NOUN: -0.11
    بِي PROPN: -0.27
    بِيب PROPN: 0.08
    بِيَانُو NOUN: -0.08
    بْرُوفِيسُور NOUN: 0.14
    بْرِيطَانِيّ ADJ: 0.08
    بْرِيطَانِيّ NOUN: -0.08
    بْيُونْغ PROPN: 0.09
    تَاجَرَ VERB: 0.2
    تَاجِر NOUN: -0.2
    تَالِي ADJ: 0.08
    تَالِي NOUN: -0.08
    تَبَقَّى VERB: -0.11
    تَبَنِّي NOUN: 0.08
    تَبَيَّنَ VERB: -0.14
    تَبِعَة NOUN: -0.09
    تَتَمَّرَ VERB: -0.15
    تَجَمُّع NOUN: 0.09
    تَحَاوَرَ VERB: -0.12
    تَحَدَّثَ VERB: -0.12
    تَحَرُّك NOUN: 0.08
    تَحَسُّب NOUN: 0.27
    تَحَفُّظ NOUN: 0.08
    تَحَقَّقَ VERB: -0.17
    تَحَقُّق NOUN: 0.21
    تَحْتَ ADP: 0.14
    تَحْدِيد NOUN: 0.09
    تَخَاصَمَ VERB: -0.11
    تَخَرَّجَ VERB: -0.13
    تَخَرُّج NOUN: -0.11
    تَدَخَّلَ VERB: 0.17
    تَدَخُّل NOUN: -0.15
    تَدْوِين NOUN: -0.08
    تَذْكَرَة NOUN: 0.39
    تَذْكِرَة NOUN: -0.39
    تَرَاجَعَ VERB: -0.12
    تَرَاجُع NOUN: 0.23
    تَرَاكَمَ VERB: -0.1
    تَرَتَّبَ VERB: 0.1
    تَرَسُّل NOUN: 0.09
    تَرَف NOUN: -0.16
    تَرَكَ VERB: -0.17
    تَرِف ADJ: 0.12
    تَرْك NOUN: -0.1
    تَزَوَّجَ VERB: -0.09
    تَسَبَّبَ VERB: 0.12
    تَسَرَّبَ VERB: -0.2
    تَسَلُّم NOUN: 0.09
    تَشَارَكَ VERB: -0.09
    تَشَرُّب NOUN: 0.09
    تَصَالَحَ VERB: -0.12
    تَصَدَّرَ VERB: 0.15
    تَصَدَّقَ VERB: -0.12
    تَصَوُّر NOUN: -0.12
    تَصَيُّد NOUN: 0.08
    تَطَابُق NOUN: 0.09
    تَطَلَّبَ VERB: 0.12
    تَعَارَضَ VERB: 0.08
    تَعَب NOUN: -0.55
    تَعَرَّفَ VERB: 0.15
    تَعَرُّف NOUN: 0.09
    تَعَطَّلَ VERB: -0.17
    تَعَلَّمَ VERB: 0.1
    تَعَلُّم NOUN: -0.23
    تَعْب NOUN: 0.54
    تَغَدَّى VERB: -0.09
    تَغَزُّل NOUN: 0.08
    تَغَيَّرَ VERB: -0.11
    تَفَاعُلِيَّة NOUN: -0.08
    تَفَاعُلِيّ ADJ: 0.08
    تَفَتَّحَ VERB: 0.15
    تَفَضَّلَ VERB: -0.17
    تَفَضُّل NOUN: 0.08
    تَفَهُّم NOUN: 0.08
    تَقَبَّلَ VERB: -0.1
    تَقَدَّمَ VERB: -0.24
    تَقَدُّم NOUN: 0.09
    تَقَلَّدَ VERB: 0.12
    تَقَلَّصَ VERB: -0.12
    تَقْرِيب NOUN: 0.15
    تَقْرِيبًا ADV: -0.15
    تَكَلُّف NOUN: -0.08
    تَكَّ VERB: 0.18
    تَلْوِين NOUN: -0.08
    تَمَاثَلَ VERB: 0.09
    تَمَاثُل NOUN: -0.09
    تَمَامًا ADV: -0.1
    تَمَثَّلَ VERB: 0.08
    تَمَسَّكَ VERB: 0.09
    تَمَكَّنَ VERB: -0.09
    تَمَلُّك NOUN: 0.14
    تَمَوُّر NOUN: 0.17
    تَمَيُّز NOUN: 0.09
    تَمَّ VERB: 0.12
    تَمْر NOUN: -0.2
    تَنَاوَلَ VERB: 0.08
    تَنَصَّتَ VERB: 0.09
    تَوَاصُل NOUN: -0.08
    تَوَفَّرَ VERB: 0.2
    تَوَفَّى VERB: -0.12
    تَوَفُّر NOUN: -0.09
    تَوَقَّفَ VERB: -0.09
    تِبَاع NOUN: 0.15
    تِسْع NUM: -0.09
    تِقْنِيَّة NOUN: -0.14
    تِقْنِيّ ADJ: 0.18
    تِقْنِيّ NOUN: -0.08
    تِلْفَاز NOUN: -0.09
    تِلْفَاز PROPN: 0.09
    تِلْو NOUN: 0.08
    ثَالِث ADJ: -0.09
    ثَالِث NOUN: 0.09
    ثَانِي ADJ: 0.22
    ثَانِيَة ADJ: -0.27
    ثَبَتَ VERB: -0.14
    ثَبَّتَ VERB: 0.09
    ثَرِيّ ADJ: 0.11
    ثَرِيّ NOUN: -0.11
    ثَعْلَب NOUN: 0.09
    ثَعْلَبَة PROPN: -0.09
    ثَقُلَ VERB: 0.08
    ثَلَاث NUM: 0.08
    ثَلَاثَة NOUN: -0.08
    ثَمَر NOUN: -0.14
    ثَمَن NOUN: -0.21
    ثَمَّنَ VERB: 0.21
    ثُقْب NOUN: 0.09
    ثِقَل NOUN: -0.08
    ثِنْي NOUN: -0.12
    جَائِع NOUN: 0.13
    جَار NOUN: -0.3
    جَارِي ADJ: 0.3
    جَاعَ VERB: -0.13
    جَالِس ADJ: -0.09
    جَالِس NOUN: 0.18
    جَامِع ADJ: 0.15
    جَامِعَة NOUN: -0.09
    جَدَا VERB: 0.12
    جَدِيد ADJ: 0.1
    جَدِيد NOUN: -0.1
    جَدّ NOUN: -0.45
    جَدْي NOUN: 0.17
    جَذَع NOUN: 0.11
    جَرَب NOUN: 0.12
    جَرَحَ VERB: 0.11
    جَرَّار NOUN: 0.11
    جَرَّبَ VERB: -0.15
    جَرَّة NOUN: -0.11
    جَرِد NOUN: 0.08
    جَرِيح ADJ: 0.15
    جَرِيح NOUN: -0.15
    جَرْبَا PROPN: -0.09
    جَرْد NOUN: -0.08
    جَزَمَ VERB: -0.15
    جَزَى VERB: 0.08
    جَزَّأَ VERB: 0.4
    جَزِيرَة NOUN: -0.12
    جَزْم NOUN: 0.15
    جَعَلَ VERB: -0.15
    جَعْل NOUN: 0.12
    جَلَسَ VERB: -0.12
    جَلْسَة NOUN: 0.11
    جَمَعَ VERB: -0.11
    جَمَل NOUN: -0.38
    جَمَّال NOUN: 0.14
    جَمِيل ADJ: -0.28
    جَمِيل NOUN: 0.23
    جَنَبَ VERB: 0.08
    جَنِين NOUN: -0.26
    جَهْد NOUN: 0.36
    جَوَّزَ VERB: -0.12
    جَوْز NOUN: 0.12
    جَوْف NOUN: -0.23
    جُدَّة PROPN: -0.1
    جُلُوس NOUN: -0.11
    جُمُعَة NOUN: -0.24
    جُمْعَة NOUN: 0.28
    جُمْلَة NOUN: 0.29
    جُنْدُول NOUN: 0.21
    جُهْد NOUN: -0.4
    جُونْقَلِي PROPN: 0.09
    جِدًّا ADV: -0.16
    جِدَّة NOUN: 0.09
    جِدِّيّ ADJ: 0.27
    جِدّ NOUN: 0.11
    جِذْع NOUN: -0.11
    جِرَاحَة NOUN: -0.09
    جِلْسَة NOUN: -0.11
    جِنِين PROPN: 0.26
    حَادّ ADJ: -0.12
    حَارّ ADJ: -0.22
    حَارّ NOUN: 0.14
    حَازَ VERB: 0.12
    حَاطَ VERB: 0.12
    حَاكَ VERB: 0.08
    حَال NOUN: -0.1
    حَالَ VERB: 0.12
    حَامِل NOUN: 0.17
    حَانَ VERB: -0.15
    حَاوَرَ VERB: 0.12
    حَبَا VERB: 0.16
    حَبَكَ VERB: 0.16
    حَبَّ VERB: 0.11
    حَبِيب PROPN: -0.1
    حَجَا VERB: 0.12
    حَجَر NOUN: 0.09
    حَجَرِيّ ADJ: -0.09
    حَجَّ VERB: -0.14
    حَدَث NOUN: 0.28
    حَدَثَ VERB: 0.1
    حَدَّ VERB: 0.18
    حَدَّثَ VERB: -0.4
    حَدّ NOUN: 0.08
    حَذَر NOUN: -0.38
    حَذَّرَ VERB: -0.1
    حَرَصَ VERB: -0.09
    حَرَّكَ VERB: -0.12
    حَرِصَ VERB: 0.14
    حَرْف NOUN: 0.25
    حَزَنَ VERB: 0.25
    حَزِنَ VERB: -0.18
    حَسَاسِيَّة NOUN: -0.08
    حَسَن NOUN: -0.23
    حَسَن PROPN: 0.29
    حَسَّاسِيَّة NOUN: 0.08
    حَسَّان PROPN: -0.09
    حَسِبَ VERB: 0.24
    حَسْب NOUN: 0.08
    حَصَاد NOUN: -0.38
    حَضَرَ VERB: 0.14
    حَطَّ VERB: -0.12
    حَفَرَ VERB: -0.11
    حَفَلَ VERB: 0.09
    حَفِظَ VERB: -0.13
    حَفْل NOUN: -0.09
    حَقَّ VERB: 0.15
    حَقّ NOUN: -0.12
    حَكَم NOUN: -0.17
    حَكَى VERB: -0.11
    حَلَفَ VERB: -0.12
    حَلَق NOUN: 0.08
    حَلَمَ VERB: 0.11
    حَلُوَ VERB: 0.13
    حَلْق NOUN: -0.08
    حَلْوَانِيّ ADJ: -0.1
    حَلْوَى NOUN: -0.09
    حَلْي NOUN: -0.08
    حَم NOUN: -0.16
    حَمَاة NOUN: 0.09
    حَمَاة PROPN: -0.09
    حَمَاس NOUN: 0.21
    حَمَاس PROPN: -0.21
    حَمَام NOUN: 0.22
    حَمَل NOUN: -0.08
    حَمَلَ VERB: -0.29
    حَمَى VERB: 0.1
    حَمَّام NOUN: -0.27
    حَمْل NOUN: 0.23
    حَنِثَ VERB: -0.14
    حَوَّلَ VERB: -0.08
    حَوْلَ ADP: 0.08
    حَيَاة NOUN: -0.41
    حَيَاة PROPN: 0.12
    حَيَّا VERB: 0.14
    حَيَّرَ VERB: -0.09
    حَيّ ADJ: -0.09
    حَيْن NOUN: 0.17
    حُبّ NOUN: -0.23
    حُرّ ADJ: 0.14
    حُفْرَة NOUN: 0.15
    حُلُول NOUN: 0.15
    حُلْم NOUN: -0.11
    حُلْوَانِيّ ADJ: 0.1
    حُمَّى NOUN: -0.12
    حُمُّص NOUN: 0.23
    حِدَّة NOUN: -0.1
    حِذْر NOUN: 0.41
    حِرَفِيّ ADJ: 0.15
    حِرَفِيّ NOUN: -0.17
    حِرْفَة NOUN: -0.28
    حِصَاد NOUN: 0.34
    حِلْف NOUN: 0.12
    حِمَى NOUN: 0.19
    حِمَّص NOUN: -0.23
    حِمْل NOUN: -0.1
    حِين NOUN: 0.3
    خَائِف ADJ: 0.24
    خَارِج NOUN: -0.16
    خَازِن NOUN: 0.22
    خَاصَمَ VERB: 0.1
    خَاصَّة NOUN: 0.14
    خَاصّ ADJ: -0.14
    خَافَ VERB: -0.12
    خَال NOUN: -0.18
    خَالِد ADJ: 0.12
    خَالِد PROPN: -0.12
    خَالِع NOUN: 0.08
    خَالِي ADJ: 0.18
    خَان NOUN: 0.14
    خَان PROPN: -0.15
    خَبَر NOUN: -0.09
    خَبَرَ VERB: 0.18
    خَبَزَ VERB: -0.09
    خَبِر ADJ: 0.08
    خَتْم NOUN: -0.09
    خَتْن NOUN: 0.09
    خَجِلَ VERB: -0.17
    خَرِكَ VERB: 0.08
    خَرْج NOUN: 0.29
    خَصَّ VERB: 0.13
    خَصَّصَ VERB: -0.13
    خَصِب ADJ: 0.33
    خَصِيم NOUN: 0.17
    خَضَار NOUN: 0.11
    خَطَر NOUN: -0.11
    خَطِر ADJ: 0.14
    خَفَّ VERB: 0.11
    خَلَا VERB: 0.26
    خَلَف NOUN: 0.18
    خَلَقَ VERB: 0.15
    خَلَّفَ VERB: 0.17
    خَلَّى VERB: -0.28
    خَلِيل NOUN: -0.09
    خَلِيل PROPN: 0.09
    خَلِيَّة NOUN: 0.12
    خَلِيّ ADJ: 0.09
    خَلْع NOUN: 0.25
    خَلْف NOUN: -0.09
    خَلْفَ ADP: -0.22
    خَلْق NOUN: 0.39
    خَمِير NOUN: -0.08
    خَنَقَ VERB: -0.15
    خَوْف NOUN: -0.08
    خَيَّاط NOUN: 0.25
    خَيَّلَ VERB: 0.27
    خَيِّر ADJ: 0.08
    خَيْل NOUN: -0.21
    خُبْز NOUN: 0.09
    خُسْر NOUN: 0.12
    خُصُوصِيّ ADJ: 0.09
    خُضَار NOUN: -0.11
    خُضْرَة NOUN: -0.12
    خُطْبَة NOUN: -0.17
    خُفّ NOUN: -0.15
    خُلُق NOUN: -0.53
    خُلْع NOUN: -0.25
    خِتَام NOUN: 0.09
    خِزَانَة NOUN: -0.22
    خِصْب NOUN: -0.12
    خِصْبَة NOUN: -0.24
    خِطْبَة NOUN: 0.17
    خِيَاطَة NOUN: -0.25
    دَائِر ADJ: 0.09
    دَائِرَة NOUN: -0.09
    دَائِم ADJ: 0.22
    دَائِمًا ADV: -0.22
    دَار NOUN: -0.11
    دَاي NOUN: 0.12
    دَجَاج ADJ: 0.1
    دَجَاج NOUN: -0.15
    دَرَج NOUN: 0.17
    دَرَجَة NOUN: 0.34
    دَرَّاج ADJ: -0.1
    دَرَّبَ VERB: -0.21
    دَرِبَ VERB: 0.13
    دَعَا VERB: 0.23
    دَعَّ VERB: 0.12
    دَقَّقَ VERB: -0.11
    دَقِيق ADJ: 0.12
    دَقِيق NOUN: -0.28
    دَلَّلَ VERB: 0.1
    دَلّ NOUN: 0.09
    دَلْو PROPN: -0.09
    دَمِعَة NOUN: 0.11
    دَمْعَة NOUN: -0.11
    دَوَّى VERB: 0.08
    دَوْر NOUN: -0.15
    دَوْرِيَّة NOUN: -0.09
    دُبُر NOUN: -0.14
    دُبْر NOUN: 0.14
    دُخَان NOUN: 0.12
    دُرَّاج NOUN: 0.11
    دُرّ NOUN: 0.18
    دُرْج NOUN: -0.48
    دُومَا PROPN: -0.12
    دِبْلُومَاسِيّ ADJ: 0.11
    دِبْلُومَاسِيّ NOUN: -0.11
    دِرْهَم NOUN: -0.18
    دِقَّة NOUN: 0.09
    دِي PROPN: 0.09
    ذَا DET: 0.12
    ذَات NOUN: -0.14
    ذَاقَ VERB: -0.1
    ذَاكِرَة NOUN: -0.17
    ذَبَلَ VERB: 0.16
    ذَبُلَ VERB: -0.24
    ذَبْل NOUN: 0.08
    ذَرَّة NOUN: 0.08
    ذَكَرَ VERB: 0.14
    ذَمِيَ VERB: 0.11
    ذَهَب NOUN: 0.08
    ذَهَبَ VERB: -0.15
    ذِكْر NOUN: -0.16
    ذِمِّيّ ADJ: -0.17
    رَأَسَ VERB: -0.1
    رَأْس NOUN: 0.1
    رَائِع ADJ: -0.08
    رَائِعَة NOUN: 0.08
    رَاجِحِي PROPN: -0.2
    رَاجِع ADJ: -0.13
    رَاحَ VERB: 0.08
    رَاضِي ADJ: 0.09
    رَاكَمَ VERB: 0.09
    رَامَ VERB: 0.17
    رَانَ VERB: 0.24
    رَبَا VERB: 0.08
    رَبَّى VERB: -0.18
    رَبِيع NOUN: 0.08
    رَتَّبَ VERB: -0.19
    رَجَعَ VERB: -0.15
    رَجِل ADJ: 0.09
    رَحَلَ VERB: -0.15
    رَحَّال NOUN: 0.08
    رَحَّالَة NOUN: -0.08
    رَحَّبَ VERB: -0.09
    رَحِم NOUN: 0.12
    رَحِمَ VERB: -0.12
    رَدَّ VERB: -0.27
    رَسَمَ VERB: -0.1
    رَشَد NOUN: 0.26
    رَشَّ VERB: -0.09
    رَصَدَ VERB: -0.11
    رَضِيَ VERB: -0.2
    رَطَّبَ VERB: -0.1
    رَطِبَ VERB: 0.09
    رَطْب NOUN: 0.09
    رَطْل NOUN: 0.22
    رَفَضَ VERB: -0.1
    رَفْض NOUN: 0.1
    رَقَعَ VERB: 0.11
    رَقَمِيّ ADJ: 0.25
    رَقَّعَ VERB: -0.11
    رَقِيق ADJ: -0.09
    رَقِيق NOUN: 0.09
    رَقْم NOUN: -0.12
    رَقْمِيّ ADJ: -0.12
    رَكَضَ VERB: -0.1
    رَكَّ VERB: 0.14
    رَكَّبَ VERB: 0.15
    رَكُوب NOUN: 0.08
    رَكِبَ VERB: -0.16
    رَكِنَ VERB: 0.09
    رَمَى VERB: -0.17
    رَمَّاح NOUN: 0.08
    رَنَّ VERB: -0.19
    رَهَنَ VERB: -0.12
    رَوْق NOUN: 0.09
    رَيَّا NOUN: 0.14
    رَيَّحَ VERB: 0.08
    رَيَّشَ VERB: 0.09
    رَيِّح ADJ: 0.08
    رَيّ NOUN: -0.11
    رُشْد NOUN: -0.12
    رُشْد PROPN: -0.11
    رُطَب NOUN: -0.2
    رُكُوب NOUN: -0.08
    رُكْن NOUN: -0.11
    رُمَّة NOUN: 0.09
    رُمْح NOUN: -0.08
    رُوسِيَا PROPN: -0.16
    رُوسِيّ ADJ: 0.21
    رُومَانِيّ ADJ: -0.11
    رِبْح NOUN: -0.11
    رِطْل NOUN: -0.22
    رِيح NOUN: -0.08
    رِيَان PROPN: -0.09
    زَارَ VERB: -0.25
    زَبُون ADJ: 0.22
    زَبُون NOUN: -0.23
    زَجَّاج NOUN: -0.3
    زَحَفَ VERB: 0.08
    زَحْف NOUN: -0.08
    زَرَعَ VERB: -0.23
    زَرْع NOUN: 0.23
    زَلَّ VERB: 0.09
    زَمّ NOUN: 0.09
    زَهْر NOUN: -0.11
    زَوْجِيّ ADJ: 0.13
    زَيَّنَ VERB: -0.13
    زُجّ NOUN: 0.3
    زُهُور NOUN: 0.11
    زُوكَرْبِيرْغ PROPN: 0.14
    سَاجِد NOUN: 0.08
    سَاذَج ADJ: -0.14
    سَاذِج ADJ: 0.14
    سَارَ VERB: 0.19
    سَاعَة NOUN: 0.15
    سَاعِي NOUN: -0.08
    سَافَرَ VERB: -0.24
    سَافِر ADJ: 0.26
    سَاق NOUN: -0.09
    سَاقَ VERB: 0.1
    سَاقِي NOUN: 0.09
    سَاكِن ADJ: 0.3
    سَاكِن NOUN: -0.3
    سَالِم ADJ: 0.12
    سَامِي ADJ: 0.1
    سَبَحَ VERB: -0.2
    سَبَقَ VERB: -0.16
    سَبَّبَ VERB: -0.12
    سَبَّحَ VERB: 0.2
    سَبْق NOUN: 0.16
    سَجَدَ VERB: -0.12
    سَجَّلَ VERB: -0.14
    سَجْن NOUN: 0.08
    سَحَبَ VERB: 0.13
    سَحَر NOUN: 0.2
    سَخَّرَ VERB: 0.14
    سَخَّنَ VERB: -0.1
    سَخِرَ VERB: -0.14
    سَرَحَ VERB: 0.21
    سَرَّاق NOUN: 0.09
    سَرَّحَ VERB: -0.14
    سَرِبَ VERB: 0.14
    سَعَة NOUN: 0.09
    سَعَى VERB: 0.12
    سَعُودِيّ NOUN: 0.12
    سَفَر NOUN: -0.16
    سَفَرِيّ ADJ: 0.16
    سَفَلَ VERB: -0.08
    سَفِلَ VERB: 0.08
    سَقَط NOUN: 0.09
    سَقَطَ VERB: -0.09
    سَقَى VERB: -0.3
    سَقَّاء NOUN: 0.14
    سَكَتَ VERB: -0.11
    سَكَنَ VERB: -0.32
    سَكَّنَ VERB: 0.24
    سَكْت NOUN: 0.08
    سَلَطَة NOUN: -0.17
    سَلَف NOUN: -0.08
    سَلَفًا ADV: 0.08
    سَلَمَة PROPN: -0.27
    سَلَّمَ VERB: -0.31
    سَلِعَ VERB: 0.11
    سَلِمَ VERB: 0.08
    سَلْمَة PROPN: 0.09
    سَمَر NOUN: -0.08
    سَمَك NOUN: 0.1
    سَمَّاك NOUN: 0.12
    سَمِعَ VERB: -0.14
    سَمِيك NOUN: -0.12
    سَمِيّ NOUN: 0.12
    سَمّ NOUN: -0.12
    سَن PROPN: 0.13
    سَنَام NOUN: -0.21
    سَنَة NOUN: -0.34
    سَنّ NOUN: 0.26
    سَهَّلَ VERB: 0.21
    سَهْل NOUN: -0.08
    سَيَّلَ VERB: 0.1
    سَيِّئ ADJ: 0.1
    سَيِّئ NOUN: -0.1
    سَيِّد NOUN: 0.09
    سَيِّدَة NOUN: -0.09
    سَيْرَة NOUN: 0.09
    سُحُب NOUN: -0.11
    سُرَاقَة PROPN: -0.09
    سُرِّيّ ADJ: -0.14
    سُعَال NOUN: -0.15
    سُعُودِيَّة PROPN: -0.13
    سُكُوت NOUN: -0.12
    سُلَّم NOUN: -0.15
    سُلَّمَة NOUN: 0.19
    سُلْطَة NOUN: 0.17
    سُمْك NOUN: -0.08
    سُوبَر NOUN: 0.09
    سُوبَر PROPN: -0.09
    سُور NOUN: -0.13
    سُورَة NOUN: 0.08
    سِبَاق NOUN: -0.08
    سِتّ NUM: 0.09
    سِجِلّ NOUN: 0.15
    سِجْن NOUN: -0.08
    سِحْر NOUN: -0.21
    سِرِي PROPN: -0.08
    سِعْلَى NOUN: 0.15
    سِقَاء NOUN: -0.14
    سِلْعَة NOUN: -0.11
    سِلْم NOUN: 0.36
    سِوَار NOUN: -0.08
    سِوَى ADP: -0.11
    سِوَى NOUN: 0.11
    سِيرَة NOUN: -0.09
    سِيشِل PROPN: 0.1
    سْكُوت PROPN: 0.09
    شَاءَ VERB: 0.12
    شَائِع ADJ: 0.12
    شَائِع NOUN: -0.12
    شَارَكَ VERB: 0.09
    شَاقّ NOUN: 0.11
    شَاهَدَ VERB: -0.23
    شَاهِد NOUN: 0.16
    شَبَاب PROPN: -0.47
    شَبَه NOUN: -0.15
    شَبَّ VERB: 0.09
    شَبَّهَ VERB: 0.08
    شَبّ NOUN: 0.51
    شَبْع NOUN: 0.14
    شَتَرَ VERB: 0.08
    شَحَنَ VERB: -0.08
    شَخْصِيَّة NOUN: -0.18
    شَخْصِيّ ADJ: 0.21
    شَدَّ VERB: 0.09
    شَرَعَ VERB: 0.12
    شَرَف NOUN: -0.09
    شَرَّعَ VERB: -0.12
    شَرِيعَة NOUN: 0.15
    شَعْر NOUN: -0.35
    شَفَة NOUN: -0.09
    شَقَّ VERB: -0.16
    شَقِيقَة ADJ: 0.08
    شَقّ NOUN: -0.14
    شَكَرَ VERB: -0.08
    شَكَّلَ VERB: 0.21
    شَمَال NOUN: 0.1
    شَهِدَ VERB: 0.14
    شَهِيّ ADJ: 0.09
    شَيْء NOUN: -0.12
    شَيْبَة PROPN: -0.15
    شُرْب NOUN: -0.12
    شُرْطِيّ NOUN: -0.17
    شُكْرًا ADV: -0.08
    شِبَع NOUN: -0.14
    شِبْه NOUN: 0.15
    شِرَّة NOUN: 0.09
    شِرِّير ADJ: -0.08
    شِعَار NOUN: 0.24
    شِفْت NOUN: 0.09
    شِقّ NOUN: 0.14
    شِيبَة PROPN: 0.15
    شِيلِي PROPN: -0.12
    شِيلِيّ ADJ: 0.09
    صَاحَبَ VERB: 0.18
    صَاحِب NOUN: -0.18
    صَادَ VERB: -0.08
    صَارِي NOUN: 0.23
    صَاع NOUN: -0.12
    صَافِي ADJ: -0.14
    صَافِي NOUN: 0.14
    صَالَحَ VERB: 0.12
    صَبَا NOUN: 0.17
    صَبَاح NOUN: -0.14
    صَبَّ VERB: -0.12
    صَبُور NOUN: 0.14
    صَبُور PROPN: -0.14
    صَبْر NOUN: -0.09
    صَحَفِيّ ADJ: 0.12
    صَحَفِيّ NOUN: -0.14
    صَحَّ VERB: 0.15
    صَدَّرَ VERB: -0.16
    صَدِيق NOUN: -0.24
    صَعُبَ VERB: 0.1
    صَعْب NOUN: -0.08
    صَغُرَ VERB: -0.08
    صَغِير ADJ: 0.33
    صَغِير NOUN: -0.33
    صَفَا NOUN: 0.11
    صَفَا VERB: -0.12
    صَفِيَّة NOUN: 0.13
    صَفِيَّة PROPN: -0.13
    صَلَاة NOUN: -0.14
    صَلَى VERB: 0.08
    صَوَّتَ VERB: 0.22
    صَوَّرَ VERB: -0.12
    صَوْت NOUN: -0.26
    صُبَاح NOUN: 0.13
    صُحُفِيّ ADJ: -0.1
    صُحُفِيّ NOUN: 0.09
    صِبَا NOUN: -0.17
    صِدِّيق NOUN: 0.17
    صِدْق NOUN: 0.08
    صِغَر NOUN: 0.08
    صِقِلِّيّ NOUN: -0.08
    صِلَة NOUN: 0.14
    صِين PROPN: 0.11
    ضَاعَ VERB: -0.2
    ضَاعَفَ VERB: 0.12
    ضَحِك NOUN: 0.18
    ضَحِكَ VERB: -0.25
    ضَرَاوَة NOUN: 0.11
    ضَرَس NOUN: 0.14
    ضَرَّ VERB: -0.22
    ضَعْف NOUN: -0.46
    ضَفْدَع NOUN: 0.12
    ضَمَدَ VERB: 0.26
    ضَمَّدَ VERB: -0.3
    ضَمِنَ VERB: -0.09
    ضُعْف NOUN: 0.32
    ضِرْس NOUN: -0.14
    ضِعْف NOUN: 0.12
    ضِفْدَع NOUN: -0.12
    ضِيق NOUN: 0.1
    طَابَع NOUN: -0.36
    طَابَقَ VERB: -0.09
    طَابِع NOUN: 0.33
    طَازَج ADJ: -0.48
    طَازِج ADJ: 0.47
    طَاقَة NOUN: 0.2
    طَالَ VERB: 0.17
    طَالَبَ VERB: 0.08
    طَالِب ADJ: 0.08
    طَالِب NOUN: -0.31
    طَالِبَان PROPN: 0.12
    طَبَعَ VERB: -0.09
    طَبَق NOUN: -0.47
    طَبْع NOUN: 0.12
    طَرِيق NOUN: 0.21
    طَعِمَ VERB: 0.41
    طَعْم NOUN: -0.23
    طَلَقَة NOUN: 0.25
    طَلَى VERB: -0.33
    طَلَّ VERB: 0.15
    طَلْق NOUN: -0.15
    طَلْقَة NOUN: -0.25
    طَلْي NOUN: 0.09
    طَمَع NOUN: -0.14
    طَمِع ADJ: 0.09
    طَهَا VERB: -0.12
    طَهَى VERB: 0.12
    طَوَى NOUN: 0.12
    طَوَى VERB: -0.13
    طَوَّلَ VERB: 0.16
    طَوِيل ADJ: 0.24
    طَوِيلًا ADV: -0.21
    طُعْمَة NOUN: 0.09
    طُلُق ADJ: 0.08
    طُول NOUN: -0.16
    طِبْق NOUN: 0.43
    طِفْل NOUN: -0.08
    ظَالِم ADJ: 0.14
    ظَالِم NOUN: 0.08
    ظَاهِر ADJ: 0.16
    ظَاهِر NOUN: -0.1
    ظَلَام NOUN: -0.21
    ظَلَّ VERB: 0.09
    ظَلَّلَ VERB: -0.21
    ظَهَرَ VERB: -0.34
    ظُهْر NOUN: 0.1
    ظِلّ NOUN: -0.16
    عَائِد ADJ: -0.09
    عَاتِق NOUN: 0.2
    عَادَ VERB: -0.18
    عَادَلَ VERB: 0.1
    عَاشَ VERB: 0.09
    عَاصِي ADJ: -0.17
    عَالِم NOUN: -0.1
    عَامِر ADJ: 0.2
    عَامِر PROPN: -0.2
    عَامِل ADJ: -0.18
    عَامِل NOUN: 0.11
    عَامّ ADJ: -0.12
    عَبَدَ VERB: -0.21
    عَبَرَ VERB: -0.22
    عَبَّدَ VERB: 0.18
    عَبَّرَ VERB: 0.21
    عَبّ NOUN: 0.22
    عَبْد NOUN: -0.21
    عَبْد PROPN: 0.15
    عَبْدُه PROPN: 0.19
    عَتَقَ VERB: -0.19
    عَجُوز ADJ: 0.28
    عَجُوز NOUN: -0.28
    عَجِبَ VERB: -0.14
    عَدَاء NOUN: 0.1
    عَدَد NOUN: -0.18
    عَدَلَ VERB: 0.08
    عَدَّ VERB: -0.28
    عَدَّاء NOUN: -0.1
    عَدَّدَ VERB: 0.09
    عَدَّلَ VERB: -0.08
    عَدَّى VERB: -0.11
    عَدِيد ADJ: 0.22
    عَدِيد NOUN: -0.22
    عَدِيّ ADJ: -0.56
    عَدّ NOUN: 0.2
    عَرَض NOUN: -0.08
    عَرَضَ VERB: 0.09
    عَرَفَ VERB: -0.26
    عَرَق NOUN: -0.24
    عَرَّفَ VERB: -0.24
    عَرْضَة NOUN: -0.09
    عَزَرَ VERB: 0.14
    عَزَى VERB: 0.12
    عَزَّرَ VERB: -0.14
    عَزَّى VERB: -0.12
    عَصَاة NOUN: 0.17
    عَصَرَ VERB: -0.1
    عَصْر NOUN: 0.1
    عَضَّ VERB: -0.11
    عَطَّلَ VERB: 0.19
    عَطِر ADJ: 0.11
    عَقَبَ VERB: -0.15
    عَقَدَ VERB: 0.13
    عَقِب NOUN: 0.09
    عَقْل NOUN: -0.09
    عَلَا VERB: -0.16
    عَلَوِيّ ADJ: 0.17
    عَلَوِيّ NOUN: 0.09
    عَلَّقَ VERB: 0.24
    عَلَّمَ VERB: -0.23
    عَلِقَ VERB: -0.3
    عَلِمَ VERB: 0.15
    عَلِيّ ADJ: 0.1
    عَمَرَ VERB: 0.09
    عَمَل NOUN: -0.13
    عَمَّ VERB: -0.11
    عَمَّا PRON: -0.17
    عَمَّان PROPN: 0.11
    عَمَّرَ VERB: 0.27
    عَمِلَ VERB: 0.12
    عَمِيَ VERB: 0.14
    عَمْد NOUN: -0.14
    عَنِدَ VERB: 0.09
    عَوَّدَ VERB: -0.1
    عَوْدًا ADV: 0.08
    عَيَّرَ VERB: 0.09
    عَيَّنَ VERB: 0.28
    عَيِّنَة NOUN: -0.15
    عَيْشَة NOUN: 0.1
    عُدَيّ PROPN: 0.45
    عُدَّة NOUN: -0.12
    عُرْضَة NOUN: 0.09
    عُرْف NOUN: 0.1
    عُقَاب NOUN: 0.08
    عُقْب NOUN: -0.09
    عُلْوِيّ ADJ: -0.26
    عُمَان PROPN: -0.15
    عُمَر PROPN: -0.17
    عُمَرِيّ PROPN: 0.15
    عُمُر NOUN: -0.17
    عِدَة NOUN: 0.31
    عِرْق NOUN: 0.24
    عِطْر NOUN: -0.11
    عِقَاب NOUN: -0.08
    عِقْد NOUN: -0.18
    عِلْم NOUN: 0.09
    عِمَاد NOUN: 0.14
    عِمَارَة PROPN: 0.1
    عِنْدَ ADP: -0.09
    عِيشَة NOUN: -0.1
    غَابَ VERB: -0.24
    غَاز NOUN: -0.12
    غَازِي NOUN: 0.14
    غَالِب ADJ: 0.09
    غَالِب NOUN: -0.09
    غَالِي NOUN: 0.1
    غَالِيّ ADJ: 0.29
    غَد NOUN: -0.12
    غَدًا ADV: -0.14
    غَدَا VERB: 0.24
    غَرَق NOUN: 0.1
    غَرَّدَ VERB: -0.24
    غَرَّمَ VERB: -0.18
    غَرَّى VERB: 0.08
    غَرِدَ VERB: 0.24
    غَرِقَ VERB: -0.13
    غَرِمَ VERB: 0.11
    غَرِيب NOUN: -0.15
    غَزَال NOUN: -0.08
    غَزَلَ VERB: -0.1
    غَزَّال NOUN: 0.08
    غَسْل NOUN: -0.45
    غَشَّ VERB: -0.16
    غَشِيَ VERB: 0.09
    غَضِبَ VERB: -0.27
    غَطَا VERB: -0.3
    غَلَبَ VERB: -0.12
    غَلَى VERB: -0.45
    غَمَزَ VERB: -0.08
    غَمْز NOUN: 0.08
    غَنِيّ ADJ: 0.14
    غَنِيّ NOUN: -0.2
    غُرَيْب PROPN: 0.16
    غُرَّة NOUN: -0.14
    غُسْل NOUN: 0.34
    غِرَّة NOUN: 0.14
    غِطَاء NOUN: 0.3
    غِيَاب NOUN: -0.21
    غِيَابِيّ ADJ: 0.21
    فَائِز NOUN: 0.11
    فَاتَ VERB: -0.19
    فَاتِح ADJ: -0.1
    فَارَ VERB: -0.17
    فَارَقَ VERB: -0.14
    فَارِق NOUN: 0.21
    فَاضَلَ VERB: 0.1
    فَاضِل ADJ: -0.18
    فَتَحَ VERB: -0.29
    فَتْح NOUN: -0.16
    فَحَصَ VERB: -0.21
    فَحْص NOUN: 0.21
    فَرَح NOUN: 0.15
    فَرَزَ VERB: 0.08
    فَرَّدَ VERB: 0.17
    فَرِح NOUN: -0.22
    فَرِحَ VERB: -0.16
    فَرْحَة NOUN: 0.12
    فَرْد ADJ: 0.26
    فَرْد NOUN: -0.32
    فَرْق NOUN: -0.32
    فَصَلَ VERB: 0.15
    فَصْل NOUN: -0.15
    فَضَّلَ VERB: -0.24
    فَضْح NOUN: 0.1
    فَطُور NOUN: -0.14
    فَقَدَ VERB: -0.34
    فَقِير ADJ: 0.08
    فَقِير NOUN: -0.08
    فَقْد NOUN: 0.2
    فَلَا NOUN: 0.08
    فَلّ NOUN: 0.12
    فَم NOUN: 0.13
    فَنَاء NOUN: 0.26
    فَنِّيّ ADJ: 0.17
    فَنِّيّ NOUN: -0.19
    فَهْم NOUN: -0.18
    فَوَّرَ VERB: 0.17
    فُؤَاد NOUN: -0.09
    فُؤَادِي PROPN: 0.09
    فُطُور NOUN: -0.12
    فُطْر NOUN: 0.23
    فُلَان NOUN: -0.09
    فِرَاق NOUN: -0.13
    فِرْقَة NOUN: 0.29
    فِكْرَة NOUN: -0.08
    فِلْفِل NOUN: 0.27
    فِنَاء NOUN: -0.26
    فِي ADP: 0.09
    قَائِد NOUN: -0.09
    قَائِل ADJ: -0.16
    قَائِم NOUN: 0.09
    قَائِمَة NOUN: -0.08
    قَاسَ VERB: -0.22
    قَبَّلَ VERB: -0.12
    قَبِيعَة NOUN: -0.08
    قَبْل NOUN: -0.12
    قَبْلُ ADV: -0.2
    قَتَلَ VERB: -0.12
    قَتْل NOUN: 0.12
    قَدَر NOUN: 0.08
    قَدَّ VERB: 0.09
    قَدَّرَ VERB: 0.15
    قَدَّمَ VERB: -0.1
    قَدّ NOUN: 0.14
    قَدْ PART: -0.18
    قَرَا VERB: 0.09
    قَرَنَ VERB: -0.15
    قَرَّ VERB: -0.09
    قَرَّاب NOUN: 0.09
    قَرَّبَ VERB: -0.2
    قَرُبَ VERB: 0.15
    قَرِبَ VERB: 0.09
    قَرِيب ADJ: 0.2
    قَرِيب NOUN: -0.14
    قَرْن NOUN: 0.13
    قَسَمَ VERB: -0.17
    قَسَمَة NOUN: 0.12
    قَشَرَ VERB: 0.21
    قَشَّرَ VERB: -0.3
    قَصَدَ VERB: -0.11
    قَصَفَ VERB: -0.09
    قَصْر NOUN: 0.2
    قَصْف NOUN: 0.09
    قَضَى VERB: -0.09
    قَطَر PROPN: -0.08
    قَطَعَ VERB: -0.35
    قَطَّعَ VERB: -0.1
    قَطُّ ADV: -0.15
    قَطّ ADJ: 0.09
    قَطْر NOUN: 0.18
    قَطْع NOUN: 0.22
    قَطْعَة NOUN: 0.12
    قَفَا VERB: -0.12
    قَفَزَ VERB: -0.1
    قَفْز ADJ: 0.22
    قَفْز NOUN: -0.09
    قَلَم NOUN: -0.13
    قَلَمَ VERB: 0.2
    قَلَى VERB: -0.08
    قَلَّدَ VERB: -0.12
    قَلَّلَ VERB: -0.08
    قَلَّمَ VERB: -0.21
    قَلَّمَا PART: 0.13
    قَلِق NOUN: -0.09
    قَلِيل ADJ: 0.17
    قَلِيل NOUN: 0.21
    قَلِيلًا ADV: -0.44
    قَوَى NOUN: 0.1
    قَوَّى VERB: -0.16
    قَوِيَ VERB: -0.2
    قَوْل NOUN: 0.09
    قَيَّسَ VERB: 0.12
    قَيْس NOUN: -0.12
    قَيْس PROPN: 0.12
    قَيْل NOUN: 0.2
    قُدُس NOUN: 0.19
    قُدُم NOUN: 0.21
    قُدْس PROPN: -0.19
    قُرْبَان NOUN: -0.09
    قُوت NOUN: -0.19
    قِبَل NOUN: 0.41
    قِدْر NOUN: -0.21
    قِرَّة NOUN: 0.1
    قِسْمَة NOUN: -0.12
    قِشْر NOUN: 0.11
    قِصَر NOUN: -0.11
    قِطَار NOUN: -0.18
    قِلْي NOUN: 0.14
    قِمَّة NOUN: 0.11
    كَأَنَّ SCONJ: 0.09
    كَاتِب ADJ: 0.11
    كَاتِب NOUN: -0.11
    كَافَّة ADJ: 0.12
    كَافَّة NOUN: -0.12
    كَبُرَ VERB: -0.09
    كَبِير ADJ: 0.1
    كَبِير NOUN: -0.1
    كَتَبَ VERB: -0.33
    كَتّ NOUN: 0.08
    كَثِير ADJ: 0.28
    كَثِير NOUN: -0.28
    كَرَم NOUN: -0.12
    كَرُمَ VERB: -0.15
    كَرِهَ VERB: -0.14
    كَرِيم ADJ: 0.1
    كَرِيم NOUN: -0.1
    كَرْم NOUN: 0.16
    كَسَبَ VERB: 0.21
    كَسَرَ VERB: -0.15
    كَسَل NOUN: -0.16
    كَسِل NOUN: 0.09
    كَشَّاف NOUN: -0.12
    كَشْف NOUN: -0.09
    كَفَّ VERB: -0.08
    كَفْء NOUN: 0.09
    كَفْر NOUN: 0.38
    كَلِف NOUN: 0.11
    كَمّ NOUN: 0.22
    كَنّ NOUN: 0.1
    كَيَّسَ VERB: 0.12
    كَيّ NOUN: 0.1
    كَيْ SCONJ: -0.1
    كَيْس NOUN: 0.17
    كُفْر NOUN: -0.39
    كُمّ NOUN: -0.12
    كُوب NOUN: -0.38
    كُوبَا PROPN: 0.34
    كِبَر NOUN: 0.09
    كِتَاب NOUN: 0.13
    كِشَافَة NOUN: 0.12
    كِلَا DET: -0.19
    كِنْت PROPN: 0.12
    كِيس NOUN: -0.31
    لَا PART: -0.1
    لَائِم ADJ: 0.11
    لَابَ VERB: 0.08
    لَاهَ VERB: 0.11
    لَبَن NOUN: -0.19
    لَبَّى VERB: -0.08
    لَبِسَ VERB: -0.23
    لَحَمَ VERB: 0.08
    لَحْم NOUN: 0.15
    لَدَى ADP: -0.23
    لَزَّ VERB: -0.08
    لَسَعَ VERB: -0.09
    لَطِيف ADJ: -0.08
    لَطِيف PROPN: 0.08
    لَعِب NOUN: 0.08
    لَعْب NOUN: -0.1
    لَعْبَة NOUN: 0.09
    لَفَتَ VERB: 0.17
    لَفَّ VERB: -0.21
    لَفّ NOUN: 0.1
    لَقَاح NOUN: 0.18
    لَكَمَ VERB: 0.08
    لَمَحَ VERB: -0.25
    لَمَعَ VERB: -0.11
    لَمَّحَ VERB: 0.25
    لَمَّعَ VERB: -0.11
    لَمّ NOUN: 0.09
    لَمْ PART: -0.24
    لَهْو NOUN: -0.08
    لَوَّثَ VERB: -0.15
    لَوِثَ VERB: 0.15
    لَوْ SCONJ: -0.21
    لَوْح NOUN: -0.08
    لَوْحَة NOUN: 0.08
    لَوْلَا SCONJ: -0.08
    لَوْم NOUN: -0.11
    لَوْن NOUN: -0.4
    لَيِسَ VERB: 0.15
    لَيّ NOUN: 0.17
    لَيْثِيّ PROPN: 0.12
    لَيْسَ VERB: -0.21
    لَيْل NOUN: 0.17
    لَيْلَة NOUN: -0.17
    لَيْمُون NOUN: -0.09
    لُحْمَة NOUN: -0.22
    لُعْبَة NOUN: -0.25
    لُغَة NOUN: -0.28
    لُقْمَة NOUN: -0.11
    لُو PROPN: 0.12
    لُولَا PROPN: 0.08
    لِ ADP: -0.17
    لِأَنَّ SCONJ: -0.13
    لِصّ NOUN: -0.11
    لِقَاح NOUN: -0.18
    لٰكِنَّ SCONJ: -0.12
    مَا PART: -0.16
    مَارّ NOUN: 0.1
    مَاسِح NOUN: 0.14
    مَال NOUN: 0.12
    مَالِك NOUN: -0.18
    مَبْنَى NOUN: 0.14
    مَتَّ VERB: 0.14
    مَتْحَف NOUN: -0.08
    مَجَّان ADJ: -0.2
    مَجَّان NOUN: 0.2
    مَجْمَع NOUN: 0.12
    مَجْمُوع ADJ: 0.14
    مَجْمُوع NOUN: -0.09
    مَحْضَر NOUN: 0.13
    مَحْفَظَة NOUN: 0.36
    مَخْبَر NOUN: 0.08
    مَدَّ VERB: -0.1
    مَدْخَل NOUN: -0.14
    مَرَج NOUN: 0.12
    مَرَض NOUN: -0.09
    مَرَّ VERB: -0.21
    مَرِيض ADJ: 0.32
    مَرِيض NOUN: -0.32
    مَرْتَبَة NOUN: 0.11
    مَرْج NOUN: -0.12
    مَزْح NOUN: 0.26
    مَزْرَع NOUN: 0.12
    مَزْهَرِيَّة NOUN: 0.11
    مَسَحَ VERB: -0.21
    مَسَكَ VERB: 0.22
    مَسِيحِيّ NOUN: -0.09
    مَسِير NOUN: -0.09
    مَسْكَن NOUN: -0.17
    مَشَطَ VERB: 0.2
    مَشَى VERB: -0.28
    مَشَّ VERB: 0.09
    مَشَّطَ VERB: -0.2
    مَشْرُوع ADJ: 0.17
    مَشْرُوع NOUN: -0.17
    مَصْدَر NOUN: -0.29
    مَصْعَد NOUN: 0.4
    مَصْنَع NOUN: -0.2
    مَضَاء NOUN: 0.08
    مَطْبُوع NOUN: -0.08
    مَطْلَب NOUN: -0.11
    مَعْصَرَة NOUN: -0.09
    مَعْلَم NOUN: 0.22
    مَعْمَل NOUN: -0.08
    مَغْرِيّ ADJ: 0.09
    مَفْرِق NOUN: 0.09
    مَفْقُود NOUN: 0.09
    مَفْهُوم ADJ: -0.08
    مَفْهُوم NOUN: 0.08
    مَقَال NOUN: -0.1
    مَقْبِض NOUN: 0.32
    مَقْسَم NOUN: 0.14
    مَقْطَع NOUN: -0.08
    مَكَا VERB: -0.1
    مَكَّنَ VERB: 0.08
    مَكْتُوب ADJ: -0.09
    مَكْنَكَ VERB: 0.08
    مَلَأَ VERB: -0.09
    مَلَك NOUN: -0.14
    مَلِك NOUN: 0.3
    مَنَاخ NOUN: 0.08
    مَنَحَ VERB: 0.1
    مَنّ NOUN: 0.21
    مَنْ PRON: -0.56
    مَنْدِيل NOUN: 0.32
    مَنْظَر NOUN: -0.26
    مَنْفَذ NOUN: -0.08
    مَنْفَس NOUN: 0.23
    مَهَارَة NOUN: 0.09
    مَهَل NOUN: -0.24
    مَهْل NOUN: 0.24
    مَهْمَا SCONJ: -0.09
    مَوْجَة NOUN: 0.09
    مَوْرِد NOUN: -0.2
    مَوْضُوع ADJ: 0.16
    مَوْضُوع NOUN: -0.16
    مَوْطِن NOUN: 0.14
    مَوْلَاة NOUN: -0.13
    مَيَّزَ VERB: -0.09
    مَيْل NOUN: 0.12
    مُؤَخَّر ADJ: 0.21
    مُؤَخَّر NOUN: -0.1
    مُؤَرَّخ ADJ: 0.08
    مُؤَرِّخ NOUN: -0.08
    مُؤَشِّر ADJ: 0.1
    مُؤَشِّر NOUN: -0.1
    مُبَان ADJ: -0.14
    مُتَأَخِّر ADJ: -0.1
    مُتَأَخِّر NOUN: 0.12
    مُتَأَمِّل ADJ: -0.08
    مُتَأَمِّل NOUN: 0.08
    مُتَابِع NOUN: -0.08
    مُتَحَامِل ADJ: -0.08
    مُتَحَامِل NOUN: 0.08
    مُتَنَزَّه NOUN: 0.11
    مُتَنَزِّه ADJ: -0.11
    مُتَوَقَّع ADJ: 0.1
    مُتَوَقَّع NOUN: -0.1
    مُتَّجِه ADJ: 0.08
    مُتَّجِه NOUN: -0.08
    مُتَّفَق ADJ: -0.11
    مُتَّفِق ADJ: 0.09
    مُتَّقِن ADJ: 0.15
    مُتَّهَم ADJ: 0.12
    مُتَّهَم NOUN: -0.12
    مُتْحَف NOUN: 0.08
    مُتْعَب ADJ: -0.11
    مُتْعَب NOUN: -0.12
    مُتْعِب NOUN: 0.32
    مُثَقَّل ADJ: 0.1
    مُثَنَاة NOUN: 0.15
    مُثَنَّى NOUN: -0.17
    مُثْقَل ADJ: -0.1
    مُجَمَّع NOUN: -0.12
    مُجْتَمِع NOUN: 0.11
    مُجْتَهِد NOUN: 0.08
    مُجْزِئ ADJ: 0.15
    مُحَاسَبَة NOUN: 0.12
    مُحَاسِب NOUN: -0.12
    مُحَاضَرَة NOUN: -0.31
    مُحَاضِر NOUN: 0.17
    مُحَافَظَة NOUN: -0.12
    مُحَافِظ NOUN: 0.12
    مُحَذِّر ADJ: 0.09
    مُحَرَّم ADJ: 0.14
    مُحَمَّر ADJ: 0.11
    مُحَمِّص ADJ: 0.12
    مُحِيط ADJ: 0.1
    مُحِيط NOUN: -0.1
    مُحْبِط ADJ: 0.16
    مُحْتَاج NOUN: 0.09
    مُحْدَث ADJ: 0.19
    مُحْرَج ADJ: -0.08
    مُحْرِج ADJ: 0.08
    مُحْرِم ADJ: -0.14
    مُحْكَم ADJ: -0.12
    مُحْمَرّ ADJ: -0.11
    مُخَالَفَة NOUN: -0.09
    مُخَالِف ADJ: 0.11
    مُخَلِّص NOUN: 0.18
    مُخَيَّم NOUN: 0.14
    مُخَيِّم ADJ: -0.14
    مُخْبِر NOUN: -0.08
    مُخْتَرَع NOUN: 0.13
    مُخْتَرِع NOUN: -0.17
    مُخْتَلَف ADJ: 0.09
    مُخْتَلِف ADJ: -0.15
    مُخْلِص ADJ: -0.18
    مُدَرَّب ADJ: -0.16
    مُدَرِّب ADJ: 0.24
    مُدَقَّق ADJ: 0.11
    مُدِلّ ADJ: 0.13
    مُدْخَل NOUN: 0.09
    مُذَنَّب NOUN: 0.22
    مُذْنِب ADJ: -0.22
    مُرَافِق NOUN: 0.09
    مُرَتَّب ADJ: -0.09
    مُرّ ADJ: -0.18
    مُرّ NOUN: 0.24
    مُرْتَفِع ADJ: -0.14
    مُرْتَفِع NOUN: 0.09
    مُرْضِي ADJ: 0.12
    مُرْهَق ADJ: 0.17
    مُرْهِق ADJ: -0.2
    مُزَارِع NOUN: -0.12
    مُزْدَحَم NOUN: 0.11
    مُزْدَحِم ADJ: -0.11
    مُسَافِر ADJ: 0.18
    مُسَافِر NOUN: -0.2
    مُسَجِّل ADJ: 0.1
    مُسَجِّل NOUN: -0.08
    مُسَلَّم ADJ: -0.15
    مُسَيِّر NOUN: 0.09
    مُسْتَأْجِر NOUN: 0.17
    مُسْتَأْمِن NOUN: 0.08
    مُسْتَحَقّ ADJ: -0.15
    مُسْتَخْدِم NOUN: 0.1
    مُسْتَعْجَل ADJ: 0.23
    مُسْتَعْجِل ADJ: -0.21
    مُسْتَوْدَع NOUN: -0.09
    مُسْتَوْرَد ADJ: -0.17
    مُسْتَوْرِد ADJ: 0.09
    مُسْتَوْطَنَة NOUN: -0.09
    مُسْتَوْطِن NOUN: 0.09
    مُسْلِم ADJ: 0.27
    مُسْلِم NOUN: -0.17
    مُشَبَّع ADJ: 0.12
    مُشَرَّف PROPN: 0.08
    مُشْتَبَه ADJ: 0.15
    مُشْرِف NOUN: -0.14
    مُصَدِّر NOUN: 0.21
    مُصَلِّي NOUN: -0.1
    مُصَمِّم ADJ: 0.12
    مُصَمِّم NOUN: -0.12
    مُصَنَّف NOUN: 0.26
    مُصَنِّع NOUN: 0.17
    مُصَنِّف NOUN: -0.29
    مُصَوَّر ADJ: -0.12
    مُصِيبَة NOUN: -0.08
    مُضَاء ADJ: -0.08
    مُطَالَب ADJ: -0.12
    مُطَالِب NOUN: 0.29
    مُطْفَأ ADJ: -0.09
    مُظَلِّل ADJ: 0.21
    مُعَارِض NOUN: 0.1
    مُعَامَلَة NOUN: -0.09
    مُعَامِل ADJ: 0.09
    مُعَطَّل ADJ: -0.08
    مُعَطِّل NOUN: 0.08
    مُعَظَّم ADJ: -0.14
    مُعَلَّق ADJ: -0.08
    مُعَلِّق ADJ: 0.14
    مُعَلِّم NOUN: -0.22
    مُعْتَبَر ADJ: -0.12
    مُعْتَمَد ADJ: 0.08
    مُعْتَمّ ADJ: 0.16
    مُعْتِم ADJ: -0.16
    مُعْظَم NOUN: 0.14
    مُغَنِّي NOUN: 0.11
    مُغْرِي ADJ: -0.09
    مُغْلَق ADJ: -0.12
    مُفَاجَأَة NOUN: -0.08
    مُفَارَقَة NOUN: 0.15
    مُفَارِق ADJ: -0.15
    مُفَرِّق NOUN: -0.09
    مُفَضَّل ADJ: -0.1
    مُفِيد ADJ: 0.11
    مُفِيد NOUN: 0.08
    مُقَابَلَة NOUN: -0.18
    مُقَابِل NOUN: 0.15
    مُقَاسِم NOUN: -0.14
    مُقَدَّم NOUN: 0.14
    مُقَدِّم NOUN: -0.1
    مُقَدِّمَة NOUN: -0.09
    مُقَوَّى ADJ: -0.08
    مُقَيَّد ADJ: 0.14
    مُقَيِّد ADJ: -0.14
    مُكَوَّن ADJ: -0.17
    مُكَيَّف ADJ: 0.08
    مُكَيَّف NOUN: 0.24
    مُكَيِّف ADJ: -0.32
    مُكْتَمَل ADJ: 0.1
    مُكْتَنَز ADJ: 0.08
    مُكْتَنِز ADJ: -0.08
    مُلَاحَظَة NOUN: -0.14
    مُلَاحِظ NOUN: 0.09
    مُلَخَّص ADJ: 0.11
    مُلَخَّص NOUN: -0.11
    مُلَوَّث ADJ: -0.14
    مُلَوِّث ADJ: 0.14
    مُلُوحَة NOUN: -0.15
    مُلِحّ ADJ: 0.25
    مُلْكِيّ ADJ: -0.09
    مُمَثَّل ADJ: 0.09
    مُمَثِّل ADJ: 0.14
    مُمَثِّل NOUN: -0.15
    مُمَسَّك NOUN: 0.1
    مُمْتَحَن ADJ: -0.18
    مُمْتَحِن NOUN: 0.18
    مُمْكِن ADJ: 0.08
    مُمْكِن NOUN: -0.11
    مُنَاخ NOUN: -0.08
    مُنَاسِب ADJ: -0.16
    مُنَاسِب NOUN: 0.13
    مُنَافِس NOUN: -0.17
    مُنَبِّه ADJ: 0.17
    مُنَبِّه NOUN: -0.17
    مُنَظَّم ADJ: -0.3
    مُنَظَّمَة NOUN: 0.16
    مُنَظِّر NOUN: 0.23
    مُنَظِّم ADJ: 0.2
    مُنَفِّذ NOUN: 0.08
    مُنْتَج NOUN: -0.12
    مُنْتَظَر ADJ: 0.2
    مُنْتَظَر NOUN: 0.12
    مُنْتَظِر ADJ: -0.09
    مُنْتَظِر NOUN: -0.16
    مُنْتِج ADJ: 0.09
    مُنْخَرِط ADJ: 0.09
    مُنْعَقَد ADJ: 0.14
    مُنْفَق ADJ: 0.09
    مُنْكَر ADJ: -0.09
    مُنْكِر NOUN: 0.15
    مُنْهَك ADJ: -0.35
    مُنْهِك ADJ: 0.33
    مُهَذَّب ADJ: -0.11
    مُهَذِّب NOUN: 0.11
    مُهْتَزّ ADJ: -0.09
    مُهْتَمّ ADJ: 0.09
    مُهْدَر ADJ: 0.15
    مُهْمَل ADJ: 0.15
    مُهْمِل ADJ: -0.15
    مُوجَب NOUN: -0.29
    مُوجِب ADJ: 0.14
    مُوجِب NOUN: 0.17
    مُودِع NOUN: 0.19
    مُورِد ADJ: 0.09
    مُونْدِيَال NOUN: -0.23
    مُونْدِيَال PROPN: 0.23
    مُوَاطِن NOUN: -0.14
    مُوَالِي NOUN: 0.13
    مُوَدِّع ADJ: -0.12
    مُوَدِّع NOUN: -0.1
    مُوَرِّد NOUN: 0.15
    مُوَضِّح ADJ: 0.25
    مُوَضِّح NOUN: 0.15
    مُوَظَّف ADJ: 0.2
    مُوَظَّف NOUN: -0.2
    مُوَقَّع ADJ: 0.08
    مِئَة NOUN: -0.08
    مِائَة NUM: 0.08
    مِثْل NOUN: -0.11
    مِحْفَظَة NOUN: -0.36
    مِدْخَنَة NOUN: -0.12
    مِزْهَرِيَّة NOUN: -0.11
    مِصْعَد NOUN: -0.4
    مِطْفَأَة NOUN: 0.09
    مِعْصَرَة NOUN: 0.09
    مِغْلَق NOUN: 0.09
    مِقْبَس NOUN: 0.15
    مِقْبَض NOUN: -0.32
    مِلَفّ NOUN: 0.19
    مِلْح NOUN: -0.17
    مِلْك NOUN: -0.3
    مِلْكِيَّة NOUN: 0.1
    مِنْ ADP: 0.44
    مِنْدِيل NOUN: -0.32
    مِيدَالِيَة NOUN: 0.12
    مِيل NOUN: -0.13
    نَائِم ADJ: 0.23
    نَاب NOUN: 0.11
    نَادَ VERB: 0.08
    نَادَى VERB: -0.09
    نَادِي NOUN: -0.08
    نَاظِر ADJ: 0.1
    نَاظِر NOUN: -0.14
    نَافِذ ADJ: 0.32
    نَافِذَة NOUN: -0.39
    نَافِع ADJ: -0.14
    نَافِع NOUN: 0.09
    نَاقِص ADJ: 0.12
    نَامَ VERB: -0.59
    نَبَتَ VERB: -0.11
    نَتَجَ VERB: 0.17
    نَجَا NOUN: 0.12
    نَجَاسَة NOUN: -0.08
    نَجْم NOUN: -0.09
    نَحَتَ VERB: -0.11
    نَحْو NOUN: -0.2
    نَحْوَ ADP: 0.2
    نَخَرَ VERB: 0.08
    نَدَم NOUN: 0.1
    نَدِمَ VERB: -0.15
    نَزَلَ VERB: -0.23
    نَسَبَ VERB: -0.43
    نَسَخَ VERB: 0.09
    نَسِيَ VERB: -0.12
    نَسْخ PROPN: -0.15
    نَشَرَ VERB: -0.22
    نَشَطَ VERB: 0.22
    نَشَّطَ VERB: -0.18
    نَصَبَ VERB: -0.11
    نَضِجَ VERB: -0.16
    نَضْج NOUN: 0.27
    نَظَّفَ VERB: -0.18
    نَظُفَ VERB: 0.18
    نَظْم NOUN: -0.12
    نَعَلَ VERB: -0.16
    نَغَم NOUN: -0.11
    نَغْم NOUN: 0.11
    نَفَس NOUN: -0.16
    نَفِدَ VERB: -0.08
    نَفِسَ VERB: 0.11
    نَقَرَ VERB: -0.1
    نَقَصَ VERB: -0.11
    نَقَضَ VERB: 0.1
    نَقَلَ VERB: -0.21
    نَقَّى VERB: -0.09
    نَمَا VERB: 0.09
    نَمَّ VERB: 0.24
    نَمّ NOUN: 0.1
    نَهَار NOUN: 0.12
    نَهَار PROPN: -0.1
    نَوْم NOUN: -0.17
    نَيْل NOUN: 0.23
    نُضْج NOUN: -0.23
    نُطْق NOUN: -0.16
    نُمُوّ NOUN: -0.09
    نُورَا PROPN: 0.11
    نِحْلَة NOUN: 0.13
    نِسْبَة NOUN: 0.47
    نِصَاب NOUN: 0.09
    نِصْف NOUN: -0.26
    نِطَاق NOUN: 0.16
    نِظَام NOUN: 0.15
    نِيل NOUN: -0.23
    نِيَّة NOUN: 0.17
    هَابَ VERB: 0.26
    هَاتِف NOUN: -0.13
    هَاتِفِيّ ADJ: 0.13
    هَادِئ ADJ: 0.12
    هَانَ VERB: 0.12
    هَبَّ VERB: -0.17
    هَدَى VERB: 0.17
    هَرَب NOUN: 0.08
    هَرَبَ VERB: -0.24
    هَرَّبَ VERB: 0.15
    هَزّ NOUN: 0.29
    هَلَكَ VERB: 0.13
    هَلَّ VERB: 0.11
    هَلْ PART: -0.19
    هَمّ NOUN: 0.12
    هَنَأَ VERB: 0.11
    هَيَّبَ VERB: 0.14
    هُو PROPN: 0.08
    هُوَ PRON: 0.22
    وَاتَرَ VERB: 0.08
    وَاحِد NUM: 0.27
    وَاحِد PROPN: -0.27
    وَاضِح ADJ: -0.08
    وَاضِح NOUN: 0.08
    وَاقِع ADJ: 0.23
    وَاقِع NOUN: -0.19
    وَالِد NOUN: -0.15
    وَجَبَ VERB: 0.15
    وَجَدَ VERB: -0.39
    وَجَفَ VERB: 0.1
    وَجَّهَ VERB: 0.27
    وَجْه NOUN: -0.34
    وَحْد NOUN: -0.17
    وَدَى VERB: 0.2
    وَدَّعَ VERB: -0.48
    وَرَاء NOUN: -0.09
    وَرَاءَ ADP: 0.09
    وَرَدَ VERB: 0.14
    وَرَشَ VERB: 0.15
    وَرَق NOUN: -0.16
    وَرَّقَ VERB: 0.08
    وَرِق ADJ: 0.09
    وَرْد NOUN: -0.2
    وَرْشَة NOUN: 0.28
    وَسَّعَ VERB: -0.21
    وَشَل NOUN: -0.1
    وَضُوء NOUN: 0.18
    وَفَاة NOUN: 0.11
    وَفَّرَ VERB: -0.15
    وَفِيّ ADJ: -0.09
    وَفْر NOUN: 0.16
    وَقَصَ VERB: 0.14
    وَقَفَ VERB: -0.1
    وَقَّفَ VERB: 0.15
    وَقْف NOUN: 0.17
    وَكَفَ VERB: 0.08
    وَكَلَ VERB: 0.12
    وَلَايَة NOUN: -0.1
    وَلَد NOUN: -0.12
    وَلَغَ VERB: 0.1
    وَلَه NOUN: 0.08
    وَلَّدَ VERB: -0.08
    وَلِيد NOUN: 0.17
    وَلْس NOUN: -0.09
    وَنّ NOUN: 0.21
    وَهْب PROPN: -0.11
    وُرُود NOUN: 0.12
    وُسْع NOUN: 0.16
    وُضُوء NOUN: -0.18
    وِفْق NOUN: -0.15
    وِفْقًا ADV: 0.13
    وِلَايَة NOUN: 0.1
    وِيلْز PROPN: 0.08
    يَد NOUN: -0.24
    يَسِير ADJ: -0.19
    يَهُودِيّ ADJ: 0.14
    يَهُودِيّ NOUN: -0.14
    يَوْم NOUN: 0.2
    يَوْمِيّ ADJ: -0.17
    يُورُو NOUN: -0.16
    يُورُو PROPN: 0.16
    يُونْغ PROPN: -0.09
  word lemma stem:
    آخِذ آخِذ: -0.08
    آسِف آسِف: -0.1
    آمَنَ ُؤْمِن: -0.16
    آن آن: 0.48
    آن آنْ: -0.08
    أَب أَب: -0.45
    أَبِي أَبِي: 0.1
    أَبِيّ أَبِيّ: 0.09
    أَبْرَزَ ُبْرِز: -0.1
    أَبْعَد أَبْعَد: -0.09
    أَبْعَدَ أَبْعَد: 0.11
    أَبْعَدَ أَبْعَدْ: -0.09
    أَبْقَى ُبْقِ: -0.08
    أَبْكَم بُكْم: 0.08
    أَبْلَغ أَبْلَغ: -0.21
    أَبْلَغَ أَبْلَغ: 0.22
    أَبْلَغَ أَبْلِغ: -0.08
    أَبْلَغَ أَبْلِغْ: -0.08
    أَبْلَغَ أُبْلِغ: -0.14
    أَبْلَغَ ُبْلِغ: 0.08
    أَتَمَّ ُتِمّ: -0.14
    أَتْعَبَ أَتْعَب: 0.16
    أَتْعَبَ مُتْعِب: -0.14
    أَتْعَبَ ُتْعِب: -0.18
    أَتْقَنَ أَتْقَن: -0.09
    أَتْقَنَ أَتْقَنْ: 0.09
    أَتْقَنَ مُتْقَن: -0.23
    أَتْقَنَ ُتْقِن: -0.1
    أَثَر أَثَر: -0.12
    أَثِمَ أَثِم: -0.14
    أَثْمَرَ أَثْمَر: -0.12
    أَثْمَرَ أَثْمَرْ: 0.12
    أَثْنَاءَ أَثْنَاءَ: 0.12
    أَجَابَ ُجِبْ: -0.29
    أَجَدَّ أَجَدّ: 0.08
    أَجَل أَجَل: -0.12
    أَجَّلَ أَجَّل: 0.16
    أَجَّلَ ُؤَجَّل: -0.1
    أَجَّلَ ُؤَجِّل: 0.28
    أَجَّلَ ُؤَجِّلْ: -0.24
    أَجْرَى أُجْرِي: -0.17
    أَجْرَى ُجْرِي: 0.2
    أَجْزَى مُجْزِي: -0.08
    أَجْلَسَ ُجْلِس: 0.14
    أَجْمَلَ ُجْمِل: 0.08
    أَجْوَف جُوف: 0.23
    أَحَبَّ أَحَبّ: 0.43
    أَحَبَّ أَحِبّ: 0.21
    أَحَبَّ ُحِبّ: -0.85
    أَحَبّ أَحَبّ: 0.15
    أَحَد أَحَد: -0.18
    أَحَدَّ ُحِدّ: -0.08
    أَحَلَّ ُحِلّ: -0.1
    أَحْبَطَ مُحْبَط: -0.21
    أَحْدَثَ أَحْدَث: -0.08
    أَحْدَثَ مُحْدِث: -0.16
    أَحْدَثَ ُحْدِثْ: 0.11
    أَحْرَجَ ُحْرِجْ: -0.09
    أَحْرَقَ أَحْرَق: -0.16
    أَحْرَقَ أَحْرَقْ: 0.16
    أَحْزَنَ أَحْزَن: -0.11
    أَحْزَنَ ُحْزِن: -0.09
    أَحْسَنَ أَحْسَن: 0.24
    أَحْضَرَ أَحْضَر: -0.15
    أَحْضَرَ أَحْضَرْ: -0.19
    أَحْضَرَ ُحْضِر: 0.17
    أَحْلَى أَحْلًى: 0.08
    أَحْلَى حُلْوَى: 0.09
    أَحْمَل أَحْمَل: 0.1
    أَخَذَ آخِذ: 0.08
    أَخَذَ أَخَذْ: -0.16
    أَخَّرَ أَخَّرْ: -0.1
    أَخِير أَخِير: 0.09
    أَخِيرًا أَخِيرًا: -0.09
    أَخْبَرَ أَخْبَرْ: -0.12
    أَخْبَرَ أَخْبِر: -0.09
    أَخْبَرَ ُخْبِرْ: -0.12
    أَخْجَلَ ُخْجِل: 0.11
    أَخْذ أَخْذ: 0.12
    أَخْرَجَ أَخْرِجْ: -0.13
    أَخْرَجَ أُخْرِج: 0.09
    أَخْرَجَ ُخْرِجْ: 0.11
    أَخْطَأَ أَخْطَأ: 0.1
    أَخْطَأَ أَخْطَأْ: -0.16
    أَخْفَى ُخْفِ: -0.11
    أَخْلَفَ ُخْلِف: -0.21
    أَدْرَجَ ُدْرَجْ: -0.09
    أَدْرَكَ أَدْرَك: 0.26
    أَدْرَكَ أَدْرَكْ: -0.15
    أَدْرَكَ ُدْرِك: -0.15
    أَدْلَى مُدْل: -0.13
    أَدْهَشَ أَدْهَش: -0.18
    أَدْهَشَ ُدْهِش: 0.1
    أَرَاحَ ُرِيح: -0.08
    أَرَادَ أُرِيد: 0.3
    أَرَادَ ُرِدْ: 0.18
    أَرَادَ ُرِيد: -0.3
    أَرَى ُرِ: -0.1
    أَرَى ُرِي: -0.08
    أَرَّقَ أَرَّق: 0.11
    أَرْبَع أَرْبَع: -0.14
    أَرْجَعَ ُرْجِع: 0.09
    أَرْجُوحَة أَرْجُوح: 0.22
    أَرْدَمَ أَرْدَم: 0.17
    أَرْدَمَ أَرْدِمْ: -0.17
    أَرْز أَرْز: 0.29
    أَرْسَلَ أَرْسَلْ: 0.14
    أَرْسَلَ أَرْسِلْ: 0.1
    أَرْسَلَ ُرْسِل: -0.3
    أَرْطَبَ ُرْطِب: 0.1
    أَرْكَبَ أَرْكَب: 0.12
    أَرْكَبَ أَرْكَبْ: -0.12
    أَرْوَاق أَرْوَاق: -0.09
    أَزَاحَ مُزَاح: -0.23
    أَزْهَرَ أَزْهَر: -0.2
    أَزْهَرَ أَزْهَرْ: 0.2
    أَزْوَر أَزْوَر: 0.1
    أَسَالَ ُسِيل: -0.1
    أَسَّسَ أَسَّس: -0.15
    أَسَّسَ أَسَّسْ: 0.16
    أَسَّسَ أُسِّس: -0.08
    أَسِفَ سَف: 0.15
    أَسْدَلَ مُسْدِل: 0.1
    أَسْر أَسْر: 0.36
    أَسْرَعَ أَسْرَع: 0.12
    أَسْرَعَ مُسْرِع: -0.08
    أَسْعَد أَسْعَد: 0.08
    أَسْقَى أَسْقَيْ: 0.12
    أَسْكَتَ أَسْكَت: -0.1
    أَسْمَعَ أُسْمِع: 0.11
    أَسْمَى أَسْمَا: -0.09
    أَسْنَدَ أَسْنَد: 0.12
    أَسْنَدَ أَسْنَدْ: -0.12
    أَسْنَدَ ُسْنِد: 0.11
    أَسْهَمَ ُسْهِم: 0.15
    أَسْهَمَ ُسْهِمْ: -0.22
    أَشَدّ أَشَدّ: -0.09
    أَشْبَعَ مُشْبِع: -0.14
    أَشْبَهَ ُشْبِه: -0.15
    أَشْحَنَ ُشْحِن: 0.08
    أَشْرَبَ أَشْرَب: 0.08
    أَشْرَفَ ُشْرِف: -0.08
    أَشْرَقَ ُشْرِق: -0.08
    أَشْعَرَ أُشْعِر: 0.1
    أَشْعَلَ أَشْعَل: 0.14
    أَشْعَلَ ُشْعِل: -0.1
    أَشْكَلَ ُشْكِل: -0.14
    أَشْهَدَ ُشْهِدْ: -0.15
    أَصَابَ أُصِيب: -0.2
    أَصَابَ مُصِيب: 0.08
    أَصَابَ ُصَبْ: 0.08
    أَصَابَ ُصِيب: 0.23
    أَصَلَة أَصَل: 0.08
    أَصْبَحَ أَصْبَح: -0.34
    أَصْبَحَ ُصْبِح: 0.3
    أَصْدَرَ أَصْدَر: -0.09
    أَصْدَرَ ُصْدِر: 0.08
    أَصْل أَصْل: -0.37
    أَصْلَح أَصْلَح: 0.12
    أَصْلَحَ أَصْلَح: -0.24
    أَصْلَحَ أَصْلِحْ: 0.12
    أَصْلَحَ ُصْلِح: -0.15
    أَضَاعَ ُضِيع: 0.24
    أَضَافَ أَضِفْ: -0.09
    أَطَالَ أَطَلْ: -0.08
    أَطَلَّ أَطَلّ: 0.08
    أَطَلَّ ُطِلّ: -0.18
    أَطْرَقَ أَطْرَق: -0.11
    أَطْعَمَ أَطْعَمْ: -0.11
    أَطْعَمَ ُطْعِم: -0.1
    أَطْفَأَ أَطْفَأ: 0.15
    أَطْفَأَ أَطْفَأْ: -0.15
    أَطْلَقَ أَطْلَق: 0.15
    أَطْلَقَ أُطْلِق: -0.16
    أَطْلَقَ ُطْلِق: 0.13
    أَظْهَرَ أَظْهَرْ: 0.08
    أَعَادَ أَعَاد: -0.11
    أَعَادَ أُعِيد: -0.14
    أَعَادَ ُعِيد: 0.14
    أَعَارَ ُعِير: -0.12
    أَعَانَ ُعِين: -0.29
    أَعَدَّ أُعِدّ: 0.11
    أَعَدَّ ُعَدّ: -0.09
    أَعْجَبَ أَعْجَب: -0.22
    أَعْجَبَ أَعْجِبْ: 0.15
    أَعْرَف أَعْرَف: 0.19
    أَعْطَبَ أُعْطِب: -0.08
    أَعْطَى أَعْط: -0.17
    أَعْطَى أَعْطَ: 0.12
    أَعْطَى أُعْطِي: -0.16
    أَعْطَى ُعْطِي: 0.27
    أَعْفَى ُعْفِ: 0.1
    أَعْقَبَ ُعْقِب: 0.15
    أَعْلَمَ أَعْلَم: -0.2
    أَعْلَنَ أَعْلَن: -0.34
    أَعْلَنَ أَعْلَنْ: 0.33
    أَعْلَنَ ُعْلَن: -0.21
    أَعْلَنَ ُعْلِن: 0.21
    أَعْلَى أَعْلَى: -0.17
    أَعْلَى عُلَا: 0.12
    أَعْمَر أَعْمَر: 0.15
    أَعْمَرَ أَعْمَر: -0.23
    أَعْمَى أَعْمًى: 0.38
    أَعْمَى أَعْمَى: -0.38
    أَعْمَى عُمْي: 0.08
    أَغْرَى ُغْرِي: -0.08
    أَغْضَبَ أَغْضَب: 0.1
    أَغْضَبَ ُغْضِب: 0.14
    أَغْلَب غُلْب: 0.1
    أَغْلَقَ أَغْلَق: 0.46
    أَغْلَقَ أُغْلِق: -0.24
    أَغْنَى مُغْنِي: -0.15
    أَفَادَ مُفِيد: -0.18
    أَفَادَ ُفِدْ: 0.09
    أَفَرَ آفِر: -0.09
    أَفْرَدَ ُفْرَد: -0.29
    أَفْرَدَ ُفْرِدْ: 0.12
    أَفْضَلَ أَفْضَل: 0.22
    أَفْضَلَ ُفْضِل: 0.14
    أَفْهَمَ أَفْهَم: 0.11
    أَفْهَمَ أَفْهَمْ: -0.1
    أَقَامَ أُقِيم: -0.21
    أَقَامَ ُقِيم: 0.13
    أَقَرَّ أَقَرّ: -0.1
    أَقَرَّ ُقِرّ: 0.15
    أَقَلَّ ُقِلّ: 0.08
    أَقْبَلَ أَقْبَل: -0.11
    أَقْدَمَ أَقْدَم: 0.09
    أَقْدَمَ ُقْدِم: 0.08
    أَقْرَب أَقَارِب: -0.12
    أَقْرَضَ أَقْرَضْ: -0.09
    أَقْسَمَ ُقْسِم: 0.09
    أَقْفَلَ أَقْفَل: 0.1
    أَقْفَلَ أَقْفَلْ: -0.1
    أَقْلَعَ ُقْلَع: 0.08
    أَقْلَعَ ُقْلِع: -0.15
    أَقْلَقَ أَقْلَق: -0.1
    أَقْنَعَ أَقْنَع: 0.11
    أَقْنَعَ أَقْنَعْ: -0.11
    أَقْوَى أَقْوًى: 0.48
    أَقْوَى أَقْوَى: -0.38
    أَقْوَى مُقْوًى: 0.08
    أَقْوَى ُقْوِي: 0.22
    أَكَلَ أَكَلْ: -0.13
    أَكَلَ َأْكُل: -0.12
    أَكْبَر أَكْبَر: -0.08
    أَكْبَرَ ُكْبِر: 0.18
    أَكْتَبَ أَكْتَب: 0.22
    أَكْرَمَ أَكْرَم: 0.14
    أَكْرَمَ ُكْرِم: -0.09
    أَكْمَل أَكْمَل: 0.08
    أَكْمَلَ أَكْمَل: 0.18
    أَكْمَلَ ُكْمِل: -0.24
    أَكْمَلَ ُكْمِلْ: -0.08
    أَلَفّ أَلَفّ: 0.09
    أَلَّا أَلَّا: 0.18
    أَلَّفَ أَلَّف: -0.15
    أَلِفَ أُلِف: -0.08
    أَلْبَسَ أَلْبَس: 0.21
    أَلْبَسَ أَلْبَسْ: -0.09
    أَلْبَسَ ُلْبِس: 0.08
    أَلْزَمَ ُلْزِم: -0.1
    أَلْغَى أَلْغَيْ: 0.16
    أَلْغَى أُلْغِي: -0.2
    أَلْغَى ُلْغِ: -0.1
    أَلْف أَلْف: 0.08
    أَلْقَى ُلْقِ: -0.08
    أَمَام أَمَام: -0.11
    أَمَامَ أَمَامَ: 0.11
    أَمَة أَم: -0.17
    أَمَة أَمَو: -0.08
    أَمَرَ أَمَر: 0.17
    أَمَرّ أَمَرّ: 0.12
    أَمَسّ أَمَسّ: 0.12
    أَمَلَ آمِل: 0.12
    أَمَلَ مَل: -0.12
    أَمَّنَ ُؤَمِّن: 0.16
    أَمِنَ أَمِن: -0.15
    أَمِين أَمِين: -0.16
    أَمْ أَمْ: 0.16
    أَمْر أَمْر: -0.17
    أَمْس أَمْس: 0.15
    أَمْسَكَ أَمْسَك: 0.21
    أَمْسَكَ أَمْسِك: -0.09
    أَمْسَكَ ُمْسِك: -0.28
    أَمْسِ أَمْسِ: -0.29
    أَمْطَرَ ُمْطِرْ: -0.09
    أَمْنَى أَمْنَى: -0.08
    أَمْهَلَ أَمْهَل: 0.1
    أَمْهَلَ أَمْهَلْ: -0.1
    أَنَا أَنَا: -0.36
    أَنَامَ أَنَام: 0.08
    أَنَّ أَنَّا: 0.36
    أَنْتَجَ أَنْتَج: -0.1
    أَنْتَجَ ُنْتِج: -0.23
    أَنْجَبَ أَنْجَب: -0.09
    أَنْجَبَ أَنْجَبْ: 0.09
    أَنْجَزَ أَنْجَز: 0.09
    أَنْجَزَ ُنْجِز: -0.09
    أَنْذَرَ أُنْذِر: -0.12
    أَنْزَلَ أَنْزَل: 0.2
    أَنْزَلَ أَنْزَلْ: -0.11
    أَنْشَأَ أَنْشَأ: -0.14
    أَنْشَأَ أَنْشَأْ: 0.1
    أَنْشَأَ أُنْشِئ: -0.15
    أَنْشَأَ ُنْشِئ: 0.15
    أَنْشَرَ أَنْشَر: 0.12
    أَنْصَتَ أَنْصَت: 0.12
    أَنْصَتَ ُنْصِت: -0.22
    أَنْعَشَ أَنْعَش: -0.11
    أَنْعَشَ أَنْعَشْ: 0.11
    أَنْعَمَ أَنْعَم: 0.18
    أَنْعَمَ أَنْعَمْ: -0.14
    أَنْفَقَ مُنْفِق: -0.09
    أَنْقَى ُنْقِي: 0.09
    أَنْكَرَ ُنْكِر: -0.16
    أَهَمَّ ُهِمّ: 0.09
    أَهَمّ أَهَمّ: -0.12
    أَهَّلَ أَهَّل: 0.16
    أَهْدَأ أَهْدَأ: 0.08
    أَهْدَأَ أَهْدَأ: -0.14
    أَهْدَرَ مُهْدِر: -0.15
    أَهْل أَهْل: -0.14
    أَهْلًا أَهْلًا: -0.18
    أَهْلَكَ أَهْلَك: 0.09
    أَهْلَكَ أُهْلِك: -0.15
    أَهْلَكَ ُهْلِك: -0.13
    أَهْلِيّ أَهْلِيّ: 0.13
    أَهْنَأَ أَهْنَأ: -0.11
    أَوَّل أَوَّل: -0.31
    أَوَّل أُولَى: 0.14
    أَوَّلًا أَوَّلًا: -0.4
    أَوْجَدَ ُوجِد: 0.24
    أَوْدَى ُودِي: -0.09
    أَوْرَقَ ُورِق: -0.09
    أَوْسَع أَوْسَع: -0.16
    أَوْسَعَ أَوْسَعْ: 0.08
    أَوْسَعَ ُوسِع: 0.09
    أَوْصَى أَوْصَ: -0.09
    أَوْصَى أُوص: 0.09
    أَوْضَحَ مُوضِح: -0.41
    أَوْفَى ُوفِي: 0.12
    أَوْقَفَ أَوْقَف: 0.21
    أَوْقَفَ أَوْقَفْ: -0.2
    أَوْقَفَ أَوْقِفْ: -0.08
    أَوْلَى أَوْلَى: -0.18
    أَيَّنَ أَيَّن: 0.12
    أَيُّمَا أَيَّمَا: 0.15
    أَيُّمَا أَيُّمَا: -0.26
    أَيُّمَا أَيِّمَا: 0.12
    أَيّ أَيّ: 0.41
    أَيْ أَيْ: -0.39
    أَيْض أَيْض: 0.43
    أَيْضًا أَيْضًا: -0.43
    أَيْقَظَ أَيْقَظ: 0.1
    أَيْقَظَ أَيْقَظْ: -0.1
    أَيْقَظَ أُوقِظ: 0.1
    أَيْقَظَ ُوقِظ: -0.1
    أَيْنَ أَيْنَ: -0.12
    أُخُوَّة أُخُوّ: 0.1
    أُخْت أَخَو: -0.15
    أُخْت أُخْت: -0.09
    أُذُن أُذُن: -0.09
    أُرْجُوحَة أُرْجُوح: -0.22
    أُسْرَة أُسَر: -0.36
    أُغْنِيَة أُغْنِي: 0.1
    أُغْنِيَّة أُغْنِيّ: -0.1
    أُمَيَّة أُمَيّ: -0.14
    أُمَّة أُمّ: 0.12
    أُمِّيَّة أُمِّيّ: 0.14
    أُمّ أُمّ: -0.24
    أُورُوبِي أُورُوبِي: -0.22
    أُورُوبِّيّ أُورُوبِّيّ: 0.22
    أُوسْكَار أُوسْكَار: 0.1
    أُوسْكَار أُوسْكَارْ: -0.1
    إِبِل إِبِل: -0.37
    إِبْل إِبْل: 0.37
    إِذَا إِذَا: -0.27
    إِذَنْ إِذًا: 0.27
    إِسْبَانِيَا إِسْبَانِيَا: -0.08
    إِسْبَانِيّ إِسْبَانِيّ: 0.08
    إِنْ إِنْ: -0.15
    إِنْتِرْنِت إِنْتِرْنِت: -0.12
    إِنْس إِنْس: 0.15
    إِنْسِيّ إِنْسِيّ: -0.15
    الْآنَ الْآنَ: -0.45
    اِبْتَلَّ مُبْتَلّ: -0.09
    اِبْن اِبْن: -0.28
    اِبْن اِبْنْ: 0.23
    اِبْن بِن: 0.42
    اِبْن بْن: -0.47
    اِتَّبَعَ َتَّبِعْ: 0.1
    اِتَّخَذَ اُتُّخِذ: 0.15
    اِتَّخَذَ اِتَّخَذ: -0.4
    اِتَّخَذَ اِتَّخَذْ: 0.2
    اِتَّخَذَ اِتَّخِذْ: 0.09
    اِتَّخَذَ َتَّخِذْ: 0.12
    اِتَّخَذَ ُتَّخَذْ: -0.1
    اِتَّصَلَ اتَّصَل: 0.2
    اِتَّصَلَ اتَّصِلْ: -0.15
    اِتَّصَلَ اِتَّصَل: 0.27
    اِتَّصَلَ اِتَّصِلْ: -0.22
    اِتَّفَقَ َتَّفِق: 0.12
    اِتَّفَقَ َتَّفِقْ: -0.12
    اِتَّهَمَ َتَّهِم: 0.23
    اِتَّهَمَ ُتَّهَم: -0.17
    اِجْتَمَعَ اِجْتَمَع: -0.14
    اِجْتَهَدَ اُجْتُهِد: 0.09
    اِجْتَهَدَ اِجْتَهِدْ: -0.15
    اِحْتَاجَ َحْتَاج: -0.09
    اِحْتَاجَ ُحْتَاج: 0.09
    اِحْتَرَقَ مُحْتَرِق: -0.08
    اِحْتَرَمَ اِحْتَرَم: 0.13
    اِحْتَرَمَ اِحْتَرَمْ: -0.09
    اِحْتَلَّ اُحْتُلّ: -0.08
    اِحْتَلَّ اِحْتَلّ: 0.08
    اِحْتَمَلَ َحْتَمِل: -0.22
    اِحْتَمَلَ ُحْتَمَل: 0.2
    اِخْتَارَ َخْتَار: -0.3
    اِخْتَارَ ُخْتَار: 0.3
    اِخْتَتَمَ َخْتَتِم: 0.09
    اِخْتَتَمَ ُخْتَتَم: -0.09
    اِدَّخَرَ اِدَّخَر: 0.12
    اِدَّخَرَ اِدَّخَرْ: -0.16
    اِدَّعَى ُدَّعَى: -0.09
    اِرْتَفَعَ اِرْتَفَع: -0.12
    اِرْتَفَعَ اِرْتَفَعْ: 0.12
    اِسْتَأْذَنَ مُسْتَأْذَن: 0.12
    اِسْتَأْذَنَ مُسْتَأْذِن: -0.16
    اِسْتَأْمَنَ مُسْتَأْمَن: -0.14
    اِسْتَبَدَّ اسْتَبَدّ: -0.13
    اِسْتَبْدَلَ اسْتُبْدِل: -0.08
    اِسْتَبْرَأَ اِسْتَبْرِئ: -0.18
    اِسْتَبْعَدَ َسْتَبْعِدْ: 0.08
    اِسْتَبْعَدَ ُسْتَبْعَد: -0.08
    اِسْتَحَقَّ َسْتَحِقّ: -0.15
    اِسْتَحَقَّ ُسْتَحَقّ: 0.15
    اِسْتَحْدَثَ َسْتَحْدِث: 0.09
    اِسْتَحْدَثَ ُسْتَحْدَث: -0.09
    اِسْتَحْسَنَ َسْتَحْسِن: 0.15
    اِسْتَحْسَنَ ُسْتَحْسَن: -0.15
    اِسْتَخْدَمَ اُسْتُخْدِم: -0.1
    اِسْتَخْدَمَ اِسْتَخْدَم: 0.08
    اِسْتَخْرَجَ ُسْتَخْرَج: -0.11
    اِسْتَصْغَرَ َسْتَصْغِر: 0.08
    اِسْتَصْغَرَ َسْتَصْغِرْ: -0.08
    اِسْتَعَادَ اِسْتَعَدْ: 0.09
    اِسْتَعَدَّ اِسْتَعَدّ: -0.09
    اِسْتَغْرَقَ اِسْتَغْرَق: -0.11
    اِسْتَغْرَقَ اِسْتَغْرَقْ: 0.11
    اِسْتَقْبَلَ اسْتَقْبَل: -0.18
    اِسْتَقْبَلَ اسْتَقْبَلْ: 0.18
    اِسْتَهْدَفَ اُسْتُهْدِف: -0.09
    اِسْتَهْدَفَ اِسْتَهْدَف: 0.09
    اِسْتَهْلَكَ َسْتَهْلِك: -0.12
    اِشْتَبَهَ مُشْتَبِه: -0.12
    اِشْتَرَى َشْتَرِ: -0.08
    اِشْتَعَلَ اِشْتَعَل: -0.11
    اِشْتَعَلَ اِشْتَعِلْ: 0.11
    اِشْتَمَلَ َشْتَمِل: -0.09
    اِشْتَمَلَ َشْتَمِلْ: 0.09
    اِشْتَهَرَ اشْتَهَر: 0.28
    اِشْتَهَرَ اشْتُهِر: -0.28
    اِصْطَافَ اِصْطَفْ: 0.09
    اِصْطَفَّ اِصْطَفّ: -0.09
    اِضْطَرَّ اضْطَرَرْ: 0.09
    اِضْطَرَّ اضْطُرِرْ: -0.09
    اِضْطَرَّ َضْطَرّ: 0.22
    اِضْطَرَّ ُضْطَرّ: -0.22
    اِعْتَبَرَ مُعْتَبِر: 0.15
    اِعْتَبَرَ َعْتَبِر: 0.25
    اِعْتَبَرَ َعْتَبِرْ: -0.12
    اِعْتَبَرَ ُعْتَبَر: -0.17
    اِعْتَدَى اِعْتَد: 0.14
    اِعْتَدَّ اِعْتَدّ: -0.14
    اِعْتَمَدَ اعْتَمَد: 0.15
    اِعْتَمَدَ اعْتَمَدْ: -0.15
    اِعْتَمَدَ مُعْتَمِد: -0.08
    اِعْتِبَار اِعْتِبَار: 0.08
    اِعْتِبَارِيّ اِعْتِبَارِيّ: -0.08
    اِفْتَتَحَ اُفْتُتِح: -0.27
    اِفْتَتَحَ اِفْتَتَحْ: 0.18
    اِفْتَتَحَ اِفْتَتِحْ: 0.09
    اِفْتَرَضَ اِفْتَرَضْ: -0.09
    اِفْتَقَدَ اِفْتَقَدْ: -0.08
    اِفْتَقَدَ َفْتَقِد: 0.09
    اِفْتَقَدَ ُفْتَقَد: -0.09
    اِفْتَقَرَ َفْتَقِر: -0.08
    اِفْتَقَرَ َفْتَقِرْ: 0.08
    اِقْتَسَمَ اِقْتَسَم: 0.17
    اِقْتَسَمَ اِقْتَسِم: -0.12
    اِكْتَشَفَ اكْتَشَف: 0.14
    اِكْتَشَفَ اكْتَشَفْ: -0.14
    اِلْتَحَقَ اِلْتَحَق: -0.32
    اِلْتَحَقَ اِلْتَحَقْ: 0.17
    اِلْتَحَقَ اِلْتَحِقْ: 0.13
    اِلْتَفَتَ ُلْتَفَت: -0.15
    اِلْتَقَى اُلْتُقِي: 0.15
    اِلْتَقَى اِلْتَقَيْ: -0.15
    اِمْتَحَنَ اِمْتَحَن: 0.12
    اِمْتَحَنَ اِمْتَحَنْ: -0.12
    اِنْبَعَثَ اِنْبَعَث: -0.1
    اِنْبَعَثَ اِنْبَعِثْ: 0.1
    اِنْتَبَهَ اِنْتَبَه: 0.16
    اِنْتَبَهَ اِنْتَبِهْ: -0.12
    اِنْتَخَبَ مُنْتَخَب: -0.08
    اِنْتَخَبَ مُنْتَخِب: 0.1
    اِنْتَزَعَ انْتَزَع: 0.17
    اِنْتَزَعَ انْتُزِع: -0.23
    اِنْتَشَرَ اِنْتَشَر: -0.17
    اِنْتَشَرَ اِنْتَشِرْ: 0.14
    اِنْتَظَرَ انْتَظَر: 0.18
    اِنْتَظَرَ انْتَظِرْ: -0.14
    اِنْتَظَرَ اِنْتَظَر: 0.24
    اِنْتَظَرَ اِنْتَظَرْ: -0.23
    اِنْتَظَرَ َنْتَظِر: -0.3
    اِنْتَظَرَ َنْتَظِرْ: -0.12
    اِنْتَظَرَ ُنْتَظَر: 0.41
    اِنْتَفَعَ َنْتَفِع: -0.08
    اِنْتَفَعَ َنْتَفِعْ: 0.08
    اِنْعَقَدَ مُنْعَقِد: -0.12
    اِنْفَجَرَ اِنْفَجَر: -0.12
    اِنْفَجَرَ اِنْفَجَرْ: 0.12
    اِنْقَضَّ َنْقَضّ: -0.1
    اِنْقَطَعَ اِنْقَطَع: -0.09
    اِنْكَسَرَ اِنْكَسَر: -0.12
    اِنْكَسَرَ اِنْكَسَرْ: 0.12
    اِهْتَزَّ مُهْتَزّ: 0.09
    اِهْتَمَّ مُهْتَمّ: -0.09
    بَاب بَاب: -0.11
    بَابَا بَابَا: 0.11
    بَاتَ بِيت: 0.1
    بَارَ َبُور: -0.08
    بَاع بَاع: 0.09
    بَاعَ بَاع: -0.09
    بَاعَ بِيع: 0.09
    بَاعَ ُبَاع: -0.15
    بَانَ َبِنْ: 0.11
    بَايْثُون بَايْثُون: 0.08
    بَايْثُون بَايْثُونْ: -0.08
    بَبَّغَاء بَبَّغَاء: -0.1
    بَبْغَاء بَبْغَاء: 0.1
    بَتَّة بَتّ: 0.15
    بَثَّ بُثّ: -0.08
    بَثَّ َبُثّ: 0.08
    بَثَّ ُبَثّ: -0.08
    بَحَثَ بَحَث: 0.14
    بَحَثَ بَحَثْ: -0.09
    بَحَثَ َبْحَث: -0.09
    بَحَثَ ُبْحَث: 0.09
    بَحْرَيْن بَحْرَيْن: -0.1
    بَدَأَ بَدَأ: -0.17
    بَدَأَ بَدَأْ: 0.1
    بَدَأَ َبْدَأ: -0.12
    بَدَلَ بَدَل: 0.09
    بَدَّلَ بَدَّلْ: -0.18
    بَذَلَ بَذَل: 0.08
    بَذَلَ بُذِل: -0.13
    بَذْرَة بَذْر: -0.08
    بَرَدَ َبْرُد: -0.09
    بَرَزَ َبْرُز: 0.1
    بَرَعَ بَرَع: -0.11
    بَرَكَة بَرَك: 0.14
    بَرُدَ بَرُد: 0.08
    بَرُعَ بَرُع: 0.11
    بَرِيد بُرُد: 0.17
    بَرّ بَرّ: 0.34
    بَرْء بَرْء: 0.15
    بَرْد بَرْد: -0.16
    بَرْمِيل بَرْمِيل: 0.27
    بَرْهَنَ بَرْهَن: 0.12
    بَشَرَة بَشَر: -0.09
    بَطَالَة بَطَال: -0.1
    بَطَل بَطَل: -0.08
    بَطِّيخ بَطِّيخ: 0.15
    بَعَثَ بَعَث: -0.24
    بَعَثَ بُعِث: 0.14
    بَعَّضَ مُبَعَّض: -0.14
    بَعُدَ بَعُد: 0.11
    بَعُدَ َبْعُد: -0.12
    بَعِيد بَعِيد: -0.19
    بَعْث بَعْث: 0.12
    بَعْدَ بَعْدِ: 0.18
    بَعْدُ بَعْدُ: -0.17
    بَقَر بَقَر: -0.1
    بَقِيَ َبْقَ: -0.11
    بَكَرَ بَكَر: 0.09
    بَكَى بَاكِي: -0.11
    بَكَى بَكَ: -0.08
    بَكَّرَ بَكَّر: -0.12
    بَكْر بَكْر: -0.14
    بَلَد بُلْدَان: 0.26
    بَلَدِيَّة بَلَدِيّ: -0.08
    بَلَدِيّ بَلَدِيّ: 0.11
    بَلَغَ بَلَغ: -0.16
    بَلِيّ بَلِيّ: -0.14
    بَلّ بَلّ: 0.18
    بَلْدَة بَلْد: -0.29
    بَنَى بَنَ: 0.14
    بَنَى َبْنِ: -0.21
    بَنَى َبْنِي: -0.08
    بَنَّاء بَنَّاء: 0.12
    بَنْد بَنْد: -0.09
    بَنْدَا بَنْدَا: 0.09
    بَهْز بَهْز: -0.33
    بَوَّرَ ُبَوِّر: 0.08
    بَيَّتَ بَيَّت: 0.08
    بَيَّنَ بَيَّن: 0.15
    بَيُّوت بَيُّوت: 0.1
    بَيْت بَيْت: -0.18
    بَيْت بُيُوت: -0.1
    بَيْع بَيْع: -0.09
    بَيْنَ بَيْنِ: -0.14
    بُدّ بُدّ: 0.08
    بُرَادَة بُرَاد: -0.12
    بُرْء بُرْء: -0.15
    بُعَيْدَ بُعَيْدَ: 0.14
    بُلْغَة بُلْغ: 0.29
    بُنَي بُنَي: -0.18
    بُنّ بُنّ: 0.12
    بُولُس بُولُس: 0.09
    بِ ب: 0.31
    بِ بِ: -0.31
    بِرّ بِرّ: -0.34
    بِرْكَة بِرْك: -0.14
    بِرْمِيل بِرْمِيل: -0.27
    بِطَاقَة بِطَاق: -0.2
    بِطَالَة بِطَال: 0.1
    بِطِّيخ بِطِّيخ: -0.15
    بِن بِنْ: 0.12
    بِنَاء بِنَاء: -0.12
    بِنْت بَن: -0.14
    بِنْت بِن: 0.09
    بِنْت بِنْت: 0.09
    بِنْيَة بُنَى: -0.13
    بِنْيَة بِنَى: 0.13
    بِنْيَة بِنْي: -0.11
    بِي بِي: -0.27
    بِيب بِيب: 0.08
    بِيَانُو بِيب: -0.08
    بْرُوفِيسُور بُرُوفِيسُور: 0.14
    بْيُونْغ بِيُونْغْ: 0.09
    تَأَجَّلَ تَأَجَّل: -0.19
    تَأَجَّلَ تَأَجَّلْ: 0.14
    تَأَكَّدَ تَأَكَّد: 0.25
    تَأَكَّدَ تَأَكَّدْ: -0.32
    تَأَمَّلَ ُتَأَمَّلْ: -0.15
    تَابَعَ تَابَع: 0.17
    تَابَعَ تَابَعْ: -0.17
    تَاجَرَ تَاجَر: 0.2
    تَاجِر تَاجِر: -0.2
    تَبَخَّرَ تَبَخَّر: -0.09
    تَبَخَّرَ تَبَخَّرْ: 0.09
    تَبَرَّعَ تَبَرَّع: -0.2
    تَبَرَّعَ تَبَرَّعْ: 0.1
    تَبَقَّى تَبَقَّى: -0.11
    تَبَنِّي تَبَنِّي: 0.08
    تَبَيَّنَ تَبَيَّن: -0.14
    تَبِعَ تَبِع: 0.16
    تَبِعَ َتْبَعْ: -0.1
    تَبِعَة تَبِع: -0.09
    تَتَمَّرَ تَتَمَّر: -0.15
    تَجَمَّعَ تَجَمَّع: -0.24
    تَجَمَّعَ تَجَمَّعْ: 0.18
    تَجَمُّع تَجَمُّع: 0.09
    تَحَاوَرَ تَحَاوَر: -0.12
    تَحَدَّثَ تَحَدَّثْ: -0.14
    تَحَرُّك تَحَرُّك: 0.08
    تَحَسَّبَ تَحَسُّب: -0.08
    تَحَسَّنَ تَحَسَّنْ: 0.08
    تَحَسُّب تَحَسُّب: 0.27
    تَحَفُّظ تَحَفُّظ: 0.08
    تَحَقَّقَ تَحَقَّق: -0.17
    تَحَقَّقَ تَحَقَّقْ: 0.14
    تَحَقَّقَ تُحُقِّق: -0.11
    تَحَقُّق تَحَقُّق: 0.21
    تَحْتَ تَحْتَ: 0.14
    تَحْدِيد حُدُود: 0.09
    تَخَاصَمَ تَخَاصَم: -0.1
    تَخَرَّجَ تَخَرَّجْ: -0.17
    تَخَرُّج تَخَرُّج: -0.11
    تَخَيَّلَ تَخَيَّل: 0.09
    تَخَيَّلَ تَخَيَّلْ: -0.21
    تَدَحْرَجَ تَدَحْرَج: -0.11
    تَدَحْرَجَ تَدَحْرَجْ: 0.11
    تَدَخَّلَ تَدَخَّل: 0.17
    تَدَخُّل تَدَخُّل: -0.15
    تَدَرَّبَ تَدَرَّب: 0.12
    تَدَرَّبَ تَدَرَّبْ: -0.16
    تَدْوِين تَدْوِين: -0.08
    تَذَكَّرَ تَذَكَّر: 0.1
    تَذَكَّرَ تَذَكَّرْ: -0.21
    تَذْكَرَة تَذْكَر: 0.24
    تَذْكَرَة تَّذْكَر: 0.17
    تَذْكِرَة تَذْكِر: -0.24
    تَذْكِرَة تَّذْكِر: -0.17
    تَرَاجَعَ تَرَاجَع: -0.12
    تَرَاجُع تَرَاجُع: 0.23
    تَرَافَقَ تَرَافَق: 0.1
    تَرَافَقَ تَرَافُق: -0.1
    تَرَاكَمَ تَرَاكَم: -0.1
    تَرَتَّبَ تَرَتَّب: 0.1
    تَرَسُّل تَرَسُّل: 0.09
    تَرَف تَرَف: -0.16
    تَرَكَ اتْرُكْ: -0.12
    تَرَكَ تَرَك: 0.25
    تَرَكَ تَرَكْ: -0.35
    تَرَكَ تُرِك: 0.1
    تَرَكَ َتْرُك: 0.12
    تَرَكَ ُتْرَك: -0.11
    تَرِف تَرِف: 0.16
    تَرْجَمَ تَرْجَمْ: 0.17
    تَرْجَمَ تُرْجِم: -0.17
    تَرْك تَرْك: -0.1
    تَسَابَقَ تَسَابَق: -0.1
    تَسَابَقَ تَسَابَقْ: 0.1
    تَسَبَّبَ تَسَبَّب: 0.12
    تَسَرَّبَ تَسَرَّب: -0.2
    تَسَلُّم تَسَلُّم: 0.09
    تَشَارَكَ تَشَارَك: -0.09
    تَشَرُّب تَشَرُّب: 0.09
    تَصَالَحَ تَصَالَح: -0.12
    تَصَدَّرَ تَصَدَّر: 0.15
    تَصَدَّقَ تَصَدَّق: -0.12
    تَصَوَّرَ تَصَوَّر: 0.1
    تَصَوَّرَ َتَصَوَّر: 0.14
    تَصَوَّرَ ُتَصَوَّر: -0.14
    تَصَوُّر تَصَوُّر: -0.12
    تَصَيُّد تَصَيُّد: 0.08
    تَضَاعَفَ تَضَاعَف: -0.12
    تَضَايَقَ تَضَايَق: 0.15
    تَضَايَقَ تَضَايَقْ: -0.15
    تَطَابُق تَطَابُق: 0.09
    تَطَلَّبَ تَطَلَّب: 0.12
    تَعَب تَعَب: -0.34
    تَعَب تَّعَب: -0.26
    تَعَثَّرَ تَعَثَّر: -0.17
    تَعَثَّرَ تَعَثَّرْ: 0.11
    تَعَرَّفَ تَعَرَّف: 0.21
    تَعَرُّف تَعَرُّف: 0.09
    تَعَطَّلَ تَعَطَّل: -0.28
    تَعَطَّلَ تَعَطَّلْ: 0.12
    تَعَلَّمَ تَعَلَّم: 0.3
    تَعَلَّمَ تَعَلَّمْ: -0.24
    تَعَلُّم تَعَلُّم: -0.23
    تَعْب تَعْب: 0.33
    تَعْب تَّعْب: 0.26
    تَغَزُّل تَغَزُّل: 0.08
    تَغَيَّرَ تَغَيَّر: -0.29
    تَغَيَّرَ تَغَيَّرْ: 0.2
    تَفَاعُلِيَّة تَفَاعُلِيّ: -0.08
    تَفَاعُلِيّ تَفَاعُلِيّ: 0.08
    تَفَتَّحَ تَفَتَّحْ: 0.1
    تَفَضَّلَ تَفَضَّل: -0.17
    تَفَضُّل تَفَضُّل: 0.08
    تَفَقَّدَ تَفَقَّد: 0.11
    تَفَقَّدَ تَفَقَّدْ: -0.11
    تَفَهُّم تَفَهُّم: 0.08
    تَقَبَّلَ تَقَبَّل: -0.1
    تَقَدَّمَ تَقَدَّم: -0.21
    تَقَدَّمَ تَقَدَّمْ: 0.09
    تَقَدَّمَ تَقَدُّم: -0.16
    تَقَدُّم تَقَدُّم: 0.09
    تَقَلَّدَ تَقَلَّد: 0.12
    تَقَلَّصَ تَقَلَّص: -0.12
    تَقْرِيب تَقْرِيب: 0.15
    تَقْرِيبًا تَقْرِيبًا: -0.15
    تَكَلَّمَ تَكَلَّمْ: -0.09
    تَكَلُّف تَكَلُّف: -0.08
    تَكَوَّنَ تَكَوَّنْ: 0.11
    تَكَوَّنَ َتَكَوَّن: -0.15
    تَكَّ َتُكّ: 0.12
    تَلَأْلَأَ تَلَأْلَأ: -0.09
    تَلَأْلَأَ تَلَأْلَأْ: 0.09
    تَلْوِين تَّلْوِين: -0.08
    تَمَاثَلَ تَمَاثَل: 0.09
    تَمَاثُل تَمَاثُل: -0.09
    تَمَام تَمَام: 0.1
    تَمَامًا تَمَامًا: -0.1
    تَمَثَّلَ تَمَثَّل: 0.08
    تَمَخَّضَ تَمَخَّض: -0.18
    تَمَخَّضَ تَمَخَّضْ: 0.18
    تَمَسَّكَ تَمَسَّك: 0.09
    تَمَكَّنَ تَمَكَّن: -0.11
    تَمَلُّك تَمَلُّك: 0.14
    تَمَوُّر تَّمَوُّر: 0.17
    تَمَيُّز تَمَيُّز: 0.09
    تَمَّ َتِمّ: 0.17
    تَمْر تُّمُور: -0.17
    تَنَصَّتَ تَنَصَّت: 0.09
    تَوَاجَدَ تَوَاجَد: -0.09
    تَوَاجَدَ تَوَاجَدْ: 0.09
    تَوَاصَلَ تَوَاصَل: 0.08
    تَوَاصُل تَوَاصُل: -0.08
    تَوَزَّعَ تَوَزَّع: -0.09
    تَوَزَّعَ تَوَزَّعْ: 0.09
    تَوَفَّرَ تَوَفَّر: 0.2
    تَوَفَّى تُوُفِّي: -0.18
    تَوَفُّر تَوَفُّر: -0.09
    تَوَقَّعَ تَوَقَّع: 0.24
    تَوَقَّعَ تَوَقَّعْ: -0.25
    تَوَقَّفَ تَوَقَّف: -0.09
    تِبَاع تِبَاع: 0.15
    تِسْع تِسْع: -0.09
    تِلْفَاز تِلْفَاز: -0.09
    تِلْفَاز تِلْفَازْ: 0.09
    تِلْو تِّلْو: 0.08
    ثَانِي ثَان: -0.14
    ثَانِي ثَانِي: 0.4
    ثَانِيَة ثَانِي: -0.28
    ثَبَتَ ثَبَت: -0.09
    ثَبَّتَ ثَبَّت: 0.09
    ثَعْلَب ثَعْلَب: 0.09
    ثَعْلَبَة ثَعْلَب: -0.09
    ثَقُلَ ثَقُل: 0.08
    ثَلَاثُمِائَة ثَلَاثَمِئ: 0.08
    ثَلَاثُمِائَة ثَلَاثَمِائ: 0.09
    ثَلَاثُمِائَة ثَلَاثُمِائ: -0.1
    ثَلَاثُمِائَة ثَلَاثِمِئ: -0.1
    ثَمَر ثَمَر: -0.14
    ثَمَن ثَمَن: -0.21
    ثَمَّنَ ثَمَّن: 0.17
    ثُقْب ثُقْب: 0.09
    ثِقَل ثِقَل: -0.08
    ثِنْي أَثْنَاء: -0.12
    جَائِع جَائِع: 0.13
    جَار جَار: -0.3
    جَارِي جَار: 0.3
    جَاعَ جَائِع: -0.13
    جَالِس جُلُوس: 0.11
    جَامِع جَامِع: 0.09
    جَامِعَة جَامِع: -0.09
    جَاوَرَ جَاوَر: 0.13
    جَاوَرَ جَاوَرْ: -0.13
    جَدَّدَ جَدَّدْ: -0.1
    جَدَّدَ جُدِّد: 0.09
    جَدِيد جُدَد: 0.09
    جَدِيد جُدُد: -0.09
    جَدّ جَدّ: -0.45
    جَدْي جَدْي: 0.17
    جَذَع جَذَع: 0.11
    جَرَب جَرَب: 0.12
    جَرَفَ جَرَف: -0.08
    جَرَفَ جَرَفْ: 0.1
    جَرَى َجْرِي: -0.1
    جَرَّار جَرَّار: 0.11
    جَرَّبَ جَرَّب: 0.17
    جَرَّبَ جَرَّبْ: -0.32
    جَرَّة جِرَار: -0.11
    جَرِد جَرِد: 0.08
    جَرْبَا جَرْبَا: -0.09
    جَرْد جَرْد: -0.08
    جَزَمَ جَزَم: -0.15
    جَزَى مَجْزِيّ: 0.08
    جَزَّأَ ُجَزِّئ: 0.4
    جَزْم جَزْم: 0.15
    جَعَلَ جُعِل: 0.08
    جَعَلَ َجْعَلْ: -0.08
    جَعْل جَعْل: 0.12
    جَفَّ جَفّ: -0.12
    جَفَّ َجِفّ: -0.1
    جَفَّفَ ُجَفَّف: -0.11
    جَفَّفَ ُجَفِّف: 0.11
    جَلَبَ َجْلُب: 0.18
    جَلَبَ َجْلِب: -0.18
    جَلَسَ جَلَس: 0.28
    جَلَسَ جَلَسْ: -0.28
    جَلَسَ َجْلِس: -0.12
    جَلَّلَ ُجَلَّل: -0.22
    جَلَّلَ ُجَلِّل: 0.17
    جَلْسَة جَلْس: 0.11
    جَمَعَ جَمَع: 0.09
    جَمَعَ جَمَعْ: -0.18
    جَمَعَ ُجْمَع: -0.23
    جَمَل جَمَل: -0.24
    جَمَل جِمَال: -0.22
    جَمَّال جَمَّال: 0.14
    جَنَبَ َجْنُب: 0.08
    جَنِين جَنِين: -0.26
    جَهَّزَ جَهَّز: 0.19
    جَهَّزَ جَهَّزْ: 0.11
    جَهَّزَ جَهِّزْ: -0.15
    جَهَّزَ جُهِّز: -0.11
    جَهْد جَهْد: 0.51
    جَهْد جُهُود: -0.18
    جَوَّزَ جَوَّز: -0.12
    جَوْز جَوْز: 0.12
    جَوْف جَوْف: -0.23
    جُدَّة جُدّ: -0.1
    جُلُوس جُلُوس: -0.11
    جُمُعَة جُمُع: -0.24
    جُمْعَة جُمْع: 0.28
    جُمْلَة جُمَل: 0.24
    جُنْدُول جُنْدُول: 0.21
    جُهْد جُهُود: 0.18
    جُهْد جُهْد: -0.54
    جُونْقَلِي جُونْقَلِي: 0.09
    جِدًّا جِدًّا: -0.16
    جِدَّة جِدّ: 0.09
    جِدِّيّ جِدِّيّ: 0.27
    جِدّ جِدّ: 0.11
    جِذْع جِذْع: -0.11
    جِرَاحَة جِرَاح: -0.09
    جِلْسَة جِلْس: -0.11
    جِنِيف جِنِيف: -0.11
    جِنِيف جِنِيفْ: 0.11
    جِنِين جِنِين: 0.26
    حَاجّ حُجَاج: 0.29
    حَاجّ حُجَّاج: -0.29
    حَادِي حَاد: 0.09
    حَادّ حَادّ: -0.09
    حَارّ حَارّ: -0.09
    حَازَ َحُزْ: 0.08
    حَاسَبَ حَاسِب: -0.14
    حَاطَ حُطْ: 0.12
    حَافَظَ حَافَظْ: 0.19
    حَافَظَ حَافِظ: -0.09
    حَافَظَ حَافِظْ: -0.19
    حَاكَ حُكْ: 0.08
    حَال حَال: -0.1
    حَانَ حِين: -0.18
    حَاوَرَ حَاوَر: 0.1
    حَاوَرَ حَاوَرْ: -0.1
    حَاوَرَ ُحَاوِر: 0.12
    حَاوَلَ حَاوَل: 0.14
    حَاوَلَ حَاوِلْ: -0.09
    حَبَا حَبَا: 0.16
    حَبَسَ َحْبِس: 0.1
    حَبَسَ َحْبِسْ: -0.1
    حَبَكَ َحْبِك: 0.08
    حَبَّ حَبّ: 0.11
    حَثَّ حَثّ: -0.11
    حَثَّ حُثّ: 0.08
    حَجَا َحْجُ: 0.08
    حَجَر حَجَر: 0.09
    حَجَرِيّ حَجَرِيّ: -0.09
    حَجَزَ اُحْجُزْ: 0.08
    حَجَزَ اِحْجِزْ: -0.08
    حَجَزَ حَجَز: 0.22
    حَجَزَ حَجَزْ: -0.22
    حَجَّ حَجّ: -0.08
    حَجَّ َحُجّ: -0.08
    حَدَث حَدَث: 0.28
    حَدَثَ حَدَث: -0.18
    حَدَثَ حَدَثْ: 0.29
    حَدَثَ َحْدُث: 0.1
    حَدَثَ َحْدُثْ: -0.11
    حَدَّ َحُدّ: 0.18
    حَدَّثَ حَدَّثْ: -0.28
    حَدَّثَ ُحَدِّث: -0.09
    حَدَّدَ حَدِّدْ: -0.2
    حَدَّدَ حُدِّد: 0.09
    حَدّ حَدّ: 0.17
    حَدّ حُدُود: -0.09
    حَذَر حَذَر: -0.38
    حَذَفَ حَذَف: 0.16
    حَذَفَ حَذَفْ: -0.16
    حَذَّرَ حَذَّر: -0.17
    حَذَّرَ حُذِّر: 0.08
    حَذَّرَ مُحَذِّر: -0.09
    حَرَثَ َحْرُث: -0.1
    حَرَثَ َحْرِث: 0.1
    حَرَمَ حَرَم: -0.13
    حَرَمَ حَرَمْ: 0.12
    حَرَمَ حُرِم: -0.09
    حَرَمَ َحْرُم: 0.22
    حَرَمَ َحْرِم: -0.09
    حَرَّكَ ُحَرِّك: -0.08
    حَرَّمَ حَرَّم: 0.16
    حَرَّمَ ُحَرَّم: -0.12
    حَرْف حَرْف: 0.25
    حَزَنَ حَزَنْ: 0.09
    حَزَنَ َحْزُن: 0.17
    حَزِنَ حَزِن: 0.08
    حَزِنَ حَزِنْ: -0.12
    حَزِنَ َحْزَنْ: -0.17
    حَسَاسِيَّة حَسَاسِيّ: -0.08
    حَسَن حِسَان: 0.09
    حَسَّاسِيَّة حَسَّاسِيّ: 0.08
    حَسَّان حَسَّان: -0.09
    حَسِبَ حَسِب: -0.14
    حَسِبَ َحْسِب: 0.44
    حَسِبَ َحْسِبْ: 0.09
    حَسِبَ ُحْسَب: -0.15
    حَسْب حَسْب: 0.08
    حَصَاد حَصَاد: -0.38
    حَصَدَ َحْصُد: -0.17
    حَصَدَ َحْصُدْ: -0.27
    حَصَدَ َحْصِد: 0.48
    حَصَلَ َحْصُل: 0.11
    حَصَلَ َحْصُلْ: -0.11
    حَضَرَ حَضَر: 0.17
    حَضَرَ حَضَرْ: -0.31
    حَضَرَ حُضِر: 0.11
    حَضَرَ َحْضُر: 0.18
    حَطَّ حَطّ: -0.21
    حَطَّ حُطّ: 0.1
    حَفَرَ حَفَر: -0.14
    حَفَلَ حَفَل: 0.09
    حَفِظَ حَفِظ: 0.18
    حَفِظَ حَفِظْ: -0.28
    حَفِظَ حُفِظ: 0.1
    حَفِظَ َحْفَظ: -0.1
    حَفِظَ ُحْفَظ: -0.14
    حَفْل حَفْل: -0.09
    حَقَّ حَقّ: 0.08
    حَقَّقَ حَقَّق: -0.22
    حَقَّقَ حَقَّقْ: 0.1
    حَقَّقَ حَقِّقْ: 0.09
    حَقّ حَقّ: -0.12
    حَكَم حَكَم: -0.17
    حَكَمَ حَكَم: 0.18
    حَكَمَ حُكْم: -0.09
    حَكَمَ َحْكُمْ: -0.08
    حَكَمَ ُحْكَم: 0.11
    حَكَى حَكَ: -0.08
    حَلَبَ َحْلُب: -0.11
    حَلَبَ َحْلُبْ: -0.1
    حَلَبَ َحْلِب: 0.1
    حَلَبَ َحْلِبْ: 0.1
    حَلَفَ حَلَف: -0.12
    حَلَق حَلَق: 0.08
    حَلَمَ حَلَم: 0.11
    حَلَّ حُلّ: -0.1
    حَلُوَ َحْل: 0.08
    حَلّ حَلّ: 0.12
    حَلّ حُلُول: -0.15
    حَلْق حَلْق: -0.08
    حَلْوَانِيّ حَلْوَانِيّ: -0.1
    حَلْوَى حَلْوَى: -0.09
    حَلْي حُلِيّ: -0.08
    حَم حَم: -0.16
    حَمَام حَمَام: 0.22
    حَمَل حَمَل: -0.08
    حَمَلَ حَمَل: 0.17
    حَمَلَ حَمَلْ: -0.27
    حَمَلَ حُمِل: -0.12
    حَمَلَ َحْمِل: -0.26
    حَمَلَ َحْمِلْ: 0.08
    حَمَلَ ُحْمَل: 0.08
    حَمَّام حَمَّام: -0.27
    حَمَّلَ حَمَّل: 0.11
    حَمَّلَ حَمَّلْ: 0.08
    حَمْل حَمْل: 0.23
    حَنِثَ حَانِث: -0.14
    حَنِثَ َحْنَث: -0.17
    حَنِثَ ُحْنَث: 0.17
    حَيَاة حَيَا: -0.29
    حَيَّا حَيَّا: 0.14
    حَيْن حَيْن: 0.17
    حُبّ حُبّ: -0.23
    حُرّ حُرّ: 0.14
    حُفْرَة حُفَر: 0.08
    حُلُول حُلُول: 0.15
    حُلْم حُلْم: -0.11
    حُلْو حُلْو: -0.08
    حُلْوَانِيّ حُلْوَانِيّ: 0.1
    حُمَّى حُمَّى: -0.19
    حُمُّص حُمُّص: 0.23
    حِدَة حِد: 0.1
    حِدَّة حِدّ: -0.1
    حِذْر حِذْر: 0.41
    حِرْفَة حِرَف: -0.25
    حِصَاد حِصَاد: 0.34
    حِلْف حِلْف: 0.12
    حِمَى حِمَى: 0.15
    حِمَّص حِمَّص: -0.23
    حِمْل حِمْل: -0.1
    حِين حِين: 0.3
    خَائِف خَائِف: 0.17
    خَائِف خُوَّف: 0.08
    خَازِن خُزَّان: 0.22
    خَاصَمَ ُخَاصِم: 0.1
    خَاصَّة خَاصّ: 0.14
    خَاصّ خَاصّ: -0.14
    خَافَ خَائِف: -0.17
    خَافَ خِفْ: 0.11
    خَافَ َخَاف: -0.11
    خَافَ ُخَاف: 0.08
    خَال خَال: -0.14
    خَالَفَ خَالَف: 0.11
    خَالَفَ خَالَفْ: -0.11
    خَالِع خَالِع: 0.08
    خَالِي خَالِي: 0.18
    خَبَر خَبَر: -0.09
    خَبَرَ َخْبُر: 0.09
    خَبَزَ خَبَز: -0.22
    خَبَزَ خَبَزْ: 0.14
    خَبَّأَ خَبَّأ: 0.16
    خَبَّأَ خَبَّأْ: -0.16
    خَبِر خَبِر: 0.08
    خَتْم خَتْم: -0.09
    خَتْن أَخْتَان: 0.09
    خَجِلَ َخْجَل: -0.1
    خَدَمَ خَدَم: 0.14
    خَدَمَ خَدَمْ: -0.14
    خَرَجَ خَرَجْ: -0.43
    خَرَجَ َخْرُج: 0.3
    خَرَجَ َخْرُجْ: -0.14
    خَرِكَ َخْرَك: 0.08
    خَرْج خَرْج: 0.29
    خَزَّنَ ُخَزَّن: -0.1
    خَسِرَ خَسِرْ: -0.11
    خَسِرَ َخْسَرْ: -0.11
    خَصَمَ خُصِم: -0.14
    خَصَمَ َخْصِم: 0.14
    خَصَمَ ُخْصَم: -0.14
    خَصَّ خَصَصْ: 0.13
    خَصَّصَ خَصَّص: 0.12
    خَصَّصَ خُصِّص: -0.12
    خَصِب خَصِب: 0.33
    خَصِيم خُصْمَان: 0.17
    خَضَار خَضَار: 0.11
    خَطَر خَطَر: -0.11
    خَطَرَ خَطَر: -0.17
    خَطَرَ خَطَرْ: 0.11
    خَطَرَ َخْطُرْ: -0.2
    خَطَرَ َخْطِرْ: 0.18
    خَطَّطَ خُطِّط: -0.09
    خَطِر خَطِر: 0.14
    خَفَضَ خَفَض: 0.13
    خَفَضَ َخْفِض: -0.14
    خَفَقَ َخْفِق: -0.11
    خَفَّ َخِفّ: 0.09
    خَفَّضَ ُخَفِّض: 0.14
    خَفَّفَ خَفَّف: 0.11
    خَفَّفَ خَفِّف: -0.11
    خَلَا خُلِي: 0.22
    خَلَف خَلَف: 0.15
    خَلَقَ خَلَق: 0.09
    خَلَّفَ ُخَلِّف: 0.11
    خَلَّى خَلَّيْ: -0.16
    خَلَّى خُلِّي: -0.14
    خَلِيَّة خَلِيّ: 0.12
    خَلِيّ خَلِيّ: 0.09
    خَلْع خَلْع: 0.25
    خَلْف خَلْف: -0.09
    خَلْفَ خَلْف: -0.09
    خَلْفَ خَلْفَ: -0.14
    خَلْق خَلْق: 0.39
    خَنَقَ خَنَق: -0.15
    خَوْف خَوْف: -0.08
    خَيَّاط خَيَّاط: 0.25
    خَيَّرَ خَيَّر: 0.11
    خَيَّلَ خَيَّل: 0.16
    خَيِّر خَيِّر: 0.08
    خَيْر خَيْر: -0.08
    خَيْل خَيْل: -0.21
    خُبْز خُبْز: 0.09
    خُسْر خُسْر: 0.12
    خُصُوصِيّ خُصُوصِيّ: 0.09
    خُضَار خُضَار: -0.11
    خُضْرَة خُضَر: -0.12
    خُطْبَة خُطْب: -0.17
    خُطْوَة خَطَو: 0.26
    خُطْوَة خُطُو: -0.26
    خُفّ خُفّ: -0.15
    خُلُق خُلُق: -0.53
    خُلْع خُلْع: -0.25
    خِتَام خُتُم: 0.09
    خِزَانَة خِزَان: -0.22
    خِصْب خِصْب: -0.12
    خِصْبَة خِصْب: -0.24
    خِطْبَة خِطْب: 0.17
    خِيَاطَة خِيَاط: -0.25
    دَائِم دَائِم: 0.22
    دَائِمًا دَائِمًا: -0.22
    دَار دَار: -0.1
    دَارَ دُرْ: -0.11
    دَارَ َدُرْ: 0.08
    دَافَعَ دَافَعْ: 0.11
    دَاي دَّاي: 0.12
    دَخَلَ دَخَلْ: -0.13
    دَخَلَ دُخِل: 0.16
    دَخَلَ َدْخُل: -0.13
    دَخَلَ ُدْخَل: 0.12
    دَرَج دَّرَج: 0.21
    دَرَجَة دَرَج: 0.12
    دَرَجَة دَّرَج: 0.2
    دَرَسَ دَرَسْ: -0.21
    دَرَسَ دُرِس: 0.11
    دَرَسَ َدْرُس: 0.09
    دَرَى دَرَ: 0.11
    دَرَّاج دَّرَّاج: -0.11
    دَرَّبَ دَرَّبْ: -0.11
    دَرَّبَ ُدَرِّب: -0.08
    دَرِبَ دَرِب: 0.08
    دَعَا دَعَ: 0.24
    دَعَا َدْعُ: -0.19
    دَعَا ُدْعَ: 0.14
    دَعَا ُدْعَى: 0.09
    دَفَعَ دَفَع: 0.25
    دَفَعَ دَفَعْ: -0.43
    دَفَعَ دُفِع: 0.15
    دَفَعَ َدْفَع: 0.2
    دَفَعَ ُدْفَع: -0.22
    دَقَّ َدُقّ: -0.08
    دَقَّ َدِقّ: 0.08
    دَقَّقَ مُدَقِّق: -0.11
    دَقِيق دَقِيق: -0.09
    دَقِيقَة دَقِيق: 0.09
    دَلَّ دَلَلْ: -0.1
    دَلَّلَ دَلَّل: 0.1
    دَلّ دَلّ: 0.09
    دَمَعَ دَمَع: -0.17
    دَمَعَ دَمَعْ: 0.17
    دَمَّرَ دَمَّرْ: 0.09
    دَمَّرَ دُمِّر: -0.15
    دَمِعَة دَمِع: 0.11
    دَمْعَة دَمْع: -0.11
    دَوَّى ُدَوّ: 0.08
    دَوْرِيَّة دَوْرِيّ: -0.09
    دَوْرِيّ دَوْرِيّ: 0.13
    دَيْن دَيْن: -0.23
    دَيْن دَّيْن: 0.24
    دُبُر دُبُر: -0.14
    دُبْر دُبْر: 0.14
    دُرَّاج دُّرَّاج: 0.11
    دُرّ دُرّ: 0.18
    دُرْج دُرْج: -0.14
    دُرْج دُّرْج: -0.38
    دُومَا دُومَا: -0.12
    دِرْهَم دِرْهَم: -0.18
    دِقَّة دِقّ: 0.09
    دِهَان دِّهَان: 0.1
    دِي دِي: 0.09
    دِين دِين: 0.12
    دِين دِّين: -0.24
    ذَا ذَا: 0.12
    ذَات ذَات: -0.14
    ذَاقَ ذُوق: -0.1
    ذَاكَرَ ُذَاكِر: -0.11
    ذَاكِرَة ذَاكِر: -0.17
    ذَبَلَ ذَبَل: -0.08
    ذَبَلَ ذَبَلْ: 0.24
    ذَبُلَ ذَبُل: -0.24
    ذَبْل ذَبْل: 0.08
    ذَرَّة ذَرّ: 0.08
    ذَكَرَ ذَاكِر: 0.11
    ذَكَرَ ذَكَر: 0.27
    ذَكَرَ ذُكِر: -0.3
    ذَكَرَ َذْكُر: 0.11
    ذَكَرَ َذْكُرْ: -0.21
    ذَكَرَ ُذْكَرْ: 0.28
    ذَكَّرَ ذَكَّر: 0.2
    ذَكَّرَ ُذَكَّر: 0.12
    ذَكَّرَ ُذَكِّر: -0.18
    ذَمِيَ ذَمِي: 0.11
    ذَهَب ذَهَب: 0.08
    ذَهَبَ ذَهَب: 0.4
    ذَهَبَ ذَهَبْ: -0.39
    ذَهَبَ ذُهِب: -0.14
    ذُو ذ: -0.12
    ذُو ذَات: 0.14
    ذِكْر ذِكْر: -0.17
    ذِمِّيّ ذِمِّيّ: -0.17
    رَأَسَ رَأَس: -0.1
    رَأَى َرَا: -0.08
    رَأْس رَأْس: 0.1
    رَائِع رَائِع: -0.08
    رَائِعَة رَائِع: 0.08
    رَاجَعَ رَاجَع: 0.33
    رَاجَعَ رَاجَعْ: -0.14
    رَاجَعَ ُرَاجِع: -0.17
    رَاجِحِي رَّاجِحِي: -0.2
    رَاجِع رَاجِع: -0.13
    رَاحَ رُحْ: 0.08
    رَاحِل رُحَّل: 0.1
    رَاسَلَ رَاسَل: 0.09
    رَاسَلَ رَاسَلْ: -0.09
    رَاضِي رَاضِي: 0.09
    رَافَقَ رَافَق: 0.23
    رَافَقَ رَافَقْ: -0.14
    رَاقَبَ رَاقَب: 0.14
    رَاقَبَ رَاقَبْ: -0.1
    رَاكَمَ ُرَاكِم: 0.09
    رَامَ َرُمْ: 0.17
    رَانَ رَان: 0.15
    رَانَ َرُنْ: 0.11
    رَاوَدَ رَاوَد: -0.1
    رَاوَدَ رَاوِدْ: 0.1
    رَبَا ُرْبَى: 0.08
    رَبَطَ اُرْبُط: 0.23
    رَبَطَ اِرْبِط: -0.23
    رَبَطَ رَبَط: 0.14
    رَبَطَ رَبَطْ: -0.09
    رَبَطَ َرْبُط: 0.34
    رَبَطَ َرْبِط: -0.34
    رَبَّى ُرَبَّى: -0.08
    رَبِيع أَرْبِع: 0.14
    رَبّ أَرْبَاب: -0.08
    رَتَّبَ رَتَّب: 0.17
    رَتَّبَ رَتَّبْ: -0.22
    رَتَّبَ ُرَتِّب: -0.1
    رَجَعَ رَجَع: 0.32
    رَجَعَ رَجَعْ: -0.33
    رَجَعَ َرْجِع: -0.1
    رَجِل رَجِل: 0.09
    رَحَلَ رَحَل: -0.15
    رَحَّال رَّحَّال: 0.08
    رَحَّالَة رَّحَّال: -0.08
    رَحَّبَ مُرَحِّب: -0.1
    رَحِم رَحِم: 0.12
    رَحِمَ رَحِم: -0.12
    رَدَّ َرُدّ: -0.41
    رَزَقَ رُزِق: -0.11
    رَسَمَ رَسَمْ: -0.12
    رَشَد رَشَد: 0.26
    رَشَّ َرُشّ: -0.09
    رَشَّحَ رَشَّحْ: -0.11
    رَصَدَ رُصِد: -0.1
    رَصَدَ َرْصَد: 0.08
    رَصَدَ َرْصُد: -0.14
    رَضِيع رُّضَّع: -0.12
    رَضِيع رُّضُع: 0.08
    رَضِيَ رَاضِي: -0.09
    رَضِيَ رَضِي: -0.08
    رَضِيَ َرْضَى: -0.1
    رَضِيَ ُرْضَى: 0.1
    رَطَّبَ ُرَطِّب: -0.1
    رَطِبَ رَطِب: 0.09
    رَطْل رَطْل: 0.22
    رَفَضَ َرْفُض: 0.14
    رَفَضَ ُرْفَض: -0.14
    رَفَعَ َرْفَع: 0.1
    رَفَعَ ُرْفَع: -0.12
    رَفْض رَفْض: 0.1
    رَقَعَ رَقَع: 0.11
    رَقَمِيّ رَّقَمِيّ: 0.2
    رَقَّعَ رَقَّع: -0.11
    رَقِيَ رَقِي: 0.08
    رَقِيَ رُقِي: -0.08
    رَقْم رَّقْم: -0.09
    رَقْمِيّ رَّقْمِيّ: -0.1
    رَكَّ َرُكّ: 0.14
    رَكَّزَ رَكَّز: -0.08
    رَكَّزَ رَكِّز: 0.08
    رَكُوب رَكُوب: 0.08
    رَكِبَ رَكِب: 0.27
    رَكِبَ رَكِبْ: -0.37
    رَكِبَ َرْكَب: -0.12
    رَمَى َرْمِ: -0.17
    رَمَّاح رَّمَّاح: 0.08
    رَمَّمَ رَمَّم: 0.1
    رَمَّمَ رُمِّم: -0.1
    رَنَا رَان: -0.15
    رَنَا َرْنُ: 0.09
    رَنَّ َرِنّ: -0.19
    رَهَنَ رَهَن: -0.12
    رَوْق أَرْوَاق: 0.09
    رَيَّا رَيَّا: 0.14
    رَيَّان رَيَّان: 0.09
    رَيَّحَ ُرَيِّح: 0.08
    رَيَّشَ رَيَّش: 0.09
    رَيِّح رَيِّح: 0.08
    رَيّ رَيّ: -0.11
    رُشْد رُشْد: -0.26
    رُطَب رُطَب: -0.22
    رُكُوب رُكُوب: -0.08
    رُكْن رُكْن: -0.11
    رُمَّة رُمّ: 0.09
    رُمْح رِّمَاح: -0.08
    رُوسِيَا رُوسِيَا: -0.16
    رُوسِيّ رُوسِيّ: 0.16
    رِبْح رِبْح: -0.11
    رِجْل رِجْل: -0.15
    رِطْل رِطْل: -0.22
    رِيح رِيح: -0.08
    رِيَان رِيَان: -0.09
    زَارَ زُرْ: -0.12
    زَارَ َزُور: -0.1
    زَالَ زُلْ: 0.79
    زَالَ زِلْ: -0.82
    زَالَ َزَال: -0.11
    زَالَ ُزَال: 0.11
    زَجَّاج زَجَّاج: -0.23
    زَحَفَ زَحَف: 0.08
    زَحْف زَحْف: -0.08
    زَرَعَ زَرَع: -0.14
    زَرَعَ زَرَعْ: 0.22
    زَرَعَ زُرِع: -0.29
    زَرَعَ َزْرَع: 0.12
    زَرَعَ َزْرَعْ: -0.27
    زَرَعَ ُزْرَع: 0.12
    زَرْع زَرْع: 0.23
    زَمّ زَمّ: 0.09
    زَهْر زُهُور: -0.11
    زَوْجِيّ زَوْجِيّ: 0.13
    زَيَّنَ ُزَيِّن: -0.09
    زَيْنَب زَيْنَب: -0.12
    زَيْنَب زَيْنَبْ: 0.12
    زُجّ زِجَاج: 0.29
    زُهُور زُهُور: 0.11
    زُوكَرْبِيرْغ زُوكَرْبِيرْغْ: 0.14
    سَأَلَ سَأَل: 0.27
    سَأَلَ سَأَلْ: -0.27
    سَأَلَ َسْأَل: -0.12
    سَاجِد سُجَّد: 0.12
    سَاذَج سَاذَج: -0.14
    سَاذِج سَاذِج: 0.14
    سَارَ َسِير: 0.19
    سَاعَة سَاع: 0.15
    سَاعَدَ ُسَاعَد: 0.12
    سَاعَدَ ُسَاعِد: -0.16
    سَاعِي سَاعِي: -0.08
    سَافَرَ سَافَر: -0.23
    سَافَرَ سَافَرْ: -0.1
    سَافِر سَافِر: 0.26
    سَاق سَاق: -0.09
    سَاقَ سُقْ: 0.09
    سَاقِي سَاقِي: 0.09
    سَامَحَ سَامَح: 0.2
    سَامَحَ سَامَحْ: -0.09
    سَامَحَ سَامِحْ: -0.11
    سَبَحَ سَبَح: -0.09
    سَبَحَ َسْبَح: -0.09
    سَبَقَ َسْبُق: 0.32
    سَبَقَ َسْبُقْ: 0.17
    سَبَقَ َسْبِق: -0.32
    سَبَقَ َسْبِقْ: -0.17
    سَبَّاق سَّبَّاق: 0.12
    سَبَّبَ ُسَبِّب: -0.22
    سَبَّحَ سَبَّح: 0.09
    سَبَّحَ ُسَبِّح: 0.11
    سَبْق سَبْق: 0.16
    سَجَدَ سَجَد: -0.12
    سَجَّلَ سَجَّل: 0.1
    سَجَّلَ سَجَّلْ: -0.2
    سَجْن سَّجْن: 0.08
    سَحَبَ سَحَب: 0.13
    سَحَر سَحَر: 0.19
    سَحْب سَحْب: -0.13
    سَحْب سَّحْب: 0.11
    سَخَنَ سَخَنْ: 0.1
    سَخَّرَ ُسَخِّر: 0.09
    سَخَّنَ سَخَّنْ: -0.1
    سَخِرَ َسْخَر: -0.09
    سَدَّ َسُدّ: -0.19
    سَدَّ َسِدّ: 0.21
    سَدَّدَ سَدَّد: 0.16
    سَدَّدَ سَدَّدْ: -0.14
    سَرَحَ سَرَحْ: 0.21
    سَرَقَ سَرَق: 0.1
    سَرَقَ سَرَقْ: 0.23
    سَرَقَ سُرِق: -0.33
    سَرَّ سَرّ: 0.11
    سَرَّ َسُرّ: -0.15
    سَرَّاق سَرَّاق: 0.09
    سَرَّحَ سَرَّحْ: -0.14
    سَرِبَ َسْرَب: 0.14
    سَعَة سَع: 0.09
    سَعُودِيّ سَّعُودِيّ: 0.16
    سَفَر سَفَر: -0.16
    سَفَرِيّ سَفَرِيّ: 0.16
    سَفَلَ سَفَل: -0.08
    سَفِلَ سَفِل: 0.08
    سَقَط سَقَط: 0.09
    سَقَطَ سَقَط: -0.14
    سَقَى سَقَ: -0.09
    سَقَى سَقَيْ: -0.12
    سَقَّاء سَقَّاؤ: 0.14
    سَكَبَ سَكَب: 0.11
    سَكَبَ سَكَبْ: -0.11
    سَكَتَ سَكَت: -0.1
    سَكَنَ سَكَنْ: -0.08
    سَكَنَ َسْكُن: -0.3
    سَكَّنَ ُسَكِّن: 0.23
    سَكْت سَكْت: 0.08
    سَلَطَة سَّلَط: -0.18
    سَلَف سَلَف: -0.08
    سَلَفًا سَلَفًا: 0.08
    سَلَمَة سَلَم: -0.27
    سَلَّطَ سَلَّطْ: 0.08
    سَلَّطَ سُلِّط: -0.08
    سَلَّمَ سَلَّم: -0.08
    سَلَّمَ سَلَّمْ: -0.33
    سَلَّمَ سَلِّمْ: 0.12
    سَلَّمَ سُلِّم: 0.08
    سَلِعَ سَلِع: 0.11
    سَلْمَة سَلْم: 0.09
    سَمَحَ سَمَحْ: -0.08
    سَمَحَ َسْمَحْ: 0.09
    سَمَك سَمَك: 0.1
    سَمَّاك سَمَّاك: 0.12
    سَمِعَ سَمِع: 0.62
    سَمِعَ سَمِعْ: -0.53
    سَمِعَ سُمِع: -0.1
    سَمِعَ َسْمَع: -0.18
    سَمِعَ َسْمَعْ: 0.11
    سَمِعَ ُسْمَعْ: -0.11
    سَمِيك سَمِيك: -0.12
    سَمِيّ سَمِيّ: 0.12
    سَمّ سَمّ: -0.12
    سَن سَن: 0.13
    سَنَام أَسْنِم: -0.21
    سَنَة سُن: 0.22
    سَنَة سِن: -0.46
    سَنَة سِّن: -0.14
    سَنَّ َسُنّ: 0.14
    سَنَّ ُسَنّ: -0.14
    سَنّ سَنّ: 0.21
    سَهَّلَ ُسَهِّل: 0.11
    سَهُلَ َسْهُل: -0.11
    سَهِرَ سَهِر: -0.09
    سَهْل سَهْل: -0.15
    سَيَّلَ ُسَيِّل: 0.1
    سَيِّد سَّيِّد: 0.09
    سَيِّدَة سَّيِّد: -0.09
    سَيْرَة سَيْر: 0.09
    سُحُب سُّحُب: -0.11
    سُرَاقَة سُرَاق: -0.09
    سُرِّيّ سُرِّيّ: -0.14
    سُعَال سُعَال: -0.15
    سُعُودِيَّة سُّعُودِيّ: -0.13
    سُكُوت سُكُوت: -0.09
    سُلَّم سُّلَّم: -0.13
    سُلَّمَة سُلَّم: 0.19
    سُلْطَة سُلُط: -0.08
    سُلْطَة سُلْط: 0.08
    سُلْطَة سُّلُط: -0.14
    سُلْطَة سُّلْط: 0.29
    سُمْك سُمْك: -0.08
    سُوبَر سُوبَر: 0.09
    سُوبَر سُوبَرْ: -0.09
    سُور سُّور: -0.08
    سُورَة سُّوَر: 0.08
    سِبَاق سِّبَاق: -0.12
    سِتّ سِتّ: 0.09
    سِجِلّ سِجِلّ: 0.15
    سِجْن سِّجْن: -0.08
    سِحْر سِحْر: -0.19
    سِرِي سِرِي: -0.08
    سِرِّيّ سِرِّيّ: 0.09
    سِعْلَى سَعَال: 0.15
    سِقَاء سِقَاؤ: -0.14
    سِلْعَة سِلَع: -0.11
    سِلْم سِلْم: 0.25
    سِلْم سِّلْم: 0.13
    سِمَاك أَسْمَاك: 0.09
    سِمَاك سِمَاك: -0.12
    سِوَى سِوًى: 0.11
    سِوَى سِوَى: -0.11
    سِيرَة سِير: -0.09
    سْكُوت سْكُوتْ: 0.09
    شَاءَ شِيء: 0.12
    شَابّ شَابّ: 0.12
    شَارَكَ شَارِكْ: 0.12
    شَارَكَ ُشَارِك: 0.09
    شَاقّ شَاقّ: 0.11
    شَاهَدَ شَاهَد: 0.16
    شَاهَدَ شَاهَدْ: -0.33
    شَاهِد شَاهِد: 0.13
    شَبَاب شَبَاب: -0.12
    شَبَاب شَّبَاب: -0.38
    شَبَه شَبَه: -0.15
    شَبَّ َشُبّ: 0.08
    شَبَّهَ ُشَبِّه: 0.08
    شَبّ شَبَاب: 0.12
    شَبّ شَّبَاب: 0.38
    شَبْع شَّبْع: 0.14
    شَتَرَ َشْتِرْ: 0.08
    شَحَنَ شَحَن: 0.08
    شَحَنَ شَحَنْ: -0.11
    شَحَنَ َشْحَن: -0.08
    شَخْصِيَّة شَخْصِيّ: -0.19
    شَخْصِيّ شَخْصِيّ: 0.22
    شَدَّ شَدّ: 0.09
    شَدَّ َشِدّ: 0.1
    شَرَحَ شَرَح: -0.1
    شَرَحَ شُرِح: 0.1
    شَرَعَ َشْرَعْ: 0.12
    شَرَف شَّرَف: -0.09
    شَرَقَ َشْرُق: 0.08
    شَرِبَ شَرِب: 0.35
    شَرِبَ شَرِبْ: -0.31
    شَرِبَ ُشْرَب: -0.1
    شَرِير شَّرِير: 0.08
    شَرِيعَة شَّرِيع: 0.15
    شَعَرَ شَعَر: 0.23
    شَعَرَ شَعَرْ: -0.1
    شَعَرَ ُشْعَر: -0.24
    شَعْر شَعْر: -0.48
    شَعْر شَّعْر: 0.14
    شَغَلَ شَغَل: -0.09
    شَقَّ شَاقّ: -0.16
    شَقِيق شَّقِيق: -0.08
    شَقِيقَة شَّقِيق: 0.08
    شَقّ شَقّ: -0.14
    شَكَرَ شَكَر: 0.46
    شَكَرَ شَكَرْ: -0.36
    شَكَرَ َشْكُر: -0.17
    شَكَّلَ مُشَكِّل: 0.09
    شَكَّلَ ُشَكِّل: 0.08
    شَلَّ َشُلّ: -0.1
    شَمَال شَمَال: 0.1
    شَمِلَ شَمِل: -0.12
    شَهَّى شَهَّي: -0.09
    شَهِدَ شَهِد: -0.14
    شَهِدَ شَهِدْ: 0.08
    شَهِدَ َشْهَد: -0.12
    شَهِدَ َشْهَدْ: 0.22
    شَهِيّ شَهِيّ: 0.09
    شَهْر أَشْهُر: -0.09
    شَيَّعَ ُشَيَّع: -0.09
    شَيْء شَيْء: -0.12
    شَيْبَة شَيْب: -0.15
    شُرْطِيّ شُرْطِيّ: -0.14
    شُكْرًا شُكْرًا: -0.08
    شِبَع شِّبَع: -0.14
    شِبْه شِبْه: 0.15
    شِرَّة شِرّ: 0.09
    شِرِّير شِّرِّير: -0.08
    شِعَار شُعُر: 0.09
    شِعَار شُّعُر: 0.17
    شِعْر شِعْر: 0.27
    شِعْر شِّعْر: -0.28
    شِقّ شِقّ: 0.14
    شِيبَة شِيب: 0.15
    شِيلِي شِّيلِي: -0.12
    شِيلِيّ شِّيلِيّ: 0.12
    صَاحَبَ صَاحَب: 0.18
    صَاحِب صَاحِب: -0.18
    صَادَ َصِيد: -0.08
    صَادَفَ صَادَف: 0.11
    صَادَفَ صَادَفْ: -0.14
    صَادَقَ صَادَق: 0.14
    صَادَقَ صَادَقْ: -0.1
    صَارَ صَار: -0.23
    صَارَ َصُور: 0.23
    صَارِي صَار: 0.23
    صَاع آصُع: -0.12
    صَافَحَ صَافَحْ: -0.09
    صَالَحَ صَالَح: 0.14
    صَالَحَ صَالَحْ: -0.09
    صَالَحَ ُصَالِح: 0.08
    صَانَ َصُن: 0.11
    صَانَ َصُنْ: -0.11
    صَبَا صَّبَا: 0.11
    صَبَاح صَبَاح: -0.09
    صَبَرَ َصْبِر: -0.09
    صَبَغَ صَبَغ: 0.12
    صَبَغَ صُبِغ: -0.11
    صَبِيّ صَّبِيّ: 0.15
    صَبِيّ صُّبْيَان: 0.27
    صَبِيّ صِّبْي: -0.12
    صَبِيّ صِّبْيَان: -0.31
    صَبْر صَبْر: -0.09
    صَحَافَة صَحَاف: -0.09
    صَحَفِيّ صَحَفِيّ: 0.15
    صَحَفِيّ صَّحَفِيّ: -0.17
    صَحَّحَ صَحَّح: 0.11
    صَحَّحَ صَحَّحْ: -0.11
    صَدَرَ صَدَر: -0.1
    صَدَّرَ ُصَدَّر: -0.1
    صَدَّرَ ُصَدِّر: -0.16
    صَدَّقَ صَدَّق: 0.16
    صَدَّقَ صَدَّقْ: -0.11
    صَدَّقَ صُدِّق: -0.14
    صَدَّقَ ُصَدِّق: 0.13
    صَدَّقَ ُصَدِّقْ: -0.09
    صَدِيق صَدِيق: -0.2
    صَرَفَ صَرَفْ: 0.2
    صَرَفَ صُرِف: -0.26
    صَرَّحَ صَرَّح: -0.15
    صَرَّحَ صَرَّحْ: 0.11
    صَعِدَ صَعِد: -0.12
    صَعِدَ صُعِد: 0.1
    صَغُرَ صَغُر: -0.08
    صَفَا صَفَ: 0.08
    صَفَا َصْفُ: -0.09
    صَفَّ صَفّ: 0.15
    صَفَّ صُفّ: -0.22
    صَفَّقَ صَفَّق: -0.09
    صَلَاة صَلَا: -0.14
    صَمَّمَ صَمَّم: -0.14
    صَمَّمَ صَمَّمْ: 0.17
    صَنَعَ صَنَع: -0.09
    صَنَعَ صَنَعْ: -0.1
    صَنَعَ صُنِعْ: 0.09
    صَنَعَ َصْنَع: -0.18
    صَنَعَ َصْنَعْ: 0.16
    صَوَّتَ صَوَّت: 0.22
    صَوَّرَ صَوَّر: 0.09
    صَوَّرَ صَوَّرْ: -0.12
    صَوْت صَوْت: -0.26
    صُبَاح صُبَاح: 0.09
    صُحُفِيّ صُحُفِيّ: -0.17
    صُحُفِيّ صُّحُفِيّ: 0.17
    صِبَا صِّبَا: -0.11
    صِحَافَة صِحَاف: 0.09
    صِدِّيق صِدِّيق: 0.2
    صِدْق صِدْق: 0.08
    صِغَر صِغَر: 0.08
    صِلَة صِل: 0.14
    صِين صِين: 0.11
    ضَاعَ َضِيع: -0.2
    ضَاعَفَ ُضَاعِف: 0.09
    ضَبَطَ ضَبَط: 0.17
    ضَبَطَ ضَبَطْ: -0.11
    ضَبَطَ َضْبُط: 0.17
    ضَبَطَ َضْبِط: -0.17
    ضَحِك ضَحِك: 0.2
    ضَحِكَ ضَحِك: -0.1
    ضَحِكَ ضَحِكْ: -0.21
    ضَرَاوَة ضَار: 0.11
    ضَرَبَ ضَرَبْ: 0.08
    ضَرَبَ ضُرِب: -0.11
    ضَرَس ضَرَس: 0.14
    ضَرَّ ضَارّ: -0.14
    ضَرَّ َضُرّ: -0.09
    ضَعْف ضَعْف: -0.46
    ضَفَرَ ضَفَر: -0.1
    ضَفَرَ ضَفَرْ: 0.1
    ضَفْدَع ضَّفْدَع: 0.12
    ضَمَدَ ضَمَد: 0.16
    ضَمَدَ ضَمَدْ: 0.11
    ضَمَّدَ ضَمَّد: -0.3
    ضَمِنَ ضَمِن: -0.09
    ضَيِّق ضَيِّق: -0.1
    ضُعْف ضُعْف: 0.32
    ضِرْس ضِرْس: -0.14
    ضِعْف ضِعْف: 0.12
    ضِفْدَع ضِّفْدَع: -0.12
    ضِيق ضِيق: 0.1
    طَابَع طَابَع: -0.36
    طَابَقَ ُطَابِق: -0.09
    طَابِع طَابِع: 0.33
    طَازَج طَازَج: -0.34
    طَازَج طَّازَج: -0.17
    طَازِج طَازِج: 0.34
    طَازِج طَّازِج: 0.17
    طَاقَة طَاق: 0.2
    طَالَ َطُلْ: 0.15
    طَالِب طَالِب: -0.15
    طَالِب طَّالِب: -0.12
    طَبَخَ اُطْبُخْ: -0.12
    طَبَخَ اِطْبَخْ: 0.12
    طَبَخَ َطْبَخ: 0.36
    طَبَخَ َطْبُخ: -0.31
    طَبَعَ طَبَع: -0.22
    طَبَق طَبَق: -0.33
    طَبَق طَّبَق: -0.17
    طَبَّقَ طَبَّق: 0.17
    طَبْع طَبْع: 0.12
    طَحَنَ طَحَن: 0.1
    طَحَنَ طَحَنْ: -0.1
    طَحَنَ َطْحَن: 0.2
    طَحَنَ ُطْحَن: -0.23
    طَرَحَ طَرَح: 0.18
    طَرَحَ طُرِح: -0.2
    طَرَقَ طَرَقْ: -0.12
    طَرَقَ َطْرُق: 0.11
    طَرِيق طُرُق: 0.21
    طَعِمَ طَعِم: 0.21
    طَعِمَ َطْعَم: 0.23
    طَعْم طَعْم: -0.23
    طَلَبَ طَّالِب: 0.08
    طَلَبَ طُلِب: 0.12
    طَلَعَ طَلَع: -0.18
    طَلَعَ طَلَعْ: 0.12
    طَلَقَة طَلَق: 0.15
    طَلَقَة طَّلَق: 0.15
    طَلَى طُلِي: -0.12
    طَلَى َطْل: -0.18
    طَلَّ َطُلّ: 0.15
    طَلْق طَّلْق: -0.15
    طَلْقَة طَلْق: -0.15
    طَلْقَة طَّلْق: -0.15
    طَمَع طَمَع: -0.09
    طَمِع طَمِع: 0.09
    طَهَا ُطْهَى: -0.12
    طَهَى َطْهَى: 0.12
    طَوَّلَ طَوَّل: 0.16
    طَوِيل طَوِيل: 0.21
    طَوِيلًا طَوِيلًا: -0.21
    طُعْمَة طُعَم: 0.09
    طُلُق طُّلُق: 0.08
    طُول طُول: -0.16
    طِبْق طِبْق: 0.28
    طِبْق طِّبْق: 0.17
    طِوَالَ طَوَالَ: -0.41
    طِوَالَ طِوَالَ: 0.41
    ظَالِم ظُلَّام: 0.1
    ظَالِم ظُّلَّام: 0.12
    ظَاهِر ظَاهِر: 0.09
    ظَلَام ظَلَام: -0.1
    ظَلَام ظَّلَام: -0.12
    ظَلَّ ظَلَلْ: -0.11
    ظَلَّ ظَلِلْ: 0.11
    ظَلَّ ظَلّ: 0.16
    ظَلَّلَ مُظَلَّل: -0.21
    ظَنَّ َظُنّ: -0.09
    ظَهَرَ ظَاهِر: -0.13
    ظَهَرَ ظَهَر: -0.15
    ظَهَرَ ظَهَرْ: 0.12
    ظَهَرَ ظَهْر: -0.09
    ظَهَرَ َظْهَرْ: -0.12
    ظَهَرَ ُظْهَر: 0.08
    ظَهْر ظَهْر: -0.1
    ظَهْر ظَّهْر: 0.09
    ظُهْر ظُهْر: 0.18
    ظِلّ ظِلّ: -0.16
    عَائِد عَائِد: -0.08
    عَاتَبَ عَاتَب: 0.13
    عَاتَبَ عَاتَبْ: -0.13
    عَاتِق عُتَّق: 0.2
    عَادَ عَائِد: 0.08
    عَادَ عُدْ: -0.11
    عَادَ عُود: -0.08
    عَادَ ُعَدْ: -0.24
    عَادَلَ ُعَادِل: 0.1
    عَاصِي عُصَا: -0.17
    عَامَلَ عَامَل: 0.11
    عَامَلَ ُعَامَل: -0.15
    عَامّ عَامّ: -0.12
    عَانَقَ عَانَق: -0.15
    عَانَقَ عَانَقْ: 0.09
    عَبَدَ َعْبُد: -0.18
    عَبَرَ عَبَر: -0.24
    عَبَرَ عَبَرْ: 0.17
    عَبَرَ َعْبُر: -0.12
    عَبَّدَ ُعَبِّد: 0.14
    عَبَّرَ ُعَبِّر: 0.16
    عَبّ عَبّ: 0.22
    عَبْد عَبْد: -0.09
    عَبْدُه عَبْدُه: 0.19
    عَتَقَ عَتَق: -0.26
    عَثَرَ عَثَر: 0.24
    عَثَرَ عَثَرْ: -0.22
    عَجَنَ عَجَن: -0.1
    عَجَنَ عَجَنْ: 0.1
    عَجَنَ َعْجِن: 0.08
    عَجَنَ ُعْجَن: -0.11
    عَجَّلَ عَجَّل: 0.27
    عَجَّلَ عَجِّلْ: -0.27
    عَجَّلَ ُعَجَّل: -0.15
    عَجِبَ َعْجَب: -0.1
    عَدَا عُدِي: 0.13
    عَدَاء عَدَاء: 0.1
    عَدَد عَدَد: -0.18
    عَدَلَ عَدَل: 0.08
    عَدَّ عَدَدْ: -0.09
    عَدَّ عُدّ: 0.23
    عَدَّ ُعَدّ: -0.45
    عَدَّاء عَدَّاء: -0.1
    عَدَّدَ عَدَّد: 0.09
    عَدَّلَ عَدَّل: -0.08
    عَدَّى عُدِّي: -0.11
    عَدِيّ عَدِيّ: -0.56
    عَدّ عَدّ: 0.2
    عَذَرَ عَذَر: 0.12
    عَذَرَ عَذَرْ: -0.12
    عَرَض عَرَض: -0.08
    عَرَضَ عَرَض: -0.11
    عَرَضَ عَرَضْ: 0.11
    عَرَضَ عُرِض: 0.08
    عَرَضَ َعْرِضْ: -0.09
    عَرَضَ ُعْرَض: 0.14
    عَرَفَ عَرَف: 0.6
    عَرَفَ عَرَفْ: -0.47
    عَرَفَ َعْرِف: -0.57
    عَرَفَ ُعْرَف: 0.1
    عَرَفَ ُعْرَفْ: 0.16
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
    عَشَر عَشَر: 0.09
    عَشَر عَشْر: -0.1
    عَشْر عَشَر: 0.1
    عَصَاة عَصَا: 0.17
    عَصَرَ عَصَر: -0.1
    عَصَرَ َعْصِر: 0.09
    عَصَرَ ُعْصَر: -0.09
    عَصْر عَصْر: 0.1
    عَضَّ عَضّ: -0.11
    عَطَسَ َعْطِس: -0.08
    عَطَسَ ُعْطَس: 0.08
    عَطَفَ َعْطِف: 0.19
    عَطَفَ ُعْطَف: -0.19
    عَطَّلَ ُعَطِّل: 0.15
    عَطِر عَطِر: 0.11
    عَفَا َعْفُ: -0.1
    عَقَبَ َعْقُب: -0.15
    عَقَدَ عُقِد: 0.17
    عَقَّدَ ُعَقِّد: -0.09
    عَقِب أَعْقَاب: 0.12
    عَقْل عَقْل: -0.09
    عَلَا عَلَا: -0.21
    عَلَوِيّ عَلَوِيّ: 0.26
    عَلَى عَلَى: 0.17
    عَلَى عَلَي: -0.23
    عَلَّقَ عَلَّق: -0.1
    عَلَّقَ عَلَّقْ: 0.1
    عَلَّقَ عَلِّق: 0.14
    عَلَّمَ عَلَّم: -0.23
    عَلَّمَ ُعَلِّم: -0.2
    عَلَّمَ ُعَلِّمْ: 0.32
    عَلِقَ عَلِق: -0.14
    عَلِقَ َعْلَقْ: -0.08
    عَلِمَ عَلِم: 0.33
    عَلِمَ عَلِمْ: -0.2
    عَلِمَ عُلِم: -0.14
    عَلِمَ َعْلَم: 0.14
    عَلِمَ َعْلَمْ: -0.15
    عَلِيّ عَلِيّ: 0.17
    عَمَرَ عَمَر: 0.13
    عَمَل عَمَل: -0.15
    عَمَّ عَمّ: -0.11
    عَمَّا عَمَّا: -0.17
    عَمَّان عَمَّان: 0.11
    عَمَّرَ عَمَّر: 0.11
    عَمَّرَ ُعَمِّر: 0.17
    عَمَّمَ ُعَمَّم: -0.08
    عَمَّمَ ُعَمِّم: 0.08
    عَمِلَ عَمِل: 0.36
    عَمِلَ عَمِلْ: -0.1
    عَمِلَ عُمِل: -0.09
    عَمِلَ َعْمَل: -0.31
    عَمِلَ ُعْمَل: 0.19
    عَمِيَ عَمِي: 0.14
    عَمّ عَمّ: 0.08
    عَمْد عَمْد: -0.14
    عَمْرو عَمْرٌو: 0.18
    عَمْرو عَمْرُو: -0.33
    عَوَّضَ ُعَوَّض: -0.12
    عَوَّضَ ُعَوِّض: 0.12
    عَوْدًا عَوْدًا: 0.08
    عَيَّرَ ُعَيِّر: 0.09
    عَيَّنَ ُعَيَّن: 0.14
    عَيَّنَ ُعَيِّن: 0.14
    عَيِّنَة عَيِّن: -0.15
    عَيْشَة عَيْش: 0.1
    عُدَيّ عُدَيّ: 0.45
    عُدَّة عُدّ: -0.12
    عُرْضَة عُرْض: 0.09
    عُرْف عُرْف: 0.1
    عُقَاب عُقَاب: 0.08
    عُقْب أَعْقَاب: -0.12
    عُلْوِيّ عُلْوِيّ: -0.26
    عُمَان عُمَان: -0.15
    عُمَر عُمَر: -0.17
    عُمَرِيّ عُمَرِيّ: 0.15
    عُمُر عُمُر: -0.17
    عِدَة عِد: 0.31
    عِدَّة عِدَد: 0.18
    عِدَّة عِدّ: -0.21
    عِرْق عِرْق: 0.24
    عِطْر عِطْر: -0.11
    عِقَاب عِقَاب: -0.08
    عِقْد عِقْد: -0.18
    عِلْم عِلْم: 0.09
    عِمَاد عُمُد: 0.14
    عِيشَة عِيش: -0.1
    غَابَ َغِيب: -0.15
    غَادَرَ غَادَر: -0.15
    غَادَرَ غَادِرْ: 0.21
    غَاز غَاز: -0.12
    غَازِي غَاز: 0.14
    غَالِي غَالِي: 0.12
    غَالِيّ غَالِيّ: 0.29
    غَد غَد: -0.12
    غَدًا غَدًا: -0.14
    غَدَا غَدَا: 0.24
    غَرَق غَرَق: 0.1
    غَرَّدَ ُغَرِّد: -0.24
    غَرَّمَ غَرَّم: -0.08
    غَرَّمَ ُغَرَّمْ: -0.12
    غَرَّى ُغَرِّي: 0.08
    غَرِدَ َغْرَد: 0.24
    غَرِقَ غَرِق: -0.1
    غَرِمَ َغْرَم: 0.08
    غَرِيب غَرِيب: -0.16
    غَزَال غَزَال: -0.08
    غَزَلَ َغْزِل: -0.1
    غَزَّال غَزَّال: 0.08
    غَسَلَ َغْسِل: 0.17
    غَسَلَ ُغْسَل: -0.09
    غَسْل غَسْل: -0.45
    غَشَّ َغُشّ: -0.16
    غَشِيَ َغْشَ: 0.09
    غَصَبَ غُصِب: -0.14
    غَضِبَ َغْضَب: -0.21
    غَطَا غِطَاء: -0.28
    غَلَبَ غَلَبْ: -0.11
    غَلَى غَالِي: -0.4
    غَمَرَ غَمَر: -0.18
    غَمَرَ غَمَرْ: 0.14
    غَمَزَ غَمَز: -0.08
    غَمْز غَمْز: 0.08
    غُرَيْب غُرَيْب: 0.16
    غُرَّة غُرّ: -0.14
    غُسْل غُسْل: 0.34
    غِرَّة غِرّ: 0.14
    غِطَاء غِطَاء: 0.28
    غِيَاب غِيَاب: -0.21
    غِيَابِيّ غِيَابِيّ: 0.21
    فَائِز فَائِز: 0.11
    فَاتَ فَات: -0.23
    فَارَ َفُور: -0.17
    فَارَقَ فَارَق: 0.09
    فَارَقَ فَارَقْ: -0.22
    فَارِق فَارِق: 0.14
    فَارِق فُرَّاق: 0.09
    فَازَ فَائِز: -0.11
    فَاضَلَ فَاضَل: 0.1
    فَاضِل فَاضِل: -0.1
    فَتَحَ فَتَح: 0.21
    فَتَحَ فَتَحْ: -0.13
    فَتَحَ فُتِح: -0.14
    فَتَحَ َفْتَح: 0.1
    فَتَحَ ُفْتَح: -0.2
    فَتْح فَتْح: -0.12
    فَحَصَ فَحَص: -0.34
    فَحَصَ فَحَصْ: 0.12
    فَحْص فَحْص: 0.21
    فَرَح فَرَح: 0.1
    فَرَشَ افْرُشْ: -0.08
    فَرَشَ افْرِشْ: 0.08
    فَرَضَ فَرَض: 0.16
    فَرَضَ فَرَضْ: 0.09
    فَرَضَ فُرِض: -0.15
    فَرَّدَ ُفَرِّدْ: 0.12
    فَرِح فَرِح: -0.22
    فَرِحَ فَرِح: 0.17
    فَرِحَ فَرِحْ: -0.24
    فَرِحَ َفْرَح: -0.09
    فَرْحَة فَرْح: 0.12
    فَرْق فَرْق: -0.29
    فَصْل فَصْل: -0.15
    فَضَّلَ ُفَضَّل: 0.26
    فَضَّلَ ُفَضِّل: -0.49
    فَضْح فَضْح: 0.1
    فَطُور فَطُور: -0.14
    فَعَلَ فِعْل: 0.09
    فَقَدَ فُقِد: -0.24
    فَقَدَ مَفْقُود: -0.09
    فَقْد فَقْد: 0.2
    فَقْرَة فَقَر: -0.09
    فَكَّرَ فَكَّر: 0.12
    فَكَّرَ فَكَّرْ: -0.14
    فَكَّرَ ُفَكَّر: 0.1
    فَكَّرَ ُفَكِّر: -0.1
    فَلَا فَلًا: 0.08
    فَلّ فَلّ: 0.12
    فَم فَم: 0.14
    فَنَاء فَنَاء: 0.26
    فَهِمَ فَهِم: 0.12
    فَهِمَ فَهِمْ: -0.09
    فَهِمَ ُفْهَم: -0.14
    فَهْم فَهْم: -0.18
    فَوَّرَ ُفَوَّر: 0.1
    فَوَّرَ ُفَوِّر: 0.08
    فُؤَاد فُؤَاد: -0.09
    فُؤَادِي فُؤَادِي: 0.09
    فُطُور فُطُور: -0.12
    فُطْر فُطُور: 0.23
    فُلَان فُلَان: -0.09
    فُويَاجَر فُويَاجَر: 0.14
    فُويَاجَر فُويَاجَرْ: -0.14
    فِرَاق فِرَاق: -0.13
    فِرْقَة فِرَق: 0.29
    فِكْرَة فِكْر: -0.11
    فِلْفِل فِلْفِل: 0.27
    فِنَاء فِنَاء: -0.26
    فِي فِي: 0.09
    فِيسْبُوك فِيسْبُوك: 0.08
    فِيسْبُوك فِيسْبُوكْ: -0.08
    قَائِل قَائِل: -0.13
    قَائِم قَائِم: 0.08
    قَائِمَة قَائِم: -0.08
    قَابَلَ قَابَل: 0.31
    قَابَلَ قَابَلْ: -0.31
    قَابَلَ ُقَابَل: -0.19
    قَابَلَ ُقَابِل: 0.19
    قَاتَلَ ُقَاتَل: -0.14
    قَاتَلَ ُقَاتِل: 0.14
    قَارَبَ ُقَارِبْ: 0.08
    قَارَنَ قَارَن: 0.18
    قَارَنَ قَارِنْ: -0.1
    قَاسَ َقِيس: -0.08
    قَاطَعَ قَاطَع: 0.1
    قَاطَعَ قَاطَعْ: -0.09
    قَالَ قَائِل: 0.13
    قَالَ قَوْل: -0.08
    قَالَ قِيل: -0.2
    قَبَّلَ قَبَّل: -0.12
    قَبِلَ اقْبَل: -0.12
    قَبِلَ قَبِل: 0.19
    قَبِلَ قَبِلْ: -0.17
    قَبِلَ َقْبَل: 0.21
    قَبِيعَة قَبِيع: -0.08
    قَبْل قَبْل: -0.12
    قَبْلَ قَبْلَ: -0.16
    قَبْلُ قَبْلُ: -0.2
    قَتَلَ قَتَل: -0.15
    قَتَلَ َقْتُل: -0.09
    قَتَلَ ُقْتَل: 0.09
    قَتْل قَتْل: 0.12
    قَدَر قَدَر: 0.08
    قَدَّ قَدّ: 0.09
    قَدَّمَ قَدَّم: -0.09
    قَدَّمَ قَدَّمْ: -0.22
    قَدَّمَ قَدِّمْ: 0.15
    قَدَّمَ ُقَدَّم: -0.28
    قَدَّمَ ُقَدِّم: 0.17
    قَدّ قَدّ: 0.14
    قَدْ قَدْ: -0.18
    قَرَأَ قَرَأ: 0.53
    قَرَأَ قَرَأْ: -0.53
    قَرَأَ َقْرَأ: -0.15
    قَرَأَ ُقْرَأ: 0.12
    قَرَا قَرَ: 0.09
    قَرَنَ قَرَن: -0.15
    قَرَّ قَرّ: -0.09
    قَرَّاب قَرَّاب: 0.09
    قَرَّبَ قَرَّب: -0.15
    قَرَّبَ قَرَّبْ: 0.09
    قَرَّبَ ُقَرِّب: -0.15
    قَرَّرَ قَرَّر: -0.12
    قَرُبَ َقْرُب: 0.11
    قَرْن قَرْن: 0.13
    قَسَمَ قَسَمْ: 0.17
    قَسَمَ قُسِم: -0.12
    قَسَمَ َقْسِم: -0.21
    قَسَمَة قَسَم: 0.12
    قَسَّمَ قَسَّم: 0.08
    قَسَّمَ ُقَسِّم: 0.12
    قَشَرَ قَشَر: 0.11
    قَشَّرَ قَشَّر: -0.21
    قَشَّرَ قَشَّرْ: -0.11
    قَصَدَ قُصِد: 0.09
    قَصَدَ َقْصِد: -0.22
    قَصَدَ َقْصِدْ: 0.12
    قَصَدَ ُقْصَد: 0.08
    قَصَدَ ُقْصَدْ: -0.12
    قَصَرَ قَصَر: -0.12
    قَصَفَ قَصَف: -0.09
    قَصَّ قَصّ: -0.12
    قَصْر قَصْر: 0.2
    قَصْف قَصْف: 0.09
    قَضَى قَضَيْ: -0.13
    قَطَر قَطَر: -0.08
    قَطَعَ قَطَع: -0.23
    قَطَعَ قَطْع: -0.09
    قَطَفَ َقْطِف: 0.1
    قَطَفَ ُقْطَف: -0.17
    قَطَّعَ قَطَّع: -0.1
    قَطُّ قَطُّ: -0.15
    قَطّ قَطّ: 0.09
    قَطْر قِطَار: 0.18
    قَطْع قَطْع: 0.22
    قَطْعَة قَطْع: 0.12
    قَفَا قَفَا: -0.11
    قَفَزَ قَفَز: -0.1
    قَفْز قَفْز: 0.1
    قَلَا قُلِي: 0.08
    قَلَم قَلَم: -0.13
    قَلَمَ َقْلِم: 0.2
    قَلَى قَلَيْ: -0.1
    قَلَّ قَلَلْ: 0.08
    قَلَّ قَلّ: -0.14
    قَلَّدَ قَلَّدْ: 0.15
    قَلَّدَ قُلِّد: -0.15
    قَلَّدَ ُقَلَّد: -0.24
    قَلَّدَ ُقَلِّد: 0.1
    قَلَّدَ ُقَلِّدْ: 0.12
    قَلَّمَ ُقَلِّم: -0.21
    قَلَّمَا قَلَّمَا: 0.13
    قَلِيل قَلِيل: 0.44
    قَلِيلًا قَلِيلًا: -0.44
    قَوَى قَوَى: 0.1
    قَوَّى ُقَوِّي: -0.22
    قَوِيَ َقْوَ: -0.11
    قَوِيَ َقْوَى: -0.14
    قَوْل قَوْل: 0.09
    قَيَّدَ ُقَيَّد: -0.14
    قَيَّدَ ُقَيِّد: 0.14
    قَيَّسَ ُقَيِّس: 0.08
    قَيْل قَيْل: 0.2
    قُدُس قُدُس: 0.19
    قُدُم قُدُم: 0.21
    قُدْرَة قُدُر: -0.12
    قُدْس قُدْس: -0.19
    قُرْبَان قَرَابِين: -0.09
    قُوت قُوت: -0.19
    قُوَّة قُوَى: -0.1
    قُوَّة قُوّ: 0.19
    قِبَل قِبَل: 0.41
    قِدْر قِدْر: -0.21
    قِرَّة قِرّ: 0.1
    قِسْمَة قِسْم: -0.12
    قِشْر قِشْر: 0.11
    قِصَر قِصَر: -0.11
    قِطَار قِطَار: -0.18
    قِطْعَة قِطَع: 0.12
    قِطْعَة قِطْع: -0.15
    قِلْي قِلْي: 0.14
    قِمَّة قِمّ: 0.11
    كَأَنَّ كَأَنَّ: 0.09
    كَافَأَ كَافَأ: 0.1
    كَافَأَ كَافَأْ: -0.1
    كَانَ كُنْ: -0.33
    كَانَ كِنْ: 0.08
    كَانَ مَكُون: 0.14
    كَانَ َكُن: 0.22
    كَانَ َكُنْ: -0.2
    كَانَ َكُون: -0.1
    كَبُرَ كَبُر: -0.09
    كَتَبَ كَتَبْ: -0.1
    كَتَبَ كُتِب: -0.14
    كَتَبَ كِتَاب: 0.09
    كَتَبَ ُكْتَب: -0.22
    كَتّ كَتّ: 0.08
    كَرَّمَ كَرَّم: -0.09
    كَرَّمَ ُكَرِّمْ: -0.11
    كَرُمَ كَرُم: -0.12
    كَرِهَ كَرِه: -0.08
    كَرْم كَرْم: 0.09
    كَسَبَ كَسَب: 0.12
    كَسَبَ َكْسِبْ: -0.11
    كَسَرَ كَسَر: -0.08
    كَسَرَ كَسَرْ: 0.17
    كَسَرَ كُسِر: -0.26
    كَسَل كَسَل: -0.16
    كَسِل كَسِل: 0.09
    كَشَّاف كَشَّاف: -0.12
    كَشْف كَشْف: -0.09
    كَفَلَ َكْفُل: -0.1
    كَفَلَ َكْفِل: 0.1
    كَفَّ َكُفّ: -0.08
    كَفْر كَفْر: 0.39
    كَلَّفَ كَلَّف: -0.11
    كَلَّفَ كَلَّفْ: 0.08
    كَلَّفَ كَلِّفْ: -0.08
    كَلَّمَ كَلَّم: 0.3
    كَلَّمَ كَلَّمْ: -0.3
    كَلِف كَلِف: 0.11
    كَمَّلَ كَمَّل: -0.09
    كَمَّلَ ُكَمِّل: 0.09
    كَمّ كَمّ: 0.22
    كَنَسَ َكْنُس: -0.08
    كَنَسَ ُكْنَس: 0.08
    كَنّ كَنّ: 0.1
    كَيَّسَ كَيَّس: 0.12
    كَيّ كَيّ: 0.1
    كَيْ كَيْ: -0.1
    كَيْس كَيْس: 0.17
    كُفْر كُفْر: -0.39
    كُمّ كُمّ: -0.12
    كُوب كُوب: -0.38
    كُوبَا كُوبَا: 0.34
    كِبَر كِبَر: 0.09
    كِتَاب كُتُب: 0.2
    كِشَافَة كِشَاف: 0.12
    كِلَا كِلَيْ: -0.14
    كِنْت كِنْتْ: 0.12
    كِيس كِيس: -0.28
    لَا لَا: -0.1
    لَائِم لُّوَّم: 0.11
    لَابَ َلُبْ: 0.08
    لَاحَظَ لَاحَظ: 0.11
    لَاحَظَ لَاحَظْ: -0.16
    لَاعَبَ لَاعَب: 0.15
    لَاعَبَ لَاعَبْ: -0.1
    لَاعِب لَّاعِب: -0.11
    لَاهَ َلِيه: 0.11
    لَبَن لَبَن: -0.19
    لَبَّى ُلَبِّ: -0.08
    لَبِسَ لَبِس: 0.15
    لَبِسَ لَبِسْ: -0.26
    لَبِسَ ُلْبَس: -0.08
    لَحَمَ لَحَم: 0.08
    لَحْم لَحْم: 0.26
    لَحْم لَّحْم: -0.16
    لَدَى لَدَي: -0.13
    لَدَى لَدَيْ: -0.12
    لَزَّ َلُزّ: -0.08
    لَسَعَ لَسَع: -0.09
    لَعِب أَلْعَاب: 0.32
    لَعِب لَّعِب: -0.2
    لَعِبَ َلْعَب: -0.12
    لَعْب أَلْعَاب: -0.32
    لَعْب لَّعْب: 0.18
    لَعْبَة لَّعْب: 0.09
    لَفَتَ لَفَت: 0.1
    لَفَتَ َلْفِت: 0.08
    لَفَّ لُفّ: -0.18
    لَفّ لَفّ: 0.1
    لَقَاح لَّقَاح: 0.18
    لَقَّحَ ُلَقَّح: -0.11
    لَقَّحَ ُلَقِّح: 0.11
    لَقِيَ لَقِي: -0.09
    لَكَمَ لَكَم: 0.08
    لَمَحَ لَمَحْ: -0.27
    لَمَسَ َلْمُس: 0.34
    لَمَسَ َلْمُسْ: 0.14
    لَمَسَ َلْمِس: -0.33
    لَمَسَ َلْمِسْ: -0.2
    لَمَعَ لَمَع: -0.08
    لَمَّحَ لَمَّحْ: 0.21
    لَمَّعَ لَمَّع: -0.11
    لَمّ لَمّ: 0.09
    لَمْ لَمْ: -0.24
    لَنْدَن لَنْدَن: 0.14
    لَنْدَن لَنْدَنْ: -0.14
    لَهْو لَّهْو: -0.08
    لَوَّثَ ُلَوِّث: -0.15
    لَوَّنَ لَوَّن: 0.1
    لَوَّنَ ُلَوِّن: -0.08
    لَوِثَ َلْوَث: 0.15
    لَوْ لَوْ: -0.21
    لَوْح أَلْوَاح: -0.08
    لَوْحَة أَلْوَاح: 0.08
    لَوْلَا لَوْلَا: -0.08
    لَوْم لَّوْم: -0.11
    لَوْن لَوْن: -0.4
    لَيِسَ لَيِس: 0.08
    لَيّ لَيّ: 0.17
    لَيْسَ لَيْس: -0.17
    لَيْل لَيَال: 0.17
    لَيْلَة لَيَال: -0.17
    لَيْمُون لَيْمُون: -0.09
    لُحْمَة لُحْم: -0.33
    لُحْمَة لُّحَم: 0.16
    لُعْبَة لُعْب: -0.1
    لُعْبَة لُّعْب: -0.09
    لُغَة لُغ: -0.28
    لُقْمَة لُقْم: -0.11
    لُو لُو: 0.12
    لُولَا لُولَا: 0.08
    لِ ل: -0.21
    لِ لَ: -0.35
    لِ لِ: 0.35
    لِأَنَّ لِأَنَّ: -0.13
    لِصّ لِصّ: -0.11
    لِقَاح لِّقَاح: -0.18
    لٰكِنَّ لٰكِنَّ: -0.12
    مَاتَ مُت: 0.36
    مَاتَ مِت: -0.36
    مَارّ مَارّ: 0.1
    مَارْك مَارْك: 0.11
    مَارْك مَارْكْ: -0.11
    مَاسِح مَاسِح: 0.14
    مَال مَال: 0.12
    مَالَ مَال: 0.09
    مَالِك مَالِك: -0.21
    مَبْنَى مَبَان: 0.14
    مَتَّ َمُتّ: 0.14
    مَتْحَف مَتْحَف: -0.08
    مَثَّلَ مَثَّل: 0.11
    مَثَّلَ مُمَثِّل: -0.1
    مَثَّلَ ُمَثِّل: -0.13
    مَجْمَع مَجْمَع: 0.12
    مَحْضَر مَحَاضِر: 0.13
    مَحْفَظَة مَحْفَظ: 0.36
    مَخْبَر مَخْبَر: 0.08
    مَدَحَ مَدَح: 0.21
    مَدَحَ مَدَحْ: -0.21
    مَدَّ مُدّ: -0.08
    مَدْخَل مَدْخَل: -0.14
    مَرَج مَرَج: 0.12
    مَرَض مَرَض: -0.09
    مَرَّ مَارّ: -0.1
    مَرَّ مَرّ: -0.17
    مَرْتَبَة مَرْتَب: 0.11
    مَرْج مَرْج: -0.12
    مَرْفِق مَرَافِق: -0.09
    مَرْكَب مَرَاكِب: -0.08
    مَرْكَبَة مَرَاكِب: 0.08
    مَرْيَم مَرْيَم: -0.11
    مَرْيَم مَرْيَمْ: 0.11
    مَزَّقَ مَزَّقْ: -0.12
    مَزَّقَ مُزِّق: 0.08
    مَزْح مِزَاح: 0.26
    مَزْرَع مَزَارِع: 0.12
    مَزْهَرِيَّة مَزْهَرِيّ: 0.11
    مَسَحَ مَاسِح: -0.14
    مَسَكَ مَسَكْ: 0.08
    مَسَكَ َمْسُك: 0.09
    مَسِير مَسِير: -0.09
    مَسْكَن مَسْكَن: -0.17
    مَشَطَ َمْشِط: 0.08
    مَشَى َمْشِ: -0.14
    مَشَى َمْشِي: -0.11
    مَشَّ َمُشّ: 0.09
    مَشَّطَ مَشَّط: -0.1
    مَشَّطَ ُمَشِّط: -0.11
    مَشْهَد مَشَاهِد: 0.09
    مَصْدَر مَصْدَر: -0.29
    مَصْعَد مَصْعَد: 0.4
    مَصْنَع مَصْنَع: -0.2
    مَضَاء مَضَاء: 0.08
    مَطَرَ َمْطُرْ: 0.09
    مَطْلَب مَطَالِب: -0.11
    مَعَ مَعَ: 0.11
    مَعْصَرَة مَعْصَر: -0.09
    مَعْلَم مَعْلَم: 0.22
    مَعْنَى مَعْنًى: 0.23
    مَعْنَى مَعْنَى: -0.23
    مَغْرِيّ مَغْرِيّ: 0.09
    مَفْرِق مَفْرِق: 0.09
    مَفْقُود مَفْقُود: 0.09
    مَقَال مَقَال: -0.1
    مَقْبِض مَقْبِض: 0.32
    مَقْسَم مَقَاسِم: 0.14
    مَقْطَع مَقَاطِع: -0.08
    مَكَا مَاك: -0.1
    مَكَّنَ ُمَكِّن: 0.08
    مَكْنَكَ ُمَكْنِك: 0.08
    مَلَأَ َمْلَأ: -0.12
    مَلَك مَلَك: -0.14
    مَلَكَ مَلَك: 0.17
    مَلَكَ َمْلَك: 0.37
    مَلَكَ َمْلِك: -0.55
    مَلَكَ ُمْلَك: 0.11
    مَلِك مَلِك: 0.3
    مَنَاخ مَنَاخ: 0.08
    مَنَحَ مَنَح: 0.14
    مَنَحَ مَنَحْ: 0.17
    مَنَحَ مُنِح: -0.24
    مَنَحَ َمْنَحْ: 0.09
    مَنَحَ ُمْنَح: -0.1
    مَنَعَ مَنَع: 0.2
    مَنَعَ مَنَعْ: -0.11
    مَنّ مَنّ: 0.21
    مَنْ مَنْ: -0.56
    مَنْدِيل مَنْدِيل: 0.32
    مَنْظَر مَنْظَر: -0.26
    مَنْفَذ مَنْفَذ: -0.08
    مَنْفَس مَنَافِس: 0.23
    مَهَارَة مَهَار: 0.09
    مَهَل مَهَل: -0.24
    مَهْل مَهْل: 0.24
    مَهْمَا مَهْمَا: -0.09
    مَوَّنَ مَوِّنْ: -0.09
    مَوَّنَ ُمَوِّن: 0.09
    مَوْج أَمْوَاج: -0.09
    مَوْجَة أَمْوَاج: 0.09
    مَوْرِد مَوْرِد: -0.2
    مَوْطِن مَوَاطِن: 0.14
    مَوْلَاة مَوَالِي: -0.13
    مَيَّزَ ُمَيِّز: -0.09
    مَيِّت أَمْوَات: 0.08
    مَيْل مَيْل: 0.12
    مُؤَرَّخ مُؤَرَّخ: 0.08
    مُؤَرِّخ مُؤَرِّخ: -0.08
    مُبَان مُبَان: -0.14
    مُتَنَزَّه مُتَنَزَّه: 0.11
    مُتَنَزِّه مُتَنَزِّه: -0.11
    مُتَّفَق مُتَّفَق: -0.11
    مُتَّفِق مُتَّفِق: 0.09
    مُتَّقِن مُتَّقِن: 0.15
    مُتْحَف مُتْحَف: 0.08
    مُتْعَب مُتْعَب: -0.23
    مُتْعِب مُتْعِب: 0.32
    مُثَقَّل مُثَقَّل: 0.1
    مُثَنَاة مُثَنَا: 0.15
    مُثَنَّى مُثَنَّا: -0.15
    مُثْقَل مُثْقَل: -0.1
    مُجَمَّع مُجَمَّع: -0.12
    مُجْتَمِع مُجْتَمِع: 0.11
    مُجْزِئ مُجْزِئ: 0.15
    مُحَاسَبَة مُحَاسَب: 0.12
    مُحَاسِب مُحَاسِب: -0.12
    مُحَاضَرَة مُحَاضَر: -0.31
    مُحَاضِر مُحَاضِر: 0.17
    مُحَافَظَة مُحَافَظ: -0.12
    مُحَافِظ مُحَافِظ: 0.12
    مُحَذِّر مُحَذِّر: 0.09
    مُحَرَّم مُحَرَّم: 0.14
    مُحَمَّر مُحَمَّر: 0.11
    مُحَمِّص مُحَمِّص: 0.12
    مُحْبِط مُحْبِط: 0.16
    مُحْدَث مُحْدَث: 0.19
    مُحْرَج مُحْرَج: -0.08
    مُحْرِج مُحْرِج: 0.08
    مُحْرِم مُحْرِم: -0.14
    مُحْكَم مُحْكَم: -0.12
    مُحْمَرّ مُحْمَرّ: -0.11
    مُخَالَفَة مُخَالَف: -0.09
    مُخَالِف مُخَالِف: 0.09
    مُخَلِّص مُخَلِّص: 0.18
    مُخَيَّم مُخَيَّم: 0.14
    مُخَيِّم مُخَيِّم: -0.14
    مُخْبِر مُخْبِر: -0.08
    مُخْتَرَع مُخْتَرَع: 0.17
    مُخْتَرِع مُخْتَرِع: -0.17
    مُخْتَلَف مُخْتَلَف: 0.09
    مُخْتَلِف مُخْتَلِف: -0.15
    مُخْلِص مُخْلِص: -0.18
    مُدَرَّب مُدَرَّب: -0.16
    مُدَرِّب مُدَرِّب: 0.21
    مُدَقَّق مُدَقَّق: 0.11
    مُدِلّ مُدِلّ: 0.13
    مُدْخَل مُدْخَل: 0.09
    مُذَنَّب مُذَنَّب: 0.22
    مُذْنِب مُذْنِب: -0.22
    مُرَافِق مُرَافِق: 0.09
    مُرَتَّب مُرَتَّب: -0.12
    مُرْضِي مُرْض: 0.12
    مُرْهَق مُرْهَق: 0.17
    مُرْهِق مُرْهِق: -0.2
    مُزَارِع مُزَارِع: -0.12
    مُزْدَحَم مُزْدَحَم: 0.11
    مُزْدَحِم مُزْدَحِم: -0.11
    مُسَلَّم مُسَلَّم: -0.15
    مُسَيِّر مُسَيِّر: 0.09
    مُسْتَأْجَر مُسْتَأْجَر: -0.17
    مُسْتَأْجِر مُسْتَأْجِر: 0.17
    مُسْتَأْمِن مُسْتَأْمِن: 0.14
    مُسْتَحَقّ مُسْتَحَقّ: -0.15
    مُسْتَخْدَم مُسْتَخْدَم: -0.1
    مُسْتَخْدِم مُسْتَخْدِم: 0.1
    مُسْتَعْجَل مُسْتَعْجَل: 0.23
    مُسْتَعْجِل مُسْتَعْجِل: -0.21
    مُسْتَوْرَد مُسْتَوْرَد: -0.17
    مُسْتَوْرِد مُسْتَوْرِد: 0.17
    مُسْتَوْطَنَة مُسْتَوْطَن: -0.09
    مُسْتَوْطِن مُسْتَوْطِن: 0.09
    مُسْلِم مُسْلِم: 0.12
    مُشَبَّع مُشَبَّع: 0.12
    مُشَرَّف مُشَرَّف: 0.08
    مُشْتَبَه مُشْتَبَه: 0.15
    مُشْرِف مُشْرِف: -0.15
    مُصَدِّر مُصَدِّر: 0.24
    مُصَنَّف مُصَنَّف: 0.29
    مُصَنِّع مُصَنِّع: 0.17
    مُصَنِّف مُصَنِّف: -0.29
    مُصَوَّر مُصَوَّر: -0.12
    مُصَوِّر مُصَوِّر: 0.11
    مُصِيبَة مُصِيب: -0.08
    مُضَاء مُضَاء: -0.08
    مُطَالَب مُطَالَب: -0.14
    مُطَالِب مُطَالِب: 0.29
    مُطْفَأ مُطْفَأ: -0.09
    مُظَلِّل مُظَلِّل: 0.21
    مُعَامَلَة مُعَامَل: -0.09
    مُعَامِل مُعَامِل: 0.12
    مُعَطَّل مُعَطَّل: -0.08
    مُعَطِّل مُعَطِّل: 0.08
    مُعَظَّم مُعَظَّم: -0.14
    مُعَلَّق مُعَلَّق: -0.08
    مُعَلِّق مُعَلِّق: 0.08
    مُعَلِّم مُعَلِّم: -0.22
    مُعْتَبَر مُعْتَبَر: -0.15
    مُعْتَمَد مُعْتَمَد: 0.14
    مُعْتَمّ مُعْتَمّ: 0.16
    مُعْتِم مُعْتِم: -0.16
    مُعْظَم مُعْظَم: 0.14
    مُغَنِّي مُغَنِّي: 0.15
    مُغْرِي مُغْرِي: -0.09
    مُغْلَق مُغْلَق: -0.12
    مُفَاجَأَة مُفَاجَأ: -0.08
    مُفَارَقَة مُفَارَق: 0.15
    مُفَارِق مُفَارِق: -0.15
    مُفَرِّق مُفَرِّق: -0.09
    مُفَضَّل مُفَضَّل: -0.1
    مُفِيد مُفِيد: 0.18
    مُقَابَلَة مُقَابَل: -0.18
    مُقَابِل مُقَابِل: 0.18
    مُقَاسِم مُقَاسِم: -0.14
    مُقَدَّم مُقَدَّم: 0.16
    مُقَدِّم مُقَدِّم: -0.08
    مُقَدِّمَة مُقَدِّم: -0.09
    مُقَوَّى مُقَوًّى: -0.08
    مُقَيَّد مُقَيَّد: 0.14
    مُقَيِّد مُقَيِّد: -0.14
    مُكَوَّن مُكَوَّن: -0.17
    مُكَيَّف مُكَيَّف: 0.32
    مُكَيِّف مُكَيِّف: -0.32
    مُكْتَمَل مُكْتَمَل: 0.1
    مُكْتَنَز مُكْتَنَز: 0.08
    مُكْتَنِز مُكْتَنِز: -0.08
    مُلَاحَظَة مُلَاحَظ: -0.14
    مُلَاحِظ مُلَاحِظ: 0.09
    مُلَوَّث مُلَوَّث: -0.14
    مُلَوِّث مُلَوِّث: 0.14
    مُلُوحَة مُلُوح: -0.15
    مُلِحّ مُلِحّ: 0.25
    مُلْكِيّ مُلْكِيّ: -0.09
    مُمَثَّل مُمَثَّل: 0.09
    مُمَسَّك مُمَسَّك: 0.1
    مُمْتَحَن مُمْتَحَن: -0.18
    مُمْتَحِن مُمْتَحِن: 0.18
    مُمْسِك مُمْسِك: -0.1
    مُنَاخ مُنَاخ: -0.08
    مُنَافِس مُنَافِس: -0.17
    مُنَظَّم مُنَظَّم: -0.3
    مُنَظَّمَة مُنَظَّم: 0.16
    مُنَظِّر مُنَظِّر: 0.23
    مُنَظِّم مُنَظِّم: 0.14
    مُنْتَظَر مُنْتَظَر: 0.3
    مُنْتَظِر مُنْتَظِر: -0.28
    مُنْتِج مُنْتِج: 0.09
    مُنْخَرِط مُنْخَرِط: 0.09
    مُنْعَقَد مُنْعَقَد: 0.14
    مُنْفَق مُنْفَق: 0.09
    مُنْكَر مُنْكَر: -0.09
    مُنْكِر مُنْكِر: 0.15
    مُنْهَك مُنْهَك: -0.35
    مُنْهِك مُنْهِك: 0.33
    مُهَذَّب مُهَذَّب: -0.11
    مُهَذِّب مُهَذِّب: 0.11
    مُهْتَزّ مُهْتَزّ: -0.09
    مُهْتَمّ مُهْتَمّ: 0.09
    مُهْدَر مُهْدَر: 0.15
    مُهْمَل مُهْمَل: 0.15
    مُهْمِل مُهْمِل: -0.15
    مُوجَب مُوجَب: -0.29
    مُوجِب مُوجِب: 0.29
    مُودِع مُودِع: 0.26
    مُورِد مُورِد: 0.09
    مُونْدِيَال مُونْدِيَال: -0.21
    مُونْدِيَال مُونْدِيَالْ: 0.21
    مُوَاطِن مُوَاطِن: -0.14
    مُوَالِي مُوَالِي: 0.13
    مُوَدِّع مُوَدِّع: -0.22
    مُوَرِّد مُوَرِّد: 0.15
    مُوَضِّح مُوَضِّح: 0.35
    مُوَقَّع مُوَقَّع: 0.08
    مِئَة مِئ: -0.08
    مِائَة مِئ: 0.08
    مِحْفَظَة مِحْفَظ: -0.36
    مِدْخَنَة مِدْخَن: -0.12
    مِزْهَرِيَّة مِزْهَرِيّ: -0.11
    مِصْعَد مِصْعَد: -0.4
    مِطْفَأَة مِطْفَأ: 0.09
    مِعْصَرَة مِعْصَر: 0.09
    مِغْلَق مِغْلَق: 0.09
    مِقْبَس مِقْبَس: 0.15
    مِقْبَض مِقْبَض: -0.32
    مِلَفّ مِلَفّ: 0.19
    مِلْح مِلْح: -0.2
    مِلْك مِلْك: -0.3
    مِلْكِيَّة مِلْكِيّ: 0.1
    مِنْ مِن: -0.2
    مِنْ مِنْ: 0.52
    مِنْدِيل مِنْدِيل: -0.32
    مِيدَالِيَة مِيدَالِي: 0.12
    مِيل مِيل: -0.13
    نَائِم نُّوَّم: 0.12
    نَاب نَاب: 0.11
    نَابَ نَاب: -0.11
    نَادَ نَاد: 0.08
    نَادِي نَاد: -0.08
    نَاسَبَ ُنَاسِب: -0.11
    نَافَسَ نَافَس: 0.11
    نَافَسَ نَافَسْ: -0.11
    نَافِذ نَافِذ: 0.09
    نَافِذ نَّافِذ: 0.21
    نَافِذَة نَافِذ: -0.09
    نَافِذَة نَّافِذ: -0.3
    نَاقَشَ نَاقَش: 0.15
    نَاقَشَ نَاقَشْ: -0.11
    نَاقِص نَاقِص: 0.08
    نَالَ َنَال: -0.11
    نَالَ َنَلْ: -0.24
    نَالَ َنُلْ: 0.23
    نَالَ ُنَال: 0.11
    نَامَ نَمْ: -0.18
    نَامَ نِمْ: -0.15
    نَامَ َنَام: -0.17
    نَامَ َنَمْ: -0.13
    نَاوَلَ نَاوَل: 0.2
    نَاوَلَ نَاوَلْ: -0.1
    نَاوَلَ نَاوِلْ: -0.1
    نَبَتَ نَبَت: -0.11
    نَبَحَ نَبَح: -0.2
    نَبَحَ نَبَحْ: 0.17
    نَتَجَ َنْتِج: 0.17
    نَثَرَ َنْثُر: -0.1
    نَثَرَ َنْثِر: 0.1
    نَجَاسَة نَّجَاس: -0.08
    نَجَحَ نَجَح: -0.12
    نَجَحَ نَجَحْ: 0.12
    نَحَتَ نَحَت: -0.11
    نَحْو نَحْو: -0.2
    نَحْوَ نَحْوَ: 0.2
    نَدَم نَدَم: 0.1
    نَدَّدَ نَدَّد: -0.08
    نَدِمَ نَدِمْ: -0.15
    نَدِمَ َنْدَم: -0.1
    نَدِمَ ُنْدَم: 0.1
    نَزَحَ نَزَح: -0.12
    نَزَحَ نُزِح: 0.1
    نَزَعَ نَزَع: -0.13
    نَزَلَ نَزَل: -0.09
    نَزَلَ نَزَلْ: -0.19
    نَزَلَ نُزِل: 0.14
    نَزَلَ َنْزِل: -0.12
    نَسَبَ نَسَب: -0.16
    نَسَبَ نَّسَب: -0.34
    نَسَبَ َنْسُب: -0.15
    نَسَبَ َنْسِب: 0.15
    نَسِيَ نَسِي: 0.09
    نَسِيَ نُسِي: -0.09
    نَسِيَ َنْسَ: -0.16
    نَسِيَ َنْسَى: 0.13
    نَسِيَ ُنْسَى: -0.17
    نَسْخ نَسْخ: -0.15
    نَشَرَ نَشَر: -0.1
    نَشَرَ نَشَرْ: 0.31
    نَشَرَ نُشِر: -0.23
    نَشَرَ َنْشُر: -0.09
    نَشَرَ َنْشُرْ: -0.11
    نَشَطَ َنْشُط: 0.15
    نَشَّطَ ُنَشِّط: -0.18
    نَشِبَ نَشِب: -0.11
    نَشِطَ َنْشَط: 0.1
    نَصَبَ نَصَب: -0.11
    نَصَحَ َنْصَح: -0.2
    نَصَحَ ُنْصَح: 0.13
    نَضِجَ َنْضَج: -0.09
    نَضْج نَضْج: 0.21
    نَظَرَ َنْظُر: -0.1
    نَظَّفَ نَظَّفْ: -0.17
    نَظَّمَ نَظَّم: 0.08
    نَظَّمَ نَظِّمْ: -0.11
    نَظَّمَ نُظِّم: -0.1
    نَظُفَ نَظُف: 0.12
    نَظْم نَظْم: -0.14
    نَعَلَ ُنْعَل: -0.14
    نَغَم نَغَم: -0.11
    نَغْم نَغْم: 0.11
    نَفَس نَفَس: -0.16
    نَفَعَ نَفَع: -0.09
    نَفَعَ نَفَعْ: 0.09
    نَفَعَ َنْفَع: -0.15
    نَفِدَ نَفِد: -0.15
    نَقَرَ نَقَر: -0.1
    نَقَشَ نُقِش: -0.11
    نَقَصَ نَاقِص: -0.08
    نَقَضَ َنْقُض: 0.1
    نَقَعَ نَقَع: 0.08
    نَقَعَ نَقَعْ: -0.08
    نَقَلَ نَقَل: -0.1
    نَقَلَ َنْقُل: -0.28
    نَقَلَ ُنْقَل: 0.22
    نَقَّى ُنَقِّي: -0.09
    نَمَا نَمَ: 0.09
    نَمَّ نَمّ: 0.09
    نَمَّ َنِمّ: 0.09
    نَمّ نَمّ: 0.1
    نَوَى َنْوِ: -0.15
    نَوَى ُنْوَ: 0.15
    نَوَّمَ مُنَوِّم: -0.08
    نَوْم نَّوْم: -0.12
    نَيْل نَّيْل: 0.23
    نُضْج نُضْج: -0.18
    نُطْق نُطْق: -0.16
    نُمُوّ نُمُوّ: -0.09
    نُور نُور: -0.15
    نُور نُّوَيْر: 0.12
    نُورَا نُورَا: 0.11
    نِحْلَة نِّحْل: 0.09
    نِسَاء نِّسَاء: -0.1
    نِسْبَة نِسَب: 0.2
    نِسْبَة نِّسَب: 0.34
    نِصَاب نُصُب: 0.09
    نِصْف نِصْف: -0.26
    نِطَاق نُطُق: 0.16
    نِظَام نُظُم: 0.17
    نِيل نِّيل: -0.23
    نِيَّة نِيّ: 0.17
    هَابَ هِبْ: 0.26
    هَاتِف هَاتِف: -0.13
    هَاتِفِيّ هَاتِفِيّ: 0.13
    هَادِئ هَادِئ: 0.08
    هَبَطَ هَبَط: -0.21
    هَبَطَ هَبَطْ: 0.21
    هَبَطَ َهْبِط: -0.08
    هَبَّ هَبّ: -0.1
    هَبَّ َهُبّ: -0.09
    هَدَأَ هَادِئ: -0.08
    هَدَى َهْدِي: 0.11
    هَدَّدَ ُهَدَّد: 0.09
    هَدَّدَ ُهَدِّد: -0.13
    هَرَب هَرَب: 0.08
    هَرَبَ هَرَب: -0.18
    هَرَبَ َهْرُب: -0.14
    هَرَبَ ُهْرَب: 0.09
    هَرَّبَ هَرَّب: 0.1
    هَزّ هَزّ: 0.29
    هَلَكَ َهْلِك: 0.13
    هَلَّ هَلّ: 0.11
    هَلْ هَلْ: -0.19
    هَمَسَ هَمَس: -0.17
    هَمَسَ هَمَسْ: 0.17
    هَمَّ َهُمّ: -0.09
    هَمّ هَمّ: 0.12
    هَنَأَ َهْنَأ: 0.11
    هَنَّأَ هَنَّأ: 0.23
    هَنَّأَ هَنَّأْ: -0.23
    هَيَّبَ ُهَيِّب: 0.14
    هُو هُو: 0.08
    هُوَ هُمْ: 0.2
    وَاتَرَ وَاتَر: 0.08
    وَالِد وَالِد: -0.15
    وَجَبَ َجِبْ: 0.27
    وَجَدَ وَجَد: 0.65
    وَجَدَ وَجَدْ: -0.95
    وَجَدَ وُجِد: 0.3
    وَجَدَ َجِد: -0.29
    وَجَدَ ُوجَد: -0.29
    وَجَفَ َجِف: 0.09
    وَجَّهَ وَجَّه: 0.31
    وَجْه وَجْه: -0.29
    وَحْد وَحْد: -0.17
    وَدَعَ دَعْ: -0.17
    وَدَعَ وَدَع: 0.09
    وَدَعَ وَدَعْ: 0.17
    وَدَعَ َدَعْ: 0.1
    وَدَى َدِي: 0.2
    وَدَّ َوَدّ: -0.14
    وَدَّعَ وَدَّع: -0.29
    وَدَّعَ وَدَّعْ: -0.26
    وَرَدَ وَرَد: -0.15
    وَرَدَ َرِد: 0.28
    وَرَشَ َرِش: 0.15
    وَرَق وَرَق: -0.16
    وَرِق وَرِق: 0.09
    وَرْد وَرْد: -0.09
    وَرْد وُرُود: -0.12
    وَرْشَة وَرَش: 0.28
    وَزَّعَ وَزَّعْ: 0.1
    وَسَّعَ وَسَّع: -0.19
    وَشَل وَشَل: -0.1
    وَصَفَ وَصَف: -0.15
    وَصَفَ َصِف: 0.22
    وَصَلَ وَصَل: -0.59
    وَصَلَ وَصَلْ: 0.46
    وَضَعَ ضَعْ: -0.09
    وَضَعَ وَضَع: 0.08
    وَضُوء وَضُوء: 0.08
    وَضُوء وَضُوئ: 0.1
    وَعَدَ وَعَد: -0.35
    وَعَدَ َعِد: 0.35
    وَعْد وَعْد: 0.1
    وَفَاة وَفَا: 0.11
    وَفَّرَ وَفَّر: -0.18
    وَفَّى ُوَفَّ: -0.15
    وَفَّى ُوَفِّ: 0.14
    وَفِيّ وَفِيّ: -0.09
    وَفْر وَفْر: 0.16
    وَقَصَ َقِص: 0.09
    وَقَفَ وَقَفْ: -0.12
    وَقَّعَ وَقَّع: 0.24
    وَقَّعَ وَقَّعْ: -0.25
    وَقَّفَ ُوَقِّف: 0.1
    وَقْف وَقْف: 0.17
    وَكَفَ َكِف: 0.08
    وَكَّلَ وَكَّلْ: -0.1
    وَلَايَة وَلَاي: -0.1
    وَلَد وَلَد: -0.12
    وَلَدَ لِد: 0.09
    وَلَدَ وَلَد: 0.15
    وَلَدَ وُلِد: -0.17
    وَلَدَ وُلِدْ: -0.17
    وَلَغَ َلَغْ: 0.1
    وَلَه وَلَه: 0.08
    وَلَّدَ ُوَلِّد: -0.1
    وَلِيد وِلْدَان: 0.17
    وَلِيَ َل: 0.08
    وَلِيَ َلِي: -0.11
    وَلْس وَلْس: -0.09
    وَنّ وَنّ: 0.21
    وَهَبَ َهَب: 0.09
    وَهْب وَهْب: -0.11
    وُرُود وُرُود: 0.12
    وُسْع وُسْع: 0.16
    وُضُوء وُضُوء: -0.08
    وُضُوء وُضُوئ: -0.1
    وِفْق وِفْق: -0.15
    وِفْقًا وِفْقًا: 0.13
    وِلَايَة وِلَاي: 0.1
    وِيلْز وِيلْزْ: 0.08
    يَد يَد: -0.24
    يَسَّرَ يَسَّر: 0.09
    يَسِير يَسِير: -0.19
    يَوْم يَوْم: 0.2
    يَوْمِيّ يَوْمِيّ: -0.17
    يُونْغ يُونْغْ: -0.09
  word name vowels endings Definite:
    + - - Ind: 0.26
    + - diptote Cons: 0.21
    + - diptote Def: -0.17
    + - diptote Ind: -0.22
    + - diptote,triptote Cons: -0.3
    + - diptote,triptote Def: 0.22
    + - invariable Cons: -0.11
    + - invariable Ind: 0.3
    + - triptote Def: 0.11
    + - triptote Ind: -0.27
    + free diptote Cons: 0.59
    + free diptote Def: -0.23
    + free invariable Def: 0.29
    + free invariable Ind: -0.24
    + free triptote Ind: 0.14
    '- - - -': -0.38
    '- - - Cons': -0.1
    '- - - Def': 0.32
    '- - - Ind': 0.86
    '- - aat Ind': 0.12
    '- - diptote Cons': -0.4
    '- - diptote Def': -0.38
    '- - diptote Ind': 0.38
    '- - dual Cons': 0.19
    '- - dual Ind': -0.17
    '- - five Cons': -0.1
    '- - invariable Cons': 0.11
    '- - invariable Ind': -0.09
    '- - triptote Cons': -0.15
    '- - triptote Ind': 0.29
    '- - uun Cons': -0.1
    '- - uun Def': -0.27
    '- free diptote Cons': -0.18
    '- free diptote Ind': 0.18
    '- free dual Cons': -0.24
    '- free dual Def': 0.3
    '- free invariable Def': -0.22
    '- free invariable Ind': 0.14
    '- free triptote Ind': 0.35
    '- free uun Def': -0.28
    '- unknown - -': 0.18
  word particle pos:
    '- ADJ': 0.12
    '- ADV': 0.08
    '- PROPN': 0.2
    '- X': 0.18
    أَثْنَاءَ ADP: 0.12
    أَلَّا SCONJ: 0.18
    أَمَامَ ADP: 0.11
    أَنَا PRON: -0.43
    أَنْ SCONJ: 0.31
    أَيْ PART: 0.09
    أَيْنَ ADV: -0.12
    إِذَا SCONJ: -0.27
    إِذَنْ PART: 0.26
    الْ PART: 0.12
    بَيْدَ SCONJ: -0.12
    بَيْنَ ADP: 0.1
    بُعَيْدَ ADP: 0.14
    بِ ADP: 0.11
    حَوَالَيْ ADP: -0.14
    خَلْفَ ADP: -0.22
    دُونَ ADP: 0.09
    ذَا DET: 0.12
    سِوَى ADP: -0.23
    عَلَى ADP: 0.12
    عَلَّ SCONJ: 0.09
    عَمَّا PRON: -0.17
    عِنْدَ ADP: -0.09
    قَدْ PART: -0.22
    قَلَّمَا PART: 0.13
    كَأَنَّ SCONJ: 0.09
    كَمْ ADV: -0.14
    كَيْ SCONJ: -0.1
    كِلَا DET: -0.19
    لَا PART: -0.14
    لَدَى ADP: -0.23
    لَمَّا SCONJ: 0.12
    لَمْ PART: -0.24
    لَوْ SCONJ: -0.21
    لَوْلَا SCONJ: -0.08
    لِأَنَّ SCONJ: -0.17
    لٰكِنْ CCONJ: -0.17
    مَا PART: 0.1
    مَا PRON: -0.14
    مَنْ PRON: 0.2
    مَهْمَا SCONJ: -0.09
    مِنْ ADP: -0.33
    نَحْوَ ADP: 0.33
    هَلْ PART: -0.19
    هُنَا ADV: -0.14
    هُوَ PRON: 0.1
    وَرَاءَ ADP: 0.09
  word particle pos proclitic enclitic ending:
    '- ADJ ADP,CCONJ,بِ,وَ none y': -0.16
    '- ADJ ADP,CCONJ,بِ,وَ none ĩ': 0.12
    '- ADJ ADP,CCONJ,كَ,وَ none ĩ': 0.09
    '- ADJ ADP,بِ PRON y': 0.12
    '- ADJ ADP,بِ none i': 0.27
    '- ADJ ADP,بِ none y': -0.17
    '- ADJ ADP,لِ none ĩ': 0.15
    '- ADJ CCONJ,فَ none i': 0.08
    '- ADJ CCONJ,فَ none ã': 0.09
    '- ADJ CCONJ,وَ PRON a': -0.08
    '- ADJ CCONJ,وَ PRON i': 0.08
    '- ADJ CCONJ,وَ none -': -0.09
    '- ADJ CCONJ,وَ none A': -0.18
    '- ADJ CCONJ,وَ none a': 0.08
    '- ADJ CCONJ,وَ none i': 0.18
    '- ADJ CCONJ,وَ none u': -0.26
    '- ADJ CCONJ,وَ none y': -0.18
    '- ADJ CCONJ,وَ none ĩ': -0.12
    '- ADJ CCONJ,وَ none ũ': 0.17
    '- ADJ CCONJ,وَ none ỳ': 0.16
    '- ADJ none PRON a': -0.2
    '- ADJ none PRON i': 0.18
    '- ADJ none PRON y': -0.12
    '- ADJ none none -': 0.57
    '- ADJ none none a': -0.32
    '- ADJ none none y': 0.2
    '- ADJ none none ĩ': -0.7
    '- ADJ none none ũ': 0.4
    '- ADJ none none ỳ': 0.14
    '- ADV CCONJ,وَ none A': -0.13
    '- ADV CCONJ,وَ none u': 0.1
    '- ADV none none A': 0.43
    '- ADV none none a': 0.76
    '- ADV none none i': -1.1
    '- ADV none none u': -0.37
    '- ADV none none ã': 0.24
    '- NOUN ADP,CCONJ,بِ,وَ none i': 0.1
    '- NOUN ADP,CCONJ,بِ,وَ none y': 0.16
    '- NOUN ADP,CCONJ,فَ,لِ none i': -0.08
    '- NOUN ADP,CCONJ,كَ,وَ none i': 0.23
    '- NOUN ADP,CCONJ,كَ,وَ none ĩ': -0.23
    '- NOUN ADP,CCONJ,لِ,وَ none ĩ': 0.11
    '- NOUN ADP,PART,أَ,لِ none ĩ': 0.1
    '- NOUN ADP,بِ PRON b': -0.15
    '- NOUN ADP,بِ PRON d': 0.11
    '- NOUN ADP,بِ PRON ~': -0.1
    '- NOUN ADP,بِ none i': -0.29
    '- NOUN ADP,بِ none y': 0.14
    '- NOUN ADP,بِ none ĩ': 0.31
    '- NOUN ADP,كَ PRON i': 0.19
    '- NOUN ADP,كَ none i': 0.31
    '- NOUN ADP,كَ none ĩ': -0.32
    '- NOUN ADP,لِ PRON i': -0.09
    '- NOUN ADP,لِ PRON s': -0.11
    '- NOUN ADP,لِ PRON y': 0.18
    '- NOUN ADP,لِ none -': 0.14
    '- NOUN ADP,لِ none a': -0.23
    '- NOUN ADP,لِ none i': -0.27
    '- NOUN ADP,لِ none y': -0.24
    '- NOUN ADP,لِ none ĩ': 0.6
    '- NOUN CCONJ,فَ PRON a': 0.09
    '- NOUN CCONJ,فَ PRON i': 0.14
    '- NOUN CCONJ,فَ none a': 0.34
    '- NOUN CCONJ,فَ none i': 0.36
    '- NOUN CCONJ,فَ none u': -0.55
    '- NOUN CCONJ,فَ none ũ': 0.14
    '- NOUN CCONJ,وَ PRON a': 0.24
    '- NOUN CCONJ,وَ PRON i': -0.28
    '- NOUN CCONJ,وَ PRON t': -0.29
    '- NOUN CCONJ,وَ PRON y': 0.1
    '- NOUN CCONJ,وَ PRON ǰ': -0.08
    '- NOUN CCONJ,وَ none -': -0.14
    '- NOUN CCONJ,وَ none a': -0.21
    '- NOUN CCONJ,وَ none i': -0.12
    '- NOUN CCONJ,وَ none o': 0.15
    '- NOUN CCONJ,وَ none y': -0.12
    '- NOUN CCONJ,وَ none ã': -0.16
    '- NOUN CCONJ,وَ none ũ': 0.65
    '- NOUN CCONJ,وَ none ỳ': -0.14
    '- NOUN PART,أَ none i': 0.11
    '- NOUN PART,لَ PRON u': 0.09
    '- NOUN PART,لَ none a': 0.18
    '- NOUN PART,لَ none ũ': 0.16
    '- NOUN none PRON A': -0.27
    '- NOUN none PRON a': -0.12
    '- NOUN none PRON b': -0.47
    '- NOUN none PRON f': 0.17
    '- NOUN none PRON i': 0.29
    '- NOUN none PRON m': 0.18
    '- NOUN none PRON n': 0.17
    '- NOUN none PRON o': -0.15
    '- NOUN none PRON q': -0.24
    '- NOUN none PRON r': 0.18
    '- NOUN none PRON s': 0.12
    '- NOUN none PRON t': -0.37
    '- NOUN none PRON w': -0.22
    '- NOUN none PRON x': -0.1
    '- NOUN none PRON y': 0.33
    '- NOUN none PRON z': -0.12
    '- NOUN none PRON ~': -0.31
    '- NOUN none PRON ð': -0.35
    '- NOUN none PRON ŷ': 0.21
    '- NOUN none PRON ʕ': 0.21
    '- NOUN none PRON ḥ': 0.31
    '- NOUN none PRON ṭ': 0.12
    '- NOUN none none -': 0.54
    '- NOUN none none A': -0.39
    '- NOUN none none a': -0.3
    '- NOUN none none w': -0.21
    '- NOUN none none ã': -0.15
    '- NOUN none none ĩ': -0.58
    '- NOUN none none ũ': 0.84
    '- NOUN none none ỳ': -0.17
    '- NUM ADP,بِ PRON f': 0.08
    '- NUM ADP,بِ none o': -0.08
    '- NUM ADP,لِ none ĩ': -0.09
    '- NUM CCONJ,وَ none i': 0.1
    '- NUM CCONJ,وَ none u': -0.22
    '- NUM none PRON a': 0.3
    '- NUM none PRON u': -0.28
    '- NUM none none a': -0.16
    '- NUM none none i': -0.23
    '- NUM none none y': 0.14
    '- NUM none none ã': -0.3
    '- NUM none none ĩ': 0.15
    '- NUM none none ũ': 0.36
    '- PROPN ADP,بِ none -': 0.12
    '- PROPN ADP,بِ none A': 0.09
    '- PROPN ADP,بِ none o': -0.16
    '- PROPN ADP,لِ none -': -0.15
    '- PROPN ADP,لِ none i': 0.26
    '- PROPN ADP,لِ none w': 0.08
    '- PROPN CCONJ,وَ none A': 0.17
    '- PROPN CCONJ,وَ none i': -0.1
    '- PROPN CCONJ,وَ none o': 0.09
    '- PROPN CCONJ,وَ none u': 0.17
    '- PROPN CCONJ,وَ none w': -0.11
    '- PROPN CCONJ,وَ none ĩ': 0.1
    '- PROPN CCONJ,وَ none ũ': -0.17
    '- PROPN none none -': 0.34
    '- PROPN none none A': -0.31
    '- PROPN none none a': -0.21
    '- PROPN none none u': 0.16
    '- PROPN none none w': 0.33
    '- PROPN none none y': -0.32
    '- PROPN none none ĩ': -0.18
    '- PROPN none none ỳ': 0.32
    '- VERB ADP,بِ none i': 0.26
    '- VERB ADP,بِ none ĩ': 0.09
    '- VERB ADP,لِ PRON i': 0.09
    '- VERB CCONJ,PART,فَ,لِ PRON o': -0.15
    '- VERB CCONJ,PART,فَ,لِ none o': -0.28
    '- VERB CCONJ,PART,لِ,وَ none o': -0.24
    '- VERB CCONJ,SCONJ,فَ,لِ PRON a': 0.12
    '- VERB CCONJ,SCONJ,فَ,لِ none a': 0.21
    '- VERB CCONJ,SCONJ,لِ,وَ none a': 0.26
    '- VERB CCONJ,فَ PRON o': 0.1
    '- VERB CCONJ,فَ PRON u': -0.17
    '- VERB CCONJ,فَ none A': -0.12
    '- VERB CCONJ,فَ none a': -0.35
    '- VERB CCONJ,فَ none o': 0.25
    '- VERB CCONJ,فَ none u': -0.17
    '- VERB CCONJ,فَ none y': -0.28
    '- VERB CCONJ,وَ PRON A': -0.15
    '- VERB CCONJ,وَ PRON a': -0.1
    '- VERB CCONJ,وَ PRON i': 0.14
    '- VERB CCONJ,وَ PRON o': -0.26
    '- VERB CCONJ,وَ PRON w': 0.14
    '- VERB CCONJ,وَ none A': 0.19
    '- VERB CCONJ,وَ none i': -0.21
    '- VERB CCONJ,وَ none o': -0.35
    '- VERB CCONJ,وَ none u': 0.37
    '- VERB CCONJ,وَ none ĩ': -0.15
    '- VERB CCONJ,وَ none ỳ': -0.12
    '- VERB PART,أَ PRON a': 0.12
    '- VERB PART,أَ none a': 0.24
    '- VERB PART,أَ none i': -0.12
    '- VERB PART,أَ none u': 0.09
    '- VERB PART,سَ none u': -0.17
    '- VERB PART,سَ none y': -0.1
    '- VERB PART,لَ PRON u': -0.12
    '- VERB PART,لَ PRON w': -0.08
    '- VERB PART,لَ none A': -0.12
    '- VERB PART,لَ none a': -0.15
    '- VERB PART,لَ none u': 0.1
    '- VERB PART,لِ none o': 0.11
    '- VERB none PRON a': -0.15
    '- VERB none PRON i': 0.23
    '- VERB none PRON o': -0.12
    '- VERB none PRON r': -0.17
    '- VERB none PRON w': 0.1
    '- VERB none none A': 0.27
    '- VERB none none u': 0.22
    '- VERB none none w': -0.13
    '- VERB none none ã': -0.32
    '- VERB none none ũ': 0.26
    '- VERB none none ỳ': -0.41
    '- X none none o': 0.18
    أَثْنَاءَ ADP none none a: 0.12
    أَلَّا SCONJ none none A: 0.24
    أَمَامَ ADP none PRON a: 0.16
    أَنَا PRON CCONJ,وَ none A: -0.16
    أَنَا PRON none none A: -0.26
    أَنَّ SCONJ ADP,بِ none a: -0.1
    أَنَّ SCONJ CCONJ,وَ none A: 0.16
    أَنَّ SCONJ CCONJ,وَ none a: -0.21
    أَنَّ SCONJ none none A: 0.26
    أَنْ SCONJ ADP,بِ none o: 0.1
    أَنْ SCONJ ADP,كَ none o: -0.09
    أَنْ SCONJ ADP,لِ none o: 0.13
    أَنْ SCONJ CCONJ,وَ none o: 0.21
    أَنْتَ PRON CCONJ,وَ none a: -0.12
    أَنْتَ PRON CCONJ,وَ none i: 0.12
    أَنْتَ PRON none none a: 0.1
    أَنْتَ PRON none none i: -0.1
    أَيْ PART none none o: 0.09
    أَيْنَ ADV none none a: -0.12
    إِذَا SCONJ none none A: -0.17
    إِذَنْ PART none none A: 0.17
    إِنَّ SCONJ CCONJ,وَ none a: 0.09
    إِنَّ SCONJ none none a: -0.09
    إِنْ SCONJ CCONJ,وَ none o: -0.09
    إِنْ SCONJ none none o: 0.09
    الْ PART CCONJ,وَ none o: 0.12
    بَعْدَ ADP CCONJ,وَ none a: -0.16
    بَعْدَ ADP PART,أَ none a: 0.17
    بَعْدَ ADP none PRON a: -0.1
    بَعْدَ ADP none none i: 0.29
    بَيْدَ SCONJ none none a: -0.12
    بَيْنَ ADP CCONJ,وَ PRON a: -0.12
    بَيْنَ ADP none none a: 0.4
    بَيْنَ ADP none none i: -0.15
    بُعَيْدَ ADP none none a: 0.14
    بِ ADP none PRON b: 0.4
    بِ ADP none PRON i: -0.38
    تَحْتَ ADP CCONJ,فَ none a: 0.2
    تَحْتَ ADP none none a: -0.17
    حَوَالَيْ ADP none none o: -0.14
    خَلْفَ ADP none PRON a: -0.08
    خَلْفَ ADP none PRON f: -0.09
    خِلَالَ ADP none PRON a: -0.08
    دُونَ ADP none none a: 0.34
    دُونَ ADP none none i: -0.26
    ذَا DET none none A: 0.12
    سِوَى ADP none none ỳ: -0.18
    عَلَى ADP PART,أَ none ỳ: 0.36
    عَلَى ADP none PRON y: -0.08
    عَلَّ SCONJ none PRON a: 0.09
    عَمَّا PRON none none A: -0.17
    فِي ADP CCONJ,وَ PRON y: 0.21
    فِي ADP CCONJ,وَ none y: -0.12
    فِي ADP none PRON y: 0.81
    فِي ADP none none y: -0.81
    قَبْلَ ADP none none a: -0.16
    قَبْلَ ADP none none i: 0.31
    قَدْ PART CCONJ,وَ none o: -0.12
    قَدْ PART PART,لَ none o: -0.11
    قَدْ PART none none o: -0.08
    قَلَّمَا PART none none A: 0.13
    كَأَنَّ SCONJ none none a: 0.09
    كَمْ ADV none none o: -0.16
    كِلَا DET none PRON o: -0.14
    لَا PART ADP,بِ none A: -0.17
    لَا PART CCONJ,PART,أَ,وَ none A: 0.35
    لَا PART CCONJ,فَ none A: -0.1
    لَا PART PART,أَ none A: -0.24
    لَدَى ADP none PRON o: -0.11
    لَدَى ADP none PRON y: -0.18
    لَمَّا SCONJ CCONJ,وَ none A: -0.27
    لَمَّا SCONJ none none A: 0.35
    لَمْ PART CCONJ,وَ none o: -0.19
    لَمْ PART none none o: -0.08
    لَوْ SCONJ none none o: -0.08
    لَوْلَا SCONJ none none A: -0.08
    لِ ADP CCONJ,PART,أَ,وَ PRON a: 0.08
    لِ ADP CCONJ,PART,أَ,وَ none i: 0.39
    لِ ADP CCONJ,وَ PRON l: 0.12
    لِ ADP none PRON a: -0.38
    لِ ADP none PRON l: -0.21
    لِأَنَّ SCONJ none none a: -0.13
    لِمَ PRON CCONJ,وَ none a: 0.13
    لٰكِنْ CCONJ none none o: -0.15
    مَا PART CCONJ,وَ none A: 0.1
    مَا PART PART,لَ none A: -0.45
    مَا PART none none A: 0.29
    مَا PRON ADP,CCONJ,لِ,وَ none A: 0.27
    مَا PRON CCONJ,فَ none A: -0.11
    مَا PRON CCONJ,وَ none A: -0.1
    مَا PRON none none A: -0.29
    مَعَ ADP PART,لَ none a: 0.18
    مَنْ PRON ADP,بِ none o: -0.09
    مَنْ PRON ADP,لِ none o: -0.19
    مَنْ PRON CCONJ,فَ none o: -0.1
    مَنْ PRON CCONJ,وَ none o: 0.17
    مَنْ PRON none none o: 0.37
    مَهْمَا SCONJ none none A: -0.09
    مِنْ ADP CCONJ,فَ none o: 0.1
    مِنْ ADP CCONJ,وَ none o: -0.17
    مِنْ ADP PART,أَ none o: 0.12
    مِنْ ADP PART,لَ none o: 0.19
    مِنْ ADP none PRON n: -0.12
    مِنْ ADP none PRON o: -0.09
    مِنْ ADP none none o: -0.37
    نَحْوَ ADP none PRON a: 0.15
    نَحْوَ ADP none none a: 0.22
    هَلْ PART CCONJ,وَ none o: -0.09
    هَلْ PART none none o: -0.11
    هُنَا ADV none none A: -0.14
    هُوَ PRON CCONJ,فَ none o: -0.17
    هُوَ PRON PART,أَ none o: 0.23
    هُوَ PRON none none a: -0.09
    هُوَ PRON none none o: 0.1
    وَرَاءَ ADP none none i: 0.08
  word passive_as_a_rule Voice:
    + Act: 0.11
    + Pass: -0.97
    '- -': 0.17
    '- Act': -0.14
    '- Pass': 0.63
  word pos VerbForm Voice Derivation:
    ADJ - - -: 0.12
    ADP - - -: -0.08
    CCONJ - - -: -0.22
    DET - - -: -0.11
    NOUN - - Dim: 0.1
    NOUN - - Nisba: 0.1
    PRON - - -: -0.13
    PROPN - - -: 0.11
    PROPN - - Nisba: 0.43
    SCONJ - - -: -0.17
    VERB Fin Act -: -0.2
    VERB Part Pass -: -0.09
    VERB Vnoun - -: 0.32
    X - - -: 0.18
  word tag Case Definite suffixed:
    '- - - +': -0.17
    adjective - Def -: -0.12
    adjective - Ind -: 0.1
    adjective Acc Cons +: -0.1
    adjective Gen Cons +: 0.35
    adjective Gen Cons -: 0.14
    adjective Gen Def -: -0.22
    adjective Gen Ind -: 0.22
    coordinator - - -: -0.08
    imperative - - +: -0.21
    inna - - -: -0.12
    kana - - -: -0.14
    name - Cons -: 0.13
    name - Def -: 0.22
    name - Ind -: -0.23
    name Acc Cons -: 0.14
    name Acc Def -: -0.33
    name Acc Ind -: 0.17
    name Nom Def -: 0.17
    noun - Cons -: 0.09
    noun - Def -: -0.09
    noun Acc Cons +: -0.18
    noun Acc Cons -: -0.2
    noun Gen Ind -: 0.51
    noun Nom Cons -: -0.16
    noun Nom Ind -: 0.15
    numeral Acc Cons +: 0.23
    numeral Acc Cons -: -0.24
    numeral Gen Def -: -0.21
    numeral Gen Ind -: 0.17
    numeral Nom Cons +: -0.2
    numeral Nom Cons -: -0.1
    numeral Nom Def -: 0.27
    pronoun - - -: -0.28
  word tag Mood proclitic:
    '- - ADP,بِ': -0.08
    '- - ADP,كَ': -0.09
    '- - ADP,لِ': 0.09
    '- - CCONJ,PART,أَ,وَ': 0.35
    '- - CCONJ,فَ': -0.1
    '- - CCONJ,وَ': -0.24
    '- - PART,أَ': -0.16
    '- - PART,لَ': -0.53
    '- - none': 0.15
    adjective - ADP,بِ: 0.28
    adjective - ADP,كَ: 0.12
    adjective - ADP,لِ: 0.1
    adjective - CCONJ,فَ: 0.22
    adjective - PART,لَ: 0.15
    coordinator - none: -0.08
    demonstrative - none: 0.12
    free_relative - ADP,CCONJ,لِ,وَ: 0.27
    free_relative - ADP,بِ: -0.09
    free_relative - ADP,لِ: -0.14
    free_relative - CCONJ,فَ: -0.21
    free_relative - none: 0.12
    imperative Imp CCONJ,فَ: -0.55
    imperfect Ind CCONJ,فَ: -0.13
    imperfect Ind CCONJ,وَ: 0.35
    imperfect Ind PART,أَ: 0.08
    imperfect Ind PART,سَ: -0.36
    imperfect Ind PART,لَ: 0.12
    imperfect Ind SCONJ,لِ: 0.37
    imperfect Ind none: 0.5
    imperfect Jus CCONJ,PART,فَ,لِ: -0.38
    imperfect Jus CCONJ,PART,لِ,وَ: -0.24
    imperfect Jus CCONJ,فَ: 0.21
    imperfect Jus CCONJ,وَ: 0.08
    imperfect Jus PART,لِ: 0.11
    imperfect Jus SCONJ,لِ: 0.42
    imperfect Jus none: -0.65
    imperfect Sub CCONJ,SCONJ,فَ,لِ: 0.26
    imperfect Sub CCONJ,SCONJ,لِ,وَ: 0.18
    imperfect Sub CCONJ,فَ: 0.14
    imperfect Sub CCONJ,وَ: -0.6
    imperfect Sub SCONJ,لِ: -0.53
    imperfect Sub none: -0.44
    inna - ADP,بِ: -0.1
    inna - none: -0.09
    kana - CCONJ,فَ: -0.14
    kana - CCONJ,وَ: -0.15
    kana Imp CCONJ,فَ: -0.16
    kana Ind CCONJ,PART,فَ,لِ: 0.12
    kana Ind CCONJ,فَ: 0.24
    kana Ind none: 0.51
    kana Jus CCONJ,PART,فَ,لِ: -0.22
    kana Jus SCONJ,لِ: 0.26
    kana Jus none: -0.16
    kana Sub SCONJ,لِ: -0.31
    kana Sub none: -0.38
    name - ADP,بِ: 0.08
    name - ADP,كَ: 0.09
    name - none: 0.15
    noun - ADP,CCONJ,بِ,وَ: 0.21
    noun - ADP,PART,أَ,لِ: 0.1
    noun - ADP,بِ: 0.08
    noun - ADP,كَ: 0.09
    noun - ADP,لِ: 0.09
    noun - CCONJ,فَ: 0.34
    noun - PART,أَ: 0.17
    noun - PART,لَ: 0.43
    noun - none: -0.1
    numeral - ADP,لِ: -0.19
    perfect - CCONJ,PART,لَ,وَ: 0.08
    perfect - CCONJ,فَ: -0.26
    perfect - CCONJ,وَ: -0.1
    perfect - PART,أَ: 0.3
    perfect - PART,لَ: -0.32
    perfect - none: 0.08
    preposition - CCONJ,PART,أَ,وَ: 0.48
    preposition - CCONJ,فَ: 0.14
    preposition - CCONJ,وَ: -0.2
    preposition - PART,أَ: 0.68
    preposition - PART,لَ: 0.35
    preposition - none: -0.57
    pronoun - CCONJ,فَ: -0.14
    pronoun - CCONJ,وَ: -0.2
    pronoun - PART,أَ: 0.23
    pronoun - none: -0.22
  word tag Number Gender endings:
    '- Dual Masc -': -0.19
    adjective - - -: 0.55
    adjective Dual Masc dual: -0.27
    adjective Plur Fem aat: -0.54
    adjective Plur Fem diptote: 0.14
    adjective Plur Fem triptote: 0.64
    adjective Plur Fem uun: 0.39
    adjective Plur Masc aat: 1.08
    adjective Plur Masc diptote: -0.33
    adjective Plur Masc uun: -0.73
    adjective Sing Fem aat: 0.26
    adjective Sing Fem diptote: 0.33
    adjective Sing Fem dual: 0.77
    adjective Sing Fem triptote: -0.1
    adjective Sing Fem uun: 0.5
    adjective Sing Masc diptote: -0.44
    adjective Sing Masc dual: 0.58
    adjective Sing Masc triptote: -0.17
    adjective Sing Masc uun: 0.85
    coordinator - - -: -0.08
    demonstrative Dual Masc -: -0.21
    demonstrative Plur - -: -0.92
    demonstrative Plur Fem -: 0.55
    demonstrative Plur Masc -: 0.62
    demonstrative Sing Fem -: 0.2
    demonstrative Sing Masc -: -0.29
    imperative Dual - -: -0.11
    imperative Plur Fem -: -0.2
    imperative Plur Masc -: -0.4
    imperative Sing Fem -: -0.14
    imperative Sing Masc -: 0.27
    imperfect Dual - -: -0.12
    imperfect Dual Masc -: -0.58
    imperfect Plur - -: 0.63
    imperfect Plur Fem -: -0.09
    imperfect Plur Masc -: -0.78
    imperfect Sing Fem -: 0.34
    inna - - -: -0.15
    kana Plur Fem -: 0.14
    kana Plur Masc -: -0.55
    kana Sing Fem -: 0.23
    kana Sing Masc -: -0.08
    name - - -: 0.26
    name Sing Fem diptote: -0.23
    name Sing Fem invariable: -0.35
    name Sing Fem triptote: 0.29
    name Sing Masc diptote: 0.29
    name Sing Masc invariable: 0.17
    name Sing Masc triptote: -0.24
    noun - - -: 0.45
    noun Dual Masc dual: -0.17
    noun Plur Fem diptote: -0.33
    noun Plur Fem triptote: 0.46
    noun Plur Fem uun: -0.36
    noun Plur Masc aat: -0.32
    noun Plur Masc diptote: -0.28
    noun Plur Masc triptote: 0.44
    noun Plur Masc uun: -0.22
    noun Sing Fem diptote: 0.1
    noun Sing Masc diptote: 0.48
    noun Sing Masc five: -0.1
    noun Sing Masc triptote: -0.1
    numeral Dual Fem dual: 0.24
    numeral Dual Masc dual: -0.23
    numeral Plur Fem aat: -0.42
    numeral Plur Fem uun: 0.51
    numeral Plur Masc aat: 0.49
    numeral Plur Masc uun: -0.54
    numeral Sing Fem diptote: -0.08
    numeral Sing Fem triptote: 0.22
    numeral Sing Masc diptote: 0.08
    numeral Sing Masc triptote: -0.24
    perfect Plur - -: 0.23
    perfect Plur Fem -: -0.16
    perfect Plur Masc -: -0.74
    perfect Sing Fem -: 0.32
    preposition - - -: -0.08
    pronoun Plur Masc -: 0.1
    pronoun Sing - -: -0.43
    relative Dual Fem -: -0.12
    relative Dual Masc -: -0.28
    relative Plur Fem -: 0.37
  word tag Voice Measure:
    '- - -': -0.15
    adjective - -: 0.14
    adjective Act 10: -0.2
    adjective Act 2: 0.35
    adjective Act 3: 0.41
    adjective Act 4: -0.28
    adjective Act 5: 0.21
    adjective Act 6: -0.18
    adjective Act 7: -0.16
    adjective Pass 2: -0.18
    adjective Pass 3: 0.11
    adjective Pass 4: -0.23
    coordinator - -: -0.08
    demonstrative - -: 0.12
    imperative Act 10: -0.24
    imperative Act 2: 0.1
    imperative Act 3: -0.09
    imperative Act 4: 0.12
    imperative Act 5: -0.33
    imperative Act 6: -0.19
    imperative Act 7: 0.11
    imperfect Act 2: 0.12
    imperfect Act 4: 0.2
    imperfect Act 5: -0.4
    imperfect Act 6: -0.27
    imperfect Act 7: -0.18
    imperfect Act 8: -0.28
    imperfect Act Q1: 0.18
    imperfect Pass 2: -0.36
    imperfect Pass 5: 0.17
    imperfect Pass 6: 0.27
    imperfect Pass 7: 0.09
    imperfect Pass 8: 0.15
    inna - -: -0.15
    kana Act 1: -0.09
    name - -: 0.2
    noun - 1: 0.32
    noun - 4: 0.2
    noun - 6: -0.16
    perfect Act 10: -0.26
    perfect Act 2: 0.15
    perfect Act 3: 0.15
    perfect Act 4: -0.33
    perfect Act 7: -0.26
    perfect Act Q1: 0.17
    perfect Act Q2: -0.14
    perfect Pass 10: 0.2
    perfect Pass 3: 0.12
    perfect Pass 4: -0.21
    perfect Pass 5: 0.18
    perfect Pass 7: 0.11
    perfect Pass 8: 0.09
    perfect Pass Q1: -0.17
    preposition - -: -0.08
    pronoun - -: -0.28
  word tag Voice Person Gender Number:
    '- - - Masc Dual': -0.19
    adjective - - - -: 0.55
    adjective - - Fem Dual: -0.11
    adjective - - Fem Plur: 0.19
    adjective - - Fem Sing: 0.21
    adjective - - Masc Dual: -0.22
    adjective - - Masc Plur: -0.39
    adjective Act - Fem Sing: 0.12
    adjective Act - Masc Sing: -0.09
    adjective Pass - Fem Sing: 0.09
    adjective Pass - Masc Sing: -0.14
    coordinator - - - -: -0.08
    demonstrative - - - Plur: -0.92
    demonstrative - - Fem Plur: 0.55
    demonstrative - - Fem Sing: 0.2
    demonstrative - - Masc Dual: -0.21
    demonstrative - - Masc Plur: 0.62
    demonstrative - - Masc Sing: -0.29
    imperative Act 2 - Dual: -0.11
    imperative Act 2 Fem Plur: -0.2
    imperative Act 2 Fem Sing: -0.14
    imperative Act 2 Masc Plur: -0.4
    imperative Act 2 Masc Sing: 0.27
    imperfect Act 1 - Plur: 0.44
    imperfect Act 1 - Sing: -0.16
    imperfect Act 2 - Dual: -0.24
    imperfect Act 2 Fem Plur: 0.2
    imperfect Act 2 Fem Sing: -0.14
    imperfect Act 2 Masc Sing: -0.2
    imperfect Act 3 Fem Plur: -0.21
    imperfect Act 3 Fem Sing: 0.41
    imperfect Act 3 Masc Dual: -0.59
    imperfect Act 3 Masc Plur: -0.77
    imperfect Act 3 Masc Sing: 0.08
    imperfect Pass 1 - Plur: 0.25
    imperfect Pass 1 - Sing: 0.45
    imperfect Pass 2 - Dual: 0.14
    imperfect Pass 2 Fem Sing: 0.1
    imperfect Pass 2 Masc Plur: 0.08
    imperfect Pass 2 Masc Sing: -0.22
    imperfect Pass 3 Fem Sing: -0.21
    inna - - - -: -0.15
    kana Act 2 Fem Sing: -0.18
    kana Act 2 Masc Sing: 0.3
    kana Act 3 Fem Plur: 0.15
    kana Act 3 Fem Sing: 0.26
    kana Act 3 Masc Plur: -0.53
    kana Act 3 Masc Sing: -0.22
    name - - - -: 0.26
    name - - Fem Sing: -0.41
    name - - Masc Sing: 0.18
    noun - - - -: 0.45
    noun - - Masc Dual: -0.17
    numeral - - Fem Dual: 0.24
    numeral - - Fem Plur: 0.1
    numeral - - Fem Sing: 0.19
    numeral - - Masc Dual: -0.23
    numeral - - Masc Plur: -0.11
    numeral - - Masc Sing: -0.21
    perfect Act 1 - Plur: 0.11
    perfect Act 2 - Dual: -0.14
    perfect Act 2 Fem Sing: -0.52
    perfect Act 2 Masc Sing: 0.08
    perfect Act 3 Fem Plur: -0.17
    perfect Act 3 Fem Sing: 0.35
    perfect Act 3 Masc Dual: -0.14
    perfect Act 3 Masc Plur: -0.54
    perfect Pass 1 - Plur: 0.17
    perfect Pass 2 Masc Plur: 0.08
    perfect Pass 2 Masc Sing: 0.09
    perfect Pass 3 Fem Sing: 0.14
    perfect Pass 3 Masc Dual: 0.15
    perfect Pass 3 Masc Plur: -0.45
    perfect Pass 3 Masc Sing: -0.22
    preposition - - - -: -0.08
    pronoun - 1 - Sing: -0.43
    pronoun - 3 Masc Plur: 0.13
    relative - - Fem Dual: -0.12
    relative - - Fem Plur: 0.37
    relative - - Masc Dual: -0.28
  word tag enclitic Number:
    '- PRON Dual': -0.17
    adjective PRON Sing: 0.22
    adjective none -: 0.55
    adjective none Dual: -0.26
    adjective none Plur: -0.21
    coordinator none -: -0.08
    demonstrative none Dual: -0.21
    demonstrative none Plur: 0.21
    imperative PRON Plur: -0.09
    imperative PRON Sing: -0.16
    imperative none Dual: -0.11
    imperative none Plur: -0.48
    imperative none Sing: 0.28
    imperfect PRON Dual: -0.18
    imperfect PRON Plur: -0.43
    imperfect PRON Sing: 0.33
    imperfect none Dual: -0.64
    imperfect none Plur: -0.34
    imperfect none Sing: 0.53
    inna none -: -0.12
    kana none Dual: -0.11
    kana none Plur: -0.36
    kana none Sing: 0.18
    name none -: 0.26
    name none Sing: -0.08
    noun PRON Dual: -0.43
    noun none -: 0.45
    numeral PRON Sing: 0.11
    numeral none Sing: -0.12
    perfect PRON Dual: -0.15
    perfect none Dual: -0.08
    perfect none Plur: -0.55
    perfect none Sing: 0.21
    pronoun none Sing: -0.46
    relative none Dual: -0.4
    relative none Plur: 0.29
  word tag endings vowels ends_in_sukun:
    '- - - +': -0.27
    '- - unknown +': 0.18
    adjective - - -: 0.55
    adjective aat - -: 0.46
    adjective diptote - -: -0.27
    adjective dual - -: 0.22
    adjective dual free -: 0.23
    adjective triptote free -: -0.21
    adverb - - +: -0.14
    demonstrative - - -: 0.12
    free_relative - - +: 0.2
    free_relative - - -: -0.27
    imperative - - +: 0.08
    imperative - - -: -0.32
    imperfect - - +: -0.41
    imperfect - - -: 0.14
    inna - - -: -0.15
    name - - -: 0.26
    name diptote - -: -0.21
    name diptote free -: 0.26
    name diptote,triptote - -: -0.09
    name invariable - -: 0.09
    name invariable free +: -0.13
    name invariable free -: 0.08
    name triptote - -: -0.23
    name triptote free -: 0.19
    noun - - -: 0.45
    noun aat - -: -0.27
    noun aat free -: 0.14
    noun dual - +: 0.12
    noun dual - -: -0.27
    noun dual free +: -0.23
    noun five - -: -0.1
    noun triptote free -: 0.52
    noun uun - -: -0.22
    noun uun free -: -0.33
    numeral aat - -: 0.08
    numeral dual - +: -0.08
    numeral triptote - -: -0.09
    preposition - - +: -0.39
    preposition - - -: 0.25
    pronoun - - +: 0.1
    pronoun - - -: -0.41
  word tag pos guess:
    '- CCONJ -': -0.17
    '- DET -': -0.23
    '- SCONJ -': -0.12
    '- X -': 0.18
    adjective ADJ yes: 0.55
    adjective NOUN -: 0.1
    coordinator CCONJ -: -0.08
    demonstrative DET -: 0.12
    imperative VERB -: -0.16
    imperfect VERB -: -0.11
    inna SCONJ -: -0.15
    kana VERB -: -0.14
    name PROPN yes: 0.26
    noun NOUN -: -0.14
    noun NOUN yes: 0.45
    noun VERB -: 0.32
    preposition ADP -: -0.08
    pronoun PRON -: -0.28
  word tag proclitic:
    '- ADP,بِ': -0.08
    '- ADP,كَ': -0.09
    '- ADP,لِ': 0.09
    '- CCONJ,PART,أَ,وَ': 0.35
    '- CCONJ,فَ': -0.1
    '- CCONJ,وَ': -0.24
    '- PART,أَ': -0.16
    '- PART,لَ': -0.53
    '- none': 0.15
    adjective ADP,بِ: 0.28
    adjective ADP,كَ: 0.12
    adjective ADP,لِ: 0.1
    adjective CCONJ,فَ: 0.22
    adjective PART,لَ: 0.15
    coordinator none: -0.08
    demonstrative none: 0.12
    free_relative ADP,CCONJ,لِ,وَ: 0.27
    free_relative ADP,بِ: -0.09
    free_relative ADP,لِ: -0.14
    free_relative CCONJ,فَ: -0.21
    free_relative none: 0.12
    imperative CCONJ,فَ: -0.55
    imperfect CCONJ,PART,فَ,لِ: -0.38
    imperfect CCONJ,PART,لِ,وَ: -0.24
    imperfect CCONJ,SCONJ,فَ,لِ: 0.3
    imperfect CCONJ,SCONJ,لِ,وَ: 0.26
    imperfect CCONJ,فَ: 0.15
    imperfect PART,أَ: 0.08
    imperfect PART,سَ: -0.36
    imperfect PART,لَ: 0.12
    imperfect PART,لِ: 0.11
    imperfect none: -0.15
    inna ADP,بِ: -0.1
    inna none: -0.09
    kana CCONJ,فَ: -0.14
    kana CCONJ,وَ: -0.08
    name ADP,بِ: 0.08
    name ADP,كَ: 0.09
    name none: 0.15
    noun ADP,CCONJ,بِ,وَ: 0.21
    noun ADP,PART,أَ,لِ: 0.1
    noun ADP,بِ: 0.08
    noun ADP,كَ: 0.09
    noun ADP,لِ: 0.09
    noun CCONJ,فَ: 0.34
    noun PART,أَ: 0.17
    noun PART,لَ: 0.43
    noun none: -0.1
    numeral ADP,لِ: -0.19
    perfect CCONJ,PART,لَ,وَ: 0.08
    perfect CCONJ,فَ: -0.26
    perfect CCONJ,وَ: -0.1
    perfect PART,أَ: 0.3
    perfect PART,لَ: -0.32
    perfect none: 0.08
    preposition CCONJ,PART,أَ,وَ: 0.48
    preposition CCONJ,فَ: 0.14
    preposition CCONJ,وَ: -0.2
    preposition PART,أَ: 0.68
    preposition PART,لَ: 0.35
    preposition none: -0.57
    pronoun CCONJ,فَ: -0.14
    pronoun CCONJ,وَ: -0.2
    pronoun PART,أَ: 0.23
    pronoun none: -0.22
  word tag proclitic Case state:
    '- ADP,بِ - -': -0.08
    '- ADP,كَ - -': -0.09
    '- ADP,لِ - -': 0.09
    '- CCONJ,PART,أَ,وَ - -': 0.35
    '- CCONJ,فَ - -': -0.1
    '- CCONJ,وَ - -': -0.24
    '- PART,أَ - -': -0.16
    '- PART,لَ - -': -0.53
    '- none - -': 0.24
    '- none - suffixed': -0.17
    adjective ADP,CCONJ,بِ,وَ Gen definite: -0.16
    adjective ADP,CCONJ,بِ,وَ Gen indefinite: 0.12
    adjective ADP,CCONJ,كَ,وَ Gen indefinite: 0.09
    adjective ADP,بِ Gen indefinite: 0.15
    adjective ADP,بِ Gen suffixed: 0.13
    adjective ADP,لِ Gen construct: -0.14
    adjective ADP,لِ Gen definite: 0.18
    adjective CCONJ,فَ Acc definite: 0.1
    adjective CCONJ,فَ Acc indefinite: 0.16
    adjective CCONJ,فَ Gen construct: 0.08
    adjective CCONJ,فَ Nom indefinite: -0.08
    adjective CCONJ,وَ Acc definite: -0.1
    adjective CCONJ,وَ Acc suffixed: -0.08
    adjective CCONJ,وَ Gen construct: 0.17
    adjective CCONJ,وَ Gen indefinite: -0.28
    adjective CCONJ,وَ Gen suffixed: 0.2
    adjective CCONJ,وَ Nom construct: -0.34
    adjective CCONJ,وَ Nom definite: 0.08
    adjective CCONJ,وَ Nom indefinite: 0.13
    adjective none - definite: -0.12
    adjective none - indefinite: 0.1
    adjective none Acc construct: -0.17
    adjective none Gen construct: 0.12
    adjective none Gen definite: -0.27
    adjective none Gen indefinite: 0.17
    adjective none Gen suffixed: 0.11
    adjective none Nom construct: 0.18
    coordinator none - -: -0.08
    demonstrative ADP,CCONJ,لِ,وَ Gen definite: -0.09
    demonstrative ADP,كَ Gen definite: -0.11
    demonstrative ADP,لِ Gen definite: -0.09
    demonstrative ADP,لِ Nom definite: 0.09
    demonstrative CCONJ,وَ Acc definite: 0.16
    demonstrative CCONJ,وَ Gen definite: 0.09
    demonstrative CCONJ,وَ Nom definite: -0.2
    demonstrative none Acc definite: -0.14
    demonstrative none Nom definite: 0.1
    free_relative ADP,CCONJ,لِ,وَ - -: 0.27
    free_relative ADP,بِ - -: -0.09
    free_relative ADP,لِ - -: -0.14
    free_relative CCONJ,فَ - -: -0.21
    free_relative none - -: 0.12
    imperative CCONJ,فَ - -: -0.36
    imperative CCONJ,فَ - suffixed: -0.28
    imperative CCONJ,وَ - -: 0.15
    imperative CCONJ,وَ - suffixed: -0.14
    imperative none - suffixed: 0.08
    imperfect CCONJ,PART,فَ,لِ - -: -0.26
    imperfect CCONJ,PART,فَ,لِ - suffixed: -0.15
    imperfect CCONJ,PART,لِ,وَ - -: -0.24
    imperfect CCONJ,SCONJ,فَ,لِ - -: 0.18
    imperfect CCONJ,SCONJ,فَ,لِ - suffixed: 0.12
    imperfect CCONJ,SCONJ,لِ,وَ - -: 0.26
    imperfect PART,أَ - -: 0.08
    imperfect PART,سَ - -: -0.36
    imperfect PART,لَ - -: 0.12
    imperfect PART,لِ - -: 0.11
    inna ADP,بِ - -: -0.1
    inna none - -: -0.12
    kana CCONJ,فَ - -: -0.14
    kana CCONJ,وَ - -: -0.08
    name ADP,بِ Gen construct: 0.18
    name ADP,كَ Gen definite: 0.09
    name CCONJ,وَ - construct: 0.09
    name CCONJ,وَ Gen construct: 0.09
    name CCONJ,وَ Gen definite: -0.28
    name CCONJ,وَ Nom construct: -0.29
    name CCONJ,وَ Nom definite: 0.18
    name none - definite: -0.15
    name none Acc construct: 0.14
    name none Nom construct: 0.18
    name none Nom definite: -0.12
    noun ADP,CCONJ,بِ,وَ Gen construct: 0.12
    noun ADP,CCONJ,بِ,وَ Gen definite: 0.16
    noun ADP,CCONJ,بِ,وَ Gen indefinite: -0.1
    noun ADP,CCONJ,بِ,وَ Nom indefinite: 0.13
    noun ADP,CCONJ,كَ,وَ Gen construct: 0.18
    noun ADP,CCONJ,كَ,وَ Gen indefinite: -0.23
    noun ADP,CCONJ,لِ,وَ Gen indefinite: 0.11
    noun ADP,CCONJ,لِ,وَ Gen suffixed: -0.1
    noun ADP,PART,أَ,لِ Gen indefinite: 0.1
    noun ADP,بِ Acc indefinite: 0.67
    noun ADP,بِ Gen construct: -0.14
    noun ADP,بِ Gen indefinite: -0.39
    noun ADP,بِ Gen suffixed: -0.21
    noun ADP,بِ Nom indefinite: 0.98
    noun ADP,كَ Acc indefinite: 0.09
    noun ADP,كَ Gen construct: 0.25
    noun ADP,كَ Gen indefinite: -0.38
    noun ADP,كَ Gen suffixed: 0.19
    noun ADP,لِ Acc indefinite: 0.43
    noun ADP,لِ Gen construct: -0.17
    noun ADP,لِ Gen definite: -0.28
    noun ADP,لِ Gen indefinite: 0.32
    noun CCONJ,فَ Acc definite: 0.34
    noun CCONJ,فَ Acc indefinite: 0.11
    noun CCONJ,فَ Acc suffixed: 0.09
    noun CCONJ,فَ Gen construct: 0.23
    noun CCONJ,فَ Gen definite: 0.2
    noun CCONJ,فَ Gen suffixed: 0.14
    noun CCONJ,فَ Nom definite: -0.54
    noun CCONJ,وَ Gen construct: -0.12
    noun CCONJ,وَ Gen indefinite: 0.08
    noun CCONJ,وَ Nom indefinite: 0.22
    noun CCONJ,وَ Nom suffixed: -0.21
    noun PART,أَ Gen construct: 0.11
    noun PART,لَ Acc construct: 0.18
    noun PART,لَ Nom indefinite: 0.16
    noun PART,لَ Nom suffixed: 0.09
    noun none - construct: 0.09
    noun none Acc construct: -0.26
    noun none Acc indefinite: -0.21
    noun none Acc suffixed: -0.3
    noun none Gen indefinite: 0.57
    noun none Gen suffixed: 0.1
    noun none Nom construct: -0.23
    noun none Nom definite: 0.15
    noun none Nom indefinite: -0.11
    noun none Nom suffixed: 0.09
    numeral ADP,بِ Gen construct: -0.14
    numeral ADP,بِ Gen suffixed: 0.08
    numeral ADP,لِ Gen definite: -0.12
    numeral ADP,لِ Gen indefinite: -0.09
    numeral CCONJ,وَ Acc indefinite: -0.11
    numeral CCONJ,وَ Gen construct: 0.17
    numeral CCONJ,وَ Nom construct: -0.22
    numeral CCONJ,وَ Nom indefinite: 0.13
    numeral none Acc construct: -0.23
    numeral none Acc suffixed: 0.23
    numeral none Nom definite: 0.26
    numeral none Nom indefinite: -0.08
    numeral none Nom suffixed: -0.2
    perfect CCONJ,فَ - -: -0.28
    perfect PART,أَ - -: 0.21
    perfect PART,أَ - suffixed: 0.12
    perfect PART,لَ - -: -0.26
    perfect none - -: 0.1
    preposition CCONJ,PART,أَ,وَ - -: 0.39
    preposition CCONJ,PART,أَ,وَ - suffixed: 0.15
    preposition CCONJ,فَ - -: 0.24
    preposition CCONJ,فَ - suffixed: -0.12
    preposition CCONJ,وَ - -: -0.31
    preposition CCONJ,وَ - suffixed: 0.1
    preposition PART,أَ - -: 0.61
    preposition PART,أَ - suffixed: 0.09
    preposition PART,لَ - -: 0.35
    preposition none - -: -0.52
    preposition none - suffixed: -0.16
    pronoun CCONJ,فَ - definite: -0.14
    pronoun CCONJ,وَ - definite: -0.2
    pronoun PART,أَ - definite: 0.23
    pronoun none - definite: -0.22
  word tag role Case state:
    '- - - suffixed': -0.17
    adjective - - definite: -0.12
    adjective - - indefinite: 0.1
    adjective - Gen construct: 0.25
    adjective - Gen definite: -0.09
    adjective - Nom construct: 0.1
    adjective - Nom definite: 0.09
    adjective - Nom suffixed: 0.36
    adjective elative Acc indefinite: -0.09
    adjective elative Acc suffixed: -0.11
    adjective elative Gen construct: -0.24
    adjective elative Gen definite: 0.08
    adjective elative Gen suffixed: 0.3
    adjective elative Nom construct: -0.24
    adjective elative Nom definite: -0.39
    adjective elative Nom suffixed: -0.38
    adjective human Acc construct: 0.41
    adjective human Acc definite: 0.29
    adjective human Acc indefinite: 0.12
    adjective human Acc suffixed: -0.09
    adjective human Gen construct: 0.45
    adjective human Gen indefinite: 0.42
    adjective human Nom definite: 0.24
    adjective human Nom indefinite: -0.29
    adjective human Nom suffixed: 0.22
    adjective manners Acc construct: -0.08
    adjective manners Acc indefinite: -0.41
    adjective manners Gen construct: 0.33
    adjective manners Nom definite: -0.1
    adjective ordinals Acc construct: -0.61
    adjective ordinals Acc definite: -0.55
    adjective ordinals Acc indefinite: 0.22
    adjective ordinals Gen definite: 0.31
    adjective ordinals Nom definite: 0.17
    adjective ordinals Nom indefinite: 0.35
    adjective ordinals Nom suffixed: -0.22
    adjective places Acc construct: -0.17
    adjective places Acc definite: -0.14
    adjective places Acc indefinite: 0.1
    adjective places Gen construct: -0.34
    adjective places Gen definite: -0.43
    adjective places Gen indefinite: -0.12
    adjective places Nom construct: 0.1
    adjective places Nom definite: -0.23
    adjective places Nom indefinite: -0.08
    adjective quantifier Acc construct: 0.1
    adjective quantifier Acc definite: 0.18
    adjective quantifier Acc indefinite: 0.15
    adjective quantifier Gen construct: -0.23
    adjective quantifier Gen definite: -0.23
    adjective quantifier Gen indefinite: -0.19
    adjective quantifier Nom construct: 0.2
    adjective quantifier Nom indefinite: 0.17
    adjective quantifier Nom suffixed: -0.15
    adjective times Acc construct: 0.11
    adjective times Acc indefinite: 0.28
    adjective times Gen definite: -0.28
    adjective times Gen indefinite: 0.15
    adjective titles Gen indefinite: 0.12
    adjective titles Nom indefinite: 0.11
    adverb - - -: -0.16
    adverb manners - -: 0.18
    coordinator - - -: -0.08
    imperative - - -: -0.11
    imperative - - suffixed: -0.2
    imperative human - -: 0.09
    imperfect - - -: -0.12
    imperfect - - suffixed: -0.15
    imperfect circumstances - -: 0.15
    imperfect circumstances - suffixed: 0.34
    imperfect manners - -: 0.14
    imperfect weekdays - suffixed: -0.08
    inna - - -: -0.12
    kana - - -: -0.14
    name - - construct: 0.13
    name - Acc construct: 0.11
    name - Gen construct: 0.14
    name - Gen definite: 0.17
    name human - definite: -0.38
    name human Acc construct: 0.09
    name human Gen construct: -0.15
    name human Gen definite: 0.17
    name human Nom construct: -0.14
    name human Nom definite: -0.15
    name kin - definite: -0.2
    name month - definite: 0.4
    name month Gen construct: 0.09
    name month Gen definite: -0.83
    name month Nom definite: 0.3
    name times - definite: -0.08
    name times Gen definite: -0.1
    name titles - definite: 0.15
    name titles Gen definite: 0.15
    noun - - construct: 0.09
    noun - - definite: -0.09
    noun - Acc construct: -0.28
    noun - Acc definite: -0.16
    noun - Acc indefinite: -0.18
    noun - Gen indefinite: 0.1
    noun action Acc definite: 0.21
    noun action Acc indefinite: -0.19
    noun action Acc suffixed: -0.23
    noun action Gen definite: -0.09
    noun action Gen indefinite: 0.21
    noun action Nom construct: 0.32
    noun action Nom definite: 0.1
    noun action Nom indefinite: 0.41
    noun action Nom suffixed: 0.16
    noun circumstances Acc construct: -0.26
    noun circumstances Acc definite: 0.49
    noun circumstances Acc indefinite: -0.1
    noun circumstances Acc suffixed: -0.2
    noun circumstances Nom definite: -0.49
    noun descriptive Acc construct: 0.22
    noun descriptive Gen suffixed: -0.1
    noun descriptive Nom construct: 0.2
    noun descriptive Nom definite: 0.21
    noun descriptive Nom suffixed: 0.17
    noun human Acc indefinite: 0.14
    noun human Gen construct: 0.4
    noun human Gen definite: 0.11
    noun human Nom construct: -0.2
    noun human Nom definite: -0.2
    noun human Nom indefinite: -0.29
    noun human Nom suffixed: -0.34
    noun intensifiers Acc indefinite: 0.24
    noun intensifiers Acc suffixed: -0.11
    noun intensifiers Gen construct: -0.09
    noun kin Acc construct: 0.54
    noun kin Acc suffixed: 0.08
    noun kin Gen construct: -0.16
    noun kin Gen definite: -0.12
    noun kin Gen suffixed: -0.35
    noun kin Nom construct: -0.1
    noun kin Nom indefinite: 0.1
    noun kin Nom suffixed: -0.3
    noun manners Acc indefinite: -0.57
    noun manners Acc suffixed: -0.21
    noun manners Gen construct: 0.14
    noun manners Gen indefinite: 0.56
    noun manners Nom definite: 0.25
    noun manners Nom suffixed: 0.3
    noun month Acc construct: -0.17
    noun month Gen construct: 0.36
    noun ordinals Acc definite: 0.14
    noun ordinals Gen construct: -0.18
    noun ordinals Gen definite: 0.33
    noun ordinals Gen indefinite: 0.13
    noun ordinals Nom definite: 0.2
    noun ordinals Nom indefinite: -0.13
    noun places Acc construct: -0.4
    noun places Acc definite: 0.22
    noun places Acc indefinite: 0.16
    noun places Acc suffixed: -0.18
    noun places Gen construct: -0.11
    noun places Gen definite: -0.14
    noun places Gen suffixed: 0.32
    noun places Nom definite: -0.1
    noun places Nom indefinite: 0.33
    noun qualifier Acc construct: 0.1
    noun qualifier Acc indefinite: 0.32
    noun qualifier Acc suffixed: 0.18
    noun qualifier Gen construct: -0.08
    noun qualifier Gen indefinite: 0.17
    noun qualifier Nom construct: -0.69
    noun qualifier Nom indefinite: 0.24
    noun qualifier Nom suffixed: -0.34
    noun quantifier Acc construct: -0.43
    noun quantifier Acc definite: 0.24
    noun quantifier Gen construct: 0.14
    noun quantifier Gen definite: 0.09
    noun quantifier Gen suffixed: -0.14
    noun quantifier Nom definite: -0.4
    noun quantifier Nom indefinite: 0.33
    noun thousands Acc indefinite: 0.26
    noun thousands Gen construct: -0.52
    noun thousands Gen indefinite: -0.14
    noun thousands Nom construct: 0.31
    noun times Acc construct: -0.15
    noun times Acc definite: -0.61
    noun times Acc indefinite: -0.26
    noun times Gen indefinite: -0.49
    noun times Gen suffixed: 0.47
    noun times Nom construct: 0.18
    noun times Nom definite: 0.34
    noun times Nom indefinite: 0.58
    noun titles Acc construct: 0.29
    noun titles Acc definite: 0.12
    noun titles Acc indefinite: 0.24
    noun titles Acc suffixed: 0.17
    noun titles Gen construct: 0.36
    noun titles Gen definite: 0.27
    noun titles Gen indefinite: 0.14
    noun titles Gen suffixed: 0.09
    noun titles Nom construct: -0.56
    noun titles Nom definite: -0.54
    noun titles Nom indefinite: -0.4
    noun titles Nom suffixed: 0.15
    noun weekdays Acc definite: -0.18
    noun weekdays Gen definite: -0.35
    noun weekdays Nom definite: 0.55
    numeral - Acc construct: -0.31
    numeral - Acc definite: 0.11
    numeral - Acc indefinite: -0.18
    numeral - Gen construct: 0.14
    numeral - Gen definite: -0.46
    numeral - Gen indefinite: 0.08
    numeral - Nom construct: 0.11
    numeral - Nom definite: 0.2
    numeral - Nom indefinite: 0.24
    numeral thousands Acc construct: -0.19
    numeral thousands Gen definite: 0.09
    numeral thousands Gen indefinite: 0.15
    numeral thousands Gen suffixed: 0.08
    numeral weekdays Acc construct: 0.24
    numeral weekdays Acc definite: -0.12
    numeral weekdays Acc indefinite: 0.27
    numeral weekdays Acc suffixed: 0.23
    numeral weekdays Gen construct: -0.12
    numeral weekdays Gen definite: 0.18
    numeral weekdays Nom construct: -0.33
    numeral weekdays Nom definite: 0.09
    numeral weekdays Nom indefinite: -0.35
    numeral weekdays Nom suffixed: -0.22
    perfect - - suffixed: -0.11
    perfect circumstances - suffixed: -0.15
    perfect manners - -: 0.41
    perfect manners - suffixed: 0.18
    pronoun - - definite: -0.28
  word tag role state:
    '- - suffixed': -0.17
    adjective - construct: 0.35
    adjective - suffixed: 0.43
    adjective elative construct: -0.36
    adjective elative definite: -0.27
    adjective elative suffixed: -0.18
    adjective human construct: 0.73
    adjective human definite: 0.34
    adjective human indefinite: 0.2
    adjective human suffixed: 0.12
    adjective manners construct: 0.18
    adjective manners definite: -0.33
    adjective manners indefinite: -0.49
    adjective ordinals construct: -0.53
    adjective ordinals definite: -0.08
    adjective ordinals indefinite: 0.54
    adjective ordinals suffixed: -0.15
    adjective places construct: -0.39
    adjective places definite: -0.8
    adjective quantifier indefinite: 0.1
    adjective thousands construct: 0.09
    adjective times definite: -0.35
    adjective times indefinite: 0.41
    adjective titles indefinite: 0.23
    adverb - -: -0.16
    adverb manners -: 0.18
    coordinator - -: -0.08
    demonstrative - definite: 0.12
    imperative - -: -0.11
    imperative - suffixed: -0.2
    imperative human -: 0.09
    imperfect - -: -0.12
    imperfect - suffixed: -0.15
    imperfect circumstances -: 0.15
    imperfect circumstances suffixed: 0.34
    imperfect manners -: 0.14
    imperfect weekdays suffixed: -0.08
    inna - -: -0.12
    kana - -: -0.14
    name - construct: 0.42
    name - definite: 0.22
    name human construct: -0.1
    name human definite: -0.33
    name kin definite: -0.24
    name month construct: 0.14
    name month definite: -0.4
    name times definite: -0.09
    name titles definite: 0.29
    noun - definite: -0.09
    noun action construct: 0.18
    noun action definite: 0.28
    noun action indefinite: 0.43
    noun action suffixed: -0.09
    noun circumstances construct: -0.21
    noun circumstances suffixed: -0.2
    noun descriptive construct: 0.38
    noun descriptive definite: 0.23
    noun descriptive indefinite: 0.12
    noun descriptive suffixed: 0.1
    noun human construct: 0.28
    noun human definite: -0.09
    noun human indefinite: -0.17
    noun human suffixed: -0.36
    noun intensifiers construct: -0.12
    noun intensifiers indefinite: 0.17
    noun intensifiers suffixed: -0.18
    noun kin construct: 0.15
    noun kin suffixed: -0.58
    noun manners construct: 0.17
    noun manners definite: 0.32
    noun manners suffixed: 0.1
    noun month construct: 0.21
    noun ordinals construct: -0.11
    noun ordinals definite: 0.58
    noun places construct: -0.51
    noun places indefinite: 0.51
    noun places suffixed: 0.19
    noun qualifier construct: -0.78
    noun qualifier definite: -0.16
    noun qualifier indefinite: 0.66
    noun qualifier suffixed: -0.15
    noun quantifier construct: -0.35
    noun quantifier definite: -0.12
    noun quantifier indefinite: 0.38
    noun quantifier suffixed: -0.2
    noun thousands construct: -0.37
    noun thousands indefinite: 0.12
    noun times definite: -0.43
    noun times indefinite: -0.25
    noun times suffixed: 0.52
    noun titles definite: -0.29
    noun titles suffixed: 0.41
    noun weekdays construct: 0.08
    noun weekdays definite: -0.12
    numeral - construct: -0.08
    numeral - definite: -0.18
    numeral - indefinite: 0.21
    numeral thousands construct: -0.24
    numeral thousands definite: 0.09
    numeral thousands indefinite: 0.14
    numeral thousands suffixed: 0.11
    numeral weekdays construct: -0.17
    numeral weekdays definite: 0.12
    numeral weekdays indefinite: -0.15
    perfect - suffixed: -0.11
    perfect circumstances suffixed: -0.15
    perfect manners -: 0.41
    perfect manners suffixed: 0.18
    pronoun - definite: -0.28
