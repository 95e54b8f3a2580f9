// One suggestion as every view shows it: the word with its change picked out, and the reasons.

import { el, english } from "./dom.js";
import { COMBINING } from "./grammar.js";
import { t, term } from "./texts.js";

export const figure = (number) => number.toFixed(2);

/** A letter and its marks are picked out together, as a browser cannot style them apart. */
function changed(typed, suggestion) {
  const letters = [...typed].map((text) => ({ text, isNew: false }));
  for (const { start, end, replacement } of suggestion.errors.toReversed()) {
    letters.splice(start, end - start, ...[...replacement].map((text) => ({ text, isNew: true })));
  }
  if (letters.map(({ text }) => text).join("") !== suggestion.word) return suggestion.word;
  const clusters = [];
  for (const { text, isNew } of letters) {
    if (!clusters.length || !COMBINING.test(text)) clusters.push({ text: "", isNew });
    clusters.at(-1).text += text;
    clusters.at(-1).isNew ||= isNew;
  }
  return clusters.map(({ text, isNew }) => (isNew ? el("ins", text) : text));
}

const isEnglish = (message) => /[a-z]{2}/.test(message);
export const drawMessage = (message) => (isEnglish(message) ? english(message) : el("bdi", { dir: "rtl" }, message));

/** A grammar may have a message in English alone. Another language then has a phrase for the rule. */
export function drawReasons(grammar, suggestion) {
  const reasons = new Map(
    suggestion.errors.map(({ rule, message }) => {
      const phrase = isEnglish(message) ? term("reasons", rule, grammar.name) : undefined;
      return [phrase ?? message, phrase ?? drawMessage(message)];
    }),
  );
  return el(
    "span.reasons",
    [...reasons.values()].map((reason) => el("span", reason)),
  );
}

export const drawSuggestion = (grammar, typed, suggestion) => [
  el("span.suggested", grammar.word(changed(typed, suggestion))),
  drawReasons(grammar, suggestion),
];

export const drawIncomplete = (answer) => !answer.complete && el("p.note", t("incomplete"));
