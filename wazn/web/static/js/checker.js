// Keeps the findings of a changing text up to date. Only pieces that have changed are sent again, a few
// at a time, so a long text is underlined from its start onwards and meets no limit of the server's.

import { post } from "./api.js";

const LONGEST_PIECE = 600;
const BATCH = 1200;
// A space between two letters. Any other space may tie a clitic to a number or to a foreign word.
const SAFE_CUT = /(?<=[\p{Lo}\p{Ll}\p{M}][.,!?\u060c\u061b\u061f]?\s)(?=[\p{Lo}\p{Ll}])/gu;
const LONGEST_UNCUT = 8000;

function* piecesOf(text) {
  for (const { 0: line, index } of text.matchAll(/[^\n]+/g)) {
    for (let at = 0; at < line.length;) {
      const window = line.slice(at, at + LONGEST_UNCUT);
      SAFE_CUT.lastIndex = LONGEST_PIECE;
      const piece = window.slice(0, SAFE_CUT.exec(window)?.index);
      yield { start: index + at, text: piece };
      at += piece.length;
    }
  }
}

/** The findings that an edit left whole, at their new places. */
function moved(findings, before, after) {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const shift = after.length - before.length;
  return findings.flatMap((one) => {
    if (one.end < head) return [one];
    return one.start > before.length - tail ? [{ ...one, start: one.start + shift, end: one.end + shift }] : [];
  });
}

export class Checker {
  /** Each has `start`, `end` (in UTF-16 units, as a textarea counts), `word`, `rare` and `refusal`. */
  findings = [];
  /** The share of the text that has been checked. */
  progress = 1;
  error = null;
  #text = "";
  #known = new Map();
  #unknown = [];
  #running = false;
  #stop = new AbortController();

  constructor(parameters, onChange) {
    Object.assign(this, { parameters, onChange });
  }

  /** Whether more is left than one request takes. */
  get isFarBehind() {
    return (1 - this.progress) * this.#text.length > 2 * BATCH;
  }

  stop() {
    this.#stop.abort();
  }

  update(text) {
    this.findings = moved(this.findings, this.#text, text);
    this.#text = text;
    this.error = null;
    this.#collect();
  }

  async check() {
    if (this.#running) return;
    this.#running = true;
    try {
      while (this.#unknown.length) {
        await this.#ask(this.#batch());
        this.#collect();
        this.onChange();
      }
    } catch (error) {
      this.error = error;
      if (!this.#stop.signal.aborted) this.onChange();
    }
    this.#running = false;
  }

  #batch() {
    let size = 0;
    return [...new Set(this.#unknown)].filter((text) => (size += text.length) - text.length < BATCH);
  }

  async #ask(texts) {
    // The empty first line keeps a leading U+FEFF from being dropped as a byte order mark.
    const text = ["", ...texts].join("\n").toWellFormed();
    const misspellings = await post("check", { ...this.parameters, text, n: 0 }, this.#stop.signal);
    for (const piece of texts) this.#known.set(piece, []);
    for (const { line, column, word, rare, refusal } of misspellings) {
      const piece = texts[line - 2];
      const start = [...piece].slice(0, column - 1).join("").length;
      this.#known.get(piece).push({ start, end: start + word.length, word, rare, refusal });
    }
  }

  #collect() {
    const [old, known] = [this.findings, new Map()];
    [this.findings, this.#unknown] = [[], []];
    for (const { start, text } of piecesOf(this.#text)) {
      const found = this.#known.get(text);
      if (found) {
        known.set(text, found);
        this.findings.push(...found.map((one) => ({ ...one, start: start + one.start, end: start + one.end })));
      } else {
        this.#unknown.push(text);
        this.findings.push(...old.filter((one) => start <= one.start && one.end <= start + text.length));
      }
    }
    this.#known = known;
    this.progress = 1 - this.#unknown.reduce((sum, text) => sum + text.length, 0) / (this.#text.length || 1);
  }
}
