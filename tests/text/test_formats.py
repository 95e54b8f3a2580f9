"""Each format is written and read back by its own library, with errors of the grammar `paper` in between."""

import html
import json
import random
import re
from html.parser import HTMLParser

import javaproperties
import polib
import pysubs2
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from markdown_it import MarkdownIt

from wazn.grammars.faults import InputError
from wazn.sentences.checking import Check, check_passages
from wazn.text.documents import Document, Edits, Reading
from wazn.text.formats.kinds import FORMATS
from wazn.text.splicing import Change, in_file, obstacle

# KEY is an error too, and stands only where there is no prose.
WRONG, RIGHT, KEY = "dḥruǰi", "duḥriǰ", "dḥruǰia"
BETWEEN = [" ", " ", ", ", ". ", ' "', '" ', " & ", " < 3 ", " \\ ", " = ", " 😀 ", ": ", " # ", "! ", " ' "]
MARKDOWN = MarkdownIt("commonmark").enable("table")


def fixed(analyser, name, data):
    document = Document(name, content=data)
    found = check_passages(analyser._answerer, document.passages, Check(fixing=True))
    return document.rewritten(
        Edits(passage, [Change(one.start, one.end, one.safe) for one in some if one.safe])
        for passage, some in found
    )


def write_po(strings, chance):
    file = polib.POFile(wrapwidth=chance.choice([20, 78]))
    file.metadata = {"Language-Team": KEY, "Content-Type": "text/plain; charset=UTF-8"}
    for index, string in enumerate(strings):
        forms = {"msgid_plural": KEY, "msgstr_plural": {0: string, 1: f"%d {string}\n{string}"}}
        file.append(
            polib.POEntry(msgid=f"{KEY} {index}", comment=KEY, **chance.choice([forms, {"msgstr": string}]))
        )
    file.append(polib.POEntry(msgid="old", msgstr=KEY, obsolete=True))
    return str(file)


def write_json(strings, chance):
    data = {
        KEY: {f"{KEY} {index}": [one, 1.5, None, f"{{{KEY}}}\n{one}"] for index, one in enumerate(strings)}
    }
    return json.dumps(data, ensure_ascii=chance.random() < 0.5, indent=chance.choice([None, 2]))


def write_properties(strings, chance):
    pairs = [(f"{KEY} {index}", f"{one}\t{{0}}") for index, one in enumerate(strings)]
    options = {"separator": chance.choice(["=", " : "]), "ensure_ascii": chance.random() < 0.5}
    return javaproperties.dumps(pairs, comments=KEY, timestamp=False, **options).replace(", ", ", \\\n   ")


def write_android(strings, chance):
    root = etree.Element("resources")
    for string in strings:
        text = re.sub(r"""([\\"'])""", r"\\\1", string) + "\\n%1$s"
        etree.SubElement(root, "string", name=KEY).text = chance.choice([text, etree.CDATA(text)])
        etree.SubElement(etree.SubElement(root, "plurals", name=KEY), "item", quantity="one").text = text
        etree.SubElement(root, "string", translatable="false").text = KEY
        root.append(etree.Comment(KEY))
    return etree.tostring(root, encoding=chance.choice(["ascii", "utf-8"]), pretty_print=True).decode()


def write_html(strings, chance):
    shapes = [
        '<p title="{1}">{0}',
        "<li><b>{0}</b> <code>{1}</code></li>",
        "<!-- {1} -->{0}<br>",
        "<h1>{0}</h1>",
    ]
    body = "\n".join(chance.choice(shapes).format(html.escape(one), KEY) + "<hr>" for one in strings)
    page = f"<!DOCTYPE html>\n{body}<script>if (a < b) '{KEY}'</script>"
    return page.encode(chance.choice(["ascii", "utf-8"]), "xmlcharrefreplace").decode().replace(*NUMBERED_KEY)


NUMBERED_KEY = KEY.encode("ascii", "xmlcharrefreplace").decode(), KEY


def write_markdown(strings, chance):
    shapes = [
        *("# {0}", "> {0}\n> {0}", "- {0}\n  1. {0}\n     {0}", "**{0}** `{1}`", '[{0}]({1} "{1}")'),
        *("```\n{1}\n```", "| {0} | `{1}` |\n|-|-|\n| {0} | {0} |", "[{0}][{1}] [{1}]\n\n[{1}]: /{1}"),
    ]
    escaped = (re.sub(r"([\\<&#])", r"\\\1", one) for one in strings)
    return "\n\n".join(chance.choice(shapes).format(one, KEY) for one in escaped) + f"\n\n{strings[0]}\n"


