// A slider for the cost of each error rule.

import { el, fill, tooltip } from "./dom.js";
import { figure } from "./suggestion.js";
import { t } from "./texts.js";

export const [LEAST, STEP, USUAL_MOST] = [0.01, 0.01, 2];

export class Sliders {
  #rows = new Map();
  #inPlay = el("div");
  #others = el("div");
  #actions;

  /** `moved` maps a rule to its moved cost, and is kept up to date. `onMove` is told if the move has ended. */
  constructor(element, grammar, profile, moved, { onMove, onSave }) {
    const most = Math.max(USUAL_MOST, ...Object.values(profile.costs));
    const refresh = () => {
      for (const row of this.#rows.values()) row.refresh();
      for (const button of this.#actions) button.disabled = !moved.size;
    };
    for (const [rule, usual] of Object.entries(profile.costs)) {
      const oninput = () => {
        if (input.valueAsNumber === usual) moved.delete(rule);
        else moved.set(rule, input.valueAsNumber);
        refresh();
        onMove(false);
      };
      const input = el("input", { type: "range", name: rule, min: LEAST, max: most, step: STEP, oninput });
      input.addEventListener("change", () => onMove(true));
      const value = el("span.figure", { "aria-hidden": "true" });
      const label = el(
        "label.slider",
        { title: tooltip(grammar.rules[rule]) },
        el("span", grammar.label("reasons", rule)),
        input,
        value,
      );
      this.#rows.set(rule, {
        label,
        refresh() {
          const cost = moved.get(rule) ?? usual;
          input.value = cost ?? most;
          input.ariaValueText = value.textContent = cost === null ? t("off") : figure(cost);
          label.classList.toggle("moved", moved.has(rule));
        },
      });
      this.#others.append(label);
    }
    const reset = () => {
      moved.clear();
      element.querySelector("input").focus();
      refresh();
      onMove(true);
    };
    this.#actions = [
      el("button.quiet", { onclick: reset }, t("reset")),
      el("button.quiet", { onclick: onSave }, t("saveCosts")),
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
