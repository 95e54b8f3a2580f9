"""What an edit costs: only the sentences that it changed are solved again."""

import pytest
from pygls.workspace import TextDocument

from wazn.bulk import answerer as answering
from wazn.lsp.buffers import Buffer
from wazn.lsp.hovering import hover_at
from wazn.lsp.proofs import Proof
from wazn.sentences.checking import Check


def buffer_of(text):
    return Buffer(TextDocument("file:///essay.txt", text), wrapped=False)


@pytest.fixture
def answerer(arabic):
    return answering.Answerer(arabic._service)


def test_an_edit_solves_only_its_own_sentence(answerer, monkeypatch):
    proof, asked, answer = Proof(), [], answering.answer
    text = "جلس في البيت. خرج رغم الضروف.\nكتب الدرس."
    list(proof.steps(buffer_of(text), answerer, Check(1)))
    monkeypatch.setattr(answering, "answer", lambda *question: asked.append(question[2]) or answer(*question))
    edited = buffer_of("\n" + text.replace("البيت", "الحديقة"))
    list(proof.steps(edited, answerer, Check(1)))
    escaped = [word.encode("unicode_escape").decode() for word in ("الحديقة", "الضروف", "الدرس")]
    solved = "".join(asked).encode("ascii", "backslashreplace").decode()
    assert [word in solved for word in escaped] == [True, False, False]
    [found] = proof.diagnostics(edited, "en")
    assert (found.range.start.line, found.range.start.character) == (1, edited.text.index("الضروف") - 1)


def test_hover_reads_a_word_in_its_sentence(answerer):
    buffer = buffer_of("جلس في الحديقة")
    shown = hover_at(buffer, buffer.range(8, 8).start, answerer, Check(lang="ar")).contents.value
    assert {"الجذر: ح د ق", "الوزن: فَعِيلَة", "الاسم بعد «في» مجرور"} <= set(shown.splitlines())