def subtitles(kind):
    def write(strings, chance):
        file = pysubs2.SSAFile()
        for index, string in enumerate(strings):
            text = chance.choice(["{{\\i1}}{0}{{\\i0}}", "{0}\\N{0}"]).format(string)
            file.append(pysubs2.SSAEvent(index * 1000, index * 1000 + 900, text, name=KEY))
        return file.to_string(kind)

    return write, lambda text: [one.as_dict() for one in pysubs2.SSAFile.from_string(text, kind)]


def read_html(text):
    events, parser = [], HTMLParser()
    parser.handle_starttag = parser.handle_endtag = parser.handle_data = parser.handle_comment = (
        lambda *event: events.append(event)
    )
    parser.feed(text)
    parser.close()
    return events


LIBRARIES = {
    "po": (write_po, lambda text: str(polib.pofile(text, wrapwidth=0))),
    "json": (write_json, json.loads),
    "properties": (write_properties, javaproperties.loads),
    "xml": (write_android, lambda text: etree.tostring(etree.fromstring(text.encode()), encoding="unicode")),
    "html": (write_html, read_html),
    "md": (write_markdown, MARKDOWN.render),
    "txt": (lambda strings, chance: "\n".join(strings), str.splitlines),
    **{kind: subtitles(kind) for kind in ("srt", "vtt", "ass")},
}


def sample(suffix, seed, word):
    """The same file whatever the word."""
    chance = random.Random(seed)
    strings = [
        "".join(chance.choice(["katab", "kutib", word]) + chance.choice(BETWEEN) for _ in range(length))
        + word
        for length in chance.choices(range(6), k=chance.randint(1, 4))
    ]
    return LIBRARIES[suffix][0](strings, chance).replace("\n", chance.choice(["\n", "\r\n"]))


@pytest.mark.parametrize("suffix", LIBRARIES)
def test_with_nothing_to_fix_the_bytes_are_the_same(paper, suffix):
    for seed in range(20):
        data = sample(suffix, seed, RIGHT).encode(["utf-8", "utf-8-sig", "utf-16"][seed % 3])
        assert fixed(paper, f"a.{suffix}", data) == data


@pytest.mark.parametrize("suffix", LIBRARIES)
def test_after_a_fix_the_library_reads_the_same_structure_with_the_right_words(paper, suffix):
    read = LIBRARIES[suffix][1]
    for seed in range(30):
        before, expected = sample(suffix, seed, WRONG), sample(suffix, seed, RIGHT)
        after = fixed(paper, f"a.{suffix}", before.encode()).decode()
        assert read(after) == read(expected) != read(before), seed
        assert after.isascii() == before.isascii()


def test_the_key_would_be_corrected_in_prose(paper):
    assert paper.fix(KEY).text != KEY


def prose(name, text):
    return [passage.prose for passage in Document(name, content=text).passages if passage.prose.strip()]


@pytest.mark.parametrize(
    ("name", "text", "expected"),
    [
        ("a.md", "> one\r\n> two **three**\n\nfour  \nfive", ["one\ntwo three", "four", "five"]),
        ("a.md", "a `b` \\* &amp; ![c](d e.png)[^1]\n\n[^1]: f", ["a \ufffc * & \u200bc\u200b", "\u200b f"]),
        ("a.md", "+++\nkey = 'a'\n+++\nb {{< c >}} [[d]] e_f {#g}", ["b \ufffc \ufffc e_f \u200b"]),
        ("a.md", "---\na rule\n\n---\nb", ["a rule", "b"]),
        ("a.md", "| a \\| b | a |\n|-|-|\n|c|", ["a | b", "a", "c"]),
        ("a.md", "".join("  " * depth + "- a\n" for depth in range(60)) + "\nb", ["a"] * 60 + ["b"]),
        ("a.html", "<title>a</title><p>b\n   <i>c</i>d<br>e {{ f }}<pre>g</pre>", ["a", "b\ncd", "e \ufffc"]),
        ("a.json", '{"a" /* b */ : "c %1$s {d} <b>e</b>\\nf"} // g', ["c \ufffc \ufffc e", "f"]),
        ("a.json", '["{n, plural, one {a} other {# b}}"]', ["a", "\ufffc b"]),
        ("a.html", "<a>a</a><a>b</a> <!-- c <d", ["a", "b <!-- c <d"]),
        ("a.json", '["a&b", "a&&b", "a_b_c", "a & b"]', ["ab", "ab", "a_b_c", "a & b"]),
        ("a.properties", "! a\nb\\ c d\\\n  e\nf", ["de"]),
        ("a.xml", '<resources><string>"a" <xliff:g>b</xliff:g> c\\\'</string></resources>', ["a \ufffc c'"]),
        (
            "a.xml",
            '<!DOCTYPE r [<!ENTITY e "a">]><resources><string>b &e;</string>'
            "<string>@s/c</string></resources>",
            ["b \ufffc"],
        ),
        (
            "a.srt",
            "1\n0:00:01,0 --> 0:00:02,0\n- a\nb\n- c\n\n2\n0:00:03,0 --> 0:00:04,0\n",
            ["- a\nb", "- c"],
        ),
        ("a.vtt", "WEBVTT\n\nid\n00:01.000 --> 00:02.000 line:0\n<v a>b&amp;\n\nNOTE c\n\nSTYLE\nd", ["b&"]),
        ("a.ass", "[Events]\nComment: 0,0:00:01.00,0:00:02.00,,,0,0,0,,a\n", []),
    ],
    ids=lambda value: value if isinstance(value, str) and value.startswith("a.") else "",
)
def test_what_is_prose(name, text, expected):
    assert prose(name, text) == expected


