// Fetching a grammar, and saying how far its lexicon is while the server compiles it.

import { get, pause } from "./api.js";
import { byId, el, fill } from "./dom.js";
import { Grammar } from "./grammar.js";
import { t, term } from "./texts.js";

const POLL_MS = 400;
const loaded = new Map();

/** `onWait` is called unless the grammar is at hand. */
export async function loadGrammar(name, signal, onWait) {
  if (!loaded.has(name)) {
    onWait();
    const finished = new AbortController();
    reportProgress(name, AbortSignal.any([signal, finished.signal]));
    try {
      loaded.set(name, new Grammar(await get(`grammars/${encodeURIComponent(name)}`, {}, signal)));
    } finally {
      finished.abort();
    }
  }
  return loaded.get(name);
}

async function reportProgress(name, signal) {
  const [heading, bar, stage] = [el("p", t("loading")), el("progress", { "aria-label": t("loading") }), el("p.note")];
  fill(byId("waiting"), heading, bar, stage);
  while (!signal.aborted) {
    // If this fails, so does the request for the grammar, which says why.
    const statuses = await get("grammars", {}, signal).catch(() => []);
    const status = statuses.find((one) => one.name === name);
    if (status?.stage && !status.ready) {
      if (heading.textContent !== t("compiling")) fill(heading, t("compiling"));
      const text = term("stages", status.stage) ?? status.stage;
      if (stage.textContent !== text) fill(stage, text);
      if (status.done && status.total) bar.value = status.done / status.total;
      else bar.removeAttribute("value");
    }
    await pause(POLL_MS);
  }
}
