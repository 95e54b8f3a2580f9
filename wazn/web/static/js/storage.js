// What the browser keeps between visits. Where it refuses to, values last as long as the page.

const PREFIX = "wazn.";

class Store {
  #unsaved = new Map();
  #area;

  /** By name, as a browser that forbids storage throws at the mere mention of it. */
  constructor(area) {
    this.#area = area;
  }

  recall(key, otherwise) {
    if (this.#unsaved.has(key)) return this.#unsaved.get(key);
    try {
      return JSON.parse(window[this.#area].getItem(PREFIX + key)) ?? otherwise;
    } catch {
      return otherwise;
    }
  }

  /** Says whether the browser took it. Keeping `undefined` removes the key. */
  keep(key, value) {
    this.#unsaved.delete(key);
    try {
      if (value === undefined) window[this.#area].removeItem(PREFIX + key);
      else window[this.#area].setItem(PREFIX + key, JSON.stringify(value));
      return true;
    } catch {
      this.#unsaved.set(key, value);
      return false;
    }
  }

  keys() {
    let saved = [];
    try {
      saved = Object.keys(window[this.#area]).filter((key) => key.startsWith(PREFIX));
    } catch {}
    return [...new Set([...saved.map((key) => key.slice(PREFIX.length)), ...this.#unsaved.keys()])];
  }
}

export const [inBrowser, inTab] = [new Store("localStorage"), new Store("sessionStorage")];

/** Later ones sort later. */
export const newId = () => `${Date.now()}-${Math.random().toString(36).slice(2)}`;
