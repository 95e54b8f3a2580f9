"""The quick way to read plain letters against the general one."""

from random import Random

import pytest

from wazn.grammars.folders import built_in_names
from wazn.grammars.reader import read_grammar


@pytest.mark.parametrize("name", built_in_names())
def test_a_word_that_is_read_letter_by_letter_is_read_as_any_other(name):
    script, random, quick = read_grammar(name).script, Random(name), 0
    characters = [*sorted(script.letter_characters) * 4, *sorted(script.mark_characters), " "]
    for _ in range(2_000):
        text = "".join(random.choices(characters, k=random.randint(1, 5)))
        if typed := script._letter_by_letter(text):
            quick += 1
            assert typed == script._read_longest(text, script._word(text))
    assert quick > 100
