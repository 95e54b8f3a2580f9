// The Write view: joins the editor, its drafts, the checker, the corrections and the personal list.

import { Checker } from "./checker.js";
import { closeCorrections, focusCorrections, openCorrections } from "./corrections.js";
import { byId, fill } from "./dom.js";
import { Drafts } from "./drafts.js";
import { Editor } from "./editor.js";
import { drawCards } from "./examples.js";
import { glanceAt } from "./glance.js";
import { drawPersonal, listed, personalWords, setPersonal } from "./personal.js";
import { showFindings } from "./summary.js";
import { language, t } from "./texts.js";
import { clearNotice, showOtherTexts, useTools } from "./tools.js";

// A word is not judged while it is being typed, until its writer has paused this long.
const PAUSE_MS = 900;
const GLANCE_MS = 200;
// One edit that takes away half of a text this long may be a slip, so a copy is kept.
const WORTH_A_COPY = 100;

const textarea = byId("text");
const editor = new Editor(textarea, byId("underlines"), edited);
let context, drafts, checker, pauseTimer, glanceTimer, othersTimer;
let findings = [];
// Where the finding whose corrections are open starts, and where the word being typed ends.
let activeStart, typingEnd;
// What the writer asked for before the findings had come. It says whether it has been done.
let wish;

const parameters = () => ({
  ...context.chosen,
  marks: byId("marks").checked ? "stem" : undefined,
  style: byId("style").checked,
});
const words = () => [...personalWords(context.grammar)];
const active = () => findings.find((one) => one.start === activeStart);

export function showWrite(next) {
  const { grammar } = next;
  if (grammar !== context?.grammar) {
    drafts = new Drafts(grammar);
    editor.open(drafts.content, grammar.writing);
    useTools({
      grammar,
      drafts,
      content: () => editor.content,
      suspects: () => checker.suspects,
      parameters: () => ({ ...parameters(), words: words() }),
      replace: (content) => editor.replaceAll(content),
    });
  }
  context = next;
  textarea.placeholder = t("placeholder");
  byId("findings").dir = grammar.writing.dir;
  fill(byId("examples"), drawCards(grammar));
  restart();
  editor.restoreScroll();
  showKept();
  glance();
}

function restart() {
  if (JSON.stringify(parameters()) !== JSON.stringify(checker?.parameters)) {
    checker?.stop();
    checker = new Checker(parameters(), draw);
  }
  checker.update(textarea.value);
  checker.setWords(words());
  checker.check();
  close();
}

function draw() {
  // The server knows these too, but not at once, and not those that it cannot read.
  const accepted = personalWords(context.grammar);
  const isAccepted = ({ kind, word }) => ["spelling", "rare"].includes(kind) && accepted.has(listed(word));
  findings = checker.findings.filter((one) => one.end !== typingEnd && !isAccepted(one));
  editor.underline(findings, active());
  const isTyping = typingEnd !== undefined;
  showFindings({ grammar: context.grammar, findings, checker, isTyping, onEnter: enter, onRetry: restart });
  if (wish) grant(wish);
}

function grant(wanted) {
  wish = undefined;
  if (!wanted() && checker.progress < 1) wish = wanted;
}

/** Shows what the browser keeps, which another tab may have changed. */
function showKept() {
  const remove = (word) => {
    setAccepted(word, false);
    textarea.focus({ preventScroll: true });
  };
  fill(byId("personal"), drawPersonal(context.grammar, remove));
  showOtherTexts();
  showHistory();
}

function showHistory() {
  byId("unkept").hidden = drafts.isKept;
  byId("undo").ariaDisabled = String(!editor.history.past.length);
  byId("redo").ariaDisabled = String(!editor.history.future.length);
}

function setAccepted(word, accepted) {
  setPersonal(context.grammar, word, accepted);
  showKept();
  restart();
}

