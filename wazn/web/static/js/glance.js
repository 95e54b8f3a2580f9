// The line under the editor: the likeliest reading of the word at the cursor.

import { get, latest } from "./api.js";
import { byId, el, english, fill } from "./dom.js";
import { paint } from "./painting.js";
import { link, readingKey } from "./route.js";
import { t } from "./texts.js";

const line = byId("glance");
const answers = latest(line, (content) => fill(line, content));
let shown;

export function glanceAt(grammar, word) {
  const hint = t("glanceHint");
  const key = JSON.stringify([grammar.name, word, hint, link("understand")]);
  if (key === shown) return;
  shown = key;
  answers.ask(async (signal) => {
    // A word that cannot be read is the checker's to report.
    const answer = word && (await get("analyse", { grammar: grammar.name, word }, signal).catch(() => null));
    const reading = answer?.analyses?.[0];
    if (!reading) return el("span.note", hint);
    return el(
      "a",
      { href: link("understand", { word, reading: readingKey(reading) }) },
      paint(grammar, reading),
      reading.root && el("span.note", t("root"), " ", el("span.root", grammar.word([...reading.root].join(" ")))),
      reading.wazn && el("span.pattern", grammar.word(reading.wazn)),
      el("span.note.meaning", english(reading.gloss)),
    );
  });
}