CUE = "00:00:01.000 --> 00:00:02.000"
EVENT = "Dialogue: 0,0:00:01.00,0:00:02.00,,,0,0,0,,"


@pytest.mark.parametrize(
    ("name", "start", "entry", "comment", "end"),
    [
        ("a.txt", "", "{}\n", "{}\n", ""),
        ("a.md", "", "{}\n\n", "<!-- {} -->\n\n", ""),
        ("a.html", "", "<p>{}</p>\n", "<!-- {} -->\n", ""),
        ("a.po", "", 'msgid "x"\nmsgstr ""\n"{}"\n\n', "# {}\n", ""),
        ("a.json", "[", '"{}",\n', "// {}\n", "0]"),
        ("a.properties", "", "x={}\n", "# {}\n", ""),
        ("a.xml", "<resources>", "<string>{}</string>\n", "<!-- {} -->\n", "</resources>"),
        ("a.vtt", "WEBVTT\n\n", CUE + "\n{}\n\n", "NOTE {}\n\n", ""),
        ("a.ass", "[Events]\n", EVENT + "{}\n", "; {}\n", ""),
    ],
)
def test_directives_in_a_formats_own_comments(name, start, entry, comment, end):
    parts = ["a", "wazn: ignore", "b", "c", "wazn: off", "d", "e", "wazn: on", "f", "wazn: off", "g"]
    text = start + "".join((comment if ":" in part else entry).format(part) for part in parts) + end
    assert [one.strip() for one in prose(name, text)] == ["a", "c", "f"]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "a\nb wazn: ignore\nc"),
        ("a.md", "a\nb <!-- wazn: ignore -->\nc"),
        ("a.srt", f"1\n{CUE}\na\n\n2\n{CUE}\nb\nb {{wazn: ignore}}\n\n3\n{CUE}\nc"),
    ],
)
def test_ignore_at_the_end_of_a_line(name, text):
    assert [one.strip() for one in prose(name, text)] == ["a", "c"]


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.json", '{"a": 1,\n}', "as JSON: .* at line 2"),
        ("a.json", "[" * 100_000, "too deep"),
        ("a.po", "msgstr nothing", "as gettext PO"),
        ("a.properties", "a=\\u12", "not an escape"),
        ("a.xml", "<svg/>", "root is not <resources>"),
        ("a.xml", '<!DOCTYPE r [<!ENTITY a "b"><!ENTITY c "&a;&a;">]><resources/>', "expand further"),
        ("a.xml", '<!DOCTYPE r [<!ENTITY a SYSTEM "other.txt">]><resources/>', "outside"),
        ("a.srt", "words", "no line of timings"),
        ("a.vtt", "words", "WEBVTT"),
        ("a.ass", "words", "Events"),
        ("a.html", "<p>a<script>b", "never closed"),
        ("a.md", ">" * 300 + " a", "nested more than"),
    ],
    ids=lambda value: value[:20],
)
def test_a_file_that_does_not_parse_is_refused_with_the_cause(name, text, cause):
    with pytest.raises(InputError, match=cause):
        prose(name, text)
    assert Document(name, Reading("text"), text).passages[0].prose


