// The box of corrections that opens under an underlined word.

import { latest } from "./api.js";
import { byId, el, english, fill } from "./dom.js";
import { link } from "./route.js";
import { drawIncomplete, drawSuggestion } from "./suggestion.js";
import { t } from "./texts.js";

const VERDICTS = { spelling: "notAWord", rare: "doubted", context: "notHere", style: "badStyle" };
const box = byId("corrections");
const list = el("div.offers");
const answers = latest(list, (content) => {
  fill(list, content);
  box.scrollIntoView({ block: "nearest" });
  if (document.activeElement === box) focusCorrections();
});
let markOf;

function place() {
  const mark = !box.hidden && markOf();
  if (!mark) return;
  const [word, sheet] = [[...mark.getClientRects()].at(-1), box.offsetParent.getBoundingClientRect()];
  const wanted = (word.left + word.right - box.offsetWidth) / 2 - sheet.left;
  box.style.left = `${Math.max(0, Math.min(wanted, sheet.width - box.offsetWidth))}px`;
  box.style.top = `${Math.max(0, Math.min(word.bottom - sheet.top + 4, sheet.height))}px`;
}

/** `mark()` gives the word's underline, and `explain(signal)` the finding with its suggestions. */
export function openCorrections({ grammar, finding, mark, explain, onApply, onAccept }) {
  const { word, kind, refusal } = finding;
  const isOfOneWord = ["spelling", "rare"].includes(kind) && !/\s/.test(word);
  fill(
    box,
    el("p.note", el(`b.${kind}`, t(kind)), " ", t(VERDICTS[kind])),
    fill(list, el("p.note", t("searching"))),
    isOfOneWord &&
      el(
        "div.bar",
        el("button.quiet", { onclick: onAccept }, t("accept")),
        !refusal && el("a.quiet", { href: link("understand", { word }) }, t("why")),
      ),
  ).hidden = false;
  markOf = mark;
  place();
  answers.ask(async (signal) => {
    const answer = (await explain(signal)) ?? { complete: true, suggestions: [] };
    const offer = (one) => el("button.row", { onclick: () => onApply(one.word) }, drawSuggestion(grammar, word, one));
    const rows = answer.suggestions.map((one) => el("li", offer(one)));
    return [
      rows.length ? el("ol.rows", rows) : el("p", t("noCorrections")),
      refusal && el("p.note", english(refusal)),
      drawIncomplete(answer),
    ];
  });
}

/** Never on "Add to my words": an Enter that was meant for a correction would accept the error. */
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
  stops.at((stops.indexOf(document.activeElement) + step) % stops.length)?.focus();
});
byId("pane").addEventListener("scroll", place);
