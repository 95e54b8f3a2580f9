// How many errors a text has, of which kinds, and the first of them as buttons.

import { failure } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { t } from "./texts.js";

const MOST_LISTED = 40;
const KINDS = ["spelling", "rare", "context", "style"];

export function showFindings({ grammar, findings, checker, isTyping, onEnter, onRetry }) {
  showCount(findings.length, checker, isTyping, onRetry);
  const byKind = Map.groupBy(findings, (one) => one.kind);
  fill(
    byId("kinds"),
    KINDS.filter((kind) => byKind.has(kind)).map((kind) => el(`li.${kind}`, `${t(kind)}: ${byKind.get(kind).length}`)),
  );
  const chip = (one) =>
    el("button", { class: one.kind, title: t(one.kind), onclick: () => onEnter(one) }, grammar.word(one.word));
  fill(
    byId("findings"),
    findings.slice(0, MOST_LISTED).map((one) => el("li", chip(one))),
    findings.length > MOST_LISTED && el("li.note", "…"),
  );
}

function showCount(count, checker, isTyping, onRetry) {
  const summary = byId("summary");
  const pending = checker.progress < 1 || isTyping;
  summary.ariaBusy = String(pending && !checker.error);
  if (checker.error) {
    fill(summary, failure(checker.error), el("button", { onclick: onRetry }, t("retry")));
    return;
  }
  let text = t(pending ? "checkingWord" : byId("text").value.trim() ? "clean" : "empty");
  if (count) text = t("found", { count });
  if (checker.isFarBehind) text = t("checking", { percent: Math.floor(100 * checker.progress), count });
  // A screen reader would read it out again.
  if (summary.textContent !== text) fill(summary, text);
}
