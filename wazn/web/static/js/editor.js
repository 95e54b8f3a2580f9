// A plain textarea, so that the cursor and input methods are the browser's own.
// Underlines are drawn on a copy of its text that lies behind it, and also gives it its height.
// The two scroll in a pane of their own, so no bar ever covers the line being typed.

import { el } from "./dom.js";
import { History, shared } from "./history.js";

const WORD_PART = /[\p{L}\p{M}\p{Cf}]/u;
const MOST_OF_A_TAP = 6;

export class Editor {
  #marks = new Map();
  #lines = new Map();
  #scrollTop = 0;

  /** `onEdit` is given the `inputType` of an edit by hand, and must call `underline`. */
  constructor(textarea, backdrop, onEdit) {
    const pane = textarea.closest("#pane");
    Object.assign(this, { textarea, backdrop, onEdit, pane, caret: pane.querySelector("#caret") });
    textarea.addEventListener("beforeinput", (event) => {
      const step = { historyUndo: -1, historyRedo: 1 }[event.inputType];
      if (!step) return;
      event.preventDefault();
      this.move(step);
    });
    textarea.addEventListener("input", ({ inputType = "insert", data }) => {
      const isRun = /Text$|^deleteContent/.test(inputType) && !/\s/.test(data ?? "");
      const isSmall = Math.abs(textarea.value.length - this.content.text.length) <= 2;
      this.history.record({ ...this.content, text: textarea.value }, isRun && isSmall && inputType);
      onEdit(inputType);
      this.#reveal();
    });
    pane.addEventListener("scroll", () => pane.offsetParent && (this.#scrollTop = pane.scrollTop));
  }

  /** The `text`, and the `file` that it came from. */
  get content() {
    return this.history.present;
  }

  /** Starts on another text, which is not undone into the last. */
  open(content, writing) {
    for (const element of [this.textarea, this.backdrop]) Object.assign(element, writing);
    this.textarea.value = content.text;
    this.history = new History({ ...content, text: this.textarea.value });
    this.textarea.setSelectionRange(0, 0);
    this.#scrollTop = 0;
  }

  /** A browser forgets the place of a pane that was hidden. */
  restoreScroll() {
    this.pane.scrollTop = this.#scrollTop;
  }

  /** A click that is not the end of a drag. The selection cannot tell, as it may predate the click. */
  onTap(act) {
    let from;
    this.textarea.addEventListener("pointerdown", (event) => (from = event));
    this.textarea.addEventListener("click", (event) => {
      const distance = from ? Math.hypot(event.clientX - from.clientX, event.clientY - from.clientY) : 0;
      if (distance <= MOST_OF_A_TAP && !event.shiftKey) act(event);
    });
  }

  /** `findings` are in order, and have `start`, `end` and `kind`. */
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

  /** Scrolls a finding to where there is room for its corrections below it. */
  bringUp(finding) {
    const mark = this.markOf(finding);
    const depth = mark.getBoundingClientRect().top - this.pane.getBoundingClientRect().top;
    if (depth < 0 || depth > this.pane.clientHeight / 3) this.pane.scrollTop += depth - this.pane.clientHeight / 6;
    mark.scrollIntoView({ block: "nearest" });
  }

  replace(start, end, text) {
    const before = this.content.text;
    this.history.record({ ...this.content, text: before.slice(0, start) + text + before.slice(end) });
    this.textarea.focus({ preventScroll: true });
    this.#show(start + text.length);
  }

  /** The cursor stays in the word that it was in, counting from the start. */
  replaceAll(content) {
    const { value, selectionStart } = this.textarea;
    const spaces = [...content.text.matchAll(/\s+/g)];
    const space = spaces[[...value.slice(0, selectionStart).matchAll(/\s+/g)].length - 1];
    const isSameText = space && content.file === this.content.file;
    this.history.record(content);
    this.#show(isSameText ? space.index + space[0].length : 0);
  }

  /** Undoes with `step` -1 and redoes with 1. */
  move(step) {
    const before = this.content.text;
    if (!this.history.move(step)) return;
    const { text } = this.content;
    const { head, tail } = shared(before, text);
    // After a change to many lines, the first of them is the place to look.
    this.#show(text.slice(head, text.length - tail).includes("\n") ? head : text.length - tail);
  }

  #show(cursor) {
    this.textarea.value = this.content.text;
    this.textarea.setSelectionRange(cursor, cursor);
    this.onEdit();
    this.#reveal();
  }

  /** The browser reveals the cursor before the copy has grown to hold it, so it is done again. */
  #reveal() {
    const lines = this.textarea.value.slice(0, this.textarea.selectionEnd).split("\n");
    const line = this.backdrop.children[lines.length - 1];
    let [offset, box] = [lines.at(-1).length, line.getBoundingClientRect()];
    for (const part of line.childNodes) {
      if (offset <= part.textContent.length && part.textContent) {
        const range = new Range();
        range.setStart(part.firstChild ?? part, Math.max(0, offset - 1));
        range.setEnd(part.firstChild ?? part, Math.max(1, offset));
        box = [...range.getClientRects()].at(-1) ?? box;
        break;
      }
      offset -= part.textContent.length;
    }
    this.caret.style.top = `${box.top - this.backdrop.getBoundingClientRect().top}px`;
    this.caret.scrollIntoView({ block: "nearest" });
  }
}

const classOf = (finding, active) => `${finding.kind}${finding === active ? " active" : ""}`;

function drawLine(text, spans) {
  let at = 0;
  const parts = spans.map(([start, end, kind]) => {
    const plain = text.slice(at, start);
    at = end;
    return [plain, el("mark", { class: kind }, text.slice(start, end))];
  });
  return el("div", parts, text.slice(at));
}
