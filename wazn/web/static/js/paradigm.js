// The forms of a lemma as the tables of a textbook. The grammar names the features of the rows. The other
// features that vary make the columns, and a table with too many columns is split on one of them.

import { get, latest } from "./api.js";
import { byId, el, english, fill, narrowScreen } from "./dom.js";
import { paint } from "./painting.js";
import { go, link, readingKey } from "./route.js";
import { drawIncomplete } from "./suggestion.js";
import { t } from "./texts.js";

const mostColumns = () => (narrowScreen.matches ? 2 : 5);
const [heading, tables] = [el("div.bar"), el("div")];
const answers = latest(tables, (content) => fill(tables, content));
fill(byId("paradigm"), heading, tables);

/** A derived word's gloss says so first, as in "active participle of: write". */
const entryGloss = ({ gloss }) => gloss.replace(/^[a-z ]+ of: /, "");

/** The address of the paradigm that a reading belongs to, with the way back to `word`. */
export function paradigmOf(grammar, analysis, word) {
  const { lemma, pos, root, features } = analysis;
  const isUnusual = ([name, value]) => grammar.defaults[name]?.includes(value) === false;
  const feature = Object.entries(features).find(isUnusual)?.join("=");
  return link("paradigm", {
    lemma,
    pos,
    root,
    gloss: entryGloss(analysis),
    word,
    reading: readingKey(analysis),
    feature,
  });
}

export function showParadigm({ grammar, route }) {
  const { lemma = "", pos, root, gloss, word, reading, feature } = route;
  const onchange = ({ target }) => go("paradigm", { lemma, pos, root, gloss, word, reading, feature: target.value });
  const select = el("select", { onchange }, el("option", { value: "" }, t("usualForms")), optionalForms(grammar));
  const hadFocus = document.activeElement.matches("#paradigm select");
  select.value = feature ?? "";
  fill(
    heading,
    el("h2", t("formsOf"), " ", grammar.word(lemma)),
    select.length > 1 && el("label.note", t("show"), " ", select),
    word && el("a.quiet", { href: link("understand", { word, reading }) }, t("backTo"), " ", grammar.word(word)),
  );
  if (hadFocus) select.focus();
  fill(tables, el("p.note", t("searching")));
  answers.ask(async (signal) => {
    const answer = await get("generate", { grammar: grammar.name, lemma, feature }, signal);
    // Entries that are spelt alike differ in their root or their gloss, which may be empty.
    const isOfEntry = (form) => (!root || form.root === root) && (!reading || entryGloss(form) === (gloss ?? ""));
    // A verb's participles and nouns may have another part of speech.
    const forms = answer.forms.filter((form) => isOfEntry(form) && (feature || !pos || form.pos === pos));
    const entry = (own) => [
      el("p.gloss", grammar.label("pos", own[0].pos), " · ", english(own[0].gloss)),
      el(
        "div.tables",
        split(grammar, own).map((part) => drawTable(grammar, part, own)),
      ),
    ];
    const entries = Map.groupBy(forms, (form) => JSON.stringify([form.lemma, form.pos, form.gloss]));
    return [forms.length ? [...entries.values()].map(entry) : el("p", t("noForms")), drawIncomplete(answer)];
  });
}

/** The forms that are generated only when their feature is named. */
const optionalForms = (grammar) =>
  Object.entries(grammar.defaults).flatMap(([name, usual]) =>
    grammar.features[name]
      .filter((value) => !usual.includes(value))
      .map((value) => el("option", { value: `${name}=${value}` }, grammar.featureLabel(name, value))),
  );

const pick = (form, names) => Object.fromEntries(names.map((name) => [name, form.features[name]]));
const keyOf = (form, names) => JSON.stringify(pick(form, names));
const varying = (forms, names) => names.filter((name) => new Set(forms.map((one) => one.features[name])).size > 1);
const columnFeatures = (grammar, forms) =>
  varying(
    forms,
    Object.keys(grammar.features).filter((name) => !grammar.rows.includes(name)),
  );

/** Groups in the order in which the grammar declares the values, with an absent feature last. */
function grouped(grammar, forms, names) {
  const rank = (form, name) => [...grammar.features[name], undefined].indexOf(form.features[name]);
  const compare = ([a], [b]) => names.map((name) => rank(a, name) - rank(b, name)).find(Boolean) ?? 0;
  return [...Map.groupBy(forms, (form) => keyOf(form, names)).values()].sort(compare);
}

function split(grammar, forms) {
  const names = columnFeatures(grammar, forms);
  if (grouped(grammar, forms, names).length <= mostColumns()) return [forms];
  const largest = (parts) => Math.max(...parts.map((part) => part.length));
  const [evenest] = names
    .toReversed()
    .map((name) => grouped(grammar, forms, [name]))
    .sort((a, b) => a.length - b.length || largest(a) - largest(b));
  return evenest.flatMap((part) => split(grammar, part));
}

/** What the grammar shows beside a form, such as the negative of an imperative. */
function drawPhrases(grammar, form, all) {
  const has = (one, features) =>
    Object.entries(features).every(([name, values]) => values.includes(one.features[name]));
  const isAlike = (other) => keyOf(other, grammar.rows) === keyOf(form, grammar.rows);
  return grammar.phrases
    .filter(({ beside }) => has(form, beside))
    .flatMap(({ text, of }) =>
      all.filter((one) => has(one, of) && isAlike(one)).map((one) => text.replace("{form}", one.vocalised)),
    )
    .map((text) => el("div.phrase", grammar.word(text)));
}

function drawTable(grammar, forms, all) {
  let [rowNames, columnNames] = [varying(forms, grammar.rows), columnFeatures(grammar, forms)];
  if (!rowNames.length) [rowNames, columnNames] = [columnNames.slice(0, 1), columnNames.slice(1)];
  const fixed = Object.keys(forms[0].features).filter((name) => ![...rowNames, ...columnNames].includes(name));
  const label = (form, names) => grammar.featureLabels(pick(form, names)).join(" · ");
  const columns = grouped(grammar, forms, columnNames).map(([form]) => form);
  const cell = (row, column) => {
    const own = row.filter((form) => keyOf(form, columnNames) === keyOf(column, columnNames));
    const distinct = new Map(own.map((form) => [form.vocalised, form]));
    const drawForm = ([word, form]) =>
      el("a", { href: link("understand", { word, reading: readingKey(form) }) }, paint(grammar, form));
    return el("td", [...distinct].map(drawForm), own.length > 0 && drawPhrases(grammar, own[0], all));
  };
  const table = el(
    "table.forms",
    el("caption", label(forms[0], fixed)),
    el(
      "tr",
      el("td"),
      columns.map((form) => el("th", { scope: "col" }, label(form, columnNames))),
    ),
    grouped(grammar, forms, rowNames).map((row) =>
      el(
        "tr",
        el("th", { scope: "row" }, label(row[0], rowNames)),
        columns.map((column) => cell(row, column)),
      ),
    ),
  );
  return el("div.card.scroller", table);
}
