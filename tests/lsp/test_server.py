"""wazn lsp, as a process of its own, through pytest-lsp's client with the capabilities of real editors."""

import ast
import asyncio
import os
import sys
from contextlib import asynccontextmanager

import pytest
import pytest_asyncio
from commands import PROGRAM, run
from lsprotocol import types
from pytest_lsp import ClientServerConfig, client_capabilities

pytestmark = pytest.mark.asyncio(loop_scope="module")
UTF_8, UTF_16, UTF_32 = "neovim@v0.11.0", "visual-studio-code", "emacs"
CODECS = {"utf-8": ("utf-8", 1), "utf-16": ("utf-16-le", 2), "utf-32": ("utf-32-le", 4)}


class Editor:
    """It holds one document at a time, and applies the server's edits to it."""

    def __init__(self, client):
        self.client, self.version, self.uri = client, 0, None
        client.feature(types.WORKSPACE_APPLY_EDIT)(lambda params: self.apply(params.edit))
        client.feature(types.CLIENT_REGISTER_CAPABILITY)(lambda params: None)

    async def open(self, path, text, flagged, language="plaintext"):
        if self.uri:
            self.client.text_document_did_close(types.DidCloseTextDocumentParams(self.named))
            await self.shows([])
        self.uri, self.text = path if isinstance(path, str) else path.as_uri(), text
        item = types.TextDocumentItem(self.uri, language, self.version, text)
        self.client.text_document_did_open(types.DidOpenTextDocumentParams(item))
        await self.shows(flagged)

    def type(self, text):
        self.text, self.version = text, self.version + 1
        named = types.VersionedTextDocumentIdentifier(self.version, self.uri)
        change = types.TextDocumentContentChangeWholeDocument(text)
        self.client.text_document_did_change(types.DidChangeTextDocumentParams(named, [change]))

    async def shows(self, flagged):
        """Waits for new diagnostics on just these words. A slow check publishes some on the way."""
        words = None
        for _ in range(6000):
            if (found := self.client.diagnostics.pop(self.uri, None)) is not None:
                self.diagnostics = found
                words = [self.text[slice(*self.offsets(one.range))] for one in found]
            if words == flagged:
                return
            await asyncio.sleep(0.02)
        assert words == flagged

    @property
    def named(self):
        return types.TextDocumentIdentifier(self.uri)

    def offsets(self, stretch):
        codec, size = CODECS[self.encoding]
        lines = self.text.split("\n")
        return [
            sum(len(line) + 1 for line in lines[: at.line])
            + len(lines[at.line].encode(codec)[: size * at.character].decode(codec))
            for at in (stretch.start, stretch.end)
        ]

    def range(self, part):
        codec, size = CODECS[self.encoding]
        start = self.text.index(part)
        before = (self.text[:at].split("\n") for at in (start, start + len(part)))
        return types.Range(
            *(types.Position(len(one) - 1, len(one[-1].encode(codec)) // size) for one in before)
        )

    def apply(self, edit):
        edits = edit.changes[self.uri] if edit.changes else edit.document_changes[0].edits
        for (start, end), new in sorted(
            ((self.offsets(one.range), one.new_text) for one in edits), reverse=True
        ):
            self.text = self.text[:start] + new + self.text[end:]
        return types.ApplyWorkspaceEditResult(applied=True)

    async def actions(self, part):
        asked = types.CodeActionParams(self.named, self.range(part), types.CodeActionContext([]))
        return await self.client.text_document_code_action_async(asked)

    async def choose(self, part, title):
        action = next(one for one in await self.actions(part) if one.title.startswith(title))
        if isinstance(action, types.CodeAction):
            self.apply(action.edit)
        else:
            # lsprotocol takes an action that has a command for a command, and makes a string of the real one.
            command = ast.literal_eval(action.command)
            asked = types.ExecuteCommandParams(command["command"], command["arguments"])
            await self.client.workspace_execute_command_async(asked)

    async def hover(self, part):
        hover = await self.client.text_document_hover_async(
            types.HoverParams(self.named, self.range(part).start)
        )
        return hover and hover.contents.value.splitlines()


@asynccontextmanager
async def started(kind, home, *options, **env):
    env = os.environ | {"XDG_CONFIG_HOME": str(home)} | env
    client = await ClientServerConfig([*PROGRAM, "lsp", *options], server_env=env).start()
    editor, capabilities = Editor(client), client_capabilities(kind)
    answer = await client.initialize_session(types.InitializeParams(capabilities, root_uri=home.as_uri()))
    editor.encoding = answer.capabilities.position_encoding
    try:
        yield editor
    finally:
        await client.shutdown_session()
        await client.stop()


@pytest_asyncio.fixture(scope="module", loop_scope="module")
async def editor(tmp_path_factory):
    """Every test's folder lies under this wazn.toml."""
    home = tmp_path_factory.mktemp("writer")
    (home / "wazn.toml").write_text('grammar = "paper"\n')
    async with started(UTF_16, home) as editor:
        editor.home = home
        yield editor


@pytest.fixture
def folder(editor, tmp_path):
    (folder := editor.home / tmp_path.name).mkdir()
    return folder


async def correct_after_wide_characters(editor, path):
    text = "\ufeff😀 ḥ\f\u2028 samaaʔiyy\r\n\r\nkatab 😀 tuktib"
    await editor.open(path, text, ["samaaʔiyy", "tuktib"])
    await editor.choose("samaaʔiyy", "Write samaawiyy")
    assert editor.text == text.replace("ʔ", "w")


async def test_a_diagnostic_has_its_reason_and_a_quick_fix(editor, folder):
    await correct_after_wide_characters(editor, folder / "a.txt")
    first = editor.diagnostics[0]
    assert (first.code, first.message) == ("E4", "in this word ʔ becomes w before -iyy; try samaawiyy")
    editor.type(editor.text)
    await editor.shows(["tuktib"])


async def test_positions_are_counted_as_the_client_asks_and_options_outrank_the_file(tmp_path):
    (tmp_path / "wazn.toml").write_text('grammar = "paper-syriac"\n')
    async with started(UTF_32, tmp_path, "-g", "paper", "--stdio") as editor:
        assert editor.encoding == "utf-32"
        await correct_after_wide_characters(editor, tmp_path / "a.txt")


async def test_progress_is_reported_while_a_lexicon_compiles(tmp_path):
    async with started(UTF_8, tmp_path, "-g", "paper", WAZN_CACHE_DIR=str(tmp_path / "cache")) as editor:
        assert editor.encoding == "utf-8"
        await correct_after_wide_characters(editor, tmp_path / "a.txt")
        [(begin, *_, end)] = editor.client.progress_reports.values()
    assert (begin.title, end.kind) == ("Compiling the lexicon", "end")


async def test_each_format_is_read_as_check_reads_it(editor, folder):
    markdown = "`kidaaš` *tuktib*\n\n<!-- wazn: ignore -->\nzzzzz\n"
    await editor.open(folder / "a.md", markdown, ["tuktib"])
    await editor.open("untitled:1", markdown, ["tuktib"], "markdown")
    await editor.open(folder / "a.json", '{"tuktib": "samaa\\u0294iyy"}', ["samaa\\u0294iyy"])
    await editor.choose("samaa", "Fix all")
    assert editor.text == '{"tuktib": "samaawiyy"}'
    await editor.open(folder / "b.json", '{"a": ', [""])
    assert editor.diagnostics[0].message.startswith("not checked: b.json cannot be read as JSON")


async def test_wazn_toml_is_honoured_as_it_changes(editor, folder):
    settings = folder / "wazn.toml"
    settings.write_text('grammar = "paper"\nmarks = "full"\nskip = "drafts"\n')
    await editor.open(folder / "drafts" / "a.txt", "ktb", [])
    await editor.open(folder / "a.txt", "ktb", ["ktb"])
    settings.write_text('gramar = "paper"\n')
    editor.client.text_document_did_save(types.DidSaveTextDocumentParams(editor.named))
    await editor.client.wait_for_notification(types.WINDOW_SHOW_MESSAGE)
    assert "wazn.toml:1: unknown key 'gramar'" in editor.client.messages[-1].message


async def test_a_word_is_added_to_the_projects_list_as_that_was_saved(editor, folder):
    (folder / "wazn.toml").write_text('grammar = "paper"\nwords = "names.txt"\n')
    (names := folder / "names.txt").write_bytes("# names\r\nbaab".encode("utf-16"))
    await editor.open(folder / "a.txt", "zaaz wazaaz baab tuktib", ["zaaz", "wazaaz", "tuktib"])
    await editor.choose("zaaz", "Add zaaz")
    await editor.shows(["tuktib"])
    assert names.read_bytes() == "# names\r\nbaab\r\nzaaz\r\n".encode("utf-16")


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the user's folder cannot be moved")
async def test_with_no_list_in_the_project_a_word_goes_to_the_users_own(editor, folder):
    await editor.open(folder / "a.txt", "daad wadaad", ["daad", "wadaad"])
    await editor.choose("daad", "Add daad")
    await editor.shows([])
    assert (editor.home / "wazn" / "paper-words.txt").read_text() == "daad\n"


async def test_only_the_selection_is_vocalised_and_only_safe_fixes_are_made(editor, folder, paper):
    await editor.open(
        folder / "a.md", "ktb 😀 ktaab `ktb` kdš\n\nktb samaaʔiyy tuktib", ["samaaʔiyy", "tuktib"]
    )
    await editor.choose("taab `ktb` kd", "Vocalise")
    vocalised = f"ktb 😀 kitaab `ktb` {paper.vocalise('kdš')}\n\nktb "
    assert editor.text == f"{vocalised}samaaʔiyy tuktib"
    editor.type(editor.text)
    await editor.shows(["samaaʔiyy", "tuktib"])
    await editor.choose("tuktib", "Fix all")
    assert editor.text == f"{vocalised}samaawiyy tuktib"


async def test_hover_gives_the_root_the_pattern_and_the_gloss(editor, folder):
    await editor.open(folder / "a.txt", "katab. 😀 kitaab zzzzz", ["zzzzz"])
    headline, root, pattern, *_ = await editor.hover("taab")
    assert (headline, root) == ("kitaab: book", "root: k t b")
    assert pattern.startswith("pattern: c1")
    assert [await editor.hover(part) for part in ("zzzzz", "😀")] == [None, None]


async def test_the_missing_extra_is_named(monkeypatch):
    for name in [name for name in sys.modules if name.startswith("wazn.lsp")]:
        monkeypatch.delitem(sys.modules, name)
    monkeypatch.setitem(sys.modules, "lsprotocol", None)
    assert "needs lsprotocol: install wazn with its extra `lsp`" in run("lsp").stderr
