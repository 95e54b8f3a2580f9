// A vocalised word with its root, pattern and vocalism each in its own colour.
//
// A browser paints a mark in the colour of its letter. So the word is drawn twice in one place:
// below in the marks' colours, and above without the marks that are to show through.

import { align, place } from "./alignment.js";
import { el } from "./dom.js";
import { COMBINING } from "./grammar.js";

// A general diacritic may take the place of its letter's own dot, so it cannot be painted apart.
const RESHAPING = /[\u0300-\u036f]/;

/** The vocalised word's characters, each with its role. */
function withRoles(grammar, analysis) {
  const { columns, full } = align(grammar, analysis);
  return place(grammar, analysis.vocalised, full).map(({ text, column }) => {
    const { role, step } = columns[column];
    // A vowel that has spread has no symbol of its own on the vocalism's tape.
    const isSpread =
      role === "pattern" && !COMBINING.test(text) && grammar.marks.includes(text) && step.lexical[0] !== text;
    return { text, role: isSpread ? "vocalism" : role };
  });
}

export function paint(grammar, analysis) {
  const clusters = [];
  for (const { text, role } of withRoles(grammar, analysis)) {
    const last = clusters.at(-1);
    if (last && COMBINING.test(text)) {
      last.marks += text;
      // Marks on one letter may be one glyph, so they share a colour.
      if (RESHAPING.test(last.marks)) last.markRole = last.role;
      else if (last.markRole !== "vocalism") last.markRole = role;
    } else clusters.push({ letter: text, role, marks: "", markRole: role });
  }
  const coat = (draw) => el("span.coat", { "aria-hidden": "true" }, clusters.map(draw));
  const word = grammar.word(
    el("span.unpainted", analysis.vocalised),
    coat(({ letter, marks, role, markRole }) =>
      el(`span.${markRole === role ? "unpainted" : markRole}`, letter + marks),
    ),
    coat(({ letter, marks, role, markRole }) => el(`span.${role}`, markRole === role ? letter + marks : letter)),
  );
  word.classList.add("painted");
  return word;
}
