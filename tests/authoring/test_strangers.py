"""A grammar from someone else runs no code, reads nothing outside its folder, and cannot be enormous."""

import os
import shutil

import pytest

from wazn import Analyser, WaznError


def refusal(starter):
    with pytest.raises(WaznError) as raised:
        Analyser(starter.folder).suggest("kadab")
    return str(raised.value)


def test_a_tag_runs_no_code(starter, tmp_path):
    starter.replace(
        "grammar.yaml", "A small grammar", f"!!python/object/apply:os.mkdir [{tmp_path / 'made'}] #"
    )
    assert "tags are not allowed" in refusal(starter)
    assert not (tmp_path / "made").exists()


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("{typed} should", "{typed.__class__} should", "can fill in only"),
        ("{typed} should", "{typed:>999999999} should", "can fill in only"),
        ("  tape: root", "  sources: [os]", "unknown lexicon source"),
        ("  marks: [a, i, u]", "  marks: [a, i, u]\n  encodings: [zlib]", "unknown encoding"),
    ],
)
def test_no_name_reaches_code(starter, old, new, cause):
    starter.replace("grammar.yaml", old, new)
    assert cause in refusal(starter)


@pytest.mark.parametrize("name", ["../outside.yaml", "{outside}", "link.yaml", "up/outside.yaml"])
@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("grammar.yaml", "profile: default", "include: [NAME]"),
        ("grammar.yaml", "profile: default", "profile: NAME"),
        ("grammar.yaml", "[lexicon.yaml]", "[NAME]"),
        ("costs/default.yaml", "max_errors: 1", "extends: ../NAME"),
    ],
)
@pytest.mark.posix
def test_no_key_reads_outside_the_folder(starter, tmp_path, name, file, old, new):
    outside = tmp_path / "outside.yaml"
    outside.write_text("version: 1\n")
    (starter.folder / "link.yaml").symlink_to(outside)
    (starter.folder / "up").symlink_to(tmp_path)
    starter.replace(file, old, new.replace("NAME", name.format(outside=outside)).replace("..//", "/"))
    assert "outside the grammar's folder" in refusal(starter)


@pytest.mark.parametrize("name", ["grammar.yaml", "lexicon.yaml", "costs/default.yaml"])
@pytest.mark.posix
def test_a_file_may_be_a_link_only_within_the_folder(starter, tmp_path, name):
    link = starter.folder / name
    link.symlink_to(shutil.move(link, starter.folder / "moved"))
    assert Analyser(starter.folder).suggest("kadab").suggestions
    link.unlink()
    link.symlink_to(shutil.move(starter.folder / "moved", tmp_path))
    assert "outside the grammar's folder" in refusal(starter)


@pytest.mark.posix
def test_the_fingerprint_follows_no_link_out(starter, tmp_path):
    (tmp_path / "private").write_text("one")
    (starter.folder / "notes").symlink_to(tmp_path / "private")
    (starter.folder / "circle").symlink_to("circle")
    before = Analyser(starter.folder)._service.fingerprint
    (tmp_path / "private").write_text("two")
    assert Analyser(starter.folder)._service.fingerprint == before
    starter.append("# changed")
    assert Analyser(starter.folder)._service.fingerprint != before


@pytest.mark.parametrize(
    "name", ["circle", "pipe", "costs", "x" * 5000, r'"a\0b"'], ids=lambda name: name[:8]
)
@pytest.mark.parametrize("key", ["include: [NAME]", "profile: NAME"])
@pytest.mark.posix
def test_what_is_no_file_is_not_opened(starter, key, name):
    (starter.folder / "circle").symlink_to("circle")
    os.mkfifo(starter.folder / "pipe")
    starter.replace("grammar.yaml", "profile: default", key.replace("NAME", name))
    assert any(cause in refusal(starter) for cause in ("no file", "no cost profile", "outside"))


@pytest.mark.parametrize(
    ("file", "megabytes"), [("grammar.yaml", 1), ("costs/default.yaml", 1), ("lexicon.yaml", 32)]
)
def test_a_large_file_is_not_read(starter, file, megabytes):
    os.truncate(starter.folder / file, megabytes * 1_000_000 + 1)
    assert f"larger than {megabytes} MB" in refusal(starter)


def test_included_files_share_one_limit(starter):
    for name in "ab":
        (starter.folder / name).write_text("version: 1\n#" + "x" * 600_000)
    starter.append("include: [a, b]")
    assert "larger than 1 MB together" in refusal(starter)


def many(text, count, between=", "):
    return between.join(text.replace("@", str(number)) for number in range(count))


def chain(link, count):
    return "x0: &x0 a\n" + "\n".join(
        f"x{n + 1}: &x{n + 1} {link.replace('@', f'*x{n}')}" for n in range(count)
    )


