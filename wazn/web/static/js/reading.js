// One analysis in full: the word in colour, its parts, its features and its derivation.

import { align, roleOfTape } from "./alignment.js";
import { el, english } from "./dom.js";
import { paint } from "./painting.js";
import { paradigmOf } from "./paradigm.js";
import { drawTapes } from "./tapes.js";
import { t } from "./texts.js";

export const describe = (grammar, analysis) => [
  grammar.label("pos", analysis.pos),
  ...grammar.featureLabels(analysis.features),
];

/** The root, and what the stem has on its other tapes. A pattern that has a name is shown by that. */
function drawParts(grammar, analysis) {
  const { root, pattern, wazn } = analysis;
  const inStem = ({ role }) => ["root", "pattern", "vocalism"].includes(role);
  const steps = pattern ? align(grammar, analysis).columns.filter(inStem) : [];
  const parts = grammar.tapes.map((name, tape) => {
    const role = roleOfTape(grammar, tape);
    let symbols = steps.flatMap(({ step }) => grammar.symbolsOf(step.lexical[tape]));
    if (role === "root" && root) symbols = grammar.symbolsOf(root);
    if (role === "pattern" && wazn) symbols = [wazn];
    const value = el(
      "dd",
      { dir: grammar.writing.dir },
      symbols.map((text) => grammar.apart(text)),
    );
    return symbols.length > 0 && el(`div.part.${role}`, el("dt", grammar.label("tapes", name)), value);
  });
  const rootTape = grammar.tapes.indexOf(grammar.root_tape);
  return parts.some(Boolean) && el("dl.parts", parts[rootTape], parts.toSpliced(rootTape, 1));
}

/** With the glosses of its clitics, which never stand alone as if they were the word's. */
export function drawGloss({ gloss, morphemes }) {
  if (!gloss) return el("span.note", t("noGloss"));
  return english(
    morphemes
      .map((one) => one.gloss)
      .filter(Boolean)
      .join(" + ") || gloss,
  );
}

export function drawReading(grammar, analysis, word, error) {
  return el(
    "article.reading",
    el(
      "header",
      el("div.headword", paint(grammar, analysis)),
      el(
        "div",
        el("p.gloss", drawGloss(analysis)),
        el(
          "ul.tags",
          describe(grammar, analysis).map((label) => el("li", label)),
        ),
        el("a.lemma", { href: paradigmOf(grammar, analysis, word) }, t("formsOf"), " ", grammar.word(analysis.lemma)),
      ),
    ),
    drawParts(grammar, analysis),
    el("h3", t("derivation")),
    drawTapes(grammar, analysis, error),
  );
}
