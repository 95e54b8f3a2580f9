// Building elements. Strings only ever become text nodes, so no text can turn into markup.

export const byId = (id) => document.getElementById(id);

export const narrowScreen = matchMedia("(max-width: 44rem)");

const isPresent = (value) => value !== null && value !== undefined && value !== false;

/** el("a.quiet", {href, onclick}, "text", child). The attributes may be left out. */
export function el(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (isPresent(value)) element.setAttribute(name, value);
  }
  if (classes.length) element.classList.add(...classes);
  return fill(element, children);
}

export function fill(element, ...children) {
  const fragment = document.createDocumentFragment();
  for (const child of children.flat(Infinity).filter(isPresent)) fragment.append(child);
  element.replaceChildren(fragment);
  return element;
}

// Words of a right-to-left script. Those with only spaces between are one phrase.
const RIGHT_TO_LEFT_RUN = /([\u25cc\u0590-\u08ff](?: *[\u25cc\u0590-\u08ff]|\p{M})*)/u;

/** Left to a browser, two quotations with only punctuation between would change places. */
export const isolating = (text, wrap) =>
  text.split(RIGHT_TO_LEFT_RUN).map((part, index) => (index % 2 ? wrap(part) : part));

/** English that may quote the script, in a page of either direction. */
export const english = (text) =>
  el(
    "bdi",
    { dir: "ltr", lang: "en" },
    isolating(text, (part) => el("bdi.script", { dir: "rtl" }, part)),
  );

/** The same for a tooltip, which can hold no elements. */
export const tooltip = (text) =>
  text ? `\u200e\u2066${isolating(text, (part) => `\u2067${part}\u2069`).join("")}\u2069` : null;

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  el("a", { href, download: name }).click();
  // A browser may read it only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
