// Undo and redo. The browser's own cannot be driven by a button, and knows nothing of an opened file.

const MOST_STEPS = 200;
const PAUSE_MS = 1500;

export class History {
  past = [];
  future = [];
  #run;
  #time = 0;

  constructor(present) {
    this.present = present;
  }

  /** Edits of one `run`, such as the letters of a word, are undone together unless a pause parts them. */
  record(content, run) {
    if (!run || run !== this.#run || Date.now() - this.#time > PAUSE_MS) {
      this.past = [...this.past.slice(1 - MOST_STEPS), this.present];
    }
    [this.present, this.future, this.#run, this.#time] = [content, [], run, Date.now()];
  }

  /** Undoes with `step` -1 and redoes with 1. Says whether there was anything to do. */
  move(step) {
    const [from, to] = step < 0 ? [this.past, this.future] : [this.future, this.past];
    if (!from.length) return false;
    to.push(this.present);
    [this.present, this.#run] = [from.pop(), undefined];
    return true;
  }
}

/** How many characters two texts share at their start, and then at their end. */
export function shared(before, after) {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { head, tail };
}
