// The box of corrections that opens under an underlined word.

import { get, latest } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { link } from "./route.js";
import { drawIncomplete, drawSuggestion } from "./suggestion.js";
import { t } from "./texts.js";

const box = byId("corrections");
const list = el("div.offers");
const answers = latest(list, (content) => {
  fill(list, content);
  box.scrollIntoView({ block: "nearest" });
  if (document.activeElement === box) box.querySelector("button, a").focus();
});

function placeUnder(mark) {
  const [word, sheet] = [[...mark.getClientRects()].at(-1), box.offsetParent.getBoundingClientRect()];
  const wanted = (word.left + word.right - box.offsetWidth) / 2 - sheet.left;
  box.style.left = `${Math.max(0, Math.min(wanted, sheet.width - box.offsetWidth))}px`;
  box.style.top = `${word.bottom - sheet.top + 4}px`;
}

export function openCorrections({ grammar, parameters, finding, mark, onApply, onAccept }) {
  const { word, rare, refusal } = finding;
  fill(
    box,
    el("p.note", t(rare ? "doubted" : "notAWord")),
    fill(list, el("p.note", t("searching"))),
    el(
      "div.bar",
      el("button.quiet", { onclick: onAccept }, t("accept")),
      !refusal && el("a.quiet", { href: link("understand", { word }) }, t("why")),
    ),
  ).hidden = false;
  placeUnder(mark);
  answers.ask(async (signal) => {
    const answer = await get("suggest", { ...parameters, word }, signal);
    const offer = (one) => el("button.row", { onclick: () => onApply(one.word) }, drawSuggestion(grammar, word, one));
    if (!answer.suggestions.length) return [el("p", t("noCorrections")), drawIncomplete(answer)];
    return [
      el(
        "ol.rows",
        answer.suggestions.map((one) => el("li", offer(one))),
      ),
      drawIncomplete(answer),
    ];
  });
}

export function focusCorrections() {
  (box.querySelector(".offers button") ?? box).focus();
}

export function closeCorrections() {
  answers.cancel();
  box.hidden = true;
}

box.addEventListener("keydown", (event) => {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...box.querySelectorAll("button, a")];
  stops.at((stops.indexOf(document.activeElement) + step) % stops.length).focus();
});
