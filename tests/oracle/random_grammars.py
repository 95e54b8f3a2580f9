"""Small random grammars that between them use the whole formalism, and words to try on them.

Each starts from rules that spell every word. Random rules are laid over those, so that most
grammars still have words.
"""

import yaml

LETTERS = {"b": "b", "d": "d", "k": "k", "sh": "š"}
MARKS = ["a", "i"]
SEGMENTS = [*LETTERS, *MARKS]
TAPES = ["pattern", "root", "vocalism"]
FEATURES = {"Number": ["Sing", "Dual", "Plur"], "Case": ["Nom", "Acc"]}
KINDS = ["p", "q", "r"]
COSTS = [0.3, 0.5, 0.7, 1, 1.2]
RARITIES = [0, 0, 1, 2.5]
# The profile `random` turns these off. The profile `everything` has them, and weighs rarity.
BEYOND_THE_ORACLE = {"repair": 0.6, "split": 0.9}


class Maker:
    def __init__(self, random):
        self.random, self.pick = random, random.choice
        self.tapes = self.pick([1, 2, 3])
        self.layer_count = self.pick([1, 1, 2, 2, 3])
        # Later layers can see boundaries only if the first one writes them.
        self.keeps_boundaries = self.layer_count > 1 and self.chance(0.6)

    def chance(self, probability):
        return self.random.random() < probability

    def some(self, make, least, most):
        return [make() for _ in range(self.random.randint(least, most))]

    def string(self, least, most):
        return self.some(lambda: self.pick(SEGMENTS), least, most)

    def text(self, symbols):
        return "".join(LETTERS.get(symbol, symbol) for symbol in symbols)

    def values(self, domain):
        return self.pick(domain) if self.chance(0.6) else self.random.sample(domain, 2)

    def features(self, density):
        features = {name: self.values(domain) for name, domain in FEATURES.items() if self.chance(density)}
        if self.chance(density):
            features["kind"] = self.values(KINDS)
        if self.chance(density / 2):
            features["agreement"] = {"number": self.values(FEATURES["Number"])}
        elif self.chance(density / 2):
            features |= {"Number": "$n", "agreement": {"number": "$n"}}
        return features

    def affixes(self, name):
        return [
            {
                "form": " ".join(form),
                "gloss": f"{name}{number}",
                "features": self.features(0.3),
                "rarity": self.pick(RARITIES),
            }
            for number, form in enumerate(self.some(lambda: self.string(int(self.chance(0.85)), 2), 1, 2))
        ]

    def pattern(self):
        vowel = "v" if self.tapes == 3 else self.pick(MARKS)
        shape = self.pick(["c V c", "c V c", "c c V", "V c c", "c V c V", "c V c g", "k c V c", "c V V c"])
        return shape.replace("V", vowel)

    def morphemes(self):
        classes = {"prefix": self.affixes("prefix"), "suffix": self.affixes("suffix")}
        if self.chance(0.2):
            classes["enclitic"] = self.affixes("enclitic")
        if self.tapes > 1:
            classes["pattern"] = [
                {"name": f"pattern{number}", "form": form, "features": self.features(0.2)}
                for number, form in enumerate(self.some(self.pattern, 1, 2))
            ]
        if self.tapes > 2:
            melodies = self.random.sample(["a", "i", "a i"], 2)
            classes["vocalism"] = [
                {"name": f"vocalism{number}", "tapes": {"vocalism": melody}, "features": self.features(0.2)}
                for number, melody in enumerate(melodies)
            ]
        return classes

    def entry(self, number):
        entry = {"lemma": "ba" + "d" * (number + 1), "gloss": f"entry{number}", "rarity": self.pick(RARITIES)}
        entry |= {"pos": self.pick(["NOUN", "NOUN", "VERB"]), "features": self.features(0.3)}
        stems = [{"features": self.features(0.2)} for _ in range(self.pick([1, 1, 2]))]
        if self.tapes > 1 and self.chance(0.8):
            entry["root"] = self.text(self.random.choices(list(LETTERS), k=2))
        for stem in stems:
            if "root" not in entry or self.chance(0.1):
                stem["whole"] = self.text([self.pick(list(LETTERS)), *self.string(0, 3)])
        return entry | {"stems": stems}

    def atom(self):
        return self.pick(
            [*SEGMENTS, "letter", "letter", "mark", "mark", "!mark", "![b +]", "[k a i]", ".", "+", "X", "Y"]
        )

    def reading(self, tapes):
        """What one partition of a context reads."""
        if tapes > 1 and self.chance(0.6):
            first = self.pick(["c", "c", "v", "*", "!+", "+"])
            rest = [self.pick(["*", "*", "*", "*", "ε", "letter?", "Y"]) for _ in range(tapes - 1)]
            return f"({', '.join([first, *rest])})"
        return self.atom() if self.chance(0.9) else self.pick(["ε", "(mark letter)", "(b | a | ε)"])

    def item(self, side, tapes, names):
        if names and self.chance(0.25):
            rules = self.pick(["*", "|".join(self.random.sample(names, 2)), self.pick(names)])
            anything = f"({', '.join('*' * tapes)})" if tapes > 1 else "*"
            written = self.pick(["*", "*", "ε", self.atom()])
            return f"<{rules}, {written}, {self.pick([anything, self.reading(tapes)])}>"
        if side == "surface":
            return self.atom() if self.chance(0.9) else "ε"
        return self.reading(tapes)

    def context(self, left, side, tapes=1, names=(), ellipsis=True):
        items = []
        for _ in range(self.pick([1, 1, 1, 2])):
            ending = self.pick(["", "", "", "", "?", "*", " ..." if left and ellipsis else ""])
            items.append(self.item(side, tapes, names) + ending)
        if self.chance(0.12):
            items = items[: self.pick([0, 1])]
            items = ["#", *items] if left else [*items, "#"]
        return " ".join(items)

    def contexts(self, keys, density, tapes=1, names=(), ellipsis=True):
        contexts = {}
        for key in keys:
            if self.chance(density):
                left = key in ("llc", "lsc", "plc", "after")
                side = "surface" if key in ("lsc", "rsc", "after", "before") else "lexical"
                options = [
                    self.context(left, side, tapes, names, ellipsis) for _ in range(self.pick([1, 1, 1, 2]))
                ]
                contexts[key] = options if options[1:] else options[0]
        return contexts

    def conditions(self):
        wishes = [
            {"kind": self.values(KINDS)},
            {"Number": "Sing"},
            {"pos": "NOUN"},
            {"agreement": {"number": "Plur"}},
        ]
        return {key: self.pick(wishes) for key in ("if", "unless") if self.chance(0.13)}

    def change(self, tapes, fast):
        """The Lex and Surf of a random rule."""
        one, other, third = (self.pick(SEGMENTS) for _ in range(3))
        changes = [
            {"lex": one, "surf": other},
            {"lex": one, "surf": other},
            {"lex": one, "surf": "ε"},
            {"lex": one, "surf": f"{other} {third}"},
            {
                "lex": one,
                "surf": self.pick([f"[{other} {third}]", f"{other}?", f"({one} | {other} {third})"]),
            },
            {
                "lex": "X",
                "surf": self.pick(["X X", "ε", other, "X"]),
                "where": {"X": self.pick(["mark", "b d"])},
            },
            {"lex": "X", "surf": "Y", "where": {"X Y": ["b d", "a i", "k a"]}},
            {"lex": one, "surf": "Y", self.pick(["llc", "rlc"]): "Y"},
        ]
        if not fast:
            changes += [
                {"lex": "ε", "surf": other, "llc": self.reading(tapes), "rlc": self.reading(tapes)},
                {"lex": "ε", "surf": other, "lsc": one},
                {
                    "lex": f"{one} {self.pick(['letter', 'mark', other])}",
                    "surf": self.pick([third, "ε", "a k"]),
                },
                {"lex": "X Y", "surf": "Y X", "where": {"X": "letter", "Y": "mark"}},
                {
                    "lex": self.pick([f"{one} mark?", f"{one} letter*", f"({one} | {other} {third})"]),
                    "surf": third,
                },
                {"lex": one, "surf": "Y", "lsc": "Y ...", "where": {"Y": "mark"}},
            ]
        if tapes > 1:
            rest = ", ε" * (tapes - 2)
            changes += [
                {
                    "lex": f"(c, {self.pick(list(LETTERS))}{rest})",
                    "surf": self.pick([other, "ε", f"{one} {other}"]),
                },
                {"lex": f"(c, X{rest})", "surf": self.pick(["X X", "X a", other])},
                {"lex": f"(c c, X Y{rest})", "surf": "Y X"},
            ] * 2
        return self.pick(changes)

    def random_rule(self, name, tapes, fast, names):
        if fast:
            contexts = self.contexts(["llc", "rlc"], 0.5, ellipsis=False)
        else:
            contexts = self.contexts(["llc", "rlc", "lsc", "rsc"], 0.25, tapes, names)
        rule = {"name": name, **contexts, **self.change(tapes, fast), **self.conditions()}
        return rule | {"obligatory": self.chance(0.5)}

    def spelling_rules(self, number):
        """The rules that let every word through a layer."""
        last = number == self.layer_count - 1
        boundary = "+" if self.keeps_boundaries and not last else "ε"
        rules = [{"name": "copy", "lex": "X", "surf": "X"}]
        if number == 0 or self.keeps_boundaries:
            rules.append({"name": "boundary", "lex": "+", "surf": boundary})
        if number == 0 and self.tapes > 1:
            rest = ", ε" * (self.tapes - 2)
            rules += [
                {"name": "radical", "lex": f"(c, X{rest})", "surf": "X"},
                {"name": "geminate", "llc": f"(c, X{rest}) ...", "lex": "g", "surf": "X"},
                {"name": "stem_end", "lex": f"({', '.join('+' * self.tapes)})", "surf": boundary},
            ]
        if number == 0 and self.tapes > 2:
            rules += [
                {"name": "vowel", "lex": "(v, ε, X)", "surf": "X"},
                {"name": "spread", "llc": "(v, ε, X) ...", "lex": "v", "surf": "X"},
            ]
        return rules

    def omissions(self, tapes, fast, names):
        rules = []
        keys = ["llc", "rlc"] if fast else ["llc", "rlc", "lsc", "rsc"]
        if self.chance(0.75):
            lex = "(v, ε, X)" if tapes == 3 and self.chance(0.7) else "X"
            rules.append({"name": "omit", "lex": lex, "surf": "ε", "omission": "X", "where": {"X": "mark"}})
        if self.chance(0.2):
            one, other = self.random.sample(SEGMENTS, 2)
            rules.append({"name": "vary", "lex": one, "surf": other, "variant": one})
        return [rule | self.contexts(keys, 0.15, tapes, () if fast else names, not fast) for rule in rules]

    def layer(self, number):
        tapes = 1 if number else self.tapes
        fast = tapes == 1 and self.chance(0.55)
        spelling = self.spelling_rules(number)
        names = [f"change{number}{letter}" for letter in "abc"[: self.pick([0, 1, 1, 2, 2, 3])]]
        known = [*names, *(rule["name"] for rule in spelling)]
        known = known if known[1:] else ()
        rules = [self.random_rule(name, tapes, fast, known) for name in names]
        if number == self.layer_count - 1:
            rules += self.omissions(tapes, fast, known)
        self.random.shuffle(rules)
        return {"name": f"layer{number}", "ordered": self.chance(0.5), "rules": rules + spelling}

    def errors(self, last_layer):
        tapes = 1 if self.layer_count > 1 else self.tapes
        names = [rule["name"] for rule in last_layer["rules"]]
        names = names if names[1:] else ()
        slips = [("X", "Y"), ("X", "ε"), ("ε", "X"), ("X Y", "Y X")]
        rules = [
            {"errsurf": typed, "surf": right}
            for typed, right in self.random.sample(slips, self.pick([1, 2, 3, 4]))
        ]
        for _ in range(self.pick([0, 1, 2, 3])):
            one, other = self.random.sample(SEGMENTS, 2)
            odd = [
                (one, other),
                ("ε", "X X"),
                ("X X", "X"),
                (one, f"{other} letter"),
                ("mark", "mark?"),
                ("letter letter", one),
            ]
            typed, right = self.pick(slips + odd)
            rule = {"errsurf": typed, "surf": right}
            rule |= self.contexts(["plc", "prc"], 0.45, tapes, names) | self.contexts(
                ["after", "before"], 0.2
            )
            if self.chance(0.2) and (rule.keys() - {"errsurf", "surf"} or one in typed.split()):
                rule["reap"] = self.pick(["shift", "slide"])
            rules.append(rule)
        if "omit" in names and self.chance(0.7):
            omitted = next(rule["lex"] for rule in last_layer["rules"] if rule["name"] == "omit")
            shift = {
                "errsurf": "X",
                "surf": "ε",
                "plc": f"<omit, ε, {omitted}>{self.pick([' ...', ' ...', ' ...', ''])}",
            }
            rules.append(
                shift | {"restore": self.chance(0.85)} | ({"reap": "shift"} if self.chance(0.8) else {})
            )
        self.random.shuffle(rules)
        return [
            {"name": f"error{number}", **rule, "cost": self.pick(COSTS)} for number, rule in enumerate(rules)
        ]

    def profile(self, errors):
        names = [rule["name"] for rule in errors]
        profile = {"version": 1, "off": list(BEYOND_THE_ORACLE)}
        if self.chance(0.2):
            return profile | {"extends": "paper"}
        profile |= {"again": self.pick([0, 0.1, 0.4]), "max_errors": self.pick([1, 1, 2])}
        if self.chance(0.3):
            profile["costs"] = {self.pick(names): self.pick(COSTS)}
        if self.chance(0.3):
            pairs = [" ".join(self.random.sample([*LETTERS.values(), *MARKS, "ε"], 2)) for _ in range(6)]
            profile["pairs"] = {self.pick(names): {pair: self.pick(COSTS) for pair in pairs}}
        if self.chance(0.15):
            profile["off"].append(self.pick(names))
        if self.chance(0.4):
            profile["budget"] = self.pick([0.8, 1.2, 1.6])
        return profile

    def files(self):
        morphemes = self.morphemes()
        layers = [self.layer(number) for number in range(self.layer_count)]
        errors = self.errors(layers[-1])
        slots = [self.pick(["prefix?", "prefix?", "prefix"]), "stem", self.pick(["suffix?", "suffix"])]
        words = {"word": {"slots": slots + ["enclitic?"] * ("enclitic" in morphemes)}}
        if self.chance(0.3):
            words["word"]["features"] = {"pos": "NOUN"}
            words["verb"] = {"slots": ["suffix?", "stem"], "features": {"pos": "VERB", **self.features(0.2)}}
        grammar = {
            "version": 1,
            "profile": "random",
            "tapes": TAPES[: self.tapes],
            "script": {"letters": LETTERS, "marks": MARKS},
            "symbols": ["c", "v", "g"],
            "variables": {"X": "letter mark", "Y": "letter mark"},
            "features": FEATURES,
            "private_features": {"kind": KINDS, "agreement": "any"},
            "morphemes": morphemes,
            "stem": [name for name in ("pattern", "vocalism") if name in morphemes],
            "words": words,
            "clitics": ["enclitic"] * ("enclitic" in morphemes),
            "layers": layers,
            "errors": [*errors, {"name": "split", "splits": True}],
            "repairs": [
                {"name": "repair", "waive": ["kind"], "regenerate": self.pick([["stem"], ["stem", "suffix"]])}
            ],
            "lexicon": {"tape": TAPES[min(self.tapes - 1, 1)], "files": ["lexicon.yaml"]},
        }
        if self.chance(0.2):
            grammar["lexicon"]["defaults"] = {"NOUN": {"kind": self.pick(KINDS)}}
        lexicon = {"version": 1, "entries": [self.entry(number) for number in range(self.pick([2, 3]))]}
        everything = {"version": 1, "extends": "random", "costs": BEYOND_THE_ORACLE, "reading_weight": 0.2}
        return {
            "grammar.yaml": grammar,
            "lexicon.yaml": lexicon,
            "costs/random.yaml": self.profile(errors),
            "costs/everything.yaml": everything,
        }


