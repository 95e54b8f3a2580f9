// A text in the pieces that are sent to the server: its sentences, a few at a time. So a long text meets
// no limit of the server's, and only a sentence that has changed is sent again.

export const BATCH = 1200;
const LONGEST_PIECE = 3000;
const DIRECTIVE = /\bwazn:[ \t]*(ignore|off|on)\b/gi;
const QUOTATION = /\ufd3f[^\ufd3e\ufd3f]*\ufd3e/g;
// A quotation in ornate brackets is passed over whole. A dot after a lone letter is an abbreviation's.
const SENTENCE_END = /\ufd3f[^\ufd3e]*\ufd3e|(?<=\p{L}[\p{L}\p{M}]+[.!?\u061f]+\s)(?=\p{L})/gu;
// A space between two letters. Any other space may tie a clitic to a number or to a foreign word.
const LAST_SAFE_CUT = /^.*[\p{Lo}\p{Ll}\p{M}][,\u060c\u061b]?\s(?=[\p{Lo}\p{Ll}])/su;

function firstPiece(rest) {
  const window = rest.slice(0, LONGEST_PIECE);
  for (const { 0: quotation, index } of window.matchAll(SENTENCE_END)) if (!quotation) return window.slice(0, index);
  return window === rest ? rest : (LAST_SAFE_CUT.exec(window)?.[0] ?? window);
}

/** The server heeds `wazn: off`, `on` and `ignore` only within one request, so they are heeded here. */
function* linesToRead(text) {
  let [isOff, ignoresNext] = [false, false];
  for (const line of text.matchAll(/[^\n]+/g)) {
    if (!line[0].trim()) continue;
    const orders = [...line[0].matchAll(DIRECTIVE)].map((one) => one[1].toLowerCase());
    if (!isOff && !ignoresNext && !orders.length) yield line;
    ignoresNext = orders.includes("ignore") && !/\p{L}/u.test(line[0].replace(DIRECTIVE, ""));
    for (const order of orders) if (order !== "ignore") isOff = order === "off";
  }
}

/** Each has its `start` and its `text`, and holds no line end. */
export function piecesOf(text) {
  const pieces = [];
  for (const { 0: line, index } of linesToRead(text)) {
    for (let at = 0; at < line.length; at += pieces.at(-1).text.length) {
      pieces.push({ start: index + at, text: firstPiece(line.slice(at)) });
    }
  }
  return pieces;
}

/** Without those that lie wholly inside a quotation, which the server could not tell from their text. */
export function unquotedPiecesOf(text) {
  const quotations = [...text.matchAll(QUOTATION)];
  const isInside = ({ start, text }) =>
    quotations.some(({ 0: whole, index }) => index < start && start + text.length < index + whole.length);
  return piecesOf(text).filter((piece) => !isInside(piece));
}

/** As many of the first texts as one request takes. */
export function batchOf(texts) {
  let size = 0;
  return [...new Set(texts)].filter((text) => (size += text.length) - text.length < BATCH);
}

/** One a line, from the second: an empty first keeps a leading U+FEFF from being dropped. */
export const asLines = (texts) => ["", ...texts].join("\n").toWellFormed();
