// Words to try: the cards under the editor.

import { el } from "./dom.js";
import { link } from "./route.js";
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
