// A slider for the cost of each error rule.

import { download, el, fill } from "./dom.js";
import { figure } from "./suggestion.js";
import { t } from "./texts.js";

const [LEAST, STEP, USUAL_MOST] = [0.01, 0.01, 2];

export class Sliders {
  #rows = new Map();
  #inPlay = el("div");
  #others = el("div");
  #actions;

  /** `overrides` maps a rule to its moved cost, and is kept up to date. */
  constructor(element, grammar, profile, overrides, onChange) {
    const most = Math.max(USUAL_MOST, ...Object.values(profile.costs));
    const refresh = () => {
      for (const row of this.#rows.values()) row.refresh();
      for (const button of this.#actions) button.disabled = !overrides.size;
    };
    for (const [rule, usual] of Object.entries(profile.costs)) {
      const oninput = () => {
        if (input.valueAsNumber === usual) overrides.delete(rule);
        else overrides.set(rule, input.valueAsNumber);
        refresh();
        onChange();
      };
      const input = el("input", { type: "range", name: rule, min: LEAST, max: most, step: STEP, oninput });
      const value = el("span.figure", { "aria-hidden": "true" });
      const label = el(
        "label.slider",
        { title: grammar.rules[rule] || null },
        el("span", grammar.label("reasons", rule)),
        input,
        value,
      );
      this.#rows.set(rule, {
        label,
        refresh() {
          const cost = overrides.get(rule) ?? usual;
          input.value = cost ?? most;
          input.ariaValueText = value.textContent = cost === null ? t("off") : figure(cost);
          label.classList.toggle("moved", overrides.has(rule));
        },
      });
      this.#others.append(label);
    }
    const reset = () => {
      overrides.clear();
      element.querySelector("input").focus();
      refresh();
      onChange();
    };
    this.#actions = [
      el("button.quiet", { onclick: reset }, t("reset")),
      el("button.quiet", { onclick: () => download("costs.yaml", asProfile(profile, overrides)) }, t("saveCosts")),
    ];
    fill(
      element,
      el("h2", t("costs")),
      el("p.note", t("costsHint"), profile.budget !== null && ` ${t("budget", { budget: figure(profile.budget) })}`),
      this.#inPlay,
      el("details", el("summary", t("otherRules")), this.#others),
      el("div.bar", this.#actions),
    );
    refresh();
  }

  /** Brings these rules into view. None ever moves away, nor does the one in hand. */
  feature(rules) {
    for (const rule of rules) {
      const label = this.#rows.get(rule)?.label;
      if (label?.parentNode === this.#others && !label.contains(document.activeElement)) this.#inPlay.append(label);
    }
  }
}

function asProfile(profile, overrides) {
  const costs = [...overrides].map(([rule, cost]) => `  ${JSON.stringify(rule)}: ${cost}`);
  return ["version: 1", `extends: ${JSON.stringify(profile.name)}`, "costs:", ...costs, ""].join("\n");
}