EIGHT = "where: {" + many("W@: letter", 8) + "}"
TWICE = many("W@ W@", 8, " ")
# What to add to grammar.yaml, and a part of the cause.
ENORMOUS_FILES = {
    "alias bomb": (chain("[@, @, @, @, @, @, @, @, @]", 12), "aliases make"),
    "aliased text": (f"x: &x {'a' * 100_000}\ny: [{many('*x', 1000)}]", "aliases make"),
    "nested lists": ("x: " + "[" * 40 + "]" * 40, "nested more than 32"),
    "endless lists": ("x: " + "[" * 100_000, "nest"),
    "nested maps": ("x: " + "{a: " * 100_000, "nested more than 32"),
    "nested by aliases": (chain("[[[[[[[[[[@]]]]]]]]]]", 50), "nested more than 32"),
    "alias of itself": ("x: &x [*x]", "unknown alias"),
    "files": (f"include: [{many('f@', 65)}]", "more than 64 files"),
    "one file twice": ("include: [lexicon.yaml, lexicon.yaml]", "twice"),
    "rules": (f"unlikely: [{many('{partitions: a, rarity: 1}', 2001)}]", "more than 2,000 rules"),
}
ENORMOUS_RULES = {
    "variables": (f"lex: r, surf: l, llc: {TWICE}, {EIGHT}", "too many instances"),
    "surfaces": (f"lex: r, surf: {many('letter', 20, ' ')}", "too many instances"),
    "surfaces by a variable": (f"lex: C, surf: '{many('[C b]', 40, ' ')}'", "too many instances"),
    "empty set": (f"lex: r, surf: '{many('letter', 20, ' ')} []'", "no symbol"),
    "contexts": (
        "lex: r, surf: l, " + ", ".join(f"{key}: [{many('a', 500)}]" for key in ("llc", "rlc", "lsc", "rsc")),
        "too many instances",
    ),
    "long contexts": (
        f"lex: r, surf: l, llc: {many('W@ W@', 5, ' ')} {many('a', 300, ' ')}, {EIGHT}",
        "too many instances",
    ),
    "all tokens": (f"lex: r, surf: l, llc: [{many('ε', 30_000)}]", "more than 50,000 parts"),
    "ellipsis": (f"lex: r, surf: l, llc: ({TWICE}) ..., {EIGHT}", "before an ellipsis"),
    "brackets": (f"lex: {'(' * 50}r{')*' * 50}, surf: l", "nested more than 6"),
    "tokens": (f"lex: {many('r', 500, ' ')}, surf: l", "at most 400 parts"),
}
ENORMOUS_KEYS = {
    "stems": ("stem: [template]", f"stem: [{many('template', 30)}]", "ways to make a stem"),
    "affixes": ("[stem, number]", f"[stem, {many('number', 30)}]", "runs of affixes"),
    "slots": ("[stem, number]", f"[stem, {many('number', 5000)}]", "more than 32 slots"),
    "symbols": ("symbols: [c, v]", f"symbols: [c, v, {many('s@', 600)}]", "more than 500 symbols"),
    "sets": ("sets:", "sets:\n" + many("  s@: letter", 1001, "\n"), "more than 1,000 sets"),
    "form": ("form: u m", "form: " + "m" * 100_000, "at most 1,000 characters"),
    "values": ("[Perf, Imp]", f"[Perf, Imp, {many('v@', 6000)}]", "values of features"),
    "ignored": ("  marks:", '  ignore: ["\\u0100-\\U0010ffff"]\n  marks:', "are ignored"),
}


@pytest.mark.parametrize("case", ENORMOUS_FILES)
def test_an_enormous_file_is_refused(starter, case):
    text, cause = ENORMOUS_FILES[case]
    starter.append(text)
    assert cause in refusal(starter)


@pytest.mark.parametrize("case", ENORMOUS_RULES)
def test_an_enormous_rule_is_refused_before_it_is_ground(starter, case):
    keys, cause = ENORMOUS_RULES[case]
    starter.add_rules(f"{{name: big, {keys}}}")
    assert cause in refusal(starter)


def test_so_is_an_enormous_error_rule(starter):
    rule = f"{{name: big, errsurf: r, restore: true, plc: {TWICE}, {EIGHT}}}"
    starter.replace("grammar.yaml", "\nerrors:", f"\nerrors:\n  - {rule}")
    assert "too many instances" in refusal(starter)


@pytest.mark.parametrize("case", ENORMOUS_KEYS)
def test_an_enormous_inventory_is_refused(starter, case):
    old, new, cause = ENORMOUS_KEYS[case]
    starter.replace("grammar.yaml", old, new)
    assert cause in refusal(starter)


def test_rules_that_give_a_stem_endless_spellings_are_refused(starter):
    starter.add_rules("{name: big, lex: C, surf: letter letter}")
    assert "spellings to index" in refusal(starter)
