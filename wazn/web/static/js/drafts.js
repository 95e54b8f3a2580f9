// The texts that the browser keeps. A tab writes to one draft, and moves to a new one as soon as another
// tab has written there, so no tab overwrites another's text.
//
// A content is `text` and, if it came from a file, that file's `id` and `name` as `file`.

import { inBrowser, inTab, newId } from "./storage.js";

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
// The first release kept a bare string, under the key that has no id.
const contentOf = (stored) => (typeof stored === "string" ? { text: stored } : stored);

export class Drafts {
  /** False while the browser refuses to keep the text. */
  isKept = true;
  #first;
  #key;
  #sample;
  #stored;

  /** Opens this tab's draft, or else the one last written to. */
  constructor(grammar) {
    this.#first = `text.${grammar.name}`;
    this.#sample = grammar.examples.text ?? "";
    this.#use(inTab.recall(this.#pointer) ?? inBrowser.recall(this.#pointer, this.#first));
  }

  get #pointer() {
    return `current.${this.#first}`;
  }

  get content() {
    return contentOf(this.#stored) ?? { text: this.#sample };
  }

  isOwn({ text }) {
    return Boolean(text.trim()) && text !== this.#sample;
  }

  save(content) {
    this.guard();
    this.#write(content);
    inBrowser.keep(this.#pointer, this.#key);
  }

  /** Moves this tab's text out of the way of another tab. */
  guard() {
    if (same(inBrowser.recall(this.#key), this.#stored)) return;
    const { content } = this;
    this.#use(`${this.#first}/${newId()}`);
    this.#write(content);
  }

  /** Keeps a copy of a text that is about to be replaced. */
  setAside(content) {
    const isThere = this.others().some((other) => same(other.content, content));
    if (this.isOwn(content) && !isThere) inBrowser.keep(`${this.#first}/${newId()}`, content);
  }

  /** Each with its `key` and `content`, the newest first. */
  others() {
    const keys = inBrowser.keys().filter((key) => key.split("/")[0] === this.#first && key !== this.#key);
    const drafts = keys.sort().map((key) => ({ key, content: contentOf(inBrowser.recall(key, "")) }));
    return drafts.filter(({ content }) => this.isOwn(content)).reverse();
  }

  remove(key) {
    inBrowser.keep(key, undefined);
  }

  #use(key) {
    [this.#key, this.#stored] = [key, inBrowser.recall(key)];
    inTab.keep(this.#pointer, key);
  }

  #write(content) {
    this.#stored = content;
    this.isKept = inBrowser.keep(this.#key, content);
  }
}

/** The ids of the files that some grammar's draft came from. */
export function filesInUse() {
  const keys = inBrowser.keys().filter((key) => key.startsWith("text."));
  return new Set(keys.map((key) => inBrowser.recall(key)?.file?.id));
}