class ClashMaker(Maker):
    """Each entry selects one suffix by `kind`, so that a wrong suffix is a clash to repair."""

    def files(self):
        files = super().files()
        suffixes = files["grammar.yaml"]["morphemes"]["suffix"]
        suffixes[1:] = [{"form": self.pick(["k", "d a", "i"]), "gloss": "other", "features": {}}]
        for suffix, kind in zip(suffixes, KINDS, strict=False):
            suffix["features"]["kind"] = kind
        for entry in files["lexicon.yaml"]["entries"]:
            entry["features"]["kind"] = self.pick(KINDS[:2])
        files["grammar.yaml"]["repairs"][0]["regenerate"] = ["stem", "suffix"]
        return files


DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)


def write_files(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        text = yaml.dump(
            data, Dumper=DUMPER, allow_unicode=True, sort_keys=False, default_flow_style=None, width=200
        )
        (folder / name).write_text(text, encoding="utf-8")


def mutated(random, symbols, alphabet, marks):
    """The symbols after one slip of typing, or with every mark one letter late."""
    symbols, at = list(symbols), random.randrange(len(symbols))
    match random.choice(["drop", "add", "replace", "swap", "double", "shift"]):
        case "drop":
            del symbols[at]
        case "add":
            symbols.insert(at + random.randrange(2), random.choice(alphabet))
        case "replace":
            symbols[at] = random.choice(alphabet)
        case "swap":
            symbols[at : at + 2] = symbols[at : at + 2][::-1]
        case "double":
            symbols.insert(at, symbols[at])
        case "shift":
            for at in reversed(range(len(symbols) - 1)):
                if symbols[at] in marks:
                    symbols[at : at + 2] = symbols[at : at + 2][::-1]
    return symbols or [random.choice(alphabet)]


def words_to_try(random, oracle, count):
    """Words of the language, words one or two slips away from it, and noise."""
    grammar = oracle.grammar
    forms = sorted({reading.written for reading in oracle.readings} - {""})
    alphabet = sorted({symbol for form in forms for symbol in grammar.symbols(form)} | set(grammar.marks))
    words = []
    for number in range(count):
        slips = [0, 1, 1, 0, 1, 2, 1, None][number % 8]
        if slips is None:
            symbols = random.choices(alphabet, k=random.randint(1, 4))
        else:
            symbols = grammar.symbols(random.choice(forms))
            for _ in range(slips):
                symbols = mutated(random, symbols, alphabet, grammar.marks)
        words.append(grammar.text(symbols))
    return list(dict.fromkeys(words))
