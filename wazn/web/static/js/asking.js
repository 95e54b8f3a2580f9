// The field of Understand and of Experiment, with its examples and its messages.

import { el, fill } from "./dom.js";
import { go } from "./route.js";
import { t, term } from "./texts.js";

const UNREADABLE = 422;
const AROUND_A_WORD = /^[\p{P}\s]+|[\p{P}\s]+$/gu;

/** Shows a label next to a view's field, or with no `key` nothing. */
export function tell(view, grammar, key) {
  const form = document.querySelector(`#${view} form`);
  fill(form.querySelector(".message"), key && t(key, { grammar: term("grammars", grammar.name) ?? grammar.name }));
  form.elements.word.ariaInvalid = String(Boolean(key) && key !== "asSentence");
}

/** For `catch`: the server's refusal of a word becomes a message next to the field. */
export const orTell = (view, grammar) => (error) => {
  if (error.status !== UNREADABLE || !error.word) throw error;
  tell(view, grammar, "unreadable");
  return null;
};

/**
 * Sets up a view's form. Returns what to show: the `word`, or the `sentence` of a view that takes one,
 * or neither if the field's message says why not. It is the address's, or else the first example.
 */
export function prepareForm(view, grammar, route, takesSentence = false) {
  const form = document.querySelector(`#${view} form`);
  const words = grammar.examples[view] ?? [];
  const typed = route.word ?? words[0] ?? "";
  Object.assign(form.elements.word, grammar.writing, { value: typed });
  form.onsubmit = (event) => {
    event.preventDefault();
    const word = form.elements.word.value.trim();
    if (word) go(view, { word });
    else tell(view, grammar, "blank");
  };
  const chips = form.querySelector(".chips");
  // Drawn again only when they change, so that the one just pressed keeps the focus.
  if (chips.dataset.grammar !== grammar.name) {
    chips.dataset.grammar = grammar.name;
    const chip = (one) => el("button", { type: "button", onclick: () => go(view, { word: one }) }, grammar.word(one));
    fill(
      chips,
      words.map((one) => el("li", chip(one))),
    );
  }
  const word = typed.replace(AROUND_A_WORD, "");
  let key;
  if (!typed.trim()) key = "blank";
  else if (!grammar.letters.some((letter) => word.normalize("NFKC").includes(letter))) key = "otherScript";
  else if (/\s/.test(word)) key = takesSentence ? "asSentence" : "severalWords";
  tell(view, grammar, key);
  if (key === "asSentence") return { sentence: typed.trim() };
  // A script may use punctuation as a letter, as transliterations do.
  return key ? {} : { word: grammar.letters.some((letter) => /\p{P}/u.test(letter)) ? typed.trim() : word };
}
