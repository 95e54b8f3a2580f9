// Words to try: cards under the editor, and the short lists beside the other views' fields.

import { el, fill } from "./dom.js";
import { go, link } from "./route.js";
import { language, t } from "./texts.js";

export function drawCards(grammar) {
  const card = ({ word, rule, [language]: { title, story } }) =>
    el(
      "a.card",
      { href: link("understand", { word, rule }) },
      grammar.word(word),
      el("h3", title),
      el("p.note", story),
    );
  const { cards } = grammar.examples;
  return (
    cards && [
      el("h2", t("examples")),
      el(
        "ul.cards",
        cards.map((one) => el("li", card(one))),
      ),
    ]
  );
}

/** Sets up a view's form, and returns the word to show: the address's, or else the first example. */
export function prepareForm(view, grammar, route) {
  const form = document.querySelector(`#${view} form`);
  const words = grammar.examples[view] ?? [];
  const word = route.word ?? words[0] ?? "";
  Object.assign(form.elements.word, grammar.writing, { value: word });
  form.onsubmit = (event) => {
    event.preventDefault();
    go(view, { word: form.elements.word.value.trim() });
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
  return word;
}
