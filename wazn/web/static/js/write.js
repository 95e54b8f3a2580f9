// The Write view: joins the editor, the checker, the corrections and the personal list.

import { failure } from "./api.js";
import { Checker } from "./checker.js";
import { closeCorrections, focusCorrections, openCorrections } from "./corrections.js";
import { byId, el, fill } from "./dom.js";
import { Editor } from "./editor.js";
import { drawCards } from "./examples.js";
import { glanceAt } from "./glance.js";
import { drawPersonal, listed, personalWords, setPersonal } from "./personal.js";
import { keep, recall } from "./storage.js";
import { t } from "./texts.js";

// A word is not judged while it is being typed, until its writer has paused this long.
const PAUSE_MS = 900;
const GLANCE_MS = 200;
const MOST_LISTED = 40;

const textarea = byId("text");
const editor = new Editor(textarea, byId("underlines"));
let context, checker, pauseTimer, glanceTimer;
let findings = [];
// Where the finding whose corrections are open starts, and where the word being typed ends.
let activeStart, typingEnd;

const parameters = () => ({ ...context.chosen, marks: byId("marks").checked ? "stem" : undefined });
const active = () => findings.find((one) => one.start === activeStart);

export function showWrite(next) {
  const { grammar } = next;
  if (grammar !== context?.grammar) {
    editor.open(recall(`text.${grammar.name}`, grammar.examples.text ?? ""), grammar.writing);
  }
  context = next;
  textarea.placeholder = t("placeholder");
  byId("sample").hidden = !grammar.examples.text;
  byId("findings").dir = grammar.writing.dir;
  fill(byId("examples"), drawCards(grammar));
  restart();
  showPersonal();
  glance();
}

function restart() {
  if (JSON.stringify(parameters()) !== JSON.stringify(checker?.parameters)) {
    checker?.stop();
    checker = new Checker(parameters(), draw);
  }
  checker.update(textarea.value);
  checker.check();
  close();
}

function draw() {
  const accepted = personalWords(context.grammar);
  findings = checker.findings.filter((one) => one.end !== typingEnd && !accepted.has(listed(one.word)));
  editor.underline(findings, active());
  showSummary();
  const chip = (one, index) =>
    el(
      "button",
      { class: one.rare ? "rare" : "wrong", onclick: () => enter(findings[index]) },
      context.grammar.word(one.word),
    );
  fill(
    byId("findings"),
    findings.slice(0, MOST_LISTED).map((one, index) => el("li", chip(one, index))),
    findings.length > MOST_LISTED && el("li.note", "…"),
  );
}

function showSummary() {
  const summary = byId("summary");
  const pending = checker.progress < 1 || typingEnd !== undefined;
  summary.ariaBusy = String(pending && !checker.error);
  if (checker.error) {
    fill(summary, failure(checker.error), el("button", { onclick: restart }, t("retry")));
    return;
  }
  let text = t(pending ? "checkingWord" : textarea.value.trim() ? "clean" : "empty");
  if (findings.length) text = t("found", { count: findings.length });
  if (checker.isFarBehind) text = t("checking", { percent: Math.floor(100 * checker.progress) });
  // A screen reader would read it out again.
  if (summary.textContent !== text) fill(summary, text);
}

function showPersonal() {
  const remove = (word) => {
    setAccepted(word, false);
    textarea.focus({ preventScroll: true });
  };
  fill(byId("personal"), drawPersonal(context.grammar, remove));
}

function setAccepted(word, accepted) {
  setPersonal(context.grammar, word, accepted);
  showPersonal();
  close();
}

function open(finding) {
  activeStart = finding.start;
  editor.underline(findings, finding);
  openCorrections({
    grammar: context.grammar,
    parameters: parameters(),
    finding,
    mark: editor.markOf(finding),
    onApply: (word) => replace(finding.start, finding.end, word),
    onAccept: () => {
      textarea.focus({ preventScroll: true });
      setAccepted(finding.word, true);
    },
  });
}

/** Opens a finding's corrections for the keyboard. */
function enter(finding) {
  textarea.setSelectionRange(finding.end, finding.end);
  open(finding);
  editor.markOf(finding).scrollIntoView({ block: "nearest" });
  focusCorrections();
}

function close() {
  activeStart = undefined;
  closeCorrections();
  draw();
}

function replace(start, end, text) {
  editor.replace(start, end, text);
  finishTyping();
}

function finishTyping() {
  clearTimeout(pauseTimer);
  typingEnd = undefined;
  checker.check();
  draw();
}

function glance() {
  const { start, word } = editor.wordAtCursor();
  const isFlagged = findings.some((one) => one.start === start);
  glanceAt(context.grammar, isFlagged || !textarea.selectionStart ? "" : word);
}

/** The finding at the cursor, or else the next one; with `step` -1, the one before. */
function neighbour(step) {
  const [at, current] = [textarea.selectionStart, findings.indexOf(active())];
  if (current >= 0) return findings.at((current + step) % findings.length);
  if (step > 0) return findings.find((one) => one.end >= at) ?? findings[0];
  return findings.findLast((one) => one.start <= at) ?? findings.at(-1);
}

textarea.addEventListener("input", (event) => {
  keep(`text.${context.grammar.name}`, textarea.value);
  checker.update(textarea.value);
  const { end, word } = editor.wordAtCursor();
  const isMidWord = word && end === textarea.selectionStart && /Text$|^deleteContent/.test(event.inputType);
  typingEnd = isMidWord ? end : undefined;
  clearTimeout(pauseTimer);
  if (isMidWord) pauseTimer = setTimeout(finishTyping, PAUSE_MS);
  else checker.check();
  close();
});

textarea.addEventListener("click", (event) => {
  const finding = textarea.selectionStart === textarea.selectionEnd && editor.findingAt(event.clientX, event.clientY);
  if (finding) open(finding);
});

document.addEventListener("selectionchange", () => {
  clearTimeout(glanceTimer);
  if (document.activeElement === textarea) glanceTimer = setTimeout(glance, GLANCE_MS);
});

document.addEventListener("pointerdown", ({ target }) => {
  if (activeStart === undefined || target.closest("#corrections")) return;
  activeStart = undefined;
  closeCorrections();
  editor.underline(findings);
});

byId("write").addEventListener("keydown", (event) => {
  if (event.key === "Escape" && activeStart !== undefined) {
    textarea.focus({ preventScroll: true });
    close();
  } else if (event.key === "F8" || (event.key === "Enter" && (event.ctrlKey || event.metaKey))) {
    event.preventDefault();
    const finding = neighbour(event.shiftKey ? -1 : 1);
    if (finding) enter(finding);
  }
});

byId("marks").addEventListener("change", restart);
byId("clear").addEventListener("click", () => replace(0, textarea.value.length, ""));
byId("sample").addEventListener("click", () => replace(0, textarea.value.length, context.grammar.examples.text));
