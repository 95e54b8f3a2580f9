// What the page shows is held in its address, so that links, reloading and Back all work.

export function currentRoute() {
  const [view, query] = location.hash.slice(1).split("?");
  return { ...Object.fromEntries(new URLSearchParams(query)), view: view || "write" };
}

/** The address of a view. The grammar, the profile and its moved costs stay, unless `fields` names them. */
export function link(view, fields = {}) {
  const { grammar, costs, moved } = currentRoute();
  const pairs = Object.entries({ grammar, costs, moved, ...fields }).filter(([, value]) => value);
  return `#${view}${pairs.length ? "?" : ""}${new URLSearchParams(pairs)}`;
}

export function go(view, fields) {
  const address = link(view, fields);
  // Asking the same again is a retry.
  if (address === location.hash) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = address;
}

/** Notes a choice that the view already shows. It is no step for Back. */
export function amend(changes) {
  const { view, ...fields } = currentRoute();
  history.replaceState(null, "", link(view, { ...fields, ...changes }));
  dispatchEvent(new Event("amended"));
}

/** A short name for a reading in an address. Unlike its place in a list, it is the same in every view. */
export function readingKey({ vocalised, lemma, pos, gloss, features }) {
  const text = JSON.stringify([vocalised, lemma, pos, gloss, Object.entries(features).sort()]);
  return ([...text].reduce((hash, one) => Math.imul(hash ^ one.codePointAt(0), 16777619), 2166136261) >>> 0).toString(
    36,
  );
}