function open(finding) {
  activeStart = finding.start;
  editor.underline(findings, finding);
  openCorrections({
    grammar: context.grammar,
    finding,
    mark: () => editor.markOf(active()),
    explain: (signal) => checker.explain(finding, language, signal),
    onApply: (word) => editor.replace(finding.start, finding.end, word),
    onAccept: () => {
      textarea.focus({ preventScroll: true });
      setAccepted(finding.word, true);
    },
  });
  return true;
}

/** Opens a finding's corrections for the keyboard. */
function enter(finding) {
  textarea.setSelectionRange(finding.end, finding.end);
  editor.bringUp(finding);
  open(finding);
  focusCorrections();
  return true;
}

function close() {
  activeStart = wish = undefined;
  closeCorrections();
  draw();
}

function edited(inputType = "") {
  const [before, { content }] = [drafts.content, editor];
  const lost = before.text.length - content.text.length;
  if (inputType && lost > WORTH_A_COPY && lost > content.text.length) drafts.setAside(before);
  drafts.save(content);
  checker.update(content.text);
  const { end, word } = editor.wordAtCursor();
  const isMidWord = word && end === textarea.selectionStart && /Text$|^deleteContent/.test(inputType);
  typingEnd = isMidWord ? end : undefined;
  clearTimeout(pauseTimer);
  if (isMidWord) pauseTimer = setTimeout(finishTyping, PAUSE_MS);
  else checker.check();
  clearNotice();
  showHistory();
  // Listing them reads them all, which is too much for every key press.
  clearTimeout(othersTimer);
  if (inputType) othersTimer = setTimeout(showOtherTexts, GLANCE_MS);
  else showOtherTexts();
  close();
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
  const next = step > 0 ? findings.find((one) => one.end >= at) : findings.findLast((one) => one.start <= at);
  // It goes round the end only once it is known that nothing lies before that.
  return next ?? (checker.progress < 1 ? undefined : findings.at(step > 0 ? 0 : -1));
}

function goToNeighbour(step) {
  finishTyping();
  grant(() => neighbour(step) && enter(neighbour(step)));
}

editor.onTap(({ clientX, clientY }) => {
  finishTyping();
  grant(() => {
    const finding = editor.findingAt(clientX, clientY);
    return finding && open(finding);
  });
});

document.addEventListener("selectionchange", () => {
  clearTimeout(glanceTimer);
  if (document.activeElement === textarea) glanceTimer = setTimeout(glance, GLANCE_MS);
});

document.addEventListener("pointerdown", ({ target }) => {
  wish = undefined;
  if (activeStart === undefined || target.closest("#corrections, #next")) return;
  activeStart = undefined;
  closeCorrections();
  editor.underline(findings);
});

// On the document, as nothing has the focus when the page has just loaded.
document.addEventListener("keydown", (event) => {
  if (byId("write").hidden) return;
  const isCommand = event.ctrlKey || event.metaKey;
  // With an Arabic layout, the key is known only by its place.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toUpperCase() : event.code.replace("Key", "");
  if (event.key === "Escape" && activeStart !== undefined) {
    textarea.focus({ preventScroll: true });
    close();
  } else if (event.key === "F8" || (event.key === "Enter" && isCommand)) goToNeighbour(event.shiftKey ? -1 : 1);
  else if (isCommand && !event.altKey && letter === "Z") editor.move(event.shiftKey ? 1 : -1);
  else if (isCommand && !event.altKey && letter === "Y") editor.move(1);
  else if (isCommand && !event.altKey && letter === "S") byId("save").click();
  else return;
  event.preventDefault();
});

for (const type of ["storage", "pageshow"]) {
  addEventListener(type, ({ key }) => {
    if (!drafts) return;
    drafts.guard();
    showKept();
    if (key?.includes("words.")) restart();
  });
}
addEventListener("beforeunload", (event) => drafts?.isKept === false && event.preventDefault());

for (const id of ["marks", "style"]) byId(id).addEventListener("change", restart);
byId("next").addEventListener("click", () => goToNeighbour(1));
byId("undo").addEventListener("click", () => editor.move(-1));
byId("redo").addEventListener("click", () => editor.move(1));
