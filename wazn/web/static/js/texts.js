// The page's labels in each language, and its examples for each grammar.

import { inBrowser } from "./storage.js";

const read = async (name) => (await fetch(new URL(`../texts/${name}.json`, import.meta.url))).json();
const [en, ar, examples] = await Promise.all(["en", "ar", "examples"].map(read));
const own = (table, key) => (table && Object.hasOwn(table, key) ? table[key] : undefined);

export let language = inBrowser.recall("language", navigator.language).startsWith("ar") ? "ar" : "en";
const texts = () => (language === "ar" ? ar : en);

export const t = (key, values = {}) => texts().labels[key].replace(/\{(\w+)\}/g, (_, name) => values[name]);

/** The label, if there is one, for a name that a grammar uses. `kind` is a table of texts/en.json. */
export const term = (kind, name, grammar = "") => own(texts()[kind], `${grammar}:${name}`) ?? own(texts()[kind], name);

export const examplesOf = (grammar) => own(examples, grammar) ?? {};

export function switchLanguage() {
  language = language === "ar" ? "en" : "ar";
  inBrowser.keep("language", language);
}

export function labelPage() {
  Object.assign(document.documentElement, { lang: language, dir: texts().direction });
  for (const element of document.querySelectorAll("[data-text]")) element.textContent = t(element.dataset.text);
  for (const element of document.querySelectorAll("[data-label]")) {
    element.setAttribute("aria-label", t(element.dataset.label));
  }
}
