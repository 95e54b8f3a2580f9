// What the page shows is held in its address, so that links, reloading and Back all work.

export function currentRoute() {
  const [view, query] = location.hash.slice(1).split("?");
  return { ...Object.fromEntries(new URLSearchParams(query)), view: view || "write" };
}

/** The address of a view. The grammar and the profile stay, unless `fields` names them. */
export function link(view, fields = {}) {
  const { grammar, costs } = currentRoute();
  const pairs = Object.entries({ grammar, costs, ...fields }).filter(([, value]) => value);
  return `#${view}${pairs.length ? "?" : ""}${new URLSearchParams(pairs)}`;
}

export function go(view, fields) {
  const address = link(view, fields);
  // Asking the same again is a retry.
  if (address === location.hash) dispatchEvent(new HashChangeEvent("hashchange"));
  else location.hash = address;
}