def test_a_wrapped_paragraph_is_one_passage():
    first, _, last = Document("a.txt", Reading(wrapped=True), "one two\r\nthree\n\nfour").passages
    assert (first.prose, first.place(9), last.place(1)) == ("one two\r\nthree\n", (2, 1, 9), (4, 2, 17))


@pytest.mark.parametrize(
    ("name", "text", "new", "written"),
    [
        ("a.json", '"\\u064Aب"', "بب", "بب"),
        ("a.json", '"\\u064A\\u0628"', "يَب", "\\u064A\\u064E\\u0628"),
        ("a.json", '"ab"', 'a"\\b', 'a\\"\\\\b'),
        ("a.html", "&#x64a;&#x628;", "يت", "&#x64a;&#x62a;"),
        ("a.html", "ي&shy;ب", "ي\u00adت<", "ي&shy;ت&lt;"),
        ("a.html", "ي<b>ب</b>", "يَبُ", "يَ<b>بُ"),
        ("a.md", "ab", "a*b", "a\\*b"),
    ],
)
def test_a_change_is_written_in_the_files_escaping(name, text, new, written):
    (passage,) = (one for one in Document(name, content=text).passages if one.prose)
    change = Change(0, len(passage.prose), new)
    assert (obstacle(passage, change), in_file(passage, change).replacement) == (None, written)


def test_a_code_page_gets_by_number_what_it_cannot_hold():
    document = Document("a.html", Reading(encoding="cp1256"), "هذا".encode("cp1256"))
    edits = [Edits(document.passages[0], [Change(0, 3, "هٰذا")])]
    assert document.rewritten(edits).decode("cp1256") == "ه&#1648;ذا"


@pytest.mark.parametrize(
    "text",
    [
        f"[{WRONG}]\n\n" + "1\n\n" * 30_000 + f"[{WRONG.upper()}]: /1",
        f"![{WRONG}][]\n\n[{WRONG}]: /1",
        f"# katab {WRONG}\n\n[katab](#katab-{WRONG})",
        "dḥ**ruǰi**",
    ],
    ids=["label", "image", "anchor", "split"],
)
def test_markdown_keeps_what_its_links_and_markup_need(paper, text):
    assert fixed(paper, "a.md", f"{WRONG}\n\n{text}").decode() == f"{RIGHT}\n\n{text}"


def test_brackets_and_headings_that_nothing_refers_to_are_prose(paper):
    assert fixed(paper, "a.md", f"# {WRONG}\n\n[{WRONG}]").decode() == f"# {RIGHT}\n\n[{RIGHT}]"


def test_a_directive_reaches_across_the_parts_of_a_long_file():
    assert prose(
        "a.md", "a\n\n<!-- wazn: off -->\n\n" + f"{'b ' * 500}\n\n" * 200 + "<!-- wazn: on -->\nc"
    ) == ["a", "c"]


PIECES = [
    *"ab \t\r\n\\\"'<>&;#{}[]()|`*_-=:,%!",
    *(
        "<!--",
        "-->",
        "<code>",
        "</code>",
        "<![",
        "&#",
        "\\u0628",
        "```",
        "wazn: ignore",
        "wazn: off",
        "\u2029",
    ),
]
FRAMES = {
    "po": 'msgid "a"\nmsgstr "{}"',
    "json": '["{}"]',
    "android": "<resources><string>{}</string></resources>",
    "srt": CUE + "\n{}",
    "vtt": "WEBVTT\n\n" + CUE + "\n{}",
    "ass": "[Events]\n" + EVENT + "{}",
}


@pytest.mark.parametrize("kind", sorted(FORMATS.keys() - {"docx"}))
@settings(derandomize=True, deadline=None, max_examples=100)
@given(st.lists(st.sampled_from(PIECES), max_size=25).map("".join))
def test_any_text_is_refused_or_covered_by_its_passages(kind, content):
    text = FRAMES.get(kind, "{}").format(content)
    try:
        passages = Document("a", Reading(kind), text).passages
    except InputError as error:
        assert "cannot be read as" in str(error)
        return
    assert "".join(passage.text for passage in passages) == text
    lines = re.split(r"\r\n|\r|\n", text)
    for passage in passages:
        for letter in re.finditer("[ab]", passage.prose):
            line, column, offset = passage.place(letter.start())
            assert lines[line - 1][column - 1] == text[offset]
            assert passage.typed(*letter.span()).endswith((letter[0], ";"))
