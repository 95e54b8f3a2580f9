// Lines a derivation up in columns, one for each partition of its first layer. This only draws what the
// solver found: later layers list their changes, and those are replayed here.

const BOUNDARY = "+";

/**
 * `columns`: for each partition, its step, its morpheme's number and its role (root, vocalism, pattern,
 * affix, stem or boundary). `layers`: each layer's name and surface, as symbols that know their column.
 * `full`: the last surface, and among it the symbols that the last layer left unwritten.
 */
export function align(grammar, analysis) {
  const layers = Map.groupBy(analysis.derivation, (step) => step.layer);
  const [[name, first], ...later] = layers;
  const cells = (textOf) => first.flatMap((step, column) => inColumn(grammar, textOf(step), column));
  const surfaces = [{ name, symbols: cells((step) => step.surface), changes: [] }];
  let full = cells(writtenOrRead);
  for (const [name, steps] of later) {
    const input = surfaces.at(-1).symbols;
    surfaces.push({ name, ...replay(grammar, input, steps, (step) => step.surface) });
    full = replay(grammar, input, steps, writtenOrRead).symbols;
  }
  full = full.filter(({ text }) => text !== BOUNDARY);
  return { columns: withRoles(grammar, first, analysis), layers: surfaces, full };
}

const inColumn = (grammar, text, column) => grammar.symbolsOf(text).map((symbol) => ({ text: symbol, column }));
const writtenOrRead = (step) => step.surface || step.lexical.findLast(Boolean) || "";

/** Whether a tape is the root's, the pattern's or the vocalism's. */
export const roleOfTape = (grammar, tape) =>
  grammar.tapes[tape] === grammar.root_tape ? "root" : tape > 0 ? "vocalism" : "pattern";

function withRoles(grammar, steps, analysis) {
  const rootTape = grammar.tapes.indexOf(grammar.root_tape);
  let morpheme = 0;
  return steps.map((step) => {
    const column = { step, morpheme, role: "affix" };
    if (step.lexical.includes(BOUNDARY) && step.lexical.every((text) => !text || text === BOUNDARY)) {
      column.role = "boundary";
    } else if (analysis.morphemes[morpheme]?.slot === "stem") {
      const tape = step.lexical.findLastIndex(Boolean);
      if (!analysis.pattern) column.role = "stem";
      else column.role = roleOfTape(grammar, step.lexical[rootTape] ? rootTape : tape);
    }
    if (step.lexical[0].includes(BOUNDARY)) morpheme++;
    return column;
  });
}

function replay(grammar, input, steps, textOf) {
  const [symbols, changes] = [[], []];
  let at = 0;
  for (const step of steps) {
    const { column } = input[step.at] ?? input.at(-1);
    symbols.push(...input.slice(at, step.at), ...inColumn(grammar, textOf(step), column));
    at = step.at + grammar.symbolsOf(step.lexical[0]).length;
    if (step.lexical[0] !== BOUNDARY) changes.push({ step, column });
  }
  return { symbols: [...symbols, ...input.slice(at)], changes };
}

/** A word's characters, each with the column of the symbol that it is, or stands in place of. */
export function place(grammar, word, symbols) {
  const characters = grammar.charactersOf(word);
  // Letters hold the alignment together, and marks follow them.
  const gain = (i, j) => {
    const [text, symbol] = [characters[i], symbols[j].text];
    const isLetter = grammar.letters.includes(text);
    if (text === symbol) return isLetter ? 8 : 3;
    return isLetter === grammar.letters.includes(symbol) ? 1 : 0;
  };
  const best = Array.from({ length: characters.length + 1 }, () => Array(symbols.length + 1).fill(0));
  for (let i = characters.length - 1; i >= 0; i--) {
    for (let j = symbols.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(gain(i, j) + best[i + 1][j + 1], best[i + 1][j], best[i][j + 1]);
    }
  }
  const placed = [];
  for (let [i, j] = [0, 0]; i < characters.length;) {
    if (j < symbols.length && best[i][j] === gain(i, j) + best[i + 1][j + 1]) {
      placed.push({ text: characters[i++], column: symbols[j++].column });
    } else if (j < symbols.length && best[i][j] === best[i][j + 1]) j++;
    else placed.push({ text: characters[i++], column: symbols[Math.max(0, j - 1)].column });
  }
  return placed;
}
