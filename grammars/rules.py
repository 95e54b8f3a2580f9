"""Read rules and error rules, and ground them: one instance for each value of their shared variables."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import product
from string import Formatter

from wazn.grammars.alphabet import BOUNDARY, Alphabet
from wazn.grammars.expressions import Binding, Group, Open, Scope, bindings, read_variables
from wazn.grammars.faults import Faults, InputError, TooLarge
from wazn.grammars.features import FeatureSystem
from wazn.grammars.formalism import ErrorInstance, ErrorRule, Instance, Layer, Rule, Space
from wazn.grammars.patterns import (
    UNBOUNDED,
    Chain,
    Context,
    OneOf,
    Pattern,
    Times,
    count_strings,
    length_range,
    strings,
)
from wazn.grammars.script import Script
from wazn.grammars.specs import ErrorSpec, FeatureSpec, LayerSpec, OneOrMore, RuleSpec, UnlikelySpec, listed
from wazn.grammars.yamlfile import Place

MAX_INSTANCES = 200_000
# The instances, each counted by the size of its expressions.
MAX_WORK = 5_000_000
MAX_CONDITIONS = 1000
MAX_ALL_TOKENS = 50_000
# Stands for a variable's value where none may be assumed: no symbol is a space.
_SOME_SYMBOL = " "


@dataclass
class RuleReader:
    alphabet: Alphabet
    variables: Mapping[str, Group]
    features: FeatureSystem
    faults: Faults
    conditions: list[tuple[str, frozenset[str]]] = field(default_factory=list)
    _instances: int = 0
    _work: int = 0
    _tokens: int = 0

    def layer(self, spec: LayerSpec, tapes: int, last: bool, place: Place) -> Layer:
        rules: list[Rule] = []
        instances: list[Instance] = []
        names = frozenset(rule.name for rule in spec.rules)
        distinctions: set[frozenset[str]] = set()
        for rank, rule_spec in enumerate(spec.rules):
            here = place.at("rules", rank)
            with self.faults:
                rule = self._rule(rule_spec, rank, here)
                rules.append(rule)
                if not (rule.generates or last):
                    raise here.fault("an omission or a variant belongs in the last layer")
                scope = self._scope(rule_spec.where, tapes, names, here)
                instances += self._ground(rule, rule_spec, scope)
                distinctions |= scope.distinctions
        return Layer(spec.name, tapes, spec.ordered, tuple(rules), tuple(instances), frozenset(distinctions))

    def _scope(
        self, where: Mapping[str, OneOrMore], tapes: int, names: frozenset[str], place: Place
    ) -> Scope:
        own = read_variables(where, self.alphabet, place.at("where"))
        return Scope(self.alphabet, {**self.variables, **own}, tapes, names, set(), self._spend_tokens)

    def _spend_tokens(self, count: int, place: Place) -> None:
        self._tokens += count
        if self._tokens > MAX_ALL_TOKENS:
            raise TooLarge(place.file, place.line, f"the expressions have more than {MAX_ALL_TOKENS:,} parts")

    def _rule(self, spec: RuleSpec, rank: int, place: Place) -> Rule:
        if spec.omission is not None and spec.variant is not None:
            raise place.fault("a rule is an omission or a variant, not both")
        return Rule(
            spec.name,
            spec.about,
            tuple(listed(spec.example)),
            place,
            rank,
            spec.obligatory,
            omission=spec.omission is not None,
            variant=spec.variant is not None,
            needs=self._condition_bits(spec.needs, place.at("if")),
            forbids=self._condition_bits(spec.unless, place.at("unless")),
        )

    def _condition_bits(self, spec: FeatureSpec, place: Place) -> int:
        wanted = self.features.read(spec, place).values.items()
        self.conditions += [condition for condition in wanted if condition not in self.conditions]
        if len(self.conditions) > MAX_CONDITIONS:
            raise place.fault(f"more than {MAX_CONDITIONS:,} different feature conditions")
        return sum(1 << self.conditions.index(condition) for condition in wanted)

    def _ground(self, rule: Rule, spec: RuleSpec, scope: Scope) -> Iterator[Instance]:
        place = rule.place
        lexical = scope.lexical(spec.lex, place.at("lex"))
        _check_boundaries(lexical.bind({}), place.at("lex"))
        surface = _finite(scope, spec.surf, place.at("surf"))
        full_key, full_text = ("omission", spec.omission) if rule.omission else ("variant", spec.variant)
        full = [] if full_text is None else [_finite(scope, full_text, place.at(full_key))]
        choices = [
            _contexts(scope, getattr(spec, key), place.at(key), key[0] == "l", key[1] == "s", lexical.uses)
            for key in ("llc", "lsc", "rlc", "rsc")
        ]
        plans = self._planned(scope, [surface, *full], [lexical], choices, place)
        for (llc, lsc, rlc, rsc), groups in plans:
            for binding in bindings(groups):
                spellings = strings(full[0].bind(binding)) if full else [None]
                if len(spellings) != 1:
                    raise place.at(full_key).fault(
                        f"{full_key} must be one spelling, once the variables are bound"
                    )
                yield Instance(
                    rule,
                    lexical.bind(binding),
                    tuple(strings(surface.bind(binding))),
                    _bound((llc, lsc), binding),
                    _bound((rlc, rsc), binding),
                    spellings[0],
                )

    def _planned(
        self,
        scope: Scope,
        written: Sequence[Open[Pattern]],
        read: Sequence[Open[object]],
        choices: Sequence[Sequence[Open[Context]]],
        place: Place,
    ) -> list[tuple[tuple[Open[Context], ...], list[Group]]]:
        """Each choice of contexts, with the variables to bind.

        The instances are counted before any is made, so that an enormous grammar is refused at once.
        """
        plans = []
        instances, work = self._instances, self._work
        _check_size(instances + math.prod(map(len, choices)), work, place)
        for contexts in product(*choices):
            parts = [*read, *written, *contexts]
            groups = scope.shared(parts)
            bound = {name: _SOME_SYMBOL for group in groups for name in group.names}
            count = math.prod(len(group.rows) for group in groups)
            work += count * sum(part.size for part in parts)
            count *= math.prod(max(count_strings(part.bind(bound)), 1) for part in written)
            instances += count
            _check_size(instances, work, place)
            plans.append((contexts, groups))
        self._instances, self._work = instances, work
        return plans

    def unlikely(self, spec: UnlikelySpec, last: Layer, place: Place) -> list[tuple[Context, float]]:
        scope = self._scope({}, last.tapes, frozenset(rule.name for rule in last.rules), place)
        choices = [_contexts(scope, spec.partitions, place.at("partitions"), left=False)]
        plans = self._planned(scope, [], [], choices, place)
        return [(one.bind(binding), spec.rarity) for (one,), groups in plans for binding in bindings(groups)]

    def error(
        self, spec: ErrorSpec, rank: int, last: Layer, script: Script, place: Place
    ) -> tuple[ErrorRule, Callable[[], Iterator[ErrorInstance]]]:
        """An error rule, and a function that grounds it."""
        message = spec.message or spec.about or spec.name
        check_message(message, {"typed", "correct"}, place.at("message"))
        examples = tuple(listed(spec.example))
        rule = ErrorRule(
            spec.name,
            spec.about,
            examples,
            place,
            rank,
            spec.cost,
            message,
            spec.reap,
            spec.restore,
            spec.splits,
        )
        scope = self._scope(spec.where, last.tapes, frozenset(rule.name for rule in last.rules), place)
        typed_scope = Scope(scope.alphabet, scope.variables, 1, frozenset(), set(), self._spend_tokens)
        typed = _finite(scope, spec.errsurf, place.at("errsurf"))
        correct = _finite(scope, spec.surf, place.at("surf"))
        writes_nothing = length_range(typed.bind({}))[1] == length_range(correct.bind({}))[1] == 0
        if writes_nothing != spec.splits:
            raise place.fault(
                "an error rule has `errsurf` or `surf`, unless it `splits`, when it has neither"
            )
        lefts = _contexts(scope, spec.plc, place.at("plc"), True, bound=typed.uses)
        choices = [
            lefts,
            _contexts(scope, spec.prc, place.at("prc"), False),
            _contexts(typed_scope, spec.after, place.at("after"), True, True, typed.uses),
            _contexts(typed_scope, spec.before, place.at("before"), False, True),
        ]
        plans = self._planned(scope, [typed, correct], [], choices, place)
        if spec.restore and not all(_has_omission_item(left.bind({})) for left in lefts):
            raise place.at("restore").fault(
                "`restore` needs a `plc` that ends in one partition, with or without ..."
            )

        if spec.splits:
            around = tuple(
                (after.bind(binding), before.bind(binding))
                for (_, _, after, before), groups in plans
                for binding in bindings(groups)
                if spec.after or spec.before
            )
            phrases = (_phrase(one, script, place.at("phrases", at)) for at, one in enumerate(spec.phrases))
            first, second = frozenset(listed(spec.first)), frozenset(listed(spec.second))
            rule = replace(rule, space=Space(around, first, second, frozenset(phrases)))
        elif spec.first or spec.second or spec.phrases:
            raise place.fault("`first`, `second` and `phrases` belong to a rule that `splits`")

        def ground() -> Iterator[ErrorInstance]:
            for contexts, groups in plans:
                for binding in bindings(groups):
                    bound = [context.bind(binding) for context in contexts]
                    rights = strings(correct.bind(binding))
                    for wrong in strings(typed.bind(binding)):
                        if others := tuple(right for right in rights if right != wrong):
                            yield ErrorInstance(rule, wrong, others, *bound)

        return rule, ground


def symbols_at(text: str, script: Script, place: Place) -> str:
    try:
        return script.read(text).symbols
    except InputError as error:
        raise place.fault(str(error)) from None


def _phrase(text: str, script: Script, place: Place) -> tuple[str, ...]:
    if len(words := text.split()) not in (2, 3):
        raise place.fault(f"a phrase has two or three words, and {text!r} has {len(words)}")
    return tuple(script.skeleton(symbols_at(word, script, place)) for word in words)


def _check_size(instances: int, work: int, place: Place) -> None:
    if instances > MAX_INSTANCES or work > MAX_WORK:
        cause = "the rules have too many instances; use fewer variables and shorter lists of contexts"
        raise TooLarge(place.file, place.line, cause)


def check_message(message: str, fields: set[str], place: Place) -> None:
    try:
        used = [(name, style, conversion) for _, name, style, conversion in Formatter().parse(message)]
    except ValueError as error:
        raise place.fault(f"the message is faulty: {error}") from None
    if any(
        name is not None and (name not in fields or style or conversion) for name, style, conversion in used
    ):
        raise place.fault(
            f"a message can fill in only {', '.join('{' + name + '}' for name in sorted(fields))}"
        )


def _finite(scope: Scope, text: str, place: Place) -> Open[Pattern]:
    expression = scope.surface(text, place)
    if length_range(expression.bind({}))[1] >= UNBOUNDED:
        raise place.fault(f"a surface cannot repeat, as {text!r} does")
    return expression


def _contexts(
    scope: Scope, texts: OneOrMore, place: Place, left: bool, surface: bool = False, bound: Sequence[str] = ()
) -> list[Open[Context]]:
    # A lone * asks nothing, and as no context at all it costs nothing.
    written = ["" if text.strip() == "*" else text for text in listed(texts) or [""]]
    return [
        scope.context(text, place.at(index), left=left, surface=surface, bound=bound)
        for index, text in enumerate(written)
    ]


def _bound(contexts: Sequence[Open[Context]], binding: Binding) -> tuple[Context, ...]:
    return tuple(filter(None, (context.bind(binding) for context in contexts)))


def _has_omission_item(left: Context) -> bool:
    return bool(left) and (left[0].negated or left[0].times is Times.ONCE)


def _check_boundaries(lexical: tuple[Pattern, ...], place: Place) -> None:
    for pattern in lexical:
        if isinstance(pattern, Chain) and OneOf(frozenset(BOUNDARY)) in pattern.parts[:-1]:
            raise place.fault("a partition cannot read past a boundary; put what follows it in `rlc`")
