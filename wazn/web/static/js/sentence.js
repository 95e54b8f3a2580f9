// A sentence as a row of cards: each word's chosen reading, and the links that license it.

import { post } from "./api.js";
import { el } from "./dom.js";
import { paint } from "./painting.js";
import { personalWords } from "./personal.js";
import { describe, drawGloss } from "./reading.js";
import { link, readingKey } from "./route.js";
import { drawIncomplete, drawMessage } from "./suggestion.js";
import { language, t } from "./texts.js";

export async function drawSentences(grammar, text, signal) {
  const body = { grammar: grammar.name, text, words: [...personalWords(grammar)], best: true, lang: language };
  const sentences = await post("sentences", body, signal);
  const complete = sentences.every(({ tokens }) => tokens.every((token) => token.complete));
  return [sentences.map(({ tokens }) => drawSentence(grammar, tokens)), drawIncomplete({ complete })];
}

function drawSentence(grammar, tokens) {
  const cards = tokens.map((token, index) => {
    const pointAtHeads = (isOn) => () =>
      token.links.forEach(({ head }) => cards[head - 1]?.classList.toggle("head", isOn));
    const [on, off] = [pointAtHeads(true), pointAtHeads(false)];
    return el(
      token.kind === "word" || token.analyses.length ? "li.card.token" : "li.card.token.other",
      { onpointerenter: on, onfocusin: on, onpointerleave: off, onfocusout: off },
      el("span.figure", String(index + 1)),
      el(
        "div",
        { dir: document.dir },
        drawWord(grammar, token),
        token.links.map((one) => drawLink(grammar, one, tokens)),
      ),
    );
  });
  return el("ol.sentence", { dir: grammar.writing.dir }, cards);
}

function drawWord(grammar, { word, kind, analyses: [reading] }) {
  if (!reading && kind !== "word") return grammar.word(word);
  const href = link("understand", { word, reading: reading && readingKey(reading) });
  if (!reading) return [el("a", { href }, grammar.word(word)), el("p.note", t("noReading"))];
  return [
    el("a", { href }, paint(grammar, reading)),
    el("p", drawGloss(reading)),
    el("p.note", describe(grammar, reading).join(" · ")),
  ];
}

const drawLink = (grammar, { rule, head, message }, tokens) =>
  el(
    "p.link",
    head && el("b", t("dependsOn"), " ", grammar.word(tokens[head - 1].word), ` (${head})`),
    message ? drawMessage(message) : grammar.label("links", rule),
  );
