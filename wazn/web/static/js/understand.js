// The Understand view: a word's readings and corrections to choose from, and the chosen one in full.

import { get, latest } from "./api.js";
import { orTell, prepareForm } from "./asking.js";
import { byId, el, english, fill } from "./dom.js";
import { drawReading } from "./reading.js";
import { amend, readingKey } from "./route.js";
import { drawSentences } from "./sentence.js";
import { drawIncomplete, drawReasons, drawSuggestion } from "./suggestion.js";
import { language, t } from "./texts.js";

const results = byId("readings");
const answers = latest(results, (content) => fill(results, content));

export function showUnderstand({ grammar, route, chosen }) {
  const { word, sentence } = prepareForm("understand", grammar, route, true);
  if (results.dataset.grammar !== grammar.name) fill(results, el("p.note", t("searching")));
  results.dataset.grammar = grammar.name;
  answers.ask(async (signal) => {
    if (sentence) return drawSentences(grammar, sentence, signal);
    if (!word) return null;
    const asked = [
      get("analyse", { grammar: grammar.name, word }, signal),
      get("suggest", { ...chosen, word, lang: language }, signal),
    ];
    const found = await Promise.all(asked).catch(orTell("understand", grammar));
    return found && drawAnswers(grammar, word, ...found, route);
  });
}

/** It opens on the address's `reading`, or on the first correction that uses its `rule`, or on the first. */
function drawAnswers(grammar, word, analysed, judged, { reading, rule }) {
  const detail = el("div.card.detail");
  const choices = [];
  const choose = ({ button, draw }) => {
    for (const other of choices) other.button.ariaPressed = String(other.button === button);
    fill(detail, draw());
  };
  const choice = (analysis, draw, ...content) => {
    const own = { key: readingKey(analysis), draw };
    const onclick = () => {
      choose(own);
      amend({ word, reading: own.key, rule: null });
    };
    own.button = el("button.row", { onclick }, content);
    choices.push(own);
    return el("li", own.button);
  };
  const correction = (one) =>
    choice(one.analyses[0], () => drawCorrection(grammar, word, one), drawSuggestion(grammar, word, one));
  const lemma = (readings) => [
    el("h3", grammar.word(readings[0].lemma), " ", el("span.note", english(readings[0].gloss))),
    el(
      "ol.rows",
      readings.map((one) =>
        choice(
          one,
          () => drawReading(grammar, one, word),
          el("span.suggested", grammar.word(one.vocalised)),
          el("span.reasons", distinguishing(grammar, one, analysed.analyses).join(" · ")),
        ),
      ),
    ),
  ];
  const lemmas = Map.groupBy(analysed.analyses, (one) => JSON.stringify([one.lemma, one.pos, one.gloss]));
  const list = el(
    "div.card.options",
    !judged.correct && [
      el("h2", t("corrections")),
      el("p.note", t(judged.rare ? "doubted" : "notAWord")),
      judged.suggestions.length ? el("ol.rows", judged.suggestions.map(correction)) : el("p", t("noCorrections")),
    ],
    lemmas.size > 0 && [el("h2", t("readings", { count: analysed.analyses.length })), [...lemmas.values()].map(lemma)],
    drawIncomplete({ complete: analysed.complete && judged.complete }),
  );
  const wanted = judged.suggestions.findIndex((one) => one.errors.some((error) => error.rule === rule));
  const first = choices.find(({ key }) => key === reading) ?? choices[Math.max(0, wanted)];
  if (first) choose(first);
  // Once it is in the page.
  requestAnimationFrame(() => first && (list.scrollTop = first.button.offsetTop - list.clientHeight / 2));
  return el("div.study", list, detail.hasChildNodes() && detail);
}

/** What a reading does not share with all the others. */
function distinguishing(grammar, reading, readings) {
  const differs = ([name, value]) => readings.some((other) => other.features[name] !== value);
  const features = Object.fromEntries(Object.entries(reading.features).filter(differs));
  return [grammar.label("pos", reading.pos), ...grammar.featureLabels(features)];
}

function drawCorrection(grammar, typed, suggestion) {
  const banner = el("p.banner", el("del", grammar.word(typed)), drawReasons(grammar, suggestion));
  if (!suggestion.word.includes(" ")) {
    const error = { typed, corrected: suggestion.word };
    return [banner, drawReading(grammar, suggestion.analyses[0], typed, error)];
  }
  // A lost space: the analyses are those of the first word, then those of the second.
  const lettersOf = (text) => [...text.normalize("NFC")].filter((one) => grammar.letters.includes(one)).join("");
  const readingOf = (half) => suggestion.analyses.find((one) => lettersOf(one.vocalised) === lettersOf(half));
  const readings = suggestion.word.split(" ").map(readingOf).filter(Boolean);
  return [banner, readings.map((one) => drawReading(grammar, one, typed))];
}
