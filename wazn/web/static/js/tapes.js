// A derivation as aligned tapes: the lexical tapes, the rules, each layer's surface, and the error.

import { align, place, roleOfTape } from "./alignment.js";
import { el, english, narrowScreen, tooltip } from "./dom.js";
import { readable } from "./grammar.js";
import { t } from "./texts.js";

// A boundary's column is narrow, and has room for a rule's name only if it is this short.
const SHORT_NAME = 3;
// The width of a table on a phone, where a symbol's column counts 3 and a boundary's 1.
const PHONE_WIDTH = 17;

/** The indices of the columns, in as many runs as the screen needs tables. */
function runsOf(columns) {
  const runs = [[]];
  let width = 0;
  for (const [index, { role }] of columns.entries()) {
    const own = role === "boundary" ? 1 : 3;
    if (narrowScreen.matches && own > 1 && width + own > PHONE_WIDTH) {
      runs.push([]);
      width = 0;
    }
    runs.at(-1).push(index);
    width += own;
  }
  return runs;
}

const byColumn = (columns, symbols) =>
  columns.map((_, index) =>
    symbols
      .filter(({ column }) => column === index)
      .map(({ text }) => text)
      .join(""),
  );

function morphemeRow(grammar, analysis, columns) {
  const cell = ([index, own]) => {
    const { slot = "", gloss } = analysis.morphemes[index] ?? {};
    return el("td", { colspan: own.length, title: tooltip(gloss) }, el("bdi", grammar.label("slots", slot)));
  };
  return el("tr.morphemes", el("td"), [...Map.groupBy(columns, (one) => one.morpheme)].map(cell));
}

/** `error`, for the analysis of a suggestion, has the `typed` and the `corrected` word. */
export function drawTapes(grammar, analysis, error) {
  const aligned = align(grammar, analysis);
  const tables = runsOf(aligned.columns).map((run) => drawTable(grammar, analysis, error, aligned, run));
  const region = { dir: grammar.writing.dir, tabindex: 0, role: "region", "aria-label": t("derivation") };
  return [el("div.scroller", region, tables), drawRules(grammar, analysis)];
}

function drawTable(grammar, analysis, error, { columns, layers, full }, run) {
  const spelt = (word) => byColumn(columns, place(grammar, word, full));
  const [typed, corrected] = error ? [spelt(error.typed), spelt(error.corrected)] : [[], []];
  const row = (kind, label, cells, decorate = () => ({})) =>
    el(
      `tr.${kind}`,
      el("th", { scope: "row" }, label),
      run.map((index) => {
        const cell = el("td", decorate(index), cells[index]);
        cell.classList.add(`in-${columns[index].role}`);
        cell.classList.toggle("error", typed[index] !== corrected[index]);
        return cell;
      }),
    );
  const symbols = (texts) => texts.map((text) => text && grammar.apart(text));

  const lexical = grammar.tapes.map((name, tape) => {
    const texts = columns.map(({ step }) => step.lexical[tape]);
    if (narrowScreen.matches && !run.some((index) => texts[index])) return null;
    return row(`tape.${roleOfTape(grammar, tape)}`, grammar.label("tapes", name), symbols(texts));
  });
  const rules = row(
    "rules",
    t("rule"),
    columns.map(({ step, role }) => (role !== "boundary" || step.rule.length <= SHORT_NAME) && readable(step.rule)),
    (index) => ({ dir: "ltr", title: tooltip(grammar.rules[columns[index].step.rule]) }),
  );
  const surfaces = layers.map((layer, depth) => {
    const isLast = depth === layers.length - 1;
    // The first layer's surface is plain from the tapes above it.
    if (!isLast && !layer.changes.length) return null;
    const label = isLast ? t(error ? "corrected" : "written") : grammar.label("layers", layer.name);
    const texts = isLast && error ? corrected : byColumn(columns, layer.symbols);
    return row(isLast ? "tape.surface" : "layer", label, symbols(texts), (index) => {
      const used = layer.changes.filter(({ column }) => column === index).map(({ step }) => step.rule);
      return used.length && !isLast ? { class: "changed", title: used.join(", ") } : {};
    });
  });
  return el(
    "table.tapes",
    { dir: grammar.writing.dir },
    morphemeRow(grammar, analysis, columns.slice(run[0], run.at(-1) + 1)),
    lexical.toReversed(),
    rules,
    surfaces,
    error && row("tape.typed", t("typed"), symbols(typed)),
  );
}

function drawRules(grammar, analysis) {
  const names = [...new Set(analysis.derivation.map((step) => step.rule))];
  const entry = (name) => [el("dt", readable(name)), el("dd", english(grammar.rules[name] ?? ""))];
  return el("details", el("summary", t("rulesUsed")), el("dl.rules", { dir: "ltr", lang: "en" }, names.map(entry)));
}
