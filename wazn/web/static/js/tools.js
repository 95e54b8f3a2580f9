// What Write does to a whole text: fix, vocalise, open, save, clear, and going back to another text.

import { failure } from "./api.js";
import { byId, download, el, english, fill } from "./dom.js";
import { forgetUnusedFiles, openFile, saveFile } from "./files.js";
import { piecesOf } from "./pieces.js";
import { rewrite } from "./rewriting.js";
import { t } from "./texts.js";

const SHOWN_OF_A_TEXT = 60;
const notice = byId("notice");
// Has `grammar`, `drafts`, `content()`, `suspects()`, `parameters()` and `replace(content)`.
let desk;
let job;

export function useTools(next) {
  job?.abort();
  desk = next;
  fill(notice);
  byId("sample").hidden = !desk.grammar.examples.text;
}

/** A finished job's message is outdated by the next edit. */
export function clearNotice() {
  if (!job) fill(notice);
}

/** One job at a time. It returns what to tell the writer. */
async function run(work) {
  job?.abort();
  const own = (job = new AbortController());
  const bar = el("progress", { "aria-label": t("working") });
  fill(notice, t("working"), bar, el("button.quiet", { onclick: () => own.abort() }, t("stop")));
  const onProgress = (share) => (bar.value = share);
  const outcome = await work(own.signal, onProgress).catch((error) => (own.signal.aborted ? null : failure(error)));
  if (job !== own) return;
  job = undefined;
  if (notice.contains(document.activeElement)) byId("text").focus({ preventScroll: true });
  fill(notice, outcome);
}

function replace(content) {
  desk.drafts.setAside(desk.content());
  desk.replace(content);
}

const mayReplace = () => !desk.drafts.isOwn(desk.content()) || confirm(t("replaceText"));

function rewriteWith(route, parameters, pieces, report) {
  run(async (signal, onProgress) => {
    const apply = await rewrite(route, parameters, pieces, signal, onProgress);
    const before = desk.content();
    const result = apply(before.text);
    if (result.text === before.text) return t("unchanged");
    replace({ ...before, text: result.text });
    return report(result);
  });
}

function fix() {
  const { marks, ...parameters } = desk.parameters();
  rewriteWith("fix", parameters, desk.suspects(), ({ count }) => t("fixed", { count }));
}

function vocalise() {
  const { grammar, words } = desk.parameters();
  const parameters = { grammar, words, marks: byId("endings").checked ? "full" : "stem" };
  const report = ({ complete }) => t(complete ? "vocalised" : "partlyVocalised");
  rewriteWith("vocalise", parameters, piecesOf(desk.content().text), report);
}

function open({ target }) {
  const [chosen] = target.files;
  if (!chosen) return;
  run(async (signal) => {
    const { content, notes, fixed_lines } = await openFile(desk.grammar, chosen, signal);
    signal.throwIfAborted();
    replace(content);
    return [
      el("span", t("opened"), " ", el("bdi", chosen.name)),
      fixed_lines && el("span", t("fixedLines")),
      notes.map(english),
    ];
  });
  // So that choosing the same file again is a change too.
  target.value = "";
}

function save() {
  const content = desk.content();
  const asText = () => download("text.txt", content.text);
  if (!content.file) return asText();
  const offer = el("button.quiet", { onclick: () => download("text.txt", desk.content().text) }, t("saveAsText"));
  run(async (signal) => {
    try {
      return (await saveFile(desk.grammar, content, signal)) ? null : [t("originalGone"), offer];
    } catch (error) {
      return [failure(error), offer];
    }
  });
}

export function showOtherTexts() {
  const { drafts, grammar } = desk;
  const row = ({ key, content }) => {
    const restore = () => {
      replace(content);
      drafts.remove(key);
      showOtherTexts();
      byId("text").focus();
    };
    const remove = () => {
      if (!confirm(t("confirmDelete"))) return;
      drafts.remove(key);
      forgetUnusedFiles();
      showOtherTexts();
      byId("clear").focus();
    };
    const size = t("wordCount", { count: content.text.trim().split(/\s+/).length });
    const time = new Date(parseInt(key.split("/")[1]));
    const when =
      !isNaN(time) && time.toLocaleString(document.documentElement.lang, { dateStyle: "short", timeStyle: "short" });
    return el(
      "li",
      el(
        "button.row",
        { onclick: restore },
        grammar.word(content.text.trim().slice(0, SHOWN_OF_A_TEXT)),
        el(
          "span.note",
          [content.file?.name, size, when].filter(Boolean).map((part) => el("bdi", part)),
        ),
      ),
      el("button.quiet", { onclick: remove, "aria-label": t("delete") }, "×"),
    );
  };
  const others = drafts.others().filter(({ content }) => content.text !== desk.content().text);
  fill(byId("others"), others.length > 0 && [el("h2", t("otherTexts")), el("ul", others.map(row))]);
}

byId("fix").addEventListener("click", fix);
byId("vocalise").addEventListener("click", vocalise);
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", open);
byId("save").addEventListener("click", save);
byId("clear").addEventListener("click", () => mayReplace() && replace({ text: "" }));
byId("sample").addEventListener("click", () => mayReplace() && replace({ text: desk.grammar.examples.text }));
forgetUnusedFiles();
