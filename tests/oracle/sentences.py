"""A brute-force decoder of sentences, written from docs/syntax.md. It reads the same data as YAML would give.

A word is a dict of features, each with one value, and a cost. A span is (start, end, words).
"""

from itertools import product

STEP = 100


def fits(pattern, word):
    if not pattern:
        return True
    return any(all(holds(term, word) for term in text.split()) for text in pattern)


def holds(term, word):
    name, _, values = term.partition("=")
    return (word.get(name.rstrip("!")) in values.split("|")) != name.endswith("!")


def paths(spans, node, last):
    if node == last:
        yield []
    for start, end, words in spans:
        if start == node:
            yield from ([word, *rest] for rest in paths(spans, end, last) for word in words)


def paid(weights, rule, side, word):
    weight = weights["paid by"].get(f"{rule['name']} {side} spelling", 0)
    return round(1000 * weight) if word.get("respelt") else 0


def possible_links(rules, weights, words, at):
    """Each rule that could license the word at this place, with its head's place and its cost."""
    word = words[at]
    for rule in rules:
        if not (fits(rule["dependent"], word) and fits(rule.get("assigns"), word)):
            continue
        if rule.get("follows") and not (at and fits(rule["follows"], words[at - 1])):
            continue
        if not rule.get("head"):
            yield rule, None, round(1000 * rule["cost"]) + paid(weights, rule, "dependent", word)
            continue
        for distance in range(1, rule["within"] + 1):
            head = at - distance if rule["side"] == "after" else at + distance
            if not 0 <= head < len(words) or not fits(rule["head"], words[head]):
                continue
            between = words[min(at, head) + 1 : max(at, head)]
            agree = all(
                name not in word or name not in words[head] or word[name] == words[head][name]
                for name in rule["agree"]
            )
            if agree and all(fits(rule.get("between"), one) for one in between):
                bonus = paid(weights, rule, "dependent", word) + paid(weights, rule, "head", words[head])
                if word.get("respelt") and words[head].get("respelt"):
                    bonus += round(1000 * weights["paid"]["both spelling"])
                yield rule, head, round(1000 * rule["cost"]) + STEP * (distance - 1) + bonus


def least_for(syntax, words):
    rules, weights, least = syntax["rules"], syntax["weights"], None
    places = [(at, tier) for at in range(len(words)) for tier in sorted({rule["tier"] for rule in rules})]
    choices = [
        [None, *(one for one in possible_links(rules, weights, words, at) if one[0]["tier"] == tier)]
        for at, tier in places
    ]
    for links in product(*choices):
        cost, taken = 0, []
        for (at, tier), link in zip(places, links, strict=True):
            if link:
                rule, head, price = link
                cost += price
                taken += [(at, None)] * (tier == "")
                taken += [(head, rule["role"])] if rule.get("role") else []
                taken += [(at, rule["fills"])] if rule.get("fills") else []
        if len(set(taken)) < len(taken):
            continue
        for need, (at, word) in product(syntax["needs"], enumerate(words)):
            if fits(need["word"], word) and (at, need.get("role")) not in taken:
                cost += round(1000 * need["cost"])
        least = cost if least is None else min(least, cost)
    return least


def least_cost(syntax, spans):
    """The only cues are the pair of two neighbours' `pos`, and the links of a respelt word."""
    weights, costs = syntax["weights"]["pair pos | pos"], []
    for path in paths(spans, 0, max(end for _, end, _ in spans)):
        words = [{"token": "start"}, *(word for word, _ in path), {"token": "end"}]
        pairs = (
            f"{words[at].get('pos', '-')} | {words[at + 1].get('pos', '-')}" for at in range(len(words) - 1)
        )
        own = sum(cost for _, cost in path) + sum(round(1000 * weights.get(pair, 0)) for pair in pairs)
        costs.append(own + least_for(syntax, words))
    return min(costs)
