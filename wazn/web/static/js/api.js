// Requests to the server.

import { el, english } from "./dom.js";
import { t } from "./texts.js";

const COMPILING = 503;
const RETRY_MS = 500;

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

async function send(path, options) {
  for (;;) {
    const response = await fetch(`api/${path}`, options).catch((error) => {
      throw options.signal?.aborted ? error : new Error(t("unreachable"));
    });
    if (response.ok) return response;
    if (response.status !== COMPILING) {
      const { error = `${response.status} ${response.statusText}`, word } = await response.json().catch(() => ({}));
      throw Object.assign(new Error(error), { status: response.status, word });
    }
    await pause(RETRY_MS);
  }
}

/** A parameter that is a list is repeated, and one that is undefined is left out. */
export function request(path, parameters = {}, signal = undefined) {
  const pairs = Object.entries(parameters).flatMap(([name, value]) => [value ?? []].flat().map((one) => [name, one]));
  return send(`${path}?${new URLSearchParams(pairs)}`, { signal });
}

export const get = async (...question) => (await request(...question)).json();

export async function post(path, body, signal) {
  const headers = { "Content-Type": "application/json" };
  return (await send(path, { method: "POST", headers, body: JSON.stringify(body), signal })).json();
}

export function upload(path, fields, signal) {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  return send(path, { method: "POST", body, signal });
}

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

/** The server's own messages are in English. */
export const failure = (error) =>
  el("p.failure", { role: "alert" }, error.status ? english(error.message) : error.message);
