// Opening and saving files. The server finds a file's prose, and writes the edited prose back into the
// original, which the browser keeps meanwhile.

import { upload } from "./api.js";
import { download } from "./dom.js";
import { filesInUse } from "./drafts.js";
import { newId } from "./storage.js";

// For a browser that refuses to keep them, and for undo.
const opened = new Map();

const settled = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** Gives undefined where the browser refuses. */
async function inOriginals(act) {
  try {
    const opening = indexedDB.open("wazn");
    opening.onupgradeneeded = () => opening.result.createObjectStore("originals");
    const database = await settled(opening);
    return await settled(act(database.transaction("originals", "readwrite").objectStore("originals")));
  } catch {
    return undefined;
  }
}

export async function forgetUnusedFiles() {
  const used = filesInUse();
  for (const id of (await inOriginals((store) => store.getAllKeys())) ?? []) {
    if (!used.has(id)) await inOriginals((store) => store.delete(id));
  }
}

/** A file as the content of a draft, with the server's remarks on how it was read. */
export async function openFile(grammar, chosen, signal) {
  const [file, bytes] = [{ id: newId(), name: chosen.name }, await chosen.arrayBuffer()];
  const fields = { grammar: grammar.name, file: new File([bytes], file.name) };
  const { text, ...remarks } = await (await upload("file/open", fields, signal)).json();
  opened.set(file.id, bytes);
  await inOriginals((store) => store.put(bytes, file.id));
  return { content: { text, file }, ...remarks };
}

/** Says whether the original was still at hand. */
export async function saveFile(grammar, { text, file }, signal) {
  const bytes = opened.get(file.id) ?? (await inOriginals((store) => store.get(file.id)));
  if (!bytes) return false;
  // As a file, since a form's text has its line ends changed.
  const fields = { grammar: grammar.name, file: new File([bytes], file.name), text: new File([text], "text") };
  download(file.name, await (await upload("file/save", fields, signal)).blob());
  return true;
}
