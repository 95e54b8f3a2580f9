// Keeps the findings of a changing text up to date.

import { post } from "./api.js";
import { shared } from "./history.js";
import { BATCH, asLines, batchOf, piecesOf } from "./pieces.js";

// Of pieces that have left the text, so that undo finds them known.
const MOST_FORMER = 2000;

const bare = (text) => text.normalize("NFKD").replace(/[\p{M}\p{Cf}\p{Lm}]/gu, "");
const inUnits = (piece, column) => [...piece].slice(0, column - 1).join("").length;

/** The findings that an edit left whole, at their new places. */
function moved(findings, before, after) {
  const { head, tail } = shared(before, after);
  const shift = after.length - before.length;
  return findings.flatMap((one) => {
    if (one.end < head) return [one];
    return one.start > before.length - tail ? [{ ...one, start: one.start + shift, end: one.end + shift }] : [];
  });
}

export class Checker {
  /** Each has `start`, `end` (in UTF-16 units, as a textarea counts), `word`, `kind` and `refusal`. */
  findings = [];
  /** The share of the text that has been checked. */
  progress = 1;
  error = null;
  #text = "";
  #pieces = [];
  #words = [];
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

  /** The pieces that have an error, or are yet to be checked. */
  get suspects() {
    return this.#pieces.filter(({ text }) => this.#known.get(text)?.length !== 0);
  }

  stop() {
    this.#stop.abort();
  }

  update(text) {
    this.findings = moved(this.findings, this.#text, text);
    [this.#text, this.#pieces, this.error] = [text, piecesOf(text), null];
    this.#collect();
  }

  /** Only pieces that may hold a word that came or went are checked again. Clitics change a word's ends. */
  setWords(words) {
    const [before, after] = [new Set(this.#words), new Set(words)];
    const changed = [...before, ...after].filter((word) => before.has(word) !== after.has(word));
    if (!changed.length) return;
    const middles = changed.map((word) => bare(word).slice(1, -1));
    for (const piece of this.#known.keys()) {
      const letters = bare(piece);
      if (middles.some((middle) => letters.includes(middle))) this.#known.delete(piece);
    }
    this.#words = words;
    this.#collect();
  }

  async check() {
    if (this.#running) return;
    this.#running = true;
    try {
      while (this.#unknown.length) {
        const [texts, words] = [batchOf(this.#unknown), this.#words];
        const found = await this.#ask(texts, { n: 0 }, this.#stop.signal);
        if (words === this.#words) texts.forEach((text, index) => this.#known.set(text, found[index]));
        this.#collect();
        this.onChange();
      }
    } catch (error) {
      this.error = error;
      if (!this.#stop.signal.aborted) this.onChange();
    }
    this.#running = false;
  }

  /** A finding again, with the suggestions that its sentence gives and their reasons in `lang`. */
  async explain(finding, lang, signal) {
    const { start, text } = this.#pieces.findLast((piece) => piece.start <= finding.start);
    const [found] = await this.#ask([text], { lang }, signal);
    return found.find((one) => start + one.start === finding.start && one.word === finding.word);
  }

  async #ask(texts, more, signal) {
    const body = { ...this.parameters, ...more, words: this.#words, text: asLines(texts) };
    const found = texts.map(() => []);
    for (const { line, column, end_column, ...rest } of await post("check", body, signal)) {
      const piece = texts[line - 2];
      found[line - 2].push({ ...rest, start: inUnits(piece, column), end: inUnits(piece, end_column) });
    }
    return found;
  }

  #collect() {
    const old = this.findings;
    [this.findings, this.#unknown] = [[], []];
    for (const { start, text } of this.#pieces) {
      const found = this.#known.get(text);
      if (found) {
        // The map's order is that of last use.
        this.#known.delete(text);
        this.#known.set(text, found);
        this.findings.push(...found.map((one) => ({ ...one, start: start + one.start, end: start + one.end })));
      } else {
        this.#unknown.push(text);
        this.findings.push(...old.filter((one) => start <= one.start && one.end <= start + text.length));
      }
    }
    for (const text of [...this.#known.keys()].slice(0, -this.#pieces.length - MOST_FORMER)) this.#known.delete(text);
    this.progress = 1 - this.#unknown.reduce((sum, text) => sum + text.length, 0) / (this.#text.length || 1);
  }
}
