// The Experiment view: a word's ranking, which follows the costs as they are moved.

import { failure, get, latest, request } from "./api.js";
import { orTell, prepareForm } from "./asking.js";
import { byId, download, el, fill } from "./dom.js";
import { amend, currentRoute } from "./route.js";
import { LEAST, Sliders } from "./sliders.js";
import { drawIncomplete, drawSuggestion, figure } from "./suggestion.js";
import { language, t } from "./texts.js";

const SHOWN = 6;
const SETTLE_MS = 120;
const SLIDE = { duration: 350, easing: "ease-out" };

const ranking = byId("ranking");
const answers = latest(ranking, slideIn);
let timer;

/** An address holds them as RULE:COST,RULE:COST. */
function movedCosts(profile, text = "") {
  const pairs = text.split(",").map((one) => one.split(/:(?=[^:]*$)/));
  const isSound = ([rule, cost]) => Object.hasOwn(profile.costs, rule) && cost >= LEAST && cost <= 1000;
  return new Map(pairs.filter(isSound).map(([rule, cost]) => [rule, Number(cost)]));
}

/** A moved cost takes the rule's pairs with it. A rule that was off has no cost to multiply. */
function asParameters(profile, moved) {
  const parameters = { scale: [], override: [] };
  for (const [rule, cost] of moved) {
    const usual = profile.costs[rule];
    if (usual === null) parameters.override.push(`${rule}=${cost}`);
    else parameters.scale.push(`${rule}=${cost / usual}`);
  }
  return parameters;
}

export function showExperiment({ grammar, profile, route, chosen }) {
  const { word } = prepareForm("experiment", grammar, route);
  const moved = movedCosts(profile, route.moved);
  const settle = () => {
    if (currentRoute().view !== "experiment") return;
    amend({ moved: [...moved].map((pair) => pair.join(":")).join(",") });
    rank();
  };
  const onMove = (isFinished) => {
    ranking.setAttribute("aria-busy", "true");
    clearTimeout(timer);
    if (isFinished) settle();
    else timer = setTimeout(settle, SETTLE_MS);
  };
  const onSave = () =>
    request("profile", { ...chosen, ...asParameters(profile, moved) })
      .then(async (response) => download(`${grammar.name}-costs.yaml`, await response.blob()))
      .catch((error) => fill(ranking, failure(error)));
  const sliders = new Sliders(byId("costs"), grammar, profile, moved, { onMove, onSave });
  sliders.feature(moved.keys());
  const rank = () =>
    answers.ask(async (signal) => {
      const ask = (changes) => get("suggest", { ...chosen, ...changes, word, n: SHOWN, lang: language }, signal);
      const usual = word && (await ask().catch(orTell("experiment", grammar)));
      if (!usual) return null;
      const answer = moved.size ? await ask(asParameters(profile, moved)) : usual;
      sliders.feature([...answer.suggestions.flatMap((one) => one.errors.map(({ rule }) => rule)), ...moved.keys()]);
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
