// A grammar as the server describes it, with the ways to write its words and name its parts.

import { el } from "./dom.js";
import { examplesOf, term } from "./texts.js";

const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;
export const COMBINING = /^\p{M}/u;

export const readable = (name) => name.replaceAll("_", " ");

export class Grammar {
  constructor(description) {
    Object.assign(this, description);
    this.examples = examplesOf(this.name);
    this.writing = { lang: this.examples.language ?? "und", dir: RIGHT_TO_LEFT.test(this.letters[0]) ? "rtl" : "ltr" };
    this.longestFirst = [...this.letters, ...this.marks, ...this.symbols].sort((a, b) => b.length - a.length);
  }

  /** Text of the script, kept from disturbing the text around it. */
  word(...text) {
    return el("bdi.script", this.writing, text);
  }

  symbolsOf(written) {
    const [text, symbols] = [this.charactersOf(written).join(""), []];
    for (let at = 0; at < text.length; at += symbols.at(-1).length) {
      symbols.push(this.longestFirst.find((one) => text.startsWith(one, at)) ?? text[at]);
    }
    return symbols;
  }

  /** A word's characters, with the marks on each letter in the grammar's order, which NFC does not keep. */
  charactersOf(word) {
    const byRank = (a, b) => this.marks.indexOf(a) - this.marks.indexOf(b);
    return [...word.normalize("NFC").replace(/\p{M}+/gu, (marks) => [...marks].sort(byRank).join(""))];
  }

  /** Symbols out of their word: a mark needs a carrier, and a slot's number is a subscript. */
  apart(text) {
    const slot = /^([a-z])(\d)$/.exec(text);
    if (slot) return el("bdi.slot", slot[1], el("sub", slot[2]));
    if (this.symbols.includes(text)) return el("bdi.slot", text);
    return this.word(COMBINING.test(text) ? `\u25cc${text}` : text);
  }

  label(kind, name) {
    return term(kind, name, this.name) ?? readable(name);
  }

  featureLabel(name, value) {
    const known = term("features", `${name}=${value}`, this.name);
    return known ?? `${term("features", name, this.name) ?? name} ${value}`;
  }

  featureLabels(features) {
    const pairs = Object.entries(features).filter(([, value]) => value);
    return pairs.map(([name, value]) => this.featureLabel(name, value)).filter(Boolean);
  }
}
