// The Experiment view: a word's ranking, which follows the costs as they are moved.

import { get, latest } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { prepareForm } from "./examples.js";
import { Sliders } from "./sliders.js";
import { drawIncomplete, drawSuggestion, figure } from "./suggestion.js";
import { t } from "./texts.js";

const SHOWN = 6;
const SETTLE_MS = 120;
const SLIDE = { duration: 350, easing: "ease-out" };

const ranking = byId("ranking");
const answers = latest(ranking, slideIn);
// Moved costs outlast the word, so that they can be tried on another.
const overridesByProfile = new Map();
let timer;

export function showExperiment({ grammar, profile, route, chosen }) {
  const word = prepareForm("experiment", grammar, route);
  if (!overridesByProfile.has(profile)) overridesByProfile.set(profile, new Map());
  const overrides = overridesByProfile.get(profile);
  const sliders = new Sliders(byId("costs"), grammar, profile, overrides, () => {
    ranking.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    timer = setTimeout(rank, SETTLE_MS);
  });
  const rank = () =>
    answers.ask(async (signal) => {
      if (!word) return null;
      const ask = (override) => get("suggest", { ...chosen, word, n: SHOWN, override }, signal);
      const usual = await ask([]);
      const answer = overrides.size ? await ask([...overrides].map((pair) => pair.join("="))) : usual;
      sliders.feature([
        ...answer.suggestions.flatMap((one) => one.errors.map(({ rule }) => rule)),
        ...overrides.keys(),
      ]);
      return drawRanking(grammar, answer, usual);
    });
  clearTimeout(timer);
  fill(ranking, el("p.note", t("searching")));
  rank();
}

function drawRanking(grammar, answer, usual) {
  if (!answer.suggestions.length) {
    return [el("p", t(answer.correct ? "isCorrect" : "noCorrections")), drawIncomplete(answer)];
  }
  const longest = Math.max(...[...answer.suggestions, ...usual.suggestions].map((one) => one.score));
  const bar = (kind, amount) => {
    const element = el(`span.${kind}`);
    element.style.width = `${(100 * Math.max(0, amount)) / longest}%`;
    return element;
  };
  const row = (one, place) =>
    el(
      "li.ranked",
      { "data-word": one.word },
      el(
        "span.place",
        String(place + 1),
        drawMove(
          place,
          usual.suggestions.findIndex(({ word }) => word === one.word),
        ),
      ),
      drawSuggestion(grammar, answer.word, one),
      el(
        "span.meter",
        { title: `${figure(one.cost)} + ${figure(one.score - one.cost)}` },
        bar("of-cost", one.cost),
        bar("of-rarity", one.score - one.cost),
      ),
      el("span.figure", figure(one.score)),
    );
  return [el("ol.rows", answer.suggestions.map(row)), drawIncomplete(answer)];
}

/** How far a suggestion is from its place under the profile's own costs. */
function drawMove(place, usual) {
  if (usual < 0) return el("small.up", t("new"));
  if (usual === place) return null;
  return usual > place ? el("small.up", `▲${usual - place}`) : el("small.down", `▼${place - usual}`);
}

function slideIn(content) {
  const rows = () => [...ranking.querySelectorAll("li")];
  const before = new Map(rows().map((row) => [row.dataset.word, row.offsetTop]));
  fill(ranking, content);
  if (matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  for (const row of rows()) {
    const shift = before.get(row.dataset.word) - row.offsetTop;
    if (shift) row.animate({ transform: [`translateY(${shift}px)`, "none"] }, SLIDE);
  }
}
