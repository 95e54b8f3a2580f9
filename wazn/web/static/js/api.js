// Requests to the server.

import { el } from "./dom.js";
import { t } from "./texts.js";

const COMPILING = 503;
const RETRY_MS = 500;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function send(path, options) {
  for (;;) {
    const response = await fetch(`api/${path}`, options).catch((error) => {
      throw options.signal?.aborted ? error : new Error(t("unreachable"));
    });
    if (response.ok) return response.json();
    if (response.status !== COMPILING) {
      const failure = await response.json().catch(() => ({}));
      throw new Error(failure.error ?? `${response.status} ${response.statusText}`);
    }
    await pause(RETRY_MS);
  }
}

/** A parameter that is a list is repeated, and one that is undefined is left out. */
export function get(path, parameters = {}, signal = undefined) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) => [value ?? []].flat().map((one) => [name, one]));
  return send(`${path}?${new URLSearchParams(pairs)}`, { signal });
}

export const post = (path, body, signal) =>
  send(path, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });

/**
 * A part of the page that shows the answer to its latest question only.
 * `ask(work)` gives `work` a signal, and calls `show` with what it returns, or with its failure.
 */
export function latest(element, show = (content) => element.replaceChildren(content)) {
  let controller;
  function cancel() {
    controller?.abort();
    element.removeAttribute("aria-busy");
  }
  async function ask(work) {
    cancel();
    const { signal } = (controller = new AbortController());
    element.setAttribute("aria-busy", "true");
    const content = await work(signal).catch(failure);
    if (signal.aborted) return;
    element.removeAttribute("aria-busy");
    show(content);
  }
  return { ask, cancel };
}

export const failure = (error) => el("p.failure", { role: "alert" }, el("bdi", error.message));
