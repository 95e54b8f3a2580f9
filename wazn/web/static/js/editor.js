// A plain textarea, so that the cursor, undo and input methods are the browser's own.
// Underlines are drawn on a copy of its text that lies behind it, and also gives it its height.

import { el } from "./dom.js";

const WORD_PART = /[\p{L}\p{M}\p{Cf}]/u;

export class Editor {
  #marks = new Map();
  #lines = new Map();

  constructor(textarea, backdrop) {
    Object.assign(this, { textarea, backdrop });
  }

  /** Starts on another text, which is not undone into the last. */
  open(text, writing) {
    for (const element of [this.textarea, this.backdrop]) Object.assign(element, writing);
    this.textarea.value = text;
    this.textarea.setSelectionRange(0, 0);
  }

  /** `findings` are in order, and have `start`, `end` and `rare`. */
  underline(findings, active) {
    const before = this.#lines;
    this.#lines = new Map();
    this.#marks.clear();
    let [start, next] = [0, 0];
    const lines = this.textarea.value.split("\n").map((text) => {
      const own = [];
      while (findings[next]?.start < start + text.length) own.push(findings[next++]);
      const spans = own.map((one) => [one.start - start, one.end - start, classOf(one, active)]);
      // A line that looks the same keeps its element, so a key press in a long text lays out one line.
      const key = JSON.stringify([text, spans]);
      const line = before.get(key)?.shift() ?? drawLine(text, spans);
      if (!this.#lines.has(key)) this.#lines.set(key, []);
      this.#lines.get(key).push(line);
      own.forEach((one, index) => this.#marks.set(one, line.children[index]));
      start += text.length + 1;
      return line;
    });
    for (const unused of before.values()) for (const line of unused) line.remove();
    let place = this.backdrop.firstChild;
    for (const line of lines) {
      if (line === place) place = place.nextSibling;
      else this.backdrop.insertBefore(line, place);
    }
  }

  markOf(finding) {
    return this.#marks.get(finding);
  }

  findingAt(x, y) {
    const holds = (box) => box.left <= x && x <= box.right && box.top <= y && y <= box.bottom;
    return [...this.#marks].find(([, mark]) => [...mark.getClientRects()].some(holds))?.[0];
  }

  wordAtCursor() {
    const { value, selectionStart } = this.textarea;
    let [start, end] = [selectionStart, selectionStart];
    while (start > 0 && WORD_PART.test(value[start - 1])) start--;
    while (end < value.length && WORD_PART.test(value[end])) end++;
    return { start, end, word: value.slice(start, end) };
  }

  replace(start, end, text) {
    this.textarea.focus({ preventScroll: true });
    this.textarea.setSelectionRange(start, end);
    if (start === end && !text) return;
    // Deprecated, but the only way to edit that undo knows of.
    if (!document.execCommand(text ? "insertText" : "delete", false, text)) {
      this.textarea.setRangeText(text, start, end, "end");
      this.textarea.dispatchEvent(new InputEvent("input"));
    }
  }
}

const classOf = (finding, active) => `${finding.rare ? "rare" : "wrong"}${finding === active ? " active" : ""}`;

function drawLine(text, spans) {
  let at = 0;
  const parts = spans.map(([start, end, kind]) => {
    const plain = text.slice(at, start);
    at = end;
    return [plain, el("mark", { class: kind }, text.slice(start, end))];
  });
  return el("div", parts, text.slice(at));
}
