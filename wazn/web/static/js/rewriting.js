// Having the server rewrite a whole text: its safe corrections, or its marks.

import { post } from "./api.js";
import { asLines, batchOf, unquotedPiecesOf } from "./pieces.js";

/**
 * Sends the pieces to a route that answers line for line. `apply` then rewrites the text as it is by
 * that time, and leaves alone any piece that was edited meanwhile.
 */
export async function rewrite(route, parameters, pieces, signal, onProgress) {
  // Half of a surrogate pair would not come back as it was sent.
  let left = [...new Set(pieces.map(({ text }) => text))].filter((text) => text.isWellFormed());
  const [total, rewritten, made] = [left.length, new Map(), new Map()];
  let complete = true;
  while (left.length) {
    onProgress(1 - left.length / total);
    const batch = batchOf(left);
    const answer = await post(route, { ...parameters, text: asLines(batch) }, signal);
    const lines = answer.text.split("\n").slice(1);
    batch.forEach((text, index) => rewritten.set(text, lines[index]));
    for (const { line } of answer.made ?? []) made.set(batch[line - 2], (made.get(batch[line - 2]) ?? 0) + 1);
    complete &&= answer.complete ?? true;
    left = left.slice(batch.length);
  }
  return function apply(text) {
    let [result, at, count] = ["", 0, 0];
    for (const piece of unquotedPiecesOf(text)) {
      result += text.slice(at, piece.start) + (rewritten.get(piece.text) ?? piece.text);
      at = piece.start + piece.text.length;
      count += made.get(piece.text) ?? 0;
    }
    return { text: result + text.slice(at), count, complete };
  };
}
