// One analysis in full: the word in colour, its parts, its features and its derivation.

import { align, roleOfTape } from "./alignment.js";
import { el } from "./dom.js";
import { paint } from "./painting.js";
import { link } from "./route.js";
import { drawTapes } from "./tapes.js";
import { t } from "./texts.js";

const describe = (grammar, analysis) => [
  grammar.label("pos", analysis.pos),
  ...grammar.featureLabels(analysis.features),
];

/** What the stem has on each of its tapes. */
function drawParts(grammar, analysis) {
  if (!analysis.pattern) return null;
  const inStem = ({ role }) => ["root", "pattern", "vocalism"].includes(role);
  const steps = align(grammar, analysis)
    .columns.filter(inStem)
    .map(({ step }) => step);
  const parts = grammar.tapes.map((name, tape) => {
    const symbols = steps.flatMap((step) => grammar.symbolsOf(step.lexical[tape]));
    const value = el(
      "dd",
      { dir: grammar.writing.dir },
      symbols.map((text) => grammar.apart(text)),
    );
    return (
      symbols.length > 0 && el(`div.part.${roleOfTape(grammar, tape)}`, el("dt", grammar.label("tapes", name)), value)
    );
  });
  const rootTape = grammar.tapes.indexOf(grammar.root_tape);
  return el("dl.parts", parts[rootTape], parts.toSpliced(rootTape, 1));
}

export function drawReading(grammar, analysis, word, error) {
  const { lemma, pos, root, gloss, morphemes } = analysis;
  const glosses = morphemes.length > 1 ? morphemes.map((one) => one.gloss).filter(Boolean) : [gloss];
  return el(
    "article.reading",
    el(
      "header",
      el("div.headword", paint(grammar, analysis)),
      el(
        "div",
        el("p.gloss", el("bdi", { lang: "en" }, glosses.join(" + "))),
        el(
          "ul.tags",
          describe(grammar, analysis).map((label) => el("li", label)),
        ),
        el("a.lemma", { href: link("paradigm", { lemma, pos, root, word }) }, t("formsOf"), " ", grammar.word(lemma)),
      ),
    ),
    drawParts(grammar, analysis),
    el("h3", t("derivation")),
    drawTapes(grammar, analysis, error),
  );
}
