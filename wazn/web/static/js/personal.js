// The words that a writer has accepted, kept in the browser for each grammar.

import { download, el } from "./dom.js";
import { inBrowser } from "./storage.js";
import { t } from "./texts.js";

export const personalWords = (grammar) => new Set(inBrowser.recall(`words.${grammar.name}`, []));

/** The same for a word however its marks were ordered, and whatever invisible characters it holds. */
export const listed = (word) => word.replace(/\p{Cf}/gu, "").normalize("NFKC");

export function setPersonal(grammar, word, accepted) {
  const words = personalWords(grammar);
  words[accepted ? "add" : "delete"](listed(word));
  inBrowser.keep(`words.${grammar.name}`, [...words]);
}

export function drawPersonal(grammar, onRemove) {
  const words = [...personalWords(grammar)];
  if (!words.length) return null;
  const chip = (word) =>
    el("button", { "aria-label": t("remove", { word }), onclick: () => onRemove(word) }, grammar.word(word), " ×");
  return [
    el("h2", t("myWords")),
    el(
      "ul.chips",
      words.map((word) => el("li", chip(word))),
    ),
    el("button.quiet", { onclick: () => download("words.txt", `${words.join("\n")}\n`) }, t("saveWords")),
  ];
}
