"""Read a grammar's files of syntax. A fault raises GrammarError, naming file, line and cause."""

import unicodedata
from collections.abc import Iterator
from typing import Any

from wazn.grammars.formalism import Grammar
from wazn.grammars.rules import check_message
from wazn.grammars.specs import listed
from wazn.grammars.syntax import specs
from wazn.grammars.syntax.expectations import Expectations
from wazn.grammars.syntax.formalism import (
    ANY_LETTERS,
    ANY_WORD,
    LEXICAL_FEATURES,
    SORT,
    Assumption,
    Concord,
    CueTemplate,
    Guess,
    GuessedClitic,
    InflectionError,
    Join,
    LinkRule,
    Need,
    SpaceError,
    StyleRule,
    Syntax,
    WordPattern,
)
from wazn.grammars.syntax.patterns import PatternReader
from wazn.grammars.syntax.usage import Usage
from wazn.grammars.yamlfile import Place, read_yaml

MAX_RULES = 500


def without_marks(text: str) -> str:
    return "".join([one for one in unicodedata.normalize("NFC", text) if not unicodedata.combining(one)])


def read_syntax(grammar: Grammar) -> Syntax:
    """A grammar with no files of syntax has one with no rules."""
    return _Reader(grammar).syntax()


class _Reader:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._files = [read_yaml(file, specs.SyntaxFile) for file in grammar.syntax_files]
        self._patterns = PatternReader(grammar.features)
        self._agreements: dict[str, tuple[Concord, ...]] = {}
        self._sorts: dict[str, WordPattern] = {}
        self._names = set(grammar.costed)

    def _items(self, key: str) -> Iterator[tuple[Any, Place]]:
        for part, place in self._files:
            yield from ((item, place.at(key, index)) for index, item in enumerate(getattr(part, key)))

    def _pairs(self, key: str) -> Iterator[tuple[str, Any, Place]]:
        for part, place in self._files:
            yield from ((name, value, place.at(key, name)) for name, value in getattr(part, key).items())

    def _united(self, key: str) -> WordPattern:
        found = [self._patterns.pattern(getattr(part, key), place.at(key)) for part, place in self._files]
        return WordPattern(tuple(one for pattern in found for one in pattern.alternatives))

    def syntax(self) -> Syntax:
        patterns = self._patterns
        lists = self._lists()
        function_words = self._united("function_words")
        assumptions = tuple(
            Assumption(
                patterns.pattern(one.word, at.at("word")), patterns.facts(one.features, at.at("features"))
            )
            for one, at in self._items("assume")
        )
        guesses = tuple(self._guess(*item) for item in self._items("guesses"))
        sorts = self._sorts
        for name, spec, place in self._pairs("sorts"):
            sorts[name] = patterns.pattern(spec, place)
            patterns.declare_sort(name, place)
        labels = {}
        for name, members, place in self._pairs("labels"):
            labels[name] = tuple(patterns.sort(member, place) for member in members)
            patterns.declare_feature(name, place)
        joins = tuple(self._join(*item) for item in self._items("joins"))
        unvocalised, trusted = self._united("unvocalised"), self._united("trusted")
        space_errors = tuple(self._space_error(*item) for item in self._items("space_errors"))
        inflection_errors = tuple(self._inflection_error(*item) for item in self._items("inflection_errors"))
        word_cues, inflection_cues = self._cues("word"), self._cues("inflection")
        # What follows is all that the model of a sentence can tell words apart by.
        seen, patterns.used_features, patterns.used_sorts = patterns.used_features, set(), set()
        for name, ways, place in self._pairs("agreements"):
            self._agreements[name] = tuple(self._concord(one, place.at(at)) for at, one in enumerate(ways))
        rules = tuple(self._rule(*item) for item in self._items("rules"))
        if len(rules) > MAX_RULES:
            raise rules[MAX_RULES].place.fault(f"more than {MAX_RULES} rules of syntax")
        needs = tuple(self._need(spec, rules, place) for spec, place in self._items("needs"))
        pair_cues, link_cues = self._cues("pair"), self._cues("link")
        return Syntax(
            lists=lists,
            function_words=function_words,
            assumptions=assumptions,
            sorts=sorts,
            labels=labels,
            guesses=guesses,
            guessed_clitics=tuple(
                GuessedClitic(one.text, frozenset(listed(one.proclitic)), one.cost)
                for one, _ in self._items("guessed_clitics")
            ),
            rules=rules,
            needs=needs,
            joins=joins,
            abbreviations=tuple(one for one, _ in self._items("abbreviations")),
            unvocalised=unvocalised,
            write={self._marks(old, at): self._marks(new, at) for old, new, at in self._pairs("write")},
            confusions=frozenset(self._error_name(*item) for item in self._items("confusions")),
            inflection_errors=inflection_errors,
            space_errors=space_errors,
            style=tuple(self._style(*item) for item in self._items("style")),
            style_examples=tuple(
                (one.name, text, at) for one, at in self._items("style") for text in listed(one.example)
            ),
            messages=self._translations(),
            word_cues=word_cues,
            pair_cues=pair_cues,
            link_cues=link_cues,
            inflection_cues=inflection_cues,
            weights={
                (template, values): weight
                for template, table, _ in self._pairs("weights")
                for values, weight in table.items()
            },
            usage=self._usage(),
            expectations=self._expectations(),
            trusted=trusted,
            seen=frozenset(seen | patterns.used_features),
            telling_features=frozenset(patterns.used_features),
            telling_sorts=frozenset(patterns.used_sorts),
        )

    def _usage(self) -> Usage:
        given = [(part.usage, place.at("usage")) for part, place in self._files if part.usage is not None]
        return Usage(given[-1] if given else None)

    def _expectations(self) -> Expectations | None:
        found = None
        for part, place in self._files:
            if spec := part.expectations:
                found = Expectations(spec.features, spec.layers)
                found.check(place.at("expectations"))
        return found

    def _name(self, name: str, place: Place) -> str:
        if name in self._names:
            raise place.at("name").fault(f"another rule is called {name!r}")
        self._names.add(name)
        return name

    def _lists(self) -> dict[str, list[tuple[str, str]]]:
        lists: dict[str, list[tuple[str, str]]] = {}
        for name, texts, place in self._pairs("lists"):
            self._patterns.declare_sort(name, place)
            for lemma in unicodedata.normalize("NFC", " ".join(listed(texts))).split():
                lists.setdefault(ANY_LETTERS if ANY_LETTERS in lemma else without_marks(lemma), []).append(
                    (lemma, name)
                )
        return lists

    def _guess(self, spec: specs.GuessSpec, place: Place) -> Guess:
        shapes = tuple(" ".join(listed(spec.shape)).split())
        features = self._patterns.facts(spec.features, place.at("features"))
        kinds = frozenset([spec.kind] if isinstance(spec.kind, str) else spec.kind)
        return Guess(kinds, shapes, features, spec.cost)

    def _concord(self, spec: specs.AgreementSpec, place: Place) -> Concord:
        patterns = self._patterns
        return Concord(
            patterns.pattern(spec.head, place.at("head"), ANY_WORD),
            patterns.pattern(spec.dependent, place.at("dependent"), ANY_WORD),
            tuple(patterns.feature(name, place.at("same")) for name in spec.same),
        )

    def _rule(self, spec: specs.LinkRuleSpec, place: Place) -> LinkRule:
        def pattern(key: str) -> WordPattern:
            return self._patterns.pattern(getattr(spec, key), place.at(key), ANY_WORD)

        if not spec.head and (spec.agree or spec.role or spec.between or spec.within > 1):
            raise place.fault("a rule with no head has no `agree`, `role`, `between` or `within`")
        agreements = tuple(
            self._agreements.get(name)
            or (Concord(ANY_WORD, ANY_WORD, (self._patterns.feature(name, place.at("agree")),)),)
            for name in spec.agree
        )
        fields = {"word", "head"} if spec.head else {"word"}
        return LinkRule(
            name=self._name(spec.name, place),
            about=spec.about,
            place=place,
            head=pattern("head") if spec.head else None,
            dependent=pattern("dependent"),
            assigns=pattern("assigns"),
            head_first=spec.side == "after",
            within=spec.within,
            between=pattern("between"),
            follows=pattern("follows"),
            agreements=agreements,
            assigned=self._features_in([pattern("assigns")]),
            agreed=frozenset(name for ways in agreements for way in ways for name in way.features),
            role=spec.role,
            fills=spec.fills,
            tier=spec.tier,
            cost=spec.cost,
            message=_message(spec.message, fields, place),
            examples=tuple(listed(spec.example)),
        )

    def _features_in(self, patterns: list[WordPattern]) -> frozenset[str]:
        conditions = [one for pattern in patterns for some in pattern.alternatives for one in some]
        sorts = [
            self._sorts[name]
            for one in conditions
            if one.feature == SORT
            for name in one.values & self._sorts.keys()
        ]
        return frozenset(one.feature for one in conditions).union(self._features_in(sorts) if sorts else ())

    def _need(self, spec: specs.NeedSpec, rules: tuple[LinkRule, ...], place: Place) -> Need:
        if spec.role and not any(spec.role in (rule.role, rule.fills) for rule in rules):
            raise place.at("role").fault(f"no rule takes the role {spec.role!r}")
        word = self._patterns.pattern(spec.word, place.at("word"))
        if spec.role and spec.message:
            raise place.at("message").fault("the rule that takes a role gives the reason, not the need")
        message = _message(spec.message, {"word"}, place)
        return Need(self._name(spec.name, place), word, spec.role, spec.cost, message)

    def _marks(self, names: str, place: Place) -> str:
        symbols = self._grammar.alphabet.string(names, place)
        if self._grammar.script.skeleton(symbols):
            raise place.fault(f"{names!r} has a letter, and only marks may change")
        return symbols

    def _join(self, spec: specs.JoinSpec, place: Place) -> Join:
        string, skeleton = self._grammar.alphabet.string, self._grammar.script.skeleton
        ends, becomes = string(spec.ends, place.at("ends")), string(spec.becomes, place.at("becomes"))
        if skeleton(ends) != skeleton(becomes) or len(ends) != len(becomes):
            raise place.at("becomes").fault("a join only puts one mark in place of another")
        return Join(
            self._name(spec.name, place),
            place,
            self._patterns.pattern(spec.word, place.at("word"), ANY_WORD),
            ends,
            becomes,
            tuple(string(one, place.at("next")) for one in listed(spec.next)),
            tuple(listed(spec.example)),
        )

    def _error_name(self, name: str, place: Place) -> str:
        if name not in self._grammar.costed:
            raise place.fault(f"no error rule or repair {name!r}")
        return name

    def _inflection_error(self, spec: specs.InflectionErrorSpec, place: Place) -> InflectionError:
        features = self._grammar.features
        self._check_shown(spec.feature, spec.values, place.at("feature"), place.at("values"))
        for name, values in spec.along.items():
            self._check_shown(name, values, place.at("along"), place.at("along", name))
        return InflectionError(
            self._name(spec.name, place),
            place,
            self._patterns.pattern(spec.word, place.at("word")),
            spec.feature,
            tuple(spec.values or features.domains[spec.feature] or ()),
            spec.along,
            spec.any_stem,
            self._patterns.pattern(spec.after, place.at("after"), ANY_WORD),
            self._patterns.pattern(spec.before, place.at("before"), ANY_WORD),
            spec.cost,
            _message(spec.message, {"word", "head"} if spec.after or spec.before else {"word"}, place),
            tuple(listed(spec.example)),
        )

    def _check_shown(self, feature: str, values: list[str], place: Place, place_of_values: Place) -> None:
        if feature not in (shown := self._grammar.features.shown):
            raise place.fault(f"the feature is one of {', '.join(shown)}")
        self._patterns.feature(feature, place_of_values, values)

    def _space_error(self, spec: specs.SpaceErrorSpec, place: Place) -> SpaceError:
        message, examples = _message(spec.message, {"word"}, place), tuple(listed(spec.example))
        name = self._name(spec.name, place)
        if spec.mends == "list" and not (len(spec.words) == 1 and spec.word and spec.after and spec.before):
            raise place.at("mends").fault(
                "a list needs one clitic in `words`, and `word`, `after` and `before`"
            )
        unless, word, after, before = (
            self._patterns.pattern(getattr(spec, key), place.at(key))
            for key in ("unless", "word", "after", "before")
        )
        words = frozenset(spec.words)
        return SpaceError(
            name,
            place,
            spec.mends,
            words,
            spec.becomes,
            unless,
            word,
            after,
            before,
            spec.cost,
            message,
            examples,
        )

    def _style(self, spec: specs.StyleSpec, place: Place) -> StyleRule:
        spaces = spec.no_space_before, spec.no_space_after, spec.space_after
        message = _message(spec.message, {"typed", "correct"}, place)
        return StyleRule(self._name(spec.name, place), spec.replace, *spaces, message)

    def _translations(self) -> dict[str, dict[str, str]]:
        found: dict[str, dict[str, str]] = {}
        repairs = {repair.name for repair in self._grammar.repairs}
        for language, table, place in self._pairs("messages"):
            for name, text in table.items():
                fields = {"lemma", "forms"} if name in repairs else {"typed", "correct"}
                check_message(text, fields, place.at(name))
                found.setdefault(language, {})[name] = text
        return found

    def _cues(self, kind: str) -> tuple[CueTemplate, ...]:
        found = []
        for part, place in self._files:
            for index, text in enumerate(getattr(part.cues, kind) if part.cues else ()):
                here = place.at("cues", kind, index)
                first, bar, second = text.partition("|")
                if bool(bar) != (kind in ("pair", "link")) or "|" in second:
                    raise here.fault("a cue for a pair or a link has one |, and a cue for a word has none")
                sides = [
                    tuple(self._cue_term(one, kind, here) for one in side.split()) for side in (first, second)
                ]
                found.append(CueTemplate(" ".join([kind, *text.split()]), *sides))
        return tuple(found)

    def _cue_term(self, name: str, kind: str, place: Place) -> str:
        if kind == "word" and name in LEXICAL_FEATURES:
            return name
        patterns = self._patterns
        return patterns.sort(name, place) if patterns.is_sort(name) else patterns.feature(name, place)


def _message(spec: specs.MessageSpec, fields: set[str], place: Place) -> dict[str, str]:
    texts = {"en": spec} if isinstance(spec, str) else spec
    for text in texts.values():
        check_message(text, fields, place.at("message"))
    return texts
